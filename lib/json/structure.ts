/** The mistakes that parsing would hide or choke on, found in the text itself. @module */
import { InputError, LIMITS, locate, quote } from "../base/mod.ts";

/** Schemas drop these keys, since every JavaScript object has them. */
const RESERVED = ["__proto__", "constructor", "prototype"];

/** Where the string whose first character is at `start` ends. One pattern for it all would overflow on a long one. */
function closingQuote(text: string, start: number): number {
  const stops = /["\\]/g;
  for (stops.lastIndex = start; stops.test(text); stops.lastIndex++) {
    if (text[stops.lastIndex - 1] === '"') return stops.lastIndex - 1;
  }
  return text.length;
}

/** Bounds the depth, since parsers and schemas recurse. Unless `anyKeys`, refuses a key whose value would be lost. */
export function checkStructure(file: string, text: string, anyKeys: boolean): void {
  const tokens = /[":[\]{}]|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
  const open: (Set<string> | undefined)[] = [];
  let string = { start: 0, end: 0 };
  const refuse = (offset: number, problem: string, remedy?: string): never => {
    throw new InputError(problem, { at: locate(file, text, offset), remedy });
  };
  for (let match; (match = tokens.exec(text));) {
    const { 0: token, index } = match;
    if (token === '"') {
      string = { start: index, end: closingQuote(text, index + 1) };
      tokens.lastIndex = string.end + 1;
    } else if (token === "]" || token === "}") {
      open.pop();
    } else if (token === "[" || token === "{") {
      if (open.push(undefined) > LIMITS.nesting) refuse(index, `nested deeper than the limit of ${LIMITS.nesting}`);
    } else if (token === ":" && !anyKeys && open.length > 0 && string.end > 0) {
      const key = text.slice(string.start + 1, string.end);
      const keys = open[open.length - 1] ??= new Set();
      if (keys.has(key)) refuse(string.start, `the key ${quote(key)} is given twice`, "merge the two, or remove one");
      if (RESERVED.includes(key)) refuse(string.start, `${quote(key)} cannot be a key`, "choose another name");
      keys.add(key);
    }
    if (token !== '"' && token[0] !== "/") string.end = 0;
  }
}
