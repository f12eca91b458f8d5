// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT

export type * from "../../types.ts";
export type * from "../enums.js";
export type * from "../handles.ts";
export type * from "./all.ts";
