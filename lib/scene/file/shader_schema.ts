/** How the shaders of a scene are compiled. @module */
import * as v from "valibot";
import { Real } from "../../json/mod.ts";
import { SHADER_LANGUAGES } from "../../shader/mod.ts";
import { isObject, optional, type Schema, when } from "./fields.ts";

const Identifier = v.pipe(v.string(), v.regex(/^[A-Za-z_]\w*$/, "must be a name: a letter, then letters, digits or _"));
const Line = v.pipe(v.string(), v.regex(/^[^\0\r\n]*$/, "must be one line"));

export const Defines: Schema<Record<string, string | number | boolean>> = v.record(
  Identifier,
  v.union([Line, Real, v.boolean()], "must be a text, a number, true or false"),
);

const StageEntryPoints = v.strictObject({
  vertex: optional(Identifier, "The entry point of the vertex shader."),
  fragment: optional(Identifier, "The entry point of the fragment shader."),
});

/** The keys of a material or a pass that names a shader. */
export const COMPILE_KEYS = {
  defines: optional(Defines, "Macros for its shaders, on top of the scene's. In WGSL, values of overrides."),
  entryPoint: optional(
    when(isObject, StageEntryPoints, Identifier),
    'The entry point in HLSL, WGSL or SPIR-V, or one each for "vertex" and "fragment".',
  ),
  language: optional(v.picklist(SHADER_LANGUAGES), "The language of its shaders, if their names do not give it."),
};

export type CompileSpec = v.InferOutput<v.StrictObjectSchema<typeof COMPILE_KEYS, undefined>>;
