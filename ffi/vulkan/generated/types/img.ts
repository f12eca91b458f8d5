// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT

import type * as vk from "./namespace.ts";

/** `VkPhysicalDeviceRelaxedLineRasterizationFeaturesIMG`, from VK_IMG_relaxed_line_rasterization. */
export interface PhysicalDeviceRelaxedLineRasterizationFeaturesIMG {
  /** `VkBool32 relaxedLineRasterization` */
  relaxedLineRasterization?: boolean;
}
