/** The commands that set one member of the pipeline state, under its name in Vulkan. @module */
import { vk } from "../../gpu/mod.ts";
import { enumWords } from "../parse/literals.ts";
import type { DrawState } from "../script.ts";
import type { Tokens } from "../parse/tokens.ts";

type Reader<Value> = (tokens: Tokens) => Value;
type Readers<Target> = { [Key in keyof Target]?: Reader<Target[Key]> };

const BOOLEANS = { true: true, false: false, TRUE: true, FALSE: false, True: true, False: false };

const boolean: Reader<boolean> = (tokens) => tokens.choice("boolean", BOOLEANS);
const number: Reader<number> = (tokens) => tokens.number("a number");
const integer: Reader<number> = (tokens) => tokens.integer("a value");

function member<Member extends number>(members: Record<string, Member>): Reader<Member> {
  return (tokens) => tokens.choice("value", enumWords(members));
}

function flags<Member extends number>(members: Record<string, Member>): Reader<Member> {
  return (tokens) => {
    let all: number = member(members)(tokens);
    while (tokens.accept("|") || tokens.next) all |= member(members)(tokens);
    return all as Member;
  };
}

export function stateCommands(tokens: Tokens, state: DrawState): Record<string, () => void> {
  const setters = <Target extends object>(target: Target, readers: Readers<Target>, prefix = ""): object =>
    Object.fromEntries(
      Object.entries(readers as Record<string, Reader<unknown>>).map(([key, read]) => [
        prefix + key,
        () => void Object.assign(target, { [key]: read(tokens) }),
      ]),
    );
  const face: Readers<vk.StencilOpState> = {
    failOp: member(vk.StencilOp),
    passOp: member(vk.StencilOp),
    depthFailOp: member(vk.StencilOp),
    compareOp: member(vk.CompareOp),
    compareMask: integer,
    writeMask: integer,
    reference: integer,
  };
  return {
    // Every draw names its own topology.
    topology: () => void member(vk.PrimitiveTopology)(tokens),
    primitiveRestartEnable: () => void (state.primitiveRestart = boolean(tokens)),
    ...setters(state.colorBlend, { logicOpEnable: boolean, logicOp: member(vk.LogicOp) }),
    ...setters(state.rasterization, {
      depthClampEnable: boolean,
      rasterizerDiscardEnable: boolean,
      polygonMode: member(vk.PolygonMode),
      cullMode: flags(vk.CullMode),
      frontFace: member(vk.FrontFace),
      depthBiasEnable: boolean,
      depthBiasConstantFactor: number,
      depthBiasClamp: number,
      depthBiasSlopeFactor: number,
      lineWidth: number,
    }),
    ...setters(state.depthStencil, {
      depthTestEnable: boolean,
      depthWriteEnable: boolean,
      depthCompareOp: member(vk.CompareOp),
      depthBoundsTestEnable: boolean,
      stencilTestEnable: boolean,
      minDepthBounds: number,
      maxDepthBounds: number,
    }),
    ...setters(state.depthStencil.front, face, "front."),
    ...setters(state.depthStencil.back, face, "back."),
    ...setters(state.blend, {
      blendEnable: boolean,
      srcColorBlendFactor: member(vk.BlendFactor),
      dstColorBlendFactor: member(vk.BlendFactor),
      colorBlendOp: member(vk.BlendOp),
      srcAlphaBlendFactor: member(vk.BlendFactor),
      dstAlphaBlendFactor: member(vk.BlendFactor),
      alphaBlendOp: member(vk.BlendOp),
      colorWriteMask: flags(vk.ColorComponent),
    }),
  };
}
