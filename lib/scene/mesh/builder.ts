/** Turns polygons whose corners index separate lists, as in OBJ and PLY, into geometry. @module */
import { type Geometry, setDirection } from "../model/geometry.ts";
import { MODEL_LIMITS } from "../model/limits.ts";
import type { Vec3 } from "../model/material.ts";
import { List } from "./list.ts";
import { setPolygonNormal, triangulate } from "./polygon.ts";

/** The index of a UV or a normal that a corner does not have. */
export const NONE = -1;

/** The corners of the face, line or points being added: indices of positions, UVs and normals. */
export class Corners {
  readonly corners = new Int32Array(MODEL_LIMITS.polygonCorners);
  readonly uvs = new Int32Array(MODEL_LIMITS.polygonCorners);
  readonly normals = new Int32Array(MODEL_LIMITS.polygonCorners);
  count = 0;

  push(position: number, uv: number, normal: number): void {
    this.corners[this.count] = position;
    this.uvs[this.count] = uv;
    this.normals[this.count++] = normal;
  }
}

/** All that becomes one primitive. */
export class Part {
  /** The position, UV and normal of each. A normal below NONE is the made normal `-2 - normal`. */
  readonly vertices = new List(Int32Array);
  readonly indices = new List(Uint32Array);
  hasUvs = false;

  constructor(readonly topology: Geometry["topology"]) {}
}

/** For each vertex, the row of `values` that one of its three indices names, or zeros for NONE. */
function pick(values: ArrayLike<number>, size: number, vertices: Int32Array, which: number): Float32Array {
  const picked = new Float32Array(vertices.length / 3 * size);
  for (let at = which, to = 0; at < vertices.length; at += 3, to += size) {
    if (vertices[at] === NONE) continue;
    for (let i = 0; i < size; i++) picked[to + i] = values[vertices[at] * size + i];
  }
  return picked;
}

function setDirectionFrom(to: Float32Array, at: number, from: Float64Array, start: number): void {
  setDirection(to, at, from[start], from[start + 1], from[start + 2]);
}

export class MeshBuilder implements Disposable {
  readonly positions = new List(Float64Array);
  /** Red, green and blue as the file has them, for the positions up to the last that has a colour. */
  readonly colors = new List(Float64Array);
  /** With V running down. */
  readonly uvs = new List(Float64Array);
  readonly normals = new List(Float64Array);
  /** The face to add next. */
  readonly face = new Corners();
  /** Those that were worked out, apart from the file's so that these keep their indices. */
  readonly #madeNormals = new List(Float64Array);
  /** For each position, the latest vertex made of it. A corner is compared with that one only: a rare copy costs less than a search. */
  readonly #latest = new List(Int32Array);
  readonly #faceVertices = new Int32Array(MODEL_LIMITS.polygonCorners);
  readonly #faceNormal: Vec3 = [0, 0, 0];
  /** What `#latest` holds for the positions that the geometry being made has met. */
  #stamp = 0;

  get positionCount(): number {
    return this.positions.length / 3;
  }

  addPosition(x: number, y: number, z: number): void {
    this.positions.push3(x, y, z);
    this.#latest.push(0);
  }

  /** Adds a position that equals an earlier one, and returns its index. */
  copyPosition(index: number): number {
    const { data } = this.positions;
    this.addPosition(data[index * 3], data[index * 3 + 1], data[index * 3 + 2]);
    return this.positionCount - 1;
  }

  /** Whether a position fits 32 bits. */
  isFinite(index: number): boolean {
    const { data } = this.positions;
    return Math.fround(Math.abs(data[index * 3]) + Math.abs(data[index * 3 + 1]) + Math.abs(data[index * 3 + 2])) <
      Infinity;
  }

  /** Colours the latest position. */
  setColor(red: number, green: number, blue: number): void {
    while (this.colors.length < this.positions.length - 3) this.colors.push(NaN);
    this.colors.push3(red, green, blue);
  }

  addUv(u: number, v: number): void {
    this.uvs.push(u || 0);
    this.uvs.push(1 - (v || 0));
  }

  /** Adds a point, or one end of a line. */
  addCorner(part: Part, position: number, uv: number = NONE): void {
    part.indices.push(this.#vertex(part, position, uv, NONE));
  }

  /** Adds `face`. Without normals it is flat, or smooth with the others that are given this `smoothing`. */
  addFace(part: Part, smoothing?: Map<number, number>): void {
    const { face, face: { corners, uvs, normals, count } } = this;
    const vertices = this.#faceVertices, normal = this.#faceNormal;
    const lacksNormals = this.#lacksNormals();
    if (lacksNormals || count > 3) setPolygonNormal(normal, this.positions.data, face);
    if (lacksNormals) this.#makeNormals(smoothing);
    for (let i = 0; i < count; i++) vertices[i] = this.#vertex(part, corners[i], uvs[i], normals[i]);
    const triangles = count > 3 ? triangulate(normal, this.positions.data, face) : undefined;
    if (triangles) { for (const corner of triangles) part.indices.push(vertices[corner]); }
    else for (let i = 2; i < count; i++) part.indices.push3(vertices[0], vertices[i - 1], vertices[i]);
  }

  /** `positions` and `colors` are the lists of those names, as a GPU takes them. It uses up the part, and no face can be added after it. */
  geometryOf(part: Part, all: Pick<Geometry, "positions" | "colors">): Geometry {
    const vertices = part.vertices.items;
    const positions = new Float32Array(vertices.length);
    const distinct = new Float32Array(Math.min(vertices.length, all.positions.length));
    const [seen, stamp] = [this.#latest.data, --this.#stamp];
    let length = 0;
    for (let at = 0; at < positions.length; at += 3) {
      const position = vertices[at];
      const x = positions[at] = all.positions[position * 3];
      const y = positions[at + 1] = all.positions[position * 3 + 1];
      const z = positions[at + 2] = all.positions[position * 3 + 2];
      if (seen[position] === stamp) continue;
      seen[position] = stamp;
      distinct[length++] = x;
      distinct[length++] = y;
      distinct[length++] = z;
    }
    return {
      topology: part.topology,
      indices: part.indices.items,
      positions,
      distinctPositions: length < positions.length ? distinct.subarray(0, length) : positions,
      colors: all.colors && pick(all.colors, 4, vertices, 0),
      uvs: part.hasUvs ? [pick(this.uvs.data, 2, vertices, 1)] : [],
      normals: part.topology === "triangles" ? this.#intoNormals(vertices) : undefined,
    };
  }

  [Symbol.dispose](): void {
    const lists = [this.positions, this.colors, this.uvs, this.normals, this.#madeNormals, this.#latest];
    for (const list of lists) list[Symbol.dispose]();
  }

  /** Writes each vertex's normal over its three indices, which saves as much memory. */
  #intoNormals(vertices: Int32Array): Float32Array {
    const normals = new Float32Array(vertices.buffer, 0, vertices.length);
    for (let at = 0, previous = NONE; at < normals.length; at += 3) {
      const normal = vertices[at + 2];
      if (normal === previous) { for (let i = at; i < at + 3; i++) normals[i] = normals[i - 3]; }
      else if (normal >= 0) setDirectionFrom(normals, at, this.normals.data, normal * 3);
      else setDirectionFrom(normals, at, this.#madeNormals.data, (-2 - normal) * 3);
      previous = normal;
    }
    return normals;
  }

  #vertex(part: Part, position: number, uv: number, normal: number): number {
    const { data, length } = part.vertices;
    const at = this.#latest.data[position] * 3;
    if (at < length && data[at] === position && data[at + 1] === uv && data[at + 2] === normal) return at / 3;
    part.vertices.push3(position, uv, normal);
    if (uv !== NONE) part.hasUvs = true;
    return this.#latest.data[position] = length / 3;
  }

  /** A normal that is NaN or has no length counts as none. */
  #lacksNormals(): boolean {
    const { face: { normals, count }, normals: { data } } = this;
    for (let i = 0; i < count; i++) {
      const at = normals[i] * 3;
      if (at < 0 || !(Math.abs(data[at]) + Math.abs(data[at + 1]) + Math.abs(data[at + 2]) > 0)) return true;
    }
    return false;
  }

  /** `smoothing` holds the made normal of each position, to which the face's is added. */
  #makeNormals(smoothing?: Map<number, number>): void {
    const { corners, normals, count } = this.face;
    const made = this.#madeNormals, normal = this.#faceNormal;
    if (!smoothing) {
      for (let i = 0; i < count; i++) normals[i] = -2 - made.length / 3;
      return made.push3(normal[0], normal[1], normal[2]);
    }
    for (let i = 0; i < count; i++) {
      const index = smoothing.getOrInsert(corners[i], made.length / 3);
      if (index * 3 === made.length) made.push3(0, 0, 0);
      for (let axis = 0; axis < 3; axis++) made.data[index * 3 + axis] += normal[axis];
      normals[i] = -2 - index;
    }
  }
}
