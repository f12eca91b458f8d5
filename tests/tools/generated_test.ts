import assert from "node:assert/strict";
import { join } from "node:path";
import { builtIn } from "../../lib/render/shaders/built_in.ts";
import { shaderFromSpirv } from "../../lib/shader/mod.ts";
import compiled from "../../lib/render/shaders/compiled.json" with { type: "json" };
import kernels from "../../lib/simd/compiled.json" with { type: "json" };
import { digestOf } from "../../tools/build_kernels.ts";
import { FORMATS, jsonSchemaOf } from "../../tools/build_schemas.ts";
import { digestOfSources } from "../../tools/build_shaders.ts";
import { ROOT } from "../support/mod.ts";

Deno.test("the compiled built-in shaders are current (./dev shaders)", async () => {
  assert.equal(compiled.sources, await digestOfSources());
  for (const shader of Object.keys(compiled.modules).map(builtIn)) {
    assert.deepEqual(shader, shaderFromSpirv(shader.code, { name: shader.name }));
  }
});

Deno.test("the compiled SIMD kernels are current (./dev kernels)", async () => {
  assert.equal(kernels.digest, await digestOf(kernels.module));
});

Deno.test("the JSON Schemas are current (./dev schemas)", () => {
  for (const [file, format] of Object.entries(FORMATS)) {
    assert.deepEqual(JSON.parse(Deno.readTextFileSync(join(ROOT, file))), jsonSchemaOf(format), file);
  }
});

Deno.test("every key of a scene file is described for editors, and every reference leads somewhere", () => {
  const schema = jsonSchemaOf(FORMATS["schema/scene.schema.json"]);
  JSON.stringify(schema, (key, value) => {
    if (key === "$ref") assert.ok(schema.$defs[value.split("/").at(-1)], value);
    for (const [name, property] of Object.entries(value?.type === "object" && value.properties || {})) {
      assert.ok(name === "type" || property.description, name);
    }
    return value;
  });
});
