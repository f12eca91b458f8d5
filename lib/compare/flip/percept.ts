/** What the eye makes of a block of an image: blurred colours, and the strength of edges and points. @module */
import { fromSrgb } from "../../base/mod.ts";
import { fullScale, type Image } from "../../image/mod.ts";
import type { Rectangle } from "../limit.ts";
import * as kernels from "./kernels.ts";
import { convolve, type Kernel, RADIUS } from "./kernels.ts";

/** The largest side of a block. */
export const BLOCK = 128;

// Linear sRGB to XYZ, each row divided by D65 white, and back.
const XR = 0.4338954, XG = 0.3762424, XB = 0.1898622;
const YR = 0.2126368, YG = 0.7151830, YB = 0.0721802;
const ZR = 0.0177524, ZG = 0.1094656, ZB = 0.8727820;
const RX = 3.0803420, RY = -1.5373989, RZ = -0.5429431;
const GX = -0.9211785, GY = 1.8759301, GZ = 0.0452484;
const BX = 0.0528813, BY = -0.2040112, BZ = 1.1511299;

const WIDE_SHARE = kernels.BLUE_YELLOW_WIDE.mass / (kernels.BLUE_YELLOW_WIDE.mass + kernels.BLUE_YELLOW_NARROW.mass);

const plane = (): Float64Array => new Float64Array((BLOCK + 2 * RADIUS) ** 2);
const clamp = (value: number, max: number): number => value < 0 ? 0 : value > max ? max : value;

/** L*a*b*'s cube root, sampled so finely that interpolating it is as good as single precision, and far faster. */
const CURVE_STEPS = 2 ** 14;
const CURVE = new Float64Array(CURVE_STEPS + 2).map((_, step) => {
  const t = step / CURVE_STEPS;
  return t > (6 / 29) ** 3 ? Math.cbrt(t) : t / (3 * (6 / 29) ** 2) + 4 / 29;
});

function labCurve(t: number): number {
  const step = t * CURVE_STEPS | 0;
  return CURVE[step] + (CURVE[step + 1] - CURVE[step]) * (t * CURVE_STEPS - step);
}

/** Writes a linear colour as L*a*b*, its chroma fading with its lightness (the Hunt effect). */
export function writeLab(target: Float64Array, at: number, red: number, green: number, blue: number): void {
  const x = labCurve(XR * red + XG * green + XB * blue);
  const y = labCurve(YR * red + YG * green + YB * blue);
  const z = labCurve(ZR * red + ZG * green + ZB * blue);
  const lightness = 116 * y - 16;
  target[at] = lightness;
  target[at + 1] = lightness * 5 * (x - y);
  target[at + 2] = lightness * 2 * (y - z);
}

function linearLevels(full: number): Float64Array {
  return Float64Array.from({ length: full + 1 }, (_, level) => fromSrgb(level / full));
}

/** Looks at one image, a block at a time. Its results hold until the next {@link look}. */
export class Percept {
  /** Three values a pixel; see {@link writeLab}. */
  readonly colours = new Float64Array(3 * BLOCK ** 2);
  readonly edges = plane();
  readonly points = plane();

  readonly #linear: Float64Array;
  readonly #luminance = plane();
  readonly #redGreen = plane();
  readonly #blueYellow = plane();
  readonly #halfway = plane();
  readonly #spare = plane();
  #width = 0;
  #height = 0;

  /** `backdrop` shows through transparent pixels: 0 is black and 1 is white. */
  constructor(private readonly image: Image, private readonly backdrop: number) {
    this.#linear = linearLevels(fullScale(image));
  }

  look([left, top, width, height]: Rectangle): void {
    [this.#width, this.#height] = [width, height];
    this.#load(left, top);
    this.#findFeatures();
    this.#blurColours();
  }

  /** Splits the block and its margin into opponent colours. Beyond the image, its border repeats. */
  #load(left: number, top: number): void {
    const { width, height, data } = this.image;
    const full = fullScale(this.image);
    const linear = this.#linear, luminance = this.#luminance, redGreen = this.#redGreen, blueYellow = this.#blueYellow;
    const right = left + this.#width + RADIUS, bottom = top + this.#height + RADIUS;
    for (let y = top - RADIUS, to = 0; y < bottom; y++) {
      for (let x = left - RADIUS; x < right; x++, to++) {
        const from = 4 * (clamp(y, height - 1) * width + clamp(x, width - 1));
        const alpha = data[from + 3] / full;
        const behind = (1 - alpha) * this.backdrop * full + 0.5;
        const red = linear[data[from] * alpha + behind | 0];
        const green = linear[data[from + 1] * alpha + behind | 0];
        const blue = linear[data[from + 2] * alpha + behind | 0];
        luminance[to] = YR * red + YG * green + YB * blue;
        redGreen[to] = XR * red + XG * green + XB * blue - luminance[to];
        blueYellow[to] = luminance[to] - (ZR * red + ZG * green + ZB * blue);
      }
    }
  }

  #filterRows(source: Float64Array, kernel: Kernel): void {
    convolve(source, this.#halfway, kernel, this.#height + 2 * RADIUS, this.#width);
  }

  /** Filters what {@link #filterRows} left. */
  #filterColumns(target: Float64Array, kernel: Kernel): void {
    convolve(this.#halfway, target, kernel, this.#width, this.#height);
  }

  #findFeatures(): void {
    const features = [[this.edges, kernels.EDGE], [this.points, kernels.POINT]] as const;
    this.#filterRows(this.#luminance, kernels.SMOOTH);
    for (const [vertical, kernel] of features) this.#filterColumns(vertical, kernel);
    for (const [strength, kernel] of features) {
      const horizontal = this.#spare;
      this.#filterRows(this.#luminance, kernel);
      this.#filterColumns(horizontal, kernels.SMOOTH);
      for (let i = 0, count = this.#width * this.#height; i < count; i++) {
        strength[i] = Math.sqrt(strength[i] * strength[i] + horizontal[i] * horizontal[i]);
      }
    }
  }

  #blur(source: Float64Array, kernel: Kernel, target: Float64Array = source): Float64Array {
    this.#filterRows(source, kernel);
    this.#filterColumns(target, kernel);
    return target;
  }

  #blurColours(): void {
    const luminance = this.#blur(this.#luminance, kernels.LUMINANCE);
    const redGreen = this.#blur(this.#redGreen, kernels.RED_GREEN);
    const narrow = this.#blur(this.#blueYellow, kernels.BLUE_YELLOW_NARROW, this.#spare);
    const wide = this.#blur(this.#blueYellow, kernels.BLUE_YELLOW_WIDE);
    for (let i = 0, count = this.#width * this.#height; i < count; i++) {
      const y = luminance[i];
      const x = y + redGreen[i];
      const z = y - (WIDE_SHARE * wide[i] + (1 - WIDE_SHARE) * narrow[i]);
      const red = clamp(RX * x + RY * y + RZ * z, 1);
      const green = clamp(GX * x + GY * y + GZ * z, 1);
      const blue = clamp(BX * x + BY * y + BZ * z, 1);
      writeLab(this.colours, 3 * i, red, green, blue);
    }
  }
}
