// The normals and tangents that glTF prescribes for geometry that comes without them.
import { cornerCount, gather, type Geometry, pickVertices, setDirection, vertexCount } from "./geometry.ts";

/** The normal of each triangle at its three corners. `sign` is -1 if front faces wind clockwise. */
export function faceNormals(positions: Float32Array, sign: number = 1): Float32Array {
  const normals = new Float32Array(positions.length);
  for (let at = 0; at < positions.length; at += 9) {
    const x = positions[at], y = positions[at + 1], z = positions[at + 2];
    const ax = positions[at + 3] - x, ay = positions[at + 4] - y, az = positions[at + 5] - z;
    const bx = positions[at + 6] - x, by = positions[at + 7] - y, bz = positions[at + 8] - z;
    setDirection(normals, at, sign * (ay * bz - az * by), sign * (az * bx - ax * bz), sign * (ax * by - ay * bx));
    for (let i = at + 3; i < at + 9; i++) normals[i] = normals[i - 3];
  }
  return normals;
}

/** Moves tangents from corners to vertices, copying only the vertices whose corners disagree. */
function splitByTangent(geometry: Geometry, cornerTangents: Float32Array, oldIndices: Uint32Array): Geometry {
  const differ = (a: number, b: number): boolean => {
    for (let i = 0; i < 4; i++) if (cornerTangents[a * 4 + i] !== cornerTangents[b * 4 + i]) return true;
    return false;
  };
  const indices = new Uint32Array(oldIndices.length);
  const latestCopy = new Int32Array(vertexCount(geometry)).fill(-1);
  const firstCorners: number[] = [];
  oldIndices.forEach((vertex, corner) => {
    if (latestCopy[vertex] < 0 || differ(firstCorners[latestCopy[vertex]], corner)) {
      latestCopy[vertex] = firstCorners.push(corner) - 1;
    }
    indices[corner] = latestCopy[vertex];
  });
  const split = pickVertices(geometry, firstCorners.map((corner) => oldIndices[corner]));
  return { ...split, indices, tangents: gather(cornerTangents, 4, firstCorners) };
}

async function withTangents(geometry: Geometry, normals: Float32Array, uvs: Float32Array): Promise<Geometry> {
  const { MeshoptTangents } = await import("meshoptimizer/tangents");
  await MeshoptTangents.ready;
  const { indices, positions } = geometry;
  // "Compatible" is MikkTSpace, whose V runs up an image while ours runs down.
  const tangents = MeshoptTangents.generateTangents(indices ?? null, positions, 3, normals, 3, uvs, 2, ["Compatible"]);
  for (let at = 3; at < tangents.length; at += 4) tangents[at] = -tangents[at];
  return indices ? splitByTangent(geometry, tangents, indices) : { ...geometry, tangents };
}

function isComplete({ topology, positions, normals, tangents, uvs }: Geometry, tangentUvSet: number = -1): boolean {
  return topology !== "triangles" || positions.length === 0 || !!normals && (!!tangents || !uvs[tangentUvSet]);
}

/** Gives triangles flat normals if they have none, and tangents along the UV set `tangentUvSet` if that is given. */
export async function completeGeometry(geometry: Geometry, tangentUvSet?: number): Promise<Geometry> {
  if (isComplete(geometry, tangentUvSet)) return geometry;
  // Primitives that share one long array of vertices must not each work through all of it.
  const isPart = cornerCount(geometry) < vertexCount(geometry);
  const own = geometry.indices && (isPart || !geometry.normals) ? pickVertices(geometry, geometry.indices) : geometry;
  const shaded = own.normals ? own : { ...own, normals: faceNormals(own.positions), tangents: undefined, flat: true };
  return isComplete(shaded, tangentUvSet)
    ? shaded
    : await withTangents(shaded, shaded.normals!, shaded.uvs[tangentUvSet!]);
}

/** About the most memory that {@link completeGeometry} takes. */
export function completionBytes(geometry: Geometry, tangentUvSet?: number): number {
  if (isComplete(geometry, tangentUvSet)) return 0;
  const { uvs, influences = [], targets = [] } = geometry;
  const numbers = 10 + uvs.length * 2 + influences.length * 8 + targets.length * 3;
  return cornerCount(geometry) * numbers * 4;
}
