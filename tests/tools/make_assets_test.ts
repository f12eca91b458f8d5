import assert from "node:assert/strict";
import { join } from "node:path";
import { readImage } from "../../lib/image/mod.ts";
import { isModelFile } from "../../lib/scene/mod.ts";
import { loadModel } from "../../lib/scene/formats.ts";
import { pose } from "../../lib/scene/model/pose.ts";
import { assertNear } from "../lib/scene/model/support.ts";
import { ROOT, run, tempFolder } from "../support/mod.ts";

/** Numbers rather than bytes, which depend on the version of the compressor. */
async function numbersOf(file) {
  if (file.endsWith(".mtl")) return Deno.readFileSync(file);
  if (!isModelFile(file)) return (await readImage(file, { hdr: true })).data;
  const model = await loadModel(file);
  assert.deepEqual(model.warnings, []);
  const { draws } = pose(model, { animation: model.animations[0]?.name, time: 0.7 });
  return draws.flatMap(({ geometry }) => [...geometry.positions, ...geometry.normals, ...geometry.colors ?? []]);
}

Deno.test("the sample assets are what their script makes", async () => {
  using folder = tempFolder();
  const { code, err } = await run(Deno.execPath(), ["run", "-A", "tools/make_assets.ts", folder.path], { cwd: ROOT });
  assert.equal(code, 0, err);
  const names = [...Deno.readDirSync(folder.path)].map(({ name }) => name);
  assert.ok(names.includes("vase.glb"));
  for (const name of names) {
    assertNear(await numbersOf(folder.at(name)), await numbersOf(join(ROOT, "scenes/assets", name)));
  }
});
