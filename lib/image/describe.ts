import { roundUp } from "../array/mod.ts";
import { plural } from "../base/mod.ts";
import type { ImageComparison, PixelDifferences } from "./compare.ts";
import { formatSize } from "./image.ts";

const levels = (delta: number): string => `${roundUp(delta)} ${delta === 1 ? "level" : "levels"}`;

function describeCount({ compared, different, allowed, bounds }: PixelDifferences, maxDelta: number): string {
  const margin = maxDelta > 0 ? ` by more than ${levels(maxDelta)}` : "";
  if (!bounds) return `No pixel differs${margin}.`;
  const [x, y, width, height] = bounds;
  const count = `${plural(different, "pixel")} (${roundUp(100 * different / compared)}%)`;
  const area = different > 1 ? ` within ${formatSize({ width, height })} at (${x}, ${y})` : "";
  const allowance = allowed ? `, and ${allowed} may` : "";
  return `${count} ${different === 1 ? "differs" : "differ"}${margin}${area}${allowance}.`;
}

/** The limits that would have passed, as flags. */
function describeRemedy({ limits, pixels, flip }: ImageComparison): string {
  const needs: string[] = [];
  if (pixels?.worst && pixels.different > (pixels.allowed ?? Infinity)) {
    needs.push(`--max-delta ${roundUp(pixels.worst.delta)} or --max-pixels ${pixels.different}`);
  }
  if (flip && flip.mean > limits.maxFlip!) needs.push(`--max-flip ${roundUp(flip.mean)}`);
  return `It would pass with ${needs.join(", and ")}.`;
}

/** One paragraph on a comparison: how many pixels differ, by how much and where, and which limit would have passed. */
export function describeImageComparison(comparison: ImageComparison): string {
  const { passed, limits, expectedSize, actualSize, pixels, flip } = comparison;
  if (!pixels) return `The sizes differ: expected ${formatSize(expectedSize)}, got ${formatSize(actualSize)}.`;
  if (!pixels.worst) return `The pictures are identical${limits.ignore?.length ? " outside the ignored areas" : ""}.`;
  const { x, y, delta, expected, actual } = pixels.worst;
  return [
    describeCount(pixels, limits.maxDelta ?? 0),
    `The worst, at (${x}, ${y}), is off by ${levels(delta)}: expected RGBA ${expected.join(" ")}, got ${
      actual.join(" ")
    }.`,
    flip &&
    `The FLIP error has a mean of ${roundUp(flip.mean)} (limit ${limits.maxFlip}) and a peak of ${roundUp(flip.max)}.`,
    !passed && describeRemedy(comparison),
  ].filter(Boolean).join(" ");
}
