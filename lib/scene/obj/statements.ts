// The lines of OBJ and MTL that are read as text: all but the vertices and faces.
import { InputError, plural } from "../../base/mod.ts";
import { parseReal, type Scanner } from "../mesh/scanner.ts";
import type { Fault } from "../model/model_files.ts";

export class Statement {
  readonly file: string;
  readonly keyword: string;
  /** The words after the keyword. */
  readonly words: string[];
  /** If not, each character stands for a byte of some code page. */
  readonly isUtf8: boolean;
  readonly #text: string;
  readonly #line: number;

  /** Takes the rest of the scanner's line. */
  constructor(scanner: Scanner) {
    [this.file, this.#line] = [scanner.file, scanner.line];
    ({ text: this.#text, isUtf8: this.isUtf8 } = scanner.rest());
    this.words = this.#text.replace(/\s#.*/s, "").trimEnd().split(/\s+/);
    this.keyword = this.words.shift()!.toLowerCase();
  }

  /** All that follows the keyword and `skipped` words, for names, which may be as odd as "Material #2". */
  rest(skipped: number = 0): string {
    let rest = this.#text.replace(/\s#(\s.*|$)/s, "").trimEnd();
    for (let i = 0; i <= skipped; i++) rest = rest.replace(/^\S+\s*/, "");
    return rest;
  }

  error(problem: string, remedy?: string): InputError {
    return new InputError(problem, { at: { file: this.file, line: this.#line }, remedy });
  }

  /** For problems that go on from the keyword as their subject. */
  get fault(): Fault {
    return (problem, remedy) => this.error(`${this.keyword} ${problem}`, remedy);
  }

  number(word: string): number {
    return parseReal(word, (problem, remedy) => this.error(problem, remedy));
  }

  /** Its words as numbers, of which it needs `least`. */
  numbers(least: number): number[] {
    if (this.words.length < least) throw this.fault(`needs ${plural(least, "number")}, not ${this.words.length}`);
    return this.words.map((word) => this.number(word));
  }
}
