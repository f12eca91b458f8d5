// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT

import type * as vk from "./namespace.ts";

/** `VkPhysicalDeviceMutableDescriptorTypeFeaturesEXT`, from VK_VALVE_mutable_descriptor_type, VK_EXT_mutable_descriptor_type. */
export interface PhysicalDeviceMutableDescriptorTypeFeaturesEXT {
  /** `VkBool32 mutableDescriptorType` */
  mutableDescriptorType?: boolean;
}

/** `VkMutableDescriptorTypeListEXT`, from VK_VALVE_mutable_descriptor_type, VK_EXT_mutable_descriptor_type. */
export interface MutableDescriptorTypeListEXT {
  /** `const VkDescriptorType* pDescriptorTypes` */
  descriptorTypes?: ReadonlyArray<vk.DescriptorType>;
}

/** `VkMutableDescriptorTypeCreateInfoEXT`, from VK_VALVE_mutable_descriptor_type, VK_EXT_mutable_descriptor_type. */
export interface MutableDescriptorTypeCreateInfoEXT {
  /** `const VkMutableDescriptorTypeListEXT* pMutableDescriptorTypeLists` */
  mutableDescriptorTypeLists?: ReadonlyArray<vk.MutableDescriptorTypeListEXT>;
}

/** `VkPhysicalDeviceDescriptorSetHostMappingFeaturesVALVE`, from VK_VALVE_descriptor_set_host_mapping. */
export interface PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE {
  /** `VkBool32 descriptorSetHostMapping` */
  descriptorSetHostMapping?: boolean;
}

/** `VkDescriptorSetBindingReferenceVALVE`, from VK_VALVE_descriptor_set_host_mapping. */
export interface DescriptorSetBindingReferenceVALVE {
  /** `VkDescriptorSetLayout descriptorSetLayout` */
  descriptorSetLayout: vk.DescriptorSetLayout;
  /** `uint32_t binding` */
  binding?: number;
}

/** `VkDescriptorSetLayoutHostMappingInfoVALVE`, from VK_VALVE_descriptor_set_host_mapping. */
export interface DescriptorSetLayoutHostMappingInfoVALVE {
  /** `size_t descriptorOffset` */
  descriptorOffset?: vk.Int64;
  /** `uint32_t descriptorSize` */
  descriptorSize?: number;
}

/** `VkPhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE`, from VK_VALVE_fragment_density_map_layered. */
export interface PhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE {
  /** `uint32_t maxFragmentDensityMapLayers` */
  maxFragmentDensityMapLayers: number;
}

/** `VkPhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE`, from VK_VALVE_fragment_density_map_layered. */
export interface PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE {
  /** `VkBool32 fragmentDensityMapLayered` */
  fragmentDensityMapLayered?: boolean;
}

/** `VkPipelineFragmentDensityMapLayeredCreateInfoVALVE`, from VK_VALVE_fragment_density_map_layered. */
export interface PipelineFragmentDensityMapLayeredCreateInfoVALVE {
  /** `uint32_t maxFragmentDensityMapLayers` */
  maxFragmentDensityMapLayers?: number;
}

/** `VkPhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE`, from VK_VALVE_shader_mixed_float_dot_product. */
export interface PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE {
  /** `VkBool32 shaderMixedFloatDotProductFloat16AccFloat32` */
  shaderMixedFloatDotProductFloat16AccFloat32?: boolean;
  /** `VkBool32 shaderMixedFloatDotProductFloat16AccFloat16` */
  shaderMixedFloatDotProductFloat16AccFloat16?: boolean;
  /** `VkBool32 shaderMixedFloatDotProductBFloat16Acc` */
  shaderMixedFloatDotProductBFloat16Acc?: boolean;
  /** `VkBool32 shaderMixedFloatDotProductFloat8AccFloat32` */
  shaderMixedFloatDotProductFloat8AccFloat32?: boolean;
}

/** `VkPhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE`, from VK_VALVE_video_encode_rgb_conversion. */
export interface PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE {
  /** `VkBool32 videoEncodeRgbConversion` */
  videoEncodeRgbConversion?: boolean;
}

/** `VkVideoEncodeRgbConversionCapabilitiesVALVE`, from VK_VALVE_video_encode_rgb_conversion. */
export interface VideoEncodeRgbConversionCapabilitiesVALVE {
  /** `VkVideoEncodeRgbModelConversionFlagsVALVE rgbModels` */
  rgbModels: vk.VideoEncodeRgbModelConversionVALVE;
  /** `VkVideoEncodeRgbRangeCompressionFlagsVALVE rgbRanges` */
  rgbRanges: vk.VideoEncodeRgbRangeCompressionVALVE;
  /** `VkVideoEncodeRgbChromaOffsetFlagsVALVE xChromaOffsets` */
  xChromaOffsets: vk.VideoEncodeRgbChromaOffsetVALVE;
  /** `VkVideoEncodeRgbChromaOffsetFlagsVALVE yChromaOffsets` */
  yChromaOffsets: vk.VideoEncodeRgbChromaOffsetVALVE;
}

/** `VkVideoEncodeProfileRgbConversionInfoVALVE`, from VK_VALVE_video_encode_rgb_conversion. */
export interface VideoEncodeProfileRgbConversionInfoVALVE {
  /** `VkBool32 performEncodeRgbConversion` */
  performEncodeRgbConversion?: boolean;
}

/** `VkVideoEncodeSessionRgbConversionCreateInfoVALVE`, from VK_VALVE_video_encode_rgb_conversion. */
export interface VideoEncodeSessionRgbConversionCreateInfoVALVE {
  /** `VkVideoEncodeRgbModelConversionFlagBitsVALVE rgbModel` */
  rgbModel?: vk.VideoEncodeRgbModelConversionVALVE;
  /** `VkVideoEncodeRgbRangeCompressionFlagBitsVALVE rgbRange` */
  rgbRange?: vk.VideoEncodeRgbRangeCompressionVALVE;
  /** `VkVideoEncodeRgbChromaOffsetFlagBitsVALVE xChromaOffset` */
  xChromaOffset?: vk.VideoEncodeRgbChromaOffsetVALVE;
  /** `VkVideoEncodeRgbChromaOffsetFlagBitsVALVE yChromaOffset` */
  yChromaOffset?: vk.VideoEncodeRgbChromaOffsetVALVE;
}
