import { assertScriptPasses } from "../support.ts";

// Without the lock, the loader of Debian 13 dies of a segmentation fault here.
Deno.test("one thread names objects while another opens and closes devices", () =>
  assertScriptPasses(
    `const createDevice = (physical) => physical.createDevice({ queueCreateInfos: [{ queuePriorities: [1] }] });
    const createInstance = () => vk.createInstance({ enabledExtensionNames: ["VK_EXT_debug_utils"] });
    if (self.name === "opener") {
      self.onmessage = ({ data: done }) => {
        for (let round = 0; round < 12; round++) {
          using instance = createInstance();
          createDevice(instance.enumeratePhysicalDevices()[0]);
        }
        Atomics.store(done, 0, 1);
      };
      self.postMessage("ready");
    } else {
      using instance = createInstance();
      const device = createDevice(instance.enumeratePhysicalDevices()[0]);
      const opener = new Worker(import.meta.url, { type: "module", name: "opener" });
      await new Promise((resolve) => opener.onmessage = resolve);
      const done = new Int32Array(new SharedArrayBuffer(4));
      opener.postMessage(done);
      const { objectType, raw: objectHandle } = device.createFence({});
      while (!Atomics.load(done, 0)) device.setDebugUtilsObjectNameEXT({ objectType, objectHandle, objectName: "fence" });
      opener.terminate();
    }`,
  ));
