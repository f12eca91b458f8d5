// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT

import type * as vk from "./namespace.ts";

/** `VkMultiDrawInfoEXT`, from VK_EXT_multi_draw. */
export interface MultiDrawInfoEXT {
  /** `uint32_t firstVertex` */
  firstVertex?: number;
  /** `uint32_t vertexCount` */
  vertexCount?: number;
}

/** `VkMultiDrawIndexedInfoEXT`, from VK_EXT_multi_draw. */
export interface MultiDrawIndexedInfoEXT {
  /** `uint32_t firstIndex` */
  firstIndex?: number;
  /** `uint32_t indexCount` */
  indexCount?: number;
  /** `int32_t vertexOffset` */
  vertexOffset?: number;
}

/** `VkDebugReportCallbackCreateInfoEXT`, from VK_EXT_debug_report. */
export interface DebugReportCallbackCreateInfoEXT {
  /** `VkDebugReportFlagsEXT flags` */
  flags?: vk.DebugReportEXT;
  /** `PFN_vkDebugReportCallbackEXT pfnCallback` */
  callback?: vk.Address;
  /** `void* pUserData` */
  userData?: vk.Address;
}

/** `VkValidationFlagsEXT`, from VK_EXT_validation_flags. */
export interface ValidationFlagsEXT {
  /** `const VkValidationCheckEXT* pDisabledValidationChecks` */
  disabledValidationChecks?: ReadonlyArray<vk.ValidationCheckEXT>;
}

/** `VkValidationFeaturesEXT`, from VK_EXT_validation_features. */
export interface ValidationFeaturesEXT {
  /** `const VkValidationFeatureEnableEXT* pEnabledValidationFeatures` */
  enabledValidationFeatures?: ReadonlyArray<vk.ValidationFeatureEnableEXT>;
  /** `const VkValidationFeatureDisableEXT* pDisabledValidationFeatures` */
  disabledValidationFeatures?: ReadonlyArray<vk.ValidationFeatureDisableEXT>;
}

/** `VkLayerSettingsCreateInfoEXT`, from VK_EXT_layer_settings. */
export interface LayerSettingsCreateInfoEXT {
  /** `const VkLayerSettingEXT* pSettings` */
  settings?: ReadonlyArray<vk.LayerSettingEXT>;
}

/** `VkLayerSettingEXT`, from VK_EXT_layer_settings. */
export interface LayerSettingEXT {
  /** `const char* pLayerName` */
  layerName: string;
  /** `const char* pSettingName` */
  settingName: string;
  /** `VkLayerSettingTypeEXT type` */
  type?: vk.LayerSettingTypeEXT;
  /** `uint32_t valueCount` */
  valueCount?: number;
  /** `const void* pValues` */
  values?: ArrayBufferView;
}

/** `VkDebugMarkerObjectNameInfoEXT`, from VK_EXT_debug_marker. */
export interface DebugMarkerObjectNameInfoEXT {
  /** `VkDebugReportObjectTypeEXT objectType` */
  objectType?: vk.DebugReportObjectTypeEXT;
  /** `uint64_t object` */
  object?: vk.Int64;
  /** `const char* pObjectName` */
  objectName: string;
}

/** `VkDebugMarkerObjectTagInfoEXT`, from VK_EXT_debug_marker. */
export interface DebugMarkerObjectTagInfoEXT {
  /** `VkDebugReportObjectTypeEXT objectType` */
  objectType?: vk.DebugReportObjectTypeEXT;
  /** `uint64_t object` */
  object?: vk.Int64;
  /** `uint64_t tagName` */
  tagName?: vk.Int64;
  /** `const void* pTag` */
  tag?: ArrayBufferView;
}

/** `VkDebugMarkerMarkerInfoEXT`, from VK_EXT_debug_marker. */
export interface DebugMarkerMarkerInfoEXT {
  /** `const char* pMarkerName` */
  markerName: string;
  /** `float color[4]` */
  color?: ArrayLike<number>;
}

/** `VkPhysicalDeviceMultiDrawPropertiesEXT`, from VK_EXT_multi_draw. */
export interface PhysicalDeviceMultiDrawPropertiesEXT {
  /** `uint32_t maxMultiDrawCount` */
  maxMultiDrawCount: number;
}

/** `VkSurfaceCapabilities2EXT`, from VK_EXT_display_surface_counter. */
export interface SurfaceCapabilities2EXT {
  /** `uint32_t minImageCount` */
  minImageCount: number;
  /** `uint32_t maxImageCount` */
  maxImageCount: number;
  /** `VkExtent2D currentExtent` */
  currentExtent: vk.Filled<vk.Extent2D>;
  /** `VkExtent2D minImageExtent` */
  minImageExtent: vk.Filled<vk.Extent2D>;
  /** `VkExtent2D maxImageExtent` */
  maxImageExtent: vk.Filled<vk.Extent2D>;
  /** `uint32_t maxImageArrayLayers` */
  maxImageArrayLayers: number;
  /** `VkSurfaceTransformFlagsKHR supportedTransforms` */
  supportedTransforms: vk.SurfaceTransformKHR;
  /** `VkSurfaceTransformFlagBitsKHR currentTransform` */
  currentTransform: vk.SurfaceTransformKHR;
  /** `VkCompositeAlphaFlagsKHR supportedCompositeAlpha` */
  supportedCompositeAlpha: vk.CompositeAlphaKHR;
  /** `VkImageUsageFlags supportedUsageFlags` */
  supportedUsageFlags: vk.ImageUsage;
  /** `VkSurfaceCounterFlagsEXT supportedSurfaceCounters` */
  supportedSurfaceCounters: vk.SurfaceCounterEXT;
}

/** `VkDisplayPowerInfoEXT`, from VK_EXT_display_control. */
export interface DisplayPowerInfoEXT {
  /** `VkDisplayPowerStateEXT powerState` */
  powerState?: vk.DisplayPowerStateEXT;
}

/** `VkDeviceEventInfoEXT`, from VK_EXT_display_control. */
export interface DeviceEventInfoEXT {
  /** `VkDeviceEventTypeEXT deviceEvent` */
  deviceEvent?: vk.DeviceEventTypeEXT;
}

/** `VkDisplayEventInfoEXT`, from VK_EXT_display_control. */
export interface DisplayEventInfoEXT {
  /** `VkDisplayEventTypeEXT displayEvent` */
  displayEvent?: vk.DisplayEventTypeEXT;
}

/** `VkSwapchainCounterCreateInfoEXT`, from VK_EXT_display_control. */
export interface SwapchainCounterCreateInfoEXT {
  /** `VkSurfaceCounterFlagsEXT surfaceCounters` */
  surfaceCounters?: vk.SurfaceCounterEXT;
}

/** `VkXYColorEXT`, from VK_EXT_hdr_metadata. */
export interface XYColorEXT {
  /** `float x` */
  x?: number;
  /** `float y` */
  y?: number;
}

/** `VkPhysicalDevicePresentTimingFeaturesEXT`, from VK_EXT_present_timing. */
export interface PhysicalDevicePresentTimingFeaturesEXT {
  /** `VkBool32 presentTiming` */
  presentTiming?: boolean;
  /** `VkBool32 presentAtAbsoluteTime` */
  presentAtAbsoluteTime?: boolean;
  /** `VkBool32 presentAtRelativeTime` */
  presentAtRelativeTime?: boolean;
}

/** `VkPresentTimingSurfaceCapabilitiesEXT`, from VK_EXT_present_timing. */
export interface PresentTimingSurfaceCapabilitiesEXT {
  /** `VkBool32 presentTimingSupported` */
  presentTimingSupported: boolean;
  /** `VkBool32 presentAtAbsoluteTimeSupported` */
  presentAtAbsoluteTimeSupported: boolean;
  /** `VkBool32 presentAtRelativeTimeSupported` */
  presentAtRelativeTimeSupported: boolean;
  /** `VkPresentStageFlagsEXT presentStageQueries` */
  presentStageQueries: vk.PresentStageEXT;
}

/** `VkSwapchainTimingPropertiesEXT`, from VK_EXT_present_timing. */
export interface SwapchainTimingPropertiesEXT {
  /** `uint64_t refreshDuration` */
  refreshDuration: bigint;
  /** `uint64_t refreshInterval` */
  refreshInterval: bigint;
}

/** `VkSwapchainTimeDomainPropertiesEXT`, from VK_EXT_present_timing. */
export interface SwapchainTimeDomainPropertiesEXT {
  /** `uint32_t timeDomainCount` */
  timeDomainCount: number;
  /** `VkTimeDomainKHR* pTimeDomains` */
  timeDomains: vk.TimeDomainKHR[];
  /** `uint64_t* pTimeDomainIds` */
  timeDomainIds: bigint[];
}

/** `VkPresentStageTimeEXT`, from VK_EXT_present_timing. */
export interface PresentStageTimeEXT {
  /** `VkPresentStageFlagsEXT stage` */
  stage: vk.PresentStageEXT;
  /** `uint64_t time` */
  time: bigint;
}

/** `VkPastPresentationTimingInfoEXT`, from VK_EXT_present_timing. */
export interface PastPresentationTimingInfoEXT {
  /** `VkPastPresentationTimingFlagsEXT flags` */
  flags?: vk.PastPresentationTimingFlagsEXT;
  /** `VkSwapchainKHR swapchain` */
  swapchain: vk.SwapchainKHR;
}

/** `VkPastPresentationTimingPropertiesEXT`, from VK_EXT_present_timing. */
export interface PastPresentationTimingPropertiesEXT {
  /** `uint64_t timingPropertiesCounter` */
  timingPropertiesCounter: bigint;
  /** `uint64_t timeDomainsCounter` */
  timeDomainsCounter: bigint;
  /** `VkPastPresentationTimingEXT* pPresentationTimings` */
  presentationTimings: vk.Filled<vk.PastPresentationTimingEXT>[];
}

/** `VkPastPresentationTimingEXT`, from VK_EXT_present_timing. */
export interface PastPresentationTimingEXT {
  /** `uint64_t presentId` */
  presentId: bigint;
  /** `uint64_t targetTime` */
  targetTime: bigint;
  /** `VkPresentStageTimeEXT* pPresentStages` */
  presentStages: vk.Filled<vk.PresentStageTimeEXT>[];
  /** `VkTimeDomainKHR timeDomain` */
  timeDomain: vk.TimeDomainKHR;
  /** `uint64_t timeDomainId` */
  timeDomainId: bigint;
  /** `VkBool32 reportComplete` */
  reportComplete: boolean;
}

/** `VkPresentTimingsInfoEXT`, from VK_EXT_present_timing. */
export interface PresentTimingsInfoEXT {
  /** `uint32_t swapchainCount` */
  swapchainCount?: number;
  /** `const VkPresentTimingInfoEXT* pTimingInfos` */
  timingInfos?: ReadonlyArray<vk.PresentTimingInfoEXT>;
}

/** `VkPresentTimingInfoEXT`, from VK_EXT_present_timing. */
export interface PresentTimingInfoEXT {
  /** `VkPresentTimingInfoFlagsEXT flags` */
  flags?: vk.PresentTimingInfoFlagsEXT;
  /** `uint64_t targetTime` */
  targetTime?: vk.Int64;
  /** `uint64_t timeDomainId` */
  timeDomainId?: vk.Int64;
  /** `VkPresentStageFlagsEXT presentStageQueries` */
  presentStageQueries?: vk.PresentStageEXT;
  /** `VkPresentStageFlagsEXT targetTimeDomainPresentStage` */
  targetTimeDomainPresentStage?: vk.PresentStageEXT;
}

/** `VkSwapchainCalibratedTimestampInfoEXT`, from VK_EXT_present_timing. */
export interface SwapchainCalibratedTimestampInfoEXT {
  /** `VkSwapchainKHR swapchain` */
  swapchain: vk.SwapchainKHR;
  /** `VkPresentStageFlagsEXT presentStage` */
  presentStage?: vk.PresentStageEXT;
  /** `uint64_t timeDomainId` */
  timeDomainId?: vk.Int64;
}

/** `VkHdrMetadataEXT`, from VK_EXT_hdr_metadata. */
export interface HdrMetadataEXT {
  /** `const void* pNext` */
  next?: {
    HdrVividDynamicMetadataHUAWEI?: vk.Link<vk.HdrVividDynamicMetadataHUAWEI>;
  };
  /** `VkXYColorEXT displayPrimaryRed` */
  displayPrimaryRed?: vk.XYColorEXT;
  /** `VkXYColorEXT displayPrimaryGreen` */
  displayPrimaryGreen?: vk.XYColorEXT;
  /** `VkXYColorEXT displayPrimaryBlue` */
  displayPrimaryBlue?: vk.XYColorEXT;
  /** `VkXYColorEXT whitePoint` */
  whitePoint?: vk.XYColorEXT;
  /** `float maxLuminance` */
  maxLuminance?: number;
  /** `float minLuminance` */
  minLuminance?: number;
  /** `float maxContentLightLevel` */
  maxContentLightLevel?: number;
  /** `float maxFrameAverageLightLevel` */
  maxFrameAverageLightLevel?: number;
}

/** `VkPhysicalDeviceDiscardRectanglePropertiesEXT`, from VK_EXT_discard_rectangles. */
export interface PhysicalDeviceDiscardRectanglePropertiesEXT {
  /** `uint32_t maxDiscardRectangles` */
  maxDiscardRectangles: number;
}

/** `VkPipelineDiscardRectangleStateCreateInfoEXT`, from VK_EXT_discard_rectangles. */
export interface PipelineDiscardRectangleStateCreateInfoEXT {
  /** `VkPipelineDiscardRectangleStateCreateFlagsEXT flags` */
  flags?: number;
  /** `VkDiscardRectangleModeEXT discardRectangleMode` */
  discardRectangleMode?: vk.DiscardRectangleModeEXT;
  /** `uint32_t discardRectangleCount` */
  discardRectangleCount?: number;
  /** `const VkRect2D* pDiscardRectangles` */
  discardRectangles?: ReadonlyArray<vk.Rect2D>;
}

/** `VkSwapchainFlagsSurfaceCapabilitiesEXT`, from VK_EXT_multisampled_render_to_swapchain. */
export interface SwapchainFlagsSurfaceCapabilitiesEXT {
  /** `VkSwapchainCreateFlagsKHR swapchainSupportedFlags` */
  swapchainSupportedFlags: vk.SwapchainCreateKHR;
}

/** `VkImageViewSlicedCreateInfoEXT`, from VK_EXT_image_sliced_view_of_3d. */
export interface ImageViewSlicedCreateInfoEXT {
  /** `uint32_t sliceOffset` */
  sliceOffset?: number;
  /** `uint32_t sliceCount` */
  sliceCount?: number;
}

/** `VkConditionalRenderingBeginInfoEXT`, from VK_EXT_conditional_rendering. */
export interface ConditionalRenderingBeginInfoEXT {
  /** `VkBuffer buffer` */
  buffer: vk.Buffer;
  /** `VkDeviceSize offset` */
  offset?: vk.Int64;
  /** `VkConditionalRenderingFlagsEXT flags` */
  flags?: vk.ConditionalRenderingEXT;
}

/** `VkSampleLocationEXT`, from VK_EXT_sample_locations. */
export interface SampleLocationEXT {
  /** `float x` */
  x?: number;
  /** `float y` */
  y?: number;
}

/** `VkSampleLocationsInfoEXT`, from VK_EXT_sample_locations. */
export interface SampleLocationsInfoEXT {
  /** `VkSampleCountFlagBits sampleLocationsPerPixel` */
  sampleLocationsPerPixel?: vk.SampleCount;
  /** `VkExtent2D sampleLocationGridSize` */
  sampleLocationGridSize?: vk.Extent2D;
  /** `const VkSampleLocationEXT* pSampleLocations` */
  sampleLocations?: ReadonlyArray<vk.SampleLocationEXT>;
}

/** `VkAttachmentSampleLocationsEXT`, from VK_EXT_sample_locations. */
export interface AttachmentSampleLocationsEXT {
  /** `uint32_t attachmentIndex` */
  attachmentIndex?: number;
  /** `VkSampleLocationsInfoEXT sampleLocationsInfo` */
  sampleLocationsInfo?: vk.SampleLocationsInfoEXT;
}

/** `VkSubpassSampleLocationsEXT`, from VK_EXT_sample_locations. */
export interface SubpassSampleLocationsEXT {
  /** `uint32_t subpassIndex` */
  subpassIndex?: number;
  /** `VkSampleLocationsInfoEXT sampleLocationsInfo` */
  sampleLocationsInfo?: vk.SampleLocationsInfoEXT;
}

/** `VkRenderPassSampleLocationsBeginInfoEXT`, from VK_EXT_sample_locations. */
export interface RenderPassSampleLocationsBeginInfoEXT {
  /** `const VkAttachmentSampleLocationsEXT* pAttachmentInitialSampleLocations` */
  attachmentInitialSampleLocations?: ReadonlyArray<vk.AttachmentSampleLocationsEXT>;
  /** `const VkSubpassSampleLocationsEXT* pPostSubpassSampleLocations` */
  postSubpassSampleLocations?: ReadonlyArray<vk.SubpassSampleLocationsEXT>;
}

/** `VkPipelineSampleLocationsStateCreateInfoEXT`, from VK_EXT_sample_locations. */
export interface PipelineSampleLocationsStateCreateInfoEXT {
  /** `VkBool32 sampleLocationsEnable` */
  sampleLocationsEnable?: boolean;
  /** `VkSampleLocationsInfoEXT sampleLocationsInfo` */
  sampleLocationsInfo?: vk.SampleLocationsInfoEXT;
}

/** `VkPhysicalDeviceSampleLocationsPropertiesEXT`, from VK_EXT_sample_locations. */
export interface PhysicalDeviceSampleLocationsPropertiesEXT {
  /** `VkSampleCountFlags sampleLocationSampleCounts` */
  sampleLocationSampleCounts: vk.SampleCount;
  /** `VkExtent2D maxSampleLocationGridSize` */
  maxSampleLocationGridSize: vk.Filled<vk.Extent2D>;
  /** `float sampleLocationCoordinateRange[2]` */
  sampleLocationCoordinateRange: number[];
  /** `uint32_t sampleLocationSubPixelBits` */
  sampleLocationSubPixelBits: number;
  /** `VkBool32 variableSampleLocations` */
  variableSampleLocations: boolean;
}

/** `VkMultisamplePropertiesEXT`, from VK_EXT_sample_locations. */
export interface MultisamplePropertiesEXT {
  /** `VkExtent2D maxSampleLocationGridSize` */
  maxSampleLocationGridSize: vk.Filled<vk.Extent2D>;
}

/** `VkPhysicalDeviceBlendOperationAdvancedFeaturesEXT`, from VK_EXT_blend_operation_advanced. */
export interface PhysicalDeviceBlendOperationAdvancedFeaturesEXT {
  /** `VkBool32 advancedBlendCoherentOperations` */
  advancedBlendCoherentOperations?: boolean;
}

/** `VkPhysicalDeviceMultiDrawFeaturesEXT`, from VK_EXT_multi_draw. */
export interface PhysicalDeviceMultiDrawFeaturesEXT {
  /** `VkBool32 multiDraw` */
  multiDraw?: boolean;
}

/** `VkPhysicalDeviceBlendOperationAdvancedPropertiesEXT`, from VK_EXT_blend_operation_advanced. */
export interface PhysicalDeviceBlendOperationAdvancedPropertiesEXT {
  /** `uint32_t advancedBlendMaxColorAttachments` */
  advancedBlendMaxColorAttachments: number;
  /** `VkBool32 advancedBlendIndependentBlend` */
  advancedBlendIndependentBlend: boolean;
  /** `VkBool32 advancedBlendNonPremultipliedSrcColor` */
  advancedBlendNonPremultipliedSrcColor: boolean;
  /** `VkBool32 advancedBlendNonPremultipliedDstColor` */
  advancedBlendNonPremultipliedDstColor: boolean;
  /** `VkBool32 advancedBlendCorrelatedOverlap` */
  advancedBlendCorrelatedOverlap: boolean;
  /** `VkBool32 advancedBlendAllOperations` */
  advancedBlendAllOperations: boolean;
}

/** `VkPipelineColorBlendAdvancedStateCreateInfoEXT`, from VK_EXT_blend_operation_advanced. */
export interface PipelineColorBlendAdvancedStateCreateInfoEXT {
  /** `VkBool32 srcPremultiplied` */
  srcPremultiplied?: boolean;
  /** `VkBool32 dstPremultiplied` */
  dstPremultiplied?: boolean;
  /** `VkBlendOverlapEXT blendOverlap` */
  blendOverlap?: vk.BlendOverlapEXT;
}

/** `VkValidationCacheCreateInfoEXT`, from VK_EXT_validation_cache. */
export interface ValidationCacheCreateInfoEXT {
  /** `VkValidationCacheCreateFlagsEXT flags` */
  flags?: number;
  /** `const void* pInitialData` */
  initialData?: ArrayBufferView;
}

/** `VkShaderModuleValidationCacheCreateInfoEXT`, from VK_EXT_validation_cache. */
export interface ShaderModuleValidationCacheCreateInfoEXT {
  /** `VkValidationCacheEXT validationCache` */
  validationCache: vk.ValidationCacheEXT;
}

/** `VkDebugUtilsObjectNameInfoEXT`, from VK_EXT_debug_utils. */
export interface DebugUtilsObjectNameInfoEXT {
  /** `VkObjectType objectType` */
  objectType?: vk.ObjectType;
  /** `uint64_t objectHandle` */
  objectHandle?: vk.Int64;
  /** `const char* pObjectName` */
  objectName?: string;
}

/** `VkDebugUtilsObjectTagInfoEXT`, from VK_EXT_debug_utils. */
export interface DebugUtilsObjectTagInfoEXT {
  /** `VkObjectType objectType` */
  objectType?: vk.ObjectType;
  /** `uint64_t objectHandle` */
  objectHandle?: vk.Int64;
  /** `uint64_t tagName` */
  tagName?: vk.Int64;
  /** `const void* pTag` */
  tag?: ArrayBufferView;
}

/** `VkDebugUtilsLabelEXT`, from VK_EXT_debug_utils. */
export interface DebugUtilsLabelEXT {
  /** `const char* pLabelName` */
  labelName: string;
  /** `float color[4]` */
  color?: ArrayLike<number>;
}

/** `VkDebugUtilsMessengerCreateInfoEXT`, from VK_EXT_debug_utils. */
export interface DebugUtilsMessengerCreateInfoEXT {
  /** `VkDebugUtilsMessengerCreateFlagsEXT flags` */
  flags?: number;
  /** `VkDebugUtilsMessageSeverityFlagsEXT messageSeverity` */
  messageSeverity?: vk.DebugUtilsMessageSeverityEXT;
  /** `VkDebugUtilsMessageTypeFlagsEXT messageType` */
  messageType?: vk.DebugUtilsMessageTypeEXT;
  /** `PFN_vkDebugUtilsMessengerCallbackEXT pfnUserCallback` */
  userCallback?: vk.Address;
  /** `void* pUserData` */
  userData?: vk.Address;
}

/** `VkDebugUtilsMessengerCallbackDataEXT`, from VK_EXT_debug_utils. */
export interface DebugUtilsMessengerCallbackDataEXT {
  /** `const void* pNext` */
  next?: {
    DeviceAddressBindingCallbackDataEXT?: vk.Link<vk.DeviceAddressBindingCallbackDataEXT>;
  };
  /** `VkDebugUtilsMessengerCallbackDataFlagsEXT flags` */
  flags?: number;
  /** `const char* pMessageIdName` */
  messageIdName?: string;
  /** `int32_t messageIdNumber` */
  messageIdNumber?: number;
  /** `const char* pMessage` */
  message?: string;
  /** `const VkDebugUtilsLabelEXT* pQueueLabels` */
  queueLabels?: ReadonlyArray<vk.DebugUtilsLabelEXT>;
  /** `const VkDebugUtilsLabelEXT* pCmdBufLabels` */
  cmdBufLabels?: ReadonlyArray<vk.DebugUtilsLabelEXT>;
  /** `const VkDebugUtilsObjectNameInfoEXT* pObjects` */
  objects?: ReadonlyArray<vk.DebugUtilsObjectNameInfoEXT>;
}

/** `VkPhysicalDeviceDeviceMemoryReportFeaturesEXT`, from VK_EXT_device_memory_report. */
export interface PhysicalDeviceDeviceMemoryReportFeaturesEXT {
  /** `VkBool32 deviceMemoryReport` */
  deviceMemoryReport?: boolean;
}

/** `VkDeviceDeviceMemoryReportCreateInfoEXT`, from VK_EXT_device_memory_report. */
export interface DeviceDeviceMemoryReportCreateInfoEXT {
  /** `VkDeviceMemoryReportFlagsEXT flags` */
  flags?: number;
  /** `PFN_vkDeviceMemoryReportCallbackEXT pfnUserCallback` */
  userCallback?: vk.Address;
  /** `void* pUserData` */
  userData?: vk.Address;
}

/** `VkDeviceMemoryReportCallbackDataEXT`, from VK_EXT_device_memory_report. */
export interface DeviceMemoryReportCallbackDataEXT {
  /** `VkDeviceMemoryReportFlagsEXT flags` */
  flags: number;
  /** `VkDeviceMemoryReportEventTypeEXT type` */
  type: vk.DeviceMemoryReportEventTypeEXT;
  /** `uint64_t memoryObjectId` */
  memoryObjectId: bigint;
  /** `VkDeviceSize size` */
  size: bigint;
  /** `VkObjectType objectType` */
  objectType: vk.ObjectType;
  /** `uint64_t objectHandle` */
  objectHandle: bigint;
  /** `uint32_t heapIndex` */
  heapIndex: number;
}

/** `VkImportMemoryHostPointerInfoEXT`, from VK_EXT_external_memory_host. */
export interface ImportMemoryHostPointerInfoEXT {
  /** `VkExternalMemoryHandleTypeFlagBits handleType` */
  handleType?: vk.ExternalMemoryHandleType;
  /** `void* pHostPointer` */
  hostPointer?: vk.Address;
}

/** `VkMemoryHostPointerPropertiesEXT`, from VK_EXT_external_memory_host. */
export interface MemoryHostPointerPropertiesEXT {
  /** `uint32_t memoryTypeBits` */
  memoryTypeBits: number;
}

/** `VkPhysicalDeviceExternalMemoryHostPropertiesEXT`, from VK_EXT_external_memory_host. */
export interface PhysicalDeviceExternalMemoryHostPropertiesEXT {
  /** `VkDeviceSize minImportedHostPointerAlignment` */
  minImportedHostPointerAlignment: bigint;
}

/** `VkPhysicalDeviceConservativeRasterizationPropertiesEXT`, from VK_EXT_conservative_rasterization. */
export interface PhysicalDeviceConservativeRasterizationPropertiesEXT {
  /** `float primitiveOverestimationSize` */
  primitiveOverestimationSize: number;
  /** `float maxExtraPrimitiveOverestimationSize` */
  maxExtraPrimitiveOverestimationSize: number;
  /** `float extraPrimitiveOverestimationSizeGranularity` */
  extraPrimitiveOverestimationSizeGranularity: number;
  /** `VkBool32 primitiveUnderestimation` */
  primitiveUnderestimation: boolean;
  /** `VkBool32 conservativePointAndLineRasterization` */
  conservativePointAndLineRasterization: boolean;
  /** `VkBool32 degenerateTrianglesRasterized` */
  degenerateTrianglesRasterized: boolean;
  /** `VkBool32 degenerateLinesRasterized` */
  degenerateLinesRasterized: boolean;
  /** `VkBool32 fullyCoveredFragmentShaderInputVariable` */
  fullyCoveredFragmentShaderInputVariable: boolean;
  /** `VkBool32 conservativeRasterizationPostDepthCoverage` */
  conservativeRasterizationPostDepthCoverage: boolean;
}

/** `VkCalibratedTimestampInfoKHR`, from VK_EXT_calibrated_timestamps, VK_KHR_calibrated_timestamps. */
export interface CalibratedTimestampInfoKHR {
  /** `const void* pNext` */
  next?: {
    SwapchainCalibratedTimestampInfoEXT?: vk.Link<vk.SwapchainCalibratedTimestampInfoEXT>;
  };
  /** `VkTimeDomainKHR timeDomain` */
  timeDomain?: vk.TimeDomainKHR;
}

/** `VkPipelineRasterizationConservativeStateCreateInfoEXT`, from VK_EXT_conservative_rasterization. */
export interface PipelineRasterizationConservativeStateCreateInfoEXT {
  /** `VkPipelineRasterizationConservativeStateCreateFlagsEXT flags` */
  flags?: number;
  /** `VkConservativeRasterizationModeEXT conservativeRasterizationMode` */
  conservativeRasterizationMode?: vk.ConservativeRasterizationModeEXT;
  /** `float extraPrimitiveOverestimationSize` */
  extraPrimitiveOverestimationSize?: number;
}

/** `VkPhysicalDeviceVertexAttributeDivisorPropertiesEXT`, from VK_EXT_vertex_attribute_divisor. */
export interface PhysicalDeviceVertexAttributeDivisorPropertiesEXT {
  /** `uint32_t maxVertexAttribDivisor` */
  maxVertexAttribDivisor: number;
}

/** `VkPhysicalDevicePCIBusInfoPropertiesEXT`, from VK_EXT_pci_bus_info. */
export interface PhysicalDevicePCIBusInfoPropertiesEXT {
  /** `uint32_t pciDomain` */
  pciDomain: number;
  /** `uint32_t pciBus` */
  pciBus: number;
  /** `uint32_t pciDevice` */
  pciDevice: number;
  /** `uint32_t pciFunction` */
  pciFunction: number;
}

/** `VkCommandBufferInheritanceConditionalRenderingInfoEXT`, from VK_EXT_conditional_rendering. */
export interface CommandBufferInheritanceConditionalRenderingInfoEXT {
  /** `VkBool32 conditionalRenderingEnable` */
  conditionalRenderingEnable?: boolean;
}

/** `VkPhysicalDeviceConditionalRenderingFeaturesEXT`, from VK_EXT_conditional_rendering. */
export interface PhysicalDeviceConditionalRenderingFeaturesEXT {
  /** `VkBool32 conditionalRendering` */
  conditionalRendering?: boolean;
  /** `VkBool32 inheritedConditionalRendering` */
  inheritedConditionalRendering?: boolean;
}

/** `VkPhysicalDeviceShaderAtomicFloatFeaturesEXT`, from VK_EXT_shader_atomic_float. */
export interface PhysicalDeviceShaderAtomicFloatFeaturesEXT {
  /** `VkBool32 shaderBufferFloat32Atomics` */
  shaderBufferFloat32Atomics?: boolean;
  /** `VkBool32 shaderBufferFloat32AtomicAdd` */
  shaderBufferFloat32AtomicAdd?: boolean;
  /** `VkBool32 shaderBufferFloat64Atomics` */
  shaderBufferFloat64Atomics?: boolean;
  /** `VkBool32 shaderBufferFloat64AtomicAdd` */
  shaderBufferFloat64AtomicAdd?: boolean;
  /** `VkBool32 shaderSharedFloat32Atomics` */
  shaderSharedFloat32Atomics?: boolean;
  /** `VkBool32 shaderSharedFloat32AtomicAdd` */
  shaderSharedFloat32AtomicAdd?: boolean;
  /** `VkBool32 shaderSharedFloat64Atomics` */
  shaderSharedFloat64Atomics?: boolean;
  /** `VkBool32 shaderSharedFloat64AtomicAdd` */
  shaderSharedFloat64AtomicAdd?: boolean;
  /** `VkBool32 shaderImageFloat32Atomics` */
  shaderImageFloat32Atomics?: boolean;
  /** `VkBool32 shaderImageFloat32AtomicAdd` */
  shaderImageFloat32AtomicAdd?: boolean;
  /** `VkBool32 sparseImageFloat32Atomics` */
  sparseImageFloat32Atomics?: boolean;
  /** `VkBool32 sparseImageFloat32AtomicAdd` */
  sparseImageFloat32AtomicAdd?: boolean;
}

/** `VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT`, from VK_EXT_shader_atomic_float2. */
export interface PhysicalDeviceShaderAtomicFloat2FeaturesEXT {
  /** `VkBool32 shaderBufferFloat16Atomics` */
  shaderBufferFloat16Atomics?: boolean;
  /** `VkBool32 shaderBufferFloat16AtomicAdd` */
  shaderBufferFloat16AtomicAdd?: boolean;
  /** `VkBool32 shaderBufferFloat16AtomicMinMax` */
  shaderBufferFloat16AtomicMinMax?: boolean;
  /** `VkBool32 shaderBufferFloat32AtomicMinMax` */
  shaderBufferFloat32AtomicMinMax?: boolean;
  /** `VkBool32 shaderBufferFloat64AtomicMinMax` */
  shaderBufferFloat64AtomicMinMax?: boolean;
  /** `VkBool32 shaderSharedFloat16Atomics` */
  shaderSharedFloat16Atomics?: boolean;
  /** `VkBool32 shaderSharedFloat16AtomicAdd` */
  shaderSharedFloat16AtomicAdd?: boolean;
  /** `VkBool32 shaderSharedFloat16AtomicMinMax` */
  shaderSharedFloat16AtomicMinMax?: boolean;
  /** `VkBool32 shaderSharedFloat32AtomicMinMax` */
  shaderSharedFloat32AtomicMinMax?: boolean;
  /** `VkBool32 shaderSharedFloat64AtomicMinMax` */
  shaderSharedFloat64AtomicMinMax?: boolean;
  /** `VkBool32 shaderImageFloat32AtomicMinMax` */
  shaderImageFloat32AtomicMinMax?: boolean;
  /** `VkBool32 sparseImageFloat32AtomicMinMax` */
  sparseImageFloat32AtomicMinMax?: boolean;
}

/** `VkImageViewASTCDecodeModeEXT`, from VK_EXT_astc_decode_mode. */
export interface ImageViewASTCDecodeModeEXT {
  /** `VkFormat decodeMode` */
  decodeMode?: vk.Format;
}

/** `VkPhysicalDeviceASTCDecodeFeaturesEXT`, from VK_EXT_astc_decode_mode. */
export interface PhysicalDeviceASTCDecodeFeaturesEXT {
  /** `VkBool32 decodeModeSharedExponent` */
  decodeModeSharedExponent?: boolean;
}

/** `VkPhysicalDeviceTransformFeedbackFeaturesEXT`, from VK_EXT_transform_feedback. */
export interface PhysicalDeviceTransformFeedbackFeaturesEXT {
  /** `VkBool32 transformFeedback` */
  transformFeedback?: boolean;
  /** `VkBool32 geometryStreams` */
  geometryStreams?: boolean;
}

/** `VkPhysicalDeviceTransformFeedbackPropertiesEXT`, from VK_EXT_transform_feedback. */
export interface PhysicalDeviceTransformFeedbackPropertiesEXT {
  /** `uint32_t maxTransformFeedbackStreams` */
  maxTransformFeedbackStreams: number;
  /** `uint32_t maxTransformFeedbackBuffers` */
  maxTransformFeedbackBuffers: number;
  /** `VkDeviceSize maxTransformFeedbackBufferSize` */
  maxTransformFeedbackBufferSize: bigint;
  /** `uint32_t maxTransformFeedbackStreamDataSize` */
  maxTransformFeedbackStreamDataSize: number;
  /** `uint32_t maxTransformFeedbackBufferDataSize` */
  maxTransformFeedbackBufferDataSize: number;
  /** `uint32_t maxTransformFeedbackBufferDataStride` */
  maxTransformFeedbackBufferDataStride: number;
  /** `VkBool32 transformFeedbackQueries` */
  transformFeedbackQueries: boolean;
  /** `VkBool32 transformFeedbackStreamsLinesTriangles` */
  transformFeedbackStreamsLinesTriangles: boolean;
  /** `VkBool32 transformFeedbackRasterizationStreamSelect` */
  transformFeedbackRasterizationStreamSelect: boolean;
  /** `VkBool32 transformFeedbackDraw` */
  transformFeedbackDraw: boolean;
}

/** `VkPipelineRasterizationStateStreamCreateInfoEXT`, from VK_EXT_transform_feedback. */
export interface PipelineRasterizationStateStreamCreateInfoEXT {
  /** `VkPipelineRasterizationStateStreamCreateFlagsEXT flags` */
  flags?: number;
  /** `uint32_t rasterizationStream` */
  rasterizationStream?: number;
}

/** `VkPhysicalDeviceMeshShaderFeaturesEXT`, from VK_EXT_mesh_shader. */
export interface PhysicalDeviceMeshShaderFeaturesEXT {
  /** `VkBool32 taskShader` */
  taskShader?: boolean;
  /** `VkBool32 meshShader` */
  meshShader?: boolean;
  /** `VkBool32 multiviewMeshShader` */
  multiviewMeshShader?: boolean;
  /** `VkBool32 primitiveFragmentShadingRateMeshShader` */
  primitiveFragmentShadingRateMeshShader?: boolean;
  /** `VkBool32 meshShaderQueries` */
  meshShaderQueries?: boolean;
}

/** `VkPhysicalDeviceMeshShaderPropertiesEXT`, from VK_EXT_mesh_shader. */
export interface PhysicalDeviceMeshShaderPropertiesEXT {
  /** `uint32_t maxTaskWorkGroupTotalCount` */
  maxTaskWorkGroupTotalCount: number;
  /** `uint32_t maxTaskWorkGroupCount[3]` */
  maxTaskWorkGroupCount: number[];
  /** `uint32_t maxTaskWorkGroupInvocations` */
  maxTaskWorkGroupInvocations: number;
  /** `uint32_t maxTaskWorkGroupSize[3]` */
  maxTaskWorkGroupSize: number[];
  /** `uint32_t maxTaskPayloadSize` */
  maxTaskPayloadSize: number;
  /** `uint32_t maxTaskSharedMemorySize` */
  maxTaskSharedMemorySize: number;
  /** `uint32_t maxTaskPayloadAndSharedMemorySize` */
  maxTaskPayloadAndSharedMemorySize: number;
  /** `uint32_t maxMeshWorkGroupTotalCount` */
  maxMeshWorkGroupTotalCount: number;
  /** `uint32_t maxMeshWorkGroupCount[3]` */
  maxMeshWorkGroupCount: number[];
  /** `uint32_t maxMeshWorkGroupInvocations` */
  maxMeshWorkGroupInvocations: number;
  /** `uint32_t maxMeshWorkGroupSize[3]` */
  maxMeshWorkGroupSize: number[];
  /** `uint32_t maxMeshSharedMemorySize` */
  maxMeshSharedMemorySize: number;
  /** `uint32_t maxMeshPayloadAndSharedMemorySize` */
  maxMeshPayloadAndSharedMemorySize: number;
  /** `uint32_t maxMeshOutputMemorySize` */
  maxMeshOutputMemorySize: number;
  /** `uint32_t maxMeshPayloadAndOutputMemorySize` */
  maxMeshPayloadAndOutputMemorySize: number;
  /** `uint32_t maxMeshOutputComponents` */
  maxMeshOutputComponents: number;
  /** `uint32_t maxMeshOutputVertices` */
  maxMeshOutputVertices: number;
  /** `uint32_t maxMeshOutputPrimitives` */
  maxMeshOutputPrimitives: number;
  /** `uint32_t maxMeshOutputLayers` */
  maxMeshOutputLayers: number;
  /** `uint32_t maxMeshMultiviewViewCount` */
  maxMeshMultiviewViewCount: number;
  /** `uint32_t meshOutputPerVertexGranularity` */
  meshOutputPerVertexGranularity: number;
  /** `uint32_t meshOutputPerPrimitiveGranularity` */
  meshOutputPerPrimitiveGranularity: number;
  /** `uint32_t maxPreferredTaskWorkGroupInvocations` */
  maxPreferredTaskWorkGroupInvocations: number;
  /** `uint32_t maxPreferredMeshWorkGroupInvocations` */
  maxPreferredMeshWorkGroupInvocations: number;
  /** `VkBool32 prefersLocalInvocationVertexOutput` */
  prefersLocalInvocationVertexOutput: boolean;
  /** `VkBool32 prefersLocalInvocationPrimitiveOutput` */
  prefersLocalInvocationPrimitiveOutput: boolean;
  /** `VkBool32 prefersCompactVertexOutput` */
  prefersCompactVertexOutput: boolean;
  /** `VkBool32 prefersCompactPrimitiveOutput` */
  prefersCompactPrimitiveOutput: boolean;
}

/** `VkDrawMeshTasksIndirectCommandEXT`, from VK_EXT_mesh_shader. */
export interface DrawMeshTasksIndirectCommandEXT {
  /** `uint32_t groupCountX` */
  groupCountX?: number;
  /** `uint32_t groupCountY` */
  groupCountY?: number;
  /** `uint32_t groupCountZ` */
  groupCountZ?: number;
}

/** `VkDrmFormatModifierPropertiesListEXT`, from VK_EXT_image_drm_format_modifier. */
export interface DrmFormatModifierPropertiesListEXT {
  /** `uint32_t drmFormatModifierCount` */
  drmFormatModifierCount: number;
  /** `VkDrmFormatModifierPropertiesEXT* pDrmFormatModifierProperties` */
  drmFormatModifierProperties: vk.Filled<vk.DrmFormatModifierPropertiesEXT>[];
}

/** `VkDrmFormatModifierPropertiesEXT`, from VK_EXT_image_drm_format_modifier. */
export interface DrmFormatModifierPropertiesEXT {
  /** `uint64_t drmFormatModifier` */
  drmFormatModifier: bigint;
  /** `uint32_t drmFormatModifierPlaneCount` */
  drmFormatModifierPlaneCount: number;
  /** `VkFormatFeatureFlags drmFormatModifierTilingFeatures` */
  drmFormatModifierTilingFeatures: vk.FormatFeature;
}

/** `VkPhysicalDeviceImageDrmFormatModifierInfoEXT`, from VK_EXT_image_drm_format_modifier. */
export interface PhysicalDeviceImageDrmFormatModifierInfoEXT {
  /** `uint64_t drmFormatModifier` */
  drmFormatModifier?: vk.Int64;
  /** `VkSharingMode sharingMode` */
  sharingMode?: vk.SharingMode;
  /** `uint32_t queueFamilyIndexCount` */
  queueFamilyIndexCount?: number;
  /** `const uint32_t* pQueueFamilyIndices` */
  queueFamilyIndices?: ArrayLike<number>;
}

/** `VkImageDrmFormatModifierListCreateInfoEXT`, from VK_EXT_image_drm_format_modifier. */
export interface ImageDrmFormatModifierListCreateInfoEXT {
  /** `const uint64_t* pDrmFormatModifiers` */
  drmFormatModifiers?: ReadonlyArray<vk.Int64>;
}

/** `VkImageDrmFormatModifierExplicitCreateInfoEXT`, from VK_EXT_image_drm_format_modifier. */
export interface ImageDrmFormatModifierExplicitCreateInfoEXT {
  /** `uint64_t drmFormatModifier` */
  drmFormatModifier?: vk.Int64;
  /** `const VkSubresourceLayout* pPlaneLayouts` */
  planeLayouts?: ReadonlyArray<vk.SubresourceLayout>;
}

/** `VkImageDrmFormatModifierPropertiesEXT`, from VK_EXT_image_drm_format_modifier. */
export interface ImageDrmFormatModifierPropertiesEXT {
  /** `uint64_t drmFormatModifier` */
  drmFormatModifier: bigint;
}

/** `VkPhysicalDeviceFragmentDensityMapFeaturesEXT`, from VK_EXT_fragment_density_map. */
export interface PhysicalDeviceFragmentDensityMapFeaturesEXT {
  /** `VkBool32 fragmentDensityMap` */
  fragmentDensityMap?: boolean;
  /** `VkBool32 fragmentDensityMapDynamic` */
  fragmentDensityMapDynamic?: boolean;
  /** `VkBool32 fragmentDensityMapNonSubsampledImages` */
  fragmentDensityMapNonSubsampledImages?: boolean;
}

/** `VkPhysicalDeviceFragmentDensityMap2FeaturesEXT`, from VK_EXT_fragment_density_map2. */
export interface PhysicalDeviceFragmentDensityMap2FeaturesEXT {
  /** `VkBool32 fragmentDensityMapDeferred` */
  fragmentDensityMapDeferred?: boolean;
}

/** `VkPhysicalDeviceFragmentDensityMapPropertiesEXT`, from VK_EXT_fragment_density_map. */
export interface PhysicalDeviceFragmentDensityMapPropertiesEXT {
  /** `VkExtent2D minFragmentDensityTexelSize` */
  minFragmentDensityTexelSize: vk.Filled<vk.Extent2D>;
  /** `VkExtent2D maxFragmentDensityTexelSize` */
  maxFragmentDensityTexelSize: vk.Filled<vk.Extent2D>;
  /** `VkBool32 fragmentDensityInvocations` */
  fragmentDensityInvocations: boolean;
}

/** `VkPhysicalDeviceFragmentDensityMap2PropertiesEXT`, from VK_EXT_fragment_density_map2. */
export interface PhysicalDeviceFragmentDensityMap2PropertiesEXT {
  /** `VkBool32 subsampledLoads` */
  subsampledLoads: boolean;
  /** `VkBool32 subsampledCoarseReconstructionEarlyAccess` */
  subsampledCoarseReconstructionEarlyAccess: boolean;
  /** `uint32_t maxSubsampledArrayLayers` */
  maxSubsampledArrayLayers: number;
  /** `uint32_t maxDescriptorSetSubsampledSamplers` */
  maxDescriptorSetSubsampledSamplers: number;
}

/** `VkRenderPassFragmentDensityMapCreateInfoEXT`, from VK_EXT_fragment_density_map. */
export interface RenderPassFragmentDensityMapCreateInfoEXT {
  /** `VkAttachmentReference fragmentDensityMapAttachment` */
  fragmentDensityMapAttachment?: vk.AttachmentReference;
}

/** `VkPhysicalDeviceDepthClipEnableFeaturesEXT`, from VK_EXT_depth_clip_enable. */
export interface PhysicalDeviceDepthClipEnableFeaturesEXT {
  /** `VkBool32 depthClipEnable` */
  depthClipEnable?: boolean;
}

/** `VkPipelineRasterizationDepthClipStateCreateInfoEXT`, from VK_EXT_depth_clip_enable. */
export interface PipelineRasterizationDepthClipStateCreateInfoEXT {
  /** `VkPipelineRasterizationDepthClipStateCreateFlagsEXT flags` */
  flags?: number;
  /** `VkBool32 depthClipEnable` */
  depthClipEnable?: boolean;
}

/** `VkPhysicalDeviceMemoryBudgetPropertiesEXT`, from VK_EXT_memory_budget. */
export interface PhysicalDeviceMemoryBudgetPropertiesEXT {
  /** `VkDeviceSize heapBudget[VK_MAX_MEMORY_HEAPS]` */
  heapBudget: bigint[];
  /** `VkDeviceSize heapUsage[VK_MAX_MEMORY_HEAPS]` */
  heapUsage: bigint[];
}

/** `VkPhysicalDeviceMemoryPriorityFeaturesEXT`, from VK_EXT_memory_priority. */
export interface PhysicalDeviceMemoryPriorityFeaturesEXT {
  /** `VkBool32 memoryPriority` */
  memoryPriority?: boolean;
}

/** `VkMemoryPriorityAllocateInfoEXT`, from VK_EXT_memory_priority. */
export interface MemoryPriorityAllocateInfoEXT {
  /** `float priority` */
  priority?: number;
}

/** `VkPhysicalDevicePageableDeviceLocalMemoryFeaturesEXT`, from VK_EXT_pageable_device_local_memory. */
export interface PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT {
  /** `VkBool32 pageableDeviceLocalMemory` */
  pageableDeviceLocalMemory?: boolean;
}

/** `VkPhysicalDeviceBufferDeviceAddressFeaturesEXT`, from VK_EXT_buffer_device_address. */
export interface PhysicalDeviceBufferDeviceAddressFeaturesEXT {
  /** `VkBool32 bufferDeviceAddress` */
  bufferDeviceAddress?: boolean;
  /** `VkBool32 bufferDeviceAddressCaptureReplay` */
  bufferDeviceAddressCaptureReplay?: boolean;
  /** `VkBool32 bufferDeviceAddressMultiDevice` */
  bufferDeviceAddressMultiDevice?: boolean;
}

/** `VkBufferDeviceAddressCreateInfoEXT`, from VK_EXT_buffer_device_address. */
export interface BufferDeviceAddressCreateInfoEXT {
  /** `VkDeviceAddress deviceAddress` */
  deviceAddress?: vk.Int64;
}

/** `VkPhysicalDeviceImageViewImageFormatInfoEXT`, from VK_EXT_filter_cubic. */
export interface PhysicalDeviceImageViewImageFormatInfoEXT {
  /** `VkImageViewType imageViewType` */
  imageViewType?: vk.ImageViewType;
}

/** `VkFilterCubicImageViewImageFormatPropertiesEXT`, from VK_EXT_filter_cubic. */
export interface FilterCubicImageViewImageFormatPropertiesEXT {
  /** `VkBool32 filterCubic` */
  filterCubic: boolean;
  /** `VkBool32 filterCubicMinmax` */
  filterCubicMinmax: boolean;
}

/** `VkPhysicalDeviceYcbcrImageArraysFeaturesEXT`, from VK_EXT_ycbcr_image_arrays. */
export interface PhysicalDeviceYcbcrImageArraysFeaturesEXT {
  /** `VkBool32 ycbcrImageArrays` */
  ycbcrImageArrays?: boolean;
}

/** `VkHeadlessSurfaceCreateInfoEXT`, from VK_EXT_headless_surface. */
export interface HeadlessSurfaceCreateInfoEXT {
  /** `VkHeadlessSurfaceCreateFlagsEXT flags` */
  flags?: number;
}

/** `VkPhysicalDeviceFragmentShaderInterlockFeaturesEXT`, from VK_EXT_fragment_shader_interlock. */
export interface PhysicalDeviceFragmentShaderInterlockFeaturesEXT {
  /** `VkBool32 fragmentShaderSampleInterlock` */
  fragmentShaderSampleInterlock?: boolean;
  /** `VkBool32 fragmentShaderPixelInterlock` */
  fragmentShaderPixelInterlock?: boolean;
  /** `VkBool32 fragmentShaderShadingRateInterlock` */
  fragmentShaderShadingRateInterlock?: boolean;
}

/** `VkPhysicalDevicePrimitiveTopologyListRestartFeaturesEXT`, from VK_EXT_primitive_topology_list_restart. */
export interface PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT {
  /** `VkBool32 primitiveTopologyListRestart` */
  primitiveTopologyListRestart?: boolean;
  /** `VkBool32 primitiveTopologyPatchListRestart` */
  primitiveTopologyPatchListRestart?: boolean;
}

/** `VkPhysicalDeviceTexelBufferAlignmentFeaturesEXT`, from VK_EXT_texel_buffer_alignment. */
export interface PhysicalDeviceTexelBufferAlignmentFeaturesEXT {
  /** `VkBool32 texelBufferAlignment` */
  texelBufferAlignment?: boolean;
}

/** `VkSamplerCustomBorderColorCreateInfoEXT`, from VK_EXT_custom_border_color. */
export interface SamplerCustomBorderColorCreateInfoEXT {
  /** `VkClearColorValue customBorderColor` */
  customBorderColor?: vk.ClearColorValue;
  /** `VkFormat format` */
  format?: vk.Format;
}

/** `VkPhysicalDeviceCustomBorderColorPropertiesEXT`, from VK_EXT_custom_border_color. */
export interface PhysicalDeviceCustomBorderColorPropertiesEXT {
  /** `uint32_t maxCustomBorderColorSamplers` */
  maxCustomBorderColorSamplers: number;
}

/** `VkPhysicalDeviceCustomBorderColorFeaturesEXT`, from VK_EXT_custom_border_color. */
export interface PhysicalDeviceCustomBorderColorFeaturesEXT {
  /** `VkBool32 customBorderColors` */
  customBorderColors?: boolean;
  /** `VkBool32 customBorderColorWithoutFormat` */
  customBorderColorWithoutFormat?: boolean;
}

/** `VkSamplerBorderColorComponentMappingCreateInfoEXT`, from VK_EXT_border_color_swizzle. */
export interface SamplerBorderColorComponentMappingCreateInfoEXT {
  /** `VkComponentMapping components` */
  components?: vk.ComponentMapping;
  /** `VkBool32 srgb` */
  srgb?: boolean;
}

/** `VkPhysicalDeviceBorderColorSwizzleFeaturesEXT`, from VK_EXT_border_color_swizzle. */
export interface PhysicalDeviceBorderColorSwizzleFeaturesEXT {
  /** `VkBool32 borderColorSwizzle` */
  borderColorSwizzle?: boolean;
  /** `VkBool32 borderColorSwizzleFromImage` */
  borderColorSwizzleFromImage?: boolean;
}

/** `VkPhysicalDeviceExtendedDynamicStateFeaturesEXT`, from VK_EXT_extended_dynamic_state. */
export interface PhysicalDeviceExtendedDynamicStateFeaturesEXT {
  /** `VkBool32 extendedDynamicState` */
  extendedDynamicState?: boolean;
}

/** `VkPhysicalDeviceExtendedDynamicState2FeaturesEXT`, from VK_EXT_extended_dynamic_state2. */
export interface PhysicalDeviceExtendedDynamicState2FeaturesEXT {
  /** `VkBool32 extendedDynamicState2` */
  extendedDynamicState2?: boolean;
  /** `VkBool32 extendedDynamicState2LogicOp` */
  extendedDynamicState2LogicOp?: boolean;
  /** `VkBool32 extendedDynamicState2PatchControlPoints` */
  extendedDynamicState2PatchControlPoints?: boolean;
}

/** `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`, from VK_EXT_extended_dynamic_state3. */
export interface PhysicalDeviceExtendedDynamicState3FeaturesEXT {
  /** `VkBool32 extendedDynamicState3TessellationDomainOrigin` */
  extendedDynamicState3TessellationDomainOrigin?: boolean;
  /** `VkBool32 extendedDynamicState3DepthClampEnable` */
  extendedDynamicState3DepthClampEnable?: boolean;
  /** `VkBool32 extendedDynamicState3PolygonMode` */
  extendedDynamicState3PolygonMode?: boolean;
  /** `VkBool32 extendedDynamicState3RasterizationSamples` */
  extendedDynamicState3RasterizationSamples?: boolean;
  /** `VkBool32 extendedDynamicState3SampleMask` */
  extendedDynamicState3SampleMask?: boolean;
  /** `VkBool32 extendedDynamicState3AlphaToCoverageEnable` */
  extendedDynamicState3AlphaToCoverageEnable?: boolean;
  /** `VkBool32 extendedDynamicState3AlphaToOneEnable` */
  extendedDynamicState3AlphaToOneEnable?: boolean;
  /** `VkBool32 extendedDynamicState3LogicOpEnable` */
  extendedDynamicState3LogicOpEnable?: boolean;
  /** `VkBool32 extendedDynamicState3ColorBlendEnable` */
  extendedDynamicState3ColorBlendEnable?: boolean;
  /** `VkBool32 extendedDynamicState3ColorBlendEquation` */
  extendedDynamicState3ColorBlendEquation?: boolean;
  /** `VkBool32 extendedDynamicState3ColorWriteMask` */
  extendedDynamicState3ColorWriteMask?: boolean;
  /** `VkBool32 extendedDynamicState3RasterizationStream` */
  extendedDynamicState3RasterizationStream?: boolean;
  /** `VkBool32 extendedDynamicState3ConservativeRasterizationMode` */
  extendedDynamicState3ConservativeRasterizationMode?: boolean;
  /** `VkBool32 extendedDynamicState3ExtraPrimitiveOverestimationSize` */
  extendedDynamicState3ExtraPrimitiveOverestimationSize?: boolean;
  /** `VkBool32 extendedDynamicState3DepthClipEnable` */
  extendedDynamicState3DepthClipEnable?: boolean;
  /** `VkBool32 extendedDynamicState3SampleLocationsEnable` */
  extendedDynamicState3SampleLocationsEnable?: boolean;
  /** `VkBool32 extendedDynamicState3ColorBlendAdvanced` */
  extendedDynamicState3ColorBlendAdvanced?: boolean;
  /** `VkBool32 extendedDynamicState3ProvokingVertexMode` */
  extendedDynamicState3ProvokingVertexMode?: boolean;
  /** `VkBool32 extendedDynamicState3LineRasterizationMode` */
  extendedDynamicState3LineRasterizationMode?: boolean;
  /** `VkBool32 extendedDynamicState3LineStippleEnable` */
  extendedDynamicState3LineStippleEnable?: boolean;
  /** `VkBool32 extendedDynamicState3DepthClipNegativeOneToOne` */
  extendedDynamicState3DepthClipNegativeOneToOne?: boolean;
  /** `VkBool32 extendedDynamicState3ViewportWScalingEnable` */
  extendedDynamicState3ViewportWScalingEnable?: boolean;
  /** `VkBool32 extendedDynamicState3ViewportSwizzle` */
  extendedDynamicState3ViewportSwizzle?: boolean;
  /** `VkBool32 extendedDynamicState3CoverageToColorEnable` */
  extendedDynamicState3CoverageToColorEnable?: boolean;
  /** `VkBool32 extendedDynamicState3CoverageToColorLocation` */
  extendedDynamicState3CoverageToColorLocation?: boolean;
  /** `VkBool32 extendedDynamicState3CoverageModulationMode` */
  extendedDynamicState3CoverageModulationMode?: boolean;
  /** `VkBool32 extendedDynamicState3CoverageModulationTableEnable` */
  extendedDynamicState3CoverageModulationTableEnable?: boolean;
  /** `VkBool32 extendedDynamicState3CoverageModulationTable` */
  extendedDynamicState3CoverageModulationTable?: boolean;
  /** `VkBool32 extendedDynamicState3CoverageReductionMode` */
  extendedDynamicState3CoverageReductionMode?: boolean;
  /** `VkBool32 extendedDynamicState3RepresentativeFragmentTestEnable` */
  extendedDynamicState3RepresentativeFragmentTestEnable?: boolean;
  /** `VkBool32 extendedDynamicState3ShadingRateImageEnable` */
  extendedDynamicState3ShadingRateImageEnable?: boolean;
}

/** `VkPhysicalDeviceExtendedDynamicState3PropertiesEXT`, from VK_EXT_extended_dynamic_state3. */
export interface PhysicalDeviceExtendedDynamicState3PropertiesEXT {
  /** `VkBool32 dynamicPrimitiveTopologyUnrestricted` */
  dynamicPrimitiveTopologyUnrestricted: boolean;
}

/** `VkColorBlendEquationEXT`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
export interface ColorBlendEquationEXT {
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
}

/** `VkColorBlendAdvancedEXT`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
export interface ColorBlendAdvancedEXT {
  /** `VkBlendOp advancedBlendOp` */
  advancedBlendOp?: vk.BlendOp;
  /** `VkBool32 srcPremultiplied` */
  srcPremultiplied?: boolean;
  /** `VkBool32 dstPremultiplied` */
  dstPremultiplied?: boolean;
  /** `VkBlendOverlapEXT blendOverlap` */
  blendOverlap?: vk.BlendOverlapEXT;
  /** `VkBool32 clampResults` */
  clampResults?: boolean;
}

/** `VkPhysicalDeviceRobustness2FeaturesKHR`, from VK_EXT_robustness2, VK_KHR_robustness2. */
export interface PhysicalDeviceRobustness2FeaturesKHR {
  /** `VkBool32 robustBufferAccess2` */
  robustBufferAccess2?: boolean;
  /** `VkBool32 robustImageAccess2` */
  robustImageAccess2?: boolean;
  /** `VkBool32 nullDescriptor` */
  nullDescriptor?: boolean;
}

/** `VkPhysicalDeviceRobustness2PropertiesKHR`, from VK_EXT_robustness2, VK_KHR_robustness2. */
export interface PhysicalDeviceRobustness2PropertiesKHR {
  /** `VkDeviceSize robustStorageBufferAccessSizeAlignment` */
  robustStorageBufferAccessSizeAlignment: bigint;
  /** `VkDeviceSize robustUniformBufferAccessSizeAlignment` */
  robustUniformBufferAccessSizeAlignment: bigint;
}

/** `VkPhysicalDevice4444FormatsFeaturesEXT`, from VK_EXT_4444_formats. */
export interface PhysicalDevice4444FormatsFeaturesEXT {
  /** `VkBool32 formatA4R4G4B4` */
  formatA4R4G4B4?: boolean;
  /** `VkBool32 formatA4B4G4R4` */
  formatA4B4G4R4?: boolean;
}

/** `VkPhysicalDeviceShaderImageAtomicInt64FeaturesEXT`, from VK_EXT_shader_image_atomic_int64. */
export interface PhysicalDeviceShaderImageAtomicInt64FeaturesEXT {
  /** `VkBool32 shaderImageInt64Atomics` */
  shaderImageInt64Atomics?: boolean;
  /** `VkBool32 sparseImageInt64Atomics` */
  sparseImageInt64Atomics?: boolean;
}

/** `VkPhysicalDeviceImage2DViewOf3DFeaturesEXT`, from VK_EXT_image_2d_view_of_3d. */
export interface PhysicalDeviceImage2DViewOf3DFeaturesEXT {
  /** `VkBool32 image2DViewOf3D` */
  image2DViewOf3D?: boolean;
  /** `VkBool32 sampler2DViewOf3D` */
  sampler2DViewOf3D?: boolean;
}

/** `VkPhysicalDeviceImageSlicedViewOf3DFeaturesEXT`, from VK_EXT_image_sliced_view_of_3d. */
export interface PhysicalDeviceImageSlicedViewOf3DFeaturesEXT {
  /** `VkBool32 imageSlicedViewOf3D` */
  imageSlicedViewOf3D?: boolean;
}

/** `VkPhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT`, from VK_EXT_attachment_feedback_loop_dynamic_state. */
export interface PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT {
  /** `VkBool32 attachmentFeedbackLoopDynamicState` */
  attachmentFeedbackLoopDynamicState?: boolean;
}

/** `VkPhysicalDeviceLegacyVertexAttributesFeaturesEXT`, from VK_EXT_legacy_vertex_attributes. */
export interface PhysicalDeviceLegacyVertexAttributesFeaturesEXT {
  /** `VkBool32 legacyVertexAttributes` */
  legacyVertexAttributes?: boolean;
}

/** `VkPhysicalDeviceLegacyVertexAttributesPropertiesEXT`, from VK_EXT_legacy_vertex_attributes. */
export interface PhysicalDeviceLegacyVertexAttributesPropertiesEXT {
  /** `VkBool32 nativeUnalignedPerformance` */
  nativeUnalignedPerformance: boolean;
}

/** `VkPhysicalDeviceDepthClipControlFeaturesEXT`, from VK_EXT_depth_clip_control. */
export interface PhysicalDeviceDepthClipControlFeaturesEXT {
  /** `VkBool32 depthClipControl` */
  depthClipControl?: boolean;
}

/** `VkPhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT`, from VK_EXT_zero_initialize_device_memory. */
export interface PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT {
  /** `VkBool32 zeroInitializeDeviceMemory` */
  zeroInitializeDeviceMemory?: boolean;
}

/** `VkBeginCustomResolveInfoEXT`, from VK_EXT_custom_resolve. */
export interface BeginCustomResolveInfoEXT {
}

/** `VkPhysicalDeviceCustomResolveFeaturesEXT`, from VK_EXT_custom_resolve. */
export interface PhysicalDeviceCustomResolveFeaturesEXT {
  /** `VkBool32 customResolve` */
  customResolve?: boolean;
}

/** `VkCustomResolveCreateInfoEXT`, from VK_EXT_custom_resolve. */
export interface CustomResolveCreateInfoEXT {
  /** `VkBool32 customResolve` */
  customResolve?: boolean;
  /** `uint32_t colorAttachmentCount` */
  colorAttachmentCount?: number;
  /** `const VkFormat* pColorAttachmentFormats` */
  colorAttachmentFormats?: ReadonlyArray<vk.Format>;
  /** `VkFormat depthAttachmentFormat` */
  depthAttachmentFormat?: vk.Format;
  /** `VkFormat stencilAttachmentFormat` */
  stencilAttachmentFormat?: vk.Format;
}

/** `VkPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT`, from VK_EXT_device_generated_commands. */
export interface PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT {
  /** `VkBool32 deviceGeneratedCommands` */
  deviceGeneratedCommands?: boolean;
  /** `VkBool32 dynamicGeneratedPipelineLayout` */
  dynamicGeneratedPipelineLayout?: boolean;
}

/** `VkPhysicalDeviceDeviceGeneratedCommandsPropertiesEXT`, from VK_EXT_device_generated_commands. */
export interface PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT {
  /** `uint32_t maxIndirectPipelineCount` */
  maxIndirectPipelineCount: number;
  /** `uint32_t maxIndirectShaderObjectCount` */
  maxIndirectShaderObjectCount: number;
  /** `uint32_t maxIndirectSequenceCount` */
  maxIndirectSequenceCount: number;
  /** `uint32_t maxIndirectCommandsTokenCount` */
  maxIndirectCommandsTokenCount: number;
  /** `uint32_t maxIndirectCommandsTokenOffset` */
  maxIndirectCommandsTokenOffset: number;
  /** `uint32_t maxIndirectCommandsIndirectStride` */
  maxIndirectCommandsIndirectStride: number;
  /** `VkIndirectCommandsInputModeFlagsEXT supportedIndirectCommandsInputModes` */
  supportedIndirectCommandsInputModes: vk.IndirectCommandsInputModeEXT;
  /** `VkShaderStageFlags supportedIndirectCommandsShaderStages` */
  supportedIndirectCommandsShaderStages: vk.ShaderStage;
  /** `VkShaderStageFlags supportedIndirectCommandsShaderStagesPipelineBinding` */
  supportedIndirectCommandsShaderStagesPipelineBinding: vk.ShaderStage;
  /** `VkShaderStageFlags supportedIndirectCommandsShaderStagesShaderBinding` */
  supportedIndirectCommandsShaderStagesShaderBinding: vk.ShaderStage;
  /** `VkBool32 deviceGeneratedCommandsTransformFeedback` */
  deviceGeneratedCommandsTransformFeedback: boolean;
  /** `VkBool32 deviceGeneratedCommandsMultiDrawIndirectCount` */
  deviceGeneratedCommandsMultiDrawIndirectCount: boolean;
}

/** `VkGeneratedCommandsPipelineInfoEXT`, from VK_EXT_device_generated_commands. */
export interface GeneratedCommandsPipelineInfoEXT {
  /** `VkPipeline pipeline` */
  pipeline: vk.Pipeline;
}

/** `VkGeneratedCommandsShaderInfoEXT`, from VK_EXT_device_generated_commands. */
export interface GeneratedCommandsShaderInfoEXT {
  /** `const VkShaderEXT* pShaders` */
  shaders?: ReadonlyArray<vk.ShaderEXT | null>;
}

/** `VkGeneratedCommandsMemoryRequirementsInfoEXT`, from VK_EXT_device_generated_commands. */
export interface GeneratedCommandsMemoryRequirementsInfoEXT {
  /** `const void* pNext` */
  next?: {
    GeneratedCommandsPipelineInfoEXT?: vk.Link<vk.GeneratedCommandsPipelineInfoEXT>;
    GeneratedCommandsShaderInfoEXT?: vk.Link<vk.GeneratedCommandsShaderInfoEXT>;
  };
  /** `VkIndirectExecutionSetEXT indirectExecutionSet` */
  indirectExecutionSet?: vk.IndirectExecutionSetEXT | null;
  /** `VkIndirectCommandsLayoutEXT indirectCommandsLayout` */
  indirectCommandsLayout: vk.IndirectCommandsLayoutEXT;
  /** `uint32_t maxSequenceCount` */
  maxSequenceCount?: number;
  /** `uint32_t maxDrawCount` */
  maxDrawCount?: number;
}

/** `VkIndirectExecutionSetPipelineInfoEXT`, from VK_EXT_device_generated_commands. */
export interface IndirectExecutionSetPipelineInfoEXT {
  /** `VkPipeline initialPipeline` */
  initialPipeline: vk.Pipeline;
  /** `uint32_t maxPipelineCount` */
  maxPipelineCount?: number;
}

/** `VkIndirectExecutionSetShaderLayoutInfoEXT`, from VK_EXT_device_generated_commands. */
export interface IndirectExecutionSetShaderLayoutInfoEXT {
  /** `const VkDescriptorSetLayout* pSetLayouts` */
  setLayouts?: ReadonlyArray<vk.DescriptorSetLayout | null>;
}

/** `VkIndirectExecutionSetShaderInfoEXT`, from VK_EXT_device_generated_commands. */
export interface IndirectExecutionSetShaderInfoEXT {
  /** `const VkShaderEXT* pInitialShaders` */
  initialShaders?: ReadonlyArray<vk.ShaderEXT | null>;
  /** `const VkIndirectExecutionSetShaderLayoutInfoEXT* pSetLayoutInfos` */
  setLayoutInfos?: ReadonlyArray<vk.IndirectExecutionSetShaderLayoutInfoEXT>;
  /** `uint32_t maxShaderCount` */
  maxShaderCount?: number;
  /** `const VkPushConstantRange* pPushConstantRanges` */
  pushConstantRanges?: ReadonlyArray<vk.PushConstantRange>;
}

/** `VkIndirectExecutionSetInfoEXT`, from VK_EXT_device_generated_commands. A union: give one member. */
export interface IndirectExecutionSetInfoEXT {
  /** `const VkIndirectExecutionSetPipelineInfoEXT* pPipelineInfo` */
  pipelineInfo?: vk.IndirectExecutionSetPipelineInfoEXT;
  /** `const VkIndirectExecutionSetShaderInfoEXT* pShaderInfo` */
  shaderInfo?: vk.IndirectExecutionSetShaderInfoEXT;
}

/** `VkIndirectExecutionSetCreateInfoEXT`, from VK_EXT_device_generated_commands. */
export interface IndirectExecutionSetCreateInfoEXT {
  /** `VkIndirectExecutionSetInfoTypeEXT type` */
  type?: vk.IndirectExecutionSetInfoTypeEXT;
  /** `VkIndirectExecutionSetInfoEXT info` */
  info?: vk.IndirectExecutionSetInfoEXT;
}

/** `VkGeneratedCommandsInfoEXT`, from VK_EXT_device_generated_commands. */
export interface GeneratedCommandsInfoEXT {
  /** `const void* pNext` */
  next?: {
    GeneratedCommandsPipelineInfoEXT?: vk.Link<vk.GeneratedCommandsPipelineInfoEXT>;
    GeneratedCommandsShaderInfoEXT?: vk.Link<vk.GeneratedCommandsShaderInfoEXT>;
  };
  /** `VkShaderStageFlags shaderStages` */
  shaderStages?: vk.ShaderStage;
  /** `VkIndirectExecutionSetEXT indirectExecutionSet` */
  indirectExecutionSet?: vk.IndirectExecutionSetEXT | null;
  /** `VkIndirectCommandsLayoutEXT indirectCommandsLayout` */
  indirectCommandsLayout: vk.IndirectCommandsLayoutEXT;
  /** `VkDeviceAddress indirectAddress` */
  indirectAddress?: vk.Int64;
  /** `VkDeviceSize indirectAddressSize` */
  indirectAddressSize?: vk.Int64;
  /** `VkDeviceAddress preprocessAddress` */
  preprocessAddress?: vk.Int64;
  /** `VkDeviceSize preprocessSize` */
  preprocessSize?: vk.Int64;
  /** `uint32_t maxSequenceCount` */
  maxSequenceCount?: number;
  /** `VkDeviceAddress sequenceCountAddress` */
  sequenceCountAddress?: vk.Int64;
  /** `uint32_t maxDrawCount` */
  maxDrawCount?: number;
}

/** `VkWriteIndirectExecutionSetPipelineEXT`, from VK_EXT_device_generated_commands. */
export interface WriteIndirectExecutionSetPipelineEXT {
  /** `uint32_t index` */
  index?: number;
  /** `VkPipeline pipeline` */
  pipeline: vk.Pipeline;
}

/** `VkWriteIndirectExecutionSetShaderEXT`, from VK_EXT_device_generated_commands. */
export interface WriteIndirectExecutionSetShaderEXT {
  /** `uint32_t index` */
  index?: number;
  /** `VkShaderEXT shader` */
  shader: vk.ShaderEXT;
}

/** `VkIndirectCommandsLayoutCreateInfoEXT`, from VK_EXT_device_generated_commands. */
export interface IndirectCommandsLayoutCreateInfoEXT {
  /** `const void* pNext` */
  next?: {
    PipelineLayoutCreateInfo?: vk.Link<vk.PipelineLayoutCreateInfo>;
  };
  /** `VkIndirectCommandsLayoutUsageFlagsEXT flags` */
  flags?: vk.IndirectCommandsLayoutUsageEXT;
  /** `VkShaderStageFlags shaderStages` */
  shaderStages?: vk.ShaderStage;
  /** `uint32_t indirectStride` */
  indirectStride?: number;
  /** `VkPipelineLayout pipelineLayout` */
  pipelineLayout?: vk.PipelineLayout | null;
  /** `const VkIndirectCommandsLayoutTokenEXT* pTokens` */
  tokens?: ReadonlyArray<vk.IndirectCommandsLayoutTokenEXT>;
}

/** `VkIndirectCommandsLayoutTokenEXT`, from VK_EXT_device_generated_commands. */
export interface IndirectCommandsLayoutTokenEXT {
  /** `const void* pNext` */
  next?: {
    PushConstantBankInfoNV?: vk.Link<vk.PushConstantBankInfoNV>;
  };
  /** `VkIndirectCommandsTokenTypeEXT type` */
  type?: vk.IndirectCommandsTokenTypeEXT;
  /** `VkIndirectCommandsTokenDataEXT data` */
  data?: vk.IndirectCommandsTokenDataEXT;
  /** `uint32_t offset` */
  offset?: number;
}

/** `VkDrawIndirectCountIndirectCommandEXT`, from VK_EXT_device_generated_commands. */
export interface DrawIndirectCountIndirectCommandEXT {
  /** `VkDeviceAddress bufferAddress` */
  bufferAddress?: vk.Int64;
  /** `uint32_t stride` */
  stride?: number;
  /** `uint32_t commandCount` */
  commandCount?: number;
}

/** `VkIndirectCommandsVertexBufferTokenEXT`, from VK_EXT_device_generated_commands. */
export interface IndirectCommandsVertexBufferTokenEXT {
  /** `uint32_t vertexBindingUnit` */
  vertexBindingUnit?: number;
}

/** `VkBindVertexBufferIndirectCommandEXT`, from VK_EXT_device_generated_commands. */
export interface BindVertexBufferIndirectCommandEXT {
  /** `VkDeviceAddress bufferAddress` */
  bufferAddress?: vk.Int64;
  /** `uint32_t size` */
  size?: number;
  /** `uint32_t stride` */
  stride?: number;
}

/** `VkIndirectCommandsIndexBufferTokenEXT`, from VK_EXT_device_generated_commands. */
export interface IndirectCommandsIndexBufferTokenEXT {
  /** `VkIndirectCommandsInputModeFlagBitsEXT mode` */
  mode?: vk.IndirectCommandsInputModeEXT;
}

/** `VkBindIndexBufferIndirectCommandEXT`, from VK_EXT_device_generated_commands. */
export interface BindIndexBufferIndirectCommandEXT {
  /** `VkDeviceAddress bufferAddress` */
  bufferAddress?: vk.Int64;
  /** `uint32_t size` */
  size?: number;
  /** `VkIndexType indexType` */
  indexType?: vk.IndexType;
}

/** `VkIndirectCommandsPushConstantTokenEXT`, from VK_EXT_device_generated_commands. */
export interface IndirectCommandsPushConstantTokenEXT {
  /** `VkPushConstantRange updateRange` */
  updateRange?: vk.PushConstantRange;
}

/** `VkIndirectCommandsExecutionSetTokenEXT`, from VK_EXT_device_generated_commands. */
export interface IndirectCommandsExecutionSetTokenEXT {
  /** `VkIndirectExecutionSetInfoTypeEXT type` */
  type?: vk.IndirectExecutionSetInfoTypeEXT;
  /** `VkShaderStageFlags shaderStages` */
  shaderStages?: vk.ShaderStage;
}

/** `VkIndirectCommandsTokenDataEXT`, from VK_EXT_device_generated_commands. A union: give one member. */
export interface IndirectCommandsTokenDataEXT {
  /** `const VkIndirectCommandsPushConstantTokenEXT* pPushConstant` */
  pushConstant?: vk.IndirectCommandsPushConstantTokenEXT;
  /** `const VkIndirectCommandsVertexBufferTokenEXT* pVertexBuffer` */
  vertexBuffer?: vk.IndirectCommandsVertexBufferTokenEXT;
  /** `const VkIndirectCommandsIndexBufferTokenEXT* pIndexBuffer` */
  indexBuffer?: vk.IndirectCommandsIndexBufferTokenEXT;
  /** `const VkIndirectCommandsExecutionSetTokenEXT* pExecutionSet` */
  executionSet?: vk.IndirectCommandsExecutionSetTokenEXT;
}

/** `VkPipelineViewportDepthClipControlCreateInfoEXT`, from VK_EXT_depth_clip_control. */
export interface PipelineViewportDepthClipControlCreateInfoEXT {
  /** `VkBool32 negativeOneToOne` */
  negativeOneToOne?: boolean;
}

/** `VkPhysicalDeviceDepthClampControlFeaturesEXT`, from VK_EXT_depth_clamp_control. */
export interface PhysicalDeviceDepthClampControlFeaturesEXT {
  /** `VkBool32 depthClampControl` */
  depthClampControl?: boolean;
}

/** `VkPipelineViewportDepthClampControlCreateInfoEXT`, from VK_EXT_depth_clamp_control. */
export interface PipelineViewportDepthClampControlCreateInfoEXT {
  /** `VkDepthClampModeEXT depthClampMode` */
  depthClampMode?: vk.DepthClampModeEXT;
  /** `const VkDepthClampRangeEXT* pDepthClampRange` */
  depthClampRange?: vk.DepthClampRangeEXT;
}

/** `VkPhysicalDeviceVertexInputDynamicStateFeaturesEXT`, from VK_EXT_vertex_input_dynamic_state. */
export interface PhysicalDeviceVertexInputDynamicStateFeaturesEXT {
  /** `VkBool32 vertexInputDynamicState` */
  vertexInputDynamicState?: boolean;
}

/** `VkVertexInputBindingDescription2EXT`, from VK_EXT_vertex_input_dynamic_state, VK_EXT_shader_object. */
export interface VertexInputBindingDescription2EXT {
  /** `uint32_t binding` */
  binding?: number;
  /** `uint32_t stride` */
  stride?: number;
  /** `VkVertexInputRate inputRate` */
  inputRate?: vk.VertexInputRate;
  /** `uint32_t divisor` */
  divisor?: number;
}

/** `VkVertexInputAttributeDescription2EXT`, from VK_EXT_vertex_input_dynamic_state, VK_EXT_shader_object. */
export interface VertexInputAttributeDescription2EXT {
  /** `uint32_t location` */
  location?: number;
  /** `uint32_t binding` */
  binding?: number;
  /** `VkFormat format` */
  format?: vk.Format;
  /** `uint32_t offset` */
  offset?: number;
}

/** `VkPhysicalDeviceColorWriteEnableFeaturesEXT`, from VK_EXT_color_write_enable. */
export interface PhysicalDeviceColorWriteEnableFeaturesEXT {
  /** `VkBool32 colorWriteEnable` */
  colorWriteEnable?: boolean;
}

/** `VkPipelineColorWriteCreateInfoEXT`, from VK_EXT_color_write_enable. */
export interface PipelineColorWriteCreateInfoEXT {
  /** `const VkBool32* pColorWriteEnables` */
  colorWriteEnables?: ReadonlyArray<boolean>;
}

/** `VkPhysicalDevicePrimitivesGeneratedQueryFeaturesEXT`, from VK_EXT_primitives_generated_query. */
export interface PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT {
  /** `VkBool32 primitivesGeneratedQuery` */
  primitivesGeneratedQuery?: boolean;
  /** `VkBool32 primitivesGeneratedQueryWithRasterizerDiscard` */
  primitivesGeneratedQueryWithRasterizerDiscard?: boolean;
  /** `VkBool32 primitivesGeneratedQueryWithNonZeroStreams` */
  primitivesGeneratedQueryWithNonZeroStreams?: boolean;
}

/** `VkPhysicalDeviceLegacyDitheringFeaturesEXT`, from VK_EXT_legacy_dithering. */
export interface PhysicalDeviceLegacyDitheringFeaturesEXT {
  /** `VkBool32 legacyDithering` */
  legacyDithering?: boolean;
}

/** `VkPhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT`, from VK_EXT_multisampled_render_to_single_sampled. */
export interface PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT {
  /** `VkBool32 multisampledRenderToSingleSampled` */
  multisampledRenderToSingleSampled?: boolean;
}

/** `VkSubpassResolvePerformanceQueryEXT`, from VK_EXT_multisampled_render_to_single_sampled. */
export interface SubpassResolvePerformanceQueryEXT {
  /** `VkBool32 optimal` */
  optimal: boolean;
}

/** `VkMultisampledRenderToSingleSampledInfoEXT`, from VK_EXT_multisampled_render_to_single_sampled. */
export interface MultisampledRenderToSingleSampledInfoEXT {
  /** `VkBool32 multisampledRenderToSingleSampledEnable` */
  multisampledRenderToSingleSampledEnable?: boolean;
  /** `VkSampleCountFlagBits rasterizationSamples` */
  rasterizationSamples?: vk.SampleCount;
}

/** `VkPhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT`, from VK_EXT_multisampled_render_to_swapchain. */
export interface PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT {
  /** `VkBool32 multisampledRenderToSwapchain` */
  multisampledRenderToSwapchain?: boolean;
}

/** `VkPhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT`, from VK_EXT_ycbcr_2plane_444_formats. */
export interface PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT {
  /** `VkBool32 ycbcr2plane444Formats` */
  ycbcr2plane444Formats?: boolean;
}

/** `VkPhysicalDeviceProvokingVertexFeaturesEXT`, from VK_EXT_provoking_vertex. */
export interface PhysicalDeviceProvokingVertexFeaturesEXT {
  /** `VkBool32 provokingVertexLast` */
  provokingVertexLast?: boolean;
  /** `VkBool32 transformFeedbackPreservesProvokingVertex` */
  transformFeedbackPreservesProvokingVertex?: boolean;
}

/** `VkPhysicalDeviceProvokingVertexPropertiesEXT`, from VK_EXT_provoking_vertex. */
export interface PhysicalDeviceProvokingVertexPropertiesEXT {
  /** `VkBool32 provokingVertexModePerPipeline` */
  provokingVertexModePerPipeline: boolean;
  /** `VkBool32 transformFeedbackPreservesTriangleFanProvokingVertex` */
  transformFeedbackPreservesTriangleFanProvokingVertex: boolean;
}

/** `VkPipelineRasterizationProvokingVertexStateCreateInfoEXT`, from VK_EXT_provoking_vertex. */
export interface PipelineRasterizationProvokingVertexStateCreateInfoEXT {
  /** `VkProvokingVertexModeEXT provokingVertexMode` */
  provokingVertexMode?: vk.ProvokingVertexModeEXT;
}

/** `VkPhysicalDeviceDescriptorBufferFeaturesEXT`, from VK_EXT_descriptor_buffer. */
export interface PhysicalDeviceDescriptorBufferFeaturesEXT {
  /** `VkBool32 descriptorBuffer` */
  descriptorBuffer?: boolean;
  /** `VkBool32 descriptorBufferCaptureReplay` */
  descriptorBufferCaptureReplay?: boolean;
  /** `VkBool32 descriptorBufferImageLayoutIgnored` */
  descriptorBufferImageLayoutIgnored?: boolean;
  /** `VkBool32 descriptorBufferPushDescriptors` */
  descriptorBufferPushDescriptors?: boolean;
}

/** `VkPhysicalDeviceDescriptorBufferPropertiesEXT`, from VK_EXT_descriptor_buffer. */
export interface PhysicalDeviceDescriptorBufferPropertiesEXT {
  /** `VkBool32 combinedImageSamplerDescriptorSingleArray` */
  combinedImageSamplerDescriptorSingleArray: boolean;
  /** `VkBool32 bufferlessPushDescriptors` */
  bufferlessPushDescriptors: boolean;
  /** `VkBool32 allowSamplerImageViewPostSubmitCreation` */
  allowSamplerImageViewPostSubmitCreation: boolean;
  /** `VkDeviceSize descriptorBufferOffsetAlignment` */
  descriptorBufferOffsetAlignment: bigint;
  /** `uint32_t maxDescriptorBufferBindings` */
  maxDescriptorBufferBindings: number;
  /** `uint32_t maxResourceDescriptorBufferBindings` */
  maxResourceDescriptorBufferBindings: number;
  /** `uint32_t maxSamplerDescriptorBufferBindings` */
  maxSamplerDescriptorBufferBindings: number;
  /** `uint32_t maxEmbeddedImmutableSamplerBindings` */
  maxEmbeddedImmutableSamplerBindings: number;
  /** `uint32_t maxEmbeddedImmutableSamplers` */
  maxEmbeddedImmutableSamplers: number;
  /** `size_t bufferCaptureReplayDescriptorDataSize` */
  bufferCaptureReplayDescriptorDataSize: bigint;
  /** `size_t imageCaptureReplayDescriptorDataSize` */
  imageCaptureReplayDescriptorDataSize: bigint;
  /** `size_t imageViewCaptureReplayDescriptorDataSize` */
  imageViewCaptureReplayDescriptorDataSize: bigint;
  /** `size_t samplerCaptureReplayDescriptorDataSize` */
  samplerCaptureReplayDescriptorDataSize: bigint;
  /** `size_t accelerationStructureCaptureReplayDescriptorDataSize` */
  accelerationStructureCaptureReplayDescriptorDataSize: bigint;
  /** `size_t samplerDescriptorSize` */
  samplerDescriptorSize: bigint;
  /** `size_t combinedImageSamplerDescriptorSize` */
  combinedImageSamplerDescriptorSize: bigint;
  /** `size_t sampledImageDescriptorSize` */
  sampledImageDescriptorSize: bigint;
  /** `size_t storageImageDescriptorSize` */
  storageImageDescriptorSize: bigint;
  /** `size_t uniformTexelBufferDescriptorSize` */
  uniformTexelBufferDescriptorSize: bigint;
  /** `size_t robustUniformTexelBufferDescriptorSize` */
  robustUniformTexelBufferDescriptorSize: bigint;
  /** `size_t storageTexelBufferDescriptorSize` */
  storageTexelBufferDescriptorSize: bigint;
  /** `size_t robustStorageTexelBufferDescriptorSize` */
  robustStorageTexelBufferDescriptorSize: bigint;
  /** `size_t uniformBufferDescriptorSize` */
  uniformBufferDescriptorSize: bigint;
  /** `size_t robustUniformBufferDescriptorSize` */
  robustUniformBufferDescriptorSize: bigint;
  /** `size_t storageBufferDescriptorSize` */
  storageBufferDescriptorSize: bigint;
  /** `size_t robustStorageBufferDescriptorSize` */
  robustStorageBufferDescriptorSize: bigint;
  /** `size_t inputAttachmentDescriptorSize` */
  inputAttachmentDescriptorSize: bigint;
  /** `size_t accelerationStructureDescriptorSize` */
  accelerationStructureDescriptorSize: bigint;
  /** `VkDeviceSize maxSamplerDescriptorBufferRange` */
  maxSamplerDescriptorBufferRange: bigint;
  /** `VkDeviceSize maxResourceDescriptorBufferRange` */
  maxResourceDescriptorBufferRange: bigint;
  /** `VkDeviceSize samplerDescriptorBufferAddressSpaceSize` */
  samplerDescriptorBufferAddressSpaceSize: bigint;
  /** `VkDeviceSize resourceDescriptorBufferAddressSpaceSize` */
  resourceDescriptorBufferAddressSpaceSize: bigint;
  /** `VkDeviceSize descriptorBufferAddressSpaceSize` */
  descriptorBufferAddressSpaceSize: bigint;
}

/** `VkPhysicalDeviceDescriptorBufferDensityMapPropertiesEXT`, from VK_EXT_descriptor_buffer. */
export interface PhysicalDeviceDescriptorBufferDensityMapPropertiesEXT {
  /** `size_t combinedImageSamplerDensityMapDescriptorSize` */
  combinedImageSamplerDensityMapDescriptorSize: bigint;
}

/** `VkDescriptorAddressInfoEXT`, from VK_EXT_descriptor_buffer. */
export interface DescriptorAddressInfoEXT {
  /** `VkDeviceAddress address` */
  address?: vk.Int64;
  /** `VkDeviceSize range` */
  range?: vk.Int64;
  /** `VkFormat format` */
  format?: vk.Format;
}

/** `VkDescriptorBufferBindingInfoEXT`, from VK_EXT_descriptor_buffer. */
export interface DescriptorBufferBindingInfoEXT {
  /** `const void* pNext` */
  next?: {
    BufferUsageFlags2CreateInfo?: vk.Link<vk.BufferUsageFlags2CreateInfo>;
    DescriptorBufferBindingPushDescriptorBufferHandleEXT?: vk.Link<vk.DescriptorBufferBindingPushDescriptorBufferHandleEXT>;
  };
  /** `VkDeviceAddress address` */
  address?: vk.Int64;
  /** `VkBufferUsageFlags usage` */
  usage?: vk.BufferUsage;
}

/** `VkDescriptorBufferBindingPushDescriptorBufferHandleEXT`, from VK_EXT_descriptor_buffer. */
export interface DescriptorBufferBindingPushDescriptorBufferHandleEXT {
  /** `VkBuffer buffer` */
  buffer: vk.Buffer;
}

/** `VkDescriptorDataEXT`, from VK_EXT_descriptor_buffer. A union: give one member. */
export interface DescriptorDataEXT {
  /** `const VkSampler* pSampler` */
  sampler?: vk.Sampler;
  /** `const VkDescriptorImageInfo* pCombinedImageSampler` */
  combinedImageSampler?: vk.DescriptorImageInfo;
  /** `const VkDescriptorImageInfo* pInputAttachmentImage` */
  inputAttachmentImage?: vk.DescriptorImageInfo;
  /** `const VkDescriptorImageInfo* pSampledImage` */
  sampledImage?: vk.DescriptorImageInfo;
  /** `const VkDescriptorImageInfo* pStorageImage` */
  storageImage?: vk.DescriptorImageInfo;
  /** `const VkDescriptorAddressInfoEXT* pUniformTexelBuffer` */
  uniformTexelBuffer?: vk.DescriptorAddressInfoEXT;
  /** `const VkDescriptorAddressInfoEXT* pStorageTexelBuffer` */
  storageTexelBuffer?: vk.DescriptorAddressInfoEXT;
  /** `const VkDescriptorAddressInfoEXT* pUniformBuffer` */
  uniformBuffer?: vk.DescriptorAddressInfoEXT;
  /** `const VkDescriptorAddressInfoEXT* pStorageBuffer` */
  storageBuffer?: vk.DescriptorAddressInfoEXT;
  /** `VkDeviceAddress accelerationStructure` */
  accelerationStructure?: vk.Int64;
}

/** `VkDescriptorGetInfoEXT`, from VK_EXT_descriptor_buffer. */
export interface DescriptorGetInfoEXT {
  /** `const void* pNext` */
  next?: {
    DescriptorGetTensorInfoARM?: vk.Link<vk.DescriptorGetTensorInfoARM>;
  };
  /** `VkDescriptorType type` */
  type?: vk.DescriptorType;
  /** `VkDescriptorDataEXT data` */
  data?: vk.DescriptorDataEXT;
}

/** `VkBufferCaptureDescriptorDataInfoEXT`, from VK_EXT_descriptor_buffer. */
export interface BufferCaptureDescriptorDataInfoEXT {
  /** `VkBuffer buffer` */
  buffer: vk.Buffer;
}

/** `VkImageCaptureDescriptorDataInfoEXT`, from VK_EXT_descriptor_buffer. */
export interface ImageCaptureDescriptorDataInfoEXT {
  /** `VkImage image` */
  image: vk.Image;
}

/** `VkImageViewCaptureDescriptorDataInfoEXT`, from VK_EXT_descriptor_buffer. */
export interface ImageViewCaptureDescriptorDataInfoEXT {
  /** `VkImageView imageView` */
  imageView: vk.ImageView;
}

/** `VkSamplerCaptureDescriptorDataInfoEXT`, from VK_EXT_descriptor_buffer. */
export interface SamplerCaptureDescriptorDataInfoEXT {
  /** `VkSampler sampler` */
  sampler: vk.Sampler;
}

/** `VkAccelerationStructureCaptureDescriptorDataInfoEXT`, from VK_EXT_descriptor_buffer. */
export interface AccelerationStructureCaptureDescriptorDataInfoEXT {
  /** `VkAccelerationStructureKHR accelerationStructure` */
  accelerationStructure?: vk.AccelerationStructureKHR | null;
  /** `VkAccelerationStructureNV accelerationStructureNV` */
  accelerationStructureNV?: vk.AccelerationStructureNV | null;
}

/** `VkOpaqueCaptureDescriptorDataCreateInfoEXT`, from VK_EXT_descriptor_buffer. */
export interface OpaqueCaptureDescriptorDataCreateInfoEXT {
  /** `const void* opaqueCaptureDescriptorData` */
  opaqueCaptureDescriptorData?: vk.Address;
}

/** `VkPhysicalDeviceDrmPropertiesEXT`, from VK_EXT_physical_device_drm. */
export interface PhysicalDeviceDrmPropertiesEXT {
  /** `VkBool32 hasPrimary` */
  hasPrimary: boolean;
  /** `VkBool32 hasRender` */
  hasRender: boolean;
  /** `int64_t primaryMajor` */
  primaryMajor: bigint;
  /** `int64_t primaryMinor` */
  primaryMinor: bigint;
  /** `int64_t renderMajor` */
  renderMajor: bigint;
  /** `int64_t renderMinor` */
  renderMinor: bigint;
}

/** `VkPhysicalDeviceRGBA10X6FormatsFeaturesEXT`, from VK_EXT_rgba10x6_formats. */
export interface PhysicalDeviceRGBA10X6FormatsFeaturesEXT {
  /** `VkBool32 formatRgba10x6WithoutYCbCrSampler` */
  formatRgba10x6WithoutYCbCrSampler?: boolean;
}

/** `VkDrmFormatModifierPropertiesList2EXT`, from VK_EXT_image_drm_format_modifier. */
export interface DrmFormatModifierPropertiesList2EXT {
  /** `uint32_t drmFormatModifierCount` */
  drmFormatModifierCount: number;
  /** `VkDrmFormatModifierProperties2EXT* pDrmFormatModifierProperties` */
  drmFormatModifierProperties: vk.Filled<vk.DrmFormatModifierProperties2EXT>[];
}

/** `VkDrmFormatModifierProperties2EXT`, from VK_EXT_image_drm_format_modifier. */
export interface DrmFormatModifierProperties2EXT {
  /** `uint64_t drmFormatModifier` */
  drmFormatModifier: bigint;
  /** `uint32_t drmFormatModifierPlaneCount` */
  drmFormatModifierPlaneCount: number;
  /** `VkFormatFeatureFlags2 drmFormatModifierTilingFeatures` */
  drmFormatModifierTilingFeatures: vk.FormatFeature2;
}

/** `VkRenderingEndInfoKHR`, from VK_EXT_fragment_density_map_offset, VK_KHR_maintenance10. */
export interface RenderingEndInfoKHR {
  /** `const void* pNext` */
  next?: {
    RenderPassFragmentDensityMapOffsetEndInfoEXT?: vk.Link<vk.RenderPassFragmentDensityMapOffsetEndInfoEXT>;
  };
}

/** `VkRenderingFragmentDensityMapAttachmentInfoEXT`, from VK_EXT_fragment_density_map. */
export interface RenderingFragmentDensityMapAttachmentInfoEXT {
  /** `VkImageView imageView` */
  imageView: vk.ImageView;
  /** `VkImageLayout imageLayout` */
  imageLayout?: vk.ImageLayout;
}

/** `VkPhysicalDeviceImageViewMinLodFeaturesEXT`, from VK_EXT_image_view_min_lod. */
export interface PhysicalDeviceImageViewMinLodFeaturesEXT {
  /** `VkBool32 minLod` */
  minLod?: boolean;
}

/** `VkImageViewMinLodCreateInfoEXT`, from VK_EXT_image_view_min_lod. */
export interface ImageViewMinLodCreateInfoEXT {
  /** `float minLod` */
  minLod?: number;
}

/** `VkPhysicalDeviceGraphicsPipelineLibraryFeaturesEXT`, from VK_EXT_graphics_pipeline_library. */
export interface PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT {
  /** `VkBool32 graphicsPipelineLibrary` */
  graphicsPipelineLibrary?: boolean;
}

/** `VkPhysicalDeviceGraphicsPipelineLibraryPropertiesEXT`, from VK_EXT_graphics_pipeline_library. */
export interface PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT {
  /** `VkBool32 graphicsPipelineLibraryFastLinking` */
  graphicsPipelineLibraryFastLinking: boolean;
  /** `VkBool32 graphicsPipelineLibraryIndependentInterpolationDecoration` */
  graphicsPipelineLibraryIndependentInterpolationDecoration: boolean;
}

/** `VkGraphicsPipelineLibraryCreateInfoEXT`, from VK_EXT_graphics_pipeline_library. */
export interface GraphicsPipelineLibraryCreateInfoEXT {
  /** `VkGraphicsPipelineLibraryFlagsEXT flags` */
  flags?: vk.GraphicsPipelineLibraryEXT;
}

/** `VkPhysicalDeviceNestedCommandBufferFeaturesEXT`, from VK_EXT_nested_command_buffer. */
export interface PhysicalDeviceNestedCommandBufferFeaturesEXT {
  /** `VkBool32 nestedCommandBuffer` */
  nestedCommandBuffer?: boolean;
  /** `VkBool32 nestedCommandBufferRendering` */
  nestedCommandBufferRendering?: boolean;
  /** `VkBool32 nestedCommandBufferSimultaneousUse` */
  nestedCommandBufferSimultaneousUse?: boolean;
}

/** `VkPhysicalDeviceNestedCommandBufferPropertiesEXT`, from VK_EXT_nested_command_buffer. */
export interface PhysicalDeviceNestedCommandBufferPropertiesEXT {
  /** `uint32_t maxCommandBufferNestingLevel` */
  maxCommandBufferNestingLevel: number;
}

/** `VkPhysicalDeviceShaderModuleIdentifierFeaturesEXT`, from VK_EXT_shader_module_identifier. */
export interface PhysicalDeviceShaderModuleIdentifierFeaturesEXT {
  /** `VkBool32 shaderModuleIdentifier` */
  shaderModuleIdentifier?: boolean;
}

/** `VkPhysicalDeviceShaderModuleIdentifierPropertiesEXT`, from VK_EXT_shader_module_identifier. */
export interface PhysicalDeviceShaderModuleIdentifierPropertiesEXT {
  /** `uint8_t shaderModuleIdentifierAlgorithmUUID[VK_UUID_SIZE]` */
  shaderModuleIdentifierAlgorithmUUID: number[];
}

/** `VkPipelineShaderStageModuleIdentifierCreateInfoEXT`, from VK_EXT_shader_module_identifier. */
export interface PipelineShaderStageModuleIdentifierCreateInfoEXT {
  /** `const uint8_t* pIdentifier` */
  identifier?: ArrayLike<number>;
}

/** `VkShaderModuleIdentifierEXT`, from VK_EXT_shader_module_identifier. */
export interface ShaderModuleIdentifierEXT {
  /** `uint8_t identifier[VK_MAX_SHADER_MODULE_IDENTIFIER_SIZE_EXT]` */
  identifier: number[];
}

/** `VkImageCompressionControlEXT`, from VK_EXT_image_compression_control. */
export interface ImageCompressionControlEXT {
  /** `VkImageCompressionFlagsEXT flags` */
  flags?: vk.ImageCompressionEXT;
  /** `uint32_t compressionControlPlaneCount` */
  compressionControlPlaneCount?: number;
  /** `VkImageCompressionFixedRateFlagsEXT* pFixedRateFlags` */
  fixedRateFlags?: vk.ImageCompressionFixedRateEXT[];
}

/** `VkPhysicalDeviceImageCompressionControlFeaturesEXT`, from VK_EXT_image_compression_control. */
export interface PhysicalDeviceImageCompressionControlFeaturesEXT {
  /** `VkBool32 imageCompressionControl` */
  imageCompressionControl?: boolean;
}

/** `VkImageCompressionPropertiesEXT`, from VK_EXT_image_compression_control. */
export interface ImageCompressionPropertiesEXT {
  /** `VkImageCompressionFlagsEXT imageCompressionFlags` */
  imageCompressionFlags: vk.ImageCompressionEXT;
  /** `VkImageCompressionFixedRateFlagsEXT imageCompressionFixedRateFlags` */
  imageCompressionFixedRateFlags: vk.ImageCompressionFixedRateEXT;
}

/** `VkPhysicalDeviceImageCompressionControlSwapchainFeaturesEXT`, from VK_EXT_image_compression_control_swapchain. */
export interface PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT {
  /** `VkBool32 imageCompressionControlSwapchain` */
  imageCompressionControlSwapchain?: boolean;
}

/** `VkRenderPassCreationControlEXT`, from VK_EXT_subpass_merge_feedback. */
export interface RenderPassCreationControlEXT {
  /** `VkBool32 disallowMerging` */
  disallowMerging?: boolean;
}

/** `VkRenderPassCreationFeedbackInfoEXT`, from VK_EXT_subpass_merge_feedback. */
export interface RenderPassCreationFeedbackInfoEXT {
  /** `uint32_t postMergeSubpassCount` */
  postMergeSubpassCount: number;
}

/** `VkRenderPassCreationFeedbackCreateInfoEXT`, from VK_EXT_subpass_merge_feedback. */
export interface RenderPassCreationFeedbackCreateInfoEXT {
  /** `VkRenderPassCreationFeedbackInfoEXT* pRenderPassFeedback` */
  renderPassFeedback: vk.RenderPassCreationFeedbackInfoEXT;
}

/** `VkRenderPassSubpassFeedbackInfoEXT`, from VK_EXT_subpass_merge_feedback. */
export interface RenderPassSubpassFeedbackInfoEXT {
  /** `VkSubpassMergeStatusEXT subpassMergeStatus` */
  subpassMergeStatus: vk.SubpassMergeStatusEXT;
  /** `char description[VK_MAX_DESCRIPTION_SIZE]` */
  description: string;
  /** `uint32_t postMergeIndex` */
  postMergeIndex: number;
}

/** `VkRenderPassSubpassFeedbackCreateInfoEXT`, from VK_EXT_subpass_merge_feedback. */
export interface RenderPassSubpassFeedbackCreateInfoEXT {
  /** `VkRenderPassSubpassFeedbackInfoEXT* pSubpassFeedback` */
  subpassFeedback: vk.RenderPassSubpassFeedbackInfoEXT;
}

/** `VkPhysicalDeviceSubpassMergeFeedbackFeaturesEXT`, from VK_EXT_subpass_merge_feedback. */
export interface PhysicalDeviceSubpassMergeFeedbackFeaturesEXT {
  /** `VkBool32 subpassMergeFeedback` */
  subpassMergeFeedback?: boolean;
}

/** `VkMicromapBuildInfoEXT`, from VK_EXT_opacity_micromap. */
export interface MicromapBuildInfoEXT {
  /** `VkMicromapTypeEXT type` */
  type?: vk.MicromapTypeEXT;
  /** `VkBuildMicromapFlagsEXT flags` */
  flags?: vk.BuildMicromapEXT;
  /** `VkBuildMicromapModeEXT mode` */
  mode?: vk.BuildMicromapModeEXT;
  /** `VkMicromapEXT dstMicromap` */
  dstMicromap?: vk.MicromapEXT | null;
  /** `uint32_t usageCountsCount` */
  usageCountsCount?: number;
  /** `const VkMicromapUsageEXT* pUsageCounts` */
  usageCounts?: ReadonlyArray<vk.MicromapUsageEXT>;
  /** `const VkMicromapUsageEXT* const* ppUsageCounts` */
  ppUsageCounts?: ReadonlyArray<vk.MicromapUsageEXT>;
  /** `VkDeviceOrHostAddressConstKHR data` */
  data?: vk.DeviceOrHostAddressConstKHR;
  /** `VkDeviceOrHostAddressKHR scratchData` */
  scratchData?: vk.DeviceOrHostAddressKHR;
  /** `VkDeviceOrHostAddressConstKHR triangleArray` */
  triangleArray?: vk.DeviceOrHostAddressConstKHR;
  /** `VkDeviceSize triangleArrayStride` */
  triangleArrayStride?: vk.Int64;
}

/** `VkMicromapCreateInfoEXT`, from VK_EXT_opacity_micromap. */
export interface MicromapCreateInfoEXT {
  /** `VkMicromapCreateFlagsEXT createFlags` */
  createFlags?: vk.MicromapCreateEXT;
  /** `VkBuffer buffer` */
  buffer: vk.Buffer;
  /** `VkDeviceSize offset` */
  offset?: vk.Int64;
  /** `VkDeviceSize size` */
  size?: vk.Int64;
  /** `VkMicromapTypeEXT type` */
  type?: vk.MicromapTypeEXT;
  /** `VkDeviceAddress deviceAddress` */
  deviceAddress?: vk.Int64;
}

/** `VkMicromapVersionInfoEXT`, from VK_EXT_opacity_micromap. */
export interface MicromapVersionInfoEXT {
  /** `const uint8_t* pVersionData` */
  versionData?: ArrayLike<number>;
}

/** `VkCopyMicromapInfoEXT`, from VK_EXT_opacity_micromap. */
export interface CopyMicromapInfoEXT {
  /** `VkMicromapEXT src` */
  src: vk.MicromapEXT;
  /** `VkMicromapEXT dst` */
  dst: vk.MicromapEXT;
  /** `VkCopyMicromapModeEXT mode` */
  mode?: vk.CopyMicromapModeEXT;
}

/** `VkCopyMicromapToMemoryInfoEXT`, from VK_EXT_opacity_micromap. */
export interface CopyMicromapToMemoryInfoEXT {
  /** `VkMicromapEXT src` */
  src: vk.MicromapEXT;
  /** `VkDeviceOrHostAddressKHR dst` */
  dst?: vk.DeviceOrHostAddressKHR;
  /** `VkCopyMicromapModeEXT mode` */
  mode?: vk.CopyMicromapModeEXT;
}

/** `VkCopyMemoryToMicromapInfoEXT`, from VK_EXT_opacity_micromap. */
export interface CopyMemoryToMicromapInfoEXT {
  /** `VkDeviceOrHostAddressConstKHR src` */
  src?: vk.DeviceOrHostAddressConstKHR;
  /** `VkMicromapEXT dst` */
  dst: vk.MicromapEXT;
  /** `VkCopyMicromapModeEXT mode` */
  mode?: vk.CopyMicromapModeEXT;
}

/** `VkMicromapBuildSizesInfoEXT`, from VK_EXT_opacity_micromap. */
export interface MicromapBuildSizesInfoEXT {
  /** `VkDeviceSize micromapSize` */
  micromapSize?: vk.Int64;
  /** `VkDeviceSize buildScratchSize` */
  buildScratchSize?: vk.Int64;
  /** `VkBool32 discardable` */
  discardable?: boolean;
}

/** `VkMicromapUsageEXT`, from VK_EXT_opacity_micromap. */
export interface MicromapUsageEXT {
  /** `uint32_t count` */
  count?: number;
  /** `uint32_t subdivisionLevel` */
  subdivisionLevel?: number;
  /** `uint32_t format` */
  format?: number;
}

/** `VkMicromapTriangleKHR`, from VK_EXT_opacity_micromap, VK_KHR_opacity_micromap. */
export interface MicromapTriangleKHR {
  /** `uint32_t dataOffset` */
  dataOffset?: number;
  /** `uint16_t subdivisionLevel` */
  subdivisionLevel?: number;
  /** `uint16_t format` */
  format?: number;
}

/** `VkPhysicalDeviceOpacityMicromapFeaturesEXT`, from VK_EXT_opacity_micromap. */
export interface PhysicalDeviceOpacityMicromapFeaturesEXT {
  /** `VkBool32 micromap` */
  micromap?: boolean;
  /** `VkBool32 micromapCaptureReplay` */
  micromapCaptureReplay?: boolean;
  /** `VkBool32 micromapHostCommands` */
  micromapHostCommands?: boolean;
}

/** `VkPhysicalDeviceOpacityMicromapPropertiesEXT`, from VK_EXT_opacity_micromap. */
export interface PhysicalDeviceOpacityMicromapPropertiesEXT {
  /** `uint32_t maxOpacity2StateSubdivisionLevel` */
  maxOpacity2StateSubdivisionLevel: number;
  /** `uint32_t maxOpacity4StateSubdivisionLevel` */
  maxOpacity4StateSubdivisionLevel: number;
}

/** `VkAccelerationStructureTrianglesOpacityMicromapEXT`, from VK_EXT_opacity_micromap. */
export interface AccelerationStructureTrianglesOpacityMicromapEXT {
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

/** `VkPipelinePropertiesIdentifierEXT`, from VK_EXT_pipeline_properties. */
export interface PipelinePropertiesIdentifierEXT {
  /** `uint8_t pipelineIdentifier[VK_UUID_SIZE]` */
  pipelineIdentifier: number[];
}

/** `VkPhysicalDevicePipelinePropertiesFeaturesEXT`, from VK_EXT_pipeline_properties. */
export interface PhysicalDevicePipelinePropertiesFeaturesEXT {
  /** `VkBool32 pipelinePropertiesIdentifier` */
  pipelinePropertiesIdentifier?: boolean;
}

/** `VkExternalMemoryAcquireUnmodifiedEXT`, from VK_EXT_external_memory_acquire_unmodified. */
export interface ExternalMemoryAcquireUnmodifiedEXT {
  /** `VkBool32 acquireUnmodifiedMemory` */
  acquireUnmodifiedMemory?: boolean;
}

/** `VkPhysicalDeviceNonSeamlessCubeMapFeaturesEXT`, from VK_EXT_non_seamless_cube_map. */
export interface PhysicalDeviceNonSeamlessCubeMapFeaturesEXT {
  /** `VkBool32 nonSeamlessCubeMap` */
  nonSeamlessCubeMap?: boolean;
}

/** `VkPhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT`, from VK_EXT_attachment_feedback_loop_layout. */
export interface PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT {
  /** `VkBool32 attachmentFeedbackLoopLayout` */
  attachmentFeedbackLoopLayout?: boolean;
}

/** `VkPhysicalDeviceAddressBindingReportFeaturesEXT`, from VK_EXT_device_address_binding_report. */
export interface PhysicalDeviceAddressBindingReportFeaturesEXT {
  /** `VkBool32 reportAddressBinding` */
  reportAddressBinding?: boolean;
}

/** `VkDeviceAddressBindingCallbackDataEXT`, from VK_EXT_device_address_binding_report. */
export interface DeviceAddressBindingCallbackDataEXT {
  /** `VkDeviceAddressBindingFlagsEXT flags` */
  flags?: vk.DeviceAddressBindingEXT;
  /** `VkDeviceAddress baseAddress` */
  baseAddress?: vk.Int64;
  /** `VkDeviceSize size` */
  size?: vk.Int64;
  /** `VkDeviceAddressBindingTypeEXT bindingType` */
  bindingType?: vk.DeviceAddressBindingTypeEXT;
}

/** `VkPhysicalDeviceFaultFeaturesEXT`, from VK_EXT_device_fault. */
export interface PhysicalDeviceFaultFeaturesEXT {
  /** `VkBool32 deviceFault` */
  deviceFault?: boolean;
  /** `VkBool32 deviceFaultVendorBinary` */
  deviceFaultVendorBinary?: boolean;
}

/** `VkDeviceFaultAddressInfoKHR`, from VK_EXT_device_fault, VK_KHR_device_fault. */
export interface DeviceFaultAddressInfoKHR {
  /** `VkDeviceFaultAddressTypeKHR addressType` */
  addressType: vk.DeviceFaultAddressTypeKHR;
  /** `VkDeviceAddress reportedAddress` */
  reportedAddress: bigint;
  /** `VkDeviceSize addressPrecision` */
  addressPrecision: bigint;
}

/** `VkDeviceFaultVendorInfoKHR`, from VK_EXT_device_fault, VK_KHR_device_fault. */
export interface DeviceFaultVendorInfoKHR {
  /** `char description[VK_MAX_DESCRIPTION_SIZE]` */
  description: string;
  /** `uint64_t vendorFaultCode` */
  vendorFaultCode: bigint;
  /** `uint64_t vendorFaultData` */
  vendorFaultData: bigint;
}

/** `VkDeviceFaultCountsEXT`, from VK_EXT_device_fault. */
export interface DeviceFaultCountsEXT {
  /** `uint32_t addressInfoCount` */
  addressInfoCount?: number;
  /** `uint32_t vendorInfoCount` */
  vendorInfoCount?: number;
  /** `VkDeviceSize vendorBinarySize` */
  vendorBinarySize?: vk.Int64;
}

/** `VkDeviceFaultInfoEXT`, from VK_EXT_device_fault. */
export interface DeviceFaultInfoEXT {
  /** `char description[VK_MAX_DESCRIPTION_SIZE]` */
  description: string;
  /** `VkDeviceFaultAddressInfoKHR* pAddressInfos` */
  addressInfos: vk.Filled<vk.DeviceFaultAddressInfoKHR>;
  /** `VkDeviceFaultVendorInfoKHR* pVendorInfos` */
  vendorInfos: vk.Filled<vk.DeviceFaultVendorInfoKHR>;
  /** `void* pVendorBinaryData` */
  vendorBinaryData: bigint;
}

/** `VkDeviceFaultVendorBinaryHeaderVersionOneKHR`, from VK_EXT_device_fault, VK_KHR_device_fault. */
export interface DeviceFaultVendorBinaryHeaderVersionOneKHR {
  /** `uint32_t headerSize` */
  headerSize?: number;
  /** `VkDeviceFaultVendorBinaryHeaderVersionKHR headerVersion` */
  headerVersion?: vk.DeviceFaultVendorBinaryHeaderVersionKHR;
  /** `uint32_t vendorID` */
  vendorID?: number;
  /** `uint32_t deviceID` */
  deviceID?: number;
  /** `uint32_t driverVersion` */
  driverVersion?: number;
  /** `uint8_t pipelineCacheUUID[VK_UUID_SIZE]` */
  pipelineCacheUUID?: ArrayLike<number>;
  /** `uint32_t applicationNameOffset` */
  applicationNameOffset?: number;
  /** `uint32_t applicationVersion` */
  applicationVersion?: number;
  /** `uint32_t engineNameOffset` */
  engineNameOffset?: number;
  /** `uint32_t engineVersion` */
  engineVersion?: number;
  /** `uint32_t apiVersion` */
  apiVersion?: number;
}

/** `VkPhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT`, from VK_EXT_pipeline_library_group_handles. */
export interface PhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT {
  /** `VkBool32 pipelineLibraryGroupHandles` */
  pipelineLibraryGroupHandles?: boolean;
}

/** `VkDepthBiasInfoEXT`, from VK_EXT_depth_bias_control. */
export interface DepthBiasInfoEXT {
  /** `const void* pNext` */
  next?: {
    DepthBiasRepresentationInfoEXT?: vk.Link<vk.DepthBiasRepresentationInfoEXT>;
  };
  /** `float depthBiasConstantFactor` */
  depthBiasConstantFactor?: number;
  /** `float depthBiasClamp` */
  depthBiasClamp?: number;
  /** `float depthBiasSlopeFactor` */
  depthBiasSlopeFactor?: number;
}

/** `VkDepthBiasRepresentationInfoEXT`, from VK_EXT_depth_bias_control. */
export interface DepthBiasRepresentationInfoEXT {
  /** `VkDepthBiasRepresentationEXT depthBiasRepresentation` */
  depthBiasRepresentation?: vk.DepthBiasRepresentationEXT;
  /** `VkBool32 depthBiasExact` */
  depthBiasExact?: boolean;
}

/** `VkDecompressMemoryRegionEXT`, from VK_EXT_memory_decompression. */
export interface DecompressMemoryRegionEXT {
  /** `VkDeviceAddress srcAddress` */
  srcAddress?: vk.Int64;
  /** `VkDeviceAddress dstAddress` */
  dstAddress?: vk.Int64;
  /** `VkDeviceSize compressedSize` */
  compressedSize?: vk.Int64;
  /** `VkDeviceSize decompressedSize` */
  decompressedSize?: vk.Int64;
}

/** `VkDecompressMemoryInfoEXT`, from VK_EXT_memory_decompression. */
export interface DecompressMemoryInfoEXT {
  /** `VkMemoryDecompressionMethodFlagsEXT decompressionMethod` */
  decompressionMethod?: vk.MemoryDecompressionMethodEXT;
  /** `const VkDecompressMemoryRegionEXT* pRegions` */
  regions?: ReadonlyArray<vk.DecompressMemoryRegionEXT>;
}

/** `VkFrameBoundaryEXT`, from VK_EXT_frame_boundary. */
export interface FrameBoundaryEXT {
  /** `VkFrameBoundaryFlagsEXT flags` */
  flags?: vk.FrameBoundaryFlagsEXT;
  /** `uint64_t frameID` */
  frameID?: vk.Int64;
  /** `uint32_t imageCount` */
  imageCount?: number;
  /** `const VkImage* pImages` */
  images?: ReadonlyArray<vk.Image | null>;
  /** `uint32_t bufferCount` */
  bufferCount?: number;
  /** `const VkBuffer* pBuffers` */
  buffers?: ReadonlyArray<vk.Buffer | null>;
  /** `uint64_t tagName` */
  tagName?: vk.Int64;
  /** `size_t tagSize` */
  tagSize?: vk.Int64;
  /** `const void* pTag` */
  tag?: ArrayBufferView;
}

/** `VkPhysicalDeviceFrameBoundaryFeaturesEXT`, from VK_EXT_frame_boundary. */
export interface PhysicalDeviceFrameBoundaryFeaturesEXT {
  /** `VkBool32 frameBoundary` */
  frameBoundary?: boolean;
}

/** `VkPhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT`, from VK_EXT_dynamic_rendering_unused_attachments. */
export interface PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT {
  /** `VkBool32 dynamicRenderingUnusedAttachments` */
  dynamicRenderingUnusedAttachments?: boolean;
}

/** `VkSurfacePresentModeKHR`, from VK_EXT_surface_maintenance1, VK_KHR_surface_maintenance1. */
export interface SurfacePresentModeKHR {
  /** `VkPresentModeKHR presentMode` */
  presentMode?: vk.PresentModeKHR;
}

/** `VkSurfacePresentScalingCapabilitiesKHR`, from VK_EXT_surface_maintenance1, VK_KHR_surface_maintenance1. */
export interface SurfacePresentScalingCapabilitiesKHR {
  /** `VkPresentScalingFlagsKHR supportedPresentScaling` */
  supportedPresentScaling?: vk.PresentScalingKHR;
  /** `VkPresentGravityFlagsKHR supportedPresentGravityX` */
  supportedPresentGravityX?: vk.PresentGravityKHR;
  /** `VkPresentGravityFlagsKHR supportedPresentGravityY` */
  supportedPresentGravityY?: vk.PresentGravityKHR;
  /** `VkExtent2D minScaledImageExtent` */
  minScaledImageExtent?: vk.Extent2D;
  /** `VkExtent2D maxScaledImageExtent` */
  maxScaledImageExtent?: vk.Extent2D;
}

/** `VkSurfacePresentModeCompatibilityKHR`, from VK_EXT_surface_maintenance1, VK_KHR_surface_maintenance1. */
export interface SurfacePresentModeCompatibilityKHR {
  /** `uint32_t presentModeCount` */
  presentModeCount?: number;
  /** `VkPresentModeKHR* pPresentModes` */
  presentModes?: vk.PresentModeKHR[];
}

/** `VkPhysicalDeviceSwapchainMaintenance1FeaturesKHR`, from VK_EXT_swapchain_maintenance1, VK_KHR_swapchain_maintenance1. */
export interface PhysicalDeviceSwapchainMaintenance1FeaturesKHR {
  /** `VkBool32 swapchainMaintenance1` */
  swapchainMaintenance1?: boolean;
}

/** `VkSwapchainPresentFenceInfoKHR`, from VK_EXT_swapchain_maintenance1, VK_KHR_swapchain_maintenance1. */
export interface SwapchainPresentFenceInfoKHR {
  /** `const VkFence* pFences` */
  fences?: ReadonlyArray<vk.Fence | null>;
}

/** `VkSwapchainPresentModesCreateInfoKHR`, from VK_EXT_swapchain_maintenance1, VK_KHR_swapchain_maintenance1. */
export interface SwapchainPresentModesCreateInfoKHR {
  /** `const VkPresentModeKHR* pPresentModes` */
  presentModes?: ReadonlyArray<vk.PresentModeKHR>;
}

/** `VkSwapchainPresentModeInfoKHR`, from VK_EXT_swapchain_maintenance1, VK_KHR_swapchain_maintenance1. */
export interface SwapchainPresentModeInfoKHR {
  /** `const VkPresentModeKHR* pPresentModes` */
  presentModes?: ReadonlyArray<vk.PresentModeKHR>;
}

/** `VkSwapchainPresentScalingCreateInfoKHR`, from VK_EXT_swapchain_maintenance1, VK_KHR_swapchain_maintenance1. */
export interface SwapchainPresentScalingCreateInfoKHR {
  /** `VkPresentScalingFlagsKHR scalingBehavior` */
  scalingBehavior?: vk.PresentScalingKHR;
  /** `VkPresentGravityFlagsKHR presentGravityX` */
  presentGravityX?: vk.PresentGravityKHR;
  /** `VkPresentGravityFlagsKHR presentGravityY` */
  presentGravityY?: vk.PresentGravityKHR;
}

/** `VkReleaseSwapchainImagesInfoKHR`, from VK_EXT_swapchain_maintenance1, VK_KHR_swapchain_maintenance1. */
export interface ReleaseSwapchainImagesInfoKHR {
  /** `VkSwapchainKHR swapchain` */
  swapchain: vk.SwapchainKHR;
  /** `const uint32_t* pImageIndices` */
  imageIndices?: ArrayLike<number>;
}

/** `VkPhysicalDeviceDepthBiasControlFeaturesEXT`, from VK_EXT_depth_bias_control. */
export interface PhysicalDeviceDepthBiasControlFeaturesEXT {
  /** `VkBool32 depthBiasControl` */
  depthBiasControl?: boolean;
  /** `VkBool32 leastRepresentableValueForceUnormRepresentation` */
  leastRepresentableValueForceUnormRepresentation?: boolean;
  /** `VkBool32 floatRepresentation` */
  floatRepresentation?: boolean;
  /** `VkBool32 depthBiasExact` */
  depthBiasExact?: boolean;
}

/** `VkPhysicalDeviceRayTracingInvocationReorderFeaturesEXT`, from VK_EXT_ray_tracing_invocation_reorder. */
export interface PhysicalDeviceRayTracingInvocationReorderFeaturesEXT {
  /** `VkBool32 rayTracingInvocationReorder` */
  rayTracingInvocationReorder?: boolean;
}

/** `VkPhysicalDeviceRayTracingInvocationReorderPropertiesEXT`, from VK_EXT_ray_tracing_invocation_reorder. */
export interface PhysicalDeviceRayTracingInvocationReorderPropertiesEXT {
  /** `VkRayTracingInvocationReorderModeEXT rayTracingInvocationReorderReorderingHint` */
  rayTracingInvocationReorderReorderingHint: vk.RayTracingInvocationReorderModeEXT;
  /** `uint32_t maxShaderBindingTableRecordIndex` */
  maxShaderBindingTableRecordIndex: number;
}

/** `VkPhysicalDeviceShaderObjectFeaturesEXT`, from VK_EXT_shader_object. */
export interface PhysicalDeviceShaderObjectFeaturesEXT {
  /** `VkBool32 shaderObject` */
  shaderObject?: boolean;
}

/** `VkPhysicalDeviceShaderObjectPropertiesEXT`, from VK_EXT_shader_object. */
export interface PhysicalDeviceShaderObjectPropertiesEXT {
  /** `uint8_t shaderBinaryUUID[VK_UUID_SIZE]` */
  shaderBinaryUUID: number[];
  /** `uint32_t shaderBinaryVersion` */
  shaderBinaryVersion: number;
}

/** `VkShaderCreateInfoEXT`, from VK_EXT_shader_object. */
export interface ShaderCreateInfoEXT {
  /** `const void* pNext` */
  next?: {
    ValidationFeaturesEXT?: vk.Link<vk.ValidationFeaturesEXT>;
    PipelineShaderStageRequiredSubgroupSizeCreateInfo?: vk.Link<vk.PipelineShaderStageRequiredSubgroupSizeCreateInfo>;
    CustomResolveCreateInfoEXT?: vk.Link<vk.CustomResolveCreateInfoEXT>;
    ShaderDescriptorSetAndBindingMappingInfoEXT?: vk.Link<vk.ShaderDescriptorSetAndBindingMappingInfoEXT>;
  };
  /** `VkShaderCreateFlagsEXT flags` */
  flags?: vk.ShaderCreateEXT;
  /** `VkShaderStageFlagBits stage` */
  stage?: vk.ShaderStage;
  /** `VkShaderStageFlags nextStage` */
  nextStage?: vk.ShaderStage;
  /** `VkShaderCodeTypeEXT codeType` */
  codeType?: vk.ShaderCodeTypeEXT;
  /** `const void* pCode` */
  code?: ArrayBufferView;
  /** `const char* pName`, by default "main" */
  name?: string;
  /** `uint32_t setLayoutCount` */
  setLayoutCount?: number;
  /** `const VkDescriptorSetLayout* pSetLayouts` */
  setLayouts?: ReadonlyArray<vk.DescriptorSetLayout | null>;
  /** `uint32_t pushConstantRangeCount` */
  pushConstantRangeCount?: number;
  /** `const VkPushConstantRange* pPushConstantRanges` */
  pushConstantRanges?: ReadonlyArray<vk.PushConstantRange>;
  /** `const VkSpecializationInfo* pSpecializationInfo` */
  specializationInfo?: vk.SpecializationInfo;
}

/** `VkPhysicalDeviceShaderTileImageFeaturesEXT`, from VK_EXT_shader_tile_image. */
export interface PhysicalDeviceShaderTileImageFeaturesEXT {
  /** `VkBool32 shaderTileImageColorReadAccess` */
  shaderTileImageColorReadAccess?: boolean;
  /** `VkBool32 shaderTileImageDepthReadAccess` */
  shaderTileImageDepthReadAccess?: boolean;
  /** `VkBool32 shaderTileImageStencilReadAccess` */
  shaderTileImageStencilReadAccess?: boolean;
}

/** `VkPhysicalDeviceShaderTileImagePropertiesEXT`, from VK_EXT_shader_tile_image. */
export interface PhysicalDeviceShaderTileImagePropertiesEXT {
  /** `VkBool32 shaderTileImageCoherentReadAccelerated` */
  shaderTileImageCoherentReadAccelerated: boolean;
  /** `VkBool32 shaderTileImageReadSampleFromPixelRateInvocation` */
  shaderTileImageReadSampleFromPixelRateInvocation: boolean;
  /** `VkBool32 shaderTileImageReadFromHelperInvocation` */
  shaderTileImageReadFromHelperInvocation: boolean;
}

/** `VkPhysicalDeviceCooperativeMatrixInfo2EXT`, from VK_EXT_cooperative_matrix_maintenance1. */
export interface PhysicalDeviceCooperativeMatrixInfo2EXT {
  /** `VkScopeKHR scope` */
  scope?: vk.ScopeKHR;
  /** `uint32_t invocations` */
  invocations?: number;
  /** `uint32_t subgroupSize` */
  subgroupSize?: number;
  /** `VkCooperativeMatrixFlagsEXT flags` */
  flags?: vk.CooperativeMatrixEXT;
}

/** `VkCooperativeMatrixProperties2EXT`, from VK_EXT_cooperative_matrix_maintenance1. */
export interface CooperativeMatrixProperties2EXT {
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
}

/** `VkPhysicalDeviceMapMemoryPlacedFeaturesEXT`, from VK_EXT_map_memory_placed. */
export interface PhysicalDeviceMapMemoryPlacedFeaturesEXT {
  /** `VkBool32 memoryMapPlaced` */
  memoryMapPlaced?: boolean;
  /** `VkBool32 memoryMapRangePlaced` */
  memoryMapRangePlaced?: boolean;
  /** `VkBool32 memoryUnmapReserve` */
  memoryUnmapReserve?: boolean;
}

/** `VkPhysicalDeviceMapMemoryPlacedPropertiesEXT`, from VK_EXT_map_memory_placed. */
export interface PhysicalDeviceMapMemoryPlacedPropertiesEXT {
  /** `VkDeviceSize minPlacedMemoryMapAlignment` */
  minPlacedMemoryMapAlignment: bigint;
}

/** `VkMemoryMapPlacedInfoEXT`, from VK_EXT_map_memory_placed. */
export interface MemoryMapPlacedInfoEXT {
  /** `void* pPlacedAddress` */
  placedAddress?: vk.Address;
}

/** `VkPhysicalDeviceShaderReplicatedCompositesFeaturesEXT`, from VK_EXT_shader_replicated_composites. */
export interface PhysicalDeviceShaderReplicatedCompositesFeaturesEXT {
  /** `VkBool32 shaderReplicatedComposites` */
  shaderReplicatedComposites?: boolean;
}

/** `VkPhysicalDevicePresentModeFifoLatestReadyFeaturesKHR`, from VK_EXT_present_mode_fifo_latest_ready, VK_KHR_present_mode_fifo_latest_ready. */
export interface PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR {
  /** `VkBool32 presentModeFifoLatestReady` */
  presentModeFifoLatestReady?: boolean;
}

/** `VkDepthClampRangeEXT`, from VK_EXT_depth_clamp_control. */
export interface DepthClampRangeEXT {
  /** `float minDepthClamp` */
  minDepthClamp?: number;
  /** `float maxDepthClamp` */
  maxDepthClamp?: number;
}

/** `VkPhysicalDeviceVertexAttributeRobustnessFeaturesEXT`, from VK_EXT_vertex_attribute_robustness. */
export interface PhysicalDeviceVertexAttributeRobustnessFeaturesEXT {
  /** `VkBool32 vertexAttributeRobustness` */
  vertexAttributeRobustness?: boolean;
}

/** `VkPhysicalDeviceDepthClampZeroOneFeaturesKHR`, from VK_EXT_depth_clamp_zero_one, VK_KHR_depth_clamp_zero_one. */
export interface PhysicalDeviceDepthClampZeroOneFeaturesKHR {
  /** `VkBool32 depthClampZeroOne` */
  depthClampZeroOne?: boolean;
}

/** `VkPhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT`, from VK_EXT_shader_uniform_buffer_unsized_array. */
export interface PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT {
  /** `VkBool32 shaderUniformBufferUnsizedArray` */
  shaderUniformBufferUnsizedArray?: boolean;
}

/** `VkPhysicalDevicePrimitiveRestartIndexFeaturesEXT`, from VK_EXT_primitive_restart_index. */
export interface PhysicalDevicePrimitiveRestartIndexFeaturesEXT {
  /** `VkBool32 primitiveRestartIndex` */
  primitiveRestartIndex?: boolean;
}

/** `VkTensorViewCreateInfoARM`, from VK_EXT_descriptor_heap, VK_ARM_tensors. */
export interface TensorViewCreateInfoARM {
  /** `const void* pNext` */
  next?: {
    OpaqueCaptureDescriptorDataCreateInfoEXT?: vk.Link<vk.OpaqueCaptureDescriptorDataCreateInfoEXT>;
  };
  /** `VkTensorViewCreateFlagsARM flags` */
  flags?: vk.TensorViewCreateARM;
  /** `VkTensorARM tensor` */
  tensor: vk.TensorARM;
  /** `VkFormat format` */
  format?: vk.Format;
}

/** `VkPhysicalDeviceShaderFloat8FeaturesEXT`, from VK_EXT_shader_float8. */
export interface PhysicalDeviceShaderFloat8FeaturesEXT {
  /** `VkBool32 shaderFloat8` */
  shaderFloat8?: boolean;
  /** `VkBool32 shaderFloat8CooperativeMatrix` */
  shaderFloat8CooperativeMatrix?: boolean;
}

/** `VkPhysicalDeviceShader64BitIndexingFeaturesEXT`, from VK_EXT_shader_64bit_indexing. */
export interface PhysicalDeviceShader64BitIndexingFeaturesEXT {
  /** `VkBool32 shader64BitIndexing` */
  shader64BitIndexing?: boolean;
}

/** `VkPhysicalDeviceShaderLongVectorFeaturesEXT`, from VK_EXT_shader_long_vector. */
export interface PhysicalDeviceShaderLongVectorFeaturesEXT {
  /** `VkBool32 longVector` */
  longVector?: boolean;
}

/** `VkPhysicalDeviceShaderLongVectorPropertiesEXT`, from VK_EXT_shader_long_vector. */
export interface PhysicalDeviceShaderLongVectorPropertiesEXT {
  /** `uint32_t maxVectorComponents` */
  maxVectorComponents: number;
}

/** `VkPhysicalDeviceTextureCompressionASTC3DFeaturesEXT`, from VK_EXT_texture_compression_astc_3d. */
export interface PhysicalDeviceTextureCompressionASTC3DFeaturesEXT {
  /** `VkBool32 textureCompressionASTC_3D` */
  textureCompressionASTC_3D?: boolean;
}

/** `VkPhysicalDeviceShaderSubgroupPartitionedFeaturesEXT`, from VK_EXT_shader_subgroup_partitioned. */
export interface PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT {
  /** `VkBool32 shaderSubgroupPartitioned` */
  shaderSubgroupPartitioned?: boolean;
}

/** `VkHostAddressRangeEXT`, from VK_EXT_descriptor_heap. */
export interface HostAddressRangeEXT {
  /** `void* address` */
  address?: ArrayBufferView;
}

/** `VkHostAddressRangeConstEXT`, from VK_EXT_descriptor_heap. */
export interface HostAddressRangeConstEXT {
  /** `const void* address` */
  address?: ArrayBufferView;
}

/** `VkTexelBufferDescriptorInfoEXT`, from VK_EXT_descriptor_heap. */
export interface TexelBufferDescriptorInfoEXT {
  /** `VkFormat format` */
  format?: vk.Format;
  /** `VkDeviceAddressRangeEXT addressRange` */
  addressRange?: vk.DeviceAddressRangeKHR;
}

/** `VkImageDescriptorInfoEXT`, from VK_EXT_descriptor_heap. */
export interface ImageDescriptorInfoEXT {
  /** `const VkImageViewCreateInfo* pView` */
  view: vk.ImageViewCreateInfo;
  /** `VkImageLayout layout` */
  layout?: vk.ImageLayout;
}

/** `VkResourceDescriptorDataEXT`, from VK_EXT_descriptor_heap. A union: give one member. */
export interface ResourceDescriptorDataEXT {
  /** `const VkImageDescriptorInfoEXT* pImage` */
  image?: vk.ImageDescriptorInfoEXT;
  /** `const VkTexelBufferDescriptorInfoEXT* pTexelBuffer` */
  texelBuffer?: vk.TexelBufferDescriptorInfoEXT;
  /** `const VkDeviceAddressRangeEXT* pAddressRange` */
  addressRange?: vk.DeviceAddressRangeKHR;
  /** `const VkTensorViewCreateInfoARM* pTensorARM` */
  tensorARM?: vk.TensorViewCreateInfoARM;
}

/** `VkResourceDescriptorInfoEXT`, from VK_EXT_descriptor_heap. */
export interface ResourceDescriptorInfoEXT {
  /** `const void* pNext` */
  next?: {
    DebugUtilsObjectNameInfoEXT?: vk.Link<vk.DebugUtilsObjectNameInfoEXT>;
  };
  /** `VkDescriptorType type` */
  type?: vk.DescriptorType;
  /** `VkResourceDescriptorDataEXT data` */
  data?: vk.ResourceDescriptorDataEXT;
}

/** `VkBindHeapInfoEXT`, from VK_EXT_descriptor_heap. */
export interface BindHeapInfoEXT {
  /** `VkDeviceAddressRangeEXT heapRange` */
  heapRange?: vk.DeviceAddressRangeKHR;
  /** `VkDeviceSize reservedRangeOffset` */
  reservedRangeOffset?: vk.Int64;
  /** `VkDeviceSize reservedRangeSize` */
  reservedRangeSize?: vk.Int64;
}

/** `VkPushDataInfoEXT`, from VK_EXT_descriptor_heap. */
export interface PushDataInfoEXT {
  /** `const void* pNext` */
  next?: {
    PushConstantBankInfoNV?: vk.Link<vk.PushConstantBankInfoNV>;
  };
  /** `uint32_t offset` */
  offset?: number;
  /** `VkHostAddressRangeConstEXT data` */
  data?: vk.HostAddressRangeConstEXT;
}

/** `VkDescriptorMappingSourceConstantOffsetEXT`, from VK_EXT_descriptor_heap. */
export interface DescriptorMappingSourceConstantOffsetEXT {
  /** `uint32_t heapOffset` */
  heapOffset?: number;
  /** `uint32_t heapArrayStride` */
  heapArrayStride?: number;
  /** `const VkSamplerCreateInfo* pEmbeddedSampler` */
  embeddedSampler?: vk.SamplerCreateInfo;
  /** `uint32_t samplerHeapOffset` */
  samplerHeapOffset?: number;
  /** `uint32_t samplerHeapArrayStride` */
  samplerHeapArrayStride?: number;
}

/** `VkDescriptorMappingSourcePushIndexEXT`, from VK_EXT_descriptor_heap. */
export interface DescriptorMappingSourcePushIndexEXT {
  /** `uint32_t heapOffset` */
  heapOffset?: number;
  /** `uint32_t pushOffset` */
  pushOffset?: number;
  /** `uint32_t heapIndexStride` */
  heapIndexStride?: number;
  /** `uint32_t heapArrayStride` */
  heapArrayStride?: number;
  /** `const VkSamplerCreateInfo* pEmbeddedSampler` */
  embeddedSampler?: vk.SamplerCreateInfo;
  /** `VkBool32 useCombinedImageSamplerIndex` */
  useCombinedImageSamplerIndex?: boolean;
  /** `uint32_t samplerHeapOffset` */
  samplerHeapOffset?: number;
  /** `uint32_t samplerPushOffset` */
  samplerPushOffset?: number;
  /** `uint32_t samplerHeapIndexStride` */
  samplerHeapIndexStride?: number;
  /** `uint32_t samplerHeapArrayStride` */
  samplerHeapArrayStride?: number;
}

/** `VkDescriptorMappingSourceIndirectIndexEXT`, from VK_EXT_descriptor_heap. */
export interface DescriptorMappingSourceIndirectIndexEXT {
  /** `uint32_t heapOffset` */
  heapOffset?: number;
  /** `uint32_t pushOffset` */
  pushOffset?: number;
  /** `uint32_t addressOffset` */
  addressOffset?: number;
  /** `uint32_t heapIndexStride` */
  heapIndexStride?: number;
  /** `uint32_t heapArrayStride` */
  heapArrayStride?: number;
  /** `const VkSamplerCreateInfo* pEmbeddedSampler` */
  embeddedSampler?: vk.SamplerCreateInfo;
  /** `VkBool32 useCombinedImageSamplerIndex` */
  useCombinedImageSamplerIndex?: boolean;
  /** `uint32_t samplerHeapOffset` */
  samplerHeapOffset?: number;
  /** `uint32_t samplerPushOffset` */
  samplerPushOffset?: number;
  /** `uint32_t samplerAddressOffset` */
  samplerAddressOffset?: number;
  /** `uint32_t samplerHeapIndexStride` */
  samplerHeapIndexStride?: number;
  /** `uint32_t samplerHeapArrayStride` */
  samplerHeapArrayStride?: number;
}

/** `VkDescriptorMappingSourceIndirectIndexArrayEXT`, from VK_EXT_descriptor_heap. */
export interface DescriptorMappingSourceIndirectIndexArrayEXT {
  /** `uint32_t heapOffset` */
  heapOffset?: number;
  /** `uint32_t pushOffset` */
  pushOffset?: number;
  /** `uint32_t addressOffset` */
  addressOffset?: number;
  /** `uint32_t heapIndexStride` */
  heapIndexStride?: number;
  /** `const VkSamplerCreateInfo* pEmbeddedSampler` */
  embeddedSampler?: vk.SamplerCreateInfo;
  /** `VkBool32 useCombinedImageSamplerIndex` */
  useCombinedImageSamplerIndex?: boolean;
  /** `uint32_t samplerHeapOffset` */
  samplerHeapOffset?: number;
  /** `uint32_t samplerPushOffset` */
  samplerPushOffset?: number;
  /** `uint32_t samplerAddressOffset` */
  samplerAddressOffset?: number;
  /** `uint32_t samplerHeapIndexStride` */
  samplerHeapIndexStride?: number;
}

/** `VkDescriptorMappingSourceHeapDataEXT`, from VK_EXT_descriptor_heap. */
export interface DescriptorMappingSourceHeapDataEXT {
  /** `uint32_t heapOffset` */
  heapOffset?: number;
  /** `uint32_t pushOffset` */
  pushOffset?: number;
}

/** `VkDescriptorMappingSourceShaderRecordIndexEXT`, from VK_EXT_descriptor_heap. */
export interface DescriptorMappingSourceShaderRecordIndexEXT {
  /** `uint32_t heapOffset` */
  heapOffset?: number;
  /** `uint32_t shaderRecordOffset` */
  shaderRecordOffset?: number;
  /** `uint32_t heapIndexStride` */
  heapIndexStride?: number;
  /** `uint32_t heapArrayStride` */
  heapArrayStride?: number;
  /** `const VkSamplerCreateInfo* pEmbeddedSampler` */
  embeddedSampler?: vk.SamplerCreateInfo;
  /** `VkBool32 useCombinedImageSamplerIndex` */
  useCombinedImageSamplerIndex?: boolean;
  /** `uint32_t samplerHeapOffset` */
  samplerHeapOffset?: number;
  /** `uint32_t samplerShaderRecordOffset` */
  samplerShaderRecordOffset?: number;
  /** `uint32_t samplerHeapIndexStride` */
  samplerHeapIndexStride?: number;
  /** `uint32_t samplerHeapArrayStride` */
  samplerHeapArrayStride?: number;
}

/** `VkDescriptorMappingSourceIndirectAddressEXT`, from VK_EXT_descriptor_heap. */
export interface DescriptorMappingSourceIndirectAddressEXT {
  /** `uint32_t pushOffset` */
  pushOffset?: number;
  /** `uint32_t addressOffset` */
  addressOffset?: number;
}

/** `VkDescriptorMappingSourceDataEXT`, from VK_EXT_descriptor_heap. A union: give one member. */
export interface DescriptorMappingSourceDataEXT {
  /** `VkDescriptorMappingSourceConstantOffsetEXT constantOffset` */
  constantOffset?: vk.DescriptorMappingSourceConstantOffsetEXT;
  /** `VkDescriptorMappingSourcePushIndexEXT pushIndex` */
  pushIndex?: vk.DescriptorMappingSourcePushIndexEXT;
  /** `VkDescriptorMappingSourceIndirectIndexEXT indirectIndex` */
  indirectIndex?: vk.DescriptorMappingSourceIndirectIndexEXT;
  /** `VkDescriptorMappingSourceIndirectIndexArrayEXT indirectIndexArray` */
  indirectIndexArray?: vk.DescriptorMappingSourceIndirectIndexArrayEXT;
  /** `VkDescriptorMappingSourceHeapDataEXT heapData` */
  heapData?: vk.DescriptorMappingSourceHeapDataEXT;
  /** `uint32_t pushDataOffset` */
  pushDataOffset?: number;
  /** `uint32_t pushAddressOffset` */
  pushAddressOffset?: number;
  /** `VkDescriptorMappingSourceIndirectAddressEXT indirectAddress` */
  indirectAddress?: vk.DescriptorMappingSourceIndirectAddressEXT;
  /** `VkDescriptorMappingSourceShaderRecordIndexEXT shaderRecordIndex` */
  shaderRecordIndex?: vk.DescriptorMappingSourceShaderRecordIndexEXT;
  /** `uint32_t shaderRecordDataOffset` */
  shaderRecordDataOffset?: number;
  /** `uint32_t shaderRecordAddressOffset` */
  shaderRecordAddressOffset?: number;
}

/** `VkDescriptorSetAndBindingMappingEXT`, from VK_EXT_descriptor_heap. */
export interface DescriptorSetAndBindingMappingEXT {
  /** `const void* pNext` */
  next?: {
    PushConstantBankInfoNV?: vk.Link<vk.PushConstantBankInfoNV>;
  };
  /** `uint32_t descriptorSet` */
  descriptorSet?: number;
  /** `uint32_t firstBinding` */
  firstBinding?: number;
  /** `uint32_t bindingCount` */
  bindingCount?: number;
  /** `VkSpirvResourceTypeFlagsEXT resourceMask` */
  resourceMask?: vk.SpirvResourceTypeEXT;
  /** `VkDescriptorMappingSourceEXT source` */
  source?: vk.DescriptorMappingSourceEXT;
  /** `VkDescriptorMappingSourceDataEXT sourceData` */
  sourceData?: vk.DescriptorMappingSourceDataEXT;
}

/** `VkShaderDescriptorSetAndBindingMappingInfoEXT`, from VK_EXT_descriptor_heap. */
export interface ShaderDescriptorSetAndBindingMappingInfoEXT {
  /** `const VkDescriptorSetAndBindingMappingEXT* pMappings` */
  mappings?: ReadonlyArray<vk.DescriptorSetAndBindingMappingEXT>;
}

/** `VkSamplerCustomBorderColorIndexCreateInfoEXT`, from VK_EXT_descriptor_heap. */
export interface SamplerCustomBorderColorIndexCreateInfoEXT {
  /** `uint32_t index` */
  index?: number;
}

/** `VkOpaqueCaptureDataCreateInfoEXT`, from VK_EXT_descriptor_heap. */
export interface OpaqueCaptureDataCreateInfoEXT {
  /** `const VkHostAddressRangeConstEXT* pData` */
  data?: vk.HostAddressRangeConstEXT;
}

/** `VkIndirectCommandsLayoutPushDataTokenNV`, from VK_EXT_descriptor_heap. */
export interface IndirectCommandsLayoutPushDataTokenNV {
  /** `uint32_t pushDataOffset` */
  pushDataOffset?: number;
  /** `uint32_t pushDataSize` */
  pushDataSize?: number;
}

/** `VkSubsampledImageFormatPropertiesEXT`, from VK_EXT_descriptor_heap. */
export interface SubsampledImageFormatPropertiesEXT {
  /** `uint32_t subsampledImageDescriptorCount` */
  subsampledImageDescriptorCount?: number;
}

/** `VkPhysicalDeviceShaderSplitBarrierFeaturesEXT`, from VK_EXT_shader_split_barrier. */
export interface PhysicalDeviceShaderSplitBarrierFeaturesEXT {
  /** `VkBool32 shaderSplitBarrier` */
  shaderSplitBarrier?: boolean;
}

/** `VkPhysicalDeviceShaderSplitBarrierPropertiesEXT`, from VK_EXT_shader_split_barrier. */
export interface PhysicalDeviceShaderSplitBarrierPropertiesEXT {
  /** `uint32_t splitBarrierReservedSharedMemory` */
  splitBarrierReservedSharedMemory: number;
}

/** `VkPhysicalDeviceDescriptorHeapFeaturesEXT`, from VK_EXT_descriptor_heap. */
export interface PhysicalDeviceDescriptorHeapFeaturesEXT {
  /** `VkBool32 descriptorHeap` */
  descriptorHeap?: boolean;
  /** `VkBool32 descriptorHeapCaptureReplay` */
  descriptorHeapCaptureReplay?: boolean;
}

/** `VkPhysicalDeviceDescriptorHeapPropertiesEXT`, from VK_EXT_descriptor_heap. */
export interface PhysicalDeviceDescriptorHeapPropertiesEXT {
  /** `VkDeviceSize samplerHeapAlignment` */
  samplerHeapAlignment: bigint;
  /** `VkDeviceSize resourceHeapAlignment` */
  resourceHeapAlignment: bigint;
  /** `VkDeviceSize maxSamplerHeapSize` */
  maxSamplerHeapSize: bigint;
  /** `VkDeviceSize maxResourceHeapSize` */
  maxResourceHeapSize: bigint;
  /** `VkDeviceSize minSamplerHeapReservedRange` */
  minSamplerHeapReservedRange: bigint;
  /** `VkDeviceSize minSamplerHeapReservedRangeWithEmbedded` */
  minSamplerHeapReservedRangeWithEmbedded: bigint;
  /** `VkDeviceSize minResourceHeapReservedRange` */
  minResourceHeapReservedRange: bigint;
  /** `VkDeviceSize samplerDescriptorSize` */
  samplerDescriptorSize: bigint;
  /** `VkDeviceSize imageDescriptorSize` */
  imageDescriptorSize: bigint;
  /** `VkDeviceSize bufferDescriptorSize` */
  bufferDescriptorSize: bigint;
  /** `VkDeviceSize samplerDescriptorAlignment` */
  samplerDescriptorAlignment: bigint;
  /** `VkDeviceSize imageDescriptorAlignment` */
  imageDescriptorAlignment: bigint;
  /** `VkDeviceSize bufferDescriptorAlignment` */
  bufferDescriptorAlignment: bigint;
  /** `VkDeviceSize maxPushDataSize` */
  maxPushDataSize: bigint;
  /** `size_t imageCaptureReplayOpaqueDataSize` */
  imageCaptureReplayOpaqueDataSize: bigint;
  /** `uint32_t maxDescriptorHeapEmbeddedSamplers` */
  maxDescriptorHeapEmbeddedSamplers: number;
  /** `uint32_t samplerYcbcrConversionCount` */
  samplerYcbcrConversionCount: number;
  /** `VkBool32 sparseDescriptorHeaps` */
  sparseDescriptorHeaps: boolean;
  /** `VkBool32 protectedDescriptorHeaps` */
  protectedDescriptorHeaps: boolean;
}

/** `VkCommandBufferInheritanceDescriptorHeapInfoEXT`, from VK_EXT_descriptor_heap. */
export interface CommandBufferInheritanceDescriptorHeapInfoEXT {
  /** `const VkBindHeapInfoEXT* pSamplerHeapBindInfo` */
  samplerHeapBindInfo?: vk.BindHeapInfoEXT;
  /** `const VkBindHeapInfoEXT* pResourceHeapBindInfo` */
  resourceHeapBindInfo?: vk.BindHeapInfoEXT;
}

/** `VkPhysicalDeviceDescriptorHeapTensorPropertiesARM`, from VK_EXT_descriptor_heap. */
export interface PhysicalDeviceDescriptorHeapTensorPropertiesARM {
  /** `VkDeviceSize tensorDescriptorSize` */
  tensorDescriptorSize: bigint;
  /** `VkDeviceSize tensorDescriptorAlignment` */
  tensorDescriptorAlignment: bigint;
  /** `size_t tensorCaptureReplayOpaqueDataSize` */
  tensorCaptureReplayOpaqueDataSize: bigint;
}

/** `VkDeviceAddressRangeKHR`, from VK_EXT_descriptor_heap, VK_KHR_device_address_commands. */
export interface DeviceAddressRangeKHR {
  /** `VkDeviceAddress address` */
  address?: vk.Int64;
  /** `VkDeviceSize size` */
  size?: vk.Int64;
}

/** `VkPhysicalDeviceImageTilingControlFeaturesEXT`, from VK_EXT_image_tiling_control. */
export interface PhysicalDeviceImageTilingControlFeaturesEXT {
  /** `VkBool32 imageTilingControl` */
  imageTilingControl?: boolean;
}

/** `VkImageTilingControlCreateInfoEXT`, from VK_EXT_image_tiling_control. */
export interface ImageTilingControlCreateInfoEXT {
  /** `VkImageTilingControlEXT tilingControl` */
  tilingControl?: vk.ImageTilingControlEXT;
}

/** `VkPhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT`, from VK_EXT_shader_ocp_microscaling_types. */
export interface PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT {
  /** `VkBool32 shaderFloat4` */
  shaderFloat4?: boolean;
  /** `VkBool32 shaderFloat6` */
  shaderFloat6?: boolean;
  /** `VkBool32 shaderFloat8UnsignedE8M0` */
  shaderFloat8UnsignedE8M0?: boolean;
  /** `VkBool32 shaderMXInt8` */
  shaderMXInt8?: boolean;
}

/** `VkPhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT`, from VK_EXT_cooperative_matrix_maintenance1. */
export interface PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT {
  /** `VkBool32 cooperativeMatrixProperties2` */
  cooperativeMatrixProperties2?: boolean;
  /** `VkBool32 cooperativeMatrixReductions` */
  cooperativeMatrixReductions?: boolean;
  /** `VkBool32 cooperativeMatrixConversions` */
  cooperativeMatrixConversions?: boolean;
  /** `VkBool32 cooperativeMatrixPerElementOperations` */
  cooperativeMatrixPerElementOperations?: boolean;
  /** `VkBool32 cooperativeMatrixGetCoordinate` */
  cooperativeMatrixGetCoordinate?: boolean;
}
