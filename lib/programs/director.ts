/** Takes a running program through its steps. @module */
import { Buffer } from "node:buffer";
import { InputError, VkgoldError } from "../base/mod.ts";
import { isBusy, processesOf } from "./activity.ts";
import type { Clock } from "./clock.ts";
import type { Running } from "./launch.ts";
import { Presenters } from "./presenters.ts";
import type { Frame, Presents } from "./presents.ts";
import { Sender } from "./sender.ts";
import type { Step } from "./steps.ts";
import { type View, viewOf, viewOfFrame } from "./view.ts";

/** A program is still after this many equal frames, or this long with nothing to do. */
const STILL = { frames: 30, milliseconds: 300 };
const POLL_MS = 15;

const PRESENTER_ENDED = "the process that presented has crashed or exited, while the command that started it ran on";

export interface Capture {
  name: string;
  /** The last presented frame. */
  frame: Frame;
  view: View;
}

export interface Direction {
  clock?: Clock;
  /** Without this, a capture is the last presented frame alone. */
  showsAllWindows: boolean;
}

const areEqual = (a: Frame, b: Frame): boolean =>
  Buffer.compare(Deno.readFileSync(a.file), Deno.readFileSync(b.file)) === 0;

const isInput = (step?: Step): boolean => Boolean(step && !step.wait && !step.capture);

export class Director {
  readonly captures: Capture[] = [];
  /** The index of the step that is being taken. It is the number of steps after the last. */
  index = 0;
  /** Set if a frame came from a process that the clock did not reach. */
  missedClock = false;

  readonly #presents: Presents;
  readonly #clock?: Clock;
  readonly #showsAllWindows: boolean;
  readonly #presenters = new Presenters();
  #running!: Running;
  /** The last reported frame of each window. The newest comes last. */
  #frames: Frame[] = [];

  constructor(presents: Presents, { clock, showsAllWindows }: Direction) {
    this.#presents = presents;
    this.#clock = clock;
    this.#showsAllWindows = showsAllWindows;
  }

  /** Throws once `running.signal` aborts. The program is left waiting at the end. */
  async direct(steps: Step[], running: Running): Promise<void> {
    this.#running = running;
    const sender = new Sender(running);
    for (const step of steps) {
      await this.#take(step, sender);
      if (isInput(step) && !isInput(steps[this.index + 1])) {
        // Otherwise a thread could act on half of the input.
        this.#presenters.stop();
        await sender.send();
      }
      this.index++;
    }
  }

  async #take(step: Step, sender: Sender): Promise<void> {
    if (typeof step.wait === "number") return await this.#waitFrames(step.wait);
    // Every other step needs a window.
    if (this.#frames.length === 0) await this.#waitFrames(1);
    if (step.wait) return await this.#waitUntilStill();

    const frame = this.#frames.at(-1)!;
    const { env, signal } = this.#running;
    const view = this.#showsAllWindows ? await viewOf(this.#frames, env, signal) : viewOfFrame(frame);
    if (step.capture) this.captures.push({ name: step.capture, frame, view });
    else sender.queue(step, view);
  }

  get #presented(): number {
    return this.#frames.at(-1)?.number ?? 0;
  }

  /** Waits a moment for a frame. */
  async #receive(): Promise<Frame | undefined> {
    this.#running.signal.throwIfAborted();
    const frame = await this.#presents.next(POLL_MS);
    if (!frame || !this.#clock || frame.hasClock) return frame;
    this.missedClock = true;
    throw new InputError("the clock did not reach the program");
  }

  #frameBefore(frame: Frame): Frame | undefined {
    return this.#frames.find(({ window }) => window === frame.window);
  }

  /** Makes `frame` the last of its window. */
  #keep(frame: Frame): void {
    this.#presenters.add(frame.pid);
    const older = this.#frameBefore(frame);
    this.#frames = [...this.#frames.filter((each) => each !== older), frame];
    if (older && !this.#isCaptured(older)) this.#presents.discard(older);
  }

  #isCaptured(frame: Frame): boolean {
    const shows = ({ windows }: View): boolean => windows.some((each) => each.frame === frame);
    return this.captures.some((capture) => capture.frame === frame || shows(capture.view));
  }

  async #waitFrames(count: number): Promise<void> {
    const last = this.#presented + count;
    this.#clock?.run();
    while (this.#presented < last) {
      this.#runTo(last);
      let frame: Frame | undefined;
      while (!frame) frame = await this.#receive();
      this.#keep(frame);
    }
    this.#clock?.hold();
  }

  /** Lets the program go on to its next frame. Undefined if it comes to rest instead. */
  async #nextFrame(): Promise<Frame | undefined> {
    this.#clock?.runFor(STILL.milliseconds);
    this.#runTo(this.#presented + 1);
    // Looks are counted, since on a busy machine this process may get only one in that time.
    for (let idleLooks = 0; idleLooks * POLL_MS < STILL.milliseconds;) {
      const frame = await this.#receive();
      if (frame || this.#clock?.hasRunOut) return frame;
      idleLooks = isBusy(this.#processes()) ? 0 : idleLooks + 1;
    }
  }

  #processes(): number[] {
    const { pid, serverPid } = this.#running;
    return [...processesOf(pid, ...this.#presenters.pids), ...serverPid ? [serverPid] : []];
  }

  async #waitUntilStill(): Promise<void> {
    for (let equal = 0; equal < STILL.frames;) {
      const frame = await this.#nextFrame();
      if (!frame) break;
      const older = this.#frameBefore(frame);
      equal = older && areEqual(older, frame) ? equal + 1 : 0;
      this.#keep(frame);
    }
    this.#clock?.hold();
    // A program that has crashed is still too, and its launcher may not pass the crash on.
    if (this.#presenters.haveEnded) throw new VkgoldError(PRESENTER_ENDED);
  }

  #runTo(frame: number): void {
    this.#presents.runTo(frame);
    this.#presenters.resume();
  }
}
