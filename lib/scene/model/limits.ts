const MIB = 2 ** 20;

/** Bounds on what a model may unfold into, since a few bytes can declare or repeat any amount. */
export const MODEL_LIMITS = {
  /** Bytes of unpacked vertices and keyframes that any model may take. */
  freeBytes: 128 * MIB,
  /** Further such bytes for each byte of its files. */
  expansion: 500,
  /** Such bytes in all. */
  unpackedBytes: 4096 * MIB,
  /** Vertices that are morphed or skinned in one pose. */
  deformedVertices: 20_000_000,
  /** Vertices that are drawn in one pose, repeats and instances included. */
  drawnVertices: 2_000_000_000,
  /** The sum of the squares of `segments`, over the distinct spheres, planes and tori of a scene file. */
  shapeCells: 20_000_000,
  /** Pixels in all the images of a model, or of a scene file. */
  pixels: 2 ** 30,
  /** Corners of one face of an OBJ. */
  polygonCorners: 10_000,
} as const;
