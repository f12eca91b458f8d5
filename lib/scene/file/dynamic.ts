/** Values that follow a parameter or keyframes. @module */
import * as v from "valibot";
import { Real } from "../../json/mod.ts";
import { isObject, isString, list, preset, required, type Schema, when } from "./fields.ts";
import { between, Color, HexColor, Positive, Triple, Vector2, Vector3 } from "./values.ts";

/** A number, a switch, a vector, or a colour such as "#ff8000". */
export type ParameterValue = number | boolean | number[] | string;

export const ParameterSchema: Schema<ParameterValue> = when(
  isString,
  HexColor,
  when(
    Array.isArray,
    list(Real, 1, Infinity),
    v.union([Real, v.boolean()], "must be a number, a list, a colour, true or false"),
  ),
);

/** All that a dynamic value can depend on. */
export interface Moment {
  time: number;
  parameters: Map<string, ParameterValue>;
}

/** `"$name"`, with the schema that the parameter's value has to fit where it is used. */
export class ParameterUse {
  constructor(readonly name: string, readonly schema: Schema<unknown>) {}
}

const INTERPOLATIONS = ["linear", "smooth", "step"] as const;
type Key = [time: number, value: unknown];

export class Track {
  constructor(readonly keys: Key[], readonly interpolation: typeof INTERPOLATIONS[number], readonly loop: boolean) {}

  get duration(): number {
    return this.keys.at(-1)![0];
  }

  at(time: number): unknown {
    const { keys, duration } = this;
    if (this.loop && duration > 0) time -= duration * Math.floor(time / duration);
    const index = keys.findLastIndex(([start]) => start <= time);
    const [start, from] = keys[Math.max(index, 0)];
    if (index < 0 || index === keys.length - 1 || this.interpolation === "step") return from;
    const [end, to] = keys[index + 1];
    const share = (time - start) / (end - start);
    return blend(from, to, this.interpolation === "smooth" ? share * share * (3 - 2 * share) : share);
  }
}

function blend(from: unknown, to: unknown, share: number): unknown {
  if (Array.isArray(from)) return from.map((each, i) => blend(each, (to as unknown[])[i], share));
  return typeof from === "number" ? from + (to as number - from) * share : from;
}

function shapeOf(value: unknown): string {
  return Array.isArray(value) ? `[${value.map(shapeOf)}]` : typeof value;
}

export const isParameter = (input: unknown): boolean => isString(input) && input.startsWith("$");

/**
 * Lets a value also be `"$name"` or keyframes. The type is that of the plain value, since a
 * `SceneDocument` puts one in their place before anything else sees them.
 */
export function dynamic<T>(plain: Schema<T>): Schema<T> {
  const parameter = v.pipe(
    v.string(),
    v.regex(/^\$[A-Za-z_][\w-]*$/, 'must be "$" and the name of a parameter'),
    v.transform((text) => new ParameterUse(text.slice(1), plain)),
  );
  const keys = v.pipe(
    list(v.strictTuple([between(0), plain], "must be [seconds, value]") as Schema<Key>, 1, Infinity),
    v.check((keys) => keys.every(([time], i) => i === 0 || time >= keys[i - 1][0]), "must be in order of time"),
    v.check((keys) => new Set(keys.map(([, value]) => shapeOf(value))).size < 2, "must have values of one kind"),
  );
  const track = v.pipe(
    v.strictObject({
      keyframes: required(keys, "Pairs of [seconds, value]. Before the first and after the last, the value holds."),
      interpolation: preset(v.picklist(INTERPOLATIONS), "linear", '"smooth" eases in and out of each key.'),
      loop: preset(v.boolean(), false, "Starts again from 0 seconds at the last key."),
    }),
    v.transform(({ keyframes, interpolation, loop }) => new Track(keyframes, interpolation, loop)),
  );
  return when(isParameter, parameter, when(isObject, track, plain)) as Schema<T>;
}

export const ANIMATED = {
  number: dynamic(Real),
  amount: dynamic(between(0)),
  positive: dynamic(Positive),
  fraction: dynamic(between(0, 1)),
  switch: dynamic(v.boolean()),
  vector2: dynamic(Vector2),
  vector3: dynamic(Vector3),
  scale: dynamic(Triple),
  color: dynamic(Color),
};
