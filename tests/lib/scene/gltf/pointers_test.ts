import assert from "node:assert/strict";
import { FACTORS } from "../../../../lib/scene/mod.ts";
import { MATERIAL_PARTS } from "../../../../lib/scene/gltf/extensions/mod.ts";
import { pose } from "../../../../lib/scene/model/pose.ts";
import { assertInputError, assertNear, Gltf, TRIANGLE } from "../model/support.ts";

const TYPES = ["SCALAR", "VEC2", "VEC3", "VEC4"];

/** Runs from zeros, or `from`, to twice `half` in two seconds. */
function point(gltf, pointer, half, from = half.map(() => 0)) {
  const to = half.map((value, i) => 2 * value - from[i]);
  gltf.animate(undefined, "pointer", [0, 2], TYPES[half.length - 1], [...from, ...to]);
  gltf.json.animations[0].channels.at(-1).target.extensions = { KHR_animation_pointer: { pointer } };
  gltf.json.extensionsRequired = ["KHR_animation_pointer"];
}

function withMaterial(material) {
  const gltf = new Gltf();
  gltf.primitive.material = 0;
  Object.assign(gltf.json, { materials: [material], textures: [{ source: 0 }], images: [{ uri: "data:," }] });
  return gltf;
}

const halfWay = async (gltf) => pose(await gltf.load(), { animation: 0, time: 1 });

Deno.test("every factor of every material extension follows its pointer, and is as it was at rest", async () => {
  for (const { path, factors = {} } of MATERIAL_PARTS) {
    const gltf = withMaterial(path.reduceRight((inner, key) => ({ [key]: inner }), {}));
    const values = Object.keys(factors).map((name, i) =>
      [FACTORS.get(name).default].flat().map((_, j) => 0.25 + i + j / 8)
    );
    Object.values(factors).forEach((factor, i) =>
      point(gltf, ["/materials/0", ...path, factor.gltf].join("/"), values[i])
    );
    if (values.length === 0) continue;
    const model = await gltf.load();
    const [moving, atRest] = [{ animation: 0, time: 1 }, {}].map((options) => pose(model, options).draws[0].material);
    Object.keys(factors).forEach((name, i) => {
      assert.deepEqual(moving[name], values[i].length > 1 ? values[i] : values[i][0], name);
      assert.deepEqual(atRest[name], factors[name].default, name);
    });
    assert.deepEqual(model.warnings, []);
  }
});

Deno.test("a texture's transform follows its three pointers, in a variant too", async () => {
  const gltf = withMaterial({});
  const textures = {
    emissiveTexture: { index: 0, extensions: { KHR_texture_transform: {} } },
    occlusionTexture: { index: 0 },
  };
  gltf.json.materials.push(textures);
  gltf.json.extensions = { KHR_materials_variants: { variants: [{ name: "lit" }] } };
  gltf.primitive.extensions = { KHR_materials_variants: { mappings: [{ material: 1, variants: [0] }] } };
  for (const [key, half] of Object.entries({ offset: [5, 6], rotation: [Math.PI / 2], scale: [2, 3] })) {
    point(gltf, `/materials/1/emissiveTexture/extensions/KHR_texture_transform/${key}`, half);
  }
  const { material } = (await gltf.draws({ animation: 0, time: 1, variant: "lit" }))[0];
  assertNear(material.textures.emissive.transform, [0, -2, 3, 0, 5, 6]);
  assert.equal(material.textures.occlusion.transform, undefined);
});

Deno.test("lights and cameras follow their pointers, and a camera that cannot project stays at rest", async () => {
  const gltf = new Gltf();
  const perspective = { type: "perspective", perspective: { yfov: 1, znear: 1, zfar: 9 } };
  gltf.json.cameras = [
    perspective,
    { type: "orthographic", orthographic: { xmag: 1, ymag: 1, znear: 0, zfar: 1 } },
    perspective,
  ];
  gltf.json.extensions = { KHR_lights_punctual: { lights: [{ type: "spot", spot: {} }] } };
  gltf.json.nodes.push({ camera: 0, extensions: { KHR_lights_punctual: { light: 0 } } }, { camera: 1 }, { camera: 2 });
  gltf.json.scenes[0].nodes = [0, 1, 2, 3];
  const light = {
    color: [1, 2, 3],
    intensity: [4],
    range: [5],
    "spot/innerConeAngle": [0.25],
    "spot/outerConeAngle": [0.5],
  };
  for (const [key, half] of Object.entries(light)) point(gltf, `/extensions/KHR_lights_punctual/lights/0/${key}`, half);
  const cameras = {
    "0/perspective": { yfov: 0.5, aspectRatio: 2, znear: 3, zfar: 4 },
    "1/orthographic": { xmag: 5, ymag: 6, znear: 7, zfar: 8 },
    "2/perspective": { yfov: -1 },
  };
  for (const [camera, values] of Object.entries(cameras)) {
    for (const [key, half] of Object.entries(values)) point(gltf, `/cameras/${camera}/${key}`, [half]);
  }
  const posed = await halfWay(gltf);
  assert.deepEqual(posed.lights[0].light, {
    type: "spot",
    name: "",
    color: [1, 2, 3],
    intensity: 4,
    range: 5,
    innerCone: 0.25,
    outerCone: 0.5,
  });
  assert.deepEqual(
    posed.cameras.map(({ camera: { type: _type, name: _name, ...numbers } }) => Object.values(numbers)),
    [
      [0.5, 2, 3, 4],
      [5, 6, 7, 8],
      [1, undefined, 1, 9],
    ],
  );
});

Deno.test("a node's transform, and one or all morph weights, follow their pointers", async () => {
  for (const [pointer, lift] of [["/nodes/0/weights", 3], ["/meshes/0/weights", 3], ["/nodes/0/weights/0", 3]]) {
    const gltf = new Gltf();
    gltf.primitive.targets = [{ POSITION: gltf.accessor("VEC3", [0, 0, 1, 0, 0, 0, 0, 0, 0]) }];
    point(gltf, pointer, [lift]);
    point(gltf, "/nodes/0/translation", [7, 8, 9]);
    point(gltf, "/nodes/0/rotation", [0, 0, 0.5, 0.5], [0, 0, 0, 1]);
    const [{ geometry, matrices }] = (await halfWay(gltf)).draws;
    assertNear(geometry.positions, TRIANGLE.with(2, lift));
    assertNear(matrices, [0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 7, 8, 9, 1]);
  }
});

Deno.test("a hidden node hides the meshes and lights below it but no camera, until an animation shows it", async () => {
  const gltf = new Gltf();
  gltf.json.cameras = [{ type: "perspective", perspective: { yfov: 1, znear: 1 } }];
  gltf.json.extensions = { KHR_lights_punctual: { lights: [{ type: "point" }] } };
  gltf.json.nodes = [
    { children: [1], extensions: { KHR_node_visibility: { visible: false } } },
    { mesh: 0, camera: 0, extensions: { KHR_node_visibility: { visible: true }, KHR_lights_punctual: { light: 0 } } },
  ];
  gltf.animate(undefined, "pointer", [0, 1, 2], "SCALAR", Uint8Array.of(0, 7, 0), "STEP");
  const pointer = "/nodes/0/extensions/KHR_node_visibility/visible";
  gltf.json.animations[0].channels[0].target.extensions = { KHR_animation_pointer: { pointer } };
  const model = await gltf.load();
  const shown = [{}, { animation: 0, time: 0.5 }, { animation: 0, time: 1 }].map((options) => pose(model, options))
    .map(({ draws, cameras, lights }) => [draws.length, cameras.length, lights.map(({ light }) => light.intensity)]);
  assert.deepEqual(shown, [[0, 1, []], [0, 1, [0]], [1, 1, [1]]]);
});

Deno.test("a pointer to what is not drawn is a warning, and one that does not fit is an error", async () => {
  const loading = (pointer, half = [1]) => {
    const gltf = withMaterial({});
    point(gltf, pointer, half);
    return gltf.load();
  };
  for (const pointer of ["/nodes/0/name", "/nodes/0/weights/3", "/materials/0/constructor", "nonsense", "/skins/0/x"]) {
    assert.match((await loading(pointer)).warnings.join(), /pointer is ".*", which is nothing that vkgold draws/);
  }
  assert.deepEqual((await loading("/nodes/0/extras/volume")).warnings, []);
  await assertInputError(loading("/materials/1/alphaCutoff"), /pointer refers to 1, but the last one is 0/);
  await assertInputError(loading("/materials/0/emissiveFactor"), /needs VEC3, but accessors\[2\] is SCALAR/);
});
