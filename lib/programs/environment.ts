/** The variables that put an unchanged program on the run's device, under the validation layer and ours. @module */
import { delimiter, join } from "node:path";
import { writeFile } from "../base/mod.ts";
import type { Adapter } from "../gpu/mod.ts";
import { VALIDATION_LAYER } from "../instance/mod.ts";
import type { Launch } from "./launch.ts";
import type { Program } from "./schema.ts";

/** What the loader searches when `XDG_DATA_DIRS` is not set. */
const DEFAULT_DATA_FOLDERS = "/usr/local/share:/usr/share";

type Variables = Record<string, string>;

/** The checks and the severities are those of our own instances. */
function validationSettings(logFile: string): string {
  const settings = {
    debug_action: "VK_DBG_LAYER_ACTION_LOG_MSG",
    log_filename: logFile,
    report_flags: "error,warn",
    enables: "VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT",
  };
  return Object.entries(settings).map(([name, value]) => `khronos_validation.${name} = ${value}\n`).join("");
}

/** How our layer recognizes the adapter. Undefined if there is no other device to hide. */
function deviceId(adapter: Adapter): string | undefined {
  if (adapter.instance.enumeratePhysicalDevices().length === 1) return undefined;
  const { vendorID, deviceID, driverVersion } = adapter.raw.getProperties();
  return `${vendorID}:${deviceID}:${driverVersion}`;
}

/** Undoes the launcher's settings for malloc, under which a program that reads freed memory would no longer crash. */
export function untunedHeap(): Variables {
  const given = Deno.env.get("VKGOLD_USER_TUNABLES");
  return given === undefined ? {} : { GLIBC_TUNABLES: given };
}

/** Writes what the layers need into `folder`. `given` holds the variables of vkgold.json, which the result includes. */
export async function prepareLayers(
  adapter: Adapter,
  { frames, validation = true }: Program,
  given: Variables,
  folder: string,
): Promise<Pick<Launch, "env" | "logFile" | "doneFile">> {
  const env = { ...given };
  const valueOf = (name: string): string | undefined => env[name] ?? Deno.env.get(name);
  const append = (name: string, item: string, fallback?: string): void => {
    const items = (valueOf(name) || fallback)?.split(delimiter) ?? [];
    env[name] = [...new Set([...items, item])].join(delimiter);
  };

  const logFile = validation && adapter.validating ? join(folder, "validation.log") : undefined;
  if (logFile) {
    env.VK_LAYER_SETTINGS_PATH = join(folder, "vk_layer_settings.txt");
    writeFile(env.VK_LAYER_SETTINGS_PATH, validationSettings(logFile));
    // One message fails the case, so its repeats would only hide the others.
    env.VK_LAYER_DUPLICATE_MESSAGE_LIMIT = "1";
    append("VK_INSTANCE_LAYERS", VALIDATION_LAYER);
  }

  const device = deviceId(adapter);
  if (!device && !frames) return { env, logFile };
  const { installLayer, LAYER_NAME } = await import("../../ffi/layer/mod.ts");
  const { manifestFolder } = await installLayer(folder);
  // Ours comes last in both lists, so that it lies below the validation layer, which then sees the program's own calls.
  append("VK_INSTANCE_LAYERS", LAYER_NAME);
  if (valueOf("VK_LAYER_PATH")) append("VK_LAYER_PATH", manifestFolder);
  else append("XDG_DATA_DIRS", folder, DEFAULT_DATA_FOLDERS);
  if (device) env.VKGOLD_LAYER_DEVICE = device;
  if (!frames) return { env, logFile };

  env.VKGOLD_LAYER_FRAMES = frames.toSorted((a, b) => a - b).join(" ");
  env.VKGOLD_LAYER_FOLDER = folder;
  return { env, logFile, doneFile: join(folder, "done") };
}
