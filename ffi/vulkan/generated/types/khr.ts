// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT

import type * as vk from "./namespace.ts";

/** `VkImageCreateFlags2CreateInfoKHR`, from VK_KHR_extended_flags. */
export interface ImageCreateFlags2CreateInfoKHR {
  /** `VkImageCreateFlags2KHR flags` */
  flags?: vk.ImageCreate2KHR;
}

/** `VkImageUsageFlags2CreateInfoKHR`, from VK_KHR_extended_flags. */
export interface ImageUsageFlags2CreateInfoKHR {
  /** `VkImageUsageFlags2KHR usage` */
  usage?: vk.ImageUsage2KHR;
}

/** `VkStridedDeviceAddressRangeKHR`, from VK_KHR_device_address_commands, VK_KHR_copy_memory_indirect. */
export interface StridedDeviceAddressRangeKHR {
  /** `VkDeviceAddress address` */
  address?: vk.Int64;
  /** `VkDeviceSize size` */
  size?: vk.Int64;
  /** `VkDeviceSize stride` */
  stride?: vk.Int64;
}

/** `VkCopyMemoryIndirectInfoKHR`, from VK_KHR_copy_memory_indirect. */
export interface CopyMemoryIndirectInfoKHR {
  /** `VkAddressCopyFlagsKHR srcCopyFlags` */
  srcCopyFlags?: vk.AddressCopyKHR;
  /** `VkAddressCopyFlagsKHR dstCopyFlags` */
  dstCopyFlags?: vk.AddressCopyKHR;
  /** `uint32_t copyCount` */
  copyCount?: number;
  /** `VkStridedDeviceAddressRangeKHR copyAddressRange` */
  copyAddressRange?: vk.StridedDeviceAddressRangeKHR;
}

/** `VkCopyMemoryToImageIndirectInfoKHR`, from VK_KHR_copy_memory_indirect. */
export interface CopyMemoryToImageIndirectInfoKHR {
  /** `VkAddressCopyFlagsKHR srcCopyFlags` */
  srcCopyFlags?: vk.AddressCopyKHR;
  /** `VkStridedDeviceAddressRangeKHR copyAddressRange` */
  copyAddressRange?: vk.StridedDeviceAddressRangeKHR;
  /** `VkImage dstImage` */
  dstImage: vk.Image;
  /** `VkImageLayout dstImageLayout` */
  dstImageLayout?: vk.ImageLayout;
  /** `const VkImageSubresourceLayers* pImageSubresources` */
  imageSubresources?: ReadonlyArray<vk.ImageSubresourceLayers>;
}

/** `VkPipelineBinaryCreateInfoKHR`, from VK_KHR_pipeline_binary. */
export interface PipelineBinaryCreateInfoKHR {
  /** `const VkPipelineBinaryKeysAndDataKHR* pKeysAndDataInfo` */
  keysAndDataInfo?: vk.PipelineBinaryKeysAndDataKHR;
  /** `VkPipeline pipeline` */
  pipeline?: vk.Pipeline | null;
  /** `const VkPipelineCreateInfoKHR* pPipelineCreateInfo` */
  pipelineCreateInfo?: vk.PipelineCreateInfoKHR;
}

/** `VkPipelineBinaryHandlesInfoKHR`, from VK_KHR_pipeline_binary. */
export interface PipelineBinaryHandlesInfoKHR {
  /** `uint32_t pipelineBinaryCount` */
  pipelineBinaryCount?: number;
  /** `VkPipelineBinaryKHR* pPipelineBinaries` */
  pipelineBinaries?: vk.PipelineBinaryKHR[];
}

/** `VkPipelineBinaryDataKHR`, from VK_KHR_pipeline_binary. */
export interface PipelineBinaryDataKHR {
  /** `void* pData` */
  data?: ArrayBufferView;
}

/** `VkPipelineBinaryKeysAndDataKHR`, from VK_KHR_pipeline_binary. */
export interface PipelineBinaryKeysAndDataKHR {
  /** `const VkPipelineBinaryKeyKHR* pPipelineBinaryKeys` */
  pipelineBinaryKeys?: ReadonlyArray<vk.PipelineBinaryKeyKHR>;
  /** `const VkPipelineBinaryDataKHR* pPipelineBinaryData` */
  pipelineBinaryData?: ReadonlyArray<vk.PipelineBinaryDataKHR>;
}

/** `VkPipelineBinaryKeyKHR`, from VK_KHR_pipeline_binary. */
export interface PipelineBinaryKeyKHR {
  /** `uint32_t keySize` */
  keySize?: number;
  /** `uint8_t key[VK_MAX_PIPELINE_BINARY_KEY_SIZE_KHR]` */
  key?: ArrayLike<number>;
}

/** `VkPipelineBinaryInfoKHR`, from VK_KHR_pipeline_binary. */
export interface PipelineBinaryInfoKHR {
  /** `const VkPipelineBinaryKHR* pPipelineBinaries` */
  pipelineBinaries?: ReadonlyArray<vk.PipelineBinaryKHR | null>;
}

/** `VkReleaseCapturedPipelineDataInfoKHR`, from VK_KHR_pipeline_binary. */
export interface ReleaseCapturedPipelineDataInfoKHR {
  /** `VkPipeline pipeline` */
  pipeline: vk.Pipeline;
}

/** `VkPipelineBinaryDataInfoKHR`, from VK_KHR_pipeline_binary. */
export interface PipelineBinaryDataInfoKHR {
  /** `VkPipelineBinaryKHR pipelineBinary` */
  pipelineBinary: vk.PipelineBinaryKHR;
}

/** `VkPipelineCreateInfoKHR`, from VK_KHR_pipeline_binary. */
export interface PipelineCreateInfoKHR {
}

/** `VkDisplayPropertiesKHR`, from VK_KHR_display. */
export interface DisplayPropertiesKHR {
  /** `VkDisplayKHR display` */
  display: vk.DisplayKHR;
  /** `const char* displayName` */
  displayName: string;
  /** `VkExtent2D physicalDimensions` */
  physicalDimensions: vk.Filled<vk.Extent2D>;
  /** `VkExtent2D physicalResolution` */
  physicalResolution: vk.Filled<vk.Extent2D>;
  /** `VkSurfaceTransformFlagsKHR supportedTransforms` */
  supportedTransforms: vk.SurfaceTransformKHR;
  /** `VkBool32 planeReorderPossible` */
  planeReorderPossible: boolean;
  /** `VkBool32 persistentContent` */
  persistentContent: boolean;
}

/** `VkDisplayPlanePropertiesKHR`, from VK_KHR_display. */
export interface DisplayPlanePropertiesKHR {
  /** `VkDisplayKHR currentDisplay` */
  currentDisplay: vk.DisplayKHR;
  /** `uint32_t currentStackIndex` */
  currentStackIndex: number;
}

/** `VkDisplayModeParametersKHR`, from VK_KHR_display. */
export interface DisplayModeParametersKHR {
  /** `VkExtent2D visibleRegion` */
  visibleRegion?: vk.Extent2D;
  /** `uint32_t refreshRate` */
  refreshRate?: number;
}

/** `VkDisplayModePropertiesKHR`, from VK_KHR_display. */
export interface DisplayModePropertiesKHR {
  /** `VkDisplayModeKHR displayMode` */
  displayMode: vk.DisplayModeKHR;
  /** `VkDisplayModeParametersKHR parameters` */
  parameters: vk.Filled<vk.DisplayModeParametersKHR>;
}

/** `VkDisplayModeCreateInfoKHR`, from VK_KHR_display. */
export interface DisplayModeCreateInfoKHR {
  /** `VkDisplayModeCreateFlagsKHR flags` */
  flags?: number;
  /** `VkDisplayModeParametersKHR parameters` */
  parameters?: vk.DisplayModeParametersKHR;
}

/** `VkDisplayPlaneCapabilitiesKHR`, from VK_KHR_display. */
export interface DisplayPlaneCapabilitiesKHR {
  /** `VkDisplayPlaneAlphaFlagsKHR supportedAlpha` */
  supportedAlpha: vk.DisplayPlaneAlphaKHR;
  /** `VkOffset2D minSrcPosition` */
  minSrcPosition: vk.Filled<vk.Offset2D>;
  /** `VkOffset2D maxSrcPosition` */
  maxSrcPosition: vk.Filled<vk.Offset2D>;
  /** `VkExtent2D minSrcExtent` */
  minSrcExtent: vk.Filled<vk.Extent2D>;
  /** `VkExtent2D maxSrcExtent` */
  maxSrcExtent: vk.Filled<vk.Extent2D>;
  /** `VkOffset2D minDstPosition` */
  minDstPosition: vk.Filled<vk.Offset2D>;
  /** `VkOffset2D maxDstPosition` */
  maxDstPosition: vk.Filled<vk.Offset2D>;
  /** `VkExtent2D minDstExtent` */
  minDstExtent: vk.Filled<vk.Extent2D>;
  /** `VkExtent2D maxDstExtent` */
  maxDstExtent: vk.Filled<vk.Extent2D>;
}

/** `VkDisplaySurfaceCreateInfoKHR`, from VK_KHR_display. */
export interface DisplaySurfaceCreateInfoKHR {
  /** `const void* pNext` */
  next?: {
    DisplaySurfaceStereoCreateInfoNV?: vk.Link<vk.DisplaySurfaceStereoCreateInfoNV>;
  };
  /** `VkDisplaySurfaceCreateFlagsKHR flags` */
  flags?: number;
  /** `VkDisplayModeKHR displayMode` */
  displayMode: vk.DisplayModeKHR;
  /** `uint32_t planeIndex` */
  planeIndex?: number;
  /** `uint32_t planeStackIndex` */
  planeStackIndex?: number;
  /** `VkSurfaceTransformFlagBitsKHR transform` */
  transform?: vk.SurfaceTransformKHR;
  /** `float globalAlpha` */
  globalAlpha?: number;
  /** `VkDisplayPlaneAlphaFlagBitsKHR alphaMode` */
  alphaMode?: vk.DisplayPlaneAlphaKHR;
  /** `VkExtent2D imageExtent` */
  imageExtent?: vk.Extent2D;
}

/** `VkDisplayPresentInfoKHR`, from VK_KHR_display_swapchain. */
export interface DisplayPresentInfoKHR {
  /** `VkRect2D srcRect` */
  srcRect?: vk.Rect2D;
  /** `VkRect2D dstRect` */
  dstRect?: vk.Rect2D;
  /** `VkBool32 persistent` */
  persistent?: boolean;
}

/** `VkSurfaceCapabilitiesKHR`, from VK_KHR_surface. */
export interface SurfaceCapabilitiesKHR {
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
}

/** `VkSurfaceFormatKHR`, from VK_KHR_surface. */
export interface SurfaceFormatKHR {
  /** `VkFormat format` */
  format: vk.Format;
  /** `VkColorSpaceKHR colorSpace` */
  colorSpace: vk.ColorSpaceKHR;
}

/** `VkSwapchainCreateInfoKHR`, from VK_KHR_swapchain. */
export interface SwapchainCreateInfoKHR {
  /** `const void* pNext` */
  next?: {
    ImageUsageFlags2CreateInfoKHR?: vk.Link<vk.ImageUsageFlags2CreateInfoKHR>;
    SwapchainCounterCreateInfoEXT?: vk.Link<vk.SwapchainCounterCreateInfoEXT>;
    DeviceGroupSwapchainCreateInfoKHR?: vk.Link<vk.DeviceGroupSwapchainCreateInfoKHR>;
    SwapchainDisplayNativeHdrCreateInfoAMD?: vk.Link<vk.SwapchainDisplayNativeHdrCreateInfoAMD>;
    ImageFormatListCreateInfo?: vk.Link<vk.ImageFormatListCreateInfo>;
    SwapchainPresentBarrierCreateInfoNV?: vk.Link<vk.SwapchainPresentBarrierCreateInfoNV>;
    ImageCompressionControlEXT?: vk.Link<vk.ImageCompressionControlEXT>;
    SwapchainPresentModesCreateInfoKHR?: vk.Link<vk.SwapchainPresentModesCreateInfoKHR>;
    SwapchainPresentScalingCreateInfoKHR?: vk.Link<vk.SwapchainPresentScalingCreateInfoKHR>;
    SwapchainLatencyCreateInfoNV?: vk.Link<vk.SwapchainLatencyCreateInfoNV>;
  };
  /** `VkSwapchainCreateFlagsKHR flags` */
  flags?: vk.SwapchainCreateKHR;
  /** `VkSurfaceKHR surface` */
  surface: vk.SurfaceKHR;
  /** `uint32_t minImageCount` */
  minImageCount?: number;
  /** `VkFormat imageFormat` */
  imageFormat?: vk.Format;
  /** `VkColorSpaceKHR imageColorSpace` */
  imageColorSpace?: vk.ColorSpaceKHR;
  /** `VkExtent2D imageExtent` */
  imageExtent?: vk.Extent2D;
  /** `uint32_t imageArrayLayers`, by default 1 */
  imageArrayLayers?: number;
  /** `VkImageUsageFlags imageUsage` */
  imageUsage?: vk.ImageUsage;
  /** `VkSharingMode imageSharingMode` */
  imageSharingMode?: vk.SharingMode;
  /** `uint32_t queueFamilyIndexCount` */
  queueFamilyIndexCount?: number;
  /** `const uint32_t* pQueueFamilyIndices` */
  queueFamilyIndices?: ArrayLike<number>;
  /** `VkSurfaceTransformFlagBitsKHR preTransform` */
  preTransform?: vk.SurfaceTransformKHR;
  /** `VkCompositeAlphaFlagBitsKHR compositeAlpha` */
  compositeAlpha?: vk.CompositeAlphaKHR;
  /** `VkPresentModeKHR presentMode` */
  presentMode?: vk.PresentModeKHR;
  /** `VkBool32 clipped` */
  clipped?: boolean;
  /** `VkSwapchainKHR oldSwapchain` */
  oldSwapchain?: vk.SwapchainKHR | null;
}

/** `VkPresentInfoKHR`, from VK_KHR_swapchain. */
export interface PresentInfoKHR {
  /** `const void* pNext` */
  next?: {
    DisplayPresentInfoKHR?: vk.Link<vk.DisplayPresentInfoKHR>;
    PresentRegionsKHR?: vk.Link<vk.PresentRegionsKHR>;
    DeviceGroupPresentInfoKHR?: vk.Link<vk.DeviceGroupPresentInfoKHR>;
    PresentIdKHR?: vk.Link<vk.PresentIdKHR>;
    PresentId2KHR?: vk.Link<vk.PresentId2KHR>;
    PresentTimingsInfoEXT?: vk.Link<vk.PresentTimingsInfoEXT>;
    PresentTimesInfoGOOGLE?: vk.Link<vk.PresentTimesInfoGOOGLE>;
    FrameBoundaryEXT?: vk.Link<vk.FrameBoundaryEXT>;
    SwapchainPresentFenceInfoKHR?: vk.Link<vk.SwapchainPresentFenceInfoKHR>;
    SwapchainPresentModeInfoKHR?: vk.Link<vk.SwapchainPresentModeInfoKHR>;
    SetPresentConfigNV?: vk.Link<vk.SetPresentConfigNV>;
    FrameBoundaryTensorsARM?: vk.Link<vk.FrameBoundaryTensorsARM>;
  };
  /** `const VkSemaphore* pWaitSemaphores` */
  waitSemaphores?: ReadonlyArray<vk.Semaphore | null>;
  /** `const VkSwapchainKHR* pSwapchains` */
  swapchains?: ReadonlyArray<vk.SwapchainKHR | null>;
  /** `const uint32_t* pImageIndices` */
  imageIndices?: ArrayLike<number>;
  /** `VkResult* pResults` */
  results?: vk.Result[];
}

/** `VkPresentRegionsKHR`, from VK_KHR_incremental_present. */
export interface PresentRegionsKHR {
  /** `uint32_t swapchainCount` */
  swapchainCount?: number;
  /** `const VkPresentRegionKHR* pRegions` */
  regions?: ReadonlyArray<vk.PresentRegionKHR>;
}

/** `VkPresentRegionKHR`, from VK_KHR_incremental_present. */
export interface PresentRegionKHR {
  /** `uint32_t rectangleCount` */
  rectangleCount?: number;
  /** `const VkRectLayerKHR* pRectangles` */
  rectangles?: ReadonlyArray<vk.RectLayerKHR>;
}

/** `VkRectLayerKHR`, from VK_KHR_incremental_present. */
export interface RectLayerKHR {
  /** `VkOffset2D offset` */
  offset?: vk.Offset2D;
  /** `VkExtent2D extent` */
  extent?: vk.Extent2D;
  /** `uint32_t layer` */
  layer?: number;
}

/** `VkImportMemoryFdInfoKHR`, from VK_KHR_external_memory_fd. */
export interface ImportMemoryFdInfoKHR {
  /** `VkExternalMemoryHandleTypeFlagBits handleType` */
  handleType?: vk.ExternalMemoryHandleType;
  /** `int fd` */
  fd?: number;
}

/** `VkMemoryFdPropertiesKHR`, from VK_KHR_external_memory_fd. */
export interface MemoryFdPropertiesKHR {
  /** `uint32_t memoryTypeBits` */
  memoryTypeBits: number;
}

/** `VkMemoryGetFdInfoKHR`, from VK_KHR_external_memory_fd. */
export interface MemoryGetFdInfoKHR {
  /** `VkDeviceMemory memory` */
  memory: vk.DeviceMemory;
  /** `VkExternalMemoryHandleTypeFlagBits handleType` */
  handleType?: vk.ExternalMemoryHandleType;
}

/** `VkImportSemaphoreFdInfoKHR`, from VK_KHR_external_semaphore_fd. */
export interface ImportSemaphoreFdInfoKHR {
  /** `VkSemaphore semaphore` */
  semaphore: vk.Semaphore;
  /** `VkSemaphoreImportFlags flags` */
  flags?: vk.SemaphoreImport;
  /** `VkExternalSemaphoreHandleTypeFlagBits handleType` */
  handleType?: vk.ExternalSemaphoreHandleType;
  /** `int fd` */
  fd?: number;
}

/** `VkSemaphoreGetFdInfoKHR`, from VK_KHR_external_semaphore_fd. */
export interface SemaphoreGetFdInfoKHR {
  /** `VkSemaphore semaphore` */
  semaphore: vk.Semaphore;
  /** `VkExternalSemaphoreHandleTypeFlagBits handleType` */
  handleType?: vk.ExternalSemaphoreHandleType;
}

/** `VkImportFenceFdInfoKHR`, from VK_KHR_external_fence_fd. */
export interface ImportFenceFdInfoKHR {
  /** `VkFence fence` */
  fence: vk.Fence;
  /** `VkFenceImportFlags flags` */
  flags?: vk.FenceImport;
  /** `VkExternalFenceHandleTypeFlagBits handleType` */
  handleType?: vk.ExternalFenceHandleType;
  /** `int fd` */
  fd?: number;
}

/** `VkFenceGetFdInfoKHR`, from VK_KHR_external_fence_fd. */
export interface FenceGetFdInfoKHR {
  /** `VkFence fence` */
  fence: vk.Fence;
  /** `VkExternalFenceHandleTypeFlagBits handleType` */
  handleType?: vk.ExternalFenceHandleType;
}

/** `VkDeviceGroupPresentCapabilitiesKHR`, from VK_KHR_swapchain, VK_KHR_device_group. */
export interface DeviceGroupPresentCapabilitiesKHR {
  /** `uint32_t presentMask[VK_MAX_DEVICE_GROUP_SIZE]` */
  presentMask: number[];
  /** `VkDeviceGroupPresentModeFlagsKHR modes` */
  modes: vk.DeviceGroupPresentModeKHR;
}

/** `VkImageSwapchainCreateInfoKHR`, from VK_KHR_swapchain, VK_KHR_device_group. */
export interface ImageSwapchainCreateInfoKHR {
  /** `VkSwapchainKHR swapchain` */
  swapchain?: vk.SwapchainKHR | null;
}

/** `VkBindImageMemorySwapchainInfoKHR`, from VK_KHR_swapchain, VK_KHR_device_group. */
export interface BindImageMemorySwapchainInfoKHR {
  /** `VkSwapchainKHR swapchain` */
  swapchain: vk.SwapchainKHR;
  /** `uint32_t imageIndex` */
  imageIndex?: number;
}

/** `VkAcquireNextImageInfoKHR`, from VK_KHR_swapchain, VK_KHR_device_group. */
export interface AcquireNextImageInfoKHR {
  /** `VkSwapchainKHR swapchain` */
  swapchain: vk.SwapchainKHR;
  /** `uint64_t timeout` */
  timeout?: vk.Int64;
  /** `VkSemaphore semaphore` */
  semaphore?: vk.Semaphore | null;
  /** `VkFence fence` */
  fence?: vk.Fence | null;
  /** `uint32_t deviceMask` */
  deviceMask?: number;
}

/** `VkDeviceGroupPresentInfoKHR`, from VK_KHR_swapchain, VK_KHR_device_group. */
export interface DeviceGroupPresentInfoKHR {
  /** `const uint32_t* pDeviceMasks` */
  deviceMasks?: ArrayLike<number>;
  /** `VkDeviceGroupPresentModeFlagBitsKHR mode` */
  mode?: vk.DeviceGroupPresentModeKHR;
}

/** `VkDeviceGroupSwapchainCreateInfoKHR`, from VK_KHR_swapchain, VK_KHR_device_group. */
export interface DeviceGroupSwapchainCreateInfoKHR {
  /** `VkDeviceGroupPresentModeFlagsKHR modes` */
  modes?: vk.DeviceGroupPresentModeKHR;
}

/** `VkPhysicalDevicePresentIdFeaturesKHR`, from VK_KHR_present_id. */
export interface PhysicalDevicePresentIdFeaturesKHR {
  /** `VkBool32 presentId` */
  presentId?: boolean;
}

/** `VkPresentIdKHR`, from VK_KHR_present_id. */
export interface PresentIdKHR {
  /** `uint32_t swapchainCount` */
  swapchainCount?: number;
  /** `const uint64_t* pPresentIds` */
  presentIds?: ReadonlyArray<vk.Int64>;
}

/** `VkPhysicalDevicePresentId2FeaturesKHR`, from VK_KHR_present_id2. */
export interface PhysicalDevicePresentId2FeaturesKHR {
  /** `VkBool32 presentId2` */
  presentId2?: boolean;
}

/** `VkPresentId2KHR`, from VK_KHR_present_id2. */
export interface PresentId2KHR {
  /** `uint32_t swapchainCount` */
  swapchainCount?: number;
  /** `const uint64_t* pPresentIds` */
  presentIds?: ReadonlyArray<vk.Int64>;
}

/** `VkPresentWait2InfoKHR`, from VK_KHR_present_wait2. */
export interface PresentWait2InfoKHR {
  /** `uint64_t presentId` */
  presentId?: vk.Int64;
  /** `uint64_t timeout` */
  timeout?: vk.Int64;
}

/** `VkPhysicalDevicePresentWaitFeaturesKHR`, from VK_KHR_present_wait. */
export interface PhysicalDevicePresentWaitFeaturesKHR {
  /** `VkBool32 presentWait` */
  presentWait?: boolean;
}

/** `VkPhysicalDevicePresentWait2FeaturesKHR`, from VK_KHR_present_wait2. */
export interface PhysicalDevicePresentWait2FeaturesKHR {
  /** `VkBool32 presentWait2` */
  presentWait2?: boolean;
}

/** `VkPhysicalDeviceSurfaceInfo2KHR`, from VK_KHR_get_surface_capabilities2. */
export interface PhysicalDeviceSurfaceInfo2KHR {
  /** `const void* pNext` */
  next?: {
    SurfacePresentModeKHR?: vk.Link<vk.SurfacePresentModeKHR>;
  };
  /** `VkSurfaceKHR surface` */
  surface?: vk.SurfaceKHR | null;
}

/** `VkSurfaceCapabilities2KHR`, from VK_KHR_get_surface_capabilities2. */
export interface SurfaceCapabilities2KHR {
  /** `void* pNext` */
  next?: {
    ImageUsageFlags2CreateInfoKHR?: vk.Link<vk.ImageUsageFlags2CreateInfoKHR>;
    PresentTimingSurfaceCapabilitiesEXT?: vk.Link<vk.PresentTimingSurfaceCapabilitiesEXT>;
    DisplayNativeHdrSurfaceCapabilitiesAMD?: vk.Link<vk.DisplayNativeHdrSurfaceCapabilitiesAMD>;
    SharedPresentSurfaceCapabilitiesKHR?: vk.Link<vk.SharedPresentSurfaceCapabilitiesKHR>;
    SwapchainFlagsSurfaceCapabilitiesEXT?: vk.Link<vk.SwapchainFlagsSurfaceCapabilitiesEXT>;
    SharedPresentSurfaceCapabilities2KHR?: vk.Link<vk.SharedPresentSurfaceCapabilities2KHR>;
    SurfaceProtectedCapabilitiesKHR?: vk.Link<vk.SurfaceProtectedCapabilitiesKHR>;
    SurfaceCapabilitiesPresentBarrierNV?: vk.Link<vk.SurfaceCapabilitiesPresentBarrierNV>;
    SurfaceCapabilitiesPresentId2KHR?: vk.Link<vk.SurfaceCapabilitiesPresentId2KHR>;
    SurfaceCapabilitiesPresentWait2KHR?: vk.Link<vk.SurfaceCapabilitiesPresentWait2KHR>;
    SurfacePresentScalingCapabilitiesKHR?: vk.Link<vk.SurfacePresentScalingCapabilitiesKHR>;
    SurfacePresentModeCompatibilityKHR?: vk.Link<vk.SurfacePresentModeCompatibilityKHR>;
    LatencySurfaceCapabilitiesNV?: vk.Link<vk.LatencySurfaceCapabilitiesNV>;
  };
  /** `VkSurfaceCapabilitiesKHR surfaceCapabilities` */
  surfaceCapabilities: vk.Filled<vk.SurfaceCapabilitiesKHR>;
}

/** `VkSurfaceFormat2KHR`, from VK_KHR_get_surface_capabilities2. */
export interface SurfaceFormat2KHR {
  /** `void* pNext` */
  next?: {
    ImageCompressionPropertiesEXT?: vk.Link<vk.ImageCompressionPropertiesEXT>;
  };
  /** `VkSurfaceFormatKHR surfaceFormat` */
  surfaceFormat: vk.Filled<vk.SurfaceFormatKHR>;
}

/** `VkDisplayProperties2KHR`, from VK_KHR_get_display_properties2. */
export interface DisplayProperties2KHR {
  /** `VkDisplayPropertiesKHR displayProperties` */
  displayProperties: vk.Filled<vk.DisplayPropertiesKHR>;
}

/** `VkDisplayPlaneProperties2KHR`, from VK_KHR_get_display_properties2. */
export interface DisplayPlaneProperties2KHR {
  /** `VkDisplayPlanePropertiesKHR displayPlaneProperties` */
  displayPlaneProperties: vk.Filled<vk.DisplayPlanePropertiesKHR>;
}

/** `VkDisplayModeProperties2KHR`, from VK_KHR_get_display_properties2. */
export interface DisplayModeProperties2KHR {
  /** `void* pNext` */
  next?: {
    DisplayModeStereoPropertiesNV?: vk.Link<vk.DisplayModeStereoPropertiesNV>;
  };
  /** `VkDisplayModePropertiesKHR displayModeProperties` */
  displayModeProperties: vk.Filled<vk.DisplayModePropertiesKHR>;
}

/** `VkDisplayPlaneInfo2KHR`, from VK_KHR_get_display_properties2. */
export interface DisplayPlaneInfo2KHR {
  /** `VkDisplayModeKHR mode` */
  mode: vk.DisplayModeKHR;
  /** `uint32_t planeIndex` */
  planeIndex?: number;
}

/** `VkDisplayPlaneCapabilities2KHR`, from VK_KHR_get_display_properties2. */
export interface DisplayPlaneCapabilities2KHR {
  /** `VkDisplayPlaneCapabilitiesKHR capabilities` */
  capabilities: vk.Filled<vk.DisplayPlaneCapabilitiesKHR>;
}

/** `VkSharedPresentSurfaceCapabilitiesKHR`, from VK_KHR_shared_presentable_image. */
export interface SharedPresentSurfaceCapabilitiesKHR {
  /** `VkImageUsageFlags sharedPresentSupportedUsageFlags` */
  sharedPresentSupportedUsageFlags: vk.ImageUsage;
}

/** `VkSharedPresentSurfaceCapabilities2KHR`, from VK_KHR_extended_flags. */
export interface SharedPresentSurfaceCapabilities2KHR {
  /** `VkImageUsageFlags2KHR sharedPresentSupportedUsageFlags` */
  sharedPresentSupportedUsageFlags: vk.ImageUsage2KHR;
}

/** `VkImageViewUsage2CreateInfoKHR`, from VK_KHR_extended_flags. */
export interface ImageViewUsage2CreateInfoKHR {
  /** `VkImageUsageFlags2KHR usage` */
  usage?: vk.ImageUsage2KHR;
}

/** `VkPhysicalDeviceMaintenance7FeaturesKHR`, from VK_KHR_maintenance7. */
export interface PhysicalDeviceMaintenance7FeaturesKHR {
  /** `VkBool32 maintenance7` */
  maintenance7?: boolean;
}

/** `VkPhysicalDeviceMaintenance7PropertiesKHR`, from VK_KHR_maintenance7. */
export interface PhysicalDeviceMaintenance7PropertiesKHR {
  /** `VkBool32 robustFragmentShadingRateAttachmentAccess` */
  robustFragmentShadingRateAttachmentAccess: boolean;
  /** `VkBool32 separateDepthStencilAttachmentAccess` */
  separateDepthStencilAttachmentAccess: boolean;
  /** `uint32_t maxDescriptorSetTotalUniformBuffersDynamic` */
  maxDescriptorSetTotalUniformBuffersDynamic: number;
  /** `uint32_t maxDescriptorSetTotalStorageBuffersDynamic` */
  maxDescriptorSetTotalStorageBuffersDynamic: number;
  /** `uint32_t maxDescriptorSetTotalBuffersDynamic` */
  maxDescriptorSetTotalBuffersDynamic: number;
  /** `uint32_t maxDescriptorSetUpdateAfterBindTotalUniformBuffersDynamic` */
  maxDescriptorSetUpdateAfterBindTotalUniformBuffersDynamic: number;
  /** `uint32_t maxDescriptorSetUpdateAfterBindTotalStorageBuffersDynamic` */
  maxDescriptorSetUpdateAfterBindTotalStorageBuffersDynamic: number;
  /** `uint32_t maxDescriptorSetUpdateAfterBindTotalBuffersDynamic` */
  maxDescriptorSetUpdateAfterBindTotalBuffersDynamic: number;
}

/** `VkPhysicalDeviceLayeredApiPropertiesListKHR`, from VK_KHR_maintenance7. */
export interface PhysicalDeviceLayeredApiPropertiesListKHR {
  /** `uint32_t layeredApiCount` */
  layeredApiCount?: number;
  /** `VkPhysicalDeviceLayeredApiPropertiesKHR* pLayeredApis` */
  layeredApis?: vk.PhysicalDeviceLayeredApiPropertiesKHR[];
}

/** `VkPhysicalDeviceLayeredApiPropertiesKHR`, from VK_KHR_maintenance7. */
export interface PhysicalDeviceLayeredApiPropertiesKHR {
  /** `void* pNext` */
  next?: {
    PhysicalDeviceLayeredApiVulkanPropertiesKHR?: vk.Link<vk.PhysicalDeviceLayeredApiVulkanPropertiesKHR>;
  };
  /** `uint32_t vendorID` */
  vendorID: number;
  /** `uint32_t deviceID` */
  deviceID: number;
  /** `VkPhysicalDeviceLayeredApiKHR layeredAPI` */
  layeredAPI: vk.PhysicalDeviceLayeredApiKHR;
  /** `char deviceName[VK_MAX_PHYSICAL_DEVICE_NAME_SIZE]` */
  deviceName: string;
}

/** `VkPhysicalDeviceLayeredApiVulkanPropertiesKHR`, from VK_KHR_maintenance7. */
export interface PhysicalDeviceLayeredApiVulkanPropertiesKHR {
  /** `VkPhysicalDeviceProperties2 properties` */
  properties: vk.Filled<vk.PhysicalDeviceProperties2>;
}

/** `VkPhysicalDeviceMaintenance8FeaturesKHR`, from VK_KHR_maintenance8. */
export interface PhysicalDeviceMaintenance8FeaturesKHR {
  /** `VkBool32 maintenance8` */
  maintenance8?: boolean;
}

/** `VkPhysicalDeviceMaintenance9FeaturesKHR`, from VK_KHR_maintenance9. */
export interface PhysicalDeviceMaintenance9FeaturesKHR {
  /** `VkBool32 maintenance9` */
  maintenance9?: boolean;
}

/** `VkPhysicalDeviceMaintenance9PropertiesKHR`, from VK_KHR_maintenance9. */
export interface PhysicalDeviceMaintenance9PropertiesKHR {
  /** `VkBool32 image2DViewOf3DSparse` */
  image2DViewOf3DSparse: boolean;
  /** `VkDefaultVertexAttributeValueKHR defaultVertexAttributeValue` */
  defaultVertexAttributeValue: vk.DefaultVertexAttributeValueKHR;
}

/** `VkPhysicalDeviceMaintenance11FeaturesKHR`, from VK_KHR_maintenance11. */
export interface PhysicalDeviceMaintenance11FeaturesKHR {
  /** `VkBool32 maintenance11` */
  maintenance11?: boolean;
}

/** `VkPhysicalDeviceMaintenance10PropertiesKHR`, from VK_KHR_maintenance10. */
export interface PhysicalDeviceMaintenance10PropertiesKHR {
  /** `VkBool32 rgba4OpaqueBlackSwizzled` */
  rgba4OpaqueBlackSwizzled: boolean;
  /** `VkBool32 resolveSrgbFormatAppliesTransferFunction` */
  resolveSrgbFormatAppliesTransferFunction: boolean;
  /** `VkBool32 resolveSrgbFormatSupportsTransferFunctionControl` */
  resolveSrgbFormatSupportsTransferFunctionControl: boolean;
}

/** `VkPhysicalDeviceMaintenance10FeaturesKHR`, from VK_KHR_maintenance10. */
export interface PhysicalDeviceMaintenance10FeaturesKHR {
  /** `VkBool32 maintenance10` */
  maintenance10?: boolean;
}

/** `VkQueueFamilyOwnershipTransferPropertiesKHR`, from VK_KHR_maintenance9. */
export interface QueueFamilyOwnershipTransferPropertiesKHR {
  /** `uint32_t optimalImageTransferToQueueFamilies` */
  optimalImageTransferToQueueFamilies: number;
}

/** `VkQueueFamilyOptimalImageTransferGranularityPropertiesKHR`, from VK_KHR_maintenance11. */
export interface QueueFamilyOptimalImageTransferGranularityPropertiesKHR {
  /** `VkExtent3D optimalImageTransferGranularity` */
  optimalImageTransferGranularity: vk.Filled<vk.Extent3D>;
}

/** `VkPhysicalDeviceComputeShaderDerivativesPropertiesKHR`, from VK_KHR_compute_shader_derivatives. */
export interface PhysicalDeviceComputeShaderDerivativesPropertiesKHR {
  /** `VkBool32 meshAndTaskShaderDerivatives` */
  meshAndTaskShaderDerivatives: boolean;
}

/** `VkPhysicalDeviceCopyMemoryIndirectFeaturesKHR`, from VK_KHR_copy_memory_indirect. */
export interface PhysicalDeviceCopyMemoryIndirectFeaturesKHR {
  /** `VkBool32 indirectMemoryCopy` */
  indirectMemoryCopy?: boolean;
  /** `VkBool32 indirectMemoryToImageCopy` */
  indirectMemoryToImageCopy?: boolean;
}

/** `VkRayTracingShaderGroupCreateInfoKHR`, from VK_KHR_ray_tracing_pipeline. */
export interface RayTracingShaderGroupCreateInfoKHR {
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
  /** `const void* pShaderGroupCaptureReplayHandle` */
  shaderGroupCaptureReplayHandle?: vk.Address;
}

/** `VkRayTracingPipelineCreateInfoKHR`, from VK_KHR_ray_tracing_pipeline. */
export interface RayTracingPipelineCreateInfoKHR {
  /** `const void* pNext` */
  next?: {
    PipelineCreateFlags2CreateInfo?: vk.Link<vk.PipelineCreateFlags2CreateInfo>;
    PipelineBinaryInfoKHR?: vk.Link<vk.PipelineBinaryInfoKHR>;
    ValidationFeaturesEXT?: vk.Link<vk.ValidationFeaturesEXT>;
    RayTracingPipelineClusterAccelerationStructureCreateInfoNV?: vk.Link<vk.RayTracingPipelineClusterAccelerationStructureCreateInfoNV>;
    PipelineCreationFeedbackCreateInfo?: vk.Link<vk.PipelineCreationFeedbackCreateInfo>;
    PipelineRobustnessCreateInfo?: vk.Link<vk.PipelineRobustnessCreateInfo>;
  };
  /** `VkPipelineCreateFlags flags` */
  flags?: vk.PipelineCreate;
  /** `const VkPipelineShaderStageCreateInfo* pStages` */
  stages?: ReadonlyArray<vk.PipelineShaderStageCreateInfo>;
  /** `const VkRayTracingShaderGroupCreateInfoKHR* pGroups` */
  groups?: ReadonlyArray<vk.RayTracingShaderGroupCreateInfoKHR>;
  /** `uint32_t maxPipelineRayRecursionDepth` */
  maxPipelineRayRecursionDepth?: number;
  /** `const VkPipelineLibraryCreateInfoKHR* pLibraryInfo` */
  libraryInfo?: vk.PipelineLibraryCreateInfoKHR;
  /** `const VkRayTracingPipelineInterfaceCreateInfoKHR* pLibraryInterface` */
  libraryInterface?: vk.RayTracingPipelineInterfaceCreateInfoKHR;
  /** `const VkPipelineDynamicStateCreateInfo* pDynamicState` */
  dynamicState?: vk.PipelineDynamicStateCreateInfo;
  /** `VkPipelineLayout layout` */
  layout?: vk.PipelineLayout | null;
  /** `VkPipeline basePipelineHandle` */
  basePipelineHandle?: vk.Pipeline | null;
  /** `int32_t basePipelineIndex` */
  basePipelineIndex?: number;
}

/** `VkWriteDescriptorSetAccelerationStructureKHR`, from VK_KHR_acceleration_structure. */
export interface WriteDescriptorSetAccelerationStructureKHR {
  /** `const VkAccelerationStructureKHR* pAccelerationStructures` */
  accelerationStructures?: ReadonlyArray<vk.AccelerationStructureKHR | null>;
}

/** `VkPhysicalDeviceAccelerationStructureFeaturesKHR`, from VK_KHR_acceleration_structure. */
export interface PhysicalDeviceAccelerationStructureFeaturesKHR {
  /** `VkBool32 accelerationStructure` */
  accelerationStructure?: boolean;
  /** `VkBool32 accelerationStructureCaptureReplay` */
  accelerationStructureCaptureReplay?: boolean;
  /** `VkBool32 accelerationStructureIndirectBuild` */
  accelerationStructureIndirectBuild?: boolean;
  /** `VkBool32 accelerationStructureHostCommands` */
  accelerationStructureHostCommands?: boolean;
  /** `VkBool32 descriptorBindingAccelerationStructureUpdateAfterBind` */
  descriptorBindingAccelerationStructureUpdateAfterBind?: boolean;
}

/** `VkPhysicalDeviceRayTracingPipelineFeaturesKHR`, from VK_KHR_ray_tracing_pipeline. */
export interface PhysicalDeviceRayTracingPipelineFeaturesKHR {
  /** `VkBool32 rayTracingPipeline` */
  rayTracingPipeline?: boolean;
  /** `VkBool32 rayTracingPipelineShaderGroupHandleCaptureReplay` */
  rayTracingPipelineShaderGroupHandleCaptureReplay?: boolean;
  /** `VkBool32 rayTracingPipelineShaderGroupHandleCaptureReplayMixed` */
  rayTracingPipelineShaderGroupHandleCaptureReplayMixed?: boolean;
  /** `VkBool32 rayTracingPipelineTraceRaysIndirect` */
  rayTracingPipelineTraceRaysIndirect?: boolean;
  /** `VkBool32 rayTraversalPrimitiveCulling` */
  rayTraversalPrimitiveCulling?: boolean;
}

/** `VkPhysicalDeviceRayQueryFeaturesKHR`, from VK_KHR_ray_query. */
export interface PhysicalDeviceRayQueryFeaturesKHR {
  /** `VkBool32 rayQuery` */
  rayQuery?: boolean;
}

/** `VkPhysicalDeviceAccelerationStructurePropertiesKHR`, from VK_KHR_acceleration_structure. */
export interface PhysicalDeviceAccelerationStructurePropertiesKHR {
  /** `uint64_t maxGeometryCount` */
  maxGeometryCount: bigint;
  /** `uint64_t maxInstanceCount` */
  maxInstanceCount: bigint;
  /** `uint64_t maxPrimitiveCount` */
  maxPrimitiveCount: bigint;
  /** `uint32_t maxPerStageDescriptorAccelerationStructures` */
  maxPerStageDescriptorAccelerationStructures: number;
  /** `uint32_t maxPerStageDescriptorUpdateAfterBindAccelerationStructures` */
  maxPerStageDescriptorUpdateAfterBindAccelerationStructures: number;
  /** `uint32_t maxDescriptorSetAccelerationStructures` */
  maxDescriptorSetAccelerationStructures: number;
  /** `uint32_t maxDescriptorSetUpdateAfterBindAccelerationStructures` */
  maxDescriptorSetUpdateAfterBindAccelerationStructures: number;
  /** `uint32_t minAccelerationStructureScratchOffsetAlignment` */
  minAccelerationStructureScratchOffsetAlignment: number;
}

/** `VkPhysicalDeviceRayTracingPipelinePropertiesKHR`, from VK_KHR_ray_tracing_pipeline. */
export interface PhysicalDeviceRayTracingPipelinePropertiesKHR {
  /** `uint32_t shaderGroupHandleSize` */
  shaderGroupHandleSize: number;
  /** `uint32_t maxRayRecursionDepth` */
  maxRayRecursionDepth: number;
  /** `uint32_t maxShaderGroupStride` */
  maxShaderGroupStride: number;
  /** `uint32_t shaderGroupBaseAlignment` */
  shaderGroupBaseAlignment: number;
  /** `uint32_t shaderGroupHandleCaptureReplaySize` */
  shaderGroupHandleCaptureReplaySize: number;
  /** `uint32_t maxRayDispatchInvocationCount` */
  maxRayDispatchInvocationCount: number;
  /** `uint32_t shaderGroupHandleAlignment` */
  shaderGroupHandleAlignment: number;
  /** `uint32_t maxRayHitAttributeSize` */
  maxRayHitAttributeSize: number;
}

/** `VkStridedDeviceAddressRegionKHR`, from VK_KHR_ray_tracing_pipeline. */
export interface StridedDeviceAddressRegionKHR {
  /** `VkDeviceAddress deviceAddress` */
  deviceAddress?: vk.Int64;
  /** `VkDeviceSize stride` */
  stride?: vk.Int64;
  /** `VkDeviceSize size` */
  size?: vk.Int64;
}

/** `VkTraceRaysIndirectCommandKHR`, from VK_KHR_ray_tracing_pipeline. */
export interface TraceRaysIndirectCommandKHR {
  /** `uint32_t width` */
  width?: number;
  /** `uint32_t height` */
  height?: number;
  /** `uint32_t depth` */
  depth?: number;
}

/** `VkTraceRaysIndirectCommand2KHR`, from VK_KHR_ray_tracing_maintenance1. */
export interface TraceRaysIndirectCommand2KHR {
  /** `VkDeviceAddress raygenShaderRecordAddress` */
  raygenShaderRecordAddress?: vk.Int64;
  /** `VkDeviceSize raygenShaderRecordSize` */
  raygenShaderRecordSize?: vk.Int64;
  /** `VkDeviceAddress missShaderBindingTableAddress` */
  missShaderBindingTableAddress?: vk.Int64;
  /** `VkDeviceSize missShaderBindingTableSize` */
  missShaderBindingTableSize?: vk.Int64;
  /** `VkDeviceSize missShaderBindingTableStride` */
  missShaderBindingTableStride?: vk.Int64;
  /** `VkDeviceAddress hitShaderBindingTableAddress` */
  hitShaderBindingTableAddress?: vk.Int64;
  /** `VkDeviceSize hitShaderBindingTableSize` */
  hitShaderBindingTableSize?: vk.Int64;
  /** `VkDeviceSize hitShaderBindingTableStride` */
  hitShaderBindingTableStride?: vk.Int64;
  /** `VkDeviceAddress callableShaderBindingTableAddress` */
  callableShaderBindingTableAddress?: vk.Int64;
  /** `VkDeviceSize callableShaderBindingTableSize` */
  callableShaderBindingTableSize?: vk.Int64;
  /** `VkDeviceSize callableShaderBindingTableStride` */
  callableShaderBindingTableStride?: vk.Int64;
  /** `uint32_t width` */
  width?: number;
  /** `uint32_t height` */
  height?: number;
  /** `uint32_t depth` */
  depth?: number;
}

/** `VkPhysicalDeviceRayTracingMaintenance1FeaturesKHR`, from VK_KHR_ray_tracing_maintenance1. */
export interface PhysicalDeviceRayTracingMaintenance1FeaturesKHR {
  /** `VkBool32 rayTracingMaintenance1` */
  rayTracingMaintenance1?: boolean;
  /** `VkBool32 rayTracingPipelineTraceRaysIndirect2` */
  rayTracingPipelineTraceRaysIndirect2?: boolean;
}

/** `VkImageStencilUsage2CreateInfoKHR`, from VK_KHR_extended_flags. */
export interface ImageStencilUsage2CreateInfoKHR {
  /** `VkImageUsageFlags2KHR stencilUsage` */
  stencilUsage?: vk.ImageUsage2KHR;
}

/** `VkSurfaceProtectedCapabilitiesKHR`, from VK_KHR_surface_protected_capabilities. */
export interface SurfaceProtectedCapabilitiesKHR {
  /** `VkBool32 supportsProtected` */
  supportsProtected: boolean;
}

/** `VkPhysicalDevicePerformanceQueryFeaturesKHR`, from VK_KHR_performance_query. */
export interface PhysicalDevicePerformanceQueryFeaturesKHR {
  /** `VkBool32 performanceCounterQueryPools` */
  performanceCounterQueryPools?: boolean;
  /** `VkBool32 performanceCounterMultipleQueryPools` */
  performanceCounterMultipleQueryPools?: boolean;
}

/** `VkPhysicalDevicePerformanceQueryPropertiesKHR`, from VK_KHR_performance_query. */
export interface PhysicalDevicePerformanceQueryPropertiesKHR {
  /** `VkBool32 allowCommandBufferQueryCopies` */
  allowCommandBufferQueryCopies: boolean;
}

/** `VkPerformanceCounterKHR`, from VK_KHR_performance_query. */
export interface PerformanceCounterKHR {
  /** `VkPerformanceCounterUnitKHR unit` */
  unit: vk.PerformanceCounterUnitKHR;
  /** `VkPerformanceCounterScopeKHR scope` */
  scope: vk.PerformanceCounterScopeKHR;
  /** `VkPerformanceCounterStorageKHR storage` */
  storage: vk.PerformanceCounterStorageKHR;
  /** `uint8_t uuid[VK_UUID_SIZE]` */
  uuid: number[];
}

/** `VkPerformanceCounterDescriptionKHR`, from VK_KHR_performance_query. */
export interface PerformanceCounterDescriptionKHR {
  /** `VkPerformanceCounterDescriptionFlagsKHR flags` */
  flags: vk.PerformanceCounterDescriptionFlagsKHR;
  /** `char name[VK_MAX_DESCRIPTION_SIZE]` */
  name: string;
  /** `char category[VK_MAX_DESCRIPTION_SIZE]` */
  category: string;
  /** `char description[VK_MAX_DESCRIPTION_SIZE]` */
  description: string;
}

/** `VkQueryPoolPerformanceCreateInfoKHR`, from VK_KHR_performance_query. */
export interface QueryPoolPerformanceCreateInfoKHR {
  /** `uint32_t queueFamilyIndex` */
  queueFamilyIndex?: number;
  /** `const uint32_t* pCounterIndices` */
  counterIndices?: ArrayLike<number>;
}

/** `VkPerformanceCounterResultKHR`, from VK_KHR_performance_query. A union: give one member. */
export interface PerformanceCounterResultKHR {
  /** `int32_t int32` */
  int32?: number;
  /** `int64_t int64` */
  int64?: vk.Int64;
  /** `uint32_t uint32` */
  uint32?: number;
  /** `uint64_t uint64` */
  uint64?: vk.Int64;
  /** `float float32` */
  float32?: number;
  /** `double float64` */
  float64?: number;
}

/** `VkAcquireProfilingLockInfoKHR`, from VK_KHR_performance_query. */
export interface AcquireProfilingLockInfoKHR {
  /** `VkAcquireProfilingLockFlagsKHR flags` */
  flags?: number;
  /** `uint64_t timeout` */
  timeout?: vk.Int64;
}

/** `VkPerformanceQuerySubmitInfoKHR`, from VK_KHR_performance_query. */
export interface PerformanceQuerySubmitInfoKHR {
  /** `uint32_t counterPassIndex` */
  counterPassIndex?: number;
}

/** `VkPhysicalDeviceShaderClockFeaturesKHR`, from VK_KHR_shader_clock. */
export interface PhysicalDeviceShaderClockFeaturesKHR {
  /** `VkBool32 shaderSubgroupClock` */
  shaderSubgroupClock?: boolean;
  /** `VkBool32 shaderDeviceClock` */
  shaderDeviceClock?: boolean;
}

/** `VkPhysicalDevicePipelineExecutablePropertiesFeaturesKHR`, from VK_KHR_pipeline_executable_properties. */
export interface PhysicalDevicePipelineExecutablePropertiesFeaturesKHR {
  /** `VkBool32 pipelineExecutableInfo` */
  pipelineExecutableInfo?: boolean;
}

/** `VkPipelineInfoKHR`, from VK_KHR_pipeline_executable_properties, VK_EXT_pipeline_properties. */
export interface PipelineInfoKHR {
  /** `VkPipeline pipeline` */
  pipeline: vk.Pipeline;
}

/** `VkPipelineExecutablePropertiesKHR`, from VK_KHR_pipeline_executable_properties. */
export interface PipelineExecutablePropertiesKHR {
  /** `VkShaderStageFlags stages` */
  stages: vk.ShaderStage;
  /** `char name[VK_MAX_DESCRIPTION_SIZE]` */
  name: string;
  /** `char description[VK_MAX_DESCRIPTION_SIZE]` */
  description: string;
  /** `uint32_t subgroupSize` */
  subgroupSize: number;
}

/** `VkPipelineExecutableInfoKHR`, from VK_KHR_pipeline_executable_properties. */
export interface PipelineExecutableInfoKHR {
  /** `VkPipeline pipeline` */
  pipeline: vk.Pipeline;
  /** `uint32_t executableIndex` */
  executableIndex?: number;
}

/** `VkPipelineExecutableStatisticValueKHR`, from VK_KHR_pipeline_executable_properties. A union: give one member. */
export interface PipelineExecutableStatisticValueKHR {
  /** `VkBool32 b32` */
  b32: boolean;
  /** `int64_t i64` */
  i64: bigint;
  /** `uint64_t u64` */
  u64: bigint;
  /** `double f64` */
  f64: number;
}

/** `VkPipelineExecutableStatisticKHR`, from VK_KHR_pipeline_executable_properties. */
export interface PipelineExecutableStatisticKHR {
  /** `char name[VK_MAX_DESCRIPTION_SIZE]` */
  name: string;
  /** `char description[VK_MAX_DESCRIPTION_SIZE]` */
  description: string;
  /** `VkPipelineExecutableStatisticFormatKHR format` */
  format: vk.PipelineExecutableStatisticFormatKHR;
  /** `VkPipelineExecutableStatisticValueKHR value` */
  value: vk.Filled<vk.PipelineExecutableStatisticValueKHR>;
}

/** `VkPipelineExecutableInternalRepresentationKHR`, from VK_KHR_pipeline_executable_properties. */
export interface PipelineExecutableInternalRepresentationKHR {
  /** `char name[VK_MAX_DESCRIPTION_SIZE]` */
  name: string;
  /** `char description[VK_MAX_DESCRIPTION_SIZE]` */
  description: string;
  /** `VkBool32 isText` */
  isText: boolean;
  /** `size_t dataSize` */
  dataSize: bigint;
  /** `void* pData` */
  data: Uint8Array;
}

/** `VkDeviceOrHostAddressKHR`, from VK_KHR_acceleration_structure, VK_NV_cooperative_vector. A union: give one member. */
export interface DeviceOrHostAddressKHR {
  /** `VkDeviceAddress deviceAddress` */
  deviceAddress?: vk.Int64;
  /** `void* hostAddress` */
  hostAddress?: vk.Address;
}

/** `VkDeviceOrHostAddressConstKHR`, from VK_KHR_acceleration_structure, VK_NV_cooperative_vector. A union: give one member. */
export interface DeviceOrHostAddressConstKHR {
  /** `VkDeviceAddress deviceAddress` */
  deviceAddress?: vk.Int64;
  /** `const void* hostAddress` */
  hostAddress?: vk.Address;
}

/** `VkAccelerationStructureGeometryTrianglesDataKHR`, from VK_KHR_acceleration_structure. */
export interface AccelerationStructureGeometryTrianglesDataKHR {
  /** `const void* pNext` */
  next?: {
    AccelerationStructureGeometryMotionTrianglesDataNV?: vk.Link<vk.AccelerationStructureGeometryMotionTrianglesDataNV>;
    AccelerationStructureTrianglesOpacityMicromapKHR?: vk.Link<vk.AccelerationStructureTrianglesOpacityMicromapKHR>;
    AccelerationStructureTrianglesOpacityMicromapEXT?: vk.Link<vk.AccelerationStructureTrianglesOpacityMicromapEXT>;
    AccelerationStructureTrianglesDisplacementMicromapNV?: vk.Link<vk.AccelerationStructureTrianglesDisplacementMicromapNV>;
  };
  /** `VkFormat vertexFormat` */
  vertexFormat?: vk.Format;
  /** `VkDeviceOrHostAddressConstKHR vertexData` */
  vertexData?: vk.DeviceOrHostAddressConstKHR;
  /** `VkDeviceSize vertexStride` */
  vertexStride?: vk.Int64;
  /** `uint32_t maxVertex` */
  maxVertex?: number;
  /** `VkIndexType indexType` */
  indexType?: vk.IndexType;
  /** `VkDeviceOrHostAddressConstKHR indexData` */
  indexData?: vk.DeviceOrHostAddressConstKHR;
  /** `VkDeviceOrHostAddressConstKHR transformData` */
  transformData?: vk.DeviceOrHostAddressConstKHR;
}

/** `VkAccelerationStructureGeometryAabbsDataKHR`, from VK_KHR_acceleration_structure. */
export interface AccelerationStructureGeometryAabbsDataKHR {
  /** `VkDeviceOrHostAddressConstKHR data` */
  data?: vk.DeviceOrHostAddressConstKHR;
  /** `VkDeviceSize stride` */
  stride?: vk.Int64;
}

/** `VkAccelerationStructureGeometryInstancesDataKHR`, from VK_KHR_acceleration_structure. */
export interface AccelerationStructureGeometryInstancesDataKHR {
  /** `VkBool32 arrayOfPointers` */
  arrayOfPointers?: boolean;
  /** `VkDeviceOrHostAddressConstKHR data` */
  data?: vk.DeviceOrHostAddressConstKHR;
}

/** `VkAccelerationStructureGeometryDataKHR`, from VK_KHR_acceleration_structure. A union: give one member. */
export interface AccelerationStructureGeometryDataKHR {
  /** `VkAccelerationStructureGeometryTrianglesDataKHR triangles` */
  triangles?: vk.AccelerationStructureGeometryTrianglesDataKHR;
  /** `VkAccelerationStructureGeometryAabbsDataKHR aabbs` */
  aabbs?: vk.AccelerationStructureGeometryAabbsDataKHR;
  /** `VkAccelerationStructureGeometryInstancesDataKHR instances` */
  instances?: vk.AccelerationStructureGeometryInstancesDataKHR;
}

/** `VkAccelerationStructureGeometryKHR`, from VK_KHR_acceleration_structure. */
export interface AccelerationStructureGeometryKHR {
  /** `const void* pNext` */
  next?: {
    AccelerationStructureGeometryLinearSweptSpheresDataNV?: vk.Link<vk.AccelerationStructureGeometryLinearSweptSpheresDataNV>;
    AccelerationStructureGeometrySpheresDataNV?: vk.Link<vk.AccelerationStructureGeometrySpheresDataNV>;
    AccelerationStructureGeometryMicromapDataKHR?: vk.Link<vk.AccelerationStructureGeometryMicromapDataKHR>;
    AccelerationStructureDenseGeometryFormatTrianglesDataAMDX?: vk.Link<vk.AccelerationStructureDenseGeometryFormatTrianglesDataAMDX>;
  };
  /** `VkGeometryTypeKHR geometryType` */
  geometryType?: vk.GeometryTypeKHR;
  /** `VkAccelerationStructureGeometryDataKHR geometry` */
  geometry?: vk.AccelerationStructureGeometryDataKHR;
  /** `VkGeometryFlagsKHR flags` */
  flags?: vk.GeometryKHR;
}

/** `VkAccelerationStructureBuildGeometryInfoKHR`, from VK_KHR_acceleration_structure. */
export interface AccelerationStructureBuildGeometryInfoKHR {
  /** `VkAccelerationStructureTypeKHR type` */
  type?: vk.AccelerationStructureTypeKHR;
  /** `VkBuildAccelerationStructureFlagsKHR flags` */
  flags?: vk.BuildAccelerationStructureKHR;
  /** `VkBuildAccelerationStructureModeKHR mode` */
  mode?: vk.BuildAccelerationStructureModeKHR;
  /** `VkAccelerationStructureKHR srcAccelerationStructure` */
  srcAccelerationStructure?: vk.AccelerationStructureKHR | null;
  /** `VkAccelerationStructureKHR dstAccelerationStructure` */
  dstAccelerationStructure?: vk.AccelerationStructureKHR | null;
  /** `uint32_t geometryCount` */
  geometryCount?: number;
  /** `const VkAccelerationStructureGeometryKHR* pGeometries` */
  geometries?: ReadonlyArray<vk.AccelerationStructureGeometryKHR>;
  /** `const VkAccelerationStructureGeometryKHR* const* ppGeometries` */
  ppGeometries?: ReadonlyArray<vk.AccelerationStructureGeometryKHR>;
  /** `VkDeviceOrHostAddressKHR scratchData` */
  scratchData?: vk.DeviceOrHostAddressKHR;
}

/** `VkAccelerationStructureBuildRangeInfoKHR`, from VK_KHR_acceleration_structure. */
export interface AccelerationStructureBuildRangeInfoKHR {
  /** `uint32_t primitiveCount` */
  primitiveCount?: number;
  /** `uint32_t primitiveOffset` */
  primitiveOffset?: number;
  /** `uint32_t firstVertex` */
  firstVertex?: number;
  /** `uint32_t transformOffset` */
  transformOffset?: number;
}

/** `VkAccelerationStructureCreateInfoKHR`, from VK_KHR_acceleration_structure. */
export interface AccelerationStructureCreateInfoKHR {
  /** `const void* pNext` */
  next?: {
    OpaqueCaptureDescriptorDataCreateInfoEXT?: vk.Link<vk.OpaqueCaptureDescriptorDataCreateInfoEXT>;
    AccelerationStructureMotionInfoNV?: vk.Link<vk.AccelerationStructureMotionInfoNV>;
  };
  /** `VkAccelerationStructureCreateFlagsKHR createFlags` */
  createFlags?: vk.AccelerationStructureCreateKHR;
  /** `VkBuffer buffer` */
  buffer: vk.Buffer;
  /** `VkDeviceSize offset` */
  offset?: vk.Int64;
  /** `VkDeviceSize size` */
  size?: vk.Int64;
  /** `VkAccelerationStructureTypeKHR type` */
  type?: vk.AccelerationStructureTypeKHR;
  /** `VkDeviceAddress deviceAddress` */
  deviceAddress?: vk.Int64;
}

/** `VkAabbPositionsKHR`, from VK_KHR_acceleration_structure, VK_NV_ray_tracing. */
export interface AabbPositionsKHR {
  /** `float minX` */
  minX?: number;
  /** `float minY` */
  minY?: number;
  /** `float minZ` */
  minZ?: number;
  /** `float maxX` */
  maxX?: number;
  /** `float maxY` */
  maxY?: number;
  /** `float maxZ` */
  maxZ?: number;
}

/** `VkTransformMatrixKHR`, from VK_KHR_acceleration_structure, VK_NV_ray_tracing. */
export interface TransformMatrixKHR {
  /** `float matrix[3][4]` */
  matrix?: ReadonlyArray<ArrayLike<number>>;
}

/** `VkAccelerationStructureInstanceKHR`, from VK_KHR_acceleration_structure, VK_NV_ray_tracing. */
export interface AccelerationStructureInstanceKHR {
  /** `VkTransformMatrixKHR transform` */
  transform?: vk.TransformMatrixKHR;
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

/** `VkAccelerationStructureDeviceAddressInfoKHR`, from VK_KHR_acceleration_structure. */
export interface AccelerationStructureDeviceAddressInfoKHR {
  /** `VkAccelerationStructureKHR accelerationStructure` */
  accelerationStructure: vk.AccelerationStructureKHR;
}

/** `VkAccelerationStructureVersionInfoKHR`, from VK_KHR_acceleration_structure. */
export interface AccelerationStructureVersionInfoKHR {
  /** `const uint8_t* pVersionData` */
  versionData?: ArrayLike<number>;
}

/** `VkCopyAccelerationStructureInfoKHR`, from VK_KHR_acceleration_structure. */
export interface CopyAccelerationStructureInfoKHR {
  /** `VkAccelerationStructureKHR src` */
  src: vk.AccelerationStructureKHR;
  /** `VkAccelerationStructureKHR dst` */
  dst: vk.AccelerationStructureKHR;
  /** `VkCopyAccelerationStructureModeKHR mode` */
  mode?: vk.CopyAccelerationStructureModeKHR;
}

/** `VkCopyAccelerationStructureToMemoryInfoKHR`, from VK_KHR_acceleration_structure. */
export interface CopyAccelerationStructureToMemoryInfoKHR {
  /** `VkAccelerationStructureKHR src` */
  src: vk.AccelerationStructureKHR;
  /** `VkDeviceOrHostAddressKHR dst` */
  dst?: vk.DeviceOrHostAddressKHR;
  /** `VkCopyAccelerationStructureModeKHR mode` */
  mode?: vk.CopyAccelerationStructureModeKHR;
}

/** `VkCopyMemoryToAccelerationStructureInfoKHR`, from VK_KHR_acceleration_structure. */
export interface CopyMemoryToAccelerationStructureInfoKHR {
  /** `VkDeviceOrHostAddressConstKHR src` */
  src?: vk.DeviceOrHostAddressConstKHR;
  /** `VkAccelerationStructureKHR dst` */
  dst: vk.AccelerationStructureKHR;
  /** `VkCopyAccelerationStructureModeKHR mode` */
  mode?: vk.CopyAccelerationStructureModeKHR;
}

/** `VkRayTracingPipelineInterfaceCreateInfoKHR`, from VK_KHR_ray_tracing_pipeline. */
export interface RayTracingPipelineInterfaceCreateInfoKHR {
  /** `uint32_t maxPipelineRayPayloadSize` */
  maxPipelineRayPayloadSize?: number;
  /** `uint32_t maxPipelineRayHitAttributeSize` */
  maxPipelineRayHitAttributeSize?: number;
}

/** `VkPipelineLibraryCreateInfoKHR`, from VK_KHR_pipeline_library. */
export interface PipelineLibraryCreateInfoKHR {
  /** `const VkPipeline* pLibraries` */
  libraries?: ReadonlyArray<vk.Pipeline | null>;
}

/** `VkPhysicalDeviceExtendedFlagsFeaturesKHR`, from VK_KHR_extended_flags. */
export interface PhysicalDeviceExtendedFlagsFeaturesKHR {
  /** `VkBool32 extendedFlags` */
  extendedFlags?: boolean;
}

/** `VkPhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR`, from VK_KHR_shader_subgroup_uniform_control_flow. */
export interface PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR {
  /** `VkBool32 shaderSubgroupUniformControlFlow` */
  shaderSubgroupUniformControlFlow?: boolean;
}

/** `VkPhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR`, from VK_KHR_workgroup_memory_explicit_layout. */
export interface PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR {
  /** `VkBool32 workgroupMemoryExplicitLayout` */
  workgroupMemoryExplicitLayout?: boolean;
  /** `VkBool32 workgroupMemoryExplicitLayoutScalarBlockLayout` */
  workgroupMemoryExplicitLayoutScalarBlockLayout?: boolean;
  /** `VkBool32 workgroupMemoryExplicitLayout8BitAccess` */
  workgroupMemoryExplicitLayout8BitAccess?: boolean;
  /** `VkBool32 workgroupMemoryExplicitLayout16BitAccess` */
  workgroupMemoryExplicitLayout16BitAccess?: boolean;
}

/** `VkPhysicalDevicePortabilitySubsetFeaturesKHR`, from VK_KHR_portability_subset. */
export interface PhysicalDevicePortabilitySubsetFeaturesKHR {
  /** `VkBool32 constantAlphaColorBlendFactors` */
  constantAlphaColorBlendFactors?: boolean;
  /** `VkBool32 events` */
  events?: boolean;
  /** `VkBool32 imageViewFormatReinterpretation` */
  imageViewFormatReinterpretation?: boolean;
  /** `VkBool32 imageViewFormatSwizzle` */
  imageViewFormatSwizzle?: boolean;
  /** `VkBool32 imageView2DOn3DImage` */
  imageView2DOn3DImage?: boolean;
  /** `VkBool32 multisampleArrayImage` */
  multisampleArrayImage?: boolean;
  /** `VkBool32 mutableComparisonSamplers` */
  mutableComparisonSamplers?: boolean;
  /** `VkBool32 pointPolygons` */
  pointPolygons?: boolean;
  /** `VkBool32 samplerMipLodBias` */
  samplerMipLodBias?: boolean;
  /** `VkBool32 separateStencilMaskRef` */
  separateStencilMaskRef?: boolean;
  /** `VkBool32 shaderSampleRateInterpolationFunctions` */
  shaderSampleRateInterpolationFunctions?: boolean;
  /** `VkBool32 tessellationIsolines` */
  tessellationIsolines?: boolean;
  /** `VkBool32 tessellationPointMode` */
  tessellationPointMode?: boolean;
  /** `VkBool32 triangleFans` */
  triangleFans?: boolean;
  /** `VkBool32 vertexAttributeAccessBeyondStride` */
  vertexAttributeAccessBeyondStride?: boolean;
}

/** `VkPhysicalDevicePortabilitySubsetPropertiesKHR`, from VK_KHR_portability_subset. */
export interface PhysicalDevicePortabilitySubsetPropertiesKHR {
  /** `uint32_t minVertexInputBindingStrideAlignment` */
  minVertexInputBindingStrideAlignment: number;
}

/** `VkFragmentShadingRateAttachmentInfoKHR`, from VK_KHR_fragment_shading_rate. */
export interface FragmentShadingRateAttachmentInfoKHR {
  /** `const VkAttachmentReference2* pFragmentShadingRateAttachment` */
  fragmentShadingRateAttachment?: vk.AttachmentReference2;
  /** `VkExtent2D shadingRateAttachmentTexelSize` */
  shadingRateAttachmentTexelSize?: vk.Extent2D;
}

/** `VkPipelineFragmentShadingRateStateCreateInfoKHR`, from VK_KHR_fragment_shading_rate. */
export interface PipelineFragmentShadingRateStateCreateInfoKHR {
  /** `VkExtent2D fragmentSize` */
  fragmentSize?: vk.Extent2D;
  /** `VkFragmentShadingRateCombinerOpKHR combinerOps[2]` */
  combinerOps?: ReadonlyArray<vk.FragmentShadingRateCombinerOpKHR>;
}

/** `VkPhysicalDeviceFragmentShadingRateFeaturesKHR`, from VK_KHR_fragment_shading_rate. */
export interface PhysicalDeviceFragmentShadingRateFeaturesKHR {
  /** `VkBool32 pipelineFragmentShadingRate` */
  pipelineFragmentShadingRate?: boolean;
  /** `VkBool32 primitiveFragmentShadingRate` */
  primitiveFragmentShadingRate?: boolean;
  /** `VkBool32 attachmentFragmentShadingRate` */
  attachmentFragmentShadingRate?: boolean;
}

/** `VkPhysicalDeviceFragmentShadingRatePropertiesKHR`, from VK_KHR_fragment_shading_rate. */
export interface PhysicalDeviceFragmentShadingRatePropertiesKHR {
  /** `VkExtent2D minFragmentShadingRateAttachmentTexelSize` */
  minFragmentShadingRateAttachmentTexelSize: vk.Filled<vk.Extent2D>;
  /** `VkExtent2D maxFragmentShadingRateAttachmentTexelSize` */
  maxFragmentShadingRateAttachmentTexelSize: vk.Filled<vk.Extent2D>;
  /** `uint32_t maxFragmentShadingRateAttachmentTexelSizeAspectRatio` */
  maxFragmentShadingRateAttachmentTexelSizeAspectRatio: number;
  /** `VkBool32 primitiveFragmentShadingRateWithMultipleViewports` */
  primitiveFragmentShadingRateWithMultipleViewports: boolean;
  /** `VkBool32 layeredShadingRateAttachments` */
  layeredShadingRateAttachments: boolean;
  /** `VkBool32 fragmentShadingRateNonTrivialCombinerOps` */
  fragmentShadingRateNonTrivialCombinerOps: boolean;
  /** `VkExtent2D maxFragmentSize` */
  maxFragmentSize: vk.Filled<vk.Extent2D>;
  /** `uint32_t maxFragmentSizeAspectRatio` */
  maxFragmentSizeAspectRatio: number;
  /** `uint32_t maxFragmentShadingRateCoverageSamples` */
  maxFragmentShadingRateCoverageSamples: number;
  /** `VkSampleCountFlagBits maxFragmentShadingRateRasterizationSamples` */
  maxFragmentShadingRateRasterizationSamples: vk.SampleCount;
  /** `VkBool32 fragmentShadingRateWithShaderDepthStencilWrites` */
  fragmentShadingRateWithShaderDepthStencilWrites: boolean;
  /** `VkBool32 fragmentShadingRateWithSampleMask` */
  fragmentShadingRateWithSampleMask: boolean;
  /** `VkBool32 fragmentShadingRateWithShaderSampleMask` */
  fragmentShadingRateWithShaderSampleMask: boolean;
  /** `VkBool32 fragmentShadingRateWithConservativeRasterization` */
  fragmentShadingRateWithConservativeRasterization: boolean;
  /** `VkBool32 fragmentShadingRateWithFragmentShaderInterlock` */
  fragmentShadingRateWithFragmentShaderInterlock: boolean;
  /** `VkBool32 fragmentShadingRateWithCustomSampleLocations` */
  fragmentShadingRateWithCustomSampleLocations: boolean;
  /** `VkBool32 fragmentShadingRateStrictMultiplyCombiner` */
  fragmentShadingRateStrictMultiplyCombiner: boolean;
}

/** `VkPhysicalDeviceFragmentShadingRateKHR`, from VK_KHR_fragment_shading_rate. */
export interface PhysicalDeviceFragmentShadingRateKHR {
  /** `VkSampleCountFlags sampleCounts` */
  sampleCounts: vk.SampleCount;
  /** `VkExtent2D fragmentSize` */
  fragmentSize: vk.Filled<vk.Extent2D>;
}

/** `VkAccelerationStructureBuildSizesInfoKHR`, from VK_KHR_acceleration_structure. */
export interface AccelerationStructureBuildSizesInfoKHR {
  /** `VkDeviceSize accelerationStructureSize` */
  accelerationStructureSize: bigint;
  /** `VkDeviceSize updateScratchSize` */
  updateScratchSize: bigint;
  /** `VkDeviceSize buildScratchSize` */
  buildScratchSize: bigint;
}

/** `VkPhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR`, from VK_KHR_shader_relaxed_extended_instruction. */
export interface PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR {
  /** `VkBool32 shaderRelaxedExtendedInstruction` */
  shaderRelaxedExtendedInstruction?: boolean;
}

/** `VkMemoryBarrierAccessFlags3KHR`, from VK_KHR_maintenance8. */
export interface MemoryBarrierAccessFlags3KHR {
  /** `VkAccessFlags3KHR srcAccessMask3` */
  srcAccessMask3?: vk.Access3KHR;
  /** `VkAccessFlags3KHR dstAccessMask3` */
  dstAccessMask3?: vk.Access3KHR;
}

/** `VkPhysicalDeviceUnifiedImageLayoutsFeaturesKHR`, from VK_KHR_unified_image_layouts. */
export interface PhysicalDeviceUnifiedImageLayoutsFeaturesKHR {
  /** `VkBool32 unifiedImageLayouts` */
  unifiedImageLayouts?: boolean;
  /** `VkBool32 unifiedImageLayoutsVideo` */
  unifiedImageLayoutsVideo?: boolean;
}

/** `VkSurfaceCapabilitiesPresentId2KHR`, from VK_KHR_present_id2. */
export interface SurfaceCapabilitiesPresentId2KHR {
  /** `VkBool32 presentId2Supported` */
  presentId2Supported?: boolean;
}

/** `VkSurfaceCapabilitiesPresentWait2KHR`, from VK_KHR_present_wait2. */
export interface SurfaceCapabilitiesPresentWait2KHR {
  /** `VkBool32 presentWait2Supported` */
  presentWait2Supported?: boolean;
}

/** `VkQueueFamilyVideoPropertiesKHR`, from VK_KHR_video_queue. */
export interface QueueFamilyVideoPropertiesKHR {
  /** `VkVideoCodecOperationFlagsKHR videoCodecOperations` */
  videoCodecOperations: vk.VideoCodecOperationKHR;
}

/** `VkQueueFamilyQueryResultStatusPropertiesKHR`, from VK_KHR_video_queue. */
export interface QueueFamilyQueryResultStatusPropertiesKHR {
  /** `VkBool32 queryResultStatusSupport` */
  queryResultStatusSupport: boolean;
}

/** `VkVideoProfileListInfoKHR`, from VK_KHR_video_queue. */
export interface VideoProfileListInfoKHR {
  /** `const VkVideoProfileInfoKHR* pProfiles` */
  profiles?: ReadonlyArray<vk.VideoProfileInfoKHR>;
}

/** `VkPhysicalDeviceVideoFormatInfoKHR`, from VK_KHR_video_queue. */
export interface PhysicalDeviceVideoFormatInfoKHR {
  /** `const void* pNext` */
  next?: {
    ImageUsageFlags2CreateInfoKHR?: vk.Link<vk.ImageUsageFlags2CreateInfoKHR>;
    VideoProfileListInfoKHR?: vk.Link<vk.VideoProfileListInfoKHR>;
  };
  /** `VkImageUsageFlags imageUsage` */
  imageUsage?: vk.ImageUsage;
}

/** `VkVideoFormatPropertiesKHR`, from VK_KHR_video_queue. */
export interface VideoFormatPropertiesKHR {
  /** `void* pNext` */
  next?: {
    ImageCreateFlags2CreateInfoKHR?: vk.Link<vk.ImageCreateFlags2CreateInfoKHR>;
    ImageUsageFlags2CreateInfoKHR?: vk.Link<vk.ImageUsageFlags2CreateInfoKHR>;
    VideoFormatQuantizationMapPropertiesKHR?: vk.Link<vk.VideoFormatQuantizationMapPropertiesKHR>;
    VideoFormatH265QuantizationMapPropertiesKHR?: vk.Link<vk.VideoFormatH265QuantizationMapPropertiesKHR>;
    VideoFormatAV1QuantizationMapPropertiesKHR?: vk.Link<vk.VideoFormatAV1QuantizationMapPropertiesKHR>;
  };
  /** `VkFormat format` */
  format: vk.Format;
  /** `VkComponentMapping componentMapping` */
  componentMapping: vk.Filled<vk.ComponentMapping>;
  /** `VkImageCreateFlags imageCreateFlags` */
  imageCreateFlags: vk.ImageCreate;
  /** `VkImageType imageType` */
  imageType: vk.ImageType;
  /** `VkImageTiling imageTiling` */
  imageTiling: vk.ImageTiling;
  /** `VkImageUsageFlags imageUsageFlags` */
  imageUsageFlags: vk.ImageUsage;
}

/** `VkVideoEncodeQuantizationMapCapabilitiesKHR`, from VK_KHR_video_encode_quantization_map. */
export interface VideoEncodeQuantizationMapCapabilitiesKHR {
  /** `VkExtent2D maxQuantizationMapExtent` */
  maxQuantizationMapExtent: vk.Filled<vk.Extent2D>;
}

/** `VkVideoEncodeH264QuantizationMapCapabilitiesKHR`, from VK_KHR_video_encode_quantization_map. */
export interface VideoEncodeH264QuantizationMapCapabilitiesKHR {
  /** `int32_t minQpDelta` */
  minQpDelta: number;
  /** `int32_t maxQpDelta` */
  maxQpDelta: number;
}

/** `VkVideoEncodeH265QuantizationMapCapabilitiesKHR`, from VK_KHR_video_encode_quantization_map. */
export interface VideoEncodeH265QuantizationMapCapabilitiesKHR {
  /** `int32_t minQpDelta` */
  minQpDelta: number;
  /** `int32_t maxQpDelta` */
  maxQpDelta: number;
}

/** `VkVideoEncodeAV1QuantizationMapCapabilitiesKHR`, from VK_KHR_video_encode_quantization_map. */
export interface VideoEncodeAV1QuantizationMapCapabilitiesKHR {
  /** `int32_t minQIndexDelta` */
  minQIndexDelta: number;
  /** `int32_t maxQIndexDelta` */
  maxQIndexDelta: number;
}

/** `VkVideoFormatQuantizationMapPropertiesKHR`, from VK_KHR_video_encode_quantization_map. */
export interface VideoFormatQuantizationMapPropertiesKHR {
  /** `VkExtent2D quantizationMapTexelSize` */
  quantizationMapTexelSize: vk.Filled<vk.Extent2D>;
}

/** `VkVideoFormatH265QuantizationMapPropertiesKHR`, from VK_KHR_video_encode_quantization_map. */
export interface VideoFormatH265QuantizationMapPropertiesKHR {
  /** `VkVideoEncodeH265CtbSizeFlagsKHR compatibleCtbSizes` */
  compatibleCtbSizes: vk.VideoEncodeH265CtbSizeKHR;
}

/** `VkVideoFormatAV1QuantizationMapPropertiesKHR`, from VK_KHR_video_encode_quantization_map. */
export interface VideoFormatAV1QuantizationMapPropertiesKHR {
  /** `VkVideoEncodeAV1SuperblockSizeFlagsKHR compatibleSuperblockSizes` */
  compatibleSuperblockSizes: vk.VideoEncodeAV1SuperblockSizeKHR;
}

/** `VkVideoProfileInfoKHR`, from VK_KHR_video_queue. */
export interface VideoProfileInfoKHR {
  /** `const void* pNext` */
  next?: {
    VideoDecodeUsageInfoKHR?: vk.Link<vk.VideoDecodeUsageInfoKHR>;
    VideoDecodeH264ProfileInfoKHR?: vk.Link<vk.VideoDecodeH264ProfileInfoKHR>;
    VideoDecodeH265ProfileInfoKHR?: vk.Link<vk.VideoDecodeH265ProfileInfoKHR>;
    VideoDecodeVP9ProfileInfoKHR?: vk.Link<vk.VideoDecodeVP9ProfileInfoKHR>;
    VideoDecodeAV1ProfileInfoKHR?: vk.Link<vk.VideoDecodeAV1ProfileInfoKHR>;
    VideoEncodeUsageInfoKHR?: vk.Link<vk.VideoEncodeUsageInfoKHR>;
    VideoEncodeH264ProfileInfoKHR?: vk.Link<vk.VideoEncodeH264ProfileInfoKHR>;
    VideoEncodeH265ProfileInfoKHR?: vk.Link<vk.VideoEncodeH265ProfileInfoKHR>;
    VideoEncodeAV1ProfileInfoKHR?: vk.Link<vk.VideoEncodeAV1ProfileInfoKHR>;
    VideoEncodeProfileRgbConversionInfoVALVE?: vk.Link<vk.VideoEncodeProfileRgbConversionInfoVALVE>;
  };
  /** `VkVideoCodecOperationFlagBitsKHR videoCodecOperation` */
  videoCodecOperation?: vk.VideoCodecOperationKHR;
  /** `VkVideoChromaSubsamplingFlagsKHR chromaSubsampling` */
  chromaSubsampling?: vk.VideoChromaSubsamplingKHR;
  /** `VkVideoComponentBitDepthFlagsKHR lumaBitDepth` */
  lumaBitDepth?: vk.VideoComponentBitDepthKHR;
  /** `VkVideoComponentBitDepthFlagsKHR chromaBitDepth` */
  chromaBitDepth?: vk.VideoComponentBitDepthKHR;
}

/** `VkVideoCapabilitiesKHR`, from VK_KHR_video_queue. */
export interface VideoCapabilitiesKHR {
  /** `void* pNext` */
  next?: {
    VideoEncodeQuantizationMapCapabilitiesKHR?: vk.Link<vk.VideoEncodeQuantizationMapCapabilitiesKHR>;
    VideoEncodeH264QuantizationMapCapabilitiesKHR?: vk.Link<vk.VideoEncodeH264QuantizationMapCapabilitiesKHR>;
    VideoEncodeH265QuantizationMapCapabilitiesKHR?: vk.Link<vk.VideoEncodeH265QuantizationMapCapabilitiesKHR>;
    VideoEncodeAV1QuantizationMapCapabilitiesKHR?: vk.Link<vk.VideoEncodeAV1QuantizationMapCapabilitiesKHR>;
    VideoDecodeCapabilitiesKHR?: vk.Link<vk.VideoDecodeCapabilitiesKHR>;
    VideoDecodeH264CapabilitiesKHR?: vk.Link<vk.VideoDecodeH264CapabilitiesKHR>;
    VideoDecodeH265CapabilitiesKHR?: vk.Link<vk.VideoDecodeH265CapabilitiesKHR>;
    VideoDecodeVP9CapabilitiesKHR?: vk.Link<vk.VideoDecodeVP9CapabilitiesKHR>;
    VideoDecodeAV1CapabilitiesKHR?: vk.Link<vk.VideoDecodeAV1CapabilitiesKHR>;
    VideoEncodeCapabilitiesKHR?: vk.Link<vk.VideoEncodeCapabilitiesKHR>;
    VideoEncodeFeedback2CapabilitiesKHR?: vk.Link<vk.VideoEncodeFeedback2CapabilitiesKHR>;
    VideoEncodeH264CapabilitiesKHR?: vk.Link<vk.VideoEncodeH264CapabilitiesKHR>;
    VideoEncodeH265CapabilitiesKHR?: vk.Link<vk.VideoEncodeH265CapabilitiesKHR>;
    VideoEncodeAV1CapabilitiesKHR?: vk.Link<vk.VideoEncodeAV1CapabilitiesKHR>;
    VideoEncodeIntraRefreshCapabilitiesKHR?: vk.Link<vk.VideoEncodeIntraRefreshCapabilitiesKHR>;
    VideoEncodeRgbConversionCapabilitiesVALVE?: vk.Link<vk.VideoEncodeRgbConversionCapabilitiesVALVE>;
  };
  /** `VkVideoCapabilityFlagsKHR flags` */
  flags: vk.VideoCapabilityKHR;
  /** `VkDeviceSize minBitstreamBufferOffsetAlignment` */
  minBitstreamBufferOffsetAlignment: bigint;
  /** `VkDeviceSize minBitstreamBufferSizeAlignment` */
  minBitstreamBufferSizeAlignment: bigint;
  /** `VkExtent2D pictureAccessGranularity` */
  pictureAccessGranularity: vk.Filled<vk.Extent2D>;
  /** `VkExtent2D minCodedExtent` */
  minCodedExtent: vk.Filled<vk.Extent2D>;
  /** `VkExtent2D maxCodedExtent` */
  maxCodedExtent: vk.Filled<vk.Extent2D>;
  /** `uint32_t maxDpbSlots` */
  maxDpbSlots: number;
  /** `uint32_t maxActiveReferencePictures` */
  maxActiveReferencePictures: number;
  /** `VkExtensionProperties stdHeaderVersion` */
  stdHeaderVersion: vk.Filled<vk.ExtensionProperties>;
}

/** `VkVideoSessionMemoryRequirementsKHR`, from VK_KHR_video_queue. */
export interface VideoSessionMemoryRequirementsKHR {
  /** `uint32_t memoryBindIndex` */
  memoryBindIndex: number;
  /** `VkMemoryRequirements memoryRequirements` */
  memoryRequirements: vk.Filled<vk.MemoryRequirements>;
}

/** `VkBindVideoSessionMemoryInfoKHR`, from VK_KHR_video_queue. */
export interface BindVideoSessionMemoryInfoKHR {
  /** `uint32_t memoryBindIndex` */
  memoryBindIndex?: number;
  /** `VkDeviceMemory memory` */
  memory: vk.DeviceMemory;
  /** `VkDeviceSize memoryOffset` */
  memoryOffset?: vk.Int64;
  /** `VkDeviceSize memorySize` */
  memorySize?: vk.Int64;
}

/** `VkVideoPictureResourceInfoKHR`, from VK_KHR_video_queue. */
export interface VideoPictureResourceInfoKHR {
  /** `VkOffset2D codedOffset` */
  codedOffset?: vk.Offset2D;
  /** `VkExtent2D codedExtent` */
  codedExtent?: vk.Extent2D;
  /** `uint32_t baseArrayLayer` */
  baseArrayLayer?: number;
  /** `VkImageView imageViewBinding` */
  imageViewBinding: vk.ImageView;
}

/** `VkVideoReferenceSlotInfoKHR`, from VK_KHR_video_queue. */
export interface VideoReferenceSlotInfoKHR {
  /** `const void* pNext` */
  next?: {
    VideoDecodeH264DpbSlotInfoKHR?: vk.Link<vk.VideoDecodeH264DpbSlotInfoKHR>;
    VideoDecodeH265DpbSlotInfoKHR?: vk.Link<vk.VideoDecodeH265DpbSlotInfoKHR>;
    VideoDecodeAV1DpbSlotInfoKHR?: vk.Link<vk.VideoDecodeAV1DpbSlotInfoKHR>;
    VideoEncodeH264DpbSlotInfoKHR?: vk.Link<vk.VideoEncodeH264DpbSlotInfoKHR>;
    VideoEncodeH265DpbSlotInfoKHR?: vk.Link<vk.VideoEncodeH265DpbSlotInfoKHR>;
    VideoEncodeAV1DpbSlotInfoKHR?: vk.Link<vk.VideoEncodeAV1DpbSlotInfoKHR>;
    VideoReferenceIntraRefreshInfoKHR?: vk.Link<vk.VideoReferenceIntraRefreshInfoKHR>;
  };
  /** `int32_t slotIndex` */
  slotIndex?: number;
  /** `const VkVideoPictureResourceInfoKHR* pPictureResource` */
  pictureResource?: vk.VideoPictureResourceInfoKHR;
}

/** `VkVideoDecodeCapabilitiesKHR`, from VK_KHR_video_decode_queue. */
export interface VideoDecodeCapabilitiesKHR {
  /** `VkVideoDecodeCapabilityFlagsKHR flags` */
  flags: vk.VideoDecodeCapabilityKHR;
}

/** `VkVideoDecodeUsageInfoKHR`, from VK_KHR_video_decode_queue. */
export interface VideoDecodeUsageInfoKHR {
  /** `VkVideoDecodeUsageFlagsKHR videoUsageHints` */
  videoUsageHints?: vk.VideoDecodeUsageKHR;
}

/** `VkVideoDecodeInfoKHR`, from VK_KHR_video_decode_queue. */
export interface VideoDecodeInfoKHR {
  /** `const void* pNext` */
  next?: {
    VideoInlineQueryInfoKHR?: vk.Link<vk.VideoInlineQueryInfoKHR>;
    VideoDecodeH264InlineSessionParametersInfoKHR?: vk.Link<vk.VideoDecodeH264InlineSessionParametersInfoKHR>;
    VideoDecodeH264PictureInfoKHR?: vk.Link<vk.VideoDecodeH264PictureInfoKHR>;
    VideoDecodeH265InlineSessionParametersInfoKHR?: vk.Link<vk.VideoDecodeH265InlineSessionParametersInfoKHR>;
    VideoDecodeH265PictureInfoKHR?: vk.Link<vk.VideoDecodeH265PictureInfoKHR>;
    VideoDecodeVP9PictureInfoKHR?: vk.Link<vk.VideoDecodeVP9PictureInfoKHR>;
    VideoDecodeAV1InlineSessionParametersInfoKHR?: vk.Link<vk.VideoDecodeAV1InlineSessionParametersInfoKHR>;
    VideoDecodeAV1PictureInfoKHR?: vk.Link<vk.VideoDecodeAV1PictureInfoKHR>;
  };
  /** `VkVideoDecodeFlagsKHR flags` */
  flags?: number;
  /** `VkBuffer srcBuffer` */
  srcBuffer: vk.Buffer;
  /** `VkDeviceSize srcBufferOffset` */
  srcBufferOffset?: vk.Int64;
  /** `VkDeviceSize srcBufferRange` */
  srcBufferRange?: vk.Int64;
  /** `VkVideoPictureResourceInfoKHR dstPictureResource` */
  dstPictureResource?: vk.VideoPictureResourceInfoKHR;
  /** `const VkVideoReferenceSlotInfoKHR* pSetupReferenceSlot` */
  setupReferenceSlot?: vk.VideoReferenceSlotInfoKHR;
  /** `const VkVideoReferenceSlotInfoKHR* pReferenceSlots` */
  referenceSlots?: ReadonlyArray<vk.VideoReferenceSlotInfoKHR>;
}

/** `VkPhysicalDeviceVideoMaintenance1FeaturesKHR`, from VK_KHR_video_maintenance1. */
export interface PhysicalDeviceVideoMaintenance1FeaturesKHR {
  /** `VkBool32 videoMaintenance1` */
  videoMaintenance1?: boolean;
}

/** `VkPhysicalDeviceVideoMaintenance2FeaturesKHR`, from VK_KHR_video_maintenance2. */
export interface PhysicalDeviceVideoMaintenance2FeaturesKHR {
  /** `VkBool32 videoMaintenance2` */
  videoMaintenance2?: boolean;
}

/** `VkVideoInlineQueryInfoKHR`, from VK_KHR_video_maintenance1. */
export interface VideoInlineQueryInfoKHR {
  /** `VkQueryPool queryPool` */
  queryPool?: vk.QueryPool | null;
  /** `uint32_t firstQuery` */
  firstQuery?: number;
  /** `uint32_t queryCount` */
  queryCount?: number;
}

/** `VkVideoDecodeH264ProfileInfoKHR`, from VK_KHR_video_decode_h264. */
export interface VideoDecodeH264ProfileInfoKHR {
  /** `StdVideoH264ProfileIdc stdProfileIdc` */
  stdProfileIdc?: vk.StdVideoH264ProfileIdc;
  /** `VkVideoDecodeH264PictureLayoutFlagBitsKHR pictureLayout` */
  pictureLayout?: vk.VideoDecodeH264PictureLayoutKHR;
}

/** `VkVideoDecodeH264CapabilitiesKHR`, from VK_KHR_video_decode_h264. */
export interface VideoDecodeH264CapabilitiesKHR {
  /** `StdVideoH264LevelIdc maxLevelIdc` */
  maxLevelIdc: vk.StdVideoH264LevelIdc;
  /** `VkOffset2D fieldOffsetGranularity` */
  fieldOffsetGranularity: vk.Filled<vk.Offset2D>;
}

/** `VkVideoDecodeH264SessionParametersAddInfoKHR`, from VK_KHR_video_decode_h264. */
export interface VideoDecodeH264SessionParametersAddInfoKHR {
  /** `const StdVideoH264SequenceParameterSet* pStdSPSs` */
  stdSPSs?: ReadonlyArray<vk.StdVideoH264SequenceParameterSet>;
  /** `const StdVideoH264PictureParameterSet* pStdPPSs` */
  stdPPSs?: ReadonlyArray<vk.StdVideoH264PictureParameterSet>;
}

/** `VkVideoDecodeH264SessionParametersCreateInfoKHR`, from VK_KHR_video_decode_h264. */
export interface VideoDecodeH264SessionParametersCreateInfoKHR {
  /** `uint32_t maxStdSPSCount` */
  maxStdSPSCount?: number;
  /** `uint32_t maxStdPPSCount` */
  maxStdPPSCount?: number;
  /** `const VkVideoDecodeH264SessionParametersAddInfoKHR* pParametersAddInfo` */
  parametersAddInfo?: vk.VideoDecodeH264SessionParametersAddInfoKHR;
}

/** `VkVideoDecodeH264InlineSessionParametersInfoKHR`, from VK_KHR_video_maintenance2. */
export interface VideoDecodeH264InlineSessionParametersInfoKHR {
  /** `const StdVideoH264SequenceParameterSet* pStdSPS` */
  stdSPS?: vk.StdVideoH264SequenceParameterSet;
  /** `const StdVideoH264PictureParameterSet* pStdPPS` */
  stdPPS?: vk.StdVideoH264PictureParameterSet;
}

/** `VkVideoDecodeH264PictureInfoKHR`, from VK_KHR_video_decode_h264. */
export interface VideoDecodeH264PictureInfoKHR {
  /** `const StdVideoDecodeH264PictureInfo* pStdPictureInfo` */
  stdPictureInfo?: vk.StdVideoDecodeH264PictureInfo;
  /** `const uint32_t* pSliceOffsets` */
  sliceOffsets?: ArrayLike<number>;
}

/** `VkVideoDecodeH264DpbSlotInfoKHR`, from VK_KHR_video_decode_h264. */
export interface VideoDecodeH264DpbSlotInfoKHR {
  /** `const StdVideoDecodeH264ReferenceInfo* pStdReferenceInfo` */
  stdReferenceInfo?: vk.StdVideoDecodeH264ReferenceInfo;
}

/** `VkVideoDecodeH265ProfileInfoKHR`, from VK_KHR_video_decode_h265. */
export interface VideoDecodeH265ProfileInfoKHR {
  /** `StdVideoH265ProfileIdc stdProfileIdc` */
  stdProfileIdc?: vk.StdVideoH265ProfileIdc;
}

/** `VkVideoDecodeH265CapabilitiesKHR`, from VK_KHR_video_decode_h265. */
export interface VideoDecodeH265CapabilitiesKHR {
  /** `StdVideoH265LevelIdc maxLevelIdc` */
  maxLevelIdc: vk.StdVideoH265LevelIdc;
}

/** `VkVideoDecodeH265SessionParametersAddInfoKHR`, from VK_KHR_video_decode_h265. */
export interface VideoDecodeH265SessionParametersAddInfoKHR {
  /** `const StdVideoH265VideoParameterSet* pStdVPSs` */
  stdVPSs?: ReadonlyArray<vk.StdVideoH265VideoParameterSet>;
  /** `const StdVideoH265SequenceParameterSet* pStdSPSs` */
  stdSPSs?: ReadonlyArray<vk.StdVideoH265SequenceParameterSet>;
  /** `const StdVideoH265PictureParameterSet* pStdPPSs` */
  stdPPSs?: ReadonlyArray<vk.StdVideoH265PictureParameterSet>;
}

/** `VkVideoDecodeH265SessionParametersCreateInfoKHR`, from VK_KHR_video_decode_h265. */
export interface VideoDecodeH265SessionParametersCreateInfoKHR {
  /** `uint32_t maxStdVPSCount` */
  maxStdVPSCount?: number;
  /** `uint32_t maxStdSPSCount` */
  maxStdSPSCount?: number;
  /** `uint32_t maxStdPPSCount` */
  maxStdPPSCount?: number;
  /** `const VkVideoDecodeH265SessionParametersAddInfoKHR* pParametersAddInfo` */
  parametersAddInfo?: vk.VideoDecodeH265SessionParametersAddInfoKHR;
}

/** `VkVideoDecodeH265InlineSessionParametersInfoKHR`, from VK_KHR_video_maintenance2. */
export interface VideoDecodeH265InlineSessionParametersInfoKHR {
  /** `const StdVideoH265VideoParameterSet* pStdVPS` */
  stdVPS?: vk.StdVideoH265VideoParameterSet;
  /** `const StdVideoH265SequenceParameterSet* pStdSPS` */
  stdSPS?: vk.StdVideoH265SequenceParameterSet;
  /** `const StdVideoH265PictureParameterSet* pStdPPS` */
  stdPPS?: vk.StdVideoH265PictureParameterSet;
}

/** `VkVideoDecodeH265PictureInfoKHR`, from VK_KHR_video_decode_h265. */
export interface VideoDecodeH265PictureInfoKHR {
  /** `const StdVideoDecodeH265PictureInfo* pStdPictureInfo` */
  stdPictureInfo?: vk.StdVideoDecodeH265PictureInfo;
  /** `const uint32_t* pSliceSegmentOffsets` */
  sliceSegmentOffsets?: ArrayLike<number>;
}

/** `VkVideoDecodeH265DpbSlotInfoKHR`, from VK_KHR_video_decode_h265. */
export interface VideoDecodeH265DpbSlotInfoKHR {
  /** `const StdVideoDecodeH265ReferenceInfo* pStdReferenceInfo` */
  stdReferenceInfo?: vk.StdVideoDecodeH265ReferenceInfo;
}

/** `VkPhysicalDeviceVideoDecodeVP9FeaturesKHR`, from VK_KHR_video_decode_vp9. */
export interface PhysicalDeviceVideoDecodeVP9FeaturesKHR {
  /** `VkBool32 videoDecodeVP9` */
  videoDecodeVP9?: boolean;
}

/** `VkVideoDecodeVP9ProfileInfoKHR`, from VK_KHR_video_decode_vp9. */
export interface VideoDecodeVP9ProfileInfoKHR {
  /** `StdVideoVP9Profile stdProfile` */
  stdProfile?: vk.StdVideoVP9Profile;
}

/** `VkVideoDecodeVP9CapabilitiesKHR`, from VK_KHR_video_decode_vp9. */
export interface VideoDecodeVP9CapabilitiesKHR {
  /** `StdVideoVP9Level maxLevel` */
  maxLevel: vk.StdVideoVP9Level;
}

/** `VkVideoDecodeVP9PictureInfoKHR`, from VK_KHR_video_decode_vp9. */
export interface VideoDecodeVP9PictureInfoKHR {
  /** `const StdVideoDecodeVP9PictureInfo* pStdPictureInfo` */
  stdPictureInfo?: vk.StdVideoDecodeVP9PictureInfo;
  /** `int32_t referenceNameSlotIndices[VK_MAX_VIDEO_VP9_REFERENCES_PER_FRAME_KHR]` */
  referenceNameSlotIndices?: ArrayLike<number>;
  /** `uint32_t uncompressedHeaderOffset` */
  uncompressedHeaderOffset?: number;
  /** `uint32_t compressedHeaderOffset` */
  compressedHeaderOffset?: number;
  /** `uint32_t tilesOffset` */
  tilesOffset?: number;
}

/** `VkVideoDecodeAV1ProfileInfoKHR`, from VK_KHR_video_decode_av1. */
export interface VideoDecodeAV1ProfileInfoKHR {
  /** `StdVideoAV1Profile stdProfile` */
  stdProfile?: vk.StdVideoAV1Profile;
  /** `VkBool32 filmGrainSupport` */
  filmGrainSupport?: boolean;
}

/** `VkVideoDecodeAV1CapabilitiesKHR`, from VK_KHR_video_decode_av1. */
export interface VideoDecodeAV1CapabilitiesKHR {
  /** `StdVideoAV1Level maxLevel` */
  maxLevel: vk.StdVideoAV1Level;
}

/** `VkVideoDecodeAV1SessionParametersCreateInfoKHR`, from VK_KHR_video_decode_av1. */
export interface VideoDecodeAV1SessionParametersCreateInfoKHR {
  /** `const StdVideoAV1SequenceHeader* pStdSequenceHeader` */
  stdSequenceHeader?: vk.StdVideoAV1SequenceHeader;
}

/** `VkVideoDecodeAV1InlineSessionParametersInfoKHR`, from VK_KHR_video_maintenance2. */
export interface VideoDecodeAV1InlineSessionParametersInfoKHR {
  /** `const StdVideoAV1SequenceHeader* pStdSequenceHeader` */
  stdSequenceHeader?: vk.StdVideoAV1SequenceHeader;
}

/** `VkVideoDecodeAV1PictureInfoKHR`, from VK_KHR_video_decode_av1. */
export interface VideoDecodeAV1PictureInfoKHR {
  /** `const StdVideoDecodeAV1PictureInfo* pStdPictureInfo` */
  stdPictureInfo?: vk.StdVideoDecodeAV1PictureInfo;
  /** `int32_t referenceNameSlotIndices[VK_MAX_VIDEO_AV1_REFERENCES_PER_FRAME_KHR]` */
  referenceNameSlotIndices?: ArrayLike<number>;
  /** `uint32_t frameHeaderOffset` */
  frameHeaderOffset?: number;
  /** `const uint32_t* pTileOffsets` */
  tileOffsets?: ArrayLike<number>;
  /** `const uint32_t* pTileSizes` */
  tileSizes?: ArrayLike<number>;
}

/** `VkVideoDecodeAV1DpbSlotInfoKHR`, from VK_KHR_video_decode_av1. */
export interface VideoDecodeAV1DpbSlotInfoKHR {
  /** `const StdVideoDecodeAV1ReferenceInfo* pStdReferenceInfo` */
  stdReferenceInfo?: vk.StdVideoDecodeAV1ReferenceInfo;
}

/** `VkVideoSessionCreateInfoKHR`, from VK_KHR_video_queue. */
export interface VideoSessionCreateInfoKHR {
  /** `const void* pNext` */
  next?: {
    VideoEncodeH264SessionCreateInfoKHR?: vk.Link<vk.VideoEncodeH264SessionCreateInfoKHR>;
    VideoEncodeH265SessionCreateInfoKHR?: vk.Link<vk.VideoEncodeH265SessionCreateInfoKHR>;
    VideoEncodeAV1SessionCreateInfoKHR?: vk.Link<vk.VideoEncodeAV1SessionCreateInfoKHR>;
    VideoEncodeSessionIntraRefreshCreateInfoKHR?: vk.Link<vk.VideoEncodeSessionIntraRefreshCreateInfoKHR>;
    VideoEncodeSessionRgbConversionCreateInfoVALVE?: vk.Link<vk.VideoEncodeSessionRgbConversionCreateInfoVALVE>;
  };
  /** `uint32_t queueFamilyIndex` */
  queueFamilyIndex?: number;
  /** `VkVideoSessionCreateFlagsKHR flags` */
  flags?: vk.VideoSessionCreateKHR;
  /** `const VkVideoProfileInfoKHR* pVideoProfile` */
  videoProfile: vk.VideoProfileInfoKHR;
  /** `VkFormat pictureFormat` */
  pictureFormat?: vk.Format;
  /** `VkExtent2D maxCodedExtent` */
  maxCodedExtent?: vk.Extent2D;
  /** `VkFormat referencePictureFormat` */
  referencePictureFormat?: vk.Format;
  /** `uint32_t maxDpbSlots` */
  maxDpbSlots?: number;
  /** `uint32_t maxActiveReferencePictures` */
  maxActiveReferencePictures?: number;
  /** `const VkExtensionProperties* pStdHeaderVersion` */
  stdHeaderVersion: vk.ExtensionProperties;
}

/** `VkVideoSessionParametersCreateInfoKHR`, from VK_KHR_video_queue. */
export interface VideoSessionParametersCreateInfoKHR {
  /** `const void* pNext` */
  next?: {
    VideoDecodeH264SessionParametersCreateInfoKHR?: vk.Link<vk.VideoDecodeH264SessionParametersCreateInfoKHR>;
    VideoDecodeH265SessionParametersCreateInfoKHR?: vk.Link<vk.VideoDecodeH265SessionParametersCreateInfoKHR>;
    VideoDecodeAV1SessionParametersCreateInfoKHR?: vk.Link<vk.VideoDecodeAV1SessionParametersCreateInfoKHR>;
    VideoEncodeQuantizationMapSessionParametersCreateInfoKHR?: vk.Link<vk.VideoEncodeQuantizationMapSessionParametersCreateInfoKHR>;
    VideoEncodeQualityLevelInfoKHR?: vk.Link<vk.VideoEncodeQualityLevelInfoKHR>;
    VideoEncodeH264SessionParametersCreateInfoKHR?: vk.Link<vk.VideoEncodeH264SessionParametersCreateInfoKHR>;
    VideoEncodeH265SessionParametersCreateInfoKHR?: vk.Link<vk.VideoEncodeH265SessionParametersCreateInfoKHR>;
    VideoEncodeAV1SessionParametersCreateInfoKHR?: vk.Link<vk.VideoEncodeAV1SessionParametersCreateInfoKHR>;
  };
  /** `VkVideoSessionParametersCreateFlagsKHR flags` */
  flags?: vk.VideoSessionParametersCreateKHR;
  /** `VkVideoSessionParametersKHR videoSessionParametersTemplate` */
  videoSessionParametersTemplate?: vk.VideoSessionParametersKHR | null;
  /** `VkVideoSessionKHR videoSession` */
  videoSession: vk.VideoSessionKHR;
}

/** `VkVideoSessionParametersUpdateInfoKHR`, from VK_KHR_video_queue. */
export interface VideoSessionParametersUpdateInfoKHR {
  /** `const void* pNext` */
  next?: {
    VideoDecodeH264SessionParametersAddInfoKHR?: vk.Link<vk.VideoDecodeH264SessionParametersAddInfoKHR>;
    VideoDecodeH265SessionParametersAddInfoKHR?: vk.Link<vk.VideoDecodeH265SessionParametersAddInfoKHR>;
    VideoEncodeH264SessionParametersAddInfoKHR?: vk.Link<vk.VideoEncodeH264SessionParametersAddInfoKHR>;
    VideoEncodeH265SessionParametersAddInfoKHR?: vk.Link<vk.VideoEncodeH265SessionParametersAddInfoKHR>;
  };
  /** `uint32_t updateSequenceCount` */
  updateSequenceCount?: number;
}

/** `VkVideoEncodeSessionParametersGetInfoKHR`, from VK_KHR_video_encode_queue. */
export interface VideoEncodeSessionParametersGetInfoKHR {
  /** `const void* pNext` */
  next?: {
    VideoEncodeH264SessionParametersGetInfoKHR?: vk.Link<vk.VideoEncodeH264SessionParametersGetInfoKHR>;
    VideoEncodeH265SessionParametersGetInfoKHR?: vk.Link<vk.VideoEncodeH265SessionParametersGetInfoKHR>;
  };
  /** `VkVideoSessionParametersKHR videoSessionParameters` */
  videoSessionParameters: vk.VideoSessionParametersKHR;
}

/** `VkVideoEncodeSessionParametersFeedbackInfoKHR`, from VK_KHR_video_encode_queue. */
export interface VideoEncodeSessionParametersFeedbackInfoKHR {
  /** `void* pNext` */
  next?: {
    VideoEncodeH264SessionParametersFeedbackInfoKHR?: vk.Link<vk.VideoEncodeH264SessionParametersFeedbackInfoKHR>;
    VideoEncodeH265SessionParametersFeedbackInfoKHR?: vk.Link<vk.VideoEncodeH265SessionParametersFeedbackInfoKHR>;
  };
  /** `VkBool32 hasOverrides` */
  hasOverrides: boolean;
}

/** `VkVideoBeginCodingInfoKHR`, from VK_KHR_video_queue. */
export interface VideoBeginCodingInfoKHR {
  /** `const void* pNext` */
  next?: {
    VideoEncodeRateControlInfoKHR?: vk.Link<vk.VideoEncodeRateControlInfoKHR>;
    VideoEncodeH264RateControlInfoKHR?: vk.Link<vk.VideoEncodeH264RateControlInfoKHR>;
    VideoEncodeH264GopRemainingFrameInfoKHR?: vk.Link<vk.VideoEncodeH264GopRemainingFrameInfoKHR>;
    VideoEncodeH265RateControlInfoKHR?: vk.Link<vk.VideoEncodeH265RateControlInfoKHR>;
    VideoEncodeH265GopRemainingFrameInfoKHR?: vk.Link<vk.VideoEncodeH265GopRemainingFrameInfoKHR>;
    VideoEncodeAV1RateControlInfoKHR?: vk.Link<vk.VideoEncodeAV1RateControlInfoKHR>;
    VideoEncodeAV1GopRemainingFrameInfoKHR?: vk.Link<vk.VideoEncodeAV1GopRemainingFrameInfoKHR>;
  };
  /** `VkVideoBeginCodingFlagsKHR flags` */
  flags?: number;
  /** `VkVideoSessionKHR videoSession` */
  videoSession: vk.VideoSessionKHR;
  /** `VkVideoSessionParametersKHR videoSessionParameters` */
  videoSessionParameters?: vk.VideoSessionParametersKHR | null;
  /** `const VkVideoReferenceSlotInfoKHR* pReferenceSlots` */
  referenceSlots?: ReadonlyArray<vk.VideoReferenceSlotInfoKHR>;
}

/** `VkVideoEndCodingInfoKHR`, from VK_KHR_video_queue. */
export interface VideoEndCodingInfoKHR {
  /** `VkVideoEndCodingFlagsKHR flags` */
  flags?: number;
}

/** `VkVideoCodingControlInfoKHR`, from VK_KHR_video_queue. */
export interface VideoCodingControlInfoKHR {
  /** `const void* pNext` */
  next?: {
    VideoEncodeQualityLevelInfoKHR?: vk.Link<vk.VideoEncodeQualityLevelInfoKHR>;
    VideoEncodeRateControlInfoKHR?: vk.Link<vk.VideoEncodeRateControlInfoKHR>;
    VideoEncodeH264RateControlInfoKHR?: vk.Link<vk.VideoEncodeH264RateControlInfoKHR>;
    VideoEncodeH265RateControlInfoKHR?: vk.Link<vk.VideoEncodeH265RateControlInfoKHR>;
    VideoEncodeAV1RateControlInfoKHR?: vk.Link<vk.VideoEncodeAV1RateControlInfoKHR>;
  };
  /** `VkVideoCodingControlFlagsKHR flags` */
  flags?: vk.VideoCodingControlKHR;
}

/** `VkVideoEncodeUsageInfoKHR`, from VK_KHR_video_encode_queue. */
export interface VideoEncodeUsageInfoKHR {
  /** `VkVideoEncodeUsageFlagsKHR videoUsageHints` */
  videoUsageHints?: vk.VideoEncodeUsageKHR;
  /** `VkVideoEncodeContentFlagsKHR videoContentHints` */
  videoContentHints?: vk.VideoEncodeContentKHR;
  /** `VkVideoEncodeTuningModeKHR tuningMode` */
  tuningMode?: vk.VideoEncodeTuningModeKHR;
}

/** `VkVideoEncodeInfoKHR`, from VK_KHR_video_encode_queue. */
export interface VideoEncodeInfoKHR {
  /** `const void* pNext` */
  next?: {
    VideoInlineQueryInfoKHR?: vk.Link<vk.VideoInlineQueryInfoKHR>;
    VideoEncodeQuantizationMapInfoKHR?: vk.Link<vk.VideoEncodeQuantizationMapInfoKHR>;
    VideoEncodeH264PictureInfoKHR?: vk.Link<vk.VideoEncodeH264PictureInfoKHR>;
    VideoEncodeH265PictureInfoKHR?: vk.Link<vk.VideoEncodeH265PictureInfoKHR>;
    VideoEncodeAV1PictureInfoKHR?: vk.Link<vk.VideoEncodeAV1PictureInfoKHR>;
    VideoEncodeIntraRefreshInfoKHR?: vk.Link<vk.VideoEncodeIntraRefreshInfoKHR>;
  };
  /** `VkVideoEncodeFlagsKHR flags` */
  flags?: vk.VideoEncodeKHR;
  /** `VkBuffer dstBuffer` */
  dstBuffer: vk.Buffer;
  /** `VkDeviceSize dstBufferOffset` */
  dstBufferOffset?: vk.Int64;
  /** `VkDeviceSize dstBufferRange` */
  dstBufferRange?: vk.Int64;
  /** `VkVideoPictureResourceInfoKHR srcPictureResource` */
  srcPictureResource?: vk.VideoPictureResourceInfoKHR;
  /** `const VkVideoReferenceSlotInfoKHR* pSetupReferenceSlot` */
  setupReferenceSlot?: vk.VideoReferenceSlotInfoKHR;
  /** `const VkVideoReferenceSlotInfoKHR* pReferenceSlots` */
  referenceSlots?: ReadonlyArray<vk.VideoReferenceSlotInfoKHR>;
  /** `uint32_t precedingExternallyEncodedBytes` */
  precedingExternallyEncodedBytes?: number;
}

/** `VkVideoEncodeQuantizationMapInfoKHR`, from VK_KHR_video_encode_quantization_map. */
export interface VideoEncodeQuantizationMapInfoKHR {
  /** `VkImageView quantizationMap` */
  quantizationMap?: vk.ImageView | null;
  /** `VkExtent2D quantizationMapExtent` */
  quantizationMapExtent?: vk.Extent2D;
}

/** `VkVideoEncodeQuantizationMapSessionParametersCreateInfoKHR`, from VK_KHR_video_encode_quantization_map. */
export interface VideoEncodeQuantizationMapSessionParametersCreateInfoKHR {
  /** `VkExtent2D quantizationMapTexelSize` */
  quantizationMapTexelSize?: vk.Extent2D;
}

/** `VkPhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR`, from VK_KHR_video_encode_quantization_map. */
export interface PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR {
  /** `VkBool32 videoEncodeQuantizationMap` */
  videoEncodeQuantizationMap?: boolean;
}

/** `VkQueryPoolVideoEncodeFeedbackCreateInfoKHR`, from VK_KHR_video_encode_queue. */
export interface QueryPoolVideoEncodeFeedbackCreateInfoKHR {
  /** `VkVideoEncodeFeedbackFlagsKHR encodeFeedbackFlags` */
  encodeFeedbackFlags?: vk.VideoEncodeFeedbackKHR;
}

/** `VkVideoEncodeQualityLevelInfoKHR`, from VK_KHR_video_encode_queue. */
export interface VideoEncodeQualityLevelInfoKHR {
  /** `uint32_t qualityLevel` */
  qualityLevel?: number;
}

/** `VkPhysicalDeviceVideoEncodeQualityLevelInfoKHR`, from VK_KHR_video_encode_queue. */
export interface PhysicalDeviceVideoEncodeQualityLevelInfoKHR {
  /** `const VkVideoProfileInfoKHR* pVideoProfile` */
  videoProfile: vk.VideoProfileInfoKHR;
  /** `uint32_t qualityLevel` */
  qualityLevel?: number;
}

/** `VkVideoEncodeQualityLevelPropertiesKHR`, from VK_KHR_video_encode_queue. */
export interface VideoEncodeQualityLevelPropertiesKHR {
  /** `void* pNext` */
  next?: {
    VideoEncodeH264QualityLevelPropertiesKHR?: vk.Link<vk.VideoEncodeH264QualityLevelPropertiesKHR>;
    VideoEncodeH265QualityLevelPropertiesKHR?: vk.Link<vk.VideoEncodeH265QualityLevelPropertiesKHR>;
    VideoEncodeAV1QualityLevelPropertiesKHR?: vk.Link<vk.VideoEncodeAV1QualityLevelPropertiesKHR>;
  };
  /** `VkVideoEncodeRateControlModeFlagBitsKHR preferredRateControlMode` */
  preferredRateControlMode: vk.VideoEncodeRateControlModeKHR;
  /** `uint32_t preferredRateControlLayerCount` */
  preferredRateControlLayerCount: number;
}

/** `VkVideoEncodeRateControlInfoKHR`, from VK_KHR_video_encode_queue. */
export interface VideoEncodeRateControlInfoKHR {
  /** `VkVideoEncodeRateControlFlagsKHR flags` */
  flags?: number;
  /** `VkVideoEncodeRateControlModeFlagBitsKHR rateControlMode` */
  rateControlMode?: vk.VideoEncodeRateControlModeKHR;
  /** `const VkVideoEncodeRateControlLayerInfoKHR* pLayers` */
  layers?: ReadonlyArray<vk.VideoEncodeRateControlLayerInfoKHR>;
  /** `uint32_t virtualBufferSizeInMs` */
  virtualBufferSizeInMs?: number;
  /** `uint32_t initialVirtualBufferSizeInMs` */
  initialVirtualBufferSizeInMs?: number;
}

/** `VkVideoEncodeRateControlLayerInfoKHR`, from VK_KHR_video_encode_queue. */
export interface VideoEncodeRateControlLayerInfoKHR {
  /** `const void* pNext` */
  next?: {
    VideoEncodeH264RateControlLayerInfoKHR?: vk.Link<vk.VideoEncodeH264RateControlLayerInfoKHR>;
    VideoEncodeH265RateControlLayerInfoKHR?: vk.Link<vk.VideoEncodeH265RateControlLayerInfoKHR>;
    VideoEncodeAV1RateControlLayerInfoKHR?: vk.Link<vk.VideoEncodeAV1RateControlLayerInfoKHR>;
  };
  /** `uint64_t averageBitrate` */
  averageBitrate?: vk.Int64;
  /** `uint64_t maxBitrate` */
  maxBitrate?: vk.Int64;
  /** `uint32_t frameRateNumerator` */
  frameRateNumerator?: number;
  /** `uint32_t frameRateDenominator` */
  frameRateDenominator?: number;
}

/** `VkVideoEncodeCapabilitiesKHR`, from VK_KHR_video_encode_queue. */
export interface VideoEncodeCapabilitiesKHR {
  /** `VkVideoEncodeCapabilityFlagsKHR flags` */
  flags: vk.VideoEncodeCapabilityKHR;
  /** `VkVideoEncodeRateControlModeFlagsKHR rateControlModes` */
  rateControlModes: vk.VideoEncodeRateControlModeKHR;
  /** `uint32_t maxRateControlLayers` */
  maxRateControlLayers: number;
  /** `uint64_t maxBitrate` */
  maxBitrate: bigint;
  /** `uint32_t maxQualityLevels` */
  maxQualityLevels: number;
  /** `VkExtent2D encodeInputPictureGranularity` */
  encodeInputPictureGranularity: vk.Filled<vk.Extent2D>;
  /** `VkVideoEncodeFeedbackFlagsKHR supportedEncodeFeedbackFlags` */
  supportedEncodeFeedbackFlags: vk.VideoEncodeFeedbackKHR;
}

/** `VkPhysicalDeviceVideoEncodeFeedback2FeaturesKHR`, from VK_KHR_video_encode_feedback2. */
export interface PhysicalDeviceVideoEncodeFeedback2FeaturesKHR {
  /** `VkBool32 videoEncodeFeedback2` */
  videoEncodeFeedback2?: boolean;
}

/** `VkVideoEncodeFeedback2CapabilitiesKHR`, from VK_KHR_video_encode_feedback2. */
export interface VideoEncodeFeedback2CapabilitiesKHR {
  /** `uint32_t maxPerPartitionFeedbackEntries` */
  maxPerPartitionFeedbackEntries: number;
  /** `VkVideoEncodePerPartitionFeedbackFlagsKHR supportedPerPartitionEncodeFeedbackFlags` */
  supportedPerPartitionEncodeFeedbackFlags: vk.VideoEncodePerPartitionFeedbackKHR;
}

/** `VkQueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR`, from VK_KHR_video_encode_feedback2. */
export interface QueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR {
  /** `uint32_t maxPerPartitionFeedbackEntries` */
  maxPerPartitionFeedbackEntries?: number;
  /** `VkVideoEncodePerPartitionFeedbackFlagsKHR perPartitionEncodeFeedbackFlags` */
  perPartitionEncodeFeedbackFlags?: vk.VideoEncodePerPartitionFeedbackKHR;
}

/** `VkVideoEncodeH264CapabilitiesKHR`, from VK_KHR_video_encode_h264. */
export interface VideoEncodeH264CapabilitiesKHR {
  /** `VkVideoEncodeH264CapabilityFlagsKHR flags` */
  flags: vk.VideoEncodeH264CapabilityKHR;
  /** `StdVideoH264LevelIdc maxLevelIdc` */
  maxLevelIdc: vk.StdVideoH264LevelIdc;
  /** `uint32_t maxSliceCount` */
  maxSliceCount: number;
  /** `uint32_t maxPPictureL0ReferenceCount` */
  maxPPictureL0ReferenceCount: number;
  /** `uint32_t maxBPictureL0ReferenceCount` */
  maxBPictureL0ReferenceCount: number;
  /** `uint32_t maxL1ReferenceCount` */
  maxL1ReferenceCount: number;
  /** `uint32_t maxTemporalLayerCount` */
  maxTemporalLayerCount: number;
  /** `VkBool32 expectDyadicTemporalLayerPattern` */
  expectDyadicTemporalLayerPattern: boolean;
  /** `int32_t minQp` */
  minQp: number;
  /** `int32_t maxQp` */
  maxQp: number;
  /** `VkBool32 prefersGopRemainingFrames` */
  prefersGopRemainingFrames: boolean;
  /** `VkBool32 requiresGopRemainingFrames` */
  requiresGopRemainingFrames: boolean;
  /** `VkVideoEncodeH264StdFlagsKHR stdSyntaxFlags` */
  stdSyntaxFlags: vk.VideoEncodeH264StdKHR;
}

/** `VkVideoEncodeH264QualityLevelPropertiesKHR`, from VK_KHR_video_encode_h264. */
export interface VideoEncodeH264QualityLevelPropertiesKHR {
  /** `VkVideoEncodeH264RateControlFlagsKHR preferredRateControlFlags` */
  preferredRateControlFlags: vk.VideoEncodeH264RateControlKHR;
  /** `uint32_t preferredGopFrameCount` */
  preferredGopFrameCount: number;
  /** `uint32_t preferredIdrPeriod` */
  preferredIdrPeriod: number;
  /** `uint32_t preferredConsecutiveBFrameCount` */
  preferredConsecutiveBFrameCount: number;
  /** `uint32_t preferredTemporalLayerCount` */
  preferredTemporalLayerCount: number;
  /** `VkVideoEncodeH264QpKHR preferredConstantQp` */
  preferredConstantQp: vk.Filled<vk.VideoEncodeH264QpKHR>;
  /** `uint32_t preferredMaxL0ReferenceCount` */
  preferredMaxL0ReferenceCount: number;
  /** `uint32_t preferredMaxL1ReferenceCount` */
  preferredMaxL1ReferenceCount: number;
  /** `VkBool32 preferredStdEntropyCodingModeFlag` */
  preferredStdEntropyCodingModeFlag: boolean;
}

/** `VkVideoEncodeH264SessionCreateInfoKHR`, from VK_KHR_video_encode_h264. */
export interface VideoEncodeH264SessionCreateInfoKHR {
  /** `VkBool32 useMaxLevelIdc` */
  useMaxLevelIdc?: boolean;
  /** `StdVideoH264LevelIdc maxLevelIdc` */
  maxLevelIdc?: vk.StdVideoH264LevelIdc;
}

/** `VkVideoEncodeH264SessionParametersAddInfoKHR`, from VK_KHR_video_encode_h264. */
export interface VideoEncodeH264SessionParametersAddInfoKHR {
  /** `uint32_t stdSPSCount` */
  stdSPSCount?: number;
  /** `const StdVideoH264SequenceParameterSet* pStdSPSs` */
  stdSPSs?: ReadonlyArray<vk.StdVideoH264SequenceParameterSet>;
  /** `uint32_t stdPPSCount` */
  stdPPSCount?: number;
  /** `const StdVideoH264PictureParameterSet* pStdPPSs` */
  stdPPSs?: ReadonlyArray<vk.StdVideoH264PictureParameterSet>;
}

/** `VkVideoEncodeH264SessionParametersCreateInfoKHR`, from VK_KHR_video_encode_h264. */
export interface VideoEncodeH264SessionParametersCreateInfoKHR {
  /** `uint32_t maxStdSPSCount` */
  maxStdSPSCount?: number;
  /** `uint32_t maxStdPPSCount` */
  maxStdPPSCount?: number;
  /** `const VkVideoEncodeH264SessionParametersAddInfoKHR* pParametersAddInfo` */
  parametersAddInfo?: vk.VideoEncodeH264SessionParametersAddInfoKHR;
}

/** `VkVideoEncodeH264SessionParametersGetInfoKHR`, from VK_KHR_video_encode_h264. */
export interface VideoEncodeH264SessionParametersGetInfoKHR {
  /** `VkBool32 writeStdSPS` */
  writeStdSPS?: boolean;
  /** `VkBool32 writeStdPPS` */
  writeStdPPS?: boolean;
  /** `uint32_t stdSPSId` */
  stdSPSId?: number;
  /** `uint32_t stdPPSId` */
  stdPPSId?: number;
}

/** `VkVideoEncodeH264SessionParametersFeedbackInfoKHR`, from VK_KHR_video_encode_h264. */
export interface VideoEncodeH264SessionParametersFeedbackInfoKHR {
  /** `VkBool32 hasStdSPSOverrides` */
  hasStdSPSOverrides: boolean;
  /** `VkBool32 hasStdPPSOverrides` */
  hasStdPPSOverrides: boolean;
}

/** `VkVideoEncodeH264DpbSlotInfoKHR`, from VK_KHR_video_encode_h264. */
export interface VideoEncodeH264DpbSlotInfoKHR {
  /** `const StdVideoEncodeH264ReferenceInfo* pStdReferenceInfo` */
  stdReferenceInfo?: vk.StdVideoEncodeH264ReferenceInfo;
}

/** `VkVideoEncodeH264PictureInfoKHR`, from VK_KHR_video_encode_h264. */
export interface VideoEncodeH264PictureInfoKHR {
  /** `const VkVideoEncodeH264NaluSliceInfoKHR* pNaluSliceEntries` */
  naluSliceEntries?: ReadonlyArray<vk.VideoEncodeH264NaluSliceInfoKHR>;
  /** `const StdVideoEncodeH264PictureInfo* pStdPictureInfo` */
  stdPictureInfo?: vk.StdVideoEncodeH264PictureInfo;
  /** `VkBool32 generatePrefixNalu` */
  generatePrefixNalu?: boolean;
}

/** `VkVideoEncodeH264ProfileInfoKHR`, from VK_KHR_video_encode_h264. */
export interface VideoEncodeH264ProfileInfoKHR {
  /** `StdVideoH264ProfileIdc stdProfileIdc` */
  stdProfileIdc?: vk.StdVideoH264ProfileIdc;
}

/** `VkVideoEncodeH264NaluSliceInfoKHR`, from VK_KHR_video_encode_h264. */
export interface VideoEncodeH264NaluSliceInfoKHR {
  /** `int32_t constantQp` */
  constantQp?: number;
  /** `const StdVideoEncodeH264SliceHeader* pStdSliceHeader` */
  stdSliceHeader?: vk.StdVideoEncodeH264SliceHeader;
}

/** `VkVideoEncodeH264RateControlInfoKHR`, from VK_KHR_video_encode_h264. */
export interface VideoEncodeH264RateControlInfoKHR {
  /** `VkVideoEncodeH264RateControlFlagsKHR flags` */
  flags?: vk.VideoEncodeH264RateControlKHR;
  /** `uint32_t gopFrameCount` */
  gopFrameCount?: number;
  /** `uint32_t idrPeriod` */
  idrPeriod?: number;
  /** `uint32_t consecutiveBFrameCount` */
  consecutiveBFrameCount?: number;
  /** `uint32_t temporalLayerCount` */
  temporalLayerCount?: number;
}

/** `VkVideoEncodeH264QpKHR`, from VK_KHR_video_encode_h264. */
export interface VideoEncodeH264QpKHR {
  /** `int32_t qpI` */
  qpI?: number;
  /** `int32_t qpP` */
  qpP?: number;
  /** `int32_t qpB` */
  qpB?: number;
}

/** `VkVideoEncodeH264FrameSizeKHR`, from VK_KHR_video_encode_h264. */
export interface VideoEncodeH264FrameSizeKHR {
  /** `uint32_t frameISize` */
  frameISize?: number;
  /** `uint32_t framePSize` */
  framePSize?: number;
  /** `uint32_t frameBSize` */
  frameBSize?: number;
}

/** `VkVideoEncodeH264GopRemainingFrameInfoKHR`, from VK_KHR_video_encode_h264. */
export interface VideoEncodeH264GopRemainingFrameInfoKHR {
  /** `VkBool32 useGopRemainingFrames` */
  useGopRemainingFrames?: boolean;
  /** `uint32_t gopRemainingI` */
  gopRemainingI?: number;
  /** `uint32_t gopRemainingP` */
  gopRemainingP?: number;
  /** `uint32_t gopRemainingB` */
  gopRemainingB?: number;
}

/** `VkVideoEncodeH264RateControlLayerInfoKHR`, from VK_KHR_video_encode_h264. */
export interface VideoEncodeH264RateControlLayerInfoKHR {
  /** `VkBool32 useMinQp` */
  useMinQp?: boolean;
  /** `VkVideoEncodeH264QpKHR minQp` */
  minQp?: vk.VideoEncodeH264QpKHR;
  /** `VkBool32 useMaxQp` */
  useMaxQp?: boolean;
  /** `VkVideoEncodeH264QpKHR maxQp` */
  maxQp?: vk.VideoEncodeH264QpKHR;
  /** `VkBool32 useMaxFrameSize` */
  useMaxFrameSize?: boolean;
  /** `VkVideoEncodeH264FrameSizeKHR maxFrameSize` */
  maxFrameSize?: vk.VideoEncodeH264FrameSizeKHR;
}

/** `VkVideoEncodeH265CapabilitiesKHR`, from VK_KHR_video_encode_h265. */
export interface VideoEncodeH265CapabilitiesKHR {
  /** `VkVideoEncodeH265CapabilityFlagsKHR flags` */
  flags: vk.VideoEncodeH265CapabilityKHR;
  /** `StdVideoH265LevelIdc maxLevelIdc` */
  maxLevelIdc: vk.StdVideoH265LevelIdc;
  /** `uint32_t maxSliceSegmentCount` */
  maxSliceSegmentCount: number;
  /** `VkExtent2D maxTiles` */
  maxTiles: vk.Filled<vk.Extent2D>;
  /** `VkVideoEncodeH265CtbSizeFlagsKHR ctbSizes` */
  ctbSizes: vk.VideoEncodeH265CtbSizeKHR;
  /** `VkVideoEncodeH265TransformBlockSizeFlagsKHR transformBlockSizes` */
  transformBlockSizes: vk.VideoEncodeH265TransformBlockSizeKHR;
  /** `uint32_t maxPPictureL0ReferenceCount` */
  maxPPictureL0ReferenceCount: number;
  /** `uint32_t maxBPictureL0ReferenceCount` */
  maxBPictureL0ReferenceCount: number;
  /** `uint32_t maxL1ReferenceCount` */
  maxL1ReferenceCount: number;
  /** `uint32_t maxSubLayerCount` */
  maxSubLayerCount: number;
  /** `VkBool32 expectDyadicTemporalSubLayerPattern` */
  expectDyadicTemporalSubLayerPattern: boolean;
  /** `int32_t minQp` */
  minQp: number;
  /** `int32_t maxQp` */
  maxQp: number;
  /** `VkBool32 prefersGopRemainingFrames` */
  prefersGopRemainingFrames: boolean;
  /** `VkBool32 requiresGopRemainingFrames` */
  requiresGopRemainingFrames: boolean;
  /** `VkVideoEncodeH265StdFlagsKHR stdSyntaxFlags` */
  stdSyntaxFlags: vk.VideoEncodeH265StdKHR;
}

/** `VkVideoEncodeH265QualityLevelPropertiesKHR`, from VK_KHR_video_encode_h265. */
export interface VideoEncodeH265QualityLevelPropertiesKHR {
  /** `VkVideoEncodeH265RateControlFlagsKHR preferredRateControlFlags` */
  preferredRateControlFlags: vk.VideoEncodeH265RateControlKHR;
  /** `uint32_t preferredGopFrameCount` */
  preferredGopFrameCount: number;
  /** `uint32_t preferredIdrPeriod` */
  preferredIdrPeriod: number;
  /** `uint32_t preferredConsecutiveBFrameCount` */
  preferredConsecutiveBFrameCount: number;
  /** `uint32_t preferredSubLayerCount` */
  preferredSubLayerCount: number;
  /** `VkVideoEncodeH265QpKHR preferredConstantQp` */
  preferredConstantQp: vk.Filled<vk.VideoEncodeH265QpKHR>;
  /** `uint32_t preferredMaxL0ReferenceCount` */
  preferredMaxL0ReferenceCount: number;
  /** `uint32_t preferredMaxL1ReferenceCount` */
  preferredMaxL1ReferenceCount: number;
}

/** `VkVideoEncodeH265SessionCreateInfoKHR`, from VK_KHR_video_encode_h265. */
export interface VideoEncodeH265SessionCreateInfoKHR {
  /** `VkBool32 useMaxLevelIdc` */
  useMaxLevelIdc?: boolean;
  /** `StdVideoH265LevelIdc maxLevelIdc` */
  maxLevelIdc?: vk.StdVideoH265LevelIdc;
}

/** `VkVideoEncodeH265SessionParametersAddInfoKHR`, from VK_KHR_video_encode_h265. */
export interface VideoEncodeH265SessionParametersAddInfoKHR {
  /** `uint32_t stdVPSCount` */
  stdVPSCount?: number;
  /** `const StdVideoH265VideoParameterSet* pStdVPSs` */
  stdVPSs?: ReadonlyArray<vk.StdVideoH265VideoParameterSet>;
  /** `uint32_t stdSPSCount` */
  stdSPSCount?: number;
  /** `const StdVideoH265SequenceParameterSet* pStdSPSs` */
  stdSPSs?: ReadonlyArray<vk.StdVideoH265SequenceParameterSet>;
  /** `uint32_t stdPPSCount` */
  stdPPSCount?: number;
  /** `const StdVideoH265PictureParameterSet* pStdPPSs` */
  stdPPSs?: ReadonlyArray<vk.StdVideoH265PictureParameterSet>;
}

/** `VkVideoEncodeH265SessionParametersCreateInfoKHR`, from VK_KHR_video_encode_h265. */
export interface VideoEncodeH265SessionParametersCreateInfoKHR {
  /** `uint32_t maxStdVPSCount` */
  maxStdVPSCount?: number;
  /** `uint32_t maxStdSPSCount` */
  maxStdSPSCount?: number;
  /** `uint32_t maxStdPPSCount` */
  maxStdPPSCount?: number;
  /** `const VkVideoEncodeH265SessionParametersAddInfoKHR* pParametersAddInfo` */
  parametersAddInfo?: vk.VideoEncodeH265SessionParametersAddInfoKHR;
}

/** `VkVideoEncodeH265SessionParametersGetInfoKHR`, from VK_KHR_video_encode_h265. */
export interface VideoEncodeH265SessionParametersGetInfoKHR {
  /** `VkBool32 writeStdVPS` */
  writeStdVPS?: boolean;
  /** `VkBool32 writeStdSPS` */
  writeStdSPS?: boolean;
  /** `VkBool32 writeStdPPS` */
  writeStdPPS?: boolean;
  /** `uint32_t stdVPSId` */
  stdVPSId?: number;
  /** `uint32_t stdSPSId` */
  stdSPSId?: number;
  /** `uint32_t stdPPSId` */
  stdPPSId?: number;
}

/** `VkVideoEncodeH265SessionParametersFeedbackInfoKHR`, from VK_KHR_video_encode_h265. */
export interface VideoEncodeH265SessionParametersFeedbackInfoKHR {
  /** `VkBool32 hasStdVPSOverrides` */
  hasStdVPSOverrides: boolean;
  /** `VkBool32 hasStdSPSOverrides` */
  hasStdSPSOverrides: boolean;
  /** `VkBool32 hasStdPPSOverrides` */
  hasStdPPSOverrides: boolean;
}

/** `VkVideoEncodeH265PictureInfoKHR`, from VK_KHR_video_encode_h265. */
export interface VideoEncodeH265PictureInfoKHR {
  /** `const VkVideoEncodeH265NaluSliceSegmentInfoKHR* pNaluSliceSegmentEntries` */
  naluSliceSegmentEntries?: ReadonlyArray<vk.VideoEncodeH265NaluSliceSegmentInfoKHR>;
  /** `const StdVideoEncodeH265PictureInfo* pStdPictureInfo` */
  stdPictureInfo?: vk.StdVideoEncodeH265PictureInfo;
}

/** `VkVideoEncodeH265NaluSliceSegmentInfoKHR`, from VK_KHR_video_encode_h265. */
export interface VideoEncodeH265NaluSliceSegmentInfoKHR {
  /** `int32_t constantQp` */
  constantQp?: number;
  /** `const StdVideoEncodeH265SliceSegmentHeader* pStdSliceSegmentHeader` */
  stdSliceSegmentHeader?: vk.StdVideoEncodeH265SliceSegmentHeader;
}

/** `VkVideoEncodeH265RateControlInfoKHR`, from VK_KHR_video_encode_h265. */
export interface VideoEncodeH265RateControlInfoKHR {
  /** `VkVideoEncodeH265RateControlFlagsKHR flags` */
  flags?: vk.VideoEncodeH265RateControlKHR;
  /** `uint32_t gopFrameCount` */
  gopFrameCount?: number;
  /** `uint32_t idrPeriod` */
  idrPeriod?: number;
  /** `uint32_t consecutiveBFrameCount` */
  consecutiveBFrameCount?: number;
  /** `uint32_t subLayerCount` */
  subLayerCount?: number;
}

/** `VkVideoEncodeH265QpKHR`, from VK_KHR_video_encode_h265. */
export interface VideoEncodeH265QpKHR {
  /** `int32_t qpI` */
  qpI?: number;
  /** `int32_t qpP` */
  qpP?: number;
  /** `int32_t qpB` */
  qpB?: number;
}

/** `VkVideoEncodeH265FrameSizeKHR`, from VK_KHR_video_encode_h265. */
export interface VideoEncodeH265FrameSizeKHR {
  /** `uint32_t frameISize` */
  frameISize?: number;
  /** `uint32_t framePSize` */
  framePSize?: number;
  /** `uint32_t frameBSize` */
  frameBSize?: number;
}

/** `VkVideoEncodeH265GopRemainingFrameInfoKHR`, from VK_KHR_video_encode_h265. */
export interface VideoEncodeH265GopRemainingFrameInfoKHR {
  /** `VkBool32 useGopRemainingFrames` */
  useGopRemainingFrames?: boolean;
  /** `uint32_t gopRemainingI` */
  gopRemainingI?: number;
  /** `uint32_t gopRemainingP` */
  gopRemainingP?: number;
  /** `uint32_t gopRemainingB` */
  gopRemainingB?: number;
}

/** `VkVideoEncodeH265RateControlLayerInfoKHR`, from VK_KHR_video_encode_h265. */
export interface VideoEncodeH265RateControlLayerInfoKHR {
  /** `VkBool32 useMinQp` */
  useMinQp?: boolean;
  /** `VkVideoEncodeH265QpKHR minQp` */
  minQp?: vk.VideoEncodeH265QpKHR;
  /** `VkBool32 useMaxQp` */
  useMaxQp?: boolean;
  /** `VkVideoEncodeH265QpKHR maxQp` */
  maxQp?: vk.VideoEncodeH265QpKHR;
  /** `VkBool32 useMaxFrameSize` */
  useMaxFrameSize?: boolean;
  /** `VkVideoEncodeH265FrameSizeKHR maxFrameSize` */
  maxFrameSize?: vk.VideoEncodeH265FrameSizeKHR;
}

/** `VkVideoEncodeH265ProfileInfoKHR`, from VK_KHR_video_encode_h265. */
export interface VideoEncodeH265ProfileInfoKHR {
  /** `StdVideoH265ProfileIdc stdProfileIdc` */
  stdProfileIdc?: vk.StdVideoH265ProfileIdc;
}

/** `VkVideoEncodeH265DpbSlotInfoKHR`, from VK_KHR_video_encode_h265. */
export interface VideoEncodeH265DpbSlotInfoKHR {
  /** `const StdVideoEncodeH265ReferenceInfo* pStdReferenceInfo` */
  stdReferenceInfo?: vk.StdVideoEncodeH265ReferenceInfo;
}

/** `VkVideoEncodeAV1CapabilitiesKHR`, from VK_KHR_video_encode_av1. */
export interface VideoEncodeAV1CapabilitiesKHR {
  /** `VkVideoEncodeAV1CapabilityFlagsKHR flags` */
  flags: vk.VideoEncodeAV1CapabilityKHR;
  /** `StdVideoAV1Level maxLevel` */
  maxLevel: vk.StdVideoAV1Level;
  /** `VkExtent2D codedPictureAlignment` */
  codedPictureAlignment: vk.Filled<vk.Extent2D>;
  /** `VkExtent2D maxTiles` */
  maxTiles: vk.Filled<vk.Extent2D>;
  /** `VkExtent2D minTileSize` */
  minTileSize: vk.Filled<vk.Extent2D>;
  /** `VkExtent2D maxTileSize` */
  maxTileSize: vk.Filled<vk.Extent2D>;
  /** `VkVideoEncodeAV1SuperblockSizeFlagsKHR superblockSizes` */
  superblockSizes: vk.VideoEncodeAV1SuperblockSizeKHR;
  /** `uint32_t maxSingleReferenceCount` */
  maxSingleReferenceCount: number;
  /** `uint32_t singleReferenceNameMask` */
  singleReferenceNameMask: number;
  /** `uint32_t maxUnidirectionalCompoundReferenceCount` */
  maxUnidirectionalCompoundReferenceCount: number;
  /** `uint32_t maxUnidirectionalCompoundGroup1ReferenceCount` */
  maxUnidirectionalCompoundGroup1ReferenceCount: number;
  /** `uint32_t unidirectionalCompoundReferenceNameMask` */
  unidirectionalCompoundReferenceNameMask: number;
  /** `uint32_t maxBidirectionalCompoundReferenceCount` */
  maxBidirectionalCompoundReferenceCount: number;
  /** `uint32_t maxBidirectionalCompoundGroup1ReferenceCount` */
  maxBidirectionalCompoundGroup1ReferenceCount: number;
  /** `uint32_t maxBidirectionalCompoundGroup2ReferenceCount` */
  maxBidirectionalCompoundGroup2ReferenceCount: number;
  /** `uint32_t bidirectionalCompoundReferenceNameMask` */
  bidirectionalCompoundReferenceNameMask: number;
  /** `uint32_t maxTemporalLayerCount` */
  maxTemporalLayerCount: number;
  /** `uint32_t maxSpatialLayerCount` */
  maxSpatialLayerCount: number;
  /** `uint32_t maxOperatingPoints` */
  maxOperatingPoints: number;
  /** `uint32_t minQIndex` */
  minQIndex: number;
  /** `uint32_t maxQIndex` */
  maxQIndex: number;
  /** `VkBool32 prefersGopRemainingFrames` */
  prefersGopRemainingFrames: boolean;
  /** `VkBool32 requiresGopRemainingFrames` */
  requiresGopRemainingFrames: boolean;
  /** `VkVideoEncodeAV1StdFlagsKHR stdSyntaxFlags` */
  stdSyntaxFlags: vk.VideoEncodeAV1StdKHR;
}

/** `VkVideoEncodeAV1QualityLevelPropertiesKHR`, from VK_KHR_video_encode_av1. */
export interface VideoEncodeAV1QualityLevelPropertiesKHR {
  /** `VkVideoEncodeAV1RateControlFlagsKHR preferredRateControlFlags` */
  preferredRateControlFlags: vk.VideoEncodeAV1RateControlKHR;
  /** `uint32_t preferredGopFrameCount` */
  preferredGopFrameCount: number;
  /** `uint32_t preferredKeyFramePeriod` */
  preferredKeyFramePeriod: number;
  /** `uint32_t preferredConsecutiveBipredictiveFrameCount` */
  preferredConsecutiveBipredictiveFrameCount: number;
  /** `uint32_t preferredTemporalLayerCount` */
  preferredTemporalLayerCount: number;
  /** `VkVideoEncodeAV1QIndexKHR preferredConstantQIndex` */
  preferredConstantQIndex: vk.Filled<vk.VideoEncodeAV1QIndexKHR>;
  /** `uint32_t preferredMaxSingleReferenceCount` */
  preferredMaxSingleReferenceCount: number;
  /** `uint32_t preferredSingleReferenceNameMask` */
  preferredSingleReferenceNameMask: number;
  /** `uint32_t preferredMaxUnidirectionalCompoundReferenceCount` */
  preferredMaxUnidirectionalCompoundReferenceCount: number;
  /** `uint32_t preferredMaxUnidirectionalCompoundGroup1ReferenceCount` */
  preferredMaxUnidirectionalCompoundGroup1ReferenceCount: number;
  /** `uint32_t preferredUnidirectionalCompoundReferenceNameMask` */
  preferredUnidirectionalCompoundReferenceNameMask: number;
  /** `uint32_t preferredMaxBidirectionalCompoundReferenceCount` */
  preferredMaxBidirectionalCompoundReferenceCount: number;
  /** `uint32_t preferredMaxBidirectionalCompoundGroup1ReferenceCount` */
  preferredMaxBidirectionalCompoundGroup1ReferenceCount: number;
  /** `uint32_t preferredMaxBidirectionalCompoundGroup2ReferenceCount` */
  preferredMaxBidirectionalCompoundGroup2ReferenceCount: number;
  /** `uint32_t preferredBidirectionalCompoundReferenceNameMask` */
  preferredBidirectionalCompoundReferenceNameMask: number;
}

/** `VkPhysicalDeviceVideoEncodeAV1FeaturesKHR`, from VK_KHR_video_encode_av1. */
export interface PhysicalDeviceVideoEncodeAV1FeaturesKHR {
  /** `VkBool32 videoEncodeAV1` */
  videoEncodeAV1?: boolean;
}

/** `VkVideoEncodeAV1SessionCreateInfoKHR`, from VK_KHR_video_encode_av1. */
export interface VideoEncodeAV1SessionCreateInfoKHR {
  /** `VkBool32 useMaxLevel` */
  useMaxLevel?: boolean;
  /** `StdVideoAV1Level maxLevel` */
  maxLevel?: vk.StdVideoAV1Level;
}

/** `VkVideoEncodeAV1SessionParametersCreateInfoKHR`, from VK_KHR_video_encode_av1. */
export interface VideoEncodeAV1SessionParametersCreateInfoKHR {
  /** `const StdVideoAV1SequenceHeader* pStdSequenceHeader` */
  stdSequenceHeader?: vk.StdVideoAV1SequenceHeader;
  /** `const StdVideoEncodeAV1DecoderModelInfo* pStdDecoderModelInfo` */
  stdDecoderModelInfo?: vk.StdVideoEncodeAV1DecoderModelInfo;
  /** `uint32_t stdOperatingPointCount` */
  stdOperatingPointCount?: number;
  /** `const StdVideoEncodeAV1OperatingPointInfo* pStdOperatingPoints` */
  stdOperatingPoints?: ReadonlyArray<vk.StdVideoEncodeAV1OperatingPointInfo>;
}

/** `VkVideoEncodeAV1DpbSlotInfoKHR`, from VK_KHR_video_encode_av1. */
export interface VideoEncodeAV1DpbSlotInfoKHR {
  /** `const StdVideoEncodeAV1ReferenceInfo* pStdReferenceInfo` */
  stdReferenceInfo?: vk.StdVideoEncodeAV1ReferenceInfo;
}

/** `VkVideoEncodeAV1PictureInfoKHR`, from VK_KHR_video_encode_av1. */
export interface VideoEncodeAV1PictureInfoKHR {
  /** `VkVideoEncodeAV1PredictionModeKHR predictionMode` */
  predictionMode?: vk.VideoEncodeAV1PredictionModeKHR;
  /** `VkVideoEncodeAV1RateControlGroupKHR rateControlGroup` */
  rateControlGroup?: vk.VideoEncodeAV1RateControlGroupKHR;
  /** `uint32_t constantQIndex` */
  constantQIndex?: number;
  /** `const StdVideoEncodeAV1PictureInfo* pStdPictureInfo` */
  stdPictureInfo?: vk.StdVideoEncodeAV1PictureInfo;
  /** `int32_t referenceNameSlotIndices[VK_MAX_VIDEO_AV1_REFERENCES_PER_FRAME_KHR]` */
  referenceNameSlotIndices?: ArrayLike<number>;
  /** `VkBool32 primaryReferenceCdfOnly` */
  primaryReferenceCdfOnly?: boolean;
  /** `VkBool32 generateObuExtensionHeader` */
  generateObuExtensionHeader?: boolean;
}

/** `VkVideoEncodeAV1ProfileInfoKHR`, from VK_KHR_video_encode_av1. */
export interface VideoEncodeAV1ProfileInfoKHR {
  /** `StdVideoAV1Profile stdProfile` */
  stdProfile?: vk.StdVideoAV1Profile;
}

/** `VkVideoEncodeAV1RateControlInfoKHR`, from VK_KHR_video_encode_av1. */
export interface VideoEncodeAV1RateControlInfoKHR {
  /** `VkVideoEncodeAV1RateControlFlagsKHR flags` */
  flags?: vk.VideoEncodeAV1RateControlKHR;
  /** `uint32_t gopFrameCount` */
  gopFrameCount?: number;
  /** `uint32_t keyFramePeriod` */
  keyFramePeriod?: number;
  /** `uint32_t consecutiveBipredictiveFrameCount` */
  consecutiveBipredictiveFrameCount?: number;
  /** `uint32_t temporalLayerCount` */
  temporalLayerCount?: number;
}

/** `VkVideoEncodeAV1QIndexKHR`, from VK_KHR_video_encode_av1. */
export interface VideoEncodeAV1QIndexKHR {
  /** `uint32_t intraQIndex` */
  intraQIndex?: number;
  /** `uint32_t predictiveQIndex` */
  predictiveQIndex?: number;
  /** `uint32_t bipredictiveQIndex` */
  bipredictiveQIndex?: number;
}

/** `VkVideoEncodeAV1FrameSizeKHR`, from VK_KHR_video_encode_av1. */
export interface VideoEncodeAV1FrameSizeKHR {
  /** `uint32_t intraFrameSize` */
  intraFrameSize?: number;
  /** `uint32_t predictiveFrameSize` */
  predictiveFrameSize?: number;
  /** `uint32_t bipredictiveFrameSize` */
  bipredictiveFrameSize?: number;
}

/** `VkVideoEncodeAV1GopRemainingFrameInfoKHR`, from VK_KHR_video_encode_av1. */
export interface VideoEncodeAV1GopRemainingFrameInfoKHR {
  /** `VkBool32 useGopRemainingFrames` */
  useGopRemainingFrames?: boolean;
  /** `uint32_t gopRemainingIntra` */
  gopRemainingIntra?: number;
  /** `uint32_t gopRemainingPredictive` */
  gopRemainingPredictive?: number;
  /** `uint32_t gopRemainingBipredictive` */
  gopRemainingBipredictive?: number;
}

/** `VkVideoEncodeAV1RateControlLayerInfoKHR`, from VK_KHR_video_encode_av1. */
export interface VideoEncodeAV1RateControlLayerInfoKHR {
  /** `VkBool32 useMinQIndex` */
  useMinQIndex?: boolean;
  /** `VkVideoEncodeAV1QIndexKHR minQIndex` */
  minQIndex?: vk.VideoEncodeAV1QIndexKHR;
  /** `VkBool32 useMaxQIndex` */
  useMaxQIndex?: boolean;
  /** `VkVideoEncodeAV1QIndexKHR maxQIndex` */
  maxQIndex?: vk.VideoEncodeAV1QIndexKHR;
  /** `VkBool32 useMaxFrameSize` */
  useMaxFrameSize?: boolean;
  /** `VkVideoEncodeAV1FrameSizeKHR maxFrameSize` */
  maxFrameSize?: vk.VideoEncodeAV1FrameSizeKHR;
}

/** `VkVideoEncodeIntraRefreshCapabilitiesKHR`, from VK_KHR_video_encode_intra_refresh. */
export interface VideoEncodeIntraRefreshCapabilitiesKHR {
  /** `VkVideoEncodeIntraRefreshModeFlagsKHR intraRefreshModes` */
  intraRefreshModes: vk.VideoEncodeIntraRefreshModeKHR;
  /** `uint32_t maxIntraRefreshCycleDuration` */
  maxIntraRefreshCycleDuration: number;
  /** `uint32_t maxIntraRefreshActiveReferencePictures` */
  maxIntraRefreshActiveReferencePictures: number;
  /** `VkBool32 partitionIndependentIntraRefreshRegions` */
  partitionIndependentIntraRefreshRegions: boolean;
  /** `VkBool32 nonRectangularIntraRefreshRegions` */
  nonRectangularIntraRefreshRegions: boolean;
}

/** `VkVideoEncodeSessionIntraRefreshCreateInfoKHR`, from VK_KHR_video_encode_intra_refresh. */
export interface VideoEncodeSessionIntraRefreshCreateInfoKHR {
  /** `VkVideoEncodeIntraRefreshModeFlagBitsKHR intraRefreshMode` */
  intraRefreshMode?: vk.VideoEncodeIntraRefreshModeKHR;
}

/** `VkVideoEncodeIntraRefreshInfoKHR`, from VK_KHR_video_encode_intra_refresh. */
export interface VideoEncodeIntraRefreshInfoKHR {
  /** `uint32_t intraRefreshCycleDuration` */
  intraRefreshCycleDuration?: number;
  /** `uint32_t intraRefreshIndex` */
  intraRefreshIndex?: number;
}

/** `VkVideoReferenceIntraRefreshInfoKHR`, from VK_KHR_video_encode_intra_refresh. */
export interface VideoReferenceIntraRefreshInfoKHR {
  /** `uint32_t dirtyIntraRefreshRegions` */
  dirtyIntraRefreshRegions?: number;
}

/** `VkPhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR`, from VK_KHR_video_encode_intra_refresh. */
export interface PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR {
  /** `VkBool32 videoEncodeIntraRefresh` */
  videoEncodeIntraRefresh?: boolean;
}

/** `VkPhysicalDeviceFragmentShaderBarycentricPropertiesKHR`, from VK_KHR_fragment_shader_barycentric. */
export interface PhysicalDeviceFragmentShaderBarycentricPropertiesKHR {
  /** `VkBool32 triStripVertexOrderIndependentOfProvokingVertex` */
  triStripVertexOrderIndependentOfProvokingVertex: boolean;
}

/** `VkPhysicalDeviceShaderFmaFeaturesKHR`, from VK_KHR_shader_fma. */
export interface PhysicalDeviceShaderFmaFeaturesKHR {
  /** `VkBool32 shaderFmaFloat16` */
  shaderFmaFloat16?: boolean;
  /** `VkBool32 shaderFmaFloat32` */
  shaderFmaFloat32?: boolean;
  /** `VkBool32 shaderFmaFloat64` */
  shaderFmaFloat64?: boolean;
}

/** `VkFormatProperties4KHR`, from VK_KHR_extended_flags. */
export interface FormatProperties4KHR {
  /** `VkFormatFeatureFlags4KHR linearTilingFeatures` */
  linearTilingFeatures: bigint;
  /** `VkFormatFeatureFlags4KHR optimalTilingFeatures` */
  optimalTilingFeatures: bigint;
  /** `VkFormatFeatureFlags4KHR bufferFeatures` */
  bufferFeatures: bigint;
}

/** `VkRenderingFragmentShadingRateAttachmentInfoKHR`, from VK_KHR_fragment_shading_rate. */
export interface RenderingFragmentShadingRateAttachmentInfoKHR {
  /** `VkImageView imageView` */
  imageView?: vk.ImageView | null;
  /** `VkImageLayout imageLayout` */
  imageLayout?: vk.ImageLayout;
  /** `VkExtent2D shadingRateAttachmentTexelSize` */
  shadingRateAttachmentTexelSize?: vk.Extent2D;
}

/** `VkPhysicalDevicePipelineBinaryFeaturesKHR`, from VK_KHR_pipeline_binary. */
export interface PhysicalDevicePipelineBinaryFeaturesKHR {
  /** `VkBool32 pipelineBinaries` */
  pipelineBinaries?: boolean;
}

/** `VkDevicePipelineBinaryInternalCacheControlKHR`, from VK_KHR_pipeline_binary. */
export interface DevicePipelineBinaryInternalCacheControlKHR {
  /** `VkBool32 disableInternalCache` */
  disableInternalCache?: boolean;
}

/** `VkPhysicalDevicePipelineBinaryPropertiesKHR`, from VK_KHR_pipeline_binary. */
export interface PhysicalDevicePipelineBinaryPropertiesKHR {
  /** `VkBool32 pipelineBinaryInternalCache` */
  pipelineBinaryInternalCache: boolean;
  /** `VkBool32 pipelineBinaryInternalCacheControl` */
  pipelineBinaryInternalCacheControl: boolean;
  /** `VkBool32 pipelineBinaryPrefersInternalCache` */
  pipelineBinaryPrefersInternalCache: boolean;
  /** `VkBool32 pipelineBinaryPrecompiledInternalCache` */
  pipelineBinaryPrecompiledInternalCache: boolean;
  /** `VkBool32 pipelineBinaryCompressedData` */
  pipelineBinaryCompressedData: boolean;
}

/** `VkAccelerationStructureGeometryMicromapDataKHR`, from VK_KHR_opacity_micromap. */
export interface AccelerationStructureGeometryMicromapDataKHR {
  /** `uint32_t usageCountsCount` */
  usageCountsCount?: number;
  /** `const VkMicromapUsageKHR* pUsageCounts` */
  usageCounts?: ReadonlyArray<vk.MicromapUsageKHR>;
  /** `const VkMicromapUsageKHR* const* ppUsageCounts` */
  ppUsageCounts?: ReadonlyArray<vk.MicromapUsageKHR>;
  /** `VkDeviceAddress data` */
  data?: vk.Int64;
  /** `VkDeviceAddress triangleArray` */
  triangleArray?: vk.Int64;
  /** `VkDeviceSize triangleArrayStride` */
  triangleArrayStride?: vk.Int64;
}

/** `VkMicromapUsageKHR`, from VK_KHR_opacity_micromap. */
export interface MicromapUsageKHR {
  /** `uint32_t count` */
  count?: number;
  /** `uint32_t subdivisionLevel` */
  subdivisionLevel?: number;
  /** `VkOpacityMicromapFormatKHR format` */
  format?: vk.OpacityMicromapFormatKHR;
}

/** `VkPhysicalDeviceOpacityMicromapFeaturesKHR`, from VK_KHR_opacity_micromap. */
export interface PhysicalDeviceOpacityMicromapFeaturesKHR {
  /** `VkBool32 micromap` */
  micromap?: boolean;
}

/** `VkPhysicalDeviceOpacityMicromapPropertiesKHR`, from VK_KHR_opacity_micromap. */
export interface PhysicalDeviceOpacityMicromapPropertiesKHR {
  /** `uint32_t maxOpacity2StateSubdivisionLevel` */
  maxOpacity2StateSubdivisionLevel: number;
  /** `uint32_t maxOpacity4StateSubdivisionLevel` */
  maxOpacity4StateSubdivisionLevel: number;
  /** `uint32_t maxOpacityLossy4StateSubdivisionLevel` */
  maxOpacityLossy4StateSubdivisionLevel: number;
  /** `uint64_t maxMicromapTriangles` */
  maxMicromapTriangles: bigint;
}

/** `VkAccelerationStructureTrianglesOpacityMicromapKHR`, from VK_KHR_opacity_micromap. */
export interface AccelerationStructureTrianglesOpacityMicromapKHR {
  /** `VkIndexType indexType` */
  indexType?: vk.IndexType;
  /** `VkDeviceAddress indexBuffer` */
  indexBuffer?: vk.Int64;
  /** `VkDeviceSize indexStride` */
  indexStride?: vk.Int64;
  /** `uint32_t baseTriangle` */
  baseTriangle?: number;
  /** `VkAccelerationStructureKHR micromap` */
  micromap?: vk.AccelerationStructureKHR | null;
}

/** `VkAttachmentFeedbackLoopInfoEXT`, from VK_KHR_unified_image_layouts. */
export interface AttachmentFeedbackLoopInfoEXT {
  /** `VkBool32 feedbackLoopEnable` */
  feedbackLoopEnable?: boolean;
}

/** `VkRenderingAttachmentFlagsInfoKHR`, from VK_KHR_maintenance10. */
export interface RenderingAttachmentFlagsInfoKHR {
  /** `VkRenderingAttachmentFlagsKHR flags` */
  flags?: vk.RenderingAttachmentKHR;
}

/** `VkResolveImageModeInfoKHR`, from VK_KHR_maintenance10. */
export interface ResolveImageModeInfoKHR {
  /** `VkResolveImageFlagsKHR flags` */
  flags?: vk.ResolveImageKHR;
  /** `VkResolveModeFlagBits resolveMode` */
  resolveMode?: vk.ResolveMode;
  /** `VkResolveModeFlagBits stencilResolveMode` */
  stencilResolveMode?: vk.ResolveMode;
}

/** `VkDeviceFaultInfoKHR`, from VK_KHR_device_fault. */
export interface DeviceFaultInfoKHR {
  /** `VkDeviceFaultFlagsKHR flags` */
  flags: vk.DeviceFaultKHR;
  /** `uint64_t groupId` */
  groupId: bigint;
  /** `char description[VK_MAX_DESCRIPTION_SIZE]` */
  description: string;
  /** `VkDeviceFaultAddressInfoKHR faultAddressInfo` */
  faultAddressInfo: vk.Filled<vk.DeviceFaultAddressInfoKHR>;
  /** `VkDeviceFaultAddressInfoKHR instructionAddressInfo` */
  instructionAddressInfo: vk.Filled<vk.DeviceFaultAddressInfoKHR>;
  /** `VkDeviceFaultVendorInfoKHR vendorInfo` */
  vendorInfo: vk.Filled<vk.DeviceFaultVendorInfoKHR>;
}

/** `VkDeviceFaultDebugInfoKHR`, from VK_KHR_device_fault. */
export interface DeviceFaultDebugInfoKHR {
  /** `void* pNext` */
  next?: {
    DeviceFaultShaderAbortMessageInfoKHR?: vk.Link<vk.DeviceFaultShaderAbortMessageInfoKHR>;
  };
  /** `uint32_t vendorBinarySize` */
  vendorBinarySize: number;
  /** `void* pVendorBinaryData` */
  vendorBinaryData: Uint8Array;
}

/** `VkPhysicalDeviceFaultFeaturesKHR`, from VK_KHR_device_fault. */
export interface PhysicalDeviceFaultFeaturesKHR {
  /** `VkBool32 deviceFault` */
  deviceFault?: boolean;
  /** `VkBool32 deviceFaultVendorBinary` */
  deviceFaultVendorBinary?: boolean;
  /** `VkBool32 deviceFaultReportMasked` */
  deviceFaultReportMasked?: boolean;
  /** `VkBool32 deviceFaultDeviceLostOnMasked` */
  deviceFaultDeviceLostOnMasked?: boolean;
}

/** `VkPhysicalDeviceFaultPropertiesKHR`, from VK_KHR_device_fault. */
export interface PhysicalDeviceFaultPropertiesKHR {
  /** `uint32_t maxDeviceFaultCount` */
  maxDeviceFaultCount: number;
}

/** `VkPhysicalDeviceInternallySynchronizedQueuesFeaturesKHR`, from VK_KHR_internally_synchronized_queues. */
export interface PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR {
  /** `VkBool32 internallySynchronizedQueues` */
  internallySynchronizedQueues?: boolean;
}

/** `VkPhysicalDeviceRayTracingPositionFetchFeaturesKHR`, from VK_KHR_ray_tracing_position_fetch. */
export interface PhysicalDeviceRayTracingPositionFetchFeaturesKHR {
  /** `VkBool32 rayTracingPositionFetch` */
  rayTracingPositionFetch?: boolean;
}

/** `VkPhysicalDeviceCooperativeMatrixFeaturesKHR`, from VK_KHR_cooperative_matrix. */
export interface PhysicalDeviceCooperativeMatrixFeaturesKHR {
  /** `VkBool32 cooperativeMatrix` */
  cooperativeMatrix?: boolean;
  /** `VkBool32 cooperativeMatrixRobustBufferAccess` */
  cooperativeMatrixRobustBufferAccess?: boolean;
}

/** `VkCooperativeMatrixPropertiesKHR`, from VK_KHR_cooperative_matrix. */
export interface CooperativeMatrixPropertiesKHR {
  /** `uint32_t MSize` */
  MSize: number;
  /** `uint32_t NSize` */
  NSize: number;
  /** `uint32_t KSize` */
  KSize: number;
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
}

/** `VkPhysicalDeviceCooperativeMatrixPropertiesKHR`, from VK_KHR_cooperative_matrix. */
export interface PhysicalDeviceCooperativeMatrixPropertiesKHR {
  /** `VkShaderStageFlags cooperativeMatrixSupportedStages` */
  cooperativeMatrixSupportedStages: vk.ShaderStage;
}

/** `VkSetDescriptorBufferOffsetsInfoEXT`, from VK_KHR_maintenance6. */
export interface SetDescriptorBufferOffsetsInfoEXT {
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
  /** `const uint32_t* pBufferIndices` */
  bufferIndices?: ArrayLike<number>;
  /** `const VkDeviceSize* pOffsets` */
  offsets?: ReadonlyArray<vk.Int64>;
}

/** `VkBindDescriptorBufferEmbeddedSamplersInfoEXT`, from VK_KHR_maintenance6. */
export interface BindDescriptorBufferEmbeddedSamplersInfoEXT {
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
}

/** `VkPhysicalDeviceShaderMaximalReconvergenceFeaturesKHR`, from VK_KHR_shader_maximal_reconvergence. */
export interface PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR {
  /** `VkBool32 shaderMaximalReconvergence` */
  shaderMaximalReconvergence?: boolean;
}

/** `VkPhysicalDeviceShaderQuadControlFeaturesKHR`, from VK_KHR_shader_quad_control. */
export interface PhysicalDeviceShaderQuadControlFeaturesKHR {
  /** `VkBool32 shaderQuadControl` */
  shaderQuadControl?: boolean;
}

/** `VkPhysicalDeviceShaderBfloat16FeaturesKHR`, from VK_KHR_shader_bfloat16. */
export interface PhysicalDeviceShaderBfloat16FeaturesKHR {
  /** `VkBool32 shaderBFloat16Type` */
  shaderBFloat16Type?: boolean;
  /** `VkBool32 shaderBFloat16DotProduct` */
  shaderBFloat16DotProduct?: boolean;
  /** `VkBool32 shaderBFloat16CooperativeMatrix` */
  shaderBFloat16CooperativeMatrix?: boolean;
}

/** `VkPhysicalDeviceShaderUntypedPointersFeaturesKHR`, from VK_KHR_shader_untyped_pointers. */
export interface PhysicalDeviceShaderUntypedPointersFeaturesKHR {
  /** `VkBool32 shaderUntypedPointers` */
  shaderUntypedPointers?: boolean;
}

/** `VkDeviceMemoryCopyKHR`, from VK_KHR_device_address_commands. */
export interface DeviceMemoryCopyKHR {
  /** `VkDeviceAddressRangeKHR srcRange` */
  srcRange?: vk.DeviceAddressRangeKHR;
  /** `VkAddressCommandFlagsKHR srcFlags` */
  srcFlags?: vk.AddressCommandKHR;
  /** `VkDeviceAddressRangeKHR dstRange` */
  dstRange?: vk.DeviceAddressRangeKHR;
  /** `VkAddressCommandFlagsKHR dstFlags` */
  dstFlags?: vk.AddressCommandKHR;
}

/** `VkCopyDeviceMemoryInfoKHR`, from VK_KHR_device_address_commands. */
export interface CopyDeviceMemoryInfoKHR {
  /** `const VkDeviceMemoryCopyKHR* pRegions` */
  regions?: ReadonlyArray<vk.DeviceMemoryCopyKHR>;
}

/** `VkDeviceMemoryImageCopyKHR`, from VK_KHR_device_address_commands. */
export interface DeviceMemoryImageCopyKHR {
  /** `const void* pNext` */
  next?: {
    CopyCommandTransformInfoQCOM?: vk.Link<vk.CopyCommandTransformInfoQCOM>;
  };
  /** `VkDeviceAddressRangeKHR addressRange` */
  addressRange?: vk.DeviceAddressRangeKHR;
  /** `VkAddressCommandFlagsKHR addressFlags` */
  addressFlags?: vk.AddressCommandKHR;
  /** `uint32_t addressRowLength` */
  addressRowLength?: number;
  /** `uint32_t addressImageHeight` */
  addressImageHeight?: number;
  /** `VkImageSubresourceLayers imageSubresource` */
  imageSubresource?: vk.ImageSubresourceLayers;
  /** `VkImageLayout imageLayout` */
  imageLayout?: vk.ImageLayout;
  /** `VkOffset3D imageOffset` */
  imageOffset?: vk.Offset3D;
  /** `VkExtent3D imageExtent` */
  imageExtent?: vk.Extent3D;
}

/** `VkCopyDeviceMemoryImageInfoKHR`, from VK_KHR_device_address_commands. */
export interface CopyDeviceMemoryImageInfoKHR {
  /** `VkImage image` */
  image: vk.Image;
  /** `const VkDeviceMemoryImageCopyKHR* pRegions` */
  regions?: ReadonlyArray<vk.DeviceMemoryImageCopyKHR>;
}

/** `VkMemoryRangeBarriersInfoKHR`, from VK_KHR_device_address_commands. */
export interface MemoryRangeBarriersInfoKHR {
  /** `const void* pNext` */
  next?: {
    MemoryBarrierAccessFlags3KHR?: vk.Link<vk.MemoryBarrierAccessFlags3KHR>;
  };
  /** `const VkMemoryRangeBarrierKHR* pMemoryRangeBarriers` */
  memoryRangeBarriers?: ReadonlyArray<vk.MemoryRangeBarrierKHR>;
}

/** `VkMemoryRangeBarrierKHR`, from VK_KHR_device_address_commands. */
export interface MemoryRangeBarrierKHR {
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
  /** `VkDeviceAddressRangeKHR addressRange` */
  addressRange?: vk.DeviceAddressRangeKHR;
  /** `VkAddressCommandFlagsKHR addressFlags` */
  addressFlags?: vk.AddressCommandKHR;
}

/** `VkPhysicalDeviceDeviceAddressCommandsFeaturesKHR`, from VK_KHR_device_address_commands. */
export interface PhysicalDeviceDeviceAddressCommandsFeaturesKHR {
  /** `VkBool32 deviceAddressCommands` */
  deviceAddressCommands?: boolean;
}

/** `VkConditionalRenderingBeginInfo2EXT`, from VK_KHR_device_address_commands. */
export interface ConditionalRenderingBeginInfo2EXT {
  /** `VkDeviceAddressRangeKHR addressRange` */
  addressRange?: vk.DeviceAddressRangeKHR;
  /** `VkAddressCommandFlagsKHR addressFlags` */
  addressFlags?: vk.AddressCommandKHR;
  /** `VkConditionalRenderingFlagsEXT flags` */
  flags?: vk.ConditionalRenderingEXT;
}

/** `VkAccelerationStructureCreateInfo2KHR`, from VK_KHR_device_address_commands. */
export interface AccelerationStructureCreateInfo2KHR {
  /** `const void* pNext` */
  next?: {
    OpaqueCaptureDescriptorDataCreateInfoEXT?: vk.Link<vk.OpaqueCaptureDescriptorDataCreateInfoEXT>;
  };
  /** `VkAccelerationStructureCreateFlagsKHR createFlags` */
  createFlags?: vk.AccelerationStructureCreateKHR;
  /** `VkDeviceAddressRangeKHR addressRange` */
  addressRange?: vk.DeviceAddressRangeKHR;
  /** `VkAddressCommandFlagsKHR addressFlags` */
  addressFlags?: vk.AddressCommandKHR;
  /** `VkAccelerationStructureTypeKHR type` */
  type?: vk.AccelerationStructureTypeKHR;
}

/** `VkBindIndexBuffer3InfoKHR`, from VK_KHR_device_address_commands. */
export interface BindIndexBuffer3InfoKHR {
  /** `VkDeviceAddressRangeKHR addressRange` */
  addressRange?: vk.DeviceAddressRangeKHR;
  /** `VkAddressCommandFlagsKHR addressFlags` */
  addressFlags?: vk.AddressCommandKHR;
  /** `VkIndexType indexType` */
  indexType?: vk.IndexType;
}

/** `VkBindVertexBuffer3InfoKHR`, from VK_KHR_device_address_commands. */
export interface BindVertexBuffer3InfoKHR {
  /** `VkBool32 setStride` */
  setStride?: boolean;
  /** `VkStridedDeviceAddressRangeKHR addressRange` */
  addressRange?: vk.StridedDeviceAddressRangeKHR;
  /** `VkAddressCommandFlagsKHR addressFlags` */
  addressFlags?: vk.AddressCommandKHR;
}

/** `VkDrawIndirect2InfoKHR`, from VK_KHR_device_address_commands. */
export interface DrawIndirect2InfoKHR {
  /** `VkStridedDeviceAddressRangeKHR addressRange` */
  addressRange?: vk.StridedDeviceAddressRangeKHR;
  /** `VkAddressCommandFlagsKHR addressFlags` */
  addressFlags?: vk.AddressCommandKHR;
  /** `uint32_t drawCount` */
  drawCount?: number;
}

/** `VkDrawIndirectCount2InfoKHR`, from VK_KHR_device_address_commands. */
export interface DrawIndirectCount2InfoKHR {
  /** `VkStridedDeviceAddressRangeKHR addressRange` */
  addressRange?: vk.StridedDeviceAddressRangeKHR;
  /** `VkAddressCommandFlagsKHR addressFlags` */
  addressFlags?: vk.AddressCommandKHR;
  /** `VkDeviceAddressRangeKHR countAddressRange` */
  countAddressRange?: vk.DeviceAddressRangeKHR;
  /** `VkAddressCommandFlagsKHR countAddressFlags` */
  countAddressFlags?: vk.AddressCommandKHR;
  /** `uint32_t maxDrawCount` */
  maxDrawCount?: number;
}

/** `VkDispatchIndirect2InfoKHR`, from VK_KHR_device_address_commands. */
export interface DispatchIndirect2InfoKHR {
  /** `VkDeviceAddressRangeKHR addressRange` */
  addressRange?: vk.DeviceAddressRangeKHR;
  /** `VkAddressCommandFlagsKHR addressFlags` */
  addressFlags?: vk.AddressCommandKHR;
}

/** `VkBindTransformFeedbackBuffer2InfoEXT`, from VK_KHR_device_address_commands. */
export interface BindTransformFeedbackBuffer2InfoEXT {
  /** `VkDeviceAddressRangeKHR addressRange` */
  addressRange?: vk.DeviceAddressRangeKHR;
  /** `VkAddressCommandFlagsKHR addressFlags` */
  addressFlags?: vk.AddressCommandKHR;
}

/** `VkMemoryMarkerInfoAMD`, from VK_KHR_device_address_commands. */
export interface MemoryMarkerInfoAMD {
  /** `VkPipelineStageFlags2KHR stage` */
  stage?: vk.PipelineStage2;
  /** `VkDeviceAddressRangeKHR dstRange` */
  dstRange?: vk.DeviceAddressRangeKHR;
  /** `VkAddressCommandFlagsKHR dstFlags` */
  dstFlags?: vk.AddressCommandKHR;
  /** `uint32_t marker` */
  marker?: number;
}

/** `VkPhysicalDeviceShaderConstantDataFeaturesKHR`, from VK_KHR_shader_constant_data. */
export interface PhysicalDeviceShaderConstantDataFeaturesKHR {
  /** `VkBool32 shaderConstantData` */
  shaderConstantData?: boolean;
}

/** `VkPhysicalDeviceShaderAbortFeaturesKHR`, from VK_KHR_shader_abort. */
export interface PhysicalDeviceShaderAbortFeaturesKHR {
  /** `VkBool32 shaderAbort` */
  shaderAbort?: boolean;
}

/** `VkPhysicalDeviceShaderAbortPropertiesKHR`, from VK_KHR_shader_abort. */
export interface PhysicalDeviceShaderAbortPropertiesKHR {
  /** `uint64_t maxShaderAbortMessageSize` */
  maxShaderAbortMessageSize?: vk.Int64;
}

/** `VkDeviceFaultShaderAbortMessageInfoKHR`, from VK_KHR_shader_abort. */
export interface DeviceFaultShaderAbortMessageInfoKHR {
  /** `uint64_t messageDataSize` */
  messageDataSize: bigint;
  /** `void* pMessageData` */
  messageData: Uint8Array;
}
