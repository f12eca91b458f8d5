/** FLIP's filters, each split into a pass along rows and a pass along columns. @module */

/** FLIP's usual viewer sits 0.7 m from a 4K monitor that is 0.7 m wide. */
const PIXELS_PER_DEGREE = 3840 * Math.PI / 180;

/** How far a pixel's influence reaches: three standard deviations of the widest filter. */
export const RADIUS = 10;

/** Weights from the centre outwards. On the other side they are the same, times `sign`. */
export interface Filter {
  weights: Float64Array;
  sign: 1 | -1;
}

/** Weights below this are dropped, which halves the reach of the narrow filters. */
const NEGLIGIBLE = 1e-6;

const sample = (radius: number, weight: (offset: number) => number): Float64Array =>
  Float64Array.from({ length: radius + 1 }, (_, offset) => weight(offset));
const total = (weights: Float64Array): number =>
  weights.reduce((sum, weight, offset) => sum + (offset ? 2 : 1) * weight, 0);
const divided = (weights: Float64Array, divisor: number): Float64Array => weights.map((weight) => weight / divisor);
const blur = (weights: Float64Array): Filter => ({ weights: divided(weights, total(weights)), sign: 1 });

/** One Gaussian of the eye's contrast sensitivity, with its share of the channel's whole filter. */
function sensitivity(amplitude: number, spread: number): Filter & { mass: number } {
  const weights = sample(RADIUS, (offset) => Math.exp(-((Math.PI * offset / PIXELS_PER_DEGREE) ** 2) / spread));
  return {
    ...blur(weights.filter((weight) => weight > NEGLIGIBLE)),
    mass: amplitude * Math.sqrt(Math.PI / spread) * total(weights) ** 2,
  };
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
export const EDGE: Filter = { weights: divided(slope, total(slope) / 2), sign: -1 };
export const POINT: Filter = { weights: curvature.map((weight) => weight / ofSign(weight < 0 ? -1 : 1)), sign: 1 };
