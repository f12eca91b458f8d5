/** Converts between a script's padded elements and the tightly packed texels of each image aspect. @module */
import { vk } from "../../gpu/mod.ts";
import { type ElementType, isDepthOrStencil } from "../data/element_types.ts";

/** The part of each element that one aspect holds. */
export interface Plane {
  aspect: vk.ImageAspect;
  offset: number;
  size: number;
  elementStride: number;
  texelStride: number;
}

export function planesOf(type: ElementType): Plane[] {
  const { fields, channels, size: elementStride } = type;
  const { Color, Depth, Stencil } = vk.ImageAspect;
  if (!isDepthOrStencil(type)) {
    const size = fields.length * fields[0].size;
    return [{ aspect: Color, offset: 0, size, elementStride, texelStride: size }];
  }
  return fields.map(({ offset, size }, i) => {
    const aspect = channels[i].name === "D" ? Depth : Stencil;
    return { aspect, offset, size, elementStride, texelStride: size === 3 ? 4 : size };
  });
}

function copyStrided(from: Uint8Array, fromStride: number, to: Uint8Array, toStride: number, size: number): void {
  if (size === fromStride && size === toStride) return to.set(from.subarray(0, to.length));
  const count = Math.ceil(Math.min(from.length / fromStride, to.length / toStride));
  for (let i = 0; i < count; i++) {
    for (let byte = 0; byte < size; byte++) to[i * toStride + byte] = from[i * fromStride + byte];
  }
}

/** The texels of the first `count` elements. */
export function extractTexels(elements: Uint8Array, plane: Plane, count: number): Uint8Array {
  const texels = new Uint8Array(count * plane.texelStride);
  copyStrided(elements.subarray(plane.offset), plane.elementStride, texels, plane.texelStride, plane.size);
  return texels;
}

export function insertTexels(elements: Uint8Array, plane: Plane, texels: Uint8Array): void {
  copyStrided(texels, plane.texelStride, elements.subarray(plane.offset), plane.elementStride, plane.size);
}
