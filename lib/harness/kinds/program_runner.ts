/** The user's own programs: run, and what they write or present compared with goldens. @module */
import { delimiter, resolve } from "node:path";
import { InputError, Limiter, statOf } from "../../base/mod.ts";
import { withMasksIn } from "../../compare/mod.ts";
import type { Adapter } from "../../gpu/mod.ts";
import { type Program, type ProgramOutput, runProgram } from "../../programs/mod.ts";
import { type CheckedOutput, checkOutput } from "../goldens/compare.ts";
import type { CasePlan, Outcome, Runner } from "./kind.ts";

/** Outputs that are in memory at once. A program may write hundreds. */
const IN_FLIGHT = 2;

/** The `details` of a program's case. Paths are from the current folder. */
export interface ProgramDetails {
  program: Program;
  /** The folder of vkgold.json. */
  root: string;
  /** The files that its `reads` match. */
  reads: string[];
}

/** The file that a command starts. It counts as an input even if it is not built yet. */
function executableOf({ program: { command: [name], env }, root }: ProgramDetails): string {
  const path = /[\\/]/.test(name) ? undefined : env?.PATH ?? Deno.env.get("PATH");
  const onPath = path?.split(delimiter).map((folder) => resolve(root, folder, name));
  return onPath?.find((file) => statOf(file)?.isFile) ?? resolve(root, name);
}

/** The files that a command seems to read: any word of it that names one, unless the run has changed that file. */
function filesNamedIn({ program, root }: ProgramDetails, started: Date): string[] {
  const words = program.command.slice(1).flatMap((argument) => [argument, ...argument.split(/[\s=,;()"'`<>|&]+/)]);
  const isRead = (file: string): boolean => statOf(file)?.isFile === true && statOf(file)!.mtime! <= started;
  return [...new Set(words.map((word) => resolve(root, word)))].filter(isRead);
}

/** Throws if there is no output, or one cannot be read. */
async function check(plan: CasePlan, outputs: ProgramOutput[]): Promise<CheckedOutput[]> {
  const { program: { limits, steps }, root } = plan.details as ProgramDetails;
  if (outputs.length === 0) {
    const remedy = `let its command write there, or give it ${steps ? 'a "capture" step' : '"frames"'}`;
    throw new InputError("the program left no image or array in {out}", { remedy });
  }
  const checkOne = async ({ read, ...names }: ProgramOutput): Promise<CheckedOutput> =>
    await checkOutput(plan.name, { ...names, value: await read() }, plan, withMasksIn(root, limits));
  return await new Limiter(IN_FLIGHT).map(outputs, checkOne);
}

async function outcomeOf(plan: CasePlan, { program, root }: ProgramDetails, adapter: Adapter): Promise<Outcome> {
  const { source: input, timeout, knownMessages } = plan;
  await using finished = await runProgram(adapter, { ...program, root, input, timeout, knownMessages });
  const { fault, outputs, warnings, tolerated, ifFlaky, explain } = finished;
  const faults = fault ? [fault] : [];
  if (!outputs) return { faults, ifFlaky };
  try {
    return { faults, outputs: await check(plan, outputs), warnings, tolerated, ifFlaky, printed: explain("").trim() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = fault ? error.message : explain(error.message);
    return { faults: [...faults, { cause: "output", message }], warnings, ifFlaky };
  }
}

export function createRunner(adapter: Adapter): Runner {
  return {
    async run(plan) {
      const details = plan.details as ProgramDetails;
      const started = new Date();
      const outcome = await outcomeOf(plan, details, adapter);
      const built = [executableOf(details), ...filesNamedIn(details, started), ...details.reads];
      return { ...outcome, files: plan.source ? [plan.source] : [], built };
    },
  };
}
