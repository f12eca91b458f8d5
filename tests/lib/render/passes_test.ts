import assert from "node:assert/strict";
import { encodePng } from "../../../lib/image/mod.ts";
import { assertNear, draw, fragment, fromAbove, pixelAt, sheet } from "./studio.ts";

const [RED, GREEN, BLUE] = [[255, 0, 0, 255], [0, 255, 0, 255], [0, 0, 255, 255]];
const seen = async (content, options) =>
  pixelAt((await draw({ size: 1, camera: fromAbove(1), ...content }, options)).screen, 0, 0);
const fullscreen = (shader, more) => ({ type: "fullscreen", shader, ...more });
const compute = (declarations, body) =>
  `#version 450\nlayout(local_size_x = 2) in;\n${declarations}\nvoid main() { ${body} }`;

Deno.test("the nearest opaque object is seen, unless a later layer clears depth", async () => {
  const nodes = [sheet(0, "#ff0000", { layer: "top" }), sheet(2, "#00ff00"), sheet(1, "#0000ff")];
  assert.deepEqual(await seen({ nodes, layers: ["world", "top"] }), GREEN);
  for (const samples of [1, 4]) {
    assert.deepEqual(await seen({ nodes, samples, layers: ["world", { name: "top", clearDepth: true }] }), RED);
  }
});

Deno.test("opaque objects are drawn front to back, and blended ones and their instances back to front", async () => {
  const blind = { depthTest: false };
  assert.deepEqual(await seen({ nodes: [sheet(0, "#ff0000", {}, blind), sheet(1, "#00ff00", {}, blind)] }), RED);

  const instances = [{ position: [0, 2, 0] }, { position: [0, 0, 0] }];
  const nodes = [sheet(0, [1, 0, 0, 0.5], { instances }), sheet(1, [0, 1, 0, 0.5])];
  assertNear(await seen({ nodes }), [255 * (0.5 + 0.125), 255 * 0.25, 0, 255], 1.5);
});

Deno.test("a pass draws the nodes with its tags, without those that it excludes", async () => {
  const nodes = [sheet(2, "#ff0000"), sheet(1, "#00ff00", { tags: ["a", "b"] }), sheet(0, "#0000ff", { tags: "a" })];
  assert.deepEqual(await seen({ nodes, passes: [{ type: "scene", tags: "a" }] }), GREEN);
  assert.deepEqual(await seen({ nodes, passes: [{ type: "scene", tags: "a", excludeTags: "b" }] }), BLUE);
});

Deno.test("a later pass draws over an earlier one, whatever their samples, unless it clears", async () => {
  const files = { "red.frag": fragment("result = vec4(1, 0, 0, 1);") };
  const content = { samples: 4, nodes: [sheet(0, [0, 0, 1, 0.5])] };
  const [red, scene] = [fullscreen("red.frag"), { type: "scene" }];
  assertNear(await seen({ ...content, passes: [scene, red, scene] }, { files }), [127.5, 0, 127.5, 255], 1);
  assertNear(await seen({ ...content, passes: [scene, scene] }), [0, 0, 191, 255], 1);
  assertNear(await seen({ ...content, passes: [red, { ...scene, clear: true }] }, { files }), [0, 0, 127.5, 255], 1);
});

Deno.test("one pass fills several targets, and depth that can be read back and sampled", async () => {
  const files = {
    "two.frag": fragment(
      "result = vec4(worldPosition, 7); id = uvec4(42);",
      "#include <vkgold/material.glsl>\nlayout(location = 1) out uvec4 id;",
    ),
    "show.frag": fragment(
      "result = vec4(texture(depth, vec2(0.5)).rrr, 1);",
      "layout(binding = 0) uniform sampler2D depth;",
    ),
  };
  for (const samples of [1, 4]) {
    const { place, id, depth, screen } = await draw({
      size: 1,
      camera: { ...fromAbove(1), near: 1, far: 11 },
      nodes: [sheet(3, "#ffffff")],
      targets: {
        place: { output: "array" },
        id: { format: "r32ui", output: "array" },
        depth: { format: "depth", output: "array" },
      },
      passes: [
        { type: "scene", target: ["place", "id"], depth: "depth", fragment: "two.frag", samples },
        fullscreen("show.frag", { inputs: { depth: "depth" } }),
      ],
    }, { files });
    assertNear([...place.data], [0, 3, 0, 7], 0.01);
    assert.deepEqual(id, { dtype: "uint32", shape: [1, 1, 1], data: Uint32Array.of(42) });
    assertNear(depth.data[0], 0.6, 1e-5);
    assert.deepEqual(pixelAt(screen, 0, 0), [153, 153, 153, 255]);
  }
});

Deno.test("a pass draws each array layer in turn, or the one that it names", async () => {
  const files = {
    "layer.frag": fragment(
      "result = vec4(base + arrayLayer);",
      "layout(push_constant) uniform P { int arrayLayer; float base; };",
    ),
  };
  const { stack, untouched } = await draw({
    targets: {
      stack: { format: "r32f", size: 1, arrayLayers: 3, output: "array" },
      untouched: { format: "rg8", size: 1, clear: [0.2, 0.4], output: "image" },
    },
    passes: [
      fullscreen("layer.frag", { target: "stack", inputs: { base: 10 } }),
      fullscreen("layer.frag", { target: "stack", arrayLayer: 1, inputs: { base: 20 } }),
    ],
  }, { files });
  assert.deepEqual(stack, { dtype: "float32", shape: [3, 1, 1, 1], data: Float32Array.of(10, 21, 12) });
  assert.deepEqual(pixelAt(untouched, 0, 0), [51, 102, 0, 255]);
});

Deno.test("a rendered cube map is sampled in the directions that it was seen in, and has mipmaps", async () => {
  const directions = [[1, 0.5, -0.3], [-1, -0.4, 0.5], [0.5, 1, 0.3], [-0.4, -1, 0.5], [0.5, -0.3, 1], [0.3, 0.5, -1]];
  const files = {
    "look.frag": fragment(
      "int i = int(gl_FragCoord.x); result = i < 6 ? textureLod(room, ways[i], 0) : textureLod(room, ways[0], 9);",
      "layout(binding = 0) uniform samplerCube room; layout(binding = 1) uniform U { vec3 ways[6]; };",
    ),
  };
  const { found, room } = await draw({
    nodes: directions.map((position, i) => ({
      mesh: "cube",
      position,
      scale: 0.3,
      material: { type: "unlit", color: [i + 1, 0, 0] },
    })),
    targets: {
      room: { cube: true, size: 32, mipmaps: true, output: "array" },
      found: { size: [7, 1], output: "array" },
    },
    passes: [
      { type: "scene", target: "room", camera: { position: [0, 0, 0] } },
      fullscreen("look.frag", {
        target: "found",
        inputs: { room: { source: "room", filter: "nearest" }, ways: directions },
      }),
    ],
  }, { files });
  const reds = (data) => [...data].filter((_, i) => i % 4 === 0);
  const meanOfFirstFace = reds(room.data).slice(0, 1024).reduce((a, b) => a + b) / 1024;
  // One step of a half float between 4 and 8.
  assertNear(reds(found.data), [1, 2, 3, 4, 5, 6, meanOfFirstFace], 2 ** -8);
  assert.ok(meanOfFirstFace > 0.02);
});

Deno.test("a repeat swaps its buffers, counts its rounds, and starts afresh for each picture", async () => {
  const files = {
    "step.comp": compute(
      `layout(binding = 0) readonly buffer A { int before[]; }; layout(binding = 1) writeonly buffer B { int after[]; };
       layout(binding = 2) uniform U { int iteration; };`,
      "uint i = gl_GlobalInvocationID.x; after[i] = before[i] + iteration;",
    ),
  };
  const step = { type: "compute", shader: "step.comp", threads: 2, inputs: { before: "a", after: "b" } };
  const content = {
    buffers: { a: { type: "int32", data: [0, -5], output: "array" }, b: { type: "int32", shape: 2 } },
    passes: [{ type: "repeat", count: 1, rate: 10, swap: [["a", "b"]], passes: [step] }],
  };
  // The last is more than one submission holds.
  for (const [time, rounds] of [[0.4, 5], [0, 1], [0.3, 4], [110, 1101]]) {
    const sum = rounds * (rounds - 1) / 2;
    assert.deepEqual((await draw(content, { files, time })).a.data, Int32Array.of(sum, sum - 5));
  }
  await assert.rejects(draw(content, { files, time: 1e6 }), /past the limit of 1,000,000/);
});

Deno.test("a compute pass can write the screen, one thread a pixel", async () => {
  const files = {
    "paint.comp": compute(
      "layout(binding = 0, rgba8) writeonly uniform image2D canvas;",
      "imageStore(canvas, ivec2(gl_GlobalInvocationID), vec4(vec2(gl_GlobalInvocationID) / 255.0, 0, 1));",
    ),
  };
  const passes = [{ type: "compute", shader: "paint.comp", threads: "screen", inputs: { canvas: "screen" } }];
  assert.deepEqual(pixelAt((await draw({ size: [5, 3], passes }, { files })).screen, 4, 2), [4, 2, 0, 255]);
});

Deno.test("uniforms, structs, constants, parameters and textures reach a shader by name", async () => {
  const files = {
    "grey.png": await encodePng({ width: 1, height: 1, data: Uint8Array.of(128, 128, 128, 255) }),
    "all.frag": fragment(
      "result = vec4(tint.g + gain, lamps[1].power * TIMES, time + resolution.x, texture(raw, tint.xy).r - texture(decoded, tint.xy).r);",
      `struct Lamp { float power; };
       layout(binding = 0) uniform U { vec3 tint; float gain; Lamp lamps[2]; float time; vec2 resolution; };
       layout(binding = 1) uniform sampler2D raw; layout(binding = 2) uniform sampler2D decoded;
       layout(constant_id = 0) const int TIMES = 1;`,
    ),
  };
  const inputs = {
    "tint": "#00ff00",
    "lamps[0].power": 0,
    "lamps[1].power": { keyframes: [[0, 0], [4, 8]] },
    "TIMES": 3,
    "raw": "grey.png",
    "decoded": { source: "grey.png", srgb: true },
  };
  const { out } = await draw({
    parameters: { gain: 1 },
    targets: { out: { format: "rgba32f", size: [5, 1], output: "array" } },
    passes: [fullscreen("all.frag", { target: "out", inputs })],
  }, { files, time: 2, parameters: { gain: 0.5 } });
  assertNear([...out.data], [1.5, 12, 7, 0.502 - 0.2159], 0.005);
});

Deno.test("Shadertoy code counts rows from the bottom, in its pixels and in its channels", async () => {
  const files = {
    "rows.png": await encodePng({ width: 1, height: 2, data: Uint8Array.of(10, 0, 0, 255, 20, 0, 0, 255) }),
    "toy.frag": `void mainImage(out vec4 c, in vec2 p) {
      c = vec4(texture(iChannel0, p / iResolution.xy).r, p.y / iChannelResolution[0].y * 0.8, iTime, 0); }`,
  };
  const passes = [fullscreen("toy.frag", { inputs: { iChannel0: "rows.png" } })];
  const { screen } = await draw({ size: [1, 2], time: 0.2, passes }, { files });
  assert.deepEqual([...screen.data], [10, 153, 51, 255, 20, 51, 51, 255]);
});

Deno.test("a material's vertex shader moves what is seen, and its fragment shader can use the material", async () => {
  const files = {
    "lift.vert": `#version 450\n#include <vkgold/vertex.glsl>\nlayout(push_constant) uniform P { float lift; };
      void main() { Vertex v = meshVertex(); v.position.y += lift * gl_InstanceIndex; drawVertex(v); }`,
    "swap.frag": fragment("result = materialColor().brga;", "#include <vkgold/material.glsl>"),
  };
  const lifted = (lift) =>
    sheet(0, "#ff0000", { instances: 3 }, { vertex: "lift.vert", fragment: "swap.frag", inputs: { lift } });
  assert.deepEqual(await seen({ nodes: [lifted(0.4), sheet(1, "#0000ff")] }, { files }), BLUE);
  assert.deepEqual(await seen({ nodes: [lifted(0.6), sheet(1, "#0000ff")] }, { files }), GREEN);
});

Deno.test("a pass cannot read the target that it draws on", async () => {
  const content = { nodes: [sheet(0, "#ffffff", {}, { textures: { color: "screen" } })] };
  await assert.rejects(seen(content), /a\.scene\.json.*reads "screen" while it draws on it/);
});

Deno.test("shaders that do not fit their targets or each other are refused before the driver sees them", async () => {
  const files = {
    "one.frag": fragment("result = vec4(1);"),
    "wants.frag": fragment("result = extra;", "layout(location = 9) in vec4 extra;"),
    "huge.comp": compute("", ""),
  };
  const refused = (content, pattern) =>
    assert.rejects(seen(content, { files }), (error) => {
      assert.match(`${error.name} ${error.message}`, pattern);
      return true;
    });
  const targets = { a: {}, b: {}, id: { format: "r32ui" } };
  await refused({ targets, passes: [fullscreen("one.frag", { target: ["a", "b"] })] }, /InputError.*no output.*"b"/);
  await refused({ targets, passes: [fullscreen("one.frag", { target: "id" })] }, /InputError.*"id".*uvec4/);
  await refused({ nodes: [sheet(0, "#ffffff", {}, { fragment: "wants.frag" })] }, /InputError.*extra/);
  await refused({ passes: [{ type: "compute", shader: "huge.comp", threads: 4e9 }] }, /InputError/);
});

Deno.test("a material's shaders can do without the library", async () => {
  const files = {
    "own.vert": `#version 450
      layout(location = 0) in vec3 position; layout(location = 8) in mat4 model; layout(location = 0) out float height;
      void main() { height = model[3].y; gl_Position = vec4(position.xz, 0, 1); }`,
    "own.frag": fragment("result = vec4(height, 0, 0, 1);", "layout(location = 0) in float height;"),
  };
  const content = { nodes: [sheet(0.4, "#ffffff", {}, { vertex: "own.vert", fragment: "own.frag" })] };
  const lights = [{ type: "directional", shadow: { size: 16 } }];
  assert.deepEqual(await seen({ ...content, lights }, { files }), [102, 0, 0, 255]);
});

Deno.test("each face of a multisampled cube is resolved into its own layer", async () => {
  const { room } = await draw({
    samples: 4,
    nodes: [sheet(-1, [2, 0, 0], { scale: 0.1 })],
    targets: { room: { cube: true, size: 4, format: "r16f", output: "array" } },
    passes: [{ type: "scene", target: "room", camera: { position: [0, 0, 0] } }],
  });
  assertNear([0, 1, 2, 3, 4, 5].map((face) => room.data[face * 16 + 5]), [0, 0, 0, 2, 0, 0], 0.01);
});

Deno.test("six pictures make a skybox in Vulkan's order of faces", async () => {
  const faces = await Promise.all(
    [1, 2, 3, 4, 5, 6].map((i) => encodePng({ width: 1, height: 1, data: Uint8Array.of(40 * i, 0, 0, 255) })),
  );
  const files = Object.fromEntries(faces.map((bytes, i) => [`${i}.png`, bytes]));
  const camera = { position: [0, 0, 0], target: [0, 0, 1], fov: 1 };
  assertNear(await seen({ camera, environment: Object.keys(files), background: "skybox" }, { files }), [200, 0, 0], 1);
});

Deno.test("what a material's shader discards or moves leaves the same depth without a colour target, and no shadow", async () => {
  const library = "#include <vkgold/lighting.glsl>\n#include <vkgold/material.glsl>";
  const files = {
    "holes.frag": fragment("result = shade(materialSurface()); if (worldPosition.x < 0.0) discard;", library),
    "deep.frag": fragment("result = vec4(1); gl_FragDepth = 0.75;"),
  };
  const view = { size: [2, 1], camera: { ...fromAbove(1), near: 1, far: 19 } };
  const targets = { z: { format: "depth", output: "array" } };
  for (const [shader, expected] of [["holes.frag", [1, 0.5]], ["deep.frag", [0.75, 0.75]]]) {
    const nodes = [sheet(0, "#ffffff", {}, { fragment: shader })];
    const { z } = await draw({ ...view, nodes, targets, passes: [{ type: "scene", target: [], depth: "z" }] }, {
      files,
    });
    assertNear([...z.data], expected, 1e-6, shader);
  }

  const lights = [{ type: "directional", direction: [0, -1, 0], intensity: Math.PI, shadow: { size: 128 } }];
  const nodes = [{ ...sheet(0), material: { specular: 0 } }, sheet(12, "#ffffff", {}, { fragment: "holes.frag" })];
  const { screen } = await draw({ ...view, lights, nodes }, { files });
  assert.deepEqual([...screen.data], [255, 255, 255, 255, 0, 0, 0, 255]);
});

Deno.test("a caster that reads a target before its pass leaves that pass its skybox", async () => {
  const files = {
    "cut.frag": fragment(
      "result = texture(view, vec2(0)); if (result.r > 2.0) discard;",
      "layout(binding = 0) uniform sampler2D view;",
    ),
  };
  const { screen } = await draw({
    size: 1,
    camera: fromAbove(1),
    environment: "#ffffff",
    background: "skybox",
    lights: [{ type: "directional", shadow: { size: 16 } }],
    targets: { view: {} },
    nodes: [sheet(0, "#ffffff", { tags: ["monitor"] }, { fragment: "cut.frag", inputs: { view: "view" } })],
    passes: [{ type: "scene", target: "view", excludeTags: ["monitor"] }, { type: "scene" }],
  }, { files });
  assert.deepEqual([...screen.data], [255, 255, 255, 255]);
});
