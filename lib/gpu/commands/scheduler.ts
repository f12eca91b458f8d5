import type { Context, QueueKind } from "../context.ts";
import type { Resource } from "../resources/resource.ts";
import { Queue, type Semaphores, type Submission } from "./queue.ts";
import { Recording } from "./recording.ts";

/** Uploads gather in one command buffer until something is submitted, or until they hold this much. */
const UPLOAD_BATCH = { bytes: 64 * 2 ** 20, resources: 1024 };

/** @internal The queues of a device. It batches uploads, and orders submissions that share a resource. */
export class Scheduler {
  readonly queues: Record<QueueKind, Queue>;
  readonly #distinctQueues: Queue[];
  #uploads?: { recording: Recording; bytes: number };

  /** Kinds of one family share a queue, unless `separate`. */
  constructor(readonly context: Context, separate: boolean) {
    const shared = new Map<number, Queue>();
    const open = (family: number): Queue => new Queue(context, family);
    const queueOf = (family: number): Queue => separate ? open(family) : shared.getOrInsertComputed(family, open);
    const { graphics, compute, transfer } = context.families;
    this.queues = { graphics: queueOf(graphics), compute: queueOf(compute), transfer: queueOf(transfer) };
    this.#distinctQueues = [...new Set(Object.values(this.queues))];
  }

  /** Records commands that run before whatever is submitted next. `bytes` is the memory that they keep alive. */
  upload(bytes: number, record: (recording: Recording) => void): void {
    const uploads = this.#uploads ??= { recording: new Recording(this.queues.graphics.pool), bytes: 0 };
    record(uploads.recording);
    uploads.bytes += bytes;
    if (uploads.bytes > UPLOAD_BATCH.bytes || uploads.recording.resourceCount > UPLOAD_BATCH.resources) this.#flush();
  }

  /** Submits the uploads so far, and blocks while the queue is more than `inFlight` submissions behind. */
  sendUploads(inFlight: number): void {
    this.context.guard(() => this.#flush());
    this.queues.graphics.throttle(inFlight);
  }

  /** Submits a finished recording after the uploads, and after the work of other queues that it depends on. */
  submit(recording: Recording, semaphores?: Semaphores): Submission {
    this.#flush();
    const target = this.#distinctQueues.find(({ pool }) => pool === recording.pool)!;
    const before = this.#distinctQueues.filter((queue) => queue !== target && queue.conflictsWith(recording));
    return target.submit(recording, before, semaphores);
  }

  /** Records and submits commands that run once. */
  submitOnce(record: (recording: Recording) => void): Submission {
    using recording = Recording.of(this.queues.graphics.pool, record);
    return this.submit(recording);
  }

  /** Whether the GPU has, or will have, work to do with `resource`. */
  isBusy(resource: Resource): boolean {
    return this.#uploads?.recording.uses(resource) || this.#distinctQueues.some((queue) => queue.lastUse(resource));
  }

  /** The submissions that must end before the host sees the last state of `resource`, or of everything. */
  pending(resource?: Resource): Submission[] {
    if (!resource || this.#uploads?.recording.uses(resource)) this.#flush();
    return this.#distinctQueues.flatMap((queue) => queue.lastUse(resource) ?? []);
  }

  /** Waits for all submitted work. False if it hangs. */
  drain(): boolean {
    this.#uploads?.recording[Symbol.dispose]();
    this.#uploads = undefined;
    this.context.abandoned = !this.context.lost && !this.#distinctQueues.every((queue) => queue.drain());
    return !this.context.abandoned;
  }

  #flush(): void {
    if (!this.#uploads) return;
    using recording = this.#uploads.recording;
    this.#uploads = undefined;
    recording.finish();
    this.submit(recording);
  }
}
