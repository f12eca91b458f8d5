import type { Image, Size } from "../image.ts";
import { viewOf } from "./bytes.ts";
import { damaged } from "./chunks.ts";
import { unfilterRow } from "./filters.ts";
import { ColourType, type Png } from "./parse.ts";

/** Each pass of an interlaced picture: its first column and row, and the steps between its columns and rows. */
const ADAM7 = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2]];

/** Compressed bytes given to the inflater at once, which bounds what one step can expand to. */
const SLICE_BYTES = 2 ** 16;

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

async function inflate({ compressed, file }: Png, length: number): Promise<Uint8Array> {
  const slices = Array.from(
    { length: Math.ceil(compressed.length / SLICE_BYTES) },
    (_, i) => compressed.subarray(i * SLICE_BYTES, (i + 1) * SLICE_BYTES),
  );
  const bytes = new Uint8Array(length);
  let done = 0;
  try {
    for await (const part of ReadableStream.from(slices).pipeThrough(new DecompressionStream("deflate"))) {
      done += part.length;
      if (done > length) break;
      bytes.set(part, done - part.length);
    }
  } catch {
    throw damaged(file, "its pixel data cannot be decompressed");
  }
  if (done !== length) throw damaged(file, `it has ${done < length ? "less" : "more"} pixel data than its size needs`);
  return bytes;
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
      if (3 * index + 3 > palette.length) throw damaged(file, `its palette has no colour ${index}`);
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
    if (channels === 4 && stride === 4) return target.set(samples, at);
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

/** The pixels as they are stored: gamma and colour profiles are not applied, and 16 bits stay 16. */
export async function decodePng(png: Png): Promise<Image> {
  const { width, height, depth, channels, file } = png;
  const passes = passesOf(png);
  const filtered = await inflate(png, passes.reduce((sum, pass) => sum + pass.height * (1 + pass.rowBytes), 0));
  const data = new (depth === 16 ? Uint16Array : Uint8Array)(width * height * 4);
  const writeRow = (png.colourType === ColourType.Palette ? paletteWriter : directWriter)(png, data);
  const pixelBytes = Math.ceil(channels * depth / 8);

  let offset = 0;
  for (const pass of passes) {
    let above: Uint8Array = new Uint8Array(pass.rowBytes);
    for (let y = pass.top; y < height; y += pass.stepY) {
      const filter = filtered[offset++];
      const row = filtered.subarray(offset, offset += pass.rowBytes);
      if (!unfilterRow(filter, row, above, pixelBytes)) {
        throw damaged(file, `row ${y} has the unknown filter ${filter}`);
      }
      writeRow(row, pass.width, (y * width + pass.left) * 4, pass.stepX * 4);
      above = row;
    }
  }
  return { width, height, data };
}
