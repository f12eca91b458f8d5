/** What a viewer can do to the view of a scene. @module */
import * as v from "valibot";
import { diagnose } from "../base/mod.ts";
import { whole } from "../json/mod.ts";
import { type RenderOptions, type Scene, type SceneOptions, viewOf } from "../render/mod.ts";

const DEGREES_PER_PIXEL = 0.4;
const ZOOM_PER_STEP = 1.1;
const STEEPEST_PITCH = 90;
const ZOOM_RANGE = [0.01, 1000] as const;
const MAX_SIDE = 4096;

const real = v.pipe(v.number(), v.finite());

/** What is left out stays as it is, and null goes back to the scene's own. */
export const ChangeSchema = v.partial(v.strictObject({
  /** Orbits as a drag of this many pixels does. */
  drag: v.strictTuple([real, real]),
  /** Zooms in by this many steps of a mouse wheel. */
  scroll: real,
  time: real,
  playing: v.boolean(),
  size: v.nullable(v.strictTuple([whole(1, MAX_SIDE), whole(1, MAX_SIDE)])),
  camera: v.nullable(v.string()),
  animation: real,
  parameters: v.record(v.string(), v.union([real, v.boolean(), v.string(), v.array(real)])),
}));

export type Change = v.InferOutput<typeof ChangeSchema>;

/** Short numbers keep the flags that reproduce a view both readable and exact. */
const rounded = (value: number): number => Math.round(value * 1000) / 1000 + 0;
const clamp = (value: number, min: number, max: number): number => Math.min(Math.max(value, min), max);

/** `options` after `change`. Throws an `InputError` if the scene cannot be drawn so. */
export function applyChange(scene: Scene, options: SceneOptions, change: Change): SceneOptions {
  const { drag, scroll, time, size, camera, animation, parameters } = change;
  const next = { ...options };
  if (camera !== undefined) Object.assign(next, { camera: camera ?? undefined, orbit: undefined, zoom: undefined });
  if (size !== undefined) next.size = size ?? undefined;
  if (time !== undefined) next.time = time;
  if (animation !== undefined) next.animation = animation;
  if (parameters) next.parameters = { ...next.parameters, ...parameters };
  if (scroll) next.zoom = rounded(clamp((next.zoom ?? 1) * ZOOM_PER_STEP ** scroll, ...ZOOM_RANGE));
  // viewOf throws if the scene has no such camera, animation or parameter.
  if ([time, camera, animation, parameters].some((choice) => choice !== undefined)) viewOf(scene, next);
  if (drag) {
    const [yaw, pitch] = next.orbit ?? viewOf(scene, next).orbit;
    const [x, y] = drag.map((pixels) => pixels * DEGREES_PER_PIXEL);
    next.orbit = [rounded((yaw - x) % 360), rounded(clamp(pitch + y, -STEEPEST_PITCH, STEEPEST_PITCH))];
  }
  return next;
}

/** `options` without the camera, animation and parameters that an edit has taken out of the scene. */
export function dropInvalid(scene: Scene, options: SceneOptions, warn: (text: string) => void): SceneOptions {
  const isValid = (choice: RenderOptions): boolean => {
    try {
      viewOf(scene, choice);
      return true;
    } catch (error) {
      warn(diagnose(error).message);
      return false;
    }
  };
  const { camera, animation, parameters = {} } = options;
  return {
    ...options,
    camera: camera !== undefined && isValid({ camera }) ? camera : undefined,
    animation: animation !== undefined && isValid({ animation }) ? animation : undefined,
    parameters: Object.fromEntries(
      Object.entries(parameters).filter(([name, value]) => isValid({ parameters: { [name]: value } })),
    ),
  };
}

/** Loops the playback time. A duration of 0 never loops. */
export function wrapTime(time: number, duration: number): number {
  return rounded(time % (duration || Infinity));
}
