/** The flags that shape a scene, for every command that shows one. @module */
import { InputError, LIMITS, quote } from "../../lib/base/mod.ts";
import type { LoadOptions, RenderOptions } from "../../lib/render/mod.ts";
import {
  assignment,
  choice,
  flag,
  flagOf,
  number,
  onOff,
  parseNumber,
  repeatable,
  text,
  value,
  type Values,
} from "../args.ts";

type Parameter = NonNullable<RenderOptions["parameters"]>[string];

function parseNumbers(text: string): number[] | undefined {
  const numbers = text.split(",").map((each) => parseNumber(each.trim()));
  return numbers.includes(undefined) ? undefined : numbers as number[];
}

function parseSize(text: string): [number, number] | undefined {
  const [width, height = width] = /^\d+(x\d+)?$/i.test(text) ? text.split(/x/i).map(Number) : [0];
  return [width, height].every((side) => side >= 1 && side <= LIMITS.pictureSide) ? [width, height] : undefined;
}

function parsePair(text: string): [number, number] | undefined {
  const numbers = parseNumbers(text);
  return numbers?.length === 2 ? numbers as [number, number] : undefined;
}

/** The value in `--set NAME=VALUE`: a number, numbers with commas, a colour, `true` or `false`. */
export function parseParameter(name: string, text: string): Parameter {
  if (text === "true" || text === "false") return text === "true";
  if (text.startsWith("#")) return text;
  const numbers = parseNumbers(text);
  if (numbers) return numbers.length === 1 ? numbers[0] : numbers;
  throw new InputError(`${name} cannot be set to ${quote(text)}`, {
    remedy: "write a number, 1,2,3, #rrggbb, true or false",
  });
}

export const SCENE_OPTIONS = {
  size: value(
    "WxH",
    "The picture's size",
    parseSize,
    `a size such as 800x600, with sides from 1 to ${LIMITS.pictureSide}`,
  ),
  samples: value(
    "N",
    "Samples a pixel: 1 or 4 on any device",
    (text) => /^(1|2|4|8|16)$/.test(text) ? +text : undefined,
    "1, 2, 4, 8 or 16",
  ),
  camera: text("NAME", "One of the input's cameras; by default a model is framed"),
  orbit: value("YAW,PITCH", "Look from these degrees around and above the target", parsePair),
  zoom: number("FACTOR", "Move the camera nearer (above 1) or farther", { min: 0.001 }),
  fov: number("DEGREES", "The vertical field of view", { min: 0.01, max: 179 }),
  fit: choice(["tight", "steady"], "Frame this one view closely, or all angles and times alike"),
  scene: text("INDEX|NAME", "Which of a model's scenes"),
  variant: text("NAME", "Which of a model's material variants"),
  animation: text("INDEX|NAME", "Which of a model's animations; with --time, the first by default"),
  time: number("SECONDS", "The moment to show"),
  background: value(
    "#rrggbb|transparent|skybox",
    "What uncovered pixels hold",
    (text) => /^(#[\da-fA-F]{6}|transparent|skybox)$/.test(text) ? text : undefined,
  ),
  environment: text("FILE|studio|none", "The light from all around: an equirectangular .hdr file, or a #rrggbb colour"),
  tonemap: choice(["neutral", "aces", "none"], "How bright colours are brought into range"),
  exposure: number("FACTOR", "Multiplies all light", { min: 0 }),
  shadows: onOff("Let every light, or none, cast shadows"),
  debug: choice(["normal", "depth", "base-color", "uv", "wireframe"], "Show this in place of shading"),
  set: repeatable(assignment("NAME=VALUE", "Change a scene's parameter, or a .frag shader's uniform")),
  allowOutside: flag("Let a model read files outside its own folder"),
};

/** The options for both `loadScene` and `Renderer.render`. */
export function sceneOptionsOf(values: Values<typeof SCENE_OPTIONS>): LoadOptions & RenderOptions {
  const given = Object.entries(values).filter(([name, value]) =>
    name in SCENE_OPTIONS && name !== "set" && value !== undefined
  );
  const parameters = values.set.map(([name, text]) => [name, parseParameter(name, text)]);
  return { ...Object.fromEntries(given), parameters: Object.fromEntries(parameters) };
}

/** The arguments that give these options again, unquoted. */
export function flagsOf(
  { parameters = {}, size, shadows, allowOutside, ...others }: LoadOptions & RenderOptions,
): string[] {
  const values = {
    size: size?.join("x"),
    ...others,
    shadows: shadows === undefined ? undefined : shadows ? "on" : "off",
  };
  return [
    ...Object.entries(values).flatMap(([name, value]) => value === undefined ? [] : [flagOf(name), String(value)]),
    ...Object.entries(parameters).flatMap(([name, value]) => ["--set", `${name}=${value}`]),
    ...allowOutside ? ["--allow-outside"] : [],
  ];
}
