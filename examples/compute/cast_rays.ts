// deno-lint-ignore-file no-console
// A range finder: ray queries against a model. The device needs the feature rayQuery.
import { Gpu } from "@vkgold/vkgold/compute";

/** The distance from `origin` to the model along each direction, or -1. */
export async function castRays(
  gpu: Gpu,
  model: string | URL,
  origin: number[],
  rays: number[][],
): Promise<Float32Array> {
  using kernel = await gpu.kernel(new URL("cast_rays.comp", import.meta.url));
  using world = await gpu.accelerationStructure(model);
  using directions = gpu.array(Float32Array.from(rays.flatMap((direction) => [...direction, 0])));
  using distances = gpu.array("float32", rays.length);
  await kernel.run({ world, origin, directions, distances }, { threads: rays.length });
  return await distances.read();
}

if (import.meta.main) {
  using gpu = Gpu.open({ features: ["rayQuery"] });
  const fan = Array.from({ length: 9 }, (_, i) => [Math.sin((i - 4) / 20), 0, -Math.cos((i - 4) / 20)]);
  console.log(await castRays(gpu, new URL("../../scenes/assets/vase.glb", import.meta.url), [0, 0.3, 3], fan));
}
