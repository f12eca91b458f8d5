/** What draws and dispatches share: a pipeline, its descriptor sets and its push constants. @module */
import type * as vk from "../../../ffi/vulkan/mod.ts";
import { bytesOf } from "../../array/mod.ts";
import { InputError } from "../../base/mod.ts";
import { packValue, type ShaderValue } from "../../shader/mod.ts";
import { BindGroup, type Bindings, type BoundSet, missingBinding } from "../pipelines/bind_group.ts";
import type { Compiled, Pipeline } from "../pipelines/pipeline.ts";
import type { Buffer } from "../resources/buffer.ts";
import type { Recording, Use } from "./recording.ts";

/** What the shaders of one draw or dispatch are given. */
export interface ShaderInputs {
  /** Every binding that they use. Of a list, each entry gives whole descriptor sets. */
  bindings?: Bindings | BindGroup | readonly (Bindings | BindGroup)[];
  /** Push constants: members by name, or the block's bytes from offset 0. */
  push?: ArrayBufferView | Record<string, ShaderValue>;
  /** The buffers that they reach by address. These are kept alive, and count as written. */
  addressed?: readonly Buffer[];
}

export interface BoundState {
  compiled: Compiled;
  sets: (BoundSet | undefined)[];
  push?: Uint8Array;
}

function pushBytes({ compiled, label }: Pipeline, push: ShaderInputs["push"]): Uint8Array | undefined {
  const type = compiled.layout.push;
  if (!type) return undefined;
  if (!push) {
    const remedy = `give ${type.members.map(({ name }) => name).join(", ")}`;
    throw new InputError(`${label} needs push constants`, { remedy });
  }
  if (!ArrayBuffer.isView(push)) return packValue(type, push);
  const bytes = new Uint8Array(type.size);
  bytes.set(bytesOf(push).subarray(0, type.size));
  return bytes;
}

/** Checks the inputs, has the recording keep them alive, and adds what the shaders will touch to `uses`. */
export function prepare(
  recording: Recording,
  pipeline: Pipeline,
  { bindings = [], push, addressed = [] }: ShaderInputs,
  uses: Use[],
): BoundState {
  recording.keep(pipeline);
  for (const resource of addressed) uses.push({ resource, write: true });
  const { compiled, compiled: { layout } } = pipeline;
  const groups = (Array.isArray(bindings) ? bindings : [bindings]).map((each: Bindings | BindGroup) => {
    using temporary = each instanceof BindGroup ? undefined : new BindGroup(recording.context, layout, each);
    const group = temporary ?? each as BindGroup;
    recording.keep(group);
    return group;
  });
  const sets = layout.sets.map((set) => {
    if (set.slots.length === 0) return undefined;
    for (const group of groups) {
      const bound = group.resolve(set, layout);
      if (!bound) continue;
      uses.push(...bound.uses);
      return bound;
    }
    throw missingBinding(set.slots[0], layout);
  });
  return { compiled, sets, push: pushBytes(pipeline, push) };
}

/** Binds what differs between `state` and `before`. */
export function bind(
  commands: vk.CommandBuffer,
  point: vk.PipelineBindPoint,
  state: BoundState,
  before?: BoundState,
): void {
  const { raw, layout } = state.compiled;
  if (raw !== before?.compiled.raw) commands.bindPipeline(point, raw);
  const kept = layout.raw === before?.compiled.layout.raw ? before.sets : [];
  state.sets.forEach((set, index) => {
    if (!set || set === kept[index]) return;
    if (set.raw) commands.bindDescriptorSets(point, layout.raw, index, [set.raw], set.dynamicOffsets);
    else commands.pushDescriptorSet(point, layout.raw, index, set.writes);
  });
  if (state.push) commands.pushConstants(layout.raw, layout.stages, 0, state.push);
}
