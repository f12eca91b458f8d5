import assert from "node:assert/strict";
import { loadModel } from "../../../../lib/scene/formats.ts";
import { tempFolder } from "../../../support/mod.ts";
import { assertInputError, Gltf } from "./support.ts";

const OBJ = "mtllib LIB\\A.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl m\nf 1 2 3";
const FILES = ["Maps/Wood.png", "grün.png", "木.png", "表.png", "кора.png", "e\u0301.png", "twin.png", "TWIN.png"];

function textured(uri) {
  const gltf = new Gltf();
  gltf.primitive.material = 0;
  Object.assign(gltf.json, {
    materials: [{ emissiveTexture: { index: 0 } }],
    textures: [{ source: 0 }],
    images: [{ uri }],
  });
  return gltf.text();
}

/** Loads an OBJ whose texture has this name, in bytes, or a glTF with this URI. */
async function load({ name, uri }, options) {
  using folder = tempFolder({ "secret.png": "", ...Object.fromEntries(FILES.map((file) => [`model/${file}`, ""])) });
  folder.write("model/lib/a.mtl", Uint8Array.from(`newmtl m\nmap_Kd ${name}`, (byte) => byte.charCodeAt(0)));
  const model = await loadModel(
    uri ? folder.write("model/a.gltf", textured(uri)) : folder.write("model/a.obj", OBJ),
    options,
  );
  return { ...model, found: model.files.at(-1).split("model/").at(-1) };
}

Deno.test("a texture is found in another letter case, in a code page, and at the end of a full path", async () => {
  const cases = [
    [{ name: "..\\maps\\WOOD.PNG" }, "Maps/Wood.png"],
    [{ name: "D:\\art\\crate\\maps\\wood.png" }, "Maps/Wood.png"],
    [{ name: "\\\\studio\\art\\Maps\\Wood.png" }, "Maps/Wood.png"],
    [{ name: "/home/ann/Maps/Wood.png" }, "Maps/Wood.png"],
    [{ name: "GR\xdcN.png" }, "grün.png"],
    // GBK, which happens to be valid UTF-8 too.
    [{ name: "\xc4\xbe.png" }, "木.png"],
    [{ name: "\x96\xd8.png" }, "木.png"],
    [{ name: "\x95\x5c.png" }, "表.png"],
    [{ name: "\xea\xee\xf0\xe0.png" }, "кора.png"],
    [{ name: "\xc3\xa9.png" }, "e\u0301.png"],
    [{ name: "TWIN.png" }, "TWIN.png"],
    [{ uri: "maps/wood.PNG" }, "Maps/Wood.png"],
    [{ uri: "file:///C:/art/Maps/Wood.png" }, "Maps/Wood.png"],
    [{ uri: "gr%FCn.png" }, "grün.png"],
  ];
  for (const [reference, file] of cases) assert.equal((await load(reference)).found, file);
});

Deno.test("a name that two files fit is refused, and another case leads no further than the model's folder", async () => {
  await assertInputError(load({ name: "Twin.png" }), /"Twin\.png", which could be ".*" or ".*"; match its letter case/);
  await assertInputError(load({ uri: "../SECRET.png" }), /lies outside the model's folder/);
});

Deno.test("a missing texture is an error that names the flag, with which it is a warning", async () => {
  await assertInputError(load({ name: "nowhere.png" }), /is missing; copy it .*, or pass --allow-missing-textures/);
  for (const reference of [{ name: "nowhere.png" }, { uri: "nowhere.png" }, { uri: "../secret.png" }]) {
    const { scenes, warnings } = await load(reference, { allowMissingTextures: true });
    assert.deepEqual(scenes[0].roots[0].primitives[0].material.textures, {});
    assert.match(warnings.join(), /\.png", which cannot be found, and is left out$/);
  }
});
