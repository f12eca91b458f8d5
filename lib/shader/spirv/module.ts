/** The words of a SPIR-V module, indexed for reflection. Numbers are those of the SPIR-V specification. @module */
import { InputError } from "../../base/mod.ts";

const MAGIC = 0x07230203;
const HEADER_WORDS = 5;

// deno-fmt-ignore
export const Op = {
  Undef: 1, Source: 3, Name: 5, MemberName: 6, Extension: 10, ExtInstImport: 11, ExtInst: 12, EntryPoint: 15,
  ExecutionMode: 16, Capability: 17, TypeVoid: 19, TypeBool: 20, TypeInt: 21, TypeFloat: 22, TypeVector: 23,
  TypeMatrix: 24, TypeImage: 25, TypeSampler: 26, TypeSampledImage: 27, TypeArray: 28, TypeRuntimeArray: 29,
  TypeStruct: 30, TypePointer: 32, TypeFunction: 33, ConstantTrue: 41, Constant: 43, ConstantComposite: 44,
  ConstantNull: 46, SpecConstantTrue: 48, SpecConstantFalse: 49, SpecConstant: 50, SpecConstantComposite: 51,
  SpecConstantOp: 52, Function: 54, FunctionParameter: 55, FunctionEnd: 56, FunctionCall: 57, Variable: 59, Load: 61,
  Store: 62, CopyMemory: 63, AccessChain: 65, ArrayLength: 68, Decorate: 71, MemberDecorate: 72, GroupDecorate: 74,
  GroupMemberDecorate: 75, VectorShuffle: 79, CompositeConstruct: 80, CompositeExtract: 81, CompositeInsert: 82,
  CopyObject: 83, ImageSampleImplicitLod: 87, ImageFetch: 95, ImageGather: 96, ImageDrefGather: 97,
  ImageQuerySizeLod: 103, ConvertSToF: 111, Bitcast: 124, SNegate: 126, FNegate: 127, ISub: 130, FSub: 131, FMul: 133,
  SRem: 138, SMod: 139, FRem: 140, FMod: 141, MatrixTimesScalar: 143, MatrixTimesMatrix: 146, Select: 169,
  FOrdEqual: 180, Phi: 245, Label: 248, ReturnValue: 254, ModuleProcessed: 330, ExecutionModeId: 331,
  TypeAccelerationStructure: 5341,
} as const;

// deno-fmt-ignore
export const Decoration = {
  SpecId: 1, Block: 2, BufferBlock: 3, RowMajor: 4, ArrayStride: 6, MatrixStride: 7, BuiltIn: 11, NonWritable: 24,
  NonReadable: 25, Location: 30, Binding: 33, DescriptorSet: 34, Offset: 35,
} as const;

// deno-fmt-ignore
export const Storage = {
  UniformConstant: 0, Input: 1, Uniform: 2, Output: 3, Workgroup: 4, Private: 6, PushConstant: 9, Buffer: 12,
  CallableData: 5328, IncomingCallableData: 5329, RayPayload: 5338, HitAttribute: 5339, IncomingRayPayload: 5342,
  ShaderRecord: 5343,
} as const;

export interface Instruction {
  op: number;
  operands: Uint32Array;
}

/** Whether `bytes` start as a SPIR-V module does, in either byte order. */
export function isSpirv(bytes: Uint8Array): boolean {
  if (bytes.length < 4) return false;
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  return view.getUint32(0, true) === MAGIC || view.getUint32(0, false) === MAGIC;
}

/** A copy of a module as words in this machine's byte order. */
export function wordsOf(code: Uint8Array | Uint32Array, name: string): Uint32Array<ArrayBuffer> {
  const bytes = new Uint8Array(code.buffer, code.byteOffset, code.byteLength).slice();
  if (!isSpirv(bytes)) throw new InputError("this is not SPIR-V: it lacks the magic number", { at: name });
  if (bytes.length % 4 !== 0 || bytes.length < 4 * HEADER_WORDS) {
    throw new InputError("this SPIR-V module is cut short", { at: name, remedy: "compile it again" });
  }
  const words = new Uint32Array(bytes.buffer);
  if (words[0] === MAGIC) return words;
  for (let at = 0; at < bytes.length; at += 4) bytes.subarray(at, at + 4).reverse();
  return words;
}

/** The string literal that `operands` start with, and the operands after it. */
export function readString(operands: Uint32Array): [text: string, rest: Uint32Array] {
  const bytes = new Uint8Array(operands.buffer, operands.byteOffset, operands.byteLength);
  const length = bytes.indexOf(0);
  return [new TextDecoder().decode(bytes.subarray(0, length)), operands.subarray((length >> 2) + 1)];
}

export const isType = (op: number): boolean => (op >= 19 && op <= 38) || op === Op.TypeAccelerationStructure;
const isConstant = (op: number): boolean => op >= Op.ConstantTrue && op <= Op.SpecConstantOp;

/** Names and decorations belong to an id, or to one member of it. */
const keyOf = (id: number, member: number = -1): number => id * 0x10000 + member + 1;

export class Module {
  /** The instructions outside functions. */
  readonly globals: Instruction[] = [];
  /** The instructions of each function. */
  readonly functions = new Map<number, Instruction[]>();
  readonly #definitions = new Map<number, Instruction>();
  readonly #names = new Map<number, Uint32Array>();
  readonly #decorations = new Map<number, Uint32Array[]>();

  constructor(words: Uint32Array, readonly name: string) {
    let body: Instruction[] | undefined;
    for (let at = HEADER_WORDS, count; at < words.length; at += count) {
      count = words[at] >>> 16;
      if (count === 0 || at + count > words.length) throw new InputError("this SPIR-V module is damaged", { at: name });
      const instruction = { op: words[at] & 0xffff, operands: words.subarray(at + 1, at + count) };
      if (instruction.op === Op.Function) this.functions.set(instruction.operands[1], body = []);
      else if (instruction.op === Op.FunctionEnd) body = undefined;
      else if (body) body.push(instruction);
      else this.#addGlobal(instruction);
    }
  }

  #addGlobal(instruction: Instruction): void {
    const { op, operands } = instruction;
    const [first, second] = operands;
    this.globals.push(instruction);
    if (isType(op)) this.#definitions.set(first, instruction);
    else if (isConstant(op) || op === Op.Variable) this.#definitions.set(second, instruction);
    else if (op === Op.Name) this.#names.set(keyOf(first), operands.subarray(1));
    else if (op === Op.MemberName) this.#names.set(keyOf(first, second), operands.subarray(2));
    else if (op === Op.Decorate) this.#decorate(keyOf(first), operands.subarray(1));
    else if (op === Op.MemberDecorate) this.#decorate(keyOf(first, second), operands.subarray(2));
    else if (op === Op.GroupDecorate || op === Op.GroupMemberDecorate) {
      const group = this.#decorations.get(keyOf(first)) ?? [];
      const hasMembers = op === Op.GroupMemberDecorate;
      for (let i = 1; i < operands.length; i += hasMembers ? 2 : 1) {
        this.#decorate(keyOf(operands[i], hasMembers ? operands[i + 1] : undefined), ...group);
      }
    }
  }

  #decorate(key: number, ...decorations: Uint32Array[]): void {
    this.#decorations.set(key, [...this.#decorations.get(key) ?? [], ...decorations]);
  }

  /** The operands of each global instruction with one of these opcodes. */
  all(...ops: number[]): Uint32Array[] {
    return this.globals.filter(({ op }) => ops.includes(op)).map(({ operands }) => operands);
  }

  /** The instruction that defines a type, constant or global variable. One that we do not index reads as OpNop. */
  definition(id: number): Instruction {
    return this.#definitions.get(id) ?? { op: 0, operands: new Uint32Array() };
  }

  nameOf(id: number, member?: number): string {
    const operands = this.#names.get(keyOf(id, member));
    return operands ? readString(operands)[0] : "";
  }

  /** The value of a decoration: 0 if it takes none, undefined if it is absent. */
  decoration(decoration: number, id: number, member?: number): number | undefined {
    const found = this.#decorations.get(keyOf(id, member))?.find(([kind]) => kind === decoration);
    return found && (found[1] ?? 0);
  }
}
