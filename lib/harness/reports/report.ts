/** What the views of a report (terminal, JSON, JUnit, GitHub and HTML) all ask of it. @module */
import { plural } from "../../base/mod.ts";
import { sharedGolden } from "../goldens/names.ts";
import { describeDevice, isSameDriver } from "../project/drivers.ts";
import type { CaseResult, Check, Report, Verdict } from "./schema.ts";

export type * from "./schema.ts";

/** The `kind` of a result that `assertGolden` left. */
export const ASSERTION = "assertion";

export const isFailure = ({ status }: Verdict): boolean => status === "failed" || status === "error";

/** Whether a case was left out for good, and not as an expected failure or by `--bail`. */
export const isSkip = ({ cause }: Verdict): boolean => cause === "unsupported" || cause === "rule";

/** The checks whose actual output may become the golden. */
export function acceptable({ status, cause, checks }: CaseResult): Check[] {
  if (status !== "failed" || (cause !== "comparison" && cause !== "golden")) return [];
  return checks.filter((check) => check.golden && check.digest && check.artifacts?.actual);
}

/** Whether a plain `accept` would replace a shared golden with the output of another driver. */
export function needsOwnGolden(result: CaseResult): boolean {
  const { device } = result;
  return acceptable(result).some(({ golden = "", goldenDevice }) =>
    golden === sharedGolden(golden) && device && goldenDevice && !isSameDriver(device, goldenDevice)
  );
}

export function devicesOf(cases: CaseResult[]): string[] {
  return [...new Set(cases.flatMap(({ device }) => device ? describeDevice(device) : []))];
}

/** What every view says first: `3 passed, 1 failed`, `4 cases in 1.2 s on ...`, and an alarm if nothing was tested. */
export function summarize(report: Report): { counts: string; setting: string; alarm?: string } {
  const { cases, seconds, validation, shard } = report;
  const count = (holds: (result: CaseResult) => boolean, one: string, many = one): string[] => {
    const { length } = cases.filter(holds);
    return length > 0 ? [plural(length, one, many)] : [];
  };
  const written = cases.flatMap(({ checks }) => checks).filter(({ status }) => status === "written").length;
  const counts = [
    ...count(({ status }) => status === "failed", "failed"),
    ...count(({ status }) => status === "error", "error", "errors"),
    ...count(({ status }) => status === "passed", "passed"),
    ...count(({ cause }) => cause === "expected-failure", "expected failure", "expected failures"),
    ...count(isSkip, "skipped"),
    ...count(({ cause }) => cause === "bail", "not run"),
    ...written > 0 ? [`${plural(written, "golden")} written`] : [],
  ];
  const ran = cases.filter(({ cause }) => cause !== "unchecked");
  const devices = devicesOf(cases);
  const setting = [
    `${plural(ran.length, "case")} in ${seconds.toFixed(1)} s`,
    shard && ` (shard ${shard.index}/${shard.count})`,
    devices.length > 0 && ` on ${devices.join(" and ")}, validation ${validation ? "on" : "off"}`,
  ];
  return {
    counts: counts.join(", ") || "no case in this shard",
    setting: setting.filter(Boolean).join(""),
    alarm: ran.length > 0 && ran.every(isSkip) ? "NOTHING WAS TESTED: every case was skipped" : undefined,
  };
}
