/**
 * A 32-bit float resolves half a metre at the earth's radius. So a scene that lies far from the origin is moved there,
 * in 64 bits, before anything of it reaches a GPU.
 *
 * @module
 */
import { vec3d } from "wgpu-matrix";
import { type Bounds, drawBounds, isFarFromOrigin } from "../model/bounds.ts";
import type { Vec3 } from "../model/material.ts";
import type { SceneObject } from "./snapshot.ts";

/** The distance from `point` to the farthest corner of a box. */
function reach(point: Vec3, { min, max }: Bounds): number {
  return Math.hypot(...point.map((value, axis) => Math.max(value - min[axis], max[axis] - value)));
}

/**
 * The point that should be the origin, if the objects lie too far from the present one. `eye` is where the camera
 * stands, if the scene has one: what is near to it has to be exact, whatever else there is.
 */
export function betterOrigin(objects: SceneObject[], eye?: Vec3): Vec3 | undefined {
  if (objects.length === 0) return undefined;
  const boxes = objects.map(drawBounds);
  const all = boxes.reduce((a, b) =>
    ({ min: vec3d.min(a.min, b.min, [0, 0, 0]), max: vec3d.max(a.max, b.max, [0, 0, 0]) }) as Bounds
  );
  const centre = vec3d.midpoint(all.min, all.max, [0, 0, 0]) as Vec3;
  if (isFarFromOrigin(centre, reach(centre, all))) return centre;
  const nearest = eye && boxes.reduce((least, box) => Math.min(least, reach(eye, box)), Infinity);
  return eye && isFarFromOrigin(eye, nearest!) ? eye : undefined;
}
