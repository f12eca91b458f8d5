import { concatBytes, InputError, viewOf, writeFile } from "../../base/mod.ts";
import { checkImage, formatSize, type Image, isOpaque, sameSize, type Size, toEightBit, wordsOf } from "../image.ts";
import { type Chunk, textChunk, writeChunks } from "./chunks.ts";
import { Filter, filterPixels } from "./filters.ts";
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

function eightBitLines(image: Image, channels: number): Uint8Array<ArrayBuffer> {
  const { width, height } = image;
  const pixels = wordsOf(toEightBit(image));
  const lineBytes = 1 + width * channels;
  const padded = new Uint8Array(height * lineBytes + 1);
  let above: Int32Array = new Int32Array(width);
  for (let y = 0; y < height; y++) {
    const row = pixels.subarray(y * width, (y + 1) * width);
    padded[y * lineBytes] = Filter.Paeth;
    filterPixels(viewOf(padded.subarray(y * lineBytes + 1)), channels, row, above);
    above = row;
  }
  return padded.subarray(0, -1);
}

/** These are rare, so they go unfiltered. */
function sixteenBitLines({ width, height, data }: Image, channels: number): Uint8Array<ArrayBuffer> {
  const lines = new Uint8Array(height * (1 + 2 * width * channels));
  const view = viewOf(lines);
  for (let pixel = 0, at = 0; pixel < width * height; pixel++) {
    if (pixel % width === 0) lines[at++] = Filter.None;
    for (let channel = 0; channel < channels; channel++, at += 2) view.setUint16(at, data[4 * pixel + channel]);
  }
  return lines;
}

async function deflate(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  return concatBytes(await Array.fromAsync(ReadableStream.from([bytes]).pipeThrough(new CompressionStream("deflate"))));
}

/**
 * A PNG file of RGB, or RGBA if the image is not opaque, without interlacing. The same input gives the same bytes.
 */
export async function encodePng(image: Image, { text = {}, depth }: PngOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
  checkImage(image);
  const channels = isOpaque(image) ? 3 : 4;
  const isDeep = depth === 16 && image.data instanceof Uint16Array;
  const texts = Object.keys(text).sort().map((keyword) => textChunk(keyword, text[keyword]));
  const data = await deflate((isDeep ? sixteenBitLines : eightBitLines)(image, channels));
  return writeChunks([headerChunk(image, channels, isDeep ? 16 : 8), ...texts, { type: "IDAT", data }]);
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
    const data = await deflate(eightBitLines(frame, channels));
    chunks.push(
      { type: "fcTL", data: concatBytes(control) },
      index === 0 ? { type: "IDAT", data } : { type: "fdAT", data: concatBytes([words(sequence++), data]) },
    );
  }
  return writeChunks(chunks);
}
