/** Radiance images, whose pixels are three mantissas and a shared exponent. @module */
import { damaged, InputError, quote } from "../../base/mod.ts";
import { checkSize, type Image, type Size } from "../image.ts";
import type { Source } from "./codec.ts";

const HEADER_BYTES = 2 ** 16;
const EXPONENT_SCALES = Float64Array.from({ length: 256 }, (_, exponent) => exponent && 2 ** (exponent - 128 - 8));

interface Header extends Size {
  bottomUp: boolean;
  rightToLeft: boolean;
  length: number;
}

export function measure({ bytes, file: at }: Source): Header {
  const text = new TextDecoder("latin1").decode(bytes.subarray(0, HEADER_BYTES));
  if (!text.startsWith("#?")) throw new InputError("this is not a Radiance .hdr image", { at });
  const size = /\n\r?\n([-+])Y (\d+) ([-+])X (\d+)\r?\n/.exec(text);
  if (!size) throw damaged(at, "Radiance", 'its header has no size such as "-Y 512 +X 1024"');
  const format = /^FORMAT=(.*)/m.exec(text.slice(0, size.index))?.[1].trim();
  if (format && format !== "32-bit_rle_rgbe") {
    throw new InputError(`the pixel format ${quote(format)} is not supported`, { at, remedy: "save it as RGBE" });
  }
  const [line, vertical, height, horizontal, width] = size;
  const order = { bottomUp: vertical === "+", rightToLeft: horizontal === "-" };
  return { width: Number(width), height: Number(height), ...order, length: size.index + line.length };
}

/** Reads rows of RGBE pixels in any of the format's three encodings. */
class RowReader {
  #offset = 0;

  constructor(private readonly bytes: Uint8Array, private readonly file: string) {}

  read(row: Uint8Array): void {
    const width = row.length / 4;
    const [first, second, high, low] = this.bytes.subarray(this.#offset, this.#offset + 4);
    if (width < 8 || first !== 2 || second !== 2 || high >= 128) return this.#readPixels(row);
    if ((high << 8 | low) !== width) throw damaged(this.file, "Radiance", "a row has the wrong length");
    this.#offset += 4;
    for (let channel = 0; channel < 4; channel++) this.#readChannel(row, channel);
  }

  /** The usual encoding: one channel at a time, in runs and literal stretches. */
  #readChannel(row: Uint8Array, channel: number): void {
    for (let at = channel; at < row.length;) {
      const code = this.#next();
      const count = code > 128 ? code - 128 : code;
      if (count === 0 || at + 4 * (count - 1) >= row.length) {
        throw damaged(this.file, "Radiance", "a run does not fit its row");
      }
      const repeated = code > 128 ? this.#next() : undefined;
      for (let i = 0; i < count; i++, at += 4) row[at] = repeated ?? this.#next();
    }
  }

  /** Whole pixels. Mantissas of 1, 1, 1 repeat the last one, and each further such mark counts 256 times more. */
  #readPixels(row: Uint8Array): void {
    for (let at = 0, unit = 1; at < row.length;) {
      for (let channel = 0; channel < 4; channel++) row[at + channel] = this.#next();
      const isRun = at > 0 && row[at] === 1 && row[at + 1] === 1 && row[at + 2] === 1;
      const end = at + 4 * (isRun ? row[at + 3] * unit : 1);
      if (!(end <= row.length)) throw damaged(this.file, "Radiance", "a run does not fit its row");
      for (let i = at; isRun && i < end; i++) row[i] = row[i - 4];
      at = end;
      unit = isRun ? unit * 256 : 1;
    }
  }

  #next(): number {
    if (this.#offset >= this.bytes.length) throw damaged(this.file, "Radiance", "it is cut short");
    return this.bytes[this.#offset++];
  }
}

export function decode(source: Source): Image<Float32Array> {
  const { width, height, bottomUp, rightToLeft, length } = measure(source);
  checkSize({ width, height }, source.file);
  const reader = new RowReader(source.bytes.subarray(length), source.file);
  const row = new Uint8Array(width * 4);
  const data = new Float32Array(width * height * 4);
  for (let y = 0; y < height; y++) {
    reader.read(row);
    for (let x = 0; x < width; x++) {
      const at = ((bottomUp ? height - 1 - y : y) * width + (rightToLeft ? width - 1 - x : x)) * 4;
      for (let channel = 0; channel < 3; channel++) {
        data[at + channel] = row[4 * x + channel] * EXPONENT_SCALES[row[4 * x + 3]];
      }
      data[at + 3] = 1;
    }
  }
  return { width, height, data };
}
