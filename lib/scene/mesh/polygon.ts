import earcut from "earcut";
import type { Vec3 } from "../model/material.ts";

/** The first `count` of `corners` are the indices of its positions, in order. */
export interface Polygon {
  corners: Int32Array;
  count: number;
}

/** Sets a normal as long as twice the area, which holds for concave and warped polygons too. */
export function setPolygonNormal(normal: Vec3, positions: Float64Array, { corners, count }: Polygon): void {
  let x = 0, y = 0, z = 0;
  for (let i = 0; i < count; i++) {
    const from = corners[i] * 3, to = corners[i + 1 < count ? i + 1 : 0] * 3;
    x += (positions[from + 1] - positions[to + 1]) * (positions[from + 2] + positions[to + 2]);
    y += (positions[from + 2] - positions[to + 2]) * (positions[from] + positions[to]);
    z += (positions[from] - positions[to]) * (positions[from + 1] + positions[to + 1]);
  }
  normal[0] = x;
  normal[1] = y;
  normal[2] = z;
}

function flatten(positions: Float64Array, corners: Int32Array, u: number, v: number, flip: number): number[] {
  return [...corners].flatMap((at) => [flip * positions[at * 3 + u], positions[at * 3 + v]]);
}

/** The corners of triangles that cover a polygon and wind as it does. Undefined if a fan from its first corner does. */
export function triangulate(normal: Vec3, positions: Float64Array, { corners, count }: Polygon): number[] | undefined {
  const x = Math.abs(normal[0]), y = Math.abs(normal[1]), z = Math.abs(normal[2]);
  const axis = x >= y && x >= z ? 0 : y >= z ? 1 : 2;
  // Seen from its front, so that it winds counter-clockwise.
  const u = (axis + 1) % 3, v = (axis + 2) % 3, flip = normal[axis] < 0 ? -1 : 1;
  for (let i = 2; i < count; i++) {
    const a = corners[0] * 3, b = corners[i - 1] * 3, c = corners[i] * 3;
    const turn = (positions[b + u] - positions[a + u]) * (positions[c + v] - positions[a + v]) -
      (positions[b + v] - positions[a + v]) * (positions[c + u] - positions[a + u]);
    if (flip * turn < 0) return earcut(flatten(positions, corners.subarray(0, count), u, v, flip));
  }
  return undefined;
}
