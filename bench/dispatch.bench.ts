import { join } from "node:path";
import { type Benchmark, type Contender, findProgram, ROOT, run, selfTimed } from "./measure.ts";

const NAME = "A dispatch of 1,024 threads, with upload and readback";
const source = (name: string): string => join(ROOT, "bench", "dispatch", name);

/** Every program times its own rounds, and takes the same arguments. */
async function contender(program: string[], folder: string, rounds: number): Promise<Contender> {
  const shader = join(folder, "saxpy.spv");
  await run([findProgram("glslc"), join(ROOT, "examples", "compute", "saxpy.comp"), "-o", shader]);
  return selfTimed([...program, shader, "1024", String(rounds)]);
}

const script = (name: string): string[] => [Deno.execPath(), "run", "--allow-all", "--unstable-webgpu", source(name)];

export default [
  {
    name: NAME,
    peer: "C",
    target: 1.5,
    async prepare(folder) {
      const program = join(folder, "vulkan");
      await run([findProgram("cc"), "-O2", source("vulkan.c"), "-lvulkan", "-o", program]);
      return [await contender(script("vkgold.ts"), folder, 3000), await contender([program], folder, 3000)];
    },
  },
  {
    name: NAME,
    peer: "Deno's WebGPU",
    rounds: 3,
    prepare: async (
      folder,
    ) => [await contender(script("vkgold.ts"), folder, 3000), await contender(script("webgpu.ts"), folder, 50)],
  },
] satisfies Benchmark[];
