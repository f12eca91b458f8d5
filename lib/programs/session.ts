/** Our side of a windowed program's run: its steps, and what became of them. @module */
import { setTimeout as sleep } from "node:timers/promises";
import { VkgoldError } from "../base/mod.ts";
import type { Clock } from "./clock.ts";
import { type Capture, Director } from "./director.ts";
import { type Facts, Watcher } from "./facts.ts";
import type { Running } from "./launch.ts";
import { Presents } from "./presents.ts";
import type { Program } from "./schema.ts";
import { type Step, stepsForFrames } from "./steps.ts";

const LOOK_MS = 200;

/** How far a program got. */
export interface Progress extends Facts {
  /** The index of the step that it did not finish. Undefined if it finished all. */
  stoppedAt?: number;
  /** Why that step could not be taken, if the program's command was still running. */
  problem?: VkgoldError;
  /** Whether a frame came from a process that the clock did not reach. */
  missedClock: boolean;
}

export class Session implements AsyncDisposable {
  readonly #steps: Step[];
  readonly #presents: Presents;
  readonly #director: Director;
  readonly #watcher: Watcher;
  readonly #clock?: Clock;
  #problem?: Progress["problem"];

  /** Sets `folder` up for the layer, so it has to come before the program starts. */
  constructor({ frames = [], steps }: Program, folder: string, clock?: Clock) {
    this.#clock = clock;
    this.#steps = steps ?? stepsForFrames(frames);
    const [{ wait }] = this.#steps;
    this.#presents = new Presents(folder, typeof wait === "number" ? wait : 1);
    this.#director = new Director(this.#presents, { clock, showsAllWindows: Boolean(steps) });
    this.#watcher = new Watcher(this.#presents, clock);
  }

  /** Takes the steps, unless the program ends first or `shouldGiveUp` says so. */
  async drive(running: Running, shouldGiveUp?: (facts: Facts) => boolean): Promise<void> {
    if (running.serverPid) this.#clock?.waitForServer(running.serverPid);
    const givenUp = new AbortController();
    const signal = AbortSignal.any([running.signal, givenUp.signal]);
    const looking = setInterval(() => {
      this.#watcher.look(running.pid);
      if (shouldGiveUp?.(this.#watcher.facts)) givenUp.abort();
    }, LOOK_MS);
    try {
      await this.#director.direct(this.#steps, { ...running, signal });
    } catch (error) {
      // A step fails when the program has just crashed, and the crash says more.
      if (!signal.aborted) await sleep(LOOK_MS);
      if (signal.aborted) return;
      if (!(error instanceof VkgoldError)) throw error;
      this.#problem = error;
    } finally {
      clearInterval(looking);
    }
  }

  get captures(): Capture[] {
    return this.#director.captures;
  }

  get progress(): Progress {
    const { index, missedClock } = this.#director;
    const stoppedAt = index < this.#steps.length ? index : undefined;
    return { ...this.#watcher.facts, stoppedAt, problem: this.#problem, missedClock };
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#presents[Symbol.asyncDispose]();
  }
}
