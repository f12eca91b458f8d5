import { plural, quote, viewOf } from "../../base/mod.ts";
import type { Field } from "../data/element_types.ts";
import type { Comparator, Tolerance, ValuesExpectation } from "../script.ts";
import { readField, type Value } from "../data/values.ts";
import { describeCount, describeTolerances, isNear, toleranceOf } from "./tolerances.ts";

/** Within which floats are equal. */
const ROUNDING: Tolerance = { amount: 1e-6, percent: true };

const equal = (actual: Value, expected: Value, { kind }: Field, exact?: boolean): boolean =>
  kind === "float" && !exact ? isNear(Number(actual), Number(expected), ROUNDING) : actual === expected;

type Test = (actual: Value, expected: Value, field: Field, tolerance: Tolerance, exact?: boolean) => boolean;

/** Each comparator, and what a message puts before the expected value. */
export const COMPARATORS: Record<Comparator, { words: string; holds: Test }> = {
  "==": { words: "", holds: (actual, expected, field, _, exact) => equal(actual, expected, field, exact) },
  "!=": { words: "not ", holds: (actual, expected, field, _, exact) => !equal(actual, expected, field, exact) },
  "<": { words: "below ", holds: (actual, expected) => actual < expected },
  "<=": { words: "at most ", holds: (actual, expected) => actual <= expected },
  ">": { words: "above ", holds: (actual, expected) => actual > expected },
  ">=": { words: "at least ", holds: (actual, expected) => actual >= expected },
  "~=": { words: "", holds: (actual, expected, _, tolerance) => isNear(Number(actual), Number(expected), tolerance) },
};

/** The value as the field would hold it: 0.1 as a float, -1 as all bits set. One that cannot fit stays as it is. */
function asStored(value: Value, { kind, size }: Field): Value {
  if (kind === "float") return size === 8 ? Number(value) : Math.fround(Number(value));
  const bits = 8 * size;
  if (value < -(2 ** (bits - 1)) || value >= 2 ** bits) return value;
  const stored = (kind === "int" ? BigInt.asIntN : BigInt.asUintN)(bits, BigInt(value));
  return size === 8 ? stored : Number(stored);
}

/** A value with no more digits than tell it from its neighbours in the field. */
export function showValue(value: Value, { kind, size }: Field): string {
  if (kind !== "float" || size === 8) return String(value);
  const shortened = [6, 7, 8, 9].map((digits) => Number(Number(value).toPrecision(digits)));
  return String(shortened.find((short) => Math.fround(short) === value) ?? value);
}

/** What is wrong with the values, if anything is. */
export function checkValues(expectation: ValuesExpectation, bytes: Uint8Array): string | undefined {
  const { buffer: { name }, type, offset, comparator, values, tolerances, exact } = expectation;
  // Up to the last value, without the padding after it.
  const last = type.fields[(values.length - 1) % type.fields.length];
  const end = offset + Math.floor((values.length - 1) / type.fields.length) * type.size + last.offset + last.size;
  if (end > bytes.length) {
    return `the values reach to byte ${end}, but ${quote(name)} has ${plural(bytes.length, "byte")}`;
  }

  const { words, holds } = COMPARATORS[comparator];
  const view = viewOf(bytes);
  const wrong = values.flatMap((value, i) => {
    const field = type.fields[i % type.fields.length];
    const base = offset + Math.floor(i / type.fields.length) * type.size;
    const [actual, expected] = [readField(view, base, field), asStored(value, field)];
    const tolerance = toleranceOf(tolerances, field.component, ROUNDING);
    return holds(actual, expected, field, tolerance, exact) ? [] : { field, base, actual, expected, tolerance };
  });
  if (wrong.length === 0) return undefined;
  const [{ field, base, actual, expected, tolerance }] = wrong;
  const within = describeTolerances(comparator === "~=" ? [tolerance] : []);
  const wanted = words + showValue(expected, field) + within;
  const found = `${showValue(actual, field)} at byte ${base + field.offset}`;
  return `expected ${wanted}, but ${quote(name)} has ${found} ${describeCount(wrong.length, values.length, "value")}`;
}
