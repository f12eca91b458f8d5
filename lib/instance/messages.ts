/**
 * Sorts what the validation layer says: which messages count, what each is known by, and which checks are off.
 * A message is its text, which starts as in the layer's log: `Validation Error: [ VUID-... ]`. @module
 */

/** What a message starts with. It gives the severity and the identifier. */
export const HEADING = /(?:Validation|Verbose) (Error|Warning|Performance Warning|Information): \[ (.+?) \]/;

/** The identifiers of advice. A shader may write an output that nothing takes, and newer layers warn of that. */
const ADVICE = /BestPractices|OutputNotConsumed|^WARNING-(legacy|deprecation)-/;
/** The identifiers of what the layer says of its own settings and instrumentation. */
const ABOUT_ITSELF = /^VALIDATION-SETTINGS|^(WARNING|UNASSIGNED)-(GPU-Assisted.Validation|DEBUG-PRINTF|cache-)/;
/** Warnings about how the instance and the device were made. Most tell what the layer lacks or has adjusted. */
const SET_UP = /(\] |\| |\n)(vk)?Create(Instance|Device)\(\)|not supported by this layer/;

/** The layer's own name for a message that has no identifier. */
export const NO_IDENTIFIER = "VUID_Undefined";

/** Whether a message fails a case. One of an unknown form does. */
export function counts(message: string): boolean {
  const [, severity = "Error", id = ""] = HEADING.exec(message) ?? [];
  if (ADVICE.test(id) || ABOUT_ITSELF.test(id)) return false;
  return severity === "Error" || (severity === "Warning" && !SET_UP.test(message));
}

/**
 * What a message is known by, under every layer: its identifier, and for a hazard also the command that met it, since
 * a handful of identifiers serve all hazards. A message without an identifier gets its command for the same reason.
 */
export function messageKey(message: string): string {
  const id = HEADING.exec(message)?.[2] ?? NO_IDENTIFIER;
  const isHazard = id.startsWith("SYNC-HAZARD");
  if (!isHazard && id !== NO_IDENTIFIER) return id;
  // Layers differ in whether they name a command by the alias that was called.
  const command = /(?:\] |\| |\n)(vk[A-Z]\w*?)(?:KHR|EXT)?(?:\(\))?:/.exec(message)?.[1];
  const name = isHazard ? id.replaceAll("_", "-") : id;
  return command ? `${name} ${command}` : name;
}

/** The first message of each key comes before the others, so that a short list shows every kind. */
export function kindsFirst(messages: string[]): string[] {
  const kinds = [...Map.groupBy(messages, messageKey).values()];
  return [...kinds.map(([first]) => first), ...kinds.flatMap((same) => same.slice(1))];
}

/** Each check's name for the user, its name in the newest layers' list, and its name among older layers' disables. */
const CHECKS = [
  ["core checks", "Core Checks", "CORE_CHECKS"],
  ["parameter checks", "Stateless Parameter", "API_PARAMETERS"],
  ["object lifetimes", "Object lifetime", "OBJECT_LIFETIMES"],
  ["thread safety", "Thread Safety", "THREAD_SAFETY"],
  ["shader checks", undefined, "DISABLE_SHADERS"],
  ["command buffer states", undefined, "COMMAND_BUFFER_STATE"],
  ["objects in use", undefined, "OBJECT_IN_USE"],
  ["queries", undefined, "QUERY_VALIDATION"],
  ["image layouts", undefined, "IMAGE_LAYOUT"],
] as const;

/** The checks that are off, if this is the message in which the layer tells its settings at the start of an instance. */
export function checksOff(message: string): string[] | undefined {
  const listed = /Current Validation Enabled:\n([^]*)/.exec(message)?.[1];
  const [, enables, disables] = /Current Enables: (.*)\s+Current Disables: (.*)/.exec(message) ?? [];
  const enabled = listed ?? enables;
  if (enabled === undefined) return undefined;
  const off = CHECKS.filter(([, newer, older]) => listed ? newer && !listed.includes(newer) : disables.includes(older));
  const names: string[] = off.map(([name]) => name);
  return /synchronization/i.test(enabled) ? names : [...names, "synchronization"];
}
