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
  /** A pointer to one element, or to many. */
  | [kind: "pointer" | "list", element: Shape]
  /** The same, where the driver writes them. */
  | [kind: "result" | "results", element: Shape]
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

/** One channel of a format. */
export interface FormatComponent {
  /** A colour, depth or stencil. */
  name: "R" | "G" | "B" | "A" | "D" | "S";
  /** Its width, or 0 in a compressed format. */
  bits: number;
  /** How its bits are read: `UNORM`, `SNORM`, `USCALED`, `SSCALED`, `UINT`, `SINT`, `UFLOAT`, `SFLOAT`, `SRGB`... */
  numericFormat: string;
}

/** How a format stores its texels. */
export interface FormatInfo {
  /** Its C name. */
  name: string;
  /** Bytes in one block. */
  blockSize: number;
  /** Texels along each side of a block. */
  blockExtent: [width: number, height: number, depth: number];
  /** The width of the integer that its components are packed into, if they are. */
  packed?: number;
  /** The scheme of a compressed format, such as `BC`. */
  compressed?: string;
  /** The versions and extensions that bring it. */
  from: string[];
  /** In the order of the name: by address, or from the highest bit down if packed. */
  components: FormatComponent[];
}

/** An extension. Versions are named as in the registry: `VK_VERSION_1_2`. */
export interface ExtensionInfo {
  /** Such as `VK_KHR_swapchain`. */
  name: string;
  /** Where it is enabled. */
  type: "instance" | "device";
  /** Its newest revision. */
  revision: number;
  /** The version or extension that took it in. */
  promotedTo?: string;
  /** What replaces it. Empty if it is deprecated and nothing does. */
  deprecatedBy?: string;
  /** The versions and extensions that it needs, in which `+` means and, `,` means or, and brackets group. */
  depends?: string;
}

/** What the registry says of a type of handle. */
export interface HandleKind {
  /** The name of its class. */
  name: string;
  /** Its `VkObjectType`. */
  objectType: number;
  /** The name of the type that it belongs to. */
  parent?: string;
  /** The C names of the command that destroys it, if one does. */
  destructor: string[];
  /** The versions and extensions that bring that command, if it was promoted. */
  destructorFrom?: string[];
  /** The names of its commands. */
  methods: string[];
}

/** One way in which a device can allow a SPIR-V capability or extension. It has one of the first three members. */
export interface SpirvEnable {
  /** A version, such as `VK_VERSION_1_2`, or a device extension. */
  provider?: string;
  /** A feature, as `Struct.member`. */
  feature?: string;
  /** A property, as `Struct.member`, which must be true or have `bit` set. */
  property?: string;
  /** The flag that the property must have. */
  bit?: number;
}
