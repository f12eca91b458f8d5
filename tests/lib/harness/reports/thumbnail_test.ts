import assert from "node:assert/strict";
import { differenceImage } from "../../../../lib/compare/mod.ts";
import { thumbnailOf } from "../../../../lib/harness/reports/thumbnail.ts";
import { grey } from "../support.ts";

Deno.test("a thumbnail outlines a single wrong pixel, however much the image shrinks", () => {
  const [expected, actual] = [grey(90, 960, 40), grey(90, 960, 40)];
  actual.data[4 * (21 * 960 + 401)] = 200;
  const { width, height, data } = thumbnailOf(actual, differenceImage(expected, actual));
  assert.deepEqual([width, height], [240, 10]);
  const marked = [...Array(2400).keys()].filter((pixel) => data[4 * pixel + 1] !== 90);
  assert.deepEqual(marked.map((pixel) => [pixel % 240, Math.floor(pixel / 240)]), [[100, 4], [99, 5], [101, 5], [
    100,
    6,
  ]]);
});
