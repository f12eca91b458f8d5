/**
 * Compiles fragment shaders that were written for WebGL, OpenGL or Shadertoy. Their text is rewritten, line for line,
 * as Vulkan's GLSL 4.50, and what text cannot express is changed in the SPIR-V.
 * @module
 */
import { type Diagnostic, isError } from "../compile/diagnostics.ts";
import { separateBindings } from "../spirv/bindings.ts";
import { editModule, type Editor, stringWords } from "../spirv/editor.ts";
import { Op, readString } from "../spirv/module.ts";
import {
  blocksWithoutBinding,
  type Declaration,
  declarationsIn,
  demoteConstants,
  fillVaryings,
  isOpenGlOnly,
  locateOutputs,
  wrapUniform,
} from "./declarations.ts";
import { rename, restoreNames, takenNames } from "./names.ts";
import { mirrorDerivatives, mirrorTextures } from "./origin.ts";
import { clampIndices, zeroNestedLocals, zeroVariables } from "./safety.ts";
import {
  type ChannelType,
  DRAW_IMAGE,
  DRAW_WRAPPED_IMAGE,
  isOffscreen,
  SHADERTOY_INPUT,
  type ShadertoyOptions,
  shadertoyPrefix,
} from "./shadertoy.ts";
import { replace, textOf, type Token, Tokens } from "./tokens.ts";
import { mergeUniforms } from "./uniforms.ts";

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

const wordsIn = (sources: Tokens[]): Token[] => sources.flatMap(({ runs }) => runs.flat());
const nameOf = ({ declarators }: Declaration): string => declarators[0].name.text;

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

/** Declares what stands in for `gl_FragCoord`, `gl_FragColor` and the varyings. */
function openGlPrefix(sources: Tokens[], declarations: Declaration[], { number }: Version): string {
  const words = textOf(wordsIn(sources));
  const layout = declarations.find((each) => nameOf(each) === "vg_gl_FragCoord")?.qualifiers ?? "";
  const y = layout.includes("origin_upper_left") ? "gl_FragCoord.y" : "vgResolution.y - gl_FragCoord.y";
  const shift = layout.includes("pixel_center_integer") ? " - 0.5" : "";
  const lines = [
    "layout(binding = 0) uniform VgLoose { vec2 vgResolution; };",
    `vec4 vg_gl_FragCoord = vec4(vec2(gl_FragCoord.x, ${y})${shift}, gl_FragCoord.zw);`,
  ];
  const hasTexCoord = words.includes("vg_gl_TexCoord");
  if (
    hasTexCoord ||
    declarations.some((each) => /^(varying|in)$/.test(each.storage) && nameOf(each) !== "vg_gl_FragCoord")
  ) {
    lines.push("layout(location = 0) in vec2 vgVarying; vec2 vgUv() { return vec2(vgVarying.x, 1.0 - vgVarying.y); }");
  }
  if (hasTexCoord) lines.push("vec4 vg_gl_TexCoord[1] = vec4[](vec4(vgUv(), 0, 1));");
  // A shader that serves several versions has both kinds of output, behind `#if`.
  if (number >= 130 && declarations.some(({ storage }) => storage === "out")) return lines.join("\n");
  const targets = [...words.matchAll(/vg_gl_FragData \[ (\d)/g)].map(([, index]) => Number(index) + 1);
  if (words.includes("vg_gl_FragColor")) lines.push("layout(location = 0) out vec4 vg_gl_FragColor;");
  else if (words.includes("vg_gl_FragData")) {
    lines.push(`layout(location = 0) out vec4 vg_gl_FragData[${Math.max(1, ...targets)}];`);
  }
  return lines.join("\n");
}

/** Each uniform's name, with its type. */
const namesIn = (uniforms: Declaration[]): { name: Token; type: string }[] =>
  uniforms.flatMap(({ type, declarators }) => declarators.map(({ name }) => ({ name, type: textOf(type) })));

/** Leaves a declaration in place, under a name that nothing uses. */
const retire = (name: Token): string => name.text = `vgUnused_${name.text}`;

/** Puts the prefix's inputs in place of any that the shader declares itself, and gives the type of each channel. */
function adoptInputs(
  sources: Tokens[],
  uniforms: Declaration[],
  { channels }: ShadertoyOptions,
): ShadertoyOptions["channels"] {
  const words = wordsIn(sources);
  const inputs = namesIn(uniforms).filter(({ name }) => SHADERTOY_INPUT.test(name.text));
  const types = [0, 1, 2, 3].map((i) => {
    const isChannel = ({ text }: Token): boolean => text === `iChannel${i}`;
    const declared = inputs.find(({ name }) => isChannel(name))?.type as ChannelType | undefined;
    return declared ?? channels?.[i] ?? (words.some(isChannel) ? "sampler2D" : undefined);
  });
  for (const { name } of inputs) retire(name);
  // The name that the site first had for the time.
  if (!/(float|define) iGlobalTime\b/.test(textOf(words))) {
    for (const token of words) if (token.text === "iGlobalTime") token.text = "iTime";
  }
  return types;
}

/** glslViewer and glslCanvas give the size of the texture `u_tex0` in `u_tex0Resolution`. */
function measureTextures(sources: Tokens[], uniforms: Declaration[]): void {
  const names = namesIn(uniforms);
  for (const { name: { text: sampler } } of names.filter(({ type }) => type === "sampler2D")) {
    const sizes = names.filter(({ name, type }) => type === "vec2" && name.text === `${sampler}Resolution`);
    if (sizes.length === 0) continue;
    for (const { name } of sizes) retire(name);
    for (const token of wordsIn(sources)) {
      if (token.text === `${sampler}Resolution`) token.text = `vec2(textureSize(${sampler}, 0))`;
    }
  }
}

function callOfMainImage(sources: Tokens[]): [before: string, after: string] {
  const isMacro = sources.some(({ directives }) =>
    directives.some((each) => textOf(each.slice(1, 3)) === "define mainImage")
  );
  const isFunction = sources.some(({ code }) => code.some(({ text }) => text === "mainImage"));
  return isMacro && isFunction ? [DRAW_WRAPPED_IMAGE, ""] : ["", DRAW_IMAGE];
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
    : openGlPrefix(sources, declarations, version);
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
