import { damaged } from "../../base/mod.ts";
import type { Png } from "./parse.ts";

/** Compressed bytes given to the inflater at once, which bounds what one step can expand to. */
const SLICE_BYTES = 2 ** 14;

function* slicesOf(chunks: Uint8Array[]): Generator<Uint8Array<ArrayBuffer>> {
  for (const chunk of chunks) {
    for (let start = 0; start < chunk.length; start += SLICE_BYTES) {
      yield new Uint8Array(chunk.subarray(start, start + SLICE_BYTES));
    }
  }
}

/** Decompresses an image's rows as they are asked for, so that they are never all in memory. */
export class Inflater {
  readonly #parts: ReadableStreamDefaultReader<Uint8Array>;
  #rest: Uint8Array = new Uint8Array();

  constructor(private readonly png: Png) {
    this.#parts = ReadableStream.from(slicesOf(png.compressed)).pipeThrough(new DecompressionStream("deflate"))
      .getReader();
  }

  /** Fills `row` with the next bytes. */
  async read(row: Uint8Array): Promise<void> {
    for (let done = 0; done < row.length;) {
      if (this.#rest.length === 0 && !await this.#refill()) {
        throw damaged(this.png.file, "PNG", "it has less pixel data than its size needs");
      }
      const piece = this.#rest.subarray(0, row.length - done);
      row.set(piece, done);
      done += piece.length;
      this.#rest = this.#rest.subarray(piece.length);
    }
  }

  /** Reads on to the end, where the data's own checksum is. */
  async finish(): Promise<void> {
    if (this.#rest.length > 0 || await this.#refill()) {
      throw damaged(this.png.file, "PNG", "it has more pixel data than its size needs");
    }
  }

  async #refill(): Promise<boolean> {
    const { value } = await this.#parts.read().catch(() => {
      throw damaged(this.png.file, "PNG", "its pixel data cannot be decompressed");
    });
    this.#rest = value ?? this.#rest;
    return value !== undefined;
  }
}
