/** Checks a device against a Vulkan Profiles file. What cannot be checked counts as unmet. @module */
import * as v from "valibot";
import * as vk from "../../ffi/vulkan/mod.ts";
import { quote, suggest } from "../base/mod.ts";
import { JsonDocument } from "../json/mod.ts";
import { cNameOf, membersOf } from "./plain.ts";
import { isLongInteger, isStruct, type Plain, showValue, type Struct, type Structs, type Subject } from "./report.ts";
import { checkExtension, checkVersion, type Unmet } from "./unmet.ts";
import { ExtensionsSchema, StructsSchema } from "./schema.ts";

const CapabilitiesSchema = v.looseObject({
  extensions: v.optional(ExtensionsSchema, {}),
  features: v.optional(StructsSchema, {}),
  properties: v.optional(StructsSchema, {}),
  formats: v.optional(v.record(v.string(), StructsSchema), {}),
  queueFamiliesProperties: v.optional(v.array(StructsSchema), []),
});

const FileSchema = v.object({
  capabilities: v.record(v.string(), CapabilitiesSchema),
  profiles: v.record(
    v.string(),
    v.object({
      "api-version": v.pipe(v.string(), v.regex(/^\d+\.\d+(\.\d+)?$/, "expected a version such as 1.3.204")),
      "capabilities": v.array(v.union([v.string(), v.pipe(v.array(v.string()), v.nonEmpty())])),
      "profiles": v.optional(v.array(v.string()), []),
    }),
  ),
});

/** Whether a value meets the required one, by the member's `limittype` in the registry. */
function meetsLimit(have: Plain | undefined, need: Plain, member: vk.MemberInfo): boolean {
  const { limit = "max", flags } = member;
  const names = flags ?? member.enum;
  const same = (a: Plain, b: Plain): boolean =>
    a === b || (names !== undefined && (vk.fromCName(names, String(a)) ?? NaN) === vk.fromCName(names, String(b)));

  if (Array.isArray(need)) {
    if (!Array.isArray(have)) return false;
    if (flags || (names && member.count)) return need.every((flag) => have.some((other) => same(flag, other)));
    const limitAt = (i: number): string => limit === "range" ? ["min", "max"][i] : limit;
    return need.every((item, i) => meetsLimit(have[i], item, { ...member, limit: limitAt(i) }));
  }
  if (isStruct(need)) return isStruct(have) && checkStruct(have, need, member.struct ?? "", "", limit).length === 0;
  if (have === undefined || typeof have === "object") return false;
  if (typeof need === "string" || (typeof have === "string" && !isLongInteger(have))) return same(have, need);

  // A file has a float to a few digits only.
  const [a, b] = [Number(have), Number(need)];
  if (a === b || (!Number.isInteger(a) && Math.abs(a - b) <= Math.abs(a) * 1e-5)) return true;
  if (limit.startsWith("min")) return a < b && (!limit.includes("mul") || a === 0 || b % a === 0);
  return limit === "max" && a > b;
}

/** `limit` is that of the member which holds the struct, and serves the members that have none. */
function checkStruct(have: Struct | undefined, need: Struct, struct: string, path: string, limit?: string): Unmet[] {
  return Object.entries(need).flatMap(([key, wanted]): Unmet[] => {
    const isCount = membersOf(struct).some(({ count }) => count === key);
    const member = isCount ? { name: key, pointer: false } : membersOf(struct).find((each) => cNameOf(each) === key);
    const found = have?.[key];
    const requirement = `${path}.${key} = ${showValue(wanted)}`;
    if (!member) return [{ requirement, found: "no such member is known" }];
    const rule = { ...member, limit: member.limit ?? limit };
    if (member.struct && isStruct(wanted) && isStruct(found)) {
      return checkStruct(found, wanted, member.struct, `${path}.${key}`, rule.limit);
    }
    const asksNothing = !rule.limit && (wanted === false || (Array.isArray(wanted) && wanted.length === 0));
    // vulkaninfo writes a null pointer as this text.
    if (member.pointer && wanted === "NULL") return [];
    if (asksNothing || meetsLimit(found, wanted, rule)) return [];
    return [{
      requirement,
      found: found === undefined ? "the device does not report it" : `it is ${showValue(found)}`,
    }];
  });
}

function checkStructs(have: Structs = {}, need: Structs, prefix: string = ""): Unmet[] {
  return Object.entries(need).flatMap(([alias, wanted]) => {
    const info = vk.structInfo(alias);
    if (!info) return [{ requirement: prefix + alias, found: "no such struct is known" }];
    // A struct such as VkFormatProperties2 only wraps the one that the report has.
    const [{ name, struct }] = info.members;
    const wrapped = info.extenders.length > 0 && struct && Object.keys(wanted).length === 1 && wanted[name];
    if (isStruct(wrapped)) return checkStructs(have, { [`Vk${struct}`]: wrapped }, prefix);
    return checkStruct(have[`Vk${info.name}`], wanted, info.name, prefix + alias);
  });
}

function checkCapabilities(subject: Subject, capabilities: v.InferOutput<typeof CapabilitiesSchema>): Unmet[] {
  const { extensions, features, properties, formats, queueFamiliesProperties, ...others } = capabilities;
  const { device } = subject;
  const currentName = (format: string): string => vk.cName(vk.Format, vk.fromCName(vk.Format, format) ?? -1);
  return [
    ...Object.entries(extensions).flatMap(([name, revision]) => checkExtension(subject, name, revision)),
    ...checkStructs(device.features, features),
    ...checkStructs(device.properties, properties),
    ...Object.entries(formats).flatMap(([name, need]) =>
      checkStructs(device.formats?.[currentName(name)], need, `${name}.`)
    ),
    ...queueFamiliesProperties
      .filter((need) => !device.queues?.some((family) => checkStructs(family, need).length === 0))
      .map((need) => ({ requirement: `a queue family with ${showValue(need)}`, found: "the device has none" })),
    ...Object.keys(others).map((key) => ({ requirement: key, found: "vkgold cannot check this" })),
  ];
}

/** `name` picks a profile of the file, and may be left out if it has only one. */
export async function checkProfile(subject: Subject, file: string, name?: string): Promise<Unmet[]> {
  const document = await JsonDocument.read(file);
  const content = document.check(FileSchema);
  const names = Object.keys(content.profiles);
  if (name === undefined && names.length !== 1) {
    const remedy = names.length > 0 ? `name one, as in ${file}#${names[0]}` : undefined;
    throw document.error(["profiles"], `this file has ${names.length} profiles`, remedy);
  }
  const lookUp = <Value>(table: Record<string, Value>, kind: string, key: string): Value => {
    if (Object.hasOwn(table, key)) return table[key];
    const remedy = suggest(key, Object.keys(table));
    throw document.error([kind], `${quote(key)} is not among the ${kind} of this file`, remedy);
  };
  const checkBlock = (key: string): Unmet[] =>
    checkCapabilities(subject, lookUp(content.capabilities, "capabilities", key));

  const unmet: Unmet[] = [];
  // The set grows as profiles name others that they build on.
  const needed = new Set([name ?? names[0]]);
  for (const key of needed) {
    const profile = lookUp(content.profiles, "profiles", key);
    for (const base of profile.profiles) needed.add(base);
    unmet.push(...checkVersion(subject, profile["api-version"]));
    // A list holds alternatives, of which the nearest is reported.
    for (const entry of profile.capabilities) {
      const alternatives = [entry].flat().map(checkBlock);
      unmet.push(...alternatives.sort((a, b) => a.length - b.length)[0]);
    }
  }
  return unmet;
}
