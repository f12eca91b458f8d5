/** The validation layer in a user's program: its settings, and the log that it writes. @module */
import { dirname } from "node:path";
import { makeFifo } from "../../ffi/process/mod.ts";
import { sleep } from "../base/mod.ts";
import { linesOf } from "../base/processes.ts";
import type { Adapter } from "../gpu/mod.ts";
import { enforceSettings, type LayerLog, LayerLogReader, messageKey, type Surroundings } from "../instance/mod.ts";

/** How long to wait for a process that still holds the pipe open. */
const LINGER_MS = 1000;

/** The variables by which a program may find another layer than ours. */
const LAYER_PATHS = ["VK_LAYER_PATH", "VK_ADD_LAYER_PATH", "XDG_DATA_DIRS"];

/** What to add to a program's variables, so that the layer makes all its checks and writes to `logFile`. */
export function validationVariables(
  adapter: Adapter,
  surroundings: Surroundings,
  logFile: string,
): Record<string, string> {
  const hasOurLayer = LAYER_PATHS.every((name) => surroundings.env[name] === Deno.env.get(name));
  const layerVersion = hasOurLayer ? adapter.layerVersion : undefined;
  return enforceSettings({ ...surroundings, folder: dirname(logFile), layerVersion, logFile });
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
