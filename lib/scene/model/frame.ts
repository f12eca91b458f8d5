import { InputError } from "../../base/mod.ts";
import { boundsOf, forEachVertex } from "./bounds.ts";
import type { Vec3 } from "./material.ts";
import type { Draw, PlacedCamera } from "./pose.ts";

/** Angles are in radians. */
export interface FrameOptions {
  /** The image's width over its height. */
  aspect: number;
  yfov?: number;
  /** 0 looks from +Z, and a quarter turn from +X. */
  yaw?: number;
  /** Above 0 looks down. */
  pitch?: number;
}

/** The share of the image's width or height that the model fills. */
const FILL = 0.9;

/** A camera that looks at `target`, the middle of the draws, from as near as shows all of them. */
export function frame(draws: Draw<unknown>[], options: FrameOptions): PlacedCamera & { target: Vec3 } {
  const { aspect, yfov = Math.PI / 4, yaw = 0, pitch = 0 } = options;
  const { min, max } = boundsOf(draws) ?? { min: [0, 0, 0], max: [0, 0, 0] };
  const target = min.map((least, i) => (least + max[i]) / 2) as Vec3;
  const radius = Math.hypot(...max.map((most, i) => most - target[i])) || 1;
  const [sinYaw, cosYaw, sinPitch, cosPitch] = [Math.sin(yaw), Math.cos(yaw), Math.sin(pitch), Math.cos(pitch)];
  // How far back the camera must stand for each unit that a point lies above, or beside, its axis.
  const backPerUp = 1 / (Math.tan(yfov / 2) * FILL);
  const backPerSide = backPerUp / aspect;

  const needs = { distance: 0, nearest: 0 };
  forEachVertex(draws, (worldX, worldY, worldZ) => {
    const x = worldX - target[0], y = worldY - target[1], z = worldZ - target[2];
    const side = x * cosYaw - z * sinYaw, forward = x * sinYaw + z * cosYaw;
    const up = y * cosPitch - forward * sinPitch, toward = forward * cosPitch + y * sinPitch;
    const room = Math.max(Math.abs(side) * backPerSide, Math.abs(up) * backPerUp);
    needs.nearest = Math.max(needs.nearest, toward);
    needs.distance = Math.max(needs.distance, toward + room);
  });

  const distance = Math.max(needs.distance, needs.nearest + radius / 10);
  const back = [sinYaw * cosPitch, sinPitch, cosYaw * cosPitch];
  const world = Float32Array.from([
    [cosYaw, 0, -sinYaw, 0],
    [-sinYaw * sinPitch, cosPitch, -cosYaw * sinPitch, 0],
    [...back, 0],
    [...target.map((middle, i) => middle + back[i] * distance), 1],
  ].flat());
  if (!world.every(Number.isFinite)) {
    throw new InputError("the scene is too large for 32-bit numbers", { remedy: "check its scales and translations" });
  }
  const [near, far] = [(distance - needs.nearest) / 2, (distance + radius) * 2];
  return { camera: { type: "perspective", name: "", yfov, near, far }, name: "", world, target };
}
