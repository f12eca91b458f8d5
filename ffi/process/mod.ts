/** Calls of the C library that supervising another program takes, and that Deno lacks. @module */
import { EnvironmentError } from "../../lib/base/errors.ts";
import { openLibrary } from "../loader/mod.ts";

const LIBC = ["libc.so.6", "libc.so", "libSystem.B.dylib"];
const PR_SET_PDEATHSIG = 1;
const SIGKILL = 9;
const PR_SET_CHILD_SUBREAPER = 36;

const failure = (cause: unknown): Error => new EnvironmentError("cannot open the C library", { cause });

/** Whether it worked, which it does on Linux alone. */
function prctl(option: number, value: number): boolean {
  if (Deno.build.os !== "linux") return false;
  const signature = { parameters: ["i32", "u64", "u64", "u64", "u64"], result: "i32" } as const;
  return openLibrary(LIBC, { prctl: signature }, failure).symbols.prctl(option, BigInt(value), 0n, 0n, 0n) === 0;
}

/** On Linux, makes this process the parent of every descendant whose own parent ends, so that none is lost track of. */
export function adoptOrphans(): void {
  prctl(PR_SET_CHILD_SUBREAPER, 1);
}

/** Has the kernel kill this process when its parent ends. False where the kernel cannot. */
export const killWithParent = (): boolean => prctl(PR_SET_PDEATHSIG, SIGKILL);

/** Makes a named pipe that only this user can open. */
export function makeFifo(path: string): void {
  const { mkfifo } = openLibrary(LIBC, { mkfifo: { parameters: ["buffer", "u32"], result: "i32" } }, failure).symbols;
  if (mkfifo(new TextEncoder().encode(`${path}\0`), 0o600) === 0) return;
  throw new EnvironmentError("cannot make a named pipe", { at: path, remedy: "set TMPDIR to another folder" });
}
