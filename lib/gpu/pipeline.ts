import type * as vk from "../../ffi/vulkan/mod.ts";
import { bytesOf } from "../array/mod.ts";
import type { Shader } from "../shader/mod.ts";
import type { Context } from "./context.ts";
import { type BindingOverride, Layouts, type PipelineLayout } from "./layout.ts";
import { type Named, Resource } from "./resource.ts";
import { type Constants, type Stage, stageInfo } from "./stages.ts";

/** What both kinds of pipeline take. Their layout follows from the shaders. */
export interface PipelineOptions extends Named {
  /** Specialization constants. */
  constants?: Constants;
  /** What the shaders cannot say of a binding, by its name or "set.binding". */
  layout?: Record<string, BindingOverride>;
}

/** A `VkPipeline`, which equal pipelines share. */
export class Compiled extends Resource {
  constructor(context: Context, readonly raw: vk.Pipeline, readonly layout: PipelineLayout) {
    super(context, "pipeline");
  }

  protected destroy(): void {
    this.raw.destroy();
  }
}

/** A graphics or compute pipeline. */
export abstract class Pipeline extends Resource {
  /** @internal */
  readonly compiled: Compiled;

  /** @internal */
  constructor(compiled: Compiled, name: string) {
    super(compiled.context, "pipeline", name);
    this.compiled = compiled.hold();
  }

  /** The handle, for what this layer does not cover. */
  get raw(): vk.Pipeline {
    return this.compiled.raw;
  }

  /** @internal */
  protected destroy(): void {
    this.compiled.release();
  }
}

/** How many pipelines outlive their users, in case they are asked for again. */
const REMEMBERED = 32;

type Build = (
  stages: vk.PipelineShaderStageCreateInfo[],
  layout: vk.PipelineLayout,
  cache: vk.PipelineCache,
) => vk.Pipeline;

/** Reuses a recent pipeline of the same `Shader` objects and state. Below it lies the driver's own cache. */
export class PipelineCache {
  readonly #raw: vk.PipelineCache;
  readonly #layouts: Layouts;
  /** The least recently used comes first. */
  readonly #recent = new Map<string, Compiled>();
  readonly #shaderIds = new WeakMap<Shader, number>();
  #shaderCount = 0;

  constructor(readonly context: Context, canPush: boolean) {
    this.#raw = context.raw.createPipelineCache({});
    this.#layouts = new Layouts(context, canPush);
  }

  get(stages: Stage[], options: PipelineOptions, build: Build): Compiled {
    const key = JSON.stringify([stages, { ...options, shader: null, shaders: null }], (name, value: unknown) => {
      if (name === "shader" && value) {
        return this.#shaderIds.getOrInsertComputed(value as Shader, () => this.#shaderCount++);
      }
      // JSON has no bigint, and would confuse NaN with Infinity, 0 with -0, and one kind of typed array with another.
      if (typeof value === "bigint" || typeof value === "number") return Object.is(value, -0) ? "-0" : String(value);
      return ArrayBuffer.isView(value) ? bytesOf(value).join() + "b" : value;
    });
    const compiled = this.#recent.get(key) ?? this.#compile(stages, options, build);
    this.#recent.delete(key);
    this.#recent.set(key, compiled);
    if (this.#recent.size > REMEMBERED) {
      const [[oldest, evicted]] = this.#recent;
      this.#recent.delete(oldest);
      evicted.release();
    }
    return compiled;
  }

  #compile(stages: Stage[], options: PipelineOptions, build: Build): Compiled {
    const { context } = this;
    using modules = new DisposableStack();
    // Each step is guarded, so that a pipeline which drew a message is never remembered as good.
    const layout = context.guard(() => this.#layouts.of(stages.map(({ shader }) => shader), options.layout));
    const infos = context.guard(() => stages.map((stage) => stageInfo(context, stage, modules)));
    const raw = context.guard(() => build(infos, layout.raw, this.#raw));
    return new Compiled(context, context.named(raw, options.name), layout);
  }
}
