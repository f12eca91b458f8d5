/** Says why a program's run has failed, whatever its outputs are. @module */
import { EnvironmentError, InputError, plural, quote } from "../base/mod.ts";
import { kindsFirst, messageKey } from "../instance/mod.ts";
import { CLOCK_MISSED, describeProgress, FIND_THE_HANG, whyNoFrames, whyUnfinished } from "./advice.ts";
import type { Ending } from "./launch.ts";
import type { Program } from "./schema.ts";
import type { Progress } from "./session.ts";

const MAX_LINES = 20;
const MAX_MESSAGES = 5;
const MAX_LINE_LENGTH = 2000;
// deno-lint-ignore no-control-regex
const COLOURS = /\x1b\[[\d;]*[A-Za-z]/g;

/** What newer validation layers print in place of each message that goes to a file. */
const LOG_NOTICE = /^Validation Layer Info - Logging validation .*\n/gm;

function whyNotStarted(code: string, executable: string, exists: boolean): string {
  if (code === "EACCES") return "it is not executable; run `chmod +x` on it, or put its interpreter first";
  if (code !== "ENOENT") return code;
  if (exists && executable.includes("/")) return "its interpreter was not found; check its #! line, and its line ends";
  if (exists) return `it is not on PATH; write ${quote(`./${executable}`)}`;
  if (executable.includes(" ")) return "it was not found; give each argument as a string of its own";
  return "it was not found; build or install it first";
}

function linesOf(text: string): string[] {
  // After a carriage return, as in a progress bar, a terminal shows only the rest of the line.
  const lines = text.replace(COLOURS, "").split(/\r*\n/).map((line) => line.replace(/.*\r(?=.)/s, "").trimEnd());
  return lines.filter(Boolean).map((line) =>
    line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}...` : line
  );
}

/** The first messages in full, and the keys of the kinds that are left out. */
function describeMessages(all: string[]): string[] {
  const messages = kindsFirst(all);
  const [shown, rest] = [messages.slice(0, MAX_MESSAGES), messages.slice(MAX_MESSAGES)];
  const lines = shown.flatMap((message) => linesOf(message).slice(0, MAX_LINES));
  const otherKeys = new Set(rest.map(messageKey)).difference(new Set(shown.map(messageKey)));
  if (rest.length > 0) lines.push(`and ${plural(rest.length, "more message")}${otherKeys.size > 0 ? ", with:" : ""}`);
  lines.push(...[...otherKeys].map((key) => `  ${key}`));
  return lines;
}

/** `problem`, followed by the layer's first messages and the end of what the program printed. */
export function explain(problem: string, { log, printed }: Ending): string {
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`)] : [];
  return [
    problem,
    ...section("The validation layer says:", describeMessages(log?.messages ?? [])),
    ...section("The end of what it printed:", linesOf(printed.replace(LOG_NOTICE, "")).slice(-MAX_LINES)),
  ].join("\n");
}

export interface ProgramFault {
  cause: "environment" | "input" | "timeout" | "crash" | "output" | "validation" | "unsupported";
  message: string;
  /** Each validation message by itself. */
  messages?: string[];
}

/** What is known of a run besides its ending. */
export interface Circumstances {
  program: Program & { timeout: number };
  /** Whether the command's first word is a path from the folder of vkgold.json. */
  exists: boolean;
  /** Set for a windowed program. */
  progress?: Progress;
  /** Whether it has a clock that did not reach it. */
  missedClock: boolean;
}

function causeOf(problem: Error): ProgramFault["cause"] {
  if (problem instanceof InputError) return "input";
  return problem instanceof EnvironmentError ? "environment" : "crash";
}

/** The fault of a program that started, but did not get to its end. */
function faultOfRun({ exit }: Ending, { program, progress, missedClock }: Circumstances): ProgramFault | undefined {
  if (missedClock) return { cause: "input", message: CLOCK_MISSED };
  const where = progress ? describeProgress(program, progress) : "";
  if (progress?.problem) {
    const { problem } = progress;
    return { cause: causeOf(problem), message: `the program was stopped${where}: ${problem.message}` };
  }
  if (exit === "timeout") {
    const advice = progress ? whyUnfinished(program, progress) : FIND_THE_HANG;
    return { cause: "timeout", message: `the program did not finish in ${program.timeout} s${where}; ${advice}` };
  }
  if (exit !== 0) {
    const end = typeof exit === "number" ? `exited with code ${exit}` : `was ended by ${exit}`;
    return { cause: "crash", message: `the program ${end}${where}` };
  }
  if (progress?.stoppedAt === undefined) return undefined;
  const advice = whyNoFrames(program, progress);
  return { cause: "output", message: `the program ended${where}${advice ? `; ${advice}` : ""}` };
}

export const skippedItself = ({ skipCode }: Program, { exit }: Ending): boolean =>
  skipCode !== undefined && exit === skipCode;

/** Undefined if the program ran well, so that its outputs decide. */
export function faultOfEnding(ending: Ending, circumstances: Circumstances): ProgramFault | undefined {
  const { program, exists } = circumstances;
  const [executable] = program.command;
  const { notStarted, problem, log } = ending;
  if (problem) return { cause: "environment", message: problem };
  if (notStarted) {
    const message = `cannot start ${quote(executable)}: ${whyNotStarted(notStarted, executable, exists)}`;
    return { cause: "input", message };
  }
  const isSkip = skippedItself(program, ending);
  const fault = isSkip ? undefined : faultOfRun(ending, circumstances);
  if (fault) return { ...fault, message: explain(fault.message, ending) };

  // A skip does not excuse the invalid calls that came before it.
  const messages = log?.messages ?? [];
  if (messages.length > 0) {
    const got = `the program got ${plural(messages.length, "validation message")}`;
    const message = explain(isSkip ? `${got} before it skipped itself` : got, ending);
    return { cause: "validation", message, messages };
  }
  if (!isSkip) return undefined;
  const reason = linesOf(ending.printed.replace(LOG_NOTICE, "")).at(-1) ?? `exit code ${ending.exit}`;
  return { cause: "unsupported", message: `the program skipped itself: ${reason}` };
}
