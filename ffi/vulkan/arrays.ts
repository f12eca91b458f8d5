/** Codecs for arrays and for pointers to values. @module */
import { type Arena, memoryAt } from "./arena.ts";
import { ArgumentError } from "./errors.ts";
import type { Codec, Request } from "./values.ts";

export const NO_CHAIN: readonly string[] = [];

/** What the driver writes within an input holds numbers and plain structs only. */
const PLAIN: Request = {
  next: NO_CHAIN,
  wrap(Class): never {
    throw new ArgumentError(`a ${Class.kind.name} cannot come back through an input`);
  },
};

function listOf(value: unknown): ArrayLike<unknown> {
  if (typeof value === "object" && typeof (value as ArrayLike<unknown>).length === "number") return value as unknown[];
  throw ArgumentError.expected("an array", value);
}

function writeEach(element: Codec, arena: Arena, start: number, items: ArrayLike<unknown>): void {
  let i = 0;
  try {
    for (; i < items.length; i++) {
      const item = items[i];
      if (item === undefined || item === null) element.prepare?.(arena, start + i * element.size, NO_CHAIN);
      else element.write(arena, start + i * element.size, item);
    }
  } catch (error) {
    throw ArgumentError.within(`[${i}]`, error);
  }
}

function readEach(element: Codec, view: DataView, start: number, request: Request, length: number): unknown[] {
  const items = [];
  for (let i = 0; i < length; i++) items.push(element.read(view, start + i * element.size, request));
  return items;
}

/** An array that lies within its struct. A shorter one leaves the rest zero. */
export function arrayCodec(element: Codec, capacity: number): Codec {
  return {
    size: element.size * capacity,
    flat: element.flat,
    write(arena, at, value): void {
      const items = listOf(value);
      if (items.length > capacity) throw ArgumentError.expected(`at most ${capacity} elements`, items.length);
      writeEach(element, arena, at, items);
    },
    read: (view, at, request, length = capacity) => readEach(element, view, at, request, Math.min(length, capacity)),
  };
}

export function listCodec(element: Codec): Codec {
  return {
    size: 8,
    flat: false,
    write(arena, at, value): void {
      const items = listOf(value);
      if (items.length > 0) writeEach(element, arena, arena.allocateAt(at, items.length * element.size), items);
    },
    read(view, at, request, length = 1): unknown[] {
      const address = view.getBigUint64(at, true);
      if (!address) return [];
      return readEach(element, new DataView(memoryAt(address, length * element.size)), 0, request, length);
    },
  };
}

/** A list that the driver writes. In an output it gets its memory here; in an input, the caller's array is updated. */
export function resultsCodec(element: Codec): Codec {
  const list = listCodec(element);
  return {
    ...list,
    write(arena, at, value): void {
      list.write(arena, at, value);
      arena.afterCall.push(() => Object.assign(value!, list.read(arena.view, at, PLAIN, listOf(value).length)));
    },
    reserve(arena, at, next, length = 0): boolean {
      const known = arena.follow(at);
      if (length === 0) return false;
      const start = known ?? arena.allocateAt(at, length * element.size);
      let grew = known === undefined;
      for (let place = start; place < start + length * element.size; place += element.size) {
        if (known === undefined) element.prepare?.(arena, place, next);
        else if (element.reserve?.(arena, place, next)) grew = true;
      }
      return grew;
    },
  };
}

/** The element is looked up late, since a struct may point to its own type. */
export function pointerCodec(lookUp: () => Codec): Codec {
  let resolved: Codec | undefined;
  const element = (): Codec => resolved ??= lookUp();
  return {
    size: 8,
    flat: false,
    write: (arena, at, value) => element().write(arena, arena.allocateAt(at, element().size), value),
    read: (view, at, request) => (listCodec(element()).read(view, at, request) as unknown[])[0],
  };
}

/** A pointer to one struct that the driver writes. In an input, the caller's object is updated. */
export function resultCodec(lookUp: () => Codec): Codec {
  const pointer = pointerCodec(lookUp);
  return {
    ...pointer,
    write(arena, at, value): void {
      pointer.write(arena, at, value);
      // A few inputs lack `const` in the registry, and a caller may have frozen those.
      if (Object.isFrozen(value)) return;
      arena.afterCall.push(() => Object.assign(value!, pointer.read(arena.view, at, PLAIN)));
    },
  };
}
