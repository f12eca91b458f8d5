/** What the parsers make and the executor runs. A script can run many times. @module */
import type { InputError, Location } from "../base/mod.ts";
import type { BottomLevelOptions, Instance, RayTracingPipelineOptions, ShaderBindingTable, vk } from "../gpu/mod.ts";
import type { ShaderLanguage, ShaderStage, TargetEnv } from "../shader/mod.ts";
import type { ElementType } from "./data/element_types.ts";
import type { DescriptorType } from "./descriptors.ts";
import type { Requirements } from "./requirements.ts";
import type { Value } from "./data/values.ts";

export interface Script {
  file: string;
  /** Every file that it was read from. What its shaders include is added when it runs. */
  files: string[];
  requires: Requirements;
  /** A parse error, thrown only once the device is known to have what the script requires: a skip comes first. */
  deferredError?: InputError;
  /** For shaders that name none. */
  targetEnv: TargetEnv;
  virtualFiles: Record<string, string>;
  buffers: Map<string, ScriptBuffer>;
  pipelines: Pipeline[];
  commands: Command[];
  /** Milliseconds to wait for one command. */
  timeout?: number;
}

/** An array of elements. Whether it becomes a buffer or a texture on the device depends on how it is bound. */
export interface ScriptBuffer {
  name: string;
  at: Location;
  type: ElementType;
  count: number;
  /** Set if the elements are pixels. */
  extent?: [width: number, height: number, depth: number];
  /** The statement that would set the extent, if the script has left it at the default. */
  sizeStatement?: string;
  dimension: "1d" | "2d" | "3d";
  mipLevels: number;
  samples: number;
  /** Writes the first contents over zeros. */
  initialize?(bytes: Uint8Array): void;
}

export interface ShaderSource {
  /** The file that holds the code, and the lines before it there. */
  file: string;
  lineOffset: number;
  language: ShaderLanguage;
  code: string | Uint8Array;
  /** Undefined for a module of several stages. */
  stage?: ShaderStage;
  targetEnv?: TargetEnv;
}

/** A shader as one pipeline uses it. */
export interface ScriptStage {
  source: ShaderSource;
  stage: ShaderStage;
  entryPoint: string;
  optimize: string[];
  /** The bits of specialization constants, by id. */
  constants: Record<number, number>;
  subgroup: { size?: number | "MIN" | "MAX"; full?: boolean; varying?: boolean };
}

export interface Descriptor {
  at: Location;
  type: DescriptorType;
  /** More than one makes an array. */
  elements: DescriptorElement[];
}

export interface DescriptorElement {
  buffer?: ScriptBuffer;
  sampler?: vk.SamplerCreateInfo;
  structure?: TopLevel;
  mip?: number;
  offset?: number;
  range?: number;
  dynamicOffset?: number;
}

export interface BottomLevel extends BottomLevelOptions {
  at: Location;
}

export interface ScriptInstance extends Omit<Instance, "structure"> {
  structure: BottomLevel;
}

export interface TopLevel {
  name: string;
  at: Location;
  instances: ScriptInstance[];
}

/** What only a ray-tracing pipeline has. */
export interface RayState {
  groups: Map<string, ShaderSource[]>;
  /** The names of the groups in each shader binding table. */
  tables: Map<string, string[]>;
  libraries: Pipeline[];
  isLibrary: boolean;
  options: Pick<RayTracingPipelineOptions, "maxRecursionDepth" | "maxPayloadSize" | "maxHitAttributeSize" | "flags">;
}

export interface VertexInput {
  buffer: ScriptBuffer;
  location: number;
  format: vk.Format;
  offset: number;
  stride: number;
  perInstance: boolean;
}

export interface DrawState {
  rasterization: vk.PipelineRasterizationStateCreateInfo;
  depthStencil: vk.PipelineDepthStencilStateCreateInfo & { front: vk.StencilOpState; back: vk.StencilOpState };
  blend: vk.PipelineColorBlendAttachmentState;
  colorBlend: { logicOpEnable?: boolean; logicOp?: vk.LogicOp };
  primitiveRestart?: boolean;
  patchControlPoints: number;
  viewport?: vk.Viewport;
}

export interface Pipeline {
  name: string;
  at: Location;
  kind: "compute" | "graphics" | "ray-tracing";
  stages: ScriptStage[];
  /** By `set.binding`. */
  descriptors: Map<string, Descriptor>;
  pushConstants?: ScriptBuffer;
  size: [width: number, height: number];
  /** By location. */
  colors: { buffer: ScriptBuffer; mip: number }[];
  depthStencil?: ScriptBuffer;
  /** One for each multisampled colour attachment, in order. */
  resolves: ScriptBuffer[];
  vertexInputs: VertexInput[];
  indices?: ScriptBuffer;
  state: DrawState;
  rays?: RayState;
}

export type Rectangle = [x: number, y: number, width: number, height: number];

export type Corner = [column: number, row: number];

export interface ArrayDraw extends Record<"first" | "count" | "firstInstance" | "instances", number> {
  kind: "arrays";
  topology: vk.PrimitiveTopology;
  indexed: boolean;
}

export type Geometry =
  | { kind: "rectangle"; area: Rectangle; inPixels: boolean; patch: boolean; corners?: Corner[] }
  | { kind: "grid"; area: Rectangle; columns: number; rows: number }
  | ArrayDraw;

export interface ClearValues {
  color: [r: number, g: number, b: number, a: number];
  depth: number;
  stencil: number;
}

export interface Tolerance {
  amount: number;
  percent: boolean;
}

export type Comparator = "==" | "!=" | "<" | "<=" | ">" | ">=" | "~=";

export interface ValuesExpectation {
  kind: "expect-values";
  buffer: ScriptBuffer;
  type: ElementType;
  /** In bytes. */
  offset: number;
  comparator: Comparator;
  values: Value[];
  /** One for all components, or one for each. */
  tolerances: Tolerance[];
  /** Floats are equal only if they are the same, and not within Amber's allowance for rounding. */
  exact?: boolean;
}

export interface PixelsExpectation {
  kind: "expect-pixels";
  buffer: ScriptBuffer;
  area: Rectangle;
  /** RGB or RGBA, as a shader would read it. */
  color: number[];
  /** What the script multiplied the colour by, for messages. */
  scale: 1 | 255;
  /** sRGB is not decoded, a missing channel counts as 0 or, for alpha, 1, and percentages are of the expected value. */
  asVkRunner?: boolean;
  tolerances: Tolerance[];
}

export interface BuffersExpectation {
  kind: "expect-buffers";
  buffer: ScriptBuffer;
  other: ScriptBuffer;
  measure: "equal" | "rmse" | "histogram";
  tolerance: number;
}

export type Expectation = ValuesExpectation | PixelsExpectation | BuffersExpectation;

export type Action =
  | { kind: "dispatch"; pipeline: Pipeline; workgroups: [x: number, y: number, z: number] }
  | { kind: "draw"; pipeline: Pipeline; geometry: Geometry }
  | { kind: "trace"; pipeline: Pipeline; table: ShaderBindingTable; size: [x: number, y: number, z: number] }
  | { kind: "set-clear"; pipeline: Pipeline; values: Partial<ClearValues> }
  | { kind: "clear"; pipeline: Pipeline }
  | { kind: "write"; buffer: ScriptBuffer; offset: number; bytes: Uint8Array }
  | { kind: "copy"; from: ScriptBuffer; to: ScriptBuffer }
  | { kind: "repeat"; count: number; commands: Command[] }
  | Expectation;

export type Command = Action & { line: number };
