import assert from "node:assert/strict";
import { compileSource, packValue } from "../../../lib/shader/mod.ts";

const shader = await compileSource(
  `#version 450
  #extension GL_EXT_shader_explicit_arithmetic_types : require
  struct Light { vec3 color; bool on; };
  layout(binding = 0, std140) uniform Scene { float gain; Light lights[2]; float weights[2]; };
  layout(binding = 1, std430) buffer Matrices { mat3 normal; layout(row_major) mat2 turn; };
  layout(binding = 2, std430) buffer Numbers { int8_t tiny; float16_t low; uint count; int64_t big; double exact; };
  layout(binding = 3, std430) buffer Points { uint total; vec3 points[]; };
  void main() {}`,
  { stage: "compute" },
);
const [SCENE, MATRICES, NUMBERS, POINTS] = shader.interface.bindings.map(({ block }) => block);
const floats = (...args) => [...new Float32Array(packValue(...args).buffer)];

Deno.test("structs and arrays land at their offsets and strides", () => {
  const lights = [{ color: [1, 2, 3], on: false }, { color: Float32Array.of(4, 5, 6), on: true }];
  const bitOne = 2 ** -149;
  assert.deepEqual(
    floats(SCENE, { gain: 9, lights, weights: [7, 8] }),
    [[9, 0, 0, 0], [1, 2, 3, 0], [4, 5, 6, bitOne], [7, 0, 0, 0], [8, 0, 0, 0]].flat(),
  );
});

Deno.test("a matrix is its columns, nested, flat or padded, and may be stored by rows", () => {
  const padded = [1, 2, 3, 0, 4, 5, 6, 0, 7, 8, 9, 0];
  for (const normal of [[[1, 2, 3], [4, 5, 6], [7, 8, 9]], [1, 2, 3, 4, 5, 6, 7, 8, 9], Float32Array.from(padded)]) {
    assert.deepEqual(floats(MATRICES, { normal, turn: [1, 2, 3, 4] }), [...padded, 1, 3, 2, 4]);
  }
});

Deno.test("numbers of every width keep their bits", () => {
  const bytes = packValue(NUMBERS, { tiny: -128, low: 1.5, count: 2 ** 32 - 1, big: -(2n ** 63n), exact: 2 });
  assert.equal(bytes.toHex(), "8000003e" + "ffffffff" + "0000000000000080" + "0000000000000040");
});

Deno.test("a runtime array is as long as its value, which may be flat", () => {
  assert.deepEqual(floats(POINTS, { total: 0, points: [1, 2, 3, 4, 5, 6] }), [0, 0, 0, 0, 1, 2, 3, 0, 4, 5, 6, 0]);
});

Deno.test("a partial value leaves the other bytes as they are", () => {
  const into = new Uint8Array(new Float32Array(21).fill(5).buffer, 4);
  packValue(SCENE, { weights: [1] }, { partial: true, into });
  assert.deepEqual([...new Float32Array(into.buffer)], new Array(21).fill(5).with(13, 1));
});

Deno.test("a value that does not fit names its member and what that takes", () => {
  const cases = [
    [SCENE, { gian: 1 }, 'block has no member "gian"; did you mean "gain"?'],
    [SCENE, { gain: "1" }, 'block.gain (float) takes a number, not "1"'],
    [SCENE, { lights: [{}, { color: [1, 2] }] }, "block.lights[1].color (vec3) takes 3 numbers, not a list of 2"],
    [SCENE, { lights: [3] }, "block.lights[0] (Light) takes an object with color, on, not 3"],
    [SCENE, { weights: [1, 2, 3] }, "block.weights (float[2]) takes 2 elements, not a list of 3"],
    [MATRICES, { turn: [1, 2, 3] }, "block.turn (mat2) takes 2 columns of 2, or 4 numbers, not a list of 3"],
    [NUMBERS, { tiny: 128 }, "block.tiny (int8_t) takes a whole number from -128 to 127, not 128"],
    [NUMBERS, { count: 1.5 }, "block.count (uint) takes a whole number from 0 to 4294967295, not 1.5"],
  ];
  for (const [type, value, message] of cases) {
    assert.throws(() => packValue(type, value, { name: "block", partial: true }), { name: "InputError", message });
  }
  assert.throws(() => packValue(SCENE, { gain: 1 }), { message: "lights (Light[2]) needs a value" });
  assert.throws(() => packValue(SCENE, {}, { into: new Uint8Array(8) }), /takes 80 bytes, but only 8 are there/);
});
