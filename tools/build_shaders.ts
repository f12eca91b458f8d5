/** Compiles the renderer's built-in shaders into lib/render/shaders/compiled.json, so that models need no compiler. @module */
import { basename, join, relative } from "node:path";
import { hasExtension, walkFiles, writeFile } from "../lib/base/mod.ts";
import { INCLUDES } from "../lib/render/shaders/library.ts";
import { compileShader } from "../lib/shader/mod.ts";

const FOLDER = join(import.meta.dirname!, "..", "lib", "render", "shaders");

/**
 * Passes of spirv-opt that inline calls and keep variables in registers, which a driver would otherwise do for every
 * pipeline, on the code of unused layers too. None rewrites arithmetic, as -O does, so no pixel changes.
 */
const STRUCTURAL_PASSES = [
  "--eliminate-dead-branches",
  "--merge-return",
  "--inline-entry-points-exhaustive",
  "--eliminate-dead-functions",
  "--scalar-replacement=0",
  "--convert-local-access-chains",
  "--eliminate-local-single-block",
  "--eliminate-local-single-store",
  "--ssa-rewrite",
  "--eliminate-dead-code-aggressive",
];

const sources = (...extensions: string[]): string[] =>
  walkFiles(FOLDER).filter((file) => hasExtension(file, ...extensions));

/** Tells whether the output is current, whichever version of the compiler made it. */
export async function digestOfSources(): Promise<string> {
  const texts = sources(".vert", ".frag", ".glsl").map((
    file,
  ) => [relative(FOLDER, file).replaceAll("\\", "/"), Deno.readTextFileSync(file)]);
  return new Uint8Array(
    await crypto.subtle.digest(
      "SHA-256",
      new TextEncoder().encode(JSON.stringify([texts, INCLUDES, STRUCTURAL_PASSES])),
    ),
  ).toHex();
}

if (import.meta.main) {
  const modules = await Promise.all(
    sources(".vert", ".frag").map(async (file) => {
      const { code, stage, interface: reflected } = await compileShader(file, {
        virtualFiles: INCLUDES,
        optimize: STRUCTURAL_PASSES,
      });
      const spirv = new Uint8Array(code.buffer, code.byteOffset, code.byteLength).toBase64();
      return [basename(file), { stage, spirv, reflected: JSON.stringify(reflected) }];
    }),
  );
  const output = {
    madeBy: "tools/build_shaders.ts",
    sources: await digestOfSources(),
    modules: Object.fromEntries(modules),
  };
  writeFile(join(FOLDER, "compiled.json"), `${JSON.stringify(output, null, 2)}\n`);
}
