/** Makes the outputs of a finished run the goldens, without a GPU. @module */
import { InputError, plural, quote, readBytes, statOf } from "../../base/mod.ts";
import { KINDS } from "../kinds/table.ts";
import type { Project } from "../project/project.ts";
import { acceptable, ASSERTION, type CaseResult, type Check } from "../reports/report.ts";
import { digestOf, InputDigests } from "./inputs.ts";
import { addToList } from "./lists.ts";
import { driverGolden, pathToWrite } from "./names.ts";
import { GoldenWriter, otherDriverWarning } from "./writer.ts";

const MAX_SHOWN = 10;

interface AcceptOptions {
  /** Writes the goldens for the driver that made the outputs alone, below `@DRIVER/`. */
  forDriver?: boolean;
  /** Accepts results whose inputs or goldens have changed since the run. */
  force?: boolean;
  /** Checks everything and writes nothing. */
  dryRun?: boolean;
  onWarning?(message: string): void;
}

/** A golden that is about to be written. */
interface Replacement {
  result: CaseResult;
  check: Check;
  writer: GoldenWriter;
  /** Its path within the writer's folder. */
  name: string;
  bytes: Uint8Array;
  /** What the file holds now. */
  old?: Uint8Array;
}

async function readActual({ artifacts, digest, golden }: Check): Promise<Uint8Array> {
  const { decodeGolden } = await import("./file.ts");
  const file = artifacts!.actual!;
  const bytes = await readBytes(file);
  if (await digestOf(bytes) !== digest) {
    const remedy = "run the tests again, or download the results again";
    throw new InputError("this is not the output that the report is about", { at: file, remedy });
  }
  await decodeGolden(bytes, golden!);
  return bytes;
}

/** By the golden's path. Throws for a report that is damaged or contradicts itself. */
async function replacementsOf(
  project: Project,
  results: CaseResult[],
  forDriver?: boolean,
): Promise<Map<string, Replacement>> {
  const usual = new GoldenWriter(project.golden);
  const replacements = new Map<string, Replacement>();
  for (const result of results) {
    const { goldenFolder, device } = result;
    const writer = goldenFolder === undefined
      ? usual
      : new GoldenWriter(pathToWrite(project.root, goldenFolder), false);
    for (const check of acceptable(result)) {
      if (forDriver && !device) {
        const remedy = "leave out --for-driver to replace the shared golden, or pick other results with --filter";
        throw new InputError(`no driver is recorded for ${quote(result.file)}, so nothing was accepted`, { remedy });
      }
      const name = forDriver ? driverGolden(check.golden!, device!.driver) : check.golden!;
      const file = writer.pathOf(name);
      if (replacements.has(file) && replacements.get(file)!.check.digest !== check.digest) {
        const remedy = "accept one report, or use --for-driver if they are of different drivers";
        throw new InputError(`the reports hold different outputs for ${quote(file)}`, { remedy });
      }
      const old = statOf(file)?.isFile ? await Deno.readFile(file).catch(() => undefined) : undefined;
      replacements.set(file, { result, check, writer, name, bytes: await readActual(check), old });
    }
  }
  return replacements;
}

async function refuseStale(project: Project, replacements: Replacement[]): Promise<void> {
  const { goldenChange, inputChange } = await import("./stale.ts");
  const digests = new InputDigests(project.root);
  const changes = new Set<string>();
  for (const { result, check, writer, name, old } of replacements) {
    const isAccepted = old && await digestOf(old) === check.digest;
    if (isAccepted) continue;
    const change = await inputChange(project, result, digests) ??
      await goldenChange(writer.folder, name, check, result.device?.driver);
    if (change) changes.add(change);
  }
  if (changes.size === 0) return;
  const more = changes.size > MAX_SHOWN ? [`and ${plural(changes.size - MAX_SHOWN, "more file")}`] : [];
  const heading = "these results are out of date, so nothing was accepted; " +
    "run the tests again, pick the others with --filter, or use --force";
  throw new InputError([heading, ...[...changes].slice(0, MAX_SHOWN), ...more].join("\n  "));
}

/**
 * Writes the goldens that are missing or differ in `results`, and returns their paths. Nothing is written unless all
 * of them are intact and current. Cases in error, flaky ones and expected failures are left alone.
 */
export async function accept(project: Project, results: CaseResult[], options: AcceptOptions = {}): Promise<string[]> {
  const { originOf } = await import("./file.ts");
  const replacements = await replacementsOf(project, results, options.forDriver);
  if (!options.force) await refuseStale(project, [...replacements.values()]);
  for (const { result, check, writer, name, bytes, old } of replacements.values()) {
    const { kind = "", device, goldenFolder } = result;
    const warning = otherDriverWarning(name, old && originOf(old, name), device);
    if (warning) options.onWarning?.(warning);
    if (options.dryRun) continue;
    const list = kind === ASSERTION ? "asserted" : KINDS[kind]?.list;
    if (list && goldenFolder === undefined) await addToList(project.golden, list, [check.golden!]);
    writer.write(name, bytes);
  }
  return [...replacements.keys()];
}
