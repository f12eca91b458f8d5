// Shapes around the origin that fit a unit cube by default. Images stand upright and unmirrored on them.
import type { Geometry } from "./geometry.ts";
import type { Vec2, Vec3 } from "./material.ts";

export interface SurfacePoint {
  position: Vec3;
  normal: Vec3;
  /** The way that u grows. */
  tangent: Vec3;
  uv: Vec2;
}

/** A grid of quads. Seen from its front, `at` runs right with `u` and down with `v`, both from 0 to 1. */
export interface Patch {
  columns: number;
  rows: number;
  at(u: number, v: number): SurfacePoint;
}

/** A point of the outline that is turned about Y. The normal is given outward and upward. */
export interface OutlinePoint {
  radius: number;
  y: number;
  normal: Vec2;
}

export function surface(...patches: Patch[]): Geometry {
  const count = patches.reduce((sum, { columns, rows }) => sum + (columns + 1) * (rows + 1), 0);
  const [positions, normals, tangents, uvs] = [3, 3, 4, 2].map((size) => new Float32Array(count * size));
  const indices: number[] = [];
  let vertex = 0;
  for (const { columns, rows, at } of patches) {
    for (let row = 0; row <= rows; row++) {
      for (let column = 0; column <= columns; column++, vertex++) {
        const { position, normal, tangent, uv } = at(column / columns, row / rows);
        positions.set(position, vertex * 3);
        normals.set(normal, vertex * 3);
        tangents.set([...tangent, 1], vertex * 4);
        uvs.set(uv, vertex * 2);
        const below = vertex + columns + 1;
        if (row < rows && column < columns) indices.push(vertex, below, below + 1, vertex, below + 1, vertex + 1);
      }
    }
  }
  return { topology: "triangles", indices: Uint32Array.from(indices), positions, normals, tangents, uvs: [uvs] };
}

/** Turns an outline, which runs from top to bottom, about Y. The seam is at the back. */
function lathe(columns: number, rows: number, outline: (v: number) => OutlinePoint): Patch {
  const at = (u: number, v: number): SurfacePoint => {
    const { radius, y, normal: [outward, upward] } = outline(v);
    // Both sides of the seam take the same angle, so that no crack opens.
    const angle = (u % 1 - 0.5) * 2 * Math.PI;
    const [sin, cos, length] = [Math.sin(angle), Math.cos(angle), Math.hypot(outward, upward) || 1];
    return {
      position: [radius * sin, y, radius * cos],
      normal: [outward * sin / length, upward / length, outward * cos / length],
      tangent: [cos, 0, -sin],
      uv: [u, v],
    };
  };
  return { columns, rows, at };
}

/** A lid that faces up (1) or down (-1). */
function disc(radius: number, y: number, facing: 1 | -1, segments: number): Patch {
  const rings = lathe(segments, 1, (v) => ({ radius: radius * (facing > 0 ? v : 1 - v), y, normal: [0, facing] }));
  const at = (u: number, v: number): SurfacePoint => {
    const point = rings.at(u, v);
    const [x, , z] = point.position.map((value) => value / (2 * radius || 1));
    return { ...point, tangent: [1, 0, 0], uv: [0.5 + x, 0.5 + facing * z] };
  };
  return { ...rings, at };
}

/** The side of a box of `size` that faces `normal`, with u along `right`. */
function side(size: Vec3, normal: Vec3, right: Vec3, segments: number = 1): Patch {
  const down = [0, 1, 2].map((i) =>
    right[(i + 1) % 3] * normal[(i + 2) % 3] - right[(i + 2) % 3] * normal[(i + 1) % 3]
  );
  const at = (u: number, v: number): SurfacePoint => ({
    position: size.map((length, i) => length * (normal[i] / 2 + right[i] * (u - 0.5) + down[i] * (v - 0.5))) as Vec3,
    normal,
    tangent: right,
    uv: [u, v],
  });
  return { columns: segments, rows: segments, at };
}

export function cube({ size = [1, 1, 1] }: { size?: Vec3 } = {}): Geometry {
  return surface(
    side(size, [0, 0, 1], [1, 0, 0]),
    side(size, [1, 0, 0], [0, 0, -1]),
    side(size, [0, 0, -1], [-1, 0, 0]),
    side(size, [-1, 0, 0], [0, 0, 1]),
    side(size, [0, 1, 0], [1, 0, 0]),
    side(size, [0, -1, 0], [1, 0, 0]),
  );
}

/** Lies in X and Z and faces up. */
export function plane({ size = [1, 1], segments = 1 }: { size?: Vec2; segments?: number } = {}): Geometry {
  return surface(side([size[0], 0, size[1]], [0, 1, 0], [1, 0, 0], segments));
}

interface Round {
  radius?: number;
  /** Steps around Y. */
  segments?: number;
}

export function sphere({ radius = 0.5, segments = 48 }: Round = {}): Geometry {
  return surface(lathe(segments, Math.ceil(segments / 2), (v) => {
    const [sin, cos] = [Math.sin(v * Math.PI), Math.cos(v * Math.PI)];
    return { radius: radius * sin, y: radius * cos, normal: [sin, cos] };
  }));
}

export function cylinder({ radius = 0.5, height = 1, segments = 48 }: Round & { height?: number } = {}): Geometry {
  const wall = lathe(segments, 1, (v) => ({ radius, y: height * (0.5 - v), normal: [1, 0] }));
  return surface(wall, disc(radius, height / 2, 1, segments), disc(radius, -height / 2, -1, segments));
}

export function cone({ radius = 0.5, height = 1, segments = 48 }: Round & { height?: number } = {}): Geometry {
  // With a single row, normals and images would kink at every triangle.
  const wall = lathe(segments, 8, (v) => ({ radius: radius * v, y: height * (0.5 - v), normal: [height, radius] }));
  return surface(wall, disc(radius, -height / 2, -1, segments));
}

/** Lies in X and Z. `radius` reaches the middle of the tube, whose own radius is `tube`. */
export function torus({ radius = 0.375, tube = 0.125, segments = 48 }: Round & { tube?: number } = {}): Geometry {
  return surface(lathe(segments, Math.max(Math.ceil(segments / 2), 3), (v) => {
    const angle = (0.5 - v % 1) * 2 * Math.PI;
    const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
    return { radius: radius + tube * cos, y: tube * sin, normal: [cos, sin] };
  }));
}
