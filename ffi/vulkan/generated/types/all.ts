// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT

export type * from "./amd.ts";
export type * from "./amdx.ts";
export type * from "./arm.ts";
export type * from "./commands.ts";
export type * from "./core_1_0.ts";
export type * from "./core_1_1.ts";
export type * from "./core_1_2.ts";
export type * from "./core_1_3.ts";
export type * from "./core_1_4.ts";
export type * from "./ext.ts";
export type * from "./google.ts";
export type * from "./huawei.ts";
export type * from "./img.ts";
export type * from "./intel.ts";
export type * from "./khr.ts";
export type * from "./lunarg.ts";
export type * from "./mesa.ts";
export type * from "./msft.ts";
export type * from "./nv.ts";
export type * from "./nvx.ts";
export type * from "./packable.ts";
export type * from "./qcom.ts";
export type * from "./sec.ts";
export type * from "./valve.ts";
export type * from "./video.ts";
