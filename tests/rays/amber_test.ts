import assert from "node:assert/strict";
import { join } from "node:path";
import { parseScript } from "../../lib/amber/load.ts";
import { ScriptRunner } from "../../lib/amber/mod.ts";
import { Adapter } from "../../lib/gpu/mod.ts";
import { tracesRays } from "./support.ts";

const SCRIPT = Deno.readTextFileSync(join(import.meta.dirname, "statements.amber"));
const lineOf = (text) => SCRIPT.slice(0, SCRIPT.indexOf(text)).split("\n").length;

Deno.test("AmberScript's ray tracing passes, and fails where it is made wrong", async () => {
  using adapter = Adapter.open({ validation: true });
  using runner = new ScriptRunner(adapter);
  const run = async (from = "", to = "") => await runner.run(await parseScript(SCRIPT.replace(from, to), "s"));
  if (!tracesRays()) return assert.match((await run()).skipped, /lacks accelerationStructure, rayTracingPipeline/);

  assert.deepEqual(await run(), { failures: [] });
  const { failures } = await run("MASK 0xf0", "MASK 0x01");
  assert.deepEqual(failures.map(({ line }) => line), [lineOf("EQ 10 306 -1"), lineOf("EQ 10 306 -2")]);
  const refused = (from, to, where, message) =>
    assert.rejects(run(from, to), { name: "InputError", message: new RegExp(`^s:${lineOf(where)}\\b.*${message}`) });
  await refused("4.25 0.25 2", "4.25 0.25 -2", "BOTTOM_LEVEL box", "ends before it starts along z");
  await refused("0 0 1 4 END", "0 0 0 4 END", "TOP_LEVEL world", "instance 1 cannot be inverted");
  await refused("OFFSET 1", "OFFSET 16000000", "RUN pipeline", "hit offset 16000000");
  await refused("MISS misses HIT hits", "MISS hits", "RUN pipeline", 'no miss group named "for_triangles"');
});

Deno.test("a mistake in a ray-tracing statement is reported at its line", async () => {
  const mistakes = [
    ["   0 0.25 0\n", "\n", "END\nEND\n\nACCELERATION_STRUCTURE BOTTOM_LEVEL box", /each triangle takes 9 numbers/],
    ["FLAGS OPAQUE", "FLAGS OPAQE", null, /unknown flag "OPAQE"; did you mean "OPAQUE"/],
    ["USE triangle", "USE world", null, /unknown bottom level "world"/],
    ["INDEX 3", "INDEX 16777216", null, /from 0 to 16777215/],
    ["0 0 1 4 END", "0 0 1 END", null, /this one has 11 numbers/],
    ["BOTTOM_LEVEL box", "BOTTOM_LEVEL triangle", null, /named "triangle" already/],
    ["  FLAGS LIBRARY", "", "USE_LIBRARY", /"library" is not a library/],
    ["start generate", "start generate missed", null, /cannot be made of the stages \[ray-generation, miss\]/],
    ["| for_boxes", "| for_box", null, /unknown shader group "for_box"/],
    ["RUN pipeline RAYGEN starts", "RUN pipeline", null, /needs a RAYGEN table of one group/],
    ["RUN pipeline", "RUN library", null, /a library cannot be run/],
    ["ATTACH query", "ATTACH missed", null, /a compute pipeline cannot have a miss shader/],
  ];
  for (const [from, to, where, message] of mistakes) {
    const { deferredError } = await parseScript(SCRIPT.replace(from, to), "s");
    assert.match(deferredError.message, message);
    assert.equal(deferredError.at.line, lineOf(where ?? from), to);
  }
});
