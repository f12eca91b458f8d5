/** The commands that need no instance, and version numbers. @module */
import { InstanceCreate } from "./generated/enums.js";
import { GLOBAL } from "./dispatch.ts";
import { commandOf } from "./classes.ts";
import type * as vk from "./generated/types/namespace.ts";

const PORTABILITY = "VK_KHR_portability_enumeration";

const call = (name: string, ...args: unknown[]): unknown => commandOf(`.${name}`).call(undefined, args);

/** `VK_MAKE_API_VERSION`, for variant 0. */
export function makeVersion(major: number, minor: number, patch: number = 0): number {
  return (major << 22 | minor << 12 | patch) >>> 0;
}

/** A packed version as text: `1.3.230`. */
export function versionText(version: number): string {
  return `${version >>> 22 & 0x7f}.${version >>> 12 & 0x3ff}.${version & 0xfff}`;
}

/** `VK_API_VERSION_1_0` */
export const API_VERSION_1_0: number = makeVersion(1, 0);
/** `VK_API_VERSION_1_1` */
export const API_VERSION_1_1: number = makeVersion(1, 1);
/** `VK_API_VERSION_1_2` */
export const API_VERSION_1_2: number = makeVersion(1, 2);
/** `VK_API_VERSION_1_3` */
export const API_VERSION_1_3: number = makeVersion(1, 3);
/** `VK_API_VERSION_1_4` */
export const API_VERSION_1_4: number = makeVersion(1, 4);

/** `vkEnumerateInstanceVersion`, or 1.0 from a loader that is older than that command. */
export function enumerateInstanceVersion(): number {
  const exists = GLOBAL.find(commandOf(".enumerateInstanceVersion").prototype);
  return exists ? call("enumerateInstanceVersion") as number : API_VERSION_1_0;
}

/** `vkEnumerateInstanceLayerProperties` */
export function enumerateInstanceLayerProperties(): vk.LayerProperties[] {
  return call("enumerateInstanceLayerProperties") as vk.LayerProperties[];
}

/** `vkEnumerateInstanceExtensionProperties`, of the drivers and the loader, or of one layer. */
export function enumerateInstanceExtensionProperties(layerName?: string): vk.ExtensionProperties[] {
  return call("enumerateInstanceExtensionProperties", layerName) as vk.ExtensionProperties[];
}

/** `vkCreateInstance`. On macOS it asks for portability drivers too, without which the loader hides MoltenVK. */
export function createInstance(createInfo: vk.InstanceCreateInfo = {}): vk.Instance {
  // Listing extensions loads every driver, which is too slow to do where no portability driver is to be expected.
  const portable = Deno.build.os === "darwin" &&
    enumerateInstanceExtensionProperties().some(({ extensionName }) => extensionName === PORTABILITY);
  const additions = portable && {
    flags: (createInfo.flags ?? 0) | InstanceCreate.EnumeratePortabilityKHR,
    enabledExtensionNames: [...new Set(createInfo.enabledExtensionNames).add(PORTABILITY)],
  };
  return call("createInstance", { ...createInfo, ...additions }) as vk.Instance;
}
