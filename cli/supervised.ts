/** The command line, in the process that supervisor.ts starts. @module */
import { dieWithParent } from "../lib/base/processes.ts";
import { runHere } from "./start.ts";

await Promise.all([runHere(), dieWithParent()]);
