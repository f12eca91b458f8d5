/** Which rules of vkgold.json apply to a case on a device. @module */
import { dirname, join, matchesGlob } from "node:path";
import { InputError, quote, statOf } from "../../base/mod.ts";
import { filesBelow, pathFrom } from "../goldens/names.ts";
import { canBeCase } from "./cases.ts";
import type { Rule } from "./config.ts";
import { compareVersions, type DeviceRecord, driverKey } from "./drivers.ts";
import type { Project } from "./project.ts";

function coversDevice({ driver, versions: { from, before } = {} }: Rule, device?: DeviceRecord): boolean {
  if (!driver) return true;
  if (!device || driverKey(driver) !== driverKey(device.driver)) return false;
  return (!from || compareVersions(device.driverVersion, from) >= 0) &&
    (!before || compareVersions(device.driverVersion, before) < 0);
}

function globsOf({ cases = [] }: Rule): string[] {
  return [cases].flat().map((glob) => glob.replaceAll("\\", "/").replace(/^\.\//, ""));
}

function covers({ root }: Project, glob: string, file: string): boolean {
  const [path, pattern] = [pathFrom(root, file).normalize(), glob.normalize()];
  return path === pattern || matchesGlob(path, pattern);
}

export function rulesFor(project: Project, file: string, device?: DeviceRecord): Rule[] {
  return (project.rules ?? []).filter((rule) =>
    coversDevice(rule, device) && (!rule.cases || globsOf(rule).some((glob) => covers(project, glob, file)))
  );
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
