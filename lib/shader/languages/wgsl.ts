import { join } from "node:path";
import { InputError, quote, suggest } from "../../base/mod.ts";
import { type Diagnostic, error } from "../compile/diagnostics.ts";
import type { CompileOptions, FrontEnd } from "../compile/front_end.ts";
import { normalizeText } from "../compile/includes.ts";
import { editModule, type Editor, stringWords } from "../spirv/editor.ts";
import { Decoration, Op } from "../spirv/module.ts";

/** Part of the cache key: the version in deno.json, which a test compares. */
export const NAGA_WASM_VERSION = "30.1.0";

/** A comment, or the declaration of a pipeline-overridable constant. */
const OVERRIDE = /\/\/.*|\/\*[^]*?\*\/|(?:@id\s*\([^)]*\)\s*)?\boverride\s+(\w+)\s*(?::\s*(\w+)\s*)?(?:=([^;]*))?;/g;

/** naga-wasm cannot write overrides, so they become constants, with their values from `defines`. */
function withoutOverrides(text: string, file: string, { defines = {} }: CompileOptions): string {
  const names: string[] = [];
  const result = text.replace(OVERRIDE, (whole, name, type, initializer, offset) => {
    if (!name) return whole;
    names.push(name);
    const value = Object.hasOwn(defines, name) ? String(defines[name]) : initializer?.trim();
    if (value === undefined) {
      const at = { file, line: text.slice(0, offset).split("\n").length };
      throw new InputError(`the override ${quote(name)} has no value`, { at, remedy: `define it, as in -D ${name}=1` });
    }
    const line = `const ${name} = ${type ? `${type}(${value})` : value};`;
    return line + "\n".repeat(Math.max(whole.split("\n").length - line.split("\n").length, 0));
  });
  const unknown = Object.keys(defines).find((name) => !names.includes(name));
  if (unknown === undefined) return result;
  throw new InputError(`WGSL has no macros, and this has no override ${quote(unknown)}`, {
    at: file,
    remedy: suggest(unknown, names),
  });
}

/** naga's report has a summary, a place, an excerpt of the source, and notes that start with `=`. */
function diagnosticOf(summary: string, report: string): Diagnostic {
  const [, line, column] = /┌─ wgsl:(\d+):(\d+)/.exec(report) ?? [];
  const notes = [...report.matchAll(/^ *= (?!note: (?:allowed type|.* accepts the following))(.*)/gm)].map(([, note]) =>
    note
  );
  return error([summary, ...notes].join(": "), Number(line) || undefined, Number(column) || undefined);
}

/** naga wraps most buffers in a block with one member, and names neither. The member gets the variable's name. */
function nameWrappers(editor: Editor): void {
  const { original } = editor;
  for (const [pointer, variable] of original.all(Op.Variable)) {
    const block = original.definition(pointer).operands[2];
    if (original.decoration(Decoration.Block, block) === undefined || original.nameOf(block, 0)) continue;
    const wrapsStruct = original.definition(original.definition(block).operands[1]).op === Op.TypeStruct;
    if (!wrapsStruct) editor.annotate([Op.MemberName, block, 0, ...stringWords(original.nameOf(variable))]);
  }
}

const wgsl: FrontEnd = (source, { file }, options) => {
  const text = withoutOverrides(normalizeText(source, file), file, options);
  return {
    inputs: [NAGA_WASM_VERSION, text],
    async run(stem, folder) {
      const { NagaError, translate } = await import("naga-wasm");
      try {
        // Without `debug` the module has no names to bind by.
        const words = translate({ from: "wgsl", to: "spirv", source: text, options: { flags: { debug: true } } });
        Deno.writeFileSync(
          join(folder, `${stem}.spv`),
          new Uint8Array(words.buffer, words.byteOffset, words.byteLength),
        );
      } catch (cause) {
        if (cause instanceof NagaError) return [diagnosticOf(cause.message, cause.formatted)];
        // WebAssembly traps where naga panics or its stack runs out.
        if (cause instanceof WebAssembly.RuntimeError || cause instanceof RangeError) {
          return [error(`naga failed: ${cause.message}`)];
        }
        throw cause;
      }
      editModule(stem, folder, nameWrappers);
      return [];
    },
  };
};
export default wgsl;
