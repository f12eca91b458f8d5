// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT

import type * as vk from "./namespace.ts";

/** `VkRefreshCycleDurationGOOGLE`, from VK_GOOGLE_display_timing. */
export interface RefreshCycleDurationGOOGLE {
  /** `uint64_t refreshDuration` */
  refreshDuration: bigint;
}

/** `VkPastPresentationTimingGOOGLE`, from VK_GOOGLE_display_timing. */
export interface PastPresentationTimingGOOGLE {
  /** `uint32_t presentID` */
  presentID: number;
  /** `uint64_t desiredPresentTime` */
  desiredPresentTime: bigint;
  /** `uint64_t actualPresentTime` */
  actualPresentTime: bigint;
  /** `uint64_t earliestPresentTime` */
  earliestPresentTime: bigint;
  /** `uint64_t presentMargin` */
  presentMargin: bigint;
}

/** `VkPresentTimesInfoGOOGLE`, from VK_GOOGLE_display_timing. */
export interface PresentTimesInfoGOOGLE {
  /** `uint32_t swapchainCount` */
  swapchainCount?: number;
  /** `const VkPresentTimeGOOGLE* pTimes` */
  times?: ReadonlyArray<vk.PresentTimeGOOGLE>;
}

/** `VkPresentTimeGOOGLE`, from VK_GOOGLE_display_timing. */
export interface PresentTimeGOOGLE {
  /** `uint32_t presentID` */
  presentID?: number;
  /** `uint64_t desiredPresentTime` */
  desiredPresentTime?: vk.Int64;
}
