import type * as vk from "../../../ffi/vulkan/mod.ts";
import type { Context } from "../context.ts";
import { type Named, Resource } from "../resources/resource.ts";
import type { BindingOverride, PipelineLayout } from "./layout.ts";
import type { Constants } from "./stages.ts";

/** What all kinds of pipeline take. Their layout follows from the shaders. */
export interface PipelineOptions extends Named {
  /** Specialization constants. */
  constants?: Constants;
  /** What the shaders cannot say of a binding, by its name or "set.binding". */
  layout?: Record<string, BindingOverride>;
  /**
   * Runs only when the pipeline is not in the cache, for checks that are too slow to repeat at every draw.
   * @internal
   */
  beforeCompile?: () => void;
}

/** A `VkPipeline`, which equal pipelines share. */
export class Compiled extends Resource {
  /** How many `Pipeline` objects stand for it. */
  users = 0;

  constructor(
    context: Context,
    readonly raw: vk.Pipeline,
    readonly layout: PipelineLayout,
    private readonly libraries: Compiled[] = [],
  ) {
    super(context, "pipeline");
    for (const library of libraries) library.hold();
  }

  protected destroy(): void {
    this.raw.destroy();
    for (const library of this.libraries) library.release();
  }
}

/** A graphics, compute or ray-tracing pipeline. */
export abstract class Pipeline extends Resource {
  /** @internal */
  readonly compiled: Compiled;

  /** @internal */
  constructor(compiled: Compiled, name: string) {
    super(compiled.context, "pipeline", name);
    this.compiled = compiled.hold();
    compiled.users++;
  }

  /** The handle, for what this layer does not cover. */
  get raw(): vk.Pipeline {
    return this.compiled.raw;
  }

  /** @internal */
  protected destroy(): void {
    this.compiled.users--;
    this.compiled.release();
  }
}
