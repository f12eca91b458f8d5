/** Stages and target environments: what users call them, and what the tools do. @module */
import { InputError } from "../base/mod.ts";
import type { ShaderStage } from "./types.ts";

/** The Vulkan or SPIR-V version to compile for, as the SPIR-V tools name it. */
export type TargetEnv = `vulkan1.${0 | 1 | 2 | 3 | 4}` | "vulkan1.1spv1.4" | `spv1.${0 | 1 | 2 | 3 | 4 | 5 | 6}`;

/** The Vulkan and SPIR-V versions of each environment. */
export const VERSIONS: Record<TargetEnv, [vulkan: string, spirv: string]> = {
  "vulkan1.0": ["1.0", "1.0"],
  "vulkan1.1": ["1.1", "1.3"],
  "vulkan1.1spv1.4": ["1.1", "1.4"],
  "vulkan1.2": ["1.2", "1.5"],
  "vulkan1.3": ["1.3", "1.6"],
  // It has the SPIR-V of 1.3, whose name older tools know too.
  "vulkan1.4": ["1.3", "1.6"],
  "spv1.0": ["1.0", "1.0"],
  "spv1.1": ["1.1", "1.1"],
  "spv1.2": ["1.1", "1.2"],
  "spv1.3": ["1.1", "1.3"],
  "spv1.4": ["1.2", "1.4"],
  "spv1.5": ["1.2", "1.5"],
  "spv1.6": ["1.3", "1.6"],
};

/** Every target environment. */
export const TARGET_ENVS = Object.keys(VERSIONS) as readonly TargetEnv[];

/** For each stage, its file extension and then its other names, in file names and `#pragma shader_stage`. */
export const STAGE_NAMES: Record<ShaderStage, string[]> = {
  vertex: ["vert", "vertex", "vs"],
  "tessellation-control": ["tesc", "tesscontrol"],
  "tessellation-evaluation": ["tese", "tesseval"],
  geometry: ["geom", "geometry"],
  fragment: ["frag", "fragment", "fs", "ps"],
  compute: ["comp", "compute", "cs"],
  task: ["task"],
  mesh: ["mesh"],
  "ray-generation": ["rgen", "raygen"],
  intersection: ["rint", "intersect"],
  "any-hit": ["rahit", "anyhit"],
  "closest-hit": ["rchit", "closest"],
  miss: ["rmiss", "miss"],
  callable: ["rcall", "callable"],
};

/** Every stage. */
export const SHADER_STAGES = Object.keys(STAGE_NAMES) as readonly ShaderStage[];

/** The stages of ray-tracing pipelines, which need SPIR-V 1.4 or later. */
export const RAY_STAGES: readonly ShaderStage[] = SHADER_STAGES.slice(SHADER_STAGES.indexOf("ray-generation"));

export const STAGE_PRAGMA = /^[ \t]*#[ \t]*pragma[ \t]+shader_stage[ \t]*\([ \t]*(\w+)[ \t]*\)/m;

/** Words of GLSL and HLSL that only one stage has. */
const STAGE_SIGNS: [ShaderStage, RegExp][] = [
  ["fragment", /\b(mainImage|gl_Frag(Color|Coord|Data)|SV_Target\d?|SV_TARGET\d?)\b/],
  ["compute", /\b(gl_GlobalInvocationID|numthreads)\b/],
  ["vertex", /\bgl_Position\b/],
];

const stageCalled = (word: string = ""): ShaderStage | undefined =>
  SHADER_STAGES.find((stage) => STAGE_NAMES[stage].includes(word));

/** The stage in a file's name: `a.frag`, or before the language's extension, as in `a.frag.hlsl`. */
export function stageByName(file: string): ShaderStage | undefined {
  const [last, secondLast] = /[^\\/]*$/.exec(file.toLowerCase())![0].split(".").slice(1).reverse();
  return stageCalled(last) ?? stageCalled(secondLast);
}

/** The stage that a pragma in `text` gives, or else the name, or else the code's words. */
export function stageOf(name: string, text: string): ShaderStage {
  const pragma = STAGE_PRAGMA.exec(text);
  const stage = pragma ? stageCalled(pragma[1]) : stageByName(name);
  if (stage) return stage;
  const signs = STAGE_SIGNS.filter(([, words]) => words.test(text));
  if (signs.length === 1) return signs[0][0];
  throw new InputError("cannot tell which stage this shader is for", {
    at: name,
    remedy: "end its name in .vert, .frag, .comp or the like, or add `#pragma shader_stage(compute)`",
  });
}
