/** Reads the pixels of any format as numbers. @module */
import { fromSrgb, viewOf } from "../../base/mod.ts";
import type { Image } from "../../image/mod.ts";
import type { Channel } from "./element_types.ts";
import type { ScriptBuffer } from "../script.ts";
import { readField } from "./values.ts";

/** The unsigned floats of B10G11R11 have five bits of exponent. */
function smallFloat(stored: number, bits: number): number {
  const steps = 2 ** (bits - 5);
  const [exponent, fraction] = [Math.floor(stored / steps), stored % steps / steps];
  if (exponent === 31) return fraction ? NaN : Infinity;
  return exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15);
}

function readBits(view: DataView, base: number, { shift, bits, encoding }: Channel): number {
  const signed = /^S(INT|NORM|SCALED)$/.test(encoding);
  const field = { offset: shift >> 3, size: Math.ceil((shift % 8 + bits) / 8), component: 0 };
  if (encoding === "SFLOAT") return Number(readField(view, base, { ...field, kind: "float" }));
  if (bits === 64) return Number(readField(view, base, { ...field, kind: signed ? "int" : "uint" }));
  const atTop = Number(readField(view, base, { ...field, kind: "uint" })) << 32 - bits - shift % 8;
  return signed ? atTop >> 32 - bits : atTop >>> 32 - bits;
}

/** A channel of the pixel at byte `base`, as a shader would read it. */
export function readChannel(view: DataView, base: number, channel: Channel): number {
  const { name, bits, encoding } = channel;
  const stored = readBits(view, base, channel);
  if (encoding === "UFLOAT") return smallFloat(stored, bits);
  if (encoding === "SNORM") return Math.max(stored / (2 ** (bits - 1) - 1), -1);
  if (encoding !== "UNORM" && encoding !== "SRGB") return stored;
  const value = stored / (2 ** bits - 1);
  return encoding === "SRGB" && name !== "A" ? fromSrgb(value) : value;
}

/** Where a channel goes in RGBA. Depth counts as red, and so does stencil if it is alone. */
export function rgbaIndexOf({ name }: Channel, index: number): number {
  return name === "D" || name === "S" ? index : "RGBA".indexOf(name);
}

/** An image to look at: sRGB as stored, integers as levels, one channel as grey, and slices one below the other. */
export function imageOf({ type, extent }: ScriptBuffer, bytes: Uint8Array): Image<Uint8Array> | undefined {
  if (!extent || type.channels.length === 0) return undefined;
  const [width, height] = [extent[0], extent[1] * extent[2]];
  const data = new Uint8ClampedArray(4 * width * height);
  for (let alpha = 3; alpha < data.length; alpha += 4) data[alpha] = 255;
  const view = viewOf(bytes);
  const channels = type.channels[0].name === "D" ? type.channels.slice(0, 1) : type.channels;
  for (const [index, stored] of channels.entries()) {
    const channel = { ...stored, encoding: stored.encoding.replace("SRGB", "UNORM") };
    const scale = /INT|SCALED/.test(channel.encoding) ? 1 : 255;
    const places = channels.length === 1 ? [0, 1, 2] : [rgbaIndexOf(channel, index)];
    const isByte = channel.bits === 8 && channel.encoding === "UNORM";
    for (let pixel = 0; pixel < width * height; pixel++) {
      const base = pixel * type.size;
      const level = isByte ? bytes[base + channel.shift / 8] : scale * readChannel(view, base, channel);
      for (const place of places) data[4 * pixel + place] = level;
    }
  }
  return { width, height, data: new Uint8Array(data.buffer) };
}
