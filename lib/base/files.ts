import defer * as nodePath from "node:path";
import { EnvironmentError, InputError, messageOf, type VkgoldError } from "./errors.ts";
import { LIMITS } from "./limits.ts";
import { decodeText, type TextOptions } from "./text.ts";

const LFS_POINTER = "version https://git-lfs";
/** The end of a path. With this, writing one file does not take the 15 ms that node:path needs to load. */
const FILE_NAME = Deno.build.os === "windows" ? /[^:\\/]*$/ : /[^/]*$/;

const REASONS: Record<string, [problem: string, remedy: string]> = {
  ENOENT: ["no such file or folder", "check the path"],
  EISDIR: ["this is a folder", "name a file"],
  ENOTDIR: ["a part of the path is not a folder", "check the path"],
  EEXIST: ["a part of the path is not a folder", "check the path"],
  EACCES: ["permission denied", "check the permissions, or use another path"],
  EROFS: ["the file system is read-only", "use another path"],
  ENOSPC: ["the disk is full", "free some space and run again"],
  EDQUOT: ["the disk quota is used up", "free some space and run again"],
};

/** Turns a failed file operation into a message for users. `action` is a verb, such as "read". */
export function fileError(action: string, file: string, cause: unknown): VkgoldError {
  const code = (cause as { code?: string }).code ?? "";
  const [problem, remedy] = REASONS[code] ?? [messageOf(cause).replace(/ \(os error.*/s, "")];
  const Kind = ["ENOSPC", "EDQUOT", "EIO"].includes(code) ? EnvironmentError : InputError;
  return new Kind(`cannot ${action}: ${problem}`, { at: file, remedy, cause });
}

/** Reads a user's file whole, refusing devices, oversized files and Git LFS pointers. */
export async function readBytes(file: string, limit: number = LIMITS.fileBytes): Promise<Uint8Array<ArrayBuffer>> {
  const fail = (cause: unknown): never => {
    throw fileError("read", file, cause);
  };
  const { size, isCharDevice, isBlockDevice } = await Deno.stat(file).catch(fail);
  if (isCharDevice || isBlockDevice) throw new InputError("this is a device", { at: file, remedy: "name a file" });
  if (size > limit) throw new InputError(`its ${size} bytes are past the limit of ${limit}`, { at: file });
  const bytes = await Deno.readFile(file).catch(fail);
  if (String.fromCharCode(...bytes.subarray(0, LFS_POINTER.length)) === LFS_POINTER) {
    throw new InputError("this is a Git LFS pointer, not the file itself", { at: file, remedy: "run `git lfs pull`" });
  }
  return bytes;
}

/** Reads a user's text file however it was saved; see {@link decodeText}. */
export async function readText(file: string, options?: TextOptions): Promise<string> {
  return decodeText(await readBytes(file, LIMITS.textBytes), file, options);
}

/** What is at `path`, following links, or undefined if nothing is. */
export function statOf(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.statSync(path);
  } catch {
    return undefined;
  }
}

/**
 * Writes a file whole or not at all, making its folder. It is synchronous, so that a signal handler
 * never runs while the temporary file exists.
 */
export function writeFile(file: string, content: Uint8Array | string): void {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  let temporary: string | undefined;
  try {
    const existing = statOf(file);
    // A rename would replace a pipe or /dev/null instead of writing to it.
    if (existing && !existing.isFile) return Deno.writeFileSync(file, bytes);
    const target = existing ? Deno.realPathSync(file) : file;
    const folder = target.replace(FILE_NAME, "");
    if (folder) Deno.mkdirSync(folder, { recursive: true });
    temporary = `${folder}.vkgold-${Deno.pid}-${Math.random().toString(36).slice(2)}.tmp`;
    Deno.writeFileSync(temporary, bytes, { createNew: true, mode: existing?.mode ?? undefined });
    Deno.renameSync(temporary, target);
  } catch (cause) {
    if (temporary && statOf(temporary)) Deno.removeSync(temporary);
    throw fileError("write", file, cause);
  }
}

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
      const path = nodePath.join(current, name);
      if (isDirectory || (isSymlink && statOf(path)?.isDirectory)) visit(path, [...ancestors, real]);
      else files.push(path);
    }
  };
  visit(folder, []);
  return files;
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
