// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT
// @ts-self-types="./types/enums.d.ts"
export const ImageLayout = {
  Undefined: 0,
  General: 1,
  ColorAttachmentOptimal: 2,
  DepthStencilAttachmentOptimal: 3,
  DepthStencilReadOnlyOptimal: 4,
  ShaderReadOnlyOptimal: 5,
  TransferSrcOptimal: 6,
  TransferDstOptimal: 7,
  Preinitialized: 8,
  DepthReadOnlyStencilAttachmentOptimal: 1000117000,
  DepthAttachmentStencilReadOnlyOptimal: 1000117001,
  DepthAttachmentOptimal: 1000241000,
  DepthReadOnlyOptimal: 1000241001,
  StencilAttachmentOptimal: 1000241002,
  StencilReadOnlyOptimal: 1000241003,
  ReadOnlyOptimal: 1000314000,
  AttachmentOptimal: 1000314001,
  RenderingLocalRead: 1000232000,
  PresentSrcKHR: 1000001002,
  VideoDecodeDstKHR: 1000024000,
  VideoDecodeSrcKHR: 1000024001,
  VideoDecodeDpbKHR: 1000024002,
  SharedPresentKHR: 1000111000,
  FragmentDensityMapOptimalEXT: 1000218000,
  FragmentShadingRateAttachmentOptimalKHR: 1000164003,
  VideoEncodeDstKHR: 1000299000,
  VideoEncodeSrcKHR: 1000299001,
  VideoEncodeDpbKHR: 1000299002,
  AttachmentFeedbackLoopOptimalEXT: 1000339000,
  TensorAliasingARM: 1000460000,
  VideoEncodeQuantizationMapKHR: 1000553000,
  ZeroInitializedEXT: 1000620000,
  ShadingRateOptimalNV: 1000164003,
};
export const AttachmentLoadOp = {
  Load: 0,
  Clear: 1,
  DontCare: 2,
  None: 1000400000,
};
export const AttachmentStoreOp = {
  Store: 0,
  DontCare: 1,
  None: 1000301000,
};
export const ImageType = {
  Type1D: 0,
  Type2D: 1,
  Type3D: 2,
};
export const ImageTiling = {
  Optimal: 0,
  Linear: 1,
  DrmFormatModifierEXT: 1000158000,
};
export const ImageViewType = {
  Type1D: 0,
  Type2D: 1,
  Type3D: 2,
  Cube: 3,
  Type1DArray: 4,
  Type2DArray: 5,
  CubeArray: 6,
};
export const CommandBufferLevel = {
  Primary: 0,
  Secondary: 1,
};
export const ComponentSwizzle = {
  Identity: 0,
  Zero: 1,
  One: 2,
  R: 3,
  G: 4,
  B: 5,
  A: 6,
};
export const DescriptorType = {
  Sampler: 0,
  CombinedImageSampler: 1,
  SampledImage: 2,
  StorageImage: 3,
  UniformTexelBuffer: 4,
  StorageTexelBuffer: 5,
  UniformBuffer: 6,
  StorageBuffer: 7,
  UniformBufferDynamic: 8,
  StorageBufferDynamic: 9,
  InputAttachment: 10,
  InlineUniformBlock: 1000138000,
  AccelerationStructureKHR: 1000150000,
  AccelerationStructureNV: 1000165000,
  SampleWeightImageQCOM: 1000440000,
  BlockMatchImageQCOM: 1000440001,
  TensorARM: 1000460000,
  MutableEXT: 1000351000,
  PartitionedAccelerationStructureNV: 1000570000,
};
export const QueryType = {
  Occlusion: 0,
  PipelineStatistics: 1,
  Timestamp: 2,
  ResultStatusOnlyKHR: 1000023000,
  TransformFeedbackStreamEXT: 1000028004,
  PerformanceQueryKHR: 1000116000,
  AccelerationStructureCompactedSizeKHR: 1000150000,
  AccelerationStructureSerializationSizeKHR: 1000150001,
  AccelerationStructureCompactedSizeNV: 1000165000,
  TimeElapsedQCOM: 1000173000,
  PerformanceQueryINTEL: 1000210000,
  VideoEncodeFeedbackKHR: 1000299000,
  MeshPrimitivesGeneratedEXT: 1000328000,
  PrimitivesGeneratedEXT: 1000382000,
  AccelerationStructureSerializationBottomLevelPointersKHR: 1000386000,
  AccelerationStructureSizeKHR: 1000386001,
  MicromapSerializationSizeEXT: 1000396000,
  MicromapCompactedSizeEXT: 1000396001,
};
export const BorderColor = {
  FloatTransparentBlack: 0,
  IntTransparentBlack: 1,
  FloatOpaqueBlack: 2,
  IntOpaqueBlack: 3,
  FloatOpaqueWhite: 4,
  IntOpaqueWhite: 5,
  FloatCustomEXT: 1000287003,
  IntCustomEXT: 1000287004,
};
export const PipelineBindPoint = {
  Graphics: 0,
  Compute: 1,
  ExecutionGraphAMDX: 1000134000,
  RayTracingKHR: 1000165000,
  SubpassShadingHUAWEI: 1000369003,
  DataGraphARM: 1000507000,
};
export const PipelineCacheHeaderVersion = {
  One: 1,
  DataGraphQCOM: 1000629000,
};
export const PipelineCacheCreate = {
  ExternallySynchronized: 1,
  InternallySynchronizedMergeKHR: 8,
};
export const PrimitiveTopology = {
  PointList: 0,
  LineList: 1,
  LineStrip: 2,
  TriangleList: 3,
  TriangleStrip: 4,
  TriangleFan: 5,
  LineListWithAdjacency: 6,
  LineStripWithAdjacency: 7,
  TriangleListWithAdjacency: 8,
  TriangleStripWithAdjacency: 9,
  PatchList: 10,
};
export const SharingMode = {
  Exclusive: 0,
  Concurrent: 1,
};
export const IndexType = {
  Uint16: 0,
  Uint32: 1,
  Uint8: 1000265000,
  NoneKHR: 1000165000,
};
export const Filter = {
  Nearest: 0,
  Linear: 1,
  CubicEXT: 1000015000,
};
export const SamplerMipmapMode = {
  Nearest: 0,
  Linear: 1,
};
export const SamplerAddressMode = {
  Repeat: 0,
  MirroredRepeat: 1,
  ClampToEdge: 2,
  ClampToBorder: 3,
  MirrorClampToEdge: 4,
};
export const CompareOp = {
  Never: 0,
  Less: 1,
  Equal: 2,
  LessOrEqual: 3,
  Greater: 4,
  NotEqual: 5,
  GreaterOrEqual: 6,
  Always: 7,
};
export const PolygonMode = {
  Fill: 0,
  Line: 1,
  Point: 2,
  FillRectangleNV: 1000153000,
};
export const FrontFace = {
  CounterClockwise: 0,
  Clockwise: 1,
};
export const BlendFactor = {
  Zero: 0,
  One: 1,
  SrcColor: 2,
  OneMinusSrcColor: 3,
  DstColor: 4,
  OneMinusDstColor: 5,
  SrcAlpha: 6,
  OneMinusSrcAlpha: 7,
  DstAlpha: 8,
  OneMinusDstAlpha: 9,
  ConstantColor: 10,
  OneMinusConstantColor: 11,
  ConstantAlpha: 12,
  OneMinusConstantAlpha: 13,
  SrcAlphaSaturate: 14,
  Src1Color: 15,
  OneMinusSrc1Color: 16,
  Src1Alpha: 17,
  OneMinusSrc1Alpha: 18,
};
export const BlendOp = {
  Add: 0,
  Subtract: 1,
  ReverseSubtract: 2,
  Min: 3,
  Max: 4,
  ZeroEXT: 1000148000,
  SrcEXT: 1000148001,
  DstEXT: 1000148002,
  SrcOverEXT: 1000148003,
  DstOverEXT: 1000148004,
  SrcInEXT: 1000148005,
  DstInEXT: 1000148006,
  SrcOutEXT: 1000148007,
  DstOutEXT: 1000148008,
  SrcAtopEXT: 1000148009,
  DstAtopEXT: 1000148010,
  XorEXT: 1000148011,
  MultiplyEXT: 1000148012,
  ScreenEXT: 1000148013,
  OverlayEXT: 1000148014,
  DarkenEXT: 1000148015,
  LightenEXT: 1000148016,
  ColordodgeEXT: 1000148017,
  ColorburnEXT: 1000148018,
  HardlightEXT: 1000148019,
  SoftlightEXT: 1000148020,
  DifferenceEXT: 1000148021,
  ExclusionEXT: 1000148022,
  InvertEXT: 1000148023,
  InvertRgbEXT: 1000148024,
  LineardodgeEXT: 1000148025,
  LinearburnEXT: 1000148026,
  VividlightEXT: 1000148027,
  LinearlightEXT: 1000148028,
  PinlightEXT: 1000148029,
  HardmixEXT: 1000148030,
  HslHueEXT: 1000148031,
  HslSaturationEXT: 1000148032,
  HslColorEXT: 1000148033,
  HslLuminosityEXT: 1000148034,
  PlusEXT: 1000148035,
  PlusClampedEXT: 1000148036,
  PlusClampedAlphaEXT: 1000148037,
  PlusDarkerEXT: 1000148038,
  MinusEXT: 1000148039,
  MinusClampedEXT: 1000148040,
  ContrastEXT: 1000148041,
  InvertOvgEXT: 1000148042,
  RedEXT: 1000148043,
  GreenEXT: 1000148044,
  BlueEXT: 1000148045,
};
export const StencilOp = {
  Keep: 0,
  Zero: 1,
  Replace: 2,
  IncrementAndClamp: 3,
  DecrementAndClamp: 4,
  Invert: 5,
  IncrementAndWrap: 6,
  DecrementAndWrap: 7,
};
export const LogicOp = {
  Clear: 0,
  And: 1,
  AndReverse: 2,
  Copy: 3,
  AndInverted: 4,
  NoOp: 5,
  Xor: 6,
  Or: 7,
  Nor: 8,
  Equivalent: 9,
  Invert: 10,
  OrReverse: 11,
  CopyInverted: 12,
  OrInverted: 13,
  Nand: 14,
  Set: 15,
};
export const InternalAllocationType = {
  Executable: 0,
};
export const SystemAllocationScope = {
  Command: 0,
  Object: 1,
  Cache: 2,
  Device: 3,
  Instance: 4,
};
export const PhysicalDeviceType = {
  Other: 0,
  IntegratedGpu: 1,
  DiscreteGpu: 2,
  VirtualGpu: 3,
  Cpu: 4,
};
export const VertexInputRate = {
  Vertex: 0,
  Instance: 1,
};
export const Format = {
  Undefined: 0,
  R4G4UnormPack8: 1,
  R4G4B4A4UnormPack16: 2,
  B4G4R4A4UnormPack16: 3,
  R5G6B5UnormPack16: 4,
  B5G6R5UnormPack16: 5,
  R5G5B5A1UnormPack16: 6,
  B5G5R5A1UnormPack16: 7,
  A1R5G5B5UnormPack16: 8,
  R8Unorm: 9,
  R8Snorm: 10,
  R8Uscaled: 11,
  R8Sscaled: 12,
  R8Uint: 13,
  R8Sint: 14,
  R8Srgb: 15,
  R8G8Unorm: 16,
  R8G8Snorm: 17,
  R8G8Uscaled: 18,
  R8G8Sscaled: 19,
  R8G8Uint: 20,
  R8G8Sint: 21,
  R8G8Srgb: 22,
  R8G8B8Unorm: 23,
  R8G8B8Snorm: 24,
  R8G8B8Uscaled: 25,
  R8G8B8Sscaled: 26,
  R8G8B8Uint: 27,
  R8G8B8Sint: 28,
  R8G8B8Srgb: 29,
  B8G8R8Unorm: 30,
  B8G8R8Snorm: 31,
  B8G8R8Uscaled: 32,
  B8G8R8Sscaled: 33,
  B8G8R8Uint: 34,
  B8G8R8Sint: 35,
  B8G8R8Srgb: 36,
  R8G8B8A8Unorm: 37,
  R8G8B8A8Snorm: 38,
  R8G8B8A8Uscaled: 39,
  R8G8B8A8Sscaled: 40,
  R8G8B8A8Uint: 41,
  R8G8B8A8Sint: 42,
  R8G8B8A8Srgb: 43,
  B8G8R8A8Unorm: 44,
  B8G8R8A8Snorm: 45,
  B8G8R8A8Uscaled: 46,
  B8G8R8A8Sscaled: 47,
  B8G8R8A8Uint: 48,
  B8G8R8A8Sint: 49,
  B8G8R8A8Srgb: 50,
  A8B8G8R8UnormPack32: 51,
  A8B8G8R8SnormPack32: 52,
  A8B8G8R8UscaledPack32: 53,
  A8B8G8R8SscaledPack32: 54,
  A8B8G8R8UintPack32: 55,
  A8B8G8R8SintPack32: 56,
  A8B8G8R8SrgbPack32: 57,
  A2R10G10B10UnormPack32: 58,
  A2R10G10B10SnormPack32: 59,
  A2R10G10B10UscaledPack32: 60,
  A2R10G10B10SscaledPack32: 61,
  A2R10G10B10UintPack32: 62,
  A2R10G10B10SintPack32: 63,
  A2B10G10R10UnormPack32: 64,
  A2B10G10R10SnormPack32: 65,
  A2B10G10R10UscaledPack32: 66,
  A2B10G10R10SscaledPack32: 67,
  A2B10G10R10UintPack32: 68,
  A2B10G10R10SintPack32: 69,
  R16Unorm: 70,
  R16Snorm: 71,
  R16Uscaled: 72,
  R16Sscaled: 73,
  R16Uint: 74,
  R16Sint: 75,
  R16Sfloat: 76,
  R16G16Unorm: 77,
  R16G16Snorm: 78,
  R16G16Uscaled: 79,
  R16G16Sscaled: 80,
  R16G16Uint: 81,
  R16G16Sint: 82,
  R16G16Sfloat: 83,
  R16G16B16Unorm: 84,
  R16G16B16Snorm: 85,
  R16G16B16Uscaled: 86,
  R16G16B16Sscaled: 87,
  R16G16B16Uint: 88,
  R16G16B16Sint: 89,
  R16G16B16Sfloat: 90,
  R16G16B16A16Unorm: 91,
  R16G16B16A16Snorm: 92,
  R16G16B16A16Uscaled: 93,
  R16G16B16A16Sscaled: 94,
  R16G16B16A16Uint: 95,
  R16G16B16A16Sint: 96,
  R16G16B16A16Sfloat: 97,
  R32Uint: 98,
  R32Sint: 99,
  R32Sfloat: 100,
  R32G32Uint: 101,
  R32G32Sint: 102,
  R32G32Sfloat: 103,
  R32G32B32Uint: 104,
  R32G32B32Sint: 105,
  R32G32B32Sfloat: 106,
  R32G32B32A32Uint: 107,
  R32G32B32A32Sint: 108,
  R32G32B32A32Sfloat: 109,
  R64Uint: 110,
  R64Sint: 111,
  R64Sfloat: 112,
  R64G64Uint: 113,
  R64G64Sint: 114,
  R64G64Sfloat: 115,
  R64G64B64Uint: 116,
  R64G64B64Sint: 117,
  R64G64B64Sfloat: 118,
  R64G64B64A64Uint: 119,
  R64G64B64A64Sint: 120,
  R64G64B64A64Sfloat: 121,
  B10G11R11UfloatPack32: 122,
  E5B9G9R9UfloatPack32: 123,
  D16Unorm: 124,
  X8D24UnormPack32: 125,
  D32Sfloat: 126,
  S8Uint: 127,
  D16UnormS8Uint: 128,
  D24UnormS8Uint: 129,
  D32SfloatS8Uint: 130,
  Bc1RgbUnormBlock: 131,
  Bc1RgbSrgbBlock: 132,
  Bc1RgbaUnormBlock: 133,
  Bc1RgbaSrgbBlock: 134,
  Bc2UnormBlock: 135,
  Bc2SrgbBlock: 136,
  Bc3UnormBlock: 137,
  Bc3SrgbBlock: 138,
  Bc4UnormBlock: 139,
  Bc4SnormBlock: 140,
  Bc5UnormBlock: 141,
  Bc5SnormBlock: 142,
  Bc6HUfloatBlock: 143,
  Bc6HSfloatBlock: 144,
  Bc7UnormBlock: 145,
  Bc7SrgbBlock: 146,
  Etc2R8G8B8UnormBlock: 147,
  Etc2R8G8B8SrgbBlock: 148,
  Etc2R8G8B8A1UnormBlock: 149,
  Etc2R8G8B8A1SrgbBlock: 150,
  Etc2R8G8B8A8UnormBlock: 151,
  Etc2R8G8B8A8SrgbBlock: 152,
  EacR11UnormBlock: 153,
  EacR11SnormBlock: 154,
  EacR11G11UnormBlock: 155,
  EacR11G11SnormBlock: 156,
  Astc4x4UnormBlock: 157,
  Astc4x4SrgbBlock: 158,
  Astc5x4UnormBlock: 159,
  Astc5x4SrgbBlock: 160,
  Astc5x5UnormBlock: 161,
  Astc5x5SrgbBlock: 162,
  Astc6x5UnormBlock: 163,
  Astc6x5SrgbBlock: 164,
  Astc6x6UnormBlock: 165,
  Astc6x6SrgbBlock: 166,
  Astc8x5UnormBlock: 167,
  Astc8x5SrgbBlock: 168,
  Astc8x6UnormBlock: 169,
  Astc8x6SrgbBlock: 170,
  Astc8x8UnormBlock: 171,
  Astc8x8SrgbBlock: 172,
  Astc10x5UnormBlock: 173,
  Astc10x5SrgbBlock: 174,
  Astc10x6UnormBlock: 175,
  Astc10x6SrgbBlock: 176,
  Astc10x8UnormBlock: 177,
  Astc10x8SrgbBlock: 178,
  Astc10x10UnormBlock: 179,
  Astc10x10SrgbBlock: 180,
  Astc12x10UnormBlock: 181,
  Astc12x10SrgbBlock: 182,
  Astc12x12UnormBlock: 183,
  Astc12x12SrgbBlock: 184,
  G8B8G8R8422Unorm: 1000156000,
  B8G8R8G8422Unorm: 1000156001,
  G8B8R83Plane420Unorm: 1000156002,
  G8B8R82Plane420Unorm: 1000156003,
  G8B8R83Plane422Unorm: 1000156004,
  G8B8R82Plane422Unorm: 1000156005,
  G8B8R83Plane444Unorm: 1000156006,
  R10X6UnormPack16: 1000156007,
  R10X6G10X6Unorm2Pack16: 1000156008,
  R10X6G10X6B10X6A10X6Unorm4Pack16: 1000156009,
  G10X6B10X6G10X6R10X6422Unorm4Pack16: 1000156010,
  B10X6G10X6R10X6G10X6422Unorm4Pack16: 1000156011,
  G10X6B10X6R10X63Plane420Unorm3Pack16: 1000156012,
  G10X6B10X6R10X62Plane420Unorm3Pack16: 1000156013,
  G10X6B10X6R10X63Plane422Unorm3Pack16: 1000156014,
  G10X6B10X6R10X62Plane422Unorm3Pack16: 1000156015,
  G10X6B10X6R10X63Plane444Unorm3Pack16: 1000156016,
  R12X4UnormPack16: 1000156017,
  R12X4G12X4Unorm2Pack16: 1000156018,
  R12X4G12X4B12X4A12X4Unorm4Pack16: 1000156019,
  G12X4B12X4G12X4R12X4422Unorm4Pack16: 1000156020,
  B12X4G12X4R12X4G12X4422Unorm4Pack16: 1000156021,
  G12X4B12X4R12X43Plane420Unorm3Pack16: 1000156022,
  G12X4B12X4R12X42Plane420Unorm3Pack16: 1000156023,
  G12X4B12X4R12X43Plane422Unorm3Pack16: 1000156024,
  G12X4B12X4R12X42Plane422Unorm3Pack16: 1000156025,
  G12X4B12X4R12X43Plane444Unorm3Pack16: 1000156026,
  G16B16G16R16422Unorm: 1000156027,
  B16G16R16G16422Unorm: 1000156028,
  G16B16R163Plane420Unorm: 1000156029,
  G16B16R162Plane420Unorm: 1000156030,
  G16B16R163Plane422Unorm: 1000156031,
  G16B16R162Plane422Unorm: 1000156032,
  G16B16R163Plane444Unorm: 1000156033,
  G8B8R82Plane444Unorm: 1000330000,
  G10X6B10X6R10X62Plane444Unorm3Pack16: 1000330001,
  G12X4B12X4R12X42Plane444Unorm3Pack16: 1000330002,
  G16B16R162Plane444Unorm: 1000330003,
  A4R4G4B4UnormPack16: 1000340000,
  A4B4G4R4UnormPack16: 1000340001,
  Astc4x4SfloatBlock: 1000066000,
  Astc5x4SfloatBlock: 1000066001,
  Astc5x5SfloatBlock: 1000066002,
  Astc6x5SfloatBlock: 1000066003,
  Astc6x6SfloatBlock: 1000066004,
  Astc8x5SfloatBlock: 1000066005,
  Astc8x6SfloatBlock: 1000066006,
  Astc8x8SfloatBlock: 1000066007,
  Astc10x5SfloatBlock: 1000066008,
  Astc10x6SfloatBlock: 1000066009,
  Astc10x8SfloatBlock: 1000066010,
  Astc10x10SfloatBlock: 1000066011,
  Astc12x10SfloatBlock: 1000066012,
  Astc12x12SfloatBlock: 1000066013,
  A1B5G5R5UnormPack16: 1000470000,
  A8Unorm: 1000470001,
  Pvrtc12BppUnormBlockIMG: 1000054000,
  Pvrtc14BppUnormBlockIMG: 1000054001,
  Pvrtc22BppUnormBlockIMG: 1000054002,
  Pvrtc24BppUnormBlockIMG: 1000054003,
  Pvrtc12BppSrgbBlockIMG: 1000054004,
  Pvrtc14BppSrgbBlockIMG: 1000054005,
  Pvrtc22BppSrgbBlockIMG: 1000054006,
  Pvrtc24BppSrgbBlockIMG: 1000054007,
  Astc3x3x3UnormBlockEXT: 1000288000,
  Astc3x3x3SrgbBlockEXT: 1000288001,
  Astc3x3x3SfloatBlockEXT: 1000288002,
  Astc4x3x3UnormBlockEXT: 1000288003,
  Astc4x3x3SrgbBlockEXT: 1000288004,
  Astc4x3x3SfloatBlockEXT: 1000288005,
  Astc4x4x3UnormBlockEXT: 1000288006,
  Astc4x4x3SrgbBlockEXT: 1000288007,
  Astc4x4x3SfloatBlockEXT: 1000288008,
  Astc4x4x4UnormBlockEXT: 1000288009,
  Astc4x4x4SrgbBlockEXT: 1000288010,
  Astc4x4x4SfloatBlockEXT: 1000288011,
  Astc5x4x4UnormBlockEXT: 1000288012,
  Astc5x4x4SrgbBlockEXT: 1000288013,
  Astc5x4x4SfloatBlockEXT: 1000288014,
  Astc5x5x4UnormBlockEXT: 1000288015,
  Astc5x5x4SrgbBlockEXT: 1000288016,
  Astc5x5x4SfloatBlockEXT: 1000288017,
  Astc5x5x5UnormBlockEXT: 1000288018,
  Astc5x5x5SrgbBlockEXT: 1000288019,
  Astc5x5x5SfloatBlockEXT: 1000288020,
  Astc6x5x5UnormBlockEXT: 1000288021,
  Astc6x5x5SrgbBlockEXT: 1000288022,
  Astc6x5x5SfloatBlockEXT: 1000288023,
  Astc6x6x5UnormBlockEXT: 1000288024,
  Astc6x6x5SrgbBlockEXT: 1000288025,
  Astc6x6x5SfloatBlockEXT: 1000288026,
  Astc6x6x6UnormBlockEXT: 1000288027,
  Astc6x6x6SrgbBlockEXT: 1000288028,
  Astc6x6x6SfloatBlockEXT: 1000288029,
  R8BoolARM: 1000460000,
  R16SfloatFpencodingBfloat16ARM: 1000460001,
  R8SfloatFpencodingFloat8E4M3ARM: 1000460002,
  R8SfloatFpencodingFloat8E5M2ARM: 1000460003,
  R16G16Sfixed5NV: 1000464000,
  R10X6UintPack16ARM: 1000609000,
  R10X6G10X6Uint2Pack16ARM: 1000609001,
  R10X6G10X6B10X6A10X6Uint4Pack16ARM: 1000609002,
  R12X4UintPack16ARM: 1000609003,
  R12X4G12X4Uint2Pack16ARM: 1000609004,
  R12X4G12X4B12X4A12X4Uint4Pack16ARM: 1000609005,
  R14X2UintPack16ARM: 1000609006,
  R14X2G14X2Uint2Pack16ARM: 1000609007,
  R14X2G14X2B14X2A14X2Uint4Pack16ARM: 1000609008,
  R14X2UnormPack16ARM: 1000609009,
  R14X2G14X2Unorm2Pack16ARM: 1000609010,
  R14X2G14X2B14X2A14X2Unorm4Pack16ARM: 1000609011,
  G14X2B14X2R14X22Plane420Unorm3Pack16ARM: 1000609012,
  G14X2B14X2R14X22Plane422Unorm3Pack16ARM: 1000609013,
};
export const SubpassContents = {
  Inline: 0,
  SecondaryCommandBuffers: 1,
  InlineAndSecondaryCommandBuffersKHR: 1000451000,
};
export const Result = {
  Success: 0,
  NotReady: 1,
  Timeout: 2,
  EventSet: 3,
  EventReset: 4,
  Incomplete: 5,
  ErrorOutOfHostMemory: -1,
  ErrorOutOfDeviceMemory: -2,
  ErrorInitializationFailed: -3,
  ErrorDeviceLost: -4,
  ErrorMemoryMapFailed: -5,
  ErrorLayerNotPresent: -6,
  ErrorExtensionNotPresent: -7,
  ErrorFeatureNotPresent: -8,
  ErrorIncompatibleDriver: -9,
  ErrorTooManyObjects: -10,
  ErrorFormatNotSupported: -11,
  ErrorFragmentedPool: -12,
  ErrorUnknown: -13,
  ErrorValidationFailed: -1000011001,
  ErrorOutOfPoolMemory: -1000069000,
  ErrorInvalidExternalHandle: -1000072003,
  ErrorInvalidOpaqueCaptureAddress: -1000257000,
  ErrorFragmentation: -1000161000,
  PipelineCompileRequired: 1000297000,
  ErrorNotPermitted: -1000174001,
  ErrorSurfaceLostKHR: -1000000000,
  ErrorNativeWindowInUseKHR: -1000000001,
  SuboptimalKHR: 1000001003,
  ErrorOutOfDateKHR: -1000001004,
  ErrorIncompatibleDisplayKHR: -1000003001,
  ErrorInvalidShaderNV: -1000012000,
  ErrorImageUsageNotSupportedKHR: -1000023000,
  ErrorVideoPictureLayoutNotSupportedKHR: -1000023001,
  ErrorVideoProfileOperationNotSupportedKHR: -1000023002,
  ErrorVideoProfileFormatNotSupportedKHR: -1000023003,
  ErrorVideoProfileCodecNotSupportedKHR: -1000023004,
  ErrorVideoStdVersionNotSupportedKHR: -1000023005,
  ErrorInvalidDrmFormatModifierPlaneLayoutEXT: -1000158000,
  ErrorPresentTimingQueueFullEXT: -1000208000,
  ErrorFullScreenExclusiveModeLostEXT: -1000255000,
  ThreadIdleKHR: 1000268000,
  ThreadDoneKHR: 1000268001,
  OperationDeferredKHR: 1000268002,
  OperationNotDeferredKHR: 1000268003,
  ErrorInvalidVideoStdParametersKHR: -1000299000,
  ErrorCompressionExhaustedEXT: -1000338000,
  IncompatibleShaderBinaryEXT: 1000482000,
  PipelineBinaryMissingKHR: 1000483000,
  ErrorNotEnoughSpaceKHR: -1000483000,
  ErrorInvalidDeviceAddressEXT: -1000257000,
  ErrorPipelineCompileRequiredEXT: 1000297000,
};
export const DynamicState = {
  Viewport: 0,
  Scissor: 1,
  LineWidth: 2,
  DepthBias: 3,
  BlendConstants: 4,
  DepthBounds: 5,
  StencilCompareMask: 6,
  StencilWriteMask: 7,
  StencilReference: 8,
  CullMode: 1000267000,
  FrontFace: 1000267001,
  PrimitiveTopology: 1000267002,
  ViewportWithCount: 1000267003,
  ScissorWithCount: 1000267004,
  VertexInputBindingStride: 1000267005,
  DepthTestEnable: 1000267006,
  DepthWriteEnable: 1000267007,
  DepthCompareOp: 1000267008,
  DepthBoundsTestEnable: 1000267009,
  StencilTestEnable: 1000267010,
  StencilOp: 1000267011,
  RasterizerDiscardEnable: 1000377001,
  DepthBiasEnable: 1000377002,
  PrimitiveRestartEnable: 1000377004,
  LineStipple: 1000259000,
  ViewportWScalingNV: 1000087000,
  DiscardRectangleEXT: 1000099000,
  DiscardRectangleEnableEXT: 1000099001,
  DiscardRectangleModeEXT: 1000099002,
  SampleLocationsEXT: 1000143000,
  RayTracingPipelineStackSizeKHR: 1000347000,
  ViewportShadingRatePaletteNV: 1000164004,
  ViewportCoarseSampleOrderNV: 1000164006,
  ExclusiveScissorEnableNV: 1000205000,
  ExclusiveScissorNV: 1000205001,
  FragmentShadingRateKHR: 1000226000,
  VertexInputEXT: 1000352000,
  PatchControlPointsEXT: 1000377000,
  LogicOpEXT: 1000377003,
  ColorWriteEnableEXT: 1000381000,
  DepthClampEnableEXT: 1000455003,
  PolygonModeEXT: 1000455004,
  RasterizationSamplesEXT: 1000455005,
  SampleMaskEXT: 1000455006,
  AlphaToCoverageEnableEXT: 1000455007,
  AlphaToOneEnableEXT: 1000455008,
  LogicOpEnableEXT: 1000455009,
  ColorBlendEnableEXT: 1000455010,
  ColorBlendEquationEXT: 1000455011,
  ColorWriteMaskEXT: 1000455012,
  TessellationDomainOriginEXT: 1000455002,
  RasterizationStreamEXT: 1000455013,
  ConservativeRasterizationModeEXT: 1000455014,
  ExtraPrimitiveOverestimationSizeEXT: 1000455015,
  DepthClipEnableEXT: 1000455016,
  SampleLocationsEnableEXT: 1000455017,
  ColorBlendAdvancedEXT: 1000455018,
  ProvokingVertexModeEXT: 1000455019,
  LineRasterizationModeEXT: 1000455020,
  LineStippleEnableEXT: 1000455021,
  DepthClipNegativeOneToOneEXT: 1000455022,
  ViewportWScalingEnableNV: 1000455023,
  ViewportSwizzleNV: 1000455024,
  CoverageToColorEnableNV: 1000455025,
  CoverageToColorLocationNV: 1000455026,
  CoverageModulationModeNV: 1000455027,
  CoverageModulationTableEnableNV: 1000455028,
  CoverageModulationTableNV: 1000455029,
  ShadingRateImageEnableNV: 1000455030,
  RepresentativeFragmentTestEnableNV: 1000455031,
  CoverageReductionModeNV: 1000455032,
  AttachmentFeedbackLoopEnableEXT: 1000524000,
  DepthClampRangeEXT: 1000582000,
};
export const DescriptorUpdateTemplateType = {
  DescriptorSet: 0,
  PushDescriptors: 1,
};
export const ObjectType = {
  Unknown: 0,
  Instance: 1,
  PhysicalDevice: 2,
  Device: 3,
  Queue: 4,
  Semaphore: 5,
  CommandBuffer: 6,
  Fence: 7,
  DeviceMemory: 8,
  Buffer: 9,
  Image: 10,
  Event: 11,
  QueryPool: 12,
  BufferView: 13,
  ImageView: 14,
  ShaderModule: 15,
  PipelineCache: 16,
  PipelineLayout: 17,
  RenderPass: 18,
  Pipeline: 19,
  DescriptorSetLayout: 20,
  Sampler: 21,
  DescriptorPool: 22,
  DescriptorSet: 23,
  Framebuffer: 24,
  CommandPool: 25,
  DescriptorUpdateTemplate: 1000085000,
  SamplerYcbcrConversion: 1000156000,
  PrivateDataSlot: 1000295000,
  SurfaceKHR: 1000000000,
  SwapchainKHR: 1000001000,
  DisplayKHR: 1000002000,
  DisplayModeKHR: 1000002001,
  DebugReportCallbackEXT: 1000011000,
  VideoSessionKHR: 1000023000,
  VideoSessionParametersKHR: 1000023001,
  CuModuleNVX: 1000029000,
  CuFunctionNVX: 1000029001,
  DebugUtilsMessengerEXT: 1000128000,
  GpaSessionAMD: 1000133000,
  AccelerationStructureKHR: 1000150000,
  ValidationCacheEXT: 1000160000,
  AccelerationStructureNV: 1000165000,
  PerformanceConfigurationINTEL: 1000210000,
  DeferredOperationKHR: 1000268000,
  IndirectCommandsLayoutNV: 1000277000,
  CudaModuleNV: 1000307000,
  CudaFunctionNV: 1000307001,
  BufferCollectionFUCHSIA: 1000366000,
  MicromapEXT: 1000396000,
  TensorARM: 1000460000,
  TensorViewARM: 1000460001,
  OpticalFlowSessionNV: 1000464000,
  ShaderEXT: 1000482000,
  PipelineBinaryKHR: 1000483000,
  DataGraphPipelineSessionARM: 1000507000,
  ExternalComputeQueueNV: 1000556000,
  IndirectCommandsLayoutEXT: 1000572000,
  IndirectExecutionSetEXT: 1000572001,
  ShaderInstrumentationARM: 1000607000,
};
export const RayTracingInvocationReorderModeEXT = {
  None: 0,
  Reorder: 1,
};
export const RayTracingLssIndexingModeNV = {
  List: 0,
  Successive: 1,
};
export const RayTracingLssPrimitiveEndCapsModeNV = {
  None: 0,
  Chained: 1,
};
export const DirectDriverLoadingModeLUNARG = {
  Exclusive: 0,
  Inclusive: 1,
};
export const AntiLagModeAMD = {
  DriverControl: 0,
  On: 1,
  Off: 2,
};
export const AntiLagStageAMD = {
  Input: 0,
  Present: 1,
};
export const QueueFlags = {
  Graphics: 1,
  Compute: 2,
  Transfer: 4,
  SparseBinding: 8,
  Protected: 16,
  VideoDecodeKHR: 32,
  VideoEncodeKHR: 64,
  OpticalFlowNV: 256,
  DataGraphARM: 1024,
};
export const CullMode = {
  None: 0,
  Front: 1,
  Back: 2,
  FrontAndBack: 3,
};
export const RenderPassCreate = {
  TransformQCOM: 2,
  PerLayerFragmentDensityVALVE: 4,
};
export const DeviceQueueCreate = {
  Protected: 1,
  InternallySynchronizedKHR: 4,
};
export const MemoryProperty = {
  DeviceLocal: 1,
  HostVisible: 2,
  HostCoherent: 4,
  HostCached: 8,
  LazilyAllocated: 16,
  Protected: 32,
  DeviceCoherentAMD: 64,
  DeviceUncachedAMD: 128,
  RdmaCapableNV: 256,
};
export const MemoryHeapFlags = {
  DeviceLocal: 1,
  MultiInstance: 2,
  TileMemoryQCOM: 8,
};
export const Access = {
  IndirectCommandRead: 1,
  IndexRead: 2,
  VertexAttributeRead: 4,
  UniformRead: 8,
  InputAttachmentRead: 16,
  ShaderRead: 32,
  ShaderWrite: 64,
  ColorAttachmentRead: 128,
  ColorAttachmentWrite: 256,
  DepthStencilAttachmentRead: 512,
  DepthStencilAttachmentWrite: 1024,
  TransferRead: 2048,
  TransferWrite: 4096,
  HostRead: 8192,
  HostWrite: 16384,
  MemoryRead: 32768,
  MemoryWrite: 65536,
  None: 0,
  TransformFeedbackWriteEXT: 33554432,
  TransformFeedbackCounterReadEXT: 67108864,
  TransformFeedbackCounterWriteEXT: 134217728,
  ConditionalRenderingReadEXT: 1048576,
  ColorAttachmentReadNoncoherentEXT: 524288,
  AccelerationStructureReadKHR: 2097152,
  AccelerationStructureWriteKHR: 4194304,
  FragmentDensityMapReadEXT: 16777216,
  FragmentShadingRateAttachmentReadKHR: 8388608,
  CommandPreprocessReadEXT: 131072,
  CommandPreprocessWriteEXT: 262144,
  ShadingRateImageReadNV: 8388608,
};
export const BufferUsage = {
  TransferSrc: 1,
  TransferDst: 2,
  UniformTexel: 4,
  StorageTexel: 8,
  Uniform: 16,
  Storage: 32,
  Index: 64,
  Vertex: 128,
  Indirect: 256,
  ShaderDeviceAddress: 131072,
  VideoDecodeSrcKHR: 8192,
  VideoDecodeDstKHR: 16384,
  TransformFeedbackEXT: 2048,
  TransformFeedbackCounterEXT: 4096,
  ConditionalRenderingEXT: 512,
  ExecutionGraphScratchAMDX: 33554432,
  DescriptorHeapEXT: 268435456,
  AccelerationStructureBuildInputReadOnlyKHR: 524288,
  AccelerationStructureStorageKHR: 1048576,
  ShaderBindingTableKHR: 1024,
  VideoEncodeDstKHR: 32768,
  VideoEncodeSrcKHR: 65536,
  SamplerDescriptorEXT: 2097152,
  ResourceDescriptorEXT: 4194304,
  PushDescriptorsDescriptorEXT: 67108864,
  MicromapBuildInputReadOnlyEXT: 8388608,
  MicromapStorageEXT: 16777216,
  TileMemoryQCOM: 134217728,
  RayTracingNV: 1024,
};
export const BufferUsage2 = {
  TransferSrc: 1n,
  TransferDst: 2n,
  UniformTexel: 4n,
  StorageTexel: 8n,
  Uniform: 16n,
  Storage: 32n,
  Index: 64n,
  Vertex: 128n,
  Indirect: 256n,
  ShaderDeviceAddress: 131072n,
  ExecutionGraphScratchAMDX: 33554432n,
  DescriptorHeapEXT: 268435456n,
  MicromapBuildInputReadOnlyEXT: 8388608n,
  MicromapStorageEXT: 16777216n,
  ConditionalRenderingEXT: 512n,
  ShaderBindingTableKHR: 1024n,
  TransformFeedbackEXT: 2048n,
  TransformFeedbackCounterEXT: 4096n,
  VideoDecodeSrcKHR: 8192n,
  VideoDecodeDstKHR: 16384n,
  VideoEncodeDstKHR: 32768n,
  VideoEncodeSrcKHR: 65536n,
  AccelerationStructureBuildInputReadOnlyKHR: 524288n,
  AccelerationStructureStorageKHR: 1048576n,
  SamplerDescriptorEXT: 2097152n,
  ResourceDescriptorEXT: 4194304n,
  PushDescriptorsDescriptorEXT: 67108864n,
  CompressedDataDgf1AMDX: 8589934592n,
  DataGraphForeignDescriptorARM: 536870912n,
  TileMemoryQCOM: 134217728n,
  MemoryDecompressionEXT: 4294967296n,
  PreprocessEXT: 2147483648n,
  RayTracingNV: 1024n,
};
export const BufferCreate = {
  SparseBinding: 1,
  SparseResidency: 2,
  SparseAliased: 4,
  Protected: 8,
  DeviceAddressCaptureReplay: 16,
  DescriptorBufferCaptureReplayEXT: 32,
  VideoProfileIndependentKHR: 64,
};
export const ShaderStage = {
  Vertex: 1,
  TessellationControl: 2,
  TessellationEvaluation: 4,
  Geometry: 8,
  Fragment: 16,
  Compute: 32,
  AllGraphics: 31,
  All: 2147483647,
  RaygenKHR: 256,
  AnyHitKHR: 512,
  ClosestHitKHR: 1024,
  MissKHR: 2048,
  IntersectionKHR: 4096,
  CallableKHR: 8192,
  TaskEXT: 64,
  MeshEXT: 128,
  SubpassShadingHUAWEI: 16384,
  ClusterCullingHUAWEI: 524288,
};
export const ImageUsage = {
  TransferSrc: 1,
  TransferDst: 2,
  Sampled: 4,
  Storage: 8,
  ColorAttachment: 16,
  DepthStencilAttachment: 32,
  TransientAttachment: 64,
  InputAttachment: 128,
  HostTransfer: 4194304,
  VideoDecodeDstKHR: 1024,
  VideoDecodeSrcKHR: 2048,
  VideoDecodeDpbKHR: 4096,
  FragmentDensityMapEXT: 512,
  FragmentShadingRateAttachmentKHR: 256,
  VideoEncodeDstKHR: 8192,
  VideoEncodeSrcKHR: 16384,
  VideoEncodeDpbKHR: 32768,
  AttachmentFeedbackLoopEXT: 524288,
  InvocationMaskHUAWEI: 262144,
  SampleWeightQCOM: 1048576,
  SampleBlockMatchQCOM: 2097152,
  TensorAliasingARM: 8388608,
  TileMemoryQCOM: 134217728,
  VideoEncodeQuantizationDeltaMapKHR: 33554432,
  VideoEncodeEmphasisMapKHR: 67108864,
  ShadingRateImageNV: 256,
};
export const ImageUsage2KHR = {
  TransferSrc: 1n,
  TransferDst: 2n,
  Sampled: 4n,
  Storage: 8n,
  ColorAttachment: 16n,
  DepthStencilAttachment: 32n,
  TransientAttachment: 64n,
  InputAttachment: 128n,
  FragmentShadingRateAttachment: 256n,
  FragmentDensityMapEXT: 512n,
  VideoDecodeDst: 1024n,
  VideoDecodeSrc: 2048n,
  VideoDecodeDpb: 4096n,
  VideoEncodeDst: 8192n,
  VideoEncodeSrc: 16384n,
  VideoEncodeDpb: 32768n,
  InvocationMaskHUAWEI: 262144n,
  AttachmentFeedbackLoopEXT: 524288n,
  SampleWeightQCOM: 1048576n,
  SampleBlockMatchQCOM: 2097152n,
  HostTransfer: 4194304n,
  TensorAliasingARM: 8388608n,
  VideoEncodeQuantizationDeltaMap: 33554432n,
  VideoEncodeEmphasisMap: 67108864n,
  TileMemoryQCOM: 134217728n,
};
export const ImageCreate = {
  SparseBinding: 1,
  SparseResidency: 2,
  SparseAliased: 4,
  MutableFormat: 8,
  CubeCompatible: 16,
  Alias: 1024,
  SplitInstanceBindRegions: 64,
  Create2DArrayCompatible: 32,
  BlockTexelViewCompatible: 128,
  ExtendedUsage: 256,
  Protected: 2048,
  Disjoint: 512,
  CornerSampledNV: 8192,
  DescriptorHeapCaptureReplayEXT: 65536,
  SampleLocationsCompatibleDepthEXT: 4096,
  SubsampledEXT: 16384,
  MultisampledRenderToSingleSampledEXT: 262144,
  Create2DViewCompatibleEXT: 131072,
  VideoProfileIndependentKHR: 1048576,
  FragmentDensityMapOffsetEXT: 32768,
  AliasSingleLayerDescriptorKHR: 4194304,
  DescriptorBufferCaptureReplayEXT: 65536,
};
export const ImageCreate2KHR = {
  SparseBinding: 1n,
  SparseResidency: 2n,
  SparseAliased: 4n,
  MutableFormat: 8n,
  CubeCompatible: 16n,
  AliasSingleLayerDescriptor: 4194304n,
  Create2DArrayCompatible: 32n,
  SplitInstanceBindRegions: 64n,
  BlockTexelViewCompatible: 128n,
  ExtendedUsage: 256n,
  Disjoint: 512n,
  Alias: 1024n,
  Protected: 2048n,
  SampleLocationsCompatibleDepthEXT: 4096n,
  CornerSampledNV: 8192n,
  SubsampledEXT: 16384n,
  FragmentDensityMapOffsetEXT: 32768n,
  DescriptorBufferCaptureReplayEXT: 65536n,
  Create2DViewCompatibleEXT: 131072n,
  MultisampledRenderToSingleSampledEXT: 262144n,
  VideoProfileIndependent: 1048576n,
};
export const ImageViewCreate = {
  FragmentDensityMapDynamicEXT: 1,
  DescriptorBufferCaptureReplayEXT: 4,
  FragmentDensityMapDeferredEXT: 2,
};
export const SamplerCreate = {
  SubsampledEXT: 1,
  SubsampledCoarseReconstructionEXT: 2,
  DescriptorBufferCaptureReplayEXT: 8,
  NonSeamlessCubeMapEXT: 4,
  ImageProcessingQCOM: 16,
};
export const PipelineCreate = {
  DisableOptimization: 1,
  AllowDerivatives: 2,
  Derivative: 4,
  DispatchBase: 16,
  ViewIndexFromDeviceIndex: 8,
  FailOnPipelineCompileRequired: 256,
  EarlyReturnOnFailure: 512,
  NoProtectedAccess: 134217728,
  ProtectedAccessOnly: 1073741824,
  RayTracingNoNullAnyHitShadersKHR: 16384,
  RayTracingNoNullClosestHitShadersKHR: 32768,
  RayTracingNoNullMissShadersKHR: 65536,
  RayTracingNoNullIntersectionShadersKHR: 131072,
  RayTracingSkipTrianglesKHR: 4096,
  RayTracingSkipAabbsKHR: 8192,
  RayTracingShaderGroupHandleCaptureReplayKHR: 524288,
  DeferCompileNV: 32,
  RenderingFragmentDensityMapAttachmentEXT: 4194304,
  RenderingFragmentShadingRateAttachmentKHR: 2097152,
  CaptureStatisticsKHR: 64,
  CaptureInternalRepresentationsKHR: 128,
  IndirectBindableNV: 262144,
  LibraryKHR: 2048,
  DescriptorBufferEXT: 536870912,
  RetainLinkTimeOptimizationInfoEXT: 8388608,
  LinkTimeOptimizationEXT: 1024,
  RayTracingAllowMotionNV: 1048576,
  ColorAttachmentFeedbackLoopEXT: 33554432,
  DepthStencilAttachmentFeedbackLoopEXT: 67108864,
  RayTracingDisplacementMicromapNV: 268435456,
  RayTracingOpacityMicromapKHR: 16777216,
};
export const PipelineCreate2 = {
  DisableOptimization: 1n,
  AllowDerivatives: 2n,
  Derivative: 4n,
  ViewIndexFromDeviceIndex: 8n,
  DispatchBase: 16n,
  FailOnPipelineCompileRequired: 256n,
  EarlyReturnOnFailure: 512n,
  NoProtectedAccess: 134217728n,
  ProtectedAccessOnly: 1073741824n,
  ExecutionGraphAMDX: 4294967296n,
  DescriptorHeapEXT: 68719476736n,
  RayTracingAllowSpheresAndLinearSweptSpheresNV: 8589934592n,
  EnableLegacyDitheringEXT: 17179869184n,
  DeferCompileNV: 32n,
  CaptureStatisticsKHR: 64n,
  CaptureInternalRepresentationsKHR: 128n,
  LinkTimeOptimizationEXT: 1024n,
  RetainLinkTimeOptimizationInfoEXT: 8388608n,
  LibraryKHR: 2048n,
  RayTracingSkipTrianglesKHR: 4096n,
  RayTracingSkipAabbsKHR: 8192n,
  RayTracingNoNullAnyHitShadersKHR: 16384n,
  RayTracingNoNullClosestHitShadersKHR: 32768n,
  RayTracingNoNullMissShadersKHR: 65536n,
  RayTracingNoNullIntersectionShadersKHR: 131072n,
  RayTracingShaderGroupHandleCaptureReplayKHR: 524288n,
  IndirectBindableNV: 262144n,
  RayTracingAllowMotionNV: 1048576n,
  RenderingFragmentShadingRateAttachmentKHR: 2097152n,
  RenderingFragmentDensityMapAttachmentEXT: 4194304n,
  ColorAttachmentFeedbackLoopEXT: 33554432n,
  DepthStencilAttachmentFeedbackLoopEXT: 67108864n,
  RayTracingDisplacementMicromapNV: 268435456n,
  DescriptorBufferEXT: 536870912n,
  DisallowOpacityMicromapARM: 137438953472n,
  InstrumentShadersARM: 549755813888n,
  CaptureDataKHR: 2147483648n,
  IndirectBindableEXT: 274877906944n,
  PerLayerFragmentDensityVALVE: 1099511627776n,
  RayTracingOpacityMicromapKHR: 16777216n,
  OpacityMicromapDisallowMixedSpecialIndexKHR: 2199023255552n,
  Create64BitIndexingEXT: 8796093022208n,
  RayTracingSkipBuiltInPrimitivesKHR: 4096n,
};
export const PipelineShaderStageCreate = {
  AllowVaryingSubgroupSize: 1,
  RequireFullSubgroups: 2,
};
export const ColorComponent = {
  R: 1,
  G: 2,
  B: 4,
  A: 8,
};
export const FenceCreate = {
  Signaled: 1,
};
export const FormatFeature = {
  SampledImage: 1,
  StorageImage: 2,
  StorageImageAtomic: 4,
  UniformTexelBuffer: 8,
  StorageTexelBuffer: 16,
  StorageTexelBufferAtomic: 32,
  VertexBuffer: 64,
  ColorAttachment: 128,
  ColorAttachmentBlend: 256,
  DepthStencilAttachment: 512,
  BlitSrc: 1024,
  BlitDst: 2048,
  SampledImageFilterLinear: 4096,
  TransferSrc: 16384,
  TransferDst: 32768,
  MidpointChromaSamples: 131072,
  SampledImageYcbcrConversionLinearFilter: 262144,
  SampledImageYcbcrConversionSeparateReconstructionFilter: 524288,
  SampledImageYcbcrConversionChromaReconstructionExplicit: 1048576,
  SampledImageYcbcrConversionChromaReconstructionExplicitForceable: 2097152,
  Disjoint: 4194304,
  CositedChromaSamples: 8388608,
  SampledImageFilterMinmax: 65536,
  VideoDecodeOutputKHR: 33554432,
  VideoDecodeDpbKHR: 67108864,
  AccelerationStructureVertexBufferKHR: 536870912,
  SampledImageFilterCubicEXT: 8192,
  FragmentDensityMapEXT: 16777216,
  FragmentShadingRateAttachmentKHR: 1073741824,
  VideoEncodeInputKHR: 134217728,
  VideoEncodeDpbKHR: 268435456,
};
export const QueryControl = {
  Precise: 1,
};
export const QueryResult = {
  Result64: 1,
  Wait: 2,
  WithAvailability: 4,
  Partial: 8,
  WithStatusKHR: 16,
};
export const CommandBufferUsage = {
  OneTimeSubmit: 1,
  RenderPassContinue: 2,
  SimultaneousUse: 4,
};
export const QueryPipelineStatistic = {
  InputAssemblyVertices: 1,
  InputAssemblyPrimitives: 2,
  VertexShaderInvocations: 4,
  GeometryShaderInvocations: 8,
  GeometryShaderPrimitives: 16,
  ClippingInvocations: 32,
  ClippingPrimitives: 64,
  FragmentShaderInvocations: 128,
  TessellationControlShaderPatches: 256,
  TessellationEvaluationShaderInvocations: 512,
  ComputeShaderInvocations: 1024,
  TaskShaderInvocationsEXT: 2048,
  MeshShaderInvocationsEXT: 4096,
  ClusterCullingShaderInvocationsHUAWEI: 8192,
};
export const MemoryMap = {
  PlacedEXT: 1,
};
export const ImageAspect = {
  Color: 1,
  Depth: 2,
  Stencil: 4,
  Metadata: 8,
  Plane0: 16,
  Plane1: 32,
  Plane2: 64,
  None: 0,
  MemoryPlane0EXT: 128,
  MemoryPlane1EXT: 256,
  MemoryPlane2EXT: 512,
  MemoryPlane3EXT: 1024,
};
export const SparseImageFormat = {
  SingleMiptail: 1,
  AlignedMipSize: 2,
  NonstandardBlockSize: 4,
};
export const SparseMemoryBindFlags = {
  Metadata: 1,
};
export const PipelineStage = {
  TopOfPipe: 1,
  DrawIndirect: 2,
  VertexInput: 4,
  VertexShader: 8,
  TessellationControlShader: 16,
  TessellationEvaluationShader: 32,
  GeometryShader: 64,
  FragmentShader: 128,
  EarlyFragmentTests: 256,
  LateFragmentTests: 512,
  ColorAttachmentOutput: 1024,
  ComputeShader: 2048,
  Transfer: 4096,
  BottomOfPipe: 8192,
  Host: 16384,
  AllGraphics: 32768,
  AllCommands: 65536,
  None: 0,
  TransformFeedbackEXT: 16777216,
  ConditionalRenderingEXT: 262144,
  AccelerationStructureBuildKHR: 33554432,
  RayTracingShaderKHR: 2097152,
  FragmentDensityProcessEXT: 8388608,
  FragmentShadingRateAttachmentKHR: 4194304,
  TaskShaderEXT: 524288,
  MeshShaderEXT: 1048576,
  CommandPreprocessEXT: 131072,
  ShadingRateImageNV: 4194304,
};
export const CommandPoolCreate = {
  Transient: 1,
  ResetCommandBuffer: 2,
  Protected: 4,
};
export const CommandPoolReset = {
  ReleaseResources: 1,
};
export const CommandBufferReset = {
  ReleaseResources: 1,
};
export const SampleCount = {
  Count1: 1,
  Count2: 2,
  Count4: 4,
  Count8: 8,
  Count16: 16,
  Count32: 32,
  Count64: 64,
};
export const AttachmentDescriptionFlags = {
  MayAlias: 1,
  ResolveSkipTransferFunctionKHR: 2,
  ResolveEnableTransferFunctionKHR: 4,
};
export const StencilFace = {
  Front: 1,
  Back: 2,
  FrontAndBack: 3,
};
export const DescriptorPoolCreate = {
  FreeDescriptorSet: 1,
  UpdateAfterBind: 2,
  HostOnlyEXT: 4,
  AllowOverallocationSetsNV: 8,
  AllowOverallocationPoolsNV: 16,
};
export const Dependency = {
  ByRegion: 1,
  DeviceGroup: 4,
  ViewLocal: 2,
  FeedbackLoopEXT: 8,
  QueueFamilyOwnershipTransferUseAllStagesKHR: 32,
  AsymmetricEventKHR: 64,
};
export const SemaphoreType = {
  Binary: 0,
  Timeline: 1,
};
export const SemaphoreWait = {
  Any: 1,
};
export const PresentModeKHR = {
  Immediate: 0,
  Mailbox: 1,
  Fifo: 2,
  FifoRelaxed: 3,
  SharedDemandRefresh: 1000111000,
  SharedContinuousRefresh: 1000111001,
  FifoLatestReady: 1000361000,
};
export const ColorSpaceKHR = {
  SrgbNonlinear: 0,
  DisplayP3NonlinearEXT: 1000104001,
  ExtendedSrgbLinearEXT: 1000104002,
  DisplayP3LinearEXT: 1000104003,
  DciP3NonlinearEXT: 1000104004,
  Bt709LinearEXT: 1000104005,
  Bt709NonlinearEXT: 1000104006,
  Bt2020LinearEXT: 1000104007,
  Hdr10St2084EXT: 1000104008,
  DolbyvisionEXT: 1000104009,
  Hdr10HlgEXT: 1000104010,
  AdobergbLinearEXT: 1000104011,
  AdobergbNonlinearEXT: 1000104012,
  PassThroughEXT: 1000104013,
  ExtendedSrgbNonlinearEXT: 1000104014,
  DisplayNativeAMD: 1000213000,
};
export const DisplayPlaneAlphaKHR = {
  Opaque: 1,
  Global: 2,
  PerPixel: 4,
  PerPixelPremultiplied: 8,
};
export const CompositeAlphaKHR = {
  Opaque: 1,
  PreMultiplied: 2,
  PostMultiplied: 4,
  Inherit: 8,
};
export const SurfaceTransformKHR = {
  Identity: 1,
  Rotate90: 2,
  Rotate180: 4,
  Rotate270: 8,
  HorizontalMirror: 16,
  HorizontalMirrorRotate90: 32,
  HorizontalMirrorRotate180: 64,
  HorizontalMirrorRotate270: 128,
  Inherit: 256,
};
export const DisplaySurfaceStereoTypeNV = {
  None: 0,
  OnboardDin: 1,
  Hdmi3D: 2,
  InbandDisplayport: 3,
};
export const SwapchainImageUsageANDROID = {
  Shared: 1,
};
export const TimeDomainKHR = {
  Device: 0,
  ClockMonotonic: 1,
  ClockMonotonicRaw: 2,
  QueryPerformanceCounter: 3,
  PresentStageLocalEXT: 1000208000,
  SwapchainLocalEXT: 1000208001,
};
export const DebugReportEXT = {
  Information: 1,
  Warning: 2,
  PerformanceWarning: 4,
  Error: 8,
  Debug: 16,
};
export const DebugReportObjectTypeEXT = {
  Unknown: 0,
  Instance: 1,
  PhysicalDevice: 2,
  Device: 3,
  Queue: 4,
  Semaphore: 5,
  CommandBuffer: 6,
  Fence: 7,
  DeviceMemory: 8,
  Buffer: 9,
  Image: 10,
  Event: 11,
  QueryPool: 12,
  BufferView: 13,
  ImageView: 14,
  ShaderModule: 15,
  PipelineCache: 16,
  PipelineLayout: 17,
  RenderPass: 18,
  Pipeline: 19,
  DescriptorSetLayout: 20,
  Sampler: 21,
  DescriptorPool: 22,
  DescriptorSet: 23,
  Framebuffer: 24,
  CommandPool: 25,
  SurfaceKhr: 26,
  SwapchainKhr: 27,
  DebugReportCallbackExt: 28,
  DisplayKhr: 29,
  DisplayModeKhr: 30,
  ValidationCacheExt: 33,
  SamplerYcbcrConversion: 1000156000,
  DescriptorUpdateTemplate: 1000085000,
  CuModuleNvx: 1000029000,
  CuFunctionNvx: 1000029001,
  AccelerationStructureKhr: 1000150000,
  AccelerationStructureNv: 1000165000,
  CudaModuleNv: 1000307000,
  CudaFunctionNv: 1000307001,
  BufferCollectionFuchsia: 1000366000,
  DescriptorUpdateTemplateKhr: 1000085000,
  SamplerYcbcrConversionKhr: 1000156000,
};
export const DeviceMemoryReportEventTypeEXT = {
  Allocate: 0,
  Free: 1,
  Import: 2,
  Unimport: 3,
  AllocationFailed: 4,
};
export const RasterizationOrderAMD = {
  Strict: 0,
  Relaxed: 1,
};
export const ExternalMemoryHandleTypeNV = {
  OpaqueWin32: 1,
  OpaqueWin32Kmt: 2,
  D3D11Image: 4,
  D3D11ImageKmt: 8,
};
export const ExternalMemoryFeatureNV = {
  DedicatedOnly: 1,
  Exportable: 2,
  Importable: 4,
};
export const ClusterAccelerationStructureIndexFormatNV = {
  Format8Bit: 1,
  Format16Bit: 2,
  Format32Bit: 4,
};
export const ClusterAccelerationStructureTypeNV = {
  ClustersBottomLevel: 0,
  TriangleCluster: 1,
  TriangleClusterTemplate: 2,
};
export const ClusterAccelerationStructureOpTypeNV = {
  MoveObjects: 0,
  BuildClustersBottomLevel: 1,
  BuildTriangleCluster: 2,
  BuildTriangleClusterTemplate: 3,
  InstantiateTriangleCluster: 4,
  GetClusterTemplateIndices: 5,
};
export const ClusterAccelerationStructureOpModeNV = {
  ImplicitDestinations: 0,
  ExplicitDestinations: 1,
  ComputeSizes: 2,
};
export const ClusterAccelerationStructureClusterNV = {
  AllowDisableOpacityMicromaps: 1,
};
export const ClusterAccelerationStructureGeometryNV = {
  CullDisable: 1,
  NoDuplicateAnyhitInvocation: 2,
  Opaque: 4,
};
export const ClusterAccelerationStructureAddressResolutionNV = {
  None: 0,
  IndirectedDstImplicitData: 1,
  IndirectedScratchData: 2,
  IndirectedDstAddressArray: 4,
  IndirectedDstSizesArray: 8,
  IndirectedSrcInfosArray: 16,
  IndirectedSrcInfosCount: 32,
};
export const ValidationCheckEXT = {
  All: 0,
  Shaders: 1,
};
export const ValidationFeatureEnableEXT = {
  GpuAssisted: 0,
  GpuAssistedReserveBindingSlot: 1,
  BestPractices: 2,
  DebugPrintf: 3,
  SynchronizationValidation: 4,
};
export const ValidationFeatureDisableEXT = {
  All: 0,
  Shaders: 1,
  ThreadSafety: 2,
  ApiParameters: 3,
  ObjectLifetimes: 4,
  CoreChecks: 5,
  UniqueHandles: 6,
  ShaderValidationCache: 7,
};
export const LayerSettingTypeEXT = {
  Bool32: 0,
  Int32: 1,
  Int64: 2,
  Uint32: 3,
  Uint64: 4,
  Float32: 5,
  Float64: 6,
  String: 7,
};
export const SubgroupFeature = {
  Basic: 1,
  Vote: 2,
  Arithmetic: 4,
  Ballot: 8,
  Shuffle: 16,
  ShuffleRelative: 32,
  Clustered: 64,
  Quad: 128,
  Rotate: 512,
  RotateClustered: 1024,
  PartitionedEXT: 256,
};
export const IndirectCommandsLayoutUsageNV = {
  ExplicitPreprocess: 1,
  IndexedSequences: 2,
  UnorderedSequences: 4,
};
export const IndirectStateNV = {
  FlagFrontface: 1,
};
export const IndirectCommandsTokenTypeNV = {
  ShaderGroup: 0,
  StateFlags: 1,
  IndexBuffer: 2,
  VertexBuffer: 3,
  PushConstant: 4,
  DrawIndexed: 5,
  Draw: 6,
  DrawTasks: 7,
  PushData: 1000135000,
  DrawMeshTasks: 1000328000,
  Pipeline: 1000428003,
  Dispatch: 1000428004,
};
export const DescriptorSetLayoutCreate = {
  UpdateAfterBindPool: 2,
  PushDescriptor: 1,
  DescriptorBufferEXT: 16,
  EmbeddedImmutableSamplersEXT: 32,
  IndirectBindableNV: 128,
  HostOnlyPoolEXT: 4,
  PerStageNV: 64,
};
export const ExternalMemoryHandleType = {
  OpaqueFd: 1,
  OpaqueWin32: 2,
  OpaqueWin32Kmt: 4,
  D3D11Texture: 8,
  D3D11TextureKmt: 16,
  D3D12Heap: 32,
  D3D12Resource: 64,
  DmaBufEXT: 512,
  AndroidHardwareBufferANDROID: 1024,
  HostAllocationEXT: 128,
  HostMappedForeignMemoryEXT: 256,
  ZirconVmoFUCHSIA: 2048,
  RdmaAddressNV: 4096,
  OhNativeBufferOHOS: 32768,
  ScreenBufferQNX: 16384,
  MtlbufferEXT: 65536,
  MtltextureEXT: 131072,
  MtlheapEXT: 262144,
};
export const ExternalMemoryFeature = {
  DedicatedOnly: 1,
  Exportable: 2,
  Importable: 4,
};
export const ExternalSemaphoreHandleType = {
  OpaqueFd: 1,
  OpaqueWin32: 2,
  OpaqueWin32Kmt: 4,
  D3D12Fence: 8,
  SyncFd: 16,
  ZirconEventFUCHSIA: 128,
  D3D11Fence: 8,
};
export const ExternalSemaphoreFeature = {
  Exportable: 1,
  Importable: 2,
};
export const SemaphoreImport = {
  Temporary: 1,
};
export const ExternalFenceHandleType = {
  OpaqueFd: 1,
  OpaqueWin32: 2,
  OpaqueWin32Kmt: 4,
  SyncFd: 8,
};
export const ExternalFenceFeature = {
  Exportable: 1,
  Importable: 2,
};
export const FenceImport = {
  Temporary: 1,
};
export const SurfaceCounterEXT = {
  Vblank: 1,
};
export const DisplayPowerStateEXT = {
  Off: 0,
  Suspend: 1,
  On: 2,
};
export const DeviceEventTypeEXT = {
  DisplayHotplug: 0,
};
export const DisplayEventTypeEXT = {
  FirstPixelOut: 0,
};
export const PeerMemoryFeature = {
  CopySrc: 1,
  CopyDst: 2,
  GenericSrc: 4,
  GenericDst: 8,
};
export const MemoryAllocate = {
  DeviceMask: 1,
  DeviceAddress: 2,
  DeviceAddressCaptureReplay: 4,
  ZeroInitializeEXT: 8,
};
export const DeviceGroupPresentModeKHR = {
  Local: 1,
  Remote: 2,
  Sum: 4,
  LocalMultiDevice: 8,
};
export const SwapchainCreateKHR = {
  SplitInstanceBindRegions: 1,
  Protected: 2,
  MutableFormat: 4,
  PresentTimingEXT: 512,
  PresentId2: 64,
  PresentWait2: 128,
  DeferredMemoryAllocation: 8,
  MultisampledRenderToSingleSampledEXT: 256,
};
export const ViewportCoordinateSwizzleNV = {
  PositiveX: 0,
  NegativeX: 1,
  PositiveY: 2,
  NegativeY: 3,
  PositiveZ: 4,
  NegativeZ: 5,
  PositiveW: 6,
  NegativeW: 7,
};
export const DiscardRectangleModeEXT = {
  Inclusive: 0,
  Exclusive: 1,
};
export const SubpassDescriptionFlags = {
  PerViewAttributesNVX: 1,
  PerViewPositionXOnlyNVX: 2,
  TileShadingApronQCOM: 256,
  RasterizationOrderAttachmentColorAccessEXT: 16,
  RasterizationOrderAttachmentDepthAccessEXT: 32,
  RasterizationOrderAttachmentStencilAccessEXT: 64,
  EnableLegacyDitheringEXT: 128,
  FragmentRegionEXT: 4,
  CustomResolveEXT: 8,
  ShaderResolveQCOM: 8,
};
export const PointClippingBehavior = {
  AllClipPlanes: 0,
  UserClipPlanesOnly: 1,
};
export const SamplerReductionMode = {
  WeightedAverage: 0,
  Min: 1,
  Max: 2,
  WeightedAverageRangeclampQCOM: 1000521000,
};
export const TessellationDomainOrigin = {
  UpperLeft: 0,
  LowerLeft: 1,
};
export const SamplerYcbcrModelConversion = {
  RgbIdentity: 0,
  YcbcrIdentity: 1,
  Ycbcr709: 2,
  Ycbcr601: 3,
  Ycbcr2020: 4,
};
export const SamplerYcbcrRange = {
  ItuFull: 0,
  ItuNarrow: 1,
};
export const ChromaLocation = {
  CositedEven: 0,
  Midpoint: 1,
};
export const BlendOverlapEXT = {
  Uncorrelated: 0,
  Disjoint: 1,
  Conjoint: 2,
};
export const CoverageModulationModeNV = {
  None: 0,
  Rgb: 1,
  Alpha: 2,
  Rgba: 3,
};
export const CoverageReductionModeNV = {
  Merge: 0,
  Truncate: 1,
};
export const ValidationCacheHeaderVersionEXT = {
  One: 1,
};
export const ShaderInfoTypeAMD = {
  Statistics: 0,
  Binary: 1,
  Disassembly: 2,
};
export const QueueGlobalPriority = {
  Low: 128,
  Medium: 256,
  High: 512,
  Realtime: 1024,
};
export const DebugUtilsMessageSeverityEXT = {
  Verbose: 1,
  Info: 16,
  Warning: 256,
  Error: 4096,
};
export const DebugUtilsMessageTypeEXT = {
  General: 1,
  Validation: 2,
  Performance: 4,
  DeviceAddressBinding: 8,
};
export const ConservativeRasterizationModeEXT = {
  Disabled: 0,
  Overestimate: 1,
  Underestimate: 2,
};
export const DescriptorBinding = {
  UpdateAfterBind: 1,
  UpdateUnusedWhilePending: 2,
  PartiallyBound: 4,
  VariableDescriptorCount: 8,
};
export const VendorId = {
  Khronos: 65536,
  IdVIV: 65537,
  IdVSI: 65538,
  Kazan: 65539,
  Codeplay: 65540,
  IdMESA: 65541,
  Pocl: 65542,
  Mobileye: 65543,
  Ape: 65544,
};
export const DriverId = {
  AmdProprietary: 1,
  AmdOpenSource: 2,
  MesaRadv: 3,
  NvidiaProprietary: 4,
  IntelProprietaryWindows: 5,
  IntelOpenSourceMESA: 6,
  ImaginationProprietary: 7,
  QualcommProprietary: 8,
  ArmProprietary: 9,
  GoogleSwiftshader: 10,
  GgpProprietary: 11,
  BroadcomProprietary: 12,
  MesaLlvmpipe: 13,
  Moltenvk: 14,
  CoreaviProprietary: 15,
  JuiceProprietary: 16,
  VerisiliconProprietary: 17,
  MesaTurnip: 18,
  MesaV3Dv: 19,
  MesaPanvk: 20,
  SamsungProprietary: 21,
  MesaVenus: 22,
  MesaDozen: 23,
  MesaNvk: 24,
  ImaginationOpenSourceMESA: 25,
  MesaHoneykrisp: 26,
  VulkanScEmulationOnVulkan: 27,
  MesaKosmickrisp: 28,
  MesaGfxstream: 29,
  ApeSoft: 30,
  Reserved31: 31,
  IntelOpenSourceMesaKHR: 6,
};
export const ConditionalRenderingEXT = {
  Inverted: 1,
};
export const ResolveMode = {
  None: 0,
  SampleZero: 1,
  Average: 2,
  Min: 4,
  Max: 8,
  ExternalFormatDownsampleANDROID: 16,
  CustomEXT: 32,
};
export const ShadingRatePaletteEntryNV = {
  NoInvocations: 0,
  Entry16InvocationsPerPixel: 1,
  Entry8InvocationsPerPixel: 2,
  Entry4InvocationsPerPixel: 3,
  Entry2InvocationsPerPixel: 4,
  Entry1InvocationPerPixel: 5,
  Entry1InvocationPer2X1Pixels: 6,
  Entry1InvocationPer1X2Pixels: 7,
  Entry1InvocationPer2X2Pixels: 8,
  Entry1InvocationPer4X2Pixels: 9,
  Entry1InvocationPer2X4Pixels: 10,
  Entry1InvocationPer4X4Pixels: 11,
};
export const CoarseSampleOrderTypeNV = {
  Default: 0,
  Custom: 1,
  PixelMajor: 2,
  SampleMajor: 3,
};
export const GeometryInstanceKHR = {
  TriangleFacingCullDisable: 1,
  TriangleFlipFacing: 2,
  ForceOpaque: 4,
  ForceNoOpaque: 8,
  ForceOpacityMicromap2State: 16,
  DisableOpacityMicromaps: 32,
  TriangleFrontCounterclockwise: 2,
  TriangleCullDisableNV: 1,
  TriangleFrontCounterclockwiseNV: 2,
};
export const GeometryKHR = {
  Opaque: 1,
  NoDuplicateAnyHitInvocation: 2,
};
export const BuildAccelerationStructureKHR = {
  AllowUpdate: 1,
  AllowCompaction: 2,
  PreferFastTrace: 4,
  PreferFastBuild: 8,
  LowMemory: 16,
  MotionNV: 32,
  AllowOpacityMicromapDataUpdateEXT: 256,
  AllowDisplacementMicromapUpdateNV: 512,
  AllowDataAccess: 2048,
  AllowClusterOpacityMicromapsNV: 4096,
  AllowOpacityMicromapUpdate: 64,
  AllowDisableOpacityMicromaps: 128,
  MicromapLossy: 1024,
};
export const AccelerationStructureCreateKHR = {
  DeviceAddressCaptureReplay: 1,
  DescriptorBufferCaptureReplayEXT: 8,
  MotionNV: 4,
};
export const CopyAccelerationStructureModeKHR = {
  Clone: 0,
  Compact: 1,
  Serialize: 2,
  Deserialize: 3,
};
export const BuildAccelerationStructureModeKHR = {
  Build: 0,
  Update: 1,
};
export const AccelerationStructureTypeKHR = {
  TopLevel: 0,
  BottomLevel: 1,
  Generic: 2,
  OpacityMicromap: 1000623000,
};
export const GeometryTypeKHR = {
  Triangles: 0,
  Aabbs: 1,
  Instances: 2,
  SpheresNV: 1000429004,
  LinearSweptSpheresNV: 1000429005,
  DenseGeometryFormatTrianglesAMDX: 1000478000,
  Micromap: 1000623000,
};
export const AccelerationStructureMemoryRequirementsTypeNV = {
  Object: 0,
  BuildScratch: 1,
  UpdateScratch: 2,
};
export const AccelerationStructureBuildTypeKHR = {
  Host: 0,
  Device: 1,
  HostOrDevice: 2,
};
export const RayTracingShaderGroupTypeKHR = {
  General: 0,
  TrianglesHitGroup: 1,
  ProceduralHitGroup: 2,
};
export const AccelerationStructureCompatibilityKHR = {
  Compatible: 0,
  Incompatible: 1,
};
export const ShaderGroupShaderKHR = {
  General: 0,
  ClosestHit: 1,
  AnyHit: 2,
  Intersection: 3,
};
export const MemoryOverallocationBehaviorAMD = {
  Default: 0,
  Allowed: 1,
  Disallowed: 2,
};
export const FramebufferCreate = {
  Imageless: 1,
};
export const QueryPoolCreate = {
  ResetKHR: 1,
};
export const DeviceDiagnosticsConfigNV = {
  EnableShaderDebugInfo: 1,
  EnableResourceTracking: 2,
  EnableAutomaticCheckpoints: 4,
  EnableShaderErrorReporting: 8,
};
export const PipelineCreationFeedbackFlags = {
  Valid: 1,
  ApplicationPipelineCacheHit: 2,
  BasePipelineAcceleration: 4,
};
export const FullScreenExclusiveEXT = {
  Default: 0,
  Allowed: 1,
  Disallowed: 2,
  ApplicationControlled: 3,
};
export const PerformanceCounterScopeKHR = {
  CommandBuffer: 0,
  RenderPass: 1,
  Command: 2,
};
export const MemoryDecompressionMethodEXT = {
  Gdeflate10: 1n,
};
export const PerformanceCounterUnitKHR = {
  Generic: 0,
  Percentage: 1,
  Nanoseconds: 2,
  Bytes: 3,
  BytesPerSecond: 4,
  Kelvin: 5,
  Watts: 6,
  Volts: 7,
  Amps: 8,
  Hertz: 9,
  Cycles: 10,
};
export const PerformanceCounterStorageKHR = {
  Int32: 0,
  Int64: 1,
  Uint32: 2,
  Uint64: 3,
  Float32: 4,
  Float64: 5,
};
export const PerformanceCounterDescriptionFlagsKHR = {
  PerformanceImpacting: 1,
  ConcurrentlyImpacted: 2,
};
export const PerformanceConfigurationTypeINTEL = {
  CommandQueueMetricsDiscoveryActivated: 0,
};
export const QueryPoolSamplingModeINTEL = {
  Manual: 0,
};
export const PerformanceOverrideTypeINTEL = {
  NullHardware: 0,
  FlushGpuCaches: 1,
};
export const PerformanceParameterTypeINTEL = {
  HwCountersSupported: 0,
  StreamMarkerValidBits: 1,
};
export const PerformanceValueTypeINTEL = {
  Uint32: 0,
  Uint64: 1,
  Float: 2,
  Bool: 3,
  String: 4,
};
export const ShaderFloatControlsIndependence = {
  Independence32BitOnly: 0,
  All: 1,
  None: 2,
};
export const PipelineExecutableStatisticFormatKHR = {
  Bool32: 0,
  Int64: 1,
  Uint64: 2,
  Float64: 3,
};
export const LineRasterizationMode = {
  Default: 0,
  Rectangular: 1,
  Bresenham: 2,
  RectangularSmooth: 3,
};
export const FaultLevel = {
  Unassigned: 0,
  Critical: 1,
  Recoverable: 2,
  Warning: 3,
};
export const FaultType = {
  Invalid: 0,
  Unassigned: 1,
  Implementation: 2,
  System: 3,
  PhysicalDevice: 4,
  CommandBufferFull: 5,
  InvalidApiUsage: 6,
};
export const FaultQueryBehavior = {
  GetAndClearAllFaults: 0,
};
export const ToolPurpose = {
  Validation: 1,
  Profiling: 2,
  Tracing: 4,
  AdditionalFeatures: 8,
  ModifyingFeatures: 16,
  DebugReportingEXT: 32,
  DebugMarkersEXT: 64,
};
export const PipelineMatchControl = {
  ApplicationUuidExactMatch: 0,
};
export const FragmentShadingRateCombinerOpKHR = {
  Keep: 0,
  Replace: 1,
  Min: 2,
  Max: 3,
  Mul: 4,
};
export const FragmentShadingRateNV = {
  Rate1InvocationPerPixel: 0,
  Rate1InvocationPer1X2Pixels: 1,
  Rate1InvocationPer2X1Pixels: 4,
  Rate1InvocationPer2X2Pixels: 5,
  Rate1InvocationPer2X4Pixels: 6,
  Rate1InvocationPer4X2Pixels: 9,
  Rate1InvocationPer4X4Pixels: 10,
  Rate2InvocationsPerPixel: 11,
  Rate4InvocationsPerPixel: 12,
  Rate8InvocationsPerPixel: 13,
  Rate16InvocationsPerPixel: 14,
  NoInvocations: 15,
};
export const FragmentShadingRateTypeNV = {
  FragmentSize: 0,
  Enums: 1,
};
export const SubpassMergeStatusEXT = {
  Merged: 0,
  Disallowed: 1,
  NotMergedSideEffects: 2,
  NotMergedSamplesMismatch: 3,
  NotMergedViewsMismatch: 4,
  NotMergedAliasing: 5,
  NotMergedDependencies: 6,
  NotMergedIncompatibleInputAttachment: 7,
  NotMergedTooManyAttachments: 8,
  NotMergedInsufficientStorage: 9,
  NotMergedDepthStencilCount: 10,
  NotMergedResolveAttachmentReuse: 11,
  NotMergedSingleSubpass: 12,
  NotMergedUnspecified: 13,
};
export const Access2 = {
  None: 0n,
  IndirectCommandRead: 1n,
  IndexRead: 2n,
  VertexAttributeRead: 4n,
  UniformRead: 8n,
  InputAttachmentRead: 16n,
  ShaderRead: 32n,
  ShaderWrite: 64n,
  ColorAttachmentRead: 128n,
  ColorAttachmentWrite: 256n,
  DepthStencilAttachmentRead: 512n,
  DepthStencilAttachmentWrite: 1024n,
  TransferRead: 2048n,
  TransferWrite: 4096n,
  HostRead: 8192n,
  HostWrite: 16384n,
  MemoryRead: 32768n,
  MemoryWrite: 65536n,
  ShaderSampledRead: 4294967296n,
  ShaderStorageRead: 8589934592n,
  ShaderStorageWrite: 17179869184n,
  VideoDecodeReadKHR: 34359738368n,
  VideoDecodeWriteKHR: 68719476736n,
  SamplerHeapReadEXT: 144115188075855872n,
  ResourceHeapReadEXT: 288230376151711744n,
  VideoEncodeReadKHR: 137438953472n,
  VideoEncodeWriteKHR: 274877906944n,
  ShaderTileAttachmentReadQCOM: 2251799813685248n,
  ShaderTileAttachmentWriteQCOM: 4503599627370496n,
  TransformFeedbackWriteEXT: 33554432n,
  TransformFeedbackCounterReadEXT: 67108864n,
  TransformFeedbackCounterWriteEXT: 134217728n,
  ConditionalRenderingReadEXT: 1048576n,
  CommandPreprocessReadEXT: 131072n,
  CommandPreprocessWriteEXT: 262144n,
  FragmentShadingRateAttachmentReadKHR: 8388608n,
  AccelerationStructureReadKHR: 2097152n,
  AccelerationStructureWriteKHR: 4194304n,
  FragmentDensityMapReadEXT: 16777216n,
  ColorAttachmentReadNoncoherentEXT: 524288n,
  DescriptorBufferReadEXT: 2199023255552n,
  InvocationMaskReadHUAWEI: 549755813888n,
  ShaderBindingTableReadKHR: 1099511627776n,
  MicromapReadEXT: 17592186044416n,
  MicromapWriteEXT: 35184372088832n,
  OpticalFlowReadNV: 4398046511104n,
  OpticalFlowWriteNV: 8796093022208n,
  DataGraphReadARM: 140737488355328n,
  DataGraphWriteARM: 281474976710656n,
  MemoryDecompressionReadEXT: 36028797018963968n,
  MemoryDecompressionWriteEXT: 72057594037927936n,
  ShadingRateImageReadNV: 8388608n,
};
export const PipelineStage2 = {
  None: 0n,
  TopOfPipe: 1n,
  DrawIndirect: 2n,
  VertexInput: 4n,
  VertexShader: 8n,
  TessellationControlShader: 16n,
  TessellationEvaluationShader: 32n,
  GeometryShader: 64n,
  FragmentShader: 128n,
  EarlyFragmentTests: 256n,
  LateFragmentTests: 512n,
  ColorAttachmentOutput: 1024n,
  ComputeShader: 2048n,
  AllTransfer: 4096n,
  BottomOfPipe: 8192n,
  Host: 16384n,
  AllGraphics: 32768n,
  AllCommands: 65536n,
  Copy: 4294967296n,
  Resolve: 8589934592n,
  Blit: 17179869184n,
  Clear: 34359738368n,
  IndexInput: 68719476736n,
  VertexAttributeInput: 137438953472n,
  PreRasterizationShaders: 274877906944n,
  VideoDecodeKHR: 67108864n,
  VideoEncodeKHR: 134217728n,
  TransformFeedbackEXT: 16777216n,
  ConditionalRenderingEXT: 262144n,
  CommandPreprocessEXT: 131072n,
  FragmentShadingRateAttachmentKHR: 4194304n,
  AccelerationStructureBuildKHR: 33554432n,
  RayTracingShaderKHR: 2097152n,
  FragmentDensityProcessEXT: 8388608n,
  TaskShaderEXT: 524288n,
  MeshShaderEXT: 1048576n,
  SubpassShaderHUAWEI: 549755813888n,
  InvocationMaskHUAWEI: 1099511627776n,
  AccelerationStructureCopyKHR: 268435456n,
  MicromapBuildEXT: 1073741824n,
  ClusterCullingShaderHUAWEI: 2199023255552n,
  OpticalFlowNV: 536870912n,
  ConvertCooperativeVectorMatrixNV: 17592186044416n,
  DataGraphARM: 4398046511104n,
  CopyIndirectKHR: 70368744177664n,
  MemoryDecompressionEXT: 35184372088832n,
  Transfer: 4096n,
  TransferKHR: 4096n,
  ShadingRateImageNV: 4194304n,
};
export const Submit = {
  Protected: 1,
};
export const EventCreate = {
  DeviceOnly: 1,
};
export const PipelineLayoutCreate = {
  IndependentSetsEXT: 2,
  NoTaskShaderKHR: 4,
};
export const SciSyncClientTypeNV = {
  Signaler: 0,
  Waiter: 1,
  SignalerWaiter: 2,
};
export const SciSyncPrimitiveTypeNV = {
  Fence: 0,
  Semaphore: 1,
};
export const ProvokingVertexModeEXT = {
  FirstVertex: 0,
  LastVertex: 1,
};
export const PipelineCacheValidationVersion = {
  SafetyCriticalOne: 1,
};
export const AccelerationStructureMotionInstanceTypeNV = {
  Static: 0,
  MatrixMotion: 1,
  SrtMotion: 2,
};
export const PipelineColorBlendStateCreate = {
  RasterizationOrderAttachmentAccessEXT: 1,
};
export const PipelineDepthStencilStateCreate = {
  RasterizationOrderAttachmentDepthAccessEXT: 1,
  RasterizationOrderAttachmentStencilAccessEXT: 2,
};
export const GraphicsPipelineLibraryEXT = {
  VertexInputInterface: 1,
  PreRasterizationShaders: 2,
  FragmentShader: 4,
  FragmentOutputInterface: 8,
};
export const RenderingAttachmentKHR = {
  InputAttachmentFeedback: 1,
  ResolveSkipTransferFunction: 2,
  ResolveEnableTransferFunction: 4,
};
export const ResolveImageKHR = {
  SkipTransferFunction: 1,
  EnableTransferFunction: 2,
};
export const DeviceAddressBindingEXT = {
  InternalObject: 1,
};
export const DeviceAddressBindingTypeEXT = {
  Bind: 0,
  Unbind: 1,
};
export const FrameBoundaryFlagsEXT = {
  FrameEnd: 1,
};
export const PresentScalingKHR = {
  OneToOne: 1,
  AspectRatioStretch: 2,
  Stretch: 4,
};
export const PresentGravityKHR = {
  Min: 1,
  Max: 2,
  Centered: 4,
};
export const PhysicalDeviceSchedulingControlsARM = {
  ShaderCoreCount: 1n,
  DispatchParameters: 2n,
};
export const PresentStageEXT = {
  QueueOperationsEnd: 1,
  RequestDequeued: 2,
  ImageFirstPixelOut: 4,
  ImageFirstPixelVisible: 8,
};
export const PastPresentationTimingFlagsEXT = {
  AllowPartialResults: 1,
  AllowOutOfOrderResults: 2,
};
export const PresentTimingInfoFlagsEXT = {
  PresentAtRelativeTime: 1,
  PresentAtNearestRefreshCycle: 2,
};
export const VideoCodecOperationKHR = {
  None: 0,
  EncodeH264: 65536,
  EncodeH265: 131072,
  DecodeH264: 1,
  DecodeH265: 2,
  DecodeAv1: 4,
  EncodeAv1: 262144,
  DecodeVp9: 8,
};
export const VideoChromaSubsamplingKHR = {
  Invalid: 0,
  Monochrome: 1,
  Subsampling420: 2,
  Subsampling422: 4,
  Subsampling444: 8,
};
export const VideoComponentBitDepthKHR = {
  Invalid: 0,
  Depth8: 1,
  Depth10: 4,
  Depth12: 16,
};
export const VideoCapabilityKHR = {
  ProtectedContent: 1,
  SeparateReferenceImages: 2,
};
export const VideoSessionCreateKHR = {
  ProtectedContent: 1,
  AllowEncodeParameterOptimizations: 2,
  InlineQueries: 4,
  AllowEncodeQuantizationDeltaMap: 8,
  AllowEncodeEmphasisMap: 16,
  InlineSessionParameters: 32,
};
export const VideoSessionParametersCreateKHR = {
  QuantizationMapCompatible: 1,
};
export const VideoDecodeH264PictureLayoutKHR = {
  Progressive: 0,
  InterlacedInterleavedLines: 1,
  InterlacedSeparatePlanes: 2,
};
export const VideoCodingControlKHR = {
  Reset: 1,
  EncodeRateControl: 2,
  EncodeQualityLevel: 4,
};
export const QueryResultStatusKHR = {
  Error: -1,
  NotReady: 0,
  Complete: 1,
  InsufficientBitstreamBufferRange: -1000299000,
};
export const VideoDecodeUsageKHR = {
  Default: 0,
  Transcoding: 1,
  Offline: 2,
  Streaming: 4,
};
export const VideoDecodeCapabilityKHR = {
  DpbAndOutputCoincide: 1,
  DpbAndOutputDistinct: 2,
};
export const VideoEncodeKHR = {
  IntraRefresh: 4,
  WithQuantizationDeltaMap: 1,
  WithEmphasisMap: 2,
};
export const CooperativeMatrixEXT = {
  SaturatingAccumulation: 1,
};
export const VideoEncodeUsageKHR = {
  Default: 0,
  Transcoding: 1,
  Streaming: 2,
  Recording: 4,
  Conferencing: 8,
};
export const VideoEncodeContentKHR = {
  Default: 0,
  Camera: 1,
  Desktop: 2,
  Rendered: 4,
};
export const VideoEncodeTuningModeKHR = {
  Default: 0,
  HighQuality: 1,
  LowLatency: 2,
  UltraLowLatency: 3,
  Lossless: 4,
};
export const VideoEncodeCapabilityKHR = {
  PrecedingExternallyEncodedBytes: 1,
  InsufficientBitstreamBufferRangeDetection: 2,
  QuantizationDeltaMap: 4,
  EmphasisMap: 8,
};
export const VideoEncodeFeedbackKHR = {
  BitstreamBufferOffset: 1,
  BitstreamBytesWritten: 2,
  BitstreamHasOverrides: 4,
  AverageQuantization: 8,
  MinQuantization: 16,
  MaxQuantization: 32,
  IntraPixels: 64,
  InterPixels: 128,
  SkippedPixels: 256,
  PicturePartitionCount: 512,
};
export const VideoEncodePerPartitionFeedbackKHR = {
  Status: 1,
  BitstreamBufferOffset: 2,
  BitstreamBytesWritten: 4,
};
export const VideoEncodeRateControlModeKHR = {
  Default: 0,
  Disabled: 1,
  Cbr: 2,
  Vbr: 4,
};
export const VideoEncodeIntraRefreshModeKHR = {
  None: 0,
  PerPicturePartition: 1,
  BlockBased: 2,
  BlockRowBased: 4,
  BlockColumnBased: 8,
};
export const VideoEncodeH264CapabilityKHR = {
  HrdCompliance: 1,
  PredictionWeightTableGenerated: 2,
  RowUnalignedSlice: 4,
  DifferentSliceType: 8,
  BFrameInL0List: 16,
  BFrameInL1List: 32,
  PerPictureTypeMinMaxQp: 64,
  PerSliceConstantQp: 128,
  GeneratePrefixNalu: 256,
  BPictureIntraRefresh: 1024,
  MbQpDiffWraparound: 512,
};
export const VideoEncodeH264StdKHR = {
  SeparateColorPlaneFlagSet: 1,
  QpprimeYZeroTransformBypassFlagSet: 2,
  ScalingMatrixPresentFlagSet: 4,
  ChromaQpIndexOffset: 8,
  SecondChromaQpIndexOffset: 16,
  PicInitQpMinus26: 32,
  WeightedPredFlagSet: 64,
  WeightedBipredIdcExplicit: 128,
  WeightedBipredIdcImplicit: 256,
  Transform8X8ModeFlagSet: 512,
  DirectSpatialMvPredFlagUnset: 1024,
  EntropyCodingModeFlagUnset: 2048,
  EntropyCodingModeFlagSet: 4096,
  Direct8X8InferenceFlagUnset: 8192,
  ConstrainedIntraPredFlagSet: 16384,
  DeblockingFilterDisabled: 32768,
  DeblockingFilterEnabled: 65536,
  DeblockingFilterPartial: 131072,
  SliceQpDelta: 524288,
  DifferentSliceQpDelta: 1048576,
};
export const VideoEncodeH264RateControlKHR = {
  AttemptHrdCompliance: 1,
  RegularGop: 2,
  ReferencePatternFlat: 4,
  ReferencePatternDyadic: 8,
  TemporalLayerPatternDyadic: 16,
};
export const HostImageCopy = {
  Memcpy: 1,
};
export const PartitionedAccelerationStructureOpTypeNV = {
  WriteInstance: 0,
  UpdateInstance: 1,
  WritePartitionTranslation: 2,
};
export const PartitionedAccelerationStructureInstanceNV = {
  FlagTriangleFacingCullDisable: 1,
  FlagTriangleFlipFacing: 2,
  FlagForceOpaque: 4,
  FlagForceNoOpaque: 8,
  FlagEnableExplicitBoundingBox: 16,
};
export const ImageConstraintsInfoFUCHSIA = {
  CpuReadRarely: 1,
  CpuReadOften: 2,
  CpuWriteRarely: 4,
  CpuWriteOften: 8,
  ProtectedOptional: 16,
};
export const FormatFeature2 = {
  SampledImage: 1n,
  StorageImage: 2n,
  StorageImageAtomic: 4n,
  UniformTexelBuffer: 8n,
  StorageTexelBuffer: 16n,
  StorageTexelBufferAtomic: 32n,
  VertexBuffer: 64n,
  ColorAttachment: 128n,
  ColorAttachmentBlend: 256n,
  DepthStencilAttachment: 512n,
  BlitSrc: 1024n,
  BlitDst: 2048n,
  SampledImageFilterLinear: 4096n,
  TransferSrc: 16384n,
  TransferDst: 32768n,
  SampledImageFilterMinmax: 65536n,
  MidpointChromaSamples: 131072n,
  SampledImageYcbcrConversionLinearFilter: 262144n,
  SampledImageYcbcrConversionSeparateReconstructionFilter: 524288n,
  SampledImageYcbcrConversionChromaReconstructionExplicit: 1048576n,
  SampledImageYcbcrConversionChromaReconstructionExplicitForceable: 2097152n,
  Disjoint: 4194304n,
  CositedChromaSamples: 8388608n,
  StorageReadWithoutFormat: 2147483648n,
  StorageWriteWithoutFormat: 4294967296n,
  SampledImageDepthComparison: 8589934592n,
  SampledImageFilterCubic: 8192n,
  HostImageTransfer: 70368744177664n,
  VideoDecodeOutputKHR: 33554432n,
  VideoDecodeDpbKHR: 67108864n,
  AccelerationStructureVertexBufferKHR: 536870912n,
  FragmentDensityMapEXT: 16777216n,
  FragmentShadingRateAttachmentKHR: 1073741824n,
  VideoEncodeInputKHR: 134217728n,
  VideoEncodeDpbKHR: 268435456n,
  BlockMatchingSxdQCOM: 17592186044416n,
  AccelerationStructureRadiusBufferNV: 2251799813685248n,
  LinearColorAttachmentNV: 274877906944n,
  WeightImageQCOM: 17179869184n,
  WeightSampledImageQCOM: 34359738368n,
  BlockMatchingQCOM: 68719476736n,
  BoxFilterSampledQCOM: 137438953472n,
  TensorShaderARM: 549755813888n,
  TensorImageAliasingARM: 8796093022208n,
  OpticalFlowImageNV: 1099511627776n,
  OpticalFlowVectorNV: 2199023255552n,
  OpticalFlowCostNV: 4398046511104n,
  TensorDataGraphARM: 281474976710656n,
  CopyImageIndirectDstKHR: 576460752303423488n,
  VideoEncodeQuantizationDeltaMapKHR: 562949953421312n,
  VideoEncodeEmphasisMapKHR: 1125899906842624n,
  SampledImageFilterLinear2DIMG: 35184372088832n,
  DepthCopyOnComputeQueueKHR: 4503599627370496n,
  DepthCopyOnTransferQueueKHR: 9007199254740992n,
  StencilCopyOnComputeQueueKHR: 18014398509481984n,
  StencilCopyOnTransferQueueKHR: 36028797018963968n,
  DataGraphOpticalFlowImageARM: 72057594037927936n,
  DataGraphOpticalFlowVectorARM: 144115188075855872n,
  DataGraphOpticalFlowCostARM: 288230376151711744n,
};
export const Rendering = {
  ContentsSecondaryCommandBuffers: 1,
  Suspending: 2,
  Resuming: 4,
  EnableLegacyDitheringEXT: 8,
  ContentsInlineKHR: 16,
  PerLayerFragmentDensityVALVE: 32,
  FragmentRegionEXT: 64,
  CustomResolveEXT: 128,
  LocalReadConcurrentAccessControlKHR: 256,
};
export const VideoEncodeH265CapabilityKHR = {
  HrdCompliance: 1,
  PredictionWeightTableGenerated: 2,
  RowUnalignedSliceSegment: 4,
  DifferentSliceSegmentType: 8,
  BFrameInL0List: 16,
  BFrameInL1List: 32,
  PerPictureTypeMinMaxQp: 64,
  PerSliceSegmentConstantQp: 128,
  MultipleTilesPerSliceSegment: 256,
  MultipleSliceSegmentsPerTile: 512,
  BPictureIntraRefresh: 2048,
  CuQpDiffWraparound: 1024,
};
export const VideoEncodeH265StdKHR = {
  SeparateColorPlaneFlagSet: 1,
  SampleAdaptiveOffsetEnabledFlagSet: 2,
  ScalingListDataPresentFlagSet: 4,
  PcmEnabledFlagSet: 8,
  SpsTemporalMvpEnabledFlagSet: 16,
  InitQpMinus26: 32,
  WeightedPredFlagSet: 64,
  WeightedBipredFlagSet: 128,
  Log2ParallelMergeLevelMinus2: 256,
  SignDataHidingEnabledFlagSet: 512,
  TransformSkipEnabledFlagSet: 1024,
  TransformSkipEnabledFlagUnset: 2048,
  PpsSliceChromaQpOffsetsPresentFlagSet: 4096,
  TransquantBypassEnabledFlagSet: 8192,
  ConstrainedIntraPredFlagSet: 16384,
  EntropyCodingSyncEnabledFlagSet: 32768,
  DeblockingFilterOverrideEnabledFlagSet: 65536,
  DependentSliceSegmentsEnabledFlagSet: 131072,
  DependentSliceSegmentFlagSet: 262144,
  SliceQpDelta: 524288,
  DifferentSliceQpDelta: 1048576,
};
export const VideoEncodeH265RateControlKHR = {
  AttemptHrdCompliance: 1,
  RegularGop: 2,
  ReferencePatternFlat: 4,
  ReferencePatternDyadic: 8,
  TemporalSubLayerPatternDyadic: 16,
};
export const VideoEncodeH265CtbSizeKHR = {
  Size16: 1,
  Size32: 2,
  Size64: 4,
};
export const VideoEncodeH265TransformBlockSizeKHR = {
  Size4: 1,
  Size8: 2,
  Size16: 4,
  Size32: 8,
};
export const VideoEncodeAV1CapabilityKHR = {
  PerRateControlGroupMinMaxQIndex: 1,
  GenerateObuExtensionHeader: 2,
  PrimaryReferenceCdfOnly: 4,
  FrameSizeOverride: 8,
  MotionVectorScaling: 16,
  CompoundPredictionIntraRefresh: 32,
};
export const VideoEncodeAV1StdKHR = {
  UniformTileSpacingFlagSet: 1,
  SkipModePresentUnset: 2,
  PrimaryRefFrame: 4,
  DeltaQ: 8,
};
export const VideoEncodeAV1RateControlKHR = {
  RegularGop: 1,
  TemporalLayerPatternDyadic: 2,
  ReferencePatternFlat: 4,
  ReferencePatternDyadic: 8,
};
export const VideoEncodeAV1SuperblockSizeKHR = {
  Size64: 1,
  Size128: 2,
};
export const VideoEncodeAV1PredictionModeKHR = {
  IntraOnly: 0,
  SingleReference: 1,
  UnidirectionalCompound: 2,
  BidirectionalCompound: 3,
};
export const VideoEncodeAV1RateControlGroupKHR = {
  Intra: 0,
  Predictive: 1,
  Bipredictive: 2,
};
export const ExportMetalObjectTypeEXT = {
  MetalDevice: 1,
  MetalCommandQueue: 2,
  MetalBuffer: 4,
  MetalTexture: 8,
  MetalIosurface: 16,
  MetalSharedEvent: 32,
};
export const InstanceCreate = {
  EnumeratePortabilityKHR: 1,
};
export const ImageCompressionEXT = {
  Default: 0,
  FixedRateDefault: 1,
  FixedRateExplicit: 2,
  Disabled: 4,
};
export const ImageCompressionFixedRateEXT = {
  None: 0,
  Rate1Bpc: 1,
  Rate2Bpc: 2,
  Rate3Bpc: 4,
  Rate4Bpc: 8,
  Rate5Bpc: 16,
  Rate6Bpc: 32,
  Rate7Bpc: 64,
  Rate8Bpc: 128,
  Rate9Bpc: 256,
  Rate10Bpc: 512,
  Rate11Bpc: 1024,
  Rate12Bpc: 2048,
  Rate13Bpc: 4096,
  Rate14Bpc: 8192,
  Rate15Bpc: 16384,
  Rate16Bpc: 32768,
  Rate17Bpc: 65536,
  Rate18Bpc: 131072,
  Rate19Bpc: 262144,
  Rate20Bpc: 524288,
  Rate21Bpc: 1048576,
  Rate22Bpc: 2097152,
  Rate23Bpc: 4194304,
  Rate24Bpc: 8388608,
};
export const PipelineRobustnessBufferBehavior = {
  DeviceDefault: 0,
  Disabled: 1,
  RobustBufferAccess: 2,
  RobustBufferAccess2: 3,
};
export const PipelineRobustnessImageBehavior = {
  DeviceDefault: 0,
  Disabled: 1,
  RobustImageAccess: 2,
  RobustImageAccess2: 3,
};
export const OpticalFlowGridSizeNV = {
  Unknown: 0,
  Size1X1: 1,
  Size2X2: 2,
  Size4X4: 4,
  Size8X8: 8,
};
export const OpticalFlowUsageNV = {
  Unknown: 0,
  Input: 1,
  Output: 2,
  Hint: 4,
  Cost: 8,
  GlobalFlow: 16,
};
export const OpticalFlowPerformanceLevelNV = {
  Unknown: 0,
  Slow: 1,
  Medium: 2,
  Fast: 3,
};
export const OpticalFlowSessionBindingPointNV = {
  Unknown: 0,
  Input: 1,
  Reference: 2,
  Hint: 3,
  FlowVector: 4,
  BackwardFlowVector: 5,
  Cost: 6,
  BackwardCost: 7,
  GlobalFlow: 8,
};
export const OpticalFlowSessionCreateNV = {
  EnableHint: 1,
  EnableCost: 2,
  EnableGlobalFlow: 4,
  AllowRegions: 8,
  BothDirections: 16,
};
export const OpticalFlowExecuteNV = {
  DisableTemporalHints: 1,
};
export const MicromapTypeEXT = {
  OpacityMicromap: 0,
  DisplacementMicromapNV: 1000397000,
};
export const BuildMicromapEXT = {
  PreferFastTrace: 1,
  PreferFastBuild: 2,
  AllowCompaction: 4,
};
export const MicromapCreateEXT = {
  DeviceAddressCaptureReplay: 1,
};
export const CopyMicromapModeEXT = {
  Clone: 0,
  Serialize: 1,
  Deserialize: 2,
  Compact: 3,
};
export const BuildMicromapModeEXT = {
  Build: 0,
};
export const OpacityMicromapFormatKHR = {
  Format2State: 1,
  Format4State: 2,
};
export const OpacityMicromapSpecialIndexKHR = {
  FullyTransparent: -1,
  FullyOpaque: -2,
  FullyUnknownTransparent: -3,
  FullyUnknownOpaque: -4,
  ClusterGeometryDisableOpacityMicromapNV: -5,
};
export const AccelerationStructureSerializedBlockTypeKHR = {
  OpacityMicromap: 0,
};
export const DepthBiasRepresentationEXT = {
  LeastRepresentableValueFormat: 0,
  LeastRepresentableValueForceUnorm: 1,
  Float: 2,
};
export const DeviceFaultKHR = {
  FlagDeviceLost: 1,
  FlagMemoryAddress: 2,
  FlagInstructionAddress: 4,
  FlagVendor: 8,
  FlagWatchdogTimeout: 16,
  FlagOverflow: 32,
};
export const DeviceFaultAddressTypeKHR = {
  None: 0,
  ReadInvalid: 1,
  WriteInvalid: 2,
  ExecuteInvalid: 3,
  InstructionPointerUnknown: 4,
  InstructionPointerInvalid: 5,
  InstructionPointerFault: 6,
};
export const DeviceFaultVendorBinaryHeaderVersionKHR = {
  One: 1,
};
export const IndirectCommandsLayoutUsageEXT = {
  ExplicitPreprocess: 1,
  UnorderedSequences: 2,
};
export const IndirectExecutionSetInfoTypeEXT = {
  Pipelines: 0,
  ShaderObjects: 1,
};
export const IndirectCommandsInputModeEXT = {
  VulkanIndexBuffer: 1,
  DxgiIndexBuffer: 2,
};
export const IndirectCommandsTokenTypeEXT = {
  ExecutionSet: 0,
  PushConstant: 1,
  SequenceIndex: 2,
  IndexBuffer: 3,
  VertexBuffer: 4,
  DrawIndexed: 5,
  Draw: 6,
  DrawIndexedCount: 7,
  DrawCount: 8,
  Dispatch: 9,
  PushData: 1000135000,
  PushDataSequenceIndex: 1000135001,
  DrawMeshTasksNv: 1000202002,
  DrawMeshTasksCountNv: 1000202003,
  DrawMeshTasks: 1000328000,
  DrawMeshTasksCount: 1000328001,
  TraceRays2: 1000386004,
};
export const DisplacementMicromapFormatNV = {
  Format64Triangles64Bytes: 1,
  Format256Triangles128Bytes: 2,
  Format1024Triangles128Bytes: 3,
};
export const ShaderCreateEXT = {
  LinkStage: 1,
  DescriptorHeap: 1024,
  InstrumentShaderARM: 2048,
  AllowVaryingSubgroupSize: 2,
  RequireFullSubgroups: 4,
  NoTaskShader: 8,
  DispatchBase: 16,
  FragmentShadingRateAttachment: 32,
  FragmentDensityMapAttachment: 64,
  IndirectBindable: 128,
  OpacityMicromapDisallowMixedSpecialIndex: 4096,
  Create64BitIndexing: 32768,
  IndependentSetsKHR: 262144,
};
export const ShaderCodeTypeEXT = {
  Binary: 0,
  Spirv: 1,
};
export const ScopeKHR = {
  Device: 1,
  Workgroup: 2,
  Subgroup: 3,
  QueueFamily: 5,
};
export const ComponentTypeKHR = {
  Float16: 0,
  Float32: 1,
  Float64: 2,
  Sint8: 3,
  Sint16: 4,
  Sint32: 5,
  Sint64: 6,
  Uint8: 7,
  Uint16: 8,
  Uint32: 9,
  Uint64: 10,
  Bfloat16: 1000141000,
  Sint8PackedNV: 1000491000,
  Uint8PackedNV: 1000491001,
  Float8E4M3EXT: 1000491002,
  Float8E5M2EXT: 1000491003,
  Float6E2M3EXT: 1000672000,
  Float6E3M2EXT: 1000672001,
  Float4E2M1EXT: 1000672002,
  Float8UnsignedE8M0EXT: 1000672003,
  Mxint8EXT: 1000672004,
  FloatE4M3NV: 1000491002,
  FloatE5M2NV: 1000491003,
};
export const CubicFilterWeightsQCOM = {
  CatmullRom: 0,
  ZeroTangentCardinal: 1,
  BSpline: 2,
  MitchellNetravali: 3,
};
export const BlockMatchWindowCompareModeQCOM = {
  Min: 0,
  Max: 1,
};
export const PhysicalDeviceLayeredApiKHR = {
  Vulkan: 0,
  D3D12: 1,
  Metal: 2,
  Opengl: 3,
  Opengles: 4,
};
export const LayeredDriverUnderlyingApiMSFT = {
  None: 0,
  D3D12: 1,
};
export const LatencyMarkerNV = {
  SimulationStart: 0,
  SimulationEnd: 1,
  RendersubmitStart: 2,
  RendersubmitEnd: 3,
  PresentStart: 4,
  PresentEnd: 5,
  InputSample: 6,
  TriggerFlash: 7,
  OutOfBandRendersubmitStart: 8,
  OutOfBandRendersubmitEnd: 9,
  OutOfBandPresentStart: 10,
  OutOfBandPresentEnd: 11,
};
export const OutOfBandQueueTypeNV = {
  Render: 0,
  Present: 1,
};
export const MemoryUnmap = {
  ReserveEXT: 1,
};
export const CompressedTriangleFormatAMDX = {
  Dgf1: 0,
};
export const DepthClampModeEXT = {
  ViewportRange: 0,
  UserDefinedRange: 1,
};
export const Access3KHR = {
  None: 0n,
};
export const TileShadingRenderPassQCOM = {
  Enable: 1,
  PerTileExecution: 2,
};
export const CooperativeVectorMatrixLayoutNV = {
  RowMajor: 0,
  ColumnMajor: 1,
  InferencingOptimal: 2,
  TrainingOptimal: 3,
};
export const AddressCopyKHR = {
  DeviceLocal: 1,
  Sparse: 2,
  Protected: 4,
};
export const TensorCreateARM = {
  MutableFormat: 1n,
  Protected: 2n,
  DescriptorHeapCaptureReplay: 8n,
  DescriptorBufferCaptureReplay: 4n,
};
export const TensorUsageARM = {
  Shader: 2n,
  TransferSrc: 4n,
  TransferDst: 8n,
  ImageAliasing: 16n,
  DataGraph: 32n,
};
export const TensorTilingARM = {
  Optimal: 0,
  Linear: 1,
  Brick16Wide: 1000565000,
  Brick8Wide: 1000565001,
  Brick4Wide: 1000565002,
  BlockUInterleaved: 1000565003,
  BlockUInterleaved64K: 1000565004,
};
export const TensorViewCreateARM = {
  DescriptorBufferCaptureReplay: 1n,
};
export const DefaultVertexAttributeValueKHR = {
  ZeroZeroZeroZero: 0,
  ZeroZeroZeroOne: 1,
};
export const DataGraphPipelineSessionCreateARM = {
  Protected: 1n,
  OpticalFlowCache: 2n,
};
export const DataGraphPipelineSessionBindPointARM = {
  Transient: 0,
  OpticalFlowCache: 1000631001,
  NeuralAcceleratorStatistics: 1000676000,
};
export const DataGraphPipelineSessionBindPointTypeARM = {
  Memory: 0,
};
export const DataGraphPipelinePropertyARM = {
  CreationLog: 0,
  Identifier: 1,
  NeuralAcceleratorDebugDatabase: 1000676000,
  NeuralAcceleratorStatisticsInfo: 1000676001,
};
export const PhysicalDeviceDataGraphProcessingEngineTypeARM = {
  Default: 0,
  NeuralQCOM: 1000629000,
  ComputeQCOM: 1000629001,
};
export const PhysicalDeviceDataGraphOperationTypeARM = {
  SpirvExtendedInstructionSet: 0,
  NeuralModelQCOM: 1000629000,
  BuiltinModelQCOM: 1000629001,
  OpticalFlow: 1000631000,
};
export const DataGraphModelCacheTypeQCOM = {
  GenericBinary: 0,
};
export const PerfHintTypeQCOM = {
  Default: 0,
  FrequencyMin: 1,
  FrequencyMax: 2,
  FrequencyScaled: 3,
};
export const ThrottleHintTypeSEC = {
  Default: 0,
  Low: 1,
  High: 2,
};
export const VideoEncodeRgbModelConversionVALVE = {
  RgbIdentity: 1,
  YcbcrIdentity: 2,
  Ycbcr709: 4,
  Ycbcr601: 8,
  Ycbcr2020: 16,
};
export const VideoEncodeRgbRangeCompressionVALVE = {
  FullRange: 1,
  NarrowRange: 2,
};
export const VideoEncodeRgbChromaOffsetVALVE = {
  CositedEven: 1,
  Midpoint: 2,
};
export const SwapchainImageUsageOHOS = {
  Shared: 1,
};
export const DescriptorMappingSourceEXT = {
  HeapWithConstantOffset: 0,
  HeapWithPushIndex: 1,
  HeapWithIndirectIndex: 2,
  HeapWithIndirectIndexArray: 3,
  ResourceHeapData: 4,
  PushData: 5,
  PushAddress: 6,
  IndirectAddress: 7,
  HeapWithShaderRecordIndex: 8,
  ShaderRecordData: 9,
  ShaderRecordAddress: 10,
};
export const SpirvResourceTypeEXT = {
  All: 2147483647,
  Sampler: 1,
  SampledImage: 2,
  ReadOnlyImage: 4,
  ReadWriteImage: 8,
  CombinedSampledImage: 16,
  UniformBuffer: 32,
  ReadOnlyStorageBuffer: 64,
  ReadWriteStorageBuffer: 128,
  AccelerationStructure: 256,
  TensorARM: 512,
};
export const GpaSqShaderStageAMD = {
  Ps: 1,
  Vs: 2,
  Gs: 4,
  Es: 8,
  Hs: 16,
  Ls: 32,
  Cs: 64,
};
export const GpaPerfBlockAMD = {
  Cpf: 0,
  Ia: 1,
  Vgt: 2,
  Pa: 3,
  Sc: 4,
  Spi: 5,
  Sq: 6,
  Sx: 7,
  Ta: 8,
  Td: 9,
  Tcp: 10,
  Tcc: 11,
  Tca: 12,
  Db: 13,
  Cb: 14,
  Gds: 15,
  Srbm: 16,
  Grbm: 17,
  GrbmSe: 18,
  Rlc: 19,
  Dma: 20,
  Mc: 21,
  Cpg: 22,
  Cpc: 23,
  Wd: 24,
  Tcs: 25,
  Atc: 26,
  AtcL2: 27,
  McVmL2: 28,
  Ea: 29,
  Rpb: 30,
  Rmi: 31,
  Umcch: 32,
  Ge: 33,
  Gl1A: 34,
  Gl1C: 35,
  Gl1Cg: 36,
  Gl2A: 37,
  Gl2C: 38,
  Cha: 39,
  Chc: 40,
  Chcg: 41,
  Gus: 42,
  Gcr: 43,
  Ph: 44,
  Utcl1: 45,
  GeDist: 46,
  GeSe: 47,
  DfMall: 48,
  SqWgp: 49,
  Pc: 50,
  Gl1Xa: 51,
  Gl1Xc: 52,
  Wgs: 53,
  Eacpwd: 54,
  Ease: 55,
  Rlcuser: 56,
  Ge1: 33,
  Rlclocal: 56,
};
export const GpaSampleTypeAMD = {
  Cumulative: 0,
  Trace: 1,
  Timing: 2,
};
export const GpaDeviceClockModeAMD = {
  Default: 0,
  Query: 1,
  Profiling: 2,
  MinMemory: 3,
  MinEngine: 4,
  Peak: 5,
};
export const AddressCommandKHR = {
  Protected: 1,
  FullyBound: 2,
  StorageBufferUsage: 4,
  UnknownStorageBufferUsage: 8,
  TransformFeedbackBufferUsage: 16,
  UnknownTransformFeedbackBufferUsage: 32,
};
export const DataGraphTOSAQualityARM = {
  Accelerated: 1,
  Conformant: 2,
  Experimental: 4,
  Deprecated: 8,
};
export const DataGraphTOSALevelARM = {
  None: 0,
  Level8K: 1,
};
export const DataGraphOpticalFlowGridSizeARM = {
  Unknown: 0,
  Size1X1: 1,
  Size2X2: 2,
  Size4X4: 4,
  Size8X8: 8,
};
export const DataGraphOpticalFlowImageUsageARM = {
  Unknown: 0,
  Input: 1,
  Output: 2,
  Hint: 4,
  Cost: 8,
};
export const DataGraphOpticalFlowPerformanceLevelARM = {
  Unknown: 0,
  Slow: 1,
  Medium: 2,
  Fast: 3,
};
export const DataGraphPipelineNodeConnectionTypeARM = {
  OpticalFlowInput: 1000631000,
  OpticalFlowReference: 1000631001,
  OpticalFlowHint: 1000631002,
  OpticalFlowFlowVector: 1000631003,
  OpticalFlowCost: 1000631004,
};
export const DataGraphPipelineNodeTypeARM = {
  OpticalFlow: 1000631000,
};
export const DataGraphOpticalFlowCreateARM = {
  EnableHint: 1,
  EnableCost: 2,
  Reserved30: 1073741824,
};
export const DataGraphOpticalFlowExecuteARM = {
  DisableTemporalHints: 1,
  InputUnchanged: 2,
  ReferenceUnchanged: 4,
  InputIsPreviousReference: 8,
  ReferenceIsPreviousInput: 16,
};
export const NeuralAcceleratorStatisticsModeARM = {
  Disabled: 0,
  Statistics0: 1,
  Statistics1: 2,
};
export const ImageTilingControlEXT = {
  Default: 0,
  MinSize: 1,
  MaxPerformance: 2,
};
export const StdVideoH264ChromaFormatIdc = {
  Monochrome: 0,
  Idc420: 1,
  Idc422: 2,
  Idc444: 3,
  Invalid: 2147483647,
};
export const StdVideoH264ProfileIdc = {
  Baseline: 66,
  Main: 77,
  High: 100,
  High10: 110,
  High422: 122,
  High444Predictive: 244,
  Invalid: 2147483647,
};
export const StdVideoH264LevelIdc = {
  Idc10: 0,
  Idc11: 1,
  Idc12: 2,
  Idc13: 3,
  Idc20: 4,
  Idc21: 5,
  Idc22: 6,
  Idc30: 7,
  Idc31: 8,
  Idc32: 9,
  Idc40: 10,
  Idc41: 11,
  Idc42: 12,
  Idc50: 13,
  Idc51: 14,
  Idc52: 15,
  Idc60: 16,
  Idc61: 17,
  Idc62: 18,
  Invalid: 2147483647,
};
export const StdVideoH264PocType = {
  Type0: 0,
  Type1: 1,
  Type2: 2,
  Invalid: 2147483647,
};
export const StdVideoH264AspectRatioIdc = {
  Unspecified: 0,
  Square: 1,
  Idc1211: 2,
  Idc1011: 3,
  Idc1611: 4,
  Idc4033: 5,
  Idc2411: 6,
  Idc2011: 7,
  Idc3211: 8,
  Idc8033: 9,
  Idc1811: 10,
  Idc1511: 11,
  Idc6433: 12,
  Idc16099: 13,
  Idc43: 14,
  Idc32: 15,
  Idc21: 16,
  ExtendedSar: 255,
  Invalid: 2147483647,
};
export const StdVideoH264WeightedBipredIdc = {
  Default: 0,
  Explicit: 1,
  Implicit: 2,
  Invalid: 2147483647,
};
export const StdVideoH264ModificationOfPicNumsIdc = {
  ShortTermSubtract: 0,
  ShortTermAdd: 1,
  LongTerm: 2,
  End: 3,
  Invalid: 2147483647,
};
export const StdVideoH264MemMgmtControlOp = {
  End: 0,
  UnmarkShortTerm: 1,
  UnmarkLongTerm: 2,
  MarkLongTerm: 3,
  SetMaxLongTermIndex: 4,
  UnmarkAll: 5,
  MarkCurrentAsLongTerm: 6,
  Invalid: 2147483647,
};
export const StdVideoH264CabacInitIdc = {
  Idc0: 0,
  Idc1: 1,
  Idc2: 2,
  Invalid: 2147483647,
};
export const StdVideoH264DisableDeblockingFilterIdc = {
  Disabled: 0,
  Enabled: 1,
  Partial: 2,
  Invalid: 2147483647,
};
export const StdVideoH264SliceType = {
  P: 0,
  B: 1,
  I: 2,
  Invalid: 2147483647,
};
export const StdVideoH264PictureType = {
  P: 0,
  B: 1,
  I: 2,
  Idr: 5,
  Invalid: 2147483647,
};
export const StdVideoH264NonVclNaluType = {
  Sps: 0,
  Pps: 1,
  Aud: 2,
  Prefix: 3,
  EndOfSequence: 4,
  EndOfStream: 5,
  Precoded: 6,
  Invalid: 2147483647,
};
export const StdVideoDecodeH264FieldOrderCount = {
  Top: 0,
  Bottom: 1,
  Invalid: 2147483647,
};
export const StdVideoH265ChromaFormatIdc = {
  Monochrome: 0,
  Idc420: 1,
  Idc422: 2,
  Idc444: 3,
  Invalid: 2147483647,
};
export const StdVideoH265ProfileIdc = {
  Main: 1,
  Main10: 2,
  MainStillPicture: 3,
  FormatRangeExtensions: 4,
  SccExtensions: 9,
  Invalid: 2147483647,
};
export const StdVideoH265LevelIdc = {
  Idc10: 0,
  Idc20: 1,
  Idc21: 2,
  Idc30: 3,
  Idc31: 4,
  Idc40: 5,
  Idc41: 6,
  Idc50: 7,
  Idc51: 8,
  Idc52: 9,
  Idc60: 10,
  Idc61: 11,
  Idc62: 12,
  Invalid: 2147483647,
};
export const StdVideoH265SliceType = {
  B: 0,
  P: 1,
  I: 2,
  Invalid: 2147483647,
};
export const StdVideoH265PictureType = {
  P: 0,
  B: 1,
  I: 2,
  Idr: 3,
  Invalid: 2147483647,
};
export const StdVideoH265AspectRatioIdc = {
  Unspecified: 0,
  Square: 1,
  Idc1211: 2,
  Idc1011: 3,
  Idc1611: 4,
  Idc4033: 5,
  Idc2411: 6,
  Idc2011: 7,
  Idc3211: 8,
  Idc8033: 9,
  Idc1811: 10,
  Idc1511: 11,
  Idc6433: 12,
  Idc16099: 13,
  Idc43: 14,
  Idc32: 15,
  Idc21: 16,
  ExtendedSar: 255,
  Invalid: 2147483647,
};
export const StdVideoVP9Profile = {
  Profile0: 0,
  Profile1: 1,
  Profile2: 2,
  Profile3: 3,
  Invalid: 2147483647,
};
export const StdVideoVP9Level = {
  Level10: 0,
  Level11: 1,
  Level20: 2,
  Level21: 3,
  Level30: 4,
  Level31: 5,
  Level40: 6,
  Level41: 7,
  Level50: 8,
  Level51: 9,
  Level52: 10,
  Level60: 11,
  Level61: 12,
  Level62: 13,
  Invalid: 2147483647,
};
export const StdVideoVP9FrameType = {
  Key: 0,
  NonKey: 1,
  Invalid: 2147483647,
};
export const StdVideoVP9ReferenceName = {
  IntraFrame: 0,
  LastFrame: 1,
  GoldenFrame: 2,
  AltrefFrame: 3,
  Invalid: 2147483647,
};
export const StdVideoVP9InterpolationFilter = {
  Eighttap: 0,
  EighttapSmooth: 1,
  EighttapSharp: 2,
  Bilinear: 3,
  Switchable: 4,
  Invalid: 2147483647,
};
export const StdVideoVP9ColorSpace = {
  Unknown: 0,
  Bt601: 1,
  Bt709: 2,
  Smpte170: 3,
  Smpte240: 4,
  Bt2020: 5,
  Reserved: 6,
  Rgb: 7,
  Invalid: 2147483647,
};
export const StdVideoAV1Profile = {
  Main: 0,
  High: 1,
  Professional: 2,
  Invalid: 2147483647,
};
export const StdVideoAV1Level = {
  Level20: 0,
  Level21: 1,
  Level22: 2,
  Level23: 3,
  Level30: 4,
  Level31: 5,
  Level32: 6,
  Level33: 7,
  Level40: 8,
  Level41: 9,
  Level42: 10,
  Level43: 11,
  Level50: 12,
  Level51: 13,
  Level52: 14,
  Level53: 15,
  Level60: 16,
  Level61: 17,
  Level62: 18,
  Level63: 19,
  Level70: 20,
  Level71: 21,
  Level72: 22,
  Level73: 23,
  Invalid: 2147483647,
};
export const StdVideoAV1FrameType = {
  Key: 0,
  Inter: 1,
  IntraOnly: 2,
  Switch: 3,
  Invalid: 2147483647,
};
export const StdVideoAV1ReferenceName = {
  IntraFrame: 0,
  LastFrame: 1,
  Last2Frame: 2,
  Last3Frame: 3,
  GoldenFrame: 4,
  BwdrefFrame: 5,
  Altref2Frame: 6,
  AltrefFrame: 7,
  Invalid: 2147483647,
};
export const StdVideoAV1InterpolationFilter = {
  Eighttap: 0,
  EighttapSmooth: 1,
  EighttapSharp: 2,
  Bilinear: 3,
  Switchable: 4,
  Invalid: 2147483647,
};
export const StdVideoAV1TxMode = {
  Only4X4: 0,
  Largest: 1,
  Select: 2,
  Invalid: 2147483647,
};
export const StdVideoAV1FrameRestorationType = {
  None: 0,
  Wiener: 1,
  Sgrproj: 2,
  Switchable: 3,
  Invalid: 2147483647,
};
export const StdVideoAV1ColorPrimaries = {
  Bt709: 1,
  Unspecified: 2,
  Bt470M: 4,
  Bt470BG: 5,
  Bt601: 6,
  Smpte240: 7,
  GenericFilm: 8,
  Bt2020: 9,
  Xyz: 10,
  Smpte431: 11,
  Smpte432: 12,
  Ebu3213: 22,
  Invalid: 2147483647,
};
export const StdVideoAV1TransferCharacteristics = {
  Reserved0: 0,
  Bt709: 1,
  Unspecified: 2,
  Reserved3: 3,
  Bt470M: 4,
  Bt470BG: 5,
  Bt601: 6,
  Smpte240: 7,
  Linear: 8,
  Log100: 9,
  Log100Sqrt10: 10,
  Iec61966: 11,
  Bt1361: 12,
  Srgb: 13,
  Bt202010Bit: 14,
  Bt202012Bit: 15,
  Smpte2084: 16,
  Smpte428: 17,
  Hlg: 18,
  Invalid: 2147483647,
};
export const StdVideoAV1MatrixCoefficients = {
  Identity: 0,
  Bt709: 1,
  Unspecified: 2,
  Reserved3: 3,
  Fcc: 4,
  Bt470BG: 5,
  Bt601: 6,
  Smpte240: 7,
  SmpteYcgco: 8,
  Bt2020Ncl: 9,
  Bt2020Cl: 10,
  Smpte2085: 11,
  ChromatNcl: 12,
  ChromatCl: 13,
  Ictcp: 14,
  Invalid: 2147483647,
};
export const StdVideoAV1ChromaSamplePosition = {
  Unknown: 0,
  Vertical: 1,
  Colocated: 2,
  Reserved: 3,
  Invalid: 2147483647,
};
