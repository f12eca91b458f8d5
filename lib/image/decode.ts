import { InputError, readBytes, refuseMisspelt, release, viewOf } from "../base/mod.ts";
import { type DecodeOptions, floatsError } from "./formats/codec.ts";
import { formatOf, IMAGE_FORMAT_NAMES } from "./formats/table.ts";
import type { AnyImage, Image, Size } from "./image.ts";

/** Like {@link decodeImage}, but spares a copy: the buffer behind the data may have further bytes. */
export async function decodeInPlace(bytes: Uint8Array, name: string, options: DecodeOptions): Promise<AnyImage> {
  if (bytes.length === 0) throw new InputError("the file is empty", { at: name });
  const format = formatOf(bytes);
  if (!format) {
    throw new InputError(`this is not a ${IMAGE_FORMAT_NAMES} image`, { at: name, remedy: "convert it to PNG" });
  }
  const source = { ...options, bytes, file: name, format: format.name };
  if (format.isHdr && !options.hdr) throw floatsError(source);
  const codec = await format.load();
  return await codec.decode(source);
}

/**
 * Decodes a PNG, JPEG, WebP, TIFF, PPM, PGM, PAM, BMP or TGA image to the values that it stores: gamma, colour profiles
 * and orientation tags are not applied, and 16 bits stay 16. `name` stands for the file in errors.
 */
export function decodeImage(bytes: Uint8Array, name: string, options?: DecodeOptions & { hdr?: false }): Promise<Image>;
/** With `hdr`, it decodes Radiance, PFM, OpenEXR and TIFF of floats as well. */
export function decodeImage(
  bytes: Uint8Array,
  name: string,
  options: DecodeOptions,
): Promise<Image<Uint8Array | Uint16Array | Float32Array>>;
export async function decodeImage(bytes: Uint8Array, name: string, options: DecodeOptions = {}): Promise<AnyImage> {
  refuseMisspelt(options, ["hdr", "still", "threaded"]);
  const image = await decodeInPlace(bytes, name, options);
  // Programs take `data.buffer` for the pixels.
  if (image.data.buffer.byteLength === image.data.byteLength) return image;
  const data = image.data.slice();
  release(image.data);
  return { ...image, data };
}

/** Reads an image from a file; see {@link decodeImage}. */
export function readImage(file: string, options?: DecodeOptions & { hdr?: false }): Promise<Image>;
/** With `hdr`, it reads Radiance, PFM, OpenEXR and TIFF of floats as well. */
export function readImage(
  file: string,
  options: DecodeOptions,
): Promise<Image<Uint8Array | Uint16Array | Float32Array>>;
export async function readImage(file: string, options: DecodeOptions = {}): Promise<AnyImage> {
  return await decodeImage(await readBytes(file), file, options);
}

/** The size that the header of an image or a KTX2 texture claims, if it has such a header. */
export async function measureImage(bytes: Uint8Array): Promise<Size | undefined> {
  try {
    if (String.fromCharCode(...bytes.subarray(1, 4)) === "KTX") {
      return { width: viewOf(bytes).getUint32(20, true), height: viewOf(bytes).getUint32(24, true) };
    }
    const format = formatOf(bytes);
    return await (await format?.load())?.measure({ bytes, file: "", format: format!.name });
  } catch {
    return undefined;
  }
}
