/** Turns sources into validated modules by running the tools. @module */
import { join } from "node:path";
import { cacheFolder, fileError } from "../base/mod.ts";
import type { Diagnostic } from "./diagnostics.ts";
import { compileTexts, type FrontEndJob } from "./front_end.ts";
import { type TargetEnv, VERSIONS } from "./targets.ts";
import { runTool, type Tool } from "./tools.ts";

/** All that decides a module, and so its cache key. */
export interface Recipe {
  input:
    | { kind: "text"; job: FrontEndJob }
    | { kind: "assembly"; assembler: Tool; text: string; targetEnv: TargetEnv }
    | { kind: "binary"; base64: string };
  validator: Tool;
  optimization?: { optimizer: Tool; passes: string[]; targetEnv: TargetEnv };
}

/** There is code unless there are errors. */
export interface Outcome {
  code?: Uint8Array<ArrayBuffer>;
  diagnostics: Diagnostic[];
}

/** The most that a device may allow. Whether this one does is for the validation layer to say. */
const LAYOUT_RULES = ["--scalar-block-layout", "--workgroup-scalar-block-layout"];

const error = (message: string, line?: number, column?: number): Diagnostic[] => [
  { severity: "error", message, line, column },
];

/** The line of assembly that holds an instruction, counted from 1 as spirv-val does. */
function lineOfInstruction(text: string, instruction: number): number | undefined {
  const lines = text.split("\n").flatMap((line, i) => /^\s*(%\S+\s*=\s*)?Op[A-Z]/.test(line) ? i + 1 : []);
  return lines[instruction - 1];
}

async function assemble(
  recipe: Recipe["input"] & { kind: "assembly" },
  stem: string,
  folder: string,
): Promise<Diagnostic[]> {
  Deno.writeTextFileSync(join(folder, `${stem}.spvasm`), recipe.text);
  const args = ["--target-env", `spv${VERSIONS[recipe.targetEnv][1]}`, `${stem}.spvasm`, "-o", `${stem}.spv`];
  const { success, stderr } = await runTool(recipe.assembler, args, folder);
  const place = /^error: (\d+): (\d+): (.*)/s.exec(stderr);
  return success ? [] : place ? error(place[3], Number(place[1]), Number(place[2])) : error(stderr);
}

/** `assembly` is the text that the module was made from, if that is where to point. */
async function validate(
  { validator }: Recipe,
  file: string,
  folder: string,
  assembly: string = "",
): Promise<Diagnostic[]> {
  const args = ["--target-env", "vulkan1.3", ...LAYOUT_RULES, "--allow-localsizeid", file];
  const { success, stderr } = await runTool(validator, args, folder);
  if (success) return [];
  const [, instruction, message] = /^(?:error: )?(?:line (\d+): )?(.*)/s.exec(stderr)!;
  const advised = message.replace(/requires SPIR-V version \S+ or later$/m, "$&; choose a newer target environment");
  return error(`invalid SPIR-V: ${advised}`, lineOfInstruction(assembly, Number(instruction)));
}

async function optimize(recipe: Recipe, file: string, folder: string): Promise<Diagnostic[]> {
  const { optimizer, passes, targetEnv } = recipe.optimization!;
  const args = [`--target-env=spv${VERSIONS[targetEnv][1]}`, "--skip-validation", ...passes, file, "-o", file];
  const { success, stderr } = await runTool(optimizer, args, folder);
  if (!success) return error(`cannot optimize: ${stderr.replace(/^error: (line 0: )?/, "")}`);
  return await validate(recipe, file, folder);
}

/** Takes one recipe from its input to its end. `compiled` is what the front end says of text. */
async function finish(
  recipe: Recipe,
  stem: string,
  folder: string,
  compiled?: Promise<Diagnostic[]>,
): Promise<Outcome> {
  const { input } = recipe;
  const file = `${stem}.spv`;
  if (input.kind === "binary") Deno.writeFileSync(join(folder, file), Uint8Array.fromBase64(input.base64));
  const diagnostics = input.kind === "assembly" ? await assemble(input, stem, folder) : await compiled ?? [];
  const failed = (): boolean => diagnostics.some(({ severity }) => severity === "error");
  if (!failed()) diagnostics.push(...await validate(recipe, file, folder, input.kind === "assembly" ? input.text : ""));
  if (!failed() && recipe.optimization) diagnostics.push(...await optimize(recipe, file, folder));
  return { code: failed() ? undefined : Deno.readFileSync(join(folder, file)), diagnostics };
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
  const jobs = new Map(recipes.flatMap(({ input }, i) => input.kind === "text" ? [[`s${i}`, input.job]] : []));
  const compiled = compileTexts(jobs, folder);
  let unfinished = recipes.length;
  return recipes.map(async (recipe, i) => {
    try {
      return await finish(recipe, `s${i}`, folder, compiled.get(`s${i}`));
    } catch (cause) {
      throw Object(cause).code ? fileError("compile in", folder, cause) : cause;
    } finally {
      if (--unfinished === 0) Deno.removeSync(folder, { recursive: true });
    }
  });
}
