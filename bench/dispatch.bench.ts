import { join } from "node:path";
import { type Benchmark, type Contender, findProgram, ROOT, run, selfTimed } from "./measure.ts";

type Mode = "record" | "replay";

const NAMES: Record<Mode, string> = {
  record: "A dispatch of 1,024 threads, with upload, a new push constant and readback",
  replay: "The same dispatch, recorded once",
};

const source = (name: string): string => join(ROOT, "bench", "dispatch", name);
const script = (name: string): string[] => [Deno.execPath(), "run", "--allow-all", "--unstable-webgpu", source(name)];

/** Every program times its own rounds, and takes the same arguments. */
async function contender(program: string[], folder: string, mode: Mode, rounds: number = 5000): Promise<Contender> {
  const shader = join(folder, "saxpy.spv");
  await run([findProgram("glslc"), join(ROOT, "examples", "compute", "saxpy.comp"), "-o", shader]);
  return selfTimed([...program, shader, "1024", String(rounds), mode]);
}

function againstC(mode: Mode): Benchmark {
  return {
    name: NAMES[mode],
    peer: "C",
    target: 1.5,
    async prepare(folder) {
      const program = join(folder, "vulkan");
      await run([findProgram("cc"), "-O2", source("vulkan.c"), "-lvulkan", "-o", program]);
      return [await contender(script("vkgold.ts"), folder, mode), await contender([program], folder, mode)];
    },
  };
}

export default [
  againstC("record"),
  againstC("replay"),
  {
    name: NAMES.record,
    peer: "Deno's WebGPU",
    rounds: 3,
    prepare: async (folder) => [
      await contender(script("vkgold.ts"), folder, "record"),
      await contender(script("webgpu.ts"), folder, "record", 50),
    ],
  },
] satisfies Benchmark[];
