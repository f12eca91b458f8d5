import { bytesOf } from "../array/mod.ts";
import { InputError, LIMITS } from "../base/mod.ts";
import { kernels, scratch, STRIP_BYTES } from "../simd/mod.ts";

/** The extent of an image. */
export interface Size {
  /** Pixels in a row. */
  width: number;
  /** Rows. */
  height: number;
}

/** An image in memory: 8 or 16 bits a channel, or floats in an HDR image. */
export interface Image<Data extends Uint8Array | Uint16Array | Float32Array = Uint8Array | Uint16Array> extends Size {
  /** Red, green, blue and alpha (not premultiplied) of each pixel, top row first. */
  data: Data;
}

/** An image of any depth. */
export type AnyImage = Image<Uint8Array | Uint16Array | Float32Array>;

export function formatSize({ width, height }: Size): string {
  return `${width}x${height}`;
}

export function sameSize(a: Size, b: Size): boolean {
  return a.width === b.width && a.height === b.height;
}

/** Refuses a size that a file's header claims, before any memory is set aside for it. */
export function checkSize(size: Size, file: string): void {
  const { width, height } = size;
  const image = `an image of ${formatSize(size)} pixels`;
  if (width < 1 || height < 1) throw new InputError(`${image} is empty`, { at: file });
  if (Math.max(width, height) > LIMITS.imageSide || width * height > LIMITS.imagePixels) {
    const limit = `${LIMITS.imageSide} pixels a side and ${LIMITS.imagePixels} in all`;
    throw new InputError(`${image} is past the limit of ${limit}`, { at: file, remedy: "scale it down" });
  }
}

/** Refuses a caller's image whose data does not fit its size, of which a part would go unseen. */
export function checkImage(image: Image): void {
  const { width, height, data } = image;
  if (!(data instanceof Uint8Array || data instanceof Uint16Array)) {
    throw new InputError("an image's data must be a Uint8Array or a Uint16Array");
  }
  if (![width, height].every((side) => Number.isInteger(side) && side > 0) || data.length !== width * height * 4) {
    throw new InputError(`${data.length} values are not an image of ${formatSize(image)} RGBA pixels`);
  }
}

/** The value of a full channel: 255 or 65,535. */
export function fullScale({ data }: Image): number {
  return data instanceof Uint8Array ? 0xff : 0xffff;
}

/** A copy of the data. `slice` would not do, since that of a Node.js Buffer shares its memory. */
export function copyOf({ data }: Image): Image["data"] {
  return data instanceof Uint8Array ? new Uint8Array(data) : new Uint16Array(data);
}

/** The data as 32-bit words, one a pixel at 8 bits and two at 16. It is shared, unless it is not aligned. */
export function wordsOf(image: Image): Int32Array {
  const { buffer, byteOffset, byteLength } = image.data.byteOffset % 4 === 0 ? image.data : copyOf(image);
  return new Int32Array(buffer, byteOffset, byteLength / 4);
}

export function isOpaque({ data }: Image): boolean {
  const bytes = bytesOf(data), pixelBytes = 4 * data.BYTES_PER_ELEMENT;
  const [strip] = scratch(STRIP_BYTES);
  for (let start = 0; start < bytes.length; start += STRIP_BYTES) {
    const part = bytes.subarray(start, start + STRIP_BYTES);
    strip.set(part);
    if (!kernels().isOpaque(strip.byteOffset, pixelBytes, part.length / pixelBytes)) return false;
  }
  return true;
}

/** The image rounded to 8 bits a channel. If it has 8 already, the result shares its data. */
export function toEightBit({ width, height, data }: Image): Image<Uint8Array> {
  if (data instanceof Uint8Array) return { width, height, data };
  const rounded = new Uint8Array(data.length);
  const [source, target] = scratch(2 * STRIP_BYTES, STRIP_BYTES);
  for (let start = 0; start < data.length; start += STRIP_BYTES) {
    const part = data.subarray(start, start + STRIP_BYTES);
    source.set(bytesOf(part));
    kernels().narrow(source.byteOffset, target.byteOffset, part.length);
    rounded.set(target.subarray(0, part.length), start);
  }
  return { width, height, data: rounded };
}
