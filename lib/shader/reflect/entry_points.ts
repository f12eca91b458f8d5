import { InputError, quote, suggest } from "../../base/mod.ts";
import { type Instruction, type Module, Op, readString } from "../spirv/module.ts";
import { EXECUTION_MODELS } from "../spirv/enumerants.ts";
import type { ShaderStage } from "../types.ts";

export interface EntryPoint {
  id: number;
  name: string;
  /** Undefined for a stage that we cannot run. */
  stage?: ShaderStage;
  /** The variables that it declares as its interface. */
  declared: Set<number>;
  /** Every id that its code may use as a pointer or call. */
  used: Set<number>;
}

/** The operands that may name a variable or a function. Elsewhere a literal could pass for an id. */
function references({ op, operands }: Instruction): Iterable<number> {
  if (op === Op.Load || op === Op.ArrayLength) return [operands[2]];
  if (op === Op.Store || op === Op.CopyMemory) return operands.subarray(0, 2);
  if (op === Op.ExtInst) return operands.subarray(4);
  const isAccess = op >= 60 && op <= 70;
  const isAtomic = (op >= 227 && op <= 242) || op === 5614 || op === 5615 || op === 6035;
  const isComparison = op >= 401 && op <= 403;
  const passesPointer = [Op.FunctionCall, Op.CopyObject, Op.Select, Op.Phi, Op.ReturnValue].some((each) => each === op);
  return isAccess || isAtomic || isComparison || passesPointer ? operands : [];
}

export function entryPointsOf(module: Module): EntryPoint[] {
  return module.all(Op.EntryPoint).map((operands) => {
    const [model, id] = operands;
    const [name, declared] = readString(operands.subarray(2));
    const used = new Set([id]);
    // The loop also visits what it adds, and so follows calls.
    for (const each of used) {
      for (const instruction of module.functions.get(each) ?? []) {
        for (const reference of references(instruction)) used.add(reference);
      }
    }
    return { id, name, stage: EXECUTION_MODELS.get(model), declared: new Set(declared), used };
  });
}

/** The entry point with this name and stage. Without a name: the only one, or else `main`. */
export function chooseEntryPoint<Entry extends Pick<EntryPoint, "name" | "stage">>(
  all: Entry[],
  { at, name, stage }: { at: string; name?: string; stage?: ShaderStage },
): Entry & { stage: ShaderStage } {
  const ofStage = all.filter((each) => !stage || each.stage === stage);
  if (ofStage.length === 0) throw new InputError(`it has no ${stage ? `${stage} ` : ""}entry point`, { at });
  const wanted = name ?? (ofStage.length === 1 ? ofStage[0].name : "main");
  const [chosen, another] = ofStage.filter((each) => each.name === wanted);
  if (!chosen) {
    const remedy = suggest(wanted, ofStage.map((each) => each.name));
    throw new InputError(`it has no entry point named ${quote(wanted)}`, { at, remedy });
  }
  if (another) throw new InputError(`several stages are named ${quote(wanted)}`, { at, remedy: "name the stage" });
  if (!chosen.stage) {
    throw new InputError("OpenCL kernels, and the task and mesh stages of VK_NV_mesh_shader, are not supported", {
      at,
    });
  }
  return { ...chosen, stage: chosen.stage };
}
