/** What one run of a script has on the device, and how a pipeline's shaders get it. @module */
import { InputError, plural, quote } from "../../base/mod.ts";
import { type Bindable, type BindingOverride, type Device, type Sampler, UnsupportedError, vk } from "../../gpu/mod.ts";
import type { Binding, DescriptorKind } from "../../shader/mod.ts";
import type { Descriptor, DescriptorElement, Pipeline, Script, ScriptBuffer } from "../script.ts";
import { Storage } from "./storage.ts";

const Type = vk.DescriptorType;

/** What a shader may have declared for each type of descriptor. */
const KINDS: Record<number, DescriptorKind[]> = {
  [Type.Sampler]: ["sampler"],
  [Type.CombinedImageSampler]: ["combined-image-sampler", "sampled-image", "sampler"],
  [Type.SampledImage]: ["sampled-image"],
  [Type.StorageImage]: ["storage-image"],
  [Type.UniformTexelBuffer]: ["uniform-texel-buffer"],
  [Type.StorageTexelBuffer]: ["storage-texel-buffer"],
  [Type.UniformBuffer]: ["uniform-buffer"],
  [Type.UniformBufferDynamic]: ["uniform-buffer"],
  [Type.StorageBuffer]: ["storage-buffer"],
  [Type.StorageBufferDynamic]: ["storage-buffer"],
};

const IMAGE_USAGES: Record<number, vk.ImageUsage | undefined> = {
  [Type.CombinedImageSampler]: vk.ImageUsage.Sampled,
  [Type.SampledImage]: vk.ImageUsage.Sampled,
  [Type.StorageImage]: vk.ImageUsage.Storage,
};

const TEXEL_FEATURES: Record<number, vk.FormatFeature | undefined> = {
  [Type.UniformTexelBuffer]: vk.FormatFeature.UniformTexelBuffer,
  [Type.StorageTexelBuffer]: vk.FormatFeature.StorageTexelBuffer,
};

function imageUsages(pipelines: Pipeline[]): Map<ScriptBuffer | undefined, vk.ImageUsage> {
  const usages = new Map<ScriptBuffer | undefined, vk.ImageUsage>();
  const add = (buffer?: ScriptBuffer, usage = 0): unknown => usages.set(buffer, (usages.get(buffer) ?? 0) | usage);
  for (const { colors, resolves, depthStencil, descriptors } of pipelines) {
    for (const buffer of [...colors.map(({ buffer }) => buffer), ...resolves]) {
      add(buffer, vk.ImageUsage.ColorAttachment);
    }
    add(depthStencil, vk.ImageUsage.DepthStencilAttachment);
    for (const { type, elements } of descriptors.values()) {
      for (const { buffer } of elements) add(buffer, IMAGE_USAGES[type]);
    }
  }
  return usages;
}

/** A driver may crash on a descriptor that is not what the shader declares. */
function checkDescriptor({ type, elements, at }: Descriptor, { kind, count }: Binding): void {
  if (!KINDS[type].includes(kind)) {
    throw new InputError(`the shader has a ${kind} here, not a ${KINDS[type][0]}`, { at });
  }
  if (elements.length < count) {
    throw new InputError(`the shader has ${plural(count, "descriptor")} here, not ${elements.length}`, { at });
  }
}

export class Resources implements Disposable {
  readonly #usages: Map<ScriptBuffer | undefined, vk.ImageUsage>;
  readonly #storages = new Map<ScriptBuffer, Storage>();
  readonly #samplers = new Map<vk.SamplerCreateInfo, Sampler>();

  constructor(readonly device: Device, script: Script) {
    this.#usages = imageUsages(script.pipelines);
  }

  of(buffer: ScriptBuffer): Storage {
    const make = (): Storage => new Storage(this.device, buffer, this.#usages.get(buffer) ?? 0);
    return this.#storages.getOrInsertComputed(buffer, make);
  }

  /** The descriptors of `pipeline` that its shaders use, of those that they have `declared`. */
  async bind(
    { descriptors }: Pipeline,
    declared: Binding[],
  ): Promise<{ bindings: Record<string, Bindable[]>; layout: Record<string, BindingOverride> }> {
    const bindings: Record<string, Bindable[]> = {};
    const layout: Record<string, BindingOverride> = {};
    const used = Map.groupBy(declared.filter(({ used }) => used), ({ set, binding }) => `${set}.${binding}`);
    for (const [place, views] of used) {
      const descriptor = descriptors.get(place);
      if (!descriptor) {
        throw new InputError(
          `the shader uses set ${views[0].set}, binding ${views[0].binding}, but nothing is bound there`,
        );
      }
      for (const view of views) checkDescriptor(descriptor, view);
      const access = views.every(({ access }) => access === "read") ? "read" : "write";
      layout[place] = { type: descriptor.type, count: descriptor.elements.length };
      bindings[place] = [];
      for (const element of descriptor.elements) {
        bindings[place].push(await this.#bindable(descriptor, element, access));
      }
    }
    return { bindings, layout };
  }

  /** Throws unless buffers of this format can do what `feature` says. */
  checkBufferFormat(format: vk.Format, feature: vk.FormatFeature): void {
    const { adapter } = this.device;
    if (adapter.formatFeatures(format, "buffer") & feature) return;
    const use = vk.toText(vk.FormatFeature, feature);
    throw new UnsupportedError(adapter.info.name, [`${vk.cName(vk.Format, format)} for ${use}`]);
  }

  async #bindable({ type, at }: Descriptor, element: DescriptorElement, access: "read" | "write"): Promise<Bindable> {
    const { buffer, mip, offset, range: size, dynamicOffset } = element;
    const sampler = element.sampler &&
      this.#samplers.getOrInsertComputed(element.sampler, (info) => this.device.createSampler(info));
    if (!buffer) return sampler!;
    if (IMAGE_USAGES[type]) {
      const view = (await this.of(buffer).texture(access)).view({ mip });
      return sampler ? { texture: view, sampler } : view;
    }
    const { format, name } = buffer.type;
    if (TEXEL_FEATURES[type]) {
      if (format === undefined) {
        throw new InputError(`${quote(buffer.name)} has no texels: ${name} is not a format`, { at });
      }
      this.checkBufferFormat(format, TEXEL_FEATURES[type]);
    }
    return { buffer: await this.of(buffer).buffer(access), offset, size, dynamicOffset, format };
  }

  [Symbol.dispose](): void {
    for (const each of [...this.#storages.values(), ...this.#samplers.values()]) each[Symbol.dispose]();
  }
}
