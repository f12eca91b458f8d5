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

/** The length of the longest array that the shader has among its own variables, or 0. */
export function longestOwnArray({ code, name, entryPoint, stage }: Shader): number {
  const module = new Module(code, name);
  const types = new TypeReader(module);
  const { used } = chooseEntryPoint(entryPointsOf(module), { at: name, name: entryPoint, stage });
  const locals = [...used].flatMap((id) => module.functions.get(id) ?? []).filter(({ op }) => op === Op.Variable);
  const globals = module.all(Op.Variable).filter(([, id, storage]) => storage === Storage.Private && used.has(id));
  const lengths = [...locals.map(({ operands }) => operands), ...globals].map(([pointer]) => {
    const { op, operands: [, , length] } = module.definition(module.definition(pointer).operands[2]);
    return op === Op.TypeArray ? types.integer(length) : 0;
  });
  return Math.max(0, ...lengths);
}
