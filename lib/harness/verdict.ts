/** From a worker's findings to a verdict: repeats, clashing names, expected failures, and then updates. @module */
import { EnvironmentError, plural, quote, VkgoldError } from "../base/mod.ts";
import type { Case } from "./project/cases.ts";
import { folded } from "./goldens/names.ts";
import type { Outcome } from "./workers/protocol.ts";
import type { Cause, Check, Verdict } from "./reports/report.ts";
import { settle, type Settlement, verdictOf } from "./goldens/update.ts";

/** What a driver's fault can look like. Bad input or a missing golden is never expected. */
const EXPECTABLE: (Cause | undefined)[] = ["comparison", "validation", "flaky", "timeout", "crash"];

function plainVerdict({ verdict, judgements = [] }: Outcome): Verdict {
  return verdict ?? verdictOf(judgements.map(({ check }) => check));
}

/** Follows the runs of one case, holding on to one outcome only. */
export class Repeats {
  #kept?: Outcome;
  #runs = 0;
  #passes = 0;
  readonly #endings = new Set<string>();

  add(outcome: Outcome): void {
    const { status, cause } = plainVerdict(outcome);
    this.#runs++;
    if (status === "passed") this.#passes++;
    this.#endings.add(JSON.stringify([status, cause, outcome.judgements?.map(({ check }) => check.digest)]));
    if (!this.#kept || (status !== "passed" && plainVerdict(this.#kept).status === "passed")) this.#kept = outcome;
  }

  /** The first outcome that did not pass, or else the first; flaky if the runs disagree. */
  get outcome(): Outcome {
    const kept = this.#kept!;
    if (this.#endings.size === 1) return kept;
    const variety = `${plural(this.#runs, "run")} gave ${this.#endings.size} different results`;
    if (this.#passes === this.#runs) {
      return { ...kept, warnings: [...kept.warnings ?? [], `${variety}, all within the limits`] };
    }
    const message = `flaky: ${variety}, and ${this.#passes} passed\n${plainVerdict(kept).message}`;
    return { ...kept, verdict: { status: "failed", cause: "flaky", message } };
  }
}

/** An output `b` of the case `a` and the case `a.b` would share a golden, as would the outputs `b` and `B`. */
function findClash({ name }: Case, { judgements = [] }: Outcome, taken: ReadonlySet<string>): Verdict | undefined {
  const stems = judgements.map(({ stem }) => folded(stem));
  const clashing = judgements.find(({ check }, i) =>
    check.golden && stems[i] !== folded(name) && (taken.has(stems[i]) || stems.indexOf(stems[i]) < i)
  );
  if (!clashing) return undefined;
  const message = `the output ${
    quote(clashing.check.name)
  } maps to the same golden as another case or output; rename it`;
  return { status: "error", cause: "input", message };
}

function againstExpectation(verdict: Verdict, reason: string): Verdict {
  if (verdict.status === "passed") {
    const message = `it passed, but is expected to fail (${reason}); remove or narrow that rule`;
    return { status: "failed", cause: "unexpected-pass", message };
  }
  if (!EXPECTABLE.includes(verdict.cause)) return verdict;
  return { status: "skipped", cause: "expected-failure", message: `fails as expected: ${reason}\n${verdict.message}` };
}

export interface Circumstances extends Settlement {
  /** The folded names of all cases. */
  taken: ReadonlySet<string>;
  /** Why the case is expected to fail. */
  fails?: string;
}

export function conclude(subject: Case, outcome: Outcome, circumstances: Circumstances): Verdict & { checks: Check[] } {
  const { taken, fails, update } = circumstances;
  const clash = findClash(subject, outcome, taken);
  if (clash) return { ...clash, checks: [] };
  try {
    // What is known to be wrong or unsteady never becomes a golden.
    const trusted = !fails && !outcome.verdict;
    const checks = settle(outcome.judgements ?? [], { ...circumstances, update: trusted ? update : undefined });
    const verdict = outcome.verdict ?? verdictOf(checks);
    if (!fails) return { ...verdict, checks };
    const judged = againstExpectation(verdict, fails);
    return { ...judged, checks: checks.map(({ digest: _, ...check }) => check) };
  } catch (error) {
    if (!(error instanceof VkgoldError)) throw error;
    const cause = error instanceof EnvironmentError ? "environment" : "input";
    return { status: "error", cause, message: error.message, checks: [] };
  }
}
