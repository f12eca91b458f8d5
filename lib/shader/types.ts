/** A programmable stage of a pipeline. */
export type ShaderStage =
  | "vertex"
  | "tessellation-control"
  | "tessellation-evaluation"
  | "geometry"
  | "fragment"
  | "compute"
  | "task"
  | "mesh"
  | "ray-generation"
  | "intersection"
  | "any-hit"
  | "closest-hit"
  | "miss"
  | "callable";

/** What a shader is written in. */
export type ShaderLanguage = "glsl" | "hlsl" | "wgsl" | "spirv-assembly" | "spirv";

/** One entry point of a SPIR-V module. Plain data, which no device is needed to make. */
export interface Shader {
  /** Its name in messages, usually its file. */
  name: string;
  /** The stage of the entry point. */
  stage: ShaderStage;
  /** The name of the entry point. */
  entryPoint: string;
  /** The whole module. */
  code: Uint32Array<ArrayBuffer>;
  /** Its resources, constants, inputs and outputs. */
  interface: ShaderInterface;
  /** The files on disk that it was made from, includes among them. */
  files: string[];
  /** The compiler's warnings, each with its file and line. */
  warnings: string[];
}

/** The resources, constants, inputs and outputs of an entry point. Names are empty where the module was stripped of them. */
export interface ShaderInterface {
  /** Descriptors, by set and then binding. Two may alias one binding, as views of one resource. */
  bindings: Binding[];
  /** The push constant block. Its first member need not be at offset 0. */
  pushConstants?: StructType;
  /** The instance name of that block, if it has one. */
  pushConstantsName?: string;
  /** Specialization constants, by id. */
  constants: SpecializationConstant[];
  /** Inputs by location, without built-ins: the attributes of a vertex shader. */
  inputs: StageVariable[];
  /** Outputs by location, without built-ins: the colour targets of a fragment shader. */
  outputs: StageVariable[];
  /** Invocations in a workgroup, with specialization constants at their defaults. */
  workgroupSize?: [x: number, y: number, z: number];
  /** For each axis of the workgroup, the id of the specialization constant that sets it, or null. */
  workgroupSizeIds?: [x: number | null, y: number | null, z: number | null];
  /** The least bytes that its `shared` variables take, if any, with specialization constants at their defaults. */
  sharedBytes?: number;
  /** The bytes of its largest ray payload or callable data, if it has any. */
  rayPayloadBytes?: number;
  /** The bytes of its hit attributes, if it has any. */
  hitAttributeBytes?: number;
  /** The `shaderRecordEXT` block that it reads from its record of the shader binding table. */
  shaderRecord?: StructType;
  /** The module's SPIR-V capabilities, such as `Float64`. */
  capabilities: string[];
  /** The module's SPIR-V extensions, such as `SPV_KHR_8bit_storage`. */
  extensions: string[];
}

/** A `VkDescriptorType`. Whether a buffer's offset is dynamic is not up to the shader. */
export type DescriptorKind =
  | "sampler"
  | "combined-image-sampler"
  | "sampled-image"
  | "storage-image"
  | "uniform-texel-buffer"
  | "storage-texel-buffer"
  | "uniform-buffer"
  | "storage-buffer"
  | "input-attachment"
  | "acceleration-structure";

/** A descriptor, or an array of them. */
export interface Binding {
  /** The descriptor set. */
  set: number;
  /** The binding within that set. */
  binding: number;
  /** The type of descriptor. */
  kind: DescriptorKind;
  /** How many descriptors: 1 unless it is an array, and 0 for an array without a size. */
  count: number;
  /** The name of the variable. Empty for a block without an instance name. */
  name: string;
  /** What the declaration allows: `readonly` and everything but storage is "read", `writeonly` is "write". */
  access: "read" | "write" | "read-write";
  /** Whether the entry point refers to it. If not, it need not be bound. */
  used: boolean;
  /** The layout of a uniform or storage buffer. Its name is the block's. */
  block?: StructType;
  /** Only for the block of an OpenGL shader's loose uniforms: the numbers of those that have an initializer. */
  defaults?: Record<string, number[]>;
  /** What kind of image or texel buffer it is. */
  image?: ImageType;
}

/** The type of an image or texel buffer in a shader. */
export interface ImageType {
  /** Its dimensionality. */
  dimension: "1d" | "2d" | "3d" | "cube" | "rect" | "buffer" | "subpass";
  /** Whether it has layers. */
  arrayed: boolean;
  /** Whether it has several samples a pixel. */
  multisampled: boolean;
  /** Whether it is declared for depth comparison, as `sampler2DShadow` is. */
  depth: boolean;
  /** The type of the components that reading it gives. */
  sampledType: Scalar;
  /** The format qualifier as GLSL spells it, such as `rgba8`, if it has one. */
  format?: string;
}

/** A value that is fixed when a pipeline is made. */
export interface SpecializationConstant {
  /** Its `constant_id`. */
  id: number;
  /** Its name. */
  name: string;
  /** Its type. */
  scalar: Scalar;
  /** Its value unless specialized. 64-bit integers are bigints. */
  default: number | bigint | boolean;
}

/** An input or output of a stage. A matrix or array takes several locations from its first. */
export interface StageVariable {
  /** Its first location. */
  location: number;
  /** Its name. */
  name: string;
  /** Its type, whose offsets and strides are those of tight packing. */
  type: DataType;
}

/** The type of one number. A "bool" takes 4 bytes; within a block, compilers turn it into "uint32". */
export type Scalar =
  | "bool"
  | "int8"
  | "int16"
  | "int32"
  | "int64"
  | "uint8"
  | "uint16"
  | "uint32"
  | "uint64"
  | "float16"
  | "float32"
  | "float64";

/** A type with its layout in memory, whichever of std140, std430 and scalar that came from. */
export type DataType = ScalarType | VectorType | MatrixType | ArrayType | StructType;

/** One number. A buffer reference is a "uint64". */
export interface ScalarType {
  /** Tells the types apart. */
  kind: "scalar";
  /** Which number. */
  scalar: Scalar;
  /** Its bytes. */
  size: number;
  /** What a buffer reference points to. Absent where that is a block that holds the reference, as in a linked list. */
  reference?: { block: StructType; writable: boolean };
}

/** Two to four numbers, side by side. */
export interface VectorType {
  /** Tells the types apart. */
  kind: "vector";
  /** The type of its components. */
  scalar: Scalar;
  /** How many components. */
  length: number;
  /** Its bytes. */
  size: number;
}

/** A matrix. */
export interface MatrixType {
  /** Tells the types apart. */
  kind: "matrix";
  /** The type of its components. */
  scalar: Scalar;
  /** How many columns. */
  columns: number;
  /** How many rows. */
  rows: number;
  /** Whether memory holds it row after row. */
  rowMajor: boolean;
  /** Bytes from one column to the next, or from one row to the next if it is row-major. */
  stride: number;
  /** Its bytes. */
  size: number;
}

/** An array. */
export interface ArrayType {
  /** Tells the types apart. */
  kind: "array";
  /** The type of its elements. */
  element: DataType;
  /** How many elements, with specialization constants at their defaults. 0 for a runtime array. */
  length: number;
  /** Bytes from one element to the next. */
  stride: number;
  /** Its bytes: `length * stride`. */
  size: number;
}

/** A struct or block. */
export interface StructType {
  /** Tells the types apart. */
  kind: "struct";
  /** The name of the type. */
  name: string;
  /** Its members as declared. */
  members: StructMember[];
  /** Bytes up to the end of its last member, a runtime array counting as empty. */
  size: number;
}

/** A member of a struct or block. */
export interface StructMember {
  /** Its name, or its index if the module has no name for it. */
  name: string;
  /** Bytes from the start of the struct. */
  offset: number;
  /** Its type. */
  type: DataType;
}
