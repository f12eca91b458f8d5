/** Asks the loader and the devices. What a device is asked follows from the registry. @module */
import * as vk from "../../ffi/vulkan/mod.ts";
import { VkgoldError } from "../base/mod.ts";
import { createInstance } from "../instance/mod.ts";
import { membersOf, plainStructs } from "./plain.ts";
import {
  type DeviceReport,
  type Extensions,
  type InstanceReport,
  type Layer,
  type Report,
  REPORT_VERSION,
  type Section,
  SECTIONS,
  type Structs,
  typeWord,
} from "./report.ts";

function sorted<Value>(entries: Iterable<[string, Value]>): Record<string, Value> {
  return Object.fromEntries([...entries].sort(([a], [b]) => a < b ? -1 : 1));
}

function instanceExtensions(layer?: string): Extensions {
  return sorted(vk.enumerateInstanceExtensionProperties(layer).map((each) => [each.extensionName, each.specVersion]));
}

function layers(): Record<string, Layer> {
  return sorted(
    vk.enumerateInstanceLayerProperties().map((layer) => [layer.layerName, {
      description: layer.description,
      apiVersion: vk.versionText(layer.specVersion),
      revision: layer.implementationVersion,
      extensions: instanceExtensions(layer.layerName),
    }]),
  );
}

/** Does the work on the registry that the sections will need, which is best done while the drivers load. */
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

/** Reads the sections of one device. Without Vulkan 1.1 there are no chains, and it has the first struct of each. */
class DeviceReader {
  readonly #device: vk.PhysicalDevice;
  readonly #support: vk.DeviceSupport;
  readonly #chains: boolean;

  constructor(device: vk.PhysicalDevice, instanceVersion: number) {
    this.#device = device;
    this.#support = new vk.DeviceSupport(device, instanceVersion);
    this.#chains = device.has("getProperties2");
  }

  #next(parent: string): never[] {
    return this.#support.extenders(parent).sort() as never[];
  }

  driver(): string | undefined {
    const known = this.#support.provides("VK_VERSION_1_2") || this.#support.provides("VK_KHR_driver_properties");
    if (!known || !this.#chains) return undefined;
    const { next } = this.#device.getProperties2(["PhysicalDeviceDriverProperties"]);
    const { driverName, driverInfo } = next.PhysicalDeviceDriverProperties;
    return `${driverName} ${driverInfo}`.trim();
  }

  extensions(): Extensions {
    return sorted(this.#support.extensions);
  }

  properties(): Structs {
    const next = this.#chains && this.#device.getProperties2(this.#next("PhysicalDeviceProperties2")).next;
    return plainStructs({ PhysicalDeviceProperties: this.#device.getProperties(), ...next });
  }

  features(): Structs {
    const { PhysicalDeviceFeatures, ...chained } = this.#support.features();
    return plainStructs({ PhysicalDeviceFeatures, ...sorted(Object.entries(chained)) });
  }

  queues(): Structs[] {
    const chains = this.#chains ? this.#device.getQueueFamilyProperties2(this.#next("QueueFamilyProperties2")) : [];
    return this.#device.getQueueFamilyProperties()
      .map((QueueFamilyProperties, i) => plainStructs({ QueueFamilyProperties, ...chains[i]?.next }));
  }

  memory(): Structs {
    const next = this.#chains && this.#device.getMemoryProperties2(this.#next("PhysicalDeviceMemoryProperties2")).next;
    return plainStructs({ PhysicalDeviceMemoryProperties: this.#device.getMemoryProperties(), ...next });
  }

  formats(): Record<string, Structs> {
    const chain = this.#next("FormatProperties2");
    const formats: Record<string, Structs> = {};
    // Most formats have the same features as another, and naming flags is the slow part.
    const named = new Map<string, Structs>();
    for (const format of Object.values(vk.Format)) {
      const info = vk.formatInfo(format);
      if (!info?.from.some((source) => this.#support.provides(source))) continue;
      const { formatProperties, next = {} } = this.#chains
        ? this.#device.getFormatProperties2(format, chain)
        : { formatProperties: this.#device.getFormatProperties(format) };
      if (!Object.values(formatProperties).some(Boolean)) continue;
      const structs = { FormatProperties: formatProperties, ...next };
      const key = JSON.stringify(structs, (_, value) => typeof value === "bigint" ? String(value) : value);
      if (!named.has(key)) named.set(key, plainStructs(structs));
      formats[info.name] = named.get(key)!;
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
  const messages = vulkan.log?.take().map(({ text }) => text) ?? [];
  if (messages.length > 0) throw new (await import("../gpu/mod.ts")).ValidationError(messages);
  return { version: REPORT_VERSION, instance, devices };
}
