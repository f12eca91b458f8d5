/** The lists and literals that both languages write alike. @module */
import { InputError, type Location, plural, quote, suggest } from "../../base/mod.ts";
import { vk } from "../../gpu/mod.ts";
import { type ElementType, type Field, formatType } from "../data/element_types.ts";
import type { Tolerance } from "../script.ts";
import type { Tokens } from "./tokens.ts";
import type { Value } from "../data/values.ts";

/** The powers of two up to `max`, as a table of words. */
export function powersOfTwo(max: number): Record<string, number> {
  return Object.fromEntries(Array.from({ length: Math.log2(max) + 1 }, (_, i) => [2 ** i, 2 ** i]));
}

export function formatNames(): string[] {
  const names = Object.values(vk.Format).map((format) => vk.cName(vk.Format, format).replace("VK_FORMAT_", ""));
  return names.filter(formatType);
}

/** The format of this name, which is in the last token. */
export function namedFormat(tokens: Tokens, name: string): ElementType {
  const type = formatType(name);
  if (type) return type;
  throw tokens.error(`unknown format ${quote(name)}`, suggest(name, formatNames()));
}

export function readFormat(tokens: Tokens): ElementType {
  return namedFormat(tokens, tokens.word("a format"));
}

export function readValue(tokens: Tokens, { kind }: Pick<Field, "kind">): Value {
  const value = tokens.value("a number");
  if (kind === "float" || typeof value === "bigint" || Number.isInteger(value)) return value;
  throw tokens.error(`expected a whole number for this type, but found ${value}`);
}

/** Values for the fields of `type` in turn: while there are `more`, or else at least one and to the end of the line. */
export function readValues(tokens: Tokens, { fields }: ElementType, more?: () => boolean): Value[] {
  const values: Value[] = [];
  while (more ? more() : tokens.next || values.length === 0) {
    values.push(readValue(tokens, fields[values.length % fields.length]));
  }
  return values;
}

/** An offset has to lie at the start of an element. */
export function checkOffset(offset: number, { name, size }: ElementType, at: Location): void {
  if (offset % size === 0) return;
  throw new InputError(`the offset ${offset} is not a multiple of the ${plural(size, "byte")} of ${name}`, { at });
}

export function readTolerances(tokens: Tokens, max: number): Tolerance[] {
  const tolerances: Tolerance[] = [];
  do {
    tolerances.push({ amount: tokens.number("a tolerance"), percent: tokens.accept("%") });
    if (tolerances.length > max) throw tokens.error(`there can be ${max} tolerances at most`);
    tokens.accept(",");
  } while (tokens.nextIsNumber);
  return tolerances;
}

export function readCounts(tokens: Tokens, what: string): [x: number, y: number, z: number] {
  const count = (axis: string): number => tokens.integer(`the ${what} in ${axis}`);
  return [count("x"), count("y"), count("z")];
}

/** The bytes of a module that is written as `0x03 0x02 0x23 0x07`. */
export function readHexBytes(tokens: Tokens): Uint8Array {
  const bytes: number[] = [];
  while (tokens.skipLines()) {
    const word = tokens.word("a byte");
    if (!/^(0x)?[\da-f]{1,2}$/i.test(word)) throw tokens.error(`expected a byte in hex, but found ${quote(word)}`);
    bytes.push(parseInt(word, 16));
  }
  return Uint8Array.from(bytes);
}

/** The members of a Vulkan enum by their names in C, as `spell` changes them. */
export function enumWords<Member extends number>(
  members: Record<string, Member>,
  spell: (name: string) => string = (name) => name,
): Map<string, Member> {
  return new Map(Object.values(members).map((member) => [spell(vk.cName(members, member)), member]));
}

/** OpenGL's name for a topology: `LINE_LIST_WITH_ADJACENCY` is `GL_LINES_ADJACENCY`. */
const glNameOf = (name: string): string =>
  name === "PATCH_LIST" ? "GL_PATCHES" : `GL_${name.replace("_LIST", "S").replace("_WITH", "")}`;

export function readTopology(tokens: Tokens): vk.PrimitiveTopology {
  const words = enumWords(vk.PrimitiveTopology, (name) => name.replace("VK_PRIMITIVE_TOPOLOGY_", ""));
  for (const [word, member] of [...words]) words.set(glNameOf(word), member);
  return tokens.choice("topology", words);
}
