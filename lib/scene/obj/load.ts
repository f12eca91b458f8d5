import { InputError, quote } from "../../base/mod.ts";
import { completeGeometry } from "../model/complete.ts";
import { type Geometry, setDirection } from "../model/geometry.ts";
import { type Material, tangentUvSetOf } from "../model/material.ts";
import type { ModelFiles } from "../model/model_files.ts";
import { type Model, type Primitive, stillModel } from "../model/tree.ts";
import { type MaterialStatements, PLAIN_MATERIAL, readLibrary, spellingsOf, toMaterial } from "./mtl.ts";
import { ObjParser, type Part } from "./parse.ts";
import { readStatements, type Statement } from "./statements.ts";

/**
 * Numbers the distinct corners, and gives where in `corners` each first stands. A corner is only compared with the
 * latest one at its position, which `latest` remembers from part to part: a rare copy costs less than a search.
 */
function weld(corners: number[], latest: Uint32Array): { indices: Uint32Array; firsts: number[] } {
  const indices = new Uint32Array(corners.length / 3);
  const firsts: number[] = [];
  for (let at = 0; at < corners.length; at += 3) {
    const first = firsts[latest[corners[at]]];
    const isSame = first !== undefined && corners[first] === corners[at] && corners[first + 1] === corners[at + 1] &&
      corners[first + 2] === corners[at + 2];
    if (!isSame) latest[corners[at]] = firsts.push(at) - 1;
    indices[at / 3] = latest[corners[at]];
  }
  return { indices, firsts };
}

function toGeometry(obj: ObjParser, { topology, corners }: Part, latest: Uint32Array): Geometry {
  const { indices, firsts } = weld(corners, latest);
  const array = (size: number): Float32Array => new Float32Array(firsts.length * size);
  const positions = array(3);
  const normals = topology === "triangles" ? array(3) : undefined;
  const colors = obj.colors.length > 0 ? array(4).fill(1) : undefined;
  const uvs = firsts.some((at) => corners[at + 1] >= 0) ? array(2) : undefined;
  firsts.forEach((at, vertex) => {
    const position = corners[at], uv = corners[at + 1], normal = corners[at + 2];
    for (let i = 0; i < 3; i++) {
      positions[vertex * 3 + i] = obj.positions[position * 3 + i];
      if (colors) colors[vertex * 4 + i] = obj.colors[position * 3 + i] ?? 1;
      if (uvs && uv >= 0 && i < 2) uvs[vertex * 2 + i] = obj.uvs[uv * 2 + i];
    }
    const list = normal >= 0 ? obj.normals : obj.madeNormals;
    const start = (normal >= 0 ? normal : -2 - normal) * 3;
    if (normals) setDirection(normals, vertex * 3, list[start], list[start + 1], list[start + 2]);
  });
  return { topology, indices, positions, normals, colors, uvs: uvs ? [uvs] : [] };
}

/** A file of nothing but positions, as scanners write. */
function pointCloud(obj: ObjParser, file: string): Part {
  if (obj.positions.length === 0) {
    throw new InputError("this has no vertices", { at: file, remedy: "check that it is a Wavefront OBJ file" });
  }
  return { topology: "points", corners: obj.positions.map((_, i) => i % 3 === 0 ? i / 3 : -1) };
}

async function readLibraries(
  files: ModelFiles,
  statements: Statement[],
  warnings: Set<string>,
): Promise<Map<string, MaterialStatements>> {
  const paths = new Set<string>();
  for (const statement of statements) {
    // Spaces part several names, but exporters also write them inside one.
    for (const name of statement.rest().split(/(?<=\.mtl"?)\s+/i)) {
      const path = files.find(files.model, spellingsOf(name), statement.fault);
      if (path) paths.add(path);
      else warnings.add(statement.fault(`names ${quote(name)}, which is missing`).message);
    }
  }
  const library = new Map<string, MaterialStatements>();
  for (const path of paths) await readLibrary(files, path, library);
  return library;
}

export async function load(files: ModelFiles): Promise<Model> {
  const obj = new ObjParser();
  for (const statement of await readStatements(files, files.model)) obj.add(statement);
  const parts = obj.parts.size > 0 ? [...obj.parts.values()] : [pointCloud(obj, files.model)];
  const warnings = new Set<string>();
  for (const keyword of [...obj.unsupported].slice(0, 12)) {
    warnings.add(`${files.model}: ${quote(keyword)} is not supported, and is left out`);
  }
  const library = await readLibraries(files, obj.libraries, warnings);

  const materialOf = ({ use }: Part): Material => {
    const name = use?.rest() ?? "";
    if (library.has(name)) return toMaterial(files, name, library.get(name)!, warnings);
    if (use) warnings.add(use.fault(`names ${quote(name)}, which no material library has`).message);
    // Vertex colours multiply the material's.
    return obj.colors.length > 0 ? { ...PLAIN_MATERIAL, baseColor: [1, 1, 1, 1] } : PLAIN_MATERIAL;
  };
  const latest = new Uint32Array(obj.positions.length / 3);
  const primitives: Primitive[] = [];
  for (const part of parts.filter(({ corners }) => corners.length > 0)) {
    const material = materialOf(part);
    primitives.push({
      geometry: await completeGeometry(toGeometry(obj, part, latest), tangentUvSetOf(material)),
      material,
    });
  }
  return stillModel(files.model, [{ primitives }], [...files.paths], [...warnings]);
}
