/** Cameras, lights and the environment. @module */
import * as v from "valibot";
import { whole } from "../../json/mod.ts";
import { ANIMATED, dynamic } from "./dynamic.ts";
import { isObject, isString, Name, optional, preset, required, shorthand, when } from "./fields.ts";
import { Source } from "./material_schema.ts";
import { between, Positive } from "./values.ts";

const CAMERA = {
  position: required(ANIMATED.vector3, "Where it stands."),
  target: preset(ANIMATED.vector3, [0, 0, 0], "The point that it looks at, and that --orbit turns it around."),
  up: preset(ANIMATED.vector3, [0, 1, 0], "The direction that is up in the image."),
  near: preset(Positive, 0.1, "The distance at which it starts to see."),
  far: preset(Positive, 1000, "The distance at which it stops seeing."),
};

export const CameraSchema = v.variant("type", [
  v.strictObject({
    type: v.optional(v.literal("perspective"), "perspective"),
    ...CAMERA,
    fov: preset(dynamic(between(0.01, 179)), 45, "The vertical field of view, in degrees."),
  }),
  v.strictObject({
    type: v.literal("orthographic"),
    ...CAMERA,
    height: preset(ANIMATED.positive, 2, "How much it sees from bottom to top."),
  }),
]);

export const CameraChoice = when(isString, Name, CameraSchema);

const ShadowSchema = v.strictObject({
  size: preset(whole(16, 8192), 1024, "Pixels along a side of the shadow map, or of each face of a point light's."),
  softness: preset(between(0, 64), 1.5, "The radius over which edges are blurred, in pixels of the map."),
  bias: preset(between(0), 1, "Raise it against stripes on lit surfaces; lower it if shadows come loose."),
});

const LIGHT = {
  color: preset(ANIMATED.color, "#ffffff", "Its colour."),
  intensity: preset(ANIMATED.amount, 1, "Lux for a directional light, else candela. 3.14 lux lights white fully."),
  shadow: optional(
    when(isObject, ShadowSchema, v.boolean()),
    "Whether, or how, it casts shadows. By default, it does not.",
  ),
};

const LAMP = {
  ...LIGHT,
  position: required(ANIMATED.vector3, "Where it is."),
  range: optional(ANIMATED.positive, "The distance at which it has faded out. By default it has none."),
};

const Direction = preset(ANIMATED.vector3, [0, -1, 0], "The way that it shines.");
const Angle = dynamic(between(0, 90));

export const LightSchema = v.variant("type", [
  v.strictObject({ type: v.literal("directional"), ...LIGHT, direction: Direction }),
  v.strictObject({ type: v.literal("point"), ...LAMP }),
  v.strictObject({
    type: v.literal("spot"),
    ...LAMP,
    direction: Direction,
    innerAngle: preset(Angle, 0, "Degrees from its axis to where it starts to fade."),
    outerAngle: preset(Angle, 45, "Degrees from its axis to where it is dark."),
  }),
]);

export const EnvironmentSchema = shorthand(
  "source",
  Source,
  v.strictObject({
    source: preset(
      Source,
      "studio",
      '"studio", "room", "none", a colour, an equirectangular image such as an .hdr file, or the six faces of a cube.',
    ),
    intensity: preset(ANIMATED.amount, 1, "Multiplies its light."),
    rotation: preset(ANIMATED.number, 0, "Degrees about Y."),
    blur: preset(ANIMATED.fraction, 0, "Blurs the skybox."),
  }),
);

export type CameraSpec = v.InferOutput<typeof CameraSchema>;
export type ShadowSpec = v.InferOutput<typeof ShadowSchema>;
export type LightSpec = v.InferOutput<typeof LightSchema>;

export const DEFAULT_SHADOW: ShadowSpec = v.parse(ShadowSchema, {});
