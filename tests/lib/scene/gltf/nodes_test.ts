import assert from "node:assert/strict";
import { boundsOf, findCamera } from "../../../../lib/scene/mod.ts";
import { pose } from "../../../../lib/scene/model/pose.ts";
import { assertNear, Gltf, repeat } from "../model/support.ts";

const QUARTER_ABOUT_Z = [0, 0, Math.SQRT1_2, Math.SQRT1_2];
const moved = (x, y, z) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1];

Deno.test("a node scales, turns and moves within its parent's matrix", async () => {
  const gltf = new Gltf();
  gltf.json.nodes = [{ matrix: moved(10, 0, 0), children: [1] }, {
    mesh: 0,
    translation: [0, 0, 5],
    rotation: QUARTER_ABOUT_Z,
    scale: [2, 3, 4],
  }];
  assertNear((await gltf.draws())[0].matrices, [0, 2, 0, 0, -3, 0, 0, 0, 0, 0, 4, 0, 10, 0, 5, 1]);
});

Deno.test("scenes are chosen by default, index or name, and without any all roots are shown", async () => {
  const gltf = new Gltf();
  gltf.json.nodes = [{ name: "a", mesh: 0 }, { name: "b", mesh: 0 }];
  Object.assign(gltf.json, { scene: 1, scenes: [{ name: "first", nodes: [0] }, { nodes: [1] }] });
  const shown = async (scene) => (await gltf.draws({ scene })).map(({ place }) => place.node.name).join();
  assert.deepEqual([await shown(), await shown(0), await shown("1"), await shown("first")], ["b", "a", "b", "a"]);
  await assert.rejects(shown(2), /there is no scene 2; it has 2 scenes, counted from 0/);
  Object.assign(gltf.json, { scene: undefined, scenes: undefined });
  assert.equal(await shown(), "a,b");
});

Deno.test("cameras lose their node's scale, and are found by their own name, their node's or an index", async () => {
  const gltf = new Gltf();
  gltf.json.cameras = [
    { type: "perspective", name: "wide", perspective: { yfov: 1, znear: 0.5 } },
    { type: "orthographic", orthographic: { xmag: 2, ymag: 3, znear: 0, zfar: 9 } },
    { type: "perspective", perspective: { yfov: 1, znear: 0 } },
  ];
  gltf.json.nodes = [{ children: [1, 2], name: "rig", camera: 0, scale: [1e-6, 1e-6, 1e-6], translation: [1, 2, 3] }, {
    name: "top",
    camera: 1,
  }, { camera: 2 }];
  const model = await gltf.load();
  const posed = pose(model);
  assert.deepEqual(posed.cameras.map(({ camera }) => camera), [
    { type: "perspective", name: "wide", yfov: 1, aspect: undefined, near: 0.5, far: Infinity },
    { type: "orthographic", name: "", xmag: 2, ymag: 3, near: 0, far: 9 },
  ]);
  assertNear(posed.cameras[0].world, moved(1, 2, 3));
  assert.deepEqual(["wide", "rig", "top", "1"].map((key) => findCamera(model, posed, key).name), [
    "wide",
    "wide",
    "top",
    "top",
  ]);
  assert.throws(() => findCamera(model, posed, "wid"), /a\.gltf: there is no camera "wid"; did you mean "wide"/);
  assert.match(model.warnings[0], /cameras\[2\] has an empty field of view or depth range/);
});

Deno.test("lights have their defaults, and shine down their node's -Z", async () => {
  const gltf = new Gltf();
  const spot = {
    type: "spot",
    color: [1, 0, 0],
    intensity: 5,
    range: 7,
    spot: { innerConeAngle: 0.2, outerConeAngle: 0.3 },
  };
  gltf.json.extensions = { KHR_lights_punctual: { lights: [{ type: "directional" }, spot] } };
  const lit = (light) => ({ KHR_lights_punctual: { light } });
  gltf.json.nodes = [
    { extensions: lit(0), rotation: [-Math.SQRT1_2, 0, 0, Math.SQRT1_2], scale: [2, 2, 2], children: [1] },
    { extensions: lit(1), translation: [1, 0, 0] },
  ];
  const [sun, lamp] = pose(await gltf.load()).lights;
  assert.deepEqual(sun.light, {
    type: "directional",
    name: "",
    color: [1, 1, 1],
    intensity: 1,
    range: Infinity,
    innerCone: 0,
    outerCone: Math.PI / 4,
  });
  assert.deepEqual(lamp.light, {
    type: "spot",
    name: "",
    color: [1, 0, 0],
    intensity: 5,
    range: 7,
    innerCone: 0.2,
    outerCone: 0.3,
  });
  assertNear([...sun.direction, ...lamp.position], [0, -1, 0, 2, 0, 0]);
});

Deno.test("instances apply before their node, and mirrored ones get a draw of their own", async () => {
  const gltf = new Gltf();
  const attributes = {
    TRANSLATION: gltf.accessor("VEC3", [1, 0, 0, 2, 0, 0, 3, 0, 0]),
    SCALE: gltf.accessor("VEC3", [1, 1, 1, -1, 1, 1, 1, 1, 1]),
    ROTATION: gltf.accessor("VEC4", Int8Array.from(repeat([0, 0, 0, 127], 3)), { normalized: true }),
  };
  Object.assign(gltf.json.nodes[0], {
    rotation: QUARTER_ABOUT_Z,
    extensions: { EXT_mesh_gpu_instancing: { attributes } },
  });
  const [plain, mirrored] = await gltf.draws();
  assert.deepEqual([plain.mirrored, mirrored.mirrored], [false, true]);
  assertNear([plain.matrices[13], plain.matrices[29], mirrored.matrices[13]], [1, 3, 2]);
});

Deno.test("a skin follows its animated joints, and ignores the transform of its own node", async () => {
  const gltf = new Gltf([0, 0, 0, 2, 0, 0, 2, 1, 0]);
  gltf.attribute("JOINTS_0", "VEC4", Uint8Array.of(0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0));
  gltf.attribute("WEIGHTS_0", "VEC4", [1, 0, 0, 0, 1, 0, 0, 0, 0.5, 0, 0, 0]);
  gltf.attribute("JOINTS_1", "VEC4", Uint16Array.from(repeat([0, 0, 0, 1], 3)));
  gltf.attribute("WEIGHTS_1", "VEC4", [...repeat([0], 11), 0.5]);
  gltf.json.scenes[0].nodes.push(1);
  gltf.json.nodes = [{ mesh: 0, skin: 0, translation: [50, 0, 0] }, { children: [2] }, { translation: [1, 0, 0] }];
  gltf.json.skins = [{
    joints: [1, 2],
    inverseBindMatrices: gltf.accessor("MAT4", [...moved(0, 0, 0), ...moved(-1, 0, 0)]),
  }];
  gltf.animate(2, "rotation", [0, 2], "VEC4", [0, 0, 0, 1, 0, 0, 1, 0]);
  assertNear(boundsOf(await gltf.draws()).max, [2, 1, 0]);
  assertNear((await gltf.geometry({ animation: "move", time: 1 })).positions, [0, 0, 0, 1, 1, 0, 1, 1, 0]);
});

Deno.test("morph weights come from the animation, else the node, else the mesh", async () => {
  const gltf = new Gltf();
  gltf.primitive.targets = [[0, 0, 1], [0, 0, 10]].map((offset) => ({
    POSITION: gltf.accessor("VEC3", repeat(offset, 3)),
  }));
  gltf.animate(0, "weights", [0, 2], "SCALAR", [0, 0, 1, 1]);
  const depth = async (options) => (await gltf.geometry(options)).positions[2];
  assert.equal(await depth(), 0);
  gltf.json.meshes[0].weights = [1, 0];
  assert.equal(await depth(), 1);
  gltf.json.nodes[0].weights = [0, 1];
  assert.equal(await depth(), 10);
  assert.equal(await depth({ animation: 0, time: 1 }), 5.5);
});

Deno.test("an animation loops when its longest channel ends, and shorter ones wait for it", async () => {
  const gltf = new Gltf();
  gltf.animate(0, "translation", [0, 1], "VEC3", [0, 0, 0, 8, 0, 0]);
  gltf.animate(0, "scale", [0, 4], "VEC3", repeat([1, 1, 1], 2), "STEP");
  const model = await gltf.load();
  assert.equal(pose(model, { animation: 0 }).duration, 4);
  assert.deepEqual([0.5, 3, 4, 4.25, -3.5].map((time) => pose(model, { animation: 0, time }).draws[0].matrices[12]), [
    4,
    8,
    0,
    2,
    4,
  ]);
  assert.throws(() => pose(model, { animation: "mov" }), /there is no animation "mov"; did you mean "move"/);
});
