// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT

import type * as vk from "./namespace.ts";

/** `VkPipelineRasterizationStateRasterizationOrderAMD`, from VK_AMD_rasterization_order. */
export interface PipelineRasterizationStateRasterizationOrderAMD {
  /** `VkRasterizationOrderAMD rasterizationOrder` */
  rasterizationOrder?: vk.RasterizationOrderAMD;
}

/** `VkDisplayNativeHdrSurfaceCapabilitiesAMD`, from VK_AMD_display_native_hdr. */
export interface DisplayNativeHdrSurfaceCapabilitiesAMD {
  /** `VkBool32 localDimmingSupport` */
  localDimmingSupport: boolean;
}

/** `VkSwapchainDisplayNativeHdrCreateInfoAMD`, from VK_AMD_display_native_hdr. */
export interface SwapchainDisplayNativeHdrCreateInfoAMD {
  /** `VkBool32 localDimmingEnable` */
  localDimmingEnable?: boolean;
}

/** `VkTextureLODGatherFormatPropertiesAMD`, from VK_AMD_texture_gather_bias_lod. */
export interface TextureLODGatherFormatPropertiesAMD {
  /** `VkBool32 supportsTextureGatherLODBiasAMD` */
  supportsTextureGatherLODBiasAMD: boolean;
}

/** `VkShaderResourceUsageAMD`, from VK_AMD_shader_info. */
export interface ShaderResourceUsageAMD {
  /** `uint32_t numUsedVgprs` */
  numUsedVgprs: number;
  /** `uint32_t numUsedSgprs` */
  numUsedSgprs: number;
  /** `uint32_t ldsSizePerLocalWorkGroup` */
  ldsSizePerLocalWorkGroup: number;
  /** `size_t ldsUsageSizeInBytes` */
  ldsUsageSizeInBytes: bigint;
  /** `size_t scratchMemUsageInBytes` */
  scratchMemUsageInBytes: bigint;
}

/** `VkShaderStatisticsInfoAMD`, from VK_AMD_shader_info. */
export interface ShaderStatisticsInfoAMD {
  /** `VkShaderStageFlags shaderStageMask` */
  shaderStageMask: vk.ShaderStage;
  /** `VkShaderResourceUsageAMD resourceUsage` */
  resourceUsage: vk.Filled<vk.ShaderResourceUsageAMD>;
  /** `uint32_t numPhysicalVgprs` */
  numPhysicalVgprs: number;
  /** `uint32_t numPhysicalSgprs` */
  numPhysicalSgprs: number;
  /** `uint32_t numAvailableVgprs` */
  numAvailableVgprs: number;
  /** `uint32_t numAvailableSgprs` */
  numAvailableSgprs: number;
  /** `uint32_t computeWorkGroupSize[3]` */
  computeWorkGroupSize: number[];
}

/** `VkPhysicalDeviceShaderCorePropertiesAMD`, from VK_AMD_shader_core_properties. */
export interface PhysicalDeviceShaderCorePropertiesAMD {
  /** `uint32_t shaderEngineCount` */
  shaderEngineCount: number;
  /** `uint32_t shaderArraysPerEngineCount` */
  shaderArraysPerEngineCount: number;
  /** `uint32_t computeUnitsPerShaderArray` */
  computeUnitsPerShaderArray: number;
  /** `uint32_t simdPerComputeUnit` */
  simdPerComputeUnit: number;
  /** `uint32_t wavefrontsPerSimd` */
  wavefrontsPerSimd: number;
  /** `uint32_t wavefrontSize` */
  wavefrontSize: number;
  /** `uint32_t sgprsPerSimd` */
  sgprsPerSimd: number;
  /** `uint32_t minSgprAllocation` */
  minSgprAllocation: number;
  /** `uint32_t maxSgprAllocation` */
  maxSgprAllocation: number;
  /** `uint32_t sgprAllocationGranularity` */
  sgprAllocationGranularity: number;
  /** `uint32_t vgprsPerSimd` */
  vgprsPerSimd: number;
  /** `uint32_t minVgprAllocation` */
  minVgprAllocation: number;
  /** `uint32_t maxVgprAllocation` */
  maxVgprAllocation: number;
  /** `uint32_t vgprAllocationGranularity` */
  vgprAllocationGranularity: number;
}

/** `VkPhysicalDeviceShaderCoreProperties2AMD`, from VK_AMD_shader_core_properties2. */
export interface PhysicalDeviceShaderCoreProperties2AMD {
  /** `VkShaderCorePropertiesFlagsAMD shaderCoreFeatures` */
  shaderCoreFeatures: number;
  /** `uint32_t activeComputeUnitCount` */
  activeComputeUnitCount: number;
}

/** `VkDeviceMemoryOverallocationCreateInfoAMD`, from VK_AMD_memory_overallocation_behavior. */
export interface DeviceMemoryOverallocationCreateInfoAMD {
  /** `VkMemoryOverallocationBehaviorAMD overallocationBehavior` */
  overallocationBehavior?: vk.MemoryOverallocationBehaviorAMD;
}

/** `VkPipelineCompilerControlCreateInfoAMD`, from VK_AMD_pipeline_compiler_control. */
export interface PipelineCompilerControlCreateInfoAMD {
  /** `VkPipelineCompilerControlFlagsAMD compilerControlFlags` */
  compilerControlFlags?: number;
}

/** `VkPhysicalDeviceCoherentMemoryFeaturesAMD`, from VK_AMD_device_coherent_memory. */
export interface PhysicalDeviceCoherentMemoryFeaturesAMD {
  /** `VkBool32 deviceCoherentMemory` */
  deviceCoherentMemory?: boolean;
}

/** `VkGpaPerfBlockPropertiesAMD`, from VK_AMD_gpa_interface. */
export interface GpaPerfBlockPropertiesAMD {
  /** `VkGpaPerfBlockAMD blockType` */
  blockType?: vk.GpaPerfBlockAMD;
  /** `VkGpaPerfBlockPropertiesFlagsAMD flags` */
  flags?: number;
  /** `uint32_t instanceCount` */
  instanceCount?: number;
  /** `uint32_t maxEventID` */
  maxEventID?: number;
  /** `uint32_t maxGlobalOnlyCounters` */
  maxGlobalOnlyCounters?: number;
  /** `uint32_t maxGlobalSharedCounters` */
  maxGlobalSharedCounters?: number;
  /** `uint32_t maxStreamingCounters` */
  maxStreamingCounters?: number;
}

/** `VkPhysicalDeviceGpaFeaturesAMD`, from VK_AMD_gpa_interface. */
export interface PhysicalDeviceGpaFeaturesAMD {
  /** `VkBool32 perfCounters` */
  perfCounters?: boolean;
  /** `VkBool32 streamingPerfCounters` */
  streamingPerfCounters?: boolean;
  /** `VkBool32 sqThreadTracing` */
  sqThreadTracing?: boolean;
  /** `VkBool32 clockModes` */
  clockModes?: boolean;
}

/** `VkPhysicalDeviceGpaPropertiesAMD`, from VK_AMD_gpa_interface. */
export interface PhysicalDeviceGpaPropertiesAMD {
  /** `VkPhysicalDeviceGpaPropertiesFlagsAMD flags` */
  flags: number;
  /** `VkDeviceSize maxSqttSeBufferSize` */
  maxSqttSeBufferSize: bigint;
  /** `uint32_t shaderEngineCount` */
  shaderEngineCount: number;
  /** `VkGpaPerfBlockPropertiesAMD* pPerfBlocks` */
  perfBlocks: vk.Filled<vk.GpaPerfBlockPropertiesAMD>[];
}

/** `VkPhysicalDeviceGpaProperties2AMD`, from VK_AMD_gpa_interface. */
export interface PhysicalDeviceGpaProperties2AMD {
  /** `uint32_t revisionId` */
  revisionId: number;
}

/** `VkGpaPerfCounterAMD`, from VK_AMD_gpa_interface. */
export interface GpaPerfCounterAMD {
  /** `VkGpaPerfBlockAMD blockType` */
  blockType?: vk.GpaPerfBlockAMD;
  /** `uint32_t blockInstance` */
  blockInstance?: number;
  /** `uint32_t eventID` */
  eventID?: number;
}

/** `VkGpaSampleBeginInfoAMD`, from VK_AMD_gpa_interface. */
export interface GpaSampleBeginInfoAMD {
  /** `VkGpaSampleTypeAMD sampleType` */
  sampleType?: vk.GpaSampleTypeAMD;
  /** `VkBool32 sampleInternalOperations` */
  sampleInternalOperations?: boolean;
  /** `VkBool32 cacheFlushOnCounterCollection` */
  cacheFlushOnCounterCollection?: boolean;
  /** `VkBool32 sqShaderMaskEnable` */
  sqShaderMaskEnable?: boolean;
  /** `VkGpaSqShaderStageFlagsAMD sqShaderMask` */
  sqShaderMask?: vk.GpaSqShaderStageAMD;
  /** `const VkGpaPerfCounterAMD* pPerfCounters` */
  perfCounters?: ReadonlyArray<vk.GpaPerfCounterAMD>;
  /** `uint32_t streamingPerfTraceSampleInterval` */
  streamingPerfTraceSampleInterval?: number;
  /** `VkDeviceSize perfCounterDeviceMemoryLimit` */
  perfCounterDeviceMemoryLimit?: vk.Int64;
  /** `VkBool32 sqThreadTraceEnable` */
  sqThreadTraceEnable?: boolean;
  /** `VkBool32 sqThreadTraceSuppressInstructionTokens` */
  sqThreadTraceSuppressInstructionTokens?: boolean;
  /** `VkDeviceSize sqThreadTraceDeviceMemoryLimit` */
  sqThreadTraceDeviceMemoryLimit?: vk.Int64;
  /** `VkPipelineStageFlags timingPreSample` */
  timingPreSample?: vk.PipelineStage;
  /** `VkPipelineStageFlags timingPostSample` */
  timingPostSample?: vk.PipelineStage;
}

/** `VkGpaDeviceClockModeInfoAMD`, from VK_AMD_gpa_interface. */
export interface GpaDeviceClockModeInfoAMD {
  /** `VkGpaDeviceClockModeAMD clockMode` */
  clockMode?: vk.GpaDeviceClockModeAMD;
  /** `float memoryClockRatioToPeak` */
  memoryClockRatioToPeak?: number;
  /** `float engineClockRatioToPeak` */
  engineClockRatioToPeak?: number;
}

/** `VkGpaDeviceGetClockInfoAMD`, from VK_AMD_gpa_interface. */
export interface GpaDeviceGetClockInfoAMD {
  /** `float memoryClockRatioToPeak` */
  memoryClockRatioToPeak?: number;
  /** `float engineClockRatioToPeak` */
  engineClockRatioToPeak?: number;
  /** `uint32_t memoryClockFrequency` */
  memoryClockFrequency?: number;
  /** `uint32_t engineClockFrequency` */
  engineClockFrequency?: number;
}

/** `VkGpaSessionCreateInfoAMD`, from VK_AMD_gpa_interface. */
export interface GpaSessionCreateInfoAMD {
  /** `VkGpaSessionAMD secondaryCopySource` */
  secondaryCopySource?: vk.GpaSessionAMD | null;
}

/** `VkAttachmentSampleCountInfoAMD`, from VK_AMD_mixed_attachment_samples, VK_NV_framebuffer_mixed_samples. */
export interface AttachmentSampleCountInfoAMD {
  /** `uint32_t colorAttachmentCount` */
  colorAttachmentCount?: number;
  /** `const VkSampleCountFlagBits* pColorAttachmentSamples` */
  colorAttachmentSamples?: ReadonlyArray<vk.SampleCount>;
  /** `VkSampleCountFlagBits depthStencilAttachmentSamples` */
  depthStencilAttachmentSamples?: vk.SampleCount;
}

/** `VkPhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD`, from VK_AMD_shader_early_and_late_fragment_tests. */
export interface PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD {
  /** `VkBool32 shaderEarlyAndLateFragmentTests` */
  shaderEarlyAndLateFragmentTests?: boolean;
}

/** `VkPhysicalDeviceAntiLagFeaturesAMD`, from VK_AMD_anti_lag. */
export interface PhysicalDeviceAntiLagFeaturesAMD {
  /** `VkBool32 antiLag` */
  antiLag?: boolean;
}

/** `VkAntiLagDataAMD`, from VK_AMD_anti_lag. */
export interface AntiLagDataAMD {
  /** `VkAntiLagModeAMD mode` */
  mode?: vk.AntiLagModeAMD;
  /** `uint32_t maxFPS` */
  maxFPS?: number;
  /** `const VkAntiLagPresentationInfoAMD* pPresentationInfo` */
  presentationInfo?: vk.AntiLagPresentationInfoAMD;
}

/** `VkAntiLagPresentationInfoAMD`, from VK_AMD_anti_lag. */
export interface AntiLagPresentationInfoAMD {
  /** `VkAntiLagStageAMD stage` */
  stage?: vk.AntiLagStageAMD;
  /** `uint64_t frameIndex` */
  frameIndex?: vk.Int64;
}
