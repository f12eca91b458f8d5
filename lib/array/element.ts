/** Single numbers to and from text, without loss. @module */
import { InputError, type Location, quote } from "../base/mod.ts";
import { ARRAY_TYPES, type Dtype, type NumericArray, numericArray } from "./array.ts";

const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const WORDS = new Map([
  ...["inf", "+inf", "infinity", "+infinity"].map((word) => [word, Infinity] as const),
  ...["-inf", "-infinity"].map((word) => [word, -Infinity] as const),
  ...["nan", "-nan"].map((word) => [word, NaN] as const),
  ["true", 1],
  ["false", 0],
]);

const ROUNDING: Partial<Record<Dtype, (value: number) => number>> = {
  float16: Math.f16round,
  float32: Math.fround,
  float64: (value) => value,
};

export function isNumber(text: string): boolean {
  return DECIMAL.test(text) || WORDS.has(text.toLowerCase());
}

/** The shortest text that reads back as the same value of `dtype`: `0.1`, not `0.10000000149011612`. */
export function formatElement(value: number | bigint, dtype: Dtype): string {
  if (Object.is(value, -0)) return "-0";
  if (typeof value === "number" && (dtype === "float16" || dtype === "float32")) {
    for (let digits = dtype === "float16" ? 3 : 6; digits <= 9; digits++) {
      const short = Number(value.toPrecision(digits));
      if (ROUNDING[dtype]!(short) === value) return String(short);
    }
  }
  return String(value);
}

/** Collects the numbers of a text file, refusing any that the type cannot hold. */
export class ArrayBuilder {
  readonly #values: (number | bigint)[] = [];
  readonly #bits: number;

  constructor(private readonly dtype: Dtype) {
    this.#bits = 8 * ARRAY_TYPES[dtype].BYTES_PER_ELEMENT;
  }

  /** `locate` is called only to word an error. */
  add(text: string, locate: () => Location): void {
    const refuse = (problem: string): never => {
      throw new InputError(`${quote(text)} ${problem}`, { at: locate() });
    };
    const value = DECIMAL.test(text) ? Number(text) : WORDS.get(text.toLowerCase()) ?? refuse("is not a number");
    const round = ROUNDING[this.dtype];
    if (!round) this.#values.push(this.#integer(text, value, refuse));
    else if (Number.isFinite(round(value)) || !DECIMAL.test(text)) this.#values.push(value);
    else refuse(`is too large for ${this.dtype}`);
  }

  build(shape: number[]): NumericArray {
    const data = new ARRAY_TYPES[this.dtype](this.#values.length);
    this.#values.forEach((value, i) => data[i] = value);
    return numericArray(data, shape);
  }

  #integer(text: string, value: number, refuse: (problem: string) => never): number | bigint {
    if (!Number.isInteger(value)) refuse(`is not a whole number, which ${this.dtype} needs`);
    const digits = /^[-+]?\d+(?=(\.0*)?$)/.exec(text)?.[0];
    if (!digits && !Number.isSafeInteger(value)) refuse(`must be written out in full for ${this.dtype}`);
    const exact = BigInt(digits ?? value);
    const wrap = this.dtype.startsWith("u") ? BigInt.asUintN : BigInt.asIntN;
    if (wrap(this.#bits, exact) !== exact) refuse(`is out of the range of ${this.dtype}`);
    return this.#bits === 64 ? exact : value;
  }
}
