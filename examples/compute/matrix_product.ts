// deno-lint-ignore-file no-console
// A dispatch along two axes, with shared memory.
import { type NumericArray, numericArray } from "@vkgold/vkgold";
import { Gpu } from "@vkgold/vkgold/compute";

export async function multiply(gpu: Gpu, left: NumericArray, right: NumericArray): Promise<NumericArray> {
  const [[rows, inner], [, columns]] = [left.shape, right.shape];
  using kernel = await gpu.kernel(new URL("matrix_product.comp", import.meta.url));
  using a = gpu.array(left);
  using b = gpu.array(right);
  using c = gpu.array("float32", [rows, columns]);
  await kernel.run({ a, b, c, rows, inner, columns }, { threads: [columns, rows] });
  return numericArray(await c.read(), [rows, columns]);
}

if (import.meta.main) {
  using gpu = Gpu.open();
  const numbers = Float32Array.of(1, 2, 3, 4, 5, 6);
  console.log(await multiply(gpu, numericArray(numbers, [2, 3]), numericArray(numbers, [3, 2])));
}
