/** Finding cases, and naming them. @module */
import { join, matchesGlob } from "node:path";
import { filesBelow, foldName, hasExtension, InputError, isInside, pathFrom, quote, statOf } from "../../base/mod.ts";
import { readList } from "../goldens/lists.ts";
import { nameWithin } from "../goldens/names.ts";
import type { Case } from "../kinds/kind.ts";
import { extensionsOf, KINDS } from "../kinds/table.ts";
import { type AbsentFolder, absentFolders, absentForGlob } from "./absent.ts";
import { folderOfGlob, globsOf, idleGlobError, isExcluded, matchesFile } from "./globs.ts";
import type { Project } from "./project.ts";

const SEARCHED = Object.values(KINDS).flatMap(({ searched = [] }) => searched);
const EXTENSIONS = Object.values(KINDS).flatMap(extensionsOf);

export const canBeCase = (file: string): boolean => hasExtension(file, ...EXTENSIONS);

function toCase(project: Project, path: string): Case {
  const name = nameOf(project, path);
  for (const [kind, entry] of Object.entries(KINDS)) {
    const extension = extensionsOf(entry).find((each) => hasExtension(path, each));
    if (!extension) continue;
    return { file: pathFrom(".", path), name: entry.hasGoldens ? name.slice(0, -extension.length) : name, kind };
  }
  const remedy = `name a folder, or a file that ends in ${EXTENSIONS.join(", ")}`;
  throw new InputError("this is no kind of case", { at: path, remedy });
}

const nameOf = ({ scenes, root }: Project, path: string): string => nameWithin([scenes, root], path);

function hadGoldens(project: Project, folder: string): boolean {
  return statOf(join(project.golden, nameOf(project, folder)))?.isDirectory ?? false;
}

/** The case that is in error for an absent folder. */
function standIn(project: Project, { path, problem }: AbsentFolder): Case {
  return { file: pathFrom(".", path), name: `${nameOf(project, path)}/`, kind: "scene", absent: problem };
}

/** The scenes and scripts below `folder`, and a stand-in for each absent folder there. */
function search(project: Project, folder: string): Case[] {
  const files = filesBelow(folder);
  const absent = absentFolders(folder, files, (path) => hadGoldens(project, path));
  return [
    ...files.filter((file) => hasExtension(file, ...SEARCHED)).map((file) => toCase(project, file)),
    ...absent.map((each) => standIn(project, each)),
  ];
}

/** The cases that the globs of `cases` in vkgold.json add. */
function globbedCases(project: Project): Case[] {
  const globs = globsOf(project.cases);
  return globs.filter((glob) => glob[0] !== "!").flatMap((glob) => {
    const files = filesBelow(folderOfGlob(project, glob)).filter(canBeCase);
    const absent = absentForGlob(project, glob, (path) => hadGoldens(project, path));
    const found = [
      ...files.filter((file) => matchesFile(project, glob, file)).map((file) => toCase(project, file)),
      ...absent.map((each) => standIn(project, each)),
    ];
    if (found.length === 0) throw idleGlobError(project, '"cases"', glob);
    return found.filter(({ file }) => !isExcluded(project, globs, file));
  });
}

function noCaseIn(folder: string): never {
  const remedy = `folders are searched for *${SEARCHED.join(", *")}, and \`vkgold init\` writes a first scene`;
  throw new InputError(`no case found in ${quote(folder)}`, { remedy });
}

/** The cases that an operand names. `all` are those of the project. */
function expand(project: Project, path: string, all: Case[]): Case[] {
  const file = pathFrom(".", path);
  const own = all.filter((each) => each.file === file);
  if (own.length > 0) return own;
  if (statOf(path)?.isDirectory === false) return [toCase(project, path)];
  const below = all.filter((each) => !pathFrom(path, each.file).startsWith(".."));
  const cases = [...search(project, path), ...below];
  if (cases.length > 0) return cases;
  // Otherwise a folder that is full of shaders would seem to have been tested.
  if (statOf(path)) noCaseIn(path);
  throw new InputError("no such file or folder", { at: path, remedy: "check the path" });
}

const distinct = (cases: Case[]): Case[] => [...new Map(cases.map((each) => [each.file, each])).values()];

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
  /** A folder of images that another test suite has left. They are the cases then, in place of the project's. */
  actual?: string;
  /** Removes obsolete goldens. */
  prune?: boolean;
}

export interface Found {
  /** In the order of the paths, and by name within a folder. */
  cases: Case[];
  /** The folded names of these cases and of the project's others, which no output may take. */
  caseNames: ReadonlySet<string>;
  /** Whether the selection is the whole project. */
  isFull: boolean;
  /** The files of these cases and of the project's others. */
  files: string[];
  /** For `actual` with `prune`: the goldens whose images are gone. */
  obsolete?: string[];
}

export async function projectCases(project: Project): Promise<Case[]> {
  const declared = await Promise.all(Object.values(KINDS).map((kind) => kind.declaredCases?.(project) ?? []));
  const cases = [...search(project, project.scenes), ...globbedCases(project)];
  const files = new Set(cases.map(({ file }) => file));
  const twin = declared.flat().find(({ file }) => files.has(file));
  if (!twin) return distinct([...cases, ...declared.flat()]);
  const problem = `a program's case and a file are both called ${quote(twin.file)}`;
  throw new InputError(problem, { at: project.file, remedy: "rename the program" });
}

export async function findCases(project: Project, { paths = [], filters = [] }: Selection): Promise<Found> {
  const all = await projectCases(project);
  const selected = paths.length > 0 ? distinct(paths.flatMap((path) => expand(project, path, all))) : all;
  if (selected.length === 0) noCaseIn(project.scenes);

  // Cases that are not run count too: updating one alone must not overwrite another's golden.
  const byName = Map.groupBy([...selected, ...all], ({ name }) => foldName(name));
  const actual = await readList(project.golden, "actual");
  const usual = new Set(all.map(({ file }) => file));
  const withConflict = (each: Case): Case => {
    const other = byName.get(foldName(each.name))!.find(({ file }) => file !== each.file);
    const isListed = !each.program && actual.has(`${each.name}.png`);
    const conflictsWith = other?.file ?? (isListed ? `an image of ${join(project.golden, "actual.txt")}` : undefined);
    return KINDS[each.kind].hasGoldens ? { ...each, conflictsWith, isNamedOnly: !usual.has(each.file) } : each;
  };
  const files = new Set(selected.map(({ file }) => file));
  const hasAll = paths.some((path) => isInside(path, project.scenes)) && all.every(({ file }) => files.has(file));
  const isFull = filters.length === 0 && (paths.length === 0 || hasAll);
  const cases = filterCases(selected, filters).map(withConflict);
  return { cases, caseNames: new Set(byName.keys()), isFull, files: [...selected, ...all].map(({ file }) => file) };
}
