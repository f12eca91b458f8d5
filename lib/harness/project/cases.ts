/** Finding cases, and naming them. @module */
import { matchesGlob } from "node:path";
import { hasExtension, InputError, quote, statOf } from "../../base/mod.ts";
import { filesBelow, folded, nameWithin, pathFrom } from "../goldens/names.ts";
import type { Project } from "./project.ts";

const SCRIPTS = [".amber", ".vkscript"];
/** What folders are searched for. */
const SEARCHED = [".scene.json", ...SCRIPTS];
/** What has a golden. Models and shaders are cases only when named, since scenes use them too. */
export const RENDERED = [".scene.json", ".gltf", ".glb", ".obj", ".frag"];

export type KindName = "scene" | "script";

export interface Case {
  /** The path from the current folder. */
  file: string;
  /** `a/b` for `scenes/a/b.scene.json`. A script, which has no golden, keeps its extension. */
  name: string;
  kind: KindName;
  /** Another file with the same name, and so the same golden. */
  rival?: string;
}

export const canBeCase = (file: string): boolean => hasExtension(file, ...RENDERED, ...SCRIPTS);

function toCase(project: Project, path: string): Case {
  if (!canBeCase(path)) {
    const remedy = `name a folder, or a file that ends in ${[...RENDERED, ...SCRIPTS].join(", ")}`;
    throw new InputError("this is no kind of case", { at: path, remedy });
  }
  const extension = RENDERED.find((each) => hasExtension(path, each));
  const name = nameWithin([project.scenes, project.root], path);
  const file = pathFrom(".", path);
  return extension ? { file, name: name.slice(0, -extension.length), kind: "scene" } : { file, name, kind: "script" };
}

const search = (folder: string): string[] => filesBelow(folder).filter((file) => hasExtension(file, ...SEARCHED));

/** Each folder must hold a case, lest one that is full of shaders seem to have been tested. */
function nonEmpty(files: string[], folder: string): string[] {
  if (files.length > 0) return files;
  throw new InputError(`no case found in ${quote(folder)}`, {
    remedy: `folders are searched for *${SEARCHED.join(", *")}, and \`vkgold init\` writes a first scene`,
  });
}

function expand(path: string): string[] {
  const found = statOf(path);
  if (!found) throw new InputError("no such file or folder", { at: path, remedy: "check the path" });
  return found.isDirectory ? nonEmpty(search(path), path) : [path];
}

type Named = Pick<Case, "file" | "name">;

function matches({ file, name }: Named, filter: string): boolean {
  if (folded(file).includes(folded(filter))) return true;
  return /[*?[{]/.test(filter) && (matchesGlob(file, filter) || matchesGlob(name, filter));
}

/** Those whose path holds one of the `filters` or matches it as a glob. Throws if a filter matches none. */
export function filterCases<Each extends Named>(cases: Each[], filters: string[]): Each[] {
  const idle = filters.find((filter) => !cases.some((each) => matches(each, filter)));
  if (idle) throw new InputError(`no case matches ${quote(idle)}`, { remedy: "see `vkgold test --list`" });
  return cases.filter((each) => filters.length === 0 || filters.some((filter) => matches(each, filter)));
}

export interface Selection {
  /** Files, and folders to search; the project's scene folder by default. */
  paths?: string[];
  filters?: string[];
}

export interface Found {
  /** In the order of the paths, and by name within a folder. */
  cases: Case[];
  /** The folded names of these cases and of the project's others, which no output may take. */
  taken: ReadonlySet<string>;
}

export function findCases(project: Project, { paths = [], filters = [] }: Selection): Found {
  const casesOf = (files: string[]): Case[] => [
    ...new Map(files.map((file) => toCase(project, file)).map((each) => [each.file, each])).values(),
  ];
  const usual = search(project.scenes);
  const asked = casesOf(paths.length > 0 ? paths.flatMap(expand) : nonEmpty(usual, project.scenes));

  // Cases that are not run count too: updating one alone must not overwrite another's golden.
  const byName = Map.groupBy([...asked, ...casesOf(usual)], ({ name }) => folded(name));
  const rivalOf = ({ name, file }: Case): string | undefined =>
    byName.get(folded(name))!.find((other) => other.file !== file)?.file;
  return {
    cases: filterCases(asked, filters).map((each) => each.kind === "scene" ? { ...each, rival: rivalOf(each) } : each),
    taken: new Set(byName.keys()),
  };
}
