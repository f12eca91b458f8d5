/** Resolves after at least this long, and a turn of the event loop. Deno's first `setTimeout` takes 10 ms to load. */
export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => AbortSignal.timeout(milliseconds).addEventListener("abort", () => resolve()));
}
