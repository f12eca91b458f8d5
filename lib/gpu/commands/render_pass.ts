import * as vk from "../../../ffi/vulkan/mod.ts";
import { InputError, refuseMisspelt } from "../../base/mod.ts";
import { UnsupportedError } from "../errors.ts";
import type { GraphicsPipeline } from "../pipelines/graphics_pipeline.ts";
import { type Buffer, type BufferRange, rangeOf } from "../resources/buffer.ts";
import type { OcclusionQuery } from "../resources/occlusion_query.ts";
import { checkRange } from "../resources/resource.ts";
import { type Attachments, attachmentsOf, type RenderPassOptions } from "./attachments.ts";
import { bind, type BoundState, prepare, type ShaderInputs } from "./binder.ts";
import type { Recording, Use } from "./recording.ts";

/** The indices of a draw. */
export interface Indices extends BufferRange {
  /** Their width; "uint32" by default. "uint8" needs the feature `indexTypeUint8`. */
  type?: "uint8" | "uint16" | "uint32";
}

/** One draw, with all the state that it needs. Give `count` or `indirect`. */
export interface Draw extends ShaderInputs {
  /** It must fit the attachments of the pass. */
  pipeline: GraphicsPipeline;
  /** One for each that the pipeline describes. */
  vertexBuffers?: readonly (Buffer | BufferRange)[];
  /** Makes the draw indexed. */
  indices?: Indices;
  /** How many vertices, or indices. */
  count?: number;
  /** The first vertex, or index; 0 by default. */
  first?: number;
  /** Added to every index. */
  vertexOffset?: number;
  /** 1 by default. */
  instances?: number;
  /** 0 by default. */
  firstInstance?: number;
  /** A `VkDrawIndirectCommand` or `VkDrawIndexedIndirectCommand` that takes the place of the five numbers above. */
  indirect?: Buffer | BufferRange;
}

const DRAW_KEYS = [
  ...["pipeline", "bindings", "push", "addressed", "vertexBuffers", "indices"],
  ...["count", "first", "vertexOffset", "instances", "firstInstance", "indirect"],
] as const;

type Step = (commands: vk.CommandBuffer) => void;
const UINT32_MAX = 2 ** 32 - 1;
const INDEX_TYPES = {
  uint8: [vk.IndexType.Uint8, 1],
  uint16: [vk.IndexType.Uint16, 2],
  uint32: [vk.IndexType.Uint32, 4],
} as const;

/**
 * The draws of one pass. They are held back until its end, since their barriers must come before its start.
 * So a draw cannot read what an earlier one of the same pass stored in a buffer or texture.
 */
export class RenderPass {
  readonly #recording: Recording;
  readonly #attachments: Attachments;
  readonly #steps: Step[] = [];
  readonly #uses: Use[] = [];
  #bound?: BoundState;

  private constructor(recording: Recording, options: RenderPassOptions) {
    this.#recording = recording;
    this.#attachments = attachmentsOf(recording.context, options, this.#uses);
    const area = this.#attachments.info.renderArea!;
    this.setViewport(area.extent!);
    this.setScissor(area);
  }

  /** @internal */
  static record(recording: Recording, options: RenderPassOptions, draws?: (pass: RenderPass) => void): void {
    const pass = new RenderPass(recording, options);
    draws?.(pass);
    recording.use([...new Set(pass.#uses)]);
    recording.raw.beginRendering(pass.#attachments.info);
    for (const step of pass.#steps) step(recording.raw);
    recording.raw.endRendering();
  }

  /** Sets the viewport of later draws. It starts as the whole target. */
  setViewport({ ...viewport }: vk.Viewport): void {
    refuseMisspelt(viewport, ["x", "y", "width", "height", "minDepth", "maxDepth"]);
    const { info, limits: { maxViewportDimensions: [maxWidth, maxHeight] } } = this.#recording.context.adapter;
    const { width = 0, height = 0 } = viewport;
    if (width > maxWidth || Math.abs(height) > maxHeight) {
      throw new UnsupportedError(info.name, [`viewports of ${width}x${height} (it has ${maxWidth}x${maxHeight})`]);
    }
    this.#steps.push((commands) => commands.setViewport(0, [viewport]));
  }

  /** Sets the scissor of later draws. It starts as the whole target. */
  setScissor({ ...scissor }: vk.Rect2D): void {
    refuseMisspelt(scissor, ["offset", "extent"]);
    this.#steps.push((commands) => commands.setScissor(0, [scissor]));
  }

  /** Draws. State that the last draw had too is not bound again. */
  draw(draw: Draw): void {
    refuseMisspelt(draw, DRAW_KEYS);
    refuseMisspelt(draw.indices, ["buffer", "offset", "size", "type"]);
    const { pipeline, vertexBuffers = [] } = draw;
    const { label, targets, vertexBufferCount } = pipeline;
    if (targets !== this.#attachments.targets) {
      throw new InputError(`${label} draws to ${targets}, but the pass has ${this.#attachments.targets}`);
    }
    if (vertexBuffers.length !== vertexBufferCount) {
      throw new InputError(`${label} takes ${vertexBufferCount} vertex buffers, not ${vertexBuffers.length}`);
    }
    const vertices = vertexBuffers.map((part) => this.#read(part, vk.BufferUsage.Vertex));
    const issue = this.#drawStep(draw);
    const before = this.#bound;
    const state = prepare(this.#recording, pipeline, draw, this.#uses);
    this.#bound = state;
    this.#steps.push((commands) => {
      bind(commands, vk.PipelineBindPoint.Graphics, state, before);
      if (vertices.length > 0) {
        commands.bindVertexBuffers(0, vertices.map(({ buffer }) => buffer.raw), vertices.map(({ offset }) => offset));
      }
      issue(commands);
    });
  }

  /** @internal Has `query` watch the draws that `draws` makes. */
  query(query: OcclusionQuery, draws: () => void): void {
    this.#recording.keep(query);
    this.#steps.push((commands) => commands.beginQuery(query.pool, 0, 0));
    draws();
    this.#steps.push((commands) => commands.endQuery(query.pool, 0));
  }

  #read(part: Buffer | BufferRange, usage: vk.BufferUsage): Required<BufferRange> {
    const range = rangeOf(part, usage);
    this.#recording.keep(range.buffer);
    this.#uses.push({ resource: range.buffer });
    return range;
  }

  #drawStep(
    { indices, indirect, count = NaN, first = 0, vertexOffset = 0, instances = 1, firstInstance = 0 }: Draw,
  ): Step {
    const index = indices && this.#read(indices, vk.BufferUsage.Index);
    const [indexType, indexBytes] = INDEX_TYPES[indices?.type ?? "uint32"];
    if (indices?.type === "uint8") this.#recording.context.adapter.checkFeatures({ indexTypeUint8: true });
    const parameters = indirect && this.#read(indirect, vk.BufferUsage.Indirect);
    if (parameters) rangeOf({ ...parameters, size: index ? 20 : 16 });
    else {
      checkRange("the count of a draw", count, 0, (index ? Math.floor(index.size / indexBytes) : UINT32_MAX) - first);
      checkRange("the instances of a draw", instances, 0, UINT32_MAX);
    }
    return (commands) => {
      if (index) commands.bindIndexBuffer(index.buffer.raw, index.offset, indexType);
      if (parameters && index) commands.drawIndexedIndirect(parameters.buffer.raw, parameters.offset, 1, 0);
      else if (parameters) commands.drawIndirect(parameters.buffer.raw, parameters.offset, 1, 0);
      else if (index) commands.drawIndexed(count, instances, first, vertexOffset, firstInstance);
      else commands.draw(count, instances, first, firstInstance);
    };
  }
}
