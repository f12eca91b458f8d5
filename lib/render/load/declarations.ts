/** Spells out what a shader declares and what a scene gives it, so that the two can be compared and shown. @module */
import { findTarget, type SceneSpec } from "../../scene/mod.ts";
import type { Binding } from "../../shader/mod.ts";

/** A descriptor's type in the words of GLSL. */
export function declarationOf({ kind, image, count }: Binding): string {
  const brackets = count === 1 ? "" : "[]";
  if (!image) return (kind === "sampler" ? kind : "buffer") + brackets;
  const noun = kind === "combined-image-sampler" ? "sampler" : kind === "storage-image" ? "image" : "texture";
  const prefix = image.sampledType.startsWith("float") ? "" : image.sampledType[0];
  const shape = image.dimension === "cube" ? "Cube" : image.dimension.toUpperCase();
  const suffix = (image.multisampled ? "MS" : "") + (image.arrayed ? "Array" : "") + (image.depth ? "Shadow" : "");
  return `${image.format ? `layout(${image.format}) ` : ""}${prefix}${noun}${shape}${suffix}${brackets}`;
}

/** Of the declarations that can take `source`, the one most like `binding`. */
export function declarationFor(spec: SceneSpec, source: string | string[], { kind, image }: Binding): string {
  if (Array.isArray(source)) return "samplerCube";
  if (spec.buffers.has(source)) return "buffer";
  const target = findTarget(spec, source);
  if (!target) return image?.dimension === "cube" ? "samplerCube" : "sampler2D";
  const shape = target.cube ? "Cube" : target.arrayLayers ? "2DArray" : "2D";
  if (target.format === "depth") return `sampler${shape}${image?.depth ? "Shadow" : ""}`;
  const layout = image?.format ? `layout(${target.format}) ` : "";
  return `${layout}${target.format.endsWith("ui") ? "u" : ""}${kind === "storage-image" ? "image" : "sampler"}${shape}`;
}
