/** The list of the goldens that belong to `assertGolden`. A mark in the golden would not survive an optimizer. @module */
import { join } from "node:path";
import { fileError, readText, statOf } from "../../base/mod.ts";
import { foldName, pathToWrite, sharedGolden } from "./names.ts";

const LIST = "asserted.txt";
const HEADING = "# vkgold 1: the goldens of assertGolden, which --prune keeps";

/** A test for whether a name within the golden folder is on its list. */
export async function readAsserted(folder: string): Promise<(golden: string) => boolean> {
  const file = join(folder, LIST);
  const names = new Set(statOf(file) ? (await readText(file)).split("\n").map(foldName) : []);
  return (golden) => names.has(foldName(golden)) || names.has(foldName(sharedGolden(golden)));
}

export async function noteAsserted(folder: string, golden: string): Promise<void> {
  if ((await readAsserted(folder))(golden)) return;
  const file = pathToWrite(folder, LIST);
  // An editor may have dropped the last line's end.
  const before = statOf(file) ? (await readText(file)).replace(/[^]*\n/, "") && "\n" : `${HEADING}\n`;
  try {
    Deno.mkdirSync(folder, { recursive: true });
    // Appending loses no line when tests run side by side.
    Deno.writeTextFileSync(file, `${before}${golden}\n`, { append: true });
  } catch (cause) {
    throw fileError("write", file, cause);
  }
}
