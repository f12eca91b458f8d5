import assert from "node:assert/strict";
import { loadScene } from "../../../lib/render/mod.ts";
import { tempFolder } from "../../support/mod.ts";
import { Gltf } from "../scene/model/support.ts";
import { fragment, fromAbove, renderer, sheet } from "./studio.ts";

const FILES = { "grey.frag": fragment("result = vec4(0.5);") };

async function warningOf(content, files = FILES) {
  const scene = { version: 1, size: 8, samples: 1, camera: fromAbove(2), ...content };
  using folder = tempFolder({ ...files, "a.scene.json": JSON.stringify(scene) });
  return (await renderer.renderLast(await loadScene(folder.at("a.scene.json"))))[0].warning;
}

const SETTINGS = {
  "a colour": {},
  "nothing": { background: "transparent" },
  "a skybox": { background: "skybox" },
  "post-processing": { passes: [{ type: "scene" }, { type: "fullscreen", shader: "grey.frag" }] },
};

const UNSEEN = {
  "behind the camera": sheet(20, "#ff0000"),
  "turned away": sheet(0, "#ff0000", { rotation: [180, 0, 0] }),
  "too small": sheet(0, "#ff0000", { scale: 1e-4 }),
  "hidden": sheet(0, "#ff0000", { visible: false }),
  "transparent": sheet(0, "#ff000000"),
  "masked out": sheet(0, "#ff000010", {}, { alphaMode: "mask" }),
};

Deno.test("a scene that covers no pixel gives a warning, whatever the cause and whatever else is drawn", async () => {
  for (const [over, setting] of Object.entries(SETTINGS)) {
    assert.equal(await warningOf({ ...setting, nodes: [sheet(0, "#ff0000", { scale: 0.03 })] }), undefined, over);
    for (const [cause, node] of Object.entries(UNSEEN)) {
      assert.match(await warningOf({ ...setting, nodes: [node] }) ?? "", /covers no pixel/, `${cause}, over ${over}`);
    }
  }
});

Deno.test("a skybox or a shader on its own is no mistake", async () => {
  assert.equal(await warningOf({ background: "skybox" }), undefined);
  assert.equal(await warningOf({ passes: [{ type: "fullscreen", shader: "grey.frag" }] }), undefined);
});

Deno.test("the warning for an empty glTF scene points at the others", async () => {
  const gltf = new Gltf();
  gltf.json.scenes.unshift({ nodes: [] });
  assert.match(await warningOf({ nodes: [{ model: "a.gltf" }] }, { "a.gltf": gltf.text() }), /another of the 2 scenes/);
});

Deno.test("a scene that is freed as it is drawn gives the same image", async () => {
  using folder = tempFolder({
    "a.scene.json": JSON.stringify({ version: 1, size: 8, nodes: [{ mesh: { type: "sphere", segments: 256 } }] }),
  });
  const scene = await loadScene(folder.at("a.scene.json"));
  assert.deepEqual(await renderer.render(scene), await renderer.renderLast(scene));
});
