import assert from "node:assert/strict";
import * as vk from "../../../ffi/vulkan/mod.ts";
import { InputError } from "../../../lib/base/mod.ts";
import { probeDevice } from "../../../lib/probe/collect.ts";
import { compareDevices, probe, savedSubject, search, SECTIONS, subjectOf } from "../../../lib/probe/mod.ts";
import { openDevice } from "../../ffi/support.ts";
import { tempFolder } from "../../support/mod.ts";
import { sampleReport, sampleSubject } from "./sample.ts";

Deno.test("a report asks nothing that the validation layer objects to, and survives being saved", async () => {
  const report = await probe({ validation: true });
  using folder = tempFolder({ "report.json": JSON.stringify(report) });
  assert.deepEqual(await savedSubject(folder.at("report.json")), subjectOf(report));
  assert.deepEqual(SECTIONS.filter((section) => !report.instance[section] && !report.devices[0][section]), []);
});

Deno.test("a device that fails is reported with its error, and one without chains has the core structs", () => {
  using gpu = openDevice();
  const { physical } = gpu;
  physical.has = () => false;
  const plain = probeDevice(physical, 0, vk.API_VERSION_1_0, SECTIONS);
  assert.deepEqual([plain.properties, plain.features].flatMap(Object.keys), [
    "VkPhysicalDeviceProperties",
    "VkPhysicalDeviceFeatures",
  ]);
  assert.deepEqual(Object.keys(plain.formats.VK_FORMAT_R8_UNORM), ["VkFormatProperties"]);

  physical.enumerateDeviceExtensionProperties = () => {
    throw new vk.VulkanError("vkEnumerateDeviceExtensionProperties", vk.Result.ErrorUnknown);
  };
  const failed = probeDevice(physical, 1, vk.API_VERSION_1_3, SECTIONS);
  assert.deepEqual([failed.name, failed.features], [physical.getProperties().deviceName, undefined]);
  const report = sampleReport();
  report.devices.push(failed);
  assert.equal(subjectOf(report, "0").device.name, "Sample GPU");
  assert.throws(() => subjectOf(report, "1"), { name: "EnvironmentError", message: /device 1, .*VK_ERROR_UNKNOWN/ });
});

Deno.test("a search keeps matching names with all below them, and matching values", () => {
  const { instance, devices: [device] } = search(sampleReport(), "TRANSFER");
  assert.deepEqual(instance, { apiVersion: "1.3.0" });
  assert.deepEqual(device.queues, [{}, { VkQueueFamilyProperties: { queueFlags: ["VK_QUEUE_TRANSFER_BIT"] } }]);
  assert.deepEqual(search(sampleReport(), "float16int").devices[0].features, {
    VkPhysicalDeviceShaderFloat16Int8Features: { shaderFloat16: true, shaderInt8: false },
  });
  assert.equal(search(sampleReport(), "nothing like it"), undefined);
});

Deno.test("a comparison lists each difference once, and not the use of memory", () => {
  const [a, b] = [sampleSubject().device, sampleSubject().device];
  assert.deepEqual(compareDevices(a, b), { differences: [], skipped: [] });

  const { limits } = b.properties.VkPhysicalDeviceProperties;
  limits.maxComputeWorkGroupSize[2] = 1;
  limits.framebufferColorSampleCounts = ["VK_SAMPLE_COUNT_8_BIT", "VK_SAMPLE_COUNT_1_BIT"];
  b.extensions = {};
  b.queues[1].VkQueueFamilyProperties.queueCount = 3;
  b.memory.VkPhysicalDeviceMemoryBudgetPropertiesEXT.heapUsage = [2];
  delete b.formats;
  const path = "properties.VkPhysicalDeviceProperties.limits";
  assert.deepEqual(compareDevices(a, b), {
    differences: [
      { path: "extensions.VK_KHR_swapchain", left: 70, right: undefined },
      { path: `${path}.maxComputeWorkGroupSize`, left: [1024, 1024, 64], right: [1024, 1024, 1] },
      {
        path: `${path}.framebufferColorSampleCounts`,
        left: ["VK_SAMPLE_COUNT_4_BIT"],
        right: ["VK_SAMPLE_COUNT_8_BIT"],
      },
      { path: "queues[1].VkQueueFamilyProperties.queueCount", left: 2, right: 3 },
    ],
    skipped: ["formats"],
  });
  assert.deepEqual(compareDevices(a, b, ["features"]), { differences: [], skipped: [] });
});

Deno.test("a saved report that is something else, newer or damaged is refused", async () => {
  const cases = [
    [{ profiles: {} }, /not a device report/],
    [[], /not a device report/],
    [{ ...sampleReport(), version: 2 }, /version 2; update vkgold/],
    [{ ...sampleReport(), devices: [] }, /report\.json:1:\d+: /],
    [
      { ...sampleReport(), devices: [{ ...sampleSubject().device, features: { A: { b: null } } }] },
      /report\.json:1:\d+: /,
    ],
  ];
  for (const [content, message] of cases) {
    using folder = tempFolder({ "report.json": JSON.stringify(content) });
    await assert.rejects(savedSubject(folder.at("report.json")), { name: InputError.name, message });
  }
});
