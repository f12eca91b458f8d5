/** Writes the goldens that the update mode asks for, and the artifacts of what differs. @module */
import { extname } from "node:path";
import { messageOf, writeFile } from "../../base/mod.ts";
import type { Check, Verdict } from "../reports/report.ts";
import type { CheckedOutput } from "./compare.ts";
import { type Artifact, driverGolden, pathToWrite } from "./names.ts";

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
  golden: string;
  results: string;
  update?: UpdateMode;
  /** Writes goldens below `@DRIVER/`, for this driver alone. */
  driver?: string;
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
      const file = pathToWrite(folder, `${stem}.${artifact}${check.golden ? extname(check.golden) : ".png"}`);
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
  { golden: folder, results, update, driver }: UpdateSettings,
): Check[] {
  const hasUnreadable = update !== "all" && outputs.some(({ check }) => check.status === "unreadable");
  return outputs.map((output) => {
    const { name, status, golden } = output.check;
    const replaced = golden && update && !hasUnreadable && REPLACED[update].includes(status);
    if (!replaced) return status === "matched" ? { name, status, golden } : saveArtifacts(output, results);

    const target = driver ? driverGolden(golden, driver) : golden;
    // A changed golden keeps its artifacts, so that the update can be reviewed.
    const evidence = status === "different" ? saveArtifacts(output, results) : { name };
    writeFile(pathToWrite(folder, target), output.files.actual!);
    return { ...evidence, status: "written", golden: target };
  });
}
