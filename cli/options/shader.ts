import { type CompileOptions, TARGET_ENVS } from "../../lib/shader/mod.ts";
import { choice, repeatable, text, type Values } from "../args.ts";

export const TARGET_ENV_OPTION = {
  ...choice(TARGET_ENVS, "The Vulkan or SPIR-V version to compile for, such as vulkan1.1 or spv1.3"),
  placeholder: "ENV",
};

/** The options of every command that compiles one shader. */
export const SHADER_OPTIONS = {
  define: { ...repeatable(text("NAME[=VALUE]", "Define a macro")), short: "D" },
  include: { ...repeatable(text("FOLDER", "Look for included files here too")), short: "I" },
  entryPoint: text("NAME", "The entry point in HLSL or SPIR-V"),
  targetEnv: TARGET_ENV_OPTION,
};

export function compileOptionsOf(options: Values<typeof SHADER_OPTIONS>): CompileOptions {
  const { define, include, entryPoint, targetEnv } = options;
  const pairs = define.map((each) => /^(.*?)=(.*)$/s.exec(each)?.slice(1) ?? [each, "1"]);
  return { defines: Object.fromEntries(pairs), includeFolders: include, entryPoint, targetEnv };
}
