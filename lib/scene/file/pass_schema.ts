/** Passes, and the targets and buffers that they work on. @module */
import * as v from "valibot";
import { LIMITS } from "../../base/mod.ts";
import { Real, Side, whole } from "../../json/mod.ts";
import { dynamic } from "./dynamic.ts";
import { isString, list, Name, oneOrMore, optional, preset, required, type Schema, when } from "./fields.ts";
import { Inputs } from "./material_schema.ts";
import { Tags } from "./node_schema.ts";
import { between, Color, Path } from "./values.ts";
import { COMPILE_KEYS } from "./shader_schema.ts";
import { CameraChoice } from "./view_schema.ts";

/** The target that becomes the main image. */
export const SCREEN = "screen";

export const Size = when(Array.isArray, list(Side, 2), v.pipe(Side, v.transform((side) => [side, side]))) as Schema<
  [number, number]
>;
export const Samples = v.picklist([1, 2, 4, 8, 16]);

const FORMATS = [
  "r8",
  "rg8",
  "rgba8",
  "r16f",
  "rg16f",
  "rgba16f",
  "r32f",
  "rg32f",
  "rgba32f",
  "r32ui",
  "rgba32ui",
  "depth",
] as const;

export const TargetSchema = v.strictObject({
  format: preset(v.picklist(FORMATS), "rgba16f", "What a pixel holds, in the words of GLSL's image formats."),
  size: optional(Size, '[width, height], or one number for both. By default the image\'s size times "scale".'),
  scale: optional(between(0.0001, 64), "Its size as a share of the image's; 1 by default."),
  cube: preset(v.boolean(), false, "Makes it a cube map, which needs a square size."),
  arrayLayers: optional(whole(1, 2048), "Makes it an array of this many layers."),
  mipmaps: preset(v.boolean(), false, "Gives it mipmaps, which are kept up to date."),
  clear: optional(
    when(isString, Color, oneOrMore(Real, list(Real, 1, 4))),
    "What it holds before the first pass; by default zeros, or 1 for depth.",
  ),
  output: optional(v.picklist(["image", "array"]), "Makes it an output with its own golden, a PNG or a .npy file."),
});

export const BufferSchema = v.strictObject({
  type: optional(
    v.picklist(["float32", "int32", "uint32"]),
    'The type of its numbers; by default "float32", or the file\'s.',
  ),
  shape: optional(
    oneOrMore(whole(1, LIMITS.fileBytes), list(whole(1, LIMITS.fileBytes), 1, 8)),
    "How many numbers it holds, such as [1000, 4] for a thousand vec4s.",
  ),
  data: optional(
    when(isString, Path, list(oneOrMore(Real), 1, Infinity)),
    "What it holds before the first pass: numbers, rows of numbers, or a .npy, .csv, .json or .bin file. By default zeros.",
  ),
  output: optional(v.literal("array"), "Makes it an output with its own golden, a .npy file."),
});

const DRAWING = {
  target: preset(oneOrMore(Name), SCREEN, "The targets of the fragment shader's outputs, in order of location."),
  arrayLayer: optional(whole(0, 2047), "The one array layer or cube face to draw; by default each in turn."),
  clear: preset(v.boolean(), false, "Clears the targets first, where an earlier pass has drawn on them."),
  inputs: Inputs,
  ...COMPILE_KEYS,
};

const ScenePass = v.strictObject({
  type: v.pipe(v.literal("scene"), v.description("Draws the nodes.")),
  ...DRAWING,
  depth: optional(Name, 'A target of the format "depth". Without one, the pass has a fresh depth buffer.'),
  camera: optional(CameraChoice, 'A camera or a name from "cameras"; by default the scene\'s.'),
  samples: optional(Samples, "Samples a pixel; by default the scene's."),
  tags: optional(Tags, "Draws only the nodes that have one of these tags."),
  excludeTags: optional(Tags, "Leaves out the nodes that have one of these tags."),
  fragment: optional(Path, "A fragment shader in place of every material's own."),
  skybox: optional(
    v.boolean(),
    'Draws the environment first. By default, if the background is "skybox" and the target is clear.',
  ),
});

const FullscreenPass = v.strictObject({
  type: v.pipe(v.literal("fullscreen"), v.description("Runs a fragment shader on every pixel.")),
  shader: required(Path, "A fragment shader, with main() or Shadertoy's mainImage()."),
  ...DRAWING,
  alphaMode: preset(v.picklist(["opaque", "blend", "add"]), "opaque", "How its output meets what is there."),
});

const Threads = whole(1, 2 ** 32 - 1);
const ComputePass = v.strictObject({
  type: v.pipe(v.literal("compute"), v.description("Runs a compute shader.")),
  shader: required(Path, "A compute shader."),
  threads: required(
    when(isString, Name, oneOrMore(Threads, list(Threads, 1, 3))),
    "Invocations along X, Y and Z, rounded up to whole workgroups, or the name of a target for one a pixel.",
  ),
  inputs: Inputs,
  ...COMPILE_KEYS,
});

const REPEAT = {
  type: v.pipe(v.literal("repeat"), v.description("Runs passes many times.")),
  count: optional(dynamic(between(0, LIMITS.repeats)), "How many times."),
  rate: optional(between(0), 'How many times for each second of the scene\'s time, on top of "count".'),
  swap: preset(v.array(list(Name, 2)), [], "Pairs of targets or buffers that trade contents after each round."),
};

export type TargetSpec = v.InferOutput<typeof TargetSchema>;
export type BufferSpec = v.InferOutput<typeof BufferSchema>;
export type ScenePassSpec = v.InferOutput<typeof ScenePass>;
export type FullscreenPassSpec = v.InferOutput<typeof FullscreenPass>;
export type ComputePassSpec = v.InferOutput<typeof ComputePass>;
export type RepeatSpec = v.InferOutput<v.StrictObjectSchema<typeof REPEAT, undefined>> & { passes: PassSpec[] };
export type PassSpec = ScenePassSpec | FullscreenPassSpec | ComputePassSpec | RepeatSpec;

export const PassSchema: Schema<PassSpec> = v.variant("type", [
  ScenePass,
  FullscreenPass,
  ComputePass,
  v.strictObject({ ...REPEAT, passes: required(list(v.lazy(() => PassSchema), 1, Infinity), "One round.") }),
]);
