/** From a worker's outcome to a verdict: repeats, clashing names, expected failures, and then updates. @module */
import { EnvironmentError, foldName, plural, quote, VkgoldError } from "../base/mod.ts";
import { applyExpectedFailure } from "./expected_failure.ts";
import { saveOutputs, type UpdateSettings, verdictOf } from "./goldens/update.ts";
import type { CasePlan, Outcome } from "./kinds/kind.ts";
import type { CaseResult, Verdict } from "./reports/report.ts";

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
function findClash(caseName: string, { outputs = [] }: Outcome, takenNames: ReadonlySet<string>): Verdict | undefined {
  const stems = outputs.map(({ stem }) => foldName(stem));
  const goldens = outputs.map(({ check }) => foldName(check.golden ?? ""));
  const clashing = outputs.find(({ check }, i) =>
    check.golden && stems[i] !== foldName(caseName) && (takenNames.has(stems[i]) || goldens.indexOf(goldens[i]) < i)
  );
  if (!clashing) return undefined;
  const name = quote(clashing.check.name);
  const message = `the output ${name} maps to the same golden as another case, output or --actual image; rename it`;
  return { status: "error", cause: "input", message };
}

interface FinishSettings extends UpdateSettings, Pick<CasePlan, "fails"> {
  /** The folded names of all cases and of the images of `--actual`, which no named output may take. */
  takenNames: ReadonlySet<string>;
}

type Ending = Verdict & Pick<CaseResult, "checks" | "warnings">;

/** Writes the goldens and artifacts of a case that has run, and returns its verdict. */
export function finishCase(caseName: string, outcome: Outcome, settings: FinishSettings): Ending {
  const { takenNames, fails } = settings;
  const clash = findClash(caseName, outcome, takenNames);
  if (clash) return { ...clash, checks: [] };
  try {
    // What is known to be wrong or flaky never becomes a golden.
    const update = fails || outcome.verdict ? undefined : settings.update;
    const { checks, ...saved } = saveOutputs(outcome.outputs ?? [], { ...settings, update });
    const verdict = outcome.verdict ?? verdictOf(checks);
    const all = [...outcome.warnings ?? [], ...saved.warnings];
    const warnings = all.length > 0 ? all : undefined;
    if (!fails) return { ...verdict, warnings, checks };
    // Without its digest, an output cannot be accepted.
    const unacceptable = checks.map(({ digest: _, ...check }) => check);
    return { ...applyExpectedFailure(verdict, checks, fails), warnings, checks: unacceptable };
  } catch (error) {
    if (!(error instanceof VkgoldError)) throw error;
    const cause = error instanceof EnvironmentError ? "environment" : "input";
    return { status: "error", cause, message: error.message, checks: [] };
  }
}
