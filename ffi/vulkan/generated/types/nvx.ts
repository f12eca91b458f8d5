// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT

import type * as vk from "./namespace.ts";

/** `VkPhysicalDeviceMultiviewPerViewAttributesPropertiesNVX`, from VK_NVX_multiview_per_view_attributes. */
export interface PhysicalDeviceMultiviewPerViewAttributesPropertiesNVX {
  /** `VkBool32 perViewPositionAllComponents` */
  perViewPositionAllComponents: boolean;
}

/** `VkImageViewHandleInfoNVX`, from VK_NVX_image_view_handle. */
export interface ImageViewHandleInfoNVX {
  /** `VkImageView imageView` */
  imageView: vk.ImageView;
  /** `VkDescriptorType descriptorType` */
  descriptorType?: vk.DescriptorType;
  /** `VkSampler sampler` */
  sampler?: vk.Sampler | null;
}

/** `VkImageViewAddressPropertiesNVX`, from VK_NVX_image_view_handle. */
export interface ImageViewAddressPropertiesNVX {
  /** `VkDeviceAddress deviceAddress` */
  deviceAddress: bigint;
  /** `VkDeviceSize size` */
  size: bigint;
}

/** `VkCuModuleCreateInfoNVX`, from VK_NVX_binary_import. */
export interface CuModuleCreateInfoNVX {
  /** `const void* pNext` */
  next?: {
    CuModuleTexturingModeCreateInfoNVX?: vk.Link<vk.CuModuleTexturingModeCreateInfoNVX>;
  };
  /** `const void* pData` */
  data?: ArrayBufferView;
}

/** `VkCuModuleTexturingModeCreateInfoNVX`, from VK_NVX_binary_import. */
export interface CuModuleTexturingModeCreateInfoNVX {
  /** `VkBool32 use64bitTexturing` */
  use64bitTexturing?: boolean;
}

/** `VkCuFunctionCreateInfoNVX`, from VK_NVX_binary_import. */
export interface CuFunctionCreateInfoNVX {
  /** `VkCuModuleNVX module` */
  module: vk.CuModuleNVX;
  /** `const char* pName` */
  name: string;
}

/** `VkCuLaunchInfoNVX`, from VK_NVX_binary_import. */
export interface CuLaunchInfoNVX {
  /** `VkCuFunctionNVX function` */
  function: vk.CuFunctionNVX;
  /** `uint32_t gridDimX` */
  gridDimX?: number;
  /** `uint32_t gridDimY` */
  gridDimY?: number;
  /** `uint32_t gridDimZ` */
  gridDimZ?: number;
  /** `uint32_t blockDimX` */
  blockDimX?: number;
  /** `uint32_t blockDimY` */
  blockDimY?: number;
  /** `uint32_t blockDimZ` */
  blockDimZ?: number;
  /** `uint32_t sharedMemBytes` */
  sharedMemBytes?: number;
  /** `const void* const * pParams` */
  params?: ReadonlyArray<vk.Address>;
  /** `const void* const * pExtras` */
  extras?: ReadonlyArray<vk.Address>;
}

/** `VkMultiviewPerViewAttributesInfoNVX`, from VK_NVX_multiview_per_view_attributes. */
export interface MultiviewPerViewAttributesInfoNVX {
  /** `VkBool32 perViewAttributes` */
  perViewAttributes?: boolean;
  /** `VkBool32 perViewAttributesPositionXOnly` */
  perViewAttributesPositionXOnly?: boolean;
}
