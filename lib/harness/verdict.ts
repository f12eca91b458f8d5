/** From a worker's outcome to a verdict: repeats, clashing names, expected failures, and then updates. @module */
import { EnvironmentError, plural, quote, VkgoldError } from "../base/mod.ts";
import { foldName } from "./goldens/names.ts";
import { saveOutputs, type UpdateSettings, verdictOf } from "./goldens/update.ts";
import type { Case, Outcome } from "./kinds/kind.ts";
import type { Cause, Check, Verdict } from "./reports/report.ts";

/** What a driver's fault can look like. Bad input or a missing golden is never expected. */
const EXPECTABLE: Cause[] = ["comparison", "validation", "flaky", "timeout", "crash"];

function plainVerdict({ verdict, outputs = [] }: Outcome): Verdict {
  return verdict ?? verdictOf(outputs.map(({ check }) => check));
}

/** Follows the runs of one case, holding on to one outcome only. */
export class Repeats {
  #kept?: Outcome;
  #runs = 0;
  #passes = 0;
  readonly #distinct = new Set<string>();

  add(outcome: Outcome): void {
    const { status, cause } = plainVerdict(outcome);
    this.#runs++;
    if (status === "passed") this.#passes++;
    this.#distinct.add(JSON.stringify([status, cause, outcome.outputs?.map(({ check }) => check.digest)]));
    if (!this.#kept || (status !== "passed" && plainVerdict(this.#kept).status === "passed")) this.#kept = outcome;
  }

  /** The first outcome that did not pass, or else the first; flaky if the runs disagree. */
  get outcome(): Outcome {
    const kept = this.#kept!;
    if (this.#distinct.size === 1) return kept;
    const variety = `${plural(this.#runs, "run")} gave ${this.#distinct.size} different results`;
    if (this.#passes === this.#runs) {
      return { ...kept, warnings: [...kept.warnings ?? [], `${variety}, all within the limits`] };
    }
    const message = `flaky: ${variety}, and ${this.#passes} passed\n${plainVerdict(kept).message}`;
    return { ...kept, verdict: { status: "failed", cause: "flaky", message } };
  }
}

/** An output `b` of the case `a` and the case `a.b` would share a golden, as would the outputs `b` and `B`. */
function findClash(testCase: Case, { outputs = [] }: Outcome, caseNames: ReadonlySet<string>): Verdict | undefined {
  const stems = outputs.map(({ stem }) => foldName(stem));
  const clashing = outputs.find(({ check }, i) =>
    check.golden && stems[i] !== foldName(testCase.name) && (caseNames.has(stems[i]) || stems.indexOf(stems[i]) < i)
  );
  if (!clashing) return undefined;
  const name = quote(clashing.check.name);
  const message = `the output ${name} maps to the same golden as another case or output; rename it`;
  return { status: "error", cause: "input", message };
}

function applyExpectedFailure(verdict: Verdict, reason: string): Verdict {
  if (verdict.status === "passed") {
    const message = `it passed, but is expected to fail (${reason}); remove or narrow that rule`;
    return { status: "failed", cause: "unexpected-pass", message };
  }
  if (!EXPECTABLE.includes(verdict.cause)) return verdict;
  return { status: "skipped", cause: "expected-failure", message: `fails as expected: ${reason}\n${verdict.message}` };
}

export interface FinishSettings extends UpdateSettings {
  /** The folded names of all cases. */
  caseNames: ReadonlySet<string>;
  /** Why the case is expected to fail. */
  fails?: string;
}

/** Writes the goldens and artifacts of a case that has run, and returns its verdict. */
export function finishCase(testCase: Case, outcome: Outcome, settings: FinishSettings): Verdict & { checks: Check[] } {
  const { caseNames, fails, update } = settings;
  const clash = findClash(testCase, outcome, caseNames);
  if (clash) return { ...clash, checks: [] };
  try {
    // What is known to be wrong or flaky never becomes a golden.
    const trusted = !fails && !outcome.verdict;
    const checks = saveOutputs(outcome.outputs ?? [], { ...settings, update: trusted ? update : undefined });
    const verdict = outcome.verdict ?? verdictOf(checks);
    if (!fails) return { ...verdict, checks };
    // Without its digest, an output cannot be accepted.
    return { ...applyExpectedFailure(verdict, fails), checks: checks.map(({ digest: _, ...check }) => check) };
  } catch (error) {
    if (!(error instanceof VkgoldError)) throw error;
    const cause = error instanceof EnvironmentError ? "environment" : "input";
    return { status: "error", cause, message: error.message, checks: [] };
  }
}
