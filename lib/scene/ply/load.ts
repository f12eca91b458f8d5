/** PLY: meshes and point clouds, as text or binary. @module */
import { InputError, plural } from "../../base/mod.ts";
import { MeshBuilder } from "../mesh/builder.ts";
import { narrowText, Scanner } from "../mesh/scanner.ts";
import { fullScaleOf, linearColors, narrowPositions, PLAIN_MATERIAL, plainMaterialFor } from "../mesh/vertices.ts";
import { type Geometry, pickVertices, sequence, setDirection } from "../model/geometry.ts";
import { DEFAULT_SAMPLER } from "../model/material.ts";
import type { Fault, ModelFiles } from "../model/model_files.ts";
import { spellingsOf } from "../model/spellings.ts";
import { type Model, type Primitive, stillModel } from "../model/tree.ts";
import { PlyParser } from "./parse.ts";

type Vertices = Pick<Geometry, "positions" | "colors">;

function colorsOf({ colorType, alphas }: PlyParser, mesh: MeshBuilder): Float32Array | undefined {
  if (!colorType) return undefined;
  // Wider types are used for all ranges, but never for whole numbers from 0 to 1.
  const scaleOf = (values: Float64Array): number =>
    colorType.endsWith("8") ? 255 : Math.max(fullScaleOf(values), colorType.startsWith("Float") ? 1 : 255);
  const colors = linearColors(mesh.colors.items, mesh.positionCount, scaleOf(mesh.colors.items));
  // Where every alpha is 0, the exporter has not filled them in.
  if (!alphas.items.some((alpha) => alpha > 0)) return colors;
  const scale = scaleOf(alphas.items);
  alphas.items.forEach((alpha, i) =>
    colors[i * 4 + 3] = Number.isNaN(alpha) ? 1 : Math.min(Math.max(alpha / scale, 0), 1)
  );
  return colors;
}

/** Scanned colours hold their light already, so only points without colours are lit. */
function pointCloud(mesh: MeshBuilder, vertices: Vertices, files: ModelFiles): Geometry {
  const given = mesh.normals.items;
  const normals = !vertices.colors && given.some(Boolean) ? new Float32Array(given.length) : undefined;
  for (let at = 0; normals && at < given.length; at += 3) {
    setDirection(normals, at, given[at], given[at + 1], given[at + 2]);
  }
  const cloud: Geometry = { ...vertices, topology: "points", normals, uvs: [] };
  // Depth cameras write NaN where they saw nothing.
  const finite = sequence(mesh.positionCount).filter((vertex) => mesh.isFinite(vertex));
  const lost = mesh.positionCount - finite.length;
  if (lost === 0) return cloud;
  if (finite.length === 0) throw new InputError("every vertex holds NaN or infinity", { at: files.model });
  files.warnings.add(`${files.model}: ${plural(lost, "point")} with NaN or infinity left out`);
  return pickVertices(cloud, finite);
}

function withTexture(
  geometry: Geometry,
  named: PlyParser["header"]["textures"][number] | undefined,
  files: ModelFiles,
): Primitive {
  const fault: Fault = (problem, remedy) =>
    new InputError(`TextureFile ${problem}`, { at: { file: files.model, line: named!.line }, remedy });
  const image = named?.name && geometry.uvs.length > 0 &&
    files.texture(files.model, spellingsOf(named.name, named.isUtf8), fault);
  if (!image) return { geometry, material: plainMaterialFor(geometry) };
  // Beside a texture, vertex colours are a coarser copy of it.
  const textures = { baseColor: { image, sampler: DEFAULT_SAMPLER, uvSet: 0 } };
  return {
    geometry: { ...geometry, colors: undefined },
    material: { ...PLAIN_MATERIAL, baseColor: [1, 1, 1, 1], textures },
  };
}

export async function load(files: ModelFiles): Promise<Model> {
  const { model: file, warnings } = files;
  using mesh = new MeshBuilder();
  const ply = await files.consume(
    file,
    (bytes) => new PlyParser(new Scanner(narrowText(bytes, file), file), mesh).parse(),
  );
  if (mesh.positionCount === 0) throw new InputError("this PLY has no vertices", { at: file });
  if (ply.isSplats) warnings.add(`${file}: Gaussian splats are not supported, and are drawn as points`);

  const { positions, translation } = narrowPositions(mesh.positions.items);
  const vertices = { positions, colors: colorsOf(ply, mesh) };
  const primitives = [...ply.faces].filter(([, part]) => part.indices.length > 0)
    .map(([texture, part]) => withTexture(mesh.geometryOf(part, vertices), ply.header.textures[texture], files));
  // Beside faces, edges only say how they are joined.
  if (primitives.length === 0) {
    const geometry = ply.edges.indices.length > 0
      ? mesh.geometryOf(ply.edges, vertices)
      : pointCloud(mesh, vertices, files);
    primitives.push({ geometry, material: plainMaterialFor(geometry) });
  }
  return stillModel(file, [{ primitives, translation }], [...files.paths], [...warnings]);
}
