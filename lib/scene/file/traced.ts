import type { Geometry } from "../model/geometry.ts";
import type { SceneObject } from "./snapshot.ts";

/** An object as rays see it. A ray whose cull mask is 1 meets only what casts shadows. */
export interface TracedMesh {
  geometry: Geometry;
  matrices: Float32Array;
  mask: 1 | 2;
}

/** Rays miss points and lines, and what a vertex shader places, since only the GPU knows where that is. */
export function tracedMeshesOf(objects: SceneObject[]): TracedMesh[] {
  return objects.filter(({ geometry, material }) => geometry.topology === "triangles" && !material.spec?.vertex)
    .map(({ geometry, matrices, castShadow }) => ({ geometry, matrices, mask: castShadow ? 1 : 2 }));
}
