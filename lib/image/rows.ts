/** From the rows that files hold to RGBA. @module */
import { damaged } from "../base/mod.ts";
import { kernels, scratch } from "../simd/mod.ts";
import type { Image, Size } from "./image.ts";

/** Pixels of whole bytes. */
export interface DirectLayout {
  bytes: number;
  /** For each byte of a converted pixel, the index of the byte that it comes from, or {@link FULL}. */
  picks: number[];
}

/** Pixels that are indices of 1 to 8 bits, with the highest bits first. */
export interface PaletteLayout {
  bits: number;
  /** RGBA colours. */
  palette: Uint8Array;
  /** What to blame for an index past the palette's end. */
  source: { file: string; format: string };
}

export type Layout = DirectLayout | PaletteLayout;

/** The pick of a byte of 255. */
export const FULL = 15;
export const PALETTE_BYTES = 256 * 4;

/** Grey, grey and alpha, RGB or RGBA, by the count of `channels`. 16 bits have their high byte first. */
export function plainLayout(channels: number, depth: 8 | 16): DirectLayout {
  const picks = [...channels < 3 ? [0, 0, 0] : [0, 1, 2], channels % 2 === 0 ? channels - 1 : FULL];
  if (depth === 8) return { bytes: channels, picks };
  return {
    bytes: 2 * channels,
    picks: picks.flatMap((pick) => pick === FULL ? [FULL, FULL] : [2 * pick + 1, 2 * pick]),
  };
}

/** Converts `count` pixels between blocks of scratch memory. A palette is copied to the third one. */
export function convertRow(
  layout: Layout,
  count: number,
  source: Uint8Array,
  target: Uint8Array,
  palette?: Uint8Array,
): void {
  const { lookUp, shuffle } = kernels();
  if ("picks" in layout) {
    const picks = layout.picks.reduceRight((packed, pick) => packed << 4 | pick, 0);
    shuffle(source.byteOffset, layout.bytes, target.byteOffset, layout.picks.length, picks, count);
    return;
  }
  palette!.set(layout.palette.subarray(0, PALETTE_BYTES));
  const largest = lookUp(source.byteOffset, layout.bits, target.byteOffset, palette!.byteOffset, count);
  const { file, format } = layout.source;
  if (4 * largest >= layout.palette.length) throw damaged(file, format, `its palette has no colour ${largest}`);
}

/** The image whose row `y`, from the top, starts at `bytes[startOf(y)]`. */
export function fromRows(size: Size, layout: Layout, bytes: Uint8Array, startOf: (y: number) => number): Image {
  const Samples = "picks" in layout && layout.picks.length === 8 ? Uint16Array : Uint8Array;
  const image = { width: size.width, height: size.height, data: new Samples(4 * size.width * size.height) };
  const pixels = new Uint8Array(image.data.buffer);
  const rowBytes = "picks" in layout ? size.width * layout.bytes : Math.ceil(size.width * layout.bits / 8);
  const [source, target, palette] = scratch(rowBytes, pixels.length / size.height, PALETTE_BYTES);
  for (let y = 0; y < size.height; y++) {
    source.set(bytes.subarray(startOf(y), startOf(y) + rowBytes));
    convertRow(layout, size.width, source, target, palette);
    pixels.set(target, y * target.length);
  }
  return image;
}

/**
 * Likewise for little-endian pixels of 2 to 4 bytes, in which `masks` give the bits of red, green, blue and alpha. An
 * empty mask stands for no colour, or for full alpha. The image has 16 bits if a channel has more than 8.
 */
export function fromBitFields(
  size: Size,
  { pixelBytes, masks }: { pixelBytes: number; masks: number[] },
  bytes: Uint8Array,
  startOf: (y: number) => number,
): Image {
  const picks = masks.map((mask, channel) =>
    channel === 3 && mask === 0 ? FULL : [0xff, 0xff00, 0xff0000, 0xff000000].slice(0, pixelBytes).indexOf(mask)
  );
  if (!picks.includes(-1)) return fromRows(size, { bytes: pixelBytes, picks }, bytes, startOf);

  const { width, height } = size;
  const isDeep = masks.some((mask) => mask / ((mask & -mask) >>> 0) > 0xff);
  const [data, full] = isDeep
    ? [new Uint16Array(4 * width * height), 0xffff]
    : [new Uint8Array(4 * width * height), 0xff];
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0, from = startOf(y); x < width; x++, from += pixelBytes) {
      let pixel = 0;
      for (let i = 0; i < pixelBytes; i++) pixel |= bytes[from + i] << 8 * i;
      for (let channel = 0; channel < 4; channel++) {
        const mask = masks[channel];
        data[to++] = mask ? Math.round(((pixel & mask) >>> 0) * full / mask) : channel === 3 ? full : 0;
      }
    }
  }
  return { width, height, data };
}

/** An HDR image from the samples of grey, RGB or RGBA pixels that have their bottom row first. */
export function fromFloats(
  { width, height }: Size,
  channels: number,
  sample: (index: number) => number,
): Image<Float32Array> {
  const data = new Float32Array(4 * width * height);
  // Grey reads its one sample three times.
  const next = channels === 1 ? 0 : 1;
  for (let y = height - 1, from = 0; y >= 0; y--) {
    for (let to = 4 * y * width; to < 4 * (y + 1) * width; to += 4, from += channels) {
      for (let channel = 0; channel < 3; channel++) data[to + channel] = sample(from + next * channel);
      data[to + 3] = channels === 4 ? sample(from + 3) : 1;
    }
  }
  return { width, height, data };
}
