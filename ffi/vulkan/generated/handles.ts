// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT

import type { HandleKind } from "../../schema/mod.ts";
import { Handle } from "../handle.ts";
import type * as vk from "./types/namespace.ts";

/** A `VkInstance`. */
export class Instance extends Handle<"Instance"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "Instance",
    "objectType": 1,
    "destructor": [
      "vkDestroyInstance"
    ],
    "methods": [
      "enumeratePhysicalDevices",
      "getProcAddr",
      "createDisplayPlaneSurfaceKHR",
      "createDebugReportCallbackEXT",
      "debugReportMessageEXT",
      "enumeratePhysicalDeviceGroups",
      "createDebugUtilsMessengerEXT",
      "submitDebugUtilsMessageEXT",
      "createHeadlessSurfaceEXT"
    ]
  };
}
/** A `VkInstance`. */
export interface Instance extends vk.InstanceCommands {}

/** A `VkPhysicalDevice`. */
export class PhysicalDevice extends Handle<"PhysicalDevice"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "PhysicalDevice",
    "objectType": 2,
    "parent": "Instance",
    "destructor": [],
    "methods": [
      "getProperties",
      "getQueueFamilyProperties",
      "getMemoryProperties",
      "getFeatures",
      "getFormatProperties",
      "getImageFormatProperties",
      "createDevice",
      "enumerateDeviceLayerProperties",
      "enumerateDeviceExtensionProperties",
      "getSparseImageFormatProperties",
      "getDisplayPropertiesKHR",
      "getDisplayPlanePropertiesKHR",
      "getDisplayPlaneSupportedDisplaysKHR",
      "getDisplayModePropertiesKHR",
      "createDisplayModeKHR",
      "getDisplayPlaneCapabilitiesKHR",
      "getSurfaceSupportKHR",
      "getSurfaceCapabilitiesKHR",
      "getSurfaceFormatsKHR",
      "getSurfacePresentModesKHR",
      "getExternalImageFormatPropertiesNV",
      "getFeatures2",
      "getProperties2",
      "getFormatProperties2",
      "getImageFormatProperties2",
      "getQueueFamilyProperties2",
      "getMemoryProperties2",
      "getSparseImageFormatProperties2",
      "getExternalBufferProperties",
      "getExternalSemaphoreProperties",
      "getExternalFenceProperties",
      "releaseDisplayEXT",
      "getSurfaceCapabilities2EXT",
      "getPresentRectanglesKHR",
      "getMultisamplePropertiesEXT",
      "getSurfaceCapabilities2KHR",
      "getSurfaceFormats2KHR",
      "getDisplayProperties2KHR",
      "getDisplayPlaneProperties2KHR",
      "getDisplayModeProperties2KHR",
      "getDisplayPlaneCapabilities2KHR",
      "getCalibrateableTimeDomainsKHR",
      "getCooperativeMatrixPropertiesNV",
      "enumerateQueueFamilyPerformanceQueryCountersKHR",
      "getQueueFamilyPerformanceQueryPassesKHR",
      "getSupportedFramebufferMixedSamplesCombinationsNV",
      "getToolProperties",
      "getFragmentShadingRatesKHR",
      "getVideoCapabilitiesKHR",
      "getVideoFormatPropertiesKHR",
      "getVideoEncodeQualityLevelPropertiesKHR",
      "acquireDrmDisplayEXT",
      "getDrmDisplayEXT",
      "getOpticalFlowImageFormatsNV",
      "getCooperativeMatrixPropertiesKHR",
      "getCooperativeMatrixProperties2EXT",
      "getCooperativeMatrixFlexibleDimensionsPropertiesNV",
      "getCooperativeVectorPropertiesNV",
      "enumerateShaderInstrumentationMetricsARM",
      "getExternalTensorPropertiesARM",
      "getQueueFamilyDataGraphPropertiesARM",
      "getQueueFamilyDataGraphProcessingEnginePropertiesARM",
      "enumerateQueueFamilyPerformanceCountersByRegionARM",
      "getDescriptorSizeEXT",
      "getQueueFamilyDataGraphEngineOperationPropertiesARM",
      "getQueueFamilyDataGraphOpticalFlowImageFormatsARM"
    ]
  };
}
/** A `VkPhysicalDevice`. */
export interface PhysicalDevice extends vk.PhysicalDeviceCommands {}

/** A `VkDevice`. */
export class Device extends Handle<"Device"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "Device",
    "objectType": 3,
    "parent": "PhysicalDevice",
    "destructor": [
      "vkDestroyDevice"
    ],
    "methods": [
      "getProcAddr",
      "getQueue",
      "waitIdle",
      "waitIdleAsync",
      "allocateMemory",
      "mapMemory",
      "unmapMemory",
      "flushMappedMemoryRanges",
      "invalidateMappedMemoryRanges",
      "getMemoryCommitment",
      "getBufferMemoryRequirements",
      "bindBufferMemory",
      "getImageMemoryRequirements",
      "bindImageMemory",
      "getImageSparseMemoryRequirements",
      "createFence",
      "resetFences",
      "getFenceStatus",
      "waitForFences",
      "waitForFencesAsync",
      "createSemaphore",
      "createEvent",
      "getEventStatus",
      "setEvent",
      "resetEvent",
      "createQueryPool",
      "getQueryPoolResults",
      "resetQueryPool",
      "createBuffer",
      "createBufferView",
      "createImage",
      "getImageSubresourceLayout",
      "createImageView",
      "createShaderModule",
      "createPipelineCache",
      "getPipelineCacheData",
      "mergePipelineCaches",
      "createPipelineBinariesKHR",
      "getPipelineKeyKHR",
      "getPipelineBinaryDataKHR",
      "releaseCapturedPipelineDataKHR",
      "createGraphicsPipelines",
      "createComputePipelines",
      "getSubpassShadingMaxWorkgroupSizeHUAWEI",
      "createPipelineLayout",
      "createSampler",
      "createDescriptorSetLayout",
      "createDescriptorPool",
      "resetDescriptorPool",
      "allocateDescriptorSets",
      "freeDescriptorSets",
      "updateDescriptorSets",
      "createFramebuffer",
      "createRenderPass",
      "getRenderAreaGranularity",
      "getRenderingAreaGranularity",
      "createCommandPool",
      "resetCommandPool",
      "allocateCommandBuffers",
      "createSharedSwapchainsKHR",
      "createSwapchainKHR",
      "getSwapchainImagesKHR",
      "acquireNextImageKHR",
      "acquireNextImageKHRAsync",
      "debugMarkerSetObjectNameEXT",
      "debugMarkerSetObjectTagEXT",
      "getGeneratedCommandsMemoryRequirementsNV",
      "createIndirectCommandsLayoutNV",
      "getGeneratedCommandsMemoryRequirementsEXT",
      "createIndirectCommandsLayoutEXT",
      "createIndirectExecutionSetEXT",
      "updateIndirectExecutionSetPipelineEXT",
      "updateIndirectExecutionSetShaderEXT",
      "trimCommandPool",
      "getMemoryFdKHR",
      "getMemoryFdPropertiesKHR",
      "getMemoryRemoteAddressNV",
      "getSemaphoreFdKHR",
      "importSemaphoreFdKHR",
      "getFenceFdKHR",
      "importFenceFdKHR",
      "displayPowerControlEXT",
      "registerEventEXT",
      "registerDisplayEventEXT",
      "getSwapchainCounterEXT",
      "getGroupPeerMemoryFeatures",
      "bindBufferMemory2",
      "bindImageMemory2",
      "getGroupPresentCapabilitiesKHR",
      "getGroupSurfacePresentModesKHR",
      "acquireNextImage2KHR",
      "acquireNextImage2KHRAsync",
      "createDescriptorUpdateTemplate",
      "updateDescriptorSetWithTemplate",
      "setHdrMetadataEXT",
      "getSwapchainStatusKHR",
      "getRefreshCycleDurationGOOGLE",
      "getPastPresentationTimingGOOGLE",
      "getBufferMemoryRequirements2",
      "getImageMemoryRequirements2",
      "getImageSparseMemoryRequirements2",
      "getDeviceBufferMemoryRequirements",
      "getDeviceImageMemoryRequirements",
      "getDeviceImageSparseMemoryRequirements",
      "createSamplerYcbcrConversion",
      "getQueue2",
      "createValidationCacheEXT",
      "getValidationCacheDataEXT",
      "mergeValidationCachesEXT",
      "getDescriptorSetLayoutSupport",
      "getShaderInfoAMD",
      "setLocalDimmingAMD",
      "getCalibratedTimestampsKHR",
      "setDebugUtilsObjectNameEXT",
      "setDebugUtilsObjectTagEXT",
      "getMemoryHostPointerPropertiesEXT",
      "createRenderPass2",
      "getSemaphoreCounterValue",
      "waitSemaphores",
      "waitSemaphoresAsync",
      "signalSemaphore",
      "compileDeferredNV",
      "createAccelerationStructureNV",
      "getAccelerationStructureMemoryRequirementsNV",
      "bindAccelerationStructureMemoryNV",
      "copyAccelerationStructureKHR",
      "copyAccelerationStructureToMemoryKHR",
      "copyMemoryToAccelerationStructureKHR",
      "writeAccelerationStructuresPropertiesKHR",
      "getRayTracingShaderGroupHandlesKHR",
      "getRayTracingCaptureReplayShaderGroupHandlesKHR",
      "getAccelerationStructureHandleNV",
      "createRayTracingPipelinesNV",
      "createRayTracingPipelinesKHR",
      "getClusterAccelerationStructureBuildSizesNV",
      "getAccelerationStructureCompatibilityKHR",
      "getRayTracingShaderGroupStackSizeKHR",
      "getImageViewHandleNVX",
      "getImageViewHandle64NVX",
      "getImageViewAddressNVX",
      "getCombinedImageSamplerIndexNVX",
      "acquireProfilingLockKHR",
      "releaseProfilingLockKHR",
      "getImageDrmFormatModifierPropertiesEXT",
      "getBufferOpaqueCaptureAddress",
      "getBufferAddress",
      "initializePerformanceApiINTEL",
      "uninitializePerformanceApiINTEL",
      "acquirePerformanceConfigurationINTEL",
      "getPerformanceParameterINTEL",
      "getMemoryOpaqueCaptureAddress",
      "getPipelineExecutablePropertiesKHR",
      "getPipelineExecutableStatisticsKHR",
      "getPipelineExecutableInternalRepresentationsKHR",
      "createAccelerationStructureKHR",
      "buildAccelerationStructuresKHR",
      "getAccelerationStructureAddressKHR",
      "createDeferredOperationKHR",
      "getDeferredOperationMaxConcurrencyKHR",
      "getDeferredOperationResultKHR",
      "deferredOperationJoinKHR",
      "getPipelineIndirectMemoryRequirementsNV",
      "getPipelineIndirectAddressNV",
      "antiLagUpdateAMD",
      "createPrivateDataSlot",
      "setPrivateData",
      "getPrivateData",
      "getAccelerationStructureBuildSizesKHR",
      "copyMemoryToImage",
      "copyImageToMemory",
      "copyImageToImage",
      "transitionImageLayout",
      "createVideoSessionKHR",
      "createVideoSessionParametersKHR",
      "updateVideoSessionParametersKHR",
      "getEncodedVideoSessionParametersKHR",
      "getVideoSessionMemoryRequirementsKHR",
      "bindVideoSessionMemoryKHR",
      "getPartitionedAccelerationStructuresBuildSizesNV",
      "createCuModuleNVX",
      "createCuFunctionNVX",
      "getDescriptorSetLayoutSizeEXT",
      "getDescriptorSetLayoutBindingOffsetEXT",
      "getDescriptorEXT",
      "getBufferOpaqueCaptureDescriptorDataEXT",
      "getImageOpaqueCaptureDescriptorDataEXT",
      "getImageViewOpaqueCaptureDescriptorDataEXT",
      "getSamplerOpaqueCaptureDescriptorDataEXT",
      "getAccelerationStructureOpaqueCaptureDescriptorDataEXT",
      "setMemoryPriorityEXT",
      "waitForPresent2KHR",
      "waitForPresent2KHRAsync",
      "waitForPresentKHR",
      "waitForPresentKHRAsync",
      "createCudaModuleNV",
      "getCudaModuleCacheNV",
      "createCudaFunctionNV",
      "getDescriptorSetLayoutHostMappingInfoVALVE",
      "getDescriptorSetHostMappingVALVE",
      "createMicromapEXT",
      "buildMicromapsEXT",
      "copyMicromapEXT",
      "copyMicromapToMemoryEXT",
      "copyMemoryToMicromapEXT",
      "writeMicromapsPropertiesEXT",
      "getMicromapCompatibilityEXT",
      "getMicromapBuildSizesEXT",
      "getShaderModuleIdentifierEXT",
      "getShaderModuleCreateInfoIdentifierEXT",
      "getImageSubresourceLayout2",
      "getPipelinePropertiesEXT",
      "getFramebufferTilePropertiesQCOM",
      "getDynamicRenderingTilePropertiesQCOM",
      "createOpticalFlowSessionNV",
      "bindOpticalFlowSessionImageNV",
      "getFaultInfoEXT",
      "getFaultReportsKHR",
      "getFaultDebugInfoKHR",
      "releaseSwapchainImagesKHR",
      "getDeviceImageSubresourceLayout",
      "mapMemory2",
      "unmapMemory2",
      "createShadersEXT",
      "getShaderBinaryDataEXT",
      "setSwapchainPresentTimingQueueSizeEXT",
      "getSwapchainTimingPropertiesEXT",
      "getSwapchainTimeDomainPropertiesEXT",
      "getPastPresentationTimingEXT",
      "getExecutionGraphPipelineScratchSizeAMDX",
      "getExecutionGraphPipelineNodeIndexAMDX",
      "createExecutionGraphPipelinesAMDX",
      "createGpaSessionAMD",
      "setGpaClockModeAMD",
      "getGpaClockInfoAMD",
      "getGpaSessionStatusAMD",
      "getGpaSessionResultsAMD",
      "resetGpaSessionAMD",
      "setLatencySleepModeNV",
      "latencySleepNV",
      "setLatencyMarkerNV",
      "getLatencyTimingsNV",
      "setLatencySleepModeLegacyNV",
      "latencySleepLegacyNV",
      "setLatencyMarkerLegacyNV",
      "getLatencyTimingsLegacyNV",
      "getSleepStatusLegacyNV",
      "shutdownLatencyLegacyNV",
      "convertCooperativeVectorMatrixNV",
      "createExternalComputeQueueNV",
      "createShaderInstrumentationARM",
      "getShaderInstrumentationValuesARM",
      "clearShaderInstrumentationMetricsARM",
      "createTensorARM",
      "createTensorViewARM",
      "getTensorMemoryRequirementsARM",
      "bindTensorMemoryARM",
      "getDeviceTensorMemoryRequirementsARM",
      "getTensorOpaqueCaptureDescriptorDataARM",
      "getTensorViewOpaqueCaptureDescriptorDataARM",
      "createDataGraphPipelinesARM",
      "createDataGraphPipelineSessionARM",
      "getDataGraphPipelineSessionBindPointRequirementsARM",
      "getDataGraphPipelineSessionMemoryRequirementsARM",
      "bindDataGraphPipelineSessionMemoryARM",
      "getDataGraphPipelineAvailablePropertiesARM",
      "getDataGraphPipelinePropertiesARM",
      "writeSamplerDescriptorsEXT",
      "writeResourceDescriptorsEXT",
      "registerCustomBorderColorEXT",
      "unregisterCustomBorderColorEXT",
      "getImageOpaqueCaptureDataEXT",
      "getTensorOpaqueCaptureDataARM",
      "createAccelerationStructure2KHR"
    ]
  };
}
/** A `VkDevice`. */
export interface Device extends vk.DeviceCommands, vk.MappingCommands {}

/** A `VkQueue`. */
export class Queue extends Handle<"Queue"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "Queue",
    "objectType": 4,
    "parent": "Device",
    "destructor": [],
    "methods": [
      "submit",
      "waitIdle",
      "waitIdleAsync",
      "bindSparse",
      "presentKHR",
      "beginDebugUtilsLabelEXT",
      "endDebugUtilsLabelEXT",
      "insertDebugUtilsLabelEXT",
      "getCheckpointDataNV",
      "setPerformanceConfigurationINTEL",
      "submit2",
      "getCheckpointData2NV",
      "notifyOutOfBandNV",
      "notifyOutOfBandLegacyNV",
      "setPerfHintQCOM"
    ]
  };
}
/** A `VkQueue`. */
export interface Queue extends vk.QueueCommands {}

/** A `VkCommandBuffer`. */
export class CommandBuffer extends Handle<"CommandBuffer"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "CommandBuffer",
    "objectType": 6,
    "parent": "CommandPool",
    "destructor": [
      "vkFreeCommandBuffers"
    ],
    "methods": [
      "begin",
      "end",
      "reset",
      "bindPipeline",
      "setPrimitiveRestartIndexEXT",
      "setAttachmentFeedbackLoopEnableEXT",
      "setViewport",
      "setScissor",
      "setLineWidth",
      "setDepthBias",
      "setBlendConstants",
      "setDepthBounds",
      "setStencilCompareMask",
      "setStencilWriteMask",
      "setStencilReference",
      "bindDescriptorSets",
      "bindIndexBuffer",
      "bindVertexBuffers",
      "draw",
      "drawIndexed",
      "drawMultiEXT",
      "drawMultiIndexedEXT",
      "drawIndirect",
      "drawIndexedIndirect",
      "dispatch",
      "dispatchIndirect",
      "subpassShadingHUAWEI",
      "drawClusterHUAWEI",
      "drawClusterIndirectHUAWEI",
      "updatePipelineIndirectBufferNV",
      "copyBuffer",
      "copyImage",
      "blitImage",
      "copyBufferToImage",
      "copyImageToBuffer",
      "copyMemoryIndirectNV",
      "copyMemoryIndirectKHR",
      "copyMemoryToImageIndirectNV",
      "copyMemoryToImageIndirectKHR",
      "updateBuffer",
      "fillBuffer",
      "clearColorImage",
      "clearDepthStencilImage",
      "clearAttachments",
      "resolveImage",
      "setEvent",
      "resetEvent",
      "waitEvents",
      "pipelineBarrier",
      "beginQuery",
      "endQuery",
      "beginConditionalRenderingEXT",
      "endConditionalRenderingEXT",
      "beginCustomResolveEXT",
      "resetQueryPool",
      "writeTimestamp",
      "copyQueryPoolResults",
      "pushConstants",
      "beginRenderPass",
      "nextSubpass",
      "endRenderPass",
      "executeCommands",
      "debugMarkerBeginEXT",
      "debugMarkerEndEXT",
      "debugMarkerInsertEXT",
      "executeGeneratedCommandsNV",
      "preprocessGeneratedCommandsNV",
      "bindPipelineShaderGroupNV",
      "executeGeneratedCommandsEXT",
      "preprocessGeneratedCommandsEXT",
      "pushDescriptorSet",
      "setDeviceMask",
      "dispatchBase",
      "pushDescriptorSetWithTemplate",
      "setViewportWScalingNV",
      "setDiscardRectangleEXT",
      "setDiscardRectangleEnableEXT",
      "setDiscardRectangleModeEXT",
      "setSampleLocationsEXT",
      "beginDebugUtilsLabelEXT",
      "endDebugUtilsLabelEXT",
      "insertDebugUtilsLabelEXT",
      "writeBufferMarkerAMD",
      "beginRenderPass2",
      "nextSubpass2",
      "endRenderPass2",
      "drawIndirectCount",
      "drawIndexedIndirectCount",
      "setCheckpointNV",
      "bindTransformFeedbackBuffersEXT",
      "beginTransformFeedbackEXT",
      "endTransformFeedbackEXT",
      "beginQueryIndexedEXT",
      "endQueryIndexedEXT",
      "drawIndirectByteCountEXT",
      "setExclusiveScissorNV",
      "setExclusiveScissorEnableNV",
      "bindShadingRateImageNV",
      "setViewportShadingRatePaletteNV",
      "setCoarseSampleOrderNV",
      "drawMeshTasksNV",
      "drawMeshTasksIndirectNV",
      "drawMeshTasksIndirectCountNV",
      "drawMeshTasksEXT",
      "drawMeshTasksIndirectEXT",
      "drawMeshTasksIndirectCountEXT",
      "bindInvocationMaskHUAWEI",
      "copyAccelerationStructureNV",
      "copyAccelerationStructureKHR",
      "copyAccelerationStructureToMemoryKHR",
      "copyMemoryToAccelerationStructureKHR",
      "writeAccelerationStructuresPropertiesKHR",
      "writeAccelerationStructuresPropertiesNV",
      "buildAccelerationStructureNV",
      "traceRaysKHR",
      "traceRaysNV",
      "traceRaysIndirectKHR",
      "traceRaysIndirect2KHR",
      "buildClusterAccelerationStructureIndirectNV",
      "setRayTracingPipelineStackSizeKHR",
      "setPerformanceMarkerINTEL",
      "setPerformanceStreamMarkerINTEL",
      "setPerformanceOverrideINTEL",
      "setLineStipple",
      "buildAccelerationStructuresKHR",
      "buildAccelerationStructuresIndirectKHR",
      "setCullMode",
      "setFrontFace",
      "setPrimitiveTopology",
      "setViewportWithCount",
      "setScissorWithCount",
      "bindIndexBuffer2",
      "bindVertexBuffers2",
      "setDepthTestEnable",
      "setDepthWriteEnable",
      "setDepthCompareOp",
      "setDepthBoundsTestEnable",
      "setStencilTestEnable",
      "setStencilOp",
      "setPatchControlPointsEXT",
      "setRasterizerDiscardEnable",
      "setDepthBiasEnable",
      "setLogicOpEXT",
      "setPrimitiveRestartEnable",
      "setTessellationDomainOriginEXT",
      "setDepthClampEnableEXT",
      "setPolygonModeEXT",
      "setRasterizationSamplesEXT",
      "setSampleMaskEXT",
      "setAlphaToCoverageEnableEXT",
      "setAlphaToOneEnableEXT",
      "setLogicOpEnableEXT",
      "setColorBlendEnableEXT",
      "setColorBlendEquationEXT",
      "setColorWriteMaskEXT",
      "setRasterizationStreamEXT",
      "setConservativeRasterizationModeEXT",
      "setExtraPrimitiveOverestimationSizeEXT",
      "setDepthClipEnableEXT",
      "setSampleLocationsEnableEXT",
      "setColorBlendAdvancedEXT",
      "setProvokingVertexModeEXT",
      "setLineRasterizationModeEXT",
      "setLineStippleEnableEXT",
      "setDepthClipNegativeOneToOneEXT",
      "setViewportWScalingEnableNV",
      "setViewportSwizzleNV",
      "setCoverageToColorEnableNV",
      "setCoverageToColorLocationNV",
      "setCoverageModulationModeNV",
      "setCoverageModulationTableEnableNV",
      "setCoverageModulationTableNV",
      "setShadingRateImageEnableNV",
      "setCoverageReductionModeNV",
      "setRepresentativeFragmentTestEnableNV",
      "copyBuffer2",
      "copyImage2",
      "blitImage2",
      "copyBufferToImage2",
      "copyImageToBuffer2",
      "resolveImage2",
      "setFragmentShadingRateKHR",
      "setFragmentShadingRateEnumNV",
      "setVertexInputEXT",
      "setColorWriteEnableEXT",
      "setEvent2",
      "resetEvent2",
      "waitEvents2",
      "pipelineBarrier2",
      "writeTimestamp2",
      "writeBufferMarker2AMD",
      "decodeVideoKHR",
      "beginVideoCodingKHR",
      "controlVideoCodingKHR",
      "endVideoCodingKHR",
      "encodeVideoKHR",
      "decompressMemoryNV",
      "decompressMemoryIndirectCountNV",
      "buildPartitionedAccelerationStructuresNV",
      "decompressMemoryEXT",
      "decompressMemoryIndirectCountEXT",
      "cuLaunchKernelNVX",
      "bindDescriptorBuffersEXT",
      "setDescriptorBufferOffsetsEXT",
      "bindDescriptorBufferEmbeddedSamplersEXT",
      "cudaLaunchKernelNV",
      "beginRendering",
      "endRendering",
      "endRendering2KHR",
      "buildMicromapsEXT",
      "copyMicromapEXT",
      "copyMicromapToMemoryEXT",
      "copyMemoryToMicromapEXT",
      "writeMicromapsPropertiesEXT",
      "bindTileMemoryQCOM",
      "opticalFlowExecuteNV",
      "setDepthBias2EXT",
      "bindShadersEXT",
      "initializeGraphScratchMemoryAMDX",
      "dispatchGraphAMDX",
      "dispatchGraphIndirectAMDX",
      "dispatchGraphIndirectCountAMDX",
      "beginGpaSessionAMD",
      "endGpaSessionAMD",
      "beginGpaSampleAMD",
      "endGpaSampleAMD",
      "copyGpaSessionResultsAMD",
      "bindDescriptorSets2",
      "pushConstants2",
      "pushDescriptorSet2",
      "pushDescriptorSetWithTemplate2",
      "setDescriptorBufferOffsets2EXT",
      "bindDescriptorBufferEmbeddedSamplers2EXT",
      "setRenderingAttachmentLocations",
      "setRenderingInputAttachmentIndices",
      "setDepthClampRangeEXT",
      "convertCooperativeVectorMatrixNV",
      "dispatchTileQCOM",
      "beginPerTileExecutionQCOM",
      "endPerTileExecutionQCOM",
      "beginShaderInstrumentationARM",
      "endShaderInstrumentationARM",
      "copyTensorARM",
      "dispatchDataGraphARM",
      "setComputeOccupancyPriorityNV",
      "bindSamplerHeapEXT",
      "bindResourceHeapEXT",
      "pushDataEXT",
      "copyMemoryKHR",
      "copyMemoryToImageKHR",
      "copyImageToMemoryKHR",
      "updateMemoryKHR",
      "fillMemoryKHR",
      "copyQueryPoolResultsToMemoryKHR",
      "beginConditionalRendering2EXT",
      "bindTransformFeedbackBuffers2EXT",
      "beginTransformFeedback2EXT",
      "endTransformFeedback2EXT",
      "drawIndirectByteCount2EXT",
      "writeMarkerToMemoryAMD",
      "bindIndexBuffer3KHR",
      "bindVertexBuffers3KHR",
      "drawIndirect2KHR",
      "drawIndexedIndirect2KHR",
      "drawIndirectCount2KHR",
      "drawIndexedIndirectCount2KHR",
      "drawMeshTasksIndirect2EXT",
      "drawMeshTasksIndirectCount2EXT",
      "dispatchIndirect2KHR",
      "setDispatchParametersARM"
    ]
  };
}
/** A `VkCommandBuffer`. */
export interface CommandBuffer extends vk.CommandBufferCommands {}

/** A `VkDeviceMemory`. */
export class DeviceMemory extends Handle<"DeviceMemory"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "DeviceMemory",
    "objectType": 8,
    "parent": "Device",
    "destructor": [
      "vkFreeMemory"
    ],
    "methods": []
  };
}

/** A `VkCommandPool`. */
export class CommandPool extends Handle<"CommandPool"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "CommandPool",
    "objectType": 25,
    "parent": "Device",
    "destructor": [
      "vkDestroyCommandPool"
    ],
    "methods": []
  };
}

/** A `VkBuffer`. */
export class Buffer extends Handle<"Buffer"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "Buffer",
    "objectType": 9,
    "parent": "Device",
    "destructor": [
      "vkDestroyBuffer"
    ],
    "methods": []
  };
}

/** A `VkBufferView`. */
export class BufferView extends Handle<"BufferView"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "BufferView",
    "objectType": 13,
    "parent": "Device",
    "destructor": [
      "vkDestroyBufferView"
    ],
    "methods": []
  };
}

/** A `VkImage`. */
export class Image extends Handle<"Image"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "Image",
    "objectType": 10,
    "parent": "Device",
    "destructor": [
      "vkDestroyImage"
    ],
    "methods": []
  };
}

/** A `VkImageView`. */
export class ImageView extends Handle<"ImageView"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "ImageView",
    "objectType": 14,
    "parent": "Device",
    "destructor": [
      "vkDestroyImageView"
    ],
    "methods": []
  };
}

/** A `VkShaderModule`. */
export class ShaderModule extends Handle<"ShaderModule"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "ShaderModule",
    "objectType": 15,
    "parent": "Device",
    "destructor": [
      "vkDestroyShaderModule"
    ],
    "methods": []
  };
}

/** A `VkPipeline`. */
export class Pipeline extends Handle<"Pipeline"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "Pipeline",
    "objectType": 19,
    "parent": "Device",
    "destructor": [
      "vkDestroyPipeline"
    ],
    "methods": []
  };
}

/** A `VkPipelineLayout`. */
export class PipelineLayout extends Handle<"PipelineLayout"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "PipelineLayout",
    "objectType": 17,
    "parent": "Device",
    "destructor": [
      "vkDestroyPipelineLayout"
    ],
    "methods": []
  };
}

/** A `VkSampler`. */
export class Sampler extends Handle<"Sampler"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "Sampler",
    "objectType": 21,
    "parent": "Device",
    "destructor": [
      "vkDestroySampler"
    ],
    "methods": []
  };
}

/** A `VkDescriptorSet`. */
export class DescriptorSet extends Handle<"DescriptorSet"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "DescriptorSet",
    "objectType": 23,
    "parent": "DescriptorPool",
    "destructor": [],
    "methods": []
  };
}

/** A `VkDescriptorSetLayout`. */
export class DescriptorSetLayout extends Handle<"DescriptorSetLayout"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "DescriptorSetLayout",
    "objectType": 20,
    "parent": "Device",
    "destructor": [
      "vkDestroyDescriptorSetLayout"
    ],
    "methods": []
  };
}

/** A `VkDescriptorPool`. */
export class DescriptorPool extends Handle<"DescriptorPool"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "DescriptorPool",
    "objectType": 22,
    "parent": "Device",
    "destructor": [
      "vkDestroyDescriptorPool"
    ],
    "methods": []
  };
}

/** A `VkFence`. */
export class Fence extends Handle<"Fence"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "Fence",
    "objectType": 7,
    "parent": "Device",
    "destructor": [
      "vkDestroyFence"
    ],
    "methods": []
  };
}

/** A `VkSemaphore`. */
export class Semaphore extends Handle<"Semaphore"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "Semaphore",
    "objectType": 5,
    "parent": "Device",
    "destructor": [
      "vkDestroySemaphore"
    ],
    "methods": []
  };
}

/** A `VkEvent`. */
export class Event extends Handle<"Event"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "Event",
    "objectType": 11,
    "parent": "Device",
    "destructor": [
      "vkDestroyEvent"
    ],
    "methods": []
  };
}

/** A `VkQueryPool`. */
export class QueryPool extends Handle<"QueryPool"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "QueryPool",
    "objectType": 12,
    "parent": "Device",
    "destructor": [
      "vkDestroyQueryPool"
    ],
    "methods": []
  };
}

/** A `VkFramebuffer`. */
export class Framebuffer extends Handle<"Framebuffer"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "Framebuffer",
    "objectType": 24,
    "parent": "Device",
    "destructor": [
      "vkDestroyFramebuffer"
    ],
    "methods": []
  };
}

/** A `VkRenderPass`. */
export class RenderPass extends Handle<"RenderPass"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "RenderPass",
    "objectType": 18,
    "parent": "Device",
    "destructor": [
      "vkDestroyRenderPass"
    ],
    "methods": []
  };
}

/** A `VkPipelineCache`. */
export class PipelineCache extends Handle<"PipelineCache"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "PipelineCache",
    "objectType": 16,
    "parent": "Device",
    "destructor": [
      "vkDestroyPipelineCache"
    ],
    "methods": []
  };
}

/** A `VkPipelineBinaryKHR`. */
export class PipelineBinaryKHR extends Handle<"PipelineBinaryKHR"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "PipelineBinaryKHR",
    "objectType": 1000483000,
    "parent": "Device",
    "destructor": [
      "vkDestroyPipelineBinaryKHR"
    ],
    "methods": []
  };
}

/** A `VkIndirectCommandsLayoutNV`. */
export class IndirectCommandsLayoutNV extends Handle<"IndirectCommandsLayoutNV"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "IndirectCommandsLayoutNV",
    "objectType": 1000277000,
    "parent": "Device",
    "destructor": [
      "vkDestroyIndirectCommandsLayoutNV"
    ],
    "methods": []
  };
}

/** A `VkIndirectCommandsLayoutEXT`. */
export class IndirectCommandsLayoutEXT extends Handle<"IndirectCommandsLayoutEXT"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "IndirectCommandsLayoutEXT",
    "objectType": 1000572000,
    "parent": "Device",
    "destructor": [
      "vkDestroyIndirectCommandsLayoutEXT"
    ],
    "methods": []
  };
}

/** A `VkIndirectExecutionSetEXT`. */
export class IndirectExecutionSetEXT extends Handle<"IndirectExecutionSetEXT"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "IndirectExecutionSetEXT",
    "objectType": 1000572001,
    "parent": "Device",
    "destructor": [
      "vkDestroyIndirectExecutionSetEXT"
    ],
    "methods": []
  };
}

/** A `VkDescriptorUpdateTemplate`. */
export class DescriptorUpdateTemplate extends Handle<"DescriptorUpdateTemplate"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "DescriptorUpdateTemplate",
    "objectType": 1000085000,
    "parent": "Device",
    "destructor": [
      "vkDestroyDescriptorUpdateTemplate",
      "vkDestroyDescriptorUpdateTemplateKHR"
    ],
    "destructorFrom": [
      "VK_VERSION_1_1",
      "VK_KHR_descriptor_update_template"
    ],
    "methods": []
  };
}

/** A `VkSamplerYcbcrConversion`. */
export class SamplerYcbcrConversion extends Handle<"SamplerYcbcrConversion"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "SamplerYcbcrConversion",
    "objectType": 1000156000,
    "parent": "Device",
    "destructor": [
      "vkDestroySamplerYcbcrConversion",
      "vkDestroySamplerYcbcrConversionKHR"
    ],
    "destructorFrom": [
      "VK_VERSION_1_1",
      "VK_KHR_sampler_ycbcr_conversion"
    ],
    "methods": []
  };
}

/** A `VkValidationCacheEXT`. */
export class ValidationCacheEXT extends Handle<"ValidationCacheEXT"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "ValidationCacheEXT",
    "objectType": 1000160000,
    "parent": "Device",
    "destructor": [
      "vkDestroyValidationCacheEXT"
    ],
    "methods": []
  };
}

/** A `VkAccelerationStructureKHR`. */
export class AccelerationStructureKHR extends Handle<"AccelerationStructureKHR"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "AccelerationStructureKHR",
    "objectType": 1000150000,
    "parent": "Device",
    "destructor": [
      "vkDestroyAccelerationStructureKHR"
    ],
    "methods": []
  };
}

/** A `VkAccelerationStructureNV`. */
export class AccelerationStructureNV extends Handle<"AccelerationStructureNV"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "AccelerationStructureNV",
    "objectType": 1000165000,
    "parent": "Device",
    "destructor": [
      "vkDestroyAccelerationStructureNV"
    ],
    "methods": []
  };
}

/** A `VkPerformanceConfigurationINTEL`. */
export class PerformanceConfigurationINTEL extends Handle<"PerformanceConfigurationINTEL"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "PerformanceConfigurationINTEL",
    "objectType": 1000210000,
    "parent": "Device",
    "destructor": [
      "vkReleasePerformanceConfigurationINTEL"
    ],
    "methods": []
  };
}

/** A `VkDeferredOperationKHR`. */
export class DeferredOperationKHR extends Handle<"DeferredOperationKHR"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "DeferredOperationKHR",
    "objectType": 1000268000,
    "parent": "Device",
    "destructor": [
      "vkDestroyDeferredOperationKHR"
    ],
    "methods": []
  };
}

/** A `VkPrivateDataSlot`. */
export class PrivateDataSlot extends Handle<"PrivateDataSlot"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "PrivateDataSlot",
    "objectType": 1000295000,
    "parent": "Device",
    "destructor": [
      "vkDestroyPrivateDataSlot",
      "vkDestroyPrivateDataSlotEXT"
    ],
    "destructorFrom": [
      "VK_VERSION_1_3",
      "VK_EXT_private_data"
    ],
    "methods": []
  };
}

/** A `VkCuModuleNVX`. */
export class CuModuleNVX extends Handle<"CuModuleNVX"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "CuModuleNVX",
    "objectType": 1000029000,
    "parent": "Device",
    "destructor": [
      "vkDestroyCuModuleNVX"
    ],
    "methods": []
  };
}

/** A `VkCuFunctionNVX`. */
export class CuFunctionNVX extends Handle<"CuFunctionNVX"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "CuFunctionNVX",
    "objectType": 1000029001,
    "parent": "Device",
    "destructor": [
      "vkDestroyCuFunctionNVX"
    ],
    "methods": []
  };
}

/** A `VkOpticalFlowSessionNV`. */
export class OpticalFlowSessionNV extends Handle<"OpticalFlowSessionNV"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "OpticalFlowSessionNV",
    "objectType": 1000464000,
    "parent": "Device",
    "destructor": [
      "vkDestroyOpticalFlowSessionNV"
    ],
    "methods": []
  };
}

/** A `VkMicromapEXT`. */
export class MicromapEXT extends Handle<"MicromapEXT"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "MicromapEXT",
    "objectType": 1000396000,
    "parent": "Device",
    "destructor": [
      "vkDestroyMicromapEXT"
    ],
    "methods": []
  };
}

/** A `VkShaderEXT`. */
export class ShaderEXT extends Handle<"ShaderEXT"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "ShaderEXT",
    "objectType": 1000482000,
    "parent": "Device",
    "destructor": [
      "vkDestroyShaderEXT"
    ],
    "methods": []
  };
}

/** A `VkTensorARM`. */
export class TensorARM extends Handle<"TensorARM"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "TensorARM",
    "objectType": 1000460000,
    "parent": "Device",
    "destructor": [
      "vkDestroyTensorARM"
    ],
    "methods": []
  };
}

/** A `VkTensorViewARM`. */
export class TensorViewARM extends Handle<"TensorViewARM"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "TensorViewARM",
    "objectType": 1000460001,
    "parent": "Device",
    "destructor": [
      "vkDestroyTensorViewARM"
    ],
    "methods": []
  };
}

/** A `VkDataGraphPipelineSessionARM`. */
export class DataGraphPipelineSessionARM extends Handle<"DataGraphPipelineSessionARM"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "DataGraphPipelineSessionARM",
    "objectType": 1000507000,
    "parent": "Device",
    "destructor": [
      "vkDestroyDataGraphPipelineSessionARM"
    ],
    "methods": []
  };
}

/** A `VkShaderInstrumentationARM`. */
export class ShaderInstrumentationARM extends Handle<"ShaderInstrumentationARM"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "ShaderInstrumentationARM",
    "objectType": 1000607000,
    "parent": "Device",
    "destructor": [
      "vkDestroyShaderInstrumentationARM"
    ],
    "methods": []
  };
}

/** A `VkGpaSessionAMD`. */
export class GpaSessionAMD extends Handle<"GpaSessionAMD"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "GpaSessionAMD",
    "objectType": 1000133000,
    "parent": "Device",
    "destructor": [
      "vkDestroyGpaSessionAMD"
    ],
    "methods": []
  };
}

/** A `VkDisplayKHR`. */
export class DisplayKHR extends Handle<"DisplayKHR"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "DisplayKHR",
    "objectType": 1000002000,
    "parent": "PhysicalDevice",
    "destructor": [],
    "methods": []
  };
}

/** A `VkDisplayModeKHR`. */
export class DisplayModeKHR extends Handle<"DisplayModeKHR"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "DisplayModeKHR",
    "objectType": 1000002001,
    "parent": "DisplayKHR",
    "destructor": [],
    "methods": []
  };
}

/** A `VkSurfaceKHR`. */
export class SurfaceKHR extends Handle<"SurfaceKHR"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "SurfaceKHR",
    "objectType": 1000000000,
    "parent": "Instance",
    "destructor": [
      "vkDestroySurfaceKHR"
    ],
    "methods": []
  };
}

/** A `VkSwapchainKHR`. */
export class SwapchainKHR extends Handle<"SwapchainKHR"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "SwapchainKHR",
    "objectType": 1000001000,
    "parent": "Device",
    "destructor": [
      "vkDestroySwapchainKHR"
    ],
    "methods": []
  };
}

/** A `VkDebugReportCallbackEXT`. */
export class DebugReportCallbackEXT extends Handle<"DebugReportCallbackEXT"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "DebugReportCallbackEXT",
    "objectType": 1000011000,
    "parent": "Instance",
    "destructor": [
      "vkDestroyDebugReportCallbackEXT"
    ],
    "methods": []
  };
}

/** A `VkDebugUtilsMessengerEXT`. */
export class DebugUtilsMessengerEXT extends Handle<"DebugUtilsMessengerEXT"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "DebugUtilsMessengerEXT",
    "objectType": 1000128000,
    "parent": "Instance",
    "destructor": [
      "vkDestroyDebugUtilsMessengerEXT"
    ],
    "methods": []
  };
}

/** A `VkVideoSessionKHR`. */
export class VideoSessionKHR extends Handle<"VideoSessionKHR"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "VideoSessionKHR",
    "objectType": 1000023000,
    "parent": "Device",
    "destructor": [
      "vkDestroyVideoSessionKHR"
    ],
    "methods": []
  };
}

/** A `VkVideoSessionParametersKHR`. */
export class VideoSessionParametersKHR extends Handle<"VideoSessionParametersKHR"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "VideoSessionParametersKHR",
    "objectType": 1000023001,
    "parent": "Device",
    "destructor": [
      "vkDestroyVideoSessionParametersKHR"
    ],
    "methods": []
  };
}

/** A `VkCudaModuleNV`. */
export class CudaModuleNV extends Handle<"CudaModuleNV"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "CudaModuleNV",
    "objectType": 1000307000,
    "parent": "Device",
    "destructor": [
      "vkDestroyCudaModuleNV"
    ],
    "methods": []
  };
}

/** A `VkCudaFunctionNV`. */
export class CudaFunctionNV extends Handle<"CudaFunctionNV"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "CudaFunctionNV",
    "objectType": 1000307001,
    "parent": "Device",
    "destructor": [
      "vkDestroyCudaFunctionNV"
    ],
    "methods": []
  };
}

/** A `VkExternalComputeQueueNV`. */
export class ExternalComputeQueueNV extends Handle<"ExternalComputeQueueNV"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {
    "name": "ExternalComputeQueueNV",
    "objectType": 1000556000,
    "parent": "Device",
    "destructor": [
      "vkDestroyExternalComputeQueueNV"
    ],
    "methods": [
      "getExternalComputeQueueDataNV"
    ]
  };
}
/** A `VkExternalComputeQueueNV`. */
export interface ExternalComputeQueueNV extends vk.ExternalComputeQueueNVCommands {}
