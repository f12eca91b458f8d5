/** Running our own programs in processes of their own, which a crash or a hang of the driver cannot take us down with. @module */

/** The arguments that make Deno run one of our modules. The configuration is ours, not the user's: it has our imports. */
export function denoArguments(moduleUrl: string): string[] {
  // Without node:url or node:path, which take 10 ms to load.
  const config = `${import.meta.dirname}/../../deno.json`;
  // The launcher's. Under other flags, parent and child would each replace the other's entries in the code cache.
  const v8 = Deno.env.get("VKGOLD_V8_FLAGS");
  return [
    "run",
    "--allow-all",
    "--quiet",
    ...v8 ? [`--v8-flags=${v8}`] : [],
    "--frozen",
    "--config",
    config,
    moduleUrl,
  ];
}

/**
 * Kills a process or group when the parent of this process is gone. A thread of its own watches, since this one may be
 * stuck in the driver.
 */
export function dieWithParent(pid: number = Deno.pid): void {
  const code = `setInterval(() => Deno.ppid !== ${Deno.ppid} && Deno.kill(${pid}, "SIGKILL"), 100);`;
  new Worker(`data:text/javascript,${encodeURIComponent(code)}`, { type: "module" });
}

/** The lines that a process prints, without empty ones. `isWhole` may refuse a last line that has no end. */
export async function* linesOf(
  stream: ReadableStream<Uint8Array>,
  isWhole: (rest: string) => boolean = () => true,
): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  let rest = "";
  for await (const chunk of stream) {
    const lines = decoder.decode(chunk, { stream: true }).split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop()!;
    yield* lines.filter(Boolean);
  }
  if (rest && isWhole(rest)) yield rest;
}
