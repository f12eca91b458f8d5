/** The `vkgold` command. It imports next to nothing, so that the drivers load while the rest of the code does. @module */
import { start } from "./start.ts";

await start({ isSupervised: false });
