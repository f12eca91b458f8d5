/** Geometry on the GPU. @module */
import { type BufferRange, type Draw, type VertexBufferLayout, vk } from "../../gpu/mod.ts";
import type { Geometry } from "../../scene/mod.ts";
import type { Resources } from "./recorder.ts";

const FLOATS = [vk.Format.R32G32Sfloat, vk.Format.R32G32B32Sfloat, vk.Format.R32G32B32A32Sfloat];
const TOPOLOGIES = {
  points: vk.PrimitiveTopology.PointList,
  lines: vk.PrimitiveTopology.LineList,
  triangles: vk.PrimitiveTopology.TriangleList,
};

/** Every vertex gets these for an attribute that the geometry lacks, so that one shader serves all geometry. */
const [ZEROS, ONES] = [new Float32Array(4), new Float32Array(4).fill(1)];

const MATRICES: VertexBufferLayout = {
  stride: 64,
  perInstance: true,
  attributes: [0, 1, 2, 3].map((column) => ({ location: 8 + column, format: FLOATS[2], offset: 16 * column })),
};

/** A geometry as a draw and its pipeline take it. The instances' matrices go after its vertex buffers. */
export interface Mesh {
  state: { topology: vk.PrimitiveTopology; vertexBuffers: VertexBufferLayout[] };
  draw: Pick<Draw, "indices" | "count"> & { vertexBuffers: BufferRange[] };
}

export function meshOf({ device, cache }: Resources, geometry: Geometry, uvSets: number[]): Mesh {
  const { positions, normals, colors, tangents, uvs, indices } = geometry;
  const upload = (data: Float32Array | Uint32Array): BufferRange => ({
    buffer: cache.get(data, "", () => device.createBuffer({ name: "mesh", data })),
  });
  // In the order of their locations in vertex.glsl.
  const attributes: [data: Float32Array | undefined, size: number, fallback: Float32Array][] = [
    [positions, 3, ZEROS],
    [normals, 3, ZEROS],
    [colors, 4, ONES],
    [tangents, 4, ZEROS],
    ...[0, 1, 2, 3].map((i): [Float32Array, number, Float32Array] => [uvs[uvSets[i]], 2, ZEROS]),
  ];
  const layouts = attributes.map(([data, size], location) => ({
    stride: data ? 4 * size : 0,
    attributes: [{ location, format: FLOATS[size - 2] }],
  }));
  return {
    state: { topology: TOPOLOGIES[geometry.topology], vertexBuffers: [...layouts, MATRICES] },
    draw: {
      vertexBuffers: attributes.map(([data, , fallback]) => upload(data ?? fallback)),
      indices: indices && upload(indices),
      count: indices?.length ?? positions.length / 3,
    },
  };
}
