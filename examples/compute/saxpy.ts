// deno-lint-ignore-file no-console
// The smallest whole program: two arrays, a push constant and one dispatch.
import { Gpu } from "@vkgold/vkgold/compute";

export async function saxpy(gpu: Gpu, a: number, xs: Float32Array, ys: Float32Array): Promise<Float32Array> {
  using kernel = await gpu.kernel(new URL("saxpy.comp", import.meta.url));
  using x = gpu.array(xs);
  using y = gpu.array(ys);
  await kernel.run({ x, y, a }, { threads: y.length });
  return await y.read();
}

if (import.meta.main) {
  using gpu = Gpu.open();
  console.log(await saxpy(gpu, 2, Float32Array.of(1, 2, 3), Float32Array.of(4, 5, 6)));
}
