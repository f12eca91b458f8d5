// Usage: vkgold.ts SAXPY.spv ELEMENTS ROUNDS record|replay
import { Gpu } from "../../lib/compute/mod.ts";
import { INPUT, timeRounds } from "./round_trips.ts";

using gpu = Gpu.open({ device: 0, validation: false });
using saxpy = await gpu.kernel(Deno.args[0]);
using x = gpu.array("float32", INPUT.length);
using y = gpu.array("float32", INPUT.length);
const grid = { threads: INPUT.length };
using sequence = gpu.sequence((steps) => steps.run(saxpy, { x, y, a: 2 }, grid));
const replay = Deno.args[3] === "replay";

await timeRounds(async () => {
  x.write(INPUT);
  await (replay ? sequence.run() : saxpy.run({ x, y, a: 2 }, grid));
  return await y.read();
});
