import { InputError } from "../base/mod.ts";
import { copyOf, formatSize, fullScale, type Image, type Size, toEightBit, wordsOf } from "../image/mod.ts";
import type { Rectangle } from "./limit.ts";

/** Two images made ready to compare: of one size and depth, and equal wherever they are ignored. */
export interface Pair extends Size {
  expected: Image;
  actual: Image;
  /** 1 for each ignored pixel, if there are any. */
  ignored?: Uint8Array;
  /** The count of pixels that are not ignored. */
  compared: number;
}

function maskOf({ width, height }: Size, rectangles: readonly Rectangle[]): Uint8Array {
  const mask = new Uint8Array(width * height);
  for (const [left, top, columns, rows] of rectangles) {
    for (let y = top; y < Math.min(top + rows, height); y++) {
      mask.fill(1, y * width + left, y * width + Math.min(left + columns, width));
    }
  }
  return mask;
}

/** Pairs two images of one size. 16 bits are kept only if both have them. */
export function pairOf(expected: Image, actual: Image, ignore: readonly Rectangle[] = []): Pair {
  if (fullScale(expected) !== fullScale(actual)) return pairOf(toEightBit(expected), toEightBit(actual), ignore);
  const { width, height } = expected;
  if (ignore.length === 0) return { width, height, expected, actual, compared: width * height };

  const ignored = maskOf(expected, ignore);
  const data = copyOf(actual);
  let compared = 0;
  for (let pixel = 0; pixel < ignored.length; pixel++) {
    if (!ignored[pixel]) compared++;
    else for (let i = 4 * pixel; i < 4 * pixel + 4; i++) data[i] = expected.data[i];
  }
  if (compared === 0) {
    const problem = `the ignored areas cover the whole image of ${formatSize(expected)} pixels`;
    throw new InputError(problem, { remedy: "leave something to compare" });
  }
  return { width, height, expected, actual: { width, height, data }, ignored, compared };
}

/** The first index from `start` on at which the words differ, or else `end`. */
function nextChange(a: Int32Array, b: Int32Array, start: number, end: number): number {
  let i = start;
  while (i + 4 <= end && !(a[i] ^ b[i] | a[i + 1] ^ b[i + 1] | a[i + 2] ^ b[i + 2] | a[i + 3] ^ b[i + 3])) i += 4;
  while (i < end && a[i] === b[i]) i++;
  return i;
}

function largestError(a: Image["data"], b: Image["data"], pixel: number): number {
  let error = 0;
  for (let i = 4 * pixel; i < 4 * pixel + 4; i++) error = Math.max(error, Math.abs(a[i] - b[i]));
  return error;
}

/** Calls `visit` for each pixel that is not identical, in reading order, with its largest error in levels of 255. */
export function forEachChange(pair: Pair, visit: (x: number, y: number, delta: number) => void): void {
  const { width, height, expected, actual } = pair;
  const [a, b] = [wordsOf(expected), wordsOf(actual)];
  const wordsInPixel = a.length / (width * height);
  const level = fullScale(expected) / 255;
  for (let y = 0; y < height; y++) {
    const end = (y + 1) * width * wordsInPixel;
    for (let word = nextChange(a, b, y * width * wordsInPixel, end); word < end;) {
      const pixel = word / wordsInPixel | 0;
      visit(pixel - y * width, y, largestError(expected.data, actual.data, pixel) / level);
      word = nextChange(a, b, (pixel + 1) * wordsInPixel, end);
    }
  }
}

/** The smallest rectangle around some pixels. */
export class Bounds {
  left = Infinity;
  top = Infinity;
  right = -1;
  bottom = -1;

  add(x: number, y: number): void {
    if (x < this.left) this.left = x;
    if (x > this.right) this.right = x;
    if (y < this.top) this.top = y;
    if (y > this.bottom) this.bottom = y;
  }

  get rectangle(): Rectangle | undefined {
    return this.right < 0 ? undefined : [this.left, this.top, this.right - this.left + 1, this.bottom - this.top + 1];
  }
}
