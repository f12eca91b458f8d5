// What a shader gets without a scene file, and what it is told about when it gets nothing.
import assert from "node:assert/strict";
import { encodePng } from "../../../lib/image/mod.ts";
import { loadScene } from "../../../lib/render/mod.ts";
import { tempFolder } from "../../support/mod.ts";
import { onWebGpu } from "../../support/webgpu.ts";
import { fragment, pixelAt, renderer } from "./studio.ts";

const ORANGE = await encodePng({ width: 1, height: 1, data: Uint8Array.of(255, 128, 0, 255) });

/** Renders the first of `files` at 8x8. Warnings lose their folder. */
async function show(files, { textures = {}, ...options } = {}) {
  using folder = tempFolder({ ...files, "orange.png": ORANGE });
  const paths = Object.fromEntries(Object.entries(textures).map(([name, file]) => [name, folder.at(file)]));
  const scene = await loadScene(folder.at(Object.keys(files)[0]), { ...options, textures: paths });
  const [{ value }] = await renderer.render(scene, { size: [8, 8], background: "#000000", ...options });
  const warnings = scene.warnings.map((warning) => warning.replaceAll(folder.at("/"), ""));
  return { image: value, topLeft: pixelAt(value, 0, 0), warnings, parameters: Object.keys(scene.parameters) };
}

const levels = (uniforms, values) => `${uniforms}\nvoid main() { gl_FragColor = vec4(${values}) / 255.0; }`;

Deno.test("the usual spellings of time and resolution are filled, in any language, and can still be set", async () => {
  const webGl = levels("uniform float uTime, _Time; uniform vec2 uResolution, uMouse;", "uTime, _Time, uResolution");
  const wgsl = `struct Look { u_time: f32, screen_size: vec2u } @group(0) @binding(0) var<uniform> look: Look;
    @fragment fn main() -> @location(0) vec4f { return vec4f(look.u_time, vec2f(look.screen_size), 1) / 255; }`;
  const toy = "void mainImage(out vec4 c, vec2 p) { c = vec4(iChannelTime[0], iChannelTime[3], 0, 0) / 255.0; }";
  const inputs = [{ channel: 0, type: "music", filepath: "a.mp3", sampler: {} }];
  const exported = JSON.stringify({ renderpass: [{ type: "image", code: toy, inputs, outputs: [] }] });
  const results = await Promise.all([
    show({ "a.frag": webGl }, { time: 5 }),
    show({ "a.frag": webGl }, { time: 5, parameters: { uTime: 0, uResolution: [1, 2] } }),
    show({ "a.wgsl": wgsl }, { time: 5 }),
    show({ "a.glsl": toy }, { time: 5 }),
    show({ "a.json": exported }, { time: 5 }),
  ]);
  const expected = [[5, 5, 8, 8], [0, 5, 1, 2], [5, 8, 8, 1], [5, 5, 0, 255], [5, 0, 0, 255]];
  assert.deepEqual(results.map(({ topLeft }) => topLeft), expected);
  assert.deepEqual(results.flatMap(({ warnings }) => warnings), []);
  assert.deepEqual(results[0].parameters, ["uMouse"]);
});

Deno.test("an initializer holds against a guessed spelling, and not against a viewer's own name", async () => {
  const uniforms = "#version 120\nuniform float deltaTime = 9.0, u_time = 9.0; uniform vec2 u_mouse = vec2(3, 4);";
  const { topLeft, parameters } = await show({ "a.frag": levels(uniforms, "deltaTime, u_time, u_mouse") }, { time: 5 });
  assert.deepEqual([topLeft, parameters], [[9, 5, 3, 4], ["deltaTime", "u_mouse"]]);
});

Deno.test("a uniform that is read and that nothing fills is named, and no other", async () => {
  const webGl = levels(
    `#version 330\nstruct Lamp { float power, spare; }; uniform Lamp lamps[2];
    uniform float gain, unread, preset = 2.0; uniform vec2 u_time; float uncalled() { return unread; }`,
    "gain, preset, lamps[1].power, u_time.x",
  );
  const vulkan = fragment("result = vec4(gain);", "layout(push_constant) uniform Push { float unread, gain; };");
  const wgsl = `struct Look { unread: f32, gain: f32 } @group(0) @binding(0) var<uniform> look: Look;
    @fragment fn main() -> @location(0) vec4f { return vec4f(look.gain); }`;
  const pass = { type: "fullscreen", shader: "a.frag", inputs: { gain: 0, u_time: [0, 0] } };
  const results = await Promise.all([
    show({ "a.frag": webGl }, { time: 1 }),
    show({ "a.frag": webGl }, { parameters: { "gain": 0, "lamps[1].power": 1, "u_time": [1, 2] } }),
    show({ "a.scene.json": JSON.stringify({ version: 1, passes: [pass] }), "a.frag": webGl }),
    show({ "a.frag": vulkan }),
    show({ "a.wgsl": wgsl }),
  ]);
  assert.deepEqual(results.map(({ warnings }) => warnings.map((warning) => warning.split(";")[0])), [
    ["a.frag: nothing fills gain, lamps[1].power, u_time, which read as zero"],
    [],
    ["a.frag: nothing fills lamps[1].power, which reads as zero"],
    ["a.frag: nothing fills gain, which reads as zero"],
    ["a.wgsl: nothing fills gain, which reads as zero"],
  ]);
  assert.match(results[3].warnings[0], /--set gain=VALUE/);
  assert.deepEqual(results[1].topLeft, [0, 2, 1, 1]);
});

Deno.test("glslViewer's buffers are drawn first, at their own size, and a double buffer for every frame", async () => {
  const source = `uniform sampler2D u_buffer0; // 2x4
    uniform sampler2D u_buffer1, u_doubleBuffer0; uniform vec2 u_resolution; uniform float u_time;
    void main() {
      vec2 st = gl_FragCoord.xy / u_resolution;
    #if defined(BUFFER_0)
      gl_FragColor = vec4(u_resolution.x, gl_FragCoord.y * 2.0, 0, 0);
    #elif defined( BUFFER_1 )
      gl_FragColor = 10.0 * texture2D(u_buffer0, vec2(0.25, 0.875));
    #elif defined(DOUBLE_BUFFER_0)
      gl_FragColor = texture2D(u_doubleBuffer0, st) + vec4(1, 60.0 * u_time, 0, 0);
    #else
      gl_FragColor = vec4(texture2D(u_buffer1, st).xy, texture2D(u_doubleBuffer0, st).xy) / 255.0;
    #endif
    }`;
  // There are the frames 0 to 3, whose numbers add up to 6.
  const { topLeft, warnings } = await show({ "a.frag": source }, { time: 3 / 60 });
  assert.deepEqual([topLeft, warnings], [[20, 70, 4, 6], []]);
  const included = await show({ "a.frag": '#include "b.glsl"', "b.glsl": source }, { time: 3 / 60 });
  assert.deepEqual(included.topLeft, topLeft);
  const replaced = await show({ "a.frag": source }, { textures: { u_buffer0: "orange.png" } });
  assert.deepEqual(replaced.topLeft, [10, 5, 1, 0]);
  await assert.rejects(show({ "a.frag": source.replace("2x4", "0x4") }), /a\.frag:1: the comment gives u_buffer0/);
});

Deno.test("no message blames a value or a file that the user did not give, and a pass that is left out is named", async () => {
  const shadow =
    "#version 330\nuniform sampler2DShadow map; out vec4 o; void main() { o = vec4(texture(map, vec3(0))); }";
  await assert.rejects(show({ "a.frag": shadow }), /a\.frag: it needs "map" \(sampler2DShadow\); give it in/);
  const constant = fragment("result = vec4(iTime) / 255.0;", "layout(constant_id = 0) const int iTime = 7;");
  assert.deepEqual((await show({ "a.frag": constant }, { time: 0.5 })).topLeft, [7, 7, 7, 7]);
  const staged = levels("#ifdef POSTPROCESSING\nuniform sampler2D u_scene;\n#endif", "1");
  assert.match(String((await show({ "a.frag": staged })).warnings), /^a\.frag: its POSTPROCESSING branch is not drawn/);
});

Deno.test("smoothstep with equal edges is a hard step", async () => {
  const body =
    "vec4(smoothstep(4.0, 4.0, p.x), smoothstep(vec2(e), vec2(e, 0), p.xx), smoothstep(0.0, -0.0, p.x + 1.0))";
  const source = `uniform float e = 4.0; void main() { vec2 p = floor(gl_FragCoord.xy); gl_FragColor = ${body}; }`;
  const { image } = await show({ "a.frag": `#version 120\n${source}` });
  assert.deepEqual([0, 4, 5].map((x) => pixelAt(image, x, 0)), [[0, 0, 255, 255], [0, 0, 0, 255], [255, 255, 0, 255]]);
});

const shape = (corners, position = "corners[i]") =>
  `struct Varyings { @builtin(position) position: vec4f, @location(0) color: vec3f }
  const corners = array(${corners.map((corner) => `vec2f(${corner})`)});
  @vertex fn place(@builtin(vertex_index) i: u32) -> Varyings {
    return Varyings(vec4f(${position}, 0, 1), vec3f(f32(i % 2), 1, f32(i / 2 % 2)));
  }
  @fragment fn paint(given: Varyings, @builtin(front_facing) isFront: bool) -> @location(0) vec4f {
    return vec4f(given.color * select(0.5, 1.0, isFront), 1);
  }`;

Deno.test("a WGSL file's own vertex shader draws what it does in WebGPU", async () => {
  const square = [[-0.5, -1], [1, -1], [-0.5, 0.5], [1, 0.5]];
  const jobs = [
    { code: shape([[0, 0.9], [-0.9, -0.6], [0.7, -0.9]]), vertices: 3 },
    { code: shape([...square.slice(0, 3), ...square.slice(1)]), vertices: 6 },
    { code: shape(square), vertices: 4, topology: "triangle-strip" },
    { code: shape(square, "vec2f(f32(i % 2), f32(i / 2))"), vertices: 4, topology: "triangle-strip", isHidden: true },
  ];
  const expected = await onWebGpu(jobs);
  for (const [i, { code, vertices, isHidden }] of jobs.entries()) {
    const { image, warnings } = await show({ "a.wgsl": code }, isHidden && { parameters: { vertex_count: vertices } });
    assert.ok(new Set(expected[i]).size > 4);
    assert.ok(expected[i].every((level, at) => Math.abs(level - image.data[at]) <= 1), `job ${i}: ${image.data}`);
    assert.deepEqual(warnings, []);
  }
  const passes = [{ type: "fullscreen", shader: "a.wgsl", inputs: { vertex_count: 4 } }];
  const inScene = await show({ "a.scene.json": JSON.stringify({ version: 1, passes }), "a.wgsl": jobs[3].code });
  assert.ok(expected[3].every((level, at) => Math.abs(level - inScene.image.data[at]) <= 1));
});

Deno.test("a count that a vertex shader does not show is named until it is given", async () => {
  const code = `struct Given { @builtin(instance_index) copy: u32, @builtin(vertex_index) i: u32 }
    const corners = array(vec2f(0, -1), vec2f(1, -1), vec2f(0, 1), vec2f(1, 1));
    @vertex fn place(given: Given) -> @builtin(position) vec4f {
      return vec4f(corners[given.i] - vec2f(f32(given.copy), 0), 0, 1);
    }
    @fragment fn paint() -> @location(0) vec4f { return vec4f(1); }`;
  const results = await Promise.all([
    show({ "a.wgsl": code }),
    show({ "a.wgsl": code }, { parameters: { instance_count: 2 } }),
    show({ "a.wgsl": code.replace("given.i]", "given.i % 4]") }, { parameters: { instance_count: 2 } }),
    show({ "a.wgsl": code.replace(/@vertex[^}]*}/, "/* /* */ $& */") }),
  ]);
  const named = results.map(({ warnings }) => warnings.map((warning) => /--set (\w+)/.exec(warning)?.[1]));
  assert.deepEqual(named, [["instance_count"], [], ["vertex_count"], []]);
  const tops = results.slice(0, 2).map(({ image }) => [3, 7].map((x) => pixelAt(image, x, 0)[0]));
  assert.deepEqual(tops, [[0, 255], [255, 255]]);
  const unset = `override k: f32; ${code.replace("0, 1);", "k, 1);")}`;
  await assert.rejects(show({ "a.wgsl": unset }), /a\.wgsl:1: the override "k" has no value/);
});

Deno.test("a vertex shader that needs a buffer is named, and a texture_external takes an image", async () => {
  const source = `@group(0) @binding(0) var video: texture_external; @group(0) @binding(1) var linear: sampler;
    @vertex fn place(@location(0) at: vec4f) -> @builtin(position) vec4f { return at; }
    @fragment fn paint() -> @location(0) vec4f {
      return (textureLoad(video, vec2u(0, 0),) + textureSampleBaseClampToEdge(video, linear, vec2f(0.5))) / 2;
    }`;
  const { topLeft, warnings } = await show({ "a.wgsl": source }, { textures: { video: "orange.png" } });
  assert.deepEqual(topLeft, [255, 128, 0, 255]);
  assert.match(String(warnings), /^a\.wgsl: its vertex shader is not run.*needs a vertex buffer/);
  await assert.rejects(show({ "a.wgsl": source }), /a\.wgsl: it needs "video"; give it a texture/);
});
