/** Materials, textures, and the inputs of a user's shaders. @module */
import * as v from "valibot";
import { dynamic, isParameter } from "./dynamic.ts";
import {
  between,
  Color,
  isObject,
  isString,
  list,
  Name,
  optional,
  Path,
  preset,
  Real,
  required,
  type Schema,
  shorthand,
  when,
} from "./fields.ts";
import { ANIMATED } from "./values.ts";

export const Source: Schema<string | string[]> = when(Array.isArray, list(Path, 6), Path);

const SAMPLING = {
  filter: preset(v.picklist(["linear", "nearest"]), "linear", "How it is sampled between pixels."),
  wrap: optional(v.picklist(["repeat", "clamp", "mirror"]), 'By default "repeat" for a file and "clamp" for a target.'),
  mipmaps: preset(v.boolean(), true, "Whether its mipmaps are sampled."),
};

export const TextureSchema = shorthand(
  "source",
  Path,
  v.strictObject({
    source: required(Path, "A PNG, JPEG or WebP file, or the name of a target."),
    ...SAMPLING,
    offset: preset(ANIMATED.vector2, [0, 0], "Moves the texture coordinates."),
    rotation: preset(ANIMATED.number, 0, "Turns the texture coordinates, in degrees."),
    scale: preset(ANIMATED.vector2, [1, 1], "Scales the texture coordinates: [4, 4] tiles four times each way."),
  }),
);

const ResourceSchema = shorthand(
  "source",
  Source,
  v.strictObject({
    source: required(Source, "A picture file, the six faces of a cube (+X, -X, +Y, -Y, +Z, -Z), a target or a buffer."),
    ...SAMPLING,
    srgb: preset(v.boolean(), false, "Decodes a picture from sRGB to linear when it is sampled."),
  }),
);

/** What a uniform or a constant can be set to. */
export type Data = number | boolean | Data[];

const isColor = (input: unknown): boolean => isString(input) && input.startsWith("#");
const Scalar = v.union([Real, v.boolean()], "must be a number, a colour, a list, true or false");
export const DataSchema: Schema<Data> = when(
  isColor,
  Color,
  when(Array.isArray, v.array(v.lazy(() => DataSchema)), Scalar),
);

function isResource(input: unknown): boolean {
  if (Array.isArray(input)) return input.length > 0 && isString(input[0]) && isResource(input[0]);
  return isObject(input) ? "source" in input : isString(input) && !isColor(input) && !isParameter(input);
}

export const InputSchema = when(isResource, ResourceSchema, dynamic(DataSchema));

export const Inputs = preset(
  v.record(v.string(), InputSchema),
  {},
  "Uniforms, constants, samplers, images and buffers, by their names in the shader.",
);

const texture = (help: string): v.OptionalSchema<typeof TextureSchema, undefined> => optional(TextureSchema, help);
const textures = <Slots extends v.ObjectEntries>(
  slots: Slots,
): Schema<v.InferOutput<v.StrictObjectSchema<Slots, undefined>>> =>
  preset(v.strictObject(slots), {}, "Textures, each of which multiplies the value of the same name.");

const COMMON = {
  color: preset(ANIMATED.color, "#ffffff", "The base colour, with alpha."),
  alphaMode: optional(
    v.picklist(["opaque", "mask", "blend", "add"]),
    'What alpha does. By default "blend" if the colour has an alpha below 1, else "opaque".',
  ),
  alphaCutoff: preset(ANIMATED.fraction, 0.5, 'The alpha below which "mask" draws nothing.'),
  doubleSided: preset(v.boolean(), false, "Draws back faces too."),
  depthTest: preset(v.boolean(), true, "Whether what is nearer hides it."),
  depthWrite: optional(v.boolean(), "Whether it hides what is drawn behind it later. By default, unless it blends."),
  pointSize: preset(ANIMATED.positive, 1, "The width of points, in pixels."),
  vertex: optional(Path, "A vertex shader in place of the built-in one."),
  fragment: optional(Path, "A fragment shader in place of the built-in one."),
  inputs: Inputs,
};

const LIT = {
  ...COMMON,
  emissive: preset(ANIMATED.color, "#000000", "The light that it gives off."),
  emissiveStrength: preset(ANIMATED.amount, 1, "Multiplies the emissive colour."),
  normalScale: preset(ANIMATED.number, 1, "The strength of the normal texture."),
  occlusionStrength: preset(ANIMATED.fraction, 1, "The strength of the occlusion texture."),
  specularColor: preset(ANIMATED.color, "#ffffff", "Tints highlights."),
  environment: optional(Name, "A cube target that lights it in place of the scene's environment."),
};

const COLOR_TEXTURE = { color: texture("sRGB colour and alpha.") };
const LIT_TEXTURES = {
  ...COLOR_TEXTURE,
  normal: texture("Normals in tangent space."),
  occlusion: texture("How much of the environment's light arrives, in red."),
  emissive: texture("sRGB colour."),
  specular: texture("In alpha."),
  specularColor: texture("sRGB colour."),
};

export const MaterialSchema = v.variant("type", [
  v.strictObject({
    type: v.optional(v.pipe(v.literal("pbr"), v.description("glTF's metallic-roughness material.")), "pbr"),
    ...LIT,
    metallic: preset(ANIMATED.fraction, 0, "1 for metal."),
    roughness: preset(ANIMATED.fraction, 0.5, "0 for a mirror."),
    ior: preset(dynamic(between(1)), 1.5, "The index of refraction, which sets how much is reflected head-on."),
    specular: preset(ANIMATED.fraction, 1, "The strength of reflections on what is not metal."),
    clearcoat: preset(ANIMATED.fraction, 0, "The strength of a layer of varnish."),
    clearcoatRoughness: preset(ANIMATED.fraction, 0, "The roughness of that layer."),
    sheenColor: preset(ANIMATED.color, "#000000", "The glow of cloth at grazing angles."),
    sheenRoughness: preset(ANIMATED.fraction, 0.5, "How far that glow spreads."),
    textures: textures({
      ...LIT_TEXTURES,
      metallicRoughness: texture("Metallic in blue, roughness in green."),
      clearcoat: texture("In red."),
      clearcoatRoughness: texture("In green."),
      clearcoatNormal: texture("Normals in tangent space."),
      sheenColor: texture("sRGB colour."),
      sheenRoughness: texture("In alpha."),
    }),
  }),
  v.strictObject({
    type: v.pipe(v.literal("phong"), v.description("Blinn-Phong shading.")),
    ...LIT,
    specular: preset(ANIMATED.fraction, 0.1, "The strength of highlights."),
    shininess: preset(ANIMATED.positive, 32, "The exponent: higher makes highlights smaller."),
    textures: textures(LIT_TEXTURES),
  }),
  v.strictObject({
    type: v.pipe(v.literal("unlit"), v.description("The colour alone, whatever the lights.")),
    ...COMMON,
    textures: textures(COLOR_TEXTURE),
  }),
]);

export type TextureSpec = v.InferOutput<typeof TextureSchema>;
export type ResourceSpec = v.InferOutput<typeof ResourceSchema>;
export type InputSpecs = v.InferOutput<typeof Inputs>;
export type MaterialSpec = v.InferOutput<typeof MaterialSchema>;
