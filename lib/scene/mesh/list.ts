import { release } from "../../base/mod.ts";

type Numbers = Float64Array<ArrayBuffer> | Int32Array<ArrayBuffer> | Uint32Array<ArrayBuffer>;

const HUGE_PAGE = 2 ** 21;

/** A typed array that grows. It hands memory back at once, since the collector is slow to notice large buffers. */
export class List<Data extends Numbers> implements Disposable {
  /** Valid up to `length`, and replaced when the list grows. */
  data: Data;
  length = 0;

  constructor(private readonly Type: new (buffer: ArrayBuffer) => Data) {
    this.data = new Type(new ArrayBuffer(64));
  }

  push(value: number): void {
    if (this.length === this.data.length) this.#grow();
    this.data[this.length++] = value;
  }

  push3(x: number, y: number, z: number): void {
    if (this.length + 3 > this.data.length) this.#grow();
    const { data, length } = this;
    data[length] = x;
    data[length + 1] = y;
    data[length + 2] = z;
    this.length = length + 3;
  }

  /** A view of its numbers, valid until it grows or is disposed of. */
  get items(): Data {
    return this.data.subarray(0, this.length) as Data;
  }

  [Symbol.dispose](): void {
    this.length = 0;
    this.#resize(16);
  }

  /** Whole pages cost nothing until they are written, so one long step saves most of the copying. */
  #grow(): void {
    this.#resize(this.data.length * (this.data.byteLength === HUGE_PAGE ? 32 : 2));
  }

  #resize(capacity: number): void {
    // Not by `transfer` alone, which writes zeros to all the new pages.
    const larger = new this.Type(new ArrayBuffer(capacity * this.data.BYTES_PER_ELEMENT));
    larger.set(this.items);
    release(this.data);
    this.data = larger;
  }
}
