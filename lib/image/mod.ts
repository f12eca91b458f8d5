/** Pictures: reading, writing and comparing them, all on the CPU. @module */
export { compareImages, type ImageComparison, type PixelDifferences, type WorstPixel } from "./compare.ts";
export { decodeImage, type DecodeOptions, readImage } from "./decode.ts";
export { describeImageComparison } from "./describe.ts";
export { diffFiles, diffFolders, type FileDiff } from "./diff.ts";
export type { FlipError } from "./flip/map.ts";
export { decodeHdr, readHdr } from "./hdr.ts";
export { checkSize, type Image, type Size, toEightBit } from "./image.ts";
export type { ImageLimits, Rectangle } from "./limits.ts";
export { measureImage } from "./measure.ts";
export { differenceImage, flipImage } from "./pictures.ts";
export { pngText } from "./png/chunks.ts";
export { type AnimationOptions, encodeAnimation, encodePng, type PngOptions, writePng } from "./png/encode.ts";
