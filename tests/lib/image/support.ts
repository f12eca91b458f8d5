import assert from "node:assert/strict";
import fc from "fast-check";
import { InputError } from "../../../lib/base/mod.ts";
import { SEEDED } from "../../support/mod.ts";

/** A picture whose pixels are `colourAt(x, y)`; alpha is full unless given. */
export function picture(width, height, colourAt, Type = Uint8Array) {
  const data = new Type(width * height * 4).fill(-1);
  for (let i = 0; i < width * height; i++) data.set(colourAt(i % width, Math.floor(i / width)), 4 * i);
  return { width, height, data };
}

export const flat = (width, height, colour, Type) => picture(width, height, () => colour, Type);

/** A copy with some pixels replaced, each given as `[x, y, colour]`. */
export function altered(image, ...changes) {
  const data = image.data.slice();
  for (const [x, y, colour] of changes) data.set(colour, 4 * (y * image.width + x));
  return { ...image, data };
}

/** Repeatable numbers below `limit`, without any pattern that a filter could predict. */
export function noise(limit, seed = 1) {
  return () => Math.floor((seed = Math.imul(seed, 1664525) + 1013904223 >>> 0) / 2 ** 32 * limit);
}

const index = fc.nat(1 << 20);
const edits = fc.array(fc.tuple(fc.constantFrom("set", "set", "insert", "drop", "cut"), index, index), {
  minLength: 1,
  maxLength: 3,
});

/** Asserts that `decode` answers every mutation of `sample` with a result, or an error that names the file "sample". */
export async function assertSurvivesMutation(sample, decode) {
  const survives = async (edits) => {
    const bytes = [...sample];
    for (const [kind, where, what] of edits) {
      const at = where % (bytes.length + 1);
      const byte = what % 2 ? what >> 1 & 0xff : sample[what % sample.length];
      if (kind === "cut") bytes.length = at;
      else bytes.splice(at, kind === "insert" ? 0 : 1, ...kind === "drop" ? [] : [byte]);
    }
    try {
      await decode(Uint8Array.from(bytes));
    } catch (error) {
      assert.ok(error instanceof InputError && error.message.startsWith("sample"), error);
    }
  };
  await fc.assert(fc.asyncProperty(edits, survives), { ...SEEDED, numRuns: 5 * SEEDED.numRuns });
}
