// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT

import type * as vk from "./namespace.ts";

/** `VkBufferUsageFlags2CreateInfo`, from VK_VERSION_1_4, VK_KHR_maintenance5, VK_KHR_extended_flags. */
export interface BufferUsageFlags2CreateInfo {
  /** `VkBufferUsageFlags2 usage` */
  usage?: vk.BufferUsage2;
}

/** `VkPipelineCreateFlags2CreateInfo`, from VK_VERSION_1_4, VK_KHR_maintenance5, VK_KHR_extended_flags. */
export interface PipelineCreateFlags2CreateInfo {
  /** `VkPipelineCreateFlags2 flags` */
  flags?: vk.PipelineCreate2;
}

/** `VkPhysicalDevicePushDescriptorProperties`, from VK_VERSION_1_4, VK_KHR_push_descriptor. */
export interface PhysicalDevicePushDescriptorProperties {
  /** `uint32_t maxPushDescriptors` */
  maxPushDescriptors: number;
}

/** `VkPhysicalDeviceMaintenance5Features`, from VK_VERSION_1_4, VK_KHR_maintenance5. */
export interface PhysicalDeviceMaintenance5Features {
  /** `VkBool32 maintenance5` */
  maintenance5?: boolean;
}

/** `VkPhysicalDeviceMaintenance5Properties`, from VK_VERSION_1_4, VK_KHR_maintenance5. */
export interface PhysicalDeviceMaintenance5Properties {
  /** `VkBool32 earlyFragmentMultisampleCoverageAfterSampleCounting` */
  earlyFragmentMultisampleCoverageAfterSampleCounting: boolean;
  /** `VkBool32 earlyFragmentSampleMaskTestBeforeSampleCounting` */
  earlyFragmentSampleMaskTestBeforeSampleCounting: boolean;
  /** `VkBool32 depthStencilSwizzleOneSupport` */
  depthStencilSwizzleOneSupport: boolean;
  /** `VkBool32 polygonModePointSize` */
  polygonModePointSize: boolean;
  /** `VkBool32 nonStrictSinglePixelWideLinesUseParallelogram` */
  nonStrictSinglePixelWideLinesUseParallelogram: boolean;
  /** `VkBool32 nonStrictWideLinesUseParallelogram` */
  nonStrictWideLinesUseParallelogram: boolean;
}

/** `VkPhysicalDeviceMaintenance6Features`, from VK_VERSION_1_4, VK_KHR_maintenance6. */
export interface PhysicalDeviceMaintenance6Features {
  /** `VkBool32 maintenance6` */
  maintenance6?: boolean;
}

/** `VkPhysicalDeviceMaintenance6Properties`, from VK_VERSION_1_4, VK_KHR_maintenance6. */
export interface PhysicalDeviceMaintenance6Properties {
  /** `VkBool32 blockTexelViewCompatibleMultipleLayers` */
  blockTexelViewCompatibleMultipleLayers: boolean;
  /** `uint32_t maxCombinedImageSamplerDescriptorCount` */
  maxCombinedImageSamplerDescriptorCount: number;
  /** `VkBool32 fragmentShadingRateClampCombinerInputs` */
  fragmentShadingRateClampCombinerInputs: boolean;
}

/** `VkRenderingAreaInfo`, from VK_VERSION_1_4, VK_KHR_maintenance5. */
export interface RenderingAreaInfo {
  /** `uint32_t viewMask` */
  viewMask?: number;
  /** `uint32_t colorAttachmentCount` */
  colorAttachmentCount?: number;
  /** `const VkFormat* pColorAttachmentFormats` */
  colorAttachmentFormats?: ReadonlyArray<vk.Format>;
  /** `VkFormat depthAttachmentFormat` */
  depthAttachmentFormat?: vk.Format;
  /** `VkFormat stencilAttachmentFormat` */
  stencilAttachmentFormat?: vk.Format;
}

/** `VkDeviceQueueGlobalPriorityCreateInfo`, from VK_VERSION_1_4, VK_EXT_global_priority, VK_KHR_global_priority. */
export interface DeviceQueueGlobalPriorityCreateInfo {
  /** `VkQueueGlobalPriority globalPriority` */
  globalPriority?: vk.QueueGlobalPriority;
}

/** `VkPhysicalDeviceGlobalPriorityQueryFeatures`, from VK_VERSION_1_4, VK_KHR_global_priority, VK_EXT_global_priority_query. */
export interface PhysicalDeviceGlobalPriorityQueryFeatures {
  /** `VkBool32 globalPriorityQuery` */
  globalPriorityQuery?: boolean;
}

/** `VkQueueFamilyGlobalPriorityProperties`, from VK_VERSION_1_4, VK_KHR_global_priority, VK_EXT_global_priority_query. */
export interface QueueFamilyGlobalPriorityProperties {
  /** `VkQueueGlobalPriority priorities[VK_MAX_GLOBAL_PRIORITY_SIZE]` */
  priorities: vk.QueueGlobalPriority[];
}

/** `VkVertexInputBindingDivisorDescription`, from VK_VERSION_1_4, VK_EXT_vertex_attribute_divisor, VK_KHR_vertex_attribute_divisor. */
export interface VertexInputBindingDivisorDescription {
  /** `uint32_t binding` */
  binding?: number;
  /** `uint32_t divisor` */
  divisor?: number;
}

/** `VkPipelineVertexInputDivisorStateCreateInfo`, from VK_VERSION_1_4, VK_EXT_vertex_attribute_divisor, VK_KHR_vertex_attribute_divisor. */
export interface PipelineVertexInputDivisorStateCreateInfo {
  /** `const VkVertexInputBindingDivisorDescription* pVertexBindingDivisors` */
  vertexBindingDivisors?: ReadonlyArray<vk.VertexInputBindingDivisorDescription>;
}

/** `VkPhysicalDeviceVertexAttributeDivisorProperties`, from VK_VERSION_1_4, VK_KHR_vertex_attribute_divisor. */
export interface PhysicalDeviceVertexAttributeDivisorProperties {
  /** `uint32_t maxVertexAttribDivisor` */
  maxVertexAttribDivisor: number;
  /** `VkBool32 supportsNonZeroFirstInstance` */
  supportsNonZeroFirstInstance: boolean;
}

/** `VkPhysicalDeviceVertexAttributeDivisorFeatures`, from VK_VERSION_1_4, VK_EXT_vertex_attribute_divisor, VK_KHR_vertex_attribute_divisor. */
export interface PhysicalDeviceVertexAttributeDivisorFeatures {
  /** `VkBool32 vertexAttributeInstanceRateDivisor` */
  vertexAttributeInstanceRateDivisor?: boolean;
  /** `VkBool32 vertexAttributeInstanceRateZeroDivisor` */
  vertexAttributeInstanceRateZeroDivisor?: boolean;
}

/** `VkPhysicalDeviceIndexTypeUint8Features`, from VK_VERSION_1_4, VK_EXT_index_type_uint8, VK_KHR_index_type_uint8. */
export interface PhysicalDeviceIndexTypeUint8Features {
  /** `VkBool32 indexTypeUint8` */
  indexTypeUint8?: boolean;
}

/** `VkPhysicalDeviceLineRasterizationFeatures`, from VK_VERSION_1_4, VK_EXT_line_rasterization, VK_KHR_line_rasterization. */
export interface PhysicalDeviceLineRasterizationFeatures {
  /** `VkBool32 rectangularLines` */
  rectangularLines?: boolean;
  /** `VkBool32 bresenhamLines` */
  bresenhamLines?: boolean;
  /** `VkBool32 smoothLines` */
  smoothLines?: boolean;
  /** `VkBool32 stippledRectangularLines` */
  stippledRectangularLines?: boolean;
  /** `VkBool32 stippledBresenhamLines` */
  stippledBresenhamLines?: boolean;
  /** `VkBool32 stippledSmoothLines` */
  stippledSmoothLines?: boolean;
}

/** `VkPhysicalDeviceLineRasterizationProperties`, from VK_VERSION_1_4, VK_EXT_line_rasterization, VK_KHR_line_rasterization. */
export interface PhysicalDeviceLineRasterizationProperties {
  /** `uint32_t lineSubPixelPrecisionBits` */
  lineSubPixelPrecisionBits: number;
}

/** `VkPipelineRasterizationLineStateCreateInfo`, from VK_VERSION_1_4, VK_EXT_line_rasterization, VK_KHR_line_rasterization. */
export interface PipelineRasterizationLineStateCreateInfo {
  /** `VkLineRasterizationMode lineRasterizationMode` */
  lineRasterizationMode?: vk.LineRasterizationMode;
  /** `VkBool32 stippledLineEnable` */
  stippledLineEnable?: boolean;
  /** `uint32_t lineStippleFactor` */
  lineStippleFactor?: number;
  /** `uint16_t lineStipplePattern` */
  lineStipplePattern?: number;
}

/** `VkPhysicalDeviceVulkan14Features`, from VK_VERSION_1_4. */
export interface PhysicalDeviceVulkan14Features {
  /** `VkBool32 globalPriorityQuery` */
  globalPriorityQuery?: boolean;
  /** `VkBool32 shaderSubgroupRotate` */
  shaderSubgroupRotate?: boolean;
  /** `VkBool32 shaderSubgroupRotateClustered` */
  shaderSubgroupRotateClustered?: boolean;
  /** `VkBool32 shaderFloatControls2` */
  shaderFloatControls2?: boolean;
  /** `VkBool32 shaderExpectAssume` */
  shaderExpectAssume?: boolean;
  /** `VkBool32 rectangularLines` */
  rectangularLines?: boolean;
  /** `VkBool32 bresenhamLines` */
  bresenhamLines?: boolean;
  /** `VkBool32 smoothLines` */
  smoothLines?: boolean;
  /** `VkBool32 stippledRectangularLines` */
  stippledRectangularLines?: boolean;
  /** `VkBool32 stippledBresenhamLines` */
  stippledBresenhamLines?: boolean;
  /** `VkBool32 stippledSmoothLines` */
  stippledSmoothLines?: boolean;
  /** `VkBool32 vertexAttributeInstanceRateDivisor` */
  vertexAttributeInstanceRateDivisor?: boolean;
  /** `VkBool32 vertexAttributeInstanceRateZeroDivisor` */
  vertexAttributeInstanceRateZeroDivisor?: boolean;
  /** `VkBool32 indexTypeUint8` */
  indexTypeUint8?: boolean;
  /** `VkBool32 dynamicRenderingLocalRead` */
  dynamicRenderingLocalRead?: boolean;
  /** `VkBool32 maintenance5` */
  maintenance5?: boolean;
  /** `VkBool32 maintenance6` */
  maintenance6?: boolean;
  /** `VkBool32 pipelineProtectedAccess` */
  pipelineProtectedAccess?: boolean;
  /** `VkBool32 pipelineRobustness` */
  pipelineRobustness?: boolean;
  /** `VkBool32 hostImageCopy` */
  hostImageCopy?: boolean;
  /** `VkBool32 pushDescriptor` */
  pushDescriptor?: boolean;
}

/** `VkPhysicalDeviceVulkan14Properties`, from VK_VERSION_1_4. */
export interface PhysicalDeviceVulkan14Properties {
  /** `uint32_t lineSubPixelPrecisionBits` */
  lineSubPixelPrecisionBits: number;
  /** `uint32_t maxVertexAttribDivisor` */
  maxVertexAttribDivisor: number;
  /** `VkBool32 supportsNonZeroFirstInstance` */
  supportsNonZeroFirstInstance: boolean;
  /** `uint32_t maxPushDescriptors` */
  maxPushDescriptors: number;
  /** `VkBool32 dynamicRenderingLocalReadDepthStencilAttachments` */
  dynamicRenderingLocalReadDepthStencilAttachments: boolean;
  /** `VkBool32 dynamicRenderingLocalReadMultisampledAttachments` */
  dynamicRenderingLocalReadMultisampledAttachments: boolean;
  /** `VkBool32 earlyFragmentMultisampleCoverageAfterSampleCounting` */
  earlyFragmentMultisampleCoverageAfterSampleCounting: boolean;
  /** `VkBool32 earlyFragmentSampleMaskTestBeforeSampleCounting` */
  earlyFragmentSampleMaskTestBeforeSampleCounting: boolean;
  /** `VkBool32 depthStencilSwizzleOneSupport` */
  depthStencilSwizzleOneSupport: boolean;
  /** `VkBool32 polygonModePointSize` */
  polygonModePointSize: boolean;
  /** `VkBool32 nonStrictSinglePixelWideLinesUseParallelogram` */
  nonStrictSinglePixelWideLinesUseParallelogram: boolean;
  /** `VkBool32 nonStrictWideLinesUseParallelogram` */
  nonStrictWideLinesUseParallelogram: boolean;
  /** `VkBool32 blockTexelViewCompatibleMultipleLayers` */
  blockTexelViewCompatibleMultipleLayers: boolean;
  /** `uint32_t maxCombinedImageSamplerDescriptorCount` */
  maxCombinedImageSamplerDescriptorCount: number;
  /** `VkBool32 fragmentShadingRateClampCombinerInputs` */
  fragmentShadingRateClampCombinerInputs: boolean;
  /** `VkPipelineRobustnessBufferBehavior defaultRobustnessStorageBuffers` */
  defaultRobustnessStorageBuffers: vk.PipelineRobustnessBufferBehavior;
  /** `VkPipelineRobustnessBufferBehavior defaultRobustnessUniformBuffers` */
  defaultRobustnessUniformBuffers: vk.PipelineRobustnessBufferBehavior;
  /** `VkPipelineRobustnessBufferBehavior defaultRobustnessVertexInputs` */
  defaultRobustnessVertexInputs: vk.PipelineRobustnessBufferBehavior;
  /** `VkPipelineRobustnessImageBehavior defaultRobustnessImages` */
  defaultRobustnessImages: vk.PipelineRobustnessImageBehavior;
  /** `uint32_t copySrcLayoutCount` */
  copySrcLayoutCount: number;
  /** `VkImageLayout* pCopySrcLayouts` */
  copySrcLayouts: vk.ImageLayout[];
  /** `uint32_t copyDstLayoutCount` */
  copyDstLayoutCount: number;
  /** `VkImageLayout* pCopyDstLayouts` */
  copyDstLayouts: vk.ImageLayout[];
  /** `uint8_t optimalTilingLayoutUUID[VK_UUID_SIZE]` */
  optimalTilingLayoutUUID: number[];
  /** `VkBool32 identicalMemoryTypeRequirements` */
  identicalMemoryTypeRequirements: boolean;
}

/** `VkPhysicalDeviceHostImageCopyFeatures`, from VK_VERSION_1_4, VK_EXT_host_image_copy. */
export interface PhysicalDeviceHostImageCopyFeatures {
  /** `VkBool32 hostImageCopy` */
  hostImageCopy?: boolean;
}

/** `VkPhysicalDeviceHostImageCopyProperties`, from VK_VERSION_1_4, VK_EXT_host_image_copy. */
export interface PhysicalDeviceHostImageCopyProperties {
  /** `uint32_t copySrcLayoutCount` */
  copySrcLayoutCount?: number;
  /** `VkImageLayout* pCopySrcLayouts` */
  copySrcLayouts?: vk.ImageLayout[];
  /** `uint32_t copyDstLayoutCount` */
  copyDstLayoutCount?: number;
  /** `VkImageLayout* pCopyDstLayouts` */
  copyDstLayouts?: vk.ImageLayout[];
  /** `uint8_t optimalTilingLayoutUUID[VK_UUID_SIZE]` */
  optimalTilingLayoutUUID?: ArrayLike<number>;
  /** `VkBool32 identicalMemoryTypeRequirements` */
  identicalMemoryTypeRequirements?: boolean;
}

/** `VkMemoryToImageCopy`, from VK_VERSION_1_4, VK_EXT_host_image_copy. */
export interface MemoryToImageCopy {
  /** `const void* pHostPointer` */
  hostPointer?: vk.Address;
  /** `uint32_t memoryRowLength` */
  memoryRowLength?: number;
  /** `uint32_t memoryImageHeight` */
  memoryImageHeight?: number;
  /** `VkImageSubresourceLayers imageSubresource` */
  imageSubresource?: vk.ImageSubresourceLayers;
  /** `VkOffset3D imageOffset` */
  imageOffset?: vk.Offset3D;
  /** `VkExtent3D imageExtent` */
  imageExtent?: vk.Extent3D;
}

/** `VkImageToMemoryCopy`, from VK_VERSION_1_4, VK_EXT_host_image_copy. */
export interface ImageToMemoryCopy {
  /** `void* pHostPointer` */
  hostPointer?: vk.Address;
  /** `uint32_t memoryRowLength` */
  memoryRowLength?: number;
  /** `uint32_t memoryImageHeight` */
  memoryImageHeight?: number;
  /** `VkImageSubresourceLayers imageSubresource` */
  imageSubresource?: vk.ImageSubresourceLayers;
  /** `VkOffset3D imageOffset` */
  imageOffset?: vk.Offset3D;
  /** `VkExtent3D imageExtent` */
  imageExtent?: vk.Extent3D;
}

/** `VkCopyMemoryToImageInfo`, from VK_VERSION_1_4, VK_EXT_host_image_copy. */
export interface CopyMemoryToImageInfo {
  /** `VkHostImageCopyFlags flags` */
  flags?: vk.HostImageCopy;
  /** `VkImage dstImage` */
  dstImage: vk.Image;
  /** `VkImageLayout dstImageLayout` */
  dstImageLayout?: vk.ImageLayout;
  /** `const VkMemoryToImageCopy* pRegions` */
  regions?: ReadonlyArray<vk.MemoryToImageCopy>;
}

/** `VkCopyImageToMemoryInfo`, from VK_VERSION_1_4, VK_EXT_host_image_copy. */
export interface CopyImageToMemoryInfo {
  /** `VkHostImageCopyFlags flags` */
  flags?: vk.HostImageCopy;
  /** `VkImage srcImage` */
  srcImage: vk.Image;
  /** `VkImageLayout srcImageLayout` */
  srcImageLayout?: vk.ImageLayout;
  /** `const VkImageToMemoryCopy* pRegions` */
  regions?: ReadonlyArray<vk.ImageToMemoryCopy>;
}

/** `VkCopyImageToImageInfo`, from VK_VERSION_1_4, VK_EXT_host_image_copy. */
export interface CopyImageToImageInfo {
  /** `VkHostImageCopyFlags flags` */
  flags?: vk.HostImageCopy;
  /** `VkImage srcImage` */
  srcImage: vk.Image;
  /** `VkImageLayout srcImageLayout` */
  srcImageLayout?: vk.ImageLayout;
  /** `VkImage dstImage` */
  dstImage: vk.Image;
  /** `VkImageLayout dstImageLayout` */
  dstImageLayout?: vk.ImageLayout;
  /** `const VkImageCopy2* pRegions` */
  regions?: ReadonlyArray<vk.ImageCopy2>;
}

/** `VkHostImageLayoutTransitionInfo`, from VK_VERSION_1_4, VK_EXT_host_image_copy. */
export interface HostImageLayoutTransitionInfo {
  /** `VkImage image` */
  image: vk.Image;
  /** `VkImageLayout oldLayout` */
  oldLayout?: vk.ImageLayout;
  /** `VkImageLayout newLayout` */
  newLayout?: vk.ImageLayout;
  /** `VkImageSubresourceRange subresourceRange` */
  subresourceRange?: vk.ImageSubresourceRange;
}

/** `VkSubresourceHostMemcpySize`, from VK_VERSION_1_4, VK_EXT_host_image_copy. */
export interface SubresourceHostMemcpySize {
  /** `VkDeviceSize size` */
  size: bigint;
}

/** `VkHostImageCopyDevicePerformanceQuery`, from VK_VERSION_1_4, VK_EXT_host_image_copy. */
export interface HostImageCopyDevicePerformanceQuery {
  /** `VkBool32 optimalDeviceAccess` */
  optimalDeviceAccess: boolean;
  /** `VkBool32 identicalMemoryLayout` */
  identicalMemoryLayout: boolean;
}

/** `VkPhysicalDevicePipelineProtectedAccessFeatures`, from VK_VERSION_1_4, VK_EXT_pipeline_protected_access. */
export interface PhysicalDevicePipelineProtectedAccessFeatures {
  /** `VkBool32 pipelineProtectedAccess` */
  pipelineProtectedAccess?: boolean;
}

/** `VkImageSubresource2`, from VK_VERSION_1_4, VK_EXT_host_image_copy, VK_EXT_image_compression_control, VK_KHR_maintenance5. */
export interface ImageSubresource2 {
  /** `VkImageSubresource imageSubresource` */
  imageSubresource?: vk.ImageSubresource;
}

/** `VkSubresourceLayout2`, from VK_VERSION_1_4, VK_EXT_host_image_copy, VK_EXT_image_compression_control, VK_KHR_maintenance5. */
export interface SubresourceLayout2 {
  /** `void* pNext` */
  next?: {
    SubresourceHostMemcpySize?: vk.Link<vk.SubresourceHostMemcpySize>;
    ImageCompressionPropertiesEXT?: vk.Link<vk.ImageCompressionPropertiesEXT>;
  };
  /** `VkSubresourceLayout subresourceLayout` */
  subresourceLayout: vk.Filled<vk.SubresourceLayout>;
}

/** `VkPhysicalDevicePipelineRobustnessFeatures`, from VK_VERSION_1_4, VK_EXT_pipeline_robustness. */
export interface PhysicalDevicePipelineRobustnessFeatures {
  /** `VkBool32 pipelineRobustness` */
  pipelineRobustness?: boolean;
}

/** `VkPipelineRobustnessCreateInfo`, from VK_VERSION_1_4, VK_EXT_pipeline_robustness. */
export interface PipelineRobustnessCreateInfo {
  /** `VkPipelineRobustnessBufferBehavior storageBuffers` */
  storageBuffers?: vk.PipelineRobustnessBufferBehavior;
  /** `VkPipelineRobustnessBufferBehavior uniformBuffers` */
  uniformBuffers?: vk.PipelineRobustnessBufferBehavior;
  /** `VkPipelineRobustnessBufferBehavior vertexInputs` */
  vertexInputs?: vk.PipelineRobustnessBufferBehavior;
  /** `VkPipelineRobustnessImageBehavior images` */
  images?: vk.PipelineRobustnessImageBehavior;
}

/** `VkPhysicalDevicePipelineRobustnessProperties`, from VK_VERSION_1_4, VK_EXT_pipeline_robustness. */
export interface PhysicalDevicePipelineRobustnessProperties {
  /** `VkPipelineRobustnessBufferBehavior defaultRobustnessStorageBuffers` */
  defaultRobustnessStorageBuffers: vk.PipelineRobustnessBufferBehavior;
  /** `VkPipelineRobustnessBufferBehavior defaultRobustnessUniformBuffers` */
  defaultRobustnessUniformBuffers: vk.PipelineRobustnessBufferBehavior;
  /** `VkPipelineRobustnessBufferBehavior defaultRobustnessVertexInputs` */
  defaultRobustnessVertexInputs: vk.PipelineRobustnessBufferBehavior;
  /** `VkPipelineRobustnessImageBehavior defaultRobustnessImages` */
  defaultRobustnessImages: vk.PipelineRobustnessImageBehavior;
}

/** `VkDeviceImageSubresourceInfo`, from VK_VERSION_1_4, VK_KHR_maintenance5. */
export interface DeviceImageSubresourceInfo {
  /** `const VkImageCreateInfo* pCreateInfo` */
  createInfo: vk.ImageCreateInfo;
  /** `const VkImageSubresource2* pSubresource` */
  subresource: vk.ImageSubresource2;
}

/** `VkMemoryMapInfo`, from VK_VERSION_1_4, VK_KHR_map_memory2. */
export interface MemoryMapInfo {
  /** `const void* pNext` */
  next?: {
    MemoryMapPlacedInfoEXT?: vk.Link<vk.MemoryMapPlacedInfoEXT>;
  };
  /** `VkMemoryMapFlags flags` */
  flags?: vk.MemoryMap;
  /** `VkDeviceMemory memory` */
  memory: vk.DeviceMemory;
  /** `VkDeviceSize offset` */
  offset?: vk.Int64;
  /** `VkDeviceSize size`, by default all */
  size?: vk.Int64;
}

/** `VkMemoryUnmapInfo`, from VK_VERSION_1_4, VK_KHR_map_memory2. */
export interface MemoryUnmapInfo {
  /** `VkMemoryUnmapFlags flags` */
  flags?: vk.MemoryUnmap;
  /** `VkDeviceMemory memory` */
  memory: vk.DeviceMemory;
}

/** `VkBindMemoryStatus`, from VK_VERSION_1_4, VK_KHR_maintenance6. */
export interface BindMemoryStatus {
  /** `VkResult* pResult` */
  result?: vk.Result[];
}

/** `VkBindDescriptorSetsInfo`, from VK_VERSION_1_4, VK_KHR_maintenance6. */
export interface BindDescriptorSetsInfo {
  /** `const void* pNext` */
  next?: {
    PipelineLayoutCreateInfo?: vk.Link<vk.PipelineLayoutCreateInfo>;
  };
  /** `VkShaderStageFlags stageFlags` */
  stageFlags?: vk.ShaderStage;
  /** `VkPipelineLayout layout` */
  layout?: vk.PipelineLayout | null;
  /** `uint32_t firstSet` */
  firstSet?: number;
  /** `const VkDescriptorSet* pDescriptorSets` */
  descriptorSets?: ReadonlyArray<vk.DescriptorSet | null>;
  /** `uint32_t dynamicOffsetCount` */
  dynamicOffsetCount?: number;
  /** `const uint32_t* pDynamicOffsets` */
  dynamicOffsets?: ArrayLike<number>;
}

/** `VkPushConstantsInfo`, from VK_VERSION_1_4, VK_KHR_maintenance6. */
export interface PushConstantsInfo {
  /** `const void* pNext` */
  next?: {
    PipelineLayoutCreateInfo?: vk.Link<vk.PipelineLayoutCreateInfo>;
    PushConstantBankInfoNV?: vk.Link<vk.PushConstantBankInfoNV>;
  };
  /** `VkPipelineLayout layout` */
  layout?: vk.PipelineLayout | null;
  /** `VkShaderStageFlags stageFlags` */
  stageFlags?: vk.ShaderStage;
  /** `uint32_t offset` */
  offset?: number;
  /** `const void* pValues` */
  values?: ArrayBufferView;
}

/** `VkPushDescriptorSetInfo`, from VK_VERSION_1_4, VK_KHR_maintenance6. */
export interface PushDescriptorSetInfo {
  /** `const void* pNext` */
  next?: {
    PipelineLayoutCreateInfo?: vk.Link<vk.PipelineLayoutCreateInfo>;
  };
  /** `VkShaderStageFlags stageFlags` */
  stageFlags?: vk.ShaderStage;
  /** `VkPipelineLayout layout` */
  layout?: vk.PipelineLayout | null;
  /** `uint32_t set` */
  set?: number;
  /** `const VkWriteDescriptorSet* pDescriptorWrites` */
  descriptorWrites?: ReadonlyArray<vk.WriteDescriptorSet>;
}

/** `VkPushDescriptorSetWithTemplateInfo`, from VK_VERSION_1_4, VK_KHR_maintenance6. */
export interface PushDescriptorSetWithTemplateInfo {
  /** `const void* pNext` */
  next?: {
    PipelineLayoutCreateInfo?: vk.Link<vk.PipelineLayoutCreateInfo>;
  };
  /** `VkDescriptorUpdateTemplate descriptorUpdateTemplate` */
  descriptorUpdateTemplate: vk.DescriptorUpdateTemplate;
  /** `VkPipelineLayout layout` */
  layout?: vk.PipelineLayout | null;
  /** `uint32_t set` */
  set?: number;
  /** `const void* pData` */
  data?: vk.Address;
}

/** `VkPhysicalDeviceShaderSubgroupRotateFeatures`, from VK_VERSION_1_4, VK_KHR_shader_subgroup_rotate. */
export interface PhysicalDeviceShaderSubgroupRotateFeatures {
  /** `VkBool32 shaderSubgroupRotate` */
  shaderSubgroupRotate?: boolean;
  /** `VkBool32 shaderSubgroupRotateClustered` */
  shaderSubgroupRotateClustered?: boolean;
}

/** `VkPhysicalDeviceShaderExpectAssumeFeatures`, from VK_VERSION_1_4, VK_KHR_shader_expect_assume. */
export interface PhysicalDeviceShaderExpectAssumeFeatures {
  /** `VkBool32 shaderExpectAssume` */
  shaderExpectAssume?: boolean;
}

/** `VkPhysicalDeviceShaderFloatControls2Features`, from VK_VERSION_1_4, VK_KHR_shader_float_controls2. */
export interface PhysicalDeviceShaderFloatControls2Features {
  /** `VkBool32 shaderFloatControls2` */
  shaderFloatControls2?: boolean;
}

/** `VkPhysicalDeviceDynamicRenderingLocalReadFeatures`, from VK_VERSION_1_4, VK_KHR_dynamic_rendering_local_read. */
export interface PhysicalDeviceDynamicRenderingLocalReadFeatures {
  /** `VkBool32 dynamicRenderingLocalRead` */
  dynamicRenderingLocalRead?: boolean;
}

/** `VkRenderingAttachmentLocationInfo`, from VK_VERSION_1_4, VK_KHR_dynamic_rendering_local_read. */
export interface RenderingAttachmentLocationInfo {
  /** `uint32_t colorAttachmentCount` */
  colorAttachmentCount?: number;
  /** `const uint32_t* pColorAttachmentLocations` */
  colorAttachmentLocations?: ArrayLike<number>;
}

/** `VkRenderingInputAttachmentIndexInfo`, from VK_VERSION_1_4, VK_KHR_dynamic_rendering_local_read. */
export interface RenderingInputAttachmentIndexInfo {
  /** `uint32_t colorAttachmentCount` */
  colorAttachmentCount?: number;
  /** `const uint32_t* pColorAttachmentInputIndices` */
  colorAttachmentInputIndices?: ArrayLike<number>;
  /** `const uint32_t* pDepthInputAttachmentIndex` */
  depthInputAttachmentIndex?: number;
  /** `const uint32_t* pStencilInputAttachmentIndex` */
  stencilInputAttachmentIndex?: number;
}
