/** What a limit is. Its flag, its JSON schema and the library's check all follow from one such description. @module */
import type * as valibot from "valibot";
import { flagOf, InputError, parseNumber } from "../base/mod.ts";
import type { Image } from "../image/mod.ts";

/** The values that a limit takes. */
export interface ValueType {
  /** In words, for messages. */
  expected: string;
  accepts(value: unknown): boolean;
  /** A flag's text as a value that has yet to be checked. For a list, it is a list of one item. */
  parse(text: string): unknown;
  /** The JSON schema. Valibot is passed in, so that commands which read no JSON need not load it. */
  schema(v: typeof valibot): valibot.GenericSchema;
  /** Its flag may be repeated, and the lists of several places add up. */
  isList?: boolean;
}

export interface Limit {
  type: ValueType;
  /** What stands for the value in help. */
  placeholder: string;
  help: string;
}

/** An area in pixels, from the top left corner. */
export type Rectangle = readonly [x: number, y: number, width: number, height: number];

/**
 * A rectangle, or a mask of the image's size whose white pixels are meant. Where files are read, a mask can be given
 * as the path of a PNG file.
 */
export type Area = Rectangle | Image | string;

/** The largest `maxShift`. With more, a pixel's neighbourhood holds nearly every colour, and anything would pass. */
export const MAX_SHIFT = 16;

/** The advice for a difference that no tolerance should hide. */
export const REAL_CHANGE = "This is more than noise: look at the new output, and accept it if it is right.";

const SHARE = /^0*(100(\.0*)?|\d\d?(\.\d*)?|\.\d+)%$/;

const MASK_FILE = /\.[pP][nN][gG]$/;

const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;
const countSchema = (v: typeof valibot): valibot.GenericSchema => v.pipe(v.number(), v.integer(), v.minValue(0));

export function numberUpTo(max: number = Infinity): ValueType {
  return {
    expected: max < Infinity ? `a number from 0 to ${max}` : "a number of 0 or more",
    accepts: (value) => Number.isFinite(value) && (value as number) >= 0 && (value as number) <= max,
    parse: parseNumber,
    schema: (v) => v.pipe(v.number(), v.minValue(0), v.maxValue(Math.min(max, Number.MAX_VALUE))),
  };
}

export function countUpTo(max: number = Number.MAX_SAFE_INTEGER): ValueType {
  return {
    expected: max < Number.MAX_SAFE_INTEGER ? `a whole number from 0 to ${max}` : "a whole number of 0 or more",
    accepts: (value) => isCount(value) && (value as number) <= max,
    parse: parseNumber,
    schema: (v) => v.pipe(v.number(), v.integer("must be a whole number"), v.minValue(0), v.maxValue(max)),
  };
}

export const COUNT_OR_SHARE: ValueType = {
  expected: "a count, or a share such as 0.5%",
  accepts: (value) => typeof value === "string" ? SHARE.test(value) : isCount(value),
  parse: (text) => parseNumber(text) ?? text,
  schema: (v) =>
    v.union([countSchema(v), v.pipe(v.string(), v.regex(SHARE, 'must be a count, or a share such as "0.5%"'))]),
};

function isArea(area: unknown): boolean {
  if (Array.isArray(area)) return area.length === 4 && area.every(isCount);
  if (typeof area === "string") return MASK_FILE.test(area);
  return ArrayBuffer.isView((area as Image | undefined)?.data);
}

export const AREAS: ValueType = {
  expected: "rectangles of four whole numbers: x, y, width, height; or PNG masks",
  accepts: (list) => Array.isArray(list) && list.every(isArea),
  parse: (text) => [MASK_FILE.test(text) ? text : text.split(/, */).map(parseNumber)],
  schema(v) {
    const rectangle = v.strictTuple([countSchema(v), countSchema(v), countSchema(v), countSchema(v)]);
    const mask = v.pipe(v.string(), v.regex(MASK_FILE, "must be a rectangle, or a mask that ends in .png"));
    return v.array(v.union([rectangle, mask]));
  },
  isList: true,
};

/** Picks the limits that `table` lists, and checks them, since a NaN would let anything pass. */
export function checkLimits<Given extends object>(table: Record<string, Limit>, limits: Given): Given {
  const given: Record<string, unknown> = {};
  for (const [name, { type }] of Object.entries(table)) {
    const value = limits[name as keyof Given];
    if (value === undefined) continue;
    if (!type.accepts(value)) throw new InputError(`${name} must be ${type.expected}, not ${Deno.inspect(value)}`);
    given[name] = value;
  }
  return given as Given;
}

/**
 * Rounds up to three digits, so that the printed figure passes when it is used as a limit. Whole numbers are unchanged.
 */
export function roundUp(value: number): number {
  if (Number.isSafeInteger(value)) return value;
  const near = Number(value.toPrecision(3));
  return near >= value ? near : Number((near + 10 ** (Math.floor(Math.log10(value)) - 2)).toPrecision(3));
}

/** Limits as flags, such as `--max-delta 10`. */
export function flagsOf(limits: object): string[] {
  return Object.entries(limits).map(([name, value]) => `${flagOf(name)} ${roundUp(value)}`);
}
