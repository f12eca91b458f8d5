import { dirname } from "node:path";
import { InputError, isInside, resolveReference, statOf } from "../../base/mod.ts";
import type { Config } from "./config.ts";

export const CONFIG_FILE = "vkgold.json";

/** A configuration with its folders as paths from the current folder. */
export interface Project extends Omit<Config, "folders"> {
  /** The configuration's file, which need not exist. */
  file: string;
  root: string;
  scenes: string;
  golden: string;
  results: string;
}

/** Reads `file`, or else the current folder's vkgold.json if there is one. */
export async function loadProject(file?: string): Promise<Project> {
  const path = file ?? CONFIG_FILE;
  const hasFile = file !== undefined || statOf(path);
  const config: Config = hasFile ? await (await import("./config.ts")).readConfig(path) : { version: 1 };
  const { folders, ...settings } = config;
  const [scenes, golden, results] = (["scenes", "golden", "results"] as const)
    .map((name) => resolveReference(path, folders?.[name] ?? name));
  // A run clears old artifacts, and `--prune` removes the images that no case claims.
  if (isInside(results, golden) || isInside(golden, results) || isInside(golden, scenes)) {
    throw new InputError("the golden folder overlaps another one", { at: path, remedy: "give it a folder of its own" });
  }
  return { ...settings, file: path, root: dirname(path), scenes, golden, results };
}
