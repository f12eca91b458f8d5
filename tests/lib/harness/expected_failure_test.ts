import assert from "node:assert/strict";
import { judge } from "../../../lib/harness/verdict.ts";

const different = (message) => ({ status: "different", message });
const causeOf = (fails, checks, ...faults) => judge(faults, checks, { reason: "known", ...fails }).cause;

Deno.test("an expected failure covers only its cause", () => {
  const crash = { cause: "crash", message: "SIGSEGV" };
  assert.equal(causeOf({ cause: "crash" }, [], crash), "expected-failure");
  assert.equal(causeOf({ cause: "comparison" }, [different("a.png")]), "expected-failure");
  const { status, cause, message } = judge([crash], [], { reason: "known", cause: "comparison" });
  assert.deepEqual([status, cause], ["error", "crash"]);
  assert.match(message, /expected to fail \(known\), but the cause is "crash", not "comparison"\nSIGSEGV/);
});

Deno.test("a known fault hides no new one beside it", () => {
  const [depth, main] = [different("a.depth.png: 3 pixels"), different("a.png: 9 pixels")];
  assert.equal(causeOf({ message: "a.depth.png" }, [depth, { status: "matched" }]), "expected-failure");
  assert.equal(causeOf({ message: "a.depth.png" }, [depth, main]), "comparison");
  assert.equal(causeOf({ message: ["a.depth.png", "a.png"] }, [depth, main]), "expected-failure");
  assert.equal(causeOf({}, [depth, { status: "missing" }]), "comparison");

  const validation = { cause: "validation", message: "VUID-1 (and 1 more)", messages: ["VUID-1", "VUID-2"] };
  assert.equal(causeOf({ message: "VUID-1" }, [], validation), "validation");
  assert.equal(causeOf({ message: "VUID-" }, [], validation), "expected-failure");
  const lacking = [
    { status: "missing", golden: "new.png", message: "no golden yet" },
    { status: "missing", message: "lost" },
    { status: "unreadable", message: "damaged" },
  ];
  for (const check of lacking) {
    const { cause, message } = judge([validation], [check], "known");
    assert.deepEqual([cause, message], ["validation", `VUID-1 (and 1 more)\n${check.message}`]);
  }
  const nan = { cause: "non-finite", message: "NaN" };
  assert.equal(causeOf({ cause: "non-finite" }, [main], nan), "non-finite");
  assert.equal(causeOf({ cause: "non-finite" }, [lacking[0]], nan), "expected-failure");
});
