/** What OBJ, STL and PLY share: how their positions and colours are read, and the material that they lack. @module */
import { fromSrgb } from "../../base/mod.ts";
import { boundsOfPoints, isFarFromOrigin } from "../model/bounds.ts";
import type { Geometry } from "../model/geometry.ts";
import { DEFAULT_MATERIAL, type Material, type Vec3 } from "../model/material.ts";

/** Two-sided, because these formats are careless about winding. */
export const PLAIN_MATERIAL: Material = {
  ...DEFAULT_MATERIAL,
  baseColor: [0.8, 0.8, 0.8, 1],
  metallic: 0,
  roughness: 0.6,
  doubleSided: true,
};

/** Vertex colours multiply a material's, so with them it is white. */
export function plainMaterialFor({ colors }: Geometry): Material {
  if (!colors) return PLAIN_MATERIAL;
  const blends = colors.some((value, i) => i % 4 === 3 && value < 1);
  return { ...PLAIN_MATERIAL, baseColor: [1, 1, 1, 1], alphaMode: blends ? "blend" : "opaque" };
}

/** Positions in 32 bits. Those far from the origin are counted from their middle, which is then the `translation`. */
export function narrowPositions(exact: Float64Array): { positions: Float32Array; translation?: Vec3 } {
  const { min, max } = boundsOfPoints(exact) ?? { min: [0, 0, 0], max: [0, 0, 0] };
  const centre = min.map((least, axis) => (least + max[axis]) / 2) as Vec3;
  const radius = Math.hypot(...max.map((most, axis) => most - centre[axis]));
  if (!isFarFromOrigin(centre, radius)) return { positions: new Float32Array(exact) };
  const positions = new Float32Array(exact.length);
  for (let i = 0; i < exact.length; i++) positions[i] = exact[i] - centre[i % 3];
  return { positions, translation: centre };
}

/** The value that stands for full brightness, where a format does not say: 1, 255 or 65535. */
export function fullScaleOf(values: Float64Array): number {
  let most = 0;
  for (let i = 0; i < values.length; i++) if (values[i] > most) most = values[i];
  // Filters leave colours a little above 1.
  return most < 2 ? 1 : most < 512 ? 255 : 65535;
}

/** Linear RGBA for `count` vertices, from sRGB triples. NaN, and those past the last, are white. */
export function linearColors(rgb: Float64Array, count: number, fullScale: number): Float32Array {
  const colors = new Float32Array(count * 4).fill(1);
  const ofBytes = Float32Array.from({ length: fullScale === 255 ? 256 : 0 }, (_, level) => fromSrgb(level / 255));
  for (let from = 0, to = 0; from < rgb.length; from++, to += from % 3 === 0 ? 2 : 1) {
    const value = rgb[from];
    if (!Number.isNaN(value)) {
      colors[to] = (value === (value & 255) ? ofBytes[value] : undefined) ?? fromSrgb(value / fullScale);
    }
  }
  return colors;
}
