import { InputError, LIMITS, quote, readBytes, refuseMisspelt, suggest } from "../../base/mod.ts";
import { languageOf, LANGUAGES, SHADER_LANGUAGES } from "../languages/table.ts";
import { shaderFromSpirv } from "../reflect/reflect.ts";
import { isSpirv } from "../spirv/module.ts";
import { SHADER_STAGES, TARGET_ENVS } from "../targets.ts";
import type { Shader } from "../types.ts";
import type { Recipe } from "./build.ts";
import { compileError, describeDiagnostic, isError, type Origin } from "./diagnostics.ts";
import type { CompileOptions } from "./front_end.ts";
import { buildCached } from "./queue.ts";
import { checkArgument, findTool } from "./tools.ts";

/** How to compile a shader that is not a file of its own. */
export interface SourceOptions extends CompileOptions {
  /** The file that messages name, and beside which includes are found. */
  name?: string;
  /** How many lines of that file come before the source. Negative if lines were put in front of it. */
  lineOffset?: number;
}

const OPTION_KEYS = [
  ...["name", "lineOffset", "stage", "language", "entryPoint", "defines"],
  ...["includeFolders", "virtualFiles", "checkFile", "targetEnv", "optimize"],
] as const;

/** Nothing else may pass for a flag of spirv-opt: `-o` would write a file, and `-Oconfig` read one. */
const OPTIMIZER_PASS = /^(-Os?|--[a-z][\w-]*(=[\w :.-]*)?)$/;

function checkChoice(what: string, given: string | undefined, choices: readonly string[]): void {
  if (given === undefined || choices.includes(given)) return;
  throw new InputError(`unknown ${what} ${quote(given)}`, { remedy: suggest(given, choices) });
}

async function recipeOf(source: string | Uint8Array, origin: Origin, options: CompileOptions): Promise<Recipe> {
  checkChoice("stage", options.stage, SHADER_STAGES);
  checkChoice("language", options.language, SHADER_LANGUAGES);
  checkChoice("target environment", options.targetEnv, TARGET_ENVS);
  const bytes = typeof source === "string" ? new TextEncoder().encode(source) : source;
  const language = LANGUAGES[options.language ?? (isSpirv(bytes) ? "spirv" : languageOf(origin.file))];
  const { targetEnv = language.targetEnv ?? "vulkan1.2", optimize = [] } = options;
  const { default: frontEnd } = await language.load();
  const translation = await frontEnd(bytes, origin, { ...options, targetEnv });
  const passes = optimize.map((pass) => checkArgument("a pass of spirv-opt", pass, OPTIMIZER_PASS));
  const optimization = passes.length > 0 ? { optimizer: findTool("spirv-tools", "spirv-opt"), passes } : undefined;
  return { translation, targetEnv, validator: findTool("spirv-tools", "spirv-val"), optimization };
}

async function compile(read: () => Promise<string | Uint8Array>, options: SourceOptions): Promise<Shader> {
  refuseMisspelt(options, OPTION_KEYS);
  const origin = { file: options.name ?? "shader", lineOffset: options.lineOffset ?? 0 };
  const [recipe, { code, diagnostics }] = await buildCached(async () => recipeOf(await read(), origin, options));
  const { origins = [origin], files = [] } = recipe.translation;
  if (!code) throw compileError(diagnostics.filter(isError), origins);
  const warnings = diagnostics.map((each) => describeDiagnostic(each, origins));
  return { ...shaderFromSpirv(code, options), files, warnings };
}

/**
 * Compiles and validates a shader file. Results are cached on disk, and shaders that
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
