/** Checks that a device has what a script requires. @module */
import { type Adapter, checkCapabilities, type DeviceOptions, UnsupportedError, vk } from "../../gpu/mod.ts";
import type { Shader, ShaderStage } from "../../shader/mod.ts";
import { PROPERTIES, type Requirements } from "../requirements.ts";
import type { Script, ScriptStage } from "../script.ts";

const isInstanceExtension = (extension: string): boolean => vk.extensionInfo(extension)?.type === "instance";
const isInCore = (extension: string): boolean =>
  /^VK_VERSION_1_[1-3]$/.test(vk.extensionInfo(extension)?.promotedTo ?? "");

const isNewer = (version: string, than: string): boolean => version.localeCompare(than, "en", { numeric: true }) > 0;

/** The features that come with an extension. Amber has no name for most, so scripts ask for the extension alone. */
function featuresOf(adapter: Adapter, extension: string): string[] {
  const topic = extension.split("_").slice(2).join("");
  const pattern = new RegExp(`^PhysicalDevice${RegExp.escape(topic)}Features(${extension.split("_")[1]})?$`, "i");
  return Object.entries(adapter.support.features()).filter(([struct]) => pattern.test(struct))
    .flatMap(([struct, members]) => Object.keys(members).map((member) => `${struct}.${member}`));
}

function lackingProperties(adapter: Adapter, names: string[]): string[] {
  if (names.length === 0) return [];
  const { next } = adapter.raw.getProperties2(["PhysicalDeviceVulkan11Properties", "PhysicalDeviceVulkan12Properties"]);
  const properties = { ...next.PhysicalDeviceVulkan11Properties, ...next.PhysicalDeviceVulkan12Properties };
  return names.filter((name) => !PROPERTIES.get(name)!(properties));
}

function lackingInstanceExtensions(names: string[]): string[] {
  const available = names.length > 0 ? vk.enumerateInstanceExtensionProperties() : [];
  return names.filter((name) => !available.some(({ extensionName }) => extensionName === name));
}

/** What to enable for a script, sorted so that equal requirements share a device. Throws if the device lacks any of it. */
export function deviceOptionsFor(adapter: Adapter, requires: Requirements): DeviceOptions {
  const features = [...new Set(requires.features)].sort();
  const extensions = [...new Set(requires.extensions)].filter((name) => !isInstanceExtension(name)).sort();
  const instanceExtensions = [
    ...new Set([...requires.instanceExtensions, ...requires.extensions.filter(isInstanceExtension)]),
  ];
  const missing = [
    ...adapter.lacks({ features, extensions }),
    ...lackingInstanceExtensions(instanceExtensions),
    ...lackingProperties(adapter, requires.properties),
    ...requires.versions.filter((version) => isNewer(version, adapter.info.apiVersion)).map((each) => `Vulkan ${each}`),
  ];
  if (missing.length > 0) throw new UnsupportedError(adapter.info.name, missing);
  return {
    features,
    extensions,
    // So the layer objects to a feature that the script uses without requiring it.
    onlyRequested: adapter.validating,
    optionalFeatures: extensions.flatMap((name) => featuresOf(adapter, name)),
    instanceExtensions: instanceExtensions.filter((name) => !isInCore(name)).sort(),
  };
}

/** The stages that `commands` run. A ray-tracing pipeline may link any other, so all of those count. */
function stagesRun({ commands, pipelines }: Script): ScriptStage[] {
  const run = commands.flatMap((command) => command.kind === "repeat" ? command.commands : [command])
    .flatMap((command) => command.kind === "dispatch" || command.kind === "draw" ? [command.pipeline] : []);
  return [...new Set(run), ...pipelines.filter(({ rays }) => rays)].flatMap(({ stages }) => stages);
}

/**
 * Throws if a shader needs what the device does not even offer. A device with only the script's features leaves shaders
 * to the layer, which cannot tell that from a feature that the script forgot to require.
 */
export function checkOffered(adapter: Adapter, script: Script, shaders: Map<ScriptStage, Shader>): void {
  const has = (name: string): boolean => adapter.support.hasFeature(name) || adapter.support.provides(name);
  for (const stage of stagesRun(script)) checkCapabilities({ adapter, has }, shaders.get(stage)!);
}

export function subgroupSizeOf(adapter: Adapter, stage: ShaderStage, wanted: number | "MIN" | "MAX"): number {
  const { minSubgroupSize: MIN, maxSubgroupSize: MAX, requiredSubgroupSizeStages } = adapter.raw
    .getProperties2(["PhysicalDeviceVulkan13Properties"]).next.PhysicalDeviceVulkan13Properties;
  const size = typeof wanted === "number" ? wanted : { MIN, MAX }[wanted];
  const flag = vk.fromCName(vk.ShaderStage, `VK_SHADER_STAGE_${stage.replace("-", "_").toUpperCase()}_BIT`)!;
  if (size >= MIN && size <= MAX && requiredSubgroupSizeStages & flag) return size;
  throw new UnsupportedError(adapter.info.name, [`subgroups of ${size} in ${stage} shaders`]);
}

/**
 * Amber never asks whether a device supports the images and texel buffers that shaders get, and conformance scripts
 * pass on lavapipe with some that it does not list. That is invalid Vulkan, so with validation they are skipped.
 */
export function triesUnlistedFormats(adapter: Adapter): boolean {
  return !adapter.validating;
}
