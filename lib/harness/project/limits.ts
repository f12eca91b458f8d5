/** How limits and requirements from several places add up. @module */
import type { ArrayLimits } from "../../array/mod.ts";
import type { vk } from "../../gpu/mod.ts";
import type { ImageLimits } from "../../image/mod.ts";

export type Limits = ImageLimits & ArrayLimits;

const DEFAULT_LIMITS: Limits = { maxDelta: 2, maxPixels: 0 };
/** A day, in seconds. */
export const MAX_TIMEOUT = 86_400;

/** Lays each set of limits over the defaults and those before it. Ignored regions add up. */
export function mergeLimits(...layers: (Limits | undefined)[]): Limits {
  return layers.reduce<Limits>((below, layer = {}) => {
    const given: Limits = Object.fromEntries(Object.entries(layer).filter(([, value]) => value !== undefined));
    const merged = { ...below, ...given, ignore: [...below.ignore ?? [], ...given.ignore ?? []] };
    // As for `diff`, a FLIP limit alone replaces the pixel limits.
    if (given.maxFlip !== undefined && given.maxDelta === undefined && given.maxPixels === undefined) {
      delete merged.maxDelta;
      delete merged.maxPixels;
    }
    return merged;
  }, DEFAULT_LIMITS);
}

export function mergeRequirements(...all: (vk.Needs | undefined)[]): Record<keyof vk.Needs, string[]> {
  const union = (key: keyof vk.Needs): string[] => [...new Set(all.flatMap((each) => each?.[key] ?? []))];
  return { features: union("features"), extensions: union("extensions") };
}
