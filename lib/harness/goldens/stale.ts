/** Whether a saved result still stands for the project as it is now. @module */
import { join } from "node:path";
import { readBytes, statOf } from "../../base/mod.ts";
import { compareArrays, compareImages } from "../../compare/mod.ts";
import type { Project } from "../project/project.ts";
import type { CaseResult, Check } from "../reports/report.ts";
import { hasSource } from "./audit.ts";
import { decodeGolden, isImage } from "./file.ts";
import { digestOf, type InputDigests } from "./inputs.ts";
import { readList } from "./lists.ts";
import { driverGolden } from "./names.ts";

/** An older report has no digest of the golden, but the golden's values are among its artifacts. */
async function equalsExpected(file: string, expectedFile?: string): Promise<boolean> {
  if (!expectedFile || !statOf(expectedFile)) return true;
  const read = async (path: string) => await decodeGolden(await readBytes(path), path);
  const [now, then] = await Promise.all([read(file).catch(() => undefined), read(expectedFile)]);
  if (now && isImage(now) && isImage(then)) return compareImages(then, now, { maxDelta: 0, maxPixels: 0 }).passed;
  return now !== undefined && !isImage(now) && !isImage(then) && compareArrays(then, now).passed;
}

/** Why `check` may no longer replace the golden `target` in `folder`. */
export async function goldenChange(
  folder: string,
  target: string,
  check: Check,
  driver?: string,
): Promise<string | undefined> {
  const own = driver && driverGolden(check.golden!, driver);
  if (own && own !== check.golden && statOf(join(folder, own))) {
    return `${join(folder, own)} has been written since the run`;
  }
  // A driver's first golden replaces nothing.
  if (target !== check.golden) return undefined;

  const file = join(folder, target);
  if (check.status === "missing") return statOf(file) && `${file} has been written since the run`;
  if (!statOf(file)) return `${file} has been removed since the run`;
  const isSame = check.goldenDigest
    ? check.goldenDigest === await digestOf(await Deno.readFile(file))
    : await equalsExpected(file, check.artifacts?.expected);
  return isSame ? undefined : `${file} has changed since the run`;
}

/** Why an image of `--actual` does not belong here. `listed` are goldens that its own project had. */
async function foreignImage(
  project: Project,
  { file, name }: CaseResult,
  listed: string[],
): Promise<string | undefined> {
  const { has } = await readList(project.golden, "actual");
  if (listed.length > 0 && !listed.some(has)) {
    return `${file} is of another project: ${join(project.golden, "actual.txt")} lacks ${listed[0]}, which the run had`;
  }
  return statOf(join(project.scenes, `${name}.scene.json`)) ? `${file} would take the golden of a scene` : undefined;
}

/** Why `result` is not what its case would give now. */
export async function inputChange(
  project: Project,
  result: CaseResult,
  digests: InputDigests,
): Promise<string | undefined> {
  const foreign = "it has been removed, or the results are of another project";
  if (!result.inputs) {
    const isForeign = !result.kind && statOf(project.scenes) && !hasSource(project, result.name);
    return isForeign ? `${result.file} is not in this project: ${foreign}` : undefined;
  }
  const changed = await digests.firstChanged(result.inputs);
  if (!changed) return result.inputs.listed && await foreignImage(project, result, result.inputs.listed);
  return statOf(changed) ? `${changed} has changed since the run` : `${changed} is not in this project: ${foreign}`;
}
