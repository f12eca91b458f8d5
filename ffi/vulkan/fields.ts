/** The members of a struct, or the parameters of a command, with the counts that tie them together. @module */
import type { Count, Member, Shape } from "../schema/mod.ts";
import { type Arena, memoryAt } from "./arena.ts";
import { NO_CHAIN } from "./arrays.ts";
import { ArgumentError } from "./errors.ts";
import { BYTES, type Codec, type Request, SCALARS } from "./values.ts";

type Source = Record<string | number, unknown>;

interface Field {
  name: string;
  /** Its name, or its position among arguments. */
  key: string | number;
  offset: number;
  codec: Codec;
  count: Count | undefined;
  required: boolean;
  fallback: unknown;
}

/** Arrays that share one count, and that count if the caller may give it. */
interface Group {
  count: Count;
  arrays: Field[];
  explicit: Field | undefined;
}

function lengthOf({ key, codec, count }: Field, source: Source): number {
  const value = source[key] as Uint8Array | undefined;
  return ((codec === BYTES ? value?.byteLength : value?.length) ?? 0) * (count!.factor ?? 1);
}

function writeCount({ count, arrays, explicit }: Group, arena: Arena, at: number, source: Source): void {
  let longest = 0;
  for (const array of arrays) longest = Math.max(longest, lengthOf(array, source));
  const total = Number((explicit && source[explicit.key]) ?? (longest || (explicit?.fallback ?? 0)));
  for (const array of arrays) {
    const length = lengthOf(array, source);
    if (length === total || (length === 0 && !array.required)) continue;
    throw ArgumentError.within(array.name, new ArgumentError(`its length is ${length}, but ${count.name} is ${total}`));
  }
  SCALARS[count.type].write(arena, at + count.at, total);
}

function readLength({ at: offset, type, factor = 1, via }: Count, view: DataView, at: number): number {
  const { size, read } = SCALARS[type];
  if (via === undefined) return Number(read(view, at + offset)) / factor;
  return Number(read(new DataView(memoryAt(view.getBigUint64(at + via, true), offset + size)), offset));
}

export class Fields {
  readonly all: Field[];
  readonly #groups: Group[];

  constructor(members: Member[], codecOf: (shape: Shape) => Codec, keys: "names" | "positions" = "names") {
    this.all = members.map(([name, offset, shape, { count, required = false, fallback } = {}], position) => {
      const codec = codecOf(shape);
      const allBits = codec.size === 8 ? BigInt.asUintN(64, -1n) : -1 >>> 0;
      const key = keys === "names" ? name : position;
      return { name, key, offset, codec, count, required, fallback: fallback === -1 ? allBits : fallback };
    });
    const counted = this.all.filter(({ count }) => count && count.via === undefined);
    this.#groups = [...Map.groupBy(counted, ({ count }) => count!.name)].map(([name, arrays]) => ({
      count: arrays[0].count!,
      arrays,
      explicit: this.all.find((field) => field.name === name),
    }));
  }

  write(arena: Arena, at: number, value: unknown): void {
    const source = value as Source;
    for (const field of this.all) {
      try {
        const member = source[field.key] ?? field.fallback;
        if (member !== undefined) field.codec.write(arena, at + field.offset, member);
        else if (field.required && !field.count) throw new ArgumentError("this must be given");
        else field.codec.prepare?.(arena, at + field.offset, NO_CHAIN);
      } catch (error) {
        throw ArgumentError.within(field.name, error);
      }
    }
    for (const group of this.#groups) writeCount(group, arena, at, source);
  }

  prepare(arena: Arena, at: number, next: readonly string[]): void {
    for (const { codec, offset, fallback } of this.all) {
      if (fallback !== undefined) codec.write(arena, at + offset, fallback);
      else codec.prepare?.(arena, at + offset, next);
    }
  }

  reserve(arena: Arena, at: number, next: readonly string[]): boolean {
    let grew = false;
    for (const { codec, offset, count } of this.all) {
      if (codec.reserve?.(arena, at + offset, next, count && readLength(count, arena.view, at))) grew = true;
    }
    return grew;
  }

  read(view: DataView, at: number, request: Request): Record<string, unknown> {
    const result: Record<string, unknown> = {};
    for (const { name, codec, offset, count } of this.all) {
      const value = codec.read(view, at + offset, request, count && readLength(count, view, at));
      if (value !== undefined) result[name] = value;
    }
    return result;
  }
}
