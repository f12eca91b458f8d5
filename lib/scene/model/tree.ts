// The node tree. `M` is the type of its materials, so that scene files can add their own kinds.
import type { Geometry } from "./geometry.ts";
import type { Material, Vec3, Vec4 } from "./material.ts";

/** Sixteen numbers, column by column. */
export type Mat4 = Float32Array;

/** Matrices one after another. Only a scene far from the origin is posed in 64 bits. */
export type Matrices = Float32Array | Float64Array;

export const UP_AXES = ["x", "y", "z", "-x", "-y", "-z"] as const;

export interface Primitive<M = Material> {
  geometry: Geometry;
  material: M;
  /** Materials that take its place, by the name of their variant. */
  variants?: Map<string, M>;
}

/** Looks down -Z with +Y up. `yfov` is in radians, `xmag` and `ymag` are half sizes, and `far` may be Infinity. */
export type Camera =
  | { type: "perspective"; name: string; yfov: number; aspect?: number; near: number; far: number }
  | { type: "orthographic"; name: string; xmag: number; ymag: number; near: number; far: number };

/** Whether its numbers make a projection. */
export function canProject(camera: Camera): boolean {
  if (camera.near >= camera.far) return false;
  if (camera.type === "orthographic") return camera.xmag !== 0 && camera.ymag !== 0;
  return camera.yfov > 0 && camera.yfov < Math.PI && camera.near > 0 && (camera.aspect ?? 1) > 0;
}

/** Shines down -Z. */
export interface Light {
  type: "directional" | "point" | "spot";
  name: string;
  color: Vec3;
  /** In lux for a directional light, else in candela. */
  intensity: number;
  /** Infinity if it has none. */
  range: number;
  /** Radians from a spot light's axis to where it starts to fade. */
  innerCone: number;
  /** Radians from that axis to where it is dark. */
  outerCone: number;
}

export interface Skin {
  joints: Node<unknown>[];
  /** Sixteen numbers a joint. */
  inverseBindMatrices: Float32Array;
}

/** What to show of a model. A name that it lacks is an error with a suggestion. */
export interface Selection {
  /** An index or a name; by default the model's own choice. */
  scene?: number | string;
  /** An index or a name; by default the model is at rest. */
  animation?: number | string;
  /** The name of a material variant. */
  variant?: string;
  /** The model's axis that points up; "y" by default. */
  up?: typeof UP_AXES[number];
  /** False leaves out the model's own lights. */
  lights?: boolean;
  /** Shows the animation at its end, whatever the time. */
  lastPose?: boolean;
}

/** A model below a node of another tree. One model can be grafted many times, each in its own pose. */
export interface Graft<M = Material> extends Selection {
  model: Model;
  /** The model's time is `offset + speed * time`. */
  offset?: number;
  speed?: number;
  /** Takes the place of all the model's materials. */
  material?: M;
}

export interface Node<M = Material> {
  name?: string;
  translation?: Vec3;
  /** A quaternion: x, y, z, w. */
  rotation?: Vec4;
  scale?: Vec3;
  /** Stands for the three above, unless an animation moves the node. */
  matrix?: Matrices;
  /** False hides the meshes and lights of the node and of all below it. */
  visible?: boolean;
  children?: Node<M>[];
  primitives?: Primitive<M>[];
  /** The weights of the primitives' morph targets. */
  weights?: number[];
  skin?: Skin;
  /** Sixteen numbers for each copy of the primitives and the graft, applied before the node's own transform. */
  instances?: Matrices;
  camera?: Camera;
  light?: Light;
  graft?: Graft<M>;
}

/** Values over time. Before the first key and after the last, the value is that key's. */
export interface Keyframes {
  interpolation: "step" | "linear" | "cubic";
  /** Seconds, never decreasing. */
  times: ArrayLike<number>;
  /** The keys' values one after another. A cubic key has three: in-tangent, value and out-tangent. */
  values: ArrayLike<number>;
}

export interface Channel extends Keyframes {
  /** A node, a material, a texture's placement, a light or a camera. */
  target: object;
  property: string;
  /** The one morph weight that it sets, if not all. */
  element?: number;
}

export interface Animation {
  name: string;
  /** The seconds after which it starts again. */
  duration: number;
  channels: Channel[];
}

export interface Model<M = Material> {
  /** The path as the user gave it. */
  file: string;
  scenes: { name: string; roots: Node<M>[] }[];
  defaultScene: number;
  animations: Animation[];
  variants: string[];
  /** Every file that it is made from. */
  files: string[];
  warnings: string[];
}

/** A model of one scene, without animations. */
export function stillModel<M>(file: string, roots: Node<M>[], files: string[] = [], warnings: string[] = []): Model<M> {
  return { file, scenes: [{ name: "", roots }], defaultScene: 0, animations: [], variants: [], files, warnings };
}
