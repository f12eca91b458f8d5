/** Every metric. Flags, schemas, checks and verdicts follow from here. @module */
import { refuseMisspelt } from "../../base/mod.ts";
import type { Limit } from "../limit.ts";
import { cluster } from "./cluster.ts";
import { type ArrayLimits, ELEMENT_METRICS } from "./elements.ts";
import { flip } from "./flip.ts";
import type { ImageLimits, ImageMetric } from "./metric.ts";
import { isFlipAlone, pixels } from "./pixels.ts";

/** By the key of their results in a comparison, and in the order of its description. */
const IMAGE_METRICS = { pixels, cluster, flip };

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

/** Throws for a key that is nearly the name of a limit, which would otherwise leave a looser one in force. */
export function refuseMisspeltLimit(limits: Limits): void {
  refuseMisspelt(limits, Object.keys(ALL_LIMITS) as (keyof Limits)[]);
}

/**
 * The limits of a golden: each layer over those before it, key by key, and then the defaults of 2 levels and no pixel
 * for what is still open. Ignored areas add up.
 */
export function mergeLimits(...layers: (Limits | undefined)[]): Limits {
  let merged: Limits = {};
  let flipDecides = false;
  for (const layer of layers) {
    const given: Limits = Object.fromEntries(Object.entries(layer ?? {}).filter(([, value]) => value !== undefined));
    // Under a count of 0, which the starter vkgold.json spells out, a limit on clusters would mean nothing.
    if (given.maxCluster !== undefined && merged.maxPixels === 0) delete merged.maxPixels;
    merged = { ...merged, ...given, ignore: [...merged.ignore ?? [], ...given.ignore ?? []] };
    // FLIP alone sets the pixel limits below it aside, until a later layer names one of them.
    if ("maxFlip" in given || "maxDelta" in given || "maxPixels" in given) flipDecides = isFlipAlone(given);
  }
  const { maxDelta = 2, maxPixels, ...others } = merged;
  if (merged.maxCluster === undefined) return flipDecides ? others : { maxDelta, maxPixels: maxPixels ?? 0, ...others };
  return { maxDelta, ...maxPixels !== undefined && !flipDecides && { maxPixels }, ...others };
}
