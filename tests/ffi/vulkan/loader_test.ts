import assert from "node:assert/strict";
import { join } from "node:path";
import { ROOT, run, tempFolder } from "../../support/mod.ts";
import { assertScriptPasses } from "../support.ts";

Deno.test("a variable names the loader, and one that is missing is an error of the environment", async () => {
  await assertScriptPasses(`assert.equal(vk.loaderPath(), "libvulkan.so"); vk.createInstance().destroy();`, {
    env: { VKGOLD_VULKAN_LOADER: "libvulkan.so" },
  });
  await assertScriptPasses(
    `const message = /^cannot open the Vulkan loader .*nowhere.*; correct or unset VKGOLD_VULKAN_LOADER$/;
    assert.throws(() => vk.createInstance(), { name: "EnvironmentError", message });`,
    { env: { VKGOLD_VULKAN_LOADER: "/nowhere/libvulkan.so" } },
  );
});

Deno.test("the bindings work when they are imported from a server", async () => {
  await using server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    async ({ url }) => new Response(await Deno.readFile(join(ROOT, new URL(url).pathname))),
  );
  const host = `127.0.0.1:${server.addr.port}`;
  using folder = tempFolder({
    "main.js": `import * as vk from "http://${host}/ffi/vulkan/mod.ts";
      using log = new vk.MessageLog();
      using instance = vk.createInstance();
      console.log(instance.enumeratePhysicalDevices().length > 0, vk.cName(vk.Format, 9));`,
  });
  const { out, err } = await run(Deno.execPath(), ["run", "-A", "main.js"], {
    cwd: folder.path,
    env: { DENO_DIR: folder.at("cache") },
  });
  assert.equal(out, "true VK_FORMAT_R8_UNORM\n", err);
});

Deno.test("the example draws its triangle, and the validation layer is silent", async () => {
  using folder = tempFolder();
  const env = {
    VK_INSTANCE_LAYERS: "VK_LAYER_KHRONOS_validation",
    VK_LAYER_ENABLES: "VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT",
  };
  const result = await run(Deno.execPath(), ["run", "-A", join(ROOT, "examples", "triangle.ts"), folder.at("t.ppm")], {
    env,
  });
  assert.deepEqual([result.code, result.out], [0, ""], result.err);

  const pixels = Deno.readFileSync(folder.at("t.ppm")).subarray(-256 * 256 * 3);
  // The corners are red at (128, 32), green at (224, 224) and blue at (32, 224).
  const expected = (x, y) => {
    const down = (y + 0.5 - 32) / 192;
    const across = (x + 0.5 - 128) / 192;
    const weights = [1 - down, down / 2 + across, down / 2 - across];
    return weights.every((weight) => weight > 0) ? weights.map((weight) => weight * 255) : [51, 51, 51];
  };
  for (const [x, y] of [[5, 5], [128, 40], [210, 220], [45, 220], [128, 160], [128, 240]]) {
    expected(x, y).forEach((level, i) => assert.ok(Math.abs(pixels[(y * 256 + x) * 3 + i] - level) <= 1, `${x}, ${y}`));
  }
});
