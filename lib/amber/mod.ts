/** Runs the scripts of Amber and VkRunner: three parsers, one model of a script, and one executor. @module */
export { type LoadOptions, loadScript, precompileScripts } from "./load.ts";
export type { Failure } from "./run/execution.ts";
export { renderScript } from "./run/render.ts";
export { ScriptRunner } from "./run/runner.ts";
export { warningsOf } from "./warnings.ts";
