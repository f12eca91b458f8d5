/** Numbers as VkRunner reads them, which checks their range and takes hexadecimal for bits. @module */
import type { Scalar } from "../data/element_types.ts";
import { readField, type Value, writeField } from "../data/values.ts";
import { readValue } from "../parse/literals.ts";
import type { Tokens } from "../parse/tokens.ts";

function checkFits(tokens: Tokens, value: Value, min: bigint, max: bigint): void {
  if (value < min || value > max) throw tokens.error(`${value} does not fit this type, which holds ${min} to ${max}`);
}

/** The value that a field of this type would hold. In hexadecimal, a number gives the bits themselves. */
export function readNumber(tokens: Tokens, { kind, size }: Scalar): Value {
  const text = tokens.next;
  if (kind === "float" && /^[-+]?inf(inity)?$/i.test(text)) {
    return tokens.word("a number").startsWith("-") ? -Infinity : Infinity;
  }
  const value = readValue(tokens, { kind });
  const field = { kind, size, offset: 0, component: 0 };
  const count = 2n ** BigInt(8 * size);
  if (/^0x/i.test(text)) {
    checkFits(tokens, value, 0n, count - 1n);
    return readField(new DataView(BigUint64Array.of(BigInt(value)).buffer), 0, field);
  }
  if (kind !== "float") {
    // A negative number wraps around in an unsigned type.
    checkFits(tokens, value, -count / 2n, (kind === "int" ? count / 2n : count) - 1n);
    return value;
  }
  // From the text, so that -0 keeps its sign.
  const view = new DataView(new ArrayBuffer(size));
  writeField(view, 0, field, value === 0 ? Number(text) : value);
  return readField(view, 0, field);
}
