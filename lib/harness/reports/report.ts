/** The one report type. The terminal, JSON, JUnit, GitHub and HTML forms are views of it. @module */
import { type Location, plural } from "../../base/mod.ts";
import type { ArrayComparison, ImageComparison } from "../../compare/mod.ts";

export const STATUSES = ["passed", "failed", "skipped", "error"] as const;

/** Why a case did not pass. */
export const CAUSES = [
  "comparison",
  "golden",
  "validation",
  "flaky",
  "unexpected-pass",
  "input",
  "timeout",
  "crash",
  "environment",
  "unsupported",
  "rule",
  "expected-failure",
  "bail",
] as const;

export const CHECK_STATUSES = ["matched", "different", "missing", "unreadable", "written"] as const;
export const ARTIFACTS = ["expected", "actual", "diff", "flip"] as const;

export type Status = typeof STATUSES[number];
export type Cause = typeof CAUSES[number];
export type Artifact = typeof ARTIFACTS[number];

/** What made an output. */
export interface DeviceRecord {
  /** The device's name, such as "llvmpipe (LLVM 15.0.6, 256 bits)". */
  name: string;
  /** The driver's name, such as "llvmpipe". */
  driver: string;
  /** The driver's version, such as "22.3.6". */
  driverVersion: string;
}

/** One output compared with its golden, or one failed expectation of a script. */
export interface Check {
  /** The output's name, which is empty for the main image. */
  name: string;
  status: typeof CHECK_STATUSES[number];
  message?: string;
  /** The line of a script's expectation. */
  line?: number;
  /** The golden's path within the golden folder. */
  golden?: string;
  /** The figures behind the message, if the output differs from its golden. */
  comparison?: ImageComparison | ArrayComparison;
  /** Files in the result folder. A saved report holds their paths from its own folder. */
  artifacts?: Partial<Record<Artifact, string>>;
  /** SHA-256 of the actual file, by which `accept` knows that it is this run's. */
  digest?: string;
}

/** How a case ended. */
export interface Verdict {
  status: Status;
  cause?: Cause;
  message?: string;
  /** Where the fault lies, if that is known better than the case's file. */
  at?: Location;
}

export interface CaseResult extends Verdict {
  /** The case's path from the folder in which the run began. */
  file: string;
  /** What its golden and its artifacts are named after. */
  name: string;
  seconds: number;
  device?: DeviceRecord;
  warnings?: string[];
  checks: Check[];
}

/** The part `index` of `count`, from 1. */
export interface Shard {
  index: number;
  count: number;
}

export interface ShardRecord extends Shard {
  /** The count of all cases, a dash, and a hash of them and their settings, so that shards of different runs are not merged. */
  selection: string;
  /** Where each case of the report stands in that list. */
  positions: number[];
}

export interface Report {
  version: 1;
  cases: CaseResult[];
  seconds: number;
  /** Whether the validation layer was on. */
  validation: boolean;
  shard?: ShardRecord;
  /** After a full run, the goldens that no case uses. */
  obsolete?: string[];
  /** Whether those were removed. */
  pruned?: boolean;
}

export const isFailure = ({ status }: Verdict): boolean => status === "failed" || status === "error";

/** Whether a case was left out for good, and not as an expected failure or by `--bail`. */
export const isSkip = ({ cause }: Verdict): boolean => cause === "unsupported" || cause === "rule";

/** The checks whose actual output may become the golden. */
export function acceptable({ status, cause, checks }: CaseResult): Check[] {
  if (status !== "failed" || (cause !== "comparison" && cause !== "golden")) return [];
  return checks.filter((check) => check.golden && check.digest && check.artifacts?.actual);
}

/** Just these keys of an adapter's description, since goldens and reports store them. */
export function recordOf({ name, driver, driverVersion }: DeviceRecord): DeviceRecord {
  return { name, driver, driverVersion };
}

export function describeDevice({ name, driver, driverVersion }: DeviceRecord): string {
  return `${name} with ${driver} ${driverVersion}`;
}

export function devicesOf(cases: CaseResult[]): string[] {
  return [...new Set(cases.flatMap(({ device }) => device ? describeDevice(device) : []))];
}

/** What every view says first. */
export interface Summary {
  /** `3 passed, 1 failed`. */
  counts: string;
  /** `4 cases in 1.2 s on ...`. */
  setting: string;
  /** Set if nothing at all was tested. */
  alarm?: string;
}

export function summarize({ cases, seconds, validation, shard }: Report): Summary {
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
  const devices = devicesOf(cases);
  const setting = [
    `${plural(cases.length, "case")} in ${seconds.toFixed(1)} s`,
    shard && ` (shard ${shard.index}/${shard.count})`,
    devices.length > 0 && ` on ${devices.join(" and ")}, validation ${validation ? "on" : "off"}`,
  ];
  return {
    counts: counts.join(", ") || "no case in this shard",
    setting: setting.filter(Boolean).join(""),
    alarm: cases.length > 0 && cases.every(isSkip) ? "NOTHING WAS TESTED: every case was skipped" : undefined,
  };
}
