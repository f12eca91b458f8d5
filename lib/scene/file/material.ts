import {
  DEFAULT_MATERIAL,
  type Material,
  type Sampler,
  type Texture,
  type TextureSlot,
  uvTransform,
  type Vec3,
  type Vec4,
} from "../model/material.ts";
import type { Assets, Picture } from "./assets.ts";
import type { MaterialSpec, ResourceSpec, TextureSpec } from "./material_schema.ts";

interface SceneTexture extends Omit<Texture, "image"> {
  /** A picture, or the name of a target. */
  image: Picture | string;
}

/** A model's material, or one of a scene file, which can do more. */
export interface SceneMaterial extends Omit<Material, "type" | "alphaMode" | "textures"> {
  type: MaterialSpec["type"];
  alphaMode: NonNullable<MaterialSpec["alphaMode"]>;
  textures: Partial<Record<TextureSlot, SceneTexture>>;
  shininess?: number;
  /** The cube target that lights it. */
  environment?: string;
  /** What the scene file says of it, for its shaders and its depth state. */
  spec?: MaterialSpec;
}

export const PLAIN_MATERIAL: Material = { ...DEFAULT_MATERIAL, metallic: 0, roughness: 0.5 };

export const radians = (degrees: number): number => degrees * Math.PI / 180;
export const rgb = (
  [red, green, blue]: Vec4,
  factor: number = 1,
): Vec3 => [red * factor, green * factor, blue * factor];

export function samplerOf({ filter, mipmaps, wrap }: TextureSpec | ResourceSpec, isTarget: boolean): Sampler {
  wrap ??= isTarget ? "clamp" : "repeat";
  return { magFilter: filter, minFilter: filter, mipFilter: mipmaps ? filter : "none", wrapU: wrap, wrapV: wrap };
}

function textureOf(spec: TextureSpec, { pictures }: Assets): SceneTexture {
  const { source, offset, rotation, scale } = spec;
  const moves = rotation !== 0 || String([offset, scale]) !== "0,0,1,1";
  return {
    image: pictures.get(source) ?? source,
    sampler: samplerOf(spec, !pictures.has(source)),
    uvSet: 0,
    transform: moves ? uvTransform(offset, radians(rotation), scale) : undefined,
  };
}

export function materialOf(spec: MaterialSpec, assets: Assets): SceneMaterial {
  const textures = Object.entries(spec.textures).map((
    [slot, texture],
  ) => [slot === "color" ? "baseColor" : slot, textureOf(texture, assets)]);
  return {
    ...PLAIN_MATERIAL,
    ...spec,
    baseColor: spec.color,
    emissive: spec.type === "unlit" ? [0, 0, 0] : rgb(spec.emissive, spec.emissiveStrength),
    specularColor: spec.type === "unlit" ? [1, 1, 1] : rgb(spec.specularColor),
    sheenColor: spec.type === "pbr" ? rgb(spec.sheenColor) : [0, 0, 0],
    alphaMode: spec.alphaMode ?? (spec.color[3] < 1 ? "blend" : "opaque"),
    textures: Object.fromEntries(textures),
    spec,
  };
}
