/** AmberScript's words for the members of Vulkan's enums. @module */
import { vk } from "../../gpu/mod.ts";
import { enumWords } from "../parse/literals.ts";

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
export const BLEND_OPS = lowerCase(vk.BlendOp, "BLEND_OP", {
  ...Object.fromEntries(JOINED_BLEND_OPS.split(" ").map((word) => [word, word.replace("_", "")])),
  substract: "subtract",
  reverse_substract: "reverse_subtract",
  invert_org: "invert_ovg",
});
export const BLEND_FACTORS = lowerCase(vk.BlendFactor, "BLEND_FACTOR", { costant_alpha: "constant_alpha" });
export const ADDRESS_MODES = lowerCase(vk.SamplerAddressMode, "SAMPLER_ADDRESS_MODE", {
  mirrored_clamp_to_edge: "mirror_clamp_to_edge",
});
export const BORDER_COLORS = lowerCase(vk.BorderColor, "BORDER_COLOR");
export const COMPARE_OPS = lowerCase(vk.CompareOp, "COMPARE_OP");
export const STENCIL_OPS = lowerCase(vk.StencilOp, "STENCIL_OP");
export const FILTERS = { nearest: vk.Filter.Nearest, linear: vk.Filter.Linear };
export const POLYGON_MODES = { fill: vk.PolygonMode.Fill, line: vk.PolygonMode.Line, point: vk.PolygonMode.Point };
