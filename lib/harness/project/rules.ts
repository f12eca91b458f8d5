/** Which settings hold for a case on a device, and how limits from several places add up. @module */
import { dirname, join, matchesGlob } from "node:path";
import type { ArrayLimits } from "../../array/mod.ts";
import { closest, InputError, quote, statOf } from "../../base/mod.ts";
import type { ImageLimits } from "../../image/mod.ts";
import type { vk } from "../../gpu/mod.ts";
import { canBeCase } from "./cases.ts";
import type { Rule } from "./config.ts";
import { driverKey, filesBelow, pathFrom } from "../goldens/names.ts";
import type { Project } from "./project.ts";
import type { DeviceRecord } from "../reports/report.ts";

export type Limits = ImageLimits & ArrayLimits;

const DEFAULT_LIMITS: Limits = { maxDelta: 2, maxPixels: 0 };
/** Other drivers may have any name, but one that is nearly one of these is misspelt. */
const SOFTWARE_DRIVERS = ["lavapipe", "llvmpipe", "swiftshader"];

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

function globsOf({ cases = [] }: Rule): string[] {
  return [cases].flat().map((glob) => glob.replaceAll("\\", "/").replace(/^\.\//, ""));
}

function covers({ root }: Project, glob: string, file: string): boolean {
  const [path, pattern] = [pathFrom(root, file).normalize(), glob.normalize()];
  return path === pattern || matchesGlob(path, pattern);
}

export function rulesFor(project: Project, file: string, device: DeviceRecord): Rule[] {
  return (project.rules ?? []).filter((rule) =>
    coversDevice(rule, device) && (!rule.cases || globsOf(rule).some((glob) => covers(project, glob, file)))
  );
}

/** The key, problem and remedy for a rule that no device can meet. */
export function faultOfRule({ driver, versions }: Rule): [key: string, problem: string, remedy: string] | undefined {
  if (versions && !driver) return ["versions", "versions need a driver", 'add "driver"'];
  if (versions?.from && versions.before && compareVersions(versions.from, versions.before) >= 0) {
    return ["versions", "no version lies in this range", '"before" is the first version that is left out'];
  }
  const near = driver && closest(driverKey(driver), SOFTWARE_DRIVERS);
  if (!near || near === driverKey(driver)) return undefined;
  return ["driver", `unknown driver ${quote(driver)}`, `did you mean ${quote(near)}?`];
}

/** Throws for a glob that matches neither one of `files` nor any other case: its rule would silently not apply. */
export function checkGlobs(project: Project, files: string[]): void {
  for (const glob of project.rules?.flatMap(globsOf) ?? []) {
    const isMatch = (file: string): boolean => canBeCase(file) && covers(project, glob, file);
    const folder = join(project.root, dirname(glob.replace(/[*?[{].*/, "*")));
    if (files.some(isMatch) || filesBelow(folder).some(isMatch)) continue;
    const remedy = statOf(join(project.root, glob))?.isDirectory
      ? `write ${quote(join(glob, "**"))} for a folder`
      : "write whole paths from this file's folder, with their extensions, or remove the rule";
    throw new InputError(`a rule is about ${quote(glob)}, which matches no case`, { at: project.file, remedy });
  }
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
