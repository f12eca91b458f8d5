/** The container of PNG: a signature, then chunks with a type and a checksum. @module */
import { concatBytes, damaged, InputError, quote, viewOf } from "../../base/mod.ts";
import { kernels, scratch, STRIP_BYTES } from "../../simd/mod.ts";

export const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);

/** The length and type before a chunk's data, and the checksum after it. */
const FRAME_BYTES = 12;

export interface Chunk {
  type: string;
  data: Uint8Array;
}

/** node:zlib has one too, but takes longer to import than most images take to check. */
function crc32(bytes: Uint8Array): number {
  const [strip] = scratch(STRIP_BYTES);
  let crc = 0;
  for (let start = 0; start < bytes.length; start += STRIP_BYTES) {
    const part = bytes.subarray(start, start + STRIP_BYTES);
    strip.set(part);
    crc = kernels().crc32(crc, strip.byteOffset, part.length);
  }
  return crc;
}

/** The chunks before IEND, with their checksums verified. */
export function readChunks(bytes: Uint8Array, file: string): Chunk[] {
  if (!SIGNATURE.every((byte, i) => bytes[i] === byte)) {
    throw damaged(file, "PNG", "its signature is wrong, as after a change of line endings");
  }
  const view = viewOf(bytes);
  const chunks: Chunk[] = [];
  for (let start = SIGNATURE.length;;) {
    const end = start + FRAME_BYTES + (start + 4 <= bytes.length ? view.getUint32(start) : 0);
    if (end > bytes.length) throw damaged(file, "PNG", `it is cut short after ${bytes.length} bytes`);
    if (crc32(bytes.subarray(start + 4, end - 4)) !== view.getInt32(end - 4)) {
      throw damaged(file, "PNG", `the chunk at byte ${start} has a wrong checksum`);
    }
    const type = String.fromCharCode(...bytes.subarray(start + 4, start + 8));
    if (type === "IEND") return chunks;
    chunks.push({ type, data: bytes.subarray(start + 8, end - 4) });
    start = end;
  }
}

function frame({ type, data }: Chunk): Uint8Array {
  const bytes = new Uint8Array(data.length + FRAME_BYTES);
  bytes.set(new TextEncoder().encode(type), 4);
  bytes.set(data, 8);
  viewOf(bytes).setUint32(0, data.length);
  viewOf(bytes).setInt32(bytes.length - 4, crc32(bytes.subarray(4, -4)));
  return bytes;
}

/** A whole file of `chunks`, to which IEND is added. */
export function writeChunks(chunks: Chunk[]): Uint8Array<ArrayBuffer> {
  return concatBytes([SIGNATURE, ...[...chunks, { type: "IEND", data: new Uint8Array() }].map(frame)]);
}

/** An iTXt chunk, which holds UTF-8: the keyword, then no compression, language or translation, then the text. */
export function textChunk(keyword: string, text: string): Chunk {
  if (!/^(?=.{1,79}$)[!-~]+( [!-~]+)*$/.test(keyword)) {
    throw new InputError(`a PNG keyword is 1 to 79 printable ASCII characters, not ${quote(keyword)}`);
  }
  return { type: "iTXt", data: new TextEncoder().encode(`${keyword}\0\0\0\0\0${text}`) };
}

/** A PNG file with one more text, which comes last. */
export function withPngText(png: Uint8Array, keyword: string, text: string): Uint8Array<ArrayBuffer> {
  return writeChunks([...readChunks(png, "image"), textChunk(keyword, text)]);
}

/** The uncompressed texts of a PNG file, by keyword. `name` stands for the file in errors. */
export function pngText(bytes: Uint8Array, name: string): Record<string, string> {
  const entries = readChunks(bytes, name).flatMap(({ type, data }) => {
    if (type !== "tEXt" && type !== "iTXt") return [];
    const [keyword, ...fields] = new TextDecoder(type === "tEXt" ? "latin1" : "utf-8").decode(data).split("\0");
    const compressed = type === "iTXt" && fields[0] !== "";
    return compressed ? [] : [[keyword, fields.at(-1) ?? ""]];
  });
  return Object.fromEntries(entries);
}
