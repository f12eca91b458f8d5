import { InputError, LIMITS, quote, readBytes } from "../base/mod.ts";
import type { Recipe } from "./build.ts";
import { compileError, describeDiagnostic } from "./diagnostics.ts";
import { gatherSources, normalizeText, type Sources } from "./includes.ts";
import { obtain } from "./queue.ts";
import { shaderFromSpirv } from "./reflect.ts";
import { isSpirv, wordsOf } from "./spirv.ts";
import {
  checkChoice,
  languageOf,
  SHADER_LANGUAGES,
  SHADER_STAGES,
  type ShaderLanguage,
  STAGE_PRAGMA,
  stageOf,
  TARGET_ENVS,
  type TargetEnv,
} from "./targets.ts";
import { findTool } from "./tools.ts";
import type { Shader, ShaderStage } from "./types.ts";

/** How to compile a shader. */
export interface CompileOptions {
  /** By default from `#pragma shader_stage(...)`, else from the name (`a.frag`, `a.frag.hlsl`), or from the module. */
  stage?: ShaderStage;
  /** By default from the name (`.hlsl`, `.spvasm`, `.spv`) or SPIR-V's magic number, else GLSL. */
  language?: ShaderLanguage;
  /** The entry point in HLSL or SPIR-V. By default `main`, or a module's only one. */
  entryPoint?: string;
  /** Macros. `true` and `false` become 1 and 0. */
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

/** How to compile a shader that is not a file of its own. */
export interface SourceOptions extends CompileOptions {
  /** The file that messages name, and beside which includes are found. */
  name?: string;
  /** How many lines of that file come before the source. Negative if lines were put in front of it. */
  lineOffset?: number;
}

interface Request extends Omit<Sources, "texts"> {
  recipe: Recipe;
}

function checkWord(what: string, word: string, pattern: RegExp): string {
  if (pattern.test(word)) return word;
  throw new InputError(`${quote(word)} is not ${what}`);
}

function definesOf({ defines = {} }: CompileOptions): string[] {
  return Object.entries(defines).map(([name, value]) => {
    const text = String(typeof value === "boolean" ? Number(value) : value);
    return `${checkWord("a name for a macro", name, /^[a-z_]\w*$/i)}=${checkWord("one line", text, /^[^\0\r\n]*$/)}`;
  }).sort();
}

async function prepare(source: string | Uint8Array, name: string, options: SourceOptions): Promise<Request> {
  checkChoice("stage", options.stage, SHADER_STAGES);
  checkChoice("language", options.language, SHADER_LANGUAGES);
  checkChoice("target environment", options.targetEnv, TARGET_ENVS);
  const bytes = typeof source === "string" ? new TextEncoder().encode(source) : source;
  const language = options.language ?? (isSpirv(bytes) ? "spirv" : languageOf(name));
  // From HLSL, glslang makes storage buffers of a kind that SPIR-V 1.4 dropped.
  const { targetEnv = language === "hlsl" ? "vulkan1.1" : "vulkan1.2", lineOffset = 0, optimize = [] } = options;
  let sources: Sources = { texts: [], origins: [{ file: name, lineOffset }], files: [] };

  let input: Recipe["input"];
  if (language === "spirv") {
    input = { kind: "binary", base64: new Uint8Array(wordsOf(bytes, name).buffer).toBase64() };
  } else if (language === "spirv-assembly") {
    input = { kind: "assembly", assembler: findTool("spirv-as"), text: normalizeText(bytes, name), targetEnv };
  } else {
    const text = normalizeText(bytes, name);
    const stage = options.stage ?? stageOf(name, text);
    const entryPoint = checkWord("a name for an entry point", options.entryPoint ?? "main", /^\w+$/);
    const compiler = findTool("glslc", "glslangValidator");
    sources = await gatherSources(text.replace(STAGE_PRAGMA, ""), sources.origins[0], options);
    const job = { compiler, texts: sources.texts, language, stage, entryPoint, targetEnv, defines: definesOf(options) };
    input = { kind: "text", job };
  }

  // Nothing else may pass for a flag: `-o` would write a file, and `-Oconfig` read one.
  const passes = optimize.map((pass) => checkWord("a pass of spirv-opt", pass, /^(-Os?|--[a-z][\w-]*(=[\w :.-]*)?)$/));
  const optimization = passes.length > 0 ? { optimizer: findTool("spirv-opt"), passes, targetEnv } : undefined;
  return { ...sources, recipe: { input, validator: findTool("spirv-val"), optimization } };
}

async function compile(read: () => Promise<string | Uint8Array>, options: SourceOptions): Promise<Shader> {
  const { name = "shader" } = options;
  const [{ origins, files }, { code, diagnostics }] = await obtain(async () => prepare(await read(), name, options));
  if (!code) throw compileError(diagnostics.filter(({ severity }) => severity === "error"), origins);
  const warnings = diagnostics.map((each) => describeDiagnostic(each, origins));
  return { ...shaderFromSpirv(code, options), files, warnings };
}

/**
 * Compiles and validates a file of GLSL, HLSL, SPIR-V assembly or SPIR-V. Results are cached on disk, and shaders that
 * are requested together, as with `Promise.all`, share one run of the compiler.
 *
 * Throws an `InputError` with file and line for a bad shader, and an `EnvironmentError` if a tool is missing.
 */
export async function compileShader(file: string, options: CompileOptions = {}): Promise<Shader> {
  const shader = await compile(() => readBytes(file, LIMITS.textBytes), { ...options, name: file });
  return { ...shader, files: [file, ...shader.files] };
}

/**
 * Does what {@link compileShader} does, for text or bytes.
 *
 * @example
 * ```ts
 * import { compileSource } from "@vkgold/vkgold/shader";
 *
 * const source = "#version 450\nlayout(local_size_x = WIDTH) in;\nvoid main() {}";
 * const shader = await compileSource(source, { stage: "compute", defines: { WIDTH: 64 } });
 * shader.interface.workgroupSize; // [64, 1, 1]
 * ```
 */
export function compileSource(source: string | Uint8Array, options: SourceOptions = {}): Promise<Shader> {
  return compile(() => Promise.resolve(source), options);
}
