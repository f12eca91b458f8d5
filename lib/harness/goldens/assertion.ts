/** One call of `assertGolden`, which ends as a case does and leaves a report of its own. @module */
import { dirname, extname, join } from "node:path";
import { formatLocation, isInside, type Location, messageOf, pathFrom, removeFiles, statOf } from "../../base/mod.ts";
import type { Limits } from "../../compare/mod.ts";
import type { Outcome } from "../kinds/kind.ts";
import type { DeviceRecord } from "../project/drivers.ts";
import type { Project } from "../project/project.ts";
import { rulesFor } from "../project/rules.ts";
import { assertionName, writeReport } from "../reports/file.ts";
import { acceptable, ASSERTION, type CaseResult, type Check, type Verdict } from "../reports/report.ts";
import { finishCase } from "../verdict.ts";
import { hasSource } from "./audit.ts";
import { type Claim, isSameTest, withClaim } from "./claims.ts";
import { checkOutputs, goldenFor } from "./compare.ts";
import type { OutputValue } from "./file.ts";
import { InputDigests } from "./inputs.ts";
import { addToList } from "./lists.ts";
import { ARTIFACTS, nameWithin, pathInResults } from "./names.ts";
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

/** Where an assertion's golden and results go. */
interface Names {
  /** The project's golden folder if the golden lies in it, and else the golden's own. */
  folder: string;
  /** The golden's path within that, without its `extension`. */
  stem: string;
  extension: string;
  /** What its report and artifacts are named after. */
  name: string;
}

function namesOf(project: Project, golden: string): Names {
  const extension = extname(golden);
  const folder = isInside(project.golden, golden) ? project.golden : dirname(golden);
  const stem = pathFrom(folder, golden).slice(0, -extension.length);
  return {
    folder,
    stem,
    extension,
    name: nameWithin([project.golden, project.root], golden).slice(0, -extension.length),
  };
}

/** The error if an earlier call wants another output in this golden. Calls whose outputs agree may share one. */
function conflictOf(assertion: Assertion, { status, digest, message }: Check, earlier?: Claim): Verdict | undefined {
  const { golden, device, update, isSuiteWide, at } = assertion;
  if (!earlier || status === "matched" || earlier.digest === digest) return undefined;
  const replaces = status === "different" && (update === "changed" || update === "all");
  // Tests that a loop makes all call from one line.
  const isUndoing = replaces && (isSuiteWide || (at !== undefined && earlier.at?.line === at.line));
  const isOtherTest = !isSameTest(earlier.at, at) && (replaces || earlier.driver === device?.driver);
  if (!isUndoing && !isOtherTest) return undefined;
  const places = [earlier.at, at].map((place) => place ? formatLocation(place) : "an unknown place").join(" and ");
  const problem = `${golden}: two tests name this golden with different outputs, at ${places}; give each its own`;
  return { status: "error", cause: "input", message: `${problem}\n${message}` };
}

/** Trouble with these files changes no verdict, so it comes back as a warning. */
async function warningsOf(action: () => unknown): Promise<string[]> {
  try {
    await action();
    return [];
  } catch (error) {
    return [messageOf(error)];
  }
}

/** Removes the report and the artifacts that the last call for this golden left. */
function removeOldResult(results: string, { name, extension }: Names): void {
  const report = join(results, assertionName(name + extension));
  const artifacts = ARTIFACTS.map((artifact) => join(results, `${name}.${artifact}${extension}`));
  if (statOf(report)) removeFiles([report, ...artifacts].filter((file) => isInside(results, file)));
}

/** Saves the report that `vkgold report` and `vkgold accept` read. A call that passed and left no artifact needs none. */
async function saveResult({ root, golden, results }: Project, names: Names, result: CaseResult): Promise<void> {
  if (result.status === "passed" && !result.checks.some(({ artifacts }) => artifacts)) return;
  const saved = { ...result, goldenFolder: names.folder === golden ? undefined : pathFrom(root, names.folder) };
  if (acceptable(result).length > 0) {
    saved.inputs = await new InputDigests(root).record({ files: result.at && [result.at.file] }, Date.now());
  }
  const file = pathInResults(results, assertionName(names.name + names.extension));
  writeReport(file, { version: 1, cases: [saved], seconds: 0, validation: false });
}

export async function runAssertion(project: Project, assertion: Assertion): Promise<CaseResult> {
  const { value, golden, limits, device, update, at } = assertion;
  const names = namesOf(project, golden);
  const { folder, stem, extension, name } = names;
  const isInGoldenFolder = folder === project.golden;
  const rules = rulesFor(project, golden, device);
  const { skip, fails } = Object.assign({}, ...rules);
  const warnings: string[] = [];

  // A golden that was copied into place is listed too, or `--prune` would take it.
  const list = (): Promise<void> => addToList(folder, "asserted", [stem + extension]);
  if (isInGoldenFolder && update) await list();
  else if (isInGoldenFolder && statOf(golden) && !hasSource(project, stem)) warnings.push(...await warningsOf(list));

  const outcomeAfter = async (earlier?: Claim): Promise<Outcome> => {
    if (skip) return { verdict: { status: "skipped", cause: "rule", message: skip } };
    const [output] = await checkOutputs(stem, [{ name: "", value }], {
      goldenFolder: folder,
      limits: { below: project.limits, above: [...rules.flatMap((rule) => rule.limits ?? []), limits] },
      device,
      keepActual: update === "all",
    });
    return { outputs: [{ ...output, stem: name }], verdict: conflictOf(assertion, output.check, earlier) };
  };

  return await withClaim(join(folder, goldenFor(folder, stem + extension, device)), async (earlier, claim) => {
    const outcome = await outcomeAfter(earlier);
    const otherFailure = earlier?.failedAt && !isSameTest(earlier.failedAt, at) ? earlier.failedAt : undefined;
    if (!otherFailure) warnings.push(...await warningsOf(() => removeOldResult(project.results, names)));

    const writer = new GoldenWriter(folder, isInGoldenFolder);
    const settings = { writer, results: project.results, update, device, fails, takenNames: new Set<string>() };
    const ending = finishCase(name, outcome, settings);
    const result: CaseResult = {
      file: pathFrom(".", golden),
      name,
      kind: ASSERTION,
      ...ending,
      at,
      device,
      seconds: 0,
    };
    const digest = result.status === "passed" ? undefined : outcome.outputs?.[0].check.digest;
    if (!outcome.verdict) claim({ at, digest, driver: device?.driver, failedAt: digest ? at : otherFailure });

    // `accept` writes nothing outside the project.
    if (!isInGoldenFolder && !isInside(project.root, folder)) {
      for (const check of result.checks) delete check.digest;
    }
    warnings.push(...result.warnings ?? [], ...await warningsOf(() => saveResult(project, names, result)));
    return { ...result, warnings };
  });
}
