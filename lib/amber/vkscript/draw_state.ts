/** The commands that set one member of the pipeline state, under its name in Vulkan. @module */
import { vk } from "../../gpu/mod.ts";
import { enumWords } from "../parse/literals.ts";
import type { DrawState } from "../script.ts";
import type { Tokens } from "../parse/tokens.ts";

type Reader<Value> = (tokens: Tokens) => Value;
type Readers<Target> = { [Key in keyof Target]?: Reader<Target[Key]> };

const BOOLEANS = { true: true, false: false, TRUE: true, FALSE: false, True: true, False: false };

const number: Reader<number> = (tokens) => tokens.number("a number");
const integer: Reader<number> = (tokens) => tokens.integer("a value");

/** With `numeric`, as in VkRunner, a number can stand for a boolean, a member of an enum or a flag. */
export function stateCommands(
  tokens: Tokens,
  state: DrawState,
  { numeric }: { numeric?: boolean } = {},
): Record<string, () => void> {
  const boolean: Reader<boolean> = () =>
    numeric && tokens.nextIsNumber ? integer(tokens) !== 0 : tokens.choice("boolean", BOOLEANS);
  const member = <Member extends number>(members: Record<string, Member>): Reader<Member> => () => {
    if (!numeric || !tokens.nextIsNumber) return tokens.choice("value", enumWords(members));
    const value = integer(tokens) as Member;
    if (Object.values(members).includes(value)) return value;
    throw tokens.error(`${value} is not a value of this setting`);
  };
  const flags = <Member extends number>(members: Record<string, Member>): Reader<Member> => () => {
    const all = Object.values(members).reduce((mask, flag) => mask | flag, 0);
    const flag = (): number =>
      numeric && tokens.nextIsNumber ? tokens.integer("flags", 0, all) : member(members)(tokens);
    let given = flag();
    while (tokens.accept("|") || tokens.next) given |= flag();
    return given as Member;
  };
  // In C's signed int, a mask of all bits is -1.
  const mask: Reader<number> = () => tokens.integer("a mask", numeric ? -(2 ** 31) : 0) >>> 0;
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
    compareMask: mask,
    writeMask: mask,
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
