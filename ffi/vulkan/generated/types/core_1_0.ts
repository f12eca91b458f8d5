// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT

import type * as vk from "./namespace.ts";

/** `VkBaseOutStructure`, from VK_VERSION_1_0. */
export interface BaseOutStructure {
}

/** `VkBaseInStructure`, from VK_VERSION_1_0. */
export interface BaseInStructure {
}

/** `VkOffset2D`, from VK_VERSION_1_0. */
export interface Offset2D {
  /** `int32_t x` */
  x?: number;
  /** `int32_t y` */
  y?: number;
}

/** `VkOffset3D`, from VK_VERSION_1_0. */
export interface Offset3D {
  /** `int32_t x` */
  x?: number;
  /** `int32_t y` */
  y?: number;
  /** `int32_t z` */
  z?: number;
}

/** `VkExtent2D`, from VK_VERSION_1_0. */
export interface Extent2D {
  /** `uint32_t width` */
  width?: number;
  /** `uint32_t height` */
  height?: number;
}

/** `VkExtent3D`, from VK_VERSION_1_0. */
export interface Extent3D {
  /** `uint32_t width` */
  width?: number;
  /** `uint32_t height` */
  height?: number;
  /** `uint32_t depth`, by default 1 */
  depth?: number;
}

/** `VkViewport`, from VK_VERSION_1_0. */
export interface Viewport {
  /** `float x` */
  x?: number;
  /** `float y` */
  y?: number;
  /** `float width` */
  width?: number;
  /** `float height` */
  height?: number;
  /** `float minDepth` */
  minDepth?: number;
  /** `float maxDepth`, by default 1 */
  maxDepth?: number;
}

/** `VkRect2D`, from VK_VERSION_1_0. */
export interface Rect2D {
  /** `VkOffset2D offset` */
  offset?: vk.Offset2D;
  /** `VkExtent2D extent` */
  extent?: vk.Extent2D;
}

/** `VkClearRect`, from VK_VERSION_1_0. */
export interface ClearRect {
  /** `VkRect2D rect` */
  rect?: vk.Rect2D;
  /** `uint32_t baseArrayLayer` */
  baseArrayLayer?: number;
  /** `uint32_t layerCount`, by default 1 */
  layerCount?: number;
}

/** `VkComponentMapping`, from VK_VERSION_1_0. */
export interface ComponentMapping {
  /** `VkComponentSwizzle r` */
  r?: vk.ComponentSwizzle;
  /** `VkComponentSwizzle g` */
  g?: vk.ComponentSwizzle;
  /** `VkComponentSwizzle b` */
  b?: vk.ComponentSwizzle;
  /** `VkComponentSwizzle a` */
  a?: vk.ComponentSwizzle;
}

/** `VkPhysicalDeviceProperties`, from VK_VERSION_1_0. */
export interface PhysicalDeviceProperties {
  /** `uint32_t apiVersion` */
  apiVersion: number;
  /** `uint32_t driverVersion` */
  driverVersion: number;
  /** `uint32_t vendorID` */
  vendorID: number;
  /** `uint32_t deviceID` */
  deviceID: number;
  /** `VkPhysicalDeviceType deviceType` */
  deviceType: vk.PhysicalDeviceType;
  /** `char deviceName[VK_MAX_PHYSICAL_DEVICE_NAME_SIZE]` */
  deviceName: string;
  /** `uint8_t pipelineCacheUUID[VK_UUID_SIZE]` */
  pipelineCacheUUID: number[];
  /** `VkPhysicalDeviceLimits limits` */
  limits: vk.Filled<vk.PhysicalDeviceLimits>;
  /** `VkPhysicalDeviceSparseProperties sparseProperties` */
  sparseProperties: vk.Filled<vk.PhysicalDeviceSparseProperties>;
}

/** `VkExtensionProperties`, from VK_VERSION_1_0. */
export interface ExtensionProperties {
  /** `char extensionName[VK_MAX_EXTENSION_NAME_SIZE]` */
  extensionName: string;
  /** `uint32_t specVersion` */
  specVersion: number;
}

/** `VkLayerProperties`, from VK_VERSION_1_0. */
export interface LayerProperties {
  /** `char layerName[VK_MAX_EXTENSION_NAME_SIZE]` */
  layerName: string;
  /** `uint32_t specVersion` */
  specVersion: number;
  /** `uint32_t implementationVersion` */
  implementationVersion: number;
  /** `char description[VK_MAX_DESCRIPTION_SIZE]` */
  description: string;
}

/** `VkApplicationInfo`, from VK_VERSION_1_0. */
export interface ApplicationInfo {
  /** `const char* pApplicationName` */
  applicationName?: string;
  /** `uint32_t applicationVersion` */
  applicationVersion?: number;
  /** `const char* pEngineName` */
  engineName?: string;
  /** `uint32_t engineVersion` */
  engineVersion?: number;
  /** `uint32_t apiVersion` */
  apiVersion?: number;
}

/** `VkAllocationCallbacks`, from VK_VERSION_1_0. */
export interface AllocationCallbacks {
  /** `void* pUserData` */
  userData?: vk.Address;
  /** `PFN_vkAllocationFunction pfnAllocation` */
  allocation?: vk.Address;
  /** `PFN_vkReallocationFunction pfnReallocation` */
  reallocation?: vk.Address;
  /** `PFN_vkFreeFunction pfnFree` */
  free?: vk.Address;
  /** `PFN_vkInternalAllocationNotification pfnInternalAllocation` */
  internalAllocation?: vk.Address;
  /** `PFN_vkInternalFreeNotification pfnInternalFree` */
  internalFree?: vk.Address;
}

/** `VkDeviceQueueCreateInfo`, from VK_VERSION_1_0. */
export interface DeviceQueueCreateInfo {
  /** `const void* pNext` */
  next?: {
    DeviceQueueGlobalPriorityCreateInfo?: vk.Link<vk.DeviceQueueGlobalPriorityCreateInfo>;
    DeviceQueueShaderCoreControlCreateInfoARM?: vk.Link<vk.DeviceQueueShaderCoreControlCreateInfoARM>;
  };
  /** `VkDeviceQueueCreateFlags flags` */
  flags?: vk.DeviceQueueCreate;
  /** `uint32_t queueFamilyIndex` */
  queueFamilyIndex?: number;
  /** `const float* pQueuePriorities` */
  queuePriorities?: ArrayLike<number>;
}

/** `VkDeviceCreateInfo`, from VK_VERSION_1_0. */
export interface DeviceCreateInfo {
  /** `const void* pNext` */
  next?: {
    PhysicalDeviceDeviceGeneratedCommandsFeaturesNV?: vk.Link<vk.PhysicalDeviceDeviceGeneratedCommandsFeaturesNV>;
    PhysicalDevicePushConstantBankFeaturesNV?: vk.Link<vk.PhysicalDevicePushConstantBankFeaturesNV>;
    PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV?: vk.Link<vk.PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV>;
    DevicePrivateDataCreateInfo?: vk.Link<vk.DevicePrivateDataCreateInfo>;
    PhysicalDevicePrivateDataFeatures?: vk.Link<vk.PhysicalDevicePrivateDataFeatures>;
    PhysicalDeviceClusterAccelerationStructureFeaturesNV?: vk.Link<vk.PhysicalDeviceClusterAccelerationStructureFeaturesNV>;
    PhysicalDeviceFeatures2?: vk.Link<vk.PhysicalDeviceFeatures2>;
    PhysicalDeviceVariablePointersFeatures?: vk.Link<vk.PhysicalDeviceVariablePointersFeatures>;
    PhysicalDeviceMultiviewFeatures?: vk.Link<vk.PhysicalDeviceMultiviewFeatures>;
    DeviceGroupDeviceCreateInfo?: vk.Link<vk.DeviceGroupDeviceCreateInfo>;
    PhysicalDevicePresentIdFeaturesKHR?: vk.Link<vk.PhysicalDevicePresentIdFeaturesKHR>;
    PhysicalDevicePresentId2FeaturesKHR?: vk.Link<vk.PhysicalDevicePresentId2FeaturesKHR>;
    PhysicalDevicePresentWaitFeaturesKHR?: vk.Link<vk.PhysicalDevicePresentWaitFeaturesKHR>;
    PhysicalDevicePresentWait2FeaturesKHR?: vk.Link<vk.PhysicalDevicePresentWait2FeaturesKHR>;
    PhysicalDevicePresentTimingFeaturesEXT?: vk.Link<vk.PhysicalDevicePresentTimingFeaturesEXT>;
    PhysicalDevice16BitStorageFeatures?: vk.Link<vk.PhysicalDevice16BitStorageFeatures>;
    PhysicalDeviceShaderSubgroupExtendedTypesFeatures?: vk.Link<vk.PhysicalDeviceShaderSubgroupExtendedTypesFeatures>;
    PhysicalDeviceSamplerYcbcrConversionFeatures?: vk.Link<vk.PhysicalDeviceSamplerYcbcrConversionFeatures>;
    PhysicalDeviceProtectedMemoryFeatures?: vk.Link<vk.PhysicalDeviceProtectedMemoryFeatures>;
    PhysicalDeviceBlendOperationAdvancedFeaturesEXT?: vk.Link<vk.PhysicalDeviceBlendOperationAdvancedFeaturesEXT>;
    PhysicalDeviceMultiDrawFeaturesEXT?: vk.Link<vk.PhysicalDeviceMultiDrawFeaturesEXT>;
    PhysicalDeviceInlineUniformBlockFeatures?: vk.Link<vk.PhysicalDeviceInlineUniformBlockFeatures>;
    PhysicalDeviceMaintenance4Features?: vk.Link<vk.PhysicalDeviceMaintenance4Features>;
    PhysicalDeviceMaintenance5Features?: vk.Link<vk.PhysicalDeviceMaintenance5Features>;
    PhysicalDeviceMaintenance6Features?: vk.Link<vk.PhysicalDeviceMaintenance6Features>;
    PhysicalDeviceMaintenance7FeaturesKHR?: vk.Link<vk.PhysicalDeviceMaintenance7FeaturesKHR>;
    PhysicalDeviceMaintenance8FeaturesKHR?: vk.Link<vk.PhysicalDeviceMaintenance8FeaturesKHR>;
    PhysicalDeviceMaintenance9FeaturesKHR?: vk.Link<vk.PhysicalDeviceMaintenance9FeaturesKHR>;
    PhysicalDeviceMaintenance11FeaturesKHR?: vk.Link<vk.PhysicalDeviceMaintenance11FeaturesKHR>;
    PhysicalDeviceMaintenance10FeaturesKHR?: vk.Link<vk.PhysicalDeviceMaintenance10FeaturesKHR>;
    PhysicalDeviceShaderDrawParametersFeatures?: vk.Link<vk.PhysicalDeviceShaderDrawParametersFeatures>;
    PhysicalDeviceShaderFloat16Int8Features?: vk.Link<vk.PhysicalDeviceShaderFloat16Int8Features>;
    PhysicalDeviceHostQueryResetFeatures?: vk.Link<vk.PhysicalDeviceHostQueryResetFeatures>;
    PhysicalDeviceElapsedTimerQueryFeaturesQCOM?: vk.Link<vk.PhysicalDeviceElapsedTimerQueryFeaturesQCOM>;
    PhysicalDeviceGlobalPriorityQueryFeatures?: vk.Link<vk.PhysicalDeviceGlobalPriorityQueryFeatures>;
    PhysicalDeviceDeviceMemoryReportFeaturesEXT?: vk.Link<vk.PhysicalDeviceDeviceMemoryReportFeaturesEXT>;
    DeviceDeviceMemoryReportCreateInfoEXT?: vk.Link<vk.DeviceDeviceMemoryReportCreateInfoEXT>;
    PhysicalDeviceDescriptorIndexingFeatures?: vk.Link<vk.PhysicalDeviceDescriptorIndexingFeatures>;
    PhysicalDeviceTimelineSemaphoreFeatures?: vk.Link<vk.PhysicalDeviceTimelineSemaphoreFeatures>;
    PhysicalDevice8BitStorageFeatures?: vk.Link<vk.PhysicalDevice8BitStorageFeatures>;
    PhysicalDeviceConditionalRenderingFeaturesEXT?: vk.Link<vk.PhysicalDeviceConditionalRenderingFeaturesEXT>;
    PhysicalDeviceVulkanMemoryModelFeatures?: vk.Link<vk.PhysicalDeviceVulkanMemoryModelFeatures>;
    PhysicalDeviceShaderAtomicInt64Features?: vk.Link<vk.PhysicalDeviceShaderAtomicInt64Features>;
    PhysicalDeviceShaderAtomicFloatFeaturesEXT?: vk.Link<vk.PhysicalDeviceShaderAtomicFloatFeaturesEXT>;
    PhysicalDeviceShaderAtomicFloat2FeaturesEXT?: vk.Link<vk.PhysicalDeviceShaderAtomicFloat2FeaturesEXT>;
    PhysicalDeviceVertexAttributeDivisorFeatures?: vk.Link<vk.PhysicalDeviceVertexAttributeDivisorFeatures>;
    PhysicalDeviceASTCDecodeFeaturesEXT?: vk.Link<vk.PhysicalDeviceASTCDecodeFeaturesEXT>;
    PhysicalDeviceTransformFeedbackFeaturesEXT?: vk.Link<vk.PhysicalDeviceTransformFeedbackFeaturesEXT>;
    PhysicalDeviceRepresentativeFragmentTestFeaturesNV?: vk.Link<vk.PhysicalDeviceRepresentativeFragmentTestFeaturesNV>;
    PhysicalDeviceExclusiveScissorFeaturesNV?: vk.Link<vk.PhysicalDeviceExclusiveScissorFeaturesNV>;
    PhysicalDeviceCornerSampledImageFeaturesNV?: vk.Link<vk.PhysicalDeviceCornerSampledImageFeaturesNV>;
    PhysicalDeviceComputeShaderDerivativesFeaturesKHR?: vk.Link<vk.PhysicalDeviceComputeShaderDerivativesFeaturesKHR>;
    PhysicalDeviceShaderImageFootprintFeaturesNV?: vk.Link<vk.PhysicalDeviceShaderImageFootprintFeaturesNV>;
    PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV?: vk.Link<vk.PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV>;
    PhysicalDeviceCopyMemoryIndirectFeaturesKHR?: vk.Link<vk.PhysicalDeviceCopyMemoryIndirectFeaturesKHR>;
    PhysicalDeviceCopyMemoryIndirectFeaturesNV?: vk.Link<vk.PhysicalDeviceCopyMemoryIndirectFeaturesNV>;
    PhysicalDeviceMemoryDecompressionFeaturesEXT?: vk.Link<vk.PhysicalDeviceMemoryDecompressionFeaturesEXT>;
    PhysicalDeviceShadingRateImageFeaturesNV?: vk.Link<vk.PhysicalDeviceShadingRateImageFeaturesNV>;
    PhysicalDeviceInvocationMaskFeaturesHUAWEI?: vk.Link<vk.PhysicalDeviceInvocationMaskFeaturesHUAWEI>;
    PhysicalDeviceMeshShaderFeaturesNV?: vk.Link<vk.PhysicalDeviceMeshShaderFeaturesNV>;
    PhysicalDeviceMeshShaderFeaturesEXT?: vk.Link<vk.PhysicalDeviceMeshShaderFeaturesEXT>;
    PhysicalDeviceAccelerationStructureFeaturesKHR?: vk.Link<vk.PhysicalDeviceAccelerationStructureFeaturesKHR>;
    PhysicalDeviceRayTracingPipelineFeaturesKHR?: vk.Link<vk.PhysicalDeviceRayTracingPipelineFeaturesKHR>;
    PhysicalDeviceRayQueryFeaturesKHR?: vk.Link<vk.PhysicalDeviceRayQueryFeaturesKHR>;
    PhysicalDeviceRayTracingMaintenance1FeaturesKHR?: vk.Link<vk.PhysicalDeviceRayTracingMaintenance1FeaturesKHR>;
    DeviceMemoryOverallocationCreateInfoAMD?: vk.Link<vk.DeviceMemoryOverallocationCreateInfoAMD>;
    PhysicalDeviceFragmentDensityMapFeaturesEXT?: vk.Link<vk.PhysicalDeviceFragmentDensityMapFeaturesEXT>;
    PhysicalDeviceFragmentDensityMap2FeaturesEXT?: vk.Link<vk.PhysicalDeviceFragmentDensityMap2FeaturesEXT>;
    PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT?: vk.Link<vk.PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT>;
    PhysicalDeviceScalarBlockLayoutFeatures?: vk.Link<vk.PhysicalDeviceScalarBlockLayoutFeatures>;
    PhysicalDeviceUniformBufferStandardLayoutFeatures?: vk.Link<vk.PhysicalDeviceUniformBufferStandardLayoutFeatures>;
    PhysicalDeviceDepthClipEnableFeaturesEXT?: vk.Link<vk.PhysicalDeviceDepthClipEnableFeaturesEXT>;
    PhysicalDeviceMemoryPriorityFeaturesEXT?: vk.Link<vk.PhysicalDeviceMemoryPriorityFeaturesEXT>;
    PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT?: vk.Link<vk.PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT>;
    PhysicalDeviceBufferDeviceAddressFeatures?: vk.Link<vk.PhysicalDeviceBufferDeviceAddressFeatures>;
    PhysicalDeviceBufferDeviceAddressFeaturesEXT?: vk.Link<vk.PhysicalDeviceBufferDeviceAddressFeaturesEXT>;
    PhysicalDeviceImagelessFramebufferFeatures?: vk.Link<vk.PhysicalDeviceImagelessFramebufferFeatures>;
    PhysicalDeviceTextureCompressionASTCHDRFeatures?: vk.Link<vk.PhysicalDeviceTextureCompressionASTCHDRFeatures>;
    PhysicalDeviceCooperativeMatrixFeaturesNV?: vk.Link<vk.PhysicalDeviceCooperativeMatrixFeaturesNV>;
    PhysicalDeviceYcbcrImageArraysFeaturesEXT?: vk.Link<vk.PhysicalDeviceYcbcrImageArraysFeaturesEXT>;
    PhysicalDevicePresentBarrierFeaturesNV?: vk.Link<vk.PhysicalDevicePresentBarrierFeaturesNV>;
    PhysicalDevicePerformanceQueryFeaturesKHR?: vk.Link<vk.PhysicalDevicePerformanceQueryFeaturesKHR>;
    PhysicalDeviceCoverageReductionModeFeaturesNV?: vk.Link<vk.PhysicalDeviceCoverageReductionModeFeaturesNV>;
    PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL?: vk.Link<vk.PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL>;
    PhysicalDeviceShaderClockFeaturesKHR?: vk.Link<vk.PhysicalDeviceShaderClockFeaturesKHR>;
    PhysicalDeviceIndexTypeUint8Features?: vk.Link<vk.PhysicalDeviceIndexTypeUint8Features>;
    PhysicalDeviceShaderSMBuiltinsFeaturesNV?: vk.Link<vk.PhysicalDeviceShaderSMBuiltinsFeaturesNV>;
    PhysicalDeviceFragmentShaderInterlockFeaturesEXT?: vk.Link<vk.PhysicalDeviceFragmentShaderInterlockFeaturesEXT>;
    PhysicalDeviceSeparateDepthStencilLayoutsFeatures?: vk.Link<vk.PhysicalDeviceSeparateDepthStencilLayoutsFeatures>;
    PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT?: vk.Link<vk.PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT>;
    PhysicalDevicePipelineExecutablePropertiesFeaturesKHR?: vk.Link<vk.PhysicalDevicePipelineExecutablePropertiesFeaturesKHR>;
    PhysicalDeviceShaderDemoteToHelperInvocationFeatures?: vk.Link<vk.PhysicalDeviceShaderDemoteToHelperInvocationFeatures>;
    PhysicalDeviceTexelBufferAlignmentFeaturesEXT?: vk.Link<vk.PhysicalDeviceTexelBufferAlignmentFeaturesEXT>;
    PhysicalDeviceSubgroupSizeControlFeatures?: vk.Link<vk.PhysicalDeviceSubgroupSizeControlFeatures>;
    PhysicalDeviceLineRasterizationFeatures?: vk.Link<vk.PhysicalDeviceLineRasterizationFeatures>;
    PhysicalDevicePipelineCreationCacheControlFeatures?: vk.Link<vk.PhysicalDevicePipelineCreationCacheControlFeatures>;
    PhysicalDeviceVulkan11Features?: vk.Link<vk.PhysicalDeviceVulkan11Features>;
    PhysicalDeviceVulkan12Features?: vk.Link<vk.PhysicalDeviceVulkan12Features>;
    PhysicalDeviceVulkan13Features?: vk.Link<vk.PhysicalDeviceVulkan13Features>;
    PhysicalDeviceVulkan14Features?: vk.Link<vk.PhysicalDeviceVulkan14Features>;
    PhysicalDeviceCoherentMemoryFeaturesAMD?: vk.Link<vk.PhysicalDeviceCoherentMemoryFeaturesAMD>;
    PhysicalDeviceGpaFeaturesAMD?: vk.Link<vk.PhysicalDeviceGpaFeaturesAMD>;
    PhysicalDeviceCustomBorderColorFeaturesEXT?: vk.Link<vk.PhysicalDeviceCustomBorderColorFeaturesEXT>;
    PhysicalDeviceBorderColorSwizzleFeaturesEXT?: vk.Link<vk.PhysicalDeviceBorderColorSwizzleFeaturesEXT>;
    PhysicalDeviceExtendedDynamicStateFeaturesEXT?: vk.Link<vk.PhysicalDeviceExtendedDynamicStateFeaturesEXT>;
    PhysicalDeviceExtendedDynamicState2FeaturesEXT?: vk.Link<vk.PhysicalDeviceExtendedDynamicState2FeaturesEXT>;
    PhysicalDeviceExtendedDynamicState3FeaturesEXT?: vk.Link<vk.PhysicalDeviceExtendedDynamicState3FeaturesEXT>;
    PhysicalDeviceExtendedFlagsFeaturesKHR?: vk.Link<vk.PhysicalDeviceExtendedFlagsFeaturesKHR>;
    PhysicalDevicePartitionedAccelerationStructureFeaturesNV?: vk.Link<vk.PhysicalDevicePartitionedAccelerationStructureFeaturesNV>;
    PhysicalDeviceDiagnosticsConfigFeaturesNV?: vk.Link<vk.PhysicalDeviceDiagnosticsConfigFeaturesNV>;
    DeviceDiagnosticsConfigCreateInfoNV?: vk.Link<vk.DeviceDiagnosticsConfigCreateInfoNV>;
    PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures?: vk.Link<vk.PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures>;
    PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR?: vk.Link<vk.PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR>;
    PhysicalDeviceRobustness2FeaturesKHR?: vk.Link<vk.PhysicalDeviceRobustness2FeaturesKHR>;
    PhysicalDeviceImageRobustnessFeatures?: vk.Link<vk.PhysicalDeviceImageRobustnessFeatures>;
    PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR?: vk.Link<vk.PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR>;
    PhysicalDevicePortabilitySubsetFeaturesKHR?: vk.Link<vk.PhysicalDevicePortabilitySubsetFeaturesKHR>;
    PhysicalDevice4444FormatsFeaturesEXT?: vk.Link<vk.PhysicalDevice4444FormatsFeaturesEXT>;
    PhysicalDeviceSubpassShadingFeaturesHUAWEI?: vk.Link<vk.PhysicalDeviceSubpassShadingFeaturesHUAWEI>;
    PhysicalDeviceClusterCullingShaderFeaturesHUAWEI?: vk.Link<vk.PhysicalDeviceClusterCullingShaderFeaturesHUAWEI>;
    PhysicalDeviceShaderImageAtomicInt64FeaturesEXT?: vk.Link<vk.PhysicalDeviceShaderImageAtomicInt64FeaturesEXT>;
    PhysicalDeviceFragmentShadingRateFeaturesKHR?: vk.Link<vk.PhysicalDeviceFragmentShadingRateFeaturesKHR>;
    PhysicalDeviceShaderTerminateInvocationFeatures?: vk.Link<vk.PhysicalDeviceShaderTerminateInvocationFeatures>;
    PhysicalDeviceFragmentShadingRateEnumsFeaturesNV?: vk.Link<vk.PhysicalDeviceFragmentShadingRateEnumsFeaturesNV>;
    PhysicalDeviceImage2DViewOf3DFeaturesEXT?: vk.Link<vk.PhysicalDeviceImage2DViewOf3DFeaturesEXT>;
    PhysicalDeviceImageSlicedViewOf3DFeaturesEXT?: vk.Link<vk.PhysicalDeviceImageSlicedViewOf3DFeaturesEXT>;
    PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT?: vk.Link<vk.PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT>;
    PhysicalDeviceLegacyVertexAttributesFeaturesEXT?: vk.Link<vk.PhysicalDeviceLegacyVertexAttributesFeaturesEXT>;
    PhysicalDeviceMutableDescriptorTypeFeaturesEXT?: vk.Link<vk.PhysicalDeviceMutableDescriptorTypeFeaturesEXT>;
    PhysicalDeviceDepthClipControlFeaturesEXT?: vk.Link<vk.PhysicalDeviceDepthClipControlFeaturesEXT>;
    PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT?: vk.Link<vk.PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT>;
    PhysicalDeviceCustomResolveFeaturesEXT?: vk.Link<vk.PhysicalDeviceCustomResolveFeaturesEXT>;
    PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT?: vk.Link<vk.PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT>;
    PhysicalDeviceDepthClampControlFeaturesEXT?: vk.Link<vk.PhysicalDeviceDepthClampControlFeaturesEXT>;
    PhysicalDeviceVertexInputDynamicStateFeaturesEXT?: vk.Link<vk.PhysicalDeviceVertexInputDynamicStateFeaturesEXT>;
    PhysicalDeviceExternalMemoryRDMAFeaturesNV?: vk.Link<vk.PhysicalDeviceExternalMemoryRDMAFeaturesNV>;
    PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR?: vk.Link<vk.PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR>;
    PhysicalDeviceColorWriteEnableFeaturesEXT?: vk.Link<vk.PhysicalDeviceColorWriteEnableFeaturesEXT>;
    PhysicalDeviceSynchronization2Features?: vk.Link<vk.PhysicalDeviceSynchronization2Features>;
    PhysicalDeviceUnifiedImageLayoutsFeaturesKHR?: vk.Link<vk.PhysicalDeviceUnifiedImageLayoutsFeaturesKHR>;
    PhysicalDeviceHostImageCopyFeatures?: vk.Link<vk.PhysicalDeviceHostImageCopyFeatures>;
    PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT?: vk.Link<vk.PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT>;
    PhysicalDeviceLegacyDitheringFeaturesEXT?: vk.Link<vk.PhysicalDeviceLegacyDitheringFeaturesEXT>;
    PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT?: vk.Link<vk.PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT>;
    PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT?: vk.Link<vk.PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT>;
    PhysicalDevicePipelineProtectedAccessFeatures?: vk.Link<vk.PhysicalDevicePipelineProtectedAccessFeatures>;
    PhysicalDeviceVideoMaintenance1FeaturesKHR?: vk.Link<vk.PhysicalDeviceVideoMaintenance1FeaturesKHR>;
    PhysicalDeviceVideoMaintenance2FeaturesKHR?: vk.Link<vk.PhysicalDeviceVideoMaintenance2FeaturesKHR>;
    PhysicalDeviceVideoDecodeVP9FeaturesKHR?: vk.Link<vk.PhysicalDeviceVideoDecodeVP9FeaturesKHR>;
    PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR?: vk.Link<vk.PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR>;
    PhysicalDeviceVideoEncodeFeedback2FeaturesKHR?: vk.Link<vk.PhysicalDeviceVideoEncodeFeedback2FeaturesKHR>;
    PhysicalDeviceVideoEncodeAV1FeaturesKHR?: vk.Link<vk.PhysicalDeviceVideoEncodeAV1FeaturesKHR>;
    PhysicalDeviceInheritedViewportScissorFeaturesNV?: vk.Link<vk.PhysicalDeviceInheritedViewportScissorFeaturesNV>;
    PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT?: vk.Link<vk.PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT>;
    PhysicalDeviceProvokingVertexFeaturesEXT?: vk.Link<vk.PhysicalDeviceProvokingVertexFeaturesEXT>;
    PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR?: vk.Link<vk.PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR>;
    PhysicalDeviceDescriptorBufferFeaturesEXT?: vk.Link<vk.PhysicalDeviceDescriptorBufferFeaturesEXT>;
    PhysicalDeviceShaderIntegerDotProductFeatures?: vk.Link<vk.PhysicalDeviceShaderIntegerDotProductFeatures>;
    PhysicalDeviceFragmentShaderBarycentricFeaturesKHR?: vk.Link<vk.PhysicalDeviceFragmentShaderBarycentricFeaturesKHR>;
    PhysicalDeviceShaderFmaFeaturesKHR?: vk.Link<vk.PhysicalDeviceShaderFmaFeaturesKHR>;
    PhysicalDeviceRayTracingMotionBlurFeaturesNV?: vk.Link<vk.PhysicalDeviceRayTracingMotionBlurFeaturesNV>;
    PhysicalDeviceRayTracingValidationFeaturesNV?: vk.Link<vk.PhysicalDeviceRayTracingValidationFeaturesNV>;
    PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV?: vk.Link<vk.PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV>;
    PhysicalDeviceRGBA10X6FormatsFeaturesEXT?: vk.Link<vk.PhysicalDeviceRGBA10X6FormatsFeaturesEXT>;
    PhysicalDeviceDynamicRenderingFeatures?: vk.Link<vk.PhysicalDeviceDynamicRenderingFeatures>;
    PhysicalDeviceImageViewMinLodFeaturesEXT?: vk.Link<vk.PhysicalDeviceImageViewMinLodFeaturesEXT>;
    PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT?: vk.Link<vk.PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT>;
    PhysicalDeviceLinearColorAttachmentFeaturesNV?: vk.Link<vk.PhysicalDeviceLinearColorAttachmentFeaturesNV>;
    PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT?: vk.Link<vk.PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT>;
    PhysicalDevicePipelineBinaryFeaturesKHR?: vk.Link<vk.PhysicalDevicePipelineBinaryFeaturesKHR>;
    DevicePipelineBinaryInternalCacheControlKHR?: vk.Link<vk.DevicePipelineBinaryInternalCacheControlKHR>;
    PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM?: vk.Link<vk.PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM>;
    PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE?: vk.Link<vk.PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE>;
    PhysicalDeviceNestedCommandBufferFeaturesEXT?: vk.Link<vk.PhysicalDeviceNestedCommandBufferFeaturesEXT>;
    PhysicalDeviceShaderModuleIdentifierFeaturesEXT?: vk.Link<vk.PhysicalDeviceShaderModuleIdentifierFeaturesEXT>;
    PhysicalDeviceImageCompressionControlFeaturesEXT?: vk.Link<vk.PhysicalDeviceImageCompressionControlFeaturesEXT>;
    PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT?: vk.Link<vk.PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT>;
    PhysicalDeviceSubpassMergeFeedbackFeaturesEXT?: vk.Link<vk.PhysicalDeviceSubpassMergeFeedbackFeaturesEXT>;
    PhysicalDeviceOpacityMicromapFeaturesKHR?: vk.Link<vk.PhysicalDeviceOpacityMicromapFeaturesKHR>;
    PhysicalDeviceOpacityMicromapFeaturesEXT?: vk.Link<vk.PhysicalDeviceOpacityMicromapFeaturesEXT>;
    PhysicalDeviceDisplacementMicromapFeaturesNV?: vk.Link<vk.PhysicalDeviceDisplacementMicromapFeaturesNV>;
    PhysicalDevicePipelinePropertiesFeaturesEXT?: vk.Link<vk.PhysicalDevicePipelinePropertiesFeaturesEXT>;
    PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD?: vk.Link<vk.PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD>;
    PhysicalDeviceNonSeamlessCubeMapFeaturesEXT?: vk.Link<vk.PhysicalDeviceNonSeamlessCubeMapFeaturesEXT>;
    PhysicalDevicePipelineRobustnessFeatures?: vk.Link<vk.PhysicalDevicePipelineRobustnessFeatures>;
    PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM?: vk.Link<vk.PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM>;
    PhysicalDeviceImageProcessingFeaturesQCOM?: vk.Link<vk.PhysicalDeviceImageProcessingFeaturesQCOM>;
    PhysicalDeviceTilePropertiesFeaturesQCOM?: vk.Link<vk.PhysicalDeviceTilePropertiesFeaturesQCOM>;
    PhysicalDeviceAmigoProfilingFeaturesSEC?: vk.Link<vk.PhysicalDeviceAmigoProfilingFeaturesSEC>;
    PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT?: vk.Link<vk.PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT>;
    PhysicalDeviceAddressBindingReportFeaturesEXT?: vk.Link<vk.PhysicalDeviceAddressBindingReportFeaturesEXT>;
    PhysicalDeviceOpticalFlowFeaturesNV?: vk.Link<vk.PhysicalDeviceOpticalFlowFeaturesNV>;
    PhysicalDeviceFaultFeaturesEXT?: vk.Link<vk.PhysicalDeviceFaultFeaturesEXT>;
    PhysicalDeviceFaultFeaturesKHR?: vk.Link<vk.PhysicalDeviceFaultFeaturesKHR>;
    PhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT?: vk.Link<vk.PhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT>;
    PhysicalDeviceShaderCoreBuiltinsFeaturesARM?: vk.Link<vk.PhysicalDeviceShaderCoreBuiltinsFeaturesARM>;
    PhysicalDeviceFrameBoundaryFeaturesEXT?: vk.Link<vk.PhysicalDeviceFrameBoundaryFeaturesEXT>;
    PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT?: vk.Link<vk.PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT>;
    PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR?: vk.Link<vk.PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR>;
    PhysicalDeviceSwapchainMaintenance1FeaturesKHR?: vk.Link<vk.PhysicalDeviceSwapchainMaintenance1FeaturesKHR>;
    PhysicalDeviceDepthBiasControlFeaturesEXT?: vk.Link<vk.PhysicalDeviceDepthBiasControlFeaturesEXT>;
    PhysicalDeviceRayTracingInvocationReorderFeaturesEXT?: vk.Link<vk.PhysicalDeviceRayTracingInvocationReorderFeaturesEXT>;
    PhysicalDeviceRayTracingInvocationReorderFeaturesNV?: vk.Link<vk.PhysicalDeviceRayTracingInvocationReorderFeaturesNV>;
    PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV?: vk.Link<vk.PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV>;
    PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM?: vk.Link<vk.PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM>;
    PhysicalDeviceRayTracingPositionFetchFeaturesKHR?: vk.Link<vk.PhysicalDeviceRayTracingPositionFetchFeaturesKHR>;
    PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM?: vk.Link<vk.PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM>;
    PhysicalDeviceShaderObjectFeaturesEXT?: vk.Link<vk.PhysicalDeviceShaderObjectFeaturesEXT>;
    PhysicalDeviceShaderTileImageFeaturesEXT?: vk.Link<vk.PhysicalDeviceShaderTileImageFeaturesEXT>;
    PhysicalDeviceCooperativeMatrixFeaturesKHR?: vk.Link<vk.PhysicalDeviceCooperativeMatrixFeaturesKHR>;
    PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM?: vk.Link<vk.PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM>;
    PhysicalDeviceShaderEnqueueFeaturesAMDX?: vk.Link<vk.PhysicalDeviceShaderEnqueueFeaturesAMDX>;
    PhysicalDeviceAntiLagFeaturesAMD?: vk.Link<vk.PhysicalDeviceAntiLagFeaturesAMD>;
    PhysicalDeviceTileMemoryHeapFeaturesQCOM?: vk.Link<vk.PhysicalDeviceTileMemoryHeapFeaturesQCOM>;
    PhysicalDeviceCubicClampFeaturesQCOM?: vk.Link<vk.PhysicalDeviceCubicClampFeaturesQCOM>;
    PhysicalDeviceYcbcrDegammaFeaturesQCOM?: vk.Link<vk.PhysicalDeviceYcbcrDegammaFeaturesQCOM>;
    PhysicalDeviceCubicWeightsFeaturesQCOM?: vk.Link<vk.PhysicalDeviceCubicWeightsFeaturesQCOM>;
    PhysicalDeviceImageProcessing2FeaturesQCOM?: vk.Link<vk.PhysicalDeviceImageProcessing2FeaturesQCOM>;
    PhysicalDeviceImageProcessing3FeaturesQCOM?: vk.Link<vk.PhysicalDeviceImageProcessing3FeaturesQCOM>;
    PhysicalDeviceDescriptorPoolOverallocationFeaturesNV?: vk.Link<vk.PhysicalDeviceDescriptorPoolOverallocationFeaturesNV>;
    PhysicalDevicePerStageDescriptorSetFeaturesNV?: vk.Link<vk.PhysicalDevicePerStageDescriptorSetFeaturesNV>;
    PhysicalDeviceCudaKernelLaunchFeaturesNV?: vk.Link<vk.PhysicalDeviceCudaKernelLaunchFeaturesNV>;
    DeviceQueueShaderCoreControlCreateInfoARM?: vk.Link<vk.DeviceQueueShaderCoreControlCreateInfoARM>;
    PhysicalDeviceSchedulingControlsFeaturesARM?: vk.Link<vk.PhysicalDeviceSchedulingControlsFeaturesARM>;
    PhysicalDeviceRelaxedLineRasterizationFeaturesIMG?: vk.Link<vk.PhysicalDeviceRelaxedLineRasterizationFeaturesIMG>;
    PhysicalDeviceRenderPassStripedFeaturesARM?: vk.Link<vk.PhysicalDeviceRenderPassStripedFeaturesARM>;
    PhysicalDevicePipelineOpacityMicromapFeaturesARM?: vk.Link<vk.PhysicalDevicePipelineOpacityMicromapFeaturesARM>;
    PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR?: vk.Link<vk.PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR>;
    PhysicalDeviceShaderSubgroupRotateFeatures?: vk.Link<vk.PhysicalDeviceShaderSubgroupRotateFeatures>;
    PhysicalDeviceShaderExpectAssumeFeatures?: vk.Link<vk.PhysicalDeviceShaderExpectAssumeFeatures>;
    PhysicalDeviceShaderFloatControls2Features?: vk.Link<vk.PhysicalDeviceShaderFloatControls2Features>;
    PhysicalDeviceDynamicRenderingLocalReadFeatures?: vk.Link<vk.PhysicalDeviceDynamicRenderingLocalReadFeatures>;
    PhysicalDeviceShaderQuadControlFeaturesKHR?: vk.Link<vk.PhysicalDeviceShaderQuadControlFeaturesKHR>;
    PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV?: vk.Link<vk.PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV>;
    PhysicalDeviceMapMemoryPlacedFeaturesEXT?: vk.Link<vk.PhysicalDeviceMapMemoryPlacedFeaturesEXT>;
    PhysicalDeviceShaderBfloat16FeaturesKHR?: vk.Link<vk.PhysicalDeviceShaderBfloat16FeaturesKHR>;
    PhysicalDeviceRawAccessChainsFeaturesNV?: vk.Link<vk.PhysicalDeviceRawAccessChainsFeaturesNV>;
    PhysicalDeviceCommandBufferInheritanceFeaturesNV?: vk.Link<vk.PhysicalDeviceCommandBufferInheritanceFeaturesNV>;
    PhysicalDeviceImageAlignmentControlFeaturesMESA?: vk.Link<vk.PhysicalDeviceImageAlignmentControlFeaturesMESA>;
    PhysicalDeviceShaderReplicatedCompositesFeaturesEXT?: vk.Link<vk.PhysicalDeviceShaderReplicatedCompositesFeaturesEXT>;
    PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR?: vk.Link<vk.PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR>;
    PhysicalDeviceCooperativeMatrix2FeaturesNV?: vk.Link<vk.PhysicalDeviceCooperativeMatrix2FeaturesNV>;
    PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV?: vk.Link<vk.PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV>;
    PhysicalDeviceHdrVividFeaturesHUAWEI?: vk.Link<vk.PhysicalDeviceHdrVividFeaturesHUAWEI>;
    PhysicalDeviceVertexAttributeRobustnessFeaturesEXT?: vk.Link<vk.PhysicalDeviceVertexAttributeRobustnessFeaturesEXT>;
    PhysicalDeviceDenseGeometryFormatFeaturesAMDX?: vk.Link<vk.PhysicalDeviceDenseGeometryFormatFeaturesAMDX>;
    PhysicalDeviceDepthClampZeroOneFeaturesKHR?: vk.Link<vk.PhysicalDeviceDepthClampZeroOneFeaturesKHR>;
    PhysicalDeviceCooperativeVectorFeaturesNV?: vk.Link<vk.PhysicalDeviceCooperativeVectorFeaturesNV>;
    PhysicalDeviceTileShadingFeaturesQCOM?: vk.Link<vk.PhysicalDeviceTileShadingFeaturesQCOM>;
    PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE?: vk.Link<vk.PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE>;
    PhysicalDevicePresentMeteringFeaturesNV?: vk.Link<vk.PhysicalDevicePresentMeteringFeaturesNV>;
    ExternalComputeQueueDeviceCreateInfoNV?: vk.Link<vk.ExternalComputeQueueDeviceCreateInfoNV>;
    PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT?: vk.Link<vk.PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT>;
    PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE?: vk.Link<vk.PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE>;
    PhysicalDevicePrimitiveRestartIndexFeaturesEXT?: vk.Link<vk.PhysicalDevicePrimitiveRestartIndexFeaturesEXT>;
    PhysicalDeviceFormatPackFeaturesARM?: vk.Link<vk.PhysicalDeviceFormatPackFeaturesARM>;
    PhysicalDeviceThrottleHintFeaturesSEC?: vk.Link<vk.PhysicalDeviceThrottleHintFeaturesSEC>;
    PhysicalDeviceTensorFeaturesARM?: vk.Link<vk.PhysicalDeviceTensorFeaturesARM>;
    PhysicalDeviceDescriptorBufferTensorFeaturesARM?: vk.Link<vk.PhysicalDeviceDescriptorBufferTensorFeaturesARM>;
    PhysicalDeviceShaderFloat8FeaturesEXT?: vk.Link<vk.PhysicalDeviceShaderFloat8FeaturesEXT>;
    PhysicalDeviceDataGraphFeaturesARM?: vk.Link<vk.PhysicalDeviceDataGraphFeaturesARM>;
    PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC?: vk.Link<vk.PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC>;
    PhysicalDeviceDataGraphModelFeaturesQCOM?: vk.Link<vk.PhysicalDeviceDataGraphModelFeaturesQCOM>;
    PhysicalDeviceShaderUntypedPointersFeaturesKHR?: vk.Link<vk.PhysicalDeviceShaderUntypedPointersFeaturesKHR>;
    PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE?: vk.Link<vk.PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE>;
    PhysicalDeviceShader64BitIndexingFeaturesEXT?: vk.Link<vk.PhysicalDeviceShader64BitIndexingFeaturesEXT>;
    PhysicalDeviceQueuePerfHintFeaturesQCOM?: vk.Link<vk.PhysicalDeviceQueuePerfHintFeaturesQCOM>;
    PhysicalDevicePerformanceCountersByRegionFeaturesARM?: vk.Link<vk.PhysicalDevicePerformanceCountersByRegionFeaturesARM>;
    PhysicalDeviceComputeOccupancyPriorityFeaturesNV?: vk.Link<vk.PhysicalDeviceComputeOccupancyPriorityFeaturesNV>;
    PhysicalDeviceShaderLongVectorFeaturesEXT?: vk.Link<vk.PhysicalDeviceShaderLongVectorFeaturesEXT>;
    PhysicalDeviceTextureCompressionASTC3DFeaturesEXT?: vk.Link<vk.PhysicalDeviceTextureCompressionASTC3DFeaturesEXT>;
    PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT?: vk.Link<vk.PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT>;
    PhysicalDeviceShaderSplitBarrierFeaturesEXT?: vk.Link<vk.PhysicalDeviceShaderSplitBarrierFeaturesEXT>;
    PhysicalDeviceDescriptorHeapFeaturesEXT?: vk.Link<vk.PhysicalDeviceDescriptorHeapFeaturesEXT>;
    PhysicalDeviceShaderInstrumentationFeaturesARM?: vk.Link<vk.PhysicalDeviceShaderInstrumentationFeaturesARM>;
    PhysicalDeviceDeviceAddressCommandsFeaturesKHR?: vk.Link<vk.PhysicalDeviceDeviceAddressCommandsFeaturesKHR>;
    PhysicalDeviceShaderConstantDataFeaturesKHR?: vk.Link<vk.PhysicalDeviceShaderConstantDataFeaturesKHR>;
    PhysicalDeviceShaderAbortFeaturesKHR?: vk.Link<vk.PhysicalDeviceShaderAbortFeaturesKHR>;
    PhysicalDeviceDataGraphOpticalFlowFeaturesARM?: vk.Link<vk.PhysicalDeviceDataGraphOpticalFlowFeaturesARM>;
    PhysicalDeviceImageTilingControlFeaturesEXT?: vk.Link<vk.PhysicalDeviceImageTilingControlFeaturesEXT>;
    PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT?: vk.Link<vk.PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT>;
    PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT?: vk.Link<vk.PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT>;
  };
  /** `VkDeviceCreateFlags flags` */
  flags?: number;
  /** `const VkDeviceQueueCreateInfo* pQueueCreateInfos` */
  queueCreateInfos?: ReadonlyArray<vk.DeviceQueueCreateInfo>;
  /** `uint32_t enabledLayerCount` */
  enabledLayerCount?: number;
  /** `const char* const* ppEnabledLayerNames` */
  enabledLayerNames?: ReadonlyArray<string>;
  /** `const char* const* ppEnabledExtensionNames` */
  enabledExtensionNames?: ReadonlyArray<string>;
  /** `const VkPhysicalDeviceFeatures* pEnabledFeatures` */
  enabledFeatures?: vk.PhysicalDeviceFeatures;
}

/** `VkInstanceCreateInfo`, from VK_VERSION_1_0. */
export interface InstanceCreateInfo {
  /** `const void* pNext` */
  next?: {
    DebugReportCallbackCreateInfoEXT?: vk.Link<vk.DebugReportCallbackCreateInfoEXT>;
    ValidationFlagsEXT?: vk.Link<vk.ValidationFlagsEXT>;
    ValidationFeaturesEXT?: vk.Link<vk.ValidationFeaturesEXT>;
    LayerSettingsCreateInfoEXT?: vk.Link<vk.LayerSettingsCreateInfoEXT>;
    DebugUtilsMessengerCreateInfoEXT?: vk.Link<vk.DebugUtilsMessengerCreateInfoEXT>;
    DirectDriverLoadingListLUNARG?: vk.Link<vk.DirectDriverLoadingListLUNARG>;
  };
  /** `VkInstanceCreateFlags flags` */
  flags?: vk.InstanceCreate;
  /** `const VkApplicationInfo* pApplicationInfo` */
  applicationInfo?: vk.ApplicationInfo;
  /** `const char* const* ppEnabledLayerNames` */
  enabledLayerNames?: ReadonlyArray<string>;
  /** `const char* const* ppEnabledExtensionNames` */
  enabledExtensionNames?: ReadonlyArray<string>;
}

/** `VkQueueFamilyProperties`, from VK_VERSION_1_0. */
export interface QueueFamilyProperties {
  /** `VkQueueFlags queueFlags` */
  queueFlags: vk.QueueFlags;
  /** `uint32_t queueCount` */
  queueCount: number;
  /** `uint32_t timestampValidBits` */
  timestampValidBits: number;
  /** `VkExtent3D minImageTransferGranularity` */
  minImageTransferGranularity: vk.Filled<vk.Extent3D>;
}

/** `VkPhysicalDeviceMemoryProperties`, from VK_VERSION_1_0. */
export interface PhysicalDeviceMemoryProperties {
  /** `VkMemoryType memoryTypes[VK_MAX_MEMORY_TYPES]` */
  memoryTypes: vk.Filled<vk.MemoryType>[];
  /** `VkMemoryHeap memoryHeaps[VK_MAX_MEMORY_HEAPS]` */
  memoryHeaps: vk.Filled<vk.MemoryHeap>[];
}

/** `VkMemoryAllocateInfo`, from VK_VERSION_1_0. */
export interface MemoryAllocateInfo {
  /** `const void* pNext` */
  next?: {
    DedicatedAllocationMemoryAllocateInfoNV?: vk.Link<vk.DedicatedAllocationMemoryAllocateInfoNV>;
    ExportMemoryAllocateInfoNV?: vk.Link<vk.ExportMemoryAllocateInfoNV>;
    ExportMemoryAllocateInfo?: vk.Link<vk.ExportMemoryAllocateInfo>;
    ImportMemoryFdInfoKHR?: vk.Link<vk.ImportMemoryFdInfoKHR>;
    MemoryAllocateFlagsInfo?: vk.Link<vk.MemoryAllocateFlagsInfo>;
    MemoryDedicatedAllocateInfo?: vk.Link<vk.MemoryDedicatedAllocateInfo>;
    ImportMemoryHostPointerInfoEXT?: vk.Link<vk.ImportMemoryHostPointerInfoEXT>;
    MemoryPriorityAllocateInfoEXT?: vk.Link<vk.MemoryPriorityAllocateInfoEXT>;
    MemoryOpaqueCaptureAddressAllocateInfo?: vk.Link<vk.MemoryOpaqueCaptureAddressAllocateInfo>;
    MemoryDedicatedAllocateInfoTensorARM?: vk.Link<vk.MemoryDedicatedAllocateInfoTensorARM>;
  };
  /** `VkDeviceSize allocationSize` */
  allocationSize?: vk.Int64;
  /** `uint32_t memoryTypeIndex` */
  memoryTypeIndex?: number;
}

/** `VkMemoryRequirements`, from VK_VERSION_1_0. */
export interface MemoryRequirements {
  /** `VkDeviceSize size` */
  size: bigint;
  /** `VkDeviceSize alignment` */
  alignment: bigint;
  /** `uint32_t memoryTypeBits` */
  memoryTypeBits: number;
}

/** `VkSparseImageFormatProperties`, from VK_VERSION_1_0. */
export interface SparseImageFormatProperties {
  /** `VkImageAspectFlags aspectMask` */
  aspectMask: vk.ImageAspect;
  /** `VkExtent3D imageGranularity` */
  imageGranularity: vk.Filled<vk.Extent3D>;
  /** `VkSparseImageFormatFlags flags` */
  flags: vk.SparseImageFormat;
}

/** `VkSparseImageMemoryRequirements`, from VK_VERSION_1_0. */
export interface SparseImageMemoryRequirements {
  /** `VkSparseImageFormatProperties formatProperties` */
  formatProperties: vk.Filled<vk.SparseImageFormatProperties>;
  /** `uint32_t imageMipTailFirstLod` */
  imageMipTailFirstLod: number;
  /** `VkDeviceSize imageMipTailSize` */
  imageMipTailSize: bigint;
  /** `VkDeviceSize imageMipTailOffset` */
  imageMipTailOffset: bigint;
  /** `VkDeviceSize imageMipTailStride` */
  imageMipTailStride: bigint;
}

/** `VkMemoryType`, from VK_VERSION_1_0. */
export interface MemoryType {
  /** `VkMemoryPropertyFlags propertyFlags` */
  propertyFlags: vk.MemoryProperty;
  /** `uint32_t heapIndex` */
  heapIndex: number;
}

/** `VkMemoryHeap`, from VK_VERSION_1_0. */
export interface MemoryHeap {
  /** `VkDeviceSize size` */
  size: bigint;
  /** `VkMemoryHeapFlags flags` */
  flags: vk.MemoryHeapFlags;
}

/** `VkMappedMemoryRange`, from VK_VERSION_1_0. */
export interface MappedMemoryRange {
  /** `VkDeviceMemory memory` */
  memory: vk.DeviceMemory;
  /** `VkDeviceSize offset` */
  offset?: vk.Int64;
  /** `VkDeviceSize size`, by default all */
  size?: vk.Int64;
}

/** `VkFormatProperties`, from VK_VERSION_1_0. */
export interface FormatProperties {
  /** `VkFormatFeatureFlags linearTilingFeatures` */
  linearTilingFeatures: vk.FormatFeature;
  /** `VkFormatFeatureFlags optimalTilingFeatures` */
  optimalTilingFeatures: vk.FormatFeature;
  /** `VkFormatFeatureFlags bufferFeatures` */
  bufferFeatures: vk.FormatFeature;
}

/** `VkImageFormatProperties`, from VK_VERSION_1_0. */
export interface ImageFormatProperties {
  /** `VkExtent3D maxExtent` */
  maxExtent: vk.Filled<vk.Extent3D>;
  /** `uint32_t maxMipLevels` */
  maxMipLevels: number;
  /** `uint32_t maxArrayLayers` */
  maxArrayLayers: number;
  /** `VkSampleCountFlags sampleCounts` */
  sampleCounts: vk.SampleCount;
  /** `VkDeviceSize maxResourceSize` */
  maxResourceSize: bigint;
}

/** `VkDescriptorBufferInfo`, from VK_VERSION_1_0. */
export interface DescriptorBufferInfo {
  /** `VkBuffer buffer` */
  buffer?: vk.Buffer | null;
  /** `VkDeviceSize offset` */
  offset?: vk.Int64;
  /** `VkDeviceSize range`, by default all */
  range?: vk.Int64;
}

/** `VkDescriptorImageInfo`, from VK_VERSION_1_0. */
export interface DescriptorImageInfo {
  /** `VkSampler sampler` */
  sampler?: vk.Sampler | null;
  /** `VkImageView imageView` */
  imageView?: vk.ImageView | null;
  /** `VkImageLayout imageLayout` */
  imageLayout?: vk.ImageLayout;
}

/** `VkWriteDescriptorSet`, from VK_VERSION_1_0. */
export interface WriteDescriptorSet {
  /** `const void* pNext` */
  next?: {
    WriteDescriptorSetInlineUniformBlock?: vk.Link<vk.WriteDescriptorSetInlineUniformBlock>;
    WriteDescriptorSetAccelerationStructureKHR?: vk.Link<vk.WriteDescriptorSetAccelerationStructureKHR>;
    WriteDescriptorSetAccelerationStructureNV?: vk.Link<vk.WriteDescriptorSetAccelerationStructureNV>;
    WriteDescriptorSetPartitionedAccelerationStructureNV?: vk.Link<vk.WriteDescriptorSetPartitionedAccelerationStructureNV>;
    WriteDescriptorSetTensorARM?: vk.Link<vk.WriteDescriptorSetTensorARM>;
  };
  /** `VkDescriptorSet dstSet` */
  dstSet?: vk.DescriptorSet | null;
  /** `uint32_t dstBinding` */
  dstBinding?: number;
  /** `uint32_t dstArrayElement` */
  dstArrayElement?: number;
  /** `uint32_t descriptorCount` */
  descriptorCount?: number;
  /** `VkDescriptorType descriptorType` */
  descriptorType?: vk.DescriptorType;
  /** `const VkDescriptorImageInfo* pImageInfo` */
  imageInfo?: ReadonlyArray<vk.DescriptorImageInfo>;
  /** `const VkDescriptorBufferInfo* pBufferInfo` */
  bufferInfo?: ReadonlyArray<vk.DescriptorBufferInfo>;
  /** `const VkBufferView* pTexelBufferView` */
  texelBufferView?: ReadonlyArray<vk.BufferView | null>;
}

/** `VkCopyDescriptorSet`, from VK_VERSION_1_0. */
export interface CopyDescriptorSet {
  /** `VkDescriptorSet srcSet` */
  srcSet: vk.DescriptorSet;
  /** `uint32_t srcBinding` */
  srcBinding?: number;
  /** `uint32_t srcArrayElement` */
  srcArrayElement?: number;
  /** `VkDescriptorSet dstSet` */
  dstSet: vk.DescriptorSet;
  /** `uint32_t dstBinding` */
  dstBinding?: number;
  /** `uint32_t dstArrayElement` */
  dstArrayElement?: number;
  /** `uint32_t descriptorCount` */
  descriptorCount?: number;
}

/** `VkBufferCreateInfo`, from VK_VERSION_1_0. */
export interface BufferCreateInfo {
  /** `const void* pNext` */
  next?: {
    BufferUsageFlags2CreateInfo?: vk.Link<vk.BufferUsageFlags2CreateInfo>;
    DedicatedAllocationBufferCreateInfoNV?: vk.Link<vk.DedicatedAllocationBufferCreateInfoNV>;
    ExternalMemoryBufferCreateInfo?: vk.Link<vk.ExternalMemoryBufferCreateInfo>;
    BufferOpaqueCaptureAddressCreateInfo?: vk.Link<vk.BufferOpaqueCaptureAddressCreateInfo>;
    BufferDeviceAddressCreateInfoEXT?: vk.Link<vk.BufferDeviceAddressCreateInfoEXT>;
    VideoProfileListInfoKHR?: vk.Link<vk.VideoProfileListInfoKHR>;
    OpaqueCaptureDescriptorDataCreateInfoEXT?: vk.Link<vk.OpaqueCaptureDescriptorDataCreateInfoEXT>;
  };
  /** `VkBufferCreateFlags flags` */
  flags?: vk.BufferCreate;
  /** `VkDeviceSize size` */
  size?: vk.Int64;
  /** `VkBufferUsageFlags usage` */
  usage?: vk.BufferUsage;
  /** `VkSharingMode sharingMode` */
  sharingMode?: vk.SharingMode;
  /** `uint32_t queueFamilyIndexCount` */
  queueFamilyIndexCount?: number;
  /** `const uint32_t* pQueueFamilyIndices` */
  queueFamilyIndices?: ArrayLike<number>;
}

/** `VkBufferViewCreateInfo`, from VK_VERSION_1_0. */
export interface BufferViewCreateInfo {
  /** `const void* pNext` */
  next?: {
    BufferUsageFlags2CreateInfo?: vk.Link<vk.BufferUsageFlags2CreateInfo>;
  };
  /** `VkBufferViewCreateFlags flags` */
  flags?: number;
  /** `VkBuffer buffer` */
  buffer: vk.Buffer;
  /** `VkFormat format` */
  format?: vk.Format;
  /** `VkDeviceSize offset` */
  offset?: vk.Int64;
  /** `VkDeviceSize range`, by default all */
  range?: vk.Int64;
}

/** `VkImageSubresource`, from VK_VERSION_1_0. */
export interface ImageSubresource {
  /** `VkImageAspectFlags aspectMask` */
  aspectMask?: vk.ImageAspect;
  /** `uint32_t mipLevel` */
  mipLevel?: number;
  /** `uint32_t arrayLayer` */
  arrayLayer?: number;
}

/** `VkImageSubresourceLayers`, from VK_VERSION_1_0. */
export interface ImageSubresourceLayers {
  /** `VkImageAspectFlags aspectMask` */
  aspectMask?: vk.ImageAspect;
  /** `uint32_t mipLevel` */
  mipLevel?: number;
  /** `uint32_t baseArrayLayer` */
  baseArrayLayer?: number;
  /** `uint32_t layerCount`, by default 1 */
  layerCount?: number;
}

/** `VkImageSubresourceRange`, from VK_VERSION_1_0. */
export interface ImageSubresourceRange {
  /** `VkImageAspectFlags aspectMask` */
  aspectMask?: vk.ImageAspect;
  /** `uint32_t baseMipLevel` */
  baseMipLevel?: number;
  /** `uint32_t levelCount`, by default all */
  levelCount?: number;
  /** `uint32_t baseArrayLayer` */
  baseArrayLayer?: number;
  /** `uint32_t layerCount`, by default all */
  layerCount?: number;
}

/** `VkMemoryBarrier`, from VK_VERSION_1_0. */
export interface MemoryBarrier {
  /** `VkAccessFlags srcAccessMask` */
  srcAccessMask?: vk.Access;
  /** `VkAccessFlags dstAccessMask` */
  dstAccessMask?: vk.Access;
}

/** `VkBufferMemoryBarrier`, from VK_VERSION_1_0. */
export interface BufferMemoryBarrier {
  /** `const void* pNext` */
  next?: {
    ExternalMemoryAcquireUnmodifiedEXT?: vk.Link<vk.ExternalMemoryAcquireUnmodifiedEXT>;
  };
  /** `VkAccessFlags srcAccessMask` */
  srcAccessMask?: vk.Access;
  /** `VkAccessFlags dstAccessMask` */
  dstAccessMask?: vk.Access;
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

/** `VkImageMemoryBarrier`, from VK_VERSION_1_0. */
export interface ImageMemoryBarrier {
  /** `const void* pNext` */
  next?: {
    SampleLocationsInfoEXT?: vk.Link<vk.SampleLocationsInfoEXT>;
    ExternalMemoryAcquireUnmodifiedEXT?: vk.Link<vk.ExternalMemoryAcquireUnmodifiedEXT>;
  };
  /** `VkAccessFlags srcAccessMask` */
  srcAccessMask?: vk.Access;
  /** `VkAccessFlags dstAccessMask` */
  dstAccessMask?: vk.Access;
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

/** `VkImageCreateInfo`, from VK_VERSION_1_0. */
export interface ImageCreateInfo {
  /** `const void* pNext` */
  next?: {
    ImageCreateFlags2CreateInfoKHR?: vk.Link<vk.ImageCreateFlags2CreateInfoKHR>;
    ImageUsageFlags2CreateInfoKHR?: vk.Link<vk.ImageUsageFlags2CreateInfoKHR>;
    DedicatedAllocationImageCreateInfoNV?: vk.Link<vk.DedicatedAllocationImageCreateInfoNV>;
    ExternalMemoryImageCreateInfoNV?: vk.Link<vk.ExternalMemoryImageCreateInfoNV>;
    ExternalMemoryImageCreateInfo?: vk.Link<vk.ExternalMemoryImageCreateInfo>;
    ImageSwapchainCreateInfoKHR?: vk.Link<vk.ImageSwapchainCreateInfoKHR>;
    ImageFormatListCreateInfo?: vk.Link<vk.ImageFormatListCreateInfo>;
    ImageDrmFormatModifierListCreateInfoEXT?: vk.Link<vk.ImageDrmFormatModifierListCreateInfoEXT>;
    ImageDrmFormatModifierExplicitCreateInfoEXT?: vk.Link<vk.ImageDrmFormatModifierExplicitCreateInfoEXT>;
    ImageStencilUsageCreateInfo?: vk.Link<vk.ImageStencilUsageCreateInfo>;
    ImageStencilUsage2CreateInfoKHR?: vk.Link<vk.ImageStencilUsage2CreateInfoKHR>;
    VideoProfileListInfoKHR?: vk.Link<vk.VideoProfileListInfoKHR>;
    OpaqueCaptureDescriptorDataCreateInfoEXT?: vk.Link<vk.OpaqueCaptureDescriptorDataCreateInfoEXT>;
    ImageCompressionControlEXT?: vk.Link<vk.ImageCompressionControlEXT>;
    OpticalFlowImageFormatInfoNV?: vk.Link<vk.OpticalFlowImageFormatInfoNV>;
    ImageAlignmentControlCreateInfoMESA?: vk.Link<vk.ImageAlignmentControlCreateInfoMESA>;
    OpaqueCaptureDataCreateInfoEXT?: vk.Link<vk.OpaqueCaptureDataCreateInfoEXT>;
    DataGraphOpticalFlowImageFormatInfoARM?: vk.Link<vk.DataGraphOpticalFlowImageFormatInfoARM>;
    ImageTilingControlCreateInfoEXT?: vk.Link<vk.ImageTilingControlCreateInfoEXT>;
  };
  /** `VkImageCreateFlags flags` */
  flags?: vk.ImageCreate;
  /** `VkImageType imageType` */
  imageType?: vk.ImageType;
  /** `VkFormat format` */
  format?: vk.Format;
  /** `VkExtent3D extent` */
  extent?: vk.Extent3D;
  /** `uint32_t mipLevels`, by default 1 */
  mipLevels?: number;
  /** `uint32_t arrayLayers`, by default 1 */
  arrayLayers?: number;
  /** `VkSampleCountFlagBits samples`, by default 1 */
  samples?: vk.SampleCount;
  /** `VkImageTiling tiling` */
  tiling?: vk.ImageTiling;
  /** `VkImageUsageFlags usage` */
  usage?: vk.ImageUsage;
  /** `VkSharingMode sharingMode` */
  sharingMode?: vk.SharingMode;
  /** `uint32_t queueFamilyIndexCount` */
  queueFamilyIndexCount?: number;
  /** `const uint32_t* pQueueFamilyIndices` */
  queueFamilyIndices?: ArrayLike<number>;
  /** `VkImageLayout initialLayout` */
  initialLayout?: vk.ImageLayout;
}

/** `VkSubresourceLayout`, from VK_VERSION_1_0. */
export interface SubresourceLayout {
  /** `VkDeviceSize offset` */
  offset?: vk.Int64;
  /** `VkDeviceSize size` */
  size?: vk.Int64;
  /** `VkDeviceSize rowPitch` */
  rowPitch?: vk.Int64;
  /** `VkDeviceSize arrayPitch` */
  arrayPitch?: vk.Int64;
  /** `VkDeviceSize depthPitch` */
  depthPitch?: vk.Int64;
}

/** `VkImageViewCreateInfo`, from VK_VERSION_1_0. */
export interface ImageViewCreateInfo {
  /** `const void* pNext` */
  next?: {
    ImageViewUsageCreateInfo?: vk.Link<vk.ImageViewUsageCreateInfo>;
    ImageViewUsage2CreateInfoKHR?: vk.Link<vk.ImageViewUsage2CreateInfoKHR>;
    ImageViewSlicedCreateInfoEXT?: vk.Link<vk.ImageViewSlicedCreateInfoEXT>;
    SamplerYcbcrConversionInfo?: vk.Link<vk.SamplerYcbcrConversionInfo>;
    ImageViewASTCDecodeModeEXT?: vk.Link<vk.ImageViewASTCDecodeModeEXT>;
    OpaqueCaptureDescriptorDataCreateInfoEXT?: vk.Link<vk.OpaqueCaptureDescriptorDataCreateInfoEXT>;
    ImageViewMinLodCreateInfoEXT?: vk.Link<vk.ImageViewMinLodCreateInfoEXT>;
    ImageViewSampleWeightCreateInfoQCOM?: vk.Link<vk.ImageViewSampleWeightCreateInfoQCOM>;
  };
  /** `VkImageViewCreateFlags flags` */
  flags?: vk.ImageViewCreate;
  /** `VkImage image` */
  image: vk.Image;
  /** `VkImageViewType viewType` */
  viewType?: vk.ImageViewType;
  /** `VkFormat format` */
  format?: vk.Format;
  /** `VkComponentMapping components` */
  components?: vk.ComponentMapping;
  /** `VkImageSubresourceRange subresourceRange` */
  subresourceRange?: vk.ImageSubresourceRange;
}

/** `VkBufferCopy`, from VK_VERSION_1_0. */
export interface BufferCopy {
  /** `VkDeviceSize srcOffset` */
  srcOffset?: vk.Int64;
  /** `VkDeviceSize dstOffset` */
  dstOffset?: vk.Int64;
  /** `VkDeviceSize size` */
  size?: vk.Int64;
}

/** `VkSparseMemoryBind`, from VK_VERSION_1_0. */
export interface SparseMemoryBind {
  /** `VkDeviceSize resourceOffset` */
  resourceOffset?: vk.Int64;
  /** `VkDeviceSize size` */
  size?: vk.Int64;
  /** `VkDeviceMemory memory` */
  memory?: vk.DeviceMemory | null;
  /** `VkDeviceSize memoryOffset` */
  memoryOffset?: vk.Int64;
  /** `VkSparseMemoryBindFlags flags` */
  flags?: vk.SparseMemoryBindFlags;
}

/** `VkSparseImageMemoryBind`, from VK_VERSION_1_0. */
export interface SparseImageMemoryBind {
  /** `VkImageSubresource subresource` */
  subresource?: vk.ImageSubresource;
  /** `VkOffset3D offset` */
  offset?: vk.Offset3D;
  /** `VkExtent3D extent` */
  extent?: vk.Extent3D;
  /** `VkDeviceMemory memory` */
  memory?: vk.DeviceMemory | null;
  /** `VkDeviceSize memoryOffset` */
  memoryOffset?: vk.Int64;
  /** `VkSparseMemoryBindFlags flags` */
  flags?: vk.SparseMemoryBindFlags;
}

/** `VkSparseBufferMemoryBindInfo`, from VK_VERSION_1_0. */
export interface SparseBufferMemoryBindInfo {
  /** `VkBuffer buffer` */
  buffer: vk.Buffer;
  /** `const VkSparseMemoryBind* pBinds` */
  binds?: ReadonlyArray<vk.SparseMemoryBind>;
}

/** `VkSparseImageOpaqueMemoryBindInfo`, from VK_VERSION_1_0. */
export interface SparseImageOpaqueMemoryBindInfo {
  /** `VkImage image` */
  image: vk.Image;
  /** `const VkSparseMemoryBind* pBinds` */
  binds?: ReadonlyArray<vk.SparseMemoryBind>;
}

/** `VkSparseImageMemoryBindInfo`, from VK_VERSION_1_0. */
export interface SparseImageMemoryBindInfo {
  /** `VkImage image` */
  image: vk.Image;
  /** `const VkSparseImageMemoryBind* pBinds` */
  binds?: ReadonlyArray<vk.SparseImageMemoryBind>;
}

/** `VkBindSparseInfo`, from VK_VERSION_1_0. */
export interface BindSparseInfo {
  /** `const void* pNext` */
  next?: {
    DeviceGroupBindSparseInfo?: vk.Link<vk.DeviceGroupBindSparseInfo>;
    TimelineSemaphoreSubmitInfo?: vk.Link<vk.TimelineSemaphoreSubmitInfo>;
    FrameBoundaryEXT?: vk.Link<vk.FrameBoundaryEXT>;
    FrameBoundaryTensorsARM?: vk.Link<vk.FrameBoundaryTensorsARM>;
  };
  /** `const VkSemaphore* pWaitSemaphores` */
  waitSemaphores?: ReadonlyArray<vk.Semaphore | null>;
  /** `const VkSparseBufferMemoryBindInfo* pBufferBinds` */
  bufferBinds?: ReadonlyArray<vk.SparseBufferMemoryBindInfo>;
  /** `const VkSparseImageOpaqueMemoryBindInfo* pImageOpaqueBinds` */
  imageOpaqueBinds?: ReadonlyArray<vk.SparseImageOpaqueMemoryBindInfo>;
  /** `const VkSparseImageMemoryBindInfo* pImageBinds` */
  imageBinds?: ReadonlyArray<vk.SparseImageMemoryBindInfo>;
  /** `const VkSemaphore* pSignalSemaphores` */
  signalSemaphores?: ReadonlyArray<vk.Semaphore | null>;
}

/** `VkImageCopy`, from VK_VERSION_1_0. */
export interface ImageCopy {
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

/** `VkImageBlit`, from VK_VERSION_1_0. */
export interface ImageBlit {
  /** `VkImageSubresourceLayers srcSubresource` */
  srcSubresource?: vk.ImageSubresourceLayers;
  /** `VkOffset3D srcOffsets[2]` */
  srcOffsets?: ReadonlyArray<vk.Offset3D>;
  /** `VkImageSubresourceLayers dstSubresource` */
  dstSubresource?: vk.ImageSubresourceLayers;
  /** `VkOffset3D dstOffsets[2]` */
  dstOffsets?: ReadonlyArray<vk.Offset3D>;
}

/** `VkBufferImageCopy`, from VK_VERSION_1_0. */
export interface BufferImageCopy {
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

/** `VkImageResolve`, from VK_VERSION_1_0. */
export interface ImageResolve {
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

/** `VkShaderModuleCreateInfo`, from VK_VERSION_1_0. */
export interface ShaderModuleCreateInfo {
  /** `const void* pNext` */
  next?: {
    ValidationFeaturesEXT?: vk.Link<vk.ValidationFeaturesEXT>;
    ShaderModuleValidationCacheCreateInfoEXT?: vk.Link<vk.ShaderModuleValidationCacheCreateInfoEXT>;
  };
  /** `VkShaderModuleCreateFlags flags` */
  flags?: number;
  /** `const uint32_t* pCode` */
  code?: ArrayLike<number>;
}

/** `VkDescriptorSetLayoutBinding`, from VK_VERSION_1_0. */
export interface DescriptorSetLayoutBinding {
  /** `uint32_t binding` */
  binding?: number;
  /** `VkDescriptorType descriptorType` */
  descriptorType?: vk.DescriptorType;
  /** `uint32_t descriptorCount`, by default 1 */
  descriptorCount?: number;
  /** `VkShaderStageFlags stageFlags` */
  stageFlags?: vk.ShaderStage;
  /** `const VkSampler* pImmutableSamplers` */
  immutableSamplers?: ReadonlyArray<vk.Sampler | null>;
}

/** `VkDescriptorSetLayoutCreateInfo`, from VK_VERSION_1_0. */
export interface DescriptorSetLayoutCreateInfo {
  /** `const void* pNext` */
  next?: {
    DescriptorSetLayoutBindingFlagsCreateInfo?: vk.Link<vk.DescriptorSetLayoutBindingFlagsCreateInfo>;
    MutableDescriptorTypeCreateInfoEXT?: vk.Link<vk.MutableDescriptorTypeCreateInfoEXT>;
  };
  /** `VkDescriptorSetLayoutCreateFlags flags` */
  flags?: vk.DescriptorSetLayoutCreate;
  /** `const VkDescriptorSetLayoutBinding* pBindings` */
  bindings?: ReadonlyArray<vk.DescriptorSetLayoutBinding>;
}

/** `VkDescriptorPoolSize`, from VK_VERSION_1_0. */
export interface DescriptorPoolSize {
  /** `VkDescriptorType type` */
  type?: vk.DescriptorType;
  /** `uint32_t descriptorCount` */
  descriptorCount?: number;
}

/** `VkDescriptorPoolCreateInfo`, from VK_VERSION_1_0. */
export interface DescriptorPoolCreateInfo {
  /** `const void* pNext` */
  next?: {
    DescriptorPoolInlineUniformBlockCreateInfo?: vk.Link<vk.DescriptorPoolInlineUniformBlockCreateInfo>;
    MutableDescriptorTypeCreateInfoEXT?: vk.Link<vk.MutableDescriptorTypeCreateInfoEXT>;
    DataGraphProcessingEngineCreateInfoARM?: vk.Link<vk.DataGraphProcessingEngineCreateInfoARM>;
  };
  /** `VkDescriptorPoolCreateFlags flags` */
  flags?: vk.DescriptorPoolCreate;
  /** `uint32_t maxSets` */
  maxSets?: number;
  /** `const VkDescriptorPoolSize* pPoolSizes` */
  poolSizes?: ReadonlyArray<vk.DescriptorPoolSize>;
}

/** `VkDescriptorSetAllocateInfo`, from VK_VERSION_1_0. */
export interface DescriptorSetAllocateInfo {
  /** `const void* pNext` */
  next?: {
    DescriptorSetVariableDescriptorCountAllocateInfo?: vk.Link<vk.DescriptorSetVariableDescriptorCountAllocateInfo>;
  };
  /** `VkDescriptorPool descriptorPool` */
  descriptorPool: vk.DescriptorPool;
  /** `const VkDescriptorSetLayout* pSetLayouts` */
  setLayouts?: ReadonlyArray<vk.DescriptorSetLayout | null>;
}

/** `VkSpecializationMapEntry`, from VK_VERSION_1_0. */
export interface SpecializationMapEntry {
  /** `uint32_t constantID` */
  constantID?: number;
  /** `uint32_t offset` */
  offset?: number;
  /** `size_t size` */
  size?: vk.Int64;
}

/** `VkSpecializationInfo`, from VK_VERSION_1_0. */
export interface SpecializationInfo {
  /** `const VkSpecializationMapEntry* pMapEntries` */
  mapEntries?: ReadonlyArray<vk.SpecializationMapEntry>;
  /** `const void* pData` */
  data?: ArrayBufferView;
}

/** `VkPipelineShaderStageCreateInfo`, from VK_VERSION_1_0. */
export interface PipelineShaderStageCreateInfo {
  /** `const void* pNext` */
  next?: {
    ShaderModuleCreateInfo?: vk.Link<vk.ShaderModuleCreateInfo>;
    ValidationFeaturesEXT?: vk.Link<vk.ValidationFeaturesEXT>;
    ShaderModuleValidationCacheCreateInfoEXT?: vk.Link<vk.ShaderModuleValidationCacheCreateInfoEXT>;
    DebugUtilsObjectNameInfoEXT?: vk.Link<vk.DebugUtilsObjectNameInfoEXT>;
    PipelineShaderStageRequiredSubgroupSizeCreateInfo?: vk.Link<vk.PipelineShaderStageRequiredSubgroupSizeCreateInfo>;
    PipelineShaderStageModuleIdentifierCreateInfoEXT?: vk.Link<vk.PipelineShaderStageModuleIdentifierCreateInfoEXT>;
    PipelineRobustnessCreateInfo?: vk.Link<vk.PipelineRobustnessCreateInfo>;
    PipelineShaderStageNodeCreateInfoAMDX?: vk.Link<vk.PipelineShaderStageNodeCreateInfoAMDX>;
    ShaderDescriptorSetAndBindingMappingInfoEXT?: vk.Link<vk.ShaderDescriptorSetAndBindingMappingInfoEXT>;
  };
  /** `VkPipelineShaderStageCreateFlags flags` */
  flags?: vk.PipelineShaderStageCreate;
  /** `VkShaderStageFlagBits stage` */
  stage?: vk.ShaderStage;
  /** `VkShaderModule module` */
  module?: vk.ShaderModule | null;
  /** `const char* pName`, by default "main" */
  name?: string;
  /** `const VkSpecializationInfo* pSpecializationInfo` */
  specializationInfo?: vk.SpecializationInfo;
}

/** `VkComputePipelineCreateInfo`, from VK_VERSION_1_0. */
export interface ComputePipelineCreateInfo {
  /** `const void* pNext` */
  next?: {
    ComputePipelineIndirectBufferInfoNV?: vk.Link<vk.ComputePipelineIndirectBufferInfoNV>;
    PipelineCreateFlags2CreateInfo?: vk.Link<vk.PipelineCreateFlags2CreateInfo>;
    PipelineBinaryInfoKHR?: vk.Link<vk.PipelineBinaryInfoKHR>;
    ValidationFeaturesEXT?: vk.Link<vk.ValidationFeaturesEXT>;
    PipelineCreationFeedbackCreateInfo?: vk.Link<vk.PipelineCreationFeedbackCreateInfo>;
    SubpassShadingPipelineCreateInfoHUAWEI?: vk.Link<vk.SubpassShadingPipelineCreateInfoHUAWEI>;
    PipelineCompilerControlCreateInfoAMD?: vk.Link<vk.PipelineCompilerControlCreateInfoAMD>;
    PipelineRobustnessCreateInfo?: vk.Link<vk.PipelineRobustnessCreateInfo>;
  };
  /** `VkPipelineCreateFlags flags` */
  flags?: vk.PipelineCreate;
  /** `VkPipelineShaderStageCreateInfo stage` */
  stage?: vk.PipelineShaderStageCreateInfo;
  /** `VkPipelineLayout layout` */
  layout?: vk.PipelineLayout | null;
  /** `VkPipeline basePipelineHandle` */
  basePipelineHandle?: vk.Pipeline | null;
  /** `int32_t basePipelineIndex` */
  basePipelineIndex?: number;
}

/** `VkVertexInputBindingDescription`, from VK_VERSION_1_0. */
export interface VertexInputBindingDescription {
  /** `uint32_t binding` */
  binding?: number;
  /** `uint32_t stride` */
  stride?: number;
  /** `VkVertexInputRate inputRate` */
  inputRate?: vk.VertexInputRate;
}

/** `VkVertexInputAttributeDescription`, from VK_VERSION_1_0. */
export interface VertexInputAttributeDescription {
  /** `uint32_t location` */
  location?: number;
  /** `uint32_t binding` */
  binding?: number;
  /** `VkFormat format` */
  format?: vk.Format;
  /** `uint32_t offset` */
  offset?: number;
}

/** `VkPipelineVertexInputStateCreateInfo`, from VK_VERSION_1_0. */
export interface PipelineVertexInputStateCreateInfo {
  /** `const void* pNext` */
  next?: {
    PipelineVertexInputDivisorStateCreateInfo?: vk.Link<vk.PipelineVertexInputDivisorStateCreateInfo>;
  };
  /** `VkPipelineVertexInputStateCreateFlags flags` */
  flags?: number;
  /** `const VkVertexInputBindingDescription* pVertexBindingDescriptions` */
  vertexBindingDescriptions?: ReadonlyArray<vk.VertexInputBindingDescription>;
  /** `const VkVertexInputAttributeDescription* pVertexAttributeDescriptions` */
  vertexAttributeDescriptions?: ReadonlyArray<vk.VertexInputAttributeDescription>;
}

/** `VkPipelineInputAssemblyStateCreateInfo`, from VK_VERSION_1_0. */
export interface PipelineInputAssemblyStateCreateInfo {
  /** `VkPipelineInputAssemblyStateCreateFlags flags` */
  flags?: number;
  /** `VkPrimitiveTopology topology` */
  topology?: vk.PrimitiveTopology;
  /** `VkBool32 primitiveRestartEnable` */
  primitiveRestartEnable?: boolean;
}

/** `VkPipelineTessellationStateCreateInfo`, from VK_VERSION_1_0. */
export interface PipelineTessellationStateCreateInfo {
  /** `const void* pNext` */
  next?: {
    PipelineTessellationDomainOriginStateCreateInfo?: vk.Link<vk.PipelineTessellationDomainOriginStateCreateInfo>;
  };
  /** `VkPipelineTessellationStateCreateFlags flags` */
  flags?: number;
  /** `uint32_t patchControlPoints` */
  patchControlPoints?: number;
}

/** `VkPipelineViewportStateCreateInfo`, from VK_VERSION_1_0. */
export interface PipelineViewportStateCreateInfo {
  /** `const void* pNext` */
  next?: {
    PipelineViewportWScalingStateCreateInfoNV?: vk.Link<vk.PipelineViewportWScalingStateCreateInfoNV>;
    PipelineViewportSwizzleStateCreateInfoNV?: vk.Link<vk.PipelineViewportSwizzleStateCreateInfoNV>;
    PipelineViewportExclusiveScissorStateCreateInfoNV?: vk.Link<vk.PipelineViewportExclusiveScissorStateCreateInfoNV>;
    PipelineViewportShadingRateImageStateCreateInfoNV?: vk.Link<vk.PipelineViewportShadingRateImageStateCreateInfoNV>;
    PipelineViewportCoarseSampleOrderStateCreateInfoNV?: vk.Link<vk.PipelineViewportCoarseSampleOrderStateCreateInfoNV>;
    PipelineViewportDepthClipControlCreateInfoEXT?: vk.Link<vk.PipelineViewportDepthClipControlCreateInfoEXT>;
    PipelineViewportDepthClampControlCreateInfoEXT?: vk.Link<vk.PipelineViewportDepthClampControlCreateInfoEXT>;
  };
  /** `VkPipelineViewportStateCreateFlags flags` */
  flags?: number;
  /** `uint32_t viewportCount`, by default 1 */
  viewportCount?: number;
  /** `const VkViewport* pViewports` */
  viewports?: ReadonlyArray<vk.Viewport>;
  /** `uint32_t scissorCount`, by default 1 */
  scissorCount?: number;
  /** `const VkRect2D* pScissors` */
  scissors?: ReadonlyArray<vk.Rect2D>;
}

/** `VkPipelineRasterizationStateCreateInfo`, from VK_VERSION_1_0. */
export interface PipelineRasterizationStateCreateInfo {
  /** `const void* pNext` */
  next?: {
    PipelineRasterizationStateRasterizationOrderAMD?: vk.Link<vk.PipelineRasterizationStateRasterizationOrderAMD>;
    PipelineRasterizationConservativeStateCreateInfoEXT?: vk.Link<vk.PipelineRasterizationConservativeStateCreateInfoEXT>;
    PipelineRasterizationStateStreamCreateInfoEXT?: vk.Link<vk.PipelineRasterizationStateStreamCreateInfoEXT>;
    PipelineRasterizationDepthClipStateCreateInfoEXT?: vk.Link<vk.PipelineRasterizationDepthClipStateCreateInfoEXT>;
    PipelineRasterizationLineStateCreateInfo?: vk.Link<vk.PipelineRasterizationLineStateCreateInfo>;
    PipelineRasterizationProvokingVertexStateCreateInfoEXT?: vk.Link<vk.PipelineRasterizationProvokingVertexStateCreateInfoEXT>;
    DepthBiasRepresentationInfoEXT?: vk.Link<vk.DepthBiasRepresentationInfoEXT>;
  };
  /** `VkPipelineRasterizationStateCreateFlags flags` */
  flags?: number;
  /** `VkBool32 depthClampEnable` */
  depthClampEnable?: boolean;
  /** `VkBool32 rasterizerDiscardEnable` */
  rasterizerDiscardEnable?: boolean;
  /** `VkPolygonMode polygonMode` */
  polygonMode?: vk.PolygonMode;
  /** `VkCullModeFlags cullMode` */
  cullMode?: vk.CullMode;
  /** `VkFrontFace frontFace` */
  frontFace?: vk.FrontFace;
  /** `VkBool32 depthBiasEnable` */
  depthBiasEnable?: boolean;
  /** `float depthBiasConstantFactor` */
  depthBiasConstantFactor?: number;
  /** `float depthBiasClamp` */
  depthBiasClamp?: number;
  /** `float depthBiasSlopeFactor` */
  depthBiasSlopeFactor?: number;
  /** `float lineWidth`, by default 1 */
  lineWidth?: number;
}

/** `VkPipelineMultisampleStateCreateInfo`, from VK_VERSION_1_0. */
export interface PipelineMultisampleStateCreateInfo {
  /** `const void* pNext` */
  next?: {
    PipelineCoverageToColorStateCreateInfoNV?: vk.Link<vk.PipelineCoverageToColorStateCreateInfoNV>;
    PipelineSampleLocationsStateCreateInfoEXT?: vk.Link<vk.PipelineSampleLocationsStateCreateInfoEXT>;
    PipelineCoverageModulationStateCreateInfoNV?: vk.Link<vk.PipelineCoverageModulationStateCreateInfoNV>;
    PipelineCoverageReductionStateCreateInfoNV?: vk.Link<vk.PipelineCoverageReductionStateCreateInfoNV>;
  };
  /** `VkPipelineMultisampleStateCreateFlags flags` */
  flags?: number;
  /** `VkSampleCountFlagBits rasterizationSamples`, by default 1 */
  rasterizationSamples?: vk.SampleCount;
  /** `VkBool32 sampleShadingEnable` */
  sampleShadingEnable?: boolean;
  /** `float minSampleShading` */
  minSampleShading?: number;
  /** `const VkSampleMask* pSampleMask` */
  sampleMask?: ArrayLike<number>;
  /** `VkBool32 alphaToCoverageEnable` */
  alphaToCoverageEnable?: boolean;
  /** `VkBool32 alphaToOneEnable` */
  alphaToOneEnable?: boolean;
}

/** `VkPipelineColorBlendAttachmentState`, from VK_VERSION_1_0. */
export interface PipelineColorBlendAttachmentState {
  /** `VkBool32 blendEnable` */
  blendEnable?: boolean;
  /** `VkBlendFactor srcColorBlendFactor` */
  srcColorBlendFactor?: vk.BlendFactor;
  /** `VkBlendFactor dstColorBlendFactor` */
  dstColorBlendFactor?: vk.BlendFactor;
  /** `VkBlendOp colorBlendOp` */
  colorBlendOp?: vk.BlendOp;
  /** `VkBlendFactor srcAlphaBlendFactor` */
  srcAlphaBlendFactor?: vk.BlendFactor;
  /** `VkBlendFactor dstAlphaBlendFactor` */
  dstAlphaBlendFactor?: vk.BlendFactor;
  /** `VkBlendOp alphaBlendOp` */
  alphaBlendOp?: vk.BlendOp;
  /** `VkColorComponentFlags colorWriteMask`, by default 15 */
  colorWriteMask?: vk.ColorComponent;
}

/** `VkPipelineColorBlendStateCreateInfo`, from VK_VERSION_1_0. */
export interface PipelineColorBlendStateCreateInfo {
  /** `const void* pNext` */
  next?: {
    PipelineColorBlendAdvancedStateCreateInfoEXT?: vk.Link<vk.PipelineColorBlendAdvancedStateCreateInfoEXT>;
    PipelineColorWriteCreateInfoEXT?: vk.Link<vk.PipelineColorWriteCreateInfoEXT>;
  };
  /** `VkPipelineColorBlendStateCreateFlags flags` */
  flags?: vk.PipelineColorBlendStateCreate;
  /** `VkBool32 logicOpEnable` */
  logicOpEnable?: boolean;
  /** `VkLogicOp logicOp` */
  logicOp?: vk.LogicOp;
  /** `uint32_t attachmentCount` */
  attachmentCount?: number;
  /** `const VkPipelineColorBlendAttachmentState* pAttachments` */
  attachments?: ReadonlyArray<vk.PipelineColorBlendAttachmentState>;
  /** `float blendConstants[4]` */
  blendConstants?: ArrayLike<number>;
}

/** `VkPipelineDynamicStateCreateInfo`, from VK_VERSION_1_0. */
export interface PipelineDynamicStateCreateInfo {
  /** `VkPipelineDynamicStateCreateFlags flags` */
  flags?: number;
  /** `const VkDynamicState* pDynamicStates` */
  dynamicStates?: ReadonlyArray<vk.DynamicState>;
}

/** `VkStencilOpState`, from VK_VERSION_1_0. */
export interface StencilOpState {
  /** `VkStencilOp failOp` */
  failOp?: vk.StencilOp;
  /** `VkStencilOp passOp` */
  passOp?: vk.StencilOp;
  /** `VkStencilOp depthFailOp` */
  depthFailOp?: vk.StencilOp;
  /** `VkCompareOp compareOp` */
  compareOp?: vk.CompareOp;
  /** `uint32_t compareMask` */
  compareMask?: number;
  /** `uint32_t writeMask` */
  writeMask?: number;
  /** `uint32_t reference` */
  reference?: number;
}

/** `VkPipelineDepthStencilStateCreateInfo`, from VK_VERSION_1_0. */
export interface PipelineDepthStencilStateCreateInfo {
  /** `VkPipelineDepthStencilStateCreateFlags flags` */
  flags?: vk.PipelineDepthStencilStateCreate;
  /** `VkBool32 depthTestEnable` */
  depthTestEnable?: boolean;
  /** `VkBool32 depthWriteEnable` */
  depthWriteEnable?: boolean;
  /** `VkCompareOp depthCompareOp` */
  depthCompareOp?: vk.CompareOp;
  /** `VkBool32 depthBoundsTestEnable` */
  depthBoundsTestEnable?: boolean;
  /** `VkBool32 stencilTestEnable` */
  stencilTestEnable?: boolean;
  /** `VkStencilOpState front` */
  front?: vk.StencilOpState;
  /** `VkStencilOpState back` */
  back?: vk.StencilOpState;
  /** `float minDepthBounds` */
  minDepthBounds?: number;
  /** `float maxDepthBounds` */
  maxDepthBounds?: number;
}

/** `VkGraphicsPipelineCreateInfo`, from VK_VERSION_1_0. */
export interface GraphicsPipelineCreateInfo {
  /** `const void* pNext` */
  next?: {
    PipelineCreateFlags2CreateInfo?: vk.Link<vk.PipelineCreateFlags2CreateInfo>;
    PipelineBinaryInfoKHR?: vk.Link<vk.PipelineBinaryInfoKHR>;
    ValidationFeaturesEXT?: vk.Link<vk.ValidationFeaturesEXT>;
    GraphicsPipelineShaderGroupsCreateInfoNV?: vk.Link<vk.GraphicsPipelineShaderGroupsCreateInfoNV>;
    PipelineDiscardRectangleStateCreateInfoEXT?: vk.Link<vk.PipelineDiscardRectangleStateCreateInfoEXT>;
    PipelineRepresentativeFragmentTestStateCreateInfoNV?: vk.Link<vk.PipelineRepresentativeFragmentTestStateCreateInfoNV>;
    PipelineCreationFeedbackCreateInfo?: vk.Link<vk.PipelineCreationFeedbackCreateInfo>;
    PipelineCompilerControlCreateInfoAMD?: vk.Link<vk.PipelineCompilerControlCreateInfoAMD>;
    PipelineLibraryCreateInfoKHR?: vk.Link<vk.PipelineLibraryCreateInfoKHR>;
    PipelineFragmentShadingRateStateCreateInfoKHR?: vk.Link<vk.PipelineFragmentShadingRateStateCreateInfoKHR>;
    PipelineFragmentShadingRateEnumStateCreateInfoNV?: vk.Link<vk.PipelineFragmentShadingRateEnumStateCreateInfoNV>;
    CustomResolveCreateInfoEXT?: vk.Link<vk.CustomResolveCreateInfoEXT>;
    PipelineRenderingCreateInfo?: vk.Link<vk.PipelineRenderingCreateInfo>;
    AttachmentSampleCountInfoAMD?: vk.Link<vk.AttachmentSampleCountInfoAMD>;
    MultiviewPerViewAttributesInfoNVX?: vk.Link<vk.MultiviewPerViewAttributesInfoNVX>;
    GraphicsPipelineLibraryCreateInfoEXT?: vk.Link<vk.GraphicsPipelineLibraryCreateInfoEXT>;
    PipelineRobustnessCreateInfo?: vk.Link<vk.PipelineRobustnessCreateInfo>;
    RenderingAttachmentLocationInfo?: vk.Link<vk.RenderingAttachmentLocationInfo>;
    RenderingInputAttachmentIndexInfo?: vk.Link<vk.RenderingInputAttachmentIndexInfo>;
    PipelineFragmentDensityMapLayeredCreateInfoVALVE?: vk.Link<vk.PipelineFragmentDensityMapLayeredCreateInfoVALVE>;
  };
  /** `VkPipelineCreateFlags flags` */
  flags?: vk.PipelineCreate;
  /** `uint32_t stageCount` */
  stageCount?: number;
  /** `const VkPipelineShaderStageCreateInfo* pStages` */
  stages?: ReadonlyArray<vk.PipelineShaderStageCreateInfo>;
  /** `const VkPipelineVertexInputStateCreateInfo* pVertexInputState` */
  vertexInputState?: vk.PipelineVertexInputStateCreateInfo;
  /** `const VkPipelineInputAssemblyStateCreateInfo* pInputAssemblyState` */
  inputAssemblyState?: vk.PipelineInputAssemblyStateCreateInfo;
  /** `const VkPipelineTessellationStateCreateInfo* pTessellationState` */
  tessellationState?: vk.PipelineTessellationStateCreateInfo;
  /** `const VkPipelineViewportStateCreateInfo* pViewportState` */
  viewportState?: vk.PipelineViewportStateCreateInfo;
  /** `const VkPipelineRasterizationStateCreateInfo* pRasterizationState` */
  rasterizationState?: vk.PipelineRasterizationStateCreateInfo;
  /** `const VkPipelineMultisampleStateCreateInfo* pMultisampleState` */
  multisampleState?: vk.PipelineMultisampleStateCreateInfo;
  /** `const VkPipelineDepthStencilStateCreateInfo* pDepthStencilState` */
  depthStencilState?: vk.PipelineDepthStencilStateCreateInfo;
  /** `const VkPipelineColorBlendStateCreateInfo* pColorBlendState` */
  colorBlendState?: vk.PipelineColorBlendStateCreateInfo;
  /** `const VkPipelineDynamicStateCreateInfo* pDynamicState` */
  dynamicState?: vk.PipelineDynamicStateCreateInfo;
  /** `VkPipelineLayout layout` */
  layout?: vk.PipelineLayout | null;
  /** `VkRenderPass renderPass` */
  renderPass?: vk.RenderPass | null;
  /** `uint32_t subpass` */
  subpass?: number;
  /** `VkPipeline basePipelineHandle` */
  basePipelineHandle?: vk.Pipeline | null;
  /** `int32_t basePipelineIndex` */
  basePipelineIndex?: number;
}

/** `VkPipelineCacheCreateInfo`, from VK_VERSION_1_0. */
export interface PipelineCacheCreateInfo {
  /** `VkPipelineCacheCreateFlags flags` */
  flags?: vk.PipelineCacheCreate;
  /** `const void* pInitialData` */
  initialData?: ArrayBufferView;
}

/** `VkPipelineCacheHeaderVersionOne`, from VK_VERSION_1_0. */
export interface PipelineCacheHeaderVersionOne {
  /** `uint32_t headerSize` */
  headerSize?: number;
  /** `VkPipelineCacheHeaderVersion headerVersion` */
  headerVersion?: vk.PipelineCacheHeaderVersion;
  /** `uint32_t vendorID` */
  vendorID?: number;
  /** `uint32_t deviceID` */
  deviceID?: number;
  /** `uint8_t pipelineCacheUUID[VK_UUID_SIZE]` */
  pipelineCacheUUID?: ArrayLike<number>;
}

/** `VkPushConstantRange`, from VK_VERSION_1_0. */
export interface PushConstantRange {
  /** `VkShaderStageFlags stageFlags` */
  stageFlags?: vk.ShaderStage;
  /** `uint32_t offset` */
  offset?: number;
  /** `uint32_t size` */
  size?: number;
}

/** `VkPipelineLayoutCreateInfo`, from VK_VERSION_1_0. */
export interface PipelineLayoutCreateInfo {
  /** `VkPipelineLayoutCreateFlags flags` */
  flags?: vk.PipelineLayoutCreate;
  /** `const VkDescriptorSetLayout* pSetLayouts` */
  setLayouts?: ReadonlyArray<vk.DescriptorSetLayout | null>;
  /** `const VkPushConstantRange* pPushConstantRanges` */
  pushConstantRanges?: ReadonlyArray<vk.PushConstantRange>;
}

/** `VkSamplerCreateInfo`, from VK_VERSION_1_0. */
export interface SamplerCreateInfo {
  /** `const void* pNext` */
  next?: {
    SamplerYcbcrConversionInfo?: vk.Link<vk.SamplerYcbcrConversionInfo>;
    SamplerReductionModeCreateInfo?: vk.Link<vk.SamplerReductionModeCreateInfo>;
    DebugUtilsObjectNameInfoEXT?: vk.Link<vk.DebugUtilsObjectNameInfoEXT>;
    SamplerCustomBorderColorCreateInfoEXT?: vk.Link<vk.SamplerCustomBorderColorCreateInfoEXT>;
    SamplerBorderColorComponentMappingCreateInfoEXT?: vk.Link<vk.SamplerBorderColorComponentMappingCreateInfoEXT>;
    OpaqueCaptureDescriptorDataCreateInfoEXT?: vk.Link<vk.OpaqueCaptureDescriptorDataCreateInfoEXT>;
    SamplerCubicWeightsCreateInfoQCOM?: vk.Link<vk.SamplerCubicWeightsCreateInfoQCOM>;
    SamplerBlockMatchWindowCreateInfoQCOM?: vk.Link<vk.SamplerBlockMatchWindowCreateInfoQCOM>;
    SamplerCustomBorderColorIndexCreateInfoEXT?: vk.Link<vk.SamplerCustomBorderColorIndexCreateInfoEXT>;
  };
  /** `VkSamplerCreateFlags flags` */
  flags?: vk.SamplerCreate;
  /** `VkFilter magFilter` */
  magFilter?: vk.Filter;
  /** `VkFilter minFilter` */
  minFilter?: vk.Filter;
  /** `VkSamplerMipmapMode mipmapMode` */
  mipmapMode?: vk.SamplerMipmapMode;
  /** `VkSamplerAddressMode addressModeU` */
  addressModeU?: vk.SamplerAddressMode;
  /** `VkSamplerAddressMode addressModeV` */
  addressModeV?: vk.SamplerAddressMode;
  /** `VkSamplerAddressMode addressModeW` */
  addressModeW?: vk.SamplerAddressMode;
  /** `float mipLodBias` */
  mipLodBias?: number;
  /** `VkBool32 anisotropyEnable` */
  anisotropyEnable?: boolean;
  /** `float maxAnisotropy` */
  maxAnisotropy?: number;
  /** `VkBool32 compareEnable` */
  compareEnable?: boolean;
  /** `VkCompareOp compareOp` */
  compareOp?: vk.CompareOp;
  /** `float minLod` */
  minLod?: number;
  /** `float maxLod` */
  maxLod?: number;
  /** `VkBorderColor borderColor` */
  borderColor?: vk.BorderColor;
  /** `VkBool32 unnormalizedCoordinates` */
  unnormalizedCoordinates?: boolean;
}

/** `VkCommandPoolCreateInfo`, from VK_VERSION_1_0. */
export interface CommandPoolCreateInfo {
  /** `const void* pNext` */
  next?: {
    DataGraphProcessingEngineCreateInfoARM?: vk.Link<vk.DataGraphProcessingEngineCreateInfoARM>;
  };
  /** `VkCommandPoolCreateFlags flags` */
  flags?: vk.CommandPoolCreate;
  /** `uint32_t queueFamilyIndex` */
  queueFamilyIndex?: number;
}

/** `VkCommandBufferAllocateInfo`, from VK_VERSION_1_0. */
export interface CommandBufferAllocateInfo {
  /** `VkCommandPool commandPool` */
  commandPool: vk.CommandPool;
  /** `VkCommandBufferLevel level` */
  level?: vk.CommandBufferLevel;
  /** `uint32_t commandBufferCount`, by default 1 */
  commandBufferCount?: number;
}

/** `VkCommandBufferInheritanceInfo`, from VK_VERSION_1_0. */
export interface CommandBufferInheritanceInfo {
  /** `const void* pNext` */
  next?: {
    CommandBufferInheritanceConditionalRenderingInfoEXT?: vk.Link<vk.CommandBufferInheritanceConditionalRenderingInfoEXT>;
    CommandBufferInheritanceRenderPassTransformInfoQCOM?: vk.Link<vk.CommandBufferInheritanceRenderPassTransformInfoQCOM>;
    CustomResolveCreateInfoEXT?: vk.Link<vk.CustomResolveCreateInfoEXT>;
    CommandBufferInheritanceViewportScissorInfoNV?: vk.Link<vk.CommandBufferInheritanceViewportScissorInfoNV>;
    CommandBufferInheritanceRenderingInfo?: vk.Link<vk.CommandBufferInheritanceRenderingInfo>;
    AttachmentSampleCountInfoAMD?: vk.Link<vk.AttachmentSampleCountInfoAMD>;
    MultiviewPerViewAttributesInfoNVX?: vk.Link<vk.MultiviewPerViewAttributesInfoNVX>;
    TileMemoryBindInfoQCOM?: vk.Link<vk.TileMemoryBindInfoQCOM>;
    RenderingAttachmentLocationInfo?: vk.Link<vk.RenderingAttachmentLocationInfo>;
    RenderingInputAttachmentIndexInfo?: vk.Link<vk.RenderingInputAttachmentIndexInfo>;
    RenderPassTileShadingCreateInfoQCOM?: vk.Link<vk.RenderPassTileShadingCreateInfoQCOM>;
    CommandBufferInheritanceDescriptorHeapInfoEXT?: vk.Link<vk.CommandBufferInheritanceDescriptorHeapInfoEXT>;
  };
  /** `VkRenderPass renderPass` */
  renderPass?: vk.RenderPass | null;
  /** `uint32_t subpass` */
  subpass?: number;
  /** `VkFramebuffer framebuffer` */
  framebuffer?: vk.Framebuffer | null;
  /** `VkBool32 occlusionQueryEnable` */
  occlusionQueryEnable?: boolean;
  /** `VkQueryControlFlags queryFlags` */
  queryFlags?: vk.QueryControl;
  /** `VkQueryPipelineStatisticFlags pipelineStatistics` */
  pipelineStatistics?: vk.QueryPipelineStatistic;
}

/** `VkCommandBufferBeginInfo`, from VK_VERSION_1_0. */
export interface CommandBufferBeginInfo {
  /** `const void* pNext` */
  next?: {
    DeviceGroupCommandBufferBeginInfo?: vk.Link<vk.DeviceGroupCommandBufferBeginInfo>;
  };
  /** `VkCommandBufferUsageFlags flags` */
  flags?: vk.CommandBufferUsage;
  /** `const VkCommandBufferInheritanceInfo* pInheritanceInfo` */
  inheritanceInfo?: vk.CommandBufferInheritanceInfo;
}

/** `VkRenderPassBeginInfo`, from VK_VERSION_1_0. */
export interface RenderPassBeginInfo {
  /** `const void* pNext` */
  next?: {
    DeviceGroupRenderPassBeginInfo?: vk.Link<vk.DeviceGroupRenderPassBeginInfo>;
    RenderPassSampleLocationsBeginInfoEXT?: vk.Link<vk.RenderPassSampleLocationsBeginInfoEXT>;
    RenderPassAttachmentBeginInfo?: vk.Link<vk.RenderPassAttachmentBeginInfo>;
    RenderPassTransformBeginInfoQCOM?: vk.Link<vk.RenderPassTransformBeginInfoQCOM>;
    MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM?: vk.Link<vk.MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM>;
    RenderPassStripeBeginInfoARM?: vk.Link<vk.RenderPassStripeBeginInfoARM>;
    RenderPassPerformanceCountersByRegionBeginInfoARM?: vk.Link<vk.RenderPassPerformanceCountersByRegionBeginInfoARM>;
  };
  /** `VkRenderPass renderPass` */
  renderPass: vk.RenderPass;
  /** `VkFramebuffer framebuffer` */
  framebuffer: vk.Framebuffer;
  /** `VkRect2D renderArea` */
  renderArea?: vk.Rect2D;
  /** `uint32_t clearValueCount` */
  clearValueCount?: number;
  /** `const VkClearValue* pClearValues` */
  clearValues?: ReadonlyArray<vk.ClearValue>;
}

/** `VkClearColorValue`, from VK_VERSION_1_0. A union: give one member. */
export interface ClearColorValue {
  /** `float float32[4]` */
  float32?: ArrayLike<number>;
  /** `int32_t int32[4]` */
  int32?: ArrayLike<number>;
  /** `uint32_t uint32[4]` */
  uint32?: ArrayLike<number>;
}

/** `VkClearDepthStencilValue`, from VK_VERSION_1_0. */
export interface ClearDepthStencilValue {
  /** `float depth` */
  depth?: number;
  /** `uint32_t stencil` */
  stencil?: number;
}

/** `VkClearValue`, from VK_VERSION_1_0. A union: give one member. */
export interface ClearValue {
  /** `VkClearColorValue color` */
  color?: vk.ClearColorValue;
  /** `VkClearDepthStencilValue depthStencil` */
  depthStencil?: vk.ClearDepthStencilValue;
}

/** `VkClearAttachment`, from VK_VERSION_1_0. */
export interface ClearAttachment {
  /** `VkImageAspectFlags aspectMask` */
  aspectMask?: vk.ImageAspect;
  /** `uint32_t colorAttachment` */
  colorAttachment?: number;
  /** `VkClearValue clearValue` */
  clearValue?: vk.ClearValue;
}

/** `VkAttachmentDescription`, from VK_VERSION_1_0. */
export interface AttachmentDescription {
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

/** `VkAttachmentReference`, from VK_VERSION_1_0. */
export interface AttachmentReference {
  /** `uint32_t attachment` */
  attachment?: number;
  /** `VkImageLayout layout` */
  layout?: vk.ImageLayout;
}

/** `VkSubpassDescription`, from VK_VERSION_1_0. */
export interface SubpassDescription {
  /** `VkSubpassDescriptionFlags flags` */
  flags?: vk.SubpassDescriptionFlags;
  /** `VkPipelineBindPoint pipelineBindPoint` */
  pipelineBindPoint?: vk.PipelineBindPoint;
  /** `const VkAttachmentReference* pInputAttachments` */
  inputAttachments?: ReadonlyArray<vk.AttachmentReference>;
  /** `const VkAttachmentReference* pColorAttachments` */
  colorAttachments?: ReadonlyArray<vk.AttachmentReference>;
  /** `const VkAttachmentReference* pResolveAttachments` */
  resolveAttachments?: ReadonlyArray<vk.AttachmentReference>;
  /** `const VkAttachmentReference* pDepthStencilAttachment` */
  depthStencilAttachment?: vk.AttachmentReference;
  /** `const uint32_t* pPreserveAttachments` */
  preserveAttachments?: ArrayLike<number>;
}

/** `VkSubpassDependency`, from VK_VERSION_1_0. */
export interface SubpassDependency {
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
}

/** `VkRenderPassCreateInfo`, from VK_VERSION_1_0. */
export interface RenderPassCreateInfo {
  /** `const void* pNext` */
  next?: {
    RenderPassMultiviewCreateInfo?: vk.Link<vk.RenderPassMultiviewCreateInfo>;
    RenderPassInputAttachmentAspectCreateInfo?: vk.Link<vk.RenderPassInputAttachmentAspectCreateInfo>;
    RenderPassFragmentDensityMapCreateInfoEXT?: vk.Link<vk.RenderPassFragmentDensityMapCreateInfoEXT>;
    TileMemorySizeInfoQCOM?: vk.Link<vk.TileMemorySizeInfoQCOM>;
    RenderPassTileShadingCreateInfoQCOM?: vk.Link<vk.RenderPassTileShadingCreateInfoQCOM>;
  };
  /** `VkRenderPassCreateFlags flags` */
  flags?: vk.RenderPassCreate;
  /** `const VkAttachmentDescription* pAttachments` */
  attachments?: ReadonlyArray<vk.AttachmentDescription>;
  /** `const VkSubpassDescription* pSubpasses` */
  subpasses?: ReadonlyArray<vk.SubpassDescription>;
  /** `const VkSubpassDependency* pDependencies` */
  dependencies?: ReadonlyArray<vk.SubpassDependency>;
}

/** `VkEventCreateInfo`, from VK_VERSION_1_0. */
export interface EventCreateInfo {
  /** `VkEventCreateFlags flags` */
  flags?: vk.EventCreate;
}

/** `VkFenceCreateInfo`, from VK_VERSION_1_0. */
export interface FenceCreateInfo {
  /** `const void* pNext` */
  next?: {
    ExportFenceCreateInfo?: vk.Link<vk.ExportFenceCreateInfo>;
  };
  /** `VkFenceCreateFlags flags` */
  flags?: vk.FenceCreate;
}

/** `VkPhysicalDeviceFeatures`, from VK_VERSION_1_0. */
export interface PhysicalDeviceFeatures {
  /** `VkBool32 robustBufferAccess` */
  robustBufferAccess?: boolean;
  /** `VkBool32 fullDrawIndexUint32` */
  fullDrawIndexUint32?: boolean;
  /** `VkBool32 imageCubeArray` */
  imageCubeArray?: boolean;
  /** `VkBool32 independentBlend` */
  independentBlend?: boolean;
  /** `VkBool32 geometryShader` */
  geometryShader?: boolean;
  /** `VkBool32 tessellationShader` */
  tessellationShader?: boolean;
  /** `VkBool32 sampleRateShading` */
  sampleRateShading?: boolean;
  /** `VkBool32 dualSrcBlend` */
  dualSrcBlend?: boolean;
  /** `VkBool32 logicOp` */
  logicOp?: boolean;
  /** `VkBool32 multiDrawIndirect` */
  multiDrawIndirect?: boolean;
  /** `VkBool32 drawIndirectFirstInstance` */
  drawIndirectFirstInstance?: boolean;
  /** `VkBool32 depthClamp` */
  depthClamp?: boolean;
  /** `VkBool32 depthBiasClamp` */
  depthBiasClamp?: boolean;
  /** `VkBool32 fillModeNonSolid` */
  fillModeNonSolid?: boolean;
  /** `VkBool32 depthBounds` */
  depthBounds?: boolean;
  /** `VkBool32 wideLines` */
  wideLines?: boolean;
  /** `VkBool32 largePoints` */
  largePoints?: boolean;
  /** `VkBool32 alphaToOne` */
  alphaToOne?: boolean;
  /** `VkBool32 multiViewport` */
  multiViewport?: boolean;
  /** `VkBool32 samplerAnisotropy` */
  samplerAnisotropy?: boolean;
  /** `VkBool32 textureCompressionETC2` */
  textureCompressionETC2?: boolean;
  /** `VkBool32 textureCompressionASTC_LDR` */
  textureCompressionASTC_LDR?: boolean;
  /** `VkBool32 textureCompressionBC` */
  textureCompressionBC?: boolean;
  /** `VkBool32 occlusionQueryPrecise` */
  occlusionQueryPrecise?: boolean;
  /** `VkBool32 pipelineStatisticsQuery` */
  pipelineStatisticsQuery?: boolean;
  /** `VkBool32 vertexPipelineStoresAndAtomics` */
  vertexPipelineStoresAndAtomics?: boolean;
  /** `VkBool32 fragmentStoresAndAtomics` */
  fragmentStoresAndAtomics?: boolean;
  /** `VkBool32 shaderTessellationAndGeometryPointSize` */
  shaderTessellationAndGeometryPointSize?: boolean;
  /** `VkBool32 shaderImageGatherExtended` */
  shaderImageGatherExtended?: boolean;
  /** `VkBool32 shaderStorageImageExtendedFormats` */
  shaderStorageImageExtendedFormats?: boolean;
  /** `VkBool32 shaderStorageImageMultisample` */
  shaderStorageImageMultisample?: boolean;
  /** `VkBool32 shaderStorageImageReadWithoutFormat` */
  shaderStorageImageReadWithoutFormat?: boolean;
  /** `VkBool32 shaderStorageImageWriteWithoutFormat` */
  shaderStorageImageWriteWithoutFormat?: boolean;
  /** `VkBool32 shaderUniformBufferArrayDynamicIndexing` */
  shaderUniformBufferArrayDynamicIndexing?: boolean;
  /** `VkBool32 shaderSampledImageArrayDynamicIndexing` */
  shaderSampledImageArrayDynamicIndexing?: boolean;
  /** `VkBool32 shaderStorageBufferArrayDynamicIndexing` */
  shaderStorageBufferArrayDynamicIndexing?: boolean;
  /** `VkBool32 shaderStorageImageArrayDynamicIndexing` */
  shaderStorageImageArrayDynamicIndexing?: boolean;
  /** `VkBool32 shaderClipDistance` */
  shaderClipDistance?: boolean;
  /** `VkBool32 shaderCullDistance` */
  shaderCullDistance?: boolean;
  /** `VkBool32 shaderFloat64` */
  shaderFloat64?: boolean;
  /** `VkBool32 shaderInt64` */
  shaderInt64?: boolean;
  /** `VkBool32 shaderInt16` */
  shaderInt16?: boolean;
  /** `VkBool32 shaderResourceResidency` */
  shaderResourceResidency?: boolean;
  /** `VkBool32 shaderResourceMinLod` */
  shaderResourceMinLod?: boolean;
  /** `VkBool32 sparseBinding` */
  sparseBinding?: boolean;
  /** `VkBool32 sparseResidencyBuffer` */
  sparseResidencyBuffer?: boolean;
  /** `VkBool32 sparseResidencyImage2D` */
  sparseResidencyImage2D?: boolean;
  /** `VkBool32 sparseResidencyImage3D` */
  sparseResidencyImage3D?: boolean;
  /** `VkBool32 sparseResidency2Samples` */
  sparseResidency2Samples?: boolean;
  /** `VkBool32 sparseResidency4Samples` */
  sparseResidency4Samples?: boolean;
  /** `VkBool32 sparseResidency8Samples` */
  sparseResidency8Samples?: boolean;
  /** `VkBool32 sparseResidency16Samples` */
  sparseResidency16Samples?: boolean;
  /** `VkBool32 sparseResidencyAliased` */
  sparseResidencyAliased?: boolean;
  /** `VkBool32 variableMultisampleRate` */
  variableMultisampleRate?: boolean;
  /** `VkBool32 inheritedQueries` */
  inheritedQueries?: boolean;
}

/** `VkPhysicalDeviceSparseProperties`, from VK_VERSION_1_0. */
export interface PhysicalDeviceSparseProperties {
  /** `VkBool32 residencyStandard2DBlockShape` */
  residencyStandard2DBlockShape: boolean;
  /** `VkBool32 residencyStandard2DMultisampleBlockShape` */
  residencyStandard2DMultisampleBlockShape: boolean;
  /** `VkBool32 residencyStandard3DBlockShape` */
  residencyStandard3DBlockShape: boolean;
  /** `VkBool32 residencyAlignedMipSize` */
  residencyAlignedMipSize: boolean;
  /** `VkBool32 residencyNonResidentStrict` */
  residencyNonResidentStrict: boolean;
}

/** `VkPhysicalDeviceLimits`, from VK_VERSION_1_0. */
export interface PhysicalDeviceLimits {
  /** `uint32_t maxImageDimension1D` */
  maxImageDimension1D: number;
  /** `uint32_t maxImageDimension2D` */
  maxImageDimension2D: number;
  /** `uint32_t maxImageDimension3D` */
  maxImageDimension3D: number;
  /** `uint32_t maxImageDimensionCube` */
  maxImageDimensionCube: number;
  /** `uint32_t maxImageArrayLayers` */
  maxImageArrayLayers: number;
  /** `uint32_t maxTexelBufferElements` */
  maxTexelBufferElements: number;
  /** `uint32_t maxUniformBufferRange` */
  maxUniformBufferRange: number;
  /** `uint32_t maxStorageBufferRange` */
  maxStorageBufferRange: number;
  /** `uint32_t maxPushConstantsSize` */
  maxPushConstantsSize: number;
  /** `uint32_t maxMemoryAllocationCount` */
  maxMemoryAllocationCount: number;
  /** `uint32_t maxSamplerAllocationCount` */
  maxSamplerAllocationCount: number;
  /** `VkDeviceSize bufferImageGranularity` */
  bufferImageGranularity: bigint;
  /** `VkDeviceSize sparseAddressSpaceSize` */
  sparseAddressSpaceSize: bigint;
  /** `uint32_t maxBoundDescriptorSets` */
  maxBoundDescriptorSets: number;
  /** `uint32_t maxPerStageDescriptorSamplers` */
  maxPerStageDescriptorSamplers: number;
  /** `uint32_t maxPerStageDescriptorUniformBuffers` */
  maxPerStageDescriptorUniformBuffers: number;
  /** `uint32_t maxPerStageDescriptorStorageBuffers` */
  maxPerStageDescriptorStorageBuffers: number;
  /** `uint32_t maxPerStageDescriptorSampledImages` */
  maxPerStageDescriptorSampledImages: number;
  /** `uint32_t maxPerStageDescriptorStorageImages` */
  maxPerStageDescriptorStorageImages: number;
  /** `uint32_t maxPerStageDescriptorInputAttachments` */
  maxPerStageDescriptorInputAttachments: number;
  /** `uint32_t maxPerStageResources` */
  maxPerStageResources: number;
  /** `uint32_t maxDescriptorSetSamplers` */
  maxDescriptorSetSamplers: number;
  /** `uint32_t maxDescriptorSetUniformBuffers` */
  maxDescriptorSetUniformBuffers: number;
  /** `uint32_t maxDescriptorSetUniformBuffersDynamic` */
  maxDescriptorSetUniformBuffersDynamic: number;
  /** `uint32_t maxDescriptorSetStorageBuffers` */
  maxDescriptorSetStorageBuffers: number;
  /** `uint32_t maxDescriptorSetStorageBuffersDynamic` */
  maxDescriptorSetStorageBuffersDynamic: number;
  /** `uint32_t maxDescriptorSetSampledImages` */
  maxDescriptorSetSampledImages: number;
  /** `uint32_t maxDescriptorSetStorageImages` */
  maxDescriptorSetStorageImages: number;
  /** `uint32_t maxDescriptorSetInputAttachments` */
  maxDescriptorSetInputAttachments: number;
  /** `uint32_t maxVertexInputAttributes` */
  maxVertexInputAttributes: number;
  /** `uint32_t maxVertexInputBindings` */
  maxVertexInputBindings: number;
  /** `uint32_t maxVertexInputAttributeOffset` */
  maxVertexInputAttributeOffset: number;
  /** `uint32_t maxVertexInputBindingStride` */
  maxVertexInputBindingStride: number;
  /** `uint32_t maxVertexOutputComponents` */
  maxVertexOutputComponents: number;
  /** `uint32_t maxTessellationGenerationLevel` */
  maxTessellationGenerationLevel: number;
  /** `uint32_t maxTessellationPatchSize` */
  maxTessellationPatchSize: number;
  /** `uint32_t maxTessellationControlPerVertexInputComponents` */
  maxTessellationControlPerVertexInputComponents: number;
  /** `uint32_t maxTessellationControlPerVertexOutputComponents` */
  maxTessellationControlPerVertexOutputComponents: number;
  /** `uint32_t maxTessellationControlPerPatchOutputComponents` */
  maxTessellationControlPerPatchOutputComponents: number;
  /** `uint32_t maxTessellationControlTotalOutputComponents` */
  maxTessellationControlTotalOutputComponents: number;
  /** `uint32_t maxTessellationEvaluationInputComponents` */
  maxTessellationEvaluationInputComponents: number;
  /** `uint32_t maxTessellationEvaluationOutputComponents` */
  maxTessellationEvaluationOutputComponents: number;
  /** `uint32_t maxGeometryShaderInvocations` */
  maxGeometryShaderInvocations: number;
  /** `uint32_t maxGeometryInputComponents` */
  maxGeometryInputComponents: number;
  /** `uint32_t maxGeometryOutputComponents` */
  maxGeometryOutputComponents: number;
  /** `uint32_t maxGeometryOutputVertices` */
  maxGeometryOutputVertices: number;
  /** `uint32_t maxGeometryTotalOutputComponents` */
  maxGeometryTotalOutputComponents: number;
  /** `uint32_t maxFragmentInputComponents` */
  maxFragmentInputComponents: number;
  /** `uint32_t maxFragmentOutputAttachments` */
  maxFragmentOutputAttachments: number;
  /** `uint32_t maxFragmentDualSrcAttachments` */
  maxFragmentDualSrcAttachments: number;
  /** `uint32_t maxFragmentCombinedOutputResources` */
  maxFragmentCombinedOutputResources: number;
  /** `uint32_t maxComputeSharedMemorySize` */
  maxComputeSharedMemorySize: number;
  /** `uint32_t maxComputeWorkGroupCount[3]` */
  maxComputeWorkGroupCount: number[];
  /** `uint32_t maxComputeWorkGroupInvocations` */
  maxComputeWorkGroupInvocations: number;
  /** `uint32_t maxComputeWorkGroupSize[3]` */
  maxComputeWorkGroupSize: number[];
  /** `uint32_t subPixelPrecisionBits` */
  subPixelPrecisionBits: number;
  /** `uint32_t subTexelPrecisionBits` */
  subTexelPrecisionBits: number;
  /** `uint32_t mipmapPrecisionBits` */
  mipmapPrecisionBits: number;
  /** `uint32_t maxDrawIndexedIndexValue` */
  maxDrawIndexedIndexValue: number;
  /** `uint32_t maxDrawIndirectCount` */
  maxDrawIndirectCount: number;
  /** `float maxSamplerLodBias` */
  maxSamplerLodBias: number;
  /** `float maxSamplerAnisotropy` */
  maxSamplerAnisotropy: number;
  /** `uint32_t maxViewports` */
  maxViewports: number;
  /** `uint32_t maxViewportDimensions[2]` */
  maxViewportDimensions: number[];
  /** `float viewportBoundsRange[2]` */
  viewportBoundsRange: number[];
  /** `uint32_t viewportSubPixelBits` */
  viewportSubPixelBits: number;
  /** `size_t minMemoryMapAlignment` */
  minMemoryMapAlignment: bigint;
  /** `VkDeviceSize minTexelBufferOffsetAlignment` */
  minTexelBufferOffsetAlignment: bigint;
  /** `VkDeviceSize minUniformBufferOffsetAlignment` */
  minUniformBufferOffsetAlignment: bigint;
  /** `VkDeviceSize minStorageBufferOffsetAlignment` */
  minStorageBufferOffsetAlignment: bigint;
  /** `int32_t minTexelOffset` */
  minTexelOffset: number;
  /** `uint32_t maxTexelOffset` */
  maxTexelOffset: number;
  /** `int32_t minTexelGatherOffset` */
  minTexelGatherOffset: number;
  /** `uint32_t maxTexelGatherOffset` */
  maxTexelGatherOffset: number;
  /** `float minInterpolationOffset` */
  minInterpolationOffset: number;
  /** `float maxInterpolationOffset` */
  maxInterpolationOffset: number;
  /** `uint32_t subPixelInterpolationOffsetBits` */
  subPixelInterpolationOffsetBits: number;
  /** `uint32_t maxFramebufferWidth` */
  maxFramebufferWidth: number;
  /** `uint32_t maxFramebufferHeight` */
  maxFramebufferHeight: number;
  /** `uint32_t maxFramebufferLayers` */
  maxFramebufferLayers: number;
  /** `VkSampleCountFlags framebufferColorSampleCounts` */
  framebufferColorSampleCounts: vk.SampleCount;
  /** `VkSampleCountFlags framebufferDepthSampleCounts` */
  framebufferDepthSampleCounts: vk.SampleCount;
  /** `VkSampleCountFlags framebufferStencilSampleCounts` */
  framebufferStencilSampleCounts: vk.SampleCount;
  /** `VkSampleCountFlags framebufferNoAttachmentsSampleCounts` */
  framebufferNoAttachmentsSampleCounts: vk.SampleCount;
  /** `uint32_t maxColorAttachments` */
  maxColorAttachments: number;
  /** `VkSampleCountFlags sampledImageColorSampleCounts` */
  sampledImageColorSampleCounts: vk.SampleCount;
  /** `VkSampleCountFlags sampledImageIntegerSampleCounts` */
  sampledImageIntegerSampleCounts: vk.SampleCount;
  /** `VkSampleCountFlags sampledImageDepthSampleCounts` */
  sampledImageDepthSampleCounts: vk.SampleCount;
  /** `VkSampleCountFlags sampledImageStencilSampleCounts` */
  sampledImageStencilSampleCounts: vk.SampleCount;
  /** `VkSampleCountFlags storageImageSampleCounts` */
  storageImageSampleCounts: vk.SampleCount;
  /** `uint32_t maxSampleMaskWords` */
  maxSampleMaskWords: number;
  /** `VkBool32 timestampComputeAndGraphics` */
  timestampComputeAndGraphics: boolean;
  /** `float timestampPeriod` */
  timestampPeriod: number;
  /** `uint32_t maxClipDistances` */
  maxClipDistances: number;
  /** `uint32_t maxCullDistances` */
  maxCullDistances: number;
  /** `uint32_t maxCombinedClipAndCullDistances` */
  maxCombinedClipAndCullDistances: number;
  /** `uint32_t discreteQueuePriorities` */
  discreteQueuePriorities: number;
  /** `float pointSizeRange[2]` */
  pointSizeRange: number[];
  /** `float lineWidthRange[2]` */
  lineWidthRange: number[];
  /** `float pointSizeGranularity` */
  pointSizeGranularity: number;
  /** `float lineWidthGranularity` */
  lineWidthGranularity: number;
  /** `VkBool32 strictLines` */
  strictLines: boolean;
  /** `VkBool32 standardSampleLocations` */
  standardSampleLocations: boolean;
  /** `VkDeviceSize optimalBufferCopyOffsetAlignment` */
  optimalBufferCopyOffsetAlignment: bigint;
  /** `VkDeviceSize optimalBufferCopyRowPitchAlignment` */
  optimalBufferCopyRowPitchAlignment: bigint;
  /** `VkDeviceSize nonCoherentAtomSize` */
  nonCoherentAtomSize: bigint;
}

/** `VkSemaphoreCreateInfo`, from VK_VERSION_1_0. */
export interface SemaphoreCreateInfo {
  /** `const void* pNext` */
  next?: {
    ExportSemaphoreCreateInfo?: vk.Link<vk.ExportSemaphoreCreateInfo>;
    SemaphoreTypeCreateInfo?: vk.Link<vk.SemaphoreTypeCreateInfo>;
    QueryLowLatencySupportNV?: vk.Link<vk.QueryLowLatencySupportNV>;
  };
  /** `VkSemaphoreCreateFlags flags` */
  flags?: number;
}

/** `VkQueryPoolCreateInfo`, from VK_VERSION_1_0. */
export interface QueryPoolCreateInfo {
  /** `const void* pNext` */
  next?: {
    QueryPoolPerformanceCreateInfoKHR?: vk.Link<vk.QueryPoolPerformanceCreateInfoKHR>;
    QueryPoolPerformanceQueryCreateInfoINTEL?: vk.Link<vk.QueryPoolPerformanceQueryCreateInfoINTEL>;
    VideoProfileInfoKHR?: vk.Link<vk.VideoProfileInfoKHR>;
    VideoDecodeUsageInfoKHR?: vk.Link<vk.VideoDecodeUsageInfoKHR>;
    VideoDecodeH264ProfileInfoKHR?: vk.Link<vk.VideoDecodeH264ProfileInfoKHR>;
    VideoDecodeH265ProfileInfoKHR?: vk.Link<vk.VideoDecodeH265ProfileInfoKHR>;
    VideoDecodeVP9ProfileInfoKHR?: vk.Link<vk.VideoDecodeVP9ProfileInfoKHR>;
    VideoDecodeAV1ProfileInfoKHR?: vk.Link<vk.VideoDecodeAV1ProfileInfoKHR>;
    VideoEncodeUsageInfoKHR?: vk.Link<vk.VideoEncodeUsageInfoKHR>;
    QueryPoolVideoEncodeFeedbackCreateInfoKHR?: vk.Link<vk.QueryPoolVideoEncodeFeedbackCreateInfoKHR>;
    QueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR?: vk.Link<vk.QueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR>;
    VideoEncodeH264ProfileInfoKHR?: vk.Link<vk.VideoEncodeH264ProfileInfoKHR>;
    VideoEncodeH265ProfileInfoKHR?: vk.Link<vk.VideoEncodeH265ProfileInfoKHR>;
    VideoEncodeAV1ProfileInfoKHR?: vk.Link<vk.VideoEncodeAV1ProfileInfoKHR>;
  };
  /** `VkQueryPoolCreateFlags flags` */
  flags?: vk.QueryPoolCreate;
  /** `VkQueryType queryType` */
  queryType?: vk.QueryType;
  /** `uint32_t queryCount` */
  queryCount?: number;
  /** `VkQueryPipelineStatisticFlags pipelineStatistics` */
  pipelineStatistics?: vk.QueryPipelineStatistic;
}

/** `VkFramebufferCreateInfo`, from VK_VERSION_1_0. */
export interface FramebufferCreateInfo {
  /** `const void* pNext` */
  next?: {
    FramebufferAttachmentsCreateInfo?: vk.Link<vk.FramebufferAttachmentsCreateInfo>;
  };
  /** `VkFramebufferCreateFlags flags` */
  flags?: vk.FramebufferCreate;
  /** `VkRenderPass renderPass` */
  renderPass: vk.RenderPass;
  /** `uint32_t attachmentCount` */
  attachmentCount?: number;
  /** `const VkImageView* pAttachments` */
  attachments?: ReadonlyArray<vk.ImageView | null>;
  /** `uint32_t width` */
  width?: number;
  /** `uint32_t height` */
  height?: number;
  /** `uint32_t layers`, by default 1 */
  layers?: number;
}

/** `VkDrawIndirectCommand`, from VK_VERSION_1_0. */
export interface DrawIndirectCommand {
  /** `uint32_t vertexCount` */
  vertexCount?: number;
  /** `uint32_t instanceCount` */
  instanceCount?: number;
  /** `uint32_t firstVertex` */
  firstVertex?: number;
  /** `uint32_t firstInstance` */
  firstInstance?: number;
}

/** `VkDrawIndexedIndirectCommand`, from VK_VERSION_1_0. */
export interface DrawIndexedIndirectCommand {
  /** `uint32_t indexCount` */
  indexCount?: number;
  /** `uint32_t instanceCount` */
  instanceCount?: number;
  /** `uint32_t firstIndex` */
  firstIndex?: number;
  /** `int32_t vertexOffset` */
  vertexOffset?: number;
  /** `uint32_t firstInstance` */
  firstInstance?: number;
}

/** `VkDispatchIndirectCommand`, from VK_VERSION_1_0. */
export interface DispatchIndirectCommand {
  /** `uint32_t x` */
  x?: number;
  /** `uint32_t y` */
  y?: number;
  /** `uint32_t z` */
  z?: number;
}

/** `VkSubmitInfo`, from VK_VERSION_1_0. */
export interface SubmitInfo {
  /** `const void* pNext` */
  next?: {
    DeviceGroupSubmitInfo?: vk.Link<vk.DeviceGroupSubmitInfo>;
    ProtectedSubmitInfo?: vk.Link<vk.ProtectedSubmitInfo>;
    TimelineSemaphoreSubmitInfo?: vk.Link<vk.TimelineSemaphoreSubmitInfo>;
    PerformanceQuerySubmitInfoKHR?: vk.Link<vk.PerformanceQuerySubmitInfoKHR>;
    AmigoProfilingSubmitInfoSEC?: vk.Link<vk.AmigoProfilingSubmitInfoSEC>;
    FrameBoundaryEXT?: vk.Link<vk.FrameBoundaryEXT>;
    LatencySubmissionPresentIdNV?: vk.Link<vk.LatencySubmissionPresentIdNV>;
    ThrottleHintSubmitInfoSEC?: vk.Link<vk.ThrottleHintSubmitInfoSEC>;
    FrameBoundaryTensorsARM?: vk.Link<vk.FrameBoundaryTensorsARM>;
  };
  /** `const VkSemaphore* pWaitSemaphores` */
  waitSemaphores?: ReadonlyArray<vk.Semaphore | null>;
  /** `const VkPipelineStageFlags* pWaitDstStageMask` */
  waitDstStageMask?: ReadonlyArray<vk.PipelineStage>;
  /** `const VkCommandBuffer* pCommandBuffers` */
  commandBuffers?: ReadonlyArray<vk.CommandBuffer | null>;
  /** `const VkSemaphore* pSignalSemaphores` */
  signalSemaphores?: ReadonlyArray<vk.Semaphore | null>;
}
