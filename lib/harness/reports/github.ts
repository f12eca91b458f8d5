/** What GitHub Actions shows: annotations on files, and a summary of the step. @module */
import { type Location, plural } from "../../base/mod.ts";
import { pathFrom } from "../goldens/names.ts";
import { escapeMarkup } from "./markup.ts";
import { type CaseResult, isFailure, type Report, summarize } from "./report.ts";

/** GitHub drops a summary of more than 1 MiB. */
const MAX_ROWS = 100;
const MAX_MESSAGE_LENGTH = 1000;

function workflowCommand(level: string, properties: Record<string, string | number | undefined>, text: string): string {
  const given = Object.entries(properties).filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`);
  return `::${level} ${given.join(",")}::${text.replace(/[%\r\n]/g, encodeURIComponent)}`;
}

/** Workflow commands, one a line. GitHub wants paths from the repository's `root`. */
export function githubAnnotations(report: Report, root: string = "."): string[] {
  const { alarm } = summarize(report);
  const annotate = ({ file, at = { file }, message, checks }: CaseResult): string[] => {
    const expectations = checks.filter(({ line }) => line).map(({ line, message }) => ({ file, line, message }));
    const faults: (Location & { message?: string })[] = expectations.length > 0 ? expectations : [{ ...at, message }];
    return faults.map((fault) => {
      const place = { file: pathFrom(root, fault.file), line: fault.line, col: fault.column };
      return workflowCommand("error", { ...place, title: `vkgold: ${file}` }, fault.message ?? "");
    });
  };
  return [
    ...report.cases.filter(isFailure).flatMap(annotate),
    ...alarm ? [workflowCommand("warning", { title: "vkgold" }, alarm)] : [],
  ];
}

function row({ file, status, message = "" }: CaseResult): string {
  const text = message.length > MAX_MESSAGE_LENGTH ? `${message.slice(0, MAX_MESSAGE_LENGTH)}...` : message;
  const lines = text.split("\n").map(escapeMarkup).join("<br>");
  return `<tr><td><code>${escapeMarkup(file)}</code></td><td>${status}</td><td>${lines}</td></tr>`;
}

/** Markdown for the step summary. Users' text stands in HTML blocks, where Markdown has no effect. */
export function githubSummary(report: Report): string {
  const { counts, setting, alarm } = summarize(report);
  const failures = report.cases.filter(isFailure);
  const rows = ["<tr><th>Case</th><th>Status</th><th>Message</th></tr>", ...failures.slice(0, MAX_ROWS).map(row)];
  const obsolete = report.pruned ? 0 : report.obsolete?.length;
  const blocks = [
    `### ${failures.length > 0 ? "❌" : alarm ? "⚠️" : "✅"} vkgold: ${counts}`,
    alarm && `**${alarm}**`,
    `<p>${escapeMarkup(setting)}</p>`,
    failures.length > 0 && ["<table>", ...rows, "</table>"].join("\n"),
    failures.length > MAX_ROWS && `The report has ${plural(failures.length - MAX_ROWS, "more failure")}.`,
    obsolete && `No case uses ${plural(obsolete, "golden")}; \`vkgold test --prune\` removes such goldens.`,
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n\n`;
}
