import { InputError, quote } from "../../base/mod.ts";
import { type Buffer, type Device, type Texture, UnsupportedError, vk } from "../../gpu/mod.ts";
import { isDepthOrStencil } from "../data/element_types.ts";
import type { ScriptBuffer } from "../script.ts";
import { extractTexels, insertTexels, type Plane, planesOf } from "./planes.ts";
import { triesUnlistedFormats } from "./support.ts";

/** The usage flags that a buffer needs for all the ways in which its script binds it. */
export interface Usage {
  image: vk.ImageUsage;
  /** Its uses as a texel buffer, for each of which the device must support the format. */
  texels: vk.BufferUsage;
}

export type Access = "read" | "write";
type Copy = "host" | "buffer" | "texture";

const { ColorAttachment, DepthStencilAttachment } = vk.ImageUsage;
const PLAIN_USAGE = vk.BufferUsage.Uniform | vk.BufferUsage.Storage | vk.BufferUsage.Vertex | vk.BufferUsage.Index;

/** A script's buffer, mirrored in host memory, a `VkBuffer` and a `VkImage`. It is copied only as commands need. */
export class Mirror implements Disposable {
  #bytes: Uint8Array;
  #buffer?: Buffer;
  #texture?: Texture;
  /** The copies that are up to date. A new texture is zeroed, so at first it may be one. */
  #current: Set<Copy>;

  constructor(readonly device: Device, readonly declared: ScriptBuffer, readonly usage: Usage) {
    this.#bytes = new Uint8Array(declared.count * declared.type.size);
    declared.initialize?.(this.#bytes);
    this.#current = new Set(declared.initialize ? ["host"] : ["host", "texture"]);
  }

  /** Its current contents; of an image, the first mip level. */
  async bytes(): Promise<Uint8Array> {
    if (this.#current.has("host")) return this.#bytes;
    if (this.#current.has("texture")) {
      for (const plane of this.#planes) {
        insertTexels(this.#bytes, plane, await this.#texture!.read({ aspect: plane.aspect }));
      }
    } else if (this.usage.texels) insertTexels(this.#bytes, this.#planes[0], await this.#buffer!.read());
    else this.#bytes = await this.#buffer!.read();
    this.#current.add("host");
    return this.#bytes;
  }

  /** Writes on the host, growing to fit. */
  async write(data: Uint8Array, offset: number = 0): Promise<void> {
    const before = await this.bytes();
    if (offset + data.length > before.length) {
      this.#bytes = new Uint8Array(offset + data.length);
      this.#bytes.set(before);
    }
    this.#bytes.set(data, offset);
    this.#current = new Set(["host"]);
  }

  async buffer(access: Access): Promise<Buffer> {
    if (!this.#buffer || !this.#current.has("buffer")) {
      const { usage: { texels }, declared: { name, count } } = this;
      const data = texels ? extractTexels(await this.bytes(), this.#planes[0], count) : await this.bytes();
      this.#buffer?.[Symbol.dispose]();
      const unchecked = triesUnlistedFormats(this.device.adapter);
      this.#buffer = this.device.createBuffer({ name, data, usage: PLAIN_USAGE | texels, unchecked });
    }
    this.#used("buffer", access);
    return this.#buffer;
  }

  async texture(access: Access): Promise<Texture> {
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

  get #planes(): Plane[] {
    return planesOf(this.declared.type);
  }

  #used(copy: Copy, access: Access): void {
    if (access === "write") this.#current.clear();
    this.#current.add(copy);
  }

  #createTexture(): Texture {
    const { device, usage: { image: usage } } = this;
    const { name, type, count, extent, dimension, mipLevels, samples } = this.declared;
    if (type.format === undefined) {
      throw new InputError(`${quote(name)} cannot be an image: ${type.name} is not a format`);
    }
    const remedy = "give it WIDTH and HEIGHT";
    if (!extent && count === 0) throw new InputError(`${quote(name)} has no size`, { remedy });
    // The device would only say that it lacks this, and the script would be skipped everywhere.
    if (usage & (isDepthOrStencil(type) ? ColorAttachment : DepthStencilAttachment)) {
      throw new InputError(`${quote(name)} has the wrong format for how it is attached: ${type.name}`);
    }
    const { adapter } = device;
    const unchecked = triesUnlistedFormats(adapter) && !(usage & (ColorAttachment | DepthStencilAttachment));
    if (!unchecked && !(adapter.limits.framebufferColorSampleCounts & samples)) {
      throw new UnsupportedError(adapter.info.name, [`images with ${samples} samples`]);
    }
    const shape = { size: extent ?? [1, 1] as const, kind: dimension, mipLevels, samples };
    return device.createTexture({ name, format: type.format, ...shape, usage, unchecked });
  }

  /** As in Amber, each mip level is filled from the start of the same bytes. */
  #upload(texture: Texture, bytes: Uint8Array): void {
    for (let mip = 0; mip < texture.mipLevels; mip++) {
      const count = texture.sizeAt(mip).reduce((product, side) => product * side);
      for (const plane of this.#planes) {
        texture.write(extractTexels(bytes, plane, count), { mip, aspect: plane.aspect });
      }
    }
  }
}
