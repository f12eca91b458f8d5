/** The command line, in the process that supervisor.ts starts. @module */
import { killWithParent } from "../ffi/process/mod.ts";
import { dieWithParent } from "../lib/base/processes.ts";
import "../lib/scene/packages.ts";
import { runHere } from "./start.ts";

// A thread that watches the parent takes a tenth of a second to start.
if (!killWithParent()) dieWithParent();
await runHere();
