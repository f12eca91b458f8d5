/**
 * Mipmaps of 8-bit images, made on the CPU. Every driver then samples the same texels, which blits do not promise,
 * and a software rasterizer is spared compiling and running them.
 * @module
 */
import { bytesOf } from "../array/mod.ts";
import { fromSrgb, release, toSrgb } from "../base/mod.ts";
import { kernels, scratch } from "../simd/mod.ts";
import type { Image } from "./image.ts";

type Level = Image<Uint8Array>;

/** Steps of linear light, fine enough to tell the darkest sRGB levels apart. */
const STEPS = 4095;

/** From an sRGB level to its step of light, and back. */
let tables: Uint8Array[] | undefined;

const halfOf = (side: number): number => Math.max(side >> 1, 1);

/** Of an odd side, the pixel in the middle is left out, so that each pair lies nearest to the pixel that it becomes. */
const skippedIn = (side: number): number => side % 2 === 1 && side > 1 ? 2 * (side >> 2) : side;

function halve({ width, height, data }: Level, srgb: boolean, target: Uint8Array): Level {
  const [columns, rows] = [halfOf(width), halfOf(height)];
  tables ??= [
    bytesOf(new Uint16Array(256).map((_, level) => fromSrgb(level / 255) * STEPS + 0.5)),
    new Uint8Array(STEPS + 1).map((_, step) => toSrgb(step / STEPS) * 255 + 0.5),
  ];
  const [upper, lower, halved, linear, encoded] = scratch(
    8 * columns,
    8 * columns,
    4 * columns,
    ...tables.map(({ length }) => length),
  );
  linear.set(tables[0]);
  encoded.set(tables[1]);

  const gap = 4 * skippedIn(width);
  const load = (to: Uint8Array, y: number): void => {
    const start = 4 * width * Math.min(y, height - 1);
    to.set(data.subarray(start, start + gap));
    // A single column counts twice.
    to.set(data.subarray(width > 1 ? start + gap + 4 : start, start + 4 * width), gap);
  };
  const kernel = srgb ? kernels().halveSrgb : kernels().halve;
  for (let y = 0; y < rows; y++) {
    const first = 2 * y + (2 * y >= skippedIn(height) ? 1 : 0);
    load(upper, first);
    load(lower, first + 1);
    kernel(upper.byteOffset, lower.byteOffset, halved.byteOffset, columns, linear.byteOffset, encoded.byteOffset);
    target.set(halved, y * halved.length);
  }
  return { width: columns, height: rows, data: target.subarray(0, 4 * columns * rows) };
}

/** The levels below `image`, down to one pixel, each valid until the next. sRGB colours are averaged as light. */
export function* mipmapsOf(image: Level, srgb: boolean): Generator<Level> {
  // A level never overtakes the pixels that it is made from, so all can share one array.
  const shared = new Uint8Array(4 * halfOf(image.width) * halfOf(image.height));
  while (image.width > 1 || image.height > 1) yield image = halve(image, srgb, shared);
  release(shared);
}
