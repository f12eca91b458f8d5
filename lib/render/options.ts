import * as v from "valibot";
import { InputError, LIMITS } from "../base/mod.ts";
import { Real } from "../scene/mod.ts";

/** The views that show a property of the surfaces in place of their shading. */
export const DEBUG_VIEWS = ["normal", "depth", "base-color", "uv", "wireframe"] as const;

/** How to read a scene. */
export interface LoadOptions {
  /** Which of a model's scenes to show, by name or index. */
  scene?: number | string;
  /** Which of a model's material variants to show. */
  variant?: string;
  /** In place of the scene's own: "studio", "none", a colour, or the path of an equirectangular picture. */
  environment?: string;
  /** Lets models read files outside their own folders. */
  allowOutside?: boolean;
  /** Hears of each file that the scene or its shaders name, before it is read, and throws to refuse it. */
  checkFile?(file: string): void;
}

/** What to draw of a scene, and how. Whatever is left out is as the scene says. */
export interface RenderOptions {
  /** The picture's width and height in pixels. */
  size?: [width: number, height: number];
  /** Samples a pixel. Every device has 1 and 4. */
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
  /** How a scene without a camera is framed: closely for this one picture, or alike from all sides and at all times. */
  fit?: "tight" | "steady";
  /** Shows a property of the surfaces, in place of the scene's passes. */
  debug?: "normal" | "depth" | "base-color" | "uv" | "wireframe";
  /** New values for the scene's parameters. */
  parameters?: Record<string, number | boolean | number[] | string>;
}

const side = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(LIMITS.pictureSide));

const RULES: [keyof RenderOptions, v.GenericSchema, string][] = [
  ["size", v.strictTuple([side, side]), `two whole numbers from 1 to ${LIMITS.pictureSide}`],
  ["samples", v.picklist([1, 2, 4, 8, 16]), "1, 2, 4, 8 or 16"],
  ["time", Real, "a number within ±3.4e38"],
  [
    "background",
    v.pipe(v.string(), v.regex(/^(#[\da-fA-F]{6}|transparent|skybox)$/)),
    "#rrggbb, transparent or skybox",
  ],
  ["tonemap", v.picklist(["neutral", "aces", "none"]), "neutral, aces or none"],
  ["exposure", v.pipe(Real, v.minValue(0)), "a number from 0 to 3.4e38"],
  ["orbit", v.strictTuple([Real, Real]), "a yaw and a pitch"],
  ["zoom", v.pipe(Real, v.gtValue(0)), "a number above 0"],
  ["fov", v.pipe(Real, v.minValue(0.01), v.maxValue(179)), "a number from 0.01 to 179"],
  ["fit", v.picklist(["tight", "steady"]), "tight or steady"],
  ["debug", v.picklist(DEBUG_VIEWS), `one of ${DEBUG_VIEWS.join(", ")}`],
];

export function checkOptions(options: RenderOptions): void {
  for (const [name, schema, expected] of RULES) {
    if (options[name] === undefined || v.is(schema, options[name])) continue;
    throw new InputError(`${name} must be ${expected}, not ${JSON.stringify(options[name])}`);
  }
}
