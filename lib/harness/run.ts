/** A test run: cases in, report out. @module */
import { InputError, messageOf, plural, removeFiles } from "../base/mod.ts";
import { auditGoldens } from "./goldens/audit.ts";
import { removeListed } from "./goldens/lists.ts";
import { pathInResults } from "./goldens/names.ts";
import type { Case } from "./kinds/kind.ts";
import type { TestOptions } from "./options.ts";
import { findCases, type Found } from "./project/cases.ts";
import { loadProject, type Project } from "./project/project.ts";
import { checkGlobs, unknownDrivers } from "./project/rules.ts";
import { fingerprintOf, takeShard } from "./project/shards.ts";
import { reportName, writeReport } from "./reports/file.ts";
import type { CaseResult, Report } from "./reports/report.ts";
import { artifactsOf, clearResults, noteWritten } from "./reports/results.ts";
import { withStrictFailures } from "./reports/unchecked.ts";
import { runCases } from "./run_cases.ts";
import { Pool } from "./workers/pool.ts";

async function select(project: Project, options: TestOptions): Promise<Found> {
  const find = options.actual === undefined ? findCases : (await import("./project/actual.ts")).findActual;
  return await find(project, options);
}

function notRun({ file, name }: Case): CaseResult {
  return { file, name, status: "skipped", cause: "bail", message: "not run, after a failure", checks: [], seconds: 0 };
}

/** What would make a later run check less than its user thinks. */
function warningsOf(project: Project, cases: Case[], results: Map<string, CaseResult>): string[] {
  const warnings = unknownDrivers(project, [...results.values()].flatMap(({ device }) => device ?? []));
  const gotGolden = ({ file }: Case): boolean =>
    results.get(file)?.checks.some(({ status }) => status === "written") ?? false;
  const [first, ...others] = cases.filter((each) => each.isNamedOnly && gotGolden(each));
  if (!first) return warnings;
  const which = others.length > 0 ? `${first.file} and ${plural(others.length, "other file")}` : first.file;
  return [...warnings, `a plain \`vkgold test\` does not run ${which}; add a glob to "cases" in ${project.file}`];
}

/**
 * Adds the goldens that were not checked to the report, and prunes. A strict run of some cases answers for their
 * goldens, and the first shard also for those of no case.
 */
async function withAudit(report: Report, project: Project, found: Found, options: TestOptions): Promise<Report> {
  const { cases, caseNames, isFull, obsolete } = found;
  // A run of `--actual` has accounted for its goldens while it found its cases.
  if (obsolete) {
    await removeListed(project.golden, "actual", obsolete);
    return { ...report, obsolete, pruned: obsolete.length > 0 };
  }
  const strict = options.strict ?? project.strict;
  if (!isFull && !strict) return report;
  const ownerless = isFull && (options.shard?.index ?? 1) === 1;
  const audit = await auditGoldens(project, report.cases, { caseNames, ownerless });
  const isWhole = !cases.some(({ absent }) => absent);
  const pruned = Boolean(options.prune) && isWhole;
  if (pruned) removeFiles(audit.obsolete);
  else if (options.prune) options.onWarning?.("nothing was pruned, since a folder of cases is absent");
  const audited = { ...report, ...audit, pruned };
  return strict ? withStrictFailures(audited) : audited;
}

/** Runs the selected cases, except those that still have a result in `earlier`, and saves the report. */
export async function runOn(pool: Pool, project: Project, options: TestOptions, earlier?: Report): Promise<Report> {
  const start = performance.now();
  const found = await select(project, options);
  const isWholeRun = found.isFull && !options.shard;
  if (options.prune && !isWholeRun) {
    throw new InputError("only a full run can prune", { remedy: "leave out paths, --filter and --shard" });
  }
  await checkGlobs(project, found.files);
  const settings = [
    options.limits,
    options.targetEnv,
    options.strict ?? project.strict,
    options.language,
    options.replace,
  ];
  const fingerprint = options.shard && await fingerprintOf(project, found.cases, settings);
  const { cases, shard } = takeShard(found.cases, options.shard, fingerprint);
  const kept = new Map(earlier?.cases.map((result) => [result.file, result]));
  const due = cases.filter(({ file, conflictsWith }) => conflictsWith || !kept.has(file));
  const warnOnError = (action: () => void): void => {
    try {
      action();
    } catch (error) {
      options.onWarning?.(messageOf(error));
    }
  };
  const onResult: TestOptions["onResult"] = (result, progress) => {
    warnOnError(() => noteWritten(project.results, artifactsOf(result)));
    options.onResult?.(result, progress);
  };

  warnOnError(() => clearResults(project.results, isWholeRun && !earlier ? "any" : due.map(({ name }) => name), shard));
  const choice = { device: options.device ?? project.device, validation: options.validation ?? project.validation };
  pool.useDevice(choice, options.device === undefined && project.device !== undefined ? project.file : undefined);
  const { results, validation } = await runCases(pool, project, { ...found, cases: due }, { ...options, onResult });
  if (!earlier) warningsOf(project, due, results).forEach((warning) => options.onWarning?.(warning));
  let report: Report = {
    version: 1,
    cases: cases.map((each) => results.get(each.file) ?? kept.get(each.file) ?? notRun(each)),
    seconds: Math.round(performance.now() - start) / 1000,
    validation: due.length > 0 ? validation : earlier?.validation ?? false,
    shard,
  };
  if (results.size === due.length) report = await withAudit(report, project, found, options);
  warnOnError(() => writeReport(pathInResults(project.results, reportName(shard)), report));
  return report;
}

/** Runs cases in worker processes, and leaves the report and the artifacts of failures in the result folder. */
export async function runTests(options: TestOptions = {}): Promise<Report> {
  await using pool = new Pool(options);
  return await runOn(pool, await loadProject(options.config), options);
}

/** The files of the cases that {@link runTests} would run. */
export async function listCases(options: TestOptions = {}): Promise<string[]> {
  const { cases } = await select(await loadProject(options.config), options);
  return takeShard(cases, options.shard).cases.map(({ file }) => file);
}
