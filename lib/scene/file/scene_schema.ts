/** A scene file, version 1. schema/scene.schema.json is made from this. @module */
import * as v from "valibot";
import { Real } from "../../json/mod.ts";
import { ANIMATED, ParameterSchema } from "./dynamic.ts";
import { list, Name, optional, preset, required, type Schema, shorthand, table } from "./fields.ts";
import { DataSchema, InputSchema, MaterialSchema, TextureSchema } from "./material_schema.ts";
import { MeshSchema, NodeSchema } from "./node_schema.ts";
import { BufferSchema, PassSchema, Samples, Size, TargetSchema } from "./pass_schema.ts";
import { Defines } from "./shader_schema.ts";
import { LimitsSchema, RequiresSchema } from "./test_schema.ts";
import { between, Color } from "./values.ts";
import { CameraChoice, CameraSchema, EnvironmentSchema, LightSchema } from "./view_schema.ts";

export const TONEMAPS = ["neutral", "aces", "none"] as const;

export const Background = v.union([
  v.picklist(["transparent", "skybox"]),
  v.pipe(v.string(), v.regex(/^#[0-9a-fA-F]{6}$/, 'must be "transparent", "skybox" or a colour such as "#ff8000"')),
]);

const LayerSchema = shorthand(
  "name",
  Name,
  v.strictObject({
    name: required(Name, "What nodes call it."),
    clearDepth: preset(v.boolean(), false, "Draws it over the earlier layers, however near they are."),
  }),
);

export const SceneSchema = v.strictObject({
  $schema: optional(v.string(), "Where editors find this schema."),
  version: required(v.literal(1, "must be 1; a later version needs a later vkgold"), "The version of the format."),
  description: optional(v.string(), "What the scene shows."),
  size: preset(Size, [800, 600], "The image's [width, height], or one number for both."),
  image: preset(v.boolean(), true, "False for a scene whose only outputs are its buffers and targets."),
  samples: preset(Samples, 4, "Samples a pixel, against jagged edges."),
  background: preset(
    Background,
    "#30343c",
    'The exact value of uncovered pixels, "transparent", or "skybox" for the environment.',
  ),
  tonemap: preset(v.picklist(TONEMAPS), "neutral", "How bright colours are brought into range."),
  exposure: preset(ANIMATED.amount, 1, "Multiplies all light before tone mapping."),
  time: preset(Real, 0, "The moment that is shown, in seconds."),
  duration: optional(between(0), "The seconds that --frames covers; by default up to the last keyframe."),
  parameters: table(ParameterSchema, 'Values that "$name" stands for, and that --set changes.'),
  defines: optional(Defines, "Macros for all of its shaders."),
  camera: optional(CameraChoice, 'A camera or a name from "cameras". By default the nodes are framed.'),
  cameras: table(CameraSchema, "Cameras by name."),
  environment: preset(EnvironmentSchema, "studio", "The light from all around."),
  lights: optional(
    v.array(LightSchema),
    "Without this key, and without lights in its models, a scene has default lights.",
  ),
  materials: table(MaterialSchema, "Materials by name."),
  meshes: table(MeshSchema, "Meshes by name."),
  layers: preset(list(LayerSchema, 1, Infinity), ["main"], "Layers in the order that they are drawn."),
  nodes: preset(v.array(NodeSchema), [], "What there is to see."),
  targets: table(TargetSchema, "Images that passes draw on and read, by name."),
  buffers: table(BufferSchema, "Arrays that shaders read and write, by name."),
  passes: preset(list(PassSchema, 1, Infinity), [{ type: "scene" }], "The work that makes the image, in order."),
  test: preset(
    v.strictObject({
      limits: optional(LimitsSchema, "How far outputs may be from their goldens."),
      requires: optional(RequiresSchema, "What the device must have."),
    }),
    {},
    "What `vkgold test` makes of this scene.",
  ),
});

export type SceneSpec = v.InferOutput<typeof SceneSchema>;

/** The parts that the JSON Schema states once, under these names. */
export const SCENE_DEFINITIONS: Record<string, Schema<unknown>> = {
  ...Object.fromEntries(Object.entries(ANIMATED).map(([name, schema]) => [`animated-${name}`, schema])),
  name: Name,
  color: Color,
  data: DataSchema,
  input: InputSchema,
  texture: TextureSchema,
  material: MaterialSchema,
  mesh: MeshSchema,
  node: NodeSchema,
  camera: CameraSchema,
  pass: PassSchema,
};
