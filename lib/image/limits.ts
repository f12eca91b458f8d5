import { InputError } from "../base/mod.ts";

/** An area in pixels, from the top left corner. */
export type Rectangle = readonly [x: number, y: number, width: number, height: number];

/** How far two pictures may differ. With no limit given, they must be identical. */
export interface ImageLimits {
  /** A pixel differs if a channel is off by more than this many levels of 255. The default is 0. */
  maxDelta?: number;
  /** How many pixels may differ: a count, or a share of those compared such as `"0.5%"`. The default is 0. */
  maxPixels?: number | string;
  /** The largest mean FLIP error, from 0 to 1. Given without the two limits above, it replaces them. */
  maxFlip?: number;
  /** Areas that are not compared. */
  ignore?: readonly Rectangle[];
}

const isWithin = (value: unknown, max: number): boolean => typeof value === "number" && value >= 0 && value <= max;
const isCount = (value: unknown): boolean => Number.isInteger(value) && isWithin(value, Infinity);
const isShare = (value: unknown): boolean =>
  typeof value === "string" && /^(\d+\.?\d*|\.\d+)%$/.test(value) && parseFloat(value) <= 100;
const isRectangle = (value: unknown): boolean => Array.isArray(value) && value.length === 4 && value.every(isCount);

const RULES: Record<keyof ImageLimits, [isValid: (value: unknown) => boolean, expected: string]> = {
  maxDelta: [(value) => isWithin(value, 255), "a number from 0 to 255"],
  maxPixels: [(value) => isCount(value) || isShare(value), 'a count, or a share such as "0.5%"'],
  maxFlip: [(value) => isWithin(value, 1), "a number from 0 to 1"],
  ignore: [(value) => Array.isArray(value) && value.every(isRectangle), "a list of [x, y, width, height]"],
};

/** The limits that were given, alone. They are checked, since a NaN among them would let anything pass. */
export function checkLimits(limits: ImageLimits): ImageLimits {
  const given = Object.entries(RULES).flatMap(([name, [isValid, expected]]) => {
    const value = limits[name as keyof ImageLimits];
    if (value === undefined) return [];
    if (!isValid(value)) throw new InputError(`${name} must be ${expected}, not ${Deno.inspect(value)}`);
    return [[name, value]];
  });
  return Object.fromEntries(given);
}

/** How many of `compared` pixels may differ, or undefined where FLIP judges alone. */
export function allowedPixels({ maxDelta, maxPixels, maxFlip }: ImageLimits, compared: number): number | undefined {
  if (maxFlip !== undefined && maxDelta === undefined && maxPixels === undefined) return undefined;
  // The nudge keeps 0.57% of 10,000 from rounding down to 56.
  return typeof maxPixels === "string" ? Math.floor(parseFloat(maxPixels) * compared / 100 + 1e-7) : maxPixels ?? 0;
}
