// These tests trace rays where the device can, and elsewhere check that it is refused with the reason.
import assert from "node:assert/strict";
import { Adapter } from "../../lib/gpu/mod.ts";
import { compileSource } from "../../lib/shader/mod.ts";

/** Whether the device traces rays. With VKGOLD_REQUIRE_RAYS set, one that does not fails the test. */
export function tracesRays() {
  using adapter = Adapter.open();
  const missing = adapter.lacks({ features: ["rayQuery", "rayTracingPipeline"] });
  if (Deno.env.get("VKGOLD_REQUIRE_RAYS")) assert.deepEqual(missing, [], `${adapter.info.name} cannot trace rays`);
  return missing.length === 0;
}

/** A shader of the stage that `extension` names. */
export function rayShader(extension, body) {
  const feature = extension === "comp" ? "ray_query" : "ray_tracing";
  return compileSource(`#version 460\n#extension GL_EXT_${feature} : require\n${body}`, { name: `test.${extension}` });
}

export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const minus = (a, b) => a.map((each, i) => each - b[i]);
export const cross = (a, b) => [0, 1, 2].map((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);
export const normalize = (vector) => vector.map((each) => each / Math.hypot(...vector));
