/** Frees the names that GLSL 4.50 has taken, and puts its own in place of those that it has dropped. @module */
import { BASIC_TYPE, isIdentifier, type Token, type Tokens } from "../compile/tokens.ts";

const anyOf = (words: string): RegExp => new RegExp(`^(${words.trim().split(/\s+/).join("|")})$`);

/** Keywords and reserved words of Vulkan's GLSL that a shader for WebGL or OpenGL 3.3 may use as names. */
const KEYWORDS = anyOf(`
  buffer shared precise patch sample subroutine coherent restrict readonly writeonly resource common partition active
  filter noperspective atomic_uint sampler samplerShadow dmat[234](x[234])? [iu]?subpassInput(MS)?
  [iu]?(image|texture)(1D|2D|3D|Cube|Buffer|2DRect|2DMS)(Array)? [iu]?sampler(CubeArray|Buffer|2DMS)\\w*`);

/** Those that are free in GLSL ES 1.00 too. */
const KEYWORDS_SINCE_300 = anyOf("uint uvec[234] mat[234]x[234] layout centroid smooth case");

/** Built-in functions that GLSL ES 1.00 lacks. glslang refuses a function of the same name, or takes its own. */
const FUNCTIONS = anyOf(`
  round roundEven trunc modf a?(sin|cos|tan)h isnan isinf inverse transpose determinant outerProduct fma frexp ldexp
  (min|mid|max)3 noise[1-4] (un)?pack(8|16|32|64|\\w+\\dx\\d+) \\w+BitsTo\\w+ bitfield\\w+ bitCount find[LM]SB uaddCarry
  usubBorrow [iu]mulExtended average(Rounded)? absoluteDifference (add|subtract)Saturate multiply32x16
  count(Leading|Trailing)Zeros (dFd[xy]|fwidth)(Fine|Coarse) interpolateAt\\w+ (memoryB|b)arrier (any|all)Invocations?
  (texture|shadow|texel)\\w* image(Load|Store|Size|Samples) atomic[A-Z]\\w+ ftransform`);

/** `texture2D`, `textureCubeLodEXT` and their like, which became overloads of `texture`. */
const LEGACY_LOOKUP = /^texture(?:2D|3D|Cube)((?:Proj)?(?:Lod|Grad)?)(?:EXT|ARB)?$/;

const SUFFIX = "_vgName";

/** Built-ins that the prefix declares itself. A name that starts with `gl_` or `GL_` cannot be declared. */
const REPLACED =
  /^(gl_Frag(Coord|Color|Data)|gl_TexCoord|GL_ES|GL_OES_standard_derivatives|GL_EXT_shader_texture_lod)$/;

/** The text with the user's own names. */
export const restoreNames = (text: string): string => text.replaceAll(SUFFIX, "").replace(/\bvg_(?=gl_|GL_)/g, "");

function* neighbours(sources: Tokens[]): Generator<[before: string, token: Token, after: string]> {
  for (const run of sources.flatMap(({ runs }) => runs)) {
    for (const [i, token] of run.entries()) {
      if (isIdentifier(token)) yield [run[i - 1]?.text ?? "", token, run[i + 1]?.text ?? ""];
    }
  }
}

/** The keywords and built-in functions that the sources declare as names of their own. */
export function takenNames(sources: Tokens[], version: number): Set<string> {
  const names = new Set<string>();
  for (const [before, { text }, after] of neighbours(sources)) {
    const followsType = BASIC_TYPE.test(before) || before === "struct";
    const isKeyword = KEYWORDS.test(text) || (version < 130 && KEYWORDS_SINCE_300.test(text));
    if (isKeyword && (followsType || /^[-+*/=.,;)]$/.test(after)) && !LEGACY_LOOKUP.test(text)) names.add(text);
    if (FUNCTIONS.test(text) && followsType && after === "(") names.add(text);
  }
  return names;
}

/** Renames `taken`, and whatever else GLSL 4.50 spells differently. */
export function rename(sources: Tokens[], taken: Set<string>, version: number): void {
  const uses = [...neighbours(sources)];
  // Before 1.30 there is no function `texture`, and samplers often have that name.
  const hidesLookup = uses.some(([before, { text }]) => text === "texture" && BASIC_TYPE.test(before));
  for (const [, token, after] of uses) {
    const { text } = token;
    if (taken.has(text) || (hidesLookup && text === "texture" && after !== "(")) token.text += SUFFIX;
    else if (LEGACY_LOOKUP.test(text) && !/^\w/.test(after)) token.text = text.replace(LEGACY_LOOKUP, "texture$1");
    else if (REPLACED.test(text)) token.text = `vg_${text}`;
    else if (text === "gl_FragDepthEXT") token.text = "gl_FragDepth";
    else if (text === "__VERSION__") token.text = String(version);
    // As in browsers on desktops. Otherwise the image would depend on whether the driver has 16-bit floats.
    else if (text === "lowp" || text === "mediump") token.text = "highp";
  }
}
