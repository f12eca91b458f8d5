/**
 * OpenEXR. The library `parse-exr` decompresses the pixels, but it trusts its input, prints warnings, misplaces the rows
 * of a file that is not stored from the top, and misreads DWA. So it gets a checked copy, in order, with DWA undone and
 * with nothing else in it.
 * @module
 */
import { runInNewContext } from "node:vm";
import parseExr from "parse-exr";
import { alternatives, concatBytes, damaged, messageOf, quote } from "../../base/mod.ts";
import { type Channel, FLAGS, FLOAT, HALF, type Header, plainBytes, readHeader, type Window } from "../exr/header.ts";
import { Reader } from "../exr/reader.ts";
import { checkSize, type Image, sameSize, type Size } from "../image.ts";
import { fromFloats } from "../rows.ts";
import { type Source, unsupported } from "./codec.ts";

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
/** The library's name for 32-bit floats. */
const FLOAT_OUTPUT = 1015;
/** Many times what decompressing takes, even on a busy machine. */
const LEAST_MILLISECONDS = 10_000, MILLISECONDS_A_PIXEL = 0.03;

/** Some rows, or a tile. */
interface Chunk extends Size {
  /** The numbers that say where it is, in a data window that starts at (0, 0). */
  place: number[];
  data: Uint8Array;
}

const ints = (...values: number[]): Uint8Array => new Uint8Array(Int32Array.from(values).buffer);
const text = (value: string): Uint8Array => new TextEncoder().encode(`${value}\0`);

export function measure({ bytes, file }: Source): Size {
  const { width, height } = readHeader(new Reader(bytes, file)).displayWindow;
  return { width, height };
}

/** The channels under the names that the library reads: R, G, B and A, or Y for a single one such as depth. */
function checkChannels({ channels }: Header, source: Source): Channel[] {
  const names = channels.map(({ name }) => name);
  // A file of one layer may put that layer's name before each channel.
  const layers = new Set(names.map((name) => name.replace(/[^.]*$/, "")));
  const short = names.length === 1 ? ["Y"] : layers.size === 1 ? names.map((name) => name.replace(/.*\./s, "")) : names;
  const isColour = ["R", "G", "B"].every((name) => short.includes(name));
  const unread = short.filter((name) => !(isColour ? /^[RGBA]$/ : /^Y$/).test(name));
  if (names.length === 0 || new Set(short).size < names.length || (unread.length > 0 && (source.still || !isColour))) {
    throw unsupported(source, `the channels ${quote(names.join(", "))}`, "save RGB, RGBA or a single channel");
  }
  if (![HALF, FLOAT].some((type) => channels.every((channel) => channel.type === type))) {
    throw unsupported(source, "integers or mixed types", "save all channels as half, or all as float");
  }
  if (channels.some(({ isSubsampled }) => isSubsampled)) {
    throw unsupported(source, "subsampled channels", "save it as RGB");
  }
  return channels.map((channel, i) => ({ ...channel, name: short[i] }));
}

/** The chunks of the full-size level, in the order of the offset table, which is always from the top. */
function readChunks(reader: Reader, { dataWindow, compression, tile }: Header): Chunk[] {
  const [name, rows] = COMPRESSIONS[compression] ?? [`the number ${compression}`, 0];
  if (!rows) {
    const known = COMPRESSIONS.filter(([, rows]) => rows).map(([name]) => name);
    throw reader.unsupported(`the compression ${name}`, `save it with ${alternatives(known)}`);
  }
  const full = tile ?? { width: dataWindow.width, height: rows };
  if (!(full.width > 0 && full.height > 0)) throw reader.damaged("its tiles are empty");
  const columns = Math.ceil(dataWindow.width / full.width);
  const count = columns * Math.ceil(dataWindow.height / full.height);
  const offsets = reader.part(8 * count);
  let total = 0;
  return Array.from({ length: count }, (_, i) => {
    reader.offset = offsets.long();
    const [column, row] = [i % columns, Math.floor(i / columns)];
    const place = tile ? [column, row, 0, 0] : [row * rows];
    const stored = tile ? place : [dataWindow.top + row * rows];
    if (!stored.every((expected) => reader.int() === expected)) throw reader.damaged(`chunk ${i} is missing`);
    const data = reader.take(reader.int());
    total += data.length;
    if (total > data.buffer.byteLength) throw reader.damaged("its chunks overlap");
    const width = Math.min(full.width, dataWindow.width - column * full.width);
    const height = Math.min(full.height, dataWindow.height - row * full.height);
    return { place, data, width, height };
  });
}

/** Under any compression, a chunk that it would not make smaller is stored plain. So the library takes these as such. */
async function undoDwa(chunks: Chunk[], { channels }: Header, file: string): Promise<void> {
  const { decompressDwa } = await import("../exr/dwa.ts");
  for (const chunk of chunks) {
    if (chunk.data.length >= plainBytes(chunk, channels)) continue;
    chunk.data = await decompressDwa(new Reader(chunk.data, file), chunk, channels);
  }
}

function plainCopy({ dataWindow, compression, tile }: Header, channels: Channel[], chunks: Chunk[]): ArrayBuffer {
  const attribute = (name: string, type: string, ...parts: Uint8Array[]): Uint8Array[] => {
    const value = concatBytes(parts);
    return [text(name), text(type), ints(value.length), value];
  };
  const zero = new Uint8Array(1);
  return concatBytes([
    Uint8Array.of(0x76, 0x2f, 0x31, 0x01, 2, tile ? FLAGS.tiled : 0, 0, 0),
    ...attribute(
      "channels",
      "chlist",
      ...channels.flatMap(({ name, type }) => [text(name), ints(type, 0, 1, 1)]),
      zero,
    ),
    ...attribute("compression", "compression", Uint8Array.of(compression)),
    ...attribute("dataWindow", "box2i", ints(0, 0, dataWindow.width - 1, dataWindow.height - 1)),
    ...attribute("lineOrder", "lineOrder", zero),
    ...tile ? attribute("tiles", "tiledesc", ints(tile.width, tile.height), zero) : [],
    zero,
    // The library skips the offset table.
    new Uint8Array(8 * chunks.length),
    ...chunks.flatMap(({ place, data }) => [ints(...place, data.length), data]),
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

/** The display window, grown equally on opposite sides until it holds all data. Its centre keeps the data's place. */
function withOverscan({ displayWindow: frame, dataWindow: data }: Header): Window {
  const x = Math.max(0, frame.left - data.left, data.left + data.width - frame.left - frame.width);
  const y = Math.max(0, frame.top - data.top, data.top + data.height - frame.top - frame.height);
  return { left: frame.left - x, top: frame.top - y, width: frame.width + 2 * x, height: frame.height + 2 * y };
}

/** Puts the stored pixels in their place in `frame`. Around them, each channel that the file has is zero. */
function inFrame(pixels: Float32Array, stored: Window, frame: Window, hasAlpha: boolean): Image<Float32Array> {
  const { width, height } = frame;
  const [left, top] = [stored.left - frame.left, stored.top - frame.top];
  if (left === 0 && top === 0 && sameSize(stored, frame)) return { width, height, data: pixels };

  const data = new Float32Array(4 * width * height);
  for (let alpha = 3; !hasAlpha && alpha < data.length; alpha += 4) data[alpha] = 1;
  const start = Math.max(left, 0);
  const count = Math.min(left + stored.width, width) - start;
  const bottom = Math.min(top + stored.height, height);
  for (let y = Math.max(top, 0); count > 0 && y < bottom; y++) {
    const from = 4 * ((y - top) * stored.width + start - left);
    data.set(pixels.subarray(from, from + 4 * count), 4 * (y * width + start));
  }
  return { width, height, data };
}

export async function decode(source: Source): Promise<Image<Float32Array>> {
  const { bytes, file, still } = source;
  const reader = new Reader(bytes, file);
  const header = readHeader(reader);
  const { dataWindow, displayWindow } = header;
  // A comparison must see every pixel that the file stores.
  const frame = still ? withOverscan(header) : displayWindow;
  for (const window of [dataWindow, displayWindow, frame]) checkSize(window, file);
  const channels = checkChannels(header, source);
  const chunks = readChunks(reader, header);
  if (COMPRESSIONS[header.compression][0].startsWith("DWA")) await undoDwa(chunks, header, file);

  const bottomUp = decompress(plainCopy(header, channels, chunks), dataWindow, file);
  const samplesPerPixel = bottomUp.length / (dataWindow.width * dataWindow.height);
  const { data } = fromFloats(dataWindow, samplesPerPixel, (i) => bottomUp[i]);
  return inFrame(data, dataWindow, frame, channels.some(({ name }) => name === "A"));
}
