import { join } from "node:path";
import { error } from "../compile/diagnostics.ts";
import type { FrontEnd } from "../compile/front_end.ts";
import { normalizeText } from "../compile/includes.ts";
import { findTool, runTool } from "../compile/tools.ts";
import { VERSIONS } from "../targets.ts";

/** An older assembler does not know Slang and its like by name. */
const NEWER_LANGUAGE = /^([ \t]*OpSource[ \t]+)(?!(?:ESSL|GLSL|HLSL)\b)\w+/gm;

const spvasm: FrontEnd = (source, { file }, { targetEnv }) => {
  const assembler = findTool("spirv-tools", "spirv-as");
  const text = normalizeText(source, file).replace(NEWER_LANGUAGE, "$1Unknown");
  return {
    inputs: [assembler, text],
    async run(stem, folder) {
      Deno.writeTextFileSync(join(folder, `${stem}.spvasm`), text);
      const args = ["--target-env", `spv${VERSIONS[targetEnv][1]}`, `${stem}.spvasm`, "-o", `${stem}.spv`];
      const { success, stderr } = await runTool(assembler, args, folder);
      const [, line, column, message = stderr] = /^error: (\d+): (\d+): (.*)/s.exec(stderr) ?? [];
      return success ? [] : [error(message, Number(line) || undefined, Number(column) || undefined)];
    },
    lineOfInstruction: (instruction) =>
      text.split("\n").flatMap((line, i) => /^\s*(%\S+\s*=\s*)?Op[A-Z]/.test(line) ? i + 1 : [])[instruction - 1],
  };
};
export default spvasm;
