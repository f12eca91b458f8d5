// Creates, runs and disposes of everything 10,000 times, and prints the memory in use after each thousand.
import { Gpu } from "../../../lib/compute/mod.ts";
import { shader } from "./support.ts";

const SCALE = await shader(
  "layout(binding = 0) buffer X { float x[]; }; layout(binding = 1) uniform Settings { float gain; };",
  "x[i] *= gain;",
);

using gpu = Gpu.open({ validation: false });
const samples = [];
for (let round = 1; round <= 10_000; round++) {
  using kernel = await gpu.kernel(SCALE);
  using x = gpu.array(new Float32Array(1024).fill(2));
  using sequence = gpu.sequence((steps) => steps.run(kernel, { x, gain: round }, { threads: 4 }));
  await (round % 2 ? sequence.run() : kernel.run({ x, gain: round }, { threads: 4 }));
  if ((await x.read())[3] !== 2 * round) throw new Error(`round ${round} gave a wrong result`);
  if (round % 1000 > 0) continue;
  gc();
  const { rss, heapUsed } = Deno.memoryUsage();
  samples.push({ rss, heapUsed, allocations: gpu.allocationCount });
}
Deno.stdout.writeSync(new TextEncoder().encode(JSON.stringify(samples)));
