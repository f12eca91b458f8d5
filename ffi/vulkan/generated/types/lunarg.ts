// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT

import type * as vk from "./namespace.ts";

/** `VkDirectDriverLoadingInfoLUNARG`, from VK_LUNARG_direct_driver_loading. */
export interface DirectDriverLoadingInfoLUNARG {
  /** `VkDirectDriverLoadingFlagsLUNARG flags` */
  flags?: number;
  /** `PFN_vkGetInstanceProcAddrLUNARG pfnGetInstanceProcAddr` */
  getInstanceProcAddr?: vk.Address;
}

/** `VkDirectDriverLoadingListLUNARG`, from VK_LUNARG_direct_driver_loading. */
export interface DirectDriverLoadingListLUNARG {
  /** `VkDirectDriverLoadingModeLUNARG mode` */
  mode?: vk.DirectDriverLoadingModeLUNARG;
  /** `const VkDirectDriverLoadingInfoLUNARG* pDrivers` */
  drivers?: ReadonlyArray<vk.DirectDriverLoadingInfoLUNARG>;
}
