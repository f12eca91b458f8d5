import assert from "node:assert/strict";
import { assertNear, draw, fromAbove, lightOf, pixelAt } from "./studio.ts";

const CUBE_CORNERS = [0, 1, 2, 3, 4, 5, 6, 7].map((i) => [(i & 1) - 0.5, (i >> 1 & 1) - 0.5, (i >> 2) - 0.5]);
const CUBE_FACES = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];
const CUBE = CUBE_FACES.flatMap(([a, b, c, d]) => [a, b, c, a, c, d]);

/** Boxes in one mesh, with a colour at each corner, so that every wall looks different. */
function boxes(offsets, indices = CUBE) {
  return {
    type: "triangles",
    positions: offsets.flatMap((z) => CUBE_CORNERS.map(([x, y, own]) => [x, y, own + z])),
    colors: offsets.flatMap((z) => CUBE_CORNERS.map(([x, y, own]) => [x + 0.5, y + 0.5, (own + z + 2) / 4])),
    indices: offsets.flatMap((_, box) => indices.map((index) => index + 8 * box)),
  };
}

Deno.test("a blended mesh whose alpha is 1 looks like its opaque twin, whatever its shape, winding and view", async () => {
  const cases = [
    [{ mesh: boxes([0]), scale: [1, 1, 3] }, true],
    [{ mesh: boxes([0], CUBE.toReversed()), scale: [1, 1, 3] }, true],
    [{ mesh: boxes([1, -1]), scale: [-1, 1, 1] }, true],
    [{ mesh: boxes([1, -1]) }, false],
    [{ mesh: boxes([0]), instances: [{ position: [0, 0, 1] }, { position: [0, 0, -1] }] }, true],
    [{ mesh: boxes([0]), scale: 0.4, instances: { grid: [3, 3, 3], spacing: [1.5, 1.5, 1.5] } }, true],
  ];
  const cameras = [{ position: [1.5, 2, 4] }, { type: "orthographic", position: [-1, -1, -4], height: 3 }];
  for (const [node, doubleSided] of cases) {
    for (const camera of cameras) {
      const [opaque, blended] = await Promise.all(
        ["opaque", "blend"].map((alphaMode) =>
          draw({ size: 32, camera, nodes: [{ ...node, material: { type: "unlit", alphaMode, doubleSided } }] })
        ),
      );
      assert.deepEqual(blended.screen, opaque.screen, JSON.stringify([node.scale, doubleSided, camera]));
    }
  }
});

Deno.test("the sheets of one mesh blend from back to front, whichever way each faces", async () => {
  const card = (y, way) => [[-9, y, -9], [-9, y, 27], [27, y, -9]].toSorted(() => way);
  const mesh = {
    type: "triangles",
    positions: [...card(3, -1), ...card(1, -1), ...card(2, 1)],
    colors: [[1, 0, 0], [0, 0, 1], [0, 1, 0]].flatMap((color) => [color, color, color]),
  };
  const nodes = [{ mesh, material: { type: "unlit", color: [1, 1, 1, 0.5], doubleSided: true } }];
  assertNear(pixelAt(await lightOf({ size: 1, camera: fromAbove(1), nodes }), 0, 0), [0.5, 0.25, 0.125], 1e-6);
});
