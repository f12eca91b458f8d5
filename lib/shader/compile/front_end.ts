/** The options of a compile, and what a file in `languages/` makes of them. @module */
import type { ShadertoyOptions } from "../opengl/shadertoy.ts";
import type { TargetEnv } from "../targets.ts";
import type { ShaderLanguage, ShaderStage } from "../types.ts";
import type { Diagnostic, Origin } from "./diagnostics.ts";

/** How to compile a shader. */
export interface CompileOptions {
  /** By default from `#pragma shader_stage(...)`, else from the name (`a.frag`, `a.frag.hlsl`), or from the module. */
  stage?: ShaderStage;
  /** By default from the file's extension or SPIR-V's magic number, else GLSL. */
  language?: ShaderLanguage;
  /** The entry point in HLSL, WGSL or SPIR-V. By default `main`, or a module's only one. */
  entryPoint?: string;
  /** Macros. `true` and `false` become 1 and 0. In WGSL, the values of `override` constants. */
  defines?: Record<string, string | number | boolean>;
  /** Where `#include` looks, after the including file's own folder. */
  includeFolders?: string[];
  /** Texts by path, which `#include` finds before any file on disk. */
  virtualFiles?: Record<string, string>;
  /** Hears of each included file before it is read, and throws to refuse it. */
  checkFile?(file: string): void;
  /** By default `vulkan1.2`, whose code needs no feature of Vulkan 1.3 turned on; for HLSL, `vulkan1.1`. */
  targetEnv?: TargetEnv;
  /** Flags for spirv-opt, such as `["-O"]`. */
  optimize?: string[];
}

/** Options that are not public. */
export interface DialectOptions {
  /** Compiles as the Vulkan SDK would: GLSL is never OpenGL's, and registers of HLSL may share a binding. */
  vulkanOnly?: boolean;
  /** What to put around the shader, if it turns out to be Shadertoy's. */
  shadertoy?: ShadertoyOptions;
}

export type FrontEndOptions = CompileOptions & DialectOptions & { targetEnv: TargetEnv };

/** A shader that has been read, and is translated to SPIR-V if the cache lacks it. */
export interface Translation {
  /** All that decides the module, tools included, as JSON. It goes into the cache key. */
  inputs: unknown;
  /** The sources that diagnostics count, if there are more than the shader's own. */
  origins?: Origin[];
  /** The included files on disk. */
  files?: string[];
  /** Writes `stem.spv` in `folder`, unless it returns an error. Other translations share the folder. */
  run(stem: string, folder: string): Diagnostic[] | Promise<Diagnostic[]>;
  /** The line that holds an instruction of the module, counted from 1 as spirv-val does. */
  lineOfInstruction?(instruction: number): number | undefined;
}

export type FrontEnd = (
  source: Uint8Array,
  origin: Origin,
  options: FrontEndOptions,
) => Translation | Promise<Translation>;
