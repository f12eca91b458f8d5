import * as vk from "../../../ffi/vulkan/mod.ts";
import { InputError, plural } from "../../base/mod.ts";
import { bind, prepare, type ShaderInputs } from "../commands/binder.ts";
import type { Recording, Use } from "../commands/recording.ts";
import type { Scheduler } from "../commands/scheduler.ts";
import { Pipeline } from "../pipelines/pipeline.ts";
import type { PipelineCache } from "../pipelines/pipeline_cache.ts";
import { checkRange } from "../resources/resource.ts";
import { AccelerationStructure } from "./acceleration_structure.ts";
import { addressedBuffer } from "./addresses.ts";
import { layOutTable, type LinkedGroup, type PipelineLimits, type ShaderBindingTable } from "./binding_table.ts";
import { link, type RayTracingPipelineOptions } from "./linking.ts";

/** One `vkCmdTraceRaysKHR`, with all the state that it needs. */
export interface Trace extends ShaderInputs, ShaderBindingTable {
  /** The pipeline. */
  pipeline: RayTracingPipeline;
  /** How many launches of the ray-generation shader along each axis. */
  size: number | readonly [width: number, height?: number, depth?: number];
}

/** A driver would fetch the record of such an instance from beyond the table. */
function checkHitOffsets(uses: Use[], records: number): void {
  for (const { resource } of uses) {
    if (!(resource instanceof AccelerationStructure) || records === 0 || resource.lastHitOffset < records) continue;
    const table = `the table has ${plural(records, "hit record")}`;
    throw new InputError(`an instance of ${resource.label} has the hit offset ${resource.lastHitOffset}, but ${table}`);
  }
}

/** A `VkPipeline` for tracing rays. */
export class RayTracingPipeline extends Pipeline {
  readonly #scheduler: Scheduler;
  readonly #limits: PipelineLimits;
  readonly #groups: LinkedGroup[];

  /** @internal */
  constructor(scheduler: Scheduler, cache: PipelineCache, limits: PipelineLimits, options: RayTracingPipelineOptions) {
    const { compiled, groups } = link(cache, options, limits);
    const size = limits.shaderGroupHandleSize;
    const handles = new Uint8Array(groups.length * size);
    cache.context.raw.getRayTracingShaderGroupHandlesKHR(compiled.raw, 0, groups.length, handles);
    super(compiled, options.name ?? groups.find(({ kind }) => kind === "rayGeneration")!.stages[0].shader.name);
    this.#scheduler = scheduler;
    this.#limits = limits;
    this.#groups = groups.map((group, i) => ({ ...group, handle: handles.subarray(i * size, (i + 1) * size) }));
  }

  /** @internal */
  record(recording: Recording, trace: Trace): void {
    const size = this.#checkSize(trace.size);
    const { bytes, regions } = layOutTable(this.#groups, trace, this.#limits);
    const uses: Use[] = [];
    const state = prepare(recording, this, trace, uses);
    checkHitOffsets(uses, regions[2].records.length);

    const usage = vk.BufferUsage.ShaderBindingTableKHR;
    using table = addressedBuffer(this.#scheduler, bytes, usage, this.#limits.shaderGroupBaseAlignment);
    recording.use([...uses, { resource: table.buffer }]);
    bind(recording.raw, vk.PipelineBindPoint.RayTracingKHR, state);
    const [rayGeneration, miss, hit, callable] = regions
      .map(({ offset, stride, size }) => ({ deviceAddress: table.address + BigInt(offset), stride, size }));
    recording.raw.traceRaysKHR(rayGeneration, miss, hit, callable, ...size);
  }

  #checkSize(given: Trace["size"]): [width: number, height: number, depth: number] {
    const [width, height = 1, depth = 1] = typeof given === "number" ? [given] : given ?? [NaN];
    const { maxComputeWorkGroupCount: counts, maxComputeWorkGroupSize: sizes } = this.context.adapter.limits;
    [width, height, depth].forEach((launches, axis) =>
      checkRange(`the launches along ${"xyz"[axis]}`, launches, 0, counts[axis] * sizes[axis])
    );
    checkRange("the launches of a trace", width * height * depth, 0, this.#limits.maxRayDispatchInvocationCount);
    return [width, height, depth];
  }
}
