/** Turns sources into validated modules by running the tools. @module */
import { join } from "node:path";
import { cacheFolder, fileError } from "../../base/mod.ts";
import { type Diagnostic, error, isError } from "./diagnostics.ts";
import type { Translation } from "./front_end.ts";
import { type TargetEnv, VERSIONS } from "../targets.ts";
import { runTool, type Tool } from "./tools.ts";

/** All that decides a module, and so its cache key. */
export interface Recipe {
  translation: Translation;
  targetEnv: TargetEnv;
  validator: Tool;
  optimization?: { optimizer: Tool; passes: string[] };
}

/** There is code unless there are errors. */
export interface Outcome {
  code?: Uint8Array<ArrayBuffer>;
  diagnostics: Diagnostic[];
}

/** The most that a device may allow. Whether this one does is for the validation layer to say. */
const LAYOUT_RULES = ["--scalar-block-layout", "--workgroup-scalar-block-layout"];

async function validate(validator: Tool, file: string, folder: string, source?: Translation): Promise<Diagnostic[]> {
  const args = ["--target-env", "vulkan1.3", ...LAYOUT_RULES, "--allow-localsizeid", file];
  const { success, stderr } = await runTool(validator, args, folder);
  if (success) return [];
  const [, instruction, message] = /^(?:error: )?(?:line (\d+): )?(.*)/s.exec(stderr)!;
  const advised = message.replace(/requires SPIR-V version \S+ or later$/m, "$&; choose a newer target environment");
  return [error(`invalid SPIR-V: ${advised}`, source?.lineOfInstruction?.(Number(instruction)))];
}

async function optimize(recipe: Recipe, file: string, folder: string): Promise<Diagnostic[]> {
  const { optimizer, passes } = recipe.optimization!;
  const args = [`--target-env=spv${VERSIONS[recipe.targetEnv][1]}`, "--skip-validation", ...passes, file, "-o", file];
  const { success, stderr } = await runTool(optimizer, args, folder);
  if (!success) return [error(`cannot optimize: ${stderr.replace(/^error: (line 0: )?/, "")}`)];
  return await validate(recipe.validator, file, folder);
}

/** Translates, validates and optimizes, up to the first error. */
async function build(recipe: Recipe, stem: string, folder: string): Promise<Outcome> {
  const { translation, validator, optimization } = recipe;
  const file = `${stem}.spv`;
  const diagnostics = await translation.run(stem, folder);
  if (!diagnostics.some(isError)) diagnostics.push(...await validate(validator, file, folder, translation));
  if (!diagnostics.some(isError) && optimization) diagnostics.push(...await optimize(recipe, file, folder));
  return { code: diagnostics.some(isError) ? undefined : Deno.readFileSync(join(folder, file)), diagnostics };
}

function makeWorkFolder(): string {
  try {
    const dir = cacheFolder("shaders");
    Deno.mkdirSync(dir, { recursive: true });
    return Deno.makeTempDirSync({ dir, prefix: "work-" });
  } catch {
    return Deno.makeTempDirSync({ prefix: "vkgold-" });
  }
}

/** Builds recipes side by side. Each promise settles as soon as its own module is done. */
export function buildAll(recipes: Recipe[]): Promise<Outcome>[] {
  const folder = makeWorkFolder();
  let unfinished = recipes.length;
  return recipes.map(async (recipe, i) => {
    try {
      return await build(recipe, `s${i}`, folder);
    } catch (cause) {
      throw Object(cause).code ? fileError("compile in", folder, cause) : cause;
    } finally {
      if (--unfinished === 0) Deno.removeSync(folder, { recursive: true });
    }
  });
}
