/** Every reason why a case does not pass, with the status that it gives. A golden that cannot be read is an error. */
export const STATUS_OF = {
  "comparison": "failed",
  "golden": "failed",
  "non-finite": "failed",
  "output": "failed",
  "validation": "failed",
  "flaky": "failed",
  "unexpected-pass": "failed",
  "unchecked": "failed",
  "input": "error",
  "timeout": "error",
  "crash": "error",
  "environment": "error",
  "unsupported": "skipped",
  "rule": "skipped",
  "expected-failure": "skipped",
  "bail": "skipped",
  "outdated": "skipped",
} as const;

/** What a driver's fault can look like, and so what a rule may expect. Bad input or a missing golden is never expected. */
export const EXPECTABLE_CAUSES = ["comparison", "non-finite", "validation", "flaky", "timeout", "crash"] as const;

export interface ExpectedFailure {
  reason: string;
  cause?: typeof EXPECTABLE_CAUSES[number];
  /** Each fault's message must hold one of these texts. */
  message?: string | string[];
}
