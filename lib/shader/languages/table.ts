/** The shader languages. Flags, file extensions, help and messages follow from this table. @module */
import { hasExtension } from "../../base/mod.ts";
import type { FrontEnd } from "../compile/front_end.ts";
import { STAGE_NAMES, stageByName, type TargetEnv } from "../targets.ts";
import type { ShaderLanguage } from "../types.ts";

interface Language {
  title: string;
  extensions: string[];
  /** The default, if it is not `vulkan1.2`. */
  targetEnv?: TargetEnv;
  load(): Promise<{ default: FrontEnd }>;
}

export const LANGUAGES: Record<ShaderLanguage, Language> = {
  glsl: { title: "GLSL", extensions: [".glsl", ".fs", ".vs"], load: () => import("./glsl.ts") },
  // From HLSL, glslang makes storage buffers of a kind that SPIR-V 1.4 dropped.
  hlsl: { title: "HLSL", extensions: [".hlsl"], targetEnv: "vulkan1.1", load: () => import("./hlsl.ts") },
  wgsl: { title: "WGSL", extensions: [".wgsl"], load: () => import("./wgsl.ts") },
  "spirv-assembly": { title: "SPIR-V assembly", extensions: [".spvasm"], load: () => import("./spvasm.ts") },
  spirv: { title: "SPIR-V", extensions: [".spv"], load: () => import("./spirv.ts") },
};

/** Every language. */
export const SHADER_LANGUAGES = Object.keys(LANGUAGES) as readonly ShaderLanguage[];

/** The languages as help names them: "GLSL, HLSL or SPIR-V". */
export const SHADER_LANGUAGE_TITLES: string = Object.values(LANGUAGES).map(({ title }) => title).join(", ")
  .replace(/, ([^,]*)$/, " or $1");

/** Every extension of a shader or of a file that one includes, by stage or by language. */
export const SHADER_EXTENSIONS: readonly string[] = [
  ...Object.values(STAGE_NAMES).map(([extension]) => `.${extension}`),
  ...Object.values(LANGUAGES).flatMap(({ extensions }) => extensions),
];

/** The extensions of the fragment shaders that are rendered without a scene file. */
export const FRAGMENT_EXTENSIONS: readonly string[] = [
  ".frag",
  ".fs",
  ...Object.values(LANGUAGES).flatMap(({ extensions: [extension] }) => extension),
];

/** The language that a file's extension gives. Any other name is GLSL's. */
export function languageOf(file: string): ShaderLanguage {
  return SHADER_LANGUAGES.find((language) => hasExtension(file, ...LANGUAGES[language].extensions)) ?? "glsl";
}

/** Whether a file is a whole fragment shader, by its name or else its text. A `.glsl` file is as often an include. */
export function isFragmentShader(file: string): boolean {
  if (!hasExtension(file, ...FRAGMENT_EXTENSIONS)) return false;
  const stage = stageByName(file);
  if (stage) return stage === "fragment";
  try {
    return /\b(mainImage|gl_FragColor|SV_Target)|@fragment\b|\bout\s+vec4\s+\w+\s*;/i.test(Deno.readTextFileSync(file));
  } catch {
    return false;
  }
}
