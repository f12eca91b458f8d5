/** The count of pixels that differ. @module */
import { plural } from "../../base/mod.ts";
import { formatSize, type Image } from "../../image/mod.ts";
import { Bounds } from "../differences.ts";
import { AREAS, COUNT_OR_SHARE, countUpTo, MAX_SHIFT, numberUpTo, type Rectangle, roundUp } from "../limit.ts";
import type { Pair } from "../pair.ts";
import type { ImageLimits, ImageMetric } from "./metric.ts";

/** The first of the pixels that are furthest off. */
export interface WorstPixel {
  /** Its column. */
  x: number;
  /** Its row, from the top. */
  y: number;
  /** Its largest error in a channel, in levels of 255. Between 16-bit images this can be a fraction. */
  delta: number;
  /** Its expected red, green, blue and alpha, at the depth of the comparison. */
  expected: number[];
  /** Its actual values. */
  actual: number[];
}

/** What comparing pixel by pixel found. */
export interface PixelDifferences {
  /** The count of pixels that were not ignored. */
  compared: number;
  /** The count of those that are off by more than `maxDelta`. */
  different: number;
  /** How many may be. Absent where FLIP or the largest cluster decides alone. */
  allowed?: number;
  /** The smallest rectangle around the different pixels, if there are any. */
  bounds?: Rectangle;
  /** Absent if the images are identical, or if `maxShift` explains every change. */
  worst?: WorstPixel;
}

const levels = (delta: number): string => `${roundUp(delta)} ${delta === 1 ? "level" : "levels"}`;

/** How many of `compared` pixels may differ, or undefined where another metric has replaced the count. */
function allowedPixels(maxPixels: ImageLimits["maxPixels"], compared: number, isReplaced: boolean): number | undefined {
  if (maxPixels === undefined) return isReplaced ? undefined : 0;
  // The nudge keeps 0.57% of 10,000 from rounding down to 56.
  return typeof maxPixels === "string" ? Math.floor(parseFloat(maxPixels) * compared / 100 + 1e-7) : maxPixels;
}

function measure(pair: Pair, limits: ImageLimits, replaced: readonly string[]): PixelDifferences {
  const differences = pair.differences(limits);
  const { count: different, worst } = differences;
  const allowed = allowedPixels(limits.maxPixels, pair.compared, replaced.includes("maxPixels"));
  const bounds = new Bounds();
  differences.forEachRun((y, start, end) => bounds.add(start, y, end, y + 1));
  const at = (worst.y * pair.width + worst.x) * 4;
  const valuesIn = ({ data }: Image): number[] => [...data.subarray(at, at + 4)];
  return {
    compared: pair.compared,
    different,
    ...allowed !== undefined && { allowed },
    ...different > 0 && { bounds: bounds.rectangle },
    ...worst.delta > 0 && { worst: { ...worst, expected: valuesIn(pair.expected), actual: valuesIn(pair.actual) } },
  };
}

function describeCount(
  { compared, different, allowed, bounds }: PixelDifferences,
  { maxDelta, maxShift }: ImageLimits,
): string {
  const margin = (maxDelta ? ` by more than ${levels(maxDelta)}` : "") +
    (maxShift ? ` beyond a shift of ${maxShift}` : "");
  if (!bounds) return `No pixel differs${margin}.`;
  const [x, y, width, height] = bounds;
  const count = `${plural(different, "pixel")} (${roundUp(100 * different / compared)}%)`;
  const area = different > 1 ? ` within ${formatSize({ width, height })} at (${x}, ${y})` : "";
  const allowance = allowed ? `, and ${allowed} may` : "";
  return `${count} ${different === 1 ? "differs" : "differ"}${margin}${area}${allowance}.`;
}

function describeWorst({ x, y, delta, expected, actual }: WorstPixel): string {
  const values = `expected RGBA ${expected.join(" ")}, got ${actual.join(" ")}`;
  return `The worst, at (${x}, ${y}), is off by ${levels(delta)}: ${values}.`;
}

export const pixels: ImageMetric<"maxDelta" | "maxShift" | "maxPixels" | "ignore", PixelDifferences> = {
  limits: {
    maxDelta: { type: numberUpTo(255), placeholder: "LEVELS", help: "Let each channel be off by this many of 255" },
    maxShift: {
      type: countUpTo(MAX_SHIFT),
      placeholder: "PIXELS",
      help: "Let edges move by this many pixels",
    },
    maxPixels: { type: COUNT_OR_SHARE, placeholder: "N|N%", help: "Let this count or share of pixels be off by more" },
    ignore: {
      type: AREAS,
      placeholder: "X,Y,W,H|MASK",
      help: "Leave out rectangles (x, y, width and height), or the white pixels of PNG masks",
    },
  },
  measure,
  needs: ({ different, allowed = Infinity, worst }) =>
    different > allowed ? { maxDelta: worst!.delta, maxPixels: different } : undefined,
  describe: (result, limits) => describeCount(result, limits) + (result.worst ? ` ${describeWorst(result.worst)}` : ""),
};
