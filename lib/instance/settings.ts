/**
 * The validation layer's settings, for our own instances and for users' programs alike.
 *
 * The layer takes settings from variables, from one settings file and from the program, in that order of precedence.
 * Layers before 1.3.272 add up the lists of all three instead. The user's settings may add checks, but none of them
 * turns a check off or hides a message. @module
 */
import defer * as nodePath from "node:path";
import { legacyLayerSetting } from "../../ffi/vulkan/legacy_settings.ts";
import * as vk from "../../ffi/vulkan/mod.ts";
import { statOf, writeFile } from "../base/mod.ts";

export const VALIDATION_LAYER = "VK_LAYER_KHRONOS_validation";

/** Later layers drop a message that they have given ten times, unless a setting says otherwise. */
const LAST_WITHOUT_MESSAGE_LIMIT = vk.makeVersion(1, 3, 239);
const FIRST_WITH_LAYER_SETTINGS = vk.makeVersion(1, 3, 272);
const FIRST_TO_DEPRECATE_SETTINGS = vk.makeVersion(1, 4, 335);

type Variables = Record<string, string>;
type Settings = Record<string, string | number | boolean>;

/** What holds whatever the user has set. A layer ignores the names that it does not know. */
const REQUIRED: Record<string, number | boolean> = {
  validate_core: true,
  check_command_buffer: true,
  check_image_layout: true,
  check_object_in_use: true,
  check_query: true,
  check_shaders: true,
  object_lifetime: true,
  stateless_param: true,
  thread_safety: true,
  validate_sync: true,
  syncval_record_time_validation: true,
  // Without this, layer 1.4.309 does not see what a shader reads and writes.
  syncval_shader_accesses_heuristic: true,
  printf_only_preset: false,
  debug_disable_spirv_val: false,
  message_format_json: false,
  // A limit counts by identifier, so one object's messages would hide another's.
  enable_message_limit: false,
  duplicate_message_limit: 2 ** 31 - 1,
};

/** The user's values for these are dropped. */
const OVERRULED = [
  ...Object.keys(REQUIRED),
  ...["disables", "message_id_filter"],
  ...["sync_queue_submit", "syncval_submit_time_validation", "syncval_full_validation"],
  ...["debug_action", "log_filename", "report_flags"],
];

/** Layer 1.3.239 sees a race across submits only with this check. */
const ACROSS_SUBMITS = "VALIDATION_CHECK_ENABLE_SYNCHRONIZATION_VALIDATION_QUEUE_SUBMIT";
/** How the list `enables` names the synchronization checks. */
const SYNCHRONIZATION = ["VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT", ACROSS_SUBMITS];
/** How the list `disables` names the layer's cache of valid shaders. */
const SHADER_CACHE = "VK_VALIDATION_FEATURE_DISABLE_SHADER_VALIDATION_CACHE_EXT";

const FILE_NAME = "vk_layer_settings.txt";
const FILE_PREFIX = "khronos_validation.";
/** The folder, below the user's data folder, where Vulkan Configurator leaves a file that outranks every other. */
const CONFIGURATOR_FOLDER = ["vulkan", "settings.d"];

/** A setting's variable has one of four spellings. */
const VARIABLE = /^VK_(?:LAYER_|KHRONOS_VALIDATION_|VALIDATION_)?(\w+)$/;

/** Where a process runs, which decides the settings that its layer finds. */
export interface Surroundings {
  env: Variables;
  cwd: string;
}

/** The user's data folder, if Vulkan Configurator has left its file there. */
function configuredDataFolder({ env, cwd }: Surroundings): string | undefined {
  const folder = env.XDG_DATA_HOME || `${env.HOME}/.local/share`;
  const path = folder.startsWith("/") ? folder : nodePath.resolve(cwd, folder);
  return statOf([path, ...CONFIGURATOR_FOLDER, FILE_NAME].join("/")) && path;
}

/** The settings file that the layer would read. */
function settingsFileOf(surroundings: Surroundings): string | undefined {
  const { env: { VK_LAYER_SETTINGS_PATH: named }, cwd } = surroundings;
  const dataFolder = configuredDataFolder(surroundings);
  if (dataFolder) return nodePath.join(dataFolder, ...CONFIGURATOR_FOLDER, FILE_NAME);
  const places = named ? [nodePath.resolve(cwd, named), nodePath.resolve(cwd, named, FILE_NAME)] : [];
  return [...places, `${cwd}/${FILE_NAME}`].find((place) => statOf(place)?.isFile);
}

/** The lines of a settings file, for every layer. The validation layer passes over a file that it cannot read. */
function readSettingsFile(file?: string): Variables {
  try {
    const text = file ? Deno.readTextFileSync(file) : "";
    const lines = text.matchAll(/^[ \t]*([\w.]+)[ \t]*=([^#\n]*)/gm);
    return Object.fromEntries([...lines].map(([, name, value]) => [name, value.trim()]));
  } catch {
    return {};
  }
}

/** The variables that give one of `settings` another value than ours. */
function variablesFor(settings: string[], env: Variables): string[] {
  return Object.keys(env).filter((name) => {
    const setting = VARIABLE.exec(name)?.[1].toLowerCase() ?? "";
    return settings.includes(setting) && env[name] !== "" && env[name] !== String(REQUIRED[setting]);
  });
}

/** Fills `copy` with links to all that is in `folder`, except for what lies at the path `hidden`. */
function linkAllBut(folder: string, copy: string, [hidden, ...below]: string[]): void {
  Deno.mkdirSync(copy, { recursive: true });
  for (const { name } of Deno.readDirSync(folder)) {
    const [target, link] = [nodePath.join(folder, name), nodePath.join(copy, name)];
    if (name !== hidden) Deno.symlinkSync(target, link);
    else if (below.length > 0) linkAllBut(target, link, below);
  }
}

export interface Enforcement extends Surroundings {
  /** A temporary folder for the files that the variables name. */
  folder: string;
  /** Undefined if any layer may be found. */
  layerVersion?: number;
  /** Where the layer writes its messages. Without it, they go to messengers only. */
  logFile?: string;
  /** Leaves out the check of layer 1.3.239 for races across submits. */
  skipsSubmits?: boolean;
}

/** The variables that put our settings in force in a process. To the layer, an empty variable is one that is not set. */
export function enforceSettings(enforcement: Enforcement): Variables {
  const { folder, layerVersion = 0, logFile, skipsSubmits, ...surroundings } = enforcement;
  const { env } = surroundings;
  const lines: Settings = readSettingsFile(settingsFileOf(surroundings));
  const lists = [lines[`${FILE_PREFIX}enables`] ?? "", ...variablesFor(["enables"], env).map((name) => env[name])];
  const added = lists.join().split(/[,:; ]/).filter(Boolean);
  for (const name of [...OVERRULED, "enables"]) delete lines[FILE_PREFIX + name];

  const ours: Settings = { ...REQUIRED };
  // No message has this identifier. An empty filter would leave the program's own in force.
  ours.message_id_filter = "none";
  // A newer layer warns of `enables`, and with it ignores the settings that turn single checks on.
  if (added.length > 0 || layerVersion < FIRST_WITH_LAYER_SETTINGS) {
    const enables = new Set([...added, ...SYNCHRONIZATION]);
    if (skipsSubmits) enables.delete(ACROSS_SUBMITS);
    ours.enables = [...enables].join();
  }
  // An older layer never checks a shader again that it once found valid, not even on a device with fewer features.
  if (layerVersion < FIRST_WITH_LAYER_SETTINGS) ours.disables = SHADER_CACHE;
  if (layerVersion < FIRST_TO_DEPRECATE_SETTINGS) ours.syncval_submit_time_validation = true;
  if (logFile) {
    ours.debug_action = "VK_DBG_LAYER_ACTION_LOG_MSG";
    ours.log_filename = logFile;
    // The layer tells which checks are on in a message of information.
    ours.report_flags = "error,warn,info";
  }
  for (const [name, value] of Object.entries(ours)) lines[FILE_PREFIX + name] = value;

  const variables = Object.fromEntries(variablesFor([...OVERRULED, "enables"], env).map((name) => [name, ""]));
  variables.VK_LAYER_SETTINGS_PATH = nodePath.join(folder, FILE_NAME);
  const text = Object.entries(lines).map(([name, value]) => `${name} = ${value}\n`).join("");
  writeFile(variables.VK_LAYER_SETTINGS_PATH, text);

  const dataFolder = configuredDataFolder(surroundings);
  if (dataFolder) {
    variables.XDG_DATA_HOME = nodePath.join(folder, "user-data");
    linkAllBut(dataFolder, variables.XDG_DATA_HOME, CONFIGURATOR_FOLDER);
  }
  return variables;
}

/** Whether the settings that go with `vkCreateInstance` would not be the last word. */
function needsVariables(layerVersion: number, surroundings: Surroundings): boolean {
  const readsNoStruct = layerVersion > LAST_WITHOUT_MESSAGE_LIMIT && layerVersion < FIRST_WITH_LAYER_SETTINGS;
  const variables = variablesFor([...OVERRULED, "enables"], surroundings.env);
  return readsNoStruct || variables.length > 0 || settingsFileOf(surroundings) !== undefined;
}

/**
 * Makes an instance of our own with our settings in force. Variables change only if they must, and only meanwhile,
 * since setting one is not safe while other threads read one.
 */
export function withSettings<Result>(layerVersion: number, createInstance: () => Result): Result {
  const surroundings = { env: Deno.env.toObject(), cwd: "." };
  if (!needsVariables(layerVersion, surroundings)) return createInstance();
  using undo = new DisposableStack();
  const folder = Deno.makeTempDirSync({ prefix: "vkgold-" });
  undo.defer(() => Deno.removeSync(folder, { recursive: true }));
  for (const [name, value] of Object.entries(enforceSettings({ ...surroundings, folder, layerVersion }))) {
    const before = surroundings.env[name];
    undo.defer(() => before === undefined ? Deno.env.delete(name) : Deno.env.set(name, before));
    Deno.env.set(name, value);
  }
  return createInstance();
}

/** Room for what one dispatch or draw prints. A layer without settings has 1 KiB, unless its own file says more. */
const PRINTF_BYTES = 1 << 20;

function layerSetting([settingName, value]: [string, number | boolean]): vk.LayerSettingEXT {
  const type = typeof value === "number" ? vk.LayerSettingTypeEXT.Uint32 : vk.LayerSettingTypeEXT.Bool32;
  return { layerName: VALIDATION_LAYER, settingName, type, valueCount: 1, values: Uint32Array.of(Number(value)) };
}

/** The part of an `InstanceCreateInfo` that turns on the layer with our settings. `prints` adds `debugPrintfEXT`. */
export function layerCreateInfo(layerVersion: number, prints: boolean): vk.InstanceCreateInfo {
  const { SynchronizationValidation, DebugPrintf } = vk.ValidationFeatureEnableEXT;
  const enabledValidationFeatures = [SynchronizationValidation, ...prints ? [DebugPrintf] : []];
  const enabledExtensionNames = ["VK_EXT_validation_features"];
  const next: vk.InstanceCreateInfo["next"] = { ValidationFeaturesEXT: { enabledValidationFeatures } };
  if (layerVersion < FIRST_WITH_LAYER_SETTINGS) {
    Object.assign(next, legacyLayerSetting("enables", SYNCHRONIZATION.join()));
  } else {
    const settings = { ...REQUIRED, ...prints && { printf_buffer_size: PRINTF_BYTES } };
    next.LayerSettingsCreateInfoEXT = { settings: Object.entries(settings).map(layerSetting) };
    // An older loader refuses the extension's name. The layer reads the struct all the same.
    if (vk.enumerateInstanceVersion() >= FIRST_WITH_LAYER_SETTINGS) enabledExtensionNames.push("VK_EXT_layer_settings");
  }
  return { enabledLayerNames: [VALIDATION_LAYER], enabledExtensionNames, next };
}
