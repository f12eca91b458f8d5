/** Runs the scripts of Amber and VkRunner: three parsers, one model of a script, and one executor. @module */
export { type LoadOptions, loadScript, precompileScripts } from "./load.ts";
export type { Failure } from "./run/execution.ts";
export { renderScript, type RenderScriptOptions } from "./run/render.ts";
export { type ScriptResult, ScriptRunner } from "./run/runner.ts";
export type { Script } from "./script.ts";
export { warningsOf } from "./warnings.ts";
