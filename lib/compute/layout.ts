/** Where the numbers of a shader's type lie in memory. @module */
import { ARRAY_TYPES, type Dtype } from "../array/mod.ts";
import type { DataType, Scalar, StructMember, StructType } from "../shader/mod.ts";

/** One number within a value. */
export interface Leaf {
  dtype: Dtype;
  offset: number;
}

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
