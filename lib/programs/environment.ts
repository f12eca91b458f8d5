/** The variables that put an unchanged program on the run's device, under the validation layer and ours. @module */
import { delimiter, join } from "node:path";
import type { Adapter } from "../gpu/mod.ts";
import { VALIDATION_LAYER } from "../instance/mod.ts";
import type { Clock } from "./clock.ts";
import { hideDesktop, startingVariables, type Variables } from "./isolation.ts";
import type { Launch } from "./launch.ts";
import { isWindowed, type Program } from "./schema.ts";
import { validationVariables } from "./validation.ts";
import { workToRecord } from "./work/outputs.ts";

/** What the loader searches when `XDG_DATA_DIRS` is not set. */
const DEFAULT_DATA_FOLDERS = "/usr/local/share:/usr/share";

/** Zink is Mesa's OpenGL on top of Vulkan. */
const ZINK = {
  MESA_LOADER_DRIVER_OVERRIDE: "zink",
  __GLX_VENDOR_LIBRARY_NAME: "mesa",
  // With threads of its own it would present while the program draws its next frame.
  GALLIUM_THREAD: "0",
};

/** What one run of a program is set up from. */
export interface Setting {
  adapter: Adapter;
  program: Program & { root: string };
  /** The run's temporary folder. */
  folder: string;
  clock?: Clock;
  /** Runs it without the check for races across submits, and under our layer, which notes timeline semaphores. */
  skipsSubmits?: boolean;
}

function append(env: Variables, name: string, item: string, fallback?: string): void {
  const items = (env[name] || fallback)?.split(delimiter) ?? [];
  env[name] = [...new Set([...items, item])].join(delimiter);
}

function enableLayer(env: Variables, name: string): void {
  append(env, "VK_INSTANCE_LAYERS", name);
  // Only this list, which has commas, outranks the user's list of disabled layers.
  if (!env.VK_LOADER_LAYERS_DISABLE) return;
  env.VK_LOADER_LAYERS_ENABLE = [env.VK_LOADER_LAYERS_ENABLE, name].filter(Boolean).join();
}

/** How our layer recognizes the adapter. Undefined if there is no other device to hide. */
function deviceId(adapter: Adapter): string | undefined {
  if (adapter.instance.enumeratePhysicalDevices().length === 1) return undefined;
  const { vendorID, deviceID, driverVersion } = adapter.raw.getProperties();
  return `${vendorID}:${deviceID}:${driverVersion}`;
}

function addZink(env: Variables, { adapter }: Setting): void {
  // Zink takes a software device only if it is told to, and then no other.
  Object.assign(env, ZINK, { LIBGL_ALWAYS_SOFTWARE: adapter.info.software ? "1" : "0" });
  delete env.GALLIUM_DRIVER;
}

/** Returns the file that the layer will log to, if it is on. */
function addValidation(env: Variables, { adapter, program, folder, skipsSubmits }: Setting): string | undefined {
  // Every Vulkan call of an OpenGL program is Zink's.
  const { validation = program.api !== "opengl", root } = program;
  if (!validation || !adapter.validating) return undefined;
  const logFile = join(folder, "validation.log");
  Object.assign(env, validationVariables(adapter, { env, cwd: root, folder, logFile, skipsSubmits }));
  enableLayer(env, VALIDATION_LAYER);
  return logFile;
}

async function addOurLayer(env: Variables, { adapter, program, folder, skipsSubmits }: Setting): Promise<void> {
  const device = deviceId(adapter);
  const work = workToRecord(program);
  if (!device && !work && !skipsSubmits && !isWindowed(program)) return;
  const { installLayer, LAYER_NAME } = await import("../../ffi/layer/mod.ts");
  const { manifestFolder } = await installLayer(folder);
  // Ours comes last in both lists, so that it lies below the validation layer, which then sees the program's own calls.
  enableLayer(env, LAYER_NAME);
  if (env.VK_LAYER_PATH) append(env, "VK_LAYER_PATH", manifestFolder);
  else append(env, "XDG_DATA_DIRS", folder, DEFAULT_DATA_FOLDERS);
  env.VKGOLD_LAYER_FOLDER = folder;
  if (device) env.VKGOLD_LAYER_DEVICE = device;
  if (work) env.VKGOLD_LAYER_WORK = work;
  if (isWindowed(program)) env.VKGOLD_LAYER_FRAMES = program.steps ? "each" : "wanted";
}

async function addClock(env: Variables, { folder, clock }: Setting): Promise<void> {
  if (!clock) return;
  const { installClock } = await import("../../ffi/layer/mod.ts");
  append(env, "LD_PRELOAD", await installClock(folder));
  env.VKGOLD_CLOCK = clock.file;
  // AddressSanitizer would refuse to start behind a preloaded library.
  append(env, "ASAN_OPTIONS", "verify_asan_link_order=0");
}

function needsOwnDisplay(env: Variables, program: Program): boolean {
  // Input never goes to the user's desktop.
  if (program.steps) return true;
  const needsDisplay = isWindowed(program) || program.api === "opengl";
  return needsDisplay && !env.DISPLAY && !env.WAYLAND_DISPLAY;
}

/** Writes what the layers need into the run's folder. `given` holds the variables of vkgold.json. */
export async function prepareEnvironment(
  setting: Setting,
  given: Variables,
): Promise<Omit<Launch, "command" | "cwd" | "seconds" | "folder">> {
  const { program, folder } = setting;
  const env = startingVariables(given, program.isolate ?? false, folder);
  const ownDisplay = needsOwnDisplay(env, program);
  if (ownDisplay) hideDesktop(env, folder);
  if (program.api === "opengl") addZink(env, setting);
  const logFile = addValidation(env, setting);
  await addOurLayer(env, setting);
  await addClock(env, setting);

  // A variable that is not valid UTF-8 reaches the program only by inheritance.
  const clearEnv = program.isolate || Object.keys(Deno.env.toObject()).some((name) => !(name in env));
  return { env, clearEnv, logFile, ownDisplay, takesInput: Boolean(program.steps) };
}
