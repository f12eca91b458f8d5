/** The user's own programs: run, and what they write or present compared with goldens. @module */
import { dirname, resolve } from "node:path";
import { InputError, Limiter, statOf } from "../../base/mod.ts";
import type { Adapter } from "../../gpu/mod.ts";
import { type ProgramOutput, runProgram } from "../../programs/mod.ts";
import { type CheckedOutput, checkOutputs } from "../goldens/compare.ts";
import type { OutputValue } from "../goldens/file.ts";
import type { Verdict } from "../reports/report.ts";
import type { CasePlan, Outcome, ProgramRun, Runner } from "./kind.ts";

/** Outputs that are in memory at once. A program may write hundreds. */
const IN_FLIGHT = 2;

/** The files that a command seems to read: any word of it that names one, unless the run has changed that file. */
function filesNamedIn({ config, command }: ProgramRun, started: Date): string[] {
  const words = command.slice(1).flatMap((argument) => [argument, ...argument.split(/[\s=,;()"'`<>|&]+/)]);
  const pathOf = (word: string): string => resolve(dirname(config), word);
  const isRead = (file: string): boolean => statOf(file)?.isFile === true && statOf(file)!.mtime! <= started;
  // The executable counts even if it is not built yet.
  return [...new Set([pathOf(command[0]), ...words.map(pathOf).filter(isRead)])];
}

/** Throws if there is no output, or one cannot be read. */
async function check(plan: CasePlan, outputs: ProgramOutput[]): Promise<CheckedOutput[]> {
  if (outputs.length === 0) {
    const remedy = 'let its command write there, or give it "frames"';
    throw new InputError("the program left no image or array in {out}", { remedy });
  }
  const checkOne = async ({ name, read }: ProgramOutput): Promise<CheckedOutput[]> =>
    await checkOutputs(plan.name, [{ name, value: await read() as OutputValue }], plan, plan.program!.limits);
  return (await new Limiter(IN_FLIGHT).map(outputs, checkOne)).flat();
}

async function outcomeOf(plan: CasePlan, adapter: Adapter): Promise<Outcome> {
  const program = plan.program!;
  await using finished = await runProgram(adapter, {
    ...program,
    root: dirname(program.config),
    timeout: plan.timeout,
  });
  const { fault, outputs, warnings, explain } = finished;
  const isFailure = fault?.cause === "validation" || fault?.cause === "output";
  const verdict: Verdict | undefined = fault && { status: isFailure ? "failed" : "error", ...fault };
  if (!outputs) return { verdict };
  try {
    return { verdict, outputs: await check(plan, outputs), warnings, printed: explain("").trim() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (verdict) return { verdict, outputs: [], warnings };
    return { verdict: { status: "failed", cause: "output", message: explain(error.message) }, warnings };
  }
}

export function createRunner(adapter: Adapter): Runner {
  return {
    async run(plan) {
      const program = plan.program!;
      const started = new Date();
      const outcome = await outcomeOf(plan, adapter);
      const files = [program.config, ...program.input ? [program.input] : []];
      return { ...outcome, files, built: [...filesNamedIn(program, started), ...program.reads] };
    },
  };
}
