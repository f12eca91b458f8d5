/** Shows a preview in a window, and lets the mouse and keys change it. @module */
import { basename } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Glfw, Window, type WindowEvent } from "../../../ffi/glfw/mod.ts";
import { diagnose, statOf } from "../../base/mod.ts";
import { Adapter, type AdapterOptions } from "../../gpu/mod.ts";
import { type Image, writePng } from "../../image/mod.ts";
import type { SceneOptions } from "../../render/mod.ts";
import { Preview, type PreviewOptions, type Status } from "../preview.ts";
import { Swapchain, SWAPCHAIN_EXTENSION } from "./swapchain.ts";

/** The mailbox present mode never blocks, so the loop paces itself. */
const FRAME_MS = 1000 / 60;

export const WINDOW_KEYS =
  "Drag to orbit and scroll to zoom. Space pauses, R resets the view, S saves a PNG, P prints the command that\n" +
  "renders this view, and Q or Escape quits.";

export interface WindowOptions extends PreviewOptions, Pick<AdapterOptions, "device" | "validation"> {
  /** Called once the scene has loaded. */
  onStart(preview: Preview): void;
  /** Prints what a key asked for: a command line, or the name of a saved image. */
  print(text: string): void;
  /** Closes the window. */
  signal: AbortSignal;
}

function titleOf({ file, error, playing, duration }: Status): string {
  if (error) return `error: ${error.split("\n")[0]}`;
  return `${basename(file)}${duration > 0 && !playing ? " (paused)" : ""} - vkgold`;
}

/** `lamp-1.png` in the current folder, or the next number that is free. */
function freeName(file: string): string {
  const stem = basename(file).replace(/(\.scene)?\.\w+$/i, "");
  let number = 1;
  while (statOf(`${stem}-${number}.png`)) number++;
  return `${stem}-${number}.png`;
}

class Viewer {
  /** The last image that rendered without an error. */
  #image?: Image;
  #presented = false;
  #closed = false;

  constructor(
    private readonly window: Window,
    private readonly swapchain: Swapchain,
    private readonly preview: Preview,
    private readonly options: WindowOptions,
  ) {}

  async run(): Promise<void> {
    while (!this.#closed && !this.options.signal.aborted) {
      const pace = sleep(FRAME_MS);
      for (const event of this.window.poll()) {
        await this.#handle(event).catch((error) => this.options.log("error", diagnose(error).message));
      }
      await this.#refresh();
      await pace;
    }
  }

  async #refresh(): Promise<void> {
    const { preview, window, window: { size } } = this;
    if (!size) return void (this.#presented = false);
    if (String(size) !== String(preview.status.options.size)) preview.change({ size });
    if (preview.stale) {
      this.#image = await preview.draw() ?? this.#image;
      this.#presented = false;
    }
    window.title = titleOf(preview.status);
    if (this.#image) {
      this.#presented ||= await this.swapchain.present(this.#image, { width: size[0], height: size[1] });
    }
  }

  async #handle(event: WindowEvent): Promise<void> {
    if (event.type === "drag") this.preview.change({ drag: [event.x, event.y] });
    else if (event.type === "scroll") this.preview.change({ scroll: event.steps });
    else if (event.type === "damage") this.#presented = false;
    else if (event.type === "close") this.#closed = true;
    else await this.#press(event.key.toLowerCase());
  }

  async #press(key: string): Promise<void> {
    const { preview, options: { print } } = this;
    if (key === " ") preview.change({ playing: !preview.status.playing });
    else if (key === "r") preview.reset();
    else if (key === "q" || key === "escape") this.#closed = true;
    else if (key === "p" || key === "s") {
      // Earlier input may have changed the view since the last frame.
      await this.#refresh();
      if (key === "p") return print(preview.status.command);
      if (!this.#image) return;
      const file = freeName(preview.status.file);
      await writePng(file, this.#image);
      print(`wrote ${file}`);
    }
  }
}

/** Resolves when the window is closed. Throws if there is no display, or if the scene does not load at first. */
export async function showInWindow(file: string, view: SceneOptions, options: WindowOptions): Promise<void> {
  using glfw = new Glfw();
  const { device, validation } = options;
  const needs = { instanceExtensions: glfw.instanceExtensions(), extensions: [SWAPCHAIN_EXTENSION] };
  using adapter = Adapter.open({ device, validation, ...needs });
  using preview = new Preview(adapter, file, view, options);
  await preview.start();
  using shown = new Window(glfw, titleOf(preview.status), view.size ?? preview.status.size!);
  using surface = shown.createSurface(adapter.instance);
  await using swapchain = new Swapchain(adapter, surface);
  options.onStart(preview);
  await new Viewer(shown, swapchain, preview, options).run();
}
