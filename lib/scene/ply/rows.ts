/** The rows of a PLY's elements, in text or binary. @module */
import { InputError, plural, viewOf } from "../../base/mod.ts";
import { List } from "../mesh/list.ts";
import type { Scanner } from "../mesh/scanner.ts";
import type { Element, Header, NumberType } from "./header.ts";

const READERS: Record<NumberType, [size: number, read: (view: DataView, at: number, little: boolean) => number]> = {
  Int8: [1, (view, at) => view.getInt8(at)],
  Uint8: [1, (view, at) => view.getUint8(at)],
  Int16: [2, (view, at, little) => view.getInt16(at, little)],
  Uint16: [2, (view, at, little) => view.getUint16(at, little)],
  Int32: [4, (view, at, little) => view.getInt32(at, little)],
  Uint32: [4, (view, at, little) => view.getUint32(at, little)],
  BigInt64: [8, (view, at, little) => Number(view.getBigInt64(at, little))],
  BigUint64: [8, (view, at, little) => Number(view.getBigUint64(at, little))],
  Float32: [4, (view, at, little) => view.getFloat32(at, little)],
  Float64: [8, (view, at, little) => view.getFloat64(at, little)],
};

/** One row, by the index of the property. It is overwritten by the next. */
export interface Row {
  values: Float64Array;
  lists: List<Float64Array<ArrayBuffer>>[];
}

export class Rows {
  readonly #view: DataView;
  readonly #isText: boolean;
  readonly #isLittleEndian: boolean;
  #element?: Element;
  #row = 0;

  /** The scanner stands at the end of the header. */
  constructor(private readonly scanner: Scanner, format: Header["format"]) {
    this.#view = viewOf(scanner.bytes);
    this.#isText = format === "ascii";
    this.#isLittleEndian = format === "binary_little_endian";
    if (!this.#isText) scanner.skipLine();
  }

  /** `problem` goes on from the current row as its subject. */
  error(problem: string, remedy?: string): InputError {
    const { file, line } = this.scanner;
    const at = this.#isText ? { file, line } : file;
    return new InputError(`${this.#element!.name} ${this.#row} ${problem}`, { at, remedy });
  }

  /** Elements have to be read in the header's order. */
  read(element: Element, visit: (row: Row) => void): void {
    const { properties, count } = element;
    if (properties.length === 0) return;
    const row = { values: new Float64Array(properties.length), lists: properties.map(() => new List(Float64Array)) };
    const values = properties.map(({ type }) => this.#reader(type));
    const lengths = properties.map(({ lengthType }) => lengthType && this.#reader(lengthType));
    this.#element = element;
    for (this.#row = 0; this.#row < count; this.#row++) {
      if (this.#isText && !this.scanner.nextLine()) throw this.#cutShort();
      for (let i = 0; i < properties.length; i++) {
        if (lengths[i]) this.#readList(row.lists[i], lengths[i]!, values[i]);
        else row.values[i] = values[i]();
      }
      visit(row);
    }
  }

  #readList(list: Row["lists"][number], readLength: () => number, readValue: () => number): void {
    // Some exporters declare a list that they never write.
    const length = this.#isText && !this.scanner.hasWord() ? 0 : readLength();
    if (!Number.isInteger(length) || length < 0) throw this.error(`has a list of ${length} numbers`);
    for (list.length = 0; list.length < length;) list.push(readValue());
  }

  #reader(type: NumberType): () => number {
    const { scanner } = this;
    if (this.#isText) {
      return () => {
        if (scanner.hasWord()) return scanner.number(true);
        throw this.error("has fewer numbers than the header declares");
      };
    }
    const [size, read] = READERS[type];
    return () => {
      if ((scanner.at += size) > this.#view.byteLength) throw this.#cutShort();
      return read(this.#view, scanner.at - size, this.#isLittleEndian);
    };
  }

  #cutShort(): InputError {
    const declared = plural(this.#element!.count, "row");
    return this.error(
      `is past the end of the file, although the header declares ${declared}`,
      "copy or export it again",
    );
  }
}
