import type { Limit } from "../limit.ts";
import type { Pair } from "../pair.ts";

/** One way to measure how two images differ. Images pass if they do by every metric that was measured. */
export interface ImageMetric<Limits, Result> {
  limits: Record<keyof Limits, Limit>;
  /** Plain data for reports, or undefined if the limits do not ask for this metric. */
  measure(pair: Pair, limits: Limits): Result | undefined;
  /** Undefined if the result is within the limits. Otherwise the least limits, any one of which would pass it. */
  needs(result: Result, limits: Limits): Limits | undefined;
  /** The result in a sentence or two. */
  describe(result: Result, limits: Limits): string;
}
