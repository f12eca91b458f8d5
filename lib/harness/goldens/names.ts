/** How cases, goldens and artifacts are named, and the guard that keeps those names inside their folders. @module */
import { isAbsolute, join } from "node:path";
import { InputError, isInside, pathFrom, quote, statOf, writeFile } from "../../base/mod.ts";
import { driverKey } from "../project/drivers.ts";

/** Takes the place of `..` in the name of a file outside the project. */
export const EXTERNAL = "external/";
export const ARTIFACTS = ["expected", "actual", "diff", "flip"] as const;
export type Artifact = typeof ARTIFACTS[number];
export const GOLDEN_ENDING = /\.(png|npy)$/;
export const ARTIFACT_ENDING = new RegExp(`\\.(${ARTIFACTS.join("|")})${GOLDEN_ENDING.source}`);

/** The path of `file` within the first of `folders` that holds it, or else below `external/`. */
export function nameWithin(folders: string[], file: string): string {
  const paths = folders.map((folder) => pathFrom(folder, file));
  const inside = paths.find((path) => !path.startsWith("../") && !isAbsolute(path));
  return inside ?? EXTERNAL + paths.at(-1)!.replace(/^(\.\.\/)+|^\w:\//, "");
}

/** `a/b` for the main image of the case `a/b`, and `a/b.depth` for its output `depth`. */
export function outputStem(caseName: string, output: string): string {
  return output ? `${caseName}.${output.replace(/[^\p{L}\p{N}_-]/gu, "_")}` : caseName;
}

/** The names of the cases that could have an output with this stem. */
export function possibleOwners(stem: string): string[] {
  return [...new Set([stem, stem.replace(/\.[^./]*$/, "")])];
}

export const sharedGolden = (golden: string): string => golden.replace(/^@[^/]*\//, "");

/** Where `driver` keeps its own version of a golden. */
export function driverGolden(golden: string, driver: string): string {
  const folder = `@${driverKey(driver)}/`;
  return golden.startsWith(folder) ? golden : folder + golden;
}

/** The path of `name` in `folder`, for writing. No `..` and no link may lead out of the folder. */
export function pathToWrite(folder: string, name: string): string {
  const path = join(folder, name);
  if (isAbsolute(name) || !isInside(folder, path)) {
    throw new InputError(`${quote(name)} leads out of this folder, so it is not written`, { at: folder });
  }
  return path;
}

/** The same in the result folder. If that is new it gets a .gitignore, so that no clone commits its results. */
export function pathInResults(results: string, name: string): string {
  if (!statOf(results)) writeFile(join(results, ".gitignore"), "*\n");
  return pathToWrite(results, name);
}
