/** Geometry on the GPU. @module */
import { type Buffer, type BufferRange, type Draw, type VertexBufferLayout, vk } from "../../gpu/mod.ts";
import type { Geometry } from "../../scene/mod.ts";
import type { Owner } from "./recorder.ts";

const FLOATS = [vk.Format.R32G32Sfloat, vk.Format.R32G32B32Sfloat, vk.Format.R32G32B32A32Sfloat];
const TOPOLOGIES = {
  points: vk.PrimitiveTopology.PointList,
  lines: vk.PrimitiveTopology.LineList,
  triangles: vk.PrimitiveTopology.TriangleList,
};

const MATRICES: VertexBufferLayout = {
  stride: 64,
  perInstance: true,
  attributes: [0, 1, 2, 3].map((column) => ({ location: 8 + column, format: FLOATS[2], offset: 16 * column })),
};

type Attribute = [data: Float32Array | undefined, size: number, fallback: number];

/**
 * The vertex attributes, in the order of their locations in vertex.glsl. A missing one is filled with 0 or 1, so that
 * one shader serves all geometry. It is fed per instance, since a portability driver may not take a stride of 0.
 */
function attributesOf({ positions, normals, colors, tangents, uvs }: Geometry, uvSets: number[]): Attribute[] {
  return [
    [positions, 3, 0],
    [normals, 3, 0],
    [colors, 4, 1],
    [tangents, 4, 0],
    ...[0, 1, 2, 3].map((i): Attribute => [uvs[uvSets[i]], 2, 0]),
  ];
}

/** The topology and vertex input state of a pipeline that draws this geometry. */
export function vertexStateOf(
  geometry: Geometry,
  uvSets: number[],
): { topology: vk.PrimitiveTopology; vertexBuffers: VertexBufferLayout[] } {
  const layouts = attributesOf(geometry, uvSets).map(([data, size], location) => ({
    stride: 4 * size,
    perInstance: !data,
    attributes: [{ location, format: FLOATS[size - 2] }],
  }));
  return { topology: TOPOLOGIES[geometry.topology], vertexBuffers: [...layouts, MATRICES] };
}

/** The buffers and the count for drawing a geometry. The caller appends the buffer of instance matrices. */
export function meshOf(
  { device, cache }: Owner,
  geometry: Geometry,
  uvSets: number[],
  instances: number,
): Pick<Draw, "indices" | "count"> & { vertexBuffers: BufferRange[] } {
  const { positions, indices } = geometry;
  const upload = (data: Float32Array | Uint32Array): BufferRange => ({
    buffer: cache.get(data, "", () => device.createBuffer({ name: "mesh", data })),
  });
  const length = 4 * 2 ** Math.ceil(Math.log2(instances || 1));
  const filled = (value: number): BufferRange => {
    const make = (): Buffer =>
      device.createBuffer({ name: "absent attribute", data: new Float32Array(length).fill(value) });
    return { buffer: cache.get(device, `${length} times ${value}`, make) };
  };
  return {
    vertexBuffers: attributesOf(geometry, uvSets).map(([data, , fallback]) => data ? upload(data) : filled(fallback)),
    indices: indices && upload(indices),
    count: indices?.length ?? positions.length / 3,
  };
}
