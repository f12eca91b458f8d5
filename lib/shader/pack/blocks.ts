/** Where the numbers of a shader's type lie in memory, and whether data fits it. @module */
import { ARRAY_TYPES, type Dtype } from "../../array/mod.ts";
import { plural } from "../../base/mod.ts";
import { typeName } from "./scalars.ts";
import type { DataType, Scalar, StructMember, StructType } from "../types.ts";

/** One number within a value. */
export interface Leaf {
  /** Its type. */
  dtype: Dtype;
  /** Its first byte. */
  offset: number;
}

/** The type of a scalar in memory. */
export const dtypeOfScalar = (scalar: Scalar): Dtype => scalar === "bool" ? "uint32" : scalar;

/** The array without a length that may end a block. */
export function runtimeArrayOf({ members }: StructType): StructMember | undefined {
  const last = members.at(-1);
  return last?.type.kind === "array" && last.type.length === 0 ? last : undefined;
}

/** The distinct types of number in a value. */
export function dtypesIn(type: DataType): Dtype[] {
  if (type.kind === "array") return dtypesIn(type.element);
  if (type.kind === "struct") return [...new Set(type.members.flatMap((member) => dtypesIn(member.type)))];
  return [dtypeOfScalar(type.scalar)];
}

/** Every number of a value, in the order of declaration. A matrix goes column by column, however it is stored. */
export function leavesOf(type: DataType, start: number = 0): Leaf[] {
  const times = (count: number, part: (index: number) => Leaf[]): Leaf[] =>
    Array.from({ length: count }, (_, i) => part(i)).flat();
  if (type.kind === "struct") return type.members.flatMap((member) => leavesOf(member.type, start + member.offset));
  if (type.kind === "array") return times(type.length, (i) => leavesOf(type.element, start + i * type.stride));

  const dtype = dtypeOfScalar(type.scalar);
  const size = ARRAY_TYPES[dtype].BYTES_PER_ELEMENT;
  if (type.kind !== "matrix") {
    return times(type.kind === "vector" ? type.length : 1, (i) => [{ dtype, offset: start + i * size }]);
  }
  const [across, down] = type.rowMajor ? [size, type.stride] : [type.stride, size];
  return times(
    type.columns,
    (column) => times(type.rows, (row) => [{ dtype, offset: start + column * across + row * down }]),
  );
}

/** Cached, since every dispatch checks its arrays. */
const DTYPES = new WeakMap<StructType, Dtype[]>();

/** Why a buffer of this size does not fit the block. Undefined if it fits. */
export function sizeMismatch(block: StructType, bytes: number): string | undefined {
  const array = runtimeArrayOf(block);
  if (array?.type.kind !== "array") {
    return bytes < block.size ? `needs ${plural(block.size, "byte")}, not ${bytes}` : undefined;
  }
  const { offset, type: { stride, element } } = array;
  if (bytes > offset && (bytes - offset) % stride === 0) return undefined;
  const start = offset > 0 ? `${plural(offset, "byte")} and then ` : "";
  return `needs ${start}${plural(stride, "byte")} for each ${typeName(element)}, so it cannot have ${bytes}`;
}

/** Why an array of this type and shape does not fit the block. Undefined if it fits. */
export function arrayMismatch(
  block: StructType,
  { dtype, shape }: { dtype: Dtype; shape: readonly number[] },
): string | undefined {
  const dtypes = DTYPES.getOrInsertComputed(block, dtypesIn);
  // No typed array matches a block of several types, so its bytes may come as they are.
  const isBytes = dtypes.length > 1 && dtype === "uint8";
  if (!dtypes.includes(dtype) && !isBytes) return `holds ${dtypes.join(" and ")}, not ${dtype}`;

  const type = runtimeArrayOf(block)?.type;
  if (type?.kind !== "array" || shape.length < 2) return undefined;
  const numbers = leavesOf(type.element).length;
  const slots = type.stride / ARRAY_TYPES[dtype].BYTES_PER_ELEMENT;
  if (numbers <= 1 || numbers >= slots || shape.at(-1) !== numbers) return undefined;
  return `pads each ${typeName(type.element)} to ${slots} numbers, so rows of ${numbers} would slip`;
}
