import type { JsonPath } from "../../json/mod.ts";
import {
  DEFAULT_SAMPLER,
  type Material,
  type Sampler,
  type Texture,
  type TextureImage,
  type TextureSlot,
  uvTransform,
  type Vec3,
} from "../model/material.ts";
import type { TextureInfoJson } from "./schema.ts";
import type { Source } from "./source.ts";
import type { View } from "./views.ts";

const ALPHA_MODES = { OPAQUE: "opaque", MASK: "mask", BLEND: "blend" } as const;
const WRAPS = { 10497: "repeat", 33071: "clamp", 33648: "mirror" } as const;
const FILTERS = {
  9728: ["nearest", "none"],
  9729: ["linear", "none"],
  9984: ["nearest", "nearest"],
  9985: ["linear", "nearest"],
  9986: ["nearest", "linear"],
  9987: ["linear", "linear"],
} as const;

const extension = (name: string, key: string): string[] => ["extensions", `KHR_materials_${name}`, key];

/** Where in a material each texture stands. */
const TEXTURE_PATHS: Record<TextureSlot, string[]> = {
  baseColor: ["pbrMetallicRoughness", "baseColorTexture"],
  metallicRoughness: ["pbrMetallicRoughness", "metallicRoughnessTexture"],
  normal: ["normalTexture"],
  occlusion: ["occlusionTexture"],
  emissive: ["emissiveTexture"],
  specular: extension("specular", "specularTexture"),
  specularColor: extension("specular", "specularColorTexture"),
  clearcoat: extension("clearcoat", "clearcoatTexture"),
  clearcoatRoughness: extension("clearcoat", "clearcoatRoughnessTexture"),
  clearcoatNormal: extension("clearcoat", "clearcoatNormalTexture"),
  sheenColor: extension("sheen", "sheenColorTexture"),
  sheenRoughness: extension("sheen", "sheenRoughnessTexture"),
};

/** Reads materials and their pictures as meshes ask for them, each once. */
export class Materials {
  readonly #materials: Material[] = [];
  readonly #images: TextureImage[] = [];
  readonly #samplers: Sampler[];

  constructor(private readonly source: Source, private readonly views: View[]) {
    this.#samplers = source.json.samplers.map((json) => ({
      magFilter: FILTERS[json.magFilter][0],
      minFilter: FILTERS[json.minFilter][0],
      mipFilter: FILTERS[json.minFilter][1],
      wrapU: WRAPS[json.wrapS],
      wrapV: WRAPS[json.wrapT],
    }));
  }

  /** `path` is where the reference to it stands. */
  get(index: number, path: JsonPath): Material {
    const json = this.source.item(this.source.json.materials, index, path);
    const { pbrMetallicRoughness: pbr, extensions } = json;
    const { KHR_materials_specular: specular, KHR_materials_clearcoat: coat, KHR_materials_sheen: sheen } = extensions;
    const { emissiveStrength } = extensions.KHR_materials_emissive_strength;
    const type = extensions.KHR_materials_unlit ? "unlit" : "pbr";
    return this.#materials[index] ??= {
      type,
      name: json.name,
      baseColor: pbr.baseColorFactor,
      metallic: pbr.metallicFactor,
      roughness: pbr.roughnessFactor,
      emissive: json.emissiveFactor.map((channel) => channel * emissiveStrength) as Vec3,
      normalScale: json.normalTexture?.scale ?? 1,
      occlusionStrength: json.occlusionTexture?.strength ?? 1,
      ior: extensions.KHR_materials_ior.ior,
      specular: specular.specularFactor,
      specularColor: specular.specularColorFactor,
      clearcoat: coat.clearcoatFactor,
      clearcoatRoughness: coat.clearcoatRoughnessFactor,
      clearcoatNormalScale: coat.clearcoatNormalTexture?.scale ?? 1,
      sheenColor: sheen.sheenColorFactor,
      sheenRoughness: sheen.sheenRoughnessFactor,
      alphaMode: ALPHA_MODES[json.alphaMode],
      alphaCutoff: json.alphaCutoff,
      doubleSided: json.doubleSided,
      textures: this.#textures(index, type === "unlit" ? ["baseColor"] : Object.keys(TEXTURE_PATHS) as TextureSlot[]),
    };
  }

  #textures(material: number, slots: TextureSlot[]): Material["textures"] {
    const textures: Material["textures"] = {};
    for (const slot of slots) {
      const path = ["materials", material, ...TEXTURE_PATHS[slot]];
      const info = path.reduce((json: unknown, key) => (json as Record<string, unknown>)[key], this.source.json);
      const texture = this.#texture(info as TextureInfoJson, path);
      if (texture) textures[slot] = texture;
    }
    return textures;
  }

  #texture(info: TextureInfoJson, at: JsonPath): Texture | undefined {
    if (!info) return undefined;
    const { sampler, source, extensions } = this.source.item(this.source.json.textures, info.index, [...at, "index"]);
    const path = ["textures", info.index];
    const image = extensions.KHR_texture_basisu.source ?? extensions.EXT_texture_webp.source ?? source;
    if (image === undefined) return void this.source.warn(path, "has no source that vkgold reads, and is left out");
    const transform = info.extensions.KHR_texture_transform;
    return {
      image: this.#images[image] ??= this.#image(image, [...path, "source"]),
      sampler: sampler === undefined
        ? DEFAULT_SAMPLER
        : this.source.item(this.#samplers, sampler, [...path, "sampler"]),
      uvSet: transform?.texCoord ?? info.texCoord,
      transform: transform && uvTransform(transform.offset, transform.rotation, transform.scale),
    };
  }

  #image(index: number, at: JsonPath): TextureImage {
    const { source } = this;
    const { uri, bufferView } = source.item(source.json.images, index, at);
    const name = `${source.files.model}: images[${index}]`;
    if (bufferView !== undefined) {
      return source.files.embeddedImage(
        name,
        source.item(this.views, bufferView, ["images", index, "bufferView"]).bytes,
      );
    }
    if (uri === undefined) throw source.error(["images", index], "has neither a uri nor a bufferView");
    const path = ["images", index, "uri"];
    const data = source.dataOf(uri, path);
    return data ? source.files.embeddedImage(name, data) : source.files.image(source.fileOf(uri, path));
  }
}
