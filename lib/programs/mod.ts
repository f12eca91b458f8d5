/** Runs the user's own programs unchanged, and collects what they write and present. @module */
export type { ProgramFault } from "./explain.ts";
export type { Facts } from "./facts.ts";
export type { ProgramOutput } from "./output.ts";
export { type FinishedProgram, type ProgramRun, runProgram } from "./run.ts";
export type { Program } from "./schema.ts";
export { type Step, Word } from "./steps.ts";
