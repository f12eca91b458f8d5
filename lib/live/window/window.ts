/** Shows a preview in a window, and lets the mouse and keys change it. @module */
import { basename } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Glfw, Window, type WindowEvent } from "../../../ffi/glfw/mod.ts";
import { diagnose, statOf } from "../../base/mod.ts";
import { Adapter, type AdapterOptions } from "../../gpu/mod.ts";
import { type Image, writePng } from "../../image/mod.ts";
import type { SceneOptions } from "../change.ts";
import { Preview, type PreviewOptions, type Status } from "../preview.ts";
import { Swapchain, SWAPCHAIN_EXTENSION } from "./swapchain.ts";

/** Mailbox never makes us wait, so the loop keeps its own pace. */
const FRAME_MS = 1000 / 60;

export const WINDOW_KEYS =
  "Drag to orbit and scroll to zoom. Space pauses, R resets the view, S saves a PNG, P prints the command that\n" +
  "renders this view, and Q or Escape quits.";

export interface WindowOptions extends PreviewOptions, Pick<AdapterOptions, "device" | "validation"> {
  /** Called once the scene has loaded. */
  onStart(preview: Preview): void;
  /** Takes what a key asked for: a command line, or the name of a saved picture. */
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
  /** The last good one. */
  #picture?: Image;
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
      this.#picture = await preview.draw() ?? this.#picture;
      this.#presented = false;
    }
    window.title = titleOf(preview.status);
    if (this.#picture) {
      this.#presented ||= await this.swapchain.present(this.#picture, { width: size[0], height: size[1] });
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
      // So that the keys and drags before this one count.
      await this.#refresh();
      if (key === "p") return print(preview.status.command);
      if (!this.#picture) return;
      const file = freeName(preview.status.file);
      await writePng(file, this.#picture);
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
