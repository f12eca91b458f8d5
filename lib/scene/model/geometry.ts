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
  joints: Uint32Array;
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
  /** Sets of u, v, with the origin at an image's top left. */
  uvs: Float32Array[];
  influences?: Influences[];
  targets?: MorphTarget[];
  /** The normals are those of the faces, and are worked out again when the vertices move. */
  flat?: boolean;
  /** Each position that is drawn, once, where the reader knows that. It makes bounds quicker to find. */
  distinctPositions?: Float32Array;
}

export const CORNERS = { points: 1, lines: 2, triangles: 3 } as const;

export function vertexCount(geometry: Geometry): number {
  return geometry.positions.length / 3;
}

/** How many vertices a draw of it takes, repeats included. */
export function cornerCount(geometry: Geometry): number {
  return geometry.indices?.length ?? vertexCount(geometry);
}

/** 0, 1, 2 and so on. */
export function sequence(length: number): Uint32Array {
  const numbers = new Uint32Array(length);
  for (let i = 0; i < length; i++) numbers[i] = i;
  return numbers;
}

/** The rows of `values`, each `size` numbers long, that `rows` names. */
export function gather<T extends Float32Array | Uint32Array>(values: T, size: number, rows: ArrayLike<number>): T {
  const picked = new (values.constructor as new (length: number) => T)(rows.length * size);
  for (let row = 0, to = 0; row < rows.length; row++) {
    for (let from = rows[row] * size, end = from + size; from < end;) picked[to++] = values[from++];
  }
  return picked;
}

/** A geometry without indices, made of the vertices that `vertices` names. */
export function pickVertices(geometry: Geometry, vertices: ArrayLike<number>): Geometry {
  const count = vertexCount(geometry);
  const pick = <T extends Float32Array | Uint32Array>(values: T): T => gather(values, values.length / count, vertices);
  const pickShading = ({ normals, tangents, colors }: MorphTarget): MorphTarget => ({
    normals: normals && pick(normals),
    tangents: tangents && pick(tangents),
    colors: colors && pick(colors),
  });
  return {
    ...geometry,
    ...pickShading(geometry),
    indices: undefined,
    positions: pick(geometry.positions),
    uvs: geometry.uvs.map(pick),
    influences: geometry.influences?.map(({ joints, weights }) => ({ joints: pick(joints), weights: pick(weights) })),
    targets: geometry.targets?.map((target) => ({
      ...pickShading(target),
      positions: target.positions && pick(target.positions),
      uvs: target.uvs?.map((set) => set && pick(set)),
    })),
  };
}

/** Stores a vector at unit length. One without a length points up, since shaders divide by it. */
export function setDirection(values: Float32Array, at: number, x: number, y: number, z: number): void {
  const length = Math.sqrt(x * x + y * y + z * z);
  const usable = length > 0 && length < Infinity;
  values[at] = usable ? x / length : 0;
  values[at + 1] = usable ? y / length : 1;
  values[at + 2] = usable ? z / length : 0;
}
