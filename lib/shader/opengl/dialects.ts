/**
 * Compiles fragment shaders that were written for WebGL, OpenGL or Shadertoy. Their text is rewritten, line for line,
 * as Vulkan's GLSL 4.50, and what text cannot express is changed in the SPIR-V.
 * @module
 */
import { type Diagnostic, isError } from "../compile/diagnostics.ts";
import { separateBindings } from "../spirv/bindings.ts";
import { editModule, type Editor, stringWords } from "../spirv/editor.ts";
import { Op, readString } from "../spirv/module.ts";
import { defineSmoothstep } from "../spirv/smoothstep.ts";
import {
  blocksWithoutBinding,
  type Declaration,
  declarationsIn,
  demoteConstants,
  isOpenGlOnly,
  locateOutputs,
  nameOf,
  wrapUniform,
} from "./declarations.ts";
import { rename, restoreNames, takenNames } from "./names.ts";
import { mirrorDerivatives, mirrorTextures } from "./origin.ts";
import { clampIndices, zeroNestedLocals, zeroVariables } from "./safety.ts";
import { adoptInputs, callOfMainImage, isOffscreen, type ShadertoyOptions, shadertoyPrefix } from "./shadertoy.ts";
import { replace, Tokens, wordsIn } from "../compile/tokens.ts";
import { mergeUniforms } from "./uniforms.ts";
import { fillVaryings, measureTextures, openGlPrefix } from "./viewers.ts";

/** A `#version` line. Without one, a shader is GLSL ES 1.00. */
export interface Version {
  number: number;
  profile: string;
}

/** How to read a shader: as Shadertoy's if that is given, else as OpenGL's. */
export interface Dialect {
  version: Version;
  shadertoy?: ShadertoyOptions;
}

/** Extensions of WebGL 1 that GLSL 4.50 has built in. */
const CORE_EXTENSION = /^GL_(OES_standard_derivatives|EXT_(shader_texture_lod|frag_depth|draw_buffers))$/;

/** Whether a shader with a version that Vulkan accepts too was written for OpenGL. */
export function looksLikeOpenGl(texts: string[], { number, profile }: Version): boolean {
  const sources = texts.map((text) => new Tokens(text));
  if (wordsIn(sources).some(({ text }) => /^gl_Frag(Color|Data)$/.test(text))) return true;
  const signs = declarationsIn(sources).filter(isOpenGlOnly);
  // In a plain `#version 450`, they are more likely a Vulkan shader's mistake, which must not turn its image over.
  return number < 450 || profile !== ""
    ? signs.length + blocksWithoutBinding(sources).length > 0
    : signs.some((each) => /^(u_|i[A-Z])/.test(nameOf(each)));
}

interface Rewritten {
  texts: string[];
  /** Varyings that have no value, and so were dropped. */
  unknownVaryings: string[];
}

function rewrite(sources: Tokens[], { version, shadertoy }: Dialect, taken: Set<string>): Rewritten {
  for (const directive of sources.flatMap(({ directives }) => directives)) {
    const [, keyword, name] = directive.map(({ text }) => text);
    if (keyword === "version" || (keyword === "extension" && CORE_EXTENSION.test(name))) replace(directive);
  }
  rename(sources, taken, version.number);
  zeroNestedLocals(sources);
  demoteConstants(sources);

  const declarations = declarationsIn(sources);
  const stored = (...storages: string[]): Declaration[] =>
    declarations.filter(({ storage }) => storages.includes(storage));
  const uniforms = stored("uniform").filter(isOpenGlOnly);
  const prefix = shadertoy
    ? shadertoyPrefix({ ...shadertoy, channels: adoptInputs(sources, uniforms, shadertoy) })
    : openGlPrefix(sources, declarations, version.number);
  measureTextures(sources, uniforms);
  uniforms.forEach(wrapUniform);
  for (const keyword of blocksWithoutBinding(sources)) keyword.text = "layout(binding = 0) uniform";
  const unknownVaryings = shadertoy ? [] : stored("varying", "in").flatMap(fillVaryings);
  if (!shadertoy) locateOutputs(stored("out").filter(isOpenGlOnly));

  const isEs = version.profile === "es";
  const macros = [
    ...isEs ? ["GL_ES"] : [],
    ...version.number === 100 ? ["GL_OES_standard_derivatives", "GL_EXT_shader_texture_lod"] : [],
  ].map((name) => `#define vg_${name} 1`);
  if (shadertoy) macros.push("#ifndef HW_PERFORMANCE", "#define HW_PERFORMANCE 0", "#endif");
  const [before, after] = shadertoy && shadertoy.tab !== "cubemap" ? callOfMainImage(sources) : ["", ""];
  // An error in what we add is at line 0, which is no line of the user's.
  const [main, ...includes] = sources.map(String);
  const lines = [
    "#version 450",
    ...macros,
    "#line 0",
    `${prefix} ${before}`.replaceAll("\n", " "),
    main,
    "",
    "#line 0",
    after,
  ];
  return { texts: [lines.join("\n"), ...includes], unknownVaryings };
}

function restoreDebugNames(editor: Editor): void {
  for (const instruction of editor.globals.filter(([op]) => op === Op.Name || op === Op.MemberName)) {
    const start = instruction[0] === Op.Name ? 2 : 3;
    const [name] = readString(Uint32Array.from(instruction.slice(start)));
    instruction.splice(start, Infinity, ...stringWords(restoreNames(name)));
  }
}

function editsFor({ shadertoy = {} }: Dialect): ((editor: Editor) => void)[] {
  return [
    mergeUniforms,
    zeroVariables,
    clampIndices,
    defineSmoothstep,
    ...shadertoy.tab ? [] : [mirrorTextures],
    ...isOffscreen(shadertoy) ? [] : [mirrorDerivatives],
    (editor) =>
      separateBindings(
        editor,
        (name, binding) => ({ hold: binding > 0 || name === "Shadertoy" ? "fixed" : "none", order: 0 }),
      ),
    restoreDebugNames,
  ];
}

/** A message about the rewritten text, in terms of the user's. */
function explain(message: string, { unknownVaryings }: Rewritten): string {
  const varying = unknownVaryings.find((name) => message === `'${name}': undeclared identifier`);
  if (varying) return `'${varying}': no vertex shader gives this varying; texture coordinates are a vec2 such as vUv`;
  if (!message.startsWith("'mainImage': no matching")) return restoreNames(message);
  return `${message}; it needs to be void mainImage(out vec4 color, in vec2 pixel)`;
}

/** Writes `stem.spv` in `folder` by `compile`, which takes the texts of a Vulkan shader. */
export async function compileDialect(
  texts: string[],
  dialect: Dialect,
  compile: (texts: string[]) => Promise<Diagnostic[]>,
  file: [stem: string, folder: string],
): Promise<Diagnostic[]> {
  const attempt = async (taken: Set<string>): Promise<Diagnostic[]> => {
    const rewritten = rewrite(texts.map((text) => new Tokens(text)), dialect, taken);
    const diagnostics = await compile(rewritten.texts);
    // A uniform that a syntax error kept us from reading is not the user's mistake.
    const own = diagnostics.filter(({ message }) => !message.startsWith("'non-opaque uniforms"));
    return (own.some(isError) ? own : diagnostics).map((each) => ({
      ...each,
      message: explain(each.message, rewritten),
    }));
  };
  const taken = takenNames(texts.map((text) => new Tokens(text)), dialect.version.number);
  let diagnostics = await attempt(taken);
  if (diagnostics.some(isError) && taken.size > 0) {
    // Desktop GLSL can overload a built-in function and still call it.
    const asWritten = await attempt(new Set());
    if (!asWritten.some(isError)) diagnostics = asWritten;
  }
  if (!diagnostics.some(isError)) editModule(...file, ...editsFor(dialect));
  return diagnostics;
}
