import { gather, type Geometry, vertexCount } from "./geometry.ts";
import type { Vec3 } from "./material.ts";
import type { Draw } from "./pose.ts";

/** A box along the axes. */
export interface Bounds {
  min: Vec3;
  max: Vec3;
}

type Shape = Pick<Draw<unknown>, "geometry" | "matrices">;
type Visitor = (x: number, y: number, z: number) => void;

/** Past this many vertices in all, the corners of boxes stand in for those of instanced geometry. */
const EXACT_VERTICES = 20_000_000;

const usedPositions = new WeakMap<Geometry, Float32Array>();
const boxCorners = new WeakMap<Geometry, Float32Array>();

/** Primitives may share one array of vertices and each draw a part of it. */
function positionsOf(geometry: Geometry): Float32Array {
  return usedPositions.getOrInsertComputed(geometry, ({ indices, positions, distinctPositions }) => {
    if (distinctPositions || !indices) return distinctPositions ?? positions;
    const seen = new Uint8Array(vertexCount(geometry));
    const used = new Uint32Array(Math.min(seen.length, indices.length));
    let count = 0;
    for (let i = 0; i < indices.length; i++) {
      if (!seen[indices[i]]) used[count++] = indices[i];
      seen[indices[i]] = 1;
    }
    return count === seen.length ? positions : gather(positions, 3, used.subarray(0, count));
  });
}

function cornersOf(geometry: Geometry): Float32Array {
  return boxCorners.getOrInsertComputed(geometry, () => {
    const box = boundsOfPoints(positionsOf(geometry));
    if (!box) return new Float32Array();
    return Float32Array.from({ length: 24 }, (_, i) => ((i / 3) & (1 << (i % 3)) ? box.max : box.min)[i % 3]);
  });
}

function transformPoints(points: Float32Array, m: Float32Array, visit: Visitor): void {
  for (let at = 0; at < m.length; at += 16) {
    for (let i = 0; i < points.length; i += 3) {
      const x = points[i], y = points[i + 1], z = points[i + 2];
      visit(
        x * m[at] + y * m[at + 4] + z * m[at + 8] + m[at + 12],
        x * m[at + 1] + y * m[at + 5] + z * m[at + 9] + m[at + 13],
        x * m[at + 2] + y * m[at + 6] + z * m[at + 10] + m[at + 14],
      );
    }
  }
}

function enclose(forEachPoint: (visit: Visitor) => void): Bounds | undefined {
  const min: Vec3 = [Infinity, Infinity, Infinity];
  const max: Vec3 = [-Infinity, -Infinity, -Infinity];
  forEachPoint((x, y, z) => {
    if (x < min[0]) min[0] = x;
    if (y < min[1]) min[1] = y;
    if (z < min[2]) min[2] = z;
    if (x > max[0]) max[0] = x;
    if (y > max[1]) max[1] = y;
    if (z > max[2]) max[2] = z;
  });
  return min[0] <= max[0] ? { min, max } : undefined;
}

/** The least box around x, y, z triples, if any of them is a number. */
export function boundsOfPoints(points: Float32Array | Float64Array): Bounds | undefined {
  let minX = Infinity, minY = Infinity, minZ = Infinity, maxX = -Infinity, maxY = -Infinity, maxZ = -Infinity;
  for (let i = 0; i < points.length; i += 3) {
    const x = points[i], y = points[i + 1], z = points[i + 2];
    if (x < minX) minX = x;
    if (y < minY) minY = y;
    if (z < minZ) minZ = z;
    if (x > maxX) maxX = x;
    if (y > maxY) maxY = y;
    if (z > maxZ) maxZ = z;
  }
  return minX <= maxX ? { min: [minX, minY, minZ], max: [maxX, maxY, maxZ] } : undefined;
}

/** Visits the world position of every vertex that is drawn. */
export function forEachVertex(draws: Shape[], visit: Visitor): void {
  const total = draws.reduce(
    (sum, { geometry, matrices }) => sum + positionsOf(geometry).length / 3 * matrices.length / 16,
    0,
  );
  const pointsOf = total > EXACT_VERTICES ? cornersOf : positionsOf;
  for (const { geometry, matrices } of draws) transformPoints(pointsOf(geometry), matrices, visit);
}

/** The least box around the vertices, if there are any. */
export function boundsOf(draws: Shape[]): Bounds | undefined {
  return enclose((visit) => forEachVertex(draws, visit));
}

/** A box around a draw that is quick to find, but loose if the draw is turned. */
export function drawBounds({ geometry, matrices }: Shape): Bounds {
  return enclose((visit) => transformPoints(cornersOf(geometry), matrices, visit)) ??
    { min: [0, 0, 0], max: [0, 0, 0] };
}

/**
 * Whether 32-bit coordinates are too coarse for a thing of this radius at this place. At the limit, their step is a
 * twentieth of a pixel in an image of a thousand.
 */
export function isFarFromOrigin(centre: ArrayLike<number>, radius: number): boolean {
  const distance = Math.hypot(centre[0], centre[1], centre[2]);
  return distance < Infinity && distance > 1024 * (radius || 1);
}
