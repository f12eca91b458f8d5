/** Starts the supervisor of one program, and reads its answer. @module */
import { EnvironmentError } from "../base/mod.ts";
import { denoArguments, linesOf } from "../base/processes.ts";

export interface Launch {
  command: string[];
  cwd: string;
  /** Added to our own environment. */
  env: Record<string, string>;
  seconds: number;
  /** A temporary folder, which the supervisor removes at its end. */
  folder: string;
  /** Where the validation layer was told to write. */
  logFile?: string;
  /** Set for a windowed program, which is ended when this file appears. */
  doneFile?: string;
}

export interface Ending {
  /** Its exit code, or the signal that ended it. Being ended after the last frame counts as 0. */
  exit?: number | Deno.Signal | "timeout";
  /** The system's name for why it did not start. */
  notStarted?: string;
  /** What kept the supervisor from trying. */
  problem?: string;
  /** The end of its standard output and error. */
  printed: string;
  /** The start of the validation layer's messages. */
  log: string;
  /** Whether the layer was asked for, and never opened its log. */
  wasUnvalidated?: boolean;
}

/** Runs a program to its end. No process of it is left then. Its folder lasts until the result is disposed of. */
export async function launchProgram(launch: Launch): Promise<Ending & AsyncDisposable> {
  const supervisor = new Deno.Command(Deno.execPath(), {
    args: [...denoArguments(import.meta.resolve("./supervisor.ts")), JSON.stringify(launch)],
    stdin: "piped",
    stdout: "piped",
    // The worker's parent waits for this stream to close, and so for the clean-up, even when it kills the worker.
    stderr: "inherit",
    detached: Deno.build.os !== "windows",
  }).spawn();
  const finish = async (): Promise<void> => {
    await supervisor.stdin.close().catch(() => {});
    await supervisor.status;
  };
  for await (const line of linesOf(supervisor.stdout)) return { ...JSON.parse(line), [Symbol.asyncDispose]: finish };
  await finish();
  throw new EnvironmentError("the process that supervised the program was killed");
}
