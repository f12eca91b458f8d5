/**
 * OpenEXR. The library `parse-exr` decompresses the pixels, but it trusts its input, prints warnings, and misplaces the
 * rows of a file that is not stored from the top. So it gets a checked copy, in order and with nothing else in it.
 * @module
 */
import { runInNewContext } from "node:vm";
import parseExr from "parse-exr";
import { alternatives, concatBytes, damaged, InputError, messageOf, quote, viewOf } from "../../base/mod.ts";
import { checkSize, type Image, type Size } from "../image.ts";
import { fromFloats } from "../rows.ts";
import type { Source } from "./codec.ts";

/** By their number in a header. A chunk has this many rows, and 0 marks those that the library lacks. */
const COMPRESSIONS = Object.entries({
  none: 1,
  RLE: 1,
  ZIPS: 1,
  ZIP: 16,
  PIZ: 32,
  PXR24: 16,
  B44: 0,
  B44A: 0,
  DWAA: 32,
  DWAB: 256,
});
const FLAGS = { tiled: 0x02, deep: 0x08, multiPart: 0x10 };
const [HALF, FLOAT] = [1, 2];
/** The library's name for 32-bit floats. */
const FLOAT_OUTPUT = 1015;
/** Many times what decompressing takes, even on a busy machine. */
const LEAST_MILLISECONDS = 10_000, MILLISECONDS_A_PIXEL = 0.03;

interface Channel {
  name: string;
  /** Its type, linearity and sampling, as stored. */
  fields: Uint8Array;
}

interface Header extends Size {
  /** The number of its top row. */
  top: number;
  channels: Channel[];
  compression: number;
  tile?: Size;
}

class Reader {
  offset = 0;

  constructor(private readonly bytes: Uint8Array, private readonly file: string) {}

  take(length: number): Uint8Array {
    if (length < 0 || this.offset + length > this.bytes.length) throw damaged(this.file, "OpenEXR", "it is cut short");
    this.offset += length;
    return this.bytes.subarray(this.offset - length, this.offset);
  }

  int(): number {
    return viewOf(this.take(4)).getInt32(0, true);
  }

  /** Text that ends in a zero. */
  name(): string {
    const end = this.bytes.indexOf(0, this.offset);
    return new TextDecoder().decode(this.take(end < 0 ? -1 : end + 1 - this.offset).subarray(0, -1));
  }
}

const unsupported = (file: string, what: string, remedy: string): InputError =>
  new InputError(`OpenEXR with ${what} is not supported`, { at: file, remedy });
const ints = (...values: number[]): Uint8Array => new Uint8Array(Int32Array.from(values).buffer);
const text = (value: string): Uint8Array => new TextEncoder().encode(`${value}\0`);

function readHeader(reader: Reader, file: string): Header {
  const flags = reader.take(8)[5];
  if (flags & (FLAGS.deep | FLAGS.multiPart)) {
    throw unsupported(file, "deep data or several parts", "save one flat image");
  }
  const attributes = new Map<string, Uint8Array>();
  for (let name = reader.name(); name; name = reader.name()) {
    reader.name();
    attributes.set(name, reader.take(reader.int()));
  }
  const attribute = (name: string): Reader => {
    if (!attributes.has(name)) throw damaged(file, "OpenEXR", `its header has no ${name}`);
    return new Reader(attributes.get(name)!, file);
  };

  const list = attribute("channels"), channels: Channel[] = [];
  for (let name = list.name(); name; name = list.name()) channels.push({ name, fields: list.take(16) });
  const window = attribute("dataWindow");
  const [left, top, right, bottom] = [window.int(), window.int(), window.int(), window.int()];
  const [compression] = attribute("compression").take(1);
  const tiles = flags & FLAGS.tiled ? attribute("tiles") : undefined;
  const tile = tiles && { width: tiles.int(), height: tiles.int() };
  return { width: right - left + 1, height: bottom - top + 1, top, channels, compression, tile };
}

export const measure = ({ bytes, file }: Source): Size => readHeader(new Reader(bytes, file), file);

/** The channels under the names that the library reads: R, G, B and A, or Y for a single one such as depth. */
function checkChannels({ channels }: Header, { file, still }: Source): Channel[] {
  const names = channels.map(({ name }) => name);
  // A file of one layer may put that layer's name before each channel.
  const layers = new Set(names.map((name) => name.replace(/[^.]*$/, "")));
  const short = names.length === 1 ? ["Y"] : layers.size === 1 ? names.map((name) => name.replace(/.*\./s, "")) : names;
  const isColour = ["R", "G", "B"].every((name) => short.includes(name));
  const unread = short.filter((name) => !(isColour ? /^[RGBA]$/ : /^Y$/).test(name));
  if (names.length === 0 || new Set(short).size < names.length || (unread.length > 0 && (still || !isColour))) {
    throw unsupported(file, `the channels ${quote(names.join(", "))}`, "save RGB, RGBA or a single channel");
  }
  const field = ({ fields }: Channel, offset: number): number => viewOf(fields).getInt32(offset, true);
  if (![HALF, FLOAT].some((type) => channels.every((channel) => field(channel, 0) === type))) {
    throw unsupported(file, "integers or mixed types", "save all channels as half, or all as float");
  }
  if (channels.some((channel) => field(channel, 8) !== 1 || field(channel, 12) !== 1)) {
    throw unsupported(file, "subsampled channels", "save it as RGB");
  }
  return channels.map(({ fields }, i) => ({ name: short[i], fields }));
}

/** The chunks of the full-size level, in the order of the offset table, which is always from the top. */
function readChunks(reader: Reader, { width, height, top, compression, tile }: Header, file: string): Uint8Array[] {
  const [name, rows] = COMPRESSIONS[compression] ?? [`the number ${compression}`, 0];
  if (!rows) {
    const known = COMPRESSIONS.filter(([, rows]) => rows).map(([name]) => name);
    throw unsupported(file, `the compression ${name}`, `save it with ${alternatives(known)}`);
  }
  if (tile && !(tile.width > 0 && tile.height > 0)) throw damaged(file, "OpenEXR", "its tiles are empty");
  const columns = tile ? Math.ceil(width / tile.width) : 1;
  const count = columns * Math.ceil(height / (tile?.height ?? rows));
  const offsets = viewOf(reader.take(8 * count));
  let total = 0;
  return Array.from({ length: count }, (_, i) => {
    reader.offset = Number(offsets.getBigUint64(8 * i, true));
    const place = tile ? [i % columns, Math.floor(i / columns), 0, 0] : [top + i * rows];
    if (!place.every((expected) => reader.int() === expected)) throw damaged(file, "OpenEXR", `chunk ${i} is missing`);
    const data = reader.take(reader.int());
    total += data.length;
    if (total > data.buffer.byteLength) throw damaged(file, "OpenEXR", "its chunks overlap");
    return concatBytes([ints(...tile ? place : [i * rows], data.length), data]);
  });
}

function plainCopy(
  { width, height, compression, tile }: Header,
  channels: Channel[],
  chunks: Uint8Array[],
): ArrayBuffer {
  const attribute = (name: string, type: string, ...parts: Uint8Array[]): Uint8Array[] => {
    const value = concatBytes(parts);
    return [text(name), text(type), ints(value.length), value];
  };
  const zero = new Uint8Array(1);
  return concatBytes([
    Uint8Array.of(0x76, 0x2f, 0x31, 0x01, 2, tile ? FLAGS.tiled : 0, 0, 0),
    ...attribute("channels", "chlist", ...channels.flatMap(({ name, fields }) => [text(name), fields]), zero),
    ...attribute("compression", "compression", Uint8Array.of(compression)),
    ...attribute("dataWindow", "box2i", ints(0, 0, width - 1, height - 1)),
    ...attribute("lineOrder", "lineOrder", zero),
    ...tile ? attribute("tiles", "tiledesc", ints(tile.width, tile.height), zero) : [],
    zero,
    // The library skips the offset table.
    new Uint8Array(8 * chunks.length),
    ...chunks,
  ]).buffer;
}

/** The samples, with the bottom row first. Damaged Huffman codes can make the library loop for ever, so it is timed. */
function decompress(copy: ArrayBuffer, { width, height }: Size, file: string): ArrayLike<number> {
  const timeout = Math.ceil(LEAST_MILLISECONDS + MILLISECONDS_A_PIXEL * width * height);
  try {
    return runInNewContext("parse()", { parse: () => parseExr(copy, FLOAT_OUTPUT).data }, { timeout });
  } catch (cause) {
    throw damaged(file, "OpenEXR", `its pixel data cannot be decompressed (${messageOf(cause)})`);
  }
}

export function decode(source: Source): Image<Float32Array> {
  const { bytes, file } = source;
  const reader = new Reader(bytes, file);
  const header = readHeader(reader, file);
  const { width, height } = header;
  checkSize(header, file);
  const copy = plainCopy(header, checkChannels(header, source), readChunks(reader, header, file));
  const bottomUp = decompress(copy, header, file);
  return fromFloats(header, bottomUp.length / (width * height), (i) => bottomUp[i]);
}
