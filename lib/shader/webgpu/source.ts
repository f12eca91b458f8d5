/** Reads WGSL as text, and rewrites what naga-wasm lacks. Every edit keeps the line numbers. @module */
import type { ShaderStage } from "../types.ts";

/** Spaces in place of the text, with its line breaks. */
export const blank = (text: string): string => text.replace(/[^\n]/g, " ");

/** Block comments nest in WGSL. One that never ends is left for naga to report. */
export function blankComments(text: string): string {
  let result = "";
  let depth = 0;
  for (const { 0: mark, index } of text.matchAll(/\/\*|\*\/|\/(?=\/)/g)) {
    if (index < result.length) continue;
    if (depth === 0) result += text.slice(result.length, index);
    if (mark === "/*") depth++;
    else if (mark === "/" && depth === 0) result += blank(/.*/.exec(text.slice(index))![0]);
    else if (mark === "*/" && depth > 0 && --depth === 0) result += blank(text.slice(result.length, index + 2));
  }
  return result + text.slice(result.length);
}

/** naga has the subgroup functions, and refuses only the directive that asks for them. */
export function withoutEnableSubgroups(text: string): string {
  return text.replace(/\benable\s[^;]*;/g, (directive) => {
    const others = directive.replace(/\bsubgroups\b\s*,?/, blank);
    return /^enable\s*;$/.test(others) ? blank(others) : others;
  });
}

/** The index of the parenthesis that closes the one at `start`. */
function closingParenthesis(text: string, start: number): number {
  let at = start;
  for (let depth = 0; at < text.length; at++) {
    if (text[at] === "(") depth++;
    if (text[at] === ")" && --depth === 0) break;
  }
  return at;
}

/** A `texture_external` holds a frame of video. Here it is a 2D texture, whose `textureLoad` also takes a level. */
export function withStillVideo(text: string): string {
  const videos = [...text.matchAll(/(\w+)\s*:\s*texture_external\b/g)].map(([, name]) => name);
  const loads = [...text.matchAll(/\btextureLoad\s*\(\s*(\w+)\s*,/g)].filter(([, name]) => videos.includes(name));
  const ends = loads.map(({ index }) => closingParenthesis(text, text.indexOf("(", index)));
  for (const end of ends.sort((a, b) => b - a)) {
    text = `${text.slice(0, end).replace(/,(\s*)$/, "$1")}, 0${text.slice(end)}`;
  }
  return text.replace(/\btexture_external\b/g, "texture_2d<f32> ");
}

/** A declaration outside any function, with its attributes. */
export interface Declaration {
  text: string;
  /** The line of its first word. */
  line: number;
  keyword?: string;
  name: string;
  /** Only for an entry point. */
  stage?: ShaderStage;
}

const HEAD = /\b(fn|struct|alias|const|override|var)\b\s*(?:<[^>]*>\s*)?(\p{XID_Continue}+)/u;

/** Splits a text without comments into declarations, which together are all of it. */
export function declarationsOf(text: string): Declaration[] {
  const ends: number[] = [];
  let depth = 0;
  for (const { 0: mark, index } of text.matchAll(/[{};]/g)) {
    depth += Number(mark === "{") - Number(mark === "}");
    if (depth === 0) ends.push(index + 1);
  }
  let nextLine = 1;
  return [...ends, text.length].map((end, i) => {
    const own = text.slice(ends[i - 1] ?? 0, end);
    const line = nextLine + /^\s*/.exec(own)![0].split("\n").length - 1;
    nextLine += own.split("\n").length - 1;
    const [, keyword, name = ""] = HEAD.exec(own) ?? [];
    const stage = /@\s*(vertex|fragment|compute)\b/.exec(own)?.[1] as ShaderStage | undefined;
    return { text: own, line, keyword, name, stage };
  });
}

/** Whether a declaration refers to the one called `name`, and not to a member, a parameter or a local of that name. */
export function refersTo({ text }: Declaration, name: string): boolean {
  const words = text.replace(/@\s*(builtin|interpolate)\s*\([^)]*\)/g, "").match(/\p{XID_Continue}+|\S/gu) ?? [];
  // A local hides the name from the end of its statement to the end of its block.
  let [depth, declaredAt, hiddenAt] = [0, Infinity, Infinity];
  for (const [i, word] of words.entries()) {
    depth += Number(word === "{") - Number(word === "}");
    if (word === ";") [hiddenAt, declaredAt] = [Math.min(hiddenAt, declaredAt), Infinity];
    if (depth < hiddenAt) hiddenAt = Infinity;
    if (word !== name || depth >= hiddenAt || /^[.@]$/.test(words[i - 1])) continue;
    if (/^(let|var|const)$/.test(words[i - 1])) declaredAt = depth;
    else return words[i + 1] !== ":" || words[i - 1] === "case";
  }
  return false;
}
