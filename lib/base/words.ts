import { InputError } from "./errors.ts";

/** Edits that turn one word into the other, a swap of neighbours counting as one. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = rows[i] = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
  }
  return rows[a.length][b.length];
}

/** The candidate that `word` most likely misspells, if any is near. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = Math.min(Math.ceil(word.length / 3), 5) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= least) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

/** The remedy for an unknown name: `did you mean "spot"?`, or else the choices. */
export function suggest(word: string, candidates: Iterable<string>): string {
  const all = [...candidates];
  const near = closest(word, all);
  if (near !== undefined) return `did you mean ${quote(near)}?`;
  if (all.length === 0) return "there is none to choose from";
  const shown = all.slice(0, 12).map(quote).join(", ");
  return all.length > 12 ? `use one of ${shown} and ${all.length - 12} more` : `use one of ${shown}`;
}

/** Words of their own that are one letter away from an option: `samples`, `frame`, `data`, `size`, `time`, `zoom`. */
const NOT_TYPOS = ["sampler", "frames", "date", "side", "tile", "room"];

function isNearMiss(key: string, option: string): boolean {
  const [a, b] = [key, option].map((word) => word.toLowerCase().replace(/[-_ ]/g, ""));
  const allowed = b.length < 4 ? 0 : b.length < 9 ? 1 : 2;
  return Math.abs(a.length - b.length) <= allowed && !NOT_TYPOS.includes(a) && editDistance(a, b) <= allowed;
}

/** Fails the type check, naming the keys, if a list leaves some out. */
type Complete<Missing> = [Missing] extends [never] ? unknown : { missing: Missing };

/**
 * Throws for a key of `options` that is nearly one of `known`. Tests often run without a type check, and a misspelt
 * option must not leave its default in force. Any other key passes, so that a caller can hand over a wider object.
 */
export function refuseMisspelt<Options extends object, const Key extends string>(
  options: Options | undefined,
  known: readonly Key[] & Complete<Exclude<keyof Options, Key>>,
): void {
  for (const key in options) {
    if (known.includes(key as string as Key) || options[key] === undefined) continue;
    const isListOf = (option: string): boolean => key === `${option}s` && Array.isArray(options[key]);
    const near = known.filter((option) => isNearMiss(key, option) && !isListOf(option));
    if (near.length > 0) throw new InputError(`unknown option ${quote(key)}`, { remedy: suggest(key, near) });
  }
}

/** A user's word for a message: in quotes, escaped, and cut if it is long. */
export function quote(word: string): string {
  return JSON.stringify(word.length > 120 ? `${word.slice(0, 120)}...` : word);
}

/** `1 pixel`, `1,024 pixels`. */
export function plural(count: number, one: string, many: string = `${one}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${count === 1 ? one : many}`;
}

/** `a, b or c`. */
export function alternatives(words: readonly string[]): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} or ${words.at(-1)}`;
}

/** The flag of a camelCase option: `maxDelta` is `--max-delta`. */
export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
}

/** A finite decimal number, or undefined. `Number` alone would take "" and "0x10". */
export function parseNumber(text: string): number | undefined {
  return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) && Number.isFinite(+text) ? +text : undefined;
}

/** A word that a POSIX shell takes as it is. */
export function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
