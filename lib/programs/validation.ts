/** The validation layer in a user's program: its settings, and the log that it writes. @module */
import { setTimeout as sleep } from "node:timers/promises";
import { makeFifo } from "../../ffi/process/mod.ts";
import { linesOf } from "../base/processes.ts";
import type { Adapter } from "../gpu/mod.ts";
import { type Enforcement, enforceSettings, type LayerLog, LayerLogReader, messageKey } from "../instance/mod.ts";

/** How long to wait for a process that still holds the pipe open. */
const LINGER_MS = 1000;

/** The variables by which a program may find another validation layer than vkgold does. */
const LAYER_PATHS = ["VK_LAYER_PATH", "VK_ADD_LAYER_PATH", "XDG_DATA_DIRS"];

/** A race across submits, in the words of layer 1.3.239. Later layers put brackets after the command. */
const OLD_SUBMIT_HAZARD = /\| vkQueue\w+: Hazard /;

export const TIMELINE_CAVEAT = "this validation layer is too old to follow timeline semaphores";

/** What to add to a program's variables, so that the layer makes its checks and writes its log. */
export function validationVariables(adapter: Adapter, enforcement: Enforcement): Record<string, string> {
  const findsSameLayer = LAYER_PATHS.every((name) => enforcement.env[name] === Deno.env.get(name));
  return enforceSettings({ ...enforcement, layerVersion: findsSameLayer ? adapter.layerVersion : undefined });
}

/** Whether the log has a race that may be none, since its layer does not see a wait for a timeline semaphore. */
export function hasDoubtfulRace(log?: LayerLog): boolean {
  return log?.messages.some((message) => OLD_SUBMIT_HAZARD.test(message)) ?? false;
}

/**
 * The validation layer empties its log file for each new instance, which would
 * lose the messages of the last one. A named pipe cannot be emptied. Returns a
 * function to call once the program has ended.
 */
export function openLog(path: string): () => Promise<LayerLog> {
  const log = new LayerLogReader();
  const read = async (file: Deno.FsFile): Promise<void> => {
    for await (const line of linesOf(file.readable)) log.add(line);
  };
  if (Deno.build.os === "windows") {
    return () => Deno.open(path).then(read, () => {}).then(() => log.finish());
  }

  makeFifo(path);
  // Opening one end waits for the other. Without a writer of our own, reading
  // would also end with the first instance.
  const writing = Deno.open(path, { write: true });
  const reading = Deno.open(path).then(read);
  // A failure is reported when the log is finished.
  Promise.allSettled([writing, reading]);
  return async () => {
    (await writing).close();
    await Promise.race([reading, sleep(LINGER_MS)]);
    return log.finish();
  };
}

/** Removes the messages with a `known` key from the log, and gives the keys that occurred, if the layer ran. */
export function takeKnown(log?: LayerLog, known: string[] = []): string[] | undefined {
  if (!log?.checksOff) return undefined;
  const seen = new Set(log.messages.map(messageKey));
  log.messages = log.messages.filter((message) => !known.includes(messageKey(message)));
  return known.filter((key) => seen.has(key));
}

/** Warnings of what the layer did not check, although it was asked to. */
export function describeUnchecked(log?: LayerLog): string[] {
  if (!log || log.checksOff?.length === 0) return [];
  if (log.checksOff) {
    const remedy = "leave the layer's settings alone when the program runs as a test";
    return [`the program turned off some validation (${log.checksOff.join(", ")}); ${remedy}`];
  }
  const problem = "nothing was validated: the program made no Vulkan instance, or the layer did not reach it";
  return [`${problem}; if it needs no validation, give it "validation": false`];
}
