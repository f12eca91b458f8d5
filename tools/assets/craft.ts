// What the assets are made with: curves, surfaces, painted images and glTF documents.
import {
  type Accessor,
  Document,
  type GLTF,
  type Material,
  type Primitive,
  type TypedArray,
  WebIO,
} from "@gltf-transform/core";
import { ALL_EXTENSIONS } from "@gltf-transform/extensions";
import { vec3n } from "wgpu-matrix";
import { encodePng } from "../../lib/image/mod.ts";
import type { Geometry } from "../../lib/scene/model/geometry.ts";
import type { Vec3 } from "../../lib/scene/model/material.ts";
import type { Patch } from "../../lib/scene/model/shapes.ts";

/** Contents by file name. */
export type Files = Record<string, Uint8Array | string>;

export const TURN = 2 * Math.PI;

export const mix = (a: Vec3, b: Vec3, t: number): Vec3 => vec3n.lerp(a, b, t) as Vec3;

export const range = (length: number): number[] => Array.from({ length }, (_, i) => i);

/** Rises smoothly from 0 at `from` to 1 at `to`, which may be the smaller. */
export function ramp(from: number, to: number, x: number): number {
  const t = Math.min(Math.max((x - from) / (to - from), 0), 1);
  return t * t * (3 - 2 * t);
}

/** A Catmull-Rom curve that passes through `values` at even steps from 0 to 1. */
export function curve(...values: number[]): (t: number) => number {
  const last = values.length - 1;
  const at = (i: number): number =>
    values[i] ?? (i < 0 ? 2 * values[0] - values[1] : 2 * values[last] - values[last - 1]);
  return (t) => {
    const i = Math.min(Math.max(Math.floor(t * last), 0), last - 1);
    const [s, a, b, c, d] = [t * last - i, at(i - 1), at(i), at(i + 1), at(i + 2)];
    return b + s * (c - a + s * (2 * a - 5 * b + 4 * c - d + s * (3 * (b - c) + d - a))) / 2;
  };
}

/** A patch given by its positions alone. Directions are measured just inside its edges, which may shrink to points. */
export function sheet(columns: number, rows: number, position: (u: number, v: number) => Vec3): Patch {
  const step = 1e-3;
  const slope = (from: Vec3, to: Vec3): number[] =>
    vec3n.normalize(vec3n.scale(vec3n.subtract(to, from), 1 / step ** 3));
  const at: Patch["at"] = (u, v) => {
    const [s, t] = [u, v].map((value) => Math.min(Math.max(value, 2 * step), 1 - 2 * step));
    const tangent = slope(position(s - step, t), position(s + step, t)) as Vec3;
    const normal = vec3n.normalize(vec3n.cross(tangent, slope(position(s, t + step), position(s, t - step)))) as Vec3;
    return { position: position(u, v), normal, tangent, uv: [u, v] };
  };
  return { columns, rows, at };
}

/** A PNG whose channels, from 0 to 1, are `color` at each pixel's middle. */
export function paint(width: number, height: number, color: (u: number, v: number) => Vec3): Promise<Uint8Array> {
  const pixels = range(width * height).flatMap((
    i,
  ) => [...color((i % width + 0.5) / width, (Math.floor(i / width) + 0.5) / height), 1]);
  return encodePng({ width, height, data: Uint8Array.from(pixels, (value) => Math.round(value * 255)) });
}

/** The normal map of a relief whose heights are in pixels. */
export function paintNormals(
  width: number,
  height: number,
  relief: (u: number, v: number) => number,
): Promise<Uint8Array> {
  return paint(width, height, (u, v) => {
    const [du, dv] = [0.5 / width, 0.5 / height];
    const normal = vec3n.normalize([relief(u - du, v) - relief(u + du, v), relief(u, v + dv) - relief(u, v - dv), 1]);
    return normal.map((value) => value / 2 + 0.5) as Vec3;
  });
}

/** A value for each vertex, from its position and its UV. */
export function perVertex(
  { positions, uvs: [uvs] }: Geometry,
  value: (position: Vec3, u: number, v: number) => number[],
): number[] {
  return range(positions.length / 3).flatMap((i) =>
    value([...positions.subarray(i * 3, i * 3 + 3)] as Vec3, uvs[i * 2], uvs[i * 2 + 1])
  );
}

/** A glTF document with one buffer and one scene. */
export class Workpiece {
  readonly document = new Document();
  readonly scene = this.document.createScene();
  readonly #buffer = this.document.createBuffer();

  accessor(type: GLTF.AccessorType, values: ArrayLike<number>): Accessor {
    const array = ArrayBuffer.isView(values) ? values as unknown as TypedArray : Float32Array.from(values);
    return this.document.createAccessor("", this.#buffer).setType(type).setArray(array);
  }

  material(name: string, color: Vec3, roughness: number): Material {
    return this.document.createMaterial(name).setBaseColorFactor([...color, 1]).setMetallicFactor(0).setRoughnessFactor(
      roughness,
    );
  }

  /** With indices, positions and normals. */
  primitive({ indices, positions, normals }: Geometry, material: Material): Primitive {
    return this.document.createPrimitive().setMaterial(material)
      .setIndices(this.accessor("SCALAR", Uint16Array.from(indices!)))
      .setAttribute("POSITION", this.accessor("VEC3", positions))
      .setAttribute("NORMAL", this.accessor("VEC3", normals!));
  }

  toGlb(): Promise<Uint8Array> {
    this.document.getRoot().setDefaultScene(this.scene);
    return new WebIO().registerExtensions(ALL_EXTENSIONS).writeBinary(this.document);
  }
}
