/** The user's own programs: run, and what they write or present compared with goldens. @module */
import { dirname, join, resolve } from "node:path";
import { InputError, Limiter, statOf } from "../../base/mod.ts";
import { describeLeftOut, isComparable, isLeftOut, readComparable } from "../../compare/mod.ts";
import type { Adapter } from "../../gpu/mod.ts";
import { type CheckedOutput, checkOutputs } from "../goldens/compare.ts";
import type { OutputValue } from "../goldens/file.ts";
import { filesBelow, pathFrom } from "../goldens/names.ts";
import { prepareLayers, untunedHeap } from "../programs/environment.ts";
import { presentedCount, readFrame } from "../programs/frames.ts";
import { launchProgram } from "../programs/launch.ts";
import { explain, verdictOfEnding } from "../programs/verdict.ts";
import type { CasePlan, Outcome, ProgramRun, Runner } from "./kind.ts";

/** Outputs that are in memory at once. A program may write hundreds. */
const IN_FLIGHT = 2;
const PLACEHOLDER = /\{(out|input)\}/g;

const UNVALIDATED = "nothing was validated: the program made no Vulkan instance, or the layer did not reach it; " +
  'if it needs no validation, give it "validation": false';

/** An output that has not been read yet. */
interface Pending {
  name: string;
  read(): Promise<OutputValue>;
}

/** The command and the variables, with their placeholders filled in. A file's name is not searched for placeholders. */
function fillIn({ config, command, env = {}, input }: ProgramRun, out: string): [string[], Record<string, string>] {
  // A name that starts with a dash would be taken for a flag.
  const values = { out, input: input ? pathFrom(dirname(config), input).replace(/^-/, "./-") : "" };
  const fill = (text: string): string => text.replace(PLACEHOLDER, (_, name: keyof typeof values) => values[name]);
  const [executable, ...args] = command.map(fill);
  return [
    [/[\\/]/.test(executable) ? resolve(dirname(config), executable) : executable, ...args],
    Object.fromEntries(Object.entries(env).map(([name, value]) => [name, fill(value)])),
  ];
}

/** The files that a command seems to read: any word of it that names one, unless the run has changed that file. */
function filesNamedIn({ config, command }: ProgramRun, started: Date): string[] {
  const words = command.slice(1).flatMap((argument) => [argument, ...argument.split(/[\s=,;()"'`<>|&]+/)]);
  const pathOf = (word: string): string => resolve(dirname(config), word);
  const isRead = (file: string): boolean => statOf(file)?.isFile === true && statOf(file)!.mtime! <= started;
  // The executable counts even if it is not built yet.
  return [...new Set([pathOf(command[0]), ...words.map(pathOf).filter(isRead)])];
}

function outputsIn(out: string): Pending[] {
  return filesBelow(out).filter(isComparable).map((file) => ({
    name: pathFrom(out, file).replace(/\.\w+$/, ""),
    read: () =>
      statOf(file)?.isFile ? readComparable(file) : Promise.reject(new InputError("this is not a file", { at: file })),
  }));
}

function framesIn(folder: string, numbers: number[] = []): Pending[] {
  return [...new Set(numbers)].map((number) => ({ name: `frame-${number}`, read: () => readFrame(folder, number) }));
}

/** Throws if there is no output, or one cannot be read. */
async function check(plan: CasePlan, outputs: Pending[]): Promise<CheckedOutput[]> {
  if (outputs.length === 0) {
    const remedy = 'let its command write there, or give it "frames"';
    throw new InputError("the program left no image or array in {out}", { remedy });
  }
  const checkOne = async ({ name, read }: Pending): Promise<CheckedOutput[]> =>
    await checkOutputs(plan.name, [{ name, value: await read() }], plan, plan.program!.limits);
  return (await new Limiter(IN_FLIGHT).map(outputs, checkOne)).flat();
}

async function runIn(folder: string, plan: CasePlan, adapter: Adapter): Promise<Outcome> {
  const [program, seconds] = [plan.program!, plan.timeout];
  const [executable] = program.command;
  const [cwd, out] = [resolve(dirname(program.config)), join(folder, "out")];
  Deno.mkdirSync(out);
  const [command, env] = fillIn(program, out);
  const layers = await prepareLayers(adapter, program, { ...untunedHeap(), ...env }, folder);
  await using ending = await launchProgram({ command, cwd, seconds, folder, ...layers });

  const frames = program.frames && { last: Math.max(...program.frames), presented: presentedCount(folder) };
  const verdict = verdictOfEnding(ending, {
    executable,
    exists: Boolean(statOf(resolve(cwd, executable))),
    seconds,
    frames,
  });
  // A rule may expect a validation message, which must not hide a change in the outputs.
  if (verdict && verdict.cause !== "validation") return { verdict };

  const leftOut = filesBelow(out).filter(isLeftOut).map((file) => describeLeftOut(`{out}/${pathFrom(out, file)}`));
  const warnings = ending.wasUnvalidated ? [...leftOut, UNVALIDATED] : leftOut;
  try {
    const outputs = await check(plan, [...framesIn(folder, program.frames), ...outputsIn(out)]);
    return { verdict, outputs, warnings, printed: explain("", ending).trim() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (verdict) return { verdict, outputs: [], warnings };
    return { verdict: { status: "failed", cause: "output", message: explain(error.message, ending) }, warnings };
  }
}

export function createRunner(adapter: Adapter): Runner {
  return {
    async run(plan) {
      const program = plan.program!;
      const started = new Date();
      const folder = Deno.makeTempDirSync({ prefix: "vkgold-" });
      // The supervisor removes the folder, but a failure may come before there is one.
      const outcome = await runIn(folder, plan, adapter).finally(() =>
        Deno.remove(folder, { recursive: true }).catch(() => {})
      );
      const { verdict } = outcome;
      if (verdict) verdict.message = verdict.message?.replaceAll(join(folder, "out"), "{out}");
      const files = [program.config, ...program.input ? [program.input] : []];
      return { ...outcome, files, built: [...filesNamedIn(program, started), ...program.reads] };
    },
  };
}
