// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT

import type * as vk from "./namespace.ts";

/** `VkDevicePrivateDataCreateInfo`, from VK_VERSION_1_3, VK_EXT_private_data. */
export interface DevicePrivateDataCreateInfo {
  /** `uint32_t privateDataSlotRequestCount` */
  privateDataSlotRequestCount?: number;
}

/** `VkPrivateDataSlotCreateInfo`, from VK_VERSION_1_3, VK_EXT_private_data. */
export interface PrivateDataSlotCreateInfo {
  /** `VkPrivateDataSlotCreateFlags flags` */
  flags?: number;
}

/** `VkPhysicalDevicePrivateDataFeatures`, from VK_VERSION_1_3, VK_EXT_private_data. */
export interface PhysicalDevicePrivateDataFeatures {
  /** `VkBool32 privateData` */
  privateData?: boolean;
}

/** `VkDeviceBufferMemoryRequirements`, from VK_VERSION_1_3, VK_KHR_maintenance4. */
export interface DeviceBufferMemoryRequirements {
  /** `const VkBufferCreateInfo* pCreateInfo` */
  createInfo: vk.BufferCreateInfo;
}

/** `VkDeviceImageMemoryRequirements`, from VK_VERSION_1_3, VK_KHR_maintenance4. */
export interface DeviceImageMemoryRequirements {
  /** `const VkImageCreateInfo* pCreateInfo` */
  createInfo: vk.ImageCreateInfo;
  /** `VkImageAspectFlagBits planeAspect` */
  planeAspect?: vk.ImageAspect;
}

/** `VkPhysicalDeviceInlineUniformBlockFeatures`, from VK_VERSION_1_3, VK_EXT_inline_uniform_block. */
export interface PhysicalDeviceInlineUniformBlockFeatures {
  /** `VkBool32 inlineUniformBlock` */
  inlineUniformBlock?: boolean;
  /** `VkBool32 descriptorBindingInlineUniformBlockUpdateAfterBind` */
  descriptorBindingInlineUniformBlockUpdateAfterBind?: boolean;
}

/** `VkPhysicalDeviceInlineUniformBlockProperties`, from VK_VERSION_1_3, VK_EXT_inline_uniform_block. */
export interface PhysicalDeviceInlineUniformBlockProperties {
  /** `uint32_t maxInlineUniformBlockSize` */
  maxInlineUniformBlockSize: number;
  /** `uint32_t maxPerStageDescriptorInlineUniformBlocks` */
  maxPerStageDescriptorInlineUniformBlocks: number;
  /** `uint32_t maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks` */
  maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks: number;
  /** `uint32_t maxDescriptorSetInlineUniformBlocks` */
  maxDescriptorSetInlineUniformBlocks: number;
  /** `uint32_t maxDescriptorSetUpdateAfterBindInlineUniformBlocks` */
  maxDescriptorSetUpdateAfterBindInlineUniformBlocks: number;
}

/** `VkWriteDescriptorSetInlineUniformBlock`, from VK_VERSION_1_3, VK_EXT_inline_uniform_block. */
export interface WriteDescriptorSetInlineUniformBlock {
  /** `const void* pData` */
  data?: ArrayBufferView;
}

/** `VkDescriptorPoolInlineUniformBlockCreateInfo`, from VK_VERSION_1_3, VK_EXT_inline_uniform_block. */
export interface DescriptorPoolInlineUniformBlockCreateInfo {
  /** `uint32_t maxInlineUniformBlockBindings` */
  maxInlineUniformBlockBindings?: number;
}

/** `VkPhysicalDeviceMaintenance4Features`, from VK_VERSION_1_3, VK_KHR_maintenance4. */
export interface PhysicalDeviceMaintenance4Features {
  /** `VkBool32 maintenance4` */
  maintenance4?: boolean;
}

/** `VkPhysicalDeviceMaintenance4Properties`, from VK_VERSION_1_3, VK_KHR_maintenance4. */
export interface PhysicalDeviceMaintenance4Properties {
  /** `VkDeviceSize maxBufferSize` */
  maxBufferSize: bigint;
}

/** `VkPhysicalDeviceTextureCompressionASTCHDRFeatures`, from VK_VERSION_1_3, VK_EXT_texture_compression_astc_hdr. */
export interface PhysicalDeviceTextureCompressionASTCHDRFeatures {
  /** `VkBool32 textureCompressionASTC_HDR` */
  textureCompressionASTC_HDR?: boolean;
}

/** `VkPipelineCreationFeedback`, from VK_VERSION_1_3, VK_EXT_pipeline_creation_feedback. */
export interface PipelineCreationFeedback {
  /** `VkPipelineCreationFeedbackFlags flags` */
  flags: vk.PipelineCreationFeedbackFlags;
  /** `uint64_t duration` */
  duration: bigint;
}

/** `VkPipelineCreationFeedbackCreateInfo`, from VK_VERSION_1_3, VK_EXT_pipeline_creation_feedback. */
export interface PipelineCreationFeedbackCreateInfo {
  /** `VkPipelineCreationFeedback* pPipelineCreationFeedback` */
  pipelineCreationFeedback: vk.PipelineCreationFeedback;
  /** `VkPipelineCreationFeedback* pPipelineStageCreationFeedbacks` */
  pipelineStageCreationFeedbacks?: vk.PipelineCreationFeedback[];
}

/** `VkPhysicalDeviceShaderDemoteToHelperInvocationFeatures`, from VK_VERSION_1_3, VK_EXT_shader_demote_to_helper_invocation. */
export interface PhysicalDeviceShaderDemoteToHelperInvocationFeatures {
  /** `VkBool32 shaderDemoteToHelperInvocation` */
  shaderDemoteToHelperInvocation?: boolean;
}

/** `VkPhysicalDeviceTexelBufferAlignmentProperties`, from VK_VERSION_1_3, VK_EXT_texel_buffer_alignment. */
export interface PhysicalDeviceTexelBufferAlignmentProperties {
  /** `VkDeviceSize storageTexelBufferOffsetAlignmentBytes` */
  storageTexelBufferOffsetAlignmentBytes: bigint;
  /** `VkBool32 storageTexelBufferOffsetSingleTexelAlignment` */
  storageTexelBufferOffsetSingleTexelAlignment: boolean;
  /** `VkDeviceSize uniformTexelBufferOffsetAlignmentBytes` */
  uniformTexelBufferOffsetAlignmentBytes: bigint;
  /** `VkBool32 uniformTexelBufferOffsetSingleTexelAlignment` */
  uniformTexelBufferOffsetSingleTexelAlignment: boolean;
}

/** `VkPhysicalDeviceSubgroupSizeControlFeatures`, from VK_VERSION_1_3, VK_EXT_subgroup_size_control. */
export interface PhysicalDeviceSubgroupSizeControlFeatures {
  /** `VkBool32 subgroupSizeControl` */
  subgroupSizeControl?: boolean;
  /** `VkBool32 computeFullSubgroups` */
  computeFullSubgroups?: boolean;
}

/** `VkPhysicalDeviceSubgroupSizeControlProperties`, from VK_VERSION_1_3, VK_EXT_subgroup_size_control. */
export interface PhysicalDeviceSubgroupSizeControlProperties {
  /** `uint32_t minSubgroupSize` */
  minSubgroupSize: number;
  /** `uint32_t maxSubgroupSize` */
  maxSubgroupSize: number;
  /** `uint32_t maxComputeWorkgroupSubgroups` */
  maxComputeWorkgroupSubgroups: number;
  /** `VkShaderStageFlags requiredSubgroupSizeStages` */
  requiredSubgroupSizeStages: vk.ShaderStage;
}

/** `VkPipelineShaderStageRequiredSubgroupSizeCreateInfo`, from VK_VERSION_1_3, VK_EXT_subgroup_size_control, VK_EXT_shader_object. */
export interface PipelineShaderStageRequiredSubgroupSizeCreateInfo {
  /** `uint32_t requiredSubgroupSize` */
  requiredSubgroupSize?: number;
}

/** `VkPhysicalDevicePipelineCreationCacheControlFeatures`, from VK_VERSION_1_3, VK_EXT_pipeline_creation_cache_control. */
export interface PhysicalDevicePipelineCreationCacheControlFeatures {
  /** `VkBool32 pipelineCreationCacheControl` */
  pipelineCreationCacheControl?: boolean;
}

/** `VkPhysicalDeviceVulkan13Features`, from VK_VERSION_1_3. */
export interface PhysicalDeviceVulkan13Features {
  /** `VkBool32 robustImageAccess` */
  robustImageAccess?: boolean;
  /** `VkBool32 inlineUniformBlock` */
  inlineUniformBlock?: boolean;
  /** `VkBool32 descriptorBindingInlineUniformBlockUpdateAfterBind` */
  descriptorBindingInlineUniformBlockUpdateAfterBind?: boolean;
  /** `VkBool32 pipelineCreationCacheControl` */
  pipelineCreationCacheControl?: boolean;
  /** `VkBool32 privateData` */
  privateData?: boolean;
  /** `VkBool32 shaderDemoteToHelperInvocation` */
  shaderDemoteToHelperInvocation?: boolean;
  /** `VkBool32 shaderTerminateInvocation` */
  shaderTerminateInvocation?: boolean;
  /** `VkBool32 subgroupSizeControl` */
  subgroupSizeControl?: boolean;
  /** `VkBool32 computeFullSubgroups` */
  computeFullSubgroups?: boolean;
  /** `VkBool32 synchronization2` */
  synchronization2?: boolean;
  /** `VkBool32 textureCompressionASTC_HDR` */
  textureCompressionASTC_HDR?: boolean;
  /** `VkBool32 shaderZeroInitializeWorkgroupMemory` */
  shaderZeroInitializeWorkgroupMemory?: boolean;
  /** `VkBool32 dynamicRendering` */
  dynamicRendering?: boolean;
  /** `VkBool32 shaderIntegerDotProduct` */
  shaderIntegerDotProduct?: boolean;
  /** `VkBool32 maintenance4` */
  maintenance4?: boolean;
}

/** `VkPhysicalDeviceVulkan13Properties`, from VK_VERSION_1_3. */
export interface PhysicalDeviceVulkan13Properties {
  /** `uint32_t minSubgroupSize` */
  minSubgroupSize: number;
  /** `uint32_t maxSubgroupSize` */
  maxSubgroupSize: number;
  /** `uint32_t maxComputeWorkgroupSubgroups` */
  maxComputeWorkgroupSubgroups: number;
  /** `VkShaderStageFlags requiredSubgroupSizeStages` */
  requiredSubgroupSizeStages: vk.ShaderStage;
  /** `uint32_t maxInlineUniformBlockSize` */
  maxInlineUniformBlockSize: number;
  /** `uint32_t maxPerStageDescriptorInlineUniformBlocks` */
  maxPerStageDescriptorInlineUniformBlocks: number;
  /** `uint32_t maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks` */
  maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks: number;
  /** `uint32_t maxDescriptorSetInlineUniformBlocks` */
  maxDescriptorSetInlineUniformBlocks: number;
  /** `uint32_t maxDescriptorSetUpdateAfterBindInlineUniformBlocks` */
  maxDescriptorSetUpdateAfterBindInlineUniformBlocks: number;
  /** `uint32_t maxInlineUniformTotalSize` */
  maxInlineUniformTotalSize: number;
  /** `VkBool32 integerDotProduct8BitUnsignedAccelerated` */
  integerDotProduct8BitUnsignedAccelerated: boolean;
  /** `VkBool32 integerDotProduct8BitSignedAccelerated` */
  integerDotProduct8BitSignedAccelerated: boolean;
  /** `VkBool32 integerDotProduct8BitMixedSignednessAccelerated` */
  integerDotProduct8BitMixedSignednessAccelerated: boolean;
  /** `VkBool32 integerDotProduct4x8BitPackedUnsignedAccelerated` */
  integerDotProduct4x8BitPackedUnsignedAccelerated: boolean;
  /** `VkBool32 integerDotProduct4x8BitPackedSignedAccelerated` */
  integerDotProduct4x8BitPackedSignedAccelerated: boolean;
  /** `VkBool32 integerDotProduct4x8BitPackedMixedSignednessAccelerated` */
  integerDotProduct4x8BitPackedMixedSignednessAccelerated: boolean;
  /** `VkBool32 integerDotProduct16BitUnsignedAccelerated` */
  integerDotProduct16BitUnsignedAccelerated: boolean;
  /** `VkBool32 integerDotProduct16BitSignedAccelerated` */
  integerDotProduct16BitSignedAccelerated: boolean;
  /** `VkBool32 integerDotProduct16BitMixedSignednessAccelerated` */
  integerDotProduct16BitMixedSignednessAccelerated: boolean;
  /** `VkBool32 integerDotProduct32BitUnsignedAccelerated` */
  integerDotProduct32BitUnsignedAccelerated: boolean;
  /** `VkBool32 integerDotProduct32BitSignedAccelerated` */
  integerDotProduct32BitSignedAccelerated: boolean;
  /** `VkBool32 integerDotProduct32BitMixedSignednessAccelerated` */
  integerDotProduct32BitMixedSignednessAccelerated: boolean;
  /** `VkBool32 integerDotProduct64BitUnsignedAccelerated` */
  integerDotProduct64BitUnsignedAccelerated: boolean;
  /** `VkBool32 integerDotProduct64BitSignedAccelerated` */
  integerDotProduct64BitSignedAccelerated: boolean;
  /** `VkBool32 integerDotProduct64BitMixedSignednessAccelerated` */
  integerDotProduct64BitMixedSignednessAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating8BitUnsignedAccelerated` */
  integerDotProductAccumulatingSaturating8BitUnsignedAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating8BitSignedAccelerated` */
  integerDotProductAccumulatingSaturating8BitSignedAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating8BitMixedSignednessAccelerated` */
  integerDotProductAccumulatingSaturating8BitMixedSignednessAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating4x8BitPackedUnsignedAccelerated` */
  integerDotProductAccumulatingSaturating4x8BitPackedUnsignedAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating4x8BitPackedSignedAccelerated` */
  integerDotProductAccumulatingSaturating4x8BitPackedSignedAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating4x8BitPackedMixedSignednessAccelerated` */
  integerDotProductAccumulatingSaturating4x8BitPackedMixedSignednessAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating16BitUnsignedAccelerated` */
  integerDotProductAccumulatingSaturating16BitUnsignedAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating16BitSignedAccelerated` */
  integerDotProductAccumulatingSaturating16BitSignedAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating16BitMixedSignednessAccelerated` */
  integerDotProductAccumulatingSaturating16BitMixedSignednessAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating32BitUnsignedAccelerated` */
  integerDotProductAccumulatingSaturating32BitUnsignedAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating32BitSignedAccelerated` */
  integerDotProductAccumulatingSaturating32BitSignedAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating32BitMixedSignednessAccelerated` */
  integerDotProductAccumulatingSaturating32BitMixedSignednessAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating64BitUnsignedAccelerated` */
  integerDotProductAccumulatingSaturating64BitUnsignedAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating64BitSignedAccelerated` */
  integerDotProductAccumulatingSaturating64BitSignedAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating64BitMixedSignednessAccelerated` */
  integerDotProductAccumulatingSaturating64BitMixedSignednessAccelerated: boolean;
  /** `VkDeviceSize storageTexelBufferOffsetAlignmentBytes` */
  storageTexelBufferOffsetAlignmentBytes: bigint;
  /** `VkBool32 storageTexelBufferOffsetSingleTexelAlignment` */
  storageTexelBufferOffsetSingleTexelAlignment: boolean;
  /** `VkDeviceSize uniformTexelBufferOffsetAlignmentBytes` */
  uniformTexelBufferOffsetAlignmentBytes: bigint;
  /** `VkBool32 uniformTexelBufferOffsetSingleTexelAlignment` */
  uniformTexelBufferOffsetSingleTexelAlignment: boolean;
  /** `VkDeviceSize maxBufferSize` */
  maxBufferSize: bigint;
}

/** `VkPhysicalDeviceToolProperties`, from VK_VERSION_1_3, VK_EXT_tooling_info. */
export interface PhysicalDeviceToolProperties {
  /** `char name[VK_MAX_EXTENSION_NAME_SIZE]` */
  name: string;
  /** `char version[VK_MAX_EXTENSION_NAME_SIZE]` */
  version: string;
  /** `VkToolPurposeFlags purposes` */
  purposes: vk.ToolPurpose;
  /** `char description[VK_MAX_DESCRIPTION_SIZE]` */
  description: string;
  /** `char layer[VK_MAX_EXTENSION_NAME_SIZE]` */
  layer: string;
}

/** `VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures`, from VK_VERSION_1_3, VK_KHR_zero_initialize_workgroup_memory. */
export interface PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures {
  /** `VkBool32 shaderZeroInitializeWorkgroupMemory` */
  shaderZeroInitializeWorkgroupMemory?: boolean;
}

/** `VkPhysicalDeviceImageRobustnessFeatures`, from VK_VERSION_1_3, VK_EXT_image_robustness. */
export interface PhysicalDeviceImageRobustnessFeatures {
  /** `VkBool32 robustImageAccess` */
  robustImageAccess?: boolean;
}

/** `VkBufferCopy2`, from VK_VERSION_1_3, VK_KHR_copy_commands2. */
export interface BufferCopy2 {
  /** `VkDeviceSize srcOffset` */
  srcOffset?: vk.Int64;
  /** `VkDeviceSize dstOffset` */
  dstOffset?: vk.Int64;
  /** `VkDeviceSize size` */
  size?: vk.Int64;
}

/** `VkImageCopy2`, from VK_VERSION_1_3, VK_KHR_copy_commands2. */
export interface ImageCopy2 {
  /** `VkImageSubresourceLayers srcSubresource` */
  srcSubresource?: vk.ImageSubresourceLayers;
  /** `VkOffset3D srcOffset` */
  srcOffset?: vk.Offset3D;
  /** `VkImageSubresourceLayers dstSubresource` */
  dstSubresource?: vk.ImageSubresourceLayers;
  /** `VkOffset3D dstOffset` */
  dstOffset?: vk.Offset3D;
  /** `VkExtent3D extent` */
  extent?: vk.Extent3D;
}

/** `VkImageBlit2`, from VK_VERSION_1_3, VK_KHR_copy_commands2. */
export interface ImageBlit2 {
  /** `const void* pNext` */
  next?: {
    CopyCommandTransformInfoQCOM?: vk.Link<vk.CopyCommandTransformInfoQCOM>;
  };
  /** `VkImageSubresourceLayers srcSubresource` */
  srcSubresource?: vk.ImageSubresourceLayers;
  /** `VkOffset3D srcOffsets[2]` */
  srcOffsets?: ReadonlyArray<vk.Offset3D>;
  /** `VkImageSubresourceLayers dstSubresource` */
  dstSubresource?: vk.ImageSubresourceLayers;
  /** `VkOffset3D dstOffsets[2]` */
  dstOffsets?: ReadonlyArray<vk.Offset3D>;
}

/** `VkBufferImageCopy2`, from VK_VERSION_1_3, VK_KHR_copy_commands2. */
export interface BufferImageCopy2 {
  /** `const void* pNext` */
  next?: {
    CopyCommandTransformInfoQCOM?: vk.Link<vk.CopyCommandTransformInfoQCOM>;
  };
  /** `VkDeviceSize bufferOffset` */
  bufferOffset?: vk.Int64;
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

/** `VkImageResolve2`, from VK_VERSION_1_3, VK_KHR_copy_commands2. */
export interface ImageResolve2 {
  /** `VkImageSubresourceLayers srcSubresource` */
  srcSubresource?: vk.ImageSubresourceLayers;
  /** `VkOffset3D srcOffset` */
  srcOffset?: vk.Offset3D;
  /** `VkImageSubresourceLayers dstSubresource` */
  dstSubresource?: vk.ImageSubresourceLayers;
  /** `VkOffset3D dstOffset` */
  dstOffset?: vk.Offset3D;
  /** `VkExtent3D extent` */
  extent?: vk.Extent3D;
}

/** `VkCopyBufferInfo2`, from VK_VERSION_1_3, VK_KHR_copy_commands2. */
export interface CopyBufferInfo2 {
  /** `VkBuffer srcBuffer` */
  srcBuffer: vk.Buffer;
  /** `VkBuffer dstBuffer` */
  dstBuffer: vk.Buffer;
  /** `const VkBufferCopy2* pRegions` */
  regions?: ReadonlyArray<vk.BufferCopy2>;
}

/** `VkCopyImageInfo2`, from VK_VERSION_1_3, VK_KHR_copy_commands2. */
export interface CopyImageInfo2 {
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

/** `VkBlitImageInfo2`, from VK_VERSION_1_3, VK_KHR_copy_commands2. */
export interface BlitImageInfo2 {
  /** `const void* pNext` */
  next?: {
    BlitImageCubicWeightsInfoQCOM?: vk.Link<vk.BlitImageCubicWeightsInfoQCOM>;
  };
  /** `VkImage srcImage` */
  srcImage: vk.Image;
  /** `VkImageLayout srcImageLayout` */
  srcImageLayout?: vk.ImageLayout;
  /** `VkImage dstImage` */
  dstImage: vk.Image;
  /** `VkImageLayout dstImageLayout` */
  dstImageLayout?: vk.ImageLayout;
  /** `const VkImageBlit2* pRegions` */
  regions?: ReadonlyArray<vk.ImageBlit2>;
  /** `VkFilter filter` */
  filter?: vk.Filter;
}

/** `VkCopyBufferToImageInfo2`, from VK_VERSION_1_3, VK_KHR_copy_commands2. */
export interface CopyBufferToImageInfo2 {
  /** `VkBuffer srcBuffer` */
  srcBuffer: vk.Buffer;
  /** `VkImage dstImage` */
  dstImage: vk.Image;
  /** `VkImageLayout dstImageLayout` */
  dstImageLayout?: vk.ImageLayout;
  /** `const VkBufferImageCopy2* pRegions` */
  regions?: ReadonlyArray<vk.BufferImageCopy2>;
}

/** `VkCopyImageToBufferInfo2`, from VK_VERSION_1_3, VK_KHR_copy_commands2. */
export interface CopyImageToBufferInfo2 {
  /** `VkImage srcImage` */
  srcImage: vk.Image;
  /** `VkImageLayout srcImageLayout` */
  srcImageLayout?: vk.ImageLayout;
  /** `VkBuffer dstBuffer` */
  dstBuffer: vk.Buffer;
  /** `const VkBufferImageCopy2* pRegions` */
  regions?: ReadonlyArray<vk.BufferImageCopy2>;
}

/** `VkResolveImageInfo2`, from VK_VERSION_1_3, VK_KHR_copy_commands2. */
export interface ResolveImageInfo2 {
  /** `const void* pNext` */
  next?: {
    ResolveImageModeInfoKHR?: vk.Link<vk.ResolveImageModeInfoKHR>;
  };
  /** `VkImage srcImage` */
  srcImage: vk.Image;
  /** `VkImageLayout srcImageLayout` */
  srcImageLayout?: vk.ImageLayout;
  /** `VkImage dstImage` */
  dstImage: vk.Image;
  /** `VkImageLayout dstImageLayout` */
  dstImageLayout?: vk.ImageLayout;
  /** `const VkImageResolve2* pRegions` */
  regions?: ReadonlyArray<vk.ImageResolve2>;
}

/** `VkPhysicalDeviceShaderTerminateInvocationFeatures`, from VK_VERSION_1_3, VK_KHR_shader_terminate_invocation. */
export interface PhysicalDeviceShaderTerminateInvocationFeatures {
  /** `VkBool32 shaderTerminateInvocation` */
  shaderTerminateInvocation?: boolean;
}

/** `VkMemoryBarrier2`, from VK_VERSION_1_3, VK_KHR_synchronization2. */
export interface MemoryBarrier2 {
  /** `VkPipelineStageFlags2 srcStageMask` */
  srcStageMask?: vk.PipelineStage2;
  /** `VkAccessFlags2 srcAccessMask` */
  srcAccessMask?: vk.Access2;
  /** `VkPipelineStageFlags2 dstStageMask` */
  dstStageMask?: vk.PipelineStage2;
  /** `VkAccessFlags2 dstAccessMask` */
  dstAccessMask?: vk.Access2;
}

/** `VkImageMemoryBarrier2`, from VK_VERSION_1_3, VK_KHR_synchronization2. */
export interface ImageMemoryBarrier2 {
  /** `const void* pNext` */
  next?: {
    SampleLocationsInfoEXT?: vk.Link<vk.SampleLocationsInfoEXT>;
    MemoryBarrierAccessFlags3KHR?: vk.Link<vk.MemoryBarrierAccessFlags3KHR>;
    ExternalMemoryAcquireUnmodifiedEXT?: vk.Link<vk.ExternalMemoryAcquireUnmodifiedEXT>;
  };
  /** `VkPipelineStageFlags2 srcStageMask` */
  srcStageMask?: vk.PipelineStage2;
  /** `VkAccessFlags2 srcAccessMask` */
  srcAccessMask?: vk.Access2;
  /** `VkPipelineStageFlags2 dstStageMask` */
  dstStageMask?: vk.PipelineStage2;
  /** `VkAccessFlags2 dstAccessMask` */
  dstAccessMask?: vk.Access2;
  /** `VkImageLayout oldLayout` */
  oldLayout?: vk.ImageLayout;
  /** `VkImageLayout newLayout` */
  newLayout?: vk.ImageLayout;
  /** `uint32_t srcQueueFamilyIndex` */
  srcQueueFamilyIndex?: number;
  /** `uint32_t dstQueueFamilyIndex` */
  dstQueueFamilyIndex?: number;
  /** `VkImage image` */
  image: vk.Image;
  /** `VkImageSubresourceRange subresourceRange` */
  subresourceRange?: vk.ImageSubresourceRange;
}

/** `VkBufferMemoryBarrier2`, from VK_VERSION_1_3, VK_KHR_synchronization2. */
export interface BufferMemoryBarrier2 {
  /** `const void* pNext` */
  next?: {
    MemoryBarrierAccessFlags3KHR?: vk.Link<vk.MemoryBarrierAccessFlags3KHR>;
    ExternalMemoryAcquireUnmodifiedEXT?: vk.Link<vk.ExternalMemoryAcquireUnmodifiedEXT>;
  };
  /** `VkPipelineStageFlags2 srcStageMask` */
  srcStageMask?: vk.PipelineStage2;
  /** `VkAccessFlags2 srcAccessMask` */
  srcAccessMask?: vk.Access2;
  /** `VkPipelineStageFlags2 dstStageMask` */
  dstStageMask?: vk.PipelineStage2;
  /** `VkAccessFlags2 dstAccessMask` */
  dstAccessMask?: vk.Access2;
  /** `uint32_t srcQueueFamilyIndex` */
  srcQueueFamilyIndex?: number;
  /** `uint32_t dstQueueFamilyIndex` */
  dstQueueFamilyIndex?: number;
  /** `VkBuffer buffer` */
  buffer: vk.Buffer;
  /** `VkDeviceSize offset` */
  offset?: vk.Int64;
  /** `VkDeviceSize size`, by default all */
  size?: vk.Int64;
}

/** `VkDependencyInfo`, from VK_VERSION_1_3, VK_KHR_synchronization2. */
export interface DependencyInfo {
  /** `const void* pNext` */
  next?: {
    TensorMemoryBarrierARM?: vk.Link<vk.TensorMemoryBarrierARM>;
    TensorDependencyInfoARM?: vk.Link<vk.TensorDependencyInfoARM>;
    MemoryRangeBarriersInfoKHR?: vk.Link<vk.MemoryRangeBarriersInfoKHR>;
  };
  /** `VkDependencyFlags dependencyFlags` */
  dependencyFlags?: vk.Dependency;
  /** `const VkMemoryBarrier2* pMemoryBarriers` */
  memoryBarriers?: ReadonlyArray<vk.MemoryBarrier2>;
  /** `const VkBufferMemoryBarrier2* pBufferMemoryBarriers` */
  bufferMemoryBarriers?: ReadonlyArray<vk.BufferMemoryBarrier2>;
  /** `const VkImageMemoryBarrier2* pImageMemoryBarriers` */
  imageMemoryBarriers?: ReadonlyArray<vk.ImageMemoryBarrier2>;
}

/** `VkSemaphoreSubmitInfo`, from VK_VERSION_1_3, VK_KHR_synchronization2. */
export interface SemaphoreSubmitInfo {
  /** `VkSemaphore semaphore` */
  semaphore: vk.Semaphore;
  /** `uint64_t value` */
  value?: vk.Int64;
  /** `VkPipelineStageFlags2 stageMask` */
  stageMask?: vk.PipelineStage2;
  /** `uint32_t deviceIndex` */
  deviceIndex?: number;
}

/** `VkCommandBufferSubmitInfo`, from VK_VERSION_1_3, VK_KHR_synchronization2. */
export interface CommandBufferSubmitInfo {
  /** `const void* pNext` */
  next?: {
    RenderPassStripeSubmitInfoARM?: vk.Link<vk.RenderPassStripeSubmitInfoARM>;
  };
  /** `VkCommandBuffer commandBuffer` */
  commandBuffer: vk.CommandBuffer;
  /** `uint32_t deviceMask` */
  deviceMask?: number;
}

/** `VkSubmitInfo2`, from VK_VERSION_1_3, VK_KHR_synchronization2. */
export interface SubmitInfo2 {
  /** `const void* pNext` */
  next?: {
    PerformanceQuerySubmitInfoKHR?: vk.Link<vk.PerformanceQuerySubmitInfoKHR>;
    FrameBoundaryEXT?: vk.Link<vk.FrameBoundaryEXT>;
    LatencySubmissionPresentIdNV?: vk.Link<vk.LatencySubmissionPresentIdNV>;
    FrameBoundaryTensorsARM?: vk.Link<vk.FrameBoundaryTensorsARM>;
  };
  /** `VkSubmitFlags flags` */
  flags?: vk.Submit;
  /** `const VkSemaphoreSubmitInfo* pWaitSemaphoreInfos` */
  waitSemaphoreInfos?: ReadonlyArray<vk.SemaphoreSubmitInfo>;
  /** `const VkCommandBufferSubmitInfo* pCommandBufferInfos` */
  commandBufferInfos?: ReadonlyArray<vk.CommandBufferSubmitInfo>;
  /** `const VkSemaphoreSubmitInfo* pSignalSemaphoreInfos` */
  signalSemaphoreInfos?: ReadonlyArray<vk.SemaphoreSubmitInfo>;
}

/** `VkPhysicalDeviceSynchronization2Features`, from VK_VERSION_1_3, VK_KHR_synchronization2. */
export interface PhysicalDeviceSynchronization2Features {
  /** `VkBool32 synchronization2` */
  synchronization2?: boolean;
}

/** `VkPhysicalDeviceShaderIntegerDotProductFeatures`, from VK_VERSION_1_3, VK_KHR_shader_integer_dot_product. */
export interface PhysicalDeviceShaderIntegerDotProductFeatures {
  /** `VkBool32 shaderIntegerDotProduct` */
  shaderIntegerDotProduct?: boolean;
}

/** `VkPhysicalDeviceShaderIntegerDotProductProperties`, from VK_VERSION_1_3, VK_KHR_shader_integer_dot_product. */
export interface PhysicalDeviceShaderIntegerDotProductProperties {
  /** `VkBool32 integerDotProduct8BitUnsignedAccelerated` */
  integerDotProduct8BitUnsignedAccelerated: boolean;
  /** `VkBool32 integerDotProduct8BitSignedAccelerated` */
  integerDotProduct8BitSignedAccelerated: boolean;
  /** `VkBool32 integerDotProduct8BitMixedSignednessAccelerated` */
  integerDotProduct8BitMixedSignednessAccelerated: boolean;
  /** `VkBool32 integerDotProduct4x8BitPackedUnsignedAccelerated` */
  integerDotProduct4x8BitPackedUnsignedAccelerated: boolean;
  /** `VkBool32 integerDotProduct4x8BitPackedSignedAccelerated` */
  integerDotProduct4x8BitPackedSignedAccelerated: boolean;
  /** `VkBool32 integerDotProduct4x8BitPackedMixedSignednessAccelerated` */
  integerDotProduct4x8BitPackedMixedSignednessAccelerated: boolean;
  /** `VkBool32 integerDotProduct16BitUnsignedAccelerated` */
  integerDotProduct16BitUnsignedAccelerated: boolean;
  /** `VkBool32 integerDotProduct16BitSignedAccelerated` */
  integerDotProduct16BitSignedAccelerated: boolean;
  /** `VkBool32 integerDotProduct16BitMixedSignednessAccelerated` */
  integerDotProduct16BitMixedSignednessAccelerated: boolean;
  /** `VkBool32 integerDotProduct32BitUnsignedAccelerated` */
  integerDotProduct32BitUnsignedAccelerated: boolean;
  /** `VkBool32 integerDotProduct32BitSignedAccelerated` */
  integerDotProduct32BitSignedAccelerated: boolean;
  /** `VkBool32 integerDotProduct32BitMixedSignednessAccelerated` */
  integerDotProduct32BitMixedSignednessAccelerated: boolean;
  /** `VkBool32 integerDotProduct64BitUnsignedAccelerated` */
  integerDotProduct64BitUnsignedAccelerated: boolean;
  /** `VkBool32 integerDotProduct64BitSignedAccelerated` */
  integerDotProduct64BitSignedAccelerated: boolean;
  /** `VkBool32 integerDotProduct64BitMixedSignednessAccelerated` */
  integerDotProduct64BitMixedSignednessAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating8BitUnsignedAccelerated` */
  integerDotProductAccumulatingSaturating8BitUnsignedAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating8BitSignedAccelerated` */
  integerDotProductAccumulatingSaturating8BitSignedAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating8BitMixedSignednessAccelerated` */
  integerDotProductAccumulatingSaturating8BitMixedSignednessAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating4x8BitPackedUnsignedAccelerated` */
  integerDotProductAccumulatingSaturating4x8BitPackedUnsignedAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating4x8BitPackedSignedAccelerated` */
  integerDotProductAccumulatingSaturating4x8BitPackedSignedAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating4x8BitPackedMixedSignednessAccelerated` */
  integerDotProductAccumulatingSaturating4x8BitPackedMixedSignednessAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating16BitUnsignedAccelerated` */
  integerDotProductAccumulatingSaturating16BitUnsignedAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating16BitSignedAccelerated` */
  integerDotProductAccumulatingSaturating16BitSignedAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating16BitMixedSignednessAccelerated` */
  integerDotProductAccumulatingSaturating16BitMixedSignednessAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating32BitUnsignedAccelerated` */
  integerDotProductAccumulatingSaturating32BitUnsignedAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating32BitSignedAccelerated` */
  integerDotProductAccumulatingSaturating32BitSignedAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating32BitMixedSignednessAccelerated` */
  integerDotProductAccumulatingSaturating32BitMixedSignednessAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating64BitUnsignedAccelerated` */
  integerDotProductAccumulatingSaturating64BitUnsignedAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating64BitSignedAccelerated` */
  integerDotProductAccumulatingSaturating64BitSignedAccelerated: boolean;
  /** `VkBool32 integerDotProductAccumulatingSaturating64BitMixedSignednessAccelerated` */
  integerDotProductAccumulatingSaturating64BitMixedSignednessAccelerated: boolean;
}

/** `VkFormatProperties3`, from VK_VERSION_1_3, VK_KHR_format_feature_flags2. */
export interface FormatProperties3 {
  /** `VkFormatFeatureFlags2 linearTilingFeatures` */
  linearTilingFeatures: vk.FormatFeature2;
  /** `VkFormatFeatureFlags2 optimalTilingFeatures` */
  optimalTilingFeatures: vk.FormatFeature2;
  /** `VkFormatFeatureFlags2 bufferFeatures` */
  bufferFeatures: vk.FormatFeature2;
}

/** `VkPipelineRenderingCreateInfo`, from VK_VERSION_1_3, VK_KHR_dynamic_rendering. */
export interface PipelineRenderingCreateInfo {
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

/** `VkRenderingInfo`, from VK_VERSION_1_3, VK_KHR_dynamic_rendering, VK_QCOM_tile_properties. */
export interface RenderingInfo {
  /** `const void* pNext` */
  next?: {
    DeviceGroupRenderPassBeginInfo?: vk.Link<vk.DeviceGroupRenderPassBeginInfo>;
    MultisampledRenderToSingleSampledInfoEXT?: vk.Link<vk.MultisampledRenderToSingleSampledInfoEXT>;
    RenderingFragmentShadingRateAttachmentInfoKHR?: vk.Link<vk.RenderingFragmentShadingRateAttachmentInfoKHR>;
    RenderingFragmentDensityMapAttachmentInfoEXT?: vk.Link<vk.RenderingFragmentDensityMapAttachmentInfoEXT>;
    MultiviewPerViewAttributesInfoNVX?: vk.Link<vk.MultiviewPerViewAttributesInfoNVX>;
    MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM?: vk.Link<vk.MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM>;
    TileMemorySizeInfoQCOM?: vk.Link<vk.TileMemorySizeInfoQCOM>;
    RenderPassStripeBeginInfoARM?: vk.Link<vk.RenderPassStripeBeginInfoARM>;
    RenderPassTileShadingCreateInfoQCOM?: vk.Link<vk.RenderPassTileShadingCreateInfoQCOM>;
    RenderPassPerformanceCountersByRegionBeginInfoARM?: vk.Link<vk.RenderPassPerformanceCountersByRegionBeginInfoARM>;
  };
  /** `VkRenderingFlags flags` */
  flags?: vk.Rendering;
  /** `VkRect2D renderArea` */
  renderArea?: vk.Rect2D;
  /** `uint32_t layerCount`, by default 1 */
  layerCount?: number;
  /** `uint32_t viewMask` */
  viewMask?: number;
  /** `const VkRenderingAttachmentInfo* pColorAttachments` */
  colorAttachments?: ReadonlyArray<vk.RenderingAttachmentInfo>;
  /** `const VkRenderingAttachmentInfo* pDepthAttachment` */
  depthAttachment?: vk.RenderingAttachmentInfo;
  /** `const VkRenderingAttachmentInfo* pStencilAttachment` */
  stencilAttachment?: vk.RenderingAttachmentInfo;
}

/** `VkRenderingAttachmentInfo`, from VK_VERSION_1_3, VK_KHR_dynamic_rendering. */
export interface RenderingAttachmentInfo {
  /** `const void* pNext` */
  next?: {
    AttachmentFeedbackLoopInfoEXT?: vk.Link<vk.AttachmentFeedbackLoopInfoEXT>;
    RenderingAttachmentFlagsInfoKHR?: vk.Link<vk.RenderingAttachmentFlagsInfoKHR>;
  };
  /** `VkImageView imageView` */
  imageView?: vk.ImageView | null;
  /** `VkImageLayout imageLayout` */
  imageLayout?: vk.ImageLayout;
  /** `VkResolveModeFlagBits resolveMode` */
  resolveMode?: vk.ResolveMode;
  /** `VkImageView resolveImageView` */
  resolveImageView?: vk.ImageView | null;
  /** `VkImageLayout resolveImageLayout` */
  resolveImageLayout?: vk.ImageLayout;
  /** `VkAttachmentLoadOp loadOp` */
  loadOp?: vk.AttachmentLoadOp;
  /** `VkAttachmentStoreOp storeOp` */
  storeOp?: vk.AttachmentStoreOp;
  /** `VkClearValue clearValue` */
  clearValue?: vk.ClearValue;
}

/** `VkPhysicalDeviceDynamicRenderingFeatures`, from VK_VERSION_1_3, VK_KHR_dynamic_rendering. */
export interface PhysicalDeviceDynamicRenderingFeatures {
  /** `VkBool32 dynamicRendering` */
  dynamicRendering?: boolean;
}

/** `VkCommandBufferInheritanceRenderingInfo`, from VK_VERSION_1_3, VK_KHR_dynamic_rendering. */
export interface CommandBufferInheritanceRenderingInfo {
  /** `VkRenderingFlags flags` */
  flags?: vk.Rendering;
  /** `uint32_t viewMask` */
  viewMask?: number;
  /** `const VkFormat* pColorAttachmentFormats` */
  colorAttachmentFormats?: ReadonlyArray<vk.Format>;
  /** `VkFormat depthAttachmentFormat` */
  depthAttachmentFormat?: vk.Format;
  /** `VkFormat stencilAttachmentFormat` */
  stencilAttachmentFormat?: vk.Format;
  /** `VkSampleCountFlagBits rasterizationSamples` */
  rasterizationSamples?: vk.SampleCount;
}
