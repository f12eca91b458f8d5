import { preloadDrivers } from "../ffi/loader/mod.ts";
import { COMMANDS } from "./commands/mod.ts";

/** Runs the command line, and exits. `isSupervised` is true in the child that supervisor.ts starts. */
export async function start({ isSupervised }: { isSupervised: boolean }): Promise<never> {
  const opensVulkan = isSupervised || COMMANDS.get(Deno.args[0])?.gpu;
  const drivers = opensVulkan && preloadDrivers();
  const { run } = await import("./run.ts");
  const code = await run(Deno.args, isSupervised);
  await drivers;
  Deno.exit(code);
}
