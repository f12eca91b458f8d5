/** The outputs that a program has goldens for, and no longer writes. @module */
import { basename, dirname, join } from "node:path";
import { foldName, pathFrom, statOf } from "../../base/mod.ts";
import { hasSource, ownerOf } from "../goldens/audit.ts";
import type { CheckedOutput } from "../goldens/compare.ts";
import { readList } from "../goldens/lists.ts";
import { driverGolden, GOLDEN_ENDING, sharedGolden } from "../goldens/names.ts";
import type { CasePlan, Outcome } from "../kinds/kind.ts";
import type { Project } from "../project/project.ts";

/** The goldens whose names start with that of a case, as paths within `folder`. */
function goldensNamedAfter(folder: string, name: string): string[] {
  const parent = join(folder, dirname(name));
  const entries = statOf(parent)?.isDirectory ? [...Deno.readDirSync(parent)] : [];
  return entries.filter((entry) => entry.name.startsWith(`${basename(name)}.`) && GOLDEN_ENDING.test(entry.name))
    .map((entry) => pathFrom(folder, join(parent, entry.name)));
}

/** A failed check for each. It does not name its golden, which therefore counts as obsolete. */
export async function lostOutputs(
  project: Project,
  { name, device }: CasePlan,
  { outputs = [], printed }: Outcome,
  caseNames: ReadonlySet<string>,
): Promise<CheckedOutput[]> {
  const written = new Set(outputs.map(({ check }) => foldName(sharedGolden(check.golden!))));
  const candidates = [name, ...device ? [driverGolden(name, device.driver)] : []]
    .flatMap((each) => goldensNamedAfter(project.golden, each))
    .filter((golden) => !written.has(foldName(sharedGolden(golden))) && ownerOf(golden, caseNames) === foldName(name));
  if (candidates.length === 0) return [];

  const lists = await Promise.all([readList(project.golden, "asserted"), readList(project.golden, "actual")]);
  const lost = candidates.sort().flatMap((golden): CheckedOutput[] => {
    const stem = sharedGolden(golden).replace(GOLDEN_ENDING, "");
    if (lists.some(({ has }) => has(golden)) || hasSource(project, stem)) return [];
    const message = `${join(project.golden, golden)}: the program no longer writes this output; ` +
      "if that is intended, `vkgold test --prune` removes the golden";
    return [{ check: { name: stem.slice(name.length + 1), status: "missing", message }, stem, files: {} }];
  });
  if (printed && lost.length > 0) lost.at(-1)!.check.message += `\n${printed}`;
  return lost;
}
