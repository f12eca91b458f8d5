/**
 * Mipmaps of 8-bit images, made on the CPU. Every driver then samples the same texels, which blits do not promise,
 * and a software rasterizer is spared compiling and running them.
 * @module
 */
import { fromSrgb, toSrgb } from "../../base/mod.ts";
import type { Image } from "../../image/mod.ts";

type Level = Image<Uint8Array>;

/** Steps of linear light, fine enough to tell the darkest sRGB levels apart. */
const STEPS = 4095;
const LINEAR = new Uint16Array(256).map((_, level) => fromSrgb(level / 255) * STEPS + 0.5);
const ENCODED = new Uint8Array(STEPS + 1).map((_, step) => toSrgb(step / STEPS) * 255 + 0.5);
const EVEN_BYTES = 0x00ff00ff;

/** Of four RGBA pixels, two channels at a time. */
function mean(a: number, b: number, c: number, d: number): number {
  const even = (a & EVEN_BYTES) + (b & EVEN_BYTES) + (c & EVEN_BYTES) + (d & EVEN_BYTES) + 0x00020002;
  const odd = (a >> 8 & EVEN_BYTES) + (b >> 8 & EVEN_BYTES) + (c >> 8 & EVEN_BYTES) + (d >> 8 & EVEN_BYTES) +
    0x00020002;
  return even >> 2 & EVEN_BYTES | (odd >> 2 & EVEN_BYTES) << 8;
}

/** The same with red, green and blue averaged as light. */
function srgbMean(a: number, b: number, c: number, d: number): number {
  let pixel = mean(a, b, c, d) & 0xff << 24;
  for (let at = 0; at < 24; at += 8) {
    const sum = LINEAR[a >> at & 255] + LINEAR[b >> at & 255] + LINEAR[c >> at & 255] + LINEAR[d >> at & 255];
    pixel |= ENCODED[sum + 2 >> 2] << at;
  }
  return pixel;
}

/** For each pixel of the half, the first of the two whose middle is nearest to its own. */
function firstsOf(side: number): Int32Array {
  const half = Math.max(side >> 1, 1);
  return new Int32Array(half).map((_, i) => Math.round((i + 0.5) * side / half) - 1);
}

function halveRow(upper: Int32Array, lower: Int32Array, columns: Int32Array, to: Int32Array, srgb: boolean): void {
  const right = upper.length > 1 ? 1 : 0;
  for (let x = 0; x < columns.length; x++) {
    const i = columns[x];
    const a = upper[i], b = upper[i + right], c = lower[i], d = lower[i + right];
    to[x] = srgb && ((a ^ b) | (a ^ c) | (a ^ d)) !== 0 ? srgbMean(a, b, c, d) : mean(a, b, c, d);
  }
}

function halve({ width, height, data }: Level, srgb: boolean, to: Int32Array): Level {
  const aligned = data.byteOffset % 4 === 0 ? data : data.slice();
  const rowAt = (y: number): Int32Array =>
    new Int32Array(aligned.buffer, aligned.byteOffset + 4 * width * Math.min(y, height - 1), width);
  const [columns, rows] = [firstsOf(width), firstsOf(height)];
  rows.forEach((row, y) => halveRow(rowAt(row), rowAt(row + 1), columns, to.subarray(y * columns.length), srgb));
  return {
    width: columns.length,
    height: rows.length,
    data: new Uint8Array(to.buffer, 0, 4 * columns.length * rows.length),
  };
}

/** The levels below `image`, down to one pixel, each valid until the next. sRGB colours are averaged as light. */
export function* mipmapsOf(image: Level, srgb: boolean): Generator<Level> {
  // A level never overtakes the pixels that it is made from, so all can share one array.
  const shared = new Int32Array(Math.max(image.width >> 1, 1) * Math.max(image.height >> 1, 1));
  while (image.width > 1 || image.height > 1) yield image = halve(image, srgb, shared);
  // Frees it now, since a collection may not come before the next image takes as much again.
  shared.buffer.transfer(0);
}
