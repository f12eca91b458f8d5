/** From one layout of pixels to another. @module */

const PATTERN = memory.data(16, 16);
/** A pick of this gives a byte of 255. */
const FULL = 15;

/**
 * Makes `count` pixels of `targetBytes` from pixels of `sourceBytes`. `picks` has four bits for each byte of a target
 * pixel, lowest first, which name a byte of the source pixel.
 */
export function shuffle(
  source: usize,
  sourceBytes: i32,
  target: usize,
  targetBytes: i32,
  picks: u32,
  count: i32,
): void {
  const perVector = 16 / max(sourceBytes, targetBytes);
  for (let i = 0; i < 16; i++) {
    const pick = i32(picks >> 4 * (i % targetBytes) & 15);
    store<u8>(PATTERN + i, pick === FULL ? 255 : i / targetBytes * sourceBytes + pick);
  }
  const pattern = v128.load(PATTERN);
  const fill = i8x16.lt_s(pattern, i8x16.splat(0));
  for (let pixel = 0; pixel < count; pixel += perVector) {
    const picked = i8x16.swizzle(v128.load(source + pixel * sourceBytes), pattern);
    v128.store(target + pixel * targetBytes, v128.or(picked, fill));
  }
}

/** Looks up indices of 1 to 8 `bits`, highest bits first, in a palette of 256 RGBA colours. Gives the largest index. */
export function lookUp(source: usize, bits: i32, target: usize, palette: usize, count: i32): i32 {
  let largest = 0;
  for (let pixel = 0; pixel < count; pixel++) {
    const bit = pixel * bits;
    const index = i32(load<u8>(source + (bit >> 3))) >> (8 - bits - (bit & 7)) & (1 << bits) - 1;
    store<u32>(target + 4 * pixel, load<u32>(palette + 4 * index));
    largest = max(largest, index);
  }
  return largest;
}

/** The nearest multiple of 257, divided by 257. */
function roundedToByte(samples: v128): v128 {
  const raised = i16x8.add_sat_u(samples, i16x8.splat(128));
  return i16x8.shr_u(i16x8.sub(raised, i16x8.shr_u(raised, 8)), 8);
}

/** Rounds `count` samples of 16 bits to 8. */
export function narrow(source: usize, target: usize, count: i32): void {
  for (let i = 0; i < count; i += 16) {
    const first = roundedToByte(v128.load(source + 2 * i)), second = roundedToByte(v128.load(source + 2 * i, 16));
    v128.store(target + i, i8x16.narrow_i16x8_u(first, second));
  }
}

/** Whether each RGBA pixel of 4 or 8 `pixelBytes` has a full alpha. */
export function isOpaque(source: usize, pixelBytes: i32, count: i32): bool {
  const end = source + count * pixelBytes;
  const colour = pixelBytes === 4 ? i32x4.splat(0xffffff) : i64x2.splat(0xffffffffffff);
  // The last vector is filled up with opaque pixels.
  v128.store(end, i8x16.splat(-1));
  let all = i8x16.splat(-1);
  for (let at = source; at < end; at += 16) all = v128.and(all, v128.load(at));
  return !v128.any_true(v128.not(v128.or(all, colour)));
}
