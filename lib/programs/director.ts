/** Takes a running program through its steps. @module */
import { Buffer } from "node:buffer";
import { InputError } from "../base/mod.ts";
import { isBusy, processesOf } from "./activity.ts";
import type { Clock } from "./clock.ts";
import { descendantsOf } from "./descendants.ts";
import { commandsFor } from "./input.ts";
import type { Running } from "./launch.ts";
import type { Frame, Presents } from "./presents.ts";
import type { Step } from "./steps.ts";
import { type View, viewOf, viewOfFrame } from "./view.ts";
import { xdotool } from "./xdotool.ts";

/** A program is still after this many equal frames, or this long with nothing to do. */
const STILL = { frames: 30, milliseconds: 300 };
const POLL_MS = 15;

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
  /** Whether every frame is copied, since any may be the last that its window gets. */
  seesEachFrame: boolean;
}

/** The first frame at which the program has to stop. */
export function firstStop([{ wait }]: Step[], { seesEachFrame }: Direction): number {
  return typeof wait === "number" && !seesEachFrame ? wait : 1;
}

const areEqual = (a: Frame, b: Frame): boolean =>
  Buffer.compare(Deno.readFileSync(a.file), Deno.readFileSync(b.file)) === 0;

function sendSignal(pid: number, signal: Deno.Signal): void {
  try {
    Deno.kill(pid, signal);
  } catch {
    // It has ended, which the next wait finds out.
  }
}

export class Director {
  readonly captures: Capture[] = [];
  /** The index of the step that is being taken. It is the number of steps after the last. */
  index = 0;
  /** Set if a frame came from a process that the clock did not reach. */
  missedClock = false;

  readonly #presents: Presents;
  readonly #clock?: Clock;
  readonly #direction: Direction;
  #running!: Running;
  /** The last reported frame of each window. The newest comes last. */
  #frames: Frame[] = [];
  #focused?: number;
  /** The processes that stand still until the next wait, while input is sent. */
  readonly #stopped = new Set<number>();

  constructor(presents: Presents, direction: Direction) {
    this.#presents = presents;
    this.#clock = direction.clock;
    this.#direction = direction;
  }

  /** Throws once `running.signal` aborts. The program is left waiting at the end. */
  async direct(steps: Step[], running: Running): Promise<void> {
    this.#running = running;
    for (const step of steps) {
      await this.#take(step);
      this.index++;
    }
  }

  async #take(step: Step): Promise<void> {
    if (typeof step.wait === "number") return await this.#waitFrames(step.wait);
    // Every other step needs a window.
    if (this.#frames.length === 0) await this.#waitFrames(1);
    if (step.wait) return await this.#waitUntilStill();

    const frame = this.#frames.at(-1)!;
    const { env, signal } = this.#running;
    const view = this.#direction.showsAllWindows ? await viewOf(this.#frames, env, signal) : viewOfFrame(frame);
    if (step.capture) this.captures.push({ name: step.capture, frame, view });
    else await this.#sendInput(step, view);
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
    const { seesEachFrame, showsAllWindows } = this.#direction;
    const seesEach = seesEachFrame || showsAllWindows && this.#frames.length > 1;
    this.#clock?.run();
    while (this.#presented < last) {
      this.#runTo(seesEach ? this.#presented + 1 : last);
      let frame: Frame | undefined;
      while (!frame) frame = await this.#receive();
      this.#keep(frame);
    }
    this.#clock?.runFor(0);
  }

  /** Lets the program go on to its next frame. Undefined if it comes to rest instead. */
  async #nextFrame(): Promise<Frame | undefined> {
    this.#clock?.runFor(STILL.milliseconds);
    this.#runTo(this.#presented + 1);
    let busyAt = performance.now();
    for (;;) {
      const frame = await this.#receive();
      if (frame || this.#clock?.hasRunOut) return frame;
      if (isBusy(this.#processes())) busyAt = performance.now();
      if (performance.now() - busyAt > STILL.milliseconds) return undefined;
    }
  }

  #processes(): number[] {
    const { pid, serverPid } = this.#running;
    const presenters = this.#frames.map((frame) => frame.pid);
    return [...processesOf(pid, ...presenters), ...serverPid ? [serverPid] : []];
  }

  async #waitUntilStill(): Promise<void> {
    for (let equal = 0; equal < STILL.frames;) {
      const frame = await this.#nextFrame();
      if (!frame) break;
      const older = this.#frameBefore(frame);
      equal = older && areEqual(older, frame) ? equal + 1 : 0;
      this.#keep(frame);
    }
    this.#clock?.runFor(0);
  }

  async #sendInput(step: Step, view: View): Promise<void> {
    const { env, signal } = this.#running;
    const shown = view.windows.map(({ frame }) => frame);
    const [{ window, pid }] = shown;
    if (!window) throw new InputError("the program does not present to an X window, so it can get no input");
    // There is no window manager to give it the keyboard. A menu closes if it loses that.
    const hasFocus = shown.some((frame) => frame.window === this.#focused);
    const commands = [...hasFocus ? [] : ["windowfocus", window], ...commandsFor(step, view)];
    if (!hasFocus) this.#focused = window;
    if (commands.length === 0) return;

    // Otherwise a thread that is not held in a present could act on half of the input.
    this.#stop(pid);
    await xdotool(env, commands, signal);
  }

  #stop(pid: number): void {
    // A program in a container reports an id that means another process here.
    if (this.#stopped.has(pid) || !descendantsOf(Deno.pid).includes(pid)) return;
    sendSignal(pid, "SIGSTOP");
    this.#stopped.add(pid);
  }

  #runTo(frame: number): void {
    this.#presents.runTo(frame);
    for (const pid of this.#stopped) sendSignal(pid, "SIGCONT");
    this.#stopped.clear();
  }
}
