/** PBM, PGM and PPM, as text or bytes, and PAM. @module */
import { InputError, quote, viewOf } from "../../base/mod.ts";
import { checkSize, fullScale, type Image, type Size } from "../image.ts";
import { fromRows, plainLayout } from "../rows.ts";
import { animationError, type Source } from "./codec.ts";
import { Words } from "./words.ts";

interface Header extends Size {
  /** The digit after the P. */
  kind: number;
  channels: number;
  /** The value of a full sample. */
  maxValue: number;
}

const BLACK_IS_ONE = Uint8Array.of(255, 255, 255, 255, 0, 0, 0, 255);
const PAM = 7;

function readPamHeader(words: Words, file: string): Header {
  const fields: Record<string, number> = { WIDTH: NaN, HEIGHT: NaN, DEPTH: NaN, MAXVAL: NaN };
  for (let key = words.next(); key !== "ENDHDR"; key = words.next()) {
    if (Object.hasOwn(fields, key)) fields[key] = words.whole(key);
    else if (key !== "TUPLTYPE") throw words.damaged(`its header has the unknown key ${quote(key)}`);
    else if (words.restOfLine().startsWith("CMYK")) {
      throw new InputError("CMYK is not supported", { at: file, remedy: "save it as RGB" });
    }
  }
  const lacking = Object.keys(fields).find((key) => Number.isNaN(fields[key]));
  if (lacking) throw words.damaged(`its header has no ${lacking}`);
  if (fields.DEPTH < 1 || fields.DEPTH > 4) {
    throw new InputError(`it has ${fields.DEPTH} channels`, { at: file, remedy: "save it with 1 to 4" });
  }
  return { kind: PAM, width: fields.WIDTH, height: fields.HEIGHT, channels: fields.DEPTH, maxValue: fields.MAXVAL };
}

function readHeader(words: Words, file: string): Header {
  const kind = Number(words.next()[1]);
  if (kind === PAM) return readPamHeader(words, file);
  const size = { width: words.whole("width"), height: words.whole("height") };
  return {
    kind,
    ...size,
    channels: kind % 3 === 0 ? 3 : 1,
    maxValue: kind % 3 === 1 ? 1 : words.whole("largest value"),
  };
}

export const measure = (source: Source): Size => readHeader(new Words(source), source.file);

/** The samples of a file of text, as its binary sibling would hold them. A bitmap's take a byte each. */
function readText(words: Words, { kind, width, height, channels, maxValue }: Header): Uint8Array {
  const count = width * height * channels;
  words.need(count);
  const samples = new Uint8Array(maxValue > 0xff ? 2 * count : count);
  const view = viewOf(samples);
  for (let i = 0; i < count; i++) {
    // The digits of a bitmap need nothing between them.
    const sample = words.whole("pixel data", kind === 1 ? 1 : undefined);
    if (sample > maxValue) throw words.damaged(`it has a sample above its largest value, ${maxValue}`);
    if (maxValue > 0xff) view.setUint16(2 * i, sample);
    else samples[i] = sample;
  }
  return samples;
}

/** Stretches samples that end at `maxValue` over the image's whole depth. */
function stretch(image: Image, { channels, maxValue }: Header, words: Words): Image {
  const { data } = image;
  const full = fullScale(image);
  for (let i = 0; maxValue < full && i < data.length; i++) {
    if (i % 4 === 3 && channels % 2 === 1) continue;
    if (data[i] > maxValue) throw words.damaged(`it has a sample above its largest value, ${maxValue}`);
    data[i] = Math.round(data[i] * full / maxValue);
  }
  return image;
}

export function decode(source: Source): Image {
  const words = new Words(source);
  const header = readHeader(words, source.file);
  const { kind, width, height, channels, maxValue } = header;
  checkSize(header, source.file);
  if (maxValue < 1 || maxValue > 0xffff) throw words.damaged(`its largest value is ${maxValue}, not 1 to 65535`);

  const layout = plainLayout(channels, maxValue > 0xff ? 16 : 8);
  const rowBytes = kind === 4 ? Math.ceil(width / 8) : width * layout.bytes;
  const samples = kind <= 3 ? readText(words, header) : words.raster(rowBytes * height);
  const hasMoreFrames = /^P[1-7]$/.test(words.peek(2));
  if (!hasMoreFrames) words.finish();
  else if (source.still) throw animationError(source);

  if (kind !== 1 && kind !== 4) return stretch(fromRows(header, layout, samples, (y) => y * rowBytes), header, words);
  return fromRows(header, { bits: kind === 1 ? 8 : 1, palette: BLACK_IS_ONE, source }, samples, (y) => y * rowBytes);
}
