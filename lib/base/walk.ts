import { join } from "node:path";
import { fileError, statOf } from "./files.ts";

/** Every file below `folder` in a stable order, without hidden entries and `node_modules`. Links are followed once. */
export function walkFiles(folder: string): string[] {
  const files: string[] = [];
  const visit = (current: string, ancestors: string[]): void => {
    let real: string, entries: Deno.DirEntry[];
    try {
      real = Deno.realPathSync(current);
      entries = [...Deno.readDirSync(current)];
    } catch (cause) {
      throw fileError("list", current, cause);
    }
    if (ancestors.includes(real)) return;
    for (const { name, isDirectory, isSymlink } of entries.sort((a, b) => a.name < b.name ? -1 : 1)) {
      if (name.startsWith(".") || name === "node_modules") continue;
      const path = join(current, name);
      if (isDirectory || (isSymlink && statOf(path)?.isDirectory)) visit(path, [...ancestors, real]);
      else files.push(path);
    }
  };
  visit(folder, []);
  return files;
}
