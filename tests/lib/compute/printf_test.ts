import assert from "node:assert/strict";
import { Gpu } from "../../../lib/compute/mod.ts";
import { tempFolder, vkgold } from "../../support/mod.ts";
import { shader } from "./support.ts";

const PRINTF = "#extension GL_EXT_debug_printf : require\n";

Deno.test("what a kernel prints reaches onPrint as it was written, and a full buffer is owned up to", async () => {
  const lines = [];
  using gpu = Gpu.open({ validation: true, onPrint: (line) => lines.push(line) });
  using kernel = await gpu.kernel(await shader(PRINTF, 'debugPrintfEXT("a | %u\\n", i * i);'));
  await kernel.run({}, { threads: 4 });
  assert.deepEqual(lines.splice(0).sort(), ["a | 0", "a | 1", "a | 4", "a | 9"]);

  const wide = `debugPrintfEXT("${"%v4u ".repeat(30)}", ${Array(30).fill("uvec4(i)")});`;
  using flood = await gpu.kernel(await shader(PRINTF, wide));
  await flood.run({}, { threads: 2400 });
  assert.match(lines.at(-1), /buffer is full, and further lines are lost/);
});

Deno.test("render prints for a scene's shaders under validation, and else says why not", async () => {
  const body =
    'layout(location = 0) out vec4 c; void main() { c = vec4(1); debugPrintfEXT("at %.1f", gl_FragCoord.x); }';
  using folder = tempFolder({ "a.frag": `#version 450\n${PRINTF}${body}` });
  const render = (validation) =>
    vkgold(["render", "a.frag", "-o", "a.png", "--size", "1x1", "--validation", validation], { cwd: folder.path });
  assert.deepEqual(await render("on"), { code: 0, out: "at 0.5\n", err: "" });
  assert.match((await render("off")).err, /^warning: a.frag: debugPrintfEXT prints nothing .* --validation on\n$/);
});
