// The project's own scenes against their goldens, on two drivers and on the strict profile.
import assert from "node:assert/strict";
import { join } from "node:path";
import { ROOT, swiftShaderEnv, tempFolder, vkgold } from "./support/mod.ts";
import { strictDriverEnv } from "./support/strict_driver/mod.ts";

async function assertAllPass(driver, env) {
  using folder = tempFolder();
  const args = [
    "test",
    "--validation",
    "on",
    "--device",
    driver,
    "--timeout",
    "300",
    "--json",
    folder.at("report.json"),
  ];
  const { code, out, err } = await vkgold(args, { cwd: ROOT, env });
  assert.equal(code, 0, out + err);
  const { cases, obsolete } = JSON.parse(Deno.readTextFileSync(folder.at("report.json")));
  const scenes = [...Deno.readDirSync(join(ROOT, "scenes"))].filter(({ name }) => name.endsWith(".scene.json"));
  assert.ok(cases.length >= scenes.length);
  // tests/rays/ holds this one against its golden wherever a skip is not allowed.
  const lacksRays = ({ file, status, message }) =>
    file.endsWith("ray_traced.scene.json") && status === "skipped" && message.includes("rayQuery");
  assert.deepEqual(cases.filter((each) => each.status !== "passed" && !lacksRays(each)), []);
  assert.deepEqual(obsolete, []);
}

// lavapipe comes last, so that its results are the ones left for `vkgold accept`.
Deno.test("the scenes match their goldens on SwiftShader", () => assertAllPass("swiftshader", swiftShaderEnv()));
Deno.test("the scenes match their goldens on the strict profile", async () =>
  await assertAllPass("lavapipe", await strictDriverEnv()));
Deno.test("the scenes match their goldens on lavapipe", () => assertAllPass("lavapipe", {}));
