/** Turns OpenGL's uniforms, varyings and outputs into declarations that Vulkan's GLSL accepts. @module */
import { DEFAULT_PREFIX } from "../reflect/defaults.ts";
import {
  type Declarator,
  readDeclarators,
  replace,
  skipType,
  textOf,
  type Token,
  type Tokens,
} from "../compile/tokens.ts";
import { LOOSE_BLOCK } from "./uniforms.ts";

/** A global `uniform`, `varying`, `in` or `out` that is not a block. */
export interface Declaration {
  storage: string;
  /** The text of its qualifiers, `layout(...)` among them. */
  qualifiers: string;
  /** The qualifiers, as tokens. */
  head: Token[];
  type: Token[];
  declarators: Declarator[];
  /** From the first qualifier to the semicolon. */
  tokens: Token[];
}

export const nameOf = ({ declarators }: Declaration): string => declarators[0].name.text;

/** Each uniform's name, with its type. */
export const namesIn = (uniforms: Declaration[]): { name: Token; type: string }[] =>
  uniforms.flatMap(({ type, declarators }) => declarators.map(({ name }) => ({ name, type: textOf(type) })));

/** Leaves a declaration in place, under a name that nothing uses. */
export const retire = (name: Token): string => name.text = `vgUnused_${name.text}`;

const STORAGE = /^(uniform|varying|in|out)$/;
const QUALIFIER = /^(layout|(low|medium|high)p|flat|smooth|noperspective|centroid|invariant|readonly|writeonly)$/;

function readDeclaration(code: Token[], start: number): Declaration | undefined {
  let at = start;
  while (STORAGE.test(code[at]?.text) || QUALIFIER.test(code[at]?.text)) {
    if (code[at++].text !== "layout") continue;
    while (at < code.length && code[at++].text !== ")");
  }
  const head = code.slice(start, at);
  const storage = head.find(({ text }) => STORAGE.test(text))?.text;
  const rest = storage && readDeclarators(code, skipType(code, at));
  if (!storage || !rest) return undefined;
  const type = code.slice(at, skipType(code, at));
  const tokens = code.slice(start, rest.end + 1);
  return { storage, qualifiers: textOf(head), head, type, declarators: rest.declarators, tokens };
}

export function declarationsIn(sources: Tokens[]): Declaration[] {
  return sources.flatMap(({ code }) =>
    code.flatMap((_, i) => (i === 0 || /^[;}]$/.test(code[i - 1].text)) && readDeclaration(code, i) || [])
  );
}

/** The `uniform` of each uniform block that has no binding. */
export function blocksWithoutBinding(sources: Tokens[]): Token[] {
  return sources.flatMap(({ code }) =>
    code.filter(({ text }, i) => {
      if (text !== "uniform" || code[i + 2]?.text !== "{") return false;
      const start = code.slice(0, i).findLastIndex(({ text }) => /[;}]/.test(text)) + 1;
      return !/\b(binding|push_constant)\b/.test(textOf(code.slice(start, i)));
    })
  );
}

const isOpaque = ({ type }: Declaration): boolean => /^[iu]?(sampler|image|texture)/.test(type[0].text);

/** Whether Vulkan's GLSL would refuse it. */
export function isOpenGlOnly(declaration: Declaration): boolean {
  const { storage, qualifiers, declarators } = declaration;
  if (storage === "uniform") return !isOpaque(declaration) || !/\bbinding\b/.test(qualifiers);
  return !/\blocation\b/.test(qualifiers) && !declarators[0].name.text.startsWith("gl_");
}

/** Each loose uniform gets a block where it stands, since it may be inside `#if`. `mergeUniforms` joins them. */
export function wrapUniform(declaration: Declaration, index: number): void {
  const { head, type, declarators, tokens } = declaration;
  if (isOpaque(declaration)) {
    head[0].text = `layout(binding = 0) ${head[0].text}`;
    return;
  }
  const defaults = declarators.filter(({ initializer }) => initializer.length > 0).map(({ name, size, initializer }) =>
    ` ${textOf(type)} ${DEFAULT_PREFIX}${textOf([name, ...size, ...initializer])};`
  );
  for (const { initializer } of declarators) replace(initializer);
  replace(head, `layout(binding = 0) uniform ${LOOSE_BLOCK}${index} {`);
  tokens.at(-1)!.text = `; };${defaults.join("")}`;
}

/** Numbers outputs in the order of their names. The branches of an `#if` may declare one name twice. */
export function locateOutputs(outputs: Declaration[]): void {
  const names = [...new Set(outputs.flatMap(({ declarators }) => declarators.map(({ name }) => name.text)))];
  for (const { type, declarators, tokens } of outputs) {
    const located = declarators.map(({ name, size }) =>
      `layout(location = ${names.indexOf(name.text)}) out ${textOf([...type, name, ...size])};`
    );
    replace(tokens, located.join(" "));
  }
}

/** Built-in functions that are constant expressions in GLSL ES, and that glslang does not evaluate. */
const NOT_FOLDED = /^(inverse|transpose|determinant|matrixCompMult|a?(sin|cos|tan)h|\w+BitsTo\w+|(un)?pack\w+2x16)$/;

/** Makes plain variables of the constants that call one, and of the constants that use those. */
export function demoteConstants(sources: Tokens[]): void {
  const demoted = new Set<string>();
  for (const { code } of sources) {
    for (const [i, token] of code.entries()) {
      if (token.text !== "const") continue;
      const type = code[i + 1]?.text === "highp" ? i + 2 : i + 1;
      const { declarators = [] } = readDeclarators(code, skipType(code, type)) ?? {};
      const words = declarators.flatMap(({ initializer }) => initializer);
      if (!words.some(({ text }) => NOT_FOLDED.test(text) || demoted.has(text))) continue;
      token.text = "";
      for (const { name } of declarators) demoted.add(name.text);
    }
  }
}
