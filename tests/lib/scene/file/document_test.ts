import assert from "node:assert/strict";
import { Assets, SceneDocument, snapshotOf } from "../../../../lib/scene/mod.ts";
import { tempFolder } from "../../../support/mod.ts";

const documentOf = (content) => SceneDocument.implied("a.scene.json", content);
const rounded = (numbers) => [...numbers].map((each) => Math.round(each * 1e4) / 1e4 + 0);

async function objectsOf(content) {
  const document = documentOf(content);
  return snapshotOf(document, await Assets.load(document, {}), document.spec).objects;
}

Deno.test("keyframes hold at their ends, and interpolate as asked between", () => {
  const values = (more) => {
    const document = documentOf({ exposure: { keyframes: [[1, 10], [5, 30]], ...more } });
    return [0, 2, 5, 7].map((time) => document.at(time).exposure);
  };
  assert.deepEqual(values({}), [10, 15, 30, 30]);
  assert.deepEqual(values({ interpolation: "step" }), [10, 10, 30, 30]);
  assert.deepEqual(values({ interpolation: "smooth" }), [10, 10 + 20 * (3 / 16 - 2 / 64), 30, 30]);
  assert.deepEqual(values({ loop: true }), [10, 15, 10, 15]);
});

Deno.test("colours are sRGB in hexadecimal, and are interpolated as light", () => {
  const document = documentOf({ materials: { a: { color: { keyframes: [[0, "#000000"], [2, "#ff800000"]] } } } });
  assert.deepEqual(rounded(document.at(1).materials.get("a").color), [0.5, 0.1079, 0, 0.5]);
  assert.equal(document.lastKey, 2);
});

Deno.test("a parameter can be changed to a value of its own kind only", () => {
  const document = documentOf({
    parameters: { size: 2, tint: "#ffffff", shown: true },
    nodes: [{ mesh: "cube", scale: "$size", visible: "$shown", material: { color: "$tint" } }],
  });
  const [{ scale, visible, material }] = document.at(0, { size: 3, tint: [1, 0, 0], shown: 0 }).nodes;
  assert.deepEqual([scale, visible, material.color], [[3, 3, 3], false, [1, 0, 0, 1]]);
  assert.deepEqual(document.at(0).nodes[0].scale, [2, 2, 2]);
  assert.throws(() => document.at(0, { size: [1, 2] }), /"size" takes a number, not "1,2"/);
  assert.throws(() => document.at(0, { tint: "#12" }), /takes a colour/);
  assert.throws(() => document.at(0, { sise: 1 }), /did you mean "size"/);
});

Deno.test("a node is scaled, turned about X, Y and Z in that order, and moved", async () => {
  const [{ matrices }] = await objectsOf({
    nodes: [{
      position: [10, 0, 0],
      children: [{ mesh: "cube", scale: [1, 2, 3], rotation: [90, 90, 0], position: [0, 1, 0] }],
    }],
  });
  assert.deepEqual(rounded(matrices), [0, 0, -1, 0, 2, 0, 0, 0, 0, -3, 0, 0, 10, 1, 0, 1]);
});

Deno.test("a grid of instances is centred on its node", async () => {
  const [{ matrices }] = await objectsOf({
    nodes: [{ mesh: "cube", instances: { grid: [2, 1, 2], spacing: [2, 1, 4] } }],
  });
  const positions = [0, 1, 2, 3].map((i) => rounded(matrices.subarray(i * 16 + 12, i * 16 + 15)));
  assert.deepEqual(positions, [[-1, 0, -2], [1, 0, -2], [-1, 0, 2], [1, 0, 2]]);
});

Deno.test("children inherit layer, tags and shadows, and are hidden with their parent", async () => {
  const objects = await objectsOf({
    layers: ["back", "front"],
    nodes: [
      { layer: "front", tags: "a", castShadow: false, children: [{ mesh: "cube", tags: ["b"] }] },
      { visible: false, children: [{ mesh: "cube" }] },
      { mesh: "cube" },
    ],
  });
  const traits = objects.map(({ layer, tags, castShadow }) => [layer, tags, castShadow]);
  assert.deepEqual(traits, [[1, ["a", "b"], false], [0, [], true]]);
});

Deno.test("a scene reads alike in UTF-16, with CRLF, trailing commas and backslashes", async () => {
  const text = '\ufeff{\r\n"version": 1,\r\n"buffers": { "a": { "data": "dätä\\\\my file.csv" }, },\r\n}';
  const bytes = new Uint8Array(Uint16Array.from(text, (char) => char.charCodeAt(0)).buffer);
  using folder = tempFolder({ "A.SCENE.JSON": bytes, "dätä/my file.csv": "1,2\n3,4\n" });
  const assets = await Assets.load(await SceneDocument.read(folder.at("A.SCENE.JSON")), {});
  assert.deepEqual(assets.buffers.get("a"), { dtype: "float32", shape: [2, 2], data: Float32Array.of(1, 2, 3, 4) });
});
