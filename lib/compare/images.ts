import { checkImage, formatSize, type Image, sameSize, type Size } from "../image/mod.ts";
import { advisedLimits, forgivingLimits } from "./advice.ts";
import type { FlipError } from "./flip/map.ts";
import { checkLimits, flagsOf, REAL_CHANGE } from "./limit.ts";
import { withMaskNames } from "./masks.ts";
import type { LargestCluster } from "./metrics/cluster.ts";
import type { ImageLimits } from "./metrics/metric.ts";
import type { PixelDifferences } from "./metrics/pixels.ts";
import { IMAGE_LIMITS, imageMetrics, refuseMisspeltLimit, replacedLimits } from "./metrics/table.ts";
import { Pair } from "./pair.ts";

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
  /** Present if `maxCluster` was given. */
  cluster?: LargestCluster;
  /** Present if `maxFlip` was given. */
  flip?: FlipError;
  /** After a failure, values of `maxShift` and `maxCluster` that would pass. Any one of these sets will do. */
  forgiving?: ImageLimits[];
  /** After a failure that looks like noise or moved edges, the narrow limits that would pass. Any one set will do. */
  advised?: ImageLimits[];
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
  refuseMisspeltLimit(limits);
  limits = checkLimits(IMAGE_LIMITS, limits);
  const sizeOf = ({ width, height }: Size): Size => ({ width, height });
  const given = { limits: withMaskNames(limits), expectedSize: sizeOf(expected), actualSize: sizeOf(actual) };
  if (!sameSize(expected, actual)) return { passed: false, ...given };

  const pair = new Pair(expected, actual, limits.ignore);
  const replaced = replacedLimits(limits);
  const results = imageMetrics.map(([key, metric]) => [key, metric.measure(pair, limits, replaced)]);
  const measured: Partial<ImageComparison> = Object.fromEntries(results.filter(([, result]) => result));
  const needs = needsOf(measured, limits);
  if (needs.length === 0) return { passed: true, ...given, ...measured };
  const failsGlobally = imageMetrics.some(([key, metric]) =>
    metric.isGlobal && measured[key] && metric.needs(measured[key], limits)
  );
  const { allowed } = measured.pixels!;
  const forgiving = failsGlobally ? undefined : forgivingLimits(pair, limits, allowed);
  const advised = advisedLimits(pair, limits, { needs, forgiving, allowed });

  const failure: ImageComparison = { passed: false, ...given, ...measured };
  if (forgiving?.length) failure.forgiving = forgiving;
  if (advised.length > 0) failure.advised = advised;
  return failure;
}

/** One paragraph on a comparison: how many pixels differ, by how much and where, and what to do about it. */
export function describeImageComparison(comparison: ImageComparison): string {
  const { passed, limits, expectedSize, actualSize, pixels, advised } = comparison;
  if (!pixels) return `The sizes differ: expected ${formatSize(expectedSize)}, got ${formatSize(actualSize)}.`;
  if (!pixels.worst && !limits.maxShift) {
    return `The images are identical${limits.ignore?.length ? " outside the ignored areas" : ""}.`;
  }
  const sentences = imageMetrics.flatMap(([key, metric]) =>
    comparison[key] ? metric.describe(comparison[key], limits) : []
  );
  if (advised) {
    const choices = advised.map((set) => flagsOf(set).join(" "));
    sentences.push(`It would pass with ${choices.join(", or with ")}.`);
  } else if (!passed) sentences.push(REAL_CHANGE);
  return sentences.filter(Boolean).join(" ");
}
