import assert from "node:assert/strict";
import { decode } from "../../../lib/image/formats/radiance.ts";
import { assertSurvivesMutation } from "./support.ts";

const hdr = (size, bytes, format = "32-bit_rle_rgbe") =>
  Uint8Array.from([...new TextEncoder().encode(`#?RADIANCE\n# né\nFORMAT=${format}\n\n${size}\n`), ...bytes]);
const decodeHdr = (bytes, file) => decode({ bytes, file, format: "Radiance" });
const reds = (bytes) => [...decodeHdr(bytes, "sample").data].filter((_, i) => i % 4 === 0);

// Eight pixels: red is a literal stretch and a run, and the other channels are one run each.
const RUNS = [2, 2, 0, 8, 3, 1, 2, 3, 128 + 5, 4, 128 + 8, 0, 128 + 8, 0, 128 + 8, 136];

Deno.test("a pixel is its mantissas times two to the exponent less 136", () => {
  assert.deepEqual(decodeHdr(hdr("-Y 1 +X 2", [128, 64, 32, 129, 200, 200, 200, 0]), "sample"), {
    width: 2,
    height: 1,
    data: Float32Array.of(1, 0.5, 0.25, 1, 0, 0, 0, 1),
  });
});

Deno.test("both run-length encodings are read", () => {
  assert.deepEqual(reds(hdr("-Y 1 +X 8", RUNS)), [1, 2, 3, 4, 4, 4, 4, 4]);
  assert.deepEqual(reds(hdr("-Y 1 +X 4", [5, 0, 0, 136, 1, 1, 1, 2, 6, 0, 0, 136])), [5, 5, 5, 6]);
  assert.deepEqual(reds(hdr("-Y 1 +X 259", [5, 0, 0, 136, 1, 1, 1, 2, 1, 1, 1, 1])), Array(259).fill(5));
});

Deno.test("the top left pixel comes first, whatever the file's order", () => {
  const pixels = [2, 3, 4, 5].flatMap((red) => [red, 0, 0, 136]);
  assert.deepEqual(reds(hdr("+Y 2 +X 2", pixels)), [4, 5, 2, 3]);
  assert.deepEqual(reds(hdr("-Y 2 -X 2", pixels)), [3, 2, 5, 4]);
});

Deno.test("damaged files are refused with their cause", () => {
  assert.throws(() => reds(Uint8Array.of(1, 2)), /not a Radiance/);
  assert.throws(() => reds(hdr("8 by 1", RUNS)), /no size/);
  assert.throws(() => reds(hdr("-Y 1 +X 8", RUNS, "32-bit_rle_xyze")), /not supported/);
  assert.throws(() => reds(hdr("-Y 2 +X 8", RUNS)), /cut short/);
  assert.throws(() => reds(hdr("-Y 1 +X 9", RUNS)), /wrong length/);
  assert.throws(() => reds(hdr("-Y 1 +X 8", RUNS.with(8, 128 + 6))), /does not fit/);
  assert.throws(() => reds(hdr("-Y 99999 +X 99999", RUNS)), /past the limit/);
});

Deno.test("mutated files give an image or a clear error", async () => {
  await assertSurvivesMutation(hdr("-Y 3 +X 8", [...RUNS, ...RUNS, 5, 0, 0, 136, 1, 1, 1, 7]), reds);
});
