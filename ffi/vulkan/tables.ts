import type { CommandRow, EnumRow, StructRow } from "../schema/mod.ts";
import type { ExtensionInfo, FormatInfo } from "./catalogue.ts";
import { COMMANDS } from "./generated/command_table.js";
import { ENUMS, EXTENSIONS, FORMATS } from "./generated/name_tables.js";
import { STRUCTS } from "./generated/struct_table.js";

/** Lines of a key, a space and JSON. A program uses few rows of many, so each is parsed when it is first needed. */
class Table<Row> {
  readonly #text: string;
  #rows?: Map<string, string | Row>;

  constructor(text: string) {
    this.#text = text;
  }

  get #index(): Map<string, string | Row> {
    if (!this.#rows) {
      this.#rows = new Map();
      for (const line of this.#text.slice(1, -1).split("\n")) {
        const space = line.indexOf(" ");
        this.#rows.set(line.slice(0, space), line.slice(space));
      }
    }
    return this.#rows;
  }

  keys(): Iterable<string> {
    return this.#index.keys();
  }

  get(key: string): Row | undefined {
    const row = this.#index.get(key);
    if (typeof row === "string") this.#index.set(key, JSON.parse(row));
    return this.#index.get(key) as Row | undefined;
  }
}

export const structTable: Table<StructRow> = new Table(STRUCTS);
/** By `Owner.method`. */
export const commandTable: Table<CommandRow> = new Table(COMMANDS);
export const enumTable: Table<EnumRow> = new Table(ENUMS);
export const extensionTable: Table<Omit<ExtensionInfo, "name">> = new Table(EXTENSIONS);
export const formatTable: Table<FormatInfo> = new Table(FORMATS);
