/** The cases that `programs` in vkgold.json declares. @module */
import { join } from "node:path";
import { isInside, quote } from "../../base/mod.ts";
import { filesBelow, nameWithin, pathFrom } from "../goldens/names.ts";
import type { Case } from "../kinds/kind.ts";
import { folderOfGlob, globsOf, matchesFile } from "../project/globs.ts";
import type { Project } from "../project/project.ts";
import type { Program } from "./schema.ts";

/** The files that match one of `globs` and none of those that start with `!`. Goldens and results never do. */
function filesMatching(project: Project, globs: string[]): string[] {
  const excluded = globs.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1));
  const isWanted = (file: string): boolean =>
    !excluded.some((glob) => matchesFile(project, glob, file)) &&
    ![project.golden, project.results].some((folder) => isInside(folder, file));
  const files = globs.filter((glob) => !glob.startsWith("!")).flatMap((glob) =>
    filesBelow(folderOfGlob(project, glob)).filter((file) => matchesFile(project, glob, file))
  );
  return [...new Set(files)].filter(isWanted);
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
  const idle = globs.find((glob) => !glob.startsWith("!") && filesMatching(project, [glob]).length === 0);
  const cases = filesMatching(project, globs).map((input) =>
    toCase(`${program.name}/${nameWithin([root], input)}`, input)
  );
  if (cases.length > 0 && !idle) return cases;
  const absent = `no file matches ${
    quote(idle ?? globs.join(", "))
  }; "each" takes paths from the folder of vkgold.json`;
  return [...cases, { ...toCase(program.name), absent }];
}

export const programCases = (project: Project): Case[] =>
  (project.programs ?? []).flatMap((each) => casesOf(project, each));
