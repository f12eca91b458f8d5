/** Each pixel of a mipmap is the mean of two by two 8-bit RGBA pixels. @module */

/** Two pixels from four of each row, with a channel in each 16-bit lane. */
function meanOfTwo(upper: v128, lower: v128): v128 {
  // Puts the same channel of two neighbours side by side.
  const paired = i8x16(0, 4, 1, 5, 2, 6, 3, 7, 8, 12, 9, 13, 10, 14, 11, 15);
  const top = i16x8.extadd_pairwise_i8x16_u(i8x16.swizzle(upper, paired));
  const bottom = i16x8.extadd_pairwise_i8x16_u(i8x16.swizzle(lower, paired));
  return i16x8.shr_u(i16x8.add(i16x8.add(top, bottom), i16x8.splat(2)), 2);
}

/** Makes `count` pixels from twice as many in each of two rows. */
export function halve(upper: usize, lower: usize, target: usize, count: i32): void {
  for (let i = 0; i < 8 * count; i += 32) {
    const first = meanOfTwo(v128.load(upper + i), v128.load(lower + i));
    const second = meanOfTwo(v128.load(upper + i, 16), v128.load(lower + i, 16));
    v128.store(target + i / 2, i8x16.narrow_i16x8_u(first, second));
  }
}

function lightOf(linear: usize, sample: usize): u32 {
  return load<u16>(linear + 2 * load<u8>(sample));
}

/**
 * Like `halve`, but averages red, green and blue as light. `linear` holds a 16-bit step of light for each sRGB level,
 * and `encoded` a level for each step.
 */
export function halveSrgb(upper: usize, lower: usize, target: usize, count: i32, linear: usize, encoded: usize): void {
  halve(upper, lower, target, count);
  for (let pixel = 0; pixel < count; pixel++, upper += 8, lower += 8) {
    const isFlat = load<u64>(upper) === load<u64>(lower) && load<u32>(upper) === load<u32>(upper, 4);
    if (isFlat) continue;
    for (let channel = 0; channel < 3; channel++) {
      const top = lightOf(linear, upper + channel) + lightOf(linear, upper + 4 + channel);
      const bottom = lightOf(linear, lower + channel) + lightOf(linear, lower + 4 + channel);
      store<u8>(target + 4 * pixel + channel, load<u8>(encoded + (top + bottom + 2 >> 2)));
    }
  }
}
