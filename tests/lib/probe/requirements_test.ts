import assert from "node:assert/strict";
import { InputError } from "../../../lib/base/mod.ts";
import { findUnmet, profileText } from "../../../lib/probe/mod.ts";
import { tempFolder } from "../../support/mod.ts";
import { sampleSubject } from "./sample.ts";

const unmet = (...requirements) => findUnmet(sampleSubject(), requirements);

async function againstFile(content, suffix = "") {
  using folder = tempFolder({
    "profile.json": typeof content === "string" ? content : JSON.stringify(content, null, 1),
  });
  return await unmet(folder.at("profile.json") + suffix);
}

const profile = (capabilities, more = {}) => ({ "api-version": "1.2.0", capabilities, ...more });
const against = (block) => againstFile({ capabilities: { block }, profiles: { VP_TEST: profile(["block"]) } });
const limits = (limits) => ({ properties: { VkPhysicalDeviceProperties: { limits } } });

Deno.test("each kind of requirement holds just up to what the device has", async () => {
  const pairs = [
    ["1.2", "1.3"],
    ["1.2.170", "1.2.171"],
    ["1.1.999", "1.10"],
    ["VK_VERSION_1_2", "VK_VERSION_1_3"],
    ["VK_KHR_swapchain", "VK_KHR_ray_query"],
    ["VK_KHR_surface", "VK_KHR_nothing"],
    ["logicOp", "wideLines"],
    ["shaderFloat16", "shaderInt8"],
    ["VkPhysicalDeviceVulkan12Features.shaderFloat16", "rayQuery"],
    ["maxViewports>=16", "maxViewports>=17"],
    ["limits.maxViewports > 15", "maxViewports>16"],
    ["minTexelOffset<=-8", "minTexelOffset<-8"],
    ["lineWidthGranularity=0.125", "lineWidthGranularity==0.25"],
    ["maxComputeWorkGroupSize>=64", "maxComputeWorkGroupSize>=65"],
    ["maxComputeWorkGroupSize[1]>=1024", "maxComputeWorkGroupSize[2]>=1024"],
    [
      "maxTimelineSemaphoreValueDifference>18446744073709551614",
      "maxTimelineSemaphoreValueDifference<18446744073709551615",
    ],
    ["framebufferColorSampleCounts=VK_SAMPLE_COUNT_4_BIT", "framebufferColorSampleCounts=VK_SAMPLE_COUNT_8_BIT"],
    ["deviceType=VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU", "maxRayRecursionDepth>=1"],
  ];
  for (const [met, failing] of pairs) {
    assert.deepEqual(await unmet(met), [], met);
    assert.equal((await unmet(failing)).length, 1, failing);
  }
  assert.deepEqual(await unmet("maxViewports>=32", "VK_KHR_swapchian"), [
    { requirement: "maxViewports>=32", found: "it is 16" },
    { requirement: "VK_KHR_swapchian", found: 'no such extension is known; did you mean "VK_KHR_swapchain"?' },
  ]);
});

Deno.test("a requirement that makes no sense is refused, and never passes", async () => {
  const cases = [
    ["shaderFlaot16", /did you mean "shaderFloat16"/],
    ["maxViewports", /unknown requirement .* a comparison such as/],
    ["maxViewprots>=1", /did you mean "maxViewports"/],
    ["maxViewports>=many", /cannot test/],
    ["maxComputeWorkGroupSize[3]>=1", /cannot test/],
    ["deviceType>=1", /cannot test/],
    ["apiVersion>=1.4", /packed into one number/],
    ["driverVersion>=23", /packed into one number/],
    ["constructor", /unknown requirement/],
    ["missing.json", /missing\.json: cannot read/],
  ];
  for (const [requirement, message] of cases) {
    await assert.rejects(unmet(requirement), { name: InputError.name, message });
  }
});

Deno.test("a profile's values are compared by the registry's kind of limit, under old names too", async () => {
  const format = (struct) => ({ formats: { VK_FORMAT_A4R4G4B4_UNORM_PACK16_EXT: struct } });
  const queues = (queueFlags, queueCount) => ({
    queueFamiliesProperties: [{ VkQueueFamilyProperties: { queueFlags, queueCount } }],
  });
  const clipping = (name) => ({
    properties: {
      VkPhysicalDevicePointClippingPropertiesKHR: { pointClippingBehavior: `VK_POINT_CLIPPING_BEHAVIOR_${name}_KHR` },
    },
  });
  const pairs = [
    [{ extensions: { VK_KHR_swapchain: 70, VK_KHR_surface: 1 } }, { extensions: { VK_KHR_swapchain: 71 } }],
    [
      {
        features: {
          VkPhysicalDeviceFloat16Int8FeaturesKHR: { shaderFloat16: true },
          VkPhysicalDeviceFeatures: { logicOp: false },
        },
      },
      { features: { VkPhysicalDeviceShaderFloat16Int8FeaturesKHR: { shaderInt8: true } } },
    ],
    [
      { features: { VkPhysicalDeviceFeatures2: { features: { logicOp: true } } } },
      { features: { VkPhysicalDeviceFeatures2: { features: { wideLines: true } } } },
    ],
    [limits({ maxViewports: 8 }), limits({ maxViewports: 17 })],
    [limits({ minStorageBufferOffsetAlignment: 256 }), limits({ minStorageBufferOffsetAlignment: 32 })],
    [limits({ minTexelOffset: -4 }), limits({ minTexelOffset: -9 })],
    [limits({ maxComputeWorkGroupSize: [128, 128, 64] }), limits({ maxComputeWorkGroupSize: [128, 128, 128] })],
    [limits({ pointSizeRange: [2, 64] }), limits({ pointSizeRange: [0.5, 64] })],
    [limits({ pointSizeRange: [1, 255] }), limits({ pointSizeRange: [1, 256] })],
    [limits({ lineWidthGranularity: 0.5 }), limits({ lineWidthGranularity: 0.3 })],
    [
      limits({ framebufferColorSampleCounts: ["VK_SAMPLE_COUNT_4_BIT"] }),
      limits({ framebufferColorSampleCounts: ["VK_SAMPLE_COUNT_2_BIT"] }),
    ],
    [clipping("ALL_CLIP_PLANES"), clipping("USER_CLIP_PLANES_ONLY")],
    [
      format({
        VkFormatProperties: {
          optimalTilingFeatures: ["VK_FORMAT_FEATURE_TRANSFER_SRC_BIT_KHR"],
          linearTilingFeatures: [],
        },
      }),
      format({ VkFormatProperties: { bufferFeatures: ["VK_FORMAT_FEATURE_VERTEX_BUFFER_BIT"] } }),
    ],
    [queues(["VK_QUEUE_TRANSFER_BIT"], 2), queues(["VK_QUEUE_COMPUTE_BIT"], 2)],
  ];
  for (const [met, failing] of pairs) {
    assert.deepEqual(await against(met), [], JSON.stringify(met));
    assert.equal((await against(failing)).length, 1, JSON.stringify(failing));
  }
});

Deno.test("what cannot be checked in a profile is unmet", async () => {
  const blocks = [
    { features: { VkPhysicalDeviceFutureFeatures: { magic: true } } },
    { features: { VkPhysicalDeviceFeatures: { logicOps: true } } },
    { features: { VkPhysicalDeviceFeatures2: { features: { logicOp: true, extra: true } } } },
    {
      formats: { VK_FORMAT_NONE: { VkFormatProperties: { bufferFeatures: ["VK_FORMAT_FEATURE_VERTEX_BUFFER_BIT"] } } },
    },
    limits({ maxViewports: "many" }),
    limits({ framebufferColorSampleCounts: ["VK_SAMPLE_COUNT_3_BIT"] }),
    { videoProfiles: [{}] },
  ];
  for (const block of blocks) assert.equal((await against(block)).length, 1, JSON.stringify(block));
});

Deno.test("a profile may have alternatives and build on others, and one of several must be named", async () => {
  const file = {
    capabilities: { met: limits({ maxViewports: 1 }), failing: limits({ maxViewports: 99 }) },
    profiles: {
      EITHER: profile([["failing", "met"]]),
      BOTH: profile(["met", "failing"], { profiles: ["DERIVED"] }),
      DERIVED: profile(["met"], { "profiles": ["BOTH"], "api-version": "1.3.0" }),
      BROKEN: profile(["mett"]),
    },
  };
  assert.deepEqual(await againstFile(file, "#EITHER"), []);
  assert.deepEqual((await againstFile(file, "#DERIVED")).map(({ found }) => found), [
    "the device has 1.2.170",
    "it is 16",
  ]);
  await assert.rejects(againstFile(file), /profile\.json:\d+:\d+: this file has 4 profiles; name one, as in .*#EITHER/);
  await assert.rejects(againstFile(file, "#EITHRE"), /did you mean "EITHER"/);
  await assert.rejects(againstFile(file, "#BROKEN"), /"mett" is not among the capabilities/);
  await assert.rejects(againstFile("{}"), { name: InputError.name, message: /capabilities/ });
  await assert.rejects(againstFile('{"profiles": '), /not valid JSON/);
});

Deno.test("a device's own profile keeps every digit, and the device meets it", async () => {
  const text = profileText(sampleSubject().device);
  assert.match(text, /"maxTimelineSemaphoreValueDifference": 18446744073709551615\n/);
  assert.deepEqual(await againstFile(text), []);
});
