import * as vk from "../../ffi/vulkan/mod.ts";
import { EnvironmentError, InputError, quote } from "../base/mod.ts";
import { installedLayerVersion, layerError, Validation } from "./validation.ts";

const DEVICE_TYPES = new Map<string, vk.PhysicalDeviceType>([
  ["discrete", vk.PhysicalDeviceType.DiscreteGpu],
  ["integrated", vk.PhysicalDeviceType.IntegratedGpu],
  ["virtual", vk.PhysicalDeviceType.VirtualGpu],
  ["cpu", vk.PhysicalDeviceType.Cpu],
]);

export interface InstanceOptions {
  /** "auto" validates where the layer is installed and loads. */
  validation?: boolean | "auto";
  extensions?: readonly string[];
  onPrint?: (text: string) => void;
}

/** An instance that has at least one device. */
export interface Instance extends Disposable {
  raw: vk.Instance;
  apiVersion: number;
  devices: vk.PhysicalDevice[];
  /** The validation layer, if it is on. */
  validation?: Validation;
}

function noDriver(cause?: unknown): EnvironmentError {
  const remedy = "install one, such as lavapipe from the package mesa-vulkan-drivers, and check VK_DRIVER_FILES";
  return new EnvironmentError("no Vulkan driver was found", { remedy, cause });
}

function open({ extensions = [], onPrint }: InstanceOptions, layerVersion?: number): Instance {
  using stack = new DisposableStack();
  const validation = layerVersion === undefined ? undefined : stack.use(new Validation(layerVersion, onPrint));
  const apiVersion = Math.min(vk.enumerateInstanceVersion(), layerVersion ?? Infinity, vk.API_VERSION_1_4);
  try {
    const applicationInfo = { applicationName: "vkgold", apiVersion };
    const raw = stack.use(
      validation?.createInstance(applicationInfo, extensions) ??
        vk.createInstance({ applicationInfo, enabledExtensionNames: extensions }),
    );
    const devices = raw.enumeratePhysicalDevices();
    if (devices.length === 0) throw noDriver();
    const owned = stack.move();
    return { raw, apiVersion, devices, validation, [Symbol.dispose]: () => owned.dispose() };
  } catch (error) {
    const results = [vk.Result.ErrorIncompatibleDriver, vk.Result.ErrorInitializationFailed];
    throw error instanceof vk.VulkanError && results.includes(error.result) ? noDriver(error) : error;
  }
}

/** Whether to validate where no flag or option says. */
export const validatesByDefault = (): boolean => Deno.env.get("VKGOLD_VALIDATION") === "on";

/** Opens Vulkan at the newest version that the loader and the validation layer share. */
export function createInstance(options: InstanceOptions = {}): Instance {
  const { validation = validatesByDefault() } = options;
  const layerVersion = validation ? installedLayerVersion() : undefined;
  if (layerVersion === undefined) {
    if (validation === true) throw layerError("is not installed");
    return open(options);
  }
  try {
    return open(options, layerVersion);
  } catch (error) {
    const results = [vk.Result.ErrorLayerNotPresent, vk.Result.ErrorExtensionNotPresent];
    if (!(error instanceof vk.VulkanError && results.includes(error.result))) throw error;
    // This fails in the same way if the fault was not the layer's.
    const plain = open(options);
    if (validation === "auto") return plain;
    plain[Symbol.dispose]();
    throw layerError("has a manifest, but does not load", error);
  }
}

export interface Candidate {
  name: string;
  type: vk.PhysicalDeviceType;
}

/** The indices of the devices that an index, a type or part of a name selects: at least one, the most powerful first. */
export function matchDevices(candidates: readonly Candidate[], selector: string | number = ""): number[] {
  const text = String(selector).toLowerCase();
  const matches = (index: number): boolean => {
    if (/^\d+$/.test(text)) return index === Number(text);
    if (DEVICE_TYPES.has(text)) return candidates[index].type === DEVICE_TYPES.get(text);
    // Mesa's Vulkan driver is called lavapipe, but its device llvmpipe.
    return candidates[index].name.toLowerCase().includes(text.replace("lavapipe", "llvmpipe"));
  };
  const rank = (index: number): number => [...DEVICE_TYPES.values()].indexOf(candidates[index].type) >>> 0;
  const found = [...candidates.keys()].filter(matches).sort((a, b) => rank(a) - rank(b));
  if (found.length > 0) return found;
  const all = candidates.map(({ name }, index) => `${index} (${name})`).join(", ");
  throw new InputError(`no device matches ${quote(String(selector))}`, { remedy: `choose from ${all}` });
}
