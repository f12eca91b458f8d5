import assert from "node:assert/strict";
import { computeTests, numbers, shader } from "./support.ts";

const STEP = await shader(
  "layout(binding = 0) buffer X { uint x[]; }; layout(push_constant) uniform Push { uint times, plus; };",
  "x[i] = x[i] * times + plus;",
  "local_size_x = 1",
);
const one = { threads: 1 };

computeTests("sequences", {
  async "steps run in order, each time on what the arrays hold then"(gpu) {
    using kernel = await gpu.kernel(STEP);
    using x = gpu.array(Uint32Array.of(1)), before = gpu.array(Uint32Array.of(9, 9));
    using sequence = gpu.sequence((steps) => {
      steps.clear(before);
      steps.copy(x, before);
      for (const plus of [1, 2]) steps.run(kernel, { x, times: 10, plus }, one);
    });
    assert.deepEqual(await numbers(x), [1]);
    await sequence.run();
    assert.deepEqual([await numbers(x), await numbers(before)], [[112], [1, 0]]);
    x.write(Uint32Array.of(7));
    await Promise.all([sequence.run(), sequence.run()]);
    assert.deepEqual([await numbers(x), await numbers(before)], [[71212], [712, 0]]);
  },

  async "one submission holds hundreds of dispatches with different bindings"(gpu) {
    using owned = new DisposableStack();
    const kernel = await gpu.kernel(STEP);
    const arrays = Array.from({ length: 200 }, () => owned.use(gpu.array(Uint32Array.of(1))));
    using sequence = gpu.sequence((steps) =>
      arrays.forEach((x, plus) => steps.run(kernel, { x, times: 2, plus }, one))
    );
    kernel[Symbol.dispose]();
    await sequence.run();
    assert.deepEqual((await Promise.all(arrays.map(numbers))).flat(), arrays.map((_, i) => 2 + i));
  },

  async "sequences on several queues run side by side, and in order where they share an array"(gpu) {
    using kernel = await gpu.kernel(STEP);
    using shared = gpu.array("uint32", 1), own = gpu.array("uint32", 1);
    const append = (x, plus, queue) =>
      gpu.sequence((steps) => steps.run(kernel, { x, times: 10, plus }, one), { queue });
    using first = append(shared, 1, "graphics"),
      second = append(shared, 2, "compute"),
      third = append(own, 3, "compute");
    await Promise.all([first, second, third, second, first, third].map((sequence) => sequence.run()));
    assert.deepEqual([await numbers(shared), await numbers(own)], [[1221], [33]]);
  },

  async "steps can be timed"(gpu) {
    using kernel = await gpu.kernel(STEP);
    using x = gpu.array("uint32", 1000), timer = gpu.createTimer();
    using sequence = gpu.sequence((steps) =>
      steps.time(timer, () => steps.run(kernel, { x, times: 0, plus: 1 }, { threads: 1000 }))
    );
    await sequence.run();
    assert.ok(await timer.read() > 0);
  },

  async "misuse is refused"(gpu) {
    const x = gpu.array("uint32", 1, { name: "x" });
    using floats = gpu.array("float32", 1), sequence = gpu.sequence((steps) => steps.clear(x));
    assert.throws(() => gpu.sequence((steps) => steps.copy(x, floats)), /cannot copy uint32 to an array of float32/);
    assert.throws(() => gpu.sequence(async () => {}), /async function/);
    x[Symbol.dispose]();
    await assert.rejects(sequence.run(), /"x" was disposed of/);
  },
});
