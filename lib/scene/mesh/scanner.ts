/** Reads the words and numbers of OBJ, MTL, STL and PLY from bytes, without making strings of them. @module */
import { decodeText, InputError, quote } from "../../base/mod.ts";

const [LF, CR, SPACE, HASH, PLUS, MINUS, DOT, SLASH, ZERO, BACKSLASH] = [..."\n\r #+-./0\\"].map((each) =>
  each.charCodeAt(0)
);

/** These, and whole numbers up to 2^53, are exact in 64 bits. So their quotient is rounded as `Number` would round it. */
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** How C libraries print NaN and infinity: nan, -nan(ind), inf, 1.#QNAN, -1.#IND00. */
const NOT_FINITE = /^[-+]?(nan(\(\w*\))?|inf(inity)?|1\.#[a-z]+\d*(e[-+]\d+)?)$/i;

const UTF8 = new TextDecoder("utf-8", { fatal: true });

/** Text as bytes in which ASCII stands for itself: UTF-16 becomes UTF-8, and all else is left as it is. */
export function narrowText(bytes: Uint8Array, file: string): Uint8Array {
  const isUtf16 = bytes[0] >= 0xfe || bytes[0] === 0 || bytes[1] === 0;
  return isUtf16 ? new TextEncoder().encode(decodeText(bytes, file, { lenient: true })) : bytes;
}

/** A word that starts with "#" starts a comment, and a backslash at the end of a line joins the next to it. */
export class Scanner {
  /** The offset of the next byte. */
  at = 0;
  line = 1;
  #started = false;

  constructor(readonly bytes: Uint8Array, readonly file: string) {}

  error(problem: string, remedy?: string): InputError {
    return new InputError(problem, { at: { file: this.file, line: this.line }, remedy });
  }

  /** Leaves the rest of this line, and goes to the first word of the next that has one. False at the end. */
  nextLine(): boolean {
    if (this.#started) this.skipLine();
    this.#started = true;
    while (!this.hasWord()) {
      if (this.at >= this.bytes.length) return false;
      this.skipLine();
    }
    return true;
  }

  /** Goes past the end of this line. */
  skipLine(): void {
    const { bytes } = this;
    let at = this.#endOfLine();
    if (at >= bytes.length) return void (this.at = at);
    if (bytes[at] === CR && bytes[at + 1] === LF) at++;
    this.at = at + 1;
    this.line++;
  }

  /** Goes to the next word, if this line has one. */
  hasWord(): boolean {
    const { bytes } = this;
    while (this.at < bytes.length) {
      const byte = bytes[this.at];
      if (byte > SPACE && byte < BACKSLASH) return byte !== HASH;
      if (byte === LF || byte === CR) return false;
      if (this.#continuesAt(this.at)) this.skipLine();
      else if (this.#blankAt(this.at) > 0) this.at += this.#blankAt(this.at);
      else return true;
    }
    return false;
  }

  /** Takes the next word if it is `word`, which is in lower case, in any case. */
  take(word: string): boolean {
    const { bytes, at } = this;
    for (let i = 0; i < word.length; i++) if ((bytes[at + i] | 0x20) !== word.charCodeAt(i)) return false;
    if (!this.#endsWordAt(at + word.length)) return false;
    this.at += word.length;
    return true;
  }

  /** The next word, or "" at the end of the line. */
  word(): string {
    if (!this.hasWord()) return "";
    const start = this.at;
    while (!this.#endsWordAt(this.at)) this.at++;
    return this.#decode(start, this.at).text;
  }

  /** The rest of the line, comments included. Bytes that are not UTF-8 come as Latin-1, which loses none. */
  rest(): { text: string; isUtf8: boolean } {
    const all = { text: "", isUtf8: true };
    for (;; this.skipLine()) {
      const { text, isUtf8 } = this.#decode(this.at, this.#endOfLine());
      this.at = this.#endOfLine();
      all.isUtf8 &&= isUtf8;
      all.text += text.trim();
      if (!all.text.endsWith("\\") || this.at + 2 >= this.bytes.length) return all;
      all.text = `${all.text.slice(0, -1)} `;
    }
  }

  /** The number at the cursor, which has to fit 32 bits. With `mayBeNaN`, "nan" and "inf" in any spelling give NaN. */
  number(mayBeNaN: boolean = false): number {
    const { bytes } = this;
    let at = this.at;
    const sign = bytes[at] === MINUS ? -1 : 1;
    if (sign < 0 || bytes[at] === PLUS) at++;
    let mantissa = 0, digits = 0, point = -1;
    for (;; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >= 0 && digit <= 9) {
        mantissa = mantissa * 10 + digit;
        digits++;
      } else if (bytes[at] === DOT && point < 0) point = digits;
      else break;
    }
    let decimals = point < 0 ? 0 : digits - point;
    if ((bytes[at] | 0x20) === 0x65) {
      const start = this.at;
      this.at = at + 1;
      decimals -= this.#integer();
      at = this.at;
      this.at = start;
    }
    const isExact = digits > 0 && mantissa < 2 ** 53 && Math.abs(decimals) < POWERS_OF_TEN.length;
    if (!isExact || !this.#endsWordAt(at)) return this.#unusualNumber(mayBeNaN);
    this.at = at;
    return decimals >= 0 ? sign * mantissa / POWERS_OF_TEN[decimals] : sign * mantissa * POWERS_OF_TEN[-decimals];
  }

  /** One of the whole numbers in a word such as `3/1/2`. Undefined if it is left out, and NaN if it is something else. */
  index(): number | undefined {
    if (this.#endsIndexAt(this.at)) return undefined;
    const start = this.at;
    const value = this.#integer();
    if (this.#endsIndexAt(this.at)) return value;
    while (!this.#endsIndexAt(this.at)) this.at++;
    return Number(this.textFrom(start));
  }

  takeSlash(): boolean {
    if (this.bytes[this.at] !== SLASH) return false;
    this.at++;
    return true;
  }

  /** What lies between `start` and the cursor. */
  textFrom(start: number): string {
    return this.#decode(start, this.at).text;
  }

  /** NaN without a digit. */
  #integer(): number {
    const { bytes } = this;
    let at = this.at;
    const sign = bytes[at] === MINUS ? -1 : 1;
    if (sign < 0 || bytes[at] === PLUS) at++;
    const start = at;
    let value = 0;
    for (; bytes[at] >= ZERO && bytes[at] <= ZERO + 9; at++) value = value * 10 + bytes[at] - ZERO;
    this.at = at;
    return at > start ? sign * value : NaN;
  }

  #unusualNumber(mayBeNaN: boolean): number {
    const word = this.word();
    if (mayBeNaN && NOT_FINITE.test(word)) return NaN;
    return parseReal(word, (problem, remedy) => this.error(problem, remedy));
  }

  #endOfLine(): number {
    const { bytes } = this;
    let at = this.at;
    while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
    return at;
  }

  /** The bytes of the blank at `at`: a space, a control character, a no-break space or a byte-order mark. */
  #blankAt(at: number): number {
    const { bytes } = this;
    if (bytes[at] <= SPACE) return 1;
    if (bytes[at] === 0xc2 && bytes[at + 1] === 0xa0) return 2;
    return bytes[at] === 0xef && bytes[at + 1] === 0xbb && bytes[at + 2] === 0xbf ? 3 : 0;
  }

  #continuesAt(at: number): boolean {
    const { bytes } = this;
    if (bytes[at] !== BACKSLASH) return false;
    do at++; while (bytes[at] <= SPACE && bytes[at] !== LF && bytes[at] !== CR);
    return bytes[at] === LF || bytes[at] === CR;
  }

  #endsWordAt(at: number): boolean {
    return at >= this.bytes.length || this.#blankAt(at) > 0 || this.#continuesAt(at);
  }

  #endsIndexAt(at: number): boolean {
    return this.bytes[at] === SLASH || this.#endsWordAt(at);
  }

  #decode(start: number, end: number): { text: string; isUtf8: boolean } {
    const part = this.bytes.subarray(start, end);
    // Most are short and ASCII, and a TextDecoder takes long to start.
    const isAscii = part.length < 64 && part.every((byte) => byte < 0x80);
    try {
      return {
        text: isAscii ? String.fromCharCode.apply(null, part as unknown as number[]) : UTF8.decode(part),
        isUtf8: true,
      };
    } catch {
      return { text: Array.from(part, (byte) => String.fromCharCode(byte)).join(""), isUtf8: false };
    }
  }
}

/** A word as a number that fits 32 bits. */
export function parseReal(word: string, error: (problem: string, remedy?: string) => Error): number {
  if (word !== "" && Number.isFinite(Math.fround(Number(word)))) return Number(word);
  throw error(
    `${quote(word)} is not a number`,
    /^[-+]?\d*,\d+(e[-+]?\d+)?$/i.test(word) ? "use a decimal point" : undefined,
  );
}
