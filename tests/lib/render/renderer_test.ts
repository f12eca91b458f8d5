import assert from "node:assert/strict";
import { join } from "node:path";
import { encodePng } from "../../../lib/image/mod.ts";
import { loadScene, render, Renderer, viewOf } from "../../../lib/render/mod.ts";
import { ROOT, tempFolder } from "../../support/mod.ts";
import { assertNear, device, draw, fragment, fromAbove, pixelAt, renderer, sheet } from "./studio.ts";

const sample = (name, options) => loadScene(join(ROOT, "scenes", name), options);
const pictureOf = async (scene, options, by = renderer) =>
  (await by.render(scene, { size: [48, 36], ...options }))[0].value;

/** The share of the width and of the height, from the middle, that covered pixels reach. */
function reachOf({ width, height, data }) {
  const reach = [0, 0];
  for (let i = 0; i < width * height; i++) {
    if (data[i * 4 + 3] === 0) continue;
    reach[0] = Math.max(reach[0], Math.abs(2 * (i % width + 0.5) / width - 1));
    reach[1] = Math.max(reach[1], Math.abs(2 * (Math.floor(i / width) + 0.5) / height - 1));
  }
  return reach;
}

Deno.test("a shader's output is stored as it is, top row first", async () => {
  using folder = tempFolder({ "a.frag": fragment("result = vec4(0.2, floor(gl_FragCoord.y), 2, 0.4);") });
  const { data } = await render(folder.at("a.frag"), { size: [1, 2], validation: true });
  assert.deepEqual([...data], [51, 0, 255, 102, 51, 255, 255, 102]);
});

Deno.test("the members of a shader's structs are parameters too, and 0 until they are set", async () => {
  const uniforms = "struct Sun { float power, tint; }; layout(binding = 0) uniform Look { Sun sun; };";
  using folder = tempFolder({ "a.frag": fragment("result = vec4(sun.power, sun.tint, 0, 1);", uniforms) });
  const scene = await loadScene(folder.at("a.frag"));
  const [{ value }] = await renderer.render(scene, { size: [1, 1], parameters: { "sun.power": 0.2 } });
  assert.deepEqual([...value.data], [51, 0, 0, 255]);
});

Deno.test("a target's layers count toward the limit on pixels, and buffers and threads are held to the device's", async () => {
  await assert.rejects(draw({ targets: { a: { size: 4096, arrayLayers: 30 } } }), /in 30 layers is past the limit/);
  const shape = device.adapter.limits.maxStorageBufferRange / 4 + 1;
  await assert.rejects(
    draw({ buffers: { a: { shape: Math.min(Math.ceil(shape), 2 ** 29) } } }),
    /at most|past the limit/,
  );
  const passes = [{ type: "compute", shader: "a.comp", threads: [1, 2 ** 32 - 1] }];
  const files = { "a.comp": "#version 450\nvoid main() {}" };
  await assert.rejects(draw({ passes }, { files }), /a.scene.json:1:\d+: this device runs at most/);
});

Deno.test("pictures that are too large in all are refused by their headers", async () => {
  const png = await encodePng({ width: 1, height: 1, data: new Uint8Array(4) });
  for (const at of [16, 20]) new DataView(png.buffer, png.byteOffset).setUint32(at, 16_384);
  const names = ["a.png", "b.png", "c.png", "d.png", "e.png"];
  const files = {
    ...Object.fromEntries(names.map((name) => [name, png])),
    "a.mtl": names.map((name) => `newmtl ${name}\nmap_Kd ${name}\n`).join(""),
    "a.obj": `mtllib a.mtl\nv 0 0 0\nvt 0 0\n${names.map((name) => `usemtl ${name}\nf 1/1 1/1 1/1\n`).join("")}`,
  };
  const nodes = names.map((color) => ({ mesh: "cube", material: { textures: { color } } }));
  await assert.rejects(draw({ nodes }, { files }), /a.scene.json: its images are past the limit of 1,073,741,824/);
  await assert.rejects(draw({ nodes: [{ model: "a.obj" }] }, { files }), /a.obj: its images are past the limit/);
});

Deno.test("a shader gets the features that it uses, or is refused before the driver sees it", async () => {
  const passes = [{ type: "fullscreen", shader: "a.frag" }];
  const files = { "a.frag": fragment("result = vec4(gl_SampleID, 1, 0, 1);") };
  assert.deepEqual(pixelAt((await draw({ passes }, { files })).screen, 0, 0), [0, 255, 0, 255]);
  files["a.comp"] = "#version 450\nshared int all[1 << 24];\nvoid main() { all[gl_WorkGroupID.x]++; }";
  const compute = { passes: [{ type: "compute", shader: "a.comp", threads: 1 }] };
  await assert.rejects(draw(compute, { files }), /lacks 67108864 bytes of shared memory/);
});

Deno.test("uncovered pixels hold the background exactly, whatever the tone mapping and samples", async () => {
  const { screen } = await draw({}, { background: "#01807f", tonemap: "aces", exposure: 3, samples: 4 });
  assert.deepEqual(pixelAt(screen, 3, 3), [1, 128, 127, 255]);
});

Deno.test("on a transparent background, edges and glass keep their colour", async () => {
  const content = { camera: fromAbove(2), samples: 4, background: "transparent" };
  const disc = { mesh: "sphere", material: { type: "unlit", color: "#f08010" } };
  const { screen } = await draw({ ...content, nodes: [disc] });
  const pixels = Array.from({ length: 256 }, (_, i) => pixelAt(screen, i, 0));
  assert.ok(pixels.some(([, , , alpha]) => alpha > 0 && alpha < 255));
  for (const pixel of pixels) assertNear(pixel, pixel[3] > 0 ? [240, 128, 16] : [0, 0, 0], 1);
  assertNear(pixelAt((await draw({ ...content, nodes: [sheet(0, "#f0801008")] })).screen, 8, 8), [240, 128, 16, 8], 1);
});

Deno.test("back faces are culled, also under a mirroring scale, unless the material is double-sided", async () => {
  const red = async (more, material) =>
    pixelAt((await draw({ camera: fromAbove(1), nodes: [sheet(0, "#ff0000", more, material)] })).screen, 8, 8)[0];
  const over = { rotation: [180, 0, 0] };
  const mirrored = { scale: [-1, 1, 1] };
  assert.deepEqual(
    [await red(mirrored), await red(over), await red({ ...over, ...mirrored }), await red(over, { doubleSided: true })],
    [255, 0, 0, 255],
  );
});

Deno.test("a posed model fills the picture without touching its edge, at any aspect and orbit", async () => {
  const fish = await sample("assets/fish.glb");
  for (const [size, orbit] of [[[200, 40], [0, 90]], [[40, 200], [30, 20]], [[90, 90], [200, -40]]]) {
    const options = { size, orbit, time: 0.4, background: "transparent" };
    assertNear(Math.max(...reachOf(await pictureOf(fish, options))), 0.87, 0.06, `${size}`);
    assertNear(Math.max(...reachOf(await pictureOf(fish, { ...options, fit: "steady" }))), 0.6, 0.37, `${size}`);
  }
});

Deno.test("orbit, zoom and field of view move a scene's camera about its target", async () => {
  const nodes = [{ mesh: { type: "sphere", radius: 0.1 }, position: [1, 0, 0], material: { type: "unlit" } }];
  const content = { size: 64, nodes, camera: { position: [0, 0, 4], fov: 90 } };
  const isAt = async (options, x, y) => assert.equal(pixelAt((await draw(content, options)).screen, x, y)[0], 255);
  await isAt({}, 40, 32);
  await isAt({ zoom: 2 }, 48, 32);
  await isAt({ fov: 53.13 }, 48, 32);
  await isAt({ orbit: [180, 0] }, 24, 32);
  await isAt({ orbit: [90, 90] }, 32, 40);
});

Deno.test("viewOf gives the options that show what a scene shows anyway", async () => {
  using folder = tempFolder({
    "a.scene.json": '{ "version": 1, "camera": { "position": [3, 4, 1], "target": [0, 1, 1], "fov": 30 } }',
  });
  assert.deepEqual(viewOf(await loadScene(folder.at("a.scene.json"))), { orbit: [90, 45], zoom: 1, fov: 30 });
});

Deno.test("debug views show normals, depth, base colour, UVs and edges", async () => {
  const content = {
    size: 10,
    camera: fromAbove(2),
    nodes: [{ mesh: { type: "plane", size: 1.8 }, material: { color: "#336699" } }, sheet(-3, "#000000"), {
      mesh: "plane",
      position: [9, 1, 0],
    }],
  };
  const view = async (debug) => (await draw(content, { debug })).screen;
  assertNear(pixelAt(await view("normal"), 2, 4), [127.5, 255, 127.5], 0.5);
  assertNear(pixelAt(await view("depth"), 2, 4), 255 * 0.75, 1);
  assertNear(pixelAt(await view("base-color"), 2, 4), [0x33, 0x66, 0x99], 0);
  assertNear(pixelAt(await view("uv"), 2, 4), [255 * 2 / 9, 255 * 4 / 9, 0], 1);
  const wires = await view("wireframe");
  assert.deepEqual([pixelAt(wires, 0, 4)[0], pixelAt(wires, 2, 4)[0]], [255, 0]);
});

Deno.test("a picture does not depend on what was drawn before it, or beside it", async () => {
  const scenes = await Promise.all(["flocking", "shadow_point", "layers"].map((name) => sample(`${name}.scene.json`)));
  const alone = [];
  for (const scene of scenes) {
    using fresh = new Renderer(device);
    alone.push(await pictureOf(scene, { time: 0.2 }, fresh));
  }
  for (const [i, scene] of scenes.entries()) {
    await pictureOf(scene, { time: 0.5, orbit: [10, 10] });
    assert.deepEqual(await pictureOf(scene, { time: 0.2 }), alone[i]);
  }
  assert.deepEqual(await Promise.all(scenes.map((scene) => pictureOf(scene, { time: 0.2 }))), alone);
});

Deno.test("wrong options and sizes beyond the device are refused, and the renderer goes on", async () => {
  const vase = await sample("assets/vase.glb");
  const mistakes = [
    [{ size: [0, 1] }, /size must be/],
    [{ size: [32768, 1] }, /32768/],
    [{ samples: 16 }, /16 samples/],
    [{ camera: "side" }, /no camera "side"/],
    [{ animation: 0 }, /no animation 0/],
    [{ parameters: { a: 1 } }, /no parameter "a"/],
  ];
  for (const [options, message] of mistakes) {
    await assert.rejects(pictureOf(vase, options), { name: "InputError", message });
  }
  await assert.rejects(sample("assets/vase.glb", { variant: "jad" }), /did you mean "jade"/);
  assert.equal((await pictureOf(vase)).width, 48);
});

Deno.test("a texture is read through the UV set that it names, and a model's lights replace the default ones", async () => {
  const uri = (type, bytes) =>
    `data:${type};base64,${new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength).toBase64()}`;
  const picture = await encodePng({ width: 2, height: 1, data: Uint8Array.of(255, 0, 0, 255, 0, 255, 0, 255) });
  const floats = Float32Array.of(-1, -1, 0, 1, -1, 0, 0, 1, 0, ...Array(6).fill(0.25), ...Array(6).fill(0.75));
  const accessor = (byteOffset, type, more) => ({
    bufferView: 0,
    byteOffset,
    type,
    componentType: 5126,
    count: 3,
    ...more,
  });
  const gltf = {
    asset: { version: "2.0" },
    extensions: { KHR_lights_punctual: { lights: [{ type: "directional", intensity: 0 }] } },
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0, extensions: { KHR_lights_punctual: { light: 0 } } }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0, TEXCOORD_0: 1, TEXCOORD_1: 2 }, material: 0 }] }],
    materials: [{
      pbrMetallicRoughness: { baseColorTexture: { index: 0 } },
      emissiveTexture: { index: 0, texCoord: 1 },
      emissiveFactor: [1, 1, 1],
    }],
    textures: [{ source: 0 }],
    images: [{ uri: uri("image/png", picture) }],
    accessors: [accessor(0, "VEC3", { min: [-1, -1, 0], max: [1, 1, 0] }), accessor(36, "VEC2"), accessor(60, "VEC2")],
    bufferViews: [{ buffer: 0, byteLength: 84 }],
    buffers: [{ byteLength: 84, uri: uri("application/octet-stream", floats) }],
  };
  using folder = tempFolder({ "a.gltf": JSON.stringify(gltf) });
  const scene = await loadScene(folder.at("a.gltf"), { environment: "none" });
  assert.deepEqual(pixelAt(await pictureOf(scene, { tonemap: "none" }), 24, 18), [0, 255, 0, 255]);
  assert.deepEqual(pixelAt(await pictureOf(scene, { debug: "base-color" }), 24, 18), [255, 0, 0, 255]);
});
