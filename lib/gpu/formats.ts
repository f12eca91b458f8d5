import * as vk from "../../ffi/vulkan/mod.ts";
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
