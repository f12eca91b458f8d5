/** The header of an OpenEXR file. @module */
import type { Size } from "../image.ts";
import type { Reader } from "./reader.ts";

export const FLAGS = { tiled: 0x02, deep: 0x08, multiPart: 0x10 };
/** The types of channels that hold floats. */
export const HALF = 1, FLOAT = 2;

export interface Channel {
  name: string;
  type: number;
  /** Its values are perceptually linear already, so lossy compression applies no curve to them. */
  isLinear: boolean;
  isSubsampled: boolean;
}

export interface Window extends Size {
  left: number;
  top: number;
}

export interface Header {
  /** The pixels that the file stores. */
  dataWindow: Window;
  /** The frame that they belong in. */
  displayWindow: Window;
  channels: Channel[];
  compression: number;
  tile?: Size;
}

export const sampleBytes = ({ type }: Channel): number => type === HALF ? 2 : 4;

/** The bytes of a chunk that is not compressed. */
export function plainBytes({ width, height }: Size, channels: Channel[]): number {
  return channels.reduce((sum, channel) => sum + width * height * sampleBytes(channel), 0);
}

function readWindow(box: Reader): Window {
  const [left, top, right, bottom] = [box.int(), box.int(), box.int(), box.int()];
  return { left, top, width: right - left + 1, height: bottom - top + 1 };
}

function readChannels(list: Reader): Channel[] {
  const channels: Channel[] = [];
  for (let name = list.name(); name; name = list.name()) {
    const type = list.int();
    const isLinear = list.take(4)[0] !== 0;
    const isSubsampled = [list.int(), list.int()].some((step) => step !== 1);
    channels.push({ name, type, isLinear, isSubsampled });
  }
  return channels;
}

/** Leaves the reader at the table of the chunks' offsets. */
export function readHeader(reader: Reader): Header {
  const flags = reader.take(8)[5];
  if (flags & (FLAGS.deep | FLAGS.multiPart)) {
    throw reader.unsupported("deep data or several parts", "save one flat image");
  }
  const attributes = new Map<string, Reader>();
  for (let name = reader.name(); name; name = reader.name()) {
    const _type = reader.name();
    attributes.set(name, reader.part(reader.int()));
  }
  const attribute = (name: string): Reader => {
    if (!attributes.has(name)) throw reader.damaged(`its header has no ${name}`);
    return attributes.get(name)!;
  };

  const channels = readChannels(attribute("channels"));
  const dataWindow = readWindow(attribute("dataWindow"));
  const display = attributes.get("displayWindow");
  const displayWindow = display ? readWindow(display) : dataWindow;
  const [compression] = attribute("compression").take(1);
  const tiles = flags & FLAGS.tiled ? attribute("tiles") : undefined;
  const tile = tiles && { width: tiles.int(), height: tiles.int() };
  return { dataWindow, displayWindow, channels, compression, tile };
}
