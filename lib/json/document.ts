// Deferred, since plain JSON without a mistake never needs it.
import defer * as jsonc from "jsonc-parser";
import { type GenericSchema, type InferOutput, safeParse } from "valibot";
import { InputError, LIMITS, locate, type Location, readText } from "../base/mod.ts";
import { explain } from "./issues.ts";

/** The keys and indices that lead from the root to a value. */
export type JsonPath = readonly (string | number)[];

const OPTIONS = { allowTrailingComma: true };

function isDeeperThan(depth: number, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth === 0 ||
    (Array.isArray(value) ? value : Object.values(value)).some((inner) => isDeeperThan(depth - 1, inner));
}

/** A parsed file that remembers its text, so that a later check can still point at a line. */
export class JsonDocument {
  readonly value: unknown;

  constructor(readonly file: string, private readonly text: string) {
    try {
      // Many times faster on the large files that programs write.
      this.value = JSON.parse(text);
    } catch {
      this.value = this.#parseWithComments();
    }
    if (isDeeperThan(LIMITS.nesting, this.value)) this.#checkNesting();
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
    this.#checkNesting();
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

  /** Parsers and schemas recurse, so depth is bounded before they run. */
  #checkNesting(): void {
    const scanner = jsonc.createScanner(this.text, true);
    for (let depth = 0; scanner.getPosition() < this.text.length;) {
      scanner.scan();
      const first = this.text[scanner.getTokenOffset()];
      if (first === "]" || first === "}") depth = Math.max(depth - 1, 0);
      if ((first === "[" || first === "{") && ++depth > LIMITS.nesting) {
        throw new InputError(`nested deeper than the limit of ${LIMITS.nesting}`, {
          at: locate(this.file, this.text, scanner.getTokenOffset()),
        });
      }
    }
  }
}
