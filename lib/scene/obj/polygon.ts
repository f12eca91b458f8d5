import earcut from "earcut";
import type { Vec3 } from "../model/material.ts";

/** A normal as long as twice the area, which holds for concave and warped polygons too. */
export function polygonNormal(points: Vec3[]): Vec3 {
  const normal: Vec3 = [0, 0, 0];
  points.forEach((from, i) => {
    const to = points[(i + 1) % points.length];
    normal[0] += (from[1] - to[1]) * (from[2] + to[2]);
    normal[1] += (from[2] - to[2]) * (from[0] + to[0]);
    normal[2] += (from[0] - to[0]) * (from[1] + to[1]);
  });
  return normal;
}

/** The corners of triangles that cover a polygon and wind as it does. */
export function triangulate(points: Vec3[]): number[] {
  const normal = polygonNormal(points);
  const lengths = normal.map(Math.abs);
  const axis = lengths.indexOf(Math.max(...lengths));
  // Seen from its front, so that it winds counter-clockwise.
  const [u, v, flip] = [(axis + 1) % 3, (axis + 2) % 3, normal[axis] < 0 ? -1 : 1];
  const turn = (a: Vec3, b: Vec3, c: Vec3): number =>
    flip * ((b[u] - a[u]) * (c[v] - a[v]) - (b[v] - a[v]) * (c[u] - a[u]));

  const corners: number[] = [];
  for (let i = 2; i < points.length; i++) {
    if (turn(points[0], points[i - 1], points[i]) < 0) {
      return earcut(points.flatMap((point) => [flip * point[u], point[v]]));
    }
    corners.push(0, i - 1, i);
  }
  return corners;
}
