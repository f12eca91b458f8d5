/** What the registry says of formats, extensions and structs. @module */
import type { ExtensionInfo, FormatInfo, Member, Shape, SpirvEnable } from "../schema/mod.ts";
import { extendersOf } from "./codecs.ts";
import { type EnumObject, ENUMS } from "./enum_text.ts";
import type { Format } from "./generated/enums.js";
import { extensionTable, formatTable, spirvTable, structTable } from "./tables.ts";

/** A member of a struct. If it is an array, this describes its elements. */
export interface MemberInfo {
  /** Its name in the bindings. */
  name: string;
  /** Its enum, if it holds one value of it. */
  enum?: EnumObject;
  /** Its flags, if it holds any number of them. */
  flags?: EnumObject;
  /** The name of its struct, if it is one. */
  struct?: string;
  /** The name of the member that holds its length in C. */
  count?: string;
  /** Whether C holds it through a pointer. */
  pointer: boolean;
  /** The registry's `limittype`, for a limit that is not simply better when larger: `min`, `range`, `exact`... */
  limit?: string;
}

/** A struct, for programs that print or compare any of them. */
export interface StructInfo {
  /** Its name in the bindings. */
  name: string;
  /** Its `VkStructureType`, if it has one. */
  sType?: number;
  /** In the order of C, without `next`. */
  members: MemberInfo[];
  /** The structs that can be chained to it. */
  extenders: string[];
}

function memberInfo([name, , whole, traits]: Member): MemberInfo {
  let shape: Shape = whole;
  let pointer = false;
  while (typeof shape !== "string" && ["array", "list", "results", "pointer", "result"].includes(shape[0])) {
    pointer ||= shape[0] !== "array";
    shape = shape[1] as Shape;
  }
  const [kind, type] = typeof shape === "string" ? [] : shape as string[];
  return {
    name,
    enum: kind === "enum" ? ENUMS[type] : undefined,
    flags: kind === "flags" || kind === "flags64" ? ENUMS[type] : undefined,
    struct: kind === "struct" ? type : undefined,
    count: traits?.count?.name,
    pointer,
    limit: traits?.limit,
  };
}

/** What the registry says of a struct, by its name with or without `Vk`, or by one from before its promotion. */
export function structInfo(alias: string): StructInfo | undefined {
  const short = alias.replace(/^Vk/, "");
  const name = structTable.get(short)
    ? short
    : [...structTable.keys()].find((name) => structTable.get(name)!.aliases?.includes(short));
  if (name === undefined) return undefined;
  const { sType, members: all } = structTable.get(name)!;
  const members = all.filter(([name]) => name !== "next").map(memberInfo);
  return { name, sType, members, extenders: extendersOf(["struct", name]) };
}

/** What the registry says of a format. It says nothing of `Undefined`. */
export function formatInfo(format: Format): FormatInfo | undefined {
  return formatTable.get(String(format));
}

/** What the registry says of an extension, if it knows it. */
export function extensionInfo(name: string): ExtensionInfo | undefined {
  const row = extensionTable.get(name);
  return row && { name, ...row };
}

/** The name of every extension in the registry. */
export function extensionNames(): string[] {
  return [...extensionTable.keys()];
}

let spirv: Map<string, SpirvEnable[]> | undefined;

/** Every SPIR-V capability and extension that Vulkan allows, with the ways of which a device must offer one. */
export function spirvRequirements(): ReadonlyMap<string, readonly SpirvEnable[]> {
  return spirv ??= new Map([...spirvTable.keys()].map((name) => [name, spirvTable.get(name)!]));
}
