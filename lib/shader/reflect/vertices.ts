/** What a vertex shader without vertex buffers tells about the draw that it was written for. @module */
import { Decoration, Module, Op } from "../spirv/module.ts";
import type { Shader } from "../types.ts";
import { TypeReader } from "./data_types.ts";
import { chooseEntryPoint, entryPointsOf } from "./entry_points.ts";

const VERTEX_INDEX = 42;
const INSTANCE_INDEX = 43;

export interface DrawHints {
  /** The length of the shortest of its own arrays that it indexes by the number of the vertex. */
  vertexCount?: number;
  takesInstanceIndex: boolean;
}

export function drawHintsOf({ code, name, entryPoint, stage }: Shader): DrawHints {
  const module = new Module(code, name);
  const types = new TypeReader(module);
  const { used } = chooseEntryPoint(entryPointsOf(module), { at: name, name: entryPoint, stage });
  const instructions = [...used].flatMap((id) => module.functions.get(id) ?? []);
  const builtIns = (builtIn: number): number[] =>
    [...used].filter((id) => module.decoration(Decoration.BuiltIn, id) === builtIn);

  /** The variable that holds the vertex's number, and the values that are copies of it. */
  const copies = new Set(builtIns(VERTEX_INDEX));
  const structs = new Map<number, Uint32Array>();
  const locals = new Map<number, number>();
  const lengths: number[] = [];
  for (const { op, operands } of instructions) {
    const [type, result, base, index] = operands;
    if ((op === Op.Load || op === Op.Bitcast) && copies.has(base)) copies.add(result);
    if (op === Op.CompositeConstruct) structs.set(result, operands.subarray(2));
    if (op === Op.CompositeExtract && copies.has(structs.get(base)?.[index] ?? 0)) copies.add(result);
    if (op === Op.Variable) locals.set(result, type);
    if (op !== Op.AccessChain || !copies.has(index)) continue;
    const pointer = locals.get(base) ?? module.definition(base).operands[0];
    const array = module.definition(module.definition(pointer).operands[2]);
    if (array.op === Op.TypeArray) lengths.push(types.integer(array.operands[2]));
  }
  const vertexCount = lengths.length > 0 ? Math.min(...lengths) : undefined;
  return { vertexCount, takesInstanceIndex: builtIns(INSTANCE_INDEX).length > 0 };
}
