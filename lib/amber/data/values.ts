/** Numbers between the text of a script and the bytes of a buffer. @module */
import { viewOf } from "../../base/mod.ts";
import type { ElementType, Field } from "./element_types.ts";

/** A bigint only where a number would lose bits. */
export type Value = number | bigint;

const SPECIAL_VALUES = new Map([["nan", NaN], ["inf", Infinity], ["-inf", -Infinity]]);

export function parseValue(text: string): Value | undefined {
  if (/^(?:[-+]?\d{1,20}|0x[\da-f]{1,16})$/i.test(text)) {
    const number = Number(text);
    // Adding zero turns -0 into 0: it is an integer, whatever the type.
    return Number.isSafeInteger(number) ? number + 0 : BigInt(text);
  }
  if (/^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i.test(text)) return Number(text);
  return SPECIAL_VALUES.get(text.toLowerCase());
}

/** The field of the element that starts at byte `base`. 64-bit integers are bigints. */
export function readField(view: DataView, base: number, { kind, size, offset }: Field): Value {
  const at = base + offset;
  if (kind === "float") {
    return size === 4 ? view.getFloat32(at, true) : size === 8 ? view.getFloat64(at, true) : view.getFloat16(at, true);
  }
  if (size === 8) return kind === "int" ? view.getBigInt64(at, true) : view.getBigUint64(at, true);
  let bits = 0;
  for (let byte = 0; byte < size; byte++) bits = bits >>> 8 | view.getUint8(at + byte) << 24;
  return kind === "int" ? bits >> 32 - 8 * size : bits >>> 32 - 8 * size;
}

/** Amber rounds to half precision towards zero, and expected values count on it. */
function writeHalf(view: DataView, at: number, value: number): void {
  const single = Math.fround(value);
  view.setFloat16(at, single, true);
  const roundedUp = Math.abs(view.getFloat16(at, true)) > Math.abs(single) && Math.abs(single) < 2 ** 16;
  if (roundedUp) view.setUint16(at, view.getUint16(at, true) - 1, true);
}

/** Integers wrap around, so that -1 serves for an unsigned type. */
export function writeField(view: DataView, base: number, { kind, size, offset }: Field, value: Value): void {
  const at = base + offset;
  if (kind === "float") {
    if (size === 2) writeHalf(view, at, Number(value));
    else view[size === 4 ? "setFloat32" : "setFloat64"](at, Number(value), true);
  } else if (size === 8) {
    view.setBigUint64(at, BigInt(value), true);
  } else {
    const bits = typeof value === "bigint" ? Number(BigInt.asUintN(32, value)) : value;
    for (let byte = 0; byte < size; byte++) view.setUint8(at + byte, bits >>> 8 * byte);
  }
}

/** Bytes from the first of `count` values to the end of the last, or of its element if it completes one. */
export function spanOf({ fields, size }: ElementType, count: number): number {
  const last = fields[count % fields.length - 1];
  return Math.floor(count / fields.length) * size + (last ? last.offset + last.size : 0);
}

export function encodeValues(type: ElementType, values: Value[]): Uint8Array<ArrayBuffer> {
  const { fields, size } = type;
  const bytes = new Uint8Array(spanOf(type, values.length));
  const view = viewOf(bytes);
  values.forEach((value, i) =>
    writeField(view, Math.floor(i / fields.length) * size, fields[i % fields.length], value)
  );
  return bytes;
}
