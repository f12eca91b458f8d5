import { join } from "node:path";
import { type Benchmark, findProgram, ROOT, run, selfTimed } from "./measure.ts";

export default [
  {
    name: "record vkCmdDraw",
    peer: "C",
    target: 2,
    async prepare(folder) {
      const program = join(folder, "draw");
      await run([findProgram("cc"), "-O2", join(ROOT, "bench", "draw.c"), "-lvulkan", "-o", program]);
      return [selfTimed([Deno.execPath(), "run", "-A", join(ROOT, "bench", "draw.ts")]), selfTimed([program])];
    },
  },
] satisfies Benchmark[];
