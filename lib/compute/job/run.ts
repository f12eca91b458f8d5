import type { NumericArray } from "../../array/mod.ts";
import { type DeviceOptions, Texture } from "../../gpu/mod.ts";
import type { Shader } from "../../shader/mod.ts";
import type { Arguments } from "../arguments.ts";
import { Gpu } from "../gpu.ts";
import type { Counts } from "../kernel.ts";
import { Signature } from "../signature.ts";
import { Plan } from "./plan.ts";
import type { Uploaded } from "./slots.ts";

/** One dispatch on files, as `vkgold compute` describes it. Each name is a block's, an instance's or a member's. */
export interface Job {
  /** Files to load: `.npy`, `.csv`, `.json`, `.bin` or pictures. */
  bind?: [name: string, file: string][];
  /** Zeros to start with: a count of elements, or a width and height. */
  alloc?: [name: string, size: number | [width: number, height: number]][];
  /** Values, each as the list of its numbers. */
  set?: [name: string, numbers: (number | bigint)[]][];
  /** Files to write after the dispatch. */
  save?: [name: string, file: string][];
  /** By default, one for each element of the longest runtime array or the largest image. */
  threads?: Counts;
  /** How many more times to run it by the device's clock, each time from the same data. */
  repeat?: number;
}

/** What a job gave. */
export interface JobResult {
  /** The name of the device. */
  device: string;
  /** All that the shader could write to, by name. */
  outputs(): [name: string, array: NumericArray][];
  /** The time of each repetition, in milliseconds. */
  times: number[];
}

/** Runs a compute shader on files, on a device of its own. Mistakes in the job are found before that is opened. */
export async function runJob(shader: Shader, job: Job, options?: DeviceOptions): Promise<JobResult> {
  const plan = await Plan.of(new Signature(shader), job);
  const { signature } = plan;
  const grid = { threads: plan.threads };

  using gpu = Gpu.open(options);
  using owned = new DisposableStack();
  const kernel = owned.use(await gpu.kernel(signature.shader));
  const args: Arguments = {};
  const uploads: Uploaded[] = [];
  for (const slot of plan.slots) {
    uploads.push(slot.upload(gpu, owned));
    args[slot.input.key] = uploads.at(-1)!.argument;
  }
  const texture = Object.values(args).find((argument) => argument instanceof Texture);
  for (const { key, binding } of signature.inputs) {
    if (binding?.kind === "sampler" && texture) args[key] ??= kernel.samplerFor(texture);
  }

  await kernel.run(args, grid);
  for (const { download } of uploads) await download?.();
  for (const save of plan.savers) await save();

  const times: number[] = [];
  if (job.repeat) {
    using timer = gpu.createTimer();
    using timed = gpu.sequence((steps) => steps.time(timer, () => steps.run(kernel, args, grid)));
    while (times.length < job.repeat) {
      for (const { reset } of uploads) reset?.();
      await timed.run();
      times.push(await timer.read());
    }
  }
  const written = plan.slots.filter(({ input }) => input.writable).flatMap(({ fields }) => fields);
  return { device: gpu.adapter.info.name, outputs: () => written.map((each) => [each.name, each.toArray()]), times };
}
