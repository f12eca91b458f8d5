/** Compute shaders on typed arrays and images, bound by the shader's own names. @module */
export type { Argument, Arguments } from "./arguments.ts";
export { type ArrayOf, Gpu, type KernelOptions } from "./gpu.ts";
export type { GpuArray } from "./gpu_array.ts";
export type { GpuImage, Pixels } from "./gpu_image.ts";
export { runOnFiles } from "./files/run.ts";
export type { Counts, Grid, Kernel } from "./kernel.ts";
export type { Sequence, Steps } from "./sequence.ts";
