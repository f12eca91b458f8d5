import { plural } from "../base/mod.ts";
import type { ArrayComparison, ArrayLimits, ArrayType, Mismatch } from "./compare.ts";

/** An error to three digits, never less than it is, so that the figure works as a limit. Whole numbers stay. */
export function roundUp(value: number): number {
  if (Number.isSafeInteger(value)) return value;
  const near = Number(value.toPrecision(3));
  return near >= value ? near : Number((near + 10 ** (Math.floor(Math.log10(value)) - 2)).toPrecision(3));
}

const describeType = ({ dtype, shape }: ArrayType): string => `${dtype} [${shape.join(", ")}]`;
const describeMismatch = ({ index, expected, actual }: Mismatch): string =>
  `at [${index.join(", ")}]: expected ${expected}, got ${actual}.`;

function describeRemedy(needed: ArrayLimits): string {
  const flags = Object.entries(needed).map(([name, error]) => `--max-${name.slice(3).toLowerCase()} ${roundUp(error)}`);
  return flags.length > 0 ? `It would pass with ${flags.join(" or ")}.` : "No limit covers a NaN or an infinity.";
}

/**
 * One paragraph on a comparison: how many elements differ, the first and the worst, and which limit would have passed.
 */
export function describeArrayComparison({ limits, expectedType, actualType, elements }: ArrayComparison): string {
  if (!elements) {
    const what = expectedType.dtype === actualType.dtype ? "shapes" : "types";
    return `The ${what} differ: expected ${describeType(expectedType)}, got ${describeType(actualType)}.`;
  }
  const { compared, different, first, worst, needed = {} } = elements;
  const margin = Object.keys(limits).length > 0 ? " beyond the limits" : "";
  if (!first || !worst) return `No element differs${margin}.`;
  const count = `${plural(different, "element")} of ${compared.toLocaleString("en")} ${
    different === 1 ? "differs" : "differ"
  }${margin}.`;
  const places = first.index.join() === worst.index.join()
    ? `The first and worst is ${describeMismatch(first)}`
    : `The first is ${describeMismatch(first)} The worst is ${describeMismatch(worst)}`;
  return `${count} ${places} ${describeRemedy(needed)}`;
}
