import type { CommandRow, EnumRow, ExtensionInfo, FormatInfo, SpirvEnable, StructRow } from "../schema/mod.ts";

type TableName = keyof typeof import("./remote_tables.ts");

// Reading a file when it is needed is cheaper than importing it, but a copy on a server has no files.
const imported = import.meta.dirname ? undefined : await import("./remote_tables.ts");

/** Lines of a key, a space and JSON. A program uses few rows of many, so each is parsed when it is first needed. */
class Table<Row> {
  readonly #name: TableName;
  readonly #parsed = new Map<string, Row>();
  #text = "";
  #starts?: Map<string, number>;

  constructor(name: TableName) {
    this.#name = name;
  }

  /** Where the JSON of each row starts. The rows follow a notice and an empty line. */
  get #index(): Map<string, number> {
    if (this.#starts) return this.#starts;
    const file = `${import.meta.dirname}/generated/tables/${this.#name}.txt`;
    const text = imported?.[this.#name] ?? Deno.readTextFileSync(file);
    this.#text = text;
    const starts = new Map<string, number>();
    for (let line = text.indexOf("\n\n") + 2; line < text.length; line = text.indexOf("\n", line) + 1) {
      const space = text.indexOf(" ", line);
      starts.set(text.slice(line, space), space);
    }
    return this.#starts = starts;
  }

  keys(): Iterable<string> {
    return this.#index.keys();
  }

  get(key: string): Row | undefined {
    const start = this.#index.get(key);
    if (start !== undefined && !this.#parsed.has(key)) {
      this.#parsed.set(key, JSON.parse(this.#text.slice(start, this.#text.indexOf("\n", start))));
    }
    return this.#parsed.get(key);
  }
}

export const structTable: Table<StructRow> = new Table("structs");
/** By `Owner.method`. */
export const commandTable: Table<CommandRow> = new Table("commands");
export const enumTable: Table<EnumRow> = new Table("enums");
export const extensionTable: Table<Omit<ExtensionInfo, "name">> = new Table("extensions");
export const formatTable: Table<FormatInfo> = new Table("formats");
export const spirvTable: Table<SpirvEnable[]> = new Table("spirv");
