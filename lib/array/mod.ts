/** Arrays of numbers with a type and a shape: reading, writing and comparing them. @module */
export {
  ARRAY_TYPES,
  bytesOf,
  type Dtype,
  dtypeOf,
  type NumericArray,
  numericArray,
  type TypedArray,
} from "./array.ts";
export {
  type ArrayComparison,
  type ArrayLimits,
  type ArrayType,
  compareArrays,
  type ElementDifferences,
  type Mismatch,
} from "./compare.ts";
export { describeArrayComparison, roundUp } from "./describe.ts";
export { formatElement } from "./element.ts";
export { readArray, writeArray } from "./files.ts";
export { decodeNpy, encodeNpy, npyComment, type NpyOptions } from "./npy.ts";
