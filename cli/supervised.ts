/** The command line, in the process that supervisor.ts starts. @module */
import { killWithParent } from "../ffi/process/mod.ts";
import { dieWithParent } from "../lib/base/processes.ts";
import { start } from "./start.ts";

// Where it can, the kernel ends this process with its parent. The fallback is a thread, which takes 0.1 s to start.
if (!killWithParent()) dieWithParent();
await start({ isSupervised: true });
