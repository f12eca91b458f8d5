/** Two calls of the C library that supervising another program takes, and that Deno lacks. @module */
import { EnvironmentError } from "../../lib/base/errors.ts";
import { openLibrary } from "../loader/mod.ts";

const LIBC = ["libc.so.6", "libc.so", "libSystem.B.dylib"];
const PR_SET_CHILD_SUBREAPER = 36;

const failure = (cause: unknown): Error => new EnvironmentError("cannot open the C library", { cause });

/** On Linux, makes this process the parent of every descendant whose own parent ends, so that none is lost track of. */
export function adoptOrphans(): void {
  if (Deno.build.os !== "linux") return;
  const prctl = { parameters: ["i32", "u64", "u64", "u64", "u64"], result: "i32" } as const;
  openLibrary(LIBC, { prctl }, failure).symbols.prctl(PR_SET_CHILD_SUBREAPER, 1n, 0n, 0n, 0n);
}

/** Makes a named pipe that only this user can open. */
export function makeFifo(path: string): void {
  const { mkfifo } = openLibrary(LIBC, { mkfifo: { parameters: ["buffer", "u32"], result: "i32" } }, failure).symbols;
  if (mkfifo(new TextEncoder().encode(`${path}\0`), 0o600) === 0) return;
  throw new EnvironmentError("cannot make a named pipe", { at: path, remedy: "set TMPDIR to another folder" });
}
