/** Enums and flags as text. @module */
import * as enums from "./generated/enums.js";
import { enumTable } from "./tables.ts";

/** An enum or a set of flags, such as `vk.Format`. */
export type EnumObject<Value extends number | bigint = number | bigint> = Readonly<Record<string, Value>>;

interface Enumerant {
  name: string;
  cName: string;
  value: number | bigint;
}

interface Description {
  flags: boolean;
  members: Enumerant[];
  /** Without aliases. */
  byValue: Map<number | bigint, Enumerant>;
}

export const ENUMS: Record<string, EnumObject> = enums;

const descriptions = new Map<EnumObject, Description>();

function describe(type: EnumObject): Description {
  return descriptions.getOrInsertComputed(type, () => {
    const row = enumTable.get(Object.keys(ENUMS).find((name) => ENUMS[name] === type) ?? "");
    if (!row) throw new TypeError("expected an enum of the bindings, such as vk.Format");
    const members = Object.entries(type).map(([name, value], i) => ({ name, cName: row.prefix + row.names[i], value }));
    const byValue = new Map(members.toReversed().map((member) => [member.value, member]));
    return { flags: row.flags ?? false, members, byValue };
  });
}

/** The name of each bit that is set. One that the registry does not know is shown as a number. */
function bitNames(type: EnumObject, flags: number | bigint, key: "name" | "cName"): string[] {
  const { byValue, members } = describe(type);
  const bits = typeof flags === "bigint" ? flags : BigInt(flags >>> 0);
  const names = [];
  for (let bit = 1n; bit <= bits; bit <<= 1n) {
    if (!(bits & bit)) continue;
    names.push(byValue.get(typeof members[0].value === "bigint" ? bit : Number(bit))?.[key] ?? `0x${bit.toString(16)}`);
  }
  return names;
}

/** A value by its short name, or flags as `TransferDst | Storage`. */
export function toText<Value extends number | bigint>(type: EnumObject<Value>, value: NoInfer<Value>): string {
  const { flags, byValue } = describe(type);
  return byValue.get(value)?.name ?? (flags && value ? bitNames(type, value, "name").join(" | ") : String(value));
}

/** The C name of one value, such as `VK_FORMAT_R8_UNORM`, or its number if it has none. */
export function cName<Value extends number | bigint>(type: EnumObject<Value>, value: NoInfer<Value>): string {
  return describe(type).byValue.get(value)?.cName ?? String(value);
}

/** The C name of each bit of `flags`. */
export function cNames<Value extends number | bigint>(type: EnumObject<Value>, flags: NoInfer<Value>): string[] {
  return bitNames(type, flags, "cName");
}

/** The value that has a C name, also under the vendor suffix that it had before its promotion. */
export function fromCName<Value extends number | bigint>(type: EnumObject<Value>, name: string): Value | undefined {
  const { members } = describe(type);
  const find = (wanted: string): Enumerant | undefined => members.find((member) => member.cName === wanted);
  return (find(name) ?? find(name.replace(/_(KHR|EXT)$/, "")) ?? find(name.replace(/_EXT$/, "_KHR")))?.value as Value;
}
