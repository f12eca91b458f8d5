import * as vk from "../../ffi/vulkan/mod.ts";
import type { Dtype } from "../array/mod.ts";
import { InputError } from "../base/mod.ts";

function infoOf(format: vk.Format): vk.FormatInfo {
  const info = vk.formatInfo(format);
  if (!info) throw new InputError(`${format} is not a Vulkan format`, { remedy: "use a member of vk.Format" });
  return info;
}

export function aspectsOf(format: vk.Format): vk.ImageAspect {
  const has = (name: string): boolean => infoOf(format).components.some((component) => component.name === name);
  return (has("D") ? vk.ImageAspect.Depth : 0) | (has("S") ? vk.ImageAspect.Stencil : 0) || vk.ImageAspect.Color;
}

/** Shaders and copies take one aspect at a time: depth, where there is stencil too. */
export function firstAspect(aspects: vk.ImageAspect): vk.ImageAspect {
  return aspects & -aspects;
}

/** The array type in which a shader sees, and a clear gives, the colours of a format. */
export function colorTypeOf(format: vk.Format): "float32" | "int32" | "uint32" {
  const [{ numericFormat }] = infoOf(format).components;
  return numericFormat === "UINT" ? "uint32" : numericFormat === "SINT" ? "int32" : "float32";
}

/** The bytes that a box of texels takes in a buffer. */
export function byteSizeOf(format: vk.Format, aspect: vk.ImageAspect, size: readonly number[]): number {
  const { blockSize, blockExtent, components } = infoOf(format);
  const depthSize = components[0].bits === 16 ? 2 : 4;
  const bytes = aspect === vk.ImageAspect.Stencil ? 1 : aspect === vk.ImageAspect.Depth ? depthSize : blockSize;
  return size.reduce((product, side, axis) => product * Math.ceil(side / blockExtent[axis]), bytes);
}

/** A format whose channels are all of one type. */
export interface TexelFormat {
  format: vk.Format;
  channels: number;
  /** The type of a channel in memory. */
  dtype: Dtype;
}

const SUFFIXES: Record<string, [vulkan: string, dtype: string]> = {
  "": ["Unorm", "uint"],
  "_snorm": ["Snorm", "int"],
  "f": ["Sfloat", "float"],
  "i": ["Sint", "int"],
  "ui": ["Uint", "uint"],
};

/** The format that a GLSL qualifier such as `rg16f` stands for. Undefined for the few with packed channels. */
export function texelFormatOf(qualifier: string): TexelFormat | undefined {
  const [, channels, bits, suffix] = /^(r|rg|rgba)(8|16|32|64)(|_snorm|f|i|ui)$/.exec(qualifier) ?? [];
  if (!channels) return undefined;
  const [numeric, kind] = SUFFIXES[suffix];
  const name = `${channels.toUpperCase().replace(/./g, `$&${bits}`)}${numeric}` as keyof typeof vk.Format;
  const format = vk.Format[name];
  return format === undefined ? undefined : { format, channels: channels.length, dtype: `${kind}${bits}` as Dtype };
}

/** The qualifier for `channels` of `dtype`. Unsigned channels of 8 or 16 bits read as 0 to 1, unless `integer`. */
export function qualifierOf(dtype: Dtype, channels: number, integer: boolean = false): string {
  const [, kind, bits] = /(\D+)(\d+)/.exec(dtype)!;
  const suffix = kind === "float" ? "f" : kind === "int" ? "i" : integer || Number(bits) > 16 ? "ui" : "";
  return `${"rgba".slice(0, channels)}${bits}${suffix}`;
}
