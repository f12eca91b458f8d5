/** What earlier runs and removed cases leave behind: old results, and obsolete goldens. @module */
import { basename, dirname, join } from "node:path";
import { fileError, isInside, statOf } from "../../base/mod.ts";
import type { Case } from "../kinds/kind.ts";
import { extensionsOf, KINDS } from "../kinds/table.ts";
import type { Project } from "../project/project.ts";
import { isReplacedBy } from "../reports/file.ts";
import type { CaseResult, Shard } from "../reports/report.ts";
import { readAsserted } from "./asserted.ts";
import {
  ARTIFACT_ENDING,
  EXTERNAL,
  filesBelow,
  foldName,
  GOLDEN_ENDING,
  pathFrom,
  possibleOwners,
  sharedGolden,
} from "./names.ts";

/** The files in `folder` whose paths within it are `wanted`, except those that a link leads out to. */
function filesIn(folder: string, wanted: (name: string) => boolean): string[] {
  return filesBelow(folder).filter((file) => wanted(pathFrom(folder, file)) && isInside(folder, file));
}

export function removeFiles(files: string[]): void {
  for (const file of files) {
    try {
      Deno.removeSync(file);
    } catch (cause) {
      // Another run may have been quicker.
      if (!(cause instanceof Deno.errors.NotFound)) throw fileError("remove", file, cause);
    }
  }
}

/** The reports that a run replaces, and the artifacts of its `cases`, or of any case. The folder's other files stay. */
export function oldResults({ results }: Project, cases: Case[] | "any", shard?: Shard): string[] {
  const names = cases === "any" ? undefined : new Set(cases.map(({ name }) => name));
  const isOurs = (stem: string): boolean => !names || possibleOwners(stem).some((name) => names.has(name));
  const isOld = (name: string): boolean => ARTIFACT_ENDING.test(name) && isOurs(name.replace(ARTIFACT_ENDING, ""));
  return filesIn(results, (name) => isReplacedBy(name, shard) || isOld(name));
}

/** Whether a model or shader has this name. It may be a case in runs that name it. */
function hasSource({ scenes, root }: Project, name: string): boolean {
  const wanted = extensionsOf(KINDS.scene).map((extension) => foldName(basename(name) + extension));
  return [scenes, root].map((folder) => dirname(join(folder, name))).some((folder) =>
    statOf(folder)?.isDirectory && [...Deno.readDirSync(folder)].some((entry) => wanted.includes(foldName(entry.name)))
  );
}

/** The goldens that nothing uses, given the results of a full run. Where that cannot be known, a golden is kept. */
export async function obsoleteGoldens(project: Project, results: CaseResult[]): Promise<string[]> {
  const byName = new Map(results.map((result) => [foldName(result.name), result]));
  const isClaimedBy = (owner: string, golden: string): boolean => {
    const checks = byName.get(foldName(owner))?.checks;
    if (!checks) return owner.startsWith(EXTERNAL) || hasSource(project, owner);
    // A case that did not get as far as its outputs may need any of them.
    return checks.length === 0 || checks.some((check) => foldName(check.golden ?? "").endsWith(foldName(golden)));
  };
  const isClaimed = (golden: string): boolean =>
    possibleOwners(golden.replace(GOLDEN_ENDING, "")).some((owner) => isClaimedBy(owner, golden));
  const isAsserted = await readAsserted(project.golden);
  const isObsolete = (name: string): boolean =>
    GOLDEN_ENDING.test(name) && !isAsserted(name) && !isClaimed(name) && !isClaimed(sharedGolden(name));
  return filesIn(project.golden, isObsolete).map((file) => pathFrom(".", file));
}
