import { writeFile } from "../../lib/base/mod.ts";
import { compileShader, SHADER_LANGUAGE_TITLES, SHADER_STAGES } from "../../lib/shader/mod.ts";
import { choice, command, flag, repeatable, text } from "../args.ts";
import { compileOptionsOf, SHADER_OPTIONS } from "../options/shader.ts";
import { shaderJson, shaderText } from "../text/shader.ts";
import { print, warn } from "../text/terminal.ts";

export default command({
  operands: "FILE",
  description: `Compiles and validates ${SHADER_LANGUAGE_TITLES}, and prints its interface.`,
  options: {
    output: { ...text("FILE", "Write the SPIR-V module"), short: "o" },
    json: flag("Print the interface as JSON"),
    stage: choice(SHADER_STAGES, "The stage, if neither the name nor a pragma gives it"),
    ...SHADER_OPTIONS,
    optimize: repeatable(text("PASS", "Run spirv-opt with this flag, as in --optimize=-O")),
  },
  examples: [
    "vkgold shader blur.comp",
    "vkgold shader lit.frag -D SHADOWS -I common -o lit.spv",
    "vkgold shader effects.hlsl --stage fragment --entry-point Bloom --json",
  ],
  async run([file], options) {
    const { stage, optimize } = options;
    const shader = await compileShader(file, { ...compileOptionsOf(options), stage, optimize });
    shader.warnings.forEach(warn);
    if (options.output) writeFile(options.output, new Uint8Array(shader.code.buffer));
    print(options.json ? shaderJson(shader) : shaderText(shader));
    return 0;
  },
});
