/** The errors between rows of RGBA pixels, of 4 or 8 `pixelBytes`. `Sample` is `u8` or `u16` accordingly. @module */

/** A bit for each of the 16 bytes from `at` on that differs. */
function unequalBytes(first: usize, second: usize, at: i32): i32 {
  return i8x16.bitmask(i8x16.ne(v128.load(first + at), v128.load(second + at)));
}

/** The first byte in which two rows differ. If they are equal, the result is `length` or more. */
export function firstDifference(first: usize, second: usize, length: i32): i32 {
  for (let at = 0; at < length; at += 16) {
    const unequal = unequalBytes(first, second, at);
    if (unequal !== 0) return at + ctz(unequal);
  }
  return length;
}

/** The last byte in which two rows differ. There must be one. */
export function lastDifference(first: usize, second: usize, length: i32): i32 {
  let at = length - 16;
  while (unequalBytes(first, second, at) === 0) at -= 16;
  return at + 31 - clz(unequalBytes(first, second, at));
}

function widen<Sample>(low: usize, high: usize, row: usize, length: i32): void {
  for (let i = 0; i < length; i += 16) {
    v128.store(low + i, v128.min<Sample>(v128.load(low + i), v128.load(row + i)));
    v128.store(high + i, v128.max<Sample>(v128.load(high + i), v128.load(row + i)));
  }
}

/** Widens the range from `low` to `high` of each sample, so that it holds that of `row`. */
export function widenRanges(low: usize, high: usize, row: usize, pixelBytes: i32, count: i32): void {
  if (pixelBytes === 4) widen<u8>(low, high, row, 4 * count);
  else widen<u16>(low, high, row, 8 * count);
}

/** The largest sample of each pixel, in the first 16-bit lanes. */
function largestOfPixels<Sample>(samples: v128): v128 {
  if (sizeof<Sample>() === 1) {
    const pairs = i8x16.max_u(samples, i32x4.shr_u(samples, 16));
    const pixels = i8x16.max_u(pairs, i32x4.shr_u(pairs, 8));
    return i8x16.swizzle(pixels, i8x16(0, -1, 4, -1, 8, -1, 12, -1, -1, -1, -1, -1, -1, -1, -1, -1));
  }
  const pairs = i16x8.max_u(samples, i64x2.shr_u(samples, 32));
  const pixels = i16x8.max_u(pairs, i64x2.shr_u(pairs, 16));
  return i8x16.swizzle(pixels, i8x16(0, 1, 8, 9, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1));
}

function raise<Sample>(errors: usize, row: usize, low: usize, high: usize, reach: i32, count: i32): void {
  const pixelBytes = 4 * i32(sizeof<Sample>());
  for (let pixel = 0; pixel < count; pixel += 16 / pixelBytes) {
    const at = pixel * pixelBytes;
    let least = v128.load(low + at), most = v128.load(high + at);
    for (let i = 1; i <= 2 * reach; i++) {
      least = v128.min<Sample>(least, v128.load(low + at + i * pixelBytes));
      most = v128.max<Sample>(most, v128.load(high + at + i * pixelBytes));
    }
    const samples = v128.load(row + at);
    const outside = v128.or(v128.sub_sat<Sample>(least, samples), v128.sub_sat<Sample>(samples, most));
    const raised = i16x8.max_u(v128.load64_zero(errors + 2 * pixel), largestOfPixels<Sample>(outside));
    if (pixelBytes === 4) v128.store64_lane(errors + 2 * pixel, raised, 0);
    else v128.store32_lane(errors + 2 * pixel, raised, 0);
  }
}

/**
 * Raises each pixel's 16-bit error to how far a sample of `row` lies outside all the ranges within `reach` pixels.
 * The ranges from `low` to `high` have a margin of `reach` pixels at either end.
 */
export function raiseErrors(
  errors: usize,
  row: usize,
  low: usize,
  high: usize,
  reach: i32,
  pixelBytes: i32,
  count: i32,
): void {
  if (pixelBytes === 4) raise<u8>(errors, row, low, high, reach, count);
  else raise<u16>(errors, row, low, high, reach, count);
}

/** The largest of `count` errors, after which a vector of zeros must follow. */
export function largestError(errors: usize, count: i32): i32 {
  let lanes = i16x8.splat(0);
  for (let i = 0; i < count; i += 8) lanes = i16x8.max_u(lanes, v128.load(errors + 2 * i));
  lanes = i16x8.max_u(lanes, i64x2.shr_u(lanes, 32));
  lanes = i16x8.max_u(lanes, i64x2.shr_u(lanes, 16));
  return max(i32(i16x8.extract_lane_u(lanes, 0)), i32(i16x8.extract_lane_u(lanes, 4)));
}

/**
 * Writes the start and end of each run of errors above `tolerated`, and gives the count of numbers written. A vector
 * of zeros must follow the errors.
 */
export function findRuns(errors: usize, count: i32, tolerated: i32, firstColumn: i32, runs: usize): i32 {
  const limit = i16x8.splat(i16(tolerated));
  let written = 0, before = 0;
  for (let i = 0; i <= count; i += 8) {
    const above = i16x8.bitmask(i16x8.gt_u(v128.load(errors + 2 * i), limit));
    // A bit for each pixel that is unlike the one before it.
    for (let edges = (above ^ (above << 1 | before)) & 0xff; edges !== 0; edges &= edges - 1) {
      store<i32>(runs + 4 * written++, firstColumn + i + ctz(edges));
    }
    before = above >> 7;
  }
  return written;
}
