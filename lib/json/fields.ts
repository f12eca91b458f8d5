/** The pieces that the schemas of vkgold.json are built from. @module */
import * as v from "valibot";
import { LIMITS } from "../base/mod.ts";

type Optional<Value> = v.OptionalSchema<v.GenericSchema<unknown, Value>, undefined>;

export function key<Value>(schema: v.GenericSchema<unknown, Value>, help: string): Optional<Value> {
  return v.optional(v.pipe(schema, v.description(help)));
}

export const text = v.pipe(v.string(), v.nonEmpty("must not be empty"));
export const texts = v.union([text, v.pipe(v.array(text), v.nonEmpty("must not be empty"))]);
const seconds = v.pipe(v.number(), v.minValue(0.1), v.maxValue(LIMITS.timeout));
export const timeout = key(seconds, "The seconds that a case may take.");
