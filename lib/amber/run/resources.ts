/** What one run of a script has on the device, and how a pipeline's shaders get it. @module */
import { InputError, plural, quote } from "../../base/mod.ts";
import { type Bindable, type BindingOverride, type Device, type Sampler, vk } from "../../gpu/mod.ts";
import type { Binding } from "../../shader/mod.ts";
import type { Descriptor, DescriptorElement as Element, Pipeline, Script, ScriptBuffer } from "../script.ts";
import { type Access, Mirror, type Usage } from "./mirror.ts";
import type { Structures } from "./rays.ts";

export type Bound = { bindings: Record<string, Bindable[]>; layout: Record<string, BindingOverride> };

/** The colour attachments of a pipeline, and then its resolve attachments. */
export const colorTargetsOf = (
  { colors, resolves }: Pipeline,
): ScriptBuffer[] => [...colors.map(({ buffer }) => buffer), ...resolves];

function usageOf(wanted: ScriptBuffer, pipelines: Pipeline[]): Usage {
  const usage = { image: 0, texels: 0 };
  for (const pipeline of pipelines) {
    if (colorTargetsOf(pipeline).includes(wanted)) usage.image |= vk.ImageUsage.ColorAttachment;
    if (pipeline.depthStencil === wanted) usage.image |= vk.ImageUsage.DepthStencilAttachment;
    for (const { type, elements } of pipeline.descriptors.values()) {
      if (!elements.some(({ buffer }) => buffer === wanted)) continue;
      usage.image |= type.image ?? 0;
      usage.texels |= type.texels ?? 0;
    }
  }
  return usage;
}

/** A driver may crash on a descriptor that is not what the shader declares. */
function checkDescriptor({ type, elements, at }: Descriptor, { kind, count }: Binding): void {
  if (!type.kinds.includes(kind)) throw new InputError(`the shader has a ${kind} here, not a ${type.kinds[0]}`, { at });
  if (elements.length < count) {
    throw new InputError(`the shader has ${plural(count, "descriptor")} here, not ${elements.length}`, { at });
  }
}

export class Resources implements Disposable {
  readonly #mirrors = new Map<ScriptBuffer, Mirror>();
  readonly #snapshots = new Map<ScriptBuffer, Mirror>();
  readonly #samplers = new Map<vk.SamplerCreateInfo, Sampler>();
  #structures?: Structures;

  constructor(readonly device: Device, readonly script: Script) {}

  of(buffer: ScriptBuffer): Mirror {
    return this.#mirrors.getOrInsertComputed(buffer, this.#newMirror);
  }

  readonly #newMirror = (buffer: ScriptBuffer): Mirror =>
    new Mirror(this.device, buffer, usageOf(buffer, this.script.pipelines));

  /** The buffer for a descriptor. As in Amber, one that is also an attachment is copied before the draw. */
  async #forShader(buffer: ScriptBuffer, pipeline: Pipeline): Promise<Mirror> {
    if (![...colorTargetsOf(pipeline), pipeline.depthStencil].includes(buffer)) return this.of(buffer);
    const snapshot = this.#snapshots.getOrInsertComputed(buffer, this.#newMirror);
    await snapshot.write(await this.of(buffer).bytes());
    return snapshot;
  }

  /** The descriptors of `pipeline` that its shaders use, of those that they have `declared`. */
  async bind(pipeline: Pipeline, declared: Binding[]): Promise<Bound> {
    const { bindings, layout }: Bound = { bindings: {}, layout: {} };
    const used = Map.groupBy(declared.filter(({ used }) => used), ({ set, binding }) => `${set}.${binding}`);
    for (const [place, views] of used) {
      const descriptor = pipeline.descriptors.get(place);
      if (!descriptor) {
        const [{ set, binding }] = views;
        throw new InputError(`the shader uses set ${set}, binding ${binding}, but nothing is bound there`);
      }
      for (const view of views) checkDescriptor(descriptor, view);
      const access = views.every(({ access }) => access === "read") ? "read" : "write";
      layout[place] = { type: descriptor.type.raw, count: descriptor.elements.length };
      bindings[place] = [];
      for (const element of descriptor.elements) {
        bindings[place].push(await this.#bindable(pipeline, descriptor, element, access));
      }
    }
    return { bindings, layout };
  }

  async #bindable(pipeline: Pipeline, { type, at }: Descriptor, element: Element, access: Access): Promise<Bindable> {
    if (element.structure) {
      const { Structures } = await import("./rays.ts");
      this.#structures ??= new Structures(this.device);
      return await this.#structures.of(element.structure);
    }
    const { buffer, mip, offset, range: size, dynamicOffset, sampler: info } = element;
    const sampler = info && this.#samplers.getOrInsertComputed(info, () => this.device.createSampler(info));
    if (!buffer) return sampler!;
    const mirror = await this.#forShader(buffer, pipeline);
    if (type.image) {
      const view = (await mirror.texture(access)).view({ mip });
      return sampler ? { texture: view, sampler } : view;
    }
    const { format, name } = buffer.type;
    if (type.texels && format === undefined) {
      throw new InputError(`${quote(buffer.name)} has no texels: ${name} is not a format`, { at });
    }
    return { buffer: await mirror.buffer(access), offset, size, dynamicOffset, format };
  }

  [Symbol.dispose](): void {
    this.#structures?.[Symbol.dispose]();
    for (const each of [...this.#mirrors.values(), ...this.#snapshots.values(), ...this.#samplers.values()]) {
      each[Symbol.dispose]();
    }
  }
}
