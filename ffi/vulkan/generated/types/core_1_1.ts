// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT

import type * as vk from "./namespace.ts";

/** `VkPhysicalDeviceFeatures2`, from VK_VERSION_1_1, VK_KHR_get_physical_device_properties2. */
export interface PhysicalDeviceFeatures2 {
  /** `void* pNext` */
  next?: {
    PhysicalDeviceDeviceGeneratedCommandsFeaturesNV?: vk.Link<vk.PhysicalDeviceDeviceGeneratedCommandsFeaturesNV>;
    PhysicalDevicePushConstantBankFeaturesNV?: vk.Link<vk.PhysicalDevicePushConstantBankFeaturesNV>;
    PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV?: vk.Link<vk.PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV>;
    PhysicalDevicePrivateDataFeatures?: vk.Link<vk.PhysicalDevicePrivateDataFeatures>;
    PhysicalDeviceClusterAccelerationStructureFeaturesNV?: vk.Link<vk.PhysicalDeviceClusterAccelerationStructureFeaturesNV>;
    PhysicalDeviceVariablePointersFeatures?: vk.Link<vk.PhysicalDeviceVariablePointersFeatures>;
    PhysicalDeviceMultiviewFeatures?: vk.Link<vk.PhysicalDeviceMultiviewFeatures>;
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
  /** `VkPhysicalDeviceFeatures features` */
  features?: vk.PhysicalDeviceFeatures;
}

/** `VkPhysicalDeviceProperties2`, from VK_VERSION_1_1, VK_KHR_get_physical_device_properties2. */
export interface PhysicalDeviceProperties2 {
  /** `void* pNext` */
  next?: {
    PhysicalDevicePushConstantBankPropertiesNV?: vk.Link<vk.PhysicalDevicePushConstantBankPropertiesNV>;
    PhysicalDeviceDeviceGeneratedCommandsPropertiesNV?: vk.Link<vk.PhysicalDeviceDeviceGeneratedCommandsPropertiesNV>;
    PhysicalDeviceClusterAccelerationStructurePropertiesNV?: vk.Link<vk.PhysicalDeviceClusterAccelerationStructurePropertiesNV>;
    PhysicalDeviceMultiDrawPropertiesEXT?: vk.Link<vk.PhysicalDeviceMultiDrawPropertiesEXT>;
    PhysicalDevicePushDescriptorProperties?: vk.Link<vk.PhysicalDevicePushDescriptorProperties>;
    PhysicalDeviceDriverProperties?: vk.Link<vk.PhysicalDeviceDriverProperties>;
    PhysicalDeviceIDProperties?: vk.Link<vk.PhysicalDeviceIDProperties>;
    PhysicalDeviceMultiviewProperties?: vk.Link<vk.PhysicalDeviceMultiviewProperties>;
    PhysicalDeviceDiscardRectanglePropertiesEXT?: vk.Link<vk.PhysicalDeviceDiscardRectanglePropertiesEXT>;
    PhysicalDeviceMultiviewPerViewAttributesPropertiesNVX?: vk.Link<vk.PhysicalDeviceMultiviewPerViewAttributesPropertiesNVX>;
    PhysicalDeviceSubgroupProperties?: vk.Link<vk.PhysicalDeviceSubgroupProperties>;
    PhysicalDevicePointClippingProperties?: vk.Link<vk.PhysicalDevicePointClippingProperties>;
    PhysicalDeviceProtectedMemoryProperties?: vk.Link<vk.PhysicalDeviceProtectedMemoryProperties>;
    PhysicalDeviceSamplerFilterMinmaxProperties?: vk.Link<vk.PhysicalDeviceSamplerFilterMinmaxProperties>;
    PhysicalDeviceSampleLocationsPropertiesEXT?: vk.Link<vk.PhysicalDeviceSampleLocationsPropertiesEXT>;
    PhysicalDeviceBlendOperationAdvancedPropertiesEXT?: vk.Link<vk.PhysicalDeviceBlendOperationAdvancedPropertiesEXT>;
    PhysicalDeviceInlineUniformBlockProperties?: vk.Link<vk.PhysicalDeviceInlineUniformBlockProperties>;
    PhysicalDeviceMaintenance3Properties?: vk.Link<vk.PhysicalDeviceMaintenance3Properties>;
    PhysicalDeviceMaintenance4Properties?: vk.Link<vk.PhysicalDeviceMaintenance4Properties>;
    PhysicalDeviceMaintenance5Properties?: vk.Link<vk.PhysicalDeviceMaintenance5Properties>;
    PhysicalDeviceMaintenance6Properties?: vk.Link<vk.PhysicalDeviceMaintenance6Properties>;
    PhysicalDeviceMaintenance7PropertiesKHR?: vk.Link<vk.PhysicalDeviceMaintenance7PropertiesKHR>;
    PhysicalDeviceLayeredApiPropertiesListKHR?: vk.Link<vk.PhysicalDeviceLayeredApiPropertiesListKHR>;
    PhysicalDeviceMaintenance9PropertiesKHR?: vk.Link<vk.PhysicalDeviceMaintenance9PropertiesKHR>;
    PhysicalDeviceMaintenance10PropertiesKHR?: vk.Link<vk.PhysicalDeviceMaintenance10PropertiesKHR>;
    PhysicalDeviceFloatControlsProperties?: vk.Link<vk.PhysicalDeviceFloatControlsProperties>;
    PhysicalDeviceExternalMemoryHostPropertiesEXT?: vk.Link<vk.PhysicalDeviceExternalMemoryHostPropertiesEXT>;
    PhysicalDeviceConservativeRasterizationPropertiesEXT?: vk.Link<vk.PhysicalDeviceConservativeRasterizationPropertiesEXT>;
    PhysicalDeviceShaderCorePropertiesAMD?: vk.Link<vk.PhysicalDeviceShaderCorePropertiesAMD>;
    PhysicalDeviceShaderCoreProperties2AMD?: vk.Link<vk.PhysicalDeviceShaderCoreProperties2AMD>;
    PhysicalDeviceDescriptorIndexingProperties?: vk.Link<vk.PhysicalDeviceDescriptorIndexingProperties>;
    PhysicalDeviceTimelineSemaphoreProperties?: vk.Link<vk.PhysicalDeviceTimelineSemaphoreProperties>;
    PhysicalDeviceVertexAttributeDivisorPropertiesEXT?: vk.Link<vk.PhysicalDeviceVertexAttributeDivisorPropertiesEXT>;
    PhysicalDeviceVertexAttributeDivisorProperties?: vk.Link<vk.PhysicalDeviceVertexAttributeDivisorProperties>;
    PhysicalDevicePCIBusInfoPropertiesEXT?: vk.Link<vk.PhysicalDevicePCIBusInfoPropertiesEXT>;
    PhysicalDeviceDepthStencilResolveProperties?: vk.Link<vk.PhysicalDeviceDepthStencilResolveProperties>;
    PhysicalDeviceTransformFeedbackPropertiesEXT?: vk.Link<vk.PhysicalDeviceTransformFeedbackPropertiesEXT>;
    PhysicalDeviceComputeShaderDerivativesPropertiesKHR?: vk.Link<vk.PhysicalDeviceComputeShaderDerivativesPropertiesKHR>;
    PhysicalDeviceCopyMemoryIndirectPropertiesKHR?: vk.Link<vk.PhysicalDeviceCopyMemoryIndirectPropertiesKHR>;
    PhysicalDeviceMemoryDecompressionPropertiesEXT?: vk.Link<vk.PhysicalDeviceMemoryDecompressionPropertiesEXT>;
    PhysicalDeviceShadingRateImagePropertiesNV?: vk.Link<vk.PhysicalDeviceShadingRateImagePropertiesNV>;
    PhysicalDeviceMeshShaderPropertiesNV?: vk.Link<vk.PhysicalDeviceMeshShaderPropertiesNV>;
    PhysicalDeviceMeshShaderPropertiesEXT?: vk.Link<vk.PhysicalDeviceMeshShaderPropertiesEXT>;
    PhysicalDeviceAccelerationStructurePropertiesKHR?: vk.Link<vk.PhysicalDeviceAccelerationStructurePropertiesKHR>;
    PhysicalDeviceRayTracingPipelinePropertiesKHR?: vk.Link<vk.PhysicalDeviceRayTracingPipelinePropertiesKHR>;
    PhysicalDeviceRayTracingPropertiesNV?: vk.Link<vk.PhysicalDeviceRayTracingPropertiesNV>;
    PhysicalDeviceFragmentDensityMapPropertiesEXT?: vk.Link<vk.PhysicalDeviceFragmentDensityMapPropertiesEXT>;
    PhysicalDeviceFragmentDensityMap2PropertiesEXT?: vk.Link<vk.PhysicalDeviceFragmentDensityMap2PropertiesEXT>;
    PhysicalDeviceFragmentDensityMapOffsetPropertiesEXT?: vk.Link<vk.PhysicalDeviceFragmentDensityMapOffsetPropertiesEXT>;
    PhysicalDeviceCooperativeMatrixPropertiesNV?: vk.Link<vk.PhysicalDeviceCooperativeMatrixPropertiesNV>;
    PhysicalDevicePerformanceQueryPropertiesKHR?: vk.Link<vk.PhysicalDevicePerformanceQueryPropertiesKHR>;
    PhysicalDeviceShaderSMBuiltinsPropertiesNV?: vk.Link<vk.PhysicalDeviceShaderSMBuiltinsPropertiesNV>;
    PhysicalDeviceTexelBufferAlignmentProperties?: vk.Link<vk.PhysicalDeviceTexelBufferAlignmentProperties>;
    PhysicalDeviceSubgroupSizeControlProperties?: vk.Link<vk.PhysicalDeviceSubgroupSizeControlProperties>;
    PhysicalDeviceSubpassShadingPropertiesHUAWEI?: vk.Link<vk.PhysicalDeviceSubpassShadingPropertiesHUAWEI>;
    PhysicalDeviceClusterCullingShaderPropertiesHUAWEI?: vk.Link<vk.PhysicalDeviceClusterCullingShaderPropertiesHUAWEI>;
    PhysicalDeviceLineRasterizationProperties?: vk.Link<vk.PhysicalDeviceLineRasterizationProperties>;
    PhysicalDeviceVulkan11Properties?: vk.Link<vk.PhysicalDeviceVulkan11Properties>;
    PhysicalDeviceVulkan12Properties?: vk.Link<vk.PhysicalDeviceVulkan12Properties>;
    PhysicalDeviceVulkan13Properties?: vk.Link<vk.PhysicalDeviceVulkan13Properties>;
    PhysicalDeviceVulkan14Properties?: vk.Link<vk.PhysicalDeviceVulkan14Properties>;
    PhysicalDeviceGpaPropertiesAMD?: vk.Link<vk.PhysicalDeviceGpaPropertiesAMD>;
    PhysicalDeviceGpaProperties2AMD?: vk.Link<vk.PhysicalDeviceGpaProperties2AMD>;
    PhysicalDeviceCustomBorderColorPropertiesEXT?: vk.Link<vk.PhysicalDeviceCustomBorderColorPropertiesEXT>;
    PhysicalDeviceExtendedDynamicState3PropertiesEXT?: vk.Link<vk.PhysicalDeviceExtendedDynamicState3PropertiesEXT>;
    PhysicalDevicePartitionedAccelerationStructurePropertiesNV?: vk.Link<vk.PhysicalDevicePartitionedAccelerationStructurePropertiesNV>;
    PhysicalDeviceRobustness2PropertiesKHR?: vk.Link<vk.PhysicalDeviceRobustness2PropertiesKHR>;
    PhysicalDevicePortabilitySubsetPropertiesKHR?: vk.Link<vk.PhysicalDevicePortabilitySubsetPropertiesKHR>;
    PhysicalDeviceFragmentShadingRatePropertiesKHR?: vk.Link<vk.PhysicalDeviceFragmentShadingRatePropertiesKHR>;
    PhysicalDeviceFragmentShadingRateEnumsPropertiesNV?: vk.Link<vk.PhysicalDeviceFragmentShadingRateEnumsPropertiesNV>;
    PhysicalDeviceLegacyVertexAttributesPropertiesEXT?: vk.Link<vk.PhysicalDeviceLegacyVertexAttributesPropertiesEXT>;
    PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT?: vk.Link<vk.PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT>;
    PhysicalDeviceHostImageCopyProperties?: vk.Link<vk.PhysicalDeviceHostImageCopyProperties>;
    PhysicalDeviceProvokingVertexPropertiesEXT?: vk.Link<vk.PhysicalDeviceProvokingVertexPropertiesEXT>;
    PhysicalDeviceDescriptorBufferPropertiesEXT?: vk.Link<vk.PhysicalDeviceDescriptorBufferPropertiesEXT>;
    PhysicalDeviceDescriptorBufferDensityMapPropertiesEXT?: vk.Link<vk.PhysicalDeviceDescriptorBufferDensityMapPropertiesEXT>;
    PhysicalDeviceShaderIntegerDotProductProperties?: vk.Link<vk.PhysicalDeviceShaderIntegerDotProductProperties>;
    PhysicalDeviceDrmPropertiesEXT?: vk.Link<vk.PhysicalDeviceDrmPropertiesEXT>;
    PhysicalDeviceFragmentShaderBarycentricPropertiesKHR?: vk.Link<vk.PhysicalDeviceFragmentShaderBarycentricPropertiesKHR>;
    PhysicalDevicePipelineBinaryPropertiesKHR?: vk.Link<vk.PhysicalDevicePipelineBinaryPropertiesKHR>;
    PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT?: vk.Link<vk.PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT>;
    PhysicalDeviceNestedCommandBufferPropertiesEXT?: vk.Link<vk.PhysicalDeviceNestedCommandBufferPropertiesEXT>;
    PhysicalDeviceShaderModuleIdentifierPropertiesEXT?: vk.Link<vk.PhysicalDeviceShaderModuleIdentifierPropertiesEXT>;
    PhysicalDeviceOpacityMicromapPropertiesKHR?: vk.Link<vk.PhysicalDeviceOpacityMicromapPropertiesKHR>;
    PhysicalDeviceOpacityMicromapPropertiesEXT?: vk.Link<vk.PhysicalDeviceOpacityMicromapPropertiesEXT>;
    PhysicalDeviceDisplacementMicromapPropertiesNV?: vk.Link<vk.PhysicalDeviceDisplacementMicromapPropertiesNV>;
    PhysicalDevicePipelineRobustnessProperties?: vk.Link<vk.PhysicalDevicePipelineRobustnessProperties>;
    PhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM?: vk.Link<vk.PhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM>;
    PhysicalDeviceImageProcessingPropertiesQCOM?: vk.Link<vk.PhysicalDeviceImageProcessingPropertiesQCOM>;
    PhysicalDeviceOpticalFlowPropertiesNV?: vk.Link<vk.PhysicalDeviceOpticalFlowPropertiesNV>;
    PhysicalDeviceFaultPropertiesKHR?: vk.Link<vk.PhysicalDeviceFaultPropertiesKHR>;
    PhysicalDeviceShaderCoreBuiltinsPropertiesARM?: vk.Link<vk.PhysicalDeviceShaderCoreBuiltinsPropertiesARM>;
    PhysicalDeviceRayTracingInvocationReorderPropertiesEXT?: vk.Link<vk.PhysicalDeviceRayTracingInvocationReorderPropertiesEXT>;
    PhysicalDeviceRayTracingInvocationReorderPropertiesNV?: vk.Link<vk.PhysicalDeviceRayTracingInvocationReorderPropertiesNV>;
    PhysicalDeviceExtendedSparseAddressSpacePropertiesNV?: vk.Link<vk.PhysicalDeviceExtendedSparseAddressSpacePropertiesNV>;
    PhysicalDeviceShaderCorePropertiesARM?: vk.Link<vk.PhysicalDeviceShaderCorePropertiesARM>;
    PhysicalDeviceShaderObjectPropertiesEXT?: vk.Link<vk.PhysicalDeviceShaderObjectPropertiesEXT>;
    PhysicalDeviceShaderTileImagePropertiesEXT?: vk.Link<vk.PhysicalDeviceShaderTileImagePropertiesEXT>;
    PhysicalDeviceCooperativeMatrixPropertiesKHR?: vk.Link<vk.PhysicalDeviceCooperativeMatrixPropertiesKHR>;
    PhysicalDeviceShaderEnqueuePropertiesAMDX?: vk.Link<vk.PhysicalDeviceShaderEnqueuePropertiesAMDX>;
    PhysicalDeviceTileMemoryHeapPropertiesQCOM?: vk.Link<vk.PhysicalDeviceTileMemoryHeapPropertiesQCOM>;
    PhysicalDeviceImageProcessing2PropertiesQCOM?: vk.Link<vk.PhysicalDeviceImageProcessing2PropertiesQCOM>;
    PhysicalDeviceLayeredDriverPropertiesMSFT?: vk.Link<vk.PhysicalDeviceLayeredDriverPropertiesMSFT>;
    PhysicalDeviceCudaKernelLaunchPropertiesNV?: vk.Link<vk.PhysicalDeviceCudaKernelLaunchPropertiesNV>;
    PhysicalDeviceSchedulingControlsPropertiesARM?: vk.Link<vk.PhysicalDeviceSchedulingControlsPropertiesARM>;
    PhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM?: vk.Link<vk.PhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM>;
    PhysicalDeviceRenderPassStripedPropertiesARM?: vk.Link<vk.PhysicalDeviceRenderPassStripedPropertiesARM>;
    PhysicalDeviceMapMemoryPlacedPropertiesEXT?: vk.Link<vk.PhysicalDeviceMapMemoryPlacedPropertiesEXT>;
    PhysicalDeviceImageAlignmentControlPropertiesMESA?: vk.Link<vk.PhysicalDeviceImageAlignmentControlPropertiesMESA>;
    PhysicalDeviceCooperativeMatrix2PropertiesNV?: vk.Link<vk.PhysicalDeviceCooperativeMatrix2PropertiesNV>;
    PhysicalDeviceCooperativeVectorPropertiesNV?: vk.Link<vk.PhysicalDeviceCooperativeVectorPropertiesNV>;
    PhysicalDeviceTileShadingPropertiesQCOM?: vk.Link<vk.PhysicalDeviceTileShadingPropertiesQCOM>;
    PhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE?: vk.Link<vk.PhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE>;
    PhysicalDeviceExternalComputeQueuePropertiesNV?: vk.Link<vk.PhysicalDeviceExternalComputeQueuePropertiesNV>;
    PhysicalDeviceTensorPropertiesARM?: vk.Link<vk.PhysicalDeviceTensorPropertiesARM>;
    PhysicalDeviceDescriptorBufferTensorPropertiesARM?: vk.Link<vk.PhysicalDeviceDescriptorBufferTensorPropertiesARM>;
    PhysicalDeviceQueuePerfHintPropertiesQCOM?: vk.Link<vk.PhysicalDeviceQueuePerfHintPropertiesQCOM>;
    PhysicalDevicePerformanceCountersByRegionPropertiesARM?: vk.Link<vk.PhysicalDevicePerformanceCountersByRegionPropertiesARM>;
    PhysicalDeviceShaderLongVectorPropertiesEXT?: vk.Link<vk.PhysicalDeviceShaderLongVectorPropertiesEXT>;
    PhysicalDeviceShaderSplitBarrierPropertiesEXT?: vk.Link<vk.PhysicalDeviceShaderSplitBarrierPropertiesEXT>;
    PhysicalDeviceDescriptorHeapPropertiesEXT?: vk.Link<vk.PhysicalDeviceDescriptorHeapPropertiesEXT>;
    PhysicalDeviceDescriptorHeapTensorPropertiesARM?: vk.Link<vk.PhysicalDeviceDescriptorHeapTensorPropertiesARM>;
    PhysicalDeviceShaderInstrumentationPropertiesARM?: vk.Link<vk.PhysicalDeviceShaderInstrumentationPropertiesARM>;
    PhysicalDeviceShaderAbortPropertiesKHR?: vk.Link<vk.PhysicalDeviceShaderAbortPropertiesKHR>;
  };
  /** `VkPhysicalDeviceProperties properties` */
  properties: vk.Filled<vk.PhysicalDeviceProperties>;
}

/** `VkFormatProperties2`, from VK_VERSION_1_1, VK_KHR_get_physical_device_properties2. */
export interface FormatProperties2 {
  /** `void* pNext` */
  next?: {
    DrmFormatModifierPropertiesListEXT?: vk.Link<vk.DrmFormatModifierPropertiesListEXT>;
    SubpassResolvePerformanceQueryEXT?: vk.Link<vk.SubpassResolvePerformanceQueryEXT>;
    FormatProperties3?: vk.Link<vk.FormatProperties3>;
    FormatProperties4KHR?: vk.Link<vk.FormatProperties4KHR>;
    DrmFormatModifierPropertiesList2EXT?: vk.Link<vk.DrmFormatModifierPropertiesList2EXT>;
    TensorExplicitTilingFormatPropertiesARM?: vk.Link<vk.TensorExplicitTilingFormatPropertiesARM>;
    TensorFormatPropertiesARM?: vk.Link<vk.TensorFormatPropertiesARM>;
  };
  /** `VkFormatProperties formatProperties` */
  formatProperties: vk.Filled<vk.FormatProperties>;
}

/** `VkImageFormatProperties2`, from VK_VERSION_1_1, VK_KHR_get_physical_device_properties2. */
export interface ImageFormatProperties2 {
  /** `void* pNext` */
  next?: {
    ExternalImageFormatProperties?: vk.Link<vk.ExternalImageFormatProperties>;
    SamplerYcbcrConversionImageFormatProperties?: vk.Link<vk.SamplerYcbcrConversionImageFormatProperties>;
    TextureLODGatherFormatPropertiesAMD?: vk.Link<vk.TextureLODGatherFormatPropertiesAMD>;
    FilterCubicImageViewImageFormatPropertiesEXT?: vk.Link<vk.FilterCubicImageViewImageFormatPropertiesEXT>;
    HostImageCopyDevicePerformanceQuery?: vk.Link<vk.HostImageCopyDevicePerformanceQuery>;
    ImageCompressionPropertiesEXT?: vk.Link<vk.ImageCompressionPropertiesEXT>;
    SubsampledImageFormatPropertiesEXT?: vk.Link<vk.SubsampledImageFormatPropertiesEXT>;
  };
  /** `VkImageFormatProperties imageFormatProperties` */
  imageFormatProperties: vk.Filled<vk.ImageFormatProperties>;
}

/** `VkPhysicalDeviceImageFormatInfo2`, from VK_VERSION_1_1, VK_KHR_get_physical_device_properties2. */
export interface PhysicalDeviceImageFormatInfo2 {
  /** `const void* pNext` */
  next?: {
    ImageCreateFlags2CreateInfoKHR?: vk.Link<vk.ImageCreateFlags2CreateInfoKHR>;
    ImageUsageFlags2CreateInfoKHR?: vk.Link<vk.ImageUsageFlags2CreateInfoKHR>;
    PhysicalDeviceExternalImageFormatInfo?: vk.Link<vk.PhysicalDeviceExternalImageFormatInfo>;
    ImageFormatListCreateInfo?: vk.Link<vk.ImageFormatListCreateInfo>;
    PhysicalDeviceImageDrmFormatModifierInfoEXT?: vk.Link<vk.PhysicalDeviceImageDrmFormatModifierInfoEXT>;
    ImageStencilUsageCreateInfo?: vk.Link<vk.ImageStencilUsageCreateInfo>;
    ImageStencilUsage2CreateInfoKHR?: vk.Link<vk.ImageStencilUsage2CreateInfoKHR>;
    PhysicalDeviceImageViewImageFormatInfoEXT?: vk.Link<vk.PhysicalDeviceImageViewImageFormatInfoEXT>;
    VideoProfileListInfoKHR?: vk.Link<vk.VideoProfileListInfoKHR>;
    ImageCompressionControlEXT?: vk.Link<vk.ImageCompressionControlEXT>;
    OpticalFlowImageFormatInfoNV?: vk.Link<vk.OpticalFlowImageFormatInfoNV>;
    DataGraphOpticalFlowImageFormatInfoARM?: vk.Link<vk.DataGraphOpticalFlowImageFormatInfoARM>;
  };
  /** `VkFormat format` */
  format?: vk.Format;
  /** `VkImageType type` */
  type?: vk.ImageType;
  /** `VkImageTiling tiling` */
  tiling?: vk.ImageTiling;
  /** `VkImageUsageFlags usage` */
  usage?: vk.ImageUsage;
  /** `VkImageCreateFlags flags` */
  flags?: vk.ImageCreate;
}

/** `VkQueueFamilyProperties2`, from VK_VERSION_1_1, VK_KHR_get_physical_device_properties2. */
export interface QueueFamilyProperties2 {
  /** `void* pNext` */
  next?: {
    QueueFamilyOwnershipTransferPropertiesKHR?: vk.Link<vk.QueueFamilyOwnershipTransferPropertiesKHR>;
    QueueFamilyOptimalImageTransferGranularityPropertiesKHR?: vk.Link<vk.QueueFamilyOptimalImageTransferGranularityPropertiesKHR>;
    QueueFamilyGlobalPriorityProperties?: vk.Link<vk.QueueFamilyGlobalPriorityProperties>;
    QueueFamilyCheckpointPropertiesNV?: vk.Link<vk.QueueFamilyCheckpointPropertiesNV>;
    QueueFamilyCheckpointProperties2NV?: vk.Link<vk.QueueFamilyCheckpointProperties2NV>;
    QueueFamilyVideoPropertiesKHR?: vk.Link<vk.QueueFamilyVideoPropertiesKHR>;
    QueueFamilyQueryResultStatusPropertiesKHR?: vk.Link<vk.QueueFamilyQueryResultStatusPropertiesKHR>;
  };
  /** `VkQueueFamilyProperties queueFamilyProperties` */
  queueFamilyProperties: vk.Filled<vk.QueueFamilyProperties>;
}

/** `VkPhysicalDeviceMemoryProperties2`, from VK_VERSION_1_1, VK_KHR_get_physical_device_properties2. */
export interface PhysicalDeviceMemoryProperties2 {
  /** `void* pNext` */
  next?: {
    PhysicalDeviceMemoryBudgetPropertiesEXT?: vk.Link<vk.PhysicalDeviceMemoryBudgetPropertiesEXT>;
  };
  /** `VkPhysicalDeviceMemoryProperties memoryProperties` */
  memoryProperties: vk.Filled<vk.PhysicalDeviceMemoryProperties>;
}

/** `VkSparseImageFormatProperties2`, from VK_VERSION_1_1, VK_KHR_get_physical_device_properties2. */
export interface SparseImageFormatProperties2 {
  /** `VkSparseImageFormatProperties properties` */
  properties: vk.Filled<vk.SparseImageFormatProperties>;
}

/** `VkPhysicalDeviceSparseImageFormatInfo2`, from VK_VERSION_1_1, VK_KHR_get_physical_device_properties2. */
export interface PhysicalDeviceSparseImageFormatInfo2 {
  /** `const void* pNext` */
  next?: {
    ImageUsageFlags2CreateInfoKHR?: vk.Link<vk.ImageUsageFlags2CreateInfoKHR>;
  };
  /** `VkFormat format` */
  format?: vk.Format;
  /** `VkImageType type` */
  type?: vk.ImageType;
  /** `VkSampleCountFlagBits samples` */
  samples?: vk.SampleCount;
  /** `VkImageUsageFlags usage` */
  usage?: vk.ImageUsage;
  /** `VkImageTiling tiling` */
  tiling?: vk.ImageTiling;
}

/** `VkPhysicalDeviceVariablePointersFeatures`, from VK_VERSION_1_1, VK_KHR_variable_pointers. */
export interface PhysicalDeviceVariablePointersFeatures {
  /** `VkBool32 variablePointersStorageBuffer` */
  variablePointersStorageBuffer?: boolean;
  /** `VkBool32 variablePointers` */
  variablePointers?: boolean;
}

/** `VkExternalMemoryProperties`, from VK_VERSION_1_1, VK_KHR_external_memory_capabilities. */
export interface ExternalMemoryProperties {
  /** `VkExternalMemoryFeatureFlags externalMemoryFeatures` */
  externalMemoryFeatures: vk.ExternalMemoryFeature;
  /** `VkExternalMemoryHandleTypeFlags exportFromImportedHandleTypes` */
  exportFromImportedHandleTypes: vk.ExternalMemoryHandleType;
  /** `VkExternalMemoryHandleTypeFlags compatibleHandleTypes` */
  compatibleHandleTypes: vk.ExternalMemoryHandleType;
}

/** `VkPhysicalDeviceExternalImageFormatInfo`, from VK_VERSION_1_1, VK_KHR_external_memory_capabilities. */
export interface PhysicalDeviceExternalImageFormatInfo {
  /** `VkExternalMemoryHandleTypeFlagBits handleType` */
  handleType?: vk.ExternalMemoryHandleType;
}

/** `VkExternalImageFormatProperties`, from VK_VERSION_1_1, VK_KHR_external_memory_capabilities. */
export interface ExternalImageFormatProperties {
  /** `VkExternalMemoryProperties externalMemoryProperties` */
  externalMemoryProperties: vk.Filled<vk.ExternalMemoryProperties>;
}

/** `VkPhysicalDeviceExternalBufferInfo`, from VK_VERSION_1_1, VK_KHR_external_memory_capabilities. */
export interface PhysicalDeviceExternalBufferInfo {
  /** `const void* pNext` */
  next?: {
    BufferUsageFlags2CreateInfo?: vk.Link<vk.BufferUsageFlags2CreateInfo>;
  };
  /** `VkBufferCreateFlags flags` */
  flags?: vk.BufferCreate;
  /** `VkBufferUsageFlags usage` */
  usage?: vk.BufferUsage;
  /** `VkExternalMemoryHandleTypeFlagBits handleType` */
  handleType?: vk.ExternalMemoryHandleType;
}

/** `VkExternalBufferProperties`, from VK_VERSION_1_1, VK_KHR_external_memory_capabilities. */
export interface ExternalBufferProperties {
  /** `VkExternalMemoryProperties externalMemoryProperties` */
  externalMemoryProperties: vk.Filled<vk.ExternalMemoryProperties>;
}

/** `VkPhysicalDeviceIDProperties`, from VK_VERSION_1_1, VK_KHR_external_memory_capabilities, VK_KHR_external_semaphore_capabilities, VK_KHR_external_fence_capabilities. */
export interface PhysicalDeviceIDProperties {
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
}

/** `VkExternalMemoryImageCreateInfo`, from VK_VERSION_1_1, VK_KHR_external_memory. */
export interface ExternalMemoryImageCreateInfo {
  /** `VkExternalMemoryHandleTypeFlags handleTypes` */
  handleTypes?: vk.ExternalMemoryHandleType;
}

/** `VkExternalMemoryBufferCreateInfo`, from VK_VERSION_1_1, VK_KHR_external_memory. */
export interface ExternalMemoryBufferCreateInfo {
  /** `VkExternalMemoryHandleTypeFlags handleTypes` */
  handleTypes?: vk.ExternalMemoryHandleType;
}

/** `VkExportMemoryAllocateInfo`, from VK_VERSION_1_1, VK_KHR_external_memory. */
export interface ExportMemoryAllocateInfo {
  /** `VkExternalMemoryHandleTypeFlags handleTypes` */
  handleTypes?: vk.ExternalMemoryHandleType;
}

/** `VkPhysicalDeviceExternalSemaphoreInfo`, from VK_VERSION_1_1, VK_KHR_external_semaphore_capabilities. */
export interface PhysicalDeviceExternalSemaphoreInfo {
  /** `const void* pNext` */
  next?: {
    SemaphoreTypeCreateInfo?: vk.Link<vk.SemaphoreTypeCreateInfo>;
  };
  /** `VkExternalSemaphoreHandleTypeFlagBits handleType` */
  handleType?: vk.ExternalSemaphoreHandleType;
}

/** `VkExternalSemaphoreProperties`, from VK_VERSION_1_1, VK_KHR_external_semaphore_capabilities. */
export interface ExternalSemaphoreProperties {
  /** `VkExternalSemaphoreHandleTypeFlags exportFromImportedHandleTypes` */
  exportFromImportedHandleTypes: vk.ExternalSemaphoreHandleType;
  /** `VkExternalSemaphoreHandleTypeFlags compatibleHandleTypes` */
  compatibleHandleTypes: vk.ExternalSemaphoreHandleType;
  /** `VkExternalSemaphoreFeatureFlags externalSemaphoreFeatures` */
  externalSemaphoreFeatures: vk.ExternalSemaphoreFeature;
}

/** `VkExportSemaphoreCreateInfo`, from VK_VERSION_1_1, VK_KHR_external_semaphore. */
export interface ExportSemaphoreCreateInfo {
  /** `VkExternalSemaphoreHandleTypeFlags handleTypes` */
  handleTypes?: vk.ExternalSemaphoreHandleType;
}

/** `VkPhysicalDeviceExternalFenceInfo`, from VK_VERSION_1_1, VK_KHR_external_fence_capabilities. */
export interface PhysicalDeviceExternalFenceInfo {
  /** `VkExternalFenceHandleTypeFlagBits handleType` */
  handleType?: vk.ExternalFenceHandleType;
}

/** `VkExternalFenceProperties`, from VK_VERSION_1_1, VK_KHR_external_fence_capabilities. */
export interface ExternalFenceProperties {
  /** `VkExternalFenceHandleTypeFlags exportFromImportedHandleTypes` */
  exportFromImportedHandleTypes: vk.ExternalFenceHandleType;
  /** `VkExternalFenceHandleTypeFlags compatibleHandleTypes` */
  compatibleHandleTypes: vk.ExternalFenceHandleType;
  /** `VkExternalFenceFeatureFlags externalFenceFeatures` */
  externalFenceFeatures: vk.ExternalFenceFeature;
}

/** `VkExportFenceCreateInfo`, from VK_VERSION_1_1, VK_KHR_external_fence. */
export interface ExportFenceCreateInfo {
  /** `VkExternalFenceHandleTypeFlags handleTypes` */
  handleTypes?: vk.ExternalFenceHandleType;
}

/** `VkPhysicalDeviceMultiviewFeatures`, from VK_VERSION_1_1, VK_KHR_multiview. */
export interface PhysicalDeviceMultiviewFeatures {
  /** `VkBool32 multiview` */
  multiview?: boolean;
  /** `VkBool32 multiviewGeometryShader` */
  multiviewGeometryShader?: boolean;
  /** `VkBool32 multiviewTessellationShader` */
  multiviewTessellationShader?: boolean;
}

/** `VkPhysicalDeviceMultiviewProperties`, from VK_VERSION_1_1, VK_KHR_multiview. */
export interface PhysicalDeviceMultiviewProperties {
  /** `uint32_t maxMultiviewViewCount` */
  maxMultiviewViewCount: number;
  /** `uint32_t maxMultiviewInstanceIndex` */
  maxMultiviewInstanceIndex: number;
}

/** `VkRenderPassMultiviewCreateInfo`, from VK_VERSION_1_1, VK_KHR_multiview. */
export interface RenderPassMultiviewCreateInfo {
  /** `const uint32_t* pViewMasks` */
  viewMasks?: ArrayLike<number>;
  /** `const int32_t* pViewOffsets` */
  viewOffsets?: ArrayLike<number>;
  /** `const uint32_t* pCorrelationMasks` */
  correlationMasks?: ArrayLike<number>;
}

/** `VkPhysicalDeviceGroupProperties`, from VK_VERSION_1_1, VK_KHR_device_group_creation. */
export interface PhysicalDeviceGroupProperties {
  /** `VkPhysicalDevice physicalDevices[VK_MAX_DEVICE_GROUP_SIZE]` */
  physicalDevices: vk.PhysicalDevice[];
  /** `VkBool32 subsetAllocation` */
  subsetAllocation: boolean;
}

/** `VkMemoryAllocateFlagsInfo`, from VK_VERSION_1_1, VK_KHR_device_group. */
export interface MemoryAllocateFlagsInfo {
  /** `VkMemoryAllocateFlags flags` */
  flags?: vk.MemoryAllocate;
  /** `uint32_t deviceMask` */
  deviceMask?: number;
}

/** `VkBindBufferMemoryInfo`, from VK_VERSION_1_1, VK_KHR_bind_memory2. */
export interface BindBufferMemoryInfo {
  /** `const void* pNext` */
  next?: {
    BindBufferMemoryDeviceGroupInfo?: vk.Link<vk.BindBufferMemoryDeviceGroupInfo>;
    BindMemoryStatus?: vk.Link<vk.BindMemoryStatus>;
  };
  /** `VkBuffer buffer` */
  buffer: vk.Buffer;
  /** `VkDeviceMemory memory` */
  memory: vk.DeviceMemory;
  /** `VkDeviceSize memoryOffset` */
  memoryOffset?: vk.Int64;
}

/** `VkBindBufferMemoryDeviceGroupInfo`, from VK_VERSION_1_1, VK_KHR_device_group. */
export interface BindBufferMemoryDeviceGroupInfo {
  /** `const uint32_t* pDeviceIndices` */
  deviceIndices?: ArrayLike<number>;
}

/** `VkBindImageMemoryInfo`, from VK_VERSION_1_1, VK_KHR_bind_memory2. */
export interface BindImageMemoryInfo {
  /** `const void* pNext` */
  next?: {
    BindImageMemoryDeviceGroupInfo?: vk.Link<vk.BindImageMemoryDeviceGroupInfo>;
    BindImageMemorySwapchainInfoKHR?: vk.Link<vk.BindImageMemorySwapchainInfoKHR>;
    BindImagePlaneMemoryInfo?: vk.Link<vk.BindImagePlaneMemoryInfo>;
    BindMemoryStatus?: vk.Link<vk.BindMemoryStatus>;
  };
  /** `VkImage image` */
  image: vk.Image;
  /** `VkDeviceMemory memory` */
  memory?: vk.DeviceMemory | null;
  /** `VkDeviceSize memoryOffset` */
  memoryOffset?: vk.Int64;
}

/** `VkBindImageMemoryDeviceGroupInfo`, from VK_VERSION_1_1, VK_KHR_device_group. */
export interface BindImageMemoryDeviceGroupInfo {
  /** `const uint32_t* pDeviceIndices` */
  deviceIndices?: ArrayLike<number>;
  /** `const VkRect2D* pSplitInstanceBindRegions` */
  splitInstanceBindRegions?: ReadonlyArray<vk.Rect2D>;
}

/** `VkDeviceGroupRenderPassBeginInfo`, from VK_VERSION_1_1, VK_KHR_device_group. */
export interface DeviceGroupRenderPassBeginInfo {
  /** `uint32_t deviceMask` */
  deviceMask?: number;
  /** `const VkRect2D* pDeviceRenderAreas` */
  deviceRenderAreas?: ReadonlyArray<vk.Rect2D>;
}

/** `VkDeviceGroupCommandBufferBeginInfo`, from VK_VERSION_1_1, VK_KHR_device_group. */
export interface DeviceGroupCommandBufferBeginInfo {
  /** `uint32_t deviceMask` */
  deviceMask?: number;
}

/** `VkDeviceGroupSubmitInfo`, from VK_VERSION_1_1, VK_KHR_device_group. */
export interface DeviceGroupSubmitInfo {
  /** `const uint32_t* pWaitSemaphoreDeviceIndices` */
  waitSemaphoreDeviceIndices?: ArrayLike<number>;
  /** `const uint32_t* pCommandBufferDeviceMasks` */
  commandBufferDeviceMasks?: ArrayLike<number>;
  /** `const uint32_t* pSignalSemaphoreDeviceIndices` */
  signalSemaphoreDeviceIndices?: ArrayLike<number>;
}

/** `VkDeviceGroupBindSparseInfo`, from VK_VERSION_1_1, VK_KHR_device_group. */
export interface DeviceGroupBindSparseInfo {
  /** `uint32_t resourceDeviceIndex` */
  resourceDeviceIndex?: number;
  /** `uint32_t memoryDeviceIndex` */
  memoryDeviceIndex?: number;
}

/** `VkDeviceGroupDeviceCreateInfo`, from VK_VERSION_1_1, VK_KHR_device_group_creation. */
export interface DeviceGroupDeviceCreateInfo {
  /** `const VkPhysicalDevice* pPhysicalDevices` */
  physicalDevices?: ReadonlyArray<vk.PhysicalDevice | null>;
}

/** `VkDescriptorUpdateTemplateEntry`, from VK_VERSION_1_1, VK_KHR_descriptor_update_template. */
export interface DescriptorUpdateTemplateEntry {
  /** `uint32_t dstBinding` */
  dstBinding?: number;
  /** `uint32_t dstArrayElement` */
  dstArrayElement?: number;
  /** `uint32_t descriptorCount` */
  descriptorCount?: number;
  /** `VkDescriptorType descriptorType` */
  descriptorType?: vk.DescriptorType;
  /** `size_t offset` */
  offset?: vk.Int64;
  /** `size_t stride` */
  stride?: vk.Int64;
}

/** `VkDescriptorUpdateTemplateCreateInfo`, from VK_VERSION_1_1, VK_KHR_descriptor_update_template. */
export interface DescriptorUpdateTemplateCreateInfo {
  /** `VkDescriptorUpdateTemplateCreateFlags flags` */
  flags?: number;
  /** `const VkDescriptorUpdateTemplateEntry* pDescriptorUpdateEntries` */
  descriptorUpdateEntries?: ReadonlyArray<vk.DescriptorUpdateTemplateEntry>;
  /** `VkDescriptorUpdateTemplateType templateType` */
  templateType?: vk.DescriptorUpdateTemplateType;
  /** `VkDescriptorSetLayout descriptorSetLayout` */
  descriptorSetLayout?: vk.DescriptorSetLayout | null;
  /** `VkPipelineBindPoint pipelineBindPoint` */
  pipelineBindPoint?: vk.PipelineBindPoint;
  /** `VkPipelineLayout pipelineLayout` */
  pipelineLayout?: vk.PipelineLayout | null;
  /** `uint32_t set` */
  set?: number;
}

/** `VkInputAttachmentAspectReference`, from VK_VERSION_1_1, VK_KHR_maintenance2. */
export interface InputAttachmentAspectReference {
  /** `uint32_t subpass` */
  subpass?: number;
  /** `uint32_t inputAttachmentIndex` */
  inputAttachmentIndex?: number;
  /** `VkImageAspectFlags aspectMask` */
  aspectMask?: vk.ImageAspect;
}

/** `VkRenderPassInputAttachmentAspectCreateInfo`, from VK_VERSION_1_1, VK_KHR_maintenance2. */
export interface RenderPassInputAttachmentAspectCreateInfo {
  /** `const VkInputAttachmentAspectReference* pAspectReferences` */
  aspectReferences?: ReadonlyArray<vk.InputAttachmentAspectReference>;
}

/** `VkPhysicalDevice16BitStorageFeatures`, from VK_VERSION_1_1, VK_KHR_16bit_storage. */
export interface PhysicalDevice16BitStorageFeatures {
  /** `VkBool32 storageBuffer16BitAccess` */
  storageBuffer16BitAccess?: boolean;
  /** `VkBool32 uniformAndStorageBuffer16BitAccess` */
  uniformAndStorageBuffer16BitAccess?: boolean;
  /** `VkBool32 storagePushConstant16` */
  storagePushConstant16?: boolean;
  /** `VkBool32 storageInputOutput16` */
  storageInputOutput16?: boolean;
}

/** `VkPhysicalDeviceSubgroupProperties`, from VK_VERSION_1_1. */
export interface PhysicalDeviceSubgroupProperties {
  /** `uint32_t subgroupSize` */
  subgroupSize: number;
  /** `VkShaderStageFlags supportedStages` */
  supportedStages: vk.ShaderStage;
  /** `VkSubgroupFeatureFlags supportedOperations` */
  supportedOperations: vk.SubgroupFeature;
  /** `VkBool32 quadOperationsInAllStages` */
  quadOperationsInAllStages: boolean;
}

/** `VkBufferMemoryRequirementsInfo2`, from VK_VERSION_1_1, VK_KHR_get_memory_requirements2. */
export interface BufferMemoryRequirementsInfo2 {
  /** `VkBuffer buffer` */
  buffer: vk.Buffer;
}

/** `VkImageMemoryRequirementsInfo2`, from VK_VERSION_1_1, VK_KHR_get_memory_requirements2. */
export interface ImageMemoryRequirementsInfo2 {
  /** `const void* pNext` */
  next?: {
    ImagePlaneMemoryRequirementsInfo?: vk.Link<vk.ImagePlaneMemoryRequirementsInfo>;
  };
  /** `VkImage image` */
  image: vk.Image;
}

/** `VkImageSparseMemoryRequirementsInfo2`, from VK_VERSION_1_1, VK_KHR_get_memory_requirements2. */
export interface ImageSparseMemoryRequirementsInfo2 {
  /** `VkImage image` */
  image: vk.Image;
}

/** `VkMemoryRequirements2`, from VK_VERSION_1_1, VK_KHR_get_memory_requirements2, VK_NV_ray_tracing. */
export interface MemoryRequirements2 {
  /** `void* pNext` */
  next?: {
    MemoryDedicatedRequirements?: vk.Link<vk.MemoryDedicatedRequirements>;
    TileMemoryRequirementsQCOM?: vk.Link<vk.TileMemoryRequirementsQCOM>;
  };
  /** `VkMemoryRequirements memoryRequirements` */
  memoryRequirements: vk.Filled<vk.MemoryRequirements>;
}

/** `VkSparseImageMemoryRequirements2`, from VK_VERSION_1_1, VK_KHR_get_memory_requirements2. */
export interface SparseImageMemoryRequirements2 {
  /** `VkSparseImageMemoryRequirements memoryRequirements` */
  memoryRequirements: vk.Filled<vk.SparseImageMemoryRequirements>;
}

/** `VkPhysicalDevicePointClippingProperties`, from VK_VERSION_1_1, VK_KHR_maintenance2. */
export interface PhysicalDevicePointClippingProperties {
  /** `VkPointClippingBehavior pointClippingBehavior` */
  pointClippingBehavior: vk.PointClippingBehavior;
}

/** `VkMemoryDedicatedRequirements`, from VK_VERSION_1_1, VK_KHR_dedicated_allocation. */
export interface MemoryDedicatedRequirements {
  /** `VkBool32 prefersDedicatedAllocation` */
  prefersDedicatedAllocation: boolean;
  /** `VkBool32 requiresDedicatedAllocation` */
  requiresDedicatedAllocation: boolean;
}

/** `VkMemoryDedicatedAllocateInfo`, from VK_VERSION_1_1, VK_KHR_dedicated_allocation. */
export interface MemoryDedicatedAllocateInfo {
  /** `VkImage image` */
  image?: vk.Image | null;
  /** `VkBuffer buffer` */
  buffer?: vk.Buffer | null;
}

/** `VkImageViewUsageCreateInfo`, from VK_VERSION_1_1, VK_KHR_maintenance2. */
export interface ImageViewUsageCreateInfo {
  /** `VkImageUsageFlags usage` */
  usage?: vk.ImageUsage;
}

/** `VkPipelineTessellationDomainOriginStateCreateInfo`, from VK_VERSION_1_1, VK_KHR_maintenance2. */
export interface PipelineTessellationDomainOriginStateCreateInfo {
  /** `VkTessellationDomainOrigin domainOrigin` */
  domainOrigin?: vk.TessellationDomainOrigin;
}

/** `VkSamplerYcbcrConversionInfo`, from VK_VERSION_1_1, VK_KHR_sampler_ycbcr_conversion. */
export interface SamplerYcbcrConversionInfo {
  /** `VkSamplerYcbcrConversion conversion` */
  conversion: vk.SamplerYcbcrConversion;
}

/** `VkSamplerYcbcrConversionCreateInfo`, from VK_VERSION_1_1, VK_KHR_sampler_ycbcr_conversion. */
export interface SamplerYcbcrConversionCreateInfo {
  /** `const void* pNext` */
  next?: {
    SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM?: vk.Link<vk.SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM>;
  };
  /** `VkFormat format` */
  format?: vk.Format;
  /** `VkSamplerYcbcrModelConversion ycbcrModel` */
  ycbcrModel?: vk.SamplerYcbcrModelConversion;
  /** `VkSamplerYcbcrRange ycbcrRange` */
  ycbcrRange?: vk.SamplerYcbcrRange;
  /** `VkComponentMapping components` */
  components?: vk.ComponentMapping;
  /** `VkChromaLocation xChromaOffset` */
  xChromaOffset?: vk.ChromaLocation;
  /** `VkChromaLocation yChromaOffset` */
  yChromaOffset?: vk.ChromaLocation;
  /** `VkFilter chromaFilter` */
  chromaFilter?: vk.Filter;
  /** `VkBool32 forceExplicitReconstruction` */
  forceExplicitReconstruction?: boolean;
}

/** `VkBindImagePlaneMemoryInfo`, from VK_VERSION_1_1, VK_KHR_sampler_ycbcr_conversion. */
export interface BindImagePlaneMemoryInfo {
  /** `VkImageAspectFlagBits planeAspect` */
  planeAspect?: vk.ImageAspect;
}

/** `VkImagePlaneMemoryRequirementsInfo`, from VK_VERSION_1_1, VK_KHR_sampler_ycbcr_conversion. */
export interface ImagePlaneMemoryRequirementsInfo {
  /** `VkImageAspectFlagBits planeAspect` */
  planeAspect?: vk.ImageAspect;
}

/** `VkPhysicalDeviceSamplerYcbcrConversionFeatures`, from VK_VERSION_1_1, VK_KHR_sampler_ycbcr_conversion. */
export interface PhysicalDeviceSamplerYcbcrConversionFeatures {
  /** `VkBool32 samplerYcbcrConversion` */
  samplerYcbcrConversion?: boolean;
}

/** `VkSamplerYcbcrConversionImageFormatProperties`, from VK_VERSION_1_1, VK_KHR_sampler_ycbcr_conversion. */
export interface SamplerYcbcrConversionImageFormatProperties {
  /** `uint32_t combinedImageSamplerDescriptorCount` */
  combinedImageSamplerDescriptorCount: number;
}

/** `VkProtectedSubmitInfo`, from VK_VERSION_1_1. */
export interface ProtectedSubmitInfo {
  /** `VkBool32 protectedSubmit` */
  protectedSubmit?: boolean;
}

/** `VkPhysicalDeviceProtectedMemoryFeatures`, from VK_VERSION_1_1. */
export interface PhysicalDeviceProtectedMemoryFeatures {
  /** `VkBool32 protectedMemory` */
  protectedMemory?: boolean;
}

/** `VkPhysicalDeviceProtectedMemoryProperties`, from VK_VERSION_1_1. */
export interface PhysicalDeviceProtectedMemoryProperties {
  /** `VkBool32 protectedNoFault` */
  protectedNoFault: boolean;
}

/** `VkDeviceQueueInfo2`, from VK_VERSION_1_1. */
export interface DeviceQueueInfo2 {
  /** `VkDeviceQueueCreateFlags flags` */
  flags?: vk.DeviceQueueCreate;
  /** `uint32_t queueFamilyIndex` */
  queueFamilyIndex?: number;
  /** `uint32_t queueIndex` */
  queueIndex?: number;
}

/** `VkPhysicalDeviceMaintenance3Properties`, from VK_VERSION_1_1, VK_KHR_maintenance3. */
export interface PhysicalDeviceMaintenance3Properties {
  /** `uint32_t maxPerSetDescriptors` */
  maxPerSetDescriptors: number;
  /** `VkDeviceSize maxMemoryAllocationSize` */
  maxMemoryAllocationSize: bigint;
}

/** `VkDescriptorSetLayoutSupport`, from VK_VERSION_1_1, VK_KHR_maintenance3. */
export interface DescriptorSetLayoutSupport {
  /** `void* pNext` */
  next?: {
    DescriptorSetVariableDescriptorCountLayoutSupport?: vk.Link<vk.DescriptorSetVariableDescriptorCountLayoutSupport>;
  };
  /** `VkBool32 supported` */
  supported: boolean;
}

/** `VkPhysicalDeviceShaderDrawParametersFeatures`, from VK_VERSION_1_1. */
export interface PhysicalDeviceShaderDrawParametersFeatures {
  /** `VkBool32 shaderDrawParameters` */
  shaderDrawParameters?: boolean;
}
