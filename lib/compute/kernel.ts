import { InputError, refuseMisspelt } from "../base/mod.ts";
import {
  type Commands,
  type ComputePipeline,
  type Device,
  type Sampler,
  type SubmitOptions,
  type Texture,
  vk,
} from "../gpu/mod.ts";
import type { Shader } from "../shader/mod.ts";
import { type Arguments, BoundArguments } from "./arguments.ts";
import type { GpuArray } from "./gpu_array.ts";
import { Signature } from "./signature.ts";

/** A count along x, or along each axis. */
export type Counts = number | readonly [x: number, y?: number, z?: number];

/** How many invocations a dispatch has. Give one of the two. */
export interface Grid {
  /** Invocations, rounded up to whole workgroups. */
  threads?: Counts;
  /** Workgroups. */
  workgroups?: Counts;
}

/** A compute shader, ready to run. Its pipeline is built at the first dispatch, and again for other constants. */
export class Kernel implements Disposable {
  /** The compiled shader, with its interface. */
  readonly shader: Shader;
  /** @internal */
  readonly device: Device;
  /** @internal */
  readonly signature: Signature;
  #pipeline?: { built: ComputePipeline; shader: Shader };
  readonly #samplers = new Map<vk.Filter, Sampler>();
  #disposed = false;

  /**
   * Use `Gpu.kernel`.
   * @internal
   */
  constructor(device: Device, shader: Shader) {
    this.device = device;
    this.shader = shader;
    this.signature = new Signature(shader);
  }

  /**
   * Dispatches once, and resolves when the device is done. Runs that share an array take place in the order of the
   * calls.
   */
  async run(args: Arguments, options: Grid & Pick<SubmitOptions, "queue" | "timeout">): Promise<void> {
    refuseMisspelt(options, ["threads", "workgroups", "queue", "timeout"]);
    const { threads, workgroups, queue, timeout } = options ?? {};
    const record = (commands: Commands): void => {
      const arrays = this.record(commands, args, { threads, workgroups });
      for (const [array, writes] of arrays) array.use(writes);
    };
    await this.device.submit(record, { queue, timeout });
  }

  /**
   * Records a dispatch, and returns the arrays that it uses.
   * @internal
   */
  record(commands: Commands, args: Arguments, grid: Grid): [array: GpuArray, writes: boolean][] {
    refuseMisspelt(grid, ["threads", "workgroups"]);
    if (this.#disposed) {
      throw new InputError("this kernel was disposed of, and cannot be used", { at: this.shader.name });
    }
    const signature = this.signature.specialized(args);
    using bound = new BoundArguments(this, signature, args);
    const pipeline = this.#pipelineFor(signature.shader);
    const workgroups = this.#workgroups(pipeline, grid);
    const { bindings, push, addressed } = bound;
    commands.dispatch({ pipeline, bindings, push, addressed, workgroups });
    return bound.arrays;
  }

  /**
   * Clamps to the edge, and filters linearly where the format allows.
   * @internal
   */
  samplerFor({ format }: Texture): Sampler {
    const canFilter = this.device.adapter.formatFeatures(format) & vk.FormatFeature.SampledImageFilterLinear;
    return this.#samplers.getOrInsertComputed(canFilter ? vk.Filter.Linear : vk.Filter.Nearest, (filter) => {
      const edge = vk.SamplerAddressMode.ClampToEdge;
      const addressing = { addressModeU: edge, addressModeV: edge, addressModeW: edge };
      return this.device.createSampler({ name: this.shader.name, magFilter: filter, minFilter: filter, ...addressing });
    });
  }

  /** Frees its pipeline, once the device and any sequences no longer need it. */
  [Symbol.dispose](): void {
    this.#disposed = true;
    this.#pipeline?.built[Symbol.dispose]();
    for (const sampler of this.#samplers.values()) sampler[Symbol.dispose]();
  }

  /**
   * The pipeline for a specialized shader. The last one is kept, which spares repeated runs the lookup in the device's
   * cache.
   */
  #pipelineFor(shader: Shader): ComputePipeline {
    const last = this.#pipeline;
    if (last?.shader === shader) return last.built;
    this.#pipeline = { built: this.device.createComputePipeline({ shader }), shader };
    last?.built[Symbol.dispose]();
    return this.#pipeline.built;
  }

  #workgroups({ workgroupSize }: ComputePipeline, { threads, workgroups }: Grid = {}): [number, number, number] {
    const at = this.shader.name;
    const counts = threads ?? workgroups;
    if (counts === undefined || (threads !== undefined && workgroups !== undefined)) {
      throw new InputError("a dispatch needs either threads or workgroups", { at });
    }
    const [x, y = 1, z = 1] = typeof counts === "number" ? [counts] : counts;
    const unit = threads === undefined ? "workgroups" : "threads";
    const along = (count: number, axis: number): number => {
      const size = threads === undefined ? 1 : workgroupSize[axis];
      const most = this.device.adapter.limits.maxComputeWorkGroupCount[axis] * size;
      if (Number.isInteger(count) && count >= 0 && count <= most) return Math.ceil(count / size);
      const remedy = count > most
        ? "use larger workgroups, another axis as well, or more work in each thread"
        : undefined;
      throw new InputError(`this device runs 0 to ${most} ${unit} along ${"xyz"[axis]}, not ${count}`, { at, remedy });
    };
    return [along(x, 0), along(y, 1), along(z, 2)];
  }
}
