/** PNG's row filters, which store each byte as its difference from a prediction. @module */

export enum Filter {
  None,
  Sub,
  Up,
  Average,
  Paeth,
}

// A word holds four bytes, which are worked on at once. Their top bits are kept apart, so that no carry crosses over.
const LOW_BITS = 0x7f7f7f7f;
const add = (a: number, b: number): number => ((a & LOW_BITS) + (b & LOW_BITS)) ^ ((a ^ b) & ~LOW_BITS);
const subtract = (a: number, b: number): number => ((a | ~LOW_BITS) - (b & LOW_BITS)) ^ ((a ^ ~b) & ~LOW_BITS);

// Paeth's sums need more than 8 bits, so it takes every other byte of a word, in two lanes of 16 bits.
const LANES = 0x00ff00ff;
const BORROW = 0x04000400;

/** A mask of the lanes in which `a` is at least `b`. It stands for a branch, which noise would mispredict. */
function atLeast(a: number, b: number): number {
  const kept = (a | BORROW) - b & BORROW;
  return kept - (kept >> 10) | 0;
}

/** In each lane, whichever neighbour is nearest to left + above - corner. */
function paethOfLanes(left: number, above: number, corner: number): number {
  const swap = (left ^ above) & atLeast(left, above);
  const low = left ^ swap, high = above ^ swap;
  const sum = left + above | 0, thrice = 3 * corner | 0;
  const lowOrCorner = corner ^ (corner ^ low) & atLeast(thrice, high + sum | 0);
  return lowOrCorner ^ (lowOrCorner ^ high) & atLeast(low + sum | 0, thrice);
}

function paeth(left: number, above: number, corner: number): number {
  if (above === corner) return left;
  return paethOfLanes(left & LANES, above & LANES, corner & LANES) |
    paethOfLanes(left >> 8 & LANES, above >> 8 & LANES, corner >> 8 & LANES) << 8;
}

/** The prediction of the other filters. It has no branch, since each one first taken would discard compiled code. */
function simple(filter: Filter, left: number, above: number): number {
  // The numbers of these filters have a bit for each neighbour that they use.
  const a = left & -(filter & 1), b = above & -(filter >> 1);
  const both = -(filter & filter >> 1);
  return (a & b) + ((a ^ b) >> 1 & LOW_BITS) & both | (a | b) & ~both;
}

/** Undoes a filter in place, given the row above and the bytes in a pixel. */
export function unfilterBytes(filter: Filter, row: Uint8Array, above: Uint8Array, step: number): void {
  for (let i = 0; i < row.length; i++) {
    const left = i < step ? 0 : row[i - step], corner = i < step ? 0 : above[i - step];
    row[i] += filter === Filter.Paeth ? paeth(left, above[i], corner) : simple(filter, left, above[i]);
  }
}

/** A filtered row of 8-bit RGB or RGBA. `bytes` needs a spare byte at its end. */
export interface Line {
  filter: Filter;
  bytes: DataView;
  channels: number;
}

function unfilterSimple({ filter, bytes, channels }: Line, row: Int32Array, above: Int32Array, alpha: number): void {
  for (let x = 0, left = 0; x < row.length; x++) {
    row[x] = left = add(bytes.getInt32(x * channels, true), simple(filter, left, above[x])) | alpha;
  }
}

function unfilterSub({ bytes, channels }: Line, row: Int32Array, _above: Int32Array, alpha: number): void {
  for (let x = 0, left = 0; x < row.length; x++) row[x] = left = add(bytes.getInt32(x * channels, true), left) | alpha;
}

function unfilterUp({ bytes, channels }: Line, row: Int32Array, above: Int32Array, alpha: number): void {
  for (let x = 0; x < row.length; x++) row[x] = add(bytes.getInt32(x * channels, true), above[x]) | alpha;
}

function unfilterPaeth({ bytes, channels }: Line, row: Int32Array, above: Int32Array, alpha: number): void {
  for (let x = 0, left = 0, corner = 0; x < row.length; x++) {
    const up = above[x];
    row[x] = left = add(bytes.getInt32(x * channels, true), paeth(left, up, corner)) | alpha;
    corner = up;
  }
}

const UNFILTERS = [unfilterSimple, unfilterSub, unfilterUp, unfilterSimple, unfilterPaeth];

/** Undoes a filter a word at a time, straight to RGBA pixels. */
export function unfilterPixels(line: Line, row: Int32Array, above: Int32Array): void {
  const alpha = line.channels === 3 ? 0xff << 24 : 0;
  UNFILTERS[line.filter](line, row, above, alpha);
}

/** Applies the Paeth filter, which suits rendered images best. `target` needs a spare byte at its end. */
export function filterPixels(target: DataView, channels: number, row: Int32Array, above: Int32Array): void {
  for (let x = 0, left = 0, corner = 0; x < row.length; x++) {
    const pixel = row[x], up = above[x];
    target.setInt32(x * channels, subtract(pixel, paeth(left, up, corner)), true);
    left = pixel;
    corner = up;
  }
}
