import type { Lifetime } from "./handle.ts";

const TWO_TO_32 = 2 ** 32;

/** The arena is too small. Since addresses have been written, it cannot move: the work starts over in a larger one. */
export class ArenaFull extends Error {
  constructor(readonly needed: number) {
    super("the arena is full");
  }
}

export function addressOf(bytes: ArrayBufferView): bigint {
  return Deno.UnsafePointer.value(Deno.UnsafePointer.of(bytes as Uint8Array<ArrayBuffer>));
}

/** Native memory as a buffer, without a copy. */
export function memoryAt(address: bigint, size: number): ArrayBuffer {
  return size > 0
    ? Deno.UnsafePointerView.getArrayBuffer(Deno.UnsafePointer.create(address)!, size)
    : new ArrayBuffer();
}

/** Zeroed memory at a known address, for the arguments of one call. Places in it are offsets. */
export class Arena {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly view: DataView;
  readonly base: number;
  /** The handles among the arguments. */
  handles: Lifetime[] = [];
  /** Copies what the driver wrote back into the caller's arrays. */
  afterCall: (() => void)[] = [];
  /** An address keeps nothing alive, so what is pointed to outside the arena is held here. */
  #kept: ArrayBufferView[] = [];
  #used = 0;

  constructor(size: number) {
    this.bytes = new Uint8Array(new ArrayBuffer(size));
    this.view = new DataView(this.bytes.buffer);
    this.base = Number(addressOf(this.bytes));
  }

  /** Whether it holds the address of a caller's bytes. */
  get pointsOutside(): boolean {
    return this.#kept.length > 0;
  }

  /** Allocates all that is left. */
  fill(): void {
    this.#used = this.bytes.length;
  }

  allocate(size: number): number {
    const start = this.#used;
    const end = start + Math.ceil(size / 8) * 8;
    if (end > this.bytes.length) throw new ArenaFull(end);
    this.#used = end;
    return start;
  }

  /** Allocates, and writes the address of the new memory to `at`. */
  allocateAt(at: number, size: number): number {
    const start = this.allocate(size);
    const address = this.base + start;
    this.view.setUint32(at, address >>> 0, true);
    this.view.setUint32(at + 4, address / TWO_TO_32, true);
    return start;
  }

  /** Where the pointer at `at` leads, or undefined if it is null. */
  follow(at: number): number | undefined {
    const address = this.view.getUint32(at, true) + this.view.getUint32(at + 4, true) * TWO_TO_32;
    return address === 0 ? undefined : address - this.base;
  }

  /** Writes the address of the caller's bytes to `at`. */
  pointTo(at: number, bytes: ArrayBufferView): void {
    this.#kept.push(bytes);
    this.view.setBigUint64(at, addressOf(bytes), true);
  }

  reset(): void {
    this.bytes.fill(0, 0, this.#used);
    this.#used = 0;
    if (this.handles.length > 0) this.handles = [];
    if (this.afterCall.length > 0) this.afterCall = [];
    if (this.#kept.length > 0) this.#kept = [];
  }
}
