import type * as vk from "../../ffi/vulkan/mod.ts";
import { InputError, refuseMisspelt } from "../base/mod.ts";
import { Adapter, ADAPTER_KEYS, type AdapterOptions } from "./adapter.ts";
import { Commands } from "./commands/commands.ts";
import type { Semaphores, Submission } from "./commands/queue.ts";
import { Recording } from "./commands/recording.ts";
import { Scheduler } from "./commands/scheduler.ts";
import { Context, type ForcedPath, type QueueKind } from "./context.ts";
import { LeakError, UnsupportedError } from "./errors.ts";
import { BindGroup, type Bindings } from "./pipelines/bind_group.ts";
import { ComputePipeline, type ComputePipelineOptions } from "./pipelines/compute_pipeline.ts";
import { GraphicsPipeline, type GraphicsPipelineOptions } from "./pipelines/graphics_pipeline.ts";
import type { Pipeline } from "./pipelines/pipeline.ts";
import { PipelineCache } from "./pipelines/pipeline_cache.ts";
import { shaderNeeds } from "./shader_features.ts";
import type { RayTracing } from "./rays/ray_tracing.ts";
import { Buffer, type BufferOptions } from "./resources/buffer.ts";
import { refuseMisspeltMembers } from "./resources/members.ts";
import { type Named, Resource } from "./resources/resource.ts";
import { Sampler, type SamplerOptions } from "./resources/sampler.ts";
import { Texture, type TextureOptions } from "./resources/texture.ts";
import { OcclusionQuery } from "./resources/occlusion_query.ts";
import { Timer } from "./resources/timer.ts";

/** Which device to open, and what to enable on it. */
export interface DeviceOptions extends AdapterOptions {
  /** An adapter to use in place of choosing one. It stays the caller's to dispose of. */
  adapter?: Adapter;
  /** Features to enable where the device has them. Those that shaders may need are enabled anyway. */
  optionalFeatures?: readonly string[];
  /** Extensions to enable where the device has them. */
  optionalExtensions?: readonly string[];
  /** The longest wait for the GPU, in milliseconds; by default there is no limit. */
  timeout?: number;
  /** Paths to take although this device does not need them. By default the comma list in `VKGOLD_FORCE`. */
  force?: readonly ForcedPath[];
  /**
   * Enables nothing for shaders unless it is asked for, and leaves it to the validation layer to check them.
   * @internal
   */
  onlyRequested?: boolean;
}

const DEVICE_KEYS = ["adapter", "optionalFeatures", "optionalExtensions", "timeout", "force", "onlyRequested"] as const;

/** How to record a command list. */
export interface RecordOptions extends Named {
  /** Where it will run; "graphics" by default, which alone can do everything. */
  queue?: QueueKind;
}

/** How to submit work. A command list runs on the queue that it was recorded for. */
export interface SubmitOptions extends RecordOptions, Semaphores {
  /** The longest wait for this work, in milliseconds. */
  timeout?: number;
}

/** Commands that were recorded once and can be submitted many times. They keep what they use alive. */
export class CommandList extends Resource {
  /** @internal */
  readonly recording: Recording;

  /** @internal */
  constructor(recording: Recording, name?: string) {
    super(recording.context, "command list", name);
    this.recording = recording;
  }

  /** @internal */
  protected destroy(): void {
    this.recording.release();
  }
}

/** A command list, or a function that records commands to run once. */
export type Work = CommandList | ((commands: Commands) => void);

/** Vulkan 1.3 guarantees these. Robust access keeps a shader's stray index from crashing the process. */
const BASE_FEATURES = ["dynamicRendering", "synchronization2", "maintenance4", "hostQueryReset", "robustBufferAccess"];
const PUSH_DESCRIPTORS = "VK_KHR_push_descriptor";
const PIPELINE_LIBRARIES = "VK_KHR_pipeline_library";

/** What a device cannot do without, and what it gets if the driver has it and the validation layer knows it. */
function needsOf(
  support: vk.DeviceSupport,
  options: DeviceOptions,
): Record<"required" | "optional", Required<vk.Needs>> {
  const { features = [], extensions = [], optionalFeatures = [], optionalExtensions = [] } = options;
  const requested = [features, extensions, optionalFeatures, optionalExtensions].flat();
  const forShaders = options.onlyRequested ? { features: [], extensions: [] } : shaderNeeds(support, requested);
  const has = (name: string): boolean => support.hasFeature(name) || support.extensions.has(name);
  const wantedExtensions = [PUSH_DESCRIPTORS, PIPELINE_LIBRARIES, ...optionalExtensions];
  return {
    required: { features: [...features, ...BASE_FEATURES.filter(has)], extensions },
    optional: {
      features: [...optionalFeatures.filter(has), ...forShaders.features],
      extensions: [...wantedExtensions.filter(has), ...forShaders.extensions],
    },
  };
}

/**
 * A `VkDevice`, and the factory of everything that lives on it.
 *
 * @example
 * ```ts
 * import { Device } from "@vkgold/vkgold/gpu";
 *
 * using device = Device.open();
 * using buffer = device.createBuffer({ name: "words", size: 16 });
 * await device.submit((commands) => commands.fillBuffer(buffer, 7));
 * console.log(new Uint32Array((await buffer.read()).buffer));
 * ```
 */
export class Device implements Disposable {
  /** The physical device: its name, limits and formats. */
  readonly adapter: Adapter;
  readonly #ownsAdapter: boolean;
  readonly #context: Context;
  readonly #scheduler: Scheduler;
  readonly #pipelines: PipelineCache;
  #closed = false;

  /** Use {@link Device.open}. */
  protected constructor(options: DeviceOptions) {
    refuseMisspelt(options, [...ADAPTER_KEYS, ...DEVICE_KEYS]);
    using stack = new DisposableStack();
    const adapter = options.adapter ?? stack.use(Adapter.open(options));
    this.adapter = adapter;
    this.#ownsAdapter = !options.adapter;
    // Messages that are still waiting would be taken for objections to this device.
    adapter.throwMessages();
    const missing = adapter.lacks(options);
    if (missing.length > 0) throw new UnsupportedError(adapter.info.name, missing);

    const force = options.force ?? (Deno.env.get("VKGOLD_FORCE")?.split(",") ?? []) as ForcedPath[];
    const { required, optional } = needsOf(adapter.support, options);
    this.#context = new Context(adapter, required, optional, force, options.timeout ?? Infinity);
    this.#context.checksShaders = !options.onlyRequested;
    this.#scheduler = new Scheduler(this.#context, force.includes("separate-queues"));
    const canPush = this.has(PUSH_DESCRIPTORS) && !force.includes("descriptor-sets");
    this.#pipelines = new PipelineCache(this.#context, canPush);
    stack.move();
  }

  /** Opens a device with Vulkan 1.3 or later. */
  static open(options: DeviceOptions = {}): Device {
    return new Device(options);
  }

  /** The handle, for what this layer does not cover. */
  get raw(): vk.Device {
    return this.#context.raw;
  }

  /** Whether a command has returned `VK_ERROR_DEVICE_LOST`. */
  get lost(): boolean {
    return this.#context.lost !== undefined;
  }

  /** How many blocks of device memory it holds. */
  get allocationCount(): number {
    return this.#context.allocator.blockCount;
  }

  /** Whether a feature or extension is enabled. */
  has(name: string): boolean {
    return this.#context.has(name);
  }

  /** The handle and family of a queue, for presenting and the like. */
  queue(kind: QueueKind = "graphics"): { raw: vk.Queue; family: number } {
    const { raw, family } = this.#scheduler.queues[kind];
    return { raw, family };
  }

  /** Makes a buffer. */
  createBuffer(options: BufferOptions): Buffer {
    refuseMisspelt(options, ["name", "size", "data", "usage", "unchecked"]);
    return this.#create(() => new Buffer(this.#scheduler, options));
  }

  /** Makes a texture. */
  createTexture(options: TextureOptions): Texture {
    return this.#create(() => new Texture(this.#scheduler, options));
  }

  /** Makes a sampler. */
  createSampler(options: SamplerOptions = {}): Sampler {
    refuseMisspeltMembers(options, "SamplerCreateInfo");
    return this.#create(() => new Sampler(this.#context, options));
  }

  /** @internal */
  createOcclusionQuery(): OcclusionQuery {
    return this.#create(() => new OcclusionQuery(this.#scheduler.context));
  }

  /** Makes a timer. */
  createTimer(options: Named = {}): Timer {
    refuseMisspelt(options, ["name"]);
    return this.#create(() => new Timer(this.#scheduler, options));
  }

  /** Makes a compute pipeline, or shares a recent one of the same shader and options. */
  createComputePipeline(options: ComputePipelineOptions): ComputePipeline {
    return this.#create(() => new ComputePipeline(this.#pipelines, options));
  }

  /** Makes a graphics pipeline, or shares a recent one of the same shaders and options. */
  createGraphicsPipeline(options: GraphicsPipelineOptions): GraphicsPipeline {
    return this.#create(() => new GraphicsPipeline(this.#pipelines, options));
  }

  /**
   * Loads what makes acceleration structures and ray-tracing pipelines. Throws an `UnsupportedError` on a device
   * without the feature `accelerationStructure`.
   */
  async rayTracing(): Promise<RayTracing> {
    const { RayTracing } = await import("./rays/ray_tracing.ts");
    return new RayTracing(this.#scheduler, this.#pipelines, (make) => this.#create(make));
  }

  /** Binds resources by the names in `pipeline`, once for many draws or dispatches. */
  createBindGroup(pipeline: Pipeline, bindings: Bindings, options: Named = {}): BindGroup {
    refuseMisspelt(options, ["name"]);
    pipeline.assertUsable(this.#context);
    return this.#create(() => new BindGroup(this.#context, pipeline.compiled.layout, bindings, options.name));
  }

  /** Records commands to submit many times. */
  record(record: (commands: Commands) => void, options: RecordOptions = {}): CommandList {
    refuseMisspelt(options, ["name", "queue"]);
    return this.#create(() => new CommandList(this.#record(record, options, true), options.name));
  }

  /** Submits at once, and resolves when the GPU is done. Work that shares a resource runs in the order of submission. */
  async submit(work: Work, options: SubmitOptions = {}): Promise<void> {
    await this.#submit(work, options).wait(options.timeout);
  }

  /** Submits, and blocks until the GPU is done. */
  submitSync(work: Work, options: SubmitOptions = {}): void {
    this.#submit(work, options).waitSync(options.timeout);
  }

  /** @internal Submits without waiting. Work that is submitted later comes after it, and fails if it has. */
  enqueue(work: Work): void {
    this.#submit(work, {});
  }

  /** @internal Submits what has been written so far, and blocks while more than `inFlight` submissions are unfinished. */
  sendUploads(inFlight: number): void {
    this.#assertOpen();
    this.#scheduler.sendUploads(inFlight);
  }

  /** Resolves when all work so far is done. */
  async idle(): Promise<void> {
    await Promise.all(this.#scheduler.pending().map((submission) => submission.wait()));
  }

  /** Waits for its work and destroys all that it made. Throws if some of that was not disposed of, by name. */
  [Symbol.dispose](): void {
    if (this.#closed) return;
    this.#closed = true;
    const context = this.#context;
    const leaked = [...context.resources];
    using stack = new DisposableStack();
    stack.defer(() => this.#destroy());
    for (const resource of leaked) resource[Symbol.dispose]();
    if (!this.#scheduler.drain() || context.lost || leaked.length === 0) return;
    const labels = leaked.slice(0, 10).map(({ label }) => label).join(", ");
    const more = leaked.length > 10 ? ` and ${leaked.length - 10} more` : "";
    throw new LeakError(`the device was closed before ${labels}${more}`, { remedy: "declare each with `using`" });
  }

  #destroy(): void {
    if (this.#context.abandoned) return void this.raw.release();
    using _adapter = this.#ownsAdapter ? this.adapter : undefined;
    this.raw.destroy();
    // Whatever is released from here on has nothing left to destroy.
    this.#context.abandoned = true;
    this.adapter.throwMessages();
  }

  #assertOpen(): void {
    if (this.#closed) throw new InputError("the device was closed, and cannot be used");
  }

  #create<Made extends Resource>(make: () => Made): Made {
    this.#assertOpen();
    const made = this.#context.guard(make);
    this.#context.resources.add(made);
    return made;
  }

  #record(
    record: (commands: Commands) => void,
    { queue = "graphics", name }: RecordOptions,
    reusable: boolean,
  ): Recording {
    const { pool } = this.#scheduler.queues[queue];
    return Recording.of(pool, (recording) => Commands.record(recording, queue, record), name, reusable);
  }

  #submit(work: Work, options: SubmitOptions): Submission {
    refuseMisspelt(options, ["name", "queue", "wait", "signal", "timeout"]);
    this.#assertOpen();
    if (work instanceof CommandList) {
      work.assertUsable(this.#context);
      return this.#scheduler.submit(work.recording, options);
    }
    using recording = this.#record(work, options, false);
    return this.#scheduler.submit(recording, options);
  }
}
