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
      "frame capture",
      "clock",
      "virtual display",
      "input",
      "OpenGL",
      "device",
      "validation",
      "draw",
      "dispatch",
    ];
    const { "long loops": loops, ...others } = statuses(result);
    assert.deepEqual(others, Object.fromEntries(checks.map((check) => [check, "ok"])), result.out);
    // Mesa 22.3 is known to cut loops short, and Mesa 25 and SwiftShader are known not to.
    if (/Mesa 22\./.test(result.out)) assert.match(result.out, /^warning +long loops .*after 65535 rounds; keep/m);
    else if (/SwiftShader|Mesa 2[5-9]\./.test(result.out)) assert.equal(loops, "ok");
    assert.equal(result.code, 0);
  }
});

Deno.test("without the layer and the shader tools, doctor warns and names the packages", async () => {
  using folder = tempFolder();
  const env = { PATH: folder.path, VULKAN_SDK: "", VK_LAYER_PATH: folder.path, VKGOLD_CACHE: folder.at("cache") };
  env.LIBGL_DRIVERS_PATH = folder.path;
  const result = await run(Deno.execPath(), ["run", "-A", join(ROOT, "cli", "main.ts"), "doctor"], { env });
  for (
    const name of [
      "vulkan-validationlayers",
      "glslc",
      "spirv-tools",
      "libvulkan-dev",
      "xvfb",
      "xdotool",
      "libgl1-mesa-dri",
    ]
  ) {
    assert.match(result.out, new RegExp(`^warning .*install .*${name}`, "m"));
  }
  assert.deepEqual([statuses(result).device, statuses(result)["draw and dispatch"], result.code], ["ok", "warning", 0]);
});

Deno.test("a layer that does not load is named, and only stops those who insist on it", async () => {
  const layer = {
    name: "VK_LAYER_KHRONOS_validation",
    type: "GLOBAL",
    library_path: "./missing.so",
    api_version: "1.3.239",
    implementation_version: "1",
    description: "",
    instance_extensions: ["VK_EXT_debug_utils", "VK_EXT_validation_features"].map((name) => ({
      name,
      spec_version: "1",
    })),
  };
  using folder = tempFolder({ "layer.json": JSON.stringify({ file_format_version: "1.2.0", layer }) });
  const env = { VK_LAYER_PATH: folder.path };
  const result = await vkgold(["doctor"], { env });
  assert.match(result.out, /^warning +validation layer +VK_LAYER_KHRONOS_validation 1.3.239 .* does not load/m);
  assert.match(result.out, /^ok +device .* without validation/m);
  assert.equal(result.code, 0);
  const insisting = await vkgold(["info", "--summary", "--validation", "on"], { env });
  assertRefused(insisting, 3, /the validation layer has a manifest, but does not load; install/);
});

Deno.test("without a loader or a driver, doctor fails with the remedy and still checks the tools", async () => {
  const noLoader = await vkgold(["doctor"], { env: { VKGOLD_VULKAN_LOADER: "/nowhere.so" } });
  const names = ["GLSL compiler", "SPIR-V tools", "frame capture", "clock", "virtual display", "input", "OpenGL"];
  const tools = Object.fromEntries(names.map((name) => [name, "ok"]));
  assert.deepEqual(statuses(noLoader), { "loader": "failed", ...tools });
  assertRefused(noLoader, 3, /cannot render here/);

  const noDriver = await vkgold(["doctor"], {
    env: { VK_DRIVER_FILES: "/nowhere.json", VK_ICD_FILENAMES: "/nowhere.json" },
  });
  assert.match(noDriver.out, /^failed +drivers .*mesa-vulkan-drivers/m);
  assertRefused(noDriver, 3, /drivers/);
  assertRefused(await vkgold(["doctor", "--device", "no such"]), 2, /no device matches/);
});
