// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT

import type * as vk from "./namespace.ts";

/** `VkHdrVividDynamicMetadataHUAWEI`, from VK_HUAWEI_hdr_vivid. */
export interface HdrVividDynamicMetadataHUAWEI {
  /** `const void* pDynamicMetadata` */
  dynamicMetadata?: ArrayBufferView;
}

/** `VkPhysicalDeviceInvocationMaskFeaturesHUAWEI`, from VK_HUAWEI_invocation_mask. */
export interface PhysicalDeviceInvocationMaskFeaturesHUAWEI {
  /** `VkBool32 invocationMask` */
  invocationMask?: boolean;
}

/** `VkSubpassShadingPipelineCreateInfoHUAWEI`, from VK_HUAWEI_subpass_shading. */
export interface SubpassShadingPipelineCreateInfoHUAWEI {
  /** `VkRenderPass renderPass` */
  renderPass: vk.RenderPass;
  /** `uint32_t subpass` */
  subpass?: number;
}

/** `VkPhysicalDeviceSubpassShadingPropertiesHUAWEI`, from VK_HUAWEI_subpass_shading. */
export interface PhysicalDeviceSubpassShadingPropertiesHUAWEI {
  /** `uint32_t maxSubpassShadingWorkgroupSizeAspectRatio` */
  maxSubpassShadingWorkgroupSizeAspectRatio: number;
}

/** `VkPhysicalDeviceClusterCullingShaderPropertiesHUAWEI`, from VK_HUAWEI_cluster_culling_shader. */
export interface PhysicalDeviceClusterCullingShaderPropertiesHUAWEI {
  /** `uint32_t maxWorkGroupCount[3]` */
  maxWorkGroupCount: number[];
  /** `uint32_t maxWorkGroupSize[3]` */
  maxWorkGroupSize: number[];
  /** `uint32_t maxOutputClusterCount` */
  maxOutputClusterCount: number;
  /** `VkDeviceSize indirectBufferOffsetAlignment` */
  indirectBufferOffsetAlignment: bigint;
}

/** `VkPhysicalDeviceSubpassShadingFeaturesHUAWEI`, from VK_HUAWEI_subpass_shading. */
export interface PhysicalDeviceSubpassShadingFeaturesHUAWEI {
  /** `VkBool32 subpassShading` */
  subpassShading?: boolean;
}

/** `VkPhysicalDeviceClusterCullingShaderFeaturesHUAWEI`, from VK_HUAWEI_cluster_culling_shader. */
export interface PhysicalDeviceClusterCullingShaderFeaturesHUAWEI {
  /** `void* pNext` */
  next?: {
    PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI?: vk.Link<vk.PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI>;
  };
  /** `VkBool32 clustercullingShader` */
  clustercullingShader?: boolean;
  /** `VkBool32 multiviewClusterCullingShader` */
  multiviewClusterCullingShader?: boolean;
}

/** `VkPhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI`, from VK_HUAWEI_cluster_culling_shader. */
export interface PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI {
  /** `VkBool32 clusterShadingRate` */
  clusterShadingRate?: boolean;
}

/** `VkPhysicalDeviceHdrVividFeaturesHUAWEI`, from VK_HUAWEI_hdr_vivid. */
export interface PhysicalDeviceHdrVividFeaturesHUAWEI {
  /** `VkBool32 hdrVivid` */
  hdrVivid?: boolean;
}
