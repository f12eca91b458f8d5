/** A test run: cases in, report out. @module */
import { InputError, isInside, messageOf } from "../base/mod.ts";
import type { TargetEnv } from "../shader/mod.ts";
import { type Case, findCases, type Selection } from "./project/cases.ts";
import { conclude, Repeats } from "./verdict.ts";
import { within } from "./goldens/names.ts";
import { type Lane, Pool } from "./workers/pool.ts";
import { loadProject, type Project } from "./project/project.ts";
import type { DeviceChoice, Job, Outcome } from "./workers/protocol.ts";
import { type CaseResult, type DeviceRecord, isFailure, type Report, type Shard } from "./reports/report.ts";
import { reportName, writeReport } from "./reports/file.ts";
import { checkGlobs, type Limits, mergeRequirements, rulesFor } from "./project/rules.ts";
import { Schedule } from "./workers/schedule.ts";
import type { UpdateMode } from "./goldens/update.ts";
import { stampOf, takeShard } from "./project/shards.ts";
import { obsoleteGoldens, oldResults, removeFiles } from "./goldens/prune.ts";

const DEFAULT_TIMEOUT = 60;

export interface TestOptions extends Selection, DeviceChoice {
  /** The configuration's file; the current folder's vkgold.json by default. */
  config?: string;
  shard?: Shard;
  /** These override the limits of the configuration and of scenes. */
  limits?: Limits;
  targetEnv?: TargetEnv;
  update?: UpdateMode;
  /** Writes goldens as the driver's own. */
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
  /** Hears of each case as it ends, with the files that it read. */
  onResult?(result: CaseResult, progress: { done: number; total: number; files?: string[] }): void;
  /** Hears of trouble with the result folder, which changes no verdict. */
  onWarning?(message: string): void;
}

/** What the configuration and the options ask of one case on one device. */
interface Plan {
  job: Job;
  timeout: number;
  skip?: string;
  fails?: string;
}

function planOf(subject: Case, device: DeviceRecord, project: Project, options: TestOptions): Plan {
  const rules = rulesFor(project, subject.file, device);
  const { timeout = DEFAULT_TIMEOUT, targetEnv, skip, fails } = Object.assign({}, project, ...rules);
  const job: Job = {
    ...subject,
    goldenFolder: project.golden,
    limits: { below: project.limits, above: [...rules.flatMap(({ limits }) => limits ?? []), options.limits ?? {}] },
    requires: mergeRequirements(...rules.map(({ requires }) => requires)),
    targetEnv: options.targetEnv ?? targetEnv,
    keepActual: options.update === "all" || (options.repeat ?? 1) > 1,
  };
  return { job, timeout: options.timeout ?? timeout, skip, fails };
}

async function attempt(lane: Lane, { job, timeout, skip }: Plan, repeat: number, stop: AbortSignal): Promise<Outcome> {
  if (job.rival) {
    const message = `${job.file} and ${job.rival} map to the same golden; rename one of them`;
    return { verdict: { status: "error", cause: "input", message } };
  }
  if (skip) return { verdict: { status: "skipped", cause: "rule", message: skip } };
  const repeats = new Repeats();
  for (let run = 0; run < repeat && !(run > 0 && stop.aborted); run++) repeats.add(await lane.run(job, timeout));
  return repeats.outcome;
}

/** Runs `cases` on the pool's lanes. After `bail`, some have no result. */
async function runCases(
  pool: Pool,
  cases: Case[],
  { project, taken }: { project: Project; taken: ReadonlySet<string> },
  options: TestOptions,
): Promise<{ results: Map<string, CaseResult>; validation: boolean }> {
  const { update, forDriver, repeat = 1, bail, signal, onResult } = options;
  const kinds = [...new Set(cases.map(({ kind }) => kind))];
  const lanes = pool.lanes(cases.length);
  const schedule = new Schedule(cases, lanes.length);
  const results = new Map<string, CaseResult>();
  const stop = new AbortController();
  const stopped = AbortSignal.any([stop.signal, ...signal ? [signal] : []]);
  let validation = false;

  const work = async (lane: Lane, index: number): Promise<void> => {
    for (let next; !stopped.aborted && (next = schedule.next(index));) {
      const { item: subject, batch = [] } = next;
      const { device, ...opened } = await lane.open(kinds);
      validation = opened.validation;
      const plan = planOf(subject, device, project, options);
      if (batch.length > 1) {
        await lane.prepare(batch.map((each) => planOf(each, device, project, options).job), plan.timeout);
      }
      if (stopped.aborted) return;
      const start = performance.now();
      const outcome = await attempt(lane, plan, repeat, stopped);
      if (stopped.aborted) return;

      const driver = forDriver ? device.driver : undefined;
      const verdict = conclude(subject, outcome, { ...project, update, driver, taken, fails: plan.fails });
      const seconds = Math.round(performance.now() - start) / 1000;
      const warnings = outcome.warnings?.length ? outcome.warnings : undefined;
      const result = { file: subject.file, name: subject.name, ...verdict, warnings, seconds, device };
      results.set(subject.file, result);
      onResult?.(result, { done: results.size, total: cases.length, files: outcome.files });
      if (bail && isFailure(result)) stop.abort();
    }
  };
  stopped.addEventListener("abort", () => pool.interrupt());
  await Promise.all(lanes.map((lane, index) =>
    work(lane, index).catch((error) => {
      if (stopped.aborted) return;
      stop.abort();
      throw error;
    })
  ));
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
  const found = findCases(project, options);
  checkGlobs(project, found.cases.map(({ file }) => file));
  const stamp = options.shard && await stampOf(project, found.cases, [options.limits, options.targetEnv]);
  const { cases, shard } = takeShard(found.cases, options.shard, stamp);
  const kept = new Map(earlier?.cases.map((result) => [result.file, result]));
  const due = cases.filter(({ file, rival }) => rival || !kept.has(file));
  const atBest = (action: () => void): void => {
    try {
      action();
    } catch (error) {
      options.onWarning?.(messageOf(error));
    }
  };

  atBest(() => removeFiles(oldResults(project, isFull && !earlier ? "any" : due, shard)));
  const { results, validation } = await runCases(pool, due, { project, taken: found.taken }, options);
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
  atBest(() => writeReport(within(project.results, reportName(shard)), report));
  return report;
}

/** Runs cases in worker processes, and leaves the report and the artifacts of failures in the result folder. */
export async function runTests(options: TestOptions = {}): Promise<Report> {
  await using pool = new Pool(options);
  return await runOn(pool, await loadProject(options.config), options);
}

/** The files of the cases that {@link runTests} would run. */
export async function listCases(options: TestOptions = {}): Promise<string[]> {
  const { cases } = findCases(await loadProject(options.config), options);
  return takeShard(cases, options.shard).cases.map(({ file }) => file);
}
