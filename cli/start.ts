import { preloadDrivers } from "../ffi/loader/mod.ts";
import { COMMANDS } from "./commands/mod.ts";

/** Runs the command line in this process, and exits. */
export async function runHere(): Promise<never> {
  const drivers = COMMANDS.get(Deno.args[0])?.gpu && preloadDrivers();
  const { run } = await import("./run.ts");
  const code = await run(Deno.args);
  await drivers;
  Deno.exit(code);
}
