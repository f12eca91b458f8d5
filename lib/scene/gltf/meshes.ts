import type { JsonPath } from "../../json/mod.ts";
import { completeGeometry, completionBytes } from "../model/complete.ts";
import { cornerCount } from "../model/geometry.ts";
import { DEFAULT_MATERIAL, type Material, tangentUvSetOf } from "../model/material.ts";
import type { Primitive } from "../model/tree.ts";
import type { Accessors } from "./accessors.ts";
import { GeometryReader } from "./geometry.ts";
import type { Materials } from "./materials.ts";
import type { PrimitiveJson } from "./schema.ts";
import type { Source } from "./source.ts";

export interface Mesh {
  primitives: Primitive[];
  weights?: number[];
  /** How many joints a skin must have to move it. */
  jointCount: number;
}

function readVariants(source: Source, materials: Materials, json: PrimitiveJson, at: JsonPath): Map<string, Material> {
  const all = source.json.extensions.KHR_materials_variants.variants;
  const byName = new Map<string, Material>();
  json.extensions.KHR_materials_variants.mappings.forEach(({ material, variants }, index) => {
    const path = [...at, "extensions", "KHR_materials_variants", "mappings", index];
    for (const variant of variants) {
      byName.set(source.item(all, variant, [...path, "variants"]).name, materials.get(material, [...path, "material"]));
    }
  });
  return byName;
}

export async function readMeshes(source: Source, accessors: Accessors, materials: Materials): Promise<Mesh[]> {
  const addPrimitive = async (mesh: Mesh, json: PrimitiveJson, path: JsonPath): Promise<void> => {
    if (json.attributes.POSITION === undefined) return source.warn(path, "has no POSITION, and is left out");
    const draco = json.extensions.KHR_draco_mesh_compression &&
      await (await import("./draco.ts")).decodeDraco(source, accessors, path);
    const reader = new GeometryReader(source, accessors, json, path, draco);
    const geometry = reader.read();
    if (cornerCount(geometry) === 0) return;

    const material = json.material === undefined
      ? DEFAULT_MATERIAL
      : materials.get(json.material, [...path, "material"]);
    const variants = readVariants(source, materials, json, path);
    const tangentUvSet = [material, ...variants.values()].map(tangentUvSetOf).find((set) => set !== undefined);
    source.reserve(completionBytes(geometry, tangentUvSet), path);
    mesh.primitives.push({ geometry: await completeGeometry(geometry, tangentUvSet), material, variants });
    mesh.jointCount = Math.max(mesh.jointCount, reader.jointCount);
  };

  const meshes: Mesh[] = [];
  for (const [index, { primitives, weights }] of source.json.meshes.entries()) {
    meshes.push({ primitives: [], weights, jointCount: 0 });
    for (const [i, json] of primitives.entries()) {
      await addPrimitive(meshes[index], json, ["meshes", index, "primitives", i]);
    }
  }
  return meshes;
}
