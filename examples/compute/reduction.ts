// deno-lint-ignore-file no-console
// One kernel, dispatched on ever shorter arrays in a single submission.
import { Gpu } from "@vkgold/vkgold/compute";

export async function sum(gpu: Gpu, numbers: Float32Array): Promise<number> {
  using kernel = await gpu.kernel(new URL("reduction.comp", import.meta.url));
  const [groupSize] = kernel.shader.interface.workgroupSize!;

  using arrays = new DisposableStack();
  let values = arrays.use(gpu.array(numbers));
  using sequence = gpu.sequence((steps) => {
    while (values.length > 1) {
      const sums = arrays.use(gpu.array("float32", Math.ceil(values.length / groupSize)));
      steps.run(kernel, { values, sums }, { threads: values.length });
      values = sums;
    }
  });
  await sequence.run();
  return (await values.read())[0];
}

if (import.meta.main) {
  using gpu = Gpu.open();
  console.log(await sum(gpu, Float32Array.from({ length: 1000 }, (_, i) => i + 1)));
}
