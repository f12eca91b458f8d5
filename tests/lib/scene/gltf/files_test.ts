import assert from "node:assert/strict";
import { loadModel } from "../../../../lib/scene/formats.ts";
import { pose } from "../../../../lib/scene/model/pose.ts";
import { tempFolder } from "../../../support/mod.ts";
import { assertInputError, bytesOf, Gltf, loadFiles, TRIANGLE } from "../model/support.ts";

const gltf = new Gltf();
const BINARY = Uint8Array.from(gltf.binary);
const LFS = "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 36\n";

const assertTriangle = (model) => assert.deepEqual([...pose(model).draws[0].geometry.positions], TRIANGLE);

Deno.test("a glTF reads the same however it was saved", async () => {
  const text = gltf.text();
  const utf16 = bytesOf(Uint16Array.from(`\ufeff${text}`, (character) => character.charCodeAt(0)));
  for (const content of [`\ufeff${text}`, utf16, text.replaceAll("\n", "\r\n"), text.replace(/\n}$/, ",\n}")]) {
    assertTriangle(await loadFiles({ "a.gltf": content }));
  }
  assertTriangle(await loadFiles({ "ein Würfel/A.GLB": gltf.glb() }));
  assertTriangle(await loadFiles({ "binary.gltf": gltf.glb() }));
  assertTriangle(await loadFiles({ "a.gltf": gltf.text(`data:,${BINARY.toHex().replace(/../g, "%$&")}`) }));
});

Deno.test("a URI finds its file whether it is escaped or not", async () => {
  const names = [
    ["my%20data.bin", "my data.bin"],
    ["my data.bin", "my data.bin"],
    ["100%.bin", "100%.bin"],
    ["a%20b.bin", "a%20b.bin"],
    ["%E2%9D%A4%20ü.bin", "❤ ü.bin"],
    ["u\u0308.bin", "\u00fc.bin"],
    [".\\data\\a.bin", "data/a.bin"],
  ];
  for (const [uri, name] of names) {
    const model = await loadFiles({ "a.gltf": gltf.text(uri), [name]: BINARY });
    assertTriangle(model);
    assert.ok(model.files.length === 2 && model.files[1].endsWith(name));
  }
});

Deno.test("a missing file is named, with a near one if there is any", async () => {
  const loading = loadFiles({ "a.gltf": gltf.text("Date.BIN"), "data.bin": BINARY });
  await assertInputError(loading, /buffers\[0\]\.uri names "Date\.BIN", which is missing; did you mean "data\.bin"/);
  await assertInputError(loadFiles({ "a.fbx": "" }), /a\.fbx: this is not a model/);
});

Deno.test("a Git LFS pointer is named as one, in place of a model, a buffer or an image", async () => {
  await assertInputError(loadFiles({ "a.glb": LFS }), /a\.glb: this is a Git LFS pointer/);
  await assertInputError(
    loadFiles({ "a.gltf": gltf.text("a.bin"), "a.bin": LFS }),
    /a\.bin: this is a Git LFS pointer/,
  );
  const textured = new Gltf();
  textured.primitive.material = 0;
  Object.assign(textured.json, {
    materials: [{ emissiveTexture: { index: 0 } }],
    textures: [{ source: 0 }],
    images: [{ uri: "a.png" }],
  });
  using folder = tempFolder({ "a.gltf": textured.text(), "a.png": LFS });
  const model = await loadModel(folder.at("a.gltf"));
  assert.deepEqual(model.files, [folder.at("a.gltf"), folder.at("a.png")]);
  await assertInputError(pose(model).draws[0].material.textures.emissive.image.decode(), /a\.png: this is a Git LFS/);
});

Deno.test("a model reads nothing outside its folder unless that is allowed", async () => {
  using folder = tempFolder({ "outside.bin": BINARY, "model/a.gltf": "" });
  Deno.symlinkSync(folder.at("outside.bin"), folder.at("model/link.bin"));
  for (
    const uri of ["../outside.bin", "..\\outside.bin", "%2E%2E%2Foutside.bin", folder.at("outside.bin"), "link.bin"]
  ) {
    const file = folder.write("model/a.gltf", gltf.text(uri));
    await assertInputError(loadModel(file), /lies outside the model's folder; move it there, or pass --allow-outside/);
    assertTriangle(await loadModel(file, { allowOutside: true }));
  }
});

Deno.test("a model makes no network request", async () => {
  let requests = 0;
  await using server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    () => (requests++, new Response(BINARY)),
  );
  for (const scheme of ["http:", ""]) {
    const text = gltf.text(`${scheme}//127.0.0.1:${server.addr.port}/a.bin`);
    await assertInputError(loadFiles({ "a.gltf": text }, { allowOutside: true }), /models make no network request/);
  }
  assert.equal(requests, 0);
});

Deno.test("a VRM is a GLB, and extensions that only carry metadata give no warning", async () => {
  const avatar = new Gltf();
  Object.assign(avatar.json, {
    extensionsUsed: ["VRMC_vrm", "EXT_mesh_features"],
    extensionsRequired: ["KHR_xmp_json_ld"],
  });
  const model = await loadFiles({ "a.vrm": avatar.glb() });
  assertTriangle(model);
  assert.deepEqual(model.warnings, []);
});
