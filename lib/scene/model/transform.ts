import { mat4, vec3 } from "wgpu-matrix";
import type { Vec3 } from "./material.ts";
import type { Mat4, Matrices } from "./tree.ts";

type Numbers = ArrayLike<number>;

export const IDENTITY: Mat4 = mat4.identity();

/** Scales, then turns, then moves. The quaternion need not be of unit length. */
export function compose<M extends Matrices = Mat4>(
  translation: Numbers = [0, 0, 0],
  rotation: Numbers = [0, 0, 0, 1],
  scale: Numbers = [1, 1, 1],
  matrix: M = new Float32Array(16) as M,
): M {
  const quaternion = Array.from(rotation);
  const length = Math.hypot(...quaternion) || 1;
  mat4.fromQuat(quaternion.map((part) => part / length), matrix);
  for (let i = 0; i < 12; i++) matrix[i] *= scale[i >> 2];
  for (let i = 0; i < 3; i++) matrix[12 + i] = translation[i];
  return matrix;
}

/** The matrix at `index` in a packed list. */
export function matrixAt<M extends Matrices>(matrices: M, index: number): M {
  return matrices.subarray(index * 16, index * 16 + 16) as M;
}

export const to32Bits = (matrices: Matrices): Float32Array =>
  matrices instanceof Float32Array ? matrices : new Float32Array(matrices);

/** Every product of one of `outer` with one of `inner`, in 64 bits if either has them. */
export function multiplyAll(outer: Matrices, inner: Matrices): Matrices {
  if (outer === IDENTITY) return inner;
  if (inner === IDENTITY) return outer;
  const [rows, columns] = [outer.length / 16, inner.length / 16];
  const isWide = outer instanceof Float64Array || inner instanceof Float64Array;
  const products = new (isWide ? Float64Array : Float32Array)(rows * columns * 16);
  if (products.length === 16) return mat4.multiply(outer, inner, products);
  for (let i = 0; i < rows * columns; i++) {
    mat4.multiply(matrixAt(outer, Math.floor(i / columns)), matrixAt(inner, i % columns), matrixAt(products, i));
  }
  return products;
}

/** Whether the matrix that starts at `at` turns things inside out. */
export function mirrors(m: Numbers, at: number = 0): boolean {
  return m[at] * (m[at + 5] * m[at + 10] - m[at + 6] * m[at + 9]) +
      m[at + 1] * (m[at + 6] * m[at + 8] - m[at + 4] * m[at + 10]) +
      m[at + 2] * (m[at + 4] * m[at + 9] - m[at + 5] * m[at + 8]) < 0;
}

export function positionOf(world: Matrices): Vec3 {
  return [world[12], world[13], world[14]];
}

/** Where -Z points, at unit length. */
export function directionOf(world: Matrices): Vec3 {
  const length = Math.hypot(world[8], world[9], world[10]);
  return length > 0 ? [-world[8] / length, -world[9] / length, -world[10] / length] : [0, 0, -1];
}

/** The position, direction and up of `world`, without its scale. */
export function withoutScale(world: Matrices): Mat4 {
  const up = [world[4], world[5], world[6]];
  const length = vec3.length(up);
  const aim = mat4.cameraAim([0, 0, 0], directionOf(world), length > 0 ? vec3.divScalar(up, length) : [0, 1, 0]);
  return mat4.setTranslation(aim, positionOf(world));
}
