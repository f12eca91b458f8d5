/** GLSL or HLSL as tokens that can be changed in place. Comments and line breaks stay, so line numbers do too. @module */

export interface Token {
  text: string;
}

const TOKEN = /\/\/(?:\\\n|[^\n])*|\/\*[^]*?\*\/|"[^"\n]*"|\\\n|\.?\d[\w.]*|\w+|[^\S\n]+|[^]/g;
const BLANK = /^(\/[/*]|\\\n|\s)/;

export const BASIC_TYPE = /^(void|bool|u?int|float|[biu]?vec[234]|mat[234](x[234])?|[iu]?sampler(2D|3D|Cube)\w*)$/;

export const isIdentifier = (token?: Token): boolean => /^[a-z_]\w*$/i.test(token?.text ?? "");

export class Tokens {
  /** What lies outside preprocessor directives, without blanks and comments. */
  readonly code: Token[] = [];
  /** The same for each directive, from its `#` on. */
  readonly directives: Token[][] = [];
  readonly #all: Token[];

  constructor(text: string) {
    this.#all = (text.match(TOKEN) ?? []).map((text) => ({ text }));
    let directive: Token[] | undefined;
    let startsLine = true;
    for (const token of this.#all) {
      if (token.text === "\n") {
        directive = undefined;
        startsLine = true;
      }
      if (BLANK.test(token.text)) continue;
      if (startsLine && token.text === "#") this.directives.push(directive = []);
      (directive ?? this.code).push(token);
      startsLine = false;
    }
  }

  /** The code and each directive. */
  get runs(): Token[][] {
    return [this.code, ...this.directives];
  }

  /** A run of tokens on one line, with a space only where the source has a gap. */
  spell(run: Token[]): string {
    const span = this.#all.slice(this.#all.indexOf(run[0]), this.#all.indexOf(run.at(-1)!) + 1);
    return span.map(({ text }) => BLANK.test(text) ? " " : text).join("");
  }

  toString(): string {
    return this.#all.map(({ text }) => text).join("");
  }
}

export const textOf = (tokens: Token[]): string => tokens.map(({ text }) => text).join(" ");

/** Empties the tokens, and puts `text` in place of the first. */
export function replace(tokens: Token[], text: string = ""): void {
  tokens.forEach((token, i) => token.text = i === 0 ? text : "");
}

/** One name of a declaration, such as `b[2] = x` in `float a, b[2] = x;`. */
export interface Declarator {
  name: Token;
  /** The brackets after the name. */
  size: Token[];
  /** From the `=` on. */
  initializer: Token[];
}

/** The declarators from `start` on, and the index of their `;`. Undefined if something else stands there. */
export function readDeclarators(run: Token[], start: number): { declarators: Declarator[]; end: number } | undefined {
  const declarators: Declarator[] = [];
  for (let at = start; isIdentifier(run[at]) && /^[[=,;]$/.test(run[at + 1]?.text); at++) {
    const declarator: Declarator = { name: run[at++], size: [], initializer: [] };
    declarators.push(declarator);
    for (let depth = 0; depth > 0 || !/^[,;]$/.test(run[at]?.text); at++) {
      const text = run[at]?.text;
      depth += Number(/^[([{]$/.test(text)) - Number(/^[)\]}]$/.test(text));
      if (text === undefined || depth < 0) return undefined;
      const inInitializer = declarator.initializer.length > 0 || (depth === 0 && text === "=");
      (inInitializer ? declarator.initializer : declarator.size).push(run[at]);
    }
    if (run[at].text === ";") return { declarators, end: at };
  }
}

/** The index after a type that starts at `start`, with any brackets: `vec2`, `float[3]`. */
export function skipType(run: Token[], start: number): number {
  if (run[start + 1]?.text !== "[") return start + 1;
  let at = start + 1;
  while (at < run.length && run[at].text !== "]") at++;
  return at + 1;
}

/** Every token of the sources that is not blank. */
export const wordsIn = (sources: Tokens[]): Token[] => sources.flatMap(({ runs }) => runs.flat());
