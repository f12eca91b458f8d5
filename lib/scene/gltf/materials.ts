import type { JsonPath } from "../../json/mod.ts";
import type { ImageSource } from "../model/images.ts";
import {
  DEFAULT_MATERIAL,
  DEFAULT_SAMPLER,
  type Material,
  type Sampler,
  type Texture,
  uvTransform,
} from "../model/material.ts";
import { MATERIAL_PARTS, type TextureSlot } from "./extensions/mod.ts";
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

/** Reads materials and their images as meshes ask for them, each once. */
export class Materials {
  readonly #materials: Material[] = [];
  readonly #images: ImageSource[] = [];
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
    this.source.item(this.source.json.materials, index, path);
    return this.#materials[index] ??= this.#read(index);
  }

  #read(index: number): Material {
    const { name, alphaMode, doubleSided } = this.source.json.materials[index];
    const material: Material = {
      ...DEFAULT_MATERIAL,
      name,
      alphaMode: ALPHA_MODES[alphaMode],
      doubleSided,
      textures: {},
    };
    const texturePaths = new Map<string, JsonPath>();
    const parts = MATERIAL_PARTS.filter(({ path }) => this.source.at(["materials", index, ...path]));
    for (const { name, path, factors = {}, textures = {}, implies } of parts) {
      if (parts.some(({ replaces }) => replaces === name)) continue;
      const at = ["materials", index, ...path];
      Object.assign(material, implies);
      for (const [key, factor] of Object.entries(factors)) {
        Reflect.set(material, key, this.source.at([...at, ...factor.gltf.split("/")]) ?? factor.default);
      }
      for (const [slot, { gltf }] of Object.entries(textures)) texturePaths.set(slot, [...at, gltf]);
    }
    for (const [slot, path] of texturePaths) {
      if (material.type === "unlit" && slot !== "baseColor") continue;
      const texture = this.#texture(this.source.at(path) as TextureInfoJson, path);
      if (texture) material.textures[slot as TextureSlot] = texture;
    }
    return material;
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

  #image(index: number, at: JsonPath): ImageSource {
    const { source } = this;
    const { uri, bufferView } = source.item(source.json.images, index, at);
    const name = `${source.files.model}: images[${index}]`;
    if (bufferView !== undefined) {
      const { bytes } = source.item(this.views, bufferView, ["images", index, "bufferView"]);
      return source.files.embeddedImage(name, bytes);
    }
    if (uri === undefined) throw source.error(["images", index], "has neither a uri nor a bufferView");
    const path = ["images", index, "uri"];
    const data = source.dataOf(uri, path);
    return data ? source.files.embeddedImage(name, data) : source.files.image(source.fileOf(uri, path));
  }
}
