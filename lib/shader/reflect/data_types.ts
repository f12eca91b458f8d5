/** Reads the types and constants of a module. @module */
import { InputError, LIMITS } from "../../base/mod.ts";
import { SCALARS } from "../pack/scalars.ts";
import { Decoration, type Module, Op } from "../spirv/module.ts";
import type { DataType, Scalar, ScalarType, StructMember, StructType } from "../types.ts";

/** The operations of OpSpecConstantOp that can size an array, by opcode. */
// deno-fmt-ignore
const OPERATIONS: Record<number, (a: number, b: number, c: number) => number | boolean> = {
  113: (a) => a, 114: (a) => a, 126: (a) => -a, 128: (a, b) => a + b, 130: (a, b) => a - b, 132: (a, b) => a * b,
  134: (a, b) => Math.trunc(a / b), 135: (a, b) => Math.trunc(a / b), 137: (a, b) => a % b, 138: (a, b) => a % b,
  139: (a, b) => (a % b + b) % b, 164: (a, b) => a === b, 165: (a, b) => a !== b, 166: (a, b) => a || b,
  167: (a, b) => a && b, 168: (a) => !a, 169: (a, b, c) => a ? b : c, 170: (a, b) => a === b, 171: (a, b) => a !== b,
  172: (a, b) => a > b, 173: (a, b) => a > b, 174: (a, b) => a >= b, 175: (a, b) => a >= b, 176: (a, b) => a < b,
  177: (a, b) => a < b, 178: (a, b) => a <= b, 179: (a, b) => a <= b, 194: (a, b) => a >>> b, 195: (a, b) => a >> b,
  196: (a, b) => a << b, 197: (a, b) => a | b, 198: (a, b) => a ^ b, 199: (a, b) => a & b, 200: (a) => ~a,
};

/** A matrix takes its layout from the struct member that holds it, through any arrays between. */
interface MatrixLayout {
  stride?: number;
  rowMajor?: boolean;
}

export class TypeReader {
  readonly #module: Module;
  readonly #structs = new Map<number, StructType>();
  readonly #values = new Map<number, number>();
  /** The structs that are being read. */
  readonly #open = new Set<number>();
  #depth = 0;

  constructor(module: Module) {
    this.#module = module;
  }

  scalar(id: number): Scalar {
    const { op, operands: [, width, signed] } = this.#module.definition(id);
    if (op === Op.TypeBool) return "bool";
    if (op === Op.TypePointer) return "uint64";
    const scalar = op === Op.TypeFloat ? `float${width}` : op === Op.TypeInt ? `${signed ? "" : "u"}int${width}` : "";
    if (scalar in SCALARS) return scalar as Scalar;
    throw new InputError(`the type %${id} in its interface is not supported`, { at: this.#module.name });
  }

  /** The value of a scalar constant, or the default of a specialization constant. */
  literal(id: number): number | bigint | boolean {
    const { op, operands } = this.#module.definition(id);
    if (op !== Op.Constant && op !== Op.SpecConstant) return op === Op.ConstantTrue || op === Op.SpecConstantTrue;
    const view = new DataView(operands.buffer, operands.byteOffset + 8);
    return view[`get${SCALARS[this.scalar(operands[0])].accessor}`](0, true);
  }

  /** The value of an integer expression, with specialization constants at their defaults. */
  integer(id: number): number {
    return this.#values.getOrInsertComputed(id, () => Number(this.#nested(() => this.#evaluate(id))));
  }

  #evaluate(id: number): number | bigint | boolean {
    const { op, operands: [, , operation, ...inputs] } = this.#module.definition(id);
    if (op !== Op.SpecConstantOp) return this.literal(id);
    if (operation === Op.CompositeExtract) {
      return this.integer(inputs.reduce((whole, index) => this.#module.definition(whole).operands[2 + index]));
    }
    const [a, b, c] = inputs.map((input) => this.integer(input));
    return OPERATIONS[operation]?.(a, b, c) ?? 1;
  }

  type(id: number, matrix: MatrixLayout = {}): DataType {
    const { op, operands: [, inner, count] } = this.#module.definition(id);
    if (op === Op.TypeStruct) return this.struct(id);
    if (op === Op.TypeArray || op === Op.TypeRuntimeArray) {
      const element = this.#nested(() => this.type(inner, matrix));
      const length = op === Op.TypeArray ? this.integer(count) : 0;
      const stride = this.#module.decoration(Decoration.ArrayStride, id) ?? element.size;
      return { kind: "array", element, length, stride, size: length * stride };
    }
    if (op === Op.TypeMatrix) {
      const [, component, rows] = this.#module.definition(inner).operands;
      const scalar = this.scalar(component);
      const { rowMajor = false, stride = rows * SCALARS[scalar].size } = matrix;
      const size = stride * (rowMajor ? rows : count);
      return { kind: "matrix", scalar, columns: count, rows, rowMajor, stride, size };
    }
    if (op === Op.TypePointer) return { kind: "scalar", scalar: "uint64", size: 8, ...this.#reference(id, count) };
    const scalar = this.scalar(op === Op.TypeVector ? inner : id);
    const { size } = SCALARS[scalar];
    if (op === Op.TypeVector) return { kind: "vector", scalar, length: count, size: size * count };
    return { kind: "scalar", scalar, size };
  }

  /** GLSL points to a block. Slang and HLSL may point to any type, which then stands for an array of it. */
  #reference(pointer: number, pointee: number): Pick<ScalarType, "reference"> {
    if (this.#open.has(pointee)) return {};
    const type = this.#nested(() => this.type(pointee));
    if (type.kind === "struct" && this.#module.decoration(Decoration.Block, pointee) !== undefined) {
      const isWritable = (_: StructMember, index: number): boolean =>
        this.#module.decoration(Decoration.NonWritable, pointee, index) === undefined;
      return { reference: { block: type, writable: type.members.some(isWritable) } };
    }
    const stride = this.#module.decoration(Decoration.ArrayStride, pointer) ?? type.size;
    const elements: DataType = { kind: "array", element: type, length: 0, stride, size: 0 };
    const block: StructType = {
      kind: "struct",
      name: "",
      members: [{ name: "0", offset: 0, type: elements }],
      size: 0,
    };
    return { reference: { block, writable: true } };
  }

  /** The type inside any arrays, and how many of it there are. */
  unwrap(id: number): [type: number, count: number] {
    const { op, operands: [, element, length] } = this.#module.definition(id);
    if (op !== Op.TypeArray && op !== Op.TypeRuntimeArray) return [id, 1];
    const [type, count] = this.#nested(() => this.unwrap(element));
    return [type, op === Op.TypeArray ? count * this.integer(length) : 0];
  }

  struct(id: number): StructType {
    const known = this.#structs.get(id);
    if (known) return known;
    const members: StructMember[] = [];
    let size = 0;
    this.#open.add(id);
    for (const [index, typeId] of this.#module.definition(id).operands.subarray(1).entries()) {
      const decoration = (kind: number): number | undefined => this.#module.decoration(kind, id, index);
      const rowMajor = decoration(Decoration.RowMajor) !== undefined;
      const type = this.#nested(() => this.type(typeId, { stride: decoration(Decoration.MatrixStride), rowMajor }));
      const offset = decoration(Decoration.Offset) ?? size;
      members.push({ name: this.#module.nameOf(id, index) || String(index), offset, type });
      size = Math.max(size, offset + type.size);
    }
    const struct: StructType = { kind: "struct", name: this.#module.nameOf(id), members, size };
    this.#open.delete(id);
    this.#structs.set(id, struct);
    return struct;
  }

  #nested<Result>(read: () => Result): Result {
    if (++this.#depth > LIMITS.nesting) {
      throw new InputError(`its types or constants nest deeper than ${LIMITS.nesting}`, { at: this.#module.name });
    }
    const result = read();
    this.#depth--;
    return result;
  }
}
