/** The codec of every shape. Those of structs are built from the table when they are first needed. @module */
import type { Shape, StructRow } from "../schema/mod.ts";
import { type Arena, memoryAt } from "./arena.ts";
import { arrayCodec, listCodec, NO_CHAIN, pointerCodec, resultCodec, resultsCodec } from "./arrays.ts";
import { ArgumentError } from "./errors.ts";
import { Fields } from "./fields.ts";
import { handleClasses } from "./handle.ts";
import { structTable } from "./tables.ts";
import {
  ADDRESS,
  bitsCodec,
  BOOL,
  BYTES,
  type Codec,
  FLAGS,
  handleCodec,
  SCALARS,
  STRING,
  textCodec,
} from "./values.ts";

const SIMPLE = { ...SCALARS, bool: BOOL, string: STRING, address: ADDRESS, bytes: BYTES };

/** Every struct that can be in a chain starts with `sType`, and has `pNext` after it. */
const NEXT = SCALARS.u64.size;

export function codecOf(shape: Shape): Codec {
  if (typeof shape === "string") return SIMPLE[shape];
  switch (shape[0]) {
    case "enum":
      return SCALARS.i32;
    case "flags":
      return FLAGS;
    case "flags64":
      return SCALARS.u64;
    case "bits":
      return bitsCodec(shape[1], shape[2]);
    case "text":
      return textCodec(shape[1]);
    case "handle":
      return handleCodec(handleClasses.get(shape[1])!);
    case "struct":
      return structCodec(shape[1]);
    case "array":
      return arrayCodec(codecOf(shape[1]), shape[2]);
    case "pointer":
      return pointerCodec(() => codecOf(shape[1]));
    case "result":
      return resultCodec(() => codecOf(shape[1]));
    case "list":
      return listCodec(codecOf(shape[1]));
    case "results":
      return resultsCodec(codecOf(shape[1]));
    case "chain":
      return chainCodec(new Set(shape[1]));
  }
}

const structCodecs = new Map<string, Codec>();

export function structCodec(name: string): Codec {
  return structCodecs.getOrInsertComputed(name, () => {
    const row = structTable.get(name)!;
    if (name === "WriteDescriptorSet") return countingChainedContents(buildStruct(row));
    return row.union ? buildUnion(row) : buildStruct(row);
  });
}

function objectOf(value: unknown): Record<string, unknown> {
  if (typeof value === "object" && !Array.isArray(value)) return value as Record<string, unknown>;
  throw ArgumentError.expected("an object", value);
}

function buildStruct({ size, sType, members }: StructRow): Codec {
  const fields = new Fields(members, codecOf);
  const flat = fields.all.every(({ codec }) => codec.flat);
  return {
    size,
    flat,
    write(arena, at, value): void {
      if (sType !== undefined) arena.view.setInt32(at, sType, true);
      fields.write(arena, at, objectOf(value));
    },
    prepare(arena, at, next): void {
      if (sType !== undefined) arena.view.setInt32(at, sType, true);
      fields.prepare(arena, at, next);
    },
    reserve: (arena, at, next) => !flat && fields.reserve(arena, at, next),
    read: (view, at, request) => fields.read(view, at, request),
  };
}

/** The elements, or bytes, of the one array in a struct that is chained to a descriptor write. */
function chainedCount(next: Record<string, unknown>): number | undefined {
  for (const [name, link] of Object.entries(next)) {
    const [member] = structTable.get(name)?.members.find(([, , , traits]) => traits?.count) ?? [];
    const contents = member && ([link].flat()[0] as Record<string, unknown[] | ArrayBufferView> | undefined)?.[member];
    if (contents) {
      return ArrayBuffer.isView(contents) && member === "data" ? contents.byteLength : Object(contents).length;
    }
  }
  return undefined;
}

/** Inline uniform blocks and acceleration structures are written through the chain, which the registry does not count. */
function countingChainedContents(plain: Codec): Codec {
  return {
    ...plain,
    write(arena, at, value): void {
      const source = objectOf(value);
      const count = source.next ? chainedCount(objectOf(source.next)) : undefined;
      if (count === undefined) return plain.write(arena, at, source);
      const descriptorCount = source.descriptorCount ?? count;
      if (descriptorCount !== count) {
        throw new ArgumentError(`its chain holds ${count}, but descriptorCount is ${descriptorCount}`);
      }
      plain.write(arena, at, { ...source, descriptorCount });
    },
  };
}

function buildUnion({ size, members }: StructRow): Codec {
  const variants = members.map(([name, , shape]) => ({ name, codec: codecOf(shape) }));
  // Which member holds is not known, so only those that are safe to read are read.
  const readable = variants.filter(({ codec }) => codec.flat);
  return {
    size,
    flat: readable.length === variants.length,
    write(arena, at, value): void {
      const source = objectOf(value);
      const [chosen, other] = variants.filter(({ name }) => (source[name] ?? undefined) !== undefined);
      if (other) throw new ArgumentError(`a union takes one member, not ${chosen.name} and ${other.name}`);
      try {
        chosen?.codec.write(arena, at, source[chosen.name]);
      } catch (error) {
        throw ArgumentError.within(chosen.name, error);
      }
    },
    read: (view, at, request) =>
      Object.fromEntries(readable.map(({ name, codec }) => [name, codec.read(view, at, request)])),
  };
}

/** The key, in a chain, of the bytes of a struct that the registry does not describe. That struct comes last. */
export const LAST_LINK: unique symbol = Symbol("last link");

/** Where the null pointer is that ends the chain which starts at the pointer `at`. */
function endOfChain(arena: Arena, at: number): number {
  const link = arena.follow(at);
  return link === undefined ? at : endOfChain(arena, link + NEXT);
}

/** Allocates a struct at the end of a chain. */
function append(arena: Arena, at: number, codec: Codec): number {
  return arena.allocateAt(endOfChain(arena, at), codec.size);
}

function chainCodec(extenders: Set<string>): Codec {
  const wanted = (next: readonly string[]): string[] => [...new Set(next)].filter((name) => extenders.has(name));
  return {
    size: 8,
    flat: false,
    write(arena, at, value): void {
      for (const [name, links] of Object.entries(objectOf(value))) {
        try {
          if (!extenders.has(name)) throw new ArgumentError("this struct cannot be chained here");
          const codec = structCodec(name);
          for (const link of [links ?? []].flat()) codec.write(arena, append(arena, at, codec), link);
        } catch (error) {
          throw ArgumentError.within(name, error);
        }
      }
      const last = (value as { [LAST_LINK]?: Uint8Array })[LAST_LINK];
      if (last) arena.pointTo(endOfChain(arena, at), last);
    },
    prepare(arena, at, next): void {
      if (next.length === 0) return;
      for (const codec of wanted(next).map(structCodec)) codec.prepare!(arena, append(arena, at, codec), NO_CHAIN);
    },
    reserve(arena, at, next): boolean {
      let grew = false;
      for (const name of wanted(next)) {
        const link = arena.follow(at)!;
        if (structCodec(name).reserve!(arena, link, NO_CHAIN)) grew = true;
        at = link + NEXT;
      }
      return grew;
    },
    read(view, at, request): Record<string, unknown> | undefined {
      const chain: Record<string, unknown> = {};
      for (const name of wanted(request.next)) {
        const [codec, link] = [structCodec(name), view.getBigUint64(at, true)];
        if (link === 0n) break;
        view = new DataView(memoryAt(link, codec.size));
        at = NEXT;
        chain[name] = codec.read(view, 0, { ...request, next: NO_CHAIN });
      }
      return Object.keys(chain).length > 0 ? chain : undefined;
    },
  };
}

/** The structs that can be chained to a struct, or to the elements of a list. */
export function extendersOf(shape: Shape): string[] {
  if (typeof shape === "string") return [];
  if (shape[0] === "results") return extendersOf(shape[1]);
  const first = shape[0] === "struct" ? structTable.get(shape[1])!.members[0]?.[2] : undefined;
  return Array.isArray(first) && first[0] === "chain" ? first[1] : [];
}
