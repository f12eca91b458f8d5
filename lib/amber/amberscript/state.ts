/** SAMPLER, DEPTH, STENCIL, BLEND and VIEWPORT: the statements that fill Vulkan's state structs. @module */
import { vk } from "../../gpu/mod.ts";
import { enumWords } from "../parse/literals.ts";
import type { DrawState } from "../script.ts";
import type { Context } from "./context.ts";

/** `VK_COMPARE_OP_NOT_EQUAL` is `not_equal`. `aliases` gives other spellings of those words. */
function lowerCase<Member extends number>(
  members: Record<string, Member>,
  prefix: string,
  aliases: Record<string, string> = {},
): Map<string, Member> {
  const words = enumWords(members, (name) => name.replace(`VK_${prefix}_`, "").replace(/_EXT$/, "").toLowerCase());
  for (const [alias, word] of Object.entries(aliases)) words.set(alias, words.get(word)!);
  return words;
}

const JOINED_BLEND_OPS =
  "color_dodge color_burn hard_light soft_light linear_dodge linear_burn vivid_light linear_light pin_light hard_mix";

// The misspellings are those of Amber and its manual.
const BLEND_OPS = lowerCase(vk.BlendOp, "BLEND_OP", {
  ...Object.fromEntries(JOINED_BLEND_OPS.split(" ").map((word) => [word, word.replace("_", "")])),
  substract: "subtract",
  reverse_substract: "reverse_subtract",
  invert_org: "invert_ovg",
});
const BLEND_FACTORS = lowerCase(vk.BlendFactor, "BLEND_FACTOR", { costant_alpha: "constant_alpha" });
const ADDRESS_MODES = lowerCase(vk.SamplerAddressMode, "SAMPLER_ADDRESS_MODE", {
  mirrored_clamp_to_edge: "mirror_clamp_to_edge",
});
const BORDER_COLORS = lowerCase(vk.BorderColor, "BORDER_COLOR");
const COMPARE_OPS = lowerCase(vk.CompareOp, "COMPARE_OP");
const STENCIL_OPS = lowerCase(vk.StencilOp, "STENCIL_OP");
const FILTERS = { nearest: vk.Filter.Nearest, linear: vk.Filter.Linear };
export const POLYGON_MODES = { fill: vk.PolygonMode.Fill, line: vk.PolygonMode.Line, point: vk.PolygonMode.Point };

export function parseSampler(context: Context): void {
  const { tokens, samplers } = context;
  const name = context.newName("sampler", samplers);
  const sampler: vk.SamplerCreateInfo & { minLod: number; maxLod: number } = { minLod: 0, maxLod: 1 };
  tokens.settings({
    MAG_FILTER: () => sampler.magFilter = tokens.choice("filter", FILTERS),
    MIN_FILTER: () => sampler.minFilter = tokens.choice("filter", FILTERS),
    ADDRESS_MODE_U: () => sampler.addressModeU = tokens.choice("address mode", ADDRESS_MODES),
    ADDRESS_MODE_V: () => sampler.addressModeV = tokens.choice("address mode", ADDRESS_MODES),
    ADDRESS_MODE_W: () => sampler.addressModeW = tokens.choice("address mode", ADDRESS_MODES),
    BORDER_COLOR: () => sampler.borderColor = tokens.choice("border colour", BORDER_COLORS),
    MIN_LOD: () => sampler.minLod = tokens.number("a level of detail"),
    MAX_LOD: () => sampler.maxLod = tokens.number("a level of detail"),
    NORMALIZED_COORDS: () => sampler.unnormalizedCoordinates = false,
    UNNORMALIZED_COORDS: () => sampler.unnormalizedCoordinates = true,
    COMPARE: () => sampler.compareEnable = context.onOff(),
    COMPARE_OP: () => sampler.compareOp = tokens.choice("comparison", COMPARE_OPS),
  });
  if (sampler.unnormalizedCoordinates) sampler.minLod = sampler.maxLod = 0;
  if (sampler.maxLod < sampler.minLod) throw tokens.error("MAX_LOD is less than MIN_LOD");
  samplers.set(name, sampler);
}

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
