import { InputError, quote } from "../../base/mod.ts";
import { type Buffer, type Device, type Texture, UnsupportedError, vk } from "../../gpu/mod.ts";
import type { ElementType } from "../element_types.ts";
import type { ScriptBuffer } from "../script.ts";

type Copy = "host" | "buffer" | "texture";

/** The part of each element that one aspect of a texture holds. */
interface Plane {
  aspect: vk.ImageAspect;
  offset: number;
  size: number;
  /** Bytes from one texel to the next in a copy. */
  stride: number;
}

function planesOf({ fields, channels }: ElementType): Plane[] {
  const { Color, Depth, Stencil } = vk.ImageAspect;
  if (!"DS".includes(channels[0].name)) {
    const size = fields.length * fields[0].size;
    return [{ aspect: Color, offset: 0, size, stride: size }];
  }
  return fields.map(({ offset, size }, i) => {
    return { aspect: channels[i].name === "D" ? Depth : Stencil, offset, size, stride: size === 3 ? 4 : size };
  });
}

/** Copies `size` bytes at a time, from and to places that lie their own strides apart. */
function copyStrided(from: Uint8Array, fromStride: number, to: Uint8Array, toStride: number, size: number): void {
  if (size === fromStride && size === toStride) return to.set(from.subarray(0, to.length));
  for (
    let source = 0, target = 0;
    source < from.length && target < to.length;
    source += fromStride, target += toStride
  ) {
    for (let byte = 0; byte < size; byte++) to[target + byte] = from[source + byte];
  }
}

/** The contents of a script's buffer. They move between the host, a buffer and a texture only as commands need. */
export class Storage implements Disposable {
  #bytes: Uint8Array;
  #buffer?: Buffer;
  #texture?: Texture;
  /** The copies that are up to date. A new buffer or texture is zeroed, so at first that may be all. */
  #current: Set<Copy>;

  /** `usage` is all that the script does with it as an image. */
  constructor(readonly device: Device, readonly declared: ScriptBuffer, readonly usage: vk.ImageUsage) {
    this.#bytes = new Uint8Array(declared.count * declared.type.size);
    declared.initialize?.(this.#bytes);
    this.#current = new Set(declared.initialize ? ["host"] : ["host", "buffer", "texture"]);
  }

  /** Of an image, the first mip level. */
  async bytes(): Promise<Uint8Array> {
    if (this.#current.has("host")) return this.#bytes;
    if (this.#current.has("buffer")) this.#bytes = await this.#buffer!.read();
    else await this.#download(this.#texture!);
    this.#current.add("host");
    return this.#bytes;
  }

  /** Writes on the host, growing to fit. */
  async write(data: Uint8Array, offset: number = 0): Promise<void> {
    const before = await this.bytes();
    if (offset + data.length > before.length) {
      this.#bytes = new Uint8Array(offset + data.length);
      this.#bytes.set(before);
      this.#buffer?.[Symbol.dispose]();
      this.#buffer = undefined;
    }
    this.#bytes.set(data, offset);
    this.#current = new Set(["host"]);
  }

  async buffer(access: "read" | "write"): Promise<Buffer> {
    this.#buffer ??= this.device.createBuffer({ name: this.declared.name, size: this.#bytes.length });
    if (!this.#current.has("buffer")) this.#buffer.write(await this.bytes());
    this.#used("buffer", access);
    return this.#buffer;
  }

  async texture(access: "read" | "write"): Promise<Texture> {
    this.#texture ??= this.#createTexture();
    // Nothing can be copied to a multisampled image.
    if (!this.#current.has("texture") && this.#texture.samples === 1) this.#upload(this.#texture, await this.bytes());
    this.#used("texture", access);
    return this.#texture;
  }

  [Symbol.dispose](): void {
    this.#buffer?.[Symbol.dispose]();
    this.#texture?.[Symbol.dispose]();
  }

  #used(copy: Copy, access: "read" | "write"): void {
    if (access === "write") this.#current.clear();
    this.#current.add(copy);
  }

  #createTexture(): Texture {
    const { device, usage, declared: { name, type, count, extent, dimension, mipLevels, samples } } = this;
    if (type.format === undefined) {
      throw new InputError(`${quote(name)} cannot be an image: ${type.name} is not a format`);
    }
    if (!extent && count === 0) {
      throw new InputError(`${quote(name)} has no size`, { remedy: "give it WIDTH and HEIGHT" });
    }
    if (!(device.adapter.limits.framebufferColorSampleCounts & samples)) {
      throw new UnsupportedError(device.adapter.info.name, [`images with ${samples} samples`]);
    }
    const size = extent ?? [1, 1];
    return device.createTexture({ name, format: type.format, size, kind: dimension, mipLevels, samples, usage });
  }

  /** As in Amber, every mip level starts out with the first of the same bytes. */
  #upload(texture: Texture, bytes: Uint8Array): void {
    const { type } = this.declared;
    for (let mip = 0; mip < texture.mipLevels; mip++) {
      for (const { aspect, offset, size, stride } of planesOf(type)) {
        const texels = new Uint8Array(texture.sizeAt(mip).reduce((product, side) => product * side, stride));
        copyStrided(bytes.subarray(offset), type.size, texels, stride, size);
        texture.write(texels, { mip, aspect });
      }
    }
  }

  async #download(texture: Texture): Promise<void> {
    const { type } = this.declared;
    for (const { aspect, offset, size, stride } of planesOf(type)) {
      copyStrided(await texture.read({ aspect }), stride, this.#bytes.subarray(offset), type.size, size);
    }
  }
}
