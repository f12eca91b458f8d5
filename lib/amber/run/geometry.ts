/** The vertices of each kind of draw. @module */
import { type Draw, type GraphicsPipelineOptions, vk } from "../../gpu/mod.ts";
import type { ArrayDraw, Corner, Geometry, Pipeline, Rectangle } from "../script.ts";
import type { Resources } from "./resources.ts";

export interface Vertices {
  layout: Pick<GraphicsPipelineOptions, "topology" | "vertexBuffers">;
  draw: Omit<Draw, "pipeline">;
  /** The buffer of a rectangle or grid, which is the caller's to dispose of. */
  generated?: Disposable;
}

// Scripts that cull or tessellate count on these orders.
const STRIP: Corner[] = [[0, 1], [0, 0], [1, 1], [1, 0]];
const TRIANGLES: Corner[] = [[1, 1], [0, 1], [0, 0], [1, 1], [0, 0], [1, 0]];

const INDEX_TYPES = { 1: "uint8", 2: "uint16", 4: "uint32" } as const;

/** Rounds each step to single precision, so that edges fall where Amber's do. */
function toClipSpace(area: Rectangle, size: Pipeline["size"]): Rectangle {
  return area.map((pixels, i) => Math.fround(2 * Math.fround(pixels / size[i % 2]) - (i < 2 ? 1 : 0))) as Rectangle;
}

function gridPositions([x, y, width, height]: Rectangle, columns: number, rows: number, cell: Corner[]): Float32Array {
  const positions = new Float32Array(2 * cell.length * columns * rows);
  const [cellWidth, cellHeight] = [width / columns, height / rows].map(Math.fround);
  for (let index = 0, at = 0; index < columns * rows; index++) {
    for (const [right, down] of cell) {
      positions[at++] = x + Math.fround(cellWidth * (index % columns + right));
      positions[at++] = y + Math.fround(cellHeight * (Math.floor(index / columns) + down));
    }
  }
  return positions;
}

async function boundVertices(resources: Resources, pipeline: Pipeline, geometry: ArrayDraw): Promise<Vertices> {
  const { topology, indexed, first, count, instances, firstInstance } = geometry;
  const buffers = [];
  for (const { buffer } of pipeline.vertexInputs) buffers.push(await resources.of(buffer).buffer("read"));
  const vertexBuffers = pipeline.vertexInputs.map(({ location, format, offset, stride, perInstance }) => {
    return { stride, perInstance, attributes: [{ location, format, offset }] };
  });
  const draw: Vertices["draw"] = { vertexBuffers: buffers, count, instances, firstInstance };
  if (indexed) {
    const type = INDEX_TYPES[pipeline.indices!.type.size as 1 | 2 | 4];
    draw.indices = { buffer: await resources.of(pipeline.indices!).buffer("read"), type };
  }
  // In an indexed draw, Amber and VkRunner add the start to every index.
  draw[indexed ? "vertexOffset" : "first"] = first;
  return { layout: { topology, vertexBuffers }, draw };
}

export async function verticesOf(resources: Resources, pipeline: Pipeline, geometry: Geometry): Promise<Vertices> {
  if (geometry.kind === "arrays") return await boundVertices(resources, pipeline, geometry);
  const { TriangleList, TriangleStrip, PatchList } = vk.PrimitiveTopology;
  const isGrid = geometry.kind === "grid";
  const area = isGrid || geometry.inPixels ? toClipSpace(geometry.area, pipeline.size) : geometry.area;
  const data = isGrid
    ? gridPositions(area, geometry.columns, geometry.rows, TRIANGLES)
    : gridPositions(area, 1, 1, geometry.corners ?? STRIP);
  const buffer = resources.device.createBuffer({ name: geometry.kind, data });
  return {
    layout: {
      topology: isGrid ? TriangleList : geometry.patch ? PatchList : TriangleStrip,
      vertexBuffers: [{ stride: 8, attributes: [{ location: 0, format: vk.Format.R32G32Sfloat }] }],
    },
    draw: { vertexBuffers: [buffer], count: data.length / 2 },
    generated: buffer,
  };
}
