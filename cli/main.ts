/** The `vkgold` command. It imports next to nothing, so that the drivers load while the rest of the code does. @module */
import { COMMANDS } from "./commands/mod.ts";
import { runHere } from "./start.ts";

if (COMMANDS.get(Deno.args[0])?.runsShaders) {
  const { needsSupervisor, supervise } = await import("./supervisor.ts");
  if (needsSupervisor(Deno.args)) Deno.exit(await supervise(Deno.args));
}
await runHere();
