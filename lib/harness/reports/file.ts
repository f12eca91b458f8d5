/** Reports on disk. @module */
import { basename, dirname, join, resolve } from "node:path";
import { InputError, pathFrom, quote, statOf, walkFiles, writeFile } from "../../base/mod.ts";
import { checkOneRun } from "./merge.ts";
import type { Report, Shard } from "./report.ts";

const WHOLE_REPORT = "report.json";
const SHARD_REPORT = /^report-\d+-of-(\d+)\.json$/;
const ASSERTION_ENDING = ".assertion.json";

/** The report of one call of `assertGolden`, which lies beside its artifacts. `golden` has its extension. */
export const assertionName = (golden: string): string => golden + ASSERTION_ENDING;

/** Each shard has a name of its own, so that their result folders can be unpacked into one. */
export function reportName(shard?: Shard): string {
  return shard ? `report-${shard.index}-of-${shard.count}.json` : WHOLE_REPORT;
}

/** Whether a file of this name is a report that a new run replaces. Other shards of the same split stay. */
export function isReplacedBy(name: string, shard?: Shard): boolean {
  const count = SHARD_REPORT.exec(name)?.[1];
  return name === WHOLE_REPORT || name === reportName(shard) || (count !== undefined && +count !== shard?.count);
}

function withArtifactPaths(report: Report, map: (path: string) => string): Report {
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

function findReports(path: string): string[] {
  if (!statOf(path)?.isDirectory) return [path];
  const files = walkFiles(path);
  const shards = files.filter((file) => SHARD_REPORT.test(basename(file)));
  // A whole run removes the shards beside it, so a report that stands beside shards was merged from them.
  const shardFolders = shards.map(dirname);
  const wholes = files.filter((file) => basename(file) === WHOLE_REPORT && !shardFolders.includes(dirname(file)));
  if (wholes.length > 0 && wholes.length + shards.length > 1) {
    const [one, other] = [...wholes, ...shards].map(quote);
    const remedy = "name the reports or folders of one";
    throw new InputError(`this folder holds several runs, such as ${one} and ${other}`, { at: path, remedy });
  }
  const found = [...wholes, ...shards, ...files.filter((file) => file.endsWith(ASSERTION_ENDING))];
  if (found.length > 0) return found;
  throw new InputError("there is no report in this folder", { at: path, remedy: "name a run's result folder" });
}

/** Reads report files, and the reports in or below result folders. */
export async function readReports(paths: string[]): Promise<Report[]> {
  const { parseReport } = await import("./schema.ts");
  const files = new Map(paths.flatMap(findReports).map((file) => [resolve(file), file]));
  const reports: Report[] = [];
  for (const file of files.values()) {
    reports.push(withArtifactPaths(await parseReport(file), (path) => join(dirname(file), path)));
  }
  checkOneRun(reports);
  return reports;
}
