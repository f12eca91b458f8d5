import { quote } from "../../base/mod.ts";
import { type ElementType, formatType, type Layout, type Scalar, shapeType } from "../data/element_types.ts";
import { namedFormat } from "../parse/literals.ts";
import type { Tokens } from "../parse/tokens.ts";

const GL_TYPES = new Map([
  ["byte", "8_SINT"],
  ["ubyte", "8_UINT"],
  ["short", "16_SINT"],
  ["ushort", "16_UINT"],
  ["int", "32_SINT"],
  ["uint", "32_UINT"],
  ["half", "16_SFLOAT"],
  ["float", "32_SFLOAT"],
  ["double", "64_SFLOAT"],
]);

/** The scalar of `uint16_t`, or of the vector with the prefix `u16`. */
function scalarOf(word: string): Scalar {
  const kind = word.startsWith("u") ? "uint" : word.startsWith("i") ? "int" : "float";
  return { kind, size: word.startsWith("d") ? 8 : Number(/\d+/.exec(word)?.[0] ?? 32) / 8 };
}

/** A type as GLSL spells it. */
export function readDataType(tokens: Tokens, layout: Layout): ElementType {
  const name = tokens.word("a type");
  const vector = /^(|d|f16|[iu](?:8|16|64)?)vec([234])?$/.exec(name);
  const matrix = /^(|d|f16)mat(?:([234])(?:x([234]))?)?$/.exec(name);
  if (!vector && !matrix && !/^(u?int((8|16|64)_t)?|float(16_t)?|double)$/.test(name)) {
    throw tokens.error(`unknown type ${quote(name)}`, "use one such as int, uint8_t, float, vec3 or mat2x4");
  }
  const columns = Number(matrix ? matrix[2] ?? 4 : 1);
  const rows = Number(vector ? vector[2] ?? 4 : matrix?.[3] ?? columns);
  return shapeType(name, { scalar: scalarOf((vector ?? matrix)?.[1] ?? name), rows, columns }, layout);
}

/** The heading of a column of vertex data: `0/R32G32_SFLOAT` or `0/float/vec2`. */
export function readAttribute(tokens: Tokens): { location: number; type: ElementType } {
  const heading = tokens.word("an attribute");
  const [, location, first, glslType] = /^(\d{1,3})\/(\w+)(?:\/(\w+))?$/.exec(heading) ?? [];
  if (first && !glslType) return { location: Number(location), type: namedFormat(tokens, first) };

  const [known, length = known?.endsWith("vec") ? 4 : 1] =
    /^(?:u?int|float|double|[diu]?vec([234])?)$/.exec(glslType) ?? [];
  const [bits, encoding] = GL_TYPES.get(first)?.split("_") ?? [];
  const components = [..."RGBA"].slice(0, Number(length)).map((letter) => letter + bits).join("");
  const type = known && formatType(`${components}_${encoding}`);
  if (type) return { location: Number(location), type };
  throw tokens.error(`${quote(heading)} is not an attribute`, "write one such as 0/R32G32_SFLOAT or 0/float/vec2");
}
