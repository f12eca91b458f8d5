/** The flags of every command that shows a scene, made from the table of render options. @module */
import { InputError, quote } from "../../lib/base/mod.ts";
import { isValidOption, type OptionEntry, RENDER_OPTIONS, type SceneOptions } from "../../lib/render/mod.ts";
import { assignment, flagOf, type Option, parseNumber, repeatable, value, type Values } from "../args.ts";
import { parseSetValue } from "./set.ts";

type Parameter = NonNullable<SceneOptions["parameters"]>[string];

/** How each syntax is read, and written where `String` would not do. Text that is not valid gives undefined. */
const SYNTAXES: Record<OptionEntry["syntax"], { parse(text: string): unknown; format?(value: unknown): string }> = {
  "text": { parse: (text) => text || undefined },
  "number": { parse: parseNumber },
  "numbers": { parse: (text) => text.split(",").map((part) => parseNumber(part.trim())) },
  "size": { parse: parseSize, format: (size) => (size as number[]).join("x") },
  "on|off": {
    parse: (text) => text === "on" || (text === "off" ? false : undefined),
    format: (on) => on ? "on" : "off",
  },
  "switch": { parse: () => true },
};

function parseSize(text: string): number[] | undefined {
  const [, width, height = width] = /^(\d+)(?:x(\d+))?$/i.exec(text) ?? [];
  return width ? [Number(width), Number(height)] : undefined;
}

function optionOf(entry: OptionEntry): Option<unknown> {
  const { syntax, help, choices, placeholder = choices?.join("|") ?? "", valid } = entry;
  const parse = (text: string): unknown => {
    const parsed = SYNTAXES[syntax].parse(text);
    return isValidOption(entry, parsed) ? parsed : undefined;
  };
  return { ...value(placeholder, help, parse, valid?.[1]), choices };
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
  const flags = Object.entries(RENDER_OPTIONS).flatMap(([name, { syntax }]) => {
    const value = options[name as keyof SceneOptions];
    if (syntax === "switch") return value ? [flagOf(name)] : [];
    return value === undefined ? [] : [flagOf(name), (SYNTAXES[syntax].format ?? String)(value)];
  });
  const parameters = Object.entries(options.parameters ?? {}).flatMap(([name, value]) => ["--set", `${name}=${value}`]);
  return [...flags, ...parameters];
}
