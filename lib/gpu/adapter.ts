import * as vk from "../../ffi/vulkan/mod.ts";
import { createInstance, type Instance, matchDevices } from "../instance/mod.ts";
import { UnsupportedError, ValidationError } from "./errors.ts";

/** Which device to choose. Of those that match and have all that is required, the most powerful is taken. */
export interface AdapterOptions extends vk.Needs {
  /** An index, part of a name, or "cpu", "discrete" or "integrated". */
  device?: string | number;
  /** Turns the validation layer's messages into errors; "auto" where it is installed. Off, unless `VKGOLD_VALIDATION=on`. */
  validation?: boolean | "auto";
  /** Instance extensions to enable, such as those of a window system. */
  instanceExtensions?: readonly string[];
}

/** The device and driver of an adapter. */
export interface AdapterInfo {
  /** The device's name. */
  name: string;
  /** The driver's short name, such as `llvmpipe`. */
  driver: string;
  /** The driver's version, as numbers with dots. */
  driverVersion: string;
  /** The device's Vulkan version, as numbers with dots. */
  apiVersion: string;
  /** Whether the device is a software renderer. */
  software: boolean;
}

const NVIDIA = 0x10de;

function describe(physical: vk.PhysicalDevice): AdapterInfo {
  const { properties, next } = physical.getProperties2(["PhysicalDeviceDriverProperties"]);
  const { driverName, driverInfo } = next.PhysicalDeviceDriverProperties;
  const packed = properties.driverVersion;
  const numbered = properties.vendorID === NVIDIA
    ? [packed >>> 22, packed >>> 14 & 255, packed >>> 6 & 255].join(".")
    : vk.versionText(packed);
  return {
    name: properties.deviceName,
    driver: driverName,
    // Older lavapipe numbers every release 0.0.1.
    driverVersion: /^Mesa (\d+\.\d+\.\d+)/.exec(driverInfo)?.[1] ?? numbered,
    apiVersion: vk.versionText(properties.apiVersion),
    software: properties.deviceType === vk.PhysicalDeviceType.Cpu,
  };
}

function lacking(support: vk.DeviceSupport, { features = [], extensions = [] }: vk.Needs): string[] {
  return [
    ...support.apiVersion < vk.API_VERSION_1_3 ? ["Vulkan 1.3"] : [],
    ...features.filter((name) => !support.hasFeature(name)),
    ...extensions.filter((name) => !support.provides(name)),
  ];
}

/** A `VkPhysicalDevice` with its instance. It can serve several devices, and must outlive them. */
export class Adapter implements Disposable {
  /** The handle, for what this layer does not cover. */
  readonly raw: vk.PhysicalDevice;
  /** Its features and extensions. */
  readonly support: vk.DeviceSupport;
  /** Its name and driver. */
  readonly info: AdapterInfo;
  /** Its limits. */
  readonly limits: vk.Filled<vk.PhysicalDeviceLimits>;
  readonly #instance: Instance;

  private constructor(options: AdapterOptions) {
    using stack = new DisposableStack();
    this.#instance = stack.use(createInstance({ ...options, extensions: options.instanceExtensions }));
    const candidates = this.#instance.devices.map((raw) => {
      const { deviceName, deviceType, limits } = raw.getProperties();
      const support = new vk.DeviceSupport(raw, this.#instance.apiVersion);
      return { raw, name: deviceName, type: deviceType, limits, support, missing: lacking(support, options) };
    });
    const matching = matchDevices(candidates, options.device).map((index) => candidates[index]);
    const chosen = matching.find(({ missing }) => missing.length === 0);
    if (!chosen) throw new UnsupportedError(matching[0].name, matching[0].missing);
    this.raw = chosen.raw;
    this.support = chosen.support;
    this.limits = chosen.limits;
    this.info = describe(chosen.raw);
    stack.move();
  }

  /** Opens Vulkan and chooses a device with Vulkan 1.3 or later. */
  static open(options: AdapterOptions = {}): Adapter {
    return new Adapter(options);
  }

  /** The `VkInstance`. */
  get instance(): vk.Instance {
    return this.#instance.raw;
  }

  /** Whether the validation layer is on. */
  get validating(): boolean {
    return this.#instance.log !== undefined;
  }

  /** Those of `needs` that the device does not have. */
  lacks(needs: vk.Needs): string[] {
    return lacking(this.support, needs);
  }

  /** What textures of a format can do here, or buffers of it. */
  formatFeatures(format: vk.Format, of: "texture" | "buffer" = "texture"): vk.FormatFeature {
    if (!vk.formatInfo(format)?.from.some((source) => this.support.provides(source))) return 0;
    return this.raw.getFormatProperties(format)[of === "buffer" ? "bufferFeatures" : "optimalTilingFeatures"];
  }

  /** Throws what the validation layer has said since the last call. Devices call this by themselves. */
  throwMessages(): void {
    const messages = this.#instance.log?.take();
    if (messages?.length) throw new ValidationError(messages.map(({ text }) => text));
  }

  /** Destroys the instance. */
  [Symbol.dispose](): void {
    this.#instance[Symbol.dispose]();
  }
}
