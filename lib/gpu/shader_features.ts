/**
 * What a device enables without being asked: whatever it has that a shader may need. A device is opened before its
 * shaders are known, and features cannot be added later. @module
 */
import * as vk from "../../ffi/vulkan/mod.ts";

/** Shaders need these for what no SPIR-V capability stands for. */
const WITHOUT_CAPABILITY = [
  "fragmentStoresAndAtomics",
  "vertexPipelineStoresAndAtomics",
  "shaderStorageImageExtendedFormats",
  "scalarBlockLayout",
  "uniformBufferStandardLayout",
  "shaderSubgroupExtendedTypes",
  "subgroupBroadcastDynamicId",
  "shaderSubgroupRotateClustered",
  "shaderSubgroupUniformControlFlow",
  "shaderMaximalReconvergence",
  "shaderRelaxedExtendedInstruction",
  "shaderEarlyAndLateFragmentTests",
  "shaderTerminateInvocation",
  "shaderZeroInitializeWorkgroupMemory",
  "shaderSubgroupClock",
  "shaderDeviceClock",
  "vulkanMemoryModelAvailabilityVisibilityChains",
  "workgroupMemoryExplicitLayoutScalarBlockLayout",
  "shaderBufferFloat16Atomics",
  "shaderBufferFloat32Atomics",
  "shaderBufferFloat64Atomics",
  "shaderSharedFloat16Atomics",
  "shaderSharedFloat32Atomics",
  "shaderSharedFloat64Atomics",
  "shaderImageFloat32Atomics",
];

/**
 * These are enabled only on request, by the name of an extension or a feature struct. They exclude what is enabled by
 * default, or belong to pipelines and resources that this layer does not make.
 */
const ON_REQUEST = new RegExp(
  "EXT_buffer_device_address|BufferDeviceAddressFeaturesEXT|shading_?rate_?image|fragment_?density_?map|" +
    "descriptor_?heap|micromap|shader_?enqueue|data_?graph|tensor|tile_?shading|" +
    "NV_ray_tracing|NV_cluster|NV_mesh|(RayTracing|ClusterAcceleration)\\w*NV",
  "i",
);

/** What a request excludes of the defaults. */
const EXCLUSIONS: [requested: RegExp, excluded: RegExp][] = [
  [/EXT_buffer_device_address|BufferDeviceAddressFeaturesEXT/, /bufferDeviceAddress|ray_?(query|tra)/i],
  [/shading_?rate_?image|fragment_?density_?map/i, /fragment_?shading_?rate/i],
];

const offers = new WeakMap<vk.DeviceSupport, Required<vk.Needs>>();

/** All that a device has of what the registry's SPIR-V tables name. */
function offeredBy(support: vk.DeviceSupport): Required<vk.Needs> {
  const features = new Set(WITHOUT_CAPABILITY);
  const extensions = new Set<string>();
  for (const enables of vk.spirvRequirements().values()) {
    for (const { feature } of enables) if (feature) features.add(feature);
    // The registry lists a version before the extension that it took in, and one of them is enough.
    const offered = enables.find(({ provider }) => provider && support.provides(provider))?.provider;
    if (offered && support.extensions.has(offered)) extensions.add(offered);
  }
  return { features: [...features].filter((name) => support.hasFeature(name)), extensions: [...extensions] };
}

/** The features and extensions for shaders that `support` has, and that go together with `requested`. */
export function shaderNeeds(support: vk.DeviceSupport, requested: readonly string[]): Required<vk.Needs> {
  const excluded = EXCLUSIONS.filter(([pattern]) => requested.some((name) => pattern.test(name)));
  const isWanted = (name: string): boolean =>
    !ON_REQUEST.test(name) && !excluded.some(([, pattern]) => pattern.test(name));
  const { features, extensions } = offers.getOrInsertComputed(support, offeredBy);
  return { features: features.filter(isWanted), extensions: extensions.filter(isWanted) };
}
