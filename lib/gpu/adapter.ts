import * as vk from "../../ffi/vulkan/mod.ts";
import { refuseMisspelt } from "../base/mod.ts";
import { createInstance, type Instance, matchDevices } from "../instance/mod.ts";
import { UnsupportedError, ValidationError } from "./errors.ts";

/** Which device to choose. Of those that match and have all that is required, the most powerful is taken. */
export interface AdapterOptions extends vk.Needs {
  /** An index, part of a name, or "cpu", "discrete" or "integrated". */
  device?: string | number;
  /** Turns the validation layer's messages into errors; "auto" where it is installed. Off, unless `VKGOLD_VALIDATION=on`. */
  validation?: boolean | "auto";
  /** With validation on, gets each line that a shader prints by `debugPrintfEXT`, once its work is done. */
  onPrint?: (line: string) => void;
  /** Instance extensions to enable, such as those of a window system. */
  instanceExtensions?: readonly string[];
}

export const ADAPTER_KEYS = [
  ...["device", "validation", "onPrint"],
  ...["instanceExtensions", "features", "extensions"],
] as const;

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

/** The properties of Vulkan 1.1 and 1.2, and that of the portability subset. */
type Properties =
  & vk.Filled<vk.PhysicalDeviceVulkan11Properties & vk.PhysicalDeviceVulkan12Properties>
  & { minVertexInputBindingStrideAlignment: number };

type Limits = vk.Filled<vk.PhysicalDeviceLimits>;
type Limit = { [Name in keyof Limits]: Limits[Name] extends number ? Name : never }[keyof Limits];

const PORTABILITY_SUBSET = "VK_KHR_portability_subset";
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
  readonly #formats = new Map<vk.Format, vk.Filled<vk.FormatProperties>>();
  #properties?: Properties;

  private constructor(options: AdapterOptions) {
    refuseMisspelt(options, ADAPTER_KEYS);
    using stack = new DisposableStack();
    this.#instance = stack.use(createInstance({ ...options, extensions: options.instanceExtensions }));
    const candidates = this.#instance.devices.map((raw) => {
      const { deviceName, deviceType, limits } = raw.getProperties();
      const support = new vk.DeviceSupport(raw, this.#instance.apiVersion);
      return { raw, name: deviceName, type: deviceType, limits, support, missing: lacking(support, options) };
    });
    const matching = matchDevices(candidates, options.device).map((index) => candidates[index]);
    const chosen = matching.find(({ missing }) => missing.length === 0);
    if (!chosen && this.validating && this.#instance.apiVersion < vk.API_VERSION_1_3) {
      const remedy = "install a newer one, or turn validation off";
      throw new UnsupportedError("the validation layer or the loader", ["Vulkan 1.3"], remedy);
    }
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
    return this.#instance.validation !== undefined;
  }

  /** @internal The version of the validation layer, if it is on. */
  get layerVersion(): number | undefined {
    return this.#instance.validation?.version;
  }

  /** @internal Whether the layer would call pushed descriptors uninitialized, as 1.3.239 does in its GPU-assisted mode. */
  get distrustsPushDescriptors(): boolean {
    const { validation } = this.#instance;
    return validation !== undefined && validation.gpuAssisted && validation.version < vk.API_VERSION_1_4;
  }

  /** @internal Whether the layer collects what shaders print. */
  get prints(): boolean {
    return this.#instance.validation?.onPrint !== undefined;
  }

  /** Those of `needs` that the device does not have. */
  lacks(needs: vk.Needs): string[] {
    refuseMisspelt(needs, ["features", "extensions"]);
    return lacking(this.support, needs);
  }

  /** What textures of a format can do here, or buffers of it. */
  formatFeatures(format: vk.Format, of: "texture" | "buffer" = "texture"): vk.FormatFeature {
    if (!vk.formatInfo(format)?.from.some((source) => this.support.provides(source))) return 0;
    const properties = this.#formats.getOrInsertComputed(format, () => this.raw.getFormatProperties(format));
    return of === "buffer" ? properties.bufferFeatures : properties.optimalTilingFeatures;
  }

  /** @internal */
  get properties(): Properties {
    if (this.#properties) return this.#properties;
    const structs = ["PhysicalDeviceVulkan11Properties", "PhysicalDeviceVulkan12Properties"];
    if (this.support.provides(PORTABILITY_SUBSET)) structs.push("PhysicalDevicePortabilitySubsetPropertiesKHR");
    const { next } = this.raw.getProperties2(structs as never[]);
    this.#properties = Object.assign({ minVertexInputBindingStrideAlignment: 1 }, ...Object.values(next));
    return this.#properties!;
  }

  /** @internal False for a feature of the portability subset on a conformant device, which has all of those. */
  isOptional(feature: string): boolean {
    return this.support.provides(PORTABILITY_SUBSET) || !vk.findFeature(feature)[0]?.struct.includes("Portability");
  }

  /** @internal Throws unless the device has each feature whose value is truthy. */
  checkFeatures(used: Record<string, unknown>): void {
    const missing = Object.keys(used).filter((name) =>
      used[name] && this.isOptional(name) && !this.support.hasFeature(name)
    );
    if (missing.length > 0) throw new UnsupportedError(this.info.name, missing);
  }

  /** @internal Throws unless `format` has `feature`. */
  checkFormat(format: vk.Format, feature: vk.FormatFeature, of: "texture" | "buffer" = "texture"): void {
    if (this.formatFeatures(format, of) & feature) return;
    const missing = `${vk.cName(vk.Format, format)} for ${vk.toText(vk.FormatFeature, feature)}`;
    throw new UnsupportedError(this.info.name, [missing], "use another format, or another device");
  }

  /** @internal Throws if `user` needs more than a limit allows. */
  checkLimit(limit: Limit, needed: number, user: string): void {
    if (needed <= this.limits[limit]) return;
    const missing = `${limit} of ${needed} for ${user} (it has ${this.limits[limit]})`;
    throw new UnsupportedError(this.info.name, [missing], "use less, or another device");
  }

  /** @internal Runs Vulkan calls, and throws what the validation layer says of them. */
  checked<Result>(calls: () => Result): Result {
    try {
      return calls();
    } finally {
      // A message explains a failed call better than its result does, so it takes that error's place.
      this.throwMessages();
    }
  }

  /** @internal Runs `work` to its last message. One with a key of `keys` is not thrown; its key is added to `seen`. */
  tolerating<Result>(keys: string[], seen: Set<string>, work: () => Promise<Result>): Promise<Result> {
    const { validation } = this.#instance;
    const whole = (): Promise<Result> => work().finally(() => this.throwMessages());
    return validation && keys.length > 0 ? validation.tolerate(keys, seen, whole) : whole();
  }

  /** Throws what the validation layer has said since the last call. Devices call this by themselves. */
  throwMessages(): void {
    const messages = this.#instance.validation?.take();
    if (messages?.length) throw new ValidationError(messages);
  }

  /** Destroys the instance. */
  [Symbol.dispose](): void {
    this.#instance[Symbol.dispose]();
  }
}
