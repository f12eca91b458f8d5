/** One run of one program. It knows nothing of goldens. @module */
import { once } from "node:events";
import { join, resolve } from "node:path";
import { EnvironmentError, filesBelow, InputError, pathFrom, statOf } from "../base/mod.ts";
import { describeLeftOut, isComparable, isLeftOut, readComparable } from "../compare/mod.ts";
import type { Adapter } from "../gpu/mod.ts";
import { remedyForFlaky } from "./advice.ts";
import { Clock } from "./clock.ts";
import { prepareEnvironment } from "./environment.ts";
import { explain, faultOfEnding, type ProgramFault, skippedItself } from "./explain.ts";
import type { Facts } from "./facts.ts";
import { type Drive, launchProgram } from "./launch.ts";
import type { ProgramOutput } from "./output.ts";
import { isWindowed, type Program } from "./schema.ts";
import { type Progress, Session } from "./session.ts";
import { describeUnchecked, hasDoubtfulRace, takeKnown, TIMELINE_CAVEAT } from "./validation.ts";
import { readView } from "./view.ts";
import { type CapturedFrame, withWork } from "./work/outputs.ts";

const PLACEHOLDER = /\{(out|input)\}/g;

const CLOCK_UNUSED = "the program never read the clock, or is linked statically and reads the real one; " +
  'if it needs none, remove "clock"';

/** An entry of `programs`, with what one run of it needs. Paths are from the current folder. */
export interface ProgramRun extends Program {
  /** The folder in which it runs, which is that of vkgold.json. */
  root: string;
  /** The file that `{input}` stands for. */
  input?: string;
  timeout: number;
  /** The keys of the validation messages that are no fault. */
  knownMessages?: string[];
  /** Asked a few times a second while a windowed program runs. `true` ends it. */
  shouldGiveUp?(facts: Facts): boolean;
  /** Ends it early. What the run then gives means nothing. */
  signal?: AbortSignal;
}

/** The outputs can be read until this is disposed of. */
export interface FinishedProgram extends AsyncDisposable {
  /** What went wrong, whatever the outputs are. */
  fault?: ProgramFault;
  /** Absent if the program did not get as far as its outputs. */
  outputs?: ProgramOutput[];
  warnings: string[];
  /** The keys of the known messages that occurred. Absent unless the layer saw the program to its outputs. */
  tolerated?: string[];
  /** Set for a program with `frames` or `steps`. */
  progress?: Progress;
  /** What its `frames` or `steps` have captured, also if it did not get through them all. */
  captures: CapturedFrame[];
  /** Set for a program that has started with a `clock`. */
  clockUse?: "missed" | "unused" | "used";
  /** What to try if another run gives other outputs. */
  ifFlaky: string;
  /** Adds the end of what the program printed to a problem that is found later, and names no temporary folder. */
  explain(problem: string): string;
}

/** The command and the variables, with their placeholders filled in. A file's name is not searched for placeholders. */
function fillIn({ root, command, env = {}, input }: ProgramRun, out: string): [string[], Record<string, string>] {
  // A name that starts with a dash would be taken for a flag.
  const values = { out, input: input ? pathFrom(root, input).replace(/^-/, "./-") : "" };
  const fill = (text: string): string => text.replace(PLACEHOLDER, (_, name: keyof typeof values) => values[name]);
  const [executable, ...args] = command.map(fill);
  return [
    [/[\\/]/.test(executable) ? resolve(root, executable) : executable, ...args],
    Object.fromEntries(Object.entries(env).map(([name, value]) => [name, fill(value)])),
  ];
}

function outputsIn(out: string): ProgramOutput[] {
  return filesBelow(out).filter(isComparable).map((file) => ({
    name: pathFrom(out, file).replace(/\.\w+$/, ""),
    read: () =>
      statOf(file)?.isFile ? readComparable(file) : Promise.reject(new InputError("this is not a file", { at: file })),
  }));
}

function capturesOf(session?: Session): CapturedFrame[] {
  return session?.captures.map(({ name, frame, view }) => ({ name, file: frame.file, read: () => readView(view) })) ??
    [];
}

function driveOf({ shouldGiveUp, signal }: ProgramRun, session?: Session): Drive | undefined {
  if (session) return (running) => session.drive(running, (facts) => Boolean(signal?.aborted || shouldGiveUp?.(facts)));
  if (!signal) return undefined;
  return async (running) => {
    const end = AbortSignal.any([signal, running.signal]);
    if (!end.aborted) await once(end, "abort");
  };
}

function useOf(clock: Clock, progress?: Progress): FinishedProgram["clockUse"] {
  if (!clock.wasLoaded || progress?.missedClock) return "missed";
  return clock.wasUsed ? "used" : "unused";
}

interface Attempt extends FinishedProgram {
  hasDoubtfulRace: boolean;
  /** Whether it made a timeline semaphore, which shows only under our layer. */
  madeTimeline: boolean;
}

async function attempt(adapter: Adapter, program: ProgramRun, skipsSubmits: boolean): Promise<Attempt> {
  await using cleanUp = new AsyncDisposableStack();
  const folder = Deno.makeTempDirSync({ prefix: "vkgold-" });
  // The supervisor removes the folder, but a failure may come before there is one.
  cleanUp.defer(() => Deno.remove(folder, { recursive: true }).catch(() => {}));
  const out = join(folder, "out");
  Deno.mkdirSync(out);

  const cwd = resolve(program.root);
  const [command, env] = fillIn(program, out);
  const clock = program.clock ? new Clock(folder, program.clock) : undefined;
  const environment = await prepareEnvironment({ adapter, program, folder, clock, skipsSubmits }, env);
  await using session = isWindowed(program) ? new Session(program, folder, clock) : undefined;
  const launch = { command, cwd, folder, seconds: program.timeout, ...environment };
  const ending = cleanUp.use(await launchProgram(launch, driveOf(program, session)));
  const tolerated = takeKnown(ending.log, program.knownMessages);

  const progress = session?.progress;
  // A script may keep our layer from the program, which then still validates.
  if (progress && ending.log?.checksOff) progress.usedVulkan = true;
  const exists = Boolean(statOf(resolve(cwd, program.command[0])));
  const clockUse = clock && ending.exit !== undefined ? useOf(clock, progress) : undefined;
  const missedClock = clockUse === "missed";
  const fault = faultOfEnding(ending, { program, exists, progress, missedClock });
  const withoutFolder = (text: string): string => text.replaceAll(out, "{out}");
  // A rule may expect a validation message, which must not hide a change in the outputs.
  const hasOutputs = !fault || (fault.cause === "validation" && !skippedItself(program, ending));
  const leftOut = filesBelow(out).filter(isLeftOut).map((file) => withoutFolder(describeLeftOut(file)));
  const warnings = [...leftOut, ...describeUnchecked(ending.log)];
  if (!session && clockUse === "unused") warnings.push(CLOCK_UNUSED);
  const captures = capturesOf(session);
  const drawn = hasOutputs ? await withWork(program, folder, captures) : undefined;

  const kept = cleanUp.move();
  return {
    fault: fault && { ...fault, message: withoutFolder(fault.message) },
    outputs: drawn && [...drawn.outputs, ...outputsIn(out)],
    warnings: drawn ? [...warnings, ...drawn.warnings] : [],
    tolerated: drawn && tolerated,
    progress,
    captures,
    clockUse,
    ifFlaky: remedyForFlaky(program, clock?.isRestless),
    hasDoubtfulRace: hasDoubtfulRace(ending.log),
    madeTimeline: Boolean(statOf(join(folder, "timeline"))),
    explain: (problem) => withoutFolder(explain(problem, ending)),
    [Symbol.asyncDispose]: () => kept.disposeAsync(),
  };
}

/**
 * Runs a program to its end, or to its last frame, on the device of `adapter`.
 *
 * Layer 1.3.239 reports a race across submits even where a timeline semaphore orders them, and the program may abort
 * at that message. So after such a race it runs again without that check, which counts if it made such a semaphore.
 */
export async function runProgram(adapter: Adapter, program: ProgramRun): Promise<FinishedProgram> {
  const first = await attempt(adapter, program, false);
  // A caller that decides when to give up follows one run only.
  if (!first.hasDoubtfulRace || program.shouldGiveUp || program.signal?.aborted) return first;

  const second = await attempt(adapter, program, true).catch(async (error) => {
    if (!(error instanceof EnvironmentError)) {
      await first[Symbol.asyncDispose]();
      throw error;
    }
    first.warnings.push(`${TIMELINE_CAVEAT}, and vkgold cannot tell if the program uses one: ${error.message}`);
  });
  if (!second?.madeTimeline) {
    await second?.[Symbol.asyncDispose]();
    return first;
  }
  await first[Symbol.asyncDispose]();
  second.warnings.push(`races across submits were not checked: ${TIMELINE_CAVEAT}, and the program uses one`);
  return second;
}
