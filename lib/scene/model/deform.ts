// Morphing and skinning. They run here rather than in vertex shaders, so that every material, shadow pass and
// user's shader sees plain vertices, and bounds are exact.
import { faceNormals } from "./complete.ts";
import { type Geometry, type Influences, type MorphTarget, setDirection, vertexCount } from "./geometry.ts";
import { mirrors } from "./transform.ts";
import type { Matrices } from "./tree.ts";

/** Adds the weighted offsets of the geometry's morph targets. */
export function morph(geometry: Geometry, weights: number[]): Geometry {
  const active = (geometry.targets ?? []).flatMap((target, i) => weights[i] ? { target, weight: weights[i] } : []);
  if (active.length === 0) return geometry;
  const count = vertexCount(geometry);
  const blend = (base: Float32Array, offsetsOf: (target: MorphTarget) => Float32Array | undefined): Float32Array => {
    let sum = base;
    for (const { target, weight } of active) {
      const offsets = offsetsOf(target);
      if (!offsets) continue;
      if (sum === base) sum = base.slice();
      const [size, stride] = [offsets.length / count, base.length / count];
      for (let vertex = 0; vertex < count; vertex++) {
        for (let i = 0; i < size; i++) sum[vertex * stride + i] += weight * offsets[vertex * size + i];
      }
    }
    return sum;
  };
  const { normals, tangents, colors, flat } = geometry;
  const positions = blend(geometry.positions, (target) => target.positions);
  return {
    ...geometry,
    positions,
    normals: flat ? faceNormals(positions) : normals && blend(normals, (target) => target.normals),
    tangents: tangents && blend(tangents, (target) => target.tangents),
    colors: colors && blend(colors, (target) => target.colors),
    uvs: geometry.uvs.map((set, i) => blend(set, (target) => target.uvs?.[i])),
  };
}

/** Sets `m` to the weighted mean of a vertex's joint matrices. A vertex without weights stays where it is. */
function blendJoints(m: Float64Array, influences: Influences[], vertex: number, jointMatrices: Matrices): void {
  m.fill(0);
  let total = 0;
  for (const { joints, weights } of influences) {
    for (let at = vertex * 4; at < vertex * 4 + 4; at++) {
      const weight = weights[at], start = joints[at] * 16;
      if (weight === 0) continue;
      for (let i = 0; i < 15; i++) m[i] += weight * jointMatrices[start + i];
      total += weight;
    }
  }
  if (total === 0) m[0] = m[5] = m[10] = 1;
  else for (let i = 0; i < 15; i++) m[i] /= total;
}

/** Transforms a normal by the cofactors of `m`, which keep it upright on its surface under any scale. */
function transformNormal(m: Float64Array, sign: number, from: Float32Array, to: Float32Array, at: number): void {
  const x = sign * from[at], y = sign * from[at + 1], z = sign * from[at + 2];
  setDirection(
    to,
    at,
    x * (m[5] * m[10] - m[6] * m[9]) + y * (m[9] * m[2] - m[10] * m[1]) + z * (m[1] * m[6] - m[2] * m[5]),
    x * (m[6] * m[8] - m[4] * m[10]) + y * (m[10] * m[0] - m[8] * m[2]) + z * (m[2] * m[4] - m[0] * m[6]),
    x * (m[4] * m[9] - m[5] * m[8]) + y * (m[8] * m[1] - m[9] * m[0]) + z * (m[0] * m[5] - m[1] * m[4]),
  );
}

function transformTangent(m: Float64Array, sign: number, from: Float32Array, to: Float32Array, at: number): void {
  const x = from[at], y = from[at + 1], z = from[at + 2];
  setDirection(to, at, x * m[0] + y * m[4] + z * m[8], x * m[1] + y * m[5] + z * m[9], x * m[2] + y * m[6] + z * m[10]);
  to[at + 3] = sign * from[at + 3];
}

/** Moves each vertex with its joints. `mirrored` says that the result's front faces wind clockwise. */
export function skin(geometry: Geometry, jointMatrices: Matrices, mirrored: boolean): Geometry {
  const { influences = [], flat } = geometry;
  const positions = new Float32Array(geometry.positions.length);
  const normals = flat ? undefined : geometry.normals?.slice();
  const tangents = geometry.tangents?.slice();
  const m = new Float64Array(16);
  for (let vertex = 0, at = 0; at < positions.length; vertex++, at += 3) {
    blendJoints(m, influences, vertex, jointMatrices);
    const x = geometry.positions[at], y = geometry.positions[at + 1], z = geometry.positions[at + 2];
    for (let i = 0; i < 3; i++) positions[at + i] = x * m[i] + y * m[4 + i] + z * m[8 + i] + m[12 + i];
    const sign = mirrors(m) ? -1 : 1;
    if (normals) transformNormal(m, sign, geometry.normals!, normals, at);
    if (tangents) transformTangent(m, sign, geometry.tangents!, tangents, vertex * 4);
  }
  return { ...geometry, positions, tangents, normals: flat ? faceNormals(positions, mirrored ? -1 : 1) : normals };
}
