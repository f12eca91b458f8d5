import defer * as nodePath from "node:path";

/** Whether `file` ends in one of the lower-case `extensions`, in any case. */
export function hasExtension(file: string, ...extensions: string[]): boolean {
  return extensions.some((extension) => file.toLowerCase().endsWith(extension));
}

/** The path of what the file `from` refers to as `reference`, which may use backslashes. */
export function resolveReference(from: string, reference: string): string {
  const path = reference.replaceAll("\\", "/");
  return nodePath.isAbsolute(path) ? path : nodePath.join(nodePath.dirname(from), path);
}

/** As `resolve` of node:path, which loads node:process to ask for the current folder, and so takes 20 ms. */
export function absolutePath(path: string): string {
  return nodePath.isAbsolute(path) ? nodePath.resolve(path) : nodePath.resolve(Deno.cwd(), path);
}

/** The absolute path, with the links resolved in as much of it as exists. */
export function realPath(path: string): string {
  try {
    return Deno.realPathSync(path);
  } catch {
    const absolute = absolutePath(path);
    return nodePath.dirname(absolute) === absolute
      ? absolute
      : nodePath.join(realPath(nodePath.dirname(absolute)), nodePath.basename(absolute));
  }
}

/** Whether `path`, which need not exist, is `folder` or lies below it once links are resolved. */
export function isInside(folder: string, path: string): boolean {
  const way = nodePath.relative(realPath(absolutePath(folder)), realPath(absolutePath(path)));
  return way.split(nodePath.sep)[0] !== ".." && !nodePath.isAbsolute(way);
}

/** The absolute paths of `folder` and of those above it, up to `top` or else the root of the file system. */
export function foldersAbove(folder: string, top?: string): string[] {
  const path = absolutePath(folder), parent = nodePath.dirname(path);
  return path === parent || (top && path === absolutePath(top)) ? [path] : [path, ...foldersAbove(parent, top)];
}

/** The folder for one kind of cached data, in the user's cache folder. It may not exist yet. */
export function cacheFolder(kind: string): string {
  const variable = (name: string): string | undefined => Deno.env.get(name) || undefined;
  const home = variable("HOME") ?? variable("TMPDIR") ?? "/tmp";
  const usual = Deno.build.os === "darwin" ? nodePath.join(home, "Library", "Caches") : nodePath.join(home, ".cache");
  const caches = variable("XDG_CACHE_HOME") ?? variable("LOCALAPPDATA") ?? usual;
  return nodePath.join(variable("VKGOLD_CACHE") ?? nodePath.join(caches, "vkgold"), kind);
}

/** The relative path from `folder` to `path`, with forward slashes on every system. */
export function pathFrom(folder: string, path: string): string {
  return nodePath.relative(folder, path).replaceAll(nodePath.sep, "/");
}

/** Names that differ only in case or Unicode form are one file on macOS and Windows. */
export const foldName = (name: string): string => name.normalize().toLowerCase();
