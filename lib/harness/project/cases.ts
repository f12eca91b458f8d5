/** Finding cases, and naming them. @module */
import { matchesGlob } from "node:path";
import { hasExtension, InputError, quote, statOf } from "../../base/mod.ts";
import { filesBelow, foldName, nameWithin, pathFrom } from "../goldens/names.ts";
import type { Case } from "../kinds/kind.ts";
import { extensionsOf, KINDS } from "../kinds/table.ts";
import type { Project } from "./project.ts";

const SEARCHED = Object.values(KINDS).flatMap(({ searched = [] }) => searched);
const EXTENSIONS = Object.values(KINDS).flatMap(extensionsOf);

export const canBeCase = (file: string): boolean => hasExtension(file, ...EXTENSIONS);

function toCase(project: Project, path: string): Case {
  const name = nameWithin([project.scenes, project.root], path);
  for (const [kind, entry] of Object.entries(KINDS)) {
    const extension = extensionsOf(entry).find((each) => hasExtension(path, each));
    if (!extension) continue;
    return { file: pathFrom(".", path), name: entry.hasGoldens ? name.slice(0, -extension.length) : name, kind };
  }
  const remedy = `name a folder, or a file that ends in ${EXTENSIONS.join(", ")}`;
  throw new InputError("this is no kind of case", { at: path, remedy });
}

const search = (folder: string): string[] => filesBelow(folder).filter((file) => hasExtension(file, ...SEARCHED));

function noCaseIn(folder: string): never {
  const remedy = `folders are searched for *${SEARCHED.join(", *")}, and \`vkgold init\` writes a first scene`;
  throw new InputError(`no case found in ${quote(folder)}`, { remedy });
}

function expand(path: string): string[] {
  const found = statOf(path);
  if (!found) throw new InputError("no such file or folder", { at: path, remedy: "check the path" });
  const files = found.isDirectory ? search(path) : [path];
  // Otherwise a folder that is full of shaders would seem to have been tested.
  return files.length > 0 ? files : noCaseIn(path);
}

function matches({ file, name }: Pick<Case, "file" | "name">, filter: string): boolean {
  if (foldName(file).includes(foldName(filter))) return true;
  return /[*?[{]/.test(filter) && (matchesGlob(file, filter) || matchesGlob(name, filter));
}

/** Those whose path holds one of the `filters` or matches it as a glob. Throws if a filter matches none. */
export function filterCases<Each extends Pick<Case, "file" | "name">>(cases: Each[], filters: string[]): Each[] {
  const unmatched = filters.find((filter) => !cases.some((each) => matches(each, filter)));
  if (unmatched) throw new InputError(`no case matches ${quote(unmatched)}`, { remedy: "see `vkgold test --list`" });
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
  caseNames: ReadonlySet<string>;
}

export async function findCases(project: Project, { paths = [], filters = [] }: Selection): Promise<Found> {
  const declared = await Promise.all(Object.values(KINDS).map((kind) => kind.declaredCases?.(project) ?? []));
  const all = [...search(project.scenes).map((file) => toCase(project, file)), ...declared.flat()];
  const named = paths.flatMap(expand).map((file) => toCase(project, file));
  const selected = paths.length > 0 ? [...new Map(named.map((each) => [each.file, each])).values()] : all;
  if (selected.length === 0) noCaseIn(project.scenes);

  // Cases that are not run count too: updating one alone must not overwrite another's golden.
  const byName = Map.groupBy([...selected, ...all], ({ name }) => foldName(name));
  const withConflict = (each: Case): Case => {
    const other = byName.get(foldName(each.name))!.find(({ file }) => file !== each.file);
    return KINDS[each.kind].hasGoldens ? { ...each, conflictsWith: other?.file } : each;
  };
  return { cases: filterCases(selected, filters).map(withConflict), caseNames: new Set(byName.keys()) };
}
