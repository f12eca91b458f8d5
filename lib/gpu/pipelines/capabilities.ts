/** Holds a shader against a device. A driver may crash on what it lacks, or draw nothing. @module */
import * as vk from "../../../ffi/vulkan/mod.ts";
import { type AtomicUse, type Shader, usageOf } from "../../shader/mod.ts";
import type { Adapter } from "../adapter.ts";
import { UnsupportedError } from "../errors.ts";
import { STAGE_FLAGS } from "./layout.ts";

/** A device, as far as shaders go. */
interface Enabled {
  adapter: Adapter;
  has(name: string): boolean;
}

/** The execution modes that take the width of a float, by number. */
const FLOAT_CONTROLS: Record<number, string | undefined> = {
  4459: "shaderDenormPreserve",
  4460: "shaderDenormFlushToZero",
  4461: "shaderSignedZeroInfNanPreserve",
  4462: "shaderRoundingModeRTE",
  4463: "shaderRoundingModeRTZ",
};

/** The execution modes that need a feature, by number. */
const MODE_FEATURES: Record<number, string | undefined> = { 10: "tessellationPointMode", 25: "tessellationIsolines" };

const ATOMIC_OPERATIONS = { "basic": "Atomics", "add": "AtomicAdd", "min-max": "AtomicMinMax" };

const capitalize = (word: string): string => word[0].toUpperCase() + word.slice(1);
const memberOf = (name: string): string => name.slice(name.indexOf(".") + 1);

function isMet(device: Enabled, { provider, feature, property, bit }: vk.SpirvEnable): boolean {
  if (feature) return device.has(feature);
  if (provider) {
    return provider.startsWith("VK_VERSION") ? device.adapter.support.provides(provider) : device.has(provider);
  }
  const value = Number(device.adapter.properties[memberOf(property!) as keyof Adapter["properties"]] ?? 0);
  return (value & (bit ?? 1)) !== 0;
}

function describe({ provider, feature, property, bit }: vk.SpirvEnable): string {
  if (bit) return `the subgroup operations "${vk.toText(vk.SubgroupFeature, bit)}"`;
  return memberOf(feature ?? property ?? provider!).replace(/^VK_VERSION_(\d+)_/, "Vulkan $1.");
}

/** What the registry's tables ask for the capabilities and extensions that a module declares. */
function missingDeclared(device: Enabled, shader: Shader): string[] {
  const { capabilities, extensions } = shader.interface;
  // glslang 15 imports AMD's instructions without declaring their extension.
  const imported = usageOf(shader).instructionSets.filter((name) => name.startsWith("SPV_"));
  const requirements = vk.spirvRequirements();
  const missingOf = (names: string[], kind: string): string[] =>
    names.flatMap((name) => {
      const enables = requirements.get(name);
      if (!enables) return [`the SPIR-V ${kind} ${name}, which Vulkan does not allow`];
      return enables.some((enable) => isMet(device, enable)) ? [] : [describe(enables[0])];
    });
  // A capability's feature brings the extension, and is the better name.
  const missing = missingOf(capabilities, "capability");
  return missing.length > 0 ? missing : missingOf([...extensions, ...imported], "extension");
}

function atomicFeature({ memory, scalar, operation }: AtomicUse): string[] {
  if (!scalar.startsWith("float") && !scalar.endsWith("64")) return [];
  return [`shader${capitalize(memory)}${capitalize(scalar.replace("uint", "int"))}${ATOMIC_OPERATIONS[operation]}`];
}

/** The features that the specification's rules for running SPIR-V ask for, beyond those of capabilities. */
function impliedFeatures(shader: Shader): string[] {
  const { atomics, clocks, subgroupScalars, executionModes } = usageOf(shader);
  const { stage, interface: { bindings, capabilities } } = shader;
  const stores = bindings.some(({ used, access }) => used && access !== "read");
  const features = [
    // That capability has one feature for all its atomics.
    ...capabilities.includes("AtomicFloat16VectorNV") ? [] : atomics.flatMap(atomicFeature),
    ...clocks.map((scope) => `shader${capitalize(scope)}Clock`),
    ...executionModes.map(([mode]) => MODE_FEATURES[mode]),
    subgroupScalars.some((scalar) => /(8|16|int64)$/.test(scalar)) && "shaderSubgroupExtendedTypes",
    capabilities.includes("InterpolationFunction") && "shaderSampleRateInterpolationFunctions",
    stores && stage === "fragment" && "fragmentStoresAndAtomics",
    stores && /^(vertex|tessellation|geometry)/.test(stage) && "vertexPipelineStoresAndAtomics",
  ];
  return features.filter((feature) => typeof feature === "string");
}

function missingProperties({ properties, limits }: Adapter, shader: Shader): string[] {
  const { subgroupScalars, executionModes } = usageOf(shader);
  const missing = executionModes.filter(([mode]) => FLOAT_CONTROLS[mode])
    .map(([mode, width]) => `${FLOAT_CONTROLS[mode]}Float${width}`)
    .filter((name) => !properties[name as keyof typeof properties]);
  if (subgroupScalars.length > 0 && !(properties.subgroupSupportedStages & STAGE_FLAGS[shader.stage])) {
    missing.push(`subgroup operations in ${shader.stage} shaders`);
  }
  const { sharedBytes = 0 } = shader.interface;
  const available = limits.maxComputeSharedMemorySize;
  if (sharedBytes > available) missing.push(`${sharedBytes} bytes of shared memory (it has ${available})`);
  return missing;
}

/** Throws an `UnsupportedError` for a shader that needs more than the device has enabled. */
export function checkCapabilities(device: Enabled, shader: Shader): void {
  const { adapter } = device;
  const implied = impliedFeatures(shader).filter((name) => !device.has(name) && adapter.isOptional(name));
  // The instructions tell which of a capability's features for atomics is meant.
  const isAtomic = (name: string): boolean => /atomic/i.test(name);
  const declared = missingDeclared(device, shader).filter((name) => !(isAtomic(name) && implied.some(isAtomic)));
  const missing = [...new Set([...declared, ...implied, ...missingProperties(adapter, shader)])];
  if (missing.length === 0) return;
  const isOffered = missing.every((name) => adapter.support.hasFeature(name) || adapter.support.provides(name));
  if (!isOffered) {
    throw new UnsupportedError(adapter.info.name, missing, `${shader.name} needs another device, or a newer driver`);
  }
  const layer = adapter.validating ? ", and use a validation layer that is new enough to know it" : "";
  throw new UnsupportedError(
    `${adapter.info.name}, as it was opened,`,
    missing,
    `require that for ${shader.name}${layer}`,
  );
}
