/** Truevision TGA: true colour, grey or with a palette, raw or run-length encoded. @module */
import { damaged, viewOf } from "../../base/mod.ts";
import { checkSize, type Image, type Size, wordsOf } from "../image.ts";
import { fromBitFields, fromRows, PALETTE_BYTES, plainLayout } from "../rows.ts";
import type { Source } from "./codec.ts";

enum Kind {
  Palette = 1,
  Colour = 2,
  Grey = 3,
}

const DEPTHS = { [Kind.Palette]: [8], [Kind.Colour]: [15, 16, 24, 32], [Kind.Grey]: [8, 16] };
const HEADER_BYTES = 18;
/** The most pixels in a packet. */
const LONGEST_RUN = 128;

interface Header extends Size {
  kind: Kind;
  hasRuns: boolean;
  bits: number;
  alphaBits: number;
  topDown: boolean;
  rightToLeft: boolean;
  palette: { start: number; firstIndex: number; colours: number; bits: number };
}

const cutShort = (file: string): Error => damaged(file, "TGA", "it is cut short");

export function measure({ bytes, file }: Source): Header {
  if (bytes.length < HEADER_BYTES) throw cutShort(file);
  const short = (offset: number): number => viewOf(bytes).getUint16(offset, true);
  const [idBytes, hasPalette, type] = bytes, [bits, descriptor] = bytes.subarray(16);
  return {
    width: short(12),
    height: short(14),
    kind: type & 3,
    hasRuns: type > 8,
    bits,
    alphaBits: descriptor & 15,
    topDown: (descriptor & 0x20) !== 0,
    rightToLeft: (descriptor & 0x10) !== 0,
    palette: {
      start: HEADER_BYTES + idBytes,
      firstIndex: short(3),
      colours: hasPalette ? short(5) : 0,
      bits: bytes[7],
    },
  };
}

/** Packets may run on from one row to the next. */
function expandRuns(packets: Uint8Array, length: number, pixelBytes: number, file: string): Uint8Array {
  if (packets.length * LONGEST_RUN < length) throw cutShort(file);
  const pixels = new Uint8Array(length);
  for (let from = 0, to = 0; to < length;) {
    const code = packets[from++];
    const end = to + (code % LONGEST_RUN + 1) * pixelBytes;
    const stored = code >= LONGEST_RUN ? pixelBytes : end - to;
    if (!(from + stored <= packets.length)) throw cutShort(file);
    if (end > length) throw damaged(file, "TGA", "a run goes past its last pixel");
    for (let i = 0; i < stored; i++) pixels[to++] = packets[from++];
    for (; to < end; to++) pixels[to] = pixels[to - pixelBytes];
  }
  return pixels;
}

/** True colour, in the pixels or in the palette. */
function readColours(
  size: Size,
  bits: number,
  alphaBits: number,
  bytes: Uint8Array,
  startOf: (y: number) => number,
): Image {
  const masks = bits <= 16
    ? [0x7c00, 0x03e0, 0x001f, bits === 16 && alphaBits > 0 ? 0x8000 : 0]
    : [0xff0000, 0xff00, 0xff, bits === 32 ? 0xff000000 : 0];
  const image = fromBitFields(size, { pixelBytes: Math.ceil(bits / 8), masks }, bytes, startOf);
  // Writers often forget to declare the fourth byte as alpha. It is padding only if it is also zero throughout.
  const pixels = wordsOf(image);
  if (bits === 32 && alphaBits === 0 && pixels.every((pixel) => pixel >>> 24 === 0)) {
    for (let i = 0; i < pixels.length; i++) pixels[i] |= 0xff << 24;
  }
  return image;
}

function readPalette(
  { bytes, file }: Source,
  { palette: { start, firstIndex, colours, bits }, alphaBits }: Header,
): Uint8Array {
  if (colours === 0 || !DEPTHS[Kind.Colour].includes(bits)) throw damaged(file, "TGA", "it has no valid palette");
  const { data } = readColours({ width: colours, height: 1 }, bits, alphaBits, bytes, () => start);
  const palette = new Uint8Array(4 * firstIndex + data.length);
  palette.set(data, 4 * firstIndex);
  return palette.subarray(0, PALETTE_BYTES);
}

export function decode(source: Source): Image {
  const { bytes, file } = source;
  const header = measure(source);
  const { width, height, kind, bits, palette } = header;
  checkSize(header, file);
  if (!DEPTHS[kind].includes(bits)) throw damaged(file, "TGA", `its type of image cannot have ${bits} bits`);

  const pixelBytes = Math.ceil(bits / 8), length = width * height * pixelBytes;
  const body = bytes.subarray(palette.start + palette.colours * Math.ceil(palette.bits / 8));
  const pixels = header.hasRuns ? expandRuns(body, length, pixelBytes, file) : body;
  if (pixels.length < length) throw cutShort(file);

  const startOf = (y: number): number => (header.topDown ? y : height - 1 - y) * width * pixelBytes;
  const image = kind === Kind.Colour ? readColours(header, bits, header.alphaBits, pixels, startOf) : fromRows(
    header,
    kind === Kind.Grey ? plainLayout(pixelBytes, 8) : { bits, palette: readPalette(source, header), source },
    pixels,
    startOf,
  );
  for (let y = 0; header.rightToLeft && y < height; y++) wordsOf(image).subarray(y * width, (y + 1) * width).reverse();
  return image;
}
