import assert from "node:assert/strict";
import { loadScene } from "../../../lib/render/mod.ts";
import { planImage } from "../../../lib/render/plan/planner.ts";
import { tempFolder } from "../../support/mod.ts";

async function planOf(content, files = {}) {
  using folder = tempFolder({ ...files, "a.scene.json": JSON.stringify({ version: 1, ...content }) });
  return planImage(await loadScene(folder.at("a.scene.json")), {}, 4096);
}

const passesOf = async (content, files) => (await planOf(content, files)).passes.map(({ type }) => type).join(" ");

const SUN = { type: "directional", shadow: true };
const SKY = { "sky.hdr": "planning decodes no image" };

Deno.test("what a pass reads is made by earlier passes, and only if a shader reads it", async () => {
  const lit = { environment: "sky.hdr", lights: [SUN], nodes: [{ mesh: "cube" }] };
  assert.equal(await passesOf(lit, SKY), "environment shadows scene");
  assert.equal(await passesOf({ ...lit, background: "skybox" }, SKY), "cubeMap environment shadows scene");
  const unlit = { environment: "sky.hdr", nodes: [{ mesh: "cube", material: { type: "unlit" } }] };
  assert.equal(await passesOf(unlit, SKY), "scene");
});

Deno.test("a repeat draws its shadows once, unless a vertex shader may move the casters", async () => {
  const passes = [{ type: "repeat", count: 2, passes: [{ type: "scene" }] }];
  assert.equal(await passesOf({ lights: [SUN], passes, nodes: [{ mesh: "cube" }] }), "shadows scene swap scene swap");
  const files = { "a.vert": "#version 450\n#include <vkgold/vertex.glsl>\nvoid main() { drawVertex(meshVertex()); }" };
  const nodes = [{ mesh: "cube", material: { vertex: "a.vert" } }];
  assert.equal(await passesOf({ lights: [SUN], passes, nodes }, files), "shadows scene swap shadows scene swap");
});

Deno.test("glass has a transmission pass before it, and no other material has", async () => {
  const material = { iridescence: 1, diffuseTransmission: 1, thickness: 1 };
  assert.equal(await passesOf({ nodes: [{ mesh: "cube", material }] }), "scene");
  assert.equal(await passesOf({ nodes: [{ mesh: "cube", material: { transmission: 0.1 } }] }), "transmission scene");
});

Deno.test("shadow maps are halved until they fit the device, and lie side by side", async () => {
  const lights = [{ type: "point", position: [0, 3, 0], shadow: { size: 2048 } }, SUN];
  const { lighting: { maps, atlasSize } } = await planOf({ lights, nodes: [{ mesh: "cube" }] });
  assert.deepEqual(maps.map(({ size }) => size), [1024, 1024, 1024, 1024, 1024, 1024, 512]);
  assert.ok(Math.max(...atlasSize) <= 4096);
  const overlap = (a, b) => a.x < b.x + b.size && b.x < a.x + a.size && a.y < b.y + b.size && b.y < a.y + a.size;
  assert.ok(maps.every((a) => maps.every((b) => a === b || !overlap(a, b))));
});

Deno.test("a material binds each texture that it has once, and no other", async () => {
  const textures = { occlusion: "a.png", metallicRoughness: "a.png", color: "a.png", normal: "b.png" };
  const plan = await planOf({ nodes: [{ mesh: "cube", material: { textures } }] }, { "a.png": "", "b.png": "" });
  // The colour is decoded from sRGB, which takes a texture of its own.
  assert.equal(plan.passes[0].runs[0][0].program.constants.VG_TEXTURE_COUNT, 3);
});
