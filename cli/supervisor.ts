/**
 * A software driver runs shaders inside the process, so a stray index ends it with a bare signal and an endless loop
 * blocks it. Commands that run a user's shaders therefore do so in a child, and this process says what became of it.
 * @module
 */
import { LIMITS, parseNumber, statOf } from "../lib/base/mod.ts";
import { denoArguments } from "../lib/base/processes.ts";
import { isImageFile } from "../lib/image/formats/table.ts";
import { isModelFile } from "../lib/scene/formats.ts";
import { complain } from "./text/terminal.ts";

/** Signals that ask a process to end, and the shell's exit code for each. */
const REQUESTS: Partial<Record<Deno.Signal, number>> = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

/** The seconds of the last `--timeout`. The child parses the arguments in full, and reports a bad value. */
function timeoutOf(args: string[]): number | undefined {
  const flags = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  const values = flags.map((arg, i) => arg === "--timeout" ? flags[i + 1] : /^--timeout=(.*)/s.exec(arg)?.[1]);
  const seconds = parseNumber(values.findLast((value) => value !== undefined) ?? "");
  return seconds && seconds > 0 && seconds <= LIMITS.timeout ? seconds : undefined;
}

/** Models and images bring no shaders, so a command that names no other file is spared the second process. */
export function needsSupervisor([, ...args]: string[]): boolean {
  const mayHoldShaders = (arg: string): boolean =>
    !isModelFile(arg) && !isImageFile(arg) && statOf(arg)?.isDirectory === false;
  return timeoutOf(args) !== undefined || args.some(mayHoldShaders);
}

function explain({ code, signal }: Deno.CommandStatus): string {
  if (signal === "SIGKILL") return "the process was killed (SIGKILL); the machine may have run out of memory";
  return `the driver crashed (${signal ?? `exit code ${code}`}); look in the shaders for an index outside a shared ` +
    "or local array, or for a wrong buffer address, and try --validation on";
}

/** Runs the command line in a child, and returns the exit code. */
export async function supervise(args: string[]): Promise<number> {
  const child = new Deno.Command(Deno.execPath(), {
    args: [...denoArguments(import.meta.resolve("./supervised.ts")), ...args],
    stdin: "inherit",
  }).spawn();
  const seconds = timeoutOf(args);
  let timedOut = false;
  const stop = (): void => {
    timedOut = true;
    child.kill("SIGKILL");
  };
  const timer = seconds && setTimeout(stop, seconds * 1000);
  const status = await child.status;
  clearTimeout(timer);

  if (!status.signal && status.code <= 3) return status.code;
  const requested = status.signal && REQUESTS[status.signal];
  if (requested) return requested;
  const overdue = `it did not finish in ${seconds} s; look for an endless loop in the shaders, or raise --timeout`;
  complain(timedOut ? overdue : explain(status));
  return 3;
}
