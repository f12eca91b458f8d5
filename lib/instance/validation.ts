/** The validation layer in an instance of our own. @module */
import * as vk from "../../ffi/vulkan/mod.ts";
import { EnvironmentError } from "../base/mod.ts";
import { checksOff, counts, HEADING, messageKey, NO_IDENTIFIER } from "./messages.ts";
import { layerCreateInfo, VALIDATION_LAYER, withSettings } from "./settings.ts";

const { Info, Warning, Error } = vk.DebugUtilsMessageSeverityEXT;
const TYPES = vk.DebugUtilsMessageTypeEXT.Validation;

/** A messenger's message as the log has it. Newer layers give a messenger no heading. */
function textOf({ severity, id, text }: vk.DebugMessage): string {
  if (text.search(HEADING) === 0) return text;
  const word = severity === Error ? "Error" : severity === Warning ? "Warning" : "Information";
  return `Validation ${word}: [ ${id || NO_IDENTIFIER} ] ${text}`;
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
  #log = new vk.MessageLog({ types: TYPES, stopOnError: true });
  #instance?: vk.Instance;
  #messenger?: vk.DebugUtilsMessengerEXT;
  /** The keys of the messages that are not to be thrown, and those of them that have occurred. */
  #tolerance?: { keys: string[]; seen: Set<string> };

  /** `onPrint` turns on the printing of `debugPrintfEXT`, which slows every shader a little. */
  constructor(readonly version: number, readonly onPrint?: (text: string) => void) {}

  /** Makes the instance, under the layer. */
  createInstance(applicationInfo: vk.ApplicationInfo, extensions: readonly string[]): vk.Instance {
    const { enabledLayerNames, enabledExtensionNames = [], next } = layerCreateInfo(this.version, !!this.onPrint);
    // The layer tells its settings in a message of information.
    const atStart = { ...this.#log.createInfo, messageSeverity: Info | Warning | Error };
    const createInfo = {
      applicationInfo,
      enabledLayerNames,
      enabledExtensionNames: [...new Set([...extensions, "VK_EXT_debug_utils", ...enabledExtensionNames])],
      next: { ...next, DebugUtilsMessengerCreateInfoEXT: atStart },
    };
    using stack = new DisposableStack();
    const instance = stack.use(withSettings(this.version, () => vk.createInstance(createInfo)));
    this.#instance = instance;
    this.#readSettings();
    this.#listen(true);
    stack.move();
    return instance;
  }

  /** Starts a new log. With `stopOnError`, a command with an error never reaches the driver, which it could crash. */
  #listen(stopOnError: boolean): void {
    this.#messenger?.destroy();
    this.#log[Symbol.dispose]();
    this.#log = new vk.MessageLog({ types: TYPES, stopOnError });
    const messageSeverity = Warning | Error | (this.onPrint ? Info : 0);
    this.#messenger = this.#instance!.createDebugUtilsMessengerEXT({ ...this.#log.createInfo, messageSeverity });
  }

  /**
   * Lets `work` go on past the messages with these keys, and adds the keys that occur to `seen`. Every command then
   * reaches the driver. The caller takes all other messages before `work` ends.
   */
  async tolerate<Result>(keys: string[], seen: Set<string>, work: () => Promise<Result>): Promise<Result> {
    this.#tolerance = { keys, seen };
    this.#listen(false);
    try {
      return await work();
    } finally {
      this.#tolerance = undefined;
      this.#listen(true);
    }
  }

  /** What the layer has said so far is about our own call. */
  #readSettings(): void {
    const said = this.#log.take().map(textOf);
    this.gpuAssisted = said.some((text) => /Current Enables:.*GPU_ASSISTED/.test(text));
    const off = said.flatMap((text) => checksOff(text) ?? []);
    if (off.length === 0) return;
    const remedy = "remove the layer's settings that do so, such as Vulkan Configurator's, or turn validation off";
    throw new EnvironmentError(`the validation layer has these checks turned off: ${off.join(", ")}`, { remedy });
  }

  /** The errors and warnings since the last call, without advice and remarks on the set-up. */
  take(): string[] {
    const messages = this.#log.take();
    if (this.onPrint) messages.flatMap(printedLines).forEach((line) => this.onPrint!(line));
    const counted = messages.map(textOf).filter(counts);
    const isTolerated = (message: string): boolean => this.#tolerance?.keys.includes(messageKey(message)) ?? false;
    for (const message of counted.filter(isTolerated)) this.#tolerance!.seen.add(messageKey(message));
    return counted.filter((message) => !isTolerated(message));
  }

  [Symbol.dispose](): void {
    this.#log[Symbol.dispose]();
  }
}
