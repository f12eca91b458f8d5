/** The names of the SPIR-V enumerants that reflection reports. @module */
import type { ImageType, ShaderStage } from "../types.ts";

/** Numbers the names of each run upwards from its key. A dash holds the place of one that Vulkan has no use for. */
function numbered<Name extends string>(runs: Record<number, string>): ReadonlyMap<number, Name> {
  const entries = Object.entries(runs).flatMap(([first, names]) =>
    names.split(/\s+/).map((name, i) => [Number(first) + i, name as Name] as const)
  );
  return new Map(entries.filter(([, name]) => name !== "-"));
}

export const EXECUTION_MODELS = numbered<ShaderStage>({
  0: "vertex tessellation-control tessellation-evaluation geometry fragment compute",
  5313: "ray-generation intersection any-hit closest-hit miss callable",
  5364: "task mesh",
});

export const DIMENSIONS = numbered<ImageType["dimension"]>({ 0: "1d 2d 3d cube rect buffer subpass" });

export const IMAGE_FORMATS = numbered({
  1: `rgba32f rgba16f r32f rgba8 rgba8_snorm rg32f rg16f r11f_g11f_b10f r16f rgba16 rgb10_a2 rg16 rg8 r16 r8
    rgba16_snorm rg16_snorm rg8_snorm r16_snorm r8_snorm rgba32i rgba16i rgba8i r32i rg32i rg16i rg8i r16i r8i
    rgba32ui rgba16ui rgba8ui r32ui rgb10_a2ui rg32ui rg16ui rg8ui r16ui r8ui r64ui r64i`,
});

/** Every capability of the Vulkan registry, under its name there. */
export const CAPABILITIES = numbered({
  0: "Matrix Shader Geometry Tessellation Addresses Linkage Kernel - - Float16 Float64 Int64 Int64Atomics",
  22: `Int16 TessellationPointSize GeometryPointSize ImageGatherExtended - StorageImageMultisample
    UniformBufferArrayDynamicIndexing SampledImageArrayDynamicIndexing StorageBufferArrayDynamicIndexing
    StorageImageArrayDynamicIndexing ClipDistance CullDistance ImageCubeArray SampleRateShading ImageRect SampledRect -
    Int8 InputAttachment SparseResidency MinLod Sampled1D Image1D SampledCubeArray SampledBuffer ImageBuffer
    ImageMSArray StorageImageExtendedFormats ImageQuery DerivativeControl InterpolationFunction TransformFeedback
    GeometryStreams StorageImageReadWithoutFormat StorageImageWriteWithoutFormat MultiViewport - - - GroupNonUniform
    GroupNonUniformVote GroupNonUniformArithmetic GroupNonUniformBallot GroupNonUniformShuffle
    GroupNonUniformShuffleRelative GroupNonUniformClustered GroupNonUniformQuad ShaderLayer ShaderViewportIndex`,
  4165: "CoreBuiltinsARM TileImageColorReadAccessEXT TileImageDepthReadAccessEXT TileImageStencilReadAccessEXT",
  4174: "TensorsARM StorageTensorArrayDynamicIndexingARM StorageTensorArrayNonUniformIndexingARM",
  4191: "GraphARM",
  4212: "Float8EXT Float8CooperativeMatrixEXT",
  4228: "Float6EXT Float4EXT Float8UnsignedE8M0EXT MXInt8EXT BitcastExtractEXT",
  4422: `FragmentShadingRateKHR SubgroupBallotKHR - - - DrawParameters WorkgroupMemoryExplicitLayoutKHR
    WorkgroupMemoryExplicitLayout8BitAccessKHR WorkgroupMemoryExplicitLayout16BitAccessKHR SubgroupVoteKHR -
    StorageBuffer16BitAccess UniformAndStorageBuffer16BitAccess StoragePushConstant16 StorageInputOutput16 DeviceGroup -
    MultiView - VariablePointersStorageBuffer VariablePointers`,
  4447: "SampleMaskPostDepthCoverage StorageBuffer8BitAccess UniformAndStorageBuffer8BitAccess StoragePushConstant8",
  4464: `DenormPreserve DenormFlushToZero SignedZeroInfNanPreserve RoundingModeRTE RoundingModeRTZ - - - RayQueryKHR
    UntypedPointersKHR`,
  4478: "RayTraversalPrimitiveCullingKHR RayTracingKHR",
  4484: "TextureSampleWeightedQCOM TextureBoxFilterQCOM TextureBlockMatchQCOM",
  4495: "TileShadingQCOM CooperativeMatrixConversionQCOM - TextureBlockMatch2QCOM",
  4539: "MultipleWaitQueuesQCOM - - - ImageGatherLinearQCOM ImageGatherExtendedModesQCOM",
  5009: "ImageGatherBiasLodAMD FragmentMaskAMD - - StencilExportEXT - ImageReadWriteLodAMD Int64ImageEXT",
  5055: "ShaderClockKHR",
  5067: "ShaderEnqueueAMDX",
  5087: "QuadControlKHR",
  5116: "BFloat16TypeKHR BFloat16DotProductKHR BFloat16CooperativeMatrixKHR - AbortKHR",
  5128: "DescriptorHeapEXT",
  5146: "ConstantDataKHR",
  5249: `SampleMaskOverrideCoverageNV - GeometryShaderPassthroughNV - - ShaderViewportIndexLayerEXT
    ShaderViewportMaskNV`,
  5260: "PerViewAttributesNV",
  5265: "FragmentFullyCoveredEXT MeshShadingNV",
  5282: `ImageFootprintNV MeshShadingEXT FragmentBarycentricKHR - - - ComputeDerivativeGroupQuadsKHR - -
    FragmentDensityEXT`,
  5297: `GroupNonUniformPartitionedEXT - - - ShaderNonUniform RuntimeDescriptorArray InputAttachmentArrayDynamicIndexing
    UniformTexelBufferArrayDynamicIndexing StorageTexelBufferArrayDynamicIndexing UniformBufferArrayNonUniformIndexing
    SampledImageArrayNonUniformIndexing StorageBufferArrayNonUniformIndexing StorageImageArrayNonUniformIndexing
    InputAttachmentArrayNonUniformIndexing UniformTexelBufferArrayNonUniformIndexing
    StorageTexelBufferArrayNonUniformIndexing`,
  5336: `RayTracingPositionFetchKHR - - - RayTracingNV RayTracingMotionBlurNV - - - VulkanMemoryModel
    VulkanMemoryModelDeviceScope PhysicalStorageBufferAddresses - - ComputeDerivativeGroupLinearKHR`,
  5357: "CooperativeMatrixNV",
  5363: "FragmentShaderSampleInterlockEXT",
  5372: "FragmentShaderShadingRateInterlockEXT ShaderSMBuiltinsNV",
  5378: `FragmentShaderPixelInterlockEXT DemoteToHelperInvocation - RayTracingOpacityMicromapKHR -
    ShaderInvocationReorderNV`,
  5388: "ShaderInvocationReorderEXT - - RayQueryPositionFetchKHR - - CooperativeVectorNV",
  5404: "AtomicFloat16VectorNV",
  5414: `RawAccessChainsNV - - - RayTracingSpheresGeometryNV RayTracingLinearSweptSpheresGeometryNV - - -
    PushConstantBanksNV - LongVectorEXT Shader64BitIndexingEXT - - CooperativeMatrixConversionsEXT
    CooperativeMatrixReductionsEXT CooperativeMatrixConversionsNV CooperativeMatrixPerElementOperationsEXT
    CooperativeMatrixTensorAddressingNV CooperativeMatrixBlockLoadsNV CooperativeVectorTrainingNV -
    RayTracingClusterAccelerationStructureNV CooperativeMatrixGetCoordinateEXT TensorAddressingNV`,
  5447: "CooperativeMatrixDecodeVectorNV",
  5584: "IntegerFunctions2INTEL",
  5612: "AtomicFloat32MinMaxEXT AtomicFloat64MinMaxEXT - - AtomicFloat16MinMaxEXT",
  5629: "ExpectAssumeKHR",
  6016: `DotProductInputAll DotProductInput4x8Bit DotProductInput4x8BitPacked DotProduct RayCullMaskKHR -
    CooperativeMatrixKHR - ReplicatedCompositesEXT - GroupNonUniformRotateKHR - - FloatControls2 FMAKHR -
    RayTracingOpacityMicromapExecutionModeKHR AtomicFloat32AddEXT AtomicFloat64AddEXT`,
  6095: "AtomicFloat16AddEXT",
  6141: "SplitBarrierEXT",
  6912: `DotProductFloat16AccFloat32VALVE DotProductFloat16AccFloat16VALVE DotProductBFloat16AccVALVE
    DotProductFloat8AccFloat32VALVE`,
});
