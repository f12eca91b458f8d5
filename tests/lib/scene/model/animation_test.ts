import assert from "node:assert/strict";
import { sampleKeyframes } from "../../../../lib/scene/model/animation.ts";
import { assertNear } from "./support.ts";

const at = (keyframes, ...times) => times.flatMap((time) => sampleKeyframes(keyframes, time));

Deno.test("linear keys blend, and hold before the first and after the last", () => {
  const keyframes = { interpolation: "linear", times: [1, 2, 2, 4], values: [10, 20, 100, 0] };
  assert.deepEqual(at(keyframes, 0, 1.5, 2, 3.5, 9), [10, 15, 100, 25, 0]);
  assert.deepEqual(at({ interpolation: "linear", times: [1], values: [3, 4] }, 2), [3, 4]);
});

Deno.test("a step is taken at its time as written, though files round that", () => {
  const keyframes = { interpolation: "step", times: Float32Array.of(0, 0.1, 0.2), values: [1, 2, 3] };
  assert.deepEqual(at(keyframes, 0.099, 0.1, 0.199, 0.2), [1, 2, 2, 3]);
});

Deno.test("cubic keys with the slopes of a cubic give that cubic", () => {
  const key = (t) => [3 * t * t, t ** 3, 3 * t * t];
  const values = [key(1).with(0, 99), key(3).with(2, 99)].flat();
  assertNear(at({ interpolation: "cubic", times: [1, 3], values }, 0, 1.5, 2, 2.75, 4), [1, 3.375, 8, 2.75 ** 3, 27]);
});

Deno.test("rotations turn the short way at an even speed", () => {
  const aboutZ = (angle) => [0, 0, Math.sin(angle / 2), Math.cos(angle / 2)];
  const keyframes = {
    interpolation: "linear",
    times: [0, 1],
    values: [...aboutZ(0), ...aboutZ(2).map((value) => -value)],
  };
  assertNear(sampleKeyframes(keyframes, 0.25, true), aboutZ(0.5));
});
