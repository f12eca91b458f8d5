/** Finds the members of uniform and push constant blocks that an entry point reads. @module */
import { Module, Op, Storage } from "../spirv/module.ts";
import type { DataType, Shader } from "../types.ts";
import { TypeReader } from "./data_types.ts";
import { chooseEntryPoint, entryPointsOf } from "./entry_points.ts";

/** What a pointer leads to. Without a type, further indices say no more. */
interface Place {
  /** Such as `lamps[0].color`, and empty for a whole block. */
  path: string;
  type?: DataType;
}

function step({ path, type }: Place, index?: number): Place {
  if (index === undefined) return { path };
  if (type?.kind === "array" && type.element.kind === "struct") {
    return { path: `${path}[${index}]`, type: type.element };
  }
  if (type?.kind !== "struct") return { path };
  const member = type.members[index];
  // naga wraps a struct in a block whose one member has no name.
  const isWrapper = path === "" && member.name === "0" && member.type.kind === "struct";
  return { path: isWrapper ? "" : path ? `${path}.${member.name}` : member.name, type: member.type };
}

/** Gives a test of whether the shader reads the uniform of a name, such as `gain` or `lamps[0].color`. */
export function uniformReads({ code, name, entryPoint, stage }: Shader): (uniform: string) => boolean {
  const module = new Module(code, name);
  const types = new TypeReader(module);
  const places = new Map<number, Place>();
  for (const [pointer, variable, storage] of module.all(Op.Variable)) {
    if (storage !== Storage.Uniform && storage !== Storage.PushConstant) continue;
    places.set(variable, { path: "", type: types.type(module.definition(pointer).operands[2]) });
  }
  const constantOf = (id: number): number | undefined =>
    module.definition(id).op === Op.Constant ? types.integer(id) : undefined;

  const paths = new Set<string>();
  const { used } = chooseEntryPoint(entryPointsOf(module), { at: name, name: entryPoint, stage });
  for (const { op, operands } of [...used].flatMap((id) => module.functions.get(id) ?? [])) {
    const [, result, base] = operands;
    const place = places.get(base);
    if (!place) continue;
    if (op === Op.Load) paths.add(place.path);
    if (op === Op.AccessChain) places.set(result, [...operands.subarray(3)].map(constantOf).reduce(step, place));
  }
  const isWithin = (uniform: string, path: string): boolean =>
    path === "" || uniform.startsWith(path) && /^([.[]|$)/.test(uniform.slice(path.length));
  return (uniform) => [...paths].some((path) => isWithin(uniform, path));
}
