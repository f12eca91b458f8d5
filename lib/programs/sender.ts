/** Sends input to a program on its private X server. @module */
import { setTimeout as sleep } from "node:timers/promises";
import { InputError, messageOf } from "../base/mod.ts";
import { type Commands, commandsFor } from "./input.ts";
import { buttonOf } from "./keys.ts";
import type { Running } from "./launch.ts";
import type { Step } from "./steps.ts";
import type { View } from "./view.ts";
import { xdotool } from "./xdotool.ts";

/** Toolkits tell a double click by X's timestamps, which are real. None allows it this long by default. */
const DOUBLE_CLICK_MS = 550;

const NO_WINDOW = "its window is not shown on vkgold's X server; " +
  "the program must not hide it, and its command must neither set DISPLAY nor use xvfb-run";

const pressesButton = ({ click, drag, down = "" }: Step): boolean => Boolean(click ?? drag ?? buttonOf(down));

export class Sender {
  readonly #running: Running;
  #queued: Commands = [];
  #focused?: number;
  #hasQueuedPress = false;
  #pressedAt = -Infinity;

  constructor(running: Running) {
    this.#running = running;
  }

  /** Adds the input of a step. Its pixels are those of `view`. */
  queue(step: Step, view: View): void {
    const windows = view.windows.map(({ frame }) => frame.window);
    if (!windows[0]) throw new InputError("the program does not present to an X window, so it can get no input");
    // There is no window manager to give it the keyboard. A menu closes if it loses that.
    if (!windows.some((window) => window === this.#focused)) {
      this.#focused = windows[0];
      this.#queued.push("windowfocus", this.#focused);
    }
    this.#queued = this.#queued.concat(commandsFor(step, view));
    this.#hasQueuedPress ||= pressesButton(step);
  }

  /**
   * Sends what is queued all at once, so that two clicks in it make a double
   * click however slow the machine is. Clicks of two calls never make one.
   */
  async send(): Promise<void> {
    const commands = this.#queued.splice(0);
    if (commands.length === 0) return;
    const presses = this.#hasQueuedPress;
    this.#hasQueuedPress = false;
    const tooSoonBy = this.#pressedAt + DOUBLE_CLICK_MS - performance.now();
    if (presses && tooSoonBy > 0) await sleep(tooSoonBy);

    const { env, signal } = this.#running;
    await xdotool(env, commands, signal).catch((error) => {
      throw /Bad(Window|Match)/.test(messageOf(error)) ? new InputError(NO_WINDOW) : error;
    });
    if (presses) this.#pressedAt = performance.now();
  }
}
