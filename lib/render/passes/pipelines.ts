/** Graphics pipelines, checked against their targets. @module */
import { InputError, quote } from "../../base/mod.ts";
import {
  type Device,
  type Draw,
  type GraphicsPipeline,
  type GraphicsPipelineOptions,
  type SampledTexture,
  vk,
} from "../../gpu/mod.ts";
import type { SceneMaterial } from "../../scene/mod.ts";
import { dtypesIn, type Shader, typeName } from "../../shader/mod.ts";
import { isBlended } from "../plan/materials.ts";
import type { PlannedDraw, Program, Viewport } from "../plan/plan.ts";
import type { Target } from "../resources/targets.ts";
import type { Binder } from "./bindings.ts";
import type { Specialized } from "./specialize.ts";

/** The targets of a render pass, with the `Binder` that supplies its descriptors. */
export interface Framebuffer {
  binder: Binder;
  colors: Target[];
  /** The array layer or cube face of the targets. */
  layer: number;
  depthFormat?: vk.Format;
  samples: number;
}

type State = Pick<GraphicsPipelineOptions, "vertexBuffers" | "topology" | "rasterization" | "depthStencil">;
export type Prepared = Pick<Draw, "pipeline" | "bindings" | "push">;

/** The cull mode, by the faces that are to be drawn. */
const CULL_MODES = { front: vk.CullMode.Back, back: vk.CullMode.Front, both: vk.CullMode.None };

/** The cull and depth state of a draw. A shadow map draws both faces, and ignores the material's depth settings. */
export function stateOf(viewport: Viewport, { material, mirrored, faces }: PlannedDraw): State {
  const { isShadowMap } = viewport;
  const { depthTest = true, depthWrite = !isBlended(material) } = isShadowMap ? {} : material.spec ?? {};
  const drawn = faces ?? (isShadowMap || material.doubleSided ? "both" : "front");
  return {
    rasterization: {
      cullMode: CULL_MODES[drawn],
      frontFace: mirrored === viewport.view.mirrored ? vk.FrontFace.CounterClockwise : vk.FrontFace.Clockwise,
    },
    depthStencil: {
      depthTestEnable: true,
      depthWriteEnable: depthWrite,
      depthCompareOp: depthTest ? vk.CompareOp.LessOrEqual : vk.CompareOp.Always,
    },
  };
}

/**
 * The blend state of a material. Alpha accumulates as coverage, so drawing over transparent black gives premultiplied
 * colours.
 */
function blendOf(alphaMode: SceneMaterial["alphaMode"]): vk.PipelineColorBlendAttachmentState | undefined {
  if (alphaMode === "opaque" || alphaMode === "mask") return undefined;
  const { One, SrcAlpha, OneMinusSrcAlpha } = vk.BlendFactor;
  return {
    blendEnable: true,
    srcColorBlendFactor: SrcAlpha,
    dstColorBlendFactor: alphaMode === "add" ? One : OneMinusSrcAlpha,
    srcAlphaBlendFactor: One,
    dstAlphaBlendFactor: OneMinusSrcAlpha,
  };
}

/**
 * Checks that the fragment shader writes each target with the right type. Otherwise the target's contents are
 * undefined.
 */
function checkOutputs({ name, interface: { outputs } }: Shader, colors: Target[]): void {
  colors.forEach((target, index) => {
    const output = outputs.find(({ location, type }) =>
      index >= location && index < location + (type.kind === "array" ? type.length : 1)
    );
    if (output && dtypesIn(output.type)[0].startsWith(target.isInteger ? "uint" : "float")) return;
    const problem = `there is ${output ? `a ${typeName(output.type)}` : "no output"} for ${quote(target.name)}`;
    const remedy = `declare layout(location = ${index}) out ${target.isInteger ? "u" : ""}vec4 in a shader of your own`;
    throw new InputError(problem, { at: name, remedy });
  });
}

function checkStages(vertex: Shader, fragment: Shader): void {
  const fail = (problem: string, remedy: string): never => {
    throw new InputError(problem, { at: fragment.name, remedy });
  };
  for (const { name, location, type } of fragment.interface.inputs) {
    const output = vertex.interface.outputs.find((each) => each.location === location);
    if (output && typeName(output.type) === typeName(type)) continue;
    const given = output ? `a ${typeName(output.type)}` : "nothing";
    const problem = `${name} is a ${typeName(type)}, but ${vertex.name} gives ${given} at location ${location}`;
    fail(problem, "make them agree");
  }
  for (const { set, binding, name, block } of fragment.interface.bindings) {
    const other = vertex.interface.bindings.find((each) => each.set === set && each.binding === binding);
    if (other && JSON.stringify(other.block ?? other.name) !== JSON.stringify(block ?? name)) {
      fail(`${vertex.name} declares something else at binding ${binding}`, "give one of them another binding");
    }
  }
  for (const { name, offset, type } of fragment.interface.pushConstants?.members ?? []) {
    const other = vertex.interface.pushConstants?.members.find((each) =>
      each.offset < offset + type.size && offset < each.offset + each.type.size &&
      (each.name !== name || each.offset !== offset)
    );
    if (other) {
      fail(`the push constant ${name} overlaps ${other.name} of ${vertex.name}`, "declare the same block in both");
    }
  }
}

export function createPipeline(
  device: Device,
  { colors, depthFormat, samples }: Pick<Framebuffer, "colors" | "depthFormat" | "samples">,
  { shaders, constants, layout }: Pick<Specialized, "shaders" | "constants" | "layout">,
  alphaMode: SceneMaterial["alphaMode"],
  state: State,
): GraphicsPipeline {
  const blend = colors.some(({ isInteger }) => isInteger) ? undefined : blendOf(alphaMode);
  return device.createGraphicsPipeline({
    ...state,
    shaders,
    constants,
    layout,
    samples,
    colors: colors.map(({ format }) => ({ format, blend })),
    depthFormat,
    beforeCompile(): void {
      const [vertex, fragment] = shaders;
      if (!fragment) return;
      checkOutputs(fragment, colors);
      checkStages(vertex, fragment);
    },
  });
}

/** The pipeline and the bindings that draw with a program. */
export function prepareDraw(
  framebuffer: Framebuffer,
  program: Program,
  alphaMode: SceneMaterial["alphaMode"],
  state: State = {},
  source?: SampledTexture,
): Prepared {
  const { binder } = framebuffer;
  const { device, recorder } = binder.context;
  const bound = binder.bind(program, source);
  const pipeline = recorder.own(createPipeline(device, framebuffer, bound, alphaMode, state));
  const bindings = recorder.own(device.createBindGroup(pipeline, bound.bindings));
  return { pipeline, bindings, push: bound.push };
}
