/** Tolerances, and the parts of messages that every expectation has. @module */
import { plural } from "../../base/mod.ts";
import type { Tolerance } from "../script.ts";

/** A single tolerance serves every component. Of several, each serves one, and the rest have `fallback`. */
export function toleranceOf(tolerances: Tolerance[], component: number, fallback: Tolerance): Tolerance {
  return tolerances[tolerances.length === 1 ? 0 : component] ?? fallback;
}

/** A percentage is of `base`. NaN and the infinities are near themselves only. */
export function isNear(value: number, base: number, { amount, percent }: Tolerance): boolean {
  if (!Number.isFinite(value) || !Number.isFinite(base)) return Object.is(value, base);
  return Math.abs(value - base) <= (percent ? amount / 100 * Math.abs(base) : amount);
}

export function describeTolerances(tolerances: Tolerance[]): string {
  if (tolerances.length === 0) return "";
  return ` within ${tolerances.map(({ amount, percent }) => percent ? `${amount}%` : amount).join(", ")}`;
}

/** `(3 of 1,024 pixels wrong)`. */
export function describeCount(wrong: number, total: number, noun: string): string {
  return `(${wrong.toLocaleString("en")} of ${plural(total, noun)} wrong)`;
}
