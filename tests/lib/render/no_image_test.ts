import assert from "node:assert/strict";
import { mainImageOf } from "../../../lib/render/mod.ts";
import { draw } from "./studio.ts";

const files = {
  "squares.comp": `#version 450
    layout(binding = 0) buffer Squares { uint squares[]; };
    void main() { squares[gl_GlobalInvocationID.x] = gl_GlobalInvocationID.x * gl_GlobalInvocationID.x; }`,
};
const buffers = { squares: { type: "uint32", shape: 4, output: "array" } };
const passes = [{ type: "compute", shader: "squares.comp", threads: 4, inputs: { squares: "squares" } }];

Deno.test("a scene without an image gives its buffers alone, and any other keeps its image", async () => {
  const outputs = await draw({ image: false, buffers, passes }, { files });
  assert.deepEqual(outputs, { squares: { dtype: "uint32", shape: [4], data: Uint32Array.of(0, 1, 4, 9) } });
  assert.deepEqual(Object.keys(await draw({ buffers, passes }, { files })), ["screen", "squares"]);
  assert.throws(() => mainImageOf({ file: "a" }, [{ name: "squares" }]), /a: this scene has no image/);
});

Deno.test("a scene without an image may neither draw one nor lack every output", async () => {
  await assert.rejects(draw({ image: false, buffers }), /a pass draws the image/);
  await assert.rejects(
    draw({ image: false, buffers: { squares: { shape: 4 } }, passes }, { files }),
    /no output at all/,
  );
});
