/** The commands that need no instance. @module */
import { VulkanError } from "./errors.ts";
import { InstanceCreate, Result } from "./generated/enums.js";
import { GLOBAL } from "./dispatch.ts";
import { commandOf } from "./classes.ts";
import type * as vk from "./generated/types/namespace.ts";
import { lifetimeOf } from "./handle.ts";
import { API_VERSION_1_0 } from "./versions.ts";

const PORTABILITY = "VK_KHR_portability_enumeration";

const call = (name: string, ...args: unknown[]): unknown => commandOf(`.${name}`).call(undefined, args);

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

const offersPortability = (): boolean =>
  enumerateInstanceExtensionProperties().some(({ extensionName }) => extensionName === PORTABILITY);

function create(createInfo: vk.InstanceCreateInfo, portable: boolean): vk.Instance {
  const additions = portable && {
    flags: (createInfo.flags ?? 0) | InstanceCreate.EnumeratePortabilityKHR,
    enabledExtensionNames: [...new Set(createInfo.enabledExtensionNames).add(PORTABILITY)],
  };
  const instance = call("createInstance", { ...createInfo, ...additions }) as vk.Instance;
  lifetimeOf(instance).dispatch.version = createInfo.applicationInfo?.apiVersion || API_VERSION_1_0;
  return instance;
}

/**
 * `vkCreateInstance`. The loader hides portability drivers such as MoltenVK unless it is asked for them, which this
 * does on macOS, and elsewhere if there is no other driver.
 */
export function createInstance(createInfo: vk.InstanceCreateInfo = {}): vk.Instance {
  // Listing extensions loads every driver, which is too slow to do where no portability driver is to be expected.
  if (Deno.build.os === "darwin") return create(createInfo, offersPortability());
  try {
    return create(createInfo, false);
  } catch (error) {
    const foundNone = error instanceof VulkanError && error.result === Result.ErrorIncompatibleDriver;
    if (foundNone && offersPortability()) return create(createInfo, true);
    throw error;
  }
}
