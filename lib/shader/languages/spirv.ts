import { join } from "node:path";
import type { FrontEnd } from "../compile/front_end.ts";
import { wordsOf } from "../spirv/module.ts";

const spirv: FrontEnd = (source, { file }) => {
  const bytes = new Uint8Array(wordsOf(source, file).buffer);
  const run = (stem: string, folder: string): [] => {
    Deno.writeFileSync(join(folder, `${stem}.spv`), bytes);
    return [];
  };
  return { inputs: bytes.toBase64(), run };
};
export default spirv;
