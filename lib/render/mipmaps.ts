/**
 * Mipmaps of 8-bit pictures, made on the CPU. Every driver then samples the same texels, which blits do not promise,
 * and a software rasterizer is spared compiling and running them.
 * @module
 */
import type { Image } from "../image/mod.ts";
import { fromSrgb, toSrgb } from "../scene/mod.ts";

type Level = Image<Uint8Array>;
type Mean = (a: number, b: number, c: number, d: number) => number;

/** Steps of linear light, fine enough to tell the darkest sRGB levels apart. */
const STEPS = 4095;
let tables: { linear: Uint16Array; encoded: Uint8Array } | undefined;

/** Of four RGBA pixels, two channels at a time. */
function plainMean(a: number, b: number, c: number, d: number): number {
  const [EVEN, HALF] = [0x00ff00ff, 0x00020002];
  const even = (a & EVEN) + (b & EVEN) + (c & EVEN) + (d & EVEN) + HALF;
  const odd = (a >> 8 & EVEN) + (b >> 8 & EVEN) + (c >> 8 & EVEN) + (d >> 8 & EVEN) + HALF;
  return even >> 2 & EVEN | (odd >> 2 & EVEN) << 8;
}

function srgbMean(): Mean {
  const { linear, encoded } = tables ??= {
    linear: new Uint16Array(256).map((_, level) => fromSrgb(level / 255) * STEPS + 0.5),
    encoded: new Uint8Array(STEPS + 1).map((_, step) => toSrgb(step / STEPS) * 255 + 0.5),
  };
  const channel = (a: number, b: number, c: number, d: number): number =>
    encoded[linear[a & 255] + linear[b & 255] + linear[c & 255] + linear[d & 255] + 2 >> 2];
  return (a, b, c, d) =>
    channel(a, b, c, d) | channel(a >> 8, b >> 8, c >> 8, d >> 8) << 8 |
    channel(a >> 16, b >> 16, c >> 16, d >> 16) << 16 |
    ((a >>> 24) + (b >>> 24) + (c >>> 24) + (d >>> 24) + 2) >> 2 << 24;
}

/** For each pixel of the half, the first of the two whose middle is nearest to its own. */
function firstsOf(side: number): Int32Array {
  const half = Math.max(side >> 1, 1);
  return new Int32Array(half).map((_, i) => Math.round((i + 0.5) * side / half) - 1);
}

function halve({ width, height, data }: Level, mean: Mean, to: Int32Array): Level {
  const aligned = data.byteOffset % 4 === 0 ? data : data.slice();
  const from = new Int32Array(aligned.buffer, aligned.byteOffset, width * height);
  const [columns, rows] = [firstsOf(width), firstsOf(height)];
  const [right, below] = [width > 1 ? 1 : 0, height > 1 ? width : 0];
  const halveRow = (start: number, at: number): void => {
    for (let x = 0; x < columns.length; x++) {
      const i = start + columns[x];
      const a = from[i], b = from[i + right], c = from[i + below], d = from[i + below + right];
      to[at + x] = a === b && a === c && a === d ? a : mean(a, b, c, d);
    }
  };
  rows.forEach((row, y) => halveRow(row * width, y * columns.length));
  return {
    width: columns.length,
    height: rows.length,
    data: new Uint8Array(to.buffer, 0, 4 * columns.length * rows.length),
  };
}

/** The levels below `image`, down to one pixel, each valid until the next. sRGB colours are averaged as light. */
export function* mipmapsOf(image: Level, srgb: boolean): Generator<Level> {
  const mean = srgb ? srgbMean() : plainMean;
  // A level never overtakes the pixels that it is made from, so all can share one array.
  const shared = new Int32Array(Math.max(image.width >> 1, 1) * Math.max(image.height >> 1, 1));
  while (image.width > 1 || image.height > 1) yield image = halve(image, mean, shared);
  // Frees it now, since a collection may not come before the next picture takes as much again.
  shared.buffer.transfer(0);
}
