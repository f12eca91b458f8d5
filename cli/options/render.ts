/** The flags of every command that shows a scene, made from the table of render options. @module */
import { InputError, quote } from "../../lib/base/mod.ts";
import { isValidOption, type OptionEntry, RENDER_OPTIONS, type SceneOptions } from "../../lib/render/mod.ts";
import { assignment, flagOf, type Option, repeatable, value, type Values } from "../args.ts";
import { parseSetValue } from "./set.ts";

type Parameter = NonNullable<SceneOptions["parameters"]>[string];

function optionOf(entry: OptionEntry): Option<unknown> {
  const { placeholder = "", help, choices, parse, expected } = entry;
  const parseValid = (text: string): unknown => isValidOption(entry, parse(text)) ? parse(text) : undefined;
  return { ...value(placeholder, help, parseValid, expected), choices };
}

const TABLE_OPTIONS = Object.fromEntries(
  Object.entries(RENDER_OPTIONS).map(([name, entry]) => [name, optionOf(entry)]),
) as { [Name in keyof typeof RENDER_OPTIONS]: Option<SceneOptions[Name]> };

export const SCENE_OPTIONS = {
  ...TABLE_OPTIONS,
  set: repeatable(assignment("NAME=VALUE", "Set a scene's parameter, or a .frag shader's uniform")),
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

/** The options for both `loadScene` and `Renderer.render`. */
export function sceneOptionsOf(values: Values<typeof SCENE_OPTIONS>): SceneOptions {
  const given = Object.entries(values).filter(([name, value]) => name in RENDER_OPTIONS && value !== undefined);
  const parameters = values.set.map(([name, text]) => [name, parseParameter(name, text)]);
  return { ...Object.fromEntries(given), parameters: Object.fromEntries(parameters) };
}

/** The arguments that parse to these options, unquoted. */
export function flagsOf(options: SceneOptions): string[] {
  const flags = Object.entries(RENDER_OPTIONS).flatMap(([name, { placeholder, format = String }]) => {
    const value = options[name as keyof SceneOptions];
    if (!placeholder) return value ? [flagOf(name)] : [];
    return value === undefined ? [] : [flagOf(name), format(value)];
  });
  const parameters = Object.entries(options.parameters ?? {}).flatMap(([name, value]) => ["--set", `${name}=${value}`]);
  return [...flags, ...parameters];
}
