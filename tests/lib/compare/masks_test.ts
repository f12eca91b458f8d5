import assert from "node:assert/strict";
import { compareImages, differenceImage } from "../../../lib/compare/mod.ts";

const row = (...pixels) => ({ width: pixels.length, height: 1, data: Uint8Array.from(pixels.flat()) });
const [BLACK, WHITE, CLEAR, RED] = [[0, 0, 0, 255], [255, 255, 255, 255], [255, 255, 255, 0], [255, 0, 0, 255]];
const [expected, actual] = [row(BLACK, BLACK, BLACK, BLACK), row(RED, RED, RED, RED)];

Deno.test("a mask leaves out its opaque white pixels, as a rectangle would", () => {
  const mask = row(WHITE, CLEAR, RED, BLACK);
  const deep = { ...mask, data: Uint16Array.from(mask.data, (level) => 257 * level) };
  const rectangle = { ignore: [[0, 0, 1, 1]] };
  for (const ignore of [[mask], [deep]]) {
    const comparison = compareImages(expected, actual, { ignore });
    assert.deepEqual(comparison.pixels, compareImages(expected, actual, rectangle).pixels);
    assert.deepEqual(comparison.limits, { ignore: ["a mask"] });
    assert.deepEqual(differenceImage(expected, actual, { ignore }), differenceImage(expected, actual, rectangle));
  }
  assert.equal(compareImages(expected, actual, { ignore: [mask, [3, 0, 1, 1]] }).pixels.different, 2);
});

Deno.test("a mask that cannot be meant is refused", () => {
  const mistakes = [
    [row(WHITE), /the mask has 1x1 pixels, but the image has 4x1/],
    [row(BLACK, RED, CLEAR, BLACK), /no white pixel/],
    [row(WHITE, WHITE, WHITE, WHITE), /cover the whole image/],
    ["mask.png", /reads no files/],
    ["0,0,1,1", /must be rectangles/],
    [null, /must be rectangles/],
  ];
  for (const [mask, message] of mistakes) {
    assert.throws(() => compareImages(expected, actual, { ignore: [mask] }), message);
  }
});
