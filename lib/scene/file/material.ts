import { FACTORS, TEXTURE_SLOTS, type TextureSlot } from "../gltf/extensions/mod.ts";
import {
  DEFAULT_MATERIAL,
  type Material,
  type Sampler,
  type Texture,
  uvTransform,
  type Vec3,
  type Vec4,
} from "../model/material.ts";
import type { ImageSource } from "../model/images.ts";
import type { Assets } from "./assets.ts";
import { type MaterialSpec, type ResourceSpec, sceneKeyOf, type TextureSpec } from "./material_schema.ts";

interface SceneTexture extends Omit<Texture, "image"> {
  /** An image, or the name of a target. */
  image: ImageSource | string;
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
export const rgb = ([red, green, blue]: Vec4): Vec3 => [red, green, blue];

export function samplerOf({ filter, mipmaps, wrap }: TextureSpec | ResourceSpec, isTarget: boolean): Sampler {
  wrap ??= isTarget ? "clamp" : "repeat";
  return { magFilter: filter, minFilter: filter, mipFilter: mipmaps ? filter : "none", wrapU: wrap, wrapV: wrap };
}

function textureOf(spec: TextureSpec, { images }: Assets): SceneTexture {
  const { source, offset, rotation, scale } = spec;
  const moves = rotation !== 0 || String([offset, scale]) !== "0,0,1,1";
  return {
    image: images.get(source) ?? source,
    sampler: samplerOf(spec, !images.has(source)),
    uvSet: 0,
    transform: moves ? uvTransform({ offset, rotation: radians(rotation), scale }) : undefined,
  };
}

export function materialOf(spec: MaterialSpec, assets: Assets): SceneMaterial {
  const material: SceneMaterial = { ...PLAIN_MATERIAL, ...spec, alphaMode: "opaque", textures: {}, spec };
  for (const [name, factor] of FACTORS) {
    // The scene format reads every colour with an alpha.
    const color = Array.isArray(factor.default) && Reflect.get(spec, sceneKeyOf(name))?.slice(0, factor.default.length);
    if (color) Reflect.set(material, name, color);
    if (factor.angle) Reflect.set(material, name, radians(material[name] as number));
  }
  for (const slot of TEXTURE_SLOTS.keys()) {
    const texture = spec.textures[sceneKeyOf(slot)];
    if (texture) material.textures[slot] = textureOf(texture, assets);
  }
  material.alphaMode = spec.alphaMode ?? (material.baseColor[3] < 1 || material.textures.opacity ? "blend" : "opaque");
  return material;
}
