import assert from "node:assert/strict";
import { runOnFiles } from "../../../lib/compute/mod.ts";
import { Adapter } from "../../../lib/gpu/mod.ts";
import { computeTests, numbers, shader } from "./support.ts";

const BLOCKS = `#extension GL_EXT_buffer_reference : require
  layout(buffer_reference, std430) readonly buffer In { float at[]; };
  layout(buffer_reference, std430) buffer Out { float at[]; };`;

const [TWICE, NESTED, LIST, STRUCTS] = await Promise.all([
  shader(`${BLOCKS} layout(push_constant) uniform Push { In x; Out y; float a; };`, "y.at[i] = a * x.at[i];"),
  shader(
    `${BLOCKS} layout(buffer_reference) readonly buffer Pair { In terms[2]; float bias; };
     layout(binding = 0) uniform Work { Pair pair; Out sum; };`,
    "sum.at[i] = pair.terms[0].at[i] + pair.terms[1].at[i] + pair.bias;",
  ),
  shader(
    `${BLOCKS} layout(buffer_reference) buffer Node; layout(buffer_reference) buffer Node { Node next; int value; };
     layout(push_constant) uniform Push { Node head; Out spare; };`,
    "if (i == 0) head.value = uint64_t(head.next) == 0 && uint64_t(spare) == 0 ? 7 : -1;",
  ),
  shader(
    `struct Light { vec2 place; int power; }; struct Rig { Light lights[2]; float gain; };
     layout(binding = 0) uniform Block { Rig rig; } block; layout(binding = 1) buffer Out { float y[4]; };`,
    "Rig rig = block.rig; y[i] = vec4(rig.lights[0].place.y, rig.lights[1].place.x, rig.lights[1].power, rig.gain)[i];",
  ),
]);

computeTests("buffer references", {
  async "take arrays by name, in order with other work"(gpu) {
    using kernel = await gpu.kernel(TWICE);
    using x = gpu.array(Float32Array.of(1, 2, 3, 4));
    using y = gpu.array("float32", 4);
    using twice = gpu.sequence((steps) => {
      steps.run(kernel, { x, y, a: 2 }, { threads: 4 });
      steps.run(kernel, { Push: { x: y, y: x, a: 10 } }, { threads: 4 });
    });
    await twice.run();
    assert.deepEqual([await numbers(y), await numbers(x)], [[2, 4, 6, 8], [20, 40, 60, 80]]);
  },

  async "take a part of a buffer, or a plain address"(gpu) {
    using kernel = await gpu.kernel(TWICE);
    using buffer = gpu.createBuffer({ data: Float32Array.of(0, 0, 0, 0, 1, 2, 3, 4) });
    await kernel.run({ x: { buffer, offset: 16 }, y: buffer.address, a: 3 }, { threads: 4 });
    assert.deepEqual([...new Float32Array((await buffer.read(0, 16)).buffer)], [3, 6, 9, 12]);
  },

  async "refuse an array of another type, and one that is disposed of"(gpu) {
    using kernel = await gpu.kernel(TWICE);
    using y = gpu.array("float32", 4);
    using wrong = gpu.array("int32", 4);
    await assert.rejects(
      kernel.run({ x: wrong, y, a: 1 }, { threads: 4 }),
      /"x" holds float32, not int32; .*x \(In reference\)/,
    );
    const gone = gpu.array("float32", 4);
    gone[Symbol.dispose]();
    await assert.rejects(kernel.run({ x: gone, y, a: 1 }, { threads: 4 }), /was disposed of/);
  },
});

Deno.test("names that lead into a block", async (context) => {
  using adapter = Adapter.open({ validation: true });
  async function run(shader, set, alloc = {}) {
    const dispatch = { set: Object.entries(set), alloc: Object.entries(alloc) };
    const { outputs } = await runOnFiles(shader, dispatch, { adapter });
    return Object.fromEntries(outputs().map(([name, { data }]) => [name, [...data]]));
  }

  await context.step("reach the buffers of references, at any depth", async () => {
    assert.deepEqual(await run(TWICE, { x: [1, 2, 3, 4], a: [2] }, { y: 4 }), { y: [2, 4, 6, 8] });
    const terms = { "pair.terms[0]": [1, 2, 3, 4], "Work.pair.terms[1].at": [10, 20, 30, 40], "pair.bias": [0.5] };
    assert.deepEqual(await run(NESTED, terms, { sum: 4 }), { sum: [11.5, 22.5, 33.5, 44.5] });
  });

  await context.step("make a reference null with 0, and end at a block that refers to itself", async () => {
    assert.deepEqual(await run(LIST, { "head.value": [1], spare: [0] }), { "head.value": [7], "head.next": [0n] });
  });

  const lights = { "rig.lights[0]": [1, 2, 3], "rig.lights[1].place": [4, 5], "block.rig.lights[1].power": [6] };
  await context.step("reach members of structs and elements of arrays", async () => {
    assert.deepEqual(await run(STRUCTS, { ...lights, "block.gain": [7] }, { y: 4 }), { y: [2, 4, 6, 7] });
  });

  await context.step("are refused where they lead nowhere, overlap or leave a gap", async () => {
    const refuses = (set, pattern) => assert.rejects(run(STRUCTS, { ...lights, ...set }, { y: 4 }), pattern);
    await refuses({}, /nothing was given for "block.gain"/);
    await refuses({ "rig.gian": [1] }, /has no part ".gian"; did you mean "block.gain"/);
    await refuses({ "rig.lights[2].power": [1] }, /"block.lights" \(Light\[2\]\) has no part "\[2\]"/);
    await refuses({ "rig.lights[0].power": [1] }, /"rig.lights\[0\]" is named both as a whole and by its members/);
    await assert.rejects(run(TWICE, { a: [1] }, { y: 4 }), /nothing was given for "x"/);
  });
});
