import assert from "node:assert/strict";
import fc from "fast-check";
import { ARRAY_TYPES } from "../../../lib/array/mod.ts";
import { SEEDED } from "../../support/mod.ts";
import { computeTests, numbers, shader } from "./support.ts";

const doubler = (type) => shader(`layout(binding = 0) buffer X { ${type} x[]; };`, "if (i < x.length()) x[i] += x[i];");
const copier = await shader(
  "layout(binding = 0) readonly buffer X { uint x[]; }; layout(binding = 1) writeonly buffer Y { uint y[]; };",
  "y[i] = x[i];",
);
const DOUBLERS = Object.fromEntries(
  await Promise.all(Object.keys(ARRAY_TYPES).map(async (dtype) => [dtype, await doubler(`${dtype}_t`)])),
);

/** The features that a shader needs to compute with a type in a buffer. */
function featuresFor(dtype) {
  const [, kind, bits] = /(int|float)(\d+)/.exec(dtype);
  const arithmetic = `shader${kind === "int" ? "Int" : "Float"}${bits}`;
  return bits === "32" ? [] : bits === "64" ? [arithmetic] : [arithmetic, `storageBuffer${bits}BitAccess`];
}

computeTests("arrays", {
  async "every type goes through a kernel, or is refused by a device that lacks it"(gpu) {
    for (const [dtype, Type] of Object.entries(ARRAY_TYPES)) {
      const of = (...values) =>
        Type.from(values, Type.name.startsWith("Big") ? (value) => BigInt(value) << 55n : Number);
      using x = gpu.array(of(1, 20, 63));
      assert.deepEqual([x.dtype, x.length, await x.read()], [dtype, 3, of(1, 20, 63)]);
      if (gpu.adapter.lacks({ features: featuresFor(dtype) }).length > 0) {
        await assert.rejects(gpu.kernel(DOUBLERS[dtype]), { name: "UnsupportedError" });
        continue;
      }
      using kernel = await gpu.kernel(DOUBLERS[dtype]);
      await kernel.run({ x }, { threads: 3 });
      assert.deepEqual(await x.read(), of(2, 40, 126));
    }
  },

  async "only the side that another has overtaken is stale"(gpu) {
    using kernel = await gpu.kernel(copier);
    using x = gpu.array("uint32", 4);
    using y = gpu.array("uint32", [2, 2]);
    assert.deepEqual([await numbers(x), await numbers(y), x.stale], [[0, 0, 0, 0], [0, 0, 0, 0], undefined]);
    x.write(Uint32Array.of(7, 8), 1);
    assert.equal(x.stale, "device");
    await kernel.run({ x, y }, { threads: 4 });
    assert.deepEqual([x.stale, y.stale], [undefined, "host"]);
    assert.deepEqual([await numbers(y), y.stale], [[0, 7, 8, 0], undefined]);
  },

  async "any mix of writes, runs and reads acts in the order of the calls, awaited or not"(gpu) {
    using kernel = await gpu.kernel(DOUBLERS.uint32);
    const actions = fc.array(fc.tuple(fc.constantFrom("write", "run", "replay", "read", "wait"), fc.nat(3)), {
      size: "medium",
      maxLength: 16,
    });
    await fc.assert(
      fc.asyncProperty(actions, async (actions) => {
        let model = [1, 2, 3, 4];
        using x = gpu.array(Uint32Array.from(model));
        using sequence = gpu.sequence((steps) => steps.run(kernel, { x }, { threads: 4 }), { queue: "compute" });
        const pending = [];
        for (const [action, at] of [...actions, ["read"]]) {
          if (action === "write") x.write(Uint32Array.from((model = model.with(at, at + 5)).slice(at, at + 1)), at);
          if (action === "run") pending.push(kernel.run({ x }, { threads: 4 }));
          if (action === "replay") pending.push(sequence.run());
          if (action === "run" || action === "replay") model = model.map((value) => 2 * value);
          const expected = model;
          // Spoiling the result shows if it is shared with the array.
          if (action === "read") {
            pending.push(x.read().then((data) => (assert.deepEqual([...data], expected), data.fill(0))));
          }
          if (action === "wait") await Promise.all(pending);
        }
        await Promise.all(pending);
      }),
      SEEDED,
    );
  },

  async "changes through the buffer are seen"(gpu) {
    using x = gpu.array(Uint32Array.of(1, 2));
    await x.read();
    x.write(Uint32Array.of(3));
    const { buffer } = x;
    assert.deepEqual([...new Uint32Array((await buffer.read()).buffer)], [3, 2]);
    await x.read();
    await gpu.submit((commands) => commands.fillBuffer(buffer, 9));
    assert.deepEqual(await numbers(x), [9, 9]);
  },

  async "misuse is refused"(gpu) {
    const x = gpu.array("float32", 2, { name: "x" });
    assert.throws(() => x.write(Float64Array.of(1)), /"x" holds float32, not float64/);
    assert.throws(() => x.write(Float32Array.of(1, 2), 1), /2 elements from index 1 do not fit/);
    assert.throws(() => gpu.array([1, 2]), /expected a typed array such as Float32Array, not Array/);
    assert.throws(() => gpu.array("flaot32", 2), /did you mean "float32"/);
    assert.throws(() => gpu.array("int8", [-1, -1]), /cannot have the shape/);
    assert.throws(() => gpu.array("int8", 2 ** 50), { name: "InputError" });
    x[Symbol.dispose]();
    await assert.rejects(x.read(), /"x" was disposed of/);
  },
});
