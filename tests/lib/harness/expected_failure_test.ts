import assert from "node:assert/strict";
import { applyExpectedFailure } from "../../../lib/harness/expected_failure.ts";
import { verdictOf } from "../../../lib/harness/goldens/update.ts";

const different = (message) => ({ status: "different", message });
const causeOf = (fails, checks, verdict = verdictOf(checks)) =>
  applyExpectedFailure(verdict, checks, { reason: "known", ...fails }).cause;

Deno.test("an expected failure covers only its cause", () => {
  const crash = { status: "error", cause: "crash", message: "SIGSEGV" };
  assert.equal(causeOf({ cause: "crash" }, [], crash), "expected-failure");
  assert.equal(causeOf({ cause: "comparison" }, [different("a.png")]), "expected-failure");
  const { status, cause, message } = applyExpectedFailure(crash, [], { reason: "known", cause: "comparison" });
  assert.deepEqual([status, cause], ["error", "crash"]);
  assert.match(message, /expected to fail \(known\), but the cause is "crash", not "comparison"\nSIGSEGV/);
});

Deno.test("a known fault hides no new one beside it", () => {
  const [depth, main] = [different("a.depth.png: 3 pixels"), different("a.png: 9 pixels")];
  assert.equal(causeOf({ message: "a.depth.png" }, [depth, { status: "matched" }]), "expected-failure");
  assert.equal(causeOf({ message: "a.depth.png" }, [depth, main]), "comparison");
  assert.equal(causeOf({ message: ["a.depth.png", "a.png"] }, [depth, main]), "expected-failure");
  assert.equal(causeOf({}, [depth, { status: "missing" }]), "comparison");

  const validation = {
    status: "failed",
    cause: "validation",
    message: "VUID-1 (and 1 more)",
    messages: ["VUID-1", "VUID-2"],
  };
  assert.equal(causeOf({ message: "VUID-1" }, [], validation), "validation");
  assert.equal(causeOf({ message: "VUID-" }, [], validation), "expected-failure");
  assert.equal(causeOf({}, [{ status: "missing", golden: "new.png" }], validation), "expected-failure");
  for (const check of [{ status: "missing", message: "lost" }, { status: "unreadable", message: "damaged" }]) {
    const { cause, message } = applyExpectedFailure(validation, [check], "known");
    assert.deepEqual([cause, message], ["validation", `VUID-1 (and 1 more)\n${check.message}`]);
  }
  assert.equal(causeOf({ cause: "non-finite" }, [main], { status: "failed", cause: "non-finite" }), "non-finite");
});
