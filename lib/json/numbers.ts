/** The number schemas that every format shares. @module */
import * as v from "valibot";
import { LIMITS } from "../base/mod.ts";

/** A number that stays finite on the GPU. */
export const Real: v.GenericSchema<unknown, number> = v.pipe(
  v.number(),
  v.check((value) => Number.isFinite(Math.fround(value)), "is too large for 32 bits"),
);

/** A whole number from `min` to `max`. */
export function whole(min: number, max?: number): v.GenericSchema<number> {
  const problem = "must be a whole number";
  return max === undefined
    ? v.pipe(v.number(), v.safeInteger(problem), v.minValue(min))
    : v.pipe(v.number(), v.integer(problem), v.minValue(min), v.maxValue(max));
}

/** The width or height of an image. */
export const Side: v.GenericSchema<number> = whole(1, LIMITS.imageSide);
