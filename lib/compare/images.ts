import { checkImage, formatSize, type Image, sameSize, type Size } from "../image/mod.ts";
import type { FlipError } from "./flip/map.ts";
import { checkLimits, eitherFlag } from "./limit.ts";
import type { ImageLimits } from "./metrics/metric.ts";
import type { PixelDifferences } from "./metrics/pixels.ts";
import { IMAGE_LIMITS, imageMetrics } from "./metrics/table.ts";
import { pairOf } from "./pair.ts";

/** The verdict on two images, as plain data that survives JSON. Nothing is measured if their sizes differ. */
export interface ImageComparison {
  /** Whether the sizes agree and every limit holds. */
  passed: boolean;
  /** The limits that were given. */
  limits: ImageLimits;
  /** The size of the expected image. */
  expectedSize: Size;
  /** The size of the actual image. */
  actualSize: Size;
  /** The count of differing pixels, and the worst of them. */
  pixels?: PixelDifferences;
  /** Present if `maxFlip` was given. */
  flip?: FlipError;
}

/** For each metric that fails, the limits that would pass it. */
function needsOf(measured: Partial<ImageComparison>, limits: ImageLimits): ImageLimits[] {
  return imageMetrics.flatMap(([key, metric]) => (measured[key] && metric.needs(measured[key], limits)) ?? []);
}

/**
 * Compares all four channels as they are stored. Images of different sizes always fail. Two 16-bit images are
 * compared at full depth; against an 8-bit one, a 16-bit image is rounded first.
 *
 * @example
 * ```ts
 * import { compareImages, describeImageComparison } from "@vkgold/vkgold";
 *
 * const grey = (level: number) => ({ width: 1, height: 1, data: Uint8Array.of(level, level, level, 255) });
 * const comparison = compareImages(grey(100), grey(102), { maxDelta: 2 });
 * if (!comparison.passed) throw new Error(describeImageComparison(comparison));
 * ```
 */
export function compareImages(expected: Image, actual: Image, limits: ImageLimits = {}): ImageComparison {
  [expected, actual].forEach(checkImage);
  limits = checkLimits(IMAGE_LIMITS, limits);
  const sizeOf = ({ width, height }: Size): Size => ({ width, height });
  const given = { limits, expectedSize: sizeOf(expected), actualSize: sizeOf(actual) };
  if (!sameSize(expected, actual)) return { passed: false, ...given };

  const pair = pairOf(expected, actual, limits.ignore);
  const results = imageMetrics.map(([key, metric]) => [key, metric.measure(pair, limits)]);
  const measured: Partial<ImageComparison> = Object.fromEntries(results.filter(([, result]) => result));
  return { passed: needsOf(measured, limits).length === 0, ...given, ...measured };
}

/** One paragraph on a comparison: how many pixels differ, by how much and where, and which limit would have passed. */
export function describeImageComparison(comparison: ImageComparison): string {
  const { passed, limits, expectedSize, actualSize, pixels } = comparison;
  if (!pixels) return `The sizes differ: expected ${formatSize(expectedSize)}, got ${formatSize(actualSize)}.`;
  if (!pixels.worst) return `The images are identical${limits.ignore?.length ? " outside the ignored areas" : ""}.`;
  const sentences = imageMetrics.flatMap(([key, metric]) =>
    comparison[key] ? metric.describe(comparison[key], limits) : []
  );
  if (!passed) sentences.push(`It would pass with ${needsOf(comparison, limits).map(eitherFlag).join(", and ")}.`);
  return sentences.join(" ");
}
