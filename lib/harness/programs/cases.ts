/** The cases that `programs` in vkgold.json declares. @module */
import { join } from "node:path";
import { filesBelow, isInside, pathFrom, quote, statOf } from "../../base/mod.ts";
import { nameWithin } from "../goldens/names.ts";
import type { Case } from "../kinds/kind.ts";
import { absentForGlob } from "../project/absent.ts";
import { folderOfGlob, globsOf, isExcluded, matchesFile } from "../project/globs.ts";
import type { Project } from "../project/project.ts";
import type { Program } from "../../programs/mod.ts";

/** The files that match one of `globs` and none of those that start with `!`. Goldens and results never do. */
function filesMatching(project: Project, globs: string[]): string[] {
  const isWanted = (file: string): boolean =>
    !isExcluded(project, globs, file) && ![project.golden, project.results].some((folder) => isInside(folder, file));
  const files = globs.filter((glob) => !glob.startsWith("!")).flatMap((glob) =>
    filesBelow(folderOfGlob(project, glob)).filter((file) => matchesFile(project, glob, file))
  );
  return [...new Set(files)].filter(isWanted);
}

const noMatch = (glob: string): string =>
  `no file matches ${quote(glob)}; "each" takes paths from the folder of vkgold.json`;

/** Why `globs` may match fewer files than they are meant to. */
function whatIsAbsent(project: Project, globs: string[], hadGoldens: (path: string) => boolean): string | undefined {
  for (const glob of globs.filter((each) => !each.startsWith("!"))) {
    const folder = absentForGlob(project, glob, hadGoldens).find(({ path }) =>
      !isExcluded(project, globs, join(path, "*"))
    );
    if (folder) return `${folder.path}: ${folder.problem}`;
    if (filesMatching(project, [glob]).length === 0) return noMatch(glob);
  }
}

/**
 * A program has no file of its own. Its case is named `sky` or `viewer/models/fox.glb`, and that name stands for a
 * path beside vkgold.json, so that rules, filters and operands select it as they do a scene.
 */
function casesOf(project: Project, program: Program): Case[] {
  const { root } = project;
  const reads = filesMatching(project, globsOf(program.reads));
  const toCase = (name: string, input?: string): Case => ({
    file: pathFrom(".", join(root, name)),
    name,
    kind: "program",
    at: { file: pathFrom(".", input ?? project.file) },
    program: { ...program, config: project.file, input, reads },
  });
  if (!program.each) return [toCase(program.name)];

  const globs = globsOf(program.each);
  const nameOf = (input: string): string => `${program.name}/${nameWithin([root], input)}`;
  const cases = filesMatching(project, globs).map((input) => toCase(nameOf(input), input));
  const hadGoldens = (path: string): boolean => statOf(join(project.golden, nameOf(path)))?.isDirectory ?? false;
  const absent = whatIsAbsent(project, globs, hadGoldens) ?? (cases.length === 0 && noMatch(globs.join(", ")));
  return absent ? [...cases, { ...toCase(program.name), absent }] : cases;
}

export const programCases = (project: Project): Case[] =>
  (project.programs ?? []).flatMap((each) => casesOf(project, each));
