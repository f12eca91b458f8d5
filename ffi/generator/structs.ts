/** Structs and unions as the bindings show them. @module */
import type { Member, StructRow } from "../schema/mod.ts";
import { DEFAULTS } from "./defaults.ts";
import type { Field, Layouts } from "./layout.ts";
import { typeName } from "./names.ts";
import { nameOf } from "./registry.ts";

export interface Struct {
  name: string;
  cName: string;
  from: string[];
  /** Only the driver fills it. */
  returned: boolean;
  fields: Field[];
  row: StructRow;
}

export function memberOf({ name, offset, shape, traits }: Field): Member {
  return Object.keys(traits).length > 0 ? [name, offset, shape, traits] : [name, offset, shape];
}

/** The names of the structs that may be chained to each struct, by its C name. */
function readExtenders({ registry }: Layouts): Map<string, string[]> {
  const extenders = new Map<string, string[]>();
  for (const type of registry.covered("struct")) {
    for (const parent of type.attributes.structextends?.split(",").map((name) => registry.resolve(name)) ?? []) {
      extenders.set(parent, [...new Set(extenders.get(parent)).add(typeName(nameOf(type)))]);
    }
  }
  return extenders;
}

/** Drops what the bindings fill in themselves, and adds chains and defaults. */
function visibleFields(name: string, fields: Field[], values: Map<string, number>, extenders?: string[]): Field[] {
  const implied = fields.flatMap(({ traits }) => traits.required && traits.count ? [traits.count.name] : []);
  return fields.flatMap((field): Field[] => {
    if (field.name === "sType" || implied.includes(field.name)) return [];
    if (field.name === "next") return extenders ? [{ ...field, shape: ["chain", extenders] }] : [];
    const given = DEFAULTS[name]?.[field.name];
    const fallback = Array.isArray(given) ? given.reduce((bits, flag) => bits | values.get(flag)!, 0) : given;
    return [fallback === undefined ? field : { ...field, traits: { fallback } }];
  });
}

export function readStructs(layouts: Layouts): Struct[] {
  const { registry, enums } = layouts;
  const extenders = readExtenders(layouts);
  const enumerants = [...enums.values()].flatMap(({ members }) => members);
  const values = new Map(enumerants.map(({ cName, value }) => [cName, Number(value)]));

  return registry.covered("struct", "union").map((type): Struct => {
    const { name: cName, category, returnedonly, structextends } = type.attributes;
    const [name, from] = [typeName(cName), registry.providers(cName)];
    const layout = layouts.struct(cName);
    const fields = visibleFields(name, layout.fields, values, extenders.get(cName));
    const aliases = registry.aliasesOf(cName).map(typeName);
    const row: StructRow = {
      size: layout.size,
      align: layout.align,
      sType: values.get(layout.fields[0].declaration.attributes.values),
      ...category === "union" && { union: true },
      members: fields.map(memberOf),
      ...structextends && { from },
      ...aliases.length > 0 && { aliases },
    };
    return { name, cName, from, returned: returnedonly === "true", fields, row };
  });
}
