/** The cases of `vkgold test --actual`: the images in a folder, and the goldens whose images are gone. @module */
import { join } from "node:path";
import {
  filesBelow,
  foldName,
  InputError,
  isInside,
  pathFrom,
  quote,
  readBytes,
  statOf,
  walkFiles,
} from "../../base/mod.ts";
import { describeLeftOut, isComparable, isLeftOut } from "../../compare/mod.ts";
import { IMAGE_FORMAT_NAMES } from "../../image/mod.ts";
import { hasSource, ownerOf } from "../goldens/audit.ts";
import { goldenExtensionOf, originOf } from "../goldens/file.ts";
import { type GoldenList, readList } from "../goldens/lists.ts";
import { ARTIFACT_ENDING, GOLDEN_ENDING, possibleOwners, sharedGolden } from "../goldens/names.ts";
import type { Case } from "../kinds/kind.ts";
import type { TestOptions } from "../options.ts";
import { filterCases, type Found, projectCases } from "./cases.ts";
import type { Project } from "./project.ts";

/** Tells whose goldens are whose, without running anything. */
class Owners {
  /** The files of the project's cases, by their folded names. */
  private readonly files: Map<string, string>;

  constructor(
    private readonly project: Project,
    cases: Case[],
    private readonly listed: GoldenList,
    private readonly asserted: GoldenList,
  ) {
    this.files = new Map(cases.map(({ name, file }) => [foldName(name), file]));
  }

  /** What else has or would have this golden, in words. Undefined if it is free for `--actual`. */
  otherOwner(golden: string): string | undefined {
    const stem = golden.replace(GOLDEN_ENDING, "");
    if (this.asserted.has(golden)) return "a call of assertGolden";
    if (this.files.has(foldName(stem))) return this.files.get(foldName(stem));
    // Whether the case `a` has an output `b` shows only in there being an unlisted `a.b.png`.
    if (this.listed.has(golden) || !statOf(join(this.project.golden, golden))) return undefined;
    const owner = ownerOf(golden, this.files);
    if (owner) return this.files.get(owner);
    return possibleOwners(stem).some((name) => hasSource(this.project, name)) ? "a model or shader" : undefined;
  }

  /**
   * Whether an image should exist for this golden. The list may not have been committed, so a golden also counts if
   * nothing else claims it and it names no device, as every golden of a scene or program does.
   */
  async needsImage(golden: string): Promise<boolean> {
    if (this.otherOwner(golden)) return false;
    if (this.listed.has(golden)) return true;
    if (golden !== sharedGolden(golden)) return false;
    const bytes = await readBytes(join(this.project.golden, golden)).catch(() => undefined);
    return bytes !== undefined && !originOf(bytes, golden);
  }
}

function filesIn({ golden, results }: Project, folder: string): string[] {
  if (!statOf(folder)?.isDirectory) {
    throw new InputError("no such folder", { at: folder, remedy: "name the folder in which the images were written" });
  }
  if (isInside(golden, folder)) {
    const remedy = "name the folder of the new images";
    throw new InputError("these are the goldens themselves", { at: folder, remedy });
  }
  // The other suite may itself write to results/ or below it, where only our own artifacts are left out.
  const isOurs = (file: string): boolean =>
    isInside(golden, file) || (ARTIFACT_ENDING.test(file) && isInside(results, file));
  return walkFiles(folder).filter((file) => !isOurs(file));
}

/** With `prune`, the listed goldens whose images are gone come back as `obsolete`, and not as cases. */
export async function findActual(project: Project, options: TestOptions): Promise<Found> {
  const { actual, filters = [], prune, onWarning } = options;
  const found = filesIn(project, actual!);
  for (const file of found.filter(isLeftOut)) onWarning?.(describeLeftOut(file));
  const others = await projectCases(project);
  const listed = await readList(project.golden, "actual");
  const owners = new Owners(project, others, listed, await readList(project.golden, "asserted"));
  const images = found.filter(isComparable).map((path) => {
    // macOS stores accented letters decomposed.
    const name = pathFrom(actual!, path).normalize().replace(/\.\w+$/, "");
    return { file: pathFrom(".", path), name, golden: name + goldenExtensionOf(path) };
  });
  const byGolden = Map.groupBy(images, ({ golden }) => foldName(golden));
  const cases = images.map(({ file, name, golden }): Case => {
    const twin = byGolden.get(foldName(golden))!.find((other) => other.file !== file);
    const absent = /[\r\n]/.test(name) ? "a name with a line break cannot be listed; rename it" : undefined;
    return { file, name, kind: "actual", absent, conflictsWith: twin?.file ?? owners.otherOwner(golden) };
  });

  const obsolete: string[] = [];
  for (const path of filesBelow(project.golden).filter((file) => GOLDEN_ENDING.test(file))) {
    const [file, golden] = [pathFrom(".", path), pathFrom(project.golden, path)];
    if (byGolden.has(foldName(golden)) || !await owners.needsImage(golden)) continue;
    const canPrune = listed.has(golden) && isInside(project.golden, path);
    const remedy = canPrune ? "add --prune" : "delete the golden";
    const absent = `its image is gone from ${actual}; if that is intended, ${remedy}`;
    // A folder without any image is that of a suite which did not run.
    if (prune && canPrune && images.length > 0) obsolete.push(file);
    else cases.push({ file, name: golden.replace(GOLDEN_ENDING, ""), kind: "actual", absent });
  }
  if (cases.length === 0) {
    const remedy = `vkgold reads ${IMAGE_FORMAT_NAMES} and .npy`;
    throw new InputError(`no image found in ${quote(actual!)}`, { remedy });
  }
  const files = [...cases, ...others].map(({ file }) => file);
  return { cases: filterCases(cases, filters), caseNames: new Set(), files, isFull: filters.length === 0, obsolete };
}
