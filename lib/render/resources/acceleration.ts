/** What a scene's shaders cast rays at. Loaded only for a scene that has such a shader. @module */
import type { AccelerationStructure, Device, Triangles } from "../../gpu/mod.ts";
import type { TracedMesh } from "../../scene/mod.ts";
import type { Cache } from "./cache.ts";

/**
 * Gives the top level of `meshes`, which it builds when it is first asked. A bottom level lasts from image to image,
 * unless its mesh is morphed or skinned anew.
 */
export async function topLevelMaker(
  device: Device,
  cache: Cache,
  meshes: TracedMesh[],
): Promise<() => AccelerationStructure> {
  const rays = await device.rayTracing();
  const bottomLevelOf = (geometry: Triangles): AccelerationStructure =>
    cache.get(geometry, "bottom level", () => rays.createBottomLevel({ name: "mesh", geometries: [geometry] }));
  return () => cache.get(meshes, "", () => rays.createFromMeshes({ name: "scene", meshes, bottomLevelOf }));
}
