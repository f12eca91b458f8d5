import { join } from "node:path";
import type { FrontEnd } from "../compile/front_end.ts";
import { Module, Op, wordsOf } from "../spirv/module.ts";

/** Source languages: HLSL, after which came Slang, WGSL, Zig and others. */
const NEWEST_KNOWN_LANGUAGE = 5;
const UNKNOWN_LANGUAGE = 0;

const spirv: FrontEnd = (source, { file }) => {
  const words = wordsOf(source, file);
  // OpSource has no effect on what a module does, but spirv-val and the layer refuse a language newer than they are.
  for (const operands of new Module(words, file).all(Op.Source)) {
    if (operands[0] > NEWEST_KNOWN_LANGUAGE) operands[0] = UNKNOWN_LANGUAGE;
  }
  const bytes = new Uint8Array(words.buffer);
  const run = (stem: string, folder: string): [] => {
    Deno.writeFileSync(join(folder, `${stem}.spv`), bytes);
    return [];
  };
  return { inputs: bytes.toBase64(), run };
};
export default spirv;
