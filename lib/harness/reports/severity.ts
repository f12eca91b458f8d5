/** The order in which failures deserve attention. @module */
import { type CaseResult, type Check, isFailure } from "../results/result.ts";

/** The share of an output's pixels or elements that are past their limits. Undefined if nothing was compared. */
export function differingShare({ comparison }: Check): number | undefined {
  if (!comparison) return undefined;
  const counts = "expectedSize" in comparison ? comparison.pixels : comparison.elements;
  // Without counts, the sizes or types differ, and so does everything. An edited report may give NaN, which becomes 0.
  return counts ? counts.different / counts.compared || 0 : 1;
}

/** Scores a difference from 0 to 1 as its share times its worst error, so a missing object outranks a faint tint. */
function magnitudeOf(check: Check): number {
  const worst = check.comparison && "pixels" in check.comparison ? check.comparison.pixels?.worst?.delta : undefined;
  return (differingShare(check) ?? 0) * (worst ?? 255) / 255 || 0;
}

/** What no new golden can fix comes first; then differences, missing goldens, updates, skips and passes. */
function rankOf(result: CaseResult): number {
  const { status, cause, checks } = result;
  if (cause === "comparison") return 1;
  if (status === "failed" && cause === "golden") return 2;
  if (isFailure(result)) return 0;
  if (checks.some((check) => check.status === "written")) return 3;
  return status === "skipped" ? 4 : 5;
}

/** A copy with the most severe first. Equal ones keep their order. */
export function bySeverity<Result extends CaseResult>(results: Result[]): Result[] {
  const keyed = results.map((result) => ({
    result,
    rank: rankOf(result),
    magnitude: result.checks.reduce((largest, check) => Math.max(largest, magnitudeOf(check)), 0),
  }));
  return keyed.sort((a, b) => a.rank - b.rank || b.magnitude - a.magnitude).map(({ result }) => result);
}

/** The check of a case that differs most. */
export function worstCheck(checks: Check[]): Check | undefined {
  return checks.toSorted((a, b) => magnitudeOf(b) - magnitudeOf(a))[0];
}
