/** How cases, goldens and artifacts are named, and the guard that keeps those names inside their folders. @module */
import { isAbsolute, join, relative, sep } from "node:path";
import { InputError, isInside, quote, statOf, walkFiles } from "../../base/mod.ts";
import { type Artifact, ARTIFACTS } from "../reports/report.ts";

/** Takes the place of `..` in the name of a file outside the project. */
export const EXTERNAL = "external/";
export const ARTIFACT_ENDING = new RegExp(`\\.(${ARTIFACTS.join("|")})\\.(png|npy)$`);

/** The way from `folder` to `path`, with forward slashes on every system. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, "/");
}

/** None if there is no such folder. */
export const filesBelow = (folder: string): string[] => statOf(folder)?.isDirectory ? walkFiles(folder) : [];

/** The path of `file` within the first of `folders` that holds it, or else below `external/`. */
export function nameWithin(folders: string[], file: string): string {
  const ways = folders.map((folder) => pathFrom(folder, file));
  const inside = ways.find((way) => !way.startsWith("../") && !isAbsolute(way));
  return inside ?? EXTERNAL + ways.at(-1)!.replace(/^(\.\.\/)+|^\w:\//, "");
}

/** Names that differ only in case or Unicode form are one file on macOS and Windows. */
export const folded = (name: string): string => name.normalize().toLowerCase();

/** `a/b` for the main picture of the case `a/b`, and `a/b.depth` for its output `depth`. */
export function outputStem(caseName: string, output: string): string {
  return output ? `${caseName}.${output.replace(/[^\p{L}\p{N}_-]/gu, "_")}` : caseName;
}

/** The names of the cases that could have an output with this stem. */
export function possibleOwners(stem: string): string[] {
  return [...new Set([stem, stem.replace(/\.[^./]*$/, "")])];
}

export function artifactName(stem: string, artifact: Artifact, extension: string): string {
  return `${stem}.${artifact}${extension}`;
}

/** `SwiftShader driver` becomes `swiftshader`. */
export function driverKey(driver: string): string {
  const key = driver.toLowerCase().replace(/ driver$/, "").replace(/[^a-z0-9]+/g, "-");
  return key === "lavapipe" ? "llvmpipe" : key;
}

export const sharedGolden = (golden: string): string => golden.replace(/^@[^/]*\//, "");

/** Where `driver` keeps its own version of a golden. */
export function driverGolden(golden: string, driver: string): string {
  const folder = `@${driverKey(driver)}/`;
  return golden.startsWith(folder) ? golden : folder + golden;
}

/** The path of `name` in `folder`, for writing. No `..` and no link may lead out of the folder. */
export function within(folder: string, name: string): string {
  const path = join(folder, name);
  if (isAbsolute(name) || !isInside(folder, path)) {
    throw new InputError(`${quote(name)} leads out of this folder, so it is not written`, { at: folder });
  }
  return path;
}
