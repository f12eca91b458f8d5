// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT

import type * as vk from "./namespace.ts";

/** `VkConformanceVersion`, from VK_VERSION_1_2, VK_KHR_driver_properties. */
export interface ConformanceVersion {
  /** `uint8_t major` */
  major?: number;
  /** `uint8_t minor` */
  minor?: number;
  /** `uint8_t subminor` */
  subminor?: number;
  /** `uint8_t patch` */
  patch?: number;
}

/** `VkPhysicalDeviceDriverProperties`, from VK_VERSION_1_2, VK_KHR_driver_properties. */
export interface PhysicalDeviceDriverProperties {
  /** `VkDriverId driverID` */
  driverID: vk.DriverId;
  /** `char driverName[VK_MAX_DRIVER_NAME_SIZE]` */
  driverName: string;
  /** `char driverInfo[VK_MAX_DRIVER_INFO_SIZE]` */
  driverInfo: string;
  /** `VkConformanceVersion conformanceVersion` */
  conformanceVersion: vk.Filled<vk.ConformanceVersion>;
}

/** `VkPhysicalDeviceShaderSubgroupExtendedTypesFeatures`, from VK_VERSION_1_2, VK_KHR_shader_subgroup_extended_types. */
export interface PhysicalDeviceShaderSubgroupExtendedTypesFeatures {
  /** `VkBool32 shaderSubgroupExtendedTypes` */
  shaderSubgroupExtendedTypes?: boolean;
}

/** `VkPhysicalDeviceSamplerFilterMinmaxProperties`, from VK_VERSION_1_2, VK_EXT_sampler_filter_minmax. */
export interface PhysicalDeviceSamplerFilterMinmaxProperties {
  /** `VkBool32 filterMinmaxSingleComponentFormats` */
  filterMinmaxSingleComponentFormats: boolean;
  /** `VkBool32 filterMinmaxImageComponentMapping` */
  filterMinmaxImageComponentMapping: boolean;
}

/** `VkSamplerReductionModeCreateInfo`, from VK_VERSION_1_2, VK_EXT_sampler_filter_minmax. */
export interface SamplerReductionModeCreateInfo {
  /** `VkSamplerReductionMode reductionMode` */
  reductionMode?: vk.SamplerReductionMode;
}

/** `VkImageFormatListCreateInfo`, from VK_VERSION_1_2, VK_KHR_image_format_list. */
export interface ImageFormatListCreateInfo {
  /** `const VkFormat* pViewFormats` */
  viewFormats?: ReadonlyArray<vk.Format>;
}

/** `VkPhysicalDeviceShaderFloat16Int8Features`, from VK_VERSION_1_2, VK_KHR_shader_float16_int8. */
export interface PhysicalDeviceShaderFloat16Int8Features {
  /** `VkBool32 shaderFloat16` */
  shaderFloat16?: boolean;
  /** `VkBool32 shaderInt8` */
  shaderInt8?: boolean;
}

/** `VkPhysicalDeviceFloatControlsProperties`, from VK_VERSION_1_2, VK_KHR_shader_float_controls. */
export interface PhysicalDeviceFloatControlsProperties {
  /** `VkShaderFloatControlsIndependence denormBehaviorIndependence` */
  denormBehaviorIndependence: vk.ShaderFloatControlsIndependence;
  /** `VkShaderFloatControlsIndependence roundingModeIndependence` */
  roundingModeIndependence: vk.ShaderFloatControlsIndependence;
  /** `VkBool32 shaderSignedZeroInfNanPreserveFloat16` */
  shaderSignedZeroInfNanPreserveFloat16: boolean;
  /** `VkBool32 shaderSignedZeroInfNanPreserveFloat32` */
  shaderSignedZeroInfNanPreserveFloat32: boolean;
  /** `VkBool32 shaderSignedZeroInfNanPreserveFloat64` */
  shaderSignedZeroInfNanPreserveFloat64: boolean;
  /** `VkBool32 shaderDenormPreserveFloat16` */
  shaderDenormPreserveFloat16: boolean;
  /** `VkBool32 shaderDenormPreserveFloat32` */
  shaderDenormPreserveFloat32: boolean;
  /** `VkBool32 shaderDenormPreserveFloat64` */
  shaderDenormPreserveFloat64: boolean;
  /** `VkBool32 shaderDenormFlushToZeroFloat16` */
  shaderDenormFlushToZeroFloat16: boolean;
  /** `VkBool32 shaderDenormFlushToZeroFloat32` */
  shaderDenormFlushToZeroFloat32: boolean;
  /** `VkBool32 shaderDenormFlushToZeroFloat64` */
  shaderDenormFlushToZeroFloat64: boolean;
  /** `VkBool32 shaderRoundingModeRTEFloat16` */
  shaderRoundingModeRTEFloat16: boolean;
  /** `VkBool32 shaderRoundingModeRTEFloat32` */
  shaderRoundingModeRTEFloat32: boolean;
  /** `VkBool32 shaderRoundingModeRTEFloat64` */
  shaderRoundingModeRTEFloat64: boolean;
  /** `VkBool32 shaderRoundingModeRTZFloat16` */
  shaderRoundingModeRTZFloat16: boolean;
  /** `VkBool32 shaderRoundingModeRTZFloat32` */
  shaderRoundingModeRTZFloat32: boolean;
  /** `VkBool32 shaderRoundingModeRTZFloat64` */
  shaderRoundingModeRTZFloat64: boolean;
}

/** `VkPhysicalDeviceHostQueryResetFeatures`, from VK_VERSION_1_2, VK_EXT_host_query_reset. */
export interface PhysicalDeviceHostQueryResetFeatures {
  /** `VkBool32 hostQueryReset` */
  hostQueryReset?: boolean;
}

/** `VkPhysicalDeviceDescriptorIndexingFeatures`, from VK_VERSION_1_2, VK_EXT_descriptor_indexing. */
export interface PhysicalDeviceDescriptorIndexingFeatures {
  /** `VkBool32 shaderInputAttachmentArrayDynamicIndexing` */
  shaderInputAttachmentArrayDynamicIndexing?: boolean;
  /** `VkBool32 shaderUniformTexelBufferArrayDynamicIndexing` */
  shaderUniformTexelBufferArrayDynamicIndexing?: boolean;
  /** `VkBool32 shaderStorageTexelBufferArrayDynamicIndexing` */
  shaderStorageTexelBufferArrayDynamicIndexing?: boolean;
  /** `VkBool32 shaderUniformBufferArrayNonUniformIndexing` */
  shaderUniformBufferArrayNonUniformIndexing?: boolean;
  /** `VkBool32 shaderSampledImageArrayNonUniformIndexing` */
  shaderSampledImageArrayNonUniformIndexing?: boolean;
  /** `VkBool32 shaderStorageBufferArrayNonUniformIndexing` */
  shaderStorageBufferArrayNonUniformIndexing?: boolean;
  /** `VkBool32 shaderStorageImageArrayNonUniformIndexing` */
  shaderStorageImageArrayNonUniformIndexing?: boolean;
  /** `VkBool32 shaderInputAttachmentArrayNonUniformIndexing` */
  shaderInputAttachmentArrayNonUniformIndexing?: boolean;
  /** `VkBool32 shaderUniformTexelBufferArrayNonUniformIndexing` */
  shaderUniformTexelBufferArrayNonUniformIndexing?: boolean;
  /** `VkBool32 shaderStorageTexelBufferArrayNonUniformIndexing` */
  shaderStorageTexelBufferArrayNonUniformIndexing?: boolean;
  /** `VkBool32 descriptorBindingUniformBufferUpdateAfterBind` */
  descriptorBindingUniformBufferUpdateAfterBind?: boolean;
  /** `VkBool32 descriptorBindingSampledImageUpdateAfterBind` */
  descriptorBindingSampledImageUpdateAfterBind?: boolean;
  /** `VkBool32 descriptorBindingStorageImageUpdateAfterBind` */
  descriptorBindingStorageImageUpdateAfterBind?: boolean;
  /** `VkBool32 descriptorBindingStorageBufferUpdateAfterBind` */
  descriptorBindingStorageBufferUpdateAfterBind?: boolean;
  /** `VkBool32 descriptorBindingUniformTexelBufferUpdateAfterBind` */
  descriptorBindingUniformTexelBufferUpdateAfterBind?: boolean;
  /** `VkBool32 descriptorBindingStorageTexelBufferUpdateAfterBind` */
  descriptorBindingStorageTexelBufferUpdateAfterBind?: boolean;
  /** `VkBool32 descriptorBindingUpdateUnusedWhilePending` */
  descriptorBindingUpdateUnusedWhilePending?: boolean;
  /** `VkBool32 descriptorBindingPartiallyBound` */
  descriptorBindingPartiallyBound?: boolean;
  /** `VkBool32 descriptorBindingVariableDescriptorCount` */
  descriptorBindingVariableDescriptorCount?: boolean;
  /** `VkBool32 runtimeDescriptorArray` */
  runtimeDescriptorArray?: boolean;
}

/** `VkPhysicalDeviceDescriptorIndexingProperties`, from VK_VERSION_1_2, VK_EXT_descriptor_indexing. */
export interface PhysicalDeviceDescriptorIndexingProperties {
  /** `uint32_t maxUpdateAfterBindDescriptorsInAllPools` */
  maxUpdateAfterBindDescriptorsInAllPools: number;
  /** `VkBool32 shaderUniformBufferArrayNonUniformIndexingNative` */
  shaderUniformBufferArrayNonUniformIndexingNative: boolean;
  /** `VkBool32 shaderSampledImageArrayNonUniformIndexingNative` */
  shaderSampledImageArrayNonUniformIndexingNative: boolean;
  /** `VkBool32 shaderStorageBufferArrayNonUniformIndexingNative` */
  shaderStorageBufferArrayNonUniformIndexingNative: boolean;
  /** `VkBool32 shaderStorageImageArrayNonUniformIndexingNative` */
  shaderStorageImageArrayNonUniformIndexingNative: boolean;
  /** `VkBool32 shaderInputAttachmentArrayNonUniformIndexingNative` */
  shaderInputAttachmentArrayNonUniformIndexingNative: boolean;
  /** `VkBool32 robustBufferAccessUpdateAfterBind` */
  robustBufferAccessUpdateAfterBind: boolean;
  /** `VkBool32 quadDivergentImplicitLod` */
  quadDivergentImplicitLod: boolean;
  /** `uint32_t maxPerStageDescriptorUpdateAfterBindSamplers` */
  maxPerStageDescriptorUpdateAfterBindSamplers: number;
  /** `uint32_t maxPerStageDescriptorUpdateAfterBindUniformBuffers` */
  maxPerStageDescriptorUpdateAfterBindUniformBuffers: number;
  /** `uint32_t maxPerStageDescriptorUpdateAfterBindStorageBuffers` */
  maxPerStageDescriptorUpdateAfterBindStorageBuffers: number;
  /** `uint32_t maxPerStageDescriptorUpdateAfterBindSampledImages` */
  maxPerStageDescriptorUpdateAfterBindSampledImages: number;
  /** `uint32_t maxPerStageDescriptorUpdateAfterBindStorageImages` */
  maxPerStageDescriptorUpdateAfterBindStorageImages: number;
  /** `uint32_t maxPerStageDescriptorUpdateAfterBindInputAttachments` */
  maxPerStageDescriptorUpdateAfterBindInputAttachments: number;
  /** `uint32_t maxPerStageUpdateAfterBindResources` */
  maxPerStageUpdateAfterBindResources: number;
  /** `uint32_t maxDescriptorSetUpdateAfterBindSamplers` */
  maxDescriptorSetUpdateAfterBindSamplers: number;
  /** `uint32_t maxDescriptorSetUpdateAfterBindUniformBuffers` */
  maxDescriptorSetUpdateAfterBindUniformBuffers: number;
  /** `uint32_t maxDescriptorSetUpdateAfterBindUniformBuffersDynamic` */
  maxDescriptorSetUpdateAfterBindUniformBuffersDynamic: number;
  /** `uint32_t maxDescriptorSetUpdateAfterBindStorageBuffers` */
  maxDescriptorSetUpdateAfterBindStorageBuffers: number;
  /** `uint32_t maxDescriptorSetUpdateAfterBindStorageBuffersDynamic` */
  maxDescriptorSetUpdateAfterBindStorageBuffersDynamic: number;
  /** `uint32_t maxDescriptorSetUpdateAfterBindSampledImages` */
  maxDescriptorSetUpdateAfterBindSampledImages: number;
  /** `uint32_t maxDescriptorSetUpdateAfterBindStorageImages` */
  maxDescriptorSetUpdateAfterBindStorageImages: number;
  /** `uint32_t maxDescriptorSetUpdateAfterBindInputAttachments` */
  maxDescriptorSetUpdateAfterBindInputAttachments: number;
}

/** `VkDescriptorSetLayoutBindingFlagsCreateInfo`, from VK_VERSION_1_2, VK_EXT_descriptor_indexing. */
export interface DescriptorSetLayoutBindingFlagsCreateInfo {
  /** `const VkDescriptorBindingFlags* pBindingFlags` */
  bindingFlags?: ReadonlyArray<vk.DescriptorBinding>;
}

/** `VkDescriptorSetVariableDescriptorCountAllocateInfo`, from VK_VERSION_1_2, VK_EXT_descriptor_indexing. */
export interface DescriptorSetVariableDescriptorCountAllocateInfo {
  /** `const uint32_t* pDescriptorCounts` */
  descriptorCounts?: ArrayLike<number>;
}

/** `VkDescriptorSetVariableDescriptorCountLayoutSupport`, from VK_VERSION_1_2, VK_EXT_descriptor_indexing. */
export interface DescriptorSetVariableDescriptorCountLayoutSupport {
  /** `uint32_t maxVariableDescriptorCount` */
  maxVariableDescriptorCount: number;
}

/** `VkAttachmentDescription2`, from VK_VERSION_1_2, VK_KHR_create_renderpass2. */
export interface AttachmentDescription2 {
  /** `const void* pNext` */
  next?: {
    AttachmentDescriptionStencilLayout?: vk.Link<vk.AttachmentDescriptionStencilLayout>;
  };
  /** `VkAttachmentDescriptionFlags flags` */
  flags?: vk.AttachmentDescriptionFlags;
  /** `VkFormat format` */
  format?: vk.Format;
  /** `VkSampleCountFlagBits samples`, by default 1 */
  samples?: vk.SampleCount;
  /** `VkAttachmentLoadOp loadOp` */
  loadOp?: vk.AttachmentLoadOp;
  /** `VkAttachmentStoreOp storeOp` */
  storeOp?: vk.AttachmentStoreOp;
  /** `VkAttachmentLoadOp stencilLoadOp` */
  stencilLoadOp?: vk.AttachmentLoadOp;
  /** `VkAttachmentStoreOp stencilStoreOp` */
  stencilStoreOp?: vk.AttachmentStoreOp;
  /** `VkImageLayout initialLayout` */
  initialLayout?: vk.ImageLayout;
  /** `VkImageLayout finalLayout` */
  finalLayout?: vk.ImageLayout;
}

/** `VkAttachmentReference2`, from VK_VERSION_1_2, VK_KHR_create_renderpass2. */
export interface AttachmentReference2 {
  /** `const void* pNext` */
  next?: {
    AttachmentReferenceStencilLayout?: vk.Link<vk.AttachmentReferenceStencilLayout>;
  };
  /** `uint32_t attachment` */
  attachment?: number;
  /** `VkImageLayout layout` */
  layout?: vk.ImageLayout;
  /** `VkImageAspectFlags aspectMask` */
  aspectMask?: vk.ImageAspect;
}

/** `VkSubpassDescription2`, from VK_VERSION_1_2, VK_KHR_create_renderpass2. */
export interface SubpassDescription2 {
  /** `const void* pNext` */
  next?: {
    SubpassDescriptionDepthStencilResolve?: vk.Link<vk.SubpassDescriptionDepthStencilResolve>;
    FragmentShadingRateAttachmentInfoKHR?: vk.Link<vk.FragmentShadingRateAttachmentInfoKHR>;
    MultisampledRenderToSingleSampledInfoEXT?: vk.Link<vk.MultisampledRenderToSingleSampledInfoEXT>;
    RenderPassCreationControlEXT?: vk.Link<vk.RenderPassCreationControlEXT>;
    RenderPassSubpassFeedbackCreateInfoEXT?: vk.Link<vk.RenderPassSubpassFeedbackCreateInfoEXT>;
  };
  /** `VkSubpassDescriptionFlags flags` */
  flags?: vk.SubpassDescriptionFlags;
  /** `VkPipelineBindPoint pipelineBindPoint` */
  pipelineBindPoint?: vk.PipelineBindPoint;
  /** `uint32_t viewMask` */
  viewMask?: number;
  /** `const VkAttachmentReference2* pInputAttachments` */
  inputAttachments?: ReadonlyArray<vk.AttachmentReference2>;
  /** `const VkAttachmentReference2* pColorAttachments` */
  colorAttachments?: ReadonlyArray<vk.AttachmentReference2>;
  /** `const VkAttachmentReference2* pResolveAttachments` */
  resolveAttachments?: ReadonlyArray<vk.AttachmentReference2>;
  /** `const VkAttachmentReference2* pDepthStencilAttachment` */
  depthStencilAttachment?: vk.AttachmentReference2;
  /** `const uint32_t* pPreserveAttachments` */
  preserveAttachments?: ArrayLike<number>;
}

/** `VkSubpassDependency2`, from VK_VERSION_1_2, VK_KHR_create_renderpass2. */
export interface SubpassDependency2 {
  /** `const void* pNext` */
  next?: {
    MemoryBarrier2?: vk.Link<vk.MemoryBarrier2>;
    MemoryBarrierAccessFlags3KHR?: vk.Link<vk.MemoryBarrierAccessFlags3KHR>;
  };
  /** `uint32_t srcSubpass` */
  srcSubpass?: number;
  /** `uint32_t dstSubpass` */
  dstSubpass?: number;
  /** `VkPipelineStageFlags srcStageMask` */
  srcStageMask?: vk.PipelineStage;
  /** `VkPipelineStageFlags dstStageMask` */
  dstStageMask?: vk.PipelineStage;
  /** `VkAccessFlags srcAccessMask` */
  srcAccessMask?: vk.Access;
  /** `VkAccessFlags dstAccessMask` */
  dstAccessMask?: vk.Access;
  /** `VkDependencyFlags dependencyFlags` */
  dependencyFlags?: vk.Dependency;
  /** `int32_t viewOffset` */
  viewOffset?: number;
}

/** `VkRenderPassCreateInfo2`, from VK_VERSION_1_2, VK_KHR_create_renderpass2. */
export interface RenderPassCreateInfo2 {
  /** `const void* pNext` */
  next?: {
    RenderPassFragmentDensityMapCreateInfoEXT?: vk.Link<vk.RenderPassFragmentDensityMapCreateInfoEXT>;
    RenderPassCreationControlEXT?: vk.Link<vk.RenderPassCreationControlEXT>;
    RenderPassCreationFeedbackCreateInfoEXT?: vk.Link<vk.RenderPassCreationFeedbackCreateInfoEXT>;
    TileMemorySizeInfoQCOM?: vk.Link<vk.TileMemorySizeInfoQCOM>;
    RenderPassTileShadingCreateInfoQCOM?: vk.Link<vk.RenderPassTileShadingCreateInfoQCOM>;
  };
  /** `VkRenderPassCreateFlags flags` */
  flags?: vk.RenderPassCreate;
  /** `const VkAttachmentDescription2* pAttachments` */
  attachments?: ReadonlyArray<vk.AttachmentDescription2>;
  /** `const VkSubpassDescription2* pSubpasses` */
  subpasses?: ReadonlyArray<vk.SubpassDescription2>;
  /** `const VkSubpassDependency2* pDependencies` */
  dependencies?: ReadonlyArray<vk.SubpassDependency2>;
  /** `const uint32_t* pCorrelatedViewMasks` */
  correlatedViewMasks?: ArrayLike<number>;
}

/** `VkSubpassBeginInfo`, from VK_VERSION_1_2, VK_KHR_create_renderpass2. */
export interface SubpassBeginInfo {
  /** `VkSubpassContents contents` */
  contents?: vk.SubpassContents;
}

/** `VkSubpassEndInfo`, from VK_VERSION_1_2, VK_KHR_create_renderpass2. */
export interface SubpassEndInfo {
  /** `const void* pNext` */
  next?: {
    RenderPassFragmentDensityMapOffsetEndInfoEXT?: vk.Link<vk.RenderPassFragmentDensityMapOffsetEndInfoEXT>;
  };
}

/** `VkPhysicalDeviceTimelineSemaphoreFeatures`, from VK_VERSION_1_2, VK_KHR_timeline_semaphore. */
export interface PhysicalDeviceTimelineSemaphoreFeatures {
  /** `VkBool32 timelineSemaphore` */
  timelineSemaphore?: boolean;
}

/** `VkPhysicalDeviceTimelineSemaphoreProperties`, from VK_VERSION_1_2, VK_KHR_timeline_semaphore. */
export interface PhysicalDeviceTimelineSemaphoreProperties {
  /** `uint64_t maxTimelineSemaphoreValueDifference` */
  maxTimelineSemaphoreValueDifference: bigint;
}

/** `VkSemaphoreTypeCreateInfo`, from VK_VERSION_1_2, VK_KHR_timeline_semaphore. */
export interface SemaphoreTypeCreateInfo {
  /** `VkSemaphoreType semaphoreType` */
  semaphoreType?: vk.SemaphoreType;
  /** `uint64_t initialValue` */
  initialValue?: vk.Int64;
}

/** `VkTimelineSemaphoreSubmitInfo`, from VK_VERSION_1_2, VK_KHR_timeline_semaphore. */
export interface TimelineSemaphoreSubmitInfo {
  /** `uint32_t waitSemaphoreValueCount` */
  waitSemaphoreValueCount?: number;
  /** `const uint64_t* pWaitSemaphoreValues` */
  waitSemaphoreValues?: ReadonlyArray<vk.Int64>;
  /** `uint32_t signalSemaphoreValueCount` */
  signalSemaphoreValueCount?: number;
  /** `const uint64_t* pSignalSemaphoreValues` */
  signalSemaphoreValues?: ReadonlyArray<vk.Int64>;
}

/** `VkSemaphoreWaitInfo`, from VK_VERSION_1_2, VK_KHR_timeline_semaphore. */
export interface SemaphoreWaitInfo {
  /** `VkSemaphoreWaitFlags flags` */
  flags?: vk.SemaphoreWait;
  /** `const VkSemaphore* pSemaphores` */
  semaphores?: ReadonlyArray<vk.Semaphore | null>;
  /** `const uint64_t* pValues` */
  values?: ReadonlyArray<vk.Int64>;
}

/** `VkSemaphoreSignalInfo`, from VK_VERSION_1_2, VK_KHR_timeline_semaphore. */
export interface SemaphoreSignalInfo {
  /** `VkSemaphore semaphore` */
  semaphore: vk.Semaphore;
  /** `uint64_t value` */
  value?: vk.Int64;
}

/** `VkPhysicalDevice8BitStorageFeatures`, from VK_VERSION_1_2, VK_KHR_8bit_storage. */
export interface PhysicalDevice8BitStorageFeatures {
  /** `VkBool32 storageBuffer8BitAccess` */
  storageBuffer8BitAccess?: boolean;
  /** `VkBool32 uniformAndStorageBuffer8BitAccess` */
  uniformAndStorageBuffer8BitAccess?: boolean;
  /** `VkBool32 storagePushConstant8` */
  storagePushConstant8?: boolean;
}

/** `VkPhysicalDeviceVulkanMemoryModelFeatures`, from VK_VERSION_1_2, VK_KHR_vulkan_memory_model. */
export interface PhysicalDeviceVulkanMemoryModelFeatures {
  /** `VkBool32 vulkanMemoryModel` */
  vulkanMemoryModel?: boolean;
  /** `VkBool32 vulkanMemoryModelDeviceScope` */
  vulkanMemoryModelDeviceScope?: boolean;
  /** `VkBool32 vulkanMemoryModelAvailabilityVisibilityChains` */
  vulkanMemoryModelAvailabilityVisibilityChains?: boolean;
}

/** `VkPhysicalDeviceShaderAtomicInt64Features`, from VK_VERSION_1_2, VK_KHR_shader_atomic_int64. */
export interface PhysicalDeviceShaderAtomicInt64Features {
  /** `VkBool32 shaderBufferInt64Atomics` */
  shaderBufferInt64Atomics?: boolean;
  /** `VkBool32 shaderSharedInt64Atomics` */
  shaderSharedInt64Atomics?: boolean;
}

/** `VkPhysicalDeviceDepthStencilResolveProperties`, from VK_VERSION_1_2, VK_KHR_depth_stencil_resolve. */
export interface PhysicalDeviceDepthStencilResolveProperties {
  /** `VkResolveModeFlags supportedDepthResolveModes` */
  supportedDepthResolveModes: vk.ResolveMode;
  /** `VkResolveModeFlags supportedStencilResolveModes` */
  supportedStencilResolveModes: vk.ResolveMode;
  /** `VkBool32 independentResolveNone` */
  independentResolveNone: boolean;
  /** `VkBool32 independentResolve` */
  independentResolve: boolean;
}

/** `VkSubpassDescriptionDepthStencilResolve`, from VK_VERSION_1_2, VK_KHR_depth_stencil_resolve. */
export interface SubpassDescriptionDepthStencilResolve {
  /** `VkResolveModeFlagBits depthResolveMode` */
  depthResolveMode?: vk.ResolveMode;
  /** `VkResolveModeFlagBits stencilResolveMode` */
  stencilResolveMode?: vk.ResolveMode;
  /** `const VkAttachmentReference2* pDepthStencilResolveAttachment` */
  depthStencilResolveAttachment?: vk.AttachmentReference2;
}

/** `VkImageStencilUsageCreateInfo`, from VK_VERSION_1_2, VK_EXT_separate_stencil_usage. */
export interface ImageStencilUsageCreateInfo {
  /** `VkImageUsageFlags stencilUsage` */
  stencilUsage?: vk.ImageUsage;
}

/** `VkPhysicalDeviceScalarBlockLayoutFeatures`, from VK_VERSION_1_2, VK_EXT_scalar_block_layout. */
export interface PhysicalDeviceScalarBlockLayoutFeatures {
  /** `VkBool32 scalarBlockLayout` */
  scalarBlockLayout?: boolean;
}

/** `VkPhysicalDeviceUniformBufferStandardLayoutFeatures`, from VK_VERSION_1_2, VK_KHR_uniform_buffer_standard_layout. */
export interface PhysicalDeviceUniformBufferStandardLayoutFeatures {
  /** `VkBool32 uniformBufferStandardLayout` */
  uniformBufferStandardLayout?: boolean;
}

/** `VkPhysicalDeviceBufferDeviceAddressFeatures`, from VK_VERSION_1_2, VK_KHR_buffer_device_address. */
export interface PhysicalDeviceBufferDeviceAddressFeatures {
  /** `VkBool32 bufferDeviceAddress` */
  bufferDeviceAddress?: boolean;
  /** `VkBool32 bufferDeviceAddressCaptureReplay` */
  bufferDeviceAddressCaptureReplay?: boolean;
  /** `VkBool32 bufferDeviceAddressMultiDevice` */
  bufferDeviceAddressMultiDevice?: boolean;
}

/** `VkBufferDeviceAddressInfo`, from VK_VERSION_1_2, VK_EXT_buffer_device_address, VK_KHR_buffer_device_address. */
export interface BufferDeviceAddressInfo {
  /** `VkBuffer buffer` */
  buffer: vk.Buffer;
}

/** `VkBufferOpaqueCaptureAddressCreateInfo`, from VK_VERSION_1_2, VK_KHR_buffer_device_address. */
export interface BufferOpaqueCaptureAddressCreateInfo {
  /** `uint64_t opaqueCaptureAddress` */
  opaqueCaptureAddress?: vk.Int64;
}

/** `VkPhysicalDeviceImagelessFramebufferFeatures`, from VK_VERSION_1_2, VK_KHR_imageless_framebuffer. */
export interface PhysicalDeviceImagelessFramebufferFeatures {
  /** `VkBool32 imagelessFramebuffer` */
  imagelessFramebuffer?: boolean;
}

/** `VkFramebufferAttachmentsCreateInfo`, from VK_VERSION_1_2, VK_KHR_imageless_framebuffer. */
export interface FramebufferAttachmentsCreateInfo {
  /** `const VkFramebufferAttachmentImageInfo* pAttachmentImageInfos` */
  attachmentImageInfos?: ReadonlyArray<vk.FramebufferAttachmentImageInfo>;
}

/** `VkFramebufferAttachmentImageInfo`, from VK_VERSION_1_2, VK_KHR_imageless_framebuffer. */
export interface FramebufferAttachmentImageInfo {
  /** `const void* pNext` */
  next?: {
    ImageCreateFlags2CreateInfoKHR?: vk.Link<vk.ImageCreateFlags2CreateInfoKHR>;
    ImageUsageFlags2CreateInfoKHR?: vk.Link<vk.ImageUsageFlags2CreateInfoKHR>;
  };
  /** `VkImageCreateFlags flags` */
  flags?: vk.ImageCreate;
  /** `VkImageUsageFlags usage` */
  usage?: vk.ImageUsage;
  /** `uint32_t width` */
  width?: number;
  /** `uint32_t height` */
  height?: number;
  /** `uint32_t layerCount` */
  layerCount?: number;
  /** `const VkFormat* pViewFormats` */
  viewFormats?: ReadonlyArray<vk.Format>;
}

/** `VkRenderPassAttachmentBeginInfo`, from VK_VERSION_1_2, VK_KHR_imageless_framebuffer. */
export interface RenderPassAttachmentBeginInfo {
  /** `const VkImageView* pAttachments` */
  attachments?: ReadonlyArray<vk.ImageView | null>;
}

/** `VkPhysicalDeviceSeparateDepthStencilLayoutsFeatures`, from VK_VERSION_1_2, VK_KHR_separate_depth_stencil_layouts. */
export interface PhysicalDeviceSeparateDepthStencilLayoutsFeatures {
  /** `VkBool32 separateDepthStencilLayouts` */
  separateDepthStencilLayouts?: boolean;
}

/** `VkAttachmentReferenceStencilLayout`, from VK_VERSION_1_2, VK_KHR_separate_depth_stencil_layouts. */
export interface AttachmentReferenceStencilLayout {
  /** `VkImageLayout stencilLayout` */
  stencilLayout?: vk.ImageLayout;
}

/** `VkAttachmentDescriptionStencilLayout`, from VK_VERSION_1_2, VK_KHR_separate_depth_stencil_layouts. */
export interface AttachmentDescriptionStencilLayout {
  /** `VkImageLayout stencilInitialLayout` */
  stencilInitialLayout?: vk.ImageLayout;
  /** `VkImageLayout stencilFinalLayout` */
  stencilFinalLayout?: vk.ImageLayout;
}

/** `VkMemoryOpaqueCaptureAddressAllocateInfo`, from VK_VERSION_1_2, VK_KHR_buffer_device_address. */
export interface MemoryOpaqueCaptureAddressAllocateInfo {
  /** `uint64_t opaqueCaptureAddress` */
  opaqueCaptureAddress?: vk.Int64;
}

/** `VkDeviceMemoryOpaqueCaptureAddressInfo`, from VK_VERSION_1_2, VK_KHR_buffer_device_address. */
export interface DeviceMemoryOpaqueCaptureAddressInfo {
  /** `VkDeviceMemory memory` */
  memory: vk.DeviceMemory;
}

/** `VkPhysicalDeviceVulkan11Features`, from VK_VERSION_1_2. */
export interface PhysicalDeviceVulkan11Features {
  /** `VkBool32 storageBuffer16BitAccess` */
  storageBuffer16BitAccess?: boolean;
  /** `VkBool32 uniformAndStorageBuffer16BitAccess` */
  uniformAndStorageBuffer16BitAccess?: boolean;
  /** `VkBool32 storagePushConstant16` */
  storagePushConstant16?: boolean;
  /** `VkBool32 storageInputOutput16` */
  storageInputOutput16?: boolean;
  /** `VkBool32 multiview` */
  multiview?: boolean;
  /** `VkBool32 multiviewGeometryShader` */
  multiviewGeometryShader?: boolean;
  /** `VkBool32 multiviewTessellationShader` */
  multiviewTessellationShader?: boolean;
  /** `VkBool32 variablePointersStorageBuffer` */
  variablePointersStorageBuffer?: boolean;
  /** `VkBool32 variablePointers` */
  variablePointers?: boolean;
  /** `VkBool32 protectedMemory` */
  protectedMemory?: boolean;
  /** `VkBool32 samplerYcbcrConversion` */
  samplerYcbcrConversion?: boolean;
  /** `VkBool32 shaderDrawParameters` */
  shaderDrawParameters?: boolean;
}

/** `VkPhysicalDeviceVulkan11Properties`, from VK_VERSION_1_2. */
export interface PhysicalDeviceVulkan11Properties {
  /** `uint8_t deviceUUID[VK_UUID_SIZE]` */
  deviceUUID: number[];
  /** `uint8_t driverUUID[VK_UUID_SIZE]` */
  driverUUID: number[];
  /** `uint8_t deviceLUID[VK_LUID_SIZE]` */
  deviceLUID: number[];
  /** `uint32_t deviceNodeMask` */
  deviceNodeMask: number;
  /** `VkBool32 deviceLUIDValid` */
  deviceLUIDValid: boolean;
  /** `uint32_t subgroupSize` */
  subgroupSize: number;
  /** `VkShaderStageFlags subgroupSupportedStages` */
  subgroupSupportedStages: vk.ShaderStage;
  /** `VkSubgroupFeatureFlags subgroupSupportedOperations` */
  subgroupSupportedOperations: vk.SubgroupFeature;
  /** `VkBool32 subgroupQuadOperationsInAllStages` */
  subgroupQuadOperationsInAllStages: boolean;
  /** `VkPointClippingBehavior pointClippingBehavior` */
  pointClippingBehavior: vk.PointClippingBehavior;
  /** `uint32_t maxMultiviewViewCount` */
  maxMultiviewViewCount: number;
  /** `uint32_t maxMultiviewInstanceIndex` */
  maxMultiviewInstanceIndex: number;
  /** `VkBool32 protectedNoFault` */
  protectedNoFault: boolean;
  /** `uint32_t maxPerSetDescriptors` */
  maxPerSetDescriptors: number;
  /** `VkDeviceSize maxMemoryAllocationSize` */
  maxMemoryAllocationSize: bigint;
}

/** `VkPhysicalDeviceVulkan12Features`, from VK_VERSION_1_2. */
export interface PhysicalDeviceVulkan12Features {
  /** `VkBool32 samplerMirrorClampToEdge` */
  samplerMirrorClampToEdge?: boolean;
  /** `VkBool32 drawIndirectCount` */
  drawIndirectCount?: boolean;
  /** `VkBool32 storageBuffer8BitAccess` */
  storageBuffer8BitAccess?: boolean;
  /** `VkBool32 uniformAndStorageBuffer8BitAccess` */
  uniformAndStorageBuffer8BitAccess?: boolean;
  /** `VkBool32 storagePushConstant8` */
  storagePushConstant8?: boolean;
  /** `VkBool32 shaderBufferInt64Atomics` */
  shaderBufferInt64Atomics?: boolean;
  /** `VkBool32 shaderSharedInt64Atomics` */
  shaderSharedInt64Atomics?: boolean;
  /** `VkBool32 shaderFloat16` */
  shaderFloat16?: boolean;
  /** `VkBool32 shaderInt8` */
  shaderInt8?: boolean;
  /** `VkBool32 descriptorIndexing` */
  descriptorIndexing?: boolean;
  /** `VkBool32 shaderInputAttachmentArrayDynamicIndexing` */
  shaderInputAttachmentArrayDynamicIndexing?: boolean;
  /** `VkBool32 shaderUniformTexelBufferArrayDynamicIndexing` */
  shaderUniformTexelBufferArrayDynamicIndexing?: boolean;
  /** `VkBool32 shaderStorageTexelBufferArrayDynamicIndexing` */
  shaderStorageTexelBufferArrayDynamicIndexing?: boolean;
  /** `VkBool32 shaderUniformBufferArrayNonUniformIndexing` */
  shaderUniformBufferArrayNonUniformIndexing?: boolean;
  /** `VkBool32 shaderSampledImageArrayNonUniformIndexing` */
  shaderSampledImageArrayNonUniformIndexing?: boolean;
  /** `VkBool32 shaderStorageBufferArrayNonUniformIndexing` */
  shaderStorageBufferArrayNonUniformIndexing?: boolean;
  /** `VkBool32 shaderStorageImageArrayNonUniformIndexing` */
  shaderStorageImageArrayNonUniformIndexing?: boolean;
  /** `VkBool32 shaderInputAttachmentArrayNonUniformIndexing` */
  shaderInputAttachmentArrayNonUniformIndexing?: boolean;
  /** `VkBool32 shaderUniformTexelBufferArrayNonUniformIndexing` */
  shaderUniformTexelBufferArrayNonUniformIndexing?: boolean;
  /** `VkBool32 shaderStorageTexelBufferArrayNonUniformIndexing` */
  shaderStorageTexelBufferArrayNonUniformIndexing?: boolean;
  /** `VkBool32 descriptorBindingUniformBufferUpdateAfterBind` */
  descriptorBindingUniformBufferUpdateAfterBind?: boolean;
  /** `VkBool32 descriptorBindingSampledImageUpdateAfterBind` */
  descriptorBindingSampledImageUpdateAfterBind?: boolean;
  /** `VkBool32 descriptorBindingStorageImageUpdateAfterBind` */
  descriptorBindingStorageImageUpdateAfterBind?: boolean;
  /** `VkBool32 descriptorBindingStorageBufferUpdateAfterBind` */
  descriptorBindingStorageBufferUpdateAfterBind?: boolean;
  /** `VkBool32 descriptorBindingUniformTexelBufferUpdateAfterBind` */
  descriptorBindingUniformTexelBufferUpdateAfterBind?: boolean;
  /** `VkBool32 descriptorBindingStorageTexelBufferUpdateAfterBind` */
  descriptorBindingStorageTexelBufferUpdateAfterBind?: boolean;
  /** `VkBool32 descriptorBindingUpdateUnusedWhilePending` */
  descriptorBindingUpdateUnusedWhilePending?: boolean;
  /** `VkBool32 descriptorBindingPartiallyBound` */
  descriptorBindingPartiallyBound?: boolean;
  /** `VkBool32 descriptorBindingVariableDescriptorCount` */
  descriptorBindingVariableDescriptorCount?: boolean;
  /** `VkBool32 runtimeDescriptorArray` */
  runtimeDescriptorArray?: boolean;
  /** `VkBool32 samplerFilterMinmax` */
  samplerFilterMinmax?: boolean;
  /** `VkBool32 scalarBlockLayout` */
  scalarBlockLayout?: boolean;
  /** `VkBool32 imagelessFramebuffer` */
  imagelessFramebuffer?: boolean;
  /** `VkBool32 uniformBufferStandardLayout` */
  uniformBufferStandardLayout?: boolean;
  /** `VkBool32 shaderSubgroupExtendedTypes` */
  shaderSubgroupExtendedTypes?: boolean;
  /** `VkBool32 separateDepthStencilLayouts` */
  separateDepthStencilLayouts?: boolean;
  /** `VkBool32 hostQueryReset` */
  hostQueryReset?: boolean;
  /** `VkBool32 timelineSemaphore` */
  timelineSemaphore?: boolean;
  /** `VkBool32 bufferDeviceAddress` */
  bufferDeviceAddress?: boolean;
  /** `VkBool32 bufferDeviceAddressCaptureReplay` */
  bufferDeviceAddressCaptureReplay?: boolean;
  /** `VkBool32 bufferDeviceAddressMultiDevice` */
  bufferDeviceAddressMultiDevice?: boolean;
  /** `VkBool32 vulkanMemoryModel` */
  vulkanMemoryModel?: boolean;
  /** `VkBool32 vulkanMemoryModelDeviceScope` */
  vulkanMemoryModelDeviceScope?: boolean;
  /** `VkBool32 vulkanMemoryModelAvailabilityVisibilityChains` */
  vulkanMemoryModelAvailabilityVisibilityChains?: boolean;
  /** `VkBool32 shaderOutputViewportIndex` */
  shaderOutputViewportIndex?: boolean;
  /** `VkBool32 shaderOutputLayer` */
  shaderOutputLayer?: boolean;
  /** `VkBool32 subgroupBroadcastDynamicId` */
  subgroupBroadcastDynamicId?: boolean;
}

/** `VkPhysicalDeviceVulkan12Properties`, from VK_VERSION_1_2. */
export interface PhysicalDeviceVulkan12Properties {
  /** `VkDriverId driverID` */
  driverID: vk.DriverId;
  /** `char driverName[VK_MAX_DRIVER_NAME_SIZE]` */
  driverName: string;
  /** `char driverInfo[VK_MAX_DRIVER_INFO_SIZE]` */
  driverInfo: string;
  /** `VkConformanceVersion conformanceVersion` */
  conformanceVersion: vk.Filled<vk.ConformanceVersion>;
  /** `VkShaderFloatControlsIndependence denormBehaviorIndependence` */
  denormBehaviorIndependence: vk.ShaderFloatControlsIndependence;
  /** `VkShaderFloatControlsIndependence roundingModeIndependence` */
  roundingModeIndependence: vk.ShaderFloatControlsIndependence;
  /** `VkBool32 shaderSignedZeroInfNanPreserveFloat16` */
  shaderSignedZeroInfNanPreserveFloat16: boolean;
  /** `VkBool32 shaderSignedZeroInfNanPreserveFloat32` */
  shaderSignedZeroInfNanPreserveFloat32: boolean;
  /** `VkBool32 shaderSignedZeroInfNanPreserveFloat64` */
  shaderSignedZeroInfNanPreserveFloat64: boolean;
  /** `VkBool32 shaderDenormPreserveFloat16` */
  shaderDenormPreserveFloat16: boolean;
  /** `VkBool32 shaderDenormPreserveFloat32` */
  shaderDenormPreserveFloat32: boolean;
  /** `VkBool32 shaderDenormPreserveFloat64` */
  shaderDenormPreserveFloat64: boolean;
  /** `VkBool32 shaderDenormFlushToZeroFloat16` */
  shaderDenormFlushToZeroFloat16: boolean;
  /** `VkBool32 shaderDenormFlushToZeroFloat32` */
  shaderDenormFlushToZeroFloat32: boolean;
  /** `VkBool32 shaderDenormFlushToZeroFloat64` */
  shaderDenormFlushToZeroFloat64: boolean;
  /** `VkBool32 shaderRoundingModeRTEFloat16` */
  shaderRoundingModeRTEFloat16: boolean;
  /** `VkBool32 shaderRoundingModeRTEFloat32` */
  shaderRoundingModeRTEFloat32: boolean;
  /** `VkBool32 shaderRoundingModeRTEFloat64` */
  shaderRoundingModeRTEFloat64: boolean;
  /** `VkBool32 shaderRoundingModeRTZFloat16` */
  shaderRoundingModeRTZFloat16: boolean;
  /** `VkBool32 shaderRoundingModeRTZFloat32` */
  shaderRoundingModeRTZFloat32: boolean;
  /** `VkBool32 shaderRoundingModeRTZFloat64` */
  shaderRoundingModeRTZFloat64: boolean;
  /** `uint32_t maxUpdateAfterBindDescriptorsInAllPools` */
  maxUpdateAfterBindDescriptorsInAllPools: number;
  /** `VkBool32 shaderUniformBufferArrayNonUniformIndexingNative` */
  shaderUniformBufferArrayNonUniformIndexingNative: boolean;
  /** `VkBool32 shaderSampledImageArrayNonUniformIndexingNative` */
  shaderSampledImageArrayNonUniformIndexingNative: boolean;
  /** `VkBool32 shaderStorageBufferArrayNonUniformIndexingNative` */
  shaderStorageBufferArrayNonUniformIndexingNative: boolean;
  /** `VkBool32 shaderStorageImageArrayNonUniformIndexingNative` */
  shaderStorageImageArrayNonUniformIndexingNative: boolean;
  /** `VkBool32 shaderInputAttachmentArrayNonUniformIndexingNative` */
  shaderInputAttachmentArrayNonUniformIndexingNative: boolean;
  /** `VkBool32 robustBufferAccessUpdateAfterBind` */
  robustBufferAccessUpdateAfterBind: boolean;
  /** `VkBool32 quadDivergentImplicitLod` */
  quadDivergentImplicitLod: boolean;
  /** `uint32_t maxPerStageDescriptorUpdateAfterBindSamplers` */
  maxPerStageDescriptorUpdateAfterBindSamplers: number;
  /** `uint32_t maxPerStageDescriptorUpdateAfterBindUniformBuffers` */
  maxPerStageDescriptorUpdateAfterBindUniformBuffers: number;
  /** `uint32_t maxPerStageDescriptorUpdateAfterBindStorageBuffers` */
  maxPerStageDescriptorUpdateAfterBindStorageBuffers: number;
  /** `uint32_t maxPerStageDescriptorUpdateAfterBindSampledImages` */
  maxPerStageDescriptorUpdateAfterBindSampledImages: number;
  /** `uint32_t maxPerStageDescriptorUpdateAfterBindStorageImages` */
  maxPerStageDescriptorUpdateAfterBindStorageImages: number;
  /** `uint32_t maxPerStageDescriptorUpdateAfterBindInputAttachments` */
  maxPerStageDescriptorUpdateAfterBindInputAttachments: number;
  /** `uint32_t maxPerStageUpdateAfterBindResources` */
  maxPerStageUpdateAfterBindResources: number;
  /** `uint32_t maxDescriptorSetUpdateAfterBindSamplers` */
  maxDescriptorSetUpdateAfterBindSamplers: number;
  /** `uint32_t maxDescriptorSetUpdateAfterBindUniformBuffers` */
  maxDescriptorSetUpdateAfterBindUniformBuffers: number;
  /** `uint32_t maxDescriptorSetUpdateAfterBindUniformBuffersDynamic` */
  maxDescriptorSetUpdateAfterBindUniformBuffersDynamic: number;
  /** `uint32_t maxDescriptorSetUpdateAfterBindStorageBuffers` */
  maxDescriptorSetUpdateAfterBindStorageBuffers: number;
  /** `uint32_t maxDescriptorSetUpdateAfterBindStorageBuffersDynamic` */
  maxDescriptorSetUpdateAfterBindStorageBuffersDynamic: number;
  /** `uint32_t maxDescriptorSetUpdateAfterBindSampledImages` */
  maxDescriptorSetUpdateAfterBindSampledImages: number;
  /** `uint32_t maxDescriptorSetUpdateAfterBindStorageImages` */
  maxDescriptorSetUpdateAfterBindStorageImages: number;
  /** `uint32_t maxDescriptorSetUpdateAfterBindInputAttachments` */
  maxDescriptorSetUpdateAfterBindInputAttachments: number;
  /** `VkResolveModeFlags supportedDepthResolveModes` */
  supportedDepthResolveModes: vk.ResolveMode;
  /** `VkResolveModeFlags supportedStencilResolveModes` */
  supportedStencilResolveModes: vk.ResolveMode;
  /** `VkBool32 independentResolveNone` */
  independentResolveNone: boolean;
  /** `VkBool32 independentResolve` */
  independentResolve: boolean;
  /** `VkBool32 filterMinmaxSingleComponentFormats` */
  filterMinmaxSingleComponentFormats: boolean;
  /** `VkBool32 filterMinmaxImageComponentMapping` */
  filterMinmaxImageComponentMapping: boolean;
  /** `uint64_t maxTimelineSemaphoreValueDifference` */
  maxTimelineSemaphoreValueDifference: bigint;
  /** `VkSampleCountFlags framebufferIntegerColorSampleCounts` */
  framebufferIntegerColorSampleCounts: vk.SampleCount;
}
