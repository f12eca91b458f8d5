/** The few types that the generated ones are built from. @module */
import type { Handle } from "./handle.ts";

/** A value of one enum or set of flags. It takes the plain number that `|` gives, but no value of another enum. */
export type Enum<Name extends string> = number & { readonly __enum?: Name };

/** As {@link Enum}, for flags of 64 bits. */
export type Flags64<Name extends string> = bigint & { readonly __enum?: Name };

/** A 64-bit integer on its way in. A number must be a safe integer. What comes out is always a bigint. */
export type Int64 = number | bigint;

/** An untyped pointer: an address, or bytes that stay in place for the length of the call. */
export type Address = bigint | ArrayBufferView;

/** A struct in a chain, or several of one type where the specification allows that. */
export type Link<Struct> = Struct | readonly Struct[];

/** A value as it comes from the driver: every member is there, and 64-bit integers are bigints. */
export type Filled<Value> = [Int64] extends [Value] ? bigint
  : [Address] extends [Value] ? bigint
  : [Value] extends [number | bigint | boolean | string | Handle | null] ? Value
  : [Value] extends [ArrayBufferView] ? Uint8Array
  : [Value] extends [ArrayLike<infer Element>] ? Filled<Element>[]
  : { [Key in Exclude<keyof Value, "next">]: Filled<Exclude<Value[Key], undefined>> };

/** The names of the structs that can be chained to `Struct`. */
export type Extender<Struct extends { next?: object }> = keyof NonNullable<Struct["next"]>;

/** A struct from the driver, with the structs named `Next` chained to it. */
export type Chained<Struct extends { next?: object }, Next extends Extender<Struct>> = Filled<Struct> & {
  next: { [Name in Next]-?: Filled<Exclude<NonNullable<Struct["next"]>[Name], readonly unknown[] | undefined>> };
};
