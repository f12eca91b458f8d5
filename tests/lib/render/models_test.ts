// Models as people bring them: far from the origin, with another axis up, with lights, masks and animations.
import assert from "node:assert/strict";
import { encodePng } from "../../../lib/image/mod.ts";
import { loadScene, planAnimation } from "../../../lib/render/mod.ts";
import { tempFolder } from "../../support/mod.ts";
import { Gltf } from "../scene/model/support.ts";
import { ply } from "../scene/ply/samples.ts";
import { textStl } from "../scene/stl/samples.ts";
import { draw, fragment, pixelAt, renderer } from "./studio.ts";

const CORNERS = [[0.1, 0, 0], [1.3, 0.2, 0], [0.4, 1.1, 0.3], [0.6, 0.3, 0.9]];
const FACES = [[0, 1, 3], [1, 2, 3], [2, 0, 3]];
const TRIANGLES = (corners = CORNERS) => FACES.map((face) => face.flatMap((i) => corners[i]));
const EARTH = [4_200_000.3, 4_700_000.1, -170_000.7];
const moved = (point, by) => point.map((value, axis) => value + by[axis]);

const objOf = (corners) =>
  [...corners.map((point) => `v ${point.join(" ")}`), ...FACES.map((face) => `f ${face.map((i) => i + 1).join(" ")}`)]
    .join("\n");

function gltfOf(change) {
  const gltf = new Gltf(TRIANGLES().flat());
  change(gltf);
  return gltf.text();
}

/** The first of `files` on its own. */
async function imageOf(files, options = {}) {
  using folder = tempFolder(files);
  const scene = await loadScene(folder.at(Object.keys(files)[0]), options);
  return (await renderer.render(scene, { size: [32, 32], samples: 1, ...options }))[0].value;
}

function assertAlike(actual, expected, label) {
  assert.ok(new Set(expected.data).size > 4, `${label} shows something`);
  const differing = actual.data.filter((value, i) => Math.abs(value - expected.data[i]) > 1).length;
  assert.ok(differing <= 3, `${label}: ${differing} values differ`);
}

const sceneOf = (content) => JSON.stringify({ version: 1, ...content });

const PLACED = {
  "OBJ vertices": (at) => ({ "a.obj": objOf(CORNERS.map((point) => moved(point, at))) }),
  "STL vertices": (at) => ({ "a.stl": textStl(TRIANGLES(CORNERS.map((point) => moved(point, at)))) }),
  "PLY vertices": (at) => ({
    "a.ply": ply("binary_big_endian", {
      vertex: ["double x, double y, double z", ...CORNERS.map((point) => moved(point, at))],
      face: ["list uchar int vertex_index", ...FACES.map((face) => [face])],
    }),
  }),
  "two nodes below a turned one": (at) => ({
    "a.gltf": gltfOf(({ json }) => {
      const matrix = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, ...moved([0.7, 0.1, 0], at), 1];
      json.nodes = [{ rotation: [0.1, 0.2, 0, 1], children: [1, 2] }, { mesh: 0, translation: at }, {
        mesh: 0,
        matrix,
      }];
    }),
  }),
  "a skin": (at) => ({
    "a.gltf": gltfOf((gltf) => {
      gltf.attribute("JOINTS_0", "VEC4", new Uint8Array(36));
      gltf.attribute("WEIGHTS_0", "VEC4", Array(36).fill(0.25));
      gltf.json.nodes = [{ translation: at, children: [1] }, { mesh: 0, skin: 0 }];
      gltf.json.skins = [{ joints: [0] }];
    }),
  }),
  "a scene's camera, lamp and instances, with more at the origin": (at) => ({
    "a.scene.json": sceneOf({
      camera: { position: moved([1, 2, 3], at), target: at },
      lights: [{ type: "point", position: moved([0.5, 2, 1], at), intensity: 9 }],
      nodes: [{ model: "a.obj", instances: [{ position: at }, { position: moved([-1, 0, 0], at) }] }, {
        mesh: "cube",
        position: [99, 0, 99],
      }],
    }),
    "a.obj": objOf(CORNERS),
  }),
};

Deno.test("what lies far from the origin looks like its twin at the origin", async () => {
  for (const [name, filesAt] of Object.entries(PLACED)) {
    for (const fit of ["tight", "steady"]) {
      assertAlike(await imageOf(filesAt(EARTH), { fit }), await imageOf(filesAt([0, 0, 0]), { fit }), name);
    }
  }
});

Deno.test("a far scene with shaders of its own keeps its coordinates, and says so", async () => {
  const nodes = [{ mesh: "cube", position: EARTH, material: { fragment: "a.frag" } }];
  using folder = tempFolder({ "a.scene.json": sceneOf({ nodes }), "a.frag": fragment("result = vec4(1);") });
  assert.match((await loadScene(folder.at("a.scene.json"))).warnings.join(), /too far from the origin/);
});

Deno.test("an up axis turns a model as its vertices could be turned", async () => {
  const expected = await imageOf({ "a.obj": objOf(CORNERS) });
  const stored = {
    "z": ([x, y, z]) => [x, -z, y],
    "-z": ([x, y, z]) => [x, z, -y],
    "x": ([x, y, z]) => [y, -x, z],
    "-x": ([x, y, z]) => [-y, x, z],
    "-y": ([x, y, z]) => [x, -y, -z],
  };
  for (const [up, store] of Object.entries(stored)) {
    assertAlike(await imageOf({ "a.obj": objOf(CORNERS.map(store)) }, { up }), expected, up);
  }
  const files = {
    "a.scene.json": sceneOf({ nodes: [{ model: { source: "a.obj", up: "z" } }] }),
    "a.obj": objOf(CORNERS.map(stored.z)),
  };
  assertAlike(await imageOf(files), expected, "in a scene file");
});

Deno.test("without its own lights, a model is lit as one that has none", async () => {
  const lit = gltfOf(({ json }) => {
    json.extensions = { KHR_lights_punctual: { lights: [{ type: "directional", intensity: 900 }] } };
    json.nodes[0].extensions = { KHR_lights_punctual: { light: 0 } };
  });
  const plain = await imageOf({ "a.gltf": gltfOf(() => {}) });
  assert.notDeepEqual(await imageOf({ "a.gltf": lit }), plain);
  assert.deepEqual(await imageOf({ "a.gltf": lit }, { modelLights: false }), plain);
});

Deno.test("the last pose is the last key, where the animation's duration is the first again", async () => {
  const turn = [0, 0, 0.6, 0.8];
  const files = { "a.gltf": gltfOf((gltf) => gltf.animate(0, "rotation", [0, 2], "VEC4", [0, 0, 0, 1, ...turn])) };
  const expected = await imageOf({ "a.gltf": gltfOf(({ json }) => json.nodes[0].rotation = turn) });
  assertAlike(await imageOf(files, { lastPose: true }), expected, "the last pose");
  assert.deepEqual(await imageOf(files, { time: 2 }), await imageOf(files));
});

Deno.test("steady framing follows the parameters, in frames too", async () => {
  const at = (where) => sceneOf({ size: 16, parameters: { where }, nodes: [{ mesh: "cube", position: "$where" }] });
  using folder = tempFolder({ "set.scene.json": at([0, 0, 0]), "twin.scene.json": at([6, 0, 0]) });
  const [set, twin] = await Promise.all(["set", "twin"].map((name) => loadScene(folder.at(`${name}.scene.json`))));
  const second = (scene, options) => renderer.render(scene, planAnimation(scene, options, { frames: 3 }).frames[1]);
  await second(set, {});
  assert.deepEqual(await second(set, { parameters: { where: [6, 0, 0] } }), await second(twin, {}));
});

Deno.test("an MTL's mask multiplies the opacity of its colour, by luminance, alpha or a chosen channel", async () => {
  const png = (...data) => encodePng({ width: data.length / 4, height: 1, data: Uint8Array.from(data) });
  const obj = "mtllib a.mtl\nv -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nvt 0 0\nusemtl m\nf 1/1 2/1 3/1 4/1";
  const masks = [["", [51, 51, 51, 255], 51], ["", [255, 255, 255, 102], 102], ["-imfchan b", [0, 0, 153, 255], 153]];
  for (const [option, texel, alpha] of masks) {
    const mtl = `newmtl m\nmap_Kd color.png\nmap_d ${option} mask.png`;
    const files = { "a.obj": obj, "a.mtl": mtl, "color.png": await png(9, 9, 9, 255), "mask.png": await png(...texel) };
    const { screen } = await draw({ nodes: [{ model: "a.obj" }], background: "transparent" }, { files });
    assert.equal(pixelAt(screen, 8, 8)[3], alpha);
  }
});
