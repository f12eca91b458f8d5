/** The validation layer: how it is turned on, and which of its messages count as errors. @module */
import * as vk from "../../ffi/vulkan/mod.ts";
import { EnvironmentError } from "../base/mod.ts";

export const VALIDATION_LAYER = "VK_LAYER_KHRONOS_validation";
const MESSAGE_LIMIT = "VK_LAYER_DUPLICATE_MESSAGE_LIMIT";

/** Later layers drop a message that they have given ten times, which would let a later case pass. */
const LAST_WITHOUT_MESSAGE_LIMIT = vk.makeVersion(1, 3, 239);
const FIRST_WITH_LAYER_SETTINGS = vk.makeVersion(1, 3, 272);

/** The ids of advice. A shader may write an output that nothing takes, and newer layers warn of that. */
const ADVICE = /BestPractices|OutputNotConsumed/;
/** The ids of what the layer says of its own settings and instrumentation. */
const ABOUT_ITSELF = /^VALIDATION-SETTINGS|^(WARNING|UNASSIGNED)-(GPU-Assisted.Validation|DEBUG-PRINTF|cache-)/;
/** Warnings about how the instance and the device were made, which is our doing and not a case's. */
const SET_UP = /^vkCreate(Instance|Device)\(\)|\| (vk)?Create(Instance|Device)\(\)|not supported by this layer/;

/** Room for what one dispatch or draw prints. A layer without settings has 1 KiB, unless its own file says more. */
const PRINTF_BYTES = 1 << 20;

const { Info, Warning, Error } = vk.DebugUtilsMessageSeverityEXT;

function counts({ id, text, severity }: vk.DebugMessage): boolean {
  if (ADVICE.test(id) || ABOUT_ITSELF.test(id)) return false;
  return severity === Error || (severity === Warning && !SET_UP.test(text));
}

/** What a shader printed, without the layer's own words in front of it. */
function printedLines({ id, text, severity }: vk.DebugMessage): string[] {
  if (!id.endsWith("DEBUG-PRINTF")) return [];
  if (severity !== Info) {
    return /truncated/.test(text) ? ["(the layer's buffer is full, and further lines are lost)"] : [];
  }
  const prefix = /^[^\n]*?DebugPrintf:\n/.exec(text) ?? /^.*?MessageID = \w+ \| /.exec(text);
  return text.slice(prefix?.[0].length).replace(/\n$/, "").split("\n");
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

  /** `onPrint` turns on the printing of `debugPrintfEXT`, which slows every shader a little. */
  constructor(readonly version: number, readonly onPrint?: (text: string) => void) {}

  /** The part of an `InstanceCreateInfo` that turns on the layer and `extensions`. */
  createInfo(extensions: readonly string[]): vk.InstanceCreateInfo {
    const enabled = new Set([...extensions, "VK_EXT_debug_utils", "VK_EXT_validation_features"]);
    const { SynchronizationValidation, DebugPrintf } = vk.ValidationFeatureEnableEXT;
    const enabledValidationFeatures = [SynchronizationValidation, ...this.onPrint ? [DebugPrintf] : []];
    const next: vk.InstanceCreateInfo["next"] = {
      // The layer tells its settings in a message of information.
      DebugUtilsMessengerCreateInfoEXT: { ...this.#log.createInfo, messageSeverity: Info | Warning | Error },
      ValidationFeaturesEXT: { enabledValidationFeatures },
    };
    if (this.version >= FIRST_WITH_LAYER_SETTINGS) {
      enabled.add("VK_EXT_layer_settings");
      const off = { type: vk.LayerSettingTypeEXT.Bool32, valueCount: 1, values: Uint32Array.of(0) };
      const settings = [{ layerName: VALIDATION_LAYER, settingName: "enable_message_limit", ...off }];
      const size = { type: vk.LayerSettingTypeEXT.Uint32, valueCount: 1, values: Uint32Array.of(PRINTF_BYTES) };
      if (this.onPrint) settings.push({ layerName: VALIDATION_LAYER, settingName: "printf_buffer_size", ...size });
      next.LayerSettingsCreateInfoEXT = { settings };
    } else if (this.version > LAST_WITHOUT_MESSAGE_LIMIT && !Deno.env.has(MESSAGE_LIMIT)) {
      // The last resort, since setting a variable is not safe while other threads read one.
      Deno.env.set(MESSAGE_LIMIT, String(2 ** 31 - 1));
    }
    return { enabledLayerNames: [VALIDATION_LAYER], enabledExtensionNames: [...enabled], next };
  }

  /** Takes the messages of the instance that was made from {@link createInfo}. */
  attach(instance: vk.Instance): void {
    const messageSeverity = Warning | Error | (this.onPrint ? Info : 0);
    instance.createDebugUtilsMessengerEXT({ ...this.#log.createInfo, messageSeverity });
    // What the layer has said so far is about our own call.
    this.gpuAssisted = this.#log.take().some(({ text }) => /Current Enables:.*GPU_ASSISTED/.test(text));
  }

  /** The errors and warnings since the last call, without advice and remarks on the set-up. */
  take(): string[] {
    const messages = this.#log.take();
    if (this.onPrint) messages.flatMap(printedLines).forEach((line) => this.onPrint!(line));
    return messages.filter(counts).map(({ text }) => text);
  }

  [Symbol.dispose](): void {
    this.#log[Symbol.dispose]();
  }
}
