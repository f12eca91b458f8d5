/** Gives Direct3D's meaning to the intrinsics of HLSL that glslang gets wrong. @module */
import { isIdentifier, textOf, type Token, type Tokens, wordsIn } from "../compile/tokens.ts";
import { ONE } from "./operators.ts";

const VECTORS = ["", "2", "3", "4"];
const MATRICES = ["2x2", "2x3", "2x4", "3x2", "3x3", "3x4", "4x2", "4x3", "4x4"];

const overloads = (types: string[], shapes: string[], declare: (type: string, shape: string) => string): string =>
  types.flatMap((type) => shapes.map((shape) => declare(type + shape, shape))).join(" ");

/** glslang has `any` and `all` only for vectors that are not constant. */
function reductions(name: string, operator: string): string {
  return overloads(["float"], [...VECTORS, ...MATRICES], (type, shape) => {
    const rows = Array.from({ length: parseInt(shape) }, (_, i) => `${name}(x[${i}])`);
    const result = shape === "" ? "x != 0" : MATRICES.includes(shape) ? rows.join(operator) : `${name}(x)`;
    return `bool vg_${name}(${type} x) { return ${result}; }`;
  });
}

/** Each intrinsic becomes a macro, which may need declarations. */
const MENDS: Record<string, [macro: string, declarations?: string]> = {
  all: ["(x) vg_all(x)", reductions("all", "&&")],
  any: ["(x) vg_any(x)", reductions("any", "||")],
  // glslang evaluates these three wrongly on constants.
  dot: [`(a, b) dot((a) * ${ONE}, b)`],
  fmod: [`(a, b) fmod((a) * ${ONE}, b)`],
  smoothstep: [`(a, b, x) smoothstep(a, b, (x) * ${ONE})`],
  ldexp: ["(x, exponent) ((x) * exp2(exponent))"],
  mad: ["(a, b, c) ((a) * (b) + (c))"],
  InterlockedCompareStore: [
    "(at, old, value) InterlockedCompareExchange(at, old, value, vg_old)",
    "static uint vg_old;",
  ],
  // glslang's result is a float for a float, and it takes an unsigned number to be signed.
  sign: [
    "(x) vg_sign(x)",
    overloads(["float", "int"], VECTORS, (type, shape) => `int${shape} vg_sign(${type} x) { return sign(x); }`) +
    overloads(["uint"], VECTORS, (type, shape) => `int${shape} vg_sign(${type} x) { return min(x, 1u); }`) +
    overloads(["float"], MATRICES, (type) => `${type} vg_sign(${type} x) { return sign(x); }`),
  ],
  // Mesa 25's lavapipe takes the absolute value of a negative number, where the bits have to be inverted.
  firstbithigh: [
    "(x) vg_firstbithigh(x)",
    overloads(
      ["int", "uint"],
      VECTORS,
      (type) => `${type} vg_firstbithigh(${type} x) { return firstbithigh(x < 0 ? ~x : x); }`,
    ),
  ],
  modf: [
    "(x, whole) vg_modf(x, whole)",
    overloads(
      ["float"],
      VECTORS,
      (type) => `${type} vg_modf(${type} x, out ${type} whole) { return modf(x, whole); }`,
    ),
  ],
  lit: [
    "(nDotL, nDotH, power) vg_lit(nDotL, nDotH, power)",
    `float4 vg_lit(float nDotL, float nDotH, float power) {
      return float4(1, max(nDotL, 0), min(nDotL, nDotH) < 0 ? 0 : pow(nDotH, power), 1);
    }`,
  ],
  msad4: [
    "(reference, source, sums) vg_msad4(reference, source, sums)",
    `uint4 vg_msad4(uint reference, uint2 source, uint4 sums) {
      for (uint i = 0; i < 4; i++) {
        for (uint j = 0; j < 4; j++) {
          int wanted = (reference >> (8 * j)) & 255;
          int found = (source[(i + j) / 4] >> (8 * ((i + j) % 4))) & 255;
          if (wanted != 0) sums[i] += abs(wanted - found);
        }
      }
      return sums;
    }`,
  ],
};

/** Whether the sources name this intrinsic, and have no function or macro of their own by its name. */
export function usesIntrinsic(sources: Tokens[], name: string): boolean {
  const isMacro = sources.some(({ directives }) =>
    directives.some((each) => textOf(each.slice(1, 3)) === `define ${name}`)
  );
  const follows = (words: Token[]): Token[] =>
    words.filter((_, i) => words[i + 1]?.text === name && words[i + 2]?.text === "(");
  const isType = (token: Token): boolean => isIdentifier(token) && !/^(return|else|do)$/.test(token.text);
  const isFunction = sources.some(({ code }) => follows(code).some(isType));
  return !isMacro && !isFunction && wordsIn(sources).some(({ text }) => text === name);
}

/** The text to put before the shader. */
export function intrinsicsPrefix(sources: Tokens[]): string {
  const names = Object.keys(MENDS).filter((name) => usesIntrinsic(sources, name));
  const declarations = names.map((name) => MENDS[name][1] ?? "");
  const macros = names.map((name) => `#define ${name}${MENDS[name][0]}`);
  return [...declarations, ...macros].join("\n");
}
