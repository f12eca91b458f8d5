import { InputError, quote } from "../../base/mod.ts";
import { MeshBuilder } from "../mesh/builder.ts";
import { narrowText, Scanner } from "../mesh/scanner.ts";
import { fullScaleOf, linearColors, narrowPositions, plainMaterialFor } from "../mesh/vertices.ts";
import { completeGeometry } from "../model/complete.ts";
import type { Geometry } from "../model/geometry.ts";
import { type Material, tangentUvSetOf } from "../model/material.ts";
import type { ModelFiles } from "../model/model_files.ts";
import { type Model, type Primitive, stillModel } from "../model/tree.ts";
import { readLibraries, toMaterial } from "./mtl.ts";
import { ObjParser } from "./parse.ts";
import type { Statement } from "./statements.ts";

export async function load(files: ModelFiles): Promise<Model> {
  const { model: file, warnings } = files;
  using mesh = new MeshBuilder();
  const obj = await files.consume(
    file,
    (bytes) => new ObjParser(new Scanner(narrowText(bytes, file), file), mesh).parse(),
  );
  if (mesh.positionCount === 0) {
    throw new InputError("this has no vertices", { at: file, remedy: "check that it is a Wavefront OBJ file" });
  }
  for (const keyword of [...obj.unsupported].slice(0, 12)) {
    warnings.add(`${file}: ${quote(keyword)} is not supported, and is left out`);
  }
  if (obj.hasNaN) warnings.add(`${file}: some normals, UVs or colours are NaN or infinite, and are left out`);

  const library = await readLibraries(files, obj.libraries);
  const parts = [...obj.parts.values()];
  const namesNone = parts.every(({ use }) => !use);
  if (namesNone && parts.length > 0 && library.size > 1) {
    warnings.add(`${file}: there is no usemtl, so none of its ${library.size} materials is used`);
  }
  const materialOf = (geometry: Geometry, use?: Statement): Material => {
    // Scanners write a library of one material, and no usemtl.
    const isImplied = namesNone && library.size === 1 && geometry.topology === "triangles";
    const name = isImplied ? [...library.keys()][0] : use?.rest() ?? "";
    if (library.has(name)) return toMaterial(files, name, library.get(name)!);
    if (use) warnings.add(use.fault(`names ${quote(name)}, which no material library has`).message);
    return plainMaterialFor(geometry);
  };

  const { positions, translation } = narrowPositions(mesh.positions.items);
  const rgb = mesh.colors.items;
  const all = {
    positions,
    colors: rgb.length > 0 ? linearColors(rgb, mesh.positionCount, fullScaleOf(rgb)) : undefined,
  };
  // A file of nothing but positions is a point cloud.
  const shapes = parts.length === 0
    ? [{ geometry: { ...all, topology: "points", uvs: [] } satisfies Geometry, use: undefined }]
    : parts.filter(({ part }) => part.indices.length > 0).map(({ part, use }) => ({
      geometry: mesh.geometryOf(part, all),
      use,
    }));
  const primitives: Primitive[] = [];
  for (const { geometry, use } of shapes) {
    const material = materialOf(geometry, use);
    primitives.push({ geometry: await completeGeometry(geometry, tangentUvSetOf(material)), material });
  }
  return stillModel(file, [{ primitives, translation }], [...files.paths], [...warnings]);
}
