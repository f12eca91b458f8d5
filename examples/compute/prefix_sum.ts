// deno-lint-ignore-file no-console
// The scan of Hillis and Steele: two arrays swap roles while the distance doubles. Barriers follow from the bindings.
import { Gpu } from "@vkgold/vkgold/compute";

export async function prefixSum(gpu: Gpu, numbers: Uint32Array): Promise<Uint32Array> {
  using kernel = await gpu.kernel(new URL("prefix_sum.comp", import.meta.url));
  using first = gpu.array(numbers);
  using second = gpu.array("uint32", numbers.length);

  let [source, target] = [first, second];
  using sequence = gpu.sequence((steps) => {
    for (let distance = 1; distance < numbers.length; distance *= 2) {
      steps.run(kernel, { source, target, distance }, { threads: numbers.length });
      [source, target] = [target, source];
    }
  });
  await sequence.run();
  return await source.read();
}

if (import.meta.main) {
  using gpu = Gpu.open();
  console.log(await prefixSum(gpu, Uint32Array.of(3, 1, 4, 1, 5, 9)));
}
