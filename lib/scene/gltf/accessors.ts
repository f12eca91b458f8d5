// Turns accessors, however they are stored, into tightly packed arrays.
import { plural } from "../../base/mod.ts";
import type { JsonPath } from "../../json/mod.ts";
import type { AccessorJson } from "./schema.ts";
import type { Source } from "./source.ts";
import type { View } from "./views.ts";

export const ARRAY_TYPES = {
  5120: Int8Array,
  5121: Uint8Array,
  5122: Int16Array,
  5123: Uint16Array,
  5125: Uint32Array,
  5126: Float32Array,
} as const;

/** The integer that stands for 1 in normalized data. */
const ONE = { 5120: 127, 5121: 255, 5122: 32767, 5123: 65535, 5125: 2 ** 32 - 1, 5126: 1 } as const;

export const SIZES = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT2: 4, MAT3: 9, MAT4: 16 } as const;

export type AccessorType = AccessorJson["type"];
export type Components = Int8Array | Uint8Array | Int16Array | Uint16Array | Uint32Array | Float32Array;
type Layout = Pick<AccessorJson, "componentType" | "type" | "count" | "byteOffset"> & { bufferView: number };

/** What the user of an accessor needs. */
export interface Use {
  /** Where the reference to the accessor stands. */
  path: JsonPath;
  types: AccessorType[];
  /** Its values as Draco decoded them, in place of those in its buffer view. */
  decoded?: Components;
  /** NaN and infinity become 0 with a warning. Exporters leave them in the normals and UVs of faces without area. */
  forgiving?: boolean;
}

export interface Indices {
  values: Uint32Array;
  largest: number;
}

export function toIndices(stored: Components): Indices {
  const values = stored instanceof Uint32Array ? stored : new Uint32Array(stored);
  let largest = 0;
  for (let i = 0; i < values.length; i++) if (values[i] > largest) largest = values[i];
  return { values, largest };
}

function isFinite(values: Float32Array): boolean {
  for (let i = 0; i < values.length; i++) if (!Number.isFinite(values[i])) return false;
  return true;
}

function toFloats(values: Components, one: number): Float32Array {
  const floats = new Float32Array(values);
  if (one !== 1) { for (let i = 0; i < floats.length; i++) floats[i] = Math.max(floats[i] / one, -1); }
  return floats;
}

export class Accessors {
  // Each is read and checked once, however many primitives share it.
  readonly #floats = new Map<number | Components, Float32Array>();
  readonly #integers = new Map<number | Components, Indices>();

  constructor(private readonly source: Source, readonly views: View[]) {}

  /** Its numbers, with normalized integers mapped to their range. */
  floats(index: number, use: Use): Float32Array {
    const { componentType, normalized } = this.#find(index, use);
    return this.#floats.getOrInsertComputed(use.decoded ?? index, () => {
      const values = use.decoded ?? this.#read(index);
      if (!(values instanceof Float32Array)) return toFloats(values, normalized ? ONE[componentType] : 1);
      if (isFinite(values)) return values;
      if (!use.forgiving) throw this.source.error(["accessors", index], "holds NaN or infinity");
      this.source.warn(["accessors", index], "holds NaN or infinity, which is read as 0");
      return values.map((value) => Number.isFinite(value) ? value : 0);
    });
  }

  integers(index: number, use: Use): Indices {
    const { componentType } = this.#find(index, use);
    if (![5121, 5123, 5125].includes(componentType)) {
      const problem = `needs unsigned integers, but accessors[${index}] has componentType ${componentType}`;
      throw this.source.error(use.path, problem);
    }
    return this.#integers.getOrInsertComputed(use.decoded ?? index, () => toIndices(use.decoded ?? this.#read(index)));
  }

  #find(index: number, { path, types }: Use): AccessorJson {
    const accessor = this.source.item(this.source.json.accessors, index, path);
    if (types.includes(accessor.type)) return accessor;
    throw this.source.error(path, `needs ${types.join(" or ")}, but accessors[${index}] is ${accessor.type}`);
  }

  #read(index: number): Components {
    const accessor = this.source.json.accessors[index];
    const { bufferView, componentType, count, type, sparse } = accessor;
    const path = ["accessors", index];
    const size = SIZES[type];
    if (bufferView === undefined) this.source.reserve(count * size * 4, path);
    const base = bufferView === undefined
      ? new ARRAY_TYPES[componentType](count * size)
      : this.#unpack({ ...accessor, bufferView }, path);
    if (!sparse) return base;

    const [rowsPath, changesPath] = [[...path, "sparse", "indices"], [...path, "sparse", "values"]];
    const rows = this.#unpack({ ...sparse.indices, type: "SCALAR", count: sparse.count }, rowsPath);
    const changes = this.#unpack({ ...sparse.values, componentType, type, count: sparse.count }, changesPath);
    const values = base.slice();
    rows.forEach((row, i) => {
      if (row >= count) {
        throw this.source.error(rowsPath, `holds ${row}, but the accessor has ${plural(count, "element")}`);
      }
      for (let part = 0; part < size; part++) values[row * size + part] = changes[i * size + part];
    });
    return values;
  }

  /** Shares the file's memory where that is aligned and packed already. */
  #unpack({ bufferView, byteOffset, componentType, type, count }: Layout, path: JsonPath): Components {
    const view = this.source.item(this.views, bufferView, [...path, "bufferView"]);
    const Type = ARRAY_TYPES[componentType];
    const [width, size] = [Type.BYTES_PER_ELEMENT, SIZES[type]];
    const stride = view.stride || size * width;
    if (stride < size * width || stride % width !== 0) {
      const problem = `is ${stride}, which does not suit elements of ${plural(size * width, "byte")}`;
      throw this.source.error(["bufferViews", bufferView, "byteStride"], problem);
    }
    const end = byteOffset + (count - 1) * stride + size * width;
    if (end > view.bytes.length) {
      throw this.source.error(path, `ends at byte ${end} of a buffer view of ${plural(view.bytes.length, "byte")}`);
    }
    const isAligned = (view.bytes.byteOffset + byteOffset) % width === 0;
    this.source.reserve(count * (isAligned ? size * 4 : Math.max(size * 4, stride)), path);
    const bytes = isAligned ? view.bytes.subarray(byteOffset, end) : view.bytes.slice(byteOffset, end);
    const stored = new Type(bytes.buffer as ArrayBuffer, bytes.byteOffset, bytes.length / width);
    if (stride === size * width) return stored;
    const packed = new Type(count * size);
    for (let row = 0, step = stride / width; row < count; row++) {
      for (let part = 0; part < size; part++) packed[row * size + part] = stored[row * step + part];
    }
    return packed;
  }
}
