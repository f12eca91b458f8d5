/** Reads the frames that our layer has captured. @module */
import type { NumericArray } from "../array/mod.ts";
import { EnvironmentError, readBytes } from "../base/mod.ts";
import { fullScale, type Image } from "../image/mod.ts";
import { decodeTexels } from "./texels.ts";

/** Format, width, height and bytes a texel, as 32-bit integers. */
const HEADER_BYTES = 16;

/** The frame as a screen shows it, which ignores alpha. Floats keep their range, as an array. */
export function decodeFrame(bytes: Uint8Array<ArrayBuffer>): Image | NumericArray {
  const [format, width, height, texelSize] = new Uint32Array(bytes.buffer, 0, 4);
  if (texelSize === 0) {
    throw new EnvironmentError(`frames of the swapchain format ${format} cannot be captured`, {
      remedy: "let the program choose an RGBA or BGRA format",
    });
  }
  const frame = decodeTexels(bytes.subarray(HEADER_BYTES), format, { width, height });
  const { data } = frame;
  const opaque = "width" in frame ? fullScale(frame) : 1;
  const hasAlpha = data.length > width * height;
  for (let alpha = 3; hasAlpha && alpha < data.length; alpha += 4) data[alpha] = opaque;
  return frame;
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
