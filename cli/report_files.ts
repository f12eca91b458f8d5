/** The files that `--json`, `--junit` and `--html` name. A command that fails must not leave a green one there. @module */
import { messageOf } from "../lib/base/mod.ts";
import { discardReports, findResults, noteWritten, removeReports, type Shard } from "../lib/harness/mod.ts";
import { warn } from "./text/terminal.ts";
import { tokenize } from "./tokens.ts";

type ReportFiles = Partial<Record<"json" | "junit" | "html" | "config" | "results", string>>;

export const reportFilesOf = ({ json, junit, html }: ReportFiles): string[] =>
  [json, junit, html].filter((file) => file !== undefined);

/** Picks the report flags out of a command line that could not be parsed, so that old reports can still be removed. */
export function salvageOptions(args: string[]): ReportFiles {
  const isWanted = (name: string): boolean => ["--json", "--junit", "--html", "--config", "--results"].includes(name);
  const flags = tokenize(args, isWanted).flags.filter(({ name }) => isWanted(name));
  return Object.fromEntries(flags.map(({ name, value }) => [name.slice(2), value]));
}

const warnOfError = (error: unknown): void => warn(messageOf(error));

export async function removeReportFiles(options: ReportFiles): Promise<void> {
  await Promise.try(() => removeReports(reportFilesOf(options))).catch(warnOfError);
}

/** Removes the named report files and those in the result folder, after a run that could not start. */
export async function discardEarlierRun(options: ReportFiles & { shard?: Shard }): Promise<void> {
  await removeReportFiles(options);
  await findResults(options).then((results) => discardReports(results, options.shard)).catch(warnOfError);
}

/** Records which report files went into the result folder, so that a later run may discard them. */
export async function noteReportFiles(options: ReportFiles): Promise<void> {
  const files = reportFilesOf(options);
  if (files.length > 0) {
    await findResults(options).then((results) => noteWritten(results, files)).catch(warnOfError);
  }
}
