/**
 * What a device needs for the SPIR-V capabilities of shaders. A driver may crash on one that it lacks.
 * @module
 */
import * as vk from "../../../ffi/vulkan/mod.ts";
import type { Shader } from "../../shader/mod.ts";
import type { Device } from "../device.ts";
import { UnsupportedError } from "../errors.ts";

/** Any one of the features listed will do. */
const FEATURES: Record<string, string[] | undefined> = {
  Int8: ["shaderInt8"],
  Int16: ["shaderInt16"],
  Int64: ["shaderInt64"],
  Float16: ["shaderFloat16"],
  Float64: ["shaderFloat64"],
  StorageBuffer8BitAccess: ["storageBuffer8BitAccess"],
  StorageBuffer16BitAccess: ["storageBuffer16BitAccess"],
  UniformAndStorageBuffer8BitAccess: ["uniformAndStorageBuffer8BitAccess"],
  UniformAndStorageBuffer16BitAccess: ["uniformAndStorageBuffer16BitAccess"],
  StoragePushConstant8: ["storagePushConstant8"],
  StoragePushConstant16: ["storagePushConstant16"],
  Int64Atomics: ["shaderBufferInt64Atomics", "shaderSharedInt64Atomics"],
  AtomicFloat16AddEXT: ["shaderBufferFloat16AtomicAdd", "shaderSharedFloat16AtomicAdd"],
  AtomicFloat32AddEXT: ["shaderBufferFloat32AtomicAdd", "shaderSharedFloat32AtomicAdd", "shaderImageFloat32AtomicAdd"],
  AtomicFloat64AddEXT: ["shaderBufferFloat64AtomicAdd", "shaderSharedFloat64AtomicAdd"],
  AtomicFloat16MinMaxEXT: ["shaderBufferFloat16AtomicMinMax", "shaderSharedFloat16AtomicMinMax"],
  AtomicFloat32MinMaxEXT: ["shaderBufferFloat32AtomicMinMax", "shaderSharedFloat32AtomicMinMax"],
  AtomicFloat64MinMaxEXT: ["shaderBufferFloat64AtomicMinMax", "shaderSharedFloat64AtomicMinMax"],
  DotProduct: ["shaderIntegerDotProduct"],
  CooperativeMatrixKHR: ["cooperativeMatrix"],
  WorkgroupMemoryExplicitLayoutKHR: ["workgroupMemoryExplicitLayout"],
  ShaderClockKHR: ["shaderSubgroupClock", "shaderDeviceClock"],
  VariablePointers: ["variablePointers"],
  VariablePointersStorageBuffer: ["variablePointersStorageBuffer"],
  VulkanMemoryModel: ["vulkanMemoryModel"],
  VulkanMemoryModelDeviceScope: ["vulkanMemoryModelDeviceScope"],
  PhysicalStorageBufferAddresses: ["bufferDeviceAddress"],
  ImageCubeArray: ["imageCubeArray"],
  SampledCubeArray: ["imageCubeArray"],
  ImageGatherExtended: ["shaderImageGatherExtended"],
  StorageImageMultisample: ["shaderStorageImageMultisample"],
  Int64ImageEXT: ["shaderImageInt64Atomics"],
  SparseResidency: ["shaderResourceResidency"],
  ClipDistance: ["shaderClipDistance"],
  CullDistance: ["shaderCullDistance"],
  SampleRateShading: ["sampleRateShading"],
  InterpolationFunction: ["sampleRateShading"],
  Geometry: ["geometryShader"],
  DrawParameters: ["shaderDrawParameters"],
  DemoteToHelperInvocation: ["shaderDemoteToHelperInvocation"],
  MinLod: ["shaderResourceMinLod"],
  RuntimeDescriptorArray: ["runtimeDescriptorArray"],
  UniformBufferArrayNonUniformIndexing: ["shaderUniformBufferArrayNonUniformIndexing"],
  StorageBufferArrayNonUniformIndexing: ["shaderStorageBufferArrayNonUniformIndexing"],
  SampledImageArrayNonUniformIndexing: ["shaderSampledImageArrayNonUniformIndexing"],
  StorageImageArrayNonUniformIndexing: ["shaderStorageImageArrayNonUniformIndexing"],
};

/** Every feature that a shader may use. Those written out here leave no trace among a shader's capabilities. */
export const SHADER_FEATURES: readonly string[] = [
  ...new Set(Object.values(FEATURES).flatMap((features) => features!)),
  "scalarBlockLayout",
  "uniformBufferStandardLayout",
  "shaderSubgroupExtendedTypes",
  "shaderZeroInitializeWorkgroupMemory",
  "shaderStorageImageReadWithoutFormat",
  "shaderStorageImageWriteWithoutFormat",
  "shaderUniformBufferArrayDynamicIndexing",
  "shaderStorageBufferArrayDynamicIndexing",
  "shaderSampledImageArrayDynamicIndexing",
  "shaderStorageImageArrayDynamicIndexing",
];

function hasSubgroupOperation({ adapter }: Device, operation: string): boolean {
  const { next } = adapter.raw.getProperties2(["PhysicalDeviceSubgroupProperties"]);
  const flag = vk.SubgroupFeature[operation as keyof typeof vk.SubgroupFeature];
  return (next.PhysicalDeviceSubgroupProperties.supportedOperations & flag) !== 0;
}

/** Throws an `UnsupportedError` for a shader that needs more than the device has. */
export function checkCapabilities(device: Device, shader: Shader): void {
  const missing = shader.interface.capabilities.flatMap((capability) => {
    const operation = /^GroupNonUniform(.+)/.exec(capability)?.[1];
    if (operation) return hasSubgroupOperation(device, operation) ? [] : [`the subgroup operations "${operation}"`];
    const features = FEATURES[capability];
    return !features || features.some((feature) => device.has(feature)) ? [] : [features[0]];
  });
  const { sharedBytes = 0 } = shader.interface;
  const most = device.adapter.limits.maxComputeSharedMemorySize;
  if (sharedBytes > most) missing.push(`${sharedBytes} bytes of shared memory (it has ${most})`);
  if (missing.length > 0) throw new UnsupportedError(device.adapter.info.name, missing);
}
