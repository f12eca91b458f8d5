import assert from "node:assert/strict";
import sharp from "sharp";
import { pose } from "../../../../lib/scene/model/pose.ts";
import { assertInputError, assertNear, atCorners, bytesOf, Gltf, loadFiles, repeat } from "../model/support.ts";
import { compressedRing, FLAG, flagAsKtx2, RING } from "./samples.ts";

/** Codecs reorder triangles and turn their corners, so each is known by its middle, its mean normal and its winding. */
function triangles(geometry) {
  const [positions, normals] = [geometry.positions, geometry.normals].map((values) => atCorners(geometry, values));
  return Array.from({ length: positions.length / 9 }, (_, t) => {
    const mean = (values) =>
      [0, 1, 2].map((i) => (values[t * 9 + i] + values[t * 9 + 3 + i] + values[t * 9 + 6 + i]) / 3);
    const [ax, , az, bx, , bz, cx, , cz] = positions.slice(t * 9);
    return [...mean(positions), ...mean(normals), (bx - ax) * (cz - az) - (bz - az) * (cx - ax)];
  });
}

for (const codec of ["draco", "meshopt"]) {
  Deno.test(`a mesh compressed with ${codec} has the triangles and colours of the original`, async () => {
    const model = await loadFiles({ "a.glb": await compressedRing(codec) });
    const { geometry } = pose(model).draws[0];
    const [actual, expected] = [triangles(geometry), triangles(RING)];
    assert.equal(actual.length, expected.length);
    for (const wanted of expected) {
      assert.ok(actual.some((found) => found.every((value, i) => Math.abs(value - wanted[i]) < 0.02)), `${wanted}`);
    }
    assertNear(geometry.colors, repeat([1, 0.2, 0, 1], geometry.positions.length / 3));
    assert.deepEqual(model.warnings, []);
  });
}

Deno.test("damaged compressed data is refused by its path", async () => {
  const draco = new Gltf();
  draco.primitive.extensions = { KHR_draco_mesh_compression: { bufferView: 0, attributes: { POSITION: 0 } } };
  await assertInputError(draco.load(), /primitives\[0\]\.extensions\.KHR_draco_mesh_compression holds damaged data/);

  const meshopt = new Gltf();
  const packed = { buffer: 0, byteLength: 36, byteStride: 12, count: 3, mode: "ATTRIBUTES" };
  meshopt.json.bufferViews[0].extensions = { EXT_meshopt_compression: packed };
  await assertInputError(meshopt.load(), /bufferViews\[0\]\.extensions\.EXT_meshopt_compression holds damaged data/);
  packed.byteStride = 1000;
  await assertInputError(meshopt.load(), /has a byteStride or count that its mode and filter do not allow/);
  Object.assign(packed, { byteStride: 256, count: 1e7 });
  await assertInputError(meshopt.load(), /unpacks past the limit/);
});

async function decodeThrough(extension, bytes) {
  const gltf = new Gltf();
  gltf.primitive.material = 0;
  Object.assign(gltf.json, {
    extensionsRequired: [extension],
    materials: [{ emissiveTexture: { index: 0 } }],
    textures: [{ source: 0, extensions: { [extension]: { source: 1 } } }],
    images: [{ uri: "fallback.png" }, { bufferView: gltf.view(bytes) }],
  });
  return await (await gltf.draws())[0].material.textures.emissive.image.decode();
}

Deno.test("a WebP image is taken before its fallback", async () => {
  const webp = await sharp(FLAG.data, { raw: { ...FLAG, channels: 4 } }).webp({ lossless: true }).toBuffer();
  assertNear((await decodeThrough("EXT_texture_webp", webp)).data, FLAG.data, 0);
});

Deno.test("KTX2 images in ETC1S and UASTC are decoded top row first, with alpha", async () => {
  for (const [isUASTC, tolerance] of [[false, 8], [true, 1]]) {
    const { width, height, data } = await decodeThrough("KHR_texture_basisu", await flagAsKtx2(isUASTC));
    assert.deepEqual([width, height], [8, 8]);
    assertNear(data, FLAG.data, tolerance);
  }
});

Deno.test("a KTX2 image that is cut short or declares a huge size is refused", async () => {
  const ktx2 = await flagAsKtx2(true);
  await assertInputError(decodeThrough("KHR_texture_basisu", ktx2.subarray(0, 100)), /KTX2 image is damaged/);
  ktx2.set(bytesOf(Uint32Array.of(30_000, 30_000)), 20);
  await assertInputError(decodeThrough("KHR_texture_basisu", ktx2), /30000x30000.* is past the limit/);
});
