/** ACCELERATION_STRUCTURE, and the statements of ray-tracing pipelines. Loaded by the first of them. @module */
import { InputError, plural, quote } from "../../base/mod.ts";
import { type Boxes, type Triangles, vk } from "../../gpu/mod.ts";
import { RAY_STAGES } from "../../shader/mod.ts";
import { newStage } from "../parse/defaults.ts";
import type { Tokens } from "../parse/tokens.ts";
import type { Pipeline, RayState, ScriptInstance, ShaderSource } from "../script.ts";
import type { Context } from "./context.ts";

const GEOMETRY_FLAGS = {
  OPAQUE: vk.GeometryKHR.Opaque,
  NO_DUPLICATE_ANY_HIT: vk.GeometryKHR.NoDuplicateAnyHitInvocation,
};
const INSTANCE_FLAGS = {
  TRIANGLE_FACING_CULL_DISABLE: vk.GeometryInstanceKHR.TriangleFacingCullDisable,
  TRIANGLE_FLIP_FACING: vk.GeometryInstanceKHR.TriangleFlipFacing,
  FORCE_OPAQUE: vk.GeometryInstanceKHR.ForceOpaque,
  FORCE_NO_OPAQUE: vk.GeometryInstanceKHR.ForceNoOpaque,
  FORCE_OPACITY_MICROMAP_2_STATE: 0x10,
  DISABLE_OPACITY_MICROMAPS: 0x20,
};
const MAX_24_BITS = 2 ** 24 - 1;

/** Flags by name or number: the rest of the line or, if that is empty, all up to END. */
function readFlags(tokens: Tokens, names: Record<string, number>, max?: number): number {
  const start = tokens.at;
  const isBlock = !tokens.next;
  let flags = 0;
  // As in Amber, an END on the same line belongs to the flags.
  while (isBlock ? tokens.inBlock(start) : tokens.next && !tokens.accept("END")) {
    flags |= tokens.nextIsNumber ? tokens.integer("flags", 0, max) : tokens.choice("flag", names);
  }
  return flags >>> 0;
}

function readGeometry(tokens: Tokens): Triangles | Boxes {
  const isBoxes = tokens.expect("GEOMETRY").choice("type of geometry", { TRIANGLES: false, AABBS: true });
  const start = tokens.at;
  const numbers: number[] = [];
  let flags = 0;
  while (tokens.inBlock(start)) {
    if (tokens.accept("FLAGS")) flags |= readFlags(tokens, GEOMETRY_FLAGS, 3);
    else numbers.push(tokens.number("a coordinate"));
  }
  const [noun, each] = isBoxes ? ["box", 6] : ["triangle", 9];
  if (numbers.length === 0 || numbers.length % each !== 0) {
    throw tokens.error(`each ${noun} takes ${each} numbers, but this geometry has ${numbers.length}`);
  }
  return isBoxes ? { boxes: Float32Array.from(numbers), flags } : { positions: Float32Array.from(numbers), flags };
}

function readTransform(tokens: Tokens): number[] {
  const numbers: number[] = [];
  for (const start = tokens.at; tokens.inBlock(start);) numbers.push(tokens.number("a number"));
  if (numbers.length === 12) return numbers;
  throw tokens.error(`a transform has 3 rows of 4 numbers, but this one has ${plural(numbers.length, "number")}`);
}

function readInstance({ tokens, bottomLevels }: Context): ScriptInstance {
  const hasSettings = tokens.choice("instance", { BOTTOM_LEVEL_INSTANCE: true, BLAS_INSTANCE: false });
  if (!hasSettings) tokens.expect("USE");
  const instance: ScriptInstance = { structure: tokens.choice("bottom level", bottomLevels) };
  if (!hasSettings) return instance;
  tokens.settingsBlock({
    INDEX: () => instance.customIndex = tokens.integer("an index", 0, MAX_24_BITS),
    OFFSET: () => instance.hitOffset = tokens.integer("an offset", 0, MAX_24_BITS),
    MASK: () => instance.mask = tokens.integer("a mask", 0, 0xff),
    FLAGS: () => instance.flags = readFlags(tokens, INSTANCE_FLAGS, 0xff),
    TRANSFORM: () => instance.transform = readTransform(tokens),
  });
  return instance;
}

/** A script that leaves out these requirements is still skipped by a device without them. */
function requireFeatures({ script }: Context, ...features: string[]): void {
  script.requires.features.push("accelerationStructure", "bufferDeviceAddress", ...features);
}

export function parseAccelerationStructure(context: Context): void {
  const { tokens, bottomLevels, topLevels } = context;
  requireFeatures(context);
  const isTop = tokens.choice("level", { BOTTOM_LEVEL: false, TOP_LEVEL: true });
  const name = isTop ? context.newName("top level", topLevels) : context.newName("bottom level", bottomLevels);
  const { at } = tokens;
  if (isTop) {
    const instances: ScriptInstance[] = [];
    tokens.statementsBlock(at, () => instances.push(readInstance(context)));
    topLevels.set(name, { name, at, instances });
    return;
  }
  const geometries: (Triangles | Boxes)[] = [];
  tokens.statementsBlock(at, () => geometries.push(readGeometry(tokens)));
  if (new Set(geometries.map((geometry) => "boxes" in geometry)).size > 1) {
    throw new InputError(`${quote(name)} has both TRIANGLES and AABBS`, { at, remedy: "make a bottom level for each" });
  }
  bottomLevels.set(name, { name, at, geometries });
}

/** Reads the name of a shader, and attaches it unless ATTACH has. */
function readGroupShader({ tokens, shaders }: Context, { stages }: Pipeline): ShaderSource {
  const source = tokens.choice("shader", shaders);
  if (stages.some((stage) => stage.source === source)) return source;
  if (!source.stage) throw tokens.error("a multi shader needs a TYPE", "ATTACH it first");
  if (!RAY_STAGES.includes(source.stage)) throw tokens.error(`a shader group cannot have a ${source.stage} shader`);
  stages.push(newStage(source, source.stage));
  return source;
}

function parseGroup(context: Context, pipeline: Pipeline, { groups }: RayState): void {
  const { tokens } = context;
  const name = context.newName("shader group", groups);
  const sources = [readGroupShader(context, pipeline)];
  while (tokens.next) sources.push(readGroupShader(context, pipeline));
  const stages = sources.map((source) => pipeline.stages.find((each) => each.source === source)!.stage);
  const isHitGroup = stages.every((stage) => stage.endsWith("-hit") || stage === "intersection");
  if (stages.length > 1 && (!isHitGroup || new Set(stages).size < stages.length)) {
    const remedy = "give one ray_generation, miss or callable shader, or any of closest_hit, any_hit and intersection";
    throw tokens.error(`a group cannot be made of the stages [${stages.join(", ")}]`, remedy);
  }
  groups.set(name, sources);
}

const groupNamesOf = ({ groups, libraries }: RayState): string[] => [
  ...groups.keys(),
  ...libraries.flatMap(({ rays }) => groupNamesOf(rays!)),
];

function parseTable(context: Context, rays: RayState): void {
  const { tokens } = context;
  const name = context.newName("shader binding table", rays.tables);
  const known = groupNamesOf(rays);
  const records: string[] = [];
  for (const start = tokens.at; tokens.inBlock(start); tokens.accept("|")) {
    records.push(tokens.oneOf("shader group", known));
  }
  if (records.length === 0) throw tokens.error("a shader binding table needs a group");
  rays.tables.set(name, records);
}

function parseLibraries({ tokens, pipelines, script }: Context, { libraries }: RayState): void {
  script.requires.extensions.push("VK_KHR_pipeline_library");
  do {
    const library = tokens.choice("pipeline", pipelines);
    if (!library.rays?.isLibrary) {
      throw tokens.error(`${quote(library.name)} is not a library`, "give it FLAGS LIBRARY");
    }
    libraries.push(library);
  } while (tokens.next);
}

/** Gives a pipeline its own ray-tracing state, a copy of any that it inherits, and the statements that fill that. */
export function rayStatements(context: Context, pipeline: Pipeline): Record<string, () => unknown> {
  const { tokens } = context;
  requireFeatures(context, "rayTracingPipeline");
  const { groups, tables, libraries = [], isLibrary = false, options } = pipeline.rays ?? {};
  const rays: RayState = {
    groups: new Map(groups),
    tables: new Map(tables),
    libraries: [...libraries],
    isLibrary,
    options: { ...options },
  };
  pipeline.rays = rays;
  return {
    SHADER_GROUP: () => parseGroup(context, pipeline, rays),
    SHADER_BINDING_TABLE: () => parseTable(context, rays),
    USE_LIBRARY: () => parseLibraries(context, rays),
    MAX_RAY_PAYLOAD_SIZE: () => rays.options.maxPayloadSize = tokens.integer("a size in bytes"),
    MAX_RAY_HIT_ATTRIBUTE_SIZE: () => rays.options.maxHitAttributeSize = tokens.integer("a size in bytes"),
    MAX_RAY_RECURSION_DEPTH: () => rays.options.maxRecursionDepth = tokens.integer("a depth"),
    FLAGS(): void {
      const { LibraryKHR } = vk.PipelineCreate;
      const flags = readFlags(tokens, { LIBRARY: LibraryKHR });
      rays.isLibrary ||= (flags & LibraryKHR) !== 0;
      rays.options.flags = (rays.options.flags ?? 0) | flags & ~LibraryKHR;
    },
  };
}
