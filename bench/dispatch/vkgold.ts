// Usage: vkgold.ts SAXPY.spv ELEMENTS ROUNDS record|vary|replay
import { Gpu } from "../../lib/compute/mod.ts";
import { INPUT, timeRounds } from "./round_trips.ts";

using gpu = Gpu.open({ device: 0, validation: false });
using saxpy = await gpu.kernel(Deno.args[0]);
using x = gpu.array("float32", INPUT.length);
using y = gpu.array("float32", INPUT.length);
const grid = { threads: INPUT.length };
using sequence = gpu.sequence((steps) => steps.run(saxpy, { x, y, a: 2 }, grid));
const mode = Deno.args[3];
let round = 0;

await timeRounds(async () => {
  x.write(INPUT);
  // 1 and 3 in turn add up as 2 does.
  const a = mode === "vary" ? 1 + 2 * (round++ % 2) : 2;
  await (mode === "replay" ? sequence.run() : saxpy.run({ x, y, a }, grid));
  return await y.read();
});
