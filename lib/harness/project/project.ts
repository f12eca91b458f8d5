import { dirname } from "node:path";
import { InputError, isInside, resolveReference, statOf } from "../../base/mod.ts";
import type { Config } from "./config.ts";
import { faultOfRule } from "./rules.ts";

export const CONFIG_FILE = "vkgold.json";
/** A day, in seconds. */
export const MAX_TIMEOUT = 86_400;

/** A configuration with its folders as paths from the current folder. */
export interface Project extends Omit<Config, "folders"> {
  /** The configuration's file, which need not exist. */
  file: string;
  root: string;
  scenes: string;
  golden: string;
  results: string;
}

async function readConfig(file: string): Promise<Config> {
  const [{ JsonDocument }, { ConfigSchema }] = await Promise.all([import("../../json/mod.ts"), import("./config.ts")]);
  const document = await JsonDocument.read(file);
  const config = document.check(ConfigSchema);
  config.rules?.forEach((rule, i) => {
    const [key, problem, remedy] = faultOfRule(rule) ?? [];
    if (key) throw document.error(["rules", i, key], problem!, remedy);
  });
  return config;
}

/** Reads `file`, or else the current folder's vkgold.json if there is one. */
export async function loadProject(file?: string): Promise<Project> {
  const path = file ?? CONFIG_FILE;
  const { folders, ...settings }: Config = file !== undefined || statOf(path) ? await readConfig(path) : { version: 1 };
  const [scenes, golden, results] = (["scenes", "golden", "results"] as const)
    .map((name) => resolveReference(path, folders?.[name] ?? name));
  // A run clears old artifacts, and `--prune` removes the pictures that no case claims.
  if (isInside(results, golden) || isInside(golden, results) || isInside(golden, scenes)) {
    throw new InputError("the golden folder overlaps another one", { at: path, remedy: "give it a folder of its own" });
  }
  return { ...settings, file: path, root: dirname(path), scenes, golden, results };
}
