import assert from "node:assert/strict";
import { assertInputError, bytesOf, Gltf, loadFiles, repeat } from "../model/support.ts";
import { everything } from "./samples.ts";

const chain = (length) => Array.from({ length }, (_, i) => ({ children: i + 1 < length ? [i + 1] : [] }));

/** What the message says, and the change to a sound model that causes it. */
const FAULTS = [
  [
    /extensionsRequired holds "ADOBE_materials_thin_transparency", which vkgold does not support/,
    ({ json }) => json.extensionsRequired = ["KHR_texture_transform", "ADOBE_materials_thin_transparency"],
  ],
  [
    /asset\.version is "1\.0"; convert the model to glTF 2\.0/,
    ({ json }) => Object.assign(json, { asset: { version: "1.0" }, nodes: {} }),
  ],
  [/asset\.minVersion is "2\.1"/, ({ json }) => json.asset.minVersion = "2.1"],
  [/accessors\[0\]\.count must be/, ({ json }) => json.accessors[0].count = -1],
  [
    /accessors\[0\] ends at byte 12000000000000 of a buffer view of 48 bytes/,
    ({ json }) => json.accessors[0].count = 1e12,
  ],
  [
    /accessors\[0\] unpacks past the limit/,
    ({ json }) => Object.assign(json.accessors[0], { bufferView: undefined, count: 1e9 }),
  ],
  [/accessors\[0\] holds NaN or infinity/, ({ binary }) => binary.splice(0, 4, ...bytesOf(Float32Array.of(NaN)))],
  [/accessors\[1\]\.sparse\.indices holds 4, but the accessor has 4 elements/, ({ binary }) => binary[48] = 4],
  [/bufferViews\[0\] ends at byte 1000048 of a buffer of/, ({ json }) => json.bufferViews[0].byteOffset = 1e6],
  [
    /bufferViews\[0\]\.byteStride is 8, which does not suit elements of 12 bytes/,
    ({ json }) => json.bufferViews[0].byteStride = 8,
  ],
  [
    /buffers\[0\]\.byteLength is 4000000000, but its data has 1 byte/,
    ({ json }) => json.buffers = [{ uri: "data:;base64,AA==", byteLength: 4e9 }],
  ],
  [/buffers\[0\]\.uri is not valid base64/, ({ json }) => json.buffers = [{ uri: "data:;base64,A*A", byteLength: 1 }]],
  [/buffers\[0\] has no uri/, ({ json }) => json.buffers = [{ byteLength: 1 }]],
  [
    /primitives\[0\]\.indices holds 4, but the primitive has 4 vertices/,
    (gltf) => gltf.primitive.indices = gltf.accessor("SCALAR", Uint8Array.of(0, 1, 4)),
  ],
  [
    /primitives\[0\]\.indices needs unsigned integers/,
    (gltf) => gltf.primitive.indices = gltf.accessor("SCALAR", [0, 1, 2]),
  ],
  [
    /attributes\.NORMAL has 2 elements, but the primitive has 4 vertices/,
    (gltf) => gltf.attribute("NORMAL", "VEC3", repeat([0, 0, 1], 2)),
  ],
  [
    /targets\[0\]\.POSITION has 1 element, but/,
    (gltf) => gltf.primitive.targets[0].POSITION = gltf.accessor("VEC3", [0, 0, 1]),
  ],
  [
    /attributes\.TEXCOORD_0 needs VEC2, but accessors\[0\] is VEC3/,
    ({ primitive }) => primitive.attributes.TEXCOORD_0 = 0,
  ],
  [/attributes needs both JOINTS_0 and WEIGHTS_0/, ({ primitive }) => delete primitive.attributes.WEIGHTS_0],
  [/primitives\[0\]\.material refers to 2, but the last one is 1/, ({ primitive }) => primitive.material = 2],
  [
    /materials\[0\]\.normalTexture\.index refers to 0, but there is nothing of that kind/,
    ({ json }) => json.textures = [],
  ],
  [/nodes\[0\]\.skin has 1 joint, but meshes\[0\] uses joint 1/, ({ json }) => json.skins[0].joints.pop()],
  [/inverseBindMatrices has 2 matrices for 3 joints/, ({ json }) => json.skins[0].joints.push(3)],
  [/nodes\[[12]\] is its own ancestor/, ({ json }) => json.nodes[2].children = [1]],
  [/nodes\[0\] is its own ancestor/, ({ json }) => json.nodes[0].children = [0]],
  [
    /nodes\[1\]\.children\[0\] is node 2, which is a child of node 0 already/,
    ({ json }) => json.nodes[0].children = [2],
  ],
  [/nodes\[256\] is nested deeper than the limit of 256/, ({ json }) => json.nodes = chain(20_000)],
  [/nodes\[3\]\.scale\[0\] is too large for 32 bits/, ({ json }) => json.nodes[3].scale[0] = 1e39],
  [
    /needs accessors that all have the same count/,
    (gltf) => gltf.json.nodes[3].extensions.EXT_mesh_gpu_instancing.attributes.SCALE = gltf.accessor("VEC3", [1, 1, 1]),
  ],
  [/scene refers to 1, but the last one is 0/, ({ json }) => json.scene = 1],
  [
    /samplers\[2\]\.input goes back in time at key 2/,
    (gltf) => gltf.animate(1, "scale", [0, 2, 1], "VEC3", repeat([1], 9)),
  ],
  [
    /samplers\[0\]\.output has 8 numbers, but 2 keys of rotation take 24/,
    ({ json }) => json.animations[0].samplers[0].interpolation = "CUBICSPLINE",
  ],
];

Deno.test("each fault in a glTF is refused with its line and JSON path", async () => {
  assert.deepEqual((await (await everything()).load()).warnings, []);
  for (const [message, spoil] of FAULTS) {
    const gltf = await everything();
    spoil(gltf);
    await assertInputError(gltf.load(), new RegExp(`a\\.gltf:\\d+:\\d+: .*${message.source}`));
  }
});

Deno.test("an unsupported extension that is optional gives a warning", async () => {
  const gltf = new Gltf();
  gltf.json.extensionsUsed = ["KHR_materials_sheen", "ADOBE_materials_thin_transparency"];
  const { warnings } = await gltf.load();
  assert.equal(warnings.length, 1);
  assert.match(warnings[0], /a\.gltf: the extension "ADOBE_materials_thin_transparency" is not supported/);
});

Deno.test("a model with nothing to draw gives a warning", async () => {
  const { warnings } = await loadFiles({ "a.gltf": '{ "asset": { "version": "2.0" } }' });
  assert.match(warnings.join(), /a\.gltf: nodes has no mesh, so there is nothing to draw/);
});

Deno.test("accessors that all repeat one stretch of a file cannot fill the memory", async () => {
  const gltf = new Gltf(repeat([0, 0, 0], 30_000));
  gltf.json.accessors = repeat(gltf.json.accessors, 5000);
  gltf.json.meshes[0].primitives = gltf.json.accessors.map((_, POSITION) => ({ mode: 0, attributes: { POSITION } }));
  await assertInputError(gltf.load(), /accessors\[\d+\] unpacks past the limit/);
});

Deno.test("a damaged GLB is refused with what is wrong", async () => {
  const glb = new Gltf().glb();
  const withWord = (at, word) => Uint8Array.from([...glb].toSpliced(at, 4, ...bytesOf(Uint32Array.of(word))));
  const refused = (bytes, message) => assertInputError(loadFiles({ "a.glb": bytes }), message);
  await refused(glb.subarray(0, 100), /a\.glb: this GLB is cut short: it has 100 bytes of \d+/);
  await refused(withWord(0, 0), /this is not a GLB/);
  await refused(new Uint8Array(), /this is not a GLB/);
  await refused(withWord(4, 1), /this is GLB version 1/);
  await refused(withWord(12, 2 ** 32 - 8), /the GLB chunk at byte 12 runs past the end/);
  await refused(withWord(16, 0), /this GLB has no JSON chunk/);
});
