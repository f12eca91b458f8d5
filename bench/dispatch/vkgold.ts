// Usage: vkgold.ts SAXPY.spv ELEMENTS ROUNDS
import { Gpu } from "../../lib/compute/mod.ts";
import { INPUT, timeRounds } from "./round_trips.ts";

using gpu = Gpu.open({ device: 0, validation: false });
using saxpy = await gpu.kernel(Deno.args[0]);
using x = gpu.array("float32", INPUT.length);
using y = gpu.array("float32", INPUT.length);

await timeRounds(async () => {
  x.write(INPUT);
  await saxpy.run({ x, y, a: 2 }, { threads: INPUT.length });
  return await y.read();
});
