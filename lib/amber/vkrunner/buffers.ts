/** VkRunner's commands on buffers. A buffer is plain bytes, and each command has its own type and layout. @module */
import { plural } from "../../base/mod.ts";
import { type ElementType, type Layout, shapeType } from "../data/element_types.ts";
import { encodeValues, type Value } from "../data/values.ts";
import { BUFFER_DESCRIPTORS } from "../descriptors.ts";
import { checkSize } from "../parse/defaults.ts";
import type { Action, ScriptBuffer, Tolerance } from "../script.ts";
import { BufferCommands } from "../vkscript/buffers.ts";
import { readShape } from "../vkscript/data_types.ts";
import { readNumber } from "./numbers.ts";

type Block = "push" | "ubo" | "ssbo";

const DEFAULT_LAYOUTS: Record<Block, Layout> = { push: "std430", ubo: "std140", ssbo: "std430" };
const DESCRIPTORS = { ubo: BUFFER_DESCRIPTORS.uniform, ssbo: BUFFER_DESCRIPTORS.storage };

export class VkRunnerBufferCommands extends BufferCommands {
  readonly #layouts = new Map<Block, { rules: Layout; rowMajor: boolean }>();

  override commands(): Record<string, () => Action | void> {
    const { tokens } = this;
    const command = (block: Block) => (): Action | void => {
      if (tokens.accept("layout")) return this.#readLayout(block);
      const buffer = this.#readBuffer(block);
      if (block === "push" || tokens.accept("subdata")) return this.#readWrite(block, buffer);
      this.#reserve(buffer, tokens.integer("a size in bytes"));
    };
    const uniform = (): Action => {
      const block = tokens.accept("ubo") ? "ubo" : "push";
      return this.#readWrite(block, this.#readBuffer(block));
    };
    return { push: command("push"), ubo: command("ubo"), ssbo: command("ssbo"), uniform };
  }

  /** Only `~=` allows an error, and only to floats. */
  override probe(tolerances: Tolerance[]): Action {
    const type = this.#readType("ssbo");
    const buffer = this.readBinding();
    const offset = this.tokens.integer("an offset in bytes");
    const given = this.readComparator();
    const comparator = given === "~=" && type.fields[0].kind !== "float" ? "==" : given;
    const values = this.#readValues(type);
    return { kind: "expect-values", buffer, type, offset, comparator, tolerances, values, exact: true };
  }

  /** What a command leaves out goes back to its default. */
  #readLayout(block: Block): void {
    const layout = { rules: DEFAULT_LAYOUTS[block], rowMajor: false };
    do {
      const word = this.tokens.oneOf("layout", ["std140", "std430", "row_major", "column_major"]);
      if (word === "std140" || word === "std430") layout.rules = word;
      else layout.rowMajor = word === "row_major";
    } while (this.tokens.next);
    this.#layouts.set(block, layout);
  }

  #readBuffer(block: Block): ScriptBuffer {
    if (block === "push") return this.pipeline.pushConstants!;
    const buffer = this.readBinding(DESCRIPTORS[block]);
    if (this.pipeline.descriptors.get(buffer.name.replace(":", "."))!.type === DESCRIPTORS[block]) return buffer;
    throw this.tokens.error(`the buffer at ${buffer.name} is used both as a ubo and as an ssbo`);
  }

  /** Several values make an array, so even a number has an array's stride. */
  #readType(block: Block): ElementType {
    const { rules = DEFAULT_LAYOUTS[block], rowMajor = false } = this.#layouts.get(block) ?? {};
    const name = this.tokens.next;
    return shapeType(name, { ...readShape(this.tokens), array: true, rowMajor }, rules);
  }

  #readValues({ name, fields }: ElementType): Value[] {
    const values = [readNumber(this.tokens, fields[0])];
    while (this.tokens.next) values.push(readNumber(this.tokens, fields[0]));
    if (values.length % fields.length === 0) return values;
    throw this.tokens.error(
      `${name} takes a multiple of ${fields.length} values, not ${plural(values.length, "value")}`,
    );
  }

  /** The padding between values is written as zeros, but none after the last. */
  #readWrite(block: Block, buffer: ScriptBuffer): Action {
    const type = this.#readType(block);
    const offset = this.tokens.integer("an offset in bytes");
    const values = this.#readValues(type);
    const last = type.fields.at(-1)!;
    const bytes = encodeValues(type, values);
    const length = bytes.length - type.size + last.offset + last.size;
    this.#reserve(buffer, offset + length);
    return { kind: "write", buffer, offset, bytes: bytes.subarray(0, length) };
  }

  /** A buffer has from the start the largest size that any command needs. */
  #reserve(buffer: ScriptBuffer, bytes: number): void {
    checkSize(bytes, this.tokens.at);
    buffer.count = Math.max(buffer.count, bytes);
  }
}
