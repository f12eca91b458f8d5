/** The entries of `programs` in vkgold.json. @module */
import * as v from "valibot";
import { foldName, LIMITS, quote } from "../base/mod.ts";
import { type JsonDocument, key, texts, timeout, whole } from "../json/mod.ts";
import { LimitsSchema, RequiresSchema } from "../scene/mod.ts";

/** The system ends an argument or a variable at a zero byte. */
const argument = v.pipe(v.string(), v.regex(/^[^\0]*$/, "must not hold a zero byte"));

export const ProgramSchema = v.strictObject({
  name: v.pipe(
    v.string(),
    v.regex(/^[^\0- ./\\:*?"<>|@[\]{}]+$/, "must be a word without dots, slashes or spaces, such as main-menu"),
    v.description("What its cases and goldens are named after."),
  ),
  command: v.pipe(
    v.array(argument, 'must be a list of a program and its arguments, such as ["build/sky", "-o", "{out}/sky.png"]'),
    v.check(([program]) => Boolean(program), "must start with a program"),
    v.description("The program and its arguments. No shell reads them. {out} is the folder for its outputs."),
  ),
  each: key(texts, "Globs for files. Each file is a case, and {input} is its path."),
  frames: key(
    v.pipe(v.array(whole(1, LIMITS.repeats), "must be a list, such as [1, 60]"), v.nonEmpty("must not be empty")),
    "The presented frames that are outputs, counted from 1. The program is ended after the last.",
  ),
  outline: key(
    v.boolean(),
    "Whether the passes, draws and dispatches of each captured frame, or else of the whole run, are a text output.",
  ),
  passes: key(
    v.union(
      [v.boolean(), v.pipe(v.array(v.string()), v.nonEmpty("must not be empty"))],
      'must be true or a list of debug labels, such as ["shadow"]',
    ),
    "The render passes whose attachments are outputs: all, or those within one of these debug labels.",
  ),
  env: key(
    v.record(v.pipe(v.string(), v.regex(/^[^=\0]+$/, "is not the name of a variable")), argument),
    "Variables to add to its environment. Their values may hold {out} and {input}.",
  ),
  reads: key(texts, "Globs for other files that it reads, for --watch and for `accept`."),
  validation: key(v.boolean(), "false runs it without the validation layer, also where the run has that on."),
  limits: key(LimitsSchema, "How far its outputs may be from their goldens."),
  requires: key(RequiresSchema, "What the device must have, or else it is skipped."),
  timeout,
});

export type Program = v.InferOutput<typeof ProgramSchema>;

/** Throws for the mistakes that a schema cannot see. */
export function checkPrograms(document: JsonDocument, programs: Program[] = []): void {
  programs.forEach(({ name, command, each, env = {} }, i) => {
    if (programs.slice(0, i).some((other) => foldName(other.name) === foldName(name))) {
      throw document.error(["programs", i, "name"], `two programs are named ${quote(name)}`, "rename one of them");
    }
    const hasInput = [...command, ...Object.values(env)].some((part) => part.includes("{input}"));
    if (each && !hasInput) {
      throw document.error(["programs", i, "each"], "the program is never told its file", "put {input} in its command");
    }
    if (hasInput && !each) {
      throw document.error(["programs", i, "command"], "{input} stands for no file", 'add "each": "models/*.glb"');
    }
  });
}
