import * as vk from "../../ffi/vulkan/mod.ts";
import type { Adapter } from "./adapter.ts";
import { DeviceLostError } from "./errors.ts";
import { Allocator } from "./resources/memory.ts";
import { Queue, type Semaphores, type Submission } from "./commands/queue.ts";
import { Recording } from "./commands/recording.ts";
import type { Resource } from "./resources/resource.ts";

/** What a queue is for. A device that has one family shares one queue among them. */
export type QueueKind = "graphics" | "compute" | "transfer";

/** A path that other hardware takes, and that a test can force on any device. */
export type ForcedPath = "staging" | "descriptor-sets" | "separate-queues";

/** Uploads gather in one command buffer until something is submitted, or until they hold this much. */
const UPLOAD_BATCH = { bytes: 64 * 2 ** 20, resources: 1024 };

/** For each kind of work, the family that can do the least else: that one runs beside the others. */
export function chooseFamilies(flags: vk.QueueFlags[]): Record<QueueKind, number> {
  const { Graphics, Compute, Transfer } = vk.QueueFlags;
  const find = (wanted: number, unwanted: number): number | undefined =>
    [...flags.keys()].find((index) => (flags[index] & (wanted | unwanted)) === wanted);
  const graphics = find(Graphics | Compute, 0) ?? find(Compute, 0) ?? 0;
  const compute = find(Compute, Graphics) ?? graphics;
  return { graphics, compute, transfer: find(Transfer, Graphics | Compute) ?? compute };
}

/**
 * The state of a device that its resources share, and that users do not see.
 * @internal
 */
export class Context {
  readonly raw: vk.Device;
  readonly allocator: Allocator;
  readonly queues: Record<QueueKind, Queue>;
  /** Lets every queue use a resource without a transfer of ownership. */
  readonly sharing: Pick<vk.BufferCreateInfo, "sharingMode" | "queueFamilyIndices">;
  /** What users have yet to dispose of. */
  readonly resources: Set<Resource> = new Set();
  readonly largestAllocation: number;
  lost?: DeviceLostError;
  /** The device is closed, so nothing more may be destroyed: it is gone already, or hung work still uses it. */
  abandoned = false;
  readonly #distinctQueues: Queue[];
  #uploads?: { recording: Recording; bytes: number };

  constructor(readonly adapter: Adapter, needs: vk.Needs, force: readonly ForcedPath[], readonly timeout: number) {
    const families = chooseFamilies(adapter.raw.getQueueFamilyProperties().map(({ queueFlags }) => queueFlags));
    const indices = [...new Set(Object.values(families))];
    this.raw = this.guard(() =>
      adapter.raw.createDevice({
        queueCreateInfos: indices.map((queueFamilyIndex) => ({ queueFamilyIndex, queuePriorities: [1] })),
        ...adapter.support.enable(needs),
      })
    );
    this.sharing = indices.length > 1 ? { sharingMode: vk.SharingMode.Concurrent, queueFamilyIndices: indices } : {};
    const { next } = adapter.raw.getProperties2(["PhysicalDeviceMaintenance3Properties"]);
    this.largestAllocation = Number(next.PhysicalDeviceMaintenance3Properties.maxMemoryAllocationSize);
    const atom = Number(adapter.limits.nonCoherentAtomSize);
    this.allocator = new Allocator(this.raw, adapter.raw, atom, force.includes("staging"));

    const shared = new Map<number, Queue>();
    const open = (family: number): Queue => new Queue(this, family);
    const queueOf = (family: number): Queue =>
      force.includes("separate-queues") ? open(family) : shared.getOrInsertComputed(family, open);
    const { graphics, compute, transfer } = families;
    this.queues = { graphics: queueOf(graphics), compute: queueOf(compute), transfer: queueOf(transfer) };
    this.#distinctQueues = [...new Set(Object.values(this.queues))];
  }

  /** Runs Vulkan calls, and throws what the validation layer says of them. */
  guard<Result>(calls: () => Result): Result {
    if (this.lost) throw this.lost;
    try {
      return calls();
    } catch (cause) {
      if (!(cause instanceof vk.VulkanError && cause.result === vk.Result.ErrorDeviceLost)) throw cause;
      const remedy = "a shader may have run too long or out of bounds, so try again with validation on";
      throw this.lost = new DeviceLostError(`${this.adapter.info.name} was lost in ${cause.command}`, {
        remedy,
        cause,
      });
    } finally {
      // A message explains a failed call better than its result does, so it takes that error's place.
      this.adapter.throwMessages();
    }
  }

  /** Gives a handle the name by which validation messages call it. */
  named<Handle extends vk.Handle>(handle: Handle, objectName?: string): Handle {
    if (objectName && this.adapter.validating) {
      this.raw.setDebugUtilsObjectNameEXT({ objectType: handle.objectType, objectHandle: handle.raw, objectName });
    }
    return handle;
  }

  /** Records commands that run before whatever is submitted next. `bytes` is the memory that they keep alive. */
  upload(bytes: number, record: (recording: Recording) => void): void {
    const uploads = this.#uploads ??= { recording: new Recording(this.queues.graphics), bytes: 0 };
    record(uploads.recording);
    uploads.bytes += bytes;
    if (uploads.bytes > UPLOAD_BATCH.bytes || uploads.recording.resourceCount > UPLOAD_BATCH.resources) this.#flush();
  }

  /** Submits a finished recording after the uploads, and after the work of other queues that it depends on. */
  submit(recording: Recording, semaphores?: Semaphores): Submission {
    this.#flush();
    const before = this.#distinctQueues.filter((queue) => queue !== recording.queue && queue.conflictsWith(recording));
    return recording.queue.submit(recording, before, semaphores);
  }

  /** Records and submits commands that run once. */
  submitOnce(record: (recording: Recording) => void): Submission {
    using recording = Recording.of(this.queues.graphics, record);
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

  /** Lets submitted work end. False if it hangs. */
  drain(): boolean {
    this.#uploads?.recording[Symbol.dispose]();
    this.#uploads = undefined;
    this.abandoned = !this.lost && !this.#distinctQueues.every((queue) => queue.drain());
    return !this.abandoned;
  }

  #flush(): void {
    if (!this.#uploads) return;
    using recording = this.#uploads.recording;
    this.#uploads = undefined;
    recording.finish();
    this.submit(recording);
  }
}
