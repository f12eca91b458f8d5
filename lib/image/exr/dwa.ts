/**
 * OpenEXR's DWAA and DWAB. Each chunk has rules that give a channel one of three schemes by its name: as a rule, colour
 * is lossy, alpha has runs, and the others are deflated.
 * @module
 */
import { inflate } from "../../../ffi/zlib/mod.ts";
import { bytesOf } from "../../array/mod.ts";
import type { Size } from "../image.ts";
import { Coefficients, linearize } from "./dct.ts";
import { type Channel, HALF, plainBytes, sampleBytes } from "./header.ts";
import { decodeHuffman } from "./huffman.ts";
import { Reader } from "./reader.ts";

const [DEFLATED, LOSSY, RUNS] = [0, 1, 2];
const HUFFMAN = 0;
/** The first version whose chunks hold their rules, which OpenEXR has written since 2.2. */
const VERSION = 2;

interface Rule {
  /** The part of a channel's name behind its layer. */
  suffix: string;
  ignoresCase: boolean;
  type: number;
  scheme: number;
  /** 0, 1 or 2 for red, green or blue, and otherwise -1. */
  component: number;
}

/** What a chunk holds for each scheme, with all that is lossless undone. */
interface Sections {
  rules: Rule[];
  deflated: Reader;
  runs: Reader;
  coefficients: Coefficients;
}

const layerOf = ({ name }: Channel): string => name.slice(0, name.lastIndexOf(".") + 1);

function readRules(list: Reader): Rule[] {
  const rules: Rule[] = [];
  while (!list.isAtEnd) {
    const suffix = list.name();
    const [bits, type] = list.take(2);
    rules.push({ suffix, type, ignoresCase: (bits & 1) === 1, scheme: bits >> 2 & 3, component: (bits >> 4) - 1 });
  }
  return rules;
}

function ruleFor(channel: Channel, rules: Rule[]): Rule | undefined {
  const own = channel.name.slice(layerOf(channel).length);
  return rules.findLast(({ suffix, ignoresCase, type }) =>
    type === channel.type && (ignoresCase ? suffix.toLowerCase() === own.toLowerCase() : suffix === own)
  );
}

async function inflated(section: Reader, length: number): Promise<Uint8Array<ArrayBuffer>> {
  const bytes = new Uint8Array(length);
  if (length > 0 && await inflate(new Uint8Array(section.rest()), bytes) !== "exact") {
    throw section.damaged("a chunk cannot be inflated");
  }
  return bytes;
}

/** Each byte is stored as its difference from the one before. */
function accumulate(bytes: Uint8Array): Uint8Array {
  for (let i = 1; i < bytes.length; i++) bytes[i] += bytes[i - 1] - 128;
  return bytes;
}

/** Puts samples together from the first byte of each, then the second byte of each, and so on. */
function interleave(planes: Uint8Array, size: number): Uint8Array<ArrayBuffer> {
  const count = planes.length / size;
  const bytes = new Uint8Array(planes.length);
  for (let byte = 0; byte < size; byte++) {
    for (let i = 0; i < count; i++) bytes[size * i + byte] = planes[byte * count + i];
  }
  return bytes;
}

/** A negative count is of literal bytes, and any other is of further copies of one byte. */
function expandRuns(runs: Reader, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  for (let at = 0; at < length;) {
    const count = runs.take(1)[0] << 24 >> 24;
    const end = at + (count < 0 ? -count : count + 1);
    if (end > length) throw runs.damaged("a run does not fit its chunk");
    if (count < 0) bytes.set(runs.take(-count), at);
    else bytes.fill(runs.take(1)[0], at, end);
    at = end;
  }
  return bytes;
}

/** No section of a sound chunk unpacks to more than `limit` bytes or words. */
async function readSections(chunk: Reader, limit: number): Promise<Sections> {
  const { file } = chunk;
  const version = chunk.long();
  if (version !== VERSION) throw chunk.unsupported(`version ${version} of DWA`, "save it again, or with ZIP");
  const sizes = Array.from({ length: 9 }, () => chunk.long());
  if (sizes.some((size) => size > limit)) throw chunk.damaged("a chunk claims more data than it has pixels for");
  const [deflatedBytes, deflatedStored, acStored, dcStored, runsStored, runsBytes, expandedBytes, acCount, dcCount] =
    sizes;
  const isHuffman = chunk.long() === HUFFMAN && acCount > 0;
  const rules = readRules(chunk.part(chunk.short() - 2));

  const deflated = await inflated(chunk.part(deflatedStored), deflatedBytes);
  const acSection = chunk.part(acStored);
  const ac = isHuffman ? decodeHuffman(acSection, acCount) : await inflated(acSection, 2 * acCount);
  const dc = interleave(accumulate(await inflated(chunk.part(dcStored), 2 * dcCount)), 2);
  const runs = new Reader(await inflated(chunk.part(runsStored), runsBytes), file);
  return {
    rules,
    deflated: new Reader(deflated, file),
    runs: new Reader(expandRuns(runs, expandedBytes), file),
    coefficients: new Coefficients(new Float16Array(dc.buffer), new Float16Array(ac.buffer), chunk),
  };
}

/** The red, green and blue channels of each layer that has all three, in the order of the layers' names. */
function colourSets(channels: Channel[], rules: Rule[]): Channel[][] {
  const layers = Map.groupBy(channels, layerOf);
  return [...layers.keys()].sort().flatMap((layer) => {
    const find = (component: number): Channel[] =>
      layers.get(layer)!.filter((channel) => ruleFor(channel, rules)?.component === component).slice(-1);
    const set = [0, 1, 2].flatMap(find);
    return set.length === 3 ? [set] : [];
  });
}

/** The samples of each channel. */
function decodePlanes(sections: Sections, size: Size, channels: Channel[]): Uint8Array[] {
  const { rules, deflated, runs, coefficients } = sections;
  const colours = new Map<Channel, Float16Array>();
  for (const set of colourSets(channels, rules)) {
    coefficients.decode(size, 3).forEach((plane, i) => colours.set(set[i], plane));
  }
  return channels.map((channel) => {
    const scheme = ruleFor(channel, rules)?.scheme ?? DEFLATED;
    const length = plainBytes(size, [channel]);
    if (scheme === RUNS) return interleave(runs.take(length), sampleBytes(channel));
    if (scheme !== LOSSY) return deflated.take(length);
    const plane = colours.get(channel) ?? coefficients.decode(size, 1)[0];
    if (colours.has(channel) || !channel.isLinear) linearize(plane);
    return bytesOf(channel.type === HALF ? plane : new Float32Array(plane));
  });
}

/** Gives the bytes that the chunk would have without compression: row by row, the samples of each channel. */
export async function decompressDwa(chunk: Reader, size: Size, channels: Channel[]): Promise<Uint8Array> {
  const padded = { width: size.width + 7, height: size.height + 7 };
  const sections = await readSections(chunk, 2 * plainBytes(padded, channels));
  const planes = decodePlanes(sections, size, channels);
  const bytes = new Uint8Array(plainBytes(size, channels));
  for (let y = 0, at = 0; y < size.height; y++) {
    for (const plane of planes) {
      const rowBytes = plane.length / size.height;
      bytes.set(plane.subarray(y * rowBytes, (y + 1) * rowBytes), at);
      at += rowBytes;
    }
  }
  return bytes;
}
