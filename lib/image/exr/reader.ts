import { damaged, type InputError, viewOf } from "../../base/mod.ts";
import { unsupported } from "../formats/codec.ts";

/** Reads a part of an OpenEXR file from front to back, and never past its end. */
export class Reader {
  offset = 0;

  constructor(private readonly bytes: Uint8Array, readonly file: string) {}

  get isAtEnd(): boolean {
    return this.offset >= this.bytes.length;
  }

  damaged(problem: string): InputError {
    return damaged(this.file, "OpenEXR", problem);
  }

  unsupported(what: string, remedy: string): InputError {
    return unsupported({ file: this.file, format: "OpenEXR" }, what, remedy);
  }

  take(length: number): Uint8Array {
    const end = this.offset + length;
    if (length < 0 || end > this.bytes.length) throw this.damaged("it is cut short");
    this.offset = end;
    return this.bytes.subarray(end - length, end);
  }

  /** A reader of the next `length` bytes. */
  part(length: number): Reader {
    return new Reader(this.take(length), this.file);
  }

  rest(): Uint8Array {
    return this.take(this.bytes.length - this.offset);
  }

  short(): number {
    return viewOf(this.take(2)).getUint16(0, true);
  }

  int(): number {
    return viewOf(this.take(4)).getInt32(0, true);
  }

  long(): number {
    return Number(viewOf(this.take(8)).getBigUint64(0, true));
  }

  /** Text that ends in a zero. */
  name(): string {
    const end = this.bytes.indexOf(0, this.offset);
    const bytes = this.take(end < 0 ? -1 : end + 1 - this.offset);
    return new TextDecoder().decode(bytes.subarray(0, -1));
  }
}
