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
  readonly #images: (ImageSource | undefined)[] = [];
  readonly #embedded: ImageSource[] = [];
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

  /** Undefined unless a mesh has asked for it. */
  ifUsed(index: number): Material | undefined {
    return this.#materials[index];
  }

  /** Where a material states each factor and texture. A later part replaces an earlier one's. */
  pathsOf(index: number): Record<"factors" | "textures", Map<string, JsonPath>> {
    const paths = (kind: "factors" | "textures"): Map<string, JsonPath> => {
      const found = new Map<string, JsonPath>();
      for (const part of this.#partsOf(index)) {
        for (const [name, { gltf }] of Object.entries<{ gltf?: string }>(part[kind] ?? {})) {
          if (gltf) found.set(name, ["materials", index, ...part.path, ...gltf.split("/")]);
        }
      }
      return found;
    };
    return { factors: paths("factors"), textures: paths("textures") };
  }

  #partsOf(index: number): typeof MATERIAL_PARTS {
    const present = MATERIAL_PARTS.filter(({ path }) => this.source.at(["materials", index, ...path]));
    return present.filter(({ name }) => !present.some(({ replaces }) => replaces === name));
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
    const { factors, textures } = this.pathsOf(index);
    for (const { implies } of this.#partsOf(index)) Object.assign(material, implies);
    for (const [name, path] of factors) {
      Reflect.set(material, name, this.source.at(path) ?? Reflect.get(material, name));
    }
    for (const [slot, path] of textures) {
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
    const index = extensions.KHR_texture_basisu.source ?? extensions.EXT_texture_webp.source ?? source;
    if (index === undefined) return void this.source.warn(path, "has no source that vkgold reads, and is left out");
    const transform = info.extensions.KHR_texture_transform;
    const image = this.#images[index] ??= this.#image(index, [...path, "source"]);
    return image && {
      image,
      sampler: sampler === undefined
        ? DEFAULT_SAMPLER
        : this.source.item(this.#samplers, sampler, [...path, "sampler"]),
      uvSet: transform?.texCoord ?? info.texCoord,
      transform: transform && uvTransform(transform),
      placement: transform,
    };
  }

  #image(index: number, at: JsonPath): ImageSource | undefined {
    const { source } = this;
    const { uri, bufferView } = source.item(source.json.images, index, at);
    const name = `${source.files.model}: images[${index}]`;
    if (bufferView !== undefined) {
      const { bytes } = source.item(this.views, bufferView, ["images", index, "bufferView"]);
      // Optimizers leave several images on one view.
      return this.#embedded[bufferView] ??= source.files.embeddedImage(name, bytes);
    }
    if (uri === undefined) throw source.error(["images", index], "has neither a uri nor a bufferView");
    const path = ["images", index, "uri"];
    const data = source.dataOf(uri, path);
    return data ? source.files.embeddedImage(name, data) : source.imageOf(uri, path);
  }
}
