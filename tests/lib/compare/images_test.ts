import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import fc from "fast-check";
import { compareImages, describeImageComparison, differenceImage } from "../../../lib/compare/mod.ts";
import { SEEDED } from "../../support/mod.ts";
import { altered, flat } from "../image/support.ts";

const grey = flat(10, 10, [100, 100, 100]);
const spotted = altered(grey, [2, 1, [103]], [7, 4, [100, 90]], [5, 8, [101]]);
const passes = (limits, actual = spotted) => compareImages(grey, actual, limits).passed;
const describe = (...args) => describeImageComparison(compareImages(...args));

Deno.test("one level in any channel of any pixel fails, at either depth", () => {
  const side = fc.integer({ min: 1, max: 9 });
  fc.assert(
    fc.property(side, side, fc.nat(), fc.constantFrom(Uint8Array, Uint16Array), (width, height, where, Type) => {
      const [expected, actual] = [0, 1].map(() => flat(width, height, [9, 9, 9, 9], Type));
      assert.ok(compareImages(expected, actual).passed);
      const index = where % actual.data.length;
      actual.data[index]++;
      const { passed, pixels } = compareImages(expected, actual);
      assert.deepEqual([passed, pixels.different], [false, 1]);
      assert.deepEqual(pixels.bounds, [(index >> 2) % width, Math.floor(index / 4 / width), 1, 1]);
    }),
    SEEDED,
  );
});

Deno.test("the result says how many pixels differ, by how much and where, and survives JSON", () => {
  const comparison = compareImages(grey, spotted, { maxDelta: 2, maxUlp: 1 });
  assert.deepEqual(JSON.parse(JSON.stringify(comparison)), comparison);
  assert.deepEqual(comparison.limits, { maxDelta: 2 });
  assert.deepEqual(comparison.pixels, {
    compared: 100,
    different: 2,
    allowed: 0,
    bounds: [2, 1, 6, 4],
    worst: { x: 7, y: 4, delta: 10, expected: [100, 100, 100, 255], actual: [100, 90, 100, 255] },
  });
  assert.equal(
    describeImageComparison(comparison),
    "2 pixels (2%) differ by more than 2 levels within 6x4 at (2, 1). The worst, at (7, 4), is off by 10 levels: " +
      "expected RGBA 100 100 100 255, got 100 90 100 255. It would pass with --max-pixels 2, or with --max-cluster 1.",
  );
});

Deno.test("each limit holds up to its value and no further", () => {
  assert.deepEqual([10, 9.9].map((maxDelta) => passes({ maxDelta })), [true, false]);
  assert.deepEqual([3, 2, "3%", "2.99%"].map((maxPixels) => passes({ maxPixels })), [true, false, true, false]);
  assert.deepEqual([3, 2].map((maxDelta) => passes({ maxDelta, maxPixels: 1 })), [true, false]);
  const large = flat(100, 100, [0]);
  assert.equal(compareImages(large, large, { maxPixels: "0.57%" }).pixels.allowed, 57);
});

Deno.test("a FLIP limit alone replaces the pixel limits, and with them all must hold", () => {
  assert.equal(passes({ maxFlip: 0.5 }), true);
  assert.equal(passes({ maxFlip: 0.5, maxDelta: 2 }), false);
  assert.equal(passes({ maxFlip: 0.5, maxPixels: 0 }), false);
  assert.equal(passes({ maxFlip: 0, maxDelta: 255 }), false);
  const advised = Number(/pass with --max-flip ([\d.]+)\.$/.exec(describe(grey, spotted, { maxFlip: 0 }))[1]);
  assert.deepEqual([advised, advised * 0.98].map((maxFlip) => passes({ maxFlip })), [true, false]);
});

Deno.test("different sizes fail under any limits", () => {
  assert.equal(passes({ maxPixels: "100%", maxDelta: 255, maxFlip: 1 }, { ...grey, width: 20, height: 5 }), false);
  assert.equal(describe(grey, flat(10, 9, [0])), "The sizes differ: expected 10x10, got 10x9.");
});

Deno.test("16-bit images are compared at full depth with each other, and rounded against 8 bits", () => {
  const deep = (red) => flat(1, 1, [red, 0, 0], Uint16Array);
  assert.equal(compareImages(deep(1000), deep(1257), { maxDelta: 1 }).passed, true);
  assert.equal(compareImages(deep(1000), deep(1258), { maxDelta: 1 }).passed, false);
  assert.match(describe(deep(1000), deep(1001)), /--max-delta 0.0039, or/);
  assert.deepEqual([385, 386].map((red) => compareImages(flat(1, 1, [1, 0, 0]), deep(red)).passed), [true, false]);
});

Deno.test("ignored areas count neither as differences nor in a share, and the input stays as it was", () => {
  const actual = { ...spotted, data: Buffer.from(spotted.data) };
  assert.equal(passes({ ignore: [[2, 1, 6, 4], [5, 8, 99, 99], [50, 0, 1, 9]] }, actual), true);
  assert.deepEqual([...actual.data], [...spotted.data]);
  assert.equal(passes({ ignore: [[2, 1, 5, 4], [5, 8, 1, 1]] }), false);
  const { pixels } = compareImages(grey, spotted, { ignore: [[0, 0, 10, 4], [0, 3, 10, 2]], maxPixels: "10%" });
  assert.deepEqual([pixels.compared, pixels.different, pixels.allowed], [50, 1, 5]);
  assert.throws(() => passes({ ignore: [[0, 0, 10, 10]] }), /cover the whole image/);
});

Deno.test("limits and images that would let anything pass are refused", () => {
  for (
    const limits of [{ maxDelta: NaN }, { maxPixels: "5" }, { maxPixels: "101%" }, { maxFlip: 5 }, {
      ignore: [1, 2, 3, 4],
    }]
  ) {
    assert.throws(() => passes(limits), { name: "InputError", message: /must be/ });
  }
  assert.throws(() => passes({}, { ...grey, data: new Uint8Array(300) }), /300 values are not an image of 10x10/);
  assert.throws(() => passes({}, { ...grey, data: new Float32Array(400) }), /Uint8Array/);
});

Deno.test("the difference image tells failing, tolerated, ignored and unmatched pixels apart", () => {
  const colourAt = ({ width, data }, x, y) => [...data.subarray(4 * (y * width + x)).slice(0, 4)].join();
  const same = differenceImage(grey, spotted, { maxDelta: 3, ignore: [[5, 8, 1, 1]] });
  assert.deepEqual(
    [[7, 4], [2, 1], [5, 8], [0, 0]].map(([x, y]) => colourAt(same, x, y)),
    ["230,0,0,255", "255,190,0,255", "150,190,240,255", "216,216,216,255"],
  );
  const wider = differenceImage(spotted, flat(11, 5, [100, 100, 100]));
  assert.deepEqual([wider.width, wider.height, colourAt(wider, 7, 4), colourAt(wider, 10, 0)], [
    11,
    5,
    "230,0,0,255",
    "200,0,200,255",
  ]);
});
