/** Writes the JSON Schemas in schema/ from the definitions that check the files. @module */
import { toJsonSchema } from "@valibot/to-json-schema";
import { join } from "node:path";
import type { GenericSchema, LazySchema } from "valibot";
import { writeFile } from "../lib/base/mod.ts";
import { ConfigSchema } from "../lib/harness/project/config.ts";
import { SCENE_DEFINITIONS, SceneSchema } from "../lib/scene/mod.ts";

interface Format {
  title: string;
  schema: GenericSchema;
  /** Parts to state once, by name. */
  definitions?: Record<string, GenericSchema>;
}

/** By path from the project's root. */
export const FORMATS: Record<string, Format> = {
  "schema/scene.schema.json": { title: "vkgold scene", schema: SceneSchema, definitions: SCENE_DEFINITIONS },
  "schema/config.schema.json": { title: "vkgold configuration", schema: ConfigSchema },
};

export function jsonSchemaOf({ title, schema, definitions: parts = {} }: Format): unknown {
  // The converter knows a lazy schema by what it stands for.
  const definitions = Object.fromEntries(
    Object.entries(parts).map((
      [name, part],
    ) => [name, (part as LazySchema<GenericSchema>).getter?.(undefined) ?? part]),
  );
  // Rules that JSON Schema cannot state, such as the order of keyframes, are left out.
  const { $schema, $defs = {}, ...root } = toJsonSchema(schema, {
    definitions,
    typeMode: "input",
    errorMode: "ignore",
  });
  // The converter moves each lazy schema to a numbered definition. These go back to where they are used.
  const inline = (key: string, value: { $ref?: string } | null): unknown => {
    const number = value?.$ref?.match(/\/(\d+)$/)?.[1];
    return number === undefined ? value : inline(key, { ...value, $ref: undefined, ...$defs[number] as object });
  };
  const named = Object.fromEntries(Object.entries($defs).filter(([name]) => !/^\d+$/.test(name)));
  // The last two keys let Visual Studio Code accept what we do.
  const whole = { $schema, title, ...root, $defs: named, allowComments: true, allowTrailingCommas: true };
  return JSON.parse(JSON.stringify(whole, inline));
}

if (import.meta.main) {
  for (const [file, format] of Object.entries(FORMATS)) {
    writeFile(join(import.meta.dirname!, "..", file), `${JSON.stringify(jsonSchemaOf(format), null, 2)}\n`);
  }
}
