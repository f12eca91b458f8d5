/** Compiles GLSL and HLSL. glslc takes far longer to start than to compile, so one call serves many shaders. @module */
import { join } from "node:path";
import { type Diagnostic, error, isError, type Origin } from "./diagnostics.ts";
import type { CompileOptions, FrontEndOptions } from "./front_end.ts";
import { gatherSources, normalizeText, numberedName } from "./includes.ts";
import { STAGE_NAMES, STAGE_PRAGMA, stageOf, type TargetEnv, VERSIONS } from "../targets.ts";
import { checkArgument, findTool, runTool, type Tool } from "./tools.ts";
import type { ShaderStage } from "../types.ts";

/** Keeps a command line within what every system allows. */
const MOST_FILES_A_CALL = 256;

/** A translation unit, with the options to compile it with. */
export interface Unit {
  compiler: Tool;
  /** The main file and then its includes. */
  texts: string[];
  language: "glsl" | "hlsl";
  stage: ShaderStage;
  entryPoint: string;
  targetEnv: TargetEnv;
  /** Each as `NAME=VALUE`. */
  defines: string[];
}

/** A unit whose files are in the folder `stem`, and whose module is to be `stem.spv`. */
type Entry = [stem: string, unit: Unit];

/** glslc names its output after the input, so that has to differ from unit to unit. */
const mainFile = (stem: string): string => `${stem}/${stem}.glsl`;

/** Turns on what glslc has on anyway: includes, and names in `#line`. */
function withIncludeExtension(text: string): string {
  return text.replace(/^[ \t]*#[ \t]*version.*/m, (version, offset: number) => {
    const nextLine = text.slice(0, offset).split("\n").length + 1;
    return `${version}\n#extension GL_GOOGLE_include_directive : enable\n#line ${nextLine}`;
  });
}

function writeSources([stem, { texts, compiler }]: Entry, folder: string): void {
  Deno.mkdirSync(join(folder, stem), { recursive: true });
  // The prefix tells whose message it is, also under a name that the source chose.
  const marked = texts.map((text) => text.replace(/^[ \t]*#[ \t]*line[ \t]+\d+[ \t]+"/gm, `$&${stem}/`));
  Deno.writeTextFileSync(
    join(folder, mainFile(stem)),
    compiler.name === "glslc" ? marked[0] : withIncludeExtension(marked[0]),
  );
  if (texts.length === 1) return;
  marked.forEach((text, index) => Deno.writeTextFileSync(join(folder, stem, numberedName(index)), text));
}

function glslcArguments(entries: Entry[]): string[] {
  const [[, { targetEnv, defines }]] = entries;
  const [vulkan, spirv] = VERSIONS[targetEnv];
  const files = entries.flatMap(([stem, { language, stage, entryPoint }]) => [
    `-x${language}`,
    `-fshader-stage=${STAGE_NAMES[stage][0]}`,
    `-fentry-point=${entryPoint}`,
    mainFile(stem),
  ]);
  return ["-c", `--target-env=vulkan${vulkan}`, `--target-spv=spv${spirv}`, ...defines.map((d) => `-D${d}`), ...files];
}

function glslangArguments([stem, { language, stage, entryPoint, targetEnv, defines }]: Entry): string[] {
  const [vulkan, spirv] = VERSIONS[targetEnv];
  const target = ["--target-env", `vulkan${vulkan}`, "--target-env", `spirv${spirv}`];
  const source = language === "hlsl" ? ["-D", "-e", entryPoint] : [];
  const files = ["-S", STAGE_NAMES[stage][0], "-o", `${stem}.spv`, mainFile(stem)];
  return ["--quiet", ...target, ...source, ...defines.map((define) => `-D${define}`), ...files];
}

/** glslangValidator's `ERROR: file:3: text`, as glslc would put it. */
function fromGlslang(output: string, stem: string): string[] {
  const lines = output.split("\n").filter((line) => !/compilation (terminated|errors)/.test(line));
  return lines.flatMap((line) => {
    const [, severity, place = mainFile(stem), message] = /^(ERROR|WARNING): (?:(.*?:\d+): )?(.*)/.exec(line) ?? [];
    return severity ? `${place}: ${severity.toLowerCase()}: ${message}` : [];
  });
}

/** The compiler knows the sources by names of ours, which mean nothing to the user. */
function withoutOurNames(message: string, stem: string): string {
  const main = new RegExp(`(${stem}/)?${stem}\\.(glsl|spv)`, "g");
  return message.replace(main, "the shader").replace(/:? *(\S+\/)?\d+\.vkgold\b/g, "").replaceAll(`${stem}/`, "");
}

function parseMessage(text: string, stem: string): Diagnostic | [] {
  const [, name, line, severity, said] = /^(.*?)(?::(\d+))?: (error|warning): (.*)/.exec(text) ?? [];
  if (!severity) return [];
  const given = name.replace(`${stem}/`, "");
  const index = name === mainFile(stem) || !name.startsWith(`${stem}/`) ? 0 : parseInt(given);
  const message = withoutOurNames(said, stem).replace(/^'(#error)?' : +/, "").replace(/^('.*?') : /, "$1: ").trim();
  // For HLSL that is only a warning, and the module does nothing.
  const lacksEntryPoint = message.endsWith("Entry point not found");
  return {
    severity: lacksEntryPoint ? "error" : severity as Diagnostic["severity"],
    message: lacksEntryPoint ? `${message}; name it with --entry-point` : message,
    file: index === 0 || given === numberedName(index) ? index : given,
    line: Number(line) || undefined,
  };
}

/** One call of the compiler, for units with the same target and defines. */
async function call(entries: Entry[], folder: string): Promise<Diagnostic[][]> {
  const [[firstStem, { compiler }]] = entries;
  for (const entry of entries) writeSources(entry, folder);
  const isGlslc = compiler.name === "glslc";
  const args = isGlslc ? glslcArguments(entries) : glslangArguments(entries[0]);
  const { stdout, stderr } = await runTool(compiler, args, folder);
  const lines = isGlslc ? stderr.split("\n") : fromGlslang(new TextDecoder().decode(stdout), firstStem);
  const written = new Set([...Deno.readDirSync(folder)].map(({ name }) => name));

  return await Promise.all(entries.map(async ([stem, unit]): Promise<Diagnostic[]> => {
    const own = entries.length === 1 ? lines : lines.filter((line) => line.startsWith(`${stem}/`));
    const diagnostics = own.flatMap((line) => parseMessage(line, stem));
    if (written.has(`${stem}.spv`) || diagnostics.some(isError)) return diagnostics;
    // Another shader may have crashed the compiler before it came to this one.
    if (entries.length > 1) return (await call([[stem, unit]], folder))[0];
    return [error(withoutOurNames(stderr, stem) || `${compiler.name} failed without a message`)];
  }));
}

/** The calls that units can still join, by what they must agree in. */
const pending = new Map<string, { entries: Entry[]; results: Promise<Diagnostic[][]> }>();

/** Units that are submitted in one turn of the event loop share a call, where the compiler takes several. */
export async function compileUnit(unit: Unit, stem: string, folder: string): Promise<Diagnostic[]> {
  const { compiler, targetEnv, defines } = unit;
  const key = [folder, compiler.name === "glslc" ? VERSIONS[targetEnv] : stem, ...defines].join("\n");
  const { entries, results } = pending.getOrInsertComputed(key, () => {
    const entries: Entry[] = [];
    const results = Promise.resolve().then(() => {
      pending.delete(key);
      return call(entries, folder);
    });
    return { entries, results };
  });
  const count = entries.push([stem, unit]);
  if (count === MOST_FILES_A_CALL) pending.delete(key);
  return (await results)[count - 1];
}

function definesOf({ defines = {} }: CompileOptions): string[] {
  return Object.entries(defines).map(([name, value]) => {
    const text = String(typeof value === "boolean" ? Number(value) : value);
    checkArgument("a name for a macro", name, /^[a-z_]\w*$/i);
    return `${name}=${checkArgument("one line", text, /^[^\0\r\n]*$/)}`;
  }).sort();
}

export const withoutComments = (text: string): string => text.replace(/\/\/.*|\/\*[^]*?\*\//g, " ");

/** A source and its includes, ready to compile. */
export async function readUnit(
  language: Unit["language"],
  source: Uint8Array,
  origin: Origin,
  options: FrontEndOptions,
): Promise<{ unit: Unit; origins: Origin[]; files: string[] }> {
  const text = normalizeText(source, origin.file);
  const { stage = stageOf(origin.file, withoutComments(text)), entryPoint = "main", targetEnv } = options;
  checkArgument("a name for an entry point", entryPoint, /^\w+$/);
  const compiler = findTool("glslc", "glslc", "glslangValidator");
  const { texts, origins, files } = await gatherSources(text.replace(STAGE_PRAGMA, ""), origin, options);
  const unit = { compiler, texts, language, stage, entryPoint, targetEnv, defines: definesOf(options) };
  return { unit, origins, files };
}
