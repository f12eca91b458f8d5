/** What the channels of animations set: a node's own properties, or those that KHR_animation_pointer names. @module */
import { quote } from "../../base/mod.ts";
import type { JsonPath } from "../../json/mod.ts";
import type { Camera, Channel, Light, Node } from "../model/tree.ts";
import { type FactorName, FACTORS, type TextureSlot } from "./extensions/mod.ts";
import type { Materials } from "./materials.ts";
import type { Source } from "./source.ts";

/** All that has been read from a glTF and can be animated, by its index there. */
export interface Animatable {
  nodes: Node[];
  cameras: (Camera | undefined)[];
  lights: Light[];
  materials: Materials;
}

export interface Property extends Pick<Channel, "target" | "property" | "element"> {
  /** How many numbers its value has. */
  size: number;
}

type Properties = Record<string, [property: string, size: number]>;

export const NODE_PATHS = ["translation", "rotation", "scale", "weights"];

const NODE: Properties = {
  translation: ["translation", 3],
  rotation: ["rotation", 4],
  scale: ["scale", 3],
  "extensions/KHR_node_visibility/visible": ["visible", 1],
};

const CAMERA: Properties = {
  "perspective/yfov": ["yfov", 1],
  "perspective/aspectRatio": ["aspect", 1],
  "perspective/znear": ["near", 1],
  "perspective/zfar": ["far", 1],
  "orthographic/xmag": ["xmag", 1],
  "orthographic/ymag": ["ymag", 1],
  "orthographic/znear": ["near", 1],
  "orthographic/zfar": ["far", 1],
};

const LIGHT: Properties = {
  color: ["color", 3],
  intensity: ["intensity", 1],
  range: ["range", 1],
  "spot/innerConeAngle": ["innerCone", 1],
  "spot/outerConeAngle": ["outerCone", 1],
};

const UV_PLACEMENT: Properties = { offset: ["offset", 2], rotation: ["rotation", 1], scale: ["scale", 2] };

/** Undefined if there is no such property. */
function lookUp(target: object | undefined, properties: Properties, key: string): Property[] | undefined {
  if (!target || !Object.hasOwn(properties, key)) return undefined;
  const [property, size] = properties[key];
  return [{ target, property, size }];
}

export function nodeProperty(node: Node, key: string): Property[] | undefined {
  const [isWeights, element] = /^weights(?:\/(\d+))?$/.exec(key) ?? [];
  if (!isWeights) return lookUp(node, NODE, key);
  const count = node.primitives?.[0]?.geometry.targets?.length ?? 0;
  if (Number(element ?? 0) >= count) return undefined;
  return [{ target: node, property: "weights", ...element ? { size: 1, element: Number(element) } : { size: count } }];
}

function materialProperty(materials: Materials, index: number, key: string): Property[] | undefined {
  const material = materials.ifUsed(index);
  if (!material) return [];
  const { factors, textures } = materials.pathsOf(index);
  for (const [name, path] of factors) {
    const size = [FACTORS.get(name as FactorName)!.default].flat().length;
    if (path.slice(2).join("/") === key) return [{ target: material, property: name, size }];
  }
  const [textureKey, placementKey] = key.split("/extensions/KHR_texture_transform/");
  for (const [slot, path] of textures) {
    const placement = material.textures[slot as TextureSlot]?.placement;
    if (path.slice(2).join("/") === textureKey) return lookUp(placement, UV_PLACEMENT, placementKey);
  }
  return undefined;
}

/** The properties that a JSON pointer stands for. `path` is where the pointer stands. */
export function followPointer(source: Source, all: Animatable, pointer: string, path: JsonPath): Property[] {
  // What lies in "extras" means something to one application only.
  if (/\/extras(\/|$)/.test(pointer)) return [];
  const [, list, digits, key] = /^\/(\w+|extensions\/KHR_lights_punctual\/lights)\/(\d+)\/(.+)$/.exec(pointer) ?? [];
  const index = Number(digits);
  const resolve = (): Property[] | undefined => {
    switch (list) {
      case "nodes":
        return nodeProperty(source.item(all.nodes, index, path), key);
      case "meshes": {
        source.item(source.json.meshes, index, path);
        const users = all.nodes.filter((_, i) => source.json.nodes[i].mesh === index && !source.json.nodes[i].weights);
        return key.startsWith("weights") ? users.flatMap((node) => nodeProperty(node, key) ?? []) : undefined;
      }
      case "cameras": {
        const camera = source.item(all.cameras, index, path);
        return camera && key.startsWith(camera.type) ? lookUp(camera, CAMERA, key) : undefined;
      }
      case "materials":
        source.item(source.json.materials, index, path);
        return materialProperty(all.materials, index, key);
      case "extensions/KHR_lights_punctual/lights":
        return lookUp(source.item(all.lights, index, path), LIGHT, key);
    }
  };
  const properties = resolve();
  if (!properties) source.warn(path, `is ${quote(pointer)}, which is nothing that vkgold draws, and is left out`);
  return properties ?? [];
}
