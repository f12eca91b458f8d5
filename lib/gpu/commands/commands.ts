import * as vk from "../../../ffi/vulkan/mod.ts";
import { InputError, refuseMisspelt } from "../../base/mod.ts";
import type { ComputePipeline } from "../pipelines/compute_pipeline.ts";
import { viewOf } from "../pipelines/descriptors.ts";
import type { Trace } from "../rays/ray_tracing_pipeline.ts";
import { type Buffer, type BufferRange, copyBuffer, rangeOf } from "../resources/buffer.ts";
import { checkRange } from "../resources/resource.ts";
import { Texture, type TextureView } from "../resources/texture.ts";
import type { Timer } from "../resources/timer.ts";
import type { RenderPassOptions } from "./attachments.ts";
import { bind, type BoundState, prepare, type ShaderInputs } from "./binder.ts";
import type { QueueKind } from "../context.ts";
import { checkQueue, checkTransferRegion } from "./queue_kinds.ts";
import type { Recording, Use } from "./recording.ts";
import { RenderPass } from "./render_pass.ts";
import {
  blit,
  clearTexture,
  type ClearValue,
  copyTexels,
  copyTexture,
  regionOf,
  type TextureRegion,
} from "./transfer.ts";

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
  readonly #queue: QueueKind;

  private constructor(recording: Recording, queue: QueueKind) {
    this.#open = recording;
    this.#queue = queue;
  }

  /** @internal */
  static record(recording: Recording, queue: QueueKind, callback: (commands: Commands) => unknown): void {
    const commands = new Commands(recording, queue);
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
    refuseMisspelt(dispatch, ["pipeline", "bindings", "push", "addressed", "workgroups", "indirect"]);
    const recording = this.#recordingFor("a dispatch", "compute");
    const { pipeline, workgroups = NaN } = dispatch;
    if (!pipeline?.workgroupSize) throw new InputError("a dispatch takes a compute pipeline");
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

  /** Runs a ray-tracing pipeline, with a shader binding table that is made for this trace. */
  traceRays(trace: Trace): void {
    refuseMisspelt(trace, [
      ...["pipeline", "bindings", "push", "addressed"],
      ...["size", "rayGeneration", "miss", "hit", "callable"],
    ]);
    if (!trace.pipeline?.record) throw new InputError("a trace of rays takes a ray-tracing pipeline");
    trace.pipeline.record(this.#recordingFor("a trace of rays", "compute"), trace);
    this.#bound = undefined;
  }

  /** Clears or loads the attachments, draws, and resolves. */
  renderPass(options: RenderPassOptions, draws?: (pass: RenderPass) => void): void {
    const recording = this.#recordingFor("a render pass", "graphics");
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
    const range = this.#range(source);
    copyTexels(this.#recording, "to-texture", range, this.#copied(target, range.offset));
  }

  /** Copies texels, tightly packed. */
  copyTextureToBuffer(source: Texture | TextureRegion, target: Buffer | BufferRange): void {
    const range = this.#range(target);
    copyTexels(this.#recording, "to-buffer", range, this.#copied(source, range.offset));
  }

  /** Copies all of `source`, bit for bit, to the origin of `target`. */
  copyTexture(source: Texture | TextureRegion, target: Texture | TextureRegion): void {
    const from = this.#copied(source);
    const { extent: { width, height, depth } } = regionOf(from);
    copyTexture(this.#recording, from, this.#copied({ ...asRegion(target), size: [width, height, depth] }));
  }

  /** Copies with scaling and conversion. The filter is linear by default, where the format allows. */
  blit(source: Texture | TextureRegion, target: Texture | TextureRegion, filter?: vk.Filter): void {
    blit(this.#recordingFor("a blit", "graphics"), asRegion(source), asRegion(target), filter);
  }

  /** Fills each level of a texture from the one above it. */
  generateMipmaps(texture: Texture): void {
    this.#recordingFor("making mipmaps", "graphics");
    for (let mip = 1; mip < texture.mipLevels; mip++) this.blit({ texture, mip: mip - 1 }, { texture, mip });
  }

  /** Sets every texel. */
  clearTexture(target: Texture | TextureView, value: ClearValue = {}): void {
    refuseMisspelt(value, ["color", "depth", "stencil"]);
    const view = viewOf(target);
    const isColor = view.aspect === vk.ImageAspect.Color;
    const recording = isColor
      ? this.#recordingFor("a clear", "compute")
      : this.#recordingFor("a depth or stencil clear", "graphics");
    clearTexture(recording, view, value);
  }

  /** Has `timer` measure the commands that `timed` records. */
  time(timer: Timer, timed: () => void): void {
    timer.record(this.#recordingFor("a timer", "compute"), this.#queue, timed);
  }

  /** Records through the bindings, with `texture` ready to be read by a copy or blit. For swapchains and the like. */
  native(texture: Texture, record: (commands: vk.CommandBuffer, layout: vk.ImageLayout) => void): void {
    const layout = vk.ImageLayout.TransferSrcOptimal;
    this.#recording.keep(texture);
    this.#recording.use([{ resource: texture, view: texture.whole, layout }]);
    record(this.#recording.raw, layout);
    this.#bound = undefined;
  }

  /** The recording, if its queue is at least of the kind that `work` needs. */
  #recordingFor(work: string, needed: QueueKind): Recording {
    checkQueue(this.#recording.context, this.#queue, work, needed);
    return this.#recording;
  }

  /** The region of a copy, if this queue can copy it. */
  #copied(part: Texture | TextureRegion, bufferOffset: number = 0): TextureRegion {
    const region = asRegion(part);
    if (region.texture.aspects !== vk.ImageAspect.Color) this.#recordingFor("a copy of depth or stencil", "graphics");
    if (this.#queue === "transfer") checkTransferRegion(region, bufferOffset);
    return region;
  }

  #range(part: Buffer | BufferRange, usage?: vk.BufferUsage): Required<BufferRange> {
    return rangeOf(part, usage, this.#recording.context);
  }
}
