/** Keeps libvips from dividing a TIFF's premultiplied colour by its alpha, which clips it and loses it at 0. @module */
import { viewOf } from "../../base/mod.ts";

const BIG_TIFF = 43;
const EXTRA_SAMPLES = 338;
const [PREMULTIPLIED, STRAIGHT] = [1, 2];

/** The file with its first page's alpha declared as straight. Its first directory must be whole. */
export function withStraightAlpha(bytes: Uint8Array): Uint8Array {
  const view = viewOf(bytes);
  const isLittle = bytes[0] === "I".charCodeAt(0);
  const short = (at: number): number => view.getUint16(at, isLittle);
  const isBig = short(2) === BIG_TIFF;
  const word = isBig ? 8 : 4;
  const long = (at: number): number => isBig ? Number(view.getBigUint64(at, isLittle)) : view.getUint32(at, isLittle);

  const directory = long(word);
  const [count, first] = isBig ? [long(directory), directory + 8] : [short(directory), directory + 2];
  for (let i = 0; i < count; i++) {
    // An entry has a tag and a type of two bytes each, and then a word each for its count and its value.
    const entry = first + i * (4 + 2 * word);
    const value = entry + 4 + word;
    if (short(entry) !== EXTRA_SAMPLES || short(value) !== PREMULTIPLIED) continue;
    const copy = new Uint8Array(bytes);
    viewOf(copy).setUint16(value, STRAIGHT, isLittle);
    return copy;
  }
  return bytes;
}
