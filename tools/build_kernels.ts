/** Compiles lib/simd/kernels/ into lib/simd/compiled.json, so that running vkgold needs no compiler. @module */
import { join } from "node:path";
import { walkFiles, writeFile } from "../lib/base/mod.ts";

const FOLDER = join(import.meta.dirname!, "..", "lib", "simd");
/** The kernels allocate nothing, so they need no runtime. */
const FLAGS = ["-O3", "--enable", "simd", "--runtime", "stub", "--noAssert", "--use", "abort="];

/** Tells whether the output is current, without the seconds that compiling takes. */
export async function digestOf(module: string): Promise<string> {
  const sources = walkFiles(join(FOLDER, "kernels")).map((file) => Deno.readTextFileSync(file));
  const text = JSON.stringify([FLAGS, sources, module]);
  return new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text))).toHex();
}

async function compile(): Promise<string> {
  const { main } = await import("assemblyscript/asc");
  let module = "";
  const { error, stderr } = await main(["kernels/index.ts", "--baseDir", FOLDER, "--outFile", "module", ...FLAGS], {
    writeFile: (_name, contents) => void (module = (contents as Uint8Array).toBase64()),
  });
  if (error) throw new Error(stderr.toString());
  return module;
}

if (import.meta.main) {
  const module = await compile();
  const output = { madeBy: "tools/build_kernels.ts", digest: await digestOf(module), module };
  writeFile(join(FOLDER, "compiled.json"), `${JSON.stringify(output, null, 2)}\n`);
}
