import { join } from "node:path";
import { concatBytes, isInside, pathFrom, readBytes, statOf } from "../base/mod.ts";
import { CONFIG_FILE, loadProject, type Project } from "../harness/mod.ts";
import { Scaffold } from "./scaffold.ts";
import scene from "./starter/scene.jsonc" with { type: "text" };
import config from "./starter/vkgold.jsonc" with { type: "text" };
import { type CiOptions, writeWorkflow } from "./workflow.ts";

/** The rule stands in the project's own .gitignore, which is committed and so holds in every clone. */
async function ignoreResults(scaffold: Scaffold, { root, results }: Project): Promise<void> {
  if (!isInside(root, results) || isInside(results, root)) return;
  const file = join(root, ".gitignore");
  const pattern = pathFrom(root, results).replace(/[*?[\\]/g, "\\$&");
  const before = statOf(file) ? await readBytes(file) : new Uint8Array();
  const text = new TextDecoder().decode(before);
  if (text.split("\n").some((line) => line.trim().replace(/^\/|\/$/g, "") === pattern)) return scaffold.keep(file);
  const newline = text.includes("\r\n") ? "\r\n" : "\n";
  const rule = `${text === "" || text.endsWith("\n") ? "" : newline}/${pattern}/${newline}`;
  scaffold.write(file, concatBytes([before, new TextEncoder().encode(rule)]));
}

/** Writes the files of a new project into `folder`. Those that exist are kept, and .gitignore gains a line. */
export async function initProject(folder: string, options: CiOptions = {}): Promise<Scaffold> {
  const scaffold = new Scaffold();
  scaffold.offer(join(folder, CONFIG_FILE), config);
  const project = await loadProject(join(folder, CONFIG_FILE));
  // A project that tests a program has its first case already.
  if (!project.programs?.length) scaffold.offer(join(project.scenes, "first.scene.json"), scene);
  await ignoreResults(scaffold, project);
  await writeWorkflow(scaffold, project, options);
  return scaffold;
}
