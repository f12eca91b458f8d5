import * as vk from "../../../ffi/vulkan/mod.ts";
import type { Context } from "../context.ts";
import { type Named, Resource } from "./resource.ts";

/** As in Vulkan, so nearest and repeating by default, except that `maxLod` defaults to every level. */
export interface SamplerOptions extends vk.SamplerCreateInfo, Named {}

const EVERY_LEVEL = 1000;

/** A `VkSampler`. */
export class Sampler extends Resource {
  /** The handle, for what this layer does not cover. */
  readonly raw: vk.Sampler;
  /** @internal */
  readonly info: vk.SamplerCreateInfo;

  /** @internal */
  constructor(context: Context, { name, ...info }: SamplerOptions) {
    super(context, "sampler", name);
    const { adapter } = context;
    adapter.checkFeatures({
      samplerAnisotropy: info.anisotropyEnable,
      samplerMipLodBias: info.mipLodBias,
      samplerMirrorClampToEdge: [info.addressModeU, info.addressModeV, info.addressModeW]
        .includes(vk.SamplerAddressMode.MirrorClampToEdge),
    });
    if (info.anisotropyEnable) adapter.checkLimit("maxSamplerAnisotropy", info.maxAnisotropy ?? 0, this.label);
    adapter.checkLimit("maxSamplerLodBias", Math.abs(info.mipLodBias ?? 0), this.label);
    this.info = info;
    const maxLod = info.maxLod ?? (info.unnormalizedCoordinates ? 0 : EVERY_LEVEL);
    this.raw = context.named(context.raw.createSampler({ ...info, maxLod }), name);
  }

  /** @internal */
  protected destroy(): void {
    this.raw.destroy();
  }
}
