import { join } from "node:path";
import { statOf, writeFile } from "../../base/mod.ts";
import { CONFIG_FILE, loadProject } from "./project.ts";
import scene from "./starter/scene.jsonc" with { type: "text" };
import config from "./starter/vkgold.jsonc" with { type: "text" };
import workflow from "./starter/workflow.yml" with { type: "text" };

/** Writes the files of a new project into `folder`. Those that exist are kept as they are. */
export async function initProject(folder: string): Promise<{ file: string; written: boolean }[]> {
  const offer = (file: string, text: string): { file: string; written: boolean } => {
    const written = !statOf(file);
    if (written) writeFile(file, text);
    return { file, written };
  };

  const configFile = offer(join(folder, CONFIG_FILE), config);
  const { scenes, results } = await loadProject(configFile.file);
  return [
    configFile,
    offer(join(scenes, "first.scene.json"), scene),
    offer(join(results, ".gitignore"), "*\n"),
    offer(join(folder, ".github", "workflows", "vkgold.yml"), workflow),
  ];
}
