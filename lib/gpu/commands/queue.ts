import { setTimeout as sleep } from "node:timers/promises";
import * as vk from "../../../ffi/vulkan/mod.ts";
import type { Context } from "../context.ts";
import { TimeoutError } from "../errors.ts";
import type { Resource } from "../resources/resource.ts";
import { CommandPool, type Recording } from "./recording.ts";

/** Binary semaphores that tie a submission to work outside this layer, such as a swapchain's. */
export interface Semaphores {
  /** The work starts after these. */
  wait?: readonly vk.Semaphore[];
  /** These are signalled when it ends. */
  signal?: readonly vk.Semaphore[];
}

/** Work this short is waited for in place. A limit below the kernel's tick would make every wait slower. */
const BLOCKING_MS = 5;
const LONGEST_SLEEP_MS = 8;

const submitInfos = (semaphores: readonly vk.Semaphore[]): vk.SemaphoreSubmitInfo[] =>
  semaphores.map((semaphore) => ({ semaphore, stageMask: vk.PipelineStage2.AllCommands }));

/** One run of a recording. */
export class Submission {
  done = false;
  /** A wait for it has timed out. */
  timedOut = false;

  constructor(
    readonly queue: Queue,
    readonly recording: Recording,
    readonly fence: vk.Fence,
    readonly semaphores: vk.Semaphore[],
  ) {}

  /** Polls, so that no other thread is ever inside the driver when the device closes. */
  async wait(timeout: number = this.queue.context.timeout): Promise<void> {
    const start = performance.now();
    // Lets the caller submit to other queues first.
    await undefined;
    for (let block = Math.min(BLOCKING_MS, timeout); !this.queue.advance(this, block); block = 0) {
      const elapsed = performance.now() - start;
      if (elapsed >= timeout || this.queue.context.abandoned) this.#throwTimeout(timeout);
      await sleep(Math.min(elapsed / 64, LONGEST_SLEEP_MS));
    }
  }

  waitSync(timeout: number = this.queue.context.timeout): void {
    if (!this.queue.advance(this, timeout)) this.#throwTimeout(timeout);
  }

  #throwTimeout(timeout: number): never {
    this.timedOut = true;
    const remedy = "look for a loop that never ends";
    throw new TimeoutError(`the GPU did not finish within ${timeout} ms`, { remedy });
  }
}

/** A `VkQueue`, with the submissions that it has not yet finished. */
export class Queue {
  readonly raw: vk.Queue;
  readonly pool: CommandPool;
  readonly #pending: Submission[] = [];
  readonly #signalledFences: vk.Fence[] = [];
  readonly #spareFences: vk.Fence[] = [];

  constructor(readonly context: Context, readonly family: number) {
    this.raw = context.raw.getQueue(family, 0);
    this.pool = new CommandPool(context, family);
  }

  /** Runs `recording` after all that the queues in `before` have been given so far. */
  submit(recording: Recording, before: Queue[], { wait = [], signal = [] }: Semaphores = {}): Submission {
    if (this.#pending.length > 0) this.advance(this.#pending.at(-1)!, 0);
    const { context } = this;
    return context.guard(() => {
      const fence = this.#spareFences.pop() ?? context.raw.createFence({});
      const semaphores = before.map((queue) => queue.#signal());
      this.raw.submit2([{
        waitSemaphoreInfos: submitInfos([...semaphores, ...wait]),
        commandBufferInfos: [{ commandBuffer: recording.raw }],
        signalSemaphoreInfos: submitInfos(signal),
      }], fence);
      // Resetting fences here overlaps with the work of the GPU.
      if (this.#signalledFences.length > 0) context.raw.resetFences(this.#signalledFences);
      this.#spareFences.push(...this.#signalledFences.splice(0));
      this.#pending.push(new Submission(this, recording.hold(), fence, semaphores));
      return this.#pending.at(-1)!;
    });
  }

  conflictsWith(recording: Recording): boolean {
    return this.#pending.some((submission) => submission.recording.conflictsWith(recording));
  }

  /** The newest unfinished submission, of those that use `resource` if one is given. */
  lastUse(resource?: Resource): Submission | undefined {
    return this.#pending.findLast(({ recording }) => !resource || recording.uses(resource));
  }

  /** Retires submissions up to `goal`, blocking for at most `timeout` milliseconds. True if it got there. */
  advance(goal: Submission, timeout: number): boolean {
    if (goal.done || this.context.abandoned) return goal.done;
    const end = performance.now() + timeout;
    return this.context.guard(() => {
      while (!goal.done) {
        const nanoseconds = Math.min(Math.ceil(Math.max(end - performance.now(), 0) * 1e6), Number.MAX_SAFE_INTEGER);
        if (this.context.raw.waitForFences([this.#pending[0].fence], true, nanoseconds) !== vk.Result.Success) break;
        // The layer reads what was printed on a thread that outlasts the fence, and resetting the commands would lose it.
        if (this.context.adapter.prints) this.raw.waitIdle();
        this.#retire(this.#pending.shift()!);
      }
      return goal.done;
    });
  }

  /** Blocks until at most `count` submissions are unfinished. */
  throttle(count: number): void {
    this.#pending.at(-1 - count)?.waitSync();
  }

  /** Waits for all submissions, but not again for one that has timed out. True if none is left. */
  drain(): boolean {
    const last = this.lastUse();
    return !last || this.advance(last, this.#pending.some(({ timedOut }) => timedOut) ? 0 : this.context.timeout);
  }

  #signal(): vk.Semaphore {
    const semaphore = this.context.raw.createSemaphore({});
    this.raw.submit2([{ signalSemaphoreInfos: submitInfos([semaphore]) }]);
    return semaphore;
  }

  #retire(submission: Submission): void {
    submission.done = true;
    this.#signalledFences.push(submission.fence);
    for (const semaphore of submission.semaphores) semaphore.destroy();
    submission.recording.release();
  }
}
