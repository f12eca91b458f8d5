/** The node tree and its meshes. @module */
import * as v from "valibot";
import { alternatives, LIMITS } from "../../base/mod.ts";
import { Real, whole } from "../../json/mod.ts";
import { MODEL_EXTENSIONS } from "../formats.ts";
import type { Vec2, Vec3 } from "../model/material.ts";
import { UP_AXES } from "../model/tree.ts";
import { ANIMATED } from "./dynamic.ts";
import {
  isObject,
  isString,
  list,
  Name,
  oneOrMore,
  optional,
  preset,
  required,
  type Schema,
  shorthand,
  when,
} from "./fields.ts";
import { MaterialSchema } from "./material_schema.ts";
import { Color, Path, Positive, Triple, Vector2, Vector3 } from "./values.ts";

export const SHAPES = ["cube", "sphere", "plane", "cylinder", "cone", "torus"] as const;

const segments = (min: number): v.OptionalSchema<Schema<number>, undefined> =>
  optional(whole(min, 2048), "How finely it is divided.");
const radius = optional(Positive, "0.5 by default.");
const sizes = <T>(length: number): Schema<T> =>
  when(
    Array.isArray,
    list(Positive, length),
    v.pipe(Positive, v.transform((side) => Array(length).fill(side))),
  ) as Schema<T>;

export const MeshSchema = v.variant("type", [
  v.strictObject({
    type: v.literal("cube"),
    size: optional(sizes<Vec3>(3), "The length of its edges, or [x, y, z]; 1 by default."),
  }),
  v.strictObject({ type: v.literal("sphere"), radius, segments: segments(3) }),
  v.strictObject({
    type: v.pipe(v.literal("plane"), v.description("It lies in XZ and faces up.")),
    size: optional(sizes<Vec2>(2), "The length of its edges, or [x, z]; 1 by default."),
    segments: segments(1),
  }),
  v.strictObject({
    type: v.picklist(["cylinder", "cone"]),
    radius,
    height: optional(Positive, "Along Y; 1 by default."),
    segments: segments(3),
  }),
  v.strictObject({
    type: v.literal("torus"),
    radius: optional(Positive, "From the centre to the middle of the tube."),
    tube: optional(Positive, "The radius of the tube."),
    segments: segments(3),
  }),
  v.strictObject({
    type: v.picklist(["points", "lines", "triangles"]),
    positions: required(list(Vector3, 1, Infinity), "[x, y, z] for each vertex. Front faces wind counter-clockwise."),
    normals: optional(v.array(Vector3), "Without them, triangles are flat, and points and lines are unlit."),
    colors: optional(v.array(Color), "A colour for each vertex, which multiplies the material's."),
    uvs: optional(v.array(Vector2), "[u, v] for each vertex, with [0, 0] at an image's top left."),
    indices: optional(list(whole(0, 2 ** 32 - 2), 1, Infinity), "Without them, vertices are taken in order."),
  }),
]);

const Choice = v.union([v.string(), whole(0, LIMITS.nodes)], "must be a name or an index");

const ModelSchema = shorthand(
  "source",
  Path,
  v.strictObject({
    source: required(Path, `A ${alternatives(MODEL_EXTENSIONS)} file.`),
    scene: optional(Choice, "Which of its scenes, by name or index."),
    variant: optional(v.string(), "Which of its material variants."),
    animation: optional(Choice, "Which of its animations plays, by name or index. By default it is at rest."),
    speed: preset(Real, 1, "The animation's time is offset + speed * time."),
    offset: preset(Real, 0, "Seconds that are added to the animation's time."),
    lastPose: optional(v.boolean(), "Holds the animation, by default the first, at its end."),
    up: optional(v.picklist(UP_AXES), 'Its axis that points up; "y" by default.'),
    lights: optional(v.boolean(), "False leaves out its own lights."),
  }),
);

const TRANSFORM = {
  position: optional(ANIMATED.vector3, "Where it is, with Y up."),
  rotation: optional(ANIMATED.vector3, "Degrees about X, then about Y, then about Z."),
  scale: optional(ANIMATED.scale, "One factor, or [x, y, z]."),
};
const TransformSchema = v.strictObject(TRANSFORM);

const Count = whole(1, LIMITS.nodes);
const GridSchema = v.strictObject({
  grid: required(list(Count, 3), "How many copies along X, Y and Z, centred on the node."),
  spacing: preset(Triple, 1, "From one copy to the next."),
});

export const Tags: Schema<string[]> = oneOrMore(Name);

const NODE = {
  name: optional(v.string(), "For the reader."),
  ...TRANSFORM,
  mesh: optional(
    when(isString, v.union([v.picklist(SHAPES), Name]), MeshSchema),
    'A mesh, a name from "meshes", or a shape.',
  ),
  model: optional(ModelSchema, "A model file."),
  material: optional(
    when(isString, Name, MaterialSchema),
    'A material or a name from "materials". On a model it replaces the model\'s own.',
  ),
  instances: optional(
    when(Array.isArray, list(TransformSchema, 1, LIMITS.nodes), when(isObject, GridSchema, Count)),
    "Copies of the mesh or model: a list of transforms, a grid, or a count for a vertex shader to place.",
  ),
  visible: optional(ANIMATED.switch, "False hides it and its children."),
  layer: optional(Name, 'A name from "layers"; by default its parent\'s, or the first.'),
  tags: optional(Tags, "What passes can pick it by. Children inherit them."),
  castShadow: optional(v.boolean(), "By default its parent's, or true."),
};

export type MeshSpec = v.InferOutput<typeof MeshSchema>;
export type TransformSpec = v.InferOutput<typeof TransformSchema>;
export type NodeSpec = v.InferOutput<v.StrictObjectSchema<typeof NODE, undefined>> & { children?: NodeSpec[] };

export const NodeSchema: Schema<NodeSpec> = v.strictObject({
  ...NODE,
  children: optional(v.array(v.lazy(() => NodeSchema)), "Nodes that move with it."),
});
