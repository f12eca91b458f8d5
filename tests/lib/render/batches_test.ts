import assert from "node:assert/strict";
import { batchesOf } from "../../../lib/render/passes/batches.ts";
import { draw, fromAbove, pixelAt, sheet } from "./studio.ts";

const BATCH = 3 * 2 ** 18;

Deno.test("draws keep their order, and only a single instance that may be cut is", () => {
  const draws = [{ count: 3 }, { count: 2 * BATCH + 6 }, { count: 2 * BATCH }, { count: 2 * BATCH, instances: 2 }];
  assert.deepEqual(batchesOf(draws, (index) => index !== 2), [
    [draws[0], { first: 0, count: BATCH }],
    [{ first: BATCH, count: BATCH }],
    [{ first: 2 * BATCH, count: 6 }, draws[2]],
    [draws[3]],
  ]);
  assert.deepEqual(batchesOf([], () => true), [[]]);
});

Deno.test("a mesh of several batches is drawn whole, and behind what an earlier batch drew", async () => {
  // It has 640,000 triangles, and is seen from the side, so that its first batch ends within the view.
  const material = { type: "unlit", color: "#00ff00" };
  const ball = { mesh: { type: "sphere", radius: 1, segments: 800 }, rotation: [90, 0, 0], material };
  const nodes = [sheet(2, "#ff0000", { scale: [0.01, 1, 1] }), ball, sheet(-2, "#0000ff")];
  // The view lies within the disc, and the red strip covers the two columns in the middle.
  const { screen } = await draw({ size: 24, samples: 4, camera: fromAbove(1.2), nodes });
  for (let i = 0; i < 24 * 24; i++) {
    const [x, y] = [i % 24, Math.floor(i / 24)];
    assert.deepEqual(pixelAt(screen, x, y), x === 11 || x === 12 ? [255, 0, 0, 255] : [0, 255, 0, 255], `${x}, ${y}`);
  }
});
