/** Files of 3D textures: a `.npy` array, or Shadertoy's `.bin`. @module */
import { decodeNpy, type NumericArray } from "../../array/mod.ts";
import { hasExtension, InputError, readBytes, viewOf } from "../../base/mod.ts";
import type { Image } from "../../image/mod.ts";
import { type ImageSource, lazyImage } from "../model/images.ts";

/** Its slices lie one below the other, so `height` counts the rows of all. */
export interface Volume extends Image<Uint8Array | Float32Array> {
  slices: number;
}

export const isVolumeFile = (file: string): boolean => hasExtension(file, ".npy", ".bin");

const HEADER_BYTES = 20;
const FLOAT_FORMAT = 10;

/** "BIN\0", the width, height and depth as 32-bit numbers, a byte of channels, a spare byte, and a 16-bit format. */
function decodeShadertoy(bytes: Uint8Array, file: string): NumericArray {
  if (bytes.length < HEADER_BYTES || String.fromCharCode(...bytes.subarray(0, 4)) !== "BIN\0") {
    const remedy = "save raw numbers as .npy, with the shape [depth, height, width, channels]";
    throw new InputError("this is not one of Shadertoy's volumes", { at: file, remedy });
  }
  const header = viewOf(bytes);
  const shape = [...[12, 8, 4].map((at) => header.getUint32(at, true)), bytes[16]];
  const count = shape.reduce((a, b) => a * b);
  const isFloat = header.getUint16(18, true) === FLOAT_FORMAT;
  const end = HEADER_BYTES + count * (isFloat ? 4 : 1);
  if (bytes.length < end) throw new InputError("this volume is cut short", { at: file });
  const data = bytes.slice(HEADER_BYTES, end);
  return isFloat ? { dtype: "float32", shape, data: new Float32Array(data.buffer) } : { dtype: "uint8", shape, data };
}

/** The channels that are missing read as a texture's do: 0, and an alpha of 1. */
function toVolume({ dtype, shape, data }: NumericArray, file: string): Volume {
  const [slices, height, width, channels = 1] = shape;
  const isBytes = dtype === "uint8";
  if (
    shape.length < 3 || shape.length > 4 || channels > 4 || data.length === 0 || !(isBytes || dtype.startsWith("float"))
  ) {
    const remedy = "save uint8 or floats with the shape [depth, height, width], and up to 4 channels after that";
    throw new InputError(`${dtype} with the shape [${shape.join(", ")}] is not a volume`, { at: file, remedy });
  }
  const texels = new (isBytes ? Uint8Array : Float32Array)(4 * slices * height * width);
  for (let texel = 0; texel < texels.length / 4; texel++) {
    texels[4 * texel + 3] = isBytes ? 255 : 1;
    for (let c = 0; c < channels; c++) texels[4 * texel + c] = data[channels * texel + c] as number;
  }
  return { width, height: height * slices, slices, data: texels };
}

export function volumeAt(file: string): ImageSource {
  return lazyImage(file, async () => {
    const bytes = await readBytes(file);
    return toVolume(hasExtension(file, ".npy") ? decodeNpy(bytes, file) : decodeShadertoy(bytes, file), file);
  });
}
