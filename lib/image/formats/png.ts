/** PNG of every colour type and depth, interlaced or not. Its container and its encoder are in ../png/. @module */
import { inflate } from "../../../ffi/zlib/mod.ts";
import { concatBytes, damaged, release, viewOf } from "../../base/mod.ts";
import { kernels, scratch } from "../../simd/mod.ts";
import { fullScale, type Image, type Size } from "../image.ts";
import { ColourType, parsePng, type Png } from "../png/parse.ts";
import { convertRow, type Layout, PALETTE_BYTES, plainLayout } from "../rows.ts";
import { animationError, type Source } from "./codec.ts";

/** Each pass of an interlaced image: its first column and row, and the steps between its columns and rows. */
const ADAM7 = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2]];
const LAST_FILTER = 4;

const PROBLEMS = {
  shorter: "it has less pixel data than its size needs",
  longer: "it has more pixel data than its size needs",
  corrupt: "its pixel data cannot be decompressed",
};

interface Pass extends Size {
  left: number;
  top: number;
  stepX: number;
  stepY: number;
  /** Of a row, without the byte before it that names its filter. */
  rowBytes: number;
}

export function measure({ bytes }: Source): Size {
  return { width: viewOf(bytes).getUint32(16), height: viewOf(bytes).getUint32(20) };
}

function passesOf(png: Png): Pass[] {
  return (png.interlaced ? ADAM7 : [[0, 0, 1, 1]]).map(([left, top, stepX, stepY]) => {
    const [width, height] = [Math.ceil((png.width - left) / stepX), Math.ceil((png.height - top) / stepY)];
    return { left, top, stepX, stepY, width, height, rowBytes: Math.ceil(width * png.channels * png.depth / 8) };
  }).filter(({ width, height }) => width > 0 && height > 0);
}

function layoutOf({ colourType, channels, depth, palette: colours, transparency }: Png, source: Source): Layout {
  const isGrey = colourType !== ColourType.Palette;
  if (isGrey && depth >= 8) return plainLayout(channels, depth as 8 | 16);
  // Grey of a few bits is read through a palette too.
  const count = isGrey ? 2 ** depth : Math.min(Math.floor(colours!.length / 3), 256);
  const palette = new Uint8Array(4 * count).fill(0xff);
  for (let i = 0; i < count; i++) {
    if (isGrey) palette.fill(i * 0xff / (count - 1), 4 * i, 4 * i + 3);
    else palette.set([...colours!.subarray(3 * i, 3 * i + 3), transparency?.[i] ?? 0xff], 4 * i);
  }
  return { bits: depth, palette, source };
}

/** Unfilters the lines of one pass, and puts its pixels in their places. */
function readPass(png: Png, pass: Pass, layout: Layout, lines: Uint8Array, image: Image): void {
  const { width, rowBytes } = pass;
  const pixels = new Uint8Array(image.data.buffer), pixelBytes = 4 * image.data.BYTES_PER_ELEMENT;
  const step = Math.ceil(png.channels * png.depth / 8);
  const isRgba = png.colourType === ColourType.Rgba && png.depth === 8;
  const [line, converted, palette, ...rows] = scratch(rowBytes, width * pixelBytes, PALETTE_BYTES, rowBytes, rowBytes);
  rows[1].fill(0);
  for (let i = 0, start = 0; i < pass.height; i++, start += 1 + rowBytes) {
    const y = pass.top + i * pass.stepY, filter = lines[start];
    if (filter > LAST_FILTER) throw damaged(png.file, "PNG", `row ${y} has the unknown filter ${filter}`);
    const row = rows[i % 2], above = rows[1 - i % 2];
    line.set(lines.subarray(start + 1, start + 1 + rowBytes));
    kernels().unfilter(filter, line.byteOffset, above.byteOffset, row.byteOffset, rowBytes, step);
    if (!isRgba) convertRow(layout, width, row, converted, palette);

    const rgba = isRgba ? row : converted;
    const first = (y * png.width + pass.left) * pixelBytes;
    if (pass.stepX === 1) pixels.set(rgba, first);
    else scatter(rgba, pixelBytes, pixels.subarray(first), pass.stepX);
  }
}

function scatter(source: Uint8Array, pixelBytes: number, target: Uint8Array, step: number): void {
  for (let from = 0; from < source.length; from += pixelBytes) {
    for (let i = 0; i < pixelBytes; i++) target[from * step + i] = source[from + i];
  }
}

/** Without an alpha channel or a palette, one colour may stand for transparency. */
function applyColourKey({ colourType, channels, depth, transparency }: Png, image: Image): void {
  if (colourType !== ColourType.Grey && colourType !== ColourType.Rgb) return;
  if (transparency?.length !== 2 * channels) return;
  const { data } = image, scale = fullScale(image) / (2 ** depth - 1);
  const [red, green, blue] = [0, 1, 2].map((channel) =>
    scale * viewOf(transparency).getUint16(2 * (channel % channels))
  );
  for (let i = 0; i < data.length; i += 4) {
    if (data[i] === red && data[i + 1] === green && data[i + 2] === blue) data[i + 3] = 0;
  }
}

/**
 * Memory for the image and for its filtered lines. Fresh memory is as dear as decoding, so without interlacing they
 * share it: the lines lie at the end, and the pixels never overtake them.
 */
function allocate(png: Png, lineBytes: number): { image: Image; lines: Uint8Array<ArrayBuffer> } {
  const { width, height, depth, interlaced } = png;
  const Samples = depth === 16 ? Uint16Array : Uint8Array;
  const imageBytes = 4 * width * height * Samples.BYTES_PER_ELEMENT;
  const buffer = new ArrayBuffer(interlaced ? imageBytes : Math.max(imageBytes, lineBytes));
  const lines = interlaced ? new Uint8Array(lineBytes) : new Uint8Array(buffer, buffer.byteLength - lineBytes);
  return { image: { width, height, data: new Samples(buffer, 0, 4 * width * height) }, lines };
}

/** Inflating has begun on another thread by the time that this returns its promise. */
export async function decode(source: Source): Promise<Image> {
  const png = parsePng(source.bytes, source.file);
  if (source.still && png.animated) throw animationError(source);
  const passes = passesOf(png);
  const lengthOf = ({ height, rowBytes }: Pass): number => height * (1 + rowBytes);
  const { image, lines } = allocate(png, passes.reduce((length, pass) => length + lengthOf(pass), 0));
  const stream = concatBytes(png.compressed);
  const outcome = await inflate(stream, lines);
  release(stream);
  if (outcome !== "exact") throw damaged(png.file, "PNG", PROBLEMS[outcome]);

  const layout = layoutOf(png, source);
  let start = 0;
  for (const pass of passes) {
    readPass(png, pass, layout, lines.subarray(start), image);
    start += lengthOf(pass);
  }
  applyColourKey(png, image);
  return image;
}
