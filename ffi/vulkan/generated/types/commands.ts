// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT

import type * as vk from "./namespace.ts";

/** The commands of a device that map memory. */
export interface MappingCommands {
  /** `vkMapMemory`, by default of all of it. Unmapping or freeing the memory detaches the buffer. */
  mapMemory(memory: vk.DeviceMemory, offset?: vk.Int64, size?: vk.Int64, flags?: vk.MemoryMap): ArrayBuffer;
  /** `vkMapMemory2`, from VK_VERSION_1_4, VK_KHR_map_memory2. The buffer is as that of `mapMemory`. */
  mapMemory2(memoryMapInfo: vk.MemoryMapInfo): ArrayBuffer;
}

/** The commands of a `VkInstance`. */
export interface InstanceCommands {
  /** Whether the command behind a method is available here. */
  has(method: keyof vk.Instance): boolean;
  /** `vkEnumeratePhysicalDevices`, from VK_VERSION_1_0. */
  enumeratePhysicalDevices(): vk.PhysicalDevice[];
  /** `vkGetInstanceProcAddr`, from VK_VERSION_1_0. */
  getProcAddr(name: string): bigint;
  /** `vkCreateDisplayPlaneSurfaceKHR`, from VK_KHR_display. */
  createDisplayPlaneSurfaceKHR(createInfo: vk.DisplaySurfaceCreateInfoKHR): vk.SurfaceKHR;
  /** `vkCreateDebugReportCallbackEXT`, from VK_EXT_debug_report. */
  createDebugReportCallbackEXT(createInfo: vk.DebugReportCallbackCreateInfoEXT): vk.DebugReportCallbackEXT;
  /** `vkDebugReportMessageEXT`, from VK_EXT_debug_report. */
  debugReportMessageEXT(flags: vk.DebugReportEXT, objectType: vk.DebugReportObjectTypeEXT, object: vk.Int64, location: vk.Int64, messageCode: number, layerPrefix: string, message: string): void;
  /** `vkEnumeratePhysicalDeviceGroups`, from VK_VERSION_1_1, VK_KHR_device_group_creation. */
  enumeratePhysicalDeviceGroups(): vk.Filled<vk.PhysicalDeviceGroupProperties>[];
  /** `vkCreateDebugUtilsMessengerEXT`, from VK_EXT_debug_utils. */
  createDebugUtilsMessengerEXT(createInfo: vk.DebugUtilsMessengerCreateInfoEXT): vk.DebugUtilsMessengerEXT;
  /** `vkSubmitDebugUtilsMessageEXT`, from VK_EXT_debug_utils. */
  submitDebugUtilsMessageEXT(messageSeverity: vk.DebugUtilsMessageSeverityEXT, messageTypes: vk.DebugUtilsMessageTypeEXT, callbackData: vk.DebugUtilsMessengerCallbackDataEXT): void;
  /** `vkCreateHeadlessSurfaceEXT`, from VK_EXT_headless_surface. */
  createHeadlessSurfaceEXT(createInfo: vk.HeadlessSurfaceCreateInfoEXT): vk.SurfaceKHR;
}

/** The commands of a `VkDevice`. */
export interface DeviceCommands {
  /** Whether the command behind a method is available here. */
  has(method: keyof vk.Device): boolean;
  /** `vkGetDeviceProcAddr`, from VK_VERSION_1_0. */
  getProcAddr(name: string): bigint;
  /** `vkGetDeviceQueue`, from VK_VERSION_1_0. */
  getQueue(queueFamilyIndex: number, queueIndex: number): vk.Queue;
  /** `vkDeviceWaitIdle`, from VK_VERSION_1_0. */
  waitIdle(): void;
  /** `vkDeviceWaitIdle`, leaving the event loop running. */
  waitIdleAsync(): Promise<void>;
  /** `vkAllocateMemory`, from VK_VERSION_1_0. */
  allocateMemory(allocateInfo: vk.MemoryAllocateInfo): vk.DeviceMemory;
  /** `vkUnmapMemory`, from VK_VERSION_1_0. */
  unmapMemory(memory: vk.DeviceMemory): void;
  /** `vkFlushMappedMemoryRanges`, from VK_VERSION_1_0. */
  flushMappedMemoryRanges(memoryRanges: ReadonlyArray<vk.MappedMemoryRange>): void;
  /** `vkInvalidateMappedMemoryRanges`, from VK_VERSION_1_0. */
  invalidateMappedMemoryRanges(memoryRanges: ReadonlyArray<vk.MappedMemoryRange>): void;
  /** `vkGetDeviceMemoryCommitment`, from VK_VERSION_1_0. */
  getMemoryCommitment(memory: vk.DeviceMemory): bigint;
  /** `vkGetBufferMemoryRequirements`, from VK_VERSION_1_0. */
  getBufferMemoryRequirements(buffer: vk.Buffer): vk.Filled<vk.MemoryRequirements>;
  /** `vkBindBufferMemory`, from VK_VERSION_1_0. */
  bindBufferMemory(buffer: vk.Buffer, memory: vk.DeviceMemory, memoryOffset: vk.Int64): void;
  /** `vkGetImageMemoryRequirements`, from VK_VERSION_1_0. */
  getImageMemoryRequirements(image: vk.Image): vk.Filled<vk.MemoryRequirements>;
  /** `vkBindImageMemory`, from VK_VERSION_1_0. */
  bindImageMemory(image: vk.Image, memory: vk.DeviceMemory, memoryOffset: vk.Int64): void;
  /** `vkGetImageSparseMemoryRequirements`, from VK_VERSION_1_0. */
  getImageSparseMemoryRequirements(image: vk.Image): vk.Filled<vk.SparseImageMemoryRequirements>[];
  /** `vkCreateFence`, from VK_VERSION_1_0. */
  createFence(createInfo: vk.FenceCreateInfo): vk.Fence;
  /** `vkResetFences`, from VK_VERSION_1_0. */
  resetFences(fences: ReadonlyArray<vk.Fence | null>): void;
  /** `vkGetFenceStatus`, from VK_VERSION_1_0. */
  getFenceStatus(fence: vk.Fence): vk.Result;
  /** `vkWaitForFences`, from VK_VERSION_1_0. */
  waitForFences(fences: ReadonlyArray<vk.Fence | null>, waitAll: boolean, timeout: vk.Int64): vk.Result;
  /** `vkWaitForFences`, leaving the event loop running. */
  waitForFencesAsync(fences: ReadonlyArray<vk.Fence | null>, waitAll: boolean, timeout: vk.Int64): Promise<vk.Result>;
  /** `vkCreateSemaphore`, from VK_VERSION_1_0. */
  createSemaphore(createInfo: vk.SemaphoreCreateInfo): vk.Semaphore;
  /** `vkCreateEvent`, from VK_VERSION_1_0. */
  createEvent(createInfo: vk.EventCreateInfo): vk.Event;
  /** `vkGetEventStatus`, from VK_VERSION_1_0. */
  getEventStatus(event: vk.Event): vk.Result;
  /** `vkSetEvent`, from VK_VERSION_1_0. */
  setEvent(event: vk.Event): void;
  /** `vkResetEvent`, from VK_VERSION_1_0. */
  resetEvent(event: vk.Event): void;
  /** `vkCreateQueryPool`, from VK_VERSION_1_0. */
  createQueryPool(createInfo: vk.QueryPoolCreateInfo): vk.QueryPool;
  /** `vkGetQueryPoolResults`, from VK_VERSION_1_0. */
  getQueryPoolResults(queryPool: vk.QueryPool, firstQuery: number, queryCount: number, data: ArrayBufferView, stride: vk.Int64, flags?: vk.QueryResult): vk.Result;
  /** `vkResetQueryPool`, from VK_VERSION_1_2, VK_EXT_host_query_reset. */
  resetQueryPool(queryPool: vk.QueryPool, firstQuery: number, queryCount: number): void;
  /** `vkCreateBuffer`, from VK_VERSION_1_0. */
  createBuffer(createInfo: vk.BufferCreateInfo): vk.Buffer;
  /** `vkCreateBufferView`, from VK_VERSION_1_0. */
  createBufferView(createInfo: vk.BufferViewCreateInfo): vk.BufferView;
  /** `vkCreateImage`, from VK_VERSION_1_0. */
  createImage(createInfo: vk.ImageCreateInfo): vk.Image;
  /** `vkGetImageSubresourceLayout`, from VK_VERSION_1_0. */
  getImageSubresourceLayout(image: vk.Image, subresource: vk.ImageSubresource): vk.Filled<vk.SubresourceLayout>;
  /** `vkCreateImageView`, from VK_VERSION_1_0. */
  createImageView(createInfo: vk.ImageViewCreateInfo): vk.ImageView;
  /** `vkCreateShaderModule`, from VK_VERSION_1_0. */
  createShaderModule(createInfo: vk.ShaderModuleCreateInfo): vk.ShaderModule;
  /** `vkCreatePipelineCache`, from VK_VERSION_1_0. */
  createPipelineCache(createInfo: vk.PipelineCacheCreateInfo): vk.PipelineCache;
  /** `vkGetPipelineCacheData`, from VK_VERSION_1_0. */
  getPipelineCacheData(pipelineCache: vk.PipelineCache): Uint8Array;
  /** `vkMergePipelineCaches`, from VK_VERSION_1_0. */
  mergePipelineCaches(dstCache: vk.PipelineCache, srcCaches?: ReadonlyArray<vk.PipelineCache | null>): void;
  /** `vkCreatePipelineBinariesKHR`, from VK_KHR_pipeline_binary. */
  createPipelineBinariesKHR(createInfo: vk.PipelineBinaryCreateInfoKHR): { result: vk.Result; binaries: vk.Filled<vk.PipelineBinaryHandlesInfoKHR> };
  /** `vkGetPipelineKeyKHR`, from VK_KHR_pipeline_binary. */
  getPipelineKeyKHR(pipelineCreateInfo?: vk.PipelineCreateInfoKHR | null): vk.Filled<vk.PipelineBinaryKeyKHR>;
  /** `vkGetPipelineBinaryDataKHR`, from VK_KHR_pipeline_binary. */
  getPipelineBinaryDataKHR(info: vk.PipelineBinaryDataInfoKHR): { pipelineBinaryKey: vk.Filled<vk.PipelineBinaryKeyKHR>; pipelineBinaryData: Uint8Array };
  /** `vkReleaseCapturedPipelineDataKHR`, from VK_KHR_pipeline_binary. */
  releaseCapturedPipelineDataKHR(info: vk.ReleaseCapturedPipelineDataInfoKHR): void;
  /** `vkCreateGraphicsPipelines`, from VK_VERSION_1_0. */
  createGraphicsPipelines(pipelineCache?: vk.PipelineCache | null, createInfos?: ReadonlyArray<vk.GraphicsPipelineCreateInfo>): { result: vk.Result; pipelines: vk.Pipeline[] };
  /** `vkCreateComputePipelines`, from VK_VERSION_1_0. */
  createComputePipelines(pipelineCache?: vk.PipelineCache | null, createInfos?: ReadonlyArray<vk.ComputePipelineCreateInfo>): { result: vk.Result; pipelines: vk.Pipeline[] };
  /** `vkGetDeviceSubpassShadingMaxWorkgroupSizeHUAWEI`, from VK_HUAWEI_subpass_shading. */
  getSubpassShadingMaxWorkgroupSizeHUAWEI(renderpass: vk.RenderPass): vk.Filled<vk.Extent2D>[];
  /** `vkCreatePipelineLayout`, from VK_VERSION_1_0. */
  createPipelineLayout(createInfo: vk.PipelineLayoutCreateInfo): vk.PipelineLayout;
  /** `vkCreateSampler`, from VK_VERSION_1_0. */
  createSampler(createInfo: vk.SamplerCreateInfo): vk.Sampler;
  /** `vkCreateDescriptorSetLayout`, from VK_VERSION_1_0. */
  createDescriptorSetLayout(createInfo: vk.DescriptorSetLayoutCreateInfo): vk.DescriptorSetLayout;
  /** `vkCreateDescriptorPool`, from VK_VERSION_1_0. */
  createDescriptorPool(createInfo: vk.DescriptorPoolCreateInfo): vk.DescriptorPool;
  /** `vkResetDescriptorPool`, from VK_VERSION_1_0. */
  resetDescriptorPool(descriptorPool: vk.DescriptorPool, flags?: number): void;
  /** `vkAllocateDescriptorSets`, from VK_VERSION_1_0. */
  allocateDescriptorSets(allocateInfo: vk.DescriptorSetAllocateInfo): vk.DescriptorSet[];
  /** `vkFreeDescriptorSets`, from VK_VERSION_1_0. */
  freeDescriptorSets(descriptorPool: vk.DescriptorPool, descriptorSets?: ReadonlyArray<vk.DescriptorSet | null> | null): void;
  /** `vkUpdateDescriptorSets`, from VK_VERSION_1_0. */
  updateDescriptorSets(descriptorWrites?: ReadonlyArray<vk.WriteDescriptorSet>, descriptorCopies?: ReadonlyArray<vk.CopyDescriptorSet>): void;
  /** `vkCreateFramebuffer`, from VK_VERSION_1_0. */
  createFramebuffer(createInfo: vk.FramebufferCreateInfo): vk.Framebuffer;
  /** `vkCreateRenderPass`, from VK_VERSION_1_0. */
  createRenderPass(createInfo: vk.RenderPassCreateInfo): vk.RenderPass;
  /** `vkGetRenderAreaGranularity`, from VK_VERSION_1_0. */
  getRenderAreaGranularity(renderPass: vk.RenderPass): vk.Filled<vk.Extent2D>;
  /** `vkGetRenderingAreaGranularity`, from VK_VERSION_1_4, VK_KHR_maintenance5. */
  getRenderingAreaGranularity(renderingAreaInfo: vk.RenderingAreaInfo): vk.Filled<vk.Extent2D>;
  /** `vkCreateCommandPool`, from VK_VERSION_1_0. */
  createCommandPool(createInfo: vk.CommandPoolCreateInfo): vk.CommandPool;
  /** `vkResetCommandPool`, from VK_VERSION_1_0. */
  resetCommandPool(commandPool: vk.CommandPool, flags?: vk.CommandPoolReset): void;
  /** `vkAllocateCommandBuffers`, from VK_VERSION_1_0. */
  allocateCommandBuffers(allocateInfo: vk.CommandBufferAllocateInfo): vk.CommandBuffer[];
  /** `vkCreateSharedSwapchainsKHR`, from VK_KHR_display_swapchain. */
  createSharedSwapchainsKHR(createInfos: ReadonlyArray<vk.SwapchainCreateInfoKHR>): vk.SwapchainKHR[];
  /** `vkCreateSwapchainKHR`, from VK_KHR_swapchain. */
  createSwapchainKHR(createInfo: vk.SwapchainCreateInfoKHR): vk.SwapchainKHR;
  /** `vkGetSwapchainImagesKHR`, from VK_KHR_swapchain. */
  getSwapchainImagesKHR(swapchain: vk.SwapchainKHR): vk.Image[];
  /** `vkAcquireNextImageKHR`, from VK_KHR_swapchain. */
  acquireNextImageKHR(swapchain: vk.SwapchainKHR, timeout: vk.Int64, semaphore?: vk.Semaphore | null, fence?: vk.Fence | null): { result: vk.Result; imageIndex: number };
  /** `vkAcquireNextImageKHR`, leaving the event loop running. */
  acquireNextImageKHRAsync(swapchain: vk.SwapchainKHR, timeout: vk.Int64, semaphore?: vk.Semaphore | null, fence?: vk.Fence | null): Promise<{ result: vk.Result; imageIndex: number }>;
  /** `vkDebugMarkerSetObjectNameEXT`, from VK_EXT_debug_marker. */
  debugMarkerSetObjectNameEXT(nameInfo: vk.DebugMarkerObjectNameInfoEXT): void;
  /** `vkDebugMarkerSetObjectTagEXT`, from VK_EXT_debug_marker. */
  debugMarkerSetObjectTagEXT(tagInfo: vk.DebugMarkerObjectTagInfoEXT): void;
  /** `vkGetGeneratedCommandsMemoryRequirementsNV`, from VK_NV_device_generated_commands. */
  getGeneratedCommandsMemoryRequirementsNV<Next extends vk.Extender<vk.MemoryRequirements2> = never>(info: vk.GeneratedCommandsMemoryRequirementsInfoNV, next?: readonly Next[]): vk.Chained<vk.MemoryRequirements2, Next>;
  /** `vkCreateIndirectCommandsLayoutNV`, from VK_NV_device_generated_commands. */
  createIndirectCommandsLayoutNV(createInfo: vk.IndirectCommandsLayoutCreateInfoNV): vk.IndirectCommandsLayoutNV;
  /** `vkGetGeneratedCommandsMemoryRequirementsEXT`, from VK_EXT_device_generated_commands. */
  getGeneratedCommandsMemoryRequirementsEXT<Next extends vk.Extender<vk.MemoryRequirements2> = never>(info: vk.GeneratedCommandsMemoryRequirementsInfoEXT, next?: readonly Next[]): vk.Chained<vk.MemoryRequirements2, Next>;
  /** `vkCreateIndirectCommandsLayoutEXT`, from VK_EXT_device_generated_commands. */
  createIndirectCommandsLayoutEXT(createInfo: vk.IndirectCommandsLayoutCreateInfoEXT): vk.IndirectCommandsLayoutEXT;
  /** `vkCreateIndirectExecutionSetEXT`, from VK_EXT_device_generated_commands. */
  createIndirectExecutionSetEXT(createInfo: vk.IndirectExecutionSetCreateInfoEXT): vk.IndirectExecutionSetEXT;
  /** `vkUpdateIndirectExecutionSetPipelineEXT`, from VK_EXT_device_generated_commands. */
  updateIndirectExecutionSetPipelineEXT(indirectExecutionSet: vk.IndirectExecutionSetEXT, executionSetWrites?: ReadonlyArray<vk.WriteIndirectExecutionSetPipelineEXT>): void;
  /** `vkUpdateIndirectExecutionSetShaderEXT`, from VK_EXT_device_generated_commands. */
  updateIndirectExecutionSetShaderEXT(indirectExecutionSet: vk.IndirectExecutionSetEXT, executionSetWrites?: ReadonlyArray<vk.WriteIndirectExecutionSetShaderEXT>): void;
  /** `vkTrimCommandPool`, from VK_VERSION_1_1, VK_KHR_maintenance1. */
  trimCommandPool(commandPool: vk.CommandPool, flags?: number): void;
  /** `vkGetMemoryFdKHR`, from VK_KHR_external_memory_fd. */
  getMemoryFdKHR(getFdInfo: vk.MemoryGetFdInfoKHR): number;
  /** `vkGetMemoryFdPropertiesKHR`, from VK_KHR_external_memory_fd. */
  getMemoryFdPropertiesKHR(handleType: vk.ExternalMemoryHandleType, fd: number): vk.Filled<vk.MemoryFdPropertiesKHR>;
  /** `vkGetMemoryRemoteAddressNV`, from VK_NV_external_memory_rdma. */
  getMemoryRemoteAddressNV(memoryGetRemoteAddressInfo: vk.MemoryGetRemoteAddressInfoNV): bigint;
  /** `vkGetSemaphoreFdKHR`, from VK_KHR_external_semaphore_fd. */
  getSemaphoreFdKHR(getFdInfo: vk.SemaphoreGetFdInfoKHR): number;
  /** `vkImportSemaphoreFdKHR`, from VK_KHR_external_semaphore_fd. */
  importSemaphoreFdKHR(importSemaphoreFdInfo: vk.ImportSemaphoreFdInfoKHR): void;
  /** `vkGetFenceFdKHR`, from VK_KHR_external_fence_fd. */
  getFenceFdKHR(getFdInfo: vk.FenceGetFdInfoKHR): number;
  /** `vkImportFenceFdKHR`, from VK_KHR_external_fence_fd. */
  importFenceFdKHR(importFenceFdInfo: vk.ImportFenceFdInfoKHR): void;
  /** `vkDisplayPowerControlEXT`, from VK_EXT_display_control. */
  displayPowerControlEXT(display: vk.DisplayKHR, displayPowerInfo: vk.DisplayPowerInfoEXT): void;
  /** `vkRegisterDeviceEventEXT`, from VK_EXT_display_control. */
  registerEventEXT(deviceEventInfo: vk.DeviceEventInfoEXT): vk.Fence;
  /** `vkRegisterDisplayEventEXT`, from VK_EXT_display_control. */
  registerDisplayEventEXT(display: vk.DisplayKHR, displayEventInfo: vk.DisplayEventInfoEXT): vk.Fence;
  /** `vkGetSwapchainCounterEXT`, from VK_EXT_display_control. */
  getSwapchainCounterEXT(swapchain: vk.SwapchainKHR, counter: vk.SurfaceCounterEXT): bigint;
  /** `vkGetDeviceGroupPeerMemoryFeatures`, from VK_VERSION_1_1, VK_KHR_device_group. */
  getGroupPeerMemoryFeatures(heapIndex: number, localDeviceIndex: number, remoteDeviceIndex: number): vk.PeerMemoryFeature;
  /** `vkBindBufferMemory2`, from VK_VERSION_1_1, VK_KHR_bind_memory2. */
  bindBufferMemory2(bindInfos: ReadonlyArray<vk.BindBufferMemoryInfo>): void;
  /** `vkBindImageMemory2`, from VK_VERSION_1_1, VK_KHR_bind_memory2. */
  bindImageMemory2(bindInfos: ReadonlyArray<vk.BindImageMemoryInfo>): void;
  /** `vkGetDeviceGroupPresentCapabilitiesKHR`, from VK_KHR_swapchain, VK_KHR_device_group. */
  getGroupPresentCapabilitiesKHR(): vk.Filled<vk.DeviceGroupPresentCapabilitiesKHR>;
  /** `vkGetDeviceGroupSurfacePresentModesKHR`, from VK_KHR_swapchain, VK_KHR_device_group. */
  getGroupSurfacePresentModesKHR(surface: vk.SurfaceKHR): vk.DeviceGroupPresentModeKHR;
  /** `vkAcquireNextImage2KHR`, from VK_KHR_swapchain, VK_KHR_device_group. */
  acquireNextImage2KHR(acquireInfo: vk.AcquireNextImageInfoKHR): { result: vk.Result; imageIndex: number };
  /** `vkAcquireNextImage2KHR`, leaving the event loop running. */
  acquireNextImage2KHRAsync(acquireInfo: vk.AcquireNextImageInfoKHR): Promise<{ result: vk.Result; imageIndex: number }>;
  /** `vkCreateDescriptorUpdateTemplate`, from VK_VERSION_1_1, VK_KHR_descriptor_update_template. */
  createDescriptorUpdateTemplate(createInfo: vk.DescriptorUpdateTemplateCreateInfo): vk.DescriptorUpdateTemplate;
  /** `vkUpdateDescriptorSetWithTemplate`, from VK_VERSION_1_1, VK_KHR_descriptor_update_template. */
  updateDescriptorSetWithTemplate(descriptorSet: vk.DescriptorSet, descriptorUpdateTemplate: vk.DescriptorUpdateTemplate, data?: vk.Address | null): void;
  /** `vkSetHdrMetadataEXT`, from VK_EXT_hdr_metadata. */
  setHdrMetadataEXT(swapchains?: ReadonlyArray<vk.SwapchainKHR | null>, metadata?: ReadonlyArray<vk.HdrMetadataEXT>): void;
  /** `vkGetSwapchainStatusKHR`, from VK_KHR_shared_presentable_image. */
  getSwapchainStatusKHR(swapchain: vk.SwapchainKHR): vk.Result;
  /** `vkGetRefreshCycleDurationGOOGLE`, from VK_GOOGLE_display_timing. */
  getRefreshCycleDurationGOOGLE(swapchain: vk.SwapchainKHR): vk.Filled<vk.RefreshCycleDurationGOOGLE>;
  /** `vkGetPastPresentationTimingGOOGLE`, from VK_GOOGLE_display_timing. */
  getPastPresentationTimingGOOGLE(swapchain: vk.SwapchainKHR): vk.Filled<vk.PastPresentationTimingGOOGLE>[];
  /** `vkGetBufferMemoryRequirements2`, from VK_VERSION_1_1, VK_KHR_get_memory_requirements2. */
  getBufferMemoryRequirements2<Next extends vk.Extender<vk.MemoryRequirements2> = never>(info: vk.BufferMemoryRequirementsInfo2, next?: readonly Next[]): vk.Chained<vk.MemoryRequirements2, Next>;
  /** `vkGetImageMemoryRequirements2`, from VK_VERSION_1_1, VK_KHR_get_memory_requirements2. */
  getImageMemoryRequirements2<Next extends vk.Extender<vk.MemoryRequirements2> = never>(info: vk.ImageMemoryRequirementsInfo2, next?: readonly Next[]): vk.Chained<vk.MemoryRequirements2, Next>;
  /** `vkGetImageSparseMemoryRequirements2`, from VK_VERSION_1_1, VK_KHR_get_memory_requirements2. */
  getImageSparseMemoryRequirements2(info: vk.ImageSparseMemoryRequirementsInfo2): vk.Filled<vk.SparseImageMemoryRequirements2>[];
  /** `vkGetDeviceBufferMemoryRequirements`, from VK_VERSION_1_3, VK_KHR_maintenance4. */
  getDeviceBufferMemoryRequirements<Next extends vk.Extender<vk.MemoryRequirements2> = never>(info: vk.DeviceBufferMemoryRequirements, next?: readonly Next[]): vk.Chained<vk.MemoryRequirements2, Next>;
  /** `vkGetDeviceImageMemoryRequirements`, from VK_VERSION_1_3, VK_KHR_maintenance4. */
  getDeviceImageMemoryRequirements<Next extends vk.Extender<vk.MemoryRequirements2> = never>(info: vk.DeviceImageMemoryRequirements, next?: readonly Next[]): vk.Chained<vk.MemoryRequirements2, Next>;
  /** `vkGetDeviceImageSparseMemoryRequirements`, from VK_VERSION_1_3, VK_KHR_maintenance4. */
  getDeviceImageSparseMemoryRequirements(info: vk.DeviceImageMemoryRequirements): vk.Filled<vk.SparseImageMemoryRequirements2>[];
  /** `vkCreateSamplerYcbcrConversion`, from VK_VERSION_1_1, VK_KHR_sampler_ycbcr_conversion. */
  createSamplerYcbcrConversion(createInfo: vk.SamplerYcbcrConversionCreateInfo): vk.SamplerYcbcrConversion;
  /** `vkGetDeviceQueue2`, from VK_VERSION_1_1. */
  getQueue2(queueInfo: vk.DeviceQueueInfo2): vk.Queue;
  /** `vkCreateValidationCacheEXT`, from VK_EXT_validation_cache. */
  createValidationCacheEXT(createInfo: vk.ValidationCacheCreateInfoEXT): vk.ValidationCacheEXT;
  /** `vkGetValidationCacheDataEXT`, from VK_EXT_validation_cache. */
  getValidationCacheDataEXT(validationCache: vk.ValidationCacheEXT): Uint8Array;
  /** `vkMergeValidationCachesEXT`, from VK_EXT_validation_cache. */
  mergeValidationCachesEXT(dstCache: vk.ValidationCacheEXT, srcCaches?: ReadonlyArray<vk.ValidationCacheEXT | null>): void;
  /** `vkGetDescriptorSetLayoutSupport`, from VK_VERSION_1_1, VK_KHR_maintenance3. */
  getDescriptorSetLayoutSupport<Next extends vk.Extender<vk.DescriptorSetLayoutSupport> = never>(createInfo: vk.DescriptorSetLayoutCreateInfo, next?: readonly Next[]): vk.Chained<vk.DescriptorSetLayoutSupport, Next>;
  /** `vkGetShaderInfoAMD`, from VK_AMD_shader_info. */
  getShaderInfoAMD(pipeline: vk.Pipeline, shaderStage: vk.ShaderStage, infoType: vk.ShaderInfoTypeAMD): Uint8Array;
  /** `vkSetLocalDimmingAMD`, from VK_AMD_display_native_hdr. */
  setLocalDimmingAMD(swapChain: vk.SwapchainKHR, localDimmingEnable: boolean): void;
  /** `vkGetCalibratedTimestampsKHR`, from VK_EXT_calibrated_timestamps, VK_KHR_calibrated_timestamps. */
  getCalibratedTimestampsKHR(timestampInfos: ReadonlyArray<vk.CalibratedTimestampInfoKHR>): { timestamps: bigint[]; maxDeviation: bigint };
  /** `vkSetDebugUtilsObjectNameEXT`, from VK_EXT_debug_utils. */
  setDebugUtilsObjectNameEXT(nameInfo: vk.DebugUtilsObjectNameInfoEXT): void;
  /** `vkSetDebugUtilsObjectTagEXT`, from VK_EXT_debug_utils. */
  setDebugUtilsObjectTagEXT(tagInfo: vk.DebugUtilsObjectTagInfoEXT): void;
  /** `vkGetMemoryHostPointerPropertiesEXT`, from VK_EXT_external_memory_host. */
  getMemoryHostPointerPropertiesEXT(handleType: vk.ExternalMemoryHandleType, hostPointer: vk.Address): vk.Filled<vk.MemoryHostPointerPropertiesEXT>;
  /** `vkCreateRenderPass2`, from VK_VERSION_1_2, VK_KHR_create_renderpass2. */
  createRenderPass2(createInfo: vk.RenderPassCreateInfo2): vk.RenderPass;
  /** `vkGetSemaphoreCounterValue`, from VK_VERSION_1_2, VK_KHR_timeline_semaphore. */
  getSemaphoreCounterValue(semaphore: vk.Semaphore): bigint;
  /** `vkWaitSemaphores`, from VK_VERSION_1_2, VK_KHR_timeline_semaphore. */
  waitSemaphores(waitInfo: vk.SemaphoreWaitInfo, timeout: vk.Int64): vk.Result;
  /** `vkWaitSemaphores`, leaving the event loop running. */
  waitSemaphoresAsync(waitInfo: vk.SemaphoreWaitInfo, timeout: vk.Int64): Promise<vk.Result>;
  /** `vkSignalSemaphore`, from VK_VERSION_1_2, VK_KHR_timeline_semaphore. */
  signalSemaphore(signalInfo: vk.SemaphoreSignalInfo): void;
  /** `vkCompileDeferredNV`, from VK_NV_ray_tracing. */
  compileDeferredNV(pipeline: vk.Pipeline, shader: number): void;
  /** `vkCreateAccelerationStructureNV`, from VK_NV_ray_tracing. */
  createAccelerationStructureNV(createInfo: vk.AccelerationStructureCreateInfoNV): vk.AccelerationStructureNV;
  /** `vkGetAccelerationStructureMemoryRequirementsNV`, from VK_NV_ray_tracing. */
  getAccelerationStructureMemoryRequirementsNV<Next extends vk.Extender<vk.MemoryRequirements2> = never>(info: vk.AccelerationStructureMemoryRequirementsInfoNV, next?: readonly Next[]): vk.Chained<vk.MemoryRequirements2, Next>;
  /** `vkBindAccelerationStructureMemoryNV`, from VK_NV_ray_tracing. */
  bindAccelerationStructureMemoryNV(bindInfos: ReadonlyArray<vk.BindAccelerationStructureMemoryInfoNV>): void;
  /** `vkCopyAccelerationStructureKHR`, from VK_KHR_acceleration_structure. */
  copyAccelerationStructureKHR(deferredOperation: vk.DeferredOperationKHR | null, info: vk.CopyAccelerationStructureInfoKHR): vk.Result;
  /** `vkCopyAccelerationStructureToMemoryKHR`, from VK_KHR_acceleration_structure. */
  copyAccelerationStructureToMemoryKHR(deferredOperation: vk.DeferredOperationKHR | null, info: vk.CopyAccelerationStructureToMemoryInfoKHR): vk.Result;
  /** `vkCopyMemoryToAccelerationStructureKHR`, from VK_KHR_acceleration_structure. */
  copyMemoryToAccelerationStructureKHR(deferredOperation: vk.DeferredOperationKHR | null, info: vk.CopyMemoryToAccelerationStructureInfoKHR): vk.Result;
  /** `vkWriteAccelerationStructuresPropertiesKHR`, from VK_KHR_acceleration_structure. */
  writeAccelerationStructuresPropertiesKHR(accelerationStructures: ReadonlyArray<vk.AccelerationStructureKHR | null>, queryType: vk.QueryType, data: ArrayBufferView, stride: vk.Int64): void;
  /** `vkGetRayTracingShaderGroupHandlesKHR`, from VK_KHR_ray_tracing_pipeline, VK_NV_ray_tracing. */
  getRayTracingShaderGroupHandlesKHR(pipeline: vk.Pipeline, firstGroup: number, groupCount: number, data: ArrayBufferView): void;
  /** `vkGetRayTracingCaptureReplayShaderGroupHandlesKHR`, from VK_KHR_ray_tracing_pipeline. */
  getRayTracingCaptureReplayShaderGroupHandlesKHR(pipeline: vk.Pipeline, firstGroup: number, groupCount: number, data: ArrayBufferView): void;
  /** `vkGetAccelerationStructureHandleNV`, from VK_NV_ray_tracing. */
  getAccelerationStructureHandleNV(accelerationStructure: vk.AccelerationStructureNV, data: ArrayBufferView): void;
  /** `vkCreateRayTracingPipelinesNV`, from VK_NV_ray_tracing. */
  createRayTracingPipelinesNV(pipelineCache?: vk.PipelineCache | null, createInfos?: ReadonlyArray<vk.RayTracingPipelineCreateInfoNV>): { result: vk.Result; pipelines: vk.Pipeline[] };
  /** `vkCreateRayTracingPipelinesKHR`, from VK_KHR_ray_tracing_pipeline. */
  createRayTracingPipelinesKHR(deferredOperation?: vk.DeferredOperationKHR | null, pipelineCache?: vk.PipelineCache | null, createInfos?: ReadonlyArray<vk.RayTracingPipelineCreateInfoKHR>): { result: vk.Result; pipelines: vk.Pipeline[] };
  /** `vkGetClusterAccelerationStructureBuildSizesNV`, from VK_NV_cluster_acceleration_structure. */
  getClusterAccelerationStructureBuildSizesNV(info: vk.ClusterAccelerationStructureInputInfoNV): vk.Filled<vk.AccelerationStructureBuildSizesInfoKHR>;
  /** `vkGetDeviceAccelerationStructureCompatibilityKHR`, from VK_KHR_acceleration_structure. */
  getAccelerationStructureCompatibilityKHR(versionInfo: vk.AccelerationStructureVersionInfoKHR): vk.AccelerationStructureCompatibilityKHR;
  /** `vkGetRayTracingShaderGroupStackSizeKHR`, from VK_KHR_ray_tracing_pipeline. */
  getRayTracingShaderGroupStackSizeKHR(pipeline: vk.Pipeline, group: number, groupShader: vk.ShaderGroupShaderKHR): bigint;
  /** `vkGetImageViewHandleNVX`, from VK_NVX_image_view_handle. */
  getImageViewHandleNVX(info: vk.ImageViewHandleInfoNVX): number;
  /** `vkGetImageViewHandle64NVX`, from VK_NVX_image_view_handle. */
  getImageViewHandle64NVX(info: vk.ImageViewHandleInfoNVX): bigint;
  /** `vkGetImageViewAddressNVX`, from VK_NVX_image_view_handle. */
  getImageViewAddressNVX(imageView: vk.ImageView): vk.Filled<vk.ImageViewAddressPropertiesNVX>;
  /** `vkGetDeviceCombinedImageSamplerIndexNVX`, from VK_NVX_image_view_handle. */
  getCombinedImageSamplerIndexNVX(imageViewIndex: vk.Int64, samplerIndex: vk.Int64): bigint;
  /** `vkAcquireProfilingLockKHR`, from VK_KHR_performance_query. */
  acquireProfilingLockKHR(info: vk.AcquireProfilingLockInfoKHR): void;
  /** `vkReleaseProfilingLockKHR`, from VK_KHR_performance_query. */
  releaseProfilingLockKHR(): void;
  /** `vkGetImageDrmFormatModifierPropertiesEXT`, from VK_EXT_image_drm_format_modifier. */
  getImageDrmFormatModifierPropertiesEXT(image: vk.Image): vk.Filled<vk.ImageDrmFormatModifierPropertiesEXT>;
  /** `vkGetBufferOpaqueCaptureAddress`, from VK_VERSION_1_2, VK_KHR_buffer_device_address. */
  getBufferOpaqueCaptureAddress(info: vk.BufferDeviceAddressInfo): bigint;
  /** `vkGetBufferDeviceAddress`, from VK_VERSION_1_2, VK_EXT_buffer_device_address, VK_KHR_buffer_device_address. */
  getBufferAddress(info: vk.BufferDeviceAddressInfo): bigint;
  /** `vkInitializePerformanceApiINTEL`, from VK_INTEL_performance_query. */
  initializePerformanceApiINTEL(initializeInfo: vk.InitializePerformanceApiInfoINTEL): void;
  /** `vkUninitializePerformanceApiINTEL`, from VK_INTEL_performance_query. */
  uninitializePerformanceApiINTEL(): void;
  /** `vkAcquirePerformanceConfigurationINTEL`, from VK_INTEL_performance_query. */
  acquirePerformanceConfigurationINTEL(acquireInfo: vk.PerformanceConfigurationAcquireInfoINTEL): vk.PerformanceConfigurationINTEL;
  /** `vkGetPerformanceParameterINTEL`, from VK_INTEL_performance_query. */
  getPerformanceParameterINTEL(parameter: vk.PerformanceParameterTypeINTEL): vk.Filled<vk.PerformanceValueINTEL>;
  /** `vkGetDeviceMemoryOpaqueCaptureAddress`, from VK_VERSION_1_2, VK_KHR_buffer_device_address. */
  getMemoryOpaqueCaptureAddress(info: vk.DeviceMemoryOpaqueCaptureAddressInfo): bigint;
  /** `vkGetPipelineExecutablePropertiesKHR`, from VK_KHR_pipeline_executable_properties. */
  getPipelineExecutablePropertiesKHR(pipelineInfo: vk.PipelineInfoKHR): vk.Filled<vk.PipelineExecutablePropertiesKHR>[];
  /** `vkGetPipelineExecutableStatisticsKHR`, from VK_KHR_pipeline_executable_properties. */
  getPipelineExecutableStatisticsKHR(executableInfo: vk.PipelineExecutableInfoKHR): vk.Filled<vk.PipelineExecutableStatisticKHR>[];
  /** `vkGetPipelineExecutableInternalRepresentationsKHR`, from VK_KHR_pipeline_executable_properties. */
  getPipelineExecutableInternalRepresentationsKHR(executableInfo: vk.PipelineExecutableInfoKHR): vk.Filled<vk.PipelineExecutableInternalRepresentationKHR>[];
  /** `vkCreateAccelerationStructureKHR`, from VK_KHR_acceleration_structure. */
  createAccelerationStructureKHR(createInfo: vk.AccelerationStructureCreateInfoKHR): vk.AccelerationStructureKHR;
  /** `vkBuildAccelerationStructuresKHR`, from VK_KHR_acceleration_structure. */
  buildAccelerationStructuresKHR(deferredOperation?: vk.DeferredOperationKHR | null, infos?: ReadonlyArray<vk.AccelerationStructureBuildGeometryInfoKHR>, buildRangeInfos?: ReadonlyArray<ReadonlyArray<vk.AccelerationStructureBuildRangeInfoKHR>>): vk.Result;
  /** `vkGetAccelerationStructureDeviceAddressKHR`, from VK_KHR_acceleration_structure. */
  getAccelerationStructureAddressKHR(info: vk.AccelerationStructureDeviceAddressInfoKHR): bigint;
  /** `vkCreateDeferredOperationKHR`, from VK_KHR_deferred_host_operations. */
  createDeferredOperationKHR(): vk.DeferredOperationKHR;
  /** `vkGetDeferredOperationMaxConcurrencyKHR`, from VK_KHR_deferred_host_operations. */
  getDeferredOperationMaxConcurrencyKHR(operation: vk.DeferredOperationKHR): number;
  /** `vkGetDeferredOperationResultKHR`, from VK_KHR_deferred_host_operations. */
  getDeferredOperationResultKHR(operation: vk.DeferredOperationKHR): vk.Result;
  /** `vkDeferredOperationJoinKHR`, from VK_KHR_deferred_host_operations. */
  deferredOperationJoinKHR(operation: vk.DeferredOperationKHR): vk.Result;
  /** `vkGetPipelineIndirectMemoryRequirementsNV`, from VK_NV_device_generated_commands_compute. */
  getPipelineIndirectMemoryRequirementsNV<Next extends vk.Extender<vk.MemoryRequirements2> = never>(createInfo: vk.ComputePipelineCreateInfo, next?: readonly Next[]): vk.Chained<vk.MemoryRequirements2, Next>;
  /** `vkGetPipelineIndirectDeviceAddressNV`, from VK_NV_device_generated_commands_compute. */
  getPipelineIndirectAddressNV(info: vk.PipelineIndirectDeviceAddressInfoNV): bigint;
  /** `vkAntiLagUpdateAMD`, from VK_AMD_anti_lag. */
  antiLagUpdateAMD(data: vk.AntiLagDataAMD): void;
  /** `vkCreatePrivateDataSlot`, from VK_VERSION_1_3, VK_EXT_private_data. */
  createPrivateDataSlot(createInfo: vk.PrivateDataSlotCreateInfo): vk.PrivateDataSlot;
  /** `vkSetPrivateData`, from VK_VERSION_1_3, VK_EXT_private_data. */
  setPrivateData(objectType: vk.ObjectType, objectHandle: vk.Int64, privateDataSlot: vk.PrivateDataSlot, data: vk.Int64): void;
  /** `vkGetPrivateData`, from VK_VERSION_1_3, VK_EXT_private_data. */
  getPrivateData(objectType: vk.ObjectType, objectHandle: vk.Int64, privateDataSlot: vk.PrivateDataSlot): bigint;
  /** `vkGetAccelerationStructureBuildSizesKHR`, from VK_KHR_acceleration_structure. */
  getAccelerationStructureBuildSizesKHR(buildType: vk.AccelerationStructureBuildTypeKHR, buildInfo: vk.AccelerationStructureBuildGeometryInfoKHR, maxPrimitiveCounts?: ArrayLike<number> | null): vk.Filled<vk.AccelerationStructureBuildSizesInfoKHR>;
  /** `vkCopyMemoryToImage`, from VK_VERSION_1_4, VK_EXT_host_image_copy. */
  copyMemoryToImage(copyMemoryToImageInfo: vk.CopyMemoryToImageInfo): void;
  /** `vkCopyImageToMemory`, from VK_VERSION_1_4, VK_EXT_host_image_copy. */
  copyImageToMemory(copyImageToMemoryInfo: vk.CopyImageToMemoryInfo): void;
  /** `vkCopyImageToImage`, from VK_VERSION_1_4, VK_EXT_host_image_copy. */
  copyImageToImage(copyImageToImageInfo: vk.CopyImageToImageInfo): void;
  /** `vkTransitionImageLayout`, from VK_VERSION_1_4, VK_EXT_host_image_copy. */
  transitionImageLayout(transitions: ReadonlyArray<vk.HostImageLayoutTransitionInfo>): void;
  /** `vkCreateVideoSessionKHR`, from VK_KHR_video_queue. */
  createVideoSessionKHR(createInfo: vk.VideoSessionCreateInfoKHR): vk.VideoSessionKHR;
  /** `vkCreateVideoSessionParametersKHR`, from VK_KHR_video_queue. */
  createVideoSessionParametersKHR(createInfo: vk.VideoSessionParametersCreateInfoKHR): vk.VideoSessionParametersKHR;
  /** `vkUpdateVideoSessionParametersKHR`, from VK_KHR_video_queue. */
  updateVideoSessionParametersKHR(videoSessionParameters: vk.VideoSessionParametersKHR, updateInfo: vk.VideoSessionParametersUpdateInfoKHR): void;
  /** `vkGetEncodedVideoSessionParametersKHR`, from VK_KHR_video_encode_queue. */
  getEncodedVideoSessionParametersKHR<Next extends vk.Extender<vk.VideoEncodeSessionParametersFeedbackInfoKHR> = never>(videoSessionParametersInfo: vk.VideoEncodeSessionParametersGetInfoKHR, next?: readonly Next[]): { feedbackInfo: vk.Chained<vk.VideoEncodeSessionParametersFeedbackInfoKHR, Next>; data: Uint8Array };
  /** `vkGetVideoSessionMemoryRequirementsKHR`, from VK_KHR_video_queue. */
  getVideoSessionMemoryRequirementsKHR(videoSession: vk.VideoSessionKHR): vk.Filled<vk.VideoSessionMemoryRequirementsKHR>[];
  /** `vkBindVideoSessionMemoryKHR`, from VK_KHR_video_queue. */
  bindVideoSessionMemoryKHR(videoSession: vk.VideoSessionKHR, bindSessionMemoryInfos?: ReadonlyArray<vk.BindVideoSessionMemoryInfoKHR>): void;
  /** `vkGetPartitionedAccelerationStructuresBuildSizesNV`, from VK_NV_partitioned_acceleration_structure. */
  getPartitionedAccelerationStructuresBuildSizesNV(info: vk.PartitionedAccelerationStructureInstancesInputNV): vk.Filled<vk.AccelerationStructureBuildSizesInfoKHR>;
  /** `vkCreateCuModuleNVX`, from VK_NVX_binary_import. */
  createCuModuleNVX(createInfo: vk.CuModuleCreateInfoNVX): vk.CuModuleNVX;
  /** `vkCreateCuFunctionNVX`, from VK_NVX_binary_import. */
  createCuFunctionNVX(createInfo: vk.CuFunctionCreateInfoNVX): vk.CuFunctionNVX;
  /** `vkGetDescriptorSetLayoutSizeEXT`, from VK_EXT_descriptor_buffer. */
  getDescriptorSetLayoutSizeEXT(layout: vk.DescriptorSetLayout): bigint;
  /** `vkGetDescriptorSetLayoutBindingOffsetEXT`, from VK_EXT_descriptor_buffer. */
  getDescriptorSetLayoutBindingOffsetEXT(layout: vk.DescriptorSetLayout, binding: number): bigint;
  /** `vkGetDescriptorEXT`, from VK_EXT_descriptor_buffer. */
  getDescriptorEXT(descriptorInfo: vk.DescriptorGetInfoEXT, descriptor: ArrayBufferView): void;
  /** `vkGetBufferOpaqueCaptureDescriptorDataEXT`, from VK_EXT_descriptor_buffer. */
  getBufferOpaqueCaptureDescriptorDataEXT(info: vk.BufferCaptureDescriptorDataInfoEXT, data: vk.Address): void;
  /** `vkGetImageOpaqueCaptureDescriptorDataEXT`, from VK_EXT_descriptor_buffer. */
  getImageOpaqueCaptureDescriptorDataEXT(info: vk.ImageCaptureDescriptorDataInfoEXT, data: vk.Address): void;
  /** `vkGetImageViewOpaqueCaptureDescriptorDataEXT`, from VK_EXT_descriptor_buffer. */
  getImageViewOpaqueCaptureDescriptorDataEXT(info: vk.ImageViewCaptureDescriptorDataInfoEXT, data: vk.Address): void;
  /** `vkGetSamplerOpaqueCaptureDescriptorDataEXT`, from VK_EXT_descriptor_buffer. */
  getSamplerOpaqueCaptureDescriptorDataEXT(info: vk.SamplerCaptureDescriptorDataInfoEXT, data: vk.Address): void;
  /** `vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT`, from VK_EXT_descriptor_buffer. */
  getAccelerationStructureOpaqueCaptureDescriptorDataEXT(info: vk.AccelerationStructureCaptureDescriptorDataInfoEXT, data: vk.Address): void;
  /** `vkSetDeviceMemoryPriorityEXT`, from VK_EXT_pageable_device_local_memory. */
  setMemoryPriorityEXT(memory: vk.DeviceMemory, priority: number): void;
  /** `vkWaitForPresent2KHR`, from VK_KHR_present_wait2. */
  waitForPresent2KHR(swapchain: vk.SwapchainKHR, presentWait2Info: vk.PresentWait2InfoKHR): vk.Result;
  /** `vkWaitForPresent2KHR`, leaving the event loop running. */
  waitForPresent2KHRAsync(swapchain: vk.SwapchainKHR, presentWait2Info: vk.PresentWait2InfoKHR): Promise<vk.Result>;
  /** `vkWaitForPresentKHR`, from VK_KHR_present_wait. */
  waitForPresentKHR(swapchain: vk.SwapchainKHR, presentId: vk.Int64, timeout: vk.Int64): vk.Result;
  /** `vkWaitForPresentKHR`, leaving the event loop running. */
  waitForPresentKHRAsync(swapchain: vk.SwapchainKHR, presentId: vk.Int64, timeout: vk.Int64): Promise<vk.Result>;
  /** `vkCreateCudaModuleNV`, from VK_NV_cuda_kernel_launch. */
  createCudaModuleNV(createInfo: vk.CudaModuleCreateInfoNV): vk.CudaModuleNV;
  /** `vkGetCudaModuleCacheNV`, from VK_NV_cuda_kernel_launch. */
  getCudaModuleCacheNV(module: vk.CudaModuleNV): Uint8Array;
  /** `vkCreateCudaFunctionNV`, from VK_NV_cuda_kernel_launch. */
  createCudaFunctionNV(createInfo: vk.CudaFunctionCreateInfoNV): vk.CudaFunctionNV;
  /** `vkGetDescriptorSetLayoutHostMappingInfoVALVE`, from VK_VALVE_descriptor_set_host_mapping. */
  getDescriptorSetLayoutHostMappingInfoVALVE(bindingReference: vk.DescriptorSetBindingReferenceVALVE): vk.Filled<vk.DescriptorSetLayoutHostMappingInfoVALVE>;
  /** `vkGetDescriptorSetHostMappingVALVE`, from VK_VALVE_descriptor_set_host_mapping. */
  getDescriptorSetHostMappingVALVE(descriptorSet: vk.DescriptorSet): bigint;
  /** `vkCreateMicromapEXT`, from VK_EXT_opacity_micromap. */
  createMicromapEXT(createInfo: vk.MicromapCreateInfoEXT): vk.MicromapEXT;
  /** `vkBuildMicromapsEXT`, from VK_EXT_opacity_micromap. */
  buildMicromapsEXT(deferredOperation?: vk.DeferredOperationKHR | null, infos?: ReadonlyArray<vk.MicromapBuildInfoEXT>): vk.Result;
  /** `vkCopyMicromapEXT`, from VK_EXT_opacity_micromap. */
  copyMicromapEXT(deferredOperation: vk.DeferredOperationKHR | null, info: vk.CopyMicromapInfoEXT): vk.Result;
  /** `vkCopyMicromapToMemoryEXT`, from VK_EXT_opacity_micromap. */
  copyMicromapToMemoryEXT(deferredOperation: vk.DeferredOperationKHR | null, info: vk.CopyMicromapToMemoryInfoEXT): vk.Result;
  /** `vkCopyMemoryToMicromapEXT`, from VK_EXT_opacity_micromap. */
  copyMemoryToMicromapEXT(deferredOperation: vk.DeferredOperationKHR | null, info: vk.CopyMemoryToMicromapInfoEXT): vk.Result;
  /** `vkWriteMicromapsPropertiesEXT`, from VK_EXT_opacity_micromap. */
  writeMicromapsPropertiesEXT(micromaps: ReadonlyArray<vk.MicromapEXT | null>, queryType: vk.QueryType, data: ArrayBufferView, stride: vk.Int64): void;
  /** `vkGetDeviceMicromapCompatibilityEXT`, from VK_EXT_opacity_micromap. */
  getMicromapCompatibilityEXT(versionInfo: vk.MicromapVersionInfoEXT): vk.AccelerationStructureCompatibilityKHR;
  /** `vkGetMicromapBuildSizesEXT`, from VK_EXT_opacity_micromap. */
  getMicromapBuildSizesEXT(buildType: vk.AccelerationStructureBuildTypeKHR, buildInfo: vk.MicromapBuildInfoEXT): vk.Filled<vk.MicromapBuildSizesInfoEXT>;
  /** `vkGetShaderModuleIdentifierEXT`, from VK_EXT_shader_module_identifier. */
  getShaderModuleIdentifierEXT(shaderModule: vk.ShaderModule): vk.Filled<vk.ShaderModuleIdentifierEXT>;
  /** `vkGetShaderModuleCreateInfoIdentifierEXT`, from VK_EXT_shader_module_identifier. */
  getShaderModuleCreateInfoIdentifierEXT(createInfo: vk.ShaderModuleCreateInfo): vk.Filled<vk.ShaderModuleIdentifierEXT>;
  /** `vkGetImageSubresourceLayout2`, from VK_VERSION_1_4, VK_EXT_host_image_copy, VK_EXT_image_compression_control, VK_KHR_maintenance5. */
  getImageSubresourceLayout2<Next extends vk.Extender<vk.SubresourceLayout2> = never>(image: vk.Image, subresource: vk.ImageSubresource2, next?: readonly Next[]): vk.Chained<vk.SubresourceLayout2, Next>;
  /** `vkGetPipelinePropertiesEXT`, from VK_EXT_pipeline_properties. */
  getPipelinePropertiesEXT(pipelineInfo: vk.PipelineInfoKHR): vk.Filled<vk.PipelinePropertiesIdentifierEXT>;
  /** `vkGetFramebufferTilePropertiesQCOM`, from VK_QCOM_tile_properties. */
  getFramebufferTilePropertiesQCOM(framebuffer: vk.Framebuffer): vk.Filled<vk.TilePropertiesQCOM>[];
  /** `vkGetDynamicRenderingTilePropertiesQCOM`, from VK_QCOM_tile_properties. */
  getDynamicRenderingTilePropertiesQCOM(renderingInfo: vk.RenderingInfo): vk.Filled<vk.TilePropertiesQCOM>;
  /** `vkCreateOpticalFlowSessionNV`, from VK_NV_optical_flow. */
  createOpticalFlowSessionNV(createInfo: vk.OpticalFlowSessionCreateInfoNV): vk.OpticalFlowSessionNV;
  /** `vkBindOpticalFlowSessionImageNV`, from VK_NV_optical_flow. */
  bindOpticalFlowSessionImageNV(session: vk.OpticalFlowSessionNV, bindingPoint: vk.OpticalFlowSessionBindingPointNV, view: vk.ImageView | null, layout: vk.ImageLayout): void;
  /** `vkGetDeviceFaultInfoEXT`, from VK_EXT_device_fault. */
  getFaultInfoEXT(): { result: vk.Result; faultCounts: vk.Filled<vk.DeviceFaultCountsEXT>; faultInfo: vk.Filled<vk.DeviceFaultInfoEXT> };
  /** `vkGetDeviceFaultReportsKHR`, from VK_KHR_device_fault. */
  getFaultReportsKHR(timeout: vk.Int64): { result: vk.Result; faultInfo: vk.Filled<vk.DeviceFaultInfoKHR>[] };
  /** `vkGetDeviceFaultDebugInfoKHR`, from VK_KHR_device_fault. */
  getFaultDebugInfoKHR<Next extends vk.Extender<vk.DeviceFaultDebugInfoKHR> = never>(next?: readonly Next[]): { result: vk.Result; debugInfo: vk.Chained<vk.DeviceFaultDebugInfoKHR, Next> };
  /** `vkReleaseSwapchainImagesKHR`, from VK_EXT_swapchain_maintenance1, VK_KHR_swapchain_maintenance1. */
  releaseSwapchainImagesKHR(releaseInfo: vk.ReleaseSwapchainImagesInfoKHR): void;
  /** `vkGetDeviceImageSubresourceLayout`, from VK_VERSION_1_4, VK_KHR_maintenance5. */
  getDeviceImageSubresourceLayout<Next extends vk.Extender<vk.SubresourceLayout2> = never>(info: vk.DeviceImageSubresourceInfo, next?: readonly Next[]): vk.Chained<vk.SubresourceLayout2, Next>;
  /** `vkUnmapMemory2`, from VK_VERSION_1_4, VK_KHR_map_memory2. */
  unmapMemory2(memoryUnmapInfo: vk.MemoryUnmapInfo): void;
  /** `vkCreateShadersEXT`, from VK_EXT_shader_object. */
  createShadersEXT(createInfos: ReadonlyArray<vk.ShaderCreateInfoEXT>): { result: vk.Result; shaders: vk.ShaderEXT[] };
  /** `vkGetShaderBinaryDataEXT`, from VK_EXT_shader_object. */
  getShaderBinaryDataEXT(shader: vk.ShaderEXT): Uint8Array;
  /** `vkSetSwapchainPresentTimingQueueSizeEXT`, from VK_EXT_present_timing. */
  setSwapchainPresentTimingQueueSizeEXT(swapchain: vk.SwapchainKHR, size: number): vk.Result;
  /** `vkGetSwapchainTimingPropertiesEXT`, from VK_EXT_present_timing. */
  getSwapchainTimingPropertiesEXT(swapchain: vk.SwapchainKHR): { result: vk.Result; swapchainTimingProperties: vk.Filled<vk.SwapchainTimingPropertiesEXT>; swapchainTimingPropertiesCounter: bigint };
  /** `vkGetSwapchainTimeDomainPropertiesEXT`, from VK_EXT_present_timing. */
  getSwapchainTimeDomainPropertiesEXT(swapchain: vk.SwapchainKHR): { result: vk.Result; swapchainTimeDomainProperties: vk.Filled<vk.SwapchainTimeDomainPropertiesEXT>; timeDomainsCounter: bigint };
  /** `vkGetPastPresentationTimingEXT`, from VK_EXT_present_timing. */
  getPastPresentationTimingEXT(pastPresentationTimingInfo: vk.PastPresentationTimingInfoEXT): { result: vk.Result; pastPresentationTimingProperties: vk.Filled<vk.PastPresentationTimingPropertiesEXT> };
  /** `vkGetExecutionGraphPipelineScratchSizeAMDX`, from VK_AMDX_shader_enqueue. */
  getExecutionGraphPipelineScratchSizeAMDX(executionGraph: vk.Pipeline): vk.Filled<vk.ExecutionGraphPipelineScratchSizeAMDX>;
  /** `vkGetExecutionGraphPipelineNodeIndexAMDX`, from VK_AMDX_shader_enqueue. */
  getExecutionGraphPipelineNodeIndexAMDX(executionGraph: vk.Pipeline, nodeInfo: vk.PipelineShaderStageNodeCreateInfoAMDX): number;
  /** `vkCreateExecutionGraphPipelinesAMDX`, from VK_AMDX_shader_enqueue. */
  createExecutionGraphPipelinesAMDX(pipelineCache?: vk.PipelineCache | null, createInfos?: ReadonlyArray<vk.ExecutionGraphPipelineCreateInfoAMDX>): { result: vk.Result; pipelines: vk.Pipeline[] };
  /** `vkCreateGpaSessionAMD`, from VK_AMD_gpa_interface. */
  createGpaSessionAMD(createInfo: vk.GpaSessionCreateInfoAMD): vk.GpaSessionAMD;
  /** `vkSetGpaDeviceClockModeAMD`, from VK_AMD_gpa_interface. */
  setGpaClockModeAMD(): vk.Filled<vk.GpaDeviceClockModeInfoAMD>;
  /** `vkGetGpaDeviceClockInfoAMD`, from VK_AMD_gpa_interface. */
  getGpaClockInfoAMD(): vk.Filled<vk.GpaDeviceGetClockInfoAMD>;
  /** `vkGetGpaSessionStatusAMD`, from VK_AMD_gpa_interface. */
  getGpaSessionStatusAMD(gpaSession: vk.GpaSessionAMD): void;
  /** `vkGetGpaSessionResultsAMD`, from VK_AMD_gpa_interface. */
  getGpaSessionResultsAMD(gpaSession: vk.GpaSessionAMD, sampleID: number): Uint8Array;
  /** `vkResetGpaSessionAMD`, from VK_AMD_gpa_interface. */
  resetGpaSessionAMD(gpaSession: vk.GpaSessionAMD): void;
  /** `vkSetLatencySleepModeNV`, from VK_NV_low_latency2. */
  setLatencySleepModeNV(swapchain: vk.SwapchainKHR, sleepModeInfo: vk.LatencySleepModeInfoNV): void;
  /** `vkLatencySleepNV`, from VK_NV_low_latency2. */
  latencySleepNV(swapchain: vk.SwapchainKHR, sleepInfo: vk.LatencySleepInfoNV): void;
  /** `vkSetLatencyMarkerNV`, from VK_NV_low_latency2. */
  setLatencyMarkerNV(swapchain: vk.SwapchainKHR, latencyMarkerInfo: vk.SetLatencyMarkerInfoNV): void;
  /** `vkGetLatencyTimingsNV`, from VK_NV_low_latency2. */
  getLatencyTimingsNV(swapchain: vk.SwapchainKHR): vk.Filled<vk.GetLatencyMarkerInfoNV>;
  /** `vkSetLatencySleepModeLegacyNV`, from VK_NV_low_latency. */
  setLatencySleepModeLegacyNV(lowLatencyMode: boolean, lowLatencyBoost: boolean, minimumIntervalUs: number): void;
  /** `vkLatencySleepLegacyNV`, from VK_NV_low_latency. */
  latencySleepLegacyNV(signalSemaphore: vk.Semaphore, value: vk.Int64): void;
  /** `vkSetLatencyMarkerLegacyNV`, from VK_NV_low_latency. */
  setLatencyMarkerLegacyNV(frameID: vk.Int64, marker: number): void;
  /** `vkGetLatencyTimingsLegacyNV`, from VK_NV_low_latency. */
  getLatencyTimingsLegacyNV(timings: vk.Address): void;
  /** `vkGetSleepStatusLegacyNV`, from VK_NV_low_latency. */
  getSleepStatusLegacyNV(): boolean;
  /** `vkShutdownLatencyDeviceLegacyNV`, from VK_NV_low_latency. */
  shutdownLatencyLegacyNV(): void;
  /** `vkConvertCooperativeVectorMatrixNV`, from VK_NV_cooperative_vector. */
  convertCooperativeVectorMatrixNV(info: vk.ConvertCooperativeVectorMatrixInfoNV): vk.Result;
  /** `vkCreateExternalComputeQueueNV`, from VK_NV_external_compute_queue. */
  createExternalComputeQueueNV(createInfo: vk.ExternalComputeQueueCreateInfoNV): vk.ExternalComputeQueueNV;
  /** `vkCreateShaderInstrumentationARM`, from VK_ARM_shader_instrumentation. */
  createShaderInstrumentationARM(createInfo: vk.ShaderInstrumentationCreateInfoARM): vk.ShaderInstrumentationARM;
  /** `vkGetShaderInstrumentationValuesARM`, from VK_ARM_shader_instrumentation. */
  getShaderInstrumentationValuesARM(instrumentation: vk.ShaderInstrumentationARM, metricValues: vk.Address, flags?: number): { result: vk.Result; metricBlockCount: number };
  /** `vkClearShaderInstrumentationMetricsARM`, from VK_ARM_shader_instrumentation. */
  clearShaderInstrumentationMetricsARM(instrumentation: vk.ShaderInstrumentationARM): void;
  /** `vkCreateTensorARM`, from VK_ARM_tensors. */
  createTensorARM(createInfo: vk.TensorCreateInfoARM): vk.TensorARM;
  /** `vkCreateTensorViewARM`, from VK_ARM_tensors. */
  createTensorViewARM(createInfo: vk.TensorViewCreateInfoARM): vk.TensorViewARM;
  /** `vkGetTensorMemoryRequirementsARM`, from VK_ARM_tensors. */
  getTensorMemoryRequirementsARM<Next extends vk.Extender<vk.MemoryRequirements2> = never>(info: vk.TensorMemoryRequirementsInfoARM, next?: readonly Next[]): vk.Chained<vk.MemoryRequirements2, Next>;
  /** `vkBindTensorMemoryARM`, from VK_ARM_tensors. */
  bindTensorMemoryARM(bindInfos: ReadonlyArray<vk.BindTensorMemoryInfoARM>): void;
  /** `vkGetDeviceTensorMemoryRequirementsARM`, from VK_ARM_tensors. */
  getDeviceTensorMemoryRequirementsARM<Next extends vk.Extender<vk.MemoryRequirements2> = never>(info: vk.DeviceTensorMemoryRequirementsARM, next?: readonly Next[]): vk.Chained<vk.MemoryRequirements2, Next>;
  /** `vkGetTensorOpaqueCaptureDescriptorDataARM`, from VK_ARM_tensors. */
  getTensorOpaqueCaptureDescriptorDataARM(info: vk.TensorCaptureDescriptorDataInfoARM, data: vk.Address): void;
  /** `vkGetTensorViewOpaqueCaptureDescriptorDataARM`, from VK_ARM_tensors. */
  getTensorViewOpaqueCaptureDescriptorDataARM(info: vk.TensorViewCaptureDescriptorDataInfoARM, data: vk.Address): void;
  /** `vkCreateDataGraphPipelinesARM`, from VK_ARM_data_graph. */
  createDataGraphPipelinesARM(deferredOperation?: vk.DeferredOperationKHR | null, pipelineCache?: vk.PipelineCache | null, createInfos?: ReadonlyArray<vk.DataGraphPipelineCreateInfoARM>): { result: vk.Result; pipelines: vk.Pipeline[] };
  /** `vkCreateDataGraphPipelineSessionARM`, from VK_ARM_data_graph. */
  createDataGraphPipelineSessionARM(createInfo: vk.DataGraphPipelineSessionCreateInfoARM): vk.DataGraphPipelineSessionARM;
  /** `vkGetDataGraphPipelineSessionBindPointRequirementsARM`, from VK_ARM_data_graph. */
  getDataGraphPipelineSessionBindPointRequirementsARM(info: vk.DataGraphPipelineSessionBindPointRequirementsInfoARM): vk.Filled<vk.DataGraphPipelineSessionBindPointRequirementARM>[];
  /** `vkGetDataGraphPipelineSessionMemoryRequirementsARM`, from VK_ARM_data_graph. */
  getDataGraphPipelineSessionMemoryRequirementsARM<Next extends vk.Extender<vk.MemoryRequirements2> = never>(info: vk.DataGraphPipelineSessionMemoryRequirementsInfoARM, next?: readonly Next[]): vk.Chained<vk.MemoryRequirements2, Next>;
  /** `vkBindDataGraphPipelineSessionMemoryARM`, from VK_ARM_data_graph. */
  bindDataGraphPipelineSessionMemoryARM(bindInfos: ReadonlyArray<vk.BindDataGraphPipelineSessionMemoryInfoARM>): void;
  /** `vkGetDataGraphPipelineAvailablePropertiesARM`, from VK_ARM_data_graph. */
  getDataGraphPipelineAvailablePropertiesARM(pipelineInfo: vk.DataGraphPipelineInfoARM): vk.DataGraphPipelinePropertyARM[];
  /** `vkGetDataGraphPipelinePropertiesARM`, from VK_ARM_data_graph. */
  getDataGraphPipelinePropertiesARM(pipelineInfo: vk.DataGraphPipelineInfoARM): { result: vk.Result; properties: vk.Filled<vk.DataGraphPipelinePropertyQueryResultARM>[] };
  /** `vkWriteSamplerDescriptorsEXT`, from VK_EXT_descriptor_heap. */
  writeSamplerDescriptorsEXT(samplers?: ReadonlyArray<vk.SamplerCreateInfo>, descriptors?: ReadonlyArray<vk.HostAddressRangeEXT>): void;
  /** `vkWriteResourceDescriptorsEXT`, from VK_EXT_descriptor_heap. */
  writeResourceDescriptorsEXT(resources?: ReadonlyArray<vk.ResourceDescriptorInfoEXT>, descriptors?: ReadonlyArray<vk.HostAddressRangeEXT>): void;
  /** `vkRegisterCustomBorderColorEXT`, from VK_EXT_descriptor_heap. */
  registerCustomBorderColorEXT(borderColor: vk.SamplerCustomBorderColorCreateInfoEXT, requestIndex: boolean): number;
  /** `vkUnregisterCustomBorderColorEXT`, from VK_EXT_descriptor_heap. */
  unregisterCustomBorderColorEXT(index: number): void;
  /** `vkGetImageOpaqueCaptureDataEXT`, from VK_EXT_descriptor_heap. */
  getImageOpaqueCaptureDataEXT(images: ReadonlyArray<vk.Image | null>): vk.Filled<vk.HostAddressRangeEXT>[];
  /** `vkGetTensorOpaqueCaptureDataARM`, from VK_EXT_descriptor_heap. */
  getTensorOpaqueCaptureDataARM(tensors: ReadonlyArray<vk.TensorARM | null>): vk.Filled<vk.HostAddressRangeEXT>[];
  /** `vkCreateAccelerationStructure2KHR`, from VK_KHR_device_address_commands. */
  createAccelerationStructure2KHR(createInfo: vk.AccelerationStructureCreateInfo2KHR): vk.AccelerationStructureKHR;
}

/** The commands of a `VkPhysicalDevice`. */
export interface PhysicalDeviceCommands {
  /** Whether the command behind a method is available here. */
  has(method: keyof vk.PhysicalDevice): boolean;
  /** `vkGetPhysicalDeviceProperties`, from VK_VERSION_1_0. */
  getProperties(): vk.Filled<vk.PhysicalDeviceProperties>;
  /** `vkGetPhysicalDeviceQueueFamilyProperties`, from VK_VERSION_1_0. */
  getQueueFamilyProperties(): vk.Filled<vk.QueueFamilyProperties>[];
  /** `vkGetPhysicalDeviceMemoryProperties`, from VK_VERSION_1_0. */
  getMemoryProperties(): vk.Filled<vk.PhysicalDeviceMemoryProperties>;
  /** `vkGetPhysicalDeviceFeatures`, from VK_VERSION_1_0. */
  getFeatures(): vk.Filled<vk.PhysicalDeviceFeatures>;
  /** `vkGetPhysicalDeviceFormatProperties`, from VK_VERSION_1_0. */
  getFormatProperties(format: vk.Format): vk.Filled<vk.FormatProperties>;
  /** `vkGetPhysicalDeviceImageFormatProperties`, from VK_VERSION_1_0. */
  getImageFormatProperties(format: vk.Format, type: vk.ImageType, tiling: vk.ImageTiling, usage: vk.ImageUsage, flags?: vk.ImageCreate): vk.Filled<vk.ImageFormatProperties>;
  /** `vkCreateDevice`, from VK_VERSION_1_0. */
  createDevice(createInfo: vk.DeviceCreateInfo): vk.Device;
  /** `vkEnumerateDeviceLayerProperties`, from VK_VERSION_1_0. */
  enumerateDeviceLayerProperties(): vk.Filled<vk.LayerProperties>[];
  /** `vkEnumerateDeviceExtensionProperties`, from VK_VERSION_1_0. */
  enumerateDeviceExtensionProperties(layerName?: string | null): vk.Filled<vk.ExtensionProperties>[];
  /** `vkGetPhysicalDeviceSparseImageFormatProperties`, from VK_VERSION_1_0. */
  getSparseImageFormatProperties(format: vk.Format, type: vk.ImageType, samples: vk.SampleCount, usage: vk.ImageUsage, tiling: vk.ImageTiling): vk.Filled<vk.SparseImageFormatProperties>[];
  /** `vkGetPhysicalDeviceDisplayPropertiesKHR`, from VK_KHR_display. */
  getDisplayPropertiesKHR(): vk.Filled<vk.DisplayPropertiesKHR>[];
  /** `vkGetPhysicalDeviceDisplayPlanePropertiesKHR`, from VK_KHR_display. */
  getDisplayPlanePropertiesKHR(): vk.Filled<vk.DisplayPlanePropertiesKHR>[];
  /** `vkGetDisplayPlaneSupportedDisplaysKHR`, from VK_KHR_display. */
  getDisplayPlaneSupportedDisplaysKHR(planeIndex: number): vk.DisplayKHR[];
  /** `vkGetDisplayModePropertiesKHR`, from VK_KHR_display. */
  getDisplayModePropertiesKHR(display: vk.DisplayKHR): vk.Filled<vk.DisplayModePropertiesKHR>[];
  /** `vkCreateDisplayModeKHR`, from VK_KHR_display. */
  createDisplayModeKHR(display: vk.DisplayKHR, createInfo: vk.DisplayModeCreateInfoKHR): vk.DisplayModeKHR;
  /** `vkGetDisplayPlaneCapabilitiesKHR`, from VK_KHR_display. */
  getDisplayPlaneCapabilitiesKHR(mode: vk.DisplayModeKHR, planeIndex: number): vk.Filled<vk.DisplayPlaneCapabilitiesKHR>;
  /** `vkGetPhysicalDeviceSurfaceSupportKHR`, from VK_KHR_surface. */
  getSurfaceSupportKHR(queueFamilyIndex: number, surface: vk.SurfaceKHR): boolean;
  /** `vkGetPhysicalDeviceSurfaceCapabilitiesKHR`, from VK_KHR_surface. */
  getSurfaceCapabilitiesKHR(surface: vk.SurfaceKHR): vk.Filled<vk.SurfaceCapabilitiesKHR>;
  /** `vkGetPhysicalDeviceSurfaceFormatsKHR`, from VK_KHR_surface. */
  getSurfaceFormatsKHR(surface?: vk.SurfaceKHR | null): vk.Filled<vk.SurfaceFormatKHR>[];
  /** `vkGetPhysicalDeviceSurfacePresentModesKHR`, from VK_KHR_surface. */
  getSurfacePresentModesKHR(surface?: vk.SurfaceKHR | null): vk.PresentModeKHR[];
  /** `vkGetPhysicalDeviceExternalImageFormatPropertiesNV`, from VK_NV_external_memory_capabilities. */
  getExternalImageFormatPropertiesNV(format: vk.Format, type: vk.ImageType, tiling: vk.ImageTiling, usage: vk.ImageUsage, flags?: vk.ImageCreate, externalHandleType?: vk.ExternalMemoryHandleTypeNV): vk.Filled<vk.ExternalImageFormatPropertiesNV>;
  /** `vkGetPhysicalDeviceFeatures2`, from VK_VERSION_1_1, VK_KHR_get_physical_device_properties2. */
  getFeatures2<Next extends vk.Extender<vk.PhysicalDeviceFeatures2> = never>(next?: readonly Next[]): vk.Chained<vk.PhysicalDeviceFeatures2, Next>;
  /** `vkGetPhysicalDeviceProperties2`, from VK_VERSION_1_1, VK_KHR_get_physical_device_properties2. */
  getProperties2<Next extends vk.Extender<vk.PhysicalDeviceProperties2> = never>(next?: readonly Next[]): vk.Chained<vk.PhysicalDeviceProperties2, Next>;
  /** `vkGetPhysicalDeviceFormatProperties2`, from VK_VERSION_1_1, VK_KHR_get_physical_device_properties2. */
  getFormatProperties2<Next extends vk.Extender<vk.FormatProperties2> = never>(format: vk.Format, next?: readonly Next[]): vk.Chained<vk.FormatProperties2, Next>;
  /** `vkGetPhysicalDeviceImageFormatProperties2`, from VK_VERSION_1_1, VK_KHR_get_physical_device_properties2. */
  getImageFormatProperties2<Next extends vk.Extender<vk.ImageFormatProperties2> = never>(imageFormatInfo: vk.PhysicalDeviceImageFormatInfo2, next?: readonly Next[]): vk.Chained<vk.ImageFormatProperties2, Next>;
  /** `vkGetPhysicalDeviceQueueFamilyProperties2`, from VK_VERSION_1_1, VK_KHR_get_physical_device_properties2. */
  getQueueFamilyProperties2<Next extends vk.Extender<vk.QueueFamilyProperties2> = never>(next?: readonly Next[]): vk.Chained<vk.QueueFamilyProperties2, Next>[];
  /** `vkGetPhysicalDeviceMemoryProperties2`, from VK_VERSION_1_1, VK_KHR_get_physical_device_properties2. */
  getMemoryProperties2<Next extends vk.Extender<vk.PhysicalDeviceMemoryProperties2> = never>(next?: readonly Next[]): vk.Chained<vk.PhysicalDeviceMemoryProperties2, Next>;
  /** `vkGetPhysicalDeviceSparseImageFormatProperties2`, from VK_VERSION_1_1, VK_KHR_get_physical_device_properties2. */
  getSparseImageFormatProperties2(formatInfo: vk.PhysicalDeviceSparseImageFormatInfo2): vk.Filled<vk.SparseImageFormatProperties2>[];
  /** `vkGetPhysicalDeviceExternalBufferProperties`, from VK_VERSION_1_1, VK_KHR_external_memory_capabilities. */
  getExternalBufferProperties(externalBufferInfo: vk.PhysicalDeviceExternalBufferInfo): vk.Filled<vk.ExternalBufferProperties>;
  /** `vkGetPhysicalDeviceExternalSemaphoreProperties`, from VK_VERSION_1_1, VK_KHR_external_semaphore_capabilities. */
  getExternalSemaphoreProperties(externalSemaphoreInfo: vk.PhysicalDeviceExternalSemaphoreInfo): vk.Filled<vk.ExternalSemaphoreProperties>;
  /** `vkGetPhysicalDeviceExternalFenceProperties`, from VK_VERSION_1_1, VK_KHR_external_fence_capabilities. */
  getExternalFenceProperties(externalFenceInfo: vk.PhysicalDeviceExternalFenceInfo): vk.Filled<vk.ExternalFenceProperties>;
  /** `vkReleaseDisplayEXT`, from VK_EXT_direct_mode_display. */
  releaseDisplayEXT(display: vk.DisplayKHR): void;
  /** `vkGetPhysicalDeviceSurfaceCapabilities2EXT`, from VK_EXT_display_surface_counter. */
  getSurfaceCapabilities2EXT(surface: vk.SurfaceKHR): vk.Filled<vk.SurfaceCapabilities2EXT>;
  /** `vkGetPhysicalDevicePresentRectanglesKHR`, from VK_KHR_swapchain, VK_KHR_device_group. */
  getPresentRectanglesKHR(surface: vk.SurfaceKHR): vk.Filled<vk.Rect2D>[];
  /** `vkGetPhysicalDeviceMultisamplePropertiesEXT`, from VK_EXT_sample_locations. */
  getMultisamplePropertiesEXT(samples: vk.SampleCount): vk.Filled<vk.MultisamplePropertiesEXT>;
  /** `vkGetPhysicalDeviceSurfaceCapabilities2KHR`, from VK_KHR_get_surface_capabilities2. */
  getSurfaceCapabilities2KHR<Next extends vk.Extender<vk.SurfaceCapabilities2KHR> = never>(surfaceInfo: vk.PhysicalDeviceSurfaceInfo2KHR, next?: readonly Next[]): vk.Chained<vk.SurfaceCapabilities2KHR, Next>;
  /** `vkGetPhysicalDeviceSurfaceFormats2KHR`, from VK_KHR_get_surface_capabilities2. */
  getSurfaceFormats2KHR<Next extends vk.Extender<vk.SurfaceFormat2KHR> = never>(surfaceInfo: vk.PhysicalDeviceSurfaceInfo2KHR, next?: readonly Next[]): vk.Chained<vk.SurfaceFormat2KHR, Next>[];
  /** `vkGetPhysicalDeviceDisplayProperties2KHR`, from VK_KHR_get_display_properties2. */
  getDisplayProperties2KHR(): vk.Filled<vk.DisplayProperties2KHR>[];
  /** `vkGetPhysicalDeviceDisplayPlaneProperties2KHR`, from VK_KHR_get_display_properties2. */
  getDisplayPlaneProperties2KHR(): vk.Filled<vk.DisplayPlaneProperties2KHR>[];
  /** `vkGetDisplayModeProperties2KHR`, from VK_KHR_get_display_properties2. */
  getDisplayModeProperties2KHR<Next extends vk.Extender<vk.DisplayModeProperties2KHR> = never>(display: vk.DisplayKHR, next?: readonly Next[]): vk.Chained<vk.DisplayModeProperties2KHR, Next>[];
  /** `vkGetDisplayPlaneCapabilities2KHR`, from VK_KHR_get_display_properties2. */
  getDisplayPlaneCapabilities2KHR(displayPlaneInfo: vk.DisplayPlaneInfo2KHR): vk.Filled<vk.DisplayPlaneCapabilities2KHR>;
  /** `vkGetPhysicalDeviceCalibrateableTimeDomainsKHR`, from VK_EXT_calibrated_timestamps, VK_KHR_calibrated_timestamps. */
  getCalibrateableTimeDomainsKHR(): vk.TimeDomainKHR[];
  /** `vkGetPhysicalDeviceCooperativeMatrixPropertiesNV`, from VK_NV_cooperative_matrix. */
  getCooperativeMatrixPropertiesNV(): vk.Filled<vk.CooperativeMatrixPropertiesNV>[];
  /** `vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR`, from VK_KHR_performance_query. */
  enumerateQueueFamilyPerformanceQueryCountersKHR(queueFamilyIndex: number): { counters: vk.Filled<vk.PerformanceCounterKHR>[]; counterDescriptions: vk.Filled<vk.PerformanceCounterDescriptionKHR>[] };
  /** `vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR`, from VK_KHR_performance_query. */
  getQueueFamilyPerformanceQueryPassesKHR(performanceQueryCreateInfo: vk.QueryPoolPerformanceCreateInfoKHR): number;
  /** `vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV`, from VK_NV_coverage_reduction_mode. */
  getSupportedFramebufferMixedSamplesCombinationsNV(): vk.Filled<vk.FramebufferMixedSamplesCombinationNV>[];
  /** `vkGetPhysicalDeviceToolProperties`, from VK_VERSION_1_3, VK_EXT_tooling_info. */
  getToolProperties(): vk.Filled<vk.PhysicalDeviceToolProperties>[];
  /** `vkGetPhysicalDeviceFragmentShadingRatesKHR`, from VK_KHR_fragment_shading_rate. */
  getFragmentShadingRatesKHR(): vk.Filled<vk.PhysicalDeviceFragmentShadingRateKHR>[];
  /** `vkGetPhysicalDeviceVideoCapabilitiesKHR`, from VK_KHR_video_queue. */
  getVideoCapabilitiesKHR<Next extends vk.Extender<vk.VideoCapabilitiesKHR> = never>(videoProfile: vk.VideoProfileInfoKHR, next?: readonly Next[]): vk.Chained<vk.VideoCapabilitiesKHR, Next>;
  /** `vkGetPhysicalDeviceVideoFormatPropertiesKHR`, from VK_KHR_video_queue. */
  getVideoFormatPropertiesKHR<Next extends vk.Extender<vk.VideoFormatPropertiesKHR> = never>(videoFormatInfo: vk.PhysicalDeviceVideoFormatInfoKHR, next?: readonly Next[]): vk.Chained<vk.VideoFormatPropertiesKHR, Next>[];
  /** `vkGetPhysicalDeviceVideoEncodeQualityLevelPropertiesKHR`, from VK_KHR_video_encode_queue. */
  getVideoEncodeQualityLevelPropertiesKHR<Next extends vk.Extender<vk.VideoEncodeQualityLevelPropertiesKHR> = never>(qualityLevelInfo: vk.PhysicalDeviceVideoEncodeQualityLevelInfoKHR, next?: readonly Next[]): vk.Chained<vk.VideoEncodeQualityLevelPropertiesKHR, Next>;
  /** `vkAcquireDrmDisplayEXT`, from VK_EXT_acquire_drm_display. */
  acquireDrmDisplayEXT(drmFd: number, display: vk.DisplayKHR): void;
  /** `vkGetDrmDisplayEXT`, from VK_EXT_acquire_drm_display. */
  getDrmDisplayEXT(drmFd: number, connectorId: number, display: vk.DisplayKHR[]): void;
  /** `vkGetPhysicalDeviceOpticalFlowImageFormatsNV`, from VK_NV_optical_flow. */
  getOpticalFlowImageFormatsNV(opticalFlowImageFormatInfo: vk.OpticalFlowImageFormatInfoNV): vk.Filled<vk.OpticalFlowImageFormatPropertiesNV>[];
  /** `vkGetPhysicalDeviceCooperativeMatrixPropertiesKHR`, from VK_KHR_cooperative_matrix. */
  getCooperativeMatrixPropertiesKHR(): vk.Filled<vk.CooperativeMatrixPropertiesKHR>[];
  /** `vkGetPhysicalDeviceCooperativeMatrixProperties2EXT`, from VK_EXT_cooperative_matrix_maintenance1. */
  getCooperativeMatrixProperties2EXT(cooperativeMatrixInfo: vk.PhysicalDeviceCooperativeMatrixInfo2EXT): vk.Filled<vk.CooperativeMatrixProperties2EXT>[];
  /** `vkGetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV`, from VK_NV_cooperative_matrix2. */
  getCooperativeMatrixFlexibleDimensionsPropertiesNV(): vk.Filled<vk.CooperativeMatrixFlexibleDimensionsPropertiesNV>[];
  /** `vkGetPhysicalDeviceCooperativeVectorPropertiesNV`, from VK_NV_cooperative_vector. */
  getCooperativeVectorPropertiesNV(): vk.Filled<vk.CooperativeVectorPropertiesNV>[];
  /** `vkEnumeratePhysicalDeviceShaderInstrumentationMetricsARM`, from VK_ARM_shader_instrumentation. */
  enumerateShaderInstrumentationMetricsARM(): vk.Filled<vk.ShaderInstrumentationMetricDescriptionARM>[];
  /** `vkGetPhysicalDeviceExternalTensorPropertiesARM`, from VK_ARM_tensors. */
  getExternalTensorPropertiesARM(externalTensorInfo: vk.PhysicalDeviceExternalTensorInfoARM): vk.Filled<vk.ExternalTensorPropertiesARM>;
  /** `vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM`, from VK_ARM_data_graph. */
  getQueueFamilyDataGraphPropertiesARM(queueFamilyIndex: number): vk.Filled<vk.QueueFamilyDataGraphPropertiesARM>[];
  /** `vkGetPhysicalDeviceQueueFamilyDataGraphProcessingEnginePropertiesARM`, from VK_ARM_data_graph. */
  getQueueFamilyDataGraphProcessingEnginePropertiesARM(queueFamilyDataGraphProcessingEngineInfo: vk.PhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM): vk.Filled<vk.QueueFamilyDataGraphProcessingEnginePropertiesARM>;
  /** `vkEnumeratePhysicalDeviceQueueFamilyPerformanceCountersByRegionARM`, from VK_ARM_performance_counters_by_region. */
  enumerateQueueFamilyPerformanceCountersByRegionARM(queueFamilyIndex: number): { counters: vk.Filled<vk.PerformanceCounterARM>[]; counterDescriptions: vk.Filled<vk.PerformanceCounterDescriptionARM>[] };
  /** `vkGetPhysicalDeviceDescriptorSizeEXT`, from VK_EXT_descriptor_heap. */
  getDescriptorSizeEXT(descriptorType: vk.DescriptorType): bigint;
  /** `vkGetPhysicalDeviceQueueFamilyDataGraphEngineOperationPropertiesARM`, from VK_ARM_data_graph_instruction_set_tosa, VK_ARM_data_graph_optical_flow. */
  getQueueFamilyDataGraphEngineOperationPropertiesARM(queueFamilyIndex: number, queueFamilyDataGraphProperties: vk.QueueFamilyDataGraphPropertiesARM): vk.Filled<vk.BaseOutStructure>;
  /** `vkGetPhysicalDeviceQueueFamilyDataGraphOpticalFlowImageFormatsARM`, from VK_ARM_data_graph_optical_flow. */
  getQueueFamilyDataGraphOpticalFlowImageFormatsARM(queueFamilyIndex: number, queueFamilyDataGraphProperties: vk.QueueFamilyDataGraphPropertiesARM, opticalFlowImageFormatInfo: vk.DataGraphOpticalFlowImageFormatInfoARM): vk.Filled<vk.DataGraphOpticalFlowImageFormatPropertiesARM>[];
}

/** The commands of a `VkQueue`. */
export interface QueueCommands {
  /** Whether the command behind a method is available here. */
  has(method: keyof vk.Queue): boolean;
  /** `vkQueueSubmit`, from VK_VERSION_1_0. */
  submit(submits?: ReadonlyArray<vk.SubmitInfo>, fence?: vk.Fence | null): void;
  /** `vkQueueWaitIdle`, from VK_VERSION_1_0. */
  waitIdle(): void;
  /** `vkQueueWaitIdle`, leaving the event loop running. */
  waitIdleAsync(): Promise<void>;
  /** `vkQueueBindSparse`, from VK_VERSION_1_0. */
  bindSparse(bindInfo?: ReadonlyArray<vk.BindSparseInfo>, fence?: vk.Fence | null): void;
  /** `vkQueuePresentKHR`, from VK_KHR_swapchain. */
  presentKHR(presentInfo: vk.PresentInfoKHR): vk.Result;
  /** `vkQueueBeginDebugUtilsLabelEXT`, from VK_EXT_debug_utils. */
  beginDebugUtilsLabelEXT(labelInfo: vk.DebugUtilsLabelEXT): void;
  /** `vkQueueEndDebugUtilsLabelEXT`, from VK_EXT_debug_utils. */
  endDebugUtilsLabelEXT(): void;
  /** `vkQueueInsertDebugUtilsLabelEXT`, from VK_EXT_debug_utils. */
  insertDebugUtilsLabelEXT(labelInfo: vk.DebugUtilsLabelEXT): void;
  /** `vkGetQueueCheckpointDataNV`, from VK_NV_device_diagnostic_checkpoints. */
  getCheckpointDataNV(): vk.Filled<vk.CheckpointDataNV>[];
  /** `vkQueueSetPerformanceConfigurationINTEL`, from VK_INTEL_performance_query. */
  setPerformanceConfigurationINTEL(configuration: vk.PerformanceConfigurationINTEL): void;
  /** `vkQueueSubmit2`, from VK_VERSION_1_3, VK_KHR_synchronization2. */
  submit2(submits?: ReadonlyArray<vk.SubmitInfo2>, fence?: vk.Fence | null): void;
  /** `vkGetQueueCheckpointData2NV`, from VK_NV_device_diagnostic_checkpoints. */
  getCheckpointData2NV(): vk.Filled<vk.CheckpointData2NV>[];
  /** `vkQueueNotifyOutOfBandNV`, from VK_NV_low_latency2. */
  notifyOutOfBandNV(queueTypeInfo: vk.OutOfBandQueueTypeInfoNV): void;
  /** `vkQueueNotifyOutOfBandLegacyNV`, from VK_NV_low_latency. */
  notifyOutOfBandLegacyNV(queueType: number): void;
  /** `vkQueueSetPerfHintQCOM`, from VK_QCOM_queue_perf_hint. */
  setPerfHintQCOM(perfHintInfo: vk.PerfHintInfoQCOM): void;
}

/** The commands of a `VkCommandBuffer`. */
export interface CommandBufferCommands {
  /** Whether the command behind a method is available here. */
  has(method: keyof vk.CommandBuffer): boolean;
  /** `vkBeginCommandBuffer`, from VK_VERSION_1_0. */
  begin(beginInfo: vk.CommandBufferBeginInfo): void;
  /** `vkEndCommandBuffer`, from VK_VERSION_1_0. */
  end(): void;
  /** `vkResetCommandBuffer`, from VK_VERSION_1_0. */
  reset(flags?: vk.CommandBufferReset): void;
  /** `vkCmdBindPipeline`, from VK_VERSION_1_0. */
  bindPipeline(pipelineBindPoint: vk.PipelineBindPoint, pipeline: vk.Pipeline): void;
  /** `vkCmdSetPrimitiveRestartIndexEXT`, from VK_EXT_primitive_restart_index. */
  setPrimitiveRestartIndexEXT(primitiveRestartIndex?: number): void;
  /** `vkCmdSetAttachmentFeedbackLoopEnableEXT`, from VK_EXT_attachment_feedback_loop_dynamic_state. */
  setAttachmentFeedbackLoopEnableEXT(aspectMask?: vk.ImageAspect): void;
  /** `vkCmdSetViewport`, from VK_VERSION_1_0. */
  setViewport(firstViewport: number, viewports?: ReadonlyArray<vk.Viewport>): void;
  /** `vkCmdSetScissor`, from VK_VERSION_1_0. */
  setScissor(firstScissor: number, scissors?: ReadonlyArray<vk.Rect2D>): void;
  /** `vkCmdSetLineWidth`, from VK_VERSION_1_0. */
  setLineWidth(lineWidth: number): void;
  /** `vkCmdSetDepthBias`, from VK_VERSION_1_0. */
  setDepthBias(depthBiasConstantFactor: number, depthBiasClamp: number, depthBiasSlopeFactor: number): void;
  /** `vkCmdSetBlendConstants`, from VK_VERSION_1_0. */
  setBlendConstants(blendConstants: ArrayLike<number>): void;
  /** `vkCmdSetDepthBounds`, from VK_VERSION_1_0. */
  setDepthBounds(minDepthBounds: number, maxDepthBounds: number): void;
  /** `vkCmdSetStencilCompareMask`, from VK_VERSION_1_0. */
  setStencilCompareMask(faceMask: vk.StencilFace, compareMask: number): void;
  /** `vkCmdSetStencilWriteMask`, from VK_VERSION_1_0. */
  setStencilWriteMask(faceMask: vk.StencilFace, writeMask: number): void;
  /** `vkCmdSetStencilReference`, from VK_VERSION_1_0. */
  setStencilReference(faceMask: vk.StencilFace, reference: number): void;
  /** `vkCmdBindDescriptorSets`, from VK_VERSION_1_0. */
  bindDescriptorSets(pipelineBindPoint: vk.PipelineBindPoint, layout: vk.PipelineLayout, firstSet: number, descriptorSets?: ReadonlyArray<vk.DescriptorSet | null>, dynamicOffsets?: ArrayLike<number>): void;
  /** `vkCmdBindIndexBuffer`, from VK_VERSION_1_0. */
  bindIndexBuffer(buffer: vk.Buffer | null, offset: vk.Int64, indexType: vk.IndexType): void;
  /** `vkCmdBindVertexBuffers`, from VK_VERSION_1_0. */
  bindVertexBuffers(firstBinding: number, buffers?: ReadonlyArray<vk.Buffer | null>, offsets?: ReadonlyArray<vk.Int64>): void;
  /** `vkCmdDraw`, from VK_VERSION_1_0. */
  draw(vertexCount: number, instanceCount: number, firstVertex: number, firstInstance: number): void;
  /** `vkCmdDrawIndexed`, from VK_VERSION_1_0. */
  drawIndexed(indexCount: number, instanceCount: number, firstIndex: number, vertexOffset: number, firstInstance: number): void;
  /** `vkCmdDrawMultiEXT`, from VK_EXT_multi_draw. */
  drawMultiEXT(vertexInfo: ReadonlyArray<vk.MultiDrawInfoEXT> | null, instanceCount: number, firstInstance: number): void;
  /** `vkCmdDrawMultiIndexedEXT`, from VK_EXT_multi_draw. */
  drawMultiIndexedEXT(indexInfo: ReadonlyArray<vk.MultiDrawIndexedInfoEXT> | null, instanceCount: number, firstInstance: number, vertexOffset?: number | null): void;
  /** `vkCmdDrawIndirect`, from VK_VERSION_1_0. */
  drawIndirect(buffer: vk.Buffer, offset: vk.Int64, drawCount: number, stride: number): void;
  /** `vkCmdDrawIndexedIndirect`, from VK_VERSION_1_0. */
  drawIndexedIndirect(buffer: vk.Buffer, offset: vk.Int64, drawCount: number, stride: number): void;
  /** `vkCmdDispatch`, from VK_VERSION_1_0. */
  dispatch(groupCountX: number, groupCountY: number, groupCountZ: number): void;
  /** `vkCmdDispatchIndirect`, from VK_VERSION_1_0. */
  dispatchIndirect(buffer: vk.Buffer, offset: vk.Int64): void;
  /** `vkCmdSubpassShadingHUAWEI`, from VK_HUAWEI_subpass_shading. */
  subpassShadingHUAWEI(): void;
  /** `vkCmdDrawClusterHUAWEI`, from VK_HUAWEI_cluster_culling_shader. */
  drawClusterHUAWEI(groupCountX: number, groupCountY: number, groupCountZ: number): void;
  /** `vkCmdDrawClusterIndirectHUAWEI`, from VK_HUAWEI_cluster_culling_shader. */
  drawClusterIndirectHUAWEI(buffer: vk.Buffer, offset: vk.Int64): void;
  /** `vkCmdUpdatePipelineIndirectBufferNV`, from VK_NV_device_generated_commands_compute. */
  updatePipelineIndirectBufferNV(pipelineBindPoint: vk.PipelineBindPoint, pipeline: vk.Pipeline): void;
  /** `vkCmdCopyBuffer`, from VK_VERSION_1_0. */
  copyBuffer(srcBuffer: vk.Buffer, dstBuffer: vk.Buffer, regions?: ReadonlyArray<vk.BufferCopy>): void;
  /** `vkCmdCopyImage`, from VK_VERSION_1_0. */
  copyImage(srcImage: vk.Image, srcImageLayout: vk.ImageLayout, dstImage: vk.Image, dstImageLayout: vk.ImageLayout, regions?: ReadonlyArray<vk.ImageCopy>): void;
  /** `vkCmdBlitImage`, from VK_VERSION_1_0. */
  blitImage(srcImage: vk.Image, srcImageLayout: vk.ImageLayout, dstImage: vk.Image, dstImageLayout: vk.ImageLayout, regions: ReadonlyArray<vk.ImageBlit>, filter: vk.Filter): void;
  /** `vkCmdCopyBufferToImage`, from VK_VERSION_1_0. */
  copyBufferToImage(srcBuffer: vk.Buffer, dstImage: vk.Image, dstImageLayout: vk.ImageLayout, regions?: ReadonlyArray<vk.BufferImageCopy>): void;
  /** `vkCmdCopyImageToBuffer`, from VK_VERSION_1_0. */
  copyImageToBuffer(srcImage: vk.Image, srcImageLayout: vk.ImageLayout, dstBuffer: vk.Buffer, regions?: ReadonlyArray<vk.BufferImageCopy>): void;
  /** `vkCmdCopyMemoryIndirectNV`, from VK_NV_copy_memory_indirect. */
  copyMemoryIndirectNV(copyBufferAddress: vk.Int64, copyCount: number, stride: number): void;
  /** `vkCmdCopyMemoryIndirectKHR`, from VK_KHR_copy_memory_indirect. */
  copyMemoryIndirectKHR(copyMemoryIndirectInfo: vk.CopyMemoryIndirectInfoKHR): void;
  /** `vkCmdCopyMemoryToImageIndirectNV`, from VK_NV_copy_memory_indirect. */
  copyMemoryToImageIndirectNV(copyBufferAddress: vk.Int64, stride: number, dstImage: vk.Image, dstImageLayout: vk.ImageLayout, imageSubresources?: ReadonlyArray<vk.ImageSubresourceLayers>): void;
  /** `vkCmdCopyMemoryToImageIndirectKHR`, from VK_KHR_copy_memory_indirect. */
  copyMemoryToImageIndirectKHR(copyMemoryToImageIndirectInfo: vk.CopyMemoryToImageIndirectInfoKHR): void;
  /** `vkCmdUpdateBuffer`, from VK_VERSION_1_0. */
  updateBuffer(dstBuffer: vk.Buffer, dstOffset: vk.Int64, data: ArrayBufferView): void;
  /** `vkCmdFillBuffer`, from VK_VERSION_1_0. */
  fillBuffer(dstBuffer: vk.Buffer, dstOffset: vk.Int64, size: vk.Int64, data: number): void;
  /** `vkCmdClearColorImage`, from VK_VERSION_1_0. */
  clearColorImage(image: vk.Image, imageLayout: vk.ImageLayout, color?: vk.ClearColorValue | null, ranges?: ReadonlyArray<vk.ImageSubresourceRange>): void;
  /** `vkCmdClearDepthStencilImage`, from VK_VERSION_1_0. */
  clearDepthStencilImage(image: vk.Image, imageLayout: vk.ImageLayout, depthStencil: vk.ClearDepthStencilValue, ranges?: ReadonlyArray<vk.ImageSubresourceRange>): void;
  /** `vkCmdClearAttachments`, from VK_VERSION_1_0. */
  clearAttachments(attachments?: ReadonlyArray<vk.ClearAttachment>, rects?: ReadonlyArray<vk.ClearRect>): void;
  /** `vkCmdResolveImage`, from VK_VERSION_1_0. */
  resolveImage(srcImage: vk.Image, srcImageLayout: vk.ImageLayout, dstImage: vk.Image, dstImageLayout: vk.ImageLayout, regions?: ReadonlyArray<vk.ImageResolve>): void;
  /** `vkCmdSetEvent`, from VK_VERSION_1_0. */
  setEvent(event: vk.Event, stageMask?: vk.PipelineStage): void;
  /** `vkCmdResetEvent`, from VK_VERSION_1_0. */
  resetEvent(event: vk.Event, stageMask?: vk.PipelineStage): void;
  /** `vkCmdWaitEvents`, from VK_VERSION_1_0. */
  waitEvents(events?: ReadonlyArray<vk.Event | null>, srcStageMask?: vk.PipelineStage, dstStageMask?: vk.PipelineStage, memoryBarriers?: ReadonlyArray<vk.MemoryBarrier>, bufferMemoryBarriers?: ReadonlyArray<vk.BufferMemoryBarrier>, imageMemoryBarriers?: ReadonlyArray<vk.ImageMemoryBarrier>): void;
  /** `vkCmdPipelineBarrier`, from VK_VERSION_1_0. */
  pipelineBarrier(srcStageMask?: vk.PipelineStage, dstStageMask?: vk.PipelineStage, dependencyFlags?: vk.Dependency, memoryBarriers?: ReadonlyArray<vk.MemoryBarrier>, bufferMemoryBarriers?: ReadonlyArray<vk.BufferMemoryBarrier>, imageMemoryBarriers?: ReadonlyArray<vk.ImageMemoryBarrier>): void;
  /** `vkCmdBeginQuery`, from VK_VERSION_1_0. */
  beginQuery(queryPool: vk.QueryPool, query: number, flags?: vk.QueryControl): void;
  /** `vkCmdEndQuery`, from VK_VERSION_1_0. */
  endQuery(queryPool: vk.QueryPool, query: number): void;
  /** `vkCmdBeginConditionalRenderingEXT`, from VK_EXT_conditional_rendering. */
  beginConditionalRenderingEXT(conditionalRenderingBegin: vk.ConditionalRenderingBeginInfoEXT): void;
  /** `vkCmdEndConditionalRenderingEXT`, from VK_EXT_conditional_rendering. */
  endConditionalRenderingEXT(): void;
  /** `vkCmdBeginCustomResolveEXT`, from VK_EXT_custom_resolve. */
  beginCustomResolveEXT(beginCustomResolveInfo?: vk.BeginCustomResolveInfoEXT | null): void;
  /** `vkCmdResetQueryPool`, from VK_VERSION_1_0. */
  resetQueryPool(queryPool: vk.QueryPool, firstQuery: number, queryCount: number): void;
  /** `vkCmdWriteTimestamp`, from VK_VERSION_1_0. */
  writeTimestamp(pipelineStage: vk.PipelineStage, queryPool: vk.QueryPool, query: number): void;
  /** `vkCmdCopyQueryPoolResults`, from VK_VERSION_1_0. */
  copyQueryPoolResults(queryPool: vk.QueryPool, firstQuery: number, queryCount: number, dstBuffer: vk.Buffer, dstOffset: vk.Int64, stride: vk.Int64, flags?: vk.QueryResult): void;
  /** `vkCmdPushConstants`, from VK_VERSION_1_0. */
  pushConstants(layout: vk.PipelineLayout, stageFlags: vk.ShaderStage, offset: number, values: ArrayBufferView): void;
  /** `vkCmdBeginRenderPass`, from VK_VERSION_1_0. */
  beginRenderPass(renderPassBegin: vk.RenderPassBeginInfo, contents: vk.SubpassContents): void;
  /** `vkCmdNextSubpass`, from VK_VERSION_1_0. */
  nextSubpass(contents: vk.SubpassContents): void;
  /** `vkCmdEndRenderPass`, from VK_VERSION_1_0. */
  endRenderPass(): void;
  /** `vkCmdExecuteCommands`, from VK_VERSION_1_0. */
  executeCommands(commandBuffers: ReadonlyArray<vk.CommandBuffer | null>): void;
  /** `vkCmdDebugMarkerBeginEXT`, from VK_EXT_debug_marker. */
  debugMarkerBeginEXT(markerInfo: vk.DebugMarkerMarkerInfoEXT): void;
  /** `vkCmdDebugMarkerEndEXT`, from VK_EXT_debug_marker. */
  debugMarkerEndEXT(): void;
  /** `vkCmdDebugMarkerInsertEXT`, from VK_EXT_debug_marker. */
  debugMarkerInsertEXT(markerInfo: vk.DebugMarkerMarkerInfoEXT): void;
  /** `vkCmdExecuteGeneratedCommandsNV`, from VK_NV_device_generated_commands. */
  executeGeneratedCommandsNV(isPreprocessed: boolean, generatedCommandsInfo: vk.GeneratedCommandsInfoNV): void;
  /** `vkCmdPreprocessGeneratedCommandsNV`, from VK_NV_device_generated_commands. */
  preprocessGeneratedCommandsNV(generatedCommandsInfo: vk.GeneratedCommandsInfoNV): void;
  /** `vkCmdBindPipelineShaderGroupNV`, from VK_NV_device_generated_commands. */
  bindPipelineShaderGroupNV(pipelineBindPoint: vk.PipelineBindPoint, pipeline: vk.Pipeline, groupIndex: number): void;
  /** `vkCmdExecuteGeneratedCommandsEXT`, from VK_EXT_device_generated_commands. */
  executeGeneratedCommandsEXT(isPreprocessed: boolean, generatedCommandsInfo: vk.GeneratedCommandsInfoEXT): void;
  /** `vkCmdPreprocessGeneratedCommandsEXT`, from VK_EXT_device_generated_commands. */
  preprocessGeneratedCommandsEXT(generatedCommandsInfo: vk.GeneratedCommandsInfoEXT, stateCommandBuffer: vk.CommandBuffer): void;
  /** `vkCmdPushDescriptorSet`, from VK_VERSION_1_4, VK_KHR_push_descriptor. */
  pushDescriptorSet(pipelineBindPoint: vk.PipelineBindPoint, layout: vk.PipelineLayout, set: number, descriptorWrites?: ReadonlyArray<vk.WriteDescriptorSet>): void;
  /** `vkCmdSetDeviceMask`, from VK_VERSION_1_1, VK_KHR_device_group. */
  setDeviceMask(deviceMask: number): void;
  /** `vkCmdDispatchBase`, from VK_VERSION_1_1, VK_KHR_device_group. */
  dispatchBase(baseGroupX: number, baseGroupY: number, baseGroupZ: number, groupCountX: number, groupCountY: number, groupCountZ: number): void;
  /** `vkCmdPushDescriptorSetWithTemplate`, from VK_VERSION_1_4, VK_KHR_push_descriptor, VK_KHR_descriptor_update_template. */
  pushDescriptorSetWithTemplate(descriptorUpdateTemplate: vk.DescriptorUpdateTemplate, layout: vk.PipelineLayout, set: number, data?: vk.Address | null): void;
  /** `vkCmdSetViewportWScalingNV`, from VK_NV_clip_space_w_scaling. */
  setViewportWScalingNV(firstViewport: number, viewportWScalings?: ReadonlyArray<vk.ViewportWScalingNV>): void;
  /** `vkCmdSetDiscardRectangleEXT`, from VK_EXT_discard_rectangles. */
  setDiscardRectangleEXT(firstDiscardRectangle: number, discardRectangles?: ReadonlyArray<vk.Rect2D>): void;
  /** `vkCmdSetDiscardRectangleEnableEXT`, from VK_EXT_discard_rectangles. */
  setDiscardRectangleEnableEXT(discardRectangleEnable: boolean): void;
  /** `vkCmdSetDiscardRectangleModeEXT`, from VK_EXT_discard_rectangles. */
  setDiscardRectangleModeEXT(discardRectangleMode: vk.DiscardRectangleModeEXT): void;
  /** `vkCmdSetSampleLocationsEXT`, from VK_EXT_sample_locations. */
  setSampleLocationsEXT(sampleLocationsInfo: vk.SampleLocationsInfoEXT): void;
  /** `vkCmdBeginDebugUtilsLabelEXT`, from VK_EXT_debug_utils. */
  beginDebugUtilsLabelEXT(labelInfo: vk.DebugUtilsLabelEXT): void;
  /** `vkCmdEndDebugUtilsLabelEXT`, from VK_EXT_debug_utils. */
  endDebugUtilsLabelEXT(): void;
  /** `vkCmdInsertDebugUtilsLabelEXT`, from VK_EXT_debug_utils. */
  insertDebugUtilsLabelEXT(labelInfo: vk.DebugUtilsLabelEXT): void;
  /** `vkCmdWriteBufferMarkerAMD`, from VK_AMD_buffer_marker. */
  writeBufferMarkerAMD(pipelineStage: vk.PipelineStage, dstBuffer: vk.Buffer, dstOffset: vk.Int64, marker: number): void;
  /** `vkCmdBeginRenderPass2`, from VK_VERSION_1_2, VK_KHR_create_renderpass2. */
  beginRenderPass2(renderPassBegin: vk.RenderPassBeginInfo, subpassBeginInfo: vk.SubpassBeginInfo): void;
  /** `vkCmdNextSubpass2`, from VK_VERSION_1_2, VK_KHR_create_renderpass2. */
  nextSubpass2(subpassBeginInfo: vk.SubpassBeginInfo, subpassEndInfo: vk.SubpassEndInfo): void;
  /** `vkCmdEndRenderPass2`, from VK_VERSION_1_2, VK_KHR_create_renderpass2. */
  endRenderPass2(subpassEndInfo: vk.SubpassEndInfo): void;
  /** `vkCmdDrawIndirectCount`, from VK_VERSION_1_2, VK_AMD_draw_indirect_count, VK_KHR_draw_indirect_count. */
  drawIndirectCount(buffer: vk.Buffer, offset: vk.Int64, countBuffer: vk.Buffer, countBufferOffset: vk.Int64, maxDrawCount: number, stride: number): void;
  /** `vkCmdDrawIndexedIndirectCount`, from VK_VERSION_1_2, VK_AMD_draw_indirect_count, VK_KHR_draw_indirect_count. */
  drawIndexedIndirectCount(buffer: vk.Buffer, offset: vk.Int64, countBuffer: vk.Buffer, countBufferOffset: vk.Int64, maxDrawCount: number, stride: number): void;
  /** `vkCmdSetCheckpointNV`, from VK_NV_device_diagnostic_checkpoints. */
  setCheckpointNV(checkpointMarker?: vk.Address | null): void;
  /** `vkCmdBindTransformFeedbackBuffersEXT`, from VK_EXT_transform_feedback. */
  bindTransformFeedbackBuffersEXT(firstBinding: number, buffers?: ReadonlyArray<vk.Buffer | null>, offsets?: ReadonlyArray<vk.Int64>, sizes?: ReadonlyArray<vk.Int64> | null): void;
  /** `vkCmdBeginTransformFeedbackEXT`, from VK_EXT_transform_feedback. */
  beginTransformFeedbackEXT(firstCounterBuffer: number, counterBuffers?: ReadonlyArray<vk.Buffer | null> | null, counterBufferOffsets?: ReadonlyArray<vk.Int64> | null): void;
  /** `vkCmdEndTransformFeedbackEXT`, from VK_EXT_transform_feedback. */
  endTransformFeedbackEXT(firstCounterBuffer: number, counterBuffers?: ReadonlyArray<vk.Buffer | null> | null, counterBufferOffsets?: ReadonlyArray<vk.Int64> | null): void;
  /** `vkCmdBeginQueryIndexedEXT`, from VK_EXT_transform_feedback. */
  beginQueryIndexedEXT(queryPool: vk.QueryPool, query: number, flags: vk.QueryControl, index: number): void;
  /** `vkCmdEndQueryIndexedEXT`, from VK_EXT_transform_feedback. */
  endQueryIndexedEXT(queryPool: vk.QueryPool, query: number, index: number): void;
  /** `vkCmdDrawIndirectByteCountEXT`, from VK_EXT_transform_feedback. */
  drawIndirectByteCountEXT(instanceCount: number, firstInstance: number, counterBuffer: vk.Buffer, counterBufferOffset: vk.Int64, counterOffset: number, vertexStride: number): void;
  /** `vkCmdSetExclusiveScissorNV`, from VK_NV_scissor_exclusive. */
  setExclusiveScissorNV(firstExclusiveScissor: number, exclusiveScissors?: ReadonlyArray<vk.Rect2D>): void;
  /** `vkCmdSetExclusiveScissorEnableNV`, from VK_NV_scissor_exclusive. */
  setExclusiveScissorEnableNV(firstExclusiveScissor: number, exclusiveScissorEnables?: ReadonlyArray<boolean>): void;
  /** `vkCmdBindShadingRateImageNV`, from VK_NV_shading_rate_image. */
  bindShadingRateImageNV(imageView: vk.ImageView | null, imageLayout: vk.ImageLayout): void;
  /** `vkCmdSetViewportShadingRatePaletteNV`, from VK_NV_shading_rate_image. */
  setViewportShadingRatePaletteNV(firstViewport: number, shadingRatePalettes?: ReadonlyArray<vk.ShadingRatePaletteNV>): void;
  /** `vkCmdSetCoarseSampleOrderNV`, from VK_NV_shading_rate_image. */
  setCoarseSampleOrderNV(sampleOrderType: vk.CoarseSampleOrderTypeNV, customSampleOrders?: ReadonlyArray<vk.CoarseSampleOrderCustomNV>): void;
  /** `vkCmdDrawMeshTasksNV`, from VK_NV_mesh_shader. */
  drawMeshTasksNV(taskCount: number, firstTask: number): void;
  /** `vkCmdDrawMeshTasksIndirectNV`, from VK_NV_mesh_shader. */
  drawMeshTasksIndirectNV(buffer: vk.Buffer, offset: vk.Int64, drawCount: number, stride: number): void;
  /** `vkCmdDrawMeshTasksIndirectCountNV`, from VK_NV_mesh_shader. */
  drawMeshTasksIndirectCountNV(buffer: vk.Buffer, offset: vk.Int64, countBuffer: vk.Buffer, countBufferOffset: vk.Int64, maxDrawCount: number, stride: number): void;
  /** `vkCmdDrawMeshTasksEXT`, from VK_EXT_mesh_shader. */
  drawMeshTasksEXT(groupCountX: number, groupCountY: number, groupCountZ: number): void;
  /** `vkCmdDrawMeshTasksIndirectEXT`, from VK_EXT_mesh_shader. */
  drawMeshTasksIndirectEXT(buffer: vk.Buffer, offset: vk.Int64, drawCount: number, stride: number): void;
  /** `vkCmdDrawMeshTasksIndirectCountEXT`, from VK_EXT_mesh_shader. */
  drawMeshTasksIndirectCountEXT(buffer: vk.Buffer, offset: vk.Int64, countBuffer: vk.Buffer, countBufferOffset: vk.Int64, maxDrawCount: number, stride: number): void;
  /** `vkCmdBindInvocationMaskHUAWEI`, from VK_HUAWEI_invocation_mask. */
  bindInvocationMaskHUAWEI(imageView: vk.ImageView | null, imageLayout: vk.ImageLayout): void;
  /** `vkCmdCopyAccelerationStructureNV`, from VK_NV_ray_tracing. */
  copyAccelerationStructureNV(dst: vk.AccelerationStructureNV, src: vk.AccelerationStructureNV, mode: vk.CopyAccelerationStructureModeKHR): void;
  /** `vkCmdCopyAccelerationStructureKHR`, from VK_KHR_acceleration_structure. */
  copyAccelerationStructureKHR(info: vk.CopyAccelerationStructureInfoKHR): void;
  /** `vkCmdCopyAccelerationStructureToMemoryKHR`, from VK_KHR_acceleration_structure. */
  copyAccelerationStructureToMemoryKHR(info: vk.CopyAccelerationStructureToMemoryInfoKHR): void;
  /** `vkCmdCopyMemoryToAccelerationStructureKHR`, from VK_KHR_acceleration_structure. */
  copyMemoryToAccelerationStructureKHR(info: vk.CopyMemoryToAccelerationStructureInfoKHR): void;
  /** `vkCmdWriteAccelerationStructuresPropertiesKHR`, from VK_KHR_acceleration_structure. */
  writeAccelerationStructuresPropertiesKHR(accelerationStructures: ReadonlyArray<vk.AccelerationStructureKHR | null>, queryType: vk.QueryType, queryPool: vk.QueryPool, firstQuery: number): void;
  /** `vkCmdWriteAccelerationStructuresPropertiesNV`, from VK_NV_ray_tracing. */
  writeAccelerationStructuresPropertiesNV(accelerationStructures: ReadonlyArray<vk.AccelerationStructureNV | null>, queryType: vk.QueryType, queryPool: vk.QueryPool, firstQuery: number): void;
  /** `vkCmdBuildAccelerationStructureNV`, from VK_NV_ray_tracing. */
  buildAccelerationStructureNV(info: vk.AccelerationStructureInfoNV, instanceData: vk.Buffer | null, instanceOffset: vk.Int64, update: boolean, dst: vk.AccelerationStructureNV, src: vk.AccelerationStructureNV | null, scratch: vk.Buffer, scratchOffset: vk.Int64): void;
  /** `vkCmdTraceRaysKHR`, from VK_KHR_ray_tracing_pipeline. */
  traceRaysKHR(raygenShaderBindingTable: vk.StridedDeviceAddressRegionKHR, missShaderBindingTable: vk.StridedDeviceAddressRegionKHR, hitShaderBindingTable: vk.StridedDeviceAddressRegionKHR, callableShaderBindingTable: vk.StridedDeviceAddressRegionKHR, width: number, height: number, depth: number): void;
  /** `vkCmdTraceRaysNV`, from VK_NV_ray_tracing. */
  traceRaysNV(raygenShaderBindingTableBuffer: vk.Buffer, raygenShaderBindingOffset: vk.Int64, missShaderBindingTableBuffer: vk.Buffer | null, missShaderBindingOffset: vk.Int64, missShaderBindingStride: vk.Int64, hitShaderBindingTableBuffer: vk.Buffer | null, hitShaderBindingOffset: vk.Int64, hitShaderBindingStride: vk.Int64, callableShaderBindingTableBuffer: vk.Buffer | null, callableShaderBindingOffset: vk.Int64, callableShaderBindingStride: vk.Int64, width: number, height: number, depth: number): void;
  /** `vkCmdTraceRaysIndirectKHR`, from VK_KHR_ray_tracing_pipeline. */
  traceRaysIndirectKHR(raygenShaderBindingTable: vk.StridedDeviceAddressRegionKHR, missShaderBindingTable: vk.StridedDeviceAddressRegionKHR, hitShaderBindingTable: vk.StridedDeviceAddressRegionKHR, callableShaderBindingTable: vk.StridedDeviceAddressRegionKHR, indirectDeviceAddress: vk.Int64): void;
  /** `vkCmdTraceRaysIndirect2KHR`, from VK_KHR_ray_tracing_maintenance1. */
  traceRaysIndirect2KHR(indirectDeviceAddress: vk.Int64): void;
  /** `vkCmdBuildClusterAccelerationStructureIndirectNV`, from VK_NV_cluster_acceleration_structure. */
  buildClusterAccelerationStructureIndirectNV(commandInfos: vk.ClusterAccelerationStructureCommandsInfoNV): void;
  /** `vkCmdSetRayTracingPipelineStackSizeKHR`, from VK_KHR_ray_tracing_pipeline. */
  setRayTracingPipelineStackSizeKHR(pipelineStackSize: number): void;
  /** `vkCmdSetPerformanceMarkerINTEL`, from VK_INTEL_performance_query. */
  setPerformanceMarkerINTEL(markerInfo: vk.PerformanceMarkerInfoINTEL): void;
  /** `vkCmdSetPerformanceStreamMarkerINTEL`, from VK_INTEL_performance_query. */
  setPerformanceStreamMarkerINTEL(markerInfo: vk.PerformanceStreamMarkerInfoINTEL): void;
  /** `vkCmdSetPerformanceOverrideINTEL`, from VK_INTEL_performance_query. */
  setPerformanceOverrideINTEL(overrideInfo: vk.PerformanceOverrideInfoINTEL): void;
  /** `vkCmdSetLineStipple`, from VK_VERSION_1_4, VK_EXT_line_rasterization, VK_KHR_line_rasterization. */
  setLineStipple(lineStippleFactor: number, lineStipplePattern: number): void;
  /** `vkCmdBuildAccelerationStructuresKHR`, from VK_KHR_acceleration_structure. */
  buildAccelerationStructuresKHR(infos?: ReadonlyArray<vk.AccelerationStructureBuildGeometryInfoKHR>, buildRangeInfos?: ReadonlyArray<ReadonlyArray<vk.AccelerationStructureBuildRangeInfoKHR>>): void;
  /** `vkCmdBuildAccelerationStructuresIndirectKHR`, from VK_KHR_acceleration_structure. */
  buildAccelerationStructuresIndirectKHR(infos?: ReadonlyArray<vk.AccelerationStructureBuildGeometryInfoKHR>, indirectDeviceAddresses?: ReadonlyArray<vk.Int64>, indirectStrides?: ArrayLike<number>, maxPrimitiveCounts?: ReadonlyArray<ArrayLike<number>>): void;
  /** `vkCmdSetCullMode`, from VK_VERSION_1_3, VK_EXT_extended_dynamic_state, VK_EXT_shader_object. */
  setCullMode(cullMode?: vk.CullMode): void;
  /** `vkCmdSetFrontFace`, from VK_VERSION_1_3, VK_EXT_extended_dynamic_state, VK_EXT_shader_object. */
  setFrontFace(frontFace: vk.FrontFace): void;
  /** `vkCmdSetPrimitiveTopology`, from VK_VERSION_1_3, VK_EXT_extended_dynamic_state, VK_EXT_shader_object. */
  setPrimitiveTopology(primitiveTopology: vk.PrimitiveTopology): void;
  /** `vkCmdSetViewportWithCount`, from VK_VERSION_1_3, VK_EXT_extended_dynamic_state, VK_EXT_shader_object. */
  setViewportWithCount(viewports: ReadonlyArray<vk.Viewport>): void;
  /** `vkCmdSetScissorWithCount`, from VK_VERSION_1_3, VK_EXT_extended_dynamic_state, VK_EXT_shader_object. */
  setScissorWithCount(scissors: ReadonlyArray<vk.Rect2D>): void;
  /** `vkCmdBindIndexBuffer2`, from VK_VERSION_1_4, VK_KHR_maintenance5. */
  bindIndexBuffer2(buffer: vk.Buffer | null, offset: vk.Int64, size: vk.Int64, indexType: vk.IndexType): void;
  /** `vkCmdBindVertexBuffers2`, from VK_VERSION_1_3, VK_EXT_extended_dynamic_state, VK_EXT_shader_object. */
  bindVertexBuffers2(firstBinding: number, buffers?: ReadonlyArray<vk.Buffer | null>, offsets?: ReadonlyArray<vk.Int64>, sizes?: ReadonlyArray<vk.Int64> | null, strides?: ReadonlyArray<vk.Int64> | null): void;
  /** `vkCmdSetDepthTestEnable`, from VK_VERSION_1_3, VK_EXT_extended_dynamic_state, VK_EXT_shader_object. */
  setDepthTestEnable(depthTestEnable: boolean): void;
  /** `vkCmdSetDepthWriteEnable`, from VK_VERSION_1_3, VK_EXT_extended_dynamic_state, VK_EXT_shader_object. */
  setDepthWriteEnable(depthWriteEnable: boolean): void;
  /** `vkCmdSetDepthCompareOp`, from VK_VERSION_1_3, VK_EXT_extended_dynamic_state, VK_EXT_shader_object. */
  setDepthCompareOp(depthCompareOp: vk.CompareOp): void;
  /** `vkCmdSetDepthBoundsTestEnable`, from VK_VERSION_1_3, VK_EXT_extended_dynamic_state, VK_EXT_shader_object. */
  setDepthBoundsTestEnable(depthBoundsTestEnable: boolean): void;
  /** `vkCmdSetStencilTestEnable`, from VK_VERSION_1_3, VK_EXT_extended_dynamic_state, VK_EXT_shader_object. */
  setStencilTestEnable(stencilTestEnable: boolean): void;
  /** `vkCmdSetStencilOp`, from VK_VERSION_1_3, VK_EXT_extended_dynamic_state, VK_EXT_shader_object. */
  setStencilOp(faceMask: vk.StencilFace, failOp: vk.StencilOp, passOp: vk.StencilOp, depthFailOp: vk.StencilOp, compareOp: vk.CompareOp): void;
  /** `vkCmdSetPatchControlPointsEXT`, from VK_EXT_extended_dynamic_state2, VK_EXT_shader_object. */
  setPatchControlPointsEXT(patchControlPoints: number): void;
  /** `vkCmdSetRasterizerDiscardEnable`, from VK_VERSION_1_3, VK_EXT_extended_dynamic_state2, VK_EXT_shader_object. */
  setRasterizerDiscardEnable(rasterizerDiscardEnable: boolean): void;
  /** `vkCmdSetDepthBiasEnable`, from VK_VERSION_1_3, VK_EXT_extended_dynamic_state2, VK_EXT_shader_object. */
  setDepthBiasEnable(depthBiasEnable: boolean): void;
  /** `vkCmdSetLogicOpEXT`, from VK_EXT_extended_dynamic_state2, VK_EXT_shader_object. */
  setLogicOpEXT(logicOp: vk.LogicOp): void;
  /** `vkCmdSetPrimitiveRestartEnable`, from VK_VERSION_1_3, VK_EXT_extended_dynamic_state2, VK_EXT_shader_object. */
  setPrimitiveRestartEnable(primitiveRestartEnable: boolean): void;
  /** `vkCmdSetTessellationDomainOriginEXT`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setTessellationDomainOriginEXT(domainOrigin: vk.TessellationDomainOrigin): void;
  /** `vkCmdSetDepthClampEnableEXT`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setDepthClampEnableEXT(depthClampEnable: boolean): void;
  /** `vkCmdSetPolygonModeEXT`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setPolygonModeEXT(polygonMode: vk.PolygonMode): void;
  /** `vkCmdSetRasterizationSamplesEXT`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setRasterizationSamplesEXT(rasterizationSamples: vk.SampleCount): void;
  /** `vkCmdSetSampleMaskEXT`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setSampleMaskEXT(samples: vk.SampleCount, sampleMask?: ArrayLike<number> | null): void;
  /** `vkCmdSetAlphaToCoverageEnableEXT`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setAlphaToCoverageEnableEXT(alphaToCoverageEnable: boolean): void;
  /** `vkCmdSetAlphaToOneEnableEXT`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setAlphaToOneEnableEXT(alphaToOneEnable: boolean): void;
  /** `vkCmdSetLogicOpEnableEXT`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setLogicOpEnableEXT(logicOpEnable: boolean): void;
  /** `vkCmdSetColorBlendEnableEXT`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setColorBlendEnableEXT(firstAttachment: number, colorBlendEnables?: ReadonlyArray<boolean>): void;
  /** `vkCmdSetColorBlendEquationEXT`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setColorBlendEquationEXT(firstAttachment: number, colorBlendEquations?: ReadonlyArray<vk.ColorBlendEquationEXT>): void;
  /** `vkCmdSetColorWriteMaskEXT`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setColorWriteMaskEXT(firstAttachment: number, colorWriteMasks?: ReadonlyArray<vk.ColorComponent>): void;
  /** `vkCmdSetRasterizationStreamEXT`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setRasterizationStreamEXT(rasterizationStream: number): void;
  /** `vkCmdSetConservativeRasterizationModeEXT`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setConservativeRasterizationModeEXT(conservativeRasterizationMode: vk.ConservativeRasterizationModeEXT): void;
  /** `vkCmdSetExtraPrimitiveOverestimationSizeEXT`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setExtraPrimitiveOverestimationSizeEXT(extraPrimitiveOverestimationSize: number): void;
  /** `vkCmdSetDepthClipEnableEXT`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setDepthClipEnableEXT(depthClipEnable: boolean): void;
  /** `vkCmdSetSampleLocationsEnableEXT`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setSampleLocationsEnableEXT(sampleLocationsEnable: boolean): void;
  /** `vkCmdSetColorBlendAdvancedEXT`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setColorBlendAdvancedEXT(firstAttachment: number, colorBlendAdvanced?: ReadonlyArray<vk.ColorBlendAdvancedEXT>): void;
  /** `vkCmdSetProvokingVertexModeEXT`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setProvokingVertexModeEXT(provokingVertexMode: vk.ProvokingVertexModeEXT): void;
  /** `vkCmdSetLineRasterizationModeEXT`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setLineRasterizationModeEXT(lineRasterizationMode: vk.LineRasterizationMode): void;
  /** `vkCmdSetLineStippleEnableEXT`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setLineStippleEnableEXT(stippledLineEnable: boolean): void;
  /** `vkCmdSetDepthClipNegativeOneToOneEXT`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setDepthClipNegativeOneToOneEXT(negativeOneToOne: boolean): void;
  /** `vkCmdSetViewportWScalingEnableNV`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setViewportWScalingEnableNV(viewportWScalingEnable: boolean): void;
  /** `vkCmdSetViewportSwizzleNV`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setViewportSwizzleNV(firstViewport: number, viewportSwizzles?: ReadonlyArray<vk.ViewportSwizzleNV>): void;
  /** `vkCmdSetCoverageToColorEnableNV`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setCoverageToColorEnableNV(coverageToColorEnable: boolean): void;
  /** `vkCmdSetCoverageToColorLocationNV`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setCoverageToColorLocationNV(coverageToColorLocation: number): void;
  /** `vkCmdSetCoverageModulationModeNV`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setCoverageModulationModeNV(coverageModulationMode: vk.CoverageModulationModeNV): void;
  /** `vkCmdSetCoverageModulationTableEnableNV`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setCoverageModulationTableEnableNV(coverageModulationTableEnable: boolean): void;
  /** `vkCmdSetCoverageModulationTableNV`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setCoverageModulationTableNV(coverageModulationTable: ArrayLike<number>): void;
  /** `vkCmdSetShadingRateImageEnableNV`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setShadingRateImageEnableNV(shadingRateImageEnable: boolean): void;
  /** `vkCmdSetCoverageReductionModeNV`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setCoverageReductionModeNV(coverageReductionMode: vk.CoverageReductionModeNV): void;
  /** `vkCmdSetRepresentativeFragmentTestEnableNV`, from VK_EXT_extended_dynamic_state3, VK_EXT_shader_object. */
  setRepresentativeFragmentTestEnableNV(representativeFragmentTestEnable: boolean): void;
  /** `vkCmdCopyBuffer2`, from VK_VERSION_1_3, VK_KHR_copy_commands2. */
  copyBuffer2(copyBufferInfo: vk.CopyBufferInfo2): void;
  /** `vkCmdCopyImage2`, from VK_VERSION_1_3, VK_KHR_copy_commands2. */
  copyImage2(copyImageInfo: vk.CopyImageInfo2): void;
  /** `vkCmdBlitImage2`, from VK_VERSION_1_3, VK_KHR_copy_commands2. */
  blitImage2(blitImageInfo: vk.BlitImageInfo2): void;
  /** `vkCmdCopyBufferToImage2`, from VK_VERSION_1_3, VK_KHR_copy_commands2. */
  copyBufferToImage2(copyBufferToImageInfo: vk.CopyBufferToImageInfo2): void;
  /** `vkCmdCopyImageToBuffer2`, from VK_VERSION_1_3, VK_KHR_copy_commands2. */
  copyImageToBuffer2(copyImageToBufferInfo: vk.CopyImageToBufferInfo2): void;
  /** `vkCmdResolveImage2`, from VK_VERSION_1_3, VK_KHR_copy_commands2. */
  resolveImage2(resolveImageInfo: vk.ResolveImageInfo2): void;
  /** `vkCmdSetFragmentShadingRateKHR`, from VK_KHR_fragment_shading_rate. */
  setFragmentShadingRateKHR(fragmentSize: vk.Extent2D, combinerOps: ReadonlyArray<vk.FragmentShadingRateCombinerOpKHR>): void;
  /** `vkCmdSetFragmentShadingRateEnumNV`, from VK_NV_fragment_shading_rate_enums. */
  setFragmentShadingRateEnumNV(shadingRate: vk.FragmentShadingRateNV, combinerOps: ReadonlyArray<vk.FragmentShadingRateCombinerOpKHR>): void;
  /** `vkCmdSetVertexInputEXT`, from VK_EXT_vertex_input_dynamic_state, VK_EXT_shader_object. */
  setVertexInputEXT(vertexBindingDescriptions?: ReadonlyArray<vk.VertexInputBindingDescription2EXT>, vertexAttributeDescriptions?: ReadonlyArray<vk.VertexInputAttributeDescription2EXT>): void;
  /** `vkCmdSetColorWriteEnableEXT`, from VK_EXT_color_write_enable. */
  setColorWriteEnableEXT(colorWriteEnables: ReadonlyArray<boolean>): void;
  /** `vkCmdSetEvent2`, from VK_VERSION_1_3, VK_KHR_synchronization2. */
  setEvent2(event: vk.Event, dependencyInfo: vk.DependencyInfo): void;
  /** `vkCmdResetEvent2`, from VK_VERSION_1_3, VK_KHR_synchronization2. */
  resetEvent2(event: vk.Event, stageMask?: vk.PipelineStage2): void;
  /** `vkCmdWaitEvents2`, from VK_VERSION_1_3, VK_KHR_synchronization2. */
  waitEvents2(events?: ReadonlyArray<vk.Event | null>, dependencyInfos?: ReadonlyArray<vk.DependencyInfo>): void;
  /** `vkCmdPipelineBarrier2`, from VK_VERSION_1_3, VK_KHR_synchronization2. */
  pipelineBarrier2(dependencyInfo: vk.DependencyInfo): void;
  /** `vkCmdWriteTimestamp2`, from VK_VERSION_1_3, VK_KHR_synchronization2. */
  writeTimestamp2(stage: vk.PipelineStage2, queryPool: vk.QueryPool, query: number): void;
  /** `vkCmdWriteBufferMarker2AMD`, from VK_AMD_buffer_marker. */
  writeBufferMarker2AMD(stage: vk.PipelineStage2, dstBuffer: vk.Buffer, dstOffset: vk.Int64, marker: number): void;
  /** `vkCmdDecodeVideoKHR`, from VK_KHR_video_decode_queue. */
  decodeVideoKHR(decodeInfo: vk.VideoDecodeInfoKHR): void;
  /** `vkCmdBeginVideoCodingKHR`, from VK_KHR_video_queue. */
  beginVideoCodingKHR(beginInfo: vk.VideoBeginCodingInfoKHR): void;
  /** `vkCmdControlVideoCodingKHR`, from VK_KHR_video_queue. */
  controlVideoCodingKHR(codingControlInfo: vk.VideoCodingControlInfoKHR): void;
  /** `vkCmdEndVideoCodingKHR`, from VK_KHR_video_queue. */
  endVideoCodingKHR(endCodingInfo: vk.VideoEndCodingInfoKHR): void;
  /** `vkCmdEncodeVideoKHR`, from VK_KHR_video_encode_queue. */
  encodeVideoKHR(encodeInfo: vk.VideoEncodeInfoKHR): void;
  /** `vkCmdDecompressMemoryNV`, from VK_NV_memory_decompression. */
  decompressMemoryNV(decompressMemoryRegions: ReadonlyArray<vk.DecompressMemoryRegionNV>): void;
  /** `vkCmdDecompressMemoryIndirectCountNV`, from VK_NV_memory_decompression. */
  decompressMemoryIndirectCountNV(indirectCommandsAddress: vk.Int64, indirectCommandsCountAddress: vk.Int64, stride: number): void;
  /** `vkCmdBuildPartitionedAccelerationStructuresNV`, from VK_NV_partitioned_acceleration_structure. */
  buildPartitionedAccelerationStructuresNV(buildInfo: vk.BuildPartitionedAccelerationStructureInfoNV): void;
  /** `vkCmdDecompressMemoryEXT`, from VK_EXT_memory_decompression. */
  decompressMemoryEXT(decompressMemoryInfoEXT: vk.DecompressMemoryInfoEXT): void;
  /** `vkCmdDecompressMemoryIndirectCountEXT`, from VK_EXT_memory_decompression. */
  decompressMemoryIndirectCountEXT(decompressionMethod: vk.MemoryDecompressionMethodEXT, indirectCommandsAddress: vk.Int64, indirectCommandsCountAddress: vk.Int64, maxDecompressionCount: number, stride: number): void;
  /** `vkCmdCuLaunchKernelNVX`, from VK_NVX_binary_import. */
  cuLaunchKernelNVX(launchInfo: vk.CuLaunchInfoNVX): void;
  /** `vkCmdBindDescriptorBuffersEXT`, from VK_EXT_descriptor_buffer. */
  bindDescriptorBuffersEXT(bindingInfos: ReadonlyArray<vk.DescriptorBufferBindingInfoEXT>): void;
  /** `vkCmdSetDescriptorBufferOffsetsEXT`, from VK_EXT_descriptor_buffer. */
  setDescriptorBufferOffsetsEXT(pipelineBindPoint: vk.PipelineBindPoint, layout: vk.PipelineLayout, firstSet: number, bufferIndices?: ArrayLike<number>, offsets?: ReadonlyArray<vk.Int64>): void;
  /** `vkCmdBindDescriptorBufferEmbeddedSamplersEXT`, from VK_EXT_descriptor_buffer. */
  bindDescriptorBufferEmbeddedSamplersEXT(pipelineBindPoint: vk.PipelineBindPoint, layout: vk.PipelineLayout, set: number): void;
  /** `vkCmdCudaLaunchKernelNV`, from VK_NV_cuda_kernel_launch. */
  cudaLaunchKernelNV(launchInfo: vk.CudaLaunchInfoNV): void;
  /** `vkCmdBeginRendering`, from VK_VERSION_1_3, VK_KHR_dynamic_rendering. */
  beginRendering(renderingInfo: vk.RenderingInfo): void;
  /** `vkCmdEndRendering`, from VK_VERSION_1_3, VK_KHR_dynamic_rendering. */
  endRendering(): void;
  /** `vkCmdEndRendering2KHR`, from VK_EXT_fragment_density_map_offset, VK_KHR_maintenance10. */
  endRendering2KHR(renderingEndInfo?: vk.RenderingEndInfoKHR | null): void;
  /** `vkCmdBuildMicromapsEXT`, from VK_EXT_opacity_micromap. */
  buildMicromapsEXT(infos: ReadonlyArray<vk.MicromapBuildInfoEXT>): void;
  /** `vkCmdCopyMicromapEXT`, from VK_EXT_opacity_micromap. */
  copyMicromapEXT(info: vk.CopyMicromapInfoEXT): void;
  /** `vkCmdCopyMicromapToMemoryEXT`, from VK_EXT_opacity_micromap. */
  copyMicromapToMemoryEXT(info: vk.CopyMicromapToMemoryInfoEXT): void;
  /** `vkCmdCopyMemoryToMicromapEXT`, from VK_EXT_opacity_micromap. */
  copyMemoryToMicromapEXT(info: vk.CopyMemoryToMicromapInfoEXT): void;
  /** `vkCmdWriteMicromapsPropertiesEXT`, from VK_EXT_opacity_micromap. */
  writeMicromapsPropertiesEXT(micromaps: ReadonlyArray<vk.MicromapEXT | null>, queryType: vk.QueryType, queryPool: vk.QueryPool, firstQuery: number): void;
  /** `vkCmdBindTileMemoryQCOM`, from VK_QCOM_tile_memory_heap. */
  bindTileMemoryQCOM(tileMemoryBindInfo?: vk.TileMemoryBindInfoQCOM | null): void;
  /** `vkCmdOpticalFlowExecuteNV`, from VK_NV_optical_flow. */
  opticalFlowExecuteNV(session: vk.OpticalFlowSessionNV, executeInfo: vk.OpticalFlowExecuteInfoNV): void;
  /** `vkCmdSetDepthBias2EXT`, from VK_EXT_depth_bias_control. */
  setDepthBias2EXT(depthBiasInfo: vk.DepthBiasInfoEXT): void;
  /** `vkCmdBindShadersEXT`, from VK_EXT_shader_object. */
  bindShadersEXT(stages?: ReadonlyArray<vk.ShaderStage>, shaders?: ReadonlyArray<vk.ShaderEXT | null> | null): void;
  /** `vkCmdInitializeGraphScratchMemoryAMDX`, from VK_AMDX_shader_enqueue. */
  initializeGraphScratchMemoryAMDX(executionGraph: vk.Pipeline, scratch: vk.Int64, scratchSize: vk.Int64): void;
  /** `vkCmdDispatchGraphAMDX`, from VK_AMDX_shader_enqueue. */
  dispatchGraphAMDX(scratch: vk.Int64, scratchSize: vk.Int64, countInfo: vk.DispatchGraphCountInfoAMDX): void;
  /** `vkCmdDispatchGraphIndirectAMDX`, from VK_AMDX_shader_enqueue. */
  dispatchGraphIndirectAMDX(scratch: vk.Int64, scratchSize: vk.Int64, countInfo: vk.DispatchGraphCountInfoAMDX): void;
  /** `vkCmdDispatchGraphIndirectCountAMDX`, from VK_AMDX_shader_enqueue. */
  dispatchGraphIndirectCountAMDX(scratch: vk.Int64, scratchSize: vk.Int64, countInfo: vk.Int64): void;
  /** `vkCmdBeginGpaSessionAMD`, from VK_AMD_gpa_interface. */
  beginGpaSessionAMD(gpaSession: vk.GpaSessionAMD): void;
  /** `vkCmdEndGpaSessionAMD`, from VK_AMD_gpa_interface. */
  endGpaSessionAMD(gpaSession: vk.GpaSessionAMD): void;
  /** `vkCmdBeginGpaSampleAMD`, from VK_AMD_gpa_interface. */
  beginGpaSampleAMD(gpaSession: vk.GpaSessionAMD, gpaSampleBeginInfo: vk.GpaSampleBeginInfoAMD): number;
  /** `vkCmdEndGpaSampleAMD`, from VK_AMD_gpa_interface. */
  endGpaSampleAMD(gpaSession: vk.GpaSessionAMD, sampleID: number): void;
  /** `vkCmdCopyGpaSessionResultsAMD`, from VK_AMD_gpa_interface. */
  copyGpaSessionResultsAMD(gpaSession: vk.GpaSessionAMD): void;
  /** `vkCmdBindDescriptorSets2`, from VK_VERSION_1_4, VK_KHR_maintenance6. */
  bindDescriptorSets2(bindDescriptorSetsInfo: vk.BindDescriptorSetsInfo): void;
  /** `vkCmdPushConstants2`, from VK_VERSION_1_4, VK_KHR_maintenance6. */
  pushConstants2(pushConstantsInfo: vk.PushConstantsInfo): void;
  /** `vkCmdPushDescriptorSet2`, from VK_VERSION_1_4, VK_KHR_maintenance6. */
  pushDescriptorSet2(pushDescriptorSetInfo: vk.PushDescriptorSetInfo): void;
  /** `vkCmdPushDescriptorSetWithTemplate2`, from VK_VERSION_1_4, VK_KHR_maintenance6. */
  pushDescriptorSetWithTemplate2(pushDescriptorSetWithTemplateInfo: vk.PushDescriptorSetWithTemplateInfo): void;
  /** `vkCmdSetDescriptorBufferOffsets2EXT`, from VK_KHR_maintenance6. */
  setDescriptorBufferOffsets2EXT(setDescriptorBufferOffsetsInfo: vk.SetDescriptorBufferOffsetsInfoEXT): void;
  /** `vkCmdBindDescriptorBufferEmbeddedSamplers2EXT`, from VK_KHR_maintenance6. */
  bindDescriptorBufferEmbeddedSamplers2EXT(bindDescriptorBufferEmbeddedSamplersInfo: vk.BindDescriptorBufferEmbeddedSamplersInfoEXT): void;
  /** `vkCmdSetRenderingAttachmentLocations`, from VK_VERSION_1_4, VK_KHR_dynamic_rendering_local_read. */
  setRenderingAttachmentLocations(locationInfo: vk.RenderingAttachmentLocationInfo): void;
  /** `vkCmdSetRenderingInputAttachmentIndices`, from VK_VERSION_1_4, VK_KHR_dynamic_rendering_local_read. */
  setRenderingInputAttachmentIndices(inputAttachmentIndexInfo: vk.RenderingInputAttachmentIndexInfo): void;
  /** `vkCmdSetDepthClampRangeEXT`, from VK_EXT_shader_object, VK_EXT_depth_clamp_control. */
  setDepthClampRangeEXT(depthClampMode: vk.DepthClampModeEXT, depthClampRange?: vk.DepthClampRangeEXT | null): void;
  /** `vkCmdConvertCooperativeVectorMatrixNV`, from VK_NV_cooperative_vector. */
  convertCooperativeVectorMatrixNV(infos: ReadonlyArray<vk.ConvertCooperativeVectorMatrixInfoNV>): void;
  /** `vkCmdDispatchTileQCOM`, from VK_QCOM_tile_shading. */
  dispatchTileQCOM(dispatchTileInfo: vk.DispatchTileInfoQCOM): void;
  /** `vkCmdBeginPerTileExecutionQCOM`, from VK_QCOM_tile_shading. */
  beginPerTileExecutionQCOM(perTileBeginInfo: vk.PerTileBeginInfoQCOM): void;
  /** `vkCmdEndPerTileExecutionQCOM`, from VK_QCOM_tile_shading. */
  endPerTileExecutionQCOM(perTileEndInfo: vk.PerTileEndInfoQCOM): void;
  /** `vkCmdBeginShaderInstrumentationARM`, from VK_ARM_shader_instrumentation. */
  beginShaderInstrumentationARM(instrumentation: vk.ShaderInstrumentationARM): void;
  /** `vkCmdEndShaderInstrumentationARM`, from VK_ARM_shader_instrumentation. */
  endShaderInstrumentationARM(): void;
  /** `vkCmdCopyTensorARM`, from VK_ARM_tensors. */
  copyTensorARM(copyTensorInfo: vk.CopyTensorInfoARM): void;
  /** `vkCmdDispatchDataGraphARM`, from VK_ARM_data_graph. */
  dispatchDataGraphARM(session: vk.DataGraphPipelineSessionARM, info?: vk.DataGraphPipelineDispatchInfoARM | null): void;
  /** `vkCmdSetComputeOccupancyPriorityNV`, from VK_NV_compute_occupancy_priority. */
  setComputeOccupancyPriorityNV(parameters: vk.ComputeOccupancyPriorityParametersNV): void;
  /** `vkCmdBindSamplerHeapEXT`, from VK_EXT_descriptor_heap. */
  bindSamplerHeapEXT(bindInfo: vk.BindHeapInfoEXT): void;
  /** `vkCmdBindResourceHeapEXT`, from VK_EXT_descriptor_heap. */
  bindResourceHeapEXT(bindInfo: vk.BindHeapInfoEXT): void;
  /** `vkCmdPushDataEXT`, from VK_EXT_descriptor_heap. */
  pushDataEXT(pushDataInfo: vk.PushDataInfoEXT): void;
  /** `vkCmdCopyMemoryKHR`, from VK_KHR_device_address_commands. */
  copyMemoryKHR(copyMemoryInfo?: vk.CopyDeviceMemoryInfoKHR | null): void;
  /** `vkCmdCopyMemoryToImageKHR`, from VK_KHR_device_address_commands. */
  copyMemoryToImageKHR(copyMemoryInfo?: vk.CopyDeviceMemoryImageInfoKHR | null): void;
  /** `vkCmdCopyImageToMemoryKHR`, from VK_KHR_device_address_commands. */
  copyImageToMemoryKHR(copyMemoryInfo?: vk.CopyDeviceMemoryImageInfoKHR | null): void;
  /** `vkCmdUpdateMemoryKHR`, from VK_KHR_device_address_commands. */
  updateMemoryKHR(dstRange: vk.DeviceAddressRangeKHR, dstFlags: vk.AddressCommandKHR, data: ArrayBufferView): void;
  /** `vkCmdFillMemoryKHR`, from VK_KHR_device_address_commands. */
  fillMemoryKHR(dstRange: vk.DeviceAddressRangeKHR, dstFlags: vk.AddressCommandKHR, data: number): void;
  /** `vkCmdCopyQueryPoolResultsToMemoryKHR`, from VK_KHR_device_address_commands. */
  copyQueryPoolResultsToMemoryKHR(queryPool: vk.QueryPool, firstQuery: number, queryCount: number, dstRange: vk.StridedDeviceAddressRangeKHR, dstFlags?: vk.AddressCommandKHR, queryResultFlags?: vk.QueryResult): void;
  /** `vkCmdBeginConditionalRendering2EXT`, from VK_KHR_device_address_commands. */
  beginConditionalRendering2EXT(conditionalRenderingBegin: vk.ConditionalRenderingBeginInfo2EXT): void;
  /** `vkCmdBindTransformFeedbackBuffers2EXT`, from VK_KHR_device_address_commands. */
  bindTransformFeedbackBuffers2EXT(firstBinding: number, bindingInfos?: ReadonlyArray<vk.BindTransformFeedbackBuffer2InfoEXT> | null): void;
  /** `vkCmdBeginTransformFeedback2EXT`, from VK_KHR_device_address_commands. */
  beginTransformFeedback2EXT(firstCounterRange: number, counterInfos?: ReadonlyArray<vk.BindTransformFeedbackBuffer2InfoEXT> | null): void;
  /** `vkCmdEndTransformFeedback2EXT`, from VK_KHR_device_address_commands. */
  endTransformFeedback2EXT(firstCounterRange: number, counterInfos?: ReadonlyArray<vk.BindTransformFeedbackBuffer2InfoEXT> | null): void;
  /** `vkCmdDrawIndirectByteCount2EXT`, from VK_KHR_device_address_commands. */
  drawIndirectByteCount2EXT(instanceCount: number, firstInstance: number, counterInfo: vk.BindTransformFeedbackBuffer2InfoEXT, counterOffset: number, vertexStride: number): void;
  /** `vkCmdWriteMarkerToMemoryAMD`, from VK_KHR_device_address_commands. */
  writeMarkerToMemoryAMD(info: vk.MemoryMarkerInfoAMD): void;
  /** `vkCmdBindIndexBuffer3KHR`, from VK_KHR_device_address_commands. */
  bindIndexBuffer3KHR(info: vk.BindIndexBuffer3InfoKHR): void;
  /** `vkCmdBindVertexBuffers3KHR`, from VK_KHR_device_address_commands. */
  bindVertexBuffers3KHR(firstBinding: number, bindingInfos?: ReadonlyArray<vk.BindVertexBuffer3InfoKHR>): void;
  /** `vkCmdDrawIndirect2KHR`, from VK_KHR_device_address_commands. */
  drawIndirect2KHR(info: vk.DrawIndirect2InfoKHR): void;
  /** `vkCmdDrawIndexedIndirect2KHR`, from VK_KHR_device_address_commands. */
  drawIndexedIndirect2KHR(info: vk.DrawIndirect2InfoKHR): void;
  /** `vkCmdDrawIndirectCount2KHR`, from VK_KHR_device_address_commands. */
  drawIndirectCount2KHR(info: vk.DrawIndirectCount2InfoKHR): void;
  /** `vkCmdDrawIndexedIndirectCount2KHR`, from VK_KHR_device_address_commands. */
  drawIndexedIndirectCount2KHR(info: vk.DrawIndirectCount2InfoKHR): void;
  /** `vkCmdDrawMeshTasksIndirect2EXT`, from VK_KHR_device_address_commands. */
  drawMeshTasksIndirect2EXT(info: vk.DrawIndirect2InfoKHR): void;
  /** `vkCmdDrawMeshTasksIndirectCount2EXT`, from VK_KHR_device_address_commands. */
  drawMeshTasksIndirectCount2EXT(info: vk.DrawIndirectCount2InfoKHR): void;
  /** `vkCmdDispatchIndirect2KHR`, from VK_KHR_device_address_commands. */
  dispatchIndirect2KHR(info: vk.DispatchIndirect2InfoKHR): void;
  /** `vkCmdSetDispatchParametersARM`, from VK_ARM_scheduling_controls. */
  setDispatchParametersARM(dispatchParameters: vk.DispatchParametersARM): void;
}

/** The commands of a `VkExternalComputeQueueNV`. */
export interface ExternalComputeQueueNVCommands {
  /** Whether the command behind a method is available here. */
  has(method: keyof vk.ExternalComputeQueueNV): boolean;
  /** `vkGetExternalComputeQueueDataNV`, from VK_NV_external_compute_queue. */
  getExternalComputeQueueDataNV(params: vk.ExternalComputeQueueDataParamsNV, data: vk.Address): void;
}
