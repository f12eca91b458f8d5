/** Portable float maps: a Netpbm header, then 32-bit floats with the bottom row first. @module */
import { parseNumber, viewOf } from "../../base/mod.ts";
import { checkSize, type Image, type Size } from "../image.ts";
import { fromFloats } from "../rows.ts";
import type { Source } from "./codec.ts";
import { Words } from "./words.ts";

const CHANNELS: Record<string, number> = { Pf: 1, PF: 3, PF4: 4 };

function readHeader(words: Words): Size & { channels: number; littleEndian: boolean } {
  const channels = CHANNELS[words.next()];
  const size = { width: words.whole("width"), height: words.whole("height") };
  // Its sign gives the byte order. Its magnitude is a unit, which is not applied.
  const scale = parseNumber(words.next());
  if (!scale) throw words.damaged("its header has no scale such as -1.0");
  return { ...size, channels, littleEndian: scale < 0 };
}

export const measure = (source: Source): Size => readHeader(new Words(source));

export function decode(source: Source): Image<Float32Array> {
  const words = new Words(source);
  const { width, height, channels, littleEndian } = readHeader(words);
  checkSize({ width, height }, source.file);
  const floats = viewOf(words.raster(4 * channels * width * height));
  words.finish();
  return fromFloats({ width, height }, channels, (i) => floats.getFloat32(4 * i, littleEndian));
}
