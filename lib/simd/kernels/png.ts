/** PNG's checksum, and its row filters, which store each byte as its difference from a prediction. @module */

enum Filter {
  None,
  Sub,
  Up,
  Average,
  Paeth,
}

/** In each 16-bit lane, whichever neighbour is nearest to left + above - corner. */
function paeth(left: v128, above: v128, corner: v128): v128 {
  const low = i16x8.min_s(left, above), high = i16x8.max_s(left, above);
  const threshold = i16x8.sub(i16x8.sub(i16x8.mul(corner, i16x8.splat(3)), above), left);
  const lowOrCorner = v128.bitselect(corner, low, i16x8.gt_s(high, threshold));
  return v128.bitselect(lowOrCorner, high, i16x8.gt_s(threshold, low));
}

function storeLanes(at: usize, lanes: v128): void {
  v128.store64_lane(at, i8x16.narrow_i16x8_u(lanes, lanes), 0);
}

function unfilterPaeth(line: usize, above: usize, row: usize, length: i32, step: i32): void {
  const group = 16 / step * step, lanes = (1 << step) - 1;
  let left = i16x8.splat(0), corner = left;
  for (let i = 0; i < length;) {
    // Where left and corner agree, the prediction is the pixel above. So zeros copy the row above, as backgrounds do.
    if (!v128.any_true(v128.load(line + i)) && (i16x8.bitmask(i16x8.ne(left, corner)) & lanes) === 0) {
      v128.store(row + i, v128.load(above + i));
      i += group;
      left = corner = v128.load8x8_u(above + i - step);
      continue;
    }
    for (const end = i + group; i < end; i += step) {
      const up = v128.load8x8_u(above + i);
      left = i8x16.add(v128.load8x8_u(line + i), paeth(left, up, corner));
      corner = up;
      storeLanes(row + i, left);
    }
  }
}

/**
 * Undoes the filter of `line`, given the row `above`, and writes `length` bytes to `row`. Most filters need the pixel
 * on the left, so they take one pixel of `step` bytes at a time, with a byte in each 16-bit lane.
 */
export function unfilter(filter: Filter, line: usize, above: usize, row: usize, length: i32, step: i32): void {
  let left = i16x8.splat(0);
  if (filter === Filter.None) {
    memory.copy(row, line, length);
  } else if (filter === Filter.Up) {
    for (let i = 0; i < length; i += 16) v128.store(row + i, i8x16.add(v128.load(line + i), v128.load(above + i)));
  } else if (filter === Filter.Sub) {
    for (let i = 0; i < length; i += step) {
      left = i8x16.add(v128.load8x8_u(line + i), left);
      storeLanes(row + i, left);
    }
  } else if (filter === Filter.Average) {
    for (let i = 0; i < length; i += step) {
      left = i8x16.add(v128.load8x8_u(line + i), i16x8.shr_u(i16x8.add(left, v128.load8x8_u(above + i)), 1));
      storeLanes(row + i, left);
    }
  } else {
    unfilterPaeth(line, above, row, length, step);
  }
}

/** Writes the Paeth filter's number and `length` filtered bytes. A pixel of zeros must precede `row` and `above`. */
export function filterPaeth(row: usize, above: usize, line: usize, length: i32, step: i32): void {
  store<u8>(line, Filter.Paeth);
  for (let i = 0; i < length; i += 8) {
    const guess = paeth(v128.load8x8_u(row + i - step), v128.load8x8_u(above + i), v128.load8x8_u(above + i - step));
    storeLanes(line + 1 + i, i8x16.sub(v128.load8x8_u(row + i), guess));
  }
}

/** Sixteen tables of 256: what a byte does to the checksum when 0 to 15 more bytes follow it. */
const CRC_TABLES = memory.data(16 * 256 * 4, 16);

function effectOf(byte: u32, following: i32): u32 {
  return load<u32>(CRC_TABLES + 1024 * following + 4 * (byte & 255));
}

function effectOfWord(word: u32, following: i32): u32 {
  return effectOf(word, following + 3) ^ effectOf(word >> 8, following + 2) ^ effectOf(word >> 16, following + 1) ^
    effectOf(word >> 24, following);
}

function fillCrcTables(): void {
  for (let byte = 0; byte < 256; byte++) {
    let crc: u32 = byte;
    for (let following = 0; following < 16; following++) {
      for (let bit = 0; bit < 8; bit++) crc = crc >> 1 ^ (crc & 1) * 0xedb88320;
      store<u32>(CRC_TABLES + 1024 * following + 4 * byte, crc);
    }
  }
}

/** Continues the CRC-32 `before`, which is 0 at first, over `length` bytes. */
export function crc32(before: u32, bytes: usize, length: i32): u32 {
  if (effectOf(1, 0) === 0) fillCrcTables();
  const end = bytes + length;
  let crc = ~before, at = bytes;
  for (; at + 16 <= end; at += 16) {
    crc = effectOfWord(load<u32>(at, 12), 0) ^ effectOfWord(load<u32>(at, 8), 4) ^ effectOfWord(load<u32>(at, 4), 8) ^
      effectOfWord(load<u32>(at) ^ crc, 12);
  }
  for (; at < end; at++) crc = effectOf(crc ^ load<u8>(at), 0) ^ crc >> 8;
  return ~crc;
}
