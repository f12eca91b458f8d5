const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 } as const;

/** Lets `work` wind down on Ctrl-C or a request to end, so that no child or half-written file stays. */
export async function interruptible(work: (signal: AbortSignal) => Promise<number>): Promise<number> {
  const stop = new AbortController();
  for (const [name, code] of Object.entries(EXIT_CODES)) {
    if (Deno.build.os === "windows" && name !== "SIGINT") continue;
    Deno.addSignalListener(name as Deno.Signal, () => stop.signal.aborted ? Deno.exit(code) : stop.abort(code));
  }
  const code = await work(stop.signal).catch((error) => stop.signal.aborted ? 0 : Promise.reject(error));
  return stop.signal.reason ?? code;
}
