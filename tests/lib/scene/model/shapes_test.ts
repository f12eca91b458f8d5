import assert from "node:assert/strict";
import { generateTangents } from "mikktspace";
import { vec3n as vec3 } from "wgpu-matrix";
import { boundsOf } from "../../../../lib/scene/mod.ts";
import { completeGeometry } from "../../../../lib/scene/model/complete.ts";
import { cone, cube, cylinder, plane, sphere, torus } from "../../../../lib/scene/model/shapes.ts";
import { IDENTITY } from "../../../../lib/scene/model/transform.ts";
import { assertNear, atCorners } from "./support.ts";

/** Each shape with its half size and its volume. */
const SHAPES = {
  cube: [cube({ size: [1, 2, 3] }), [0.5, 1, 1.5], 6],
  plane: [plane({ size: [2, 4], segments: 3 }), [1, 0, 2], 0],
  sphere: [sphere({ radius: 2 }), [2, 2, 2], 4 / 3 * Math.PI * 8],
  cylinder: [cylinder({ radius: 1, height: 3 }), [1, 1.5, 1], Math.PI * 3],
  cone: [cone({ radius: 1, height: 3 }), [1, 1.5, 1], Math.PI],
  torus: [torus({ radius: 2, tube: 1 }), [3, 1, 3], 4 * Math.PI ** 2],
};

function* triangles({ indices, positions, normals, tangents, uvs: [uvs] }) {
  for (let at = 0; at < indices.length; at += 3) {
    const read = (values, size) =>
      [...indices.subarray(at, at + 3)].map((i) => [...values.subarray(i * size, (i + 1) * size)]);
    yield { points: read(positions, 3), normals: read(normals, 3), tangents: read(tangents, 4), uvs: read(uvs, 2) };
  }
}

for (const [name, [geometry, half, volume]] of Object.entries(SHAPES)) {
  Deno.test(`a ${name} has its size and volume, faces outward, and shows images unmirrored`, () => {
    const { min, max } = boundsOf([{ geometry, matrices: IDENTITY }]);
    assertNear([...vec3.negate(min), ...max], [...half, ...half]);
    let enclosed = 0;
    for (const { points: [a, b, c], normals, tangents, uvs: [p, q, r] } of triangles(geometry)) {
      const [ab, ac] = [vec3.subtract(b, a), vec3.subtract(c, a)];
      const face = vec3.cross(ab, ac);
      enclosed += vec3.dot(a, face) / 6;
      if (vec3.length(face) < 1e-7) continue;
      // V runs down, so an image that is not mirrored winds the other way in UVs.
      assert.ok((q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]) < 0);
      const alongU = vec3.subtract(vec3.scale(ac, q[1] - p[1]), vec3.scale(ab, r[1] - p[1]));
      for (const normal of normals) assert.ok(vec3.dot(normal, face) > 0.98 * vec3.length(face));
      for (const tangent of tangents) {
        assert.ok(vec3.dot(tangent, alongU) > 0.98 * vec3.length(alongU) && tangent[3] === 1);
      }
    }
    assertNear([enclosed], [volume], volume * 0.02);
  });
}

Deno.test("made tangents are those of MikkTSpace itself, also across a mirror in the UVs", async () => {
  const ring = torus({ segments: 12 });
  const uvs = ring.uvs[0].map((value, i) => i % 2 ? value : Math.abs(value - 0.5));
  const expected = generateTangents(
    ...[ring.positions, ring.normals, uvs].map((values) => Float32Array.from(atCorners(ring, values))),
  );
  const made = await completeGeometry({ ...ring, uvs: [uvs], tangents: undefined }, 0);
  assertNear(atCorners(made, made.tangents), expected.map((value, i) => i % 4 === 3 ? -value : value), 1e-3);
  assertNear(atCorners(made, made.positions), atCorners(ring, ring.positions));
  assert.ok(made.positions.length < ring.indices.length * 3 / 2, "vertices stay shared");
});
