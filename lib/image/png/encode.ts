import { deflate } from "../../../ffi/zlib/mod.ts";
import { bytesOf } from "../../array/mod.ts";
import { concatBytes, InputError, refuseMisspelt, release, viewOf, writeFile } from "../../base/mod.ts";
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

/** The compressed rows. The Paeth filter suits rendered images best; those of 16 bits are rare, and go unfiltered. */
async function compress(image: Image, channels: number, depth: number): Promise<Uint8Array> {
  const { width, height, data } = depth === 8 ? toEightBit(image) : image;
  const picks = depth === 8 ? [0, 1, 2, 3] : [1, 0, 3, 2, 5, 4, 7, 6];
  const step = channels * depth / 8, rowBytes = width * step;
  const layout = { bytes: picks.length, picks: picks.slice(0, step) };
  const pixels = bytesOf(data), lines = new Uint8Array(height * (1 + rowBytes));
  // Each row has a pixel of zeros on its left.
  const [rgba, line, ...padded] = scratch(width * layout.bytes, 1 + rowBytes, step + rowBytes, step + rowBytes);
  const rows = padded.map((row) => row.fill(0).subarray(step));
  for (let y = 0; y < height; y++) {
    const row = rows[y % 2], above = rows[1 - y % 2];
    rgba.set(pixels.subarray(y * rgba.length, (y + 1) * rgba.length));
    convertRow(layout, width, rgba, row);
    if (depth === 8) kernels().filterPaeth(row.byteOffset, above.byteOffset, line.byteOffset, rowBytes, step);
    lines.set(depth === 8 ? line : row, y * line.length + (depth === 8 ? 0 : 1));
  }
  const stream = await deflate(lines);
  release(lines);
  return stream;
}

/**
 * A PNG file of RGB, or RGBA if the image is not opaque, without interlacing. On one machine, the same input
 * gives the same bytes.
 */
export async function encodePng(image: Image, options: PngOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
  refuseMisspelt(options, ["depth", "text"]);
  const { text = {}, depth } = options;
  checkImage(image);
  const channels = isOpaque(image) ? 3 : 4;
  const bits = depth === 16 && image.data instanceof Uint16Array ? 16 : 8;
  const texts = Object.keys(text).sort().map((keyword) => textChunk(keyword, text[keyword]));
  const data = await compress(image, channels, bits);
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
    const data = await compress(frame, channels, 8);
    chunks.push(
      { type: "fcTL", data: concatBytes(control) },
      index === 0 ? { type: "IDAT", data } : { type: "fdAT", data: concatBytes([words(sequence++), data]) },
    );
  }
  return writeChunks(chunks);
}
