/** Warns of limits that cannot apply: those of images given for an array, or the reverse. @module */
import type { NumericArray } from "../array/mod.ts";
import { flagOf } from "../base/mod.ts";
import type { Image } from "../image/mod.ts";
import { type Limits, LIMITS_FOR } from "./metrics/table.ts";

/** Undefined if every limit applies, or if the two are equal, since no limit could have changed the verdict then. */
export function describeUnusedLimits<Value extends Image | NumericArray>(
  expected: Value,
  actual: Value,
  limits: Limits,
): string | undefined {
  const [type, applying] = "dtype" in actual
    ? ["an array or an HDR image", LIMITS_FOR.arrays]
    : ["an image of 8 or 16 bits", LIMITS_FOR.images];
  const isGiven = (value: unknown): boolean => Array.isArray(value) ? value.length > 0 : value !== undefined;
  const unused = Object.entries(limits).filter(([name, value]) => isGiven(value) && !applying.includes(name));
  if (unused.length === 0) return undefined;
  const [a, b] = [expected.data, actual.data];
  let same = 0;
  while (same < a.length && Object.is(a[same], b[same])) same++;
  if (same === a.length && same === b.length) return undefined;
  const flags = unused.map(([name]) => flagOf(name)).join(" and ");
  return `${flags} cannot apply to ${type}, which takes only ${applying.map(flagOf).join(", ")}`;
}
