/** Which settings hold for a case on a device, and how limits from several places add up. @module */
import { matchesGlob } from "node:path";
import type { ArrayLimits } from "../array/mod.ts";
import type { ImageLimits } from "../image/mod.ts";
import type { vk } from "../gpu/mod.ts";
import type { Rule } from "./config.ts";
import { driverKey, pathFrom } from "./names.ts";
import type { Project } from "./project.ts";
import type { DeviceRecord } from "./report.ts";

export type Limits = ImageLimits & ArrayLimits;

const DEFAULT_LIMITS: Limits = { maxDelta: 2, maxPixels: 0 };

function compareVersions(a: string, b: string): number {
  const [left, right] = [a, b].map((version) => version.match(/\d+/g)?.map(Number) ?? []);
  const differences = [...left, ...right].map((_, i) => (left[i] ?? 0) - (right[i] ?? 0));
  return differences.find((difference) => difference !== 0) ?? 0;
}

function coversDevice({ driver, versions: { from, before } = {} }: Rule, device: DeviceRecord): boolean {
  return (!driver || driverKey(driver) === driverKey(device.driver)) &&
    (!from || compareVersions(device.driverVersion, from) >= 0) &&
    (!before || compareVersions(device.driverVersion, before) < 0);
}

function coversFile({ cases }: Rule, path: string): boolean {
  const globs = [cases ?? []].flat().map((glob) => glob.replaceAll("\\", "/").replace(/^\.\//, ""));
  return !cases || globs.some((glob) => glob === path || matchesGlob(path, glob));
}

export function rulesFor(project: Project, file: string, device: DeviceRecord): Rule[] {
  return (project.rules ?? []).filter((rule) =>
    coversDevice(rule, device) && coversFile(rule, pathFrom(project.root, file))
  );
}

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
