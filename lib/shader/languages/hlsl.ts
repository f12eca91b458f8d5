import { type Diagnostic, isError } from "../compile/diagnostics.ts";
import type { FrontEnd } from "../compile/front_end.ts";
import { readUnit, withoutComments } from "../compile/glslang.ts";
import { compileDirect3d } from "../direct3d/compile.ts";
import { type Claim, separateBindings } from "../spirv/bindings.ts";
import { editModule } from "../spirv/editor.ts";

/** Part of the cache key. Raise it when `direct3d/` makes other code of the same source. */
const DIRECT3D_REVISION = 11;

/**
 * Direct3D numbers `b`, `t`, `s` and `u` registers apart, and Vulkan has one row of bindings. glslang writes the
 * register's number, or 0 without one, so which it was has to be read from the source.
 */
function claimOf(code: string, name: string, binding: number, keepsRegisters: boolean): Claim {
  // The counter of an append buffer is `name@count`.
  const word = /^\w+$/.test(name) ? name : "(?!)";
  const declared = new RegExp(`(vk::binding[^;{]*?)?\\b${word}\\s*(?:\\[\\w*\\]\\s*)*(?:(:\\s*\\w+)|[;,{=])`).exec(
    code,
  );
  const [, attribute, register] = declared ?? [];
  const order = declared?.index ?? code.length;
  if (attribute) return { hold: "fixed", order };
  return { hold: !register && binding === 0 ? "none" : keepsRegisters ? "fixed" : "preferred", order };
}

/** A script names its entry points itself, and no flag reaches them. */
function inScriptTerms(diagnostic: Diagnostic): Diagnostic {
  return { ...diagnostic, message: diagnostic.message.replace("--entry-point", "ENTRY_POINT") };
}

const hlsl: FrontEnd = async (source, origin, options) => {
  const { unit, origins, files } = await readUnit("hlsl", source, origin, options);
  const { vulkanOnly = false } = options;
  return {
    inputs: [unit, vulkanOnly, DIRECT3D_REVISION],
    origins,
    files,
    async run(stem, folder) {
      const diagnostics = await compileDirect3d(unit, stem, folder);
      if (diagnostics.some(isError)) return vulkanOnly ? diagnostics.map(inScriptTerms) : diagnostics;
      const code = unit.texts.map(withoutComments).join("\n");
      const claims = (name: string, binding: number): Claim => claimOf(code, name, binding, vulkanOnly);
      editModule(stem, folder, (editor) => separateBindings(editor, claims));
      return diagnostics;
    },
  };
};
export default hlsl;
