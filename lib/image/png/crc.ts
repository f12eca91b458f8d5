/** The checksum of PNG's chunks. node:zlib has one, but takes longer to import than most images take to check. @module */
import { viewOf } from "../../base/mod.ts";

/** Eight tables of 256: what a byte does to the checksum when 0 to 7 more bytes follow it. */
const TABLES = new Int32Array(8 * 256);
for (let byte = 0; byte < 256; byte++) {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  TABLES[byte] = crc;
}
for (let i = 256; i < TABLES.length; i++) TABLES[i] = TABLES[TABLES[i - 256] & 0xff] ^ (TABLES[i - 256] >>> 8);

function effectOf(word: number, table: number): number {
  return TABLES[table + 768 + (word & 0xff)] ^ TABLES[table + 512 + (word >> 8 & 0xff)] ^
    TABLES[table + 256 + (word >> 16 & 0xff)] ^ TABLES[table + (word >>> 24)];
}

export function crc32(bytes: Uint8Array): number {
  const view = viewOf(bytes);
  let crc = -1, i = 0;
  for (; i + 8 <= bytes.length; i += 8) {
    crc = effectOf(crc ^ view.getInt32(i, true), 1024) ^ effectOf(view.getInt32(i + 4, true), 0);
  }
  for (; i < bytes.length; i++) crc = TABLES[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc;
}
