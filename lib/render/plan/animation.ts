/** Turns a request for several frames into the render options of each. @module */
import type { Scene } from "../load/scene.ts";
import type { RenderOptions } from "../options.ts";
import { durationOf, viewOf } from "./camera.ts";

const DEFAULT_FPS = 30;

export interface AnimationOptions {
  frames: number;
  /** By default, the rate at which the frames span the scene's animation. */
  fps?: number;
  /** Orbits the camera once around. Time stands still, unless an animation is named. */
  turntable?: boolean;
}

export interface AnimationPlan {
  frames: RenderOptions[];
  fps: number;
}

/** A scene that has no animation gets a turntable. */
export function planAnimation(scene: Scene, given: RenderOptions, animation: AnimationOptions): AnimationPlan {
  const { frames: count, turntable } = animation;
  const options: RenderOptions = { fit: "steady", ...given };
  const isFrozen = turntable && options.animation === undefined;
  const duration = isFrozen ? 0 : durationOf(scene, options);
  const fps = animation.fps ?? (duration > 0 ? count / duration : DEFAULT_FPS);
  const [yaw, pitch] = viewOf(scene, options).orbit;
  const frames = Array.from({ length: count }, (_, i): RenderOptions => ({
    ...options,
    ...!isFrozen && { time: (options.time ?? scene.time) + i / fps },
    ...(turntable || duration === 0) && { orbit: [yaw + 360 * i / count, pitch] },
  }));
  return { frames, fps };
}
