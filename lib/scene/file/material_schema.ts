/** Materials, textures, and the inputs of a user's shaders. @module */
import * as v from "valibot";
import { Real } from "../../json/mod.ts";
import type { Factor } from "../gltf/extensions/extension.ts";
import { type FactorName, FACTORS, TEXTURE_SLOTS, type TextureSlot } from "../gltf/extensions/mod.ts";
import { ANIMATED, dynamic, isParameter } from "./dynamic.ts";
import { isObject, isString, list, Name, optional, preset, required, type Schema, shorthand, when } from "./fields.ts";
import { COMPILE_KEYS } from "./shader_schema.ts";
import { between, Color, Path } from "./values.ts";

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
    source: required(Path, "An image file, or the name of a target."),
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
    source: required(
      Source,
      "An image file, the six faces of a cube (+X, -X, +Y, -Y, +Z, -Z), a volume, a target or a buffer.",
    ),
    ...SAMPLING,
    srgb: preset(v.boolean(), false, "Decodes an image from sRGB to linear when it is sampled."),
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

const SamplingSchema = v.strictObject(SAMPLING);
export type SamplingSpec = v.InferOutput<typeof SamplingSchema>;
const isSampling = (input: unknown): boolean => isObject(input) && Object.keys(SAMPLING).some((key) => key in input);

export const InputSchema = when(isResource, ResourceSchema, when(isSampling, SamplingSchema, dynamic(DataSchema)));

export const Inputs = preset(
  v.record(v.string(), InputSchema),
  {},
  "Uniforms, constants, samplers, images and buffers, by their names in the shader.",
);

/** What the scene format calls a factor or a texture slot. */
export const sceneKeyOf = (name: string): string => name === "baseColor" ? "color" : name;

/** The JSON Schema states these once. */
const NAMED_RANGES: Record<string, Schema<number>> = {
  "0,1": ANIMATED.fraction,
  "0,Infinity": ANIMATED.amount,
  "-Infinity,Infinity": ANIMATED.number,
};

function factorSchema(
  { default: gltfDefault, sceneDefault = gltfDefault as number, range = [0, 1], help = "" }: Factor,
): Schema<unknown> {
  if (Array.isArray(gltfDefault)) return preset(ANIMATED.color, gltfDefault, help);
  const schema = NAMED_RANGES[String(range)] ?? dynamic(between(...range));
  // JSON cannot say infinity, so such a default is left to the material.
  return Number.isFinite(sceneDefault) ? preset(schema, sceneDefault, help) : optional(schema, help);
}

function factors(...names: FactorName[]): object {
  return Object.fromEntries(names.map((name) => [sceneKeyOf(name), factorSchema(FACTORS.get(name)!)]));
}

function textures(...slots: TextureSlot[]): Schema<Record<string, TextureSpec>> {
  const entries = slots.map((slot) => [sceneKeyOf(slot), optional(TextureSchema, TEXTURE_SLOTS.get(slot)!.help)]);
  const schema = v.strictObject(Object.fromEntries(entries)) as Schema<Record<string, TextureSpec>>;
  return preset(schema, {}, "Textures, each of which multiplies the value of the same name.");
}

const COMMON = {
  ...factors("baseColor", "alphaCutoff"),
  alphaMode: optional(
    v.picklist(["opaque", "mask", "blend", "add"]),
    'What alpha does. By default "blend" with an opacity texture or an alpha below 1, else "opaque".',
  ),
  doubleSided: preset(v.boolean(), false, "Draws back faces too."),
  depthTest: preset(v.boolean(), true, "Whether what is nearer hides it."),
  depthWrite: optional(v.boolean(), "Whether it hides what is drawn behind it later. By default, unless it blends."),
  pointSize: preset(ANIMATED.positive, 1, "The width of points, in pixels."),
  vertex: optional(Path, "A vertex shader in place of the built-in one."),
  fragment: optional(Path, "A fragment shader in place of the built-in one."),
  inputs: Inputs,
  ...COMPILE_KEYS,
};

const LIT = {
  ...COMMON,
  environment: optional(Name, "A cube target that lights it in place of the scene's environment."),
};

export const MaterialSchema = v.variant("type", [
  v.strictObject({
    type: v.optional(v.pipe(v.literal("pbr"), v.description("glTF's metallic-roughness material.")), "pbr"),
    ...LIT,
    ...factors(...FACTORS.keys().filter((name) => FACTORS.get(name)!.help && name !== "glossiness")),
    textures: textures(...TEXTURE_SLOTS.keys().filter((slot) => slot !== "specularGlossiness")),
  }),
  v.strictObject({
    type: v.pipe(v.literal("specularGlossiness"), v.description("glTF's older model, with a specular colour.")),
    ...LIT,
    ...factors("emissive", "emissiveStrength", "normalScale", "occlusionStrength", "specularColor", "glossiness"),
    textures: textures("baseColor", "opacity", "normal", "occlusion", "emissive", "specularGlossiness"),
  }),
  v.strictObject({
    type: v.pipe(v.literal("phong"), v.description("Blinn-Phong shading.")),
    ...LIT,
    ...factors("emissive", "emissiveStrength", "normalScale", "occlusionStrength", "specularColor"),
    specular: preset(ANIMATED.fraction, 0.1, "The strength of highlights."),
    shininess: preset(ANIMATED.positive, 32, "The exponent: higher makes highlights smaller."),
    textures: textures("baseColor", "normal", "occlusion", "emissive", "specular", "specularColor"),
  }),
  v.strictObject({
    type: v.pipe(v.literal("unlit"), v.description("The colour alone, whatever the lights.")),
    ...COMMON,
    textures: textures("baseColor", "opacity"),
  }),
]);

export type TextureSpec = v.InferOutput<typeof TextureSchema>;
export type ResourceSpec = v.InferOutput<typeof ResourceSchema>;
export type InputSpecs = v.InferOutput<typeof Inputs>;
export type MaterialSpec = v.InferOutput<typeof MaterialSchema>;
