/** What a shader's instructions do, where neither its interface nor a capability says so. @module */
import { Decoration, type Instruction, Module, Op, readString, Storage } from "../spirv/module.ts";
import type { Scalar, Shader } from "../types.ts";
import { TypeReader } from "./data_types.ts";

/** One kind of atomic operation. */
export interface AtomicUse {
  memory: "buffer" | "shared" | "image";
  scalar: Scalar;
  /** "basic" is a load, a store, an exchange or any operation on integers. */
  operation: "basic" | "add" | "min-max";
}

/** What the instructions of a module use. */
export interface ShaderUsage {
  atomics: AtomicUse[];
  /** The scopes whose clocks it reads. */
  clocks: ("device" | "subgroup")[];
  /** The types that subgroup operations return. */
  subgroupScalars: Scalar[];
  /** The extended instruction sets that it imports, such as `GLSL.std.450`. */
  instructionSets: string[];
  /** Each `OpExecutionMode`: its number, then its operands. */
  executionModes: number[][];
  /** The textures that it filters, each with its sampler, as "set.binding". Fetches and depth comparisons are left out. */
  filtered: [texture: string, sampler: string][];
  /** The names of the functions that may discard the fragment; "" for one without a name. */
  discardsIn: string[];
  /** Whether it writes the depth or the sample mask of the fragment. */
  setsCoverage: boolean;
}

/** The opcodes that only this file reads. */
// deno-fmt-ignore
const UsageOp = {
  ExtInstImport: 11, FunctionParameter: 55, ImageTexelPointer: 60, AccessChain: 65, InBoundsAccessChain: 66,
  PtrAccessChain: 67, SampledImage: 86, ImageSampleImplicitLod: 87, ImageSampleExplicitLod: 88,
  ImageSampleProjImplicitLod: 91, ImageSampleProjExplicitLod: 92, ConvertUToPtr: 120, Bitcast: 124, AtomicLoad: 227,
  AtomicStore: 228, AtomicXor: 242, GroupNonUniformElect: 333, GroupNonUniformQuadSwap: 366, ReadClock: 5056,
  AtomicFMin: 5614, AtomicFMax: 5615, AtomicFAdd: 6035,
} as const;

const IMAGE_STORAGE = 11;
const DEVICE_SCOPE = 1;
/** OpKill, OpTerminateInvocation and OpDemoteToHelperInvocation. */
const DISCARDING = new Set([252, 4416, 5380]);
/** SampleMask and FragDepth. */
const COVERAGE_BUILT_INS = new Set<number | undefined>([20, 22]);

/** These give a pointer, image or sampler that comes from their third operand. */
const DERIVING = new Set<number>([Op.Load, Op.CopyObject, UsageOp.AccessChain, UsageOp.InBoundsAccessChain]);
const POINTING = new Set<number>([
  ...DERIVING,
  ...[Op.Variable, Op.Select, Op.Phi, Op.FunctionCall, UsageOp.FunctionParameter, UsageOp.ImageTexelPointer],
  ...[UsageOp.PtrAccessChain, UsageOp.ConvertUToPtr, UsageOp.Bitcast, UsageOp.SampledImage],
]);
const FILTERING = new Set<number>([
  UsageOp.ImageSampleImplicitLod,
  UsageOp.ImageSampleExplicitLod,
  UsageOp.ImageSampleProjImplicitLod,
  UsageOp.ImageSampleProjExplicitLod,
]);

function atomicOperation(op: number): AtomicUse["operation"] | undefined {
  if (op >= UsageOp.AtomicLoad && op <= UsageOp.AtomicXor) return "basic";
  return op === UsageOp.AtomicFAdd
    ? "add"
    : op === UsageOp.AtomicFMin || op === UsageOp.AtomicFMax
    ? "min-max"
    : undefined;
}

class UsageReader {
  readonly usage: ShaderUsage;
  readonly #module: Module;
  readonly #types: TypeReader;
  readonly #locals = new Map<number, Instruction>();

  constructor(module: Module) {
    this.#module = module;
    this.#types = new TypeReader(module);
    const executionModes = module.all(Op.ExecutionMode).map((operands) => [...operands.subarray(1)]);
    const discardsIn = [...module.functions].filter(([, body]) => body.some(({ op }) => DISCARDING.has(op))).map((
      [id],
    ) => module.nameOf(id));
    const setsCoverage = module.all(Op.Variable).some(([, id, storage]) =>
      storage === Storage.Output && COVERAGE_BUILT_INS.has(module.decoration(Decoration.BuiltIn, id))
    );
    this.usage = {
      atomics: [],
      clocks: [],
      subgroupScalars: [],
      instructionSets: module.all(UsageOp.ExtInstImport).map((operands) => readString(operands.subarray(1))[0]),
      executionModes,
      filtered: [],
      discardsIn,
      setsCoverage,
    };
    for (const body of module.functions.values()) for (const instruction of body) this.#read(instruction);
  }

  #read(instruction: Instruction): void {
    const { op, operands } = instruction;
    if (POINTING.has(op)) this.#locals.set(operands[1], instruction);
    else if (FILTERING.has(op)) this.#addFiltered(operands[2]);
    else if (atomicOperation(op)) this.#addAtomic(operands[op === UsageOp.AtomicStore ? 0 : 2], atomicOperation(op)!);
    else if (op >= UsageOp.GroupNonUniformElect && op <= UsageOp.GroupNonUniformQuadSwap) {
      this.usage.subgroupScalars.push(this.#scalarOf(operands[0]));
    } else if (op === UsageOp.ReadClock) {
      this.usage.clocks.push(this.#types.integer(operands[2]) === DEVICE_SCOPE ? "device" : "subgroup");
    }
  }

  #definition(id: number): Instruction {
    return this.#locals.get(id) ?? this.#module.definition(id);
  }

  #scalarOf(type: number): Scalar {
    const { op, operands } = this.#module.definition(type);
    return this.#types.scalar(op === Op.TypeVector ? operands[1] : type);
  }

  #addAtomic(pointer: number, operation: AtomicUse["operation"]): void {
    const { op, operands: [, storage, pointee] } = this.#module.definition(this.#definition(pointer).operands[0]);
    if (op !== Op.TypePointer) return;
    const memory = storage === IMAGE_STORAGE ? "image" : storage === Storage.Workgroup ? "shared" : "buffer";
    this.usage.atomics.push({ memory, scalar: this.#scalarOf(pointee), operation });
  }

  /** The binding that a value was loaded from. One that came as a function's parameter is not followed. */
  #placeOf(id: number): string | undefined {
    const { op, operands } = this.#definition(id);
    if (DERIVING.has(op)) return this.#placeOf(operands[2]);
    const binding = this.#module.decoration(Decoration.Binding, id);
    return binding === undefined
      ? undefined
      : `${this.#module.decoration(Decoration.DescriptorSet, id) ?? 0}.${binding}`;
  }

  #addFiltered(sampledImage: number): void {
    const { op, operands } = this.#definition(sampledImage);
    const parts = op === UsageOp.SampledImage ? [operands[2], operands[3]] : [sampledImage, sampledImage];
    const [texture, sampler] = parts.map((id) => this.#placeOf(id));
    if (texture && sampler) this.usage.filtered.push([texture, sampler]);
  }
}

const usages = new WeakMap<Uint32Array, ShaderUsage>();

/** Reads the instructions of a shader's module, once. */
export function usageOf({ code, name }: Shader): ShaderUsage {
  return usages.getOrInsertComputed(code, () => new UsageReader(new Module(code, name)).usage);
}
