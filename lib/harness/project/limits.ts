/** What a case may ask for: time, and the requirements of several places added up. @module */
import type { vk } from "../../gpu/mod.ts";

/** A day, in seconds. */
export const MAX_TIMEOUT = 86_400;

export function mergeRequirements(...all: (vk.Needs | undefined)[]): Record<keyof vk.Needs, string[]> {
  const union = (key: keyof vk.Needs): string[] => [...new Set(all.flatMap((each) => each?.[key] ?? []))];
  return { features: union("features"), extensions: union("extensions") };
}
