import { quote } from "../../base/mod.ts";
import {
  type ElementType,
  formatType,
  type Layout,
  type Scalar,
  type Shape,
  shapeType,
} from "../data/element_types.ts";
import { namedFormat } from "../parse/literals.ts";
import type { Tokens } from "../parse/tokens.ts";

/** The bits of OpenGL's types. */
const GL_INTEGERS: Record<string, number> = { byte: 8, short: 16, int: 32 };
const GL_FLOATS: Record<string, number> = { half: 16, float: 32, double: 64 };

/** The scalar of `uint16_t`, or of the vector with the prefix `u16`. */
function scalarOf(word: string): Scalar {
  const kind = word.startsWith("u") ? "uint" : word.startsWith("i") ? "int" : "float";
  return { kind, size: word.startsWith("d") ? 8 : Number(/\d+/.exec(word)?.[0] ?? 32) / 8 };
}

/** A type as GLSL spells it. */
export function readShape(tokens: Tokens): Shape {
  const name = tokens.word("a type");
  const vector = /^(|d|f16|[iu](?:8|16|64)?)vec([234])?$/.exec(name);
  const matrix = /^(|d|f16)mat(?:([234])(?:x([234]))?)?$/.exec(name);
  if (!vector && !matrix && !/^(u?int((8|16|64)_t)?|float(16_t)?|double)$/.test(name)) {
    throw tokens.error(`unknown type ${quote(name)}`, "use one such as int, uint8_t, float, vec3 or mat2x4");
  }
  const columns = Number(matrix ? matrix[2] ?? 4 : 1);
  const rows = Number(vector ? vector[2] ?? 4 : matrix?.[3] ?? columns);
  return { scalar: scalarOf((vector ?? matrix)?.[1] ?? name), rows, columns };
}

export function readDataType(tokens: Tokens, layout: Layout): ElementType {
  return shapeType(tokens.next, readShape(tokens), layout);
}

/** The heading of a column of vertex data: `0/R32G32_SFLOAT` or `0/float/vec2`. */
export function readAttribute(tokens: Tokens): { location: number; type: ElementType } {
  const heading = tokens.word("an attribute");
  const [, location, first, glslType] = /^(\d{1,3})\/(\w+)(?:\/(\w+))?$/.exec(heading) ?? [];
  if (first && !glslType) return { location: Number(location), type: namedFormat(tokens, first) };

  const [known, length = known?.endsWith("vec") ? 4 : 1] =
    /^(?:u?int|float|double|[diu]?vec([234])?)$/.exec(glslType) ?? [];
  const bits = GL_FLOATS[first] ?? GL_INTEGERS[first?.replace(/^u/, "")];
  const encoding = first in GL_FLOATS ? "SFLOAT" : first in GL_INTEGERS ? "SINT" : "UINT";
  const components = [..."RGBA"].slice(0, Number(length)).map((letter) => letter + bits).join("");
  const type = known && formatType(`${components}_${encoding}`);
  if (type) return { location: Number(location), type };
  throw tokens.error(`${quote(heading)} is not an attribute`, "write one such as 0/R32G32_SFLOAT or 0/float/vec2");
}
