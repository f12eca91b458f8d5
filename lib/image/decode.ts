import { InputError, readBytes, viewOf } from "../base/mod.ts";
import type { DecodeOptions } from "./formats/codec.ts";
import { formatOf, IMAGE_FORMAT_NAMES } from "./formats/table.ts";
import type { Image, Size } from "./image.ts";

/**
 * Decodes a PNG, JPEG or WebP image to the values that it stores: gamma, colour profiles and orientation are not
 * applied, and a 16-bit PNG keeps its 16 bits. `name` stands for the file in errors.
 */
export async function decodeImage(bytes: Uint8Array, name: string, options: DecodeOptions = {}): Promise<Image> {
  if (bytes.length === 0) throw new InputError("the file is empty", { at: name });
  const format = formatOf(bytes);
  if (!format || format.isHdr) {
    throw new InputError(`this is not a ${IMAGE_FORMAT_NAMES} image`, { at: name, remedy: "convert it to PNG" });
  }
  const codec = await format.load();
  return await codec.decode({ ...options, bytes, file: name, format: format.name }) as Image;
}

/** Reads an image from a file; see {@link decodeImage}. */
export async function readImage(file: string, options?: DecodeOptions): Promise<Image> {
  return await decodeImage(await readBytes(file), file, options);
}

/** Reads a Radiance `.hdr` file as linear floats with an alpha of 1. */
export async function readHdr(file: string): Promise<Image<Float32Array>> {
  const { decode } = await import("./formats/radiance.ts");
  return decode({ bytes: await readBytes(file), file, format: "Radiance" });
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
