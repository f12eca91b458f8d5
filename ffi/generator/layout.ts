/** The shapes of C types, and where a 64-bit C compiler puts them. @module */
import { alignUp } from "../../lib/base/mod.ts";
import type { Count, Scalar, Shape, Traits } from "../schema/mod.ts";
import { type Constant, type Enum, readConstants, readEnums } from "./enums.ts";
import { memberNames, typeName } from "./names.ts";
import { type Declaration, declarationOf, type Registry, select } from "./registry.ts";

const PRIMITIVES: Record<string, Shape> = {
  uint8_t: "u8",
  int8_t: "i8",
  uint16_t: "u16",
  int16_t: "i16",
  uint32_t: "u32",
  int32_t: "i32",
  int: "i32",
  uint64_t: "u64",
  int64_t: "i64",
  size_t: "u64",
  float: "f32",
  double: "f64",
  VkBool32: "bool",
  VkRemoteAddressNV: "address",
  // The bindings fill it in, so its many values need no names.
  VkStructureType: "i32",
};

/** A member or parameter with its place in memory. */
export interface Field {
  name: string;
  offset: number;
  shape: Shape;
  traits: Traits;
  declaration: Declaration;
}

export interface Layout {
  size: number;
  align: number;
  fields: Field[];
}

export const kindOf = (shape: Shape): string => typeof shape === "string" ? shape : shape[0];

export function isOptional({ attributes: { optional = "", noautovalidity } }: Declaration): boolean {
  return optional.startsWith("true") || noautovalidity === "true";
}

/** The expression for the length of an array, if it has one. */
export function lengthOf({ attributes: { len, altlen } }: Declaration): string | undefined {
  const length = altlen ?? len?.split(",")[0];
  return length === "null-terminated" ? undefined : length;
}

export class Layouts {
  readonly enums: Map<string, Enum>;
  readonly constants: Constant[];
  readonly #structs = new Map<string, Layout>();

  constructor(readonly registry: Registry) {
    this.enums = readEnums(registry);
    this.constants = readConstants(registry);
  }

  /** The shape of a value of the named type. */
  shapeOfType(alias: string): Shape {
    const cName = this.registry.resolve(alias);
    if (cName in PRIMITIVES) return PRIMITIVES[cName];
    const known = this.enums.get(cName);
    if (known) return [known.kind, known.name];

    const type = this.registry.definition(cName);
    const { category, requires, bitvalues = requires } = type.attributes;
    if (category === "handle") return ["handle", typeName(cName)];
    if (category === "struct" || category === "union") return ["struct", typeName(cName)];
    if (category === "funcpointer") return "address";
    if (category === "enum") return "i32";
    const hasBits = bitvalues && this.enums.has(this.registry.resolve(bitvalues));
    return this.shapeOfType(hasBits ? bitvalues : select(type, "type")[0].text);
  }

  shapeOf(declaration: Declaration): Shape {
    const { type, pointers, dimensions, constant, attributes } = declaration;
    const lengths = dimensions.map((text) => Number(this.constants.find(({ cName }) => cName === text)?.value ?? text));
    if (type === "char") {
      return lengths.length > 0 ? ["text", lengths[0]] : pointers > 1 ? ["list", "string"] : "string";
    }
    if (type === "void") return pointers > 1 ? ["list", "address"] : lengthOf(declaration) ? "bytes" : "address";

    const element = this.shapeOfType(attributes.validstructs ?? type);
    if (pointers === 0) return lengths.reduceRight<Shape>((inner, length) => ["array", inner, length], element);
    if (pointers > 1) return ["list", [attributes.len?.endsWith(",1") ? "pointer" : "list", element]];
    if (lengthOf(declaration)) return [constant ? "list" : "results", element];
    return [constant ? "pointer" : kindOf(element) === "struct" ? "result" : "results", element];
  }

  /** The scalar that holds a shape which is no aggregate. */
  scalarOf(shape: Shape): Scalar {
    const kind = kindOf(shape);
    if (/^[uif]\d+$/.test(kind)) return kind as Scalar;
    return kind === "enum" ? "i32" : ["bool", "flags", "bits"].includes(kind) ? "u32" : "u64";
  }

  measure(shape: Shape): { size: number; align: number } {
    if (typeof shape !== "string") {
      if (shape[0] === "struct") return this.struct(shape[1].startsWith("Std") ? shape[1] : `Vk${shape[1]}`);
      if (shape[0] === "text") return { size: shape[1], align: 1 };
      if (shape[0] === "array") {
        const { size, align } = this.measure(shape[1]);
        return { size: size * shape[2], align };
      }
    }
    const size = Number(this.scalarOf(shape).slice(1)) / 8;
    return { size, align: size };
  }

  struct(cName: string): Layout {
    if (!this.#structs.has(cName)) {
      const type = this.registry.definition(cName);
      const declarations = select(type, "member").map(declarationOf);
      const shapes = declarations.map((member) => member.name === "pNext" ? "address" : this.shapeOf(member));
      this.#structs.set(cName, this.arrange(declarations, shapes, type.attributes.category === "union"));
    }
    return this.#structs.get(cName)!;
  }

  /** Places fields one after the other, or all at the start, and links arrays to their counts. */
  arrange(declarations: Declaration[], shapes: Shape[], overlap: boolean = false): Layout {
    const names = memberNames(declarations.map(({ name }) => name));
    let [endBit, align] = [0, 1];
    const fields = declarations.map((declaration, i): Field => {
      const { size, align: own } = this.measure(shapes[i]);
      const { bits = size * 8 } = declaration;
      const fits = declaration.bits && endBit % (size * 8) + bits <= size * 8;
      const startBit = overlap ? 0 : fits ? endBit : alignUp(endBit, own * 8);
      const offset = Math.floor(startBit / 8 / own) * own;
      endBit = Math.max(endBit, startBit + bits);
      align = Math.max(align, own);
      const shape: Shape = declaration.bits ? ["bits", startBit - offset * 8, bits] : shapes[i];
      return { name: names[i], offset, shape, traits: {}, declaration };
    });
    for (const field of fields) field.traits = this.#traitsOf(field, fields, overlap);
    return { size: alignUp(endBit / 8, align), align, fields };
  }

  #traitsOf({ declaration, shape }: Field, siblings: Field[], inUnion: boolean): Traits {
    const count = this.#countOf(declaration, shape, siblings);
    const nullable = ["handle", "pointer", "result", "string"].includes(kindOf(shape)) &&
      !declaration.type.startsWith("Std");
    const required = !inUnion &&
      (count ? !isOptional(declaration) || shape[0] === "array" : nullable && !isOptional(declaration));
    const { limittype: limit = "" } = declaration.attributes;
    return {
      ...count && { count },
      ...required && { required },
      .../^(min|range|exact|noauto)/.test(limit) && { limit },
    };
  }

  #countOf(declaration: Declaration, shape: Shape, siblings: Field[]): Count | undefined {
    const [, name, inner, factor] = /^(\w+)(?:->(\w+)| \/ (\d+))?$/.exec(lengthOf(declaration) ?? "") ?? [];
    const named = (fields: Field[], name: string): Field | undefined =>
      fields.find((field) => field.declaration.name === name);
    const sibling = named(siblings, name);
    // Bytes that are counted in elements, whose size only the caller knows, keep their count apart.
    if (!sibling || (shape === "bytes" && name.endsWith("Count"))) return undefined;
    const holder = inner ? named(this.struct(sibling.declaration.type).fields, inner)! : sibling;
    return {
      name: holder.name,
      at: holder.offset,
      type: this.scalarOf(holder.shape),
      ...factor && { factor: Number(factor) },
      ...inner && { via: sibling.offset },
    };
  }
}
