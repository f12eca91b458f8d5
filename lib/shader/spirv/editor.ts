/** Changes a SPIR-V module that a compiler has written. The result is validated afterwards, like any other. @module */
import { join } from "node:path";
import { isType, Module, Op, wordsOf } from "./module.ts";

/** An opcode and its operands. */
export type Edited = [op: number, ...operands: number[]];

/** The words of a string literal. */
export function stringWords(text: string): number[] {
  const bytes = new TextEncoder().encode(text);
  const padded = new Uint8Array((bytes.length + 4) & ~3);
  padded.set(bytes);
  return [...new Uint32Array(padded.buffer)];
}

const VERSION = 1;
const ID_BOUND = 3;
const AFTER_NAMES: number[] = [Op.ModuleProcessed, Op.Decorate, Op.MemberDecorate];
const DEBUG_NAMES: number[] = [Op.Name, Op.MemberName];

export class Editor {
  /** The module as it was. It does not see the edits. */
  readonly original: Module;
  /** The instructions before the first function. */
  globals: Edited[] = [];
  /** The instructions of all functions. */
  code: Edited[] = [];
  readonly #header: number[];
  /** The type of each value. */
  readonly #types = new Map<number, number>();

  constructor(words: Uint32Array, name: string) {
    this.original = new Module(words, name);
    this.#header = [...words.subarray(0, 5)];
    for (let at = 5; at < words.length; at += words[at] >>> 16) {
      const instruction: Edited = [words[at] & 0xffff, ...words.subarray(at + 1, at + (words[at] >>> 16))];
      const [op, type, result] = instruction;
      const isCode = op === Op.Function || this.code.length > 0;
      (isCode ? this.code : this.globals).push(instruction);
      // In a function, only an instruction with a result starts with a type.
      const hasResult = isCode ? isType(this.original.definition(type).op) : op >= Op.ConstantTrue && op <= Op.Variable;
      if (hasResult) this.#types.set(result, type);
    }
  }

  /** Declares a later version of SPIR-V 1, unless the module has one already. */
  raiseVersion(minor: number): void {
    this.#header[VERSION] = Math.max(this.#header[VERSION], 1 << 16 | minor << 8);
  }

  newId(): number {
    return this.#header[ID_BOUND]++;
  }

  typeOf(value: number): number {
    return this.#types.get(value)!;
  }

  /** The id of a type, which is declared if the module lacks it. */
  type(op: number, ...operands: number[]): number {
    const found = this.globals.find((each) => each[0] === op && String(each.slice(2)) === String(operands));
    if (!found) this.globals.push([op, this.newId(), ...operands]);
    return (found ?? this.globals.at(-1)!)[1];
  }

  /** Declares a constant or a global variable. */
  global(op: number, type: number, ...operands: number[]): number {
    return this.emit(this.globals, op, type, ...operands);
  }

  /** Appends an instruction with a result to `list`, and returns the result. */
  emit(list: Edited[], op: number, type: number, ...operands: number[]): number {
    const result = this.newId();
    this.#types.set(result, type);
    list.push([op, type, result, ...operands]);
    return result;
  }

  /** Adds a name or a decoration, in its section of the module. */
  annotate(instruction: Edited): void {
    const isName = DEBUG_NAMES.includes(instruction[0]);
    const follows = ([op]: Edited): boolean =>
      (op >= Op.TypeVoid && op <= Op.TypeFunction) || (isName && AFTER_NAMES.includes(op));
    this.globals.splice(this.globals.findIndex(follows), 0, instruction);
  }

  /** Visits each instruction of the functions. `visit` may change it, and add others `before` and `after` it. */
  rewrite(visit: (instruction: Edited, before: Edited[], after: Edited[]) => void): void {
    this.code = this.code.flatMap((instruction) => {
      const before: Edited[] = [];
      const after: Edited[] = [];
      visit(instruction, before, after);
      return [...before, instruction, ...after];
    });
  }

  words(): Uint32Array<ArrayBuffer> {
    const encode = ([op, ...operands]: Edited): number[] => [(operands.length + 1) << 16 | op, ...operands];
    return Uint32Array.from([this.#header, ...[...this.globals, ...this.code].map(encode)].flat());
  }
}

/** The module `stem.spv` that a translation has written. */
export function readModule(stem: string, folder: string): Module {
  const file = join(folder, `${stem}.spv`);
  return new Module(wordsOf(Deno.readFileSync(file), file), file);
}

/** Edits the module `stem.spv` that a translation has written. Each step reads it as the step before has left it. */
export function editModule(stem: string, folder: string, ...steps: ((editor: Editor) => void)[]): void {
  const file = join(folder, `${stem}.spv`);
  let words = wordsOf(Deno.readFileSync(file), file);
  for (const step of steps) {
    const editor = new Editor(words, file);
    step(editor);
    words = editor.words();
  }
  Deno.writeFileSync(file, new Uint8Array(words.buffer));
}
