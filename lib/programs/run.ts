/** One run of one program. It knows nothing of goldens. @module */
import { join, resolve } from "node:path";
import type { NumericArray } from "../array/mod.ts";
import { filesBelow, InputError, pathFrom, statOf } from "../base/mod.ts";
import { describeLeftOut, isComparable, isLeftOut, readComparable } from "../compare/mod.ts";
import type { Adapter } from "../gpu/mod.ts";
import type { Image } from "../image/mod.ts";
import { prepareLayers, untunedHeap } from "./environment.ts";
import { explain, faultOfEnding, type ProgramFault } from "./explain.ts";
import { presentedCount, readFrame } from "./frames.ts";
import { launchProgram } from "./launch.ts";
import type { Program } from "./schema.ts";
import { describeUnchecked } from "./validation.ts";

const PLACEHOLDER = /\{(out|input)\}/g;

/** An entry of `programs`, with what one run of it needs. Paths are from the current folder. */
export interface ProgramRun extends Program {
  /** The folder in which it runs, which is that of vkgold.json. */
  root: string;
  /** The file that `{input}` stands for. */
  input?: string;
  timeout: number;
}

/** An output that has not been read yet, since a program may write hundreds. */
export interface ProgramOutput {
  name: string;
  read(): Promise<Image | NumericArray | string>;
}

/** The outputs can be read until this is disposed of. */
export interface FinishedProgram extends AsyncDisposable {
  /** What went wrong, whatever the outputs are. */
  fault?: ProgramFault;
  /** Absent if the program did not get as far as its outputs. */
  outputs?: ProgramOutput[];
  warnings: string[];
  /** Adds the end of what the program printed to a problem that is found later, and names no temporary folder. */
  explain(problem: string): string;
}

/** The command and the variables, with their placeholders filled in. A file's name is not searched for placeholders. */
function fillIn({ root, command, env = {}, input }: ProgramRun, out: string): [string[], Record<string, string>] {
  // A name that starts with a dash would be taken for a flag.
  const values = { out, input: input ? pathFrom(root, input).replace(/^-/, "./-") : "" };
  const fill = (text: string): string => text.replace(PLACEHOLDER, (_, name: keyof typeof values) => values[name]);
  const [executable, ...args] = command.map(fill);
  return [
    [/[\\/]/.test(executable) ? resolve(root, executable) : executable, ...args],
    Object.fromEntries(Object.entries(env).map(([name, value]) => [name, fill(value)])),
  ];
}

function outputsIn(out: string): ProgramOutput[] {
  return filesBelow(out).filter(isComparable).map((file) => ({
    name: pathFrom(out, file).replace(/\.\w+$/, ""),
    read: () =>
      statOf(file)?.isFile ? readComparable(file) : Promise.reject(new InputError("this is not a file", { at: file })),
  }));
}

function framesIn(folder: string, numbers: number[] = []): ProgramOutput[] {
  return [...new Set(numbers)].map((number) => ({ name: `frame-${number}`, read: () => readFrame(folder, number) }));
}

/** Runs a program to its end, or to its last frame, on the device of `adapter`. */
export async function runProgram(adapter: Adapter, program: ProgramRun): Promise<FinishedProgram> {
  await using cleanUp = new AsyncDisposableStack();
  const folder = Deno.makeTempDirSync({ prefix: "vkgold-" });
  // The supervisor removes the folder, but a failure may come before there is one.
  cleanUp.defer(() => Deno.remove(folder, { recursive: true }).catch(() => {}));
  const out = join(folder, "out");
  Deno.mkdirSync(out);

  const cwd = resolve(program.root);
  const seconds = program.timeout;
  const [command, env] = fillIn(program, out);
  const layers = await prepareLayers(adapter, program, { ...untunedHeap(), ...env }, folder);
  const ending = cleanUp.use(await launchProgram({ command, cwd, seconds, folder, ...layers }));

  const [executable] = program.command;
  const exists = Boolean(statOf(resolve(cwd, executable)));
  const frames = program.frames && { last: Math.max(...program.frames), presented: presentedCount(folder) };
  const fault = faultOfEnding(ending, { executable, exists, seconds, frames });
  const withoutFolder = (text: string): string => text.replaceAll(out, "{out}");
  // A rule may expect a validation message, which must not hide a change in the outputs.
  const hasOutputs = !fault || fault.cause === "validation";
  const leftOut = filesBelow(out).filter(isLeftOut).map((file) => withoutFolder(describeLeftOut(file)));

  const kept = cleanUp.move();
  return {
    fault: fault && { ...fault, message: withoutFolder(fault.message) },
    outputs: hasOutputs ? [...framesIn(folder, program.frames), ...outputsIn(out)] : undefined,
    warnings: hasOutputs ? [...leftOut, ...describeUnchecked(ending.log)] : [],
    explain: (problem) => withoutFolder(explain(problem, ending)),
    [Symbol.asyncDispose]: () => kept.disposeAsync(),
  };
}
