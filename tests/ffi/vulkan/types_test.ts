import assert from "node:assert/strict";
import { ROOT, run } from "../../support/mod.ts";

Deno.test("misuse does not compile, and the example does", async () => {
  const files = ["tests/ffi/vulkan/misuse.ts", "examples/triangle.ts"];
  const { code, err } = await run(Deno.execPath(), ["check", ...files], { cwd: ROOT });
  assert.equal(code, 0, err);
});
