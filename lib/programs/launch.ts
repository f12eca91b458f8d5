/** Runs one program under a supervisor, which then serves the next one. @module */
import { EnvironmentError } from "../base/mod.ts";
import { denoArguments, linesOf } from "../base/processes.ts";
import type { LayerLog } from "../instance/mod.ts";
import { killGroup } from "./descendants.ts";
import type { Exit, Job, Notice, Order, Started } from "./supervisor.ts";
import { openLog } from "./validation.ts";

export interface Launch extends Job {
  /** Where the validation layer was told to write. */
  logFile?: string;
}

export interface Ending extends Exit {
  /** Absent if it ran without the validation layer. */
  log?: LayerLog;
}

/** A program that has started. */
export interface Running extends Started {
  /** Aborts when the program has ended, or has run out of time. */
  signal: AbortSignal;
}

/** Works with a program while it runs. The program is ended afterwards. */
export type Drive = (running: Running) => Promise<void>;

/** The process of supervisor.ts, as its parent sees it. */
class Supervisor {
  isAlive = true;

  readonly #process = new Deno.Command(Deno.execPath(), {
    args: denoArguments(import.meta.resolve("./supervisor.ts")),
    stdin: "piped",
    stdout: "piped",
    // The worker's parent waits for this stream to close, and so for the
    // clean-up, even when it kills the worker.
    stderr: "inherit",
    detached: Deno.build.os !== "windows",
  }).spawn();
  readonly #orders = this.#process.stdin.getWriter();
  readonly #notices = linesOf(this.#process.stdout);

  constructor() {
    this.#process.status.then(({ signal }) => {
      this.isAlive = false;
      // Its X server is in its group.
      if (signal) killGroup(this.#process.pid);
    });
  }

  send(order: Order): void {
    const line = new TextEncoder().encode(`${JSON.stringify(order)}\n`);
    // A write fails only if the process is gone, which `receive` reports.
    this.#orders.write(line).catch(() => {});
  }

  async receive(): Promise<Notice> {
    this.#process.ref();
    const { done, value } = await this.#notices.next();
    // An idle supervisor must not keep this process from ending.
    this.#process.unref();
    if (!done) return JSON.parse(value);
    this.isAlive = false;
    throw new EnvironmentError("the process that supervised the program was killed");
  }
}

const idle: Supervisor[] = [];

function takeSupervisor(): Supervisor {
  const supervisor = idle.pop() ?? new Supervisor();
  return supervisor.isAlive ? supervisor : takeSupervisor();
}

/** Lets `drive` work until the program has ended, and says how it ended. */
async function follow(supervisor: Supervisor, drive?: Drive): Promise<Exit> {
  const first = await supervisor.receive();
  if ("ended" in first) return first.ended;

  const stop = new AbortController();
  const driving = drive?.({ ...first.started, signal: stop.signal });
  const failure = driving?.then(() => {}, (error) => {
    // Work on a program that has ended is bound to fail, and its end says more.
    return stop.signal.aborted ? undefined : { error };
  }).finally(() => stop.signal.aborted || supervisor.send("end"));

  try {
    const { ended } = await supervisor.receive() as { ended: Exit };
    stop.abort();
    const failed = await failure;
    return failed ? Promise.reject(failed.error) : ended;
  } catch (error) {
    // A supervisor that got SIGKILL could not end its program.
    killGroup(first.started.pid);
    stop.abort();
    throw error;
  }
}

/**
 * Runs a program to its end, or to the end of `drive`. No process of it is left
 * then. Its folder lasts until the result is disposed of.
 */
export async function launchProgram(launch: Launch, drive?: Drive): Promise<Ending & AsyncDisposable> {
  const { folder, logFile } = launch;
  const restOfLog = logFile ? openLog(logFile) : () => Promise.resolve(undefined);
  const supervisor = takeSupervisor();
  const release = async (): Promise<void> => {
    await Deno.remove(folder, { recursive: true }).catch(() => {});
    idle.push(supervisor);
  };

  supervisor.send(launch);
  const exit = await follow(supervisor, drive).catch(async (error) => {
    await restOfLog().catch(() => {});
    await release();
    throw error;
  });
  return { ...exit, log: await restOfLog(), [Symbol.asyncDispose]: release };
}
