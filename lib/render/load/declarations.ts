/** Spells out what a shader declares and what a scene gives it, so that the two can be compared and shown. @module */
import { findTarget, isVolumeFile, type SceneSpec } from "../../scene/mod.ts";
import type { Binding, ChannelType } from "../../shader/mod.ts";

/** A descriptor's type in the words of GLSL. */
export function declarationOf({ kind, image, count }: Binding): string {
  const brackets = count === 1 ? "" : "[]";
  if (!image) return (kind === "sampler" ? kind : "buffer") + brackets;
  const noun = kind === "combined-image-sampler" ? "sampler" : kind === "storage-image" ? "image" : "texture";
  // Only a storage image's format matters, although glslang gives HLSL's sampled textures one too.
  const layout = image.format && kind === "storage-image" ? `layout(${image.format}) ` : "";
  const prefix = image.sampledType.startsWith("float") ? "" : image.sampledType[0];
  const shape = image.dimension === "cube" ? "Cube" : image.dimension.toUpperCase();
  const suffix = (image.multisampled ? "MS" : "") + (image.arrayed ? "Array" : "") + (image.depth ? "Shadow" : "");
  return `${layout}${prefix}${noun}${shape}${suffix}${brackets}`;
}

/**
 * The GLSL sampler type that reads `source`, or undefined for a buffer. One image counts as 2D, though it may be a
 * panorama.
 */
export function samplerTypeFor(spec: SceneSpec, source: string | string[]): ChannelType | undefined {
  if (Array.isArray(source)) return "samplerCube";
  if (spec.buffers.has(source)) return undefined;
  const target = findTarget(spec, source);
  if (!target) return isVolumeFile(source) ? "sampler3D" : "sampler2D";
  const prefix = target.format.endsWith("ui") ? "u" : "";
  if (target.cube) return `${prefix}samplerCube`;
  return target.arrayLayers ? `${prefix}sampler2DArray` : `${prefix}sampler2D`;
}

/** Of the declarations that can take `source`, the one most like `binding`. */
export function declarationFor(spec: SceneSpec, source: string | string[], { kind, image }: Binding): string {
  const sampler = samplerTypeFor(spec, source);
  if (!sampler) return "buffer";
  const target = typeof source === "string" ? findTarget(spec, source) : undefined;
  if (target && target.format !== "depth" && kind === "storage-image") {
    return (image?.format ? `layout(${target.format}) ` : "") + sampler.replace("sampler", "image");
  }
  const isPanorama = !target && sampler === "sampler2D" && image?.dimension === "cube";
  const compares = target?.format === "depth" && image?.depth;
  const type = (isPanorama ? "samplerCube" : sampler) + (compares ? "Shadow" : "");
  return kind === "sampled-image" ? type.replace("sampler", "texture") : type;
}
