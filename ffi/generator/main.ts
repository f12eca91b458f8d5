/** `./dev generate VK_XML`: rewrites ffi/vulkan/generated. @module */
// deno-lint-ignore-file no-console
import { join, relative, resolve } from "node:path";
import { InputError, walkFiles, writeFile } from "../../lib/base/mod.ts";
import { generateBindings } from "./mod.ts";

const FOLDER = join(import.meta.dirname!, "..", "vulkan", "generated");

try {
  if (Deno.args.length !== 1) throw new InputError("name one file", { remedy: "usage: ./dev generate VK_XML" });
  // A task runs in the project's root, and INIT_CWD is where it was called.
  const files = await generateBindings(resolve(Deno.env.get("INIT_CWD") ?? ".", Deno.args[0]));
  for (const [path, text] of files) writeFile(join(FOLDER, path), text);
  for (const file of walkFiles(FOLDER)) {
    if (!files.has(relative(FOLDER, file).replaceAll("\\", "/"))) Deno.removeSync(file);
  }
} catch (error) {
  if (!(error instanceof InputError) || Deno.env.get("VKGOLD_DEBUG")) throw error;
  console.error(`error: ${error.message}`);
  Deno.exit(2);
}
