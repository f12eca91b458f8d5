/** One call of `assertGolden`, which ends as a case does and leaves a report of its own. @module */
import { dirname, extname, join } from "node:path";
import { formatLocation, isInside, type Location, messageOf, statOf } from "../../base/mod.ts";
import type { Limits } from "../../compare/mod.ts";
import type { DeviceRecord } from "../project/drivers.ts";
import type { Project } from "../project/project.ts";
import { rulesFor } from "../project/rules.ts";
import { assertionName, writeReport } from "../reports/file.ts";
import { acceptable, ASSERTION, type CaseResult, type Check, type Verdict } from "../reports/report.ts";
import { finishCase } from "../verdict.ts";
import { type Claim, isSameTest, withClaim } from "./claims.ts";
import { checkOutputs, goldenFor } from "./compare.ts";
import type { OutputValue } from "./file.ts";
import { InputDigests } from "./inputs.ts";
import { addToList } from "./lists.ts";
import { ARTIFACTS, nameWithin, pathFrom, pathInResults, removeFiles } from "./names.ts";
import type { UpdateMode } from "./update.ts";
import { GoldenWriter } from "./writer.ts";

export interface Assertion {
  value: OutputValue;
  /** The golden's path from the current folder. */
  golden: string;
  limits: Limits;
  device?: DeviceRecord;
  update?: UpdateMode;
  /** Whether the update mode is the whole suite's, from `VKGOLD_UPDATE`. */
  isSuiteWide: boolean;
  /** Where the test made the call. */
  at?: Location;
}

/** The error if an earlier call wants another output in this golden. Calls whose outputs agree may share one. */
function conflictOf(assertion: Assertion, { status, digest }: Check, earlier?: Claim): Verdict | undefined {
  const { golden, device, update, isSuiteWide, at } = assertion;
  if (!earlier || earlier.digest === (status === "matched" ? undefined : digest)) return undefined;
  const replaces = status === "different" && (update === "changed" || update === "all");
  // Tests that a loop makes all call from one line.
  const isUndoing = replaces && (isSuiteWide || (at !== undefined && earlier.at?.line === at.line));
  const isOtherTest = !isSameTest(earlier.at, at) && (replaces || earlier.driver === device?.driver);
  if (!isUndoing && !isOtherTest) return undefined;
  const places = [earlier.at, at].map((place) =>
    place ? formatLocation({ ...place, file: pathFrom(".", place.file) }) : "?"
  );
  const message = `${golden}: two tests name this golden with different outputs, at ${
    places.join(" and ")
  }; give each its own`;
  return { status: "error", cause: "input", message };
}

/** Trouble with the result folder changes no verdict, so it comes back as a warning. */
function warningsOf(action: () => void): string[] {
  try {
    action();
    return [];
  } catch (error) {
    return [messageOf(error)];
  }
}

/** Removes the report and the artifacts that the last call for this golden left. */
function removeOldResult(results: string, name: string, extension: string): void {
  const report = join(results, assertionName(name + extension));
  const artifacts = ARTIFACTS.map((artifact) => join(results, `${name}.${artifact}${extension}`));
  if (statOf(report)) removeFiles([report, ...artifacts].filter((file) => isInside(results, file)));
}

/** A call that passed and left no artifact needs no report. */
function saveResult(results: string, result: CaseResult, extension: string): void {
  if (result.status === "passed" && !result.checks.some(({ artifacts }) => artifacts)) return;
  const file = pathInResults(results, assertionName(result.name + extension));
  writeReport(file, { version: 1, cases: [result], seconds: result.seconds, validation: false });
}

export async function runAssertion(project: Project, assertion: Assertion): Promise<CaseResult> {
  const { value, golden, limits, device, update, at } = assertion;
  const { results, root } = project;
  const start = Date.now();
  const extension = extname(golden);
  const isInProject = isInside(project.golden, golden);
  const folder = isInProject ? project.golden : dirname(golden);
  const stem = pathFrom(folder, golden).slice(0, -extension.length);
  const name = nameWithin([project.golden, root], golden).slice(0, -extension.length);
  const rules = rulesFor(project, golden, device);
  const { skip, fails } = Object.assign({}, ...rules);
  if (update && isInProject) await addToList(folder, "asserted", [stem + extension]);

  return await withClaim(join(folder, goldenFor(folder, stem + extension, device)), async (earlier, claim) => {
    const [output] = skip ? [] : await checkOutputs(stem, [{ name: "", value }], {
      goldenFolder: folder,
      limits: { below: project.limits, above: [...rules.flatMap((rule) => rule.limits ?? []), limits] },
      device,
      keepActual: update === "all",
    });
    const conflict = output && conflictOf(assertion, output.check, earlier);
    const verdict: Verdict | undefined = skip ? { status: "skipped", cause: "rule", message: skip } : conflict;
    const outputs = output ? [{ ...output, stem: name }] : [];
    // The failure of another test, on another driver, stays.
    const keepsOld = earlier?.digest !== undefined && !isSameTest(earlier.at, at);
    const warnings = keepsOld ? [] : warningsOf(() => removeOldResult(results, name, extension));

    const settings = { writer: new GoldenWriter(folder, isInProject), results, update, device, fails };
    const ending = finishCase(name, { verdict, outputs }, { ...settings, caseNames: new Set() });
    const result: CaseResult = { file: pathFrom(".", golden), name, kind: ASSERTION, ...ending, device, seconds: 0 };
    if (conflict && output.check.message) result.message += `\n${output.check.message}`;
    if (!verdict) {
      claim({ at, driver: device?.driver, digest: result.status === "passed" ? undefined : output.check.digest });
    }

    if (at) result.at = { ...at, file: pathFrom(".", at.file) };
    if (!isInProject) result.goldenFolder = pathFrom(root, folder);
    // `accept` writes nothing outside the project.
    if (!isInProject && !isInside(root, folder)) result.checks = result.checks.map(({ digest: _, ...check }) => check);
    if (acceptable(result).length > 0) {
      result.inputs = await new InputDigests(root).record({ files: at && [at.file] }, start);
    }
    result.seconds = (Date.now() - start) / 1000;
    warnings.push(...result.warnings ?? [], ...warningsOf(() => saveResult(results, result, extension)));
    return { ...result, warnings };
  });
}
