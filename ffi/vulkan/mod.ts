/**
 * Typed bindings for Vulkan: structs are plain objects, commands are methods of handles, and failures throw.
 *
 * @example
 * ```ts
 * import * as vk from "@vkgold/vkgold/vulkan";
 *
 * using instance = vk.createInstance();
 * for (const device of instance.enumeratePhysicalDevices()) console.log(device.getProperties().deviceName);
 * ```
 * @module
 */
export * from "./generated/constants.ts";
export * from "./generated/enums.js";
export * from "./generated/handles.ts";
export type * from "./generated/types/all.ts";
export type { Address, Chained, Enum, Extender, Filled, Flags64, Int64, Link } from "./types.ts";
export type { ExtensionInfo, FormatComponent, FormatInfo, HandleKind, SpirvEnable } from "../schema/mod.ts";
export {
  extensionInfo,
  extensionNames,
  formatInfo,
  type MemberInfo,
  spirvRequirements,
  type StructInfo,
  structInfo,
} from "./catalogue.ts";
export { DeviceSupport, type FeatureSet, type Needs } from "./device_support.ts";
export { cName, cNames, type EnumObject, fromCName, toText } from "./enum_text.ts";
export { VulkanError } from "./errors.ts";
export { type Feature, featureNames, findFeature, isFeatureName } from "./features.ts";
export { Handle, type HandleClass } from "./handle.ts";
export * from "./instance.ts";
export * from "./versions.ts";
export { packStruct } from "./pack.ts";
export { loaderPath, preloadDrivers } from "../loader/mod.ts";
export { MessageLog, type MessageLogOptions } from "./message_log.ts";
export type { DebugMessage } from "./message_worker.ts";
