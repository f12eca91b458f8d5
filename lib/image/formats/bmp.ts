/** Windows and OS/2 bitmaps: with a palette, run-length encoded, or with bit fields. @module */
import { damaged, InputError, viewOf } from "../../base/mod.ts";
import { checkSize, type Image, type Size } from "../image.ts";
import { fromBitFields, fromRows, FULL } from "../rows.ts";
import type { Source } from "./codec.ts";

enum Compression {
  None = 0,
  Rle8 = 1,
  Rle4 = 2,
  BitFields = 3,
  AlphaBitFields = 6,
}

/** The bits that a pixel can have under each compression. */
const DEPTHS: Record<number, number[] | undefined> = {
  [Compression.None]: [1, 2, 4, 8, 16, 24, 32],
  [Compression.Rle8]: [8],
  [Compression.Rle4]: [4],
  [Compression.BitFields]: [16, 24, 32],
  [Compression.AlphaBitFields]: [16, 32],
};

const FILE_HEADER_BYTES = 14;
/** The lengths of the image header, which tell its version. */
const CORE = 12, INFO = 40, WITH_ALPHA_MASK = 56;

interface Header extends Size {
  topDown: boolean;
  bits: number;
  compression: Compression;
  length: number;
  pixelsStart: number;
}

/** Reads 32 bits at an offset in the file, or throws. */
function wordAt({ bytes, file }: Source, offset: number): number {
  if (offset + 4 > bytes.length) throw damaged(file, "BMP", "it is cut short");
  return viewOf(bytes).getUint32(offset, true);
}

export function measure(source: Source): Header {
  const word = (offset: number): number => wordAt(source, offset);
  const [pixelsStart, length] = [word(10), word(14)];
  if (length === CORE) {
    const size = { width: word(18) & 0xffff, height: word(18) >>> 16 };
    return { ...size, topDown: false, bits: word(22) >>> 16, compression: Compression.None, length, pixelsStart };
  }
  if (length < INFO) throw damaged(source.file, "BMP", `no version has a header of ${length} bytes`);
  const signedHeight = word(22) | 0;
  const size = { width: word(18) | 0, height: Math.abs(signedHeight) };
  return { ...size, topDown: signedHeight < 0, bits: word(26) >>> 16, compression: word(30), length, pixelsStart };
}

function readPalette(source: Source, { bits, length, pixelsStart }: Header): Uint8Array {
  const start = FILE_HEADER_BYTES + length, entryBytes = length === CORE ? 3 : 4;
  const declared = length === CORE ? 0 : wordAt(source, 46);
  const colours = Math.min(declared || 2 ** bits, 2 ** bits, Math.floor((pixelsStart - start) / entryBytes));
  if (colours < 1) throw damaged(source.file, "BMP", "its palette is missing");
  const layout = { bytes: entryBytes, picks: [2, 1, 0, FULL] };
  return fromRows({ width: colours, height: 1 }, layout, source.bytes, () => start).data as Uint8Array;
}

/** The bits of red, green, blue and alpha. Without a mask for alpha, a fourth byte is only padding. */
function readMasks(source: Source, { bits, compression, length }: Header): number[] {
  const mask = (channel: number): number => wordAt(source, FILE_HEADER_BYTES + INFO + 4 * channel);
  const hasAlphaMask = length >= WITH_ALPHA_MASK || compression === Compression.AlphaBitFields;
  if (compression !== Compression.None) return [mask(0), mask(1), mask(2), hasAlphaMask ? mask(3) : 0];
  if (bits === 16) return [0x7c00, 0x03e0, 0x001f, 0];
  return [0xff0000, 0xff00, 0xff, bits === 32 && hasAlphaMask && mask(3) === 0xff000000 ? 0xff000000 : 0];
}

/** The palette indices, a byte each. Pixels that the runs skip keep the first colour. */
function expandRuns({ bytes, file }: Source, { width, height, bits, pixelsStart }: Header): Uint8Array {
  const indices = new Uint8Array(width * height);
  let offset = pixelsStart, x = 0, y = 0;
  const next = (): number => {
    if (offset >= bytes.length) throw damaged(file, "BMP", "it is cut short");
    return bytes[offset++];
  };
  const put = (byte: number, i: number): void => {
    // Some writers encode a row's padding too.
    if (y >= height || x >= width + 32 / bits) throw damaged(file, "BMP", "a run does not fit its row");
    if (x < width) indices[y * width + x] = bits === 8 ? byte : byte >> (i % 2 ? 0 : 4) & 15;
    x++;
  };
  const END_OF_ROW = 0, END_OF_IMAGE = 1, JUMP = 2;
  while (y < height) {
    const count = next(), value = next();
    if (count > 0) {
      for (let i = 0; i < count; i++) put(value, i);
    } else if (value === END_OF_ROW) {
      [x, y] = [0, y + 1];
    } else if (value === END_OF_IMAGE) {
      break;
    } else if (value === JUMP) {
      [x, y] = [x + next(), y + next()];
    } else {
      for (let i = 0, byte = 0; i < value; i++) put(byte = i * bits % 8 === 0 ? next() : byte, i);
      offset += (offset - pixelsStart) % 2;
    }
  }
  return indices;
}

export function decode(source: Source): Image {
  const { bytes, file } = source;
  const header = measure(source);
  const { width, height, topDown, bits, compression, pixelsStart } = header;
  checkSize(header, file);
  if (!DEPTHS[compression]?.includes(bits)) {
    const problem = `a BMP of ${bits} bits with the compression ${compression} is not supported`;
    throw new InputError(problem, { at: file, remedy: "convert it to PNG" });
  }
  if (pixelsStart < FILE_HEADER_BYTES + header.length) throw damaged(file, "BMP", "its pixels start within its header");
  const rowOf = (y: number): number => topDown ? y : height - 1 - y;
  if (compression === Compression.Rle8 || compression === Compression.Rle4) {
    const indices = expandRuns(source, header);
    return fromRows(
      header,
      { bits: 8, palette: readPalette(source, header), source },
      indices,
      (y) => rowOf(y) * width,
    );
  }

  // Rows are padded to 32 bits, though some writers leave out the padding of the last.
  const stride = 4 * Math.ceil(width * bits / 32);
  const end = pixelsStart + (height - 1) * stride + Math.ceil(width * bits / 8);
  if (end > bytes.length) throw damaged(file, "BMP", "it is cut short");
  const startOf = (y: number): number => pixelsStart + rowOf(y) * stride;
  if (bits <= 8) return fromRows(header, { bits, palette: readPalette(source, header), source }, bytes, startOf);
  return fromBitFields(header, { pixelBytes: bits / 8, masks: readMasks(source, header) }, bytes, startOf);
}
