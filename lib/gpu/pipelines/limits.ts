/** Holds the descriptors of a pipeline against the limits of a device. @module */
import * as vk from "../../../ffi/vulkan/mod.ts";
import type { Adapter } from "../adapter.ts";

/** What the limits count of a binding. */
interface Counted {
  type: vk.DescriptorType;
  count: number;
  stages: vk.ShaderStage;
}

const Type = vk.DescriptorType;

/** The ends of the limits' names, with the types that count against each. */
const PER_STAGE = {
  Samplers: [Type.Sampler, Type.CombinedImageSampler],
  UniformBuffers: [Type.UniformBuffer, Type.UniformBufferDynamic],
  StorageBuffers: [Type.StorageBuffer, Type.StorageBufferDynamic],
  SampledImages: [Type.SampledImage, Type.CombinedImageSampler, Type.UniformTexelBuffer],
  StorageImages: [Type.StorageImage, Type.StorageTexelBuffer],
};
const PER_PIPELINE = {
  ...PER_STAGE,
  UniformBuffersDynamic: [Type.UniformBufferDynamic],
  StorageBuffersDynamic: [Type.StorageBufferDynamic],
};
const RESOURCES = Object.values(PER_STAGE).flat().filter((type) => type !== Type.Sampler);

const entriesOf = <Key extends string, Value>(table: Record<Key, Value>): [Key, Value][] =>
  Object.entries(table) as [Key, Value][];

function countDescriptors(bindings: Counted[], types: vk.DescriptorType[]): number {
  return bindings.reduce((sum, { type, count }) => sum + (types.includes(type) ? count : 0), 0);
}

/** `shaders` gives the name of the shader of each stage. */
export function checkDescriptorLimits(
  adapter: Adapter,
  bindings: Counted[],
  shaders: Map<vk.ShaderStage, string>,
): void {
  for (const [stage, name] of shaders) {
    const own = bindings.filter(({ stages }) => stages & stage);
    for (const [kind, types] of entriesOf(PER_STAGE)) {
      adapter.checkLimit(`maxPerStageDescriptor${kind}`, countDescriptors(own, types), name);
    }
    adapter.checkLimit("maxPerStageResources", countDescriptors(own, RESOURCES), name);
  }
  const names = [...shaders.values()].join(" with ");
  for (const [kind, types] of entriesOf(PER_PIPELINE)) {
    adapter.checkLimit(`maxDescriptorSet${kind}`, countDescriptors(bindings, types), names);
  }
}
