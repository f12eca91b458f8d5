/** The commands that write and probe buffers, which exist by being named. @module */
import { plural } from "../../base/mod.ts";
import { BUFFER_DESCRIPTORS, type DescriptorType } from "../descriptors.ts";
import { checkSize, newBuffer } from "../parse/defaults.ts";
import { type ElementType, formatType, sameLayout } from "../data/element_types.ts";
import { COMPARATORS } from "../expect/values.ts";
import { checkOffset, readValues } from "../parse/literals.ts";
import type { Action, Comparator, Pipeline, Script, ScriptBuffer, Tolerance } from "../script.ts";
import type { Tokens } from "../parse/tokens.ts";
import { encodeValues, type Value } from "../data/values.ts";
import { readDataType } from "./data_types.ts";

/** The type of a buffer until a command gives it one. */
const UNTYPED = formatType("R8_SINT")!;

export class BufferCommands {
  constructor(readonly tokens: Tokens, readonly script: Script, readonly pipeline: Pipeline) {
    pipeline.pushConstants ??= newBuffer("the push constants", tokens.at, UNTYPED);
  }

  commands(): Record<string, () => Action | void> {
    return { ssbo: () => this.#ssbo(), uniform: () => this.#uniform() };
  }

  /** `ssbo BINDING SIZE` or `ssbo BINDING subdata TYPE OFFSET VALUES`. */
  #ssbo(): Action | void {
    const buffer = this.readBinding(BUFFER_DESCRIPTORS.storage);
    if (!this.tokens.accept("subdata")) return void (buffer.count = this.tokens.integer("a count of elements"));
    return this.#readWrite(buffer, readDataType(this.tokens, "std430"));
  }

  /** `uniform ubo BINDING TYPE OFFSET VALUES`, or without `ubo BINDING` for push constants. */
  #uniform(): Action {
    const isUbo = this.tokens.accept("ubo");
    const buffer = isUbo ? this.readBinding(BUFFER_DESCRIPTORS.uniform) : this.pipeline.pushConstants!;
    return this.#readWrite(buffer, readDataType(this.tokens, isUbo ? "std140" : "std430"));
  }

  /** What follows `probe ssbo`. */
  probe(tolerances: Tolerance[]): Action {
    const type = readDataType(this.tokens, "std430");
    const buffer = this.readBinding();
    const offset = this.#readOffset(buffer, type);
    const comparator = this.readComparator();
    return { kind: "expect-values", buffer, type, offset, comparator, tolerances, values: this.#readColumns(type) };
  }

  protected readComparator(): Comparator {
    return this.tokens.oneOf("comparison", Object.keys(COMPARATORS) as Comparator[]);
  }

  /** The buffer at `BINDING` or `SET:BINDING`. With a type it is made if there is none. */
  protected readBinding(type?: DescriptorType): ScriptBuffer {
    const { tokens, script, pipeline: { descriptors } } = this;
    const first = tokens.integer("a binding");
    const { at } = tokens;
    const [set, binding] = tokens.accept(":") ? [first, tokens.integer("a binding")] : [0, first];
    const name = `${set}:${binding}`;
    const known = script.buffers.get(name);
    if (known) return known;
    if (type === undefined) throw tokens.error(`there is no buffer at ${name}`, "make one with an ssbo command first");
    const buffer = newBuffer(name, at, UNTYPED);
    script.buffers.set(name, buffer);
    descriptors.set(`${set}.${binding}`, { at, type, elements: [{ buffer }] });
    return buffer;
  }

  /** As in Amber, a buffer has one type, which the first command gives it. */
  #readOffset(buffer: ScriptBuffer, type: ElementType): number {
    if (buffer.type !== UNTYPED && !sameLayout(buffer.type, type)) {
      throw this.tokens.error(`the type of ${buffer.name} is ${buffer.type.name}, not ${type.name}`);
    }
    buffer.type = type;
    const offset = this.tokens.integer("an offset in bytes");
    checkOffset(offset, type, this.tokens.at);
    return offset;
  }

  #readColumns(type: ElementType): Value[] {
    const values = readValues(this.tokens, type);
    const rows = type.fields.at(-1)!.component + 1;
    if (values.length % rows === 0) return values;
    throw this.tokens.error(`${type.name} takes a multiple of ${rows} values, not ${plural(values.length, "value")}`);
  }

  #readWrite(buffer: ScriptBuffer, type: ElementType): Action {
    const offset = this.#readOffset(buffer, type);
    const bytes = encodeValues(type, this.#readColumns(type));
    checkSize(offset + bytes.length, this.tokens.at);
    return { kind: "write", buffer, offset, bytes };
  }
}
