// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT

import type * as vk from "./namespace.ts";

/** `VkPhysicalDeviceLayeredDriverPropertiesMSFT`, from VK_MSFT_layered_driver. */
export interface PhysicalDeviceLayeredDriverPropertiesMSFT {
  /** `VkLayeredDriverUnderlyingApiMSFT underlyingAPI` */
  underlyingAPI: vk.LayeredDriverUnderlyingApiMSFT;
}
