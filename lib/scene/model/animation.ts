import { quatn } from "wgpu-matrix";
import { type Material, type Texture, uvTransform } from "./material.ts";
import {
  type Animation,
  type Camera,
  canProject,
  type Channel,
  type Keyframes,
  type Light,
  type Node,
} from "./tree.ts";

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

/** `target` with the value that `channel` has at `time`. */
function applyChannel(target: Node<unknown>, channel: Channel, time: number): object {
  const { property, element, values, times, interpolation } = channel;
  const size = values.length / times.length / (interpolation === "cubic" ? 3 : 1);
  const value = sampleKeyframes(channel, time, property === "rotation" && size === 4);
  if (property === "visible") return { ...target, visible: value[0] !== 0 };
  if (element !== undefined) {
    return { ...target, weights: Object.assign([...target.weights ?? []], { [element]: value[0] }) };
  }
  const changed = { ...target, [property]: size === 1 && property !== "weights" ? value[0] : value };
  // A node's matrix yields to an animated transform.
  return target.matrix && property !== "weights" ? { ...changed, matrix: undefined } : changed;
}

/** The parts of a model as they are at one moment of an animation. A part that it leaves alone is the same object. */
export class Animated {
  readonly #changed = new Map<object, object>();
  readonly #materials = new Map<Material, Material>();
  /** The animation hides or shows nodes. */
  readonly switchesNodes: boolean;

  /** Without `time`, the moment is the end. */
  constructor({ duration, channels }: Omit<Animation, "name"> = { duration: 0, channels: [] }, time?: number) {
    const local = time === undefined ? Infinity : duration ? time - Math.floor(time / duration) * duration : time;
    for (const channel of channels) {
      this.#changed.set(channel.target, applyChannel(this.of(channel.target), channel, local));
    }
    this.switchesNodes = channels.some(({ property }) => property === "visible");
  }

  of<Part extends object>(part: Part): Part {
    return this.#changed.get(part) as Part ?? part;
  }

  /** A camera that is animated out of its range stays as it is at rest. */
  camera(camera: Camera): Camera {
    return canProject(this.of(camera)) ? this.of(camera) : camera;
  }

  light(light: Light): Light {
    return this.of(light).range > 0 ? this.of(light) : { ...this.of(light), range: Infinity };
  }

  material(material: Material): Material {
    if (this.#changed.size === 0) return material;
    return this.#materials.getOrInsertComputed(material, () => {
      const moved = Object.entries<Texture>(material.textures)
        .filter(([, { placement }]) => this.#changed.has(placement!))
        .map(([slot, texture]) => [slot, { ...texture, transform: uvTransform(this.of(texture.placement!)) }]);
      if (moved.length === 0) return this.of(material);
      return { ...this.of(material), textures: { ...material.textures, ...Object.fromEntries(moved) } };
    });
  }
}
