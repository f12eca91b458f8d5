// Whatever is done to a model, it gives an InputError or data that is safe to hand to a driver.
import assert from "node:assert/strict";
import fc from "fast-check";
import { InputError } from "../../../../lib/base/mod.ts";
import { frame } from "../../../../lib/scene/mod.ts";
import { loadModel } from "../../../../lib/scene/formats.ts";
import { pose } from "../../../../lib/scene/model/pose.ts";
import { textureImage } from "../../../../lib/scene/model/images.ts";
import { SEEDED, tempFolder } from "../../../support/mod.ts";
import { compressedRing, everything, flagAsKtx2 } from "../gltf/samples.ts";
import { EVERYTHING, INDICES, ply, SQUARE, XYZ } from "../ply/samples.ts";
import { binaryStl, textStl } from "../stl/samples.ts";
import { TRIANGLE } from "./support.ts";

const ODD_VALUES = [
  undefined,
  null,
  true,
  "",
  "__proto__",
  "%",
  "data:",
  "VEC4",
  "MAT3",
  "weights",
  [],
  {},
  [0],
  [[]],
  5121,
  5125,
  5126,
];
const ODD_NUMBERS = [-1, 0, 1, 2, 3, 4, 5, 6, 8, 12, 0.5, 255, 65535, 2 ** 31, 2 ** 32, 2 ** 53, 1e38, 1e300];
const ODD_WORDS = [
  "",
  "0",
  "-1",
  "-9",
  "4",
  "1e39",
  "NaN",
  "/",
  "1//",
  "//1",
  "1/1/1/1",
  "\\",
  "#",
  "\n",
  "\0",
  "f",
  "v",
  "s",
  "l",
  "-s",
  "-o",
  "usemtl",
  "newmtl",
  "mtllib",
  "constructor",
  "..",
];

const OBJ = `mtllib a.mtl \n v 0 0 0 \n v 2 0 0 1 0 0 \n v 1 1 0 \n v 2 2 0 \n v 0 2 0 \n vt 0 1 \n vt 1 1 \n vn 0 0 1
 usemtl red \n f 2/1/1 3/2/1 4/1/1 5/2/1 1/1/1 \n s 1 \n f -1 -2 -3 \n usemtl plain \n f 1//1 2//1 3//1 \n l 1 2 3 \n p 4`;
const MTL =
  `newmtl red \n Kd 1 0 0 \n Ns 20 \n d 0.5 \n map_Kd -s 1 2 -clamp on a.png \n norm a.png \n newmtl plain \n Ke 1`;

const edits = (values) => fc.array(fc.tuple(fc.noBias(fc.nat()), values), { minLength: 1, maxLength: 3 });
const byteEdits = edits(fc.oneof(fc.constantFrom(0, 1, 127, 128, 255), fc.nat(255)));

function edited(items, changes, start = 0) {
  const copy = items.slice();
  for (const [at, value] of changes) copy[start + at % (copy.length - start)] = value;
  return copy;
}

/** Every value in a JSON tree, as its holder and its key. */
const slotsOf = (holder) =>
  holder && typeof holder === "object"
    ? Object.keys(holder).flatMap((key) => [[holder, key], ...slotsOf(holder[key])])
    : [];

function assertSafe({ geometry: { topology, indices, positions, normals, tangents, colors, uvs }, matrices }) {
  const count = positions.length / 3;
  assert.ok(Number.isInteger(count) && count > 0 && matrices.length > 0 && matrices.length % 16 === 0);
  assert.equal((indices?.length ?? count) % { points: 1, lines: 2, triangles: 3 }[topology], 0);
  assert.ok(!indices || indices.every((index) => index < count));
  assert.ok(normals || topology !== "triangles");
  for (const [values, size] of [[normals, 3], [tangents, 4], [colors, 4], ...uvs.map((set) => [set, 2])]) {
    if (values) assert.equal(values.length, count * size);
  }
}

const refusal = (error) => assert.ok(error instanceof InputError, error.stack);

async function useModel(file) {
  const model = await loadModel(file);
  const { draws } = pose(model, { animation: model.animations.length > 0 ? 0 : undefined, time: 0.5 });
  draws.forEach(assertSafe);
  frame(draws, { aspect: 1 });
}

/** `mutate` gives files, of which the first is the model. */
async function survives(changes, mutate) {
  using folder = tempFolder({ "a.png": "" });
  await fc.assert(
    fc.asyncProperty(changes, async (change) => {
      const [file] = Object.entries(mutate(change)).map(([name, content]) => folder.write(name, content));
      await useModel(file).catch(refusal);
    }),
    SEEDED,
  );
}

Deno.test("a glTF with changed values gives an error or a safe result", async () => {
  const text = (await everything()).text();
  await survives(edits(fc.constantFrom(...ODD_VALUES, ...ODD_NUMBERS)), (changes) => {
    const json = JSON.parse(text);
    const slots = slotsOf(json);
    for (const [at, value] of changes) {
      const [holder, key] = slots[at % slots.length];
      holder[key] = structuredClone(value);
    }
    return { "a.gltf": JSON.stringify(json) };
  });
});

Deno.test("a glTF with changed numbers, which passes the schema more often, does too", async () => {
  const parts = (await everything()).text().split(/(?<= )(\d+)(?=,?\n)/);
  await survives(edits(fc.constantFrom(...ODD_NUMBERS)), (changes) => ({
    "a.gltf": edited(parts, changes.map(([at, value]) => [at % (parts.length >> 1) * 2 + 1, value])).join(""),
  }));
});

for (const kind of ["plain", "draco", "meshopt"]) {
  Deno.test(`a ${kind} GLB with changed bytes gives an error or a safe result`, async () => {
    const glb = kind === "plain" ? (await everything()).glb() : await compressedRing(kind);
    const binary = 20 + new DataView(glb.buffer, glb.byteOffset).getUint32(12, true);
    await survives(
      fc.tuple(byteEdits, fc.constantFrom(0, binary, binary)),
      ([changes, start]) => ({ "a.glb": edited(glb, changes, start) }),
    );
  });
}

Deno.test("an OBJ and its MTL with changed words give an error or a safe result", async () => {
  const words = `${OBJ} | ${MTL}`.split(" ");
  await survives(edits(fc.constantFrom(...ODD_WORDS)), (changes) => {
    const [obj, mtl = ""] = edited(words, changes).join(" ").split("|");
    return { "a.obj": obj, "a.mtl": mtl };
  });
});

Deno.test("an STL or a PLY with changed words or bytes gives an error or a safe result", async () => {
  const coloured = {
    vertex: [XYZ, ...SQUARE],
    face: [`${INDICES}, list uchar float texcoord, uchar red, uchar green, uchar blue`, [
      [0, 1, 2],
      [0, 0, 1, 0, 1, 1],
      9,
      9,
      9,
    ]],
    tristrips: ["list int int vertex_indices", [[0, 1, 3, 2]]],
    edge: ["int vertex1, int vertex2", [0, 1]],
  };
  const samples = [
    ["a.stl", textStl([TRIANGLE, TRIANGLE])],
    ["a.stl", binaryStl([TRIANGLE, TRIANGLE], { header: "COLOR=abcd", colors: [31] })],
    ...["ascii", "binary_big_endian"].flatMap((format) =>
      [EVERYTHING, coloured].map((each) => ["a.ply", ply(format, each)])
    ),
  ];
  const words = edits(fc.constantFrom(...ODD_WORDS, "list", "vertex", "facet", "99999999999", "0.5"));
  await survives(fc.tuple(fc.constantFrom(...samples), words, byteEdits), ([[file, content], newWords, newBytes]) => ({
    [file]: typeof content === "string"
      ? edited(content.split(/(?<=\s)/), newWords.map(([at, word]) => [at, `${word} `])).join("")
      : edited(content, newBytes),
  }));
});

Deno.test("a KTX2 image with changed bytes gives an error or all its pixels", async () => {
  const files = [await flagAsKtx2(false), await flagAsKtx2(true)];
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...files), byteEdits, async (file, changes) => {
      await textureImage("a.ktx2", edited(file, changes)).decode()
        .then(({ width, height, data }) => assert.equal(data.length, width * height * 4), refusal);
    }),
    SEEDED,
  );
});
