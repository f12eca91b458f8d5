/** The flags of every command that shows a scene, made from the table of render options. @module */
import { InputError, quote } from "../../lib/base/mod.ts";
import { isValidOption, type OptionEntry, RENDER_OPTIONS, type SceneOptions } from "../../lib/render/mod.ts";
import { assignment, flagOf, grouped, type Option, repeatable, value, type Values } from "../args.ts";
import { parseSetValue } from "./set.ts";
import { PREPROCESSOR_OPTIONS, preprocessorOptionsOf } from "./shader.ts";

type Parameter = NonNullable<SceneOptions["parameters"]>[string];

function optionOf(entry: OptionEntry): Option<unknown> {
  const { placeholder = "", help, choices, parse, expected, group } = entry;
  const parseValid = (text: string): unknown => isValidOption(entry, parse(text)) ? parse(text) : undefined;
  return { ...value(placeholder, help, parseValid, expected), choices, group };
}

const TABLE_OPTIONS = Object.fromEntries(
  Object.entries(RENDER_OPTIONS).map(([name, entry]) => [name, optionOf(entry)]),
) as { [Name in keyof typeof RENDER_OPTIONS]: Option<SceneOptions[Name]> };

export const SCENE_OPTIONS = {
  ...TABLE_OPTIONS,
  ...grouped("Shaders", {
    ...PREPROCESSOR_OPTIONS,
    set: repeatable(
      assignment("NAME=VALUE", "Set a scene's parameter, or a shader's uniform or texture (iChannel0=FILE)"),
    ),
  }),
};

/** A scene's parameter from the VALUE of `NAME=VALUE`. */
export function parseParameter(name: string, text: string): Parameter {
  if (text.startsWith("#")) return text;
  const values = parseSetValue(text);
  if (!values) {
    const remedy = "write a number, 1,2,3, #rrggbb, true or false";
    throw new InputError(`${name} cannot be set to ${quote(text)}`, { remedy });
  }
  if (values.length > 1) return values.map(Number);
  return typeof values[0] === "boolean" ? values[0] : Number(values[0]);
}

/** Whether the VALUE of `--set` names a texture's file, or the six of a cube. */
const namesFiles = (text: string): boolean => /\.[a-z]\w*$/i.test(text) && !parseSetValue(text);

/** The options for both `loadScene` and `Renderer.render`. */
export function sceneOptionsOf(values: Values<typeof SCENE_OPTIONS>): SceneOptions {
  const given = Object.entries(values).filter(([name, value]) => name in RENDER_OPTIONS && value !== undefined);
  const { files = [], numbers = [] } = Object.groupBy(values.set, ([, text]) => namesFiles(text) ? "files" : "numbers");
  const parameters = numbers.map(([name, text]) => [name, parseParameter(name, text)]);
  const textures = files.map(([name, text]) => {
    const faces = text.split(",");
    return [name, faces.length === 6 ? faces : text];
  });
  const { defines, includeFolders } = preprocessorOptionsOf(values);
  return {
    ...Object.fromEntries(given),
    parameters: Object.fromEntries(parameters),
    ...textures.length > 0 && { textures: Object.fromEntries(textures) },
    ...values.define.length > 0 && { defines },
    ...includeFolders.length > 0 && { includeFolders },
  };
}

/** The inverse of `sceneOptionsOf`: the flags that give these options, not yet quoted for a shell. */
export function flagsOf(options: SceneOptions): string[] {
  const flags = Object.entries(RENDER_OPTIONS).flatMap(([name, { placeholder, format = String }]) => {
    const value = options[name as keyof SceneOptions];
    if (!placeholder) return value ? [flagOf(name)] : [];
    return value === undefined ? [] : [flagOf(name), format(value)];
  });
  const assignments = (flag: string, values: object = {}): string[] =>
    Object.entries(values).flatMap(([name, value]) => [flag, `${name}=${value}`]);
  return [
    ...flags,
    ...assignments("--define", options.defines),
    ...options.includeFolders?.flatMap((folder) => ["--include", folder]) ?? [],
    ...assignments("--set", { ...options.textures, ...options.parameters }),
  ];
}
