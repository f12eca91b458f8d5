// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT

import type * as vk from "./namespace.ts";

/** `VkDeviceOrHostAddressConstAMDX`, from VK_AMDX_shader_enqueue. A union: give one member. */
export interface DeviceOrHostAddressConstAMDX {
  /** `VkDeviceAddress deviceAddress` */
  deviceAddress?: vk.Int64;
  /** `const void* hostAddress` */
  hostAddress?: vk.Address;
}

/** `VkPhysicalDeviceShaderEnqueuePropertiesAMDX`, from VK_AMDX_shader_enqueue. */
export interface PhysicalDeviceShaderEnqueuePropertiesAMDX {
  /** `uint32_t maxExecutionGraphDepth` */
  maxExecutionGraphDepth: number;
  /** `uint32_t maxExecutionGraphShaderOutputNodes` */
  maxExecutionGraphShaderOutputNodes: number;
  /** `uint32_t maxExecutionGraphShaderPayloadSize` */
  maxExecutionGraphShaderPayloadSize: number;
  /** `uint32_t maxExecutionGraphShaderPayloadCount` */
  maxExecutionGraphShaderPayloadCount: number;
  /** `uint32_t executionGraphDispatchAddressAlignment` */
  executionGraphDispatchAddressAlignment: number;
  /** `uint32_t maxExecutionGraphWorkgroupCount[3]` */
  maxExecutionGraphWorkgroupCount: number[];
  /** `uint32_t maxExecutionGraphWorkgroups` */
  maxExecutionGraphWorkgroups: number;
}

/** `VkPhysicalDeviceShaderEnqueueFeaturesAMDX`, from VK_AMDX_shader_enqueue. */
export interface PhysicalDeviceShaderEnqueueFeaturesAMDX {
  /** `VkBool32 shaderEnqueue` */
  shaderEnqueue?: boolean;
  /** `VkBool32 shaderMeshEnqueue` */
  shaderMeshEnqueue?: boolean;
}

/** `VkExecutionGraphPipelineCreateInfoAMDX`, from VK_AMDX_shader_enqueue. */
export interface ExecutionGraphPipelineCreateInfoAMDX {
  /** `const void* pNext` */
  next?: {
    PipelineCreationFeedbackCreateInfo?: vk.Link<vk.PipelineCreationFeedbackCreateInfo>;
    PipelineCompilerControlCreateInfoAMD?: vk.Link<vk.PipelineCompilerControlCreateInfoAMD>;
  };
  /** `VkPipelineCreateFlags flags` */
  flags?: vk.PipelineCreate;
  /** `uint32_t stageCount` */
  stageCount?: number;
  /** `const VkPipelineShaderStageCreateInfo* pStages` */
  stages?: ReadonlyArray<vk.PipelineShaderStageCreateInfo>;
  /** `const VkPipelineLibraryCreateInfoKHR* pLibraryInfo` */
  libraryInfo?: vk.PipelineLibraryCreateInfoKHR;
  /** `VkPipelineLayout layout` */
  layout?: vk.PipelineLayout | null;
  /** `VkPipeline basePipelineHandle` */
  basePipelineHandle?: vk.Pipeline | null;
  /** `int32_t basePipelineIndex` */
  basePipelineIndex?: number;
}

/** `VkPipelineShaderStageNodeCreateInfoAMDX`, from VK_AMDX_shader_enqueue. */
export interface PipelineShaderStageNodeCreateInfoAMDX {
  /** `const char* pName` */
  name?: string;
  /** `uint32_t index` */
  index?: number;
}

/** `VkExecutionGraphPipelineScratchSizeAMDX`, from VK_AMDX_shader_enqueue. */
export interface ExecutionGraphPipelineScratchSizeAMDX {
  /** `VkDeviceSize minSize` */
  minSize?: vk.Int64;
  /** `VkDeviceSize maxSize` */
  maxSize?: vk.Int64;
  /** `VkDeviceSize sizeGranularity` */
  sizeGranularity?: vk.Int64;
}

/** `VkDispatchGraphInfoAMDX`, from VK_AMDX_shader_enqueue. */
export interface DispatchGraphInfoAMDX {
  /** `uint32_t nodeIndex` */
  nodeIndex?: number;
  /** `uint32_t payloadCount` */
  payloadCount?: number;
  /** `VkDeviceOrHostAddressConstAMDX payloads` */
  payloads?: vk.DeviceOrHostAddressConstAMDX;
  /** `uint64_t payloadStride` */
  payloadStride?: vk.Int64;
}

/** `VkDispatchGraphCountInfoAMDX`, from VK_AMDX_shader_enqueue. */
export interface DispatchGraphCountInfoAMDX {
  /** `uint32_t count` */
  count?: number;
  /** `VkDeviceOrHostAddressConstAMDX infos` */
  infos?: vk.DeviceOrHostAddressConstAMDX;
  /** `uint64_t stride` */
  stride?: vk.Int64;
}

/** `VkPhysicalDeviceDenseGeometryFormatFeaturesAMDX`, from VK_AMDX_dense_geometry_format. */
export interface PhysicalDeviceDenseGeometryFormatFeaturesAMDX {
  /** `VkBool32 denseGeometryFormat` */
  denseGeometryFormat?: boolean;
}

/** `VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX`, from VK_AMDX_dense_geometry_format. */
export interface AccelerationStructureDenseGeometryFormatTrianglesDataAMDX {
  /** `const void* pNext` */
  next?: {
    AccelerationStructureTrianglesOpacityMicromapKHR?: vk.Link<vk.AccelerationStructureTrianglesOpacityMicromapKHR>;
    AccelerationStructureTrianglesOpacityMicromapEXT?: vk.Link<vk.AccelerationStructureTrianglesOpacityMicromapEXT>;
  };
  /** `VkDeviceOrHostAddressConstKHR compressedData` */
  compressedData?: vk.DeviceOrHostAddressConstKHR;
  /** `VkDeviceSize dataSize` */
  dataSize?: vk.Int64;
  /** `uint32_t numTriangles` */
  numTriangles?: number;
  /** `uint32_t numVertices` */
  numVertices?: number;
  /** `uint32_t maxPrimitiveIndex` */
  maxPrimitiveIndex?: number;
  /** `uint32_t maxGeometryIndex` */
  maxGeometryIndex?: number;
  /** `VkCompressedTriangleFormatAMDX format` */
  format?: vk.CompressedTriangleFormatAMDX;
}
