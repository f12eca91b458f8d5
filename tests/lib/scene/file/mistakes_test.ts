import assert from "node:assert/strict";
import { join } from "node:path";
import fc from "fast-check";
import { InputError, walkFiles } from "../../../../lib/base/mod.ts";
import { JsonDocument } from "../../../../lib/json/mod.ts";
import { Assets, checkScene, SceneDocument, snapshotOf } from "../../../../lib/scene/mod.ts";
import { ROOT, SEEDED, tempFolder } from "../../../support/mod.ts";
import { assertMistake } from "../../render/mistakes.ts";

const node = (keys) => `"nodes": [{ "mesh": "cube", ${keys} }]`;
const mesh = (keys) => `"nodes": [{ "mesh": { "type": "triangles", ${keys} } }]`;
const pass = (keys, targets = "") => `"targets": { ${targets} }, "passes": [{ "type": "scene", ${keys} }]`;
const fineSphere = (mark, i) => `{ "mesh": ${mark}{ "type": "sphere", "segments": 2048, "radius": ${i + 1} } }`;
const CORNERS = '"positions": [[0, 0, 0], [1, 0, 0], [0, 1, 0]]';

const MISTAKES = {
  "a misspelt key or word gets a suggestion": [
    ['»"backgrund": "#000000"', /unknown key "backgrund".*did you mean "background"/],
    ['"lights": [{ "type": »"spott" }]', /"spott"; did you mean "spot"/],
    [node('"material": { »"roughnes": 1 }'), /did you mean "roughness"/],
    [node('"children": [{ "children": [{ »"postion": [0, 0, 0] }] }]'), /did you mean "position"/],
    [node('"material": { "type": "unlit", »"metallic": 1 }'), /unknown key "metallic"/],
    [node('"scale": { "keyframes": [[0, 1]], »"lop": true }'), /did you mean "loop"/],
    [node('"material": { "textures": { »"colour": "a.png" } }'), /did you mean "color"/],
    ['"test": { "limits": { »"maxDelt": 1 } }', /did you mean "maxDelta"/],
  ],
  "a value of the wrong kind is pointed at": [
    [node('"position": »[1, 2]'), /length of nodes\[0\].position must be 3/],
    [node('"position": [1, »"2", 3]'), /must be number/],
    [node('"position": [1, »1e999, 3]'), /too large/],
    ['"buffers": { "a": { "data": [1, »1e39] } }', /too large for 32 bits/],
    ['"targets": { "a": { "format": "depth", "clear": »5 } }', /depth runs from 0 to 1/],
    ['"targets": { "a": { "format": "r32ui", "clear": »-1 } }', /r32ui holds whole numbers/],
    [node('"material": { "color": »"red" }'), /colour such as/],
    [node('"material": { "roughness": »2 }'), /must be <=1/],
    ['"size": [100, »0]', /must be >=1/],
    ['"background": »"black"', /colour such as/],
    ['"lights": [»{ "type": "point" }]', /lacks "position"/],
    ['"exposure": { "keyframes": »[[1, 1], [0, 2]] }', /in order of time/],
    ['"exposure": { "keyframes": [[0, »"bright"]] }', /must be number/],
  ],
  "a name that leads nowhere is pointed at": [
    ['"nodes": [{ "mesh": »"spere" }]', /no mesh or shape "spere"; did you mean "sphere"/],
    [`"materials": { "gold": {} }, ${node('"material": »"gild"')}`, /did you mean "gold"/],
    [node('"layer": »"top"'), /no layer "top"/],
    ['"camera": »"side"', /no camera "side"/],
    [`${node('"tags": "hero"')}, ${pass('"tags": ["hero", »"hera"]')}`, /did you mean "hero"/],
    [pass('"target": »"hrd"', '"hdr": {}'), /did you mean "hdr"/],
    [`"parameters": { "size": 1 }, ${node('"scale": »"$sise"')}`, /did you mean "size"/],
    [`"targets": { "feed": {} }, ${node('"material": { "textures": { "color": »"fed" } }')}`, /did you mean "feed"/],
    [node('"material": { "textures": { "color": { "source": »"gone.png" } } }'), /no file ".*gone.png"/],
    [node('"material": { "environment": »"sky" }'), /no cube target/],
    ['"nodes": [{ "model": »"gone.glb" }]', /no file/],
    ['"environment": »"gone.hdr"', /no file/],
    ['"passes": [{ "type": "fullscreen", "shader": »"gone.frag" }]', /no file/],
  ],
  "a mesh is checked before it can reach a driver": [
    [mesh(`${CORNERS}, "indices": [0, 1, »3]`), /no vertex 3; the last is 2/],
    [mesh(`${CORNERS}, "indices": »[0, 1]`), /triangles take 3 indices each/],
    [mesh(`${CORNERS}, "normals": »[[0, 0, 1]]`), /1 normals for 3 positions/],
    [`"nodes": [${["", "", "", "", "»"].map(fineSphere)}]`, /shapes are past the limit/],
    [node('"instances": { "grid": »[1000, 1000, 1000] }'), /past the limit/],
  ],
  "parts that do not fit together are refused": [
    [`"parameters": { "r": 2 }, ${node('"material": { "roughness": »"$r" }')}`, /"r" is 2, but here it must be <=1/],
    [`"parameters": { "p": [1, 2] }, ${node('"position": »"$p"')}`, /must be a list of 3 numbers/],
    ['"parameters": { "time": »1 }', /taken by a built-in/],
    ['"nodes": [{ "material": »{} }]', /needs a "mesh" or a "model"/],
    ['"layers": ["a", »"a"]', /two layers/],
    ['"lights": [{ "type": "directional", "direction": »[0, 0, 0] }]', /cannot be \[0, 0, 0\]/],
    ['"camera": { "position": »[0, 0, 0] }', /stands on its target/],
    ['"cameras": { "a": { "position": [0, 0, 1], "near": 2, "far": »1 } }', /beyond "near"/],
    ['"targets": { "sky": { "cube": »true } }', /square "size"/],
    [pass('"target": ["a", »"b"]', '"a": {}, "b": { "scale": 0.5 }'), /differ in size/],
    [pass('"depth": »"a"', '"a": {}'), /holds colours/],
    [pass('"target": »"a"', '"a": { "format": "depth" }'), /holds depth/],
    [pass('"target": "a", "arrayLayer": »2', '"a": { "arrayLayers": 2 }'), /has 2 layers/],
    ['"buffers": { "a": { "shape": »3, "data": [1, 2] } }', /has 2 numbers, not 3/],
    ['"buffers": { "a": { "type": "uint32", "data": »[1, -2] } }', /uint32 cannot hold -2/],
    ['"buffers": { "a": { "shape": »[100000, 100000] } }', /past the limit/],
    [
      `"buffers": { "a": { "shape": 1 }, "b": { "shape": 2 } },
       "passes": [{ "type": "repeat", "count": 1, "swap": [»["a", "b"]], "passes": [{ "type": "scene" }] }]`,
      /not alike/,
    ],
  ],
};

for (const [name, cases] of Object.entries(MISTAKES)) {
  Deno.test(name, async () => {
    for (const [keys, pattern] of cases) await assertMistake(keys, pattern);
  });
}

Deno.test("a later version is refused as such, whatever keys it has", async () => {
  using folder = tempFolder({ "a.scene.json": '{ "fog": true, "nodes": [{ "decal": 1 }], "version": 2 }' });
  await assert.rejects(SceneDocument.read(folder.at("a.scene.json")), /version must be 1/);
});

/** Every [container, key] in a JSON value. */
const slotsOf = (value) =>
  typeof value === "object" && value ? Object.keys(value).flatMap((key) => [[value, key], ...slotsOf(value[key])]) : [];

Deno.test("a scene with one value replaced is read, or refused with a place", async () => {
  const files = walkFiles(join(ROOT, "scenes")).filter((file) => file.endsWith(".scene.json"));
  const scenes = await Promise.all(files.map(async (file) => (await JsonDocument.read(file)).value));
  const replacement = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(0, -1, 1e30, [], {}, "", "$time", "screen", "constructor", "__proto__", { keyframes: [[0, 1]] }),
  );
  using folder = tempFolder();
  for (const name of ["assets", "shaders"]) Deno.symlinkSync(join(ROOT, "scenes", name), folder.at(name));
  const property = fc.asyncProperty(fc.constantFrom(...scenes), fc.nat(), replacement, async (original, at, value) => {
    const scene = structuredClone(original);
    const slots = slotsOf(scene);
    const [container, key] = slots[at % slots.length];
    container[key] = value;
    try {
      const document = await SceneDocument.read(folder.write("a.scene.json", JSON.stringify(scene)));
      checkScene(document);
      snapshotOf(document, await Assets.load(document, {}), document.spec);
    } catch (error) {
      assert.ok(error instanceof InputError && error.at, error.stack);
    }
  });
  await fc.assert(property, SEEDED);
});
