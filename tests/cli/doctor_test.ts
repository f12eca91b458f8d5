import assert from "node:assert/strict";
import { join } from "node:path";
import { assertRefused, ROOT, run, swiftShaderEnv, tempFolder, vkgold } from "../support/mod.ts";

const statuses = ({ out }) =>
  Object.fromEntries([...out.matchAll(/^(\w+) +(.+?) {2}/gm)].map(([, status, check]) => [check, status]));

Deno.test("doctor finds all in order here, on both drivers", async () => {
  for (const env of [{}, swiftShaderEnv()]) {
    const result = await vkgold(["doctor"], { env });
    const checks = [
      "loader",
      "drivers",
      "validation layer",
      "GLSL compiler",
      "SPIR-V tools",
      "device",
      "draw",
      "dispatch",
    ];
    assert.deepEqual(statuses(result), Object.fromEntries(checks.map((check) => [check, "ok"])), result.out);
    assert.equal(result.code, 0);
  }
});

Deno.test("without the layer and the shader tools, doctor warns and names the packages", async () => {
  using folder = tempFolder();
  const env = { PATH: folder.path, VULKAN_SDK: "", VK_LAYER_PATH: folder.path };
  const result = await run(Deno.execPath(), ["run", "-A", join(ROOT, "cli", "main.ts"), "doctor"], { env });
  for (const name of ["vulkan-validationlayers", "glslc", "spirv-tools"]) {
    assert.match(result.out, new RegExp(`^warning .*install .*${name}`, "m"));
  }
  assert.deepEqual([statuses(result).device, statuses(result)["draw and dispatch"], result.code], ["ok", "warning", 0]);
});

Deno.test("without a loader or a driver, doctor fails with the remedy and still checks the tools", async () => {
  const noLoader = await vkgold(["doctor"], { env: { VKGOLD_VULKAN_LOADER: "/nowhere.so" } });
  assert.deepEqual(statuses(noLoader), { "loader": "failed", "GLSL compiler": "ok", "SPIR-V tools": "ok" });
  assertRefused(noLoader, 3, /cannot render here/);

  const noDriver = await vkgold(["doctor"], {
    env: { VK_DRIVER_FILES: "/nowhere.json", VK_ICD_FILENAMES: "/nowhere.json" },
  });
  assert.match(noDriver.out, /^failed +drivers .*mesa-vulkan-drivers/m);
  assertRefused(noDriver, 3, /drivers/);
  assertRefused(await vkgold(["doctor", "--device", "no such"]), 2, /no device matches/);
});
