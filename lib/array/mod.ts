/** Arrays of numbers with a type and a shape, and their file formats. @module */
export * from "./array.ts";
export { formatElement } from "./element.ts";
export { ARRAY_EXTENSIONS, readArray, writeArray } from "./files.ts";
export { decodeNpy, encodeNpy, npyComment } from "./npy.ts";
