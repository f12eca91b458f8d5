import { InputError, type Location, quote, suggest } from "../../base/mod.ts";
import { parseValue, type Value } from "../data/values.ts";

/** Blanks, continued lines and a comment. */
const SPACE = /(?:[^\S\n]|\0|\\[^\S\n]*\n)*(?:#.*)?/y;
/** A string, a mark, a number before a mark that needs no blank, or anything up to a blank. */
const TOKEN = /"(?:[^"\\\n]|\\.)*"|[(),|]|[-+.\d][-+.\w]*(?=[#%:])|[%:]|[^\s\0(),|]+/y;
const END_OF_BLOCK = /\bEND[^\S\n]*(?:#.*)?$/gm;

export const UINT32_MAX = 0xffffffff;

/** Words and what each stands for. */
export type Table<Meaning> = ReadonlyMap<string, Meaning> | Readonly<Record<string, Meaning>>;

/** Reads the tokens of either language. A statement ends with its line; every error has a line and column. */
export class Tokens {
  readonly file: string;
  readonly #text: string;
  /** Where the next token starts, and on which line. */
  #position = 0;
  #line: number;
  /** The next token, or "" at the end of a line. */
  #next = "";
  #last = { position: 0, line: 0 };

  /** `text` is all of `file`, or the part of it that starts at `line`. */
  constructor(file: string, text: string, line: number = 1) {
    this.file = file;
    this.#text = text;
    this.#line = this.#last.line = line;
    this.#moveTo(0);
  }

  #moveTo(position: number): void {
    SPACE.lastIndex = position;
    SPACE.test(this.#text);
    for (let at = this.#position; at < SPACE.lastIndex; at++) if (this.#text[at] === "\n") this.#line++;
    TOKEN.lastIndex = this.#position = SPACE.lastIndex;
    this.#next = TOKEN.exec(this.#text)?.[0] ?? "";
  }

  #take(): string {
    const token = this.#next;
    this.#last = { position: this.#position, line: this.#line };
    this.#moveTo(this.#position + token.length);
    return token;
  }

  /** Where the last token that was read starts. */
  get at(): Location {
    const { position, line } = this.#last;
    const lineStart = position === 0 ? 0 : this.#text.lastIndexOf("\n", position - 1) + 1;
    return { file: this.file, line, column: position - lineStart + 1 };
  }

  /** The line of the next token. */
  get line(): number {
    return this.#line;
  }

  /** The next token, or "" at the end of a line. */
  get next(): string {
    return this.#next;
  }

  /** An error at the last token that was read. */
  error(problem: string, remedy?: string): InputError {
    return new InputError(problem, { at: this.at, remedy });
  }

  #expected(what: string, found: string): InputError {
    return this.error(`expected ${what}, but ${found ? `found ${quote(found)}` : "the line ends"}`);
  }

  /** Moves past the ends of lines. False if the text ends. */
  skipLines(): boolean {
    while (!this.#next && this.#position < this.#text.length) this.#moveTo(this.#position + 1);
    return this.#next !== "";
  }

  /** Moves to the next statement, whatever this one holds. False if there is none. */
  skipStatement(): boolean {
    while (this.#next) this.#take();
    return this.skipLines();
  }

  endStatement(): void {
    if (this.#next) throw this.#expected("the end of the line", this.#take());
  }

  /** Whether the block that was opened at `start` goes on. If not, its END is read. */
  inBlock(start: Location): boolean {
    if (!this.skipLines()) throw new InputError("this block has no END", { at: start });
    return !this.accept("END");
  }

  /** Calls `read` for each statement, from the next line up to the END of the block that was opened at `start`. */
  statementsBlock(start: Location, read: () => void): void {
    this.endStatement();
    while (this.inBlock(start)) {
      read();
      this.endStatement();
    }
  }

  /** The lines after this one as they are, up to and without END. */
  rawBlock(): { text: string; lineOffset: number } {
    this.endStatement();
    const lineOffset = this.#line;
    END_OF_BLOCK.lastIndex = this.#position;
    const end = END_OF_BLOCK.exec(this.#text)?.index;
    if (end === undefined) throw this.error("this block has no END");
    const text = this.#text.slice(this.#position + 1, end);
    this.#moveTo(end + "END".length);
    return { text, lineOffset };
  }

  accept(word: string): boolean {
    if (this.#next !== word) return false;
    this.#take();
    return true;
  }

  expect(word: string): this {
    const token = this.#take();
    if (token !== word) throw this.#expected(word, token);
    return this;
  }

  word(what: string): string {
    const token = this.#take();
    if (!token) throw this.#expected(what, token);
    return /^".*"$/.test(token) ? token.slice(1, -1).replace(/\\(["\\])/g, "$1") : token;
  }

  /** What the next word stands for in `table`. */
  choice<Meaning>(what: string, table: Table<Meaning>): Meaning {
    const word = this.word(`${/^[aeiou]/.test(what) ? "an" : "a"} ${what}`);
    const meanings: ReadonlyMap<string, Meaning> = table instanceof Map ? table : new Map(Object.entries(table));
    if (meanings.has(word)) return meanings.get(word)!;
    throw this.error(`unknown ${what} ${quote(word)}`, suggest(word, meanings.keys()));
  }

  /** The next word, which must be one of `words`. */
  oneOf<Word extends string>(what: string, words: readonly Word[]): Word {
    return this.choice(what, new Map(words.map((word) => [word, word])));
  }

  /** Reads settings up to the end of the line: each is a word, and whatever its function in `readers` reads. */
  settings(readers: Record<string, () => unknown>): void {
    while (this.#next) this.choice("setting", readers)();
  }

  /** Reads settings up to END. */
  settingsBlock(readers: Record<string, () => unknown>): void {
    for (const start = this.at; this.inBlock(start);) this.choice("setting", readers)();
  }

  get nextIsNumber(): boolean {
    return parseValue(this.#next) !== undefined;
  }

  /** A number that keeps all 64 bits. */
  value(what: string): Value {
    const token = this.#take();
    const value = parseValue(token);
    if (value === undefined) throw this.#expected(what, token);
    return value;
  }

  number(what: string): number {
    const token = this.#next;
    const number = Number(this.value(what));
    if (!Number.isFinite(number)) throw this.#expected(what, token);
    return number;
  }

  integer(what: string, min: number = 0, max: number = UINT32_MAX): number {
    const token = this.#take();
    const value = parseValue(token);
    if (typeof value === "number" && Number.isInteger(value) && value >= min && value <= max) return value;
    const range = max === UINT32_MAX && Number(value ?? 0) <= max ? `of ${min} or more` : `from ${min} to ${max}`;
    throw this.#expected(`${what}, a whole number ${range}`, token);
  }
}
