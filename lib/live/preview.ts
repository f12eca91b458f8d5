/** The live state that the window and the server both show. @module */
import { diagnose, FileWatcher, hasExtension, VkgoldError } from "../base/mod.ts";
import { type Adapter, DevicePool } from "../gpu/mod.ts";
import type { Image } from "../image/mod.ts";
import {
  deviceOptionsFor,
  durationOf,
  loadScene,
  mainImageOf,
  RENDER_OPTIONS,
  Renderer,
  type Scene,
  type SceneOptions,
  shadersOf,
  viewOf,
} from "../render/mod.ts";
import { applyChange, type Change, dropInvalid, wrapTime } from "./change.ts";

/** A failed load is retried, because the cause may be a missing file, which cannot be watched. */
const RETRY_MS = 1000;

const isPerScene = (name: string): boolean =>
  name === "parameters" || name === "textures" || Reflect.get(RENDER_OPTIONS, name)?.perScene;

export interface PreviewOptions {
  /** Called once for each load, error and warning. */
  log(level: "note" | "warning" | "error", text: string): void;
  /** The command line that renders `file` with `options`. */
  commandFor(file: string, options: SceneOptions): string;
  /** Throws if this file may not be read. */
  checkFile?(file: string): void;
}

/** All that a viewer shows besides the image. */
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
  readonly #pool: DevicePool<Renderer>;
  readonly #watcher = new FileWatcher();
  #file: string;
  #options: SceneOptions;
  /** The last version of the file that loaded. */
  #scene?: Scene;
  #errors: { load?: VkgoldError; draw?: VkgoldError } = {};
  #duration = 0;
  #changed = false;
  /** `performance.now()` at the last frame; undefined while paused. */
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
    this.#pool = new DevicePool({ adapter, createState: (device) => new Renderer(device), capacity: 1 });
    this.#reloadOnSave().catch((error) => hooks.log("error", diagnose(error).message));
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

  /** Whether {@link Preview.draw} has a new image to give. */
  get stale(): boolean {
    return this.#scene !== undefined && (this.#changed || (this.#clock !== undefined && !this.#errors.draw));
  }

  /** Reads the scene for the first time. Throws if it or the options are invalid. */
  async start(): Promise<void> {
    const scene = await this.#read(this.#file);
    viewOf(scene, this.#options);
    this.#setScene(scene);
  }

  /** Reads the scene again, or switches to another one. An error goes into the status, and the last good version stays. */
  load(file: string = this.#file): Promise<void> {
    if (file !== this.#file) {
      [this.#file, this.#scene, this.#clock, this.#errors] = [file, undefined, undefined, {}];
      this.reset();
    }
    // Loads run one at a time, and calls share a load that is still queued.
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
    this.#options = applyChange(this.#scene, this.#options, change);
    if (change.animation !== undefined) this.#duration = durationOf(this.#scene, this.#options);
    if (change.playing !== undefined) this.#clock = change.playing ? performance.now() : undefined;
    this.#invalidate();
  }

  /** Goes back to the view that the scene was first shown with. */
  reset(): void {
    const { file, options } = this.#first;
    const kept = Object.entries(options).filter(([name]) => file === this.#file || !isPerScene(name));
    this.#setOptions(Object.fromEntries(kept));
    this.#invalidate();
  }

  /** Renders the current view; undefined after an error. Calls must not overlap. */
  async draw(): Promise<Image | undefined> {
    const scene = this.#scene;
    if (!scene) return undefined;
    this.#changed = false;
    if (this.#clock !== undefined) {
      const now = performance.now();
      this.#options = { ...this.#options, time: wrapTime(this.#time + (now - this.#clock) / 1000, this.#duration) };
      this.#clock = now;
    }
    const result = await this.#render(scene).catch(diagnose);
    if (scene.file !== this.#file) return undefined;
    this.#setError("draw", result instanceof VkgoldError ? result : undefined);
    this.onChange();
    return result instanceof VkgoldError ? undefined : result;
  }

  [Symbol.dispose](): void {
    this.#closed = true;
    clearTimeout(this.#retry);
    this.#watcher[Symbol.dispose]();
    this.#pool[Symbol.dispose]();
  }

  get #time(): number {
    return this.#options.time ?? this.#scene?.time ?? 0;
  }

  async #render(scene: Scene): Promise<Image> {
    using lease = this.#pool.acquire(deviceOptionsFor(scene));
    return mainImageOf(scene, await lease.state.render(scene, this.#options));
  }

  async #reloadOnSave(): Promise<void> {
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
    if (!(result instanceof VkgoldError)) return this.#setScene(result);
    this.#retry = setTimeout(() => this.load(), RETRY_MS);
    this.#setError("load", result);
    this.onChange();
  }

  #setScene(scene: Scene): void {
    const isFirst = !this.#scene;
    [this.#scene, this.#errors] = [scene, {}];
    this.hooks.log("note", `${isFirst ? "loaded" : "reloaded"} ${scene.file}`);
    for (const warning of scene.warnings) this.hooks.log("warning", warning);
    this.#setOptions(this.#options);
    const moves = this.#duration > 0 || (!hasExtension(scene.file, ".scene.json") && shadersOf(scene).length > 0);
    if (isFirst && moves && this.#options.time === undefined) this.#clock = performance.now();
    this.#invalidate();
  }

  /** Keeps those of `options` that are valid for the scene as it is now. */
  #setOptions(options: SceneOptions): void {
    const scene = this.#scene;
    this.#options = scene ? dropInvalid(scene, options, (text) => this.hooks.log("warning", text)) : options;
    this.#duration = scene ? durationOf(scene, this.#options) : 0;
  }

  #setError(step: "load" | "draw", error?: VkgoldError): void {
    if (error && error.message !== this.#errors[step]?.message) this.hooks.log("error", error.message);
    this.#errors[step] = error;
  }

  #invalidate(): void {
    this.#changed = true;
    this.onChange();
  }
}
