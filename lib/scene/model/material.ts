import type { Image } from "../../image/mod.ts";

export type Vec2 = [number, number];
export type Vec3 = [number, number, number];
export type Vec4 = [number, number, number, number];

/** A picture that is decoded when first asked for, and once. Textures that share a picture share this object. */
export interface TextureImage {
  name: string;
  decode(): Promise<Image>;
}

export type Filter = "nearest" | "linear";
export type Wrap = "repeat" | "clamp" | "mirror";

export interface Sampler {
  magFilter: Filter;
  minFilter: Filter;
  /** The filter between mipmaps; "none" samples the full-size picture only. */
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

export interface Texture {
  image: TextureImage;
  sampler: Sampler;
  /** An index into `Geometry.uvs`. A geometry without that set is sampled at (0, 0). */
  uvSet: number;
  transform?: UvTransform;
}

/** What a material can take from a texture, with the channels that glTF gives it, and how the colours are encoded. */
export const TEXTURE_SLOTS = {
  baseColor: "srgb", // RGBA
  metallicRoughness: "linear", // B and G
  normal: "linear",
  occlusion: "linear", // R
  emissive: "srgb",
  specular: "linear", // A
  specularColor: "srgb",
  clearcoat: "linear", // R
  clearcoatRoughness: "linear", // G
  clearcoatNormal: "linear",
  sheenColor: "srgb",
  sheenRoughness: "linear", // A
} as const;

export type TextureSlot = keyof typeof TEXTURE_SLOTS;

/** glTF's metallic-roughness material with its extensions. Colours are linear, and a texture multiplies its factor. */
export interface Material {
  type: "pbr" | "unlit";
  name: string;
  baseColor: Vec4;
  metallic: number;
  roughness: number;
  /** With its strength multiplied in. */
  emissive: Vec3;
  normalScale: number;
  occlusionStrength: number;
  ior: number;
  specular: number;
  specularColor: Vec3;
  clearcoat: number;
  clearcoatRoughness: number;
  clearcoatNormalScale: number;
  sheenColor: Vec3;
  sheenRoughness: number;
  alphaMode: "opaque" | "mask" | "blend";
  alphaCutoff: number;
  doubleSided: boolean;
  textures: Partial<Record<TextureSlot, Texture>>;
}

/** glTF's default material: white, rough metal. Spread it to make others. */
export const DEFAULT_MATERIAL: Material = {
  type: "pbr",
  name: "",
  baseColor: [1, 1, 1, 1],
  metallic: 1,
  roughness: 1,
  emissive: [0, 0, 0],
  normalScale: 1,
  occlusionStrength: 1,
  ior: 1.5,
  specular: 1,
  specularColor: [1, 1, 1],
  clearcoat: 0,
  clearcoatRoughness: 0,
  clearcoatNormalScale: 1,
  sheenColor: [0, 0, 0],
  sheenRoughness: 0,
  alphaMode: "opaque",
  alphaCutoff: 0.5,
  doubleSided: false,
  textures: {},
};

/** Scales, then turns counter-clockwise by `rotation` radians, then moves. */
export function uvTransform(offset: Vec2, rotation: number, [scaleU, scaleV]: Vec2): UvTransform {
  const [sin, cos] = [Math.sin(rotation), Math.cos(rotation)];
  return [cos * scaleU, -sin * scaleU, sin * scaleV, cos * scaleV, ...offset];
}
