// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT

import type * as vk from "./namespace.ts";

/** `VkPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT`, from VK_ARM_rasterization_order_attachment_access, VK_EXT_rasterization_order_attachment_access. */
export interface PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT {
  /** `VkBool32 rasterizationOrderColorAttachmentAccess` */
  rasterizationOrderColorAttachmentAccess?: boolean;
  /** `VkBool32 rasterizationOrderDepthAttachmentAccess` */
  rasterizationOrderDepthAttachmentAccess?: boolean;
  /** `VkBool32 rasterizationOrderStencilAttachmentAccess` */
  rasterizationOrderStencilAttachmentAccess?: boolean;
}

/** `VkPhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM`, from VK_ARM_data_graph_neural_accelerator_statistics. */
export interface PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM {
  /** `VkBool32 dataGraphNeuralAcceleratorStatistics` */
  dataGraphNeuralAcceleratorStatistics?: boolean;
}

/** `VkDataGraphPipelineNeuralStatisticsCreateInfoARM`, from VK_ARM_data_graph_neural_accelerator_statistics. */
export interface DataGraphPipelineNeuralStatisticsCreateInfoARM {
  /** `VkBool32 allowNeuralStatistics` */
  allowNeuralStatistics?: boolean;
}

/** `VkDataGraphPipelineSessionNeuralStatisticsCreateInfoARM`, from VK_ARM_data_graph_neural_accelerator_statistics. */
export interface DataGraphPipelineSessionNeuralStatisticsCreateInfoARM {
  /** `VkNeuralAcceleratorStatisticsModeARM mode` */
  mode?: vk.NeuralAcceleratorStatisticsModeARM;
}

/** `VkTensorExplicitTilingFormatPropertiesARM`, from VK_ARM_tensor_controls. */
export interface TensorExplicitTilingFormatPropertiesARM {
  /** `VkFormatFeatureFlags2 brick16TilingTensorFeatures` */
  brick16TilingTensorFeatures: vk.FormatFeature2;
  /** `VkFormatFeatureFlags2 brick8TilingTensorFeatures` */
  brick8TilingTensorFeatures: vk.FormatFeature2;
  /** `VkFormatFeatureFlags2 brick4TilingTensorFeatures` */
  brick4TilingTensorFeatures: vk.FormatFeature2;
  /** `VkFormatFeatureFlags2 blockUTilingTensorFeatures` */
  blockUTilingTensorFeatures: vk.FormatFeature2;
  /** `VkFormatFeatureFlags2 blockU64kTilingTensorFeatures` */
  blockU64kTilingTensorFeatures: vk.FormatFeature2;
}

/** `VkTensorRollingBackingCreateInfoARM`, from VK_ARM_tensor_controls. */
export interface TensorRollingBackingCreateInfoARM {
  /** `uint32_t wraps[VK_MAX_TENSOR_CREATE_INFO_ROLLING_BACKING_WRAP_COUNT_ARM]` */
  wraps?: ArrayLike<number>;
}

/** `VkPhysicalDeviceShaderCoreBuiltinsPropertiesARM`, from VK_ARM_shader_core_builtins. */
export interface PhysicalDeviceShaderCoreBuiltinsPropertiesARM {
  /** `uint64_t shaderCoreMask` */
  shaderCoreMask: bigint;
  /** `uint32_t shaderCoreCount` */
  shaderCoreCount: number;
  /** `uint32_t shaderWarpsPerCore` */
  shaderWarpsPerCore: number;
}

/** `VkPhysicalDeviceShaderCoreBuiltinsFeaturesARM`, from VK_ARM_shader_core_builtins. */
export interface PhysicalDeviceShaderCoreBuiltinsFeaturesARM {
  /** `VkBool32 shaderCoreBuiltins` */
  shaderCoreBuiltins?: boolean;
}

/** `VkPhysicalDeviceShaderCorePropertiesARM`, from VK_ARM_shader_core_properties. */
export interface PhysicalDeviceShaderCorePropertiesARM {
  /** `uint32_t pixelRate` */
  pixelRate: number;
  /** `uint32_t texelRate` */
  texelRate: number;
  /** `uint32_t fmaRate` */
  fmaRate: number;
}

/** `VkDeviceQueueShaderCoreControlCreateInfoARM`, from VK_ARM_scheduling_controls. */
export interface DeviceQueueShaderCoreControlCreateInfoARM {
  /** `uint32_t shaderCoreCount` */
  shaderCoreCount?: number;
}

/** `VkPhysicalDeviceSchedulingControlsFeaturesARM`, from VK_ARM_scheduling_controls. */
export interface PhysicalDeviceSchedulingControlsFeaturesARM {
  /** `VkBool32 schedulingControls` */
  schedulingControls?: boolean;
}

/** `VkPhysicalDeviceSchedulingControlsPropertiesARM`, from VK_ARM_scheduling_controls. */
export interface PhysicalDeviceSchedulingControlsPropertiesARM {
  /** `VkPhysicalDeviceSchedulingControlsFlagsARM schedulingControlsFlags` */
  schedulingControlsFlags: vk.PhysicalDeviceSchedulingControlsARM;
}

/** `VkPhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM`, from VK_ARM_scheduling_controls. */
export interface PhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM {
  /** `uint32_t schedulingControlsMaxWarpsCount` */
  schedulingControlsMaxWarpsCount: number;
  /** `uint32_t schedulingControlsMaxQueuedBatchesCount` */
  schedulingControlsMaxQueuedBatchesCount: number;
  /** `uint32_t schedulingControlsMaxWorkGroupBatchSize` */
  schedulingControlsMaxWorkGroupBatchSize: number;
}

/** `VkDispatchParametersARM`, from VK_ARM_scheduling_controls. */
export interface DispatchParametersARM {
  /** `uint32_t workGroupBatchSize` */
  workGroupBatchSize?: number;
  /** `uint32_t maxQueuedWorkGroupBatches` */
  maxQueuedWorkGroupBatches?: number;
  /** `uint32_t maxWarpsPerShaderCore` */
  maxWarpsPerShaderCore?: number;
}

/** `VkPhysicalDeviceRenderPassStripedFeaturesARM`, from VK_ARM_render_pass_striped. */
export interface PhysicalDeviceRenderPassStripedFeaturesARM {
  /** `VkBool32 renderPassStriped` */
  renderPassStriped?: boolean;
}

/** `VkPhysicalDeviceRenderPassStripedPropertiesARM`, from VK_ARM_render_pass_striped. */
export interface PhysicalDeviceRenderPassStripedPropertiesARM {
  /** `VkExtent2D renderPassStripeGranularity` */
  renderPassStripeGranularity: vk.Filled<vk.Extent2D>;
  /** `uint32_t maxRenderPassStripes` */
  maxRenderPassStripes: number;
}

/** `VkRenderPassStripeInfoARM`, from VK_ARM_render_pass_striped. */
export interface RenderPassStripeInfoARM {
  /** `VkRect2D stripeArea` */
  stripeArea?: vk.Rect2D;
}

/** `VkRenderPassStripeBeginInfoARM`, from VK_ARM_render_pass_striped. */
export interface RenderPassStripeBeginInfoARM {
  /** `const VkRenderPassStripeInfoARM* pStripeInfos` */
  stripeInfos?: ReadonlyArray<vk.RenderPassStripeInfoARM>;
}

/** `VkRenderPassStripeSubmitInfoARM`, from VK_ARM_render_pass_striped. */
export interface RenderPassStripeSubmitInfoARM {
  /** `const VkSemaphoreSubmitInfo* pStripeSemaphoreInfos` */
  stripeSemaphoreInfos?: ReadonlyArray<vk.SemaphoreSubmitInfo>;
}

/** `VkPhysicalDevicePipelineOpacityMicromapFeaturesARM`, from VK_ARM_pipeline_opacity_micromap. */
export interface PhysicalDevicePipelineOpacityMicromapFeaturesARM {
  /** `VkBool32 pipelineOpacityMicromap` */
  pipelineOpacityMicromap?: boolean;
}

/** `VkPhysicalDeviceFormatPackFeaturesARM`, from VK_ARM_format_pack. */
export interface PhysicalDeviceFormatPackFeaturesARM {
  /** `VkBool32 formatPack` */
  formatPack?: boolean;
}

/** `VkTensorDescriptionARM`, from VK_ARM_tensors. */
export interface TensorDescriptionARM {
  /** `VkTensorTilingARM tiling` */
  tiling?: vk.TensorTilingARM;
  /** `VkFormat format` */
  format?: vk.Format;
  /** `const int64_t* pDimensions` */
  dimensions?: ReadonlyArray<vk.Int64>;
  /** `const int64_t* pStrides` */
  strides?: ReadonlyArray<vk.Int64>;
  /** `VkTensorUsageFlagsARM usage` */
  usage?: vk.TensorUsageARM;
}

/** `VkTensorCreateInfoARM`, from VK_ARM_tensors. */
export interface TensorCreateInfoARM {
  /** `const void* pNext` */
  next?: {
    OpaqueCaptureDescriptorDataCreateInfoEXT?: vk.Link<vk.OpaqueCaptureDescriptorDataCreateInfoEXT>;
    TensorRollingBackingCreateInfoARM?: vk.Link<vk.TensorRollingBackingCreateInfoARM>;
    ExternalMemoryTensorCreateInfoARM?: vk.Link<vk.ExternalMemoryTensorCreateInfoARM>;
    OpaqueCaptureDataCreateInfoEXT?: vk.Link<vk.OpaqueCaptureDataCreateInfoEXT>;
  };
  /** `VkTensorCreateFlagsARM flags` */
  flags?: vk.TensorCreateARM;
  /** `const VkTensorDescriptionARM* pDescription` */
  description: vk.TensorDescriptionARM;
  /** `VkSharingMode sharingMode` */
  sharingMode?: vk.SharingMode;
  /** `uint32_t queueFamilyIndexCount` */
  queueFamilyIndexCount?: number;
  /** `const uint32_t* pQueueFamilyIndices` */
  queueFamilyIndices?: ArrayLike<number>;
}

/** `VkTensorMemoryRequirementsInfoARM`, from VK_ARM_tensors. */
export interface TensorMemoryRequirementsInfoARM {
  /** `VkTensorARM tensor` */
  tensor: vk.TensorARM;
}

/** `VkBindTensorMemoryInfoARM`, from VK_ARM_tensors. */
export interface BindTensorMemoryInfoARM {
  /** `VkTensorARM tensor` */
  tensor: vk.TensorARM;
  /** `VkDeviceMemory memory` */
  memory: vk.DeviceMemory;
  /** `VkDeviceSize memoryOffset` */
  memoryOffset?: vk.Int64;
}

/** `VkWriteDescriptorSetTensorARM`, from VK_ARM_tensors. */
export interface WriteDescriptorSetTensorARM {
  /** `const VkTensorViewARM* pTensorViews` */
  tensorViews?: ReadonlyArray<vk.TensorViewARM | null>;
}

/** `VkTensorFormatPropertiesARM`, from VK_ARM_tensors. */
export interface TensorFormatPropertiesARM {
  /** `VkFormatFeatureFlags2 optimalTilingTensorFeatures` */
  optimalTilingTensorFeatures: vk.FormatFeature2;
  /** `VkFormatFeatureFlags2 linearTilingTensorFeatures` */
  linearTilingTensorFeatures: vk.FormatFeature2;
}

/** `VkPhysicalDeviceTensorPropertiesARM`, from VK_ARM_tensors. */
export interface PhysicalDeviceTensorPropertiesARM {
  /** `uint32_t maxTensorDimensionCount` */
  maxTensorDimensionCount: number;
  /** `uint64_t maxTensorElements` */
  maxTensorElements: bigint;
  /** `uint64_t maxPerDimensionTensorElements` */
  maxPerDimensionTensorElements: bigint;
  /** `int64_t maxTensorStride` */
  maxTensorStride: bigint;
  /** `uint64_t maxTensorSize` */
  maxTensorSize: bigint;
  /** `uint32_t maxTensorShaderAccessArrayLength` */
  maxTensorShaderAccessArrayLength: number;
  /** `uint32_t maxTensorShaderAccessSize` */
  maxTensorShaderAccessSize: number;
  /** `uint32_t maxDescriptorSetStorageTensors` */
  maxDescriptorSetStorageTensors: number;
  /** `uint32_t maxPerStageDescriptorSetStorageTensors` */
  maxPerStageDescriptorSetStorageTensors: number;
  /** `uint32_t maxDescriptorSetUpdateAfterBindStorageTensors` */
  maxDescriptorSetUpdateAfterBindStorageTensors: number;
  /** `uint32_t maxPerStageDescriptorUpdateAfterBindStorageTensors` */
  maxPerStageDescriptorUpdateAfterBindStorageTensors: number;
  /** `VkBool32 shaderStorageTensorArrayNonUniformIndexingNative` */
  shaderStorageTensorArrayNonUniformIndexingNative: boolean;
  /** `VkShaderStageFlags shaderTensorSupportedStages` */
  shaderTensorSupportedStages: vk.ShaderStage;
}

/** `VkTensorMemoryBarrierARM`, from VK_ARM_tensors. */
export interface TensorMemoryBarrierARM {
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
  /** `VkTensorARM tensor` */
  tensor: vk.TensorARM;
}

/** `VkTensorDependencyInfoARM`, from VK_ARM_tensors. */
export interface TensorDependencyInfoARM {
  /** `const VkTensorMemoryBarrierARM* pTensorMemoryBarriers` */
  tensorMemoryBarriers?: ReadonlyArray<vk.TensorMemoryBarrierARM>;
}

/** `VkPhysicalDeviceTensorFeaturesARM`, from VK_ARM_tensors. */
export interface PhysicalDeviceTensorFeaturesARM {
  /** `VkBool32 tensorNonPacked` */
  tensorNonPacked?: boolean;
  /** `VkBool32 shaderTensorAccess` */
  shaderTensorAccess?: boolean;
  /** `VkBool32 shaderStorageTensorArrayDynamicIndexing` */
  shaderStorageTensorArrayDynamicIndexing?: boolean;
  /** `VkBool32 shaderStorageTensorArrayNonUniformIndexing` */
  shaderStorageTensorArrayNonUniformIndexing?: boolean;
  /** `VkBool32 descriptorBindingStorageTensorUpdateAfterBind` */
  descriptorBindingStorageTensorUpdateAfterBind?: boolean;
  /** `VkBool32 tensors` */
  tensors?: boolean;
}

/** `VkDeviceTensorMemoryRequirementsARM`, from VK_ARM_tensors. */
export interface DeviceTensorMemoryRequirementsARM {
  /** `const VkTensorCreateInfoARM* pCreateInfo` */
  createInfo: vk.TensorCreateInfoARM;
}

/** `VkCopyTensorInfoARM`, from VK_ARM_tensors. */
export interface CopyTensorInfoARM {
  /** `VkTensorARM srcTensor` */
  srcTensor: vk.TensorARM;
  /** `VkTensorARM dstTensor` */
  dstTensor: vk.TensorARM;
  /** `const VkTensorCopyARM* pRegions` */
  regions?: ReadonlyArray<vk.TensorCopyARM>;
}

/** `VkTensorCopyARM`, from VK_ARM_tensors. */
export interface TensorCopyARM {
  /** `uint32_t dimensionCount` */
  dimensionCount?: number;
  /** `const uint64_t* pSrcOffset` */
  srcOffset?: ReadonlyArray<vk.Int64>;
  /** `const uint64_t* pDstOffset` */
  dstOffset?: ReadonlyArray<vk.Int64>;
  /** `const uint64_t* pExtent` */
  extent?: ReadonlyArray<vk.Int64>;
}

/** `VkMemoryDedicatedAllocateInfoTensorARM`, from VK_ARM_tensors. */
export interface MemoryDedicatedAllocateInfoTensorARM {
  /** `VkTensorARM tensor` */
  tensor: vk.TensorARM;
}

/** `VkPhysicalDeviceDescriptorBufferTensorPropertiesARM`, from VK_ARM_tensors. */
export interface PhysicalDeviceDescriptorBufferTensorPropertiesARM {
  /** `size_t tensorCaptureReplayDescriptorDataSize` */
  tensorCaptureReplayDescriptorDataSize?: vk.Int64;
  /** `size_t tensorViewCaptureReplayDescriptorDataSize` */
  tensorViewCaptureReplayDescriptorDataSize?: vk.Int64;
  /** `size_t tensorDescriptorSize` */
  tensorDescriptorSize?: vk.Int64;
}

/** `VkPhysicalDeviceDescriptorBufferTensorFeaturesARM`, from VK_ARM_tensors. */
export interface PhysicalDeviceDescriptorBufferTensorFeaturesARM {
  /** `VkBool32 descriptorBufferTensorDescriptors` */
  descriptorBufferTensorDescriptors?: boolean;
}

/** `VkTensorCaptureDescriptorDataInfoARM`, from VK_ARM_tensors. */
export interface TensorCaptureDescriptorDataInfoARM {
  /** `VkTensorARM tensor` */
  tensor: vk.TensorARM;
}

/** `VkTensorViewCaptureDescriptorDataInfoARM`, from VK_ARM_tensors. */
export interface TensorViewCaptureDescriptorDataInfoARM {
  /** `VkTensorViewARM tensorView` */
  tensorView: vk.TensorViewARM;
}

/** `VkDescriptorGetTensorInfoARM`, from VK_ARM_tensors. */
export interface DescriptorGetTensorInfoARM {
  /** `VkTensorViewARM tensorView` */
  tensorView?: vk.TensorViewARM | null;
}

/** `VkFrameBoundaryTensorsARM`, from VK_ARM_tensors. */
export interface FrameBoundaryTensorsARM {
  /** `const VkTensorARM* pTensors` */
  tensors?: ReadonlyArray<vk.TensorARM | null>;
}

/** `VkPhysicalDeviceExternalTensorInfoARM`, from VK_ARM_tensors. */
export interface PhysicalDeviceExternalTensorInfoARM {
  /** `VkTensorCreateFlagsARM flags` */
  flags?: vk.TensorCreateARM;
  /** `const VkTensorDescriptionARM* pDescription` */
  description: vk.TensorDescriptionARM;
  /** `VkExternalMemoryHandleTypeFlagBits handleType` */
  handleType?: vk.ExternalMemoryHandleType;
}

/** `VkExternalTensorPropertiesARM`, from VK_ARM_tensors. */
export interface ExternalTensorPropertiesARM {
  /** `VkExternalMemoryProperties externalMemoryProperties` */
  externalMemoryProperties?: vk.ExternalMemoryProperties;
}

/** `VkExternalMemoryTensorCreateInfoARM`, from VK_ARM_tensors. */
export interface ExternalMemoryTensorCreateInfoARM {
  /** `VkExternalMemoryHandleTypeFlags handleTypes` */
  handleTypes?: vk.ExternalMemoryHandleType;
}

/** `VkPhysicalDeviceDataGraphFeaturesARM`, from VK_ARM_data_graph. */
export interface PhysicalDeviceDataGraphFeaturesARM {
  /** `VkBool32 dataGraph` */
  dataGraph?: boolean;
  /** `VkBool32 dataGraphUpdateAfterBind` */
  dataGraphUpdateAfterBind?: boolean;
  /** `VkBool32 dataGraphSpecializationConstants` */
  dataGraphSpecializationConstants?: boolean;
  /** `VkBool32 dataGraphDescriptorBuffer` */
  dataGraphDescriptorBuffer?: boolean;
  /** `VkBool32 dataGraphShaderModule` */
  dataGraphShaderModule?: boolean;
}

/** `VkDataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM`, from VK_ARM_data_graph. */
export interface DataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM {
  /** `uint32_t dimension` */
  dimension?: number;
  /** `uint32_t zeroCount` */
  zeroCount?: number;
  /** `uint32_t groupSize` */
  groupSize?: number;
}

/** `VkDataGraphPipelineConstantARM`, from VK_ARM_data_graph. */
export interface DataGraphPipelineConstantARM {
  /** `const void* pNext` */
  next?: {
    TensorDescriptionARM?: vk.Link<vk.TensorDescriptionARM>;
    DataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM?: vk.Link<vk.DataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM>;
  };
  /** `uint32_t id` */
  id?: number;
  /** `const void* pConstantData` */
  constantData?: vk.Address;
}

/** `VkDataGraphPipelineResourceInfoARM`, from VK_ARM_data_graph. */
export interface DataGraphPipelineResourceInfoARM {
  /** `const void* pNext` */
  next?: {
    TensorDescriptionARM?: vk.Link<vk.TensorDescriptionARM>;
    DataGraphPipelineResourceInfoImageLayoutARM?: vk.Link<vk.DataGraphPipelineResourceInfoImageLayoutARM>;
  };
  /** `uint32_t descriptorSet` */
  descriptorSet?: number;
  /** `uint32_t binding` */
  binding?: number;
  /** `uint32_t arrayElement` */
  arrayElement?: number;
}

/** `VkDataGraphPipelineResourceInfoImageLayoutARM`, from VK_ARM_data_graph_optical_flow. */
export interface DataGraphPipelineResourceInfoImageLayoutARM {
  /** `VkImageLayout layout` */
  layout?: vk.ImageLayout;
}

/** `VkDataGraphPipelineCompilerControlCreateInfoARM`, from VK_ARM_data_graph. */
export interface DataGraphPipelineCompilerControlCreateInfoARM {
  /** `const char* pVendorOptions` */
  vendorOptions: string;
}

/** `VkDataGraphPipelineCreateInfoARM`, from VK_ARM_data_graph. */
export interface DataGraphPipelineCreateInfoARM {
  /** `const void* pNext` */
  next?: {
    ShaderModuleCreateInfo?: vk.Link<vk.ShaderModuleCreateInfo>;
    PipelineCreationFeedbackCreateInfo?: vk.Link<vk.PipelineCreationFeedbackCreateInfo>;
    DataGraphPipelineNeuralStatisticsCreateInfoARM?: vk.Link<vk.DataGraphPipelineNeuralStatisticsCreateInfoARM>;
    DataGraphPipelineCompilerControlCreateInfoARM?: vk.Link<vk.DataGraphPipelineCompilerControlCreateInfoARM>;
    DataGraphPipelineShaderModuleCreateInfoARM?: vk.Link<vk.DataGraphPipelineShaderModuleCreateInfoARM>;
    DataGraphPipelineIdentifierCreateInfoARM?: vk.Link<vk.DataGraphPipelineIdentifierCreateInfoARM>;
    DataGraphProcessingEngineCreateInfoARM?: vk.Link<vk.DataGraphProcessingEngineCreateInfoARM>;
    DataGraphPipelineBuiltinModelCreateInfoQCOM?: vk.Link<vk.DataGraphPipelineBuiltinModelCreateInfoQCOM>;
    DataGraphPipelineSingleNodeCreateInfoARM?: vk.Link<vk.DataGraphPipelineSingleNodeCreateInfoARM>;
    DataGraphPipelineOpticalFlowCreateInfoARM?: vk.Link<vk.DataGraphPipelineOpticalFlowCreateInfoARM>;
  };
  /** `VkPipelineCreateFlags2 flags` */
  flags?: vk.PipelineCreate2;
  /** `VkPipelineLayout layout` */
  layout: vk.PipelineLayout;
  /** `const VkDataGraphPipelineResourceInfoARM* pResourceInfos` */
  resourceInfos?: ReadonlyArray<vk.DataGraphPipelineResourceInfoARM>;
}

/** `VkDataGraphPipelineShaderModuleCreateInfoARM`, from VK_ARM_data_graph. */
export interface DataGraphPipelineShaderModuleCreateInfoARM {
  /** `VkShaderModule module` */
  module?: vk.ShaderModule | null;
  /** `const char* pName` */
  name: string;
  /** `const VkSpecializationInfo* pSpecializationInfo` */
  specializationInfo?: vk.SpecializationInfo;
  /** `uint32_t constantCount` */
  constantCount?: number;
  /** `const VkDataGraphPipelineConstantARM* pConstants` */
  constants?: ReadonlyArray<vk.DataGraphPipelineConstantARM>;
}

/** `VkDataGraphPipelineSessionCreateInfoARM`, from VK_ARM_data_graph. */
export interface DataGraphPipelineSessionCreateInfoARM {
  /** `const void* pNext` */
  next?: {
    DataGraphPipelineSessionNeuralStatisticsCreateInfoARM?: vk.Link<vk.DataGraphPipelineSessionNeuralStatisticsCreateInfoARM>;
  };
  /** `VkDataGraphPipelineSessionCreateFlagsARM flags` */
  flags?: vk.DataGraphPipelineSessionCreateARM;
  /** `VkPipeline dataGraphPipeline` */
  dataGraphPipeline: vk.Pipeline;
}

/** `VkDataGraphPipelineSessionBindPointRequirementsInfoARM`, from VK_ARM_data_graph. */
export interface DataGraphPipelineSessionBindPointRequirementsInfoARM {
  /** `VkDataGraphPipelineSessionARM session` */
  session: vk.DataGraphPipelineSessionARM;
}

/** `VkDataGraphPipelineSessionBindPointRequirementARM`, from VK_ARM_data_graph. */
export interface DataGraphPipelineSessionBindPointRequirementARM {
  /** `VkDataGraphPipelineSessionBindPointARM bindPoint` */
  bindPoint: vk.DataGraphPipelineSessionBindPointARM;
  /** `VkDataGraphPipelineSessionBindPointTypeARM bindPointType` */
  bindPointType: vk.DataGraphPipelineSessionBindPointTypeARM;
  /** `uint32_t numObjects` */
  numObjects: number;
}

/** `VkDataGraphPipelineSessionMemoryRequirementsInfoARM`, from VK_ARM_data_graph. */
export interface DataGraphPipelineSessionMemoryRequirementsInfoARM {
  /** `VkDataGraphPipelineSessionARM session` */
  session: vk.DataGraphPipelineSessionARM;
  /** `VkDataGraphPipelineSessionBindPointARM bindPoint` */
  bindPoint?: vk.DataGraphPipelineSessionBindPointARM;
  /** `uint32_t objectIndex` */
  objectIndex?: number;
}

/** `VkBindDataGraphPipelineSessionMemoryInfoARM`, from VK_ARM_data_graph. */
export interface BindDataGraphPipelineSessionMemoryInfoARM {
  /** `VkDataGraphPipelineSessionARM session` */
  session: vk.DataGraphPipelineSessionARM;
  /** `VkDataGraphPipelineSessionBindPointARM bindPoint` */
  bindPoint?: vk.DataGraphPipelineSessionBindPointARM;
  /** `uint32_t objectIndex` */
  objectIndex?: number;
  /** `VkDeviceMemory memory` */
  memory: vk.DeviceMemory;
  /** `VkDeviceSize memoryOffset` */
  memoryOffset?: vk.Int64;
}

/** `VkDataGraphPipelineInfoARM`, from VK_ARM_data_graph. */
export interface DataGraphPipelineInfoARM {
  /** `VkPipeline dataGraphPipeline` */
  dataGraphPipeline: vk.Pipeline;
}

/** `VkDataGraphPipelinePropertyQueryResultARM`, from VK_ARM_data_graph. */
export interface DataGraphPipelinePropertyQueryResultARM {
  /** `VkDataGraphPipelinePropertyARM property` */
  property?: vk.DataGraphPipelinePropertyARM;
  /** `VkBool32 isText` */
  isText?: boolean;
  /** `size_t dataSize` */
  dataSize?: vk.Int64;
  /** `void* pData` */
  data?: ArrayBufferView;
}

/** `VkDataGraphPipelineIdentifierCreateInfoARM`, from VK_ARM_data_graph. */
export interface DataGraphPipelineIdentifierCreateInfoARM {
  /** `const uint8_t* pIdentifier` */
  identifier?: ArrayLike<number>;
}

/** `VkDataGraphPipelineDispatchInfoARM`, from VK_ARM_data_graph. */
export interface DataGraphPipelineDispatchInfoARM {
  /** `void* pNext` */
  next?: {
    DataGraphPipelineOpticalFlowDispatchInfoARM?: vk.Link<vk.DataGraphPipelineOpticalFlowDispatchInfoARM>;
  };
  /** `VkDataGraphPipelineDispatchFlagsARM flags` */
  flags?: vk.Int64;
}

/** `VkPhysicalDeviceDataGraphProcessingEngineARM`, from VK_ARM_data_graph. */
export interface PhysicalDeviceDataGraphProcessingEngineARM {
  /** `VkPhysicalDeviceDataGraphProcessingEngineTypeARM type` */
  type?: vk.PhysicalDeviceDataGraphProcessingEngineTypeARM;
  /** `VkBool32 isForeign` */
  isForeign?: boolean;
}

/** `VkPhysicalDeviceDataGraphOperationSupportARM`, from VK_ARM_data_graph. */
export interface PhysicalDeviceDataGraphOperationSupportARM {
  /** `VkPhysicalDeviceDataGraphOperationTypeARM operationType` */
  operationType?: vk.PhysicalDeviceDataGraphOperationTypeARM;
  /** `char name[VK_MAX_PHYSICAL_DEVICE_DATA_GRAPH_OPERATION_SET_NAME_SIZE_ARM]` */
  name?: string;
  /** `uint32_t version` */
  version?: number;
}

/** `VkQueueFamilyDataGraphPropertiesARM`, from VK_ARM_data_graph. */
export interface QueueFamilyDataGraphPropertiesARM {
  /** `VkPhysicalDeviceDataGraphProcessingEngineARM engine` */
  engine: vk.Filled<vk.PhysicalDeviceDataGraphProcessingEngineARM>;
  /** `VkPhysicalDeviceDataGraphOperationSupportARM operation` */
  operation: vk.Filled<vk.PhysicalDeviceDataGraphOperationSupportARM>;
}

/** `VkPhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM`, from VK_ARM_data_graph. */
export interface PhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM {
  /** `uint32_t queueFamilyIndex` */
  queueFamilyIndex?: number;
  /** `VkPhysicalDeviceDataGraphProcessingEngineTypeARM engineType` */
  engineType?: vk.PhysicalDeviceDataGraphProcessingEngineTypeARM;
}

/** `VkQueueFamilyDataGraphProcessingEnginePropertiesARM`, from VK_ARM_data_graph. */
export interface QueueFamilyDataGraphProcessingEnginePropertiesARM {
  /** `VkExternalSemaphoreHandleTypeFlags foreignSemaphoreHandleTypes` */
  foreignSemaphoreHandleTypes: vk.ExternalSemaphoreHandleType;
  /** `VkExternalMemoryHandleTypeFlags foreignMemoryHandleTypes` */
  foreignMemoryHandleTypes: vk.ExternalMemoryHandleType;
}

/** `VkDataGraphProcessingEngineCreateInfoARM`, from VK_ARM_data_graph. */
export interface DataGraphProcessingEngineCreateInfoARM {
  /** `VkPhysicalDeviceDataGraphProcessingEngineARM* pProcessingEngines` */
  processingEngines?: vk.PhysicalDeviceDataGraphProcessingEngineARM[];
}

/** `VkPhysicalDevicePerformanceCountersByRegionFeaturesARM`, from VK_ARM_performance_counters_by_region. */
export interface PhysicalDevicePerformanceCountersByRegionFeaturesARM {
  /** `VkBool32 performanceCountersByRegion` */
  performanceCountersByRegion?: boolean;
}

/** `VkPhysicalDevicePerformanceCountersByRegionPropertiesARM`, from VK_ARM_performance_counters_by_region. */
export interface PhysicalDevicePerformanceCountersByRegionPropertiesARM {
  /** `uint32_t maxPerRegionPerformanceCounters` */
  maxPerRegionPerformanceCounters: number;
  /** `VkExtent2D performanceCounterRegionSize` */
  performanceCounterRegionSize: vk.Filled<vk.Extent2D>;
  /** `uint32_t rowStrideAlignment` */
  rowStrideAlignment: number;
  /** `uint32_t regionAlignment` */
  regionAlignment: number;
  /** `VkBool32 identityTransformOrder` */
  identityTransformOrder: boolean;
}

/** `VkPerformanceCounterARM`, from VK_ARM_performance_counters_by_region. */
export interface PerformanceCounterARM {
  /** `uint32_t counterID` */
  counterID: number;
}

/** `VkPerformanceCounterDescriptionARM`, from VK_ARM_performance_counters_by_region. */
export interface PerformanceCounterDescriptionARM {
  /** `VkPerformanceCounterDescriptionFlagsARM flags` */
  flags: number;
  /** `char name[VK_MAX_DESCRIPTION_SIZE]` */
  name: string;
}

/** `VkRenderPassPerformanceCountersByRegionBeginInfoARM`, from VK_ARM_performance_counters_by_region. */
export interface RenderPassPerformanceCountersByRegionBeginInfoARM {
  /** `const VkDeviceAddress* pCounterAddresses` */
  counterAddresses?: ReadonlyArray<vk.Int64>;
  /** `VkBool32 serializeRegions` */
  serializeRegions?: boolean;
  /** `uint32_t* pCounterIndices` */
  counterIndices?: number[];
}

/** `VkPhysicalDeviceShaderInstrumentationFeaturesARM`, from VK_ARM_shader_instrumentation. */
export interface PhysicalDeviceShaderInstrumentationFeaturesARM {
  /** `VkBool32 shaderInstrumentation` */
  shaderInstrumentation?: boolean;
}

/** `VkPhysicalDeviceShaderInstrumentationPropertiesARM`, from VK_ARM_shader_instrumentation. */
export interface PhysicalDeviceShaderInstrumentationPropertiesARM {
  /** `uint32_t numMetrics` */
  numMetrics: number;
  /** `VkBool32 perBasicBlockGranularity` */
  perBasicBlockGranularity: boolean;
}

/** `VkShaderInstrumentationCreateInfoARM`, from VK_ARM_shader_instrumentation. */
export interface ShaderInstrumentationCreateInfoARM {
}

/** `VkShaderInstrumentationMetricDescriptionARM`, from VK_ARM_shader_instrumentation. */
export interface ShaderInstrumentationMetricDescriptionARM {
  /** `char name[VK_MAX_DESCRIPTION_SIZE]` */
  name?: string;
  /** `char description[VK_MAX_DESCRIPTION_SIZE]` */
  description?: string;
}

/** `VkShaderInstrumentationMetricDataHeaderARM`, from VK_ARM_shader_instrumentation. */
export interface ShaderInstrumentationMetricDataHeaderARM {
  /** `uint32_t resultIndex` */
  resultIndex?: number;
  /** `uint32_t resultSubIndex` */
  resultSubIndex?: number;
  /** `VkShaderStageFlags stages` */
  stages?: vk.ShaderStage;
  /** `uint32_t basicBlockIndex` */
  basicBlockIndex?: number;
}

/** `VkDataGraphTOSANameQualityARM`, from VK_ARM_data_graph_instruction_set_tosa. */
export interface DataGraphTOSANameQualityARM {
  /** `char name[VK_MAX_DATA_GRAPH_TOSA_NAME_SIZE_ARM]` */
  name: string;
  /** `VkDataGraphTOSAQualityFlagsARM qualityFlags` */
  qualityFlags: vk.DataGraphTOSAQualityARM;
}

/** `VkQueueFamilyDataGraphTOSAPropertiesARM`, from VK_ARM_data_graph_instruction_set_tosa. */
export interface QueueFamilyDataGraphTOSAPropertiesARM {
  /** `const VkDataGraphTOSANameQualityARM* pProfiles` */
  profiles: vk.Filled<vk.DataGraphTOSANameQualityARM>[];
  /** `const VkDataGraphTOSANameQualityARM* pExtensions` */
  extensions: vk.Filled<vk.DataGraphTOSANameQualityARM>[];
  /** `VkDataGraphTOSALevelARM level` */
  level: vk.DataGraphTOSALevelARM;
}

/** `VkDataGraphPipelineSingleNodeConnectionARM`, from VK_ARM_data_graph_optical_flow. */
export interface DataGraphPipelineSingleNodeConnectionARM {
  /** `uint32_t set` */
  set?: number;
  /** `uint32_t binding` */
  binding?: number;
  /** `VkDataGraphPipelineNodeConnectionTypeARM connection` */
  connection?: vk.DataGraphPipelineNodeConnectionTypeARM;
}

/** `VkPhysicalDeviceDataGraphOpticalFlowFeaturesARM`, from VK_ARM_data_graph_optical_flow. */
export interface PhysicalDeviceDataGraphOpticalFlowFeaturesARM {
  /** `VkBool32 dataGraphOpticalFlow` */
  dataGraphOpticalFlow?: boolean;
}

/** `VkQueueFamilyDataGraphOpticalFlowPropertiesARM`, from VK_ARM_data_graph_optical_flow. */
export interface QueueFamilyDataGraphOpticalFlowPropertiesARM {
  /** `VkDataGraphOpticalFlowGridSizeFlagsARM supportedOutputGridSizes` */
  supportedOutputGridSizes: vk.DataGraphOpticalFlowGridSizeARM;
  /** `VkDataGraphOpticalFlowGridSizeFlagsARM supportedHintGridSizes` */
  supportedHintGridSizes: vk.DataGraphOpticalFlowGridSizeARM;
  /** `VkBool32 hintSupported` */
  hintSupported: boolean;
  /** `VkBool32 costSupported` */
  costSupported: boolean;
  /** `uint32_t minWidth` */
  minWidth: number;
  /** `uint32_t minHeight` */
  minHeight: number;
  /** `uint32_t maxWidth` */
  maxWidth: number;
  /** `uint32_t maxHeight` */
  maxHeight: number;
}

/** `VkDataGraphOpticalFlowImageFormatInfoARM`, from VK_ARM_data_graph_optical_flow. */
export interface DataGraphOpticalFlowImageFormatInfoARM {
  /** `VkDataGraphOpticalFlowImageUsageFlagsARM usage` */
  usage?: vk.DataGraphOpticalFlowImageUsageARM;
}

/** `VkDataGraphOpticalFlowImageFormatPropertiesARM`, from VK_ARM_data_graph_optical_flow. */
export interface DataGraphOpticalFlowImageFormatPropertiesARM {
  /** `VkFormat format` */
  format: vk.Format;
}

/** `VkDataGraphPipelineSingleNodeCreateInfoARM`, from VK_ARM_data_graph_optical_flow. */
export interface DataGraphPipelineSingleNodeCreateInfoARM {
  /** `VkDataGraphPipelineNodeTypeARM nodeType` */
  nodeType?: vk.DataGraphPipelineNodeTypeARM;
  /** `const VkDataGraphPipelineSingleNodeConnectionARM* pConnections` */
  connections?: ReadonlyArray<vk.DataGraphPipelineSingleNodeConnectionARM>;
}

/** `VkDataGraphPipelineOpticalFlowCreateInfoARM`, from VK_ARM_data_graph_optical_flow. */
export interface DataGraphPipelineOpticalFlowCreateInfoARM {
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
  /** `VkDataGraphOpticalFlowGridSizeFlagsARM outputGridSize` */
  outputGridSize?: vk.DataGraphOpticalFlowGridSizeARM;
  /** `VkDataGraphOpticalFlowGridSizeFlagsARM hintGridSize` */
  hintGridSize?: vk.DataGraphOpticalFlowGridSizeARM;
  /** `VkDataGraphOpticalFlowPerformanceLevelARM performanceLevel` */
  performanceLevel?: vk.DataGraphOpticalFlowPerformanceLevelARM;
  /** `VkDataGraphOpticalFlowCreateFlagsARM flags` */
  flags?: vk.DataGraphOpticalFlowCreateARM;
}

/** `VkDataGraphPipelineOpticalFlowDispatchInfoARM`, from VK_ARM_data_graph_optical_flow. */
export interface DataGraphPipelineOpticalFlowDispatchInfoARM {
  /** `VkDataGraphOpticalFlowExecuteFlagsARM flags` */
  flags?: vk.DataGraphOpticalFlowExecuteARM;
  /** `uint32_t meanFlowL1NormHint` */
  meanFlowL1NormHint?: number;
}
