/** What benchmarks are made of: two contenders, run in turn on one machine. @module */
import { delimiter, join } from "node:path";
import { statOf } from "../lib/base/mod.ts";

export const ROOT = join(import.meta.dirname!, "..");
/** Where main.ts puts a packaged copy. That is what users run, and so what is measured. */
export const INSTALLED = join(ROOT, ".tools", "installed");
export const VKGOLD = join(INSTALLED, "bin", "vkgold");

export interface Sample {
  seconds: number;
  /** Peak resident memory of the largest process. */
  mebibytes?: number;
}

/** Does the work once and says what it took. */
export type Contender = () => Promise<Sample>;

export interface Benchmark {
  name: string;
  /** What ours is held against: another tool, or ours on less work. */
  peer: string;
  /** The largest ratio of our time to the peer's that we aim for. */
  target?: number;
  /** Timed rounds after the one that warms up; 9 by default. */
  rounds?: number;
  /** Prepares the work in an empty folder. Whatever it adds to `cleanUp` lasts until the rounds end. */
  prepare(folder: string, cleanUp: AsyncDisposableStack): Promise<[ours: Contender, peer: Contender]>;
}

/** Leaves a benchmark out: its peer or its data is not here. */
export class Missing extends Error {}

export function findProgram(name: string): string {
  const found = Deno.env.get("PATH")?.split(delimiter).map((folder) => join(folder, name)).find(statOf);
  if (!found) throw new Missing(`${name} is not on PATH`);
  return found;
}

/** A path in the folder of outside test data, which VKGOLD_DATA names. */
export function findData(path: string): string {
  const found = join(Deno.env.get("VKGOLD_DATA") ?? join(ROOT, "..", "shared", "data"), path);
  if (!statOf(found)) throw new Missing(`${path} is not in VKGOLD_DATA`);
  return found;
}

export interface RunOptions extends Pick<Deno.CommandOptions, "cwd" | "env"> {
  /** The exit codes that mean the work was done; only 0 by default. */
  codes?: number[];
}

/** Runs a program to its end and returns its output. A failure is no measurement, so it throws. */
export async function run([program, ...args]: string[], { codes = [0], ...options }: RunOptions = {}): Promise<
  { out: string; err: string }
> {
  const { code, stdout, stderr } = await new Deno.Command(program, { args, ...options }).output();
  const [out, err] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  if (!codes.includes(code)) {
    throw new Error(`${[program, ...args].join(" ").slice(0, 300)} exited with ${code}:\n${err}`);
  }
  return { out, err };
}

/** Times a whole process. */
export function timed(command: string[], options?: RunOptions): Contender {
  const time = findProgram("time");
  return async () => {
    const start = performance.now();
    const { err } = await run([time, "--format", "\n%M", ...command], options);
    return { seconds: (performance.now() - start) / 1000, mebibytes: Number(err.trim().split("\n").at(-1)) / 1024 };
  };
}

/** For a program that times its own inner loop and prints the seconds on its last line. */
export function selfTimed(command: string[], options?: RunOptions): Contender {
  return async () => ({ seconds: Number((await run(command, options)).out.trim().split("\n").at(-1)) });
}

/** One after the other: times add up, and memory is the highest. */
export function inSequence(contenders: Contender[]): Contender {
  return async () => {
    const total = { seconds: 0, mebibytes: 0 };
    for (const contender of contenders) {
      const { seconds, mebibytes = 0 } = await contender();
      total.seconds += seconds;
      total.mebibytes = Math.max(total.mebibytes, mebibytes);
    }
    return total;
  };
}

/** Starts an X server for a peer, outside of what is timed, and returns the variables that lead to it. */
export async function startDisplay(cleanUp: AsyncDisposableStack): Promise<Record<string, string>> {
  const args = ["-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", "1280x1280x24"];
  const server = new Deno.Command(findProgram("Xvfb"), { args, stdout: "piped", stderr: "null" }).spawn();
  cleanUp.defer(async () => {
    server.kill();
    await server.status;
  });
  const { value } = await server.stdout.getReader().read();
  return { DISPLAY: `:${new TextDecoder().decode(value).trim()}` };
}
