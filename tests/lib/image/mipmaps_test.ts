import assert from "node:assert/strict";
import { mipmapsOf } from "../../../lib/image/mod.ts";
import { noise, picture } from "./support.ts";

const levelsOf = (width, height, pixels, srgb) =>
  mipmapsOf({ width, height, data: Uint8Array.from(pixels.flat()) }, srgb)
    .map(({ width, height, data }) => [width, height, [...data]]).toArray();

Deno.test("a mipmap averages values as they are, but sRGB colours as light", () => {
  const pixels = [[0, 10, 255, 0], [255, 20, 255, 255], [0, 30, 255, 0], [255, 41, 255, 255]];
  assert.deepEqual(levelsOf(2, 2, pixels, false), [[1, 1, [128, 25, 255, 128]]]);
  assert.deepEqual(levelsOf(2, 2, pixels, true), [[1, 1, [188, 27, 255, 128]]]);
});

Deno.test("every sRGB level survives being averaged with itself", () => {
  for (let level = 0; level < 256; level++) {
    assert.deepEqual(levelsOf(2, 1, [[level, 0, 0, 0], [level, 0, 0, 2]], true), [[1, 1, [level, 0, 0, 1]]]);
  }
});

Deno.test("odd and thin images halve as Vulkan counts their levels", () => {
  const ramp = [0, 10, 20, 30, 40].map((red) => [red, 0, 0, 0]);
  assert.deepEqual(levelsOf(1, 5, ramp, false), [[1, 2, [5, 0, 0, 0, 35, 0, 0, 0]], [1, 1, [20, 0, 0, 0]]]);
});

Deno.test("each pixel of a wide image is the rounded mean of the four that lie nearest", () => {
  for (const [width, height] of [[22, 4], [37, 7], [19, 2]]) {
    const next = noise(256), image = picture(width, height, () => [next(), next(), next(), next()]);
    const firstOf = (i, side) => Math.round((i + 0.5) * side / (side >> 1)) - 1;
    const expected = picture(width >> 1, height >> 1, (x, y) => {
      const at = 4 * (firstOf(y, height) * width + firstOf(x, width));
      const corners = [0, 4, 4 * width, 4 * width + 4];
      return [0, 1, 2, 3].map((channel) =>
        Math.round(corners.reduce((sum, i) => sum + image.data[at + i + channel], 0) / 4)
      );
    });
    assert.deepEqual(mipmapsOf(image, false).next().value, expected);
  }
});
