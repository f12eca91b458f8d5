import assert from "node:assert/strict";
import { loadScene } from "../../../lib/render/mod.ts";
import { tempFolder } from "../../support/mod.ts";
import { assertMistake } from "./mistakes.ts";

const FILES = {
  "a.frag": `#version 450
    layout(binding = 0) uniform Look { vec3 tint; };
    layout(binding = 1) uniform sampler2D picture;
    layout(location = 0) out vec4 result;
    void main() { result = texture(picture, tint.xy); }`,
};

const pass = (inputs) =>
  `"targets": { "flat": {}, "sky": { "cube": true, "size": 4 } }, "buffers": { "list": { "shape": 1 } },
   "passes": [{ "type": "fullscreen", "shader": "a.frag", "inputs": ${inputs} }]`;

Deno.test("inputs are held against what the shader declares, without a device", async () => {
  const mistakes = [
    ['{ "tnit": »[1, 1, 1], "picture": "flat" }', /a.frag has no input "tnit"; did you mean "tint"/],
    ['»{ "picture": "flat" }', /a.frag needs "tint" \(vec3\)/],
    ['»{ "tint": [1, 1, 1] }', /needs "picture" \(sampler2D\)/],
    ['{ "tint": »[1, 1], "picture": "flat" }', /tint \(vec3\) takes/],
    ['{ "tint": »"flat", "picture": "flat" }', /takes a value, not "flat"/],
    ['{ "tint": [1, 1, 1], "picture": »3 }', /takes a name or a file/],
    ['{ "tint": [1, 1, 1], "picture": »"sky" }', /as sampler2D, but "sky" is a samplerCube/],
    ['{ "tint": [1, 1, 1], "picture": »"list" }', /as sampler2D, but "list" is a buffer/],
  ];
  for (const [inputs, pattern] of mistakes) await assertMistake(pass(inputs), pattern, FILES);
  await assertMistake('"materials": { "a": { "inputs": { "tint": »1 } } }', /for a shader of your own/);
});

Deno.test("a buffer has to hold the type and the bytes that its block declares", async () => {
  const files = {
    "a.comp":
      "#version 450\nlayout(constant_id = 0) const int N = 4;\nlayout(binding = 0) buffer Sums { uint sums[N]; };\nvoid main() { sums[0]++; }",
  };
  const scene = (buffer, more = "") =>
    `"buffers": { "b": ${buffer} }, "passes": [{ "type": "compute", "shader": "a.comp", "threads": 1, "inputs": { ${more} "sums": »"b" } }]`;
  await assertMistake(scene('{ "shape": 4 }'), /"sums" of .*a.comp holds uint32, not float32/, files);
  await assertMistake(scene('{ "shape": 3, "type": "uint32" }'), /needs 16 bytes, not 12/, files);
  await assertMistake(scene('{ "shape": 4, "type": "uint32" }', '"N": 5,'), /needs 20 bytes, not 16/, files);
  const points = { "a.comp": files["a.comp"].replace("uint sums[N]", "vec3 sums[]") };
  await assertMistake(scene('{ "shape": [4, 3] }'), /pads each vec3 to 4 numbers, so rows of 3 would slip/, points);
});

Deno.test("an error in Shadertoy code has the line that it has in its file", async () => {
  using folder = tempFolder({ "a.frag": "// one\nvoid mainImage(out vec4 c, vec2 p) {\n  c = nonsense;\n}\n" });
  await assert.rejects(loadScene(folder.at("a.frag")), /a\.frag:3\b.*nonsense/s);
});

Deno.test("a lone shader's own uniforms are its parameters, and its includes are among its files", async () => {
  using folder = tempFolder({
    "look.glsl": "layout(binding = 0) uniform Look { vec2 centre; float time; float gain; };",
    "a.frag": '#version 450\n#include "look.glsl"\nlayout(location = 0) out vec4 c;\nvoid main() { c = vec4(gain); }',
  });
  const { parameters, files } = await loadScene(folder.at("a.frag"));
  assert.deepEqual(parameters, { centre: [0, 0], gain: 0 });
  assert.deepEqual(files, [folder.at("a.frag"), folder.at("look.glsl")]);
});

Deno.test("a shader that includes the library cannot declare things in its sets", async () => {
  using folder = tempFolder({
    "a.frag": `#version 450
      #include <vkgold/frame.glsl>
      layout(set = 1, binding = 0) uniform Mine { float gain; };
      layout(location = 0) out vec4 c;
      void main() { c = vec4(gain * frame.time); }`,
  });
  await assert.rejects(loadScene(folder.at("a.frag")), /Mine is in set 1.*declare it in set 0/);
});
