/** Argument parsing. A command declares its options once; parsing, help and completions follow from that. @module */
import { closest, flagOf, InputError, parseNumber, quote, suggest } from "../lib/base/mod.ts";
import { tokenize } from "./tokens.ts";

export { flagOf, parseNumber };

export interface Option<Value> {
  help: string;
  /** What stands for the value in help, such as `FILE`. A switch has none. */
  placeholder?: string;
  short?: string;
  choices?: readonly string[];
  /** The heading under which help lists it, in a command that has many options. */
  group?: string;
  /** Makes the option's value from the text of each occurrence of its flag, of which there may be none. */
  read(given: string[], flag: string): Value;
}

/** Options by camelCase name: `maxDelta` is `--max-delta`. */
export type Options = Record<string, Option<unknown>>;
export type Values<Declared extends Options> = { [Name in keyof Declared]: ReturnType<Declared[Name]["read"]> };

export interface Command<Declared extends Options = Options> {
  /** The operands as help shows them, which also fixes their count: `EXPECTED ACTUAL`, `[PATH...]`. */
  operands: string;
  /** What help says below the usage line. */
  description: string;
  options: Declared;
  examples: string[];
  /** Cleans up after arguments that could not be parsed. */
  onUsageError?(args: string[]): Promise<void>;
  /** Returns undefined to run in this process, or else how to run in a child that may crash; see supervisor.ts. */
  supervision?(operands: string[], options: Values<Declared>): { timeout?: number } | undefined;
  /** Returns the exit code: 0, or 1 if a comparison, case or requirement failed. Throws for the rest. */
  run(operands: string[], options: Values<Declared>): number | Promise<number>;
}

export function command<Declared extends Options>(definition: Command<Declared>): Command<Declared> {
  return definition;
}

export function flag(help: string): Option<boolean> {
  return { help, read: (given) => given.length > 0 };
}

/** An option whose `parse` returns undefined for text that is not `expected`. The last one given wins. */
export function value<Value>(
  placeholder: string,
  help: string,
  parse: (text: string) => Value | undefined,
  expected: string = placeholder,
): Option<Value | undefined> {
  const read = (given: string[], flag: string): Value | undefined =>
    given.map((text) => {
      const parsed = parse(text);
      if (parsed === undefined) throw new InputError(`${flag} takes ${expected}, not ${quote(text)}`);
      return parsed;
    }).at(-1);
  return { placeholder, help, read };
}

export function text(placeholder: string, help: string): Option<string | undefined> {
  return value(placeholder, help, (text) => text || undefined);
}

export function number(
  placeholder: string,
  help: string,
  { min = -Infinity, max = Infinity, whole = false }: { min?: number; max?: number; whole?: boolean } = {},
): Option<number | undefined> {
  const fromMin = min > -Infinity ? ` of ${min} or more` : "";
  const range = max < Infinity ? ` from ${min} to ${max}` : fromMin;
  return value(placeholder, help, (text) => {
    const parsed = parseNumber(text) ?? NaN;
    return parsed >= min && parsed <= max && (!whole || Number.isInteger(parsed)) ? parsed : undefined;
  }, `a ${whole ? "whole " : ""}number${range}`);
}

export function count(help: string, max?: number): Option<number | undefined> {
  return number("N", help, { min: 1, max, whole: true });
}

export function choice<const Word extends string>(choices: readonly Word[], help: string): Option<Word | undefined> {
  const parse = (text: string): Word | undefined => choices.find((word) => word === text);
  return { ...value(choices.join("|"), help, parse, `one of ${choices.join(", ")}`), choices };
}

export function onOff(help: string): Option<boolean | undefined> {
  const option = choice(["on", "off"], help);
  return { ...option, read: (given, flag) => given.length > 0 ? option.read(given, flag) === "on" : undefined };
}

/** `NAME=VALUE`, as a pair. */
export function assignment(placeholder: string, help: string): Option<[name: string, value: string] | undefined> {
  return value(placeholder, help, (text) => /^([^=]+)=(.+)$/s.exec(text)?.slice(1) as [string, string] | undefined);
}

/** Lets an option be given any number of times. */
export function repeatable<Value>(option: Option<Value | undefined>): Option<Value[]> {
  return { ...option, read: (given, flag) => given.map((text) => option.read([text], flag)!) };
}

/** The same options, which help lists under the heading `group`. */
export function grouped<Declared extends Options>(group: string, options: Declared): Declared {
  const entries = Object.entries(options).map(([name, option]) => [name, { ...option, group }]);
  return Object.fromEntries(entries);
}

function checkOperands(name: string, usage: string, operands: string[]): void {
  const words = usage.split(" ").filter(Boolean);
  const remedy = `usage: vkgold ${name} ${usage}`.trimEnd();
  const missing = words.slice(operands.length).find((word) => !word.startsWith("["));
  if (missing) throw new InputError(`${missing.replace("...", "")} is missing`, { remedy });
  if (operands.length > words.length && !usage.includes("...")) {
    throw new InputError(`unexpected argument ${quote(operands[words.length])}`, { remedy });
  }
}

/** Splits the arguments of the command `name` into its operands and option values. */
export function parse(
  name: string,
  { operands: usage, options }: Command,
  args: string[],
): [string[], Values<Options>] {
  const keys = new Map<string, string>();
  for (const [key, { short }] of Object.entries(options)) {
    keys.set(flagOf(key), key);
    if (short) keys.set(`-${short}`, key);
  }
  const placeholderOf = (flag: string): string | undefined => options[keys.get(flag) ?? ""]?.placeholder;
  const { flags, operands } = tokenize(args, (flag) => Boolean(placeholderOf(flag)));

  const given = new Map<string, string[]>();
  for (const { name: flag, value, isInline } of flags) {
    const key = keys.get(flag);
    const placeholder = placeholderOf(flag);
    if (!key) {
      const known = Object.keys(options).map(flagOf);
      const remedy = closest(flag, known) ? suggest(flag, known) : `see \`vkgold ${name} --help\``;
      throw new InputError(`unknown flag ${quote(flag)}`, { remedy });
    }
    if (placeholder && (value === undefined || (!isInline && value.startsWith("--")))) {
      throw new InputError(`${flag} needs a value`, { remedy: `write ${flag} ${placeholder}` });
    }
    if (!placeholder && isInline) throw new InputError(`${flag} takes no value`);
    given.getOrInsert(key, []).push(value ?? "");
  }
  const values = Object.entries(options).map(([key, option]) => [key, option.read(given.get(key) ?? [], flagOf(key))]);
  checkOperands(name, usage, operands);
  return [operands, Object.fromEntries(values)];
}
