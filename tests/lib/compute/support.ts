import { Gpu } from "../../../lib/compute/mod.ts";
import { compileSource } from "../../../lib/shader/mod.ts";
import { EVERY_FORCED_PATH } from "../../support/gpu.ts";

/** Runs `tests` as steps that share a validating device: once as it would have it, and once on each list of forced paths. */
export function computeTests(subject, tests, forcedPaths = [EVERY_FORCED_PATH]) {
  for (const force of [[], ...forcedPaths]) {
    Deno.test([subject, ...force].join(", "), async (context) => {
      using gpu = Gpu.open({ validation: true, force });
      for (const [name, test] of Object.entries(tests)) await context.step(name, () => test(gpu));
    });
  }
}

/** A compute shader in which `i` is the thread's index. */
export function source(declarations, body, workgroup = "local_size_x = 4") {
  return `#version 450
    #extension GL_EXT_shader_explicit_arithmetic_types : require
    layout(${workgroup}) in;
    ${declarations}
    void main() { uint i = gl_GlobalInvocationID.x; ${body} }`;
}

export const shader = (...parts) => compileSource(source(...parts), { name: "test.comp" });
export const numbers = async (array) => [...await array.read()];
