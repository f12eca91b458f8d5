/**
 * Renders scenes, reads and compares images and arrays, and checks them against goldens.
 *
 * @example
 * ```ts
 * import { assertGolden, render } from "@vkgold/vkgold";
 *
 * Deno.test("the triangle looks right", async () => {
 *   await assertGolden(await render("scenes/triangle.scene.json"), "golden/triangle.png");
 * });
 * ```
 * @module
 */
export { numericArray, readArray, writeArray } from "../lib/array/mod.ts";
export type { Dtype, NumericArray, TypedArray } from "../lib/array/mod.ts";
export { EnvironmentError, InputError, VkgoldError } from "../lib/base/mod.ts";
export type { ErrorDetails, Location } from "../lib/base/mod.ts";
export type {
  Area,
  ArrayComparison,
  ArrayLimits,
  ArrayType,
  ElementDifferences,
  FlipError,
  ImageComparison,
  ImageLimits,
  LargestCluster,
  Mismatch,
  PixelDifferences,
  Rectangle,
  WorstPixel,
} from "../lib/compare/mod.ts";
export { compareArrays, compareImages, describeArrayComparison, describeImageComparison } from "../lib/compare/mod.ts";
export { assertGolden } from "../lib/harness/mod.ts";
export type { DeviceRecord, GoldenOptions, TestContext, UpdateMode } from "../lib/harness/mod.ts";
export { decodeImage, encodePng, readImage, writePng } from "../lib/image/mod.ts";
export type { DecodeOptions, Image, PngOptions, Size } from "../lib/image/mod.ts";
export { deviceOptionsFor, loadScene, render, Renderer } from "../lib/render/mod.ts";
export type { LoadOptions, Output, RenderOptions, Scene, TestLimits, TestRequirements } from "../lib/render/mod.ts";
