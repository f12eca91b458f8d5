import assert from "node:assert/strict";
import fc from "fast-check";
import { Scanner } from "../../../../lib/scene/mesh/scanner.ts";
import { SEEDED } from "../../../support/mod.ts";

const scannerOf = (text) => new Scanner(new TextEncoder().encode(text), "a.obj");

Deno.test("a number is read to the last bit, however it is printed", () => {
  const numbers = fc.oneof(fc.double({ min: -1e38, max: 1e38, noNaN: true }), fc.integer().map((whole) => whole / 1e4));
  fc.assert(
    fc.property(numbers, fc.nat(19), (number, digits) => {
      for (const text of [String(number), number.toFixed(digits), number.toExponential(digits).toUpperCase()]) {
        assert.equal(scannerOf(text).number(), Number(text), text);
      }
    }),
    SEEDED,
  );
  assert.deepEqual(["+1.", ".5", "-.5e+001"].map((text) => scannerOf(text).number()), [1, 0.5, -5]);
});

Deno.test("what only starts like a number is refused, and NaN is one only where that is allowed", () => {
  for (const text of ["1e", "1.2.3", "-", ".", "1x", "3.1+e2", "1e39", "nan"]) {
    assert.throws(() => scannerOf(text).number(), /a\.obj:1: .* is not a number/, text);
  }
  for (const text of ["nan", "-NaN", "-nan(ind)", "inf", "-1.#IND00", "1.#QNAN0"]) {
    assert.ok(Number.isNaN(scannerOf(text).number(true)), text);
  }
});

Deno.test("lines are counted with any line end, past comments and joined lines", () => {
  const scanner = scannerOf("\ufeffa\u00a01 # no\r\n\r# no\nb \\ \r\n2\rc");
  const lines = [];
  while (scanner.nextLine()) lines.push([scanner.line, scanner.word(), scanner.word(), scanner.word()].join());
  assert.deepEqual(lines, ["1,a,1,", "4,b,2,", "6,c,,"]);
});
