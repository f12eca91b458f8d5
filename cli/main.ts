/** The `vkgold` command. It imports next to nothing, so that the drivers load while the rest of the code does. @module */
import { preloadDrivers } from "../ffi/loader/mod.ts";
import { COMMANDS } from "./commands/mod.ts";

const drivers = COMMANDS.get(Deno.args[0])?.gpu && preloadDrivers();
const { run } = await import("./run.ts");
const code = await run(Deno.args);
await drivers;
Deno.exit(code);
