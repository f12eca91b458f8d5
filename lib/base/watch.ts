import defer * as nodePath from "node:path";
import { EnvironmentError, messageOf } from "./errors.ts";
import { statOf } from "./files.ts";
import { absolutePath } from "./paths.ts";

/** Long enough to take an editor's write, rename and chmod as one change. */
const QUIET_MILLISECONDS = 60;

const isAtOrBelow = (folder: string, path: string): boolean =>
  (path + nodePath.sep).startsWith(folder.replace(/[\\/]?$/, nodePath.sep));

function existingAncestor(path: string): string {
  const parent = nodePath.dirname(path);
  return parent === path || statOf(parent)?.isDirectory ? parent : existingAncestor(parent);
}

/** Yields the absolute paths that changed, once they have been quiet for a moment. Nothing is lost between yields. */
export class FileWatcher implements Disposable, AsyncIterable<string[]> {
  /** The paths asked for, by the path under which the system reports them. */
  #targets: [reported: string, asked: string][] = [];
  #paths: string[] = [];
  readonly #watchers = new Map<string, { watcher: Deno.FsWatcher; recursive: boolean }>();
  readonly #changed = new Set<string>();
  #settled = Promise.withResolvers<void>();
  #timer?: ReturnType<typeof setTimeout>;
  #closed = false;

  constructor(paths: Iterable<string> = []) {
    this.watch(paths);
  }

  /** Replaces what is watched: files, folders with all below them, and paths that do not exist yet. */
  watch(paths: Iterable<string>): void {
    if (this.#closed) return;
    this.#paths = [...new Set([...paths].map(absolutePath))];
    this.#targets = this.#paths.flatMap((path) =>
      [...new Set([path, statOf(path) ? Deno.realPathSync(path) : path])].map((each): [string, string] => [each, path])
    );
    // A file is watched through its folder, because editors save by putting a new file in its place.
    const recursiveByFolder = new Map(this.#targets.map(([path]) => [existingAncestor(path), false]));
    for (const [path] of this.#targets) if (statOf(path)?.isDirectory) recursiveByFolder.set(path, true);

    for (const [folder, { recursive }] of this.#watchers) {
      if (recursiveByFolder.get(folder) !== recursive) this.#close(folder);
    }
    for (const [folder, recursive] of recursiveByFolder) {
      if (!this.#watchers.has(folder)) this.#open(folder, recursive);
    }
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<string[]> {
    while (true) {
      await this.#settled.promise;
      if (this.#closed) return;
      this.#settled = Promise.withResolvers();
      const changed = [...this.#changed].sort();
      this.#changed.clear();
      this.watch(this.#paths);
      if (changed.length > 0) yield changed;
    }
  }

  /** Stops watching, which ends the iteration. */
  [Symbol.dispose](): void {
    this.#closed = true;
    clearTimeout(this.#timer);
    for (const folder of this.#watchers.keys()) this.#close(folder);
    this.#settled.resolve();
  }

  #open(folder: string, recursive: boolean): void {
    try {
      const watcher = Deno.watchFs(folder, { recursive });
      this.#watchers.set(folder, { watcher, recursive });
      // A watcher fails when a folder vanishes under it; the removal itself has been reported by then.
      this.#listen(watcher).catch(() => {});
    } catch (cause) {
      throw new EnvironmentError(`cannot watch: ${messageOf(cause)}`, { at: folder, cause });
    }
  }

  #close(folder: string): void {
    this.#watchers.get(folder)?.watcher.close();
    this.#watchers.delete(folder);
  }

  async #listen(watcher: Deno.FsWatcher): Promise<void> {
    for await (const { kind, paths } of watcher) {
      if (kind === "access") continue;
      for (const path of paths.map(absolutePath)) {
        // The system's watch went with the folder. One that takes its place is watched at the next yield.
        if (kind === "remove" || kind === "rename") this.#close(path);
        this.#record(path, kind !== "modify");
      }
    }
  }

  #record(path: string, cameOrWent: boolean): void {
    for (const [reported, asked] of this.#targets) {
      if (isAtOrBelow(reported, path)) this.#changed.add(asked + path.slice(reported.length));
      else if (cameOrWent && isAtOrBelow(path, reported)) this.#changed.add(asked);
      else continue;
      clearTimeout(this.#timer);
      if (!this.#closed) this.#timer = setTimeout(() => this.#settled.resolve(), QUIET_MILLISECONDS);
    }
  }
}
