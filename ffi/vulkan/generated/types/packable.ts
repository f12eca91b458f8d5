// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT

import type * as vk from "./namespace.ts";

/** The structs that `packStruct` takes, by name. */
export interface PackableStructs {
  /** `VkOffset2D` */
  Offset2D: vk.Offset2D;
  /** `VkOffset3D` */
  Offset3D: vk.Offset3D;
  /** `VkExtent2D` */
  Extent2D: vk.Extent2D;
  /** `VkExtent3D` */
  Extent3D: vk.Extent3D;
  /** `VkViewport` */
  Viewport: vk.Viewport;
  /** `VkRect2D` */
  Rect2D: vk.Rect2D;
  /** `VkClearRect` */
  ClearRect: vk.ClearRect;
  /** `VkComponentMapping` */
  ComponentMapping: vk.ComponentMapping;
  /** `VkDescriptorBufferInfo` */
  DescriptorBufferInfo: vk.DescriptorBufferInfo;
  /** `VkDescriptorImageInfo` */
  DescriptorImageInfo: vk.DescriptorImageInfo;
  /** `VkImageSubresource` */
  ImageSubresource: vk.ImageSubresource;
  /** `VkImageSubresourceLayers` */
  ImageSubresourceLayers: vk.ImageSubresourceLayers;
  /** `VkImageSubresourceRange` */
  ImageSubresourceRange: vk.ImageSubresourceRange;
  /** `VkSubresourceLayout` */
  SubresourceLayout: vk.SubresourceLayout;
  /** `VkBufferCopy` */
  BufferCopy: vk.BufferCopy;
  /** `VkSparseMemoryBind` */
  SparseMemoryBind: vk.SparseMemoryBind;
  /** `VkSparseImageMemoryBind` */
  SparseImageMemoryBind: vk.SparseImageMemoryBind;
  /** `VkImageCopy` */
  ImageCopy: vk.ImageCopy;
  /** `VkImageBlit` */
  ImageBlit: vk.ImageBlit;
  /** `VkBufferImageCopy` */
  BufferImageCopy: vk.BufferImageCopy;
  /** `VkStridedDeviceAddressRangeKHR` */
  StridedDeviceAddressRangeKHR: vk.StridedDeviceAddressRangeKHR;
  /** `VkCopyMemoryIndirectCommandKHR` */
  CopyMemoryIndirectCommandKHR: vk.CopyMemoryIndirectCommandKHR;
  /** `VkCopyMemoryToImageIndirectCommandKHR` */
  CopyMemoryToImageIndirectCommandKHR: vk.CopyMemoryToImageIndirectCommandKHR;
  /** `VkImageResolve` */
  ImageResolve: vk.ImageResolve;
  /** `VkDescriptorPoolSize` */
  DescriptorPoolSize: vk.DescriptorPoolSize;
  /** `VkSpecializationMapEntry` */
  SpecializationMapEntry: vk.SpecializationMapEntry;
  /** `VkVertexInputBindingDescription` */
  VertexInputBindingDescription: vk.VertexInputBindingDescription;
  /** `VkVertexInputAttributeDescription` */
  VertexInputAttributeDescription: vk.VertexInputAttributeDescription;
  /** `VkPipelineColorBlendAttachmentState` */
  PipelineColorBlendAttachmentState: vk.PipelineColorBlendAttachmentState;
  /** `VkStencilOpState` */
  StencilOpState: vk.StencilOpState;
  /** `VkPipelineCacheHeaderVersionOne` */
  PipelineCacheHeaderVersionOne: vk.PipelineCacheHeaderVersionOne;
  /** `VkPipelineCacheHeaderVersionDataGraphQCOM` */
  PipelineCacheHeaderVersionDataGraphQCOM: vk.PipelineCacheHeaderVersionDataGraphQCOM;
  /** `VkPushConstantRange` */
  PushConstantRange: vk.PushConstantRange;
  /** `VkClearColorValue` */
  ClearColorValue: vk.ClearColorValue;
  /** `VkClearDepthStencilValue` */
  ClearDepthStencilValue: vk.ClearDepthStencilValue;
  /** `VkClearValue` */
  ClearValue: vk.ClearValue;
  /** `VkClearAttachment` */
  ClearAttachment: vk.ClearAttachment;
  /** `VkAttachmentDescription` */
  AttachmentDescription: vk.AttachmentDescription;
  /** `VkAttachmentReference` */
  AttachmentReference: vk.AttachmentReference;
  /** `VkSubpassDependency` */
  SubpassDependency: vk.SubpassDependency;
  /** `VkPhysicalDeviceFeatures` */
  PhysicalDeviceFeatures: vk.PhysicalDeviceFeatures;
  /** `VkDrawIndirectCommand` */
  DrawIndirectCommand: vk.DrawIndirectCommand;
  /** `VkDrawIndexedIndirectCommand` */
  DrawIndexedIndirectCommand: vk.DrawIndexedIndirectCommand;
  /** `VkDispatchIndirectCommand` */
  DispatchIndirectCommand: vk.DispatchIndirectCommand;
  /** `VkMultiDrawInfoEXT` */
  MultiDrawInfoEXT: vk.MultiDrawInfoEXT;
  /** `VkMultiDrawIndexedInfoEXT` */
  MultiDrawIndexedInfoEXT: vk.MultiDrawIndexedInfoEXT;
  /** `VkDisplayModeParametersKHR` */
  DisplayModeParametersKHR: vk.DisplayModeParametersKHR;
  /** `VkStridedDeviceAddressNV` */
  StridedDeviceAddressNV: vk.StridedDeviceAddressNV;
  /** `VkClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV` */
  ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV: vk.ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV;
  /** `VkClusterAccelerationStructureMoveObjectsInfoNV` */
  ClusterAccelerationStructureMoveObjectsInfoNV: vk.ClusterAccelerationStructureMoveObjectsInfoNV;
  /** `VkClusterAccelerationStructureBuildClustersBottomLevelInfoNV` */
  ClusterAccelerationStructureBuildClustersBottomLevelInfoNV: vk.ClusterAccelerationStructureBuildClustersBottomLevelInfoNV;
  /** `VkClusterAccelerationStructureGetTemplateIndicesInfoNV` */
  ClusterAccelerationStructureGetTemplateIndicesInfoNV: vk.ClusterAccelerationStructureGetTemplateIndicesInfoNV;
  /** `VkClusterAccelerationStructureBuildTriangleClusterInfoNV` */
  ClusterAccelerationStructureBuildTriangleClusterInfoNV: vk.ClusterAccelerationStructureBuildTriangleClusterInfoNV;
  /** `VkClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV` */
  ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV: vk.ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV;
  /** `VkClusterAccelerationStructureInstantiateClusterInfoNV` */
  ClusterAccelerationStructureInstantiateClusterInfoNV: vk.ClusterAccelerationStructureInstantiateClusterInfoNV;
  /** `VkBindShaderGroupIndirectCommandNV` */
  BindShaderGroupIndirectCommandNV: vk.BindShaderGroupIndirectCommandNV;
  /** `VkBindIndexBufferIndirectCommandNV` */
  BindIndexBufferIndirectCommandNV: vk.BindIndexBufferIndirectCommandNV;
  /** `VkBindVertexBufferIndirectCommandNV` */
  BindVertexBufferIndirectCommandNV: vk.BindVertexBufferIndirectCommandNV;
  /** `VkSetStateFlagsIndirectCommandNV` */
  SetStateFlagsIndirectCommandNV: vk.SetStateFlagsIndirectCommandNV;
  /** `VkIndirectCommandsStreamNV` */
  IndirectCommandsStreamNV: vk.IndirectCommandsStreamNV;
  /** `VkBindPipelineIndirectCommandNV` */
  BindPipelineIndirectCommandNV: vk.BindPipelineIndirectCommandNV;
  /** `VkConformanceVersion` */
  ConformanceVersion: vk.ConformanceVersion;
  /** `VkRectLayerKHR` */
  RectLayerKHR: vk.RectLayerKHR;
  /** `VkDescriptorUpdateTemplateEntry` */
  DescriptorUpdateTemplateEntry: vk.DescriptorUpdateTemplateEntry;
  /** `VkXYColorEXT` */
  XYColorEXT: vk.XYColorEXT;
  /** `VkPresentTimeGOOGLE` */
  PresentTimeGOOGLE: vk.PresentTimeGOOGLE;
  /** `VkViewportWScalingNV` */
  ViewportWScalingNV: vk.ViewportWScalingNV;
  /** `VkViewportSwizzleNV` */
  ViewportSwizzleNV: vk.ViewportSwizzleNV;
  /** `VkInputAttachmentAspectReference` */
  InputAttachmentAspectReference: vk.InputAttachmentAspectReference;
  /** `VkSampleLocationEXT` */
  SampleLocationEXT: vk.SampleLocationEXT;
  /** `VkVertexInputBindingDivisorDescription` */
  VertexInputBindingDivisorDescription: vk.VertexInputBindingDivisorDescription;
  /** `VkCoarseSampleLocationNV` */
  CoarseSampleLocationNV: vk.CoarseSampleLocationNV;
  /** `VkDrawMeshTasksIndirectCommandNV` */
  DrawMeshTasksIndirectCommandNV: vk.DrawMeshTasksIndirectCommandNV;
  /** `VkDrawMeshTasksIndirectCommandEXT` */
  DrawMeshTasksIndirectCommandEXT: vk.DrawMeshTasksIndirectCommandEXT;
  /** `VkStridedDeviceAddressRegionKHR` */
  StridedDeviceAddressRegionKHR: vk.StridedDeviceAddressRegionKHR;
  /** `VkTraceRaysIndirectCommandKHR` */
  TraceRaysIndirectCommandKHR: vk.TraceRaysIndirectCommandKHR;
  /** `VkTraceRaysIndirectCommand2KHR` */
  TraceRaysIndirectCommand2KHR: vk.TraceRaysIndirectCommand2KHR;
  /** `VkPerformanceCounterResultKHR` */
  PerformanceCounterResultKHR: vk.PerformanceCounterResultKHR;
  /** `VkPerformanceValueDataINTEL` */
  PerformanceValueDataINTEL: vk.PerformanceValueDataINTEL;
  /** `VkGpaPerfBlockPropertiesAMD` */
  GpaPerfBlockPropertiesAMD: vk.GpaPerfBlockPropertiesAMD;
  /** `VkGpaPerfCounterAMD` */
  GpaPerfCounterAMD: vk.GpaPerfCounterAMD;
  /** `VkDeviceOrHostAddressKHR` */
  DeviceOrHostAddressKHR: vk.DeviceOrHostAddressKHR;
  /** `VkDeviceOrHostAddressConstKHR` */
  DeviceOrHostAddressConstKHR: vk.DeviceOrHostAddressConstKHR;
  /** `VkDeviceOrHostAddressConstAMDX` */
  DeviceOrHostAddressConstAMDX: vk.DeviceOrHostAddressConstAMDX;
  /** `VkAccelerationStructureBuildRangeInfoKHR` */
  AccelerationStructureBuildRangeInfoKHR: vk.AccelerationStructureBuildRangeInfoKHR;
  /** `VkAabbPositionsKHR` */
  AabbPositionsKHR: vk.AabbPositionsKHR;
  /** `VkTransformMatrixKHR` */
  TransformMatrixKHR: vk.TransformMatrixKHR;
  /** `VkAccelerationStructureInstanceKHR` */
  AccelerationStructureInstanceKHR: vk.AccelerationStructureInstanceKHR;
  /** `VkColorBlendEquationEXT` */
  ColorBlendEquationEXT: vk.ColorBlendEquationEXT;
  /** `VkColorBlendAdvancedEXT` */
  ColorBlendAdvancedEXT: vk.ColorBlendAdvancedEXT;
  /** `VkBuildPartitionedAccelerationStructureIndirectCommandNV` */
  BuildPartitionedAccelerationStructureIndirectCommandNV: vk.BuildPartitionedAccelerationStructureIndirectCommandNV;
  /** `VkPartitionedAccelerationStructureWriteInstanceDataNV` */
  PartitionedAccelerationStructureWriteInstanceDataNV: vk.PartitionedAccelerationStructureWriteInstanceDataNV;
  /** `VkPartitionedAccelerationStructureUpdateInstanceDataNV` */
  PartitionedAccelerationStructureUpdateInstanceDataNV: vk.PartitionedAccelerationStructureUpdateInstanceDataNV;
  /** `VkPartitionedAccelerationStructureWritePartitionTranslationDataNV` */
  PartitionedAccelerationStructureWritePartitionTranslationDataNV: vk.PartitionedAccelerationStructureWritePartitionTranslationDataNV;
  /** `VkDrawIndirectCountIndirectCommandEXT` */
  DrawIndirectCountIndirectCommandEXT: vk.DrawIndirectCountIndirectCommandEXT;
  /** `VkIndirectCommandsVertexBufferTokenEXT` */
  IndirectCommandsVertexBufferTokenEXT: vk.IndirectCommandsVertexBufferTokenEXT;
  /** `VkBindVertexBufferIndirectCommandEXT` */
  BindVertexBufferIndirectCommandEXT: vk.BindVertexBufferIndirectCommandEXT;
  /** `VkIndirectCommandsIndexBufferTokenEXT` */
  IndirectCommandsIndexBufferTokenEXT: vk.IndirectCommandsIndexBufferTokenEXT;
  /** `VkBindIndexBufferIndirectCommandEXT` */
  BindIndexBufferIndirectCommandEXT: vk.BindIndexBufferIndirectCommandEXT;
  /** `VkIndirectCommandsPushConstantTokenEXT` */
  IndirectCommandsPushConstantTokenEXT: vk.IndirectCommandsPushConstantTokenEXT;
  /** `VkIndirectCommandsExecutionSetTokenEXT` */
  IndirectCommandsExecutionSetTokenEXT: vk.IndirectCommandsExecutionSetTokenEXT;
  /** `VkVideoEncodeH264QpKHR` */
  VideoEncodeH264QpKHR: vk.VideoEncodeH264QpKHR;
  /** `VkVideoEncodeH264FrameSizeKHR` */
  VideoEncodeH264FrameSizeKHR: vk.VideoEncodeH264FrameSizeKHR;
  /** `VkVideoEncodeH265QpKHR` */
  VideoEncodeH265QpKHR: vk.VideoEncodeH265QpKHR;
  /** `VkVideoEncodeH265FrameSizeKHR` */
  VideoEncodeH265FrameSizeKHR: vk.VideoEncodeH265FrameSizeKHR;
  /** `VkVideoEncodeAV1QIndexKHR` */
  VideoEncodeAV1QIndexKHR: vk.VideoEncodeAV1QIndexKHR;
  /** `VkVideoEncodeAV1FrameSizeKHR` */
  VideoEncodeAV1FrameSizeKHR: vk.VideoEncodeAV1FrameSizeKHR;
  /** `VkDescriptorDataEXT` */
  DescriptorDataEXT: vk.DescriptorDataEXT;
  /** `VkSRTDataNV` */
  SRTDataNV: vk.SRTDataNV;
  /** `VkAccelerationStructureSRTMotionInstanceNV` */
  AccelerationStructureSRTMotionInstanceNV: vk.AccelerationStructureSRTMotionInstanceNV;
  /** `VkAccelerationStructureMatrixMotionInstanceNV` */
  AccelerationStructureMatrixMotionInstanceNV: vk.AccelerationStructureMatrixMotionInstanceNV;
  /** `VkAccelerationStructureMotionInstanceDataNV` */
  AccelerationStructureMotionInstanceDataNV: vk.AccelerationStructureMotionInstanceDataNV;
  /** `VkAccelerationStructureMotionInstanceNV` */
  AccelerationStructureMotionInstanceNV: vk.AccelerationStructureMotionInstanceNV;
  /** `VkMicromapUsageKHR` */
  MicromapUsageKHR: vk.MicromapUsageKHR;
  /** `VkMicromapUsageEXT` */
  MicromapUsageEXT: vk.MicromapUsageEXT;
  /** `VkMicromapTriangleKHR` */
  MicromapTriangleKHR: vk.MicromapTriangleKHR;
  /** `VkDeviceFaultVendorBinaryHeaderVersionOneKHR` */
  DeviceFaultVendorBinaryHeaderVersionOneKHR: vk.DeviceFaultVendorBinaryHeaderVersionOneKHR;
  /** `VkDecompressMemoryRegionNV` */
  DecompressMemoryRegionNV: vk.DecompressMemoryRegionNV;
  /** `VkDecompressMemoryRegionEXT` */
  DecompressMemoryRegionEXT: vk.DecompressMemoryRegionEXT;
  /** `VkDispatchGraphInfoAMDX` */
  DispatchGraphInfoAMDX: vk.DispatchGraphInfoAMDX;
  /** `VkDispatchGraphCountInfoAMDX` */
  DispatchGraphCountInfoAMDX: vk.DispatchGraphCountInfoAMDX;
  /** `VkDepthClampRangeEXT` */
  DepthClampRangeEXT: vk.DepthClampRangeEXT;
  /** `VkPhysicalDeviceDataGraphProcessingEngineARM` */
  PhysicalDeviceDataGraphProcessingEngineARM: vk.PhysicalDeviceDataGraphProcessingEngineARM;
  /** `VkPhysicalDeviceDataGraphOperationSupportARM` */
  PhysicalDeviceDataGraphOperationSupportARM: vk.PhysicalDeviceDataGraphOperationSupportARM;
  /** `VkDescriptorMappingSourceHeapDataEXT` */
  DescriptorMappingSourceHeapDataEXT: vk.DescriptorMappingSourceHeapDataEXT;
  /** `VkDescriptorMappingSourceIndirectAddressEXT` */
  DescriptorMappingSourceIndirectAddressEXT: vk.DescriptorMappingSourceIndirectAddressEXT;
  /** `VkDescriptorMappingSourceDataEXT` */
  DescriptorMappingSourceDataEXT: vk.DescriptorMappingSourceDataEXT;
  /** `VkShaderInstrumentationMetricDataHeaderARM` */
  ShaderInstrumentationMetricDataHeaderARM: vk.ShaderInstrumentationMetricDataHeaderARM;
  /** `VkDeviceAddressRangeKHR` */
  DeviceAddressRangeKHR: vk.DeviceAddressRangeKHR;
}
