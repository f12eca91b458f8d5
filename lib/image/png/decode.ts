import { damaged, viewOf } from "../../base/mod.ts";
import { type Image, type Size, wordsOf } from "../image.ts";
import { Filter, unfilterBytes, unfilterPixels } from "./filters.ts";
import { Inflater } from "./inflate.ts";
import { ColourType, type Png } from "./parse.ts";

/** Each pass of an interlaced image: its first column and row, and the steps between its columns and rows. */
const ADAM7 = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2]];

interface Pass extends Size {
  left: number;
  top: number;
  stepX: number;
  stepY: number;
  rowBytes: number;
}

type Samples = Image["data"];

/** Turns the `count` pixels of an unfiltered row into RGBA, from `target[at]` on and `stride` values apart. */
type RowWriter = (row: Uint8Array, count: number, at: number, stride: number) => void;

function passesOf(png: Png): Pass[] {
  return (png.interlaced ? ADAM7 : [[0, 0, 1, 1]]).map(([left, top, stepX, stepY]) => {
    const [width, height] = [Math.ceil((png.width - left) / stepX), Math.ceil((png.height - top) / stepY)];
    return { left, top, stepX, stepY, width, height, rowBytes: Math.ceil(width * png.channels * png.depth / 8) };
  }).filter(({ width, height }) => width > 0 && height > 0);
}

/** The first `count` samples of a row, one a slot. */
function unpack(row: Uint8Array, depth: number, count: number): Samples {
  if (depth === 8) return row;
  const samples = new Uint16Array(count);
  if (depth === 16) {
    for (let i = 0; i < count; i++) samples[i] = row[2 * i] << 8 | row[2 * i + 1];
  } else {
    for (let i = 0; i < count; i++) {
      samples[i] = row[i * depth >> 3] >> (8 - depth - (i * depth & 7)) & (1 << depth) - 1;
    }
  }
  return samples;
}

function paletteWriter({ palette = new Uint8Array(), transparency, depth, file }: Png, target: Samples): RowWriter {
  return (row, count, at, stride) => {
    const indices = unpack(row, depth, count);
    for (let x = 0; x < count; x++, at += stride) {
      const index = indices[x];
      if (3 * index + 3 > palette.length) throw damaged(file, "PNG", `its palette has no colour ${index}`);
      target[at] = palette[3 * index];
      target[at + 1] = palette[3 * index + 1];
      target[at + 2] = palette[3 * index + 2];
      target[at + 3] = transparency?.[index] ?? 0xff;
    }
  };
}

function directWriter({ channels, depth, transparency }: Png, target: Samples): RowWriter {
  const full = depth === 16 ? 0xffff : 0xff;
  const scale = full / (2 ** depth - 1) | 0;
  // Grey reads its one sample three times.
  const next = channels >= 3 ? 1 : 0;
  const hasAlpha = channels % 2 === 0;
  // Without an alpha channel, one colour may stand for transparency.
  const key = transparency?.length === 2 * channels ? viewOf(transparency) : undefined;
  const [keyRed, keyGreen, keyBlue] = [0, 2, 4].map((offset) => key?.getUint16(offset * next) ?? -1);
  return (row, count, at, stride) => {
    const samples = unpack(row, depth, count * channels);
    for (let i = 0; i < count * channels; i += channels, at += stride) {
      const red = samples[i], green = samples[i + next], blue = samples[i + 2 * next];
      target[at] = red * scale;
      target[at + 1] = green * scale;
      target[at + 2] = blue * scale;
      if (hasAlpha) target[at + 3] = samples[i + channels - 1];
      else target[at + 3] = red === keyRed && green === keyGreen && blue === keyBlue ? 0 : full;
    }
  };
}

function filterOf(line: Uint8Array, y: number, file: string): Filter {
  if (line[0] > Filter.Paeth) throw damaged(file, "PNG", `row ${y} has the unknown filter ${line[0]}`);
  return line[0];
}

async function readAnyKind(png: Png, inflater: Inflater, { width, height, data }: Image): Promise<void> {
  const writeRow = (png.colourType === ColourType.Palette ? paletteWriter : directWriter)(png, data);
  const pixelBytes = Math.ceil(png.channels * png.depth / 8);
  for (const pass of passesOf(png)) {
    let [line, above] = [new Uint8Array(1 + pass.rowBytes), new Uint8Array(1 + pass.rowBytes)];
    for (let y = pass.top; y < height; y += pass.stepY) {
      await inflater.read(line);
      unfilterBytes(filterOf(line, y, png.file), line.subarray(1), above.subarray(1), pixelBytes);
      writeRow(line.subarray(1), pass.width, (y * width + pass.left) * 4, pass.stepX * 4);
      [line, above] = [above, line];
    }
  }
}

/** Several times faster, for the kind that nearly every file is. */
async function readPlain({ width, height, channels, file }: Png, inflater: Inflater, image: Image): Promise<void> {
  const pixels = wordsOf(image);
  const padded = new Uint8Array(1 + width * channels + 1);
  const [line, bytes] = [padded.subarray(0, -1), viewOf(padded.subarray(1))];
  let above: Int32Array = new Int32Array(width);
  for (let y = 0; y < height; y++) {
    const row = pixels.subarray(y * width, (y + 1) * width);
    await inflater.read(line);
    unfilterPixels({ filter: filterOf(line, y, file), bytes, channels }, row, above);
    above = row;
  }
}

/** Whether the file is 8-bit RGB or RGBA with nothing special about it. */
function isPlain({ depth, channels, interlaced, transparency }: Png): boolean {
  return depth === 8 && channels >= 3 && !interlaced && !transparency;
}

/** The pixels as they are stored: gamma and colour profiles are not applied, and 16 bits stay 16. */
export async function decodePng(png: Png): Promise<Image> {
  const { width, height, depth } = png;
  const image = { width, height, data: new (depth === 16 ? Uint16Array : Uint8Array)(width * height * 4) };
  const inflater = new Inflater(png);
  await (isPlain(png) ? readPlain : readAnyKind)(png, inflater, image);
  await inflater.finish();
  return image;
}
