/** Queries the loader and the devices. The registry decides which structs go into each pNext chain. @module */
import * as vk from "../../ffi/vulkan/mod.ts";
import { VkgoldError } from "../base/mod.ts";
import { createInstance } from "../instance/mod.ts";
import { membersOf, plainStructs } from "./plain.ts";
import { REPORT_VERSION, SECTIONS, typeWord } from "./report.ts";
import type { DeviceReport, Extensions, InstanceReport, Report, Section, Structs } from "./report.ts";

function sorted<Value>(entries: Iterable<[string, Value]>): Record<string, Value> {
  return Object.fromEntries([...entries].sort(([a], [b]) => a < b ? -1 : 1));
}

function instanceExtensions(layer?: string): Extensions {
  return sorted(vk.enumerateInstanceExtensionProperties(layer).map((each) => [each.extensionName, each.specVersion]));
}

function layers(): InstanceReport["layers"] {
  return sorted(
    vk.enumerateInstanceLayerProperties().map((layer) => [layer.layerName, {
      description: layer.description,
      apiVersion: vk.versionText(layer.specVersion),
      revision: layer.implementationVersion,
      extensions: instanceExtensions(layer.layerName),
    }]),
  );
}

/** Decodes the parts of the registry that the sections need, while the drivers load on another thread. */
function readRegistry(sections: readonly Section[]): void {
  const readChain = (parent: string): void => vk.structInfo(parent)!.extenders.forEach(membersOf);
  if (sections.includes("properties")) readChain("PhysicalDeviceProperties2");
  if (sections.includes("features")) readChain("PhysicalDeviceFeatures2");
  if (sections.includes("formats")) Object.values(vk.Format).forEach(vk.formatInfo);
}

function probeInstance(sections: readonly Section[]): InstanceReport {
  return {
    apiVersion: vk.versionText(vk.enumerateInstanceVersion()),
    ...sections.includes("layers") && { layers: layers() },
    ...sections.includes("extensions") && { extensions: instanceExtensions() },
  };
}

/** Reads the sections of one device. Without Vulkan 1.1 there are no pNext chains, so only base structs are read. */
class DeviceReader {
  readonly #device: vk.PhysicalDevice;
  readonly #support: vk.DeviceSupport;
  readonly #hasChains: boolean;

  constructor(device: vk.PhysicalDevice, instanceVersion: number) {
    this.#device = device;
    this.#support = new vk.DeviceSupport(device, instanceVersion);
    this.#hasChains = device.has("getProperties2");
  }

  #chainOf(parent: string): never[] {
    return this.#support.extenders(parent).sort() as never[];
  }

  driver(): string | undefined {
    const known = this.#support.provides("VK_VERSION_1_2") || this.#support.provides("VK_KHR_driver_properties");
    if (!known || !this.#hasChains) return undefined;
    const { next } = this.#device.getProperties2(["PhysicalDeviceDriverProperties"]);
    const { driverName, driverInfo } = next.PhysicalDeviceDriverProperties;
    return `${driverName} ${driverInfo}`.trim();
  }

  extensions(): Extensions {
    return sorted(this.#support.extensions);
  }

  properties(): Structs {
    const next = this.#hasChains && this.#device.getProperties2(this.#chainOf("PhysicalDeviceProperties2")).next;
    return plainStructs({ PhysicalDeviceProperties: this.#device.getProperties(), ...next });
  }

  features(): Structs {
    const { PhysicalDeviceFeatures, ...chained } = this.#support.features();
    return plainStructs({ PhysicalDeviceFeatures, ...sorted(Object.entries(chained)) });
  }

  queues(): Structs[] {
    const chains = this.#hasChains
      ? this.#device.getQueueFamilyProperties2(this.#chainOf("QueueFamilyProperties2"))
      : [];
    return this.#device.getQueueFamilyProperties()
      .map((QueueFamilyProperties, i) => plainStructs({ QueueFamilyProperties, ...chains[i]?.next }));
  }

  memory(): Structs {
    const next = this.#hasChains &&
      this.#device.getMemoryProperties2(this.#chainOf("PhysicalDeviceMemoryProperties2")).next;
    return plainStructs({ PhysicalDeviceMemoryProperties: this.#device.getMemoryProperties(), ...next });
  }

  formats(): Record<string, Structs> {
    const chain = this.#chainOf("FormatProperties2");
    const formats: Record<string, Structs> = {};
    // Most formats have the same features as another, and naming flags is the slow part.
    const named = new Map<string, Structs>();
    for (const format of Object.values(vk.Format)) {
      const info = vk.formatInfo(format);
      if (!info?.from.some((source) => this.#support.provides(source))) continue;
      const { formatProperties, next = {} } = this.#hasChains
        ? this.#device.getFormatProperties2(format, chain)
        : { formatProperties: this.#device.getFormatProperties(format) };
      if (!Object.values(formatProperties).some(Boolean)) continue;
      const structs = { FormatProperties: formatProperties, ...next };
      const key = JSON.stringify(structs, (_, value) => typeof value === "bigint" ? String(value) : value);
      formats[info.name] = named.getOrInsertComputed(key, () => plainStructs(structs));
    }
    return formats;
  }
}

export function probeDevice(
  device: vk.PhysicalDevice,
  index: number,
  instanceVersion: number,
  sections: readonly Section[],
): DeviceReport {
  const { deviceName, deviceType, apiVersion, driverVersion } = device.getProperties();
  const identity = {
    index,
    name: deviceName,
    type: typeWord(deviceType),
    apiVersion: vk.versionText(apiVersion),
    driver: `version 0x${driverVersion.toString(16)}`,
  };
  try {
    const reader = new DeviceReader(device, instanceVersion);
    const wanted = SECTIONS.filter((section) => section !== "layers").filter((section) => sections.includes(section));
    const contents = Object.fromEntries(wanted.map((section) => [section, reader[section]()]));
    return { ...identity, driver: reader.driver() ?? identity.driver, ...contents };
  } catch (error) {
    if (!(error instanceof VkgoldError)) throw error;
    return { ...identity, error: error.message };
  }
}

export interface ProbeOptions {
  /** All by default. */
  sections?: readonly Section[];
  validation?: boolean;
}

/** Reports on every device. One that fails has an `error` in place of its sections. */
export async function probe({ sections = SECTIONS, validation }: ProbeOptions = {}): Promise<Report> {
  const drivers = vk.preloadDrivers();
  readRegistry(sections);
  const instance = probeInstance(sections);
  await drivers;
  using vulkan = createInstance({ validation });
  const devices = vulkan.devices.map((device, index) => probeDevice(device, index, vulkan.apiVersion, sections));
  const messages = vulkan.validation?.take() ?? [];
  if (messages.length > 0) throw new (await import("../gpu/mod.ts")).ValidationError(messages);
  return { version: REPORT_VERSION, instance, devices };
}
