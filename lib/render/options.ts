/** The options of loading and rendering: their public types, and the table that flags and checks come from. @module */
import * as v from "valibot";
import { alternatives, InputError, LIMITS } from "../base/mod.ts";
import { Real, Side } from "../json/mod.ts";
import { Background, Samples, TONEMAPS } from "../scene/mod.ts";

/** The views that show a property of the surfaces in place of their shading. */
export const DEBUG_VIEWS = ["normal", "depth", "base-color", "uv", "wireframe"] as const;

/** How to read a scene. */
export interface LoadOptions {
  /** Which of a model's scenes to show, by name or index. */
  scene?: number | string;
  /** Which of a model's material variants to show. */
  variant?: string;
  /** In place of the scene's own: "studio", "none", a colour, or the path of an equirectangular image. */
  environment?: string;
  /** Lets models read files outside their own folders. */
  allowOutside?: boolean;
  /** Called with each file that the scene or its shaders name, before it is read. Throws to refuse it. */
  checkFile?(file: string): void;
}

/** What to draw of a scene, and how. Whatever is left out is as the scene says. */
export interface RenderOptions {
  /** The image's width and height in pixels. */
  size?: [width: number, height: number];
  /** MSAA samples per pixel. Every device has 1 and 4. */
  samples?: number;
  /** The name of one of the scene's cameras, or the name or index of one in a model. */
  camera?: string;
  /** Which of a model's animations plays, by name or index. If only `time` is given, the first. */
  animation?: number | string;
  /** The moment to show, in seconds. */
  time?: number;
  /** The exact value of uncovered pixels as "#rrggbb", or "transparent", or "skybox" for the environment. */
  background?: string;
  /** How bright colours are brought into range. "none" clamps them. */
  tonemap?: "neutral" | "aces" | "none";
  /** Multiplies all light before tone mapping. */
  exposure?: number;
  /** True lets every light cast shadows unless the scene forbids it, and false lets none. */
  shadows?: boolean;
  /** From where the camera looks at its target, in degrees: yaw 0 is from +Z, 90 from +X; pitch 90 is from above. */
  orbit?: [yaw: number, pitch: number];
  /** 2 takes the camera half way to its target. */
  zoom?: number;
  /** The vertical field of view, in degrees. */
  fov?: number;
  /** How a scene without a camera is framed: closely for this one image, or alike from all sides and at all times. */
  fit?: "tight" | "steady";
  /** Shows a property of the surfaces, in place of the scene's passes. */
  debug?: "normal" | "depth" | "base-color" | "uv" | "wireframe";
  /** New values for the scene's parameters. */
  parameters?: Record<string, number | boolean | number[] | string>;
}

/** The options of a command that both loads and renders. */
export type SceneOptions = LoadOptions & RenderOptions;

/** An option's flag and its check. */
export interface OptionEntry {
  /** How the flag's value is written. A `switch` has no value. */
  syntax: "text" | "number" | "numbers" | "size" | "on|off" | "switch";
  /** What stands for the value in help; by default the choices. */
  placeholder?: string;
  help: string;
  choices?: readonly string[];
  /** The values that are valid, and how to say that in an error. Names are checked against the scene instead. */
  valid?: [schema: v.GenericSchema, expected: string];
  /** The value means something to one scene only, so a preview drops it when it switches scenes. */
  perScene?: boolean;
}

function oneOf(choices: readonly string[], help: string): OptionEntry {
  return { syntax: "text", help, choices, valid: [v.picklist(choices), `one of ${choices.join(", ")}`] };
}

/** `parameters` is left out: its values are checked against the scene, and its flag is `--set`. */
type OptionName = Exclude<keyof SceneOptions, "parameters" | "checkFile">;

/** Every option that has a flag, in the order of the help text. */
export const RENDER_OPTIONS: Record<OptionName, OptionEntry> = {
  size: {
    syntax: "size",
    placeholder: "WxH",
    help: "The image's size in pixels",
    valid: [v.strictTuple([Side, Side]), `a width and a height from 1 to ${LIMITS.pictureSide}`],
  },
  samples: {
    syntax: "number",
    placeholder: "N",
    help: "MSAA samples per pixel; every device has 1 and 4",
    valid: [Samples, alternatives(Samples.options.map(String))],
  },
  camera: {
    syntax: "text",
    placeholder: "NAME",
    help: "One of the input's cameras; by default a model is framed",
    perScene: true,
  },
  orbit: {
    syntax: "numbers",
    placeholder: "YAW,PITCH",
    help: "Orbit the camera around its target, in degrees",
    valid: [v.strictTuple([Real, Real]), "a yaw and a pitch"],
    perScene: true,
  },
  zoom: {
    syntax: "number",
    placeholder: "FACTOR",
    help: "Move the camera nearer (above 1) or farther",
    valid: [v.pipe(Real, v.gtValue(0)), "a number above 0"],
    perScene: true,
  },
  fov: {
    syntax: "number",
    placeholder: "DEGREES",
    help: "The vertical field of view",
    valid: [v.pipe(Real, v.minValue(0.01), v.maxValue(179)), "a number from 0.01 to 179"],
  },
  fit: oneOf(["tight", "steady"], "Frame the model for this view alone, or for every angle and time"),
  scene: { syntax: "text", placeholder: "INDEX|NAME", help: "The glTF scene to show", perScene: true },
  variant: { syntax: "text", placeholder: "NAME", help: "The glTF material variant to show", perScene: true },
  animation: {
    syntax: "text",
    placeholder: "INDEX|NAME",
    help: "The animation to play; with --time, the first by default",
    perScene: true,
  },
  time: {
    syntax: "number",
    placeholder: "SECONDS",
    help: "The animation time to show",
    valid: [Real, "a number within ±3.4e38"],
    perScene: true,
  },
  background: {
    syntax: "text",
    placeholder: "#rrggbb|transparent|skybox",
    help: "The background",
    valid: [Background, "#rrggbb, transparent or skybox"],
  },
  environment: {
    syntax: "text",
    placeholder: "FILE|studio|none",
    help: "Image-based lighting: an equirectangular .hdr file, or a #rrggbb colour",
  },
  tonemap: oneOf(TONEMAPS, "The tone mapping operator; none clamps"),
  exposure: {
    syntax: "number",
    placeholder: "FACTOR",
    help: "Multiply all light before tone mapping",
    valid: [v.pipe(Real, v.minValue(0)), "a number from 0 to 3.4e38"],
  },
  shadows: { syntax: "on|off", help: "Let every light, or none, cast shadows", choices: ["on", "off"] },
  debug: oneOf(DEBUG_VIEWS, "Show a debug view in place of shading"),
  allowOutside: { syntax: "switch", help: "Let a model read files outside its own folder" },
};

export function isValidOption({ valid }: OptionEntry, value: unknown): boolean {
  return !valid || v.is(valid[0], value);
}

export function checkOptions(options: SceneOptions): void {
  for (const [name, entry] of Object.entries(RENDER_OPTIONS)) {
    const value = options[name as OptionName];
    if (value === undefined || isValidOption(entry, value)) continue;
    throw new InputError(`${name} must be ${entry.valid![1]}, not ${JSON.stringify(value)}`);
  }
}
