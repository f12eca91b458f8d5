// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT

import type * as vk from "./namespace.ts";

/** `VkPhysicalDeviceShaderIntegerFunctions2FeaturesINTEL`, from VK_INTEL_shader_integer_functions2. */
export interface PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL {
  /** `VkBool32 shaderIntegerFunctions2` */
  shaderIntegerFunctions2?: boolean;
}

/** `VkPerformanceValueDataINTEL`, from VK_INTEL_performance_query. A union: give one member. */
export interface PerformanceValueDataINTEL {
  /** `uint32_t value32` */
  value32?: number;
  /** `uint64_t value64` */
  value64?: vk.Int64;
  /** `float valueFloat` */
  valueFloat?: number;
  /** `VkBool32 valueBool` */
  valueBool?: boolean;
  /** `const char* valueString` */
  valueString?: string;
}

/** `VkPerformanceValueINTEL`, from VK_INTEL_performance_query. */
export interface PerformanceValueINTEL {
  /** `VkPerformanceValueTypeINTEL type` */
  type: vk.PerformanceValueTypeINTEL;
  /** `VkPerformanceValueDataINTEL data` */
  data: vk.Filled<vk.PerformanceValueDataINTEL>;
}

/** `VkInitializePerformanceApiInfoINTEL`, from VK_INTEL_performance_query. */
export interface InitializePerformanceApiInfoINTEL {
  /** `void* pUserData` */
  userData?: vk.Address;
}

/** `VkQueryPoolPerformanceQueryCreateInfoINTEL`, from VK_INTEL_performance_query. */
export interface QueryPoolPerformanceQueryCreateInfoINTEL {
  /** `VkQueryPoolSamplingModeINTEL performanceCountersSampling` */
  performanceCountersSampling?: vk.QueryPoolSamplingModeINTEL;
}

/** `VkPerformanceMarkerInfoINTEL`, from VK_INTEL_performance_query. */
export interface PerformanceMarkerInfoINTEL {
  /** `uint64_t marker` */
  marker?: vk.Int64;
}

/** `VkPerformanceStreamMarkerInfoINTEL`, from VK_INTEL_performance_query. */
export interface PerformanceStreamMarkerInfoINTEL {
  /** `uint32_t marker` */
  marker?: number;
}

/** `VkPerformanceOverrideInfoINTEL`, from VK_INTEL_performance_query. */
export interface PerformanceOverrideInfoINTEL {
  /** `VkPerformanceOverrideTypeINTEL type` */
  type?: vk.PerformanceOverrideTypeINTEL;
  /** `VkBool32 enable` */
  enable?: boolean;
  /** `uint64_t parameter` */
  parameter?: vk.Int64;
}

/** `VkPerformanceConfigurationAcquireInfoINTEL`, from VK_INTEL_performance_query. */
export interface PerformanceConfigurationAcquireInfoINTEL {
  /** `VkPerformanceConfigurationTypeINTEL type` */
  type?: vk.PerformanceConfigurationTypeINTEL;
}
