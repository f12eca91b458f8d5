import * as vk from "../../../ffi/vulkan/mod.ts";
import { InputError, quote, refuseMisspelt } from "../../base/mod.ts";
import type { Shader } from "../../shader/mod.ts";
import { aspectsOf } from "../formats.ts";
import { refuseMisspeltMembers } from "../resources/members.ts";
import { checkGraphicsState } from "./graphics_support.ts";
import { Pipeline, type PipelineOptions } from "./pipeline.ts";
import type { PipelineCache } from "./pipeline_cache.ts";
import { type Stage, stagesOf } from "./stages.ts";

/** How one vertex buffer is read. */
export interface VertexBufferLayout {
  /** Bytes from one element to the next. With 0, every vertex gets the same. */
  stride: number;
  /** Advances per instance instead of per vertex. */
  perInstance?: boolean;
  /** The inputs of the vertex shader that it feeds. */
  attributes: readonly Omit<vk.VertexInputAttributeDescription, "binding">[];
}

/** One colour attachment that a pipeline draws to. */
export interface ColorTarget {
  /** Its format. */
  format: vk.Format;
  /** By default none, with every component written. */
  blend?: vk.PipelineColorBlendAttachmentState;
}

/** How to make a graphics pipeline. The viewport and scissor are set in the render pass. */
export interface GraphicsPipelineOptions extends PipelineOptions {
  /** One for each stage. A fragment shader is optional. */
  shaders: readonly (Shader | Stage)[];
  /** In the order in which a draw gives them. */
  vertexBuffers?: readonly VertexBufferLayout[];
  /** A list of triangles by default. */
  topology?: vk.PrimitiveTopology;
  /** Lets the largest index start a new strip. */
  primitiveRestart?: boolean;
  /** Vertices in a patch, for tessellation; 3 by default. */
  patchControlPoints?: number;
  /** By default filled, and not culled. */
  rasterization?: vk.PipelineRasterizationStateCreateInfo;
  /** By default no tests. */
  depthStencil?: vk.PipelineDepthStencilStateCreateInfo;
  /** The colour attachments by location, which may have gaps. */
  colors?: readonly (ColorTarget | undefined)[];
  /** The logic operation and the blend constants. */
  colorBlend?: Omit<vk.PipelineColorBlendStateCreateInfo, "attachments">;
  /** The format of the depth and stencil attachment, if the pass has one. */
  depthFormat?: vk.Format;
  /** Samples per pixel; 1 by default. */
  samples?: number;
  /** Sample shading, alpha to coverage and the like. */
  multisample?: Omit<vk.PipelineMultisampleStateCreateInfo, "rasterizationSamples">;
}

const OPTION_KEYS = [
  ...["name", "constants", "layout", "beforeCompile", "shaders", "vertexBuffers"],
  ...["topology", "primitiveRestart", "patchControlPoints", "rasterization", "depthStencil", "colors"],
  ...["colorBlend", "depthFormat", "samples", "multisample"],
] as const;

function refuseMisspeltState(options: GraphicsPipelineOptions): void {
  refuseMisspeltMembers(options.rasterization, "PipelineRasterizationStateCreateInfo");
  refuseMisspeltMembers(options.depthStencil, "PipelineDepthStencilStateCreateInfo");
  refuseMisspeltMembers(options.colorBlend, "PipelineColorBlendStateCreateInfo");
  refuseMisspeltMembers(options.multisample, "PipelineMultisampleStateCreateInfo");
  for (const layout of options.vertexBuffers ?? []) refuseMisspelt(layout, ["stride", "perInstance", "attributes"]);
  for (const color of options.colors ?? []) {
    refuseMisspelt(color, ["format", "blend"]);
    refuseMisspeltMembers(color?.blend, "PipelineColorBlendAttachmentState");
  }
}

function checkStageKinds(stages: Stage[], topology?: vk.PrimitiveTopology): void {
  const kinds = stages.map(({ shader }) => shader.stage);
  const tessellating = kinds.filter((kind) => kind.startsWith("tessellation")).length;
  const drawsPatches = topology === vk.PrimitiveTopology.PatchList;
  const isComplete = kinds.includes("vertex") && !kinds.includes("compute") && new Set(kinds).size === kinds.length;
  if (isComplete && tessellating === (drawsPatches ? 2 : 0)) return;
  const remedy = "it takes a vertex shader, no stage twice, and both tessellation stages exactly when it draws patches";
  throw new InputError(`a graphics pipeline cannot be made of the stages [${kinds.join(", ")}]`, { remedy });
}

/** Describes attachments in a way that is equal for a pipeline and the passes that it fits. */
export function describeTargets(
  colors: (vk.Format | undefined)[],
  depth: vk.Format | undefined,
  samples: number,
): string {
  const name = (format?: vk.Format): string => format ? vk.toText(vk.Format, format) : "none";
  return `colours [${Array.from(colors, name).join(", ")}], depth ${name(depth)}, samples ${samples}`;
}

function vertexInputOf(buffers: readonly VertexBufferLayout[], shader: Shader): vk.PipelineVertexInputStateCreateInfo {
  const attributes = buffers.flatMap(({ attributes }, binding) => attributes.map((each) => ({ ...each, binding })));
  const missing = shader.interface.inputs.find((input) =>
    !attributes.some(({ location = 0 }) => location === input.location)
  );
  if (missing) {
    throw new InputError(`no vertex buffer feeds ${quote(missing.name)} at location ${missing.location}`, {
      at: shader.name,
    });
  }
  return {
    vertexAttributeDescriptions: attributes,
    vertexBindingDescriptions: buffers.map(({ stride, perInstance }, binding) => ({
      binding,
      stride,
      inputRate: perInstance ? vk.VertexInputRate.Instance : vk.VertexInputRate.Vertex,
    })),
  };
}

function stateOf(options: GraphicsPipelineOptions, vertexShader: Shader): vk.GraphicsPipelineCreateInfo {
  const { topology = vk.PrimitiveTopology.TriangleList, depthFormat, patchControlPoints = 3 } = options;
  const colors = Array.from(options.colors ?? []);
  const formatWith = (aspect: vk.ImageAspect): vk.Format =>
    depthFormat && aspectsOf(depthFormat) & aspect ? depthFormat : 0;
  return {
    vertexInputState: vertexInputOf(options.vertexBuffers ?? [], vertexShader),
    inputAssemblyState: { topology, primitiveRestartEnable: options.primitiveRestart },
    tessellationState: topology === vk.PrimitiveTopology.PatchList ? { patchControlPoints } : undefined,
    viewportState: {},
    rasterizationState: options.rasterization ?? {},
    multisampleState: { ...options.multisample, rasterizationSamples: options.samples },
    depthStencilState: options.depthStencil ?? {},
    colorBlendState: { ...options.colorBlend, attachments: colors.map((color) => color?.blend ?? {}) },
    dynamicState: { dynamicStates: [vk.DynamicState.Viewport, vk.DynamicState.Scissor] },
    next: {
      PipelineRenderingCreateInfo: {
        colorAttachmentFormats: colors.map((color) => color?.format ?? vk.Format.Undefined),
        depthAttachmentFormat: formatWith(vk.ImageAspect.Depth),
        stencilAttachmentFormat: formatWith(vk.ImageAspect.Stencil),
      },
    },
  };
}

/** A `VkPipeline` for draws. */
export class GraphicsPipeline extends Pipeline {
  /** @internal */
  readonly targets: string;
  /** @internal */
  readonly vertexBufferCount: number;

  /** @internal */
  constructor(cache: PipelineCache, options: GraphicsPipelineOptions) {
    refuseMisspelt(options, OPTION_KEYS);
    const stages = stagesOf(options.shaders, options.constants);
    checkStageKinds(stages, options.topology);
    // The state is checked only when the cache misses, since thousands of materials may ask for the same pipeline.
    const compiled = cache.get(stages, options, (infos, layout, raw) => {
      refuseMisspeltState(options);
      const shaders = stages.map(({ shader }) => shader);
      const state = stateOf(options, shaders.find(({ stage }) => stage === "vertex")!);
      checkGraphicsState(cache.context.adapter, state, shaders);
      return cache.context.raw.createGraphicsPipelines(raw, [{ ...state, stages: infos, layout }]).pipelines[0];
    });
    super(compiled, options.name ?? stages.at(-1)!.shader.name);
    const { colors = [], depthFormat, samples = 1 } = options;
    this.targets = describeTargets(colors.map((color) => color?.format), depthFormat, samples);
    this.vertexBufferCount = options.vertexBuffers?.length ?? 0;
  }
}
