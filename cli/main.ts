/** The `vkgold` command. It imports next to nothing, so that the drivers load while the rest of the code does. @module */
import { COMMANDS } from "./commands/mod.ts";
import { runHere } from "./start.ts";
import type * as Supervisor from "./supervisor.ts";

if (COMMANDS.get(Deno.args[0])?.runsShaders) {
  // A computed path, so that Deno does not read the tables of formats for every other command.
  const supervisor: typeof Supervisor = await import(import.meta.resolve("./supervisor.ts"));
  const { needsSupervisor, supervise } = supervisor;
  if (needsSupervisor(Deno.args)) Deno.exit(await supervise(Deno.args));
}
await runHere();
