import type { AccelerationStructure, RayTracing, Triangles } from "../../gpu/mod.ts";
import type { TracedMesh } from "../../scene/mod.ts";
import type { Cache } from "./cache.ts";

/** What shaders cast rays at. The top level is built for each image, and a bottom level only when its mesh has moved. */
export function topLevelOf(rays: RayTracing, cache: Cache, meshes: TracedMesh[]): AccelerationStructure {
  const bottomLevelOf = (geometry: Triangles): AccelerationStructure =>
    cache.get(geometry, "bottom level", () => rays.createBottomLevel({ name: "mesh", geometries: [geometry] }));
  return cache.get(meshes, "", () => rays.createFromMeshes({ name: "scene", meshes, bottomLevelOf }));
}
