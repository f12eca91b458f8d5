/** The live state that the window and the server both show. @module */
import { diagnose, FileWatcher, hasExtension, VkgoldError } from "../base/mod.ts";
import type { Adapter } from "../gpu/mod.ts";
import type { Image } from "../image/mod.ts";
import { durationOf, loadScene, type Scene, viewOf } from "../render/mod.ts";
import { type Change, changed, fitted, looped, type SceneOptions } from "./change.ts";
import { Painter } from "./painter.ts";

/** What keeps a scene from loading may be a file that it does not yet name or have, and so cannot be watched. */
const RETRY_MS = 1000;
/** The options that mean something to one scene only. */
const OF_ONE_SCENE = ["scene", "variant", "camera", "animation", "orbit", "zoom", "time", "parameters"];

export interface PreviewOptions {
  /** Hears once of each load, error and warning. */
  log(level: "note" | "warning" | "error", text: string): void;
  /** The command line that renders `file` with `options`. */
  commandFor(file: string, options: SceneOptions): string;
  /** Throws if this file may not be read. */
  checkFile?(file: string): void;
}

/** All that a viewer shows besides the picture. */
export interface Status extends Partial<Pick<Scene, "size" | "cameras" | "animations" | "warnings" | "parameters">> {
  file: string;
  /** How the view differs from the scene's own. */
  options: SceneOptions;
  command: string;
  time: number;
  duration: number;
  playing: boolean;
  error?: string;
}

/** A scene with a camera, a time and parameters. It loads again when one of its files is saved. */
export class Preview implements Disposable {
  /** Called after every change of the status. */
  onChange: () => void = () => {};
  readonly #first: { file: string; options: SceneOptions };
  readonly #painter: Painter;
  readonly #watcher = new FileWatcher();
  #file: string;
  #options: SceneOptions;
  /** The last version of the file that loaded. */
  #scene?: Scene;
  #errors: { load?: VkgoldError; draw?: VkgoldError } = {};
  #duration = 0;
  #changed = false;
  /** While it plays, the clock's reading when the time last moved. */
  #clock?: number;
  #loads = { running: Promise.resolve(), waiting: false };
  #retry?: ReturnType<typeof setTimeout>;
  #closed = false;

  /** Nothing is read before {@link Preview.start} or {@link Preview.load}. */
  constructor(readonly adapter: Adapter, file: string, options: SceneOptions, private readonly hooks: PreviewOptions) {
    // A tight fit would move the camera in and out as the scene turns or moves.
    this.#first = { file, options: { fit: "steady", ...options } };
    this.#file = file;
    this.#options = this.#first.options;
    this.#painter = new Painter(adapter);
    this.#follow().catch((error) => hooks.log("error", diagnose(error).message));
  }

  get status(): Status {
    const [file, options, scene] = [this.#file, this.#options, this.#scene];
    const { size, cameras, animations, warnings, parameters } = scene ?? {};
    return {
      ...{ file, options, size, cameras, animations, warnings, parameters },
      command: this.hooks.commandFor(file, options),
      time: this.#time,
      duration: this.#duration,
      playing: this.#clock !== undefined,
      error: (this.#errors.load ?? this.#errors.draw)?.message,
    };
  }

  /** Whether {@link Preview.draw} has a new picture to give. */
  get stale(): boolean {
    return this.#scene !== undefined && (this.#changed || (this.#clock !== undefined && !this.#errors.draw));
  }

  /** Reads the scene for the first time. Throws if it, or the options, are at fault. */
  async start(): Promise<void> {
    const scene = await this.#read(this.#file);
    viewOf(scene, this.#options);
    this.#adopt(scene);
  }

  /** Reads the scene again, or turns to another one. A fault goes into the status, and the last good version stays. */
  load(file: string = this.#file): Promise<void> {
    if (file !== this.#file) {
      [this.#file, this.#scene, this.#clock, this.#errors] = [file, undefined, undefined, {}];
      this.reset();
    }
    // One at a time; and a load that has not begun yet will do for this call too.
    const loads = this.#loads;
    if (loads.waiting) return loads.running;
    loads.waiting = true;
    return loads.running = loads.running.then(() => {
      loads.waiting = false;
      return this.#load(this.#file);
    });
  }

  /** Throws an `InputError`, and changes nothing, if the scene cannot take `change`. */
  change(change: Change): void {
    if (!this.#scene) throw new VkgoldError("the scene has not loaded", { at: this.#file });
    this.#options = changed(this.#scene, this.#options, change);
    if (change.animation !== undefined) this.#duration = durationOf(this.#scene, this.#options);
    if (change.playing !== undefined) this.#clock = change.playing ? performance.now() : undefined;
    this.#touch();
  }

  /** Goes back to the view that the scene was first shown with. */
  reset(): void {
    const { file, options } = this.#first;
    const kept = Object.entries(options).filter(([name]) => file === this.#file || !OF_ONE_SCENE.includes(name));
    this.#fit(Object.fromEntries(kept));
    this.#touch();
  }

  /** The picture of this moment, or undefined if there is a fault. Calls must not overlap. */
  async draw(): Promise<Image | undefined> {
    const scene = this.#scene;
    if (!scene) return undefined;
    this.#changed = false;
    if (this.#clock !== undefined) {
      const [before, now] = [this.#clock, this.#clock = performance.now()];
      this.#options = { ...this.#options, time: looped(this.#time + (now - before) / 1000, this.#duration) };
    }
    const result = await this.#painter.paint(scene, this.#options).catch(diagnose);
    if (scene.file !== this.#file) return undefined;
    this.#report("draw", result instanceof VkgoldError ? result : undefined);
    this.onChange();
    return result instanceof VkgoldError ? undefined : result;
  }

  [Symbol.dispose](): void {
    this.#closed = true;
    clearTimeout(this.#retry);
    this.#watcher[Symbol.dispose]();
    this.#painter[Symbol.dispose]();
  }

  get #time(): number {
    return this.#options.time ?? this.#scene?.time ?? 0;
  }

  async #follow(): Promise<void> {
    for await (const _paths of this.#watcher) await this.load();
  }

  async #read(file: string): Promise<Scene> {
    const { checkFile } = this.hooks;
    checkFile?.(file);
    this.#watcher.watch([file, ...this.#scene?.files ?? []]);
    const scene = await loadScene(file, { ...this.#options, checkFile });
    this.#watcher.watch(scene.files);
    return scene;
  }

  async #load(file: string): Promise<void> {
    clearTimeout(this.#retry);
    const result = await this.#read(file).catch(diagnose);
    if (this.#closed || file !== this.#file) return;
    if (!(result instanceof VkgoldError)) return this.#adopt(result);
    this.#retry = setTimeout(() => this.load(), RETRY_MS);
    this.#report("load", result);
    this.onChange();
  }

  #adopt(scene: Scene): void {
    const isFirst = !this.#scene;
    [this.#scene, this.#errors] = [scene, {}];
    this.hooks.log("note", `${isFirst ? "loaded" : "reloaded"} ${scene.file}`);
    for (const warning of scene.warnings) this.hooks.log("warning", warning);
    this.#fit(this.#options);
    const moves = this.#duration > 0 || hasExtension(scene.file, ".frag");
    if (isFirst && moves && this.#options.time === undefined) this.#clock = performance.now();
    this.#touch();
  }

  /** Takes those of `options` that the scene, as it is now, has a use for. */
  #fit(options: SceneOptions): void {
    const scene = this.#scene;
    this.#options = scene ? fitted(scene, options, (text) => this.hooks.log("warning", text)) : options;
    this.#duration = scene ? durationOf(scene, this.#options) : 0;
  }

  #report(step: "load" | "draw", error?: VkgoldError): void {
    if (error && error.message !== this.#errors[step]?.message) this.hooks.log("error", error.message);
    this.#errors[step] = error;
  }

  #touch(): void {
    this.#changed = true;
    this.onChange();
  }
}
