// deno-lint-ignore-file no-console
// Training over many dispatches: two kernels are recorded once, and the weights stay on the device until the end.
import { Gpu } from "@vkgold/vkgold/compute";

export interface Training {
  /** The features of each sample. A feature that is always 1 gives the bias. */
  rows: number[][];
  /** 0 or 1 for each sample. */
  classes: number[];
  rate: number;
  epochs: number;
}

export async function train(gpu: Gpu, { rows, classes, rate, epochs }: Training): Promise<Float32Array> {
  using predict = await gpu.kernel(new URL("logistic_errors.comp", import.meta.url));
  using descend = await gpu.kernel(new URL("logistic_descent.comp", import.meta.url));
  using samples = gpu.array(Float32Array.from(rows.flat()));
  using labels = gpu.array(Float32Array.from(classes));
  using errors = gpu.array("float32", labels.length);
  using weights = gpu.array("float32", rows[0].length);

  using epoch = gpu.sequence((steps) => {
    steps.run(predict, { samples, labels, weights, errors }, { threads: labels.length });
    steps.run(descend, { samples, errors, weights, rate }, { threads: weights.length });
  });
  for (let i = 0; i < epochs; i++) await epoch.run();
  return await weights.read();
}

if (import.meta.main) {
  using gpu = Gpu.open();
  // It learns "and".
  const rows = [[0, 0, 1], [0, 1, 1], [1, 0, 1], [1, 1, 1]];
  console.log(await train(gpu, { rows, classes: [0, 0, 0, 1], rate: 1, epochs: 500 }));
}
