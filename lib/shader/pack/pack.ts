import { InputError, plural, quote, refuseMisspelt, suggest, viewOf } from "../../base/mod.ts";
import { SCALARS, typeName } from "./scalars.ts";
import type { ArrayType, DataType, MatrixType, Scalar, StructType } from "../types.ts";

/**
 * A value for a shader. A vector is a list. A matrix is a list of columns, or their numbers in one list. An array is a
 * list of elements, or their numbers in one list. A struct is an object.
 */
export type ShaderValue =
  | number
  | bigint
  | boolean
  | ArrayLike<ShaderValue>
  | { readonly [member: string]: ShaderValue | undefined };

/** How to pack a value. */
export interface PackOptions {
  /** What messages call the value. Members are named from there on: `light.color[2]`. */
  name?: string;
  /** Lets structs leave out members, and arrays their last elements, whose bytes then stay as they are. */
  partial?: boolean;
  /** The bytes to write into, in place of new zeroed ones. */
  into?: Uint8Array<ArrayBuffer>;
}

const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);

const isFlat = (list: ArrayLike<unknown>): boolean => list.length > 0 && typeof list[0] !== "object";

function describe(value: unknown): string {
  if (isList(value)) return `a list of ${value.length}`;
  if (typeof value === "string") return quote(value);
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

function mismatch(path: string, type: string, expected: string, value: unknown): InputError {
  return new InputError(`${path || "the value"} (${type}) takes ${expected}, not ${describe(value)}`);
}

/** How many numbers make a value of this type in a flat list. NaN for a struct, which has no such form. */
function numbersIn(type: DataType): number {
  if (type.kind === "scalar") return 1;
  if (type.kind === "vector") return type.length;
  if (type.kind === "matrix") return type.columns * type.rows;
  return type.kind === "array" ? type.length * numbersIn(type.element) : NaN;
}

function chunks(list: ArrayLike<unknown>, size: number, step: number = size): unknown[][] {
  const part = (index: number): unknown[] => Array.prototype.slice.call(list, index * step, index * step + size);
  return Array.from({ length: Math.ceil(list.length / step) }, (_, index) => part(index));
}

function elementsOf(type: ArrayType, list: ArrayLike<unknown>): ArrayLike<unknown> {
  const size = numbersIn(type.element);
  return size > 1 && isFlat(list) && list.length % size === 0 ? chunks(list, size) : list;
}

/** The bytes that a value takes, with what it holds in a runtime array. */
function sizeOf(type: DataType, value: unknown): number {
  if (type.kind === "array" && type.length === 0 && isList(value)) return elementsOf(type, value).length * type.stride;
  if (type.kind !== "struct") return type.size;
  const last = type.members.at(-1);
  return Math.max(type.size, last ? last.offset + sizeOf(last.type, Object(value)[last.name]) : 0);
}

/** The range of a scalar in words, if `value` is outside it. A float may be rounded, but not to infinity. */
function rangeIfExceeded(scalar: Scalar, value: number | bigint): string | undefined {
  if (scalar.startsWith("float")) {
    const round = scalar === "float16" ? Math.f16round : scalar === "float32" ? Math.fround : Number;
    const overflows = Number.isFinite(Number(value)) && !Number.isFinite(round(Number(value)));
    return overflows ? `a number within ±${scalar === "float16" ? "65504" : "3.4e38"}` : undefined;
  }
  const count = scalar === "bool" ? 2n : 1n << BigInt(8 * SCALARS[scalar].size);
  const least = scalar.startsWith("int") ? -count / 2n : 0n;
  if ((typeof value === "number" && !Number.isInteger(value)) || value < least || value >= least + count) {
    return `a whole number from ${least} to ${least + count - 1n}`;
  }
  const mayBeRounded = typeof value === "number" && !Number.isSafeInteger(value);
  return mayBeRounded ? "a number below 2^53, or a larger one in an exact form" : undefined;
}

class Packer {
  constructor(readonly view: DataView, readonly partial: boolean) {}

  write(type: DataType, value: unknown, at: number, path: string): void {
    if (type.kind === "scalar") return this.#scalar(type.scalar, value, at, path);
    if (type.kind === "matrix") return this.#matrix(type, value, at, path);
    if (type.kind === "array") return this.#array(type, value, at, path);
    if (type.kind === "struct") return this.#struct(type, value, at, path);
    if (!isList(value) || value.length !== type.length) {
      throw mismatch(path, typeName(type), `${type.length} numbers`, value);
    }
    this.#numbers(type.scalar, value, at, SCALARS[type.scalar].size, path);
  }

  #scalar(scalar: Scalar, value: unknown, at: number, path: string): void {
    const { accessor, glsl } = SCALARS[scalar];
    const number = typeof value === "boolean" ? Number(value) : value;
    if (typeof number !== "number" && typeof number !== "bigint") {
      throw mismatch(path, glsl, scalar === "bool" ? "true or false" : "a number", value);
    }
    const wanted = rangeIfExceeded(scalar, number);
    if (wanted) throw mismatch(path, glsl, wanted, value);
    if (accessor === "BigInt64" || accessor === "BigUint64") this.view[`set${accessor}`](at, BigInt(number), true);
    else this.view[`set${accessor}`](at, Number(number), true);
  }

  #numbers(scalar: Scalar, list: ArrayLike<unknown>, at: number, step: number, path: string): void {
    for (let i = 0; i < list.length; i++) this.#scalar(scalar, list[i], at + i * step, `${path}[${i}]`);
  }

  #matrix(type: MatrixType, value: unknown, at: number, path: string): void {
    const { scalar, rows, stride, rowMajor } = type;
    const list = isList(value) ? Array.from(value) : [];
    // Maths libraries for GPUs pad the columns of a mat3 to four numbers.
    const padded = rows === 3 && type.columns === 3 && list.length === 12;
    const columns = isFlat(list) ? chunks(list, rows, padded ? 4 : rows) : list;
    if (columns.length !== type.columns || !columns.every((column) => isList(column) && column.length === rows)) {
      throw mismatch(path, typeName(type), `${type.columns} columns of ${rows}, or ${numbersIn(type)} numbers`, value);
    }
    const [across, down] = rowMajor ? [SCALARS[scalar].size, stride] : [stride, SCALARS[scalar].size];
    for (const [i, column] of columns.entries()) {
      this.#numbers(scalar, column as ArrayLike<unknown>, at + i * across, down, `${path}[${i}]`);
    }
  }

  #array(type: ArrayType, value: unknown, at: number, path: string): void {
    const elements = isList(value) ? elementsOf(type, value) : undefined;
    const surplus = type.length > 0 && elements ? elements.length - type.length : 0;
    if (!elements || surplus > 0 || (surplus < 0 && !this.partial)) {
      throw mismatch(path, typeName(type), type.length > 0 ? plural(type.length, "element") : "a list", value);
    }
    for (let i = 0; i < elements.length; i++) {
      this.write(type.element, elements[i], at + i * type.stride, `${path}[${i}]`);
    }
  }

  #struct(type: StructType, value: unknown, at: number, path: string): void {
    const names = type.members.map(({ name }) => name);
    if (typeof value !== "object" || value === null || isList(value)) {
      throw mismatch(path, typeName(type), `an object with ${names.join(", ")}`, value);
    }
    const given = new Map(Object.entries(value));
    const unknown = [...given.keys()].find((name) => !names.includes(name));
    if (unknown !== undefined) {
      const remedy = suggest(unknown, names);
      throw new InputError(`${path || typeName(type)} has no member ${quote(unknown)}`, { remedy });
    }
    for (const member of type.members) {
      const memberPath = path ? `${path}.${member.name}` : member.name;
      const memberValue = given.get(member.name);
      if (memberValue !== undefined) this.write(member.type, memberValue, at + member.offset, memberPath);
      else if (!this.partial) throw new InputError(`${memberPath} (${typeName(member.type)}) needs a value`);
    }
  }
}

/**
 * Lays a value out as a shader expects it. Throws an `InputError` that names the member at fault.
 *
 * @example
 * ```ts
 * import { compileSource, packValue } from "@vkgold/vkgold/shader";
 *
 * const shader = await compileSource(
 *   "#version 450\nlayout(push_constant) uniform Push { float gain; vec3 tint; };\nvoid main() {}",
 *   { stage: "compute" },
 * );
 * const bytes = packValue(shader.interface.pushConstants!, { gain: 2, tint: [1, 0.5, 0] }); // tint is at byte 16
 * ```
 */
export function packValue(type: DataType, value: ShaderValue, options: PackOptions = {}): Uint8Array<ArrayBuffer> {
  refuseMisspelt(options, ["name", "partial", "into"]);
  const { name = "", partial = false } = options;
  const size = sizeOf(type, value);
  const bytes = options.into ?? new Uint8Array(size);
  if (bytes.length < size) {
    throw new InputError(`${name || typeName(type)} takes ${plural(size, "byte")}, but only ${bytes.length} are there`);
  }
  new Packer(viewOf(bytes), partial).write(type, value, 0, name);
  return bytes;
}
