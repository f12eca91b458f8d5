/** What a report says of the goldens that its run did not check. @module */
import { plural } from "../../base/mod.ts";
import type { CaseResult, Report, UncheckedReason } from "./schema.ts";

interface Reason {
  why: string;
  /** Set if no other run checks such a golden either, which fails a strict run. */
  remedy?: string;
}

const REASONS: Record<UncheckedReason | "obsolete", Reason> = {
  "obsolete": { why: "no case has this output", remedy: "`vkgold test --prune` removes such goldens" },
  "no-case": {
    why: "the source is no case of this run",
    remedy: 'add it to "cases" in vkgold.json, or delete the golden',
  },
  "linked": { why: "no case uses what this link leads to", remedy: "remove the link" },
  "not-run": { why: "the case was skipped, or did not get as far as its outputs" },
  "other-driver": { why: "another driver's version of a golden that was checked" },
  "asserted": { why: "left to assertGolden" },
  "actual": { why: "left to `vkgold test --actual`" },
};

function uncheckedOf(
  { obsolete = [], unchecked = [], pruned }: Report,
): { file: string; reason: keyof typeof REASONS }[] {
  return [...obsolete.filter(() => !pruned).map((file) => ({ file, reason: "obsolete" as const })), ...unchecked];
}

/** The report of a strict run: after its cases comes one failure for each golden that nothing checks. */
export function withStrictFailures(report: Report): Report {
  const failures = uncheckedOf(report).flatMap(({ file, reason }): CaseResult[] => {
    const { why, remedy } = REASONS[reason];
    const message = `${file}: this golden was not checked, since ${why}; ${remedy}`;
    return remedy ? [{ file, name: file, status: "failed", cause: "unchecked", message, seconds: 0, checks: [] }] : [];
  });
  return { ...report, cases: [...report.cases.filter(({ cause }) => cause !== "unchecked"), ...failures] };
}

/** The goldens that were removed or not checked, grouped by why. Those that failed the run are among its cases instead. */
export function describeUnchecked(report: Report): { title: string; files: string[] }[] {
  const failed = new Set(report.cases.filter(({ cause }) => cause === "unchecked").map(({ file }) => file));
  const groups = Map.groupBy(uncheckedOf(report).filter(({ file }) => !failed.has(file)), ({ reason }) => reason);
  const removed = report.pruned ? report.obsolete ?? [] : [];
  const described = [...groups].map(([reason, { length }]) => {
    const { why, remedy } = REASONS[reason];
    const title = reason === "obsolete"
      ? `Found ${plural(length, "obsolete golden")}, which --prune would remove`
      : `Did not check ${plural(length, "golden")} (${remedy ? `${why}; ${remedy}` : why})`;
    return { title, files: groups.get(reason)!.map(({ file }) => file) };
  });
  if (removed.length > 0) {
    described.push({ title: `Removed ${plural(removed.length, "obsolete golden")}`, files: removed });
  }
  return described;
}
