/** Checks the triangles and boxes of a bottom level. A driver would read or loop past the end of bad ones. @module */
import * as vk from "../../../ffi/vulkan/mod.ts";
import { InputError, plural } from "../../base/mod.ts";
import type { BuildInput } from "./acceleration_structure.ts";

/** Triangles for a bottom level. */
export interface Triangles {
  /** x, y and z of each vertex. */
  positions: Float32Array;
  /** Three for each triangle. Without them, the vertices are taken in order. */
  indices?: Uint16Array | Uint32Array;
  /** `Opaque` by default: no any-hit shader runs, and a ray query commits a hit by itself. */
  flags?: vk.GeometryKHR;
}

/** Axis-aligned boxes for a bottom level. An intersection shader, or the loop of a ray query, says what is in them. */
export interface Boxes {
  /** The least x, y and z of each box, and then the greatest. */
  boxes: Float32Array;
  /** `Opaque` by default. */
  flags?: vk.GeometryKHR;
}

function checkCoordinates(what: string, numbers: Float32Array, stride: number): void {
  if (!(numbers instanceof Float32Array)) throw new InputError(`the ${what} must be a Float32Array`);
  if (numbers.length % stride !== 0) {
    throw new InputError(`the ${what} take ${stride} numbers each, so there cannot be ${numbers.length}`);
  }
  const bad = numbers.findIndex((number) => !Number.isFinite(number));
  if (bad >= 0) throw new InputError(`the ${what} must be finite, but number ${bad} is ${numbers[bad]}`);
}

function trianglesInput({ positions, indices, flags = vk.GeometryKHR.Opaque }: Triangles): BuildInput {
  checkCoordinates("positions", positions, 3);
  if (indices && !(indices instanceof Uint16Array || indices instanceof Uint32Array)) {
    throw new InputError("the indices must be a Uint16Array or a Uint32Array");
  }
  const vertices = positions.length / 3;
  const corners = indices?.length ?? vertices;
  if (corners % 3 !== 0) throw new InputError(`${plural(corners, "vertex", "vertices")} cannot make whole triangles`);
  const stray = indices?.find((index) => index >= vertices);
  if (stray !== undefined) {
    throw new InputError(`the index ${stray} is past the ${plural(vertices, "vertex", "vertices")}`);
  }
  const { Uint16, Uint32, NoneKHR } = vk.IndexType;
  return {
    count: corners / 3,
    describe(upload): vk.AccelerationStructureGeometryKHR {
      const triangles = {
        vertexFormat: vk.Format.R32G32B32Sfloat,
        vertexData: upload(positions),
        vertexStride: 12,
        maxVertex: Math.max(vertices - 1, 0),
        indexType: !indices ? NoneKHR : indices instanceof Uint16Array ? Uint16 : Uint32,
        indexData: indices && upload(indices),
      };
      return { geometryType: vk.GeometryTypeKHR.Triangles, geometry: { triangles }, flags };
    },
  };
}

function boxesInput({ boxes, flags = vk.GeometryKHR.Opaque }: Boxes): BuildInput {
  checkCoordinates("boxes", boxes, 6);
  const inverted = boxes.findIndex((least, i) => i % 6 < 3 && least > boxes[i + 3]);
  if (inverted >= 0) {
    const problem = `box ${Math.floor(inverted / 6)} ends before it starts along ${"xyz"[inverted % 3]}`;
    throw new InputError(problem, { remedy: "give the least x, y and z, and then the greatest" });
  }
  return {
    count: boxes.length / 6,
    describe(upload): vk.AccelerationStructureGeometryKHR {
      const aabbs = { data: upload(boxes), stride: 24 };
      return { geometryType: vk.GeometryTypeKHR.Aabbs, geometry: { aabbs }, flags };
    },
  };
}

export function geometryInputs(geometries: readonly (Triangles | Boxes)[]): BuildInput[] {
  if (new Set(geometries.map((geometry) => "boxes" in geometry)).size > 1) {
    throw new InputError("a bottom level holds triangles or boxes, but not both", { remedy: "make one for each" });
  }
  return geometries.map((geometry) => "boxes" in geometry ? boxesInput(geometry) : trianglesInput(geometry));
}
