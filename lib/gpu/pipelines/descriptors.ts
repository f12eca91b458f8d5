/** Checks a resource against the binding that it is for, and describes it to Vulkan. @module */
import * as vk from "../../../ffi/vulkan/mod.ts";
import { InputError, plural, quote } from "../../base/mod.ts";
import type { Use } from "../commands/recording.ts";
import { firstAspect } from "../formats.ts";
import type { AccelerationStructure } from "../rays/acceleration_structure.ts";
import { Buffer, type BufferRange, rangeOf } from "../resources/buffer.ts";
import { Resource } from "../resources/resource.ts";
import { Sampler } from "../resources/sampler.ts";
import { Texture, type TextureView } from "../resources/texture.ts";
import { isDynamic, placeOf, type Slot } from "./layout.ts";

/** A part of a buffer for a shader. */
export interface BufferBinding extends BufferRange {
  /** The format of a texel buffer. */
  format?: vk.Format;
  /** Added to `offset`, for a binding whose type is dynamic. */
  dynamicOffset?: number;
}

/** A texture with the sampler that reads it. */
export interface SampledTexture {
  /** What is read. */
  texture: Texture | TextureView;
  /** How it is read. */
  sampler: Sampler;
}

/** What one descriptor can refer to. */
export type Bindable =
  | Buffer
  | BufferBinding
  | Texture
  | TextureView
  | SampledTexture
  | Sampler
  | AccelerationStructure;

/** The parts of a {@link Bindable}, whichever form it came in. */
export interface Parts {
  range?: Required<BufferRange> & BufferBinding;
  view?: TextureView;
  sampler?: Sampler;
  structure?: AccelerationStructure;
}

/** What binding some resources takes. */
export interface Descriptors {
  writes: vk.WriteDescriptorSet[];
  dynamicOffsets: number[];
  uses: Use[];
}

const Type = vk.DescriptorType;
const BUFFER_USAGES = new Map<vk.DescriptorType, vk.BufferUsage>([
  [Type.UniformBuffer, vk.BufferUsage.Uniform],
  [Type.UniformBufferDynamic, vk.BufferUsage.Uniform],
  [Type.StorageBuffer, vk.BufferUsage.Storage],
  [Type.StorageBufferDynamic, vk.BufferUsage.Storage],
  [Type.UniformTexelBuffer, vk.BufferUsage.UniformTexel],
  [Type.StorageTexelBuffer, vk.BufferUsage.StorageTexel],
]);
const VIEW_TYPES: Record<string, [single: vk.ImageViewType, array?: vk.ImageViewType] | undefined> = {
  "1d": [vk.ImageViewType.Type1D, vk.ImageViewType.Type1DArray],
  "2d": [vk.ImageViewType.Type2D, vk.ImageViewType.Type2DArray],
  "3d": [vk.ImageViewType.Type3D],
  "cube": [vk.ImageViewType.Cube, vk.ImageViewType.CubeArray],
};

export const viewOf = (part: Texture | TextureView): TextureView => part instanceof Texture ? part.whole : part;

/** Without `instanceof`, so that its class is loaded only where rays are traced. */
export const isAccelerationStructure = (value: unknown): value is AccelerationStructure =>
  value instanceof Resource && "level" in value;

export function partsOf(name: string, value: Bindable): Parts {
  if (value instanceof Buffer) return { range: rangeOf(value) };
  if (value instanceof Sampler) return { sampler: value };
  if (value instanceof Texture) return { view: value.whole };
  if (isAccelerationStructure(value)) return { structure: value };
  if (typeof value === "object" && value !== null && !(value instanceof Resource)) {
    if ("buffer" in value && value.buffer instanceof Buffer) {
      const size = value.size ?? value.buffer.size - (value.offset ?? 0) - (value.dynamicOffset ?? 0);
      return { range: { ...value, ...rangeOf({ ...value, size }) } };
    }
    if ("sampler" in value) return { view: viewOf(value.texture), sampler: value.sampler };
    if ("texture" in value) return { view: value };
  }
  throw new InputError(`${quote(name)} takes a buffer, texture or sampler of the device`);
}

function mismatch({ name, type }: Slot, problem: string): InputError {
  return new InputError(`${quote(name)} (${vk.toText(Type, type)}) ${problem}`);
}

function bufferOf(slot: Slot, { range }: Parts, usage: vk.BufferUsage, into: Descriptors): NonNullable<Parts["range"]> {
  if (!range) throw mismatch(slot, "takes a buffer");
  const { buffer, offset, size, dynamicOffset = 0 } = range;
  const { limits } = buffer.context.adapter;
  const [alignment, largest] = usage === vk.BufferUsage.Uniform
    ? [limits.minUniformBufferOffsetAlignment, limits.maxUniformBufferRange]
    : usage === vk.BufferUsage.Storage
    ? [limits.minStorageBufferOffsetAlignment, limits.maxStorageBufferRange]
    : [limits.minTexelBufferOffsetAlignment, Infinity];
  if (!(buffer.usage & usage)) {
    throw mismatch(slot, `takes a buffer with the usage ${vk.toText(vk.BufferUsage, usage)}`);
  }
  if (offset % Number(alignment) || dynamicOffset % Number(alignment)) {
    throw mismatch(slot, `takes offsets that are multiples of ${alignment}`);
  }
  if (size === 0 || size > largest) throw mismatch(slot, `takes 1 to ${largest} bytes on this device, not ${size}`);
  if (offset + dynamicOffset + size > buffer.size) throw mismatch(slot, `would reach past the end of ${buffer.label}`);
  if (isDynamic(slot.type)) into.dynamicOffsets.push(dynamicOffset);
  else if (dynamicOffset) throw mismatch(slot, "takes no dynamic offset");
  into.uses.push({ resource: buffer, write: slot.write });
  return range;
}

function imageOf(slot: Slot, { view }: Parts, into: Descriptors): vk.DescriptorImageInfo {
  if (!view) throw mismatch(slot, "takes a texture");
  const { texture } = view;
  const { dimension = texture.kind, arrayed = false, multisampled = texture.samples > 1 } = slot.image ?? {};
  const usage = slot.type === Type.StorageImage ? vk.ImageUsage.Storage : vk.ImageUsage.Sampled;
  if (!(texture.usage & usage)) {
    throw mismatch(slot, `takes a texture with the usage ${vk.toText(vk.ImageUsage, usage)}`);
  }
  const viewType = VIEW_TYPES[dimension]?.[Number(arrayed)];
  const faces = dimension === "cube" ? 6 : 1;
  const fits = (dimension === texture.kind || (dimension === "2d" && texture.kind === "cube")) &&
    (arrayed ? view.layers % faces === 0 : view.layers === faces) && multisampled === texture.samples > 1;
  if (viewType === undefined || !fits) {
    const wanted = `${multisampled ? "multisampled " : ""}${dimension} texture${arrayed ? " array" : ""}`;
    const given = `${texture.kind}, with ${plural(view.layers, "layer")} and ${plural(texture.samples, "sample")}`;
    throw mismatch(slot, `takes a ${wanted}, but ${texture.label} is ${given}`);
  }
  const imageLayout = texture.restingLayout;
  into.uses.push({ resource: texture, write: slot.write, view, layout: imageLayout });
  return { imageView: texture.rawView({ ...view, aspect: firstAspect(view.aspect) }, viewType), imageLayout };
}

function samplerOf(slot: Slot, { sampler }: Parts): vk.DescriptorImageInfo {
  if (slot.immutableSampler) return {};
  if (!sampler) throw mismatch(slot, slot.type === Type.Sampler ? "takes a sampler" : "takes { texture, sampler }");
  sampler.context.adapter.checkFeatures({ mutableComparisonSamplers: sampler.info.compareEnable });
  return { sampler: sampler.raw };
}

/** Throws if a linear sampler is to filter a format that the device cannot. `elementsAt` gives what is bound elsewhere. */
export function checkFiltering(slot: Slot, elementsAt: (place: string) => Parts[] | undefined): void {
  const isLinear = ({ magFilter, minFilter, mipmapMode, compareEnable }: vk.SamplerCreateInfo = {}): boolean =>
    !compareEnable && ([magFilter, minFilter].includes(vk.Filter.Linear) || mipmapMode === vk.SamplerMipmapMode.Linear);
  for (const { view, sampler } of elementsAt(placeOf(slot))!) {
    if (!view || view.texture.unchecked) continue;
    // Of an array of samplers, it is not known which goes with this texture.
    const filters = (place: string): boolean =>
      place === placeOf(slot)
        ? isLinear(slot.immutableSampler ?? sampler?.info)
        : elementsAt(place)?.every((other) => isLinear(other.sampler?.info)) ?? false;
    if (!slot.filteredWith.some(filters)) continue;
    view.texture.context.adapter.checkFormat(view.texture.format, vk.FormatFeature.SampledImageFilterLinear);
  }
}

function structureOf(slot: Slot, { structure }: Parts, into: Descriptors): vk.AccelerationStructureKHR {
  if (structure?.level !== "top") throw mismatch(slot, "takes a top-level acceleration structure");
  into.uses.push({ resource: structure });
  return structure.raw;
}

function describe(slot: Slot, elements: Parts[], into: Descriptors): vk.WriteDescriptorSet {
  if (slot.type === Type.AccelerationStructureKHR) {
    const accelerationStructures = elements.map((parts) => structureOf(slot, parts, into));
    return { next: { WriteDescriptorSetAccelerationStructureKHR: { accelerationStructures } } };
  }
  const usage = BUFFER_USAGES.get(slot.type);
  if (usage === undefined) {
    const imageInfo = elements.map((parts) => ({
      ...slot.type !== Type.Sampler && imageOf(slot, parts, into),
      ...(slot.type === Type.Sampler || slot.type === Type.CombinedImageSampler) && samplerOf(slot, parts),
    }));
    return { imageInfo };
  }
  const ranges = elements.map((parts) => bufferOf(slot, parts, usage, into));
  if (usage === vk.BufferUsage.Uniform || usage === vk.BufferUsage.Storage) {
    return { bufferInfo: ranges.map(({ buffer, offset, size }) => ({ buffer: buffer.raw, offset, range: size })) };
  }
  for (const { buffer, size, format } of ranges) {
    if (!format) throw mismatch(slot, "takes { buffer, format }");
    const { adapter } = buffer.context;
    const { UniformTexelBuffer, StorageTexelBuffer } = vk.FormatFeature;
    const feature = usage === vk.BufferUsage.UniformTexel ? UniformTexelBuffer : StorageTexelBuffer;
    if (!buffer.unchecked) adapter.checkFormat(format, feature, "buffer");
    adapter.checkLimit("maxTexelBufferElements", Math.floor(size / vk.formatInfo(format)!.blockSize), quote(slot.name));
  }
  return { texelBufferView: ranges.map(({ buffer, offset, size, format }) => buffer.texelView(format!, offset, size)) };
}

export function addDescriptor(slot: Slot, elements: Parts[], into: Descriptors): void {
  if (elements.length !== slot.count) {
    throw mismatch(slot, `takes ${plural(slot.count, "resource")}, not ${elements.length}`);
  }
  const write = describe(slot, elements, into);
  write.dstBinding = slot.binding;
  write.descriptorType = slot.type;
  into.writes.push(write);
}
