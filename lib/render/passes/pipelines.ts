/** Graphics pipelines, checked against their targets. @module */
import { InputError, quote } from "../../base/mod.ts";
import { type Draw, type GraphicsPipelineOptions, type SampledTexture, vk } from "../../gpu/mod.ts";
import type { SceneMaterial } from "../../scene/mod.ts";
import { dtypesIn, type Shader, typeName } from "../../shader/mod.ts";
import type { Program } from "../plan/plan.ts";
import type { Target } from "../resources/targets.ts";
import type { Binder } from "./bindings.ts";

/** What a render pass draws on, and what binds its programs. */
export interface Framebuffer {
  binder: Binder;
  colors: Target[];
  /** The array layer or cube face of the targets. */
  layer: number;
  depthFormat?: vk.Format;
  samples: number;
}

export type State = Pick<GraphicsPipelineOptions, "vertexBuffers" | "topology" | "rasterization" | "depthStencil">;
export type Prepared = Pick<Draw, "pipeline" | "bindings" | "push">;

/** Alpha adds up as coverage, so that over transparent black the result is premultiplied. */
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

/** A driver would leave a target that gets no output, or one of the wrong type, undefined. */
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

/** The pipeline and the bindings that draw with a program. */
export function prepareDraw(
  { binder, colors, depthFormat, samples }: Framebuffer,
  program: Program,
  alphaMode: SceneMaterial["alphaMode"],
  state: State = {},
  source?: SampledTexture,
): Prepared {
  const { device, recorder } = binder.context;
  const { shaders, constants, layout, bindings, push } = binder.bind(program, source);
  const blend = colors.some(({ isInteger }) => isInteger) ? undefined : blendOf(alphaMode);
  const pipeline = recorder.own(device.createGraphicsPipeline({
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
  }));
  return { pipeline, push, bindings: recorder.own(device.createBindGroup(pipeline, bindings)) };
}
