import assert from "node:assert/strict";
import { computeTests, numbers, shader } from "./support.ts";

const ADD = await shader(
  "layout(binding = 0) buffer Y { float y[]; }; layout(push_constant) uniform Push { vec2 step; float a; };",
  "y[i] += a * step.x;",
);
const SCALE = await shader(
  "layout(binding = 0) buffer Y { float y[]; }; layout(binding = 1) uniform Gain { float a; };",
  "y[i] *= a;",
);

computeTests("a dispatch that is repeated", {
  async "sees new data, values, arrays and grids"(gpu) {
    using kernel = await gpu.kernel(SCALE);
    using y = gpu.array(new Float32Array(8).fill(1));
    using other = gpu.array(new Float32Array(8).fill(1));
    const threads = [4];
    const thrice = (args) => Promise.all([1, 2, 3].map(() => kernel.run(args, { threads })));
    await thrice({ y, a: 2 });
    assert.deepEqual(await numbers(y), [8, 8, 8, 8, 1, 1, 1, 1]);
    y.write(Float32Array.of(1));
    await thrice({ y, a: 2 });
    await thrice({ y, a: -1 });
    await thrice({ y: other, a: -1 });
    threads[0] = 8;
    await thrice({ y: other, a: -1 });
    assert.deepEqual(await numbers(y), [-8, -64, -64, -64, 1, 1, 1, 1]);
    assert.deepEqual(await numbers(other), [1, 1, 1, 1, -1, -1, -1, -1]);
  },

  async "sees a list that was changed in place"(gpu) {
    using kernel = await gpu.kernel(ADD);
    using y = gpu.array("float32", 4);
    const args = { y, a: 1, step: [0, 0] };
    for (args.step[0] of [1, 1, 1, 10]) await kernel.run(args, { threads: 4 });
    assert.deepEqual(await numbers(y), [13, 13, 13, 13]);
  },

  async "is refused once its array or its kernel is disposed of"(gpu) {
    for (const gone of ["y", "kernel"]) {
      using kernel = await gpu.kernel(SCALE);
      using y = gpu.array("float32", 4);
      const run = () => kernel.run({ y, a: 2 }, { threads: 4 });
      await Promise.all([run(), run(), run()]);
      ({ y, kernel })[gone][Symbol.dispose]();
      await assert.rejects(run(), /was disposed of/);
    }
  },
});
