// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT

import type * as vk from "./namespace.ts";

/** `VkPipelineCacheHeaderVersionDataGraphQCOM`, from VK_QCOM_data_graph_model. */
export interface PipelineCacheHeaderVersionDataGraphQCOM {
  /** `uint32_t headerSize` */
  headerSize?: number;
  /** `VkPipelineCacheHeaderVersion headerVersion` */
  headerVersion?: vk.PipelineCacheHeaderVersion;
  /** `VkDataGraphModelCacheTypeQCOM cacheType` */
  cacheType?: vk.DataGraphModelCacheTypeQCOM;
  /** `uint32_t cacheVersion` */
  cacheVersion?: number;
  /** `uint32_t toolchainVersion[VK_DATA_GRAPH_MODEL_TOOLCHAIN_VERSION_LENGTH_QCOM]` */
  toolchainVersion?: ArrayLike<number>;
}

/** `VkPhysicalDeviceElapsedTimerQueryFeaturesQCOM`, from VK_QCOM_elapsed_timer_query. */
export interface PhysicalDeviceElapsedTimerQueryFeaturesQCOM {
  /** `VkBool32 elapsedTimerQuery` */
  elapsedTimerQuery?: boolean;
}

/** `VkPhysicalDeviceFragmentDensityMapOffsetFeaturesEXT`, from VK_QCOM_fragment_density_map_offset, VK_EXT_fragment_density_map_offset. */
export interface PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT {
  /** `VkBool32 fragmentDensityMapOffset` */
  fragmentDensityMapOffset?: boolean;
}

/** `VkPhysicalDeviceFragmentDensityMapOffsetPropertiesEXT`, from VK_QCOM_fragment_density_map_offset, VK_EXT_fragment_density_map_offset. */
export interface PhysicalDeviceFragmentDensityMapOffsetPropertiesEXT {
  /** `VkExtent2D fragmentDensityOffsetGranularity` */
  fragmentDensityOffsetGranularity: vk.Filled<vk.Extent2D>;
}

/** `VkRenderPassFragmentDensityMapOffsetEndInfoEXT`, from VK_QCOM_fragment_density_map_offset, VK_EXT_fragment_density_map_offset. */
export interface RenderPassFragmentDensityMapOffsetEndInfoEXT {
  /** `const VkOffset2D* pFragmentDensityOffsets` */
  fragmentDensityOffsets?: ReadonlyArray<vk.Offset2D>;
}

/** `VkRenderPassTransformBeginInfoQCOM`, from VK_QCOM_render_pass_transform. */
export interface RenderPassTransformBeginInfoQCOM {
  /** `VkSurfaceTransformFlagBitsKHR transform` */
  transform?: vk.SurfaceTransformKHR;
}

/** `VkCopyCommandTransformInfoQCOM`, from VK_QCOM_rotated_copy_commands. */
export interface CopyCommandTransformInfoQCOM {
  /** `VkSurfaceTransformFlagBitsKHR transform` */
  transform?: vk.SurfaceTransformKHR;
}

/** `VkCommandBufferInheritanceRenderPassTransformInfoQCOM`, from VK_QCOM_render_pass_transform. */
export interface CommandBufferInheritanceRenderPassTransformInfoQCOM {
  /** `VkSurfaceTransformFlagBitsKHR transform` */
  transform?: vk.SurfaceTransformKHR;
  /** `VkRect2D renderArea` */
  renderArea?: vk.Rect2D;
}

/** `VkImageViewSampleWeightCreateInfoQCOM`, from VK_QCOM_image_processing. */
export interface ImageViewSampleWeightCreateInfoQCOM {
  /** `VkOffset2D filterCenter` */
  filterCenter?: vk.Offset2D;
  /** `VkExtent2D filterSize` */
  filterSize?: vk.Extent2D;
  /** `uint32_t numPhases` */
  numPhases?: number;
}

/** `VkPhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM`, from VK_QCOM_shader_multiple_wait_queues. */
export interface PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM {
  /** `VkBool32 shaderMultipleWaitQueues` */
  shaderMultipleWaitQueues?: boolean;
}

/** `VkPhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM`, from VK_QCOM_shader_multiple_wait_queues. */
export interface PhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM {
  /** `uint32_t maxShaderWaitQueues` */
  maxShaderWaitQueues: number;
}

/** `VkPhysicalDeviceImageProcessingFeaturesQCOM`, from VK_QCOM_image_processing. */
export interface PhysicalDeviceImageProcessingFeaturesQCOM {
  /** `VkBool32 textureSampleWeighted` */
  textureSampleWeighted?: boolean;
  /** `VkBool32 textureBoxFilter` */
  textureBoxFilter?: boolean;
  /** `VkBool32 textureBlockMatch` */
  textureBlockMatch?: boolean;
}

/** `VkPhysicalDeviceImageProcessingPropertiesQCOM`, from VK_QCOM_image_processing. */
export interface PhysicalDeviceImageProcessingPropertiesQCOM {
  /** `uint32_t maxWeightFilterPhases` */
  maxWeightFilterPhases: number;
  /** `VkExtent2D maxWeightFilterDimension` */
  maxWeightFilterDimension: vk.Filled<vk.Extent2D>;
  /** `VkExtent2D maxBlockMatchRegion` */
  maxBlockMatchRegion: vk.Filled<vk.Extent2D>;
  /** `VkExtent2D maxBoxFilterBlockSize` */
  maxBoxFilterBlockSize: vk.Filled<vk.Extent2D>;
}

/** `VkPhysicalDeviceTilePropertiesFeaturesQCOM`, from VK_QCOM_tile_properties. */
export interface PhysicalDeviceTilePropertiesFeaturesQCOM {
  /** `VkBool32 tileProperties` */
  tileProperties?: boolean;
}

/** `VkTilePropertiesQCOM`, from VK_QCOM_tile_properties. */
export interface TilePropertiesQCOM {
  /** `VkExtent3D tileSize` */
  tileSize?: vk.Extent3D;
  /** `VkExtent2D apronSize` */
  apronSize?: vk.Extent2D;
  /** `VkOffset2D origin` */
  origin?: vk.Offset2D;
}

/** `VkTileMemoryBindInfoQCOM`, from VK_QCOM_tile_memory_heap. */
export interface TileMemoryBindInfoQCOM {
  /** `VkDeviceMemory memory` */
  memory: vk.DeviceMemory;
}

/** `VkPhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM`, from VK_QCOM_multiview_per_view_viewports. */
export interface PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM {
  /** `VkBool32 multiviewPerViewViewports` */
  multiviewPerViewViewports?: boolean;
}

/** `VkPhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM`, from VK_QCOM_multiview_per_view_render_areas. */
export interface PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM {
  /** `VkBool32 multiviewPerViewRenderAreas` */
  multiviewPerViewRenderAreas?: boolean;
}

/** `VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM`, from VK_QCOM_multiview_per_view_render_areas. */
export interface MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM {
  /** `const VkRect2D* pPerViewRenderAreas` */
  perViewRenderAreas?: ReadonlyArray<vk.Rect2D>;
}

/** `VkPhysicalDeviceCooperativeMatrixConversionFeaturesQCOM`, from VK_QCOM_cooperative_matrix_conversion. */
export interface PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM {
  /** `VkBool32 cooperativeMatrixConversion` */
  cooperativeMatrixConversion?: boolean;
}

/** `VkPhysicalDeviceTileMemoryHeapFeaturesQCOM`, from VK_QCOM_tile_memory_heap. */
export interface PhysicalDeviceTileMemoryHeapFeaturesQCOM {
  /** `VkBool32 tileMemoryHeap` */
  tileMemoryHeap?: boolean;
}

/** `VkPhysicalDeviceTileMemoryHeapPropertiesQCOM`, from VK_QCOM_tile_memory_heap. */
export interface PhysicalDeviceTileMemoryHeapPropertiesQCOM {
  /** `VkBool32 queueSubmitBoundary` */
  queueSubmitBoundary?: boolean;
  /** `VkBool32 tileBufferTransfers` */
  tileBufferTransfers?: boolean;
}

/** `VkTileMemorySizeInfoQCOM`, from VK_QCOM_tile_memory_heap. */
export interface TileMemorySizeInfoQCOM {
  /** `VkDeviceSize size` */
  size?: vk.Int64;
}

/** `VkTileMemoryRequirementsQCOM`, from VK_QCOM_tile_memory_heap. */
export interface TileMemoryRequirementsQCOM {
  /** `VkDeviceSize size` */
  size?: vk.Int64;
  /** `VkDeviceSize alignment` */
  alignment?: vk.Int64;
}

/** `VkPhysicalDeviceCubicClampFeaturesQCOM`, from VK_QCOM_filter_cubic_clamp. */
export interface PhysicalDeviceCubicClampFeaturesQCOM {
  /** `VkBool32 cubicRangeClamp` */
  cubicRangeClamp?: boolean;
}

/** `VkPhysicalDeviceYcbcrDegammaFeaturesQCOM`, from VK_QCOM_ycbcr_degamma. */
export interface PhysicalDeviceYcbcrDegammaFeaturesQCOM {
  /** `VkBool32 ycbcrDegamma` */
  ycbcrDegamma?: boolean;
}

/** `VkSamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM`, from VK_QCOM_ycbcr_degamma. */
export interface SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM {
  /** `VkBool32 enableYDegamma` */
  enableYDegamma?: boolean;
  /** `VkBool32 enableCbCrDegamma` */
  enableCbCrDegamma?: boolean;
}

/** `VkPhysicalDeviceCubicWeightsFeaturesQCOM`, from VK_QCOM_filter_cubic_weights. */
export interface PhysicalDeviceCubicWeightsFeaturesQCOM {
  /** `VkBool32 selectableCubicWeights` */
  selectableCubicWeights?: boolean;
}

/** `VkSamplerCubicWeightsCreateInfoQCOM`, from VK_QCOM_filter_cubic_weights. */
export interface SamplerCubicWeightsCreateInfoQCOM {
  /** `VkCubicFilterWeightsQCOM cubicWeights` */
  cubicWeights?: vk.CubicFilterWeightsQCOM;
}

/** `VkBlitImageCubicWeightsInfoQCOM`, from VK_QCOM_filter_cubic_weights. */
export interface BlitImageCubicWeightsInfoQCOM {
  /** `VkCubicFilterWeightsQCOM cubicWeights` */
  cubicWeights?: vk.CubicFilterWeightsQCOM;
}

/** `VkPhysicalDeviceImageProcessing2FeaturesQCOM`, from VK_QCOM_image_processing2. */
export interface PhysicalDeviceImageProcessing2FeaturesQCOM {
  /** `VkBool32 textureBlockMatch2` */
  textureBlockMatch2?: boolean;
}

/** `VkPhysicalDeviceImageProcessing2PropertiesQCOM`, from VK_QCOM_image_processing2. */
export interface PhysicalDeviceImageProcessing2PropertiesQCOM {
  /** `VkExtent2D maxBlockMatchWindow` */
  maxBlockMatchWindow: vk.Filled<vk.Extent2D>;
}

/** `VkSamplerBlockMatchWindowCreateInfoQCOM`, from VK_QCOM_image_processing2. */
export interface SamplerBlockMatchWindowCreateInfoQCOM {
  /** `VkExtent2D windowExtent` */
  windowExtent?: vk.Extent2D;
  /** `VkBlockMatchWindowCompareModeQCOM windowCompareMode` */
  windowCompareMode?: vk.BlockMatchWindowCompareModeQCOM;
}

/** `VkPhysicalDeviceImageProcessing3FeaturesQCOM`, from VK_QCOM_image_processing3. */
export interface PhysicalDeviceImageProcessing3FeaturesQCOM {
  /** `VkBool32 imageGatherLinear` */
  imageGatherLinear?: boolean;
  /** `VkBool32 imageGatherExtendedModes` */
  imageGatherExtendedModes?: boolean;
  /** `VkBool32 blockMatchExtendedClampToEdge` */
  blockMatchExtendedClampToEdge?: boolean;
}

/** `VkPhysicalDeviceTileShadingFeaturesQCOM`, from VK_QCOM_tile_shading. */
export interface PhysicalDeviceTileShadingFeaturesQCOM {
  /** `VkBool32 tileShading` */
  tileShading?: boolean;
  /** `VkBool32 tileShadingFragmentStage` */
  tileShadingFragmentStage?: boolean;
  /** `VkBool32 tileShadingColorAttachments` */
  tileShadingColorAttachments?: boolean;
  /** `VkBool32 tileShadingDepthAttachments` */
  tileShadingDepthAttachments?: boolean;
  /** `VkBool32 tileShadingStencilAttachments` */
  tileShadingStencilAttachments?: boolean;
  /** `VkBool32 tileShadingInputAttachments` */
  tileShadingInputAttachments?: boolean;
  /** `VkBool32 tileShadingSampledAttachments` */
  tileShadingSampledAttachments?: boolean;
  /** `VkBool32 tileShadingPerTileDraw` */
  tileShadingPerTileDraw?: boolean;
  /** `VkBool32 tileShadingPerTileDispatch` */
  tileShadingPerTileDispatch?: boolean;
  /** `VkBool32 tileShadingDispatchTile` */
  tileShadingDispatchTile?: boolean;
  /** `VkBool32 tileShadingApron` */
  tileShadingApron?: boolean;
  /** `VkBool32 tileShadingAnisotropicApron` */
  tileShadingAnisotropicApron?: boolean;
  /** `VkBool32 tileShadingAtomicOps` */
  tileShadingAtomicOps?: boolean;
  /** `VkBool32 tileShadingImageProcessing` */
  tileShadingImageProcessing?: boolean;
}

/** `VkPhysicalDeviceTileShadingPropertiesQCOM`, from VK_QCOM_tile_shading. */
export interface PhysicalDeviceTileShadingPropertiesQCOM {
  /** `uint32_t maxApronSize` */
  maxApronSize: number;
  /** `VkBool32 preferNonCoherent` */
  preferNonCoherent: boolean;
  /** `VkExtent2D tileGranularity` */
  tileGranularity: vk.Filled<vk.Extent2D>;
  /** `VkExtent2D maxTileShadingRate` */
  maxTileShadingRate: vk.Filled<vk.Extent2D>;
}

/** `VkRenderPassTileShadingCreateInfoQCOM`, from VK_QCOM_tile_shading. */
export interface RenderPassTileShadingCreateInfoQCOM {
  /** `VkTileShadingRenderPassFlagsQCOM flags` */
  flags?: vk.TileShadingRenderPassQCOM;
  /** `VkExtent2D tileApronSize` */
  tileApronSize?: vk.Extent2D;
}

/** `VkPerTileBeginInfoQCOM`, from VK_QCOM_tile_shading. */
export interface PerTileBeginInfoQCOM {
}

/** `VkPerTileEndInfoQCOM`, from VK_QCOM_tile_shading. */
export interface PerTileEndInfoQCOM {
}

/** `VkDispatchTileInfoQCOM`, from VK_QCOM_tile_shading. */
export interface DispatchTileInfoQCOM {
}

/** `VkDataGraphPipelineBuiltinModelCreateInfoQCOM`, from VK_QCOM_data_graph_model. */
export interface DataGraphPipelineBuiltinModelCreateInfoQCOM {
  /** `const VkPhysicalDeviceDataGraphOperationSupportARM* pOperation` */
  operation: vk.PhysicalDeviceDataGraphOperationSupportARM;
}

/** `VkPhysicalDeviceDataGraphModelFeaturesQCOM`, from VK_QCOM_data_graph_model. */
export interface PhysicalDeviceDataGraphModelFeaturesQCOM {
  /** `VkBool32 dataGraphModel` */
  dataGraphModel?: boolean;
}

/** `VkPerfHintInfoQCOM`, from VK_QCOM_queue_perf_hint. */
export interface PerfHintInfoQCOM {
  /** `VkPerfHintTypeQCOM type` */
  type?: vk.PerfHintTypeQCOM;
  /** `uint32_t scale` */
  scale?: number;
}

/** `VkPhysicalDeviceQueuePerfHintFeaturesQCOM`, from VK_QCOM_queue_perf_hint. */
export interface PhysicalDeviceQueuePerfHintFeaturesQCOM {
  /** `VkBool32 queuePerfHint` */
  queuePerfHint?: boolean;
}

/** `VkPhysicalDeviceQueuePerfHintPropertiesQCOM`, from VK_QCOM_queue_perf_hint. */
export interface PhysicalDeviceQueuePerfHintPropertiesQCOM {
  /** `VkQueueFlags supportedQueues` */
  supportedQueues: vk.QueueFlags;
}
