/** OpenEXR's Huffman code for 16-bit words. @module */
import type { Reader } from "./reader.ts";

const LONGEST_CODE = 58;
/** In the table of lengths, the values past the longest code skip symbols. This one is followed by their count. */
const LONG_SKIP = 63;

/** Reads bits, the highest of each byte first. */
class Bits {
  #position = 0;
  readonly #bytes: Uint8Array;

  constructor(private readonly source: Reader) {
    this.#bytes = source.rest();
  }

  next(): number {
    const at = this.#position++;
    if (at >>> 3 >= this.#bytes.length) throw this.source.damaged("its Huffman codes are cut short");
    return this.#bytes[at >>> 3] >> (7 - (at & 7)) & 1;
  }

  take(count: number): number {
    let value = 0;
    for (let i = 0; i < count; i++) value = 2 * value + this.next();
    return value;
  }

  skipToByte(): void {
    this.#position = 8 * Math.ceil(this.#position / 8);
  }
}

/** The symbols from `first` to `last`, by the length of their codes. */
function readTable(bits: Bits, first: number, last: number): number[][] {
  const symbols = Array.from({ length: LONGEST_CODE + 1 }, (): number[] => []);
  for (let symbol = first; symbol <= last;) {
    const length = bits.take(6);
    if (length <= LONGEST_CODE) symbols[length].push(symbol++);
    else if (length === LONG_SKIP) symbol += bits.take(8) + 6;
    else symbol += length - LONGEST_CODE + 1;
  }
  bits.skipToByte();
  return symbols;
}

/** The lowest code of each length. Codes count up from zero, starting with the longest. */
function lowestCodes(symbols: number[][]): number[] {
  const lowest = symbols.map(() => 0);
  for (let length = LONGEST_CODE; length > 1; length--) {
    lowest[length - 1] = (lowest[length] + symbols[length].length) >> 1;
  }
  return lowest;
}

export function decodeHuffman(source: Reader, count: number): Uint16Array {
  const [first, last] = [source.int(), source.int()];
  if (first < 0 || last > 0x10000) throw source.damaged("its Huffman table is too large");
  // The sizes of the table and of the codes follow, which reading them shows anyway.
  source.take(12);
  const bits = new Bits(source);
  const symbols = readTable(bits, first, last);
  const lowest = lowestCodes(symbols);
  const nextSymbol = (): number => {
    for (let length = 1, code = 0; length <= LONGEST_CODE; length++) {
      code = 2 * code + bits.next();
      const index = code - lowest[length];
      if (index >= 0 && index < symbols[length].length) return symbols[length][index];
    }
    throw source.damaged("a Huffman code is not in its table");
  };

  const words = new Uint16Array(count);
  for (let at = 0; at < count;) {
    const symbol = nextSymbol();
    if (symbol !== last) {
      words[at++] = symbol;
      continue;
    }
    // The last symbol repeats the word before it.
    const end = at + bits.take(8);
    if (at === 0 || end > count) throw source.damaged("a run of Huffman codes does not fit");
    words.fill(words[at - 1], at, end);
    at = end;
  }
  return words;
}
