/** Offsets that a weight scales and adds to a geometry's attributes. Tangent offsets have three numbers a vertex. */
export interface MorphTarget {
  positions?: Float32Array;
  normals?: Float32Array;
  tangents?: Float32Array;
  colors?: Float32Array;
  uvs?: (Float32Array | undefined)[];
}

/** Four joints and their four weights for each vertex. */
export interface Influences {
  joints: Uint16Array;
  weights: Float32Array;
}

/** Vertices in tightly packed arrays that never change, so that their identity can key a cache. */
export interface Geometry {
  /** Always a list: strips, fans and loops are unrolled on loading. Front faces wind counter-clockwise. */
  topology: "points" | "lines" | "triangles";
  /** Whole points, lines or triangles, every index in range. Without them, vertices are taken in order. */
  indices?: Uint32Array;
  /** x, y, z. */
  positions: Float32Array;
  /** x, y, z. Points and lines without normals are drawn unlit. */
  normals?: Float32Array;
  /** x, y, z, w; the bitangent is `cross(normal, tangent.xyz) * w`. */
  tangents?: Float32Array;
  /** Linear r, g, b, a. */
  colors?: Float32Array;
  /** Sets of u, v, with the origin at a picture's top left. */
  uvs: Float32Array[];
  influences?: Influences[];
  targets?: MorphTarget[];
  /** The normals are those of the faces, and are worked out again when the vertices move. */
  flat?: boolean;
}
