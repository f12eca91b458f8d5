import { parseNumber } from "../args.ts";

type Scalar = number | bigint | boolean;

function parseScalar(text: string): Scalar | undefined {
  if (text === "true" || text === "false") return text === "true";
  // From 16 digits on, a double may not hold an integer exactly.
  return /^(-?\d{16,}|0x[\da-f]+)$/i.test(text) ? BigInt(text) : parseNumber(text);
}

/** The VALUE of `--set NAME=VALUE`: numbers, `true` or `false`, with commas between. Undefined for other text. */
export function parseSetValue(text: string): Scalar[] | undefined {
  const values = text.split(",").map((part) => parseScalar(part.trim()));
  return values.every((value) => value !== undefined) ? values : undefined;
}
