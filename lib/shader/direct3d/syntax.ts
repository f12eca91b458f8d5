/** Rewrites, line for line, what Direct3D's compiler takes and glslang does not. @module */
import { isIdentifier, readDeclarators, replace, type Token, type Tokens } from "../compile/tokens.ts";

/** Turns `unsigned int`, `unsigned int3` and a plain `unsigned` into `uint` and `uint3`. */
export function spellUnsigned({ runs }: Tokens): void {
  for (const run of runs) {
    for (const [i, token] of run.entries()) {
      if (token.text !== "unsigned") continue;
      const next = run[i + 1];
      if (/^int([1-4](x[1-4])?)?$/.test(next?.text)) replace([token, next], `u${next.text}`);
      else token.text = "uint";
    }
  }
}

/** The index of the first bracket from `start` on that closes one from before `start`. */
function closingBracket(code: Token[], start: number): number {
  let at = start;
  for (let depth = 0; at < code.length; at++) {
    if (/^[([{]$/.test(code[at].text)) depth++;
    if (/^[)\]}]$/.test(code[at].text) && depth-- === 0) break;
  }
  return at;
}

/** The index after the statement that starts at `start`. */
function skipStatement(code: Token[], start: number): number {
  const first = code[start]?.text;
  if (first === "{") return closingBracket(code, start + 1) + 1;
  if (first === "[") return skipStatement(code, closingBracket(code, start + 1) + 1);
  if (first === "do") return skipStatement(code, skipStatement(code, start + 1));
  if (/^(for|while|switch|if)$/.test(first)) {
    const end = skipStatement(code, closingBracket(code, start + 2) + 1);
    return first === "if" && code[end]?.text === "else" ? skipStatement(code, end + 1) : end;
  }
  let at = start;
  while (at < code.length && code[at].text !== ";") at++;
  return at + 1;
}

/** The variables that a `for` at `start` declares, and the tokens that do so. Undefined for anything else. */
function readLoop(code: Token[], start: number): { names: string[]; declaration: Token[] } | undefined {
  if (code[start].text !== "for" || !isIdentifier(code[start + 2])) return undefined;
  // `unsigned int` has left an empty token behind.
  const read = readDeclarators(code, code[start + 3]?.text === "" ? start + 4 : start + 3);
  return read && { names: read.declarators.map(({ name }) => name.text), declaration: code.slice(start + 2, read.end) };
}

/** Whether the code from `start` to `end` uses `name` outside the loops that declare it again. */
function isUsed(code: Token[], name: string, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    if (readLoop(code, at)?.names.includes(name)) at = skipStatement(code, at) - 1;
    else if (code[at].text === name && code[at - 1].text !== ".") return true;
  }
  return false;
}

/** The index of the first of the attributes, such as `[unroll]`, that stand before `at`. */
function startOfAttributes(code: Token[], at: number): number {
  if (code[at - 1]?.text !== "]") return at;
  return startOfAttributes(code, code.slice(0, at).findLastIndex(({ text }) => text === "["));
}

/**
 * With FXC, a loop's variable lasts to the end of the block around the loop. So where it is used there,
 * `for (int i = 0; ...) ... }` becomes `{ int i = 0; for (; ...) ... } }`.
 */
export function widenLoopScopes(source: Tokens): void {
  const { code } = source;
  const edits = [...code.keys()].flatMap((at) => {
    const loop = readLoop(code, at);
    if (!loop) return [];
    const start = startOfAttributes(code, at);
    const loopEnd = skipStatement(code, at);
    const blockEnd = closingBracket(code, loopEnd);
    const standsAlone = /^[;{}]$/.test(code[start - 1]?.text) && blockEnd < code.length;
    const outlivesLoop = loop.names.some((name) => isUsed(code, name, loopEnd, blockEnd));
    return standsAlone && outlivesLoop ? { ...loop, first: code[start], brace: code[blockEnd] } : [];
  });
  for (const { declaration, first, brace } of edits) {
    first.text = `{ ${source.spell(declaration)}; ${first.text}`;
    replace(declaration);
    brace.text += " }";
  }
}
