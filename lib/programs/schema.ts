/** The entries of `programs` in vkgold.json. @module */
import * as v from "valibot";
import { foldName, LIMITS, quote } from "../base/mod.ts";
import { type JsonDocument, key, texts, timeout, whole } from "../json/mod.ts";
import { LimitsSchema, RequiresSchema } from "../scene/mod.ts";
import { StepSchema, Word } from "./steps.ts";

/** The system ends an argument or a variable at a zero byte. */
const argument = v.pipe(v.string(), v.regex(/^[^\0]*$/, "must not hold a zero byte"));

export const ProgramSchema = v.strictObject({
  name: v.pipe(Word, v.description("What its cases and goldens are named after.")),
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
  steps: key(
    v.pipe(v.array(StepSchema, 'must be a list, such as [{ "wait": "still" }]'), v.nonEmpty("must not be empty")),
    "What to wait for, what input to send and what to capture, in order. The program is ended after the last.",
  ),
  clock: key(
    v.pipe(v.number("must be a number of frames a second, such as 60"), v.minValue(0.001), v.maxValue(10_000)),
    "Frames a second. The program's time starts at a fixed date, and moves by one frame with each present.",
  ),
  api: key(v.picklist(["vulkan", "opengl"]), '"opengl" runs OpenGL and OpenGL ES on the device, through Zink.'),
  isolate: key(v.boolean(), 'true gives it an empty home folder, a fixed locale, and few variables besides its "env".'),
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
  skipCode: key(whole(1, 255), "The exit code by which it skips itself, such as 77."),
  timeout,
});

export type Program = v.InferOutput<typeof ProgramSchema>;

export const isWindowed = ({ frames, steps }: Program): boolean => Boolean(frames ?? steps);

function checkSteps(document: JsonDocument, { frames, steps }: Program, index: number): void {
  if (!steps) return;
  if (frames) {
    const remedy = 'write each frame as a "wait" and a "capture"';
    throw document.error(["programs", index, "frames"], 'a program with "steps" cannot have "frames"', remedy);
  }
  const names = steps.map(({ capture }) => capture && foldName(capture));
  const again = names.findIndex((name, i) => name && names.indexOf(name) < i);
  if (again < 0) return;
  const problem = `two captures are named ${quote(steps[again].capture!)}`;
  throw document.error(["programs", index, "steps", again, "capture"], problem, "rename one of them");
}

/** Throws for the mistakes that a schema cannot see. */
export function checkPrograms(document: JsonDocument, programs: Program[] = []): void {
  programs.forEach(({ name, command, each, env = {} }, i) => {
    if (programs.slice(0, i).some((other) => foldName(other.name) === foldName(name))) {
      throw document.error(["programs", i, "name"], `two programs are named ${quote(name)}`, "rename one of them");
    }
    checkSteps(document, programs[i], i);
    const hasInput = [...command, ...Object.values(env)].some((part) => part.includes("{input}"));
    if (each && !hasInput) {
      throw document.error(["programs", i, "each"], "the program is never told its file", "put {input} in its command");
    }
    if (hasInput && !each) {
      throw document.error(["programs", i, "command"], "{input} stands for no file", 'add "each": "models/*.glb"');
    }
  });
}
