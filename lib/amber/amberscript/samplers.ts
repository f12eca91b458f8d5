import type { vk } from "../../gpu/mod.ts";
import type { Context } from "./context.ts";
import { ADDRESS_MODES, BORDER_COLORS, COMPARE_OPS, FILTERS } from "./words.ts";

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
