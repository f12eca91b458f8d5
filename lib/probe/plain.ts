/** From the structs of the bindings to the plain values of a report. @module */
import * as vk from "../../ffi/vulkan/mod.ts";
import type { Plain, Struct, Structs } from "./report.ts";

const membersByStruct = new Map<string, vk.MemberInfo[]>();

/** The members of a struct, by any of its names. */
export function membersOf(struct: string): vk.MemberInfo[] {
  return membersByStruct.getOrInsertComputed(struct, () => vk.structInfo(struct)?.members ?? []);
}

export function cNameOf({ name, pointer }: vk.MemberInfo): string {
  return pointer ? `p${name[0].toUpperCase()}${name.slice(1)}` : name;
}

/** The shortest number that is the same 32-bit float: 0.1, not 0.10000000149011612. */
function shortest(float: number): number {
  for (let digits = 1; digits < 9; digits++) {
    const candidate = Number(float.toPrecision(digits));
    if (Math.fround(candidate) === float) return candidate;
  }
  return float;
}

function plainValue(value: unknown, member: vk.MemberInfo): Plain {
  if (Array.isArray(value)) return value.map((item) => plainValue(item, member));
  if (member.struct) return plainStruct(member.struct, value as object);
  if (member.flags) return vk.cNames(member.flags, value as number);
  if (member.enum) return vk.cName(member.enum, value as number);
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (typeof value !== "number" || Number.isInteger(value)) return value as Plain;
  return Number.isFinite(value) ? shortest(value) : String(value);
}

function plainStruct(struct: string, value: object): Struct {
  const plain: Struct = {};
  for (const member of membersOf(struct)) {
    const found = (value as Record<string, unknown>)[member.name];
    if (found === undefined || found === null) continue;
    if (member.count) plain[member.count] = (found as unknown[]).length;
    plain[cNameOf(member)] = plainValue(found, member);
  }
  return plain;
}

/** Takes structs by the names of the bindings. */
export function plainStructs(structs: Record<string, object>): Structs {
  return Object.fromEntries(Object.entries(structs).map(([name, value]) => [`Vk${name}`, plainStruct(name, value)]));
}
