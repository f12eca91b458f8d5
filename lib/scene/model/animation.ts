import { quatn } from "wgpu-matrix";
import type { Vec3, Vec4 } from "./material.ts";
import type { Animation, Keyframes, Node } from "./tree.ts";

/** The properties of a node that an animation has set. */
export interface Motion {
  translation?: Vec3;
  rotation?: Vec4;
  scale?: Vec3;
  weights?: number[];
}

/** The last key at or before `time`, or else the first. */
function keyBefore(times: ArrayLike<number>, time: number): number {
  // Files hold times as 32-bit floats, and the key written as 0.1 must be reached at 0.1.
  const rounded = Math.fround(time);
  let [low, high] = [0, times.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (Math.fround(times[middle]) <= rounded) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The value at `time`. With `isRotation`, values are quaternions, which turn the short way at an even speed. */
export function sampleKeyframes(keyframes: Keyframes, time: number, isRotation: boolean = false): number[] {
  const { interpolation, times, values } = keyframes;
  const parts = interpolation === "cubic" ? 3 : 1;
  const size = values.length / times.length / parts;
  /** A cubic key's tangents lie on both sides of its value. */
  const read = (key: number, side: -1 | 0 | 1 = 0): number[] =>
    Array.from({ length: size }, (_, i) => values[(key * parts + (parts >> 1) + side) * size + i]);

  const key = keyBefore(times, time);
  const from = read(key);
  if (interpolation === "step" || key === times.length - 1 || time <= times[key]) return from;
  const to = read(key + 1);
  const span = times[key + 1] - times[key];
  const t = (time - times[key]) / span;
  if (interpolation === "linear") {
    if (isRotation) return quatn.slerp(quatn.normalize(from), quatn.normalize(to), t);
    return from.map((value, i) => value + (to[i] - value) * t);
  }
  const [leaving, arriving] = [read(key, 1), read(key + 1, -1)];
  const blend = t * t * (3 - 2 * t);
  return from.map((value, i) =>
    value + (to[i] - value) * blend + span * t * (1 - t) * ((1 - t) * leaving[i] - t * arriving[i])
  );
}

/** What an animation does to each node at `time`. */
export function sampleAnimation({ duration, channels }: Animation, time: number): Map<Node<unknown>, Motion> {
  const motions = new Map<Node<unknown>, Motion>();
  const local = duration ? time - Math.floor(time / duration) * duration : time;
  for (const channel of channels) {
    const { node, property } = channel;
    motions.set(node, { ...motions.get(node), [property]: sampleKeyframes(channel, local, property === "rotation") });
  }
  return motions;
}
