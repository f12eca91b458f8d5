// Usage: vkgold.ts SAXPY.spv ELEMENTS ROUNDS record|replay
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
  // The push constant changes in every round. 1 and 3 in turn give the same sum as the peers' 2.
  const a = round++ % 2 === 0 ? 1 : 3;
  await (mode === "replay" ? sequence.run() : saxpy.run({ x, y, a }, grid));
  return await y.read();
});
