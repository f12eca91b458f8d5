/** SHADER and VIRTUAL_FILE, and the statements that put shaders in a pipeline. @module */
import { decodeText, quote, readBytes, viewOf } from "../../base/mod.ts";
import { RAY_STAGES, type ShaderStage, TARGET_ENVS } from "../../shader/mod.ts";
import { newStage, passthroughShader, SCRIPT_STAGES } from "../parse/defaults.ts";
import { powersOfTwo, readHexBytes, readValue } from "../parse/literals.ts";
import type { Pipeline, ScriptStage, ShaderSource } from "../script.ts";
import { Tokens } from "../parse/tokens.ts";
import { writeField } from "../data/values.ts";
import type { Context } from "./context.ts";

const STAGES = Object.fromEntries([...SCRIPT_STAGES, ...RAY_STAGES].map((stage) => [stage.replace("-", "_"), stage]));

const FORMATS = {
  "GLSL": "glsl",
  "HLSL": "hlsl",
  "SPIRV-ASM": "spirv-assembly",
  "SPIRV-HEX": "hex",
  "SPIRV-BIN": "spirv",
  "OPENCL-C": "opencl",
  "PASSTHROUGH": "passthrough",
} as const;

const SUBGROUP_SIZES = { MIN: "MIN", MAX: "MAX", ...powersOfTwo(128) } as const;

export function parseVirtualFile(context: Context): void {
  const { tokens, script: { virtualFiles } } = context;
  const path = context.newName("virtual file", new Map(Object.entries(virtualFiles)));
  virtualFiles[path] = tokens.rawBlock().text;
}

async function readCode(context: Context): Promise<Pick<ShaderSource, "file" | "lineOffset" | "code">> {
  const { tokens, script } = context;
  if (tokens.accept("FILE")) {
    const file = context.path();
    return { file, lineOffset: 0, code: await readBytes(file) };
  }
  if (tokens.accept("VIRTUAL_FILE")) {
    const files = Object.entries(script.virtualFiles).map(([file, code]) => [file, { file, code }] as const);
    return { ...tokens.choice("virtual file", new Map(files)), lineOffset: 0 };
  }
  const { text, lineOffset } = tokens.rawBlock();
  if (!text.trim()) throw tokens.error("this shader is empty");
  return { file: script.file, lineOffset, code: text };
}

async function readSource(context: Context, stage: ShaderStage | undefined): Promise<ShaderSource> {
  const { tokens, script } = context;
  const format = tokens.choice("shader format", FORMATS);
  if (format === "opencl") throw tokens.error("vkgold does not run OpenCL C", "run this script with Amber");
  if (format === "passthrough") {
    if (stage !== "vertex") throw tokens.error("only a vertex shader can be PASSTHROUGH");
    return passthroughShader(script.file);
  }
  if (!stage && (format === "glsl" || format === "hlsl")) throw tokens.error("a multi shader must be SPIR-V");
  const targetEnv = tokens.accept("TARGET_ENV") ? tokens.oneOf("target environment", TARGET_ENVS) : undefined;
  const source = { ...await readCode(context), stage, targetEnv };
  if (format !== "hex") return { ...source, language: format };
  const { file, code, lineOffset } = source;
  const text = typeof code === "string" ? code : decodeText(code, file);
  return { ...source, language: "spirv", code: readHexBytes(new Tokens(file, text, lineOffset + 1)) };
}

export async function parseShader(context: Context): Promise<void> {
  const { tokens, shaders } = context;
  const stage = tokens.choice<ShaderStage | undefined>("shader type", { ...STAGES, multi: undefined });
  const name = context.newName("shader", shaders);
  shaders.set(name, await readSource(context, stage));
}

function readSpecialization({ tokens }: Context, { constants }: ScriptStage): void {
  const id = tokens.integer("the id of a constant");
  const kind = tokens.expect("AS").choice("32-bit type", { int32: "int", uint32: "uint", float: "float" } as const);
  const view = viewOf(new Uint8Array(4));
  writeField(view, 0, { kind, size: 4, offset: 0, component: 0 }, readValue(tokens, { kind }));
  constants[id] = view.getUint32(0, true);
}

export function parseAttach(context: Context, pipeline: Pipeline): void {
  const { tokens, shaders } = context;
  const source = tokens.choice("shader", shaders);
  const stage = tokens.accept("TYPE") ? tokens.choice("shader type", STAGES) : source.stage;
  if (!stage) throw tokens.error("a multi shader needs a TYPE");
  const kind = stage === "compute" ? stage : RAY_STAGES.includes(stage) ? "ray-tracing" : "graphics";
  if (kind !== pipeline.kind) throw tokens.error(`a ${pipeline.kind} pipeline cannot have a ${stage} shader`);
  // In a derived pipeline the new shader takes over the settings of the one that it replaces.
  // Only a ray-tracing pipeline can have several shaders of one stage.
  const replaced = pipeline.stages.find((each) => each.stage === stage && (!pipeline.rays || each.source === source));
  const attached = { ...replaced ?? newStage(source, stage), source, entryPoint: "main" };
  pipeline.stages = [...pipeline.stages.filter((each) => each !== replaced), attached];
  tokens.settings({
    ENTRY_POINT: () => attached.entryPoint = tokens.word("an entry point"),
    SPECIALIZE: () => readSpecialization(context, attached),
  });
}

/** Reads the name of a shader, and gives the stages of `pipeline` that have it. */
function readAttached({ tokens, shaders }: Context, pipeline: Pipeline): ScriptStage[] {
  const name = tokens.next;
  const source = tokens.choice("shader", shaders);
  const stages = pipeline.stages.filter((stage) => stage.source === source);
  if (stages.length === 0) throw tokens.error(`the shader ${quote(name)} is not attached`, "ATTACH it first");
  return stages;
}

export function parseOptimization(context: Context, pipeline: Pipeline): void {
  const { tokens } = context;
  const start = tokens.at;
  const stages = readAttached(context, pipeline);
  const passes: string[] = [];
  while (tokens.inBlock(start)) passes.push(tokens.word("a pass"));
  for (const stage of stages) stage.optimize = passes;
}

export function parseSubgroup(context: Context, pipeline: Pipeline): void {
  const { tokens, script } = context;
  const stages = readAttached(context, pipeline);
  const set = (feature: string, read: () => ScriptStage["subgroup"]) => (): void => {
    if (!script.requires.features.includes(feature)) {
      throw tokens.error("this setting needs a feature", `add DEVICE_FEATURE SubgroupSizeControl.${feature}`);
    }
    const setting = read();
    for (const stage of stages) Object.assign(stage.subgroup, setting);
  };
  tokens.settingsBlock({
    FULLY_POPULATED: set("computeFullSubgroups", () => ({ full: context.onOff() })),
    VARYING_SIZE: set("subgroupSizeControl", () => ({ varying: context.onOff() })),
    REQUIRED_SIZE: set(
      "subgroupSizeControl",
      () => ({ size: tokens.choice<number | "MIN" | "MAX">("subgroup size", SUBGROUP_SIZES) }),
    ),
  });
}
