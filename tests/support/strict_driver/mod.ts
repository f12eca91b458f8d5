// The strict profile: lavapipe behind a driver with the least limits and formats that Vulkan 1.3 allows, three queue
// families, a small heap, and the portability subset without its features.
// As a program, it runs a command on that driver: `./dev strict ./vkgold test`.
import assert from "node:assert/strict";
import { join } from "node:path";
import { ROOT, run } from "../mod.ts";

const FOLDER = join(ROOT, ".tools", "strict_driver");

/** Builds the driver, and returns the variables that make it the only one. */
export async function strictDriverEnv() {
  Deno.mkdirSync(FOLDER, { recursive: true });
  // Others may be using the files, so each is replaced in one step.
  const draft = join(FOLDER, crypto.randomUUID());
  const flags = ["-shared", "-fPIC", "-Wall", "-Werror", '-DINNER_DRIVER="libvulkan_lvp.so"'];
  const { code, err } = await run("gcc", [...flags, "-o", draft, join(import.meta.dirname, "driver.c"), "-ldl"]);
  assert.equal(code, 0, err);
  Deno.renameSync(draft, join(FOLDER, "driver.so"));

  const ICD = { library_path: "./driver.so", api_version: "1.3.230", is_portability_driver: true };
  const manifest = join(FOLDER, "driver.json");
  Deno.writeTextFileSync(draft, JSON.stringify({ file_format_version: "1.0.1", ICD }));
  Deno.renameSync(draft, manifest);
  return { VK_DRIVER_FILES: manifest, VK_ICD_FILENAMES: manifest };
}

if (import.meta.main) {
  const [program, ...args] = Deno.args;
  const options = { args, env: await strictDriverEnv(), cwd: Deno.env.get("INIT_CWD") };
  Deno.exit((await new Deno.Command(program, options).spawn().status).code);
}
