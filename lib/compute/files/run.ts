import type { NumericArray } from "../../array/mod.ts";
import { type DeviceOptions, Texture } from "../../gpu/mod.ts";
import type { Shader } from "../../shader/mod.ts";
import type { Arguments } from "../arguments.ts";
import { Gpu } from "../gpu.ts";
import { Signature } from "../signature.ts";
import { type FileDispatch, Plan } from "./plan.ts";
import type { Uploaded } from "./slot.ts";

/** What a dispatch on files leaves, besides the files that it saved. */
export interface FileDispatchResult {
  /** The name of the device. */
  device: string;
  /** All that the shader could write to, by name. */
  outputs(): [name: string, array: NumericArray][];
  /** The time of each repetition, in milliseconds. */
  times: number[];
}

/** Runs a compute shader on files, on a device of its own. Mistakes in the dispatch are found before that is opened. */
export async function runOnFiles(
  shader: Shader,
  dispatch: FileDispatch,
  options?: DeviceOptions,
): Promise<FileDispatchResult> {
  const plan = await Plan.of(new Signature(shader), dispatch);
  const { signature } = plan;
  const grid = { threads: plan.threads };

  using gpu = Gpu.open(options);
  using owned = new DisposableStack();
  const kernel = owned.use(await gpu.kernel(signature.shader));
  const args: Arguments = {};
  const uploads: Uploaded[] = [];
  for (const slot of plan.slots) {
    const uploaded = slot.upload(gpu, owned);
    uploads.push(uploaded);
    args[slot.input.key] = uploaded.argument;
  }
  for (const [key, meshes] of plan.meshes) {
    const rays = await gpu.rayTracing();
    args[key] = owned.use(rays.createFromMeshes({ meshes }));
  }
  const texture = Object.values(args).find((argument) => argument instanceof Texture);
  for (const { key, binding } of signature.inputs) {
    if (binding?.kind === "sampler" && texture) args[key] ??= kernel.samplerFor(texture);
  }

  await kernel.run(args, grid);
  for (const { download } of uploads) await download?.();
  for (const save of plan.savers) await save();

  const times: number[] = [];
  if (dispatch.repeat) {
    using timer = gpu.createTimer();
    using timed = gpu.sequence((steps) => steps.time(timer, () => steps.run(kernel, args, grid)));
    while (times.length < dispatch.repeat) {
      for (const { reset } of uploads) reset?.();
      await timed.run();
      times.push(await timer.read());
    }
  }
  const written = plan.slots.flatMap(({ outputs }) => outputs);
  return { device: gpu.adapter.info.name, outputs: () => written.map((each) => [each.name, each.toArray()]), times };
}
