/** Accounts for every file in the golden folder, so that none goes unchecked in silence. @module */
import { basename, dirname, join } from "node:path";
import { filesBelow, foldName, isInside, pathFrom, realPath, statOf } from "../../base/mod.ts";
import { extensionsOf, KINDS } from "../kinds/table.ts";
import { isInAbsentFolder } from "../project/absent.ts";
import type { Project } from "../project/project.ts";
import type { CaseResult, Report, UncheckedReason } from "../reports/report.ts";
import { readList } from "./lists.ts";
import { EXTERNAL, GOLDEN_ENDING, possibleOwners, sharedGolden } from "./names.ts";

type Standing = "checked" | "obsolete" | "left to another run" | UncheckedReason;

export type Audit = Required<Pick<Report, "obsolete" | "unchecked">>;

export interface AuditScope {
  /** The folded names of all cases, also those that this run left out. */
  caseNames: ReadonlySet<string>;
  /** Whether this run answers for the goldens that no case owns. One shard of a full run does. */
  ownerless: boolean;
}

/** Whether a scene, model or shader of this name exists, or may exist where the project cannot see it. */
export function hasSource({ scenes, root }: Project, name: string): boolean {
  const wanted = extensionsOf(KINDS.scene).map((extension) => foldName(basename(name) + extension));
  const holdsIt = (folder: string): boolean =>
    statOf(folder)?.isDirectory === true &&
    [...Deno.readDirSync(folder)].some((entry) => wanted.includes(foldName(entry.name)));
  return name.startsWith(EXTERNAL) ||
    [scenes, root].some((base) => holdsIt(dirname(join(base, name))) || isInAbsentFolder(base, name));
}

/** The names of the cases that could have this golden, the likeliest first. */
function candidatesFor(golden: string): string[] {
  return [...new Set([golden, sharedGolden(golden)])].flatMap((name) =>
    possibleOwners(name.replace(GOLDEN_ENDING, ""))
  );
}

/** The folded name of the case that a golden belongs to by its name. */
export function ownerOf(golden: string, caseNames: { has(name: string): boolean }): string | undefined {
  return candidatesFor(golden).map(foldName).find((name) => caseNames.has(name));
}

/** Sorts the goldens that `results` did not check. Where it cannot be known that nothing needs one, it is kept. */
export async function auditGoldens(project: Project, results: CaseResult[], scope: AuditScope): Promise<Audit> {
  const { caseNames, ownerless } = scope;
  const [asserted, actual] = await Promise.all([
    readList(project.golden, "asserted"),
    readList(project.golden, "actual"),
  ]);
  const byName = new Map(results.map((result) => [foldName(result.name), result]));
  // Real paths, since links and some file systems give one file several names.
  const realOf = (golden: string): string => realPath(join(project.golden, golden));
  const checked = new Set(
    results.flatMap(({ checks }) => checks).flatMap(({ golden }) => golden ? realOf(golden) : []),
  );

  const standingOf = (golden: string): Standing => {
    const owner = ownerOf(golden, caseNames);
    const { checks, status, cause } = byName.get(owner ?? "") ?? {};
    if (!checks && (owner !== undefined || !ownerless)) return "left to another run";
    if (checked.has(realOf(golden))) return "checked";
    if (asserted.has(golden)) return "asserted";
    if (actual.has(golden)) return "actual";

    const isVersion = (other = ""): boolean => foldName(sharedGolden(other)) === foldName(sharedGolden(golden));
    const version = checks?.find((check) => isVersion(check.golden));
    if (version && foldName(version.golden!) !== foldName(golden)) return "other-driver";
    // Its name differs in upper and lower case alone, so the case has failed for want of it.
    if (version?.status === "missing") return "not-run";
    const others = candidatesFor(golden).filter((name) => !caseNames.has(foldName(name)));
    if (others.some((name) => hasSource(project, name))) return "no-case";
    // A case that did not get as far as its outputs, or went wrong on the way, may need any of them.
    if ((checks?.length === 0 && status !== "passed") || cause === "flaky" || cause === "validation") return "not-run";
    return isInside(project.golden, join(project.golden, golden)) ? "obsolete" : "linked";
  };

  const goldens = filesBelow(project.golden).filter((file) => GOLDEN_ENDING.test(file))
    .map((file) => ({ file: pathFrom(".", file), standing: standingOf(pathFrom(project.golden, file)) }));
  const audit: Audit = { obsolete: [], unchecked: [] };
  let needed: Set<string> | undefined;
  for (const { file, standing } of goldens) {
    if (standing === "obsolete") {
      needed ??= new Set(goldens.filter((each) => each.standing !== "obsolete").map((each) => realPath(each.file)));
      if (!needed.has(realPath(file))) audit.obsolete.push(file);
    } else if (standing !== "checked" && standing !== "left to another run") {
      audit.unchecked.push({ file, reason: standing });
    }
  }
  return audit;
}
