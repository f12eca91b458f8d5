// Shaders that were written for WebGL, OpenGL and Shadertoy. Expected values follow from those APIs' rules.
import assert from "node:assert/strict";
import { encodeNpy } from "../../../lib/array/mod.ts";
import { encodePng } from "../../../lib/image/mod.ts";
import { loadScene } from "../../../lib/render/mod.ts";
import { tempFolder } from "../../support/mod.ts";
import { assertNear, draw, pixelAt, renderer, sheet } from "./studio.ts";

/** One column, whose red is 10, 20, 30 and 40 from the top. */
const rows = await encodePng({
  width: 1,
  height: 4,
  data: Uint8Array.from([10, 20, 30, 40].flatMap((r) => [r, 0, 0, 255])),
});
const solid = (red) => encodePng({ width: 1, height: 1, data: Uint8Array.of(red, 0, 0, 255) });
const toy = (body, before = "") => `${before}\nvoid mainImage(out vec4 c, in vec2 p) { ${body} }`;

/** Draws each `[source, expected, pass]` on 2x4 floats, all with one run of the compiler, and checks the top left. */
async function assertTopLeft(cases, { files = {}, targets = {}, ...content } = {}) {
  const entries = Object.entries(cases);
  const outputs = await draw({
    ...content,
    size: [2, 4],
    time: 1.5,
    targets: {
      ...targets,
      ...Object.fromEntries(entries.map(([name]) => [name, { format: "rgba32f", output: "array" }])),
    },
    passes: entries.map(([name, [, , pass]]) => ({
      type: "fullscreen",
      shader: `${name}.frag`,
      target: name,
      ...pass,
    })),
  }, {
    files: {
      "rows.png": rows,
      ...files,
      ...Object.fromEntries(entries.map(([name, [text]]) => [`${name}.frag`, text])),
    },
  });
  for (const [name, [, expected]] of entries) assertNear([...outputs[name].data.subarray(0, 4)], expected, 1e-3, name);
}

async function renderFile(files, options = {}) {
  using folder = tempFolder(files);
  const textures = Object.fromEntries(
    Object.entries(options.textures ?? {}).map(([name, file]) => [name, folder.at(file)]),
  );
  const scene = await loadScene(folder.at(Object.keys(files)[0]), { ...options, textures });
  const [{ value }] = await renderer.render(scene, { size: [1, 4], ...options });
  return { ...scene, topLeft: pixelAt(value, 0, 0) };
}

Deno.test("OpenGL's versions get its origin, its loose uniforms and its viewers' values", async () => {
  const many = Array.from({ length: 40 }, (_, i) => `u${i}`);
  await assertTopLeft({
    book: [
      `#ifdef GL_ES\nprecision mediump float;\nuniform vec2 u_resolution, u_mouse;\n#else\n#error\n#endif
      uniform float u_time; void main() { gl_FragColor = vec4(gl_FragCoord.xy / u_resolution, u_time, u_mouse.x); }`,
      [0.25, 0.875, 1.5, 0],
    ],
    sandbox: [
      `#extension GL_OES_standard_derivatives : require\nuniform vec2 resolution; uniform float time; varying vec2 surfacePosition;
      void main() { gl_FragData[0] = vec4(surfacePosition, resolution.y * time, dFdy(gl_FragCoord.y)); }`,
      [-0.125, 0.375, 6, 1],
    ],
    es3: [
      "#version 300 es\nprecision highp float; in vec2 vUv; in vec3 vSpare; out vec4 o;\nvoid main() { o = vec4(vUv, __VERSION__, 0); }",
      [0.25, 0.875, 300, 0],
    ],
    desktop: [
      `#version 330 core\n#ifdef GL_ES\n#error\n#endif\nstruct Lamp { vec3 at; bool on; }; uniform Lamp lamp; out vec4 o;
      uniform vec2 kept = vec2(3, 4), changed = vec2(5);
      void main() { o = vec4(kept.y, changed.y, lamp.on ? lamp.at.z : -1.0, gl_FragCoord.y); }`,
      [4, 7, 9, 3.5],
      { inputs: { "changed": [6, 7], "lamp.on": true, "lamp.at": [0, 0, 9] } },
    ],
    manyUniforms: [
      `${many.map((name) => `uniform float ${name};`).join("\n")}\nvoid main() { gl_FragColor = vec4(${
        many.join("+")
      }); }`,
      780,
      { inputs: Object.fromEntries(many.map((name, i) => [name, i])) },
    ],
    textures: [
      `uniform sampler2D texture, u_tex0; uniform vec2 u_tex0Resolution; float round(float x) { return 7.0; }
      void main() { gl_FragColor = vec4(255.0 * texture2D(texture, vec2(0.125)).r, u_tex0Resolution.y, round(0.0),
        255.0 * texture2DProj(u_tex0, vec3(0, 0.75, 2)).r); }`,
      [40, 4, 7, 30],
      { inputs: { texture: "rows.png", u_tex0: "rows.png" } },
    ],
    compatibility: ["#version 120\nvoid main() { gl_FragColor = gl_TexCoord[0]; }", [0.25, 0.875, 0, 1]],
    block: [
      "#version 330\nlayout(std140) uniform Look { float gain; }; out vec4 o; void main() { o = vec4(gain); }",
      2,
      { inputs: { gain: 2 } },
    ],
    upperLeft: [
      "#version 330\nlayout(origin_upper_left) in vec4 gl_FragCoord; out vec4 o; void main() { o = gl_FragCoord.yyyy; }",
      0.5,
    ],
    validForVulkan: ["#version 330\nlayout(location = 0) out vec4 o; void main() { o = gl_FragCoord.yyyy; }", 0.5],
  });
});

Deno.test("Shadertoy's variables start at zero, its names are free, and its channels have their inputs' types", async () => {
  const volume = encodeNpy({ dtype: "uint8", shape: [2, 1, 1, 2], data: Uint8Array.of(1, 2, 3, 4) });
  await assertTopLeft({
    zeros: [
      toy(
        "float sum; for (int i; i < 3; i++) { float f, a[2]; S s; f++; a[1]++; s.x++; float o; add(o); sum += f + a[1] + s.x + o + next(); } c.x += sum + g;",
        "struct S { float x; }; float g; float next() { float n; return ++n; } void add(out float o) { o += 1.0; }",
      ),
      [15, 0, 0, 0],
    ],
    indices: [toy("float a[2] = float[](3., 5.); c = vec4(a[iFrame], a[-iFrame], vec2(6, 7)[iFrame + 9], 0);"), [5, 3]],
    origin: [toy("c = vec4(p.y, gl_FragCoord.y, dFdy(p.y), iGlobalTime);", "uniform vec3 iResolution;"), [
      3.5,
      3.5,
      1,
      1.5,
    ]],
    offsets: [
      toy(`c = 255.0 * vec4(texelFetchOffset(iChannel0, ivec2(0), 0, ivec2(0, 1)).r,
        textureOffset(iChannel0, vec2(0.125), ivec2(0, 2)).r, textureGather(iChannel0, vec2(0.25)).xw);`),
      [30, 20, 30, 40],
      { inputs: { iChannel0: "rows.png" } },
    ],
    names: [
      toy(
        "float buffer = 1.0, sampler = 2.0, texture = 3.0; c = vec4(buffer, sampler + texture, max3(0.0), shared);",
        "uniform float shared; float max3(float x) { return 4.0; }",
      ),
      [1, 5, 4, 6],
      { inputs: { shared: 6 } },
    ],
    macro: ["uniform float time;\n#define mainImage(o, u) o += u.y + time", 3.5],
    wrapped: [
      `void first(out vec4 c, vec2 p); void mainImage(out vec4 c, vec2 p) { first(c, p); c *= 2.0; }\n#define mainImage first${
        toy("c = p.yyyy;")
      }`,
      7,
    ],
    constants: [toy("c = vec4(b);", "const mat2 m = inverse(mat2(4)); const float a = m[0][0], b = 2.0 * a;"), 0.5],
    overload: [toy("c = vec4(fma(2.0, 3.0));", "float fma(float a, float b) { return fma(a, b, 1.0); }"), 7],
    shapes: [
      toy(`c = vec4(texture(iChannel0, vec3(0, 0, 1)).g, 255.0 * texelFetch(iChannel1, ivec3(0, 0, 1), 0).g,
        iChannelResolution[1].z, 255.0 * texture(iChannel2, vec3(1, 0, 0)).r);`),
      [0.5, 4, 2, 51],
      { inputs: { iChannel0: "cube", iChannel1: "volume.npy", iChannel2: Array(6).fill("solid.png") } },
    ],
    defines: [toy("c = vec4(A, B, 0, 0);"), [1, 3], { defines: { B: "1 + 2" } }],
  }, {
    files: { "volume.npy": volume, "solid.png": await solid(51) },
    targets: { cube: { cube: true, size: 2, clear: [0, 0.5, 0, 1] } },
    defines: { A: true, B: 2 },
  });
});

Deno.test("errors keep the user's lines and names", async () => {
  const refused = (source, message) => assert.rejects(renderFile({ "a.fs": source }), { name: "InputError", message });
  await Promise.all([
    refused("uniform float a,\n b; /* one\ntwo */\nvoid main() { gl_FragColor = 1.0; }", /a\.fs:4: 'assign'/),
    refused(toy("\nfloat buffer; float buffer;"), /a\.fs:3: 'buffer': redefinition/),
    refused(
      "varying float vFog;\nvoid main() { gl_FragColor = vec4(vFog); }",
      /a\.fs:2: 'vFog': no vertex shader gives/,
    ),
    refused("#version 450\nuniform float gain;\nvoid main() {}", /a\.fs:2: .*non-opaque uniforms/),
    assert.rejects(
      draw({ nodes: [sheet(0, "#ffffff", {}, { fragment: "a.frag" })] }, {
        files: { "a.frag": "varying vec2 vUv; void main() { gl_FragColor = vUv.xyxy; }" },
      }),
      /only a fullscreen pass has varyings/,
    ),
  ]);
});

Deno.test("a shader on its own takes textures by name, and one that is left out is black, with a warning", async () => {
  const source = toy("c = texture(iChannel0, p / iResolution.xy) + texture(iChannel1, vec3(1)).gaba;");
  const { topLeft, warnings } = await renderFile({ "a.glsl": source, "rows.png": rows }, {
    textures: { iChannel0: "rows.png" },
  });
  assert.deepEqual(topLeft, [10, 255, 0, 255]);
  assert.match(String(warnings), /^[^,]*iChannel1 is empty .* --set iChannel1=FILE$/);
  await assert.rejects(
    renderFile({ "a.glsl": toy("c = vec4(0);") }, { textures: { tex: "a.png" } }),
    /reads no texture "tex"/,
  );
});

const input = (channel, type, more, sampler) => ({
  channel,
  type,
  sampler: { filter: "nearest", ...sampler },
  ...more,
});
const tab = (type, id, code, ...inputs) => ({ type, code, inputs, outputs: [{ id }] });
const exported = (...renderpass) => JSON.stringify({ ver: "0.1", renderpass });

Deno.test("an export draws every frame up to its time, and a buffer sees this frame of those before it", async () => {
  const [a, b] = [input(0, "buffer", { id: "a" }), input(1, "buffer", { id: "b" })];
  const json = exported(
    tab("image", "i", toy("c = vec4(AT(iChannel0).xy, AT(iChannel1).x, 1) / 255.0;"), a, b),
    tab("common", "", "#define AT(channel) texelFetch(channel, ivec2(p), 0)"),
    tab("buffer", "a", toy("c = vec4(AT(iChannel1).x + 1.0, AT(iChannel0).y + iTime * 60.0 + p.y - 0.5, 0, 0);"), a, b),
    tab("buffer", "b", toy("c = 2.0 * AT(iChannel0);"), a),
  );
  // A is 1, 3, 7 and B is twice that. The frames 0, 1 and 2 each add their number, and 3 for the top row.
  assert.deepEqual((await renderFile({ "a.json": json }, { time: 2 / 60 })).topLeft, [7, 12, 14, 255]);
});

Deno.test("an export's media lie beside it, and a missing file or a mistake is named", async () => {
  const texture = (channel, vflip) => input(channel, "texture", { filepath: "/media/a/rows.png" }, { vflip });
  const code = toy(
    "c = vec4(texelFetch(iChannel0, ivec2(0), 0).r, texelFetch(iChannel1, ivec2(0), 0).r, iChannelResolution[2].y / 255.0, 1);",
  );
  const json = exported(tab("image", "i", code, texture(0, "true"), texture(1, "false"), input(2, "keyboard")));
  assert.deepEqual((await renderFile({ "a.json": json, "media/a/rows.png": rows })).topLeft, [40, 10, 3, 255]);
  await assert.rejects(renderFile({ "a.json": json }), /a\.json:1:\d+: the texture "\/media\/a\/rows\.png" is missing/);

  const outside = exported(tab("image", "i", code, input(0, "texture", { filepath: "../rows.png" })));
  await assert.rejects(renderFile({ "in/a.json": outside, "rows.png": rows }), /is missing/);
  const broken = exported(tab("image", "i", toy("")), tab("common", "", "\n\nfloat f = nonsense;"));
  await assert.rejects(renderFile({ "a.json": broken }), /a\.json \(Common\):3: 'nonsense'/);
});

Deno.test("HLSL and WGSL read textures that are apart from their samplers, each stage with its own registers", async () => {
  const files = {
    "rows.png": rows,
    "a.hlsl": `cbuffer Place : register(b0) { float depth; }; cbuffer Look : register(b0) { float gain; };
      Texture2D rows : register(t0); SamplerState near : register(s0); SamplerState rowsSampler : register(s1);
      float4 Vertex(uint i : SV_VertexID) : SV_Position { return float4(i == 1 ? 3 : -1, i == 2 ? 3 : -1, depth, 1); }
      float4 Pixel() : SV_Target { return float4(rows.Sample(near, 0.3).r, rows.Sample(rowsSampler, 0.25).r, gain, 1); }`,
    "a.wgsl": `struct Look { time: f32, gain: f32 } override scale: f32;
      @group(0) @binding(0) var<uniform> look: Look; @group(0) @binding(1) var<uniform> bias: f32;
      @group(1) @binding(0) var rows: texture_2d<f32>; @group(1) @binding(1) var smp: sampler;
      @fragment fn paint() -> @location(0) vec4f {
        return vec4f(255 * textureSample(rows, smp, vec2f(0.3)).r, look.time, look.gain * scale, bias);
      }`,
  };
  const material = {
    vertex: "a.hlsl",
    fragment: "a.hlsl",
    entryPoint: { vertex: "Vertex", fragment: "Pixel" },
    doubleSided: true,
    inputs: { rows: "rows.png", near: { filter: "nearest" }, depth: 0.5, gain: 0.2 },
  };
  const inputs = { "rows": { source: "rows.png", filter: "nearest" }, "look.gain": 2, "bias": 5 };
  const { screen, out } = await draw({
    size: 1,
    time: 1.5,
    nodes: [{ mesh: { type: "triangles", positions: [[0, 0, 0], [1, 0, 0], [0, 1, 0]] }, material }],
    targets: { out: { format: "rgba32f", output: "array" } },
    passes: [{ type: "scene" }, { type: "fullscreen", shader: "a.wgsl", target: "out", inputs, defines: { scale: 3 } }],
  }, { files });
  assert.deepEqual(pixelAt(screen, 0, 0), [20, 15, 51, 255]);
  assertNear([...out.data], [20, 1.5, 6, 5], 1e-3);
});
