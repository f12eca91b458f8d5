// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT

import type * as vk from "./namespace.ts";

/** A value of `VkImageLayout`. */
export type ImageLayout = vk.Enum<"ImageLayout">;
/** The values of `VkImageLayout`. */
export declare const ImageLayout: {
  /** `VK_IMAGE_LAYOUT_UNDEFINED` */
  readonly Undefined: ImageLayout;
  /** `VK_IMAGE_LAYOUT_GENERAL` */
  readonly General: ImageLayout;
  /** `VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL` */
  readonly ColorAttachmentOptimal: ImageLayout;
  /** `VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL` */
  readonly DepthStencilAttachmentOptimal: ImageLayout;
  /** `VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL` */
  readonly DepthStencilReadOnlyOptimal: ImageLayout;
  /** `VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL` */
  readonly ShaderReadOnlyOptimal: ImageLayout;
  /** `VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL` */
  readonly TransferSrcOptimal: ImageLayout;
  /** `VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL` */
  readonly TransferDstOptimal: ImageLayout;
  /** `VK_IMAGE_LAYOUT_PREINITIALIZED` */
  readonly Preinitialized: ImageLayout;
  /** `VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL` */
  readonly DepthReadOnlyStencilAttachmentOptimal: ImageLayout;
  /** `VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL` */
  readonly DepthAttachmentStencilReadOnlyOptimal: ImageLayout;
  /** `VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL` */
  readonly DepthAttachmentOptimal: ImageLayout;
  /** `VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL` */
  readonly DepthReadOnlyOptimal: ImageLayout;
  /** `VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL` */
  readonly StencilAttachmentOptimal: ImageLayout;
  /** `VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL` */
  readonly StencilReadOnlyOptimal: ImageLayout;
  /** `VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL` */
  readonly ReadOnlyOptimal: ImageLayout;
  /** `VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL` */
  readonly AttachmentOptimal: ImageLayout;
  /** `VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ` */
  readonly RenderingLocalRead: ImageLayout;
  /** `VK_IMAGE_LAYOUT_PRESENT_SRC_KHR` */
  readonly PresentSrcKHR: ImageLayout;
  /** `VK_IMAGE_LAYOUT_VIDEO_DECODE_DST_KHR` */
  readonly VideoDecodeDstKHR: ImageLayout;
  /** `VK_IMAGE_LAYOUT_VIDEO_DECODE_SRC_KHR` */
  readonly VideoDecodeSrcKHR: ImageLayout;
  /** `VK_IMAGE_LAYOUT_VIDEO_DECODE_DPB_KHR` */
  readonly VideoDecodeDpbKHR: ImageLayout;
  /** `VK_IMAGE_LAYOUT_SHARED_PRESENT_KHR` */
  readonly SharedPresentKHR: ImageLayout;
  /** `VK_IMAGE_LAYOUT_FRAGMENT_DENSITY_MAP_OPTIMAL_EXT` */
  readonly FragmentDensityMapOptimalEXT: ImageLayout;
  /** `VK_IMAGE_LAYOUT_FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR` */
  readonly FragmentShadingRateAttachmentOptimalKHR: ImageLayout;
  /** `VK_IMAGE_LAYOUT_VIDEO_ENCODE_DST_KHR` */
  readonly VideoEncodeDstKHR: ImageLayout;
  /** `VK_IMAGE_LAYOUT_VIDEO_ENCODE_SRC_KHR` */
  readonly VideoEncodeSrcKHR: ImageLayout;
  /** `VK_IMAGE_LAYOUT_VIDEO_ENCODE_DPB_KHR` */
  readonly VideoEncodeDpbKHR: ImageLayout;
  /** `VK_IMAGE_LAYOUT_ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT` */
  readonly AttachmentFeedbackLoopOptimalEXT: ImageLayout;
  /** `VK_IMAGE_LAYOUT_TENSOR_ALIASING_ARM` */
  readonly TensorAliasingARM: ImageLayout;
  /** `VK_IMAGE_LAYOUT_VIDEO_ENCODE_QUANTIZATION_MAP_KHR` */
  readonly VideoEncodeQuantizationMapKHR: ImageLayout;
  /** `VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT` */
  readonly ZeroInitializedEXT: ImageLayout;
  /** `VK_IMAGE_LAYOUT_SHADING_RATE_OPTIMAL_NV` */
  readonly ShadingRateOptimalNV: ImageLayout;
};

/** A value of `VkAttachmentLoadOp`. */
export type AttachmentLoadOp = vk.Enum<"AttachmentLoadOp">;
/** The values of `VkAttachmentLoadOp`. */
export declare const AttachmentLoadOp: {
  /** `VK_ATTACHMENT_LOAD_OP_LOAD` */
  readonly Load: AttachmentLoadOp;
  /** `VK_ATTACHMENT_LOAD_OP_CLEAR` */
  readonly Clear: AttachmentLoadOp;
  /** `VK_ATTACHMENT_LOAD_OP_DONT_CARE` */
  readonly DontCare: AttachmentLoadOp;
  /** `VK_ATTACHMENT_LOAD_OP_NONE` */
  readonly None: AttachmentLoadOp;
};

/** A value of `VkAttachmentStoreOp`. */
export type AttachmentStoreOp = vk.Enum<"AttachmentStoreOp">;
/** The values of `VkAttachmentStoreOp`. */
export declare const AttachmentStoreOp: {
  /** `VK_ATTACHMENT_STORE_OP_STORE` */
  readonly Store: AttachmentStoreOp;
  /** `VK_ATTACHMENT_STORE_OP_DONT_CARE` */
  readonly DontCare: AttachmentStoreOp;
  /** `VK_ATTACHMENT_STORE_OP_NONE` */
  readonly None: AttachmentStoreOp;
};

/** A value of `VkImageType`. */
export type ImageType = vk.Enum<"ImageType">;
/** The values of `VkImageType`. */
export declare const ImageType: {
  /** `VK_IMAGE_TYPE_1D` */
  readonly Type1D: ImageType;
  /** `VK_IMAGE_TYPE_2D` */
  readonly Type2D: ImageType;
  /** `VK_IMAGE_TYPE_3D` */
  readonly Type3D: ImageType;
};

/** A value of `VkImageTiling`. */
export type ImageTiling = vk.Enum<"ImageTiling">;
/** The values of `VkImageTiling`. */
export declare const ImageTiling: {
  /** `VK_IMAGE_TILING_OPTIMAL` */
  readonly Optimal: ImageTiling;
  /** `VK_IMAGE_TILING_LINEAR` */
  readonly Linear: ImageTiling;
  /** `VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT` */
  readonly DrmFormatModifierEXT: ImageTiling;
};

/** A value of `VkImageViewType`. */
export type ImageViewType = vk.Enum<"ImageViewType">;
/** The values of `VkImageViewType`. */
export declare const ImageViewType: {
  /** `VK_IMAGE_VIEW_TYPE_1D` */
  readonly Type1D: ImageViewType;
  /** `VK_IMAGE_VIEW_TYPE_2D` */
  readonly Type2D: ImageViewType;
  /** `VK_IMAGE_VIEW_TYPE_3D` */
  readonly Type3D: ImageViewType;
  /** `VK_IMAGE_VIEW_TYPE_CUBE` */
  readonly Cube: ImageViewType;
  /** `VK_IMAGE_VIEW_TYPE_1D_ARRAY` */
  readonly Type1DArray: ImageViewType;
  /** `VK_IMAGE_VIEW_TYPE_2D_ARRAY` */
  readonly Type2DArray: ImageViewType;
  /** `VK_IMAGE_VIEW_TYPE_CUBE_ARRAY` */
  readonly CubeArray: ImageViewType;
};

/** A value of `VkCommandBufferLevel`. */
export type CommandBufferLevel = vk.Enum<"CommandBufferLevel">;
/** The values of `VkCommandBufferLevel`. */
export declare const CommandBufferLevel: {
  /** `VK_COMMAND_BUFFER_LEVEL_PRIMARY` */
  readonly Primary: CommandBufferLevel;
  /** `VK_COMMAND_BUFFER_LEVEL_SECONDARY` */
  readonly Secondary: CommandBufferLevel;
};

/** A value of `VkComponentSwizzle`. */
export type ComponentSwizzle = vk.Enum<"ComponentSwizzle">;
/** The values of `VkComponentSwizzle`. */
export declare const ComponentSwizzle: {
  /** `VK_COMPONENT_SWIZZLE_IDENTITY` */
  readonly Identity: ComponentSwizzle;
  /** `VK_COMPONENT_SWIZZLE_ZERO` */
  readonly Zero: ComponentSwizzle;
  /** `VK_COMPONENT_SWIZZLE_ONE` */
  readonly One: ComponentSwizzle;
  /** `VK_COMPONENT_SWIZZLE_R` */
  readonly R: ComponentSwizzle;
  /** `VK_COMPONENT_SWIZZLE_G` */
  readonly G: ComponentSwizzle;
  /** `VK_COMPONENT_SWIZZLE_B` */
  readonly B: ComponentSwizzle;
  /** `VK_COMPONENT_SWIZZLE_A` */
  readonly A: ComponentSwizzle;
};

/** A value of `VkDescriptorType`. */
export type DescriptorType = vk.Enum<"DescriptorType">;
/** The values of `VkDescriptorType`. */
export declare const DescriptorType: {
  /** `VK_DESCRIPTOR_TYPE_SAMPLER` */
  readonly Sampler: DescriptorType;
  /** `VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER` */
  readonly CombinedImageSampler: DescriptorType;
  /** `VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE` */
  readonly SampledImage: DescriptorType;
  /** `VK_DESCRIPTOR_TYPE_STORAGE_IMAGE` */
  readonly StorageImage: DescriptorType;
  /** `VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER` */
  readonly UniformTexelBuffer: DescriptorType;
  /** `VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER` */
  readonly StorageTexelBuffer: DescriptorType;
  /** `VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER` */
  readonly UniformBuffer: DescriptorType;
  /** `VK_DESCRIPTOR_TYPE_STORAGE_BUFFER` */
  readonly StorageBuffer: DescriptorType;
  /** `VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC` */
  readonly UniformBufferDynamic: DescriptorType;
  /** `VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC` */
  readonly StorageBufferDynamic: DescriptorType;
  /** `VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT` */
  readonly InputAttachment: DescriptorType;
  /** `VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK` */
  readonly InlineUniformBlock: DescriptorType;
  /** `VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_KHR` */
  readonly AccelerationStructureKHR: DescriptorType;
  /** `VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_NV` */
  readonly AccelerationStructureNV: DescriptorType;
  /** `VK_DESCRIPTOR_TYPE_SAMPLE_WEIGHT_IMAGE_QCOM` */
  readonly SampleWeightImageQCOM: DescriptorType;
  /** `VK_DESCRIPTOR_TYPE_BLOCK_MATCH_IMAGE_QCOM` */
  readonly BlockMatchImageQCOM: DescriptorType;
  /** `VK_DESCRIPTOR_TYPE_TENSOR_ARM` */
  readonly TensorARM: DescriptorType;
  /** `VK_DESCRIPTOR_TYPE_MUTABLE_EXT` */
  readonly MutableEXT: DescriptorType;
  /** `VK_DESCRIPTOR_TYPE_PARTITIONED_ACCELERATION_STRUCTURE_NV` */
  readonly PartitionedAccelerationStructureNV: DescriptorType;
};

/** A value of `VkQueryType`. */
export type QueryType = vk.Enum<"QueryType">;
/** The values of `VkQueryType`. */
export declare const QueryType: {
  /** `VK_QUERY_TYPE_OCCLUSION` */
  readonly Occlusion: QueryType;
  /** `VK_QUERY_TYPE_PIPELINE_STATISTICS` */
  readonly PipelineStatistics: QueryType;
  /** `VK_QUERY_TYPE_TIMESTAMP` */
  readonly Timestamp: QueryType;
  /** `VK_QUERY_TYPE_RESULT_STATUS_ONLY_KHR` */
  readonly ResultStatusOnlyKHR: QueryType;
  /** `VK_QUERY_TYPE_TRANSFORM_FEEDBACK_STREAM_EXT` */
  readonly TransformFeedbackStreamEXT: QueryType;
  /** `VK_QUERY_TYPE_PERFORMANCE_QUERY_KHR` */
  readonly PerformanceQueryKHR: QueryType;
  /** `VK_QUERY_TYPE_ACCELERATION_STRUCTURE_COMPACTED_SIZE_KHR` */
  readonly AccelerationStructureCompactedSizeKHR: QueryType;
  /** `VK_QUERY_TYPE_ACCELERATION_STRUCTURE_SERIALIZATION_SIZE_KHR` */
  readonly AccelerationStructureSerializationSizeKHR: QueryType;
  /** `VK_QUERY_TYPE_ACCELERATION_STRUCTURE_COMPACTED_SIZE_NV` */
  readonly AccelerationStructureCompactedSizeNV: QueryType;
  /** `VK_QUERY_TYPE_TIME_ELAPSED_QCOM` */
  readonly TimeElapsedQCOM: QueryType;
  /** `VK_QUERY_TYPE_PERFORMANCE_QUERY_INTEL` */
  readonly PerformanceQueryINTEL: QueryType;
  /** `VK_QUERY_TYPE_VIDEO_ENCODE_FEEDBACK_KHR` */
  readonly VideoEncodeFeedbackKHR: QueryType;
  /** `VK_QUERY_TYPE_MESH_PRIMITIVES_GENERATED_EXT` */
  readonly MeshPrimitivesGeneratedEXT: QueryType;
  /** `VK_QUERY_TYPE_PRIMITIVES_GENERATED_EXT` */
  readonly PrimitivesGeneratedEXT: QueryType;
  /** `VK_QUERY_TYPE_ACCELERATION_STRUCTURE_SERIALIZATION_BOTTOM_LEVEL_POINTERS_KHR` */
  readonly AccelerationStructureSerializationBottomLevelPointersKHR: QueryType;
  /** `VK_QUERY_TYPE_ACCELERATION_STRUCTURE_SIZE_KHR` */
  readonly AccelerationStructureSizeKHR: QueryType;
  /** `VK_QUERY_TYPE_MICROMAP_SERIALIZATION_SIZE_EXT` */
  readonly MicromapSerializationSizeEXT: QueryType;
  /** `VK_QUERY_TYPE_MICROMAP_COMPACTED_SIZE_EXT` */
  readonly MicromapCompactedSizeEXT: QueryType;
};

/** A value of `VkBorderColor`. */
export type BorderColor = vk.Enum<"BorderColor">;
/** The values of `VkBorderColor`. */
export declare const BorderColor: {
  /** `VK_BORDER_COLOR_FLOAT_TRANSPARENT_BLACK` */
  readonly FloatTransparentBlack: BorderColor;
  /** `VK_BORDER_COLOR_INT_TRANSPARENT_BLACK` */
  readonly IntTransparentBlack: BorderColor;
  /** `VK_BORDER_COLOR_FLOAT_OPAQUE_BLACK` */
  readonly FloatOpaqueBlack: BorderColor;
  /** `VK_BORDER_COLOR_INT_OPAQUE_BLACK` */
  readonly IntOpaqueBlack: BorderColor;
  /** `VK_BORDER_COLOR_FLOAT_OPAQUE_WHITE` */
  readonly FloatOpaqueWhite: BorderColor;
  /** `VK_BORDER_COLOR_INT_OPAQUE_WHITE` */
  readonly IntOpaqueWhite: BorderColor;
  /** `VK_BORDER_COLOR_FLOAT_CUSTOM_EXT` */
  readonly FloatCustomEXT: BorderColor;
  /** `VK_BORDER_COLOR_INT_CUSTOM_EXT` */
  readonly IntCustomEXT: BorderColor;
};

/** A value of `VkPipelineBindPoint`. */
export type PipelineBindPoint = vk.Enum<"PipelineBindPoint">;
/** The values of `VkPipelineBindPoint`. */
export declare const PipelineBindPoint: {
  /** `VK_PIPELINE_BIND_POINT_GRAPHICS` */
  readonly Graphics: PipelineBindPoint;
  /** `VK_PIPELINE_BIND_POINT_COMPUTE` */
  readonly Compute: PipelineBindPoint;
  /** `VK_PIPELINE_BIND_POINT_EXECUTION_GRAPH_AMDX` */
  readonly ExecutionGraphAMDX: PipelineBindPoint;
  /** `VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR` */
  readonly RayTracingKHR: PipelineBindPoint;
  /** `VK_PIPELINE_BIND_POINT_SUBPASS_SHADING_HUAWEI` */
  readonly SubpassShadingHUAWEI: PipelineBindPoint;
  /** `VK_PIPELINE_BIND_POINT_DATA_GRAPH_ARM` */
  readonly DataGraphARM: PipelineBindPoint;
};

/** A value of `VkPipelineCacheHeaderVersion`. */
export type PipelineCacheHeaderVersion = vk.Enum<"PipelineCacheHeaderVersion">;
/** The values of `VkPipelineCacheHeaderVersion`. */
export declare const PipelineCacheHeaderVersion: {
  /** `VK_PIPELINE_CACHE_HEADER_VERSION_ONE` */
  readonly One: PipelineCacheHeaderVersion;
  /** `VK_PIPELINE_CACHE_HEADER_VERSION_DATA_GRAPH_QCOM` */
  readonly DataGraphQCOM: PipelineCacheHeaderVersion;
};

/** A value of `VkPipelineCacheCreateFlagBits`. */
export type PipelineCacheCreate = vk.Enum<"PipelineCacheCreate">;
/** The values of `VkPipelineCacheCreateFlagBits`. */
export declare const PipelineCacheCreate: {
  /** `VK_PIPELINE_CACHE_CREATE_EXTERNALLY_SYNCHRONIZED_BIT` */
  readonly ExternallySynchronized: PipelineCacheCreate;
  /** `VK_PIPELINE_CACHE_CREATE_INTERNALLY_SYNCHRONIZED_MERGE_BIT_KHR` */
  readonly InternallySynchronizedMergeKHR: PipelineCacheCreate;
};

/** A value of `VkPrimitiveTopology`. */
export type PrimitiveTopology = vk.Enum<"PrimitiveTopology">;
/** The values of `VkPrimitiveTopology`. */
export declare const PrimitiveTopology: {
  /** `VK_PRIMITIVE_TOPOLOGY_POINT_LIST` */
  readonly PointList: PrimitiveTopology;
  /** `VK_PRIMITIVE_TOPOLOGY_LINE_LIST` */
  readonly LineList: PrimitiveTopology;
  /** `VK_PRIMITIVE_TOPOLOGY_LINE_STRIP` */
  readonly LineStrip: PrimitiveTopology;
  /** `VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST` */
  readonly TriangleList: PrimitiveTopology;
  /** `VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP` */
  readonly TriangleStrip: PrimitiveTopology;
  /** `VK_PRIMITIVE_TOPOLOGY_TRIANGLE_FAN` */
  readonly TriangleFan: PrimitiveTopology;
  /** `VK_PRIMITIVE_TOPOLOGY_LINE_LIST_WITH_ADJACENCY` */
  readonly LineListWithAdjacency: PrimitiveTopology;
  /** `VK_PRIMITIVE_TOPOLOGY_LINE_STRIP_WITH_ADJACENCY` */
  readonly LineStripWithAdjacency: PrimitiveTopology;
  /** `VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST_WITH_ADJACENCY` */
  readonly TriangleListWithAdjacency: PrimitiveTopology;
  /** `VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP_WITH_ADJACENCY` */
  readonly TriangleStripWithAdjacency: PrimitiveTopology;
  /** `VK_PRIMITIVE_TOPOLOGY_PATCH_LIST` */
  readonly PatchList: PrimitiveTopology;
};

/** A value of `VkSharingMode`. */
export type SharingMode = vk.Enum<"SharingMode">;
/** The values of `VkSharingMode`. */
export declare const SharingMode: {
  /** `VK_SHARING_MODE_EXCLUSIVE` */
  readonly Exclusive: SharingMode;
  /** `VK_SHARING_MODE_CONCURRENT` */
  readonly Concurrent: SharingMode;
};

/** A value of `VkIndexType`. */
export type IndexType = vk.Enum<"IndexType">;
/** The values of `VkIndexType`. */
export declare const IndexType: {
  /** `VK_INDEX_TYPE_UINT16` */
  readonly Uint16: IndexType;
  /** `VK_INDEX_TYPE_UINT32` */
  readonly Uint32: IndexType;
  /** `VK_INDEX_TYPE_UINT8` */
  readonly Uint8: IndexType;
  /** `VK_INDEX_TYPE_NONE_KHR` */
  readonly NoneKHR: IndexType;
};

/** A value of `VkFilter`. */
export type Filter = vk.Enum<"Filter">;
/** The values of `VkFilter`. */
export declare const Filter: {
  /** `VK_FILTER_NEAREST` */
  readonly Nearest: Filter;
  /** `VK_FILTER_LINEAR` */
  readonly Linear: Filter;
  /** `VK_FILTER_CUBIC_EXT` */
  readonly CubicEXT: Filter;
};

/** A value of `VkSamplerMipmapMode`. */
export type SamplerMipmapMode = vk.Enum<"SamplerMipmapMode">;
/** The values of `VkSamplerMipmapMode`. */
export declare const SamplerMipmapMode: {
  /** `VK_SAMPLER_MIPMAP_MODE_NEAREST` */
  readonly Nearest: SamplerMipmapMode;
  /** `VK_SAMPLER_MIPMAP_MODE_LINEAR` */
  readonly Linear: SamplerMipmapMode;
};

/** A value of `VkSamplerAddressMode`. */
export type SamplerAddressMode = vk.Enum<"SamplerAddressMode">;
/** The values of `VkSamplerAddressMode`. */
export declare const SamplerAddressMode: {
  /** `VK_SAMPLER_ADDRESS_MODE_REPEAT` */
  readonly Repeat: SamplerAddressMode;
  /** `VK_SAMPLER_ADDRESS_MODE_MIRRORED_REPEAT` */
  readonly MirroredRepeat: SamplerAddressMode;
  /** `VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE` */
  readonly ClampToEdge: SamplerAddressMode;
  /** `VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER` */
  readonly ClampToBorder: SamplerAddressMode;
  /** `VK_SAMPLER_ADDRESS_MODE_MIRROR_CLAMP_TO_EDGE` */
  readonly MirrorClampToEdge: SamplerAddressMode;
};

/** A value of `VkCompareOp`. */
export type CompareOp = vk.Enum<"CompareOp">;
/** The values of `VkCompareOp`. */
export declare const CompareOp: {
  /** `VK_COMPARE_OP_NEVER` */
  readonly Never: CompareOp;
  /** `VK_COMPARE_OP_LESS` */
  readonly Less: CompareOp;
  /** `VK_COMPARE_OP_EQUAL` */
  readonly Equal: CompareOp;
  /** `VK_COMPARE_OP_LESS_OR_EQUAL` */
  readonly LessOrEqual: CompareOp;
  /** `VK_COMPARE_OP_GREATER` */
  readonly Greater: CompareOp;
  /** `VK_COMPARE_OP_NOT_EQUAL` */
  readonly NotEqual: CompareOp;
  /** `VK_COMPARE_OP_GREATER_OR_EQUAL` */
  readonly GreaterOrEqual: CompareOp;
  /** `VK_COMPARE_OP_ALWAYS` */
  readonly Always: CompareOp;
};

/** A value of `VkPolygonMode`. */
export type PolygonMode = vk.Enum<"PolygonMode">;
/** The values of `VkPolygonMode`. */
export declare const PolygonMode: {
  /** `VK_POLYGON_MODE_FILL` */
  readonly Fill: PolygonMode;
  /** `VK_POLYGON_MODE_LINE` */
  readonly Line: PolygonMode;
  /** `VK_POLYGON_MODE_POINT` */
  readonly Point: PolygonMode;
  /** `VK_POLYGON_MODE_FILL_RECTANGLE_NV` */
  readonly FillRectangleNV: PolygonMode;
};

/** A value of `VkFrontFace`. */
export type FrontFace = vk.Enum<"FrontFace">;
/** The values of `VkFrontFace`. */
export declare const FrontFace: {
  /** `VK_FRONT_FACE_COUNTER_CLOCKWISE` */
  readonly CounterClockwise: FrontFace;
  /** `VK_FRONT_FACE_CLOCKWISE` */
  readonly Clockwise: FrontFace;
};

/** A value of `VkBlendFactor`. */
export type BlendFactor = vk.Enum<"BlendFactor">;
/** The values of `VkBlendFactor`. */
export declare const BlendFactor: {
  /** `VK_BLEND_FACTOR_ZERO` */
  readonly Zero: BlendFactor;
  /** `VK_BLEND_FACTOR_ONE` */
  readonly One: BlendFactor;
  /** `VK_BLEND_FACTOR_SRC_COLOR` */
  readonly SrcColor: BlendFactor;
  /** `VK_BLEND_FACTOR_ONE_MINUS_SRC_COLOR` */
  readonly OneMinusSrcColor: BlendFactor;
  /** `VK_BLEND_FACTOR_DST_COLOR` */
  readonly DstColor: BlendFactor;
  /** `VK_BLEND_FACTOR_ONE_MINUS_DST_COLOR` */
  readonly OneMinusDstColor: BlendFactor;
  /** `VK_BLEND_FACTOR_SRC_ALPHA` */
  readonly SrcAlpha: BlendFactor;
  /** `VK_BLEND_FACTOR_ONE_MINUS_SRC_ALPHA` */
  readonly OneMinusSrcAlpha: BlendFactor;
  /** `VK_BLEND_FACTOR_DST_ALPHA` */
  readonly DstAlpha: BlendFactor;
  /** `VK_BLEND_FACTOR_ONE_MINUS_DST_ALPHA` */
  readonly OneMinusDstAlpha: BlendFactor;
  /** `VK_BLEND_FACTOR_CONSTANT_COLOR` */
  readonly ConstantColor: BlendFactor;
  /** `VK_BLEND_FACTOR_ONE_MINUS_CONSTANT_COLOR` */
  readonly OneMinusConstantColor: BlendFactor;
  /** `VK_BLEND_FACTOR_CONSTANT_ALPHA` */
  readonly ConstantAlpha: BlendFactor;
  /** `VK_BLEND_FACTOR_ONE_MINUS_CONSTANT_ALPHA` */
  readonly OneMinusConstantAlpha: BlendFactor;
  /** `VK_BLEND_FACTOR_SRC_ALPHA_SATURATE` */
  readonly SrcAlphaSaturate: BlendFactor;
  /** `VK_BLEND_FACTOR_SRC1_COLOR` */
  readonly Src1Color: BlendFactor;
  /** `VK_BLEND_FACTOR_ONE_MINUS_SRC1_COLOR` */
  readonly OneMinusSrc1Color: BlendFactor;
  /** `VK_BLEND_FACTOR_SRC1_ALPHA` */
  readonly Src1Alpha: BlendFactor;
  /** `VK_BLEND_FACTOR_ONE_MINUS_SRC1_ALPHA` */
  readonly OneMinusSrc1Alpha: BlendFactor;
};

/** A value of `VkBlendOp`. */
export type BlendOp = vk.Enum<"BlendOp">;
/** The values of `VkBlendOp`. */
export declare const BlendOp: {
  /** `VK_BLEND_OP_ADD` */
  readonly Add: BlendOp;
  /** `VK_BLEND_OP_SUBTRACT` */
  readonly Subtract: BlendOp;
  /** `VK_BLEND_OP_REVERSE_SUBTRACT` */
  readonly ReverseSubtract: BlendOp;
  /** `VK_BLEND_OP_MIN` */
  readonly Min: BlendOp;
  /** `VK_BLEND_OP_MAX` */
  readonly Max: BlendOp;
  /** `VK_BLEND_OP_ZERO_EXT` */
  readonly ZeroEXT: BlendOp;
  /** `VK_BLEND_OP_SRC_EXT` */
  readonly SrcEXT: BlendOp;
  /** `VK_BLEND_OP_DST_EXT` */
  readonly DstEXT: BlendOp;
  /** `VK_BLEND_OP_SRC_OVER_EXT` */
  readonly SrcOverEXT: BlendOp;
  /** `VK_BLEND_OP_DST_OVER_EXT` */
  readonly DstOverEXT: BlendOp;
  /** `VK_BLEND_OP_SRC_IN_EXT` */
  readonly SrcInEXT: BlendOp;
  /** `VK_BLEND_OP_DST_IN_EXT` */
  readonly DstInEXT: BlendOp;
  /** `VK_BLEND_OP_SRC_OUT_EXT` */
  readonly SrcOutEXT: BlendOp;
  /** `VK_BLEND_OP_DST_OUT_EXT` */
  readonly DstOutEXT: BlendOp;
  /** `VK_BLEND_OP_SRC_ATOP_EXT` */
  readonly SrcAtopEXT: BlendOp;
  /** `VK_BLEND_OP_DST_ATOP_EXT` */
  readonly DstAtopEXT: BlendOp;
  /** `VK_BLEND_OP_XOR_EXT` */
  readonly XorEXT: BlendOp;
  /** `VK_BLEND_OP_MULTIPLY_EXT` */
  readonly MultiplyEXT: BlendOp;
  /** `VK_BLEND_OP_SCREEN_EXT` */
  readonly ScreenEXT: BlendOp;
  /** `VK_BLEND_OP_OVERLAY_EXT` */
  readonly OverlayEXT: BlendOp;
  /** `VK_BLEND_OP_DARKEN_EXT` */
  readonly DarkenEXT: BlendOp;
  /** `VK_BLEND_OP_LIGHTEN_EXT` */
  readonly LightenEXT: BlendOp;
  /** `VK_BLEND_OP_COLORDODGE_EXT` */
  readonly ColordodgeEXT: BlendOp;
  /** `VK_BLEND_OP_COLORBURN_EXT` */
  readonly ColorburnEXT: BlendOp;
  /** `VK_BLEND_OP_HARDLIGHT_EXT` */
  readonly HardlightEXT: BlendOp;
  /** `VK_BLEND_OP_SOFTLIGHT_EXT` */
  readonly SoftlightEXT: BlendOp;
  /** `VK_BLEND_OP_DIFFERENCE_EXT` */
  readonly DifferenceEXT: BlendOp;
  /** `VK_BLEND_OP_EXCLUSION_EXT` */
  readonly ExclusionEXT: BlendOp;
  /** `VK_BLEND_OP_INVERT_EXT` */
  readonly InvertEXT: BlendOp;
  /** `VK_BLEND_OP_INVERT_RGB_EXT` */
  readonly InvertRgbEXT: BlendOp;
  /** `VK_BLEND_OP_LINEARDODGE_EXT` */
  readonly LineardodgeEXT: BlendOp;
  /** `VK_BLEND_OP_LINEARBURN_EXT` */
  readonly LinearburnEXT: BlendOp;
  /** `VK_BLEND_OP_VIVIDLIGHT_EXT` */
  readonly VividlightEXT: BlendOp;
  /** `VK_BLEND_OP_LINEARLIGHT_EXT` */
  readonly LinearlightEXT: BlendOp;
  /** `VK_BLEND_OP_PINLIGHT_EXT` */
  readonly PinlightEXT: BlendOp;
  /** `VK_BLEND_OP_HARDMIX_EXT` */
  readonly HardmixEXT: BlendOp;
  /** `VK_BLEND_OP_HSL_HUE_EXT` */
  readonly HslHueEXT: BlendOp;
  /** `VK_BLEND_OP_HSL_SATURATION_EXT` */
  readonly HslSaturationEXT: BlendOp;
  /** `VK_BLEND_OP_HSL_COLOR_EXT` */
  readonly HslColorEXT: BlendOp;
  /** `VK_BLEND_OP_HSL_LUMINOSITY_EXT` */
  readonly HslLuminosityEXT: BlendOp;
  /** `VK_BLEND_OP_PLUS_EXT` */
  readonly PlusEXT: BlendOp;
  /** `VK_BLEND_OP_PLUS_CLAMPED_EXT` */
  readonly PlusClampedEXT: BlendOp;
  /** `VK_BLEND_OP_PLUS_CLAMPED_ALPHA_EXT` */
  readonly PlusClampedAlphaEXT: BlendOp;
  /** `VK_BLEND_OP_PLUS_DARKER_EXT` */
  readonly PlusDarkerEXT: BlendOp;
  /** `VK_BLEND_OP_MINUS_EXT` */
  readonly MinusEXT: BlendOp;
  /** `VK_BLEND_OP_MINUS_CLAMPED_EXT` */
  readonly MinusClampedEXT: BlendOp;
  /** `VK_BLEND_OP_CONTRAST_EXT` */
  readonly ContrastEXT: BlendOp;
  /** `VK_BLEND_OP_INVERT_OVG_EXT` */
  readonly InvertOvgEXT: BlendOp;
  /** `VK_BLEND_OP_RED_EXT` */
  readonly RedEXT: BlendOp;
  /** `VK_BLEND_OP_GREEN_EXT` */
  readonly GreenEXT: BlendOp;
  /** `VK_BLEND_OP_BLUE_EXT` */
  readonly BlueEXT: BlendOp;
};

/** A value of `VkStencilOp`. */
export type StencilOp = vk.Enum<"StencilOp">;
/** The values of `VkStencilOp`. */
export declare const StencilOp: {
  /** `VK_STENCIL_OP_KEEP` */
  readonly Keep: StencilOp;
  /** `VK_STENCIL_OP_ZERO` */
  readonly Zero: StencilOp;
  /** `VK_STENCIL_OP_REPLACE` */
  readonly Replace: StencilOp;
  /** `VK_STENCIL_OP_INCREMENT_AND_CLAMP` */
  readonly IncrementAndClamp: StencilOp;
  /** `VK_STENCIL_OP_DECREMENT_AND_CLAMP` */
  readonly DecrementAndClamp: StencilOp;
  /** `VK_STENCIL_OP_INVERT` */
  readonly Invert: StencilOp;
  /** `VK_STENCIL_OP_INCREMENT_AND_WRAP` */
  readonly IncrementAndWrap: StencilOp;
  /** `VK_STENCIL_OP_DECREMENT_AND_WRAP` */
  readonly DecrementAndWrap: StencilOp;
};

/** A value of `VkLogicOp`. */
export type LogicOp = vk.Enum<"LogicOp">;
/** The values of `VkLogicOp`. */
export declare const LogicOp: {
  /** `VK_LOGIC_OP_CLEAR` */
  readonly Clear: LogicOp;
  /** `VK_LOGIC_OP_AND` */
  readonly And: LogicOp;
  /** `VK_LOGIC_OP_AND_REVERSE` */
  readonly AndReverse: LogicOp;
  /** `VK_LOGIC_OP_COPY` */
  readonly Copy: LogicOp;
  /** `VK_LOGIC_OP_AND_INVERTED` */
  readonly AndInverted: LogicOp;
  /** `VK_LOGIC_OP_NO_OP` */
  readonly NoOp: LogicOp;
  /** `VK_LOGIC_OP_XOR` */
  readonly Xor: LogicOp;
  /** `VK_LOGIC_OP_OR` */
  readonly Or: LogicOp;
  /** `VK_LOGIC_OP_NOR` */
  readonly Nor: LogicOp;
  /** `VK_LOGIC_OP_EQUIVALENT` */
  readonly Equivalent: LogicOp;
  /** `VK_LOGIC_OP_INVERT` */
  readonly Invert: LogicOp;
  /** `VK_LOGIC_OP_OR_REVERSE` */
  readonly OrReverse: LogicOp;
  /** `VK_LOGIC_OP_COPY_INVERTED` */
  readonly CopyInverted: LogicOp;
  /** `VK_LOGIC_OP_OR_INVERTED` */
  readonly OrInverted: LogicOp;
  /** `VK_LOGIC_OP_NAND` */
  readonly Nand: LogicOp;
  /** `VK_LOGIC_OP_SET` */
  readonly Set: LogicOp;
};

/** A value of `VkInternalAllocationType`. */
export type InternalAllocationType = vk.Enum<"InternalAllocationType">;
/** The values of `VkInternalAllocationType`. */
export declare const InternalAllocationType: {
  /** `VK_INTERNAL_ALLOCATION_TYPE_EXECUTABLE` */
  readonly Executable: InternalAllocationType;
};

/** A value of `VkSystemAllocationScope`. */
export type SystemAllocationScope = vk.Enum<"SystemAllocationScope">;
/** The values of `VkSystemAllocationScope`. */
export declare const SystemAllocationScope: {
  /** `VK_SYSTEM_ALLOCATION_SCOPE_COMMAND` */
  readonly Command: SystemAllocationScope;
  /** `VK_SYSTEM_ALLOCATION_SCOPE_OBJECT` */
  readonly Object: SystemAllocationScope;
  /** `VK_SYSTEM_ALLOCATION_SCOPE_CACHE` */
  readonly Cache: SystemAllocationScope;
  /** `VK_SYSTEM_ALLOCATION_SCOPE_DEVICE` */
  readonly Device: SystemAllocationScope;
  /** `VK_SYSTEM_ALLOCATION_SCOPE_INSTANCE` */
  readonly Instance: SystemAllocationScope;
};

/** A value of `VkPhysicalDeviceType`. */
export type PhysicalDeviceType = vk.Enum<"PhysicalDeviceType">;
/** The values of `VkPhysicalDeviceType`. */
export declare const PhysicalDeviceType: {
  /** `VK_PHYSICAL_DEVICE_TYPE_OTHER` */
  readonly Other: PhysicalDeviceType;
  /** `VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU` */
  readonly IntegratedGpu: PhysicalDeviceType;
  /** `VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU` */
  readonly DiscreteGpu: PhysicalDeviceType;
  /** `VK_PHYSICAL_DEVICE_TYPE_VIRTUAL_GPU` */
  readonly VirtualGpu: PhysicalDeviceType;
  /** `VK_PHYSICAL_DEVICE_TYPE_CPU` */
  readonly Cpu: PhysicalDeviceType;
};

/** A value of `VkVertexInputRate`. */
export type VertexInputRate = vk.Enum<"VertexInputRate">;
/** The values of `VkVertexInputRate`. */
export declare const VertexInputRate: {
  /** `VK_VERTEX_INPUT_RATE_VERTEX` */
  readonly Vertex: VertexInputRate;
  /** `VK_VERTEX_INPUT_RATE_INSTANCE` */
  readonly Instance: VertexInputRate;
};

/** A value of `VkFormat`. */
export type Format = vk.Enum<"Format">;
/** The values of `VkFormat`. */
export declare const Format: {
  /** `VK_FORMAT_UNDEFINED` */
  readonly Undefined: Format;
  /** `VK_FORMAT_R4G4_UNORM_PACK8` */
  readonly R4G4UnormPack8: Format;
  /** `VK_FORMAT_R4G4B4A4_UNORM_PACK16` */
  readonly R4G4B4A4UnormPack16: Format;
  /** `VK_FORMAT_B4G4R4A4_UNORM_PACK16` */
  readonly B4G4R4A4UnormPack16: Format;
  /** `VK_FORMAT_R5G6B5_UNORM_PACK16` */
  readonly R5G6B5UnormPack16: Format;
  /** `VK_FORMAT_B5G6R5_UNORM_PACK16` */
  readonly B5G6R5UnormPack16: Format;
  /** `VK_FORMAT_R5G5B5A1_UNORM_PACK16` */
  readonly R5G5B5A1UnormPack16: Format;
  /** `VK_FORMAT_B5G5R5A1_UNORM_PACK16` */
  readonly B5G5R5A1UnormPack16: Format;
  /** `VK_FORMAT_A1R5G5B5_UNORM_PACK16` */
  readonly A1R5G5B5UnormPack16: Format;
  /** `VK_FORMAT_R8_UNORM` */
  readonly R8Unorm: Format;
  /** `VK_FORMAT_R8_SNORM` */
  readonly R8Snorm: Format;
  /** `VK_FORMAT_R8_USCALED` */
  readonly R8Uscaled: Format;
  /** `VK_FORMAT_R8_SSCALED` */
  readonly R8Sscaled: Format;
  /** `VK_FORMAT_R8_UINT` */
  readonly R8Uint: Format;
  /** `VK_FORMAT_R8_SINT` */
  readonly R8Sint: Format;
  /** `VK_FORMAT_R8_SRGB` */
  readonly R8Srgb: Format;
  /** `VK_FORMAT_R8G8_UNORM` */
  readonly R8G8Unorm: Format;
  /** `VK_FORMAT_R8G8_SNORM` */
  readonly R8G8Snorm: Format;
  /** `VK_FORMAT_R8G8_USCALED` */
  readonly R8G8Uscaled: Format;
  /** `VK_FORMAT_R8G8_SSCALED` */
  readonly R8G8Sscaled: Format;
  /** `VK_FORMAT_R8G8_UINT` */
  readonly R8G8Uint: Format;
  /** `VK_FORMAT_R8G8_SINT` */
  readonly R8G8Sint: Format;
  /** `VK_FORMAT_R8G8_SRGB` */
  readonly R8G8Srgb: Format;
  /** `VK_FORMAT_R8G8B8_UNORM` */
  readonly R8G8B8Unorm: Format;
  /** `VK_FORMAT_R8G8B8_SNORM` */
  readonly R8G8B8Snorm: Format;
  /** `VK_FORMAT_R8G8B8_USCALED` */
  readonly R8G8B8Uscaled: Format;
  /** `VK_FORMAT_R8G8B8_SSCALED` */
  readonly R8G8B8Sscaled: Format;
  /** `VK_FORMAT_R8G8B8_UINT` */
  readonly R8G8B8Uint: Format;
  /** `VK_FORMAT_R8G8B8_SINT` */
  readonly R8G8B8Sint: Format;
  /** `VK_FORMAT_R8G8B8_SRGB` */
  readonly R8G8B8Srgb: Format;
  /** `VK_FORMAT_B8G8R8_UNORM` */
  readonly B8G8R8Unorm: Format;
  /** `VK_FORMAT_B8G8R8_SNORM` */
  readonly B8G8R8Snorm: Format;
  /** `VK_FORMAT_B8G8R8_USCALED` */
  readonly B8G8R8Uscaled: Format;
  /** `VK_FORMAT_B8G8R8_SSCALED` */
  readonly B8G8R8Sscaled: Format;
  /** `VK_FORMAT_B8G8R8_UINT` */
  readonly B8G8R8Uint: Format;
  /** `VK_FORMAT_B8G8R8_SINT` */
  readonly B8G8R8Sint: Format;
  /** `VK_FORMAT_B8G8R8_SRGB` */
  readonly B8G8R8Srgb: Format;
  /** `VK_FORMAT_R8G8B8A8_UNORM` */
  readonly R8G8B8A8Unorm: Format;
  /** `VK_FORMAT_R8G8B8A8_SNORM` */
  readonly R8G8B8A8Snorm: Format;
  /** `VK_FORMAT_R8G8B8A8_USCALED` */
  readonly R8G8B8A8Uscaled: Format;
  /** `VK_FORMAT_R8G8B8A8_SSCALED` */
  readonly R8G8B8A8Sscaled: Format;
  /** `VK_FORMAT_R8G8B8A8_UINT` */
  readonly R8G8B8A8Uint: Format;
  /** `VK_FORMAT_R8G8B8A8_SINT` */
  readonly R8G8B8A8Sint: Format;
  /** `VK_FORMAT_R8G8B8A8_SRGB` */
  readonly R8G8B8A8Srgb: Format;
  /** `VK_FORMAT_B8G8R8A8_UNORM` */
  readonly B8G8R8A8Unorm: Format;
  /** `VK_FORMAT_B8G8R8A8_SNORM` */
  readonly B8G8R8A8Snorm: Format;
  /** `VK_FORMAT_B8G8R8A8_USCALED` */
  readonly B8G8R8A8Uscaled: Format;
  /** `VK_FORMAT_B8G8R8A8_SSCALED` */
  readonly B8G8R8A8Sscaled: Format;
  /** `VK_FORMAT_B8G8R8A8_UINT` */
  readonly B8G8R8A8Uint: Format;
  /** `VK_FORMAT_B8G8R8A8_SINT` */
  readonly B8G8R8A8Sint: Format;
  /** `VK_FORMAT_B8G8R8A8_SRGB` */
  readonly B8G8R8A8Srgb: Format;
  /** `VK_FORMAT_A8B8G8R8_UNORM_PACK32` */
  readonly A8B8G8R8UnormPack32: Format;
  /** `VK_FORMAT_A8B8G8R8_SNORM_PACK32` */
  readonly A8B8G8R8SnormPack32: Format;
  /** `VK_FORMAT_A8B8G8R8_USCALED_PACK32` */
  readonly A8B8G8R8UscaledPack32: Format;
  /** `VK_FORMAT_A8B8G8R8_SSCALED_PACK32` */
  readonly A8B8G8R8SscaledPack32: Format;
  /** `VK_FORMAT_A8B8G8R8_UINT_PACK32` */
  readonly A8B8G8R8UintPack32: Format;
  /** `VK_FORMAT_A8B8G8R8_SINT_PACK32` */
  readonly A8B8G8R8SintPack32: Format;
  /** `VK_FORMAT_A8B8G8R8_SRGB_PACK32` */
  readonly A8B8G8R8SrgbPack32: Format;
  /** `VK_FORMAT_A2R10G10B10_UNORM_PACK32` */
  readonly A2R10G10B10UnormPack32: Format;
  /** `VK_FORMAT_A2R10G10B10_SNORM_PACK32` */
  readonly A2R10G10B10SnormPack32: Format;
  /** `VK_FORMAT_A2R10G10B10_USCALED_PACK32` */
  readonly A2R10G10B10UscaledPack32: Format;
  /** `VK_FORMAT_A2R10G10B10_SSCALED_PACK32` */
  readonly A2R10G10B10SscaledPack32: Format;
  /** `VK_FORMAT_A2R10G10B10_UINT_PACK32` */
  readonly A2R10G10B10UintPack32: Format;
  /** `VK_FORMAT_A2R10G10B10_SINT_PACK32` */
  readonly A2R10G10B10SintPack32: Format;
  /** `VK_FORMAT_A2B10G10R10_UNORM_PACK32` */
  readonly A2B10G10R10UnormPack32: Format;
  /** `VK_FORMAT_A2B10G10R10_SNORM_PACK32` */
  readonly A2B10G10R10SnormPack32: Format;
  /** `VK_FORMAT_A2B10G10R10_USCALED_PACK32` */
  readonly A2B10G10R10UscaledPack32: Format;
  /** `VK_FORMAT_A2B10G10R10_SSCALED_PACK32` */
  readonly A2B10G10R10SscaledPack32: Format;
  /** `VK_FORMAT_A2B10G10R10_UINT_PACK32` */
  readonly A2B10G10R10UintPack32: Format;
  /** `VK_FORMAT_A2B10G10R10_SINT_PACK32` */
  readonly A2B10G10R10SintPack32: Format;
  /** `VK_FORMAT_R16_UNORM` */
  readonly R16Unorm: Format;
  /** `VK_FORMAT_R16_SNORM` */
  readonly R16Snorm: Format;
  /** `VK_FORMAT_R16_USCALED` */
  readonly R16Uscaled: Format;
  /** `VK_FORMAT_R16_SSCALED` */
  readonly R16Sscaled: Format;
  /** `VK_FORMAT_R16_UINT` */
  readonly R16Uint: Format;
  /** `VK_FORMAT_R16_SINT` */
  readonly R16Sint: Format;
  /** `VK_FORMAT_R16_SFLOAT` */
  readonly R16Sfloat: Format;
  /** `VK_FORMAT_R16G16_UNORM` */
  readonly R16G16Unorm: Format;
  /** `VK_FORMAT_R16G16_SNORM` */
  readonly R16G16Snorm: Format;
  /** `VK_FORMAT_R16G16_USCALED` */
  readonly R16G16Uscaled: Format;
  /** `VK_FORMAT_R16G16_SSCALED` */
  readonly R16G16Sscaled: Format;
  /** `VK_FORMAT_R16G16_UINT` */
  readonly R16G16Uint: Format;
  /** `VK_FORMAT_R16G16_SINT` */
  readonly R16G16Sint: Format;
  /** `VK_FORMAT_R16G16_SFLOAT` */
  readonly R16G16Sfloat: Format;
  /** `VK_FORMAT_R16G16B16_UNORM` */
  readonly R16G16B16Unorm: Format;
  /** `VK_FORMAT_R16G16B16_SNORM` */
  readonly R16G16B16Snorm: Format;
  /** `VK_FORMAT_R16G16B16_USCALED` */
  readonly R16G16B16Uscaled: Format;
  /** `VK_FORMAT_R16G16B16_SSCALED` */
  readonly R16G16B16Sscaled: Format;
  /** `VK_FORMAT_R16G16B16_UINT` */
  readonly R16G16B16Uint: Format;
  /** `VK_FORMAT_R16G16B16_SINT` */
  readonly R16G16B16Sint: Format;
  /** `VK_FORMAT_R16G16B16_SFLOAT` */
  readonly R16G16B16Sfloat: Format;
  /** `VK_FORMAT_R16G16B16A16_UNORM` */
  readonly R16G16B16A16Unorm: Format;
  /** `VK_FORMAT_R16G16B16A16_SNORM` */
  readonly R16G16B16A16Snorm: Format;
  /** `VK_FORMAT_R16G16B16A16_USCALED` */
  readonly R16G16B16A16Uscaled: Format;
  /** `VK_FORMAT_R16G16B16A16_SSCALED` */
  readonly R16G16B16A16Sscaled: Format;
  /** `VK_FORMAT_R16G16B16A16_UINT` */
  readonly R16G16B16A16Uint: Format;
  /** `VK_FORMAT_R16G16B16A16_SINT` */
  readonly R16G16B16A16Sint: Format;
  /** `VK_FORMAT_R16G16B16A16_SFLOAT` */
  readonly R16G16B16A16Sfloat: Format;
  /** `VK_FORMAT_R32_UINT` */
  readonly R32Uint: Format;
  /** `VK_FORMAT_R32_SINT` */
  readonly R32Sint: Format;
  /** `VK_FORMAT_R32_SFLOAT` */
  readonly R32Sfloat: Format;
  /** `VK_FORMAT_R32G32_UINT` */
  readonly R32G32Uint: Format;
  /** `VK_FORMAT_R32G32_SINT` */
  readonly R32G32Sint: Format;
  /** `VK_FORMAT_R32G32_SFLOAT` */
  readonly R32G32Sfloat: Format;
  /** `VK_FORMAT_R32G32B32_UINT` */
  readonly R32G32B32Uint: Format;
  /** `VK_FORMAT_R32G32B32_SINT` */
  readonly R32G32B32Sint: Format;
  /** `VK_FORMAT_R32G32B32_SFLOAT` */
  readonly R32G32B32Sfloat: Format;
  /** `VK_FORMAT_R32G32B32A32_UINT` */
  readonly R32G32B32A32Uint: Format;
  /** `VK_FORMAT_R32G32B32A32_SINT` */
  readonly R32G32B32A32Sint: Format;
  /** `VK_FORMAT_R32G32B32A32_SFLOAT` */
  readonly R32G32B32A32Sfloat: Format;
  /** `VK_FORMAT_R64_UINT` */
  readonly R64Uint: Format;
  /** `VK_FORMAT_R64_SINT` */
  readonly R64Sint: Format;
  /** `VK_FORMAT_R64_SFLOAT` */
  readonly R64Sfloat: Format;
  /** `VK_FORMAT_R64G64_UINT` */
  readonly R64G64Uint: Format;
  /** `VK_FORMAT_R64G64_SINT` */
  readonly R64G64Sint: Format;
  /** `VK_FORMAT_R64G64_SFLOAT` */
  readonly R64G64Sfloat: Format;
  /** `VK_FORMAT_R64G64B64_UINT` */
  readonly R64G64B64Uint: Format;
  /** `VK_FORMAT_R64G64B64_SINT` */
  readonly R64G64B64Sint: Format;
  /** `VK_FORMAT_R64G64B64_SFLOAT` */
  readonly R64G64B64Sfloat: Format;
  /** `VK_FORMAT_R64G64B64A64_UINT` */
  readonly R64G64B64A64Uint: Format;
  /** `VK_FORMAT_R64G64B64A64_SINT` */
  readonly R64G64B64A64Sint: Format;
  /** `VK_FORMAT_R64G64B64A64_SFLOAT` */
  readonly R64G64B64A64Sfloat: Format;
  /** `VK_FORMAT_B10G11R11_UFLOAT_PACK32` */
  readonly B10G11R11UfloatPack32: Format;
  /** `VK_FORMAT_E5B9G9R9_UFLOAT_PACK32` */
  readonly E5B9G9R9UfloatPack32: Format;
  /** `VK_FORMAT_D16_UNORM` */
  readonly D16Unorm: Format;
  /** `VK_FORMAT_X8_D24_UNORM_PACK32` */
  readonly X8D24UnormPack32: Format;
  /** `VK_FORMAT_D32_SFLOAT` */
  readonly D32Sfloat: Format;
  /** `VK_FORMAT_S8_UINT` */
  readonly S8Uint: Format;
  /** `VK_FORMAT_D16_UNORM_S8_UINT` */
  readonly D16UnormS8Uint: Format;
  /** `VK_FORMAT_D24_UNORM_S8_UINT` */
  readonly D24UnormS8Uint: Format;
  /** `VK_FORMAT_D32_SFLOAT_S8_UINT` */
  readonly D32SfloatS8Uint: Format;
  /** `VK_FORMAT_BC1_RGB_UNORM_BLOCK` */
  readonly Bc1RgbUnormBlock: Format;
  /** `VK_FORMAT_BC1_RGB_SRGB_BLOCK` */
  readonly Bc1RgbSrgbBlock: Format;
  /** `VK_FORMAT_BC1_RGBA_UNORM_BLOCK` */
  readonly Bc1RgbaUnormBlock: Format;
  /** `VK_FORMAT_BC1_RGBA_SRGB_BLOCK` */
  readonly Bc1RgbaSrgbBlock: Format;
  /** `VK_FORMAT_BC2_UNORM_BLOCK` */
  readonly Bc2UnormBlock: Format;
  /** `VK_FORMAT_BC2_SRGB_BLOCK` */
  readonly Bc2SrgbBlock: Format;
  /** `VK_FORMAT_BC3_UNORM_BLOCK` */
  readonly Bc3UnormBlock: Format;
  /** `VK_FORMAT_BC3_SRGB_BLOCK` */
  readonly Bc3SrgbBlock: Format;
  /** `VK_FORMAT_BC4_UNORM_BLOCK` */
  readonly Bc4UnormBlock: Format;
  /** `VK_FORMAT_BC4_SNORM_BLOCK` */
  readonly Bc4SnormBlock: Format;
  /** `VK_FORMAT_BC5_UNORM_BLOCK` */
  readonly Bc5UnormBlock: Format;
  /** `VK_FORMAT_BC5_SNORM_BLOCK` */
  readonly Bc5SnormBlock: Format;
  /** `VK_FORMAT_BC6H_UFLOAT_BLOCK` */
  readonly Bc6HUfloatBlock: Format;
  /** `VK_FORMAT_BC6H_SFLOAT_BLOCK` */
  readonly Bc6HSfloatBlock: Format;
  /** `VK_FORMAT_BC7_UNORM_BLOCK` */
  readonly Bc7UnormBlock: Format;
  /** `VK_FORMAT_BC7_SRGB_BLOCK` */
  readonly Bc7SrgbBlock: Format;
  /** `VK_FORMAT_ETC2_R8G8B8_UNORM_BLOCK` */
  readonly Etc2R8G8B8UnormBlock: Format;
  /** `VK_FORMAT_ETC2_R8G8B8_SRGB_BLOCK` */
  readonly Etc2R8G8B8SrgbBlock: Format;
  /** `VK_FORMAT_ETC2_R8G8B8A1_UNORM_BLOCK` */
  readonly Etc2R8G8B8A1UnormBlock: Format;
  /** `VK_FORMAT_ETC2_R8G8B8A1_SRGB_BLOCK` */
  readonly Etc2R8G8B8A1SrgbBlock: Format;
  /** `VK_FORMAT_ETC2_R8G8B8A8_UNORM_BLOCK` */
  readonly Etc2R8G8B8A8UnormBlock: Format;
  /** `VK_FORMAT_ETC2_R8G8B8A8_SRGB_BLOCK` */
  readonly Etc2R8G8B8A8SrgbBlock: Format;
  /** `VK_FORMAT_EAC_R11_UNORM_BLOCK` */
  readonly EacR11UnormBlock: Format;
  /** `VK_FORMAT_EAC_R11_SNORM_BLOCK` */
  readonly EacR11SnormBlock: Format;
  /** `VK_FORMAT_EAC_R11G11_UNORM_BLOCK` */
  readonly EacR11G11UnormBlock: Format;
  /** `VK_FORMAT_EAC_R11G11_SNORM_BLOCK` */
  readonly EacR11G11SnormBlock: Format;
  /** `VK_FORMAT_ASTC_4x4_UNORM_BLOCK` */
  readonly Astc4x4UnormBlock: Format;
  /** `VK_FORMAT_ASTC_4x4_SRGB_BLOCK` */
  readonly Astc4x4SrgbBlock: Format;
  /** `VK_FORMAT_ASTC_5x4_UNORM_BLOCK` */
  readonly Astc5x4UnormBlock: Format;
  /** `VK_FORMAT_ASTC_5x4_SRGB_BLOCK` */
  readonly Astc5x4SrgbBlock: Format;
  /** `VK_FORMAT_ASTC_5x5_UNORM_BLOCK` */
  readonly Astc5x5UnormBlock: Format;
  /** `VK_FORMAT_ASTC_5x5_SRGB_BLOCK` */
  readonly Astc5x5SrgbBlock: Format;
  /** `VK_FORMAT_ASTC_6x5_UNORM_BLOCK` */
  readonly Astc6x5UnormBlock: Format;
  /** `VK_FORMAT_ASTC_6x5_SRGB_BLOCK` */
  readonly Astc6x5SrgbBlock: Format;
  /** `VK_FORMAT_ASTC_6x6_UNORM_BLOCK` */
  readonly Astc6x6UnormBlock: Format;
  /** `VK_FORMAT_ASTC_6x6_SRGB_BLOCK` */
  readonly Astc6x6SrgbBlock: Format;
  /** `VK_FORMAT_ASTC_8x5_UNORM_BLOCK` */
  readonly Astc8x5UnormBlock: Format;
  /** `VK_FORMAT_ASTC_8x5_SRGB_BLOCK` */
  readonly Astc8x5SrgbBlock: Format;
  /** `VK_FORMAT_ASTC_8x6_UNORM_BLOCK` */
  readonly Astc8x6UnormBlock: Format;
  /** `VK_FORMAT_ASTC_8x6_SRGB_BLOCK` */
  readonly Astc8x6SrgbBlock: Format;
  /** `VK_FORMAT_ASTC_8x8_UNORM_BLOCK` */
  readonly Astc8x8UnormBlock: Format;
  /** `VK_FORMAT_ASTC_8x8_SRGB_BLOCK` */
  readonly Astc8x8SrgbBlock: Format;
  /** `VK_FORMAT_ASTC_10x5_UNORM_BLOCK` */
  readonly Astc10x5UnormBlock: Format;
  /** `VK_FORMAT_ASTC_10x5_SRGB_BLOCK` */
  readonly Astc10x5SrgbBlock: Format;
  /** `VK_FORMAT_ASTC_10x6_UNORM_BLOCK` */
  readonly Astc10x6UnormBlock: Format;
  /** `VK_FORMAT_ASTC_10x6_SRGB_BLOCK` */
  readonly Astc10x6SrgbBlock: Format;
  /** `VK_FORMAT_ASTC_10x8_UNORM_BLOCK` */
  readonly Astc10x8UnormBlock: Format;
  /** `VK_FORMAT_ASTC_10x8_SRGB_BLOCK` */
  readonly Astc10x8SrgbBlock: Format;
  /** `VK_FORMAT_ASTC_10x10_UNORM_BLOCK` */
  readonly Astc10x10UnormBlock: Format;
  /** `VK_FORMAT_ASTC_10x10_SRGB_BLOCK` */
  readonly Astc10x10SrgbBlock: Format;
  /** `VK_FORMAT_ASTC_12x10_UNORM_BLOCK` */
  readonly Astc12x10UnormBlock: Format;
  /** `VK_FORMAT_ASTC_12x10_SRGB_BLOCK` */
  readonly Astc12x10SrgbBlock: Format;
  /** `VK_FORMAT_ASTC_12x12_UNORM_BLOCK` */
  readonly Astc12x12UnormBlock: Format;
  /** `VK_FORMAT_ASTC_12x12_SRGB_BLOCK` */
  readonly Astc12x12SrgbBlock: Format;
  /** `VK_FORMAT_G8B8G8R8_422_UNORM` */
  readonly G8B8G8R8422Unorm: Format;
  /** `VK_FORMAT_B8G8R8G8_422_UNORM` */
  readonly B8G8R8G8422Unorm: Format;
  /** `VK_FORMAT_G8_B8_R8_3PLANE_420_UNORM` */
  readonly G8B8R83Plane420Unorm: Format;
  /** `VK_FORMAT_G8_B8R8_2PLANE_420_UNORM` */
  readonly G8B8R82Plane420Unorm: Format;
  /** `VK_FORMAT_G8_B8_R8_3PLANE_422_UNORM` */
  readonly G8B8R83Plane422Unorm: Format;
  /** `VK_FORMAT_G8_B8R8_2PLANE_422_UNORM` */
  readonly G8B8R82Plane422Unorm: Format;
  /** `VK_FORMAT_G8_B8_R8_3PLANE_444_UNORM` */
  readonly G8B8R83Plane444Unorm: Format;
  /** `VK_FORMAT_R10X6_UNORM_PACK16` */
  readonly R10X6UnormPack16: Format;
  /** `VK_FORMAT_R10X6G10X6_UNORM_2PACK16` */
  readonly R10X6G10X6Unorm2Pack16: Format;
  /** `VK_FORMAT_R10X6G10X6B10X6A10X6_UNORM_4PACK16` */
  readonly R10X6G10X6B10X6A10X6Unorm4Pack16: Format;
  /** `VK_FORMAT_G10X6B10X6G10X6R10X6_422_UNORM_4PACK16` */
  readonly G10X6B10X6G10X6R10X6422Unorm4Pack16: Format;
  /** `VK_FORMAT_B10X6G10X6R10X6G10X6_422_UNORM_4PACK16` */
  readonly B10X6G10X6R10X6G10X6422Unorm4Pack16: Format;
  /** `VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_420_UNORM_3PACK16` */
  readonly G10X6B10X6R10X63Plane420Unorm3Pack16: Format;
  /** `VK_FORMAT_G10X6_B10X6R10X6_2PLANE_420_UNORM_3PACK16` */
  readonly G10X6B10X6R10X62Plane420Unorm3Pack16: Format;
  /** `VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_422_UNORM_3PACK16` */
  readonly G10X6B10X6R10X63Plane422Unorm3Pack16: Format;
  /** `VK_FORMAT_G10X6_B10X6R10X6_2PLANE_422_UNORM_3PACK16` */
  readonly G10X6B10X6R10X62Plane422Unorm3Pack16: Format;
  /** `VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_444_UNORM_3PACK16` */
  readonly G10X6B10X6R10X63Plane444Unorm3Pack16: Format;
  /** `VK_FORMAT_R12X4_UNORM_PACK16` */
  readonly R12X4UnormPack16: Format;
  /** `VK_FORMAT_R12X4G12X4_UNORM_2PACK16` */
  readonly R12X4G12X4Unorm2Pack16: Format;
  /** `VK_FORMAT_R12X4G12X4B12X4A12X4_UNORM_4PACK16` */
  readonly R12X4G12X4B12X4A12X4Unorm4Pack16: Format;
  /** `VK_FORMAT_G12X4B12X4G12X4R12X4_422_UNORM_4PACK16` */
  readonly G12X4B12X4G12X4R12X4422Unorm4Pack16: Format;
  /** `VK_FORMAT_B12X4G12X4R12X4G12X4_422_UNORM_4PACK16` */
  readonly B12X4G12X4R12X4G12X4422Unorm4Pack16: Format;
  /** `VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_420_UNORM_3PACK16` */
  readonly G12X4B12X4R12X43Plane420Unorm3Pack16: Format;
  /** `VK_FORMAT_G12X4_B12X4R12X4_2PLANE_420_UNORM_3PACK16` */
  readonly G12X4B12X4R12X42Plane420Unorm3Pack16: Format;
  /** `VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_422_UNORM_3PACK16` */
  readonly G12X4B12X4R12X43Plane422Unorm3Pack16: Format;
  /** `VK_FORMAT_G12X4_B12X4R12X4_2PLANE_422_UNORM_3PACK16` */
  readonly G12X4B12X4R12X42Plane422Unorm3Pack16: Format;
  /** `VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_444_UNORM_3PACK16` */
  readonly G12X4B12X4R12X43Plane444Unorm3Pack16: Format;
  /** `VK_FORMAT_G16B16G16R16_422_UNORM` */
  readonly G16B16G16R16422Unorm: Format;
  /** `VK_FORMAT_B16G16R16G16_422_UNORM` */
  readonly B16G16R16G16422Unorm: Format;
  /** `VK_FORMAT_G16_B16_R16_3PLANE_420_UNORM` */
  readonly G16B16R163Plane420Unorm: Format;
  /** `VK_FORMAT_G16_B16R16_2PLANE_420_UNORM` */
  readonly G16B16R162Plane420Unorm: Format;
  /** `VK_FORMAT_G16_B16_R16_3PLANE_422_UNORM` */
  readonly G16B16R163Plane422Unorm: Format;
  /** `VK_FORMAT_G16_B16R16_2PLANE_422_UNORM` */
  readonly G16B16R162Plane422Unorm: Format;
  /** `VK_FORMAT_G16_B16_R16_3PLANE_444_UNORM` */
  readonly G16B16R163Plane444Unorm: Format;
  /** `VK_FORMAT_G8_B8R8_2PLANE_444_UNORM` */
  readonly G8B8R82Plane444Unorm: Format;
  /** `VK_FORMAT_G10X6_B10X6R10X6_2PLANE_444_UNORM_3PACK16` */
  readonly G10X6B10X6R10X62Plane444Unorm3Pack16: Format;
  /** `VK_FORMAT_G12X4_B12X4R12X4_2PLANE_444_UNORM_3PACK16` */
  readonly G12X4B12X4R12X42Plane444Unorm3Pack16: Format;
  /** `VK_FORMAT_G16_B16R16_2PLANE_444_UNORM` */
  readonly G16B16R162Plane444Unorm: Format;
  /** `VK_FORMAT_A4R4G4B4_UNORM_PACK16` */
  readonly A4R4G4B4UnormPack16: Format;
  /** `VK_FORMAT_A4B4G4R4_UNORM_PACK16` */
  readonly A4B4G4R4UnormPack16: Format;
  /** `VK_FORMAT_ASTC_4x4_SFLOAT_BLOCK` */
  readonly Astc4x4SfloatBlock: Format;
  /** `VK_FORMAT_ASTC_5x4_SFLOAT_BLOCK` */
  readonly Astc5x4SfloatBlock: Format;
  /** `VK_FORMAT_ASTC_5x5_SFLOAT_BLOCK` */
  readonly Astc5x5SfloatBlock: Format;
  /** `VK_FORMAT_ASTC_6x5_SFLOAT_BLOCK` */
  readonly Astc6x5SfloatBlock: Format;
  /** `VK_FORMAT_ASTC_6x6_SFLOAT_BLOCK` */
  readonly Astc6x6SfloatBlock: Format;
  /** `VK_FORMAT_ASTC_8x5_SFLOAT_BLOCK` */
  readonly Astc8x5SfloatBlock: Format;
  /** `VK_FORMAT_ASTC_8x6_SFLOAT_BLOCK` */
  readonly Astc8x6SfloatBlock: Format;
  /** `VK_FORMAT_ASTC_8x8_SFLOAT_BLOCK` */
  readonly Astc8x8SfloatBlock: Format;
  /** `VK_FORMAT_ASTC_10x5_SFLOAT_BLOCK` */
  readonly Astc10x5SfloatBlock: Format;
  /** `VK_FORMAT_ASTC_10x6_SFLOAT_BLOCK` */
  readonly Astc10x6SfloatBlock: Format;
  /** `VK_FORMAT_ASTC_10x8_SFLOAT_BLOCK` */
  readonly Astc10x8SfloatBlock: Format;
  /** `VK_FORMAT_ASTC_10x10_SFLOAT_BLOCK` */
  readonly Astc10x10SfloatBlock: Format;
  /** `VK_FORMAT_ASTC_12x10_SFLOAT_BLOCK` */
  readonly Astc12x10SfloatBlock: Format;
  /** `VK_FORMAT_ASTC_12x12_SFLOAT_BLOCK` */
  readonly Astc12x12SfloatBlock: Format;
  /** `VK_FORMAT_A1B5G5R5_UNORM_PACK16` */
  readonly A1B5G5R5UnormPack16: Format;
  /** `VK_FORMAT_A8_UNORM` */
  readonly A8Unorm: Format;
  /** `VK_FORMAT_PVRTC1_2BPP_UNORM_BLOCK_IMG` */
  readonly Pvrtc12BppUnormBlockIMG: Format;
  /** `VK_FORMAT_PVRTC1_4BPP_UNORM_BLOCK_IMG` */
  readonly Pvrtc14BppUnormBlockIMG: Format;
  /** `VK_FORMAT_PVRTC2_2BPP_UNORM_BLOCK_IMG` */
  readonly Pvrtc22BppUnormBlockIMG: Format;
  /** `VK_FORMAT_PVRTC2_4BPP_UNORM_BLOCK_IMG` */
  readonly Pvrtc24BppUnormBlockIMG: Format;
  /** `VK_FORMAT_PVRTC1_2BPP_SRGB_BLOCK_IMG` */
  readonly Pvrtc12BppSrgbBlockIMG: Format;
  /** `VK_FORMAT_PVRTC1_4BPP_SRGB_BLOCK_IMG` */
  readonly Pvrtc14BppSrgbBlockIMG: Format;
  /** `VK_FORMAT_PVRTC2_2BPP_SRGB_BLOCK_IMG` */
  readonly Pvrtc22BppSrgbBlockIMG: Format;
  /** `VK_FORMAT_PVRTC2_4BPP_SRGB_BLOCK_IMG` */
  readonly Pvrtc24BppSrgbBlockIMG: Format;
  /** `VK_FORMAT_ASTC_3x3x3_UNORM_BLOCK_EXT` */
  readonly Astc3x3x3UnormBlockEXT: Format;
  /** `VK_FORMAT_ASTC_3x3x3_SRGB_BLOCK_EXT` */
  readonly Astc3x3x3SrgbBlockEXT: Format;
  /** `VK_FORMAT_ASTC_3x3x3_SFLOAT_BLOCK_EXT` */
  readonly Astc3x3x3SfloatBlockEXT: Format;
  /** `VK_FORMAT_ASTC_4x3x3_UNORM_BLOCK_EXT` */
  readonly Astc4x3x3UnormBlockEXT: Format;
  /** `VK_FORMAT_ASTC_4x3x3_SRGB_BLOCK_EXT` */
  readonly Astc4x3x3SrgbBlockEXT: Format;
  /** `VK_FORMAT_ASTC_4x3x3_SFLOAT_BLOCK_EXT` */
  readonly Astc4x3x3SfloatBlockEXT: Format;
  /** `VK_FORMAT_ASTC_4x4x3_UNORM_BLOCK_EXT` */
  readonly Astc4x4x3UnormBlockEXT: Format;
  /** `VK_FORMAT_ASTC_4x4x3_SRGB_BLOCK_EXT` */
  readonly Astc4x4x3SrgbBlockEXT: Format;
  /** `VK_FORMAT_ASTC_4x4x3_SFLOAT_BLOCK_EXT` */
  readonly Astc4x4x3SfloatBlockEXT: Format;
  /** `VK_FORMAT_ASTC_4x4x4_UNORM_BLOCK_EXT` */
  readonly Astc4x4x4UnormBlockEXT: Format;
  /** `VK_FORMAT_ASTC_4x4x4_SRGB_BLOCK_EXT` */
  readonly Astc4x4x4SrgbBlockEXT: Format;
  /** `VK_FORMAT_ASTC_4x4x4_SFLOAT_BLOCK_EXT` */
  readonly Astc4x4x4SfloatBlockEXT: Format;
  /** `VK_FORMAT_ASTC_5x4x4_UNORM_BLOCK_EXT` */
  readonly Astc5x4x4UnormBlockEXT: Format;
  /** `VK_FORMAT_ASTC_5x4x4_SRGB_BLOCK_EXT` */
  readonly Astc5x4x4SrgbBlockEXT: Format;
  /** `VK_FORMAT_ASTC_5x4x4_SFLOAT_BLOCK_EXT` */
  readonly Astc5x4x4SfloatBlockEXT: Format;
  /** `VK_FORMAT_ASTC_5x5x4_UNORM_BLOCK_EXT` */
  readonly Astc5x5x4UnormBlockEXT: Format;
  /** `VK_FORMAT_ASTC_5x5x4_SRGB_BLOCK_EXT` */
  readonly Astc5x5x4SrgbBlockEXT: Format;
  /** `VK_FORMAT_ASTC_5x5x4_SFLOAT_BLOCK_EXT` */
  readonly Astc5x5x4SfloatBlockEXT: Format;
  /** `VK_FORMAT_ASTC_5x5x5_UNORM_BLOCK_EXT` */
  readonly Astc5x5x5UnormBlockEXT: Format;
  /** `VK_FORMAT_ASTC_5x5x5_SRGB_BLOCK_EXT` */
  readonly Astc5x5x5SrgbBlockEXT: Format;
  /** `VK_FORMAT_ASTC_5x5x5_SFLOAT_BLOCK_EXT` */
  readonly Astc5x5x5SfloatBlockEXT: Format;
  /** `VK_FORMAT_ASTC_6x5x5_UNORM_BLOCK_EXT` */
  readonly Astc6x5x5UnormBlockEXT: Format;
  /** `VK_FORMAT_ASTC_6x5x5_SRGB_BLOCK_EXT` */
  readonly Astc6x5x5SrgbBlockEXT: Format;
  /** `VK_FORMAT_ASTC_6x5x5_SFLOAT_BLOCK_EXT` */
  readonly Astc6x5x5SfloatBlockEXT: Format;
  /** `VK_FORMAT_ASTC_6x6x5_UNORM_BLOCK_EXT` */
  readonly Astc6x6x5UnormBlockEXT: Format;
  /** `VK_FORMAT_ASTC_6x6x5_SRGB_BLOCK_EXT` */
  readonly Astc6x6x5SrgbBlockEXT: Format;
  /** `VK_FORMAT_ASTC_6x6x5_SFLOAT_BLOCK_EXT` */
  readonly Astc6x6x5SfloatBlockEXT: Format;
  /** `VK_FORMAT_ASTC_6x6x6_UNORM_BLOCK_EXT` */
  readonly Astc6x6x6UnormBlockEXT: Format;
  /** `VK_FORMAT_ASTC_6x6x6_SRGB_BLOCK_EXT` */
  readonly Astc6x6x6SrgbBlockEXT: Format;
  /** `VK_FORMAT_ASTC_6x6x6_SFLOAT_BLOCK_EXT` */
  readonly Astc6x6x6SfloatBlockEXT: Format;
  /** `VK_FORMAT_R8_BOOL_ARM` */
  readonly R8BoolARM: Format;
  /** `VK_FORMAT_R16_SFLOAT_FPENCODING_BFLOAT16_ARM` */
  readonly R16SfloatFpencodingBfloat16ARM: Format;
  /** `VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E4M3_ARM` */
  readonly R8SfloatFpencodingFloat8E4M3ARM: Format;
  /** `VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E5M2_ARM` */
  readonly R8SfloatFpencodingFloat8E5M2ARM: Format;
  /** `VK_FORMAT_R16G16_SFIXED5_NV` */
  readonly R16G16Sfixed5NV: Format;
  /** `VK_FORMAT_R10X6_UINT_PACK16_ARM` */
  readonly R10X6UintPack16ARM: Format;
  /** `VK_FORMAT_R10X6G10X6_UINT_2PACK16_ARM` */
  readonly R10X6G10X6Uint2Pack16ARM: Format;
  /** `VK_FORMAT_R10X6G10X6B10X6A10X6_UINT_4PACK16_ARM` */
  readonly R10X6G10X6B10X6A10X6Uint4Pack16ARM: Format;
  /** `VK_FORMAT_R12X4_UINT_PACK16_ARM` */
  readonly R12X4UintPack16ARM: Format;
  /** `VK_FORMAT_R12X4G12X4_UINT_2PACK16_ARM` */
  readonly R12X4G12X4Uint2Pack16ARM: Format;
  /** `VK_FORMAT_R12X4G12X4B12X4A12X4_UINT_4PACK16_ARM` */
  readonly R12X4G12X4B12X4A12X4Uint4Pack16ARM: Format;
  /** `VK_FORMAT_R14X2_UINT_PACK16_ARM` */
  readonly R14X2UintPack16ARM: Format;
  /** `VK_FORMAT_R14X2G14X2_UINT_2PACK16_ARM` */
  readonly R14X2G14X2Uint2Pack16ARM: Format;
  /** `VK_FORMAT_R14X2G14X2B14X2A14X2_UINT_4PACK16_ARM` */
  readonly R14X2G14X2B14X2A14X2Uint4Pack16ARM: Format;
  /** `VK_FORMAT_R14X2_UNORM_PACK16_ARM` */
  readonly R14X2UnormPack16ARM: Format;
  /** `VK_FORMAT_R14X2G14X2_UNORM_2PACK16_ARM` */
  readonly R14X2G14X2Unorm2Pack16ARM: Format;
  /** `VK_FORMAT_R14X2G14X2B14X2A14X2_UNORM_4PACK16_ARM` */
  readonly R14X2G14X2B14X2A14X2Unorm4Pack16ARM: Format;
  /** `VK_FORMAT_G14X2_B14X2R14X2_2PLANE_420_UNORM_3PACK16_ARM` */
  readonly G14X2B14X2R14X22Plane420Unorm3Pack16ARM: Format;
  /** `VK_FORMAT_G14X2_B14X2R14X2_2PLANE_422_UNORM_3PACK16_ARM` */
  readonly G14X2B14X2R14X22Plane422Unorm3Pack16ARM: Format;
};

/** A value of `VkSubpassContents`. */
export type SubpassContents = vk.Enum<"SubpassContents">;
/** The values of `VkSubpassContents`. */
export declare const SubpassContents: {
  /** `VK_SUBPASS_CONTENTS_INLINE` */
  readonly Inline: SubpassContents;
  /** `VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS` */
  readonly SecondaryCommandBuffers: SubpassContents;
  /** `VK_SUBPASS_CONTENTS_INLINE_AND_SECONDARY_COMMAND_BUFFERS_KHR` */
  readonly InlineAndSecondaryCommandBuffersKHR: SubpassContents;
};

/** A value of `VkResult`. */
export type Result = vk.Enum<"Result">;
/** The values of `VkResult`. */
export declare const Result: {
  /** `VK_SUCCESS` */
  readonly Success: Result;
  /** `VK_NOT_READY` */
  readonly NotReady: Result;
  /** `VK_TIMEOUT` */
  readonly Timeout: Result;
  /** `VK_EVENT_SET` */
  readonly EventSet: Result;
  /** `VK_EVENT_RESET` */
  readonly EventReset: Result;
  /** `VK_INCOMPLETE` */
  readonly Incomplete: Result;
  /** `VK_ERROR_OUT_OF_HOST_MEMORY` */
  readonly ErrorOutOfHostMemory: Result;
  /** `VK_ERROR_OUT_OF_DEVICE_MEMORY` */
  readonly ErrorOutOfDeviceMemory: Result;
  /** `VK_ERROR_INITIALIZATION_FAILED` */
  readonly ErrorInitializationFailed: Result;
  /** `VK_ERROR_DEVICE_LOST` */
  readonly ErrorDeviceLost: Result;
  /** `VK_ERROR_MEMORY_MAP_FAILED` */
  readonly ErrorMemoryMapFailed: Result;
  /** `VK_ERROR_LAYER_NOT_PRESENT` */
  readonly ErrorLayerNotPresent: Result;
  /** `VK_ERROR_EXTENSION_NOT_PRESENT` */
  readonly ErrorExtensionNotPresent: Result;
  /** `VK_ERROR_FEATURE_NOT_PRESENT` */
  readonly ErrorFeatureNotPresent: Result;
  /** `VK_ERROR_INCOMPATIBLE_DRIVER` */
  readonly ErrorIncompatibleDriver: Result;
  /** `VK_ERROR_TOO_MANY_OBJECTS` */
  readonly ErrorTooManyObjects: Result;
  /** `VK_ERROR_FORMAT_NOT_SUPPORTED` */
  readonly ErrorFormatNotSupported: Result;
  /** `VK_ERROR_FRAGMENTED_POOL` */
  readonly ErrorFragmentedPool: Result;
  /** `VK_ERROR_UNKNOWN` */
  readonly ErrorUnknown: Result;
  /** `VK_ERROR_VALIDATION_FAILED` */
  readonly ErrorValidationFailed: Result;
  /** `VK_ERROR_OUT_OF_POOL_MEMORY` */
  readonly ErrorOutOfPoolMemory: Result;
  /** `VK_ERROR_INVALID_EXTERNAL_HANDLE` */
  readonly ErrorInvalidExternalHandle: Result;
  /** `VK_ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS` */
  readonly ErrorInvalidOpaqueCaptureAddress: Result;
  /** `VK_ERROR_FRAGMENTATION` */
  readonly ErrorFragmentation: Result;
  /** `VK_PIPELINE_COMPILE_REQUIRED` */
  readonly PipelineCompileRequired: Result;
  /** `VK_ERROR_NOT_PERMITTED` */
  readonly ErrorNotPermitted: Result;
  /** `VK_ERROR_SURFACE_LOST_KHR` */
  readonly ErrorSurfaceLostKHR: Result;
  /** `VK_ERROR_NATIVE_WINDOW_IN_USE_KHR` */
  readonly ErrorNativeWindowInUseKHR: Result;
  /** `VK_SUBOPTIMAL_KHR` */
  readonly SuboptimalKHR: Result;
  /** `VK_ERROR_OUT_OF_DATE_KHR` */
  readonly ErrorOutOfDateKHR: Result;
  /** `VK_ERROR_INCOMPATIBLE_DISPLAY_KHR` */
  readonly ErrorIncompatibleDisplayKHR: Result;
  /** `VK_ERROR_INVALID_SHADER_NV` */
  readonly ErrorInvalidShaderNV: Result;
  /** `VK_ERROR_IMAGE_USAGE_NOT_SUPPORTED_KHR` */
  readonly ErrorImageUsageNotSupportedKHR: Result;
  /** `VK_ERROR_VIDEO_PICTURE_LAYOUT_NOT_SUPPORTED_KHR` */
  readonly ErrorVideoPictureLayoutNotSupportedKHR: Result;
  /** `VK_ERROR_VIDEO_PROFILE_OPERATION_NOT_SUPPORTED_KHR` */
  readonly ErrorVideoProfileOperationNotSupportedKHR: Result;
  /** `VK_ERROR_VIDEO_PROFILE_FORMAT_NOT_SUPPORTED_KHR` */
  readonly ErrorVideoProfileFormatNotSupportedKHR: Result;
  /** `VK_ERROR_VIDEO_PROFILE_CODEC_NOT_SUPPORTED_KHR` */
  readonly ErrorVideoProfileCodecNotSupportedKHR: Result;
  /** `VK_ERROR_VIDEO_STD_VERSION_NOT_SUPPORTED_KHR` */
  readonly ErrorVideoStdVersionNotSupportedKHR: Result;
  /** `VK_ERROR_INVALID_DRM_FORMAT_MODIFIER_PLANE_LAYOUT_EXT` */
  readonly ErrorInvalidDrmFormatModifierPlaneLayoutEXT: Result;
  /** `VK_ERROR_PRESENT_TIMING_QUEUE_FULL_EXT` */
  readonly ErrorPresentTimingQueueFullEXT: Result;
  /** `VK_ERROR_FULL_SCREEN_EXCLUSIVE_MODE_LOST_EXT` */
  readonly ErrorFullScreenExclusiveModeLostEXT: Result;
  /** `VK_THREAD_IDLE_KHR` */
  readonly ThreadIdleKHR: Result;
  /** `VK_THREAD_DONE_KHR` */
  readonly ThreadDoneKHR: Result;
  /** `VK_OPERATION_DEFERRED_KHR` */
  readonly OperationDeferredKHR: Result;
  /** `VK_OPERATION_NOT_DEFERRED_KHR` */
  readonly OperationNotDeferredKHR: Result;
  /** `VK_ERROR_INVALID_VIDEO_STD_PARAMETERS_KHR` */
  readonly ErrorInvalidVideoStdParametersKHR: Result;
  /** `VK_ERROR_COMPRESSION_EXHAUSTED_EXT` */
  readonly ErrorCompressionExhaustedEXT: Result;
  /** `VK_INCOMPATIBLE_SHADER_BINARY_EXT` */
  readonly IncompatibleShaderBinaryEXT: Result;
  /** `VK_PIPELINE_BINARY_MISSING_KHR` */
  readonly PipelineBinaryMissingKHR: Result;
  /** `VK_ERROR_NOT_ENOUGH_SPACE_KHR` */
  readonly ErrorNotEnoughSpaceKHR: Result;
  /** `VK_ERROR_INVALID_DEVICE_ADDRESS_EXT` */
  readonly ErrorInvalidDeviceAddressEXT: Result;
  /** `VK_ERROR_PIPELINE_COMPILE_REQUIRED_EXT` */
  readonly ErrorPipelineCompileRequiredEXT: Result;
};

/** A value of `VkDynamicState`. */
export type DynamicState = vk.Enum<"DynamicState">;
/** The values of `VkDynamicState`. */
export declare const DynamicState: {
  /** `VK_DYNAMIC_STATE_VIEWPORT` */
  readonly Viewport: DynamicState;
  /** `VK_DYNAMIC_STATE_SCISSOR` */
  readonly Scissor: DynamicState;
  /** `VK_DYNAMIC_STATE_LINE_WIDTH` */
  readonly LineWidth: DynamicState;
  /** `VK_DYNAMIC_STATE_DEPTH_BIAS` */
  readonly DepthBias: DynamicState;
  /** `VK_DYNAMIC_STATE_BLEND_CONSTANTS` */
  readonly BlendConstants: DynamicState;
  /** `VK_DYNAMIC_STATE_DEPTH_BOUNDS` */
  readonly DepthBounds: DynamicState;
  /** `VK_DYNAMIC_STATE_STENCIL_COMPARE_MASK` */
  readonly StencilCompareMask: DynamicState;
  /** `VK_DYNAMIC_STATE_STENCIL_WRITE_MASK` */
  readonly StencilWriteMask: DynamicState;
  /** `VK_DYNAMIC_STATE_STENCIL_REFERENCE` */
  readonly StencilReference: DynamicState;
  /** `VK_DYNAMIC_STATE_CULL_MODE` */
  readonly CullMode: DynamicState;
  /** `VK_DYNAMIC_STATE_FRONT_FACE` */
  readonly FrontFace: DynamicState;
  /** `VK_DYNAMIC_STATE_PRIMITIVE_TOPOLOGY` */
  readonly PrimitiveTopology: DynamicState;
  /** `VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT` */
  readonly ViewportWithCount: DynamicState;
  /** `VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT` */
  readonly ScissorWithCount: DynamicState;
  /** `VK_DYNAMIC_STATE_VERTEX_INPUT_BINDING_STRIDE` */
  readonly VertexInputBindingStride: DynamicState;
  /** `VK_DYNAMIC_STATE_DEPTH_TEST_ENABLE` */
  readonly DepthTestEnable: DynamicState;
  /** `VK_DYNAMIC_STATE_DEPTH_WRITE_ENABLE` */
  readonly DepthWriteEnable: DynamicState;
  /** `VK_DYNAMIC_STATE_DEPTH_COMPARE_OP` */
  readonly DepthCompareOp: DynamicState;
  /** `VK_DYNAMIC_STATE_DEPTH_BOUNDS_TEST_ENABLE` */
  readonly DepthBoundsTestEnable: DynamicState;
  /** `VK_DYNAMIC_STATE_STENCIL_TEST_ENABLE` */
  readonly StencilTestEnable: DynamicState;
  /** `VK_DYNAMIC_STATE_STENCIL_OP` */
  readonly StencilOp: DynamicState;
  /** `VK_DYNAMIC_STATE_RASTERIZER_DISCARD_ENABLE` */
  readonly RasterizerDiscardEnable: DynamicState;
  /** `VK_DYNAMIC_STATE_DEPTH_BIAS_ENABLE` */
  readonly DepthBiasEnable: DynamicState;
  /** `VK_DYNAMIC_STATE_PRIMITIVE_RESTART_ENABLE` */
  readonly PrimitiveRestartEnable: DynamicState;
  /** `VK_DYNAMIC_STATE_LINE_STIPPLE` */
  readonly LineStipple: DynamicState;
  /** `VK_DYNAMIC_STATE_VIEWPORT_W_SCALING_NV` */
  readonly ViewportWScalingNV: DynamicState;
  /** `VK_DYNAMIC_STATE_DISCARD_RECTANGLE_EXT` */
  readonly DiscardRectangleEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_DISCARD_RECTANGLE_ENABLE_EXT` */
  readonly DiscardRectangleEnableEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_DISCARD_RECTANGLE_MODE_EXT` */
  readonly DiscardRectangleModeEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_SAMPLE_LOCATIONS_EXT` */
  readonly SampleLocationsEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_RAY_TRACING_PIPELINE_STACK_SIZE_KHR` */
  readonly RayTracingPipelineStackSizeKHR: DynamicState;
  /** `VK_DYNAMIC_STATE_VIEWPORT_SHADING_RATE_PALETTE_NV` */
  readonly ViewportShadingRatePaletteNV: DynamicState;
  /** `VK_DYNAMIC_STATE_VIEWPORT_COARSE_SAMPLE_ORDER_NV` */
  readonly ViewportCoarseSampleOrderNV: DynamicState;
  /** `VK_DYNAMIC_STATE_EXCLUSIVE_SCISSOR_ENABLE_NV` */
  readonly ExclusiveScissorEnableNV: DynamicState;
  /** `VK_DYNAMIC_STATE_EXCLUSIVE_SCISSOR_NV` */
  readonly ExclusiveScissorNV: DynamicState;
  /** `VK_DYNAMIC_STATE_FRAGMENT_SHADING_RATE_KHR` */
  readonly FragmentShadingRateKHR: DynamicState;
  /** `VK_DYNAMIC_STATE_VERTEX_INPUT_EXT` */
  readonly VertexInputEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_PATCH_CONTROL_POINTS_EXT` */
  readonly PatchControlPointsEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_LOGIC_OP_EXT` */
  readonly LogicOpEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_COLOR_WRITE_ENABLE_EXT` */
  readonly ColorWriteEnableEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_DEPTH_CLAMP_ENABLE_EXT` */
  readonly DepthClampEnableEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_POLYGON_MODE_EXT` */
  readonly PolygonModeEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_RASTERIZATION_SAMPLES_EXT` */
  readonly RasterizationSamplesEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_SAMPLE_MASK_EXT` */
  readonly SampleMaskEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_ALPHA_TO_COVERAGE_ENABLE_EXT` */
  readonly AlphaToCoverageEnableEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_ALPHA_TO_ONE_ENABLE_EXT` */
  readonly AlphaToOneEnableEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_LOGIC_OP_ENABLE_EXT` */
  readonly LogicOpEnableEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_COLOR_BLEND_ENABLE_EXT` */
  readonly ColorBlendEnableEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_COLOR_BLEND_EQUATION_EXT` */
  readonly ColorBlendEquationEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_COLOR_WRITE_MASK_EXT` */
  readonly ColorWriteMaskEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_TESSELLATION_DOMAIN_ORIGIN_EXT` */
  readonly TessellationDomainOriginEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_RASTERIZATION_STREAM_EXT` */
  readonly RasterizationStreamEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_CONSERVATIVE_RASTERIZATION_MODE_EXT` */
  readonly ConservativeRasterizationModeEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_EXTRA_PRIMITIVE_OVERESTIMATION_SIZE_EXT` */
  readonly ExtraPrimitiveOverestimationSizeEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_DEPTH_CLIP_ENABLE_EXT` */
  readonly DepthClipEnableEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_SAMPLE_LOCATIONS_ENABLE_EXT` */
  readonly SampleLocationsEnableEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_COLOR_BLEND_ADVANCED_EXT` */
  readonly ColorBlendAdvancedEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_PROVOKING_VERTEX_MODE_EXT` */
  readonly ProvokingVertexModeEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_LINE_RASTERIZATION_MODE_EXT` */
  readonly LineRasterizationModeEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_LINE_STIPPLE_ENABLE_EXT` */
  readonly LineStippleEnableEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_DEPTH_CLIP_NEGATIVE_ONE_TO_ONE_EXT` */
  readonly DepthClipNegativeOneToOneEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_VIEWPORT_W_SCALING_ENABLE_NV` */
  readonly ViewportWScalingEnableNV: DynamicState;
  /** `VK_DYNAMIC_STATE_VIEWPORT_SWIZZLE_NV` */
  readonly ViewportSwizzleNV: DynamicState;
  /** `VK_DYNAMIC_STATE_COVERAGE_TO_COLOR_ENABLE_NV` */
  readonly CoverageToColorEnableNV: DynamicState;
  /** `VK_DYNAMIC_STATE_COVERAGE_TO_COLOR_LOCATION_NV` */
  readonly CoverageToColorLocationNV: DynamicState;
  /** `VK_DYNAMIC_STATE_COVERAGE_MODULATION_MODE_NV` */
  readonly CoverageModulationModeNV: DynamicState;
  /** `VK_DYNAMIC_STATE_COVERAGE_MODULATION_TABLE_ENABLE_NV` */
  readonly CoverageModulationTableEnableNV: DynamicState;
  /** `VK_DYNAMIC_STATE_COVERAGE_MODULATION_TABLE_NV` */
  readonly CoverageModulationTableNV: DynamicState;
  /** `VK_DYNAMIC_STATE_SHADING_RATE_IMAGE_ENABLE_NV` */
  readonly ShadingRateImageEnableNV: DynamicState;
  /** `VK_DYNAMIC_STATE_REPRESENTATIVE_FRAGMENT_TEST_ENABLE_NV` */
  readonly RepresentativeFragmentTestEnableNV: DynamicState;
  /** `VK_DYNAMIC_STATE_COVERAGE_REDUCTION_MODE_NV` */
  readonly CoverageReductionModeNV: DynamicState;
  /** `VK_DYNAMIC_STATE_ATTACHMENT_FEEDBACK_LOOP_ENABLE_EXT` */
  readonly AttachmentFeedbackLoopEnableEXT: DynamicState;
  /** `VK_DYNAMIC_STATE_DEPTH_CLAMP_RANGE_EXT` */
  readonly DepthClampRangeEXT: DynamicState;
};

/** A value of `VkDescriptorUpdateTemplateType`. */
export type DescriptorUpdateTemplateType = vk.Enum<"DescriptorUpdateTemplateType">;
/** The values of `VkDescriptorUpdateTemplateType`. */
export declare const DescriptorUpdateTemplateType: {
  /** `VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE_DESCRIPTOR_SET` */
  readonly DescriptorSet: DescriptorUpdateTemplateType;
  /** `VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE_PUSH_DESCRIPTORS` */
  readonly PushDescriptors: DescriptorUpdateTemplateType;
};

/** A value of `VkObjectType`. */
export type ObjectType = vk.Enum<"ObjectType">;
/** The values of `VkObjectType`. */
export declare const ObjectType: {
  /** `VK_OBJECT_TYPE_UNKNOWN` */
  readonly Unknown: ObjectType;
  /** `VK_OBJECT_TYPE_INSTANCE` */
  readonly Instance: ObjectType;
  /** `VK_OBJECT_TYPE_PHYSICAL_DEVICE` */
  readonly PhysicalDevice: ObjectType;
  /** `VK_OBJECT_TYPE_DEVICE` */
  readonly Device: ObjectType;
  /** `VK_OBJECT_TYPE_QUEUE` */
  readonly Queue: ObjectType;
  /** `VK_OBJECT_TYPE_SEMAPHORE` */
  readonly Semaphore: ObjectType;
  /** `VK_OBJECT_TYPE_COMMAND_BUFFER` */
  readonly CommandBuffer: ObjectType;
  /** `VK_OBJECT_TYPE_FENCE` */
  readonly Fence: ObjectType;
  /** `VK_OBJECT_TYPE_DEVICE_MEMORY` */
  readonly DeviceMemory: ObjectType;
  /** `VK_OBJECT_TYPE_BUFFER` */
  readonly Buffer: ObjectType;
  /** `VK_OBJECT_TYPE_IMAGE` */
  readonly Image: ObjectType;
  /** `VK_OBJECT_TYPE_EVENT` */
  readonly Event: ObjectType;
  /** `VK_OBJECT_TYPE_QUERY_POOL` */
  readonly QueryPool: ObjectType;
  /** `VK_OBJECT_TYPE_BUFFER_VIEW` */
  readonly BufferView: ObjectType;
  /** `VK_OBJECT_TYPE_IMAGE_VIEW` */
  readonly ImageView: ObjectType;
  /** `VK_OBJECT_TYPE_SHADER_MODULE` */
  readonly ShaderModule: ObjectType;
  /** `VK_OBJECT_TYPE_PIPELINE_CACHE` */
  readonly PipelineCache: ObjectType;
  /** `VK_OBJECT_TYPE_PIPELINE_LAYOUT` */
  readonly PipelineLayout: ObjectType;
  /** `VK_OBJECT_TYPE_RENDER_PASS` */
  readonly RenderPass: ObjectType;
  /** `VK_OBJECT_TYPE_PIPELINE` */
  readonly Pipeline: ObjectType;
  /** `VK_OBJECT_TYPE_DESCRIPTOR_SET_LAYOUT` */
  readonly DescriptorSetLayout: ObjectType;
  /** `VK_OBJECT_TYPE_SAMPLER` */
  readonly Sampler: ObjectType;
  /** `VK_OBJECT_TYPE_DESCRIPTOR_POOL` */
  readonly DescriptorPool: ObjectType;
  /** `VK_OBJECT_TYPE_DESCRIPTOR_SET` */
  readonly DescriptorSet: ObjectType;
  /** `VK_OBJECT_TYPE_FRAMEBUFFER` */
  readonly Framebuffer: ObjectType;
  /** `VK_OBJECT_TYPE_COMMAND_POOL` */
  readonly CommandPool: ObjectType;
  /** `VK_OBJECT_TYPE_DESCRIPTOR_UPDATE_TEMPLATE` */
  readonly DescriptorUpdateTemplate: ObjectType;
  /** `VK_OBJECT_TYPE_SAMPLER_YCBCR_CONVERSION` */
  readonly SamplerYcbcrConversion: ObjectType;
  /** `VK_OBJECT_TYPE_PRIVATE_DATA_SLOT` */
  readonly PrivateDataSlot: ObjectType;
  /** `VK_OBJECT_TYPE_SURFACE_KHR` */
  readonly SurfaceKHR: ObjectType;
  /** `VK_OBJECT_TYPE_SWAPCHAIN_KHR` */
  readonly SwapchainKHR: ObjectType;
  /** `VK_OBJECT_TYPE_DISPLAY_KHR` */
  readonly DisplayKHR: ObjectType;
  /** `VK_OBJECT_TYPE_DISPLAY_MODE_KHR` */
  readonly DisplayModeKHR: ObjectType;
  /** `VK_OBJECT_TYPE_DEBUG_REPORT_CALLBACK_EXT` */
  readonly DebugReportCallbackEXT: ObjectType;
  /** `VK_OBJECT_TYPE_VIDEO_SESSION_KHR` */
  readonly VideoSessionKHR: ObjectType;
  /** `VK_OBJECT_TYPE_VIDEO_SESSION_PARAMETERS_KHR` */
  readonly VideoSessionParametersKHR: ObjectType;
  /** `VK_OBJECT_TYPE_CU_MODULE_NVX` */
  readonly CuModuleNVX: ObjectType;
  /** `VK_OBJECT_TYPE_CU_FUNCTION_NVX` */
  readonly CuFunctionNVX: ObjectType;
  /** `VK_OBJECT_TYPE_DEBUG_UTILS_MESSENGER_EXT` */
  readonly DebugUtilsMessengerEXT: ObjectType;
  /** `VK_OBJECT_TYPE_GPA_SESSION_AMD` */
  readonly GpaSessionAMD: ObjectType;
  /** `VK_OBJECT_TYPE_ACCELERATION_STRUCTURE_KHR` */
  readonly AccelerationStructureKHR: ObjectType;
  /** `VK_OBJECT_TYPE_VALIDATION_CACHE_EXT` */
  readonly ValidationCacheEXT: ObjectType;
  /** `VK_OBJECT_TYPE_ACCELERATION_STRUCTURE_NV` */
  readonly AccelerationStructureNV: ObjectType;
  /** `VK_OBJECT_TYPE_PERFORMANCE_CONFIGURATION_INTEL` */
  readonly PerformanceConfigurationINTEL: ObjectType;
  /** `VK_OBJECT_TYPE_DEFERRED_OPERATION_KHR` */
  readonly DeferredOperationKHR: ObjectType;
  /** `VK_OBJECT_TYPE_INDIRECT_COMMANDS_LAYOUT_NV` */
  readonly IndirectCommandsLayoutNV: ObjectType;
  /** `VK_OBJECT_TYPE_CUDA_MODULE_NV` */
  readonly CudaModuleNV: ObjectType;
  /** `VK_OBJECT_TYPE_CUDA_FUNCTION_NV` */
  readonly CudaFunctionNV: ObjectType;
  /** `VK_OBJECT_TYPE_BUFFER_COLLECTION_FUCHSIA` */
  readonly BufferCollectionFUCHSIA: ObjectType;
  /** `VK_OBJECT_TYPE_MICROMAP_EXT` */
  readonly MicromapEXT: ObjectType;
  /** `VK_OBJECT_TYPE_TENSOR_ARM` */
  readonly TensorARM: ObjectType;
  /** `VK_OBJECT_TYPE_TENSOR_VIEW_ARM` */
  readonly TensorViewARM: ObjectType;
  /** `VK_OBJECT_TYPE_OPTICAL_FLOW_SESSION_NV` */
  readonly OpticalFlowSessionNV: ObjectType;
  /** `VK_OBJECT_TYPE_SHADER_EXT` */
  readonly ShaderEXT: ObjectType;
  /** `VK_OBJECT_TYPE_PIPELINE_BINARY_KHR` */
  readonly PipelineBinaryKHR: ObjectType;
  /** `VK_OBJECT_TYPE_DATA_GRAPH_PIPELINE_SESSION_ARM` */
  readonly DataGraphPipelineSessionARM: ObjectType;
  /** `VK_OBJECT_TYPE_EXTERNAL_COMPUTE_QUEUE_NV` */
  readonly ExternalComputeQueueNV: ObjectType;
  /** `VK_OBJECT_TYPE_INDIRECT_COMMANDS_LAYOUT_EXT` */
  readonly IndirectCommandsLayoutEXT: ObjectType;
  /** `VK_OBJECT_TYPE_INDIRECT_EXECUTION_SET_EXT` */
  readonly IndirectExecutionSetEXT: ObjectType;
  /** `VK_OBJECT_TYPE_SHADER_INSTRUMENTATION_ARM` */
  readonly ShaderInstrumentationARM: ObjectType;
};

/** A value of `VkRayTracingInvocationReorderModeEXT`. */
export type RayTracingInvocationReorderModeEXT = vk.Enum<"RayTracingInvocationReorderModeEXT">;
/** The values of `VkRayTracingInvocationReorderModeEXT`. */
export declare const RayTracingInvocationReorderModeEXT: {
  /** `VK_RAY_TRACING_INVOCATION_REORDER_MODE_NONE_EXT` */
  readonly None: RayTracingInvocationReorderModeEXT;
  /** `VK_RAY_TRACING_INVOCATION_REORDER_MODE_REORDER_EXT` */
  readonly Reorder: RayTracingInvocationReorderModeEXT;
};

/** A value of `VkRayTracingLssIndexingModeNV`. */
export type RayTracingLssIndexingModeNV = vk.Enum<"RayTracingLssIndexingModeNV">;
/** The values of `VkRayTracingLssIndexingModeNV`. */
export declare const RayTracingLssIndexingModeNV: {
  /** `VK_RAY_TRACING_LSS_INDEXING_MODE_LIST_NV` */
  readonly List: RayTracingLssIndexingModeNV;
  /** `VK_RAY_TRACING_LSS_INDEXING_MODE_SUCCESSIVE_NV` */
  readonly Successive: RayTracingLssIndexingModeNV;
};

/** A value of `VkRayTracingLssPrimitiveEndCapsModeNV`. */
export type RayTracingLssPrimitiveEndCapsModeNV = vk.Enum<"RayTracingLssPrimitiveEndCapsModeNV">;
/** The values of `VkRayTracingLssPrimitiveEndCapsModeNV`. */
export declare const RayTracingLssPrimitiveEndCapsModeNV: {
  /** `VK_RAY_TRACING_LSS_PRIMITIVE_END_CAPS_MODE_NONE_NV` */
  readonly None: RayTracingLssPrimitiveEndCapsModeNV;
  /** `VK_RAY_TRACING_LSS_PRIMITIVE_END_CAPS_MODE_CHAINED_NV` */
  readonly Chained: RayTracingLssPrimitiveEndCapsModeNV;
};

/** A value of `VkDirectDriverLoadingModeLUNARG`. */
export type DirectDriverLoadingModeLUNARG = vk.Enum<"DirectDriverLoadingModeLUNARG">;
/** The values of `VkDirectDriverLoadingModeLUNARG`. */
export declare const DirectDriverLoadingModeLUNARG: {
  /** `VK_DIRECT_DRIVER_LOADING_MODE_EXCLUSIVE_LUNARG` */
  readonly Exclusive: DirectDriverLoadingModeLUNARG;
  /** `VK_DIRECT_DRIVER_LOADING_MODE_INCLUSIVE_LUNARG` */
  readonly Inclusive: DirectDriverLoadingModeLUNARG;
};

/** A value of `VkAntiLagModeAMD`. */
export type AntiLagModeAMD = vk.Enum<"AntiLagModeAMD">;
/** The values of `VkAntiLagModeAMD`. */
export declare const AntiLagModeAMD: {
  /** `VK_ANTI_LAG_MODE_DRIVER_CONTROL_AMD` */
  readonly DriverControl: AntiLagModeAMD;
  /** `VK_ANTI_LAG_MODE_ON_AMD` */
  readonly On: AntiLagModeAMD;
  /** `VK_ANTI_LAG_MODE_OFF_AMD` */
  readonly Off: AntiLagModeAMD;
};

/** A value of `VkAntiLagStageAMD`. */
export type AntiLagStageAMD = vk.Enum<"AntiLagStageAMD">;
/** The values of `VkAntiLagStageAMD`. */
export declare const AntiLagStageAMD: {
  /** `VK_ANTI_LAG_STAGE_INPUT_AMD` */
  readonly Input: AntiLagStageAMD;
  /** `VK_ANTI_LAG_STAGE_PRESENT_AMD` */
  readonly Present: AntiLagStageAMD;
};

/** A value of `VkQueueFlagBits`. */
export type QueueFlags = vk.Enum<"QueueFlags">;
/** The values of `VkQueueFlagBits`. */
export declare const QueueFlags: {
  /** `VK_QUEUE_GRAPHICS_BIT` */
  readonly Graphics: QueueFlags;
  /** `VK_QUEUE_COMPUTE_BIT` */
  readonly Compute: QueueFlags;
  /** `VK_QUEUE_TRANSFER_BIT` */
  readonly Transfer: QueueFlags;
  /** `VK_QUEUE_SPARSE_BINDING_BIT` */
  readonly SparseBinding: QueueFlags;
  /** `VK_QUEUE_PROTECTED_BIT` */
  readonly Protected: QueueFlags;
  /** `VK_QUEUE_VIDEO_DECODE_BIT_KHR` */
  readonly VideoDecodeKHR: QueueFlags;
  /** `VK_QUEUE_VIDEO_ENCODE_BIT_KHR` */
  readonly VideoEncodeKHR: QueueFlags;
  /** `VK_QUEUE_OPTICAL_FLOW_BIT_NV` */
  readonly OpticalFlowNV: QueueFlags;
  /** `VK_QUEUE_DATA_GRAPH_BIT_ARM` */
  readonly DataGraphARM: QueueFlags;
};

/** A value of `VkCullModeFlagBits`. */
export type CullMode = vk.Enum<"CullMode">;
/** The values of `VkCullModeFlagBits`. */
export declare const CullMode: {
  /** `VK_CULL_MODE_NONE` */
  readonly None: CullMode;
  /** `VK_CULL_MODE_FRONT_BIT` */
  readonly Front: CullMode;
  /** `VK_CULL_MODE_BACK_BIT` */
  readonly Back: CullMode;
  /** `VK_CULL_MODE_FRONT_AND_BACK` */
  readonly FrontAndBack: CullMode;
};

/** A value of `VkRenderPassCreateFlagBits`. */
export type RenderPassCreate = vk.Enum<"RenderPassCreate">;
/** The values of `VkRenderPassCreateFlagBits`. */
export declare const RenderPassCreate: {
  /** `VK_RENDER_PASS_CREATE_TRANSFORM_BIT_QCOM` */
  readonly TransformQCOM: RenderPassCreate;
  /** `VK_RENDER_PASS_CREATE_PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE` */
  readonly PerLayerFragmentDensityVALVE: RenderPassCreate;
};

/** A value of `VkDeviceQueueCreateFlagBits`. */
export type DeviceQueueCreate = vk.Enum<"DeviceQueueCreate">;
/** The values of `VkDeviceQueueCreateFlagBits`. */
export declare const DeviceQueueCreate: {
  /** `VK_DEVICE_QUEUE_CREATE_PROTECTED_BIT` */
  readonly Protected: DeviceQueueCreate;
  /** `VK_DEVICE_QUEUE_CREATE_INTERNALLY_SYNCHRONIZED_BIT_KHR` */
  readonly InternallySynchronizedKHR: DeviceQueueCreate;
};

/** A value of `VkMemoryPropertyFlagBits`. */
export type MemoryProperty = vk.Enum<"MemoryProperty">;
/** The values of `VkMemoryPropertyFlagBits`. */
export declare const MemoryProperty: {
  /** `VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT` */
  readonly DeviceLocal: MemoryProperty;
  /** `VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT` */
  readonly HostVisible: MemoryProperty;
  /** `VK_MEMORY_PROPERTY_HOST_COHERENT_BIT` */
  readonly HostCoherent: MemoryProperty;
  /** `VK_MEMORY_PROPERTY_HOST_CACHED_BIT` */
  readonly HostCached: MemoryProperty;
  /** `VK_MEMORY_PROPERTY_LAZILY_ALLOCATED_BIT` */
  readonly LazilyAllocated: MemoryProperty;
  /** `VK_MEMORY_PROPERTY_PROTECTED_BIT` */
  readonly Protected: MemoryProperty;
  /** `VK_MEMORY_PROPERTY_DEVICE_COHERENT_BIT_AMD` */
  readonly DeviceCoherentAMD: MemoryProperty;
  /** `VK_MEMORY_PROPERTY_DEVICE_UNCACHED_BIT_AMD` */
  readonly DeviceUncachedAMD: MemoryProperty;
  /** `VK_MEMORY_PROPERTY_RDMA_CAPABLE_BIT_NV` */
  readonly RdmaCapableNV: MemoryProperty;
};

/** A value of `VkMemoryHeapFlagBits`. */
export type MemoryHeapFlags = vk.Enum<"MemoryHeapFlags">;
/** The values of `VkMemoryHeapFlagBits`. */
export declare const MemoryHeapFlags: {
  /** `VK_MEMORY_HEAP_DEVICE_LOCAL_BIT` */
  readonly DeviceLocal: MemoryHeapFlags;
  /** `VK_MEMORY_HEAP_MULTI_INSTANCE_BIT` */
  readonly MultiInstance: MemoryHeapFlags;
  /** `VK_MEMORY_HEAP_TILE_MEMORY_BIT_QCOM` */
  readonly TileMemoryQCOM: MemoryHeapFlags;
};

/** A value of `VkAccessFlagBits`. */
export type Access = vk.Enum<"Access">;
/** The values of `VkAccessFlagBits`. */
export declare const Access: {
  /** `VK_ACCESS_INDIRECT_COMMAND_READ_BIT` */
  readonly IndirectCommandRead: Access;
  /** `VK_ACCESS_INDEX_READ_BIT` */
  readonly IndexRead: Access;
  /** `VK_ACCESS_VERTEX_ATTRIBUTE_READ_BIT` */
  readonly VertexAttributeRead: Access;
  /** `VK_ACCESS_UNIFORM_READ_BIT` */
  readonly UniformRead: Access;
  /** `VK_ACCESS_INPUT_ATTACHMENT_READ_BIT` */
  readonly InputAttachmentRead: Access;
  /** `VK_ACCESS_SHADER_READ_BIT` */
  readonly ShaderRead: Access;
  /** `VK_ACCESS_SHADER_WRITE_BIT` */
  readonly ShaderWrite: Access;
  /** `VK_ACCESS_COLOR_ATTACHMENT_READ_BIT` */
  readonly ColorAttachmentRead: Access;
  /** `VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT` */
  readonly ColorAttachmentWrite: Access;
  /** `VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_READ_BIT` */
  readonly DepthStencilAttachmentRead: Access;
  /** `VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT` */
  readonly DepthStencilAttachmentWrite: Access;
  /** `VK_ACCESS_TRANSFER_READ_BIT` */
  readonly TransferRead: Access;
  /** `VK_ACCESS_TRANSFER_WRITE_BIT` */
  readonly TransferWrite: Access;
  /** `VK_ACCESS_HOST_READ_BIT` */
  readonly HostRead: Access;
  /** `VK_ACCESS_HOST_WRITE_BIT` */
  readonly HostWrite: Access;
  /** `VK_ACCESS_MEMORY_READ_BIT` */
  readonly MemoryRead: Access;
  /** `VK_ACCESS_MEMORY_WRITE_BIT` */
  readonly MemoryWrite: Access;
  /** `VK_ACCESS_NONE` */
  readonly None: Access;
  /** `VK_ACCESS_TRANSFORM_FEEDBACK_WRITE_BIT_EXT` */
  readonly TransformFeedbackWriteEXT: Access;
  /** `VK_ACCESS_TRANSFORM_FEEDBACK_COUNTER_READ_BIT_EXT` */
  readonly TransformFeedbackCounterReadEXT: Access;
  /** `VK_ACCESS_TRANSFORM_FEEDBACK_COUNTER_WRITE_BIT_EXT` */
  readonly TransformFeedbackCounterWriteEXT: Access;
  /** `VK_ACCESS_CONDITIONAL_RENDERING_READ_BIT_EXT` */
  readonly ConditionalRenderingReadEXT: Access;
  /** `VK_ACCESS_COLOR_ATTACHMENT_READ_NONCOHERENT_BIT_EXT` */
  readonly ColorAttachmentReadNoncoherentEXT: Access;
  /** `VK_ACCESS_ACCELERATION_STRUCTURE_READ_BIT_KHR` */
  readonly AccelerationStructureReadKHR: Access;
  /** `VK_ACCESS_ACCELERATION_STRUCTURE_WRITE_BIT_KHR` */
  readonly AccelerationStructureWriteKHR: Access;
  /** `VK_ACCESS_FRAGMENT_DENSITY_MAP_READ_BIT_EXT` */
  readonly FragmentDensityMapReadEXT: Access;
  /** `VK_ACCESS_FRAGMENT_SHADING_RATE_ATTACHMENT_READ_BIT_KHR` */
  readonly FragmentShadingRateAttachmentReadKHR: Access;
  /** `VK_ACCESS_COMMAND_PREPROCESS_READ_BIT_EXT` */
  readonly CommandPreprocessReadEXT: Access;
  /** `VK_ACCESS_COMMAND_PREPROCESS_WRITE_BIT_EXT` */
  readonly CommandPreprocessWriteEXT: Access;
  /** `VK_ACCESS_SHADING_RATE_IMAGE_READ_BIT_NV` */
  readonly ShadingRateImageReadNV: Access;
};

/** A value of `VkBufferUsageFlagBits`. */
export type BufferUsage = vk.Enum<"BufferUsage">;
/** The values of `VkBufferUsageFlagBits`. */
export declare const BufferUsage: {
  /** `VK_BUFFER_USAGE_TRANSFER_SRC_BIT` */
  readonly TransferSrc: BufferUsage;
  /** `VK_BUFFER_USAGE_TRANSFER_DST_BIT` */
  readonly TransferDst: BufferUsage;
  /** `VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT` */
  readonly UniformTexel: BufferUsage;
  /** `VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT` */
  readonly StorageTexel: BufferUsage;
  /** `VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT` */
  readonly Uniform: BufferUsage;
  /** `VK_BUFFER_USAGE_STORAGE_BUFFER_BIT` */
  readonly Storage: BufferUsage;
  /** `VK_BUFFER_USAGE_INDEX_BUFFER_BIT` */
  readonly Index: BufferUsage;
  /** `VK_BUFFER_USAGE_VERTEX_BUFFER_BIT` */
  readonly Vertex: BufferUsage;
  /** `VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT` */
  readonly Indirect: BufferUsage;
  /** `VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT` */
  readonly ShaderDeviceAddress: BufferUsage;
  /** `VK_BUFFER_USAGE_VIDEO_DECODE_SRC_BIT_KHR` */
  readonly VideoDecodeSrcKHR: BufferUsage;
  /** `VK_BUFFER_USAGE_VIDEO_DECODE_DST_BIT_KHR` */
  readonly VideoDecodeDstKHR: BufferUsage;
  /** `VK_BUFFER_USAGE_TRANSFORM_FEEDBACK_BUFFER_BIT_EXT` */
  readonly TransformFeedbackEXT: BufferUsage;
  /** `VK_BUFFER_USAGE_TRANSFORM_FEEDBACK_COUNTER_BUFFER_BIT_EXT` */
  readonly TransformFeedbackCounterEXT: BufferUsage;
  /** `VK_BUFFER_USAGE_CONDITIONAL_RENDERING_BIT_EXT` */
  readonly ConditionalRenderingEXT: BufferUsage;
  /** `VK_BUFFER_USAGE_EXECUTION_GRAPH_SCRATCH_BIT_AMDX` */
  readonly ExecutionGraphScratchAMDX: BufferUsage;
  /** `VK_BUFFER_USAGE_DESCRIPTOR_HEAP_BIT_EXT` */
  readonly DescriptorHeapEXT: BufferUsage;
  /** `VK_BUFFER_USAGE_ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_BIT_KHR` */
  readonly AccelerationStructureBuildInputReadOnlyKHR: BufferUsage;
  /** `VK_BUFFER_USAGE_ACCELERATION_STRUCTURE_STORAGE_BIT_KHR` */
  readonly AccelerationStructureStorageKHR: BufferUsage;
  /** `VK_BUFFER_USAGE_SHADER_BINDING_TABLE_BIT_KHR` */
  readonly ShaderBindingTableKHR: BufferUsage;
  /** `VK_BUFFER_USAGE_VIDEO_ENCODE_DST_BIT_KHR` */
  readonly VideoEncodeDstKHR: BufferUsage;
  /** `VK_BUFFER_USAGE_VIDEO_ENCODE_SRC_BIT_KHR` */
  readonly VideoEncodeSrcKHR: BufferUsage;
  /** `VK_BUFFER_USAGE_SAMPLER_DESCRIPTOR_BUFFER_BIT_EXT` */
  readonly SamplerDescriptorEXT: BufferUsage;
  /** `VK_BUFFER_USAGE_RESOURCE_DESCRIPTOR_BUFFER_BIT_EXT` */
  readonly ResourceDescriptorEXT: BufferUsage;
  /** `VK_BUFFER_USAGE_PUSH_DESCRIPTORS_DESCRIPTOR_BUFFER_BIT_EXT` */
  readonly PushDescriptorsDescriptorEXT: BufferUsage;
  /** `VK_BUFFER_USAGE_MICROMAP_BUILD_INPUT_READ_ONLY_BIT_EXT` */
  readonly MicromapBuildInputReadOnlyEXT: BufferUsage;
  /** `VK_BUFFER_USAGE_MICROMAP_STORAGE_BIT_EXT` */
  readonly MicromapStorageEXT: BufferUsage;
  /** `VK_BUFFER_USAGE_TILE_MEMORY_BIT_QCOM` */
  readonly TileMemoryQCOM: BufferUsage;
  /** `VK_BUFFER_USAGE_RAY_TRACING_BIT_NV` */
  readonly RayTracingNV: BufferUsage;
};

/** A value of `VkBufferUsageFlagBits2`. */
export type BufferUsage2 = vk.Flags64<"BufferUsage2">;
/** The values of `VkBufferUsageFlagBits2`. */
export declare const BufferUsage2: {
  /** `VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT` */
  readonly TransferSrc: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_TRANSFER_DST_BIT` */
  readonly TransferDst: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_UNIFORM_TEXEL_BUFFER_BIT` */
  readonly UniformTexel: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_STORAGE_TEXEL_BUFFER_BIT` */
  readonly StorageTexel: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_UNIFORM_BUFFER_BIT` */
  readonly Uniform: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_STORAGE_BUFFER_BIT` */
  readonly Storage: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_INDEX_BUFFER_BIT` */
  readonly Index: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_VERTEX_BUFFER_BIT` */
  readonly Vertex: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT` */
  readonly Indirect: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT` */
  readonly ShaderDeviceAddress: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_EXECUTION_GRAPH_SCRATCH_BIT_AMDX` */
  readonly ExecutionGraphScratchAMDX: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_DESCRIPTOR_HEAP_BIT_EXT` */
  readonly DescriptorHeapEXT: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_MICROMAP_BUILD_INPUT_READ_ONLY_BIT_EXT` */
  readonly MicromapBuildInputReadOnlyEXT: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_MICROMAP_STORAGE_BIT_EXT` */
  readonly MicromapStorageEXT: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_CONDITIONAL_RENDERING_BIT_EXT` */
  readonly ConditionalRenderingEXT: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_SHADER_BINDING_TABLE_BIT_KHR` */
  readonly ShaderBindingTableKHR: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_TRANSFORM_FEEDBACK_BUFFER_BIT_EXT` */
  readonly TransformFeedbackEXT: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_TRANSFORM_FEEDBACK_COUNTER_BUFFER_BIT_EXT` */
  readonly TransformFeedbackCounterEXT: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_VIDEO_DECODE_SRC_BIT_KHR` */
  readonly VideoDecodeSrcKHR: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_VIDEO_DECODE_DST_BIT_KHR` */
  readonly VideoDecodeDstKHR: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_VIDEO_ENCODE_DST_BIT_KHR` */
  readonly VideoEncodeDstKHR: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_VIDEO_ENCODE_SRC_BIT_KHR` */
  readonly VideoEncodeSrcKHR: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_BIT_KHR` */
  readonly AccelerationStructureBuildInputReadOnlyKHR: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_ACCELERATION_STRUCTURE_STORAGE_BIT_KHR` */
  readonly AccelerationStructureStorageKHR: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_SAMPLER_DESCRIPTOR_BUFFER_BIT_EXT` */
  readonly SamplerDescriptorEXT: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_RESOURCE_DESCRIPTOR_BUFFER_BIT_EXT` */
  readonly ResourceDescriptorEXT: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_PUSH_DESCRIPTORS_DESCRIPTOR_BUFFER_BIT_EXT` */
  readonly PushDescriptorsDescriptorEXT: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_COMPRESSED_DATA_DGF1_BIT_AMDX` */
  readonly CompressedDataDgf1AMDX: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_DATA_GRAPH_FOREIGN_DESCRIPTOR_BIT_ARM` */
  readonly DataGraphForeignDescriptorARM: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_TILE_MEMORY_BIT_QCOM` */
  readonly TileMemoryQCOM: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_MEMORY_DECOMPRESSION_BIT_EXT` */
  readonly MemoryDecompressionEXT: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_PREPROCESS_BUFFER_BIT_EXT` */
  readonly PreprocessEXT: BufferUsage2;
  /** `VK_BUFFER_USAGE_2_RAY_TRACING_BIT_NV` */
  readonly RayTracingNV: BufferUsage2;
};

/** A value of `VkBufferCreateFlagBits`. */
export type BufferCreate = vk.Enum<"BufferCreate">;
/** The values of `VkBufferCreateFlagBits`. */
export declare const BufferCreate: {
  /** `VK_BUFFER_CREATE_SPARSE_BINDING_BIT` */
  readonly SparseBinding: BufferCreate;
  /** `VK_BUFFER_CREATE_SPARSE_RESIDENCY_BIT` */
  readonly SparseResidency: BufferCreate;
  /** `VK_BUFFER_CREATE_SPARSE_ALIASED_BIT` */
  readonly SparseAliased: BufferCreate;
  /** `VK_BUFFER_CREATE_PROTECTED_BIT` */
  readonly Protected: BufferCreate;
  /** `VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT` */
  readonly DeviceAddressCaptureReplay: BufferCreate;
  /** `VK_BUFFER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT` */
  readonly DescriptorBufferCaptureReplayEXT: BufferCreate;
  /** `VK_BUFFER_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR` */
  readonly VideoProfileIndependentKHR: BufferCreate;
};

/** A value of `VkShaderStageFlagBits`. */
export type ShaderStage = vk.Enum<"ShaderStage">;
/** The values of `VkShaderStageFlagBits`. */
export declare const ShaderStage: {
  /** `VK_SHADER_STAGE_VERTEX_BIT` */
  readonly Vertex: ShaderStage;
  /** `VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT` */
  readonly TessellationControl: ShaderStage;
  /** `VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT` */
  readonly TessellationEvaluation: ShaderStage;
  /** `VK_SHADER_STAGE_GEOMETRY_BIT` */
  readonly Geometry: ShaderStage;
  /** `VK_SHADER_STAGE_FRAGMENT_BIT` */
  readonly Fragment: ShaderStage;
  /** `VK_SHADER_STAGE_COMPUTE_BIT` */
  readonly Compute: ShaderStage;
  /** `VK_SHADER_STAGE_ALL_GRAPHICS` */
  readonly AllGraphics: ShaderStage;
  /** `VK_SHADER_STAGE_ALL` */
  readonly All: ShaderStage;
  /** `VK_SHADER_STAGE_RAYGEN_BIT_KHR` */
  readonly RaygenKHR: ShaderStage;
  /** `VK_SHADER_STAGE_ANY_HIT_BIT_KHR` */
  readonly AnyHitKHR: ShaderStage;
  /** `VK_SHADER_STAGE_CLOSEST_HIT_BIT_KHR` */
  readonly ClosestHitKHR: ShaderStage;
  /** `VK_SHADER_STAGE_MISS_BIT_KHR` */
  readonly MissKHR: ShaderStage;
  /** `VK_SHADER_STAGE_INTERSECTION_BIT_KHR` */
  readonly IntersectionKHR: ShaderStage;
  /** `VK_SHADER_STAGE_CALLABLE_BIT_KHR` */
  readonly CallableKHR: ShaderStage;
  /** `VK_SHADER_STAGE_TASK_BIT_EXT` */
  readonly TaskEXT: ShaderStage;
  /** `VK_SHADER_STAGE_MESH_BIT_EXT` */
  readonly MeshEXT: ShaderStage;
  /** `VK_SHADER_STAGE_SUBPASS_SHADING_BIT_HUAWEI` */
  readonly SubpassShadingHUAWEI: ShaderStage;
  /** `VK_SHADER_STAGE_CLUSTER_CULLING_BIT_HUAWEI` */
  readonly ClusterCullingHUAWEI: ShaderStage;
};

/** A value of `VkImageUsageFlagBits`. */
export type ImageUsage = vk.Enum<"ImageUsage">;
/** The values of `VkImageUsageFlagBits`. */
export declare const ImageUsage: {
  /** `VK_IMAGE_USAGE_TRANSFER_SRC_BIT` */
  readonly TransferSrc: ImageUsage;
  /** `VK_IMAGE_USAGE_TRANSFER_DST_BIT` */
  readonly TransferDst: ImageUsage;
  /** `VK_IMAGE_USAGE_SAMPLED_BIT` */
  readonly Sampled: ImageUsage;
  /** `VK_IMAGE_USAGE_STORAGE_BIT` */
  readonly Storage: ImageUsage;
  /** `VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT` */
  readonly ColorAttachment: ImageUsage;
  /** `VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT` */
  readonly DepthStencilAttachment: ImageUsage;
  /** `VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT` */
  readonly TransientAttachment: ImageUsage;
  /** `VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT` */
  readonly InputAttachment: ImageUsage;
  /** `VK_IMAGE_USAGE_HOST_TRANSFER_BIT` */
  readonly HostTransfer: ImageUsage;
  /** `VK_IMAGE_USAGE_VIDEO_DECODE_DST_BIT_KHR` */
  readonly VideoDecodeDstKHR: ImageUsage;
  /** `VK_IMAGE_USAGE_VIDEO_DECODE_SRC_BIT_KHR` */
  readonly VideoDecodeSrcKHR: ImageUsage;
  /** `VK_IMAGE_USAGE_VIDEO_DECODE_DPB_BIT_KHR` */
  readonly VideoDecodeDpbKHR: ImageUsage;
  /** `VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT` */
  readonly FragmentDensityMapEXT: ImageUsage;
  /** `VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR` */
  readonly FragmentShadingRateAttachmentKHR: ImageUsage;
  /** `VK_IMAGE_USAGE_VIDEO_ENCODE_DST_BIT_KHR` */
  readonly VideoEncodeDstKHR: ImageUsage;
  /** `VK_IMAGE_USAGE_VIDEO_ENCODE_SRC_BIT_KHR` */
  readonly VideoEncodeSrcKHR: ImageUsage;
  /** `VK_IMAGE_USAGE_VIDEO_ENCODE_DPB_BIT_KHR` */
  readonly VideoEncodeDpbKHR: ImageUsage;
  /** `VK_IMAGE_USAGE_ATTACHMENT_FEEDBACK_LOOP_BIT_EXT` */
  readonly AttachmentFeedbackLoopEXT: ImageUsage;
  /** `VK_IMAGE_USAGE_INVOCATION_MASK_BIT_HUAWEI` */
  readonly InvocationMaskHUAWEI: ImageUsage;
  /** `VK_IMAGE_USAGE_SAMPLE_WEIGHT_BIT_QCOM` */
  readonly SampleWeightQCOM: ImageUsage;
  /** `VK_IMAGE_USAGE_SAMPLE_BLOCK_MATCH_BIT_QCOM` */
  readonly SampleBlockMatchQCOM: ImageUsage;
  /** `VK_IMAGE_USAGE_TENSOR_ALIASING_BIT_ARM` */
  readonly TensorAliasingARM: ImageUsage;
  /** `VK_IMAGE_USAGE_TILE_MEMORY_BIT_QCOM` */
  readonly TileMemoryQCOM: ImageUsage;
  /** `VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR` */
  readonly VideoEncodeQuantizationDeltaMapKHR: ImageUsage;
  /** `VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR` */
  readonly VideoEncodeEmphasisMapKHR: ImageUsage;
  /** `VK_IMAGE_USAGE_SHADING_RATE_IMAGE_BIT_NV` */
  readonly ShadingRateImageNV: ImageUsage;
};

/** A value of `VkImageUsageFlagBits2KHR`. */
export type ImageUsage2KHR = vk.Flags64<"ImageUsage2KHR">;
/** The values of `VkImageUsageFlagBits2KHR`. */
export declare const ImageUsage2KHR: {
  /** `VK_IMAGE_USAGE_2_TRANSFER_SRC_BIT_KHR` */
  readonly TransferSrc: ImageUsage2KHR;
  /** `VK_IMAGE_USAGE_2_TRANSFER_DST_BIT_KHR` */
  readonly TransferDst: ImageUsage2KHR;
  /** `VK_IMAGE_USAGE_2_SAMPLED_BIT_KHR` */
  readonly Sampled: ImageUsage2KHR;
  /** `VK_IMAGE_USAGE_2_STORAGE_BIT_KHR` */
  readonly Storage: ImageUsage2KHR;
  /** `VK_IMAGE_USAGE_2_COLOR_ATTACHMENT_BIT_KHR` */
  readonly ColorAttachment: ImageUsage2KHR;
  /** `VK_IMAGE_USAGE_2_DEPTH_STENCIL_ATTACHMENT_BIT_KHR` */
  readonly DepthStencilAttachment: ImageUsage2KHR;
  /** `VK_IMAGE_USAGE_2_TRANSIENT_ATTACHMENT_BIT_KHR` */
  readonly TransientAttachment: ImageUsage2KHR;
  /** `VK_IMAGE_USAGE_2_INPUT_ATTACHMENT_BIT_KHR` */
  readonly InputAttachment: ImageUsage2KHR;
  /** `VK_IMAGE_USAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR` */
  readonly FragmentShadingRateAttachment: ImageUsage2KHR;
  /** `VK_IMAGE_USAGE_2_FRAGMENT_DENSITY_MAP_BIT_EXT` */
  readonly FragmentDensityMapEXT: ImageUsage2KHR;
  /** `VK_IMAGE_USAGE_2_VIDEO_DECODE_DST_BIT_KHR` */
  readonly VideoDecodeDst: ImageUsage2KHR;
  /** `VK_IMAGE_USAGE_2_VIDEO_DECODE_SRC_BIT_KHR` */
  readonly VideoDecodeSrc: ImageUsage2KHR;
  /** `VK_IMAGE_USAGE_2_VIDEO_DECODE_DPB_BIT_KHR` */
  readonly VideoDecodeDpb: ImageUsage2KHR;
  /** `VK_IMAGE_USAGE_2_VIDEO_ENCODE_DST_BIT_KHR` */
  readonly VideoEncodeDst: ImageUsage2KHR;
  /** `VK_IMAGE_USAGE_2_VIDEO_ENCODE_SRC_BIT_KHR` */
  readonly VideoEncodeSrc: ImageUsage2KHR;
  /** `VK_IMAGE_USAGE_2_VIDEO_ENCODE_DPB_BIT_KHR` */
  readonly VideoEncodeDpb: ImageUsage2KHR;
  /** `VK_IMAGE_USAGE_2_INVOCATION_MASK_BIT_HUAWEI` */
  readonly InvocationMaskHUAWEI: ImageUsage2KHR;
  /** `VK_IMAGE_USAGE_2_ATTACHMENT_FEEDBACK_LOOP_BIT_EXT` */
  readonly AttachmentFeedbackLoopEXT: ImageUsage2KHR;
  /** `VK_IMAGE_USAGE_2_SAMPLE_WEIGHT_BIT_QCOM` */
  readonly SampleWeightQCOM: ImageUsage2KHR;
  /** `VK_IMAGE_USAGE_2_SAMPLE_BLOCK_MATCH_BIT_QCOM` */
  readonly SampleBlockMatchQCOM: ImageUsage2KHR;
  /** `VK_IMAGE_USAGE_2_HOST_TRANSFER_BIT_KHR` */
  readonly HostTransfer: ImageUsage2KHR;
  /** `VK_IMAGE_USAGE_2_TENSOR_ALIASING_BIT_ARM` */
  readonly TensorAliasingARM: ImageUsage2KHR;
  /** `VK_IMAGE_USAGE_2_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR` */
  readonly VideoEncodeQuantizationDeltaMap: ImageUsage2KHR;
  /** `VK_IMAGE_USAGE_2_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR` */
  readonly VideoEncodeEmphasisMap: ImageUsage2KHR;
  /** `VK_IMAGE_USAGE_2_TILE_MEMORY_BIT_QCOM` */
  readonly TileMemoryQCOM: ImageUsage2KHR;
};

/** A value of `VkImageCreateFlagBits`. */
export type ImageCreate = vk.Enum<"ImageCreate">;
/** The values of `VkImageCreateFlagBits`. */
export declare const ImageCreate: {
  /** `VK_IMAGE_CREATE_SPARSE_BINDING_BIT` */
  readonly SparseBinding: ImageCreate;
  /** `VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT` */
  readonly SparseResidency: ImageCreate;
  /** `VK_IMAGE_CREATE_SPARSE_ALIASED_BIT` */
  readonly SparseAliased: ImageCreate;
  /** `VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT` */
  readonly MutableFormat: ImageCreate;
  /** `VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT` */
  readonly CubeCompatible: ImageCreate;
  /** `VK_IMAGE_CREATE_ALIAS_BIT` */
  readonly Alias: ImageCreate;
  /** `VK_IMAGE_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT` */
  readonly SplitInstanceBindRegions: ImageCreate;
  /** `VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT` */
  readonly Create2DArrayCompatible: ImageCreate;
  /** `VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT` */
  readonly BlockTexelViewCompatible: ImageCreate;
  /** `VK_IMAGE_CREATE_EXTENDED_USAGE_BIT` */
  readonly ExtendedUsage: ImageCreate;
  /** `VK_IMAGE_CREATE_PROTECTED_BIT` */
  readonly Protected: ImageCreate;
  /** `VK_IMAGE_CREATE_DISJOINT_BIT` */
  readonly Disjoint: ImageCreate;
  /** `VK_IMAGE_CREATE_CORNER_SAMPLED_BIT_NV` */
  readonly CornerSampledNV: ImageCreate;
  /** `VK_IMAGE_CREATE_DESCRIPTOR_HEAP_CAPTURE_REPLAY_BIT_EXT` */
  readonly DescriptorHeapCaptureReplayEXT: ImageCreate;
  /** `VK_IMAGE_CREATE_SAMPLE_LOCATIONS_COMPATIBLE_DEPTH_BIT_EXT` */
  readonly SampleLocationsCompatibleDepthEXT: ImageCreate;
  /** `VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT` */
  readonly SubsampledEXT: ImageCreate;
  /** `VK_IMAGE_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT` */
  readonly MultisampledRenderToSingleSampledEXT: ImageCreate;
  /** `VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT` */
  readonly Create2DViewCompatibleEXT: ImageCreate;
  /** `VK_IMAGE_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR` */
  readonly VideoProfileIndependentKHR: ImageCreate;
  /** `VK_IMAGE_CREATE_FRAGMENT_DENSITY_MAP_OFFSET_BIT_EXT` */
  readonly FragmentDensityMapOffsetEXT: ImageCreate;
  /** `VK_IMAGE_CREATE_ALIAS_SINGLE_LAYER_DESCRIPTOR_BIT_KHR` */
  readonly AliasSingleLayerDescriptorKHR: ImageCreate;
  /** `VK_IMAGE_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT` */
  readonly DescriptorBufferCaptureReplayEXT: ImageCreate;
};

/** A value of `VkImageCreateFlagBits2KHR`. */
export type ImageCreate2KHR = vk.Flags64<"ImageCreate2KHR">;
/** The values of `VkImageCreateFlagBits2KHR`. */
export declare const ImageCreate2KHR: {
  /** `VK_IMAGE_CREATE_2_SPARSE_BINDING_BIT_KHR` */
  readonly SparseBinding: ImageCreate2KHR;
  /** `VK_IMAGE_CREATE_2_SPARSE_RESIDENCY_BIT_KHR` */
  readonly SparseResidency: ImageCreate2KHR;
  /** `VK_IMAGE_CREATE_2_SPARSE_ALIASED_BIT_KHR` */
  readonly SparseAliased: ImageCreate2KHR;
  /** `VK_IMAGE_CREATE_2_MUTABLE_FORMAT_BIT_KHR` */
  readonly MutableFormat: ImageCreate2KHR;
  /** `VK_IMAGE_CREATE_2_CUBE_COMPATIBLE_BIT_KHR` */
  readonly CubeCompatible: ImageCreate2KHR;
  /** `VK_IMAGE_CREATE_2_ALIAS_SINGLE_LAYER_DESCRIPTOR_BIT_KHR` */
  readonly AliasSingleLayerDescriptor: ImageCreate2KHR;
  /** `VK_IMAGE_CREATE_2_2D_ARRAY_COMPATIBLE_BIT_KHR` */
  readonly Create2DArrayCompatible: ImageCreate2KHR;
  /** `VK_IMAGE_CREATE_2_SPLIT_INSTANCE_BIND_REGIONS_BIT_KHR` */
  readonly SplitInstanceBindRegions: ImageCreate2KHR;
  /** `VK_IMAGE_CREATE_2_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT_KHR` */
  readonly BlockTexelViewCompatible: ImageCreate2KHR;
  /** `VK_IMAGE_CREATE_2_EXTENDED_USAGE_BIT_KHR` */
  readonly ExtendedUsage: ImageCreate2KHR;
  /** `VK_IMAGE_CREATE_2_DISJOINT_BIT_KHR` */
  readonly Disjoint: ImageCreate2KHR;
  /** `VK_IMAGE_CREATE_2_ALIAS_BIT_KHR` */
  readonly Alias: ImageCreate2KHR;
  /** `VK_IMAGE_CREATE_2_PROTECTED_BIT_KHR` */
  readonly Protected: ImageCreate2KHR;
  /** `VK_IMAGE_CREATE_2_SAMPLE_LOCATIONS_COMPATIBLE_DEPTH_BIT_EXT` */
  readonly SampleLocationsCompatibleDepthEXT: ImageCreate2KHR;
  /** `VK_IMAGE_CREATE_2_CORNER_SAMPLED_BIT_NV` */
  readonly CornerSampledNV: ImageCreate2KHR;
  /** `VK_IMAGE_CREATE_2_SUBSAMPLED_BIT_EXT` */
  readonly SubsampledEXT: ImageCreate2KHR;
  /** `VK_IMAGE_CREATE_2_FRAGMENT_DENSITY_MAP_OFFSET_BIT_EXT` */
  readonly FragmentDensityMapOffsetEXT: ImageCreate2KHR;
  /** `VK_IMAGE_CREATE_2_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT` */
  readonly DescriptorBufferCaptureReplayEXT: ImageCreate2KHR;
  /** `VK_IMAGE_CREATE_2_2D_VIEW_COMPATIBLE_BIT_EXT` */
  readonly Create2DViewCompatibleEXT: ImageCreate2KHR;
  /** `VK_IMAGE_CREATE_2_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT` */
  readonly MultisampledRenderToSingleSampledEXT: ImageCreate2KHR;
  /** `VK_IMAGE_CREATE_2_VIDEO_PROFILE_INDEPENDENT_BIT_KHR` */
  readonly VideoProfileIndependent: ImageCreate2KHR;
};

/** A value of `VkImageViewCreateFlagBits`. */
export type ImageViewCreate = vk.Enum<"ImageViewCreate">;
/** The values of `VkImageViewCreateFlagBits`. */
export declare const ImageViewCreate: {
  /** `VK_IMAGE_VIEW_CREATE_FRAGMENT_DENSITY_MAP_DYNAMIC_BIT_EXT` */
  readonly FragmentDensityMapDynamicEXT: ImageViewCreate;
  /** `VK_IMAGE_VIEW_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT` */
  readonly DescriptorBufferCaptureReplayEXT: ImageViewCreate;
  /** `VK_IMAGE_VIEW_CREATE_FRAGMENT_DENSITY_MAP_DEFERRED_BIT_EXT` */
  readonly FragmentDensityMapDeferredEXT: ImageViewCreate;
};

/** A value of `VkSamplerCreateFlagBits`. */
export type SamplerCreate = vk.Enum<"SamplerCreate">;
/** The values of `VkSamplerCreateFlagBits`. */
export declare const SamplerCreate: {
  /** `VK_SAMPLER_CREATE_SUBSAMPLED_BIT_EXT` */
  readonly SubsampledEXT: SamplerCreate;
  /** `VK_SAMPLER_CREATE_SUBSAMPLED_COARSE_RECONSTRUCTION_BIT_EXT` */
  readonly SubsampledCoarseReconstructionEXT: SamplerCreate;
  /** `VK_SAMPLER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT` */
  readonly DescriptorBufferCaptureReplayEXT: SamplerCreate;
  /** `VK_SAMPLER_CREATE_NON_SEAMLESS_CUBE_MAP_BIT_EXT` */
  readonly NonSeamlessCubeMapEXT: SamplerCreate;
  /** `VK_SAMPLER_CREATE_IMAGE_PROCESSING_BIT_QCOM` */
  readonly ImageProcessingQCOM: SamplerCreate;
};

/** A value of `VkPipelineCreateFlagBits`. */
export type PipelineCreate = vk.Enum<"PipelineCreate">;
/** The values of `VkPipelineCreateFlagBits`. */
export declare const PipelineCreate: {
  /** `VK_PIPELINE_CREATE_DISABLE_OPTIMIZATION_BIT` */
  readonly DisableOptimization: PipelineCreate;
  /** `VK_PIPELINE_CREATE_ALLOW_DERIVATIVES_BIT` */
  readonly AllowDerivatives: PipelineCreate;
  /** `VK_PIPELINE_CREATE_DERIVATIVE_BIT` */
  readonly Derivative: PipelineCreate;
  /** `VK_PIPELINE_CREATE_DISPATCH_BASE_BIT` */
  readonly DispatchBase: PipelineCreate;
  /** `VK_PIPELINE_CREATE_VIEW_INDEX_FROM_DEVICE_INDEX_BIT` */
  readonly ViewIndexFromDeviceIndex: PipelineCreate;
  /** `VK_PIPELINE_CREATE_FAIL_ON_PIPELINE_COMPILE_REQUIRED_BIT` */
  readonly FailOnPipelineCompileRequired: PipelineCreate;
  /** `VK_PIPELINE_CREATE_EARLY_RETURN_ON_FAILURE_BIT` */
  readonly EarlyReturnOnFailure: PipelineCreate;
  /** `VK_PIPELINE_CREATE_NO_PROTECTED_ACCESS_BIT` */
  readonly NoProtectedAccess: PipelineCreate;
  /** `VK_PIPELINE_CREATE_PROTECTED_ACCESS_ONLY_BIT` */
  readonly ProtectedAccessOnly: PipelineCreate;
  /** `VK_PIPELINE_CREATE_RAY_TRACING_NO_NULL_ANY_HIT_SHADERS_BIT_KHR` */
  readonly RayTracingNoNullAnyHitShadersKHR: PipelineCreate;
  /** `VK_PIPELINE_CREATE_RAY_TRACING_NO_NULL_CLOSEST_HIT_SHADERS_BIT_KHR` */
  readonly RayTracingNoNullClosestHitShadersKHR: PipelineCreate;
  /** `VK_PIPELINE_CREATE_RAY_TRACING_NO_NULL_MISS_SHADERS_BIT_KHR` */
  readonly RayTracingNoNullMissShadersKHR: PipelineCreate;
  /** `VK_PIPELINE_CREATE_RAY_TRACING_NO_NULL_INTERSECTION_SHADERS_BIT_KHR` */
  readonly RayTracingNoNullIntersectionShadersKHR: PipelineCreate;
  /** `VK_PIPELINE_CREATE_RAY_TRACING_SKIP_TRIANGLES_BIT_KHR` */
  readonly RayTracingSkipTrianglesKHR: PipelineCreate;
  /** `VK_PIPELINE_CREATE_RAY_TRACING_SKIP_AABBS_BIT_KHR` */
  readonly RayTracingSkipAabbsKHR: PipelineCreate;
  /** `VK_PIPELINE_CREATE_RAY_TRACING_SHADER_GROUP_HANDLE_CAPTURE_REPLAY_BIT_KHR` */
  readonly RayTracingShaderGroupHandleCaptureReplayKHR: PipelineCreate;
  /** `VK_PIPELINE_CREATE_DEFER_COMPILE_BIT_NV` */
  readonly DeferCompileNV: PipelineCreate;
  /** `VK_PIPELINE_CREATE_RENDERING_FRAGMENT_DENSITY_MAP_ATTACHMENT_BIT_EXT` */
  readonly RenderingFragmentDensityMapAttachmentEXT: PipelineCreate;
  /** `VK_PIPELINE_CREATE_RENDERING_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR` */
  readonly RenderingFragmentShadingRateAttachmentKHR: PipelineCreate;
  /** `VK_PIPELINE_CREATE_CAPTURE_STATISTICS_BIT_KHR` */
  readonly CaptureStatisticsKHR: PipelineCreate;
  /** `VK_PIPELINE_CREATE_CAPTURE_INTERNAL_REPRESENTATIONS_BIT_KHR` */
  readonly CaptureInternalRepresentationsKHR: PipelineCreate;
  /** `VK_PIPELINE_CREATE_INDIRECT_BINDABLE_BIT_NV` */
  readonly IndirectBindableNV: PipelineCreate;
  /** `VK_PIPELINE_CREATE_LIBRARY_BIT_KHR` */
  readonly LibraryKHR: PipelineCreate;
  /** `VK_PIPELINE_CREATE_DESCRIPTOR_BUFFER_BIT_EXT` */
  readonly DescriptorBufferEXT: PipelineCreate;
  /** `VK_PIPELINE_CREATE_RETAIN_LINK_TIME_OPTIMIZATION_INFO_BIT_EXT` */
  readonly RetainLinkTimeOptimizationInfoEXT: PipelineCreate;
  /** `VK_PIPELINE_CREATE_LINK_TIME_OPTIMIZATION_BIT_EXT` */
  readonly LinkTimeOptimizationEXT: PipelineCreate;
  /** `VK_PIPELINE_CREATE_RAY_TRACING_ALLOW_MOTION_BIT_NV` */
  readonly RayTracingAllowMotionNV: PipelineCreate;
  /** `VK_PIPELINE_CREATE_COLOR_ATTACHMENT_FEEDBACK_LOOP_BIT_EXT` */
  readonly ColorAttachmentFeedbackLoopEXT: PipelineCreate;
  /** `VK_PIPELINE_CREATE_DEPTH_STENCIL_ATTACHMENT_FEEDBACK_LOOP_BIT_EXT` */
  readonly DepthStencilAttachmentFeedbackLoopEXT: PipelineCreate;
  /** `VK_PIPELINE_CREATE_RAY_TRACING_DISPLACEMENT_MICROMAP_BIT_NV` */
  readonly RayTracingDisplacementMicromapNV: PipelineCreate;
  /** `VK_PIPELINE_CREATE_RAY_TRACING_OPACITY_MICROMAP_BIT_KHR` */
  readonly RayTracingOpacityMicromapKHR: PipelineCreate;
};

/** A value of `VkPipelineCreateFlagBits2`. */
export type PipelineCreate2 = vk.Flags64<"PipelineCreate2">;
/** The values of `VkPipelineCreateFlagBits2`. */
export declare const PipelineCreate2: {
  /** `VK_PIPELINE_CREATE_2_DISABLE_OPTIMIZATION_BIT` */
  readonly DisableOptimization: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_ALLOW_DERIVATIVES_BIT` */
  readonly AllowDerivatives: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_DERIVATIVE_BIT` */
  readonly Derivative: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_VIEW_INDEX_FROM_DEVICE_INDEX_BIT` */
  readonly ViewIndexFromDeviceIndex: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_DISPATCH_BASE_BIT` */
  readonly DispatchBase: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_FAIL_ON_PIPELINE_COMPILE_REQUIRED_BIT` */
  readonly FailOnPipelineCompileRequired: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_EARLY_RETURN_ON_FAILURE_BIT` */
  readonly EarlyReturnOnFailure: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_NO_PROTECTED_ACCESS_BIT` */
  readonly NoProtectedAccess: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_PROTECTED_ACCESS_ONLY_BIT` */
  readonly ProtectedAccessOnly: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_EXECUTION_GRAPH_BIT_AMDX` */
  readonly ExecutionGraphAMDX: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_DESCRIPTOR_HEAP_BIT_EXT` */
  readonly DescriptorHeapEXT: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_RAY_TRACING_ALLOW_SPHERES_AND_LINEAR_SWEPT_SPHERES_BIT_NV` */
  readonly RayTracingAllowSpheresAndLinearSweptSpheresNV: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_ENABLE_LEGACY_DITHERING_BIT_EXT` */
  readonly EnableLegacyDitheringEXT: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_DEFER_COMPILE_BIT_NV` */
  readonly DeferCompileNV: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_CAPTURE_STATISTICS_BIT_KHR` */
  readonly CaptureStatisticsKHR: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_CAPTURE_INTERNAL_REPRESENTATIONS_BIT_KHR` */
  readonly CaptureInternalRepresentationsKHR: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_LINK_TIME_OPTIMIZATION_BIT_EXT` */
  readonly LinkTimeOptimizationEXT: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_RETAIN_LINK_TIME_OPTIMIZATION_INFO_BIT_EXT` */
  readonly RetainLinkTimeOptimizationInfoEXT: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_LIBRARY_BIT_KHR` */
  readonly LibraryKHR: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_RAY_TRACING_SKIP_TRIANGLES_BIT_KHR` */
  readonly RayTracingSkipTrianglesKHR: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_RAY_TRACING_SKIP_AABBS_BIT_KHR` */
  readonly RayTracingSkipAabbsKHR: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_ANY_HIT_SHADERS_BIT_KHR` */
  readonly RayTracingNoNullAnyHitShadersKHR: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_CLOSEST_HIT_SHADERS_BIT_KHR` */
  readonly RayTracingNoNullClosestHitShadersKHR: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_MISS_SHADERS_BIT_KHR` */
  readonly RayTracingNoNullMissShadersKHR: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_INTERSECTION_SHADERS_BIT_KHR` */
  readonly RayTracingNoNullIntersectionShadersKHR: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_RAY_TRACING_SHADER_GROUP_HANDLE_CAPTURE_REPLAY_BIT_KHR` */
  readonly RayTracingShaderGroupHandleCaptureReplayKHR: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_INDIRECT_BINDABLE_BIT_NV` */
  readonly IndirectBindableNV: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_RAY_TRACING_ALLOW_MOTION_BIT_NV` */
  readonly RayTracingAllowMotionNV: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_RENDERING_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR` */
  readonly RenderingFragmentShadingRateAttachmentKHR: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_RENDERING_FRAGMENT_DENSITY_MAP_ATTACHMENT_BIT_EXT` */
  readonly RenderingFragmentDensityMapAttachmentEXT: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_COLOR_ATTACHMENT_FEEDBACK_LOOP_BIT_EXT` */
  readonly ColorAttachmentFeedbackLoopEXT: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_DEPTH_STENCIL_ATTACHMENT_FEEDBACK_LOOP_BIT_EXT` */
  readonly DepthStencilAttachmentFeedbackLoopEXT: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_RAY_TRACING_DISPLACEMENT_MICROMAP_BIT_NV` */
  readonly RayTracingDisplacementMicromapNV: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_DESCRIPTOR_BUFFER_BIT_EXT` */
  readonly DescriptorBufferEXT: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_DISALLOW_OPACITY_MICROMAP_BIT_ARM` */
  readonly DisallowOpacityMicromapARM: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_INSTRUMENT_SHADERS_BIT_ARM` */
  readonly InstrumentShadersARM: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_CAPTURE_DATA_BIT_KHR` */
  readonly CaptureDataKHR: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_INDIRECT_BINDABLE_BIT_EXT` */
  readonly IndirectBindableEXT: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE` */
  readonly PerLayerFragmentDensityVALVE: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_RAY_TRACING_OPACITY_MICROMAP_BIT_KHR` */
  readonly RayTracingOpacityMicromapKHR: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_OPACITY_MICROMAP_DISALLOW_MIXED_SPECIAL_INDEX_BIT_KHR` */
  readonly OpacityMicromapDisallowMixedSpecialIndexKHR: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_64_BIT_INDEXING_BIT_EXT` */
  readonly Create64BitIndexingEXT: PipelineCreate2;
  /** `VK_PIPELINE_CREATE_2_RAY_TRACING_SKIP_BUILT_IN_PRIMITIVES_BIT_KHR` */
  readonly RayTracingSkipBuiltInPrimitivesKHR: PipelineCreate2;
};

/** A value of `VkPipelineShaderStageCreateFlagBits`. */
export type PipelineShaderStageCreate = vk.Enum<"PipelineShaderStageCreate">;
/** The values of `VkPipelineShaderStageCreateFlagBits`. */
export declare const PipelineShaderStageCreate: {
  /** `VK_PIPELINE_SHADER_STAGE_CREATE_ALLOW_VARYING_SUBGROUP_SIZE_BIT` */
  readonly AllowVaryingSubgroupSize: PipelineShaderStageCreate;
  /** `VK_PIPELINE_SHADER_STAGE_CREATE_REQUIRE_FULL_SUBGROUPS_BIT` */
  readonly RequireFullSubgroups: PipelineShaderStageCreate;
};

/** A value of `VkColorComponentFlagBits`. */
export type ColorComponent = vk.Enum<"ColorComponent">;
/** The values of `VkColorComponentFlagBits`. */
export declare const ColorComponent: {
  /** `VK_COLOR_COMPONENT_R_BIT` */
  readonly R: ColorComponent;
  /** `VK_COLOR_COMPONENT_G_BIT` */
  readonly G: ColorComponent;
  /** `VK_COLOR_COMPONENT_B_BIT` */
  readonly B: ColorComponent;
  /** `VK_COLOR_COMPONENT_A_BIT` */
  readonly A: ColorComponent;
};

/** A value of `VkFenceCreateFlagBits`. */
export type FenceCreate = vk.Enum<"FenceCreate">;
/** The values of `VkFenceCreateFlagBits`. */
export declare const FenceCreate: {
  /** `VK_FENCE_CREATE_SIGNALED_BIT` */
  readonly Signaled: FenceCreate;
};

/** A value of `VkFormatFeatureFlagBits`. */
export type FormatFeature = vk.Enum<"FormatFeature">;
/** The values of `VkFormatFeatureFlagBits`. */
export declare const FormatFeature: {
  /** `VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT` */
  readonly SampledImage: FormatFeature;
  /** `VK_FORMAT_FEATURE_STORAGE_IMAGE_BIT` */
  readonly StorageImage: FormatFeature;
  /** `VK_FORMAT_FEATURE_STORAGE_IMAGE_ATOMIC_BIT` */
  readonly StorageImageAtomic: FormatFeature;
  /** `VK_FORMAT_FEATURE_UNIFORM_TEXEL_BUFFER_BIT` */
  readonly UniformTexelBuffer: FormatFeature;
  /** `VK_FORMAT_FEATURE_STORAGE_TEXEL_BUFFER_BIT` */
  readonly StorageTexelBuffer: FormatFeature;
  /** `VK_FORMAT_FEATURE_STORAGE_TEXEL_BUFFER_ATOMIC_BIT` */
  readonly StorageTexelBufferAtomic: FormatFeature;
  /** `VK_FORMAT_FEATURE_VERTEX_BUFFER_BIT` */
  readonly VertexBuffer: FormatFeature;
  /** `VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT` */
  readonly ColorAttachment: FormatFeature;
  /** `VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BLEND_BIT` */
  readonly ColorAttachmentBlend: FormatFeature;
  /** `VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT` */
  readonly DepthStencilAttachment: FormatFeature;
  /** `VK_FORMAT_FEATURE_BLIT_SRC_BIT` */
  readonly BlitSrc: FormatFeature;
  /** `VK_FORMAT_FEATURE_BLIT_DST_BIT` */
  readonly BlitDst: FormatFeature;
  /** `VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT` */
  readonly SampledImageFilterLinear: FormatFeature;
  /** `VK_FORMAT_FEATURE_TRANSFER_SRC_BIT` */
  readonly TransferSrc: FormatFeature;
  /** `VK_FORMAT_FEATURE_TRANSFER_DST_BIT` */
  readonly TransferDst: FormatFeature;
  /** `VK_FORMAT_FEATURE_MIDPOINT_CHROMA_SAMPLES_BIT` */
  readonly MidpointChromaSamples: FormatFeature;
  /** `VK_FORMAT_FEATURE_SAMPLED_IMAGE_YCBCR_CONVERSION_LINEAR_FILTER_BIT` */
  readonly SampledImageYcbcrConversionLinearFilter: FormatFeature;
  /** `VK_FORMAT_FEATURE_SAMPLED_IMAGE_YCBCR_CONVERSION_SEPARATE_RECONSTRUCTION_FILTER_BIT` */
  readonly SampledImageYcbcrConversionSeparateReconstructionFilter: FormatFeature;
  /** `VK_FORMAT_FEATURE_SAMPLED_IMAGE_YCBCR_CONVERSION_CHROMA_RECONSTRUCTION_EXPLICIT_BIT` */
  readonly SampledImageYcbcrConversionChromaReconstructionExplicit: FormatFeature;
  /** `VK_FORMAT_FEATURE_SAMPLED_IMAGE_YCBCR_CONVERSION_CHROMA_RECONSTRUCTION_EXPLICIT_FORCEABLE_BIT` */
  readonly SampledImageYcbcrConversionChromaReconstructionExplicitForceable: FormatFeature;
  /** `VK_FORMAT_FEATURE_DISJOINT_BIT` */
  readonly Disjoint: FormatFeature;
  /** `VK_FORMAT_FEATURE_COSITED_CHROMA_SAMPLES_BIT` */
  readonly CositedChromaSamples: FormatFeature;
  /** `VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_MINMAX_BIT` */
  readonly SampledImageFilterMinmax: FormatFeature;
  /** `VK_FORMAT_FEATURE_VIDEO_DECODE_OUTPUT_BIT_KHR` */
  readonly VideoDecodeOutputKHR: FormatFeature;
  /** `VK_FORMAT_FEATURE_VIDEO_DECODE_DPB_BIT_KHR` */
  readonly VideoDecodeDpbKHR: FormatFeature;
  /** `VK_FORMAT_FEATURE_ACCELERATION_STRUCTURE_VERTEX_BUFFER_BIT_KHR` */
  readonly AccelerationStructureVertexBufferKHR: FormatFeature;
  /** `VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_CUBIC_BIT_EXT` */
  readonly SampledImageFilterCubicEXT: FormatFeature;
  /** `VK_FORMAT_FEATURE_FRAGMENT_DENSITY_MAP_BIT_EXT` */
  readonly FragmentDensityMapEXT: FormatFeature;
  /** `VK_FORMAT_FEATURE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR` */
  readonly FragmentShadingRateAttachmentKHR: FormatFeature;
  /** `VK_FORMAT_FEATURE_VIDEO_ENCODE_INPUT_BIT_KHR` */
  readonly VideoEncodeInputKHR: FormatFeature;
  /** `VK_FORMAT_FEATURE_VIDEO_ENCODE_DPB_BIT_KHR` */
  readonly VideoEncodeDpbKHR: FormatFeature;
};

/** A value of `VkQueryControlFlagBits`. */
export type QueryControl = vk.Enum<"QueryControl">;
/** The values of `VkQueryControlFlagBits`. */
export declare const QueryControl: {
  /** `VK_QUERY_CONTROL_PRECISE_BIT` */
  readonly Precise: QueryControl;
};

/** A value of `VkQueryResultFlagBits`. */
export type QueryResult = vk.Enum<"QueryResult">;
/** The values of `VkQueryResultFlagBits`. */
export declare const QueryResult: {
  /** `VK_QUERY_RESULT_64_BIT` */
  readonly Result64: QueryResult;
  /** `VK_QUERY_RESULT_WAIT_BIT` */
  readonly Wait: QueryResult;
  /** `VK_QUERY_RESULT_WITH_AVAILABILITY_BIT` */
  readonly WithAvailability: QueryResult;
  /** `VK_QUERY_RESULT_PARTIAL_BIT` */
  readonly Partial: QueryResult;
  /** `VK_QUERY_RESULT_WITH_STATUS_BIT_KHR` */
  readonly WithStatusKHR: QueryResult;
};

/** A value of `VkCommandBufferUsageFlagBits`. */
export type CommandBufferUsage = vk.Enum<"CommandBufferUsage">;
/** The values of `VkCommandBufferUsageFlagBits`. */
export declare const CommandBufferUsage: {
  /** `VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT` */
  readonly OneTimeSubmit: CommandBufferUsage;
  /** `VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT` */
  readonly RenderPassContinue: CommandBufferUsage;
  /** `VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT` */
  readonly SimultaneousUse: CommandBufferUsage;
};

/** A value of `VkQueryPipelineStatisticFlagBits`. */
export type QueryPipelineStatistic = vk.Enum<"QueryPipelineStatistic">;
/** The values of `VkQueryPipelineStatisticFlagBits`. */
export declare const QueryPipelineStatistic: {
  /** `VK_QUERY_PIPELINE_STATISTIC_INPUT_ASSEMBLY_VERTICES_BIT` */
  readonly InputAssemblyVertices: QueryPipelineStatistic;
  /** `VK_QUERY_PIPELINE_STATISTIC_INPUT_ASSEMBLY_PRIMITIVES_BIT` */
  readonly InputAssemblyPrimitives: QueryPipelineStatistic;
  /** `VK_QUERY_PIPELINE_STATISTIC_VERTEX_SHADER_INVOCATIONS_BIT` */
  readonly VertexShaderInvocations: QueryPipelineStatistic;
  /** `VK_QUERY_PIPELINE_STATISTIC_GEOMETRY_SHADER_INVOCATIONS_BIT` */
  readonly GeometryShaderInvocations: QueryPipelineStatistic;
  /** `VK_QUERY_PIPELINE_STATISTIC_GEOMETRY_SHADER_PRIMITIVES_BIT` */
  readonly GeometryShaderPrimitives: QueryPipelineStatistic;
  /** `VK_QUERY_PIPELINE_STATISTIC_CLIPPING_INVOCATIONS_BIT` */
  readonly ClippingInvocations: QueryPipelineStatistic;
  /** `VK_QUERY_PIPELINE_STATISTIC_CLIPPING_PRIMITIVES_BIT` */
  readonly ClippingPrimitives: QueryPipelineStatistic;
  /** `VK_QUERY_PIPELINE_STATISTIC_FRAGMENT_SHADER_INVOCATIONS_BIT` */
  readonly FragmentShaderInvocations: QueryPipelineStatistic;
  /** `VK_QUERY_PIPELINE_STATISTIC_TESSELLATION_CONTROL_SHADER_PATCHES_BIT` */
  readonly TessellationControlShaderPatches: QueryPipelineStatistic;
  /** `VK_QUERY_PIPELINE_STATISTIC_TESSELLATION_EVALUATION_SHADER_INVOCATIONS_BIT` */
  readonly TessellationEvaluationShaderInvocations: QueryPipelineStatistic;
  /** `VK_QUERY_PIPELINE_STATISTIC_COMPUTE_SHADER_INVOCATIONS_BIT` */
  readonly ComputeShaderInvocations: QueryPipelineStatistic;
  /** `VK_QUERY_PIPELINE_STATISTIC_TASK_SHADER_INVOCATIONS_BIT_EXT` */
  readonly TaskShaderInvocationsEXT: QueryPipelineStatistic;
  /** `VK_QUERY_PIPELINE_STATISTIC_MESH_SHADER_INVOCATIONS_BIT_EXT` */
  readonly MeshShaderInvocationsEXT: QueryPipelineStatistic;
  /** `VK_QUERY_PIPELINE_STATISTIC_CLUSTER_CULLING_SHADER_INVOCATIONS_BIT_HUAWEI` */
  readonly ClusterCullingShaderInvocationsHUAWEI: QueryPipelineStatistic;
};

/** A value of `VkMemoryMapFlagBits`. */
export type MemoryMap = vk.Enum<"MemoryMap">;
/** The values of `VkMemoryMapFlagBits`. */
export declare const MemoryMap: {
  /** `VK_MEMORY_MAP_PLACED_BIT_EXT` */
  readonly PlacedEXT: MemoryMap;
};

/** A value of `VkImageAspectFlagBits`. */
export type ImageAspect = vk.Enum<"ImageAspect">;
/** The values of `VkImageAspectFlagBits`. */
export declare const ImageAspect: {
  /** `VK_IMAGE_ASPECT_COLOR_BIT` */
  readonly Color: ImageAspect;
  /** `VK_IMAGE_ASPECT_DEPTH_BIT` */
  readonly Depth: ImageAspect;
  /** `VK_IMAGE_ASPECT_STENCIL_BIT` */
  readonly Stencil: ImageAspect;
  /** `VK_IMAGE_ASPECT_METADATA_BIT` */
  readonly Metadata: ImageAspect;
  /** `VK_IMAGE_ASPECT_PLANE_0_BIT` */
  readonly Plane0: ImageAspect;
  /** `VK_IMAGE_ASPECT_PLANE_1_BIT` */
  readonly Plane1: ImageAspect;
  /** `VK_IMAGE_ASPECT_PLANE_2_BIT` */
  readonly Plane2: ImageAspect;
  /** `VK_IMAGE_ASPECT_NONE` */
  readonly None: ImageAspect;
  /** `VK_IMAGE_ASPECT_MEMORY_PLANE_0_BIT_EXT` */
  readonly MemoryPlane0EXT: ImageAspect;
  /** `VK_IMAGE_ASPECT_MEMORY_PLANE_1_BIT_EXT` */
  readonly MemoryPlane1EXT: ImageAspect;
  /** `VK_IMAGE_ASPECT_MEMORY_PLANE_2_BIT_EXT` */
  readonly MemoryPlane2EXT: ImageAspect;
  /** `VK_IMAGE_ASPECT_MEMORY_PLANE_3_BIT_EXT` */
  readonly MemoryPlane3EXT: ImageAspect;
};

/** A value of `VkSparseImageFormatFlagBits`. */
export type SparseImageFormat = vk.Enum<"SparseImageFormat">;
/** The values of `VkSparseImageFormatFlagBits`. */
export declare const SparseImageFormat: {
  /** `VK_SPARSE_IMAGE_FORMAT_SINGLE_MIPTAIL_BIT` */
  readonly SingleMiptail: SparseImageFormat;
  /** `VK_SPARSE_IMAGE_FORMAT_ALIGNED_MIP_SIZE_BIT` */
  readonly AlignedMipSize: SparseImageFormat;
  /** `VK_SPARSE_IMAGE_FORMAT_NONSTANDARD_BLOCK_SIZE_BIT` */
  readonly NonstandardBlockSize: SparseImageFormat;
};

/** A value of `VkSparseMemoryBindFlagBits`. */
export type SparseMemoryBindFlags = vk.Enum<"SparseMemoryBindFlags">;
/** The values of `VkSparseMemoryBindFlagBits`. */
export declare const SparseMemoryBindFlags: {
  /** `VK_SPARSE_MEMORY_BIND_METADATA_BIT` */
  readonly Metadata: SparseMemoryBindFlags;
};

/** A value of `VkPipelineStageFlagBits`. */
export type PipelineStage = vk.Enum<"PipelineStage">;
/** The values of `VkPipelineStageFlagBits`. */
export declare const PipelineStage: {
  /** `VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT` */
  readonly TopOfPipe: PipelineStage;
  /** `VK_PIPELINE_STAGE_DRAW_INDIRECT_BIT` */
  readonly DrawIndirect: PipelineStage;
  /** `VK_PIPELINE_STAGE_VERTEX_INPUT_BIT` */
  readonly VertexInput: PipelineStage;
  /** `VK_PIPELINE_STAGE_VERTEX_SHADER_BIT` */
  readonly VertexShader: PipelineStage;
  /** `VK_PIPELINE_STAGE_TESSELLATION_CONTROL_SHADER_BIT` */
  readonly TessellationControlShader: PipelineStage;
  /** `VK_PIPELINE_STAGE_TESSELLATION_EVALUATION_SHADER_BIT` */
  readonly TessellationEvaluationShader: PipelineStage;
  /** `VK_PIPELINE_STAGE_GEOMETRY_SHADER_BIT` */
  readonly GeometryShader: PipelineStage;
  /** `VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT` */
  readonly FragmentShader: PipelineStage;
  /** `VK_PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT` */
  readonly EarlyFragmentTests: PipelineStage;
  /** `VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT` */
  readonly LateFragmentTests: PipelineStage;
  /** `VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT` */
  readonly ColorAttachmentOutput: PipelineStage;
  /** `VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT` */
  readonly ComputeShader: PipelineStage;
  /** `VK_PIPELINE_STAGE_TRANSFER_BIT` */
  readonly Transfer: PipelineStage;
  /** `VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT` */
  readonly BottomOfPipe: PipelineStage;
  /** `VK_PIPELINE_STAGE_HOST_BIT` */
  readonly Host: PipelineStage;
  /** `VK_PIPELINE_STAGE_ALL_GRAPHICS_BIT` */
  readonly AllGraphics: PipelineStage;
  /** `VK_PIPELINE_STAGE_ALL_COMMANDS_BIT` */
  readonly AllCommands: PipelineStage;
  /** `VK_PIPELINE_STAGE_NONE` */
  readonly None: PipelineStage;
  /** `VK_PIPELINE_STAGE_TRANSFORM_FEEDBACK_BIT_EXT` */
  readonly TransformFeedbackEXT: PipelineStage;
  /** `VK_PIPELINE_STAGE_CONDITIONAL_RENDERING_BIT_EXT` */
  readonly ConditionalRenderingEXT: PipelineStage;
  /** `VK_PIPELINE_STAGE_ACCELERATION_STRUCTURE_BUILD_BIT_KHR` */
  readonly AccelerationStructureBuildKHR: PipelineStage;
  /** `VK_PIPELINE_STAGE_RAY_TRACING_SHADER_BIT_KHR` */
  readonly RayTracingShaderKHR: PipelineStage;
  /** `VK_PIPELINE_STAGE_FRAGMENT_DENSITY_PROCESS_BIT_EXT` */
  readonly FragmentDensityProcessEXT: PipelineStage;
  /** `VK_PIPELINE_STAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR` */
  readonly FragmentShadingRateAttachmentKHR: PipelineStage;
  /** `VK_PIPELINE_STAGE_TASK_SHADER_BIT_EXT` */
  readonly TaskShaderEXT: PipelineStage;
  /** `VK_PIPELINE_STAGE_MESH_SHADER_BIT_EXT` */
  readonly MeshShaderEXT: PipelineStage;
  /** `VK_PIPELINE_STAGE_COMMAND_PREPROCESS_BIT_EXT` */
  readonly CommandPreprocessEXT: PipelineStage;
  /** `VK_PIPELINE_STAGE_SHADING_RATE_IMAGE_BIT_NV` */
  readonly ShadingRateImageNV: PipelineStage;
};

/** A value of `VkCommandPoolCreateFlagBits`. */
export type CommandPoolCreate = vk.Enum<"CommandPoolCreate">;
/** The values of `VkCommandPoolCreateFlagBits`. */
export declare const CommandPoolCreate: {
  /** `VK_COMMAND_POOL_CREATE_TRANSIENT_BIT` */
  readonly Transient: CommandPoolCreate;
  /** `VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT` */
  readonly ResetCommandBuffer: CommandPoolCreate;
  /** `VK_COMMAND_POOL_CREATE_PROTECTED_BIT` */
  readonly Protected: CommandPoolCreate;
};

/** A value of `VkCommandPoolResetFlagBits`. */
export type CommandPoolReset = vk.Enum<"CommandPoolReset">;
/** The values of `VkCommandPoolResetFlagBits`. */
export declare const CommandPoolReset: {
  /** `VK_COMMAND_POOL_RESET_RELEASE_RESOURCES_BIT` */
  readonly ReleaseResources: CommandPoolReset;
};

/** A value of `VkCommandBufferResetFlagBits`. */
export type CommandBufferReset = vk.Enum<"CommandBufferReset">;
/** The values of `VkCommandBufferResetFlagBits`. */
export declare const CommandBufferReset: {
  /** `VK_COMMAND_BUFFER_RESET_RELEASE_RESOURCES_BIT` */
  readonly ReleaseResources: CommandBufferReset;
};

/** A value of `VkSampleCountFlagBits`. */
export type SampleCount = vk.Enum<"SampleCount">;
/** The values of `VkSampleCountFlagBits`. */
export declare const SampleCount: {
  /** `VK_SAMPLE_COUNT_1_BIT` */
  readonly Count1: SampleCount;
  /** `VK_SAMPLE_COUNT_2_BIT` */
  readonly Count2: SampleCount;
  /** `VK_SAMPLE_COUNT_4_BIT` */
  readonly Count4: SampleCount;
  /** `VK_SAMPLE_COUNT_8_BIT` */
  readonly Count8: SampleCount;
  /** `VK_SAMPLE_COUNT_16_BIT` */
  readonly Count16: SampleCount;
  /** `VK_SAMPLE_COUNT_32_BIT` */
  readonly Count32: SampleCount;
  /** `VK_SAMPLE_COUNT_64_BIT` */
  readonly Count64: SampleCount;
};

/** A value of `VkAttachmentDescriptionFlagBits`. */
export type AttachmentDescriptionFlags = vk.Enum<"AttachmentDescriptionFlags">;
/** The values of `VkAttachmentDescriptionFlagBits`. */
export declare const AttachmentDescriptionFlags: {
  /** `VK_ATTACHMENT_DESCRIPTION_MAY_ALIAS_BIT` */
  readonly MayAlias: AttachmentDescriptionFlags;
  /** `VK_ATTACHMENT_DESCRIPTION_RESOLVE_SKIP_TRANSFER_FUNCTION_BIT_KHR` */
  readonly ResolveSkipTransferFunctionKHR: AttachmentDescriptionFlags;
  /** `VK_ATTACHMENT_DESCRIPTION_RESOLVE_ENABLE_TRANSFER_FUNCTION_BIT_KHR` */
  readonly ResolveEnableTransferFunctionKHR: AttachmentDescriptionFlags;
};

/** A value of `VkStencilFaceFlagBits`. */
export type StencilFace = vk.Enum<"StencilFace">;
/** The values of `VkStencilFaceFlagBits`. */
export declare const StencilFace: {
  /** `VK_STENCIL_FACE_FRONT_BIT` */
  readonly Front: StencilFace;
  /** `VK_STENCIL_FACE_BACK_BIT` */
  readonly Back: StencilFace;
  /** `VK_STENCIL_FACE_FRONT_AND_BACK` */
  readonly FrontAndBack: StencilFace;
};

/** A value of `VkDescriptorPoolCreateFlagBits`. */
export type DescriptorPoolCreate = vk.Enum<"DescriptorPoolCreate">;
/** The values of `VkDescriptorPoolCreateFlagBits`. */
export declare const DescriptorPoolCreate: {
  /** `VK_DESCRIPTOR_POOL_CREATE_FREE_DESCRIPTOR_SET_BIT` */
  readonly FreeDescriptorSet: DescriptorPoolCreate;
  /** `VK_DESCRIPTOR_POOL_CREATE_UPDATE_AFTER_BIND_BIT` */
  readonly UpdateAfterBind: DescriptorPoolCreate;
  /** `VK_DESCRIPTOR_POOL_CREATE_HOST_ONLY_BIT_EXT` */
  readonly HostOnlyEXT: DescriptorPoolCreate;
  /** `VK_DESCRIPTOR_POOL_CREATE_ALLOW_OVERALLOCATION_SETS_BIT_NV` */
  readonly AllowOverallocationSetsNV: DescriptorPoolCreate;
  /** `VK_DESCRIPTOR_POOL_CREATE_ALLOW_OVERALLOCATION_POOLS_BIT_NV` */
  readonly AllowOverallocationPoolsNV: DescriptorPoolCreate;
};

/** A value of `VkDependencyFlagBits`. */
export type Dependency = vk.Enum<"Dependency">;
/** The values of `VkDependencyFlagBits`. */
export declare const Dependency: {
  /** `VK_DEPENDENCY_BY_REGION_BIT` */
  readonly ByRegion: Dependency;
  /** `VK_DEPENDENCY_DEVICE_GROUP_BIT` */
  readonly DeviceGroup: Dependency;
  /** `VK_DEPENDENCY_VIEW_LOCAL_BIT` */
  readonly ViewLocal: Dependency;
  /** `VK_DEPENDENCY_FEEDBACK_LOOP_BIT_EXT` */
  readonly FeedbackLoopEXT: Dependency;
  /** `VK_DEPENDENCY_QUEUE_FAMILY_OWNERSHIP_TRANSFER_USE_ALL_STAGES_BIT_KHR` */
  readonly QueueFamilyOwnershipTransferUseAllStagesKHR: Dependency;
  /** `VK_DEPENDENCY_ASYMMETRIC_EVENT_BIT_KHR` */
  readonly AsymmetricEventKHR: Dependency;
};

/** A value of `VkSemaphoreType`. */
export type SemaphoreType = vk.Enum<"SemaphoreType">;
/** The values of `VkSemaphoreType`. */
export declare const SemaphoreType: {
  /** `VK_SEMAPHORE_TYPE_BINARY` */
  readonly Binary: SemaphoreType;
  /** `VK_SEMAPHORE_TYPE_TIMELINE` */
  readonly Timeline: SemaphoreType;
};

/** A value of `VkSemaphoreWaitFlagBits`. */
export type SemaphoreWait = vk.Enum<"SemaphoreWait">;
/** The values of `VkSemaphoreWaitFlagBits`. */
export declare const SemaphoreWait: {
  /** `VK_SEMAPHORE_WAIT_ANY_BIT` */
  readonly Any: SemaphoreWait;
};

/** A value of `VkPresentModeKHR`. */
export type PresentModeKHR = vk.Enum<"PresentModeKHR">;
/** The values of `VkPresentModeKHR`. */
export declare const PresentModeKHR: {
  /** `VK_PRESENT_MODE_IMMEDIATE_KHR` */
  readonly Immediate: PresentModeKHR;
  /** `VK_PRESENT_MODE_MAILBOX_KHR` */
  readonly Mailbox: PresentModeKHR;
  /** `VK_PRESENT_MODE_FIFO_KHR` */
  readonly Fifo: PresentModeKHR;
  /** `VK_PRESENT_MODE_FIFO_RELAXED_KHR` */
  readonly FifoRelaxed: PresentModeKHR;
  /** `VK_PRESENT_MODE_SHARED_DEMAND_REFRESH_KHR` */
  readonly SharedDemandRefresh: PresentModeKHR;
  /** `VK_PRESENT_MODE_SHARED_CONTINUOUS_REFRESH_KHR` */
  readonly SharedContinuousRefresh: PresentModeKHR;
  /** `VK_PRESENT_MODE_FIFO_LATEST_READY_KHR` */
  readonly FifoLatestReady: PresentModeKHR;
};

/** A value of `VkColorSpaceKHR`. */
export type ColorSpaceKHR = vk.Enum<"ColorSpaceKHR">;
/** The values of `VkColorSpaceKHR`. */
export declare const ColorSpaceKHR: {
  /** `VK_COLOR_SPACE_SRGB_NONLINEAR_KHR` */
  readonly SrgbNonlinear: ColorSpaceKHR;
  /** `VK_COLOR_SPACE_DISPLAY_P3_NONLINEAR_EXT` */
  readonly DisplayP3NonlinearEXT: ColorSpaceKHR;
  /** `VK_COLOR_SPACE_EXTENDED_SRGB_LINEAR_EXT` */
  readonly ExtendedSrgbLinearEXT: ColorSpaceKHR;
  /** `VK_COLOR_SPACE_DISPLAY_P3_LINEAR_EXT` */
  readonly DisplayP3LinearEXT: ColorSpaceKHR;
  /** `VK_COLOR_SPACE_DCI_P3_NONLINEAR_EXT` */
  readonly DciP3NonlinearEXT: ColorSpaceKHR;
  /** `VK_COLOR_SPACE_BT709_LINEAR_EXT` */
  readonly Bt709LinearEXT: ColorSpaceKHR;
  /** `VK_COLOR_SPACE_BT709_NONLINEAR_EXT` */
  readonly Bt709NonlinearEXT: ColorSpaceKHR;
  /** `VK_COLOR_SPACE_BT2020_LINEAR_EXT` */
  readonly Bt2020LinearEXT: ColorSpaceKHR;
  /** `VK_COLOR_SPACE_HDR10_ST2084_EXT` */
  readonly Hdr10St2084EXT: ColorSpaceKHR;
  /** `VK_COLOR_SPACE_DOLBYVISION_EXT` */
  readonly DolbyvisionEXT: ColorSpaceKHR;
  /** `VK_COLOR_SPACE_HDR10_HLG_EXT` */
  readonly Hdr10HlgEXT: ColorSpaceKHR;
  /** `VK_COLOR_SPACE_ADOBERGB_LINEAR_EXT` */
  readonly AdobergbLinearEXT: ColorSpaceKHR;
  /** `VK_COLOR_SPACE_ADOBERGB_NONLINEAR_EXT` */
  readonly AdobergbNonlinearEXT: ColorSpaceKHR;
  /** `VK_COLOR_SPACE_PASS_THROUGH_EXT` */
  readonly PassThroughEXT: ColorSpaceKHR;
  /** `VK_COLOR_SPACE_EXTENDED_SRGB_NONLINEAR_EXT` */
  readonly ExtendedSrgbNonlinearEXT: ColorSpaceKHR;
  /** `VK_COLOR_SPACE_DISPLAY_NATIVE_AMD` */
  readonly DisplayNativeAMD: ColorSpaceKHR;
};

/** A value of `VkDisplayPlaneAlphaFlagBitsKHR`. */
export type DisplayPlaneAlphaKHR = vk.Enum<"DisplayPlaneAlphaKHR">;
/** The values of `VkDisplayPlaneAlphaFlagBitsKHR`. */
export declare const DisplayPlaneAlphaKHR: {
  /** `VK_DISPLAY_PLANE_ALPHA_OPAQUE_BIT_KHR` */
  readonly Opaque: DisplayPlaneAlphaKHR;
  /** `VK_DISPLAY_PLANE_ALPHA_GLOBAL_BIT_KHR` */
  readonly Global: DisplayPlaneAlphaKHR;
  /** `VK_DISPLAY_PLANE_ALPHA_PER_PIXEL_BIT_KHR` */
  readonly PerPixel: DisplayPlaneAlphaKHR;
  /** `VK_DISPLAY_PLANE_ALPHA_PER_PIXEL_PREMULTIPLIED_BIT_KHR` */
  readonly PerPixelPremultiplied: DisplayPlaneAlphaKHR;
};

/** A value of `VkCompositeAlphaFlagBitsKHR`. */
export type CompositeAlphaKHR = vk.Enum<"CompositeAlphaKHR">;
/** The values of `VkCompositeAlphaFlagBitsKHR`. */
export declare const CompositeAlphaKHR: {
  /** `VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR` */
  readonly Opaque: CompositeAlphaKHR;
  /** `VK_COMPOSITE_ALPHA_PRE_MULTIPLIED_BIT_KHR` */
  readonly PreMultiplied: CompositeAlphaKHR;
  /** `VK_COMPOSITE_ALPHA_POST_MULTIPLIED_BIT_KHR` */
  readonly PostMultiplied: CompositeAlphaKHR;
  /** `VK_COMPOSITE_ALPHA_INHERIT_BIT_KHR` */
  readonly Inherit: CompositeAlphaKHR;
};

/** A value of `VkSurfaceTransformFlagBitsKHR`. */
export type SurfaceTransformKHR = vk.Enum<"SurfaceTransformKHR">;
/** The values of `VkSurfaceTransformFlagBitsKHR`. */
export declare const SurfaceTransformKHR: {
  /** `VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR` */
  readonly Identity: SurfaceTransformKHR;
  /** `VK_SURFACE_TRANSFORM_ROTATE_90_BIT_KHR` */
  readonly Rotate90: SurfaceTransformKHR;
  /** `VK_SURFACE_TRANSFORM_ROTATE_180_BIT_KHR` */
  readonly Rotate180: SurfaceTransformKHR;
  /** `VK_SURFACE_TRANSFORM_ROTATE_270_BIT_KHR` */
  readonly Rotate270: SurfaceTransformKHR;
  /** `VK_SURFACE_TRANSFORM_HORIZONTAL_MIRROR_BIT_KHR` */
  readonly HorizontalMirror: SurfaceTransformKHR;
  /** `VK_SURFACE_TRANSFORM_HORIZONTAL_MIRROR_ROTATE_90_BIT_KHR` */
  readonly HorizontalMirrorRotate90: SurfaceTransformKHR;
  /** `VK_SURFACE_TRANSFORM_HORIZONTAL_MIRROR_ROTATE_180_BIT_KHR` */
  readonly HorizontalMirrorRotate180: SurfaceTransformKHR;
  /** `VK_SURFACE_TRANSFORM_HORIZONTAL_MIRROR_ROTATE_270_BIT_KHR` */
  readonly HorizontalMirrorRotate270: SurfaceTransformKHR;
  /** `VK_SURFACE_TRANSFORM_INHERIT_BIT_KHR` */
  readonly Inherit: SurfaceTransformKHR;
};

/** A value of `VkDisplaySurfaceStereoTypeNV`. */
export type DisplaySurfaceStereoTypeNV = vk.Enum<"DisplaySurfaceStereoTypeNV">;
/** The values of `VkDisplaySurfaceStereoTypeNV`. */
export declare const DisplaySurfaceStereoTypeNV: {
  /** `VK_DISPLAY_SURFACE_STEREO_TYPE_NONE_NV` */
  readonly None: DisplaySurfaceStereoTypeNV;
  /** `VK_DISPLAY_SURFACE_STEREO_TYPE_ONBOARD_DIN_NV` */
  readonly OnboardDin: DisplaySurfaceStereoTypeNV;
  /** `VK_DISPLAY_SURFACE_STEREO_TYPE_HDMI_3D_NV` */
  readonly Hdmi3D: DisplaySurfaceStereoTypeNV;
  /** `VK_DISPLAY_SURFACE_STEREO_TYPE_INBAND_DISPLAYPORT_NV` */
  readonly InbandDisplayport: DisplaySurfaceStereoTypeNV;
};

/** A value of `VkSwapchainImageUsageFlagBitsANDROID`. */
export type SwapchainImageUsageANDROID = vk.Enum<"SwapchainImageUsageANDROID">;
/** The values of `VkSwapchainImageUsageFlagBitsANDROID`. */
export declare const SwapchainImageUsageANDROID: {
  /** `VK_SWAPCHAIN_IMAGE_USAGE_SHARED_BIT_ANDROID` */
  readonly Shared: SwapchainImageUsageANDROID;
};

/** A value of `VkTimeDomainKHR`. */
export type TimeDomainKHR = vk.Enum<"TimeDomainKHR">;
/** The values of `VkTimeDomainKHR`. */
export declare const TimeDomainKHR: {
  /** `VK_TIME_DOMAIN_DEVICE_KHR` */
  readonly Device: TimeDomainKHR;
  /** `VK_TIME_DOMAIN_CLOCK_MONOTONIC_KHR` */
  readonly ClockMonotonic: TimeDomainKHR;
  /** `VK_TIME_DOMAIN_CLOCK_MONOTONIC_RAW_KHR` */
  readonly ClockMonotonicRaw: TimeDomainKHR;
  /** `VK_TIME_DOMAIN_QUERY_PERFORMANCE_COUNTER_KHR` */
  readonly QueryPerformanceCounter: TimeDomainKHR;
  /** `VK_TIME_DOMAIN_PRESENT_STAGE_LOCAL_EXT` */
  readonly PresentStageLocalEXT: TimeDomainKHR;
  /** `VK_TIME_DOMAIN_SWAPCHAIN_LOCAL_EXT` */
  readonly SwapchainLocalEXT: TimeDomainKHR;
};

/** A value of `VkDebugReportFlagBitsEXT`. */
export type DebugReportEXT = vk.Enum<"DebugReportEXT">;
/** The values of `VkDebugReportFlagBitsEXT`. */
export declare const DebugReportEXT: {
  /** `VK_DEBUG_REPORT_INFORMATION_BIT_EXT` */
  readonly Information: DebugReportEXT;
  /** `VK_DEBUG_REPORT_WARNING_BIT_EXT` */
  readonly Warning: DebugReportEXT;
  /** `VK_DEBUG_REPORT_PERFORMANCE_WARNING_BIT_EXT` */
  readonly PerformanceWarning: DebugReportEXT;
  /** `VK_DEBUG_REPORT_ERROR_BIT_EXT` */
  readonly Error: DebugReportEXT;
  /** `VK_DEBUG_REPORT_DEBUG_BIT_EXT` */
  readonly Debug: DebugReportEXT;
};

/** A value of `VkDebugReportObjectTypeEXT`. */
export type DebugReportObjectTypeEXT = vk.Enum<"DebugReportObjectTypeEXT">;
/** The values of `VkDebugReportObjectTypeEXT`. */
export declare const DebugReportObjectTypeEXT: {
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_UNKNOWN_EXT` */
  readonly Unknown: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_INSTANCE_EXT` */
  readonly Instance: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_PHYSICAL_DEVICE_EXT` */
  readonly PhysicalDevice: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_DEVICE_EXT` */
  readonly Device: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_QUEUE_EXT` */
  readonly Queue: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_SEMAPHORE_EXT` */
  readonly Semaphore: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_COMMAND_BUFFER_EXT` */
  readonly CommandBuffer: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_FENCE_EXT` */
  readonly Fence: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_DEVICE_MEMORY_EXT` */
  readonly DeviceMemory: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_BUFFER_EXT` */
  readonly Buffer: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_IMAGE_EXT` */
  readonly Image: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_EVENT_EXT` */
  readonly Event: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_QUERY_POOL_EXT` */
  readonly QueryPool: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_BUFFER_VIEW_EXT` */
  readonly BufferView: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_IMAGE_VIEW_EXT` */
  readonly ImageView: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_SHADER_MODULE_EXT` */
  readonly ShaderModule: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_PIPELINE_CACHE_EXT` */
  readonly PipelineCache: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_PIPELINE_LAYOUT_EXT` */
  readonly PipelineLayout: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_RENDER_PASS_EXT` */
  readonly RenderPass: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_PIPELINE_EXT` */
  readonly Pipeline: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_DESCRIPTOR_SET_LAYOUT_EXT` */
  readonly DescriptorSetLayout: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_SAMPLER_EXT` */
  readonly Sampler: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_DESCRIPTOR_POOL_EXT` */
  readonly DescriptorPool: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_DESCRIPTOR_SET_EXT` */
  readonly DescriptorSet: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_FRAMEBUFFER_EXT` */
  readonly Framebuffer: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_COMMAND_POOL_EXT` */
  readonly CommandPool: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_SURFACE_KHR_EXT` */
  readonly SurfaceKhr: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_SWAPCHAIN_KHR_EXT` */
  readonly SwapchainKhr: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_DEBUG_REPORT_CALLBACK_EXT_EXT` */
  readonly DebugReportCallbackExt: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_DISPLAY_KHR_EXT` */
  readonly DisplayKhr: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_DISPLAY_MODE_KHR_EXT` */
  readonly DisplayModeKhr: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_VALIDATION_CACHE_EXT_EXT` */
  readonly ValidationCacheExt: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_SAMPLER_YCBCR_CONVERSION_EXT` */
  readonly SamplerYcbcrConversion: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_DESCRIPTOR_UPDATE_TEMPLATE_EXT` */
  readonly DescriptorUpdateTemplate: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_CU_MODULE_NVX_EXT` */
  readonly CuModuleNvx: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_CU_FUNCTION_NVX_EXT` */
  readonly CuFunctionNvx: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_ACCELERATION_STRUCTURE_KHR_EXT` */
  readonly AccelerationStructureKhr: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_ACCELERATION_STRUCTURE_NV_EXT` */
  readonly AccelerationStructureNv: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_CUDA_MODULE_NV_EXT` */
  readonly CudaModuleNv: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_CUDA_FUNCTION_NV_EXT` */
  readonly CudaFunctionNv: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_BUFFER_COLLECTION_FUCHSIA_EXT` */
  readonly BufferCollectionFuchsia: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_DESCRIPTOR_UPDATE_TEMPLATE_KHR_EXT` */
  readonly DescriptorUpdateTemplateKhr: DebugReportObjectTypeEXT;
  /** `VK_DEBUG_REPORT_OBJECT_TYPE_SAMPLER_YCBCR_CONVERSION_KHR_EXT` */
  readonly SamplerYcbcrConversionKhr: DebugReportObjectTypeEXT;
};

/** A value of `VkDeviceMemoryReportEventTypeEXT`. */
export type DeviceMemoryReportEventTypeEXT = vk.Enum<"DeviceMemoryReportEventTypeEXT">;
/** The values of `VkDeviceMemoryReportEventTypeEXT`. */
export declare const DeviceMemoryReportEventTypeEXT: {
  /** `VK_DEVICE_MEMORY_REPORT_EVENT_TYPE_ALLOCATE_EXT` */
  readonly Allocate: DeviceMemoryReportEventTypeEXT;
  /** `VK_DEVICE_MEMORY_REPORT_EVENT_TYPE_FREE_EXT` */
  readonly Free: DeviceMemoryReportEventTypeEXT;
  /** `VK_DEVICE_MEMORY_REPORT_EVENT_TYPE_IMPORT_EXT` */
  readonly Import: DeviceMemoryReportEventTypeEXT;
  /** `VK_DEVICE_MEMORY_REPORT_EVENT_TYPE_UNIMPORT_EXT` */
  readonly Unimport: DeviceMemoryReportEventTypeEXT;
  /** `VK_DEVICE_MEMORY_REPORT_EVENT_TYPE_ALLOCATION_FAILED_EXT` */
  readonly AllocationFailed: DeviceMemoryReportEventTypeEXT;
};

/** A value of `VkRasterizationOrderAMD`. */
export type RasterizationOrderAMD = vk.Enum<"RasterizationOrderAMD">;
/** The values of `VkRasterizationOrderAMD`. */
export declare const RasterizationOrderAMD: {
  /** `VK_RASTERIZATION_ORDER_STRICT_AMD` */
  readonly Strict: RasterizationOrderAMD;
  /** `VK_RASTERIZATION_ORDER_RELAXED_AMD` */
  readonly Relaxed: RasterizationOrderAMD;
};

/** A value of `VkExternalMemoryHandleTypeFlagBitsNV`. */
export type ExternalMemoryHandleTypeNV = vk.Enum<"ExternalMemoryHandleTypeNV">;
/** The values of `VkExternalMemoryHandleTypeFlagBitsNV`. */
export declare const ExternalMemoryHandleTypeNV: {
  /** `VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_WIN32_BIT_NV` */
  readonly OpaqueWin32: ExternalMemoryHandleTypeNV;
  /** `VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_WIN32_KMT_BIT_NV` */
  readonly OpaqueWin32Kmt: ExternalMemoryHandleTypeNV;
  /** `VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D11_IMAGE_BIT_NV` */
  readonly D3D11Image: ExternalMemoryHandleTypeNV;
  /** `VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D11_IMAGE_KMT_BIT_NV` */
  readonly D3D11ImageKmt: ExternalMemoryHandleTypeNV;
};

/** A value of `VkExternalMemoryFeatureFlagBitsNV`. */
export type ExternalMemoryFeatureNV = vk.Enum<"ExternalMemoryFeatureNV">;
/** The values of `VkExternalMemoryFeatureFlagBitsNV`. */
export declare const ExternalMemoryFeatureNV: {
  /** `VK_EXTERNAL_MEMORY_FEATURE_DEDICATED_ONLY_BIT_NV` */
  readonly DedicatedOnly: ExternalMemoryFeatureNV;
  /** `VK_EXTERNAL_MEMORY_FEATURE_EXPORTABLE_BIT_NV` */
  readonly Exportable: ExternalMemoryFeatureNV;
  /** `VK_EXTERNAL_MEMORY_FEATURE_IMPORTABLE_BIT_NV` */
  readonly Importable: ExternalMemoryFeatureNV;
};

/** A value of `VkClusterAccelerationStructureIndexFormatFlagBitsNV`. */
export type ClusterAccelerationStructureIndexFormatNV = vk.Enum<"ClusterAccelerationStructureIndexFormatNV">;
/** The values of `VkClusterAccelerationStructureIndexFormatFlagBitsNV`. */
export declare const ClusterAccelerationStructureIndexFormatNV: {
  /** `VK_CLUSTER_ACCELERATION_STRUCTURE_INDEX_FORMAT_8BIT_NV` */
  readonly Format8Bit: ClusterAccelerationStructureIndexFormatNV;
  /** `VK_CLUSTER_ACCELERATION_STRUCTURE_INDEX_FORMAT_16BIT_NV` */
  readonly Format16Bit: ClusterAccelerationStructureIndexFormatNV;
  /** `VK_CLUSTER_ACCELERATION_STRUCTURE_INDEX_FORMAT_32BIT_NV` */
  readonly Format32Bit: ClusterAccelerationStructureIndexFormatNV;
};

/** A value of `VkClusterAccelerationStructureTypeNV`. */
export type ClusterAccelerationStructureTypeNV = vk.Enum<"ClusterAccelerationStructureTypeNV">;
/** The values of `VkClusterAccelerationStructureTypeNV`. */
export declare const ClusterAccelerationStructureTypeNV: {
  /** `VK_CLUSTER_ACCELERATION_STRUCTURE_TYPE_CLUSTERS_BOTTOM_LEVEL_NV` */
  readonly ClustersBottomLevel: ClusterAccelerationStructureTypeNV;
  /** `VK_CLUSTER_ACCELERATION_STRUCTURE_TYPE_TRIANGLE_CLUSTER_NV` */
  readonly TriangleCluster: ClusterAccelerationStructureTypeNV;
  /** `VK_CLUSTER_ACCELERATION_STRUCTURE_TYPE_TRIANGLE_CLUSTER_TEMPLATE_NV` */
  readonly TriangleClusterTemplate: ClusterAccelerationStructureTypeNV;
};

/** A value of `VkClusterAccelerationStructureOpTypeNV`. */
export type ClusterAccelerationStructureOpTypeNV = vk.Enum<"ClusterAccelerationStructureOpTypeNV">;
/** The values of `VkClusterAccelerationStructureOpTypeNV`. */
export declare const ClusterAccelerationStructureOpTypeNV: {
  /** `VK_CLUSTER_ACCELERATION_STRUCTURE_OP_TYPE_MOVE_OBJECTS_NV` */
  readonly MoveObjects: ClusterAccelerationStructureOpTypeNV;
  /** `VK_CLUSTER_ACCELERATION_STRUCTURE_OP_TYPE_BUILD_CLUSTERS_BOTTOM_LEVEL_NV` */
  readonly BuildClustersBottomLevel: ClusterAccelerationStructureOpTypeNV;
  /** `VK_CLUSTER_ACCELERATION_STRUCTURE_OP_TYPE_BUILD_TRIANGLE_CLUSTER_NV` */
  readonly BuildTriangleCluster: ClusterAccelerationStructureOpTypeNV;
  /** `VK_CLUSTER_ACCELERATION_STRUCTURE_OP_TYPE_BUILD_TRIANGLE_CLUSTER_TEMPLATE_NV` */
  readonly BuildTriangleClusterTemplate: ClusterAccelerationStructureOpTypeNV;
  /** `VK_CLUSTER_ACCELERATION_STRUCTURE_OP_TYPE_INSTANTIATE_TRIANGLE_CLUSTER_NV` */
  readonly InstantiateTriangleCluster: ClusterAccelerationStructureOpTypeNV;
  /** `VK_CLUSTER_ACCELERATION_STRUCTURE_OP_TYPE_GET_CLUSTER_TEMPLATE_INDICES_NV` */
  readonly GetClusterTemplateIndices: ClusterAccelerationStructureOpTypeNV;
};

/** A value of `VkClusterAccelerationStructureOpModeNV`. */
export type ClusterAccelerationStructureOpModeNV = vk.Enum<"ClusterAccelerationStructureOpModeNV">;
/** The values of `VkClusterAccelerationStructureOpModeNV`. */
export declare const ClusterAccelerationStructureOpModeNV: {
  /** `VK_CLUSTER_ACCELERATION_STRUCTURE_OP_MODE_IMPLICIT_DESTINATIONS_NV` */
  readonly ImplicitDestinations: ClusterAccelerationStructureOpModeNV;
  /** `VK_CLUSTER_ACCELERATION_STRUCTURE_OP_MODE_EXPLICIT_DESTINATIONS_NV` */
  readonly ExplicitDestinations: ClusterAccelerationStructureOpModeNV;
  /** `VK_CLUSTER_ACCELERATION_STRUCTURE_OP_MODE_COMPUTE_SIZES_NV` */
  readonly ComputeSizes: ClusterAccelerationStructureOpModeNV;
};

/** A value of `VkClusterAccelerationStructureClusterFlagBitsNV`. */
export type ClusterAccelerationStructureClusterNV = vk.Enum<"ClusterAccelerationStructureClusterNV">;
/** The values of `VkClusterAccelerationStructureClusterFlagBitsNV`. */
export declare const ClusterAccelerationStructureClusterNV: {
  /** `VK_CLUSTER_ACCELERATION_STRUCTURE_CLUSTER_ALLOW_DISABLE_OPACITY_MICROMAPS_NV` */
  readonly AllowDisableOpacityMicromaps: ClusterAccelerationStructureClusterNV;
};

/** A value of `VkClusterAccelerationStructureGeometryFlagBitsNV`. */
export type ClusterAccelerationStructureGeometryNV = vk.Enum<"ClusterAccelerationStructureGeometryNV">;
/** The values of `VkClusterAccelerationStructureGeometryFlagBitsNV`. */
export declare const ClusterAccelerationStructureGeometryNV: {
  /** `VK_CLUSTER_ACCELERATION_STRUCTURE_GEOMETRY_CULL_DISABLE_BIT_NV` */
  readonly CullDisable: ClusterAccelerationStructureGeometryNV;
  /** `VK_CLUSTER_ACCELERATION_STRUCTURE_GEOMETRY_NO_DUPLICATE_ANYHIT_INVOCATION_BIT_NV` */
  readonly NoDuplicateAnyhitInvocation: ClusterAccelerationStructureGeometryNV;
  /** `VK_CLUSTER_ACCELERATION_STRUCTURE_GEOMETRY_OPAQUE_BIT_NV` */
  readonly Opaque: ClusterAccelerationStructureGeometryNV;
};

/** A value of `VkClusterAccelerationStructureAddressResolutionFlagBitsNV`. */
export type ClusterAccelerationStructureAddressResolutionNV = vk.Enum<"ClusterAccelerationStructureAddressResolutionNV">;
/** The values of `VkClusterAccelerationStructureAddressResolutionFlagBitsNV`. */
export declare const ClusterAccelerationStructureAddressResolutionNV: {
  /** `VK_CLUSTER_ACCELERATION_STRUCTURE_ADDRESS_RESOLUTION_NONE_NV` */
  readonly None: ClusterAccelerationStructureAddressResolutionNV;
  /** `VK_CLUSTER_ACCELERATION_STRUCTURE_ADDRESS_RESOLUTION_INDIRECTED_DST_IMPLICIT_DATA_BIT_NV` */
  readonly IndirectedDstImplicitData: ClusterAccelerationStructureAddressResolutionNV;
  /** `VK_CLUSTER_ACCELERATION_STRUCTURE_ADDRESS_RESOLUTION_INDIRECTED_SCRATCH_DATA_BIT_NV` */
  readonly IndirectedScratchData: ClusterAccelerationStructureAddressResolutionNV;
  /** `VK_CLUSTER_ACCELERATION_STRUCTURE_ADDRESS_RESOLUTION_INDIRECTED_DST_ADDRESS_ARRAY_BIT_NV` */
  readonly IndirectedDstAddressArray: ClusterAccelerationStructureAddressResolutionNV;
  /** `VK_CLUSTER_ACCELERATION_STRUCTURE_ADDRESS_RESOLUTION_INDIRECTED_DST_SIZES_ARRAY_BIT_NV` */
  readonly IndirectedDstSizesArray: ClusterAccelerationStructureAddressResolutionNV;
  /** `VK_CLUSTER_ACCELERATION_STRUCTURE_ADDRESS_RESOLUTION_INDIRECTED_SRC_INFOS_ARRAY_BIT_NV` */
  readonly IndirectedSrcInfosArray: ClusterAccelerationStructureAddressResolutionNV;
  /** `VK_CLUSTER_ACCELERATION_STRUCTURE_ADDRESS_RESOLUTION_INDIRECTED_SRC_INFOS_COUNT_BIT_NV` */
  readonly IndirectedSrcInfosCount: ClusterAccelerationStructureAddressResolutionNV;
};

/** A value of `VkValidationCheckEXT`. */
export type ValidationCheckEXT = vk.Enum<"ValidationCheckEXT">;
/** The values of `VkValidationCheckEXT`. */
export declare const ValidationCheckEXT: {
  /** `VK_VALIDATION_CHECK_ALL_EXT` */
  readonly All: ValidationCheckEXT;
  /** `VK_VALIDATION_CHECK_SHADERS_EXT` */
  readonly Shaders: ValidationCheckEXT;
};

/** A value of `VkValidationFeatureEnableEXT`. */
export type ValidationFeatureEnableEXT = vk.Enum<"ValidationFeatureEnableEXT">;
/** The values of `VkValidationFeatureEnableEXT`. */
export declare const ValidationFeatureEnableEXT: {
  /** `VK_VALIDATION_FEATURE_ENABLE_GPU_ASSISTED_EXT` */
  readonly GpuAssisted: ValidationFeatureEnableEXT;
  /** `VK_VALIDATION_FEATURE_ENABLE_GPU_ASSISTED_RESERVE_BINDING_SLOT_EXT` */
  readonly GpuAssistedReserveBindingSlot: ValidationFeatureEnableEXT;
  /** `VK_VALIDATION_FEATURE_ENABLE_BEST_PRACTICES_EXT` */
  readonly BestPractices: ValidationFeatureEnableEXT;
  /** `VK_VALIDATION_FEATURE_ENABLE_DEBUG_PRINTF_EXT` */
  readonly DebugPrintf: ValidationFeatureEnableEXT;
  /** `VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT` */
  readonly SynchronizationValidation: ValidationFeatureEnableEXT;
};

/** A value of `VkValidationFeatureDisableEXT`. */
export type ValidationFeatureDisableEXT = vk.Enum<"ValidationFeatureDisableEXT">;
/** The values of `VkValidationFeatureDisableEXT`. */
export declare const ValidationFeatureDisableEXT: {
  /** `VK_VALIDATION_FEATURE_DISABLE_ALL_EXT` */
  readonly All: ValidationFeatureDisableEXT;
  /** `VK_VALIDATION_FEATURE_DISABLE_SHADERS_EXT` */
  readonly Shaders: ValidationFeatureDisableEXT;
  /** `VK_VALIDATION_FEATURE_DISABLE_THREAD_SAFETY_EXT` */
  readonly ThreadSafety: ValidationFeatureDisableEXT;
  /** `VK_VALIDATION_FEATURE_DISABLE_API_PARAMETERS_EXT` */
  readonly ApiParameters: ValidationFeatureDisableEXT;
  /** `VK_VALIDATION_FEATURE_DISABLE_OBJECT_LIFETIMES_EXT` */
  readonly ObjectLifetimes: ValidationFeatureDisableEXT;
  /** `VK_VALIDATION_FEATURE_DISABLE_CORE_CHECKS_EXT` */
  readonly CoreChecks: ValidationFeatureDisableEXT;
  /** `VK_VALIDATION_FEATURE_DISABLE_UNIQUE_HANDLES_EXT` */
  readonly UniqueHandles: ValidationFeatureDisableEXT;
  /** `VK_VALIDATION_FEATURE_DISABLE_SHADER_VALIDATION_CACHE_EXT` */
  readonly ShaderValidationCache: ValidationFeatureDisableEXT;
};

/** A value of `VkLayerSettingTypeEXT`. */
export type LayerSettingTypeEXT = vk.Enum<"LayerSettingTypeEXT">;
/** The values of `VkLayerSettingTypeEXT`. */
export declare const LayerSettingTypeEXT: {
  /** `VK_LAYER_SETTING_TYPE_BOOL32_EXT` */
  readonly Bool32: LayerSettingTypeEXT;
  /** `VK_LAYER_SETTING_TYPE_INT32_EXT` */
  readonly Int32: LayerSettingTypeEXT;
  /** `VK_LAYER_SETTING_TYPE_INT64_EXT` */
  readonly Int64: LayerSettingTypeEXT;
  /** `VK_LAYER_SETTING_TYPE_UINT32_EXT` */
  readonly Uint32: LayerSettingTypeEXT;
  /** `VK_LAYER_SETTING_TYPE_UINT64_EXT` */
  readonly Uint64: LayerSettingTypeEXT;
  /** `VK_LAYER_SETTING_TYPE_FLOAT32_EXT` */
  readonly Float32: LayerSettingTypeEXT;
  /** `VK_LAYER_SETTING_TYPE_FLOAT64_EXT` */
  readonly Float64: LayerSettingTypeEXT;
  /** `VK_LAYER_SETTING_TYPE_STRING_EXT` */
  readonly String: LayerSettingTypeEXT;
};

/** A value of `VkSubgroupFeatureFlagBits`. */
export type SubgroupFeature = vk.Enum<"SubgroupFeature">;
/** The values of `VkSubgroupFeatureFlagBits`. */
export declare const SubgroupFeature: {
  /** `VK_SUBGROUP_FEATURE_BASIC_BIT` */
  readonly Basic: SubgroupFeature;
  /** `VK_SUBGROUP_FEATURE_VOTE_BIT` */
  readonly Vote: SubgroupFeature;
  /** `VK_SUBGROUP_FEATURE_ARITHMETIC_BIT` */
  readonly Arithmetic: SubgroupFeature;
  /** `VK_SUBGROUP_FEATURE_BALLOT_BIT` */
  readonly Ballot: SubgroupFeature;
  /** `VK_SUBGROUP_FEATURE_SHUFFLE_BIT` */
  readonly Shuffle: SubgroupFeature;
  /** `VK_SUBGROUP_FEATURE_SHUFFLE_RELATIVE_BIT` */
  readonly ShuffleRelative: SubgroupFeature;
  /** `VK_SUBGROUP_FEATURE_CLUSTERED_BIT` */
  readonly Clustered: SubgroupFeature;
  /** `VK_SUBGROUP_FEATURE_QUAD_BIT` */
  readonly Quad: SubgroupFeature;
  /** `VK_SUBGROUP_FEATURE_ROTATE_BIT` */
  readonly Rotate: SubgroupFeature;
  /** `VK_SUBGROUP_FEATURE_ROTATE_CLUSTERED_BIT` */
  readonly RotateClustered: SubgroupFeature;
  /** `VK_SUBGROUP_FEATURE_PARTITIONED_BIT_EXT` */
  readonly PartitionedEXT: SubgroupFeature;
};

/** A value of `VkIndirectCommandsLayoutUsageFlagBitsNV`. */
export type IndirectCommandsLayoutUsageNV = vk.Enum<"IndirectCommandsLayoutUsageNV">;
/** The values of `VkIndirectCommandsLayoutUsageFlagBitsNV`. */
export declare const IndirectCommandsLayoutUsageNV: {
  /** `VK_INDIRECT_COMMANDS_LAYOUT_USAGE_EXPLICIT_PREPROCESS_BIT_NV` */
  readonly ExplicitPreprocess: IndirectCommandsLayoutUsageNV;
  /** `VK_INDIRECT_COMMANDS_LAYOUT_USAGE_INDEXED_SEQUENCES_BIT_NV` */
  readonly IndexedSequences: IndirectCommandsLayoutUsageNV;
  /** `VK_INDIRECT_COMMANDS_LAYOUT_USAGE_UNORDERED_SEQUENCES_BIT_NV` */
  readonly UnorderedSequences: IndirectCommandsLayoutUsageNV;
};

/** A value of `VkIndirectStateFlagBitsNV`. */
export type IndirectStateNV = vk.Enum<"IndirectStateNV">;
/** The values of `VkIndirectStateFlagBitsNV`. */
export declare const IndirectStateNV: {
  /** `VK_INDIRECT_STATE_FLAG_FRONTFACE_BIT_NV` */
  readonly FlagFrontface: IndirectStateNV;
};

/** A value of `VkIndirectCommandsTokenTypeNV`. */
export type IndirectCommandsTokenTypeNV = vk.Enum<"IndirectCommandsTokenTypeNV">;
/** The values of `VkIndirectCommandsTokenTypeNV`. */
export declare const IndirectCommandsTokenTypeNV: {
  /** `VK_INDIRECT_COMMANDS_TOKEN_TYPE_SHADER_GROUP_NV` */
  readonly ShaderGroup: IndirectCommandsTokenTypeNV;
  /** `VK_INDIRECT_COMMANDS_TOKEN_TYPE_STATE_FLAGS_NV` */
  readonly StateFlags: IndirectCommandsTokenTypeNV;
  /** `VK_INDIRECT_COMMANDS_TOKEN_TYPE_INDEX_BUFFER_NV` */
  readonly IndexBuffer: IndirectCommandsTokenTypeNV;
  /** `VK_INDIRECT_COMMANDS_TOKEN_TYPE_VERTEX_BUFFER_NV` */
  readonly VertexBuffer: IndirectCommandsTokenTypeNV;
  /** `VK_INDIRECT_COMMANDS_TOKEN_TYPE_PUSH_CONSTANT_NV` */
  readonly PushConstant: IndirectCommandsTokenTypeNV;
  /** `VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_INDEXED_NV` */
  readonly DrawIndexed: IndirectCommandsTokenTypeNV;
  /** `VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_NV` */
  readonly Draw: IndirectCommandsTokenTypeNV;
  /** `VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_TASKS_NV` */
  readonly DrawTasks: IndirectCommandsTokenTypeNV;
  /** `VK_INDIRECT_COMMANDS_TOKEN_TYPE_PUSH_DATA_NV` */
  readonly PushData: IndirectCommandsTokenTypeNV;
  /** `VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_MESH_TASKS_NV` */
  readonly DrawMeshTasks: IndirectCommandsTokenTypeNV;
  /** `VK_INDIRECT_COMMANDS_TOKEN_TYPE_PIPELINE_NV` */
  readonly Pipeline: IndirectCommandsTokenTypeNV;
  /** `VK_INDIRECT_COMMANDS_TOKEN_TYPE_DISPATCH_NV` */
  readonly Dispatch: IndirectCommandsTokenTypeNV;
};

/** A value of `VkDescriptorSetLayoutCreateFlagBits`. */
export type DescriptorSetLayoutCreate = vk.Enum<"DescriptorSetLayoutCreate">;
/** The values of `VkDescriptorSetLayoutCreateFlagBits`. */
export declare const DescriptorSetLayoutCreate: {
  /** `VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT` */
  readonly UpdateAfterBindPool: DescriptorSetLayoutCreate;
  /** `VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT` */
  readonly PushDescriptor: DescriptorSetLayoutCreate;
  /** `VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT` */
  readonly DescriptorBufferEXT: DescriptorSetLayoutCreate;
  /** `VK_DESCRIPTOR_SET_LAYOUT_CREATE_EMBEDDED_IMMUTABLE_SAMPLERS_BIT_EXT` */
  readonly EmbeddedImmutableSamplersEXT: DescriptorSetLayoutCreate;
  /** `VK_DESCRIPTOR_SET_LAYOUT_CREATE_INDIRECT_BINDABLE_BIT_NV` */
  readonly IndirectBindableNV: DescriptorSetLayoutCreate;
  /** `VK_DESCRIPTOR_SET_LAYOUT_CREATE_HOST_ONLY_POOL_BIT_EXT` */
  readonly HostOnlyPoolEXT: DescriptorSetLayoutCreate;
  /** `VK_DESCRIPTOR_SET_LAYOUT_CREATE_PER_STAGE_BIT_NV` */
  readonly PerStageNV: DescriptorSetLayoutCreate;
};

/** A value of `VkExternalMemoryHandleTypeFlagBits`. */
export type ExternalMemoryHandleType = vk.Enum<"ExternalMemoryHandleType">;
/** The values of `VkExternalMemoryHandleTypeFlagBits`. */
export declare const ExternalMemoryHandleType: {
  /** `VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT` */
  readonly OpaqueFd: ExternalMemoryHandleType;
  /** `VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_WIN32_BIT` */
  readonly OpaqueWin32: ExternalMemoryHandleType;
  /** `VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_WIN32_KMT_BIT` */
  readonly OpaqueWin32Kmt: ExternalMemoryHandleType;
  /** `VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D11_TEXTURE_BIT` */
  readonly D3D11Texture: ExternalMemoryHandleType;
  /** `VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D11_TEXTURE_KMT_BIT` */
  readonly D3D11TextureKmt: ExternalMemoryHandleType;
  /** `VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D12_HEAP_BIT` */
  readonly D3D12Heap: ExternalMemoryHandleType;
  /** `VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D12_RESOURCE_BIT` */
  readonly D3D12Resource: ExternalMemoryHandleType;
  /** `VK_EXTERNAL_MEMORY_HANDLE_TYPE_DMA_BUF_BIT_EXT` */
  readonly DmaBufEXT: ExternalMemoryHandleType;
  /** `VK_EXTERNAL_MEMORY_HANDLE_TYPE_ANDROID_HARDWARE_BUFFER_BIT_ANDROID` */
  readonly AndroidHardwareBufferANDROID: ExternalMemoryHandleType;
  /** `VK_EXTERNAL_MEMORY_HANDLE_TYPE_HOST_ALLOCATION_BIT_EXT` */
  readonly HostAllocationEXT: ExternalMemoryHandleType;
  /** `VK_EXTERNAL_MEMORY_HANDLE_TYPE_HOST_MAPPED_FOREIGN_MEMORY_BIT_EXT` */
  readonly HostMappedForeignMemoryEXT: ExternalMemoryHandleType;
  /** `VK_EXTERNAL_MEMORY_HANDLE_TYPE_ZIRCON_VMO_BIT_FUCHSIA` */
  readonly ZirconVmoFUCHSIA: ExternalMemoryHandleType;
  /** `VK_EXTERNAL_MEMORY_HANDLE_TYPE_RDMA_ADDRESS_BIT_NV` */
  readonly RdmaAddressNV: ExternalMemoryHandleType;
  /** `VK_EXTERNAL_MEMORY_HANDLE_TYPE_OH_NATIVE_BUFFER_BIT_OHOS` */
  readonly OhNativeBufferOHOS: ExternalMemoryHandleType;
  /** `VK_EXTERNAL_MEMORY_HANDLE_TYPE_SCREEN_BUFFER_BIT_QNX` */
  readonly ScreenBufferQNX: ExternalMemoryHandleType;
  /** `VK_EXTERNAL_MEMORY_HANDLE_TYPE_MTLBUFFER_BIT_EXT` */
  readonly MtlbufferEXT: ExternalMemoryHandleType;
  /** `VK_EXTERNAL_MEMORY_HANDLE_TYPE_MTLTEXTURE_BIT_EXT` */
  readonly MtltextureEXT: ExternalMemoryHandleType;
  /** `VK_EXTERNAL_MEMORY_HANDLE_TYPE_MTLHEAP_BIT_EXT` */
  readonly MtlheapEXT: ExternalMemoryHandleType;
};

/** A value of `VkExternalMemoryFeatureFlagBits`. */
export type ExternalMemoryFeature = vk.Enum<"ExternalMemoryFeature">;
/** The values of `VkExternalMemoryFeatureFlagBits`. */
export declare const ExternalMemoryFeature: {
  /** `VK_EXTERNAL_MEMORY_FEATURE_DEDICATED_ONLY_BIT` */
  readonly DedicatedOnly: ExternalMemoryFeature;
  /** `VK_EXTERNAL_MEMORY_FEATURE_EXPORTABLE_BIT` */
  readonly Exportable: ExternalMemoryFeature;
  /** `VK_EXTERNAL_MEMORY_FEATURE_IMPORTABLE_BIT` */
  readonly Importable: ExternalMemoryFeature;
};

/** A value of `VkExternalSemaphoreHandleTypeFlagBits`. */
export type ExternalSemaphoreHandleType = vk.Enum<"ExternalSemaphoreHandleType">;
/** The values of `VkExternalSemaphoreHandleTypeFlagBits`. */
export declare const ExternalSemaphoreHandleType: {
  /** `VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_FD_BIT` */
  readonly OpaqueFd: ExternalSemaphoreHandleType;
  /** `VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_WIN32_BIT` */
  readonly OpaqueWin32: ExternalSemaphoreHandleType;
  /** `VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_WIN32_KMT_BIT` */
  readonly OpaqueWin32Kmt: ExternalSemaphoreHandleType;
  /** `VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_D3D12_FENCE_BIT` */
  readonly D3D12Fence: ExternalSemaphoreHandleType;
  /** `VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_SYNC_FD_BIT` */
  readonly SyncFd: ExternalSemaphoreHandleType;
  /** `VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_ZIRCON_EVENT_BIT_FUCHSIA` */
  readonly ZirconEventFUCHSIA: ExternalSemaphoreHandleType;
  /** `VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_D3D11_FENCE_BIT` */
  readonly D3D11Fence: ExternalSemaphoreHandleType;
};

/** A value of `VkExternalSemaphoreFeatureFlagBits`. */
export type ExternalSemaphoreFeature = vk.Enum<"ExternalSemaphoreFeature">;
/** The values of `VkExternalSemaphoreFeatureFlagBits`. */
export declare const ExternalSemaphoreFeature: {
  /** `VK_EXTERNAL_SEMAPHORE_FEATURE_EXPORTABLE_BIT` */
  readonly Exportable: ExternalSemaphoreFeature;
  /** `VK_EXTERNAL_SEMAPHORE_FEATURE_IMPORTABLE_BIT` */
  readonly Importable: ExternalSemaphoreFeature;
};

/** A value of `VkSemaphoreImportFlagBits`. */
export type SemaphoreImport = vk.Enum<"SemaphoreImport">;
/** The values of `VkSemaphoreImportFlagBits`. */
export declare const SemaphoreImport: {
  /** `VK_SEMAPHORE_IMPORT_TEMPORARY_BIT` */
  readonly Temporary: SemaphoreImport;
};

/** A value of `VkExternalFenceHandleTypeFlagBits`. */
export type ExternalFenceHandleType = vk.Enum<"ExternalFenceHandleType">;
/** The values of `VkExternalFenceHandleTypeFlagBits`. */
export declare const ExternalFenceHandleType: {
  /** `VK_EXTERNAL_FENCE_HANDLE_TYPE_OPAQUE_FD_BIT` */
  readonly OpaqueFd: ExternalFenceHandleType;
  /** `VK_EXTERNAL_FENCE_HANDLE_TYPE_OPAQUE_WIN32_BIT` */
  readonly OpaqueWin32: ExternalFenceHandleType;
  /** `VK_EXTERNAL_FENCE_HANDLE_TYPE_OPAQUE_WIN32_KMT_BIT` */
  readonly OpaqueWin32Kmt: ExternalFenceHandleType;
  /** `VK_EXTERNAL_FENCE_HANDLE_TYPE_SYNC_FD_BIT` */
  readonly SyncFd: ExternalFenceHandleType;
};

/** A value of `VkExternalFenceFeatureFlagBits`. */
export type ExternalFenceFeature = vk.Enum<"ExternalFenceFeature">;
/** The values of `VkExternalFenceFeatureFlagBits`. */
export declare const ExternalFenceFeature: {
  /** `VK_EXTERNAL_FENCE_FEATURE_EXPORTABLE_BIT` */
  readonly Exportable: ExternalFenceFeature;
  /** `VK_EXTERNAL_FENCE_FEATURE_IMPORTABLE_BIT` */
  readonly Importable: ExternalFenceFeature;
};

/** A value of `VkFenceImportFlagBits`. */
export type FenceImport = vk.Enum<"FenceImport">;
/** The values of `VkFenceImportFlagBits`. */
export declare const FenceImport: {
  /** `VK_FENCE_IMPORT_TEMPORARY_BIT` */
  readonly Temporary: FenceImport;
};

/** A value of `VkSurfaceCounterFlagBitsEXT`. */
export type SurfaceCounterEXT = vk.Enum<"SurfaceCounterEXT">;
/** The values of `VkSurfaceCounterFlagBitsEXT`. */
export declare const SurfaceCounterEXT: {
  /** `VK_SURFACE_COUNTER_VBLANK_BIT_EXT` */
  readonly Vblank: SurfaceCounterEXT;
};

/** A value of `VkDisplayPowerStateEXT`. */
export type DisplayPowerStateEXT = vk.Enum<"DisplayPowerStateEXT">;
/** The values of `VkDisplayPowerStateEXT`. */
export declare const DisplayPowerStateEXT: {
  /** `VK_DISPLAY_POWER_STATE_OFF_EXT` */
  readonly Off: DisplayPowerStateEXT;
  /** `VK_DISPLAY_POWER_STATE_SUSPEND_EXT` */
  readonly Suspend: DisplayPowerStateEXT;
  /** `VK_DISPLAY_POWER_STATE_ON_EXT` */
  readonly On: DisplayPowerStateEXT;
};

/** A value of `VkDeviceEventTypeEXT`. */
export type DeviceEventTypeEXT = vk.Enum<"DeviceEventTypeEXT">;
/** The values of `VkDeviceEventTypeEXT`. */
export declare const DeviceEventTypeEXT: {
  /** `VK_DEVICE_EVENT_TYPE_DISPLAY_HOTPLUG_EXT` */
  readonly DisplayHotplug: DeviceEventTypeEXT;
};

/** A value of `VkDisplayEventTypeEXT`. */
export type DisplayEventTypeEXT = vk.Enum<"DisplayEventTypeEXT">;
/** The values of `VkDisplayEventTypeEXT`. */
export declare const DisplayEventTypeEXT: {
  /** `VK_DISPLAY_EVENT_TYPE_FIRST_PIXEL_OUT_EXT` */
  readonly FirstPixelOut: DisplayEventTypeEXT;
};

/** A value of `VkPeerMemoryFeatureFlagBits`. */
export type PeerMemoryFeature = vk.Enum<"PeerMemoryFeature">;
/** The values of `VkPeerMemoryFeatureFlagBits`. */
export declare const PeerMemoryFeature: {
  /** `VK_PEER_MEMORY_FEATURE_COPY_SRC_BIT` */
  readonly CopySrc: PeerMemoryFeature;
  /** `VK_PEER_MEMORY_FEATURE_COPY_DST_BIT` */
  readonly CopyDst: PeerMemoryFeature;
  /** `VK_PEER_MEMORY_FEATURE_GENERIC_SRC_BIT` */
  readonly GenericSrc: PeerMemoryFeature;
  /** `VK_PEER_MEMORY_FEATURE_GENERIC_DST_BIT` */
  readonly GenericDst: PeerMemoryFeature;
};

/** A value of `VkMemoryAllocateFlagBits`. */
export type MemoryAllocate = vk.Enum<"MemoryAllocate">;
/** The values of `VkMemoryAllocateFlagBits`. */
export declare const MemoryAllocate: {
  /** `VK_MEMORY_ALLOCATE_DEVICE_MASK_BIT` */
  readonly DeviceMask: MemoryAllocate;
  /** `VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT` */
  readonly DeviceAddress: MemoryAllocate;
  /** `VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT` */
  readonly DeviceAddressCaptureReplay: MemoryAllocate;
  /** `VK_MEMORY_ALLOCATE_ZERO_INITIALIZE_BIT_EXT` */
  readonly ZeroInitializeEXT: MemoryAllocate;
};

/** A value of `VkDeviceGroupPresentModeFlagBitsKHR`. */
export type DeviceGroupPresentModeKHR = vk.Enum<"DeviceGroupPresentModeKHR">;
/** The values of `VkDeviceGroupPresentModeFlagBitsKHR`. */
export declare const DeviceGroupPresentModeKHR: {
  /** `VK_DEVICE_GROUP_PRESENT_MODE_LOCAL_BIT_KHR` */
  readonly Local: DeviceGroupPresentModeKHR;
  /** `VK_DEVICE_GROUP_PRESENT_MODE_REMOTE_BIT_KHR` */
  readonly Remote: DeviceGroupPresentModeKHR;
  /** `VK_DEVICE_GROUP_PRESENT_MODE_SUM_BIT_KHR` */
  readonly Sum: DeviceGroupPresentModeKHR;
  /** `VK_DEVICE_GROUP_PRESENT_MODE_LOCAL_MULTI_DEVICE_BIT_KHR` */
  readonly LocalMultiDevice: DeviceGroupPresentModeKHR;
};

/** A value of `VkSwapchainCreateFlagBitsKHR`. */
export type SwapchainCreateKHR = vk.Enum<"SwapchainCreateKHR">;
/** The values of `VkSwapchainCreateFlagBitsKHR`. */
export declare const SwapchainCreateKHR: {
  /** `VK_SWAPCHAIN_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT_KHR` */
  readonly SplitInstanceBindRegions: SwapchainCreateKHR;
  /** `VK_SWAPCHAIN_CREATE_PROTECTED_BIT_KHR` */
  readonly Protected: SwapchainCreateKHR;
  /** `VK_SWAPCHAIN_CREATE_MUTABLE_FORMAT_BIT_KHR` */
  readonly MutableFormat: SwapchainCreateKHR;
  /** `VK_SWAPCHAIN_CREATE_PRESENT_TIMING_BIT_EXT` */
  readonly PresentTimingEXT: SwapchainCreateKHR;
  /** `VK_SWAPCHAIN_CREATE_PRESENT_ID_2_BIT_KHR` */
  readonly PresentId2: SwapchainCreateKHR;
  /** `VK_SWAPCHAIN_CREATE_PRESENT_WAIT_2_BIT_KHR` */
  readonly PresentWait2: SwapchainCreateKHR;
  /** `VK_SWAPCHAIN_CREATE_DEFERRED_MEMORY_ALLOCATION_BIT_KHR` */
  readonly DeferredMemoryAllocation: SwapchainCreateKHR;
  /** `VK_SWAPCHAIN_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT` */
  readonly MultisampledRenderToSingleSampledEXT: SwapchainCreateKHR;
};

/** A value of `VkViewportCoordinateSwizzleNV`. */
export type ViewportCoordinateSwizzleNV = vk.Enum<"ViewportCoordinateSwizzleNV">;
/** The values of `VkViewportCoordinateSwizzleNV`. */
export declare const ViewportCoordinateSwizzleNV: {
  /** `VK_VIEWPORT_COORDINATE_SWIZZLE_POSITIVE_X_NV` */
  readonly PositiveX: ViewportCoordinateSwizzleNV;
  /** `VK_VIEWPORT_COORDINATE_SWIZZLE_NEGATIVE_X_NV` */
  readonly NegativeX: ViewportCoordinateSwizzleNV;
  /** `VK_VIEWPORT_COORDINATE_SWIZZLE_POSITIVE_Y_NV` */
  readonly PositiveY: ViewportCoordinateSwizzleNV;
  /** `VK_VIEWPORT_COORDINATE_SWIZZLE_NEGATIVE_Y_NV` */
  readonly NegativeY: ViewportCoordinateSwizzleNV;
  /** `VK_VIEWPORT_COORDINATE_SWIZZLE_POSITIVE_Z_NV` */
  readonly PositiveZ: ViewportCoordinateSwizzleNV;
  /** `VK_VIEWPORT_COORDINATE_SWIZZLE_NEGATIVE_Z_NV` */
  readonly NegativeZ: ViewportCoordinateSwizzleNV;
  /** `VK_VIEWPORT_COORDINATE_SWIZZLE_POSITIVE_W_NV` */
  readonly PositiveW: ViewportCoordinateSwizzleNV;
  /** `VK_VIEWPORT_COORDINATE_SWIZZLE_NEGATIVE_W_NV` */
  readonly NegativeW: ViewportCoordinateSwizzleNV;
};

/** A value of `VkDiscardRectangleModeEXT`. */
export type DiscardRectangleModeEXT = vk.Enum<"DiscardRectangleModeEXT">;
/** The values of `VkDiscardRectangleModeEXT`. */
export declare const DiscardRectangleModeEXT: {
  /** `VK_DISCARD_RECTANGLE_MODE_INCLUSIVE_EXT` */
  readonly Inclusive: DiscardRectangleModeEXT;
  /** `VK_DISCARD_RECTANGLE_MODE_EXCLUSIVE_EXT` */
  readonly Exclusive: DiscardRectangleModeEXT;
};

/** A value of `VkSubpassDescriptionFlagBits`. */
export type SubpassDescriptionFlags = vk.Enum<"SubpassDescriptionFlags">;
/** The values of `VkSubpassDescriptionFlagBits`. */
export declare const SubpassDescriptionFlags: {
  /** `VK_SUBPASS_DESCRIPTION_PER_VIEW_ATTRIBUTES_BIT_NVX` */
  readonly PerViewAttributesNVX: SubpassDescriptionFlags;
  /** `VK_SUBPASS_DESCRIPTION_PER_VIEW_POSITION_X_ONLY_BIT_NVX` */
  readonly PerViewPositionXOnlyNVX: SubpassDescriptionFlags;
  /** `VK_SUBPASS_DESCRIPTION_TILE_SHADING_APRON_BIT_QCOM` */
  readonly TileShadingApronQCOM: SubpassDescriptionFlags;
  /** `VK_SUBPASS_DESCRIPTION_RASTERIZATION_ORDER_ATTACHMENT_COLOR_ACCESS_BIT_EXT` */
  readonly RasterizationOrderAttachmentColorAccessEXT: SubpassDescriptionFlags;
  /** `VK_SUBPASS_DESCRIPTION_RASTERIZATION_ORDER_ATTACHMENT_DEPTH_ACCESS_BIT_EXT` */
  readonly RasterizationOrderAttachmentDepthAccessEXT: SubpassDescriptionFlags;
  /** `VK_SUBPASS_DESCRIPTION_RASTERIZATION_ORDER_ATTACHMENT_STENCIL_ACCESS_BIT_EXT` */
  readonly RasterizationOrderAttachmentStencilAccessEXT: SubpassDescriptionFlags;
  /** `VK_SUBPASS_DESCRIPTION_ENABLE_LEGACY_DITHERING_BIT_EXT` */
  readonly EnableLegacyDitheringEXT: SubpassDescriptionFlags;
  /** `VK_SUBPASS_DESCRIPTION_FRAGMENT_REGION_BIT_EXT` */
  readonly FragmentRegionEXT: SubpassDescriptionFlags;
  /** `VK_SUBPASS_DESCRIPTION_CUSTOM_RESOLVE_BIT_EXT` */
  readonly CustomResolveEXT: SubpassDescriptionFlags;
  /** `VK_SUBPASS_DESCRIPTION_SHADER_RESOLVE_BIT_QCOM` */
  readonly ShaderResolveQCOM: SubpassDescriptionFlags;
};

/** A value of `VkPointClippingBehavior`. */
export type PointClippingBehavior = vk.Enum<"PointClippingBehavior">;
/** The values of `VkPointClippingBehavior`. */
export declare const PointClippingBehavior: {
  /** `VK_POINT_CLIPPING_BEHAVIOR_ALL_CLIP_PLANES` */
  readonly AllClipPlanes: PointClippingBehavior;
  /** `VK_POINT_CLIPPING_BEHAVIOR_USER_CLIP_PLANES_ONLY` */
  readonly UserClipPlanesOnly: PointClippingBehavior;
};

/** A value of `VkSamplerReductionMode`. */
export type SamplerReductionMode = vk.Enum<"SamplerReductionMode">;
/** The values of `VkSamplerReductionMode`. */
export declare const SamplerReductionMode: {
  /** `VK_SAMPLER_REDUCTION_MODE_WEIGHTED_AVERAGE` */
  readonly WeightedAverage: SamplerReductionMode;
  /** `VK_SAMPLER_REDUCTION_MODE_MIN` */
  readonly Min: SamplerReductionMode;
  /** `VK_SAMPLER_REDUCTION_MODE_MAX` */
  readonly Max: SamplerReductionMode;
  /** `VK_SAMPLER_REDUCTION_MODE_WEIGHTED_AVERAGE_RANGECLAMP_QCOM` */
  readonly WeightedAverageRangeclampQCOM: SamplerReductionMode;
};

/** A value of `VkTessellationDomainOrigin`. */
export type TessellationDomainOrigin = vk.Enum<"TessellationDomainOrigin">;
/** The values of `VkTessellationDomainOrigin`. */
export declare const TessellationDomainOrigin: {
  /** `VK_TESSELLATION_DOMAIN_ORIGIN_UPPER_LEFT` */
  readonly UpperLeft: TessellationDomainOrigin;
  /** `VK_TESSELLATION_DOMAIN_ORIGIN_LOWER_LEFT` */
  readonly LowerLeft: TessellationDomainOrigin;
};

/** A value of `VkSamplerYcbcrModelConversion`. */
export type SamplerYcbcrModelConversion = vk.Enum<"SamplerYcbcrModelConversion">;
/** The values of `VkSamplerYcbcrModelConversion`. */
export declare const SamplerYcbcrModelConversion: {
  /** `VK_SAMPLER_YCBCR_MODEL_CONVERSION_RGB_IDENTITY` */
  readonly RgbIdentity: SamplerYcbcrModelConversion;
  /** `VK_SAMPLER_YCBCR_MODEL_CONVERSION_YCBCR_IDENTITY` */
  readonly YcbcrIdentity: SamplerYcbcrModelConversion;
  /** `VK_SAMPLER_YCBCR_MODEL_CONVERSION_YCBCR_709` */
  readonly Ycbcr709: SamplerYcbcrModelConversion;
  /** `VK_SAMPLER_YCBCR_MODEL_CONVERSION_YCBCR_601` */
  readonly Ycbcr601: SamplerYcbcrModelConversion;
  /** `VK_SAMPLER_YCBCR_MODEL_CONVERSION_YCBCR_2020` */
  readonly Ycbcr2020: SamplerYcbcrModelConversion;
};

/** A value of `VkSamplerYcbcrRange`. */
export type SamplerYcbcrRange = vk.Enum<"SamplerYcbcrRange">;
/** The values of `VkSamplerYcbcrRange`. */
export declare const SamplerYcbcrRange: {
  /** `VK_SAMPLER_YCBCR_RANGE_ITU_FULL` */
  readonly ItuFull: SamplerYcbcrRange;
  /** `VK_SAMPLER_YCBCR_RANGE_ITU_NARROW` */
  readonly ItuNarrow: SamplerYcbcrRange;
};

/** A value of `VkChromaLocation`. */
export type ChromaLocation = vk.Enum<"ChromaLocation">;
/** The values of `VkChromaLocation`. */
export declare const ChromaLocation: {
  /** `VK_CHROMA_LOCATION_COSITED_EVEN` */
  readonly CositedEven: ChromaLocation;
  /** `VK_CHROMA_LOCATION_MIDPOINT` */
  readonly Midpoint: ChromaLocation;
};

/** A value of `VkBlendOverlapEXT`. */
export type BlendOverlapEXT = vk.Enum<"BlendOverlapEXT">;
/** The values of `VkBlendOverlapEXT`. */
export declare const BlendOverlapEXT: {
  /** `VK_BLEND_OVERLAP_UNCORRELATED_EXT` */
  readonly Uncorrelated: BlendOverlapEXT;
  /** `VK_BLEND_OVERLAP_DISJOINT_EXT` */
  readonly Disjoint: BlendOverlapEXT;
  /** `VK_BLEND_OVERLAP_CONJOINT_EXT` */
  readonly Conjoint: BlendOverlapEXT;
};

/** A value of `VkCoverageModulationModeNV`. */
export type CoverageModulationModeNV = vk.Enum<"CoverageModulationModeNV">;
/** The values of `VkCoverageModulationModeNV`. */
export declare const CoverageModulationModeNV: {
  /** `VK_COVERAGE_MODULATION_MODE_NONE_NV` */
  readonly None: CoverageModulationModeNV;
  /** `VK_COVERAGE_MODULATION_MODE_RGB_NV` */
  readonly Rgb: CoverageModulationModeNV;
  /** `VK_COVERAGE_MODULATION_MODE_ALPHA_NV` */
  readonly Alpha: CoverageModulationModeNV;
  /** `VK_COVERAGE_MODULATION_MODE_RGBA_NV` */
  readonly Rgba: CoverageModulationModeNV;
};

/** A value of `VkCoverageReductionModeNV`. */
export type CoverageReductionModeNV = vk.Enum<"CoverageReductionModeNV">;
/** The values of `VkCoverageReductionModeNV`. */
export declare const CoverageReductionModeNV: {
  /** `VK_COVERAGE_REDUCTION_MODE_MERGE_NV` */
  readonly Merge: CoverageReductionModeNV;
  /** `VK_COVERAGE_REDUCTION_MODE_TRUNCATE_NV` */
  readonly Truncate: CoverageReductionModeNV;
};

/** A value of `VkValidationCacheHeaderVersionEXT`. */
export type ValidationCacheHeaderVersionEXT = vk.Enum<"ValidationCacheHeaderVersionEXT">;
/** The values of `VkValidationCacheHeaderVersionEXT`. */
export declare const ValidationCacheHeaderVersionEXT: {
  /** `VK_VALIDATION_CACHE_HEADER_VERSION_ONE_EXT` */
  readonly One: ValidationCacheHeaderVersionEXT;
};

/** A value of `VkShaderInfoTypeAMD`. */
export type ShaderInfoTypeAMD = vk.Enum<"ShaderInfoTypeAMD">;
/** The values of `VkShaderInfoTypeAMD`. */
export declare const ShaderInfoTypeAMD: {
  /** `VK_SHADER_INFO_TYPE_STATISTICS_AMD` */
  readonly Statistics: ShaderInfoTypeAMD;
  /** `VK_SHADER_INFO_TYPE_BINARY_AMD` */
  readonly Binary: ShaderInfoTypeAMD;
  /** `VK_SHADER_INFO_TYPE_DISASSEMBLY_AMD` */
  readonly Disassembly: ShaderInfoTypeAMD;
};

/** A value of `VkQueueGlobalPriority`. */
export type QueueGlobalPriority = vk.Enum<"QueueGlobalPriority">;
/** The values of `VkQueueGlobalPriority`. */
export declare const QueueGlobalPriority: {
  /** `VK_QUEUE_GLOBAL_PRIORITY_LOW` */
  readonly Low: QueueGlobalPriority;
  /** `VK_QUEUE_GLOBAL_PRIORITY_MEDIUM` */
  readonly Medium: QueueGlobalPriority;
  /** `VK_QUEUE_GLOBAL_PRIORITY_HIGH` */
  readonly High: QueueGlobalPriority;
  /** `VK_QUEUE_GLOBAL_PRIORITY_REALTIME` */
  readonly Realtime: QueueGlobalPriority;
};

/** A value of `VkDebugUtilsMessageSeverityFlagBitsEXT`. */
export type DebugUtilsMessageSeverityEXT = vk.Enum<"DebugUtilsMessageSeverityEXT">;
/** The values of `VkDebugUtilsMessageSeverityFlagBitsEXT`. */
export declare const DebugUtilsMessageSeverityEXT: {
  /** `VK_DEBUG_UTILS_MESSAGE_SEVERITY_VERBOSE_BIT_EXT` */
  readonly Verbose: DebugUtilsMessageSeverityEXT;
  /** `VK_DEBUG_UTILS_MESSAGE_SEVERITY_INFO_BIT_EXT` */
  readonly Info: DebugUtilsMessageSeverityEXT;
  /** `VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT` */
  readonly Warning: DebugUtilsMessageSeverityEXT;
  /** `VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT` */
  readonly Error: DebugUtilsMessageSeverityEXT;
};

/** A value of `VkDebugUtilsMessageTypeFlagBitsEXT`. */
export type DebugUtilsMessageTypeEXT = vk.Enum<"DebugUtilsMessageTypeEXT">;
/** The values of `VkDebugUtilsMessageTypeFlagBitsEXT`. */
export declare const DebugUtilsMessageTypeEXT: {
  /** `VK_DEBUG_UTILS_MESSAGE_TYPE_GENERAL_BIT_EXT` */
  readonly General: DebugUtilsMessageTypeEXT;
  /** `VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT` */
  readonly Validation: DebugUtilsMessageTypeEXT;
  /** `VK_DEBUG_UTILS_MESSAGE_TYPE_PERFORMANCE_BIT_EXT` */
  readonly Performance: DebugUtilsMessageTypeEXT;
  /** `VK_DEBUG_UTILS_MESSAGE_TYPE_DEVICE_ADDRESS_BINDING_BIT_EXT` */
  readonly DeviceAddressBinding: DebugUtilsMessageTypeEXT;
};

/** A value of `VkConservativeRasterizationModeEXT`. */
export type ConservativeRasterizationModeEXT = vk.Enum<"ConservativeRasterizationModeEXT">;
/** The values of `VkConservativeRasterizationModeEXT`. */
export declare const ConservativeRasterizationModeEXT: {
  /** `VK_CONSERVATIVE_RASTERIZATION_MODE_DISABLED_EXT` */
  readonly Disabled: ConservativeRasterizationModeEXT;
  /** `VK_CONSERVATIVE_RASTERIZATION_MODE_OVERESTIMATE_EXT` */
  readonly Overestimate: ConservativeRasterizationModeEXT;
  /** `VK_CONSERVATIVE_RASTERIZATION_MODE_UNDERESTIMATE_EXT` */
  readonly Underestimate: ConservativeRasterizationModeEXT;
};

/** A value of `VkDescriptorBindingFlagBits`. */
export type DescriptorBinding = vk.Enum<"DescriptorBinding">;
/** The values of `VkDescriptorBindingFlagBits`. */
export declare const DescriptorBinding: {
  /** `VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT` */
  readonly UpdateAfterBind: DescriptorBinding;
  /** `VK_DESCRIPTOR_BINDING_UPDATE_UNUSED_WHILE_PENDING_BIT` */
  readonly UpdateUnusedWhilePending: DescriptorBinding;
  /** `VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT` */
  readonly PartiallyBound: DescriptorBinding;
  /** `VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT` */
  readonly VariableDescriptorCount: DescriptorBinding;
};

/** A value of `VkVendorId`. */
export type VendorId = vk.Enum<"VendorId">;
/** The values of `VkVendorId`. */
export declare const VendorId: {
  /** `VK_VENDOR_ID_KHRONOS` */
  readonly Khronos: VendorId;
  /** `VK_VENDOR_ID_VIV` */
  readonly IdVIV: VendorId;
  /** `VK_VENDOR_ID_VSI` */
  readonly IdVSI: VendorId;
  /** `VK_VENDOR_ID_KAZAN` */
  readonly Kazan: VendorId;
  /** `VK_VENDOR_ID_CODEPLAY` */
  readonly Codeplay: VendorId;
  /** `VK_VENDOR_ID_MESA` */
  readonly IdMESA: VendorId;
  /** `VK_VENDOR_ID_POCL` */
  readonly Pocl: VendorId;
  /** `VK_VENDOR_ID_MOBILEYE` */
  readonly Mobileye: VendorId;
  /** `VK_VENDOR_ID_APE` */
  readonly Ape: VendorId;
};

/** A value of `VkDriverId`. */
export type DriverId = vk.Enum<"DriverId">;
/** The values of `VkDriverId`. */
export declare const DriverId: {
  /** `VK_DRIVER_ID_AMD_PROPRIETARY` */
  readonly AmdProprietary: DriverId;
  /** `VK_DRIVER_ID_AMD_OPEN_SOURCE` */
  readonly AmdOpenSource: DriverId;
  /** `VK_DRIVER_ID_MESA_RADV` */
  readonly MesaRadv: DriverId;
  /** `VK_DRIVER_ID_NVIDIA_PROPRIETARY` */
  readonly NvidiaProprietary: DriverId;
  /** `VK_DRIVER_ID_INTEL_PROPRIETARY_WINDOWS` */
  readonly IntelProprietaryWindows: DriverId;
  /** `VK_DRIVER_ID_INTEL_OPEN_SOURCE_MESA` */
  readonly IntelOpenSourceMESA: DriverId;
  /** `VK_DRIVER_ID_IMAGINATION_PROPRIETARY` */
  readonly ImaginationProprietary: DriverId;
  /** `VK_DRIVER_ID_QUALCOMM_PROPRIETARY` */
  readonly QualcommProprietary: DriverId;
  /** `VK_DRIVER_ID_ARM_PROPRIETARY` */
  readonly ArmProprietary: DriverId;
  /** `VK_DRIVER_ID_GOOGLE_SWIFTSHADER` */
  readonly GoogleSwiftshader: DriverId;
  /** `VK_DRIVER_ID_GGP_PROPRIETARY` */
  readonly GgpProprietary: DriverId;
  /** `VK_DRIVER_ID_BROADCOM_PROPRIETARY` */
  readonly BroadcomProprietary: DriverId;
  /** `VK_DRIVER_ID_MESA_LLVMPIPE` */
  readonly MesaLlvmpipe: DriverId;
  /** `VK_DRIVER_ID_MOLTENVK` */
  readonly Moltenvk: DriverId;
  /** `VK_DRIVER_ID_COREAVI_PROPRIETARY` */
  readonly CoreaviProprietary: DriverId;
  /** `VK_DRIVER_ID_JUICE_PROPRIETARY` */
  readonly JuiceProprietary: DriverId;
  /** `VK_DRIVER_ID_VERISILICON_PROPRIETARY` */
  readonly VerisiliconProprietary: DriverId;
  /** `VK_DRIVER_ID_MESA_TURNIP` */
  readonly MesaTurnip: DriverId;
  /** `VK_DRIVER_ID_MESA_V3DV` */
  readonly MesaV3Dv: DriverId;
  /** `VK_DRIVER_ID_MESA_PANVK` */
  readonly MesaPanvk: DriverId;
  /** `VK_DRIVER_ID_SAMSUNG_PROPRIETARY` */
  readonly SamsungProprietary: DriverId;
  /** `VK_DRIVER_ID_MESA_VENUS` */
  readonly MesaVenus: DriverId;
  /** `VK_DRIVER_ID_MESA_DOZEN` */
  readonly MesaDozen: DriverId;
  /** `VK_DRIVER_ID_MESA_NVK` */
  readonly MesaNvk: DriverId;
  /** `VK_DRIVER_ID_IMAGINATION_OPEN_SOURCE_MESA` */
  readonly ImaginationOpenSourceMESA: DriverId;
  /** `VK_DRIVER_ID_MESA_HONEYKRISP` */
  readonly MesaHoneykrisp: DriverId;
  /** `VK_DRIVER_ID_VULKAN_SC_EMULATION_ON_VULKAN` */
  readonly VulkanScEmulationOnVulkan: DriverId;
  /** `VK_DRIVER_ID_MESA_KOSMICKRISP` */
  readonly MesaKosmickrisp: DriverId;
  /** `VK_DRIVER_ID_MESA_GFXSTREAM` */
  readonly MesaGfxstream: DriverId;
  /** `VK_DRIVER_ID_APE_SOFT` */
  readonly ApeSoft: DriverId;
  /** `VK_DRIVER_ID_RESERVED_31` */
  readonly Reserved31: DriverId;
  /** `VK_DRIVER_ID_INTEL_OPEN_SOURCE_MESA_KHR` */
  readonly IntelOpenSourceMesaKHR: DriverId;
};

/** A value of `VkConditionalRenderingFlagBitsEXT`. */
export type ConditionalRenderingEXT = vk.Enum<"ConditionalRenderingEXT">;
/** The values of `VkConditionalRenderingFlagBitsEXT`. */
export declare const ConditionalRenderingEXT: {
  /** `VK_CONDITIONAL_RENDERING_INVERTED_BIT_EXT` */
  readonly Inverted: ConditionalRenderingEXT;
};

/** A value of `VkResolveModeFlagBits`. */
export type ResolveMode = vk.Enum<"ResolveMode">;
/** The values of `VkResolveModeFlagBits`. */
export declare const ResolveMode: {
  /** `VK_RESOLVE_MODE_NONE` */
  readonly None: ResolveMode;
  /** `VK_RESOLVE_MODE_SAMPLE_ZERO_BIT` */
  readonly SampleZero: ResolveMode;
  /** `VK_RESOLVE_MODE_AVERAGE_BIT` */
  readonly Average: ResolveMode;
  /** `VK_RESOLVE_MODE_MIN_BIT` */
  readonly Min: ResolveMode;
  /** `VK_RESOLVE_MODE_MAX_BIT` */
  readonly Max: ResolveMode;
  /** `VK_RESOLVE_MODE_EXTERNAL_FORMAT_DOWNSAMPLE_BIT_ANDROID` */
  readonly ExternalFormatDownsampleANDROID: ResolveMode;
  /** `VK_RESOLVE_MODE_CUSTOM_BIT_EXT` */
  readonly CustomEXT: ResolveMode;
};

/** A value of `VkShadingRatePaletteEntryNV`. */
export type ShadingRatePaletteEntryNV = vk.Enum<"ShadingRatePaletteEntryNV">;
/** The values of `VkShadingRatePaletteEntryNV`. */
export declare const ShadingRatePaletteEntryNV: {
  /** `VK_SHADING_RATE_PALETTE_ENTRY_NO_INVOCATIONS_NV` */
  readonly NoInvocations: ShadingRatePaletteEntryNV;
  /** `VK_SHADING_RATE_PALETTE_ENTRY_16_INVOCATIONS_PER_PIXEL_NV` */
  readonly Entry16InvocationsPerPixel: ShadingRatePaletteEntryNV;
  /** `VK_SHADING_RATE_PALETTE_ENTRY_8_INVOCATIONS_PER_PIXEL_NV` */
  readonly Entry8InvocationsPerPixel: ShadingRatePaletteEntryNV;
  /** `VK_SHADING_RATE_PALETTE_ENTRY_4_INVOCATIONS_PER_PIXEL_NV` */
  readonly Entry4InvocationsPerPixel: ShadingRatePaletteEntryNV;
  /** `VK_SHADING_RATE_PALETTE_ENTRY_2_INVOCATIONS_PER_PIXEL_NV` */
  readonly Entry2InvocationsPerPixel: ShadingRatePaletteEntryNV;
  /** `VK_SHADING_RATE_PALETTE_ENTRY_1_INVOCATION_PER_PIXEL_NV` */
  readonly Entry1InvocationPerPixel: ShadingRatePaletteEntryNV;
  /** `VK_SHADING_RATE_PALETTE_ENTRY_1_INVOCATION_PER_2X1_PIXELS_NV` */
  readonly Entry1InvocationPer2X1Pixels: ShadingRatePaletteEntryNV;
  /** `VK_SHADING_RATE_PALETTE_ENTRY_1_INVOCATION_PER_1X2_PIXELS_NV` */
  readonly Entry1InvocationPer1X2Pixels: ShadingRatePaletteEntryNV;
  /** `VK_SHADING_RATE_PALETTE_ENTRY_1_INVOCATION_PER_2X2_PIXELS_NV` */
  readonly Entry1InvocationPer2X2Pixels: ShadingRatePaletteEntryNV;
  /** `VK_SHADING_RATE_PALETTE_ENTRY_1_INVOCATION_PER_4X2_PIXELS_NV` */
  readonly Entry1InvocationPer4X2Pixels: ShadingRatePaletteEntryNV;
  /** `VK_SHADING_RATE_PALETTE_ENTRY_1_INVOCATION_PER_2X4_PIXELS_NV` */
  readonly Entry1InvocationPer2X4Pixels: ShadingRatePaletteEntryNV;
  /** `VK_SHADING_RATE_PALETTE_ENTRY_1_INVOCATION_PER_4X4_PIXELS_NV` */
  readonly Entry1InvocationPer4X4Pixels: ShadingRatePaletteEntryNV;
};

/** A value of `VkCoarseSampleOrderTypeNV`. */
export type CoarseSampleOrderTypeNV = vk.Enum<"CoarseSampleOrderTypeNV">;
/** The values of `VkCoarseSampleOrderTypeNV`. */
export declare const CoarseSampleOrderTypeNV: {
  /** `VK_COARSE_SAMPLE_ORDER_TYPE_DEFAULT_NV` */
  readonly Default: CoarseSampleOrderTypeNV;
  /** `VK_COARSE_SAMPLE_ORDER_TYPE_CUSTOM_NV` */
  readonly Custom: CoarseSampleOrderTypeNV;
  /** `VK_COARSE_SAMPLE_ORDER_TYPE_PIXEL_MAJOR_NV` */
  readonly PixelMajor: CoarseSampleOrderTypeNV;
  /** `VK_COARSE_SAMPLE_ORDER_TYPE_SAMPLE_MAJOR_NV` */
  readonly SampleMajor: CoarseSampleOrderTypeNV;
};

/** A value of `VkGeometryInstanceFlagBitsKHR`. */
export type GeometryInstanceKHR = vk.Enum<"GeometryInstanceKHR">;
/** The values of `VkGeometryInstanceFlagBitsKHR`. */
export declare const GeometryInstanceKHR: {
  /** `VK_GEOMETRY_INSTANCE_TRIANGLE_FACING_CULL_DISABLE_BIT_KHR` */
  readonly TriangleFacingCullDisable: GeometryInstanceKHR;
  /** `VK_GEOMETRY_INSTANCE_TRIANGLE_FLIP_FACING_BIT_KHR` */
  readonly TriangleFlipFacing: GeometryInstanceKHR;
  /** `VK_GEOMETRY_INSTANCE_FORCE_OPAQUE_BIT_KHR` */
  readonly ForceOpaque: GeometryInstanceKHR;
  /** `VK_GEOMETRY_INSTANCE_FORCE_NO_OPAQUE_BIT_KHR` */
  readonly ForceNoOpaque: GeometryInstanceKHR;
  /** `VK_GEOMETRY_INSTANCE_FORCE_OPACITY_MICROMAP_2_STATE_BIT_KHR` */
  readonly ForceOpacityMicromap2State: GeometryInstanceKHR;
  /** `VK_GEOMETRY_INSTANCE_DISABLE_OPACITY_MICROMAPS_BIT_KHR` */
  readonly DisableOpacityMicromaps: GeometryInstanceKHR;
  /** `VK_GEOMETRY_INSTANCE_TRIANGLE_FRONT_COUNTERCLOCKWISE_BIT_KHR` */
  readonly TriangleFrontCounterclockwise: GeometryInstanceKHR;
  /** `VK_GEOMETRY_INSTANCE_TRIANGLE_CULL_DISABLE_BIT_NV` */
  readonly TriangleCullDisableNV: GeometryInstanceKHR;
  /** `VK_GEOMETRY_INSTANCE_TRIANGLE_FRONT_COUNTERCLOCKWISE_BIT_NV` */
  readonly TriangleFrontCounterclockwiseNV: GeometryInstanceKHR;
};

/** A value of `VkGeometryFlagBitsKHR`. */
export type GeometryKHR = vk.Enum<"GeometryKHR">;
/** The values of `VkGeometryFlagBitsKHR`. */
export declare const GeometryKHR: {
  /** `VK_GEOMETRY_OPAQUE_BIT_KHR` */
  readonly Opaque: GeometryKHR;
  /** `VK_GEOMETRY_NO_DUPLICATE_ANY_HIT_INVOCATION_BIT_KHR` */
  readonly NoDuplicateAnyHitInvocation: GeometryKHR;
};

/** A value of `VkBuildAccelerationStructureFlagBitsKHR`. */
export type BuildAccelerationStructureKHR = vk.Enum<"BuildAccelerationStructureKHR">;
/** The values of `VkBuildAccelerationStructureFlagBitsKHR`. */
export declare const BuildAccelerationStructureKHR: {
  /** `VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_UPDATE_BIT_KHR` */
  readonly AllowUpdate: BuildAccelerationStructureKHR;
  /** `VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_COMPACTION_BIT_KHR` */
  readonly AllowCompaction: BuildAccelerationStructureKHR;
  /** `VK_BUILD_ACCELERATION_STRUCTURE_PREFER_FAST_TRACE_BIT_KHR` */
  readonly PreferFastTrace: BuildAccelerationStructureKHR;
  /** `VK_BUILD_ACCELERATION_STRUCTURE_PREFER_FAST_BUILD_BIT_KHR` */
  readonly PreferFastBuild: BuildAccelerationStructureKHR;
  /** `VK_BUILD_ACCELERATION_STRUCTURE_LOW_MEMORY_BIT_KHR` */
  readonly LowMemory: BuildAccelerationStructureKHR;
  /** `VK_BUILD_ACCELERATION_STRUCTURE_MOTION_BIT_NV` */
  readonly MotionNV: BuildAccelerationStructureKHR;
  /** `VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_OPACITY_MICROMAP_DATA_UPDATE_BIT_EXT` */
  readonly AllowOpacityMicromapDataUpdateEXT: BuildAccelerationStructureKHR;
  /** `VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_DISPLACEMENT_MICROMAP_UPDATE_BIT_NV` */
  readonly AllowDisplacementMicromapUpdateNV: BuildAccelerationStructureKHR;
  /** `VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_DATA_ACCESS_BIT_KHR` */
  readonly AllowDataAccess: BuildAccelerationStructureKHR;
  /** `VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_CLUSTER_OPACITY_MICROMAPS_BIT_NV` */
  readonly AllowClusterOpacityMicromapsNV: BuildAccelerationStructureKHR;
  /** `VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_OPACITY_MICROMAP_UPDATE_BIT_KHR` */
  readonly AllowOpacityMicromapUpdate: BuildAccelerationStructureKHR;
  /** `VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_DISABLE_OPACITY_MICROMAPS_BIT_KHR` */
  readonly AllowDisableOpacityMicromaps: BuildAccelerationStructureKHR;
  /** `VK_BUILD_ACCELERATION_STRUCTURE_MICROMAP_LOSSY_BIT_KHR` */
  readonly MicromapLossy: BuildAccelerationStructureKHR;
};

/** A value of `VkAccelerationStructureCreateFlagBitsKHR`. */
export type AccelerationStructureCreateKHR = vk.Enum<"AccelerationStructureCreateKHR">;
/** The values of `VkAccelerationStructureCreateFlagBitsKHR`. */
export declare const AccelerationStructureCreateKHR: {
  /** `VK_ACCELERATION_STRUCTURE_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT_KHR` */
  readonly DeviceAddressCaptureReplay: AccelerationStructureCreateKHR;
  /** `VK_ACCELERATION_STRUCTURE_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT` */
  readonly DescriptorBufferCaptureReplayEXT: AccelerationStructureCreateKHR;
  /** `VK_ACCELERATION_STRUCTURE_CREATE_MOTION_BIT_NV` */
  readonly MotionNV: AccelerationStructureCreateKHR;
};

/** A value of `VkCopyAccelerationStructureModeKHR`. */
export type CopyAccelerationStructureModeKHR = vk.Enum<"CopyAccelerationStructureModeKHR">;
/** The values of `VkCopyAccelerationStructureModeKHR`. */
export declare const CopyAccelerationStructureModeKHR: {
  /** `VK_COPY_ACCELERATION_STRUCTURE_MODE_CLONE_KHR` */
  readonly Clone: CopyAccelerationStructureModeKHR;
  /** `VK_COPY_ACCELERATION_STRUCTURE_MODE_COMPACT_KHR` */
  readonly Compact: CopyAccelerationStructureModeKHR;
  /** `VK_COPY_ACCELERATION_STRUCTURE_MODE_SERIALIZE_KHR` */
  readonly Serialize: CopyAccelerationStructureModeKHR;
  /** `VK_COPY_ACCELERATION_STRUCTURE_MODE_DESERIALIZE_KHR` */
  readonly Deserialize: CopyAccelerationStructureModeKHR;
};

/** A value of `VkBuildAccelerationStructureModeKHR`. */
export type BuildAccelerationStructureModeKHR = vk.Enum<"BuildAccelerationStructureModeKHR">;
/** The values of `VkBuildAccelerationStructureModeKHR`. */
export declare const BuildAccelerationStructureModeKHR: {
  /** `VK_BUILD_ACCELERATION_STRUCTURE_MODE_BUILD_KHR` */
  readonly Build: BuildAccelerationStructureModeKHR;
  /** `VK_BUILD_ACCELERATION_STRUCTURE_MODE_UPDATE_KHR` */
  readonly Update: BuildAccelerationStructureModeKHR;
};

/** A value of `VkAccelerationStructureTypeKHR`. */
export type AccelerationStructureTypeKHR = vk.Enum<"AccelerationStructureTypeKHR">;
/** The values of `VkAccelerationStructureTypeKHR`. */
export declare const AccelerationStructureTypeKHR: {
  /** `VK_ACCELERATION_STRUCTURE_TYPE_TOP_LEVEL_KHR` */
  readonly TopLevel: AccelerationStructureTypeKHR;
  /** `VK_ACCELERATION_STRUCTURE_TYPE_BOTTOM_LEVEL_KHR` */
  readonly BottomLevel: AccelerationStructureTypeKHR;
  /** `VK_ACCELERATION_STRUCTURE_TYPE_GENERIC_KHR` */
  readonly Generic: AccelerationStructureTypeKHR;
  /** `VK_ACCELERATION_STRUCTURE_TYPE_OPACITY_MICROMAP_KHR` */
  readonly OpacityMicromap: AccelerationStructureTypeKHR;
};

/** A value of `VkGeometryTypeKHR`. */
export type GeometryTypeKHR = vk.Enum<"GeometryTypeKHR">;
/** The values of `VkGeometryTypeKHR`. */
export declare const GeometryTypeKHR: {
  /** `VK_GEOMETRY_TYPE_TRIANGLES_KHR` */
  readonly Triangles: GeometryTypeKHR;
  /** `VK_GEOMETRY_TYPE_AABBS_KHR` */
  readonly Aabbs: GeometryTypeKHR;
  /** `VK_GEOMETRY_TYPE_INSTANCES_KHR` */
  readonly Instances: GeometryTypeKHR;
  /** `VK_GEOMETRY_TYPE_SPHERES_NV` */
  readonly SpheresNV: GeometryTypeKHR;
  /** `VK_GEOMETRY_TYPE_LINEAR_SWEPT_SPHERES_NV` */
  readonly LinearSweptSpheresNV: GeometryTypeKHR;
  /** `VK_GEOMETRY_TYPE_DENSE_GEOMETRY_FORMAT_TRIANGLES_AMDX` */
  readonly DenseGeometryFormatTrianglesAMDX: GeometryTypeKHR;
  /** `VK_GEOMETRY_TYPE_MICROMAP_KHR` */
  readonly Micromap: GeometryTypeKHR;
};

/** A value of `VkAccelerationStructureMemoryRequirementsTypeNV`. */
export type AccelerationStructureMemoryRequirementsTypeNV = vk.Enum<"AccelerationStructureMemoryRequirementsTypeNV">;
/** The values of `VkAccelerationStructureMemoryRequirementsTypeNV`. */
export declare const AccelerationStructureMemoryRequirementsTypeNV: {
  /** `VK_ACCELERATION_STRUCTURE_MEMORY_REQUIREMENTS_TYPE_OBJECT_NV` */
  readonly Object: AccelerationStructureMemoryRequirementsTypeNV;
  /** `VK_ACCELERATION_STRUCTURE_MEMORY_REQUIREMENTS_TYPE_BUILD_SCRATCH_NV` */
  readonly BuildScratch: AccelerationStructureMemoryRequirementsTypeNV;
  /** `VK_ACCELERATION_STRUCTURE_MEMORY_REQUIREMENTS_TYPE_UPDATE_SCRATCH_NV` */
  readonly UpdateScratch: AccelerationStructureMemoryRequirementsTypeNV;
};

/** A value of `VkAccelerationStructureBuildTypeKHR`. */
export type AccelerationStructureBuildTypeKHR = vk.Enum<"AccelerationStructureBuildTypeKHR">;
/** The values of `VkAccelerationStructureBuildTypeKHR`. */
export declare const AccelerationStructureBuildTypeKHR: {
  /** `VK_ACCELERATION_STRUCTURE_BUILD_TYPE_HOST_KHR` */
  readonly Host: AccelerationStructureBuildTypeKHR;
  /** `VK_ACCELERATION_STRUCTURE_BUILD_TYPE_DEVICE_KHR` */
  readonly Device: AccelerationStructureBuildTypeKHR;
  /** `VK_ACCELERATION_STRUCTURE_BUILD_TYPE_HOST_OR_DEVICE_KHR` */
  readonly HostOrDevice: AccelerationStructureBuildTypeKHR;
};

/** A value of `VkRayTracingShaderGroupTypeKHR`. */
export type RayTracingShaderGroupTypeKHR = vk.Enum<"RayTracingShaderGroupTypeKHR">;
/** The values of `VkRayTracingShaderGroupTypeKHR`. */
export declare const RayTracingShaderGroupTypeKHR: {
  /** `VK_RAY_TRACING_SHADER_GROUP_TYPE_GENERAL_KHR` */
  readonly General: RayTracingShaderGroupTypeKHR;
  /** `VK_RAY_TRACING_SHADER_GROUP_TYPE_TRIANGLES_HIT_GROUP_KHR` */
  readonly TrianglesHitGroup: RayTracingShaderGroupTypeKHR;
  /** `VK_RAY_TRACING_SHADER_GROUP_TYPE_PROCEDURAL_HIT_GROUP_KHR` */
  readonly ProceduralHitGroup: RayTracingShaderGroupTypeKHR;
};

/** A value of `VkAccelerationStructureCompatibilityKHR`. */
export type AccelerationStructureCompatibilityKHR = vk.Enum<"AccelerationStructureCompatibilityKHR">;
/** The values of `VkAccelerationStructureCompatibilityKHR`. */
export declare const AccelerationStructureCompatibilityKHR: {
  /** `VK_ACCELERATION_STRUCTURE_COMPATIBILITY_COMPATIBLE_KHR` */
  readonly Compatible: AccelerationStructureCompatibilityKHR;
  /** `VK_ACCELERATION_STRUCTURE_COMPATIBILITY_INCOMPATIBLE_KHR` */
  readonly Incompatible: AccelerationStructureCompatibilityKHR;
};

/** A value of `VkShaderGroupShaderKHR`. */
export type ShaderGroupShaderKHR = vk.Enum<"ShaderGroupShaderKHR">;
/** The values of `VkShaderGroupShaderKHR`. */
export declare const ShaderGroupShaderKHR: {
  /** `VK_SHADER_GROUP_SHADER_GENERAL_KHR` */
  readonly General: ShaderGroupShaderKHR;
  /** `VK_SHADER_GROUP_SHADER_CLOSEST_HIT_KHR` */
  readonly ClosestHit: ShaderGroupShaderKHR;
  /** `VK_SHADER_GROUP_SHADER_ANY_HIT_KHR` */
  readonly AnyHit: ShaderGroupShaderKHR;
  /** `VK_SHADER_GROUP_SHADER_INTERSECTION_KHR` */
  readonly Intersection: ShaderGroupShaderKHR;
};

/** A value of `VkMemoryOverallocationBehaviorAMD`. */
export type MemoryOverallocationBehaviorAMD = vk.Enum<"MemoryOverallocationBehaviorAMD">;
/** The values of `VkMemoryOverallocationBehaviorAMD`. */
export declare const MemoryOverallocationBehaviorAMD: {
  /** `VK_MEMORY_OVERALLOCATION_BEHAVIOR_DEFAULT_AMD` */
  readonly Default: MemoryOverallocationBehaviorAMD;
  /** `VK_MEMORY_OVERALLOCATION_BEHAVIOR_ALLOWED_AMD` */
  readonly Allowed: MemoryOverallocationBehaviorAMD;
  /** `VK_MEMORY_OVERALLOCATION_BEHAVIOR_DISALLOWED_AMD` */
  readonly Disallowed: MemoryOverallocationBehaviorAMD;
};

/** A value of `VkFramebufferCreateFlagBits`. */
export type FramebufferCreate = vk.Enum<"FramebufferCreate">;
/** The values of `VkFramebufferCreateFlagBits`. */
export declare const FramebufferCreate: {
  /** `VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT` */
  readonly Imageless: FramebufferCreate;
};

/** A value of `VkQueryPoolCreateFlagBits`. */
export type QueryPoolCreate = vk.Enum<"QueryPoolCreate">;
/** The values of `VkQueryPoolCreateFlagBits`. */
export declare const QueryPoolCreate: {
  /** `VK_QUERY_POOL_CREATE_RESET_BIT_KHR` */
  readonly ResetKHR: QueryPoolCreate;
};

/** A value of `VkDeviceDiagnosticsConfigFlagBitsNV`. */
export type DeviceDiagnosticsConfigNV = vk.Enum<"DeviceDiagnosticsConfigNV">;
/** The values of `VkDeviceDiagnosticsConfigFlagBitsNV`. */
export declare const DeviceDiagnosticsConfigNV: {
  /** `VK_DEVICE_DIAGNOSTICS_CONFIG_ENABLE_SHADER_DEBUG_INFO_BIT_NV` */
  readonly EnableShaderDebugInfo: DeviceDiagnosticsConfigNV;
  /** `VK_DEVICE_DIAGNOSTICS_CONFIG_ENABLE_RESOURCE_TRACKING_BIT_NV` */
  readonly EnableResourceTracking: DeviceDiagnosticsConfigNV;
  /** `VK_DEVICE_DIAGNOSTICS_CONFIG_ENABLE_AUTOMATIC_CHECKPOINTS_BIT_NV` */
  readonly EnableAutomaticCheckpoints: DeviceDiagnosticsConfigNV;
  /** `VK_DEVICE_DIAGNOSTICS_CONFIG_ENABLE_SHADER_ERROR_REPORTING_BIT_NV` */
  readonly EnableShaderErrorReporting: DeviceDiagnosticsConfigNV;
};

/** A value of `VkPipelineCreationFeedbackFlagBits`. */
export type PipelineCreationFeedbackFlags = vk.Enum<"PipelineCreationFeedbackFlags">;
/** The values of `VkPipelineCreationFeedbackFlagBits`. */
export declare const PipelineCreationFeedbackFlags: {
  /** `VK_PIPELINE_CREATION_FEEDBACK_VALID_BIT` */
  readonly Valid: PipelineCreationFeedbackFlags;
  /** `VK_PIPELINE_CREATION_FEEDBACK_APPLICATION_PIPELINE_CACHE_HIT_BIT` */
  readonly ApplicationPipelineCacheHit: PipelineCreationFeedbackFlags;
  /** `VK_PIPELINE_CREATION_FEEDBACK_BASE_PIPELINE_ACCELERATION_BIT` */
  readonly BasePipelineAcceleration: PipelineCreationFeedbackFlags;
};

/** A value of `VkFullScreenExclusiveEXT`. */
export type FullScreenExclusiveEXT = vk.Enum<"FullScreenExclusiveEXT">;
/** The values of `VkFullScreenExclusiveEXT`. */
export declare const FullScreenExclusiveEXT: {
  /** `VK_FULL_SCREEN_EXCLUSIVE_DEFAULT_EXT` */
  readonly Default: FullScreenExclusiveEXT;
  /** `VK_FULL_SCREEN_EXCLUSIVE_ALLOWED_EXT` */
  readonly Allowed: FullScreenExclusiveEXT;
  /** `VK_FULL_SCREEN_EXCLUSIVE_DISALLOWED_EXT` */
  readonly Disallowed: FullScreenExclusiveEXT;
  /** `VK_FULL_SCREEN_EXCLUSIVE_APPLICATION_CONTROLLED_EXT` */
  readonly ApplicationControlled: FullScreenExclusiveEXT;
};

/** A value of `VkPerformanceCounterScopeKHR`. */
export type PerformanceCounterScopeKHR = vk.Enum<"PerformanceCounterScopeKHR">;
/** The values of `VkPerformanceCounterScopeKHR`. */
export declare const PerformanceCounterScopeKHR: {
  /** `VK_PERFORMANCE_COUNTER_SCOPE_COMMAND_BUFFER_KHR` */
  readonly CommandBuffer: PerformanceCounterScopeKHR;
  /** `VK_PERFORMANCE_COUNTER_SCOPE_RENDER_PASS_KHR` */
  readonly RenderPass: PerformanceCounterScopeKHR;
  /** `VK_PERFORMANCE_COUNTER_SCOPE_COMMAND_KHR` */
  readonly Command: PerformanceCounterScopeKHR;
};

/** A value of `VkMemoryDecompressionMethodFlagBitsEXT`. */
export type MemoryDecompressionMethodEXT = vk.Flags64<"MemoryDecompressionMethodEXT">;
/** The values of `VkMemoryDecompressionMethodFlagBitsEXT`. */
export declare const MemoryDecompressionMethodEXT: {
  /** `VK_MEMORY_DECOMPRESSION_METHOD_GDEFLATE_1_0_BIT_EXT` */
  readonly Gdeflate10: MemoryDecompressionMethodEXT;
};

/** A value of `VkPerformanceCounterUnitKHR`. */
export type PerformanceCounterUnitKHR = vk.Enum<"PerformanceCounterUnitKHR">;
/** The values of `VkPerformanceCounterUnitKHR`. */
export declare const PerformanceCounterUnitKHR: {
  /** `VK_PERFORMANCE_COUNTER_UNIT_GENERIC_KHR` */
  readonly Generic: PerformanceCounterUnitKHR;
  /** `VK_PERFORMANCE_COUNTER_UNIT_PERCENTAGE_KHR` */
  readonly Percentage: PerformanceCounterUnitKHR;
  /** `VK_PERFORMANCE_COUNTER_UNIT_NANOSECONDS_KHR` */
  readonly Nanoseconds: PerformanceCounterUnitKHR;
  /** `VK_PERFORMANCE_COUNTER_UNIT_BYTES_KHR` */
  readonly Bytes: PerformanceCounterUnitKHR;
  /** `VK_PERFORMANCE_COUNTER_UNIT_BYTES_PER_SECOND_KHR` */
  readonly BytesPerSecond: PerformanceCounterUnitKHR;
  /** `VK_PERFORMANCE_COUNTER_UNIT_KELVIN_KHR` */
  readonly Kelvin: PerformanceCounterUnitKHR;
  /** `VK_PERFORMANCE_COUNTER_UNIT_WATTS_KHR` */
  readonly Watts: PerformanceCounterUnitKHR;
  /** `VK_PERFORMANCE_COUNTER_UNIT_VOLTS_KHR` */
  readonly Volts: PerformanceCounterUnitKHR;
  /** `VK_PERFORMANCE_COUNTER_UNIT_AMPS_KHR` */
  readonly Amps: PerformanceCounterUnitKHR;
  /** `VK_PERFORMANCE_COUNTER_UNIT_HERTZ_KHR` */
  readonly Hertz: PerformanceCounterUnitKHR;
  /** `VK_PERFORMANCE_COUNTER_UNIT_CYCLES_KHR` */
  readonly Cycles: PerformanceCounterUnitKHR;
};

/** A value of `VkPerformanceCounterStorageKHR`. */
export type PerformanceCounterStorageKHR = vk.Enum<"PerformanceCounterStorageKHR">;
/** The values of `VkPerformanceCounterStorageKHR`. */
export declare const PerformanceCounterStorageKHR: {
  /** `VK_PERFORMANCE_COUNTER_STORAGE_INT32_KHR` */
  readonly Int32: PerformanceCounterStorageKHR;
  /** `VK_PERFORMANCE_COUNTER_STORAGE_INT64_KHR` */
  readonly Int64: PerformanceCounterStorageKHR;
  /** `VK_PERFORMANCE_COUNTER_STORAGE_UINT32_KHR` */
  readonly Uint32: PerformanceCounterStorageKHR;
  /** `VK_PERFORMANCE_COUNTER_STORAGE_UINT64_KHR` */
  readonly Uint64: PerformanceCounterStorageKHR;
  /** `VK_PERFORMANCE_COUNTER_STORAGE_FLOAT32_KHR` */
  readonly Float32: PerformanceCounterStorageKHR;
  /** `VK_PERFORMANCE_COUNTER_STORAGE_FLOAT64_KHR` */
  readonly Float64: PerformanceCounterStorageKHR;
};

/** A value of `VkPerformanceCounterDescriptionFlagBitsKHR`. */
export type PerformanceCounterDescriptionFlagsKHR = vk.Enum<"PerformanceCounterDescriptionFlagsKHR">;
/** The values of `VkPerformanceCounterDescriptionFlagBitsKHR`. */
export declare const PerformanceCounterDescriptionFlagsKHR: {
  /** `VK_PERFORMANCE_COUNTER_DESCRIPTION_PERFORMANCE_IMPACTING_BIT_KHR` */
  readonly PerformanceImpacting: PerformanceCounterDescriptionFlagsKHR;
  /** `VK_PERFORMANCE_COUNTER_DESCRIPTION_CONCURRENTLY_IMPACTED_BIT_KHR` */
  readonly ConcurrentlyImpacted: PerformanceCounterDescriptionFlagsKHR;
};

/** A value of `VkPerformanceConfigurationTypeINTEL`. */
export type PerformanceConfigurationTypeINTEL = vk.Enum<"PerformanceConfigurationTypeINTEL">;
/** The values of `VkPerformanceConfigurationTypeINTEL`. */
export declare const PerformanceConfigurationTypeINTEL: {
  /** `VK_PERFORMANCE_CONFIGURATION_TYPE_COMMAND_QUEUE_METRICS_DISCOVERY_ACTIVATED_INTEL` */
  readonly CommandQueueMetricsDiscoveryActivated: PerformanceConfigurationTypeINTEL;
};

/** A value of `VkQueryPoolSamplingModeINTEL`. */
export type QueryPoolSamplingModeINTEL = vk.Enum<"QueryPoolSamplingModeINTEL">;
/** The values of `VkQueryPoolSamplingModeINTEL`. */
export declare const QueryPoolSamplingModeINTEL: {
  /** `VK_QUERY_POOL_SAMPLING_MODE_MANUAL_INTEL` */
  readonly Manual: QueryPoolSamplingModeINTEL;
};

/** A value of `VkPerformanceOverrideTypeINTEL`. */
export type PerformanceOverrideTypeINTEL = vk.Enum<"PerformanceOverrideTypeINTEL">;
/** The values of `VkPerformanceOverrideTypeINTEL`. */
export declare const PerformanceOverrideTypeINTEL: {
  /** `VK_PERFORMANCE_OVERRIDE_TYPE_NULL_HARDWARE_INTEL` */
  readonly NullHardware: PerformanceOverrideTypeINTEL;
  /** `VK_PERFORMANCE_OVERRIDE_TYPE_FLUSH_GPU_CACHES_INTEL` */
  readonly FlushGpuCaches: PerformanceOverrideTypeINTEL;
};

/** A value of `VkPerformanceParameterTypeINTEL`. */
export type PerformanceParameterTypeINTEL = vk.Enum<"PerformanceParameterTypeINTEL">;
/** The values of `VkPerformanceParameterTypeINTEL`. */
export declare const PerformanceParameterTypeINTEL: {
  /** `VK_PERFORMANCE_PARAMETER_TYPE_HW_COUNTERS_SUPPORTED_INTEL` */
  readonly HwCountersSupported: PerformanceParameterTypeINTEL;
  /** `VK_PERFORMANCE_PARAMETER_TYPE_STREAM_MARKER_VALID_BITS_INTEL` */
  readonly StreamMarkerValidBits: PerformanceParameterTypeINTEL;
};

/** A value of `VkPerformanceValueTypeINTEL`. */
export type PerformanceValueTypeINTEL = vk.Enum<"PerformanceValueTypeINTEL">;
/** The values of `VkPerformanceValueTypeINTEL`. */
export declare const PerformanceValueTypeINTEL: {
  /** `VK_PERFORMANCE_VALUE_TYPE_UINT32_INTEL` */
  readonly Uint32: PerformanceValueTypeINTEL;
  /** `VK_PERFORMANCE_VALUE_TYPE_UINT64_INTEL` */
  readonly Uint64: PerformanceValueTypeINTEL;
  /** `VK_PERFORMANCE_VALUE_TYPE_FLOAT_INTEL` */
  readonly Float: PerformanceValueTypeINTEL;
  /** `VK_PERFORMANCE_VALUE_TYPE_BOOL_INTEL` */
  readonly Bool: PerformanceValueTypeINTEL;
  /** `VK_PERFORMANCE_VALUE_TYPE_STRING_INTEL` */
  readonly String: PerformanceValueTypeINTEL;
};

/** A value of `VkShaderFloatControlsIndependence`. */
export type ShaderFloatControlsIndependence = vk.Enum<"ShaderFloatControlsIndependence">;
/** The values of `VkShaderFloatControlsIndependence`. */
export declare const ShaderFloatControlsIndependence: {
  /** `VK_SHADER_FLOAT_CONTROLS_INDEPENDENCE_32_BIT_ONLY` */
  readonly Independence32BitOnly: ShaderFloatControlsIndependence;
  /** `VK_SHADER_FLOAT_CONTROLS_INDEPENDENCE_ALL` */
  readonly All: ShaderFloatControlsIndependence;
  /** `VK_SHADER_FLOAT_CONTROLS_INDEPENDENCE_NONE` */
  readonly None: ShaderFloatControlsIndependence;
};

/** A value of `VkPipelineExecutableStatisticFormatKHR`. */
export type PipelineExecutableStatisticFormatKHR = vk.Enum<"PipelineExecutableStatisticFormatKHR">;
/** The values of `VkPipelineExecutableStatisticFormatKHR`. */
export declare const PipelineExecutableStatisticFormatKHR: {
  /** `VK_PIPELINE_EXECUTABLE_STATISTIC_FORMAT_BOOL32_KHR` */
  readonly Bool32: PipelineExecutableStatisticFormatKHR;
  /** `VK_PIPELINE_EXECUTABLE_STATISTIC_FORMAT_INT64_KHR` */
  readonly Int64: PipelineExecutableStatisticFormatKHR;
  /** `VK_PIPELINE_EXECUTABLE_STATISTIC_FORMAT_UINT64_KHR` */
  readonly Uint64: PipelineExecutableStatisticFormatKHR;
  /** `VK_PIPELINE_EXECUTABLE_STATISTIC_FORMAT_FLOAT64_KHR` */
  readonly Float64: PipelineExecutableStatisticFormatKHR;
};

/** A value of `VkLineRasterizationMode`. */
export type LineRasterizationMode = vk.Enum<"LineRasterizationMode">;
/** The values of `VkLineRasterizationMode`. */
export declare const LineRasterizationMode: {
  /** `VK_LINE_RASTERIZATION_MODE_DEFAULT` */
  readonly Default: LineRasterizationMode;
  /** `VK_LINE_RASTERIZATION_MODE_RECTANGULAR` */
  readonly Rectangular: LineRasterizationMode;
  /** `VK_LINE_RASTERIZATION_MODE_BRESENHAM` */
  readonly Bresenham: LineRasterizationMode;
  /** `VK_LINE_RASTERIZATION_MODE_RECTANGULAR_SMOOTH` */
  readonly RectangularSmooth: LineRasterizationMode;
};

/** A value of `VkFaultLevel`. */
export type FaultLevel = vk.Enum<"FaultLevel">;
/** The values of `VkFaultLevel`. */
export declare const FaultLevel: {
  /** `VK_FAULT_LEVEL_UNASSIGNED` */
  readonly Unassigned: FaultLevel;
  /** `VK_FAULT_LEVEL_CRITICAL` */
  readonly Critical: FaultLevel;
  /** `VK_FAULT_LEVEL_RECOVERABLE` */
  readonly Recoverable: FaultLevel;
  /** `VK_FAULT_LEVEL_WARNING` */
  readonly Warning: FaultLevel;
};

/** A value of `VkFaultType`. */
export type FaultType = vk.Enum<"FaultType">;
/** The values of `VkFaultType`. */
export declare const FaultType: {
  /** `VK_FAULT_TYPE_INVALID` */
  readonly Invalid: FaultType;
  /** `VK_FAULT_TYPE_UNASSIGNED` */
  readonly Unassigned: FaultType;
  /** `VK_FAULT_TYPE_IMPLEMENTATION` */
  readonly Implementation: FaultType;
  /** `VK_FAULT_TYPE_SYSTEM` */
  readonly System: FaultType;
  /** `VK_FAULT_TYPE_PHYSICAL_DEVICE` */
  readonly PhysicalDevice: FaultType;
  /** `VK_FAULT_TYPE_COMMAND_BUFFER_FULL` */
  readonly CommandBufferFull: FaultType;
  /** `VK_FAULT_TYPE_INVALID_API_USAGE` */
  readonly InvalidApiUsage: FaultType;
};

/** A value of `VkFaultQueryBehavior`. */
export type FaultQueryBehavior = vk.Enum<"FaultQueryBehavior">;
/** The values of `VkFaultQueryBehavior`. */
export declare const FaultQueryBehavior: {
  /** `VK_FAULT_QUERY_BEHAVIOR_GET_AND_CLEAR_ALL_FAULTS` */
  readonly GetAndClearAllFaults: FaultQueryBehavior;
};

/** A value of `VkToolPurposeFlagBits`. */
export type ToolPurpose = vk.Enum<"ToolPurpose">;
/** The values of `VkToolPurposeFlagBits`. */
export declare const ToolPurpose: {
  /** `VK_TOOL_PURPOSE_VALIDATION_BIT` */
  readonly Validation: ToolPurpose;
  /** `VK_TOOL_PURPOSE_PROFILING_BIT` */
  readonly Profiling: ToolPurpose;
  /** `VK_TOOL_PURPOSE_TRACING_BIT` */
  readonly Tracing: ToolPurpose;
  /** `VK_TOOL_PURPOSE_ADDITIONAL_FEATURES_BIT` */
  readonly AdditionalFeatures: ToolPurpose;
  /** `VK_TOOL_PURPOSE_MODIFYING_FEATURES_BIT` */
  readonly ModifyingFeatures: ToolPurpose;
  /** `VK_TOOL_PURPOSE_DEBUG_REPORTING_BIT_EXT` */
  readonly DebugReportingEXT: ToolPurpose;
  /** `VK_TOOL_PURPOSE_DEBUG_MARKERS_BIT_EXT` */
  readonly DebugMarkersEXT: ToolPurpose;
};

/** A value of `VkPipelineMatchControl`. */
export type PipelineMatchControl = vk.Enum<"PipelineMatchControl">;
/** The values of `VkPipelineMatchControl`. */
export declare const PipelineMatchControl: {
  /** `VK_PIPELINE_MATCH_CONTROL_APPLICATION_UUID_EXACT_MATCH` */
  readonly ApplicationUuidExactMatch: PipelineMatchControl;
};

/** A value of `VkFragmentShadingRateCombinerOpKHR`. */
export type FragmentShadingRateCombinerOpKHR = vk.Enum<"FragmentShadingRateCombinerOpKHR">;
/** The values of `VkFragmentShadingRateCombinerOpKHR`. */
export declare const FragmentShadingRateCombinerOpKHR: {
  /** `VK_FRAGMENT_SHADING_RATE_COMBINER_OP_KEEP_KHR` */
  readonly Keep: FragmentShadingRateCombinerOpKHR;
  /** `VK_FRAGMENT_SHADING_RATE_COMBINER_OP_REPLACE_KHR` */
  readonly Replace: FragmentShadingRateCombinerOpKHR;
  /** `VK_FRAGMENT_SHADING_RATE_COMBINER_OP_MIN_KHR` */
  readonly Min: FragmentShadingRateCombinerOpKHR;
  /** `VK_FRAGMENT_SHADING_RATE_COMBINER_OP_MAX_KHR` */
  readonly Max: FragmentShadingRateCombinerOpKHR;
  /** `VK_FRAGMENT_SHADING_RATE_COMBINER_OP_MUL_KHR` */
  readonly Mul: FragmentShadingRateCombinerOpKHR;
};

/** A value of `VkFragmentShadingRateNV`. */
export type FragmentShadingRateNV = vk.Enum<"FragmentShadingRateNV">;
/** The values of `VkFragmentShadingRateNV`. */
export declare const FragmentShadingRateNV: {
  /** `VK_FRAGMENT_SHADING_RATE_1_INVOCATION_PER_PIXEL_NV` */
  readonly Rate1InvocationPerPixel: FragmentShadingRateNV;
  /** `VK_FRAGMENT_SHADING_RATE_1_INVOCATION_PER_1X2_PIXELS_NV` */
  readonly Rate1InvocationPer1X2Pixels: FragmentShadingRateNV;
  /** `VK_FRAGMENT_SHADING_RATE_1_INVOCATION_PER_2X1_PIXELS_NV` */
  readonly Rate1InvocationPer2X1Pixels: FragmentShadingRateNV;
  /** `VK_FRAGMENT_SHADING_RATE_1_INVOCATION_PER_2X2_PIXELS_NV` */
  readonly Rate1InvocationPer2X2Pixels: FragmentShadingRateNV;
  /** `VK_FRAGMENT_SHADING_RATE_1_INVOCATION_PER_2X4_PIXELS_NV` */
  readonly Rate1InvocationPer2X4Pixels: FragmentShadingRateNV;
  /** `VK_FRAGMENT_SHADING_RATE_1_INVOCATION_PER_4X2_PIXELS_NV` */
  readonly Rate1InvocationPer4X2Pixels: FragmentShadingRateNV;
  /** `VK_FRAGMENT_SHADING_RATE_1_INVOCATION_PER_4X4_PIXELS_NV` */
  readonly Rate1InvocationPer4X4Pixels: FragmentShadingRateNV;
  /** `VK_FRAGMENT_SHADING_RATE_2_INVOCATIONS_PER_PIXEL_NV` */
  readonly Rate2InvocationsPerPixel: FragmentShadingRateNV;
  /** `VK_FRAGMENT_SHADING_RATE_4_INVOCATIONS_PER_PIXEL_NV` */
  readonly Rate4InvocationsPerPixel: FragmentShadingRateNV;
  /** `VK_FRAGMENT_SHADING_RATE_8_INVOCATIONS_PER_PIXEL_NV` */
  readonly Rate8InvocationsPerPixel: FragmentShadingRateNV;
  /** `VK_FRAGMENT_SHADING_RATE_16_INVOCATIONS_PER_PIXEL_NV` */
  readonly Rate16InvocationsPerPixel: FragmentShadingRateNV;
  /** `VK_FRAGMENT_SHADING_RATE_NO_INVOCATIONS_NV` */
  readonly NoInvocations: FragmentShadingRateNV;
};

/** A value of `VkFragmentShadingRateTypeNV`. */
export type FragmentShadingRateTypeNV = vk.Enum<"FragmentShadingRateTypeNV">;
/** The values of `VkFragmentShadingRateTypeNV`. */
export declare const FragmentShadingRateTypeNV: {
  /** `VK_FRAGMENT_SHADING_RATE_TYPE_FRAGMENT_SIZE_NV` */
  readonly FragmentSize: FragmentShadingRateTypeNV;
  /** `VK_FRAGMENT_SHADING_RATE_TYPE_ENUMS_NV` */
  readonly Enums: FragmentShadingRateTypeNV;
};

/** A value of `VkSubpassMergeStatusEXT`. */
export type SubpassMergeStatusEXT = vk.Enum<"SubpassMergeStatusEXT">;
/** The values of `VkSubpassMergeStatusEXT`. */
export declare const SubpassMergeStatusEXT: {
  /** `VK_SUBPASS_MERGE_STATUS_MERGED_EXT` */
  readonly Merged: SubpassMergeStatusEXT;
  /** `VK_SUBPASS_MERGE_STATUS_DISALLOWED_EXT` */
  readonly Disallowed: SubpassMergeStatusEXT;
  /** `VK_SUBPASS_MERGE_STATUS_NOT_MERGED_SIDE_EFFECTS_EXT` */
  readonly NotMergedSideEffects: SubpassMergeStatusEXT;
  /** `VK_SUBPASS_MERGE_STATUS_NOT_MERGED_SAMPLES_MISMATCH_EXT` */
  readonly NotMergedSamplesMismatch: SubpassMergeStatusEXT;
  /** `VK_SUBPASS_MERGE_STATUS_NOT_MERGED_VIEWS_MISMATCH_EXT` */
  readonly NotMergedViewsMismatch: SubpassMergeStatusEXT;
  /** `VK_SUBPASS_MERGE_STATUS_NOT_MERGED_ALIASING_EXT` */
  readonly NotMergedAliasing: SubpassMergeStatusEXT;
  /** `VK_SUBPASS_MERGE_STATUS_NOT_MERGED_DEPENDENCIES_EXT` */
  readonly NotMergedDependencies: SubpassMergeStatusEXT;
  /** `VK_SUBPASS_MERGE_STATUS_NOT_MERGED_INCOMPATIBLE_INPUT_ATTACHMENT_EXT` */
  readonly NotMergedIncompatibleInputAttachment: SubpassMergeStatusEXT;
  /** `VK_SUBPASS_MERGE_STATUS_NOT_MERGED_TOO_MANY_ATTACHMENTS_EXT` */
  readonly NotMergedTooManyAttachments: SubpassMergeStatusEXT;
  /** `VK_SUBPASS_MERGE_STATUS_NOT_MERGED_INSUFFICIENT_STORAGE_EXT` */
  readonly NotMergedInsufficientStorage: SubpassMergeStatusEXT;
  /** `VK_SUBPASS_MERGE_STATUS_NOT_MERGED_DEPTH_STENCIL_COUNT_EXT` */
  readonly NotMergedDepthStencilCount: SubpassMergeStatusEXT;
  /** `VK_SUBPASS_MERGE_STATUS_NOT_MERGED_RESOLVE_ATTACHMENT_REUSE_EXT` */
  readonly NotMergedResolveAttachmentReuse: SubpassMergeStatusEXT;
  /** `VK_SUBPASS_MERGE_STATUS_NOT_MERGED_SINGLE_SUBPASS_EXT` */
  readonly NotMergedSingleSubpass: SubpassMergeStatusEXT;
  /** `VK_SUBPASS_MERGE_STATUS_NOT_MERGED_UNSPECIFIED_EXT` */
  readonly NotMergedUnspecified: SubpassMergeStatusEXT;
};

/** A value of `VkAccessFlagBits2`. */
export type Access2 = vk.Flags64<"Access2">;
/** The values of `VkAccessFlagBits2`. */
export declare const Access2: {
  /** `VK_ACCESS_2_NONE` */
  readonly None: Access2;
  /** `VK_ACCESS_2_INDIRECT_COMMAND_READ_BIT` */
  readonly IndirectCommandRead: Access2;
  /** `VK_ACCESS_2_INDEX_READ_BIT` */
  readonly IndexRead: Access2;
  /** `VK_ACCESS_2_VERTEX_ATTRIBUTE_READ_BIT` */
  readonly VertexAttributeRead: Access2;
  /** `VK_ACCESS_2_UNIFORM_READ_BIT` */
  readonly UniformRead: Access2;
  /** `VK_ACCESS_2_INPUT_ATTACHMENT_READ_BIT` */
  readonly InputAttachmentRead: Access2;
  /** `VK_ACCESS_2_SHADER_READ_BIT` */
  readonly ShaderRead: Access2;
  /** `VK_ACCESS_2_SHADER_WRITE_BIT` */
  readonly ShaderWrite: Access2;
  /** `VK_ACCESS_2_COLOR_ATTACHMENT_READ_BIT` */
  readonly ColorAttachmentRead: Access2;
  /** `VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT` */
  readonly ColorAttachmentWrite: Access2;
  /** `VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_READ_BIT` */
  readonly DepthStencilAttachmentRead: Access2;
  /** `VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT` */
  readonly DepthStencilAttachmentWrite: Access2;
  /** `VK_ACCESS_2_TRANSFER_READ_BIT` */
  readonly TransferRead: Access2;
  /** `VK_ACCESS_2_TRANSFER_WRITE_BIT` */
  readonly TransferWrite: Access2;
  /** `VK_ACCESS_2_HOST_READ_BIT` */
  readonly HostRead: Access2;
  /** `VK_ACCESS_2_HOST_WRITE_BIT` */
  readonly HostWrite: Access2;
  /** `VK_ACCESS_2_MEMORY_READ_BIT` */
  readonly MemoryRead: Access2;
  /** `VK_ACCESS_2_MEMORY_WRITE_BIT` */
  readonly MemoryWrite: Access2;
  /** `VK_ACCESS_2_SHADER_SAMPLED_READ_BIT` */
  readonly ShaderSampledRead: Access2;
  /** `VK_ACCESS_2_SHADER_STORAGE_READ_BIT` */
  readonly ShaderStorageRead: Access2;
  /** `VK_ACCESS_2_SHADER_STORAGE_WRITE_BIT` */
  readonly ShaderStorageWrite: Access2;
  /** `VK_ACCESS_2_VIDEO_DECODE_READ_BIT_KHR` */
  readonly VideoDecodeReadKHR: Access2;
  /** `VK_ACCESS_2_VIDEO_DECODE_WRITE_BIT_KHR` */
  readonly VideoDecodeWriteKHR: Access2;
  /** `VK_ACCESS_2_SAMPLER_HEAP_READ_BIT_EXT` */
  readonly SamplerHeapReadEXT: Access2;
  /** `VK_ACCESS_2_RESOURCE_HEAP_READ_BIT_EXT` */
  readonly ResourceHeapReadEXT: Access2;
  /** `VK_ACCESS_2_VIDEO_ENCODE_READ_BIT_KHR` */
  readonly VideoEncodeReadKHR: Access2;
  /** `VK_ACCESS_2_VIDEO_ENCODE_WRITE_BIT_KHR` */
  readonly VideoEncodeWriteKHR: Access2;
  /** `VK_ACCESS_2_SHADER_TILE_ATTACHMENT_READ_BIT_QCOM` */
  readonly ShaderTileAttachmentReadQCOM: Access2;
  /** `VK_ACCESS_2_SHADER_TILE_ATTACHMENT_WRITE_BIT_QCOM` */
  readonly ShaderTileAttachmentWriteQCOM: Access2;
  /** `VK_ACCESS_2_TRANSFORM_FEEDBACK_WRITE_BIT_EXT` */
  readonly TransformFeedbackWriteEXT: Access2;
  /** `VK_ACCESS_2_TRANSFORM_FEEDBACK_COUNTER_READ_BIT_EXT` */
  readonly TransformFeedbackCounterReadEXT: Access2;
  /** `VK_ACCESS_2_TRANSFORM_FEEDBACK_COUNTER_WRITE_BIT_EXT` */
  readonly TransformFeedbackCounterWriteEXT: Access2;
  /** `VK_ACCESS_2_CONDITIONAL_RENDERING_READ_BIT_EXT` */
  readonly ConditionalRenderingReadEXT: Access2;
  /** `VK_ACCESS_2_COMMAND_PREPROCESS_READ_BIT_EXT` */
  readonly CommandPreprocessReadEXT: Access2;
  /** `VK_ACCESS_2_COMMAND_PREPROCESS_WRITE_BIT_EXT` */
  readonly CommandPreprocessWriteEXT: Access2;
  /** `VK_ACCESS_2_FRAGMENT_SHADING_RATE_ATTACHMENT_READ_BIT_KHR` */
  readonly FragmentShadingRateAttachmentReadKHR: Access2;
  /** `VK_ACCESS_2_ACCELERATION_STRUCTURE_READ_BIT_KHR` */
  readonly AccelerationStructureReadKHR: Access2;
  /** `VK_ACCESS_2_ACCELERATION_STRUCTURE_WRITE_BIT_KHR` */
  readonly AccelerationStructureWriteKHR: Access2;
  /** `VK_ACCESS_2_FRAGMENT_DENSITY_MAP_READ_BIT_EXT` */
  readonly FragmentDensityMapReadEXT: Access2;
  /** `VK_ACCESS_2_COLOR_ATTACHMENT_READ_NONCOHERENT_BIT_EXT` */
  readonly ColorAttachmentReadNoncoherentEXT: Access2;
  /** `VK_ACCESS_2_DESCRIPTOR_BUFFER_READ_BIT_EXT` */
  readonly DescriptorBufferReadEXT: Access2;
  /** `VK_ACCESS_2_INVOCATION_MASK_READ_BIT_HUAWEI` */
  readonly InvocationMaskReadHUAWEI: Access2;
  /** `VK_ACCESS_2_SHADER_BINDING_TABLE_READ_BIT_KHR` */
  readonly ShaderBindingTableReadKHR: Access2;
  /** `VK_ACCESS_2_MICROMAP_READ_BIT_EXT` */
  readonly MicromapReadEXT: Access2;
  /** `VK_ACCESS_2_MICROMAP_WRITE_BIT_EXT` */
  readonly MicromapWriteEXT: Access2;
  /** `VK_ACCESS_2_OPTICAL_FLOW_READ_BIT_NV` */
  readonly OpticalFlowReadNV: Access2;
  /** `VK_ACCESS_2_OPTICAL_FLOW_WRITE_BIT_NV` */
  readonly OpticalFlowWriteNV: Access2;
  /** `VK_ACCESS_2_DATA_GRAPH_READ_BIT_ARM` */
  readonly DataGraphReadARM: Access2;
  /** `VK_ACCESS_2_DATA_GRAPH_WRITE_BIT_ARM` */
  readonly DataGraphWriteARM: Access2;
  /** `VK_ACCESS_2_MEMORY_DECOMPRESSION_READ_BIT_EXT` */
  readonly MemoryDecompressionReadEXT: Access2;
  /** `VK_ACCESS_2_MEMORY_DECOMPRESSION_WRITE_BIT_EXT` */
  readonly MemoryDecompressionWriteEXT: Access2;
  /** `VK_ACCESS_2_SHADING_RATE_IMAGE_READ_BIT_NV` */
  readonly ShadingRateImageReadNV: Access2;
};

/** A value of `VkPipelineStageFlagBits2`. */
export type PipelineStage2 = vk.Flags64<"PipelineStage2">;
/** The values of `VkPipelineStageFlagBits2`. */
export declare const PipelineStage2: {
  /** `VK_PIPELINE_STAGE_2_NONE` */
  readonly None: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT` */
  readonly TopOfPipe: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT` */
  readonly DrawIndirect: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_VERTEX_INPUT_BIT` */
  readonly VertexInput: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT` */
  readonly VertexShader: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT` */
  readonly TessellationControlShader: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT` */
  readonly TessellationEvaluationShader: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT` */
  readonly GeometryShader: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT` */
  readonly FragmentShader: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT` */
  readonly EarlyFragmentTests: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT` */
  readonly LateFragmentTests: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT` */
  readonly ColorAttachmentOutput: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT` */
  readonly ComputeShader: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT` */
  readonly AllTransfer: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_BOTTOM_OF_PIPE_BIT` */
  readonly BottomOfPipe: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_HOST_BIT` */
  readonly Host: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT` */
  readonly AllGraphics: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT` */
  readonly AllCommands: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_COPY_BIT` */
  readonly Copy: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_RESOLVE_BIT` */
  readonly Resolve: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_BLIT_BIT` */
  readonly Blit: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_CLEAR_BIT` */
  readonly Clear: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_INDEX_INPUT_BIT` */
  readonly IndexInput: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_VERTEX_ATTRIBUTE_INPUT_BIT` */
  readonly VertexAttributeInput: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_PRE_RASTERIZATION_SHADERS_BIT` */
  readonly PreRasterizationShaders: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_VIDEO_DECODE_BIT_KHR` */
  readonly VideoDecodeKHR: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_VIDEO_ENCODE_BIT_KHR` */
  readonly VideoEncodeKHR: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT` */
  readonly TransformFeedbackEXT: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT` */
  readonly ConditionalRenderingEXT: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_COMMAND_PREPROCESS_BIT_EXT` */
  readonly CommandPreprocessEXT: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR` */
  readonly FragmentShadingRateAttachmentKHR: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR` */
  readonly AccelerationStructureBuildKHR: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR` */
  readonly RayTracingShaderKHR: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT` */
  readonly FragmentDensityProcessEXT: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT` */
  readonly TaskShaderEXT: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT` */
  readonly MeshShaderEXT: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI` */
  readonly SubpassShaderHUAWEI: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_INVOCATION_MASK_BIT_HUAWEI` */
  readonly InvocationMaskHUAWEI: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR` */
  readonly AccelerationStructureCopyKHR: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT` */
  readonly MicromapBuildEXT: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI` */
  readonly ClusterCullingShaderHUAWEI: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_OPTICAL_FLOW_BIT_NV` */
  readonly OpticalFlowNV: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_CONVERT_COOPERATIVE_VECTOR_MATRIX_BIT_NV` */
  readonly ConvertCooperativeVectorMatrixNV: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_DATA_GRAPH_BIT_ARM` */
  readonly DataGraphARM: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_COPY_INDIRECT_BIT_KHR` */
  readonly CopyIndirectKHR: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_MEMORY_DECOMPRESSION_BIT_EXT` */
  readonly MemoryDecompressionEXT: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_TRANSFER_BIT` */
  readonly Transfer: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_TRANSFER_BIT_KHR` */
  readonly TransferKHR: PipelineStage2;
  /** `VK_PIPELINE_STAGE_2_SHADING_RATE_IMAGE_BIT_NV` */
  readonly ShadingRateImageNV: PipelineStage2;
};

/** A value of `VkSubmitFlagBits`. */
export type Submit = vk.Enum<"Submit">;
/** The values of `VkSubmitFlagBits`. */
export declare const Submit: {
  /** `VK_SUBMIT_PROTECTED_BIT` */
  readonly Protected: Submit;
};

/** A value of `VkEventCreateFlagBits`. */
export type EventCreate = vk.Enum<"EventCreate">;
/** The values of `VkEventCreateFlagBits`. */
export declare const EventCreate: {
  /** `VK_EVENT_CREATE_DEVICE_ONLY_BIT` */
  readonly DeviceOnly: EventCreate;
};

/** A value of `VkPipelineLayoutCreateFlagBits`. */
export type PipelineLayoutCreate = vk.Enum<"PipelineLayoutCreate">;
/** The values of `VkPipelineLayoutCreateFlagBits`. */
export declare const PipelineLayoutCreate: {
  /** `VK_PIPELINE_LAYOUT_CREATE_INDEPENDENT_SETS_BIT_EXT` */
  readonly IndependentSetsEXT: PipelineLayoutCreate;
  /** `VK_PIPELINE_LAYOUT_CREATE_NO_TASK_SHADER_BIT_KHR` */
  readonly NoTaskShaderKHR: PipelineLayoutCreate;
};

/** A value of `VkSciSyncClientTypeNV`. */
export type SciSyncClientTypeNV = vk.Enum<"SciSyncClientTypeNV">;
/** The values of `VkSciSyncClientTypeNV`. */
export declare const SciSyncClientTypeNV: {
  /** `VK_SCI_SYNC_CLIENT_TYPE_SIGNALER_NV` */
  readonly Signaler: SciSyncClientTypeNV;
  /** `VK_SCI_SYNC_CLIENT_TYPE_WAITER_NV` */
  readonly Waiter: SciSyncClientTypeNV;
  /** `VK_SCI_SYNC_CLIENT_TYPE_SIGNALER_WAITER_NV` */
  readonly SignalerWaiter: SciSyncClientTypeNV;
};

/** A value of `VkSciSyncPrimitiveTypeNV`. */
export type SciSyncPrimitiveTypeNV = vk.Enum<"SciSyncPrimitiveTypeNV">;
/** The values of `VkSciSyncPrimitiveTypeNV`. */
export declare const SciSyncPrimitiveTypeNV: {
  /** `VK_SCI_SYNC_PRIMITIVE_TYPE_FENCE_NV` */
  readonly Fence: SciSyncPrimitiveTypeNV;
  /** `VK_SCI_SYNC_PRIMITIVE_TYPE_SEMAPHORE_NV` */
  readonly Semaphore: SciSyncPrimitiveTypeNV;
};

/** A value of `VkProvokingVertexModeEXT`. */
export type ProvokingVertexModeEXT = vk.Enum<"ProvokingVertexModeEXT">;
/** The values of `VkProvokingVertexModeEXT`. */
export declare const ProvokingVertexModeEXT: {
  /** `VK_PROVOKING_VERTEX_MODE_FIRST_VERTEX_EXT` */
  readonly FirstVertex: ProvokingVertexModeEXT;
  /** `VK_PROVOKING_VERTEX_MODE_LAST_VERTEX_EXT` */
  readonly LastVertex: ProvokingVertexModeEXT;
};

/** A value of `VkPipelineCacheValidationVersion`. */
export type PipelineCacheValidationVersion = vk.Enum<"PipelineCacheValidationVersion">;
/** The values of `VkPipelineCacheValidationVersion`. */
export declare const PipelineCacheValidationVersion: {
  /** `VK_PIPELINE_CACHE_VALIDATION_VERSION_SAFETY_CRITICAL_ONE` */
  readonly SafetyCriticalOne: PipelineCacheValidationVersion;
};

/** A value of `VkAccelerationStructureMotionInstanceTypeNV`. */
export type AccelerationStructureMotionInstanceTypeNV = vk.Enum<"AccelerationStructureMotionInstanceTypeNV">;
/** The values of `VkAccelerationStructureMotionInstanceTypeNV`. */
export declare const AccelerationStructureMotionInstanceTypeNV: {
  /** `VK_ACCELERATION_STRUCTURE_MOTION_INSTANCE_TYPE_STATIC_NV` */
  readonly Static: AccelerationStructureMotionInstanceTypeNV;
  /** `VK_ACCELERATION_STRUCTURE_MOTION_INSTANCE_TYPE_MATRIX_MOTION_NV` */
  readonly MatrixMotion: AccelerationStructureMotionInstanceTypeNV;
  /** `VK_ACCELERATION_STRUCTURE_MOTION_INSTANCE_TYPE_SRT_MOTION_NV` */
  readonly SrtMotion: AccelerationStructureMotionInstanceTypeNV;
};

/** A value of `VkPipelineColorBlendStateCreateFlagBits`. */
export type PipelineColorBlendStateCreate = vk.Enum<"PipelineColorBlendStateCreate">;
/** The values of `VkPipelineColorBlendStateCreateFlagBits`. */
export declare const PipelineColorBlendStateCreate: {
  /** `VK_PIPELINE_COLOR_BLEND_STATE_CREATE_RASTERIZATION_ORDER_ATTACHMENT_ACCESS_BIT_EXT` */
  readonly RasterizationOrderAttachmentAccessEXT: PipelineColorBlendStateCreate;
};

/** A value of `VkPipelineDepthStencilStateCreateFlagBits`. */
export type PipelineDepthStencilStateCreate = vk.Enum<"PipelineDepthStencilStateCreate">;
/** The values of `VkPipelineDepthStencilStateCreateFlagBits`. */
export declare const PipelineDepthStencilStateCreate: {
  /** `VK_PIPELINE_DEPTH_STENCIL_STATE_CREATE_RASTERIZATION_ORDER_ATTACHMENT_DEPTH_ACCESS_BIT_EXT` */
  readonly RasterizationOrderAttachmentDepthAccessEXT: PipelineDepthStencilStateCreate;
  /** `VK_PIPELINE_DEPTH_STENCIL_STATE_CREATE_RASTERIZATION_ORDER_ATTACHMENT_STENCIL_ACCESS_BIT_EXT` */
  readonly RasterizationOrderAttachmentStencilAccessEXT: PipelineDepthStencilStateCreate;
};

/** A value of `VkGraphicsPipelineLibraryFlagBitsEXT`. */
export type GraphicsPipelineLibraryEXT = vk.Enum<"GraphicsPipelineLibraryEXT">;
/** The values of `VkGraphicsPipelineLibraryFlagBitsEXT`. */
export declare const GraphicsPipelineLibraryEXT: {
  /** `VK_GRAPHICS_PIPELINE_LIBRARY_VERTEX_INPUT_INTERFACE_BIT_EXT` */
  readonly VertexInputInterface: GraphicsPipelineLibraryEXT;
  /** `VK_GRAPHICS_PIPELINE_LIBRARY_PRE_RASTERIZATION_SHADERS_BIT_EXT` */
  readonly PreRasterizationShaders: GraphicsPipelineLibraryEXT;
  /** `VK_GRAPHICS_PIPELINE_LIBRARY_FRAGMENT_SHADER_BIT_EXT` */
  readonly FragmentShader: GraphicsPipelineLibraryEXT;
  /** `VK_GRAPHICS_PIPELINE_LIBRARY_FRAGMENT_OUTPUT_INTERFACE_BIT_EXT` */
  readonly FragmentOutputInterface: GraphicsPipelineLibraryEXT;
};

/** A value of `VkRenderingAttachmentFlagBitsKHR`. */
export type RenderingAttachmentKHR = vk.Enum<"RenderingAttachmentKHR">;
/** The values of `VkRenderingAttachmentFlagBitsKHR`. */
export declare const RenderingAttachmentKHR: {
  /** `VK_RENDERING_ATTACHMENT_INPUT_ATTACHMENT_FEEDBACK_BIT_KHR` */
  readonly InputAttachmentFeedback: RenderingAttachmentKHR;
  /** `VK_RENDERING_ATTACHMENT_RESOLVE_SKIP_TRANSFER_FUNCTION_BIT_KHR` */
  readonly ResolveSkipTransferFunction: RenderingAttachmentKHR;
  /** `VK_RENDERING_ATTACHMENT_RESOLVE_ENABLE_TRANSFER_FUNCTION_BIT_KHR` */
  readonly ResolveEnableTransferFunction: RenderingAttachmentKHR;
};

/** A value of `VkResolveImageFlagBitsKHR`. */
export type ResolveImageKHR = vk.Enum<"ResolveImageKHR">;
/** The values of `VkResolveImageFlagBitsKHR`. */
export declare const ResolveImageKHR: {
  /** `VK_RESOLVE_IMAGE_SKIP_TRANSFER_FUNCTION_BIT_KHR` */
  readonly SkipTransferFunction: ResolveImageKHR;
  /** `VK_RESOLVE_IMAGE_ENABLE_TRANSFER_FUNCTION_BIT_KHR` */
  readonly EnableTransferFunction: ResolveImageKHR;
};

/** A value of `VkDeviceAddressBindingFlagBitsEXT`. */
export type DeviceAddressBindingEXT = vk.Enum<"DeviceAddressBindingEXT">;
/** The values of `VkDeviceAddressBindingFlagBitsEXT`. */
export declare const DeviceAddressBindingEXT: {
  /** `VK_DEVICE_ADDRESS_BINDING_INTERNAL_OBJECT_BIT_EXT` */
  readonly InternalObject: DeviceAddressBindingEXT;
};

/** A value of `VkDeviceAddressBindingTypeEXT`. */
export type DeviceAddressBindingTypeEXT = vk.Enum<"DeviceAddressBindingTypeEXT">;
/** The values of `VkDeviceAddressBindingTypeEXT`. */
export declare const DeviceAddressBindingTypeEXT: {
  /** `VK_DEVICE_ADDRESS_BINDING_TYPE_BIND_EXT` */
  readonly Bind: DeviceAddressBindingTypeEXT;
  /** `VK_DEVICE_ADDRESS_BINDING_TYPE_UNBIND_EXT` */
  readonly Unbind: DeviceAddressBindingTypeEXT;
};

/** A value of `VkFrameBoundaryFlagBitsEXT`. */
export type FrameBoundaryFlagsEXT = vk.Enum<"FrameBoundaryFlagsEXT">;
/** The values of `VkFrameBoundaryFlagBitsEXT`. */
export declare const FrameBoundaryFlagsEXT: {
  /** `VK_FRAME_BOUNDARY_FRAME_END_BIT_EXT` */
  readonly FrameEnd: FrameBoundaryFlagsEXT;
};

/** A value of `VkPresentScalingFlagBitsKHR`. */
export type PresentScalingKHR = vk.Enum<"PresentScalingKHR">;
/** The values of `VkPresentScalingFlagBitsKHR`. */
export declare const PresentScalingKHR: {
  /** `VK_PRESENT_SCALING_ONE_TO_ONE_BIT_KHR` */
  readonly OneToOne: PresentScalingKHR;
  /** `VK_PRESENT_SCALING_ASPECT_RATIO_STRETCH_BIT_KHR` */
  readonly AspectRatioStretch: PresentScalingKHR;
  /** `VK_PRESENT_SCALING_STRETCH_BIT_KHR` */
  readonly Stretch: PresentScalingKHR;
};

/** A value of `VkPresentGravityFlagBitsKHR`. */
export type PresentGravityKHR = vk.Enum<"PresentGravityKHR">;
/** The values of `VkPresentGravityFlagBitsKHR`. */
export declare const PresentGravityKHR: {
  /** `VK_PRESENT_GRAVITY_MIN_BIT_KHR` */
  readonly Min: PresentGravityKHR;
  /** `VK_PRESENT_GRAVITY_MAX_BIT_KHR` */
  readonly Max: PresentGravityKHR;
  /** `VK_PRESENT_GRAVITY_CENTERED_BIT_KHR` */
  readonly Centered: PresentGravityKHR;
};

/** A value of `VkPhysicalDeviceSchedulingControlsFlagBitsARM`. */
export type PhysicalDeviceSchedulingControlsARM = vk.Flags64<"PhysicalDeviceSchedulingControlsARM">;
/** The values of `VkPhysicalDeviceSchedulingControlsFlagBitsARM`. */
export declare const PhysicalDeviceSchedulingControlsARM: {
  /** `VK_PHYSICAL_DEVICE_SCHEDULING_CONTROLS_SHADER_CORE_COUNT_ARM` */
  readonly ShaderCoreCount: PhysicalDeviceSchedulingControlsARM;
  /** `VK_PHYSICAL_DEVICE_SCHEDULING_CONTROLS_DISPATCH_PARAMETERS_ARM` */
  readonly DispatchParameters: PhysicalDeviceSchedulingControlsARM;
};

/** A value of `VkPresentStageFlagBitsEXT`. */
export type PresentStageEXT = vk.Enum<"PresentStageEXT">;
/** The values of `VkPresentStageFlagBitsEXT`. */
export declare const PresentStageEXT: {
  /** `VK_PRESENT_STAGE_QUEUE_OPERATIONS_END_BIT_EXT` */
  readonly QueueOperationsEnd: PresentStageEXT;
  /** `VK_PRESENT_STAGE_REQUEST_DEQUEUED_BIT_EXT` */
  readonly RequestDequeued: PresentStageEXT;
  /** `VK_PRESENT_STAGE_IMAGE_FIRST_PIXEL_OUT_BIT_EXT` */
  readonly ImageFirstPixelOut: PresentStageEXT;
  /** `VK_PRESENT_STAGE_IMAGE_FIRST_PIXEL_VISIBLE_BIT_EXT` */
  readonly ImageFirstPixelVisible: PresentStageEXT;
};

/** A value of `VkPastPresentationTimingFlagBitsEXT`. */
export type PastPresentationTimingFlagsEXT = vk.Enum<"PastPresentationTimingFlagsEXT">;
/** The values of `VkPastPresentationTimingFlagBitsEXT`. */
export declare const PastPresentationTimingFlagsEXT: {
  /** `VK_PAST_PRESENTATION_TIMING_ALLOW_PARTIAL_RESULTS_BIT_EXT` */
  readonly AllowPartialResults: PastPresentationTimingFlagsEXT;
  /** `VK_PAST_PRESENTATION_TIMING_ALLOW_OUT_OF_ORDER_RESULTS_BIT_EXT` */
  readonly AllowOutOfOrderResults: PastPresentationTimingFlagsEXT;
};

/** A value of `VkPresentTimingInfoFlagBitsEXT`. */
export type PresentTimingInfoFlagsEXT = vk.Enum<"PresentTimingInfoFlagsEXT">;
/** The values of `VkPresentTimingInfoFlagBitsEXT`. */
export declare const PresentTimingInfoFlagsEXT: {
  /** `VK_PRESENT_TIMING_INFO_PRESENT_AT_RELATIVE_TIME_BIT_EXT` */
  readonly PresentAtRelativeTime: PresentTimingInfoFlagsEXT;
  /** `VK_PRESENT_TIMING_INFO_PRESENT_AT_NEAREST_REFRESH_CYCLE_BIT_EXT` */
  readonly PresentAtNearestRefreshCycle: PresentTimingInfoFlagsEXT;
};

/** A value of `VkVideoCodecOperationFlagBitsKHR`. */
export type VideoCodecOperationKHR = vk.Enum<"VideoCodecOperationKHR">;
/** The values of `VkVideoCodecOperationFlagBitsKHR`. */
export declare const VideoCodecOperationKHR: {
  /** `VK_VIDEO_CODEC_OPERATION_NONE_KHR` */
  readonly None: VideoCodecOperationKHR;
  /** `VK_VIDEO_CODEC_OPERATION_ENCODE_H264_BIT_KHR` */
  readonly EncodeH264: VideoCodecOperationKHR;
  /** `VK_VIDEO_CODEC_OPERATION_ENCODE_H265_BIT_KHR` */
  readonly EncodeH265: VideoCodecOperationKHR;
  /** `VK_VIDEO_CODEC_OPERATION_DECODE_H264_BIT_KHR` */
  readonly DecodeH264: VideoCodecOperationKHR;
  /** `VK_VIDEO_CODEC_OPERATION_DECODE_H265_BIT_KHR` */
  readonly DecodeH265: VideoCodecOperationKHR;
  /** `VK_VIDEO_CODEC_OPERATION_DECODE_AV1_BIT_KHR` */
  readonly DecodeAv1: VideoCodecOperationKHR;
  /** `VK_VIDEO_CODEC_OPERATION_ENCODE_AV1_BIT_KHR` */
  readonly EncodeAv1: VideoCodecOperationKHR;
  /** `VK_VIDEO_CODEC_OPERATION_DECODE_VP9_BIT_KHR` */
  readonly DecodeVp9: VideoCodecOperationKHR;
};

/** A value of `VkVideoChromaSubsamplingFlagBitsKHR`. */
export type VideoChromaSubsamplingKHR = vk.Enum<"VideoChromaSubsamplingKHR">;
/** The values of `VkVideoChromaSubsamplingFlagBitsKHR`. */
export declare const VideoChromaSubsamplingKHR: {
  /** `VK_VIDEO_CHROMA_SUBSAMPLING_INVALID_KHR` */
  readonly Invalid: VideoChromaSubsamplingKHR;
  /** `VK_VIDEO_CHROMA_SUBSAMPLING_MONOCHROME_BIT_KHR` */
  readonly Monochrome: VideoChromaSubsamplingKHR;
  /** `VK_VIDEO_CHROMA_SUBSAMPLING_420_BIT_KHR` */
  readonly Subsampling420: VideoChromaSubsamplingKHR;
  /** `VK_VIDEO_CHROMA_SUBSAMPLING_422_BIT_KHR` */
  readonly Subsampling422: VideoChromaSubsamplingKHR;
  /** `VK_VIDEO_CHROMA_SUBSAMPLING_444_BIT_KHR` */
  readonly Subsampling444: VideoChromaSubsamplingKHR;
};

/** A value of `VkVideoComponentBitDepthFlagBitsKHR`. */
export type VideoComponentBitDepthKHR = vk.Enum<"VideoComponentBitDepthKHR">;
/** The values of `VkVideoComponentBitDepthFlagBitsKHR`. */
export declare const VideoComponentBitDepthKHR: {
  /** `VK_VIDEO_COMPONENT_BIT_DEPTH_INVALID_KHR` */
  readonly Invalid: VideoComponentBitDepthKHR;
  /** `VK_VIDEO_COMPONENT_BIT_DEPTH_8_BIT_KHR` */
  readonly Depth8: VideoComponentBitDepthKHR;
  /** `VK_VIDEO_COMPONENT_BIT_DEPTH_10_BIT_KHR` */
  readonly Depth10: VideoComponentBitDepthKHR;
  /** `VK_VIDEO_COMPONENT_BIT_DEPTH_12_BIT_KHR` */
  readonly Depth12: VideoComponentBitDepthKHR;
};

/** A value of `VkVideoCapabilityFlagBitsKHR`. */
export type VideoCapabilityKHR = vk.Enum<"VideoCapabilityKHR">;
/** The values of `VkVideoCapabilityFlagBitsKHR`. */
export declare const VideoCapabilityKHR: {
  /** `VK_VIDEO_CAPABILITY_PROTECTED_CONTENT_BIT_KHR` */
  readonly ProtectedContent: VideoCapabilityKHR;
  /** `VK_VIDEO_CAPABILITY_SEPARATE_REFERENCE_IMAGES_BIT_KHR` */
  readonly SeparateReferenceImages: VideoCapabilityKHR;
};

/** A value of `VkVideoSessionCreateFlagBitsKHR`. */
export type VideoSessionCreateKHR = vk.Enum<"VideoSessionCreateKHR">;
/** The values of `VkVideoSessionCreateFlagBitsKHR`. */
export declare const VideoSessionCreateKHR: {
  /** `VK_VIDEO_SESSION_CREATE_PROTECTED_CONTENT_BIT_KHR` */
  readonly ProtectedContent: VideoSessionCreateKHR;
  /** `VK_VIDEO_SESSION_CREATE_ALLOW_ENCODE_PARAMETER_OPTIMIZATIONS_BIT_KHR` */
  readonly AllowEncodeParameterOptimizations: VideoSessionCreateKHR;
  /** `VK_VIDEO_SESSION_CREATE_INLINE_QUERIES_BIT_KHR` */
  readonly InlineQueries: VideoSessionCreateKHR;
  /** `VK_VIDEO_SESSION_CREATE_ALLOW_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR` */
  readonly AllowEncodeQuantizationDeltaMap: VideoSessionCreateKHR;
  /** `VK_VIDEO_SESSION_CREATE_ALLOW_ENCODE_EMPHASIS_MAP_BIT_KHR` */
  readonly AllowEncodeEmphasisMap: VideoSessionCreateKHR;
  /** `VK_VIDEO_SESSION_CREATE_INLINE_SESSION_PARAMETERS_BIT_KHR` */
  readonly InlineSessionParameters: VideoSessionCreateKHR;
};

/** A value of `VkVideoSessionParametersCreateFlagBitsKHR`. */
export type VideoSessionParametersCreateKHR = vk.Enum<"VideoSessionParametersCreateKHR">;
/** The values of `VkVideoSessionParametersCreateFlagBitsKHR`. */
export declare const VideoSessionParametersCreateKHR: {
  /** `VK_VIDEO_SESSION_PARAMETERS_CREATE_QUANTIZATION_MAP_COMPATIBLE_BIT_KHR` */
  readonly QuantizationMapCompatible: VideoSessionParametersCreateKHR;
};

/** A value of `VkVideoDecodeH264PictureLayoutFlagBitsKHR`. */
export type VideoDecodeH264PictureLayoutKHR = vk.Enum<"VideoDecodeH264PictureLayoutKHR">;
/** The values of `VkVideoDecodeH264PictureLayoutFlagBitsKHR`. */
export declare const VideoDecodeH264PictureLayoutKHR: {
  /** `VK_VIDEO_DECODE_H264_PICTURE_LAYOUT_PROGRESSIVE_KHR` */
  readonly Progressive: VideoDecodeH264PictureLayoutKHR;
  /** `VK_VIDEO_DECODE_H264_PICTURE_LAYOUT_INTERLACED_INTERLEAVED_LINES_BIT_KHR` */
  readonly InterlacedInterleavedLines: VideoDecodeH264PictureLayoutKHR;
  /** `VK_VIDEO_DECODE_H264_PICTURE_LAYOUT_INTERLACED_SEPARATE_PLANES_BIT_KHR` */
  readonly InterlacedSeparatePlanes: VideoDecodeH264PictureLayoutKHR;
};

/** A value of `VkVideoCodingControlFlagBitsKHR`. */
export type VideoCodingControlKHR = vk.Enum<"VideoCodingControlKHR">;
/** The values of `VkVideoCodingControlFlagBitsKHR`. */
export declare const VideoCodingControlKHR: {
  /** `VK_VIDEO_CODING_CONTROL_RESET_BIT_KHR` */
  readonly Reset: VideoCodingControlKHR;
  /** `VK_VIDEO_CODING_CONTROL_ENCODE_RATE_CONTROL_BIT_KHR` */
  readonly EncodeRateControl: VideoCodingControlKHR;
  /** `VK_VIDEO_CODING_CONTROL_ENCODE_QUALITY_LEVEL_BIT_KHR` */
  readonly EncodeQualityLevel: VideoCodingControlKHR;
};

/** A value of `VkQueryResultStatusKHR`. */
export type QueryResultStatusKHR = vk.Enum<"QueryResultStatusKHR">;
/** The values of `VkQueryResultStatusKHR`. */
export declare const QueryResultStatusKHR: {
  /** `VK_QUERY_RESULT_STATUS_ERROR_KHR` */
  readonly Error: QueryResultStatusKHR;
  /** `VK_QUERY_RESULT_STATUS_NOT_READY_KHR` */
  readonly NotReady: QueryResultStatusKHR;
  /** `VK_QUERY_RESULT_STATUS_COMPLETE_KHR` */
  readonly Complete: QueryResultStatusKHR;
  /** `VK_QUERY_RESULT_STATUS_INSUFFICIENT_BITSTREAM_BUFFER_RANGE_KHR` */
  readonly InsufficientBitstreamBufferRange: QueryResultStatusKHR;
};

/** A value of `VkVideoDecodeUsageFlagBitsKHR`. */
export type VideoDecodeUsageKHR = vk.Enum<"VideoDecodeUsageKHR">;
/** The values of `VkVideoDecodeUsageFlagBitsKHR`. */
export declare const VideoDecodeUsageKHR: {
  /** `VK_VIDEO_DECODE_USAGE_DEFAULT_KHR` */
  readonly Default: VideoDecodeUsageKHR;
  /** `VK_VIDEO_DECODE_USAGE_TRANSCODING_BIT_KHR` */
  readonly Transcoding: VideoDecodeUsageKHR;
  /** `VK_VIDEO_DECODE_USAGE_OFFLINE_BIT_KHR` */
  readonly Offline: VideoDecodeUsageKHR;
  /** `VK_VIDEO_DECODE_USAGE_STREAMING_BIT_KHR` */
  readonly Streaming: VideoDecodeUsageKHR;
};

/** A value of `VkVideoDecodeCapabilityFlagBitsKHR`. */
export type VideoDecodeCapabilityKHR = vk.Enum<"VideoDecodeCapabilityKHR">;
/** The values of `VkVideoDecodeCapabilityFlagBitsKHR`. */
export declare const VideoDecodeCapabilityKHR: {
  /** `VK_VIDEO_DECODE_CAPABILITY_DPB_AND_OUTPUT_COINCIDE_BIT_KHR` */
  readonly DpbAndOutputCoincide: VideoDecodeCapabilityKHR;
  /** `VK_VIDEO_DECODE_CAPABILITY_DPB_AND_OUTPUT_DISTINCT_BIT_KHR` */
  readonly DpbAndOutputDistinct: VideoDecodeCapabilityKHR;
};

/** A value of `VkVideoEncodeFlagBitsKHR`. */
export type VideoEncodeKHR = vk.Enum<"VideoEncodeKHR">;
/** The values of `VkVideoEncodeFlagBitsKHR`. */
export declare const VideoEncodeKHR: {
  /** `VK_VIDEO_ENCODE_INTRA_REFRESH_BIT_KHR` */
  readonly IntraRefresh: VideoEncodeKHR;
  /** `VK_VIDEO_ENCODE_WITH_QUANTIZATION_DELTA_MAP_BIT_KHR` */
  readonly WithQuantizationDeltaMap: VideoEncodeKHR;
  /** `VK_VIDEO_ENCODE_WITH_EMPHASIS_MAP_BIT_KHR` */
  readonly WithEmphasisMap: VideoEncodeKHR;
};

/** A value of `VkCooperativeMatrixFlagBitsEXT`. */
export type CooperativeMatrixEXT = vk.Enum<"CooperativeMatrixEXT">;
/** The values of `VkCooperativeMatrixFlagBitsEXT`. */
export declare const CooperativeMatrixEXT: {
  /** `VK_COOPERATIVE_MATRIX_SATURATING_ACCUMULATION_BIT_EXT` */
  readonly SaturatingAccumulation: CooperativeMatrixEXT;
};

/** A value of `VkVideoEncodeUsageFlagBitsKHR`. */
export type VideoEncodeUsageKHR = vk.Enum<"VideoEncodeUsageKHR">;
/** The values of `VkVideoEncodeUsageFlagBitsKHR`. */
export declare const VideoEncodeUsageKHR: {
  /** `VK_VIDEO_ENCODE_USAGE_DEFAULT_KHR` */
  readonly Default: VideoEncodeUsageKHR;
  /** `VK_VIDEO_ENCODE_USAGE_TRANSCODING_BIT_KHR` */
  readonly Transcoding: VideoEncodeUsageKHR;
  /** `VK_VIDEO_ENCODE_USAGE_STREAMING_BIT_KHR` */
  readonly Streaming: VideoEncodeUsageKHR;
  /** `VK_VIDEO_ENCODE_USAGE_RECORDING_BIT_KHR` */
  readonly Recording: VideoEncodeUsageKHR;
  /** `VK_VIDEO_ENCODE_USAGE_CONFERENCING_BIT_KHR` */
  readonly Conferencing: VideoEncodeUsageKHR;
};

/** A value of `VkVideoEncodeContentFlagBitsKHR`. */
export type VideoEncodeContentKHR = vk.Enum<"VideoEncodeContentKHR">;
/** The values of `VkVideoEncodeContentFlagBitsKHR`. */
export declare const VideoEncodeContentKHR: {
  /** `VK_VIDEO_ENCODE_CONTENT_DEFAULT_KHR` */
  readonly Default: VideoEncodeContentKHR;
  /** `VK_VIDEO_ENCODE_CONTENT_CAMERA_BIT_KHR` */
  readonly Camera: VideoEncodeContentKHR;
  /** `VK_VIDEO_ENCODE_CONTENT_DESKTOP_BIT_KHR` */
  readonly Desktop: VideoEncodeContentKHR;
  /** `VK_VIDEO_ENCODE_CONTENT_RENDERED_BIT_KHR` */
  readonly Rendered: VideoEncodeContentKHR;
};

/** A value of `VkVideoEncodeTuningModeKHR`. */
export type VideoEncodeTuningModeKHR = vk.Enum<"VideoEncodeTuningModeKHR">;
/** The values of `VkVideoEncodeTuningModeKHR`. */
export declare const VideoEncodeTuningModeKHR: {
  /** `VK_VIDEO_ENCODE_TUNING_MODE_DEFAULT_KHR` */
  readonly Default: VideoEncodeTuningModeKHR;
  /** `VK_VIDEO_ENCODE_TUNING_MODE_HIGH_QUALITY_KHR` */
  readonly HighQuality: VideoEncodeTuningModeKHR;
  /** `VK_VIDEO_ENCODE_TUNING_MODE_LOW_LATENCY_KHR` */
  readonly LowLatency: VideoEncodeTuningModeKHR;
  /** `VK_VIDEO_ENCODE_TUNING_MODE_ULTRA_LOW_LATENCY_KHR` */
  readonly UltraLowLatency: VideoEncodeTuningModeKHR;
  /** `VK_VIDEO_ENCODE_TUNING_MODE_LOSSLESS_KHR` */
  readonly Lossless: VideoEncodeTuningModeKHR;
};

/** A value of `VkVideoEncodeCapabilityFlagBitsKHR`. */
export type VideoEncodeCapabilityKHR = vk.Enum<"VideoEncodeCapabilityKHR">;
/** The values of `VkVideoEncodeCapabilityFlagBitsKHR`. */
export declare const VideoEncodeCapabilityKHR: {
  /** `VK_VIDEO_ENCODE_CAPABILITY_PRECEDING_EXTERNALLY_ENCODED_BYTES_BIT_KHR` */
  readonly PrecedingExternallyEncodedBytes: VideoEncodeCapabilityKHR;
  /** `VK_VIDEO_ENCODE_CAPABILITY_INSUFFICIENT_BITSTREAM_BUFFER_RANGE_DETECTION_BIT_KHR` */
  readonly InsufficientBitstreamBufferRangeDetection: VideoEncodeCapabilityKHR;
  /** `VK_VIDEO_ENCODE_CAPABILITY_QUANTIZATION_DELTA_MAP_BIT_KHR` */
  readonly QuantizationDeltaMap: VideoEncodeCapabilityKHR;
  /** `VK_VIDEO_ENCODE_CAPABILITY_EMPHASIS_MAP_BIT_KHR` */
  readonly EmphasisMap: VideoEncodeCapabilityKHR;
};

/** A value of `VkVideoEncodeFeedbackFlagBitsKHR`. */
export type VideoEncodeFeedbackKHR = vk.Enum<"VideoEncodeFeedbackKHR">;
/** The values of `VkVideoEncodeFeedbackFlagBitsKHR`. */
export declare const VideoEncodeFeedbackKHR: {
  /** `VK_VIDEO_ENCODE_FEEDBACK_BITSTREAM_BUFFER_OFFSET_BIT_KHR` */
  readonly BitstreamBufferOffset: VideoEncodeFeedbackKHR;
  /** `VK_VIDEO_ENCODE_FEEDBACK_BITSTREAM_BYTES_WRITTEN_BIT_KHR` */
  readonly BitstreamBytesWritten: VideoEncodeFeedbackKHR;
  /** `VK_VIDEO_ENCODE_FEEDBACK_BITSTREAM_HAS_OVERRIDES_BIT_KHR` */
  readonly BitstreamHasOverrides: VideoEncodeFeedbackKHR;
  /** `VK_VIDEO_ENCODE_FEEDBACK_AVERAGE_QUANTIZATION_BIT_KHR` */
  readonly AverageQuantization: VideoEncodeFeedbackKHR;
  /** `VK_VIDEO_ENCODE_FEEDBACK_MIN_QUANTIZATION_BIT_KHR` */
  readonly MinQuantization: VideoEncodeFeedbackKHR;
  /** `VK_VIDEO_ENCODE_FEEDBACK_MAX_QUANTIZATION_BIT_KHR` */
  readonly MaxQuantization: VideoEncodeFeedbackKHR;
  /** `VK_VIDEO_ENCODE_FEEDBACK_INTRA_PIXELS_BIT_KHR` */
  readonly IntraPixels: VideoEncodeFeedbackKHR;
  /** `VK_VIDEO_ENCODE_FEEDBACK_INTER_PIXELS_BIT_KHR` */
  readonly InterPixels: VideoEncodeFeedbackKHR;
  /** `VK_VIDEO_ENCODE_FEEDBACK_SKIPPED_PIXELS_BIT_KHR` */
  readonly SkippedPixels: VideoEncodeFeedbackKHR;
  /** `VK_VIDEO_ENCODE_FEEDBACK_PICTURE_PARTITION_COUNT_BIT_KHR` */
  readonly PicturePartitionCount: VideoEncodeFeedbackKHR;
};

/** A value of `VkVideoEncodePerPartitionFeedbackFlagBitsKHR`. */
export type VideoEncodePerPartitionFeedbackKHR = vk.Enum<"VideoEncodePerPartitionFeedbackKHR">;
/** The values of `VkVideoEncodePerPartitionFeedbackFlagBitsKHR`. */
export declare const VideoEncodePerPartitionFeedbackKHR: {
  /** `VK_VIDEO_ENCODE_PER_PARTITION_FEEDBACK_STATUS_BIT_KHR` */
  readonly Status: VideoEncodePerPartitionFeedbackKHR;
  /** `VK_VIDEO_ENCODE_PER_PARTITION_FEEDBACK_BITSTREAM_BUFFER_OFFSET_BIT_KHR` */
  readonly BitstreamBufferOffset: VideoEncodePerPartitionFeedbackKHR;
  /** `VK_VIDEO_ENCODE_PER_PARTITION_FEEDBACK_BITSTREAM_BYTES_WRITTEN_BIT_KHR` */
  readonly BitstreamBytesWritten: VideoEncodePerPartitionFeedbackKHR;
};

/** A value of `VkVideoEncodeRateControlModeFlagBitsKHR`. */
export type VideoEncodeRateControlModeKHR = vk.Enum<"VideoEncodeRateControlModeKHR">;
/** The values of `VkVideoEncodeRateControlModeFlagBitsKHR`. */
export declare const VideoEncodeRateControlModeKHR: {
  /** `VK_VIDEO_ENCODE_RATE_CONTROL_MODE_DEFAULT_KHR` */
  readonly Default: VideoEncodeRateControlModeKHR;
  /** `VK_VIDEO_ENCODE_RATE_CONTROL_MODE_DISABLED_BIT_KHR` */
  readonly Disabled: VideoEncodeRateControlModeKHR;
  /** `VK_VIDEO_ENCODE_RATE_CONTROL_MODE_CBR_BIT_KHR` */
  readonly Cbr: VideoEncodeRateControlModeKHR;
  /** `VK_VIDEO_ENCODE_RATE_CONTROL_MODE_VBR_BIT_KHR` */
  readonly Vbr: VideoEncodeRateControlModeKHR;
};

/** A value of `VkVideoEncodeIntraRefreshModeFlagBitsKHR`. */
export type VideoEncodeIntraRefreshModeKHR = vk.Enum<"VideoEncodeIntraRefreshModeKHR">;
/** The values of `VkVideoEncodeIntraRefreshModeFlagBitsKHR`. */
export declare const VideoEncodeIntraRefreshModeKHR: {
  /** `VK_VIDEO_ENCODE_INTRA_REFRESH_MODE_NONE_KHR` */
  readonly None: VideoEncodeIntraRefreshModeKHR;
  /** `VK_VIDEO_ENCODE_INTRA_REFRESH_MODE_PER_PICTURE_PARTITION_BIT_KHR` */
  readonly PerPicturePartition: VideoEncodeIntraRefreshModeKHR;
  /** `VK_VIDEO_ENCODE_INTRA_REFRESH_MODE_BLOCK_BASED_BIT_KHR` */
  readonly BlockBased: VideoEncodeIntraRefreshModeKHR;
  /** `VK_VIDEO_ENCODE_INTRA_REFRESH_MODE_BLOCK_ROW_BASED_BIT_KHR` */
  readonly BlockRowBased: VideoEncodeIntraRefreshModeKHR;
  /** `VK_VIDEO_ENCODE_INTRA_REFRESH_MODE_BLOCK_COLUMN_BASED_BIT_KHR` */
  readonly BlockColumnBased: VideoEncodeIntraRefreshModeKHR;
};

/** A value of `VkVideoEncodeH264CapabilityFlagBitsKHR`. */
export type VideoEncodeH264CapabilityKHR = vk.Enum<"VideoEncodeH264CapabilityKHR">;
/** The values of `VkVideoEncodeH264CapabilityFlagBitsKHR`. */
export declare const VideoEncodeH264CapabilityKHR: {
  /** `VK_VIDEO_ENCODE_H264_CAPABILITY_HRD_COMPLIANCE_BIT_KHR` */
  readonly HrdCompliance: VideoEncodeH264CapabilityKHR;
  /** `VK_VIDEO_ENCODE_H264_CAPABILITY_PREDICTION_WEIGHT_TABLE_GENERATED_BIT_KHR` */
  readonly PredictionWeightTableGenerated: VideoEncodeH264CapabilityKHR;
  /** `VK_VIDEO_ENCODE_H264_CAPABILITY_ROW_UNALIGNED_SLICE_BIT_KHR` */
  readonly RowUnalignedSlice: VideoEncodeH264CapabilityKHR;
  /** `VK_VIDEO_ENCODE_H264_CAPABILITY_DIFFERENT_SLICE_TYPE_BIT_KHR` */
  readonly DifferentSliceType: VideoEncodeH264CapabilityKHR;
  /** `VK_VIDEO_ENCODE_H264_CAPABILITY_B_FRAME_IN_L0_LIST_BIT_KHR` */
  readonly BFrameInL0List: VideoEncodeH264CapabilityKHR;
  /** `VK_VIDEO_ENCODE_H264_CAPABILITY_B_FRAME_IN_L1_LIST_BIT_KHR` */
  readonly BFrameInL1List: VideoEncodeH264CapabilityKHR;
  /** `VK_VIDEO_ENCODE_H264_CAPABILITY_PER_PICTURE_TYPE_MIN_MAX_QP_BIT_KHR` */
  readonly PerPictureTypeMinMaxQp: VideoEncodeH264CapabilityKHR;
  /** `VK_VIDEO_ENCODE_H264_CAPABILITY_PER_SLICE_CONSTANT_QP_BIT_KHR` */
  readonly PerSliceConstantQp: VideoEncodeH264CapabilityKHR;
  /** `VK_VIDEO_ENCODE_H264_CAPABILITY_GENERATE_PREFIX_NALU_BIT_KHR` */
  readonly GeneratePrefixNalu: VideoEncodeH264CapabilityKHR;
  /** `VK_VIDEO_ENCODE_H264_CAPABILITY_B_PICTURE_INTRA_REFRESH_BIT_KHR` */
  readonly BPictureIntraRefresh: VideoEncodeH264CapabilityKHR;
  /** `VK_VIDEO_ENCODE_H264_CAPABILITY_MB_QP_DIFF_WRAPAROUND_BIT_KHR` */
  readonly MbQpDiffWraparound: VideoEncodeH264CapabilityKHR;
};

/** A value of `VkVideoEncodeH264StdFlagBitsKHR`. */
export type VideoEncodeH264StdKHR = vk.Enum<"VideoEncodeH264StdKHR">;
/** The values of `VkVideoEncodeH264StdFlagBitsKHR`. */
export declare const VideoEncodeH264StdKHR: {
  /** `VK_VIDEO_ENCODE_H264_STD_SEPARATE_COLOR_PLANE_FLAG_SET_BIT_KHR` */
  readonly SeparateColorPlaneFlagSet: VideoEncodeH264StdKHR;
  /** `VK_VIDEO_ENCODE_H264_STD_QPPRIME_Y_ZERO_TRANSFORM_BYPASS_FLAG_SET_BIT_KHR` */
  readonly QpprimeYZeroTransformBypassFlagSet: VideoEncodeH264StdKHR;
  /** `VK_VIDEO_ENCODE_H264_STD_SCALING_MATRIX_PRESENT_FLAG_SET_BIT_KHR` */
  readonly ScalingMatrixPresentFlagSet: VideoEncodeH264StdKHR;
  /** `VK_VIDEO_ENCODE_H264_STD_CHROMA_QP_INDEX_OFFSET_BIT_KHR` */
  readonly ChromaQpIndexOffset: VideoEncodeH264StdKHR;
  /** `VK_VIDEO_ENCODE_H264_STD_SECOND_CHROMA_QP_INDEX_OFFSET_BIT_KHR` */
  readonly SecondChromaQpIndexOffset: VideoEncodeH264StdKHR;
  /** `VK_VIDEO_ENCODE_H264_STD_PIC_INIT_QP_MINUS26_BIT_KHR` */
  readonly PicInitQpMinus26: VideoEncodeH264StdKHR;
  /** `VK_VIDEO_ENCODE_H264_STD_WEIGHTED_PRED_FLAG_SET_BIT_KHR` */
  readonly WeightedPredFlagSet: VideoEncodeH264StdKHR;
  /** `VK_VIDEO_ENCODE_H264_STD_WEIGHTED_BIPRED_IDC_EXPLICIT_BIT_KHR` */
  readonly WeightedBipredIdcExplicit: VideoEncodeH264StdKHR;
  /** `VK_VIDEO_ENCODE_H264_STD_WEIGHTED_BIPRED_IDC_IMPLICIT_BIT_KHR` */
  readonly WeightedBipredIdcImplicit: VideoEncodeH264StdKHR;
  /** `VK_VIDEO_ENCODE_H264_STD_TRANSFORM_8X8_MODE_FLAG_SET_BIT_KHR` */
  readonly Transform8X8ModeFlagSet: VideoEncodeH264StdKHR;
  /** `VK_VIDEO_ENCODE_H264_STD_DIRECT_SPATIAL_MV_PRED_FLAG_UNSET_BIT_KHR` */
  readonly DirectSpatialMvPredFlagUnset: VideoEncodeH264StdKHR;
  /** `VK_VIDEO_ENCODE_H264_STD_ENTROPY_CODING_MODE_FLAG_UNSET_BIT_KHR` */
  readonly EntropyCodingModeFlagUnset: VideoEncodeH264StdKHR;
  /** `VK_VIDEO_ENCODE_H264_STD_ENTROPY_CODING_MODE_FLAG_SET_BIT_KHR` */
  readonly EntropyCodingModeFlagSet: VideoEncodeH264StdKHR;
  /** `VK_VIDEO_ENCODE_H264_STD_DIRECT_8X8_INFERENCE_FLAG_UNSET_BIT_KHR` */
  readonly Direct8X8InferenceFlagUnset: VideoEncodeH264StdKHR;
  /** `VK_VIDEO_ENCODE_H264_STD_CONSTRAINED_INTRA_PRED_FLAG_SET_BIT_KHR` */
  readonly ConstrainedIntraPredFlagSet: VideoEncodeH264StdKHR;
  /** `VK_VIDEO_ENCODE_H264_STD_DEBLOCKING_FILTER_DISABLED_BIT_KHR` */
  readonly DeblockingFilterDisabled: VideoEncodeH264StdKHR;
  /** `VK_VIDEO_ENCODE_H264_STD_DEBLOCKING_FILTER_ENABLED_BIT_KHR` */
  readonly DeblockingFilterEnabled: VideoEncodeH264StdKHR;
  /** `VK_VIDEO_ENCODE_H264_STD_DEBLOCKING_FILTER_PARTIAL_BIT_KHR` */
  readonly DeblockingFilterPartial: VideoEncodeH264StdKHR;
  /** `VK_VIDEO_ENCODE_H264_STD_SLICE_QP_DELTA_BIT_KHR` */
  readonly SliceQpDelta: VideoEncodeH264StdKHR;
  /** `VK_VIDEO_ENCODE_H264_STD_DIFFERENT_SLICE_QP_DELTA_BIT_KHR` */
  readonly DifferentSliceQpDelta: VideoEncodeH264StdKHR;
};

/** A value of `VkVideoEncodeH264RateControlFlagBitsKHR`. */
export type VideoEncodeH264RateControlKHR = vk.Enum<"VideoEncodeH264RateControlKHR">;
/** The values of `VkVideoEncodeH264RateControlFlagBitsKHR`. */
export declare const VideoEncodeH264RateControlKHR: {
  /** `VK_VIDEO_ENCODE_H264_RATE_CONTROL_ATTEMPT_HRD_COMPLIANCE_BIT_KHR` */
  readonly AttemptHrdCompliance: VideoEncodeH264RateControlKHR;
  /** `VK_VIDEO_ENCODE_H264_RATE_CONTROL_REGULAR_GOP_BIT_KHR` */
  readonly RegularGop: VideoEncodeH264RateControlKHR;
  /** `VK_VIDEO_ENCODE_H264_RATE_CONTROL_REFERENCE_PATTERN_FLAT_BIT_KHR` */
  readonly ReferencePatternFlat: VideoEncodeH264RateControlKHR;
  /** `VK_VIDEO_ENCODE_H264_RATE_CONTROL_REFERENCE_PATTERN_DYADIC_BIT_KHR` */
  readonly ReferencePatternDyadic: VideoEncodeH264RateControlKHR;
  /** `VK_VIDEO_ENCODE_H264_RATE_CONTROL_TEMPORAL_LAYER_PATTERN_DYADIC_BIT_KHR` */
  readonly TemporalLayerPatternDyadic: VideoEncodeH264RateControlKHR;
};

/** A value of `VkHostImageCopyFlagBits`. */
export type HostImageCopy = vk.Enum<"HostImageCopy">;
/** The values of `VkHostImageCopyFlagBits`. */
export declare const HostImageCopy: {
  /** `VK_HOST_IMAGE_COPY_MEMCPY_BIT` */
  readonly Memcpy: HostImageCopy;
};

/** A value of `VkPartitionedAccelerationStructureOpTypeNV`. */
export type PartitionedAccelerationStructureOpTypeNV = vk.Enum<"PartitionedAccelerationStructureOpTypeNV">;
/** The values of `VkPartitionedAccelerationStructureOpTypeNV`. */
export declare const PartitionedAccelerationStructureOpTypeNV: {
  /** `VK_PARTITIONED_ACCELERATION_STRUCTURE_OP_TYPE_WRITE_INSTANCE_NV` */
  readonly WriteInstance: PartitionedAccelerationStructureOpTypeNV;
  /** `VK_PARTITIONED_ACCELERATION_STRUCTURE_OP_TYPE_UPDATE_INSTANCE_NV` */
  readonly UpdateInstance: PartitionedAccelerationStructureOpTypeNV;
  /** `VK_PARTITIONED_ACCELERATION_STRUCTURE_OP_TYPE_WRITE_PARTITION_TRANSLATION_NV` */
  readonly WritePartitionTranslation: PartitionedAccelerationStructureOpTypeNV;
};

/** A value of `VkPartitionedAccelerationStructureInstanceFlagBitsNV`. */
export type PartitionedAccelerationStructureInstanceNV = vk.Enum<"PartitionedAccelerationStructureInstanceNV">;
/** The values of `VkPartitionedAccelerationStructureInstanceFlagBitsNV`. */
export declare const PartitionedAccelerationStructureInstanceNV: {
  /** `VK_PARTITIONED_ACCELERATION_STRUCTURE_INSTANCE_FLAG_TRIANGLE_FACING_CULL_DISABLE_BIT_NV` */
  readonly FlagTriangleFacingCullDisable: PartitionedAccelerationStructureInstanceNV;
  /** `VK_PARTITIONED_ACCELERATION_STRUCTURE_INSTANCE_FLAG_TRIANGLE_FLIP_FACING_BIT_NV` */
  readonly FlagTriangleFlipFacing: PartitionedAccelerationStructureInstanceNV;
  /** `VK_PARTITIONED_ACCELERATION_STRUCTURE_INSTANCE_FLAG_FORCE_OPAQUE_BIT_NV` */
  readonly FlagForceOpaque: PartitionedAccelerationStructureInstanceNV;
  /** `VK_PARTITIONED_ACCELERATION_STRUCTURE_INSTANCE_FLAG_FORCE_NO_OPAQUE_BIT_NV` */
  readonly FlagForceNoOpaque: PartitionedAccelerationStructureInstanceNV;
  /** `VK_PARTITIONED_ACCELERATION_STRUCTURE_INSTANCE_FLAG_ENABLE_EXPLICIT_BOUNDING_BOX_NV` */
  readonly FlagEnableExplicitBoundingBox: PartitionedAccelerationStructureInstanceNV;
};

/** A value of `VkImageConstraintsInfoFlagBitsFUCHSIA`. */
export type ImageConstraintsInfoFUCHSIA = vk.Enum<"ImageConstraintsInfoFUCHSIA">;
/** The values of `VkImageConstraintsInfoFlagBitsFUCHSIA`. */
export declare const ImageConstraintsInfoFUCHSIA: {
  /** `VK_IMAGE_CONSTRAINTS_INFO_CPU_READ_RARELY_FUCHSIA` */
  readonly CpuReadRarely: ImageConstraintsInfoFUCHSIA;
  /** `VK_IMAGE_CONSTRAINTS_INFO_CPU_READ_OFTEN_FUCHSIA` */
  readonly CpuReadOften: ImageConstraintsInfoFUCHSIA;
  /** `VK_IMAGE_CONSTRAINTS_INFO_CPU_WRITE_RARELY_FUCHSIA` */
  readonly CpuWriteRarely: ImageConstraintsInfoFUCHSIA;
  /** `VK_IMAGE_CONSTRAINTS_INFO_CPU_WRITE_OFTEN_FUCHSIA` */
  readonly CpuWriteOften: ImageConstraintsInfoFUCHSIA;
  /** `VK_IMAGE_CONSTRAINTS_INFO_PROTECTED_OPTIONAL_FUCHSIA` */
  readonly ProtectedOptional: ImageConstraintsInfoFUCHSIA;
};

/** A value of `VkFormatFeatureFlagBits2`. */
export type FormatFeature2 = vk.Flags64<"FormatFeature2">;
/** The values of `VkFormatFeatureFlagBits2`. */
export declare const FormatFeature2: {
  /** `VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT` */
  readonly SampledImage: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_STORAGE_IMAGE_BIT` */
  readonly StorageImage: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_STORAGE_IMAGE_ATOMIC_BIT` */
  readonly StorageImageAtomic: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_UNIFORM_TEXEL_BUFFER_BIT` */
  readonly UniformTexelBuffer: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_STORAGE_TEXEL_BUFFER_BIT` */
  readonly StorageTexelBuffer: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_STORAGE_TEXEL_BUFFER_ATOMIC_BIT` */
  readonly StorageTexelBufferAtomic: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_VERTEX_BUFFER_BIT` */
  readonly VertexBuffer: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT` */
  readonly ColorAttachment: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BLEND_BIT` */
  readonly ColorAttachmentBlend: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT` */
  readonly DepthStencilAttachment: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_BLIT_SRC_BIT` */
  readonly BlitSrc: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_BLIT_DST_BIT` */
  readonly BlitDst: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT` */
  readonly SampledImageFilterLinear: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_TRANSFER_SRC_BIT` */
  readonly TransferSrc: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_TRANSFER_DST_BIT` */
  readonly TransferDst: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_MINMAX_BIT` */
  readonly SampledImageFilterMinmax: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_MIDPOINT_CHROMA_SAMPLES_BIT` */
  readonly MidpointChromaSamples: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_YCBCR_CONVERSION_LINEAR_FILTER_BIT` */
  readonly SampledImageYcbcrConversionLinearFilter: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_YCBCR_CONVERSION_SEPARATE_RECONSTRUCTION_FILTER_BIT` */
  readonly SampledImageYcbcrConversionSeparateReconstructionFilter: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_YCBCR_CONVERSION_CHROMA_RECONSTRUCTION_EXPLICIT_BIT` */
  readonly SampledImageYcbcrConversionChromaReconstructionExplicit: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_YCBCR_CONVERSION_CHROMA_RECONSTRUCTION_EXPLICIT_FORCEABLE_BIT` */
  readonly SampledImageYcbcrConversionChromaReconstructionExplicitForceable: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_DISJOINT_BIT` */
  readonly Disjoint: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_COSITED_CHROMA_SAMPLES_BIT` */
  readonly CositedChromaSamples: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_STORAGE_READ_WITHOUT_FORMAT_BIT` */
  readonly StorageReadWithoutFormat: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_STORAGE_WRITE_WITHOUT_FORMAT_BIT` */
  readonly StorageWriteWithoutFormat: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT` */
  readonly SampledImageDepthComparison: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_CUBIC_BIT` */
  readonly SampledImageFilterCubic: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_HOST_IMAGE_TRANSFER_BIT` */
  readonly HostImageTransfer: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_VIDEO_DECODE_OUTPUT_BIT_KHR` */
  readonly VideoDecodeOutputKHR: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_VIDEO_DECODE_DPB_BIT_KHR` */
  readonly VideoDecodeDpbKHR: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_ACCELERATION_STRUCTURE_VERTEX_BUFFER_BIT_KHR` */
  readonly AccelerationStructureVertexBufferKHR: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_FRAGMENT_DENSITY_MAP_BIT_EXT` */
  readonly FragmentDensityMapEXT: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR` */
  readonly FragmentShadingRateAttachmentKHR: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_VIDEO_ENCODE_INPUT_BIT_KHR` */
  readonly VideoEncodeInputKHR: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_VIDEO_ENCODE_DPB_BIT_KHR` */
  readonly VideoEncodeDpbKHR: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_BLOCK_MATCHING_SXD_BIT_QCOM` */
  readonly BlockMatchingSxdQCOM: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_ACCELERATION_STRUCTURE_RADIUS_BUFFER_BIT_NV` */
  readonly AccelerationStructureRadiusBufferNV: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_LINEAR_COLOR_ATTACHMENT_BIT_NV` */
  readonly LinearColorAttachmentNV: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_WEIGHT_IMAGE_BIT_QCOM` */
  readonly WeightImageQCOM: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_WEIGHT_SAMPLED_IMAGE_BIT_QCOM` */
  readonly WeightSampledImageQCOM: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_BLOCK_MATCHING_BIT_QCOM` */
  readonly BlockMatchingQCOM: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_BOX_FILTER_SAMPLED_BIT_QCOM` */
  readonly BoxFilterSampledQCOM: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_TENSOR_SHADER_BIT_ARM` */
  readonly TensorShaderARM: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_TENSOR_IMAGE_ALIASING_BIT_ARM` */
  readonly TensorImageAliasingARM: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_OPTICAL_FLOW_IMAGE_BIT_NV` */
  readonly OpticalFlowImageNV: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_OPTICAL_FLOW_VECTOR_BIT_NV` */
  readonly OpticalFlowVectorNV: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_OPTICAL_FLOW_COST_BIT_NV` */
  readonly OpticalFlowCostNV: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_TENSOR_DATA_GRAPH_BIT_ARM` */
  readonly TensorDataGraphARM: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_COPY_IMAGE_INDIRECT_DST_BIT_KHR` */
  readonly CopyImageIndirectDstKHR: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR` */
  readonly VideoEncodeQuantizationDeltaMapKHR: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR` */
  readonly VideoEncodeEmphasisMapKHR: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_2D_BIT_IMG` */
  readonly SampledImageFilterLinear2DIMG: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_DEPTH_COPY_ON_COMPUTE_QUEUE_BIT_KHR` */
  readonly DepthCopyOnComputeQueueKHR: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_DEPTH_COPY_ON_TRANSFER_QUEUE_BIT_KHR` */
  readonly DepthCopyOnTransferQueueKHR: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_STENCIL_COPY_ON_COMPUTE_QUEUE_BIT_KHR` */
  readonly StencilCopyOnComputeQueueKHR: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_STENCIL_COPY_ON_TRANSFER_QUEUE_BIT_KHR` */
  readonly StencilCopyOnTransferQueueKHR: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_DATA_GRAPH_OPTICAL_FLOW_IMAGE_BIT_ARM` */
  readonly DataGraphOpticalFlowImageARM: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_DATA_GRAPH_OPTICAL_FLOW_VECTOR_BIT_ARM` */
  readonly DataGraphOpticalFlowVectorARM: FormatFeature2;
  /** `VK_FORMAT_FEATURE_2_DATA_GRAPH_OPTICAL_FLOW_COST_BIT_ARM` */
  readonly DataGraphOpticalFlowCostARM: FormatFeature2;
};

/** A value of `VkRenderingFlagBits`. */
export type Rendering = vk.Enum<"Rendering">;
/** The values of `VkRenderingFlagBits`. */
export declare const Rendering: {
  /** `VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT` */
  readonly ContentsSecondaryCommandBuffers: Rendering;
  /** `VK_RENDERING_SUSPENDING_BIT` */
  readonly Suspending: Rendering;
  /** `VK_RENDERING_RESUMING_BIT` */
  readonly Resuming: Rendering;
  /** `VK_RENDERING_ENABLE_LEGACY_DITHERING_BIT_EXT` */
  readonly EnableLegacyDitheringEXT: Rendering;
  /** `VK_RENDERING_CONTENTS_INLINE_BIT_KHR` */
  readonly ContentsInlineKHR: Rendering;
  /** `VK_RENDERING_PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE` */
  readonly PerLayerFragmentDensityVALVE: Rendering;
  /** `VK_RENDERING_FRAGMENT_REGION_BIT_EXT` */
  readonly FragmentRegionEXT: Rendering;
  /** `VK_RENDERING_CUSTOM_RESOLVE_BIT_EXT` */
  readonly CustomResolveEXT: Rendering;
  /** `VK_RENDERING_LOCAL_READ_CONCURRENT_ACCESS_CONTROL_BIT_KHR` */
  readonly LocalReadConcurrentAccessControlKHR: Rendering;
};

/** A value of `VkVideoEncodeH265CapabilityFlagBitsKHR`. */
export type VideoEncodeH265CapabilityKHR = vk.Enum<"VideoEncodeH265CapabilityKHR">;
/** The values of `VkVideoEncodeH265CapabilityFlagBitsKHR`. */
export declare const VideoEncodeH265CapabilityKHR: {
  /** `VK_VIDEO_ENCODE_H265_CAPABILITY_HRD_COMPLIANCE_BIT_KHR` */
  readonly HrdCompliance: VideoEncodeH265CapabilityKHR;
  /** `VK_VIDEO_ENCODE_H265_CAPABILITY_PREDICTION_WEIGHT_TABLE_GENERATED_BIT_KHR` */
  readonly PredictionWeightTableGenerated: VideoEncodeH265CapabilityKHR;
  /** `VK_VIDEO_ENCODE_H265_CAPABILITY_ROW_UNALIGNED_SLICE_SEGMENT_BIT_KHR` */
  readonly RowUnalignedSliceSegment: VideoEncodeH265CapabilityKHR;
  /** `VK_VIDEO_ENCODE_H265_CAPABILITY_DIFFERENT_SLICE_SEGMENT_TYPE_BIT_KHR` */
  readonly DifferentSliceSegmentType: VideoEncodeH265CapabilityKHR;
  /** `VK_VIDEO_ENCODE_H265_CAPABILITY_B_FRAME_IN_L0_LIST_BIT_KHR` */
  readonly BFrameInL0List: VideoEncodeH265CapabilityKHR;
  /** `VK_VIDEO_ENCODE_H265_CAPABILITY_B_FRAME_IN_L1_LIST_BIT_KHR` */
  readonly BFrameInL1List: VideoEncodeH265CapabilityKHR;
  /** `VK_VIDEO_ENCODE_H265_CAPABILITY_PER_PICTURE_TYPE_MIN_MAX_QP_BIT_KHR` */
  readonly PerPictureTypeMinMaxQp: VideoEncodeH265CapabilityKHR;
  /** `VK_VIDEO_ENCODE_H265_CAPABILITY_PER_SLICE_SEGMENT_CONSTANT_QP_BIT_KHR` */
  readonly PerSliceSegmentConstantQp: VideoEncodeH265CapabilityKHR;
  /** `VK_VIDEO_ENCODE_H265_CAPABILITY_MULTIPLE_TILES_PER_SLICE_SEGMENT_BIT_KHR` */
  readonly MultipleTilesPerSliceSegment: VideoEncodeH265CapabilityKHR;
  /** `VK_VIDEO_ENCODE_H265_CAPABILITY_MULTIPLE_SLICE_SEGMENTS_PER_TILE_BIT_KHR` */
  readonly MultipleSliceSegmentsPerTile: VideoEncodeH265CapabilityKHR;
  /** `VK_VIDEO_ENCODE_H265_CAPABILITY_B_PICTURE_INTRA_REFRESH_BIT_KHR` */
  readonly BPictureIntraRefresh: VideoEncodeH265CapabilityKHR;
  /** `VK_VIDEO_ENCODE_H265_CAPABILITY_CU_QP_DIFF_WRAPAROUND_BIT_KHR` */
  readonly CuQpDiffWraparound: VideoEncodeH265CapabilityKHR;
};

/** A value of `VkVideoEncodeH265StdFlagBitsKHR`. */
export type VideoEncodeH265StdKHR = vk.Enum<"VideoEncodeH265StdKHR">;
/** The values of `VkVideoEncodeH265StdFlagBitsKHR`. */
export declare const VideoEncodeH265StdKHR: {
  /** `VK_VIDEO_ENCODE_H265_STD_SEPARATE_COLOR_PLANE_FLAG_SET_BIT_KHR` */
  readonly SeparateColorPlaneFlagSet: VideoEncodeH265StdKHR;
  /** `VK_VIDEO_ENCODE_H265_STD_SAMPLE_ADAPTIVE_OFFSET_ENABLED_FLAG_SET_BIT_KHR` */
  readonly SampleAdaptiveOffsetEnabledFlagSet: VideoEncodeH265StdKHR;
  /** `VK_VIDEO_ENCODE_H265_STD_SCALING_LIST_DATA_PRESENT_FLAG_SET_BIT_KHR` */
  readonly ScalingListDataPresentFlagSet: VideoEncodeH265StdKHR;
  /** `VK_VIDEO_ENCODE_H265_STD_PCM_ENABLED_FLAG_SET_BIT_KHR` */
  readonly PcmEnabledFlagSet: VideoEncodeH265StdKHR;
  /** `VK_VIDEO_ENCODE_H265_STD_SPS_TEMPORAL_MVP_ENABLED_FLAG_SET_BIT_KHR` */
  readonly SpsTemporalMvpEnabledFlagSet: VideoEncodeH265StdKHR;
  /** `VK_VIDEO_ENCODE_H265_STD_INIT_QP_MINUS26_BIT_KHR` */
  readonly InitQpMinus26: VideoEncodeH265StdKHR;
  /** `VK_VIDEO_ENCODE_H265_STD_WEIGHTED_PRED_FLAG_SET_BIT_KHR` */
  readonly WeightedPredFlagSet: VideoEncodeH265StdKHR;
  /** `VK_VIDEO_ENCODE_H265_STD_WEIGHTED_BIPRED_FLAG_SET_BIT_KHR` */
  readonly WeightedBipredFlagSet: VideoEncodeH265StdKHR;
  /** `VK_VIDEO_ENCODE_H265_STD_LOG2_PARALLEL_MERGE_LEVEL_MINUS2_BIT_KHR` */
  readonly Log2ParallelMergeLevelMinus2: VideoEncodeH265StdKHR;
  /** `VK_VIDEO_ENCODE_H265_STD_SIGN_DATA_HIDING_ENABLED_FLAG_SET_BIT_KHR` */
  readonly SignDataHidingEnabledFlagSet: VideoEncodeH265StdKHR;
  /** `VK_VIDEO_ENCODE_H265_STD_TRANSFORM_SKIP_ENABLED_FLAG_SET_BIT_KHR` */
  readonly TransformSkipEnabledFlagSet: VideoEncodeH265StdKHR;
  /** `VK_VIDEO_ENCODE_H265_STD_TRANSFORM_SKIP_ENABLED_FLAG_UNSET_BIT_KHR` */
  readonly TransformSkipEnabledFlagUnset: VideoEncodeH265StdKHR;
  /** `VK_VIDEO_ENCODE_H265_STD_PPS_SLICE_CHROMA_QP_OFFSETS_PRESENT_FLAG_SET_BIT_KHR` */
  readonly PpsSliceChromaQpOffsetsPresentFlagSet: VideoEncodeH265StdKHR;
  /** `VK_VIDEO_ENCODE_H265_STD_TRANSQUANT_BYPASS_ENABLED_FLAG_SET_BIT_KHR` */
  readonly TransquantBypassEnabledFlagSet: VideoEncodeH265StdKHR;
  /** `VK_VIDEO_ENCODE_H265_STD_CONSTRAINED_INTRA_PRED_FLAG_SET_BIT_KHR` */
  readonly ConstrainedIntraPredFlagSet: VideoEncodeH265StdKHR;
  /** `VK_VIDEO_ENCODE_H265_STD_ENTROPY_CODING_SYNC_ENABLED_FLAG_SET_BIT_KHR` */
  readonly EntropyCodingSyncEnabledFlagSet: VideoEncodeH265StdKHR;
  /** `VK_VIDEO_ENCODE_H265_STD_DEBLOCKING_FILTER_OVERRIDE_ENABLED_FLAG_SET_BIT_KHR` */
  readonly DeblockingFilterOverrideEnabledFlagSet: VideoEncodeH265StdKHR;
  /** `VK_VIDEO_ENCODE_H265_STD_DEPENDENT_SLICE_SEGMENTS_ENABLED_FLAG_SET_BIT_KHR` */
  readonly DependentSliceSegmentsEnabledFlagSet: VideoEncodeH265StdKHR;
  /** `VK_VIDEO_ENCODE_H265_STD_DEPENDENT_SLICE_SEGMENT_FLAG_SET_BIT_KHR` */
  readonly DependentSliceSegmentFlagSet: VideoEncodeH265StdKHR;
  /** `VK_VIDEO_ENCODE_H265_STD_SLICE_QP_DELTA_BIT_KHR` */
  readonly SliceQpDelta: VideoEncodeH265StdKHR;
  /** `VK_VIDEO_ENCODE_H265_STD_DIFFERENT_SLICE_QP_DELTA_BIT_KHR` */
  readonly DifferentSliceQpDelta: VideoEncodeH265StdKHR;
};

/** A value of `VkVideoEncodeH265RateControlFlagBitsKHR`. */
export type VideoEncodeH265RateControlKHR = vk.Enum<"VideoEncodeH265RateControlKHR">;
/** The values of `VkVideoEncodeH265RateControlFlagBitsKHR`. */
export declare const VideoEncodeH265RateControlKHR: {
  /** `VK_VIDEO_ENCODE_H265_RATE_CONTROL_ATTEMPT_HRD_COMPLIANCE_BIT_KHR` */
  readonly AttemptHrdCompliance: VideoEncodeH265RateControlKHR;
  /** `VK_VIDEO_ENCODE_H265_RATE_CONTROL_REGULAR_GOP_BIT_KHR` */
  readonly RegularGop: VideoEncodeH265RateControlKHR;
  /** `VK_VIDEO_ENCODE_H265_RATE_CONTROL_REFERENCE_PATTERN_FLAT_BIT_KHR` */
  readonly ReferencePatternFlat: VideoEncodeH265RateControlKHR;
  /** `VK_VIDEO_ENCODE_H265_RATE_CONTROL_REFERENCE_PATTERN_DYADIC_BIT_KHR` */
  readonly ReferencePatternDyadic: VideoEncodeH265RateControlKHR;
  /** `VK_VIDEO_ENCODE_H265_RATE_CONTROL_TEMPORAL_SUB_LAYER_PATTERN_DYADIC_BIT_KHR` */
  readonly TemporalSubLayerPatternDyadic: VideoEncodeH265RateControlKHR;
};

/** A value of `VkVideoEncodeH265CtbSizeFlagBitsKHR`. */
export type VideoEncodeH265CtbSizeKHR = vk.Enum<"VideoEncodeH265CtbSizeKHR">;
/** The values of `VkVideoEncodeH265CtbSizeFlagBitsKHR`. */
export declare const VideoEncodeH265CtbSizeKHR: {
  /** `VK_VIDEO_ENCODE_H265_CTB_SIZE_16_BIT_KHR` */
  readonly Size16: VideoEncodeH265CtbSizeKHR;
  /** `VK_VIDEO_ENCODE_H265_CTB_SIZE_32_BIT_KHR` */
  readonly Size32: VideoEncodeH265CtbSizeKHR;
  /** `VK_VIDEO_ENCODE_H265_CTB_SIZE_64_BIT_KHR` */
  readonly Size64: VideoEncodeH265CtbSizeKHR;
};

/** A value of `VkVideoEncodeH265TransformBlockSizeFlagBitsKHR`. */
export type VideoEncodeH265TransformBlockSizeKHR = vk.Enum<"VideoEncodeH265TransformBlockSizeKHR">;
/** The values of `VkVideoEncodeH265TransformBlockSizeFlagBitsKHR`. */
export declare const VideoEncodeH265TransformBlockSizeKHR: {
  /** `VK_VIDEO_ENCODE_H265_TRANSFORM_BLOCK_SIZE_4_BIT_KHR` */
  readonly Size4: VideoEncodeH265TransformBlockSizeKHR;
  /** `VK_VIDEO_ENCODE_H265_TRANSFORM_BLOCK_SIZE_8_BIT_KHR` */
  readonly Size8: VideoEncodeH265TransformBlockSizeKHR;
  /** `VK_VIDEO_ENCODE_H265_TRANSFORM_BLOCK_SIZE_16_BIT_KHR` */
  readonly Size16: VideoEncodeH265TransformBlockSizeKHR;
  /** `VK_VIDEO_ENCODE_H265_TRANSFORM_BLOCK_SIZE_32_BIT_KHR` */
  readonly Size32: VideoEncodeH265TransformBlockSizeKHR;
};

/** A value of `VkVideoEncodeAV1CapabilityFlagBitsKHR`. */
export type VideoEncodeAV1CapabilityKHR = vk.Enum<"VideoEncodeAV1CapabilityKHR">;
/** The values of `VkVideoEncodeAV1CapabilityFlagBitsKHR`. */
export declare const VideoEncodeAV1CapabilityKHR: {
  /** `VK_VIDEO_ENCODE_AV1_CAPABILITY_PER_RATE_CONTROL_GROUP_MIN_MAX_Q_INDEX_BIT_KHR` */
  readonly PerRateControlGroupMinMaxQIndex: VideoEncodeAV1CapabilityKHR;
  /** `VK_VIDEO_ENCODE_AV1_CAPABILITY_GENERATE_OBU_EXTENSION_HEADER_BIT_KHR` */
  readonly GenerateObuExtensionHeader: VideoEncodeAV1CapabilityKHR;
  /** `VK_VIDEO_ENCODE_AV1_CAPABILITY_PRIMARY_REFERENCE_CDF_ONLY_BIT_KHR` */
  readonly PrimaryReferenceCdfOnly: VideoEncodeAV1CapabilityKHR;
  /** `VK_VIDEO_ENCODE_AV1_CAPABILITY_FRAME_SIZE_OVERRIDE_BIT_KHR` */
  readonly FrameSizeOverride: VideoEncodeAV1CapabilityKHR;
  /** `VK_VIDEO_ENCODE_AV1_CAPABILITY_MOTION_VECTOR_SCALING_BIT_KHR` */
  readonly MotionVectorScaling: VideoEncodeAV1CapabilityKHR;
  /** `VK_VIDEO_ENCODE_AV1_CAPABILITY_COMPOUND_PREDICTION_INTRA_REFRESH_BIT_KHR` */
  readonly CompoundPredictionIntraRefresh: VideoEncodeAV1CapabilityKHR;
};

/** A value of `VkVideoEncodeAV1StdFlagBitsKHR`. */
export type VideoEncodeAV1StdKHR = vk.Enum<"VideoEncodeAV1StdKHR">;
/** The values of `VkVideoEncodeAV1StdFlagBitsKHR`. */
export declare const VideoEncodeAV1StdKHR: {
  /** `VK_VIDEO_ENCODE_AV1_STD_UNIFORM_TILE_SPACING_FLAG_SET_BIT_KHR` */
  readonly UniformTileSpacingFlagSet: VideoEncodeAV1StdKHR;
  /** `VK_VIDEO_ENCODE_AV1_STD_SKIP_MODE_PRESENT_UNSET_BIT_KHR` */
  readonly SkipModePresentUnset: VideoEncodeAV1StdKHR;
  /** `VK_VIDEO_ENCODE_AV1_STD_PRIMARY_REF_FRAME_BIT_KHR` */
  readonly PrimaryRefFrame: VideoEncodeAV1StdKHR;
  /** `VK_VIDEO_ENCODE_AV1_STD_DELTA_Q_BIT_KHR` */
  readonly DeltaQ: VideoEncodeAV1StdKHR;
};

/** A value of `VkVideoEncodeAV1RateControlFlagBitsKHR`. */
export type VideoEncodeAV1RateControlKHR = vk.Enum<"VideoEncodeAV1RateControlKHR">;
/** The values of `VkVideoEncodeAV1RateControlFlagBitsKHR`. */
export declare const VideoEncodeAV1RateControlKHR: {
  /** `VK_VIDEO_ENCODE_AV1_RATE_CONTROL_REGULAR_GOP_BIT_KHR` */
  readonly RegularGop: VideoEncodeAV1RateControlKHR;
  /** `VK_VIDEO_ENCODE_AV1_RATE_CONTROL_TEMPORAL_LAYER_PATTERN_DYADIC_BIT_KHR` */
  readonly TemporalLayerPatternDyadic: VideoEncodeAV1RateControlKHR;
  /** `VK_VIDEO_ENCODE_AV1_RATE_CONTROL_REFERENCE_PATTERN_FLAT_BIT_KHR` */
  readonly ReferencePatternFlat: VideoEncodeAV1RateControlKHR;
  /** `VK_VIDEO_ENCODE_AV1_RATE_CONTROL_REFERENCE_PATTERN_DYADIC_BIT_KHR` */
  readonly ReferencePatternDyadic: VideoEncodeAV1RateControlKHR;
};

/** A value of `VkVideoEncodeAV1SuperblockSizeFlagBitsKHR`. */
export type VideoEncodeAV1SuperblockSizeKHR = vk.Enum<"VideoEncodeAV1SuperblockSizeKHR">;
/** The values of `VkVideoEncodeAV1SuperblockSizeFlagBitsKHR`. */
export declare const VideoEncodeAV1SuperblockSizeKHR: {
  /** `VK_VIDEO_ENCODE_AV1_SUPERBLOCK_SIZE_64_BIT_KHR` */
  readonly Size64: VideoEncodeAV1SuperblockSizeKHR;
  /** `VK_VIDEO_ENCODE_AV1_SUPERBLOCK_SIZE_128_BIT_KHR` */
  readonly Size128: VideoEncodeAV1SuperblockSizeKHR;
};

/** A value of `VkVideoEncodeAV1PredictionModeKHR`. */
export type VideoEncodeAV1PredictionModeKHR = vk.Enum<"VideoEncodeAV1PredictionModeKHR">;
/** The values of `VkVideoEncodeAV1PredictionModeKHR`. */
export declare const VideoEncodeAV1PredictionModeKHR: {
  /** `VK_VIDEO_ENCODE_AV1_PREDICTION_MODE_INTRA_ONLY_KHR` */
  readonly IntraOnly: VideoEncodeAV1PredictionModeKHR;
  /** `VK_VIDEO_ENCODE_AV1_PREDICTION_MODE_SINGLE_REFERENCE_KHR` */
  readonly SingleReference: VideoEncodeAV1PredictionModeKHR;
  /** `VK_VIDEO_ENCODE_AV1_PREDICTION_MODE_UNIDIRECTIONAL_COMPOUND_KHR` */
  readonly UnidirectionalCompound: VideoEncodeAV1PredictionModeKHR;
  /** `VK_VIDEO_ENCODE_AV1_PREDICTION_MODE_BIDIRECTIONAL_COMPOUND_KHR` */
  readonly BidirectionalCompound: VideoEncodeAV1PredictionModeKHR;
};

/** A value of `VkVideoEncodeAV1RateControlGroupKHR`. */
export type VideoEncodeAV1RateControlGroupKHR = vk.Enum<"VideoEncodeAV1RateControlGroupKHR">;
/** The values of `VkVideoEncodeAV1RateControlGroupKHR`. */
export declare const VideoEncodeAV1RateControlGroupKHR: {
  /** `VK_VIDEO_ENCODE_AV1_RATE_CONTROL_GROUP_INTRA_KHR` */
  readonly Intra: VideoEncodeAV1RateControlGroupKHR;
  /** `VK_VIDEO_ENCODE_AV1_RATE_CONTROL_GROUP_PREDICTIVE_KHR` */
  readonly Predictive: VideoEncodeAV1RateControlGroupKHR;
  /** `VK_VIDEO_ENCODE_AV1_RATE_CONTROL_GROUP_BIPREDICTIVE_KHR` */
  readonly Bipredictive: VideoEncodeAV1RateControlGroupKHR;
};

/** A value of `VkExportMetalObjectTypeFlagBitsEXT`. */
export type ExportMetalObjectTypeEXT = vk.Enum<"ExportMetalObjectTypeEXT">;
/** The values of `VkExportMetalObjectTypeFlagBitsEXT`. */
export declare const ExportMetalObjectTypeEXT: {
  /** `VK_EXPORT_METAL_OBJECT_TYPE_METAL_DEVICE_BIT_EXT` */
  readonly MetalDevice: ExportMetalObjectTypeEXT;
  /** `VK_EXPORT_METAL_OBJECT_TYPE_METAL_COMMAND_QUEUE_BIT_EXT` */
  readonly MetalCommandQueue: ExportMetalObjectTypeEXT;
  /** `VK_EXPORT_METAL_OBJECT_TYPE_METAL_BUFFER_BIT_EXT` */
  readonly MetalBuffer: ExportMetalObjectTypeEXT;
  /** `VK_EXPORT_METAL_OBJECT_TYPE_METAL_TEXTURE_BIT_EXT` */
  readonly MetalTexture: ExportMetalObjectTypeEXT;
  /** `VK_EXPORT_METAL_OBJECT_TYPE_METAL_IOSURFACE_BIT_EXT` */
  readonly MetalIosurface: ExportMetalObjectTypeEXT;
  /** `VK_EXPORT_METAL_OBJECT_TYPE_METAL_SHARED_EVENT_BIT_EXT` */
  readonly MetalSharedEvent: ExportMetalObjectTypeEXT;
};

/** A value of `VkInstanceCreateFlagBits`. */
export type InstanceCreate = vk.Enum<"InstanceCreate">;
/** The values of `VkInstanceCreateFlagBits`. */
export declare const InstanceCreate: {
  /** `VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR` */
  readonly EnumeratePortabilityKHR: InstanceCreate;
};

/** A value of `VkImageCompressionFlagBitsEXT`. */
export type ImageCompressionEXT = vk.Enum<"ImageCompressionEXT">;
/** The values of `VkImageCompressionFlagBitsEXT`. */
export declare const ImageCompressionEXT: {
  /** `VK_IMAGE_COMPRESSION_DEFAULT_EXT` */
  readonly Default: ImageCompressionEXT;
  /** `VK_IMAGE_COMPRESSION_FIXED_RATE_DEFAULT_EXT` */
  readonly FixedRateDefault: ImageCompressionEXT;
  /** `VK_IMAGE_COMPRESSION_FIXED_RATE_EXPLICIT_EXT` */
  readonly FixedRateExplicit: ImageCompressionEXT;
  /** `VK_IMAGE_COMPRESSION_DISABLED_EXT` */
  readonly Disabled: ImageCompressionEXT;
};

/** A value of `VkImageCompressionFixedRateFlagBitsEXT`. */
export type ImageCompressionFixedRateEXT = vk.Enum<"ImageCompressionFixedRateEXT">;
/** The values of `VkImageCompressionFixedRateFlagBitsEXT`. */
export declare const ImageCompressionFixedRateEXT: {
  /** `VK_IMAGE_COMPRESSION_FIXED_RATE_NONE_EXT` */
  readonly None: ImageCompressionFixedRateEXT;
  /** `VK_IMAGE_COMPRESSION_FIXED_RATE_1BPC_BIT_EXT` */
  readonly Rate1Bpc: ImageCompressionFixedRateEXT;
  /** `VK_IMAGE_COMPRESSION_FIXED_RATE_2BPC_BIT_EXT` */
  readonly Rate2Bpc: ImageCompressionFixedRateEXT;
  /** `VK_IMAGE_COMPRESSION_FIXED_RATE_3BPC_BIT_EXT` */
  readonly Rate3Bpc: ImageCompressionFixedRateEXT;
  /** `VK_IMAGE_COMPRESSION_FIXED_RATE_4BPC_BIT_EXT` */
  readonly Rate4Bpc: ImageCompressionFixedRateEXT;
  /** `VK_IMAGE_COMPRESSION_FIXED_RATE_5BPC_BIT_EXT` */
  readonly Rate5Bpc: ImageCompressionFixedRateEXT;
  /** `VK_IMAGE_COMPRESSION_FIXED_RATE_6BPC_BIT_EXT` */
  readonly Rate6Bpc: ImageCompressionFixedRateEXT;
  /** `VK_IMAGE_COMPRESSION_FIXED_RATE_7BPC_BIT_EXT` */
  readonly Rate7Bpc: ImageCompressionFixedRateEXT;
  /** `VK_IMAGE_COMPRESSION_FIXED_RATE_8BPC_BIT_EXT` */
  readonly Rate8Bpc: ImageCompressionFixedRateEXT;
  /** `VK_IMAGE_COMPRESSION_FIXED_RATE_9BPC_BIT_EXT` */
  readonly Rate9Bpc: ImageCompressionFixedRateEXT;
  /** `VK_IMAGE_COMPRESSION_FIXED_RATE_10BPC_BIT_EXT` */
  readonly Rate10Bpc: ImageCompressionFixedRateEXT;
  /** `VK_IMAGE_COMPRESSION_FIXED_RATE_11BPC_BIT_EXT` */
  readonly Rate11Bpc: ImageCompressionFixedRateEXT;
  /** `VK_IMAGE_COMPRESSION_FIXED_RATE_12BPC_BIT_EXT` */
  readonly Rate12Bpc: ImageCompressionFixedRateEXT;
  /** `VK_IMAGE_COMPRESSION_FIXED_RATE_13BPC_BIT_EXT` */
  readonly Rate13Bpc: ImageCompressionFixedRateEXT;
  /** `VK_IMAGE_COMPRESSION_FIXED_RATE_14BPC_BIT_EXT` */
  readonly Rate14Bpc: ImageCompressionFixedRateEXT;
  /** `VK_IMAGE_COMPRESSION_FIXED_RATE_15BPC_BIT_EXT` */
  readonly Rate15Bpc: ImageCompressionFixedRateEXT;
  /** `VK_IMAGE_COMPRESSION_FIXED_RATE_16BPC_BIT_EXT` */
  readonly Rate16Bpc: ImageCompressionFixedRateEXT;
  /** `VK_IMAGE_COMPRESSION_FIXED_RATE_17BPC_BIT_EXT` */
  readonly Rate17Bpc: ImageCompressionFixedRateEXT;
  /** `VK_IMAGE_COMPRESSION_FIXED_RATE_18BPC_BIT_EXT` */
  readonly Rate18Bpc: ImageCompressionFixedRateEXT;
  /** `VK_IMAGE_COMPRESSION_FIXED_RATE_19BPC_BIT_EXT` */
  readonly Rate19Bpc: ImageCompressionFixedRateEXT;
  /** `VK_IMAGE_COMPRESSION_FIXED_RATE_20BPC_BIT_EXT` */
  readonly Rate20Bpc: ImageCompressionFixedRateEXT;
  /** `VK_IMAGE_COMPRESSION_FIXED_RATE_21BPC_BIT_EXT` */
  readonly Rate21Bpc: ImageCompressionFixedRateEXT;
  /** `VK_IMAGE_COMPRESSION_FIXED_RATE_22BPC_BIT_EXT` */
  readonly Rate22Bpc: ImageCompressionFixedRateEXT;
  /** `VK_IMAGE_COMPRESSION_FIXED_RATE_23BPC_BIT_EXT` */
  readonly Rate23Bpc: ImageCompressionFixedRateEXT;
  /** `VK_IMAGE_COMPRESSION_FIXED_RATE_24BPC_BIT_EXT` */
  readonly Rate24Bpc: ImageCompressionFixedRateEXT;
};

/** A value of `VkPipelineRobustnessBufferBehavior`. */
export type PipelineRobustnessBufferBehavior = vk.Enum<"PipelineRobustnessBufferBehavior">;
/** The values of `VkPipelineRobustnessBufferBehavior`. */
export declare const PipelineRobustnessBufferBehavior: {
  /** `VK_PIPELINE_ROBUSTNESS_BUFFER_BEHAVIOR_DEVICE_DEFAULT` */
  readonly DeviceDefault: PipelineRobustnessBufferBehavior;
  /** `VK_PIPELINE_ROBUSTNESS_BUFFER_BEHAVIOR_DISABLED` */
  readonly Disabled: PipelineRobustnessBufferBehavior;
  /** `VK_PIPELINE_ROBUSTNESS_BUFFER_BEHAVIOR_ROBUST_BUFFER_ACCESS` */
  readonly RobustBufferAccess: PipelineRobustnessBufferBehavior;
  /** `VK_PIPELINE_ROBUSTNESS_BUFFER_BEHAVIOR_ROBUST_BUFFER_ACCESS_2` */
  readonly RobustBufferAccess2: PipelineRobustnessBufferBehavior;
};

/** A value of `VkPipelineRobustnessImageBehavior`. */
export type PipelineRobustnessImageBehavior = vk.Enum<"PipelineRobustnessImageBehavior">;
/** The values of `VkPipelineRobustnessImageBehavior`. */
export declare const PipelineRobustnessImageBehavior: {
  /** `VK_PIPELINE_ROBUSTNESS_IMAGE_BEHAVIOR_DEVICE_DEFAULT` */
  readonly DeviceDefault: PipelineRobustnessImageBehavior;
  /** `VK_PIPELINE_ROBUSTNESS_IMAGE_BEHAVIOR_DISABLED` */
  readonly Disabled: PipelineRobustnessImageBehavior;
  /** `VK_PIPELINE_ROBUSTNESS_IMAGE_BEHAVIOR_ROBUST_IMAGE_ACCESS` */
  readonly RobustImageAccess: PipelineRobustnessImageBehavior;
  /** `VK_PIPELINE_ROBUSTNESS_IMAGE_BEHAVIOR_ROBUST_IMAGE_ACCESS_2` */
  readonly RobustImageAccess2: PipelineRobustnessImageBehavior;
};

/** A value of `VkOpticalFlowGridSizeFlagBitsNV`. */
export type OpticalFlowGridSizeNV = vk.Enum<"OpticalFlowGridSizeNV">;
/** The values of `VkOpticalFlowGridSizeFlagBitsNV`. */
export declare const OpticalFlowGridSizeNV: {
  /** `VK_OPTICAL_FLOW_GRID_SIZE_UNKNOWN_NV` */
  readonly Unknown: OpticalFlowGridSizeNV;
  /** `VK_OPTICAL_FLOW_GRID_SIZE_1X1_BIT_NV` */
  readonly Size1X1: OpticalFlowGridSizeNV;
  /** `VK_OPTICAL_FLOW_GRID_SIZE_2X2_BIT_NV` */
  readonly Size2X2: OpticalFlowGridSizeNV;
  /** `VK_OPTICAL_FLOW_GRID_SIZE_4X4_BIT_NV` */
  readonly Size4X4: OpticalFlowGridSizeNV;
  /** `VK_OPTICAL_FLOW_GRID_SIZE_8X8_BIT_NV` */
  readonly Size8X8: OpticalFlowGridSizeNV;
};

/** A value of `VkOpticalFlowUsageFlagBitsNV`. */
export type OpticalFlowUsageNV = vk.Enum<"OpticalFlowUsageNV">;
/** The values of `VkOpticalFlowUsageFlagBitsNV`. */
export declare const OpticalFlowUsageNV: {
  /** `VK_OPTICAL_FLOW_USAGE_UNKNOWN_NV` */
  readonly Unknown: OpticalFlowUsageNV;
  /** `VK_OPTICAL_FLOW_USAGE_INPUT_BIT_NV` */
  readonly Input: OpticalFlowUsageNV;
  /** `VK_OPTICAL_FLOW_USAGE_OUTPUT_BIT_NV` */
  readonly Output: OpticalFlowUsageNV;
  /** `VK_OPTICAL_FLOW_USAGE_HINT_BIT_NV` */
  readonly Hint: OpticalFlowUsageNV;
  /** `VK_OPTICAL_FLOW_USAGE_COST_BIT_NV` */
  readonly Cost: OpticalFlowUsageNV;
  /** `VK_OPTICAL_FLOW_USAGE_GLOBAL_FLOW_BIT_NV` */
  readonly GlobalFlow: OpticalFlowUsageNV;
};

/** A value of `VkOpticalFlowPerformanceLevelNV`. */
export type OpticalFlowPerformanceLevelNV = vk.Enum<"OpticalFlowPerformanceLevelNV">;
/** The values of `VkOpticalFlowPerformanceLevelNV`. */
export declare const OpticalFlowPerformanceLevelNV: {
  /** `VK_OPTICAL_FLOW_PERFORMANCE_LEVEL_UNKNOWN_NV` */
  readonly Unknown: OpticalFlowPerformanceLevelNV;
  /** `VK_OPTICAL_FLOW_PERFORMANCE_LEVEL_SLOW_NV` */
  readonly Slow: OpticalFlowPerformanceLevelNV;
  /** `VK_OPTICAL_FLOW_PERFORMANCE_LEVEL_MEDIUM_NV` */
  readonly Medium: OpticalFlowPerformanceLevelNV;
  /** `VK_OPTICAL_FLOW_PERFORMANCE_LEVEL_FAST_NV` */
  readonly Fast: OpticalFlowPerformanceLevelNV;
};

/** A value of `VkOpticalFlowSessionBindingPointNV`. */
export type OpticalFlowSessionBindingPointNV = vk.Enum<"OpticalFlowSessionBindingPointNV">;
/** The values of `VkOpticalFlowSessionBindingPointNV`. */
export declare const OpticalFlowSessionBindingPointNV: {
  /** `VK_OPTICAL_FLOW_SESSION_BINDING_POINT_UNKNOWN_NV` */
  readonly Unknown: OpticalFlowSessionBindingPointNV;
  /** `VK_OPTICAL_FLOW_SESSION_BINDING_POINT_INPUT_NV` */
  readonly Input: OpticalFlowSessionBindingPointNV;
  /** `VK_OPTICAL_FLOW_SESSION_BINDING_POINT_REFERENCE_NV` */
  readonly Reference: OpticalFlowSessionBindingPointNV;
  /** `VK_OPTICAL_FLOW_SESSION_BINDING_POINT_HINT_NV` */
  readonly Hint: OpticalFlowSessionBindingPointNV;
  /** `VK_OPTICAL_FLOW_SESSION_BINDING_POINT_FLOW_VECTOR_NV` */
  readonly FlowVector: OpticalFlowSessionBindingPointNV;
  /** `VK_OPTICAL_FLOW_SESSION_BINDING_POINT_BACKWARD_FLOW_VECTOR_NV` */
  readonly BackwardFlowVector: OpticalFlowSessionBindingPointNV;
  /** `VK_OPTICAL_FLOW_SESSION_BINDING_POINT_COST_NV` */
  readonly Cost: OpticalFlowSessionBindingPointNV;
  /** `VK_OPTICAL_FLOW_SESSION_BINDING_POINT_BACKWARD_COST_NV` */
  readonly BackwardCost: OpticalFlowSessionBindingPointNV;
  /** `VK_OPTICAL_FLOW_SESSION_BINDING_POINT_GLOBAL_FLOW_NV` */
  readonly GlobalFlow: OpticalFlowSessionBindingPointNV;
};

/** A value of `VkOpticalFlowSessionCreateFlagBitsNV`. */
export type OpticalFlowSessionCreateNV = vk.Enum<"OpticalFlowSessionCreateNV">;
/** The values of `VkOpticalFlowSessionCreateFlagBitsNV`. */
export declare const OpticalFlowSessionCreateNV: {
  /** `VK_OPTICAL_FLOW_SESSION_CREATE_ENABLE_HINT_BIT_NV` */
  readonly EnableHint: OpticalFlowSessionCreateNV;
  /** `VK_OPTICAL_FLOW_SESSION_CREATE_ENABLE_COST_BIT_NV` */
  readonly EnableCost: OpticalFlowSessionCreateNV;
  /** `VK_OPTICAL_FLOW_SESSION_CREATE_ENABLE_GLOBAL_FLOW_BIT_NV` */
  readonly EnableGlobalFlow: OpticalFlowSessionCreateNV;
  /** `VK_OPTICAL_FLOW_SESSION_CREATE_ALLOW_REGIONS_BIT_NV` */
  readonly AllowRegions: OpticalFlowSessionCreateNV;
  /** `VK_OPTICAL_FLOW_SESSION_CREATE_BOTH_DIRECTIONS_BIT_NV` */
  readonly BothDirections: OpticalFlowSessionCreateNV;
};

/** A value of `VkOpticalFlowExecuteFlagBitsNV`. */
export type OpticalFlowExecuteNV = vk.Enum<"OpticalFlowExecuteNV">;
/** The values of `VkOpticalFlowExecuteFlagBitsNV`. */
export declare const OpticalFlowExecuteNV: {
  /** `VK_OPTICAL_FLOW_EXECUTE_DISABLE_TEMPORAL_HINTS_BIT_NV` */
  readonly DisableTemporalHints: OpticalFlowExecuteNV;
};

/** A value of `VkMicromapTypeEXT`. */
export type MicromapTypeEXT = vk.Enum<"MicromapTypeEXT">;
/** The values of `VkMicromapTypeEXT`. */
export declare const MicromapTypeEXT: {
  /** `VK_MICROMAP_TYPE_OPACITY_MICROMAP_EXT` */
  readonly OpacityMicromap: MicromapTypeEXT;
  /** `VK_MICROMAP_TYPE_DISPLACEMENT_MICROMAP_NV` */
  readonly DisplacementMicromapNV: MicromapTypeEXT;
};

/** A value of `VkBuildMicromapFlagBitsEXT`. */
export type BuildMicromapEXT = vk.Enum<"BuildMicromapEXT">;
/** The values of `VkBuildMicromapFlagBitsEXT`. */
export declare const BuildMicromapEXT: {
  /** `VK_BUILD_MICROMAP_PREFER_FAST_TRACE_BIT_EXT` */
  readonly PreferFastTrace: BuildMicromapEXT;
  /** `VK_BUILD_MICROMAP_PREFER_FAST_BUILD_BIT_EXT` */
  readonly PreferFastBuild: BuildMicromapEXT;
  /** `VK_BUILD_MICROMAP_ALLOW_COMPACTION_BIT_EXT` */
  readonly AllowCompaction: BuildMicromapEXT;
};

/** A value of `VkMicromapCreateFlagBitsEXT`. */
export type MicromapCreateEXT = vk.Enum<"MicromapCreateEXT">;
/** The values of `VkMicromapCreateFlagBitsEXT`. */
export declare const MicromapCreateEXT: {
  /** `VK_MICROMAP_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT_EXT` */
  readonly DeviceAddressCaptureReplay: MicromapCreateEXT;
};

/** A value of `VkCopyMicromapModeEXT`. */
export type CopyMicromapModeEXT = vk.Enum<"CopyMicromapModeEXT">;
/** The values of `VkCopyMicromapModeEXT`. */
export declare const CopyMicromapModeEXT: {
  /** `VK_COPY_MICROMAP_MODE_CLONE_EXT` */
  readonly Clone: CopyMicromapModeEXT;
  /** `VK_COPY_MICROMAP_MODE_SERIALIZE_EXT` */
  readonly Serialize: CopyMicromapModeEXT;
  /** `VK_COPY_MICROMAP_MODE_DESERIALIZE_EXT` */
  readonly Deserialize: CopyMicromapModeEXT;
  /** `VK_COPY_MICROMAP_MODE_COMPACT_EXT` */
  readonly Compact: CopyMicromapModeEXT;
};

/** A value of `VkBuildMicromapModeEXT`. */
export type BuildMicromapModeEXT = vk.Enum<"BuildMicromapModeEXT">;
/** The values of `VkBuildMicromapModeEXT`. */
export declare const BuildMicromapModeEXT: {
  /** `VK_BUILD_MICROMAP_MODE_BUILD_EXT` */
  readonly Build: BuildMicromapModeEXT;
};

/** A value of `VkOpacityMicromapFormatKHR`. */
export type OpacityMicromapFormatKHR = vk.Enum<"OpacityMicromapFormatKHR">;
/** The values of `VkOpacityMicromapFormatKHR`. */
export declare const OpacityMicromapFormatKHR: {
  /** `VK_OPACITY_MICROMAP_FORMAT_2_STATE_KHR` */
  readonly Format2State: OpacityMicromapFormatKHR;
  /** `VK_OPACITY_MICROMAP_FORMAT_4_STATE_KHR` */
  readonly Format4State: OpacityMicromapFormatKHR;
};

/** A value of `VkOpacityMicromapSpecialIndexKHR`. */
export type OpacityMicromapSpecialIndexKHR = vk.Enum<"OpacityMicromapSpecialIndexKHR">;
/** The values of `VkOpacityMicromapSpecialIndexKHR`. */
export declare const OpacityMicromapSpecialIndexKHR: {
  /** `VK_OPACITY_MICROMAP_SPECIAL_INDEX_FULLY_TRANSPARENT_KHR` */
  readonly FullyTransparent: OpacityMicromapSpecialIndexKHR;
  /** `VK_OPACITY_MICROMAP_SPECIAL_INDEX_FULLY_OPAQUE_KHR` */
  readonly FullyOpaque: OpacityMicromapSpecialIndexKHR;
  /** `VK_OPACITY_MICROMAP_SPECIAL_INDEX_FULLY_UNKNOWN_TRANSPARENT_KHR` */
  readonly FullyUnknownTransparent: OpacityMicromapSpecialIndexKHR;
  /** `VK_OPACITY_MICROMAP_SPECIAL_INDEX_FULLY_UNKNOWN_OPAQUE_KHR` */
  readonly FullyUnknownOpaque: OpacityMicromapSpecialIndexKHR;
  /** `VK_OPACITY_MICROMAP_SPECIAL_INDEX_CLUSTER_GEOMETRY_DISABLE_OPACITY_MICROMAP_NV` */
  readonly ClusterGeometryDisableOpacityMicromapNV: OpacityMicromapSpecialIndexKHR;
};

/** A value of `VkAccelerationStructureSerializedBlockTypeKHR`. */
export type AccelerationStructureSerializedBlockTypeKHR = vk.Enum<"AccelerationStructureSerializedBlockTypeKHR">;
/** The values of `VkAccelerationStructureSerializedBlockTypeKHR`. */
export declare const AccelerationStructureSerializedBlockTypeKHR: {
  /** `VK_ACCELERATION_STRUCTURE_SERIALIZED_BLOCK_TYPE_OPACITY_MICROMAP_KHR` */
  readonly OpacityMicromap: AccelerationStructureSerializedBlockTypeKHR;
};

/** A value of `VkDepthBiasRepresentationEXT`. */
export type DepthBiasRepresentationEXT = vk.Enum<"DepthBiasRepresentationEXT">;
/** The values of `VkDepthBiasRepresentationEXT`. */
export declare const DepthBiasRepresentationEXT: {
  /** `VK_DEPTH_BIAS_REPRESENTATION_LEAST_REPRESENTABLE_VALUE_FORMAT_EXT` */
  readonly LeastRepresentableValueFormat: DepthBiasRepresentationEXT;
  /** `VK_DEPTH_BIAS_REPRESENTATION_LEAST_REPRESENTABLE_VALUE_FORCE_UNORM_EXT` */
  readonly LeastRepresentableValueForceUnorm: DepthBiasRepresentationEXT;
  /** `VK_DEPTH_BIAS_REPRESENTATION_FLOAT_EXT` */
  readonly Float: DepthBiasRepresentationEXT;
};

/** A value of `VkDeviceFaultFlagBitsKHR`. */
export type DeviceFaultKHR = vk.Enum<"DeviceFaultKHR">;
/** The values of `VkDeviceFaultFlagBitsKHR`. */
export declare const DeviceFaultKHR: {
  /** `VK_DEVICE_FAULT_FLAG_DEVICE_LOST_KHR` */
  readonly FlagDeviceLost: DeviceFaultKHR;
  /** `VK_DEVICE_FAULT_FLAG_MEMORY_ADDRESS_KHR` */
  readonly FlagMemoryAddress: DeviceFaultKHR;
  /** `VK_DEVICE_FAULT_FLAG_INSTRUCTION_ADDRESS_KHR` */
  readonly FlagInstructionAddress: DeviceFaultKHR;
  /** `VK_DEVICE_FAULT_FLAG_VENDOR_KHR` */
  readonly FlagVendor: DeviceFaultKHR;
  /** `VK_DEVICE_FAULT_FLAG_WATCHDOG_TIMEOUT_KHR` */
  readonly FlagWatchdogTimeout: DeviceFaultKHR;
  /** `VK_DEVICE_FAULT_FLAG_OVERFLOW_KHR` */
  readonly FlagOverflow: DeviceFaultKHR;
};

/** A value of `VkDeviceFaultAddressTypeKHR`. */
export type DeviceFaultAddressTypeKHR = vk.Enum<"DeviceFaultAddressTypeKHR">;
/** The values of `VkDeviceFaultAddressTypeKHR`. */
export declare const DeviceFaultAddressTypeKHR: {
  /** `VK_DEVICE_FAULT_ADDRESS_TYPE_NONE_KHR` */
  readonly None: DeviceFaultAddressTypeKHR;
  /** `VK_DEVICE_FAULT_ADDRESS_TYPE_READ_INVALID_KHR` */
  readonly ReadInvalid: DeviceFaultAddressTypeKHR;
  /** `VK_DEVICE_FAULT_ADDRESS_TYPE_WRITE_INVALID_KHR` */
  readonly WriteInvalid: DeviceFaultAddressTypeKHR;
  /** `VK_DEVICE_FAULT_ADDRESS_TYPE_EXECUTE_INVALID_KHR` */
  readonly ExecuteInvalid: DeviceFaultAddressTypeKHR;
  /** `VK_DEVICE_FAULT_ADDRESS_TYPE_INSTRUCTION_POINTER_UNKNOWN_KHR` */
  readonly InstructionPointerUnknown: DeviceFaultAddressTypeKHR;
  /** `VK_DEVICE_FAULT_ADDRESS_TYPE_INSTRUCTION_POINTER_INVALID_KHR` */
  readonly InstructionPointerInvalid: DeviceFaultAddressTypeKHR;
  /** `VK_DEVICE_FAULT_ADDRESS_TYPE_INSTRUCTION_POINTER_FAULT_KHR` */
  readonly InstructionPointerFault: DeviceFaultAddressTypeKHR;
};

/** A value of `VkDeviceFaultVendorBinaryHeaderVersionKHR`. */
export type DeviceFaultVendorBinaryHeaderVersionKHR = vk.Enum<"DeviceFaultVendorBinaryHeaderVersionKHR">;
/** The values of `VkDeviceFaultVendorBinaryHeaderVersionKHR`. */
export declare const DeviceFaultVendorBinaryHeaderVersionKHR: {
  /** `VK_DEVICE_FAULT_VENDOR_BINARY_HEADER_VERSION_ONE_KHR` */
  readonly One: DeviceFaultVendorBinaryHeaderVersionKHR;
};

/** A value of `VkIndirectCommandsLayoutUsageFlagBitsEXT`. */
export type IndirectCommandsLayoutUsageEXT = vk.Enum<"IndirectCommandsLayoutUsageEXT">;
/** The values of `VkIndirectCommandsLayoutUsageFlagBitsEXT`. */
export declare const IndirectCommandsLayoutUsageEXT: {
  /** `VK_INDIRECT_COMMANDS_LAYOUT_USAGE_EXPLICIT_PREPROCESS_BIT_EXT` */
  readonly ExplicitPreprocess: IndirectCommandsLayoutUsageEXT;
  /** `VK_INDIRECT_COMMANDS_LAYOUT_USAGE_UNORDERED_SEQUENCES_BIT_EXT` */
  readonly UnorderedSequences: IndirectCommandsLayoutUsageEXT;
};

/** A value of `VkIndirectExecutionSetInfoTypeEXT`. */
export type IndirectExecutionSetInfoTypeEXT = vk.Enum<"IndirectExecutionSetInfoTypeEXT">;
/** The values of `VkIndirectExecutionSetInfoTypeEXT`. */
export declare const IndirectExecutionSetInfoTypeEXT: {
  /** `VK_INDIRECT_EXECUTION_SET_INFO_TYPE_PIPELINES_EXT` */
  readonly Pipelines: IndirectExecutionSetInfoTypeEXT;
  /** `VK_INDIRECT_EXECUTION_SET_INFO_TYPE_SHADER_OBJECTS_EXT` */
  readonly ShaderObjects: IndirectExecutionSetInfoTypeEXT;
};

/** A value of `VkIndirectCommandsInputModeFlagBitsEXT`. */
export type IndirectCommandsInputModeEXT = vk.Enum<"IndirectCommandsInputModeEXT">;
/** The values of `VkIndirectCommandsInputModeFlagBitsEXT`. */
export declare const IndirectCommandsInputModeEXT: {
  /** `VK_INDIRECT_COMMANDS_INPUT_MODE_VULKAN_INDEX_BUFFER_EXT` */
  readonly VulkanIndexBuffer: IndirectCommandsInputModeEXT;
  /** `VK_INDIRECT_COMMANDS_INPUT_MODE_DXGI_INDEX_BUFFER_EXT` */
  readonly DxgiIndexBuffer: IndirectCommandsInputModeEXT;
};

/** A value of `VkIndirectCommandsTokenTypeEXT`. */
export type IndirectCommandsTokenTypeEXT = vk.Enum<"IndirectCommandsTokenTypeEXT">;
/** The values of `VkIndirectCommandsTokenTypeEXT`. */
export declare const IndirectCommandsTokenTypeEXT: {
  /** `VK_INDIRECT_COMMANDS_TOKEN_TYPE_EXECUTION_SET_EXT` */
  readonly ExecutionSet: IndirectCommandsTokenTypeEXT;
  /** `VK_INDIRECT_COMMANDS_TOKEN_TYPE_PUSH_CONSTANT_EXT` */
  readonly PushConstant: IndirectCommandsTokenTypeEXT;
  /** `VK_INDIRECT_COMMANDS_TOKEN_TYPE_SEQUENCE_INDEX_EXT` */
  readonly SequenceIndex: IndirectCommandsTokenTypeEXT;
  /** `VK_INDIRECT_COMMANDS_TOKEN_TYPE_INDEX_BUFFER_EXT` */
  readonly IndexBuffer: IndirectCommandsTokenTypeEXT;
  /** `VK_INDIRECT_COMMANDS_TOKEN_TYPE_VERTEX_BUFFER_EXT` */
  readonly VertexBuffer: IndirectCommandsTokenTypeEXT;
  /** `VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_INDEXED_EXT` */
  readonly DrawIndexed: IndirectCommandsTokenTypeEXT;
  /** `VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_EXT` */
  readonly Draw: IndirectCommandsTokenTypeEXT;
  /** `VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_INDEXED_COUNT_EXT` */
  readonly DrawIndexedCount: IndirectCommandsTokenTypeEXT;
  /** `VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_COUNT_EXT` */
  readonly DrawCount: IndirectCommandsTokenTypeEXT;
  /** `VK_INDIRECT_COMMANDS_TOKEN_TYPE_DISPATCH_EXT` */
  readonly Dispatch: IndirectCommandsTokenTypeEXT;
  /** `VK_INDIRECT_COMMANDS_TOKEN_TYPE_PUSH_DATA_EXT` */
  readonly PushData: IndirectCommandsTokenTypeEXT;
  /** `VK_INDIRECT_COMMANDS_TOKEN_TYPE_PUSH_DATA_SEQUENCE_INDEX_EXT` */
  readonly PushDataSequenceIndex: IndirectCommandsTokenTypeEXT;
  /** `VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_MESH_TASKS_NV_EXT` */
  readonly DrawMeshTasksNv: IndirectCommandsTokenTypeEXT;
  /** `VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_MESH_TASKS_COUNT_NV_EXT` */
  readonly DrawMeshTasksCountNv: IndirectCommandsTokenTypeEXT;
  /** `VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_MESH_TASKS_EXT` */
  readonly DrawMeshTasks: IndirectCommandsTokenTypeEXT;
  /** `VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_MESH_TASKS_COUNT_EXT` */
  readonly DrawMeshTasksCount: IndirectCommandsTokenTypeEXT;
  /** `VK_INDIRECT_COMMANDS_TOKEN_TYPE_TRACE_RAYS2_EXT` */
  readonly TraceRays2: IndirectCommandsTokenTypeEXT;
};

/** A value of `VkDisplacementMicromapFormatNV`. */
export type DisplacementMicromapFormatNV = vk.Enum<"DisplacementMicromapFormatNV">;
/** The values of `VkDisplacementMicromapFormatNV`. */
export declare const DisplacementMicromapFormatNV: {
  /** `VK_DISPLACEMENT_MICROMAP_FORMAT_64_TRIANGLES_64_BYTES_NV` */
  readonly Format64Triangles64Bytes: DisplacementMicromapFormatNV;
  /** `VK_DISPLACEMENT_MICROMAP_FORMAT_256_TRIANGLES_128_BYTES_NV` */
  readonly Format256Triangles128Bytes: DisplacementMicromapFormatNV;
  /** `VK_DISPLACEMENT_MICROMAP_FORMAT_1024_TRIANGLES_128_BYTES_NV` */
  readonly Format1024Triangles128Bytes: DisplacementMicromapFormatNV;
};

/** A value of `VkShaderCreateFlagBitsEXT`. */
export type ShaderCreateEXT = vk.Enum<"ShaderCreateEXT">;
/** The values of `VkShaderCreateFlagBitsEXT`. */
export declare const ShaderCreateEXT: {
  /** `VK_SHADER_CREATE_LINK_STAGE_BIT_EXT` */
  readonly LinkStage: ShaderCreateEXT;
  /** `VK_SHADER_CREATE_DESCRIPTOR_HEAP_BIT_EXT` */
  readonly DescriptorHeap: ShaderCreateEXT;
  /** `VK_SHADER_CREATE_INSTRUMENT_SHADER_BIT_ARM` */
  readonly InstrumentShaderARM: ShaderCreateEXT;
  /** `VK_SHADER_CREATE_ALLOW_VARYING_SUBGROUP_SIZE_BIT_EXT` */
  readonly AllowVaryingSubgroupSize: ShaderCreateEXT;
  /** `VK_SHADER_CREATE_REQUIRE_FULL_SUBGROUPS_BIT_EXT` */
  readonly RequireFullSubgroups: ShaderCreateEXT;
  /** `VK_SHADER_CREATE_NO_TASK_SHADER_BIT_EXT` */
  readonly NoTaskShader: ShaderCreateEXT;
  /** `VK_SHADER_CREATE_DISPATCH_BASE_BIT_EXT` */
  readonly DispatchBase: ShaderCreateEXT;
  /** `VK_SHADER_CREATE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_EXT` */
  readonly FragmentShadingRateAttachment: ShaderCreateEXT;
  /** `VK_SHADER_CREATE_FRAGMENT_DENSITY_MAP_ATTACHMENT_BIT_EXT` */
  readonly FragmentDensityMapAttachment: ShaderCreateEXT;
  /** `VK_SHADER_CREATE_INDIRECT_BINDABLE_BIT_EXT` */
  readonly IndirectBindable: ShaderCreateEXT;
  /** `VK_SHADER_CREATE_OPACITY_MICROMAP_DISALLOW_MIXED_SPECIAL_INDEX_BIT_EXT` */
  readonly OpacityMicromapDisallowMixedSpecialIndex: ShaderCreateEXT;
  /** `VK_SHADER_CREATE_64_BIT_INDEXING_BIT_EXT` */
  readonly Create64BitIndexing: ShaderCreateEXT;
  /** `VK_SHADER_CREATE_INDEPENDENT_SETS_BIT_KHR` */
  readonly IndependentSetsKHR: ShaderCreateEXT;
};

/** A value of `VkShaderCodeTypeEXT`. */
export type ShaderCodeTypeEXT = vk.Enum<"ShaderCodeTypeEXT">;
/** The values of `VkShaderCodeTypeEXT`. */
export declare const ShaderCodeTypeEXT: {
  /** `VK_SHADER_CODE_TYPE_BINARY_EXT` */
  readonly Binary: ShaderCodeTypeEXT;
  /** `VK_SHADER_CODE_TYPE_SPIRV_EXT` */
  readonly Spirv: ShaderCodeTypeEXT;
};

/** A value of `VkScopeKHR`. */
export type ScopeKHR = vk.Enum<"ScopeKHR">;
/** The values of `VkScopeKHR`. */
export declare const ScopeKHR: {
  /** `VK_SCOPE_DEVICE_KHR` */
  readonly Device: ScopeKHR;
  /** `VK_SCOPE_WORKGROUP_KHR` */
  readonly Workgroup: ScopeKHR;
  /** `VK_SCOPE_SUBGROUP_KHR` */
  readonly Subgroup: ScopeKHR;
  /** `VK_SCOPE_QUEUE_FAMILY_KHR` */
  readonly QueueFamily: ScopeKHR;
};

/** A value of `VkComponentTypeKHR`. */
export type ComponentTypeKHR = vk.Enum<"ComponentTypeKHR">;
/** The values of `VkComponentTypeKHR`. */
export declare const ComponentTypeKHR: {
  /** `VK_COMPONENT_TYPE_FLOAT16_KHR` */
  readonly Float16: ComponentTypeKHR;
  /** `VK_COMPONENT_TYPE_FLOAT32_KHR` */
  readonly Float32: ComponentTypeKHR;
  /** `VK_COMPONENT_TYPE_FLOAT64_KHR` */
  readonly Float64: ComponentTypeKHR;
  /** `VK_COMPONENT_TYPE_SINT8_KHR` */
  readonly Sint8: ComponentTypeKHR;
  /** `VK_COMPONENT_TYPE_SINT16_KHR` */
  readonly Sint16: ComponentTypeKHR;
  /** `VK_COMPONENT_TYPE_SINT32_KHR` */
  readonly Sint32: ComponentTypeKHR;
  /** `VK_COMPONENT_TYPE_SINT64_KHR` */
  readonly Sint64: ComponentTypeKHR;
  /** `VK_COMPONENT_TYPE_UINT8_KHR` */
  readonly Uint8: ComponentTypeKHR;
  /** `VK_COMPONENT_TYPE_UINT16_KHR` */
  readonly Uint16: ComponentTypeKHR;
  /** `VK_COMPONENT_TYPE_UINT32_KHR` */
  readonly Uint32: ComponentTypeKHR;
  /** `VK_COMPONENT_TYPE_UINT64_KHR` */
  readonly Uint64: ComponentTypeKHR;
  /** `VK_COMPONENT_TYPE_BFLOAT16_KHR` */
  readonly Bfloat16: ComponentTypeKHR;
  /** `VK_COMPONENT_TYPE_SINT8_PACKED_NV` */
  readonly Sint8PackedNV: ComponentTypeKHR;
  /** `VK_COMPONENT_TYPE_UINT8_PACKED_NV` */
  readonly Uint8PackedNV: ComponentTypeKHR;
  /** `VK_COMPONENT_TYPE_FLOAT8_E4M3_EXT` */
  readonly Float8E4M3EXT: ComponentTypeKHR;
  /** `VK_COMPONENT_TYPE_FLOAT8_E5M2_EXT` */
  readonly Float8E5M2EXT: ComponentTypeKHR;
  /** `VK_COMPONENT_TYPE_FLOAT6_E2M3_EXT` */
  readonly Float6E2M3EXT: ComponentTypeKHR;
  /** `VK_COMPONENT_TYPE_FLOAT6_E3M2_EXT` */
  readonly Float6E3M2EXT: ComponentTypeKHR;
  /** `VK_COMPONENT_TYPE_FLOAT4_E2M1_EXT` */
  readonly Float4E2M1EXT: ComponentTypeKHR;
  /** `VK_COMPONENT_TYPE_FLOAT8_UNSIGNED_E8M0_EXT` */
  readonly Float8UnsignedE8M0EXT: ComponentTypeKHR;
  /** `VK_COMPONENT_TYPE_MXINT8_EXT` */
  readonly Mxint8EXT: ComponentTypeKHR;
  /** `VK_COMPONENT_TYPE_FLOAT_E4M3_NV` */
  readonly FloatE4M3NV: ComponentTypeKHR;
  /** `VK_COMPONENT_TYPE_FLOAT_E5M2_NV` */
  readonly FloatE5M2NV: ComponentTypeKHR;
};

/** A value of `VkCubicFilterWeightsQCOM`. */
export type CubicFilterWeightsQCOM = vk.Enum<"CubicFilterWeightsQCOM">;
/** The values of `VkCubicFilterWeightsQCOM`. */
export declare const CubicFilterWeightsQCOM: {
  /** `VK_CUBIC_FILTER_WEIGHTS_CATMULL_ROM_QCOM` */
  readonly CatmullRom: CubicFilterWeightsQCOM;
  /** `VK_CUBIC_FILTER_WEIGHTS_ZERO_TANGENT_CARDINAL_QCOM` */
  readonly ZeroTangentCardinal: CubicFilterWeightsQCOM;
  /** `VK_CUBIC_FILTER_WEIGHTS_B_SPLINE_QCOM` */
  readonly BSpline: CubicFilterWeightsQCOM;
  /** `VK_CUBIC_FILTER_WEIGHTS_MITCHELL_NETRAVALI_QCOM` */
  readonly MitchellNetravali: CubicFilterWeightsQCOM;
};

/** A value of `VkBlockMatchWindowCompareModeQCOM`. */
export type BlockMatchWindowCompareModeQCOM = vk.Enum<"BlockMatchWindowCompareModeQCOM">;
/** The values of `VkBlockMatchWindowCompareModeQCOM`. */
export declare const BlockMatchWindowCompareModeQCOM: {
  /** `VK_BLOCK_MATCH_WINDOW_COMPARE_MODE_MIN_QCOM` */
  readonly Min: BlockMatchWindowCompareModeQCOM;
  /** `VK_BLOCK_MATCH_WINDOW_COMPARE_MODE_MAX_QCOM` */
  readonly Max: BlockMatchWindowCompareModeQCOM;
};

/** A value of `VkPhysicalDeviceLayeredApiKHR`. */
export type PhysicalDeviceLayeredApiKHR = vk.Enum<"PhysicalDeviceLayeredApiKHR">;
/** The values of `VkPhysicalDeviceLayeredApiKHR`. */
export declare const PhysicalDeviceLayeredApiKHR: {
  /** `VK_PHYSICAL_DEVICE_LAYERED_API_VULKAN_KHR` */
  readonly Vulkan: PhysicalDeviceLayeredApiKHR;
  /** `VK_PHYSICAL_DEVICE_LAYERED_API_D3D12_KHR` */
  readonly D3D12: PhysicalDeviceLayeredApiKHR;
  /** `VK_PHYSICAL_DEVICE_LAYERED_API_METAL_KHR` */
  readonly Metal: PhysicalDeviceLayeredApiKHR;
  /** `VK_PHYSICAL_DEVICE_LAYERED_API_OPENGL_KHR` */
  readonly Opengl: PhysicalDeviceLayeredApiKHR;
  /** `VK_PHYSICAL_DEVICE_LAYERED_API_OPENGLES_KHR` */
  readonly Opengles: PhysicalDeviceLayeredApiKHR;
};

/** A value of `VkLayeredDriverUnderlyingApiMSFT`. */
export type LayeredDriverUnderlyingApiMSFT = vk.Enum<"LayeredDriverUnderlyingApiMSFT">;
/** The values of `VkLayeredDriverUnderlyingApiMSFT`. */
export declare const LayeredDriverUnderlyingApiMSFT: {
  /** `VK_LAYERED_DRIVER_UNDERLYING_API_NONE_MSFT` */
  readonly None: LayeredDriverUnderlyingApiMSFT;
  /** `VK_LAYERED_DRIVER_UNDERLYING_API_D3D12_MSFT` */
  readonly D3D12: LayeredDriverUnderlyingApiMSFT;
};

/** A value of `VkLatencyMarkerNV`. */
export type LatencyMarkerNV = vk.Enum<"LatencyMarkerNV">;
/** The values of `VkLatencyMarkerNV`. */
export declare const LatencyMarkerNV: {
  /** `VK_LATENCY_MARKER_SIMULATION_START_NV` */
  readonly SimulationStart: LatencyMarkerNV;
  /** `VK_LATENCY_MARKER_SIMULATION_END_NV` */
  readonly SimulationEnd: LatencyMarkerNV;
  /** `VK_LATENCY_MARKER_RENDERSUBMIT_START_NV` */
  readonly RendersubmitStart: LatencyMarkerNV;
  /** `VK_LATENCY_MARKER_RENDERSUBMIT_END_NV` */
  readonly RendersubmitEnd: LatencyMarkerNV;
  /** `VK_LATENCY_MARKER_PRESENT_START_NV` */
  readonly PresentStart: LatencyMarkerNV;
  /** `VK_LATENCY_MARKER_PRESENT_END_NV` */
  readonly PresentEnd: LatencyMarkerNV;
  /** `VK_LATENCY_MARKER_INPUT_SAMPLE_NV` */
  readonly InputSample: LatencyMarkerNV;
  /** `VK_LATENCY_MARKER_TRIGGER_FLASH_NV` */
  readonly TriggerFlash: LatencyMarkerNV;
  /** `VK_LATENCY_MARKER_OUT_OF_BAND_RENDERSUBMIT_START_NV` */
  readonly OutOfBandRendersubmitStart: LatencyMarkerNV;
  /** `VK_LATENCY_MARKER_OUT_OF_BAND_RENDERSUBMIT_END_NV` */
  readonly OutOfBandRendersubmitEnd: LatencyMarkerNV;
  /** `VK_LATENCY_MARKER_OUT_OF_BAND_PRESENT_START_NV` */
  readonly OutOfBandPresentStart: LatencyMarkerNV;
  /** `VK_LATENCY_MARKER_OUT_OF_BAND_PRESENT_END_NV` */
  readonly OutOfBandPresentEnd: LatencyMarkerNV;
};

/** A value of `VkOutOfBandQueueTypeNV`. */
export type OutOfBandQueueTypeNV = vk.Enum<"OutOfBandQueueTypeNV">;
/** The values of `VkOutOfBandQueueTypeNV`. */
export declare const OutOfBandQueueTypeNV: {
  /** `VK_OUT_OF_BAND_QUEUE_TYPE_RENDER_NV` */
  readonly Render: OutOfBandQueueTypeNV;
  /** `VK_OUT_OF_BAND_QUEUE_TYPE_PRESENT_NV` */
  readonly Present: OutOfBandQueueTypeNV;
};

/** A value of `VkMemoryUnmapFlagBits`. */
export type MemoryUnmap = vk.Enum<"MemoryUnmap">;
/** The values of `VkMemoryUnmapFlagBits`. */
export declare const MemoryUnmap: {
  /** `VK_MEMORY_UNMAP_RESERVE_BIT_EXT` */
  readonly ReserveEXT: MemoryUnmap;
};

/** A value of `VkCompressedTriangleFormatAMDX`. */
export type CompressedTriangleFormatAMDX = vk.Enum<"CompressedTriangleFormatAMDX">;
/** The values of `VkCompressedTriangleFormatAMDX`. */
export declare const CompressedTriangleFormatAMDX: {
  /** `VK_COMPRESSED_TRIANGLE_FORMAT_DGF1_AMDX` */
  readonly Dgf1: CompressedTriangleFormatAMDX;
};

/** A value of `VkDepthClampModeEXT`. */
export type DepthClampModeEXT = vk.Enum<"DepthClampModeEXT">;
/** The values of `VkDepthClampModeEXT`. */
export declare const DepthClampModeEXT: {
  /** `VK_DEPTH_CLAMP_MODE_VIEWPORT_RANGE_EXT` */
  readonly ViewportRange: DepthClampModeEXT;
  /** `VK_DEPTH_CLAMP_MODE_USER_DEFINED_RANGE_EXT` */
  readonly UserDefinedRange: DepthClampModeEXT;
};

/** A value of `VkAccessFlagBits3KHR`. */
export type Access3KHR = vk.Flags64<"Access3KHR">;
/** The values of `VkAccessFlagBits3KHR`. */
export declare const Access3KHR: {
  /** `VK_ACCESS_3_NONE_KHR` */
  readonly None: Access3KHR;
};

/** A value of `VkTileShadingRenderPassFlagBitsQCOM`. */
export type TileShadingRenderPassQCOM = vk.Enum<"TileShadingRenderPassQCOM">;
/** The values of `VkTileShadingRenderPassFlagBitsQCOM`. */
export declare const TileShadingRenderPassQCOM: {
  /** `VK_TILE_SHADING_RENDER_PASS_ENABLE_BIT_QCOM` */
  readonly Enable: TileShadingRenderPassQCOM;
  /** `VK_TILE_SHADING_RENDER_PASS_PER_TILE_EXECUTION_BIT_QCOM` */
  readonly PerTileExecution: TileShadingRenderPassQCOM;
};

/** A value of `VkCooperativeVectorMatrixLayoutNV`. */
export type CooperativeVectorMatrixLayoutNV = vk.Enum<"CooperativeVectorMatrixLayoutNV">;
/** The values of `VkCooperativeVectorMatrixLayoutNV`. */
export declare const CooperativeVectorMatrixLayoutNV: {
  /** `VK_COOPERATIVE_VECTOR_MATRIX_LAYOUT_ROW_MAJOR_NV` */
  readonly RowMajor: CooperativeVectorMatrixLayoutNV;
  /** `VK_COOPERATIVE_VECTOR_MATRIX_LAYOUT_COLUMN_MAJOR_NV` */
  readonly ColumnMajor: CooperativeVectorMatrixLayoutNV;
  /** `VK_COOPERATIVE_VECTOR_MATRIX_LAYOUT_INFERENCING_OPTIMAL_NV` */
  readonly InferencingOptimal: CooperativeVectorMatrixLayoutNV;
  /** `VK_COOPERATIVE_VECTOR_MATRIX_LAYOUT_TRAINING_OPTIMAL_NV` */
  readonly TrainingOptimal: CooperativeVectorMatrixLayoutNV;
};

/** A value of `VkAddressCopyFlagBitsKHR`. */
export type AddressCopyKHR = vk.Enum<"AddressCopyKHR">;
/** The values of `VkAddressCopyFlagBitsKHR`. */
export declare const AddressCopyKHR: {
  /** `VK_ADDRESS_COPY_DEVICE_LOCAL_BIT_KHR` */
  readonly DeviceLocal: AddressCopyKHR;
  /** `VK_ADDRESS_COPY_SPARSE_BIT_KHR` */
  readonly Sparse: AddressCopyKHR;
  /** `VK_ADDRESS_COPY_PROTECTED_BIT_KHR` */
  readonly Protected: AddressCopyKHR;
};

/** A value of `VkTensorCreateFlagBitsARM`. */
export type TensorCreateARM = vk.Flags64<"TensorCreateARM">;
/** The values of `VkTensorCreateFlagBitsARM`. */
export declare const TensorCreateARM: {
  /** `VK_TENSOR_CREATE_MUTABLE_FORMAT_BIT_ARM` */
  readonly MutableFormat: TensorCreateARM;
  /** `VK_TENSOR_CREATE_PROTECTED_BIT_ARM` */
  readonly Protected: TensorCreateARM;
  /** `VK_TENSOR_CREATE_DESCRIPTOR_HEAP_CAPTURE_REPLAY_BIT_ARM` */
  readonly DescriptorHeapCaptureReplay: TensorCreateARM;
  /** `VK_TENSOR_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_ARM` */
  readonly DescriptorBufferCaptureReplay: TensorCreateARM;
};

/** A value of `VkTensorUsageFlagBitsARM`. */
export type TensorUsageARM = vk.Flags64<"TensorUsageARM">;
/** The values of `VkTensorUsageFlagBitsARM`. */
export declare const TensorUsageARM: {
  /** `VK_TENSOR_USAGE_SHADER_BIT_ARM` */
  readonly Shader: TensorUsageARM;
  /** `VK_TENSOR_USAGE_TRANSFER_SRC_BIT_ARM` */
  readonly TransferSrc: TensorUsageARM;
  /** `VK_TENSOR_USAGE_TRANSFER_DST_BIT_ARM` */
  readonly TransferDst: TensorUsageARM;
  /** `VK_TENSOR_USAGE_IMAGE_ALIASING_BIT_ARM` */
  readonly ImageAliasing: TensorUsageARM;
  /** `VK_TENSOR_USAGE_DATA_GRAPH_BIT_ARM` */
  readonly DataGraph: TensorUsageARM;
};

/** A value of `VkTensorTilingARM`. */
export type TensorTilingARM = vk.Enum<"TensorTilingARM">;
/** The values of `VkTensorTilingARM`. */
export declare const TensorTilingARM: {
  /** `VK_TENSOR_TILING_OPTIMAL_ARM` */
  readonly Optimal: TensorTilingARM;
  /** `VK_TENSOR_TILING_LINEAR_ARM` */
  readonly Linear: TensorTilingARM;
  /** `VK_TENSOR_TILING_BRICK_16_WIDE_ARM` */
  readonly Brick16Wide: TensorTilingARM;
  /** `VK_TENSOR_TILING_BRICK_8_WIDE_ARM` */
  readonly Brick8Wide: TensorTilingARM;
  /** `VK_TENSOR_TILING_BRICK_4_WIDE_ARM` */
  readonly Brick4Wide: TensorTilingARM;
  /** `VK_TENSOR_TILING_BLOCK_U_INTERLEAVED_ARM` */
  readonly BlockUInterleaved: TensorTilingARM;
  /** `VK_TENSOR_TILING_BLOCK_U_INTERLEAVED_64K_ARM` */
  readonly BlockUInterleaved64K: TensorTilingARM;
};

/** A value of `VkTensorViewCreateFlagBitsARM`. */
export type TensorViewCreateARM = vk.Flags64<"TensorViewCreateARM">;
/** The values of `VkTensorViewCreateFlagBitsARM`. */
export declare const TensorViewCreateARM: {
  /** `VK_TENSOR_VIEW_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_ARM` */
  readonly DescriptorBufferCaptureReplay: TensorViewCreateARM;
};

/** A value of `VkDefaultVertexAttributeValueKHR`. */
export type DefaultVertexAttributeValueKHR = vk.Enum<"DefaultVertexAttributeValueKHR">;
/** The values of `VkDefaultVertexAttributeValueKHR`. */
export declare const DefaultVertexAttributeValueKHR: {
  /** `VK_DEFAULT_VERTEX_ATTRIBUTE_VALUE_ZERO_ZERO_ZERO_ZERO_KHR` */
  readonly ZeroZeroZeroZero: DefaultVertexAttributeValueKHR;
  /** `VK_DEFAULT_VERTEX_ATTRIBUTE_VALUE_ZERO_ZERO_ZERO_ONE_KHR` */
  readonly ZeroZeroZeroOne: DefaultVertexAttributeValueKHR;
};

/** A value of `VkDataGraphPipelineSessionCreateFlagBitsARM`. */
export type DataGraphPipelineSessionCreateARM = vk.Flags64<"DataGraphPipelineSessionCreateARM">;
/** The values of `VkDataGraphPipelineSessionCreateFlagBitsARM`. */
export declare const DataGraphPipelineSessionCreateARM: {
  /** `VK_DATA_GRAPH_PIPELINE_SESSION_CREATE_PROTECTED_BIT_ARM` */
  readonly Protected: DataGraphPipelineSessionCreateARM;
  /** `VK_DATA_GRAPH_PIPELINE_SESSION_CREATE_OPTICAL_FLOW_CACHE_BIT_ARM` */
  readonly OpticalFlowCache: DataGraphPipelineSessionCreateARM;
};

/** A value of `VkDataGraphPipelineSessionBindPointARM`. */
export type DataGraphPipelineSessionBindPointARM = vk.Enum<"DataGraphPipelineSessionBindPointARM">;
/** The values of `VkDataGraphPipelineSessionBindPointARM`. */
export declare const DataGraphPipelineSessionBindPointARM: {
  /** `VK_DATA_GRAPH_PIPELINE_SESSION_BIND_POINT_TRANSIENT_ARM` */
  readonly Transient: DataGraphPipelineSessionBindPointARM;
  /** `VK_DATA_GRAPH_PIPELINE_SESSION_BIND_POINT_OPTICAL_FLOW_CACHE_ARM` */
  readonly OpticalFlowCache: DataGraphPipelineSessionBindPointARM;
  /** `VK_DATA_GRAPH_PIPELINE_SESSION_BIND_POINT_NEURAL_ACCELERATOR_STATISTICS_ARM` */
  readonly NeuralAcceleratorStatistics: DataGraphPipelineSessionBindPointARM;
};

/** A value of `VkDataGraphPipelineSessionBindPointTypeARM`. */
export type DataGraphPipelineSessionBindPointTypeARM = vk.Enum<"DataGraphPipelineSessionBindPointTypeARM">;
/** The values of `VkDataGraphPipelineSessionBindPointTypeARM`. */
export declare const DataGraphPipelineSessionBindPointTypeARM: {
  /** `VK_DATA_GRAPH_PIPELINE_SESSION_BIND_POINT_TYPE_MEMORY_ARM` */
  readonly Memory: DataGraphPipelineSessionBindPointTypeARM;
};

/** A value of `VkDataGraphPipelinePropertyARM`. */
export type DataGraphPipelinePropertyARM = vk.Enum<"DataGraphPipelinePropertyARM">;
/** The values of `VkDataGraphPipelinePropertyARM`. */
export declare const DataGraphPipelinePropertyARM: {
  /** `VK_DATA_GRAPH_PIPELINE_PROPERTY_CREATION_LOG_ARM` */
  readonly CreationLog: DataGraphPipelinePropertyARM;
  /** `VK_DATA_GRAPH_PIPELINE_PROPERTY_IDENTIFIER_ARM` */
  readonly Identifier: DataGraphPipelinePropertyARM;
  /** `VK_DATA_GRAPH_PIPELINE_PROPERTY_NEURAL_ACCELERATOR_DEBUG_DATABASE_ARM` */
  readonly NeuralAcceleratorDebugDatabase: DataGraphPipelinePropertyARM;
  /** `VK_DATA_GRAPH_PIPELINE_PROPERTY_NEURAL_ACCELERATOR_STATISTICS_INFO_ARM` */
  readonly NeuralAcceleratorStatisticsInfo: DataGraphPipelinePropertyARM;
};

/** A value of `VkPhysicalDeviceDataGraphProcessingEngineTypeARM`. */
export type PhysicalDeviceDataGraphProcessingEngineTypeARM = vk.Enum<"PhysicalDeviceDataGraphProcessingEngineTypeARM">;
/** The values of `VkPhysicalDeviceDataGraphProcessingEngineTypeARM`. */
export declare const PhysicalDeviceDataGraphProcessingEngineTypeARM: {
  /** `VK_PHYSICAL_DEVICE_DATA_GRAPH_PROCESSING_ENGINE_TYPE_DEFAULT_ARM` */
  readonly Default: PhysicalDeviceDataGraphProcessingEngineTypeARM;
  /** `VK_PHYSICAL_DEVICE_DATA_GRAPH_PROCESSING_ENGINE_TYPE_NEURAL_QCOM` */
  readonly NeuralQCOM: PhysicalDeviceDataGraphProcessingEngineTypeARM;
  /** `VK_PHYSICAL_DEVICE_DATA_GRAPH_PROCESSING_ENGINE_TYPE_COMPUTE_QCOM` */
  readonly ComputeQCOM: PhysicalDeviceDataGraphProcessingEngineTypeARM;
};

/** A value of `VkPhysicalDeviceDataGraphOperationTypeARM`. */
export type PhysicalDeviceDataGraphOperationTypeARM = vk.Enum<"PhysicalDeviceDataGraphOperationTypeARM">;
/** The values of `VkPhysicalDeviceDataGraphOperationTypeARM`. */
export declare const PhysicalDeviceDataGraphOperationTypeARM: {
  /** `VK_PHYSICAL_DEVICE_DATA_GRAPH_OPERATION_TYPE_SPIRV_EXTENDED_INSTRUCTION_SET_ARM` */
  readonly SpirvExtendedInstructionSet: PhysicalDeviceDataGraphOperationTypeARM;
  /** `VK_PHYSICAL_DEVICE_DATA_GRAPH_OPERATION_TYPE_NEURAL_MODEL_QCOM` */
  readonly NeuralModelQCOM: PhysicalDeviceDataGraphOperationTypeARM;
  /** `VK_PHYSICAL_DEVICE_DATA_GRAPH_OPERATION_TYPE_BUILTIN_MODEL_QCOM` */
  readonly BuiltinModelQCOM: PhysicalDeviceDataGraphOperationTypeARM;
  /** `VK_PHYSICAL_DEVICE_DATA_GRAPH_OPERATION_TYPE_OPTICAL_FLOW_ARM` */
  readonly OpticalFlow: PhysicalDeviceDataGraphOperationTypeARM;
};

/** A value of `VkDataGraphModelCacheTypeQCOM`. */
export type DataGraphModelCacheTypeQCOM = vk.Enum<"DataGraphModelCacheTypeQCOM">;
/** The values of `VkDataGraphModelCacheTypeQCOM`. */
export declare const DataGraphModelCacheTypeQCOM: {
  /** `VK_DATA_GRAPH_MODEL_CACHE_TYPE_GENERIC_BINARY_QCOM` */
  readonly GenericBinary: DataGraphModelCacheTypeQCOM;
};

/** A value of `VkPerfHintTypeQCOM`. */
export type PerfHintTypeQCOM = vk.Enum<"PerfHintTypeQCOM">;
/** The values of `VkPerfHintTypeQCOM`. */
export declare const PerfHintTypeQCOM: {
  /** `VK_PERF_HINT_TYPE_DEFAULT_QCOM` */
  readonly Default: PerfHintTypeQCOM;
  /** `VK_PERF_HINT_TYPE_FREQUENCY_MIN_QCOM` */
  readonly FrequencyMin: PerfHintTypeQCOM;
  /** `VK_PERF_HINT_TYPE_FREQUENCY_MAX_QCOM` */
  readonly FrequencyMax: PerfHintTypeQCOM;
  /** `VK_PERF_HINT_TYPE_FREQUENCY_SCALED_QCOM` */
  readonly FrequencyScaled: PerfHintTypeQCOM;
};

/** A value of `VkThrottleHintTypeSEC`. */
export type ThrottleHintTypeSEC = vk.Enum<"ThrottleHintTypeSEC">;
/** The values of `VkThrottleHintTypeSEC`. */
export declare const ThrottleHintTypeSEC: {
  /** `VK_THROTTLE_HINT_TYPE_DEFAULT_SEC` */
  readonly Default: ThrottleHintTypeSEC;
  /** `VK_THROTTLE_HINT_TYPE_LOW_SEC` */
  readonly Low: ThrottleHintTypeSEC;
  /** `VK_THROTTLE_HINT_TYPE_HIGH_SEC` */
  readonly High: ThrottleHintTypeSEC;
};

/** A value of `VkVideoEncodeRgbModelConversionFlagBitsVALVE`. */
export type VideoEncodeRgbModelConversionVALVE = vk.Enum<"VideoEncodeRgbModelConversionVALVE">;
/** The values of `VkVideoEncodeRgbModelConversionFlagBitsVALVE`. */
export declare const VideoEncodeRgbModelConversionVALVE: {
  /** `VK_VIDEO_ENCODE_RGB_MODEL_CONVERSION_RGB_IDENTITY_BIT_VALVE` */
  readonly RgbIdentity: VideoEncodeRgbModelConversionVALVE;
  /** `VK_VIDEO_ENCODE_RGB_MODEL_CONVERSION_YCBCR_IDENTITY_BIT_VALVE` */
  readonly YcbcrIdentity: VideoEncodeRgbModelConversionVALVE;
  /** `VK_VIDEO_ENCODE_RGB_MODEL_CONVERSION_YCBCR_709_BIT_VALVE` */
  readonly Ycbcr709: VideoEncodeRgbModelConversionVALVE;
  /** `VK_VIDEO_ENCODE_RGB_MODEL_CONVERSION_YCBCR_601_BIT_VALVE` */
  readonly Ycbcr601: VideoEncodeRgbModelConversionVALVE;
  /** `VK_VIDEO_ENCODE_RGB_MODEL_CONVERSION_YCBCR_2020_BIT_VALVE` */
  readonly Ycbcr2020: VideoEncodeRgbModelConversionVALVE;
};

/** A value of `VkVideoEncodeRgbRangeCompressionFlagBitsVALVE`. */
export type VideoEncodeRgbRangeCompressionVALVE = vk.Enum<"VideoEncodeRgbRangeCompressionVALVE">;
/** The values of `VkVideoEncodeRgbRangeCompressionFlagBitsVALVE`. */
export declare const VideoEncodeRgbRangeCompressionVALVE: {
  /** `VK_VIDEO_ENCODE_RGB_RANGE_COMPRESSION_FULL_RANGE_BIT_VALVE` */
  readonly FullRange: VideoEncodeRgbRangeCompressionVALVE;
  /** `VK_VIDEO_ENCODE_RGB_RANGE_COMPRESSION_NARROW_RANGE_BIT_VALVE` */
  readonly NarrowRange: VideoEncodeRgbRangeCompressionVALVE;
};

/** A value of `VkVideoEncodeRgbChromaOffsetFlagBitsVALVE`. */
export type VideoEncodeRgbChromaOffsetVALVE = vk.Enum<"VideoEncodeRgbChromaOffsetVALVE">;
/** The values of `VkVideoEncodeRgbChromaOffsetFlagBitsVALVE`. */
export declare const VideoEncodeRgbChromaOffsetVALVE: {
  /** `VK_VIDEO_ENCODE_RGB_CHROMA_OFFSET_COSITED_EVEN_BIT_VALVE` */
  readonly CositedEven: VideoEncodeRgbChromaOffsetVALVE;
  /** `VK_VIDEO_ENCODE_RGB_CHROMA_OFFSET_MIDPOINT_BIT_VALVE` */
  readonly Midpoint: VideoEncodeRgbChromaOffsetVALVE;
};

/** A value of `VkSwapchainImageUsageFlagBitsOHOS`. */
export type SwapchainImageUsageOHOS = vk.Enum<"SwapchainImageUsageOHOS">;
/** The values of `VkSwapchainImageUsageFlagBitsOHOS`. */
export declare const SwapchainImageUsageOHOS: {
  /** `VK_SWAPCHAIN_IMAGE_USAGE_SHARED_BIT_OHOS` */
  readonly Shared: SwapchainImageUsageOHOS;
};

/** A value of `VkDescriptorMappingSourceEXT`. */
export type DescriptorMappingSourceEXT = vk.Enum<"DescriptorMappingSourceEXT">;
/** The values of `VkDescriptorMappingSourceEXT`. */
export declare const DescriptorMappingSourceEXT: {
  /** `VK_DESCRIPTOR_MAPPING_SOURCE_HEAP_WITH_CONSTANT_OFFSET_EXT` */
  readonly HeapWithConstantOffset: DescriptorMappingSourceEXT;
  /** `VK_DESCRIPTOR_MAPPING_SOURCE_HEAP_WITH_PUSH_INDEX_EXT` */
  readonly HeapWithPushIndex: DescriptorMappingSourceEXT;
  /** `VK_DESCRIPTOR_MAPPING_SOURCE_HEAP_WITH_INDIRECT_INDEX_EXT` */
  readonly HeapWithIndirectIndex: DescriptorMappingSourceEXT;
  /** `VK_DESCRIPTOR_MAPPING_SOURCE_HEAP_WITH_INDIRECT_INDEX_ARRAY_EXT` */
  readonly HeapWithIndirectIndexArray: DescriptorMappingSourceEXT;
  /** `VK_DESCRIPTOR_MAPPING_SOURCE_RESOURCE_HEAP_DATA_EXT` */
  readonly ResourceHeapData: DescriptorMappingSourceEXT;
  /** `VK_DESCRIPTOR_MAPPING_SOURCE_PUSH_DATA_EXT` */
  readonly PushData: DescriptorMappingSourceEXT;
  /** `VK_DESCRIPTOR_MAPPING_SOURCE_PUSH_ADDRESS_EXT` */
  readonly PushAddress: DescriptorMappingSourceEXT;
  /** `VK_DESCRIPTOR_MAPPING_SOURCE_INDIRECT_ADDRESS_EXT` */
  readonly IndirectAddress: DescriptorMappingSourceEXT;
  /** `VK_DESCRIPTOR_MAPPING_SOURCE_HEAP_WITH_SHADER_RECORD_INDEX_EXT` */
  readonly HeapWithShaderRecordIndex: DescriptorMappingSourceEXT;
  /** `VK_DESCRIPTOR_MAPPING_SOURCE_SHADER_RECORD_DATA_EXT` */
  readonly ShaderRecordData: DescriptorMappingSourceEXT;
  /** `VK_DESCRIPTOR_MAPPING_SOURCE_SHADER_RECORD_ADDRESS_EXT` */
  readonly ShaderRecordAddress: DescriptorMappingSourceEXT;
};

/** A value of `VkSpirvResourceTypeFlagBitsEXT`. */
export type SpirvResourceTypeEXT = vk.Enum<"SpirvResourceTypeEXT">;
/** The values of `VkSpirvResourceTypeFlagBitsEXT`. */
export declare const SpirvResourceTypeEXT: {
  /** `VK_SPIRV_RESOURCE_TYPE_ALL_EXT` */
  readonly All: SpirvResourceTypeEXT;
  /** `VK_SPIRV_RESOURCE_TYPE_SAMPLER_BIT_EXT` */
  readonly Sampler: SpirvResourceTypeEXT;
  /** `VK_SPIRV_RESOURCE_TYPE_SAMPLED_IMAGE_BIT_EXT` */
  readonly SampledImage: SpirvResourceTypeEXT;
  /** `VK_SPIRV_RESOURCE_TYPE_READ_ONLY_IMAGE_BIT_EXT` */
  readonly ReadOnlyImage: SpirvResourceTypeEXT;
  /** `VK_SPIRV_RESOURCE_TYPE_READ_WRITE_IMAGE_BIT_EXT` */
  readonly ReadWriteImage: SpirvResourceTypeEXT;
  /** `VK_SPIRV_RESOURCE_TYPE_COMBINED_SAMPLED_IMAGE_BIT_EXT` */
  readonly CombinedSampledImage: SpirvResourceTypeEXT;
  /** `VK_SPIRV_RESOURCE_TYPE_UNIFORM_BUFFER_BIT_EXT` */
  readonly UniformBuffer: SpirvResourceTypeEXT;
  /** `VK_SPIRV_RESOURCE_TYPE_READ_ONLY_STORAGE_BUFFER_BIT_EXT` */
  readonly ReadOnlyStorageBuffer: SpirvResourceTypeEXT;
  /** `VK_SPIRV_RESOURCE_TYPE_READ_WRITE_STORAGE_BUFFER_BIT_EXT` */
  readonly ReadWriteStorageBuffer: SpirvResourceTypeEXT;
  /** `VK_SPIRV_RESOURCE_TYPE_ACCELERATION_STRUCTURE_BIT_EXT` */
  readonly AccelerationStructure: SpirvResourceTypeEXT;
  /** `VK_SPIRV_RESOURCE_TYPE_TENSOR_BIT_ARM` */
  readonly TensorARM: SpirvResourceTypeEXT;
};

/** A value of `VkGpaSqShaderStageFlagBitsAMD`. */
export type GpaSqShaderStageAMD = vk.Enum<"GpaSqShaderStageAMD">;
/** The values of `VkGpaSqShaderStageFlagBitsAMD`. */
export declare const GpaSqShaderStageAMD: {
  /** `VK_GPA_SQ_SHADER_STAGE_PS_BIT_AMD` */
  readonly Ps: GpaSqShaderStageAMD;
  /** `VK_GPA_SQ_SHADER_STAGE_VS_BIT_AMD` */
  readonly Vs: GpaSqShaderStageAMD;
  /** `VK_GPA_SQ_SHADER_STAGE_GS_BIT_AMD` */
  readonly Gs: GpaSqShaderStageAMD;
  /** `VK_GPA_SQ_SHADER_STAGE_ES_BIT_AMD` */
  readonly Es: GpaSqShaderStageAMD;
  /** `VK_GPA_SQ_SHADER_STAGE_HS_BIT_AMD` */
  readonly Hs: GpaSqShaderStageAMD;
  /** `VK_GPA_SQ_SHADER_STAGE_LS_BIT_AMD` */
  readonly Ls: GpaSqShaderStageAMD;
  /** `VK_GPA_SQ_SHADER_STAGE_CS_BIT_AMD` */
  readonly Cs: GpaSqShaderStageAMD;
};

/** A value of `VkGpaPerfBlockAMD`. */
export type GpaPerfBlockAMD = vk.Enum<"GpaPerfBlockAMD">;
/** The values of `VkGpaPerfBlockAMD`. */
export declare const GpaPerfBlockAMD: {
  /** `VK_GPA_PERF_BLOCK_CPF_AMD` */
  readonly Cpf: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_IA_AMD` */
  readonly Ia: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_VGT_AMD` */
  readonly Vgt: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_PA_AMD` */
  readonly Pa: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_SC_AMD` */
  readonly Sc: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_SPI_AMD` */
  readonly Spi: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_SQ_AMD` */
  readonly Sq: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_SX_AMD` */
  readonly Sx: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_TA_AMD` */
  readonly Ta: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_TD_AMD` */
  readonly Td: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_TCP_AMD` */
  readonly Tcp: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_TCC_AMD` */
  readonly Tcc: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_TCA_AMD` */
  readonly Tca: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_DB_AMD` */
  readonly Db: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_CB_AMD` */
  readonly Cb: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_GDS_AMD` */
  readonly Gds: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_SRBM_AMD` */
  readonly Srbm: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_GRBM_AMD` */
  readonly Grbm: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_GRBM_SE_AMD` */
  readonly GrbmSe: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_RLC_AMD` */
  readonly Rlc: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_DMA_AMD` */
  readonly Dma: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_MC_AMD` */
  readonly Mc: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_CPG_AMD` */
  readonly Cpg: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_CPC_AMD` */
  readonly Cpc: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_WD_AMD` */
  readonly Wd: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_TCS_AMD` */
  readonly Tcs: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_ATC_AMD` */
  readonly Atc: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_ATC_L2_AMD` */
  readonly AtcL2: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_MC_VM_L2_AMD` */
  readonly McVmL2: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_EA_AMD` */
  readonly Ea: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_RPB_AMD` */
  readonly Rpb: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_RMI_AMD` */
  readonly Rmi: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_UMCCH_AMD` */
  readonly Umcch: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_GE_AMD` */
  readonly Ge: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_GL1A_AMD` */
  readonly Gl1A: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_GL1C_AMD` */
  readonly Gl1C: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_GL1CG_AMD` */
  readonly Gl1Cg: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_GL2A_AMD` */
  readonly Gl2A: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_GL2C_AMD` */
  readonly Gl2C: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_CHA_AMD` */
  readonly Cha: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_CHC_AMD` */
  readonly Chc: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_CHCG_AMD` */
  readonly Chcg: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_GUS_AMD` */
  readonly Gus: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_GCR_AMD` */
  readonly Gcr: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_PH_AMD` */
  readonly Ph: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_UTCL1_AMD` */
  readonly Utcl1: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_GE_DIST_AMD` */
  readonly GeDist: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_GE_SE_AMD` */
  readonly GeSe: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_DF_MALL_AMD` */
  readonly DfMall: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_SQ_WGP_AMD` */
  readonly SqWgp: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_PC_AMD` */
  readonly Pc: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_GL1XA_AMD` */
  readonly Gl1Xa: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_GL1XC_AMD` */
  readonly Gl1Xc: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_WGS_AMD` */
  readonly Wgs: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_EACPWD_AMD` */
  readonly Eacpwd: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_EASE_AMD` */
  readonly Ease: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_RLCUSER_AMD` */
  readonly Rlcuser: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_GE1_AMD` */
  readonly Ge1: GpaPerfBlockAMD;
  /** `VK_GPA_PERF_BLOCK_RLCLOCAL_AMD` */
  readonly Rlclocal: GpaPerfBlockAMD;
};

/** A value of `VkGpaSampleTypeAMD`. */
export type GpaSampleTypeAMD = vk.Enum<"GpaSampleTypeAMD">;
/** The values of `VkGpaSampleTypeAMD`. */
export declare const GpaSampleTypeAMD: {
  /** `VK_GPA_SAMPLE_TYPE_CUMULATIVE_AMD` */
  readonly Cumulative: GpaSampleTypeAMD;
  /** `VK_GPA_SAMPLE_TYPE_TRACE_AMD` */
  readonly Trace: GpaSampleTypeAMD;
  /** `VK_GPA_SAMPLE_TYPE_TIMING_AMD` */
  readonly Timing: GpaSampleTypeAMD;
};

/** A value of `VkGpaDeviceClockModeAMD`. */
export type GpaDeviceClockModeAMD = vk.Enum<"GpaDeviceClockModeAMD">;
/** The values of `VkGpaDeviceClockModeAMD`. */
export declare const GpaDeviceClockModeAMD: {
  /** `VK_GPA_DEVICE_CLOCK_MODE_DEFAULT_AMD` */
  readonly Default: GpaDeviceClockModeAMD;
  /** `VK_GPA_DEVICE_CLOCK_MODE_QUERY_AMD` */
  readonly Query: GpaDeviceClockModeAMD;
  /** `VK_GPA_DEVICE_CLOCK_MODE_PROFILING_AMD` */
  readonly Profiling: GpaDeviceClockModeAMD;
  /** `VK_GPA_DEVICE_CLOCK_MODE_MIN_MEMORY_AMD` */
  readonly MinMemory: GpaDeviceClockModeAMD;
  /** `VK_GPA_DEVICE_CLOCK_MODE_MIN_ENGINE_AMD` */
  readonly MinEngine: GpaDeviceClockModeAMD;
  /** `VK_GPA_DEVICE_CLOCK_MODE_PEAK_AMD` */
  readonly Peak: GpaDeviceClockModeAMD;
};

/** A value of `VkAddressCommandFlagBitsKHR`. */
export type AddressCommandKHR = vk.Enum<"AddressCommandKHR">;
/** The values of `VkAddressCommandFlagBitsKHR`. */
export declare const AddressCommandKHR: {
  /** `VK_ADDRESS_COMMAND_PROTECTED_BIT_KHR` */
  readonly Protected: AddressCommandKHR;
  /** `VK_ADDRESS_COMMAND_FULLY_BOUND_BIT_KHR` */
  readonly FullyBound: AddressCommandKHR;
  /** `VK_ADDRESS_COMMAND_STORAGE_BUFFER_USAGE_BIT_KHR` */
  readonly StorageBufferUsage: AddressCommandKHR;
  /** `VK_ADDRESS_COMMAND_UNKNOWN_STORAGE_BUFFER_USAGE_BIT_KHR` */
  readonly UnknownStorageBufferUsage: AddressCommandKHR;
  /** `VK_ADDRESS_COMMAND_TRANSFORM_FEEDBACK_BUFFER_USAGE_BIT_KHR` */
  readonly TransformFeedbackBufferUsage: AddressCommandKHR;
  /** `VK_ADDRESS_COMMAND_UNKNOWN_TRANSFORM_FEEDBACK_BUFFER_USAGE_BIT_KHR` */
  readonly UnknownTransformFeedbackBufferUsage: AddressCommandKHR;
};

/** A value of `VkDataGraphTOSAQualityFlagBitsARM`. */
export type DataGraphTOSAQualityARM = vk.Enum<"DataGraphTOSAQualityARM">;
/** The values of `VkDataGraphTOSAQualityFlagBitsARM`. */
export declare const DataGraphTOSAQualityARM: {
  /** `VK_DATA_GRAPH_TOSA_QUALITY_ACCELERATED_ARM` */
  readonly Accelerated: DataGraphTOSAQualityARM;
  /** `VK_DATA_GRAPH_TOSA_QUALITY_CONFORMANT_ARM` */
  readonly Conformant: DataGraphTOSAQualityARM;
  /** `VK_DATA_GRAPH_TOSA_QUALITY_EXPERIMENTAL_ARM` */
  readonly Experimental: DataGraphTOSAQualityARM;
  /** `VK_DATA_GRAPH_TOSA_QUALITY_DEPRECATED_ARM` */
  readonly Deprecated: DataGraphTOSAQualityARM;
};

/** A value of `VkDataGraphTOSALevelARM`. */
export type DataGraphTOSALevelARM = vk.Enum<"DataGraphTOSALevelARM">;
/** The values of `VkDataGraphTOSALevelARM`. */
export declare const DataGraphTOSALevelARM: {
  /** `VK_DATA_GRAPH_TOSA_LEVEL_NONE_ARM` */
  readonly None: DataGraphTOSALevelARM;
  /** `VK_DATA_GRAPH_TOSA_LEVEL_8K_ARM` */
  readonly Level8K: DataGraphTOSALevelARM;
};

/** A value of `VkDataGraphOpticalFlowGridSizeFlagBitsARM`. */
export type DataGraphOpticalFlowGridSizeARM = vk.Enum<"DataGraphOpticalFlowGridSizeARM">;
/** The values of `VkDataGraphOpticalFlowGridSizeFlagBitsARM`. */
export declare const DataGraphOpticalFlowGridSizeARM: {
  /** `VK_DATA_GRAPH_OPTICAL_FLOW_GRID_SIZE_UNKNOWN_ARM` */
  readonly Unknown: DataGraphOpticalFlowGridSizeARM;
  /** `VK_DATA_GRAPH_OPTICAL_FLOW_GRID_SIZE_1X1_BIT_ARM` */
  readonly Size1X1: DataGraphOpticalFlowGridSizeARM;
  /** `VK_DATA_GRAPH_OPTICAL_FLOW_GRID_SIZE_2X2_BIT_ARM` */
  readonly Size2X2: DataGraphOpticalFlowGridSizeARM;
  /** `VK_DATA_GRAPH_OPTICAL_FLOW_GRID_SIZE_4X4_BIT_ARM` */
  readonly Size4X4: DataGraphOpticalFlowGridSizeARM;
  /** `VK_DATA_GRAPH_OPTICAL_FLOW_GRID_SIZE_8X8_BIT_ARM` */
  readonly Size8X8: DataGraphOpticalFlowGridSizeARM;
};

/** A value of `VkDataGraphOpticalFlowImageUsageFlagBitsARM`. */
export type DataGraphOpticalFlowImageUsageARM = vk.Enum<"DataGraphOpticalFlowImageUsageARM">;
/** The values of `VkDataGraphOpticalFlowImageUsageFlagBitsARM`. */
export declare const DataGraphOpticalFlowImageUsageARM: {
  /** `VK_DATA_GRAPH_OPTICAL_FLOW_IMAGE_USAGE_UNKNOWN_ARM` */
  readonly Unknown: DataGraphOpticalFlowImageUsageARM;
  /** `VK_DATA_GRAPH_OPTICAL_FLOW_IMAGE_USAGE_INPUT_BIT_ARM` */
  readonly Input: DataGraphOpticalFlowImageUsageARM;
  /** `VK_DATA_GRAPH_OPTICAL_FLOW_IMAGE_USAGE_OUTPUT_BIT_ARM` */
  readonly Output: DataGraphOpticalFlowImageUsageARM;
  /** `VK_DATA_GRAPH_OPTICAL_FLOW_IMAGE_USAGE_HINT_BIT_ARM` */
  readonly Hint: DataGraphOpticalFlowImageUsageARM;
  /** `VK_DATA_GRAPH_OPTICAL_FLOW_IMAGE_USAGE_COST_BIT_ARM` */
  readonly Cost: DataGraphOpticalFlowImageUsageARM;
};

/** A value of `VkDataGraphOpticalFlowPerformanceLevelARM`. */
export type DataGraphOpticalFlowPerformanceLevelARM = vk.Enum<"DataGraphOpticalFlowPerformanceLevelARM">;
/** The values of `VkDataGraphOpticalFlowPerformanceLevelARM`. */
export declare const DataGraphOpticalFlowPerformanceLevelARM: {
  /** `VK_DATA_GRAPH_OPTICAL_FLOW_PERFORMANCE_LEVEL_UNKNOWN_ARM` */
  readonly Unknown: DataGraphOpticalFlowPerformanceLevelARM;
  /** `VK_DATA_GRAPH_OPTICAL_FLOW_PERFORMANCE_LEVEL_SLOW_ARM` */
  readonly Slow: DataGraphOpticalFlowPerformanceLevelARM;
  /** `VK_DATA_GRAPH_OPTICAL_FLOW_PERFORMANCE_LEVEL_MEDIUM_ARM` */
  readonly Medium: DataGraphOpticalFlowPerformanceLevelARM;
  /** `VK_DATA_GRAPH_OPTICAL_FLOW_PERFORMANCE_LEVEL_FAST_ARM` */
  readonly Fast: DataGraphOpticalFlowPerformanceLevelARM;
};

/** A value of `VkDataGraphPipelineNodeConnectionTypeARM`. */
export type DataGraphPipelineNodeConnectionTypeARM = vk.Enum<"DataGraphPipelineNodeConnectionTypeARM">;
/** The values of `VkDataGraphPipelineNodeConnectionTypeARM`. */
export declare const DataGraphPipelineNodeConnectionTypeARM: {
  /** `VK_DATA_GRAPH_PIPELINE_NODE_CONNECTION_TYPE_OPTICAL_FLOW_INPUT_ARM` */
  readonly OpticalFlowInput: DataGraphPipelineNodeConnectionTypeARM;
  /** `VK_DATA_GRAPH_PIPELINE_NODE_CONNECTION_TYPE_OPTICAL_FLOW_REFERENCE_ARM` */
  readonly OpticalFlowReference: DataGraphPipelineNodeConnectionTypeARM;
  /** `VK_DATA_GRAPH_PIPELINE_NODE_CONNECTION_TYPE_OPTICAL_FLOW_HINT_ARM` */
  readonly OpticalFlowHint: DataGraphPipelineNodeConnectionTypeARM;
  /** `VK_DATA_GRAPH_PIPELINE_NODE_CONNECTION_TYPE_OPTICAL_FLOW_FLOW_VECTOR_ARM` */
  readonly OpticalFlowFlowVector: DataGraphPipelineNodeConnectionTypeARM;
  /** `VK_DATA_GRAPH_PIPELINE_NODE_CONNECTION_TYPE_OPTICAL_FLOW_COST_ARM` */
  readonly OpticalFlowCost: DataGraphPipelineNodeConnectionTypeARM;
};

/** A value of `VkDataGraphPipelineNodeTypeARM`. */
export type DataGraphPipelineNodeTypeARM = vk.Enum<"DataGraphPipelineNodeTypeARM">;
/** The values of `VkDataGraphPipelineNodeTypeARM`. */
export declare const DataGraphPipelineNodeTypeARM: {
  /** `VK_DATA_GRAPH_PIPELINE_NODE_TYPE_OPTICAL_FLOW_ARM` */
  readonly OpticalFlow: DataGraphPipelineNodeTypeARM;
};

/** A value of `VkDataGraphOpticalFlowCreateFlagBitsARM`. */
export type DataGraphOpticalFlowCreateARM = vk.Enum<"DataGraphOpticalFlowCreateARM">;
/** The values of `VkDataGraphOpticalFlowCreateFlagBitsARM`. */
export declare const DataGraphOpticalFlowCreateARM: {
  /** `VK_DATA_GRAPH_OPTICAL_FLOW_CREATE_ENABLE_HINT_BIT_ARM` */
  readonly EnableHint: DataGraphOpticalFlowCreateARM;
  /** `VK_DATA_GRAPH_OPTICAL_FLOW_CREATE_ENABLE_COST_BIT_ARM` */
  readonly EnableCost: DataGraphOpticalFlowCreateARM;
  /** `VK_DATA_GRAPH_OPTICAL_FLOW_CREATE_RESERVED_30_BIT_ARM` */
  readonly Reserved30: DataGraphOpticalFlowCreateARM;
};

/** A value of `VkDataGraphOpticalFlowExecuteFlagBitsARM`. */
export type DataGraphOpticalFlowExecuteARM = vk.Enum<"DataGraphOpticalFlowExecuteARM">;
/** The values of `VkDataGraphOpticalFlowExecuteFlagBitsARM`. */
export declare const DataGraphOpticalFlowExecuteARM: {
  /** `VK_DATA_GRAPH_OPTICAL_FLOW_EXECUTE_DISABLE_TEMPORAL_HINTS_BIT_ARM` */
  readonly DisableTemporalHints: DataGraphOpticalFlowExecuteARM;
  /** `VK_DATA_GRAPH_OPTICAL_FLOW_EXECUTE_INPUT_UNCHANGED_BIT_ARM` */
  readonly InputUnchanged: DataGraphOpticalFlowExecuteARM;
  /** `VK_DATA_GRAPH_OPTICAL_FLOW_EXECUTE_REFERENCE_UNCHANGED_BIT_ARM` */
  readonly ReferenceUnchanged: DataGraphOpticalFlowExecuteARM;
  /** `VK_DATA_GRAPH_OPTICAL_FLOW_EXECUTE_INPUT_IS_PREVIOUS_REFERENCE_BIT_ARM` */
  readonly InputIsPreviousReference: DataGraphOpticalFlowExecuteARM;
  /** `VK_DATA_GRAPH_OPTICAL_FLOW_EXECUTE_REFERENCE_IS_PREVIOUS_INPUT_BIT_ARM` */
  readonly ReferenceIsPreviousInput: DataGraphOpticalFlowExecuteARM;
};

/** A value of `VkNeuralAcceleratorStatisticsModeARM`. */
export type NeuralAcceleratorStatisticsModeARM = vk.Enum<"NeuralAcceleratorStatisticsModeARM">;
/** The values of `VkNeuralAcceleratorStatisticsModeARM`. */
export declare const NeuralAcceleratorStatisticsModeARM: {
  /** `VK_NEURAL_ACCELERATOR_STATISTICS_MODE_DISABLED_ARM` */
  readonly Disabled: NeuralAcceleratorStatisticsModeARM;
  /** `VK_NEURAL_ACCELERATOR_STATISTICS_MODE_STATISTICS0_ARM` */
  readonly Statistics0: NeuralAcceleratorStatisticsModeARM;
  /** `VK_NEURAL_ACCELERATOR_STATISTICS_MODE_STATISTICS1_ARM` */
  readonly Statistics1: NeuralAcceleratorStatisticsModeARM;
};

/** A value of `VkImageTilingControlEXT`. */
export type ImageTilingControlEXT = vk.Enum<"ImageTilingControlEXT">;
/** The values of `VkImageTilingControlEXT`. */
export declare const ImageTilingControlEXT: {
  /** `VK_IMAGE_TILING_CONTROL_DEFAULT_EXT` */
  readonly Default: ImageTilingControlEXT;
  /** `VK_IMAGE_TILING_CONTROL_MIN_SIZE_EXT` */
  readonly MinSize: ImageTilingControlEXT;
  /** `VK_IMAGE_TILING_CONTROL_MAX_PERFORMANCE_EXT` */
  readonly MaxPerformance: ImageTilingControlEXT;
};

/** A value of `StdVideoH264ChromaFormatIdc`. */
export type StdVideoH264ChromaFormatIdc = vk.Enum<"StdVideoH264ChromaFormatIdc">;
/** The values of `StdVideoH264ChromaFormatIdc`. */
export declare const StdVideoH264ChromaFormatIdc: {
  /** `STD_VIDEO_H264_CHROMA_FORMAT_IDC_MONOCHROME` */
  readonly Monochrome: StdVideoH264ChromaFormatIdc;
  /** `STD_VIDEO_H264_CHROMA_FORMAT_IDC_420` */
  readonly Idc420: StdVideoH264ChromaFormatIdc;
  /** `STD_VIDEO_H264_CHROMA_FORMAT_IDC_422` */
  readonly Idc422: StdVideoH264ChromaFormatIdc;
  /** `STD_VIDEO_H264_CHROMA_FORMAT_IDC_444` */
  readonly Idc444: StdVideoH264ChromaFormatIdc;
  /** `STD_VIDEO_H264_CHROMA_FORMAT_IDC_INVALID` */
  readonly Invalid: StdVideoH264ChromaFormatIdc;
};

/** A value of `StdVideoH264ProfileIdc`. */
export type StdVideoH264ProfileIdc = vk.Enum<"StdVideoH264ProfileIdc">;
/** The values of `StdVideoH264ProfileIdc`. */
export declare const StdVideoH264ProfileIdc: {
  /** `STD_VIDEO_H264_PROFILE_IDC_BASELINE` */
  readonly Baseline: StdVideoH264ProfileIdc;
  /** `STD_VIDEO_H264_PROFILE_IDC_MAIN` */
  readonly Main: StdVideoH264ProfileIdc;
  /** `STD_VIDEO_H264_PROFILE_IDC_HIGH` */
  readonly High: StdVideoH264ProfileIdc;
  /** `STD_VIDEO_H264_PROFILE_IDC_HIGH_10` */
  readonly High10: StdVideoH264ProfileIdc;
  /** `STD_VIDEO_H264_PROFILE_IDC_HIGH_422` */
  readonly High422: StdVideoH264ProfileIdc;
  /** `STD_VIDEO_H264_PROFILE_IDC_HIGH_444_PREDICTIVE` */
  readonly High444Predictive: StdVideoH264ProfileIdc;
  /** `STD_VIDEO_H264_PROFILE_IDC_INVALID` */
  readonly Invalid: StdVideoH264ProfileIdc;
};

/** A value of `StdVideoH264LevelIdc`. */
export type StdVideoH264LevelIdc = vk.Enum<"StdVideoH264LevelIdc">;
/** The values of `StdVideoH264LevelIdc`. */
export declare const StdVideoH264LevelIdc: {
  /** `STD_VIDEO_H264_LEVEL_IDC_1_0` */
  readonly Idc10: StdVideoH264LevelIdc;
  /** `STD_VIDEO_H264_LEVEL_IDC_1_1` */
  readonly Idc11: StdVideoH264LevelIdc;
  /** `STD_VIDEO_H264_LEVEL_IDC_1_2` */
  readonly Idc12: StdVideoH264LevelIdc;
  /** `STD_VIDEO_H264_LEVEL_IDC_1_3` */
  readonly Idc13: StdVideoH264LevelIdc;
  /** `STD_VIDEO_H264_LEVEL_IDC_2_0` */
  readonly Idc20: StdVideoH264LevelIdc;
  /** `STD_VIDEO_H264_LEVEL_IDC_2_1` */
  readonly Idc21: StdVideoH264LevelIdc;
  /** `STD_VIDEO_H264_LEVEL_IDC_2_2` */
  readonly Idc22: StdVideoH264LevelIdc;
  /** `STD_VIDEO_H264_LEVEL_IDC_3_0` */
  readonly Idc30: StdVideoH264LevelIdc;
  /** `STD_VIDEO_H264_LEVEL_IDC_3_1` */
  readonly Idc31: StdVideoH264LevelIdc;
  /** `STD_VIDEO_H264_LEVEL_IDC_3_2` */
  readonly Idc32: StdVideoH264LevelIdc;
  /** `STD_VIDEO_H264_LEVEL_IDC_4_0` */
  readonly Idc40: StdVideoH264LevelIdc;
  /** `STD_VIDEO_H264_LEVEL_IDC_4_1` */
  readonly Idc41: StdVideoH264LevelIdc;
  /** `STD_VIDEO_H264_LEVEL_IDC_4_2` */
  readonly Idc42: StdVideoH264LevelIdc;
  /** `STD_VIDEO_H264_LEVEL_IDC_5_0` */
  readonly Idc50: StdVideoH264LevelIdc;
  /** `STD_VIDEO_H264_LEVEL_IDC_5_1` */
  readonly Idc51: StdVideoH264LevelIdc;
  /** `STD_VIDEO_H264_LEVEL_IDC_5_2` */
  readonly Idc52: StdVideoH264LevelIdc;
  /** `STD_VIDEO_H264_LEVEL_IDC_6_0` */
  readonly Idc60: StdVideoH264LevelIdc;
  /** `STD_VIDEO_H264_LEVEL_IDC_6_1` */
  readonly Idc61: StdVideoH264LevelIdc;
  /** `STD_VIDEO_H264_LEVEL_IDC_6_2` */
  readonly Idc62: StdVideoH264LevelIdc;
  /** `STD_VIDEO_H264_LEVEL_IDC_INVALID` */
  readonly Invalid: StdVideoH264LevelIdc;
};

/** A value of `StdVideoH264PocType`. */
export type StdVideoH264PocType = vk.Enum<"StdVideoH264PocType">;
/** The values of `StdVideoH264PocType`. */
export declare const StdVideoH264PocType: {
  /** `STD_VIDEO_H264_POC_TYPE_0` */
  readonly Type0: StdVideoH264PocType;
  /** `STD_VIDEO_H264_POC_TYPE_1` */
  readonly Type1: StdVideoH264PocType;
  /** `STD_VIDEO_H264_POC_TYPE_2` */
  readonly Type2: StdVideoH264PocType;
  /** `STD_VIDEO_H264_POC_TYPE_INVALID` */
  readonly Invalid: StdVideoH264PocType;
};

/** A value of `StdVideoH264AspectRatioIdc`. */
export type StdVideoH264AspectRatioIdc = vk.Enum<"StdVideoH264AspectRatioIdc">;
/** The values of `StdVideoH264AspectRatioIdc`. */
export declare const StdVideoH264AspectRatioIdc: {
  /** `STD_VIDEO_H264_ASPECT_RATIO_IDC_UNSPECIFIED` */
  readonly Unspecified: StdVideoH264AspectRatioIdc;
  /** `STD_VIDEO_H264_ASPECT_RATIO_IDC_SQUARE` */
  readonly Square: StdVideoH264AspectRatioIdc;
  /** `STD_VIDEO_H264_ASPECT_RATIO_IDC_12_11` */
  readonly Idc1211: StdVideoH264AspectRatioIdc;
  /** `STD_VIDEO_H264_ASPECT_RATIO_IDC_10_11` */
  readonly Idc1011: StdVideoH264AspectRatioIdc;
  /** `STD_VIDEO_H264_ASPECT_RATIO_IDC_16_11` */
  readonly Idc1611: StdVideoH264AspectRatioIdc;
  /** `STD_VIDEO_H264_ASPECT_RATIO_IDC_40_33` */
  readonly Idc4033: StdVideoH264AspectRatioIdc;
  /** `STD_VIDEO_H264_ASPECT_RATIO_IDC_24_11` */
  readonly Idc2411: StdVideoH264AspectRatioIdc;
  /** `STD_VIDEO_H264_ASPECT_RATIO_IDC_20_11` */
  readonly Idc2011: StdVideoH264AspectRatioIdc;
  /** `STD_VIDEO_H264_ASPECT_RATIO_IDC_32_11` */
  readonly Idc3211: StdVideoH264AspectRatioIdc;
  /** `STD_VIDEO_H264_ASPECT_RATIO_IDC_80_33` */
  readonly Idc8033: StdVideoH264AspectRatioIdc;
  /** `STD_VIDEO_H264_ASPECT_RATIO_IDC_18_11` */
  readonly Idc1811: StdVideoH264AspectRatioIdc;
  /** `STD_VIDEO_H264_ASPECT_RATIO_IDC_15_11` */
  readonly Idc1511: StdVideoH264AspectRatioIdc;
  /** `STD_VIDEO_H264_ASPECT_RATIO_IDC_64_33` */
  readonly Idc6433: StdVideoH264AspectRatioIdc;
  /** `STD_VIDEO_H264_ASPECT_RATIO_IDC_160_99` */
  readonly Idc16099: StdVideoH264AspectRatioIdc;
  /** `STD_VIDEO_H264_ASPECT_RATIO_IDC_4_3` */
  readonly Idc43: StdVideoH264AspectRatioIdc;
  /** `STD_VIDEO_H264_ASPECT_RATIO_IDC_3_2` */
  readonly Idc32: StdVideoH264AspectRatioIdc;
  /** `STD_VIDEO_H264_ASPECT_RATIO_IDC_2_1` */
  readonly Idc21: StdVideoH264AspectRatioIdc;
  /** `STD_VIDEO_H264_ASPECT_RATIO_IDC_EXTENDED_SAR` */
  readonly ExtendedSar: StdVideoH264AspectRatioIdc;
  /** `STD_VIDEO_H264_ASPECT_RATIO_IDC_INVALID` */
  readonly Invalid: StdVideoH264AspectRatioIdc;
};

/** A value of `StdVideoH264WeightedBipredIdc`. */
export type StdVideoH264WeightedBipredIdc = vk.Enum<"StdVideoH264WeightedBipredIdc">;
/** The values of `StdVideoH264WeightedBipredIdc`. */
export declare const StdVideoH264WeightedBipredIdc: {
  /** `STD_VIDEO_H264_WEIGHTED_BIPRED_IDC_DEFAULT` */
  readonly Default: StdVideoH264WeightedBipredIdc;
  /** `STD_VIDEO_H264_WEIGHTED_BIPRED_IDC_EXPLICIT` */
  readonly Explicit: StdVideoH264WeightedBipredIdc;
  /** `STD_VIDEO_H264_WEIGHTED_BIPRED_IDC_IMPLICIT` */
  readonly Implicit: StdVideoH264WeightedBipredIdc;
  /** `STD_VIDEO_H264_WEIGHTED_BIPRED_IDC_INVALID` */
  readonly Invalid: StdVideoH264WeightedBipredIdc;
};

/** A value of `StdVideoH264ModificationOfPicNumsIdc`. */
export type StdVideoH264ModificationOfPicNumsIdc = vk.Enum<"StdVideoH264ModificationOfPicNumsIdc">;
/** The values of `StdVideoH264ModificationOfPicNumsIdc`. */
export declare const StdVideoH264ModificationOfPicNumsIdc: {
  /** `STD_VIDEO_H264_MODIFICATION_OF_PIC_NUMS_IDC_SHORT_TERM_SUBTRACT` */
  readonly ShortTermSubtract: StdVideoH264ModificationOfPicNumsIdc;
  /** `STD_VIDEO_H264_MODIFICATION_OF_PIC_NUMS_IDC_SHORT_TERM_ADD` */
  readonly ShortTermAdd: StdVideoH264ModificationOfPicNumsIdc;
  /** `STD_VIDEO_H264_MODIFICATION_OF_PIC_NUMS_IDC_LONG_TERM` */
  readonly LongTerm: StdVideoH264ModificationOfPicNumsIdc;
  /** `STD_VIDEO_H264_MODIFICATION_OF_PIC_NUMS_IDC_END` */
  readonly End: StdVideoH264ModificationOfPicNumsIdc;
  /** `STD_VIDEO_H264_MODIFICATION_OF_PIC_NUMS_IDC_INVALID` */
  readonly Invalid: StdVideoH264ModificationOfPicNumsIdc;
};

/** A value of `StdVideoH264MemMgmtControlOp`. */
export type StdVideoH264MemMgmtControlOp = vk.Enum<"StdVideoH264MemMgmtControlOp">;
/** The values of `StdVideoH264MemMgmtControlOp`. */
export declare const StdVideoH264MemMgmtControlOp: {
  /** `STD_VIDEO_H264_MEM_MGMT_CONTROL_OP_END` */
  readonly End: StdVideoH264MemMgmtControlOp;
  /** `STD_VIDEO_H264_MEM_MGMT_CONTROL_OP_UNMARK_SHORT_TERM` */
  readonly UnmarkShortTerm: StdVideoH264MemMgmtControlOp;
  /** `STD_VIDEO_H264_MEM_MGMT_CONTROL_OP_UNMARK_LONG_TERM` */
  readonly UnmarkLongTerm: StdVideoH264MemMgmtControlOp;
  /** `STD_VIDEO_H264_MEM_MGMT_CONTROL_OP_MARK_LONG_TERM` */
  readonly MarkLongTerm: StdVideoH264MemMgmtControlOp;
  /** `STD_VIDEO_H264_MEM_MGMT_CONTROL_OP_SET_MAX_LONG_TERM_INDEX` */
  readonly SetMaxLongTermIndex: StdVideoH264MemMgmtControlOp;
  /** `STD_VIDEO_H264_MEM_MGMT_CONTROL_OP_UNMARK_ALL` */
  readonly UnmarkAll: StdVideoH264MemMgmtControlOp;
  /** `STD_VIDEO_H264_MEM_MGMT_CONTROL_OP_MARK_CURRENT_AS_LONG_TERM` */
  readonly MarkCurrentAsLongTerm: StdVideoH264MemMgmtControlOp;
  /** `STD_VIDEO_H264_MEM_MGMT_CONTROL_OP_INVALID` */
  readonly Invalid: StdVideoH264MemMgmtControlOp;
};

/** A value of `StdVideoH264CabacInitIdc`. */
export type StdVideoH264CabacInitIdc = vk.Enum<"StdVideoH264CabacInitIdc">;
/** The values of `StdVideoH264CabacInitIdc`. */
export declare const StdVideoH264CabacInitIdc: {
  /** `STD_VIDEO_H264_CABAC_INIT_IDC_0` */
  readonly Idc0: StdVideoH264CabacInitIdc;
  /** `STD_VIDEO_H264_CABAC_INIT_IDC_1` */
  readonly Idc1: StdVideoH264CabacInitIdc;
  /** `STD_VIDEO_H264_CABAC_INIT_IDC_2` */
  readonly Idc2: StdVideoH264CabacInitIdc;
  /** `STD_VIDEO_H264_CABAC_INIT_IDC_INVALID` */
  readonly Invalid: StdVideoH264CabacInitIdc;
};

/** A value of `StdVideoH264DisableDeblockingFilterIdc`. */
export type StdVideoH264DisableDeblockingFilterIdc = vk.Enum<"StdVideoH264DisableDeblockingFilterIdc">;
/** The values of `StdVideoH264DisableDeblockingFilterIdc`. */
export declare const StdVideoH264DisableDeblockingFilterIdc: {
  /** `STD_VIDEO_H264_DISABLE_DEBLOCKING_FILTER_IDC_DISABLED` */
  readonly Disabled: StdVideoH264DisableDeblockingFilterIdc;
  /** `STD_VIDEO_H264_DISABLE_DEBLOCKING_FILTER_IDC_ENABLED` */
  readonly Enabled: StdVideoH264DisableDeblockingFilterIdc;
  /** `STD_VIDEO_H264_DISABLE_DEBLOCKING_FILTER_IDC_PARTIAL` */
  readonly Partial: StdVideoH264DisableDeblockingFilterIdc;
  /** `STD_VIDEO_H264_DISABLE_DEBLOCKING_FILTER_IDC_INVALID` */
  readonly Invalid: StdVideoH264DisableDeblockingFilterIdc;
};

/** A value of `StdVideoH264SliceType`. */
export type StdVideoH264SliceType = vk.Enum<"StdVideoH264SliceType">;
/** The values of `StdVideoH264SliceType`. */
export declare const StdVideoH264SliceType: {
  /** `STD_VIDEO_H264_SLICE_TYPE_P` */
  readonly P: StdVideoH264SliceType;
  /** `STD_VIDEO_H264_SLICE_TYPE_B` */
  readonly B: StdVideoH264SliceType;
  /** `STD_VIDEO_H264_SLICE_TYPE_I` */
  readonly I: StdVideoH264SliceType;
  /** `STD_VIDEO_H264_SLICE_TYPE_INVALID` */
  readonly Invalid: StdVideoH264SliceType;
};

/** A value of `StdVideoH264PictureType`. */
export type StdVideoH264PictureType = vk.Enum<"StdVideoH264PictureType">;
/** The values of `StdVideoH264PictureType`. */
export declare const StdVideoH264PictureType: {
  /** `STD_VIDEO_H264_PICTURE_TYPE_P` */
  readonly P: StdVideoH264PictureType;
  /** `STD_VIDEO_H264_PICTURE_TYPE_B` */
  readonly B: StdVideoH264PictureType;
  /** `STD_VIDEO_H264_PICTURE_TYPE_I` */
  readonly I: StdVideoH264PictureType;
  /** `STD_VIDEO_H264_PICTURE_TYPE_IDR` */
  readonly Idr: StdVideoH264PictureType;
  /** `STD_VIDEO_H264_PICTURE_TYPE_INVALID` */
  readonly Invalid: StdVideoH264PictureType;
};

/** A value of `StdVideoH264NonVclNaluType`. */
export type StdVideoH264NonVclNaluType = vk.Enum<"StdVideoH264NonVclNaluType">;
/** The values of `StdVideoH264NonVclNaluType`. */
export declare const StdVideoH264NonVclNaluType: {
  /** `STD_VIDEO_H264_NON_VCL_NALU_TYPE_SPS` */
  readonly Sps: StdVideoH264NonVclNaluType;
  /** `STD_VIDEO_H264_NON_VCL_NALU_TYPE_PPS` */
  readonly Pps: StdVideoH264NonVclNaluType;
  /** `STD_VIDEO_H264_NON_VCL_NALU_TYPE_AUD` */
  readonly Aud: StdVideoH264NonVclNaluType;
  /** `STD_VIDEO_H264_NON_VCL_NALU_TYPE_PREFIX` */
  readonly Prefix: StdVideoH264NonVclNaluType;
  /** `STD_VIDEO_H264_NON_VCL_NALU_TYPE_END_OF_SEQUENCE` */
  readonly EndOfSequence: StdVideoH264NonVclNaluType;
  /** `STD_VIDEO_H264_NON_VCL_NALU_TYPE_END_OF_STREAM` */
  readonly EndOfStream: StdVideoH264NonVclNaluType;
  /** `STD_VIDEO_H264_NON_VCL_NALU_TYPE_PRECODED` */
  readonly Precoded: StdVideoH264NonVclNaluType;
  /** `STD_VIDEO_H264_NON_VCL_NALU_TYPE_INVALID` */
  readonly Invalid: StdVideoH264NonVclNaluType;
};

/** A value of `StdVideoDecodeH264FieldOrderCount`. */
export type StdVideoDecodeH264FieldOrderCount = vk.Enum<"StdVideoDecodeH264FieldOrderCount">;
/** The values of `StdVideoDecodeH264FieldOrderCount`. */
export declare const StdVideoDecodeH264FieldOrderCount: {
  /** `STD_VIDEO_DECODE_H264_FIELD_ORDER_COUNT_TOP` */
  readonly Top: StdVideoDecodeH264FieldOrderCount;
  /** `STD_VIDEO_DECODE_H264_FIELD_ORDER_COUNT_BOTTOM` */
  readonly Bottom: StdVideoDecodeH264FieldOrderCount;
  /** `STD_VIDEO_DECODE_H264_FIELD_ORDER_COUNT_INVALID` */
  readonly Invalid: StdVideoDecodeH264FieldOrderCount;
};

/** A value of `StdVideoH265ChromaFormatIdc`. */
export type StdVideoH265ChromaFormatIdc = vk.Enum<"StdVideoH265ChromaFormatIdc">;
/** The values of `StdVideoH265ChromaFormatIdc`. */
export declare const StdVideoH265ChromaFormatIdc: {
  /** `STD_VIDEO_H265_CHROMA_FORMAT_IDC_MONOCHROME` */
  readonly Monochrome: StdVideoH265ChromaFormatIdc;
  /** `STD_VIDEO_H265_CHROMA_FORMAT_IDC_420` */
  readonly Idc420: StdVideoH265ChromaFormatIdc;
  /** `STD_VIDEO_H265_CHROMA_FORMAT_IDC_422` */
  readonly Idc422: StdVideoH265ChromaFormatIdc;
  /** `STD_VIDEO_H265_CHROMA_FORMAT_IDC_444` */
  readonly Idc444: StdVideoH265ChromaFormatIdc;
  /** `STD_VIDEO_H265_CHROMA_FORMAT_IDC_INVALID` */
  readonly Invalid: StdVideoH265ChromaFormatIdc;
};

/** A value of `StdVideoH265ProfileIdc`. */
export type StdVideoH265ProfileIdc = vk.Enum<"StdVideoH265ProfileIdc">;
/** The values of `StdVideoH265ProfileIdc`. */
export declare const StdVideoH265ProfileIdc: {
  /** `STD_VIDEO_H265_PROFILE_IDC_MAIN` */
  readonly Main: StdVideoH265ProfileIdc;
  /** `STD_VIDEO_H265_PROFILE_IDC_MAIN_10` */
  readonly Main10: StdVideoH265ProfileIdc;
  /** `STD_VIDEO_H265_PROFILE_IDC_MAIN_STILL_PICTURE` */
  readonly MainStillPicture: StdVideoH265ProfileIdc;
  /** `STD_VIDEO_H265_PROFILE_IDC_FORMAT_RANGE_EXTENSIONS` */
  readonly FormatRangeExtensions: StdVideoH265ProfileIdc;
  /** `STD_VIDEO_H265_PROFILE_IDC_SCC_EXTENSIONS` */
  readonly SccExtensions: StdVideoH265ProfileIdc;
  /** `STD_VIDEO_H265_PROFILE_IDC_INVALID` */
  readonly Invalid: StdVideoH265ProfileIdc;
};

/** A value of `StdVideoH265LevelIdc`. */
export type StdVideoH265LevelIdc = vk.Enum<"StdVideoH265LevelIdc">;
/** The values of `StdVideoH265LevelIdc`. */
export declare const StdVideoH265LevelIdc: {
  /** `STD_VIDEO_H265_LEVEL_IDC_1_0` */
  readonly Idc10: StdVideoH265LevelIdc;
  /** `STD_VIDEO_H265_LEVEL_IDC_2_0` */
  readonly Idc20: StdVideoH265LevelIdc;
  /** `STD_VIDEO_H265_LEVEL_IDC_2_1` */
  readonly Idc21: StdVideoH265LevelIdc;
  /** `STD_VIDEO_H265_LEVEL_IDC_3_0` */
  readonly Idc30: StdVideoH265LevelIdc;
  /** `STD_VIDEO_H265_LEVEL_IDC_3_1` */
  readonly Idc31: StdVideoH265LevelIdc;
  /** `STD_VIDEO_H265_LEVEL_IDC_4_0` */
  readonly Idc40: StdVideoH265LevelIdc;
  /** `STD_VIDEO_H265_LEVEL_IDC_4_1` */
  readonly Idc41: StdVideoH265LevelIdc;
  /** `STD_VIDEO_H265_LEVEL_IDC_5_0` */
  readonly Idc50: StdVideoH265LevelIdc;
  /** `STD_VIDEO_H265_LEVEL_IDC_5_1` */
  readonly Idc51: StdVideoH265LevelIdc;
  /** `STD_VIDEO_H265_LEVEL_IDC_5_2` */
  readonly Idc52: StdVideoH265LevelIdc;
  /** `STD_VIDEO_H265_LEVEL_IDC_6_0` */
  readonly Idc60: StdVideoH265LevelIdc;
  /** `STD_VIDEO_H265_LEVEL_IDC_6_1` */
  readonly Idc61: StdVideoH265LevelIdc;
  /** `STD_VIDEO_H265_LEVEL_IDC_6_2` */
  readonly Idc62: StdVideoH265LevelIdc;
  /** `STD_VIDEO_H265_LEVEL_IDC_INVALID` */
  readonly Invalid: StdVideoH265LevelIdc;
};

/** A value of `StdVideoH265SliceType`. */
export type StdVideoH265SliceType = vk.Enum<"StdVideoH265SliceType">;
/** The values of `StdVideoH265SliceType`. */
export declare const StdVideoH265SliceType: {
  /** `STD_VIDEO_H265_SLICE_TYPE_B` */
  readonly B: StdVideoH265SliceType;
  /** `STD_VIDEO_H265_SLICE_TYPE_P` */
  readonly P: StdVideoH265SliceType;
  /** `STD_VIDEO_H265_SLICE_TYPE_I` */
  readonly I: StdVideoH265SliceType;
  /** `STD_VIDEO_H265_SLICE_TYPE_INVALID` */
  readonly Invalid: StdVideoH265SliceType;
};

/** A value of `StdVideoH265PictureType`. */
export type StdVideoH265PictureType = vk.Enum<"StdVideoH265PictureType">;
/** The values of `StdVideoH265PictureType`. */
export declare const StdVideoH265PictureType: {
  /** `STD_VIDEO_H265_PICTURE_TYPE_P` */
  readonly P: StdVideoH265PictureType;
  /** `STD_VIDEO_H265_PICTURE_TYPE_B` */
  readonly B: StdVideoH265PictureType;
  /** `STD_VIDEO_H265_PICTURE_TYPE_I` */
  readonly I: StdVideoH265PictureType;
  /** `STD_VIDEO_H265_PICTURE_TYPE_IDR` */
  readonly Idr: StdVideoH265PictureType;
  /** `STD_VIDEO_H265_PICTURE_TYPE_INVALID` */
  readonly Invalid: StdVideoH265PictureType;
};

/** A value of `StdVideoH265AspectRatioIdc`. */
export type StdVideoH265AspectRatioIdc = vk.Enum<"StdVideoH265AspectRatioIdc">;
/** The values of `StdVideoH265AspectRatioIdc`. */
export declare const StdVideoH265AspectRatioIdc: {
  /** `STD_VIDEO_H265_ASPECT_RATIO_IDC_UNSPECIFIED` */
  readonly Unspecified: StdVideoH265AspectRatioIdc;
  /** `STD_VIDEO_H265_ASPECT_RATIO_IDC_SQUARE` */
  readonly Square: StdVideoH265AspectRatioIdc;
  /** `STD_VIDEO_H265_ASPECT_RATIO_IDC_12_11` */
  readonly Idc1211: StdVideoH265AspectRatioIdc;
  /** `STD_VIDEO_H265_ASPECT_RATIO_IDC_10_11` */
  readonly Idc1011: StdVideoH265AspectRatioIdc;
  /** `STD_VIDEO_H265_ASPECT_RATIO_IDC_16_11` */
  readonly Idc1611: StdVideoH265AspectRatioIdc;
  /** `STD_VIDEO_H265_ASPECT_RATIO_IDC_40_33` */
  readonly Idc4033: StdVideoH265AspectRatioIdc;
  /** `STD_VIDEO_H265_ASPECT_RATIO_IDC_24_11` */
  readonly Idc2411: StdVideoH265AspectRatioIdc;
  /** `STD_VIDEO_H265_ASPECT_RATIO_IDC_20_11` */
  readonly Idc2011: StdVideoH265AspectRatioIdc;
  /** `STD_VIDEO_H265_ASPECT_RATIO_IDC_32_11` */
  readonly Idc3211: StdVideoH265AspectRatioIdc;
  /** `STD_VIDEO_H265_ASPECT_RATIO_IDC_80_33` */
  readonly Idc8033: StdVideoH265AspectRatioIdc;
  /** `STD_VIDEO_H265_ASPECT_RATIO_IDC_18_11` */
  readonly Idc1811: StdVideoH265AspectRatioIdc;
  /** `STD_VIDEO_H265_ASPECT_RATIO_IDC_15_11` */
  readonly Idc1511: StdVideoH265AspectRatioIdc;
  /** `STD_VIDEO_H265_ASPECT_RATIO_IDC_64_33` */
  readonly Idc6433: StdVideoH265AspectRatioIdc;
  /** `STD_VIDEO_H265_ASPECT_RATIO_IDC_160_99` */
  readonly Idc16099: StdVideoH265AspectRatioIdc;
  /** `STD_VIDEO_H265_ASPECT_RATIO_IDC_4_3` */
  readonly Idc43: StdVideoH265AspectRatioIdc;
  /** `STD_VIDEO_H265_ASPECT_RATIO_IDC_3_2` */
  readonly Idc32: StdVideoH265AspectRatioIdc;
  /** `STD_VIDEO_H265_ASPECT_RATIO_IDC_2_1` */
  readonly Idc21: StdVideoH265AspectRatioIdc;
  /** `STD_VIDEO_H265_ASPECT_RATIO_IDC_EXTENDED_SAR` */
  readonly ExtendedSar: StdVideoH265AspectRatioIdc;
  /** `STD_VIDEO_H265_ASPECT_RATIO_IDC_INVALID` */
  readonly Invalid: StdVideoH265AspectRatioIdc;
};

/** A value of `StdVideoVP9Profile`. */
export type StdVideoVP9Profile = vk.Enum<"StdVideoVP9Profile">;
/** The values of `StdVideoVP9Profile`. */
export declare const StdVideoVP9Profile: {
  /** `STD_VIDEO_VP9_PROFILE_0` */
  readonly Profile0: StdVideoVP9Profile;
  /** `STD_VIDEO_VP9_PROFILE_1` */
  readonly Profile1: StdVideoVP9Profile;
  /** `STD_VIDEO_VP9_PROFILE_2` */
  readonly Profile2: StdVideoVP9Profile;
  /** `STD_VIDEO_VP9_PROFILE_3` */
  readonly Profile3: StdVideoVP9Profile;
  /** `STD_VIDEO_VP9_PROFILE_INVALID` */
  readonly Invalid: StdVideoVP9Profile;
};

/** A value of `StdVideoVP9Level`. */
export type StdVideoVP9Level = vk.Enum<"StdVideoVP9Level">;
/** The values of `StdVideoVP9Level`. */
export declare const StdVideoVP9Level: {
  /** `STD_VIDEO_VP9_LEVEL_1_0` */
  readonly Level10: StdVideoVP9Level;
  /** `STD_VIDEO_VP9_LEVEL_1_1` */
  readonly Level11: StdVideoVP9Level;
  /** `STD_VIDEO_VP9_LEVEL_2_0` */
  readonly Level20: StdVideoVP9Level;
  /** `STD_VIDEO_VP9_LEVEL_2_1` */
  readonly Level21: StdVideoVP9Level;
  /** `STD_VIDEO_VP9_LEVEL_3_0` */
  readonly Level30: StdVideoVP9Level;
  /** `STD_VIDEO_VP9_LEVEL_3_1` */
  readonly Level31: StdVideoVP9Level;
  /** `STD_VIDEO_VP9_LEVEL_4_0` */
  readonly Level40: StdVideoVP9Level;
  /** `STD_VIDEO_VP9_LEVEL_4_1` */
  readonly Level41: StdVideoVP9Level;
  /** `STD_VIDEO_VP9_LEVEL_5_0` */
  readonly Level50: StdVideoVP9Level;
  /** `STD_VIDEO_VP9_LEVEL_5_1` */
  readonly Level51: StdVideoVP9Level;
  /** `STD_VIDEO_VP9_LEVEL_5_2` */
  readonly Level52: StdVideoVP9Level;
  /** `STD_VIDEO_VP9_LEVEL_6_0` */
  readonly Level60: StdVideoVP9Level;
  /** `STD_VIDEO_VP9_LEVEL_6_1` */
  readonly Level61: StdVideoVP9Level;
  /** `STD_VIDEO_VP9_LEVEL_6_2` */
  readonly Level62: StdVideoVP9Level;
  /** `STD_VIDEO_VP9_LEVEL_INVALID` */
  readonly Invalid: StdVideoVP9Level;
};

/** A value of `StdVideoVP9FrameType`. */
export type StdVideoVP9FrameType = vk.Enum<"StdVideoVP9FrameType">;
/** The values of `StdVideoVP9FrameType`. */
export declare const StdVideoVP9FrameType: {
  /** `STD_VIDEO_VP9_FRAME_TYPE_KEY` */
  readonly Key: StdVideoVP9FrameType;
  /** `STD_VIDEO_VP9_FRAME_TYPE_NON_KEY` */
  readonly NonKey: StdVideoVP9FrameType;
  /** `STD_VIDEO_VP9_FRAME_TYPE_INVALID` */
  readonly Invalid: StdVideoVP9FrameType;
};

/** A value of `StdVideoVP9ReferenceName`. */
export type StdVideoVP9ReferenceName = vk.Enum<"StdVideoVP9ReferenceName">;
/** The values of `StdVideoVP9ReferenceName`. */
export declare const StdVideoVP9ReferenceName: {
  /** `STD_VIDEO_VP9_REFERENCE_NAME_INTRA_FRAME` */
  readonly IntraFrame: StdVideoVP9ReferenceName;
  /** `STD_VIDEO_VP9_REFERENCE_NAME_LAST_FRAME` */
  readonly LastFrame: StdVideoVP9ReferenceName;
  /** `STD_VIDEO_VP9_REFERENCE_NAME_GOLDEN_FRAME` */
  readonly GoldenFrame: StdVideoVP9ReferenceName;
  /** `STD_VIDEO_VP9_REFERENCE_NAME_ALTREF_FRAME` */
  readonly AltrefFrame: StdVideoVP9ReferenceName;
  /** `STD_VIDEO_VP9_REFERENCE_NAME_INVALID` */
  readonly Invalid: StdVideoVP9ReferenceName;
};

/** A value of `StdVideoVP9InterpolationFilter`. */
export type StdVideoVP9InterpolationFilter = vk.Enum<"StdVideoVP9InterpolationFilter">;
/** The values of `StdVideoVP9InterpolationFilter`. */
export declare const StdVideoVP9InterpolationFilter: {
  /** `STD_VIDEO_VP9_INTERPOLATION_FILTER_EIGHTTAP` */
  readonly Eighttap: StdVideoVP9InterpolationFilter;
  /** `STD_VIDEO_VP9_INTERPOLATION_FILTER_EIGHTTAP_SMOOTH` */
  readonly EighttapSmooth: StdVideoVP9InterpolationFilter;
  /** `STD_VIDEO_VP9_INTERPOLATION_FILTER_EIGHTTAP_SHARP` */
  readonly EighttapSharp: StdVideoVP9InterpolationFilter;
  /** `STD_VIDEO_VP9_INTERPOLATION_FILTER_BILINEAR` */
  readonly Bilinear: StdVideoVP9InterpolationFilter;
  /** `STD_VIDEO_VP9_INTERPOLATION_FILTER_SWITCHABLE` */
  readonly Switchable: StdVideoVP9InterpolationFilter;
  /** `STD_VIDEO_VP9_INTERPOLATION_FILTER_INVALID` */
  readonly Invalid: StdVideoVP9InterpolationFilter;
};

/** A value of `StdVideoVP9ColorSpace`. */
export type StdVideoVP9ColorSpace = vk.Enum<"StdVideoVP9ColorSpace">;
/** The values of `StdVideoVP9ColorSpace`. */
export declare const StdVideoVP9ColorSpace: {
  /** `STD_VIDEO_VP9_COLOR_SPACE_UNKNOWN` */
  readonly Unknown: StdVideoVP9ColorSpace;
  /** `STD_VIDEO_VP9_COLOR_SPACE_BT_601` */
  readonly Bt601: StdVideoVP9ColorSpace;
  /** `STD_VIDEO_VP9_COLOR_SPACE_BT_709` */
  readonly Bt709: StdVideoVP9ColorSpace;
  /** `STD_VIDEO_VP9_COLOR_SPACE_SMPTE_170` */
  readonly Smpte170: StdVideoVP9ColorSpace;
  /** `STD_VIDEO_VP9_COLOR_SPACE_SMPTE_240` */
  readonly Smpte240: StdVideoVP9ColorSpace;
  /** `STD_VIDEO_VP9_COLOR_SPACE_BT_2020` */
  readonly Bt2020: StdVideoVP9ColorSpace;
  /** `STD_VIDEO_VP9_COLOR_SPACE_RESERVED` */
  readonly Reserved: StdVideoVP9ColorSpace;
  /** `STD_VIDEO_VP9_COLOR_SPACE_RGB` */
  readonly Rgb: StdVideoVP9ColorSpace;
  /** `STD_VIDEO_VP9_COLOR_SPACE_INVALID` */
  readonly Invalid: StdVideoVP9ColorSpace;
};

/** A value of `StdVideoAV1Profile`. */
export type StdVideoAV1Profile = vk.Enum<"StdVideoAV1Profile">;
/** The values of `StdVideoAV1Profile`. */
export declare const StdVideoAV1Profile: {
  /** `STD_VIDEO_AV1_PROFILE_MAIN` */
  readonly Main: StdVideoAV1Profile;
  /** `STD_VIDEO_AV1_PROFILE_HIGH` */
  readonly High: StdVideoAV1Profile;
  /** `STD_VIDEO_AV1_PROFILE_PROFESSIONAL` */
  readonly Professional: StdVideoAV1Profile;
  /** `STD_VIDEO_AV1_PROFILE_INVALID` */
  readonly Invalid: StdVideoAV1Profile;
};

/** A value of `StdVideoAV1Level`. */
export type StdVideoAV1Level = vk.Enum<"StdVideoAV1Level">;
/** The values of `StdVideoAV1Level`. */
export declare const StdVideoAV1Level: {
  /** `STD_VIDEO_AV1_LEVEL_2_0` */
  readonly Level20: StdVideoAV1Level;
  /** `STD_VIDEO_AV1_LEVEL_2_1` */
  readonly Level21: StdVideoAV1Level;
  /** `STD_VIDEO_AV1_LEVEL_2_2` */
  readonly Level22: StdVideoAV1Level;
  /** `STD_VIDEO_AV1_LEVEL_2_3` */
  readonly Level23: StdVideoAV1Level;
  /** `STD_VIDEO_AV1_LEVEL_3_0` */
  readonly Level30: StdVideoAV1Level;
  /** `STD_VIDEO_AV1_LEVEL_3_1` */
  readonly Level31: StdVideoAV1Level;
  /** `STD_VIDEO_AV1_LEVEL_3_2` */
  readonly Level32: StdVideoAV1Level;
  /** `STD_VIDEO_AV1_LEVEL_3_3` */
  readonly Level33: StdVideoAV1Level;
  /** `STD_VIDEO_AV1_LEVEL_4_0` */
  readonly Level40: StdVideoAV1Level;
  /** `STD_VIDEO_AV1_LEVEL_4_1` */
  readonly Level41: StdVideoAV1Level;
  /** `STD_VIDEO_AV1_LEVEL_4_2` */
  readonly Level42: StdVideoAV1Level;
  /** `STD_VIDEO_AV1_LEVEL_4_3` */
  readonly Level43: StdVideoAV1Level;
  /** `STD_VIDEO_AV1_LEVEL_5_0` */
  readonly Level50: StdVideoAV1Level;
  /** `STD_VIDEO_AV1_LEVEL_5_1` */
  readonly Level51: StdVideoAV1Level;
  /** `STD_VIDEO_AV1_LEVEL_5_2` */
  readonly Level52: StdVideoAV1Level;
  /** `STD_VIDEO_AV1_LEVEL_5_3` */
  readonly Level53: StdVideoAV1Level;
  /** `STD_VIDEO_AV1_LEVEL_6_0` */
  readonly Level60: StdVideoAV1Level;
  /** `STD_VIDEO_AV1_LEVEL_6_1` */
  readonly Level61: StdVideoAV1Level;
  /** `STD_VIDEO_AV1_LEVEL_6_2` */
  readonly Level62: StdVideoAV1Level;
  /** `STD_VIDEO_AV1_LEVEL_6_3` */
  readonly Level63: StdVideoAV1Level;
  /** `STD_VIDEO_AV1_LEVEL_7_0` */
  readonly Level70: StdVideoAV1Level;
  /** `STD_VIDEO_AV1_LEVEL_7_1` */
  readonly Level71: StdVideoAV1Level;
  /** `STD_VIDEO_AV1_LEVEL_7_2` */
  readonly Level72: StdVideoAV1Level;
  /** `STD_VIDEO_AV1_LEVEL_7_3` */
  readonly Level73: StdVideoAV1Level;
  /** `STD_VIDEO_AV1_LEVEL_INVALID` */
  readonly Invalid: StdVideoAV1Level;
};

/** A value of `StdVideoAV1FrameType`. */
export type StdVideoAV1FrameType = vk.Enum<"StdVideoAV1FrameType">;
/** The values of `StdVideoAV1FrameType`. */
export declare const StdVideoAV1FrameType: {
  /** `STD_VIDEO_AV1_FRAME_TYPE_KEY` */
  readonly Key: StdVideoAV1FrameType;
  /** `STD_VIDEO_AV1_FRAME_TYPE_INTER` */
  readonly Inter: StdVideoAV1FrameType;
  /** `STD_VIDEO_AV1_FRAME_TYPE_INTRA_ONLY` */
  readonly IntraOnly: StdVideoAV1FrameType;
  /** `STD_VIDEO_AV1_FRAME_TYPE_SWITCH` */
  readonly Switch: StdVideoAV1FrameType;
  /** `STD_VIDEO_AV1_FRAME_TYPE_INVALID` */
  readonly Invalid: StdVideoAV1FrameType;
};

/** A value of `StdVideoAV1ReferenceName`. */
export type StdVideoAV1ReferenceName = vk.Enum<"StdVideoAV1ReferenceName">;
/** The values of `StdVideoAV1ReferenceName`. */
export declare const StdVideoAV1ReferenceName: {
  /** `STD_VIDEO_AV1_REFERENCE_NAME_INTRA_FRAME` */
  readonly IntraFrame: StdVideoAV1ReferenceName;
  /** `STD_VIDEO_AV1_REFERENCE_NAME_LAST_FRAME` */
  readonly LastFrame: StdVideoAV1ReferenceName;
  /** `STD_VIDEO_AV1_REFERENCE_NAME_LAST2_FRAME` */
  readonly Last2Frame: StdVideoAV1ReferenceName;
  /** `STD_VIDEO_AV1_REFERENCE_NAME_LAST3_FRAME` */
  readonly Last3Frame: StdVideoAV1ReferenceName;
  /** `STD_VIDEO_AV1_REFERENCE_NAME_GOLDEN_FRAME` */
  readonly GoldenFrame: StdVideoAV1ReferenceName;
  /** `STD_VIDEO_AV1_REFERENCE_NAME_BWDREF_FRAME` */
  readonly BwdrefFrame: StdVideoAV1ReferenceName;
  /** `STD_VIDEO_AV1_REFERENCE_NAME_ALTREF2_FRAME` */
  readonly Altref2Frame: StdVideoAV1ReferenceName;
  /** `STD_VIDEO_AV1_REFERENCE_NAME_ALTREF_FRAME` */
  readonly AltrefFrame: StdVideoAV1ReferenceName;
  /** `STD_VIDEO_AV1_REFERENCE_NAME_INVALID` */
  readonly Invalid: StdVideoAV1ReferenceName;
};

/** A value of `StdVideoAV1InterpolationFilter`. */
export type StdVideoAV1InterpolationFilter = vk.Enum<"StdVideoAV1InterpolationFilter">;
/** The values of `StdVideoAV1InterpolationFilter`. */
export declare const StdVideoAV1InterpolationFilter: {
  /** `STD_VIDEO_AV1_INTERPOLATION_FILTER_EIGHTTAP` */
  readonly Eighttap: StdVideoAV1InterpolationFilter;
  /** `STD_VIDEO_AV1_INTERPOLATION_FILTER_EIGHTTAP_SMOOTH` */
  readonly EighttapSmooth: StdVideoAV1InterpolationFilter;
  /** `STD_VIDEO_AV1_INTERPOLATION_FILTER_EIGHTTAP_SHARP` */
  readonly EighttapSharp: StdVideoAV1InterpolationFilter;
  /** `STD_VIDEO_AV1_INTERPOLATION_FILTER_BILINEAR` */
  readonly Bilinear: StdVideoAV1InterpolationFilter;
  /** `STD_VIDEO_AV1_INTERPOLATION_FILTER_SWITCHABLE` */
  readonly Switchable: StdVideoAV1InterpolationFilter;
  /** `STD_VIDEO_AV1_INTERPOLATION_FILTER_INVALID` */
  readonly Invalid: StdVideoAV1InterpolationFilter;
};

/** A value of `StdVideoAV1TxMode`. */
export type StdVideoAV1TxMode = vk.Enum<"StdVideoAV1TxMode">;
/** The values of `StdVideoAV1TxMode`. */
export declare const StdVideoAV1TxMode: {
  /** `STD_VIDEO_AV1_TX_MODE_ONLY_4X4` */
  readonly Only4X4: StdVideoAV1TxMode;
  /** `STD_VIDEO_AV1_TX_MODE_LARGEST` */
  readonly Largest: StdVideoAV1TxMode;
  /** `STD_VIDEO_AV1_TX_MODE_SELECT` */
  readonly Select: StdVideoAV1TxMode;
  /** `STD_VIDEO_AV1_TX_MODE_INVALID` */
  readonly Invalid: StdVideoAV1TxMode;
};

/** A value of `StdVideoAV1FrameRestorationType`. */
export type StdVideoAV1FrameRestorationType = vk.Enum<"StdVideoAV1FrameRestorationType">;
/** The values of `StdVideoAV1FrameRestorationType`. */
export declare const StdVideoAV1FrameRestorationType: {
  /** `STD_VIDEO_AV1_FRAME_RESTORATION_TYPE_NONE` */
  readonly None: StdVideoAV1FrameRestorationType;
  /** `STD_VIDEO_AV1_FRAME_RESTORATION_TYPE_WIENER` */
  readonly Wiener: StdVideoAV1FrameRestorationType;
  /** `STD_VIDEO_AV1_FRAME_RESTORATION_TYPE_SGRPROJ` */
  readonly Sgrproj: StdVideoAV1FrameRestorationType;
  /** `STD_VIDEO_AV1_FRAME_RESTORATION_TYPE_SWITCHABLE` */
  readonly Switchable: StdVideoAV1FrameRestorationType;
  /** `STD_VIDEO_AV1_FRAME_RESTORATION_TYPE_INVALID` */
  readonly Invalid: StdVideoAV1FrameRestorationType;
};

/** A value of `StdVideoAV1ColorPrimaries`. */
export type StdVideoAV1ColorPrimaries = vk.Enum<"StdVideoAV1ColorPrimaries">;
/** The values of `StdVideoAV1ColorPrimaries`. */
export declare const StdVideoAV1ColorPrimaries: {
  /** `STD_VIDEO_AV1_COLOR_PRIMARIES_BT_709` */
  readonly Bt709: StdVideoAV1ColorPrimaries;
  /** `STD_VIDEO_AV1_COLOR_PRIMARIES_UNSPECIFIED` */
  readonly Unspecified: StdVideoAV1ColorPrimaries;
  /** `STD_VIDEO_AV1_COLOR_PRIMARIES_BT_470_M` */
  readonly Bt470M: StdVideoAV1ColorPrimaries;
  /** `STD_VIDEO_AV1_COLOR_PRIMARIES_BT_470_B_G` */
  readonly Bt470BG: StdVideoAV1ColorPrimaries;
  /** `STD_VIDEO_AV1_COLOR_PRIMARIES_BT_601` */
  readonly Bt601: StdVideoAV1ColorPrimaries;
  /** `STD_VIDEO_AV1_COLOR_PRIMARIES_SMPTE_240` */
  readonly Smpte240: StdVideoAV1ColorPrimaries;
  /** `STD_VIDEO_AV1_COLOR_PRIMARIES_GENERIC_FILM` */
  readonly GenericFilm: StdVideoAV1ColorPrimaries;
  /** `STD_VIDEO_AV1_COLOR_PRIMARIES_BT_2020` */
  readonly Bt2020: StdVideoAV1ColorPrimaries;
  /** `STD_VIDEO_AV1_COLOR_PRIMARIES_XYZ` */
  readonly Xyz: StdVideoAV1ColorPrimaries;
  /** `STD_VIDEO_AV1_COLOR_PRIMARIES_SMPTE_431` */
  readonly Smpte431: StdVideoAV1ColorPrimaries;
  /** `STD_VIDEO_AV1_COLOR_PRIMARIES_SMPTE_432` */
  readonly Smpte432: StdVideoAV1ColorPrimaries;
  /** `STD_VIDEO_AV1_COLOR_PRIMARIES_EBU_3213` */
  readonly Ebu3213: StdVideoAV1ColorPrimaries;
  /** `STD_VIDEO_AV1_COLOR_PRIMARIES_INVALID` */
  readonly Invalid: StdVideoAV1ColorPrimaries;
};

/** A value of `StdVideoAV1TransferCharacteristics`. */
export type StdVideoAV1TransferCharacteristics = vk.Enum<"StdVideoAV1TransferCharacteristics">;
/** The values of `StdVideoAV1TransferCharacteristics`. */
export declare const StdVideoAV1TransferCharacteristics: {
  /** `STD_VIDEO_AV1_TRANSFER_CHARACTERISTICS_RESERVED_0` */
  readonly Reserved0: StdVideoAV1TransferCharacteristics;
  /** `STD_VIDEO_AV1_TRANSFER_CHARACTERISTICS_BT_709` */
  readonly Bt709: StdVideoAV1TransferCharacteristics;
  /** `STD_VIDEO_AV1_TRANSFER_CHARACTERISTICS_UNSPECIFIED` */
  readonly Unspecified: StdVideoAV1TransferCharacteristics;
  /** `STD_VIDEO_AV1_TRANSFER_CHARACTERISTICS_RESERVED_3` */
  readonly Reserved3: StdVideoAV1TransferCharacteristics;
  /** `STD_VIDEO_AV1_TRANSFER_CHARACTERISTICS_BT_470_M` */
  readonly Bt470M: StdVideoAV1TransferCharacteristics;
  /** `STD_VIDEO_AV1_TRANSFER_CHARACTERISTICS_BT_470_B_G` */
  readonly Bt470BG: StdVideoAV1TransferCharacteristics;
  /** `STD_VIDEO_AV1_TRANSFER_CHARACTERISTICS_BT_601` */
  readonly Bt601: StdVideoAV1TransferCharacteristics;
  /** `STD_VIDEO_AV1_TRANSFER_CHARACTERISTICS_SMPTE_240` */
  readonly Smpte240: StdVideoAV1TransferCharacteristics;
  /** `STD_VIDEO_AV1_TRANSFER_CHARACTERISTICS_LINEAR` */
  readonly Linear: StdVideoAV1TransferCharacteristics;
  /** `STD_VIDEO_AV1_TRANSFER_CHARACTERISTICS_LOG_100` */
  readonly Log100: StdVideoAV1TransferCharacteristics;
  /** `STD_VIDEO_AV1_TRANSFER_CHARACTERISTICS_LOG_100_SQRT10` */
  readonly Log100Sqrt10: StdVideoAV1TransferCharacteristics;
  /** `STD_VIDEO_AV1_TRANSFER_CHARACTERISTICS_IEC_61966` */
  readonly Iec61966: StdVideoAV1TransferCharacteristics;
  /** `STD_VIDEO_AV1_TRANSFER_CHARACTERISTICS_BT_1361` */
  readonly Bt1361: StdVideoAV1TransferCharacteristics;
  /** `STD_VIDEO_AV1_TRANSFER_CHARACTERISTICS_SRGB` */
  readonly Srgb: StdVideoAV1TransferCharacteristics;
  /** `STD_VIDEO_AV1_TRANSFER_CHARACTERISTICS_BT_2020_10_BIT` */
  readonly Bt202010Bit: StdVideoAV1TransferCharacteristics;
  /** `STD_VIDEO_AV1_TRANSFER_CHARACTERISTICS_BT_2020_12_BIT` */
  readonly Bt202012Bit: StdVideoAV1TransferCharacteristics;
  /** `STD_VIDEO_AV1_TRANSFER_CHARACTERISTICS_SMPTE_2084` */
  readonly Smpte2084: StdVideoAV1TransferCharacteristics;
  /** `STD_VIDEO_AV1_TRANSFER_CHARACTERISTICS_SMPTE_428` */
  readonly Smpte428: StdVideoAV1TransferCharacteristics;
  /** `STD_VIDEO_AV1_TRANSFER_CHARACTERISTICS_HLG` */
  readonly Hlg: StdVideoAV1TransferCharacteristics;
  /** `STD_VIDEO_AV1_TRANSFER_CHARACTERISTICS_INVALID` */
  readonly Invalid: StdVideoAV1TransferCharacteristics;
};

/** A value of `StdVideoAV1MatrixCoefficients`. */
export type StdVideoAV1MatrixCoefficients = vk.Enum<"StdVideoAV1MatrixCoefficients">;
/** The values of `StdVideoAV1MatrixCoefficients`. */
export declare const StdVideoAV1MatrixCoefficients: {
  /** `STD_VIDEO_AV1_MATRIX_COEFFICIENTS_IDENTITY` */
  readonly Identity: StdVideoAV1MatrixCoefficients;
  /** `STD_VIDEO_AV1_MATRIX_COEFFICIENTS_BT_709` */
  readonly Bt709: StdVideoAV1MatrixCoefficients;
  /** `STD_VIDEO_AV1_MATRIX_COEFFICIENTS_UNSPECIFIED` */
  readonly Unspecified: StdVideoAV1MatrixCoefficients;
  /** `STD_VIDEO_AV1_MATRIX_COEFFICIENTS_RESERVED_3` */
  readonly Reserved3: StdVideoAV1MatrixCoefficients;
  /** `STD_VIDEO_AV1_MATRIX_COEFFICIENTS_FCC` */
  readonly Fcc: StdVideoAV1MatrixCoefficients;
  /** `STD_VIDEO_AV1_MATRIX_COEFFICIENTS_BT_470_B_G` */
  readonly Bt470BG: StdVideoAV1MatrixCoefficients;
  /** `STD_VIDEO_AV1_MATRIX_COEFFICIENTS_BT_601` */
  readonly Bt601: StdVideoAV1MatrixCoefficients;
  /** `STD_VIDEO_AV1_MATRIX_COEFFICIENTS_SMPTE_240` */
  readonly Smpte240: StdVideoAV1MatrixCoefficients;
  /** `STD_VIDEO_AV1_MATRIX_COEFFICIENTS_SMPTE_YCGCO` */
  readonly SmpteYcgco: StdVideoAV1MatrixCoefficients;
  /** `STD_VIDEO_AV1_MATRIX_COEFFICIENTS_BT_2020_NCL` */
  readonly Bt2020Ncl: StdVideoAV1MatrixCoefficients;
  /** `STD_VIDEO_AV1_MATRIX_COEFFICIENTS_BT_2020_CL` */
  readonly Bt2020Cl: StdVideoAV1MatrixCoefficients;
  /** `STD_VIDEO_AV1_MATRIX_COEFFICIENTS_SMPTE_2085` */
  readonly Smpte2085: StdVideoAV1MatrixCoefficients;
  /** `STD_VIDEO_AV1_MATRIX_COEFFICIENTS_CHROMAT_NCL` */
  readonly ChromatNcl: StdVideoAV1MatrixCoefficients;
  /** `STD_VIDEO_AV1_MATRIX_COEFFICIENTS_CHROMAT_CL` */
  readonly ChromatCl: StdVideoAV1MatrixCoefficients;
  /** `STD_VIDEO_AV1_MATRIX_COEFFICIENTS_ICTCP` */
  readonly Ictcp: StdVideoAV1MatrixCoefficients;
  /** `STD_VIDEO_AV1_MATRIX_COEFFICIENTS_INVALID` */
  readonly Invalid: StdVideoAV1MatrixCoefficients;
};

/** A value of `StdVideoAV1ChromaSamplePosition`. */
export type StdVideoAV1ChromaSamplePosition = vk.Enum<"StdVideoAV1ChromaSamplePosition">;
/** The values of `StdVideoAV1ChromaSamplePosition`. */
export declare const StdVideoAV1ChromaSamplePosition: {
  /** `STD_VIDEO_AV1_CHROMA_SAMPLE_POSITION_UNKNOWN` */
  readonly Unknown: StdVideoAV1ChromaSamplePosition;
  /** `STD_VIDEO_AV1_CHROMA_SAMPLE_POSITION_VERTICAL` */
  readonly Vertical: StdVideoAV1ChromaSamplePosition;
  /** `STD_VIDEO_AV1_CHROMA_SAMPLE_POSITION_COLOCATED` */
  readonly Colocated: StdVideoAV1ChromaSamplePosition;
  /** `STD_VIDEO_AV1_CHROMA_SAMPLE_POSITION_RESERVED` */
  readonly Reserved: StdVideoAV1ChromaSamplePosition;
  /** `STD_VIDEO_AV1_CHROMA_SAMPLE_POSITION_INVALID` */
  readonly Invalid: StdVideoAV1ChromaSamplePosition;
};
