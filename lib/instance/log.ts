/** Reads the log that the validation layer writes for a user's program. It may be of any length. @module */
import { checksOff, counts, HEADING, messageKey } from "./messages.ts";

/** How many different messages of one key are kept. */
const MAX_OF_KEY = 1000;
const MAX_MESSAGE_LENGTH = 16_384;

const HEADINGS = new RegExp(HEADING, "g");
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

/** Stands for the messages that were not kept. It has only their key, so that a rule for one object fails on it. */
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
    const starts = [...line.matchAll(HEADINGS)].map(({ index }) => index);
    for (const [i, start] of starts.entries()) {
      this.#endMessage();
      this.#message = line.slice(start, starts[i + 1]).slice(0, MAX_MESSAGE_LENGTH);
    }
    const continues = starts.length === 0 && line.trim() && !REPEATED_OBJECTS.test(line);
    if (continues && this.#message.length < MAX_MESSAGE_LENGTH) this.#message += this.#message ? `\n${line}` : line;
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
