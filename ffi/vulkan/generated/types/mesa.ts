// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT

import type * as vk from "./namespace.ts";

/** `VkPhysicalDeviceImageAlignmentControlFeaturesMESA`, from VK_MESA_image_alignment_control. */
export interface PhysicalDeviceImageAlignmentControlFeaturesMESA {
  /** `VkBool32 imageAlignmentControl` */
  imageAlignmentControl?: boolean;
}

/** `VkPhysicalDeviceImageAlignmentControlPropertiesMESA`, from VK_MESA_image_alignment_control. */
export interface PhysicalDeviceImageAlignmentControlPropertiesMESA {
  /** `uint32_t supportedImageAlignmentMask` */
  supportedImageAlignmentMask: number;
}

/** `VkImageAlignmentControlCreateInfoMESA`, from VK_MESA_image_alignment_control. */
export interface ImageAlignmentControlCreateInfoMESA {
  /** `uint32_t maximumRequestedAlignment` */
  maximumRequestedAlignment?: number;
}
