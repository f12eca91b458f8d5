import assert from "node:assert/strict";
import { assertInputError, assertNear, atCorners, drawsOfFiles, loadFiles, repeat } from "../model/support.ts";
import { EVERYTHING, FORMATS, INDICES, ply, SQUARE, XYZ } from "./samples.ts";

const FAN = [0, 1, 2, 0, 2, 3];
const drawOf = async (elements, format = "ascii") => (await drawsOfFiles({ "a.ply": ply(format, elements) }))[0];
const vertex = [XYZ, ...SQUARE];

Deno.test("text and both byte orders give the same positions, normals, UVs and sRGB colours", async () => {
  for (const format of FORMATS) {
    const { geometry, material } = await drawOf(EVERYTHING, format);
    assertNear(atCorners(geometry, geometry.positions), FAN.flatMap((i) => SQUARE[i].with(2, 2)));
    assertNear(geometry.normals, repeat([0, 0.6, 0.8], 4));
    assertNear(geometry.uvs[0], [0, 1, 0.5, 1, 0.5, 0.75, 0, 0.75]);
    assertNear(geometry.colors, repeat([1, 0.21586, 0, 1], 4));
    assert.deepEqual([material.baseColor, material.alphaMode], [[1, 1, 1, 1], "opaque"]);
  }
});

Deno.test("colours run to 1, 255 or 65535, and an alpha that was filled in blends", async () => {
  const cases = [
    ["float", [1, 0.5, 0, 0.25], [1, 0.21404, 0, 0.25], "blend"],
    ["float", [255, 128, 0, 255], [1, 0.21586, 0, 1], "opaque"],
    ["ushort", [65535, 32896, 0, 65535], [1, 0.21586, 0, 1], "opaque"],
    ["uchar", [1, 0, 0, 0], [0.0003035, 0, 0, 1], "opaque"],
  ];
  for (const [type, stored, expected, alphaMode] of cases) {
    const properties = ["red", "green", "blue", "alpha"].map((name) => `${type} ${name}`).join(", ");
    const { geometry, material } = await drawOf({ vertex: [`${XYZ}, ${properties}`, [0, 0, 0, ...stored]] });
    assertNear(geometry.colors, expected);
    assert.equal(material.alphaMode, alphaMode);
  }
});

Deno.test("faces have colours of their own, and without normals they are flat", async () => {
  const face = [`${INDICES}, uchar red, uchar green, uchar blue`, [[0, 1, 2], 255, 0, 0], [[0, 3, 2], 0, 0, 255]];
  const { geometry } = await drawOf({ vertex, face });
  assertNear(atCorners(geometry, geometry.colors), [...repeat([1, 0, 0, 1], 3), ...repeat([0, 0, 1, 1], 3)]);
  assertNear(atCorners(geometry, geometry.normals), [...repeat([0, 0, 1], 3), ...repeat([0, 0, -1], 3)]);
});

Deno.test("MeshLab's textures go to their faces, with UVs by corner", async () => {
  const uvs = [0, 0, 0.5, 0, 0, 0.25];
  const face = [`${INDICES}, list uchar float texcoord, int texnumber`, [[0, 1, 2], uvs, 1], [[0, 2, 3], uvs, 0]];
  const content = ply("ascii", { vertex, face }, "TextureFile a b.png\ncomment TextureFile C:\\scan\\C.png");
  const draws = await drawsOfFiles({ "a.ply": content, "a b.png": "", "c.png": "" });
  assert.deepEqual(draws.map(({ material }) => material.textures.baseColor.image.name.split("/").at(-1)), [
    "c.png",
    "a b.png",
  ]);
  assertNear(draws[0].geometry.uvs[0], [0, 1, 0.5, 1, 0, 0.75]);
  await assertInputError(loadFiles({ "a.ply": content }), /a\.ply:4: TextureFile names .* which is missing/);
});

Deno.test("strips keep one winding, and edges are lines", async () => {
  const { geometry } = await drawOf({
    vertex,
    tristrips: ["list int int vertex_indices", [[0, 1, 3, 2, -1, 0, 1, 2]]],
  });
  assertNear(atCorners(geometry, geometry.normals), repeat([0, 0, 1], 9));
  const { geometry: lines } = await drawOf({ vertex, edge: ["int vertex1, int vertex2", [1, 2]] });
  assert.deepEqual([lines.topology, atCorners(lines, lines.positions)], ["lines", [1, 0, 0, 1, 1, 0]]);
});

Deno.test("bare vertices are a point cloud, without those that a depth camera did not see", async () => {
  for (const format of FORMATS) {
    const model = await loadFiles({
      "a.ply": ply(format, { vertex: [XYZ, [1, 2, 3], [NaN, NaN, NaN], [4, 5, 6]], face: [INDICES] }),
    });
    const { topology, positions } = model.scenes[0].roots[0].primitives[0].geometry;
    assert.deepEqual([topology, [...positions]], ["points", [1, 2, 3, 4, 5, 6]]);
    assert.match(model.warnings.join(), /1 point with NaN or infinity left out/);
  }
});

Deno.test("Gaussian splats are points with a warning, whether plain or compressed", async () => {
  const floats = (names) => names.split(" ").map((name) => `float ${name}`).join(", ");
  const pointsOf = async (elements) => {
    const { scenes, warnings } = await loadFiles({ "a.ply": ply("binary_little_endian", elements) });
    assert.match(warnings.join(), /Gaussian splats are not supported, and are drawn as points/);
    return scenes[0].roots[0].primitives[0].geometry;
  };
  const plain = await pointsOf({ vertex: [floats("x y z f_dc_0 f_dc_1 f_dc_2"), [1, 2, 3, 9, 0, -9]] });
  assertNear(plain.colors, [1, 0.21404, 0, 1]);

  // A chunk serves 256 splats. A position has 11, 10 and 11 bits, and a colour starts with red.
  const splat = [2047 << 21 | 341 << 11, 0, 0, 0xff00ff80];
  const vertex = [
    "uint packed_position, uint packed_rotation, uint packed_scale, uint packed_color",
    ...Array(257).fill(splat),
  ];
  const ranges = floats("min_x min_y min_z max_x max_y max_z");
  const { positions, colors } = await pointsOf({ chunk: [ranges, [0, 0, 0, 1, 3, 1], [4, 5, 6, 8, 8, 8]], vertex });
  assertNear(positions.slice(-6), [1, 1, 0, 8, 6, 6]);
  assertNear(colors.slice(-4), [1, 0, 1, 1]);
  const tinted = [`${ranges}, ${floats("min_r min_g min_b max_r max_g max_b")}`, [
    0,
    0,
    0,
    1,
    1,
    1,
    0,
    0.5,
    0,
    2,
    1,
    0.5,
  ]];
  assertNear((await pointsOf({ chunk: tinted, vertex: vertex.slice(0, 2) })).colors, [1, 0.21404, 0.21404, 1]);
  await assertInputError(
    pointsOf({ chunk: tinted, vertex }),
    /vertex 256 is a compressed Gaussian splat that has no chunk/,
  );
});

Deno.test("each fault in a PLY is refused", async () => {
  const text = ply("ascii", { vertex, face: [INDICES, [[0, 1, 2]]] });
  const faults = [
    [text.replace("3 0 1 2", "3 0 1 4"), /:15: face 0 names vertex 4, but 4 vertices come before it/],
    [text.replace("3 0 1 2", "3 0 1"), /:15: face 0 has fewer numbers than the header declares/],
    [text.replace("3 0 1 2", "-3"), /has a list of -3 numbers/],
    [text.replace("1 0 0", "nan 0 0"), /names vertex 1, which holds NaN/],
    [text.replace("face 1", "face 99999999999"), /face 1 is past the end of the file/],
    [text.replace("float y", "flaot y"), /:6: "flaot" is not a type of PLY; did you mean "float"/],
    [text.replace("float y", "float w"), /the element "vertex" lacks "x y z"/],
    [text.replace("end_header", ""), /has no "end_header"/],
    [ply("binary_big_endian", { vertex }).slice(0, -1), /a\.ply: vertex 3 is past the end of the file/],
    [ply("ascii", { vertex: [XYZ] }), /has no vertices/],
    ["solid", /is not a PLY/],
  ];
  for (const [content, message] of faults) await assertInputError(loadFiles({ "a.ply": content }), message);
});
