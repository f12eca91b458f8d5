/** Compute shaders on typed arrays and images, bound by the shader's own names. @module */
export { Gpu } from "../lib/compute/mod.ts";
export type {
  Argument,
  Arguments,
  ArrayOf,
  Counts,
  GpuArray,
  GpuImage,
  Grid,
  Kernel,
  KernelOptions,
  Pixels,
  Sequence,
  Steps,
} from "../lib/compute/mod.ts";
