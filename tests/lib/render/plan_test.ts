import assert from "node:assert/strict";
import { loadScene } from "../../../lib/render/mod.ts";
import { planImage } from "../../../lib/render/plan/planner.ts";
import { tempFolder } from "../../support/mod.ts";

async function passesOf(content, files = {}) {
  using folder = tempFolder({ ...files, "a.scene.json": JSON.stringify({ version: 1, ...content }) });
  return planImage(await loadScene(folder.at("a.scene.json")), {}, 4096).passes.map(({ type }) => type).join(" ");
}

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
