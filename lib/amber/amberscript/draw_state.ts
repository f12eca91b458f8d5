/** DEPTH, STENCIL, BLEND and VIEWPORT. @module */
import type { vk } from "../../gpu/mod.ts";
import type { DrawState } from "../script.ts";
import type { Context } from "./context.ts";
import { BLEND_FACTORS, BLEND_OPS, COMPARE_OPS, STENCIL_OPS } from "./words.ts";

export function parseDepth(context: Context, { depthStencil, rasterization }: DrawState): void {
  const { tokens } = context;
  const labelled = (label: string): number => tokens.expect(label).number("a number");
  tokens.settingsBlock({
    TEST: () => depthStencil.depthTestEnable = context.onOff(),
    WRITE: () => depthStencil.depthWriteEnable = context.onOff(),
    COMPARE_OP: () => depthStencil.depthCompareOp = tokens.choice("comparison", COMPARE_OPS),
    CLAMP: () => rasterization.depthClampEnable = context.onOff(),
    // As in Amber, this does not turn the test on.
    BOUNDS() {
      depthStencil.minDepthBounds = labelled("min");
      depthStencil.maxDepthBounds = labelled("max");
    },
    BIAS() {
      rasterization.depthBiasEnable = true;
      rasterization.depthBiasConstantFactor = labelled("constant");
      rasterization.depthBiasClamp = labelled("clamp");
      rasterization.depthBiasSlopeFactor = labelled("slope");
    },
  });
}

export function parseStencil(context: Context, { depthStencil }: DrawState): void {
  const { tokens } = context;
  const { front, back } = depthStencil;
  const faces = tokens.choice("face", { front: [front], back: [back], front_and_back: [front, back] });
  const given: vk.StencilOpState = {};
  tokens.settingsBlock({
    TEST: () => depthStencil.stencilTestEnable = context.onOff(),
    FAIL_OP: () => given.failOp = tokens.choice("stencil operation", STENCIL_OPS),
    PASS_OP: () => given.passOp = tokens.choice("stencil operation", STENCIL_OPS),
    DEPTH_FAIL_OP: () => given.depthFailOp = tokens.choice("stencil operation", STENCIL_OPS),
    COMPARE_OP: () => given.compareOp = tokens.choice("comparison", COMPARE_OPS),
    COMPARE_MASK: () => given.compareMask = tokens.integer("a mask"),
    WRITE_MASK: () => given.writeMask = tokens.integer("a mask"),
    REFERENCE: () => given.reference = tokens.integer("a stencil value"),
  });
  for (const face of faces) Object.assign(face, given);
}

export function parseBlend({ tokens }: Context, { blend }: DrawState): void {
  blend.blendEnable = true;
  tokens.settingsBlock({
    SRC_COLOR_FACTOR: () => blend.srcColorBlendFactor = tokens.choice("blend factor", BLEND_FACTORS),
    DST_COLOR_FACTOR: () => blend.dstColorBlendFactor = tokens.choice("blend factor", BLEND_FACTORS),
    COLOR_OP: () => blend.colorBlendOp = tokens.choice("blend operation", BLEND_OPS),
    SRC_ALPHA_FACTOR: () => blend.srcAlphaBlendFactor = tokens.choice("blend factor", BLEND_FACTORS),
    DST_ALPHA_FACTOR: () => blend.dstAlphaBlendFactor = tokens.choice("blend factor", BLEND_FACTORS),
    ALPHA_OP: () => blend.alphaBlendOp = tokens.choice("blend operation", BLEND_OPS),
  });
}

export function parseViewport({ tokens }: Context, state: DrawState): void {
  const [x, y] = [tokens.number("x"), tokens.number("y")];
  const [width, height] = [tokens.expect("SIZE").number("a width"), tokens.number("a height")];
  const viewport = state.viewport = { x, y, width, height, minDepth: 0, maxDepth: 1 };
  tokens.settings({
    MIN_DEPTH: () => viewport.minDepth = tokens.number("a depth"),
    MAX_DEPTH: () => viewport.maxDepth = tokens.number("a depth"),
  });
}
