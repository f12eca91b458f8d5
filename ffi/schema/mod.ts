/** The rows of the tables that the generator writes and the bindings read. Types only. @module */

export type Scalar = "u8" | "i8" | "u16" | "i16" | "u32" | "i32" | "u64" | "i64" | "f32" | "f64";

/** How a value lies in memory. Names are those of the bindings: `Format`, not `VkFormat`. */
export type Shape =
  | Scalar
  | "bool"
  /** A pointer to text that ends in a zero. */
  | "string"
  /** A pointer of which nothing is known. */
  | "address"
  /** A pointer to bytes, whose number is kept elsewhere. */
  | "bytes"
  | [kind: "enum" | "flags" | "flags64" | "handle" | "struct", name: string]
  | [kind: "bits", shift: number, width: number]
  | [kind: "text", capacity: number]
  | [kind: "array", element: Shape, capacity: number]
  /** A pointer to one element, to many, or to many that the driver writes. */
  | [kind: "pointer" | "list" | "results", element: Shape]
  | [kind: "chain", extenders: string[]];

/** Where the length of an array is kept. */
export interface Count {
  name: string;
  at: number;
  type: Scalar;
  /** The count is this many times the length. */
  factor?: number;
  /** The offset of a pointer to the struct that holds the count, if that is another one. */
  via?: number;
}

export interface Traits {
  count?: Count;
  /** A handle or pointer that must not be null, or an array that must be as long as its count. */
  required?: true;
  /** What is written in place of zero if the member is omitted. -1 sets all bits. */
  fallback?: number | string;
  /** How a limit is held against a requirement, where that is not as a maximum or as a set of bits. */
  limit?: string;
}

export type Member = [name: string, offset: number, shape: Shape, traits?: Traits];

export interface StructRow {
  size: number;
  align: number;
  sType?: number;
  union?: true;
  /** Without `sType`, and without the counts that always follow from arrays. */
  members: Member[];
  /** For a struct that can be chained: the versions and extensions that bring it. */
  from?: string[];
  /** Its names from before it was promoted. */
  aliases?: string[];
}

/** A command's parameters are laid out like the members of a struct, its frame. */
export interface CommandRow {
  /** The C name, then its aliases. */
  names: string[];
  from: string[];
  /** `check` is a `VkResult` that only tells of failure; `status` is one that is returned. */
  returns: Scalar | "void" | "check" | "status";
  size: number;
  /** What the C function takes after the handle: a value in the frame, or the address of one. */
  parameters: [offset: number, type: Scalar | "address"][];
  inputs: Member[];
  outputs: Member[];
  /** Parameters that have one right value. */
  constants?: [offset: number, value: number][];
  /** The caller owns the handles that come out. */
  creates?: true;
  /** Some handles may have been made although the command fails. */
  partial?: true;
  /** The type of the argument to which the handles that come out belong. */
  parent?: string;
}

export interface EnumRow {
  flags?: true;
  prefix: string;
  /** The C names without the prefix, in the order of the enum's members. */
  names: string[];
}
