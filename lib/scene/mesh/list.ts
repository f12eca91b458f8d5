type Numbers = Float64Array<ArrayBuffer> | Int32Array<ArrayBuffer> | Uint32Array<ArrayBuffer>;

/** A typed array that grows. It hands memory back at once, since the collector is slow to notice large buffers. */
export class List<Data extends Numbers> implements Disposable {
  /** Valid up to `length`, and replaced when the list grows. */
  data: Data;
  length = 0;

  constructor(private readonly Type: new (buffer: ArrayBuffer) => Data) {
    this.data = new Type(new ArrayBuffer(64));
  }

  push(value: number): void {
    if (this.length === this.data.length) this.#resize(this.length * 2);
    this.data[this.length++] = value;
  }

  push3(x: number, y: number, z: number): void {
    if (this.length + 3 > this.data.length) this.#resize(this.data.length * 2);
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
    this.#resize(8);
  }

  #resize(capacity: number): void {
    this.data = new this.Type(this.data.buffer.transfer(capacity * this.data.BYTES_PER_ELEMENT));
  }
}
