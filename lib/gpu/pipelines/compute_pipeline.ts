import { InputError, refuseMisspelt } from "../../base/mod.ts";
import type { Shader } from "../../shader/mod.ts";
import { checkRange } from "../resources/resource.ts";
import { Pipeline, type PipelineOptions } from "./pipeline.ts";
import type { PipelineCache } from "./pipeline_cache.ts";
import { constantsOf, type Stage, stagesOf } from "./stages.ts";

/** How to make a compute pipeline. */
export interface ComputePipelineOptions extends PipelineOptions {
  /** A compute shader. */
  shader: Shader | Stage;
}

function workgroupSizeOf(stage: Stage): [number, number, number] {
  const { workgroupSize = [1, 1, 1], workgroupSizeIds } = stage.shader.interface;
  const constants = constantsOf(stage);
  return workgroupSize.map((size, axis) => {
    const bytes = constants.get(workgroupSizeIds?.[axis] ?? -1);
    return bytes ? new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true) : size;
  }) as [number, number, number];
}

/** A `VkPipeline` for dispatches. */
export class ComputePipeline extends Pipeline {
  /** Invocations in a workgroup, once specialized. */
  readonly workgroupSize: readonly [x: number, y: number, z: number];

  /** @internal */
  constructor(cache: PipelineCache, options: ComputePipelineOptions) {
    refuseMisspelt(options, ["name", "constants", "layout", "beforeCompile", "shader"]);
    const stages = stagesOf([options.shader], options.constants);
    const { name, stage } = stages[0].shader;
    if (stage !== "compute") throw new InputError(`this is a ${stage} shader, not a compute shader`, { at: name });
    const { raw, adapter: { limits } } = cache.context;
    const size = workgroupSizeOf(stages[0]);
    size.forEach((side, axis) =>
      checkRange(`${name}: local_size_${"xyz"[axis]}`, side, 1, limits.maxComputeWorkGroupSize[axis])
    );
    const invocations = size[0] * size[1] * size[2];
    checkRange(`${name}: the size of a workgroup`, invocations, 1, limits.maxComputeWorkGroupInvocations);
    const compiled = cache.get(stages, options, ([stage], layout, cache) => {
      return raw.createComputePipelines(cache, [{ stage, layout }]).pipelines[0];
    });
    super(compiled, options.name ?? name);
    this.workgroupSize = size;
  }
}
