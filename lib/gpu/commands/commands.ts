import * as vk from "../../../ffi/vulkan/mod.ts";
import { InputError } from "../../base/mod.ts";
import type { ComputePipeline } from "../pipelines/compute_pipeline.ts";
import { viewOf } from "../pipelines/descriptors.ts";
import { type Buffer, type BufferRange, copyBuffer, rangeOf } from "../resources/buffer.ts";
import { checkRange } from "../resources/resource.ts";
import { Texture, type TextureView } from "../resources/texture.ts";
import type { Timer } from "../resources/timer.ts";
import type { RenderPassOptions } from "./attachments.ts";
import { bind, type BoundState, prepare, type ShaderInputs } from "./binder.ts";
import type { Recording, Use } from "./recording.ts";
import { RenderPass } from "./render_pass.ts";
import { blit, clearTexture, type ClearValue, copyTexels, copyTexture, type TextureRegion } from "./transfer.ts";

/** One dispatch, with all the state that it needs. Give `workgroups` or `indirect`. */
export interface Dispatch extends ShaderInputs {
  /** The pipeline. */
  pipeline: ComputePipeline;
  /** How many workgroups along each axis. */
  workgroups?: number | readonly [x: number, y?: number, z?: number];
  /** Three 32-bit counts that take the place of `workgroups`. */
  indirect?: Buffer | BufferRange;
}

const asRegion = (part: Texture | TextureRegion): TextureRegion => part instanceof Texture ? { texture: part } : part;

/** Records commands, each of which sees all that the earlier ones did. It lasts only as long as its callback. */
export class Commands {
  #open?: Recording;
  #bound?: BoundState;

  private constructor(recording: Recording) {
    this.#open = recording;
  }

  /** @internal */
  static record(recording: Recording, callback: (commands: Commands) => unknown): void {
    const commands = new Commands(recording);
    try {
      if (callback(commands) instanceof Promise) {
        const remedy = "await what you need first";
        throw new InputError("commands cannot be recorded by an async function", { remedy });
      }
    } finally {
      commands.#open = undefined;
    }
  }

  get #recording(): Recording {
    if (this.#open) return this.#open;
    throw new InputError("commands can be recorded only within their callback, and not inside a render pass");
  }

  /** Runs a compute shader. */
  dispatch(dispatch: Dispatch): void {
    const recording = this.#recording;
    const { pipeline, workgroups = NaN } = dispatch;
    const [x, y = 1, z = 1] = typeof workgroups === "number" ? [workgroups] : workgroups;
    const indirect = dispatch.indirect && this.#range(dispatch.indirect, vk.BufferUsage.Indirect);
    const maxCounts = recording.context.adapter.limits.maxComputeWorkGroupCount;
    if (indirect) rangeOf({ ...indirect, size: 12 });
    else {[x, y, z].forEach((count, axis) =>
        checkRange(`the workgroups along ${"xyz"[axis]}`, count, 0, maxCounts[axis])
      );}

    const uses: Use[] = indirect ? [{ resource: indirect.buffer }] : [];
    const state = prepare(recording, pipeline, dispatch, uses);
    recording.use(uses);
    bind(recording.raw, vk.PipelineBindPoint.Compute, state, this.#bound);
    this.#bound = state;
    if (indirect) recording.raw.dispatchIndirect(indirect.buffer.raw, indirect.offset);
    else recording.raw.dispatch(x, y, z);
  }

  /** Clears or loads the attachments, draws, and resolves. */
  renderPass(options: RenderPassOptions, draws?: (pass: RenderPass) => void): void {
    const recording = this.#recording;
    this.#open = this.#bound = undefined;
    RenderPass.record(recording, options, draws);
    this.#open = recording;
  }

  /** Copies all of `source` to the start of `target`. */
  copyBuffer(source: Buffer | BufferRange, target: Buffer | BufferRange): void {
    copyBuffer(this.#recording, this.#range(source), this.#range(target));
  }

  /** Sets every 32-bit word of a range. */
  fillBuffer(target: Buffer | BufferRange, word: number = 0): void {
    const { buffer, offset, size } = this.#range(target);
    const toEnd = offset + size === buffer.size;
    if (offset % 4 || (size % 4 && !toEnd)) {
      throw new InputError(`a fill of ${buffer.label} must cover whole 32-bit words`);
    }
    if (size === 0) return;
    this.#recording.use([{ resource: buffer, write: true }]);
    this.#recording.raw.fillBuffer(buffer.raw, offset, toEnd ? vk.WHOLE_SIZE : size, word);
  }

  /** Copies tightly packed texels. */
  copyBufferToTexture(source: Buffer | BufferRange, target: Texture | TextureRegion): void {
    copyTexels(this.#recording, "to-texture", this.#range(source), asRegion(target));
  }

  /** Copies texels, tightly packed. */
  copyTextureToBuffer(source: Texture | TextureRegion, target: Buffer | BufferRange): void {
    copyTexels(this.#recording, "to-buffer", this.#range(target), asRegion(source));
  }

  /** Copies all of `source`, bit for bit, to the origin of `target`. */
  copyTexture(source: Texture | TextureRegion, target: Texture | TextureRegion): void {
    copyTexture(this.#recording, asRegion(source), asRegion(target));
  }

  /** Copies with scaling and conversion. The filter is linear by default, where the format allows. */
  blit(source: Texture | TextureRegion, target: Texture | TextureRegion, filter?: vk.Filter): void {
    blit(this.#recording, asRegion(source), asRegion(target), filter);
  }

  /** Fills each level of a texture from the one above it. */
  generateMipmaps(texture: Texture): void {
    for (let mip = 1; mip < texture.mipLevels; mip++) this.blit({ texture, mip: mip - 1 }, { texture, mip });
  }

  /** Sets every texel. */
  clearTexture(target: Texture | TextureView, value: ClearValue = {}): void {
    clearTexture(this.#recording, viewOf(target), value);
  }

  /** Has `timer` measure the commands that `timed` records. */
  time(timer: Timer, timed: () => void): void {
    timer.record(this.#recording, timed);
  }

  /** Records through the bindings, with `texture` ready to be read by a copy or blit. For swapchains and the like. */
  native(texture: Texture, record: (commands: vk.CommandBuffer, layout: vk.ImageLayout) => void): void {
    const layout = vk.ImageLayout.TransferSrcOptimal;
    this.#recording.keep(texture);
    this.#recording.use([{ resource: texture, view: texture.whole, layout }]);
    record(this.#recording.raw, layout);
    this.#bound = undefined;
  }

  #range(part: Buffer | BufferRange, usage?: vk.BufferUsage): Required<BufferRange> {
    return rangeOf(part, usage, this.#recording.context);
  }
}
