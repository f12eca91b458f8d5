/** Compiles HLSL with glslang, as Direct3D's compilers would read it. @module */
import { type Diagnostic, error, isError } from "../compile/diagnostics.ts";
import { compileUnit, type Unit } from "../compile/glslang.ts";
import { Tokens } from "../compile/tokens.ts";
import { editModule, readModule } from "../spirv/editor.ts";
import { type Instruction, type Module, Op } from "../spirv/module.ts";
import { defineSmoothstep } from "../spirv/smoothstep.ts";
import { deferRemainders, intrinsicsPrefix, truncateRemainders } from "./intrinsics.ts";
import { spellUnsigned, widenLoopScopes } from "./syntax.ts";

/** Scales the operands of each `mul` by a specialization constant, so that the module shows which products are its. */
const MARK_MUL = [
  "[[vk::constant_id(2046)]] const float vg_mark = 1;",
  "#define mul(a, b) mul((a) * vg_mark, (b) * vg_mark)",
];

const MATRIX_PRODUCT = "in Direct3D, `*` multiplies two matrices element by element, and glslang would take their " +
  "product; multiply their rows, or call mul() for the product";

function instructionsOf({ functions }: Module, wanted: number): Instruction[] {
  return [...functions.values()].flat().filter(({ op }) => op === wanted);
}

/** Whether a module that was compiled with {@link MARK_MUL} has a product of matrices that no `mul` asked for. */
function hasUnmarkedProduct(module: Module): boolean {
  const marked = instructionsOf(module, Op.MatrixTimesScalar)
    .filter(({ operands: [, , , scalar] }) => module.definition(scalar).op === Op.SpecConstant)
    .map(({ operands: [, result] }) => result);
  return instructionsOf(module, Op.MatrixTimesMatrix)
    .some(({ operands: [, , left, right] }) => !marked.includes(left) && !marked.includes(right));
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

/** Writes `stem.spv` in `folder`, unless it returns an error. */
export async function compileDirect3d(unit: Unit, stem: string, folder: string): Promise<Diagnostic[]> {
  const sources = unit.texts.map((text) => new Tokens(text));
  const prefix = intrinsicsPrefix(sources, unit.defines.map((define) => define.split("=")[0]));
  const compile = (name: string, lines: string[]): Promise<Diagnostic[]> => {
    const [main, ...includes] = sources.map(String);
    return compileUnit({ ...unit, texts: [[...lines, "#line 1", main].join("\n"), ...includes] }, name, folder);
  };
  sources.forEach(spellUnsigned);
  deferRemainders(sources);
  let diagnostics = await compile(stem, prefix);
  // DXC ends a variable with its loop, so FXC's rule is only for a shader that needs it.
  if (diagnostics.some(({ message }) => message.endsWith("unknown variable"))) {
    sources.forEach(widenLoopScopes);
    diagnostics = await compile(stem, prefix);
  }
  diagnostics = diagnostics.map((each) => explain(each, unit));
  if (diagnostics.some(isError)) return diagnostics;

  if (instructionsOf(readModule(stem, folder), Op.MatrixTimesMatrix).length > 0) {
    const probe = `${stem}-marked`;
    const hasCompiled = !(await compile(probe, [...prefix, ...MARK_MUL])).some(isError);
    if (hasCompiled && hasUnmarkedProduct(readModule(probe, folder))) return [error(MATRIX_PRODUCT)];
  }
  editModule(stem, folder, truncateRemainders, defineSmoothstep);
  return diagnostics;
}
