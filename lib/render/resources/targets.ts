/** What passes draw on. @module */
import { ARRAY_TYPES, type Dtype, type NumericArray } from "../../array/mod.ts";
import { InputError, LIMITS, plural, quote } from "../../base/mod.ts";
import { type ColorAttachment, type Device, type Texture, type TextureOptions, vk } from "../../gpu/mod.ts";
import { layerCount, type TargetSpec } from "../../scene/mod.ts";
import { createFilteredCube, filterCube } from "./cube_maps.ts";
import type { Job } from "../job.ts";

const FORMATS: Record<TargetSpec["format"], [format: vk.Format, dtype: Dtype, channels: number]> = {
  r8: [vk.Format.R8Unorm, "uint8", 1],
  rg8: [vk.Format.R8G8Unorm, "uint8", 2],
  rgba8: [vk.Format.R8G8B8A8Unorm, "uint8", 4],
  r16f: [vk.Format.R16Sfloat, "float16", 1],
  rg16f: [vk.Format.R16G16Sfloat, "float16", 2],
  rgba16f: [vk.Format.R16G16B16A16Sfloat, "float16", 4],
  r32f: [vk.Format.R32Sfloat, "float32", 1],
  rg32f: [vk.Format.R32G32Sfloat, "float32", 2],
  rgba32f: [vk.Format.R32G32B32A32Sfloat, "float32", 4],
  r32ui: [vk.Format.R32Uint, "uint32", 1],
  rgba32ui: [vk.Format.R32G32B32A32Uint, "uint32", 4],
  depth: [vk.Format.D32Sfloat, "float32", 1],
};

function createScratch(device: Device, options: TextureOptions): Texture {
  const { name = "", size, samples = 1 } = options;
  const counts = [1, 2, 4, 8, 16].filter((count) => device.adapter.limits.framebufferColorSampleCounts & count);
  if (!counts.includes(samples)) {
    throw new InputError(`${device.adapter.info.name} cannot draw with ${samples} samples`, {
      remedy: `use ${counts.join(" or ")}`,
    });
  }
  try {
    return device.createTexture({ ...options, uninitialized: true });
  } catch (cause) {
    if (!(cause instanceof InputError)) throw cause;
    const problem = `${quote(name)} at ${size.join("x")} with ${
      plural(samples, "sample")
    } is more than the device can hold`;
    throw new InputError(problem, { remedy: `use a smaller size${samples > 1 ? " or fewer samples" : ""}`, cause });
  }
}

/** A texture whose contents no picture inherits, so that one of the last picture will do. */
export function scratchTexture({ device, cache }: Job, options: TextureOptions): Texture {
  return cache.get(device, JSON.stringify(options), () => createScratch(device, options));
}

/** A target within one picture. It is cleared, and its mipmaps are made, only when something needs that. */
export class Target {
  readonly format: vk.Format;
  readonly size: [width: number, height: number];
  readonly layers: number;
  /** For each layer, the samples of the pass that wrote it last, or 0 while it has yet to be cleared. */
  readonly #writtenWith: number[];
  #hasMipmaps = false;
  #filtered?: Texture;

  constructor(private readonly job: Job, readonly name: string, readonly spec: TargetSpec) {
    const scaled = job.spec.size.map((side) => Math.max(Math.round(side * (spec.scale ?? 1)), 1));
    this.size = spec.size ?? scaled as [number, number];
    this.format = FORMATS[spec.format][0];
    this.layers = layerCount(spec);
    this.#writtenWith = Array(this.layers).fill(0);
    if (this.size[0] * this.size[1] * this.layers > LIMITS.picturePixels) {
      const extent = `${this.size.join("x")}${this.layers > 1 ? ` in ${this.layers} layers` : ""}`;
      const problem = `${quote(name)} at ${extent} is past the limit of ${plural(LIMITS.picturePixels, "pixel")}`;
      throw new InputError(problem, { remedy: "use a smaller size" });
    }
  }

  get isInteger(): boolean {
    return this.spec.format.endsWith("ui");
  }

  get canFilter(): boolean {
    return this.#has(vk.FormatFeature.SampledImageFilterLinear);
  }

  get #clear(): number[] {
    return this.spec.clear ?? [this.spec.format === "depth" ? 1 : 0];
  }

  isClear(layer: number): boolean {
    return this.#writtenWith[layer] === 0;
  }

  /** Whether a pass of this many samples would find the layer's contents. */
  suits(layer: number, samples: number): boolean {
    return this.isClear(layer) || this.#writtenWith[layer] === samples;
  }

  /** Has the next pass start from the clear value again. */
  forget(layer: number): void {
    this.#writtenWith[layer] = 0;
  }

  /** Call {@link Target.detach} after the render pass. */
  attach(layer: number, samples: number): ColorAttachment {
    const clear = this.isClear(layer) ? this.#clear : undefined;
    // The layers take turns in one multisampled texture.
    if (samples > 1) this.#writtenWith.forEach((count, other, all) => all[other] = Math.min(count, 1));
    this.#changed(samples, layer);
    if (samples === 1) return { target: this.#texture().view({ layer }), clear };
    return { target: this.#flat(samples), resolve: this.layers > 1 ? this.#flat(1) : this.#texture(), clear };
  }

  /** lavapipe resolves only into a texture's first layer, so the others get there by a copy. */
  detach(layer: number, samples: number): void {
    if (samples === 1 || this.layers === 1) return;
    this.job.recorder.commands.copyTexture(this.#flat(1), { texture: this.#texture(), layer });
  }

  /** The texture with all that passes have put in it so far. */
  forReading(): Texture {
    const [texture, { commands }] = [this.#texture(), this.job.recorder];
    for (const layer of this.#writtenWith.keys().filter((layer) => this.isClear(layer))) {
      commands.clearTexture(texture.view({ layer, layers: 1 }), { color: this.#clear, depth: this.#clear[0] });
      this.#changed(1, layer);
    }
    if (!this.#hasMipmaps) commands.generateMipmaps(texture);
    this.#hasMipmaps = true;
    return texture;
  }

  /** The same, for a shader that stores into it. */
  forWriting(): Texture {
    const texture = this.forReading();
    for (const layer of this.#writtenWith.keys()) this.#changed(1, layer);
    return texture;
  }

  /** A cube as an environment that lights materials. */
  filtered(): Texture {
    const { job } = this;
    const cube = this.forReading();
    return this.#filtered ??= filterCube(job, cube, job.cache.get(cube, "filtered", () => createFilteredCube(job)));
  }

  /** Its contents, once all that called {@link Target.forReading} is submitted. */
  async read(): Promise<NumericArray> {
    const [, dtype, channels] = FORMATS[this.spec.format];
    const { buffer } = await this.#texture().read();
    const layers = this.spec.cube || this.spec.arrayLayers ? [this.layers] : [];
    return { dtype, shape: [...layers, this.size[1], this.size[0], channels], data: new ARRAY_TYPES[dtype](buffer) };
  }

  #changed(samples: number, layer: number): void {
    this.#writtenWith[layer] = samples;
    this.#hasMipmaps = false;
    this.#filtered = undefined;
  }

  #has(feature: vk.FormatFeature): boolean {
    return (this.job.device.adapter.formatFeatures(this.format) & feature) !== 0;
  }

  get #attachmentUsage(): vk.ImageUsage {
    return this.spec.format === "depth" ? vk.ImageUsage.DepthStencilAttachment : vk.ImageUsage.ColorAttachment;
  }

  #flat(samples: number): Texture {
    const { name, format, size } = this;
    return scratchTexture(this.job, { name, format, size, samples, usage: this.#attachmentUsage });
  }

  #texture(): Texture {
    const { name, format, size, layers, spec } = this;
    const canStore = spec.format !== "depth" && this.#has(vk.FormatFeature.StorageImage);
    const usage = this.#attachmentUsage | vk.ImageUsage.Sampled | (canStore ? vk.ImageUsage.Storage : 0);
    const [kind, mipLevels] = [spec.cube ? "cube" : "2d", spec.mipmaps ? "all" : 1] as const;
    return scratchTexture(this.job, { name, format, size, layers, kind, mipLevels, usage });
  }
}
