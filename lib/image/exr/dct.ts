/** The lossy part of OpenEXR's DWA compression: blocks of 8x8 pixels under a cosine transform, as in JPEG. @module */
import type { Size } from "../image.ts";
import type { Reader } from "./reader.ts";

const SIDE = 8, BLOCK = SIDE * SIDE;
/** Among the AC coefficients, a word from here on counts zeros in its low byte. A count of 0 ends the block. */
const ZEROS = 0xff00;

/** The place in a block of each coefficient: they go along the diagonals, down and up in turn. */
const ZIGZAG = Array.from({ length: BLOCK }, (_, place) => {
  const [x, y] = [place % SIDE, Math.floor(place / SIDE)];
  return { place, rank: (x + y) * SIDE + ((x + y) % 2 === 1 ? y : x) };
}).sort((a, b) => a.rank - b.rank).map(({ place }) => place);

/** The weight of frequency `f` at position `p`, at the index `8 * f + p`. */
const COSINES = Float64Array.from({ length: BLOCK }, (_, i) => {
  const [frequency, position] = [Math.floor(i / SIDE), i % SIDE];
  const scale = frequency === 0 ? Math.sqrt(1 / SIDE) : Math.sqrt(2 / SIDE);
  return scale * Math.cos((position + 0.5) * frequency * Math.PI / SIDE);
});

/** Transforms each row, and writes it as a column. Done twice, that transforms a block. */
function inverseRows(source: Float64Array, target: Float64Array): void {
  target.fill(0);
  for (let i = 0; i < BLOCK; i++) {
    if (source[i] === 0) continue;
    const row = i >> 3, weights = SIDE * (i & 7);
    for (let x = 0; x < SIDE; x++) target[SIDE * x + row] += source[i] * COSINES[weights + x];
  }
}

/** From Y'CbCr to R'G'B' in place, by Rec. 709 as OpenEXR rounds it. */
function toRgb([first, second, third]: Float64Array[]): void {
  for (let i = 0; i < BLOCK; i++) {
    const luma = first[i], blue = second[i], red = third[i];
    first[i] = luma + 1.5747 * red;
    second[i] = luma - 0.1873 * blue - 0.4682 * red;
    third[i] = luma + 1.8556 * blue;
  }
}

/** Undoes the perceptual curve, which is a gamma of 2.2 up to 1 and a logarithm beyond. */
function toLinear(value: number): number {
  if (!Number.isFinite(value)) return 0;
  const size = Math.abs(value);
  return Math.sign(value) * (size <= 1 ? size ** 2.2 : Math.exp(2.2 * (size - 1)));
}

const wordsOf = ({ buffer, byteOffset, length }: Float16Array): Uint16Array =>
  new Uint16Array(buffer, byteOffset, length);

/** {@link toLinear} for the bits of every half. */
const LINEAR = new Float16Array(Uint16Array.from({ length: 2 ** 16 }, (_, bits) => bits).buffer).map(toLinear);

export function linearize(plane: Float16Array): void {
  const words = wordsOf(plane);
  for (let i = 0; i < plane.length; i++) plane[i] = LINEAR[words[i]];
}

/** The coefficients of a chunk. Its channels take theirs in turn. */
export class Coefficients {
  #nextDc = 0;
  #nextAc = 0;
  readonly #acWords: Uint16Array;
  readonly #halfDone = new Float64Array(BLOCK);

  constructor(private readonly dc: Float16Array, private readonly ac: Float16Array, private readonly chunk: Reader) {
    this.#acWords = wordsOf(ac);
  }

  /** Decodes one channel, or red, green and blue together. */
  decode({ width, height }: Size, channels: 1 | 3): Float16Array[] {
    const columns = Math.ceil(width / SIDE);
    const count = columns * Math.ceil(height / SIDE);
    const planes = Array.from({ length: channels }, () => new Float16Array(width * height));
    const blocks = planes.map(() => new Float64Array(BLOCK));
    for (let i = 0; i < count; i++) {
      // The DC coefficients are stored channel by channel, and the others block by block.
      blocks.forEach((block, channel) => this.#decodeBlock(block, this.#nextDc + channel * count + i));
      if (channels === 3) toRgb(blocks);
      const left = SIDE * (i % columns), top = SIDE * Math.floor(i / columns);
      const across = Math.min(SIDE, width - left), down = Math.min(SIDE, height - top);
      blocks.forEach((block, channel) => {
        for (let y = 0; y < down; y++) {
          const start = (top + y) * width + left;
          for (let x = 0; x < across; x++) planes[channel][start + x] = block[SIDE * y + x];
        }
      });
    }
    this.#nextDc += channels * count;
    return planes;
  }

  #decodeBlock(block: Float64Array, dcIndex: number): void {
    block.fill(0);
    block[0] = this.dc[dcIndex];
    for (let rank = 1; rank < BLOCK; this.#nextAc++) {
      const word = this.#acWords[this.#nextAc];
      if (word >= ZEROS) rank += word - ZEROS || BLOCK;
      else block[ZIGZAG[rank++]] = this.ac[this.#nextAc];
    }
    if (dcIndex >= this.dc.length || this.#nextAc > this.ac.length) {
      throw this.chunk.damaged("a chunk has too few coefficients");
    }
    inverseRows(block, this.#halfDone);
    inverseRows(this.#halfDone, block);
  }
}
