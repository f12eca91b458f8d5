/** Every metric. Flags, schemas, checks and verdicts follow from here. @module */
import type { Limit } from "../limit.ts";
import { type ArrayLimits, ELEMENT_METRICS } from "./elements.ts";
import { flip } from "./flip.ts";
import type { ImageLimits, ImageMetric } from "./metric.ts";
import { isFlipAlone, pixels } from "./pixels.ts";

/** By the key of their results in a comparison, and in the order of its description. */
const IMAGE_METRICS = { pixels, flip };

/** How far an image or an array may be from the expected one. */
export interface Limits extends ImageLimits, ArrayLimits {}

export const imageMetrics = Object.entries(IMAGE_METRICS) as [
  keyof typeof IMAGE_METRICS,
  ImageMetric<never, unknown>,
][];

export const IMAGE_LIMITS: Record<keyof ImageLimits, Limit> = Object.assign(
  {},
  ...imageMetrics.map(([, { limits }]) => limits),
);

export const ALL_LIMITS: Record<keyof Limits, Limit> = { ...IMAGE_LIMITS, ...ELEMENT_METRICS };

const GOLDEN_DEFAULTS: Limits = { maxDelta: 2, maxPixels: 0 };

/** The limits of a golden: each layer over the defaults and those before it. Ignored areas add up. */
export function mergeLimits(...layers: (Limits | undefined)[]): Limits {
  return layers.reduce<Limits>((below, layer = {}) => {
    const given: Limits = Object.fromEntries(Object.entries(layer).filter(([, value]) => value !== undefined));
    const merged = { ...below, ...given, ignore: [...below.ignore ?? [], ...given.ignore ?? []] };
    if (isFlipAlone(given)) {
      delete merged.maxDelta;
      delete merged.maxPixels;
    }
    return merged;
  }, GOLDEN_DEFAULTS);
}
