/** A PLY's header: the elements that follow it, and their properties. @module */
import { InputError, quote, suggest } from "../../base/mod.ts";
import type { Scanner } from "../mesh/scanner.ts";

/** By both of their names, as a DataView calls them. */
const TYPES = {
  char: "Int8",
  int8: "Int8",
  uchar: "Uint8",
  uint8: "Uint8",
  short: "Int16",
  int16: "Int16",
  ushort: "Uint16",
  uint16: "Uint16",
  int: "Int32",
  int32: "Int32",
  uint: "Uint32",
  uint32: "Uint32",
  int64: "BigInt64",
  uint64: "BigUint64",
  float: "Float32",
  float32: "Float32",
  double: "Float64",
  float64: "Float64",
} as const;

const FORMATS = ["ascii", "binary_little_endian", "binary_big_endian"] as const;

export type NumberType = typeof TYPES[keyof typeof TYPES];

export interface Property {
  /** In lower case. */
  name: string;
  type: NumberType;
  /** The type of its length, if it is a list. */
  lengthType?: NumberType;
}

export interface Element {
  name: string;
  count: number;
  properties: Property[];
}

export interface Header {
  format: typeof FORMATS[number];
  elements: Element[];
  /** The images that MeshLab's "comment TextureFile" names, with the lines that they stand on. */
  textures: { name: string; isUtf8: boolean; line: number }[];
}

function readProperty(scanner: Scanner): Property {
  const typeOf = (word: string): NumberType => {
    if (Object.hasOwn(TYPES, word.toLowerCase())) return TYPES[word.toLowerCase() as keyof typeof TYPES];
    throw scanner.error(`${quote(word)} is not a type of PLY`, suggest(word, Object.keys(TYPES)));
  };
  const first = scanner.word();
  const lengthType = first.toLowerCase() === "list" ? typeOf(scanner.word()) : undefined;
  const type = typeOf(lengthType ? scanner.word() : first);
  return { type, lengthType, name: scanner.word().toLowerCase() };
}

/** Leaves the scanner behind the word "end_header". */
export function readHeader(scanner: Scanner): Header {
  if (!scanner.nextLine() || !scanner.take("ply")) {
    throw new InputError('this is not a PLY: it does not start with "ply"', { at: scanner.file });
  }
  const { elements, textures }: Omit<Header, "format"> = { elements: [], textures: [] };
  let format: Header["format"] | undefined;
  // Any other line is a comment: some exporters leave out that word.
  while (scanner.nextLine()) {
    const keyword = scanner.word().toLowerCase();
    if (keyword === "end_header") {
      if (format) return { format, elements, textures };
      throw scanner.error('the header has no "format"');
    } else if (keyword === "format") {
      const word = scanner.word();
      format = FORMATS.find((each) => each === word.toLowerCase());
      if (!format) throw scanner.error(`${quote(word)} is not a format of PLY`, suggest(word, FORMATS));
    } else if (keyword === "element") {
      const [name, count] = [scanner.word().toLowerCase(), scanner.word()];
      if (!/^\d+$/.test(count)) throw scanner.error(`${quote(count)} is not a count`);
      elements.push({ name, count: Number(count), properties: [] });
    } else if (keyword === "property") {
      if (elements.length === 0) throw scanner.error("a property comes before any element");
      elements.at(-1)!.properties.push(readProperty(scanner));
    } else if (keyword === "comment" && scanner.word().toLowerCase() === "texturefile") {
      const { text: name, isUtf8 } = scanner.rest();
      textures.push({ name, isUtf8, line: scanner.line });
    }
  }
  throw scanner.error('the header has no "end_header"', "copy or export the model again");
}
