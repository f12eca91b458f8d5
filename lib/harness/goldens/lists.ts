/** Lists of the goldens that no case of the project owns. A mark in the golden would not survive an optimizer. @module */
import { join } from "node:path";
import { fileError, foldName, pathFrom, readText, removeFiles, statOf, writeFile } from "../../base/mod.ts";
import { pathToWrite, sharedGolden } from "./names.ts";

const HEADINGS = {
  asserted: "# vkgold 1: the goldens of assertGolden, which --prune keeps",
  actual: "# vkgold 1: the goldens of `vkgold test --actual`, which other runs leave alone",
};

/** `golden/asserted.txt` or `golden/actual.txt`. */
export type ListName = keyof typeof HEADINGS;

export interface GoldenList {
  /** Paths within the golden folder. */
  names: string[];
  /** Whether a golden is listed, itself or as the shared one that it stands in for. */
  has(golden: string): boolean;
}

export async function readList(folder: string, list: ListName): Promise<GoldenList> {
  const file = join(folder, `${list}.txt`);
  const lines = statOf(file) ? (await readText(file)).split("\n").map((line) => line.trimEnd()) : [];
  const names = [...new Set(lines.filter((line) => line && !line.startsWith("# vkgold ")))];
  const folded = new Set(names.map(foldName));
  return { names, has: (golden) => folded.has(foldName(golden)) || folded.has(foldName(sharedGolden(golden))) };
}

/** Adds those of `goldens` that are not on the list yet. */
export async function addToList(folder: string, list: ListName, goldens: string[]): Promise<void> {
  const { has } = await readList(folder, list);
  const lines = goldens.filter((golden) => !has(golden)).map((golden) => `${golden}\n`);
  if (lines.length === 0) return;
  const file = pathToWrite(folder, `${list}.txt`);
  // An editor may have dropped the last line's end.
  const before = statOf(file) ? (await readText(file)).replace(/[^]*\n/, "") && "\n" : `${HEADINGS[list]}\n`;
  try {
    Deno.mkdirSync(folder, { recursive: true });
    // Appending loses no line when tests run side by side.
    Deno.writeTextFileSync(file, before + lines.join(""), { append: true });
  } catch (cause) {
    throw fileError("write", file, cause);
  }
}

/** Removes golden files, and their lines from the list. */
export async function removeListed(folder: string, list: ListName, files: string[]): Promise<void> {
  if (files.length === 0) return;
  const removed = new Set(files.map((file) => foldName(pathFrom(folder, file))));
  const kept = (await readList(folder, list)).names.filter((name) => !removed.has(foldName(name)));
  removeFiles(files);
  writeFile(pathToWrite(folder, `${list}.txt`), [HEADINGS[list], ...kept, ""].join("\n"));
}
