import { damaged, decodeText, type InputError, quote } from "../../base/mod.ts";
import type { Source } from "./codec.ts";

const [LF, CR, HASH, ZERO] = new TextEncoder().encode("\n\r#0");
const LONGEST_WORD = 64;

const isSpace = (byte: number): boolean => byte === 0x20 || (byte >= 0x09 && byte <= 0x0d);

/** Reads a file of the Netpbm family: words between white space and `#` comments, then perhaps raw bytes. */
export class Words {
  readonly #bytes: Uint8Array;
  #offset = 0;
  /** Only a line ending may follow raw bytes: more could be pixels that look like white space or a comment. */
  #mayEndAt = Infinity;

  constructor(private readonly source: Source) {
    const { bytes, file } = source;
    const hasByteOrderMark = bytes[0] > 0x7f;
    this.#bytes = hasByteOrderMark ? new TextEncoder().encode(decodeText(bytes, file, { lenient: true })) : bytes;
  }

  damaged(problem: string): InputError {
    return damaged(this.source.file, this.source.format, problem);
  }

  /** The start of the next word, or "" at the end of the file. */
  peek(length: number): string {
    return String.fromCharCode(...this.#bytes.subarray(this.#skipSpace(), this.#endOfWord(length)));
  }

  next(): string {
    const word = this.peek(LONGEST_WORD);
    if (!word) throw this.damaged("it is cut short");
    this.#offset += word.length;
    return word;
  }

  /** The next word, or its first `digits`, as a whole number. `what` names it in an error. */
  whole(what: string, digits: number = LONGEST_WORD): number {
    const start = this.#skipSpace(), end = this.#endOfWord(digits);
    let value = end > start ? 0 : NaN;
    for (let i = start; i < end; i++) {
      const digit = this.#bytes[i] - ZERO;
      value = digit >= 0 && digit <= 9 ? 10 * value + digit : NaN;
    }
    if (Number.isNaN(value)) throw this.damaged(`its ${what} has ${quote(this.next())} in place of a whole number`);
    this.#offset = end;
    return value;
  }

  restOfLine(): string {
    const start = this.#offset;
    this.#skipLine();
    return new TextDecoder().decode(this.#bytes.subarray(start, this.#offset)).trim();
  }

  need(length: number): void {
    const left = Math.max(this.#bytes.length - this.#offset, 0);
    if (left < length) throw this.damaged(`it is cut short: its pixels need ${length} bytes, and it has ${left}`);
  }

  /** The `length` raw bytes that follow the header's last word and one byte of white space. */
  raster(length: number): Uint8Array {
    const bytes = this.#bytes;
    if (bytes[this.#offset] === HASH) this.#skipLine();
    // A header may end as lines do on Windows, if the length leaves no doubt.
    const endsInCrLf = bytes[this.#offset] === CR && bytes[this.#offset + 1] === LF;
    this.#offset += endsInCrLf && bytes.length - this.#offset > length + 1 ? 2 : 1;
    this.need(length);
    const start = this.#offset;
    this.#offset += length;
    this.#mayEndAt = this.#offset + 2;
    return bytes.subarray(start, this.#offset);
  }

  /** Bytes that are left over would go unseen. They come of a wrong header, or of writing in text mode on Windows. */
  finish(): void {
    const { length } = this.#bytes;
    if (this.#skipSpace() < length || length > this.#mayEndAt) {
      throw this.damaged("it has more pixel data than its size needs");
    }
  }

  #endOfWord(longest: number): number {
    const bytes = this.#bytes, limit = Math.min(this.#offset + longest, bytes.length);
    let end = this.#offset;
    while (end < limit && !isSpace(bytes[end]) && bytes[end] !== HASH) end++;
    return end;
  }

  #skipLine(): void {
    const bytes = this.#bytes;
    while (this.#offset < bytes.length && bytes[this.#offset] !== LF && bytes[this.#offset] !== CR) this.#offset++;
  }

  #skipSpace(): number {
    while (true) {
      if (this.#bytes[this.#offset] === HASH) this.#skipLine();
      else if (isSpace(this.#bytes[this.#offset])) this.#offset++;
      else return this.#offset;
    }
  }
}
