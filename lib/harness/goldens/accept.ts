/** Makes the outputs of a finished run the goldens, without a GPU. @module */
import { InputError, quote, readBytes, writeFile } from "../../base/mod.ts";
import type { Project } from "../project/project.ts";
import { acceptable, type CaseResult, type Check } from "../reports/report.ts";
import { driverGolden, pathToWrite } from "./names.ts";

interface AcceptOptions {
  /** Writes the goldens for the driver that made the outputs alone, below `@DRIVER/`. */
  forDriver?: boolean;
  /** Checks everything and writes nothing. */
  dryRun?: boolean;
}

async function readActual({ artifacts, digest, golden }: Check): Promise<Uint8Array> {
  const { decodeGolden, digestOf } = await import("./file.ts");
  const file = artifacts!.actual!;
  const bytes = await readBytes(file);
  if (await digestOf(bytes) !== digest) {
    const remedy = "run the tests again, or download the results again";
    throw new InputError("this is not the output that the report is about", { at: file, remedy });
  }
  await decodeGolden(bytes, golden!);
  return bytes;
}

/**
 * Writes the goldens that are missing or differ in `results`, and returns their paths. Nothing is written unless all
 * of them are intact. Cases in error, flaky ones and expected failures are left alone.
 */
export async function accept(project: Project, results: CaseResult[], options: AcceptOptions = {}): Promise<string[]> {
  const goldens = new Map<string, { bytes: Uint8Array; digest?: string }>();
  for (const result of results) {
    for (const check of acceptable(result)) {
      const driver = options.forDriver && result.device?.driver;
      const file = pathToWrite(project.golden, driver ? driverGolden(check.golden!, driver) : check.golden!);
      if (goldens.has(file) && goldens.get(file)!.digest !== check.digest) {
        const remedy = "accept one report, or use --for-driver if they are of different drivers";
        throw new InputError(`the reports hold different outputs for ${quote(file)}`, { remedy });
      }
      goldens.set(file, { bytes: await readActual(check), digest: check.digest });
    }
  }
  if (!options.dryRun) goldens.forEach(({ bytes }, file) => writeFile(file, bytes));
  return [...goldens.keys()];
}
