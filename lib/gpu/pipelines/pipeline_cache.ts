import * as vk from "../../../ffi/vulkan/mod.ts";
import { bytesOf } from "../../array/mod.ts";
import type { Shader } from "../../shader/mod.ts";
import type { Context } from "../context.ts";
import { checkCapabilities } from "./capabilities.ts";
import { Layouts, type PipelineLayout } from "./layout.ts";
import { Compiled, type PipelineOptions } from "./pipeline.ts";
import { type Stage, stageInfo } from "./stages.ts";

/** How many unused pipelines of a kind are kept when a new one is compiled. A material's holds 4 MB in lavapipe. */
const MAX_UNUSED = { graphics: 8, other: 32 };

const kindOf = (layout: PipelineLayout): keyof typeof MAX_UNUSED =>
  layout.stages & vk.ShaderStage.Vertex ? "graphics" : "other";

/** Text that is equal only for equal data. JSON has no bigint, and confuses NaN with Infinity and 0 with -0. */
function keyOf(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
  if (ArrayBuffer.isView(value)) return `<${bytesOf(value).join()}>`;
  if (Array.isArray(value)) return `[${value.map(keyOf).join()}]`;
  let key = "{";
  for (const name in value) {
    const member = (value as Record<string, unknown>)[name];
    if (member !== undefined && typeof member !== "function") key += `${name}:${keyOf(member)},`;
  }
  return `${key}}`;
}

type Build = (
  stages: vk.PipelineShaderStageCreateInfo[],
  layout: vk.PipelineLayout,
  cache: vk.PipelineCache,
) => vk.Pipeline;

/** For a pipeline that has libraries, or is one: the layout that they all share, and those that it links. */
interface Linking {
  layout: PipelineLayout;
  libraries: Compiled[];
}

/**
 * Shares one `VkPipeline` between pipelines of the same `Shader` objects and state. It evicts only when it compiles,
 * and never what is in use, so a frame that repeats the last one compiles nothing, however many pipelines it has.
 */
export class PipelineCache {
  readonly #raw: vk.PipelineCache;
  readonly #layouts: Layouts;
  /** The least recently used comes first. */
  readonly #entries = new Map<string, Compiled>();
  readonly #shaderIds = new WeakMap<Shader, number>();
  #shaderCount = 0;

  constructor(readonly context: Context, canPush: boolean) {
    this.#raw = context.raw.createPipelineCache({});
    this.#layouts = new Layouts(context, canPush);
  }

  layoutOf(stages: Stage[], overrides: PipelineOptions["layout"]): PipelineLayout {
    return this.context.guard(() => this.#layouts.of(stages.map(({ shader }) => shader), overrides));
  }

  get(stages: Stage[], options: PipelineOptions, build: Build, linking?: Linking): Compiled {
    const handles = linking && [linking.layout, ...linking.libraries].map(({ raw }) => raw.raw);
    const key = this.#keyOf(stages, options) + (handles ?? "");
    const compiled = this.#entries.get(key) ?? this.#compile(stages, options, build, linking);
    this.#entries.delete(key);
    this.#entries.set(key, compiled);
    return compiled;
  }

  /** The options' shaders and constants are left out, since each stage has its own. */
  #keyOf(stages: Stage[], options: PipelineOptions): string {
    const idOf = (shader: Shader): number => this.#shaderIds.getOrInsertComputed(shader, () => this.#shaderCount++);
    return keyOf([
      stages.map((stage) => ({ ...stage, shader: idOf(stage.shader) })),
      { ...options, shader: undefined, shaders: undefined, constants: undefined },
    ]);
  }

  #compile(stages: Stage[], options: PipelineOptions, build: Build, linking?: Linking): Compiled {
    const { context } = this;
    if (context.checksShaders) stages.forEach(({ shader }) => checkCapabilities(context, shader));
    options.beforeCompile?.();
    using modules = new DisposableStack();
    // Each step is guarded, so that a pipeline which drew a validation message is never cached.
    const layout = linking?.layout ?? this.layoutOf(stages, options.layout);
    this.#evict(kindOf(layout));
    const infos = context.guard(() => stages.map((stage) => stageInfo(context, stage, modules)));
    const raw = context.guard(() => build(infos, layout.raw, this.#raw));
    return new Compiled(context, context.named(raw, options.name), layout, linking?.libraries);
  }

  /** Makes room for one more. */
  #evict(kind: keyof typeof MAX_UNUSED): void {
    const unused = [...this.#entries].filter(([, { users, layout }]) => users === 0 && kindOf(layout) === kind);
    for (const [key, compiled] of unused.slice(0, 1 - MAX_UNUSED[kind])) {
      this.#entries.delete(key);
      compiled.release();
    }
  }
}
