import { FACTORS, type Factors, TEXTURE_SLOTS, type TextureSlot } from "../gltf/extensions/mod.ts";
import type { ImageSource } from "./images.ts";

export type Vec2 = [number, number];
export type Vec3 = [number, number, number];
export type Vec4 = [number, number, number, number];

export type Filter = "nearest" | "linear";
export type Wrap = "repeat" | "clamp" | "mirror";

export interface Sampler {
  magFilter: Filter;
  minFilter: Filter;
  /** The filter between mipmaps; "none" samples the full-size image only. */
  mipFilter: Filter | "none";
  wrapU: Wrap;
  wrapV: Wrap;
}

export const DEFAULT_SAMPLER: Sampler = {
  magFilter: "linear",
  minFilter: "linear",
  mipFilter: "linear",
  wrapU: "repeat",
  wrapV: "repeat",
};

/** The columns of a 2x3 matrix: u' = m[0] u + m[2] v + m[4], and v' = m[1] u + m[3] v + m[5]. */
export type UvTransform = [number, number, number, number, number, number];

/** Scales, then turns counter-clockwise by `rotation` radians, then moves. */
export interface UvPlacement {
  offset: Vec2;
  rotation: number;
  scale: Vec2;
}

export interface Texture {
  image: ImageSource;
  sampler: Sampler;
  /** An index into `Geometry.uvs`. A geometry without that set is sampled at (0, 0). */
  uvSet: number;
  transform?: UvTransform;
  /** What `transform` was made from, if an animation may change that. */
  placement?: UvPlacement;
}

/** glTF's metallic-roughness material with its extensions. Colours are linear, and a texture multiplies its factor. */
export interface Material extends Factors {
  type: "pbr" | "specularGlossiness" | "unlit";
  name: string;
  alphaMode: "opaque" | "mask" | "blend";
  doubleSided: boolean;
  textures: Partial<Record<TextureSlot, Texture>>;
}

/** glTF's default material: white, rough metal. Spread it to make others. */
export const DEFAULT_MATERIAL: Material = {
  ...Object.fromEntries(FACTORS.entries().map(([name, factor]) => [name, factor.default])) as Factors,
  type: "pbr",
  name: "",
  alphaMode: "opaque",
  doubleSided: false,
  textures: {},
};

/** The UV set along which a mesh needs tangents for this material, if it needs any. */
export function tangentUvSetOf(
  { textures, anisotropy }: { anisotropy: number; textures: Partial<Record<TextureSlot, { uvSet: number }>> },
): number | undefined {
  const slot = TEXTURE_SLOTS.keys().find((slot) => textures[slot] && TEXTURE_SLOTS.get(slot)!.tangentSpace);
  if (slot) return textures[slot]!.uvSet;
  return anisotropy > 0 ? 0 : undefined;
}

export function uvTransform({ offset, rotation, scale: [scaleU, scaleV] }: UvPlacement): UvTransform {
  const [sin, cos] = [Math.sin(rotation), Math.cos(rotation)];
  return [cos * scaleU, -sin * scaleU, sin * scaleV, cos * scaleV, ...offset];
}
