// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT

import type * as vk from "./namespace.ts";

/** `VkCopyMemoryIndirectCommandKHR`, from VK_NV_copy_memory_indirect, VK_KHR_copy_memory_indirect. */
export interface CopyMemoryIndirectCommandKHR {
  /** `VkDeviceAddress srcAddress` */
  srcAddress?: vk.Int64;
  /** `VkDeviceAddress dstAddress` */
  dstAddress?: vk.Int64;
  /** `VkDeviceSize size` */
  size?: vk.Int64;
}

/** `VkCopyMemoryToImageIndirectCommandKHR`, from VK_NV_copy_memory_indirect, VK_KHR_copy_memory_indirect. */
export interface CopyMemoryToImageIndirectCommandKHR {
  /** `VkDeviceAddress srcAddress` */
  srcAddress?: vk.Int64;
  /** `uint32_t bufferRowLength` */
  bufferRowLength?: number;
  /** `uint32_t bufferImageHeight` */
  bufferImageHeight?: number;
  /** `VkImageSubresourceLayers imageSubresource` */
  imageSubresource?: vk.ImageSubresourceLayers;
  /** `VkOffset3D imageOffset` */
  imageOffset?: vk.Offset3D;
  /** `VkExtent3D imageExtent` */
  imageExtent?: vk.Extent3D;
}

/** `VkComputePipelineIndirectBufferInfoNV`, from VK_NV_device_generated_commands_compute. */
export interface ComputePipelineIndirectBufferInfoNV {
  /** `VkDeviceAddress deviceAddress` */
  deviceAddress?: vk.Int64;
  /** `VkDeviceSize size` */
  size?: vk.Int64;
  /** `VkDeviceAddress pipelineDeviceAddressCaptureReplay` */
  pipelineDeviceAddressCaptureReplay?: vk.Int64;
}

/** `VkDisplaySurfaceStereoCreateInfoNV`, from VK_NV_display_stereo. */
export interface DisplaySurfaceStereoCreateInfoNV {
  /** `VkDisplaySurfaceStereoTypeNV stereoType` */
  stereoType?: vk.DisplaySurfaceStereoTypeNV;
}

/** `VkDedicatedAllocationImageCreateInfoNV`, from VK_NV_dedicated_allocation. */
export interface DedicatedAllocationImageCreateInfoNV {
  /** `VkBool32 dedicatedAllocation` */
  dedicatedAllocation?: boolean;
}

/** `VkDedicatedAllocationBufferCreateInfoNV`, from VK_NV_dedicated_allocation. */
export interface DedicatedAllocationBufferCreateInfoNV {
  /** `VkBool32 dedicatedAllocation` */
  dedicatedAllocation?: boolean;
}

/** `VkDedicatedAllocationMemoryAllocateInfoNV`, from VK_NV_dedicated_allocation. */
export interface DedicatedAllocationMemoryAllocateInfoNV {
  /** `VkImage image` */
  image?: vk.Image | null;
  /** `VkBuffer buffer` */
  buffer?: vk.Buffer | null;
}

/** `VkExternalImageFormatPropertiesNV`, from VK_NV_external_memory_capabilities. */
export interface ExternalImageFormatPropertiesNV {
  /** `VkImageFormatProperties imageFormatProperties` */
  imageFormatProperties: vk.Filled<vk.ImageFormatProperties>;
  /** `VkExternalMemoryFeatureFlagsNV externalMemoryFeatures` */
  externalMemoryFeatures: vk.ExternalMemoryFeatureNV;
  /** `VkExternalMemoryHandleTypeFlagsNV exportFromImportedHandleTypes` */
  exportFromImportedHandleTypes: vk.ExternalMemoryHandleTypeNV;
  /** `VkExternalMemoryHandleTypeFlagsNV compatibleHandleTypes` */
  compatibleHandleTypes: vk.ExternalMemoryHandleTypeNV;
}

/** `VkExternalMemoryImageCreateInfoNV`, from VK_NV_external_memory. */
export interface ExternalMemoryImageCreateInfoNV {
  /** `VkExternalMemoryHandleTypeFlagsNV handleTypes` */
  handleTypes?: vk.ExternalMemoryHandleTypeNV;
}

/** `VkExportMemoryAllocateInfoNV`, from VK_NV_external_memory. */
export interface ExportMemoryAllocateInfoNV {
  /** `VkExternalMemoryHandleTypeFlagsNV handleTypes` */
  handleTypes?: vk.ExternalMemoryHandleTypeNV;
}

/** `VkPhysicalDeviceDeviceGeneratedCommandsFeaturesNV`, from VK_NV_device_generated_commands. */
export interface PhysicalDeviceDeviceGeneratedCommandsFeaturesNV {
  /** `VkBool32 deviceGeneratedCommands` */
  deviceGeneratedCommands?: boolean;
}

/** `VkPushConstantBankInfoNV`, from VK_NV_push_constant_bank. */
export interface PushConstantBankInfoNV {
  /** `uint32_t bank` */
  bank?: number;
}

/** `VkPhysicalDevicePushConstantBankFeaturesNV`, from VK_NV_push_constant_bank. */
export interface PhysicalDevicePushConstantBankFeaturesNV {
  /** `VkBool32 pushConstantBank` */
  pushConstantBank?: boolean;
}

/** `VkPhysicalDevicePushConstantBankPropertiesNV`, from VK_NV_push_constant_bank. */
export interface PhysicalDevicePushConstantBankPropertiesNV {
  /** `uint32_t maxGraphicsPushConstantBanks` */
  maxGraphicsPushConstantBanks: number;
  /** `uint32_t maxComputePushConstantBanks` */
  maxComputePushConstantBanks: number;
  /** `uint32_t maxGraphicsPushDataBanks` */
  maxGraphicsPushDataBanks: number;
  /** `uint32_t maxComputePushDataBanks` */
  maxComputePushDataBanks: number;
}

/** `VkPhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV`, from VK_NV_device_generated_commands_compute. */
export interface PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV {
  /** `VkBool32 deviceGeneratedCompute` */
  deviceGeneratedCompute?: boolean;
  /** `VkBool32 deviceGeneratedComputePipelines` */
  deviceGeneratedComputePipelines?: boolean;
  /** `VkBool32 deviceGeneratedComputeCaptureReplay` */
  deviceGeneratedComputeCaptureReplay?: boolean;
}

/** `VkPhysicalDeviceDeviceGeneratedCommandsPropertiesNV`, from VK_NV_device_generated_commands. */
export interface PhysicalDeviceDeviceGeneratedCommandsPropertiesNV {
  /** `uint32_t maxGraphicsShaderGroupCount` */
  maxGraphicsShaderGroupCount: number;
  /** `uint32_t maxIndirectSequenceCount` */
  maxIndirectSequenceCount: number;
  /** `uint32_t maxIndirectCommandsTokenCount` */
  maxIndirectCommandsTokenCount: number;
  /** `uint32_t maxIndirectCommandsStreamCount` */
  maxIndirectCommandsStreamCount: number;
  /** `uint32_t maxIndirectCommandsTokenOffset` */
  maxIndirectCommandsTokenOffset: number;
  /** `uint32_t maxIndirectCommandsStreamStride` */
  maxIndirectCommandsStreamStride: number;
  /** `uint32_t minSequencesCountBufferOffsetAlignment` */
  minSequencesCountBufferOffsetAlignment: number;
  /** `uint32_t minSequencesIndexBufferOffsetAlignment` */
  minSequencesIndexBufferOffsetAlignment: number;
  /** `uint32_t minIndirectCommandsBufferOffsetAlignment` */
  minIndirectCommandsBufferOffsetAlignment: number;
}

/** `VkPhysicalDeviceClusterAccelerationStructureFeaturesNV`, from VK_NV_cluster_acceleration_structure. */
export interface PhysicalDeviceClusterAccelerationStructureFeaturesNV {
  /** `VkBool32 clusterAccelerationStructure` */
  clusterAccelerationStructure?: boolean;
}

/** `VkPhysicalDeviceClusterAccelerationStructurePropertiesNV`, from VK_NV_cluster_acceleration_structure. */
export interface PhysicalDeviceClusterAccelerationStructurePropertiesNV {
  /** `uint32_t maxVerticesPerCluster` */
  maxVerticesPerCluster: number;
  /** `uint32_t maxTrianglesPerCluster` */
  maxTrianglesPerCluster: number;
  /** `uint32_t clusterScratchByteAlignment` */
  clusterScratchByteAlignment: number;
  /** `uint32_t clusterByteAlignment` */
  clusterByteAlignment: number;
  /** `uint32_t clusterTemplateByteAlignment` */
  clusterTemplateByteAlignment: number;
  /** `uint32_t clusterBottomLevelByteAlignment` */
  clusterBottomLevelByteAlignment: number;
  /** `uint32_t clusterTemplateBoundsByteAlignment` */
  clusterTemplateBoundsByteAlignment: number;
  /** `uint32_t maxClusterGeometryIndex` */
  maxClusterGeometryIndex: number;
}

/** `VkStridedDeviceAddressNV`, from VK_NV_cluster_acceleration_structure. */
export interface StridedDeviceAddressNV {
  /** `VkDeviceAddress startAddress` */
  startAddress?: vk.Int64;
  /** `VkDeviceSize strideInBytes` */
  strideInBytes?: vk.Int64;
}

/** `VkRayTracingPipelineClusterAccelerationStructureCreateInfoNV`, from VK_NV_cluster_acceleration_structure. */
export interface RayTracingPipelineClusterAccelerationStructureCreateInfoNV {
  /** `VkBool32 allowClusterAccelerationStructure` */
  allowClusterAccelerationStructure?: boolean;
}

/** `VkClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV`, from VK_NV_cluster_acceleration_structure. */
export interface ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV {
  /** `uint32_t geometryIndex:24` */
  geometryIndex?: number;
  /** `uint32_t reserved:5` */
  reserved?: number;
  /** `uint32_t geometryFlags:3` */
  geometryFlags?: number;
}

/** `VkClusterAccelerationStructureMoveObjectsInfoNV`, from VK_NV_cluster_acceleration_structure. */
export interface ClusterAccelerationStructureMoveObjectsInfoNV {
  /** `VkDeviceAddress srcAccelerationStructure` */
  srcAccelerationStructure?: vk.Int64;
}

/** `VkClusterAccelerationStructureBuildClustersBottomLevelInfoNV`, from VK_NV_cluster_acceleration_structure. */
export interface ClusterAccelerationStructureBuildClustersBottomLevelInfoNV {
  /** `uint32_t clusterReferencesCount` */
  clusterReferencesCount?: number;
  /** `uint32_t clusterReferencesStride` */
  clusterReferencesStride?: number;
  /** `VkDeviceAddress clusterReferences` */
  clusterReferences?: vk.Int64;
}

/** `VkClusterAccelerationStructureGetTemplateIndicesInfoNV`, from VK_NV_cluster_acceleration_structure. */
export interface ClusterAccelerationStructureGetTemplateIndicesInfoNV {
  /** `VkDeviceAddress clusterTemplateAddress` */
  clusterTemplateAddress?: vk.Int64;
}

/** `VkClusterAccelerationStructureBuildTriangleClusterInfoNV`, from VK_NV_cluster_acceleration_structure. */
export interface ClusterAccelerationStructureBuildTriangleClusterInfoNV {
  /** `uint32_t clusterID` */
  clusterID?: number;
  /** `VkClusterAccelerationStructureClusterFlagsNV clusterFlags` */
  clusterFlags?: vk.ClusterAccelerationStructureClusterNV;
  /** `uint32_t triangleCount:9` */
  triangleCount?: number;
  /** `uint32_t vertexCount:9` */
  vertexCount?: number;
  /** `uint32_t positionTruncateBitCount:6` */
  positionTruncateBitCount?: number;
  /** `uint32_t indexType:4` */
  indexType?: number;
  /** `uint32_t opacityMicromapIndexType:4` */
  opacityMicromapIndexType?: number;
  /** `VkClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV baseGeometryIndexAndGeometryFlags` */
  baseGeometryIndexAndGeometryFlags?: vk.ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV;
  /** `uint16_t indexBufferStride` */
  indexBufferStride?: number;
  /** `uint16_t vertexBufferStride` */
  vertexBufferStride?: number;
  /** `uint16_t geometryIndexAndFlagsBufferStride` */
  geometryIndexAndFlagsBufferStride?: number;
  /** `uint16_t opacityMicromapIndexBufferStride` */
  opacityMicromapIndexBufferStride?: number;
  /** `VkDeviceAddress indexBuffer` */
  indexBuffer?: vk.Int64;
  /** `VkDeviceAddress vertexBuffer` */
  vertexBuffer?: vk.Int64;
  /** `VkDeviceAddress geometryIndexAndFlagsBuffer` */
  geometryIndexAndFlagsBuffer?: vk.Int64;
  /** `VkDeviceAddress opacityMicromapArray` */
  opacityMicromapArray?: vk.Int64;
  /** `VkDeviceAddress opacityMicromapIndexBuffer` */
  opacityMicromapIndexBuffer?: vk.Int64;
}

/** `VkClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV`, from VK_NV_cluster_acceleration_structure. */
export interface ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV {
  /** `uint32_t clusterID` */
  clusterID?: number;
  /** `VkClusterAccelerationStructureClusterFlagsNV clusterFlags` */
  clusterFlags?: vk.ClusterAccelerationStructureClusterNV;
  /** `uint32_t triangleCount:9` */
  triangleCount?: number;
  /** `uint32_t vertexCount:9` */
  vertexCount?: number;
  /** `uint32_t positionTruncateBitCount:6` */
  positionTruncateBitCount?: number;
  /** `uint32_t indexType:4` */
  indexType?: number;
  /** `uint32_t opacityMicromapIndexType:4` */
  opacityMicromapIndexType?: number;
  /** `VkClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV baseGeometryIndexAndGeometryFlags` */
  baseGeometryIndexAndGeometryFlags?: vk.ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV;
  /** `uint16_t indexBufferStride` */
  indexBufferStride?: number;
  /** `uint16_t vertexBufferStride` */
  vertexBufferStride?: number;
  /** `uint16_t geometryIndexAndFlagsBufferStride` */
  geometryIndexAndFlagsBufferStride?: number;
  /** `uint16_t opacityMicromapIndexBufferStride` */
  opacityMicromapIndexBufferStride?: number;
  /** `VkDeviceAddress indexBuffer` */
  indexBuffer?: vk.Int64;
  /** `VkDeviceAddress vertexBuffer` */
  vertexBuffer?: vk.Int64;
  /** `VkDeviceAddress geometryIndexAndFlagsBuffer` */
  geometryIndexAndFlagsBuffer?: vk.Int64;
  /** `VkDeviceAddress opacityMicromapArray` */
  opacityMicromapArray?: vk.Int64;
  /** `VkDeviceAddress opacityMicromapIndexBuffer` */
  opacityMicromapIndexBuffer?: vk.Int64;
  /** `VkDeviceAddress instantiationBoundingBoxLimit` */
  instantiationBoundingBoxLimit?: vk.Int64;
}

/** `VkClusterAccelerationStructureInstantiateClusterInfoNV`, from VK_NV_cluster_acceleration_structure. */
export interface ClusterAccelerationStructureInstantiateClusterInfoNV {
  /** `uint32_t clusterIdOffset` */
  clusterIdOffset?: number;
  /** `uint32_t geometryIndexOffset:24` */
  geometryIndexOffset?: number;
  /** `uint32_t reserved:8` */
  reserved?: number;
  /** `VkDeviceAddress clusterTemplateAddress` */
  clusterTemplateAddress?: vk.Int64;
  /** `VkStridedDeviceAddressNV vertexBuffer` */
  vertexBuffer?: vk.StridedDeviceAddressNV;
}

/** `VkClusterAccelerationStructureClustersBottomLevelInputNV`, from VK_NV_cluster_acceleration_structure. */
export interface ClusterAccelerationStructureClustersBottomLevelInputNV {
  /** `uint32_t maxTotalClusterCount` */
  maxTotalClusterCount?: number;
  /** `uint32_t maxClusterCountPerAccelerationStructure` */
  maxClusterCountPerAccelerationStructure?: number;
}

/** `VkClusterAccelerationStructureTriangleClusterInputNV`, from VK_NV_cluster_acceleration_structure. */
export interface ClusterAccelerationStructureTriangleClusterInputNV {
  /** `VkFormat vertexFormat` */
  vertexFormat?: vk.Format;
  /** `uint32_t maxGeometryIndexValue` */
  maxGeometryIndexValue?: number;
  /** `uint32_t maxClusterUniqueGeometryCount` */
  maxClusterUniqueGeometryCount?: number;
  /** `uint32_t maxClusterTriangleCount` */
  maxClusterTriangleCount?: number;
  /** `uint32_t maxClusterVertexCount` */
  maxClusterVertexCount?: number;
  /** `uint32_t maxTotalTriangleCount` */
  maxTotalTriangleCount?: number;
  /** `uint32_t maxTotalVertexCount` */
  maxTotalVertexCount?: number;
  /** `uint32_t minPositionTruncateBitCount` */
  minPositionTruncateBitCount?: number;
}

/** `VkClusterAccelerationStructureMoveObjectsInputNV`, from VK_NV_cluster_acceleration_structure. */
export interface ClusterAccelerationStructureMoveObjectsInputNV {
  /** `VkClusterAccelerationStructureTypeNV type` */
  type?: vk.ClusterAccelerationStructureTypeNV;
  /** `VkBool32 noMoveOverlap` */
  noMoveOverlap?: boolean;
  /** `VkDeviceSize maxMovedBytes` */
  maxMovedBytes?: vk.Int64;
}

/** `VkClusterAccelerationStructureOpInputNV`, from VK_NV_cluster_acceleration_structure. A union: give one member. */
export interface ClusterAccelerationStructureOpInputNV {
  /** `VkClusterAccelerationStructureClustersBottomLevelInputNV* pClustersBottomLevel` */
  clustersBottomLevel?: vk.ClusterAccelerationStructureClustersBottomLevelInputNV;
  /** `VkClusterAccelerationStructureTriangleClusterInputNV* pTriangleClusters` */
  triangleClusters?: vk.ClusterAccelerationStructureTriangleClusterInputNV;
  /** `VkClusterAccelerationStructureMoveObjectsInputNV* pMoveObjects` */
  moveObjects?: vk.ClusterAccelerationStructureMoveObjectsInputNV;
}

/** `VkClusterAccelerationStructureInputInfoNV`, from VK_NV_cluster_acceleration_structure. */
export interface ClusterAccelerationStructureInputInfoNV {
  /** `uint32_t maxAccelerationStructureCount` */
  maxAccelerationStructureCount?: number;
  /** `VkBuildAccelerationStructureFlagsKHR flags` */
  flags?: vk.BuildAccelerationStructureKHR;
  /** `VkClusterAccelerationStructureOpTypeNV opType` */
  opType?: vk.ClusterAccelerationStructureOpTypeNV;
  /** `VkClusterAccelerationStructureOpModeNV opMode` */
  opMode?: vk.ClusterAccelerationStructureOpModeNV;
  /** `VkClusterAccelerationStructureOpInputNV opInput` */
  opInput?: vk.ClusterAccelerationStructureOpInputNV;
}

/** `VkClusterAccelerationStructureCommandsInfoNV`, from VK_NV_cluster_acceleration_structure. */
export interface ClusterAccelerationStructureCommandsInfoNV {
  /** `VkClusterAccelerationStructureInputInfoNV input` */
  input?: vk.ClusterAccelerationStructureInputInfoNV;
  /** `VkDeviceAddress dstImplicitData` */
  dstImplicitData?: vk.Int64;
  /** `VkDeviceAddress scratchData` */
  scratchData?: vk.Int64;
  /** `VkStridedDeviceAddressRegionKHR dstAddressesArray` */
  dstAddressesArray?: vk.StridedDeviceAddressRegionKHR;
  /** `VkStridedDeviceAddressRegionKHR dstSizesArray` */
  dstSizesArray?: vk.StridedDeviceAddressRegionKHR;
  /** `VkStridedDeviceAddressRegionKHR srcInfosArray` */
  srcInfosArray?: vk.StridedDeviceAddressRegionKHR;
  /** `VkDeviceAddress srcInfosCount` */
  srcInfosCount?: vk.Int64;
  /** `VkClusterAccelerationStructureAddressResolutionFlagsNV addressResolutionFlags` */
  addressResolutionFlags?: vk.ClusterAccelerationStructureAddressResolutionNV;
}

/** `VkGraphicsShaderGroupCreateInfoNV`, from VK_NV_device_generated_commands. */
export interface GraphicsShaderGroupCreateInfoNV {
  /** `const VkPipelineShaderStageCreateInfo* pStages` */
  stages?: ReadonlyArray<vk.PipelineShaderStageCreateInfo>;
  /** `const VkPipelineVertexInputStateCreateInfo* pVertexInputState` */
  vertexInputState?: vk.PipelineVertexInputStateCreateInfo;
  /** `const VkPipelineTessellationStateCreateInfo* pTessellationState` */
  tessellationState?: vk.PipelineTessellationStateCreateInfo;
}

/** `VkGraphicsPipelineShaderGroupsCreateInfoNV`, from VK_NV_device_generated_commands. */
export interface GraphicsPipelineShaderGroupsCreateInfoNV {
  /** `const VkGraphicsShaderGroupCreateInfoNV* pGroups` */
  groups?: ReadonlyArray<vk.GraphicsShaderGroupCreateInfoNV>;
  /** `const VkPipeline* pPipelines` */
  pipelines?: ReadonlyArray<vk.Pipeline | null>;
}

/** `VkBindShaderGroupIndirectCommandNV`, from VK_NV_device_generated_commands. */
export interface BindShaderGroupIndirectCommandNV {
  /** `uint32_t groupIndex` */
  groupIndex?: number;
}

/** `VkBindIndexBufferIndirectCommandNV`, from VK_NV_device_generated_commands. */
export interface BindIndexBufferIndirectCommandNV {
  /** `VkDeviceAddress bufferAddress` */
  bufferAddress?: vk.Int64;
  /** `uint32_t size` */
  size?: number;
  /** `VkIndexType indexType` */
  indexType?: vk.IndexType;
}

/** `VkBindVertexBufferIndirectCommandNV`, from VK_NV_device_generated_commands. */
export interface BindVertexBufferIndirectCommandNV {
  /** `VkDeviceAddress bufferAddress` */
  bufferAddress?: vk.Int64;
  /** `uint32_t size` */
  size?: number;
  /** `uint32_t stride` */
  stride?: number;
}

/** `VkSetStateFlagsIndirectCommandNV`, from VK_NV_device_generated_commands. */
export interface SetStateFlagsIndirectCommandNV {
  /** `uint32_t data` */
  data?: number;
}

/** `VkIndirectCommandsStreamNV`, from VK_NV_device_generated_commands. */
export interface IndirectCommandsStreamNV {
  /** `VkBuffer buffer` */
  buffer: vk.Buffer;
  /** `VkDeviceSize offset` */
  offset?: vk.Int64;
}

/** `VkIndirectCommandsLayoutTokenNV`, from VK_NV_device_generated_commands. */
export interface IndirectCommandsLayoutTokenNV {
  /** `const void* pNext` */
  next?: {
    IndirectCommandsLayoutPushDataTokenNV?: vk.Link<vk.IndirectCommandsLayoutPushDataTokenNV>;
  };
  /** `VkIndirectCommandsTokenTypeNV tokenType` */
  tokenType?: vk.IndirectCommandsTokenTypeNV;
  /** `uint32_t stream` */
  stream?: number;
  /** `uint32_t offset` */
  offset?: number;
  /** `uint32_t vertexBindingUnit` */
  vertexBindingUnit?: number;
  /** `VkBool32 vertexDynamicStride` */
  vertexDynamicStride?: boolean;
  /** `VkPipelineLayout pushconstantPipelineLayout` */
  pushconstantPipelineLayout?: vk.PipelineLayout | null;
  /** `VkShaderStageFlags pushconstantShaderStageFlags` */
  pushconstantShaderStageFlags?: vk.ShaderStage;
  /** `uint32_t pushconstantOffset` */
  pushconstantOffset?: number;
  /** `uint32_t pushconstantSize` */
  pushconstantSize?: number;
  /** `VkIndirectStateFlagsNV indirectStateFlags` */
  indirectStateFlags?: vk.IndirectStateNV;
  /** `const VkIndexType* pIndexTypes` */
  indexTypes?: ReadonlyArray<vk.IndexType>;
  /** `const uint32_t* pIndexTypeValues` */
  indexTypeValues?: ArrayLike<number>;
}

/** `VkIndirectCommandsLayoutCreateInfoNV`, from VK_NV_device_generated_commands. */
export interface IndirectCommandsLayoutCreateInfoNV {
  /** `VkIndirectCommandsLayoutUsageFlagsNV flags` */
  flags?: vk.IndirectCommandsLayoutUsageNV;
  /** `VkPipelineBindPoint pipelineBindPoint` */
  pipelineBindPoint?: vk.PipelineBindPoint;
  /** `const VkIndirectCommandsLayoutTokenNV* pTokens` */
  tokens?: ReadonlyArray<vk.IndirectCommandsLayoutTokenNV>;
  /** `const uint32_t* pStreamStrides` */
  streamStrides?: ArrayLike<number>;
}

/** `VkGeneratedCommandsInfoNV`, from VK_NV_device_generated_commands. */
export interface GeneratedCommandsInfoNV {
  /** `VkPipelineBindPoint pipelineBindPoint` */
  pipelineBindPoint?: vk.PipelineBindPoint;
  /** `VkPipeline pipeline` */
  pipeline?: vk.Pipeline | null;
  /** `VkIndirectCommandsLayoutNV indirectCommandsLayout` */
  indirectCommandsLayout: vk.IndirectCommandsLayoutNV;
  /** `const VkIndirectCommandsStreamNV* pStreams` */
  streams?: ReadonlyArray<vk.IndirectCommandsStreamNV>;
  /** `uint32_t sequencesCount` */
  sequencesCount?: number;
  /** `VkBuffer preprocessBuffer` */
  preprocessBuffer: vk.Buffer;
  /** `VkDeviceSize preprocessOffset` */
  preprocessOffset?: vk.Int64;
  /** `VkDeviceSize preprocessSize` */
  preprocessSize?: vk.Int64;
  /** `VkBuffer sequencesCountBuffer` */
  sequencesCountBuffer?: vk.Buffer | null;
  /** `VkDeviceSize sequencesCountOffset` */
  sequencesCountOffset?: vk.Int64;
  /** `VkBuffer sequencesIndexBuffer` */
  sequencesIndexBuffer?: vk.Buffer | null;
  /** `VkDeviceSize sequencesIndexOffset` */
  sequencesIndexOffset?: vk.Int64;
}

/** `VkGeneratedCommandsMemoryRequirementsInfoNV`, from VK_NV_device_generated_commands. */
export interface GeneratedCommandsMemoryRequirementsInfoNV {
  /** `VkPipelineBindPoint pipelineBindPoint` */
  pipelineBindPoint?: vk.PipelineBindPoint;
  /** `VkPipeline pipeline` */
  pipeline?: vk.Pipeline | null;
  /** `VkIndirectCommandsLayoutNV indirectCommandsLayout` */
  indirectCommandsLayout: vk.IndirectCommandsLayoutNV;
  /** `uint32_t maxSequencesCount` */
  maxSequencesCount?: number;
}

/** `VkPipelineIndirectDeviceAddressInfoNV`, from VK_NV_device_generated_commands_compute. */
export interface PipelineIndirectDeviceAddressInfoNV {
  /** `VkPipelineBindPoint pipelineBindPoint` */
  pipelineBindPoint?: vk.PipelineBindPoint;
  /** `VkPipeline pipeline` */
  pipeline: vk.Pipeline;
}

/** `VkBindPipelineIndirectCommandNV`, from VK_NV_device_generated_commands_compute. */
export interface BindPipelineIndirectCommandNV {
  /** `VkDeviceAddress pipelineAddress` */
  pipelineAddress?: vk.Int64;
}

/** `VkViewportWScalingNV`, from VK_NV_clip_space_w_scaling. */
export interface ViewportWScalingNV {
  /** `float xcoeff` */
  xcoeff?: number;
  /** `float ycoeff` */
  ycoeff?: number;
}

/** `VkPipelineViewportWScalingStateCreateInfoNV`, from VK_NV_clip_space_w_scaling. */
export interface PipelineViewportWScalingStateCreateInfoNV {
  /** `VkBool32 viewportWScalingEnable` */
  viewportWScalingEnable?: boolean;
  /** `uint32_t viewportCount` */
  viewportCount?: number;
  /** `const VkViewportWScalingNV* pViewportWScalings` */
  viewportWScalings?: ReadonlyArray<vk.ViewportWScalingNV>;
}

/** `VkViewportSwizzleNV`, from VK_NV_viewport_swizzle. */
export interface ViewportSwizzleNV {
  /** `VkViewportCoordinateSwizzleNV x` */
  x?: vk.ViewportCoordinateSwizzleNV;
  /** `VkViewportCoordinateSwizzleNV y` */
  y?: vk.ViewportCoordinateSwizzleNV;
  /** `VkViewportCoordinateSwizzleNV z` */
  z?: vk.ViewportCoordinateSwizzleNV;
  /** `VkViewportCoordinateSwizzleNV w` */
  w?: vk.ViewportCoordinateSwizzleNV;
}

/** `VkPipelineViewportSwizzleStateCreateInfoNV`, from VK_NV_viewport_swizzle. */
export interface PipelineViewportSwizzleStateCreateInfoNV {
  /** `VkPipelineViewportSwizzleStateCreateFlagsNV flags` */
  flags?: number;
  /** `const VkViewportSwizzleNV* pViewportSwizzles` */
  viewportSwizzles?: ReadonlyArray<vk.ViewportSwizzleNV>;
}

/** `VkDisplayModeStereoPropertiesNV`, from VK_NV_display_stereo. */
export interface DisplayModeStereoPropertiesNV {
  /** `VkBool32 hdmi3DSupported` */
  hdmi3DSupported: boolean;
}

/** `VkPipelineCoverageToColorStateCreateInfoNV`, from VK_NV_fragment_coverage_to_color. */
export interface PipelineCoverageToColorStateCreateInfoNV {
  /** `VkPipelineCoverageToColorStateCreateFlagsNV flags` */
  flags?: number;
  /** `VkBool32 coverageToColorEnable` */
  coverageToColorEnable?: boolean;
  /** `uint32_t coverageToColorLocation` */
  coverageToColorLocation?: number;
}

/** `VkPipelineCoverageModulationStateCreateInfoNV`, from VK_NV_framebuffer_mixed_samples. */
export interface PipelineCoverageModulationStateCreateInfoNV {
  /** `VkPipelineCoverageModulationStateCreateFlagsNV flags` */
  flags?: number;
  /** `VkCoverageModulationModeNV coverageModulationMode` */
  coverageModulationMode?: vk.CoverageModulationModeNV;
  /** `VkBool32 coverageModulationTableEnable` */
  coverageModulationTableEnable?: boolean;
  /** `uint32_t coverageModulationTableCount` */
  coverageModulationTableCount?: number;
  /** `const float* pCoverageModulationTable` */
  coverageModulationTable?: ArrayLike<number>;
}

/** `VkQueueFamilyCheckpointPropertiesNV`, from VK_NV_device_diagnostic_checkpoints. */
export interface QueueFamilyCheckpointPropertiesNV {
  /** `VkPipelineStageFlags checkpointExecutionStageMask` */
  checkpointExecutionStageMask: vk.PipelineStage;
}

/** `VkCheckpointDataNV`, from VK_NV_device_diagnostic_checkpoints. */
export interface CheckpointDataNV {
  /** `VkPipelineStageFlagBits stage` */
  stage: vk.PipelineStage;
  /** `void* pCheckpointMarker` */
  checkpointMarker: bigint;
}

/** `VkPhysicalDeviceRepresentativeFragmentTestFeaturesNV`, from VK_NV_representative_fragment_test. */
export interface PhysicalDeviceRepresentativeFragmentTestFeaturesNV {
  /** `VkBool32 representativeFragmentTest` */
  representativeFragmentTest?: boolean;
}

/** `VkPipelineRepresentativeFragmentTestStateCreateInfoNV`, from VK_NV_representative_fragment_test. */
export interface PipelineRepresentativeFragmentTestStateCreateInfoNV {
  /** `VkBool32 representativeFragmentTestEnable` */
  representativeFragmentTestEnable?: boolean;
}

/** `VkPhysicalDeviceExclusiveScissorFeaturesNV`, from VK_NV_scissor_exclusive. */
export interface PhysicalDeviceExclusiveScissorFeaturesNV {
  /** `VkBool32 exclusiveScissor` */
  exclusiveScissor?: boolean;
}

/** `VkPipelineViewportExclusiveScissorStateCreateInfoNV`, from VK_NV_scissor_exclusive. */
export interface PipelineViewportExclusiveScissorStateCreateInfoNV {
  /** `uint32_t exclusiveScissorCount` */
  exclusiveScissorCount?: number;
  /** `const VkRect2D* pExclusiveScissors` */
  exclusiveScissors?: ReadonlyArray<vk.Rect2D>;
}

/** `VkPhysicalDeviceCornerSampledImageFeaturesNV`, from VK_NV_corner_sampled_image. */
export interface PhysicalDeviceCornerSampledImageFeaturesNV {
  /** `VkBool32 cornerSampledImage` */
  cornerSampledImage?: boolean;
}

/** `VkPhysicalDeviceComputeShaderDerivativesFeaturesKHR`, from VK_NV_compute_shader_derivatives, VK_KHR_compute_shader_derivatives. */
export interface PhysicalDeviceComputeShaderDerivativesFeaturesKHR {
  /** `VkBool32 computeDerivativeGroupQuads` */
  computeDerivativeGroupQuads?: boolean;
  /** `VkBool32 computeDerivativeGroupLinear` */
  computeDerivativeGroupLinear?: boolean;
}

/** `VkPhysicalDeviceShaderImageFootprintFeaturesNV`, from VK_NV_shader_image_footprint. */
export interface PhysicalDeviceShaderImageFootprintFeaturesNV {
  /** `VkBool32 imageFootprint` */
  imageFootprint?: boolean;
}

/** `VkPhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV`, from VK_NV_dedicated_allocation_image_aliasing. */
export interface PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV {
  /** `VkBool32 dedicatedAllocationImageAliasing` */
  dedicatedAllocationImageAliasing?: boolean;
}

/** `VkPhysicalDeviceCopyMemoryIndirectFeaturesNV`, from VK_NV_copy_memory_indirect. */
export interface PhysicalDeviceCopyMemoryIndirectFeaturesNV {
  /** `VkBool32 indirectCopy` */
  indirectCopy?: boolean;
}

/** `VkPhysicalDeviceCopyMemoryIndirectPropertiesKHR`, from VK_NV_copy_memory_indirect, VK_KHR_copy_memory_indirect. */
export interface PhysicalDeviceCopyMemoryIndirectPropertiesKHR {
  /** `VkQueueFlags supportedQueues` */
  supportedQueues: vk.QueueFlags;
}

/** `VkPhysicalDeviceMemoryDecompressionFeaturesEXT`, from VK_NV_memory_decompression, VK_EXT_memory_decompression. */
export interface PhysicalDeviceMemoryDecompressionFeaturesEXT {
  /** `VkBool32 memoryDecompression` */
  memoryDecompression?: boolean;
}

/** `VkPhysicalDeviceMemoryDecompressionPropertiesEXT`, from VK_NV_memory_decompression, VK_EXT_memory_decompression. */
export interface PhysicalDeviceMemoryDecompressionPropertiesEXT {
  /** `VkMemoryDecompressionMethodFlagsEXT decompressionMethods` */
  decompressionMethods: vk.MemoryDecompressionMethodEXT;
  /** `uint64_t maxDecompressionIndirectCount` */
  maxDecompressionIndirectCount: bigint;
}

/** `VkShadingRatePaletteNV`, from VK_NV_shading_rate_image. */
export interface ShadingRatePaletteNV {
  /** `const VkShadingRatePaletteEntryNV* pShadingRatePaletteEntries` */
  shadingRatePaletteEntries?: ReadonlyArray<vk.ShadingRatePaletteEntryNV>;
}

/** `VkPipelineViewportShadingRateImageStateCreateInfoNV`, from VK_NV_shading_rate_image. */
export interface PipelineViewportShadingRateImageStateCreateInfoNV {
  /** `VkBool32 shadingRateImageEnable` */
  shadingRateImageEnable?: boolean;
  /** `uint32_t viewportCount` */
  viewportCount?: number;
  /** `const VkShadingRatePaletteNV* pShadingRatePalettes` */
  shadingRatePalettes?: ReadonlyArray<vk.ShadingRatePaletteNV>;
}

/** `VkPhysicalDeviceShadingRateImageFeaturesNV`, from VK_NV_shading_rate_image. */
export interface PhysicalDeviceShadingRateImageFeaturesNV {
  /** `VkBool32 shadingRateImage` */
  shadingRateImage?: boolean;
  /** `VkBool32 shadingRateCoarseSampleOrder` */
  shadingRateCoarseSampleOrder?: boolean;
}

/** `VkPhysicalDeviceShadingRateImagePropertiesNV`, from VK_NV_shading_rate_image. */
export interface PhysicalDeviceShadingRateImagePropertiesNV {
  /** `VkExtent2D shadingRateTexelSize` */
  shadingRateTexelSize: vk.Filled<vk.Extent2D>;
  /** `uint32_t shadingRatePaletteSize` */
  shadingRatePaletteSize: number;
  /** `uint32_t shadingRateMaxCoarseSamples` */
  shadingRateMaxCoarseSamples: number;
}

/** `VkCoarseSampleLocationNV`, from VK_NV_shading_rate_image. */
export interface CoarseSampleLocationNV {
  /** `uint32_t pixelX` */
  pixelX?: number;
  /** `uint32_t pixelY` */
  pixelY?: number;
  /** `uint32_t sample` */
  sample?: number;
}

/** `VkCoarseSampleOrderCustomNV`, from VK_NV_shading_rate_image. */
export interface CoarseSampleOrderCustomNV {
  /** `VkShadingRatePaletteEntryNV shadingRate` */
  shadingRate?: vk.ShadingRatePaletteEntryNV;
  /** `uint32_t sampleCount` */
  sampleCount?: number;
  /** `const VkCoarseSampleLocationNV* pSampleLocations` */
  sampleLocations?: ReadonlyArray<vk.CoarseSampleLocationNV>;
}

/** `VkPipelineViewportCoarseSampleOrderStateCreateInfoNV`, from VK_NV_shading_rate_image. */
export interface PipelineViewportCoarseSampleOrderStateCreateInfoNV {
  /** `VkCoarseSampleOrderTypeNV sampleOrderType` */
  sampleOrderType?: vk.CoarseSampleOrderTypeNV;
  /** `const VkCoarseSampleOrderCustomNV* pCustomSampleOrders` */
  customSampleOrders?: ReadonlyArray<vk.CoarseSampleOrderCustomNV>;
}

/** `VkPhysicalDeviceMeshShaderFeaturesNV`, from VK_NV_mesh_shader. */
export interface PhysicalDeviceMeshShaderFeaturesNV {
  /** `VkBool32 taskShader` */
  taskShader?: boolean;
  /** `VkBool32 meshShader` */
  meshShader?: boolean;
}

/** `VkPhysicalDeviceMeshShaderPropertiesNV`, from VK_NV_mesh_shader. */
export interface PhysicalDeviceMeshShaderPropertiesNV {
  /** `uint32_t maxDrawMeshTasksCount` */
  maxDrawMeshTasksCount: number;
  /** `uint32_t maxTaskWorkGroupInvocations` */
  maxTaskWorkGroupInvocations: number;
  /** `uint32_t maxTaskWorkGroupSize[3]` */
  maxTaskWorkGroupSize: number[];
  /** `uint32_t maxTaskTotalMemorySize` */
  maxTaskTotalMemorySize: number;
  /** `uint32_t maxTaskOutputCount` */
  maxTaskOutputCount: number;
  /** `uint32_t maxMeshWorkGroupInvocations` */
  maxMeshWorkGroupInvocations: number;
  /** `uint32_t maxMeshWorkGroupSize[3]` */
  maxMeshWorkGroupSize: number[];
  /** `uint32_t maxMeshTotalMemorySize` */
  maxMeshTotalMemorySize: number;
  /** `uint32_t maxMeshOutputVertices` */
  maxMeshOutputVertices: number;
  /** `uint32_t maxMeshOutputPrimitives` */
  maxMeshOutputPrimitives: number;
  /** `uint32_t maxMeshMultiviewViewCount` */
  maxMeshMultiviewViewCount: number;
  /** `uint32_t meshOutputPerVertexGranularity` */
  meshOutputPerVertexGranularity: number;
  /** `uint32_t meshOutputPerPrimitiveGranularity` */
  meshOutputPerPrimitiveGranularity: number;
}

/** `VkDrawMeshTasksIndirectCommandNV`, from VK_NV_mesh_shader. */
export interface DrawMeshTasksIndirectCommandNV {
  /** `uint32_t taskCount` */
  taskCount?: number;
  /** `uint32_t firstTask` */
  firstTask?: number;
}

/** `VkRayTracingShaderGroupCreateInfoNV`, from VK_NV_ray_tracing. */
export interface RayTracingShaderGroupCreateInfoNV {
  /** `VkRayTracingShaderGroupTypeKHR type` */
  type?: vk.RayTracingShaderGroupTypeKHR;
  /** `uint32_t generalShader` */
  generalShader?: number;
  /** `uint32_t closestHitShader` */
  closestHitShader?: number;
  /** `uint32_t anyHitShader` */
  anyHitShader?: number;
  /** `uint32_t intersectionShader` */
  intersectionShader?: number;
}

/** `VkRayTracingPipelineCreateInfoNV`, from VK_NV_ray_tracing. */
export interface RayTracingPipelineCreateInfoNV {
  /** `const void* pNext` */
  next?: {
    PipelineCreateFlags2CreateInfo?: vk.Link<vk.PipelineCreateFlags2CreateInfo>;
    PipelineCreationFeedbackCreateInfo?: vk.Link<vk.PipelineCreationFeedbackCreateInfo>;
  };
  /** `VkPipelineCreateFlags flags` */
  flags?: vk.PipelineCreate;
  /** `const VkPipelineShaderStageCreateInfo* pStages` */
  stages?: ReadonlyArray<vk.PipelineShaderStageCreateInfo>;
  /** `const VkRayTracingShaderGroupCreateInfoNV* pGroups` */
  groups?: ReadonlyArray<vk.RayTracingShaderGroupCreateInfoNV>;
  /** `uint32_t maxRecursionDepth` */
  maxRecursionDepth?: number;
  /** `VkPipelineLayout layout` */
  layout?: vk.PipelineLayout | null;
  /** `VkPipeline basePipelineHandle` */
  basePipelineHandle?: vk.Pipeline | null;
  /** `int32_t basePipelineIndex` */
  basePipelineIndex?: number;
}

/** `VkGeometryTrianglesNV`, from VK_NV_ray_tracing. */
export interface GeometryTrianglesNV {
  /** `VkBuffer vertexData` */
  vertexData?: vk.Buffer | null;
  /** `VkDeviceSize vertexOffset` */
  vertexOffset?: vk.Int64;
  /** `uint32_t vertexCount` */
  vertexCount?: number;
  /** `VkDeviceSize vertexStride` */
  vertexStride?: vk.Int64;
  /** `VkFormat vertexFormat` */
  vertexFormat?: vk.Format;
  /** `VkBuffer indexData` */
  indexData?: vk.Buffer | null;
  /** `VkDeviceSize indexOffset` */
  indexOffset?: vk.Int64;
  /** `uint32_t indexCount` */
  indexCount?: number;
  /** `VkIndexType indexType` */
  indexType?: vk.IndexType;
  /** `VkBuffer transformData` */
  transformData?: vk.Buffer | null;
  /** `VkDeviceSize transformOffset` */
  transformOffset?: vk.Int64;
}

/** `VkGeometryAABBNV`, from VK_NV_ray_tracing. */
export interface GeometryAABBNV {
  /** `VkBuffer aabbData` */
  aabbData?: vk.Buffer | null;
  /** `uint32_t numAABBs` */
  numAABBs?: number;
  /** `uint32_t stride` */
  stride?: number;
  /** `VkDeviceSize offset` */
  offset?: vk.Int64;
}

/** `VkGeometryDataNV`, from VK_NV_ray_tracing. */
export interface GeometryDataNV {
  /** `VkGeometryTrianglesNV triangles` */
  triangles?: vk.GeometryTrianglesNV;
  /** `VkGeometryAABBNV aabbs` */
  aabbs?: vk.GeometryAABBNV;
}

/** `VkGeometryNV`, from VK_NV_ray_tracing. */
export interface GeometryNV {
  /** `VkGeometryTypeKHR geometryType` */
  geometryType?: vk.GeometryTypeKHR;
  /** `VkGeometryDataNV geometry` */
  geometry?: vk.GeometryDataNV;
  /** `VkGeometryFlagsKHR flags` */
  flags?: vk.GeometryKHR;
}

/** `VkAccelerationStructureInfoNV`, from VK_NV_ray_tracing. */
export interface AccelerationStructureInfoNV {
  /** `VkAccelerationStructureTypeNV type` */
  type?: vk.AccelerationStructureTypeKHR;
  /** `VkBuildAccelerationStructureFlagsKHR flags` */
  flags?: vk.BuildAccelerationStructureKHR;
  /** `uint32_t instanceCount` */
  instanceCount?: number;
  /** `const VkGeometryNV* pGeometries` */
  geometries?: ReadonlyArray<vk.GeometryNV>;
}

/** `VkAccelerationStructureCreateInfoNV`, from VK_NV_ray_tracing. */
export interface AccelerationStructureCreateInfoNV {
  /** `const void* pNext` */
  next?: {
    OpaqueCaptureDescriptorDataCreateInfoEXT?: vk.Link<vk.OpaqueCaptureDescriptorDataCreateInfoEXT>;
  };
  /** `VkDeviceSize compactedSize` */
  compactedSize?: vk.Int64;
  /** `VkAccelerationStructureInfoNV info` */
  info?: vk.AccelerationStructureInfoNV;
}

/** `VkBindAccelerationStructureMemoryInfoNV`, from VK_NV_ray_tracing. */
export interface BindAccelerationStructureMemoryInfoNV {
  /** `VkAccelerationStructureNV accelerationStructure` */
  accelerationStructure: vk.AccelerationStructureNV;
  /** `VkDeviceMemory memory` */
  memory: vk.DeviceMemory;
  /** `VkDeviceSize memoryOffset` */
  memoryOffset?: vk.Int64;
  /** `const uint32_t* pDeviceIndices` */
  deviceIndices?: ArrayLike<number>;
}

/** `VkWriteDescriptorSetAccelerationStructureNV`, from VK_NV_ray_tracing. */
export interface WriteDescriptorSetAccelerationStructureNV {
  /** `const VkAccelerationStructureNV* pAccelerationStructures` */
  accelerationStructures?: ReadonlyArray<vk.AccelerationStructureNV | null>;
}

/** `VkAccelerationStructureMemoryRequirementsInfoNV`, from VK_NV_ray_tracing. */
export interface AccelerationStructureMemoryRequirementsInfoNV {
  /** `VkAccelerationStructureMemoryRequirementsTypeNV type` */
  type?: vk.AccelerationStructureMemoryRequirementsTypeNV;
  /** `VkAccelerationStructureNV accelerationStructure` */
  accelerationStructure: vk.AccelerationStructureNV;
}

/** `VkPhysicalDeviceRayTracingPropertiesNV`, from VK_NV_ray_tracing. */
export interface PhysicalDeviceRayTracingPropertiesNV {
  /** `uint32_t shaderGroupHandleSize` */
  shaderGroupHandleSize: number;
  /** `uint32_t maxRecursionDepth` */
  maxRecursionDepth: number;
  /** `uint32_t maxShaderGroupStride` */
  maxShaderGroupStride: number;
  /** `uint32_t shaderGroupBaseAlignment` */
  shaderGroupBaseAlignment: number;
  /** `uint64_t maxGeometryCount` */
  maxGeometryCount: bigint;
  /** `uint64_t maxInstanceCount` */
  maxInstanceCount: bigint;
  /** `uint64_t maxTriangleCount` */
  maxTriangleCount: bigint;
  /** `uint32_t maxDescriptorSetAccelerationStructures` */
  maxDescriptorSetAccelerationStructures: number;
}

/** `VkPhysicalDeviceCooperativeMatrixFeaturesNV`, from VK_NV_cooperative_matrix. */
export interface PhysicalDeviceCooperativeMatrixFeaturesNV {
  /** `VkBool32 cooperativeMatrix` */
  cooperativeMatrix?: boolean;
  /** `VkBool32 cooperativeMatrixRobustBufferAccess` */
  cooperativeMatrixRobustBufferAccess?: boolean;
}

/** `VkPhysicalDeviceCooperativeMatrixPropertiesNV`, from VK_NV_cooperative_matrix. */
export interface PhysicalDeviceCooperativeMatrixPropertiesNV {
  /** `VkShaderStageFlags cooperativeMatrixSupportedStages` */
  cooperativeMatrixSupportedStages: vk.ShaderStage;
}

/** `VkCooperativeMatrixPropertiesNV`, from VK_NV_cooperative_matrix. */
export interface CooperativeMatrixPropertiesNV {
  /** `uint32_t MSize` */
  MSize: number;
  /** `uint32_t NSize` */
  NSize: number;
  /** `uint32_t KSize` */
  KSize: number;
  /** `VkComponentTypeNV AType` */
  AType: vk.ComponentTypeKHR;
  /** `VkComponentTypeNV BType` */
  BType: vk.ComponentTypeKHR;
  /** `VkComponentTypeNV CType` */
  CType: vk.ComponentTypeKHR;
  /** `VkComponentTypeNV DType` */
  DType: vk.ComponentTypeKHR;
  /** `VkScopeNV scope` */
  scope: vk.ScopeKHR;
}

/** `VkPhysicalDevicePresentBarrierFeaturesNV`, from VK_NV_present_barrier. */
export interface PhysicalDevicePresentBarrierFeaturesNV {
  /** `VkBool32 presentBarrier` */
  presentBarrier?: boolean;
}

/** `VkSurfaceCapabilitiesPresentBarrierNV`, from VK_NV_present_barrier. */
export interface SurfaceCapabilitiesPresentBarrierNV {
  /** `VkBool32 presentBarrierSupported` */
  presentBarrierSupported: boolean;
}

/** `VkSwapchainPresentBarrierCreateInfoNV`, from VK_NV_present_barrier. */
export interface SwapchainPresentBarrierCreateInfoNV {
  /** `VkBool32 presentBarrierEnable` */
  presentBarrierEnable?: boolean;
}

/** `VkPhysicalDeviceCoverageReductionModeFeaturesNV`, from VK_NV_coverage_reduction_mode. */
export interface PhysicalDeviceCoverageReductionModeFeaturesNV {
  /** `VkBool32 coverageReductionMode` */
  coverageReductionMode?: boolean;
}

/** `VkPipelineCoverageReductionStateCreateInfoNV`, from VK_NV_coverage_reduction_mode. */
export interface PipelineCoverageReductionStateCreateInfoNV {
  /** `VkPipelineCoverageReductionStateCreateFlagsNV flags` */
  flags?: number;
  /** `VkCoverageReductionModeNV coverageReductionMode` */
  coverageReductionMode?: vk.CoverageReductionModeNV;
}

/** `VkFramebufferMixedSamplesCombinationNV`, from VK_NV_coverage_reduction_mode. */
export interface FramebufferMixedSamplesCombinationNV {
  /** `VkCoverageReductionModeNV coverageReductionMode` */
  coverageReductionMode: vk.CoverageReductionModeNV;
  /** `VkSampleCountFlagBits rasterizationSamples` */
  rasterizationSamples: vk.SampleCount;
  /** `VkSampleCountFlags depthStencilSamples` */
  depthStencilSamples: vk.SampleCount;
  /** `VkSampleCountFlags colorSamples` */
  colorSamples: vk.SampleCount;
}

/** `VkPhysicalDeviceShaderSMBuiltinsPropertiesNV`, from VK_NV_shader_sm_builtins. */
export interface PhysicalDeviceShaderSMBuiltinsPropertiesNV {
  /** `uint32_t shaderSMCount` */
  shaderSMCount: number;
  /** `uint32_t shaderWarpsPerSM` */
  shaderWarpsPerSM: number;
}

/** `VkPhysicalDeviceShaderSMBuiltinsFeaturesNV`, from VK_NV_shader_sm_builtins. */
export interface PhysicalDeviceShaderSMBuiltinsFeaturesNV {
  /** `VkBool32 shaderSMBuiltins` */
  shaderSMBuiltins?: boolean;
}

/** `VkAccelerationStructureGeometryLinearSweptSpheresDataNV`, from VK_NV_ray_tracing_linear_swept_spheres. */
export interface AccelerationStructureGeometryLinearSweptSpheresDataNV {
  /** `VkFormat vertexFormat` */
  vertexFormat?: vk.Format;
  /** `VkDeviceOrHostAddressConstKHR vertexData` */
  vertexData?: vk.DeviceOrHostAddressConstKHR;
  /** `VkDeviceSize vertexStride` */
  vertexStride?: vk.Int64;
  /** `VkFormat radiusFormat` */
  radiusFormat?: vk.Format;
  /** `VkDeviceOrHostAddressConstKHR radiusData` */
  radiusData?: vk.DeviceOrHostAddressConstKHR;
  /** `VkDeviceSize radiusStride` */
  radiusStride?: vk.Int64;
  /** `VkIndexType indexType` */
  indexType?: vk.IndexType;
  /** `VkDeviceOrHostAddressConstKHR indexData` */
  indexData?: vk.DeviceOrHostAddressConstKHR;
  /** `VkDeviceSize indexStride` */
  indexStride?: vk.Int64;
  /** `VkRayTracingLssIndexingModeNV indexingMode` */
  indexingMode?: vk.RayTracingLssIndexingModeNV;
  /** `VkRayTracingLssPrimitiveEndCapsModeNV endCapsMode` */
  endCapsMode?: vk.RayTracingLssPrimitiveEndCapsModeNV;
}

/** `VkAccelerationStructureGeometrySpheresDataNV`, from VK_NV_ray_tracing_linear_swept_spheres. */
export interface AccelerationStructureGeometrySpheresDataNV {
  /** `VkFormat vertexFormat` */
  vertexFormat?: vk.Format;
  /** `VkDeviceOrHostAddressConstKHR vertexData` */
  vertexData?: vk.DeviceOrHostAddressConstKHR;
  /** `VkDeviceSize vertexStride` */
  vertexStride?: vk.Int64;
  /** `VkFormat radiusFormat` */
  radiusFormat?: vk.Format;
  /** `VkDeviceOrHostAddressConstKHR radiusData` */
  radiusData?: vk.DeviceOrHostAddressConstKHR;
  /** `VkDeviceSize radiusStride` */
  radiusStride?: vk.Int64;
  /** `VkIndexType indexType` */
  indexType?: vk.IndexType;
  /** `VkDeviceOrHostAddressConstKHR indexData` */
  indexData?: vk.DeviceOrHostAddressConstKHR;
  /** `VkDeviceSize indexStride` */
  indexStride?: vk.Int64;
}

/** `VkPhysicalDevicePartitionedAccelerationStructureFeaturesNV`, from VK_NV_partitioned_acceleration_structure. */
export interface PhysicalDevicePartitionedAccelerationStructureFeaturesNV {
  /** `VkBool32 partitionedAccelerationStructure` */
  partitionedAccelerationStructure?: boolean;
}

/** `VkPhysicalDevicePartitionedAccelerationStructurePropertiesNV`, from VK_NV_partitioned_acceleration_structure. */
export interface PhysicalDevicePartitionedAccelerationStructurePropertiesNV {
  /** `uint32_t maxPartitionCount` */
  maxPartitionCount: number;
}

/** `VkBuildPartitionedAccelerationStructureIndirectCommandNV`, from VK_NV_partitioned_acceleration_structure. */
export interface BuildPartitionedAccelerationStructureIndirectCommandNV {
  /** `VkPartitionedAccelerationStructureOpTypeNV opType` */
  opType?: vk.PartitionedAccelerationStructureOpTypeNV;
  /** `uint32_t argCount` */
  argCount?: number;
  /** `VkStridedDeviceAddressNV argData` */
  argData?: vk.StridedDeviceAddressNV;
}

/** `VkPartitionedAccelerationStructureFlagsNV`, from VK_NV_partitioned_acceleration_structure. */
export interface PartitionedAccelerationStructureFlagsNV {
  /** `VkBool32 enablePartitionTranslation` */
  enablePartitionTranslation?: boolean;
}

/** `VkPartitionedAccelerationStructureWriteInstanceDataNV`, from VK_NV_partitioned_acceleration_structure. */
export interface PartitionedAccelerationStructureWriteInstanceDataNV {
  /** `VkTransformMatrixKHR transform` */
  transform?: vk.TransformMatrixKHR;
  /** `float explicitAABB[6]` */
  explicitAABB?: ArrayLike<number>;
  /** `uint32_t instanceID` */
  instanceID?: number;
  /** `uint32_t instanceMask` */
  instanceMask?: number;
  /** `uint32_t instanceContributionToHitGroupIndex` */
  instanceContributionToHitGroupIndex?: number;
  /** `VkPartitionedAccelerationStructureInstanceFlagsNV instanceFlags` */
  instanceFlags?: vk.PartitionedAccelerationStructureInstanceNV;
  /** `uint32_t instanceIndex` */
  instanceIndex?: number;
  /** `uint32_t partitionIndex` */
  partitionIndex?: number;
  /** `VkDeviceAddress accelerationStructure` */
  accelerationStructure?: vk.Int64;
}

/** `VkPartitionedAccelerationStructureUpdateInstanceDataNV`, from VK_NV_partitioned_acceleration_structure. */
export interface PartitionedAccelerationStructureUpdateInstanceDataNV {
  /** `uint32_t instanceIndex` */
  instanceIndex?: number;
  /** `uint32_t instanceContributionToHitGroupIndex` */
  instanceContributionToHitGroupIndex?: number;
  /** `VkDeviceAddress accelerationStructure` */
  accelerationStructure?: vk.Int64;
}

/** `VkPartitionedAccelerationStructureWritePartitionTranslationDataNV`, from VK_NV_partitioned_acceleration_structure. */
export interface PartitionedAccelerationStructureWritePartitionTranslationDataNV {
  /** `uint32_t partitionIndex` */
  partitionIndex?: number;
  /** `float partitionTranslation[3]` */
  partitionTranslation?: ArrayLike<number>;
}

/** `VkWriteDescriptorSetPartitionedAccelerationStructureNV`, from VK_NV_partitioned_acceleration_structure. */
export interface WriteDescriptorSetPartitionedAccelerationStructureNV {
  /** `const VkDeviceAddress* pAccelerationStructures` */
  accelerationStructures?: ReadonlyArray<vk.Int64>;
}

/** `VkPartitionedAccelerationStructureInstancesInputNV`, from VK_NV_partitioned_acceleration_structure. */
export interface PartitionedAccelerationStructureInstancesInputNV {
  /** `void* pNext` */
  next?: {
    PartitionedAccelerationStructureFlagsNV?: vk.Link<vk.PartitionedAccelerationStructureFlagsNV>;
  };
  /** `VkBuildAccelerationStructureFlagsKHR flags` */
  flags?: vk.BuildAccelerationStructureKHR;
  /** `uint32_t instanceCount` */
  instanceCount?: number;
  /** `uint32_t maxInstancePerPartitionCount` */
  maxInstancePerPartitionCount?: number;
  /** `uint32_t partitionCount` */
  partitionCount?: number;
  /** `uint32_t maxInstanceInGlobalPartitionCount` */
  maxInstanceInGlobalPartitionCount?: number;
}

/** `VkBuildPartitionedAccelerationStructureInfoNV`, from VK_NV_partitioned_acceleration_structure. */
export interface BuildPartitionedAccelerationStructureInfoNV {
  /** `VkPartitionedAccelerationStructureInstancesInputNV input` */
  input?: vk.PartitionedAccelerationStructureInstancesInputNV;
  /** `VkDeviceAddress srcAccelerationStructureData` */
  srcAccelerationStructureData?: vk.Int64;
  /** `VkDeviceAddress dstAccelerationStructureData` */
  dstAccelerationStructureData?: vk.Int64;
  /** `VkDeviceAddress scratchData` */
  scratchData?: vk.Int64;
  /** `VkDeviceAddress srcInfos` */
  srcInfos?: vk.Int64;
  /** `VkDeviceAddress srcInfosCount` */
  srcInfosCount?: vk.Int64;
}

/** `VkPhysicalDeviceDiagnosticsConfigFeaturesNV`, from VK_NV_device_diagnostics_config. */
export interface PhysicalDeviceDiagnosticsConfigFeaturesNV {
  /** `VkBool32 diagnosticsConfig` */
  diagnosticsConfig?: boolean;
}

/** `VkDeviceDiagnosticsConfigCreateInfoNV`, from VK_NV_device_diagnostics_config. */
export interface DeviceDiagnosticsConfigCreateInfoNV {
  /** `VkDeviceDiagnosticsConfigFlagsNV flags` */
  flags?: vk.DeviceDiagnosticsConfigNV;
}

/** `VkPhysicalDeviceFragmentShadingRateEnumsFeaturesNV`, from VK_NV_fragment_shading_rate_enums. */
export interface PhysicalDeviceFragmentShadingRateEnumsFeaturesNV {
  /** `VkBool32 fragmentShadingRateEnums` */
  fragmentShadingRateEnums?: boolean;
  /** `VkBool32 supersampleFragmentShadingRates` */
  supersampleFragmentShadingRates?: boolean;
  /** `VkBool32 noInvocationFragmentShadingRates` */
  noInvocationFragmentShadingRates?: boolean;
}

/** `VkPhysicalDeviceFragmentShadingRateEnumsPropertiesNV`, from VK_NV_fragment_shading_rate_enums. */
export interface PhysicalDeviceFragmentShadingRateEnumsPropertiesNV {
  /** `VkSampleCountFlagBits maxFragmentShadingRateInvocationCount` */
  maxFragmentShadingRateInvocationCount: vk.SampleCount;
}

/** `VkPipelineFragmentShadingRateEnumStateCreateInfoNV`, from VK_NV_fragment_shading_rate_enums. */
export interface PipelineFragmentShadingRateEnumStateCreateInfoNV {
  /** `VkFragmentShadingRateTypeNV shadingRateType` */
  shadingRateType?: vk.FragmentShadingRateTypeNV;
  /** `VkFragmentShadingRateNV shadingRate` */
  shadingRate?: vk.FragmentShadingRateNV;
  /** `VkFragmentShadingRateCombinerOpKHR combinerOps[2]` */
  combinerOps?: ReadonlyArray<vk.FragmentShadingRateCombinerOpKHR>;
}

/** `VkPhysicalDeviceExternalMemoryRDMAFeaturesNV`, from VK_NV_external_memory_rdma. */
export interface PhysicalDeviceExternalMemoryRDMAFeaturesNV {
  /** `VkBool32 externalMemoryRDMA` */
  externalMemoryRDMA?: boolean;
}

/** `VkQueueFamilyCheckpointProperties2NV`, from VK_NV_device_diagnostic_checkpoints. */
export interface QueueFamilyCheckpointProperties2NV {
  /** `VkPipelineStageFlags2 checkpointExecutionStageMask` */
  checkpointExecutionStageMask: vk.PipelineStage2;
}

/** `VkCheckpointData2NV`, from VK_NV_device_diagnostic_checkpoints. */
export interface CheckpointData2NV {
  /** `VkPipelineStageFlags2 stage` */
  stage: vk.PipelineStage2;
  /** `void* pCheckpointMarker` */
  checkpointMarker: bigint;
}

/** `VkPhysicalDeviceInheritedViewportScissorFeaturesNV`, from VK_NV_inherited_viewport_scissor. */
export interface PhysicalDeviceInheritedViewportScissorFeaturesNV {
  /** `VkBool32 inheritedViewportScissor2D` */
  inheritedViewportScissor2D?: boolean;
}

/** `VkCommandBufferInheritanceViewportScissorInfoNV`, from VK_NV_inherited_viewport_scissor. */
export interface CommandBufferInheritanceViewportScissorInfoNV {
  /** `VkBool32 viewportScissor2D` */
  viewportScissor2D?: boolean;
  /** `uint32_t viewportDepthCount` */
  viewportDepthCount?: number;
  /** `const VkViewport* pViewportDepths` */
  viewportDepths?: vk.Viewport;
}

/** `VkPhysicalDeviceFragmentShaderBarycentricFeaturesKHR`, from VK_NV_fragment_shader_barycentric, VK_KHR_fragment_shader_barycentric. */
export interface PhysicalDeviceFragmentShaderBarycentricFeaturesKHR {
  /** `VkBool32 fragmentShaderBarycentric` */
  fragmentShaderBarycentric?: boolean;
}

/** `VkPhysicalDeviceRayTracingMotionBlurFeaturesNV`, from VK_NV_ray_tracing_motion_blur. */
export interface PhysicalDeviceRayTracingMotionBlurFeaturesNV {
  /** `VkBool32 rayTracingMotionBlur` */
  rayTracingMotionBlur?: boolean;
  /** `VkBool32 rayTracingMotionBlurPipelineTraceRaysIndirect` */
  rayTracingMotionBlurPipelineTraceRaysIndirect?: boolean;
}

/** `VkPhysicalDeviceRayTracingValidationFeaturesNV`, from VK_NV_ray_tracing_validation. */
export interface PhysicalDeviceRayTracingValidationFeaturesNV {
  /** `VkBool32 rayTracingValidation` */
  rayTracingValidation?: boolean;
}

/** `VkPhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV`, from VK_NV_ray_tracing_linear_swept_spheres. */
export interface PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV {
  /** `VkBool32 spheres` */
  spheres?: boolean;
  /** `VkBool32 linearSweptSpheres` */
  linearSweptSpheres?: boolean;
}

/** `VkAccelerationStructureGeometryMotionTrianglesDataNV`, from VK_NV_ray_tracing_motion_blur. */
export interface AccelerationStructureGeometryMotionTrianglesDataNV {
  /** `VkDeviceOrHostAddressConstKHR vertexData` */
  vertexData?: vk.DeviceOrHostAddressConstKHR;
}

/** `VkAccelerationStructureMotionInfoNV`, from VK_NV_ray_tracing_motion_blur. */
export interface AccelerationStructureMotionInfoNV {
  /** `uint32_t maxInstances` */
  maxInstances?: number;
  /** `VkAccelerationStructureMotionInfoFlagsNV flags` */
  flags?: number;
}

/** `VkSRTDataNV`, from VK_NV_ray_tracing_motion_blur. */
export interface SRTDataNV {
  /** `float sx` */
  sx?: number;
  /** `float a` */
  a?: number;
  /** `float b` */
  b?: number;
  /** `float pvx` */
  pvx?: number;
  /** `float sy` */
  sy?: number;
  /** `float c` */
  c?: number;
  /** `float pvy` */
  pvy?: number;
  /** `float sz` */
  sz?: number;
  /** `float pvz` */
  pvz?: number;
  /** `float qx` */
  qx?: number;
  /** `float qy` */
  qy?: number;
  /** `float qz` */
  qz?: number;
  /** `float qw` */
  qw?: number;
  /** `float tx` */
  tx?: number;
  /** `float ty` */
  ty?: number;
  /** `float tz` */
  tz?: number;
}

/** `VkAccelerationStructureSRTMotionInstanceNV`, from VK_NV_ray_tracing_motion_blur. */
export interface AccelerationStructureSRTMotionInstanceNV {
  /** `VkSRTDataNV transformT0` */
  transformT0?: vk.SRTDataNV;
  /** `VkSRTDataNV transformT1` */
  transformT1?: vk.SRTDataNV;
  /** `uint32_t instanceCustomIndex:24` */
  instanceCustomIndex?: number;
  /** `uint32_t mask:8` */
  mask?: number;
  /** `uint32_t instanceShaderBindingTableRecordOffset:24` */
  instanceShaderBindingTableRecordOffset?: number;
  /** `VkGeometryInstanceFlagsKHR flags:8` */
  flags?: number;
  /** `uint64_t accelerationStructureReference` */
  accelerationStructureReference?: vk.Int64;
}

/** `VkAccelerationStructureMatrixMotionInstanceNV`, from VK_NV_ray_tracing_motion_blur. */
export interface AccelerationStructureMatrixMotionInstanceNV {
  /** `VkTransformMatrixKHR transformT0` */
  transformT0?: vk.TransformMatrixKHR;
  /** `VkTransformMatrixKHR transformT1` */
  transformT1?: vk.TransformMatrixKHR;
  /** `uint32_t instanceCustomIndex:24` */
  instanceCustomIndex?: number;
  /** `uint32_t mask:8` */
  mask?: number;
  /** `uint32_t instanceShaderBindingTableRecordOffset:24` */
  instanceShaderBindingTableRecordOffset?: number;
  /** `VkGeometryInstanceFlagsKHR flags:8` */
  flags?: number;
  /** `uint64_t accelerationStructureReference` */
  accelerationStructureReference?: vk.Int64;
}

/** `VkAccelerationStructureMotionInstanceDataNV`, from VK_NV_ray_tracing_motion_blur. A union: give one member. */
export interface AccelerationStructureMotionInstanceDataNV {
  /** `VkAccelerationStructureInstanceKHR staticInstance` */
  staticInstance?: vk.AccelerationStructureInstanceKHR;
  /** `VkAccelerationStructureMatrixMotionInstanceNV matrixMotionInstance` */
  matrixMotionInstance?: vk.AccelerationStructureMatrixMotionInstanceNV;
  /** `VkAccelerationStructureSRTMotionInstanceNV srtMotionInstance` */
  srtMotionInstance?: vk.AccelerationStructureSRTMotionInstanceNV;
}

/** `VkAccelerationStructureMotionInstanceNV`, from VK_NV_ray_tracing_motion_blur. */
export interface AccelerationStructureMotionInstanceNV {
  /** `VkAccelerationStructureMotionInstanceTypeNV type` */
  type?: vk.AccelerationStructureMotionInstanceTypeNV;
  /** `VkAccelerationStructureMotionInstanceFlagsNV flags` */
  flags?: number;
  /** `VkAccelerationStructureMotionInstanceDataNV data` */
  data?: vk.AccelerationStructureMotionInstanceDataNV;
}

/** `VkMemoryGetRemoteAddressInfoNV`, from VK_NV_external_memory_rdma. */
export interface MemoryGetRemoteAddressInfoNV {
  /** `VkDeviceMemory memory` */
  memory: vk.DeviceMemory;
  /** `VkExternalMemoryHandleTypeFlagBits handleType` */
  handleType?: vk.ExternalMemoryHandleType;
}

/** `VkCudaModuleCreateInfoNV`, from VK_NV_cuda_kernel_launch. */
export interface CudaModuleCreateInfoNV {
  /** `const void* pData` */
  data?: ArrayBufferView;
}

/** `VkCudaFunctionCreateInfoNV`, from VK_NV_cuda_kernel_launch. */
export interface CudaFunctionCreateInfoNV {
  /** `VkCudaModuleNV module` */
  module: vk.CudaModuleNV;
  /** `const char* pName` */
  name: string;
}

/** `VkCudaLaunchInfoNV`, from VK_NV_cuda_kernel_launch. */
export interface CudaLaunchInfoNV {
  /** `VkCudaFunctionNV function` */
  function: vk.CudaFunctionNV;
  /** `uint32_t gridDimX` */
  gridDimX?: number;
  /** `uint32_t gridDimY` */
  gridDimY?: number;
  /** `uint32_t gridDimZ` */
  gridDimZ?: number;
  /** `uint32_t blockDimX` */
  blockDimX?: number;
  /** `uint32_t blockDimY` */
  blockDimY?: number;
  /** `uint32_t blockDimZ` */
  blockDimZ?: number;
  /** `uint32_t sharedMemBytes` */
  sharedMemBytes?: number;
  /** `size_t paramCount` */
  paramCount?: vk.Int64;
  /** `const void* const * pParams` */
  params?: ReadonlyArray<vk.Address>;
  /** `size_t extraCount` */
  extraCount?: vk.Int64;
  /** `const void* const * pExtras` */
  extras?: ReadonlyArray<vk.Address>;
}

/** `VkPhysicalDeviceLinearColorAttachmentFeaturesNV`, from VK_NV_linear_color_attachment. */
export interface PhysicalDeviceLinearColorAttachmentFeaturesNV {
  /** `VkBool32 linearColorAttachment` */
  linearColorAttachment?: boolean;
}

/** `VkPhysicalDeviceDisplacementMicromapFeaturesNV`, from VK_NV_displacement_micromap. */
export interface PhysicalDeviceDisplacementMicromapFeaturesNV {
  /** `VkBool32 displacementMicromap` */
  displacementMicromap?: boolean;
}

/** `VkPhysicalDeviceDisplacementMicromapPropertiesNV`, from VK_NV_displacement_micromap. */
export interface PhysicalDeviceDisplacementMicromapPropertiesNV {
  /** `uint32_t maxDisplacementMicromapSubdivisionLevel` */
  maxDisplacementMicromapSubdivisionLevel: number;
}

/** `VkAccelerationStructureTrianglesDisplacementMicromapNV`, from VK_NV_displacement_micromap. */
export interface AccelerationStructureTrianglesDisplacementMicromapNV {
  /** `VkFormat displacementBiasAndScaleFormat` */
  displacementBiasAndScaleFormat?: vk.Format;
  /** `VkFormat displacementVectorFormat` */
  displacementVectorFormat?: vk.Format;
  /** `VkDeviceOrHostAddressConstKHR displacementBiasAndScaleBuffer` */
  displacementBiasAndScaleBuffer?: vk.DeviceOrHostAddressConstKHR;
  /** `VkDeviceSize displacementBiasAndScaleStride` */
  displacementBiasAndScaleStride?: vk.Int64;
  /** `VkDeviceOrHostAddressConstKHR displacementVectorBuffer` */
  displacementVectorBuffer?: vk.DeviceOrHostAddressConstKHR;
  /** `VkDeviceSize displacementVectorStride` */
  displacementVectorStride?: vk.Int64;
  /** `VkDeviceOrHostAddressConstKHR displacedMicromapPrimitiveFlags` */
  displacedMicromapPrimitiveFlags?: vk.DeviceOrHostAddressConstKHR;
  /** `VkDeviceSize displacedMicromapPrimitiveFlagsStride` */
  displacedMicromapPrimitiveFlagsStride?: vk.Int64;
  /** `VkIndexType indexType` */
  indexType?: vk.IndexType;
  /** `VkDeviceOrHostAddressConstKHR indexBuffer` */
  indexBuffer?: vk.DeviceOrHostAddressConstKHR;
  /** `VkDeviceSize indexStride` */
  indexStride?: vk.Int64;
  /** `uint32_t baseTriangle` */
  baseTriangle?: number;
  /** `uint32_t usageCountsCount` */
  usageCountsCount?: number;
  /** `const VkMicromapUsageEXT* pUsageCounts` */
  usageCounts?: ReadonlyArray<vk.MicromapUsageEXT>;
  /** `const VkMicromapUsageEXT* const* ppUsageCounts` */
  ppUsageCounts?: ReadonlyArray<vk.MicromapUsageEXT>;
  /** `VkMicromapEXT micromap` */
  micromap?: vk.MicromapEXT | null;
}

/** `VkPhysicalDeviceOpticalFlowFeaturesNV`, from VK_NV_optical_flow. */
export interface PhysicalDeviceOpticalFlowFeaturesNV {
  /** `VkBool32 opticalFlow` */
  opticalFlow?: boolean;
}

/** `VkPhysicalDeviceOpticalFlowPropertiesNV`, from VK_NV_optical_flow. */
export interface PhysicalDeviceOpticalFlowPropertiesNV {
  /** `VkOpticalFlowGridSizeFlagsNV supportedOutputGridSizes` */
  supportedOutputGridSizes: vk.OpticalFlowGridSizeNV;
  /** `VkOpticalFlowGridSizeFlagsNV supportedHintGridSizes` */
  supportedHintGridSizes: vk.OpticalFlowGridSizeNV;
  /** `VkBool32 hintSupported` */
  hintSupported: boolean;
  /** `VkBool32 costSupported` */
  costSupported: boolean;
  /** `VkBool32 bidirectionalFlowSupported` */
  bidirectionalFlowSupported: boolean;
  /** `VkBool32 globalFlowSupported` */
  globalFlowSupported: boolean;
  /** `uint32_t minWidth` */
  minWidth: number;
  /** `uint32_t minHeight` */
  minHeight: number;
  /** `uint32_t maxWidth` */
  maxWidth: number;
  /** `uint32_t maxHeight` */
  maxHeight: number;
  /** `uint32_t maxNumRegionsOfInterest` */
  maxNumRegionsOfInterest: number;
}

/** `VkOpticalFlowImageFormatInfoNV`, from VK_NV_optical_flow. */
export interface OpticalFlowImageFormatInfoNV {
  /** `VkOpticalFlowUsageFlagsNV usage` */
  usage?: vk.OpticalFlowUsageNV;
}

/** `VkOpticalFlowImageFormatPropertiesNV`, from VK_NV_optical_flow. */
export interface OpticalFlowImageFormatPropertiesNV {
  /** `VkFormat format` */
  format: vk.Format;
}

/** `VkOpticalFlowSessionCreateInfoNV`, from VK_NV_optical_flow. */
export interface OpticalFlowSessionCreateInfoNV {
  /** `void* pNext` */
  next?: {
    OpticalFlowSessionCreatePrivateDataInfoNV?: vk.Link<vk.OpticalFlowSessionCreatePrivateDataInfoNV>;
  };
  /** `uint32_t width` */
  width?: number;
  /** `uint32_t height` */
  height?: number;
  /** `VkFormat imageFormat` */
  imageFormat?: vk.Format;
  /** `VkFormat flowVectorFormat` */
  flowVectorFormat?: vk.Format;
  /** `VkFormat costFormat` */
  costFormat?: vk.Format;
  /** `VkOpticalFlowGridSizeFlagsNV outputGridSize` */
  outputGridSize?: vk.OpticalFlowGridSizeNV;
  /** `VkOpticalFlowGridSizeFlagsNV hintGridSize` */
  hintGridSize?: vk.OpticalFlowGridSizeNV;
  /** `VkOpticalFlowPerformanceLevelNV performanceLevel` */
  performanceLevel?: vk.OpticalFlowPerformanceLevelNV;
  /** `VkOpticalFlowSessionCreateFlagsNV flags` */
  flags?: vk.OpticalFlowSessionCreateNV;
}

/** `VkOpticalFlowSessionCreatePrivateDataInfoNV`, from VK_NV_optical_flow. */
export interface OpticalFlowSessionCreatePrivateDataInfoNV {
  /** `uint32_t id` */
  id?: number;
  /** `uint32_t size` */
  size?: number;
  /** `const void* pPrivateData` */
  privateData?: vk.Address;
}

/** `VkOpticalFlowExecuteInfoNV`, from VK_NV_optical_flow. */
export interface OpticalFlowExecuteInfoNV {
  /** `VkOpticalFlowExecuteFlagsNV flags` */
  flags?: vk.OpticalFlowExecuteNV;
  /** `const VkRect2D* pRegions` */
  regions?: ReadonlyArray<vk.Rect2D>;
}

/** `VkDecompressMemoryRegionNV`, from VK_NV_memory_decompression. */
export interface DecompressMemoryRegionNV {
  /** `VkDeviceAddress srcAddress` */
  srcAddress?: vk.Int64;
  /** `VkDeviceAddress dstAddress` */
  dstAddress?: vk.Int64;
  /** `VkDeviceSize compressedSize` */
  compressedSize?: vk.Int64;
  /** `VkDeviceSize decompressedSize` */
  decompressedSize?: vk.Int64;
  /** `VkMemoryDecompressionMethodFlagsEXT decompressionMethod` */
  decompressionMethod?: vk.MemoryDecompressionMethodEXT;
}

/** `VkPhysicalDeviceRayTracingInvocationReorderFeaturesNV`, from VK_NV_ray_tracing_invocation_reorder. */
export interface PhysicalDeviceRayTracingInvocationReorderFeaturesNV {
  /** `VkBool32 rayTracingInvocationReorder` */
  rayTracingInvocationReorder?: boolean;
}

/** `VkPhysicalDeviceRayTracingInvocationReorderPropertiesNV`, from VK_NV_ray_tracing_invocation_reorder. */
export interface PhysicalDeviceRayTracingInvocationReorderPropertiesNV {
  /** `VkRayTracingInvocationReorderModeEXT rayTracingInvocationReorderReorderingHint` */
  rayTracingInvocationReorderReorderingHint: vk.RayTracingInvocationReorderModeEXT;
}

/** `VkPhysicalDeviceExtendedSparseAddressSpaceFeaturesNV`, from VK_NV_extended_sparse_address_space. */
export interface PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV {
  /** `VkBool32 extendedSparseAddressSpace` */
  extendedSparseAddressSpace?: boolean;
}

/** `VkPhysicalDeviceExtendedSparseAddressSpacePropertiesNV`, from VK_NV_extended_sparse_address_space. */
export interface PhysicalDeviceExtendedSparseAddressSpacePropertiesNV {
  /** `VkDeviceSize extendedSparseAddressSpaceSize` */
  extendedSparseAddressSpaceSize: bigint;
  /** `VkImageUsageFlags extendedSparseImageUsageFlags` */
  extendedSparseImageUsageFlags: vk.ImageUsage;
  /** `VkBufferUsageFlags extendedSparseBufferUsageFlags` */
  extendedSparseBufferUsageFlags: vk.BufferUsage;
}

/** `VkQueryLowLatencySupportNV`, from VK_NV_low_latency. */
export interface QueryLowLatencySupportNV {
  /** `void* pQueriedLowLatencyData` */
  queriedLowLatencyData?: vk.Address;
}

/** `VkPhysicalDeviceDescriptorPoolOverallocationFeaturesNV`, from VK_NV_descriptor_pool_overallocation. */
export interface PhysicalDeviceDescriptorPoolOverallocationFeaturesNV {
  /** `VkBool32 descriptorPoolOverallocation` */
  descriptorPoolOverallocation?: boolean;
}

/** `VkPhysicalDevicePerStageDescriptorSetFeaturesNV`, from VK_NV_per_stage_descriptor_set. */
export interface PhysicalDevicePerStageDescriptorSetFeaturesNV {
  /** `VkBool32 perStageDescriptorSet` */
  perStageDescriptorSet?: boolean;
  /** `VkBool32 dynamicPipelineLayout` */
  dynamicPipelineLayout?: boolean;
}

/** `VkLatencySleepModeInfoNV`, from VK_NV_low_latency2. */
export interface LatencySleepModeInfoNV {
  /** `VkBool32 lowLatencyMode` */
  lowLatencyMode?: boolean;
  /** `VkBool32 lowLatencyBoost` */
  lowLatencyBoost?: boolean;
  /** `uint32_t minimumIntervalUs` */
  minimumIntervalUs?: number;
}

/** `VkLatencySleepInfoNV`, from VK_NV_low_latency2. */
export interface LatencySleepInfoNV {
  /** `VkSemaphore signalSemaphore` */
  signalSemaphore: vk.Semaphore;
  /** `uint64_t value` */
  value?: vk.Int64;
}

/** `VkSetLatencyMarkerInfoNV`, from VK_NV_low_latency2. */
export interface SetLatencyMarkerInfoNV {
  /** `uint64_t presentID` */
  presentID?: vk.Int64;
  /** `VkLatencyMarkerNV marker` */
  marker?: vk.LatencyMarkerNV;
}

/** `VkGetLatencyMarkerInfoNV`, from VK_NV_low_latency2. */
export interface GetLatencyMarkerInfoNV {
  /** `uint32_t timingCount` */
  timingCount?: number;
  /** `VkLatencyTimingsFrameReportNV* pTimings` */
  timings?: vk.LatencyTimingsFrameReportNV[];
}

/** `VkLatencyTimingsFrameReportNV`, from VK_NV_low_latency2. */
export interface LatencyTimingsFrameReportNV {
  /** `uint64_t presentID` */
  presentID: bigint;
  /** `uint64_t inputSampleTimeUs` */
  inputSampleTimeUs: bigint;
  /** `uint64_t simStartTimeUs` */
  simStartTimeUs: bigint;
  /** `uint64_t simEndTimeUs` */
  simEndTimeUs: bigint;
  /** `uint64_t renderSubmitStartTimeUs` */
  renderSubmitStartTimeUs: bigint;
  /** `uint64_t renderSubmitEndTimeUs` */
  renderSubmitEndTimeUs: bigint;
  /** `uint64_t presentStartTimeUs` */
  presentStartTimeUs: bigint;
  /** `uint64_t presentEndTimeUs` */
  presentEndTimeUs: bigint;
  /** `uint64_t driverStartTimeUs` */
  driverStartTimeUs: bigint;
  /** `uint64_t driverEndTimeUs` */
  driverEndTimeUs: bigint;
  /** `uint64_t osRenderQueueStartTimeUs` */
  osRenderQueueStartTimeUs: bigint;
  /** `uint64_t osRenderQueueEndTimeUs` */
  osRenderQueueEndTimeUs: bigint;
  /** `uint64_t gpuRenderStartTimeUs` */
  gpuRenderStartTimeUs: bigint;
  /** `uint64_t gpuRenderEndTimeUs` */
  gpuRenderEndTimeUs: bigint;
}

/** `VkOutOfBandQueueTypeInfoNV`, from VK_NV_low_latency2. */
export interface OutOfBandQueueTypeInfoNV {
  /** `VkOutOfBandQueueTypeNV queueType` */
  queueType?: vk.OutOfBandQueueTypeNV;
}

/** `VkLatencySubmissionPresentIdNV`, from VK_NV_low_latency2. */
export interface LatencySubmissionPresentIdNV {
  /** `uint64_t presentID` */
  presentID?: vk.Int64;
}

/** `VkSwapchainLatencyCreateInfoNV`, from VK_NV_low_latency2. */
export interface SwapchainLatencyCreateInfoNV {
  /** `VkBool32 latencyModeEnable` */
  latencyModeEnable?: boolean;
}

/** `VkLatencySurfaceCapabilitiesNV`, from VK_NV_low_latency2. */
export interface LatencySurfaceCapabilitiesNV {
  /** `uint32_t presentModeCount` */
  presentModeCount?: number;
  /** `VkPresentModeKHR* pPresentModes` */
  presentModes?: vk.PresentModeKHR[];
}

/** `VkPhysicalDeviceCudaKernelLaunchFeaturesNV`, from VK_NV_cuda_kernel_launch. */
export interface PhysicalDeviceCudaKernelLaunchFeaturesNV {
  /** `VkBool32 cudaKernelLaunchFeatures` */
  cudaKernelLaunchFeatures?: boolean;
}

/** `VkPhysicalDeviceCudaKernelLaunchPropertiesNV`, from VK_NV_cuda_kernel_launch. */
export interface PhysicalDeviceCudaKernelLaunchPropertiesNV {
  /** `uint32_t computeCapabilityMinor` */
  computeCapabilityMinor: number;
  /** `uint32_t computeCapabilityMajor` */
  computeCapabilityMajor: number;
}

/** `VkPhysicalDeviceShaderAtomicFloat16VectorFeaturesNV`, from VK_NV_shader_atomic_float16_vector. */
export interface PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV {
  /** `VkBool32 shaderFloat16VectorAtomics` */
  shaderFloat16VectorAtomics?: boolean;
}

/** `VkPhysicalDeviceRawAccessChainsFeaturesNV`, from VK_NV_raw_access_chains. */
export interface PhysicalDeviceRawAccessChainsFeaturesNV {
  /** `VkBool32 shaderRawAccessChains` */
  shaderRawAccessChains?: boolean;
}

/** `VkPhysicalDeviceCommandBufferInheritanceFeaturesNV`, from VK_NV_command_buffer_inheritance. */
export interface PhysicalDeviceCommandBufferInheritanceFeaturesNV {
  /** `VkBool32 commandBufferInheritance` */
  commandBufferInheritance?: boolean;
}

/** `VkPhysicalDeviceCooperativeMatrix2FeaturesNV`, from VK_NV_cooperative_matrix2. */
export interface PhysicalDeviceCooperativeMatrix2FeaturesNV {
  /** `VkBool32 cooperativeMatrixWorkgroupScope` */
  cooperativeMatrixWorkgroupScope?: boolean;
  /** `VkBool32 cooperativeMatrixFlexibleDimensions` */
  cooperativeMatrixFlexibleDimensions?: boolean;
  /** `VkBool32 cooperativeMatrixReductions` */
  cooperativeMatrixReductions?: boolean;
  /** `VkBool32 cooperativeMatrixConversions` */
  cooperativeMatrixConversions?: boolean;
  /** `VkBool32 cooperativeMatrixPerElementOperations` */
  cooperativeMatrixPerElementOperations?: boolean;
  /** `VkBool32 cooperativeMatrixTensorAddressing` */
  cooperativeMatrixTensorAddressing?: boolean;
  /** `VkBool32 cooperativeMatrixBlockLoads` */
  cooperativeMatrixBlockLoads?: boolean;
}

/** `VkPhysicalDeviceCooperativeMatrix2PropertiesNV`, from VK_NV_cooperative_matrix2. */
export interface PhysicalDeviceCooperativeMatrix2PropertiesNV {
  /** `uint32_t cooperativeMatrixWorkgroupScopeMaxWorkgroupSize` */
  cooperativeMatrixWorkgroupScopeMaxWorkgroupSize: number;
  /** `uint32_t cooperativeMatrixFlexibleDimensionsMaxDimension` */
  cooperativeMatrixFlexibleDimensionsMaxDimension: number;
  /** `uint32_t cooperativeMatrixWorkgroupScopeReservedSharedMemory` */
  cooperativeMatrixWorkgroupScopeReservedSharedMemory: number;
}

/** `VkCooperativeMatrixFlexibleDimensionsPropertiesNV`, from VK_NV_cooperative_matrix2. */
export interface CooperativeMatrixFlexibleDimensionsPropertiesNV {
  /** `uint32_t MGranularity` */
  MGranularity: number;
  /** `uint32_t NGranularity` */
  NGranularity: number;
  /** `uint32_t KGranularity` */
  KGranularity: number;
  /** `VkComponentTypeKHR AType` */
  AType: vk.ComponentTypeKHR;
  /** `VkComponentTypeKHR BType` */
  BType: vk.ComponentTypeKHR;
  /** `VkComponentTypeKHR CType` */
  CType: vk.ComponentTypeKHR;
  /** `VkComponentTypeKHR ResultType` */
  ResultType: vk.ComponentTypeKHR;
  /** `VkBool32 saturatingAccumulation` */
  saturatingAccumulation: boolean;
  /** `VkScopeKHR scope` */
  scope: vk.ScopeKHR;
  /** `uint32_t workgroupInvocations` */
  workgroupInvocations: number;
}

/** `VkPhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV`, from VK_NV_cooperative_matrix_decode_vector. */
export interface PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV {
  /** `VkBool32 cooperativeMatrixDecodeVector` */
  cooperativeMatrixDecodeVector?: boolean;
}

/** `VkPhysicalDeviceCooperativeVectorFeaturesNV`, from VK_NV_cooperative_vector. */
export interface PhysicalDeviceCooperativeVectorFeaturesNV {
  /** `VkBool32 cooperativeVector` */
  cooperativeVector?: boolean;
  /** `VkBool32 cooperativeVectorTraining` */
  cooperativeVectorTraining?: boolean;
}

/** `VkCooperativeVectorPropertiesNV`, from VK_NV_cooperative_vector. */
export interface CooperativeVectorPropertiesNV {
  /** `VkComponentTypeKHR inputType` */
  inputType?: vk.ComponentTypeKHR;
  /** `VkComponentTypeKHR inputInterpretation` */
  inputInterpretation?: vk.ComponentTypeKHR;
  /** `VkComponentTypeKHR matrixInterpretation` */
  matrixInterpretation?: vk.ComponentTypeKHR;
  /** `VkComponentTypeKHR biasInterpretation` */
  biasInterpretation?: vk.ComponentTypeKHR;
  /** `VkComponentTypeKHR resultType` */
  resultType?: vk.ComponentTypeKHR;
  /** `VkBool32 transpose` */
  transpose?: boolean;
}

/** `VkPhysicalDeviceCooperativeVectorPropertiesNV`, from VK_NV_cooperative_vector. */
export interface PhysicalDeviceCooperativeVectorPropertiesNV {
  /** `VkShaderStageFlags cooperativeVectorSupportedStages` */
  cooperativeVectorSupportedStages: vk.ShaderStage;
  /** `VkBool32 cooperativeVectorTrainingFloat16Accumulation` */
  cooperativeVectorTrainingFloat16Accumulation: boolean;
  /** `VkBool32 cooperativeVectorTrainingFloat32Accumulation` */
  cooperativeVectorTrainingFloat32Accumulation: boolean;
  /** `uint32_t maxCooperativeVectorComponents` */
  maxCooperativeVectorComponents: number;
}

/** `VkConvertCooperativeVectorMatrixInfoNV`, from VK_NV_cooperative_vector. */
export interface ConvertCooperativeVectorMatrixInfoNV {
  /** `size_t srcSize` */
  srcSize?: vk.Int64;
  /** `VkDeviceOrHostAddressConstKHR srcData` */
  srcData?: vk.DeviceOrHostAddressConstKHR;
  /** `size_t* pDstSize` */
  dstSize?: vk.Int64[];
  /** `VkDeviceOrHostAddressKHR dstData` */
  dstData?: vk.DeviceOrHostAddressKHR;
  /** `VkComponentTypeKHR srcComponentType` */
  srcComponentType?: vk.ComponentTypeKHR;
  /** `VkComponentTypeKHR dstComponentType` */
  dstComponentType?: vk.ComponentTypeKHR;
  /** `uint32_t numRows` */
  numRows?: number;
  /** `uint32_t numColumns` */
  numColumns?: number;
  /** `VkCooperativeVectorMatrixLayoutNV srcLayout` */
  srcLayout?: vk.CooperativeVectorMatrixLayoutNV;
  /** `size_t srcStride` */
  srcStride?: vk.Int64;
  /** `VkCooperativeVectorMatrixLayoutNV dstLayout` */
  dstLayout?: vk.CooperativeVectorMatrixLayoutNV;
  /** `size_t dstStride` */
  dstStride?: vk.Int64;
}

/** `VkSetPresentConfigNV`, from VK_NV_present_metering. */
export interface SetPresentConfigNV {
  /** `uint32_t numFramesPerBatch` */
  numFramesPerBatch?: number;
  /** `uint32_t presentConfigFeedback` */
  presentConfigFeedback?: number;
}

/** `VkPhysicalDevicePresentMeteringFeaturesNV`, from VK_NV_present_metering. */
export interface PhysicalDevicePresentMeteringFeaturesNV {
  /** `VkBool32 presentMetering` */
  presentMetering?: boolean;
}

/** `VkExternalComputeQueueDeviceCreateInfoNV`, from VK_NV_external_compute_queue. */
export interface ExternalComputeQueueDeviceCreateInfoNV {
  /** `uint32_t reservedExternalQueues` */
  reservedExternalQueues?: number;
}

/** `VkExternalComputeQueueCreateInfoNV`, from VK_NV_external_compute_queue. */
export interface ExternalComputeQueueCreateInfoNV {
  /** `VkQueue preferredQueue` */
  preferredQueue: vk.Queue;
}

/** `VkExternalComputeQueueDataParamsNV`, from VK_NV_external_compute_queue. */
export interface ExternalComputeQueueDataParamsNV {
  /** `uint32_t deviceIndex` */
  deviceIndex?: number;
}

/** `VkPhysicalDeviceExternalComputeQueuePropertiesNV`, from VK_NV_external_compute_queue. */
export interface PhysicalDeviceExternalComputeQueuePropertiesNV {
  /** `uint32_t externalDataSize` */
  externalDataSize: number;
  /** `uint32_t maxExternalQueues` */
  maxExternalQueues: number;
}

/** `VkComputeOccupancyPriorityParametersNV`, from VK_NV_compute_occupancy_priority. */
export interface ComputeOccupancyPriorityParametersNV {
  /** `float occupancyPriority` */
  occupancyPriority?: number;
  /** `float occupancyThrottling` */
  occupancyThrottling?: number;
}

/** `VkPhysicalDeviceComputeOccupancyPriorityFeaturesNV`, from VK_NV_compute_occupancy_priority. */
export interface PhysicalDeviceComputeOccupancyPriorityFeaturesNV {
  /** `VkBool32 computeOccupancyPriority` */
  computeOccupancyPriority?: boolean;
}
