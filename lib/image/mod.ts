/** Images in memory, and their file formats. @module */
export { decodeImage, decodeInPlace, measureImage, readImage } from "./decode.ts";
export type { DecodeOptions } from "./formats/codec.ts";
export { HDR_EXTENSIONS, IMAGE_FORMAT_NAMES, isImageFile } from "./formats/table.ts";
export * from "./image.ts";
export { mipmapsOf } from "./mipmaps.ts";
export { pngText, withPngText } from "./png/chunks.ts";
export { isPlainPng } from "./png/parse.ts";
export { type AnimationOptions, encodeAnimation, encodePng, type PngOptions, writePng } from "./png/encode.ts";
