/** Reads the log that the validation layer writes for a user's program. It may be of any length. @module */
import { checksOff, counts, HEADING, messageKey } from "./messages.ts";

/** How many different messages of one key are kept. */
const MAX_OF_KEY = 1000;
const MAX_MESSAGE_LENGTH = 16_384;

/** Older layers list a message's objects again below it. */
const REPEATED_OBJECTS = /^ +(Objects: \d+|\[\d+\] 0x\w+, type: .*)$/;
/** Handles and counters, in which one mistake differs from frame to frame. */
const PASSING_DETAILS = /0x[\da-f]{8,}|\b(seq_no|reset_no|submit|batch|batch_tag|tag): \d+/g;

export interface LayerLog {
  /** The errors and warnings that count, oldest first and without repeats. */
  messages: string[];
  /** The checks that were off in any instance. Undefined if the layer never started. */
  checksOff?: string[];
}

async function* messagesIn(lines: AsyncIterable<string> | Iterable<string>): AsyncGenerator<string> {
  let message = "";
  for await (const line of lines) {
    // Older layers put the identifier before the heading, and another process's message may cut into a line.
    const start = line.search(HEADING);
    if (start >= 0) {
      if (message) yield message;
      message = line.slice(start, start + MAX_MESSAGE_LENGTH);
    } else if (line.trim() && message.length < MAX_MESSAGE_LENGTH && !REPEATED_OBJECTS.test(line)) {
      message += message ? `\n${line}` : line;
    }
  }
  if (message) yield message;
}

/** It names the key and nothing else, so a rule for some other text does not cover what was left out. */
function overflowOf(key: string): string {
  const [id, command] = key.split(/ (?=vk\w+$)/);
  const place = command ? `${command}(): ` : "";
  return `Validation Error: [ ${id} ] ${place}there are over ${MAX_OF_KEY} different messages of this kind`;
}

export async function readLayerLog(lines: AsyncIterable<string> | Iterable<string>): Promise<LayerLog> {
  const log: LayerLog = { messages: [] };
  const seen = new Map<string, Set<string>>();
  for await (const message of messagesIn(lines)) {
    const off = checksOff(message);
    if (off) log.checksOff = [...new Set([...log.checksOff ?? [], ...off])];
    if (!counts(message)) continue;
    const key = messageKey(message);
    const others = seen.getOrInsertComputed(key, () => new Set());
    const essence = message.replace(PASSING_DETAILS, "");
    if (others.size > MAX_OF_KEY || others.has(essence)) continue;
    others.add(essence);
    log.messages.push(others.size > MAX_OF_KEY ? overflowOf(key) : message);
  }
  return log;
}
