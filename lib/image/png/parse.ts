import { damaged, quote, viewOf } from "../../base/mod.ts";
import { checkSize, type Size } from "../image.ts";
import { type Chunk, readChunks, SIGNATURE } from "./chunks.ts";

export enum ColourType {
  Grey = 0,
  Rgb = 2,
  Palette = 3,
  GreyAlpha = 4,
  Rgba = 6,
}

const LAYOUTS: Record<number, { channels: number; depths: number[] } | undefined> = {
  [ColourType.Grey]: { channels: 1, depths: [1, 2, 4, 8, 16] },
  [ColourType.Rgb]: { channels: 3, depths: [8, 16] },
  [ColourType.Palette]: { channels: 1, depths: [1, 2, 4, 8] },
  [ColourType.GreyAlpha]: { channels: 2, depths: [8, 16] },
  [ColourType.Rgba]: { channels: 4, depths: [8, 16] },
};

interface Header extends Size {
  colourType: ColourType;
  /** Bits in a sample. */
  depth: number;
  /** Samples in a pixel. */
  channels: number;
  interlaced: boolean;
}

/** A checked PNG file whose pixels are still compressed. */
export interface Png extends Header {
  file: string;
  palette?: Uint8Array;
  transparency?: Uint8Array;
  compressed: Uint8Array[];
  animated: boolean;
}

function parseHeader(chunk: Chunk | undefined, file: string): Header {
  if (chunk?.type !== "IHDR" || chunk.data.length !== 13) throw damaged(file, "PNG", "it does not start with a header");
  const size = { width: viewOf(chunk.data).getUint32(0), height: viewOf(chunk.data).getUint32(4) };
  checkSize(size, file);
  const [depth, colourType, compression, filtering, interlace] = chunk.data.subarray(8);
  const layout = LAYOUTS[colourType];
  if (!layout?.depths.includes(depth)) {
    throw damaged(file, "PNG", `there is no colour type ${colourType} of ${depth} bits`);
  }
  if (compression > 0 || filtering > 0 || interlace > 1) {
    throw damaged(file, "PNG", "its header names an unknown method");
  }
  return { ...size, colourType, depth, channels: layout.channels, interlaced: interlace === 1 };
}

export function parsePng(bytes: Uint8Array, file: string): Png {
  const [first, ...chunks] = readChunks(bytes, file);
  const header = parseHeader(first, file);
  // A capital first letter marks a chunk without which the image would be wrong.
  const unknown = chunks.find(({ type }) => /^[A-Z]/.test(type) && type !== "PLTE" && type !== "IDAT");
  if (unknown) throw damaged(file, "PNG", `it has an unexpected ${quote(unknown.type)} chunk`);

  const all = (wanted: string): Uint8Array[] => chunks.filter(({ type }) => type === wanted).map(({ data }) => data);
  const [[palette], [transparency], compressed] = [all("PLTE"), all("tRNS"), all("IDAT")];
  if (header.colourType === ColourType.Palette && !palette) throw damaged(file, "PNG", "its palette is missing");
  if (compressed.length === 0) throw damaged(file, "PNG", "it has no pixel data");
  return { ...header, file, palette, transparency, compressed, animated: all("acTL").length > 0 };
}

/**
 * Whether a file is a PNG of the kind that `encodePng` writes: RGB or RGBA without interlacing, and without a chunk
 * that changes how it looks. Only texts under one of `keywords` are allowed. Throws if it is damaged.
 */
export function isPlainPng(bytes: Uint8Array, keywords: string[] = []): boolean {
  if (bytes[0] !== SIGNATURE[0]) return false;
  const [first, ...chunks] = readChunks(bytes, "image");
  const { colourType, interlaced } = parseHeader(first, "image");
  const isPlain = ({ type, data }: Chunk): boolean =>
    type === "IDAT" || type === "pHYs" ||
    (type === "iTXt" && keywords.includes(new TextDecoder().decode(data).split("\0")[0]));
  return [ColourType.Rgb, ColourType.Rgba].includes(colourType) && !interlaced && chunks.every(isPlain);
}
