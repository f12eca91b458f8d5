/** Joins the GLSL sections of one stage into one translation unit, since glslc cannot link several. @module */
import type { ShaderSource } from "../script.ts";

/** A comment, a directive, or what may end a declaration. */
const MARKS = /\/\/.*|\/\*[^]*?\*\/|^[ \t]*#.*|[{};]/gm;
const HEADER = /^[ \t]*#[ \t]*(version|extension)\b.*/gm;

const blanked = (text: string): string => text.replace(/[^\n]/g, " ");

/** Where each declaration outside of functions starts and ends. `bare` has no comments or directives. */
function declarationsOf(bare: string): [start: number, end: number][] {
  const spans: [number, number][] = [];
  let [start, depth, isFunction] = [0, 0, false];
  for (const { 0: mark, index } of bare.matchAll(/[{};]/g)) {
    if (mark === "{" && depth === 0) isFunction = bare.slice(start, index).trimEnd().endsWith(")");
    if (mark !== ";") depth += mark === "{" ? 1 : -1;
    if (depth > 0) continue;
    if (mark === ";") spans.push([start, index + 1]);
    if (mark === ";" || isFunction) start = index + 1;
  }
  return spans;
}

/** Sections share a variable, block or struct by each declaring it, but one unit may do that only once. */
function withoutRepeats(text: string, declared: Set<string>): string {
  const bare = text.replace(MARKS, (mark) => /^[{};]$/.test(mark) ? mark : blanked(mark));
  const own = new Set<string>();
  for (const [start, end] of declarationsOf(bare)) {
    const declaration = bare.slice(start, end);
    const key = declaration.match(/\w+|\S/g)!.join(" ");
    own.add(key);
    if (!declared.has(key)) continue;
    // The comments and directives within it stay.
    const rest = text.slice(start, end).replace(/\S/g, (char, i) => declaration[i] === char ? " " : char);
    text = text.slice(0, start) + rest + text.slice(end);
  }
  for (const key of own) declared.add(key);
  return text;
}

/** The unit has the highest version and all extensions of the sections. Their lines keep their numbers. */
export function linkGlsl(sections: ShaderSource[]): ShaderSource {
  if (sections.length === 1) return sections[0];
  const header = sections.flatMap(({ code }) => (code as string).match(HEADER) ?? []).map((line) => line.trim());
  const versionOf = (line: string): number => Number(/^#\s*version\s+(\d+)/.exec(line)?.[1] ?? 0);
  const [version] = header.filter(versionOf).sort((a, b) => versionOf(b) - versionOf(a));
  const declared = new Set<string>();
  const bodies = sections.map(({ code, lineOffset }) => {
    const body = withoutRepeats((code as string).replace(HEADER, ""), declared);
    const macros = [...body.matchAll(/^[ \t]*#[ \t]*define[ \t]+(\w+)/gm)].map(([, name]) => `#undef ${name}`);
    return [`#line ${lineOffset + 1}`, body, ...macros].join("\n");
  });
  const code = [version, ...header.filter((line) => !versionOf(line)), ...bodies].join("\n");
  return { ...sections[0], code, lineOffset: 0 };
}
