/** Enums, flags and constants, with the values that versions and extensions add to them. @module */
import { pascalCase, splitVendor, typeName } from "./names.ts";
import { type Element, nameOf, type Registry, select } from "./registry.ts";

export interface Enumerant {
  name: string;
  cName: string;
  value: bigint;
}

export interface Enum {
  name: string;
  cName: string;
  kind: "enum" | "flags" | "flags64";
  members: Enumerant[];
}

export interface Constant {
  cName: string;
  value: number | bigint;
}

/** An `<enum>` element, with the number of the extension in which it stands. */
type Entry = [element: Element, extension?: string];

const EXTENSION_BASE = 1_000_000_000n;
const EXTENSION_BLOCK = 1000n;

function valueOf([{ attributes }, extension]: Entry): bigint {
  const { value, bitpos, offset, dir, extnumber = extension } = attributes;
  if (bitpos) return 1n << BigInt(bitpos);
  if (!offset) return BigInt(value);
  const magnitude = EXTENSION_BASE + (BigInt(extnumber!) - 1n) * EXTENSION_BLOCK + BigInt(offset);
  return dir === "-" ? -magnitude : magnitude;
}

/** The words that the names of a type's values start with. */
function prefixOf(stem: string, cNames: string[]): string[] {
  const spelled = stem.replace("FlagBits", "").toUpperCase();
  const words = cNames[0]?.split("_") ?? [];
  const prefix: string[] = [];
  while (prefix.length < words.length - 1 && spelled.startsWith(words.slice(0, prefix.length + 1).join(""))) {
    prefix.push(words[prefix.length]);
  }
  return prefix;
}

function shortName(registry: Registry, type: string, prefix: string[], cName: string): string {
  const [stem, vendor] = splitVendor(registry, cName);
  const words = stem.split("_");
  const shared = words.findIndex((word, i) => word !== prefix[i]);
  const own = words.slice(shared < 0 ? -1 : shared);
  if (type.includes("FlagBits") && own.at(-1) === "BIT") own.pop();
  if (type.startsWith("VkBufferUsage") && own.at(-1) === "BUFFER") own.pop();
  if (/^\d/.test(own[0] ?? "0")) own.unshift(prefix.findLast((word) => !/^\d/.test(word))!);
  return pascalCase(own) + (type.endsWith(vendor) ? "" : vendor);
}

function membersOf(registry: Registry, type: string, entries: Entry[]): Enumerant[] {
  const byName = new Map(entries.map((entry) => [nameOf(entry[0]), entry]));
  const original = (name: string): string => {
    const { alias } = byName.get(name)?.[0].attributes ?? {};
    return alias ? original(alias) : name;
  };
  const stem = (name: string): string => splitVendor(registry, name)[0];
  // An alias is worth a name of its own only if it says something else, as `TRANSFER` does for `ALL_TRANSFER`.
  const aliases = [...byName].filter(([name, [{ attributes }]]) =>
    attributes.alias && !attributes.deprecated && byName.has(original(name)) && stem(name) !== stem(original(name))
  ).map(([name]) => name);
  const cNames = [...[...byName.keys()].filter((name) => original(name) === name), ...aliases];

  const prefix = prefixOf(stem(type), cNames);
  const members = new Map<string, Enumerant>();
  for (const cName of cNames) {
    const value = valueOf(byName.get(original(cName))!);
    const member = { name: shortName(registry, type, prefix, cName), cName, value };
    const sameName = members.get(member.name);
    if (sameName && sameName.value !== member.value) {
      throw new Error(`${cName} and ${sameName.cName} have one short name`);
    }
    if (!sameName) members.set(member.name, member);
  }
  return [...members.values()];
}

/** Every enum and set of flags that has values, by C name. */
export function readEnums(registry: Registry): Map<string, Enum> {
  const blocks = [registry.root, registry.video].flatMap((root) => select(root, "enums"));
  const additions = [...select(registry.root, "feature"), ...registry.extensions].flatMap((block) =>
    select(block, "require", "enum").map((element): Entry => [element, block.attributes.number])
  );
  const additionsTo = Map.groupBy(additions, ([element]) => element.attributes.extends);
  const taken = new Set(registry.covered("handle", "struct", "union", "enum").map((type) => typeName(nameOf(type))));

  const enums = new Map<string, Enum>();
  for (const block of blocks.filter(({ attributes }) => ["enum", "bitmask"].includes(attributes.type))) {
    const { name: cName, type, bitwidth } = block.attributes;
    const entries = [...select(block, "enum").map((element): Entry => [element]), ...additionsTo.get(cName) ?? []];
    const members = membersOf(registry, cName, entries);
    const short = typeName(cName).replace("FlagBits", "");
    const name = type === "bitmask" && taken.has(short) ? typeName(cName).replace("FlagBits", "Flags") : short;
    const kind = type === "enum" ? "enum" : bitwidth === "64" ? "flags64" : "flags";
    if (members.length > 0) enums.set(cName, { name, cName, kind, members });
  }
  return enums;
}

function constantValue(text: string): number | bigint {
  const [, complement, long] = /^\(~(\d)U(LL)?\)$/.exec(text) ?? [];
  if (!complement) return Number(text.replace(/(?<=\.\d+)F$/i, ""));
  return long ? BigInt.asUintN(64, ~BigInt(complement)) : ~Number(complement) >>> 0;
}

/** The numeric constants of the API, and those that give the lengths of arrays in video structs. */
export function readConstants(registry: Registry): Constant[] {
  const api = select(registry.root, "enums").find((block) => nameOf(block) === "API Constants")!;
  return [...select(api, "enum"), ...select(registry.video, "extensions", "extension", "require", "enum")]
    .filter(({ attributes }) => attributes.value)
    .map(({ attributes }) => ({ cName: attributes.name, value: constantValue(attributes.value) }))
    .filter(({ value }) => !Number.isNaN(value));
}
