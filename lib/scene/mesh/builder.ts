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
    const [vertices, normal] = [this.#faceVertices, this.#faceNormal];
    const lacksNormals = this.#lacksNormals();
    if (lacksNormals || count > 3) setPolygonNormal(normal, this.positions.data, face);
    if (lacksNormals) this.#makeNormals(smoothing);
    for (let i = 0; i < count; i++) vertices[i] = this.#vertex(part, corners[i], uvs[i], normals[i]);
    const triangles = count > 3 ? triangulate(normal, this.positions.data, face) : undefined;
    if (triangles) { for (const corner of triangles) part.indices.push(vertices[corner]); }
    else for (let i = 2; i < count; i++) part.indices.push3(vertices[0], vertices[i - 1], vertices[i]);
  }

  /** `positions` and `colors` are the lists of those names, as a GPU takes them. It uses up the part. */
  geometryOf(part: Part, all: Pick<Geometry, "positions" | "colors">): Geometry {
    using list = part.vertices;
    const [vertices, count] = [list.data, list.length / 3];
    const positions = new Float32Array(count * 3);
    const normals = part.topology === "triangles" ? new Float32Array(count * 3) : undefined;
    const colors = all.colors && new Float32Array(count * 4);
    const uvs = part.hasUvs ? new Float32Array(count * 2) : undefined;
    for (let vertex = 0, at = 0; vertex < count; vertex++, at += 3) {
      const position = vertices[at], uv = vertices[at + 1], normal = vertices[at + 2];
      for (let i = 0; i < 3; i++) positions[at + i] = all.positions[position * 3 + i];
      if (colors) { for (let i = 0; i < 4; i++) colors[vertex * 4 + i] = all.colors![position * 4 + i]; }
      if (uvs && uv !== NONE) { for (let i = 0; i < 2; i++) uvs[vertex * 2 + i] = this.uvs.data[uv * 2 + i]; }
      if (!normals) continue;
      const from = normal >= 0 ? this.normals.data : this.#madeNormals.data;
      const start = (normal >= 0 ? normal : -2 - normal) * 3;
      setDirection(normals, at, from[start], from[start + 1], from[start + 2]);
    }
    return { topology: part.topology, indices: part.indices.items, positions, normals, colors, uvs: uvs ? [uvs] : [] };
  }

  [Symbol.dispose](): void {
    const lists = [this.positions, this.colors, this.uvs, this.normals, this.#madeNormals, this.#latest];
    for (const list of lists) list[Symbol.dispose]();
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
    const [made, normal] = [this.#madeNormals, this.#faceNormal];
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
