import { InputError } from "../base/mod.ts";

/** The type of an array's elements, named as in NumPy. */
export type Dtype = `${"int" | "uint"}${8 | 16 | 32 | 64}` | `float${16 | 32 | 64}`;

/** The typed array of any {@link Dtype}. */
export type TypedArray =
  | Int8Array
  | Uint8Array
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | BigInt64Array
  | BigUint64Array
  | Float16Array
  | Float32Array
  | Float64Array;

/** The constructor of each type's typed array. */
export const ARRAY_TYPES: Readonly<
  Record<Dtype, {
    new (length: number): TypedArray;
    new (buffer: ArrayBufferLike, byteOffset?: number, length?: number): TypedArray;
    readonly BYTES_PER_ELEMENT: number;
  }>
> = {
  int8: Int8Array,
  uint8: Uint8Array,
  int16: Int16Array,
  uint16: Uint16Array,
  int32: Int32Array,
  uint32: Uint32Array,
  int64: BigInt64Array,
  uint64: BigUint64Array,
  float16: Float16Array,
  float32: Float32Array,
  float64: Float64Array,
};

export const DTYPES = Object.keys(ARRAY_TYPES) as Dtype[];

/** As in NumPy. */
export const MAX_DIMENSIONS = 64;

/** Numbers in any count of dimensions. */
export interface NumericArray {
  /** The type of `data`'s elements. */
  dtype: Dtype;
  /** The length of each dimension, outermost first. */
  shape: number[];
  /** The elements, with the last index running fastest. */
  data: TypedArray;
}

/** The type of a typed array's elements. */
export function dtypeOf(data: TypedArray): Dtype {
  const dtype = DTYPES.find((each) => data instanceof ARRAY_TYPES[each]);
  if (dtype) return dtype;
  throw new InputError(`expected a typed array such as Float32Array, not ${data?.constructor?.name ?? data}`);
}

/** The memory of a typed array, shared and not copied. */
export function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

export function countOf(shape: number[]): number {
  return shape.reduce((count, length) => count * length, 1);
}

/** Gives `data` a shape, by default of one dimension. */
export function numericArray(data: TypedArray, shape: number[] = [data.length]): NumericArray {
  const dtype = dtypeOf(data);
  if (!shape.every((length) => Number.isInteger(length) && length >= 0) || countOf(shape) !== data.length) {
    throw new InputError(`${data.length} elements do not have the shape [${shape.join(", ")}]`);
  }
  return { dtype, shape, data };
}

/** Refuses a caller's array whose type or shape does not fit its data. */
export function checkArray({ dtype, shape, data }: NumericArray): void {
  const real = numericArray(data, shape).dtype;
  if (real !== dtype) throw new InputError(`an array of ${dtype} holds ${real} data`);
}

/** An array over a copy of little-endian `bytes`, which need not be aligned. */
export function fromBytes(bytes: Uint8Array, dtype: Dtype, shape?: number[]): NumericArray {
  return numericArray(new ARRAY_TYPES[dtype](new Uint8Array(bytes).buffer), shape);
}
