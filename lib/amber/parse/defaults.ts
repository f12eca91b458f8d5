/** The default buffers, shaders and pipelines of both languages. @module */
import { InputError, type Location, plural } from "../../base/mod.ts";
import { vk } from "../../gpu/mod.ts";
import { RAY_STAGES, SHADER_STAGES, type ShaderStage } from "../../shader/mod.ts";
import { type ElementType, formatType } from "../data/element_types.ts";
import type { DrawState, Pipeline, ScriptBuffer, ScriptStage, ShaderSource } from "../script.ts";

/** The name of the colour attachment of a pipeline that binds none. */
export const FRAMEBUFFER = "framebuffer";

const DEFAULT_SIZE: Pipeline["size"] = [250, 250];

export const SCRIPT_STAGES = SHADER_STAGES.filter((stage) => !["task", "mesh", ...RAY_STAGES].includes(stage));

export const MAX_BUFFER_BYTES = 2 ** 30;

/** In version 430, so that its gl_PerVertex has the three members that the next stage of a script expects. */
const PASSTHROUGH = "#version 430\nlayout(location = 0) in vec4 position;\nvoid main() { gl_Position = position; }\n";

export function passthroughShader(file: string): ShaderSource {
  return { file, lineOffset: 0, language: "glsl", code: PASSTHROUGH, stage: "vertex" };
}

export function newStage(source: ShaderSource, stage: ShaderStage): ScriptStage {
  return { source, stage, entryPoint: "main", optimize: [], constants: {}, subgroup: {} };
}

export function newBuffer(name: string, at: Location, type: ElementType = formatType("B8G8R8A8_UNORM")!): ScriptBuffer {
  return { name, at, type, count: 0, dimension: "2d", mipLevels: 1, samples: 1 };
}

export function setExtent(buffer: ScriptBuffer, width: number, height: number, depth: number = 1): void {
  buffer.extent = [width, height, depth];
  buffer.count = width * height * depth;
}

/** Gives an attachment its extent. `statement` is how the script's language sets a pipeline's size. */
export function fitAttachment(buffer: ScriptBuffer, { size }: Pipeline, statement: string, mip: number = 0): void {
  setExtent(buffer, size[0] * 2 ** mip, size[1] * 2 ** mip);
  buffer.sizeStatement = size === DEFAULT_SIZE ? statement : undefined;
}

export function setContents(buffer: ScriptBuffer, contents: Uint8Array): void {
  buffer.count = Math.floor(contents.length / buffer.type.size);
  // A pipeline may yet give the buffer another size.
  buffer.initialize = (bytes) => bytes.set(contents.subarray(0, bytes.length));
}

export function checkSize(bytes: number, at: Location): void {
  if (bytes <= MAX_BUFFER_BYTES) return;
  throw new InputError(`a buffer of ${plural(bytes, "byte")} is past the limit of 1 GiB`, { at });
}

function newDrawState(): DrawState {
  const { One, Zero } = vk.BlendFactor;
  const face = { compareOp: vk.CompareOp.Always, compareMask: 0xffffffff, writeMask: 0xffffffff };
  return {
    rasterization: { cullMode: vk.CullMode.None, frontFace: vk.FrontFace.CounterClockwise },
    depthStencil: {
      depthTestEnable: false,
      depthWriteEnable: false,
      depthCompareOp: vk.CompareOp.Always,
      front: { ...face },
      back: { ...face },
    },
    blend: { srcColorBlendFactor: One, dstColorBlendFactor: Zero, srcAlphaBlendFactor: One, dstAlphaBlendFactor: Zero },
    colorBlend: {},
    patchControlPoints: 3,
  };
}

export function newPipeline(name: string, at: Location, kind: Pipeline["kind"]): Pipeline {
  const lists = { stages: [], colors: [], resolves: [], vertexInputs: [] };
  return { name, at, kind, ...lists, descriptors: new Map(), size: DEFAULT_SIZE, state: newDrawState() };
}
