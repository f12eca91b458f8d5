// The vertices of one primitive.
import { plural } from "../../base/mod.ts";
import type { JsonPath } from "../../json/mod.ts";
import { CORNERS, type Geometry, type Influences, type MorphTarget, sequence } from "../model/geometry.ts";
import { type Accessors, type AccessorType, SIZES, type Use } from "./accessors.ts";
import type { DracoMesh } from "./draco.ts";
import type { PrimitiveJson } from "./schema.ts";
import type { Source } from "./source.ts";

/** Sets of UVs or joints past this many are not read. */
const SETS = [0, 1, 2, 3, 4, 5, 6, 7];

interface Mode {
  topology: Geometry["topology"];
  /** For strips, loops and fans: how many more vertices than elements they have, and an element's vertices. */
  unroll?: [spare: number, corners: (i: number, count: number) => number[]];
}

const MODES: Mode[] = [
  { topology: "points" },
  { topology: "lines" },
  { topology: "lines", unroll: [0, (i, count) => [i, (i + 1) % count]] },
  { topology: "lines", unroll: [1, (i) => [i, i + 1]] },
  { topology: "triangles" },
  { topology: "triangles", unroll: [2, (i) => [i, i + 1 + i % 2, i + 2 - i % 2]] },
  { topology: "triangles", unroll: [2, (i) => [i + 1, i + 2, 0]] },
];

export class GeometryReader {
  /** How many joints a skin must have to move this primitive. */
  jointCount = 0;
  #vertexCount?: number;

  constructor(
    private readonly source: Source,
    private readonly accessors: Accessors,
    private readonly json: PrimitiveJson,
    private readonly path: JsonPath,
    private readonly draco?: DracoMesh,
  ) {}

  /** The primitive must have positions. */
  read(): Geometry {
    const positions = this.#floats("POSITION", ["VEC3"])!;
    const uvs = SETS.map((set) => this.#floats(`TEXCOORD_${set}`, ["VEC2"]));
    const influences = SETS.flatMap((set) => this.#influences(set) ?? []);
    const targets = this.json.targets.map((_, target) => this.#target(target));
    return {
      // Draco gives a list of triangles even where the primitive was a strip.
      ...this.#assemble(MODES[this.draco ? 4 : this.json.mode], positions.length / 3),
      positions,
      normals: this.#floats("NORMAL", ["VEC3"]),
      tangents: this.#floats("TANGENT", ["VEC4"]),
      colors: this.#withAlpha(this.#floats("COLOR_0", ["VEC3", "VEC4"]), positions.length / 3),
      uvs: uvs.slice(0, uvs.findLastIndex(Boolean) + 1).map((set) => set ?? this.#zeros(positions.length / 3 * 2)),
      influences: influences.length > 0 ? influences : undefined,
      targets: targets.length > 0 ? targets : undefined,
    };
  }

  #zeros(length: number): Float32Array {
    this.source.reserve(length * 4, this.path);
    return new Float32Array(length);
  }

  /** Reads an attribute of the primitive or of one of its morph targets, and checks its length. */
  #attribute<T extends ArrayLike<number>>(
    name: string,
    types: AccessorType[],
    target: number | undefined,
    read: (index: number, use: Use) => T,
  ): T | undefined {
    const isOwn = target === undefined;
    const index = (isOwn ? this.json.attributes : this.json.targets[target])[name];
    if (index === undefined) return undefined;
    const path = [...this.path, ...isOwn ? ["attributes"] : ["targets", target], name];
    const decoded = isOwn ? this.draco?.attributes.get(name) : undefined;
    const values = read(index, { path, types, decoded, forgiving: name !== "POSITION" });
    const count = values.length / SIZES[this.source.json.accessors[index].type];
    if (count === (this.#vertexCount ??= count)) return values;
    throw this.#mismatch(path, `has ${plural(count, "element")}`);
  }

  #mismatch(path: JsonPath, fact: string): Error {
    const vertices = plural(this.#vertexCount!, "vertex", "vertices");
    return this.source.error(path, `${fact}, but the primitive has ${vertices}`);
  }

  #floats(name: string, types: AccessorType[], target?: number): Float32Array | undefined {
    return this.#attribute(name, types, target, (index, use) => this.accessors.floats(index, use));
  }

  #withAlpha(colors: Float32Array | undefined, count: number): Float32Array | undefined {
    if (!colors || colors.length === count * 4) return colors;
    const rgba = this.#zeros(count * 4);
    for (let i = 0; i < rgba.length; i++) rgba[i] = i % 4 === 3 ? 1 : colors[i - (i >> 2)];
    return rgba;
  }

  #influences(set: number): Influences | undefined {
    const joints = this.#attribute(`JOINTS_${set}`, ["VEC4"], undefined, (index, use) => {
      const { values, largest } = this.accessors.integers(index, use);
      this.jointCount = Math.max(this.jointCount, largest + 1);
      return values;
    });
    const weights = this.#floats(`WEIGHTS_${set}`, ["VEC4"]);
    if (joints && weights) return { joints, weights };
    if (!joints && !weights) return undefined;
    throw this.source.error([...this.path, "attributes"], `needs both JOINTS_${set} and WEIGHTS_${set}, or neither`);
  }

  #target(target: number): MorphTarget {
    return {
      positions: this.#floats("POSITION", ["VEC3"], target),
      normals: this.#floats("NORMAL", ["VEC3"], target),
      tangents: this.#floats("TANGENT", ["VEC3", "VEC4"], target),
      colors: this.#floats("COLOR_0", ["VEC3", "VEC4"], target),
      uvs: SETS.map((set) => this.#floats(`TEXCOORD_${set}`, ["VEC2"], target)),
    };
  }

  #indices(vertices: number): Uint32Array | undefined {
    const path = [...this.path, "indices"];
    const { indices } = this.json;
    const list = this.draco?.indices ??
      (indices === undefined ? undefined : this.accessors.integers(indices, { path, types: ["SCALAR"] }));
    if (!list || list.largest < vertices) return list?.values;
    throw this.#mismatch(path, `holds ${list.largest}`);
  }

  /** Indices that list whole points, lines or triangles. */
  #assemble({ topology, unroll }: Mode, vertices: number): Pick<Geometry, "topology" | "indices"> {
    const given = this.#indices(vertices);
    const [count, size] = [given?.length ?? vertices, CORNERS[topology]];
    if (!unroll && count % size === 0) return { topology, indices: given };
    this.source.reserve(count * (size + 1) * 4, this.path);
    const order = given ?? sequence(count);
    if (!unroll) {
      this.source.warn(this.path, `has ${plural(count % size, "vertex", "vertices")} too many for whole ${topology}`);
      return { topology, indices: order.subarray(0, count - count % size) };
    }
    const [spare, corners] = unroll;
    const indices = new Uint32Array(Math.max(count - spare, 0) * size);
    for (let i = 0; i < count - spare; i++) {
      corners(i, count).forEach((corner, j) => indices[i * size + j] = order[corner]);
    }
    return { topology, indices };
  }
}
