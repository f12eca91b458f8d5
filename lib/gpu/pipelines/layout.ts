/** Pipeline layouts, derived from what the shaders declare. @module */
import * as vk from "../../../ffi/vulkan/mod.ts";
import { alignUp, InputError, quote } from "../../base/mod.ts";
import type { Binding, DescriptorKind, ImageType, Shader, ShaderStage, StructType } from "../../shader/mod.ts";
import { usageOf } from "../../shader/mod.ts";
import type { Context } from "../context.ts";
import { checkRange } from "../resources/resource.ts";
import { checkDescriptorLimits } from "./limits.ts";

/** What a shader cannot say of a binding. */
export interface BindingOverride {
  /** Its descriptor type, such as `UniformBufferDynamic`. */
  type?: vk.DescriptorType;
  /** How many descriptors it has. An array without a size needs this. */
  count?: number;
  /** An immutable sampler for a combined image sampler. Portability drivers may compare depth with no other. */
  sampler?: vk.SamplerCreateInfo;
}

/** One binding that a pipeline uses. */
export interface Slot {
  set: number;
  binding: number;
  /** What messages call it. */
  name: string;
  type: vk.DescriptorType;
  count: number;
  write: boolean;
  /** The stages that use it. */
  stages: vk.ShaderStage;
  image?: ImageType;
  immutableSampler?: vk.SamplerCreateInfo;
  /** The places of the samplers with which shaders filter it. */
  filteredWith: string[];
}

const Type = vk.DescriptorType;
const DESCRIPTOR_TYPES: Partial<Record<DescriptorKind, vk.DescriptorType>> = {
  "sampler": Type.Sampler,
  "combined-image-sampler": Type.CombinedImageSampler,
  "sampled-image": Type.SampledImage,
  "storage-image": Type.StorageImage,
  "uniform-texel-buffer": Type.UniformTexelBuffer,
  "storage-texel-buffer": Type.StorageTexelBuffer,
  "uniform-buffer": Type.UniformBuffer,
  "storage-buffer": Type.StorageBuffer,
  "acceleration-structure": Type.AccelerationStructureKHR,
};

export const STAGE_FLAGS: Record<ShaderStage, vk.ShaderStage> = {
  "vertex": vk.ShaderStage.Vertex,
  "tessellation-control": vk.ShaderStage.TessellationControl,
  "tessellation-evaluation": vk.ShaderStage.TessellationEvaluation,
  "geometry": vk.ShaderStage.Geometry,
  "fragment": vk.ShaderStage.Fragment,
  "compute": vk.ShaderStage.Compute,
  "task": vk.ShaderStage.TaskEXT,
  "mesh": vk.ShaderStage.MeshEXT,
  "ray-generation": vk.ShaderStage.RaygenKHR,
  "intersection": vk.ShaderStage.IntersectionKHR,
  "any-hit": vk.ShaderStage.AnyHitKHR,
  "closest-hit": vk.ShaderStage.ClosestHitKHR,
  "miss": vk.ShaderStage.MissKHR,
  "callable": vk.ShaderStage.CallableKHR,
};

/** The minimum that the specification guarantees. */
const MAX_PUSH_DESCRIPTORS = 32;
const SETS_PER_POOL = 16;

export const placeOf = ({ set, binding }: { set: number; binding: number }): string => `${set}.${binding}`;
const stageFlagsOf = (shaders: Shader[]): vk.ShaderStage =>
  shaders.reduce((flags, { stage }) => flags | STAGE_FLAGS[stage], 0);
export const isDynamic = (type: vk.DescriptorType): boolean =>
  type === Type.UniformBufferDynamic || type === Type.StorageBufferDynamic;

/** @internal The layout of one descriptor set, and a free list of such sets. */
export class SetLayout {
  readonly raw: vk.DescriptorSetLayout;
  readonly #spare: vk.DescriptorSet[] = [];

  /** The descriptors of a `pushed` layout go straight into the command buffer, so it needs no sets. */
  constructor(private readonly device: vk.Device, readonly slots: Slot[], readonly pushed: boolean) {
    const bindings = slots.map(({ binding, type, count, stages, immutableSampler }) => {
      const immutableSamplers = immutableSampler && Array(count).fill(device.createSampler(immutableSampler));
      return { binding, descriptorType: type, descriptorCount: count, stageFlags: stages, immutableSamplers };
    });
    const flags = pushed ? vk.DescriptorSetLayoutCreate.PushDescriptor : 0;
    this.raw = device.createDescriptorSetLayout({ flags, bindings });
  }

  take(): vk.DescriptorSet {
    if (this.#spare.length === 0) {
      const poolSizes = this.slots.map(({ type, count }) => ({ type, descriptorCount: count * SETS_PER_POOL }));
      const descriptorPool = this.device.createDescriptorPool({ maxSets: SETS_PER_POOL, poolSizes });
      const setLayouts = Array(SETS_PER_POOL).fill(this.raw);
      this.#spare.push(...this.device.allocateDescriptorSets({ descriptorPool, setLayouts }));
    }
    return this.#spare.pop()!;
  }

  recycle(set: vk.DescriptorSet): void {
    this.#spare.push(set);
  }
}

/** @internal */
export interface PipelineLayout {
  raw: vk.PipelineLayout;
  stages: vk.ShaderStage;
  sets: SetLayout[];
  /** The place of each binding that the shaders declare, used or not, under each of its names. */
  places: Map<string, string>;
  /** The push constants of all stages. */
  push?: StructType;
}

/** Variables at one place are views of one descriptor: an image and its sampler, or two types of one buffer. */
function slotOf(shaders: Shader[], views: Binding[], override: BindingOverride = {}): Slot {
  const [{ set, binding, kind }] = views;
  const name = views[0].name || views[0].block?.name || placeOf(views[0]);
  const isMixed = views.some((view) => view.kind !== kind);
  const type = override.type ?? (isMixed ? Type.CombinedImageSampler : DESCRIPTOR_TYPES[kind]);
  if (type === undefined) throw new InputError(`${quote(name)} is an ${kind}, which vkgold cannot bind`);
  const count = override.count ?? Math.max(...views.map(({ count }) => count));
  if (count === 0) throw new InputError(`${quote(name)} is an array without a size`, { remedy: "give it one" });
  const write = views.some(({ access }) => access !== "read");
  const { sampler: immutableSampler } = override;
  if (immutableSampler && type !== Type.CombinedImageSampler) {
    throw new InputError(`${quote(name)} is no combined image sampler, so it takes no immutable sampler`);
  }
  const users = shaders.filter((shader) => views.some((view) => shader.interface.bindings.includes(view)));
  const pairs = users.flatMap((shader) => usageOf(shader).filtered).filter(([place]) => place === placeOf(views[0]));
  const filteredWith = [...new Set(pairs.map(([, sampler]) => sampler))];
  const image = views.find(({ image }) => image)?.image;
  return { set, binding, name, type, count, write, stages: stageFlagsOf(users), image, immutableSampler, filteredWith };
}

function pushConstantsOf(shaders: Shader[]): StructType | undefined {
  const blocks = shaders.flatMap((shader) => shader.interface.pushConstants ?? []);
  if (blocks.length === 0) return undefined;
  const members = new Map(blocks.flatMap(({ members }) => members).map((member) => [member.name, member]));
  const size = alignUp(Math.max(...blocks.map(({ size }) => size)), 4);
  return { ...blocks[0], members: [...members.values()], size };
}

/** Makes each distinct layout once. They are small, and last as long as the device. */
export class Layouts {
  readonly #sets = new Map<string, SetLayout>();
  readonly #pipelines = new Map<string, vk.PipelineLayout>();

  constructor(private readonly context: Context, private readonly canPush: boolean) {}

  of(shaders: Shader[], overrides: Record<string, BindingOverride> = {}): PipelineLayout {
    const declared = shaders.flatMap((shader) => shader.interface.bindings);
    const places = new Map<string, string>();
    for (const binding of declared) {
      const place = placeOf(binding);
      for (const name of [binding.block?.name, binding.name, place]) if (name) places.set(name, place);
    }
    const byPlace = new Map(Object.entries(overrides).map(([name, override]) => [places.get(name), override]));
    const slots = [...Map.groupBy(declared.filter(({ used }) => used), placeOf)]
      .map(([place, views]) => slotOf(shaders, views, byPlace.get(place)))
      .sort((a, b) => a.binding - b.binding);

    const { limits } = this.context.adapter;
    const stages = stageFlagsOf(shaders);
    const push = pushConstantsOf(shaders);
    const lastSet = Math.max(-1, ...slots.map(({ set }) => set));
    checkRange(`the number of descriptor sets of ${shaders[0].name}`, lastSet + 1, 0, limits.maxBoundDescriptorSets);
    checkRange(`the bytes of push constants of ${shaders[0].name}`, push?.size ?? 0, 0, limits.maxPushConstantsSize);
    const names = new Map(shaders.map(({ stage, name }) => [STAGE_FLAGS[stage], name]));
    checkDescriptorLimits(this.context.adapter, slots, names);
    const bySet = Map.groupBy(slots, ({ set }) => set);
    const sets = Array.from({ length: lastSet + 1 }, (_, set) => this.#set(bySet.get(set) ?? [], stages));
    const key = [stages, push?.size, ...sets.map(({ raw }) => raw.raw)].join();
    const raw = this.#pipelines.getOrInsertComputed(key, () =>
      this.context.raw.createPipelineLayout({
        setLayouts: sets.map(({ raw }) => raw),
        pushConstantRanges: push ? [{ stageFlags: stages, size: push.size }] : [],
      }));
    return { raw, stages, sets, places, push };
  }

  #set(slots: Slot[], stages: vk.ShaderStage): SetLayout {
    // Dispatches tend to change their bindings every time, and draws to reuse theirs.
    const canPush = this.canPush && !this.context.adapter.distrustsPushDescriptors;
    const pushed = canPush && stages === vk.ShaderStage.Compute && slots[0]?.set === 0 &&
      !slots.some(({ type }) => isDynamic(type)) &&
      slots.reduce((sum, { count }) => sum + count, 0) <= MAX_PUSH_DESCRIPTORS;
    const make = (): SetLayout => new SetLayout(this.context.raw, slots, pushed);
    return this.#sets.getOrInsertComputed(JSON.stringify([stages, slots]), make);
  }
}
