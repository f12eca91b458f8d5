/** Writes the goldens that the update mode asks for, and the artifacts of what differs. @module */
import { extname } from "node:path";
import { messageOf, writeFile } from "../../base/mod.ts";
import type { DeviceRecord } from "../project/drivers.ts";
import type { Check, Verdict } from "../reports/report.ts";
import type { CheckedOutput } from "./compare.ts";
import { type Artifact, driverGolden, pathInResults } from "./names.ts";
import { type GoldenWriter, otherDriverWarning } from "./writer.ts";

/** Which goldens to write: those that do not exist, those too that differ, or all. */
export type UpdateMode = "missing" | "changed" | "all";

/** Only `all` replaces a golden that cannot be read: it may be an LFS pointer to a good one. */
const REPLACED: Record<UpdateMode, Check["status"][]> = {
  missing: ["missing"],
  changed: ["missing", "different"],
  all: ["missing", "different", "unreadable", "matched"],
};

export const UPDATE_MODES = Object.keys(REPLACED) as readonly UpdateMode[];

export interface UpdateSettings {
  writer: GoldenWriter;
  results: string;
  update?: UpdateMode;
  device?: DeviceRecord;
  /** Writes goldens below `@DRIVER/`, for the driver of `device` alone. */
  forDriver?: boolean;
}

/** What the checks of a case add up to. */
export function verdictOf(checks: Check[]): Verdict {
  const faults = checks.filter(({ status }) => status !== "matched" && status !== "written");
  if (faults.length === 0) return { status: "passed" };
  const has = (status: Check["status"]): boolean => faults.some((check) => check.status === status);
  return {
    status: has("unreadable") ? "error" : "failed",
    cause: has("different") && !has("unreadable") ? "comparison" : "golden",
    message: faults.map(({ message }) => message).join("\n"),
  };
}

function saveArtifacts({ check, stem, files }: CheckedOutput, folder: string): Check {
  const artifacts: Check["artifacts"] = {};
  try {
    for (const [artifact, bytes] of Object.entries(files) as [Artifact, Uint8Array][]) {
      const file = pathInResults(folder, `${stem}.${artifact}${check.golden ? extname(check.golden) : ".png"}`);
      writeFile(file, bytes);
      artifacts[artifact] = file;
    }
    return { ...check, artifacts };
  } catch (error) {
    // The verdict stands without its images.
    return { ...check, artifacts, message: `${check.message}\n${messageOf(error)}` };
  }
}

/** Returns the checks as they stand afterwards. Throws if a golden cannot be written. */
export function saveOutputs(
  outputs: CheckedOutput[],
  settings: UpdateSettings,
): { checks: Check[]; warnings: string[] } {
  const { writer, results, update, device, forDriver } = settings;
  const hasUnreadable = update !== "all" && outputs.some(({ check }) => check.status === "unreadable");
  const warnings: string[] = [];
  const checks = outputs.map((output): Check => {
    const { name, status, golden, goldenDevice } = output.check;
    const replaced = golden && update && !hasUnreadable && REPLACED[update].includes(status);
    if (!replaced) return status === "matched" ? { name, status, golden } : saveArtifacts(output, results);

    const target = forDriver && device ? driverGolden(golden, device.driver) : golden;
    // A changed golden keeps its artifacts, so that the update can be reviewed.
    const evidence = status === "different" ? saveArtifacts(output, results) : { name };
    writer.write(target, output.files.actual!);
    const warning = otherDriverWarning(target, goldenDevice, device);
    if (warning) warnings.push(warning);
    return { ...evidence, status: "written", golden: target };
  });
  return { checks, warnings };
}
