/** The variables that put an unchanged program on the run's device, under the validation layer and ours. @module */
import { delimiter, join } from "node:path";
import type { Adapter } from "../gpu/mod.ts";
import { VALIDATION_LAYER } from "../instance/mod.ts";
import type { Launch } from "./launch.ts";
import type { Program } from "./schema.ts";
import { validationVariables } from "./validation.ts";

/** What the loader searches when `XDG_DATA_DIRS` is not set. */
const DEFAULT_DATA_FOLDERS = "/usr/local/share:/usr/share";

type Variables = Record<string, string>;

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
  { frames, root, validation = true }: Program & { root: string },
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
    const surroundings = { env: { ...Deno.env.toObject(), ...env }, cwd: root };
    Object.assign(env, validationVariables(adapter, surroundings, logFile));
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
