/** The scenes that clients may pick, and the folders that those may read. @module */
import { dirname, normalize, resolve } from "node:path";
import { alternatives, hasExtension, InputError, isInside, quote, statOf, walkFiles } from "../../base/mod.ts";
import { isScene } from "../../render/mod.ts";
import { MODEL_EXTENSIONS } from "../../scene/mod.ts";
import { FRAGMENT_EXTENSIONS, isFragmentShader } from "../../shader/mod.ts";

const SCENE_FILE = ".scene.json";

/** Beside scene files, shaders are left out: most are parts of those scenes and cannot be drawn alone. */
function scenesIn(folder: string): string[] {
  const files = walkFiles(folder).filter((file) => isScene(file) && isInside(folder, file));
  const scenes = files.filter((file) => hasExtension(file, SCENE_FILE));
  const isShader = (file: string): boolean => scenes.length === 0 && isFragmentShader(file);
  return [...scenes, ...files.filter((file) => hasExtension(file, ...MODEL_EXTENSIONS) || isShader(file))];
}

export class SceneList {
  /** What was named, or else the project's scene folder. */
  readonly paths: string[];
  readonly #folders: string[];

  /** `sceneFolder` is the project's, and need not exist. */
  constructor(paths: string[], sceneFolder: string) {
    for (const path of paths) {
      const found = statOf(path);
      if (!found) throw new InputError("no such file or folder", { at: path, remedy: "check the path" });
      if (!found.isDirectory && !isScene(path)) {
        const remedy = `name a folder, or a ${
          alternatives([SCENE_FILE, ...MODEL_EXTENSIONS, ...FRAGMENT_EXTENSIONS])
        } file`;
        throw new InputError("this is not a scene", { at: path, remedy });
      }
    }
    this.paths = paths.length > 0 ? paths.map(normalize) : [sceneFolder];
    this.#folders = [sceneFolder, ...paths.map((path) => statOf(path)!.isDirectory ? path : dirname(path))];
  }

  /** As they are on disk now. */
  files(): string[] {
    const present = this.paths.filter(statOf);
    return [...new Set(present.flatMap((path) => statOf(path)?.isDirectory ? scenesIn(path) : [path]))];
  }

  /** Throws unless `file` lies in one of the folders, links resolved, or was named by whoever started the server. */
  check(file: string, named?: string): void {
    const isNamed = [...this.paths, named].some((path) => path && resolve(path) === resolve(file));
    if (isNamed || this.#folders.some((folder) => isInside(folder, file))) return;
    const remedy = "serve a folder that holds it too, or pass --allow-outside";
    throw new InputError(`${quote(file)} lies outside the folders that are served`, { remedy });
  }
}
