import { refuseMisspelt } from "../../base/mod.ts";
import { TypeReader } from "./data_types.ts";
import { DEFAULT_UNIFORMS, uniformDefaults } from "./defaults.ts";
import { chooseEntryPoint, type EntryPoint, entryPointsOf } from "./entry_points.ts";
import { Decoration, Module, Op, readString, Storage, wordsOf } from "../spirv/module.ts";
import { CAPABILITIES, DIMENSIONS, IMAGE_FORMATS } from "../spirv/enumerants.ts";
import type {
  Binding,
  DescriptorKind,
  ImageType,
  Shader,
  ShaderInterface,
  ShaderStage,
  SpecializationConstant,
  StageVariable,
  StructType,
} from "../types.ts";

const WORKGROUP_SIZE_BUILT_IN = 25;
const ExecutionMode = { LocalSize: 17, LocalSizeId: 38 } as const;

interface Variable {
  id: number;
  storage: number;
  /** The type that it points to. */
  type: number;
}

class Reflection {
  readonly #module: Module;
  readonly #types: TypeReader;
  readonly #entry: EntryPoint;
  readonly #variables: Variable[];

  constructor(module: Module, entry: EntryPoint, entries: EntryPoint[]) {
    this.#module = module;
    this.#types = new TypeReader(module);
    this.#entry = entry;
    this.#variables = module.all(Op.Variable)
      .filter(([, id]) => entry.used.has(id) || entry.declared.has(id) || !entries.some(({ used }) => used.has(id)))
      .map(([pointer, id, storage]) => ({ id, storage, type: module.definition(pointer).operands[2] }));
  }

  interface(): ShaderInterface {
    const descriptors = this.#stored(Storage.UniformConstant, Storage.Uniform, Storage.Buffer);
    const pushed = this.#stored(Storage.PushConstant);
    const pushConstants = pushed.find(({ id }) => this.#entry.used.has(id)) ?? pushed.at(0);
    const pushConstantsName = pushConstants && this.#module.nameOf(pushConstants.id);
    const sharedBytes = this.#sharedBytes();
    return {
      bindings: descriptors.map((each) => this.#binding(each)).sort((a, b) => a.set - b.set || a.binding - b.binding),
      ...pushConstants && { pushConstants: this.#block(pushConstants.type) },
      ...pushConstantsName && { pushConstantsName },
      constants: this.#constants(),
      inputs: this.#stageVariables(Storage.Input),
      outputs: this.#stageVariables(Storage.Output),
      ...this.#workgroup(),
      ...sharedBytes > 0 && { sharedBytes },
      ...this.#rayInterface(),
      capabilities: this.#module.all(Op.Capability).map(([number]) => CAPABILITIES.get(number) ?? String(number)),
      extensions: this.#module.all(Op.Extension).map((operands) => readString(operands)[0]),
    };
  }

  #stored(...classes: number[]): Variable[] {
    return this.#variables.filter(({ storage }) => classes.includes(storage));
  }

  #binding({ id, storage, type: outer }: Variable): Binding {
    const module = this.#module;
    const [type, count] = this.#types.unwrap(outer);
    const resource = this.#resource(type, storage);
    const has = (decoration: number): boolean =>
      module.decoration(decoration, id) !== undefined ||
      !!resource.block?.members.every((_, member) => module.decoration(decoration, type, member) !== undefined);
    const readOnly = !resource.kind.startsWith("storage") || has(Decoration.NonWritable);
    return {
      set: module.decoration(Decoration.DescriptorSet, id) ?? 0,
      binding: module.decoration(Decoration.Binding, id) ?? 0,
      name: module.nameOf(id),
      count,
      access: readOnly ? "read" : has(Decoration.NonReadable) ? "write" : "read-write",
      used: this.#entry.used.has(id),
      ...resource,
    };
  }

  #resource(type: number, storage: number): Pick<Binding, "kind" | "block" | "defaults" | "image"> {
    const { op, operands } = this.#module.definition(type);
    if (op === Op.TypeSampler) return { kind: "sampler" };
    if (op === Op.TypeAccelerationStructure) return { kind: "acceleration-structure" };
    if (op === Op.TypeStruct) {
      const isStorage = storage === Storage.Buffer || this.#module.decoration(Decoration.BufferBlock, type) === 0;
      const block = this.#block(type);
      const loose = block.name === DEFAULT_UNIFORMS && { defaults: uniformDefaults(this.#module, this.#types) };
      return { kind: isStorage ? "storage-buffer" : "uniform-buffer", block, ...loose };
    }
    const combined = op === Op.TypeSampledImage;
    const [, sampledType, dimension, depth, arrayed, multisampled, sampled, format] = combined
      ? this.#module.definition(operands[1]).operands
      : operands;
    const image: ImageType = {
      dimension: DIMENSIONS.get(dimension) ?? "2d",
      arrayed: arrayed === 1,
      multisampled: multisampled === 1,
      depth: depth === 1,
      sampledType: this.#types.scalar(sampledType),
      ...IMAGE_FORMATS.has(format) && { format: IMAGE_FORMATS.get(format) },
    };
    return { kind: imageKind(image, combined, sampled === 2), image };
  }

  /** naga wraps a WGSL struct in a nameless block, which its author never sees. */
  #block(type: number): StructType {
    const block = this.#types.struct(type);
    const [only, another] = block.members;
    if (block.name || another || only?.name !== "0" || only.offset > 0) return block;
    if (only.type.kind !== "struct" || !only.type.name) return block;
    return { ...only.type, name: only.type.name.replace(/^std140_/, "") };
  }

  #constants(): SpecializationConstant[] {
    return this.#module.all(Op.SpecConstant, Op.SpecConstantTrue, Op.SpecConstantFalse).flatMap(([type, result]) => {
      const id = this.#module.decoration(Decoration.SpecId, result);
      if (id === undefined) return [];
      const name = this.#module.nameOf(result);
      return { id, name, scalar: this.#types.scalar(type), default: this.#types.literal(result) };
    }).sort((a, b) => a.id - b.id);
  }

  #stageVariables(storage: number): StageVariable[] {
    const module = this.#module;
    return this.#stored(storage).filter(({ id }) => this.#entry.declared.has(id)).flatMap(({ id, type }) => {
      const location = module.decoration(Decoration.Location, id) ??
        module.decoration(Decoration.Location, this.#types.unwrap(type)[0], 0);
      return location === undefined ? [] : { location, name: module.nameOf(id), type: this.#types.type(type) };
    }).sort((a, b) => a.location - b.location);
  }

  #sharedBytes(): number {
    let bytes = 0;
    for (const { type } of this.#stored(Storage.Workgroup).filter(({ id }) => this.#entry.used.has(id))) {
      const { size } = this.#types.type(type);
      // Shared blocks lie on top of each other.
      bytes = this.#module.decoration(Decoration.Block, type) === undefined ? bytes + size : Math.max(bytes, size);
    }
    return bytes;
  }

  #rayInterface(): Pick<ShaderInterface, "rayPayloadBytes" | "hitAttributeBytes" | "shaderRecord"> {
    const largest = (...classes: number[]): number =>
      Math.max(0, ...this.#stored(...classes).map(({ type }) => this.#types.type(type).size));
    const { RayPayload, IncomingRayPayload, CallableData, IncomingCallableData } = Storage;
    const rayPayloadBytes = largest(RayPayload, IncomingRayPayload, CallableData, IncomingCallableData);
    const hitAttributeBytes = largest(Storage.HitAttribute);
    const record = this.#stored(Storage.ShaderRecord).find(({ id }) => this.#entry.used.has(id));
    return {
      ...rayPayloadBytes > 0 && { rayPayloadBytes },
      ...hitAttributeBytes > 0 && { hitAttributeBytes },
      ...record && { shaderRecord: this.#types.struct(record.type) },
    };
  }

  #workgroup(): Pick<ShaderInterface, "workgroupSize" | "workgroupSizeIds"> {
    const module = this.#module;
    const modes = module.all(Op.ExecutionMode, Op.ExecutionModeId).filter(([entry]) => entry === this.#entry.id);
    const mode = (wanted: number): Uint32Array | undefined => modes.find(([, kind]) => kind === wanted)?.subarray(2);
    // A constant that is decorated as the built-in overrides the execution mode.
    const builtIn = module.all(Op.ConstantComposite, Op.SpecConstantComposite)
      .find(([, id]) => module.decoration(Decoration.BuiltIn, id) === WORKGROUP_SIZE_BUILT_IN);
    const constants = builtIn?.subarray(2) ?? mode(ExecutionMode.LocalSizeId);
    const sizes = constants?.map((id) => this.#types.integer(id)) ?? mode(ExecutionMode.LocalSize);
    if (!sizes || !["compute", "task", "mesh"].includes(this.#entry.stage!)) return {};
    const [x = null, y = null, z = null] = [...constants ?? []].map((id) => module.decoration(Decoration.SpecId, id));
    return { workgroupSize: [sizes[0], sizes[1], sizes[2]], workgroupSizeIds: [x, y, z] };
  }
}

function imageKind({ dimension }: ImageType, combined: boolean, storage: boolean): DescriptorKind {
  if (dimension === "subpass") return "input-attachment";
  if (dimension === "buffer") return storage ? "storage-texel-buffer" : "uniform-texel-buffer";
  return combined ? "combined-image-sampler" : storage ? "storage-image" : "sampled-image";
}

/** Which entry point of a module to take, and what to call it. */
export interface SpirvOptions {
  /** What messages call the shader. */
  name?: string;
  /** The stage. By default that of the entry point. */
  stage?: ShaderStage;
  /** The entry point. By default the only one, or else `main`. */
  entryPoint?: string;
}

/**
 * Makes a shader of SPIR-V that is known to be valid, at once and without any tool. A driver may crash on a module
 * that is not, so give other people's modules to {@link compileSource}, which validates them.
 */
export function shaderFromSpirv(spirv: Uint32Array | Uint8Array, options: SpirvOptions = {}): Shader {
  refuseMisspelt(options, ["name", "stage", "entryPoint"]);
  const { name = "shader", stage, entryPoint } = options;
  const code = wordsOf(spirv, name);
  const module = new Module(code, name);
  const entries = entryPointsOf(module);
  const entry = chooseEntryPoint(entries, { at: name, name: entryPoint, stage });
  const reflected = new Reflection(module, entry, entries).interface();
  return { name, stage: entry.stage, entryPoint: entry.name, code, interface: reflected, files: [], warnings: [] };
}
