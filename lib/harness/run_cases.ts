/** Runs cases on the pool's workers, and writes what follows from each. @module */
import { foldName } from "../base/mod.ts";
import { InputDigests } from "./goldens/inputs.ts";
import { addToList, readList } from "./goldens/lists.ts";
import { GOLDEN_ENDING } from "./goldens/names.ts";
import { GoldenWriter } from "./goldens/writer.ts";
import type { Case, CasePlan, Outcome } from "./kinds/kind.ts";
import { KINDS } from "./kinds/table.ts";
import type { TestOptions } from "./options.ts";
import { lostOutputs } from "./programs/lost.ts";
import type { Found } from "./project/cases.ts";
import type { DeviceRecord } from "./project/drivers.ts";
import type { Project } from "./project/project.ts";
import { rulesFor } from "./project/rules.ts";
import { acceptable, type CaseResult, isFailure, type Verdict } from "./reports/report.ts";
import { finishCase, Repeats } from "./verdict.ts";
import type { Pool, WorkerSlot } from "./workers/pool.ts";
import { Schedule } from "./workers/schedule.ts";

const DEFAULT_TIMEOUT = 60;
/** How many names of the list a result records, so that some outlast a prune. */
const LISTED_SAMPLE = 4;

function planOf(testCase: Case, device: DeviceRecord | undefined, project: Project, options: TestOptions): CasePlan {
  const rules = rulesFor(project, testCase.file, device);
  const { timeout = DEFAULT_TIMEOUT, targetEnv, language, skip, fails } = Object.assign(
    {},
    project,
    testCase.program,
    ...rules,
  );
  return {
    ...testCase,
    device,
    goldenFolder: project.golden,
    limits: { below: project.limits, above: [...rules.flatMap(({ limits }) => limits ?? []), options.limits ?? {}] },
    keepActual: options.update === "all" || (options.repeat ?? 1) > 1,
    requires: [testCase.program ?? {}, ...rules].flatMap(({ requires }) => requires ?? []),
    language: options.language ?? language,
    targetEnv: options.targetEnv ?? targetEnv,
    replace: [...options.replace ?? [], ...rules.toReversed().flatMap(({ replace = {} }) => Object.entries(replace))],
    timeout: options.timeout ?? timeout,
    skip,
    fails,
  };
}

/** The verdict on a case that is not to be run. */
function verdictWithoutRun({ file, absent, conflictsWith, skip }: CasePlan): Verdict | undefined {
  if (absent) return { status: "error", cause: "input", message: `${file}: ${absent}` };
  if (conflictsWith) {
    const message = `${file} and ${conflictsWith} map to the same golden; rename one of them`;
    return { status: "error", cause: "input", message };
  }
  return skip ? { status: "skipped", cause: "rule", message: skip } : undefined;
}

/** Runs `cases` on the pool's slots. After `bail`, some have no result. */
export async function runCases(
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
  const { names: listed } = await readList(project.golden, "actual");
  const takenNames = new Set([...caseNames, ...listed.map((golden) => foldName(golden.replace(GOLDEN_ENDING, "")))]);
  const writer = new GoldenWriter(project.golden);
  const settings = { writer, results: project.results, update, forDriver, takenNames };
  const digests = new InputDigests(project.root);
  let validation = false;

  const runOnce = async (slot: WorkerSlot, plan: CasePlan): Promise<Outcome> => {
    const outcome = await slot.run(plan);
    if (!plan.program || !outcome.outputs) return outcome;
    return { ...outcome, outputs: [...outcome.outputs, ...await lostOutputs(project, plan, outcome, caseNames)] };
  };

  const runCase = async (slot: WorkerSlot, plan: CasePlan): Promise<Outcome> => {
    const verdict = verdictWithoutRun(plan);
    if (verdict) return { verdict };
    const repeats = new Repeats();
    for (let run = 0; run < repeat && !stopped.aborted; run++) repeats.add(await runOnce(slot, plan));
    return repeats.outcome;
  };

  const resultOf = async (plan: CasePlan, outcome: Outcome, start: number): Promise<CaseResult> => {
    const { file, name, kind, at, device, fails } = plan;
    const ending = finishCase(name, outcome, { ...settings, device, fails });
    const result: CaseResult = {
      file,
      name,
      kind,
      ...ending,
      at: ending.at ?? at,
      seconds: (Date.now() - start) / 1000,
      device,
    };
    const { list } = KINDS[kind];
    const goldens = result.checks.flatMap(({ golden, status }) => golden && status !== "missing" ? golden : []);
    if (list) await addToList(project.golden, list, goldens);
    if (acceptable(result).length === 0) return result;
    result.inputs = await digests.record(outcome, start);
    if (list) result.inputs.listed = listed.slice(0, LISTED_SAMPLE);
    return result;
  };

  const work = async (slot: WorkerSlot, index: number): Promise<void> => {
    for (const { item: testCase, batch = [] } of schedule.itemsFor(index)) {
      if (stopped.aborted) return;
      const { device, ...opened } = await slot.open(kinds);
      validation = opened.validation;
      const plan = planOf(testCase, device, project, options);
      if (batch.length > 1) await slot.precompile(batch.map((each) => planOf(each, device, project, options)));
      if (stopped.aborted) return;
      const start = Date.now();
      const outcome = await runCase(slot, plan);
      if (stopped.aborted) return;

      const result = await resultOf(plan, outcome, start);
      results.set(testCase.file, result);
      const files = outcome.files && [...outcome.files, ...outcome.built ?? []];
      onResult?.(result, { done: results.size, total: cases.length, files });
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
