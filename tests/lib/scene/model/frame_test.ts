import assert from "node:assert/strict";
import fc from "fast-check";
import { mat4, vec3 } from "wgpu-matrix";
import { boundsOf, drawBounds, frame } from "../../../../lib/scene/mod.ts";
import { cone, sphere } from "../../../../lib/scene/model/shapes.ts";
import { compose } from "../../../../lib/scene/model/transform.ts";
import { SEEDED } from "../../../support/mod.ts";
import { assertNear } from "./support.ts";

const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100);
const triple = (number) => fc.tuple(number, number, number);
const CONE = cone({ segments: 5 });
const draws = fc.tuple(triple(between(-9, 9)), triple(between(-1, 1)), triple(between(0.5, 3)))
  .map(([translation, axis, scale]) => [{ geometry: CONE, matrices: compose(translation, [...axis, 1], scale) }]);
const views = fc.record({
  aspect: between(0.1, 10),
  yfov: between(0.1, 1.5),
  yaw: between(-7, 7),
  pitch: between(-1.6, 1.6),
});

/** How far from the middle of the image the farthest vertex lands, where 1 is the edge. */
function reach([{ geometry: { positions }, matrices }], { camera, world }, aspect) {
  const toView = mat4.multiply(mat4.inverse(world), matrices);
  let farthest = 0;
  for (let at = 0; at < positions.length; at += 3) {
    const [x, y, z] = vec3.transformMat4(positions.subarray(at, at + 3), toView);
    assert.ok(camera.near < -z && -z < camera.far);
    farthest = Math.max(farthest, Math.max(Math.abs(x) / aspect, Math.abs(y)) / (-z * Math.tan(camera.yfov / 2)));
  }
  return farthest;
}

Deno.test("bounds are tight around a turned shape, and a draw's quick ones hold them", () => {
  const draw = {
    geometry: sphere({ radius: 1 }),
    matrices: compose([5, 0, 0], [0, Math.sin(Math.PI / 8), 0, Math.cos(Math.PI / 8)]),
  };
  assertNear(Object.values(boundsOf([draw])).flat(), [4, -1, -1, 6, 1, 1]);
  assertNear(drawBounds(draw).max, [5 + Math.SQRT2, 1, Math.SQRT2]);
  assert.equal(boundsOf([]), undefined);
});

Deno.test("vertices that no index names are not in the bounds", () => {
  const geometry = { positions: Float32Array.of(9, 9, 9, 1, 2, 3), indices: Uint32Array.of(1, 1) };
  assert.deepEqual(boundsOf([{ geometry, matrices: compose() }]), { min: [1, 2, 3], max: [1, 2, 3] });
});

Deno.test("a framed model fills nine tenths of any image from any side", () => {
  fc.assert(
    fc.property(draws, views, (draws, view) => {
      const filled = reach(draws, frame(draws, view), view.aspect);
      assert.ok(filled < 0.901 && filled > 0.6, `${filled}`);
      // The camera also keeps clear of a tip that points at it, which only a wide lens comes near.
      if (view.yfov < 0.5 && view.aspect < 2) assertNear([filled], [0.9], 1e-3);
    }),
    SEEDED,
  );
});

Deno.test("yaw turns from +Z to +X, and pitch rises", () => {
  const back = (yaw, pitch) => frame([], { aspect: 1, yaw, pitch }).world.subarray(8, 11);
  assertNear([...back(0, 0), ...back(Math.PI / 2, 0), ...back(0, Math.PI / 2)], [0, 0, 1, 1, 0, 0, 0, 1, 0]);
});
