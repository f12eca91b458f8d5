/** GLSL's image format qualifiers, such as `rgba16f`, as Vulkan formats and as arrays in host memory. @module */
import * as vk from "../../ffi/vulkan/mod.ts";
import type { Dtype } from "../array/mod.ts";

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
