import assert from "node:assert/strict";
import { completeGeometry } from "../../../../lib/scene/model/complete.ts";
import { DEFAULT_MATERIAL } from "../../../../lib/scene/model/material.ts";
import { pose } from "../../../../lib/scene/model/pose.ts";
import { cube } from "../../../../lib/scene/model/shapes.ts";
import { compose, IDENTITY } from "../../../../lib/scene/model/transform.ts";
import { assertNear, repeat, TRIANGLE } from "./support.ts";

const modelOf = (roots, animations = []) => ({
  file: "a",
  scenes: [{ name: "", roots }],
  defaultScene: 0,
  animations,
  variants: [],
});
const showing = (geometry, more) => ({ primitives: [{ geometry, material: DEFAULT_MATERIAL }], ...more });
const triangle = (more) => ({ topology: "triangles", positions: Float32Array.from(TRIANGLE), uvs: [], ...more });
const thrice = (values) => Float32Array.from(repeat(values, 3));
const alongX = (...places) => Float32Array.from(places.flatMap((x) => [...compose([x, 0, 0])]));

/** A triangle whose vertices all follow `joint`, both being children of `parent`. */
function skinnedDraw(geometry, joint, parent = {}) {
  const influences = [{ joints: new Uint32Array(12), weights: thrice([1, 0, 0, 0]) }];
  const node = showing({ ...geometry, influences }, { skin: { joints: [joint], inverseBindMatrices: IDENTITY } });
  return pose(modelOf([{ ...parent, children: [node, joint] }])).draws[0];
}

Deno.test("still geometry is handed on as it is, so that it can key a cache", () => {
  const geometry = triangle({ targets: [{ positions: thrice([0, 0, 1]) }] });
  const [still, morphed] =
    pose(modelOf([showing(geometry, { weights: [0] }), showing(geometry, { weights: [1] })])).draws;
  assert.ok(still.geometry === geometry && morphed.geometry !== geometry);
  assertNear(geometry.positions, TRIANGLE);
});

Deno.test("morph targets move every attribute, and leave a tangent's sign", () => {
  const target = {
    normals: thrice([2, 0, -2]),
    tangents: thrice([-2, 2, 0]),
    colors: thrice([-1, 0, 0]),
    uvs: [thrice([1, 2])],
  };
  const base = {
    normals: thrice([0, 0, 1]),
    tangents: thrice([1, 0, 0, -1]),
    colors: thrice([1, 1, 1, 1]),
    uvs: [thrice([0, 0])],
  };
  const { geometry } = pose(modelOf([showing(triangle({ ...base, targets: [target] }), { weights: [0.5] })])).draws[0];
  assertNear(geometry.normals, thrice([1, 0, 0]));
  assertNear(geometry.tangents, thrice([0, 1, 0, -1]));
  assertNear(geometry.colors, thrice([0.5, 1, 1, 1]));
  assertNear(geometry.uvs[0], thrice([0.5, 1]));
});

Deno.test("flat normals follow a morphed face", async () => {
  const geometry = await completeGeometry(
    triangle({ targets: [{ positions: Float32Array.of(0, 0, 0, 0, 0, 0, 0, -1, -1) }] }),
  );
  assertNear(pose(modelOf([showing(geometry, { weights: [1] })])).draws[0].geometry.normals, thrice([0, 1, 0]));
});

Deno.test("skinned normals stay upright on a stretched surface, and tangents lie in it", () => {
  const slanted = triangle({ normals: thrice([0.6, 0.8, 0]), tangents: thrice([0.8, -0.6, 0, 1]) });
  const { geometry } = skinnedDraw(slanted, { scale: [3, 4, 1] });
  assertNear(geometry.normals, thrice([Math.SQRT1_2, Math.SQRT1_2, 0]));
  assertNear(geometry.tangents, thrice([Math.SQRT1_2, -Math.SQRT1_2, 0, 1]));
});

Deno.test("a skin under a mirror still faces the same way", async () => {
  for (const geometry of [triangle({ normals: thrice([0, 0, 1]) }), await completeGeometry(triangle())]) {
    const draw = skinnedDraw(geometry, {}, { scale: [-1, 1, 1] });
    assert.equal(draw.mirrored, true);
    assertNear(draw.geometry.normals, thrice([0, 0, 1]));
  }
});

Deno.test("one model can be grafted several times, each with its own time, material and instances", () => {
  const mover = showing(triangle(), { light: { type: "point" } });
  const channel = {
    target: mover,
    property: "translation",
    interpolation: "linear",
    times: [0, 8],
    values: [0, 0, 0, 8, 0, 0],
  };
  const model = modelOf([mover], [{ name: "slide", duration: 8, channels: [channel] }]);
  const fast = { translation: [100, 0, 0], graft: { model, animation: "slide", offset: 1, speed: 2, material: "own" } };
  const many = { instances: alongX(10, 20), graft: { model, animation: 0 } };
  const { draws, lights, duration } = pose(modelOf([fast, many]), { time: 2 });
  assertNear(draws[0].matrices, alongX(105));
  assertNear(draws[1].matrices, alongX(12, 22));
  assert.deepEqual(draws.map(({ material, place }) => [material, place.parent.node]), [["own", fast], [
    DEFAULT_MATERIAL,
    many,
  ]]);
  assert.deepEqual([lights[0].position, duration], [[105, 0, 0], 8]);
});

Deno.test("a pose that multiplies past the limits is refused", () => {
  const instances = alongX(...Array(2000).keys());
  const inner = modelOf([showing(cube(), { instances })]);
  assert.throws(
    () => pose(modelOf([{ instances, graft: { model: inner } }])),
    /a: the scene is past the limit of 1,000,000 primitives/,
  );
  const large = triangle({ indices: new Uint32Array(3e6) });
  assert.throws(
    () => pose(modelOf([showing(large, { instances })])),
    /past the limit of 2,000,000,000 vertices to draw/,
  );
});
