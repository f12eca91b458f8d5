import { resolve } from "node:path";
import { pathFrom } from "../../base/mod.ts";
import { repositoryRoot } from "../project/project.ts";
import { escapeMarkup } from "./markup.ts";
import type { CaseResult, Report, Status } from "../results/result.ts";
import { devicesOf } from "./summary.ts";

const ELEMENTS = { failed: "failure", error: "error", skipped: "skipped" } as const;

function attributes(values: Record<string, string | number>): string {
  return Object.entries(values).map(([name, value]) => ` ${name}="${escapeMarkup(String(value))}"`).join("");
}

/** GitLab looks for an attachment from the repository's root, and Jenkins wants an absolute path. */
function attachmentPath(artifact: string): string {
  if (Deno.env.get("JENKINS_URL")) return resolve(artifact);
  return pathFrom(Deno.env.get("CI_PROJECT_DIR") || repositoryRoot(".") || ".", artifact);
}

function testCase({ file, status, cause = "comparison", message = "", seconds, checks }: CaseResult): string[] {
  const start = `<testcase${attributes({ name: file, classname: "vkgold", file, time: seconds.toFixed(3) })}`;
  if (status === "passed") return [`${start}/>`];
  const element = ELEMENTS[status];
  const details = attributes({ message: message.split("\n")[0], ...status !== "skipped" && { type: cause } });
  // GitLab and Jenkins show the files that are named in this way.
  const attachments = checks.flatMap(({ artifacts = {} }) => Object.values(artifacts))
    .map((artifact) => `[[ATTACHMENT|${attachmentPath(artifact)}]]`);
  return [
    `${start}>`,
    `  <${element}${details}>${escapeMarkup(message)}</${element}>`,
    ...attachments.length > 0 ? [`  <system-out>${escapeMarkup(attachments.join("\n"))}</system-out>`] : [],
    "</testcase>",
  ];
}

/** The report as JUnit XML. */
export function junitReport({ cases, seconds }: Report): string {
  const count = (wanted: Status): number => cases.filter(({ status }) => status === wanted).length;
  const counts = { tests: cases.length, failures: count("failed"), errors: count("error"), skipped: count("skipped") };
  const totals = attributes({ name: "vkgold", ...counts, time: seconds.toFixed(3) });
  const properties = devicesOf(cases).map((value) => `<property${attributes({ name: "device", value })}/>`);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${totals}>`,
    `  <testsuite${totals}>`,
    `    <properties>${properties.join("")}</properties>`,
    ...cases.flatMap(testCase).map((line) => `    ${line}`),
    "  </testsuite>",
    "</testsuites>\n",
  ].join("\n");
}
