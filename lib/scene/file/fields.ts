/** The keys, lists and unions that the scene format's schemas are built of. @module */
import * as v from "valibot";

export type Schema<Output> = v.GenericSchema<unknown, Output>;

export function required<T>(schema: Schema<T>, help: string): Schema<T> {
  return v.pipe(schema, v.description(help));
}

export function optional<T>(schema: Schema<T>, help: string): v.OptionalSchema<Schema<T>, undefined> {
  return v.optional(required(schema, help));
}

/** A key that may be left out of a file, but not out of what is read from it. */
export function preset<T>(schema: Schema<T>, fallback: unknown, help: string): Schema<T> {
  return v.optional(required(schema, help), fallback) as Schema<T>;
}

export const isString = (input: unknown): input is string => typeof input === "string";
export const isObject = (input: unknown): input is object =>
  typeof input === "object" && input !== null && !Array.isArray(input);

/** A union that picks its option by the look of the input, so that a mistake is explained for that option alone. */
export function when<A, B>(test: (input: unknown) => boolean, then: Schema<A>, otherwise: Schema<B>): Schema<A | B> {
  // The JSON Schema generator asks without an input.
  const both = v.union([then, otherwise]);
  return v.lazy((input) => input === undefined ? both : test(input) ? then : otherwise);
}

/** An object that may be written as the value of its main key alone. */
export function shorthand<T>(key: string, short: Schema<unknown>, object: Schema<T>): Schema<T> {
  return when(isObject, object, v.pipe(short, v.transform((value) => v.parse(object, { [key]: value }))));
}

export function list<T>(item: Schema<T>, minLength: number, maxLength: number = minLength): Schema<T[]> {
  const array = v.array(item, "must be a list in brackets");
  if (maxLength === Infinity) return v.pipe(array, v.minLength(minLength));
  if (minLength === maxLength) return v.pipe(array, v.length(minLength));
  return v.pipe(array, v.minLength(minLength), v.maxLength(maxLength));
}

/** One item or a list of them, read as a list. */
export function oneOrMore<T>(item: Schema<T>, many: Schema<T[]> = v.array(item)): Schema<T[]> {
  return when(Array.isArray, many, v.pipe(item, v.transform((one) => [one])));
}

/** Things by name. */
export function table<T>(item: Schema<T>, help: string): Schema<Map<string, T>> {
  const byName = required(v.record(Name, item), help);
  return v.optional(v.pipe(byName, v.transform((record) => new Map(Object.entries(record)))), {});
}

/** Without a dot, so that a name is never taken for a file. */
export const Name: v.GenericSchema<string> = v.pipe(
  v.string(),
  v.regex(/^[A-Za-z_][\w-]*$/, "must be a name: a letter, then letters, digits, _ or -"),
);
