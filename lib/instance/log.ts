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

/** It names the key and nothing else, so a rule for some other text does not cover what was left out. */
function overflowOf(key: string): string {
  const [id, command] = key.split(/ (?=vk\w+$)/);
  const place = command ? `${command}(): ` : "";
  return `Validation Error: [ ${id} ] ${place}there are over ${MAX_OF_KEY} different messages of this kind`;
}

/** Takes a log line by line, and keeps only what it has not seen. */
export class LayerLogReader {
  readonly #log: LayerLog = { messages: [] };
  /** The messages of each key so far, without their passing details. */
  readonly #seen = new Map<string, Set<string>>();
  #message = "";

  add(line: string): void {
    // Older layers put the identifier before the heading, and another process's message may cut into a line.
    const start = line.search(HEADING);
    if (start >= 0) {
      this.#endMessage();
      this.#message = line.slice(start, start + MAX_MESSAGE_LENGTH);
    } else if (line.trim() && this.#message.length < MAX_MESSAGE_LENGTH && !REPEATED_OBJECTS.test(line)) {
      this.#message += this.#message ? `\n${line}` : line;
    }
  }

  finish(): LayerLog {
    this.#endMessage();
    return this.#log;
  }

  #endMessage(): void {
    const message = this.#message;
    this.#message = "";
    const off = checksOff(message);
    if (off) this.#log.checksOff = [...new Set([...this.#log.checksOff ?? [], ...off])];
    if (message && counts(message)) this.#keep(message);
  }

  #keep(message: string): void {
    const key = messageKey(message);
    const seen = this.#seen.getOrInsertComputed(key, () => new Set());
    const essence = message.replace(PASSING_DETAILS, "");
    if (seen.size > MAX_OF_KEY || seen.has(essence)) return;
    seen.add(essence);
    this.#log.messages.push(seen.size > MAX_OF_KEY ? overflowOf(key) : message);
  }
}
