/** How cases, goldens and artifacts are named, and the guard that keeps those names inside their folders. @module */
import { isAbsolute, join, relative, sep } from "node:path";
import { fileError, InputError, isInside, quote, statOf, walkFiles, writeFile } from "../../base/mod.ts";
import { driverKey } from "../project/drivers.ts";

/** Takes the place of `..` in the name of a file outside the project. */
export const EXTERNAL = "external/";
export const ARTIFACTS = ["expected", "actual", "diff", "flip"] as const;
export type Artifact = typeof ARTIFACTS[number];
export const GOLDEN_ENDING = /\.(png|npy)$/;
export const ARTIFACT_ENDING = new RegExp(`\\.(${ARTIFACTS.join("|")})${GOLDEN_ENDING.source}`);

/** The relative path from `folder` to `path`, with forward slashes on every system. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, "/");
}

/** None if there is no such folder. */
export const filesBelow = (folder: string): string[] => statOf(folder)?.isDirectory ? walkFiles(folder) : [];

export function isLink(path: string): boolean {
  try {
    return Deno.lstatSync(path).isSymlink;
  } catch {
    return false;
  }
}

export function removeFiles(files: string[]): void {
  for (const file of files) {
    try {
      Deno.removeSync(file);
    } catch (cause) {
      // Another run may have been quicker.
      if (!(cause instanceof Deno.errors.NotFound)) throw fileError("remove", file, cause);
    }
  }
}

/** The path of `file` within the first of `folders` that holds it, or else below `external/`. */
export function nameWithin(folders: string[], file: string): string {
  const paths = folders.map((folder) => pathFrom(folder, file));
  const inside = paths.find((path) => !path.startsWith("../") && !isAbsolute(path));
  return inside ?? EXTERNAL + paths.at(-1)!.replace(/^(\.\.\/)+|^\w:\//, "");
}

/** Names that differ only in case or Unicode form are one file on macOS and Windows. */
export const foldName = (name: string): string => name.normalize().toLowerCase();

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
