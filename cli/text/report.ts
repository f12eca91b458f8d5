/** What `test` and `report` share: the report on the terminal, in files and on GitHub, and the exit code. @module */
import { fileError, plural, writeFile } from "../../lib/base/mod.ts";
import {
  acceptable,
  type CaseResult,
  githubAnnotations,
  githubSummary,
  htmlReport,
  isFailure,
  isSkip,
  junitReport,
  type Report,
  summarize,
  writeReport,
} from "../../lib/harness/mod.ts";
import { flag, onOff, text, type Values } from "../args.ts";
import { print, styled, table, warn } from "./terminal.ts";

const LABELS = {
  passed: styled("green", "pass "),
  failed: styled("red", "FAIL "),
  error: styled("red", "ERROR"),
  skipped: styled("yellow", "skip "),
};

export const CONFIG_OPTION = text("FILE", "The configuration; vkgold.json by default");

export const REPORT_OPTIONS = {
  json: text("FILE", "Write the report as JSON"),
  junit: text("FILE", "Write the report as JUnit XML"),
  html: text("FILE", "Write the report as one page with all its pictures"),
  github: onOff("Annotate failures and write a step summary; on in GitHub Actions"),
  failOnSkip: flag("Exit with 1 if a case was skipped"),
};

type ReportOptions = Values<typeof REPORT_OPTIONS>;

/** A gutter keeps each line of a user's text from passing for one of ours, or for a command to the CI system. */
const quoted = (text: string): string => text.replace(/^/gm, `  ${styled("dim", "|")} `);
const oneLine = (text: string): string => text.replaceAll("\n", "\\n");

/** One line, as a case ends. */
export function printCase({ file, status, cause, message = "", seconds, checks, warnings = [] }: CaseResult): void {
  const written = checks.filter((check) => check.status === "written").length;
  const remark = status === "skipped"
    ? message.split("\n")[0]
    : written > 0
    ? `wrote ${plural(written, "golden")}`
    : "";
  const label = cause === "expected-failure" ? styled("yellow", "xfail") : LABELS[status];
  print(`${label} ${oneLine(file)} ${styled("dim", `${Math.round(seconds * 1000)} ms`)}${remark && `: ${remark}`}`);
  for (const warning of warnings) warn(oneLine(warning));
}

function printFailure({ file, status, message = "", checks }: CaseResult): void {
  const artifacts = checks.flatMap(({ artifacts = {} }) => Object.entries(artifacts));
  print(`\n${LABELS[status]} ${styled("bold", oneLine(file))}\n${quoted(message)}`);
  if (artifacts.length > 0) print(quoted(table(artifacts.map(([name, path]) => [styled("dim", name), path]))));
}

function printReport(report: Report): void {
  const { cases, obsolete = [], pruned } = report;
  const failures = cases.filter(isFailure);
  failures.forEach(printFailure);
  if (obsolete.length > 0) {
    const count = plural(obsolete.length, "obsolete golden");
    const title = pruned ? `Removed ${count}:` : `Found ${count}, which --prune would remove:`;
    print(`\n${styled("yellow", title)}\n${quoted(obsolete.join("\n"))}`);
  }
  const { counts, setting, alarm } = summarize(report);
  print(
    `\n${styled(failures.length > 0 ? "red" : alarm ? "yellow" : "green", counts)} ${
      styled("dim", `- ${oneLine(setting)}`)
    }`,
  );
  if (failures.some((result) => acceptable(result).length > 0)) {
    print("If the new outputs are right, `vkgold accept` makes them the goldens.");
  }
  if (alarm) warn(`${styled("bold", alarm)}; --fail-on-skip makes this a failure`);
}

function tellGithub(report: Report): void {
  githubAnnotations(report, Deno.env.get("GITHUB_WORKSPACE")).forEach((line) => print(line));
  const file = Deno.env.get("GITHUB_STEP_SUMMARY");
  try {
    if (file) Deno.writeTextFileSync(file, githubSummary(report), { append: true });
  } catch (cause) {
    warn(fileError("write", file!, cause).message);
  }
}

/** Shows and saves the report as the options ask, and returns the exit code. */
export async function publish(
  report: Report,
  { json, junit, html, github, failOnSkip }: ReportOptions,
): Promise<number> {
  printReport(report);
  if (github ?? Deno.env.get("GITHUB_ACTIONS") === "true") tellGithub(report);
  if (json) writeReport(json, report);
  if (junit) writeFile(junit, junitReport(report));
  if (html) writeFile(html, await htmlReport(report));

  if (report.cases.some(({ cause }) => cause === "environment")) return 3;
  const failsBySkip = failOnSkip && report.cases.some(isSkip);
  if (failsBySkip) print("Skipped cases fail this run, because of --fail-on-skip.");
  return failsBySkip || report.cases.some(isFailure) ? 1 : 0;
}
