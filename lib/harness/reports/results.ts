/** The result folder, from which a run removes only what a run wrote. @module */
import { join } from "node:path";
import {
  fileError,
  isInside,
  isLink,
  pathFrom,
  readText,
  removeFiles,
  resolveReference,
  statOf,
  writeFile,
} from "../../base/mod.ts";
import { ARTIFACT_ENDING, pathInResults, possibleOwners } from "../goldens/names.ts";
import { findConfig, loadProject } from "../project/project.ts";
import { assertionName, isReplacedBy } from "./file.ts";
import { type CaseResult, isFailure, type Report, type Shard } from "./report.ts";

/** Lists the files that runs wrote, one a line. The last report alone would not: it may be of other cases. */
const LEDGER = ".written";
/** How a report begins as JSON, JUnit or HTML. */
const REPORT_START =
  /^\{\s*"version": 1,\s*"cases"|^<\?xml.*\s*<testsuites name="vkgold"|^<!doctype[^]*<title>vkgold: /;

const textOf = (file: string): string => statOf(file)?.isFile ? Deno.readTextFileSync(file) : "";

export const artifactsOf = ({ checks }: CaseResult): string[] =>
  checks.flatMap(({ artifacts = {} }) => Object.values(artifacts));

/** Notes those of `files` that lie in the result folder as a run's. */
export function noteWritten(results: string, files: string[]): void {
  const lines = files.filter((file) => isInside(results, file)).map((file) => `${pathFrom(results, file)}\n`);
  if (lines.length === 0) return;
  const ledger = pathInResults(results, LEDGER);
  try {
    // Appending loses no line when shards run side by side.
    Deno.writeTextFileSync(ledger, lines.join(""), { append: true });
  } catch (cause) {
    throw fileError("write", ledger, cause);
  }
}

const readLedger = (results: string): string[] => textOf(join(results, LEDGER)).split("\n").filter(Boolean);

/** The reports that a run replaces. One that cannot be read counts as having no case. */
function replacedReports(results: string, shard?: Shard): { file: string; artifacts: string[]; failed: boolean }[] {
  const entries = statOf(results)?.isDirectory ? [...Deno.readDirSync(results)] : [];
  return entries.filter(({ name }) => isReplacedBy(name, shard)).map(({ name }) => {
    const file = join(results, name);
    try {
      const { cases }: Report = JSON.parse(textOf(file));
      return { file, artifacts: cases.flatMap(artifactsOf).map(String), failed: cases.some(isFailure) };
    } catch {
      return { file, artifacts: [], failed: false };
    }
  });
}

/** Removes the reports that a run replaces, and what earlier runs wrote for the cases `names`, or for any case. */
export function clearResults(results: string, names: string[] | "any", shard?: Shard): void {
  const reports = replacedReports(results, shard);
  const written = [...new Set([...readLedger(results), ...reports.flatMap(({ artifacts }) => artifacts)])]
    .filter((name) => isInside(results, join(results, name)));
  const due = new Set(names === "any" ? [] : names);
  const isOld = (name: string): boolean => {
    if (!ARTIFACT_ENDING.test(name)) return false;
    // assertGolden has since put its own artifact under this name.
    if (statOf(join(results, assertionName(name.replace(ARTIFACT_ENDING, ".$2"))))) return false;
    return names === "any" || possibleOwners(name.replace(ARTIFACT_ENDING, "")).some((owner) => due.has(owner));
  };
  removeFiles([...reports.map(({ file }) => file), ...written.filter(isOld).map((name) => join(results, name))]);

  const left = written.filter((name) => statOf(join(results, name)));
  if (left.length > 0) writeFile(pathInResults(results, LEDGER), left.map((name) => `${name}\n`).join(""));
  else if (written.length > 0) removeFiles([join(results, LEDGER)]);
}

function isReport(file: string): boolean {
  if (!statOf(file)?.isFile) return false;
  using opened = Deno.openSync(file);
  const start = new Uint8Array(2000);
  opened.readSync(start);
  return REPORT_START.test(new TextDecoder().decode(start));
}

/** Removes those of `files` that hold a report of ours. A mistyped flag may name any other file. */
export function removeReports(files: string[]): void {
  for (const file of files.filter(isReport)) {
    // The next report is to go where the link leads.
    if (isLink(file)) writeFile(file, "");
    else removeFiles([file]);
  }
}

/** The result folder, even if vkgold.json has a mistake in it. */
export async function findResults(config?: string): Promise<string> {
  const project = await loadProject(config).catch(() => undefined);
  if (project) return project.results;
  const file = config ?? await findConfig();
  const text = await readText(file).catch(() => "");
  return resolveReference(file, /"results"\s*:\s*"([^"]+)"/.exec(text)?.[1] ?? "results");
}

/** After a run that could not start, removes what would pass for its report. Failures stay, to be accepted. */
export function discardReports(results: string, shard?: Shard): void {
  removeFiles(replacedReports(results, shard).filter(({ failed }) => !failed).map(({ file }) => file));
  removeReports(readLedger(results).map((name) => join(results, name)).filter((file) => isInside(results, file)));
}
