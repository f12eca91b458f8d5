import { type FlipError, flipMap } from "./flip/map.ts";
import { checkImage, type Image, sameSize, type Size } from "./image.ts";
import { allowedPixels, checkLimits, type ImageLimits, type Rectangle } from "./limits.ts";
import { Bounds, forEachChange, type Pair, pairOf } from "./pair.ts";

/** The first of the pixels that are furthest off. */
export interface WorstPixel {
  /** Its column. */
  x: number;
  /** Its row, from the top. */
  y: number;
  /** Its largest error in a channel, in levels of 255. Between 16-bit pictures this can be a fraction. */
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
  /** How many may be. Absent where FLIP judges alone. */
  allowed?: number;
  /** The smallest rectangle around the different pixels, if there are any. */
  bounds?: Rectangle;
  /** Absent if the pictures are identical. */
  worst?: WorstPixel;
}

/** The verdict on two pictures, as plain data that survives JSON. */
export interface ImageComparison {
  /** Whether the sizes agree and every limit holds. */
  passed: boolean;
  /** The limits that were given. */
  limits: ImageLimits;
  /** The size of the expected picture. */
  expectedSize: Size;
  /** The size of the actual picture. */
  actualSize: Size;
  /** Absent if the sizes differ. */
  pixels?: PixelDifferences;
  /** Present if the sizes agree and `maxFlip` was given. */
  flip?: FlipError;
}

function comparePixels(pair: Pair, limits: ImageLimits): PixelDifferences {
  const { maxDelta = 0 } = limits;
  const bounds = new Bounds();
  let different = 0;
  let worst = { x: 0, y: 0, delta: 0 };
  forEachChange(pair, (x, y, delta) => {
    if (delta > worst.delta) worst = { x, y, delta };
    if (delta <= maxDelta) return;
    different++;
    bounds.add(x, y);
  });
  const at = (worst.y * pair.width + worst.x) * 4;
  const valuesIn = ({ data }: Image): number[] => [...data.subarray(at, at + 4)];
  const allowed = allowedPixels(limits, pair.compared);
  return {
    compared: pair.compared,
    different,
    ...allowed !== undefined && { allowed },
    ...different > 0 && { bounds: bounds.rectangle },
    ...worst.delta > 0 && { worst: { ...worst, expected: valuesIn(pair.expected), actual: valuesIn(pair.actual) } },
  };
}

/**
 * Compares all four channels as they are stored. Pictures of different sizes always fail. Two 16-bit pictures are
 * compared at full depth; against an 8-bit one, a 16-bit picture is rounded first.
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
  const sizeOf = ({ width, height }: Size): Size => ({ width, height });
  const given = { limits: checkLimits(limits), expectedSize: sizeOf(expected), actualSize: sizeOf(actual) };
  if (!sameSize(expected, actual)) return { passed: false, ...given };

  const pair = pairOf(expected, actual, limits.ignore);
  const pixels = comparePixels(pair, limits);
  const passed = pixels.different <= (pixels.allowed ?? Infinity);
  if (limits.maxFlip === undefined) return { passed, ...given, pixels };
  const { mean, max } = flipMap(pair);
  return { passed: passed && mean <= limits.maxFlip, ...given, pixels, flip: { mean, max } };
}
