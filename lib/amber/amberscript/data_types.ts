/** Data types and STRUCT. @module */
import { alignUp, quote, suggest } from "../../base/mod.ts";
import { checkSize } from "../parse/defaults.ts";
import {
  type ElementType,
  type Field,
  formatType,
  type Layout,
  type Scalar,
  type Shape,
  shapeType,
} from "../data/element_types.ts";
import { formatNames } from "../parse/literals.ts";
import type { Context, Struct } from "./context.ts";

const MAX_FIELDS = 4096;

const SCALARS = new Map<string, Scalar>([
  ...[1, 2, 4, 8].map((size) => [`int${8 * size}`, { kind: "int", size }] as const),
  ...[1, 2, 4, 8].map((size) => [`uint${8 * size}`, { kind: "uint", size }] as const),
  ["float16", { kind: "float", size: 2 }],
  ["float", { kind: "float", size: 4 }],
  ["double", { kind: "float", size: 8 }],
]);

interface Member {
  name: string;
  type: Struct | Shape;
  offset?: number;
  arrayStride?: number;
  matrixStride?: number;
}

/** `float`, `vec3<int8>`, `mat4x3<double>[]`. */
function parseShape(name: string): Shape | undefined {
  const [, length, columns = 1, rows = 1, inner, plain, array] =
    /^(?:(?:vec([234])|mat([234])x([234]))<(\w+)>|(\w+))(\[\])?$/.exec(name) ?? [];
  const scalar = SCALARS.get(inner ?? plain);
  return scalar && { scalar, rows: Number(length ?? rows), columns: Number(columns), array: array !== undefined };
}

function unknownType({ tokens, structs }: Context, name: string, formats: string[]): Error {
  const names = [...SCALARS.keys(), "vec2<float>", "mat4x4<float>", ...structs.keys(), ...formats];
  return tokens.error(`unknown data type ${quote(name)}`, suggest(name, names));
}

/** A data type, struct or format, and the layout that may follow it. */
export function readDataType(context: Context): ElementType {
  const { tokens, structs } = context;
  const name = tokens.word("a data type");
  const shape = parseShape(name);
  const named = structs.get(name) ?? formatType(name);
  if (!shape && !named) throw unknownType(context, name, formatNames());
  const layout = !tokens.accept("STD430") && tokens.accept("STD140") ? "std140" : "std430";
  if (!named) return shapeType(name, shape!, layout);
  if ("fields" in named) return named;
  // Offsets and strides may suit one layout only, so they are checked here.
  const { fields, size } = named[layout];
  if (fields.every((field, i) => field.offset + field.size <= (fields[i + 1]?.offset ?? size))) return named[layout];
  throw tokens.error(`the members of ${quote(name)} overlap in this layout`, "raise its offsets or strides");
}

function layOut(context: Context, name: string, members: Member[], layout: Layout, stride?: number): ElementType {
  const fields: Field[] = [];
  let end = 0;
  let alignment = layout === "std140" ? 16 : 1;
  for (const member of members) {
    const { type: given, matrixStride, arrayStride } = member;
    const type = "scalar" in given ? shapeType(member.name, given, layout, matrixStride) : given[layout];
    const offset = member.offset ?? alignUp(end, type.alignment);
    fields.push(...type.fields.map((field) => ({ ...field, offset: offset + field.offset })));
    if (fields.length > MAX_FIELDS) throw context.tokens.error(`a struct can hold ${MAX_FIELDS} numbers at most`);
    // A number may follow a vec3 at once.
    const isVector = "scalar" in given && given.columns === 1 && !given.array;
    end = offset + (isVector ? given.rows * given.scalar.size : arrayStride ?? type.size);
    alignment = Math.max(alignment, type.alignment);
  }
  return { name, fields, size: stride ?? alignUp(end, alignment), alignment, channels: [] };
}

function readMember(context: Context, earlier: Member[]): Member {
  const { tokens, structs } = context;
  const typeName = tokens.word("the type of a member");
  const type = structs.get(typeName) ?? parseShape(typeName);
  if (!type) throw unknownType(context, typeName, []);
  const member: Member = { type, name: context.newName("member", new Map(earlier.map(({ name }) => [name, name]))) };
  const shape = "scalar" in type ? type : undefined;
  tokens.settings({
    OFFSET: () => member.offset = tokens.integer("an offset"),
    ...shape?.array && { ARRAY_STRIDE: () => member.arrayStride = tokens.integer("a stride", 1) },
    ...shape && shape.columns > 1 && { MATRIX_STRIDE: () => member.matrixStride = tokens.integer("a stride", 1) },
  });
  return member;
}

export function parseStruct(context: Context): void {
  const { tokens, structs } = context;
  const start = tokens.at;
  const name = context.newName("struct", structs);
  const stride = tokens.accept("STRIDE") ? tokens.integer("a stride", 1) : undefined;
  tokens.endStatement();
  const members: Member[] = [];
  while (tokens.inBlock(start) && members.length <= MAX_FIELDS) members.push(readMember(context, members));
  if (members.length === 0) throw tokens.error("a struct needs a member");

  const [std140, std430] = (["std140", "std430"] as const).map((layout) =>
    layOut(context, name, members, layout, stride)
  );
  checkSize(std140.size, start);
  structs.set(name, { std140, std430 });
}
