/** Acts on judgements: writes the goldens that the update mode asks for, and the artifacts of what differs. @module */
import { extname } from "node:path";
import { messageOf, writeFile } from "../../base/mod.ts";
import type { Judgement } from "./compare.ts";
import { artifactName, driverGolden, within } from "./names.ts";
import type { Artifact, Check, Verdict } from "../reports/report.ts";

/** Which goldens to write: those that do not exist, those too that differ, or all. */
export type UpdateMode = "missing" | "changed" | "all";

/** Only `all` replaces a golden that cannot be read: it may be an LFS pointer to a good one. */
const REPLACED: Record<UpdateMode, Check["status"][]> = {
  missing: ["missing"],
  changed: ["missing", "different"],
  all: ["missing", "different", "unreadable", "matched"],
};

export const UPDATE_MODES = Object.keys(REPLACED) as readonly UpdateMode[];

export interface Settlement {
  golden: string;
  results: string;
  update?: UpdateMode;
  /** Writes goldens as this driver's own. */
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

function saveArtifacts({ check, stem, files }: Judgement, folder: string): Check {
  const artifacts: Check["artifacts"] = {};
  try {
    for (const [artifact, bytes] of Object.entries(files) as [Artifact, Uint8Array][]) {
      const file = within(folder, artifactName(stem, artifact, check.golden ? extname(check.golden) : ".png"));
      writeFile(file, bytes);
      artifacts[artifact] = file;
    }
    return { ...check, artifacts };
  } catch (error) {
    // The verdict stands without its pictures.
    return { ...check, artifacts, message: `${check.message}\n${messageOf(error)}` };
  }
}

/** The checks as they stand afterwards. Throws if a golden cannot be written. */
export function settle(judgements: Judgement[], { golden: folder, results, update, driver }: Settlement): Check[] {
  const inError = update !== "all" && judgements.some(({ check }) => check.status === "unreadable");
  return judgements.map((judgement) => {
    const { name, status, golden } = judgement.check;
    const replaced = golden && update && !inError && REPLACED[update].includes(status);
    if (!replaced) return status === "matched" ? { name, status, golden } : saveArtifacts(judgement, results);

    const target = driver ? driverGolden(golden, driver) : golden;
    // A changed golden keeps its artifacts, so that the update can be reviewed.
    const evidence = status === "different" ? saveArtifacts(judgement, results) : { name };
    writeFile(within(folder, target), judgement.files.actual!);
    return { ...evidence, status: "written", golden: target };
  });
}
