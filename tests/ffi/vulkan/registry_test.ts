import assert from "node:assert/strict";
import { ENUMS } from "../../../ffi/vulkan/enum_text.ts";
import * as vk from "../../../ffi/vulkan/mod.ts";
import { openDevice } from "../support.ts";

Deno.test("enums and flags turn into text", () => {
  assert.equal(vk.toText(vk.Format, 37), "R8G8B8A8Unorm");
  assert.equal(vk.toText(vk.Format, 999), "999");
  assert.equal(vk.toText(vk.BufferUsage, 0x22), "TransferDst | Storage");
  assert.equal(vk.toText(vk.CullMode, 3), "FrontAndBack");
  assert.equal(vk.toText(vk.ImageAspect, 1 | 1 << 31), "Color | 0x80000000");
  assert.equal(vk.toText(vk.Access2, 1n << 33n | 1n << 34n), "ShaderStorageRead | ShaderStorageWrite");
  assert.deepEqual(vk.cNames(vk.SampleCount, 5), ["VK_SAMPLE_COUNT_1_BIT", "VK_SAMPLE_COUNT_4_BIT"]);
  assert.equal(vk.versionText(vk.makeVersion(1, 3, 230)), "1.3.230");
  assert.equal(vk.API_VERSION_1_3, 4206592);
});

Deno.test("every C name leads back to its value, also with the suffix that it once had", () => {
  for (const type of Object.values(ENUMS)) {
    for (const value of Object.values(type)) assert.equal(vk.fromCName(type, vk.cName(type, value)), value);
  }
  assert.equal(vk.fromCName(vk.Format, "VK_FORMAT_A4R4G4B4_UNORM_PACK16_EXT"), 1000340000);
  assert.equal(vk.fromCName(vk.Format, "constructor"), undefined);
});

Deno.test("a format's components fill its block, in the order of its name", () => {
  const { components, packed, blockSize } = vk.formatInfo(vk.Format.A2B10G10R10UnormPack32);
  assert.deepEqual([components.map(({ name, bits }) => name + bits).join(""), packed, blockSize], [
    "A2B10G10R10",
    32,
    4,
  ]);
  const { blockExtent, compressed } = vk.formatInfo(vk.Format.Astc10x8SrgbBlock);
  assert.deepEqual([blockExtent, compressed], [[10, 8, 1], "ASTC LDR"]);
  assert.equal(vk.formatInfo(vk.Format.Undefined), undefined);
  for (let format = vk.Format.R4G4UnormPack8; format < vk.Format.E5B9G9R9UfloatPack32; format++) {
    const info = vk.formatInfo(format);
    assert.equal(info.components.reduce((sum, { bits }) => sum + bits, 0), info.blockSize * 8, info.name);
    assert.equal(info.components.map(({ name, bits }) => name + bits).join(""), info.name.split("_")[2]);
  }
});

Deno.test("an extension tells what became of it and what it needs", () => {
  assert.equal(vk.extensionInfo("VK_KHR_dynamic_rendering").promotedTo, "VK_VERSION_1_3");
  assert.equal(vk.extensionInfo("VK_EXT_debug_report").deprecatedBy, "VK_EXT_debug_utils");
  assert.equal(vk.extensionInfo("VK_KHR_swapchain").depends, "VK_KHR_surface");
  assert.equal(vk.extensionInfo("VK_KHR_win32_surface").type, "instance");
  assert.equal(vk.extensionInfo("VK_KHR_nothing"), undefined);
});

Deno.test("a feature is found by its name, with or without any name of its struct", () => {
  const structs = (name) => vk.findFeature(name).map(({ struct }) => struct.replace("PhysicalDevice", ""));
  for (
    const qualifier of [
      "",
      "VkPhysicalDeviceShaderFloat16Int8FeaturesKHR.",
      "Float16Int8Features.",
      "Vulkan12Features.",
    ]
  ) {
    assert.deepEqual(structs(`${qualifier}shaderInt8`), ["Vulkan12Features", "ShaderFloat16Int8Features"]);
  }
  assert.deepEqual(structs("VkPhysicalDeviceFeatures.logicOp"), ["Features"]);
  assert.deepEqual(structs("BufferDeviceAddressFeaturesEXT.bufferDeviceAddress"), ["BufferDeviceAddressFeaturesEXT"]);
  assert.deepEqual(["Vulkan11Features.shaderInt8", "shaderInt9", "next", ""].filter(vk.isFeatureName), []);
});

Deno.test("every feature and extension that a device has can be enabled at once", () => {
  using gpu = openDevice();
  const { support, physical } = gpu;
  // What presents needs extensions of the instance.
  const isOffscreen = (name) => !/swapchain|present/i.test(name);
  const features = vk.featureNames().filter((name) => isOffscreen(name) && support.hasFeature(name));
  assert.ok(features.includes("dynamicRendering") && !support.hasFeature("noSuchFeature"));
  const extensions = [...support.extensions.keys()].filter(isOffscreen);
  physical.createDevice({ queueCreateInfos: [{ queuePriorities: [1] }], ...support.enable({ features, extensions }) })
    .destroy();

  assert.throws(() => support.enable({ features: ["noSuchFeature"] }), /lacks the feature noSuchFeature/);
  assert.throws(() => support.enable({ extensions: ["VK_KHR_nothing"] }), /lacks the extension VK_KHR_nothing/);
});

Deno.test("under an older version, a feature brings its extension and what that depends on", () => {
  using instance = vk.createInstance({ applicationInfo: { apiVersion: vk.API_VERSION_1_1 } });
  const support = new vk.DeviceSupport(instance.enumeratePhysicalDevices()[0], vk.API_VERSION_1_1);
  assert.deepEqual(support.enable({ features: ["dynamicRendering", "logicOp", "variablePointers"] }), {
    enabledExtensionNames: ["VK_KHR_dynamic_rendering", "VK_KHR_depth_stencil_resolve", "VK_KHR_create_renderpass2"],
    enabledFeatures: { logicOp: true },
    next: {
      PhysicalDeviceDynamicRenderingFeatures: { dynamicRendering: true },
      PhysicalDeviceVariablePointersFeatures: { variablePointers: true, variablePointersStorageBuffer: true },
    },
  });
});

Deno.test("of features with one name, the core's comes first, then KHR, EXT and a vendor's", () => {
  const suffixes = (name) => vk.findFeature(name).map(({ struct }) => /Features(.*)/.exec(struct)[1]);
  assert.deepEqual(suffixes("cooperativeMatrix"), ["KHR", "NV"]);
  assert.deepEqual(suffixes("meshShader"), ["EXT", "NV"]);
  assert.deepEqual(suffixes("bufferDeviceAddress"), ["", "", "EXT"]);
});

Deno.test("a struct is packed as C lays it out, unless it holds a pointer", () => {
  const matrix = [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 2]];
  const instance = {
    transform: { matrix },
    instanceCustomIndex: 5,
    mask: 0xff,
    accelerationStructureReference: 2n ** 32n,
  };
  const words = new Uint32Array(vk.packStruct("AccelerationStructureInstanceKHR", [{}, instance]).buffer);
  assert.deepEqual([words.length, ...words.slice(27)], [32, 0x4000_0000, 0xff00_0005, 0, 0, 1]);
  assert.deepEqual([...vk.packStruct("DispatchIndirectCommand", { x: 1, z: 2 })], [1, 0, 0, 0, 0, 0, 0, 0, 2, 0, 0, 0]);
  assert.equal(vk.packStruct("Extent2D", []).length, 0);
  assert.throws(() => vk.packStruct("Extent2D", [{ width: -1 }]), /Extent2D\[0\].width: expected a whole number/);
  for (const info of [{ mapEntries: [{}] }, { data: new Uint8Array(1) }]) {
    assert.throws(() => vk.packStruct("SpecializationInfo", info), /a pointer cannot be packed/);
  }
  assert.throws(() => vk.packStruct("Nothing", {}), /expected the name of a struct/);
});
