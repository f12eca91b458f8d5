/**
 * Gives Direct3D's meaning to `%`, to `*` between matrices and to casts to a matrix. The first two have GLSL's meaning
 * in glslang, which is corrected in the module. Until then, a hidden factor of 1 keeps constants from being folded.
 * @module
 */
import { isIdentifier, readDeclarators, type Token, type Tokens } from "../compile/tokens.ts";
import type { Editor } from "../spirv/editor.ts";
import { Decoration, type Module, Op } from "../spirv/module.ts";

export const ONE = "vg_one";
const ONE_ID = 2046;

/** glslang sees a variable, and its optimizer a specialization constant. */
export const DECLARE_ONE = `[[vk::constant_id(${ONE_ID})]] const int vg_unknown = 1; static int ${ONE} = vg_unknown;`;

const INTEGER_TYPE = /^(u?int[1-4]?|unsigned|dword|bool)$/;
const INTEGER_LITERAL = /^(\d+|0x[\da-f]+)[ul]*$/i;
export const MATRIX_TYPE = /\b(matrix|(float|half|double|min1[06]float)[2-4]x[2-4])\b/;
const SEPARATOR = /^([;{},=?:]|case|return|else)$/;

/** What each integer constant and macro stands for. A name that is also declared otherwise stands for itself too. */
function definitionsIn(sources: Tokens[]): Map<string, Token[]> {
  const definitions = new Map<string, Token[]>();
  const add = (name: Token, body: Token[]): number => definitions.getOrInsert(name.text, []).push(...body);
  for (const source of sources) {
    for (const [, keyword, name, ...body] of source.directives) {
      if (keyword?.text === "define" && name) add(name, body);
    }
    const code = source.code.filter(({ text }) => text !== "" && text !== "static");
    for (const [i, type] of code.entries()) {
      if (!isIdentifier(type) || SEPARATOR.test(type.text)) continue;
      const isConstant = code[i - 1]?.text === "const" && INTEGER_TYPE.test(type.text);
      const declarators = readDeclarators(code, i + 1)?.declarators;
      for (const { name, initializer } of declarators ?? []) {
        add(name, isConstant && initializer.length > 0 ? initializer : [name]);
      }
      // A parameter, or a member with a semantic.
      if (!declarators && isIdentifier(code[i + 1])) add(code[i + 1], [code[i + 1]]);
    }
  }
  return definitions;
}

function isIntegerConstant(tokens: Token[], definitions: Map<string, Token[]>, within: string[] = []): boolean {
  return tokens.every((token) => {
    const { text } = token;
    if (/^\.?\d/.test(text)) return INTEGER_LITERAL.test(text);
    if (!isIdentifier(token) || INTEGER_TYPE.test(text)) return true;
    const body = definitions.get(text);
    return body !== undefined && !within.includes(text) && isIntegerConstant(body, definitions, [...within, text]);
  });
}

/** The index of the last token of the expression around `start`, going forwards or backwards. */
function endOfExpression(run: Token[], start: number, direction: 1 | -1, separator: RegExp = SEPARATOR): number {
  let at = start + direction;
  for (let depth = 0; run[at]; at += direction) {
    const { text } = run[at];
    depth += direction * (Number(/^[([]$/.test(text)) - Number(/^[)\]]$/.test(text)));
    if (depth < 0 || (depth === 0 && separator.test(text))) break;
  }
  return at - direction;
}

/**
 * Each use of an operator that glslang may not evaluate itself. It is right about integer constants, which it needs
 * at once for an array's size or a `case`.
 */
function usesOf(operator: string, sources: Tokens[]): { run: Token[]; at: number }[] {
  const definitions = definitionsIn(sources);
  const macrosOf = ({ directives }: Tokens): Token[][] =>
    directives.filter(([, keyword]) => keyword?.text === "define").map((directive) => directive.slice(3));
  return sources.flatMap((source) => [source.code, ...macrosOf(source)]).flatMap((run) =>
    run.flatMap(({ text }, at) => {
      if (text !== operator) return [];
      const expression = run.slice(endOfExpression(run, at, -1), endOfExpression(run, at, 1) + 1);
      return isIntegerConstant(expression, definitions) ? [] : { run, at };
    })
  );
}

/** Scales an operand of each use by `factors`. For `a *= b` and `a %= b` that has to be the right one. */
function scaleOperands(operator: string, sources: Tokens[], factors: string): void {
  for (const { run, at } of usesOf(operator, sources)) {
    if (run[at + 1]?.text !== "=") {
      run[at].text = `${factors} ${operator}`;
      continue;
    }
    run[at + 1].text += "(";
    run[endOfExpression(run, at + 1, 1, /^[;,]$/)].text += `) ${factors}`;
  }
}

export const deferRemainders = (sources: Tokens[]): void => scaleOperands("%", sources, `* ${ONE}`);

/** Shows in the module which products are from `*`. A single factor would also mark `mul(1 * m, n)`. */
export const markProducts = (sources: Tokens[]): void => scaleOperands("*", sources, `* ${ONE} * ${ONE}`);

/** Where a constant number is cast to a matrix, as in `(float4x4)1`, glslang fills all but one element with garbage. */
export function deferCasts(sources: Tokens[]): void {
  const runs = sources.flatMap(({ runs }) => runs);
  const scalars = runs.flatMap((run) =>
    run.filter((_, i) => run[i - 2]?.text === "const" && /^(u?int|float|half)$/.test(run[i - 1].text))
  ).map(({ text }) => text);
  for (const run of runs) {
    for (const [i, { text }] of run.entries()) {
      if (!MATRIX_TYPE.test(text) || run[i - 1]?.text !== "(" || run[i + 1]?.text !== ")") continue;
      const first = run[i + 2];
      const last = first?.text === "-" ? run[i + 3] : first;
      if (!/^\.?\d/.test(last?.text) && !scalars.includes(last?.text)) continue;
      first.text = `(${first.text}`;
      last.text += ` * 1.0 * ${ONE})`;
    }
  }
}

/** The id of the specialization constant behind {@link ONE}, if the module uses it. */
export function findOne(module: Module): number | undefined {
  return module.all(Op.SpecConstant).find(([, id]) => module.decoration(Decoration.SpecId, id) === ONE_ID)?.[1];
}

/** The ids of the products of matrices that {@link markProducts} has marked. */
export function markedProducts(module: Module): number[] {
  const code = [...module.functions.values()].flat();
  const resultsOf = (wanted: number, isMarked: (operand: number) => boolean): number[] =>
    code.filter(({ op, operands }) => op === wanted && operands.subarray(2).some(isMarked))
      .map(({ operands: [, result] }) => result);
  // A glslang that was built without its optimizer leaves the variable.
  const integers = [findOne(module), ...resultsOf(Op.Load, (id) => module.nameOf(id) === ONE)];
  const ones = resultsOf(Op.ConvertSToF, (id) => integers.includes(id));
  const scaled = resultsOf(Op.MatrixTimesScalar, (id) => ones.includes(id));
  return resultsOf(Op.MatrixTimesMatrix, (id) => scaled.includes(id));
}

/** `*` multiplies two matrices element by element. */
export function multiplyElements(editor: Editor): void {
  const marked = markedProducts(editor.original);
  editor.rewrite((instruction, before) => {
    const [op, type, result, left, right] = instruction;
    if (op !== Op.MatrixTimesMatrix || !marked.includes(result)) return;
    const [, vector, count] = editor.original.definition(type).operands;
    const columns = Array.from({ length: count }, (_, i) => {
      const factors = [left, right].map((matrix) => editor.emit(before, Op.CompositeExtract, vector, matrix, i));
      return editor.emit(before, Op.FMul, vector, ...factors);
    });
    instruction.splice(0, Infinity, Op.CompositeConstruct, type, result, ...columns);
  });
}

/** The result of `fmod` and `%` has the sign of the dividend. glslang writes GLSL's `mod`, which has the divisor's. */
export function truncateRemainders(editor: Editor): void {
  for (const instruction of editor.code) {
    if (instruction[0] === Op.FMod) instruction[0] = Op.FRem;
    if (instruction[0] === Op.SMod) instruction[0] = Op.SRem;
  }
}

/** Makes {@link ONE} a plain constant. */
export function revealOne(editor: Editor): void {
  const one = findOne(editor.original);
  editor.globals = editor.globals.filter(([op, target]) => op !== Op.Decorate || target !== one);
  for (const instruction of editor.globals) {
    if (instruction[0] === Op.SpecConstant && instruction[2] === one) instruction[0] = Op.Constant;
  }
}
