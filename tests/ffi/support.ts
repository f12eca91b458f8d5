// What the tests of the bindings share.
import assert from "node:assert/strict";
import { join } from "node:path";
import * as vk from "../../ffi/vulkan/mod.ts";
import { statOf } from "../../lib/base/mod.ts";
import { ROOT, run, tempFolder } from "../support/mod.ts";

/** A file that goes with the registry that the bindings were made from, if it is at hand. */
export function registryFile(name) {
  const file = join(Deno.env.get("VKGOLD_DATA") ?? join(ROOT, "..", "shared", "data"), "vulkan", name);
  return statOf(file) && file;
}

/** An instance and a device under validation. Disposal fails on any message that the test has not taken. */
export function openDevice({ features = [], extensions = [], stopOnError = false } = {}) {
  const log = new vk.MessageLog({ stopOnError });
  const instance = vk.createInstance({
    applicationInfo: { apiVersion: vk.API_VERSION_1_3 },
    enabledLayerNames: ["VK_LAYER_KHRONOS_validation"],
    enabledExtensionNames: ["VK_EXT_debug_utils", "VK_EXT_validation_features"],
    next: {
      DebugUtilsMessengerCreateInfoEXT: log.createInfo,
      ValidationFeaturesEXT: { enabledValidationFeatures: [vk.ValidationFeatureEnableEXT.SynchronizationValidation] },
    },
  });
  instance.createDebugUtilsMessengerEXT(log.createInfo);
  const [physical] = instance.enumeratePhysicalDevices();
  const support = new vk.DeviceSupport(physical, vk.API_VERSION_1_3);
  const device = physical.createDevice({
    queueCreateInfos: [{ queuePriorities: [1] }],
    ...support.enable({ features, extensions }),
  });
  return {
    log,
    instance,
    physical,
    support,
    device,
    /** A buffer of its own host-visible memory. */
    hostBuffer(size) {
      const buffer = device.createBuffer({ size, usage: vk.BufferUsage.TransferSrc | vk.BufferUsage.TransferDst });
      const memoryTypeIndex = physical.getMemoryProperties().memoryTypes
        .findIndex(({ propertyFlags }) => propertyFlags & vk.MemoryProperty.HostCoherent);
      const allocationSize = device.getBufferMemoryRequirements(buffer).size;
      const memory = device.allocateMemory({ allocationSize, memoryTypeIndex });
      device.bindBufferMemory(buffer, memory, 0);
      return { buffer, memory };
    },
    /** Records commands, runs them and waits. */
    submit(record) {
      using commandPool = device.createCommandPool({});
      const [commands] = device.allocateCommandBuffers({ commandPool });
      commands.begin({});
      record(commands);
      commands.end();
      device.getQueue(0, 0).submit([{ commandBuffers: [commands] }]);
      device.waitIdle();
    },
    [Symbol.dispose]() {
      instance.destroy();
      assert.deepEqual(log.take(), []);
      log[Symbol.dispose]();
    },
  };
}

/** Runs a program in a process of its own, in which `vk`, `assert` and `openDevice` are imported. */
export async function runScript(source, { flags = [], env } = {}) {
  using folder = tempFolder();
  const script = folder.write(
    "script.js",
    `import assert from "node:assert/strict";
    import * as vk from "${import.meta.resolve("../../ffi/vulkan/mod.ts")}";
    import { openDevice } from "${import.meta.url}";
    ${source}`,
  );
  // A deadlock must fail the test, not hang it.
  return await run(Deno.execPath(), ["run", "-A", ...flags, script], { env, signal: AbortSignal.timeout(120_000) });
}

export async function assertScriptPasses(source, options) {
  const { code, err } = await runScript(source, options);
  assert.equal(code, 0, err);
}
