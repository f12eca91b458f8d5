import { InputError, locate } from "./errors.ts";

function encodingOf([first, second]: Uint8Array): string {
  // Without a mark, UTF-16 shows in the zero half of its first character, which is ASCII in all our formats.
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return "utf-8";
}

/** How to decode text. */
export interface TextOptions {
  /** Lets bytes that are not UTF-8 through as U+FFFD, for formats in which only comments can hold them. */
  lenient?: boolean;
}

/** Decodes UTF-8 or UTF-16, drops a byte-order mark, and ends every line with LF. */
export function decodeText(bytes: Uint8Array, file: string, { lenient = false }: TextOptions = {}): string {
  const encoding = encodingOf(bytes);
  const decode = (fatal: boolean): string => new TextDecoder(encoding, { fatal }).decode(bytes).replace(/\r\n?/g, "\n");
  try {
    return decode(!lenient);
  } catch {
    const text = decode(false);
    const remedy = "save the file as UTF-8";
    throw new InputError(`this is not ${encoding.toUpperCase()} text`, {
      at: locate(file, text, text.indexOf("\ufffd")),
      remedy,
    });
  }
}
