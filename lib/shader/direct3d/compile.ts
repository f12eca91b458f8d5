/** Compiles HLSL with glslang, as Direct3D's compilers would read it. @module */
import { join } from "node:path";
import { type Diagnostic, error, isError } from "../compile/diagnostics.ts";
import { compileUnit, type Unit } from "../compile/glslang.ts";
import { Tokens } from "../compile/tokens.ts";
import { findTool, runTool } from "../compile/tools.ts";
import { editModule, readModule } from "../spirv/editor.ts";
import { defineSmoothstep } from "../spirv/smoothstep.ts";
import { VERSIONS } from "../targets.ts";
import { intrinsicsPrefix, usesIntrinsic } from "./intrinsics.ts";
import * as operators from "./operators.ts";
import { spellUnsigned, widenLoopScopes } from "./syntax.ts";

/** Changes the sources, and gives the text to put before them. */
type Rewrite = (sources: Tokens[]) => string;

/** No such function is declared, so the call is refused. glslang would leave it out. */
const REFUSE_ABORT = "#define abort() vg_abort()";

function mend(sources: Tokens[]): string {
  const prefix = intrinsicsPrefix(sources);
  operators.deferRemainders(sources);
  operators.deferCasts(sources);
  return `${operators.DECLARE_ONE}\n${prefix}`;
}

/** This can change how constants round, so its module is taken only where `*` has two matrices. */
function mendWithProducts(sources: Tokens[]): string {
  const prefix = new Tokens(mend(sources));
  operators.markProducts([prefix, ...sources]);
  return String(prefix);
}

/** glslang crashes on a matrix of integers or booleans, or writes a type that SPIR-V lacks, and names no line. */
function findIntegerMatrix({ texts }: Unit): Diagnostic | undefined {
  for (const [file, text] of texts.entries()) {
    const code = text.replace(/\/\/.*|\/\*[^]*?\*\//g, (comment) => comment.replace(/./g, " "));
    const found = /\b(u?int|bool)[2-4]x[2-4]\b/.exec(code);
    if (!found) continue;
    const line = code.slice(0, found.index).split("\n").length;
    return { ...error(`'${found[0]}': glslang has only matrices of floats; use an array of vectors`, line), file };
  }
}

/** A message about the rewritten text, in terms of the user's. */
function explain(diagnostic: Diagnostic, unit: Unit): Diagnostic {
  const mayBeMatrix = /Matrix types can only|was ended by|_(any|all)': no matching/.test(diagnostic.message);
  const cause = mayBeMatrix ? findIntegerMatrix(unit) : undefined;
  return cause ?? { ...diagnostic, message: diagnostic.message.replace(/\bvg_/g, "") };
}

async function compileWith(rewrite: Rewrite, unit: Unit, stem: string, folder: string): Promise<Diagnostic[]> {
  const compile = (hasFxcScopes: boolean): Promise<Diagnostic[]> => {
    const sources = unit.texts.map((text) => new Tokens(text));
    sources.forEach(spellUnsigned);
    const macros = new Tokens(unit.defines.map((define) => `#define ${define.replace("=", " ")}`).join("\n"));
    const refusal = usesIntrinsic([macros, ...sources], "abort") ? REFUSE_ABORT : "";
    const prefix = rewrite([macros, ...sources]);
    if (hasFxcScopes) sources.forEach(widenLoopScopes);
    const [main, ...includes] = sources.map(String);
    const texts = [[refusal, prefix, "#line 1", main].join("\n"), ...includes];
    return compileUnit({ ...unit, texts }, stem, folder);
  };
  const diagnostics = await compile(false);
  // DXC ends a variable with its loop, so FXC's rule is only for a shader that needs it.
  const needsFxcScopes = diagnostics.some(({ message }) => message.endsWith("unknown variable"));
  return (needsFxcScopes ? await compile(true) : diagnostics).map((each) => explain(each, unit));
}

/** A warning in place of the error that a rewrite has caused. */
function notMended(what: string, cause: Diagnostic): Diagnostic {
  const problem = `${what} may differ from Direct3D's, since the shader does not compile with vkgold's corrections`;
  const remedy = "simplify that expression, or compile with dxc -spirv";
  return { ...cause, severity: "warning", message: `${problem} (${cause.message.split("\n")[0]}); ${remedy}` };
}

/** Evaluates what was held back. Vulkan needs some of it as constants, such as the offset of a texel. */
async function foldConstants({ targetEnv }: Unit, file: string, folder: string): Promise<Diagnostic[]> {
  const args = [`--target-env=spv${VERSIONS[targetEnv][1]}`, "--skip-validation", "--legalize-hlsl", file, "-o", file];
  const { success, stderr } = await runTool(findTool("spirv-tools", "spirv-opt"), args, folder);
  return success ? [] : [error(`cannot optimize: ${stderr}`)];
}

/** Writes `stem.spv` in `folder`, unless it returns an error. */
export async function compileDirect3d(unit: Unit, stem: string, folder: string): Promise<Diagnostic[]> {
  const marked = `${stem}-marked`;
  const hasMatrices = [...unit.texts, ...unit.defines].some((text) => operators.MATRIX_TYPE.test(text));
  let [diagnostics, ofMarked] = await Promise.all([
    compileWith(mend, unit, stem, folder),
    hasMatrices ? compileWith(mendWithProducts, unit, marked, folder) : [],
  ]);
  const [failure, markedFailure] = [diagnostics.find(isError), ofMarked.find(isError)];
  if (failure) {
    const unmended = await compileWith(() => "", unit, stem, folder);
    if (unmended.some(isError)) return diagnostics;
    diagnostics = [...unmended, notMended("the results of intrinsics and operators", failure)];
  } else if (markedFailure) {
    diagnostics.push(notMended("the result of `*` between matrices", markedFailure));
  } else if (hasMatrices && operators.markedProducts(readModule(marked, folder)).length > 0) {
    Deno.renameSync(join(folder, `${marked}.spv`), join(folder, `${stem}.spv`));
    editModule(stem, folder, operators.multiplyElements);
  }
  editModule(stem, folder, operators.truncateRemainders, defineSmoothstep);
  // Without the corrections, a specialization constant with that id is the user's.
  if (failure || operators.findOne(readModule(stem, folder)) === undefined) return diagnostics;
  editModule(stem, folder, operators.revealOne);
  return [...diagnostics, ...await foldConstants(unit, `${stem}.spv`, folder)];
}
