/**
 * Whether a resource has the type and size that a shader declares. Each check returns what is wrong, if anything.
 * @module
 */
import { ARRAY_TYPES, type Dtype } from "../array/mod.ts";
import { plural } from "../base/mod.ts";
import { type Texture, vk } from "../gpu/mod.ts";
import { type ImageType, type StructType, typeName } from "../shader/mod.ts";
import type { GpuArray } from "./gpu_array.ts";
import { dtypesIn, leavesOf, runtimeArrayOf } from "./layout.ts";
import { texelFormatOf } from "./texel_formats.ts";

/** Remembered, since every dispatch asks. */
const DTYPES = new WeakMap<StructType, Dtype[]>();

export function sizeMisfit(block: StructType, bytes: number): string | undefined {
  const array = runtimeArrayOf(block);
  if (array?.type.kind !== "array") {
    return bytes < block.size ? `needs ${plural(block.size, "byte")}, not ${bytes}` : undefined;
  }
  const { offset, type: { stride, element } } = array;
  if (bytes > offset && (bytes - offset) % stride === 0) return undefined;
  const start = offset > 0 ? `${plural(offset, "byte")} and then ` : "";
  return `needs ${start}${plural(stride, "byte")} for each ${typeName(element)}, so it cannot have ${bytes}`;
}

export function arrayMisfit(block: StructType, { dtype, shape }: GpuArray): string | undefined {
  const dtypes = DTYPES.getOrInsertComputed(block, dtypesIn);
  // No typed array matches a block of several types, so its bytes may come as they are.
  const isBytes = dtypes.length > 1 && dtype === "uint8";
  if (!dtypes.includes(dtype) && !isBytes) return `holds ${dtypes.join(" and ")}, not ${dtype}`;

  const type = runtimeArrayOf(block)?.type;
  if (type?.kind !== "array" || shape.length < 2) return undefined;
  const [numbers, slots] = [leavesOf(type.element).length, type.stride / ARRAY_TYPES[dtype].BYTES_PER_ELEMENT];
  const isTight = numbers > 1 && numbers < slots && shape.at(-1) === numbers;
  return isTight
    ? `pads each ${typeName(type.element)} to ${slots} numbers, so rows of ${numbers} would slip`
    : undefined;
}

export function textureMisfit({ format, sampledType }: ImageType, texture: Texture): string | undefined {
  const { name, components: [{ numericFormat }] } = vk.formatInfo(texture.format)!;
  const declared = format && texelFormatOf(format);
  if (declared && declared.format !== texture.format) return `is declared as ${format}, which ${name} is not`;
  const kind = numericFormat === "UINT" ? "uint" : numericFormat === "SINT" ? "int" : "float";
  return sampledType.startsWith(kind) ? undefined : `reads as ${sampledType}, which ${name} does not`;
}
