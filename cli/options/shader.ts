import { type CompileOptions, SHADER_LANGUAGES, TARGET_ENVS } from "../../lib/shader/mod.ts";
import { assignment, choice, grouped, repeatable, text, type Values } from "../args.ts";

export const TARGET_ENV_OPTION = {
  ...choice(TARGET_ENVS, "The Vulkan or SPIR-V version to compile for, such as vulkan1.1 or spv1.3"),
  placeholder: "ENV",
};

export const LANGUAGE_OPTION = choice(SHADER_LANGUAGES, "The shader's language, if its name does not give it");

export const PREPROCESSOR_OPTIONS = {
  define: { ...repeatable(text("NAME[=VALUE]", "Define a macro, or set an override of WGSL")), short: "D" },
  include: { ...repeatable(text("FOLDER", "Look for included files here too")), short: "I" },
};

export function preprocessorOptionsOf(
  { define, include }: Values<typeof PREPROCESSOR_OPTIONS>,
): Required<Pick<CompileOptions, "defines" | "includeFolders">> {
  const pairs = define.map((each) => /^(.*?)=(.*)$/s.exec(each)?.slice(1) ?? [each, "1"]);
  return { defines: Object.fromEntries(pairs), includeFolders: include };
}

export const REPLACE_OPTION = repeatable(
  assignment("TOKEN=TEXT", "Replace a token in VkRunner scripts, as its -D does"),
);

/** The options of every command that compiles one shader. */
export const SHADER_OPTIONS = grouped("Shaders", {
  language: LANGUAGE_OPTION,
  ...PREPROCESSOR_OPTIONS,
  entryPoint: text("NAME", "The entry point in HLSL, WGSL or SPIR-V"),
  targetEnv: TARGET_ENV_OPTION,
});

export function compileOptionsOf(options: Values<typeof SHADER_OPTIONS>): CompileOptions {
  const { language, entryPoint, targetEnv } = options;
  return { ...preprocessorOptionsOf(options), language, entryPoint, targetEnv };
}
