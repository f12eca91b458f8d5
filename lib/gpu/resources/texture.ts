import * as vk from "../../../ffi/vulkan/mod.ts";
import { InputError, refuseMisspelt } from "../../base/mod.ts";
import type { Scheduler } from "../commands/scheduler.ts";
import { clearTexture, copyTexels, regionOf, subresourcesOf, type TextureRegion } from "../commands/transfer.ts";
import { UnsupportedError } from "../errors.ts";
import { aspectsOf } from "../formats.ts";
import { Buffer, rangeOf, readBack } from "./buffer.ts";
import type { Allocation } from "./memory.ts";
import { checkRange, type Named, Resource } from "./resource.ts";

/** The shape of a texture. Any but "3d" can have layers. */
export type TextureKind = "1d" | "2d" | "3d" | "cube";

/** How to make a texture. */
export interface TextureOptions extends Named {
  /** The format of its texels. */
  format: vk.Format;
  /** In texels. */
  size: readonly [width: number, height?: number, depth?: number];
  /** By default "2d", or "3d" if a depth above 1 is given. */
  kind?: TextureKind;
  /** 1 by default. A cube has 6, and an array of cubes a multiple of that. */
  layers?: number;
  /** 1 by default. "all" goes down to one texel. */
  mipLevels?: number | "all";
  /** Samples per texel; 1 by default. */
  samples?: number;
  /** `Sampled` by default. Copying is always allowed. */
  usage?: vk.ImageUsage;
  /** Level 0 of every layer, tightly packed. */
  data?: ArrayBufferView;
  /** Saves zeroing what `data` does not cover, for a texture that is written before it is read. */
  uninitialized?: boolean;
  /** @internal Takes the format and samples although the device does not list them, at the risk of a crash. */
  unchecked?: boolean;
}

const TEXTURE_KEYS = [
  ...["name", "format", "size", "kind", "layers", "mipLevels"],
  ...["samples", "usage", "data", "uninitialized", "unchecked"],
] as const;

/** Some levels and layers of a texture. Its view type follows from the shader or pass that it is given to. */
export interface TextureView {
  /** The texture. */
  texture: Texture;
  /** The first level. */
  mip: number;
  /** How many levels. */
  mipLevels: number;
  /** The first layer. */
  layer: number;
  /** How many layers. */
  layers: number;
  /** Colour, or one or both of depth and stencil. */
  aspect: vk.ImageAspect;
}

const IMAGE_TYPES = {
  "1d": vk.ImageType.Type1D,
  "2d": vk.ImageType.Type2D,
  "3d": vk.ImageType.Type3D,
  cube: vk.ImageType.Type2D,
};

const MAX_SIDES = {
  "1d": "maxImageDimension1D",
  "2d": "maxImageDimension2D",
  "3d": "maxImageDimension3D",
  cube: "maxImageDimensionCube",
} as const;

/** A `VkImage` with its memory and views. */
export class Texture extends Resource {
  /** The handle, for what this layer does not cover. */
  readonly raw: vk.Image;
  /** The format of its texels. */
  readonly format: vk.Format;
  /** Its shape. */
  readonly kind: TextureKind;
  /** Of level 0, in texels. */
  readonly size: readonly [width: number, height: number, depth: number];
  /** How many layers. */
  readonly layers: number;
  /** How many levels. */
  readonly mipLevels: number;
  /** Samples per texel. */
  readonly samples: number;
  /** What it can be used for. */
  readonly usage: vk.ImageUsage;
  /** @internal The aspects of its format. */
  readonly aspects: vk.ImageAspect;
  /** @internal Its layout between command lists. Shaders see it in this one too. */
  readonly restingLayout: vk.ImageLayout;
  /** @internal */
  readonly whole: TextureView;
  /** @internal */
  readonly unchecked: boolean;
  readonly #scheduler: Scheduler;
  readonly #memory: Allocation;
  readonly #views = new Map<string, vk.ImageView>();

  /** @internal */
  constructor(scheduler: Scheduler, options: TextureOptions) {
    refuseMisspelt(options, TEXTURE_KEYS);
    super(scheduler.context, "texture", options.name);
    this.#scheduler = scheduler;
    const { context } = scheduler;
    const { size: [width, height = 1, depth = 1], mipLevels = 1, usage = vk.ImageUsage.Sampled, data } = options;
    this.format = options.format;
    this.size = [width, height, depth];
    this.kind = options.kind ?? (depth > 1 ? "3d" : "2d");
    this.layers = options.layers ?? (this.kind === "cube" ? 6 : 1);
    this.mipLevels = mipLevels === "all" ? levelsOf(this.size) : mipLevels;
    this.samples = options.samples ?? 1;
    this.usage = usage | vk.ImageUsage.TransferSrc | vk.ImageUsage.TransferDst;
    this.aspects = aspectsOf(this.format);
    this.restingLayout = restingLayoutOf(usage);
    this.unchecked = options.unchecked ?? false;
    const info = this.#checkedInfo();
    this.whole = this.view();
    if (data) this.#checkData(data, {});

    using onFailure = new DisposableStack();
    this.raw = context.named(onFailure.use(context.raw.createImage(info)), options.name);
    const requirements = context.raw.getImageMemoryRequirements(this.raw);
    checkRange(`the bytes of ${this.label}`, Number(requirements.size), 0, context.largestAllocation);
    this.#memory = context.allocator.allocate(requirements, "texture");
    onFailure.move();
    context.raw.bindImageMemory(this.raw, this.#memory.memory, this.#memory.offset);
    scheduler.upload(Number(requirements.size), (recording) => recording.startsUndefined(this.whole));
    const written = data && this.aspects !== (vk.ImageAspect.Depth | vk.ImageAspect.Stencil) ? 1 : 0;
    if (!options.uninitialized && written < this.mipLevels) this.#zero(written);
    if (data) this.write(data);
  }

  /** A part of the texture; by default all from `mip` and `layer` on. It needs no disposing. */
  view(part: Partial<Omit<TextureView, "texture">> = {}): TextureView {
    refuseMisspelt(part, ["mip", "mipLevels", "layer", "layers", "aspect"]);
    const { mip = 0, mipLevels = this.mipLevels - mip, layer = 0, layers = this.layers - layer } = part;
    checkRange(`the level of ${this.label}`, mip, 0, this.mipLevels - 1);
    checkRange(`the number of levels of ${this.label}`, mipLevels, 1, this.mipLevels - mip);
    checkRange(`the layer of ${this.label}`, layer, 0, this.layers - 1);
    checkRange(`the number of layers of ${this.label}`, layers, 1, this.layers - layer);
    const { aspect = this.aspects } = part;
    if (aspect & ~this.aspects) {
      throw new InputError(`${this.label} has no ${vk.toText(vk.ImageAspect, aspect)} aspect`);
    }
    return { texture: this, mip, mipLevels, layer, layers, aspect };
  }

  /** The size of one level, in texels. */
  sizeAt(mip: number): [width: number, height: number, depth: number] {
    return this.size.map((side) => Math.max(side >> mip, 1)) as [number, number, number];
  }

  /** Writes tightly packed texels, after all work submitted so far and before any that is submitted later. */
  write(data: ArrayBufferView, region: Omit<TextureRegion, "texture"> = {}): void {
    this.#checkData(data, region);
    using staging = new Buffer(this.#scheduler, { data, usage: 0 }, "staging");
    const target = { ...region, texture: this };
    this.#scheduler.upload(staging.size, (recording) => copyTexels(recording, "to-texture", rangeOf(staging), target));
  }

  /** Tightly packed texels, as all work submitted so far leaves them. */
  async read(region: Omit<TextureRegion, "texture"> = {}): Promise<Uint8Array<ArrayBuffer>> {
    const source = { ...region, texture: this };
    const { bytes } = regionOf(source);
    return await readBack(this.#scheduler, bytes, (recording, to) => copyTexels(recording, "to-buffer", to, source));
  }

  /** @internal */
  rawView(view: TextureView, viewType: vk.ImageViewType): vk.ImageView {
    const key = [viewType, view.mip, view.mipLevels, view.layer, view.layers, view.aspect].join();
    const info = { image: this.raw, viewType, format: this.format, subresourceRange: subresourcesOf(view) };
    return this.#views.getOrInsertComputed(key, () => this.context.raw.createImageView(info));
  }

  /** @internal */
  protected destroy(): void {
    for (const view of this.#views.values()) view.destroy();
    this.raw.destroy();
    this.#memory.free();
  }

  /** Zeroes the levels from `first` on. A compressed format cannot be cleared, so zeros are copied into it. */
  #zero(first: number): void {
    if (!vk.formatInfo(this.format)!.compressed) {
      return this.#scheduler.upload(0, (recording) => clearTexture(recording, this.view({ mip: first }), {}));
    }
    using zeros = new Buffer(this.#scheduler, { size: regionOf({ texture: this, mip: first }).bytes, usage: 0 });
    this.#scheduler.upload(zeros.size, (recording) => {
      for (let mip = first; mip < this.mipLevels; mip++) {
        copyTexels(recording, "to-texture", rangeOf(zeros), { texture: this, mip });
      }
    });
  }

  #checkData({ byteLength }: ArrayBufferView, region: Omit<TextureRegion, "texture">): void {
    const { bytes } = regionOf({ ...region, texture: this });
    if (byteLength !== bytes) throw new InputError(`${this.label} takes ${bytes} bytes here, not ${byteLength}`);
  }

  #checkedInfo(): vk.ImageCreateInfo {
    const { format, usage, samples, mipLevels, label, unchecked, size: [width, height, depth] } = this;
    const [imageType, flags] = [IMAGE_TYPES[this.kind], this.kind === "cube" ? vk.ImageCreate.CubeCompatible : 0];
    const { maxExtent, maxArrayLayers, maxMipLevels, sampleCounts } = unchecked
      ? { ...this.#support(vk.Format.R8G8B8A8Unorm, imageType, flags), sampleCounts: samples }
      : this.#support(format, imageType, flags);
    const { adapter } = this.context;
    const maxSide = adapter.limits[MAX_SIDES[this.kind]];
    checkRange(`the width of ${label}`, width, 1, Math.min(maxExtent.width, maxSide));
    checkRange(`the height of ${label}`, height, 1, Math.min(maxExtent.height, maxSide));
    checkRange(`the depth of ${label}`, depth, 1, Math.min(maxExtent.depth, maxSide));
    const maxLayers = Math.min(maxArrayLayers, adapter.limits.maxImageArrayLayers);
    checkRange(`the number of layers of ${label}`, this.layers, 1, maxLayers);
    if (usage & (vk.ImageUsage.ColorAttachment | vk.ImageUsage.DepthStencilAttachment)) {
      adapter.checkLimit("maxFramebufferWidth", width, label);
      adapter.checkLimit("maxFramebufferHeight", height, label);
    }
    adapter.checkFeatures({
      multisampleArrayImage: samples > 1 && this.layers > 1,
      shaderStorageImageMultisample: samples > 1 && usage & vk.ImageUsage.Storage && !unchecked,
    });
    const maxLevels = samples > 1 ? 1 : Math.min(maxMipLevels, levelsOf(this.size));
    checkRange(`the number of levels of ${label}`, mipLevels, 1, maxLevels);
    if (this.kind === "cube" && (width !== height || this.layers % 6 !== 0)) {
      throw new InputError(`${label} is a cube, so it must be square and have 6 layers, or a multiple of 6`);
    }
    const counts = [1, 2, 4, 8, 16, 32, 64].filter((count) => sampleCounts & count);
    if (!counts.includes(samples)) {
      const remedy = `use ${counts.join(" or ")}`;
      throw new InputError(`${label} cannot have ${samples} samples on this device`, { remedy });
    }
    const extent = { width, height, depth };
    const { layers: arrayLayers, context: { sharing } } = this;
    return { flags, imageType, format, extent, mipLevels, arrayLayers, samples, usage, ...sharing };
  }

  #support(format: vk.Format, type: vk.ImageType, flags: vk.ImageCreate): vk.Filled<vk.ImageFormatProperties> {
    const { adapter } = this.context;
    try {
      if (adapter.formatFeatures(format) !== 0) {
        return adapter.raw.getImageFormatProperties(format, type, vk.ImageTiling.Optimal, this.usage, flags);
      }
    } catch (error) {
      if (!(error instanceof vk.VulkanError && error.result === vk.Result.ErrorFormatNotSupported)) throw error;
    }
    const use = vk.toText(vk.ImageUsage, this.usage);
    const missing = `${this.kind} textures of ${vk.cName(vk.Format, format)} for ${use}`;
    throw new UnsupportedError(adapter.info.name, [missing]);
  }
}

function levelsOf(size: readonly number[]): number {
  return 32 - Math.clz32(Math.max(...size));
}

function restingLayoutOf(usage: vk.ImageUsage): vk.ImageLayout {
  if (usage & vk.ImageUsage.Storage) return vk.ImageLayout.General;
  if (usage & vk.ImageUsage.Sampled) return vk.ImageLayout.ShaderReadOnlyOptimal;
  if (usage & vk.ImageUsage.ColorAttachment) return vk.ImageLayout.ColorAttachmentOptimal;
  if (usage & vk.ImageUsage.DepthStencilAttachment) return vk.ImageLayout.DepthStencilAttachmentOptimal;
  return vk.ImageLayout.General;
}
