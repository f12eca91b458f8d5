/** Codecs for values that have no parts: numbers, handles, text and bytes. @module */
import type { Scalar } from "../schema/mod.ts";
import { type Arena, memoryAt } from "./arena.ts";
import { ArgumentError } from "./errors.ts";
import { type Handle, type HandleClass, type Lifetime, lifetimeOf } from "./handle.ts";

/** What a call wants of its outputs. */
export interface Request {
  /** The structs to chain to those that they extend. */
  next: readonly string[];
  wrap(Class: HandleClass, raw: bigint): Handle;
}

/** Moves one shape of value between JavaScript and C. `length` is the count that belongs to an array. */
export interface Codec {
  size: number;
  /** Its bytes mean the same anywhere: it holds no pointer or handle. */
  flat: boolean;
  /** Writes a value that is neither null nor undefined into zeroed memory. */
  write(arena: Arena, at: number, value: unknown): void;
  read(view: DataView, at: number, request: Request, length?: number): unknown;
  /** Checks a value and makes it an argument of a C function, if that takes no memory. */
  toNative?(value: unknown): number | bigint;
  /** Writes what even an omitted value or an output must hold, such as `sType`. */
  prepare?(arena: Arena, at: number, next: readonly string[]): void;
  /** Gives memory to the arrays whose length the driver has told. Returns whether there were any. */
  reserve?(arena: Arena, at: number, next: readonly string[], length?: number): boolean;
}

export interface ScalarCodec extends Codec {
  read(view: DataView, at: number): number | bigint;
  toNative(value: unknown): number | bigint;
}

function scalar<Native extends number | bigint>(
  size: number,
  toNative: (value: unknown) => Native,
  set: (view: DataView, at: number, value: Native) => void,
  read: (view: DataView, at: number) => Native,
): ScalarCodec {
  return { size, flat: true, toNative, read, write: (arena, at, value) => set(arena.view, at, toNative(value)) };
}

/** Checks a whole number, which would otherwise wrap around unnoticed. */
function integerCheck(min: number, max: number): (value: unknown) => number {
  return (value) => {
    if (Number.isInteger(value) && (value as number) >= min && (value as number) <= max) return value as number;
    throw ArgumentError.expected(`a whole number from ${min} to ${max}`, value);
  };
}

function int64Check(signed: boolean): (value: unknown) => bigint {
  return (value) => {
    const big = Number.isSafeInteger(value) ? BigInt(value as number) : value;
    if (typeof big === "bigint" && big === (signed ? BigInt.asIntN(64, big) : BigInt.asUintN(64, big))) return big;
    throw ArgumentError.expected(`${signed ? "a signed" : "an unsigned"} 64-bit integer`, value);
  };
}

function toFloat(value: unknown): number {
  if (typeof value === "number") return value;
  throw ArgumentError.expected("a number", value);
}

const unsigned = (bits: number): (value: unknown) => number => integerCheck(0, 2 ** bits - 1);
const signed = (bits: number): (value: unknown) => number => integerCheck(-(2 ** (bits - 1)), 2 ** (bits - 1) - 1);
const setU32 = (view: DataView, at: number, value: number): void => view.setUint32(at, value, true);
const setU64 = (view: DataView, at: number, value: bigint): void => view.setBigUint64(at, value, true);
const getU32 = (view: DataView, at: number): number => view.getUint32(at, true);

export const SCALARS: Record<Scalar, ScalarCodec> = {
  u8: scalar(1, unsigned(8), (view, at, n) => view.setUint8(at, n), (view, at) => view.getUint8(at)),
  i8: scalar(1, signed(8), (view, at, n) => view.setInt8(at, n), (view, at) => view.getInt8(at)),
  u16: scalar(2, unsigned(16), (view, at, n) => view.setUint16(at, n, true), (view, at) => view.getUint16(at, true)),
  i16: scalar(2, signed(16), (view, at, n) => view.setInt16(at, n, true), (view, at) => view.getInt16(at, true)),
  u32: scalar(4, unsigned(32), setU32, getU32),
  i32: scalar(4, signed(32), (view, at, n) => view.setInt32(at, n, true), (view, at) => view.getInt32(at, true)),
  u64: scalar(8, int64Check(false), setU64, (view, at) => view.getBigUint64(at, true)),
  i64: scalar(8, int64Check(true), setU64, (view, at) => view.getBigInt64(at, true)),
  f32: scalar(4, toFloat, (view, at, n) => view.setFloat32(at, n, true), (view, at) => view.getFloat32(at, true)),
  f64: scalar(8, toFloat, (view, at, n) => view.setFloat64(at, n, true), (view, at) => view.getFloat64(at, true)),
};

// `|` makes flags negative when the top bit is set.
const anyBits = integerCheck(-(2 ** 31), 2 ** 32 - 1);
export const FLAGS: Codec = scalar(4, (value) => anyBits(value) >>> 0, setU32, getU32);

function toBool32(value: unknown): number {
  if (typeof value === "boolean") return value ? 1 : 0;
  throw ArgumentError.expected("true or false", value);
}

export const BOOL: Codec = { ...scalar(4, toBool32, setU32, getU32), read: (view, at) => getU32(view, at) !== 0 };

export function bitsCodec(shift: number, width: number): Codec {
  const set: typeof setU32 = (view, at, value) => setU32(view, at, getU32(view, at) | value << shift);
  return scalar(4, unsigned(width), set, (view, at) => (getU32(view, at) >>> shift) % 2 ** width);
}

export function handleCodec(Class: HandleClass): Codec {
  const liveLifetime = (value: unknown): Lifetime => {
    if (value instanceof Class) return lifetimeOf(value).live();
    throw ArgumentError.expected(`a handle of type ${Class.kind.name}`, value);
  };
  return {
    size: 8,
    flat: false,
    toNative: (value) => liveLifetime(value).raw,
    write(arena, at, value): void {
      const lifetime = liveLifetime(value);
      arena.handles.push(lifetime);
      arena.view.setBigUint64(at, lifetime.raw, true);
    },
    read(view, at, request): Handle | null {
      const raw = view.getBigUint64(at, true);
      return raw === 0n ? null : request.wrap(Class, raw);
    },
  };
}

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

function encode(value: unknown): Uint8Array {
  if (typeof value === "string" && !value.includes("\0")) return encoder.encode(value);
  throw ArgumentError.expected("a string without a zero character", value);
}

export const STRING: Codec = {
  size: 8,
  flat: false,
  write(arena, at, value): void {
    const bytes = encode(value);
    arena.bytes.set(bytes, arena.allocateAt(at, bytes.length + 1));
  },
  read(view, at): string {
    const pointer = Deno.UnsafePointer.create(view.getBigUint64(at, true));
    return pointer ? Deno.UnsafePointerView.getCString(pointer) : "";
  },
};

export function textCodec(capacity: number): Codec {
  return {
    size: capacity,
    flat: true,
    write(arena, at, value): void {
      const bytes = encode(value);
      if (bytes.length >= capacity) throw ArgumentError.expected(`fewer than ${capacity} bytes of text`, bytes.length);
      arena.bytes.set(bytes, at);
    },
    read(view, at): string {
      const bytes = new Uint8Array(view.buffer, view.byteOffset + at, capacity);
      return decoder.decode(bytes.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes);
    },
  };
}

export const BYTES: Codec = {
  size: 8,
  flat: false,
  write(arena, at, value): void {
    if (!ArrayBuffer.isView(value)) throw ArgumentError.expected("a typed array or DataView", value);
    if (value.byteLength > 0) arena.pointTo(at, value);
  },
  read(view, at, _, length = 0): Uint8Array {
    const address = view.getBigUint64(at, true);
    return new Uint8Array(memoryAt(address, address ? length : 0)).slice();
  },
  reserve(arena, at, _, length = 0): boolean {
    if (length === 0 || arena.follow(at) !== undefined) return false;
    arena.pointTo(at, new Uint8Array(length));
    return true;
  },
};

export const ADDRESS: Codec = {
  size: 8,
  flat: true,
  write: (arena, at, value) => (typeof value === "bigint" ? SCALARS.u64 : BYTES).write(arena, at, value),
  read: SCALARS.u64.read,
};
