import assert from "node:assert/strict";
import { pose } from "../../../../lib/scene/model/pose.ts";
import { assertInputError, assertNear, atCorners, bytesOf, loadFiles, repeat, TRIANGLE } from "../model/support.ts";

const CORNERS = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";

const drawsOf = async (obj, more) => pose(await loadFiles({ "a.obj": obj, ...more })).draws;
const geometryOf = async (obj) => (await drawsOf(obj))[0].geometry;

async function materialOf(mtl, more) {
  const obj = `mtllib a.mtl\n${CORNERS}vt 0 0\nvt 1 0\nvt 0 1\nusemtl paint #2 # the new one\nf 1/1 2/2 3/3`;
  const model = await loadFiles({ "a.obj": obj, "a.mtl": `newmtl paint #2\n${mtl}`, ...more });
  return { ...model, ...pose(model).draws[0] };
}

Deno.test("corners take their own UVs and normals, counted from either end, with V turned down", async () => {
  const geometry = await geometryOf(
    `${CORNERS}vt 0.25 0.75\nvt 1\nvn 0 0 5\nvn 1 0 0\nf 1/1/1 -2/-1/-1 3/2/1\nf 1/2/2 2/2/2 3/2/1`,
  );
  assertNear(atCorners(geometry, geometry.positions), repeat(TRIANGLE, 2));
  assertNear(atCorners(geometry, geometry.uvs[0]), [0.25, 0.25, ...repeat([1, 1], 5)]);
  assertNear(atCorners(geometry, geometry.normals), [0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 0, 1]);
  assert.equal(geometry.positions.length / 3, 4);
});

Deno.test("a concave face is covered exactly, from any first corner and in either winding", async () => {
  const vertices = ["0 0", "2 0", "2 1", "1 1", "1 2", "0 2"].map((point) => `v ${point} 0\n`).join("");
  for (const sign of [1, -1]) {
    for (let first = 0; first < 6; first++) {
      const geometry = await geometryOf(
        `${vertices}f ${[0, 1, 2, 3, 4, 5].map((i) => (first + sign * i + 6) % 6 + 1).join(" ")}`,
      );
      const points = atCorners(geometry, geometry.positions);
      const areas = Array.from({ length: points.length / 9 }, (_, i) => {
        const [ax, ay, , bx, by, , cx, cy] = points.slice(i * 9);
        return sign * ((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)) / 2;
      });
      assert.ok(areas.every((area) => area >= 0));
      assert.equal(areas.reduce((a, b) => a + b), 3);
      assertNear(geometry.normals.subarray(0, 3), [0, 0, sign]);
    }
  }
});

Deno.test("faces without normals are flat, or smooth within a smoothing group", async () => {
  const firstNormal = async (first, second) =>
    (await geometryOf(`${CORNERS}v 0 0 1\ns ${first}\nf 1 2 3\ns ${second}\nf 1 3 4`)).normals.subarray(0, 3);
  assertNear(await firstNormal("off", "off"), [0, 0, 1]);
  assertNear(await firstNormal(1, 2), [0, 0, 1]);
  assertNear(await firstNormal(1, 1), [Math.SQRT1_2, 0, Math.SQRT1_2]);
});

Deno.test("lines and points are drawn, and bare vertices are a point cloud with sRGB colours", async () => {
  const [lines, points] = (await drawsOf(`${CORNERS}l 1 2 3\np 3`)).map(({ geometry }) => geometry);
  assert.deepEqual([lines.topology, [...lines.indices], points.topology, [...points.positions]], [
    "lines",
    [0, 1, 1, 2],
    "points",
    [0, 1, 0],
  ]);
  const cloud = await geometryOf("v 0 0 0\nv 1 2 3 1 0.5 0\nv 4 5 6");
  assertNear(cloud.positions, [0, 0, 0, 1, 2, 3, 4, 5, 6]);
  assertNear(cloud.colors, [1, 1, 1, 1, 1, 0.21404, 0, 1, 1, 1, 1, 1]);
});

Deno.test("an OBJ reads the same however it was saved", async () => {
  const text = `# a triangle\no one\n${CORNERS}f 1 2 3\n`;
  const saved = [
    `\ufeff${text}`,
    bytesOf(Uint16Array.from(`\ufeff${text}`, (character) => character.charCodeAt(0))),
    Uint8Array.from(`# W\xfcrfel\n${text}`, (character) => character.charCodeAt(0)),
    text.replaceAll("\n", "\r\n"),
    text.replaceAll(" ", "\t ").replaceAll("\n", " # so\n\n "),
    text.replace("f 1", "f 1 \\\n"),
  ];
  for (const content of saved) assertNear((await geometryOf(content)).positions, TRIANGLE);
});

Deno.test("faces are gathered by material, from several libraries whose names may hold spaces", async () => {
  const faces = ["red", "blue", "red"].map((name) => `usemtl ${name}\nf 1 2 3\n`).join("");
  const draws = await drawsOf(`mtllib my reds.mtl more\\blues.MTL\n${CORNERS}${faces}`, {
    "my reds.mtl": "newmtl red\nKd 1 0 0\nnewmtl unused\nmap_Kd missing.png",
    "more/blues.MTL": "newmtl blue\nKd 0 0 1",
  });
  assert.deepEqual(draws.map(({ material, geometry }) => [material.baseColor, geometry.indices.length]), [[
    [1, 0, 0, 1],
    6,
  ], [[0, 0, 1, 1], 3]]);
});

Deno.test("MTL's numbers become metallic-roughness", async () => {
  const { material: phong } = await materialOf("Kd 0.5\nKe 1 2 3\nNs 250\nTr 0.25");
  assert.deepEqual([phong.baseColor, phong.emissive, phong.roughness, phong.metallic, phong.alphaMode], [
    [0.5, 0.5, 0.5, 0.75],
    [1, 2, 3],
    0.5,
    0,
    "blend",
  ]);
  const { material: pbr } = await materialOf("Pr 0.1\nNs 250\nPm 1\nPc 0.2\nPcr 0.3\nd 1\nTr 1");
  assert.deepEqual([pbr.roughness, pbr.metallic, pbr.clearcoat, pbr.clearcoatRoughness, pbr.alphaMode], [
    0.1,
    1,
    0.2,
    0.3,
    "opaque",
  ]);
});

Deno.test("MTL's textures keep their options, and are found without their author's folders", async () => {
  const mtl =
    "Kd 0 0 0\nmap_Kd -s 2 3 -o 0.5 0.25 0 -clamp on my wood.png\nmap_d my wood.png\nnorm C:\\art\\n.png\nbump n.png";
  const { material, geometry, files, warnings } = await materialOf(mtl, { "my wood.png": "", "n.png": "" });
  const { transform, sampler } = material.textures.baseColor;
  assert.deepEqual([material.baseColor, material.alphaMode, transform, sampler.wrapU], [[1, 1, 1, 1], "blend", [
    2,
    0,
    0,
    3,
    0.5,
    -2.25,
  ], "clamp"]);
  assertNear(geometry.tangents, repeat([1, 0, 0, 1], 3));
  assert.deepEqual(files.map((file) => file.split("/").at(-1)), ["a.obj", "a.mtl", "my wood.png", "n.png"]);
  assert.match(warnings.join(), /^[^,]*a\.mtl: "bump" is not supported/);
});

Deno.test("a missing library or material, and a statement that is not supported, give warnings", async () => {
  const { warnings } = await loadFiles({ "a.obj": `mtllib gone.mtl\nusemtl red\n${CORNERS}f 1 2 3\ncurv 0 1 1 2` });
  assert.equal(warnings.length, 3);
  assert.match(
    warnings.join(),
    /"curv" is not supported.*a\.obj:1: mtllib names "gone\.mtl".*a\.obj:2: usemtl names "red"/,
  );
});

Deno.test("numbers that name absent lists are left out, and so are normals that are NaN or have no length", async () => {
  const faces = [
    "f 1/1/1 2/2/2 3/3/3",
    "vt 0 0\nvn 1 0 0\nf 1/0/0 2/0/0 3/0/0",
    "vn 1 0 0\nvn -nan 1.#IND 0\nf 1//1 2//2 3//1",
    "vn 0 0 0\nf 1//1 2//1 3//1",
  ];
  for (const face of faces) {
    const { normals, uvs } = await geometryOf(CORNERS + face);
    assert.deepEqual([[...normals], uvs], [repeat([0, 0, 1], 3), []], face);
  }
  const model = await loadFiles({ "a.obj": `${CORNERS}vt nan 0.25\nf 1/1 2/1 3/1` });
  assertNear(pose(model).draws[0].geometry.uvs[0], repeat([0, 0.75], 3));
  assert.match(model.warnings.join(), /NaN/);
});

Deno.test("vertex colours may run to 255, and those a little above 1 do not", async () => {
  assertNear((await geometryOf("v 0 0 0 255 128 0\nv 0 0 1 1 0 0")).colors, [1, 0.21586, 0, 1, 0.0003, 0, 0, 1], 1e-4);
  assertNear((await geometryOf("v 0 0 0 1.001 0.5 0")).colors, [1, 0.21404, 0, 1], 0.003);
});

Deno.test("Tr 1 is opaque, and a map without a file is left out", async () => {
  for (const map of ["map_Kd", "map_Kd -bm 1", 'map_Kd ""', "map_Kd .", "map_Kd maps/", "map_d\nmap_Kd"]) {
    const { material, warnings } = await materialOf(`Kd 1 0 0\nTr 1.0\n${map}`);
    assert.deepEqual([material.baseColor, material.alphaMode, material.textures], [[1, 0, 0, 1], "opaque", {}]);
    assert.match(warnings.join(), /map_kd names no file/);
  }
});

Deno.test("without usemtl, a library's only material is used, and several give a warning", async () => {
  const load = (mtl) => loadFiles({ "a.obj": `mtllib a.mtl\n${CORNERS}f 1 2 3`, "a.mtl": mtl });
  assert.deepEqual(pose(await load("newmtl a\nKd 0 1 0")).draws[0].material.baseColor, [0, 1, 0, 1]);
  assert.match((await load("newmtl a\nnewmtl b")).warnings.join(), /no usemtl, so none of its 2 materials is used/);
});

Deno.test("each fault in an OBJ or MTL is refused with its line", async () => {
  const faults = [
    ["f 1 2 4", /:4: "4" is none of the 3 "v" lines so far/],
    ["f 0 1 2", /:4: "0" is none of/],
    ["f 1 2 -4", /:4: "-4" is none of/],
    ["f 1/1 2/1 3/1\nvt 0 0", /:4: "1" is none of the 0 "vt" lines/],
    ["vn 0 0 1\nf 1//1 2//2 3//1", /:5: "2" is none of the 1 "vn" line/],
    ["v nan 0 0", /:4: "nan" is not a number/],
    ["f 1 2", /:4: f needs 3 vertices or more/],
    [`f ${"1 2 3 ".repeat(4000)}`, /:4: f is past the limit of 10,000 corners/],
    ["v 1 2", /:4: v needs 3 numbers, not 2/],
    ["v 1,5 2 3", /:4: "1,5" is not a number; use a decimal point/],
    ["v 1e99 2 3", /:4: "1e99" is not a number/],
    ["<html>", /:4: "<html>" is not an OBJ statement/],
    ["mtllib ../a.mtl", /:4: mtllib names "\.\.\/a\.mtl", which lies outside/],
  ];
  for (const [line, message] of faults) await assertInputError(geometryOf(CORNERS + line), message);
  await assertInputError(geometryOf("# nothing"), /a\.obj: this has no vertices/);
  await assertInputError(materialOf("Kd red"), /a\.mtl:2: "red" is not a number/);
  await assertInputError(materialOf("map_Kd gone.png"), /a\.mtl:2: map_kd names "gone\.png", which is missing/);
});
