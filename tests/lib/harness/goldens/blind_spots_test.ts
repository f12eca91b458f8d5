import assert from "node:assert/strict";
import { numericArray } from "../../../../lib/array/mod.ts";
import { hiddenNonFinite, looksBroken, roundingLoss } from "../../../../lib/harness/goldens/blind_spots.ts";
import { grey, picture } from "../support.ts";

function rounded(values, clearDepth) {
  return {
    name: "z",
    source: { array: numericArray(Float32Array.from(values), [2, values.length / 2, 1]), clearDepth },
  };
}

const lossOf = (values, { clearDepth, maxDelta } = {}) => roundingLoss(rounded(values, clearDepth), { maxDelta });

Deno.test("NaN and infinity fail, with their place", () => {
  assert.match(hiddenNonFinite(rounded([0, 1, NaN, NaN])).message, /"z" has 2 values .* NaN at \(0, 1\)/);
  assert.match(hiddenNonFinite(rounded([0, -Infinity, 0, 1])).message, /-Infinity at \(1, 0\)/);
  assert.equal(hiddenNonFinite(rounded([0, 1])), undefined);
});

Deno.test("an output of one colour, or with NaN in it, is pointed out", () => {
  const hdr = (...values) => numericArray(Float32Array.from(values), [1, 2, values.length / 2]);
  assert.match(looksBroken("a.png", grey(9)), /"a.png" is one flat colour, 9 9 9 255/);
  assert.match(looksBroken("a.npy", hdr(5, 0, 0, 1, 5, 0, 0, 1)), /flat colour, 5 0 0 1/);
  assert.match(looksBroken("a.npy", hdr(NaN, NaN, NaN, 1, NaN, NaN, NaN, 1)), /NaN or infinity in 6 of 8 values/);
  const speck = picture((x, y) => [x + y === 6 ? 1 : 0, 0, 0, 255]);
  for (const value of [speck, hdr(1, 2), numericArray(Int32Array.of(0, 0)), ""]) {
    assert.equal(looksBroken("a", value), undefined);
  }
});

Deno.test("a golden is blind to clipped values, to far depth and to faint images", () => {
  // With a near plane of 0.1, a point 20 units away has the depth 0.995, which is 1.3 levels from empty.
  const blind = [
    [[0, 1.5, -3, 1], {}, /2 values outside 0 to 1, such as 1.5/],
    [[0.5, 0.995, 1, 1], { clearDepth: 1 }, /1 pixel whose depth/],
    [[0.5, 0.005, 0, 0], { clearDepth: 0 }, /1 pixel whose depth/],
    [[0.5, 0.9, 1, 1], { clearDepth: 1, maxDelta: 30 }, /1 pixel whose depth/],
    [[0, 0.001, 0.004, 0], {}, /differ by less than its limit/],
  ];
  for (const [values, options, warning] of blind) assert.match(lossOf(values, options), warning);
  for (const values of [[0, 1.0001, 0.5, 0], [0.3, 0.3, 0.3, 0.3]]) assert.equal(lossOf(values), undefined);
  assert.equal(lossOf([0.5, 0.9, 1, 1], { clearDepth: 1 }), undefined);
});
