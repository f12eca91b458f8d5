const MIB = 2 ** 20;

/** Bounds on input, set above real use, so that a broken file is refused before it takes all memory or time. */
export const LIMITS = {
  /** Bytes of a model, image or data file. */
  fileBytes: 2047 * MIB,
  /** Bytes of a file that is read as text. */
  textBytes: 500 * MIB,
  /** Pixels along one side of an image. */
  imageSide: 32_768,
  /** Pixels in an image. */
  imagePixels: 16_384 ** 2,
  /** Depth of brackets in JSON, and of nodes in a tree. */
  nesting: 256,
  /** Nodes in a scene, instances included. */
  nodes: 1_000_000,
  /** Depth of `#include`. */
  includeDepth: 64,
  /** Any count of repetitions or frames. */
  repeats: 1_000_000,
  /** Seconds of a timeout: a day. */
  timeout: 86_400,
} as const;
