import * as vk from "../../../ffi/vulkan/mod.ts";
import { InputError, quote, suggest } from "../../base/mod.ts";
import type { Context } from "../context.ts";
import { Resource } from "../resources/resource.ts";
import { addDescriptor, type Bindable, checkFiltering, type Descriptors, type Parts, partsOf } from "./descriptors.ts";
import { type PipelineLayout, placeOf, type SetLayout, type Slot } from "./layout.ts";

/** Resources by the shader's name for a variable or block, or by "set.binding". An array of descriptors takes a list. */
export type Bindings = Record<string, Bindable | readonly Bindable[]>;

/** @internal A descriptor set that is ready to bind, or else to push. */
export interface BoundSet extends Descriptors {
  raw?: vk.DescriptorSet;
}

export function missingBinding({ name }: Slot, { sets }: PipelineLayout): InputError {
  const expected = sets.flatMap(({ slots }) => slots).map((slot) =>
    `${slot.name} (${vk.toText(vk.DescriptorType, slot.type)})`
  );
  return new InputError(`nothing is bound to ${quote(name)}`, { remedy: `the shader takes ${expected.join(", ")}` });
}

/** The resources of one or more whole descriptor sets. It serves any pipeline that has them at the same places. */
export class BindGroup extends Resource {
  readonly #elements = new Map<string, Parts[]>();
  readonly #held: Resource[] = [];
  readonly #sets = new Map<SetLayout, BoundSet>();

  /** @internal */
  constructor(context: Context, layout: PipelineLayout, bindings: Bindings, name?: string) {
    super(context, "bind group", name);
    for (const [key, value] of Object.entries(bindings)) {
      const place = layout.places.get(key);
      if (!place) {
        throw new InputError(`the shader has no binding ${quote(key)}`, { remedy: suggest(key, layout.places.keys()) });
      }
      const elements = (Array.isArray(value) ? value : [value]).map((each) => partsOf(key, each));
      this.#elements.set(place, elements);
      for (const { range, view, sampler, structure } of elements) {
        for (const resource of [range?.buffer, view?.texture, sampler, structure]) {
          if (resource) this.#held.push(resource);
        }
      }
    }
    for (const resource of this.#held) resource.assertUsable(context);
    for (const set of layout.sets) this.resolve(set, layout);
    for (const resource of this.#held) resource.hold();
  }

  /** @internal The descriptors for one set of a pipeline, or undefined if this group has nothing for that set. */
  resolve(set: SetLayout, layout: PipelineLayout): BoundSet | undefined {
    const known = this.#sets.get(set);
    if (known || !set.slots.some((slot) => this.#elements.has(placeOf(slot)))) return known;
    const bound: BoundSet = { writes: [], dynamicOffsets: [], uses: [] };
    for (const slot of set.slots) {
      const elements = this.#elements.get(placeOf(slot));
      if (!elements) throw missingBinding(slot, layout);
      addDescriptor(slot, elements, bound);
      checkFiltering(slot, (place) => this.#elements.get(place));
    }
    if (!set.pushed) {
      bound.raw = set.take();
      for (const write of bound.writes) write.dstSet = bound.raw;
      this.context.raw.updateDescriptorSets(bound.writes);
    }
    this.#sets.set(set, bound);
    return bound;
  }

  /** @internal */
  protected destroy(): void {
    for (const [set, { raw }] of this.#sets) if (raw) set.recycle(raw);
    for (const resource of this.#held) resource.release();
  }
}
