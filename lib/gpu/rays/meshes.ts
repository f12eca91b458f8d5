/** Turns placed meshes, as scenes and models have them, into instances. @module */
import type { AccelerationStructure } from "./acceleration_structure.ts";
import type { Triangles } from "./geometry.ts";
import { type Instance, isInvertible, rowsOf } from "./instances.ts";

/** Triangles in one or more places. */
export interface PlacedMesh extends Pick<Instance, "mask"> {
  /** Meshes that have the same object here share a bottom level. */
  geometry: Triangles;
  /** 4 columns of 4 numbers for each place. By default it is in one place, as it is. */
  matrices?: Float32Array;
}

function transformed(geometry: Triangles, rows: Float32Array): Triangles {
  const positions = geometry.positions.map((_, i, all) => {
    const [row, vertex] = [i % 3 * 4, i - i % 3];
    return rows[row] * all[vertex] + rows[row + 1] * all[vertex + 1] + rows[row + 2] * all[vertex + 2] + rows[row + 3];
  });
  return { ...geometry, positions };
}

/** Animations hide a mesh by scaling it to nothing. */
const isPoint = (rows: Float32Array): boolean => rows.every((number, i) => number === 0 || i % 4 === 3);

/** An instance for each place of each mesh, whose custom index is that of its mesh. */
export function instancesOf(
  meshes: readonly PlacedMesh[],
  bottomLevelOf: (geometry: Triangles) => AccelerationStructure,
): Instance[] {
  return meshes.flatMap(({ geometry, matrices, mask }, customIndex): Instance[] => {
    if (!matrices) return [{ structure: bottomLevelOf(geometry), customIndex, mask }];
    const transforms = Array.from(
      { length: matrices.length / 16 },
      (_, i) => rowsOf(matrices.subarray(16 * i, 16 * i + 16)),
    );
    return transforms.filter((rows) => !isPoint(rows)).map((transform) => {
      if (isInvertible(transform)) return { structure: bottomLevelOf(geometry), transform, customIndex, mask };
      // No instance can have a scale of 0, but a mesh that is flattened by one is still seen.
      return { structure: bottomLevelOf(transformed(geometry, transform)), customIndex, mask };
    });
  });
}
