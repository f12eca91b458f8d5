const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 } as const;

/** Aborts `work` on SIGINT or SIGTERM, so that it can end its children and finish its files. A second signal exits. */
export async function interruptible(work: (signal: AbortSignal) => Promise<number>): Promise<number> {
  const stop = new AbortController();
  for (const [name, code] of Object.entries(EXIT_CODES)) {
    if (Deno.build.os === "windows" && name !== "SIGINT") continue;
    Deno.addSignalListener(name as Deno.Signal, () => stop.signal.aborted ? Deno.exit(code) : stop.abort(code));
  }
  const code = await work(stop.signal).catch((error) => stop.signal.aborted ? 0 : Promise.reject(error));
  return stop.signal.reason ?? code;
}
