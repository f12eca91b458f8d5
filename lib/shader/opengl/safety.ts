/** What WebGL promises and Vulkan leaves undefined: variables start at zero, and indices stay in range. @module */
import type { Edited, Editor } from "../spirv/editor.ts";
import { Decoration, Op, Storage } from "../spirv/module.ts";
import { BASIC_TYPE, isIdentifier, readDeclarators, skipType, textOf, type Tokens } from "../compile/tokens.ts";

/** The structs of the sources, and the macros that stand for a type. */
function ownTypes(sources: Tokens[]): Set<string> {
  const structs = sources.flatMap(({ code }) => code.filter((_, i) => code[i - 1]?.text === "struct"));
  const macros = sources.flatMap(({ directives }) => directives)
    .filter((each) => each.length === 4 && each[1].text === "define" && BASIC_TYPE.test(each[3].text))
    .map(([, , name]) => name);
  return new Set([...structs, ...macros].filter(isIdentifier).map(({ text }) => text));
}

/**
 * SPIR-V has all of a function's variables at its top, so a variable that is declared in a loop would keep its value
 * from the last round. This turns `T a;` there into `T vgZero1, a = vgZero1;`, which works for any type, since
 * `zeroVariables` zeroes the twin and nothing writes it.
 */
export function zeroNestedLocals(sources: Tokens[]): void {
  const types = ownTypes(sources);
  let count = 0;
  for (const run of sources.flatMap(({ runs }) => runs)) {
    /** For each open brace, whether it holds statements and not members. */
    const braces: boolean[] = [];
    const textAt = (i: number): string => run[i]?.text ?? "";
    for (const [i, { text }] of run.entries()) {
      if (text === "{") braces.push(![textAt(i - 1), textAt(i - 2)].includes("struct"));
      if (text === "}") braces.pop();
      if (!BASIC_TYPE.test(text) && !types.has(text)) continue;
      const before = textAt(i - 1) === "highp" ? i - 2 : i - 1;
      const startsLoop = textAt(before) === "(" && textAt(before - 1) === "for";
      const isNested = braces.length > 1 && braces.at(-1) && /^[;{}:]$/.test(textAt(before));
      if (!startsLoop && !isNested) continue;
      for (const { name, size, initializer } of readDeclarators(run, skipType(run, i))?.declarators ?? []) {
        if (initializer.length > 0) continue;
        const twin = `vgZero${++count}`;
        name.text = `${twin}${textOf(size)}, ${name.text}`;
        (size.at(-1) ?? name).text += ` = ${twin}`;
      }
    }
  }
}

/** The variables that are written whole at the top of a function, before anything can read them. */
function initializedVariables({ code, original }: Editor): Set<number> {
  const [[, main]] = original.all(Op.EntryPoint);
  const initialized = new Set<number>();
  for (const [id, body] of original.functions) {
    const mentioned = new Set<number>();
    for (const { op, operands } of body.slice(body.findIndex(({ op }) => op === Op.Label) + 1)) {
      if (op === Op.Label || op === Op.FunctionCall) break;
      const isOwn = id === main || original.definition(operands[0]).op !== Op.Variable;
      if (op === Op.Store && isOwn && !mentioned.has(operands[0])) initialized.add(operands[0]);
      if (op !== Op.Variable) operands.forEach((operand) => mentioned.add(operand));
    }
  }
  // glslang copies a constant array to a variable of this name in order to index it.
  for (const [op, , id] of code) if (op === Op.Variable && original.nameOf(id) === "indexable") initialized.add(id);
  return initialized;
}

/** Zeroes globals and outputs once, and locals, `out` parameters and missing return values on every call. */
export function zeroVariables(editor: Editor): void {
  const { original } = editor;
  const zeros = new Map<number, number>();
  const zeroOf = (type: number): number => zeros.getOrInsertComputed(type, () => editor.global(Op.ConstantNull, type));
  const store = (id: number): Edited => [Op.Store, id, zeroOf(original.definition(editor.typeOf(id)).operands[2])];

  const [[, main]] = original.all(Op.EntryPoint);
  const globals = original.all(Op.Variable)
    .filter(([, id, storage]) =>
      storage === Storage.Private ||
      (storage === Storage.Output && original.decoration(Decoration.BuiltIn, id) === undefined)
    )
    .map(([, id]) => id);
  // glslang passes each argument in a variable called "param", and stores nothing in it for an `out` parameter.
  const stored = new Set(editor.code.filter(([op]) => op === Op.Store).map(([, pointer]) => pointer));
  const isOutArgument = (id: number): boolean => original.nameOf(id) === "param" && !stored.has(id);

  // A driver treats a large array as constant data only if it is written once.
  const initialized = initializedVariables(editor);
  let pending: number[] = [];
  editor.rewrite((instruction, before) => {
    const [op, type, result, , ...operands] = instruction;
    if (op === Op.Function) pending = result === main ? [...globals] : [];
    else if (op === Op.Variable && operands.length === 0) pending.push(result);
    else if (op !== Op.Variable && op !== Op.FunctionParameter && op !== Op.Label) {
      before.push(...pending.splice(0).filter((id) => !initialized.has(id)).map(store));
    }
    if (op === Op.FunctionCall) before.push(...operands.filter(isOutArgument).map(store));
    if (op === Op.Undef) instruction.splice(0, 3, Op.CopyObject, type, result, zeroOf(type));
  });
}

/** Instructions of GLSL.std.450. */
const UNSIGNED_MIN = 38;
const SIGNED_CLAMP = 45;

/** Clamps each computed index of an array, a matrix or a vector. */
export function clampIndices(editor: Editor): void {
  const { original } = editor;
  const [[glsl]] = original.all(Op.ExtInstImport);
  const constant = (id: number): number | undefined => {
    const { op, operands } = original.definition(id);
    return op === Op.Constant ? operands[2] : undefined;
  };
  editor.rewrite((instruction, before) => {
    if (instruction[0] !== Op.AccessChain) return;
    let type = original.definition(editor.typeOf(instruction[3])).operands[2];
    for (let i = 4; i < instruction.length; i++) {
      const index = instruction[i];
      const { op, operands } = original.definition(type);
      type = operands[op === Op.TypeStruct ? 1 + constant(index)! : 1];
      const length = op === Op.TypeArray ? constant(operands[2]) : operands[2];
      if (constant(index) !== undefined || !length) continue;
      const integer = editor.typeOf(index);
      const [, width, isSigned] = original.definition(integer).operands;
      if (width !== 32) continue;
      const last = editor.global(Op.Constant, integer, length - 1);
      const clamp = isSigned ? [SIGNED_CLAMP, index, editor.global(Op.Constant, integer, 0)] : [UNSIGNED_MIN, index];
      instruction[i] = editor.emit(before, Op.ExtInst, integer, glsl, ...clamp, last);
    }
  });
}
