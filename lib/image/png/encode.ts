import { deflate, DEFLATE_STRIP_BYTES } from "../../../ffi/zlib/mod.ts";
import { bytesOf } from "../../array/mod.ts";
import { concatBytes, InputError, refuseMisspelt, viewOf, writeFile } from "../../base/mod.ts";
import { kernels, scratch } from "../../simd/mod.ts";
import { checkImage, formatSize, type Image, isOpaque, sameSize, type Size, toEightBit } from "../image.ts";
import { convertRow } from "../rows.ts";
import { type Chunk, textChunk, writeChunks } from "./chunks.ts";
import { ColourType } from "./parse.ts";

/** How to write a PNG file. */
export interface PngOptions {
  /** Texts by keyword, which `pngText` reads back. */
  text?: Record<string, string>;
  /** 16 keeps a 16-bit image at its depth. By default it is rounded to 8 bits. */
  depth?: 8 | 16;
  /**
   * The caller leaves the image alone until the promise settles, so it can be read a strip at a time.
   * @internal
   */
  borrow?: boolean;
}

/** How an animation plays. */
export interface AnimationOptions {
  /** Frames a second. */
  fps: number;
}

/** Big-endian 32-bit numbers. */
function words(...values: number[]): Uint8Array {
  const bytes = new Uint8Array(4 * values.length);
  values.forEach((value, i) => viewOf(bytes).setUint32(4 * i, value));
  return bytes;
}

function headerChunk({ width, height }: Size, channels: number, depth: number): Chunk {
  const format = Uint8Array.of(depth, channels === 4 ? ColourType.Rgba : ColourType.Rgb, 0, 0, 0);
  return { type: "IHDR", data: concatBytes([words(width, height), format]) };
}

/** The rows from `top` up to `bottom`. The Paeth filter suits rendered images best; 16 bits are rare, and go unfiltered. */
function filterRows({ width, data }: Image, channels: number, top: number, bottom: number): Uint8Array<ArrayBuffer> {
  const isDeep = data instanceof Uint16Array;
  const picks = isDeep ? [1, 0, 3, 2, 5, 4, 7, 6] : [0, 1, 2, 3];
  const step = channels * data.BYTES_PER_ELEMENT, rowBytes = width * step;
  const layout = { bytes: picks.length, picks: picks.slice(0, step) };
  const pixels = bytesOf(data), lines = new Uint8Array((bottom - top) * (1 + rowBytes));
  // Each row has a pixel of zeros on its left.
  const [rgba, line, ...padded] = scratch(width * layout.bytes, 1 + rowBytes, step + rowBytes, step + rowBytes);
  const rows = padded.map((row) => row.fill(0).subarray(step));
  const load = (y: number): Uint8Array => {
    rgba.set(pixels.subarray(y * rgba.length, (y + 1) * rgba.length));
    convertRow(layout, width, rgba, rows[y % 2]);
    return rows[y % 2];
  };
  if (top > 0) load(top - 1);
  for (let y = top; y < bottom; y++) {
    const row = load(y), above = rows[1 - y % 2];
    if (!isDeep) kernels().filterPaeth(row.byteOffset, above.byteOffset, line.byteOffset, rowBytes, step);
    lines.set(isDeep ? row : line, (y - top) * line.length + (isDeep ? 1 : 0));
  }
  return lines;
}

function compress(given: Image, channels: number, depth: number, borrow: boolean): Promise<Uint8Array> {
  const image = depth === 8 ? toEightBit(given) : given;
  const { width, height } = image;
  const rows = Math.ceil(DEFLATE_STRIP_BYTES / (width * channels * depth / 8));
  const stripAt = (i: number): Uint8Array<ArrayBuffer> =>
    filterRows(image, channels, i * rows, Math.min((i + 1) * rows, height));
  const count = Math.ceil(height / rows);
  if (borrow) return deflate(count, stripAt);
  const strips = Array.from({ length: count }, (_, i) => stripAt(i));
  return deflate(count, (i) => strips[i]);
}

/**
 * A PNG file of RGB, or RGBA if the image is not opaque, without interlacing. On one machine, the same input
 * gives the same bytes.
 */
export async function encodePng(image: Image, options: PngOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
  refuseMisspelt(options, ["depth", "text", "borrow"]);
  const { text = {}, depth, borrow = false } = options;
  checkImage(image);
  const channels = isOpaque(image) ? 3 : 4;
  const bits = depth === 16 && image.data instanceof Uint16Array ? 16 : 8;
  const texts = Object.keys(text).sort().map((keyword) => textChunk(keyword, text[keyword]));
  const data = await compress(image, channels, bits, borrow);
  return writeChunks([headerChunk(image, channels, bits), ...texts, { type: "IDAT", data }]);
}

/** Writes the result of {@link encodePng} whole or not at all, making the file's folder. */
export async function writePng(file: string, image: Image, options?: PngOptions): Promise<void> {
  writeFile(file, await encodePng(image, options));
}

/** A frame's time in seconds, as a 16-bit numerator and denominator in one word. */
function frameDelay(fps: number): number {
  if (!(fps >= 0.01 && fps <= 1000)) throw new InputError(`an animation has 0.01 to 1000 frames a second, not ${fps}`);
  const numerator = Number.isInteger(fps) ? 1 : Math.floor(0xffff / Math.max(fps, 1));
  return numerator * 0x10000 + Math.round(numerator * fps);
}

/** An animated PNG (APNG) that loops. A viewer that knows only plain PNG shows its first frame. */
export async function encodeAnimation(frames: Image[], { fps }: AnimationOptions): Promise<Uint8Array<ArrayBuffer>> {
  if (frames.length === 0) throw new InputError("an animation needs at least one frame");
  frames.forEach(checkImage);
  const [first] = frames;
  const odd = frames.find((frame) => !sameSize(frame, first));
  if (odd) throw new InputError(`frames of ${formatSize(first)} and ${formatSize(odd)} cannot be one animation`);

  const channels = frames.every(isOpaque) ? 3 : 4;
  const delay = frameDelay(fps);
  const chunks = [headerChunk(first, channels, 8), { type: "acTL", data: words(frames.length, 0) }];
  let sequence = 0;
  for (const [index, frame] of frames.entries()) {
    // The two zero bytes at the end make each frame replace the last, instead of blending with it.
    const control = [words(sequence++, first.width, first.height, 0, 0, delay), new Uint8Array(2)];
    const data = await compress(frame, channels, 8, true);
    chunks.push(
      { type: "fcTL", data: concatBytes(control) },
      index === 0 ? { type: "IDAT", data } : { type: "fdAT", data: concatBytes([words(sequence++), data]) },
    );
  }
  return writeChunks(chunks);
}
