import * as vk from "../../ffi/vulkan/mod.ts";
import { EnvironmentError, InputError, quote } from "../base/mod.ts";

export const VALIDATION_LAYER = "VK_LAYER_KHRONOS_validation";
const MESSAGE_LIMIT = "VK_LAYER_DUPLICATE_MESSAGE_LIMIT";

const DEVICE_TYPES = new Map<string, vk.PhysicalDeviceType>([
  ["discrete", vk.PhysicalDeviceType.DiscreteGpu],
  ["integrated", vk.PhysicalDeviceType.IntegratedGpu],
  ["virtual", vk.PhysicalDeviceType.VirtualGpu],
  ["cpu", vk.PhysicalDeviceType.Cpu],
]);

export interface InstanceOptions {
  /** "auto" validates where the layer is installed. */
  validation?: boolean | "auto";
  extensions?: readonly string[];
}

/** An instance that has at least one device. */
export interface Instance extends Disposable {
  raw: vk.Instance;
  apiVersion: number;
  devices: vk.PhysicalDevice[];
  /** The validation layer's messages, if it is on. */
  log?: vk.MessageLog;
}

function noDriver(cause?: unknown): EnvironmentError {
  const remedy = "install one, such as lavapipe from the package mesa-vulkan-drivers, and check VK_DRIVER_FILES";
  return new EnvironmentError("no Vulkan driver was found", { remedy, cause });
}

function shouldValidate(validation: boolean | "auto"): boolean {
  if (!validation) return false;
  const installed = vk.enumerateInstanceLayerProperties().some(({ layerName }) => layerName === VALIDATION_LAYER);
  if (installed || validation === "auto") return installed;
  const remedy = "install the package vulkan-validationlayers, or turn validation off";
  throw new EnvironmentError("the validation layer is not installed", { remedy });
}

function validatingInfo(log: vk.MessageLog, extensions: readonly string[]): vk.InstanceCreateInfo {
  // Newer layers drop a message that they have given ten times, which would let a later case pass.
  if (!Deno.env.has(MESSAGE_LIMIT)) Deno.env.set(MESSAGE_LIMIT, String(2 ** 31 - 1));
  return {
    enabledLayerNames: [VALIDATION_LAYER],
    enabledExtensionNames: [...new Set([...extensions, "VK_EXT_debug_utils", "VK_EXT_validation_features"])],
    next: {
      DebugUtilsMessengerCreateInfoEXT: log.createInfo,
      ValidationFeaturesEXT: { enabledValidationFeatures: [vk.ValidationFeatureEnableEXT.SynchronizationValidation] },
    },
  };
}

/** Opens Vulkan at the loader's version. */
export function createInstance(options: InstanceOptions = {}): Instance {
  const { validation = Deno.env.get("VKGOLD_VALIDATION") === "on", extensions = [] } = options;
  using stack = new DisposableStack();
  const log = shouldValidate(validation)
    ? stack.use(new vk.MessageLog({ types: vk.DebugUtilsMessageTypeEXT.Validation, stopOnError: true }))
    : undefined;
  const apiVersion = Math.min(vk.enumerateInstanceVersion(), vk.API_VERSION_1_4);
  try {
    const raw = stack.use(vk.createInstance({
      applicationInfo: { applicationName: "vkgold", apiVersion },
      ...log ? validatingInfo(log, extensions) : { enabledExtensionNames: extensions },
    }));
    if (log) raw.createDebugUtilsMessengerEXT(log.createInfo);
    const devices = raw.enumeratePhysicalDevices();
    if (devices.length === 0) throw noDriver();
    const owned = stack.move();
    return { raw, apiVersion, devices, log, [Symbol.dispose]: () => owned.dispose() };
  } catch (error) {
    const results = [vk.Result.ErrorIncompatibleDriver, vk.Result.ErrorInitializationFailed];
    throw error instanceof vk.VulkanError && results.includes(error.result) ? noDriver(error) : error;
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
