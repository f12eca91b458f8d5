import { InputError } from "../base/mod.ts";
import { formatSize, fullScale, type Image, type Size, toEightBit } from "./image.ts";
import type { Rectangle } from "./limits.ts";

/** Two pictures made ready to compare: of one size and depth, and equal wherever they are ignored. */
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

/** Pairs two pictures of one size. 16 bits are kept only if both have them. */
export function pairOf(expected: Image, actual: Image, ignore: readonly Rectangle[] = []): Pair {
  if (fullScale(expected) !== fullScale(actual)) return pairOf(toEightBit(expected), toEightBit(actual), ignore);
  const { width, height } = expected;
  if (ignore.length === 0) return { width, height, expected, actual, compared: width * height };

  const ignored = maskOf(expected, ignore);
  // Not `slice`, which in a Node.js Buffer would share the caller's memory.
  const data = actual.data instanceof Uint8Array ? new Uint8Array(actual.data) : new Uint16Array(actual.data);
  let compared = 0;
  for (let pixel = 0; pixel < ignored.length; pixel++) {
    if (!ignored[pixel]) compared++;
    else for (let i = 4 * pixel; i < 4 * pixel + 4; i++) data[i] = expected.data[i];
  }
  if (compared === 0) {
    const problem = `the ignored areas cover the whole picture of ${formatSize(expected)} pixels`;
    throw new InputError(problem, { remedy: "leave something to compare" });
  }
  return { width, height, expected, actual: { width, height, data }, ignored, compared };
}

function wordsOf({ data }: Image): Int32Array {
  const aligned = data.byteOffset % 4 === 0 ? data : data instanceof Uint8Array ? new Uint8Array(data) : data.slice();
  return new Int32Array(aligned.buffer, aligned.byteOffset, aligned.byteLength / 4);
}

/** Calls `visit` for each pixel that is not identical, in reading order, with its largest error in levels of 255. */
export function forEachChange(pair: Pair, visit: (x: number, y: number, delta: number) => void): void {
  const { width, height, expected: { data: expected }, actual: { data: actual } } = pair;
  const [expectedWords, actualWords] = [wordsOf(pair.expected), wordsOf(pair.actual)];
  const wordsInPixel = expected.BYTES_PER_ELEMENT;
  const level = fullScale(pair.expected) / 255;
  const visitRow = (y: number): void => {
    const end = (y + 1) * width * wordsInPixel;
    for (let word = y * width * wordsInPixel; word < end; word++) {
      if (expectedWords[word] === actualWords[word]) continue;
      const pixel = word >> wordsInPixel - 1;
      let error = 0;
      for (let i = 4 * pixel; i < 4 * pixel + 4; i++) error = Math.max(error, Math.abs(expected[i] - actual[i]));
      visit(pixel - y * width, y, error / level);
      word = (pixel + 1) * wordsInPixel - 1;
    }
  };
  for (let y = 0; y < height; y++) visitRow(y);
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
