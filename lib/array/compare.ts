import { InputError } from "../base/mod.ts";
import { checkArray, countOf, type Dtype, type NumericArray } from "./array.ts";
import { formatElement } from "./element.ts";

/** How far two arrays may differ. An element passes within any one limit; with none given, it must be equal. */
export interface ArrayLimits {
  /** The largest difference. */
  maxAbsolute?: number;
  /** The largest difference as a share of the expected value: 0.01 is 1%. */
  maxRelative?: number;
  /** The most steps from one value of the array's type to the next (units in the last place). */
  maxUlp?: number;
}

/** What two arrays must have in common to be compared. */
export interface ArrayType {
  /** The type of the elements. */
  dtype: Dtype;
  /** The length of each dimension. */
  shape: number[];
}

/** An element beyond the limits. Its values are text, because JSON has no NaN or 64-bit integers. */
export interface Mismatch {
  /** Its index in each dimension. */
  index: number[];
  /** The expected value. */
  expected: string;
  /** The actual value. */
  actual: string;
}

/** What comparing element by element found. */
export interface ElementDifferences {
  /** The count of elements. */
  compared: number;
  /** The count of those beyond the limits. */
  different: number;
  /** The first of them. */
  first?: Mismatch;
  /** The one with the largest difference. A NaN or infinity on one side counts as the largest. */
  worst?: Mismatch;
  /** For each limit that could make the comparison pass, the least value that would. */
  needed?: ArrayLimits;
}

/** The verdict on two arrays, as plain data that survives JSON. */
export interface ArrayComparison {
  /** Whether types and shapes agree, and every element is within the limits. */
  passed: boolean;
  /** The limits that were given. */
  limits: ArrayLimits;
  /** The type and shape of the expected array. */
  expectedType: ArrayType;
  /** The type and shape of the actual array. */
  actualType: ArrayType;
  /** Absent if the types or shapes differ. */
  elements?: ElementDifferences;
}

type Errors = Required<ArrayLimits>;

const LIMIT_NAMES = ["maxAbsolute", "maxRelative", "maxUlp"] as const;
const UNBOUNDED: Errors = { maxAbsolute: Infinity, maxRelative: Infinity, maxUlp: Infinity };
const scratch = new DataView(new ArrayBuffer(8));

function checkLimits(limits: ArrayLimits): ArrayLimits {
  const given = LIMIT_NAMES.filter((name) => limits[name] !== undefined).map((name) => [name, limits[name]!] as const);
  const wrong = given.find(([, value]) => !Number.isFinite(value) || value < 0);
  if (wrong) throw new InputError(`${wrong[0]} must be a number of 0 or more, not ${Deno.inspect(wrong[1])}`);
  return Object.fromEntries(given);
}

/** A value's place among all values of its type. The bits of a positive float count just that. */
function rankOf(value: number | bigint, dtype: Dtype): bigint {
  if (typeof value === "bigint" || !dtype.startsWith("float")) return BigInt(value);
  if (value < 0) return -rankOf(-value, dtype);
  scratch.setBigUint64(0, 0n);
  scratch[dtype === "float16" ? "setFloat16" : dtype === "float32" ? "setFloat32" : "setFloat64"](
    0,
    Math.abs(value),
    true,
  );
  return scratch.getBigUint64(0, true);
}

/** The error between unequal values, by each limit's measure. */
function errorsOf(expected: number | bigint, actual: number | bigint, dtype: Dtype): Errors {
  if (!Number.isFinite(Number(expected)) || !Number.isFinite(Number(actual))) return UNBOUNDED;
  const steps = Math.abs(Number(rankOf(actual, dtype) - rankOf(expected, dtype)));
  const difference = typeof expected === "bigint" ? steps : Math.abs(Number(actual) - expected);
  return { maxAbsolute: difference, maxRelative: difference / Math.abs(Number(expected)), maxUlp: steps };
}

function compareElements(
  { dtype, shape, data }: NumericArray,
  actual: NumericArray,
  limits: ArrayLimits,
): ElementDifferences {
  const largest: Errors = { maxAbsolute: 0, maxRelative: 0, maxUlp: 0 };
  let different = 0, first = -1, worst = -1;
  for (let i = 0; i < data.length; i++) {
    // The first test makes the two zeros equal, and the second any two NaNs.
    if (data[i] === actual.data[i] || Object.is(data[i], actual.data[i])) continue;
    const errors = errorsOf(data[i], actual.data[i], dtype);
    if (LIMIT_NAMES.some((name) => errors[name] <= (limits[name] ?? -1))) continue;
    if (different++ === 0) first = i;
    if (errors.maxAbsolute > largest.maxAbsolute) worst = i;
    for (const name of LIMIT_NAMES) largest[name] = Math.max(largest[name], errors[name]);
  }
  if (different === 0) return { compared: data.length, different };

  const mismatchAt = (i: number): Mismatch => ({
    index: shape.map((length, axis) => Math.floor(i / countOf(shape.slice(axis + 1))) % length),
    expected: formatElement(data[i], dtype),
    actual: formatElement(actual.data[i], dtype),
  });
  const needed = Object.fromEntries(Object.entries(largest).filter(([, error]) => error < Infinity));
  return { compared: data.length, different, first: mismatchAt(first), worst: mismatchAt(worst), needed };
}

/**
 * Compares two arrays, which must agree in type and shape. A NaN matches only a NaN, and an infinity only itself,
 * whatever the limits.
 *
 * @example
 * ```ts
 * import { compareArrays, describeArrayComparison, numericArray } from "@vkgold/vkgold";
 *
 * const expected = numericArray(Float64Array.of(0.3, NaN));
 * const comparison = compareArrays(expected, numericArray(Float64Array.of(0.1 + 0.2, NaN)), { maxUlp: 1 });
 * if (!comparison.passed) throw new Error(describeArrayComparison(comparison));
 * ```
 */
export function compareArrays(expected: NumericArray, actual: NumericArray, limits: ArrayLimits = {}): ArrayComparison {
  [expected, actual].forEach(checkArray);
  const typeOf = ({ dtype, shape }: ArrayType): ArrayType => ({ dtype, shape });
  const given = { limits: checkLimits(limits), expectedType: typeOf(expected), actualType: typeOf(actual) };
  if (expected.dtype !== actual.dtype || expected.shape.join() !== actual.shape.join()) {
    return { passed: false, ...given };
  }
  const elements = compareElements(expected, actual, limits);
  return { passed: elements.different === 0, ...given, elements };
}
