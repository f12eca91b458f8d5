import assert from "node:assert/strict";
import { refuseMisspelt } from "../../../lib/base/mod.ts";

const KNOWN = ["maxDelta", "maxAbsolute", "size", "samples", "frame", "x"];

Deno.test("an option that is nearly a known one is refused, also beside the right one", () => {
  const meant = { maxdelta: 0, max_delta: 0, maxDetla: 0, maxAbsolutly: 1, sise: 2, sample: 3, X: 5 };
  for (const [key, index] of Object.entries(meant)) {
    const message = `unknown option "${key}"; did you mean "${KNOWN[index]}"?`;
    assert.throws(() => refuseMisspelt({ maxDelta: 9, [key]: 1 }, KNOWN), { name: "InputError", message });
  }
});

Deno.test("a wider object passes", () => {
  const wider = { maxDelta: 1, name: "a", maxRetries: 3, sampler: {}, frames: 2, y: 0, side: 1, sise: undefined };
  assert.doesNotThrow(() => refuseMisspelt(wider, KNOWN));
  assert.doesNotThrow(() => refuseMisspelt(undefined, KNOWN));
});
