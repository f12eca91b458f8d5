import assert from "node:assert/strict";
import { join } from "node:path";
import { runProgram } from "../../../../lib/programs/mod.ts";
import { run } from "../../../support/mod.ts";
import { validatingOurLayer } from "../support.ts";

const SHADERS = {
  vert: "void main() { gl_Position = vec4(0); }",
  comp: "void main() {}",
  mesh: `#extension GL_EXT_mesh_shader : require
    layout(triangles, max_vertices = 3, max_primitives = 1) out;
    void main() { SetMeshOutputsEXT(0, 0); }`,
  rgen: "#extension GL_EXT_ray_tracing : require\nvoid main() {}",
};

/** Builds NAME.c in a temporary folder as `./NAME`, and a shader STAGE.spv for each of `stages`. */
export async function build(folder, name, stages) {
  for (const stage of stages) folder.write(`a.${stage}`, `#version 460\n${SHADERS[stage]}`);
  const shaders = stages.map((stage) => `glslc --target-env=vulkan1.2 a.${stage} -o ${stage}.spv`);
  const script = [...shaders, `cc "$0" -o ${name} -lvulkan -l:libglfw.so.3`].join(" && ");
  const source = join(import.meta.dirname, `${name}.c`);
  const { code, err } = await run("sh", ["-c", script, source], { cwd: folder.path });
  assert.equal(code, 0, err);
}

export const buildPasses = (folder) => build(folder, "passes", ["vert", "comp"]);

/** Runs a program with the validation layer below ours, and reads its outputs. The name of a text ends in `.txt`. */
export async function workOf(adapter, folder, { command, ...keys }) {
  const env = { DISPLAY: "", WAYLAND_DISPLAY: "" };
  const program = { name: "test", command: validatingOurLayer(command), root: folder.path, timeout: 60, env, ...keys };
  await using finished = await runProgram(adapter, program);
  assert.equal(finished.fault?.message, undefined);
  const values = {};
  for (const { name, read } of finished.outputs) {
    const value = await read();
    values[typeof value === "string" ? `${name}.txt` : name] = value;
  }
  return { values, warnings: finished.warnings };
}
