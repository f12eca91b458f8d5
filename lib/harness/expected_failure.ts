/** The rules that say `fails`, and the faults that they cover. @module */
import { quote } from "../base/mod.ts";
import type { Cause, Check, Verdict } from "./reports/report.ts";

/** What a driver's fault can look like. Bad input or a missing golden is never expected. */
export const EXPECTABLE_CAUSES = ["comparison", "non-finite", "validation", "flaky", "timeout", "crash"] as const;

export interface ExpectedFailure {
  reason: string;
  cause?: typeof EXPECTABLE_CAUSES[number];
  /** Each fault's message must hold one of these texts. */
  message?: string | string[];
}

interface Fault {
  cause: Cause;
  message?: string;
}

/** Every fault of a case, since a known one may come together with a new one. */
function faultsOf({ cause, message, messages }: Verdict, checks: Check[]): Fault[] {
  const ofChecks = checks.flatMap(({ status, golden, message }): Fault[] => {
    if (status === "different") return cause === "flaky" ? [] : [{ cause: "comparison", message }];
    // A golden without an output is a fault. An output without a golden is none if the case could never write one.
    const isLacking = status === "missing" && (!golden || cause === "comparison");
    return isLacking || status === "unreadable" ? [{ cause: "golden", message }] : [];
  });
  if (cause === "comparison" && ofChecks.length > 0) return ofChecks;
  return [...(messages ?? [message]).map((message) => ({ cause, message })), ...ofChecks];
}

/** The verdict on a case that is expected to fail. */
export function applyExpectedFailure(verdict: Verdict, checks: Check[], fails: string | ExpectedFailure): Verdict {
  const { reason, cause, message = [] }: ExpectedFailure = typeof fails === "string" ? { reason: fails } : fails;
  if (verdict.status === "passed") {
    const message = `it passed, but is expected to fail (${reason}); remove or narrow that rule`;
    return { status: "failed", cause: "unexpected-pass", message };
  }
  const faults = faultsOf(verdict, checks);
  const unexpectable = faults.find((fault) => !EXPECTABLE_CAUSES.some((each) => each === fault.cause));
  if (unexpectable) {
    const isShown = verdict.message?.includes(unexpectable.message ?? "");
    return isShown ? verdict : { ...verdict, message: `${verdict.message}\n${unexpectable.message}` };
  }

  const texts = [message].flat();
  const hasText = (fault: Fault): boolean => texts.length === 0 || texts.some((text) => fault.message?.includes(text));
  const other = faults.find((fault) => (cause && fault.cause !== cause) || !hasText(fault));
  if (!other) {
    return {
      status: "skipped",
      cause: "expected-failure",
      message: `fails as expected: ${reason}\n${verdict.message}`,
    };
  }
  const difference = cause && other.cause !== cause
    ? `the cause is "${other.cause}", not "${cause}"`
    : `this message does not hold ${texts.map(quote).join(" or ")}`;
  return { ...verdict, message: `it is expected to fail (${reason}), but ${difference}\n${other.message}` };
}
