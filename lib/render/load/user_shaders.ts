/** Compiles the shaders that a scene names, and holds its inputs against them. @module */
import { decodeText, InputError, readBytes } from "../../base/mod.ts";
import {
  allMaterials,
  allPasses,
  type Assets,
  type ParameterValue,
  RESERVED_PARAMETERS,
  type SceneDocument,
} from "../../scene/mod.ts";
import { compileSource, type DataType, languageOf, type Shader, type ShaderStage } from "../../shader/mod.ts";
import { checkInputNames, gatherInputs, isOurs, uniformsOf } from "./inputs.ts";

const LIBRARY_SETS = [1, 2];

/** Puts Shadertoy's declarations and a main() in front of `text`, if it is written for Shadertoy. */
function shadertoyPrefix(text: string, declarations: string): string | undefined {
  const code = text.replace(/\/\/.*|\/\*[^]*?\*\//g, "");
  if (!/\bmainImage\s*\(/.test(code) || /\bvoid\s+main\s*\(/.test(code)) return undefined;
  const channels = new Set(code.match(/(?<=\biChannel)[0-3]\b/g));
  const measures = [...channels].map((i) => `iChannelResolution[${i}] = vec3(textureSize(iChannel${i}, 0), 1);`);
  return `#version 450\n#define VG_MEASURE_CHANNELS ${measures.join(" ")}\n${declarations}`;
}

export async function compileUserShader(
  file: string,
  stage: ShaderStage,
  { checkFile }: Pick<Assets, "checkFile">,
): Promise<Shader> {
  const [bytes, { INCLUDES, SHADERTOY }] = await Promise.all([readBytes(file), import("../shaders/library.ts")]);
  const options = { name: file, stage, virtualFiles: INCLUDES, checkFile };
  const mayBeShadertoy = stage === "fragment" && languageOf(file) === "glsl";
  const text = mayBeShadertoy ? decodeText(bytes, file, { lenient: true }) : "";
  const prefix = shadertoyPrefix(text, SHADERTOY);
  if (!prefix) return await compileSource(bytes, options);
  const lineOffset = 1 - prefix.split("\n").length;
  return await compileSource(prefix + text.replace(/^[ \t]*#[ \t]*version\b.*/m, ""), { ...options, lineOffset });
}

function zerosOf(type: DataType): ParameterValue {
  if (type.kind === "array") return Array(type.length).fill(zerosOf(type.element)).flat();
  if (type.kind === "matrix") return Array(type.columns * type.rows).fill(0);
  return type.kind === "vector" ? Array(type.length).fill(0) : 0;
}

/** Without a scene file to give them values, a shader's own uniforms and constants are its parameters. */
export function parametersOf(shader: Shader): Map<string, ParameterValue> {
  const uniforms = [...uniformsOf(shader)].map(([name, type]) => [name, zerosOf(type)] as const);
  const constants = shader.interface.constants.map(({ name, default: value }) =>
    [name, typeof value === "boolean" ? value : Number(value)] as const
  );
  const isBuiltIn = (name: string): boolean =>
    RESERVED_PARAMETERS.includes(name) || /^i(Resolution|Time|Frame|Date)$/.test(name);
  return new Map([...uniforms, ...constants].filter(([name]) => name && !isBuiltIn(name) && !isOurs({ name })));
}

/** One file can serve as two stages. */
export const shaderKey = (reference: string, stage: ShaderStage): string => `${stage} ${reference}`;

/** The shaders that a material or a pass names. */
function referencesOf(owner: { type: string }): { key: string; reference: string; stage: ShaderStage }[] {
  const own = owner.type === "compute" ? "compute" : "fragment";
  const stages = Object.entries({ vertex: "vertex", fragment: "fragment", shader: own } as const);
  return stages.filter(([key]) => key in owner).map(([key, stage]) => ({
    key,
    stage,
    reference: Reflect.get(owner, key),
  }));
}

/** A shader that uses the library must keep out of its sets, where it could take the place of a descriptor. */
function checkSets({ name: file, interface: { bindings } }: Shader): void {
  const intruder = bindings.find((binding) => LIBRARY_SETS.includes(binding.set) && !isOurs(binding));
  if (!intruder || !bindings.some(isOurs)) return;
  const name = intruder.name || intruder.block?.name;
  const problem = `${name} is in set ${intruder.set}, which belongs to the shader library`;
  throw new InputError(problem, { at: file, remedy: "declare it in set 0" });
}

/** Every shader of a scene, by {@link shaderKey}. */
export async function loadShaders(document: SceneDocument, assets: Assets): Promise<Map<string, Shader>> {
  const { spec } = document;
  const owners = [...allMaterials(spec), ...allPasses(spec.passes).filter((pass) => pass.type !== "repeat")];
  const files = new Map<string, { path: string; stage: ShaderStage }>();
  for (const owner of owners) {
    for (const { key, reference, stage } of referencesOf(owner)) {
      files.set(shaderKey(reference, stage), { path: assets.find(owner, key, reference), stage });
    }
  }
  // All at once, so that they share one run of the compiler; but the error is always that of the first.
  const compiling = [...files.values()].map(({ path, stage }) => compileUserShader(path, stage, assets));
  await Promise.allSettled(compiling);
  const shaders = new Map<string, Shader>();
  for (const [i, key] of [...files.keys()].entries()) shaders.set(key, await compiling[i]);

  const state = { resolution: spec.size, arrayLayer: 0, onScreen: true };
  for (const owner of owners) {
    const own = referencesOf(owner).map(({ reference, stage }) => shaders.get(shaderKey(reference, stage))!);
    own.forEach(checkSets);
    checkInputNames(document, owner, own);
    gatherInputs({ document, assets }, spec, own.map((shader) => [shader, owner]), state);
  }
  return shaders;
}
