/** Which rules of vkgold.json apply to a case on a device. @module */
import { join } from "node:path";
import { filesBelow, isInside, pathFrom, quote } from "../../base/mod.ts";
import { readList } from "../goldens/lists.ts";
import { canBeCase } from "./cases.ts";
import type { Rule } from "./config.ts";
import { compareVersions, type DeviceRecord, driverKey, KNOWN_DRIVERS } from "./drivers.ts";
import { folderOfGlob, globsOf, idleGlobError, matchesFile } from "./globs.ts";
import type { Project } from "./project.ts";

function coversDevice({ driver, versions: { from, before } = {} }: Rule, device?: DeviceRecord): boolean {
  if (!driver) return true;
  if (!device || driverKey(driver) !== driverKey(device.driver)) return false;
  return (!from || compareVersions(device.driverVersion, from) >= 0) &&
    (!before || compareVersions(device.driverVersion, before) < 0);
}

/** `file` is that of a case, or the golden of an assertion. */
export function rulesFor(project: Project, file: string, device?: DeviceRecord): Rule[] {
  const coversFile = ({ cases }: Rule): boolean =>
    !cases || globsOf(cases).some((glob) => matchesFile(project, glob, file));
  return (project.rules ?? []).filter((rule) => coversDevice(rule, device) && coversFile(rule));
}

/** Whether `glob` matches an image of `--actual`, if their folder, which need not exist now, is one that it names. */
async function couldMatchActual(project: Project, glob: string): Promise<boolean> {
  const { names } = await readList(project.golden, "actual");
  const parts = pathFrom(project.root, folderOfGlob(project, glob)).split("/");
  const folders = parts.map((_, i) => join(project.root, ...parts.slice(0, i + 1)));
  const withoutExtension = (path: string): string => path.replace(/\.(\w+|\{[\w,]+\}|\*)$/, "");
  return folders.some((folder) =>
    !isInside(project.scenes, folder) &&
    names.some((name) => matchesFile(project, withoutExtension(glob), join(folder, withoutExtension(name))))
  );
}

/** Throws for a glob that matches none of `files`, no other case and no assertion: its rule would silently not apply. */
export async function checkGlobs(project: Project, files: string[]): Promise<void> {
  for (const glob of project.rules?.flatMap(({ cases }) => globsOf(cases)) ?? []) {
    const isMatch = (file: string): boolean => matchesFile(project, glob, file);
    if (files.some(isMatch) || filesBelow(folderOfGlob(project, glob)).filter(canBeCase).some(isMatch)) continue;
    if (await couldMatchActual(project, glob)) continue;
    const { names } = await readList(project.golden, "asserted");
    if (!names.some((name) => isMatch(join(project.golden, name)))) throw idleGlobError(project, "a rule", glob);
  }
}

/** Warnings for the rules that name neither a known driver nor that of one of `devices`, and so may never apply. */
export function unknownDrivers({ file, rules = [] }: Project, devices: DeviceRecord[]): string[] {
  const known = new Set([...KNOWN_DRIVERS, ...devices.map(({ driver }) => driverKey(driver))]);
  const names = new Set(rules.flatMap(({ driver }) => driver && !known.has(driverKey(driver)) ? driver : []));
  const remedy = `name it as the summary of a run on it does: ${[...known].join(", ")}`;
  return [...names].map((name) => `${file}: the driver ${quote(name)} of a rule is no known one; ${remedy}`);
}
