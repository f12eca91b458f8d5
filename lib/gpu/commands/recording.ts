/**
 * Barriers and layouts. A recording stands alone: it starts with a barrier, finds each texture in its resting layout
 * and leaves it there. So recordings can be run again, in any order and on any queue. @module
 */
import * as vk from "../../../ffi/vulkan/mod.ts";
import { InputError } from "../../base/mod.ts";
import type { Context } from "../context.ts";
import { Resource } from "../resources/resource.ts";

/** The part of a texture that layout tracking needs. */
interface TrackedImage extends Resource {
  raw: vk.Image;
  mipLevels: number;
  layers: number;
  aspects: vk.ImageAspect;
  restingLayout: vk.ImageLayout;
  whole: ImageRange;
}

type ImageRange = { texture: TrackedImage; mip: number; mipLevels: number; layer: number; layers: number };

/** What one command does with a resource. */
export interface Use {
  resource: Resource;
  write?: boolean;
  /** For a texture: the part that is used, and the layout that it must be in. */
  view?: ImageRange;
  layout?: vk.ImageLayout;
}

/** The number of the barrier after which a resource was last read and written, or -1. */
interface History {
  read: number;
  written: number;
}

const FULL_BARRIER = {
  srcStageMask: vk.PipelineStage2.AllCommands,
  srcAccessMask: vk.Access2.MemoryWrite,
  dstStageMask: vk.PipelineStage2.AllCommands,
  dstAccessMask: vk.Access2.MemoryRead | vk.Access2.MemoryWrite,
};
const TO_HOST = { ...FULL_BARRIER, dstStageMask: vk.PipelineStage2.Host, dstAccessMask: vk.Access2.HostRead };

/** A `VkCommandPool` that recycles its command buffers. */
export class CommandPool {
  readonly #raw: vk.CommandPool;
  readonly #spare: vk.CommandBuffer[] = [];

  constructor(readonly context: Context, queueFamilyIndex: number) {
    this.#raw = context.raw.createCommandPool({ flags: vk.CommandPoolCreate.ResetCommandBuffer, queueFamilyIndex });
  }

  take(): vk.CommandBuffer {
    return this.#spare.pop() ?? this.context.raw.allocateCommandBuffers({ commandPool: this.#raw })[0];
  }

  recycle(buffer: vk.CommandBuffer): void {
    if (!buffer.alive) return;
    buffer.reset();
    this.#spare.push(buffer);
  }
}

/** A command buffer, with the resources that it keeps alive and the state that it has put them in. */
export class Recording extends Resource {
  readonly raw: vk.CommandBuffer;
  readonly #histories = new Map<Resource, History>();
  /** The layout of each level and layer, for the textures that have left their resting layout. */
  readonly #layouts = new Map<TrackedImage, vk.ImageLayout[]>();
  #barriers = 0;

  constructor(readonly pool: CommandPool, name?: string, reusable: boolean = false) {
    super(pool.context, "command list", name);
    this.raw = pool.take();
    this.raw.begin({ flags: reusable ? vk.CommandBufferUsage.SimultaneousUse : vk.CommandBufferUsage.OneTimeSubmit });
  }

  /** A finished recording of what `record` does. */
  static of(pool: CommandPool, record: (recording: Recording) => void, name?: string, reusable?: boolean): Recording {
    let recording: Recording | undefined;
    try {
      return pool.context.guard(() => {
        recording = new Recording(pool, name, reusable);
        record(recording);
        return recording.finish();
      });
    } catch (error) {
      recording?.[Symbol.dispose]();
      throw error;
    }
  }

  get resourceCount(): number {
    return this.#histories.size;
  }

  uses(resource: Resource): boolean {
    return this.#histories.has(resource);
  }

  /** Whether one of the two writes what the other uses. */
  conflictsWith(other: Recording): boolean {
    return this.#histories.entries().some(([resource, mine]) => {
      const theirs = other.#histories.get(resource);
      return theirs && (mine.written >= 0 || theirs.written >= 0);
    });
  }

  /** Keeps `resource` alive for as long as this recording is. */
  keep(resource: Resource): History {
    resource.assertUsable(this.context);
    return this.#history(resource);
  }

  /** Says that a texture was just made, and so is in no layout yet. */
  startsUndefined({ texture }: ImageRange): void {
    this.keep(texture);
    this.#layouts.set(texture, Array(texture.mipLevels * texture.layers).fill(vk.ImageLayout.Undefined));
  }

  /** Records the barrier that the next command needs, if any. The resources must be usable, or held by one that is. */
  use(uses: readonly Use[]): void {
    const transitions = this.#transitions(uses);
    const isHazard = ({ resource, write }: Use): boolean => {
      const { read, written } = this.#history(resource);
      return written === this.#barriers || (write === true && read === this.#barriers);
    };
    if (this.#barriers === 0 || transitions.length > 0 || uses.some(isHazard)) {
      this.raw.pipelineBarrier2({ memoryBarriers: [FULL_BARRIER], imageMemoryBarriers: transitions });
      this.#barriers++;
    }
    for (const { resource, write } of uses) this.#history(resource)[write ? "written" : "read"] = this.#barriers;
  }

  finish(): this {
    const resting = [...this.#layouts.keys()]
      .map((texture) => ({ resource: texture, view: texture.whole, layout: texture.restingLayout }));
    this.raw.pipelineBarrier2({ memoryBarriers: [TO_HOST], imageMemoryBarriers: this.#transitions(resting) });
    this.raw.end();
    return this;
  }

  protected destroy(): void {
    this.pool.recycle(this.raw);
    for (const resource of this.#histories.keys()) resource.release();
  }

  #history(resource: Resource): History {
    if (!this.#histories.has(resource)) this.#histories.set(resource.hold(), { read: -1, written: -1 });
    return this.#histories.get(resource)!;
  }

  #transitions(uses: readonly Use[]): vk.ImageMemoryBarrier2[] {
    const transitions: vk.ImageMemoryBarrier2[] = [];
    for (const { view, layout } of uses) if (view) this.#transition(view, layout!, transitions);
    if (transitions.length === 0) return transitions;
    // A second round has nothing left to do, unless two uses want one part in different layouts.
    for (const { view, layout } of uses) {
      if (view && this.#transition(view, layout!, [])) {
        const remedy = "write to another texture, level or layer";
        throw new InputError(`${view.texture.label} is read and written by one command or pass`, { remedy });
      }
    }
    return transitions;
  }

  #transition(view: ImageRange, newLayout: vk.ImageLayout, transitions: vk.ImageMemoryBarrier2[]): boolean {
    const { texture } = view;
    const count = transitions.length;
    if (!this.#layouts.has(texture)) {
      if (newLayout === texture.restingLayout) return false;
      this.#layouts.set(texture, Array(texture.mipLevels * texture.layers).fill(texture.restingLayout));
    }
    const layouts = this.#layouts.get(texture)!;
    for (let mip = view.mip; mip < view.mip + view.mipLevels; mip++) {
      for (let layer = view.layer; layer < view.layer + view.layers; layer++) {
        const oldLayout = layouts[mip * texture.layers + layer];
        if (oldLayout === newLayout) continue;
        layouts[mip * texture.layers + layer] = newLayout;
        const part = { baseMipLevel: mip, levelCount: 1, baseArrayLayer: layer, layerCount: 1 };
        const subresourceRange = { aspectMask: texture.aspects, ...part };
        transitions.push({ ...FULL_BARRIER, image: texture.raw, oldLayout, newLayout, subresourceRange });
      }
    }
    // To another queue, a change of layout is a write.
    if (transitions.length > count) this.#history(texture).written = this.#barriers;
    return transitions.length > count;
  }
}
