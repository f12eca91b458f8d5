import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";

/** Whether `file` ends in one of the lower-case `extensions`, in any case. */
export function hasExtension(file: string, ...extensions: string[]): boolean {
  return extensions.some((extension) => file.toLowerCase().endsWith(extension));
}

/** The path of what the file `from` refers to as `reference`, which may use backslashes. */
export function resolveReference(from: string, reference: string): string {
  const path = reference.replaceAll("\\", "/");
  return isAbsolute(path) ? path : join(dirname(from), path);
}

/** The absolute path, with the links resolved in as much of it as exists. */
export function realPath(path: string): string {
  try {
    return Deno.realPathSync(path);
  } catch {
    const absolute = resolve(path);
    return dirname(absolute) === absolute ? absolute : join(realPath(dirname(absolute)), basename(absolute));
  }
}

/** Whether `path`, which need not exist, is `folder` or lies below it once links are resolved. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(realPath(resolve(folder)), realPath(resolve(path)));
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** The folder for one kind of cached data, in the user's cache folder. It may not exist yet. */
export function cacheFolder(kind: string): string {
  const variable = (name: string): string | undefined => Deno.env.get(name) || undefined;
  const home = variable("HOME") ?? variable("TMPDIR") ?? "/tmp";
  const usual = Deno.build.os === "darwin" ? join(home, "Library", "Caches") : join(home, ".cache");
  const caches = variable("XDG_CACHE_HOME") ?? variable("LOCALAPPDATA") ?? usual;
  return join(variable("VKGOLD_CACHE") ?? join(caches, "vkgold"), kind);
}
