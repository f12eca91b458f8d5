/** Reports on disk: the names that they have in a result folder, and writing and reading them. @module */
import { basename, dirname, join, resolve } from "node:path";
import { InputError, pathFrom, quote, statOf, walkFiles, writeFile } from "../../base/mod.ts";
import type { Report, Shard } from "./result.ts";

/** The report of the last run. It also shows that this run came to its end. */
export const RUN_REPORT = "report.json";
export const SHARD_REPORT = /^report-(\d+)-of-(\d+)(\.\w+)?\.json$/;
/** The folder that has a report for each case and driver, named by its key. */
export const CASES = "cases";
const CASE_REPORT = /^[0-9a-f]{20}\.json$/;
/** Earlier releases saved each failed call of `assertGolden` under its golden's name and this ending. */
export const RELEASED_ASSERTION = ".assertion.json";

export interface SavedReport extends Report {
  /** The result folder that it lies in. */
  folder?: string;
  /** Set if it holds the result of one case, and says nothing of a run. */
  isSingle?: boolean;
}

/** Each shard has a name of its own, so that their result folders can be unpacked into one. */
export function reportName(shard?: Shard): string {
  return shard ? `report-${shard.index}-of-${shard.count}.json` : RUN_REPORT;
}

export const isCaseReport = (file: string): boolean =>
  basename(dirname(file)) === CASES && CASE_REPORT.test(basename(file));

export function withArtifactPaths(report: Report, map: (path: string) => string): Report {
  const copy = structuredClone(report);
  for (const check of copy.cases.flatMap(({ checks }) => checks)) {
    check.artifacts &&= Object.fromEntries(Object.entries(check.artifacts).map(([kind, path]) => [kind, map(path)]));
  }
  return copy;
}

export function writeReport(file: string, report: Report): void {
  const saved = withArtifactPaths(report, (path) => pathFrom(dirname(file), path));
  writeFile(file, `${JSON.stringify(saved, null, 2)}\n`);
}

/** The reports in or below a folder. Those of runs come first. */
function reportsBelow(folder: string): string[] {
  const files = walkFiles(folder);
  const shards = files.filter((file) => SHARD_REPORT.test(basename(file)));
  const wholes = files.filter((file) => basename(file) === RUN_REPORT);
  const apart = wholes.filter((file) => !shards.some((shard) => dirname(shard) === dirname(file)));
  if (apart.length > 0 && apart.length + shards.length > 1) {
    const [one, other] = [...apart, ...shards].map(quote);
    const remedy = "name the reports or folders of one";
    throw new InputError(`this folder holds several runs, such as ${one} and ${other}`, { at: folder, remedy });
  }
  const singles = files.filter((file) => isCaseReport(file) || file.endsWith(RELEASED_ASSERTION));
  const found = [...wholes, ...shards, ...singles];
  if (found.length > 0) return found;
  throw new InputError("there is no report in this folder", { at: folder, remedy: "name a run's result folder" });
}

/** Reads report files, and the reports in or below result folders. */
export async function readReports(paths: string[]): Promise<SavedReport[]> {
  const { parseReport } = await import("./schema.ts");
  const reports = new Map<string, SavedReport>();
  for (const path of paths) {
    const isFolder = statOf(path)?.isDirectory;
    for (const file of isFolder ? reportsBelow(path) : [path]) {
      const report = withArtifactPaths(await parseReport(file), (artifact) => join(dirname(file), artifact));
      const isReleased = file.endsWith(RELEASED_ASSERTION);
      const folder = isCaseReport(file) ? dirname(dirname(file)) : isReleased && isFolder ? path : dirname(file);
      reports.set(resolve(file), { ...report, folder, isSingle: isReleased || isCaseReport(file) });
    }
  }
  return [...reports.values()];
}
