/** Signals that ask a process to end, and the shell's exit code for each. */
export const EXIT_CODES: Partial<Record<Deno.Signal, number>> = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

/** Aborts `work` on SIGINT or SIGTERM, so that it can end its children and finish its files. A second signal exits. */
export async function interruptible(work: (signal: AbortSignal) => Promise<number>): Promise<number> {
  const stop = new AbortController();
  for (const name of ["SIGINT", "SIGTERM"] as const) {
    if (Deno.build.os === "windows" && name !== "SIGINT") continue;
    const code = EXIT_CODES[name];
    Deno.addSignalListener(name, () => stop.signal.aborted ? Deno.exit(code) : stop.abort(code));
  }
  // Errors after a signal come from the abort itself. The signal's exit code is the reason of the abort.
  const code = await work(stop.signal).catch((error) => stop.signal.aborted ? 0 : Promise.reject(error));
  return stop.signal.reason ?? code;
}
