/** Reads what the validation layer writes while a program runs. @module */
import { makeFifo } from "../../ffi/process/mod.ts";
import { sleep } from "../base/mod.ts";

/** How many characters are kept of the start of the log. */
const KEPT = 262_144;
/** How long to wait for a process that still holds the pipe open. */
const LINGER_MS = 1000;

export interface Log {
  /** The start of the validation layer's messages. */
  log: string;
  /** Whether the layer was asked for, and never opened its log. */
  wasUnvalidated?: boolean;
}

/**
 * The validation layer empties its log file for each new instance, which would
 * lose the messages of the last one. A named pipe cannot be emptied. Returns a
 * function to call once the program has ended.
 */
export function openLog(path: string): () => Promise<Log> {
  if (Deno.build.os === "windows") {
    return async () => ({ log: await Deno.readTextFile(path).catch(() => "") });
  }
  let log = "";
  let wasOpened = false;
  const read = async (file: Deno.FsFile): Promise<void> => {
    for await (const text of file.readable.pipeThrough(new TextDecoderStream())) {
      log = (log + text).slice(0, KEPT);
    }
  };

  makeFifo(path);
  // Opening waits for a writer, and so shows whether the layer was loaded.
  const opening = Deno.open(path).then(async (reader) => {
    wasOpened = true;
    // Without a writer of our own, reading would end with the first instance.
    const writer = await Deno.open(path, { write: true });
    return { writer, reading: read(reader) };
  });
  const finish = async (): Promise<void> => {
    if (!wasOpened) (await Deno.open(path, { write: true })).close();
    const { writer, reading } = await opening;
    writer.close();
    await reading;
  };
  // A program may remove the pipe. That is reported when the log is finished.
  opening.catch(() => {});
  return async () => {
    const wasUnvalidated = !wasOpened;
    await Promise.race([finish(), sleep(LINGER_MS)]);
    return { log, wasUnvalidated };
  };
}
