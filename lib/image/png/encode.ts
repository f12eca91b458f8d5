import { InputError, writeFile } from "../../base/mod.ts";
import { checkImage, formatSize, type Image, isOpaque, sameSize, type Size, toEightBit, wordsOf } from "../image.ts";
import { concatBytes, viewOf } from "./bytes.ts";
import { type Chunk, textChunk, writeChunks } from "./chunks.ts";
import { Filter, filterPixels } from "./filters.ts";
import { ColourType } from "./parse.ts";

/** What a PNG file holds besides pixels. */
export interface PngOptions {
  /** Texts by keyword, which `pngText` reads back. */
  text?: Record<string, string>;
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

function headerChunk({ width, height }: Size, alpha: boolean): Chunk {
  const format = Uint8Array.of(8, alpha ? ColourType.Rgba : ColourType.Rgb, 0, 0, 0);
  return { type: "IHDR", data: concatBytes([words(width, height), format]) };
}

async function compress(image: Image, alpha: boolean): Promise<Uint8Array> {
  const { width, height } = image;
  const pixels = wordsOf(toEightBit(image));
  const channels = alpha ? 4 : 3;
  const lineBytes = 1 + width * channels;
  const padded = new Uint8Array(height * lineBytes + 1);
  let above: Int32Array = new Int32Array(width);
  for (let y = 0; y < height; y++) {
    const row = pixels.subarray(y * width, (y + 1) * width);
    padded[y * lineBytes] = Filter.Paeth;
    filterPixels(viewOf(padded.subarray(y * lineBytes + 1)), channels, row, above);
    above = row;
  }
  const parts = ReadableStream.from([padded.subarray(0, -1)]).pipeThrough(new CompressionStream("deflate"));
  return concatBytes(await Array.fromAsync(parts));
}

/** A PNG file of 8-bit RGB, or RGBA if the picture is not opaque. The same input gives the same bytes. */
export async function encodePng(image: Image, { text = {} }: PngOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
  checkImage(image);
  const alpha = !isOpaque(image);
  const texts = Object.keys(text).sort().map((keyword) => textChunk(keyword, text[keyword]));
  return writeChunks([headerChunk(image, alpha), ...texts, { type: "IDAT", data: await compress(image, alpha) }]);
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

  const alpha = !frames.every(isOpaque);
  const delay = frameDelay(fps);
  const chunks = [headerChunk(first, alpha), { type: "acTL", data: words(frames.length, 0) }];
  let sequence = 0;
  for (const [index, frame] of frames.entries()) {
    // The two zero bytes at the end make each frame replace the last, instead of blending with it.
    const control = [words(sequence++, first.width, first.height, 0, 0, delay), new Uint8Array(2)];
    const data = await compress(frame, alpha);
    chunks.push(
      { type: "fcTL", data: concatBytes(control) },
      index === 0 ? { type: "IDAT", data } : { type: "fdAT", data: concatBytes([words(sequence++), data]) },
    );
  }
  return writeChunks(chunks);
}
