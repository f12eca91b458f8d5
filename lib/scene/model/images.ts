/** The images of models and scenes, which are decoded only when they are drawn. @module */
import { InputError, LIMITS, plural, readBytes } from "../../base/mod.ts";
import { decodeImage, type Image, measureImage } from "../../image/mod.ts";
import { MODEL_LIMITS } from "./limits.ts";

/** An image that is decoded when first asked for, and once. Textures that share an image share this object. */
export interface ImageSource {
  name: string;
  decode(): Promise<Image<Uint8Array | Uint16Array | Float32Array>>;
  /** Does all that has to be waited for before `decode` can hand its work to a thread. */
  prepare?(): Promise<unknown>;
}

/** Its bytes, or the path to read them from. */
type Encoded = string | Uint8Array;

const isKtx2 = (bytes: Uint8Array): boolean => String.fromCharCode(...bytes.subarray(0, 7)) === "\xabKTX 20";
const bytesOf = async (encoded: Encoded): Promise<Uint8Array> =>
  typeof encoded === "string" ? await readBytes(encoded) : encoded;

export function lazyImage(name: string, decode: ImageSource["decode"], prepare?: ImageSource["prepare"]): ImageSource {
  let decoding: ReturnType<typeof decode> | undefined;
  return { name, decode: () => decoding ??= decode(), prepare };
}

/** An image in any format, or a KTX2 texture. */
export function textureImage(name: string, encoded: Encoded): ImageSource {
  let reading: Promise<Uint8Array> | undefined;
  const decode: ImageSource["decode"] = async () => {
    const bytes = await (reading ?? bytesOf(encoded));
    reading = undefined;
    if (isKtx2(bytes)) return (await import("./ktx2.ts")).decodeKtx2(bytes, name);
    return decodeImage(bytes, name, { hdr: true });
  };
  // Measuring loads the codec.
  return lazyImage(name, decode, () => (reading ??= bytesOf(encoded)).then(measureImage));
}

/** Holds the images of one model or scene file to a limit, by their headers, before the first is decoded. */
export class ImageBudget {
  readonly #all: Encoded[] = [];
  #checking?: Promise<void>;

  constructor(private readonly file: string) {}

  /** Counts `image`, and returns one that decodes only if all of them fit. */
  add(image: ImageSource, encoded: Encoded): ImageSource {
    this.#all.push(encoded);
    const checked = (): Promise<void> => this.#checking ??= this.#check();
    return lazyImage(image.name, () => checked().then(image.decode), () => checked().then(image.prepare));
  }

  async #check(): Promise<void> {
    if (this.#all.length * LIMITS.imagePixels <= MODEL_LIMITS.pixels) return;
    let pixels = 0;
    for (const encoded of this.#all) {
      // An image that is damaged, or too large on its own, gets a better message when it is decoded.
      const { width = 0, height = 0 } = await measureImage(await bytesOf(encoded).catch(() => new Uint8Array())) ?? {};
      if (width * height <= LIMITS.imagePixels) pixels += width * height;
      if (pixels <= MODEL_LIMITS.pixels) continue;
      const problem = `its images are past the limit of ${plural(MODEL_LIMITS.pixels, "pixel")} in all`;
      throw new InputError(problem, { at: this.file, remedy: "scale them down" });
    }
  }
}
