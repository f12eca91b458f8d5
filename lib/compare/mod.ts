/** Every metric and its limits, for images and arrays, on the CPU. @module */
export * from "./arrays.ts";
export * from "./files.ts";
export type { FlipError } from "./flip/map.ts";
export * from "./images.ts";
export { type Area, type Limit, type Rectangle, roundUp } from "./limit.ts";
export { maskFilesOf, readMasks, withMasksIn } from "./masks.ts";
export type { LargestCluster } from "./metrics/cluster.ts";
export type { ArrayLimits } from "./metrics/elements.ts";
export type { ImageLimits } from "./metrics/metric.ts";
export type { PixelDifferences, WorstPixel } from "./metrics/pixels.ts";
export { ALL_LIMITS, type Limits, mergeLimits } from "./metrics/table.ts";
export { describeTextChange } from "./text.ts";
export { describeUnusedLimits } from "./unused.ts";
export * from "./views.ts";
