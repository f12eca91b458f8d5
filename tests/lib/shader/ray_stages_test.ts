import assert from "node:assert/strict";
import { compileSource } from "../../../lib/shader/mod.ts";

Deno.test("the six ray-tracing stages are told by name, and reflect their payloads, attributes and records", async () => {
  const bodies = {
    rgen: `layout(binding = 2) uniform accelerationStructureEXT world; layout(location = 0) rayPayloadEXT vec3 color;
      void main() { traceRayEXT(world, 0, 255, 0, 0, 0, vec3(0), 0, vec3(1), 1, 0); }`,
    rint: "hitAttributeEXT vec4 at; void main() { at = vec4(1); reportIntersectionEXT(1, 0); }",
    rahit: "void main() { ignoreIntersectionEXT; }",
    rchit: `layout(location = 0) rayPayloadInEXT float[5] sums; hitAttributeEXT vec2 uv;
      layout(shaderRecordEXT) buffer Record { float a; vec2 b; }; void main() { sums[4] = uv.x * b.y; }`,
    rmiss: "void main() {}",
    rcall: "layout(location = 0) callableDataInEXT uvec2 data; void main() { data.x = 1; }",
  };
  const shaders = await Promise.all(
    Object.entries(bodies).map(([extension, body]) =>
      compileSource(`#version 460\n#extension GL_EXT_ray_tracing : require\n${body}`, { name: `a.${extension}` })
    ),
  );
  const summary = ({ stage, interface: { rayPayloadBytes, hitAttributeBytes, shaderRecord } }) =>
    [stage, rayPayloadBytes, hitAttributeBytes, shaderRecord?.size].join();
  assert.deepEqual(shaders.map(summary), [
    "ray-generation,12,,",
    "intersection,,16,",
    "any-hit,,,",
    "closest-hit,20,8,16",
    "miss,,,",
    "callable,8,,",
  ]);
  assert.partialDeepStrictEqual(shaders[0].interface.bindings, [{ kind: "acceleration-structure", used: true }]);
});
