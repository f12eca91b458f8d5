import assert from "node:assert/strict";
import { findBlindSpots } from "../../../../lib/harness/goldens/blind_spots.ts";

function inspect(values, { clearDepth, maxDelta = 2 } = {}) {
  const array = { dtype: "float32", shape: [2, values.length / 2, 1], data: Float32Array.from(values) };
  return findBlindSpots([{ name: "" }, { name: "z", source: { array, clearDepth } }], maxDelta);
}

Deno.test("NaN and infinity fail, with their place", () => {
  assert.match(inspect([0, 1, NaN, NaN]).verdict.message, /"z" has 2 values .* NaN at \(0, 1\)/);
  assert.match(inspect([0, -Infinity, 0, 1]).verdict.message, /-Infinity at \(1, 0\)/);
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
  for (const [values, options, warning] of blind) assert.match(inspect(values, options).warnings[0], warning);
  for (const values of [[0, 1.0001, 0.5, 0], [0.3, 0.3, 0.3, 0.3]]) assert.deepEqual(inspect(values), { warnings: [] });
  assert.deepEqual(inspect([0.5, 0.9, 1, 1], { clearDepth: 1 }), { warnings: [] });
});
