import assert from "node:assert/strict";
import { join } from "node:path";
import { run } from "../../../support/mod.ts";

/** Builds passes.c and its shaders in a temporary folder, as `./passes`. */
export async function buildPasses(folder) {
  folder.write("a.vert", "#version 450\nvoid main() { gl_Position = vec4(0); }");
  folder.write("a.comp", "#version 450\nvoid main() {}");
  const script = 'glslc a.vert -o vert.spv && glslc a.comp -o comp.spv && cc "$0" -o passes -lvulkan -l:libglfw.so.3';
  const { code, err } = await run("sh", ["-c", script, join(import.meta.dirname, "passes.c")], { cwd: folder.path });
  assert.equal(code, 0, err);
}
