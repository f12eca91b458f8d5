// The line syntax that OBJ and MTL share.
import { decodeText, InputError, LIMITS, plural, quote } from "../../base/mod.ts";
import type { Fault, ModelFiles } from "../model/model_files.ts";

export class Statement {
  readonly keyword: string;
  /** The words after the keyword. */
  readonly words: string[];

  constructor(readonly file: string, readonly line: number, private readonly text: string) {
    this.words = (text.includes("#") ? text.replace(/\s#.*/s, "").trimEnd() : text).split(/\s+/);
    this.keyword = this.words.shift()!.toLowerCase();
  }

  /** All that follows the keyword and `skipped` words, for names, which may be as odd as "Material #2". */
  rest(skipped: number = 0): string {
    let rest = this.text.replace(/\s#(\s.*|$)/s, "").trimEnd();
    for (let i = 0; i <= skipped; i++) rest = rest.replace(/^\S+\s*/, "");
    return rest;
  }

  error(problem: string, remedy?: string): InputError {
    return new InputError(problem, { at: { file: this.file, line: this.line }, remedy });
  }

  /** For problems that go on from the keyword as their subject. */
  get fault(): Fault {
    return (problem, remedy) => this.error(`${this.keyword} ${problem}`, remedy);
  }

  number(word: string): number {
    const value = Number(word);
    if (Number.isFinite(Math.fround(value))) return value;
    throw this.error(`${quote(word)} is not a number`, /^[-+]?\d*,\d+$/.test(word) ? "use a decimal point" : undefined);
  }

  /** Its words as numbers, of which it needs `least`. */
  numbers(least: number): number[] {
    if (this.words.length < least) throw this.fault(`needs ${plural(least, "number")}, not ${this.words.length}`);
    return this.words.map((word) => this.number(word));
  }
}

function* split(file: string, text: string): Generator<Statement> {
  let carried = "";
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = text.indexOf("\n", start) + 1 || text.length;
    const part = text.slice(start, end).trim();
    start = end;
    if (part === "" || part[0] === "#") continue;
    if (part.endsWith("\\") && start < text.length) {
      carried += `${part.slice(0, -1)} `;
      continue;
    }
    yield new Statement(file, line, carried ? (carried + part).trim() : part);
    carried = "";
  }
}

export async function readStatements(files: ModelFiles, file: string): Promise<Iterable<Statement>> {
  // Exporters write comments in their system's code page.
  return split(file, decodeText(await files.read(file, LIMITS.textBytes), file, { lenient: true }));
}
