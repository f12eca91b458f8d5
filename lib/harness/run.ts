/** A test run: cases in, report out. @module */
import { InputError, isInside, messageOf } from "../base/mod.ts";
import type { Limits } from "../compare/mod.ts";
import type { TargetEnv } from "../shader/mod.ts";
import { pathToWrite } from "./goldens/names.ts";
import { obsoleteGoldens, oldResults, removeFiles } from "./goldens/prune.ts";
import type { UpdateMode } from "./goldens/update.ts";
import type { Case, CasePlan, Outcome } from "./kinds/kind.ts";
import { findCases, type Found, type Selection } from "./project/cases.ts";
import type { DeviceRecord } from "./project/drivers.ts";
import { loadProject, type Project } from "./project/project.ts";
import { checkGlobs, rulesFor } from "./project/rules.ts";
import { fingerprintOf, takeShard } from "./project/shards.ts";
import { reportName, writeReport } from "./reports/file.ts";
import { type CaseResult, isFailure, type Report, type Shard } from "./reports/report.ts";
import { finishCase, Repeats } from "./verdict.ts";
import { Pool, type WorkerSlot } from "./workers/pool.ts";
import type { DeviceChoice } from "./workers/protocol.ts";
import { Schedule } from "./workers/schedule.ts";

const DEFAULT_TIMEOUT = 60;

export interface TestOptions extends Selection, DeviceChoice {
  /** The configuration's file; the current folder's vkgold.json by default. */
  config?: string;
  shard?: Shard;
  /** These override the limits of the configuration and of scenes. */
  limits?: Limits;
  targetEnv?: TargetEnv;
  update?: UpdateMode;
  /** Writes goldens for this run's driver alone, below `@DRIVER/`. */
  forDriver?: boolean;
  /** Removes obsolete goldens. */
  prune?: boolean;
  jobs?: number;
  /** The seconds that one run of a case may take. */
  timeout?: number;
  repeat?: number;
  /** Stops at the first failure. */
  bail?: boolean;
  /** Ends the run, which then throws its reason and saves no report. */
  signal?: AbortSignal;
  /** Called as each case ends, with the files that it read. */
  onResult?(result: CaseResult, progress: { done: number; total: number; files?: string[] }): void;
  /** Called for trouble with the result folder, which changes no verdict. */
  onWarning?(message: string): void;
}

function planOf(testCase: Case, device: DeviceRecord | undefined, project: Project, options: TestOptions): CasePlan {
  const rules = rulesFor(project, testCase.file, device);
  const { timeout = DEFAULT_TIMEOUT, targetEnv, skip, fails } = Object.assign({}, project, ...rules);
  return {
    ...testCase,
    device,
    goldenFolder: project.golden,
    limits: { below: project.limits, above: [...rules.flatMap(({ limits }) => limits ?? []), options.limits ?? {}] },
    keepActual: options.update === "all" || (options.repeat ?? 1) > 1,
    requires: rules.flatMap(({ requires }) => requires ?? []),
    targetEnv: options.targetEnv ?? targetEnv,
    timeout: options.timeout ?? timeout,
    skip,
    fails,
  };
}

async function runCase(slot: WorkerSlot, plan: CasePlan, repeat: number, stop: AbortSignal): Promise<Outcome> {
  if (plan.conflictsWith) {
    const message = `${plan.file} and ${plan.conflictsWith} map to the same golden; rename one of them`;
    return { verdict: { status: "error", cause: "input", message } };
  }
  if (plan.skip) return { verdict: { status: "skipped", cause: "rule", message: plan.skip } };
  const repeats = new Repeats();
  for (let run = 0; run < repeat && !stop.aborted; run++) repeats.add(await slot.run(plan));
  return repeats.outcome;
}

/** Runs `cases` on the pool's slots. After `bail`, some have no result. */
async function runCases(
  pool: Pool,
  project: Project,
  { cases, caseNames }: Found,
  options: TestOptions,
): Promise<{ results: Map<string, CaseResult>; validation: boolean }> {
  const { update, forDriver, repeat = 1, bail, signal, onResult } = options;
  const kinds = [...new Set(cases.map(({ kind }) => kind))];
  const slots = pool.slots(cases.length);
  const schedule = new Schedule(cases, slots.length);
  const results = new Map<string, CaseResult>();
  const stop = new AbortController();
  const stopped = AbortSignal.any([stop.signal, ...signal ? [signal] : []]);
  let validation = false;

  const work = async (slot: WorkerSlot, index: number): Promise<void> => {
    for (const { item: testCase, batch = [] } of schedule.itemsFor(index)) {
      if (stopped.aborted) return;
      const { device, ...opened } = await slot.open(kinds);
      validation = opened.validation;
      const plan = planOf(testCase, device, project, options);
      if (batch.length > 1) await slot.precompile(batch.map((each) => planOf(each, device, project, options)));
      if (stopped.aborted) return;
      const start = performance.now();
      const outcome = await runCase(slot, plan, repeat, stopped);
      if (stopped.aborted) return;

      const driver = forDriver ? device?.driver : undefined;
      const verdict = finishCase(testCase, outcome, { ...project, update, driver, caseNames, fails: plan.fails });
      const seconds = Math.round(performance.now() - start) / 1000;
      const warnings = outcome.warnings?.length ? outcome.warnings : undefined;
      const result = { file: testCase.file, name: testCase.name, ...verdict, warnings, seconds, device };
      results.set(testCase.file, result);
      onResult?.(result, { done: results.size, total: cases.length, files: outcome.files });
      if (bail && isFailure(result)) stop.abort();
    }
  };
  stopped.addEventListener("abort", () => pool.interrupt());
  const stopAll = (error: unknown): void => {
    if (stopped.aborted) return;
    stop.abort();
    throw error;
  };
  await Promise.all(slots.map((slot, index) => work(slot, index).catch(stopAll)));
  signal?.throwIfAborted();
  return { results, validation };
}

function notRun({ file, name }: Case): CaseResult {
  return { file, name, status: "skipped", cause: "bail", message: "not run, after a failure", checks: [], seconds: 0 };
}

function coversProject({ scenes }: Project, { paths = [], filters = [], shard }: TestOptions): boolean {
  return filters.length === 0 && !shard && (paths.length === 0 || paths.some((path) => isInside(path, scenes)));
}

/** Runs the selected cases, except those that still have a result in `earlier`, and saves the report. */
export async function runOn(pool: Pool, project: Project, options: TestOptions, earlier?: Report): Promise<Report> {
  const start = performance.now();
  const isFull = coversProject(project, options);
  if (options.prune && !isFull) {
    throw new InputError("only a full run can prune", { remedy: "leave out paths, --filter and --shard" });
  }
  const found = await findCases(project, options);
  checkGlobs(project, found.cases.map(({ file }) => file));
  const fingerprint = options.shard && await fingerprintOf(project, found.cases, [options.limits, options.targetEnv]);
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

  warnOnError(() => removeFiles(oldResults(project, isFull && !earlier ? "any" : due, shard)));
  const { results, validation } = await runCases(pool, project, { ...found, cases: due }, options);
  const report: Report = {
    version: 1,
    cases: cases.map((each) => results.get(each.file) ?? kept.get(each.file) ?? notRun(each)),
    seconds: Math.round(performance.now() - start) / 1000,
    validation: due.length > 0 ? validation : earlier?.validation ?? false,
    shard,
  };
  if (isFull && results.size === due.length) {
    report.obsolete = await obsoleteGoldens(project, report.cases);
    if (options.prune) removeFiles(report.obsolete);
    report.pruned = options.prune ?? false;
  }
  warnOnError(() => writeReport(pathToWrite(project.results, reportName(shard)), report));
  return report;
}

/** Runs cases in worker processes, and leaves the report and the artifacts of failures in the result folder. */
export async function runTests(options: TestOptions = {}): Promise<Report> {
  await using pool = new Pool(options);
  return await runOn(pool, await loadProject(options.config), options);
}

/** The files of the cases that {@link runTests} would run. */
export async function listCases(options: TestOptions = {}): Promise<string[]> {
  const { cases } = await findCases(await loadProject(options.config), options);
  return takeShard(cases, options.shard).cases.map(({ file }) => file);
}
