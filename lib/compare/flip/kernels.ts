/** FLIP's filters, each split into a pass along rows and a pass along columns. @module */

/** FLIP's usual viewer sits 0.7 m from a 4K monitor that is 0.7 m wide. */
const PIXELS_PER_DEGREE = 3840 * Math.PI / 180;

/** How far a pixel's influence reaches: three standard deviations of the widest filter. */
export const RADIUS = 10;

/** Weights from the centre outwards. On the other side they are the same, times `sign`. */
export interface Kernel {
  weights: Float64Array;
  sign: 1 | -1;
}

/** The narrow filters fall below this halfway out, and the rest of them is skipped. */
const NEGLIGIBLE = 1e-6;

const sample = (radius: number, weight: (offset: number) => number): Float64Array =>
  Float64Array.from({ length: RADIUS + 1 }, (_, offset) => offset <= radius ? weight(offset) : 0);
const total = (weights: Float64Array): number =>
  weights.reduce((sum, weight, offset) => sum + (offset ? 2 : 1) * weight, 0);
const divided = (weights: Float64Array, divisor: number): Float64Array => weights.map((weight) => weight / divisor);
const blur = (weights: Float64Array): Kernel => ({ weights: divided(weights, total(weights)), sign: 1 });

/** One Gaussian of the eye's contrast sensitivity, with its share of the channel's whole filter. */
function sensitivity(amplitude: number, spread: number): Kernel & { mass: number } {
  const weights = sample(RADIUS, (offset) => Math.exp(-((Math.PI * offset / PIXELS_PER_DEGREE) ** 2) / spread));
  return { ...blur(weights), mass: amplitude * Math.sqrt(Math.PI / spread) * total(weights) ** 2 };
}

export const LUMINANCE = sensitivity(1, 0.0047);
export const RED_GREEN = sensitivity(1, 0.0053);
export const BLUE_YELLOW_WIDE = sensitivity(34.1, 0.04);
export const BLUE_YELLOW_NARROW = sensitivity(13.5, 0.025);

/** Edges and points are found by the first and second derivative of a Gaussian 0.082 degrees wide. */
const SIGMA = 0.082 / 2 * PIXELS_PER_DEGREE;
const bell = sample(Math.ceil(3 * SIGMA), (offset) => Math.exp(-((offset / SIGMA) ** 2) / 2));
const slope = bell.map((weight, offset) => weight * offset);
const curvature = bell.map((weight, offset) => weight * ((offset / SIGMA) ** 2 - 1));
const ofSign = (sign: number): number => total(curvature.map((weight) => Math.max(sign * weight, 0)));

export const SMOOTH = blur(bell);
// In both derivatives the positive weights add up to 1, and the negative ones to -1.
export const EDGE: Kernel = { weights: divided(slope, total(slope) / 2), sign: -1 };
export const POINT: Kernel = { weights: curvature.map((weight) => weight / ofSign(weight < 0 ? -1 : 1)), sign: 1 };

/**
 * Filters `lines` lines of `source`, each `length + 2 * RADIUS` long, and writes the results of `length` as the
 * columns of `target`. Doing so twice filters both ways and turns the block upright again.
 */
export function convolve(
  source: Float64Array,
  target: Float64Array,
  kernel: Kernel,
  lines: number,
  length: number,
): void {
  const { weights, sign } = kernel;
  // Written out, with the weights in registers, this is much faster than a loop over them.
  const { 0: w0, 1: w1, 2: w2, 3: w3, 4: w4, 5: w5, 6: w6, 7: w7, 8: w8, 9: w9, 10: w10 } = weights;
  const isWide = Math.abs(w6) > NEGLIGIBLE;
  const s = source;
  for (let line = 0; line < lines; line++) {
    for (let i = 0, at = line * (length + 2 * RADIUS) + RADIUS; i < length; i++, at++) {
      let after = w1 * s[at + 1] + w2 * s[at + 2] + w3 * s[at + 3] + w4 * s[at + 4] + w5 * s[at + 5];
      let before = w1 * s[at - 1] + w2 * s[at - 2] + w3 * s[at - 3] + w4 * s[at - 4] + w5 * s[at - 5];
      if (isWide) {
        after += w6 * s[at + 6] + w7 * s[at + 7] + w8 * s[at + 8] + w9 * s[at + 9] + w10 * s[at + 10];
        before += w6 * s[at - 6] + w7 * s[at - 7] + w8 * s[at - 8] + w9 * s[at - 9] + w10 * s[at - 10];
      }
      target[i * lines + line] = w0 * s[at] + after + sign * before;
    }
  }
}
