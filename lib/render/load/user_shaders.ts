/** Compiles the shaders that a scene names, and checks the names of its inputs against them. @module */
import { InputError, readBytes } from "../../base/mod.ts";
import {
  allMaterials,
  allPasses,
  type Assets,
  type CompileSpec,
  isResource,
  type SceneSpec,
  SHADER_KEYS,
} from "../../scene/mod.ts";
import type { Shader, ShaderStage } from "../../shader/mod.ts";
import type { LoadOptions } from "../options.ts";
import { CHANNELS, compileUserShader, type UserShaderOptions } from "./compile.ts";
import { samplerTypeFor } from "./declarations.ts";
import type { LoadedDocument } from "./implied.ts";
import { checkInputNames, type InputOwner, isOurs } from "./inputs.ts";
import { stagesOf } from "./own_vertex.ts";

const LIBRARY_SETS = [1, 2];

export type ShaderKey = typeof SHADER_KEYS[number];

/** A material or a pass. */
export type ShaderOwner = InputOwner & CompileSpec & { type: string } & { [Key in ShaderKey]?: string };

export const keysOf = (owner: ShaderOwner): ShaderKey[] => SHADER_KEYS.filter((key) => owner[key] !== undefined);

export function ownersOf(spec: SceneSpec): ShaderOwner[] {
  return [...allMaterials(spec), ...allPasses(spec.passes).filter((pass) => pass.type !== "repeat")];
}

/**
 * The compile options that a material or pass asks for. They cannot be animated, so they are the same at every time.
 */
function requestOf(spec: SceneSpec, owner: ShaderOwner, key: ShaderKey): UserShaderOptions {
  const stage: ShaderStage = key !== "shader" ? key : owner.type === "compute" ? "compute" : "fragment";
  const { defines, language, entryPoint } = owner;
  const sources = CHANNELS.map((name) => owner.inputs[name]).map((input) =>
    isResource(input) ? input.source : undefined
  );
  const channels = sources.map((source) => source ? samplerTypeFor(spec, source) : undefined);
  const vertex = typeof entryPoint === "object" ? entryPoint.vertex : undefined;
  return {
    name: owner[key]!,
    fullscreen: owner.type === "fullscreen" ? { vertex } : undefined,
    stage,
    language,
    defines,
    entryPoint: typeof entryPoint === "object" ? Reflect.get(entryPoint, stage) : entryPoint,
    shadertoy: { channels },
    undecided: [...channels.keys()].filter((i) =>
      channels[i] === "sampler2D" && !spec.targets.has(sources[i] as string)
    ),
  };
}

/** The key of a compiled shader. Materials and passes with the same file and options share one. */
export const shaderId = (spec: SceneSpec, owner: ShaderOwner, key: ShaderKey): string =>
  JSON.stringify(requestOf(spec, owner, key));

/**
 * A shader that uses the library may not put its own descriptors in the library's sets, where the bindings could
 * collide.
 */
function checkSets({ name: file, interface: { bindings } }: Shader): void {
  const intruder = bindings.find((binding) => LIBRARY_SETS.includes(binding.set) && !isOurs(binding));
  if (!intruder || !bindings.some(isOurs)) return;
  const name = intruder.name || intruder.block?.name;
  const problem = `${name} is in set ${intruder.set}, which belongs to the shader library`;
  throw new InputError(problem, { at: file, remedy: "declare it in set 0" });
}

/** OpenGL matches varyings by name, and only the names that viewers of fullscreen shaders provide are supported. */
function checkVaryings({ name: file, interface: { inputs } }: Shader, owner: ShaderOwner): void {
  if (owner.type === "fullscreen" || !inputs.some(({ name }) => name === "vgVarying")) return;
  const remedy = "write it as #version 450, with its uniforms in a block and a location for each input";
  throw new InputError("only a fullscreen pass has varyings for an OpenGL shader", { at: file, remedy });
}

/** Every shader of a scene, by {@link shaderId}. The options' defines override the scene's; the rest are defaults. */
export async function loadShaders(
  loaded: LoadedDocument,
  assets: Assets,
  options: LoadOptions,
): Promise<Map<string, Shader>> {
  const { document, document: { spec } } = loaded;
  const owners = ownersOf(spec);
  const compile = async (owner: ShaderOwner, key: ShaderKey): Promise<Shader> => {
    const request = requestOf(spec, owner, key);
    const known = loaded.shaders?.get(request.name);
    if (known) return known;
    const name = assets.find(owner, key, request.name);
    const { language = options.language, entryPoint = options.entryPoint } = request;
    const defines = { ...spec.defines, ...request.defines, ...options.defines };
    const { includeFolders, checkFile } = options;
    return await compileUserShader(await readBytes(name), {
      ...request,
      name,
      language,
      entryPoint,
      defines,
      includeFolders,
      checkFile,
    });
  };
  // Shaders are compiled together, so that they share one run of the compiler. The error reported is always the first
  // shader's.
  const compiling = new Map<string, Promise<Shader>>();
  for (const owner of owners) {
    for (const key of keysOf(owner)) {
      compiling.getOrInsertComputed(shaderId(spec, owner, key), () => compile(owner, key));
    }
  }
  await Promise.allSettled(compiling.values());
  const shaders = new Map<string, Shader>();
  for (const [id, shader] of compiling) shaders.set(id, await shader);

  for (const owner of owners) {
    const own = keysOf(owner).flatMap((key) => stagesOf(shaders.get(shaderId(spec, owner, key))!));
    for (const shader of own) {
      checkSets(shader);
      checkVaryings(shader, owner);
    }
    checkInputNames(document, owner, own);
  }
  return shaders;
}
