// Deferred, since plain JSON without a mistake never needs it.
import defer * as jsonc from "jsonc-parser";
import { type GenericSchema, type InferOutput, safeParse } from "valibot";
import { InputError, locate, type Location, readText } from "../base/mod.ts";
import { explain } from "./issues.ts";
import { checkStructure } from "./structure.ts";

/** The keys and indices that lead from the root to a value. */
export type JsonPath = readonly (string | number)[];

const OPTIONS = { allowTrailingComma: true };

/** A parsed file that remembers its text, so that a later check can still point at a line. */
export class JsonDocument {
  readonly value: unknown;

  /** `anyKeys` is for formats of others that let the last of a repeated key hold. */
  constructor(readonly file: string, private readonly text: string, { anyKeys = false }: { anyKeys?: boolean } = {}) {
    checkStructure(file, text, anyKeys);
    try {
      // Many times faster on the large files that programs write.
      this.value = JSON.parse(text);
    } catch {
      this.value = this.#parseWithComments();
    }
  }

  static async read(file: string): Promise<JsonDocument> {
    return new JsonDocument(file, await readText(file));
  }

  /** The value as `schema` types it; throws at its first mistake. */
  check<Schema extends GenericSchema>(schema: Schema): InferOutput<Schema> {
    const result = safeParse(schema, this.value);
    if (result.success) return result.output;
    const { path, problem, remedy, atKey } = explain(schema, result.issues);
    throw new InputError(problem, { at: this.locate(path, atKey), remedy });
  }

  /** An error that points at the value at `path`. */
  error(path: JsonPath, problem: string, remedy?: string): InputError {
    return new InputError(problem, { at: this.locate(path), remedy });
  }

  /** Where the value at `path` (or its key) stands, or else its nearest ancestor. */
  locate(path: JsonPath, atKey: boolean = false): Location {
    const root = jsonc.parseTree(this.text, [], OPTIONS);
    for (let length = path.length; root && length >= 0; length--) {
      const node = jsonc.findNodeAtLocation(root, path.slice(0, length));
      if (node) return locate(this.file, this.text, (atKey && node.parent ? node.parent : node).offset);
    }
    return { file: this.file };
  }

  #parseWithComments(): unknown {
    const errors: jsonc.ParseError[] = [];
    const value: unknown = jsonc.parse(this.text, errors, OPTIONS);
    if (errors.length === 0) return value;
    const [{ error, offset }] = errors;
    const words = jsonc.printParseErrorCode(error).replace(/(?<=.)[A-Z]/g, " $&").toLowerCase();
    const ended = offset >= this.text.trimEnd().length;
    throw new InputError(`not valid JSON: ${words}`, {
      at: locate(this.file, this.text, offset),
      remedy: ended ? "the file ends too early" : "check the quotes, commas and brackets here",
    });
  }
}
