import assert from "node:assert/strict";
import { assertNear, atCorners, Gltf, repeat, TRIANGLE } from "../model/support.ts";

const FIVE = [0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 2, 0];

Deno.test("every primitive mode becomes a list, wound as the specification says", async () => {
  const expected = [
    ["points", [4, 3, 2, 1, 0]],
    ["lines", [4, 3, 2, 1]],
    ["lines", [4, 3, 3, 2, 2, 1, 1, 0, 0, 4]],
    ["lines", [4, 3, 3, 2, 2, 1, 1, 0]],
    ["triangles", [4, 3, 2]],
    ["triangles", [4, 3, 2, 3, 1, 2, 2, 1, 0]],
    ["triangles", [3, 2, 4, 2, 1, 4, 1, 0, 4]],
  ];
  for (const [mode, list] of expected.entries()) {
    const gltf = new Gltf(FIVE);
    gltf.attribute("NORMAL", "VEC3", repeat([0, 0, 1], 5));
    Object.assign(gltf.primitive, { mode, indices: gltf.accessor("SCALAR", Uint8Array.of(4, 3, 2, 1, 0)) });
    const { topology, indices } = await gltf.geometry();
    assert.deepEqual([topology, [...indices]], list);
  }
});

Deno.test("vertices left over are dropped with a warning, and a primitive without positions too", async () => {
  const gltf = new Gltf(FIVE);
  gltf.json.meshes[0].primitives.push({ attributes: {} });
  const { warnings } = await gltf.load();
  assert.match(warnings[0], /primitives\[0\] has 2 vertices too many for whole triangles/);
  assert.match(warnings[1], /primitives\[1\] has no POSITION/);
  assert.deepEqual((await gltf.draws()).map(({ geometry }) => [...geometry.positions]), [TRIANGLE]);
});

Deno.test("interleaved attributes are packed, even from an odd offset", async () => {
  const gltf = new Gltf();
  gltf.binary.push(0);
  const bufferView = gltf.view(Float32Array.of(1, 2, 3, 10, 11, 4, 5, 6, 12, 13, 7, 8, 0, 14, 15), { byteStride: 20 });
  gltf.attribute("POSITION", "VEC3", TRIANGLE, { bufferView });
  gltf.attribute("TEXCOORD_1", "VEC2", repeat([0, 0], 3), { bufferView, byteOffset: 12 });
  const { positions, uvs } = await gltf.geometry();
  assertNear(positions, [1, 2, 3, 4, 5, 6, 7, 8, 0]);
  assertNear(uvs[0], [0, 0, 0, 0, 0, 0]);
  assertNear(uvs[1], [10, 11, 12, 13, 14, 15]);
});

Deno.test("quantized attributes are scaled only if they are normalized", async () => {
  const gltf = new Gltf();
  gltf.attribute("POSITION", "VEC3", Int16Array.of(0, 0, 0, 300, 0, 0, 0, -300, 0));
  gltf.attribute("NORMAL", "VEC3", Int8Array.of(0, 0, 127, 0, 0, -127, 0, -128, 0), { normalized: true });
  gltf.attribute("TEXCOORD_0", "VEC2", Uint16Array.of(0, 65535, 13107, 0, 0, 0), { normalized: true });
  gltf.attribute("COLOR_0", "VEC3", Uint8Array.of(255, 0, 51, 0, 255, 0, 0, 0, 102), { normalized: true });
  const { positions, normals, uvs, colors } = await gltf.geometry();
  assertNear(positions, [0, 0, 0, 300, 0, 0, 0, -300, 0]);
  assertNear(normals, [0, 0, 1, 0, 0, -1, 0, -1, 0]);
  assertNear(uvs[0], [0, 1, 0.2, 0, 0, 0]);
  assertNear(colors, [1, 0, 0.2, 1, 0, 1, 0, 1, 0, 0, 0.4, 1]);
});

Deno.test("sparse values replace those of a view or of zeros, and leave the view as it was", async () => {
  const gltf = new Gltf();
  const indices = { bufferView: gltf.view(Uint16Array.of(2)), componentType: 5123 };
  const sparse = { count: 1, indices, values: { bufferView: gltf.view(Float32Array.of(7, 8, 9)) } };
  gltf.attribute("POSITION", "VEC3", TRIANGLE, { bufferView: 0, sparse });
  gltf.attribute("COLOR_0", "VEC3", TRIANGLE, { bufferView: undefined, sparse });
  gltf.primitive.attributes.NORMAL = 0;
  const { positions, colors, normals } = await gltf.geometry();
  assertNear(positions, [0, 0, 0, 1, 0, 0, 7, 8, 9]);
  assertNear(colors, [0, 0, 0, 1, 0, 0, 0, 1, 7, 8, 9, 1]);
  assertNear(normals, TRIANGLE);
});

Deno.test("triangles without normals are flat, and lose the tangents that they came with", async () => {
  const gltf = new Gltf([...TRIANGLE, 0, 0, 1]);
  gltf.primitive.indices = gltf.accessor("SCALAR", Uint32Array.of(0, 1, 2, 0, 2, 3));
  gltf.attribute("TANGENT", "VEC4", repeat([1, 0, 0, 1], 4));
  const geometry = await gltf.geometry();
  assertNear(atCorners(geometry, geometry.normals), [...repeat([0, 0, 1], 3), ...repeat([1, 0, 0], 3)]);
  assert.equal(geometry.tangents, undefined);
});

Deno.test("tangents are made for a normal map, along its own UV set", async () => {
  const gltf = new Gltf();
  gltf.attribute("TEXCOORD_0", "VEC2", [0, 1, 1, 1, 0, 0]);
  gltf.attribute("TEXCOORD_1", "VEC2", [0, 0, 0, 1, 1, 0]);
  assert.equal((await gltf.geometry()).tangents, undefined);
  Object.assign(gltf.json, { images: [{ uri: "data:," }], textures: [{ source: 0 }] });
  gltf.primitive.material = 0;
  for (const [texCoord, tangent] of [[0, [1, 0, 0, 1]], [1, [0, 1, 0, 1]]]) {
    gltf.json.materials = [{ normalTexture: { index: 0, texCoord } }];
    assertNear((await gltf.geometry()).tangents, repeat(tangent, 3));
  }
});

Deno.test("NaN among UVs is read as 0 with a warning", async () => {
  const gltf = new Gltf();
  gltf.attribute("TEXCOORD_0", "VEC2", [NaN, 1, 1, Infinity, 0, 0]);
  assert.match((await gltf.load()).warnings[0], /accessors\[1\] holds NaN/);
  assertNear((await gltf.geometry()).uvs[0], [0, 1, 1, 0, 0, 0]);
});
