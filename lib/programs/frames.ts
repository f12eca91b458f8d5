/** Reads the frames that our layer has captured. @module */
import { type NumericArray, numericArray } from "../array/mod.ts";
import { EnvironmentError, readBytes } from "../base/mod.ts";
import { vk } from "../gpu/mod.ts";
import type { Image } from "../image/mod.ts";

/** Format, width, height and bytes a texel, as 32-bit integers. */
const HEADER_BYTES = 16;

/** The lowest bit and the number of bits of red, green and blue in a texel. */
type Fields = [shift: number, bits: number][];

const RGB8: Fields = [[0, 8], [8, 8], [16, 8]];
const RGB10: Fields = [[0, 10], [10, 10], [20, 10]];
const BGR565: Fields = [[0, 5], [5, 6], [11, 5]];
const BGR555: Fields = [[0, 5], [5, 5], [10, 5]];

/** An sRGB format holds the values that the screen gets, just as its UNORM twin does. */
const PACKED = new Map<vk.Format, Fields>([
  [vk.Format.R8G8B8A8Unorm, RGB8],
  [vk.Format.R8G8B8A8Srgb, RGB8],
  [vk.Format.A8B8G8R8UnormPack32, RGB8],
  [vk.Format.A8B8G8R8SrgbPack32, RGB8],
  [vk.Format.B8G8R8A8Unorm, RGB8.toReversed()],
  [vk.Format.B8G8R8A8Srgb, RGB8.toReversed()],
  [vk.Format.A2B10G10R10UnormPack32, RGB10],
  [vk.Format.A2R10G10B10UnormPack32, RGB10.toReversed()],
  [vk.Format.B5G6R5UnormPack16, BGR565],
  [vk.Format.R5G6B5UnormPack16, BGR565.toReversed()],
  [vk.Format.A1R5G5B5UnormPack16, BGR555.toReversed()],
]);

/** RGBA, of 16 bits if a channel has more than 8. */
function unpack(texels: Uint16Array | Uint32Array, fields: Fields): Uint8Array | Uint16Array {
  const isDeep = fields[0][1] > 8;
  const full = isDeep ? 0xffff : 0xff;
  const data = new (isDeep ? Uint16Array : Uint8Array)(4 * texels.length).fill(full);
  fields.forEach(([shift, bits], channel) => {
    const mask = 2 ** bits - 1;
    for (let i = 0; i < texels.length; i++) {
      data[4 * i + channel] = Math.round((texels[i] >>> shift & mask) * full / mask);
    }
  });
  return data;
}

function opaque<Data extends Uint16Array | Float32Array>(rgba: Data, full: number): Data {
  for (let alpha = 3; alpha < rgba.length; alpha += 4) rgba[alpha] = full;
  return rgba;
}

/** The frame as a screen shows it, which ignores alpha. Floats keep their range, as an array. */
export function decodeFrame({ buffer }: Uint8Array<ArrayBuffer>): Image | NumericArray {
  const [format, width, height, texelSize] = new Uint32Array(buffer, 0, 4);
  const fields = PACKED.get(format);
  if (fields) {
    const texels = new (texelSize === 2 ? Uint16Array : Uint32Array)(buffer, HEADER_BYTES);
    return { width, height, data: unpack(texels, fields) };
  }
  if (format === vk.Format.R16G16B16A16Unorm) {
    return { width, height, data: opaque(new Uint16Array(buffer, HEADER_BYTES), 0xffff) };
  }
  if (format === vk.Format.R16G16B16A16Sfloat) {
    return numericArray(opaque(new Float32Array(new Float16Array(buffer, HEADER_BYTES)), 1), [height, width, 4]);
  }
  throw new EnvironmentError(`frames of the swapchain format ${format} cannot be captured`, {
    remedy: "let the program choose an RGBA or BGRA format",
  });
}

export function sizeOfFrame(file: string): { width: number; height: number } {
  const header = new Uint32Array(HEADER_BYTES / 4);
  using opened = Deno.openSync(file);
  opened.readSync(new Uint8Array(header.buffer));
  return { width: header[1], height: header[2] };
}

export async function readFrame(file: string): Promise<Image | NumericArray> {
  return decodeFrame(await readBytes(file));
}
