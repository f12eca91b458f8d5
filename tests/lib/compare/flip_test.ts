import assert from "node:assert/strict";
import { compareImages, flipImage } from "../../../lib/compare/mod.ts";
import { altered, flat, picture } from "../image/support.ts";

const flip = (expected, actual, ignore) => compareImages(expected, actual, { maxFlip: 1, ignore }).flip;
const pattern = (x, y) => [x * 7 % 256, (x >> 3 ^ y >> 3) & 1 ? 220 : 30, (x * y >> 2) % 256];

// The mean and maximum that NVIDIA's FLIP tool prints for each change to the pattern, at 150x140 pixels.
const REFERENCE = {
  "a shift by a pixel": [0.381245, 0.884246, (x, y) => pattern(x + 1, y)],
  "darkening": [0.561943, 0.795132, (x, y) => pattern(x, y).map((level) => level * 0.8)],
  "swapped channels": [0.539658, 0.968962, (x, y) => pattern(x, y).reverse()],
  "a black border": [0.030643, 0.979584, (x, y) => x === 0 || y === 139 ? [0, 0, 0] : pattern(x, y)],
  "one pixel where four blocks meet": [
    0.000213,
    0.291837,
    (x, y) => x === 127 && y === 128 ? [255, 255, 255] : pattern(x, y),
  ],
};

for (const [change, [mean, max, colourAt]] of Object.entries(REFERENCE)) {
  Deno.test(`FLIP agrees with NVIDIA's tool on ${change}`, () => {
    const error = flip(picture(150, 140, pattern), picture(150, 140, colourAt));
    assert.ok(Math.abs(error.mean - mean) < 2e-6 && Math.abs(error.max - max) < 1e-5, JSON.stringify(error));
  });
}

Deno.test("identical images have no error, and green against blue has all of it", () => {
  assert.deepEqual(flip(picture(9, 9, pattern), picture(9, 9, pattern)), { mean: 0, max: 0 });
  assert.ok(Math.abs(flip(flat(1, 1, [0, 255, 0]), flat(1, 1, [0, 0, 255])).mean - 1) < 1e-5);
});

Deno.test("16-bit images have the error of their 8-bit equals", () => {
  const deep = (level) => flat(4, 4, [level * 257, 0, 0], Uint16Array);
  assert.deepEqual(flip(deep(100), deep(120)), flip(flat(4, 4, [100, 0, 0]), flat(4, 4, [120, 0, 0])));
});

Deno.test("transparency is judged over black or white, whichever looks worse", () => {
  const [black, white, clear] = [[0, 0, 0], [255, 255, 255], [9, 9, 9, 0]].map((colour) => flat(4, 4, colour));
  assert.deepEqual(flip(black, clear), flip(black, white));
  assert.deepEqual(flip(white, clear), flip(white, black));
  assert.equal(flip(clear, flat(4, 4, [200, 0, 0, 0])).max, 0);
});

Deno.test("an ignored change does not bleed out, and ignored pixels do not thin the mean", () => {
  const [dark, light] = [flat(30, 30, [50, 50, 50]), flat(30, 30, [90, 90, 90])];
  assert.equal(flip(dark, altered(dark, [5, 5, [255, 0, 0]]), [[5, 5, 1, 1]]).max, 0);
  assert.ok(flip(dark, light, [[0, 0, 15, 30]]).mean > 0.9 * flip(dark, light).mean);
});

Deno.test("the FLIP map is black where nothing changed and brighter at a change", () => {
  const dark = flat(30, 1, [0, 0, 0]);
  const { data } = flipImage(dark, altered(dark, [0, 0, [255, 255, 255]]));
  assert.deepEqual([...data.subarray(-4)], [0, 0, 0, 255]);
  assert.ok(data[0] > 200 && data[4 * 6] < data[0]);
  assert.throws(() => flipImage(dark, flat(1, 30, [0])), /30x1 with one of 1x30/);
});
