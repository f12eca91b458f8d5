/** Watches a windowed program, to tell later why it did not get to its end. @module */
import { driversOf, isBusy, processesOf } from "./activity.ts";
import type { Clock } from "./clock.ts";
import type { Presents } from "./presents.ts";

/** A program that has presented nothing for this long has stopped drawing. */
const SILENCE_MS = 1000;
/** Under the clock, an idle program's timers make its time run away. */
const RUNAWAY_SECONDS = 10;
/** How many of the latest looks decide whether it is idle. */
const LOOKS = 5;

/** What is known of a program that has `frames` or `steps`. */
export interface Facts {
  /** Whether it made a Vulkan instance with our layer in it. */
  hasLayer: boolean;
  /** Whether it was seen with a Vulkan driver loaded, before its first frame. */
  usedVulkan: boolean;
  /** The same for OpenGL. Toolkits that draw with Vulkan may load it too. */
  usedOpenGL: boolean;
  presented: number;
  /** Whether it has presented with OpenGL, which shows only under `"api": "opengl"`. */
  presentedOpenGL: boolean;
  /** What it did last: present frames, wait for something, or work without presenting. */
  activity: "drawing" | "idle" | "busy";
}

export class Watcher {
  readonly #presents: Presents;
  readonly #clock?: Clock;
  #drivers = { opengl: false, vulkan: false };
  #presented = 0;
  #presentedAt = performance.now();
  /** The longest time between two frames. */
  #slowest = 0;
  #wasBusy: boolean[] = [];

  constructor(presents: Presents, clock?: Clock) {
    this.#presents = presents;
    this.#clock = clock;
  }

  /** To be called a few times a second. */
  look(pid: number): void {
    const presented = this.#presents.count;
    if (presented > this.#presented) {
      const now = performance.now();
      if (this.#presented > 0) this.#slowest = Math.max(this.#slowest, now - this.#presentedAt);
      [this.#presented, this.#presentedAt, this.#wasBusy] = [presented, now, []];
      return;
    }
    const processes = processesOf(pid);
    this.#wasBusy = [...this.#wasBusy, isBusy(processes)].slice(-LOOKS);
    if (presented > 0) return;
    const { opengl, vulkan } = driversOf(processes);
    this.#drivers.opengl ||= opengl;
    this.#drivers.vulkan ||= vulkan;
  }

  #activity(): Facts["activity"] {
    const silence = performance.now() - this.#presentedAt;
    const isRecent = silence < Math.max(SILENCE_MS, 2 * this.#slowest);
    if (this.#presented > 0 && isRecent) return "drawing";
    if ((this.#clock?.secondsSincePresent ?? 0) > RUNAWAY_SECONDS) return "idle";
    const idleLooks = this.#wasBusy.filter((wasBusy) => !wasBusy).length;
    return idleLooks > LOOKS / 2 ? "idle" : "busy";
  }

  get facts(): Facts {
    return {
      hasLayer: this.#presents.hasLayer,
      usedVulkan: this.#presents.hasLayer || this.#drivers.vulkan,
      usedOpenGL: this.#drivers.opengl,
      presented: this.#presents.count,
      presentedOpenGL: this.#presents.hasOpenGLFrame,
      activity: this.#activity(),
    };
  }
}
