/**
 * The steps of FLIP, on planes of floats. Where a step takes or gives three planes, they lie `plane` bytes apart, and
 * `length` is the bytes to work on in each.
 * @module
 */
import { add, all, cbrt, dot, hypot, mul, pow, saturate, scale, sub } from "./math";

// The rows of the matrix from linear sRGB to XYZ, each divided by D65 white.
function toX(red: v128, green: v128, blue: v128): v128 {
  return dot(red, green, blue, 0.4338954, 0.3762424, 0.1898622);
}

function toY(red: v128, green: v128, blue: v128): v128 {
  return dot(red, green, blue, 0.2126368, 0.7151830, 0.0721802);
}

function toZ(red: v128, green: v128, blue: v128): v128 {
  return dot(red, green, blue, 0.0177524, 0.1094656, 0.8727820);
}

function linearize<Sample>(pixel: usize, target: usize, plane: i32, levels: usize, backdrop: f64): void {
  const size = i32(sizeof<Sample>()), full = (1 << 8 * size) - 1;
  const alpha = i32(load<Sample>(pixel + 3 * size));
  for (let channel = 0; channel < 3; channel++) {
    let level = i32(load<Sample>(pixel + channel * size));
    if (alpha < full) {
      const cover = f64(alpha) / full;
      level = i32(level * cover + ((1 - cover) * backdrop * full + 0.5));
    }
    store<f32>(target + channel * plane, load<f32>(levels + 4 * level));
  }
}

/**
 * Lays `count` pixels from the column `left` on over a grey `backdrop`, and writes their linear red, green and blue.
 * Beyond the `width` of the row, its border repeats. `levels` holds the light of each sRGB level.
 */
export function loadColours(
  row: usize,
  pixelBytes: i32,
  width: i32,
  left: i32,
  count: i32,
  target: usize,
  plane: i32,
  levels: usize,
  backdrop: f64,
): void {
  for (let i = 0; i < count; i++) {
    const pixel = row + pixelBytes * max(0, min(left + i, width - 1));
    if (pixelBytes === 4) linearize<u8>(pixel, target + 4 * i, plane, levels, backdrop);
    else linearize<u16>(pixel, target + 4 * i, plane, levels, backdrop);
  }
}

/** From linear red, green and blue to luminance, red-green and blue-yellow, in place. */
export function toOpponents(colours: usize, plane: i32, length: i32): void {
  for (let at = colours; at < colours + length; at += 16) {
    const red = v128.load(at), green = v128.load(at + plane), blue = v128.load(at + 2 * plane);
    const luminance = toY(red, green, blue);
    v128.store(at, luminance);
    v128.store(at + plane, sub(toX(red, green, blue), luminance));
    v128.store(at + 2 * plane, sub(luminance, toZ(red, green, blue)));
  }
}

/** The values `distance` after and before `at`, as a filter of this `sign` adds them up. */
function bothSides(at: usize, distance: i32, sign: v128): v128 {
  return add(v128.load(at + distance), mul(sign, v128.load(at - distance)));
}

/**
 * Filters along a direction in which neighbours lie `step` bytes apart. `weights` go from the centre to the `radius`,
 * and on the other side they are the same, times `sign`.
 */
export function convolve(
  source: usize,
  target: usize,
  length: i32,
  step: i32,
  weights: usize,
  radius: i32,
  sign: f32,
): void {
  const signs = all(sign), centre = v128.load32_splat(weights);
  // Four sums at once hide the latency of each.
  for (let i = 0; i < length; i += 64) {
    const at = source + i;
    let a = mul(centre, v128.load(at)), b = mul(centre, v128.load(at, 16));
    let c = mul(centre, v128.load(at, 32)), d = mul(centre, v128.load(at, 48));
    for (let offset = 1; offset <= radius; offset++) {
      const weight = v128.load32_splat(weights + 4 * offset), distance = offset * step;
      a = add(a, mul(weight, bothSides(at, distance, signs)));
      b = add(b, mul(weight, bothSides(at + 16, distance, signs)));
      c = add(c, mul(weight, bothSides(at + 32, distance, signs)));
      d = add(d, mul(weight, bothSides(at + 48, distance, signs)));
    }
    v128.store(target + i, a);
    v128.store(target + i, b, 16);
    v128.store(target + i, c, 32);
    v128.store(target + i, d, 48);
  }
}

/** Replaces one component of each vector by the vector's length. */
export function magnitude(first: usize, second: usize, length: i32): void {
  for (let i = 0; i < length; i += 16) v128.store(first + i, hypot(v128.load(first + i), v128.load(second + i)));
}

/** Replaces `first` by its `share` of itself, and the rest of `second`. */
export function blend(first: usize, second: usize, length: i32, share: f32): void {
  for (let i = 0; i < length; i += 16) {
    v128.store(first + i, add(scale(v128.load(first + i), share), scale(v128.load(second + i), 1 - share)));
  }
}

function labCurve(t: v128): v128 {
  const knee = all(216.0 / 24389);
  const line = add(scale(t, 841.0 / 108), all(4.0 / 29));
  return v128.bitselect(cbrt(f32x4.pmax(t, knee)), line, f32x4.gt(t, knee));
}

/** From opponent colours to L*a*b* within sRGB's gamut, in place. Chroma fades with lightness (the Hunt effect). */
export function toLab(colours: usize, plane: i32, length: i32): void {
  for (let at = colours; at < colours + length; at += 16) {
    const y = v128.load(at), x = add(y, v128.load(at + plane)), z = sub(y, v128.load(at + 2 * plane));
    const red = saturate(dot(x, y, z, 3.0803420, -1.5373989, -0.5429431));
    const green = saturate(dot(x, y, z, -0.9211785, 1.8759301, 0.0452484));
    const blue = saturate(dot(x, y, z, 0.0528813, -0.2040112, 1.1511299));
    const curvedX = labCurve(toX(red, green, blue));
    const curvedY = labCurve(toY(red, green, blue));
    const curvedZ = labCurve(toZ(red, green, blue));
    const lightness = sub(scale(curvedY, 116), all(16));
    v128.store(at, lightness);
    v128.store(at + plane, mul(scale(lightness, 5), sub(curvedX, curvedY)));
    v128.store(at + 2 * plane, mul(scale(lightness, 2), sub(curvedY, curvedZ)));
  }
}

/** The compressed HyAB distance between pure green and pure blue. No two colours are further apart. */
const LARGEST_DISTANCE: f32 = 41.27610;
/** Large distances all look alike, so those up to the knee take most of the range. */
const KNEE: f32 = 0.4, ERROR_AT_KNEE: f32 = 0.95;

function gap(first: usize, second: usize, offset: i32): v128 {
  return f32x4.abs(sub(v128.load(first + offset), v128.load(second + offset)));
}

/** The error between two sets of five planes: L*, a*, b*, and the strengths of edges and points. */
export function flipErrors(first: usize, second: usize, plane: i32, target: usize, length: i32): void {
  for (let i = 0; i < length; i += 16) {
    const hyab = add(gap(first, second, i), hypot(gap(first, second, i + plane), gap(first, second, i + 2 * plane)));
    const distance = scale(pow(hyab, all(0.7)), 1 / LARGEST_DISTANCE);
    const belowKnee = scale(distance, ERROR_AT_KNEE / KNEE);
    const aboveKnee = add(all(ERROR_AT_KNEE), scale(sub(distance, all(KNEE)), (1 - ERROR_AT_KNEE) / (1 - KNEE)));
    const feature = f32x4.pmax(gap(first, second, i + 3 * plane), gap(first, second, i + 4 * plane));
    const exponent = sub(all(1), f32x4.sqrt(scale(feature, Mathf.SQRT1_2)));
    v128.store(target + i, saturate(pow(f32x4.pmin(belowKnee, aboveKnee), exponent)));
  }
}
