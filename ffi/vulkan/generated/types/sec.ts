// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT

import type * as vk from "./namespace.ts";

/** `VkPhysicalDeviceAmigoProfilingFeaturesSEC`, from VK_SEC_amigo_profiling. */
export interface PhysicalDeviceAmigoProfilingFeaturesSEC {
  /** `VkBool32 amigoProfiling` */
  amigoProfiling?: boolean;
}

/** `VkAmigoProfilingSubmitInfoSEC`, from VK_SEC_amigo_profiling. */
export interface AmigoProfilingSubmitInfoSEC {
  /** `uint64_t firstDrawTimestamp` */
  firstDrawTimestamp?: vk.Int64;
  /** `uint64_t swapBufferTimestamp` */
  swapBufferTimestamp?: vk.Int64;
}

/** `VkPhysicalDeviceThrottleHintFeaturesSEC`, from VK_SEC_throttle_hint. */
export interface PhysicalDeviceThrottleHintFeaturesSEC {
  /** `VkBool32 throttleHint` */
  throttleHint?: boolean;
}

/** `VkThrottleHintSubmitInfoSEC`, from VK_SEC_throttle_hint. */
export interface ThrottleHintSubmitInfoSEC {
  /** `VkThrottleHintTypeSEC throttleHint` */
  throttleHint?: vk.ThrottleHintTypeSEC;
}

/** `VkPhysicalDevicePipelineCacheIncrementalModeFeaturesSEC`, from VK_SEC_pipeline_cache_incremental_mode. */
export interface PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC {
  /** `VkBool32 pipelineCacheIncrementalMode` */
  pipelineCacheIncrementalMode?: boolean;
}
