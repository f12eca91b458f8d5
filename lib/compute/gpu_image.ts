import { ARRAY_TYPES, type Dtype } from "../array/mod.ts";
import type { Texture } from "../gpu/mod.ts";
import type { Image } from "../image/mod.ts";

/** The channels of an image. A shader knows them as `rgba8`, `rgba16` and `rgba32f`. */
export type Pixels = Uint8Array | Uint16Array | Float32Array;

/** An image in device memory, which kernels can sample, load and store. */
export class GpuImage<Data extends Pixels = Pixels> implements Disposable {
  /** The texture, to pair with a sampler or to use in other commands. */
  readonly texture: Texture;
  readonly #dtype: Dtype;

  /**
   * Use `Gpu.image`.
   * @internal
   */
  constructor(texture: Texture, dtype: Dtype) {
    this.texture = texture;
    this.#dtype = dtype;
  }

  /** A copy of the image, as all work submitted so far leaves it. */
  async read(): Promise<Image<Data>> {
    const [width, height] = this.texture.size;
    return { width, height, data: new ARRAY_TYPES[this.#dtype]((await this.texture.read()).buffer) as Data };
  }

  /** Frees it, once the device no longer needs it. */
  [Symbol.dispose](): void {
    this.texture[Symbol.dispose]();
  }
}
