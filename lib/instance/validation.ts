/** The validation layer: how it is turned on, and which of its messages count as errors. @module */
import * as vk from "../../ffi/vulkan/mod.ts";
import { EnvironmentError } from "../base/mod.ts";

export const VALIDATION_LAYER = "VK_LAYER_KHRONOS_validation";
const MESSAGE_LIMIT = "VK_LAYER_DUPLICATE_MESSAGE_LIMIT";

/** Later layers drop a message that they have given ten times, which would let a later case pass. */
const LAST_WITHOUT_MESSAGE_LIMIT = vk.makeVersion(1, 3, 239);
const FIRST_WITH_LAYER_SETTINGS = vk.makeVersion(1, 3, 272);

/** The ids of advice, and of what the layer says of its own settings and instrumentation. */
const ADVICE = /BestPractices|^VALIDATION-SETTINGS|^(WARNING|UNASSIGNED)-(GPU-Assisted.Validation|DEBUG-PRINTF|cache-)/;
/** Warnings about how the instance and the device were made, which is our doing and not a case's. */
const SET_UP = /^vkCreate(Instance|Device)\(\)|\| (vk)?Create(Instance|Device)\(\)|not supported by this layer/;

const { Info, Warning, Error } = vk.DebugUtilsMessageSeverityEXT;

function counts({ id, text, severity }: vk.DebugMessage): boolean {
  return !ADVICE.test(id) && (severity === Error || (severity === Warning && !SET_UP.test(text)));
}

/** The layer's version, if its manifest is installed. */
export function installedLayerVersion(): number | undefined {
  return vk.enumerateInstanceLayerProperties().find(({ layerName }) => layerName === VALIDATION_LAYER)?.specVersion;
}

/** `problem` is why the layer cannot be used. */
export function layerError(problem: string, cause?: unknown): EnvironmentError {
  const remedy = "install the package vulkan-validationlayers, or turn validation off";
  return new EnvironmentError(`the validation layer ${problem}`, { remedy, cause });
}

/** The layer of one instance, with its messages. */
export class Validation implements Disposable {
  /** Whether its settings, from wherever they came, turn on GPU-assisted validation. */
  gpuAssisted = false;
  readonly #log = new vk.MessageLog({ types: vk.DebugUtilsMessageTypeEXT.Validation, stopOnError: true });

  constructor(readonly version: number) {}

  /** The part of an `InstanceCreateInfo` that turns on the layer and `extensions`. */
  createInfo(extensions: readonly string[]): vk.InstanceCreateInfo {
    const enabled = new Set([...extensions, "VK_EXT_debug_utils", "VK_EXT_validation_features"]);
    const next: vk.InstanceCreateInfo["next"] = {
      // The layer tells its settings in a message of information.
      DebugUtilsMessengerCreateInfoEXT: { ...this.#log.createInfo, messageSeverity: Info | Warning | Error },
      ValidationFeaturesEXT: { enabledValidationFeatures: [vk.ValidationFeatureEnableEXT.SynchronizationValidation] },
    };
    if (this.version >= FIRST_WITH_LAYER_SETTINGS) {
      enabled.add("VK_EXT_layer_settings");
      const off = { type: vk.LayerSettingTypeEXT.Bool32, valueCount: 1, values: Uint32Array.of(0) };
      const settings = [{ layerName: VALIDATION_LAYER, settingName: "enable_message_limit", ...off }];
      next.LayerSettingsCreateInfoEXT = { settings };
    } else if (this.version > LAST_WITHOUT_MESSAGE_LIMIT && !Deno.env.has(MESSAGE_LIMIT)) {
      // The last resort, since setting a variable is not safe while other threads read one.
      Deno.env.set(MESSAGE_LIMIT, String(2 ** 31 - 1));
    }
    return { enabledLayerNames: [VALIDATION_LAYER], enabledExtensionNames: [...enabled], next };
  }

  /** Takes the messages of the instance that was made from {@link createInfo}. */
  attach(instance: vk.Instance): void {
    instance.createDebugUtilsMessengerEXT(this.#log.createInfo);
    // What the layer has said so far is about our own call.
    this.gpuAssisted = this.#log.take().some(({ text }) => /Current Enables:.*GPU_ASSISTED/.test(text));
  }

  /** The errors and warnings since the last call, without advice and remarks on the set-up. */
  take(): string[] {
    return this.#log.take().filter(counts).map(({ text }) => text);
  }

  [Symbol.dispose](): void {
    this.#log[Symbol.dispose]();
  }
}
