/**
 * Nested lists of numbers. They are read from the text itself, since a general parser would round 64-bit integers
 * and refuse the NaN and Infinity that Python writes.
 * @module
 */
import { InputError, locate, quote } from "../base/mod.ts";
import { type Dtype, MAX_DIMENSIONS, type NumericArray } from "./array.ts";
import { ArrayBuilder, formatElement } from "./element.ts";

/** A comment, a string, a word or number, or any other single character. */
const TOKEN = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"[^"\n]*"|[\w.+-]+|\S/g;

class ListParser {
  readonly #tokens: Iterator<RegExpExecArray, undefined>;
  readonly #builder: ArrayBuilder;
  readonly #shape: number[] = [];
  /** The depth at which numbers stand, once one was seen. */
  #rank?: number;
  #token = "";
  #offset = 0;

  constructor(private readonly text: string, private readonly file: string, dtype: Dtype) {
    this.#tokens = text.matchAll(TOKEN).filter(([token]) => !/^\/[/*]/.test(token));
    this.#builder = new ArrayBuilder(dtype);
  }

  parse(): NumericArray {
    this.#advance();
    this.#value(0);
    if (this.#token) throw this.#unexpected("the end of the file");
    return this.#builder.build(this.#shape);
  }

  #advance(): void {
    const match = this.#tokens.next().value;
    [this.#token, this.#offset] = [match?.[0] ?? "", match?.index ?? this.text.length];
  }

  #value(depth: number): void {
    if (this.#token === "[") return this.#list(depth);
    if (!/^[\w.+"-]/.test(this.#token)) throw this.#unexpected("a number or a list");
    if (depth < this.#shape.length || depth !== (this.#rank ??= depth)) throw this.#unexpected("a list");
    this.#builder.add(this.#token.replace(/^"(.*)"$/, "$1"), () => locate(this.file, this.text, this.#offset));
    this.#advance();
  }

  #list(depth: number): void {
    if (depth >= (this.#rank ?? MAX_DIMENSIONS)) throw this.#unexpected("a number");
    let length = 0;
    for (this.#advance(); this.#token !== "]"; length++) {
      this.#value(depth + 1);
      if (this.#token === ",") this.#advance();
      else if (this.#token !== "]") throw this.#unexpected('"," or "]"');
    }
    const usual = this.#shape[depth] ??= length;
    if (length !== usual) throw this.#error(`this list has a length of ${length}, and those before it of ${usual}`);
    this.#advance();
  }

  #unexpected(wanted: string): InputError {
    return this.#error(`expected ${wanted}, not ${this.#token ? quote(this.#token) : "the end of the file"}`);
  }

  #error(problem: string): InputError {
    const remedy = "write a list of numbers, or a list of equally long lists";
    return new InputError(problem, { at: locate(this.file, this.text, this.#offset), remedy });
  }
}

export function parseJson(text: string, file: string, dtype: Dtype): NumericArray {
  return new ListParser(text, file, dtype).parse();
}

/** Nested lists, the innermost a line. JSON has no NaN or infinities, so those are strings. */
export function formatJson({ dtype, shape, data }: NumericArray): string {
  let next = 0;
  const format = (depth: number): string => {
    if (depth === shape.length) return formatElement(data[next++], dtype).replace(/^-?[NI].*/, '"$&"');
    const items = Array.from({ length: shape[depth] }, () => format(depth + 1));
    return `[${items.join(depth === shape.length - 1 ? ", " : `,\n${" ".repeat(depth + 1)}`)}]`;
  };
  return `${format(0)}\n`;
}
