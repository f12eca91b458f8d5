/** Checks and packs the instances of a top level. @module */
import * as vk from "../../../ffi/vulkan/mod.ts";
import { InputError } from "../../base/mod.ts";
import type { Context } from "../context.ts";
import { checkRange } from "../resources/resource.ts";
import { AccelerationStructure, type BuildInput } from "./acceleration_structure.ts";

/** A bottom level as a top level places it: a `VkAccelerationStructureInstanceKHR`. */
export interface Instance {
  /** The bottom level. */
  structure: AccelerationStructure;
  /** From object to world: 3 rows of 4 numbers as in Vulkan, or 4 columns of 4 as in GLSL and glTF. */
  transform?: ArrayLike<number>;
  /** 24 bits that shaders see as `gl_InstanceCustomIndexEXT`; 0 by default. */
  customIndex?: number;
  /** A ray sees the instance only if its cull mask shares a bit with this; 0xff by default. */
  mask?: number;
  /** Where its records start in the table of hit groups; 0 by default. */
  hitOffset?: number;
  /** Such as `ForceOpaque`. */
  flags?: vk.GeometryInstanceKHR;
}

const INSTANCE_BYTES = 64;
const MAX_24_BITS = 2 ** 24 - 1;
const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0];

/** The 3 rows of a transform that is given in either form. */
export function rowsOf(transform: ArrayLike<number>): Float32Array {
  if (transform.length === 12) return Float32Array.from(transform);
  if (transform.length !== 16) throw new InputError(`a transform has 12 or 16 numbers, not ${transform.length}`);
  return Float32Array.from({ length: 12 }, (_, i) => transform[i % 4 * 4 + (i >> 2)]);
}

/** Rays are traced in object space, so a driver has to invert the transform. */
export function isInvertible(rows: Float32Array): boolean {
  const [a, b, c, , d, e, f, , g, h, i] = rows;
  const determinant = a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);
  return rows.every(Number.isFinite) && Number.isFinite(Math.fround(1 / determinant));
}

function pack(context: Context, instance: Instance, index: number, into: ArrayBuffer): void {
  const { structure, transform = IDENTITY, customIndex = 0, mask = 0xff, hitOffset = 0, flags = 0 } = instance;
  if (!(structure instanceof AccelerationStructure) || structure.level !== "bottom") {
    throw new InputError(`the structure of instance ${index} must be a bottom level`);
  }
  structure.assertUsable(context);
  const rows = rowsOf(transform);
  if (!isInvertible(rows)) throw new InputError(`the transform of instance ${index} cannot be inverted`);
  checkRange(`the custom index of instance ${index}`, customIndex, 0, MAX_24_BITS);
  checkRange(`the hit offset of instance ${index}`, hitOffset, 0, MAX_24_BITS);
  checkRange(`the mask of instance ${index}`, mask, 0, 0xff);
  checkRange(`the flags of instance ${index}`, flags, 0, 0xff);

  const start = index * INSTANCE_BYTES;
  new Float32Array(into, start, 12).set(rows);
  new Uint32Array(into, start + 48, 2).set([mask << 24 | customIndex, flags << 24 | hitOffset]);
  new BigUint64Array(into, start + 56, 1)[0] = structure.address;
}

export function instancesInput(context: Context, instances: readonly Instance[]): BuildInput {
  const packed = new Uint8Array(instances.length * INSTANCE_BYTES);
  instances.forEach((instance, index) => pack(context, instance, index, packed.buffer));
  return {
    count: instances.length,
    describe: (upload) => ({
      geometryType: vk.GeometryTypeKHR.Instances,
      geometry: { instances: { data: upload(packed) } },
    }),
  };
}
