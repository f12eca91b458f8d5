import assert from "node:assert/strict";
import { Bug, diagnose, EnvironmentError, InputError } from "../../../lib/base/mod.ts";

Deno.test("a message reads where, what and what to do", () => {
  const { message } = new InputError("odd", { at: { file: "a.json", line: 2, column: 5 }, remedy: "mend it" });
  assert.equal(message, "a.json:2:5: odd; mend it");
});

Deno.test("the first error outranks one of disposal, and only the unforeseen is a bug", async () => {
  const first = new InputError("first");
  assert.equal(diagnose(new SuppressedError(new Error("in disposal"), first)), first);
  assert.ok(diagnose(new TypeError("odd")) instanceof Bug);
  const starved = await Promise.try(() => new ArrayBuffer(2 ** 52)).catch(diagnose);
  assert.equal(starved.constructor, EnvironmentError);
});
