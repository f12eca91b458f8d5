import { hasExtension, InputError, readText } from "../base/mod.ts";
import { compileSource, RAY_STAGES, type Shader, type ShaderStage, type TargetEnv } from "../shader/mod.ts";
import { parseAmberScript } from "./amberscript/parser.ts";
import { VKRUNNER_EXTENSIONS } from "./extensions.ts";
import { checkSize } from "./parse/defaults.ts";
import type { Script, ScriptStage, ShaderSource } from "./script.ts";
import { parseVkScript } from "./vkscript/parser.ts";

export interface LoadOptions {
  /** For shaders that name none. By default `spv1.0`. */
  targetEnv?: TargetEnv;
  /** Texts to replace in a VkRunner script before it is read, as with its `-D`. */
  replace?: [token: string, text: string][];
}

/** Parses `text` as the contents of `file`. AmberScript is told by its first line, and VkRunner's by the name. */
export async function parseScript(text: string, file: string, options: LoadOptions = {}): Promise<Script> {
  const script: Script = {
    file,
    files: [file],
    requires: { features: [], extensions: [], instanceExtensions: [], properties: [], versions: [] },
    targetEnv: options.targetEnv ?? "spv1.0",
    virtualFiles: Object.create(null),
    buffers: new Map(),
    pipelines: [],
    commands: [],
  };
  try {
    if (text.startsWith("#!amber")) await parseAmberScript(text, script);
    else if (hasExtension(file, ...VKRUNNER_EXTENSIONS)) {
      const { parseVkRunner } = await import("./vkrunner/parser.ts");
      parseVkRunner(text, script, options.replace);
    } else parseVkScript(text, script);
    for (const { count, type, at } of script.buffers.values()) checkSize(count * type.size, at);
    return script;
  } catch (error) {
    const maySkip = Object.values(script.requires).some((names) => names.length > 0);
    if (error instanceof InputError && maySkip) return { ...script, pipelines: [], commands: [], deferredError: error };
    throw error;
  }
}

/** Reads and checks a script, with neither a device nor a compiler. */
export async function loadScript(file: string, options?: LoadOptions): Promise<Script> {
  const script = await parseScript(await readText(file, { lenient: true }), file, options);
  if (script.pipelines.length + script.commands.length > 0 || script.buffers.size > 0) return script;
  return { deferredError: new InputError("this script has no buffer, pipeline or command", { at: file }), ...script };
}

/** Ray-tracing stages need SPIR-V 1.4, so they get that if the script's default is older. */
function targetEnvFor(stage: ShaderStage, targetEnv: TargetEnv): TargetEnv {
  const isOlder = /^(spv1\.[0-3]|vulkan1\.[01])$/.test(targetEnv);
  return isOlder && RAY_STAGES.includes(stage) ? "spv1.4" : targetEnv;
}

/** Compiles the shaders of every pipeline. Stages that have the same code get the same object. */
export async function compileStages({ pipelines, targetEnv, virtualFiles }: Script): Promise<Map<ScriptStage, Shader>> {
  const variants = new Map<ShaderSource, Map<string, Promise<Shader>>>();
  const compile = ({ source, stage, entryPoint, optimize }: ScriptStage): Promise<Shader> => {
    const { file: name, lineOffset, language, code } = source;
    const options = { name, lineOffset, language, stage, entryPoint, optimize, vulkanOnly: true };
    const start = (): Promise<Shader> =>
      compileSource(code, { ...options, targetEnv: source.targetEnv ?? targetEnvFor(stage, targetEnv), virtualFiles });
    return variants.getOrInsertComputed(source, () => new Map()).getOrInsertComputed(JSON.stringify(options), start);
  };
  const stages = pipelines.flatMap(({ stages }) => stages);
  // Settled first, so that the error is that of the first bad shader and not of the quickest.
  await Promise.allSettled(stages.map(compile));
  return new Map(await Array.fromAsync(stages, async (stage) => [stage, await compile(stage)] as const));
}

/** The versions of SPIR-V that Vulkan's versions and extensions bring. */
const USUAL_TARGETS: TargetEnv[] = ["spv1.0", "spv1.3", "spv1.4", "spv1.5", "spv1.6"];

/**
 * Throws `error`, which compiling `script` gave, and names the oldest target that has no error. Conformance scripts
 * need that, since their suite keeps their version of SPIR-V in its C++.
 */
export async function adviseTargetEnv(script: Script, error: unknown): Promise<never> {
  if (!(error instanceof InputError)) throw error;
  for (const targetEnv of USUAL_TARGETS.filter((each) => each !== script.targetEnv)) {
    const compiles = await compileStages({ ...script, targetEnv }).then(() => true, () => false);
    if (!compiles) continue;
    error.message += `\nThe script's shaders compile with --target-env ${targetEnv}.`;
    break;
  }
  throw error;
}

/** Fills the shader cache for many scripts with one run of the compiler. Their errors show when they are run. */
export async function precompileScripts(files: string[], options?: LoadOptions): Promise<void> {
  const loaded = await Promise.allSettled(files.map((file) => loadScript(file, options)));
  await Promise.allSettled(loaded.map((result) => result.status === "fulfilled" && compileStages(result.value)));
}
