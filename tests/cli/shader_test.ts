import assert from "node:assert/strict";
import { assertRefused, tempFolder, vkgold } from "../support/mod.ts";

const SOURCE = `#version 450
#include <light.glsl>
layout(local_size_x = WIDTH, local_size_y_id = 1) in;
layout(binding = 0) readonly buffer Lights { uint count; Light lights[]; };
layout(set = 1, binding = 2, rgba8) writeonly uniform image2D target;
layout(push_constant) uniform Push { mat2 turn; };
void main() { imageStore(target, ivec2(0), vec4(lights[0].power)); }`;

Deno.test("shader shows the interface, and writes a module that shows the same", async () => {
  using folder = tempFolder({ "a.comp": SOURCE, "common/light.glsl": "struct Light { vec3 place; float power; };" });
  const shader = (...args) => vkgold(["shader", ...args], { cwd: folder.path });
  const { out, code } = await shader("a.comp", "-D", "WIDTH=64", "-Icommon", "-o", "a.spv");
  assert.equal(code, 0);
  assert.equal(
    out,
    `a.comp: compute shader, entry point main

Workgroup size
  64 x 1 (constant 1) x 1

Bindings
  set 0, binding 0: storage-buffer Lights, read
    offset 0   uint     count
    offset 16  Light[]  lights           stride 16
    offset 16  vec3     lights[0].place
    offset 28  float    lights[0].power
  set 1, binding 2: storage-image target, 2d rgba8, write

Push constants
  offset 0  mat2  turn  stride 8

Specialization constants
  id 1  uint  = 1

Capabilities and extensions
  Shader
`,
  );
  const report = JSON.parse((await shader("a.spv", "--json")).out);
  assert.deepEqual([report.version, report.stage, report.workgroupSize], [1, "compute", [64, 1, 1]]);
});

Deno.test("shader refuses a bad file with its line", async () => {
  using folder = tempFolder({ "a.frag": "#version 450\nvoid main() {\n  oops;\n}" });
  assertRefused(await vkgold(["shader", "a.frag"], { cwd: folder.path }), 2, /^error: a\.frag:3: 'oops'/);
  assertRefused(await vkgold(["shader", "b.frag"], { cwd: folder.path }), 2, /b\.frag: cannot read/);
});
