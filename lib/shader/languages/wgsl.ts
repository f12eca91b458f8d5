import { join } from "node:path";
import { messageOf } from "../../base/mod.ts";
import { type Diagnostic, error } from "../compile/diagnostics.ts";
import type { FrontEnd } from "../compile/front_end.ts";
import { normalizeText } from "../compile/includes.ts";
import { editModule, type Editor, stringWords } from "../spirv/editor.ts";
import { Decoration, Op, Storage } from "../spirv/module.ts";
import { defineSmoothstep } from "../spirv/smoothstep.ts";
import { VERSIONS } from "../targets.ts";
import { Overrides } from "../webgpu/overrides.ts";
import { blankComments, withoutEnableSubgroups, withStillVideo } from "../webgpu/source.ts";

/** Part of the cache key: the version in deno.json, which a test compares. */
export const NAGA_WASM_VERSION = "30.1.0";

/** Part of the cache key. Raise it when the same source comes to give other code. */
const WGSL_REVISION = 3;

/** naga calls every module SPIR-V 1.0, but 16-bit storage and subgroups came with 1.3. */
const NEEDED_MINOR_VERSION = 3;

const STORAGE_INPUT_OUTPUT_16 = 4436;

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

/** With `f16`, naga asks for 16-bit inputs and outputs, which many devices lack, whether or not there are any. */
function dropUnusedHalfVaryings(editor: Editor): void {
  const { original } = editor;
  const isHalf = (type: number): boolean => {
    const { op, operands } = original.definition(type);
    return op === Op.TypeVector ? isHalf(operands[1]) : op === Op.TypeFloat && operands[1] === 16;
  };
  const hasHalfVarying = original.all(Op.TypePointer).some(([, storage, type]) =>
    (storage === Storage.Input || storage === Storage.Output) && isHalf(type)
  );
  if (hasHalfVarying) return;
  editor.globals = editor.globals.filter(([op, name]) => op !== Op.Capability || name !== STORAGE_INPUT_OUTPUT_16);
}

const wgsl: FrontEnd = (source, { file }, options) => {
  const text = withStillVideo(withoutEnableSubgroups(blankComments(normalizeText(source, file))));
  const overrides = new Overrides(text, file, options);
  const minorVersion = Math.min(Number(VERSIONS[options.targetEnv][1].at(-1)), NEEDED_MINOR_VERSION);
  return {
    inputs: [NAGA_WASM_VERSION, WGSL_REVISION, text, options.defines],
    async run(stem, folder) {
      const { NagaError, parseWgsl, translate } = await import("naga-wasm");
      const parses = (text: string): boolean => {
        try {
          parseWgsl(text).free();
          return true;
        } catch {
          return false;
        }
      };
      const resolved = overrides.resolve(parses);
      if (typeof resolved !== "string") return [resolved];
      let words: Uint32Array;
      try {
        // Without `debug` the module has no names to bind by.
        words = translate({ from: "wgsl", to: "spirv", source: resolved, options: { flags: { debug: true } } });
      } catch (cause) {
        if (cause instanceof NagaError) return [diagnosticOf(cause.message, cause.formatted)];
        // Where naga panics or its stack runs out, WebAssembly traps, and freeing its objects throws in turn.
        return [error(`naga, the compiler of WGSL, failed on this shader: ${messageOf(cause)}`)];
      }
      Deno.writeFileSync(join(folder, `${stem}.spv`), new Uint8Array(words.buffer, words.byteOffset, words.byteLength));
      const raiseVersion = (editor: Editor): void => editor.raiseVersion(minorVersion);
      editModule(stem, folder, nameWrappers, dropUnusedHalfVaryings, defineSmoothstep, raiseVersion);
      return [];
    },
  };
};
export default wgsl;
